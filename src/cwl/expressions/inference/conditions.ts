import type { AnyNode, BinaryExpression, LogicalExpression } from 'acorn';
import { typeOf } from './expressions.js';
import {
  descend,
  markInspected,
  withExecution,
  type Flow,
  globalName,
  joinFlows,
  narrowingKey,
  type InferencePass,
  withFact,
} from './flow.js';
import { equals, isArray, isOfType, isTruthy, narrowed, type TypePredicate } from './narrowing.js';
import { FALSE, type InferredType, isNullish, missingReadOf, TRUE, union } from './types.js';

/**
 * The type of a condition, and the flow state when it is truthy and when it is falsy. An impossible branch is
 * undefined.
 */
export interface ConditionResult {
  type: InferredType;
  whenTrue: Flow | undefined;
  whenFalse: Flow | undefined;
}

export const isEquality = ({ operator }: BinaryExpression): boolean => /^[!=]=/.test(operator);

/** The type of a condition that is used as a value. Its two branches are joined immediately. */
export function typeOfCondition(pass: InferencePass, node: AnyNode): InferredType {
  const before = pass.flow;
  const { type, whenTrue, whenFalse } = evaluateCondition(pass, node);
  pass.flow = joinFlows(before, [whenTrue, whenFalse], false);
  return type;
}

/** Evaluates a condition. The caller must then set `pass.flow` to one of the resulting branches. */
export function evaluateCondition(pass: InferencePass, node: AnyNode): ConditionResult {
  if (!pass.flow) return { type: [], whenTrue: undefined, whenFalse: undefined };
  return descend(pass, () => {
    if (node.type === 'LogicalExpression') return logical(pass, node);
    if (node.type === 'UnaryExpression' && node.operator === '!') {
      return negated(evaluateCondition(pass, node.argument));
    }
    if (node.type === 'BinaryExpression' && isEquality(node)) {
      const outcome = equality(pass, node.left, node.right, node.operator.length === 3);
      return node.operator.startsWith('!') ? negated(outcome) : outcome;
    }
    if (node.type === 'CallExpression' && globalName(pass, node.callee) === 'Array.isArray') {
      const [subject = node.callee] = node.arguments;
      return narrowBy(pass, subject, typeOf(pass, subject), isArray);
    }
    const type = typeOf(pass, node);
    return { ...narrowBy(pass, node, type, isTruthy), type };
  });
}

const asBoolean = (whenTrue: Flow | undefined, whenFalse: Flow | undefined): ConditionResult => ({
  type: union([whenTrue ? TRUE : [], whenFalse ? FALSE : []]),
  whenTrue,
  whenFalse,
});

const negated = ({ whenTrue, whenFalse }: ConditionResult): ConditionResult => asBoolean(whenFalse, whenTrue);

export function narrowBy(
  pass: InferencePass,
  subject: AnyNode,
  type: InferredType,
  predicate: TypePredicate,
): ConditionResult {
  const { flow } = pass;
  const key = narrowingKey(pass, subject);
  markInspected(pass, type.filter(missingReadOf));
  const flowWhen = (outcome: boolean): Flow | undefined => {
    const remaining = narrowed(type, predicate, outcome);
    return flow && remaining.length > 0 ? withFact(flow, key, remaining) : undefined;
  };
  return asBoolean(flowWhen(true), flowWhen(false));
}

function equality(pass: InferencePass, left: AnyNode, right: AnyNode, isStrict: boolean): ConditionResult {
  const isConstant = (node: AnyNode): boolean => node.type === 'Literal' || globalName(pass, node) === 'undefined';
  const [subject, other] = isConstant(left) ? [right, left] : [left, right];
  if (subject.type === 'UnaryExpression' && subject.operator === 'typeof' && other.type === 'Literal') {
    return narrowBy(pass, subject.argument, typeOf(pass, subject.argument), isOfType(other.value));
  }
  const type = typeOf(pass, subject);
  return narrowBy(pass, subject, type, equalTo(typeOf(pass, other), isStrict));
}

export function equalTo([only, another]: InferredType, isStrict: boolean): TypePredicate {
  return only && !another ? equals(only, isStrict) : () => undefined;
}

const IS_NOT_NULLISH: TypePredicate = (member) => (member.kind === 'unknown' ? undefined : !isNullish(member));

function logical(pass: InferencePass, { left, operator, right }: LogicalExpression): ConditionResult {
  const before = pass.flow;
  const predicate = operator === '??' ? IS_NOT_NULLISH : isTruthy;
  const type = operator === '??' ? typeOf(pass, left) : undefined;
  const first = type ? { ...narrowBy(pass, left, type, predicate), type } : evaluateCondition(pass, left);
  const shortCircuitsOn = operator !== '&&';
  const shortCircuited = shortCircuitsOn ? first.whenTrue : first.whenFalse;
  const leftValues = shortCircuited ? narrowed(first.type, predicate, shortCircuitsOn) : [];
  pass.flow = withExecution(shortCircuitsOn ? first.whenFalse : first.whenTrue, 'conditional');
  const second = evaluateCondition(pass, right);
  const flowWhen = (outcome: boolean): Flow | undefined => {
    const early = narrowed(leftValues, isTruthy, outcome).length > 0 ? shortCircuited : undefined;
    return joinFlows(before, [early, outcome ? second.whenTrue : second.whenFalse], false);
  };
  return { type: union([leftValues, second.type]), whenTrue: flowWhen(true), whenFalse: flowWhen(false) };
}
