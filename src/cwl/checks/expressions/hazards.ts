import { sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { namespaceAccepts } from '../../../findings/runners.js';
import type { Hazard } from '../../expressions/inference/flow.js';
import type { Inference } from '../../expressions/inference/infer.js';
import {
  isData,
  isJson,
  isNullish,
  type Lack,
  lackIn,
  type Member,
  type Null,
  printInferred,
} from '../../expressions/inference/types.js';
import type { Typed } from '../../expressions/typed.js';
import { lineage, type Process } from '../../model/process.js';
import { adviceOnOptional, optionalFault } from './optional.js';
import { missingPropertyFault } from './properties.js';
import { codeAt, placeOf, quoted, ruleFor, type Subject } from './wording.js';

/** An input that is not there has a check of its own, which knows of renames. */
const isOfInput = (lack: Lack | undefined): boolean => lack?.owner.kind === 'object' && lack.owner.form === 'inputs';

/** The inputs that are not there, and for want of which every evaluation fails. */
export function fatalInputs({ result, hazards }: Inference): string[] {
  const culprits = result.length === 0 ? hazards.filter(throwsSurely).map(({ culprit }) => culprit) : result;
  const lacks = culprits.every(({ kind }) => kind === 'undefined' || result.length === 0) ? culprits.map(lackIn) : [];
  return lacks.flatMap((lack) => (lack && isOfInput(lack) ? lack.name : []));
}

const throwsSurely = ({ isSure, action }: Hazard): boolean => isSure && action !== 'joins';

/** What is wrong within one expression, whatever field it is for. */
export function checkHazards(subject: Subject, inference: Inference, typed: Typed): Fault[] {
  const { result } = inference;
  const hazards = inference.hazards
    .toSorted((a, b) => Number(throwsSurely(b)) - Number(throwsSurely(a)))
    .slice(0, LIMITS.faultsPerExpression);
  const lacks = inference.lacks.slice(0, LIMITS.faultsPerExpression);
  return [
    ...hazards.flatMap((hazard) => hazardFault(subject, hazard, result.length === 0 && throwsSurely(hazard)) ?? []),
    ...undefinedResult(subject, inference),
    ...lacks
      .filter((lack) => !isOfInput(lack) && !(lack.owner.kind === 'object' && lack.owner.form === 'literal'))
      .flatMap((lack) =>
        missingPropertyFault(subject, lack, false, lack.isDoubtful ? 'it is undefined' : 'it is always undefined'),
      ),
    ...(splicedData(subject, inference, typed) ?? []),
  ];
}

function hazardFault(subject: Subject, hazard: Hazard, fails: boolean): Fault[] | Fault | undefined {
  const { action, culprit, name, isSure } = hazard;
  const lack = lackIn(culprit);
  if (isOfInput(lack)) return undefined;
  if (lack) {
    const use = action === 'calls' ? 'calling it throws' : `reading its ${name ? `"${name}"` : 'items'} throws`;
    return missingPropertyFault(subject, lack, fails, action === 'joins' ? 'the text gets "undefined"' : use);
  }
  const at = placeOf(subject, hazard);
  const what = codeAt(subject, hazard.subject);
  const type = printInferred([culprit]);
  if (action === 'joins') {
    if (!isSure) return undefined;
    if (culprit.kind === 'null') return unconnectedFault(subject, culprit, at);
    const message =
      name === 'join'
        ? `The expression joins the items of ${what}, each a ${type}, so each becomes "[object Object]"; map them to their .path or .basename first`
        : `The expression joins ${what}, a ${type}, to text, where it becomes "[object Object]"; write ${what}.path or .basename`;
    return { rule: 'suspect-expression', at, message, parts: ['data as text'] };
  }
  const does = action === 'calls' ? `calls ${what}` : `reads ${name ? `"${name}"` : 'an item'} of ${what}`;
  if (!isSure && culprit.kind === 'null' && culprit.optional) {
    const message = `The expression ${does}, but "${culprit.optional}" is optional, so it throws when that is null; ${adviceOnOptional(subject, 'make it required')}`;
    return optionalFault(subject, culprit.optional, at, message);
  }
  const which = what === type ? '' : `, which is ${type}${whyNothing(subject, what, culprit)}`;
  const message = `The expression ${does}${which}, so it throws`;
  return isSure ? { rule: ruleFor(fails), at, message, parts: [`${action} ${name ?? ''}`] } : undefined;
}

function unconnectedFault({ site }: Subject, { unconnected }: Null, at: Span): Fault {
  const message = `The expression puts "null" in text, since "${unconnected}" of step "${site.step?.name}" has no source; give it a source or a default`;
  return { rule: 'suspect-expression', at, message, parts: ['no source'] };
}

function whyNothing({ site }: Subject, what: string, culprit: Member): string {
  if (culprit.kind === 'null' && culprit.unconnected !== undefined) return ' with no source';
  if (what === 'self') return ' in this field';
  return site.field === 'outputEval' && what.startsWith('self[') ? ' with no glob' : '';
}

/** An expression must give JSON, which `undefined` is not. */
function undefinedResult(subject: Subject, { result }: Inference): Fault[] {
  const { site, embedded } = subject;
  const fails = result.length > 0 && result.every(({ kind }) => kind === 'undefined' || kind === 'function');
  const lacks = result.flatMap((member) => lackIn(member) ?? []);
  const outcome =
    result.every((one) => one.kind === 'undefined' || isJson(one)) || fails ? 'the run fails' : 'the run may fail';
  if (lacks.length > 0) {
    return lacks
      .filter((lack) => !isOfInput(lack))
      .flatMap((lack) => missingPropertyFault(subject, lack, fails, outcome));
  }
  const ends = result.flatMap((one) => (one.kind === 'undefined' && one.cause && !one.cause.owner ? one.cause : []));
  const without = ends.find((end) => end.without !== undefined)?.without;
  const isAccepted = ({ node }: Process): boolean => namespaceAccepts(node.doc, 'expression-without-value');
  if (!fails && (without === undefined || lineage(site.process).some(isAccepted))) return [];
  const at = placeOf(subject);
  const said = `The expression ${quoted(site, embedded)}`;
  if (!fails && without !== undefined) {
    const message = `${said} returns no value when "${without}" is null, and cwltool then fails; end it with "return null"`;
    const fault = optionalFault(subject, without, at, message);
    return fault ? [{ ...fault, idiom: 'expression-without-value' }] : [];
  }
  const fault = { rule: ruleFor(true), at, parts: ['no result'] };
  if (ends.length === 0) return [{ ...fault, message: `${said} gives ${printInferred(result)}, which is no JSON` }];
  const body = /^\$\{\s*(?!(?:var|let|const|if|for|return)\b)([^;{}]*[^;{}\s]);?\s*\}$/.exec(at.value)?.[1];
  const message = `${said} returns no value; a \${…} needs a return statement`;
  // An argument may be meant to give nothing. Elsewhere, or around one bare expression, the return was forgotten.
  const isArgument = site.record === 'CommandLineBinding' || site.field === 'arguments';
  const idiom = !body && isArgument ? 'expression-without-value' : undefined;
  return [{ ...fault, idiom, message, suggestion: body && `$(${body})` }];
}

/** A File or a null in the middle of text is written out as JSON. A staged script may want that of a File. */
function splicedData(subject: Subject, { result }: Inference, { isWhole }: Typed): Fault[] | undefined {
  const { site, embedded } = subject;
  const only = sole(result);
  if (!isWhole && only?.kind === 'null' && only.unconnected !== undefined) {
    return [unconnectedFault(subject, only, placeOf(subject))];
  }
  const values = result.filter((member) => !isNullish(member));
  if (isWhole || values.length === 0 || !values.every(isData)) return undefined;
  const { value } = site.text;
  const before = value.slice(Math.max(0, embedded.start - 40), embedded.start);
  const isPath = /^(\/|\.\w)/.test(value.slice(embedded.end, embedded.end + 2));
  if (!isPath && (/([:(,[]\s*|\s=\s*|'|""")$/.test(before) || (site.field === 'entry' && !/\w[ \t]+$/.test(before)))) {
    return undefined;
  }
  const at = placeOf(subject);
  return [
    {
      rule: 'suspect-expression',
      at,
      message: `The expression ${quoted(site, embedded)} puts a whole ${printInferred(values)} in text, where it becomes JSON; write its .path or .basename`,
      parts: ['data as text'],
      suggestion: embedded.isReference ? at.value.replace(/\)$/, '.path)') : undefined,
    },
  ];
}
