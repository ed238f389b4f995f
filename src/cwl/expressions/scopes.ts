import type { AnyNode, Identifier, Program } from 'acorn';
import { analyze, type Reference, type Variable as Scoped } from 'eslint-scope';
import { COPYING_METHODS, propertyName } from './syntax.js';
import type { Script, SyntaxTree, LocalVariable } from './usage.js';

/** The variables of a script, with each identifier resolved. */
export interface Scopes {
  variables: SyntaxTree['variables'];
  /** The free identifiers, which no enclosing function declares, with the kind of access to each. */
  free: Map<unknown, 'read' | 'write' | 'update'>;
  /** The variables that are only ever assigned a newly created array or object. */
  freshVariables: Set<LocalVariable>;
  declarations: Script['declarations'];
}

export function scopesOf(program: Program): Scopes {
  const options = { ecmaVersion: 2022, optimistic: true, ignoreEval: true, fallback: 'iteration' } as const;
  const scopes: Scopes = { variables: new Map(), free: new Map(), freshVariables: new Set(), declarations: new Map() };
  for (const { type, variables, references } of analyze(program as Parameters<typeof analyze>[0], options).scopes) {
    for (const reference of references) {
      if (reference.resolved && reference.resolved.scope.type !== 'global') continue;
      scopes.free.set(
        reference.identifier,
        reference.isReadOnly() ? 'read' : reference.isWriteOnly() ? 'write' : 'update',
      );
    }
    for (const scoped of variables) {
      const { name, identifiers } = scoped;
      const [start, end] = identifiers.at(-1)?.range ?? [0, 0];
      if (type === 'global') scopes.declarations.set(name, { name, start, end });
      else addVariable(scopes, scoped);
    }
  }
  // `eval` may assign to any variable.
  if ([...scopes.free.keys()].some((node) => (node as Identifier).name === 'eval')) {
    for (const variable of scopes.variables.values()) variable.isAssignedOnce = false;
  }
  return scopes;
}

function addVariable({ variables, freshVariables }: Scopes, { defs, identifiers, references }: Scoped): void {
  const writes = references.filter((item) => item.isWrite());
  const valueCount = writes.length + defs.filter(({ type }) => type !== 'Variable').length;
  const isOnlyAssigned = valueCount === writes.length;
  const isLoopCounter = isOnlyAssigned && writes.length > 0 && writes.every(isCounterWrite);
  const variable: LocalVariable = {
    id: variables.size,
    isAssignedOnce: valueCount === 1,
    isMutated: false,
    isLoopCounter,
    assignedKeys: [],
  };
  for (const item of [...identifiers, ...references.map(({ identifier }) => identifier)]) {
    variables.set(item as Identifier, variable);
  }
  if (isOnlyAssigned && writes.every(({ partial, writeExpr }) => !partial && isFresh(writeExpr as AnyNode | null))) {
    freshVariables.add(variable);
  }
}

/** Whether a write looks like that of a loop counter: `i++`, `i = 0`, `i += 2` or `i = list.length - 1`. */
function isCounterWrite({ writeExpr, partial }: Reference): boolean {
  const value = writeExpr as AnyNode | null;
  if (!value || partial) return !value;
  return value.type === 'Literal' ? typeof value.value === 'number' : 'operator' in value && value.operator === '-';
}

/** Whether an expression creates a new array or object, which therefore has no alias. */
export function isFresh(value: AnyNode | null): boolean {
  if (value?.type === 'NewExpression') return value.arguments.length === 0;
  if (value?.type !== 'CallExpression') return /^(Array|Object)Expression$/.test(value?.type ?? '');
  return value.callee.type === 'MemberExpression' && COPYING_METHODS.has(propertyName(value.callee) ?? '');
}
