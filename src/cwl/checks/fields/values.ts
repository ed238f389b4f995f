import {
  describeType,
  entryOf,
  isNull,
  isText,
  keyText,
  type Node,
  type Scalar,
  sourceOf,
  type Text,
} from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { classOf } from '../../model/data.js';
import { bareType } from '../../model/declared-types.js';
import type { MismatchOf } from '../../schema/validation-result.js';
import { allowsScalar } from '../../schema/scalars.js';
import type { AllowedTypes } from '../../schema/schema.js';
import { headSpan, quote } from '../shared.js';
import {
  invalidField,
  laterVersion,
  correctSpelling,
  describeInstance,
  versionFault,
  malformedDirective,
} from './faults.js';

const SCALARS = Object.entries({
  TypeName: 'a type',
  string: 'a string',
  boolean: 'true or false',
  float: 'a number',
  long: 'an integer',
  int: 'an integer',
});

/** Describes the allowed types of a field for a message. */
function describeAllowed({ scalars, symbols, records, items }: AllowedTypes, hasMapForm = false): string {
  const scalar = SCALARS.filter(([name]) => scalars.has(name) && !(name === 'long' && scalars.has('float')));
  const choices = [
    ...symbols,
    ...scalar.map(([, words]) => words),
    ...(scalars.has('Expression') && !scalars.has('string') ? ['an expression'] : []),
    ...(scalars.has('TypeName') || records.length === 0 ? [] : ['an object']),
    ...(scalars.has('TypeName') || !items ? [] : ['a list']),
    ...(items && hasMapForm ? ['a map'] : []),
  ];
  return choices.length > 2 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join(' or ');
}

/** Whether a value is an allowed scalar, or is a list or object where one is allowed. The contents are not checked. */
function hasAllowedKind(takes: AllowedTypes | undefined, value: Node): boolean {
  if (!takes) return false;
  if (value.kind === 'scalar') return allowsScalar(takes, value);
  return value.kind === 'list' ? takes.items !== undefined : takes.records.length > 0;
}

function describeValue(value: Node): string {
  if (isText(value)) return `the string ${quote(value.value)}`;
  if (value.kind === 'list') return 'a list';
  return value.kind === 'scalar' && value.value !== null
    ? `the ${typeof value.value} ${sourceOf(value)}`
    : describeType(value);
}

export function invalidValue(view: View, mismatch: MismatchOf<'value'>): Fault {
  const { slot, value, takes } = mismatch;
  const { holder, field, entry } = slot;
  const isItem = takes !== field.takes;
  const isEmpty = isNull(value) && (!isItem || value.start === value.end);
  const isWritten = value.kind === 'scalar' && !isEmpty && (isItem || value === entry.value);
  const fallbackSpan = isItem ? headSpan(value) : keyText(entry);
  const at = isWritten ? value : fallbackSpan;
  const detail = `value ${field.name}`;
  const name = entry === holder.member ? `The ${field.name} of ${describeInstance(view, holder)}` : `"${field.name}"`;
  const subject = isItem ? `An item of ${name.replace(/^The/, 'the')}` : name;

  const directive = value.kind === 'map' && value.entries[0] && malformedDirective(value.entries[0]);
  if (directive) return directive;
  if (isEmpty && !isItem) {
    let advice =
      field.required || entry === holder.member || ['source', 'outputSource'].includes(field.name)
        ? `give it ${describeAllowed(takes)}`
        : 'remove it';
    if (takes.items && takes.scalars.size === 0 && field.required) advice = 'write [] if it has none';
    return invalidField(at, detail, `${subject} is empty; ${advice}`);
  }
  const later = laterVersion(holder.versionInfo, (schema) => {
    const laterTypes = schema.get(holder.record.name)?.fields.get(field.name)?.takes;
    return hasAllowedKind(isItem ? laterTypes?.items : laterTypes, value);
  });
  if (later) {
    return versionFault(
      at,
      detail,
      `${subject} can be ${describeValue(value)} only from CWL ${later}`,
      holder.versionInfo,
    );
  }

  const { advice, suggestion } = adviceOn(mismatch);
  const message = `${subject} must be ${describeAllowed(takes, !!field.mapForm)}, not ${describeValue(value)}${advice ? `; ${advice}` : ''}`;
  const isLoneEntry = holder.record.name === 'InitialWorkDirRequirement' && !isItem && classOf(view, value);
  return invalidField(at, detail, message, { suggestion, idiom: isLoneEntry ? 'single-listing-entry' : undefined });
}

