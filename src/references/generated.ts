import type { Sought } from '../findings/fault.js';
import { askGit, records } from '../sources/git.js';
import { childOf, folderOf, leavesRoot } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import { absentFolderOf } from './missed.js';

/** The missed names that git would ignore if they were there. Something makes those, so they are not merely misplaced. */
export function ignoredAmong(repository: Repository, missed: readonly Sought[]): Set<string> {
  if (!repository.inventory.fromGit) return new Set();
  const questions = missed.flatMap(({ name, wants }) => {
    const real = throughLinks(repository, name);
    if (real === undefined || leavesRoot(real) || real.includes('\0') || repository.inSubmodule(real)) return [];
    // "./" keeps a leading colon from being read as pathspec magic. Patterns for folders match only with the slash.
    return { name, path: `./${real}${wants === 'file' ? '' : '/'}` };
  });
  // Starting git takes a tenth of what a keystroke may cost, so its answers are kept.
  const known = repository.inventory.ignoredPaths;
  const open = [...new Set(questions.map(({ path }) => path))].filter((path) => !known.has(path));
  if (open.length > 0) {
    const input = open.map((path) => `${path}\0`).join('');
    const ignored = new Set(
      records(askGit(repository.root, ['check-ignore', '--no-index', '-z', '--stdin'], { input }) ?? ''),
    );
    for (const path of open) known.set(path, ignored.has(path));
  }
  return new Set(questions.filter(({ path }) => known.get(path)).map(({ name }) => name));
}

/** Git refuses all the questions if one path passes through a link. */
function throughLinks(repository: Repository, name: string): string | undefined {
  const folder = folderOf(absentFolderOf(repository, name) ?? name);
  const place = repository.locate(folder);
  return place.state === 'directory' ? childOf(place.real, name.slice(folder ? folder.length + 1 : 0)) : undefined;
}
