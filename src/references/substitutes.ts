import type { Document } from '../documents/nodes.js';
import { baseName } from '../sources/paths.js';
import type { Analysis } from './analysis.js';
import { localSource, open, parseErrorOf, type Reading, readText } from './open.js';

// The tests by which a reference tells whether a file of the name that it seeks could be the one that it meant.

/** Names that many unrelated files have. */
const COMMONPLACE = /^(readme|licen[cs]e|changelog|version|dockerfile|makefile|requirements|index|main|config)\b/i;

/** A file of the repository as a document, if it holds an object or an array. */
export function documentNamed(analysis: Analysis, name: string, reading: Reading): Document | undefined {
  const place = analysis.repository.locate(name);
  const doc =
    place.state === 'file' ? open(analysis, localSource(analysis, name, place.real), reading).found : undefined;
  return doc?.root && doc.root.kind !== 'scalar' && !parseErrorOf(doc) ? doc : undefined;
}

/** Any text fits an `$include`, so here the name must carry more weight. */
export function isDistinctText(analysis: Analysis, name: string): boolean {
  const place = analysis.repository.locate(name);
  const content = place.state === 'file' ? readText(analysis, place.real).found : undefined;
  return content?.encoding === 'UTF-8' && content.text !== '' && !COMMONPLACE.test(baseName(name));
}
