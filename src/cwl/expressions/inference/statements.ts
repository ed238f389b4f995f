import type { AnyNode, Function as FunctionNode, SwitchStatement, TryStatement } from 'acorn';
import { isDeferred } from '../reachability.js';
import { equalTo, narrowBy, evaluateCondition } from './conditions.js';
import { assign, typeOf } from './expressions.js';
import { mayChange, descend, withExecution, type Flow, joinFlows, type InferencePass } from './flow.js';
import { anyItemOf, type InferredType, STRING, union, UNKNOWN } from './types.js';

export function visitStatement(pass: InferencePass, node: AnyNode | null | undefined): void {
  if (node && pass.flow) descend(pass, () => dispatchStatement(pass, node));
}

function dispatchStatement(pass: InferencePass, node: AnyNode): void {
  switch (node.type) {
    case 'BlockStatement':
      // Function declarations are hoisted.
      for (const statement of node.body) {
        if (statement.type === 'FunctionDeclaration') {
          assign(pass, statement.id, [{ kind: 'function', node: statement }]);
        }
      }
      for (const statement of node.body) visitStatement(pass, statement);
      return;
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) if (init) assign(pass, id, typeOf(pass, init));
      return;
    case 'ExpressionStatement':
      return void typeOf(pass, node.expression);
    case 'ReturnStatement':
      pass.results.push(node.argument ? typeOf(pass, node.argument) : implicitReturnType(pass.flow));
      return exitFlow(pass);
    case 'ThrowStatement':
      typeOf(pass, node.argument);
      return exitFlow(pass);
    case 'BreakStatement':
    case 'ContinueStatement':
      pass.breaks++;
      return exitFlow(pass);
    case 'IfStatement': {
      const { flow, exits } = pass;
      const { whenTrue, whenFalse } = evaluateCondition(pass, node.test);
      const ends = [visitBranch(pass, whenTrue, node.consequent), visitBranch(pass, whenFalse, node.alternate)];
      pass.flow = joinFlows(flow, ends, pass.exits > exits);
      return;
    }
    case 'ForStatement':
      if (node.init?.type === 'VariableDeclaration') visitStatement(pass, node.init);
      else if (node.init) typeOf(pass, node.init);
      return visitLoop(pass, node.test, node.body, node.update);
    case 'WhileStatement':
      return visitLoop(pass, node.test, node.body);
    case 'DoWhileStatement':
      return visitRepeated(pass, () => {
        visitStatement(pass, node.body);
        typeOf(pass, node.test);
      });
    case 'ForInStatement':
    case 'ForOfStatement': {
      const iterated = typeOf(pass, node.right);
      const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
      return visitRepeated(pass, () => {
        if (target) assign(pass, target, node.type === 'ForInStatement' ? keysIn(iterated) : itemsIn(pass, iterated));
        visitStatement(pass, node.body);
      });
    }
    case 'LabeledStatement':
      return visitRepeated(pass, () => visitStatement(pass, node.body));
    case 'SwitchStatement':
      return visitSwitch(pass, node);
    case 'TryStatement':
      return visitTry(pass, node);
    default:
  }
}

/**
 * The type returned by a bare `return` or the end of a function. Such a point usually follows conditions that cover
 * every value used in practice, so an input is blamed only if the single preceding condition on `inputs` found it null.
 */
export function implicitReturnType(flow: Flow | undefined): InferredType {
  const tested: InferredType[] = [];
  for (let fact = flow?.facts; fact && tested.length < 2; fact = fact.previous) {
    if (fact.key.startsWith('inputs')) tested.push(fact.type);
  }
  const [nullMember] = tested.length === 1 ? (tested[0]?.filter((member) => member.kind === 'null') ?? []) : [];
  return [{ kind: 'undefined', cause: { nullInput: nullMember?.optionalInput } }];
}

function exitFlow(pass: InferencePass): void {
  pass.flow = undefined;
  pass.exits++;
}

function visitBranch(pass: InferencePass, flow: Flow | undefined, node: AnyNode | null | undefined): Flow | undefined {
  pass.flow = withExecution(flow, 'conditional');
  visitStatement(pass, node);
  return pass.flow;
}

