import { inputKeysOf } from '../../cwl/model/calls.js';
import type { Job } from '../../cwl/model/job.js';
import type { Model } from '../../cwl/model/model.js';
import { membersOf, printType, takesNull, type Type } from '../../cwl/model/types.js';
import { VERSIONS } from '../../cwl/schema/records.js';
import { schemaOf } from '../../cwl/schema/schema.js';
import { isJson } from '../../documents/insert-style.js';
import { MARK } from './draft.js';
import { fieldOffers, wordOffers } from './fields.js';
import { BOOLEANS, type Offer, ranked, wordsOf } from './offer.js';
import { follow, LATEST, takingOnly } from './place.js';
import { jobSnippet } from './snippets.js';
import { keysOf, type Trail } from './trail.js';
import { inputOffers, keyOfData } from './wiring.js';

/** The keys of a job, and what their values may hold. */
export function jobOffers(model: Model, { node, processes }: Job, trail: Trail): Offer[] {
  const [first, ...hops] = trail.hops;
  if (first?.kind !== 'map') return [];
  if (hops.length === 0 && !trail.value) {
    const isEmpty = inputKeysOf(model.view, node).every((key) => key.includes(MARK));
    const snippets = isEmpty ? processes.flatMap((one) => jobSnippet(model, one, isJson(node.doc))) : [];
    return [...snippets, ...processes.flatMap((one) => inputOffers(model, one, keysOf(node), 'job'))];
  }
  const inputs = processes.flatMap((process) => process.inputs).filter(({ name }) => name === first.key);
  return inputs.flatMap((input) => dataOffers(model, model.typeOf(input), { ...trail, hops }));
}

/** What may stand at the end of a trail that starts at a value of some type. */
export function dataOffers(model: Model, top: Type, { hops, value }: Trail): Offer[] {
  let types = membersOf(top);
  for (const [index, hop] of hops.entries()) {
    if (hop.kind === 'list') {
      types = [...new Set(types.flatMap((type) => (type.kind === 'array' ? membersOf(type.items) : [])))];
      continue;
    }
    const classes = types.flatMap(({ kind }) => (kind === 'File' || kind === 'Directory' ? kind : []));
    if (classes.length > 0) return objectOffers(model, [...new Set(classes)], { hops: hops.slice(index), value });
    const fields = types.flatMap((type) => (type.kind === 'record' ? [...type.fields()] : []));
    if (!value && index === hops.length - 1) {
      const present = keysOf(hop.node);
      return ranked(fields, ([, type]) => Number(takesNull(type)))
        .filter(([name]) => !present.has(name))
        .map(([name, type]) => ({ kind: 'field', name, as: 'key', detail: printType(type), ...keyOfData(type) }));
    }
    types = [...new Set(fields.flatMap(([name, type]) => (name === hop.key ? membersOf(type) : [])))];
  }
  return types.flatMap((type) =>
    type.kind === 'enum' ? wordsOf(type.symbols) : type.kind === 'boolean' ? BOOLEANS : [],
  );
}

/** Within a File or a Directory. */
function objectOffers({ view }: Model, classes: string[], trail: Trail): Offer[] {
  const [version] = VERSIONS;
  const records = classes.flatMap((name) => schemaOf(version).get(name) ?? []);
  const place = follow(view, version, takingOnly(records), trail);
  const frame = place?.frames.at(-1);
  if (place?.at === 'value' && frame) return wordOffers(frame, place.takes);
  if (place?.at !== 'field') return [];
  return fieldOffers(place.records, LATEST, place.node).flatMap((offer) =>
    offer.name === 'class' ? place.records.map(({ name }) => ({ ...offer, value: name, detail: undefined })) : offer,
  );
}
