import { append, reach } from '../../base/collections.js';
import { perDocument } from '../../documents/cache.js';
import { entryOf, type Mapping, type Node, walk } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { entries, entry, field } from '../../salad/view.js';
import { isInferred, type Job } from '../model/job.js';
import type { Model } from '../model/model.js';
import { type Parameter, type Process, type Step, type StepInput } from '../model/process.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';
import { expressionFieldsIn, membersByName } from './fields.js';
import { type Absence, UNKNOWN } from './inference/types.js';

// The fields that a File or Directory has only if something loads them, or a job or a platform gives them.

export type Loaded = 'contents' | 'listing';

const LOADERS = { contents: 'loadContents', listing: 'loadListing' } as const;

const isOn = (node: Node | undefined): boolean =>
  node?.kind !== 'scalar' || (!!node.value && node.value !== 'no_listing');

/** Whether a binding may have a field turned on. If that is misspelt or out of place, it has its own finding. */
export const isSet = (model: Model, binding: Mapping, parameter: Node | undefined, key: string): boolean =>
  !entries(model.view, binding).whole ||
  (entry(model.view, binding, key) !== undefined && isOn(field(model.view, binding, key))) ||
  [binding, parameter].some((node) => hasUnknownFieldLike(model, node, key));

export function unloadedInGlob(
  model: Model,
  tool: Process,
  name: Loaded,
  has: (key: string) => boolean,
): Absence | undefined {
  const isLoaded = has(LOADERS[name]) || (name === 'listing' && listsAll(model, tool));
  return isLoaded ? undefined : { absent: true, reason: `its outputBinding has no ${LOADERS[name]}` };
}

export function unloadedInInput(
  model: Model,
  { process, name: input, node }: Parameter,
  name: Loaded,
): Absence | undefined {
  const isBrought = (step: Step): boolean => {
    const given = membersByName(model, step.inputs).get(input);
    // What the caller's other steps run is no part of this process's context.
    const isComputed =
      entry(model.view, given?.node, 'valueFrom') !== undefined || given?.links.some((link) => link.step);
    return !!given && (isComputed || brings(model, given, name));
  };
  const isLoaded = loads(model, node, name) || (name === 'listing' && listsAll(model, process));
  const isGiven = isInJobs(model, process, name) || (process.callers.length > 0 && process.callers.every(isBrought));
  return isLoaded || isGiven ? undefined : notLoaded(name);
}

/** Whether every caller of a process may give an input what an earlier step collected. */
export const mayBeCollected = (model: Model, { process: { callers }, name }: Parameter): boolean =>
  callers.length > 0 &&
  callers.every((step) => {
    const given = membersByName(model, step.inputs).get(name);
    return (
      !given ||
      step.workflow.callers.length > 0 ||
      given.links.some((link) => link.step) ||
      !!entry(model.view, given.node, 'valueFrom')
    );
  });

/** Whether a declared job gives a process that has no callers a value under a key. cwltool passes it on, input or not. */
export const isKeyOfJob = (model: Model, process: Process, key: string): boolean =>
  process.callers.length === 0 &&
  (jobsByProcess(model).get(process) ?? []).some(
    (job) => !isInferred(job) && !job.meantToFail && field(model.view, job.node, key) !== undefined,
  );

/** cwltool lists every Directory for a `valueFrom`, and honours the `loadContents` of the input that the entry feeds. */
export const unloadedInStep = (model: Model, step: Step, input: StepInput, name: Loaded): Absence | undefined =>
  name === 'listing' ||
  brings(model, input, name) ||
  loads(model, input.parameter?.node, name) ||
  isInJobs(model, step.workflow, name)
    ? undefined
    : notLoaded(name);

const notLoaded = (name: Loaded): Absence => ({
  absent: true,
  reason: `nothing loads it; add ${LOADERS[name]}: ${name === 'contents' ? 'true' : 'shallow_listing'} to the input`,
  otherwise: UNKNOWN,
});

