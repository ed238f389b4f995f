import { readFileSync } from 'node:fs';
import { type Diagnostic, Uri } from 'vscode';

/**
 * Rewrites a diagnostic's link from the rule's heading to its line: in a local file, VS Code jumps only to line
 * numbers.
 */
export function ruleLinker(rulesPath: string): (diagnostic: Diagnostic) => Diagnostic {
  const lines = readFileSync(rulesPath, 'utf8').split('\n');
  return (diagnostic) => {
    const { code } = diagnostic;
    if (typeof code === 'object' && code.target.scheme === 'file') {
      code.target = Uri.file(rulesPath).with({ fragment: `L${lines.indexOf(`## ${code.value}`) + 1}` });
    }
    return diagnostic;
  };
}
