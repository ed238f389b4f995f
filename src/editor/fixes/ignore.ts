import { isDeepStrictEqual } from 'node:util';
import { type Document, pointAt } from '../../documents/nodes.js';
import { parse, unparsed } from '../../documents/parse.js';
import { lineRange, positionOf } from '../../documents/positions.js';
import { type Splice, spliced, valueOf } from '../../documents/splices.js';
import type { Fault } from '../../findings/fault.js';
import { severityUnder } from '../../findings/ignores.js';
import { trailIn } from '../completion/trail.js';

const severityOf = severityUnder({ exclude: [], rules: {}, ignore: [] });

/** What starts a comment, if the file's readers allow one. */
function openerIn({ name, root, syntax }: Document): string | undefined {
  if (!root) return /\.[cm]?js$/i.test(name) ? '//' : undefined;
  if (/\.json$/i.test(name)) return undefined;
  return syntax === 'yaml' ? '#' : '//';
}

export const rulesOf = (faults: readonly Fault[]): string => [...new Set(faults.map(({ rule }) => rule))].join(', ');

/** A comment that silences some faults of one line, where there is a place for a comment that changes no value. */
export function ignoreComment(faults: readonly [Fault, ...Fault[]]): Splice | undefined {
  const { doc, start } = faults[0].at;
  const opener = openerIn(doc);
  if (opener === undefined) return undefined;
  const comment = `${opener} reflint-ignore: ${rulesOf(faults)}`;
  const lineEnd = /\r\n?|\n/.exec(doc.text)?.[0] ?? '\n';
  // Inside a string of several lines, a comment would be a part of the string.
  const string =
    doc.root && trailIn(doc.root, (node) => node.kind === 'scalar' && node.start < start && start < node.end);
  const lines = [start, string?.value?.start ?? start].map((offset) => lineRange(doc, positionOf(doc, offset).line));
  const put = (offset: number, source: string): Splice => ({ doc, start: offset, end: offset, source });
  const places = lines.flatMap((line) => {
    const text = doc.text.slice(line.start, line.end);
    const above = put(line.start, (/^[ \t]*/.exec(text)?.[0] ?? '') + comment + lineEnd);
    return [...(text.startsWith('#!') ? [] : [above]), put(line.end, ` ${comment}`)];
  });
  return places.find((splice) => faults.every((fault) => silences(splice, fault)));
}

function silences(splice: Splice, fault: Fault): boolean {
  const { doc, start } = fault.at;
  const text = spliced(doc.text, [splice]);
  const syntax = doc.syntax === 'yaml' ? 'yaml' : 'jsonc';
  const next = doc.root ? parse(doc, { ...doc, text, markBytes: 0 }, syntax) : unparsed(doc.name, text);
  const [was, is] = [doc, next].map(({ root }) => root && valueOf(root));
  const at = pointAt(next, start + (splice.start <= start ? splice.source.length : 0));
  return isDeepStrictEqual(was, is) && severityOf({ ...fault, at }) === undefined;
}
