import type { Fault } from '../../../findings/fault.js';
import { entry } from '../../../salad/view.js';
import { fitOf } from '../../expressions/inference/fit.js';
import { asJson, isNullish, isPrimitive, type Member, NULL, printInferred } from '../../expressions/inference/types.js';
import { type Wanted, wantedIn } from '../../expressions/results.js';
import type { Typed } from '../../expressions/typed.js';
import { takesNull } from '../../model/types.js';
import { isListOfFiles } from './entries.js';
import { adviceOnOptional, optionalFault } from './optional.js';
import { checkReturned } from './returned.js';
import { adviceOnMisfit, declaration, placeOf, quoted, ruleFor, type Subject, typesOverBudget } from './wording.js';

/** Compares what a field gives with what it takes. `subject` is its first expression. */
export function checkResult(subject: Subject, { result, isWhole }: Typed): Fault[] {
  const { model, site, embedded } = subject;
  const values = asJson(result);
  if (values.length === 0) return [];
  if (site.field === 'expression') return checkReturned(subject, values);
  const wanted = wantedIn(model, site);
  // Text with no name to stage it under is a fault of the entry.
  if (!wanted || (site.field === 'entry' && !isWhole)) return [];
  // JSON makes null of NaN, so a sum that goes wrong passes for an absent value.
  const mayBeNaN = values.some((one) => one.kind === 'number' && !one.label && one.value === undefined);
  const given = values.filter((member) => !isNullish(member) && !isIgnored(member, wanted));
  const mayBeIgnored = values.some((member) => isIgnored(member, wanted));
  const fit = mayBeIgnored ? 'may' : fitOf(mayBeNaN ? [...values, ...NULL] : values, wanted.type);
  const fitIfPresent = fit === 'may' && given.length > 0 ? fitOf(given, wanted.type) : fit;
  if (fitIfPresent === 'over-budget') return [typesOverBudget(subject)];
  const said = isWhole ? `The expression ${quoted(site, embedded)} gives` : 'Text around an expression makes a';
  const at = placeOf(subject);
  if (fitIfPresent === 'may') {
    // An optional value into a required parameter is too common to speak of.
    const [optional] = values.flatMap((member) => (member.kind === 'null' ? (member.optional ?? []) : []));
    if (!optional || wanted.parameter || takesNull(wanted.type) || site.field === 'entryname') return [];
    const advice = wanted.isWholeListing ? 'give it the default []' : adviceOnOptional(subject, 'give it a default');
    const message = `${said} null when "${optional}" has no value, but ${wanted.says}; ${advice}`;
    return [optionalFault(subject, optional, at, message) ?? []].flat();
  }
  // Code often makes up a value for a step that is then skipped.
  const mayBeSkipped =
    site.field === 'valueFrom' && !embedded.isReference && entry(model.view, site.step?.node, 'when');
  if (mayBeSkipped && given.some((one) => (one.kind === 'object' ? one.form === 'literal' : 'value' in one))) return [];
  const isOneEntry = wanted.isWholeListing && given.length > 0 && given.every(({ kind }) => kind === 'object');
  const isUnconnected = values.every((one) => one.kind === 'null' && one.unconnected !== undefined);
  let advice = isOneEntry ? '; put it in [ ]' : adviceOnMisfit(given, wanted.type);
  if (site.field === 'entry' && given.length > 0 && given.every(isListOfFiles)) {
    advice = '; to stage a list, make the expression itself an item of the listing';
  }
  if (isUnconnected) advice = '; give it a source or a default';
  return [
    {
      rule: ruleFor(fit === 'never' && !mayBeSkipped),
      idiom: isOneEntry && given.every(mayBeData) ? 'single-listing-entry' : undefined,
      at,
      message: `${said} ${printInferred(values)}, but ${wanted.says}${advice}`,
      parts: [`result ${site.field}`],
      related: declaration(model, wanted.parameter),
    },
  ];
}

const mayBeData = (member: Member): boolean => member.kind === 'object' && !('absent' in member.property('class'));

/** Whether cwltool takes a value as no value, because it is false in Python. */
function isIgnored(member: Member, { ignores }: Wanted): boolean {
  if (ignores === 'empty object') return member.kind === 'object' && member.keys?.written.length === 0;
  return (
    ignores === 'falsy' &&
    isPrimitive(member) &&
    (member.value === undefined ? member.isTruthy === false : !member.value)
  );
}
