import type { Model } from '../../cwl/model/model.js';
import type { Process, Step } from '../../cwl/model/process.js';
import { termOf } from '../../cwl/model/structure.js';
import type { Version } from '../../cwl/schema/records.js';
import { layoutOf } from '../../documents/insert-style.js';
import type { Document } from '../../documents/nodes.js';
import { named } from '../../salad/view.js';
import { dataOffers } from './data.js';
import { classOffers, fieldOffers, typeOffers, wordOffers } from './fields.js';
import type { Offer } from './offer.js';
import { type Frame, type Place, placeOf } from './place.js';
import { stepSnippet } from './snippets.js';
import { keysOf, type Trail } from './trail.js';
import { inputOffers, outputOffers, scatterOffers, sourceOffers } from './wiring.js';

/** The innermost process around a place, and the step of it. */
interface Surroundings {
  process: Process | undefined;
  step: Step | undefined;
  version: Version;
}

function surroundingsOf(model: Model, { frames, version }: Place): Surroundings {
  const start = frames.findLastIndex(({ record }) => record.fields.has('cwlVersion'));
  const process = model.reached.processes.find(({ node }) => node === frames[start]?.node);
  const { node } = frames.slice(start).find(({ record }) => record.name === 'WorkflowStep') ?? {};
  return { process, step: process?.steps.find((step) => step.node === node), version };
}

/** What may stand at the end of a trail through a CWL document. */
export function cwlOffers(model: Model, doc: Document, trail: Trail, typed: string): Offer[] {
  const place = placeOf(model.view, doc, trail);
  if (!place) return [];
  const around = surroundingsOf(model, place);
  const frame = place.frames.at(-1);
  switch (place.at) {
    case 'member':
      if (frame?.field.name === 'steps') return [stepSnippet('map', layoutOf(doc))];
      return memberOffers(model, frame, around);
    case 'field': {
      const isNewStep = frame?.field.name === 'steps' && place.given === undefined && !place.node;
      const keys = keyOffers(model, place, around, trail.hops.length === 1);
      return isNewStep ? [stepSnippet('list', layoutOf(doc)), ...keys] : keys;
    }
    case 'value':
      return valueOffers(model, doc, place, around, typed);
    case 'data': {
      const { process, step } = around;
      const isHere = ({ node }: Pick<Frame, 'node'>): boolean => node === frame?.node;
      const parameter = step ? step.inputs.find(isHere)?.parameter : process?.inputs.find(isHere);
      return parameter ? dataOffers(model, model.typeOf(parameter), { ...trail, hops: place.hops }) : [];
    }
  }
}

/** The names that a list such as `in` or `requirements` lacks. */
function memberOffers(model: Model, list: Frame | undefined, { step, version }: Surroundings): Offer[] {
  if (!list) return [];
  const { name, mapForm, takes } = list.field;
  if (name === 'in' && step?.run) {
    return inputOffers(model, step.run, new Set(step.inputs.map((input) => input.name)), 'step');
  }
  if (name === 'out' && step) return outputOffers(model, step);
  if (mapForm?.key !== 'class') return [];
  const present = named(model.view, list.node, name, 'class').members.map(({ id }) => termOf(id));
  return classOffers(takes.items?.records ?? [], version, new Set(present));
}

function keyOffers(model: Model, place: Place & { at: 'field' }, around: Surroundings, isRoot: boolean): Offer[] {
  const { records, node, given, frames } = place;
  const list = frames.at(-1);
  const isTop = isRoot && !list;
  const present = keysOf(node);
  const fields = isTop && present.has('$graph') ? [] : fieldOffers(records, place.version, node, given, isTop);
  const directives = (isTop ? ['$namespaces', '$schemas'] : present.size <= 1 && !given ? ['$import'] : [])
    .filter((name) => records.length > 0 && !present.has(name))
    .map((name): Offer => ({ kind: 'field', name, as: 'key', leadsOn: name === '$import' }));
  // An item of a list starts with the field that names it.
  const key = given === undefined ? list?.field.mapForm?.key : undefined;
  const members = key === undefined || present.has(key) ? [] : memberOffers(model, list, around);
  return [...members.map((one) => ({ ...one, name: key ?? '', value: one.name })), ...fields, ...directives];
}

function valueOffers(
  model: Model,
  doc: Document,
  place: Place & { at: 'value' },
  around: Surroundings,
  typed: string,
): Offer[] {
  const { process, step } = around;
  const [frame, list] = [place.frames.at(-1), place.frames.at(-2)];
  if (!frame) return [];
  const { name } = frame.field;
  if (name === 'source' || name === 'outputSource') return process ? sourceOffers(model, process, step, typed) : [];
  if (name === 'scatter') return step ? scatterOffers(model, step) : [];
  if (name === 'out') return place.takes === frame.field.takes ? [] : memberOffers(model, frame, around);
  if (name === list?.field.mapForm?.key || (name === 'id' && list?.field.name === 'out')) {
    return memberOffers(model, list, around).map((offer) => ({
      ...offer,
      as: 'string',
      value: undefined,
      leadsOn: false,
    }));
  }
  return place.takes.scalars.has('TypeName') ? typeOffers(model, doc, place, process) : wordOffers(frame, place.takes);
}