interface Advice {
  advice?: string;
  suggestion?: string | undefined;
}

function adviceOn({ slot, value, takes }: MismatchOf<'value'>): Advice {
  const takesText = takes.scalars.has('string') || takes.scalars.has('TypeName');
  if (value.kind === 'scalar' && takes.symbols.length > 0) {
    return { suggestion: correctSpelling(String(value.value), takes.symbols)?.name };
  }
  if (isText(value) && takes.scalars.has('Expression') && /^\$\s+[({]/.test(value.value)) {
    return { advice: 'remove the space after the $' };
  }
  if (isText(value) && slot.field.name === 'listing') {
    return { advice: `to stage that file, write {class: File, location: ${quote(value.value)}}` };
  }
  if (value.kind === 'scalar' && slot.entry === slot.holder.member && slot.field.name === 'source') {
    return { advice: `to give a value, write {default: ${sourceOf(value)}}` };
  }
  if (
    value.kind !== 'map' &&
    !isNull(value) &&
    slot.field.name === 'valueFrom' &&
    slot.holder.record.name === 'WorkflowStepInput'
  ) {
    return { advice: 'a valueFrom gives text, so to give this value, write it as the default' };
  }
  if (value.kind === 'scalar' && !isText(value) && takesText) {
    const canBeQuoted = takes.scalars.has('string') ? value.start < value.end : isNull(value);
    return canBeQuoted ? { advice: 'put it in quotes', suggestion: `"${sourceOf(value) || 'null'}"` } : {};
  }
  if (value.kind === 'map' && slot.field.name === 'out') return { advice: 'it has no map form' };
  if (hasAllowedKind(takes.items, value)) return { advice: 'put it in [ ], or on a line of its own after "- "' };
  if (value.kind === 'map' && takesText && !entryOf(value, 'class')) {
    return { advice: 'if it is text with a colon or braces, put it in quotes' };
  }
  const intended = isText(value) ? parseAsScalar(value) : undefined;
  if (
    !intended ||
    !allowsScalar(takes, intended) ||
    (typeof intended.value === 'boolean') !== takes.scalars.has('boolean')
  ) {
    return {};
  }
  const suggestion = String(intended.value);
  return isText(value) && suggestion === value.value ? { advice: 'remove the quotes', suggestion } : { suggestion };
}

/** The number or boolean that a string was probably meant to be. */
function parseAsScalar(text: Text): Scalar | undefined {
  const { value } = text;
  const bare = { ...text, doc: { ...text.doc, text: value }, start: 0, end: value.length };
  if (/^-?\d+(\.\d+)?$/.test(value)) return { ...bare, value: Number(value) };
  const isTrue = /^(true?|y|yes|on)$/i.test(value);
  return isTrue || /^(false?|n|no|off)$/i.test(value) ? { ...bare, value: isTrue } : undefined;
}

const CONTENT_FIELD_BY_TYPE: Record<string, string> = { array: 'items', enum: 'symbols', record: 'fields' };

export function invalidTypeName({ slot, name, flaw }: MismatchOf<'type-name'>): Fault {
  const bare = bareType(name.value);
  const fault = (message: string): Fault => invalidField(name, `type ${flaw}`, message);
  if (flaw === 'bare') {
    return fault(
      `"${bare}" is not a type by itself; nest it with its ${CONTENT_FIELD_BY_TYPE[bare]}, as in "${slot.field.name}: {type: ${bare}, ${CONTENT_FIELD_BY_TYPE[bare]}: …}"`,
    );
  }
  if (flaw === 'stream') {
    const side = bare === 'stdin' ? 'input' : 'output';
    return fault(`"${bare}" can only be the whole type of a CommandLineTool's ${side}; use File here`);
  }
  const longForm = name.value.replace(/\?$/, '').endsWith('[]') ? '{type: array, items: …}' : `["null", …]`;
  return fault(
    slot.field.name === 'items'
      ? `The shorthand in ${quote(name.value)} works in "type", but not in "items"; write it out as ${longForm}`
      : `The shorthand allows one [] and then one ?, so not ${quote(name.value)}; write it out as ${longForm}`,
  );
}
