import { append, reachableFrom, getOrCompute } from '../../base/collections.js';
import { asText, type Document, isText, type Mapping, type Node, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { shortName } from '../../salad/fragments.js';
import { linkAddresses } from '../../salad/uri.js';
import { deref, field, items, itemsOf } from '../../salad/view.js';
import type { Parameter, Process } from './process.js';
import { declaredRequirements, isExpression, parametersOf, termOf } from './structure.js';

export const BUILT_IN = new Set(
  'null boolean int long float double string File Directory Any stdin stdout stderr array record enum'.split(' '),
);

/** A named type, and the process that declares it. */
export interface Definition {
  name: Text;
  node: Mapping;
  process: Process;
}

/**
 * A use of a type before its definition. `user` is the type that contains the use, and `written` the `types` list
 * before imports are resolved.
 */
export interface ForwardTypeReference {
  use: Text;
  user: Node;
  definition: Definition;
  written: Node[];
}

/** The types that one process declares and uses. */
export interface TypeTable {
  /** The definitions, by `file#Name`. */
  definitions: Map<string, Definition[]>;
  /**
   * The definitions of a SchemaDefRequirement that an earlier process also declares, by `file#Name`. The uses and
   * schemas of that requirement are only in the earlier process's table.
   */
  shared: Map<string, Definition[]> | undefined;
  /** Every use of a name that is not built in. */
  uses: Text[];
  /** The uses that come before their definition. */
  forwardReferences: ForwardTypeReference[];
  /** Every array, record and enum written out in full, each with its fields. */
  schemas: Map<Mapping, Parameter[]>;
  /** False when a broken or unchecked import may hide definitions. */
  complete: boolean;
}

/** `Sample[]?` gives `Sample`. */
export function bareType(written: string): string {
  if (BUILT_IN.has(written)) return written;
  return termOf(written.slice(0, suffixStart(written))).replace(/^(xsd|sld):/, '');
}

/** The offset at which the `[]` and `?` suffixes of a type shorthand start. */
export function suffixStart(written: string): number {
  let end = written.length;
  while (written.endsWith('?', end) || written.endsWith('[]', end)) end -= written.endsWith('?', end) ? 1 : 2;
  return end;
}

/**
 * The `file#Name` keys that a type name may stand for. A name with no file is resolved in the document in which the
 * name is written.
 */
export function typeKeysOf(view: View, name: string, doc: Document): string[] {
  return linkAddresses(view, /[#:]/.test(name) ? name : `#${name}`, doc).map((address) =>
    'fragment' in address ? `${address.name}#${shortName(address.fragment ?? '')}` : address.name,
  );
}

/** The members of a union, or the items of an array. */
export function innerTypes(view: View, node: Node): Node[] {
  return node.kind === 'list' ? items(view, node).members : itemsOf(view, node, 'items').members;
}

const needsReading = (type: Node | undefined): type is Node =>
  type !== undefined && !(isText(type) && BUILT_IN.has(bareType(type.value)));

const emptyTable = (): TypeTable => ({
  definitions: new Map(),
  shared: undefined,
  uses: [],
  forwardReferences: [],
  schemas: new Map(),
  complete: true,
});

/** The table shared by all processes that use only built-in types. */
const NO_TYPES = emptyTable();

/** Returns a function that reads the types of a process. A list of types that many processes import is read once. */
export function tableReader(view: View): (process: Process) => TypeTable {
  const nodeIds = new Map<Node | undefined, number>();
  const shared = new Map<string, TypeTable['definitions']>();

  /** Adds to a table the definitions, schemas and uses inside some types, and returns those uses. */
  function collect(table: TypeTable, process: Process, types: (Node | undefined)[]): Text[] {
    const before = table.uses.length;
    reachableFrom(types.filter(needsReading), (node) => {
      if (isText(node)) table.uses.push(node);
      if (node.kind === 'scalar' || (node.kind === 'map' && table.schemas.has(node))) return [];
      const fields = node.kind === 'map' ? parametersOf(view, process, node, 'fields').members : [];
      if (node.kind === 'map') {
        table.schemas.set(node, fields);
        const name = asText(field(view, node, 'name'));
        if (name) {
          for (const key of typeKeysOf(view, name.value, name.doc)) {
            append(table.definitions, key, { name, node, process });
          }
        }
      }
      return [...innerTypes(view, node), ...fields.map(({ type }) => type)].filter(needsReading);
    });
    return table.uses.slice(before);
  }

  /**
   * Adds the types of one requirement. Returns whether the types mean the same in every process that declares them, and
   * so can be shared.
   */
  function declare(table: TypeTable, process: Process, requirement: Node, written: Node[]): boolean {
    const { members, complete } = itemsOf(view, requirement, 'types');
    table.complete &&= complete && field(view, requirement, 'types') !== undefined;
    const definitionOf = (use: Text): Definition | undefined =>
      typeKeysOf(view, bareType(use.value), use.doc).flatMap((key) => table.definitions.get(key) ?? [])[0];
    const pending = members.flatMap((user) =>
      collect(table, process, user.kind === 'map' ? [user] : []).flatMap((use) =>
        definitionOf(use) ? [] : { use, user },
      ),
    );
    const listed = new Set(members);
    for (const { use, user } of pending) {
      const definition = definitionOf(use);
      if (definition && listed.has(definition.node)) table.forwardReferences.push({ use, user, definition, written });
    }
    // Types with expressions are not shared: the `secondaryFiles` of a record's fields are evaluated with the
    // `expressionLib` of the declaring process.
    const documents = new Set([...table.schemas.keys()].map(({ doc }) => doc));
    return table.complete && pending.length === 0 && ![...documents].some(({ text }) => isExpression(text));
  }

  return (process) => {
    const table = emptyTable();
    for (const holder of [process.node, ...process.steps.map(({ node }) => node)]) {
      const [hints, requirements] = (['hints', 'requirements'] as const).map((list) =>
        declaredRequirements(view, holder, list, 'SchemaDefRequirement'),
      );
      table.complete &&= [hints, requirements].every((list) => list?.complete);
      // Requirements of one class replace one another; they do not add up.
      const requirement = requirements?.members.at(-1) ?? hints?.members.at(-1);
      if (!requirement) continue;
      const list = field(view, requirement, 'types');
      const written = list?.kind === 'list' ? list.items : [];
      const parts = written.map((item) => getOrCompute(nodeIds, deref(view, item), () => nodeIds.size));
      const key = holder === process.node && list ? `${process.dialect} ${parts.join()}` : undefined;
      const cached = key === undefined ? undefined : shared.get(key);
      if (cached) table.shared = cached;
      else if (declare(table, process, requirement, written) && key !== undefined) {
        shared.set(key, new Map(table.definitions));
      }
    }
    collect(
      table,
      process,
      [...process.inputs, ...process.outputs].map(({ type }) => type),
    );
    return table.complete && !table.shared && table.uses.length + table.schemas.size === 0 ? NO_TYPES : table;
  };
}
