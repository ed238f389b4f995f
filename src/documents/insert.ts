import { isFlow, isJson, layoutOf, lineEndOf } from './insert-style.js';
import { childrenOf, type Document, type Entry, entryOf, isNull, type List, type Mapping, type Node } from './nodes.js';
import { lineRange, positionOf } from './positions.js';
import { inBlock, inFlow, type Layout, membersInFlow, onOneLine, underKey } from './print.js';
import { type Fields, isFields, readsAs, type Splice, type Value, valueOf } from './splices.js';

/**
 * Items for a list, or entries for a map. They go last, or `before` the entry of that key. A map may already have one
 * of the keys only if its value is a placeholder. `inline` has the parts of `add` to write in flow style.
 */
export type Addition = ({ into: List; add: Value[] } | { into: Mapping; add: Fields; before?: string | undefined }) & {
  inline?: Layout['inline'];
};

/** Whether a value is null, `[]` or `{}`, and so may be replaced without loss. */
export const isPlaceholder = (node: Node): boolean =>
  isNull(node) || (node.kind !== 'scalar' && /^(\[\s*\]|\{\s*\})$/.test(node.doc.text.slice(node.start, node.end)));

/**
 * The splices that make an addition in the style of its surroundings, and leave all other text as it is. Undefined
 * when no way to write it is read back as meant, as when an alias would carry it to a second place.
 */
export function insertion(addition: Addition): Splice[] | undefined {
  const { into, add } = addition;
  const { doc } = into;
  const present = Object.keys(add).flatMap((key) => entryOf(into, key) ?? []);
  if (!doc.root || !present.every(({ value }) => isPlaceholder(value))) return undefined;
  // Which byte stands for a letter in an unknown code page cannot be known.
  if (doc.encoding === 'a legacy code page' && /[^ -~]/.test(JSON.stringify(add))) return undefined;

  let times = 0;
  const wanted = valueOf(doc.root, (node, value) => (node === into && times++ === 0 ? merged(value, add) : value));
  const layout = { ...layoutOf(doc), inline: addition.inline };
  const filled = present.flatMap((entry) => filling(into, entry, (add as Fields)[entry.key] ?? null, layout));
  const rest = isFields(add) ? Object.fromEntries(Object.entries(add).filter(([key]) => !entryOf(into, key))) : add;
  const before = 'before' in addition && addition.before !== undefined ? entryOf(into, addition.before) : undefined;
  const waysToAdd = isFlow(into) ? waysInFlow : waysInBlock;
  const ways = Object.keys(rest).length === 0 ? [[]] : waysToAdd(into, rest, before, layout);
  return ways.map((way) => [...filled, ...way]).find((splices) => readsAs(doc, splices, wanted));
}

/** Lists are joined, and maps are merged at every depth. */
export function merged(value: Value | undefined, more: Value): Value {
  if (Array.isArray(value) && Array.isArray(more)) return [...value, ...more];
  if (!isFields(value) || !isFields(more)) return more;
  const added = Object.entries(more).map(([key, member]) => [key, merged(value[key], member)] as const);
  return { ...value, ...Object.fromEntries(added) };
}

const lineAt = (doc: Document, offset: number) => lineRange(doc, positionOf(doc, offset).line);

/** What stands before a place on its line. */
const leadOf = (doc: Document, offset: number): string => doc.text.slice(lineAt(doc, offset).start, offset);

const isBlank = (text: string): boolean => !/\S/.test(text);

const put = (doc: Document, start: number, source: string): Splice => ({ doc, start, end: start, source });

/** Where the text before a place ends, white space aside. */
const endBefore = (doc: Document, offset: number): number => doc.text.slice(0, offset).trimEnd().length;

