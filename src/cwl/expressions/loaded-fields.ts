import { append, reachableFrom } from '../../base/collections.js';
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

// Decides whether a File or Directory has a field that must be loaded (`contents`, `listing`) or supplied by a job.

export type LoadableField = 'contents' | 'listing';

const LOAD_OPTIONS = { contents: 'loadContents', listing: 'loadListing' } as const;

const isEnabled = (node: Node | undefined): boolean =>
  node?.kind !== 'scalar' || (!!node.value && node.value !== 'no_listing');

/** Whether a field of a binding may be enabled. A misspelt or misplaced field counts, since it has its own finding. */
export const mayBeEnabled = (model: Model, binding: Mapping, parameter: Node | undefined, key: string): boolean =>
  !entries(model.view, binding).complete ||
  (entry(model.view, binding, key) !== undefined && isEnabled(field(model.view, binding, key))) ||
  [binding, parameter].some((node) => hasUnknownFieldLike(model, node, key));

export function unloadedInGlob(
  model: Model,
  tool: Process,
  name: LoadableField,
  has: (key: string) => boolean,
): Absence | undefined {
  const isLoaded = has(LOAD_OPTIONS[name]) || (name === 'listing' && loadsAllListings(model, tool));
  return isLoaded ? undefined : { absent: true, reason: `its outputBinding has no ${LOAD_OPTIONS[name]}` };
}

export function unloadedInInput(
  model: Model,
  { process, name: input, node }: Parameter,
  name: LoadableField,
): Absence | undefined {
  const isLoadedByCaller = (step: Step): boolean => {
    const stepInput = membersByName(model, step.inputs).get(input);
    // The output of another step is assumed to have the field, since the findings of this process must not depend on
    // the processes that its caller's other steps run.
    const isComputed =
      entry(model.view, stepInput?.node, 'valueFrom') !== undefined || stepInput?.links.some((link) => link.step);
    return !!stepInput && (isComputed || mayArriveLoaded(model, stepInput, name));
  };
  const isLoaded = requestsLoading(model, node, name) || (name === 'listing' && loadsAllListings(model, process));
  const isProvided =
    isFieldInJobs(model, process, name) || (process.callers.length > 0 && process.callers.every(isLoadedByCaller));
  return isLoaded || isProvided ? undefined : notLoaded(name);
}

/** Whether every caller of a process may connect an input to an output that an earlier step collected. */
export const mayBeCollected = (model: Model, { process: { callers }, name }: Parameter): boolean =>
  callers.length > 0 &&
  callers.every((step) => {
    const stepInput = membersByName(model, step.inputs).get(name);
    return (
      !stepInput ||
      step.workflow.callers.length > 0 ||
      stepInput.links.some((link) => link.step) ||
      !!entry(model.view, stepInput.node, 'valueFrom')
    );
  });

/**
 * Whether a declared job of a top-level process has a key. cwltool passes the value on even if no input has that name.
 */
export const isKeyOfJob = (model: Model, process: Process, key: string): boolean =>
  process.callers.length === 0 &&
  (jobsByProcess(model).get(process) ?? []).some(
    (job) => !isInferred(job) && !job.meantToFail && field(model.view, job.node, key) !== undefined,
  );

/**
 * Why a field is not loaded in a step's `valueFrom`, if it is not. cwltool lists every Directory there, and honours the
 * `loadContents` of the process input that the step input feeds (workflow_job.py, try_make_job).
 */
export const unloadedInStep = (model: Model, step: Step, input: StepInput, name: LoadableField): Absence | undefined =>
  name === 'listing' ||
  mayArriveLoaded(model, input, name) ||
  requestsLoading(model, input.parameter?.node, name) ||
  isFieldInJobs(model, step.workflow, name)
    ? undefined
    : notLoaded(name);

const notLoaded = (name: LoadableField): Absence => ({
  absent: true,
  reason: `nothing loads it; add ${LOAD_OPTIONS[name]}: ${name === 'contents' ? 'true' : 'shallow_listing'} to the input`,
  otherwise: UNKNOWN,
});

/**
 * Whether every chain of callers of a process, the process itself included, has a member that satisfies a predicate.
 */
