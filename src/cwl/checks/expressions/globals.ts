import { groupBy, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { listed, nearest } from '../../../base/words.js';
import type { Idiom } from '../../../findings/runners.js';
import type { Library } from '../../expressions/code.js';
import { isGiven, ROOTS } from '../../expressions/globals.js';
import type { Script, Unread, Use } from '../../expressions/uses.js';

/** A name that a library assigns without declaring it is reported there, and not again where it is read. */
export function isUndefined({ name, action }: Use, { parts, open }: Library): boolean {
  const has = (script: Script): boolean =>
    script.defines.has(name) || (action !== 'assigns to' && script.assigned.has(name));
  return !open && !isGiven(name) && !parts.some(({ script }) => has(script));
}

/** Outside strict mode, assigning to an undeclared variable creates it, and later reads find it. */
export function idiomOf({ name }: Use, { parts }: Library, expressions: (Script | Unread)[]): Idiom | undefined {
  const scripts = [...expressions, ...parts.map(({ script }) => script)];
  const isAssigned = scripts.some((script) => script.state === 'read' && script.assignedAnywhere.has(name));
  return isAssigned ? 'undeclared-assignment' : undefined;
}

const LITERALS = new Map(Object.entries({ none: 'null', null: 'null', true: 'true', false: 'false' }));

export function nearestGlobal({ name, action }: Use, { parts }: Library): string | undefined {
  if (action === 'assigns to') return undefined;
  const literal = LITERALS.get(name.toLowerCase());
  if (literal) return literal;
  const defined = parts.flatMap(({ script }) =>
    script.defines.size > LIMITS.spellingCandidates ? [] : [...script.defines.keys()],
  );
  return nearest(name, [...defined, ...ROOTS, 'Math', 'JSON', 'parseInt', 'parseFloat']);
}

/** A use of an undefined name. An assignment speaks for all that lack their declarations. */
export interface Undefined extends Use {
  names: string[];
}

/** Completes "the expression …". */
export function undefinedUse({ name, names, action }: Undefined): string {
  if (action !== 'assigns to') return `${action === 'calls' ? action : 'reads'} "${name}", which nothing defines`;
  const all = listed(
    names.map((one) => `"${one}"`),
    LIMITS.undeclaredNamesListed,
  );
  return `assigns to ${all}, which nothing declares; CWL runs in strict mode, so declare ${names.length > 1 ? 'them' : 'it'} with var`;
}

/** Each name once. Where one is both assigned and read, the assignment is what lacks its declaration. */
export function toReport(uses: Use[]): Undefined[] {
  const rank = ({ action, manner }: Use): number => Number(manner === 'throw') * 2 + Number(action !== 'assigns to');
  const firsts = uniqueBy(
    uses.toSorted((a, b) => rank(a) - rank(b)),
    ({ name }) => name,
  );
  const groups = groupBy(firsts, (use) => (rank(use) === 0 ? '' : use.name));
  return [...groups.values()]
    .slice(0, LIMITS.undefinedNamesPerExpression)
    .flatMap((group) => group.slice(0, 1).map((use) => ({ ...use, names: group.map(({ name }) => name) })));
}
