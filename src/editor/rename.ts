import type { Model } from '../cwl/model/model.js';
import { ownerOf, type Subject } from '../cwl/model/rename.js';
import { planRename } from '../cwl/renames/plan.js';
import { usesOf } from '../cwl/renames/uses.js';
import type { Document, Span } from '../documents/nodes.js';
import type { Splice } from '../documents/splices.js';
import { splicesOf } from '../findings/edits.js';
import { parseErrorOf } from '../references/open.js';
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

/** All the edits of a rename, or why there are none. */
export async function rename(
  session: Session,
  diagnoses: Diagnoses['files'],
  given: Subject,
  name: string,
): Promise<{ splices: Splice[] } | { refusal: string }> {
  const refuse = (why: string) => ({ refusal: `"${given.member.name}" cannot be renamed, since ${why}` });
  const hidden = unreadUser(session, diagnoses, given);
  if (hidden) return refuse(`${hidden.name} may use it and does not parse`);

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
  if ('obstacle' in plan) return refuse(plan.obstacle);
  const splices = plan.edits.length > 0 ? splicesOf(plan.edits) : [];
  return splices ? { splices } : refuse('the new name cannot be written for sure');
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