function isOnEveryRun(process: Process, predicate: (process: Process) => boolean): boolean {
  const failing = reachableFrom(predicate(process) ? [] : [process], ({ callers }) =>
    callers.flatMap(({ workflow }) => (predicate(workflow) ? [] : workflow)),
  );
  return [...failing].every(({ callers }) => callers.length > 0);
}

/**
 * Whether every listing is loaded. cwltool gives a v1.0 process a `deep_listing` hint (update.py), which its steps
 * inherit.
 */
const loadsAllListings = perAnalysis(
  ({ requirements }: Model, process: Process): boolean =>
    requirements.inForce('LoadListingRequirement', process).every(({ state }) => state !== 'absent') ||
    isOnEveryRun(process, ({ dialect, node }) => dialect !== 'current' || mentionsLoadListing(node.doc)),
);

const mentionsLoadListing = perDocument(({ text }) => text.includes('LoadListingRequirement'));

/** Whether a parameter, or anything written inside it, asks for a field to be loaded. */
function requestsLoading(model: Model, holder: Node | undefined, name: LoadableField): boolean {
  const { view } = model;
  if (holder?.kind !== 'map') return false;
  const inner = ['inputBinding', 'outputBinding', 'type'].map((key) => field(view, holder, key));
  return (
    [holder, ...inner, field(view, inner[2], 'inputBinding')].some(
      (node) =>
        !entries(view, node).complete ||
        (entry(view, node, LOAD_OPTIONS[name]) && isEnabled(field(view, node, LOAD_OPTIONS[name]))),
    ) ||
    (inner[2]?.kind === 'list' && keysIn(model, inner[2]).others.has(LOAD_OPTIONS[name]))
  );
}

/** Whether a value may reach a step input with a field already loaded. */
const mayArriveLoaded = (model: Model, { node, links }: StepInput, name: LoadableField): boolean =>
  requestsLoading(model, node, name) ||
  entry(model.view, node, 'default') !== undefined ||
  links.some(
    ({ parameter, step }) =>
      !parameter ||
      requestsLoading(model, parameter.node, name) ||
      (step ? step.run?.class !== 'CommandLineTool' : parameter.process.callers.length > 0),
  );

/** The keys written anywhere in a node, split into those of Files and Directories and those of other objects. */
const keysIn = perAnalysis((_: Model, root: Node) => {
  const keys = { others: new Set<string>(), ofData: new Set<string>() };
  walk(root, (node) => {
    const isData = entryOf(node, 'class') !== undefined;
    for (const { key } of node.kind === 'map' ? node.entries : []) keys[isData ? 'ofData' : 'others'].add(key);
  });
  return keys;
});

const jobsByProcess = perAnalysis(({ reached }: Model) => {
  const index = new Map<Process, Job[]>();
  for (const job of reached.jobs) for (const process of job.processes) append(index, process, job);
  return index;
});

/** The jobs of a process, and the defaults of its inputs. */
const jobsAndDefaultsOf = perAnalysis((model: Model, process: Process): Node[] => [
  ...(jobsByProcess(model).get(process) ?? []).map(({ node }) => node),
  ...process.inputs.flatMap(({ node }) => field(model.view, node, 'default') ?? []),
]);

/** Whether, on every run of a process, some job or default gives a field to a File or Directory, or to another object. */
export const isFieldInJobs = (
  model: Model,
  process: Process,
  name: string,
  objectKind: 'ofData' | 'others' = 'ofData',
): boolean =>
  isOnEveryRun(process, (ancestor) =>
    jobsAndDefaultsOf(model, ancestor).some((node) => keysIn(model, node)[objectKind].has(name)),
  );

/** The property names that a workflow's steps may add to a value: each name before `=` or `:` in a `valueFrom`. */
const namesWrittenBy = perAnalysis((model: Model, workflow: Process): Set<string> => {
  const texts = expressionFieldsIn(model, workflow).filter((site) => site.step && site.field === 'valueFrom');
  return new Set(texts.flatMap(({ text }) => text.value.match(/(?<!\w)\w+(?=["']?\]?\s*(:|=(?!=)))/g) ?? []));
});

/** Whether, on every run of a process, the `valueFrom` of some caller may have added a field. */
export const isAddedByCallers = (model: Model, process: Process, name: string): boolean =>
  isOnEveryRun(process, (ancestor) => ancestor !== process && namesWrittenBy(model, ancestor).has(name));
