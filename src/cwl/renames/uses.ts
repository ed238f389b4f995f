import { append, groupBy, remember } from '../../base/collections.js';
import type { Entry, Node } from '../../documents/nodes.js';
import { shortName } from '../../salad/fragments.js';
import { entries, textField } from '../../salad/view.js';
import { inputsReadByStep, mayStillRead } from '../expressions/inputs-read.js';
import type { Job } from '../model/job.js';
import type { Model, Rename } from '../model/model.js';
import { labelOf, type Link, type Parameter, type Process, sinksOf, type Step } from '../model/process.js';
import { loops, scatterOf } from '../model/structure.js';

/** Where a name is written: as a key, or as a value. */
export type Origin = Entry | Node;

/** Why a rename cannot be carried through whole. Its message completes "…, since". */
export class Obstacle extends Error {}

const placeOf = ({ name, node }: Step): string => `step "${name}" in ${node.doc.name}`;

/** Returns a function that finds every use of a parameter's old name. That throws `Obstacle` at one it cannot edit. */
export function useFinder(model: Model): (rename: Rename) => Origin[] {
  const { view } = model;
  const jobs = new Map<Process, Job[]>();
  for (const job of model.jobs) for (const process of job.processes) append(jobs, process, job);
  const links = new Map<Process, Map<string, Link[]>>();

  /** The links of a workflow that say `name`, or `step/name`. */
  function linksTo(workflow: Process, step: Step | undefined, name: string): Origin[] {
    const index = remember(links, workflow, () =>
      groupBy(
        sinksOf(workflow).flatMap((sink) => sink.links),
        (link) => `${link.step?.name ?? ''}/${shortName(link.at.value)}`,
      ),
    );
    return (index.get(`${step?.name ?? ''}/${name}`) ?? []).map(({ at }) => at);
  }

  function inIn(step: Step, from: string, to: string): Origin[] {
    const input = step.inputs.find(({ name }) => name === from);
    if (!input) return [];
    const { names, any } = inputsReadByStep(model, step);
    if (any || names.has(from) || names.has(to) || loops(view, step)) {
      throw new Obstacle(`an expression of ${placeOf(step)} may read it`);
    }
    if (step.inputs.some(({ name }) => name === to)) throw new Obstacle(`${placeOf(step)} has both names`);
    return [input.origin, ...scatterOf(view, step).filter(({ value }) => shortName(value) === from)];
  }

  function inJob({ node, processes }: Job, from: string, to: string): Origin[] {
    const { members } = entries(view, node);
    const written = members.find(({ key }) => key === from);
    if (!written) return [];
    if (members.some(({ key }) => key === to)) throw new Obstacle(`${node.doc.name} has both names`);
    const wouldNotice = (input: Parameter): boolean =>
      input.name === from || (input.name === to && model.renames.get(input)?.was.name !== from);
    const other = processes.find(({ inputs }) => inputs.some(wouldNotice));
    if (other) throw new Obstacle(`${node.doc.name} is a job of ${labelOf(other)} too`);
    return [written];
  }

  function inOut(step: Step, from: string, to: string): Origin[] {
    const [listed, another] = step.outputs.filter(({ name }) => name === from || name === to);
    if (!listed) return [];
    if (another) throw new Obstacle(`${placeOf(step)} has both names`);
    if (loops(view, step)) throw new Obstacle(`the loop of ${placeOf(step)} may read it`);
    return [...(listed.name === from ? [listed.origin] : []), ...linksTo(step.workflow, step, from)];
  }

  return ({ side, parameter: { process, name: to }, was: { name: from } }) => {
    if (side === 'outputs') {
      const isReturned = textField(view, process.node, 'expression')
        ?.split(/[^\w-]+/)
        .includes(from);
      if (isReturned) throw new Obstacle(`the expression of ${labelOf(process)} may still return it`);
      return process.callers.flatMap((step) => inOut(step, from, to));
    }
    if (mayStillRead(model, process, from)) throw new Obstacle(`an expression of ${labelOf(process)} still reads it`);
    return [
      ...process.callers.flatMap((step) => inIn(step, from, to)),
      ...(jobs.get(process) ?? []).flatMap((job) => inJob(job, from, to)),
      ...linksTo(process, undefined, from),
    ];
  };
}
