import { distance } from 'fastest-levenshtein';
import { closestMatch } from '../../../base/words.js';
import { type Entry, keyText, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { shortName } from '../../../salad/fragments.js';
import { textField } from '../../../salad/view.js';
import type { VersionInfo, RecordInstance } from '../../schema/validation-result.js';
import { type Version, VERSIONS } from '../../schema/records.js';
import { isLater, type Schema, schemaOf } from '../../schema/schema.js';
import { quote } from '../shared.js';

/**
 * An `invalid-field` fault. `detail` names the problem and the field but not the record, so that the fault keeps its
 * identity when the version or class changes.
 */
export const invalidField = (at: Span, detail: string, message: string, extra?: Partial<Fault>): Fault => ({
  rule: 'invalid-field',
  at,
  detail,
  message: message.charAt(0).toUpperCase() + message.slice(1),
  ...extra,
});

/** The `detail` of an unknown field. SARIF fingerprints include the detail, so this string must not change. */
export const UNKNOWN_FIELD = 'stray';

/**
 * Describes an object for a message, such as `tool input "reads"`, `the inputBinding of tool input "reads"` or `this
 * Workflow`.
 */
export function describeInstance(view: View, { node, record, member, slot }: RecordInstance): string {
  const noun = record.noun.replace(/^an? /, '');
  const key = slot?.field.mapForm?.key;
  if (key === 'class') return noun;
  const id = member?.key ?? (key && textField(view, node, key));
  if (id) return `${noun} ${quote(shortName(id))}`;
  return slot?.field.name.endsWith('Binding')
    ? `the ${slot.field.name} of ${describeInstance(view, slot.holder)}`
    : `this ${noun}`;
}

/**
 * The name that a word most likely misspells, or undefined if there is a tie. `isUnambiguous` is true when no other
 * name is close.
 */
export function correctSpelling(
  word: string,
  names: Iterable<string>,
): { name: string; isUnambiguous: boolean } | undefined {
  const [best, second] = [...names]
    .filter((name) => closestMatch(word, [name]) ?? name.slice(0, -1) === word)
    .map((name) => ({ name, edits: distance(word.toLowerCase(), name.toLowerCase()) }))
    // Two edits can turn a short word into an unrelated word, so they count only if they reorder its letters.
    .filter(({ name, edits }) => edits < 2 || word.length > 5 || sortLetters(name) === sortLetters(word))
    .sort((a, b) => a.edits - b.edits);
  return best && best.edits !== second?.edits ? { name: best.name, isUnambiguous: !second } : undefined;
}

const sortLetters = (word: string): string => [...word].sort().join('');

/** The first CWL version after the given version whose schema satisfies a predicate. */
export const laterVersion = ({ version }: VersionInfo, predicate: (schema: Schema) => unknown): Version | undefined =>
  VERSIONS.find((other) => isLater(other, version) && predicate(schemaOf(other)));

/** A fault that would not occur in another CWL version. An imported file has the version of its importer. */
export function versionFault(
  at: Span,
  detail: string,
  description: string,
  { version, versionNode }: VersionInfo,
): Fault {
  const documentLabel = versionNode.doc === at.doc ? 'this document' : `${versionNode.doc.name}, which imports it,`;
  return invalidField(at, detail, `${description}, but ${documentLabel} is ${version}`, {
    related: [{ at: versionNode, message: 'the version is set here' }],
  });
}

const DIRECTIVES = ['$import', '$include', '$mixin', '$namespaces', '$schemas', '$graph'];

export function malformedDirective(entry: Entry): Fault | undefined {
  const { key } = entry;
  const fault = (problem: string, suggestion: string): Fault =>
    invalidField(keyText(entry), UNKNOWN_FIELD, `${quote(key)} is ${problem}`, { suggestion });
  if (DIRECTIVES.includes(`$${key}`)) {
    return fault('not a field; the directive is written with a dollar sign', `$${key}`);
  }
  const correction = key.startsWith('$') && !DIRECTIVES.includes(key) && correctSpelling(key, DIRECTIVES);
  return correction ? fault('not a directive', correction.name) : undefined;
}
