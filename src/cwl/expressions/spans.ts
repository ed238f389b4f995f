import type { Text } from '../../documents/nodes.js';
import { exactSubstringNode, substringNode } from '../../documents/substrings.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from '../model/model.js';

const wholeFile = perAnalysis(({ view }: Model, text: Text): Text => {
  const doc = view.included.get(text);
  return doc ? { ...text, doc, start: 0, end: doc.text.length } : text;
});

/** The source of a string. For text that comes from `$include`, the source is the whole included file. */
export const sourceTextOf = (model: Model, text: Text): Text =>
  model.view.included.has(text) ? wholeFile(model, text) : text;

/** The source span of a substring, for a finding. The span may be approximate. */
export const spanIn = (model: Model, text: Text, start: number, end: number): Text =>
  substringNode(sourceTextOf(model, text), start, end);

/** The exact source span of a substring, for an edit. Undefined if it cannot be determined. */
export const exactSpanIn = (model: Model, text: Text, start: number, end: number): Text | undefined =>
  exactSubstringNode(sourceTextOf(model, text), start, end);
