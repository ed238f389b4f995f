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
import { ROOTS } from '../globals.js';
import { callbackOf, isFunction, nameOf } from '../syntax.js';
import { globalFunction } from './built-ins.js';
import { isEquality, settled, test } from './conditions.js';
import {
  descend,
  examine,
  exposed,
  factOf,
  type Flow,
  globalName,
  isChanged,
  joined,
  keyOf,
  type Pass,
  spend,
  withFact,
} from './flow.js';
import { use } from './hazards.js';
import { asStored, objectLiteral, propertyOf } from './properties.js';
import { enter } from './statements.js';
import {
  BOOLEAN,
  FALSE,
  type Inferred,
  isData,
  isNullish,
  isPrimitive,
  lackIn,
  NULL,
  NUMBER,
  STRING,
  TRUE,
  UNDEFINED,
  union,
  UNKNOWN,
} from './types.js';

export function typeOf(pass: Pass, node: AnyNode | null | undefined): Inferred {
  if (!pass.flow) return [];
  if (!node) return UNDEFINED;
  const type = descend(pass, () => evaluate(pass, node));
  spend(pass, type.length >> 2);
  if (!pass.flow) return [];
  pass.observe?.(node, type);
  return type;
}

function evaluate(pass: Pass, node: AnyNode): Inferred {
  switch (node.type) {
    case 'Literal':
      return literal(node);
    case 'Identifier':
      return variable(pass, node);
    case 'MemberExpression':
      return member(pass, node);
    case 'ChainExpression':
      return chain(pass, node);
    case 'CallExpression':
      return call(pass, node);
    case 'TemplateLiteral': {
      const [first] = node.expressions.map((part) => asText(pass, part, typeOf(pass, part)));
      return first && node.quasis[0]?.value.raw === '' ? textFrom(first) : STRING;
    }
    case 'ArrayExpression': {
      const types = node.elements.map((item) => typeOf(pass, item));
      const items = union(types);
      const positions = node.elements.some((item) => item?.type === 'SpreadElement') ? [] : types;
      const hasItems = node.elements.some((item) => item?.type !== 'SpreadElement');
      return [{ kind: 'array', items: () => items, hasItems, positions }];
    }
    case 'ObjectExpression': {
      const values = node.properties.map((one) => {
        if (one.type === 'Property' && one.computed) typeOf(pass, one.key);
        return typeOf(pass, one.type === 'Property' ? one.value : one);
      });
      const object = objectLiteral(pass, node, values);
      // `toJSON` decides what an object is once it is returned.
      return object.names().includes('toJSON') ? UNKNOWN : [object];
    }
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [{ kind: 'function', node }];
    case 'AssignmentExpression':
      return assignment(pass, node);
    case 'SequenceExpression':
      return node.expressions.map((part) => typeOf(pass, part)).at(-1) ?? UNKNOWN;
    case 'ConditionalExpression': {
      const before = pass.flow;
      const { yes, no } = test(pass, node.test);
      const first = along(pass, yes, node.consequent);
      const second = along(pass, no, node.alternate);
      pass.flow = joined(before, [first.end, second.end], false);
      return union([first.type, second.type]);
    }
    case 'UnaryExpression':
      return node.operator === '!' ? settled(pass, node) : unary(pass, node);
    case 'BinaryExpression':
      return isEquality(node) ? settled(pass, node) : binary(pass, node);
    case 'LogicalExpression':
      return settled(pass, node);
    case 'NewExpression':
      passOn(pass, [node.callee, ...node.arguments], node.callee);
      return UNKNOWN;
    case 'UpdateExpression':
    case 'SpreadElement':
      typeOf(pass, node.argument);
      return UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function along(pass: Pass, flow: Flow | undefined, node: AnyNode): { type: Inferred; end: Flow | undefined } {
  pass.flow = exposed(flow, 'tested');
  return { type: typeOf(pass, node), end: pass.flow };
}

function literal({ value, regex }: Literal): Inferred {
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (typeof value === 'string') return [{ kind: 'string', value }];
  if (typeof value === 'number') return Number.isFinite(value) ? [{ kind: 'number', value }] : NUMBER;
  return value === null && !regex ? NULL : UNKNOWN;
}

function variable(pass: Pass, node: Identifier): Inferred {
  const known = factOf(pass, keyOf(pass, node));
  if (pass.tree.variables.has(node)) return known ?? UNKNOWN;
  const { name } = node;
  if (!pass.isCaught) pass.met.add(node.start);
  const root = ROOTS.find((one) => one === name);
  if (root) return isChanged(pass, name) ? UNKNOWN : (known ?? pass.scope[root]);
  return name === 'undefined' ? UNDEFINED : (builtInFunction(pass, node) ?? UNKNOWN);
}

const builtInFunction = (pass: Pass, node: AnyNode): Inferred | undefined =>
  globalFunction(globalName(pass, node) ?? '');

function member(pass: Pass, node: MemberExpression): Inferred {
  const object = typeOf(pass, node.object);
  const name = nameOf(node);
  if (node.optional && !skipIfNullish(pass, object)) return [];
  const key = node.computed ? typeOf(pass, node.property) : STRING;
  if (!node.optional) use(pass, object, { action: 'reads', node, subject: node.object, name });
  if (!pass.flow) return [];
  if (name !== undefined && name in Object.prototype) examine(pass, object);
  const known = factOf(pass, keyOf(pass, node));
  const type = known ?? (object === UNKNOWN ? builtInFunction(pass, node) : undefined);
  return type ?? propertyOf(pass, node, object, key);
}

/** After `?.`, the rest of a chain is evaluated only for a value that is there. */
function skipIfNullish(pass: Pass, object: Inferred): boolean {
  pass.flow = object.every(isNullish) ? undefined : exposed(pass.flow, 'tested');
  return pass.flow !== undefined;
}

function chain(pass: Pass, node: ChainExpression): Inferred {
  const { flow, hazards } = pass;
  const noted = hazards.length;
  const type = typeOf(pass, node.expression);
  // What seems to throw there may have been skipped.
  for (const hazard of hazards.slice(noted)) hazard.exposure = 'tested';
  pass.flow = flow;
  return union([type, UNDEFINED]);
}

/** Evaluates what is handed to code that is not followed. Only `callback` is known to be called, with `passes`. */
function passOn(pass: Pass, nodes: AnyNode[], callback: AnyNode | undefined, passes?: Inferred): void {
  for (const [node, type] of nodes.map((one) => [one, typeOf(pass, one)] as const)) {
    examine(pass, type);
    for (const one of node === callback ? type : []) {
      if (one.kind === 'function' && one.node) enter(pass, one.node, passes);
    }
  }
}

function call(pass: Pass, node: CallExpression): Inferred {
  const { callee } = node;
  if (globalName(pass, callee) === 'Array.isArray') return settled(pass, node);
  const type = typeOf(pass, callee);
  if (node.optional && !skipIfNullish(pass, type)) return [];
  if (pass.flow && !pass.isCaught && callee.type === 'MemberExpression') pass.met.add(callee.property.start);
  const functions = type.filter((one) => one.kind === 'function');
  const { passes, joins } = sole(functions) ?? {};
  passOn(pass, node.arguments, pass.scope.followsCallbacks ? callbackOf(node) : undefined, passes);
  if (joins && callee.type === 'MemberExpression') {
    use(pass, joins, { action: 'joins', node, subject: callee.object, name: 'join' });
  }
  use(pass, node.optional ? type.filter((one) => !isNullish(one)) : type, { action: 'calls', node, subject: callee });
  // Of several functions, some may never be the one that is called.
  const called = sole(functions)?.node;
  if (called) enter(pass, called);
  if (callee.type === 'MemberExpression' && isFunction(callee.object) && /^(call|apply)$/.test(nameOf(callee) ?? '')) {
    passOn(pass, [callee.object], callee.object);
  }
  return union(
    type.map((one) => (one.kind === 'function' ? (one.gives ?? UNKNOWN) : one.kind === 'unknown' ? UNKNOWN : [])),
  );
}

function assignment(pass: Pass, { left, operator, right }: AssignmentExpression): Inferred {
  if (/^(&&|\|\||\?\?)=$/.test(operator)) {
    typeOf(pass, left);
    return UNKNOWN;
  }
  if (left.type === 'MemberExpression') typeOf(pass, left);
  const type = typeOf(pass, right);
  if (operator === '+=') asText(pass, right, type);
  assign(pass, left, operator === '=' ? type : UNKNOWN);
  return operator === '=' && type.every((one) => one.kind !== 'array' && one.kind !== 'object') ? type : UNKNOWN;
}

export function assign(pass: Pass, target: AnyNode, type: Inferred): void {
  if (target.type !== 'Identifier' || !pass.flow) return;
  const local = pass.tree.variables.get(target);
  if (!local && !pass.isCaught) pass.met.add(target.start);
  if (!local?.isSteady) return;
  for (const one of type) {
    if (one.kind === 'object' && (local.isFilled || local.keys.length > 0)) spend(pass, one.keys?.written.length ?? 0);
  }
  const stored = asStored(type, local.isFilled, local.keys);
  pass.observe?.(target, stored);
  pass.flow = withFact(pass.flow, String(local.id), stored);
}

function unary(pass: Pass, { operator, argument }: UnaryExpression): Inferred {
  const type = typeOf(pass, argument);
  if (operator === 'typeof') examine(pass, type);
  if (operator === 'void') return UNDEFINED;
  return operator === 'typeof' ? STRING : operator === 'delete' ? BOOLEAN : NUMBER;
}

function asText(pass: Pass, node: AnyNode, type: Inferred): Inferred {
  use(pass, type, { action: 'joins', node, subject: node });
  return type;
}

/** The text that starts with a value. */
export function textFrom(start: Inferred): Inferred {
  const paths = start.filter((one) => one.kind !== 'undefined').map((one) => (isPrimitive(one) ? one.path : undefined));
  const [path] = paths;
  return path && paths.every((one) => one === path) ? [{ kind: 'string', path }] : STRING;
}

function binary(pass: Pass, { left, operator, right }: BinaryExpression): Inferred {
  const [first, second] = [typeOf(pass, left), typeOf(pass, right)];
  const isText = (type: Inferred): boolean => type.every(({ kind }) => kind === 'string');
  const isNumeric = (type: Inferred): boolean =>
    type.every((one) => isNullish(one) || (isPrimitive(one) && one.kind !== 'string'));
  if (operator === '+') {
    const mayBeText = (type: Inferred): boolean => type.some(({ kind }) => kind === 'string');
    if (mayBeText(second) || first.some(isData)) asText(pass, left, first);
    if (mayBeText(first) || second.some(isData)) asText(pass, right, second);
    if (isText(first) || isText(second)) return textFrom(first);
    if (isNumeric(first) && isNumeric(second)) return NUMBER;
    return [...first, ...second].every((one) => isPrimitive(one) || isNullish(one))
      ? union([textFrom(first), NUMBER])
      : UNKNOWN;
  }
  if (!/^(in|instanceof|[<>]=?)$/.test(operator)) return NUMBER;
  if (operator.startsWith('in')) examine(pass, operator === 'in' ? second : first);
  else for (const type of [first, second]) examine(pass, type.filter(lackIn));
  const isUndefined = (type: Inferred): boolean => type.every(({ kind }) => kind === 'undefined');
  return !operator.startsWith('in') && (isUndefined(first) || isUndefined(second)) ? FALSE : BOOLEAN;
}
