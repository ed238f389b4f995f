import { redact } from '../../base/secrets.js';
import { shortened } from '../../base/words.js';
import type { Splice } from '../../documents/splices.js';
import { certainChanges, editsFor, splicesIn, splicesOf } from '../../findings/edits.js';
import type { Fault } from '../../findings/fault.js';
import { whyNotEditable } from '../../sources/editable.js';
import type { Diagnosis } from '../../workspace/workspace.js';
import type { Session } from '../session.js';
import { ignoreComment } from './ignore.js';
import { waysToGiveInputs } from './missing-inputs.js';

export interface Fix {
  title: string;
  splices: Splice[];
  certain: boolean;
}

/** The diagnoses of other files may have been made from an earlier text of one that is half typed. */
const mayWrite = (session: Session, splices: readonly Splice[]): boolean =>
  splices.every(({ doc }) => !session.halfTyped.has(doc.name) && !whyNotEditable(session.repository, doc.name));

function titleOf({ rule, suggestion, target }: Fault): string {
  if (suggestion !== undefined) return `Change to ${shortened(redact(suggestion), 100)}`;
  return target?.endsWith('Requirement') ? `Add ${target}` : `Fix this ${rule}`;
}

/** What can be done about a fault, the best first. */
export async function fixesFor(session: Session, fault: Fault): Promise<Fix[]> {
  const { rule, at, certain = false } = fault;
  const ways = rule === 'missing-input' ? waysToGiveInputs(await session.modelFor(at.doc.name), fault) : [];
  const comment = ignoreComment(fault);
  return [
    { title: titleOf(fault), splices: splicesOf(editsFor(fault)), certain },
    ...ways.map(({ title, edits }) => ({ title, splices: splicesOf(edits), certain: false })),
    { title: `Ignore ${rule} here`, splices: comment && [comment], certain: false },
  ].filter((fix): fix is Fix => fix.splices !== undefined && mayWrite(session, fix.splices));
}

/** What --fix would write for some diagnoses in one round. */
export function certainSplices(session: Session, diagnoses: readonly Diagnosis[]): Splice[] {
  const faults = diagnoses.map(({ fault }) => fault);
  return splicesIn(certainChanges(faults, ({ splices }) => mayWrite(session, splices)));
}
