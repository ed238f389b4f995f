import type { Addition } from '../documents/insert.js';
import { entryOf, isNull, type Mapping } from '../documents/nodes.js';
import type { Fields, Value } from '../documents/splices.js';
import type { View } from '../references/analysis.js';

/** A new member of a field such as `in` or `requirements`. */
export interface NewMember {
  id: string;
  fields: Fields;
  /** What stands for the fields in map form, if they have a short form. */
  short?: Value;
}

/**
 * Adds members to a field, in the form that it has: a list of objects, or a map keyed by their `idField`. An absent
 * field is made `before` another, as a map unless `asList`. Undefined when it comes from another file, which others may use too.
 */
export function addMembers(
  view: View,
  holder: Mapping,
  { key, idField, before, asList }: { key: string; idField: string; before?: string | undefined; asList?: boolean },
  members: readonly NewMember[],
): Addition | undefined {
  const asMap = Object.fromEntries(members.map(({ id, fields, short }) => [id, short === undefined ? fields : short]));
  const list = members.map(({ id, fields }) => ({ [idField]: id, ...fields }));
  const into = entryOf(holder, key)?.value;
  if (!into && view.mixins.has(holder)) return undefined;
  if (!into || isNull(into)) return { into: holder, add: { [key]: asList ? list : asMap }, before };
  if (into.kind === 'scalar' || view.replacements.has(into)) return undefined;
  if (into.kind === 'map') return { into, add: asMap };
  return { into, add: list };
}
