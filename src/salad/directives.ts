import { append, remember } from '../base/collections.js';
import { listed } from '../base/words.js';
import { perDocument } from '../documents/cache.js';
import type { Decoded } from '../documents/encoding.js';
import {
  describeType,
  type Document,
  type Entry,
  entryOf,
  isText,
  type Mapping,
  type Node,
  walk,
} from '../documents/nodes.js';
import { isLfsPointer, unparsed } from '../documents/parse.js';
import { type Analysis, newDocuments } from '../references/analysis.js';
import type { Detector } from '../references/candidates.js';
import { findSource, LFS_POINTER, openTarget } from '../references/open.js';
import { andThen, type Outcome, prefetch, type Reference, settle } from '../references/reference.js';
import { documentNamed, isDistinctText } from '../references/substitutes.js';
import { isPlainlySalad } from './dialect.js';
import { findFragment, idsIn, missingFragment } from './fragments.js';
import { importCode, standsForCode } from './imported-code.js';
import { directiveReference } from './uri.js';

const KINDS = { $import: 'import', $include: 'include', $mixin: 'mixin' } as const;

/** A control character that text does not have, in whatever encoding. Those from 0x80 are letters in code pages. */
const BINARY = /[^\P{Cc}\t-\r\u007f-\u009f]|\ufffd/u;

export const SALAD_DETECTOR: Detector = {
  isIn: (text) => /\$(import|include|mixin)\b/.test(text),
  readingOf: () => 'salad',
};

interface Directive extends Entry {
  key: keyof typeof KINDS;
  holder: Mapping;
}

const cachedDirectives = perDocument(({ root }) => (root ? directivesBelow(root) : []));

const directivesIn = (doc: Document): Directive[] => (SALAD_DETECTOR.isIn(doc.text) ? cachedDirectives(doc) : []);

function directivesBelow(root: Node): Directive[] {
  const found = new Map<Entry, Directive>();
  walk(root, (holder) => {
    if (holder.kind !== 'map') return;
    for (const entry of holder.entries) {
      if (entry.key[0] !== '$' || !Object.hasOwn(KINDS, entry.key)) continue;
      // A merge key puts one entry in several maps, each of which needs its own replacement.
      const first = found.get(entry)?.holder;
      if (first !== holder) found.set(first ? { ...entry } : entry, { ...entry, holder } as Directive);
    }
  });
  return [...found.values()];
}

/** Follows `$import`, `$include` and `$mixin` in every document opened so far, and in all that those open. */
export async function followDirectives(analysis: Analysis): Promise<void> {
  const texts = new Map<string, Outcome<Decoded>>();
  for (let wave = newDocuments(analysis, 'salad'); wave.length > 0; wave = newDocuments(analysis, 'salad')) {
    const pending = wave.flatMap(directivesIn).flatMap((directive) => {
      const { key, value, holder } = directive;
      (key === '$mixin' ? analysis.mixins : analysis.replacements).set(holder, null);
      if (!isText(value)) return [];
      checkAlone(analysis, directive);
      const reference = directiveReference(analysis, KINDS[key], value, `${key} names`);
      reference.fits = (name) => fitsDirective(analysis, reference, name);
      return { holder, reference };
    });
    await prefetch(
      analysis,
      pending.map(({ reference }) => reference),
      'content',
    );
    for (const { holder, reference } of pending) {
      if (reference.kind === 'include') followInclude(analysis, holder, reference, texts);
      else if (reference.kind === 'import') followImport(analysis, holder, reference);
      else followMixin(analysis, holder, reference);
    }
  }
}

function checkAlone(analysis: Analysis, { key, value, holder }: Directive): void {
  if (key === '$mixin' || holder.entries.length === 1) return;
  const others = holder.entries.map((entry) => entry.key).filter((other) => other !== key);
  const message = `${key} must be the only field of its object, but this one also has ${listed(others)}`;
  analysis.faults.push({ rule: 'invalid-reference', at: value, message, detail: 'fields' });
}

