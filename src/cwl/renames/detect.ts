import { append, groupBy, getOrCompute, sole } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { wordsOf } from '../../base/names.js';
import type { Baseline, Model } from '../model/model.js';
import type { Parameter, Process, Step } from '../model/process.js';
import type { Rename } from '../model/rename.js';
import { hasStandardInterface } from '../model/structure.js';
import { ANY_INPUT, type Callees, nameMarker, NAME_MARKERS, type Roles, rolesIn, type Side } from './roles.js';

type Member = Parameter | Step;

/** A removed member, and an added member that may be its new name. */
interface RenamePair {
  oldMember: Member;
  member: Member;
}

/**
 * Detects the parameters and steps renamed since the baseline. `hasSameRole` is true if the member's role is unchanged,
 * and false if the member only replaces another of the same kind and position.
 */
export function renamesSince({ model: before, moved }: Pick<Baseline, 'model' | 'moved'>, now: Model): Rename[] {
  const newIdentity = (process: Process): string => identityOf(process, (name) => name);
  const oldIdentity = (process: Process): string => identityOf(process, (name) => moved.get(name) ?? name);
  const [oldProcesses, newProcesses] = [
    groupBy(before.reached.processes, oldIdentity),
    groupBy(now.reached.processes, newIdentity),
  ];
  const cache = new Map<string, Rename[]>();

  function renamesOf(identity: string, depth: number): Rename[] {
    const renames = cache.get(identity);
    if (renames || depth > LIMITS.chain) return renames ?? [];
    // This empty entry ends any cycle while the callees are compared.
    cache.set(identity, []);
    const [old, process] = [sole(oldProcesses.get(identity) ?? []), sole(newProcesses.get(identity) ?? [])];
    if (!old || !process || !hasStandardInterface(process) || old.class !== process.class) return [];
    const calleesBy = (identityOf: Callees['identityOf']): Callees => ({
      identityOf,
      currentName: (callee, side, name) =>
        (
          callee &&
          renamesOf(identityOf(callee), depth + 1).find(
            (rename) => rename.hasSameRole && rename.side === side && rename.oldName === name,
          )
        )?.member.name ?? name,
    });
    const found = renamesIn(old, process, () => [
      rolesIn(before, old, calleesBy(oldIdentity)),
      rolesIn(now, process, calleesBy(newIdentity)),
    ]);
    cache.set(identity, found);
    return found;
  }

  return [...newProcesses.keys()].flatMap((identity) => renamesOf(identity, 0));
}

/** A key that identifies a process across commits. An inline process is identified by the steps that lead to it. */
function identityOf(process: Process, currentFileName: (file: string) => string): string {
  const { doc } = process.node;
  const steps = new Set<unknown>();
  let path = '';
  let outer = process;
  for (let step = outer.callers[0]; step?.node.doc === doc && outer.id === undefined && !steps.has(step);) {
    steps.add(step);
    path += `/${step.name}`;
    outer = step.workflow;
    step = outer.callers[0];
  }
  return `${currentFileName(doc.name)}#${outer.node === doc.root ? '' : outer.id}${path}`;
}

/**
 * Steps are matched first, since an input's role includes the steps that it feeds, and an output's includes its source.
 */
const SIDES = ['steps', 'inputs', 'outputs'] as const;

/** The marker that stands for a removed or added name until it is known whether the name is part of a rename. */
const UNRESOLVED = '\0unsettled\0';
const SELF = '\0self\0';

interface Role {
  text: string;
  /** Whether the role includes a binding or a use, and not only a type. */
  isDistinctive: boolean;
}

const hasAll = ({ hasAllInputs, hasAllOutputs, hasAllSteps }: Process, side: (typeof SIDES)[number]): boolean =>
  ({ inputs: hasAllInputs, outputs: hasAllOutputs, steps: hasAllSteps })[side];

