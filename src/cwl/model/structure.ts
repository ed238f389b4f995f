import { LIMITS } from '../../base/limits.js';
import {
  asMapping,
  asText,
  type Document,
  entryOf,
  isNull,
  isText,
  type Mapping,
  type Node,
  type Text,
} from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { afterHash, shortName } from '../../salad/fragments.js';
import {
  deref,
  entries,
  entry,
  field,
  items,
  itemsOf,
  type Members,
  namedMembers,
  textField,
} from '../../salad/view.js';
import type { Dialect, Link, Named, Parameter, Process, Step, StepInput } from './process.js';

// Reads the structure of CWL documents. A field is recognized by its position, never by its key alone, since a
// parameter may be called `run`.

const PROCESS_CLASSES = new Set(['CommandLineTool', 'Workflow', 'ExpressionTool', 'Operation']);

/** A CWL vocabulary term without its optional namespace: `File` for `cwl:File`. */
export const termOf = (name: string): string => name.replace(/^(cwl:|https:\/\/w3id\.org\/cwl\/cwl#)/, '');

export const isExpression = (text: string): boolean => /\$[({]/.test(text);

export function isProcess(view: View, node: Node | undefined): boolean {
  const name = termOf(textField(view, node, 'class') ?? '');
  // Runners define their own process classes under a namespace.
  return PROCESS_CLASSES.has(name) || (name.includes(':') && entry(view, node, 'inputs') !== undefined);
}

/** The members of a packed document, or undefined if the document is not packed. */
export function graphOf(view: View, doc: Document): Members<Node> | undefined {
  const root = deref(view, doc.root);
  const graph = root?.kind === 'list' ? root : entry(view, root, '$graph')?.value;
  return graph && items(view, graph);
}

function dialectOf(view: View, node: Mapping, parent: Process | undefined): Dialect {
  // The version at the top of a document applies. A nested `cwlVersion` is used only if the top has none.
  const version = asText(entryOf(node.doc.root, 'cwlVersion')?.value)?.value ?? textField(view, node, 'cwlVersion');
  if (version === undefined) return parent?.dialect ?? 'unstated';
  if (version.includes('draft')) return 'draft';
  return termOf(version).startsWith('v1.0') ? 'v1.0' : 'current';
}

/**
 * Whether a process's `inputs` and `outputs` describe its actual interface. That is not assumed for a draft or for a
 * runner's own class.
 */
export const hasStandardInterface = (process: Process): boolean =>
  process.dialect !== 'draft' && PROCESS_CLASSES.has(process.class);

export function readProcess(view: View, node: Mapping, parent: Process | undefined): Process {
  const id = textField(view, node, 'id');
  const process: Process = {
    node,
    class: termOf(textField(view, node, 'class') ?? ''),
    id: id && afterHash(id).slice(0, LIMITS.pathLength),
    dialect: dialectOf(view, node, parent),
    inputs: [],
    outputs: [],
    steps: [],
    callers: [],
    hasAllInputs: true,
    hasAllOutputs: true,
    hasAllSteps: true,
  };
  ({ members: process.inputs, complete: process.hasAllInputs } = parametersOf(view, process, node, 'inputs'));
  ({ members: process.outputs, complete: process.hasAllOutputs } = parametersOf(view, process, node, 'outputs'));
  const steps = membersWithIds(view, node, 'steps', 'id');
  process.steps = steps.members.flatMap(({ id: name, origin, value }) =>
    value?.kind === 'map' ? readStep(view, process, { name: shortName(name), origin }, value) : [],
  );
  process.hasAllSteps = steps.complete && process.steps.length === steps.members.length;
  return process;
}

/** Ids are limited in length because each id is copied into the ids of nested objects, and into many messages. */
const isWithinLengthLimit = ({ id }: { id: string }): boolean => id.length <= LIMITS.pathLength;

/**
 * Like `namedMembers`, but the result is also incomplete when the field is absent, or has a member without a usable id.
 */
function membersWithIds(view: View, holder: Mapping, key: string, idField: string): ReturnType<typeof namedMembers> {
  const { members: all, complete } = namedMembers(view, holder, key, idField);
  const members = all.every(isWithinLengthLimit) ? all : all.filter(isWithinLengthLimit);
  const value = field(view, holder, key);
  const allHaveIds =
    value?.kind === 'map' ||
    (value?.kind === 'list' && items(view, value).members.length === members.length && members.every(({ id }) => id));
  return { members, complete: complete && allHaveIds && members === all };
}

export function parametersOf(
  view: View,
  process: Process,
  holder: Mapping,
  key: 'inputs' | 'outputs' | 'fields',
): Members<Parameter> {
  const { members, complete } = membersWithIds(view, holder, key, key === 'fields' ? 'name' : 'id');
  return {
    complete,
    members: members.map(({ id, origin, value }) => {
      const node = asMapping(value);
      const links = linksIn(view, key === 'outputs' ? entry(view, node, 'outputSource')?.value : undefined);
      return { process, name: shortName(id), origin, node, type: node ? field(view, node, 'type') : value, links };
    }),
  };
}

function readStep(view: View, workflow: Process, { name, origin }: Named, node: Mapping): Step {
  const { members, complete: hasAllInputs } = membersWithIds(view, node, 'in', 'id');
  const inputs = members.map(({ id, origin: inputOrigin, value }): StepInput => {
    const written = asMapping(value);
    const links = linksIn(view, written ? entry(view, written, 'source')?.value : value);
    return { name: shortName(id), origin: inputOrigin, node: written, links, parameter: undefined };
  });
  const step: Step = {
    workflow,
    name,
    origin,
    node,
    inputs,
    outputs: [],
    hasAllInputs,
    hasAllOutputs: true,
    run: undefined,
  };
  const out = itemsOf(view, node, 'out');
  step.outputs = out.members.flatMap((item) => {
    const id = asText(item) ?? asText(field(view, item, 'id'));
    return id ? { step, name: shortName(id.value), origin: id, parameter: undefined } : [];
  });
  step.hasAllOutputs =
    out.complete && field(view, node, 'out')?.kind === 'list' && step.outputs.length === out.members.length;
  return step;
}

/** The names in a step's `scatter`. */
export const scatterOf = (view: View, { node }: Step): Text[] => itemsOf(view, node, 'scatter').members.filter(isText);

/** Whether a step loops. A loop also refers to the step's inputs, and changes the types of the step's outputs. */
export function isLoopStep(view: View, { node }: Step): boolean {
  const declaresLoop = (list: string): boolean =>
    entry(view, node, list) !== undefined &&
    namedMembers(view, node, list, 'class').members.some(({ id }) => /[:#]Loop$/.test(id));
  return entry(view, node, 'loop') !== undefined || declaresLoop('requirements') || declaresLoop('hints');
}

const NO_LINKS: readonly Link[] = [];

const linkAt = (at: Text): Link => ({ at, step: undefined, output: undefined, parameter: undefined });

function linksIn(view: View, sources: Node | undefined): readonly Link[] {
  if (!sources) return NO_LINKS;
  if (isText(sources) && !view.replacements.has(sources)) return [linkAt(sources)];
  return items(view, sources).members.filter(isText).map(linkAt);
}

/** The requirements or hints of one class that a process or step declares. */
export function declaredRequirements(
  view: View,
  holder: Mapping,
  list: 'requirements' | 'hints',
  className: string,
): Members<Node> {
  if (!entry(view, holder, list) || isNull(field(view, holder, list))) {
    return { members: [], complete: entries(view, holder).complete };
  }
  const { members, complete } = membersWithIds(view, holder, list, 'class');
  const matching = members.filter(({ id }) => termOf(id) === className).map(({ value }) => value);
  return {
    members: matching.filter((value) => value !== undefined),
    complete: complete && !matching.includes(undefined),
  };
}

/** The workflows whose steps can be checked. */
export const workflowsIn = ({ processes }: { processes: Process[] }): Process[] =>
  processes.filter((process) => process.class === 'Workflow' && hasStandardInterface(process));
