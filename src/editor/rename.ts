import { compareText } from '../base/collections.js';
import { mayBeJob } from '../cwl/jobs/names.js';
import type { Model } from '../cwl/model/model.js';
import { ownerOf, type Subject } from '../cwl/model/rename.js';
import { planRename } from '../cwl/renames/plan.js';
import { usesOf } from '../cwl/renames/uses.js';
import { type Document, keySpan, pointAt, type Span } from '../documents/nodes.js';
import { placeOf } from '../documents/positions.js';
import type { Splice } from '../documents/splices.js';
import { splicesOf } from '../findings/edits.js';
import { parseErrorOf } from '../references/open.js';
import { entry } from '../salad/view.js';
import { baseName, stemOf } from '../sources/paths.js';
import type { Diagnoses } from '../workspace/workspace.js';
import { mentionAt } from './mentions.js';
import type { Session } from './session.js';
import { subjectIn, subjectOf } from './uses.js';

/** The input, output or step that is named at an offset. */
export function renamableAt(model: Model, name: string, offset: number): { at: Span; subject: Subject } | undefined {
  const mention = mentionAt(model, name, offset);
  const subject = mention && subjectOf(mention.meaning);
  return subject && { at: mention.at, subject };
}

/** All the edits of a rename, with the keys that it leaves in unpaired jobs, or why there are no edits. */
export async function rename(
  session: Session,
  diagnoses: Diagnoses['files'],
  given: Subject,
  name: string,
): Promise<{ splices: Splice[]; unpaired: Span[] } | { refusal: string }> {
  const refuse = (why: string, at?: Span) => ({
    refusal: `"${given.member.name}" cannot be renamed, since ${why}${at ? ` (${placeOf(at.doc, at.start)})` : ''}`,
  });
  const hidden = unreadUser(session, diagnoses, given);
  if (hidden) {
    return refuse(`${hidden.name} may use it and does not parse`, pointAt(hidden, hidden.parseError?.offset ?? 0));
  }

  // Whether a use is the subject's alone shows only with all else that uses its file.
  const files = new Set([ownerOf(given).node.doc.name]);
  let model = await session.modelAround([...files]);
  let subject = subjectIn(model, given);
  for (const { text } of subject ? usesOf(model, subject) : []) if (!text.doc.remote) files.add(text.doc.name);
  if (files.size > 1) {
    model = await session.modelAround([...files]);
    subject = subjectIn(model, given);
  }
  if (!subject) return refuse('its declaration cannot be read');
  const plan = planRename(model, subject, name);
  if ('obstacle' in plan) return refuse(plan.obstacle, plan.at);
  const splices = plan.edits.length > 0 ? splicesOf(plan.edits) : [];
  if (!splices) return refuse('the new name cannot be written for sure');
  const mayBeInJobs = subject.side === 'inputs' && splices.length > 0;
  return { splices, unpaired: mayBeInJobs ? await keysInUnpairedJobs(session, subject.member.name) : [] };
}

/** Where a key stands in the jobs that have no known process. Any of those may be a job of the process that is renamed. */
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

/** A file that does not parse is in no model, so its text is all there is to go by. */
function unreadUser(session: Session, diagnoses: Diagnoses['files'], subject: Subject): Document | undefined {
  const home = ownerOf(subject).node.doc.name;
  const mayUse = ({ name, text }: Document): boolean =>
    text.includes(subject.member.name) &&
    (session.halfTyped.has(name) || text.includes(baseName(home)) || stemOf(name).includes(stemOf(home)));
  return [...diagnoses.values()]
    .flatMap(([first]) => first?.fault.at.doc ?? [])
    .find((doc) => (parseErrorOf(doc) ?? session.halfTyped.has(doc.name)) && mayUse(doc));
}
