import type { Addition } from '../documents/insert.js';
import { entryOf, isNull, type Mapping } from '../documents/nodes.js';
import type { Fields, Value } from '../documents/splices.js';
import type { View } from '../references/analysis.js';

/** A new member of a field such as `in` or `requirements`. */
export interface NewMember {
  id: string;
  fields: Fields;
  /** The value to write instead of `fields` in map form, if the member has a short form. */
  short?: Value;
}

/**
 * Adds members to a field in its current form: a list of objects, or a map keyed by `idField`. An absent field is
 * created before the key `before`, as a map unless `asList`. Undefined when the field comes from another file, which
 * other documents may use too.
 */
export function addMembers(
  view: View,
  parent: Mapping,
  { key, idField, before, asList }: { key: string; idField: string; before?: string | undefined; asList?: boolean },
  members: readonly NewMember[],
): Addition | undefined {
  const asMap = Object.fromEntries(members.map(({ id, fields, short }) => [id, short === undefined ? fields : short]));
  const list = members.map(({ id, fields }) => ({ [idField]: id, ...fields }));
  const into = entryOf(parent, key)?.value;
  if (!into && view.mixins.has(parent)) return undefined;
  if (!into || isNull(into)) return { into: parent, add: { [key]: asList ? list : asMap }, before };
  if (into.kind === 'scalar' || view.replacements.has(into)) return undefined;
  if (into.kind === 'map') return { into, add: asMap };
  return { into, add: list };
}
