import { uniqueBy } from '../../base/collections.js';
import type { Model } from '../../cwl/model/model.js';
import type { Document } from '../../documents/nodes.js';
import { addressOfPath } from '../../references/address.js';
import { folderOf } from '../../sources/paths.js';
import { hasDocumentExtension } from '../../sources/selection.js';
import { documentIn } from '../mentions.js';
import type { Session } from '../session.js';
import { cwlOffers } from './cwl.js';
import { jobOffers } from './data.js';
import { draftOf, type Line, lineAt, MARK } from './draft.js';
import { expressionOffers } from './expressions.js';
import type { Offer } from './offer.js';
import { entryOffers, pathOffers, type Typed } from './paths.js';
import { type Completion, spelt } from './spelling.js';
import { asFirstKey, isMarked, type Trail, trailIn } from './trail.js';

/** What may be written at an offset of a text, which need not parse. */
export async function completionsAt(
  session: Session,
  name: string,
  text: string,
  offset: number,
): Promise<Completion[]> {
  if (!hasDocumentExtension(name)) return [];
  const line = lineAt(text, offset);
  const include = /\.jsonc?$/i.test(name) ? /"@include:(?:[^"]*,\s*)?([^",]*)$/.exec(line.before.slice(-5000)) : null;
  if (include) {
    const typed = { before: include[1] ?? '', after: /^[^",]*/.exec(line.after)?.[0] ?? '' };
    const { view } = await session.modelFor(name);
    const folder = addressOfPath(view, folderOf(name), typed.before.replace(/[^/]*$/, '')).name;
    const offers = entryOffers(view.repository, 'json-include', name, folder, typed);
    return offers.map((offer) => spelt(offer, { offset, line: { ...line, quote: '"' }, typed, style: 'json' }));
  }

  const draft = draftOf(text, offset);
  const sketch = draft?.root && trailIn(draft.root);
  const typed = sketch && typedIn(sketch, line);
  // A half-typed URL is nothing to fetch.
  if (!draft || !typed || /^[a-z]+:\/\//i.test(typed.before)) return [];
  const model = await session.modelFor(name, draft.text);
  const doc = documentIn(model, name);
  const trail = doc?.root && trailIn(doc.root);
  if (!doc || !trail) return [];

  const holder = trail.hops.at(-1)?.node;
  const isFlow = holder !== undefined && '[{'.includes(doc.text.charAt(holder.start));
  const style = /\.jsonc?$/i.test(name) || /^\s*\{\s*"/.test(text) ? 'json' : isFlow ? 'flow' : 'block';
  const word = { before: line.wordBefore, after: line.wordAfter };
  const inCode = isMarked(trail.value) ? expressionOffers(model, trail.value, word) : undefined;
  const offers = inCode ?? offersAt(model, doc, trail, typed, isFlow ? undefined : line);
  const completions = offers.map((offer) => spelt(offer, { offset, line, typed, style }));
  return uniqueBy(completions, ({ label }) => label);
}

function typedIn({ hops, value }: Trail, { wordBefore, wordAfter }: Line): Typed {
  const last = hops.at(-1);
  const written = isMarked(value) ? value.value : last?.kind === 'map' ? last.key : '';
  const [before = '', after = ''] = written.split(MARK);
  return { before: before + wordBefore, after: wordAfter + after };
}

/** `line` is given in block style, where a word that starts a line or an item may become a key. */
function offersAt(model: Model, doc: Document, trail: Trail, typed: Typed, line: Line | undefined): Offer[] {
  const job = model.reached.jobs.find(({ node }) => node === doc.root);
  const along = (way: Trail): Offer[] => (job ? jobOffers(model, job, way) : cwlOffers(model, doc, way, typed.before));
  const lead = trail.value && line?.before.slice(0, line.before.length - typed.before.length).trim();
  const keys = lead === '' || lead === '-' ? along(asFirstKey(trail)) : [];
  if (lead === '' && keys.length > 0) return keys;

  const edge = model.view.edges.find(({ at, kind }) => at.doc === doc && isMarked(at) && kind !== 'type');
  if (edge) return pathOffers(model.view, edge, typed);
  // No name has a space in it, or ends in a colon: that is a sentence, or a key that is finished.
  if (/\s|:$/.test(typed.before)) return [];
  return [...along(trail), ...keys];
}
