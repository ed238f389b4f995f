import { LIMITS } from '../base/limits.js';
import { redact } from '../base/secrets.js';
import { formatNumber, truncateText } from '../base/words.js';
import type { Definition } from '../cwl/model/declared-types.js';
import type { Model } from '../cwl/model/model.js';
import { labelOf, type Parameter, type Process, type Step, type StepInput } from '../cwl/model/process.js';
import { printType } from '../cwl/model/types.js';
import { helpOnField, helpOnRecord, specificationOf } from '../cwl/schema/help.js';
import type { Version } from '../cwl/schema/records.js';
import type { Field, RecordType, AllowedTypes } from '../cwl/schema/schema.js';
import { isText, type Node, type Text } from '../documents/nodes.js';
import { fileAndLine } from '../documents/positions.js';
import type { View } from '../references/analysis.js';
import { deref, entries, field, items, itemsOf } from '../salad/view.js';

/**
 * The content of a hover or of a completion's documentation. The fields are untrusted plain text, and must be escaped.
 */
export interface Description {
  /** Lines that are shown as a YAML code block. */
  codeLines: string[];
  /**
   * One line on the described element: its kind and where it is declared or, for a CWL field or class, its help text.
   */
  caption: string;
  /** The `label` and `doc` of the described element. */
  documentation: string[];
  /** The URL of the relevant section of the specification. It is the only trusted field, and is shown as a link. */
  specification?: string;
}

/** A value on one line, cut short if it is long. */
function printInline(view: View, root: Node): string {
  let remaining = LIMITS.hoverValueLength;
  const print = (source: Node): string => {
    const node = deref(view, source);
    if (!node || remaining-- <= 0) return '…';
    if (node.kind === 'scalar') {
      const text = truncateText(redact(String(node.value)), LIMITS.hoverValueLength);
      return !isText(node) || /^[a-z^./$][^\s,]*$/i.test(text) ? text : JSON.stringify(text);
    }
    if (node.kind === 'list') return `[${items(view, node).members.slice(0, remaining).map(print).join(', ')}]`;
    const members = entries(view, node).members.slice(0, remaining);
    return `{${members.map(({ key, value }) => `${key}: ${print(value)}`).join(', ')}}`;
  };
  return truncateText(print(root), LIMITS.hoverValueLength);
}

function fieldLines(view: View, node: Node | undefined, keys: string[]): string[] {
  return keys.flatMap((key) => {
    const value = field(view, node, key);
    return value ? `${key}: ${printInline(view, value)}` : [];
  });
}

export function documentationOf(view: View, node: Node | undefined): string[] {
  const textOf = (key: string): string =>
    itemsOf(view, node, key)
      .members.filter(isText)
      .slice(0, LIMITS.hoverMembers)
      .map(({ value }) => truncateText(value.trim(), LIMITS.hoverDocLength))
      .join('\n');
  return [...new Set(['label', 'doc'].map(textOf))]
    .filter(Boolean)
    .map((text) => truncateText(text, LIMITS.hoverDocLength));
}

function listLines<Member>(heading: string, members: readonly Member[], line: (member: Member) => string): string[] {
  if (members.length === 0) return [];
  const rest =
    members.length > LIMITS.hoverMembers ? [`# and ${formatNumber(members.length - LIMITS.hoverMembers)} more`] : [];
  return [`${heading}:`, ...[...members.slice(0, LIMITS.hoverMembers).map(line), ...rest].map((text) => `  ${text}`)];
}

const signatureOf = ({ typeOf }: Model, parameter: Parameter): string =>
  `${parameter.name}: ${printType(typeOf(parameter))}`;

export function describeParameter(model: Model, parameter: Parameter): Description {
  const { node, process } = parameter;
  return {
    codeLines: [
      signatureOf(model, parameter),
      ...fieldLines(model.view, node, ['default', 'secondaryFiles', 'format']),
    ],
    caption: `${process.outputs.includes(parameter) ? 'Output' : 'Input'} of ${labelOf(process)}`,
    documentation: documentationOf(model.view, node),
  };
}

export function describeProcess(model: Model, process: Process): Description {
  const line = (parameter: Parameter): string =>
    [signatureOf(model, parameter), ...fieldLines(model.view, parameter.node, ['default'])].join('  # ');
  return {
    codeLines: [...listLines('inputs', process.inputs, line), ...listLines('outputs', process.outputs, line)],
    caption: `${process.class}: ${labelOf(process)}`,
    documentation: documentationOf(model.view, process.node),
  };
}

export function describeStep(model: Model, step: Step): Description {
  const run = step.run && describeProcess(model, step.run);
  const documentation = documentationOf(model.view, step.node);
  return {
    codeLines: [...fieldLines(model.view, step.node, ['scatter', 'when']), ...(run?.codeLines ?? [])],
    caption: `Step "${step.name}"${step.run ? `, which runs ${labelOf(step.run)}` : ''}`,
    documentation: documentation.length > 0 ? documentation : (run?.documentation ?? []),
  };
}

export function describeStepInput({ view }: Model, step: Step, { name, node, links }: StepInput): Description {
  return {
    codeLines: [
      `${name}: ${links.map(({ at }) => at.value).join(', ')}`,
      ...fieldLines(view, node, ['default', 'valueFrom']),
    ],
    caption: `A value for the expressions of step "${step.name}"`,
    documentation: documentationOf(view, node),
  };
}

export function describeDefinition({ view, typeOf }: Model, { name, node, process }: Definition): Description {
  const type = typeOf({ name: '', origin: name, process, node: undefined, type: node, links: [] });
  const fields = type.kind === 'record' ? [...type.fields()] : [];
  return {
    codeLines: [
      ...fieldLines(view, node, ['name', 'type', 'items', 'symbols']),
      ...listLines('fields', fields, ([key, fieldType]) => `${key}: ${printType(fieldType)}`),
    ],
    caption: `Type in ${node.doc.name}`,
    documentation: documentationOf(view, node),
  };
}

export function describeFunction({ doc, start, end, value }: Text): Description {
  const parameters = /^\s*(?:=\s*function\s*)?(\([^()\n]*\))/.exec(
    doc.text.slice(end, end + LIMITS.hoverValueLength),
  )?.[1];
  return {
    codeLines: [value + (parameters ?? '')],
    caption: `Declared at ${fileAndLine(doc, start)}`,
    documentation: [],
  };
}

/** The types that a field allows, in a few words. */
export function summaryOf({ scalars, symbols, records, items }: AllowedTypes): string {
  const words = [...scalars].filter((word) => word !== 'null').map((word) => word.replace('TypeName', 'type'));
  const object = records.length > 1 ? 'object' : records[0]?.name;
  const choices = [...words, ...symbols, ...(object && !scalars.has('TypeName') ? [object] : [])];
  const itemSummary = items && summaryOf(items);
  if (itemSummary === undefined) return choices.join(' | ');
  return itemSummary === choices.join(' | ')
    ? `${itemSummary}, or a list`
    : [...choices, `list of ${itemSummary}`].join(' | ');
}

export const describeField = (record: RecordType, { name, takes, required }: Field, version: Version): Description => ({
  codeLines: [`${name}: ${summaryOf(takes)}${required ? '  # required' : ''}`],
  caption: helpOnField(record.name, name) ?? '',
  documentation: [],
  specification: specificationOf(record.name, version),
});

export const describeRecord = ({ name }: RecordType, version: Version): Description => ({
  codeLines: [`class: ${name}`],
  caption: helpOnRecord(name) ?? '',
  documentation: [],
  specification: specificationOf(name, version),
});