function renamesIn(old: Process, process: Process, readRoles: () => [Roles, Roles]): Rename[] {
  const differences = SIDES.filter((side) => hasAll(old, side) && hasAll(process, side)).map((side) => ({
    side,
    removed: unmatchedMembers(old[side], process[side]),
    added: unmatchedMembers(process[side], old[side]),
  }));
  if (!differences.some(({ removed, added }) => removed.size > 0 && added.size > 0)) return [];
  const [oldRoles, newRoles] = readRoles();
  const cache = new Map<string, Role>();
  const substitutions = new Map<string, string>();
  for (const { side, removed, added } of differences) {
    for (const { name } of [...removed.keys(), ...added.keys()]) substitutions.set(nameMarker(side, name), UNRESOLVED);
  }

  /** A member's declaration and all its uses. A use may have either name of a pair, if it has not been updated yet. */
  function roleOf(roles: Roles, side: Side, member: Member, other: Member): Role {
    const [name, alias] = [nameMarker(side, member.name), nameMarker(side, other.name)];
    const own = roles.fieldsUsing(alias).length > 0 ? [name, alias] : [name];
    return getOrCompute(cache, `${roles === oldRoles}${own.join()}`, () => {
      const substitute = (text: string): string =>
        text.replace(NAME_MARKERS, (marker) => (own.includes(marker) ? SELF : (substitutions.get(marker) ?? marker)));
      const markers = { steps: [], inputs: [...own, ANY_INPUT], outputs: own }[side];
      const parts = [...new Set(markers.flatMap(roles.fieldsUsing))].map(substitute);
      return {
        text: JSON.stringify([substitute(roles.declarationOf(member)), ...parts.sort()]),
        isDistinctive: roles.hasBinding(member) || parts.some((part) => part.includes(SELF)),
      };
    });
  }

  return differences.flatMap(({ side, removed, added }) => {
    const comparable = removed.size * added.size > LIMITS.renameComparisons ? [] : [...removed.keys()];
    const candidates = comparable.flatMap((oldMember) => [...added.keys()].map((member) => ({ oldMember, member })));
    const positionOf = (member: Member): string => removed.get(member) ?? added.get(member) ?? '';
    const matches = candidates.flatMap(({ oldMember, member }) => {
      const [before, after] = [roleOf(oldRoles, side, oldMember, member), roleOf(newRoles, side, member, oldMember)];
      return before.text === after.text ? { oldMember, member, isDistinctive: after.isDistinctive } : [];
    });
    const byKind = groupBy(pairUp(matches, positionOf), ({ member }) => newRoles.kindOf(member));
    const same = [...byKind.values()].filter((pairs) => !namesSuggestSwap(pairs)).flat();
    const paired = new Set(same.flatMap(({ oldMember, member }) => [oldMember, member]));
    const similar = candidates.filter(
      ({ oldMember, member }) =>
        !paired.has(oldMember) && !paired.has(member) && oldRoles.kindOf(oldMember) === newRoles.kindOf(member),
    );

    for (const { name } of [...removed.keys(), ...added.keys()]) substitutions.delete(nameMarker(side, name));
    for (const { oldMember, member } of same) {
      substitutions.set(nameMarker(side, oldMember.name), nameMarker(side, member.name));
    }
    return [...same, ...pairByPosition(similar, positionOf)].map(
      ({ oldMember, member }) => ({ side, member, oldName: oldMember.name, hasSameRole: paired.has(member) }) as Rename,
    );
  });
}

/** The members that `others` lacks, each with its position: the nearest preceding name that both lists have. */
function unmatchedMembers(members: Member[], others: Member[]): Map<Member, string> {
  const kept = new Set(others.map(({ name }) => name));
  const unmatched = new Map<Member, string>();
  let position = '';
  for (const member of members) {
    if (kept.has(member.name)) position = member.name;
    else unmatched.set(member, position);
  }
  return unmatched;
}

/** Matches members by a unique, distinctive role, and otherwise by position. */
function pairUp(
  matches: (RenamePair & { isDistinctive: boolean })[],
  positionOf: (member: Member) => string,
): RenamePair[] {
  const pairsByMember = new Map<Member, RenamePair[]>();
  for (const pair of matches) for (const member of [pair.oldMember, pair.member]) append(pairsByMember, member, pair);
  const unique = matches.filter(
    ({ oldMember, member, isDistinctive }) =>
      isDistinctive && [oldMember, member].every((member) => pairsByMember.get(member)?.length === 1),
  );
  const others = matches.filter((pair) => !unique.includes(pair));
  return [...unique, ...pairByPosition(others, positionOf)];
}

/** Pairs the matching members at each position in order, unless the numbers removed and added there differ. */
function pairByPosition(matches: RenamePair[], positionOf: (member: Member) => string): RenamePair[] {
  const samePosition = matches.filter(({ oldMember, member }) => positionOf(oldMember) === positionOf(member));
  const byOld = groupBy(samePosition, ({ oldMember }) => oldMember);
  const byNew = groupBy(samePosition, ({ member }) => member);
  const pairs = samePosition.filter((pair) => {
    const [row = [], column = []] = [byOld.get(pair.oldMember), byNew.get(pair.member)];
    return row.length === column.length && row.indexOf(pair) === column.indexOf(pair);
  });
  const groups = groupBy(pairs, ({ oldMember }) => byOld.get(oldMember)?.[0]?.member);
  return [...groups.values()].filter((group) => !namesSuggestOtherOrder(group)).flat();
}

/** Whether the names suggest another order: `tumor, normal` may have become `normal_bam, tumor_bam`. */
const namesSuggestOtherOrder = (pairs: RenamePair[]): boolean =>
  pairs.some(({ oldMember, member }) =>
    pairs.some((other) => sharedWords(oldMember.name, other.member.name) > sharedWords(oldMember.name, member.name)),
  );

/**
 * Whether two members would match their old names better if swapped. A role can mislead when a list of sources was
 * reordered together with a parallel list that gives the order its meaning. This test overrides a match by role, so it
 * needs stronger evidence than `namesSuggestOtherOrder`.
 */
const namesSuggestSwap = (pairs: RenamePair[]): boolean =>
  pairs.some((a) =>
    pairs.some(
      (b) =>
        sharedWords(a.oldMember.name, b.member.name) + sharedWords(b.oldMember.name, a.member.name) >
        sharedWords(a.oldMember.name, a.member.name) + sharedWords(b.oldMember.name, b.member.name),
    ),
  );

function sharedWords(a: string, b: string): number {
  const words = new Set(wordsOf(a));
  return wordsOf(b).filter((word) => words.has(word)).length;
}
