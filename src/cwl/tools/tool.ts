import { asText, isText, type Mapping, type Node, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { perAnalysis } from '../../references/cache.js';
import { entry, field, items, itemsOf, textField } from '../../salad/view.js';
import { baseName } from '../../sources/paths.js';
import { classOf } from '../model/data.js';
import type { Model } from '../model/model.js';
import type { Parameter, Process } from '../model/process.js';
import { takesNull } from '../model/types.js';
import { fieldsAreKnown } from '../schema/unknown-fields.js';
import { type Name, nameAt } from './names.js';

// What a tool stages, starts and collects. The tool checks and the data-flow checks both read this.

/** An entry of the listing of an InitialWorkDirRequirement. */
export interface Staged {
  node: Node;
  /** Absent when it keeps the name that it comes with. */
  name: Name | undefined;
  /** The text or expression that gives it. Absent for a File or Directory that is written out. */
  content: Name | undefined;
}

export interface Listing {
  staged: Staged[];
  whole: boolean;
}

/** A part of the command line. */
export interface Word {
  /** Absent when the value of an input goes there. */
  text: Name | undefined;
  /** Absent in `baseCommand`, and for an argument that is only a string. */
  binding: Mapping | undefined;
  /** Whether every run has it. */
  isAlways: boolean;
}

/** An output, or a field of one. */
export interface Collected {
  parameter: Parameter;
  binding: Node | undefined;
  globs: Name[];
  isEvaluated: boolean;
  stream: Stream | undefined;
  /** False when a broken import or a misspelt field, which have their own findings, may hide a part of the binding. */
  whole: boolean;
}

export type Stream = (typeof STREAMS)[number];

export const STREAMS = ['stdout', 'stderr'] as const;

export interface Tool {
  process: Process;
  /** In the order of the command line. */
  words: Word[];
  /** How many of them are its `baseCommand`. */
  base: number;
  /** False when there may be other words, or another order. */
  wordsWhole: boolean;
  streams: { stream: Stream; name: Name }[];
  outputs: Collected[];
}

function nameIn(view: View, node: Node | undefined, key: string): Name | undefined {
  const text = asText(field(view, node, key));
  return text && nameAt(text);
}

/** Cached, since many tools may inherit one listing. */
export const listingOf = perAnalysis((model: Model, requirement: Node): Listing => {
  const { view } = model;
  const { members, whole } = itemsOf(view, requirement, 'listing');
  const staged = members
    .flatMap((member) => items(view, member).members)
    .map((node): Staged => {
      if (isText(node)) return { node, name: undefined, content: nameAt(node) };
      if (classOf(view, node)) return { node, name: nameOfData(view, node), content: undefined };
      return { node, name: nameIn(view, node, 'entryname'), content: nameIn(view, node, 'entry') };
    });
  return { staged, whole: whole && fieldsAreKnown(model, requirement, 'listing') };
});

/** The name under which a File or Directory that is written out is staged. */
export function nameOfData(view: View, node: Node): Name | undefined {
  const [given, place] = [asText(field(view, node, 'basename')), placeOfData(view, node)];
  const literal = given?.value ?? (place && !/[%?#]/.test(place.value) ? baseName(place.value) : undefined);
  const at = given ?? place;
  return at && literal ? { at, fixed: [literal], literal } : undefined;
}

export const placeOfData = (view: View, node: Node): Text | undefined =>
  asText(field(view, node, 'location') ?? field(view, node, 'path'));

export function collectedBy(model: Model, parameter: Parameter): Collected {
  const { view } = model;
  const binding = field(view, parameter.node, 'outputBinding');
  return {
    parameter,
    binding,
    globs: itemsOf(view, binding, 'glob').members.filter(isText).map(nameAt),
    isEvaluated: entry(view, binding, 'outputEval') !== undefined,
    stream: STREAMS.find((stream) => stream === asText(parameter.type)?.value),
    whole:
      fieldsAreKnown(model, parameter.node, 'outputBinding', 'glob', 'outputEval') &&
      fieldsAreKnown(model, binding, 'glob', 'outputEval'),
  };
}

/** Cached, since many tools may share one record type. */
const globsOfRecord = perAnalysis((model: Model, fields: Parameter[]) =>
  fields.flatMap((field) => collectedBy(model, field).globs),
);

/** The globs of the fields of the records that an output holds. */
export const globsOfFields = (model: Model, output: Parameter): Name[] =>
  model.tables.leavesOf(output).records.flatMap((fields) => globsOfRecord(model, fields));

export function toolOf(model: Model, process: Process): Tool {
  const { view } = model;
  return {
    process,
    ...commandOf(model, process),
    streams: STREAMS.flatMap((stream) => {
      const name = nameIn(view, process.node, stream);
      return name ? { stream, name } : [];
    }),
    outputs: process.outputs.map((output) => collectedBy(model, output)),
  };
}

function commandOf(model: Model, process: Process): Pick<Tool, 'words' | 'base' | 'wordsWhole'> {
  const { view, tables, typeOf } = model;
  const { node, inputs, inputsWhole } = process;
  const [base, rest] = [itemsOf(view, node, 'baseCommand'), itemsOf(view, node, 'arguments')];
  const plain = (word: Node): Word => ({
    text: isText(word) ? nameAt(word) : undefined,
    binding: undefined,
    isAlways: true,
  });
  const bound = (binding: Mapping, isAlways: boolean): Word => ({
    text: nameIn(view, binding, 'valueFrom'),
    binding,
    isAlways,
  });

  const placed = rest.members.map((word) => (word.kind === 'map' ? bound(word, true) : plain(word)));
  // At one position, arguments come first, then inputs by name.
  for (const input of inputs.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const binding = field(view, input.node, 'inputBinding');
    if (binding?.kind === 'map') placed.push(bound(binding, !takesNull(typeOf(input))));
  }
  const inTypes = bindingsInTypes(view, tables.tableOf(process).schemas);
  const positions = new Map(placed.map((word) => [word, positionOf(view, word.binding)]));
  placed.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
  return {
    words: [...base.members.map(plain), ...placed, ...inTypes.map((binding) => bound(binding, false))],
    base: base.members.length,
    wordsWhole:
      base.whole &&
      rest.whole &&
      inputsWhole &&
      inTypes.length === 0 &&
      ![...positions.values()].includes(undefined) &&
      fieldsAreKnown(model, node, 'baseCommand', 'arguments'),
  };
}

function bindingsInTypes(view: View, schemas: Map<Mapping, Parameter[]>): Mapping[] {
  return [...schemas]
    .flatMap(([schema, fields]) => [schema, ...fields.map(({ node }) => node)])
    .map((holder) => field(view, holder, 'inputBinding'))
    .filter((binding) => binding?.kind === 'map');
}

/** Undefined for an expression. */
function positionOf(view: View, binding: Node | undefined): number | undefined {
  const position = field(view, binding, 'position');
  if (position?.kind !== 'scalar' || position.value === null) return 0;
  return typeof position.value === 'number' ? position.value : undefined;
}

const INTERPRETER = /^(python[\d.]*|(ba|da|z|k)?sh|perl|Rscript|ruby|node|julia)$/;

export const isInterpreted = ({ words }: Tool): boolean => INTERPRETER.test(baseName(words[0]?.text?.literal ?? ''));

export const prefixOf = (view: View, { binding }: Word): string | undefined => textField(view, binding, 'prefix');
