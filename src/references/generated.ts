import { remember } from '../base/collections.js';
import type { Sought } from '../findings/fault.js';
import { askGit, records } from '../sources/git.js';
import type { Inventory } from '../sources/inventory.js';
import { childOf, folderOf, leavesRoot } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import { absentFolderOf } from './missed.js';

/** Starting git takes a tenth of what a keystroke may cost, and its answers hold as long as the list of files does. */
const answers = new WeakMap<Inventory, Map<string, boolean>>();

/** The missed names that git would ignore if they were there. Something makes those, so they are not merely misplaced. */
export function ignoredAmong(repository: Repository, missed: readonly Sought[]): Set<string> {
  if (!repository.inventory.fromGit) return new Set();
  const questions = missed.flatMap(({ name, wants }) => {
    const real = throughLinks(repository, name);
    if (real === undefined || leavesRoot(real) || real.includes('\0') || repository.inSubmodule(real)) return [];
    // "./" keeps a leading colon from being read as pathspec magic. Patterns for folders match only with the slash.
    return { name, path: `./${real}${wants === 'file' ? '' : '/'}` };
  });
  const known = remember(answers, repository.inventory, () => new Map<string, boolean>());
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