/** Gives a value to a key that has a placeholder. */
function filling(map: Node, { key, keyStart, value: old }: Entry, value: Value, layout: Layout): Splice[] {
  const { doc, start, end } = old;
  const afterColon = doc.text.indexOf(':', keyStart + key.length) + 1;
  const isWritten = start < end;
  const source = isFlow(map) ? undefined : onOneLine(value, layout);
  // A comment or an anchor between the key and its placeholder has to stay.
  if (isFlow(map) || (isWritten && !isBlank(doc.text.slice(afterColon, start)))) {
    const lead = leadOf(doc, keyStart);
    const flow =
      isJson(doc) && isBlank(lead)
        ? JSON.stringify(value, undefined, layout.step).replaceAll('\n', lineEndOf(doc) + lead)
        : inFlow(value, isJson(doc));
    return [isWritten ? { doc, start, end, source: flow } : put(doc, afterColon, ` ${flow}`)];
  }
  const last = isWritten ? end : afterColon;
  const lineEnd = lineAt(doc, last).end;
  const replaced = { doc, start: afterColon, end: isBlank(doc.text.slice(last, lineEnd)) ? lineEnd : last };
  if (source !== undefined) return [{ ...replaced, source: ` ${source}`.trimEnd() }];
  const lineStart = lineEndOf(doc) + ' '.repeat(leadOf(doc, keyStart).length);
  const lines = lineStart + underKey(value, layout).join(lineStart);
  return [{ ...replaced, end: lineEnd, source: doc.text.slice(replaced.end, lineEnd) + lines }];
}

function waysInBlock(into: List | Mapping, add: Value, before: Entry | undefined, layout: Layout): Splice[][] {
  const { doc } = into;
  const lineEnd = lineEndOf(doc);
  const indent = ' '.repeat(leadOf(doc, into.start).length);
  const lines = inBlock(add, layout).join(lineEnd + indent);
  const above = (offset: number): Splice => {
    if (!isBlank(leadOf(doc, offset))) return put(doc, offset, lines + lineEnd + indent);
    let { line } = positionOf(doc, offset);
    const previous = (): string => doc.text.slice(lineRange(doc, line - 1).start, lineRange(doc, line - 1).end);
    // A comment stays with the entry below it, and entries that blank lines part stay parted.
    while (line > 1 && previous().startsWith(`${indent}#`) && !previous().startsWith('#!')) line--;
    const gap = line > 1 && isBlank(previous()) ? lineEnd : '';
    return put(doc, lineRange(doc, line).start, indent + lines + lineEnd + gap);
  };
  const last = put(doc, lineAt(doc, endBefore(doc, into.end)).end, lineEnd + indent + lines);
  // A block scalar may own the line breaks after it.
  const atEnd = endsInOpenBlock(into) ? [] : [last, put(doc, into.end, indent + lines + lineEnd)];
  return [...(before ? [above(before.keyStart)] : []), ...atEnd, above(into.start)].map((splice) => [splice]);
}

/** Whether the file ends in a block scalar with no line break, to which some parsers would then add one. */
function endsInOpenBlock(node: Node): boolean {
  const last = childrenOf(node).at(-1);
  if (last) return endsInOpenBlock(last);
  const { doc, start, end } = node;
  return /[|>]/.test(doc.text.charAt(start)) && end === doc.text.length && !/[\r\n]/.test(doc.text.charAt(end - 1));
}

function waysInFlow(into: List | Mapping, add: Value, before: Entry | undefined, layout: Layout): Splice[][] {
  const { doc } = into;
  const json = isJson(doc);
  const [first, last] =
    into.kind === 'list'
      ? [into.items[0]?.start, into.items.at(-1)]
      : [into.entries[0]?.keyStart, into.entries.at(-1)?.value];
  if (first === undefined || !last) return [[put(doc, into.start + 1, membersInFlow(add, json).join(', '))]];

  const hasOwnLines = first > into.start && isBlank(leadOf(doc, first));
  const gap = hasOwnLines ? lineEndOf(doc) + leadOf(doc, first) : ' ';
  const source = membersInFlow(add, json, hasOwnLines && json ? layout.step : undefined)
    .map((member) => member.replaceAll('\n', gap))
    .join(`,${gap}`);
  const after = (offset: number): Splice[] => {
    const { end } = lineAt(doc, offset);
    const tail = /^\s*(,?)\s*((#|\/\/).*)?$/.exec(doc.text.slice(offset, Math.max(offset, end)));
    if (!hasOwnLines || !tail?.[0]) return [put(doc, offset, `,${gap}${source}`)];
    // A comment stays on the line of the member that it is about.
    return tail[1] ? [put(doc, end, `${gap}${source},`)] : [put(doc, offset, ','), put(doc, end, gap + source)];
  };
  // An alias has the place of its anchor, so the last member is sought from the closing bracket too.
  const ends = [last.end, endBefore(doc, into.end - 1)].filter((end) => end > into.start && end < into.end);
  return [...(before ? [[put(doc, before.keyStart, `${source},${gap}`)]] : []), ...ends.map(after)];
}
