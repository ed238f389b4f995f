import { reachableFrom, getOrCompute } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { pairingKeysOfJob, pairingKeysOfProcess, mayBeJob, stemsOf } from '../cwl/jobs/names.js';
import { baseName, folderOf, foldersAbove } from '../sources/paths.js';
import { dependenciesOf, type Facts, isPassive, UNRELATED } from './facts.js';

type Groups = Map<string, Set<string>>;

/**
 * The reverse edges of the graph. A lookup key identifies the processes that a search by file name can find. A searcher
 * is a file that makes such a search: a possible job, or a file with a missing path.
 */
interface ReverseIndex {
  dependents: Groups;
  searchersByKey: Groups;
  processesByKey: Groups;
}

const NONE: ReadonlySet<string> = new Set();

/** The cached facts of each file, and the dependencies between files that those facts record. */
export class DependencyGraph {
  /** Built on first use, which a single check of a whole repository never needs. */
  #reverse: ReverseIndex | undefined;

  constructor(readonly facts = new Map<string, Facts>()) {}

  of(name: string): Facts {
    return this.facts.get(name) ?? UNRELATED;
  }

  set(name: string, facts: Facts | undefined): void {
    const old = this.facts.get(name);
    if (this.#reverse && old) register(this.#reverse, name, old, remove);
    if (this.#reverse && facts) register(this.#reverse, name, facts, add);
    if (facts) this.facts.set(name, facts);
    else this.facts.delete(name);
  }

  /** Some files, and all their dependencies that have facts, direct or not. */
  withDependencies(names: Iterable<string>): Set<string> {
    return reachableFrom(names, (name) => dependenciesOf(this.of(name)).filter((other) => this.facts.has(other)));
  }

  /**
   * The invalidation rule. A change to a file is a change to every file that includes it, and invalidates those files
   * and all their dependencies, since a process inherits from its callers. `scopeOf` then adds their dependents.
   */
  invalidatedBy(changed: Iterable<string>): Set<string> {
    return this.withDependencies(this.withIncluders(changed));
  }

  /** Some files, and every file that includes one of them, directly or not. */
  withIncluders(names: Iterable<string>): Set<string> {
    return reachableFrom(names, (name) => this.#includersOf(name));
  }

  /**
   * The files that one analysis must check for its results on `names` to be those of a whole run: each file with its
   * fragments, all its dependents, and the context-sensitive files among its dependencies. A passive fragment, which a
   * whole repository may share, needs only one of the files that include it.
   */
  scopeOf(names: Iterable<string>, { forRenaming = false } = {}): Set<string> {
    const scope = new Set(names);
    const [visitedDependents, visitedDependencies] = [new Set<string>(), new Set<string>()];
    const addWithDependents = (start: string): void =>
      visit(start, visitedDependents, (name) => {
        scope.add(name);
        return this.#dependentsOf(name);
      });

    // Iteration over a Set also visits the members that are added on the way.
    for (const name of scope) {
      const facts = this.of(name);
      if (isPassive(facts)) {
        const includers = new Set(this.#includersOf(name));
        for (const other of this.#dependentsOf(name)) if (!includers.has(other)) addWithDependents(other);
        const [first] = includers;
        if (first !== undefined && ![...includers].some((includer) => scope.has(includer))) scope.add(first);
      } else addWithDependents(name);
      for (const fragment of facts.includes) scope.add(fragment);
      if (forRenaming) facts.renamedWith.forEach(addWithDependents);
      visit(name, visitedDependencies, (dependency) => {
        if (this.of(dependency).isContextSensitive) scope.add(dependency);
        return dependenciesOf(this.of(dependency));
      });
    }
    return scope;
  }

  /** The processes that inference may pair a file with, or that may be suggested for one of its broken paths. */
  candidatesFor(name: string): string[] {
    return lookupKeysOf(name, this.of(name)).flatMap((key) => {
      const group = this.#reversed().processesByKey.get(key) ?? NONE;
      return key.startsWith('/') && group.size > LIMITS.similarPaths ? [] : [...group];
    });
  }

  /** Some names, and every file or target that lies in a folder among them. */
  within(names: readonly string[]): string[] {
    if (names.length === 0) return [];
    const wanted = new Set(names);
    const isWithin = (name: string): boolean =>
      wanted.has('') || [...foldersAbove(name)].some((folder) => wanted.has(folder));
    const known = [...this.facts.keys(), ...this.#reversed().dependents.keys()];
    return [...new Set([...wanted, ...known.filter(isWithin)])];
  }

  /**
   * The files that depend on a search of the repository whose result may have changed. `edited` and `listed` are as in
   * `StateDifference`.
   */
  searchersOf(edited: readonly string[], listed: readonly string[]): string[] {
    // A path may be resolved against several base folders, so only its file name is compared.
    const baseNames = new Set([...edited, ...listed].map(baseName));
    const folders = new Set(listed.map(folderOf));
    const above = new Set(['.', ...listed.flatMap((name) => [...foldersAbove(name)])]);
    const isNearChange = (name: string): boolean =>
      folders.has(folderOf(name)) || above.has(name) || baseNames.has(baseName(name));
    const isAffected = (facts: Facts): boolean =>
      listed.length === 0
        ? facts.missingPaths.some((name) => baseNames.has(baseName(name)))
        : facts.missingPaths.length > 0 ||
          facts.edges.some(({ state }) => state === 'broken') ||
          dependenciesOf(facts).some(isNearChange);
    return [...this.facts].flatMap(([name, facts]) => (isAffected(facts) ? name : []));
  }

  #dependentsOf(name: string): string[] {
    const { dependents, searchersByKey } = this.#reversed();
    const searchers = processKeysOf(name, this.of(name)).flatMap((key) => [...(searchersByKey.get(key) ?? NONE)]);
    return [...(dependents.get(name) ?? NONE), ...searchers];
  }

  #includersOf(name: string): string[] {
    return [...(this.#reversed().dependents.get(name) ?? NONE)].filter((dependent) =>
      this.of(dependent).includes.includes(name),
    );
  }

  #reversed(): ReverseIndex {
    if (this.#reverse) return this.#reverse;
    const reverse: ReverseIndex = { dependents: new Map(), searchersByKey: new Map(), processesByKey: new Map() };
    for (const [name, facts] of this.facts) register(reverse, name, facts, add);
    return (this.#reverse = reverse);
  }
}

/** A depth-first search that skips the vertices in `visited`, and adds to that set. */
function visit(start: string, visited: Set<string>, next: (name: string) => string[]): void {
  const stack = [start];
  for (let name = stack.pop(); name !== undefined; name = stack.pop()) {
    if (visited.has(name)) continue;
    visited.add(name);
    for (const other of next(name)) stack.push(other);
  }
}

function add(groups: Groups, key: string, name: string): void {
  getOrCompute(groups, key, () => new Set()).add(name);
}

function remove(groups: Groups, key: string, name: string): void {
  if (groups.get(key)?.delete(name) && groups.get(key)?.size === 0) groups.delete(key);
}

function register(reverse: ReverseIndex, name: string, facts: Facts, change: typeof add): void {
  for (const dependency of dependenciesOf(facts)) change(reverse.dependents, dependency, name);
  for (const key of lookupKeysOf(name, facts)) change(reverse.searchersByKey, key, name);
  for (const key of processKeysOf(name, facts)) change(reverse.processesByKey, key, name);
}

const keyOfPath = (name: string): string => `/${baseName(name)}`;

const processKeysOf = (name: string, { processes }: Facts): string[] =>
  processes.length > 0 ? [...pairingKeysOfProcess(name), keyOfPath(name)] : [];

const lookupKeysOf = (name: string, facts: Facts): string[] => [
  ...jobKeys(name, facts),
  ...facts.missingPaths.map(keyOfPath),
];

/** Any file that is named after a process may become its job, and a file that does not parse may soon be a job again. */
function jobKeys(name: string, { jobs, processes, faults }: Facts): string[] {
  if (jobs.length > 0) return jobs.some(({ isInferable }) => isInferable) ? pairingKeysOfJob(name) : [];
  if (processes.length > 0 || !mayBeJob(name)) return [];
  return faults.length > 0 ? pairingKeysOfJob(name) : stemsOf(name);
}
