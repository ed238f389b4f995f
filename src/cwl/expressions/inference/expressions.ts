import type {
  AnyNode,
  AssignmentExpression,
  BinaryExpression,
  CallExpression,
  ChainExpression,
  Identifier,
  Literal,
  MemberExpression,
  UnaryExpression,
} from 'acorn';
import { sole } from '../../../base/collections.js';
import { CONTEXT_VARIABLES } from '../globals.js';
import { callbackOf, isFunction, propertyName } from '../syntax.js';
import { globalFunction } from './built-ins.js';
import { isEquality, typeOfCondition, evaluateCondition } from './conditions.js';
import {
  descend,
  markInspected,
  withExecution,
  narrowedTypeOf,
  type Flow,
  globalName,
  mayBeReassigned,
  joinFlows,
  narrowingKey,
  type InferencePass,
  spendSteps,
  withFact,
} from './flow.js';
import { checkOperation } from './hazards.js';
import { typeAfterMutations, objectLiteral, propertyOf } from './properties.js';
import { visitFunction } from './statements.js';
import {
  BOOLEAN,
  FALSE,
  type InferredType,
  isFileOrDirectory,
  isNullish,
  isPrimitive,
  missingReadOf,
  NULL,
  NUMBER,
  STRING,
  TRUE,
  UNDEFINED,
  union,
  UNKNOWN,
} from './types.js';

export function typeOf(pass: InferencePass, node: AnyNode | null | undefined): InferredType {
  if (!pass.flow) return [];
  if (!node) return UNDEFINED;
  const type = descend(pass, () => evaluate(pass, node));
  spendSteps(pass, type.length >> 2);
  if (!pass.flow) return [];
  pass.observe?.(node, type);
  return type;
}

