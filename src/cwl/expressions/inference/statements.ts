import type { AnyNode, Function as FunctionNode, SwitchStatement, TryStatement } from 'acorn';
import { isDeferred } from '../reachability.js';
import { equalTo, split, test } from './conditions.js';
import { assign, typeOf } from './expressions.js';
import { changes, descend, exposed, type Flow, joined, type Pass } from './flow.js';
import { anyItemOf, type Inferred, STRING, union, UNKNOWN } from './types.js';

export function run(pass: Pass, node: AnyNode | null | undefined): void {
  if (node && pass.flow) descend(pass, () => step(pass, node));
}

function step(pass: Pass, node: AnyNode): void {
  switch (node.type) {
    case 'BlockStatement':
      // A function may be called before it is declared.
      for (const one of node.body) {
        if (one.type === 'FunctionDeclaration') assign(pass, one.id, [{ kind: 'function', node: one }]);
      }
      for (const one of node.body) run(pass, one);
      return;
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) if (init) assign(pass, id, typeOf(pass, init));
      return;
    case 'ExpressionStatement':
      return void typeOf(pass, node.expression);
    case 'ReturnStatement':
      pass.results.push(node.argument ? typeOf(pass, node.argument) : nothingReturned(pass.flow));
      return leave(pass);
    case 'ThrowStatement':
      typeOf(pass, node.argument);
      return leave(pass);
    case 'BreakStatement':
    case 'ContinueStatement':
      pass.breaks++;
      return leave(pass);
    case 'IfStatement': {
      const { flow, exits } = pass;
      const { yes, no } = test(pass, node.test);
      const ends = [runFrom(pass, yes, node.consequent), runFrom(pass, no, node.alternate)];
      pass.flow = joined(flow, ends, pass.exits > exits);
      return;
    }
    case 'ForStatement':
      if (node.init?.type === 'VariableDeclaration') run(pass, node.init);
      else if (node.init) typeOf(pass, node.init);
      return loop(pass, node.test, node.body, node.update);
    case 'WhileStatement':
      return loop(pass, node.test, node.body);
    case 'DoWhileStatement':
      return mayRepeat(pass, () => {
        run(pass, node.body);
        typeOf(pass, node.test);
      });
    case 'ForInStatement':
    case 'ForOfStatement': {
      const over = typeOf(pass, node.right);
      const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
      return mayRepeat(pass, () => {
        if (target) assign(pass, target, node.type === 'ForInStatement' ? keysIn(over) : itemsIn(pass, over));
        run(pass, node.body);
      });
    }
    case 'LabeledStatement':
      return mayRepeat(pass, () => run(pass, node.body));
    case 'SwitchStatement':
      return choose(pass, node);
    case 'TryStatement':
      return attempt(pass, node);
    default:
  }
}

/**
 * The result of an end with no value. Most such ends follow tests that cover every value which is ever given, so it is
 * blamed on an input only where the one test before it finds that input absent.
 */
export function nothingReturned(flow: Flow | undefined): Inferred {
  const tested: Inferred[] = [];
  for (let fact = flow?.facts; fact && tested.length < 2; fact = fact.earlier) {
    if (fact.key.startsWith('inputs')) tested.push(fact.type);
  }
  const [absent] = tested.length === 1 ? (tested[0]?.filter((one) => one.kind === 'null') ?? []) : [];
  return [{ kind: 'undefined', cause: { without: absent?.optional } }];
}

function leave(pass: Pass): void {
  pass.flow = undefined;
  pass.exits++;
}

function runFrom(pass: Pass, flow: Flow | undefined, node: AnyNode | null | undefined): Flow | undefined {
  pass.flow = exposed(flow, 'tested');
  run(pass, node);
  return pass.flow;
}

const keysIn = (over: Inferred): Inferred =>
  over.every(({ kind }) => kind === 'array' || kind === 'null' || kind === 'undefined')
    ? [{ kind: 'string', isIndex: true }]
    : STRING;

const itemsIn = (pass: Pass, list: Inferred): Inferred => {
  const items = union(list.map((one) => (one.kind === 'array' ? anyItemOf(one) : UNKNOWN)));
  return changes(pass, 'items') || items.length === 0 ? UNKNOWN : items;
};

/** One pass stands for every turn of a loop, since a variable that changes from turn to turn has no type. */
function mayRepeat(pass: Pass, body: () => void): void {
  const { flow, exits } = pass;
  pass.flow = exposed(flow, 'repeated');
  body();
  pass.flow = pass.exits > exits ? exposed(flow, 'tested') : flow;
}

function loop(pass: Pass, condition: AnyNode | null | undefined, body: AnyNode, update?: AnyNode | null): void {
  const { flow, breaks } = pass;
  const { yes, no } = condition ? test(pass, condition) : { yes: flow, no: undefined };
  pass.flow = yes ?? no;
  if (!yes) return;
  const isAgain = (): void => void (pass.flow ??= pass.breaks > breaks ? yes : undefined);
  mayRepeat(pass, () => {
    run(pass, body);
    isAgain();
    if (update) typeOf(pass, update);
  });
  const exposure = pass.flow?.exposure;
  pass.flow = flow && exposure && (no || pass.breaks > breaks) ? { ...flow, exposure } : undefined;
}

function choose(pass: Pass, { discriminant, cases }: SwitchStatement): void {
  const { flow, breaks } = pass;
  let left = typeOf(pass, discriminant);
  let unmatched = pass.flow;
  const starts = cases.map((one) => {
    if (!one.test) return undefined;
    pass.flow = exposed(unmatched, 'tested');
    const verdict = equalTo(typeOf(pass, one.test), true);
    const { yes, no } = split(pass, discriminant, left, verdict);
    left = left.filter((member) => verdict(member) !== true);
    unmatched = no;
    return yes;
  });
  let fallen: Flow | undefined;
  for (const [index, one] of cases.entries()) {
    pass.flow = joined(flow, [fallen, one.test ? starts[index] : unmatched], true);
    for (const statement of one.consequent) run(pass, statement);
    fallen = pass.flow;
  }
  const goesOn = (fallen ?? pass.breaks > breaks) ? true : cases.every((one) => one.test) && unmatched;
  pass.flow = goesOn ? exposed(flow, 'tested') : undefined;
}

function attempt(pass: Pass, { block, handler, finalizer }: TryStatement): void {
  const { flow, isCaught } = pass;
  // A `finally` too may return in spite of what was thrown.
  pass.isCaught = true;
  const ends = [runFrom(pass, flow, block), handler ? runFrom(pass, flow, handler.body) : undefined];
  pass.isCaught = isCaught;
  const after = finalizer ? runFrom(pass, flow, finalizer) : flow;
  pass.flow = after && ends.some(Boolean) ? exposed(flow, 'tested') : undefined;
}

/** Looks once into a function that is called. What it is given, but for an array's item, and gives are unknown. */
export function enter(pass: Pass, node: FunctionNode, first?: Inferred): void {
  if (!pass.flow || pass.isCaught || pass.entered.has(node) || isDeferred(node)) return;
  pass.entered.add(node);
  const { flow, results, exits, breaks } = pass;
  pass.flow = exposed(flow, 'repeated');
  pass.results = [];
  if (first?.length && node.params[0]) assign(pass, node.params[0], first);
  if (node.body.type === 'BlockStatement') run(pass, node.body);
  else typeOf(pass, node.body);
  Object.assign(pass, { flow, results, exits, breaks });
}
