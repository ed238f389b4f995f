import { sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { namespaceAccepts } from '../../../findings/runners.js';
import type { Hazard } from '../../expressions/inference/flow.js';
import type { Inference } from '../../expressions/inference/infer.js';
import {
  isFileOrDirectory,
  isUndeclaredField,
  isNullish,
  type MissingRead,
  missingReadOf,
  type UnionMember,
  type InferredNull,
  printInferred,
} from '../../expressions/inference/types.js';
import type { FieldTypes } from '../../expressions/field-types.js';
import { withTransitiveCallers, type Process } from '../../model/process.js';
import { adviceOnOptional, optionalFault } from './optional.js';
import { missingPropertyFault } from './properties.js';
import { codeAt, spanOfExpression, excerpt, ruleFor, type CheckedExpression } from './messages.js';

/**
 * Whether a read is of an undeclared input. `checkInputNames` reports those, since it can take renames into account.
 */
const isUndeclaredInput = (missing: MissingRead | undefined): boolean =>
  missing?.owner.kind === 'object' && missing.owner.form === 'inputs';

/** The undeclared inputs that make every evaluation of an expression fail. */
export function fatalInputs({ result, hazards }: Inference): string[] {
  const culprits = result.length === 0 ? hazards.filter(alwaysThrows).map(({ culprit }) => culprit) : result;
  const missingReads = culprits.every(({ kind }) => kind === 'undefined' || result.length === 0)
    ? culprits.map(missingReadOf)
    : [];
  return missingReads.flatMap((missing) => (missing && isUndeclaredInput(missing) ? missing.name : []));
}

const alwaysThrows = ({ isCertain, action }: Hazard): boolean => isCertain && action !== 'joins';

/** Reports the faults within one expression that do not depend on its field's expected type. */
export function checkHazards(subject: CheckedExpression, inference: Inference, typed: FieldTypes): Fault[] {
  const { result } = inference;
  const hazards = inference.hazards
    .toSorted((a, b) => Number(alwaysThrows(b)) - Number(alwaysThrows(a)))
    .slice(0, LIMITS.faultsPerExpression);
  const missingReads = inference.missingReads.slice(0, LIMITS.faultsPerExpression);
  return [
    ...hazards.flatMap((hazard) => hazardFault(subject, hazard, result.length === 0 && alwaysThrows(hazard)) ?? []),
    ...undefinedResultFaults(subject, inference),
    ...missingReads
      .filter(
        (missing) =>
          !isUndeclaredInput(missing) && !(missing.owner.kind === 'object' && missing.owner.form === 'literal'),
      )
      .flatMap((missing) =>
        missingPropertyFault(
          subject,
          missing,
          false,
          missing.mayBeProvided ? 'it is undefined' : 'it is always undefined',
        ),
      ),
    ...(interpolationFaults(subject, inference, typed) ?? []),
  ];
}

function hazardFault(subject: CheckedExpression, hazard: Hazard, isFatal: boolean): Fault[] | Fault | undefined {
  const { action, culprit, name, isCertain } = hazard;
  const missing = missingReadOf(culprit);
  if (isUndeclaredInput(missing)) return undefined;
  if (missing) {
    const consequence = action === 'calls' ? 'calling it throws' : `reading its ${name ? `"${name}"` : 'items'} throws`;
    return missingPropertyFault(
      subject,
      missing,
      isFatal,
      action === 'joins' ? 'the text gets "undefined"' : consequence,
    );
  }
  const at = spanOfExpression(subject, hazard);
  const operand = codeAt(subject, hazard.subject);
  const type = printInferred([culprit]);
  if (action === 'joins') {
    if (!isCertain) return undefined;
    if (culprit.kind === 'null') return unconnectedFault(subject, culprit, at);
    const message =
      name === 'join'
        ? `The expression joins the items of ${operand}, each a ${type}, so each becomes "[object Object]"; map them to their .path or .basename first`
        : `The expression joins ${operand}, a ${type}, to text, where it becomes "[object Object]"; write ${operand}.path or .basename`;
    return { rule: 'suspect-expression', at, message, parts: ['data as text'] };
  }
  const operation = action === 'calls' ? `calls ${operand}` : `reads ${name ? `"${name}"` : 'an item'} of ${operand}`;
  if (!isCertain && culprit.kind === 'null' && culprit.optionalInput) {
    const message = `The expression ${operation}, but "${culprit.optionalInput}" is optional, so it throws when that is null; ${adviceOnOptional(subject, 'make it required')}`;
    return optionalFault(subject, culprit.optionalInput, at, message);
  }
  const typeClause = operand === type ? '' : `, which is ${type}${nullExplanation(subject, operand, culprit)}`;
  const message = `The expression ${operation}${typeClause}, so it throws`;
  return isCertain ? { rule: ruleFor(isFatal), at, message, parts: [`${action} ${name ?? ''}`] } : undefined;
}

function unconnectedFault({ site }: CheckedExpression, { unconnectedInput }: InferredNull, at: Span): Fault {
  const message = `The expression puts "null" in text, since "${unconnectedInput}" of step "${site.step?.name}" has no source; give it a source or a default`;
  return { rule: 'suspect-expression', at, message, parts: ['no source'] };
}

function nullExplanation({ site }: CheckedExpression, operand: string, culprit: UnionMember): string {
  if (culprit.kind === 'null' && culprit.unconnectedInput !== undefined) return ' with no source';
  if (operand === 'self') return ' in this field';
  return site.field === 'outputEval' && operand.startsWith('self[') ? ' with no glob' : '';
}

/** Reports a result of `undefined`, since an expression must return JSON. */
function undefinedResultFaults(subject: CheckedExpression, { result }: Inference): Fault[] {
  const { site, embedded } = subject;
  const isFatal = result.length > 0 && result.every(({ kind }) => kind === 'undefined' || kind === 'function');
  const missingReads = result.flatMap((member) => missingReadOf(member) ?? []);
  const outcome =
    result.every((member) => member.kind === 'undefined' || isUndeclaredField(member)) || isFatal
      ? 'the run fails'
      : 'the run may fail';
  if (missingReads.length > 0) {
    return missingReads
      .filter((missing) => !isUndeclaredInput(missing))
      .flatMap((missing) => missingPropertyFault(subject, missing, isFatal, outcome));
  }
  const implicitReturns = result.flatMap((member) =>
    member.kind === 'undefined' && member.cause && !member.cause.owner ? member.cause : [],
  );
  const nullInput = implicitReturns.find((end) => end.nullInput !== undefined)?.nullInput;
  const isAccepted = ({ node }: Process): boolean => namespaceAccepts(node.doc, 'expression-without-value');
  if (!isFatal && (nullInput === undefined || withTransitiveCallers(site.process).some(isAccepted))) return [];
  const at = spanOfExpression(subject);
  const prefix = `The expression ${excerpt(site, embedded)}`;
  if (!isFatal && nullInput !== undefined) {
    const message = `${prefix} returns no value when "${nullInput}" is null, and cwltool then fails; end it with "return null"`;
    const fault = optionalFault(subject, nullInput, at, message);
    return fault ? [{ ...fault, idiom: 'expression-without-value' }] : [];
  }
  const fault = { rule: ruleFor(true), at, parts: ['no result'] };
  if (implicitReturns.length === 0) {
    return [{ ...fault, message: `${prefix} gives ${printInferred(result)}, which is no JSON` }];
  }
  const body = /^\$\{\s*(?!(?:var|let|const|if|for|return)\b)([^;{}]*[^;{}\s]);?\s*\}$/.exec(at.value)?.[1];
  const message = `${prefix} returns no value; a \${…} needs a return statement`;
  // A command-line argument may deliberately return nothing. In other fields, or if the body is one bare expression,
  // the author has forgotten the `return`.
  const isArgument = site.record === 'CommandLineBinding' || site.field === 'arguments';
  const idiom = !body && isArgument ? 'expression-without-value' : undefined;
  // The value of an assignment is its right side, which is seldom the intended result.
  const suggestion = body && !hasAssignment(body) ? `$(${body})` : undefined;
  return [{ ...fault, idiom, message, suggestion }];
}

const hasAssignment = (code: string): boolean =>
  /(?:[^=!<>]|<<|>>)=(?![=>])|\+\+|--/.test(code.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, '""'));