/** Whether every run of a process passes through one that satisfies a test, the process itself included. */
function isOnEveryRun(process: Process, test: (process: Process) => boolean): boolean {
  const others = reach(test(process) ? [] : [process], ({ callers }) =>
    callers.flatMap(({ workflow }) => (test(workflow) ? [] : workflow)),
  );
  return [...others].every(({ callers }) => callers.length > 0);
}

/** v1.0 loads every listing, and cwltool passes that on to what such a workflow runs. */
const listsAll = perAnalysis(
  ({ requirements }: Model, process: Process): boolean =>
    requirements.inForce('LoadListingRequirement', process).every(({ state }) => state !== 'absent') ||
    isOnEveryRun(process, ({ dialect, node }) => dialect !== 'current' || mentionsLoadListing(node.doc)),
);

const mentionsLoadListing = perDocument(({ text }) => text.includes('LoadListingRequirement'));

/** Whether a parameter, or anything written inside it, asks for a field to be loaded. */
function loads(model: Model, holder: Node | undefined, name: Loaded): boolean {
  const { view } = model;
  if (holder?.kind !== 'map') return false;
  const inner = ['inputBinding', 'outputBinding', 'type'].map((key) => field(view, holder, key));
  return (
    [holder, ...inner, field(view, inner[2], 'inputBinding')].some(
      (node) =>
        !entries(view, node).whole || (entry(view, node, LOADERS[name]) && isOn(field(view, node, LOADERS[name]))),
    ) ||
    (inner[2]?.kind === 'list' && keysIn(model, inner[2]).others.has(LOADERS[name]))
  );
}

/** Whether a value may come to an entry of `in` with a field loaded. */
const brings = (model: Model, { node, links }: StepInput, name: Loaded): boolean =>
  loads(model, node, name) ||
  entry(model.view, node, 'default') !== undefined ||
  links.some(
    ({ parameter, step }) =>
      !parameter ||
      loads(model, parameter.node, name) ||
      (step ? step.run?.class !== 'CommandLineTool' : parameter.process.callers.length > 0),
  );

/** The keys that are written anywhere in a node: those of its Files and Directories, and the others. */
const keysIn = perAnalysis((_: Model, top: Node) => {
  const found = { others: new Set<string>(), ofData: new Set<string>() };
  walk(top, (node) => {
    const isData = entryOf(node, 'class') !== undefined;
    for (const { key } of node.kind === 'map' ? node.entries : []) found[isData ? 'ofData' : 'others'].add(key);
  });
  return found;
});

const jobsByProcess = perAnalysis(({ reached }: Model) => {
  const index = new Map<Process, Job[]>();
  for (const job of reached.jobs) for (const one of job.processes) append(index, one, job);
  return index;
});

/** The jobs of a process, and the defaults of its inputs. */
const valuesFor = perAnalysis((model: Model, process: Process): Node[] => [
  ...(jobsByProcess(model).get(process) ?? []).map(({ node }) => node),
  ...process.inputs.flatMap(({ node }) => field(model.view, node, 'default') ?? []),
]);

/** Whether, on every run of a process, some job or default gives a field to a File or Directory, or to another object. */
export const isInJobs = (model: Model, process: Process, name: string, of: 'ofData' | 'others' = 'ofData'): boolean =>
  isOnEveryRun(process, (one) => valuesFor(model, one).some((node) => keysIn(model, node)[of].has(name)));

/** The names that the steps of a workflow may add to a value: those that stand before `=` or `:` in a `valueFrom`. */
const namesWrittenBy = perAnalysis((model: Model, workflow: Process): Set<string> => {
  const texts = expressionFieldsIn(model, workflow).filter((site) => site.step && site.field === 'valueFrom');
  return new Set(texts.flatMap(({ text }) => text.value.match(/(?<!\w)\w+(?=["']?\]?\s*(:|=(?!=)))/g) ?? []));
});

/** Whether, on every run of a process, the `valueFrom` of some caller may have added a field. */
export const isAddedByCallers = (model: Model, process: Process, name: string): boolean =>
  isOnEveryRun(process, (one) => one !== process && namesWrittenBy(model, one).has(name));
