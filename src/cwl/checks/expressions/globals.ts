import { groupBy, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { formatList, closestMatch } from '../../../base/words.js';
import type { Idiom } from '../../../findings/runners.js';
import type { Library } from '../../expressions/code.js';
import { isPredefined, CONTEXT_VARIABLES } from '../../expressions/globals.js';
import type { Script, ScriptError, GlobalReference } from '../../expressions/usage.js';

/**
 * Whether nothing defines a global. A library's undeclared assignment is reported at the assignment, and not at each
 * read.
 */
export function isUndefined({ name, action }: GlobalReference, { parts, isOpen }: Library): boolean {
  const defines = (script: Script): boolean =>
    script.defines.has(name) || (action !== 'assigns to' && script.assignedOnLoad.has(name));
  return !isOpen && !isPredefined(name) && !parts.some(({ script }) => defines(script));
}

/** The idiom under which an undefined name works: without strict mode, an assignment creates an undeclared variable. */
export function idiomOf(
  { name }: GlobalReference,
  { parts }: Library,
  expressions: (Script | ScriptError)[],
): Idiom | undefined {
  const scripts = [...expressions, ...parts.map(({ script }) => script)];
  const isAssigned = scripts.some((script) => script.state === 'read' && script.assignedAnywhere.has(name));
  return isAssigned ? 'undeclared-assignment' : undefined;
}

const LITERALS = new Map(Object.entries({ none: 'null', null: 'null', true: 'true', false: 'false' }));

export function nearestGlobal({ name, action }: GlobalReference, { parts }: Library): string | undefined {
  if (action === 'assigns to') return undefined;
  const literal = LITERALS.get(name.toLowerCase());
  if (literal) return literal;
  const defined = parts.flatMap(({ script }) =>
    script.defines.size > LIMITS.spellingCandidates ? [] : [...script.defines.keys()],
  );
  return closestMatch(name, [...defined, ...CONTEXT_VARIABLES, 'Math', 'JSON', 'parseInt', 'parseFloat']);
}

/**
 * A reference to an undefined global. For an assignment, `names` lists all the undeclared variables that are assigned.
 */
export interface UndefinedReference extends GlobalReference {
  names: string[];
}

/** Describes a reference to an undefined global. Completes the sentence "the expression …". */
export function describeUndefined({ name, names, action }: UndefinedReference): string {
  if (action !== 'assigns to') return `${action === 'calls' ? action : 'reads'} "${name}", which nothing defines`;
  const quotedNames = formatList(
    names.map((assigned) => `"${assigned}"`),
    LIMITS.undeclaredNamesListed,
  );
  return `assigns to ${quotedNames}, which nothing declares; CWL runs in strict mode, so declare ${names.length > 1 ? 'them' : 'it'} with var`;
}

/** Selects one reference for each name, preferring an assignment to a read, and merges all assignments into one. */
export function groupUndefined(uses: GlobalReference[]): UndefinedReference[] {
  const rank = ({ action, kind }: GlobalReference): number =>
    Number(kind === 'throw') * 2 + Number(action !== 'assigns to');
  const firsts = uniqueBy(
    uses.toSorted((a, b) => rank(a) - rank(b)),
    ({ name }) => name,
  );
  const groups = groupBy(firsts, (use) => (rank(use) === 0 ? '' : use.name));
  return [...groups.values()]
    .slice(0, LIMITS.undefinedNamesPerExpression)
    .flatMap((group) => group.slice(0, 1).map((use) => ({ ...use, names: group.map(({ name }) => name) })));
}
