import { append, getOrCompute } from '../base/collections.js';
import { formatList } from '../base/words.js';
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
import { isLfsPointer, plainTextDocument } from '../documents/parse.js';
import { type Analysis, takeUnvisitedDocuments } from '../references/analysis.js';
import type { ReferenceDetector } from '../references/candidates.js';
import { findSource, LFS_POINTER, openTarget } from '../references/open.js';
import { andThen, type Outcome, prefetch, type Reference, recordReference } from '../references/reference.js';
import { structuredDocumentAt, isDistinctiveTextFile } from '../references/substitutes.js';
import { hasSaladMarkers } from './dialect.js';
import { findFragment, idsIn, missingFragment } from './fragments.js';
import { importCode, isInCodeField } from './imported-code.js';
import { directiveReference } from './uri.js';

const KINDS = { $import: 'import', $include: 'include', $mixin: 'mixin' } as const;

/**
 * Matches a character that marks a file as binary: a control character other than white space, or U+FFFD. The controls
 * from 0x7F to 0x9F are not matched, since most are printable in legacy code pages.
 */
const BINARY = /[^\P{Cc}\t-\r\u007f-\u009f]|\ufffd/u;

export const SALAD_DETECTOR: ReferenceDetector = {
  matches: (text) => /\$(import|include|mixin)\b/.test(text),
  parseModeFor: () => 'salad',
};

interface Directive extends Entry {
  key: keyof typeof KINDS;
  /** The map that contains the directive. */
  parent: Mapping;
}

const cachedDirectives = perDocument(({ root }) => (root ? directivesBelow(root) : []));

const directivesIn = (doc: Document): Directive[] => (SALAD_DETECTOR.matches(doc.text) ? cachedDirectives(doc) : []);

function directivesBelow(root: Node): Directive[] {
  const found = new Map<Entry, Directive>();
  walk(root, (parent) => {
    if (parent.kind !== 'map') return;
    for (const entry of parent.entries) {
      if (entry.key[0] !== '$' || !Object.hasOwn(KINDS, entry.key)) continue;
      // A merge key puts one entry in several maps, each of which needs its own replacement.
      const first = found.get(entry)?.parent;
      if (first !== parent) found.set(first ? { ...entry } : entry, { ...entry, parent } as Directive);
    }
  });
  return [...found.values()];
}

/**
 * Follows `$import`, `$include` and `$mixin` in every document opened so far, and transitively in their targets, as
 * schema_salad's ref_resolver.py does in resolve_ref.
 */
export async function followDirectives(analysis: Analysis): Promise<void> {
  const texts = new Map<string, Outcome<Decoded>>();
  for (
    let batch = takeUnvisitedDocuments(analysis, 'salad');
    batch.length > 0;
    batch = takeUnvisitedDocuments(analysis, 'salad')
  ) {
    const pending = batch.flatMap(directivesIn).flatMap((directive) => {
      const { key, value, parent } = directive;
      (key === '$mixin' ? analysis.mixins : analysis.replacements).set(parent, null);
      if (!isText(value)) return [];
      checkOnlyField(analysis, directive);
      const reference = directiveReference(analysis, KINDS[key], value, `${key} names`);
      reference.acceptsTarget = (name) => isValidTarget(analysis, reference, name);
      return { parent, reference };
    });
    await prefetch(
      analysis,
      pending.map(({ reference }) => reference),
      'content',
    );
    for (const { parent, reference } of pending) {
      if (reference.kind === 'include') followInclude(analysis, parent, reference, texts);
      else if (reference.kind === 'import') followImport(analysis, parent, reference);
      else followMixin(analysis, parent, reference);
    }
  }
}

/** `$import` and `$include` must be the only field of their object (schema_salad's ref_resolver.py, resolve_ref). */
function checkOnlyField(analysis: Analysis, { key, value, parent }: Directive): void {
  if (key === '$mixin' || parent.entries.length === 1) return;
  const others = parent.entries.map((entry) => entry.key).filter((other) => other !== key);
  const message = `${key} must be the only field of its object, but this one also has ${formatList(others)}`;
  analysis.faults.push({ rule: 'invalid-reference', at: value, message, detail: 'fields' });
}