function evaluate(pass: InferencePass, node: AnyNode): InferredType {
  switch (node.type) {
    case 'Literal':
      return typeOfLiteral(node);
    case 'Identifier':
      return typeOfIdentifier(pass, node);
    case 'MemberExpression':
      return typeOfMember(pass, node);
    case 'ChainExpression':
      return typeOfChain(pass, node);
    case 'CallExpression':
      return typeOfCall(pass, node);
    case 'TemplateLiteral': {
      const [first] = node.expressions.map((part) => convertToString(pass, part, typeOf(pass, part)));
      return first && node.quasis[0]?.value.raw === '' ? stringStartingWith(first) : STRING;
    }
    case 'ArrayExpression': {
      const types = node.elements.map((item) => typeOf(pass, item));
      const items = union(types);
      const positions = node.elements.some((item) => item?.type === 'SpreadElement') ? [] : types;
      const isNonEmpty = node.elements.some((item) => item?.type !== 'SpreadElement');
      return [{ kind: 'array', items: () => items, isNonEmpty, positions }];
    }
    case 'ObjectExpression': {
      const values = node.properties.map((property) => {
        if (property.type === 'Property' && property.computed) typeOf(pass, property.key);
        return typeOf(pass, property.type === 'Property' ? property.value : property);
      });
      const object = objectLiteral(pass, node, values);
      // A `toJSON` method replaces the object when the result is serialized.
      return object.names().includes('toJSON') ? UNKNOWN : [object];
    }
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [{ kind: 'function', node }];
    case 'AssignmentExpression':
      return typeOfAssignment(pass, node);
    case 'SequenceExpression':
      return node.expressions.map((part) => typeOf(pass, part)).at(-1) ?? UNKNOWN;
    case 'ConditionalExpression': {
      const before = pass.flow;
      const { whenTrue, whenFalse } = evaluateCondition(pass, node.test);
      const first = typeOfBranch(pass, whenTrue, node.consequent);
      const second = typeOfBranch(pass, whenFalse, node.alternate);
      pass.flow = joinFlows(before, [first.end, second.end], false);
      return union([first.type, second.type]);
    }
    case 'UnaryExpression':
      return node.operator === '!' ? typeOfCondition(pass, node) : typeOfUnary(pass, node);
    case 'BinaryExpression':
      return isEquality(node) ? typeOfCondition(pass, node) : typeOfBinary(pass, node);
    case 'LogicalExpression':
      return typeOfCondition(pass, node);
    case 'NewExpression':
      evaluateArguments(pass, [node.callee, ...node.arguments], node.callee);
      return UNKNOWN;
    case 'UpdateExpression':
    case 'SpreadElement':
      typeOf(pass, node.argument);
      return UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function typeOfBranch(
  pass: InferencePass,
  flow: Flow | undefined,
  node: AnyNode,
): { type: InferredType; end: Flow | undefined } {
  pass.flow = withExecution(flow, 'conditional');
  return { type: typeOf(pass, node), end: pass.flow };
}

function typeOfLiteral({ value, regex }: Literal): InferredType {
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (typeof value === 'string') return [{ kind: 'string', value }];
  if (typeof value === 'number') return Number.isFinite(value) ? [{ kind: 'number', value }] : NUMBER;
  return value === null && !regex ? NULL : UNKNOWN;
}

function typeOfIdentifier(pass: InferencePass, node: Identifier): InferredType {
  const narrowedType = narrowedTypeOf(pass, narrowingKey(pass, node));
  if (pass.tree.variables.has(node)) return narrowedType ?? UNKNOWN;
  const { name } = node;
  if (!pass.isInTry) pass.reachedOffsets.add(node.start);
  const root = CONTEXT_VARIABLES.find((variable) => variable === name);
  if (root) return mayBeReassigned(pass, name) ? UNKNOWN : (narrowedType ?? pass.environment[root]);
  return name === 'undefined' ? UNDEFINED : (builtInFunction(pass, node) ?? UNKNOWN);
}

const builtInFunction = (pass: InferencePass, node: AnyNode): InferredType | undefined =>
  globalFunction(globalName(pass, node) ?? '');

function typeOfMember(pass: InferencePass, node: MemberExpression): InferredType {
  const object = typeOf(pass, node.object);
  const name = propertyName(node);
  if (node.optional && !skipIfNullish(pass, object)) return [];
  const key = node.computed ? typeOf(pass, node.property) : STRING;
  if (!node.optional) checkOperation(pass, object, { action: 'reads', node, subject: node.object, name });
  if (!pass.flow) return [];
  if (name !== undefined && name in Object.prototype) markInspected(pass, object);
  const narrowedType = narrowedTypeOf(pass, narrowingKey(pass, node));
  const type = narrowedType ?? (object === UNKNOWN ? builtInFunction(pass, node) : undefined);
  return type ?? propertyOf(pass, node, object, key);
}

/**
 * Applies `?.`: the rest of a chain is evaluated only if the object is not nullish. Returns whether the rest is
 * reachable.
 */
function skipIfNullish(pass: InferencePass, object: InferredType): boolean {
  pass.flow = object.every(isNullish) ? undefined : withExecution(pass.flow, 'conditional');
  return pass.flow !== undefined;
}

function typeOfChain(pass: InferencePass, node: ChainExpression): InferredType {
  const { flow, hazards } = pass;
  const countBefore = hazards.length;
  const type = typeOf(pass, node.expression);
  // A hazard inside an optional chain may be skipped by short-circuiting.
  for (const hazard of hazards.slice(countBefore)) hazard.execution = 'conditional';
  pass.flow = flow;
  return union([type, UNDEFINED]);
}

/**
 * Evaluates the arguments of a function that is not analysed. Only `callback` is known to be called, with
 * `callbackArgument`.
 */
function evaluateArguments(
  pass: InferencePass,
  nodes: AnyNode[],
  callback: AnyNode | undefined,
  callbackArgument?: InferredType,
): void {
  for (const [node, type] of nodes.map((item) => [item, typeOf(pass, item)] as const)) {
    markInspected(pass, type);
    for (const item of node === callback ? type : []) {
      if (item.kind === 'function' && item.node) visitFunction(pass, item.node, callbackArgument);
    }
  }
}

function typeOfCall(pass: InferencePass, node: CallExpression): InferredType {
  const { callee } = node;
  if (globalName(pass, callee) === 'Array.isArray') return typeOfCondition(pass, node);
  const type = typeOf(pass, callee);
  if (node.optional && !skipIfNullish(pass, type)) return [];
  if (pass.flow && !pass.isInTry && callee.type === 'MemberExpression') pass.reachedOffsets.add(callee.property.start);
  const functions = type.filter((member) => member.kind === 'function');
  const { callbackArgument, joinedItems } = sole(functions) ?? {};
  evaluateArguments(
    pass,
    node.arguments,
    pass.environment.followsCallbacks ? callbackOf(node) : undefined,
    callbackArgument,
  );
  if (joinedItems && callee.type === 'MemberExpression') {
    checkOperation(pass, joinedItems, { action: 'joins', node, subject: callee.object, name: 'join' });
  }
  checkOperation(pass, node.optional ? type.filter((member) => !isNullish(member)) : type, {
    action: 'calls',
    node,
    subject: callee,
  });
  // If the callee may be one of several functions, none of them is known to run.
  const called = sole(functions)?.node;
  if (called) visitFunction(pass, called);
  if (
    callee.type === 'MemberExpression' &&
    isFunction(callee.object) &&
    /^(call|apply)$/.test(propertyName(callee) ?? '')
  ) {
    evaluateArguments(pass, [callee.object], callee.object);
  }
  return union(
    type.map((member) =>
      member.kind === 'function' ? (member.returns ?? UNKNOWN) : member.kind === 'unknown' ? UNKNOWN : [],
    ),
  );
}

function typeOfAssignment(pass: InferencePass, { left, operator, right }: AssignmentExpression): InferredType {
  if (/^(&&|\|\||\?\?)=$/.test(operator)) {
    typeOf(pass, left);
    return UNKNOWN;
  }
  if (left.type === 'MemberExpression') typeOf(pass, left);
  const type = typeOf(pass, right);
  if (operator === '+=') convertToString(pass, right, type);
  assign(pass, left, operator === '=' ? type : UNKNOWN);
  return operator === '=' && type.every((member) => member.kind !== 'array' && member.kind !== 'object')
    ? type
    : UNKNOWN;
}

export function assign(pass: InferencePass, target: AnyNode, type: InferredType): void {
  if (target.type !== 'Identifier' || !pass.flow) return;
  const local = pass.tree.variables.get(target);
  if (!local && !pass.isInTry) pass.reachedOffsets.add(target.start);
  if (!local?.isAssignedOnce) return;
  for (const member of type) {
    if (member.kind === 'object' && (local.isMutated || local.assignedKeys.length > 0)) {
      spendSteps(pass, member.keys?.written.length ?? 0);
    }
  }
  const stored = typeAfterMutations(type, local.isMutated, local.assignedKeys);
  pass.observe?.(target, stored);
  pass.flow = withFact(pass.flow, String(local.id), stored);
}

function typeOfUnary(pass: InferencePass, { operator, argument }: UnaryExpression): InferredType {
  const type = typeOf(pass, argument);
  if (operator === 'typeof') markInspected(pass, type);
  if (operator === 'void') return UNDEFINED;
  return operator === 'typeof' ? STRING : operator === 'delete' ? BOOLEAN : NUMBER;
}

function convertToString(pass: InferencePass, node: AnyNode, type: InferredType): InferredType {
  checkOperation(pass, type, { action: 'joins', node, subject: node });
  return type;
}

/** The type of a string that starts with a value. The string keeps the value's path prefix, if any. */
export function stringStartingWith(start: InferredType): InferredType {
  const paths = start
    .filter((member) => member.kind !== 'undefined')
    .map((member) => (isPrimitive(member) ? member.path : undefined));
  const [path] = paths;
  return path && paths.every((other) => other === path) ? [{ kind: 'string', path }] : STRING;
}

function typeOfBinary(pass: InferencePass, { left, operator, right }: BinaryExpression): InferredType {
  const [first, second] = [typeOf(pass, left), typeOf(pass, right)];
  const isText = (type: InferredType): boolean => type.every(({ kind }) => kind === 'string');
  const isNumeric = (type: InferredType): boolean =>
    type.every((member) => isNullish(member) || (isPrimitive(member) && member.kind !== 'string'));
  if (operator === '+') {
    const mayBeText = (type: InferredType): boolean => type.some(({ kind }) => kind === 'string');
    if (mayBeText(second) || first.some(isFileOrDirectory)) convertToString(pass, left, first);
    if (mayBeText(first) || second.some(isFileOrDirectory)) convertToString(pass, right, second);
    if (isText(first) || isText(second)) return stringStartingWith(first);
    if (isNumeric(first) && isNumeric(second)) return NUMBER;
    return [...first, ...second].every((member) => isPrimitive(member) || isNullish(member))
      ? union([stringStartingWith(first), NUMBER])
      : UNKNOWN;
  }
  if (!/^(in|instanceof|[<>]=?)$/.test(operator)) return NUMBER;
  if (operator.startsWith('in')) markInspected(pass, operator === 'in' ? second : first);
  else for (const type of [first, second]) markInspected(pass, type.filter(missingReadOf));
  const isUndefined = (type: InferredType): boolean => type.every(({ kind }) => kind === 'undefined');
  return !operator.startsWith('in') && (isUndefined(first) || isUndefined(second)) ? FALSE : BOOLEAN;
}
