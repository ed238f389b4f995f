import { append, groupBy, remember, sole } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { wordsOf } from '../../base/names.js';
import type { Baseline, Model } from '../model/model.js';
import type { Parameter, Process, Step } from '../model/process.js';
import type { Rename } from '../model/rename.js';
import { hasPlainInterface } from '../model/structure.js';
import { ANY_INPUT, type Callees, markOf, MARKS, type Roles, rolesIn, type Side } from './roles.js';

type Member = Parameter | Step;

/** A member that went, and one that came. */
interface Pair {
  was: Member;
  member: Member;
}

/** The parameters and steps that do what they did, under another name, and those that only replace others. */
export function renamesSince({ model: before, moved }: Pick<Baseline, 'model' | 'moved'>, now: Model): Rename[] {
  const identityNow = (process: Process): string => identityOf(process, (name) => name);
  const identityThen = (process: Process): string => identityOf(process, (name) => moved.get(name) ?? name);
  const [earlier, later] = [
    groupBy(before.reached.processes, identityThen),
    groupBy(now.reached.processes, identityNow),
  ];
  const known = new Map<string, Rename[]>();

  function renamesOf(identity: string, depth: number): Rename[] {
    const renames = known.get(identity);
    if (renames || depth > LIMITS.chain) return renames ?? [];
    // Stands while the processes that it runs are compared, and so ends any cycle.
    known.set(identity, []);
    const [old, process] = [sole(earlier.get(identity) ?? []), sole(later.get(identity) ?? [])];
    if (!old || !process || !hasPlainInterface(process) || old.class !== process.class) return [];
    const calleesBy = (identityOf: Callees['identityOf']): Callees => ({
      identityOf,
      nameIn: (callee, side, name) =>
        (
          callee &&
          renamesOf(identityOf(callee), depth + 1).find((one) => one.isSame && one.side === side && one.was === name)
        )?.member.name ?? name,
    });
    const found = renamesIn(old, process, () => [
      rolesIn(before, old, calleesBy(identityThen)),
      rolesIn(now, process, calleesBy(identityNow)),
    ]);
    known.set(identity, found);
    return found;
  }

  return [...later.keys()].flatMap((identity) => renamesOf(identity, 0));
}

/** An inline process is known by the steps that lead to it. */
function identityOf(process: Process, nameToday: (file: string) => string): string {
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
  return `${nameToday(doc.name)}#${outer.node === doc.root ? '' : outer.id}${path}`;
}

/** Steps first, since an input is known by the steps that it feeds, and an output by the step or input behind it. */
const SIDES = ['steps', 'inputs', 'outputs'] as const;

/** A name that went or came, before it is known whether as one of a pair. */
const UNSETTLED = '\0unsettled\0';
const SELF = '\0self\0';

interface Role {
  text: string;
  /** Whether it says more than a type. */
  isTelling: boolean;
}

