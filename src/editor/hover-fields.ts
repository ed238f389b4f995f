import type { Model } from '../cwl/model/model.js';
import { termOf } from '../cwl/model/structure.js';
import { schemaOf } from '../cwl/schema/schema.js';
import { isText, keySpan, type Node, type Span } from '../documents/nodes.js';
import { textField } from '../salad/view.js';
import { follow, LATEST, type Place, placeOf, takingOnly } from './completion/place.js';
import type { Hop, Trail } from './completion/trail.js';
import { describeField, describeRecord, type Description } from './describe.js';
import { documentIn } from './mentions.js';

const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

/** The way to the key or the string at an offset, with its text and its span. */
function wordAt(node: Node, offset: number, hops: Hop[] = []): (Trail & { word: string; at: Span }) | undefined {
  if (node.kind === 'scalar') return isText(node) ? { hops, value: node, word: node.value, at: node } : undefined;
  if (node.kind === 'list') {
    const item = node.items.find((one) => covers(one, offset));
    return item && wordAt(item, offset, [...hops, { kind: 'list', node }]);
  }
  const entry = node.entries.findLast(({ keyStart }) => keyStart <= offset);
  if (!entry) return undefined;
  const [at, way]: [Span, Hop[]] = [keySpan(entry), [...hops, { kind: 'map', node, key: entry.key }]];
  if (covers(at, offset)) return { hops: way, value: undefined, word: entry.key, at };
  return covers(entry.value, offset) ? wordAt(entry.value, offset, way) : undefined;
}

/** Help on the field or the class of CWL that is named at an offset. */
export function helpAt(model: Model, name: string, offset: number): { at: Span; about: Description } | undefined {
  const doc = documentIn(model, name);
  const found = doc?.root && wordAt(doc.root, offset);
  if (!doc || !found) return undefined;
  const isJob = model.reached.jobs.some(({ node }) => node === doc.root);
  const outer = isJob ? undefined : placeOf(model.view, doc, found);
  const place = isJob || outer?.at === 'data' ? placeInData(model, found, outer?.version) : outer;
  if (!place) return undefined;
  const { at, word } = found;
  const frame = place.frames.at(-1);

  if (place.at === 'field') {
    const record = place.records.find(({ fields }) => fields.has(word));
    const field = record?.fields.get(word);
    return record && field && { at, about: describeField(record, field, place.version) };
  }
  const isClass = place.at === 'member' ? frame?.field.mapForm?.key === 'class' : frame?.field.name === 'class';
  const classes = place.at === 'member' ? frame?.field.takes.items?.records : frame?.choices;
  const record = isClass ? classes?.find((one) => one.name === termOf(word)) : undefined;
  return record && { at, about: describeRecord(record, place.version) };
}

/** In a job or a default, the place within the innermost File or Directory. */
function placeInData({ view }: Model, { hops, value }: Trail, version = LATEST): Place | undefined {
  const classes = hops.map((hop) => (hop.kind === 'map' ? textField(view, hop.node, 'class') : undefined));
  const index = classes.findLastIndex((one) => one === 'File' || one === 'Directory');
  const record = schemaOf(version).get(classes[index] ?? '');
  return record && follow(view, version, takingOnly([record]), { hops: hops.slice(index), value });
}
