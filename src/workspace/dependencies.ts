import { reach, remember } from '../base/collections.js';
import { keysOfJob, keysOfProcess, mayBeJob, stemsOf } from '../cwl/jobs/names.js';
import { CANDIDATES } from '../references/lookalikes.js';
import { baseName, folderOf, foldersAbove } from '../sources/paths.js';
import { type Facts, isQuiet, UNRELATED } from './facts.js';

/** What must be analysed together for the findings of some files to be those of a whole analysis. */
export interface Neighbourhood {
  /** Those files, and all that use them. */
  judged: Set<string>;
  /** The processes that no reference leads to, but that one of their jobs may be for, or a broken path may mean. */
  candidates: Set<string>;
}

type Groups = Map<string, Set<string>>;

/** The facts, read backwards. */
interface Reverse {
  /** By the name that they lead to. */
  users: Groups;
  /** By a key made from a name: those that seek a process by it, and those that have one. */
  seekers: Groups;
  processes: Groups;
}

const NONE: ReadonlySet<string> = new Set();

/** The facts of each file, and from them what each file's findings rest on. */
export class Dependencies {
  /** Made on first use, which a repository that fits in one analysis may never come to. */
  #reverse: Reverse | undefined;

  constructor(
    readonly facts = new Map<string, Facts>(),
    /** The files that are judged only together with all their users. */
    readonly tied = new Set<string>(),
  ) {}

  copy(): Dependencies {
    return new Dependencies(new Map(this.facts), new Set(this.tied));
  }

  of(name: string): Facts {
    return this.facts.get(name) ?? UNRELATED;
  }

