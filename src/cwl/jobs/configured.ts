import { globMatcher, isGlob } from '../../base/globs.js';
import { addressOfPath, pathTo } from '../../references/address.js';
import type { Analysis } from '../../references/analysis.js';
import type { Reference } from '../../references/reference.js';
import { addressOfUri, uriForTarget } from '../../salad/uri.js';
import type { ConfiguredJob } from '../../settings/settings.js';
import { joinName } from '../../sources/paths.js';
import { withCall } from '../model/calls.js';
import { callOfJobs, type JobDeclaration, ROOT } from './declaration.js';

/** The declaration made by an entry under `jobs` in the configuration. */
export function configuredDeclaration(analysis: Analysis, { tool, job }: ConfiguredJob): JobDeclaration {
  const names = isGlob(job.value)
    ? [...analysis.repository.inventory.files].filter(globMatcher(joinName('', job.value)))
    : [];
  const present = names.filter((name) => analysis.repository.locate(name).state !== 'missing').sort();
  const jobs = (present.length > 0 ? present : [job.value]).map((path): Reference => ({
    kind: 'job',
    at: job,
    messagePrefix: 'The configuration names the job',
    address: addressOfPath(analysis, '', path),
    textFor: isGlob(job.value) ? undefined : pathTo,
  }));
  const address = addressOfUri(analysis, tool.value, tool.doc, ROOT);
  const messagePrefix = 'The configuration names the tool';
  const reference: Reference = { kind: 'tool', at: tool, messagePrefix, address, textFor: uriForTarget };
  return {
    evidence: 'configuration',
    tool: withCall(analysis, reference, () => callOfJobs(analysis, jobs)),
    jobs,
    meantToFail: false,
  };
}
