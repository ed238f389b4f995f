import type { Node, Text } from '../documents/nodes.js';
import type { Fault } from '../findings/fault.js';
import { type Address, type LocalAddress, targetOf } from './address.js';
import type { Analysis, EdgeKind } from './analysis.js';

export interface Reference {
  kind: EdgeKind;
  at: Text;
  /** The start of a message about the reference, such as `Step "sort" runs`. */
  messagePrefix: string;
  address: Address;
  /** The text that would make the reference point to the file `name`, in the reference's own syntax. */
  textFor?: ((address: LocalAddress, name: string, written: string) => string) | undefined;
  /**
   * Whether another file with the same base name is a valid target, which lets --fix point the reference at it. Absent
   * for data, since nothing in a reference identifies the contents that it expects.
   */
  acceptsTarget?: ((name: string) => boolean) | undefined;
}

/**
 * A problem with a reference's target, before it has a location and a message. Its description completes "the target
 * …".
 */
export interface TargetFault extends Omit<Fault, 'at' | 'message' | 'target'> {
  description: string;
  /** What was found instead of the expected content, in a word or two. */
  actual?: string;
}

/** The result of following a reference. If both fields are set, the target is usable despite the fault. */
export interface Outcome<Found> {
  found?: Found | undefined;
  fault?: TargetFault | undefined;
}

/** Applies `next` to a successful outcome. A fault from `next` replaces an earlier non-fatal fault. */
export function andThen<A, B>({ found, fault }: Outcome<A>, next: (found: A) => Outcome<B>): Outcome<B> {
  if (found === undefined) return { fault };
  const outcome = next(found);
  return { found: outcome.found, fault: outcome.fault ?? fault };
}

export type MessageFormatter = (target: string, fault: TargetFault) => string;

/** Records the outcome of a reference in the analysis: always an edge, and the fault if there is one. */
export function recordReference(
  analysis: Analysis,
  reference: Reference,
  { found, fault }: Outcome<unknown>,
  options: { to?: Node | undefined; wording?: MessageFormatter } = {},
): void {
  const { kind, at, messagePrefix, address } = reference;
  const target = targetOf(address);
  const isUnchecked = fault?.rule === 'unchecked' || fault?.rule === 'not-portable' || !fault;
  analysis.documents.add(at.doc);
  analysis.edges.push({
    kind,
    at,
    target,
    to: options.to,
    reference,
    state: found !== undefined ? 'ok' : isUnchecked ? 'unchecked' : 'broken',
  });
  if (!fault) return;
  const message = options.wording?.(target, fault) ?? `${messagePrefix} ${target || '""'}, which ${fault.description}`;
  analysis.faults.push({ ...fault, at, target, message, cause: `${target} ${fault.description}` });
}

/** Fetches the targets of all the remote references concurrently. */
export async function prefetch(
  { remote }: Analysis,
  references: Reference[],
  mode: 'content' | 'presence',
): Promise<void> {
  await remote.fetch(
    references.flatMap(({ address }) => (address.kind === 'remote' ? address.name : [])),
    mode,
  );
}
