import { reach, remember } from '../../base/collections.js';
import { asText, describeType, type Document, type Mapping, type Node } from '../../documents/nodes.js';
import type { Analysis } from '../../references/analysis.js';
import { openTarget } from '../../references/open.js';
import { andThen, type Outcome, prefetch, settle } from '../../references/reference.js';
import { followDirectives } from '../../salad/directives.js';
import { linkReference } from '../../salad/uri.js';
import { deref, entry, field, textField } from '../../salad/view.js';
import type { ConfiguredJob } from '../../settings/settings.js';
import { withCall, inputKeysOf } from '../model/calls.js';
import { classOf, mentionsData, objectsIn } from '../model/data.js';
import { type Job, OVERRIDES } from '../model/job.js';
import type { ProcessRequest } from '../model/runs.js';
import type { Claim } from './claim.js';
import { configuredClaim } from './configured.js';
import { dockstoreClaims } from './dockstore.js';
import { manifestClaims } from './manifests.js';

/** Finds the jobs among some documents and those that they name, with requests that will pair them. */
export async function findJobs(
  analysis: Analysis,
  documents: Document[],
  configured: readonly ConfiguredJob[],
): Promise<{ jobs: Job[]; requests: ProcessRequest[] }> {
  const jobs = new Map<Node, Job>();
  const jobAt = (node: Mapping): Job =>
    remember(jobs, node, () => ({ node, evidence: undefined, processes: [], claimedFor: [], meantToFail: false }));

  const claims = [
    ...configured.map((pairing) => configuredClaim(analysis, pairing)),
    ...manifestClaims(analysis, documents),
    ...dockstoreClaims(analysis, documents),
  ];
  await prefetch(
    analysis,
    claims.flatMap((claim) => claim.jobs),
    'content',
  );
  const opened = claims.map((claim) =>
    claim.jobs.map((reference) => ({ reference, target: openTarget(analysis, reference) })),
  );
  await followDirectives(analysis);
  const claimed = claims.map((claim, index) => ({
    ...claim,
    jobs: (opened[index] ?? []).flatMap(({ reference, target }) => {
      const outcome = andThen(target, (doc) => inputObjectOf(analysis, doc));
      settle(analysis, reference, claim.judge?.(outcome) ?? outcome, { to: outcome.found });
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
          gives: inputKeysOf(analysis, job.node),
          takes: [],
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
  // Claims come strongest first.
  for (const claim of claimed) requests.push(requestFor(claim));
  return { jobs: [...jobs.values()], requests };
}

function requestFor({
  tool,
  jobs,
  evidence,
  meantToFail,
  judge,
}: Omit<Claim, 'jobs'> & { jobs: Job[] }): ProcessRequest {
  for (const job of jobs) {
    if (meantToFail) job.meantToFail = true;
    else job.evidence ??= evidence;
  }
  const paired = meantToFail ? [] : jobs.filter((job) => job.evidence === evidence);
  for (const job of paired) job.claimedFor.push(tool.address.name);
  return {
    reference: tool,
    judge,
    accept(process) {
      for (const job of paired) if (!job.processes.includes(process)) job.processes.push(process);
    },
  };
}

function inputObjectOf(analysis: Analysis, doc: Document): Outcome<Mapping> {
  const root = deref(analysis, doc.root);
  if (!root || root.kind === 'map') return { found: root };
  return { fault: { rule: 'invalid-target', why: `holds ${describeType(root)}, not an input object` } };
}

function toolOf(analysis: Analysis, job: Mapping): Node | undefined {
  return field(analysis, job, 'cwl:tool') ?? field(analysis, job, 'https://w3id.org/cwl/cwl#tool');
}

function looksLikeJob(analysis: Analysis, root: Mapping): boolean {
  if (['cwlVersion', '$graph', 'class'].some((key) => entry(analysis, root, key))) return false;
  if (OVERRIDES.some((key) => entry(analysis, root, key))) return true;
  if (!mentionsData(root.doc.text)) return false;
  const objects = objectsIn(analysis, root);
  const withListed = reach(objects, (object) => objectsIn(analysis, field(analysis, object, 'listing')));
  const isNamed = (object: Mapping): boolean => ['location', 'path'].some((key) => entry(analysis, object, key));
  return [...withListed].some(isNamed) && !objects.every((object) => isResult(analysis, object));
}

/** Whether an object is as a runner prints it when a run ends: measured, and somewhere on that machine. */
function isResult(analysis: Analysis, object: Mapping): boolean {
  const measures = classOf(analysis, object) === 'File' ? ['checksum', 'size'] : ['listing'];
  return (
    /^file:\/\//.test(textField(analysis, object, 'location') ?? '') &&
    ['basename', ...measures].every((key) => entry(analysis, object, key))
  );
}
