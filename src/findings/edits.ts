import { append, compareText, uniqueBy } from '../base/collections.js';
import { type Addition, insertion, mergeValues } from '../documents/insert.js';
import { type Document, isText, type Node } from '../documents/nodes.js';
import { sourceForNewValue } from '../documents/respell.js';
import type { Splice } from '../documents/splices.js';
import type { Edit, Fault } from './fault.js';

// Turns a fault's suggestion into changes to source text. --fix and the editor share this module, so they write the
// same text.

/** The edits that would fix a fault, whether or not the fix is certain. */
export function editsFor({ at, suggestion, edits }: Fault): Edit[] {
  const node = at as Node;
  return edits ?? (suggestion !== undefined && isText(node) ? [{ at: node, to: suggestion }] : []);
}

/** An edit, and the splices that make it. */
export interface PreparedEdit {
  edit: Edit;
  splices: Splice[];
}

function changeFor(edit: Edit): PreparedEdit | undefined {
  let splices: Splice[] | undefined;
  if ('source' in edit) splices = [edit];
  else if ('into' in edit) splices = insertion(edit);
  else {
    const { doc, start, end } = edit.at;
    const source = sourceForNewValue(edit.at, edit.to);
    splices = source === undefined ? undefined : [{ doc, start, end, source }];
  }
  return splices && { edit, splices };
}

const byLocation = (a: Splice, b: Splice): number => compareText(a.doc.name, b.doc.name) || a.start - b.start;

const keyOf = ({ doc, start, end, source }: Splice): string => [doc.name, start, end, source].join('\0');

/** The distinct splices of some changes, sorted by file and offset. */
export const splicesIn = (changes: readonly PreparedEdit[]): Splice[] =>
  uniqueBy(
    changes.flatMap(({ splices }) => splices),
    keyOf,
  ).sort(byLocation);

/** The splices for edits that must be made together. Undefined if there are no edits, or one cannot be verified. */
export function splicesOf(edits: readonly Edit[]): Splice[] | undefined {
  const changes = edits.map(changeFor);
  return edits.length > 0 && changes.every((change) => change !== undefined) ? splicesIn(changes) : undefined;
}

/**
 * The edits of the faults marked `certain` that one pass of --fix can make, sorted by file and offset. All of a fault's
 * edits are skipped if `allows` rejects one, or if they overlap another fault's. A later pass may then make them.
 */
export function certainEdits(
  faults: readonly Fault[],
  allows: (change: PreparedEdit) => boolean = () => true,
): PreparedEdit[] {
  const acceptedSplices = new Map<Document, Splice[]>();
  const acceptedKeys = new Set<string>();
  const isNew = (splice: Splice): boolean => !acceptedKeys.has(keyOf(splice));
  const overlaps = (splice: Splice): boolean =>
    acceptedSplices.get(splice.doc)?.some(({ start, end }) => start <= splice.end && splice.start <= end) ?? false;

  const accepted: PreparedEdit[] = [];
  for (const edits of mergeAdditions(new Set(faults.filter(({ certain }) => certain).map(editsFor)))) {
    const changes = edits.map(changeFor);
    if (!changes.every((change): change is PreparedEdit => change !== undefined && allows(change))) continue;
    const newChanges = changes.filter(({ splices }) => splices.some(isNew));
    if (splicesIn(newChanges).some(overlaps)) continue;
    for (const splice of splicesIn(newChanges)) {
      acceptedKeys.add(keyOf(splice));
      append(acceptedSplices, splice.doc, splice);
    }
    for (const change of newChanges) accepted.push(change);
  }
  return accepted.sort((a, b) => byLocation(a.splices[0] as Splice, b.splices[0] as Splice));
}

/** Merges additions to the same map, since separate additions would each write the same missing key. */
function mergeAdditions(groups: Iterable<Edit[]>): Edit[][] {
  const additions = new Map<Node, Addition>();
  const others: Edit[][] = [];
  for (const edits of groups) {
    const [only] = edits;
    if (edits.length > 1 || !only || !('into' in only)) others.push(edits);
    else additions.set(only.into, { ...only, add: mergeValues(additions.get(only.into)?.add, only.add) } as Addition);
  }
  return [...others, ...[...additions.values()].map((addition) => [addition])];
}
