import { redact } from '../../base/secrets.js';
import type { Pairing } from '../../findings/report.js';
import type { Job } from '../model/job.js';
import { labelOf } from '../model/process.js';

/** The entry for a job in a report's list of pairings. */
export function pairingOf({ node, processes, evidence, unpairedReason }: Job): Pairing {
  const reason = evidence ? 'the process that is named for it could not be read' : 'a test runs it expecting failure';
  return {
    job: redact(node.doc.name),
    processes: processes.map((process) => redact(labelOf(process))).sort(),
    evidence,
    why: processes.length > 0 ? undefined : (unpairedReason ?? reason),
  };
}
