import type { Document } from '../documents/nodes.js';
import { baseName } from '../sources/paths.js';
import type { Analysis } from './analysis.js';
import { localSource, open, parseErrorOf, type ParseMode, readText } from './open.js';

// Predicates for whether a file with the same base name as a missing target could be the intended target.

/** Names that many unrelated files have. */
const GENERIC_NAME = /^(readme|licen[cs]e|changelog|version|dockerfile|makefile|requirements|index|main|config)\b/i;

/** Parses a file of the repository, and returns the document if it is a valid object or array. */
export function structuredDocumentAt(analysis: Analysis, name: string, mode: ParseMode): Document | undefined {
  const resolution = analysis.repository.locate(name);
  const doc =
    resolution.state === 'file' ? open(analysis, localSource(analysis, name, resolution.real), mode).found : undefined;
  return doc?.root && doc.root.kind !== 'scalar' && !parseErrorOf(doc) ? doc : undefined;
}

/**
 * Whether a file can replace the missing target of an `$include`. Any text is valid there, so the name must be
 * distinctive.
 */
export function isDistinctiveTextFile(analysis: Analysis, name: string): boolean {
  const resolution = analysis.repository.locate(name);
  const content = resolution.state === 'file' ? readText(analysis, resolution.real).found : undefined;
  return content?.encoding === 'UTF-8' && content.text !== '' && !GENERIC_NAME.test(baseName(name));
}
