import { groupBy, sole } from '../../base/collections.js';
import { wordsOf } from '../../base/names.js';
import type { Baseline, Model } from '../model/model.js';
import type { Parameter, Process } from '../model/process.js';
import type { Rename } from '../model/rename.js';
import { printType } from '../model/types.js';

/** The parameters that kept their place and type while their name changed. */
export function renamesSince({ model: before, moved }: Baseline, now: Model): Rename[] {
  const earlier = groupBy(before.processes, (process) => identityOf(process, (name) => moved.get(name) ?? name));
  return [...groupBy(now.processes, (process) => identityOf(process, (name) => name))].flatMap(([identity, group]) => {
    const [process, old] = [sole(group), sole(earlier.get(identity) ?? [])];
    if (!process || !old) return [];
    return (['inputs', 'outputs'] as const).flatMap((side) => {
      if (!process[`${side}Whole`] || !old[`${side}Whole`]) return [];
      const gone = gapsIn(old[side], process[side]);
      return [...gapsIn(process[side], old[side])].flatMap(([place, come]) =>
        pairUp(
          groupBy(gone.get(place) ?? [], (one) => printType(before.typeOf(one))),
          groupBy(come, (one) => printType(now.typeOf(one))),
        ).map((pair) => ({ side, member: pair.parameter, was: pair.was.name })),
      );
    });
  });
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

/** The parameters that `others` lacks, by their place: the last name before them that both have. */
function gapsIn(parameters: Parameter[], others: Parameter[]): Map<string, Parameter[]> {
  const kept = new Set(others.map(({ name }) => name));
  let place = '';
  const placed = parameters.flatMap((parameter) => {
    if (kept.has(parameter.name)) place = parameter.name;
    return kept.has(parameter.name) ? [] : { place, parameter };
  });
  return new Map(
    [...groupBy(placed, (one) => one.place)].map(([name, group]) => [name, group.map((one) => one.parameter)]),
  );
}

/** Within one place, parameters of one type correspond in order, unless more came than went or the other way round. */
function pairUp(
  gone: Map<string, Parameter[]>,
  come: Map<string, Parameter[]>,
): { parameter: Parameter; was: Parameter }[] {
  return [...come].flatMap(([type, parameters]) => {
    const olds = gone.get(type) ?? [];
    if (olds.length !== parameters.length) return [];
    const pairs = parameters.map((parameter, index) => ({ parameter, was: olds[index] as Parameter }));
    return isShuffled(pairs) ? [] : pairs;
  });
}

/** Whether the names tell of another order: `tumor, normal` may have become `normal_bam, tumor_bam`. */
function isShuffled(pairs: { parameter: Parameter; was: Parameter }[]): boolean {
  if (pairs.length > 64) return true;
  return pairs.some(({ was, parameter }) =>
    pairs.some((other) => sharedWords(was.name, other.parameter.name) > sharedWords(was.name, parameter.name)),
  );
}

function sharedWords(a: string, b: string): number {
  const words = new Set(wordsOf(a));
  return wordsOf(b).filter((word) => words.has(word)).length;
}
