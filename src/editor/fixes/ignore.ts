import { isDeepStrictEqual } from 'node:util';
import { lineEndOf } from '../../documents/insert-style.js';
import { type Document, pointAt } from '../../documents/nodes.js';
import { parse, plainTextDocument } from '../../documents/parse.js';
import { lineRange, positionOf } from '../../documents/positions.js';
import { type Splice, spliced, valueOf } from '../../documents/splices.js';
import type { Fault } from '../../findings/fault.js';
import { severityResolver } from '../../findings/ignores.js';
import { findPath } from '../completion/node-path.js';

const severityOf = severityResolver({ exclude: [], rules: {}, ignore: [] });

/** The token that starts a comment, if the file's format allows comments. */
function commentPrefixOf({ name, root, syntax }: Document): string | undefined {
  if (!root) return /\.[cm]?js$/i.test(name) ? '//' : undefined;
  if (/\.json$/i.test(name)) return undefined;
  return syntax === 'yaml' ? '#' : '//';
}

export const rulesOf = (faults: readonly Fault[]): string => [...new Set(faults.map(({ rule }) => rule))].join(', ');

/**
 * A comment that suppresses some faults of one line. Undefined if no position for the comment suppresses the faults
 * without changing a value.
 */
export function ignoreComment(faults: readonly [Fault, ...Fault[]]): Splice | undefined {
  const { doc, start } = faults[0].at;
  const prefix = commentPrefixOf(doc);
  if (prefix === undefined) return undefined;
  const comment = `${prefix} reflint-ignore: ${rulesOf(faults)}`;
  const lineEnd = lineEndOf(doc);
  // Inside a multi-line string, a comment would become part of the string.
  const string =
    doc.root && findPath(doc.root, (node) => node.kind === 'scalar' && node.start < start && start < node.end);
  const lines = [start, string?.value?.start ?? start].map((offset) => lineRange(doc, positionOf(doc, offset).line));
  const insertAt = (offset: number, source: string): Splice => ({ doc, start: offset, end: offset, source });
  const candidates = lines.flatMap((line) => {
    const text = doc.text.slice(line.start, line.end);
    const above = insertAt(line.start, (/^[ \t]*/.exec(text)?.[0] ?? '') + comment + lineEnd);
    return [...(text.startsWith('#!') ? [] : [above]), insertAt(line.end, ` ${comment}`)];
  });
  return candidates.find((splice) => faults.every((fault) => suppresses(splice, fault)));
}

function suppresses(splice: Splice, fault: Fault): boolean {
  const { doc, start } = fault.at;
  const text = spliced(doc.text, [splice]);
  const syntax = doc.syntax === 'yaml' ? 'yaml' : 'jsonc';
  const next = doc.root ? parse(doc, { ...doc, text, markBytes: 0 }, syntax) : plainTextDocument(doc.name, text);
  const [oldValue, newValue] = [doc, next].map(({ root }) => root && valueOf(root));
  const at = pointAt(next, start + (splice.start <= start ? splice.source.length : 0));
  return isDeepStrictEqual(oldValue, newValue) && severityOf({ ...fault, at }) === undefined;
}
