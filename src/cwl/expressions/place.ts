import type { Text } from '../../documents/nodes.js';
import { exactPartOf, partOf } from '../../documents/within.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from '../model/model.js';

const wholeFile = perAnalysis(({ view }: Model, text: Text): Text => {
  const doc = view.included.get(text);
  return doc ? { ...text, doc, start: 0, end: doc.text.length } : text;
});

/** A string where it is written: for text that comes by `$include`, the whole of the included file. */
export const asWritten = (model: Model, text: Text): Text =>
  model.view.included.has(text) ? wholeFile(model, text) : text;

/** Where a finding about a part of a string stands. */
export const placeIn = (model: Model, text: Text, start: number, end: number): Text =>
  partOf(asWritten(model, text), start, end);

/** Where a part of a string is written, surely enough for an edit. */
export const exactPlaceIn = (model: Model, text: Text, start: number, end: number): Text | undefined =>
  exactPartOf(asWritten(model, text), start, end);
