import type { AnyNode, Identifier, Program } from 'acorn';
import { analyze, type Reference, type Variable as Scoped } from 'eslint-scope';
import { COPIES, nameOf } from './syntax.js';
import type { Script, Tree, Variable } from './uses.js';

/** The variables of a script, with each identifier resolved. */
export interface Scopes {
  variables: Tree['variables'];
  /** The identifiers that no function declares, and what is done with each. */
  free: Map<unknown, 'read' | 'write' | 'update'>;
  /** The variables that only ever hold an array or object which is made for them. */
  own: Set<Variable>;
  declarations: Script['declarations'];
}

export function scopesOf(program: Program): Scopes {
  const options = { ecmaVersion: 2022, optimistic: true, ignoreEval: true, fallback: 'iteration' } as const;
  const found: Scopes = { variables: new Map(), free: new Map(), own: new Set(), declarations: new Map() };
  for (const { type, variables, references } of analyze(program as Parameters<typeof analyze>[0], options).scopes) {
    for (const one of references) {
      if (one.resolved && one.resolved.scope.type !== 'global') continue;
      found.free.set(one.identifier, one.isReadOnly() ? 'read' : one.isWriteOnly() ? 'write' : 'update');
    }
    for (const scoped of variables) {
      const { name, identifiers } = scoped;
      const [start, end] = identifiers.at(-1)?.range ?? [0, 0];
      if (type === 'global') found.declarations.set(name, { name, start, end });
      else addVariable(found, scoped);
    }
  }
  // `eval` may assign to any variable.
  if ([...found.free.keys()].some((node) => (node as Identifier).name === 'eval')) {
    for (const variable of found.variables.values()) variable.isSteady = false;
  }
  return found;
}

function addVariable({ variables, own }: Scopes, { defs, identifiers, references }: Scoped): void {
  const writes = references.filter((one) => one.isWrite());
  const values = writes.length + defs.filter(({ type }) => type !== 'Variable').length;
  const isOnlyAssigned = values === writes.length;
  const isIndex = isOnlyAssigned && writes.length > 0 && writes.every(isCounting);
  const variable: Variable = { id: variables.size, isSteady: values === 1, isFilled: false, isIndex, keys: [] };
  for (const one of [...identifiers, ...references.map(({ identifier }) => identifier)]) {
    variables.set(one as Identifier, variable);
  }
  if (isOnlyAssigned && writes.every(({ partial, writeExpr }) => !partial && isFresh(writeExpr as AnyNode | null))) {
    own.add(variable);
  }
}

/** `i++`, `i = 0`, `i += 2` or `i = list.length - 1`. */
function isCounting({ writeExpr, partial }: Reference): boolean {
  const value = writeExpr as AnyNode | null;
  if (!value || partial) return !value;
  return value.type === 'Literal' ? typeof value.value === 'number' : 'operator' in value && value.operator === '-';
}

/** Whether an expression makes a new array or object, which nothing else holds. */
export function isFresh(value: AnyNode | null): boolean {
  if (value?.type === 'NewExpression') return value.arguments.length === 0;
  if (value?.type !== 'CallExpression') return /^(Array|Object)Expression$/.test(value?.type ?? '');
  return value.callee.type === 'MemberExpression' && COPIES.has(nameOf(value.callee) ?? '');
}
