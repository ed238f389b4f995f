import { type MarkupContent, MarkupKind } from 'vscode-languageserver/node';
import { redact } from '../base/secrets.js';
import type { Description } from '../editor/describe.js';
import { printable } from '../output/escape.js';

/** Escapes all Markdown syntax, since an editor would fetch an image in an untrusted `doc` as soon as it showed it. */
const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&#|~!]/g, '\\$&');

const linesOf = (text: string): string[] => redact(text).split(/\r?\n/).map(printable);

/** Renders a description in the client's preferred format. */
export function markupOf(
  { codeLines, caption, documentation, specification }: Description,
  formats?: MarkupKind[],
): MarkupContent {
  const code = codeLines.map((line) => printable(redact(line))).join('\n');
  const paragraphs = [caption, ...documentation].map((text) => linesOf(text).join('\n'));
  if (formats?.[0] !== MarkupKind.Markdown) {
    return { kind: MarkupKind.PlainText, value: [code, ...paragraphs, specification].filter(Boolean).join('\n\n') };
  }
  const longest = (code.match(/`+/g) ?? []).reduce((max, run) => Math.max(max, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  const blocks = [
    code && `${fence}yaml\n${code}\n${fence}`,
    ...paragraphs.map(escapeMarkdown),
    specification && `[Specification](${specification})`,
  ];
  return { kind: MarkupKind.Markdown, value: blocks.filter(Boolean).join('\n\n') };
}