function renamesIn(old: Process, process: Process, readRoles: () => [Roles, Roles]): Rename[] {
  const gaps = SIDES.filter((side) => old[`${side}Whole`] && process[`${side}Whole`]).map((side) => ({
    side,
    gone: gapsIn(old[side], process[side]),
    come: gapsIn(process[side], old[side]),
  }));
  if (!gaps.some(({ gone, come }) => gone.size > 0 && come.size > 0)) return [];
  const [then, today] = readRoles();
  const known = new Map<string, Role>();
  const meanings = new Map<string, string>();
  for (const { side, gone, come } of gaps) {
    for (const { name } of [...gone.keys(), ...come.keys()]) meanings.set(markOf(side, name), UNSETTLED);
  }

  /** All that a member does. A use may have either name of a pair, when it has not followed the declaration. */
  function roleOf(roles: Roles, side: Side, member: Member, other: Member): Role {
    const [name, alias] = [markOf(side, member.name), markOf(side, other.name)];
    const own = roles.partsWith(alias).length > 0 ? [name, alias] : [name];
    return remember(known, `${roles === then}${own.join()}`, () => {
      const settled = (text: string): string =>
        text.replace(MARKS, (mark) => (own.includes(mark) ? SELF : (meanings.get(mark) ?? mark)));
      const marks = { steps: [], inputs: [...own, ANY_INPUT], outputs: own }[side];
      const parts = [...new Set(marks.flatMap(roles.partsWith))].map(settled);
      return {
        text: JSON.stringify([settled(roles.declarationOf(member)), ...parts.sort()]),
        isTelling: roles.isBound(member) || parts.some((part) => part.includes(SELF)),
      };
    });
  }

  return gaps.flatMap(({ side, gone, come }) => {
    const all = gone.size * come.size > LIMITS.renameComparisons ? [] : [...gone.keys()];
    const candidates = all.flatMap((was) => [...come.keys()].map((member) => ({ was, member })));
    const placeOf = (member: Member): string => gone.get(member) ?? come.get(member) ?? '';
    const alike = candidates.flatMap(({ was, member }) => {
      const [before, after] = [roleOf(then, side, was, member), roleOf(today, side, member, was)];
      return before.text === after.text ? { was, member, isTelling: after.isTelling } : [];
    });
    const ofOneKind = groupBy(pairUp(alike, placeOf), ({ member }) => today.kindOf(member));
    const same = [...ofOneKind.values()].filter((pairs) => !isCrossed(pairs)).flat();
    const paired = new Set(same.flatMap(({ was, member }) => [was, member]));
    const similar = candidates.filter(
      ({ was, member }) => !paired.has(was) && !paired.has(member) && then.kindOf(was) === today.kindOf(member),
    );

    for (const { name } of [...gone.keys(), ...come.keys()]) meanings.delete(markOf(side, name));
    for (const { was, member } of same) meanings.set(markOf(side, was.name), markOf(side, member.name));
    return [...same, ...inOrder(similar, placeOf)].map(
      ({ was, member }) => ({ side, member, was: was.name, isSame: paired.has(member) }) as Rename,
    );
  });
}

/** The members that `others` lacks, with their place: the last name before them that both have. */
function gapsIn(members: Member[], others: Member[]): Map<Member, string> {
  const kept = new Set(others.map(({ name }) => name));
  const gaps = new Map<Member, string>();
  let place = '';
  for (const member of members) {
    if (kept.has(member.name)) place = member.name;
    else gaps.set(member, place);
  }
  return gaps;
}

/** What does something that nothing else does is known by that. Any other is known by its place. */
function pairUp(alike: (Pair & { isTelling: boolean })[], placeOf: (member: Member) => string): Pair[] {
  const rivals = new Map<Member, Pair[]>();
  for (const pair of alike) for (const one of [pair.was, pair.member]) append(rivals, one, pair);
  const plain = alike.filter(
    ({ was, member, isTelling }) => isTelling && [was, member].every((one) => rivals.get(one)?.length === 1),
  );
  const others = alike.filter((pair) => !plain.includes(pair));
  return [...plain, ...inOrder(others, placeOf)];
}

/** Within one place, members that are alike correspond in order, unless more came than went or the other way round. */
function inOrder(alike: Pair[], placeOf: (member: Member) => string): Pair[] {
  const inPlace = alike.filter(({ was, member }) => placeOf(was) === placeOf(member));
  const byOld = groupBy(inPlace, ({ was }) => was);
  const byNew = groupBy(inPlace, ({ member }) => member);
  const pairs = inPlace.filter((pair) => {
    const [row = [], column = []] = [byOld.get(pair.was), byNew.get(pair.member)];
    return row.length === column.length && row.indexOf(pair) === column.indexOf(pair);
  });
  const groups = groupBy(pairs, ({ was }) => byOld.get(was)?.[0]?.member);
  return [...groups.values()].filter((group) => !isShuffled(group)).flat();
}

/** Whether the names tell of another order: `tumor, normal` may have become `normal_bam, tumor_bam`. */
const isShuffled = (pairs: Pair[]): boolean =>
  pairs.some(({ was, member }) =>
    pairs.some((other) => sharedWords(was.name, other.member.name) > sharedWords(was.name, member.name)),
  );

/**
 * Whether two would match their old names better were they swapped. A place in a list of sources may get its meaning
 * from a second list, which was reordered with it. This overrules more than a place does, so it takes more.
 */
const isCrossed = (pairs: Pair[]): boolean =>
  pairs.some((a) =>
    pairs.some(
      (b) =>
        sharedWords(a.was.name, b.member.name) + sharedWords(b.was.name, a.member.name) >
        sharedWords(a.was.name, a.member.name) + sharedWords(b.was.name, b.member.name),
    ),
  );

function sharedWords(a: string, b: string): number {
  const words = new Set(wordsOf(a));
  return wordsOf(b).filter((word) => words.has(word)).length;
}
