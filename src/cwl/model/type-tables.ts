import { reachableFrom, getOrCompute } from '../../base/collections.js';
import { isText, type Node, type Text } from '../../documents/nodes.js';
import type { Address } from '../../references/address.js';
import type { Analysis, View } from '../../references/analysis.js';
import { afterHash } from '../../salad/fragments.js';
import { linkAddresses } from '../../salad/uri.js';
import { textField } from '../../salad/view.js';
import {
  bareType,
  BUILT_IN,
  type Definition,
  innerTypes,
  typeKeysOf,
  tableReader,
  type TypeTable,
} from './declared-types.js';
import { withTransitiveCallers, type Parameter, type Process } from './process.js';

/** What a type allows, through any unions and arrays. */
export interface Leaves {
  file: boolean;
  /** Whether the type allows `Any`, or has a name that could not be looked up. */
  open: boolean;
  records: Parameter[][];
}

const BUILT_IN_LEAVES = new Map<string, Leaves>(
  [...BUILT_IN].map((name) => [name, { file: /^(File|std\w+)$/.test(name), open: name === 'Any', records: [] }]),
);

export interface TypeTables {
  tableOf: (process: Process) => TypeTable;
  /** The definition of a name, in a process or the workflows that run it. */
  lookUp: (process: Process, use: Text) => Definition | undefined;
  /** Whether a process itself defines the type that a name refers to. */
  defines: (process: Process, use: Text) => boolean;
  /** Whether a process names a type that it does not define itself. */
  inheritsTypes: (process: Process) => boolean;
  leavesOf: (parameter: Parameter) => Leaves;
}

export function typeTables(view: View): TypeTables {
  const tables = new Map<Process, TypeTable>();
  const leaves = new Map<Parameter, Leaves>();
  const readTable = tableReader(view);
  const tableOf = (process: Process): TypeTable => getOrCompute(tables, process, () => readTable(process));

  const definitions = new Map<Process, Map<Text, Definition | undefined>>();
  const lookUp = (process: Process, use: Text): Definition | undefined =>
    getOrCompute(
      getOrCompute(definitions, process, () => new Map<Text, Definition | undefined>()),
      use,
      () => search(process, use),
    );

  const definedIn = (owner: Process, keys: string[]): Definition[] =>
    keys.flatMap((key) => tableOf(owner).shared?.get(key) ?? tableOf(owner).definitions.get(key) ?? []);

  const keysByUse = new Map<Text, string[]>();
  const keysOf = (use: Text): string[] =>
    getOrCompute(keysByUse, use, () => typeKeysOf(view, bareType(use.value), use.doc));

  const defines = (process: Process, use: Text): boolean => definedIn(process, keysOf(use)).length > 0;

  const inheritsTypes = (process: Process): boolean => tableOf(process).uses.some((use) => !defines(process, use));

  function search(process: Process, use: Text): Definition | undefined {
    const name = bareType(use.value);
    const keys = keysOf(use);
    const own = definedIn(process, keys);
    const found = own.length > 0 ? own : withTransitiveCallers(process).flatMap((owner) => definedIn(owner, keys));
    // A packed document may hold two types of one short name, such as #a.yml/Read and #b.yml/Read.
    return found.find((definition) => afterHash(definition.name.value) === afterHash(name)) ?? found[0];
  }

  function findLeaves({ process, type }: Parameter): Leaves {
    const result: Leaves = { file: false, open: type === undefined, records: [] };
    const owners = new Map<Node, Process>();
    reachableFrom(type ? [type] : [], (node) => {
      const owner = owners.get(node) ?? process;
      let inner: Node[] = [];
      if (isText(node)) {
        const name = bareType(node.value);
        const builtIn = BUILT_IN_LEAVES.get(name);
        const definition = builtIn ? undefined : lookUp(owner, node);
        result.file ||= builtIn?.file ?? false;
        result.open ||= builtIn?.open ?? !definition;
        if (definition) owners.set(definition.node, definition.process);
        return definition ? [definition.node] : [];
      }
      if (node.kind === 'map' && textField(view, node, 'type') === 'record') {
        result.records.push(tableOf(owner).schemas.get(node) ?? []);
      } else inner = innerTypes(view, node);
      for (const child of inner) owners.set(child, owner);
      return inner;
    });
    return result;
  }

  function leavesOf(parameter: Parameter): Leaves {
    const simple = isText(parameter.type) ? BUILT_IN_LEAVES.get(bareType(parameter.type.value)) : undefined;
    return simple ?? getOrCompute(leaves, parameter, () => findLeaves(parameter));
  }

  return { tableOf, lookUp, defines, inheritsTypes, leavesOf };
}

/** Records each use of a type name as an edge. `checkTypeNames` reports the broken uses. */
export function followTypeNames(analysis: Analysis, tables: TypeTables, processes: Process[]): void {
  for (const process of processes) {
    for (const use of process.dialect === 'draft' ? [] : tables.tableOf(process).uses) {
      const definition = tables.lookUp(process, use);
      const target = definition?.node.doc.name ?? addressOfType(analysis, use).name;
      const mayBeInBrokenImport =
        !definition && withTransitiveCallers(process).some((owner) => !tables.tableOf(owner).complete);
      if (!mayBeInBrokenImport) {
        analysis.edges.push({ kind: 'type', at: use, target, state: definition ? 'ok' : 'broken' });
      }
    }
  }
}

/** The file in which a type name is looked up. */
export function addressOfType(view: View, use: Text): Address {
  const written = bareType(use.value);
  return linkAddresses(view, written.includes('#') ? written : `#${written}`, use.doc)[0];
}
