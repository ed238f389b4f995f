import { groupBy, remember } from '../../base/collections.js';
import { asMapping, isText, keySpan, type Mapping, type Node, walk } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { afterHash } from '../../salad/fragments.js';
import { addressOfUri } from '../../salad/uri.js';
import { deref, entries, entry, field, items, named } from '../../salad/view.js';
import { readsIn } from '../expressions/names.js';
import { isForRunner } from '../model/calls.js';
import { OVERRIDES } from '../model/job.js';
import type { Model } from '../model/model.js';
import { idText, labelOf, lineage, type Named, type Process } from '../model/process.js';
import { isExpression } from '../model/structure.js';
import { type Search, useInId } from './use.js';

// The uses of a name outside CWL documents: in jobs, and in the manifests that test with them.

/** An entry of a cwltest manifest, with the nodes of its process and its job. */
interface Test {
  node: Mapping;
  tool: Node;
  job: Mapping | undefined;
}

const testsOf = perAnalysis(({ view }: Model): Test[] => {
  const edges = view.edges.filter(({ kind }) => kind === 'tool' || kind === 'job');
  const targets = new Map<Node | undefined, Node | undefined>(edges.map(({ at, to }) => [at, to]));
  const lists = [...new Set(edges.map(({ at }) => at.doc.root))];
  return [...new Set(lists.flatMap((root) => items(view, root).members))].flatMap((node) => {
    const [tool, job] = ['tool', 'job'].map((key) => targets.get(field(view, node, key)));
    return node.kind === 'map' && tool ? { node, tool, job: asMapping(deref(view, job)) } : [];
  });
});

const jobsByProcess = perAnalysis((model: Model) => {
  const byNode = new Map<Node, Process>(model.reached.processes.map((one) => [one.node, one]));
  const tests = groupBy(testsOf(model), ({ job }) => job);
  const jobs = new Map<Process, Map<Mapping, Process[]>>();
  for (const { node, processes } of model.reached.jobs) {
    const tested = (tests.get(node) ?? []).flatMap(({ tool }) => byNode.get(tool) ?? []);
    const all = [...new Set([...processes, ...tested])];
    for (const one of all) remember(jobs, one, () => new Map<Mapping, Process[]>()).set(node, all);
  }
  return jobs;
});

/** Each job of a process, with all the processes that it is for. A job that is meant to fail must fail as it did. */
const jobsOf = (model: Model, process: Process): Map<Mapping, Process[]> =>
  jobsByProcess(model).get(process) ?? new Map<Mapping, Process[]>();

/** A job has keys for inputs. Dockstore's test files have them for outputs too, to say where each is to go. */
export function inJobs(model: Model, search: Search, process: Process, side: 'inputs' | 'outputs'): void {
  const { name, next, uses, obstacles } = search;
  if (side === 'outputs' && process.inputs.some((input) => input.name === name)) return;
  for (const [job, processes] of jobsOf(model, process)) {
    const written = entry(model.view, job, name);
    const rival = next !== undefined && entry(model.view, job, next);
    if (written) uses.push(useInId('job', written, job));
    // After a rename, a job that has only the new name is up to date. Before one, its value would start to count.
    const isDone = process[side].some((parameter) => parameter.name === next);
    if (rival && written) obstacles.push({ why: `${job.doc.name} has both names`, at: keySpan(rival) });
    else if (rival && !isDone) obstacles.push({ why: `${job.doc.name} already gives "${next}"`, at: keySpan(rival) });
    if (!written || next === undefined) continue;
    if (isForRunner(next)) obstacles.push({ why: `"${next}" in a job is for the runner`, at: keySpan(written) });
    const isRenamedToo = (input: Named): boolean => {
      const rename = model.renames.get(input);
      return rename?.was === name && rename.isSame;
    };
    const wouldNotice = (other: Process): boolean =>
      other.inputs.some((input) => input.name === name || (input.name === next && !isRenamedToo(input)));
    const other = processes.find((one) => one !== process && wouldNotice(one));
    if (other) obstacles.push({ why: `${job.doc.name} is a job of ${labelOf(other)} too`, at: keySpan(written) });
  }
}

/** A job can give requirements to the tools of its run, and it is not known here which of them evaluate those. */
export function inRequirementsOfJobs(model: Model, { name, obstacles }: Search, tool: Process): void {
  const site = { process: tool, step: undefined, inherited: undefined, slots: [], inputs: undefined };
  for (const job of new Set(lineage(tool).flatMap((top) => [...jobsOf(model, top).keys()]))) {
    for (const { key, value } of entries(model.view, job).members.filter(({ key }) => isForRunner(key))) {
      walk(value, (text) => {
        if (!isText(text) || !isExpression(text.value)) return;
        const { reads } = readsIn(model, { ...site, text, holder: job, record: 'Job', field: key });
        if (reads.some((read) => read.name === name)) {
          obstacles.push({ why: `an expression in ${job.doc.name} may read it`, at: text });
        }
      });
    }
  }
}

/** The outputs that tests expect. */
export function inTests(model: Model, { name, next, uses, obstacles }: Search, process: Process): void {
  for (const { node } of testsOf(model).filter(({ tool }) => tool === process.node)) {
    const expected = field(model.view, node, 'output');
    const written = entry(model.view, expected, name);
    if (!written) continue;
    uses.push(useInId('test', written, node));
    const rival = next !== undefined && entry(model.view, expected, next);
    if (rival) {
      obstacles.push({ why: `a test in ${node.doc.name} has both names`, at: keySpan(rival) });
    }
  }
}

/** The keys of `cwltool:overrides` that name a step, or what lies in it. `id` is the step's, from the top of its file. */
export function inOverrides(model: Model, { uses }: Search, workflow: Process, id: string): void {
  const { view } = model;
  for (const top of lineage(workflow)) {
    for (const job of jobsOf(model, top).keys()) {
      for (const { origin } of OVERRIDES.flatMap((key) => named(view, job, key, 'overrideTarget').members)) {
        const { value, doc } = idText({ name: '', origin });
        const back = partsAfter(value, id);
        const files = value.startsWith('#')
          ? [top.node.doc.name]
          : [top.node.doc, doc].map((base) => addressOfUri(view, value, doc, base).name);
        if (back !== undefined && files.includes(workflow.node.doc.name)) {
          uses.push(useInId('override', origin, job, back));
        }
      }
    }
  }
}

/** How many parts the fragment of a reference has after `id`, if it starts with that. */
export function partsAfter(reference: string, id: string): number | undefined {
  const fragment = afterHash(reference);
  const isBelow = reference.includes('#') && `${fragment}/`.startsWith(`${id}/`);
  return isBelow ? fragment.slice(id.length).split('/').length - 1 : undefined;
}