function nodeIn(doc: Document, { address, at }: Reference): Outcome<Node> {
  const fragment = 'fragment' in address ? address.fragment : undefined;
  if (fragment === undefined) return { found: entryOf(doc.root, '$graph')?.value ?? doc.root };
  const found = findFragment(doc, fragment);
  return found ? { found } : { fault: missingFragment(at, fragment, idsIn(doc), 'object') };
}

const openNode = (analysis: Analysis, reference: Reference): Outcome<Node> =>
  andThen(openTarget(analysis, reference), (doc) => nodeIn(doc, reference));

function fitsDirective(analysis: Analysis, reference: Reference, name: string): boolean {
  if (reference.kind === 'include') return isDistinctText(analysis, name);
  const doc = documentNamed(analysis, name, 'salad');
  const node = doc && nodeIn(doc, reference).found;
  return node !== undefined && (reference.kind === 'import' || node.kind === 'map');
}

function followImport(analysis: Analysis, holder: Mapping, reference: Reference): void {
  const strict = openNode(analysis, reference);
  const outcome = strict.fault?.actual === 'string' && standsForCode(holder) ? importCode(analysis, reference) : strict;
  const wantsText = outcome.fault?.actual === 'not JSON' && standsForCode(holder);
  const fault =
    outcome.fault && wantsText
      ? { ...outcome.fault, why: `${outcome.fault.why}; use $include for text` }
      : outcome.fault;
  settle(analysis, reference, { ...outcome, fault }, { to: outcome.found });
  if (outcome.found) analysis.replacements.set(holder, outcome.found);
}

function followMixin(analysis: Analysis, holder: Mapping, reference: Reference): void {
  const outcome = andThen(openNode(analysis, reference), (found): Outcome<Mapping> => {
    if (found.kind === 'map') return { found };
    return { fault: { rule: 'invalid-target', why: `holds ${describeType(found)}; only an object can be mixed in` } };
  });
  settle(analysis, reference, outcome, { to: outcome.found });
  if (!outcome.found) return;
  analysis.mixins.set(holder, outcome.found);
  if (analysis.hosts.get(outcome.found.doc)?.at(-1) !== holder.doc) {
    append(analysis.hosts, outcome.found.doc, holder.doc);
  }
}

function followInclude(
  analysis: Analysis,
  holder: Mapping,
  reference: Reference,
  texts: Map<string, Outcome<Decoded>>,
): void {
  const outcome = andThen(findSource(analysis, reference), (source) =>
    andThen(remember(texts, source.name, source.read), ({ text, encoding }): Outcome<string> => {
      if (isLfsPointer(text)) return { fault: LFS_POINTER };
      if (text === '') return { found: text, fault: { rule: 'empty-text', why: 'is empty' } };
      if (encoding === 'UTF-8' || source.remote) return { found: text };
      const what = BINARY.test(text) ? 'a binary file' : `in ${encoding}`;
      return { found: text, fault: { rule: 'not-utf8', why: `is ${what}; cwltool can include only UTF-8 text` } };
    }),
  );
  settle(analysis, reference, outcome);
  if (outcome.found === undefined) return;
  const text = { ...reference.at, value: outcome.found };
  analysis.replacements.set(holder, text);
  const { kind, name } = reference.address;
  if (kind === 'local') analysis.included.set(text, unparsed(name, text.value));
}

/**
 * Reports directives whose value is not a string. Other formats use the same words (a JSON Schema may describe a
 * property called `$import`), so this waits until it is known which documents are Salad.
 */
export function checkDirectiveValues(analysis: Analysis): void {
  const loaded = new Set(analysis.edges.flatMap(({ kind, to }) => (kind === 'json-include' ? [] : (to?.doc ?? []))));
  for (const doc of analysis.queue) {
    if (!isPlainlySalad(doc) && !loaded.has(doc)) continue;
    for (const { key, value } of directivesIn(doc)) {
      if (isText(value)) continue;
      analysis.faults.push({
        rule: 'invalid-reference',
        at: value,
        message: `${key} must be a string, not ${describeType(value)}`,
      });
    }
  }
}
