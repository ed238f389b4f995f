import type { Model } from '../cwl/model/model.js';
import { termOf } from '../cwl/model/structure.js';
import { schemaOf } from '../cwl/schema/schema.js';
import { isText, keySpan, type Node, type Span } from '../documents/nodes.js';
import { textField } from '../salad/view.js';
import {
  followPath,
  LATEST_VERSION,
  type SchemaContext,
  schemaContextAt,
  allowingOnly,
} from './completion/schema-context.js';
import type { PathSegment, NodePath } from './completion/node-path.js';
import { describeField, describeRecord, type Description } from './describe.js';
import { documentIn } from './mentions.js';

const contains = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

/** The path to the key or string at an offset, with its text and span. */
function wordAt(
  node: Node,
  offset: number,
  segments: PathSegment[] = [],
): (NodePath & { word: string; at: Span }) | undefined {
  if (node.kind === 'scalar') return isText(node) ? { segments, value: node, word: node.value, at: node } : undefined;
  if (node.kind === 'list') {
    const item = node.items.find((child) => contains(child, offset));
    return item && wordAt(item, offset, [...segments, { kind: 'list', node }]);
  }
  const entry = node.entries.findLast(({ keyStart }) => keyStart <= offset);
  if (!entry) return undefined;
  const [at, path]: [Span, PathSegment[]] = [keySpan(entry), [...segments, { kind: 'map', node, key: entry.key }]];
  if (contains(at, offset)) return { segments: path, value: undefined, word: entry.key, at };
  return contains(entry.value, offset) ? wordAt(entry.value, offset, path) : undefined;
}

/** Help on the CWL field or class that is named at an offset. */
export function schemaHelpAt(
  model: Model,
  name: string,
  offset: number,
): { at: Span; description: Description } | undefined {
  const doc = documentIn(model, name);
  const found = doc?.root && wordAt(doc.root, offset);
  if (!doc || !found) return undefined;
  const isJob = model.reached.jobs.some(({ node }) => node === doc.root);
  const outer = isJob ? undefined : schemaContextAt(model.view, doc, found);
  const context = isJob || outer?.at === 'data' ? contextInData(model, found, outer?.version) : outer;
  if (!context) return undefined;
  const { at, word } = found;
  const frame = context.frames.at(-1);

  if (context.at === 'field') {
    const record = context.records.find(({ fields }) => fields.has(word));
    const field = record?.fields.get(word);
    return record && field && { at, description: describeField(record, field, context.version) };
  }
  const isClass = context.at === 'member' ? frame?.field.mapForm?.key === 'class' : frame?.field.name === 'class';
  const classes = context.at === 'member' ? frame?.field.takes.items?.records : frame?.choices;
  const record = isClass ? classes?.find((choice) => choice.name === termOf(word)) : undefined;
  return record && { at, description: describeRecord(record, context.version) };
}

/** The schema context within the innermost File or Directory object of a job or a default. */
function contextInData(
  { view }: Model,
  { segments, value }: NodePath,
  version = LATEST_VERSION,
): SchemaContext | undefined {
  const classes = segments.map((segment) =>
    segment.kind === 'map' ? textField(view, segment.node, 'class') : undefined,
  );
  const index = classes.findLastIndex((className) => className === 'File' || className === 'Directory');
  const record = schemaOf(version).get(classes[index] ?? '');
  return record && followPath(view, version, allowingOnly([record]), { segments: segments.slice(index), value });
}
