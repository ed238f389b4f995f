import { dashOf, isFlow, isJson, layoutOf, lineEndOf } from './insert-style.js';
import { childrenOf, type Document, type Entry, entryOf, isNull, type List, type Mapping, type Node } from './nodes.js';
import { lineRange, positionOf } from './positions.js';
import { inBlock, inFlow, type Layout, membersInFlow, onOneLine, underKey } from './print.js';
import { type Fields, isFields, orderedFields, parsesTo, type Splice, type Value, valueOf } from './splices.js';

/**
 * Items to add to a list, or entries to add to a map. They go last, or before the key that `before` names. A key that
 * the map already has must hold a placeholder (see `isPlaceholder`), which is replaced. `inline` lists the parts of
 * `add` to write in flow style.
 */
export type Addition = ({ into: List; add: Value[] } | { into: Mapping; add: Fields; before?: string | undefined }) & {
  inline?: Layout['inline'];
};

/** Whether a value is null, `[]` or `{}`, and so may be replaced without loss. */
export const isPlaceholder = (node: Node): boolean =>
  isNull(node) || (node.kind !== 'scalar' && /^(\[\s*\]|\{\s*\})$/.test(node.doc.text.slice(node.start, node.end)));

/**
 * The splices that make an addition in the style of its surroundings, and leave all other text unchanged. Undefined
 * when no candidate parses back to the expected value, as when an alias would copy the addition to a second place.
 */
export function insertion(addition: Addition): Splice[] | undefined {
  const { into, add } = addition;
  const { doc } = into;
  const existingEntries = Object.keys(add).flatMap((key) => entryOf(into, key) ?? []);
  if (!doc.root || !existingEntries.every(({ value }) => isPlaceholder(value))) return undefined;
  // Non-ASCII text cannot be encoded in an unknown code page.
  if (doc.encoding === 'a legacy code page' && /[^ -~]/.test(JSON.stringify(add))) return undefined;

  // A node that has aliases is visited once for each use, and only the first use may change.
  let visits = 0;
  const expected = valueOf(doc.root, (node, value) =>
    node === into && visits++ === 0 ? mergeValues(value, add) : value,
  );
  const layout = { ...layoutOf(doc), inline: addition.inline };
  const placeholderSplices = existingEntries.flatMap((entry) =>
    fillPlaceholder(into, entry, (add as Fields)[entry.key] ?? null, layout),
  );
  const newMembers = isFields(add) ? orderedFields(Object.entries(add).filter(([key]) => !entryOf(into, key))) : add;
  const before = 'before' in addition && addition.before !== undefined ? entryOf(into, addition.before) : undefined;
  const candidatesFor = isFlow(into) ? flowCandidates : blockCandidates;
  const candidates = Object.keys(newMembers).length === 0 ? [[]] : candidatesFor(into, newMembers, before, layout);
  return candidates
    .map((candidate) => [...placeholderSplices, ...candidate])
    .find((splices) => parsesTo(doc, splices, expected));
}

/** Lists are joined, and maps are merged at every depth. */
export function mergeValues(value: Value | undefined, addition: Value): Value {
  if (Array.isArray(value) && Array.isArray(addition)) return [...value, ...addition];
  if (!isFields(value) || !isFields(addition)) return addition;
  const added = Object.entries(addition).map(([key, member]) => [key, mergeValues(value[key], member)] as const);
  return orderedFields([...Object.entries(value), ...added]);
}

const lineAt = (doc: Document, offset: number) => lineRange(doc, positionOf(doc, offset).line);

/** The text before an offset on its line. */
const linePrefix = (doc: Document, offset: number): string => doc.text.slice(lineAt(doc, offset).start, offset);

const isBlank = (text: string): boolean => !/\S/.test(text);

const insertAt = (doc: Document, start: number, source: string): Splice => ({ doc, start, end: start, source });

/** The end of the text before an offset, ignoring white space. */
const endBefore = (doc: Document, offset: number): number => doc.text.slice(0, offset).trimEnd().length;

