import { uniqueBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { asMapping, asText, type Entry, entryOf, isNull, type Mapping, type Node } from '../documents/nodes.js';
import type { View } from '../references/analysis.js';

// Reads documents as they would be after Schema Salad's preprocessing, without building the result: imported nodes are
// shared, and keep their own files. An unresolved directive (a broken `$import`, `$include` or `$mixin`) reads as
// undefined.

/** The members of a list or map, and whether they are complete: an unresolved directive may hide more. */
export interface Members<Member> {
  members: Member[];
  complete: boolean;
}

/** Follows directives to the node that replaces them. Undefined if a directive is unresolved. */
export function deref({ replacements }: View, start: Node | undefined): Node | undefined {
  let node = start;
  for (let hops = 0; node && hops <= LIMITS.chain; hops++) {
    const replacement = replacements.get(node);
    if (replacement === undefined) return node;
    node = replacement ?? undefined;
  }
  return undefined;
}

/** A map's entries, merged with those of its mixins. The map's own entries take precedence. */
export function entries(view: View, node: Node | undefined): Members<Entry> {
  if (node?.kind !== 'map') return { members: [], complete: true };
  if (!view.mixins.has(node)) return { members: node.entries, complete: true };
  const layers = new Set<Mapping>();
  let layer: Mapping | undefined = node;
  let complete = false;
  while (layer && !layers.has(layer) && layers.size <= LIMITS.chain) {
    layers.add(layer);
    complete = !view.mixins.has(layer);
    layer = asMapping(deref(view, view.mixins.get(layer) ?? undefined));
  }
  const all = [...layers].flatMap((map) => map.entries).filter(({ key }) => key !== '$mixin');
  return { members: uniqueBy(all, ({ key }) => key), complete };
}

/** A field as written: its value may be a directive. */
export function entry(view: View, node: Node | undefined, key: string): Entry | undefined {
  if (!node) return undefined;
  return view.mixins.size > 0 && view.mixins.has(node)
    ? entries(view, node).members.find((other) => other.key === key)
    : entryOf(node, key);
}

export function field(view: View, node: Node | undefined, key: string): Node | undefined {
  const written = entry(view, node, key);
  return written && deref(view, written.value);
}

export const textField = (view: View, node: Node | undefined, key: string): string | undefined =>
  asText(field(view, node, key))?.value;

/**
 * A list's items, with imported lists flattened into it (schema_salad's ref_resolver.py, resolve_all); any other value
 * counts as a list of one. A list imported twice is read once, which changes no finding and prevents exponential
 * growth.
 */
export function items(view: View, written: Node | undefined): Members<Node> {
  const value = deref(view, written);
  if (value?.kind !== 'list') return { members: value && !isNull(value) ? [value] : [], complete: !!value || !written };
  if (!value.items.some((item) => view.replacements.has(item))) return { members: value.items, complete: true };
  const members: Node[] = [];
  let complete = true;
  const visited = new Set<Node>([value]);
  const stack = value.items.toReversed();
  for (let next = stack.pop(); next; next = stack.pop()) {
    const item = deref(view, next);
    if (!item) complete = false;
    else if (item.kind !== 'list' || next.kind !== 'map') members.push(item);
    else if (!visited.has(item)) {
      visited.add(item);
      for (const inner of item.items.toReversed()) stack.push(inner);
    }
  }
  return { members, complete };
}

export const itemsOf = (view: View, node: Node | undefined, key: string): Members<Node> =>
  items(view, entry(view, node, key)?.value);

/** A member of a field such as `inputs` or `requirements`. */
export interface NamedMember {
  id: string;
  /** Where the id is written. */
  origin: Entry | Node;
  /**
   * An object or, in map form, the shorthand value of the member's main field. Undefined for an unresolved directive.
   */
  value: Node | undefined;
}

/**
 * The members of a field that may be written as a list of objects, or as a map keyed by their `idField` (schema_salad's
 * ref_resolver.py, _resolve_idmap).
 */
export function namedMembers(view: View, node: Node | undefined, key: string, idField: string): Members<NamedMember> {
  const written = entry(view, node, key)?.value;
  const value = deref(view, written);
  if (value?.kind === 'map') {
    const { members, complete } = entries(view, value);
    return {
      complete,
      members: members.map((member) => ({ id: member.key, origin: member, value: deref(view, member.value) })),
    };
  }
  const list = items(view, written);
  let { complete } = list;
  const members = list.members.flatMap((item) => {
    const id = asText(field(view, item, idField));
    complete &&= entries(view, item).complete;
    return item.kind === 'map' ? { id: id?.value ?? '', origin: id ?? item, value: item } : [];
  });
  return { members, complete };
}
