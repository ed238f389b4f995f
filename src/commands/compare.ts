import { groupBy, getOrCompute } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import { asText, type Document, entryOf, type Node, type Span } from '../documents/nodes.js';
import { lineRange, positionOf } from '../documents/positions.js';
import type { Fault } from '../findings/fault.js';
import { valueTextAt } from '../findings/finding.js';
import { startAnalysis } from '../references/analysis.js';
import { structuredDocumentAt } from '../references/substitutes.js';
import type { Changes } from '../sources/changes.js';
import { baseName } from '../sources/paths.js';
import type { FileIndex } from '../workspace/file-index.js';
import { spreadTest } from './failing-callers.js';
import { hasPath, containsProcess, memberNamesOf, pathTo, type Segment } from './document-paths.js';

/** Two states of the repository, and what git says of their difference. */
export interface StateComparison {
  now: FileIndex;
  before: FileIndex;
  changes: Changes;
}

/** A fault with the values that it is compared by. */
interface ComparableFault {
  fault: Fault;
  /** The current name of the file that the fault lies in. */
  file: string;
  /**
   * The base name of the target, since a missing target may have moved with its folder. "/" if the change added or
   * removed the target; see `toComparable`.
   */
  target: string | undefined;
  /** The source text of the value that the fault lies on. */
  written: string;
  path: Segment[];
}

/** One round of matching: the faults that share a key are candidates, and a test may narrow those down. */
interface Round {
  key: (comparable: ComparableFault) => unknown[];
  test?: (old: ComparableFault, current: ComparableFault) => boolean;
}

/**
 * The faults of `current` that `former` has too: the same problem in the same step, parameter or field, even if moved
 * or renamed. Each old fault matches at most one current fault, so a second use of a broken target is new. The closest
 * matches are made first, so that the added use is the one reported.
 */
export function matchExistingFaults(current: Fault[], former: Fault[], comparison: StateComparison): Set<Fault> {
  const { changes } = comparison;
  const subjects = new Subjects(comparison);
  const locationKey = ({ file, path }: ComparableFault): string[] => [file, ...path.map(({ name }) => name)];
  const textKey = ({ written, fault }: ComparableFault): unknown[] => [written, fault.detail];
  const rounds: Round[] = [
    { key: (comparable) => [locationKey(comparable), textKey(comparable), lineAround(comparable.fault.at)] },
    { key: (comparable) => [locationKey(comparable), textKey(comparable)] },
    { key: locationKey, test: isSameProblem },
    {
      key: (comparable) => [comparable.file, textKey(comparable)],
      test: (old, now) => subjects.isSame(old.path, now.path),
    },
    {
      key: ({ file }) => [file],
      test: (old, now) => subjects.isSame(old.path, now.path) && isRenamedProblem(old, now),
    },
    { key: textKey, test: (old, now) => isMovedProblem(old, now) && subjects.hasMoved(old, now) },
    { key: ({ target }) => [target], test: (old, now) => now.target !== undefined && subjects.hasMoved(old, now) },
  ];

  const { before, deleted, renamed } = changes;
  const isRemoved = (name: string): boolean => deleted.has(name) || renamed.has(name);
  const isAdded = (name: string): boolean => before.has(name) && !before.get(name);
  const unmatched = new Set(former.map((fault) => toComparable(fault, renamed, isRemoved)));
  const pending = new Set(unmatched.size > 0 ? current.map((fault) => toComparable(fault, new Map(), isAdded)) : []);
  const matched = new Set<Fault>();
  const hasSpread = spreadTest(comparison);
  for (const { key, test } of rounds) {
    const keyOf = (comparable: ComparableFault): string => JSON.stringify([comparable.fault.rule, key(comparable)]);
    const groups = groupBy([...unmatched].reverse(), keyOf);
    for (const now of pending) {
      const group = groups.get(keyOf(now)) ?? [];
      const old = group
        .slice(-LIMITS.faultComparisons)
        .findLast(
          (other) =>
            hasNoNewPart(other.fault, now.fault) && (test?.(other, now) ?? true) && !hasSpread(other.fault, now.fault),
        );
      if (!old) continue;
      group.splice(group.lastIndexOf(old), 1);
      unmatched.delete(old);
      pending.delete(now);
      matched.add(now.fault);
    }
  }
  return matched;
}

