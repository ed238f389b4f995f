import { reachableFrom } from '../base/collections.js';
import { globMatcher, isGlob } from '../base/globs.js';
import { childOf } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';

/** Splits an extended include into its paths. A comma inside a glob's braces is not a separator. */
export function splitPaths(expression: string): string[] {
  const paths = [''];
  let depth = 0;
  for (const character of expression) {
    if (character === '{') depth++;
    if (character === '}') depth--;
    if (character === ',' && depth <= 0) paths.push('');
    else paths[paths.length - 1] += character;
  }
  return paths.map((path) => path.trim());
}

/** Splits a glob into its literal leading folder and the remaining pattern. */
export function splitGlob(glob: string): { folder: string; pattern: string } {
  const parts = glob.split('/');
  const first = parts.findIndex(isGlob);
  return { folder: first === 0 ? '.' : `${parts.slice(0, first).join('/')}/`, pattern: parts.slice(first).join('/') };
}

const isIncludable = (name: string, extended: boolean): boolean =>
  name.endsWith('.json') || (extended && name.endsWith('.jsonc'));

const isFolder = (repository: Repository, name: string): boolean => repository.locate(name).state === 'directory';

/** The files that an include of a folder loads, in name order. */
export function filesIn(repository: Repository, folder: string, extended: boolean): string[] {
  return [...repository.list(folder).keys()]
    .filter((entry) => isIncludable(entry, extended))
    .sort()
    .map((entry) => childOf(folder, entry))
    .filter((name) => !isFolder(repository, name));
}

/** The JSON files that a glob matches, in name order. A matching folder contributes the files directly in it. */
export function filesMatching(repository: Repository, folder: string, glob: string): string[] {
  const pattern = glob.replace(/\/$/, '');
  const matches = globMatcher(pattern);
  const maxDepth = pattern.includes('**') ? Infinity : pattern.split('/').length;
  const files = new Set<string>();
  reachableFrom([''], function* (subfolder) {
    for (const [entry, kind] of repository.list(subfolder ? childOf(folder, subfolder) : folder)) {
      const path = childOf(subfolder, entry);
      const name = childOf(folder, path);
      // Symbolic links are not traversed, so that a loop of links cannot hang the search.
      if (kind === 'directory' && path.split('/').length < maxDepth) yield path;
      if (!matches(path)) continue;
      if (isFolder(repository, name)) for (const file of filesIn(repository, name, true)) files.add(file);
      else if (isIncludable(entry, true)) files.add(name);
    }
  });
  return [...files].sort();
}
