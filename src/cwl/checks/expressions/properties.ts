import type { Fault } from '../../../findings/fault.js';
import { namespaceAccepts } from '../../../findings/runners.js';
import { isAddedByCallers, isFieldInJobs } from '../../expressions/loaded-fields.js';
import { propertyNamesOf } from '../../expressions/inference/built-ins.js';
import { distinguishesTypes } from '../../expressions/inference/declared.js';
import {
  isFileOrDirectory,
  type MissingRead,
  type UnionMember,
  printInferred,
} from '../../expressions/inference/types.js';
import type { Model } from '../../model/model.js';
import { findIntended } from '../spelling.js';
import { codeAt, spanOfExpression, withPropertyName, ruleFor, type CheckedExpression } from './messages.js';

/** Names that other languages and runners use for a property, each with the name in CWL or JavaScript. */
const SYNONYMS: [RegExp, string][] = [
  [/^(cpus?|threads|n(um)?(cpus?|cores|threads))$/, 'cores'],
  [/^(mem|memory)$/, 'ram'],
  [/^(output|work|working)(dir|directory|folder)$/, 'outdir'],
  [/^(root|stem|prefix|rootname|(base|file)root)$/, 'nameroot'],
  [/^((file)?ext(ension)?|extname|suffix)$/, 'nameext'],
  [/^((file)?name|base)$/, 'basename'],
  [/^(dir|directory|folder|parent)$/, 'dirname'],
  [/^(file|full|abs)path$/, 'path'],
  [/^(len|size|count)$/, 'length'],
  [/^contains$/, 'includes'],
  [/^append$/, 'push'],
  [/^strip$/, 'trim'],
  [/^upper$/, 'toUpperCase'],
  [/^lower$/, 'toLowerCase'],
];

function suggestProperty(model: Model, { owner, name }: MissingRead): string | undefined {
  const names = propertyNamesOf(owner);
  const normalized = name.toLowerCase().replaceAll('_', '');
  const synonym = SYNONYMS.find(([pattern, suggestion]) => pattern.test(normalized) && names.includes(suggestion))?.[1];
  return (
    synonym ??
    findIntended(
      model,
      name,
      names.map((candidate) => ({ name: candidate })),
    )?.name
  );
}

function adviceOnMissingProperty(subject: CheckedExpression, { owner, name, subject: range }: MissingRead): string {
  const has = (member: UnionMember): boolean => propertyNamesOf(member).includes(name);
  if (owner.kind === 'array' && owner.items().some(has)) {
    return `; its items have, as in ${codeAt(subject, range)}[0].${name}`;
  }
  return isFileOrDirectory(owner) && name in String.prototype ? `; its basename and path have` : '';
}

/** The fault, if any, for a read of a missing property. `outcome` completes the sentence "…, so". */
export function missingPropertyFault(
  subject: CheckedExpression,
  missing: MissingRead,
  isFatal: boolean,
  outcome: string,
): Fault[] {
  const { model, site, embedded } = subject;
  const { name, owner, reason, isCertain, mayBeProvided, isUndeclared } = missing;
  const isRecord = owner.kind === 'object' && owner.form === 'record';
  // No runner adds a built-in method or an array's length as an extra field.
  const idiom = isFatal && distinguishesTypes(name) ? undefined : missing.idiom;
  if (idiom && namespaceAccepts(site.process.node.doc, idiom)) return [];
  const isAdded = (): boolean =>
    isFieldInJobs(model, site.process, name, isRecord ? 'others' : 'ofData') ||
    isAddedByCallers(model, site.process, name);
  if (!reason && (isRecord || isFileOrDirectory(owner)) && isAdded()) return [];

  const at = spanOfExpression(subject, missing);
  const [operand, type] = [codeAt(subject, missing.subject), printInferred([owner])];
  const suggestion = reason ? undefined : suggestProperty(model, missing);
  const advice = suggestion ? '' : adviceOnMissingProperty(subject, missing);
  const isRuntime = owner.kind === 'object' && owner.form === 'runtime';
  const ownerClause = isRuntime ? operand : `${operand} ${isCertain || isUndeclared ? 'is' : 'may be'} ${type}, which`;
  const isIndex = /^\d+$/.test(name);
  const explanation =
    mayBeProvided && !isFatal
      ? `declares no such field, so ${outcome} unless a job or an earlier step adds it`
      : `${isIndex ? 'is no list' : 'has no such property'}, so ${outcome}`;
  // Warnings about a record share its declaration as their cause. Warnings about any other value share that value's
  // type.
  const origin = isRecord
    ? [site.process.node.start, type]
    : [site.text.start, isFileOrDirectory(owner) ? type : operand];
  return [
    {
      rule: ruleFor(isFatal),
      formerRule: mayBeProvided && !isFatal ? 'invalid-expression' : undefined,
      idiom,
      at,
      message: reason
        ? `The expression reads "${name}" of ${operand}, which is not there, since ${reason}`
        : `The expression reads ${isIndex ? `item ${name}` : `"${name}"`}, but ${ownerClause} ${explanation}${advice}`,
      parts: [`property ${name}`],
      cause: isFatal || suggestion || reason ? undefined : ['property', site.text.doc.name, ...origin].join(' '),
      oncePerProcess: (isRecord && !isFatal && !suggestion) || undefined,
      suggestion:
        suggestion &&
        withPropertyName(at.value, name, suggestion, missing.nameStart - (embedded.isReference ? -1 : missing.start)),
    },
  ];
}
