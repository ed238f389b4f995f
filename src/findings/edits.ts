import { append, compareText, uniqueBy } from '../base/collections.js';
import { type Addition, insertion, merged } from '../documents/insert.js';
import { type Document, isText, type Node } from '../documents/nodes.js';
import { respelled } from '../documents/respell.js';
import type { Splice } from '../documents/splices.js';
import type { Edit, Fault } from './fault.js';

// How what a fault suggests becomes changes to source text. --fix and the editor share it, and so write the same.

/** What would mend a fault, whether or not that is certain. */
export function editsFor({ at, suggestion, edits }: Fault): Edit[] {
  const node = at as Node;
  return edits ?? (suggestion !== undefined && isText(node) ? [{ at: node, to: suggestion }] : []);
}

/** An edit, and the splices that make it. */
export interface Change {
  edit: Edit;
  splices: Splice[];
}

function changeFor(edit: Edit): Change | undefined {
  let splices: Splice[] | undefined;
  if ('source' in edit) splices = [edit];
  else if ('into' in edit) splices = insertion(edit);
  else {
    const { doc, start, end } = edit.at;
    const source = respelled(edit.at, edit.to);
    splices = source === undefined ? undefined : [{ doc, start, end, source }];
  }
  return splices && { edit, splices };
}

const byPlace = (a: Splice, b: Splice): number => compareText(a.doc.name, b.doc.name) || a.start - b.start;

const keyOf = ({ doc, start, end, source }: Splice): string => [doc.name, start, end, source].join('\0');

/** The splices of some changes, each once, by file and offset. */
export const splicesIn = (changes: readonly Change[]): Splice[] =>
  uniqueBy(
    changes.flatMap(({ splices }) => splices),
    keyOf,
  ).sort(byPlace);

/** The splices for edits that belong together. Undefined if there are none, or one cannot be written for sure. */
export function splicesOf(edits: readonly Edit[]): Splice[] | undefined {
  const changes = edits.map(changeFor);
  return edits.length > 0 && changes.every((change) => change !== undefined) ? splicesIn(changes) : undefined;
}

/**
 * As many of the certain edits of some faults as can be made at once, by file and offset. A fault's edits are left out
 * together, when `allows` refuses one or they touch those of another. A later round may then make them.
 */
export function certainChanges(faults: readonly Fault[], allows: (change: Change) => boolean = () => true): Change[] {
  const taken = new Map<Document, Splice[]>();
  const known = new Set<string>();
  const isNew = (splice: Splice): boolean => !known.has(keyOf(splice));
  const collides = (splice: Splice): boolean =>
    taken.get(splice.doc)?.some(({ start, end }) => start <= splice.end && splice.start <= end) ?? false;

  const accepted: Change[] = [];
  for (const edits of withAdditionsJoined(new Set(faults.filter(({ certain }) => certain).map(editsFor)))) {
    const changes = edits.map(changeFor);
    if (!changes.every((change): change is Change => change !== undefined && allows(change))) continue;
    const fresh = changes.filter(({ splices }) => splices.some(isNew));
    if (splicesIn(fresh).some(collides)) continue;
    for (const splice of splicesIn(fresh)) {
      known.add(keyOf(splice));
      append(taken, splice.doc, splice);
    }
    for (const change of fresh) accepted.push(change);
  }
  return accepted.sort((a, b) => byPlace(a.splices[0] as Splice, b.splices[0] as Splice));
}

/** Two faults that each add to one map are mended by one addition, or both would write the key that it lacks. */
function withAdditionsJoined(groups: Iterable<Edit[]>): Edit[][] {
  const additions = new Map<Node, Addition>();
  const others: Edit[][] = [];
  for (const edits of groups) {
    const [only] = edits;
    if (edits.length > 1 || !only || !('into' in only)) others.push(edits);
    else additions.set(only.into, { ...only, add: merged(additions.get(only.into)?.add, only.add) } as Addition);
  }
  return [...others, ...[...additions.values()].map((addition) => [addition])];
}
