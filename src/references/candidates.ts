import type { Decoded } from '../documents/encoding.js';
import { type Document, pointAt } from '../documents/nodes.js';
import { isLfsPointer, parse, emptyDocument } from '../documents/parse.js';
import type { Analysis } from './analysis.js';
import { faultForPath } from './locate.js';
import { LFS_POINTER, open, parseErrorOf, type ParseMode, readText } from './open.js';
import type { TargetFault } from './reference.js';

/** Detects, without parsing, that a file may contain references of one syntax. */
export interface ReferenceDetector {
  matches: (text: string) => boolean;
  /** How to parse a file of this name. Undefined if the syntax does not apply to such files. */
  parseModeFor: (name: string) => ParseMode | undefined;
}

export const isCwlFile = (name: string): boolean => /\.cwl$/i.test(name);

export function isJsonWithComments(doc: Document | undefined): boolean {
  if (!doc || !/\.jsonc?$/i.test(doc.name) || !/\/[/*]/.test(doc.text)) return false;
  const errorCause = (syntax: 'json' | 'jsonc'): string | undefined =>
    (doc.syntax === syntax ? doc : parse(doc, { ...doc, markBytes: 0 }, syntax)).parseError?.cause;
  return errorCause('json') === 'syntax' && errorCause('jsonc') !== 'syntax';
}

/** A selected file that may contain references. */
export interface CandidateFile {
  name: string;
  content: Decoded;
  modes: ParseMode[];
}

/**
 * Reads the selected files, and returns the CWL files and those that a detector matches. Other files are never parsed.
 */
export function readSelected(
  analysis: Analysis,
  files: readonly string[],
  detectors: readonly ReferenceDetector[],
): CandidateFile[] {
  for (const folder of analysis.repository.inventory.unreadable) {
    reportSkipped(analysis, folder || '.', { rule: 'unchecked', description: 'is a folder that cannot be read' });
  }
  return files.flatMap((name) => {
    const resolution = analysis.repository.locate(name);
    // Deleted but still in the index, or left out of a sparse checkout: there is nothing to check.
    if (resolution.state === 'missing' || resolution.state === 'sparse' || resolution.state === 'directory') return [];
    if (!('real' in resolution)) return reportSkipped(analysis, name, faultForPath(resolution, analysis));
    if (resolution.state === 'special') {
      return reportSkipped(analysis, name, { rule: 'unchecked', description: 'is not a regular file' });
    }
    const content = readText(analysis, resolution.real);
    if (!content.found) return reportSkipped(analysis, name, content.fault);
    const { text } = content.found;
    if (isCwlFile(name) && isLfsPointer(text)) return reportSkipped(analysis, name, LFS_POINTER);
    const modes: ParseMode[] = isCwlFile(name)
      ? ['salad']
      : detectors.flatMap((detector) => (detector.matches(text) ? (detector.parseModeFor(name) ?? []) : []));
    return modes.length > 0 ? { name, content: content.found, modes } : [];
  });
}

export function openCandidate(analysis: Analysis, { name, content, modes }: CandidateFile): Document[] {
  const source = { name, remote: false, read: () => ({ found: content }) };
  return [...new Set(modes.flatMap((mode) => open(analysis, source, mode).found ?? []))];
}

function reportSkipped(analysis: Analysis, name: string, fault: TargetFault | undefined): [] {
  const at = { doc: emptyDocument(name), start: 0, end: 0 };
  analysis.faults.push(
    isCwlFile(name) && fault?.rule === 'invalid-target'
      ? { rule: 'invalid-document', at, message: `${name} ${fault.description}` }
      : {
          rule: 'unchecked',
          reason: fault?.reason ?? 'unread',
          at,
          message: `${name} was not checked: it ${fault?.description}`,
        },
  );
  return [];
}

/**
 * Reports parse and encoding errors. `mustParse` identifies the documents for which a parse error is an error rather
 * than a notice, because they are known to be in a format that reflint checks.
 */
export function checkDocuments(analysis: Analysis, selected: Document[], mustParse: (doc: Document) => boolean): void {
  const { faults, documents } = analysis;
  const selectedSet = new Set(selected);
  const reported = new Set<string>();
  for (const doc of analysis.queue) {
    const parseError = parseErrorOf(doc);
    if (doc.remote || parseError?.cause === 'lfs') continue;
    if (parseError?.cause === 'template') {
      const message = `${doc.name} was not checked: it ${parseError.description}; check what it renders to instead`;
      const at = pointAt(doc, parseError.offset);
      if (selectedSet.has(doc)) faults.push({ rule: 'unchecked', reason: 'template', at, message });
      continue;
    }
    if (mustParse(doc)) documents.add(doc);
    if (parseError && mustParse(doc)) {
      reported.add(doc.name);
      faults.push({
        rule: 'invalid-document',
        at: pointAt(doc, parseError.offset),
        message: `${doc.name} ${parseError.description}`,
      });
    } else if (parseError && selectedSet.has(doc) && !reported.has(doc.name) && (!doc.root || documents.has(doc))) {
      // The file may be a template, or belong to another tool, so this is a notice rather than an error.
      const [reason, description] = isJsonWithComments(doc)
        ? (['dialect', "is JSON with comments, so they are another program's"] as const)
        : (['unread', parseError.description] as const);
      const message = `${doc.name} may hold references, but ${description}`;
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

/** Gives a notice when a file has references in a YAML document after the first, which no runner reads. */
export function checkLaterDocuments(analysis: Analysis, detectors: readonly ReferenceDetector[]): void {
  for (const doc of analysis.queue) {
    const { secondDocument: start } = doc;
    if (start === undefined || !detectors.some((detector) => detector.matches(doc.text.slice(start)))) continue;
    const message = `${doc.name} holds several YAML documents; runners read only the first, and so does reflint`;
    analysis.faults.push({ rule: 'unchecked', reason: 'unread', at: pointAt(doc, start), message });
  }
}
