import { distance } from 'fastest-levenshtein';
import { nearest } from '../../../base/words.js';
import { type Entry, keyText, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { shortName } from '../../../salad/fragments.js';
import { textField } from '../../../salad/view.js';
import type { Edition, Place } from '../../schema/reading.js';
import { type Version, VERSIONS } from '../../schema/records.js';
import { isLater, type Schema, schemaOf } from '../../schema/schema.js';
import { quote } from '../shared.js';

/** `detail` names the problem and the field but not the record, which a change of version or class may swap. */
export const invalid = (at: Span, detail: string, message: string, more?: Partial<Fault>): Fault => ({
  rule: 'invalid-field',
  at,
  detail,
  message: message.charAt(0).toUpperCase() + message.slice(1),
  ...more,
});

/** The `detail` of an unknown field. SARIF fingerprints are made from it, so its value must stay. */
export const UNKNOWN_FIELD = 'stray';

/** Such as `tool input "reads"`, `the inputBinding of tool input "reads"` or `this Workflow`. */
export function subjectOf(view: View, { node, record, member, slot }: Place): string {
  const noun = record.noun.replace(/^an? /, '');
  const key = slot?.field.mapForm?.key;
  if (key === 'class') return noun;
  const id = member?.key ?? (key && textField(view, node, key));
  if (id) return `${noun} ${quote(shortName(id))}`;
  return slot?.field.name.endsWith('Binding')
    ? `the ${slot.field.name} of ${subjectOf(view, slot.holder)}`
    : `this ${noun}`;
}

/** The name that a word misspells, unless two are equally near. `isSure` when no other is near at all. */
export function respelling(word: string, names: Iterable<string>): { name: string; isSure: boolean } | undefined {
  const [best, second] = [...names]
    .filter((name) => nearest(word, [name]) ?? name.slice(0, -1) === word)
    .map((name) => ({ name, apart: distance(word.toLowerCase(), name.toLowerCase()) }))
    // Two edits turn a short word into any other, unless they only swap its letters.
    .filter(({ name, apart }) => apart < 2 || word.length > 5 || sorted(name) === sorted(word))
    .sort((a, b) => a.apart - b.apart);
  return best && best.apart !== second?.apart ? { name: best.name, isSure: !second } : undefined;
}

const sorted = (word: string): string => [...word].sort().join('');

/** The first version after some edition's in which something holds. */
export const laterVersion = ({ version }: Edition, holds: (schema: Schema) => unknown): Version | undefined =>
  VERSIONS.find((other) => isLater(other, version) && holds(schemaOf(other)));

/** A fault that another version would not have. An imported file has the version of its importer. */
export function versionFault(at: Span, detail: string, says: string, { version, stated }: Edition): Fault {
  const whose = stated.doc === at.doc ? 'this document' : `${stated.doc.name}, which imports it,`;
  return invalid(at, detail, `${says}, but ${whose} is ${version}`, {
    related: [{ at: stated, message: 'the version is set here' }],
  });
}

const DIRECTIVES = ['$import', '$include', '$mixin', '$namespaces', '$schemas', '$graph'];

export function miswrittenDirective(entry: Entry): Fault | undefined {
  const { key } = entry;
  const fault = (why: string, suggestion: string): Fault =>
    invalid(keyText(entry), UNKNOWN_FIELD, `${quote(key)} is ${why}`, { suggestion });
  if (DIRECTIVES.includes(`$${key}`)) {
    return fault('not a field; the directive is written with a dollar sign', `$${key}`);
  }
  const near = key.startsWith('$') && !DIRECTIVES.includes(key) && respelling(key, DIRECTIVES);
  return near ? fault('not a directive', near.name) : undefined;
}
