import type { Repository } from './repository.js';

/** Returns the reason that a file must not be edited, as a phrase that completes "the file …", or else undefined. */
export function notEditableReason(repository: Repository, name: string): string | undefined {
  const resolution = repository.locate(name);
  if (resolution.state !== 'file') return 'is not in the repository';
  // A symlink's target may be in another folder, where a relative path written for the symlink would be wrong.
  if (resolution.real !== name) return `is a link to ${resolution.real}`;
  if (repository.inventory.files.has(name)) return undefined;
  if (repository.inSubmodule(name)) return 'belongs to a submodule';
  return name.startsWith('../') ? 'is not in the repository' : 'is ignored by git, so something generates it';
}
