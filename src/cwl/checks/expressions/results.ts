import { listed, nearest } from '../../../base/words.js';
import { asText, isText, type Node, type Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { entry, field, itemsOf } from '../../../salad/view.js';
import { fitOf, misfitField } from '../../expressions/inference/fit.js';
import {
  type Inferred,
  isData,
  isNullish,
  NULL,
  printInferred,
  type Struct,
} from '../../expressions/inference/types.js';
import { collectedAs, type Wanted, wantedIn, wantedOf } from '../../expressions/results.js';
import type { Typed } from '../../expressions/typed.js';
import type { Model } from '../../model/model.js';
import { type Parameter, type Process, spanOf } from '../../model/process.js';
import { declared, hasPlainInterface, isExpression } from '../../model/structure.js';
import { membersOf, printType, takesNull } from '../../model/types.js';
import { formerName, renamedFrom, withRename } from '../renamed.js';
import { optionalFault } from './optional.js';
import { placeOf, quoted, ruleFor, type Subject } from './wording.js';

const declaration = (model: Model, parameter: Parameter | undefined): Fault['related'] =>
  parameter && [
    {
      at: parameter.type ?? spanOf(parameter),
      message: `"${parameter.name}" is ${printType(model.typeOf(parameter))}`,
    },
  ];

/** Holds what a field gives against what it takes. `subject` is its first expression. */
export function checkResult(subject: Subject, { result, isWhole }: Typed): Fault[] {
  const { model, site, embedded } = subject;
  const values = result.filter(({ kind }) => kind !== 'undefined' && kind !== 'function');
  if (values.length === 0) return [];
  if (site.field === 'expression') return checkReturned(subject, values);
  const wanted = wantedIn(model, site);
  // Text with no name to stage it under is a fault of the entry.
  if (!wanted || (site.field === 'entry' && !isWhole)) return [];
  // JSON makes null of NaN, so a sum that goes wrong passes for an absent value.
  const mayBeNaN = values.some((one) => one.kind === 'number' && !one.label && one.value === undefined);
  const fit = fitOf(mayBeNaN ? [...values, ...NULL] : values, wanted.type);
  const said = (): string =>
    isWhole ? `The expression ${quoted(site, embedded)} gives` : 'Text around an expression makes a';
  const given = values.filter((member) => !isNullish(member));
  if (fit === 'may' && (given.length === 0 || fitOf(given, wanted.type) === 'may')) {
    // An optional value into a required parameter is too common to speak of.
    const [optional] = values.flatMap((member) => (member.kind === 'null' ? (member.optional ?? []) : []));
    if (!optional || wanted.parameter || takesNull(wanted.type) || site.field === 'entryname') return [];
    const message = `${said()} null when "${optional}" has no value, but ${wanted.says}; test it first, or give it a default`;
    return [optionalFault(subject, optional, placeOf(subject), message) ?? []].flat();
  }
  const message = `${said()} ${printInferred(values)}, but ${wanted.says}${adviceOn(given, wanted)}`;
  const fault = {
    at: placeOf(subject),
    parts: [`result ${site.field}`],
    related: declaration(model, wanted.parameter),
  };
  // Code may make up a value for a step that is then skipped.
  const mayBeSkipped =
    site.field === 'valueFrom' && !embedded.isReference && entry(model.view, site.step?.node, 'when');
  return [{ ...fault, rule: ruleFor(fit === 'never' && !mayBeSkipped), message }];
}

function adviceOn(given: Inferred, { type }: Wanted): string {
  const kinds = new Set(membersOf(type).map(({ kind }) => kind));
  const [first] = given;
  const record = membersOf(type).find((member) => member.kind === 'record');
  const name = first?.kind === 'object' && record && misfitField(first, record.fields());
  if (name) return `; its field "${name}" does not fit`;
  if (first && given.every(isData) && kinds.has('string')) return '; write its .basename or .path';
  if (first?.kind === 'object' && first.form === 'literal' && (kinds.has('File') || kinds.has('Directory'))) {
    return '; it needs that class';
  }
  return first?.kind === 'string' && (kinds.has('int') || kinds.has('long'))
    ? '; parseInt() makes a number of text'
    : '';
}

/** An ExpressionTool returns one object, with a key for each output. */
function checkReturned(subject: Subject, values: Inferred): Fault[] {
  const { model, site, embedded } = subject;
  const { process } = site;
  const objects = values.filter((member) => member.kind === 'object');
  if (values.some(({ kind }) => kind === 'unknown') || process.outputs.length > 500) return [];
  const required = process.outputs.filter((output) => output.name !== '' && !takesNull(model.typeOf(output)));
  const lacks = (object: Struct, { name }: Parameter): boolean =>
    'absent' in object.property(name) && object.form !== 'record';
  const missing = required.filter((output) => objects.every((object) => lacks(object, output)));
  if (missing.length === 0) return process.outputs.flatMap((output) => checkOutput(subject, objects, output) ?? []);

  const names = new Set(process.outputs.map(({ name }) => name));
  const stray = objects.flatMap(({ keys }) => keys?.written ?? []).filter(({ name }) => !names.has(name));
  const renamed = stray
    .map((key) => ({ key, meant: renamedFrom(model, key.name, missing) }))
    .find(({ meant }) => meant);
  const key = renamed?.key ?? stray[0];
  const wanted = missing.map(({ name }) => name);
  const meant =
    renamed?.meant?.name ??
    (key && (stray.length === 1 && missing.length === 1 ? wanted[0] : nearest(key.name, wanted)));
  const gives =
    objects.length > 0
      ? `returns ${printInferred(objects)}, which lacks`
      : `gives ${printInferred(values)}, and no object with`;
  const fault: Fault = {
    rule: 'invalid-expression',
    at: key ? placeOf(subject, { start: key.nameStart, end: key.nameEnd }) : placeOf(subject),
    message: `The expression ${key ? '' : `${quoted(site, embedded)} `}${gives} the output${missing.length > 1 ? 's' : ''} ${listed(wanted.map((name) => `"${name}"`))}`,
    parts: missing.map((output) => `output ${formerName(model, output)}`),
    suggestion: key?.notation === 'shorthand' ? undefined : meant,
    related: declaration(model, missing[0]),
  };
  const isTaken = process.callers.some(({ outputs }) => outputs.some(({ name }) => wanted.includes(name)));
  // cwltool minds an absent output only where a step lists it.
  if (process.callers.length > 0 && !isTaken) {
    return [
      { ...fault, coveredByCallers: true },
      { ...fault, rule: 'suspect-expression' },
    ];
  }
  return [key ? withRename(model, fault, key.name, renamed?.meant) : fault];
}

/** Runners do not check the types of what is returned, but the next step does. */
function checkOutput(subject: Subject, objects: Struct[], output: Parameter): Fault | undefined {
  const { model } = subject;
  const wanted = model.typeOf(output);
  const types = objects.map((object) => object.property(output.name)).flatMap((type) => ('absent' in type ? [] : type));
  const values = types.filter((member) => !isNullish(member));
  if (values.length === 0 || fitOf(values, wanted) === 'may') return undefined;
  const key = objects.flatMap(({ keys }) => keys?.written ?? []).find(({ name }) => name === output.name);
  return {
    rule: 'suspect-expression',
    at: placeOf(subject, key),
    message: `The expression returns ${printInferred(values)} as "${output.name}", but that output is ${printType(wanted)}${adviceOn(values, { type: wanted, says: '' })}`,
    parts: [`type of ${formerName(model, output)}`],
    related: declaration(model, output),
  };
}

/** A field that may hold an expression, and holds none, gives its text. */
export function checkConstants(model: Model, process: Process): Fault[] {
  const { view } = model;
  if (!hasPlainInterface(process)) return [];
  const constant = (node: Node | undefined): Text | undefined =>
    isText(node) && !isExpression(node.value) ? node : undefined;
  const check = (at: Text | undefined, name: string, wantedOf: () => Wanted | undefined, advice: string): Fault[] => {
    const wanted = at && wantedOf();
    if (!at || !wanted || fitOf([{ kind: 'string', value: at.value }], wanted.type) !== 'never') return [];
    const isEnum = membersOf(wanted.type).some(({ kind }) => kind === 'enum');
    const message = `The ${name} "${quoted({ text: at }, { start: 0, end: at.value.length })}" is a string, but ${wanted.says}${isEnum ? '' : advice}`;
    return [
      {
        rule: 'invalid-expression',
        at,
        message,
        parts: [`result ${name}`],
        related: declaration(model, wanted.parameter),
      },
    ];
  };
  const isOld = process.dialect === 'v1.0' && process.class === 'CommandLineTool';
  const listing = isOld
    ? declared(view, process.node, 'requirements', 'InitialWorkDirRequirement').members.at(-1)
    : undefined;
  const staged: Wanted = { type: { kind: 'File' }, says: 'listing takes Files, Directories or entries' };
  return [
    ...process.steps.flatMap((step) =>
      step.inputs.flatMap((input) =>
        check(
          constant(field(view, input.node, 'valueFrom')),
          'valueFrom',
          () => wantedOf(model, step, input),
          '; give such a value as the default',
        ),
      ),
    ),
    ...(isOld ? process.outputs : []).flatMap((output) =>
      check(
        constant(field(view, field(view, output.node, 'outputBinding'), 'outputEval')),
        'outputEval',
        () => collectedAs(model, output),
        '; an expression is written $(…)',
      ),
    ),
    ...itemsOf(view, listing, 'listing').members.flatMap((item) =>
      check(
        constant(item),
        'item',
        () => (asText(item)?.value ? staged : undefined),
        '; to stage a file, write {class: File, location: …}',
      ),
    ),
  ];
}

/** A `default` is never evaluated. */
export function checkDefaultTexts({ view }: Model, process: Process): Fault[] {
  if (!hasPlainInterface(process)) return [];
  return [...process.inputs, ...process.steps.flatMap(({ inputs }) => inputs)].flatMap(({ node, name }): Fault | [] => {
    const at = asText(field(view, node, 'default'));
    if (!at || !/(?<!\\)\$(\(\s*(inputs|self|runtime)[.[]|\{\s*return\b)/.test(at.value)) return [];
    const message = `The default of "${name}" holds an expression, but a default is not evaluated, so that text is the value; use valueFrom`;
    return { rule: 'suspect-expression', at, message, parts: ['default'] };
  });
}
