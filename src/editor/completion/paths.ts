import { compareText } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isProcess } from '../../cwl/model/structure.js';
import type { Edge, EdgeKind, View } from '../../references/analysis.js';
import { isCwlFile } from '../../references/candidates.js';
import { idsIn } from '../../salad/fragments.js';
import { childOf, folderOf, pathBetween } from '../../sources/paths.js';
import type { Repository } from '../../sources/repository.js';
import { hasDocumentExtension } from '../../sources/selection.js';
import { CURSOR_MARKER } from './draft.js';
import { type CompletionCandidate, sortedByRank } from './candidate.js';

export const hasJsonExtension = (name: string): boolean => /\.jsonc?$/i.test(name);

/** The files that each kind of reference usually names. */
const FILE_FILTERS: Partial<Record<EdgeKind, (name: string) => boolean>> = {
  run: isCwlFile,
  tool: isCwlFile,
  import: hasDocumentExtension,
  mixin: hasDocumentExtension,
  job: (name) => hasDocumentExtension(name) && !isCwlFile(name),
  'json-include': hasJsonExtension,
};

/** The text of the key or value at the cursor, on either side of the cursor. */
export interface TypedText {
  before: string;
  after: string;
}

const segmentAtCursor = ({ before, after }: TypedText, separator: string): CompletionCandidate['replaces'] => ({
  before: before.length - before.lastIndexOf(separator) - 1,
  after: after.search(/[/#,]|$/),
});

/** The entries of a folder, as candidates for the last segment of a path. */
export function entryCandidates(
  repository: Repository,
  kind: EdgeKind,
  from: string,
  folder: string,
  typed: TypedText,
): CompletionCandidate[] {
  const replaces = segmentAtCursor(typed, '/');
  const showsHidden = /(^|\/)\.[^/]*$/.test(typed.before);
  const entries = [...repository.list(folder).keys()].filter((entry) => showsHidden || !entry.startsWith('.'));
  const candidates = entries.sort(compareText).flatMap((entry): CompletionCandidate | [] => {
    const name = childOf(folder, entry);
    const { state } = repository.locate(name);
    // Every reference but a JSON include is a URI, and needs escaping.
    const written = kind === 'json-include' ? entry : entry.replace(/%(?=[\da-f]{2})|[#?]/gi, encodeURIComponent);
    if (state === 'directory') {
      return { kind: 'folder', name: `${written}/`, as: 'string', replaces: segmentWithTrailingSlash(typed) };
    }
    const isOffered = state === 'file' && name !== from && (FILE_FILTERS[kind]?.(entry) ?? true);
    return isOffered ? { kind: 'file', name: written, as: 'string', replaces } : [];
  });
  return sortedByRank(candidates, (candidate) => Number(candidate.kind === 'folder')).slice(0, LIMITS.completionPaths);
}

function segmentWithTrailingSlash(typed: TypedText): CompletionCandidate['replaces'] {
  const { before = 0, after = 0 } = segmentAtCursor(typed, '/') ?? {};
  return { before, after: after + Number(typed.after[after] === '/') };
}

/**
 * The candidates for a reference that contains `CURSOR_MARKER`. The edge's `target` is already resolved against the
 * base folder.
 */
export function pathCandidates(view: View, { kind, at, target }: Edge, typed: TypedText): CompletionCandidate[] {
  const { repository } = view;
  if (typed.before.includes('#')) {
    const doc = view.queue.find(({ name, root }) => name === target && root);
    const isRun = kind === 'run' || kind === 'tool';
    const ids = doc ? idsIn(doc, (node) => !isRun || isProcess(view, node)) : [];
    return ids.map((name) => ({ kind: 'class', name, as: 'string', replaces: segmentAtCursor(typed, '#') }));
  }
  if (!target.includes(CURSOR_MARKER)) return [];
  const folder = folderOf(target.slice(0, target.indexOf(CURSOR_MARKER)));
  const inFolder = entryCandidates(repository, kind, at.doc.name, folder, typed);
  if (kind !== 'run' || typed.before.includes('/')) return inFolder;

  // Authors remember a tool's name more often than its folder, so offer the tools of other folders too.
  const paths = [...repository.inventory.files]
    .filter((name) => isCwlFile(name) && folderOf(name) !== folder)
    .map((name) => pathBetween(folder, name))
    .sort(compareText);
  const word = typed.before.toLowerCase();
  const elsewhere = sortedByRank(
    paths,
    (path) => path.split('/').length + (path.toLowerCase().includes(word) ? 0 : 1000),
  );
  return [
    ...inFolder,
    ...elsewhere
      .slice(0, LIMITS.completionPaths)
      .map((name): CompletionCandidate => ({ kind: 'file', name, as: 'string' })),
  ];
}
