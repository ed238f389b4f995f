import { getOrCompute, sole } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { formatList, closestMatch, truncateText } from '../../../base/words.js';
import { describeType, isNull, isText, type Node, sourceOf } from '../../../documents/nodes.js';
import { isOfType, isScalarType } from '../../../documents/scalar-types.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { shortName } from '../../../salad/fragments.js';
import { deref, entries, entry, items, textField } from '../../../salad/view.js';
import { classOf } from '../../model/data.js';
import { termOf } from '../../model/structure.js';
import { membersOf, printType, type RecordType, takesNull, TRUNCATED_TYPE, type Type } from '../../model/types.js';

/** The part of a value that does not match its type. `description` completes the sentence "this value …". */
export interface ValueMismatch {
  at: Node;
  /** The path from the value to the mismatch, such as "", ".reads" or, for an item of a list, "[]". */
  path: string;
  description: string;
  suggestion?: string | undefined;
}

const COMPUTED_FIELDS = [
  'location',
  'path',
  'basename',
  'dirname',
  'nameroot',
  'nameext',
  'size',
  'checksum',
  'listing',
];

export type FindMismatch = (value: Node, type: Type) => ValueMismatch | undefined;

/** The notice for a value that `mismatchFinder` checked only in part. */
export const nestingNotice = (at: Node): Fault => ({
  rule: 'unchecked',
  reason: 'budget',
  at,
  detail: 'nesting',
  message: 'This value was checked only in part: it or its type is nested too deeply',
});

/**
 * Returns a function that checks a value against a type. A node that is used many times is checked once. Each list or
 * object whose check stopped at `LIMITS.nesting` is added to `truncated`.
 */
export function mismatchFinder(view: View, truncated = new Set<Node>()): FindMismatch {
  let truncations = 0;
  const cache = new Map<Node, Map<Type, ValueMismatch | undefined>>();

  function find(value: Node, type: Type, depth: number): ValueMismatch | undefined {
    const isTooDeep = depth > LIMITS.nesting || membersOf(type).includes(TRUNCATED_TYPE);
    if (isTooDeep || truncated.has(value)) truncations++;
    if (isTooDeep) return undefined;
    if (value.kind === 'scalar') return checkUnion(value, type, depth);
    const results = getOrCompute(cache, value, () => new Map<Type, ValueMismatch | undefined>());
    if (results.has(type) || !entries(view, value).complete) return results.get(type);
    // A provisional result, which ends the recursion if the value contains itself.
    results.set(type, undefined);
    const before = truncations;
    const mismatch = checkUnion(value, type, depth + 1);
    if (truncations > before) truncated.add(value);
    results.set(type, mismatch);
    return mismatch;
  }

  function checkUnion(value: Node, type: Type, depth: number): ValueMismatch | undefined {
    const sameShape = membersOf(type).filter((member) => hasShapeOf(view, value, member));
    const mismatches = sameShape.map((member) => checkMember(value, member, depth));
    if (mismatches.includes(undefined)) return checkHasLocationOrContent(view, value);
    if (isText(value) && /^(null|None)$/.test(value.value) && takesNull(type)) {
      return {
        at: value,
        path: '',
        description: `is ${describeValue(view, value)}; for no value, write null without quotes`,
      };
    }
    return (
      sole(mismatches) ?? {
        at: value,
        path: '',
        description: `is ${describeValue(view, value)}, ${describeOutOfRange(value, type) ?? `not ${printType(type)}${adviceFor(view, value, type)}`}`,
      }
    );
  }

  function checkMember(value: Node, type: Type, depth: number): ValueMismatch | undefined {
    if (type.kind === 'record') return checkRecord(value, type, depth);
    if (type.kind === 'enum' && isText(value) && !type.symbols.has(shortName(value.value))) {
      const symbols = type.symbols.size > LIMITS.spellingCandidates ? [] : [...type.symbols];
      const description = `is ${describeValue(view, value)}, which is no symbol of its enum${symbols.length > 0 ? `: ${formatList(symbols)}` : ''}`;
      return { at: value, path: '', description, suggestion: closestMatch(value.value, symbols) };
    }
    if (type.kind !== 'array') return undefined;
    for (const item of items(view, value).members) {
      const mismatch = find(item, type.items, depth);
      if (mismatch) return mismatch.at === item && !mismatch.path ? { ...mismatch, path: '[]' } : mismatch;
    }
    return undefined;
  }

  function checkRecord(value: Node, type: RecordType, depth: number): ValueMismatch | undefined {
    // A runner fills in the other fields of a File or Directory, which may then pass for a record.
    const isFilledIn = classOf(view, value) !== undefined;
    for (const [name, fieldType] of type.fields()) {
      const written = entry(view, value, name)?.value;
      if (!written && !takesNull(fieldType) && !(isFilledIn && COMPUTED_FIELDS.includes(name))) {
        return { at: value, path: '', description: `has no field "${name}", which ${printType(type)} needs` };
      }
      const fieldValue = deref(view, written);
      const mismatch = fieldValue && find(fieldValue, fieldType, depth);
      if (mismatch) return { ...mismatch, path: `.${name}${mismatch.path}`.slice(0, 200) };
    }
    return undefined;
  }

  return (value, type) => find(value, type, 0);
}

