import { groupBy, getOrCompute } from '../../base/collections.js';
import { asMapping, isText, keySpan, type Mapping, type Node, walk } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { afterHash } from '../../salad/fragments.js';
import { addressOfUri } from '../../salad/uri.js';
import { deref, entries, entry, field, items, namedMembers } from '../../salad/view.js';
import { readsIn } from '../expressions/occurrences.js';
import { isRunnerKey } from '../model/calls.js';
import { OVERRIDES } from '../model/job.js';
import type { Model } from '../model/model.js';
import { idText, labelOf, withTransitiveCallers, type Named, type Process } from '../model/process.js';
import { isExpression } from '../model/structure.js';
import { type UseSearch, useInId } from './use.js';

// Finds the uses of a name outside CWL documents: in jobs and in cwltest manifests.

/** An entry of a cwltest manifest, with the nodes of its process and its job. */
interface ManifestTest {
  node: Mapping;
  tool: Node;
  job: Mapping | undefined;
}

const testsOf = perAnalysis(({ view }: Model): ManifestTest[] => {
  const edges = view.edges.filter(({ kind }) => kind === 'tool' || kind === 'job');
  const targets = new Map<Node | undefined, Node | undefined>(edges.map(({ at, to }) => [at, to]));
  const lists = [...new Set(edges.map(({ at }) => at.doc.root))];
  return [...new Set(lists.flatMap((root) => items(view, root).members))].flatMap((node) => {
    const [tool, job] = ['tool', 'job'].map((key) => targets.get(field(view, node, key)));
    return node.kind === 'map' && tool ? { node, tool, job: asMapping(deref(view, job)) } : [];
  });
});

const jobsByProcess = perAnalysis((model: Model) => {
  const byNode = new Map<Node, Process>(model.reached.processes.map((candidate) => [candidate.node, candidate]));
  const tests = groupBy(testsOf(model), ({ job }) => job);
  const jobs = new Map<Process, Map<Mapping, Process[]>>();
  for (const { node, processes } of model.reached.jobs) {
    const tested = (tests.get(node) ?? []).flatMap(({ tool }) => byNode.get(tool) ?? []);
    const owners = [...new Set([...processes, ...tested])];
    for (const candidate of owners) {
      getOrCompute(jobs, candidate, () => new Map<Mapping, Process[]>()).set(node, owners);
    }
  }
  return jobs;
});

/**
 * The jobs of a process, each with all its processes. Jobs that are meant to fail count too, since they must keep
 * failing for the same reason.
 */
const jobsOf = (model: Model, process: Process): Map<Mapping, Process[]> =>
  jobsByProcess(model).get(process) ?? new Map<Mapping, Process[]>();

/**
 * Searches the keys of jobs. The keys name inputs. In Dockstore's test files a key may also name an output, to give the
 * output's destination.
 */
export function searchJobs(model: Model, search: UseSearch, process: Process, side: 'inputs' | 'outputs'): void {
  const { name, newName, uses, obstacles } = search;
  if (side === 'outputs' && process.inputs.some((input) => input.name === name)) return;
  for (const [job, processes] of jobsOf(model, process)) {
    const written = entry(model.view, job, name);
    const conflict = newName !== undefined && entry(model.view, job, newName);
    if (written) uses.push(useInId('job', written, job));
    // A job with only the new name is up to date if the declaration is already renamed. Otherwise the rename would make
    // the job's unused value take effect.
    const isRenamed = process[side].some((parameter) => parameter.name === newName);
    if (conflict && written) obstacles.push({ reason: `${job.doc.name} has both names`, at: keySpan(conflict) });
    else if (conflict && !isRenamed) {
      obstacles.push({ reason: `${job.doc.name} already gives "${newName}"`, at: keySpan(conflict) });
    }
    if (!written || newName === undefined) continue;
    if (isRunnerKey(newName)) {
      obstacles.push({ reason: `"${newName}" in a job is for the runner`, at: keySpan(written) });
    }
    const isRenamedToo = (input: Named): boolean => {
      const rename = model.renames.get(input);
      return rename?.oldName === name && rename.hasSameRole;
    };
    const isAffected = (other: Process): boolean =>
      other.inputs.some((input) => input.name === name || (input.name === newName && !isRenamedToo(input)));
    const other = processes.find((candidate) => candidate !== process && isAffected(candidate));
    if (other) obstacles.push({ reason: `${job.doc.name} is a job of ${labelOf(other)} too`, at: keySpan(written) });
  }
}

/** Adds an obstacle if a job's requirements read the name, since it is unknown which tools of the run evaluate them. */
export function searchJobRequirements(model: Model, { name, obstacles }: UseSearch, tool: Process): void {
  const site = { process: tool, step: undefined, inherited: undefined, slots: [], inputs: undefined };
  for (const job of new Set(withTransitiveCallers(tool).flatMap((ancestor) => [...jobsOf(model, ancestor).keys()]))) {
    for (const { key, value } of entries(model.view, job).members.filter(({ key }) => isRunnerKey(key))) {
      walk(value, (text) => {
        if (!isText(text) || !isExpression(text.value)) return;
        const { reads } = readsIn(model, { ...site, text, holder: job, record: 'Job', field: key });
        if (reads.some((read) => read.name === name)) {
          obstacles.push({ reason: `an expression in ${job.doc.name} may read it`, at: text });
        }
      });
    }
  }
}

/** Searches the outputs that tests expect. */
export function searchTests(model: Model, { name, newName, uses, obstacles }: UseSearch, process: Process): void {
  for (const { node } of testsOf(model).filter(({ tool }) => tool === process.node)) {
    const expected = field(model.view, node, 'output');
    const written = entry(model.view, expected, name);
    if (!written) continue;
    uses.push(useInId('test', written, node));
    const conflict = newName !== undefined && entry(model.view, expected, newName);
    if (conflict) {
      obstacles.push({ reason: `a test in ${node.doc.name} has both names`, at: keySpan(conflict) });
    }
  }
}

/**
 * Searches the keys of `cwltool:overrides` for a step or anything inside it. `id` is the step's full id in its file.
 */
export function searchOverrides(model: Model, { uses }: UseSearch, workflow: Process, id: string): void {
  const { view } = model;
  for (const ancestor of withTransitiveCallers(workflow)) {
    for (const job of jobsOf(model, ancestor).keys()) {
      for (const { origin } of OVERRIDES.flatMap((key) => namedMembers(view, job, key, 'overrideTarget').members)) {
        const { value, doc } = idText({ name: '', origin });
        const fromEnd = segmentsAfter(value, id);
        const files = value.startsWith('#')
          ? [ancestor.node.doc.name]
          : [ancestor.node.doc, doc].map((base) => addressOfUri(view, value, doc, base).name);
        if (fromEnd !== undefined && files.includes(workflow.node.doc.name)) {
          uses.push(useInId('override', origin, job, fromEnd));
        }
      }
    }
  }
}

/** The number of segments after `id` in a reference's fragment. Undefined unless the fragment starts with `id`. */
export function segmentsAfter(reference: string, id: string): number | undefined {
  const fragment = afterHash(reference);
  const isBelow = reference.includes('#') && `${fragment}/`.startsWith(`${id}/`);
  return isBelow ? fragment.slice(id.length).split('/').length - 1 : undefined;
}
