import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { numeral, shortened } from '../base/words.js';
import type { Definition } from '../cwl/model/declared-types.js';
import type { Model } from '../cwl/model/model.js';
import { labelOf, type Parameter, type Process, type Step, type StepInput } from '../cwl/model/process.js';
import { printType } from '../cwl/model/types.js';
import { helpOnField, helpOnRecord, specificationOf } from '../cwl/schema/help.js';
import type { Version } from '../cwl/schema/records.js';
import type { Field, RecordType, Takes } from '../cwl/schema/schema.js';
import { isText, type Node, type Text } from '../documents/nodes.js';
import { placeOf } from '../documents/positions.js';
import type { View } from '../references/analysis.js';
import { deref, entries, field, items, itemsOf } from '../salad/view.js';

/** What there is to say of something. All of it is plain text, and written by strangers. */
export interface Description {
  /** Lines in the manner of YAML. */
  facts: string[];
  /** What it is, and where. */
  caption: string;
  /** Its author's own words. */
  prose: string[];
  /** The URL of the specification's section on it. This alone is reflint's own, and is shown as a link. */
  specification?: string;
}

/** A value on one line, cut short if it is long. */
function inline(view: View, top: Node): string {
  let left = LIMITS.hoverValueLength;
  const print = (written: Node): string => {
    const node = deref(view, written);
    if (!node || left-- <= 0) return '…';
    if (node.kind === 'scalar') {
      const text = shortened(redact(String(node.value)), LIMITS.hoverValueLength);
      return !isText(node) || /^[a-z^./$][^\s,]*$/i.test(text) ? text : JSON.stringify(text);
    }
    if (node.kind === 'list') return `[${items(view, node).members.slice(0, left).map(print).join(', ')}]`;
    const some = entries(view, node).members.slice(0, left);
    return `{${some.map(({ key, value }) => `${key}: ${print(value)}`).join(', ')}}`;
  };
  return shortened(print(top), LIMITS.hoverValueLength);
}

function factsOf(view: View, node: Node | undefined, keys: string[]): string[] {
  return keys.flatMap((key) => {
    const value = field(view, node, key);
    return value ? `${key}: ${inline(view, value)}` : [];
  });
}

export function proseOf(view: View, node: Node | undefined): string[] {
  const textOf = (key: string): string =>
    itemsOf(view, node, key)
      .members.filter(isText)
      .slice(0, LIMITS.hoverMembers)
      .map(({ value }) => shortened(value.trim(), LIMITS.hoverDocLength))
      .join('\n');
  return [...new Set(['label', 'doc'].map(textOf))]
    .filter(Boolean)
    .map((text) => shortened(text, LIMITS.hoverDocLength));
}

function listing<Member>(heading: string, members: readonly Member[], line: (member: Member) => string): string[] {
  if (members.length === 0) return [];
  const rest =
    members.length > LIMITS.hoverMembers ? [`# and ${numeral(members.length - LIMITS.hoverMembers)} more`] : [];
  return [`${heading}:`, ...[...members.slice(0, LIMITS.hoverMembers).map(line), ...rest].map((text) => `  ${text}`)];
}

const signatureOf = ({ typeOf }: Model, parameter: Parameter): string =>
  `${parameter.name}: ${printType(typeOf(parameter))}`;

export function describeParameter(model: Model, parameter: Parameter): Description {
  const { node, process } = parameter;
  return {
    facts: [signatureOf(model, parameter), ...factsOf(model.view, node, ['default', 'secondaryFiles', 'format'])],
    caption: `${process.outputs.includes(parameter) ? 'Output' : 'Input'} of ${labelOf(process)}`,
    prose: proseOf(model.view, node),
  };
}

export function describeProcess(model: Model, process: Process): Description {
  const line = (parameter: Parameter): string =>
    [signatureOf(model, parameter), ...factsOf(model.view, parameter.node, ['default'])].join('  # ');
  return {
    facts: [...listing('inputs', process.inputs, line), ...listing('outputs', process.outputs, line)],
    caption: `${process.class}: ${labelOf(process)}`,
    prose: proseOf(model.view, process.node),
  };
}

export function describeStep(model: Model, step: Step): Description {
  const run = step.run && describeProcess(model, step.run);
  const own = proseOf(model.view, step.node);
  return {
    facts: [...factsOf(model.view, step.node, ['scatter', 'when']), ...(run?.facts ?? [])],
    caption: `Step "${step.name}"${step.run ? `, which runs ${labelOf(step.run)}` : ''}`,
    prose: own.length > 0 ? own : (run?.prose ?? []),
  };
}

export function describeStepInput({ view }: Model, step: Step, { name, node, links }: StepInput): Description {
  return {
    facts: [`${name}: ${links.map(({ at }) => at.value).join(', ')}`, ...factsOf(view, node, ['default', 'valueFrom'])],
    caption: `A value for the expressions of step "${step.name}"`,
    prose: proseOf(view, node),
  };
}

export function describeDefinition({ view, typeOf }: Model, { name, node, process }: Definition): Description {
  const type = typeOf({ name: '', origin: name, process, node: undefined, type: node, links: [] });
  const fields = type.kind === 'record' ? [...type.fields()] : [];
  return {
    facts: [
      ...factsOf(view, node, ['name', 'type', 'items', 'symbols']),
      ...listing('fields', fields, ([key, inner]) => `${key}: ${printType(inner)}`),
    ],
    caption: `Type in ${node.doc.name}`,
    prose: proseOf(view, node),
  };
}

export function describeFunction({ doc, start, end, value }: Text): Description {
  const parameters = /^\s*(?:=\s*function\s*)?(\([^()\n]*\))/.exec(
    doc.text.slice(end, end + LIMITS.hoverValueLength),
  )?.[1];
  return { facts: [value + (parameters ?? '')], caption: `Declared at ${placeOf(doc, start)}`, prose: [] };
}

/** What a field takes, in a few words. */
export function summaryOf({ scalars, symbols, records, items }: Takes): string {
  const words = [...scalars].filter((word) => word !== 'null').map((word) => word.replace('TypeName', 'type'));
  const object = records.length > 1 ? 'object' : records[0]?.name;
  const own = [...words, ...symbols, ...(object && !scalars.has('TypeName') ? [object] : [])];
  const inner = items && summaryOf(items);
  if (inner === undefined) return own.join(' | ');
  return inner === own.join(' | ') ? `${inner}, or a list` : [...own, `list of ${inner}`].join(' | ');
}

export const describeField = (record: RecordType, { name, takes, required }: Field, version: Version): Description => ({
  facts: [`${name}: ${summaryOf(takes)}${required ? '  # required' : ''}`],
  caption: helpOnField(record.name, name) ?? '',
  prose: [],
  specification: specificationOf(record.name, version),
});

export const describeRecord = ({ name }: RecordType, version: Version): Description => ({
  facts: [`class: ${name}`],
  caption: helpOnRecord(name) ?? '',
  prose: [],
  specification: specificationOf(name, version),
});