const keysIn = (iterated: InferredType): InferredType =>
  iterated.every(({ kind }) => kind === 'array' || kind === 'null' || kind === 'undefined')
    ? [{ kind: 'string', isIndex: true }]
    : STRING;

const itemsIn = (pass: InferencePass, list: InferredType): InferredType => {
  const items = union(list.map((member) => (member.kind === 'array' ? anyItemOf(member) : UNKNOWN)));
  return mayChange(pass, 'items') || items.length === 0 ? UNKNOWN : items;
};

/** Visits a loop body once. That covers every iteration, because a variable that is reassigned has the unknown type. */
function visitRepeated(pass: InferencePass, body: () => void): void {
  const { flow, exits } = pass;
  pass.flow = withExecution(flow, 'repeated');
  body();
  pass.flow = pass.exits > exits ? withExecution(flow, 'conditional') : flow;
}

function visitLoop(
  pass: InferencePass,
  condition: AnyNode | null | undefined,
  body: AnyNode,
  update?: AnyNode | null,
): void {
  const { flow, breaks } = pass;
  const { whenTrue, whenFalse } = condition
    ? evaluateCondition(pass, condition)
    : { whenTrue: flow, whenFalse: undefined };
  pass.flow = whenTrue ?? whenFalse;
  if (!whenTrue) return;
  const resumeAfterJump = (): void => void (pass.flow ??= pass.breaks > breaks ? whenTrue : undefined);
  visitRepeated(pass, () => {
    visitStatement(pass, body);
    resumeAfterJump();
    if (update) typeOf(pass, update);
  });
  const execution = pass.flow?.execution;
  pass.flow = flow && execution && (whenFalse || pass.breaks > breaks) ? { ...flow, execution } : undefined;
}

function visitSwitch(pass: InferencePass, { discriminant, cases }: SwitchStatement): void {
  const { flow, breaks } = pass;
  let remaining = typeOf(pass, discriminant);
  let unmatched = pass.flow;
  const starts = cases.map((clause) => {
    if (!clause.test) return undefined;
    pass.flow = withExecution(unmatched, 'conditional');
    const predicate = equalTo(typeOf(pass, clause.test), true);
    const { whenTrue, whenFalse } = narrowBy(pass, discriminant, remaining, predicate);
    remaining = remaining.filter((member) => predicate(member) !== true);
    unmatched = whenFalse;
    return whenTrue;
  });
  let fallThrough: Flow | undefined;
  for (const [index, clause] of cases.entries()) {
    pass.flow = joinFlows(flow, [fallThrough, clause.test ? starts[index] : unmatched], true);
    for (const statement of clause.consequent) visitStatement(pass, statement);
    fallThrough = pass.flow;
  }
  const canComplete = (fallThrough ?? pass.breaks > breaks) ? true : cases.every((clause) => clause.test) && unmatched;
  pass.flow = canComplete ? withExecution(flow, 'conditional') : undefined;
}

function visitTry(pass: InferencePass, { block, handler, finalizer }: TryStatement): void {
  const { flow, isInTry } = pass;
  // Even without a `catch`, a `finally` block may swallow the exception by returning.
  pass.isInTry = true;
  const ends = [visitBranch(pass, flow, block), handler ? visitBranch(pass, flow, handler.body) : undefined];
  pass.isInTry = isInTry;
  const after = finalizer ? visitBranch(pass, flow, finalizer) : flow;
  pass.flow = after && ends.some(Boolean) ? withExecution(flow, 'conditional') : undefined;
}

/**
 * Visits the body of a called function, once. Its result and parameters are unknown, except for an array callback's
 * item.
 */
export function visitFunction(pass: InferencePass, node: FunctionNode, firstArgument?: InferredType): void {
  if (!pass.flow || pass.isInTry || pass.entered.has(node) || isDeferred(node)) return;
  pass.entered.add(node);
  const { flow, results, exits, breaks } = pass;
  pass.flow = withExecution(flow, 'repeated');
  pass.results = [];
  if (firstArgument?.length && node.params[0]) assign(pass, node.params[0], firstArgument);
  if (node.body.type === 'BlockStatement') visitStatement(pass, node.body);
  else typeOf(pass, node.body);
  Object.assign(pass, { flow, results, exits, breaks });
}
