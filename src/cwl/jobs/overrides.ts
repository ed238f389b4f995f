import { uniqueBy } from '../../base/collections.js';
import { asText, keySpan, type Mapping, type Text } from '../../documents/nodes.js';
import { firstThatExists } from '../../references/address.js';
import type { Analysis, View } from '../../references/analysis.js';
import { locateCommitted } from '../../references/locate.js';
import { type Reference, recordReference, type TargetFault } from '../../references/reference.js';
import { addressOfUri, uriForTarget } from '../../salad/uri.js';
import { namedMembers } from '../../salad/view.js';
import { isInferred, type Job, OVERRIDES } from '../model/job.js';
import { withTransitiveCallers, type Process } from '../model/process.js';

const BASE_UNKNOWN: TargetFault = {
  rule: 'unchecked',
  reason: 'unpaired-job',
  description: "does not exist; but the path starts from the job's workflow, which is not known",
};

/**
 * Resolves the keys of `cwltool:overrides`. cwltool resolves the keys against the workflow's URI, not the job's
 * (load_tool.py, resolve_overrides). cwltool ignores a key that names nothing, so the run continues without the
 * requirements.
 */
export function followOverrides(analysis: Analysis, jobs: Job[], processes: Process[]): void {
  for (const job of jobs.filter(({ meantToFail }) => !meantToFail)) {
    const workflows = uniqueBy(job.processes, ({ node }) => node.doc).map(({ node }) => node.doc);
    const [base = job.node.doc, ...others] = isInferred(job) ? [...workflows, job.node.doc] : workflows;
    for (const at of overrideTargetsOf(analysis, job.node)) {
      const resolveFrom = (doc: typeof base) => addressOfUri(analysis, at.value, at.doc, doc);
      const address = firstThatExists(analysis, [resolveFrom(base), ...others.map(resolveFrom)]);
      // A bare fragment is a step of the workflow itself, and a URL is an id that nothing fetches.
      if (address.kind !== 'local' || address.path === '') continue;
      const acceptsTarget = (name: string): boolean => isRunBy(job, processes, name);
      const reference: Reference = {
        kind: 'tool',
        at,
        messagePrefix: 'The override is for',
        address,
        textFor: uriForTarget,
        acceptsTarget,
      };
      const { found, fault } = locateCommitted(analysis, reference, address, 'file');
      recordReference(analysis, reference, { found, fault: fault && workflows.length === 0 ? BASE_UNKNOWN : fault });
    }
  }
}

function overrideTargetsOf(view: View, job: Mapping): Text[] {
  return OVERRIDES.flatMap((key) => namedMembers(view, job, key, 'overrideTarget').members).flatMap(({ origin }) =>
    'key' in origin ? ({ ...keySpan(origin), kind: 'scalar', value: origin.key } as const) : (asText(origin) ?? []),
  );
}

const isRunBy = (job: Job, processes: Process[], name: string): boolean =>
  processes.some(
    (process) =>
      process.node.doc.name === name &&
      withTransitiveCallers(process).some((ancestor) => job.processes.includes(ancestor)),
  );
