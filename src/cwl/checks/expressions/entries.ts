import type { Fault } from '../../../findings/fault.js';
import { entries, entry, textField } from '../../../salad/view.js';
import { asJson, classOf, isNullish, type UnionMember, printInferred } from '../../expressions/inference/types.js';
import type { FieldTypes } from '../../expressions/field-types.js';
import { spanOfExpression, excerpt, ruleFor, type CheckedExpression } from './messages.js';

const isSingleFileOrDirectory = (member: UnionMember): boolean => classOf(member) !== undefined;

export const isListOfFiles = (member: UnionMember): boolean =>
  member.kind === 'array' && member.items().length > 0 && member.items().every(isSingleFileOrDirectory);

/** Checks an `entry` that gives Files or Directories. cwltool's rules are in command_line_tool.py, _initialworkdir. */
export function checkEntry(subject: CheckedExpression, { pieces, isSingleExpression, isPadded }: FieldTypes): Fault[] {
  const { model, site, embedded } = subject;
  if (site.field !== 'entry' || !isSingleExpression || !entries(model.view, site.holder).complete) return [];
  const values = asJson(pieces[0]?.inference?.result ?? []);
  const nonNull = values.filter((member) => !isNullish(member));
  if (nonNull.length === 0) return [];
  const hasName = entry(model.view, site.holder, 'entryname') !== undefined;
  const isV12 = site.slots[0]?.holder.versionInfo.version === 'v1.2';
  const prefix = `The expression ${excerpt(site, embedded)} gives ${printInferred(values)}`;
  const at = spanOfExpression(subject);

  if (!isPadded) {
    if (!hasName || !nonNull.every(isListOfFiles)) return [];
    const message = `${prefix}, but a list cannot be staged under one entryname; remove the entryname, or make a Directory with that listing`;
    return [{ rule: ruleFor(isV12 && nonNull.length === values.length), at, message, parts: ['named list'] }];
  }
  // A named list, or any value named like a JSON or YAML file, is intended to be serialized.
  const isIntentional = /\.(json|ya?ml)$/i.test(textField(model.view, site.holder, 'entryname') ?? '');
  if (
    isIntentional ||
    !nonNull.every((member) => isSingleFileOrDirectory(member) || (!hasName && isListOfFiles(member)))
  ) {
    return [];
  }
  const { doc, start } = site.text;
  const header = /^[|>]/.exec(doc.text.slice(start, start + 1))?.[0];
  const [padding, advice] = header
    ? ['line end after it', `write ${header}-`]
    : ['white space around it', 'remove that'];
  const outcome = hasName ? 'stage its JSON text in its place' : 'take it as text with no entryname, and fail';
  const message = `${prefix}, but the ${padding} makes cwltool ${outcome}; ${advice}`;
  return [{ rule: ruleFor(isV12 && !hasName), at, message, parts: ['padded entry'] }];
}
