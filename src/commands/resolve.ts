import { CannotRun } from '../base/failure.js';
import { LIMITS, mebibytes } from '../base/limits.js';
import { formatNumber } from '../base/words.js';
import { type Document, type Entry, type Node, pointAt } from '../documents/nodes.js';
import { withoutDuplicates } from '../findings/diagnosis.js';
import { byPosition, type Finding, toFinding } from '../findings/finding.js';
import { RULES } from '../findings/rules.js';
import { JSON_INCLUDE_DETECTOR } from '../json-include/includes.js';
import { type Analysis, startAnalysis } from '../references/analysis.js';
import { faultForPath } from '../references/locate.js';
import { localSource, open, parseErrorOf } from '../references/open.js';
import { createSuggester } from '../references/suggestions.js';
import { deref, entries } from '../salad/view.js';
import { finishAnalysis, preprocess } from '../workspace/analyse.js';
import type { Run } from '../workspace/run.js';

export interface Resolution {
  /** The document with every import and include in place. Absent unless all of them could be read. */
  root: Node | undefined;
  findings: Finding[];
}

class TooLarge extends Error {}

export async function resolve(run: Run, name: string): Promise<Resolution> {
  const analysis = startAnalysis(run);
  const doc = openNamed(analysis, name);
  // Text in an unknown code page cannot be decoded reliably, so the document is registered for its encoding to be
  // reported.
  if (doc.encoding === 'a legacy code page') analysis.documents.add(doc);
  await preprocess(analysis);
  const faults = withoutDuplicates(finishAnalysis(analysis, []));
  const parseError = parseErrorOf(doc);
  if (parseError && !faults.some(({ rule, at }) => rule === 'invalid-document' && at.doc === doc)) {
    faults.push({
      rule: 'invalid-document',
      at: pointAt(doc, parseError.offset),
      message: `${name} ${parseError.description}`,
    });
  }

  const isComplete =
    analysis.edges.every(({ state }) => state === 'ok') &&
    faults.every(({ rule, reason }) => RULES[rule].severity !== 'error' && reason !== 'dialect');
  let root: Node | undefined;
  try {
    root = isComplete && doc.root ? expand(analysis, doc.root) : undefined;
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    faults.push({
      rule: 'invalid-document',
      at: pointAt(doc, 0),
      message: `Once resolved, ${name} is past the limit of ${error.message}`,
    });
  }
  const findings = faults
    .map(createSuggester(run.repository))
    .map((fault) => toFinding(fault, RULES[fault.rule].severity));
  return { root, findings: findings.sort(byPosition) };
}

function openNamed(analysis: Analysis, name: string): Document {
  const cannotRun = (reason: string | undefined): CannotRun => new CannotRun(`${name || '.'} ${reason}`);
  const place = analysis.repository.locate(name);
  if (!('real' in place)) throw cannotRun(faultForPath(place, analysis).description);
  if (place.state !== 'file') throw cannotRun('is not a file');
  const source = localSource(analysis, name, place.real);
  const text = source.read().found?.text ?? '';
  const modeByName = JSON_INCLUDE_DETECTOR.parseModeFor(name);
  const jsonMode = modeByName === 'jsonc' || JSON_INCLUDE_DETECTOR.matches(text) ? modeByName : undefined;
  const { found, fault } = open(analysis, source, jsonMode ?? 'salad');
  if (!found) throw cannotRun(fault?.description);
  return found;
}

/** Copies a document with its references replaced. The only place where shared nodes are multiplied, hence the limits. */
function expand(analysis: Analysis, root: Node): Node {
  let values = 0;
  let characters = 0;

  function count(node: Node, depth: number): void {
    characters += 2 * depth + (node.kind === 'scalar' ? String(node.value).length : 0);
    if (++values > LIMITS.resolvedValues) throw new TooLarge(`${formatNumber(LIMITS.resolvedValues)} values`);
    if (characters > LIMITS.resolvedCharacters) throw new TooLarge(mebibytes(LIMITS.resolvedCharacters));
    if (depth > LIMITS.resolvedNesting) throw new TooLarge(`${LIMITS.resolvedNesting} levels of nesting`);
  }

  function copy(written: Node, depth: number): Node {
    // A node without a replacement is plain data, even if it looks like a directive.
    const node = deref(analysis, written) ?? written;
    count(node, depth);
    if (node.kind === 'scalar') return node;
    if (node.kind === 'list') return { ...node, items: copyItems(node.items, depth + 1, []) };
    const own = analysis.mixins.get(node) ? entries(analysis, node).members : node.entries;
    return { ...node, entries: own.map((entry) => copyEntry(entry, depth + 1)) };
  }

  function copyEntry(entry: Entry, depth: number): Entry {
    characters += entry.key.length;
    return { ...entry, value: copy(entry.value, depth) };
  }

  function copyItems(items: Node[], depth: number, copies: Node[]): Node[] {
    for (const item of items) {
      const imported = item.kind === 'map' ? deref(analysis, item) : undefined;
      if (imported?.kind === 'list') {
        // Counted even when empty, or exponentially many imports of an empty list would never reach a limit.
        count(imported, depth);
        copyItems(imported.items, depth, copies);
      } else copies.push(copy(item, depth));
    }
    return copies;
  }

  return copy(root, 0);
}
