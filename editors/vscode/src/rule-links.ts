import { readFileSync } from 'node:fs';
import { type Diagnostic, Uri } from 'vscode';

/** The server links a diagnostic to the heading of its rule. In a file, VS Code goes only to a numbered line. */
export function ruleLinker(page: string): (diagnostic: Diagnostic) => Diagnostic {
  const lines = readFileSync(page, 'utf8').split('\n');
  return (diagnostic) => {
    const { code } = diagnostic;
    if (typeof code === 'object' && code.target.scheme === 'file') {
      code.target = Uri.file(page).with({ fragment: `L${lines.indexOf(`## ${code.value}`) + 1}` });
    }
    return diagnostic;
  };
}
