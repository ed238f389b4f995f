import { uniqueBy } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import type { Model } from '../../cwl/model/model.js';
import { isJson, layoutOf, lineEndOf } from '../../documents/insert-style.js';
import type { Document } from '../../documents/nodes.js';
import type { Splice } from '../../documents/splices.js';
import { addressOfPath } from '../../references/address.js';
import { isCwlFile } from '../../references/candidates.js';
import { folderOf } from '../../sources/paths.js';
import { hasDocumentExtension } from '../../sources/selection.js';
import { boundsOfLine } from '../legible.js';
import { documentIn } from '../mentions.js';
import type { Session } from '../session.js';
import { cwlOffers } from './cwl.js';
import { jobOffers } from './data.js';
import { draftOf, type Line, lineAt, MARK } from './draft.js';
import { expressionOffers } from './expressions.js';
import type { Offer } from './offer.js';
import { entryOffers, pathOffers, type Typed } from './paths.js';
import { newJobOffers, PROCESS_SNIPPETS } from './snippets.js';
import { type Completion, type Cursor, spelt } from './spelling.js';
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
  const cursor = { offset, line, lineEnd: lineEndOf({ text }), step: '  ' };
  const include = /\.jsonc?$/i.test(name)
    ? /"@include:(?:[^"]*,\s*)?([^",]*)$/.exec(line.before.slice(-LIMITS.pathLength))
    : null;
  if (include) {
    const typed = { before: include[1] ?? '', after: /^[^",]*/.exec(line.after)?.[0] ?? '' };
    const { view } = await session.modelFor(name);
    const folder = addressOfPath(view, folderOf(name), typed.before.replace(/[^/]*$/, '')).name;
    const offers = entryOffers(view.repository, 'json-include', name, folder, typed);
    return offers.map((offer) => spelt(offer, { ...cursor, line: { ...line, quote: '"' }, typed, style: 'json' }));
  }

  const word = { before: line.wordBefore, after: line.wordAfter };
  const [above, below] = [text.slice(0, offset - word.before.length), text.slice(offset + word.after.length)];
  const starts = await startOffers(session, name, above, below);
  const style = /\.jsonc?$/i.test(name) ? 'json' : 'block';
  const first = starts.map((offer) => spelt(offer, { ...cursor, typed: word, style }));
  return uniqueBy([...first, ...(await completionsInDraft(session, name, text, cursor))], ({ label }) => label);
}

/** What may start a file that is empty, apart from comments and the word at the cursor. */
async function startOffers(session: Session, name: string, above: string, below: string): Promise<Offer[]> {
  const isBlank = (text: string): boolean => text.split(/[\r\n]/).every((line) => /^\s*(#|$)/.test(line));
  const isEmpty = isBlank(above) && /^$|[\r\n]$/.test(above.slice(-1)) && isBlank(below);
  if (isCwlFile(name)) return isEmpty ? PROCESS_SNIPPETS : [];
  if (!/\.jsonc?$/i.test(name)) return isEmpty ? newJobOffers(session, name, false) : [];
  if (above.trim() === '{' && below.trim() === '}') return newJobOffers(session, name, true);
  const offers = isEmpty ? await newJobOffers(session, name, true) : [];
  return offers.map((offer) => ({ ...offer, source: `{\n  ${offer.source?.replaceAll('\n', '\n  ')}\n}` }));
}

async function completionsInDraft(
  session: Session,
  name: string,
  text: string,
  cursor: Omit<Cursor, 'typed' | 'style'>,
): Promise<Completion[]> {
  const { offset, line } = cursor;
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
  const { step } = layoutOf(doc);
  // Snippets have several lines, and so stand alone on theirs, and in YAML only in block style.
  const takesSnippet = line.after.slice(word.after.length).trim() === '' && line.quote === '';
  const snippetStyle = model.reached.jobs.some(({ node }) => node === doc.root) && isJson(doc) ? 'json' : 'block';
  return offers.flatMap((offer) => {
    if (offer.as === 'snippet' && (!takesSnippet || style !== snippetStyle)) return [];
    const also = offer.also && outOfDraft(offer.also, text, offset);
    return offer.also && !also ? [] : { ...spelt(offer, { ...cursor, step, typed, style }), also };
  });
}

/** Splices of a draft as splices of the text, which differs on the cursor's line. Undefined if a splice touches that line. */
function outOfDraft(splices: Splice[], text: string, offset: number): Completion['also'] {
  const [lineStart, lineEnd] = boundsOfLine(text, offset);
  const moved = splices.flatMap(({ doc, start, end, source }) => {
    const draftEnd = boundsOfLine(doc.text, lineStart)[1];
    const shift = start > draftEnd ? lineEnd - draftEnd : 0;
    const isApart = end < lineStart || start > draftEnd;
    const [from, to] = boundsOfLine(doc.text, start);
    // The draft has blanks in place of lines that do not parse.
    const isSame = doc.text.slice(from, to) === text.slice(from + shift, to + shift);
    return isApart && isSame ? { start: start + shift, end: end + shift, source } : [];
  });
  return moved.length === splices.length ? moved : undefined;
}

/** Whether a space that was just typed starts a value or an item. Any other space asks for nothing. */
export const opensList = (text: string, offset: number): boolean =>
  /[:,-] $/.test(text.slice(Math.max(0, offset - 2), offset));

/** What has been typed at an offset of a text to make a later text. Undefined after any other edit, or a line break. */
export function typedSince(text: string, offset: number, later: string): string | undefined {
  const typed = later.slice(offset, offset + Math.max(0, later.length - text.length));
  return later === text.slice(0, offset) + typed + text.slice(offset) && !/[\r\n]/.test(typed) ? typed : undefined;
}

/**
 * Whether the word before the cursor, with what has been typed `since`, is already one of the completions. Then none is to
 * be shown, not even a longer one such as `File[]` after `File`, since Enter would accept it and make no new line.
 */
export const isFinished = (completions: Completion[], text: string, offset: number, since: string): boolean =>
  completions.some(
    ({ kind, start, end, text: whole }) =>
      kind !== 'folder' && end === offset && text.slice(start, end) + since === whole,
  );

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
