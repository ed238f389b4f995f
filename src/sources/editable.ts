import type { Repository } from './repository.js';

/** Why a file is not this repository's to edit, if it is not. That completes "the file …". */
export function whyNotEditable(repository: Repository, name: string): string | undefined {
  const place = repository.locate(name);
  if (place.state !== 'file') return 'is not in the repository';
  // Through a link, the file has another folder, and what is right from here would be wrong from there.
  if (place.real !== name) return `is a link to ${place.real}`;
  if (repository.inventory.files.has(name)) return undefined;
  if (repository.inSubmodule(name)) return 'belongs to a submodule';
  return name.startsWith('../') ? 'is not in the repository' : 'is ignored by git, so something generates it';
}
