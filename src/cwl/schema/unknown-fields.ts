import { groupBy } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { nearest } from '../../base/words.js';
import type { Entry, Node } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { deref, entries } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { readingOf } from './walk.js';

const unknownFieldsByObject = perAnalysis((model: Model) =>
  groupBy(
    readingOf(model).mismatches.filter((mismatch) => mismatch.problem === 'unknown-field'),
    ({ place }): Node | undefined => place.node,
  ),
);

/**
 * Whether an object has a field that does not belong, and that is one of some keys, misspelt or out of place. That
 * has its own finding, so nothing is concluded from the key's absence.
 */
export function hasUnknownFieldLike(model: Model, node: Node | undefined, ...keys: string[]): boolean {
  const unknownFields = unknownFieldsByObject(model).get(node);
  if (!unknownFields || unknownFields.length > LIMITS.unknownFields) return unknownFields !== undefined;
  return unknownFields.some(({ entry }) => keys.some((key) => key === entry.key || nearest(entry.key, [key])));
}

/** Whether the given fields of an object can be trusted: no broken import hides one, and none is misspelt or misplaced. */
export function fieldsAreKnown(model: Model, node: Node | undefined, ...keys: string[]): boolean {
  if (!node) return true;
  const { members, whole } = entries(model.view, node);
  const isHole = ({ key, value }: Entry): boolean => keys.includes(key) && !deref(model.view, value);
  return (
    whole && !hasUnknownFieldLike(model, node, ...keys) && !(model.view.replacements.size > 0 && members.some(isHole))
  );
}