/**
 * Prepares a fault for comparison. Every removed target is treated as equal to every added target, because git misses a
 * rename with many edits, and confuses identical files.
 */
function toComparable(
  fault: Fault,
  renamed: Changes['renamed'],
  isReplaced: (name: string) => boolean,
): ComparableFault {
  const { at, target, oncePerProcess } = fault;
  const path = pathTo(at);
  return {
    fault,
    file: renamed.get(at.doc.name) ?? at.doc.name,
    target: target === undefined ? undefined : isReplaced(target) ? '/' : baseName(target),
    written: valueTextAt(at),
    path: oncePerProcess ? path.slice(0, depthOfProcess(path)) : path,
  };
}

/** How many segments lead to the innermost process on a path: one that is inline, or a member of a packed document. */
const depthOfProcess = (path: Segment[]): number =>
  1 +
  path.findLastIndex(({ name, node }, n) => (name === 'run' && node.kind === 'map') || path[n - 1]?.name === '$graph');

const hasNoNewPart = (old: Fault, { parts = [] }: Fault): boolean => parts.every((part) => old.parts?.includes(part));

/** Whether two faults at one location, whose source texts differ, are the same problem. */
function isSameProblem(old: ComparableFault, now: ComparableFault): boolean {
  if (old.target !== undefined && old.target === now.target) return true;
  // One field of a process, such as `arguments`, may be about several parameters.
  if (!now.path.some(({ isMember }) => isMember) && namesOtherMember(old, now)) return false;
  const { detail, parts } = now.fault;
  return parts !== undefined || (detail !== undefined && detail === old.fault.detail) || differsOnlyByRenames(old, now);
}

/**
 * Whether two faults at locations that differ by a rename are the same problem. A rename is weaker evidence than an
 * equal location, so more must agree.
 */
function isRenamedProblem(old: ComparableFault, now: ComparableFault): boolean {
  if (old.target !== now.target) return false;
  const isDistinctive = now.target !== undefined || now.fault.parts !== undefined;
  return (
    differsOnlyByRenames(old, now) ||
    ((isDistinctive || messageTemplate(old.fault) === messageTemplate(now.fault)) && isSameProblem(old, now))
  );
}

/**
 * Whether two faults with equal source text in different files are the same problem. Faults without source text are
 * compared by message.
 */
const isMovedProblem = (old: ComparableFault, now: ComparableFault): boolean =>
  now.written !== '' || messageTemplate(old.fault) === messageTemplate(now.fault);

/** A message without the names and paths in it. */
const messageTemplate = ({ message }: Fault): string => message.replace(/"[^"]*"|[^\s"]+\.(cwl|ya?ml|json)\b/g, '');

const wordsOf = (text: string): string[] => text.split(/[^\w-]+/);

/** Whether two texts differ only in the names of steps and parameters that were renamed. */
function differsOnlyByRenames(old: ComparableFault, now: ComparableFault): boolean {
  const [former, current] = [memberNamesOf(old.fault.at.doc), memberNamesOf(now.fault.at.doc)];
  const [oldWords, newWords] = [wordsOf(old.written), wordsOf(now.written)];
  const isRename = (a: string, b = ''): boolean => former.has(a) && !current.has(a) && current.has(b) && !former.has(b);
  return (
    old.target === now.target &&
    old.fault.detail === now.fault.detail &&
    oldWords.length === newWords.length &&
    oldWords.every((word, n) => word === newWords[n] || isRename(word, newWords[n]))
  );
}

/** Whether the old text names a parameter that still exists, and the new text does not name it. */
function namesOtherMember(old: ComparableFault, now: ComparableFault): boolean {
  const [former, current] = [memberNamesOf(old.fault.at.doc), memberNamesOf(now.fault.at.doc)];
  const kept = new Set(wordsOf(now.written));
  return wordsOf(old.written).some((word) => former.has(word) && current.has(word) && !kept.has(word));
}

/** Tells whether two places are one step, parameter or field, before and after a change. */
class Subjects {
  readonly #documents = new Map<string, Document | undefined>();
  /** The base names of the files that the change deleted or renamed. */
  readonly #removed: Set<string>;

