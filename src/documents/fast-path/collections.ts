import { LIMITS } from '../../base/limits.js';
import { hasDuplicateKeys } from '../parse-errors.js';
import type { Entry, List, Mapping, Node, Scalar } from '../nodes.js';
import { readBlockScalar } from './block-scalars.js';
import {
  COMMENT,
  type Cursor,
  expectOrFallBack,
  matchesAt,
  SPACES,
  consume,
  consumeGap,
  skipToNextLine,
} from './cursor.js';
import { finishScalar, IN_BLOCK, IN_FLOW, isQuote, readScalar } from './scalars.js';

// A function that reads a block starts on the value's first character, and ends on the first character of the next line
// with content. A function that reads a flow collection ends just past the value.

/** Well below the nesting limit, so that it does not matter exactly how `yaml` counts levels. */
const MAX_DEPTH = LIMITS.nesting / 2;
/** YAML limits an implicit key to 1,024 characters. Keys near that length are left to `yaml`. */
const MAX_KEY_LENGTH = 1000;

const DASH = /-(?![^ \r\n])/y;
const COLON = / *:(?![^ \t\r\n])[ \t]*/y;
const FLOW_COLON = / *:/y;
const FLOW_GAP = new RegExp(String.raw`(?:[ \t\r\n]+|${COMMENT})*`, 'y');

/** Reads a value that starts its line or follows a dash, and so may be a block map or list. */
export function readBlock(cursor: Cursor, parentIndent: number, depth: number): Node {
  expectOrFallBack(depth < MAX_DEPTH);
  if (matchesAt(cursor, DASH)) return readBlockList(cursor, depth);
  const node = readFlowOrBlockScalar(cursor, parentIndent, depth);
  if (node) return node;
  const scalar = readScalar(cursor, IN_BLOCK);
  return consume(cursor, COLON) ? readBlockMap(cursor, scalar, depth) : finishScalar(cursor, scalar, parentIndent);
}

/** Reads a flow collection or a block scalar, if one starts here. */
function readFlowOrBlockScalar(cursor: Cursor, parentIndent: number, depth: number): Node | undefined {
  const indicator = cursor.text[cursor.at];
  if (indicator === '|' || indicator === '>') return readBlockScalar(cursor, parentIndent);
  if (indicator !== '[' && indicator !== '{') return undefined;
  const node = readFlow(cursor, depth);
  expectOrFallBack(skipToNextLine(cursor));
  return node;
}

function readBlockList(cursor: Cursor, depth: number): List {
  const { doc, at: start, indent } = cursor;
  const items: Node[] = [];
  let item: Node;
  do {
    const dash = cursor.at++;
    if (!skipToNextLine(cursor)) {
      consume(cursor, SPACES);
      cursor.indent += cursor.at - dash;
    }
    expectOrFallBack(cursor.indent > indent);
    item = readBlock(cursor, indent, depth + 1);
    items.push(item);
  } while (cursor.indent === indent && matchesAt(cursor, DASH));
  return { kind: 'list', doc, start, end: item.end, items: shrinkToFit(items) };
}

/** Reads a block map whose first key and colon have been consumed. */
function readBlockMap(cursor: Cursor, firstKey: Scalar, depth: number): Mapping {
  const { indent } = cursor;
  const entries: Entry[] = [];
  for (let key = firstKey; ;) {
    const name = keyName(cursor, key);
    const value = readMapValue(cursor, key, indent, depth + 1);
    entries.push({ key: name, keyStart: key.start, value });
    if (cursor.indent < indent) return toMapping(firstKey, value.end, entries);
    expectOrFallBack(cursor.indent === indent);
    key = readScalar(cursor, IN_BLOCK);
    expectOrFallBack(consume(cursor, COLON));
  }
}

function readMapValue(cursor: Cursor, { doc, end }: Scalar, indent: number, depth: number): Node {
  if (!skipToNextLine(cursor)) {
    return readFlowOrBlockScalar(cursor, indent, depth) ?? finishScalar(cursor, readScalar(cursor, IN_BLOCK), indent);
  }
  // A list may have the same indentation as its key.
  const isOnNextLine = cursor.indent > indent || (cursor.indent === indent && matchesAt(cursor, DASH));
  return isOnNextLine ? readBlock(cursor, indent, depth) : { kind: 'scalar', doc, start: end, end, value: null };
}

function readFlow(cursor: Cursor, depth: number): Node {
  expectOrFallBack(depth < MAX_DEPTH);
  const { doc, text, at: start } = cursor;
  if (text[start] === '[') {
    const items = readMembers(cursor, ']', readFlowItem, depth + 1);
    return { kind: 'list', doc, start, end: cursor.at, items: shrinkToFit(items) };
  }
  if (text[start] !== '{') return readScalar(cursor, IN_FLOW);
  const entries = readMembers(cursor, '}', readFlowEntry, depth + 1);
  return toMapping({ doc, start }, cursor.at, entries);
}

/** Reads from an opening bracket to just past `closer`. A comma may follow the last member. */
function readMembers<Member>(
  cursor: Cursor,
  closer: string,
  readMember: (cursor: Cursor, depth: number) => Member,
  depth: number,
): Member[] {
  const { text } = cursor;
  const members: Member[] = [];
  do {
    cursor.at++;
    consumeGap(cursor, FLOW_GAP);
    if (text[cursor.at] === closer) break;
    members.push(readMember(cursor, depth));
    consumeGap(cursor, FLOW_GAP);
  } while (text[cursor.at] === ',');
  expectOrFallBack(text[cursor.at++] === closer);
  return members;
}

/** Reads an item of a flow list, where `key: value` is a map of one entry. */
function readFlowItem(cursor: Cursor, depth: number): Node {
  const item = readFlow(cursor, depth);
  if (item.kind !== 'scalar' || !matchesAt(cursor, FLOW_COLON)) return item;
  cursor.at = item.start;
  const entry = readFlowEntry(cursor, depth + 1);
  return toMapping(item, entry.value.end, [entry]);
}

function readFlowEntry(cursor: Cursor, depth: number): Entry {
  const key = readScalar(cursor, IN_FLOW);
  expectOrFallBack(consume(cursor, FLOW_COLON));
  const name = keyName(cursor, key);
  consumeGap(cursor, FLOW_GAP);
  return { key: name, keyStart: key.start, value: readFlow(cursor, depth) };
}

/** The text of a key, whose colon has just been read. */
function keyName({ text, at }: Cursor, { start, end, value }: Scalar): string {
  expectOrFallBack(value !== '<<' && at - start < MAX_KEY_LENGTH);
  expectOrFallBack(!isQuote(text[start]) || !text.slice(start, end).includes('\n'));
  return String(value);
}

function toMapping({ doc, start }: Pick<Node, 'doc' | 'start'>, end: number, entries: Entry[]): Mapping {
  expectOrFallBack(!hasDuplicateKeys(entries));
  return { kind: 'map', doc, start, end, entries: shrinkToFit(entries) };
}

/**
 * Copies an array without its spare capacity. V8 reserves room for sixteen more items on a push, which would be a third
 * of a document's memory.
 */
const shrinkToFit = <Member>(members: Member[]): Member[] => members.slice();
