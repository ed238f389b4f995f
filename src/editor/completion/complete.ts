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
import { lineBounds } from '../error-recovery.js';
import { documentIn } from '../mentions.js';
import type { Session } from '../session.js';
import { cwlCandidates } from './cwl.js';
import { jobCandidates } from './data.js';
import { draftOf, type CursorLine, lineAt, CURSOR_MARKER, missingDashAt } from './draft.js';
import { expressionCandidates } from './expressions.js';
import type { CompletionCandidate } from './candidate.js';
import { entryCandidates, hasJsonExtension, pathCandidates, type TypedText } from './paths.js';
import { newJobCandidates, PROCESS_SNIPPETS } from './snippets.js';
import { type Completion, type Cursor, toCompletion } from './text-edit.js';
import { asFirstKey, hasMarker, type NodePath, findPath } from './node-path.js';

/** One level of indentation, for a file with no indented line to copy it from. */
const DEFAULT_INDENT = '  ';

/** The completions at an offset of a text, which need not parse. */
export async function completionsAt(
  session: Session,
  name: string,
  text: string,
  offset: number,
): Promise<Completion[]> {
  if (!hasDocumentExtension(name)) return [];
  const line = lineAt(text, offset);
  const cursor = { offset, line, lineEnd: lineEndOf({ text }), step: DEFAULT_INDENT };
  const include = hasJsonExtension(name)
    ? /"@include:(?:[^"]*,\s*)?([^",]*)$/.exec(line.before.slice(-LIMITS.pathLength))
    : null;
  if (include) {
    const typed = { before: include[1] ?? '', after: /^[^",]*/.exec(line.after)?.[0] ?? '' };
    const { view } = await session.modelFor(name);
    const folder = addressOfPath(view, folderOf(name), typed.before.replace(/[^/]*$/, '')).name;
    const candidates = entryCandidates(view.repository, 'json-include', name, folder, typed);
    return candidates.map((candidate) =>
      toCompletion(candidate, { ...cursor, line: { ...line, quote: '"' }, typed, style: 'json' }),
    );
  }

  const word = { before: line.wordBefore, after: line.wordAfter };
  const [above, below] = [text.slice(0, offset - word.before.length), text.slice(offset + word.after.length)];
  const initial = await emptyFileCandidates(session, name, above, below);
  const style = hasJsonExtension(name) ? 'json' : 'block';
  const first = initial.map((candidate) => toCompletion(candidate, { ...cursor, typed: word, style }));
  const inDraft = await completionsInDraft(session, name, text, cursor);
  const newItems = await newItemSnippets(session, name, text, cursor);
  return uniqueBy([...first, ...inDraft, ...newItems], ({ label }) => label);
}

/** The snippets for a list item whose dash is not typed yet. Each starts with the dash. */
async function newItemSnippets(
  session: Session,
  name: string,
  text: string,
  cursor: Omit<Cursor, 'typed' | 'style'>,
): Promise<Completion[]> {
  const dash = missingDashAt(text, cursor.offset);
  if (dash === undefined) return [];
  const start = cursor.offset - cursor.line.wordBefore.length;
  const [withDash, offset] = [text.slice(0, start) + dash + text.slice(start), cursor.offset + dash.length];
  const completions = await completionsInDraft(session, name, withDash, {
    ...cursor,
    offset,
    line: lineAt(withDash, offset),
  });
  return completions
    .filter(({ kind }) => kind === 'snippet')
    .map((item) => ({
      ...item,
      start,
      end: item.end - dash.length,
      text: dash + item.text,
      snippet: dash + (item.snippet ?? item.text),
    }));
}

/** The candidates for a file that is empty, apart from comments and the word at the cursor. */
async function emptyFileCandidates(
  session: Session,
  name: string,
  above: string,
  below: string,
): Promise<CompletionCandidate[]> {
  const isBlank = (text: string): boolean => text.split(/[\r\n]/).every((line) => /^\s*(#|$)/.test(line));
  const isEmpty = isBlank(above) && /^$|[\r\n]$/.test(above.slice(-1)) && isBlank(below);
  if (isCwlFile(name)) return isEmpty ? PROCESS_SNIPPETS : [];
  if (!hasJsonExtension(name)) return isEmpty ? newJobCandidates(session, name, false, DEFAULT_INDENT) : [];
  if (!isEmpty && (above.trim() !== '{' || below.trim() !== '}')) return [];
  // The only indentation in an empty object is that of the cursor's line, which the editor repeats on later lines.
  const indent = /[\r\n]([ \t]+)$/.exec(above)?.[1];
  const candidates = await newJobCandidates(session, name, true, indent ?? DEFAULT_INDENT);
  if (indent !== undefined) return candidates;
  const opening = isEmpty ? '{\n' : /[\r\n]$/.test(above) ? '' : '\n';
  const closing = isEmpty ? '\n}' : /^[ \t]*\}/.test(below) ? '\n' : '';
  return candidates.map((candidate) => ({
    ...candidate,
    source: opening + (candidate.source ?? '').replace(/^/gm, DEFAULT_INDENT) + closing,
  }));
}

async function completionsInDraft(
  session: Session,
  name: string,
  text: string,
  cursor: Omit<Cursor, 'typed' | 'style'>,
): Promise<Completion[]> {
  const { offset, line } = cursor;
  const draft = draftOf(text, offset);
  const draftPath = draft?.root && findPath(draft.root);
  const typed = draftPath && typedIn(draftPath, line);
  // Building the model could fetch a half-typed URL.
  if (!draft || !typed || /^[a-z]+:\/\//i.test(typed.before)) return [];
  const model = await session.modelFor(name, draft.text);
  const doc = documentIn(model, name);
  const path = doc?.root && findPath(doc.root);
  if (!doc || !path) return [];

  const parent = path.segments.at(-1)?.node;
  const isFlow = parent !== undefined && '[{'.includes(doc.text.charAt(parent.start));
  const style = hasJsonExtension(name) || /^\s*\{\s*"/.test(text) ? 'json' : isFlow ? 'flow' : 'block';
  const word = { before: line.wordBefore, after: line.wordAfter };
  const inExpression = hasMarker(path.value) ? expressionCandidates(model, path.value, word) : undefined;
  const candidates = inExpression ?? candidatesAt(model, doc, path, typed, isFlow ? undefined : line);
  const { mapIndent } = layoutOf(doc);
  // Snippets span several lines, so they need the rest of the line to be empty and, in YAML, block style.
  const allowsSnippet = line.after.slice(word.after.length).trim() === '' && line.quote === '';
  const snippetStyle = model.reached.jobs.some(({ node }) => node === doc.root) && isJson(doc) ? 'json' : 'block';
  return candidates.flatMap((candidate) => {
    if (candidate.as === 'snippet' && (!allowsSnippet || style !== snippetStyle)) return [];
    const additionalEdits = candidate.additionalEdits && mapDraftSplices(candidate.additionalEdits, text, offset);
    return candidate.additionalEdits && !additionalEdits
      ? []
      : { ...toCompletion(candidate, { ...cursor, step: mapIndent, typed, style }), additionalEdits };
  });
}

/**
 * Maps splices from the draft to the real text, which differs on the cursor's line. Undefined if a splice touches that
 * line, or a line that the draft has blanked.
 */
function mapDraftSplices(splices: Splice[], text: string, offset: number): Completion['additionalEdits'] {
  const [lineStart, lineEnd] = lineBounds(text, offset);
  const moved = splices.flatMap(({ doc, start, end, source }) => {
    const draftEnd = lineBounds(doc.text, lineStart)[1];
    const shift = start > draftEnd ? lineEnd - draftEnd : 0;
    const isOnOtherLine = end < lineStart || start > draftEnd;
    const [from, to] = lineBounds(doc.text, start);
    // The draft has blanks in place of lines that do not parse.
    const isSame = doc.text.slice(from, to) === text.slice(from + shift, to + shift);
    return isOnOtherLine && isSame ? { start: start + shift, end: end + shift, source } : [];
  });
  return moved.length === splices.length ? moved : undefined;
}

/** Whether the space just typed starts a value or a list item. No other space triggers completion. */
export const spaceStartsValue = (text: string, offset: number): boolean =>
  /[:,-] $/.test(text.slice(Math.max(0, offset - 2), offset));

/**
 * The characters inserted at an offset to turn `text` into `laterText`. Undefined for any other edit, or a line break.
 */
export function typedSince(text: string, offset: number, laterText: string): string | undefined {
  const typed = laterText.slice(offset, offset + Math.max(0, laterText.length - text.length));
  return laterText === text.slice(0, offset) + typed + text.slice(offset) && !/[\r\n]/.test(typed) ? typed : undefined;
}

/**
 * Whether the word before the cursor, followed by `typedAfter`, already equals a completion. The list must then be
 * empty, even of longer items such as `File[]` after `File`, since Enter would accept an item instead of starting a new
 * line.
 */
export const isFinished = (completions: Completion[], text: string, offset: number, typedAfter: string): boolean =>
  completions.some(
    ({ kind, start, end, text: fullText }) =>
      kind !== 'folder' && end === offset && text.slice(start, end) + typedAfter === fullText,
  );

function typedIn({ segments, value }: NodePath, { wordBefore, wordAfter }: CursorLine): TypedText {
  const last = segments.at(-1);
  const written = hasMarker(value) ? value.value : last?.kind === 'map' ? last.key : '';
  const [before = '', after = ''] = written.split(CURSOR_MARKER);
  return { before: before + wordBefore, after: wordAfter + after };
}

/**
 * The candidates at the cursor, outside expressions. `line` is passed only in block style, where a word that starts a
 * line or a list item may become a key.
 */
function candidatesAt(
  model: Model,
  doc: Document,
  path: NodePath,
  typed: TypedText,
  line: CursorLine | undefined,
): CompletionCandidate[] {
  const job = model.reached.jobs.find(({ node }) => node === doc.root);
  const candidatesAlong = (nodePath: NodePath): CompletionCandidate[] =>
    job ? jobCandidates(model, job, nodePath) : cwlCandidates(model, doc, nodePath, typed.before);
  const prefix = path.value && line?.before.slice(0, line.before.length - typed.before.length).trim();
  const keys = prefix === '' || prefix === '-' ? candidatesAlong(asFirstKey(path)) : [];
  if (prefix === '' && keys.length > 0) return keys;

  const edge = model.view.edges.find(({ at, kind }) => at.doc === doc && hasMarker(at) && kind !== 'type');
  if (edge) return pathCandidates(model.view, edge, typed);
  // Text with a space is prose, and text that ends in a colon is a finished key. Neither is a name to complete.
  if (/\s|:$/.test(typed.before)) return [];
  // Nothing goes between the brackets of an array type such as `File[]`.
  if (typed.before.includes('[') && typed.after.startsWith(']')) return [];
  return [...candidatesAlong(path), ...keys];
}
