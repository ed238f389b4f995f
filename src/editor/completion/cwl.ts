import type { Model } from '../../cwl/model/model.js';
import type { Process, Step } from '../../cwl/model/process.js';
import { termOf } from '../../cwl/model/structure.js';
import type { Version } from '../../cwl/schema/records.js';
import { layoutOf } from '../../documents/insert-style.js';
import { asText, type Document, type Mapping } from '../../documents/nodes.js';
import { namedMembers, textField } from '../../salad/view.js';
import { dataCandidates } from './data.js';
import { classCandidates, fieldCandidates, STREAM_BINDINGS, typeCandidates, wordCandidates } from './fields.js';
import type { CompletionCandidate } from './candidate.js';
import { type FieldFrame, type SchemaContext, schemaContextAt } from './schema-context.js';
import { stepSnippet } from './snippets.js';
import { keysOf, type NodePath } from './node-path.js';
import { inputCandidates, outputCandidates, scatterCandidates, sourceCandidates } from './connections.js';

/** The innermost process that encloses the cursor, and the enclosing step of that process. */
interface Enclosing {
  process: Process | undefined;
  step: Step | undefined;
  version: Version;
}

function enclosingOf(model: Model, { frames, version }: SchemaContext): Enclosing {
  const start = frames.findLastIndex(({ record }) => record.fields.has('cwlVersion'));
  const process = model.reached.processes.find(({ node }) => node === frames[start]?.node);
  const { node } = frames.slice(start).find(({ record }) => record.name === 'WorkflowStep') ?? {};
  return { process, step: process?.steps.find((step) => step.node === node), version };
}

/** The candidates at the end of a path through a CWL document. */
export function cwlCandidates(model: Model, doc: Document, path: NodePath, typed: string): CompletionCandidate[] {
  const context = schemaContextAt(model.view, doc, path);
  if (!context) return [];
  const enclosing = enclosingOf(model, context);
  const frame = context.frames.at(-1);
  switch (context.at) {
    case 'member':
      if (frame?.field.name === 'steps') return [stepSnippet('map', layoutOf(doc))];
      return memberCandidates(model, frame, enclosing);
    case 'field': {
      const isNewStep = frame?.field.name === 'steps' && context.given === undefined && !context.node;
      const keys = keyCandidates(model, context, enclosing, path.segments.length === 1);
      return isNewStep ? [stepSnippet('list', layoutOf(doc)), ...keys] : keys;
    }
    case 'value':
      return valueCandidates(model, doc, context, enclosing, typed);
    case 'data': {
      const { process, step } = enclosing;
      const isAtCursor = ({ node }: Pick<FieldFrame, 'node'>): boolean => node === frame?.node;
      const parameter = step ? step.inputs.find(isAtCursor)?.parameter : process?.inputs.find(isAtCursor);
      return parameter ? dataCandidates(model, model.typeOf(parameter), { ...path, segments: context.segments }) : [];
    }
  }
}

/** The members that a field such as `in` or `requirements` does not have yet. */
function memberCandidates(
  model: Model,
  list: FieldFrame | undefined,
  { step, version }: Enclosing,
): CompletionCandidate[] {
  if (!list) return [];
  const { name, mapForm, takes } = list.field;
  if (name === 'in' && step?.run) {
    return inputCandidates(model, step.run, new Set(step.inputs.map((input) => input.name)), 'step');
  }
  if (name === 'out' && step) return outputCandidates(model, step);
  if (mapForm?.key !== 'class') return [];
  const present = namedMembers(model.view, list.node, name, 'class').members.map(({ id }) => termOf(id));
  return classCandidates(takes.items?.records ?? [], version, new Set(present));
}

function keyCandidates(
  model: Model,
  context: SchemaContext & { at: 'field' },
  enclosing: Enclosing,
  isRoot: boolean,
): CompletionCandidate[] {
  const { records, node, given, frames } = context;
  const list = frames.at(-1);
  const isTop = isRoot && !list;
  const present = keysOf(node);
  const fields = isTop && present.has('$graph') ? [] : fieldCandidates(records, context.version, node, given, isTop);
  const excluded = fieldExcludedByStream(model, node);
  const directives = (isTop ? ['$namespaces', '$schemas'] : present.size <= 1 && !given ? ['$import'] : [])
    .filter((name) => records.length > 0 && !present.has(name))
    .map((name): CompletionCandidate => ({ kind: 'field', name, as: 'key', triggersSuggest: name === '$import' }));
  // A list item starts with its identifying field, such as `id` or `class`.
  const key = given === undefined ? list?.field.mapForm?.key : undefined;
  const members = key === undefined || present.has(key) ? [] : memberCandidates(model, list, enclosing);
  return [
    ...members.map((member) => ({ ...member, name: key ?? '', value: member.name })),
    ...fields.filter(({ name }) => name !== excluded),
    ...directives,
  ];
}

/** The field that a stream type rules out: the binding of its parameter, or the `stdin` of its tool. */
function fieldExcludedByStream({ view, reached }: Model, node: Mapping | undefined): string | undefined {
  const process = reached.processes.find((candidate) => candidate.node === node);
  if (!process) return STREAM_BINDINGS.get(textField(view, node, 'type') ?? '');
  return process.inputs.some(({ type }) => asText(type)?.value === 'stdin') ? 'stdin' : undefined;
}

function valueCandidates(
  model: Model,
  doc: Document,
  context: SchemaContext & { at: 'value' },
  enclosing: Enclosing,
  typed: string,
): CompletionCandidate[] {
  const { process, step } = enclosing;
  const [frame, list] = [context.frames.at(-1), context.frames.at(-2)];
  if (!frame) return [];
  const { name } = frame.field;
  if (name === 'source' || name === 'outputSource') return process ? sourceCandidates(model, process, step, typed) : [];
  if (name === 'scatter') return step ? scatterCandidates(model, step) : [];
  if (name === 'out') return context.takes === frame.field.takes ? [] : memberCandidates(model, frame, enclosing);
  if (name === list?.field.mapForm?.key || (name === 'id' && list?.field.name === 'out')) {
    return memberCandidates(model, list, enclosing).map((candidate) => ({
      ...candidate,
      as: 'string',
      value: undefined,
      triggersSuggest: false,
    }));
  }
  return context.takes.scalars.has('TypeName')
    ? typeCandidates(model, doc, context, process)
    : wordCandidates(frame, context.takes);
}
