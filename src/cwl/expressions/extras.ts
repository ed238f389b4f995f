import { append, remember } from '../../base/collections.js';
import { type Document, entryOf, type Mapping, type Node, walk } from '../../documents/nodes.js';
import { entries, entry, field } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { lineage, type Parameter, type Process, type Step, type StepInput } from '../model/process.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';
import { indexOf } from './fields.js';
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
    const given = indexOf(step.inputs).get(input);
    return !!given && (entry(model.view, given.node, 'valueFrom') !== undefined || brings(model, given, name));
  };
  const isLoaded = loads(model, node, name) || (name === 'listing' && listsAll(model, process));
  return isLoaded || isInJobs(model, process, name) || process.callers.some(isBrought) ? undefined : notLoaded(name);
}

/** cwltool lists every Directory for a `valueFrom`. */
export const unloadedInStep = (model: Model, step: Step, input: StepInput, name: Loaded): Absence | undefined =>
  name === 'listing' || brings(model, input, name) || isInJobs(model, step.workflow, name)
    ? undefined
    : notLoaded(name);

const notLoaded = (name: Loaded): Absence => ({
  absent: true,
  reason: `nothing loads it; add ${LOADERS[name]}: ${name === 'contents' ? 'true' : 'shallow_listing'} to the input`,
  otherwise: UNKNOWN,
});

const listers = new WeakMap<Process, boolean>();

/** v1.0 loads every listing, and cwltool passes that on to what such a workflow runs. */
const listsAll = ({ requirements }: Model, process: Process): boolean =>
  remember(
    listers,
    process,
    () =>
      requirements.inForce('LoadListingRequirement', process).some(({ state }) => state !== 'absent') ||
      lineage(process).some(({ dialect, node }) => dialect !== 'current' || marksOf(node.doc).hasOwnListing),
  );

/** Whether a parameter, or anything written inside it, asks for a field to be loaded. */
function loads({ view }: Model, holder: Node | undefined, name: Loaded): boolean {
  if (holder?.kind !== 'map') return false;
  const inner = ['inputBinding', 'outputBinding', 'type'].map((key) => field(view, holder, key));
  return (
    [holder, ...inner, field(view, inner[2], 'inputBinding')].some(
      (node) =>
        !entries(view, node).whole || (entry(view, node, LOADERS[name]) && isOn(field(view, node, LOADERS[name]))),
    ) ||
    (inner[2]?.kind === 'list' && keysIn(inner[2]).others.has(LOADERS[name]))
  );
}

/** Whether a value may come to an entry of `in` with a field loaded. */
const brings = (model: Model, { node, links }: StepInput, name: Loaded): boolean =>
  loads(model, node, name) ||
  entry(model.view, node, 'default') !== undefined ||
  links.length > 16 ||
  links.some(
    ({ parameter, step }) =>
      !parameter ||
      loads(model, parameter.node, name) ||
      (step ? step.run?.class !== 'CommandLineTool' : parameter.process.callers.length > 0),
  );

const keys = new WeakMap<Node, { others: Set<string>; ofData: Set<string> }>();

/** The keys that are written anywhere in a node: those of its Files and Directories, and the others. */
const keysIn = (top: Node) =>
  remember(keys, top, () => {
    const found = { others: new Set<string>(), ofData: new Set<string>() };
    walk(top, (node) => {
      const isData = entryOf(node, 'class') !== undefined;
      for (const { key } of node.kind === 'map' ? node.entries : []) found[isData ? 'ofData' : 'others'].add(key);
    });
    return found;
  });

const jobsByProcess = new WeakMap<Model, Map<Process, Node[]>>();
const givers = new WeakMap<Process, Set<string>[]>();

/** Whether a job or a default that may reach a process gives some File or Directory a field. */
export function isInJobs(model: Model, process: Process, name: string): boolean {
  const jobs = remember(jobsByProcess, model, () => {
    const index = new Map<Process, Node[]>();
    for (const { node, processes } of model.jobs) for (const one of processes) append(index, one, node);
    return index;
  });
  const fields = remember(givers, process, () => {
    const defaults = process.inputs.flatMap(({ node }) => field(model.view, node, 'default') ?? []);
    const values = [...lineage(process).flatMap((one) => jobs.get(one) ?? []), ...defaults];
    return values.map((node) => keysIn(node).ofData).filter(({ size }) => size > 0);
  });
  return fields.some((set) => set.has(name));
}

const marks = new WeakMap<Document, { isFromSevenBridges: boolean; hasOwnListing: boolean }>();

const marksOf = (doc: Document) =>
  remember(marks, doc, () => ({
    isFromSevenBridges: /\bsbg["']?:/.test(doc.text),
    hasOwnListing: doc.text.includes(':LoadListingRequirement'),
  }));

export const isFromSevenBridges = ({ node }: Process): boolean => marksOf(node.doc).isFromSevenBridges;
