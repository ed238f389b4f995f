import { inputKeysOf } from '../../cwl/model/calls.js';
import type { Job } from '../../cwl/model/job.js';
import type { Model } from '../../cwl/model/model.js';
import { membersOf, printType, takesNull, type Type } from '../../cwl/model/types.js';
import { VERSIONS } from '../../cwl/schema/records.js';
import { schemaOf } from '../../cwl/schema/schema.js';
import { isJson, layoutOf } from '../../documents/insert-style.js';
import { CURSOR_MARKER } from './draft.js';
import { fieldCandidates, wordCandidates } from './fields.js';
import { BOOLEANS, type CompletionCandidate, sortedByRank, symbolCandidates } from './candidate.js';
import { followPath, LATEST_VERSION, allowingOnly } from './schema-context.js';
import { jobSnippet } from './snippets.js';
import { keysOf, type NodePath } from './node-path.js';
import { inputCandidates, dataKeyOptions } from './connections.js';

/** The candidates for the keys of a job, and within their values. */
export function jobCandidates(model: Model, { node, processes }: Job, path: NodePath): CompletionCandidate[] {
  const [first, ...segments] = path.segments;
  if (first?.kind !== 'map') return [];
  if (segments.length === 0 && !path.value) {
    const isEmpty = inputKeysOf(model.view, node).every((key) => key.includes(CURSOR_MARKER));
    const snippets = isEmpty
      ? processes.flatMap((process) => jobSnippet(model, process, isJson(node.doc), layoutOf(node.doc)))
      : [];
    return [...snippets, ...processes.flatMap((process) => inputCandidates(model, process, keysOf(node), 'job'))];
  }
  const inputs = processes.flatMap((process) => process.inputs).filter(({ name }) => name === first.key);
  return inputs.flatMap((input) => dataCandidates(model, model.typeOf(input), { ...path, segments }));
}

/** The candidates at the end of a path that starts at a value of type `rootType`. */
export function dataCandidates(model: Model, rootType: Type, { segments, value }: NodePath): CompletionCandidate[] {
  let types = membersOf(rootType);
  for (const [index, segment] of segments.entries()) {
    if (segment.kind === 'list') {
      types = [...new Set(types.flatMap((type) => (type.kind === 'array' ? membersOf(type.items) : [])))];
      continue;
    }
    const classes = types.flatMap(({ kind }) => (kind === 'File' || kind === 'Directory' ? kind : []));
    if (classes.length > 0) {
      return fileObjectCandidates(model, [...new Set(classes)], { segments: segments.slice(index), value });
    }
    const fields = types.flatMap((type) => (type.kind === 'record' ? [...type.fields()] : []));
    if (!value && index === segments.length - 1) {
      const present = keysOf(segment.node);
      return sortedByRank(fields, ([, type]) => Number(takesNull(type)))
        .filter(([name]) => !present.has(name))
        .map(([name, type]) => ({ kind: 'field', name, as: 'key', detail: printType(type), ...dataKeyOptions(type) }));
    }
    types = [...new Set(fields.flatMap(([name, type]) => (name === segment.key ? membersOf(type) : [])))];
  }
  return types.flatMap((type) =>
    type.kind === 'enum' ? symbolCandidates(type.symbols) : type.kind === 'boolean' ? BOOLEANS : [],
  );
}

/** The candidates within a File or Directory object. */
function fileObjectCandidates({ view }: Model, classes: string[], path: NodePath): CompletionCandidate[] {
  const [version] = VERSIONS;
  const records = classes.flatMap((name) => schemaOf(version).get(name) ?? []);
  const context = followPath(view, version, allowingOnly(records), path);
  const frame = context?.frames.at(-1);
  if (context?.at === 'value' && frame) return wordCandidates(frame, context.takes);
  if (context?.at !== 'field') return [];
  return fieldCandidates(context.records, LATEST_VERSION, context.node).flatMap((candidate) =>
    candidate.name === 'class'
      ? context.records.map(({ name }) => ({ ...candidate, value: name, detail: undefined }))
      : candidate,
  );
}
