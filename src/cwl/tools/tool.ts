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
import { type InterpolatedString, parseInterpolated } from './interpolated-string.js';

// A model of a CommandLineTool's staged files, command line and outputs, for the tool checks and the data-flow checks.

/** An entry of the listing of an InitialWorkDirRequirement. */
export interface StagedEntry {
  node: Node;
  /** Absent when the staged file or directory keeps its own basename. */
  name: InterpolatedString | undefined;
  /** The text or expression that gives the entry's content. Absent for a File or Directory literal. */
  content: InterpolatedString | undefined;
}

export interface WorkDirListing {
  staged: StagedEntry[];
  complete: boolean;
}

/** A part of the command line. */
export interface CommandWord {
  /** Absent when the word is not written as a string, as for an input's binding without `valueFrom`. */
  text: InterpolatedString | undefined;
  /** Absent in `baseCommand`, and for an argument that is only a string. */
  binding: Mapping | undefined;
  /** Whether the word is on the command line of every run. */
  isAlwaysPresent: boolean;
}

/** An output parameter or a field of an output record, with its binding. */
export interface ToolOutput {
  parameter: Parameter;
  binding: Node | undefined;
  globs: InterpolatedString[];
  hasOutputEval: boolean;
  stream: Stream | undefined;
  /**
   * False when an unresolved directive or a misspelt field may hide a part of the binding. Both are reported elsewhere.
   */
  complete: boolean;
}

export type Stream = (typeof STREAMS)[number];

export const STREAMS = ['stdout', 'stderr'] as const;

export interface Tool {
  process: Process;
  /** In the order of the command line. */
  words: CommandWord[];
  /** The number of leading words that come from `baseCommand`. */
  baseCommandLength: number;
  /** False when the command line may have further words, or have them in another order. */
  wordsComplete: boolean;
  streams: { stream: Stream; name: InterpolatedString }[];
  outputs: ToolOutput[];
}

function interpolatedField(view: View, node: Node | undefined, key: string): InterpolatedString | undefined {
  const text = asText(field(view, node, key));
  return text && parseInterpolated(text);
}

/** The listing of an InitialWorkDirRequirement. Cached, since many tools may inherit one listing. */
export const listingOf = perAnalysis((model: Model, requirement: Node): WorkDirListing => {
  const { view } = model;
  const { members, complete } = itemsOf(view, requirement, 'listing');
  const staged = members
    .flatMap((member) => items(view, member).members)
    .map((node): StagedEntry => {
      if (isText(node)) return { node, name: undefined, content: parseInterpolated(node) };
      if (classOf(view, node)) return { node, name: stagedNameOf(view, node), content: undefined };
      return {
        node,
        name: interpolatedField(view, node, 'entryname'),
        content: interpolatedField(view, node, 'entry'),
      };
    });
  return { staged, complete: complete && fieldsAreKnown(model, requirement, 'listing') };
});

/** The name under which a File or Directory literal is staged. */
export function stagedNameOf(view: View, node: Node): InterpolatedString | undefined {
  const [basename, location] = [asText(field(view, node, 'basename')), locationOfData(view, node)];
  const literal = basename?.value ?? (location && !/[%?#]/.test(location.value) ? baseName(location.value) : undefined);
  const at = basename ?? location;
  return at && literal ? { at, literalParts: [literal], literal } : undefined;
}

export const locationOfData = (view: View, node: Node): Text | undefined =>
  asText(field(view, node, 'location') ?? field(view, node, 'path'));

export function toolOutputOf(model: Model, parameter: Parameter): ToolOutput {
  const { view } = model;
  const binding = field(view, parameter.node, 'outputBinding');
  return {
    parameter,
    binding,
    globs: itemsOf(view, binding, 'glob').members.filter(isText).map(parseInterpolated),
    hasOutputEval: entry(view, binding, 'outputEval') !== undefined,
    stream: STREAMS.find((stream) => stream === asText(parameter.type)?.value),
    complete:
      fieldsAreKnown(model, parameter.node, 'outputBinding', 'glob', 'outputEval') &&
      fieldsAreKnown(model, binding, 'glob', 'outputEval'),
  };
}

/** The globs of a record's fields. Cached, since many tools may share one record type. */
const globsOfRecord = perAnalysis((model: Model, fields: Parameter[]) =>
  fields.flatMap((field) => toolOutputOf(model, field).globs),
);

/** The globs of the fields of the records that an output holds. */
export const globsOfFields = (model: Model, output: Parameter): InterpolatedString[] =>
  model.tables.leavesOf(output).records.flatMap((fields) => globsOfRecord(model, fields));

export function toolOf(model: Model, process: Process): Tool {
  const { view } = model;
  return {
    process,
    ...commandOf(model, process),
    streams: STREAMS.flatMap((stream) => {
      const name = interpolatedField(view, process.node, stream);
      return name ? { stream, name } : [];
    }),
    outputs: process.outputs.map((output) => toolOutputOf(model, output)),
  };
}

function commandOf(model: Model, process: Process): Pick<Tool, 'words' | 'baseCommandLength' | 'wordsComplete'> {
  const { view, tables, typeOf } = model;
  const { node, inputs, hasAllInputs } = process;
  const [baseCommand, args] = [itemsOf(view, node, 'baseCommand'), itemsOf(view, node, 'arguments')];
  const unboundWord = (word: Node): CommandWord => ({
    text: isText(word) ? parseInterpolated(word) : undefined,
    binding: undefined,
    isAlwaysPresent: true,
  });
  const boundWord = (binding: Mapping, isAlwaysPresent: boolean): CommandWord => ({
    text: interpolatedField(view, binding, 'valueFrom'),
    binding,
    isAlwaysPresent,
  });

  const positioned = args.members.map((word) => (word.kind === 'map' ? boundWord(word, true) : unboundWord(word)));
  // Among bindings with the same position, arguments come first, and then inputs in order of name.
  for (const input of inputs.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const binding = field(view, input.node, 'inputBinding');
    if (binding?.kind === 'map') positioned.push(boundWord(binding, !takesNull(typeOf(input))));
  }
  const typeBindings = bindingsInTypes(view, tables.tableOf(process).schemas);
  const positions = new Map(positioned.map((word) => [word, positionOf(view, word.binding)]));
  positioned.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
  return {
    words: [
      ...baseCommand.members.map(unboundWord),
      ...positioned,
      ...typeBindings.map((binding) => boundWord(binding, false)),
    ],
    baseCommandLength: baseCommand.members.length,
    wordsComplete:
      baseCommand.complete &&
      args.complete &&
      hasAllInputs &&
      typeBindings.length === 0 &&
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

/** The position of a binding, or undefined if an expression computes the position. */
function positionOf(view: View, binding: Node | undefined): number | undefined {
  const position = field(view, binding, 'position');
  if (position?.kind !== 'scalar' || position.value === null) return 0;
  return typeof position.value === 'number' ? position.value : undefined;
}

const INTERPRETER = /^(python[\d.]*|(ba|da|z|k)?sh|perl|Rscript|ruby|node|julia)$/;

export const isInterpreted = ({ words }: Tool): boolean => INTERPRETER.test(baseName(words[0]?.text?.literal ?? ''));

export const bindingPrefixOf = (view: View, { binding }: CommandWord): string | undefined =>
  textField(view, binding, 'prefix');
