import type { Node, Text } from '../documents/nodes.js';
import type { Fault } from '../findings/fault.js';
import { type Address, type LocalAddress, targetOf } from './address.js';
import type { Analysis, EdgeKind } from './analysis.js';

export interface Reference {
  kind: EdgeKind;
  at: Text;
  /** How a message about it starts: `Step "sort" runs`. */
  says: string;
  address: Address;
  /** The whole text to write for another file, in this reference's syntax. */
  respell?: ((address: LocalAddress, name: string, written: string) => string) | undefined;
  /**
   * Whether another file of the same name would serve, which lets --fix point the reference at it. Data has no such
   * test, since nothing in a reference tells one file's contents from another's.
   */
  fits?: ((name: string) => boolean) | undefined;
}

/** Why a target cannot be used, or can only with a caveat. `why` completes "the target …". */
export interface TargetFault extends Omit<Fault, 'at' | 'message' | 'target'> {
  why: string;
  /** What the target is instead of what was wanted, in a word or two. */
  actual?: string;
}

/** What following a reference gave. With both parts, the target is usable and the fault is a caveat. */
export interface Outcome<Found> {
  found?: Found | undefined;
  fault?: TargetFault | undefined;
}

/** Carries a success one step further. A new fault outranks an earlier caveat. */
export function andThen<A, B>({ found, fault }: Outcome<A>, next: (found: A) => Outcome<B>): Outcome<B> {
  if (found === undefined) return { fault };
  const outcome = next(found);
  return { found: outcome.found, fault: outcome.fault ?? fault };
}

export type Wording = (target: string, fault: TargetFault) => string;

/** Records how a reference turned out: always an edge, and a fault if there was a fault. */
export function settle(
  analysis: Analysis,
  reference: Reference,
  { found, fault }: Outcome<unknown>,
  extra: { to?: Node | undefined; wording?: Wording } = {},
): void {
  const { kind, at, says, address } = reference;
  const target = targetOf(address);
  const undecided = fault?.rule === 'unchecked' || fault?.rule === 'not-portable' || !fault;
  analysis.documents.add(at.doc);
  analysis.edges.push({
    kind,
    at,
    target,
    to: extra.to,
    reference,
    state: found !== undefined ? 'ok' : undecided ? 'unchecked' : 'broken',
  });
  if (!fault) return;
  const message = extra.wording?.(target, fault) ?? `${says} ${target || '""'}, which ${fault.why}`;
  analysis.faults.push({ ...fault, at, target, message, cause: `${target} ${fault.why}` });
}

/** Fetches what the remote ones among some references name, all at once. */
export async function prefetch(
  { remote }: Analysis,
  references: Reference[],
  want: 'content' | 'presence',
): Promise<void> {
  await remote.fetch(
    references.flatMap(({ address }) => (address.kind === 'remote' ? address.name : [])),
    want,
  );
}
