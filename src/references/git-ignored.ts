import type { MissingPath } from '../findings/fault.js';
import { tryGit, splitNul } from '../sources/git.js';
import { childOf, folderOf, leavesRoot } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import { absentFolderOf } from './missing-paths.js';

/** The missing paths that git would ignore if they existed. Such files are probably generated, not misplaced. */
export function gitIgnoredPaths(repository: Repository, missingPaths: readonly MissingPath[]): Set<string> {
  if (!repository.inventory.fromGit) return new Set();
  const queries = missingPaths.flatMap(({ name, expectedKind }) => {
    const real = resolveFolderLinks(repository, name);
    if (real === undefined || leavesRoot(real) || real.includes('\0') || repository.inSubmodule(real)) return [];
    // "./" keeps a leading colon from being read as pathspec magic. Patterns for folders match only with the slash.
    return { name, path: `./${real}${expectedKind === 'file' ? '' : '/'}` };
  });
  // Starting git takes a tenth of the editor's time budget for a keystroke, so the results are cached.
  const cache = repository.inventory.ignoredPaths;
  const uncached = [...new Set(queries.map(({ path }) => path))].filter((path) => !cache.has(path));
  if (uncached.length > 0) {
    const input = uncached.map((path) => `${path}\0`).join('');
    const ignored = new Set(
      splitNul(tryGit(repository.root, ['check-ignore', '--no-index', '-z', '--stdin'], { input }) ?? ''),
    );
    for (const path of uncached) cache.set(path, ignored.has(path));
  }
  return new Set(queries.filter(({ path }) => cache.get(path)).map(({ name }) => name));
}

/**
 * Resolves the symbolic links in a path's folders: `git check-ignore` fails altogether if one path goes through a link.
 */
function resolveFolderLinks(repository: Repository, name: string): string | undefined {
  const folder = folderOf(absentFolderOf(repository, name) ?? name);
  const resolution = repository.locate(folder);
  return resolution.state === 'directory'
    ? childOf(resolution.real, name.slice(folder ? folder.length + 1 : 0))
    : undefined;
}