/** Replaces the placeholder value of a key. */
function fillPlaceholder(map: Node, { key, keyStart, value: old }: Entry, value: Value, layout: Layout): Splice[] {
  const { doc, start, end } = old;
  const afterColon = doc.text.indexOf(':', keyStart + key.length) + 1;
  const isExplicit = start < end;
  const source = isFlow(map) ? undefined : onOneLine(value, layout);
  // A comment or an anchor between the key and its placeholder has to stay.
  if (isFlow(map) || (isExplicit && !isBlank(doc.text.slice(afterColon, start)))) {
    const prefix = linePrefix(doc, keyStart);
    const flow =
      isJson(doc) && isBlank(prefix)
        ? JSON.stringify(value, undefined, layout.mapIndent).replaceAll('\n', lineEndOf(doc) + prefix)
        : inFlow(value, isJson(doc));
    return [isExplicit ? { doc, start, end, source: flow } : insertAt(doc, afterColon, ` ${flow}`)];
  }
  const last = isExplicit ? end : afterColon;
  const lineEnd = lineAt(doc, last).end;
  const replaced = { doc, start: afterColon, end: isBlank(doc.text.slice(last, lineEnd)) ? lineEnd : last };
  if (source !== undefined) return [{ ...replaced, source: ` ${source}`.trimEnd() }];
  const lineStart = lineEndOf(doc) + ' '.repeat(linePrefix(doc, keyStart).length);
  const lines = lineStart + underKey(value, layout).join(lineStart);
  return [{ ...replaced, end: lineEnd, source: doc.text.slice(replaced.end, lineEnd) + lines }];
}

/** The ways to add members to a block collection, best first. Each is a list of splices. */
function blockCandidates(into: List | Mapping, add: Value, before: Entry | undefined, layout: Layout): Splice[][] {
  const { doc } = into;
  const lineEnd = lineEndOf(doc);
  const indent = ' '.repeat(linePrefix(doc, into.start).length);
  const lines = inBlock(add, layout, dashOf(into)).join(lineEnd + indent);
  const insertAbove = (offset: number): Splice => {
    if (!isBlank(linePrefix(doc, offset))) return insertAt(doc, offset, lines + lineEnd + indent);
    let { line } = positionOf(doc, offset);
    const previous = (): string => doc.text.slice(lineRange(doc, line - 1).start, lineRange(doc, line - 1).end);
    // Keep a comment with the entry below it, and keep blank lines between entries that have them.
    while (line > 1 && previous().startsWith(`${indent}#`) && !previous().startsWith('#!')) line--;
    const separator = line > 1 && isBlank(previous()) ? lineEnd : '';
    return insertAt(doc, lineRange(doc, line).start, indent + lines + lineEnd + separator);
  };
  const last = insertAt(doc, lineAt(doc, endBefore(doc, into.end)).end, lineEnd + indent + lines);
  // A block scalar may include the line breaks after it, so try both before and after them.
  const atEnd = endsInUnterminatedBlockScalar(into) ? [] : [last, insertAt(doc, into.end, indent + lines + lineEnd)];
  return [...(before ? [insertAbove(before.keyStart)] : []), ...atEnd, insertAbove(into.start)].map((splice) => [
    splice,
  ]);
}

/**
 * Whether a node ends the file with a block scalar that has no final line break. Appending a line would then add a line
 * break to the scalar's value in some parsers.
 */
function endsInUnterminatedBlockScalar(node: Node): boolean {
  const last = childrenOf(node).at(-1);
  if (last) return endsInUnterminatedBlockScalar(last);
  const { doc, start, end } = node;
  return /[|>]/.test(doc.text.charAt(start)) && end === doc.text.length && !/[\r\n]/.test(doc.text.charAt(end - 1));
}

/** The ways to add members to a flow collection, best first. Each is a list of splices. */
function flowCandidates(into: List | Mapping, add: Value, before: Entry | undefined, layout: Layout): Splice[][] {
  const { doc } = into;
  const json = isJson(doc);
  const [first, last] =
    into.kind === 'list'
      ? [into.items[0]?.start, into.items.at(-1)]
      : [into.entries[0]?.keyStart, into.entries.at(-1)?.value];
  if (first === undefined || !last) return [[insertAt(doc, into.start + 1, membersInFlow(add, json).join(', '))]];

  const isMultiLine = first > into.start && isBlank(linePrefix(doc, first));
  const separator = isMultiLine ? lineEndOf(doc) + linePrefix(doc, first) : ' ';
  const source = membersInFlow(add, json, isMultiLine && json ? layout.mapIndent : undefined)
    .map((member) => member.replaceAll('\n', separator))
    .join(`,${separator}`);
  const insertAfter = (offset: number): Splice[] => {
    const { end } = lineAt(doc, offset);
    const tail = /^\s*(,?)\s*((#|\/\/).*)?$/.exec(doc.text.slice(offset, Math.max(offset, end)));
    if (!isMultiLine || !tail?.[0]) return [insertAt(doc, offset, `,${separator}${source}`)];
    // A comment stays on the line of the member that it is about.
    return tail[1]
      ? [insertAt(doc, end, `${separator}${source},`)]
      : [insertAt(doc, offset, ','), insertAt(doc, end, separator + source)];
  };
  // An alias has the span of its anchor, so also look for the last member's end from the closing bracket.
  const ends = [last.end, endBefore(doc, into.end - 1)].filter((end) => end > into.start && end < into.end);
  return [...(before ? [[insertAt(doc, before.keyStart, `${source},${separator}`)]] : []), ...ends.map(insertAfter)];
}
