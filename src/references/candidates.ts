import type { Decoded } from '../documents/encoding.js';
import { type Document, pointAt } from '../documents/nodes.js';
import { isLfsPointer, parse, unread } from '../documents/parse.js';
import type { Analysis } from './analysis.js';
import { obstacleAt } from './locate.js';
import { LFS_POINTER, open, parseErrorOf, type Reading, readText } from './open.js';
import type { TargetFault } from './reference.js';

/** How a reference syntax tells, without parsing, that a file may hold one of its references. */
export interface Detector {
  isIn: (text: string) => boolean;
  /** How such a file is read. Undefined for a name that the syntax has nothing to do with. */
  readingOf: (name: string) => Reading | undefined;
}

export const isCwlFile = (name: string): boolean => /\.cwl$/i.test(name);

export function isJsonWithComments(doc: Document | undefined): boolean {
  if (!doc || !/\.jsonc?$/i.test(doc.name) || !/\/[/*]/.test(doc.text)) return false;
  const failure = (syntax: 'json' | 'jsonc'): string | undefined =>
    (doc.syntax === syntax ? doc : parse(doc, { ...doc, markBytes: 0 }, syntax)).parseError?.cause;
  return failure('json') === 'syntax' && failure('jsonc') !== 'syntax';
}

/** A selected file that shows a sign of a reference. */
export interface Candidate {
  name: string;
  content: Decoded;
  readings: Reading[];
}

/** Reads the selected files. Most YAML and JSON shows no sign of a reference, and goes no further. */
export function readSelected(
  analysis: Analysis,
  files: readonly string[],
  detectors: readonly Detector[],
): Candidate[] {
  for (const folder of analysis.repository.inventory.unreadable) {
    skipped(analysis, folder || '.', { rule: 'unchecked', why: 'is a folder that cannot be read' });
  }
  return files.flatMap((name) => {
    const place = analysis.repository.locate(name);
    // Deleted but still in the index, or left out of a sparse checkout: there is nothing to check.
    if (place.state === 'missing' || place.state === 'sparse' || place.state === 'directory') return [];
    if (!('real' in place)) return skipped(analysis, name, obstacleAt(place, analysis));
    if (place.state === 'special') return skipped(analysis, name, { rule: 'unchecked', why: 'is not a regular file' });
    const content = readText(analysis, place.real);
    if (!content.found) return skipped(analysis, name, content.fault);
    const { text } = content.found;
    if (isCwlFile(name) && isLfsPointer(text)) return skipped(analysis, name, LFS_POINTER);
    const readings: Reading[] = isCwlFile(name)
      ? ['salad']
      : detectors.flatMap((detector) => (detector.isIn(text) ? (detector.readingOf(name) ?? []) : []));
    return readings.length > 0 ? { name, content: content.found, readings } : [];
  });
}

export function openCandidate(analysis: Analysis, { name, content, readings }: Candidate): Document[] {
  const source = { name, remote: false, read: () => ({ found: content }) };
  return [...new Set(readings.flatMap((reading) => open(analysis, source, reading).found ?? []))];
}

function skipped(analysis: Analysis, name: string, fault: TargetFault | undefined): [] {
  const at = { doc: unread(name), start: 0, end: 0 };
  analysis.faults.push(
    isCwlFile(name) && fault?.rule === 'invalid-target'
      ? { rule: 'invalid-document', at, message: `${name} ${fault.why}` }
      : {
          rule: 'unchecked',
          reason: fault?.reason ?? 'unread',
          at,
          message: `${name} was not checked: it ${fault?.why}`,
        },
  );
  return [];
}

/** Reports what is wrong with documents in themselves. `mustParse` says which are surely ours, however broken. */
export function checkDocuments(analysis: Analysis, selected: Document[], mustParse: (doc: Document) => boolean): void {
  const { faults, documents } = analysis;
  const chosen = new Set(selected);
  const reported = new Set<string>();
  for (const doc of analysis.queue) {
    const parseError = parseErrorOf(doc);
    if (doc.remote || parseError?.cause === 'lfs') continue;
    if (parseError?.cause === 'template') {
      const message = `${doc.name} was not checked: it ${parseError.why}; check what it renders to instead`;
      const at = pointAt(doc, parseError.offset);
      if (chosen.has(doc)) faults.push({ rule: 'unchecked', reason: 'template', at, message });
      continue;
    }
    if (mustParse(doc)) documents.add(doc);
    if (parseError && mustParse(doc)) {
      reported.add(doc.name);
      faults.push({
        rule: 'invalid-document',
        at: pointAt(doc, parseError.offset),
        message: `${doc.name} ${parseError.why}`,
      });
    } else if (parseError && chosen.has(doc) && !reported.has(doc.name) && (!doc.root || documents.has(doc))) {
      // It may be a template, or some other tool's file, so this is no error; but neither is it a pass.
      const [reason, why] = isJsonWithComments(doc)
        ? (['dialect', "is JSON with comments, so they are another program's"] as const)
        : (['unread', parseError.why] as const);
      const message = `${doc.name} may hold references, but ${why}`;
      if (parseError.cause !== 'empty') {
        faults.push({ rule: 'unchecked', reason, at: pointAt(doc, parseError.offset), message });
      }
    }
    if (documents.has(doc) && doc.encoding !== 'UTF-8') {
      const offset = doc.encoding === 'a legacy code page' ? doc.text.search(/[\x80-\xff]/) : 0;
      const message = `${doc.name} is in ${doc.encoding}, which runners and servers misread; save it as UTF-8`;
      faults.push({ rule: 'not-utf8', at: pointAt(doc, Math.max(0, offset)), message });
    }
  }
}

/** Says so when a file's later YAML documents, which no runner reads, look as if they were meant to be. */
export function checkLaterDocuments(analysis: Analysis, detectors: readonly Detector[]): void {
  for (const doc of analysis.queue) {
    const { secondDocument: start } = doc;
    if (start === undefined || !detectors.some((detector) => detector.isIn(doc.text.slice(start)))) continue;
    const message = `${doc.name} holds several YAML documents; runners read only the first, and so does reflint`;
    analysis.faults.push({ rule: 'unchecked', reason: 'unread', at: pointAt(doc, start), message });
  }
}
