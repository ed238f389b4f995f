import { shortened } from '../../../base/words.js';
import type { Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { Embedded } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { namesIn } from '../../expressions/inference/built-ins.js';
import { isData, type Lack, type Member, printInferred } from '../../expressions/inference/types.js';
import { placeIn } from '../../expressions/place.js';
import type { Range } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import { meantAmong } from '../spelling.js';

/** One expression of a field, for which findings are made. Ranges are those of its script. */
export interface Subject {
  model: Model;
  site: ExpressionField;
  embedded: Embedded;
}

export const quoted = ({ text }: { text: Text }, { start, end }: Range): string =>
  shortened(text.value.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' '), 50);

export const codeAt = ({ site, embedded: { shift } }: Subject, { start, end }: Range): string =>
  quoted(site, { start: start + shift, end: end + shift });

/** A parameter reference is shown whole. */
export function placeOf({ model, site, embedded }: Subject, range?: Range): Text {
  const { start, end, shift, isReference } = embedded;
  if (!range || isReference) return placeIn(model, site.text, start, end);
  return placeIn(model, site.text, range.start + shift, range.end + shift);
}

export const ruleFor = (fails: boolean): Fault['rule'] => (fails ? 'invalid-expression' : 'suspect-expression');

/** The fields that often hold a script for the shell. */
const SHELL_FIELDS = new Set(['entry', 'valueFrom', 'arguments', 'envValue']);

/** Code that shows no sign of being meant for CWL was most likely meant for the shell. */
export function adviceOnShell({ text, field }: ExpressionField, { start, end }: Range): string {
  const code = text.value.slice(start, end);
  if (!SHELL_FIELDS.has(field) || /\b(inputs|self|runtime|return)\b/.test(code)) return '';
  return `; if it is for the shell, write \\${code.slice(0, 2)}`;
}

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

/** Gives a property another name, in the code that reads it. */
export function respelled(code: string, from: string, to: string, start: number): string | undefined {
  if (start < 0 || !code.startsWith(from, start)) return undefined;
  const rest = code.slice(start + from.length);
  const needsBrackets = code[start - 1] === '.' && /\W/.test(to);
  return needsBrackets ? `${code.slice(0, start - 1)}["${to}"]${rest}` : code.slice(0, start) + to + rest;
}

function adviceOn(subject: Subject, { owner, name, subject: range }: Lack): string {
  const has = (member: Member): boolean => namesIn(member).includes(name);
  if (owner.kind === 'array' && owner.items().some(has)) {
    return `; its items have, as in ${codeAt(subject, range)}[0].${name}`;
  }
  return isData(owner) && name in String.prototype ? `; its basename and path have` : '';
}

/** A fault on the read of a property that is not there. `outcome` completes "…, so". */
export function lackFault(subject: Subject, lack: Lack, fails: boolean, outcome: string): Fault {
  const { name, owner, reason, isSure, isDoubtful } = lack;
  const at = placeOf(subject, lack);
  const [what, type] = [codeAt(subject, lack.subject), printInferred([owner])];
  const isNamed = owner.kind === 'object' && owner.form === 'runtime';
  const kind = isNamed ? what : `${what} ${isSure || isDoubtful ? 'is' : 'may be'} ${type}, which`;
  const meant = reason ? undefined : nearProperty(subject.model, lack);
  const advice = reason ? `, since ${reason}` : meant ? '' : adviceOn(subject, lack);
  return {
    rule: ruleFor(fails),
    at,
    message: reason
      ? `The expression reads "${name}" of ${what}, which is not there${advice}`
      : `The expression reads "${name}", but ${kind} has no such property, so ${outcome}${advice}`,
    parts: [`property ${name}`],
    suggestion:
      meant && respelled(at.value, name, meant, lack.nameStart - (subject.embedded.isReference ? -1 : lack.start)),
  };
}
