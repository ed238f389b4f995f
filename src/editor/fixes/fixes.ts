import { LIMITS } from '../../base/limits.js';
import { redact } from '../../base/secrets.js';
import { truncateText } from '../../base/words.js';
import type { Model } from '../../cwl/model/model.js';
import { positionOf } from '../../documents/positions.js';
import type { Splice } from '../../documents/splices.js';
import { certainEdits, editsFor, splicesIn, splicesOf } from '../../findings/edits.js';
import type { Edit, Fault } from '../../findings/fault.js';
import { notEditableReason } from '../../sources/editable.js';
import type { Diagnosis } from '../../workspace/workspace.js';
import type { Session } from '../session.js';
import { ignoreComment, rulesOf } from './ignore.js';
import { jobProposals } from './jobs.js';
import type { FixProposal } from './proposal.js';
import { sourceProposals } from './sources.js';
import { stepProposals, unfinishedStepOf } from './steps.js';

export interface EditorFix {
  title: string;
  splices: Splice[];
  certain: boolean;
  /** The diagnoses that the fix resolves. */
  diagnoses: Diagnosis[];
}

/**
 * Whether every file that the splices touch may be edited. A file in `session.unparsableFiles` may not be, since its
 * diagnoses may come from an earlier text.
 */
const mayWrite = (session: Session, splices: readonly Splice[]): boolean =>
  splices.every(
    ({ doc }) => !session.unparsableFiles.has(doc.name) && !notEditableReason(session.repository, doc.name),
  );

function titleOf({ rule, suggestion, target }: Fault): string {
  if (suggestion !== undefined) return `Change to ${truncateText(redact(suggestion), LIMITS.fixTitleLength)}`;
  return target?.endsWith('Requirement') ? `Add ${target}` : `Fix this ${rule}`;
}

function proposerFor(fault: Fault): ((model: Model, fault: Fault) => FixProposal[]) | undefined {
  const { rule, at } = fault;
  if (rule === 'unknown-source') return sourceProposals;
  if (unfinishedStepOf(fault)) return stepProposals;
  const isOnJob = (rule === 'missing-input' || rule === 'job-mismatch') && at.start === at.doc.root?.start;
  return isOnJob ? jobProposals : undefined;
}

/** The quick fixes for some diagnoses of one file, best first. A fix that resolves several diagnoses is listed once. */
export async function fixesFor(session: Session, diagnoses: readonly Diagnosis[]): Promise<EditorFix[]> {
  const fixes = new Map<string, EditorFix>();
  let model: Model | undefined;
  for (const diagnosis of diagnoses) {
    const add = (title: string, edits: Edit[], certain: boolean): void => {
      const splices = splicesOf(edits);
      if (!splices || !mayWrite(session, splices)) return;
      const key = JSON.stringify(splices.map(({ doc, start, end, source }) => [doc.name, start, end, source]));
      fixes.set(key, { title, splices, certain, diagnoses: [...(fixes.get(key)?.diagnoses ?? []), diagnosis] });
    };
    const { fault } = diagnosis;
    add(titleOf(fault), editsFor(fault), fault.certain ?? false);
    const propose = proposerFor(fault);
    if (!propose) continue;
    model ??= await session.modelAround([fault.at.doc.name]);
    for (const { title, edits } of propose(model, fault)) add(title, edits, false);
  }
  return [...fixes.values()];
}

/** A fix that adds one comment to suppress the first diagnosis, and the others on its line. */
export function ignoreFixFor(session: Session, [first, ...rest]: readonly Diagnosis[]): EditorFix | undefined {
  if (!first) return undefined;
  const lineOf = ({ fault: { at } }: Diagnosis): number => positionOf(at.doc, at.start).line;
  const others = rest.filter((other) => lineOf(other) === lineOf(first));
  const faults = [first.fault, ...others.map(({ fault }) => fault)] as const;
  const comment = ignoreComment(faults);
  if (!comment || !mayWrite(session, [comment])) return undefined;
  return { title: `Ignore ${rulesOf(faults)} here`, splices: [comment], certain: false, diagnoses: [first, ...others] };
}

/** What --fix would write for some diagnoses in one round. */
export function certainSplices(session: Session, diagnoses: readonly Diagnosis[]): Splice[] {
  const faults = diagnoses.map(({ fault }) => fault);
  return splicesIn(certainEdits(faults, ({ splices }) => mayWrite(session, splices)));
}
