import { type MarkupContent, MarkupKind } from 'vscode-languageserver/node';
import { redact } from '../base/secrets.js';
import type { Description } from '../editor/describe.js';
import { printable } from '../output/escape.js';

/** An image in a stranger's `doc` would be fetched as soon as it was shown, so no mark keeps its meaning. */
const inert = (text: string): string => text.replace(/[\\`*_[\]<>&#|~!]/g, '\\$&');

const linesOf = (text: string): string[] => redact(text).split(/\r?\n/).map(printable);

/** A description, in the first of a client's formats. */
export function markupOf({ facts, caption, prose, specification }: Description, formats?: MarkupKind[]): MarkupContent {
  const code = facts.map((fact) => printable(redact(fact))).join('\n');
  const paragraphs = [caption, ...prose].map((text) => linesOf(text).join('\n'));
  if (formats?.[0] !== MarkupKind.Markdown) {
    return { kind: MarkupKind.PlainText, value: [code, ...paragraphs, specification].filter(Boolean).join('\n\n') };
  }
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  const blocks = [
    code && `${fence}yaml\n${code}\n${fence}`,
    ...paragraphs.map(inert),
    specification && `[Specification](${specification})`,
  ];
  return { kind: MarkupKind.Markdown, value: blocks.filter(Boolean).join('\n\n') };
}
