import { groupBy, reachableFrom, getOrCompute } from '../base/collections.js';
import { truncateText } from '../base/words.js';
import type { Model } from '../cwl/model/model.js';
import { idText, labelOf, type Process, type Step } from '../cwl/model/process.js';
import { asText, entryOf, type Node, type Span } from '../documents/nodes.js';
import type { Fault } from '../findings/fault.js';
import { severityResolver } from '../findings/ignores.js';
import { entry } from '../salad/view.js';
import type { Changes } from '../sources/changes.js';
import { isolatedScope, analyse, type AnalysisResult } from '../workspace/analyse.js';
import type { FileIndex } from '../workspace/file-index.js';

/** An earlier state of the repository, and the changes since. */
export interface BaseState {
  index: FileIndex;
  changes: Changes;
}

/** Reports each step that starts to run a process with an old error, since that step breaks its workflow. */
export async function checkNewCalls(
  index: FileIndex,
  model: Model,
  bases: BaseState[],
  old: Fault[],
): Promise<Fault[]> {
  const severityOf = severityResolver(index.run.settings);
  const errors = old.filter((fault) => severityOf(fault) === 'error');
  const broken = new Set(errors.map(({ at }) => at.doc.name));
  if (broken.size === 0) return [];
  const tests = await Promise.all(bases.map((base) => newCallTest(base, model)));
  const isNew = (step: Step): boolean => tests.every((test) => test(step));
  const leadsToError = (name: string): boolean =>
    [...index.graph.withDependencies([name])].some((dependency) => broken.has(dependency));
  const files = new Set(model.processes.flatMap(({ steps, node }) => (steps.some(isNew) ? node.doc.name : [])));

  const oldErrors = new Set(errors.map(identityOf));
  const faults: Fault[] = [];
  for (const file of [...files].filter(leadsToError)) {
    // The old error may come only from what the process inherits from another caller, so this workflow is analysed on
    // its own.
    const isolated = await analyse(index.run, isolatedScope([file]), { checks: true });
    const errorIn = errorFinder(isolated, (fault) => !fault.coveredByCallers && oldErrors.has(identityOf(fault)));
    for (const step of isolated.model.processes.flatMap(({ steps, node }) => (node.doc.name === file ? steps : []))) {
      const error = step.run && isNew(step) ? errorIn(step.run) : undefined;
      if (step.run && error) faults.push(faultOn(isolated.model, step, step.run, error));
    }
  }
  return faults;
}

const identityOf = ({ rule, at }: Fault): string => `${rule} ${at.start} ${at.doc.name}`;

/**
 * Returns a test of whether a step makes a new call. Calls are compared by the files of caller and callee, so a renamed
 * or moved step is not new.
 */
async function newCallTest({ index, changes }: BaseState, model: Model): Promise<(step: Step) => boolean> {
  const { renamed, before } = changes;
  const formerNames = new Map([...renamed].map(([from, to]) => [to, from]));
  const isAdded = (name: string): boolean => before.has(name) && !before.get(name) && !formerNames.has(name);
  const former = callersIn(await index.modelAround([...before.keys()]), (name) => renamed.get(name) ?? name);
  const current = callersIn(model, (name) => name);
  return ({ workflow, node, run }) => {
    // An old error in an added file was moved there, and the steps of that file are tested separately.
    if (!run || !before.has(node.doc.name) || encloses(node, run.node) || isAdded(run.node.doc.name)) return false;
    const { name } = workflow.node.doc;
    const callee = calleeOf(run, run.node.doc.name);
    const callers = [...(former.get(callee) ?? [])];
    if (callers.includes(name)) return false;
    // The call is not new if its step moved here from another file, and this file is new or used to run that file.
    const formerCallers = callers.filter((caller) => before.has(caller) && !current.get(callee)?.has(caller));
    const { targets } = index.graph.of(formerNames.get(name) ?? name);
    return !formerCallers.some((caller) => isAdded(name) || targets.includes(caller));
  };
}

const calleeOf = ({ node, id }: Process, file: string): string => `${file}#${node === node.doc.root ? '' : id}`;

/** For each process that is run, the files of the workflows that run it. */
function callersIn({ processes }: Model, currentName: (name: string) => string): Map<string, Set<string>> {
  const callers = new Map<string, Set<string>>();
  for (const { workflow, run } of processes.flatMap(({ steps }) => steps)) {
    const callee = run && calleeOf(run, currentName(run.node.doc.name));
    if (callee) getOrCompute(callers, callee, () => new Set()).add(currentName(workflow.node.doc.name));
  }
  return callers;
}

const encloses = (outer: Span, inner: Span): boolean =>
  outer.doc === inner.doc && outer.start <= inner.start && inner.start < outer.end;

/** Returns a function that finds the nearest of some faults in a process, its parts, or what it runs. */
function errorFinder(
  { faults, edges, model }: AnalysisResult,
  isRelevant: (fault: Fault) => boolean,
): (process: Process) => Fault | undefined {
  const faultsIn = groupBy(faults.filter(isRelevant), ({ at }) => at.doc.name);
  const edgesIn = groupBy(edges, ({ at }) => at.doc);
  const texts = new Map([...model.view.included.values()].map((doc) => [doc.name, { doc, start: 0, end: Infinity }]));
  const extentOf = (node: Node): Span => (node === node.doc.root ? { doc: node.doc, start: 0, end: Infinity } : node);
  const spans = new Map<Node, Span>();
  const spanOf = (node: Node): Span => getOrCompute(spans, node, () => extentOf(node));
  const next = (span: Span): Span[] =>
    (edgesIn.get(span.doc) ?? [])
      .filter(({ at }) => encloses(span, at))
      .flatMap(({ kind, to, target }) => (kind === 'include' ? (texts.get(target) ?? []) : to ? spanOf(to) : []));
  const cache = new Map<Process, Fault | undefined>();
  return (process) =>
    getOrCompute(
      cache,
      process,
      () =>
        [...reachableFrom([spanOf(process.node)], next)].flatMap(({ doc, start, end }) =>
          (faultsIn.get(doc.name) ?? []).filter(({ at }) => start <= at.start && at.start < end),
        )[0],
    );
}

function faultOn({ view }: Model, step: Step, run: Process, error: Fault): Fault {
  const written = entry(view, step.node, 'run')?.value;
  const { name } = error.at.doc;
  const where = name === run.node.doc.name ? '' : ` in ${name}`;
  return {
    rule: 'invalid-target',
    at: asText(written) ?? asText(entryOf(written, '$import')?.value) ?? idText(step),
    target: run.node.doc.name,
    detail: 'already broken',
    message: `Step "${step.name}" now runs ${labelOf(run)}, which already has an error${where}; mend that first`,
    related: [{ at: error.at, message: truncateText(error.message, 300) }],
  };
}
