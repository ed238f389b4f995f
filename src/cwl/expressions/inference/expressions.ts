import type {
  AnyNode,
  AssignmentExpression,
  BinaryExpression,
  CallExpression,
  ChainExpression,
  Identifier,
  Literal,
  LogicalExpression,
  MemberExpression,
  UnaryExpression,
} from 'acorn';
import { ROOTS } from '../globals.js';
import { isFunction, nameOf } from '../syntax.js';
import { globalFunction } from './built-ins.js';
import { exposed, factOf, type Flow, isChanged, joined, type Pass, spend, TooComplex, withFact } from './flow.js';
import { use } from './hazards.js';
import { equals, isArray, isOfType, isTruthy, narrowed, type Verdict } from './narrowing.js';
import { asStored, objectLiteral, propertyOf } from './properties.js';
import { enter } from './statements.js';
import {
  BOOLEAN,
  FALSE,
  type Inferred,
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

/** A value, and what is known where it is truthy and where it is not. Undefined for a way that cannot be taken. */
export interface Outcome {
  type: Inferred;
  yes: Flow | undefined;
  no: Flow | undefined;
}

const DEEPEST = 400;

/** Counts a step into a node, and gives up on code that is too long or too deep. */
export function descend<Result>(pass: Pass, visit: () => Result): Result {
  spend(pass, 1);
  if (++pass.depth > DEEPEST) throw new TooComplex();
  const result = visit();
  pass.depth--;
  return result;
}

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
      return [objectLiteral(pass, node, values)];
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
      passOn(pass, [node.callee, ...node.arguments]);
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
  if (typeof value === 'number') return [{ kind: 'number', value }];
  return value === null && !regex ? NULL : UNKNOWN;
}

/** Names a variable, or a chain of properties from one, that holds the same value wherever it is read. */
function keyOf(pass: Pass, node: AnyNode): string | undefined {
  let key = '';
  let root = node;
  for (let length = 0; root.type === 'MemberExpression' || root.type === 'ChainExpression'; length++) {
    if (length > 16) return undefined;
    if (root.type === 'MemberExpression') {
      const name = nameOf(root) ?? (root.property.type === 'Literal' ? root.property.raw : undefined);
      if (name === undefined || isChanged(pass, name)) return undefined;
      key = `\0${name}${key}`;
    }
    root = root.type === 'MemberExpression' ? root.object : root.expression;
  }
  if (root.type !== 'Identifier') return undefined;
  const local = pass.tree.variables.get(root);
  if (local) return local.isSteady ? local.id + key : undefined;
  return isChanged(pass, root.name) ? undefined : root.name + key;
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

/** The name of a global or of its property, as long as it has the meaning that JavaScript gives it. */
function globalName(pass: Pass, node: AnyNode): string | undefined {
  const [root, name] = node.type === 'MemberExpression' ? [node.object, nameOf(node) ?? '?'] : [node, undefined];
  if (root.type !== 'Identifier' || pass.tree.variables.has(root)) return undefined;
  if (pass.scope.isRedefined(root.name) || isChanged(pass, root.name) || isChanged(pass, name ?? '')) return undefined;
  return name === undefined ? root.name : `${root.name}.${name}`;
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

/** Code that looks into a value in its own way may be testing for another shape. */
function examine(pass: Pass, type: Inferred): void {
  for (const one of type) pass.examined.add(lackIn(one)?.owner ?? one);
}

/** Evaluates what is handed to code that is not followed, which may call it. */
function passOn(pass: Pass, nodes: AnyNode[], passes?: Inferred): void {
  for (const type of nodes.map((node) => typeOf(pass, node))) {
    examine(pass, type);
    for (const one of type) if (one.kind === 'function' && one.node) enter(pass, one.node, passes);
  }
}

function call(pass: Pass, node: CallExpression): Inferred {
  const { callee } = node;
  if (globalName(pass, callee) === 'Array.isArray') return settled(pass, node);
  const type = typeOf(pass, callee);
  if (node.optional && !skipIfNullish(pass, type)) return [];
  const functions = type.filter((one) => one.kind === 'function');
  const passes = functions.length === 1 ? functions[0]?.passes : undefined;
  passOn(pass, node.arguments, passes);
  use(pass, node.optional ? type.filter((one) => !isNullish(one)) : type, { action: 'calls', node, subject: callee });
  for (const one of functions) if (one.node) enter(pass, one.node);
  if (callee.type === 'MemberExpression' && isFunction(callee.object)) passOn(pass, [callee.object]);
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
  for (const one of type)
    if (one.kind === 'object' && (local.isFilled || local.keys.length > 0)) spend(pass, one.keys?.written.length ?? 0);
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
    if (mayBeText(second)) asText(pass, left, first);
    if (mayBeText(first)) asText(pass, right, second);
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

const isEquality = ({ operator }: BinaryExpression): boolean => /^[!=]=/.test(operator);

/** The value of a test, where its two ways meet at once. */
function settled(pass: Pass, node: AnyNode): Inferred {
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
