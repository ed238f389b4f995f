import { groupBy, remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { nearest } from '../../base/words.js';
import type { Node } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { Mismatch } from './reading.js';
import { readingOf } from './walk.js';

type UnknownField = Extract<Mismatch, { problem: 'unknown-field' }>;

const known = new WeakMap<Model, Map<Node | undefined, UnknownField[]>>();

/**
 * Whether an object has a field that does not belong, and that is one of some keys, misspelt or out of place. That
 * has its own finding, so nothing is concluded from the key's absence.
 */
export function hasUnknownFieldLike(model: Model, node: Node | undefined, ...keys: string[]): boolean {
  const unknownFields = remember(known, model, () =>
    groupBy(
      readingOf(model).mismatches.filter((mismatch) => mismatch.problem === 'unknown-field'),
      ({ place }) => place.node,
    ),
  ).get(node);
  if (!unknownFields || unknownFields.length > LIMITS.unknownFields) return unknownFields !== undefined;
  return unknownFields.some(({ entry }) => keys.some((key) => key === entry.key || nearest(entry.key, [key])));
}
