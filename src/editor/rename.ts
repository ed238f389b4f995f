import { compareText } from '../base/collections.js';
import { mayBeJob } from '../cwl/jobs/names.js';
import type { Model } from '../cwl/model/model.js';
import { processOfSubject, type RenameSubject } from '../cwl/model/rename.js';
import { planRename } from '../cwl/renames/plan.js';
import { usesOf } from '../cwl/renames/uses.js';
import { type Document, keySpan, pointAt, type Span } from '../documents/nodes.js';
import { fileAndLine } from '../documents/positions.js';
import type { Splice } from '../documents/splices.js';
import { splicesOf } from '../findings/edits.js';
import { parseErrorOf } from '../references/open.js';
import { entry } from '../salad/view.js';
import { baseName, stemOf } from '../sources/paths.js';
import type { Diagnoses } from '../workspace/workspace.js';
import { mentionAt } from './mentions.js';
import type { Session } from './session.js';
import { subjectIn, subjectOf } from './references.js';

/** The input, output or step that is named at an offset. */
export function renamableAt(
  model: Model,
  name: string,
  offset: number,
): { at: Span; subject: RenameSubject } | undefined {
  const mention = mentionAt(model, name, offset);
  const subject = mention && subjectOf(mention.referent);
  return subject && { at: mention.at, subject };
}

/** The edits of a rename and the keys that it leaves unchanged in unpaired jobs, or the reason for refusing it. */
export async function rename(
  session: Session,
  diagnoses: Diagnoses['files'],
  original: RenameSubject,
  name: string,
): Promise<{ splices: Splice[]; unpaired: Span[] } | { refusal: string }> {
  const refuse = (reason: string, at?: Span) => ({
    refusal: `"${original.member.name}" cannot be renamed, since ${reason}${at ? ` (${fileAndLine(at.doc, at.start)})` : ''}`,
  });
  const unparsed = unparsedDependent(session, diagnoses, original);
  if (unparsed) {
    return refuse(
      `${unparsed.name} may use it and does not parse`,
      pointAt(unparsed, unparsed.parseError?.offset ?? 0),
    );
  }

  // To tell whether the text of a use is shared with another process, the model needs every dependent of the use's
  // file.
  const files = new Set([processOfSubject(original).node.doc.name]);
  let model = await session.modelAround([...files]);
  let subject = subjectIn(model, original);
  for (const { text } of subject ? usesOf(model, subject) : []) if (!text.doc.remote) files.add(text.doc.name);
  if (files.size > 1) {
    model = await session.modelAround([...files]);
    subject = subjectIn(model, original);
  }
  if (!subject) return refuse('its declaration cannot be read');
  const plan = planRename(model, subject, name);
  if ('obstacle' in plan) return refuse(plan.obstacle, plan.at);
  const splices = plan.edits.length > 0 ? splicesOf(plan.edits) : [];
  if (!splices) return refuse('the new name cannot be written for sure');
  const mayBeInJobs = subject.side === 'inputs' && splices.length > 0;
  return { splices, unpaired: mayBeInJobs ? await keysInUnpairedJobs(session, subject.member.name) : [] };
}

/** The occurrences of a key in jobs with no known process. Any such job may belong to the process being edited. */
async function keysInUnpairedJobs(session: Session, key: string): Promise<Span[]> {
  const files = [...session.repository.inventory.files]
    .filter((name) => mayBeJob(name) && session.textOf(name)?.includes(key))
    .sort(compareText);
  if (files.length === 0) return [];
  const { view, reached } = await session.modelAround(files);
  return reached.jobs
    .filter(({ processes, meantToFail }) => processes.length === 0 && !meantToFail)
    .flatMap(({ node }) => entry(view, node, key) ?? [])
    .map(keySpan);
}

/**
 * A file that does not parse but may use the input, output or step being renamed. Such a file is in no model, so only
 * its text can be searched.
 */
function unparsedDependent(
  session: Session,
  diagnoses: Diagnoses['files'],
  subject: RenameSubject,
): Document | undefined {
  const ownerFile = processOfSubject(subject).node.doc.name;
  const mayUse = ({ name, text }: Document): boolean =>
    text.includes(subject.member.name) &&
    (session.unparsableFiles.has(name) ||
      text.includes(baseName(ownerFile)) ||
      stemOf(name).includes(stemOf(ownerFile)));
  return [...diagnoses.values()]
    .flatMap(([first]) => first?.fault.at.doc ?? [])
    .find((doc) => (parseErrorOf(doc) ?? session.unparsableFiles.has(doc.name)) && mayUse(doc));
}