/**
 * Reports a File or a null that is interpolated into text, where it becomes JSON. A File in a staged script is mostly
 * exempt, since the script may be meant to receive JSON.
 */
function interpolationFaults(
  subject: CheckedExpression,
  { result }: Inference,
  { isSingleExpression }: FieldTypes,
): Fault[] | undefined {
  const { site, embedded } = subject;
  const only = sole(result);
  if (!isSingleExpression && only?.kind === 'null' && only.unconnectedInput !== undefined) {
    return [unconnectedFault(subject, only, spanOfExpression(subject))];
  }
  const values = result.filter((member) => !isNullish(member));
  if (isSingleExpression || values.length === 0 || !values.every(isFileOrDirectory)) return undefined;
  const { value } = site.text;
  const before = value.slice(Math.max(0, embedded.start - 40), embedded.start);
  const isPath = /^(\/|\.\w)/.test(value.slice(embedded.end, embedded.end + 2));
  if (!isPath && (/([:(,[]\s*|\s=\s*|'|""")$/.test(before) || (site.field === 'entry' && !/\w[ \t]+$/.test(before)))) {
    return undefined;
  }
  const at = spanOfExpression(subject);
  return [
    {
      rule: 'suspect-expression',
      at,
      message: `The expression ${excerpt(site, embedded)} puts a whole ${printInferred(values)} in text, where it becomes JSON; write its .path or .basename`,
      parts: ['data as text'],
      suggestion: embedded.isReference ? at.value.replace(/\)$/, '.path)') : undefined,
    },
  ];
}
