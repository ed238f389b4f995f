import { compareText } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isProcess } from '../../cwl/model/structure.js';
import type { Edge, EdgeKind, View } from '../../references/analysis.js';
import { isCwlFile } from '../../references/candidates.js';
import { idsIn } from '../../salad/fragments.js';
import { childOf, folderOf, pathBetween } from '../../sources/paths.js';
import type { Repository } from '../../sources/repository.js';
import { hasDocumentExtension } from '../../sources/selection.js';
import { MARK } from './draft.js';
import { type Offer, ranked } from './offer.js';

const isJson = (name: string): boolean => /\.jsonc?$/i.test(name);

/** The files that each kind of reference mostly names. */
const USUAL: Partial<Record<EdgeKind, (name: string) => boolean>> = {
  run: isCwlFile,
  tool: isCwlFile,
  import: hasDocumentExtension,
  mixin: hasDocumentExtension,
  job: (name) => hasDocumentExtension(name) && !isCwlFile(name),
  'json-include': isJson,
};

/** The key or value that the cursor is in, on either side of it. */
export interface Typed {
  before: string;
  after: string;
}

const partOf = ({ before, after }: Typed, separator: string): Offer['replaces'] => ({
  before: before.length - before.lastIndexOf(separator) - 1,
  after: after.search(/[/#,]|$/),
});

/** What is in a folder, for the last part of a path. */
export function entryOffers(
  repository: Repository,
  kind: EdgeKind,
  from: string,
  folder: string,
  typed: Typed,
): Offer[] {
  const replaces = partOf(typed, '/');
  const showsHidden = /(^|\/)\.[^/]*$/.test(typed.before);
  const entries = [...repository.list(folder).keys()].filter((entry) => showsHidden || !entry.startsWith('.'));
  const offers = entries.sort(compareText).flatMap((entry): Offer | [] => {
    const name = childOf(folder, entry);
    const { state } = repository.locate(name);
    // Any other reference is a URI.
    const written = kind === 'json-include' ? entry : entry.replace(/%(?=[\da-f]{2})|[#?]/gi, encodeURIComponent);
    if (state === 'directory') return { kind: 'folder', name: `${written}/`, as: 'string', replaces: withSlash(typed) };
    const isOffered = state === 'file' && name !== from && (USUAL[kind]?.(entry) ?? true);
    return isOffered ? { kind: 'file', name: written, as: 'string', replaces } : [];
  });
  return ranked(offers, (offer) => Number(offer.kind === 'folder')).slice(0, LIMITS.completionPaths);
}

function withSlash(typed: Typed): Offer['replaces'] {
  const { before = 0, after = 0 } = partOf(typed, '/') ?? {};
  return { before, after: after + Number(typed.after[after] === '/') };
}

/** What a reference with the mark in it may name. Its edge has worked out the base, whatever the syntax. */
export function pathOffers(view: View, { kind, at, target }: Edge, typed: Typed): Offer[] {
  const { repository } = view;
  if (typed.before.includes('#')) {
    const doc = view.queue.find(({ name, root }) => name === target && root);
    const isRun = kind === 'run' || kind === 'tool';
    const ids = doc ? idsIn(doc, (node) => !isRun || isProcess(view, node)) : [];
    return ids.map((name) => ({ kind: 'class', name, as: 'string', replaces: partOf(typed, '#') }));
  }
  if (!target.includes(MARK)) return [];
  const folder = folderOf(target.slice(0, target.indexOf(MARK)));
  const near = entryOffers(repository, kind, at.doc.name, folder, typed);
  if (kind !== 'run' || typed.before.includes('/')) return near;

  // An author knows a tool by its name, and less often the way to it.
  const paths = [...repository.inventory.files]
    .filter((name) => isCwlFile(name) && folderOf(name) !== folder)
    .map((name) => pathBetween(folder, name))
    .sort(compareText);
  const word = typed.before.toLowerCase();
  const far = ranked(paths, (path) => path.split('/').length + (path.toLowerCase().includes(word) ? 0 : 1000));
  return [
    ...near,
    ...far.slice(0, LIMITS.completionPaths).map((name): Offer => ({ kind: 'file', name, as: 'string' })),
  ];
}
