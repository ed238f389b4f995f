import { globMatcher, isGlob, treeMatcher } from '../base/globs.js';
import { childOf, isWithin } from './paths.js';
import type { Repository } from './repository.js';

export const hasDocumentExtension = (name: string): boolean => /\.(cwl|ya?ml|jsonc?)$/i.test(name);

export interface Selection {
  files: string[];
  /** The patterns that name no file. */
  unmatched: string[];
  /** Whether documents that are not excluded were left out. */
  partial: boolean;
}

/** The files to start from. Patterns are names, folders or globs, from the root; none means every document. */
export function select(repository: Repository, patterns: readonly string[], exclude: readonly string[]): Selection {
  const isExcluded = treeMatcher(exclude);
  const documents = [...repository.inventory.files].filter(hasDocumentExtension);
  const chosen = new Set<string>();
  const unmatched: string[] = [];
  for (const pattern of patterns.length > 0 ? patterns : ['']) {
    const matches = expand(repository, pattern, documents);
    if (matches.length === 0) unmatched.push(pattern);
    for (const name of matches) if (!isExcluded(name)) chosen.add(name);
  }
  const partial = documents.some((name) => !chosen.has(name) && !isExcluded(name));
  return { files: [...chosen].sort(), unmatched, partial };
}

function expand(repository: Repository, pattern: string, documents: string[]): string[] {
  const place = repository.locate(pattern);
  if (place.state === 'file' || repository.inventory.files.has(pattern)) return [pattern];
  if (pattern === '') return documents;
  if (place.state === 'directory') {
    const known = documents.filter((name) => isWithin(pattern, name));
    return known.length > 0 ? known : documentsBelow(repository, pattern);
  }
  if (!isGlob(pattern)) return [];
  // "tools/*" matches the documents in that folder and below; "**/*.salad" matches any file with that extension.
  return pattern.endsWith('*')
    ? documents.filter(treeMatcher([pattern]))
    : [...repository.inventory.files].filter(globMatcher(pattern));
}

/**
 * Lists the documents in a folder that the user names but the inventory lacks: an ignored folder, a submodule or an
 * allowed path.
 */
function documentsBelow(repository: Repository, folder: string): string[] {
  return [...repository.list(folder)].flatMap(([entry, kind]) => {
    const name = childOf(folder, entry);
    if (kind === 'directory') return entry === 'node_modules' ? [] : documentsBelow(repository, name);
    return hasDocumentExtension(name) ? [name] : [];
  });
}
