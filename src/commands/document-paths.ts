import { countBefore } from '../base/collections.js';
import { perDocument } from '../documents/cache.js';
import { asText, type Document, entryOf, type Node, type Span } from '../documents/nodes.js';
import { isCwlFile } from '../references/candidates.js';
import { idOf, shortName } from '../salad/fragments.js';

/** One level of the path to a place in a document. The path is the same for the map form and the list form of a field. */
export interface Segment {
  name: string;
  /** Whether the author chose the name, as for a step, a parameter or a key of a job, and so may change it. */
  isMember: boolean;
  isStep: boolean;
  node: Node;
  /** The nodes at this level by name, this one included. */
  siblings: ReadonlyMap<string, Node>;
}

/** The fields of CWL that hold named members. */
const COLLECTIONS = new Set([
  '$graph',
  'steps',
  'in',
  'out',
  'inputs',
  'outputs',
  'types',
  'fields',
  'envDef',
  'packages',
]);

/** The fields that the map form of a member writes as its key, or as its whole value. */
const SHORTHAND = new Set(['id', 'name', 'class', 'source', 'type', 'envName', 'envValue', 'package']);

export const containsProcess = ({ name, root }: Document): boolean =>
  ['cwlVersion', '$graph', ...(isCwlFile(name) ? ['class'] : [])].some((key) => entryOf(root, key));

/** The name of a list item. Its index is never used as a name, since indexes shift with edits. */
function nameOfItem(item: Node, field: string | undefined): string | undefined {
  const key = ['envName', 'package', ...(field === 'requirements' || field === 'hints' ? ['class'] : [])]
    .map((other) => asText(entryOf(item, other)?.value)?.value)
    .find(Boolean);
  const id = key ?? idOf(item) ?? (field === 'out' ? asText(item)?.value : undefined);
  return id === undefined ? undefined : shortName(id);
}

const childrenIn = perDocument(() => new Map<Node, Map<string, Node>>());

function childrenOf(node: Node, field: string | undefined): Map<string, Node> {
  const cache = childrenIn(node.doc);
  const children = cache.get(node) ?? new Map<string, Node>();
  if (cache.has(node)) return children;
  if (node.kind === 'map') for (const { key, value } of node.entries) children.set(key, value);
  for (const item of node.kind === 'list' ? node.items : []) {
    const name = nameOfItem(item, field);
    if (name !== undefined) children.set(name, item);
  }
  cache.set(node, children);
  return children;
}

/** The path from the root of a document to the step, parameter or field that a span lies in. */
export function pathTo(at: Span): Segment[] {
  const { doc, start, end } = at;
  const isProcess = containsProcess(doc);
  const path: Segment[] = [];
  // A span without a value marks a whole map by its first key, or a whole file by one character.
  const isMarker = !('value' in at);
  for (let node = doc.root; node && node.kind !== 'scalar';) {
    const parent = path.at(-1);
    const field = parent?.node === node && !(isProcess && parent.isMember) ? parent.name : undefined;
    const isInCollection = COLLECTIONS.has(field ?? '');
    let name: string | undefined;
    let child: Node | undefined;
    if (node.kind === 'list') {
      child = node.items[countBefore(node.items, (item) => item.start <= start) - 1];
      name = child && nameOfItem(child, field);
    } else {
      const index = countBefore(node.entries, ({ keyStart }) => keyStart <= start) - 1;
      if (isMarker && !isInCollection && node.entries[0]?.keyStart === start) return path;
      ({ key: name, value: child } = node.entries[index] ?? {});
      if (isMarker && end === start + 1 && child?.kind === 'scalar' && child.start < start) return [];
      if (!isInCollection && node !== doc.root && SHORTHAND.has(name ?? '')) name = undefined;
    }
    if (child && name !== undefined) {
      const isStep = isProcess ? field === 'steps' : entryOf(child, 'run') !== undefined;
      path.push({
        name,
        isMember: isInCollection || !isProcess,
        isStep,
        node: child,
        siblings: childrenOf(node, field),
      });
    }
    node = child;
  }
  return path;
}

/** Whether a document has something at a path. */
export function hasPath({ root }: Document, path: readonly Segment[]): boolean {
  const search = (node: Node, depth: number): boolean => {
    const name = path[depth]?.name;
    if (name === undefined) return true;
    const child = childrenOf(node, path[depth - 1]?.name).get(name);
    if (child) return search(child, depth + 1);
    // A path leaves out the shorthand fields, and the items of a list that have no name.
    const unnamed =
      node.kind === 'list'
        ? node.items.filter((item) => nameOfItem(item, path[depth - 1]?.name) === undefined)
        : (entryOf(node, 'type')?.value ?? []);
    return [unnamed].flat().some((inner) => search(inner, depth));
  };
  return root !== undefined && search(root, 0);
}

/** The names of every step and parameter of a document. */
export const memberNamesOf = perDocument(({ root }): ReadonlySet<string> => {
  const names = new Set<string>();
  const collect = (node: Node, field: string | undefined): void => {
    if (COLLECTIONS.has(field ?? '')) for (const name of childrenOf(node, field).keys()) names.add(name);
    if (node.kind === 'list') for (const item of node.items) collect(item, undefined);
    if (node.kind === 'map') for (const { key, value } of node.entries) collect(value, key);
  };
  if (root) collect(root, undefined);
  return names;
});
