import type { Fault } from '../../../findings/fault.js';
import { entries, entry, textField } from '../../../salad/view.js';
import { asJson, classOf, isNullish, type Member, printInferred } from '../../expressions/inference/types.js';
import type { Typed } from '../../expressions/typed.js';
import { placeOf, quoted, ruleFor, type Subject } from './wording.js';

const isOneFile = (member: Member): boolean => classOf(member) !== undefined;

export const isListOfFiles = (member: Member): boolean =>
  member.kind === 'array' && member.items().length > 0 && member.items().every(isOneFile);

/** Checks an `entry` that gives Files or Directories. cwltool's rules are in command_line_tool.py, _initialworkdir. */
export function checkEntry(subject: Subject, { pieces, isWhole, isPadded }: Typed): Fault[] {
  const { model, site, embedded } = subject;
  if (site.field !== 'entry' || !isWhole || !entries(model.view, site.holder).whole) return [];
  const values = asJson(pieces[0]?.inference?.result ?? []);
  const given = values.filter((member) => !isNullish(member));
  if (given.length === 0) return [];
  const hasName = entry(model.view, site.holder, 'entryname') !== undefined;
  const isCurrent = site.slots[0]?.holder.edition.version === 'v1.2';
  const said = `The expression ${quoted(site, embedded)} gives ${printInferred(values)}`;
  const at = placeOf(subject);

  if (!isPadded) {
    if (!hasName || !given.every(isListOfFiles)) return [];
    const message = `${said}, but a list cannot be staged under one entryname; remove the entryname, or make a Directory with that listing`;
    return [{ rule: ruleFor(isCurrent && given.length === values.length), at, message, parts: ['named list'] }];
  }
  // A list under a name, or anything under the name of a JSON file, is meant to be written out.
  const isMeant = /\.(json|ya?ml)$/i.test(textField(model.view, site.holder, 'entryname') ?? '');
  if (isMeant || !given.every((member) => isOneFile(member) || (!hasName && isListOfFiles(member)))) return [];
  const { doc, start } = site.text;
  const header = /^[|>]/.exec(doc.text.slice(start, start + 1))?.[0];
  const [padding, advice] = header
    ? ['line end after it', `write ${header}-`]
    : ['white space around it', 'remove that'];
  const outcome = hasName ? 'stage its JSON text in its place' : 'take it as text with no entryname, and fail';
  const message = `${said}, but the ${padding} makes cwltool ${outcome}; ${advice}`;
  return [{ rule: ruleFor(isCurrent && !hasName), at, message, parts: ['padded entry'] }];
}
