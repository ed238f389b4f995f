import { sole } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { formatList } from '../base/words.js';
import { typeAt } from '../cwl/expressions/cursor.js';
import { expressionFieldsIn } from '../cwl/expressions/fields.js';
import { sourceTextOf, spanIn } from '../cwl/expressions/spans.js';
import type { Model } from '../cwl/model/model.js';
import type { Span } from '../documents/nodes.js';
import { valueOffsetAt } from '../documents/substrings.js';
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
import { schemaHelpAt } from './hover-fields.js';
import { type Referent, mentionAt } from './mentions.js';

export function hoverAt(
  model: Model,
  name: string,
  offset: number,
): { at: Span; description: Description } | undefined {
  const mention = mentionAt(model, name, offset);
  const description = mention && describe(model, mention.referent);
  return description
    ? { at: mention.at, description }
    : (hoverInExpression(model, name, offset) ?? schemaHelpAt(model, name, offset));
}

/** The type of the variable or property at an offset in an expression. */
function hoverInExpression(
  model: Model,
  name: string,
  offset: number,
): { at: Span; description: Description } | undefined {
  for (const process of model.reached.processes.filter(({ node }) => node.doc.name === name)) {
    for (const field of expressionFieldsIn(model, process)) {
      const { doc, start, end } = sourceTextOf(model, field.text);
      const valueOffset =
        doc.name === name && start <= offset && offset < end ? valueOffsetAt(field.text, offset) : undefined;
      const found = valueOffset === undefined ? undefined : typeAt(model, field, valueOffset);
      if (!found) continue;
      const at = spanIn(model, field.text, found.start, found.end);
      return { at, description: { codeLines: [`${at.value}: ${found.type}`], caption: '', documentation: [] } };
    }
  }
  return undefined;
}

function describe(model: Model, referent: Referent): Description | undefined {
  switch (referent.kind) {
    case 'parameter':
      return describeParameter(model, referent.parameter);
    case 'step':
      return describeStep(model, referent.step);
    case 'step-input':
      return describeStepInput(model, referent.step, referent.input);
    case 'type':
      return describeDefinition(model, referent.definition);
    case 'function':
      return describeFunction(referent.name);
    case 'path':
      return describePath(model, referent.edges);
  }
}

function describePath(model: Model, edges: Edge[]): Description | undefined {
  const process = model.reached.processes.find(({ node }) => node === edges[0]?.to);
  if (process) return describeProcess(model, process);
  const targets = [...new Set(edges.filter(({ state }) => state === 'ok').map(({ target }) => target))];
  if (targets.length === 0) return undefined;
  return { codeLines: [], caption: sole(targets) ?? formatList(targets, LIMITS.hoverPaths), documentation: [] };
}
