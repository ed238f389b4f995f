import { groupBy } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { closestMatch } from '../../base/words.js';
import type { Entry, Node } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { deref, entries } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { schemaValidationOf } from './validate.js';

const unknownFieldsByObject = perAnalysis((model: Model) =>
  groupBy(
    schemaValidationOf(model).mismatches.filter((mismatch) => mismatch.problem === 'unknown-field'),
    ({ instance }): Node | undefined => instance.node,
  ),
);

/**
 * Whether an object has an unknown field that is one of `keys`, misspelt or misplaced. The unknown field has its own
 * finding, so callers must conclude nothing from the absence of the key.
 */
export function hasUnknownFieldLike(model: Model, node: Node | undefined, ...keys: string[]): boolean {
  const unknownFields = unknownFieldsByObject(model).get(node);
  if (!unknownFields || unknownFields.length > LIMITS.unknownFields) return unknownFields !== undefined;
  return unknownFields.some(({ entry }) => keys.some((key) => key === entry.key || closestMatch(entry.key, [key])));
}

/**
 * Whether the given fields of an object can be trusted: none is hidden by an unresolved directive, misspelt or
 * misplaced.
 */
export function fieldsAreKnown(model: Model, node: Node | undefined, ...keys: string[]): boolean {
  if (!node) return true;
  const { members, complete } = entries(model.view, node);
  const isUnresolved = ({ key, value }: Entry): boolean => keys.includes(key) && !deref(model.view, value);
  return (
    complete &&
    !hasUnknownFieldLike(model, node, ...keys) &&
    !(model.view.replacements.size > 0 && members.some(isUnresolved))
  );
}