  set(name: string, facts: Facts | undefined): void {
    const old = this.facts.get(name);
    if (this.#reverse && old) register(this.#reverse, name, old, leave);
    if (this.#reverse && facts) register(this.#reverse, name, facts, join);
    if (facts) this.facts.set(name, facts);
    else this.facts.delete(name);
    for (const target of facts?.tied ?? []) this.tied.add(target);
  }

  usersOf(name: string): ReadonlySet<string> {
    return this.#reversed().users.get(name) ?? NONE;
  }

  /** The files that take one in as a part. */
  *hostsOf(name: string): Generator<string> {
    for (const user of this.usersOf(name)) if (this.of(user).parts.includes(name)) yield user;
  }

  /** The processes that inference may pair a file with, or that may be suggested for one of its paths. */
  candidatesFor(name: string): string[] {
    const { processes } = this.#reversed();
    return soughtBy(name, this.of(name)).flatMap((key) => {
      const group = processes.get(key) ?? NONE;
      return key.startsWith('/') && group.size > CANDIDATES ? [] : [...group];
    });
  }

  /** Every name that has facts or that something leads to, and is one of some names or lies in one. */
  within(names: Iterable<string>): string[] {
    const wanted = new Set(names);
    const isWithin = (name: string): boolean =>
      wanted.has(name) || wanted.has('') || [...foldersAbove(name)].some((folder) => wanted.has(folder));
    return [...new Set([...wanted, ...[...this.facts.keys(), ...this.#reversed().users.keys()].filter(isWithin)])];
  }

  /** Some files, and all that they lead to by references. */
  reachedFrom(names: Iterable<string>): Set<string> {
    return reach(names, (name) => this.of(name).edges.map(({ target }) => target));
  }

  /** What some files hand something down to. Mere parts are left out: those are seen through whatever takes them in. */
  below(names: Iterable<string>): Set<string> {
    const found = new Set<string>();
    reach(names, (name) => {
      const { parts, targets } = this.of(name);
      for (const target of targets) if (this.facts.has(target)) found.add(target);
      for (const part of parts) if (this.of(part).processes.length + this.of(part).jobs.length > 0) found.add(part);
      return [...parts, ...targets];
    });
    return found;
  }

  /** The files whose findings may change with the content of some. */
  restingOn(edited: readonly string[]): Set<string> {
    const hosts = reach(edited, (name) => this.hostsOf(name));
    // A file of the name that a broken reference seeks may be suggested in its place, if it fits.
    const sought = new Set(edited.map(baseName));
    const seekers = [...this.facts].filter(([, { missed }]) => missed.some((name) => sought.has(baseName(name))));
    return new Set([...hosts, ...this.below(hosts), ...seekers.map(([name]) => name)]);
  }

  /** The files whose findings may change when some names come or go: they looked in that folder, or looked in vain. */
  lookingFor(listed: readonly string[]): string[] {
    const folders = new Set(listed.map(folderOf));
    const above = new Set(['.', ...listed.flatMap((name) => [...foldersAbove(name)])]);
    // A path may be read from several bases, and then the last part is what the readings share.
    const ends = new Set(listed.map(baseName));
    const isNear = (name: string): boolean =>
      folders.has(folderOf(name)) || above.has(name) || ends.has(baseName(name));
    const looks = ({ missed, edges, parts, targets }: Facts): boolean =>
      missed.length > 0 || edges.some(({ state }) => state === 'broken') || parts.some(isNear) || targets.some(isNear);
    return listed.length === 0 ? [] : [...this.facts].filter(([, facts]) => looks(facts)).map(([name]) => name);
  }

  /** Takes no more of `names` once it has `most` files. For `renaming`, it has all that shares text with them too. */
  neighbourhood(names: Iterable<string>, { most = Infinity, renaming = false } = {}): Neighbourhood {
    const { seekers } = this.#reversed();
    const [judged, reached, candidates] = [new Set<string>(), new Set<string>(), new Set<string>()];
    const [toJudge, toRead]: [string[], string[]] = [[], []];

    const judge = (name: string): void => {
      judged.add(name);
      toRead.push(name);
      const keys = offeredBy(name, this.of(name));
      for (const group of [this.usersOf(name), ...keys.map((key) => seekers.get(key) ?? NONE)]) {
        for (const user of group) toJudge.push(user);
      }
      for (const candidate of this.candidatesFor(name)) candidates.add(candidate);
    };
    const read = (name: string): void => {
      reached.add(name);
      const { parts, targets, renamedWith, inherits } = this.of(name);
      if (inherits || this.tied.has(name)) toJudge.push(name);
      for (const part of parts) (isQuiet(this.of(part)) ? toRead : toJudge).push(part);
      for (const target of targets) toRead.push(target);
      for (const part of renaming ? renamedWith : []) toJudge.push(part);
    };

    for (const start of names) {
      if (judged.size >= most) break;
      toJudge.push(start);
      while (toJudge.length + toRead.length > 0) {
        for (const name of toJudge.splice(0)) if (!judged.has(name)) judge(name);
        for (const name of toRead.splice(0)) if (!reached.has(name)) read(name);
      }
    }
    return { judged, candidates };
  }

  #reversed(): Reverse {
    if (this.#reverse) return this.#reverse;
    const reverse: Reverse = { users: new Map(), seekers: new Map(), processes: new Map() };
    for (const [name, facts] of this.facts) register(reverse, name, facts, join);
    return (this.#reverse = reverse);
  }
}

function join(groups: Groups, key: string, name: string): void {
  remember(groups, key, () => new Set()).add(name);
}

function leave(groups: Groups, key: string, name: string): void {
  if (groups.get(key)?.delete(name) && groups.get(key)?.size === 0) groups.delete(key);
}

function register({ users, seekers, processes }: Reverse, name: string, facts: Facts, change: typeof join): void {
  for (const target of [...facts.parts, ...facts.targets]) change(users, target, name);
  for (const key of soughtBy(name, facts)) change(seekers, key, name);
  for (const key of offeredBy(name, facts)) change(processes, key, name);
}

const lastPart = (name: string): string => `/${baseName(name)}`;

const offeredBy = (name: string, { processes }: Facts): string[] =>
  processes.length > 0 ? [...keysOfProcess(name), lastPart(name)] : [];

const soughtBy = (name: string, facts: Facts): string[] => [...pairingKeys(name, facts), ...facts.missed.map(lastPart)];

/** Any file that is named after a process may become its job, and one that does not parse may be a job again soon. */
function pairingKeys(name: string, { jobs, processes, faults }: Facts): string[] {
  if (jobs.length > 0) return jobs.some(({ isUnclaimed }) => isUnclaimed) ? keysOfJob(name) : [];
  if (processes.length > 0 || !mayBeJob(name)) return [];
  return faults.length > 0 ? keysOfJob(name) : stemsOf(name);
}
