import { LIMITS } from '../../base/limits.js';
import type { Node } from '../../documents/nodes.js';
import type { Address } from '../../references/address.js';
import type { View } from '../../references/analysis.js';
import { deref, entries, items } from '../../salad/view.js';
import type { DataObject } from '../model/data.js';
import { UNKNOWN_VALUE, type SandboxValue } from './protocol.js';

/** The path of the repository as expressions see it. It is fixed, so that results are the same on every machine. */
export const REPOSITORY_MOUNT = '/repository/';

/** The fields that CWL derives from a file's name. Leading dots start no extension. */
export function nameFields(basename: string): Record<string, SandboxValue> {
  const dot = basename.lastIndexOf('.');
  const split = /[^.]/.test(basename.slice(0, Math.max(0, dot))) ? dot : basename.length;
  return { basename, nameroot: basename.slice(0, split), nameext: basename.slice(split) };
}

export function locationFieldsOf(address: Address | undefined): Record<string, SandboxValue> {
  if (address?.kind !== 'local') {
    return { location: address?.name ?? UNKNOWN_VALUE, path: UNKNOWN_VALUE, dirname: UNKNOWN_VALUE };
  }
  const path = REPOSITORY_MOUNT + address.name;
  return {
    location: `file://${path.replace(/[%#?]/g, encodeURIComponent)}`,
    path,
    dirname: path.slice(0, path.lastIndexOf('/')),
  };
}

/**
 * Returns a function that converts nodes to the values that an expression sees. Values past `LIMITS.sandboxValues` are
 * unknown.
 */
export function valueConverter(view: View, objects: Map<Node, DataObject>): (node: Node | undefined) => SandboxValue {
  let remaining: number = LIMITS.sandboxValues;
  const convert = (original: Node | undefined, depth: number): SandboxValue => {
    const node = deref(view, original);
    if (!node || depth > LIMITS.nesting || remaining-- <= 0) return UNKNOWN_VALUE;
    if (node.kind === 'scalar') return node.value;
    if (node.kind === 'list') return items(view, node).members.map((item) => convert(item, depth + 1));
    const fields = Object.fromEntries(
      entries(view, node).members.map(({ key, value }) => [key, convert(value, depth + 1)]),
    );
    const object = objects.get(node);
    if (!object) return fields;
    const names =
      object.basename === undefined
        ? { basename: UNKNOWN_VALUE, nameroot: UNKNOWN_VALUE, nameext: UNKNOWN_VALUE }
        : nameFields(object.basename);
    return { ...fields, ...names, ...locationFieldsOf(object.reference?.address) };
  };
  return (node) => convert(node, 0);
}