/** A runner refuses a File or Directory that has neither a location nor contents, whatever the declared type. */
function checkHasLocationOrContent(view: View, value: Node): ValueMismatch | undefined {
  const name = value.kind === 'map' && classOf(view, value);
  if (!name) return undefined;
  const content = name === 'File' ? 'contents' : 'listing';
  const written = ['location', 'path', content].flatMap((key) => entry(view, value, key)?.value ?? []);
  if (!written.every(isNull)) return undefined;
  return { at: value, path: '', description: `is a ${name} with no location, path or ${content}` };
}

/** Whether a value matches a type at the top level, without regard to its items, fields or enum symbols. */
function hasShapeOf(view: View, value: Node, { kind }: Type): boolean {
  if (kind === 'unknown') return true;
  if (kind === 'Any' || kind === 'null') return isNull(value) === (kind === 'null');
  if (value.kind === 'list') return kind === 'array';
  if (value.kind === 'map') return kind === 'record' || kind === termOf(textField(view, value, 'class') ?? '');
  if (kind === 'enum') return isText(value);
  return isScalarType(kind) && isOfType(value, kind);
}

/** Describes an integer that is out of range for the type. Undefined for any other value. */
function describeOutOfRange(value: Node, type: Type): string | undefined {
  if (value.kind !== 'scalar' || !/^[-+]?\d[\d_]*$/.test(sourceOf(value))) return undefined;
  const kinds = membersOf(type).map(({ kind }) => kind);
  const widest = (['long', 'int'] as const).find((kind) => kinds.includes(kind));
  const size = sourceOf(value).startsWith('-') ? 'small' : 'large';
  return widest && `which is too ${size} for ${widest}; make the type ${isOfType(value, 'long') ? 'long' : 'double'}`;
}

function describeValue(view: View, value: Node): string {
  if (isText(value)) return `the string "${truncateText(value.value.replace(/\s*\n\s*/g, ' '), 60)}"`;
  if (value.kind === 'scalar') return isNull(value) ? 'null' : `the ${typeof value.value} ${sourceOf(value)}`;
  const name = textField(view, value, 'class');
  if (name === 'File' || name === 'Directory') return `a ${name}`;
  return name === undefined ? describeType(value) : `an object of the class "${truncateText(name, 60)}"`;
}

/** How to write a File or Directory for which a string was given. Only a path is offered as a location. */
function adviceForString(text: string, kind: 'File' | 'Directory'): string {
  const isPath = !/\s/.test(text) || (!text.includes('\n') && /^[.~]{0,2}\/|\S\.[a-z]\w*$/i.test(text));
  if (!isPath) return kind === 'File' ? '; for a File with this text, write {class: File, contents: …}' : '';
  const location = /^[\w./~][\w./~:@%+=-]*$/.test(text) ? text : JSON.stringify(text);
  return `; write {class: ${kind}, location: ${text === '' || text.length > 60 ? '…' : location}}`;
}

function adviceFor(view: View, value: Node, type: Type): string {
  const members = membersOf(type);
  const kinds = members.map(({ kind }) => kind);
  const data = kinds.find((kind) => kind === 'File' || kind === 'Directory');
  if (data && isText(value)) return adviceForString(value.value, data);
  if (data && value.kind === 'map' && !classOf(view, value)) {
    if (!entry(view, value, 'class')) return `; add class: ${data}`;
    const written = textField(view, value, 'class')?.toLowerCase();
    return `; write class: ${kinds.find((kind) => kind.toLowerCase() === written) ?? data}`;
  }
  if (
    members.some(
      (member) => member.kind === 'array' && membersOf(member.items).some((item) => hasShapeOf(view, value, item)),
    )
  ) {
    return '; put it in a list';
  }
  if (value.kind !== 'scalar' || isNull(value)) return '';
  if (!isText(value)) return kinds.includes('string') || kinds.includes('enum') ? '; put it in quotes' : '';
  if (kinds.includes('boolean') && /^(true|false|yes|no|on|off)$/i.test(value.value)) {
    return '; write true or false, without quotes';
  }
  const isNumber = /^-?\d+(\.\d+)?$/.test(value.value) && kinds.some((kind) => /^(int|long|float|double)$/.test(kind));
  return isNumber ? '; remove the quotes' : '';
}
