import { groupBy } from '../base/collections.js';
import { expressionFieldsIn } from '../cwl/expressions/fields.js';
import { declarationsFor, globalAt, readsIn, returnedKeys } from '../cwl/expressions/occurrences.js';
import { exactSpanIn } from '../cwl/expressions/spans.js';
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
import { substringNode } from '../documents/substrings.js';
import type { Edge } from '../references/analysis.js';
import { isCwlFile } from '../references/candidates.js';
import { shortName } from '../salad/fragments.js';
import { entries } from '../salad/view.js';

/** What a name or path in a document refers to. */
export type Referent =
  | { kind: 'parameter'; parameter: Parameter }
  | { kind: 'step'; step: Step }
  /** An entry of `in` that matches no input of the step's process, and serves only the step's expressions. */
  | { kind: 'step-input'; step: Step; input: StepInput }
  | { kind: 'type'; definition: Definition }
  /** A function that an expressionLib declares. */
  | { kind: 'function'; name: Text }
  /** A path has several edges if it is a folder or a list of paths. */
  | { kind: 'path'; edges: Edge[] };

export interface Mention {
  at: Span;
  referent: Referent;
}

/** The span of the last segment of an id: `bam` in `"#main/bam"`. */
export const lastPartOf = (id: Text): Text =>
  substringNode(id, id.value.length - shortName(id.value).length, id.value.length);

export const nameSpanOf = (member: Named): Text => lastPartOf(idText(member));

/** Where a referent is declared. Paths are excluded, since they may have several targets. */
export function declarationOf(referent: Exclude<Referent, { kind: 'path' }>): Span {
  switch (referent.kind) {
    case 'parameter':
      return nameSpanOf(referent.parameter);
    case 'step':
      return nameSpanOf(referent.step);
    case 'step-input':
      return nameSpanOf(referent.input);
    case 'type':
      return lastPartOf(referent.definition.name);
    case 'function':
      return referent.name;
  }
}

/**
 * The narrowest mention at an offset. The offset just after a name counts as inside it, since the cursor is often
 * there.
 */
export function mentionAt(model: Model, name: string, offset: number): Mention | undefined {
  return mentionsIn(model, name)
    .filter(({ at }) => at.start <= offset && offset <= at.end)
    .sort((a, b) => a.at.end - a.at.start - (b.at.end - b.at.start))[0];
}

/** The declarations of and references to names and paths, in one file or in the whole model. */
export function mentionsIn(model: Model, file?: string): Mention[] {
  const isWanted = (name: string): boolean => file === undefined || name === file;
  const mentions: Mention[] = [];
  const add: AddMention = (text, referent, narrow = lastPartOf) => {
    if (referent && isWanted(text.doc.name)) mentions.push({ at: narrow(text), referent });
  };
  for (const process of model.reached.processes) {
    addProcessMentions(model, process, add);
    // Parsing JavaScript is slow, so skip the processes of other files, unless this file may be a fragment or a library
    // that they include.
    if (isWanted(process.node.doc.name) || !isCwlFile(file ?? '')) addExpressionMentions(model, process, add);
  }
  for (const { node, processes } of model.reached.jobs) {
    if (!isWanted(node.doc.name)) continue;
    const keys = new Set(inputKeysOf(model.view, node));
    for (const inputs of processes.map((process) => byName(process.inputs))) {
      for (const entry of entries(model.view, node).members) {
        if (keys.has(entry.key)) add(keyText(entry), parameterReferent(inputs.get(entry.key)));
      }
    }
  }
  const paths = model.view.edges.filter(({ kind }) => kind !== 'type' && kind !== 'secondary-file');
  for (const [at, edges] of groupBy(paths, (edge) => edge.at)) add(at, { kind: 'path', edges }, unquotedSpan);
  return mentions;
}

type AddMention = (text: Text, referent: Referent | undefined, narrow?: (text: Text) => Span) => void;

export const unquotedSpan = (text: Text): Span => substringNode(text, 0, text.value.length);

const parameterReferent = (parameter: Parameter | undefined): Referent | undefined =>
  parameter && { kind: 'parameter', parameter };

export const stepInputReferent = (step: Step, input: StepInput): Referent =>
  parameterReferent(input.parameter) ?? { kind: 'step-input', step, input };

function addProcessMentions({ view, tables }: Model, process: Process, add: AddMention): void {
  for (const parameter of [...process.inputs, ...process.outputs]) add(idText(parameter), parameterReferent(parameter));
  for (const step of process.steps) {
    add(idText(step), { kind: 'step', step });
    for (const input of step.inputs) add(idText(input), stepInputReferent(step, input));
    for (const output of step.outputs) add(idText(output), parameterReferent(output.parameter));
    const inputs = byName(step.inputs);
    for (const text of scatterOf(view, step)) {
      const input = inputs.get(shortName(text.value));
      add(text, input && stepInputReferent(step, input));
    }
  }
  for (const { links } of sinksOf(process)) for (const link of links) addLinkMentions(link, add);
  const { definitions, shared, uses } = tables.tableOf(process);
  for (const definition of [...definitions.values(), ...(shared?.values() ?? [])].flat()) {
    add(definition.name, { kind: 'type', definition });
  }
  for (const use of uses) {
    const definition = tables.lookUp(process, use);
    add(use, definition && { kind: 'type', definition }, unquotedSpan);
  }
}

function addExpressionMentions(model: Model, process: Process, add: AddMention): void {
  const addInCode = (at: Text | undefined, referent: Referent | undefined): void => at && add(at, referent, () => at);
  const [inputs, outputs] = [byName(process.inputs), byName(process.outputs)];
  for (const field of expressionFieldsIn(model, process)) {
    const { step, text } = field;
    // Expressions in a step's requirements are evaluated with the inputs of the process that the step runs.
    const calleeInputs = step?.run && !field.inputs ? byName(step.run.inputs) : undefined;
    const stepInputs = step && byName(step.inputs);
    for (const { name, at } of readsIn(model, field).reads) {
      const input = stepInputs?.get(name);
      if (!field.inputs) addInCode(at, parameterReferent(calleeInputs?.get(name)));
      else addInCode(at, step ? input && stepInputReferent(step, input) : parameterReferent(inputs.get(name)));
    }
    const declared = declarationsFor(model, field);
    for (const name of [...declared.values()].flat()) addInCode(name, { kind: 'function', name });
    for (const { 0: word, index } of declared.size > 0 ? text.value.matchAll(/[\p{L}_$][\p{L}\p{N}_$]*/gu) : []) {
      const [name] = declared.get(word) ?? [];
      if (!name || globalAt(model, field, index) !== word) continue;
      addInCode(exactSpanIn(model, text, index, index + word.length), { kind: 'function', name });
    }
  }
  for (const { name, at } of returnedKeys(model, process).keys) addInCode(at, parameterReferent(outputs.get(name)));
}

function addLinkMentions({ at, step, parameter }: Link, add: AddMention): void {
  add(at, parameterReferent(parameter));
  const end = at.value.lastIndexOf('/');
  if (step && end >= step.name.length) {
    add(at, { kind: 'step', step }, () => substringNode(at, end - step.name.length, end));
  }
}

/** The model's document for a file. Non-strict JSON is parsed twice, and this returns the parse that succeeded. */
export const documentIn = ({ view }: Model, name: string): Document | undefined =>
  view.queue.find((doc) => doc.name === name && doc.root);
