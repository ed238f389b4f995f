import { getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { idOfType, membersOf, NULL_TYPE, type RecordType, TRUNCATED_TYPE, type Type } from './types.js';

export interface Assignability {
  /** Whether some value of one type, other than null, may be a value of another. */
  fits: (source: Type, sink: Type) => boolean;
  /** Whether two types fit only because a part of them was too large or too deeply nested to compare. */
  isAssumed: (source: Type, sink: Type) => boolean;
  /** Whether any comparison so far was skipped because its types were too large or too deeply nested. */
  hasAssumptions: () => boolean;
  /** The name of the first field that makes one record unassignable to another. */
  mismatchedField: (source: RecordType, sink: RecordType) => string | undefined;
}

/**
 * Compares types as cwltool does (checker.py, can_assign_src_to_sink): a type that is given by name is assignable only
 * to itself, and no primitive is assignable to another, not even `int` to `long`. Other records are compared by their
 * fields and enums by their symbols. Results are cached for each pair of types.
 */
export function assignability(): Assignability {
  const cache = new Map<Type, Map<Type, boolean>>();

  /**
   * The sinks that each source is assumed to fit. `assumptions` counts the results that have relied on an assumption.
   */
  const assumed = new Map<Type, Set<Type>>();
  let assumptions = 0;
  const isAssumed = (source: Type, sink: Type): boolean => assumed.get(source)?.has(sink) ?? false;

  function fits(source: Type, sink: Type, depth: number): boolean {
    if (source === sink && source !== TRUNCATED_TYPE) return true;
    const results = getOrCompute(cache, source, () => new Map<Type, boolean>());
    const cached = results.get(sink);
    if (isAssumed(source, sink)) assumptions++;
    if (cached !== undefined) return cached;
    // Recursive types are assumed to fit while they are being compared.
    results.set(sink, true);
    const values = membersOf(source).filter(({ kind }) => kind !== 'null');
    const before = assumptions;
    // Every member of one union is compared with every member of the other.
    const isTooLarge =
      values.length * membersOf(sink).length > LIMITS.typeComparisons ||
      depth > LIMITS.nesting ||
      values.includes(TRUNCATED_TYPE) ||
      membersOf(sink).includes(TRUNCATED_TYPE);
    if (isTooLarge) assumptions++;
    const result =
      isTooLarge ||
      (values.length > 0 ? values : [NULL_TYPE]).some((value) =>
        membersOf(sink).some((member) => memberFits(value, member, depth + 1)),
      );
    if (result && assumptions > before) getOrCompute(assumed, source, () => new Set()).add(sink);
    results.set(sink, result);
    return result;
  }

  function memberFits(source: Type, sink: Type, depth: number): boolean {
    if (acceptsAnything(source) || acceptsAnything(sink)) return true;
    if (source.kind === 'array' && sink.kind === 'array') return fits(source.items, sink.items, depth);
    if (idOfType(source) !== idOfType(sink)) return false;
    if (source.kind === 'enum' && sink.kind === 'enum') {
      return [...source.symbols].some((symbol) => sink.symbols.has(symbol));
    }
    if (source.kind !== 'record' || sink.kind !== 'record') return source.kind === sink.kind;
    return source.node === sink.node || firstMismatchedField(source, sink, depth) === undefined;
  }

  const fieldCache = new Map<RecordType, Map<RecordType, string | undefined>>();

  function firstMismatchedField(source: RecordType, sink: RecordType, depth: number): string | undefined {
    return getOrCompute(
      getOrCompute(fieldCache, source, () => new Map<RecordType, string | undefined>()),
      sink,
      () => {
        const given = source.fields();
        return [...sink.fields()].find(([name, type]) => !fits(given.get(name) ?? NULL_TYPE, type, depth))?.[0];
      },
    );
  }

  return {
    fits: (source, sink) => fits(source, sink, 0),
    isAssumed,
    hasAssumptions: () => assumptions > 0,
    mismatchedField: (source, sink) => firstMismatchedField(source, sink, 0),
  };
}

const acceptsAnything = ({ kind }: Type): boolean => kind === 'Any' || kind === 'unknown';
