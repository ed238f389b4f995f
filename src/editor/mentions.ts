import { groupBy } from '../base/collections.js';
import { expressionFieldsIn } from '../cwl/expressions/fields.js';
import { declarationsFor, globalAt, readsIn, returnedKeys } from '../cwl/expressions/names.js';
import { exactPlaceIn } from '../cwl/expressions/place.js';
import { inputKeysOf } from '../cwl/model/calls.js';
import type { Definition } from '../cwl/model/declared-types.js';
import type { Model } from '../cwl/model/model.js';
import {
  byName,
  idText,
  type Link,
  type Named,
  type Parameter,
  type Process,
  sinksOf,
  type Step,
  type StepInput,
} from '../cwl/model/process.js';
import { scatterOf } from '../cwl/model/structure.js';
import { type Document, keyText, type Span, type Text } from '../documents/nodes.js';
import { partOf } from '../documents/within.js';
import type { Edge } from '../references/analysis.js';
import { isCwlFile } from '../references/candidates.js';
import { shortName } from '../salad/fragments.js';
import { entries } from '../salad/view.js';

/** What a word in a document stands for. */
export type Meaning =
  | { kind: 'parameter'; parameter: Parameter }
  | { kind: 'step'; step: Step }
  /** An entry of `in` that feeds no input of the step's process, and is there for the step's own use. */
  | { kind: 'step-input'; step: Step; input: StepInput }
  | { kind: 'type'; definition: Definition }
  /** What an expressionLib declares. */
  | { kind: 'function'; name: Text }
  /** A folder or a list of paths leads to several files. */
  | { kind: 'path'; edges: Edge[] };

export interface Mention {
  at: Span;
  meaning: Meaning;
}

/** The last part of an id, where it is written: `bam` in `"#main/bam"`. */
export const lastPartOf = (id: Text): Text => partOf(id, id.value.length - shortName(id.value).length, id.value.length);

export const nameSpanOf = (member: Named): Text => lastPartOf(idText(member));

/** Where something is declared. A path leads to no one place. */
export function declarationOf(meaning: Exclude<Meaning, { kind: 'path' }>): Span {
  switch (meaning.kind) {
    case 'parameter':
      return nameSpanOf(meaning.parameter);
    case 'step':
      return nameSpanOf(meaning.step);
    case 'step-input':
      return nameSpanOf(meaning.input);
    case 'type':
      return lastPartOf(meaning.definition.name);
    case 'function':
      return meaning.name;
  }
}

/** The narrowest word at an offset. The offset just after a word counts as in it, since a cursor often stands there. */
export function mentionAt(model: Model, name: string, offset: number): Mention | undefined {
  return mentionsIn(model, name)
    .filter(({ at }) => at.start <= offset && offset <= at.end)
    .sort((a, b) => a.at.end - a.at.start - (b.at.end - b.at.start))[0];
}

/** The words that stand for something, in one file or in all. */
export function mentionsIn(model: Model, file?: string): Mention[] {
  const isWanted = (name: string): boolean => file === undefined || name === file;
  const mentions: Mention[] = [];
  const note: Note = (text, meaning, narrow = lastPartOf) => {
    if (meaning && isWanted(text.doc.name)) mentions.push({ at: narrow(text), meaning });
  };
  for (const process of model.reached.processes) {
    noteProcess(model, process, note);
    // Reading JavaScript is slow, and only a fragment or a library holds that of other files.
    if (isWanted(process.node.doc.name) || !isCwlFile(file ?? '')) noteExpressions(model, process, note);
  }
  for (const { node, processes } of model.reached.jobs) {
    if (!isWanted(node.doc.name)) continue;
    const keys = new Set(inputKeysOf(model.view, node));
    for (const inputs of processes.map((process) => byName(process.inputs))) {
      for (const entry of entries(model.view, node).members) {
        if (keys.has(entry.key)) note(keyText(entry), ofParameter(inputs.get(entry.key)));
      }
    }
  }
  const paths = model.view.edges.filter(({ kind }) => kind !== 'type' && kind !== 'secondary-file');
  for (const [at, edges] of groupBy(paths, (edge) => edge.at)) note(at, { kind: 'path', edges }, unquoted);
  return mentions;
}

type Note = (text: Text, meaning: Meaning | undefined, narrow?: (text: Text) => Span) => void;

export const unquoted = (text: Text): Span => partOf(text, 0, text.value.length);

const ofParameter = (parameter: Parameter | undefined): Meaning | undefined =>
  parameter && { kind: 'parameter', parameter };

export const ofStepInput = (step: Step, input: StepInput): Meaning =>
  ofParameter(input.parameter) ?? { kind: 'step-input', step, input };

function noteProcess({ view, tables }: Model, process: Process, note: Note): void {
  for (const parameter of [...process.inputs, ...process.outputs]) note(idText(parameter), ofParameter(parameter));
  for (const step of process.steps) {
    note(idText(step), { kind: 'step', step });
    for (const input of step.inputs) note(idText(input), ofStepInput(step, input));
    for (const output of step.outputs) note(idText(output), ofParameter(output.parameter));
    const inputs = byName(step.inputs);
    for (const text of scatterOf(view, step)) {
      const input = inputs.get(shortName(text.value));
      note(text, input && ofStepInput(step, input));
    }
  }
  for (const { links } of sinksOf(process)) for (const link of links) noteLink(link, note);
  const { definitions, shared, uses } = tables.tableOf(process);
  for (const definition of [...definitions.values(), ...(shared?.values() ?? [])].flat()) {
    note(definition.name, { kind: 'type', definition });
  }
  for (const use of uses) {
    const definition = tables.lookUp(process, use);
    note(use, definition && { kind: 'type', definition }, unquoted);
  }
}

function noteExpressions(model: Model, process: Process, note: Note): void {
  const noteCode = (at: Text | undefined, meaning: Meaning | undefined): void => at && note(at, meaning, () => at);
  const [inputs, outputs] = [byName(process.inputs), byName(process.outputs)];
  for (const field of expressionFieldsIn(model, process)) {
    const { step, text } = field;
    // What a step requires is evaluated by its process.
    const handed = step?.run && !field.inputs ? byName(step.run.inputs) : undefined;
    const given = step && byName(step.inputs);
    for (const { name, at } of readsIn(model, field).reads) {
      const input = given?.get(name);
      if (!field.inputs) noteCode(at, ofParameter(handed?.get(name)));
      else noteCode(at, step ? input && ofStepInput(step, input) : ofParameter(inputs.get(name)));
    }
    const declared = declarationsFor(model, field);
    for (const name of [...declared.values()].flat()) noteCode(name, { kind: 'function', name });
    for (const { 0: word, index } of declared.size > 0 ? text.value.matchAll(/[\p{L}_$][\p{L}\p{N}_$]*/gu) : []) {
      const [name] = declared.get(word) ?? [];
      if (!name || globalAt(model, field, index) !== word) continue;
      noteCode(exactPlaceIn(model, text, index, index + word.length), { kind: 'function', name });
    }
  }
  for (const { name, at } of returnedKeys(model, process).keys) noteCode(at, ofParameter(outputs.get(name)));
}

function noteLink({ at, step, parameter }: Link, note: Note): void {
  note(at, ofParameter(parameter));
  const end = at.value.lastIndexOf('/');
  if (step && end >= step.name.length) note(at, { kind: 'step', step }, () => partOf(at, end - step.name.length, end));
}

/** A file as the model has read it. JSON that is not strict has been read twice, and the reading that worked counts. */
export const documentIn = ({ view }: Model, name: string): Document | undefined =>
  view.queue.find((doc) => doc.name === name && doc.root);
