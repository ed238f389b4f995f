import type { Fault } from '../../../findings/fault.js';
import { namespaceAccepts } from '../../../findings/runners.js';
import { isAddedByCallers, isInJobs } from '../../expressions/extras.js';
import { namesIn } from '../../expressions/inference/built-ins.js';
import { tellsShape } from '../../expressions/inference/declared.js';
import { isData, type Lack, type Member, printInferred } from '../../expressions/inference/types.js';
import type { Model } from '../../model/model.js';
import { meantAmong } from '../spelling.js';
import { codeAt, placeOf, respelled, ruleFor, type Subject } from './wording.js';

/** What other languages and runners call a property. */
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

function nearProperty(model: Model, { owner, name }: Lack): string | undefined {
  const names = namesIn(owner);
  const plain = name.toLowerCase().replaceAll('_', '');
  const synonym = SYNONYMS.find(([pattern, meant]) => pattern.test(plain) && names.includes(meant))?.[1];
  return (
    synonym ??
    meantAmong(
      model,
      name,
      names.map((one) => ({ name: one })),
    )?.name
  );
}

function adviceOn(subject: Subject, { owner, name, subject: range }: Lack): string {
  const has = (member: Member): boolean => namesIn(member).includes(name);
  if (owner.kind === 'array' && owner.items().some(has)) {
    return `; its items have, as in ${codeAt(subject, range)}[0].${name}`;
  }
  return isData(owner) && name in String.prototype ? `; its basename and path have` : '';
}

/** The fault, if any, of reading a property that is not there. `outcome` completes "…, so". */
export function missingPropertyFault(subject: Subject, lack: Lack, fails: boolean, outcome: string): Fault[] {
  const { model, site, embedded } = subject;
  const { name, owner, reason, isSure, isDoubtful, isUndeclared } = lack;
  const isRecord = owner.kind === 'object' && owner.form === 'record';
  // A built-in method or an array's length is no field that anything adds.
  const idiom = fails && tellsShape(name) ? undefined : lack.idiom;
  if (idiom && namespaceAccepts(site.process.node.doc, idiom)) return [];
  const isAdded = (): boolean =>
    isInJobs(model, site.process, name, isRecord ? 'others' : 'ofData') || isAddedByCallers(model, site.process, name);
  if (!reason && (isRecord || isData(owner)) && isAdded()) return [];

  const at = placeOf(subject, lack);
  const [what, type] = [codeAt(subject, lack.subject), printInferred([owner])];
  const meant = reason ? undefined : nearProperty(model, lack);
  const advice = meant ? '' : adviceOn(subject, lack);
  const isRuntime = owner.kind === 'object' && owner.form === 'runtime';
  const kind = isRuntime ? what : `${what} ${isSure || isUndeclared ? 'is' : 'may be'} ${type}, which`;
  const isIndex = /^\d+$/.test(name);
  const lacking =
    isDoubtful && !fails
      ? `declares no such field, so ${outcome} unless a job or an earlier step adds it`
      : `${isIndex ? 'is no list' : 'has no such property'}, so ${outcome}`;
  // One declaration causes every such warning about a record, and one wrong type those about any other value.
  const origin = isRecord ? [site.process.node.start, type] : [site.text.start, isData(owner) ? type : what];
  return [
    {
      rule: ruleFor(fails),
      formerRule: isDoubtful && !fails ? 'invalid-expression' : undefined,
      idiom,
      at,
      message: reason
        ? `The expression reads "${name}" of ${what}, which is not there, since ${reason}`
        : `The expression reads ${isIndex ? `item ${name}` : `"${name}"`}, but ${kind} ${lacking}${advice}`,
      parts: [`property ${name}`],
      cause: fails || meant || reason ? undefined : ['property', site.text.doc.name, ...origin].join(' '),
      oncePerProcess: (isRecord && !fails && !meant) || undefined,
      suggestion: meant && respelled(at.value, name, meant, lack.nameStart - (embedded.isReference ? -1 : lack.start)),
    },
  ];
}
