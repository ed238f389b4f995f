import { groupBy, reachableFrom, getOrCompute, uniqueBy } from '../base/collections.js';
import type { Document } from '../documents/nodes.js';
import { fileAndLine } from '../documents/positions.js';
import { type Fault, ownerOf } from '../findings/fault.js';
import { valueTextAt } from '../findings/finding.js';
import type { Analysis, Edge } from './analysis.js';

/**
 * Moves each fault in a remote document to the local references that reach it, since only local files can be annotated.
 */
export function relocateRemoteFaults({ faults, edges }: Analysis): Fault[] {
  const incoming = groupBy(
    edges.filter(({ to }) => to?.doc.remote),
    ({ to }) => to?.doc,
  );
  const into = (doc: Document): Edge[] => incoming.get(doc) ?? [];
  const cache = new Map<Document, Edge[]>();
  const localReferencesTo = (doc: Document): Edge[] =>
    getOrCompute(cache, doc, () =>
      [...reachableFrom([doc], (remote) => into(remote).map(({ at }) => at.doc))]
        .flatMap(into)
        .filter(({ at }) => !at.doc.remote),
    );

  return faults.flatMap((fault) => {
    const { rule, severity, at, target, reason, message, parts, coveredByCallers, failingCallers } = fault;
    if (!at.doc.remote) return [fault];
    return uniqueBy(localReferencesTo(at.doc), (edge) => edge.at).map((edge) => ({
      rule,
      severity,
      target,
      reason,
      at: edge.at,
      message: `In ${fileAndLine(at.doc, at.start)}: ${message}`,
      detail: `${target} ${fault.detail} ${valueTextAt(at)}`,
      parts,
      owner: ownerOf(fault),
      coveredByCallers,
      failingCallers,
      related: [{ at, message }],
    }));
  });
}