  constructor(private readonly comparison: StateComparison) {
    const { deleted, renamed } = comparison.changes;
    this.#removed = new Set([...deleted, ...renamed.keys()].map(baseName));
  }

  /** Within one file, a member was renamed if its old name is gone and its new name was not there before. */
  isSame(before: Segment[], after: Segment[]): boolean {
    for (const [depth, old] of before.entries()) {
      const now = after[depth];
      if (!now) return true;
      if (old.name === now.name) continue;
      // A step of the same name that runs another process is another step, unless the fault is in what it runs.
      const comparesRun = old.isStep && before[depth + 1]?.name !== 'run';
      const isAmong = ({ name, node }: Segment, others: Segment['siblings']): boolean => {
        const other = others.get(name);
        return other !== undefined && (!comparesRun || this.#runSameProcess(node, other));
      };
      const [isGone, isNew] = [!isAmong(old, now.siblings), !isAmong(now, old.siblings)];
      // A value may move from one field to another of the same process, step or parameter.
      if (!old.isMember || !now.isMember) return isGone || isNew;
      if (!isGone || !isNew || (old.isStep && !this.#runSameProcess(old.node, now.node))) return false;
    }
    return true;
  }

  /**
   * Whether a fault's step, parameter or field moved between two files: it must have left the first and be new to the
   * second.
   */
  hasMoved(old: ComparableFault, now: ComparableFault): boolean {
    const { changes, now: current, before } = this.comparison;
    const [from, to] = [old.fault.at.doc.name, now.file];
    if (old.file === to || !changes.before.has(from) || !changes.before.has(to)) return false;
    const isAdded = !changes.before.get(to);
    // The file was moved and edited so much that git sees a deletion and an addition.
    if (changes.deleted.has(from) && isAdded) return true;
    // Git may pair identical files the wrong way round.
    if (changes.renamed.has(from) && isAdded && old.fault.at.doc.text === now.fault.at.doc.text) return true;

    const includes = ({ graph }: FileIndex, includer: string, fragment: string): boolean =>
      graph.of(includer).includes.includes(fragment);
    const isExtracted = includes(current, old.file, to) && !includes(before, from, to);
    const isInlined = includes(before, to, from) && !includes(current, to, old.file);
    const [source, destination] = [subjectOf(old), subjectOf(now)];
    const [oldSegment, newSegment] = [source.at(-1), destination.at(-1)];
    const isLinked = isExtracted || isInlined || includes(current, old.file, to) || includes(before, to, from);
    if (!isLinked && oldSegment?.isMember && newSegment?.isMember && oldSegment.name !== newSegment.name) return false;
    const hasLeft = isExtracted || changes.deleted.has(from) || !this.#has(current, old.file, source);
    return hasLeft && (isInlined || isAdded || !this.#has(before, to, destination));
  }

  #has(index: FileIndex, name: string, path: Segment[]): boolean {
    const doc = getOrCompute(this.#documents, `${index === this.comparison.now} ${name}`, () =>
      structuredDocumentAt(startAnalysis(index.run), name, 'salad'),
    );
    return !doc || hasPath(doc, path);
  }

  #runSameProcess(...steps: [Node, Node]): boolean {
    const [a, b] = steps.map((step) => {
      const run = asText(entryOf(step, 'run')?.value);
      return run && baseName(run.value);
    });
    return a === undefined || b === undefined || a === b || this.#removed.has(a) || this.#removed.has(b);
  }
}

/** The start of a fault's path that moves as a whole: a step or a parameter, or else a field of an inline process. */
function subjectOf({ fault, path }: ComparableFault): Segment[] {
  if (!containsProcess(fault.at.doc)) return path.slice(0, path.findIndex(({ isStep }) => isStep) + 1 || undefined);
  const depth = depthOfProcess(path);
  const member = path.findIndex(({ isMember }, n) => isMember && n >= depth);
  return path.slice(0, member >= 0 ? member + 1 : depth && depth + 1);
}

function lineAround({ doc, start }: Span): string {
  const line = lineRange(doc, positionOf(doc, start).line);
  return doc.text.slice(Math.max(line.start, start - 60), Math.min(line.end, start + 60)).trim();
}