/** The node that a reference selects in its target: the fragment's object, or else `$graph`, or else the root. */
function selectNode(doc: Document, { address, at }: Reference): Outcome<Node> {
  const fragment = 'fragment' in address ? address.fragment : undefined;
  if (fragment === undefined) return { found: entryOf(doc.root, '$graph')?.value ?? doc.root };
  const found = findFragment(doc, fragment);
  return found ? { found } : { fault: missingFragment(at, fragment, idsIn(doc), 'object') };
}

const openNode = (analysis: Analysis, reference: Reference): Outcome<Node> =>
  andThen(openTarget(analysis, reference), (doc) => selectNode(doc, reference));

function isValidTarget(analysis: Analysis, reference: Reference, name: string): boolean {
  if (reference.kind === 'include') return isDistinctiveTextFile(analysis, name);
  const doc = structuredDocumentAt(analysis, name, 'salad');
  const node = doc && selectNode(doc, reference).found;
  return node !== undefined && (reference.kind === 'import' || node.kind === 'map');
}

function followImport(analysis: Analysis, parent: Mapping, reference: Reference): void {
  const structured = openNode(analysis, reference);
  const outcome =
    structured.fault?.actual === 'string' && isInCodeField(parent) ? importCode(analysis, reference) : structured;
  const expectsText = outcome.fault?.actual === 'not JSON' && isInCodeField(parent);
  const fault =
    outcome.fault && expectsText
      ? { ...outcome.fault, description: `${outcome.fault.description}; use $include for text` }
      : outcome.fault;
  recordReference(analysis, reference, { ...outcome, fault }, { to: outcome.found });
  if (outcome.found) analysis.replacements.set(parent, outcome.found);
}

function followMixin(analysis: Analysis, parent: Mapping, reference: Reference): void {
  const outcome = andThen(openNode(analysis, reference), (found): Outcome<Mapping> => {
    if (found.kind === 'map') return { found };
    return {
      fault: { rule: 'invalid-target', description: `holds ${describeType(found)}; only an object can be mixed in` },
    };
  });
  recordReference(analysis, reference, outcome, { to: outcome.found });
  if (!outcome.found) return;
  analysis.mixins.set(parent, outcome.found);
  if (analysis.mixinUsers.get(outcome.found.doc)?.at(-1) !== parent.doc) {
    append(analysis.mixinUsers, outcome.found.doc, parent.doc);
  }
}

function followInclude(
  analysis: Analysis,
  parent: Mapping,
  reference: Reference,
  texts: Map<string, Outcome<Decoded>>,
): void {
  const outcome = andThen(findSource(analysis, reference), (source) =>
    andThen(getOrCompute(texts, source.name, source.read), ({ text, encoding }): Outcome<string> => {
      if (isLfsPointer(text)) return { fault: LFS_POINTER };
      if (text === '') return { found: text, fault: { rule: 'empty-text', description: 'is empty' } };
      if (encoding === 'UTF-8' || source.remote) return { found: text };
      const content = BINARY.test(text) ? 'a binary file' : `in ${encoding}`;
      return {
        found: text,
        fault: { rule: 'not-utf8', description: `is ${content}; cwltool can include only UTF-8 text` },
      };
    }),
  );
  recordReference(analysis, reference, outcome);
  if (outcome.found === undefined) return;
  const text = { ...reference.at, value: outcome.found };
  analysis.replacements.set(parent, text);
  const { kind, name } = reference.address;
  if (kind === 'local') analysis.included.set(text, plainTextDocument(name, text.value));
}

/**
 * Reports directives whose value is not a string. Other formats use the same words (a JSON Schema may describe a
 * property called `$import`), so this waits until it is known which documents are Salad.
 */
export function checkDirectiveValues(analysis: Analysis): void {
  const loaded = new Set(analysis.edges.flatMap(({ kind, to }) => (kind === 'json-include' ? [] : (to?.doc ?? []))));
  for (const doc of analysis.queue) {
    if (!hasSaladMarkers(doc) && !loaded.has(doc)) continue;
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
