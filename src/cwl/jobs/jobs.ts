import { reachableFrom, getOrCompute } from '../../base/collections.js';
import { asText, describeType, type Document, type Mapping, type Node } from '../../documents/nodes.js';
import type { Analysis } from '../../references/analysis.js';
import { openTarget } from '../../references/open.js';
import { andThen, type Outcome, prefetch, recordReference } from '../../references/reference.js';
import { followDirectives } from '../../salad/directives.js';
import { linkReference } from '../../salad/uri.js';
import { deref, entry, field, textField } from '../../salad/view.js';
import type { ConfiguredJob } from '../../settings/settings.js';
import { withCall, inputKeysOf } from '../model/calls.js';
import { classOf, mentionsData, objectsIn } from '../model/data.js';
import { type Job, OVERRIDES } from '../model/job.js';
import type { ProcessRequest } from '../model/runs.js';
import type { JobDeclaration } from './declaration.js';
import { configuredDeclaration } from './configured.js';
import { dockstoreDeclarations } from './dockstore.js';
import { manifestDeclarations } from './manifests.js';

/**
 * Finds the jobs among some documents and the files that they name. Also returns a request to load each declared
 * process; the request pairs the loaded process with its jobs.
 */
export async function findJobs(
  analysis: Analysis,
  documents: Document[],
  configured: readonly ConfiguredJob[],
): Promise<{ jobs: Job[]; requests: ProcessRequest[] }> {
  const jobs = new Map<Node, Job>();
  const jobAt = (node: Mapping): Job =>
    getOrCompute(jobs, node, () => ({
      node,
      evidence: undefined,
      processes: [],
      declaredProcessFiles: [],
      meantToFail: false,
    }));

  const declarations = [
    ...configured.map((pairing) => configuredDeclaration(analysis, pairing)),
    ...manifestDeclarations(analysis, documents),
    ...dockstoreDeclarations(analysis, documents),
  ];
  await prefetch(
    analysis,
    declarations.flatMap((declaration) => declaration.jobs),
    'content',
  );
  const opened = declarations.map((declaration) =>
    declaration.jobs.map((reference) => ({ reference, target: openTarget(analysis, reference) })),
  );
  await followDirectives(analysis);
  const resolved = declarations.map((declaration, index) => ({
    ...declaration,
    jobs: (opened[index] ?? []).flatMap(({ reference, target }) => {
      const outcome = andThen(target, (doc) => inputObjectOf(analysis, doc));
      recordReference(analysis, reference, declaration.judge?.(outcome) ?? outcome, { to: outcome.found });
      return outcome.found ? jobAt(outcome.found) : [];
    }),
  }));

  const imported = new Set(
    analysis.edges.filter(({ kind }) => kind === 'import' || kind === 'mixin').map(({ to }) => to),
  );
  for (const { root } of documents) {
    if (root?.kind === 'map' && (toolOf(analysis, root) || (!imported.has(root) && looksLikeJob(analysis, root)))) {
      jobAt(root);
    }
  }

  const requests: ProcessRequest[] = [];
  for (const job of jobs.values()) {
    analysis.documents.add(job.node.doc);
    const tool = toolOf(analysis, job.node);
    const at = asText(tool);
    if (tool) job.evidence = 'cwl:tool';
    if (at) {
      requests.push({
        reference: withCall(analysis, linkReference(analysis, 'tool', at, 'cwl:tool names'), () => ({
          inputNames: inputKeysOf(analysis, job.node),
          outputNames: [],
          job: job.node,
        })),
        accept: (process) => job.processes.push(process),
      });
    } else if (tool && tool.kind !== 'map') {
      analysis.faults.push({
        rule: 'invalid-reference',
        at: tool,
        message: `cwl:tool must be a path, not ${describeType(tool)}`,
      });
    }
  }
  // Declarations are ordered from the strongest evidence to the weakest.
  for (const declaration of resolved) requests.push(requestFor(declaration));
  return { jobs: [...jobs.values()], requests };
}

function requestFor({
  tool,
  jobs,
  evidence,
  meantToFail,
  judge: adjustOutcome,
}: Omit<JobDeclaration, 'jobs'> & { jobs: Job[] }): ProcessRequest {
  for (const job of jobs) {
    if (meantToFail) job.meantToFail = true;
    else job.evidence ??= evidence;
  }
  const paired = meantToFail ? [] : jobs.filter((job) => job.evidence === evidence);
  for (const job of paired) job.declaredProcessFiles.push(tool.address.name);
  return {
    reference: tool,
    adjustOutcome,
    accept(process) {
      for (const job of paired) if (!job.processes.includes(process)) job.processes.push(process);
    },
  };
}

function inputObjectOf(analysis: Analysis, doc: Document): Outcome<Mapping> {
  const root = deref(analysis, doc.root);
  if (!root || root.kind === 'map') return { found: root };
  return { fault: { rule: 'invalid-target', description: `holds ${describeType(root)}, not an input object` } };
}

function toolOf(analysis: Analysis, job: Mapping): Node | undefined {
  return field(analysis, job, 'cwl:tool') ?? field(analysis, job, 'https://w3id.org/cwl/cwl#tool');
}

function looksLikeJob(analysis: Analysis, root: Mapping): boolean {
  if (['cwlVersion', '$graph', 'class'].some((key) => entry(analysis, root, key))) return false;
  if (OVERRIDES.some((key) => entry(analysis, root, key))) return true;
  if (!mentionsData(root.doc.text)) return false;
  const objects = objectsIn(analysis, root);
  const withListed = reachableFrom(objects, (object) => objectsIn(analysis, field(analysis, object, 'listing')));
  const isNamed = (object: Mapping): boolean => ['location', 'path'].some((key) => entry(analysis, object, key));
  return [...withListed].some(isNamed) && !objects.every((object) => isOutputObject(analysis, object));
}

/** Whether an object looks like a runner's output: it has a file:// location, and the fields that a runner computes. */
function isOutputObject(analysis: Analysis, object: Mapping): boolean {
  const computedFields = classOf(analysis, object) === 'File' ? ['checksum', 'size'] : ['listing'];
  return (
    /^file:\/\//.test(textField(analysis, object, 'location') ?? '') &&
    ['basename', ...computedFields].every((key) => entry(analysis, object, key))
  );
}
