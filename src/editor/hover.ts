import { sole } from '../base/collections.js';
import { listed } from '../base/words.js';
import { typeAt } from '../cwl/expressions/cursor.js';
import { expressionFieldsIn } from '../cwl/expressions/fields.js';
import { asWritten, placeIn } from '../cwl/expressions/place.js';
import type { Model } from '../cwl/model/model.js';
import type { Span } from '../documents/nodes.js';
import { offsetIn } from '../documents/within.js';
import type { Edge } from '../references/analysis.js';
import {
  describeDefinition,
  describeFunction,
  describeParameter,
  describeProcess,
  describeStep,
  describeStepInput,
  type Description,
} from './describe.js';
import { helpAt } from './hover-fields.js';
import { type Meaning, mentionAt } from './mentions.js';

export function hoverAt(model: Model, name: string, offset: number): { at: Span; about: Description } | undefined {
  const mention = mentionAt(model, name, offset);
  const about = mention && describe(model, mention.meaning);
  return about ? { at: mention.at, about } : (inExpression(model, name, offset) ?? helpAt(model, name, offset));
}

/** The type of a variable or a property. */
function inExpression(model: Model, name: string, offset: number): { at: Span; about: Description } | undefined {
  for (const process of model.reached.processes.filter(({ node }) => node.doc.name === name)) {
    for (const field of expressionFieldsIn(model, process)) {
      const { doc, start, end } = asWritten(model, field.text);
      const inValue = doc.name === name && start <= offset && offset < end ? offsetIn(field.text, offset) : undefined;
      const found = inValue === undefined ? undefined : typeAt(model, field, inValue);
      if (!found) continue;
      const at = placeIn(model, field.text, found.start, found.end);
      return { at, about: { facts: [`${at.value}: ${found.type}`], caption: '', prose: [] } };
    }
  }
  return undefined;
}

function describe(model: Model, meaning: Meaning): Description | undefined {
  switch (meaning.kind) {
    case 'parameter':
      return describeParameter(model, meaning.parameter);
    case 'step':
      return describeStep(model, meaning.step);
    case 'step-input':
      return describeStepInput(model, meaning.step, meaning.input);
    case 'type':
      return describeDefinition(model, meaning.definition);
    case 'function':
      return describeFunction(meaning.name);
    case 'path':
      return describePath(model, meaning.edges);
  }
}

function describePath(model: Model, edges: Edge[]): Description | undefined {
  const process = model.reached.processes.find(({ node }) => node === edges[0]?.to);
  if (process) return describeProcess(model, process);
  const targets = [...new Set(edges.filter(({ state }) => state === 'ok').map(({ target }) => target))];
  if (targets.length === 0) return undefined;
  return { facts: [], caption: sole(targets) ?? listed(targets, 20), prose: [] };
}
