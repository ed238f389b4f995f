import type { AnyNode, BinaryExpression, LogicalExpression } from 'acorn';
import { typeOf } from './expressions.js';
import { descend, examine, exposed, type Flow, globalName, joined, keyOf, type Pass, withFact } from './flow.js';
import { equals, isArray, isOfType, isTruthy, narrowed, type Verdict } from './narrowing.js';
import { FALSE, type Inferred, isNullish, lackIn, TRUE, union } from './types.js';

/** A value, and what is known where it is truthy and where it is not. Undefined for a way that cannot be taken. */
export interface Outcome {
  type: Inferred;
  yes: Flow | undefined;
  no: Flow | undefined;
}

export const isEquality = ({ operator }: BinaryExpression): boolean => /^[!=]=/.test(operator);

/** The value of a test, where its two ways meet at once. */
export function settled(pass: Pass, node: AnyNode): Inferred {
  const before = pass.flow;
  const { type, yes, no } = test(pass, node);
  pass.flow = joined(before, [yes, no], false);
  return type;
}

/** Evaluates a condition. The caller chooses the flow to go on with. */
export function test(pass: Pass, node: AnyNode): Outcome {
  if (!pass.flow) return { type: [], yes: undefined, no: undefined };
  return descend(pass, () => {
    if (node.type === 'LogicalExpression') return logical(pass, node);
    if (node.type === 'UnaryExpression' && node.operator === '!') return negated(test(pass, node.argument));
    if (node.type === 'BinaryExpression' && isEquality(node)) {
      const outcome = equality(pass, node.left, node.right, node.operator.length === 3);
      return node.operator.startsWith('!') ? negated(outcome) : outcome;
    }
    if (node.type === 'CallExpression' && globalName(pass, node.callee) === 'Array.isArray') {
      const [subject = node.callee] = node.arguments;
      return split(pass, subject, typeOf(pass, subject), isArray);
    }
    const type = typeOf(pass, node);
    return { ...split(pass, node, type, isTruthy), type };
  });
}

const asBoolean = (yes: Flow | undefined, no: Flow | undefined): Outcome => ({
  type: union([yes ? TRUE : [], no ? FALSE : []]),
  yes,
  no,
});

const negated = ({ yes, no }: Outcome): Outcome => asBoolean(no, yes);

export function split(pass: Pass, subject: AnyNode, type: Inferred, verdict: Verdict): Outcome {
  const { flow } = pass;
  const key = keyOf(pass, subject);
  examine(pass, type.filter(lackIn));
  const where = (outcome: boolean): Flow | undefined => {
    const left = narrowed(type, verdict, outcome);
    return flow && left.length > 0 ? withFact(flow, key, left) : undefined;
  };
  return asBoolean(where(true), where(false));
}

function equality(pass: Pass, left: AnyNode, right: AnyNode, isStrict: boolean): Outcome {
  const isConstant = (node: AnyNode): boolean => node.type === 'Literal' || globalName(pass, node) === 'undefined';
  const [subject, other] = isConstant(left) ? [right, left] : [left, right];
  if (subject.type === 'UnaryExpression' && subject.operator === 'typeof' && other.type === 'Literal') {
    return split(pass, subject.argument, typeOf(pass, subject.argument), isOfType(other.value));
  }
  const type = typeOf(pass, subject);
  return split(pass, subject, type, equalTo(typeOf(pass, other), isStrict));
}

export function equalTo([only, another]: Inferred, isStrict: boolean): Verdict {
  return only && !another ? equals(only, isStrict) : () => undefined;
}

const IS_THERE: Verdict = (one) => (one.kind === 'unknown' ? undefined : !isNullish(one));

function logical(pass: Pass, { left, operator, right }: LogicalExpression): Outcome {
  const before = pass.flow;
  const verdict = operator === '??' ? IS_THERE : isTruthy;
  const type = operator === '??' ? typeOf(pass, left) : undefined;
  const first = type ? { ...split(pass, left, type, verdict), type } : test(pass, left);
  const stopsOn = operator !== '&&';
  const stopped = stopsOn ? first.yes : first.no;
  const kept = stopped ? narrowed(first.type, verdict, stopsOn) : [];
  pass.flow = exposed(stopsOn ? first.no : first.yes, 'tested');
  const second = test(pass, right);
  const where = (outcome: boolean): Flow | undefined => {
    const early = narrowed(kept, isTruthy, outcome).length > 0 ? stopped : undefined;
    return joined(before, [early, outcome ? second.yes : second.no], false);
  };
  return { type: union([kept, second.type]), yes: where(true), no: where(false) };
}
