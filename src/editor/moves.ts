import { uniqueBy } from '../base/collections.js';
import { isGlob } from '../base/globs.js';
import type { Model } from '../cwl/model/model.js';
import { addressOfType } from '../cwl/model/type-tables.js';
import { type Document, entryOf } from '../documents/nodes.js';
import type { Splice } from '../documents/splices.js';
import { splicesOf } from '../findings/edits.js';
import { splitGlob, splitPaths } from '../json-include/paths.js';
import { addressOfPath, type LocalAddress, pathTo } from '../references/address.js';
import type { Edge } from '../references/analysis.js';
import { uriForTarget } from '../salad/uri.js';
import { notEditableReason } from '../sources/editable.js';
import { childOf, folderOf, isWithin, joinName, leavesRoot, pathBetween } from '../sources/paths.js';

/** A file or folder that is about to be moved or renamed. */
export interface Move {
  from: string;
  to: string;
}

export interface PathUpdates {
  splices: Splice[];
  /** The files with a path that needs an update which cannot be written. */
  uneditableFiles: string[];
}

const renamer =
  (moves: readonly Move[]) =>
  (name: string): string => {
    const move = moves.find(({ from }) => isWithin(from, name));
    return move ? move.to + name.slice(move.from.length) : name;
  };

/**
 * The edits that keep every path resolving to the same target. They apply to the files as they are before the moves.
 */
export function pathUpdatesFor(model: Model, moves: readonly Move[]): PathUpdates {
  const { repository, edges } = model.view;
  const editable = edges.filter(({ kind, at }) => kind !== 'secondary-file' && !at.doc.remote);
  const [splices, uneditableFiles] = [[] as Splice[], new Set<string>()];
  for (const edge of uniqueBy(editable, ({ at }) => `${at.start} ${at.doc.name}`)) {
    const { at } = edge;
    const to = referenceAfterMoves(model, edge, moves);
    if (to === undefined || to === at.value) continue;
    const edits = notEditableReason(repository, at.doc.name) === undefined ? splicesOf([{ at, to }]) : undefined;
    if (edits) splices.push(...edits);
    else uneditableFiles.add(at.doc.name);
  }
  return { splices, uneditableFiles: [...uneditableFiles] };
}

function referenceAfterMoves(model: Model, edge: Edge, moves: readonly Move[]): string | undefined {
  const { view } = model;
  const { kind, at, reference } = edge;
  const newNameOf = renamer(moves);
  const oldNameOf = renamer(moves.map(({ from, to }) => ({ from: to, to: from })));
  const exists = (name: string): boolean => 'real' in view.repository.locate(name);

  /** The new base and target of a path whose base becomes `folder`. Undefined if the path needs no change. */
  function retarget(address: LocalAddress, folder: string): [LocalAddress, string] | undefined {
    const name = newNameOf(address.name);
    const isRelative = address.route === 'relative' || address.route === 'roundabout';
    const resolved = isRelative ? addressOfPath(view, folder, address.path).name : address.name;
    // Leave a broken path alone if the move itself makes it resolve.
    const isRepairedByMove = !exists(address.name) && exists(oldNameOf(resolved));
    if (address.path === '' || resolved === name || isRepairedByMove) return undefined;
    if (!leavesRoot(name)) return [{ ...address, folder }, name];
    const fromFilesystemRoot = (file: string): string => view.repository.pathOf(file).slice(1);
    return [{ ...address, folder: fromFilesystemRoot(folder) }, fromFilesystemRoot(name)];
  }

  /** The new text of a path that is not a URI, or of a glob that starts with such a path. */
  function plainPathAfterMoves(path: string, from: string, to: string): string {
    const isPattern = isGlob(path) && !exists(joinName(from, path));
    const { folder, pattern } = isPattern ? splitGlob(path) : { folder: path, pattern: undefined };
    const retargeted = retarget(addressOfPath(view, from, folder), to);
    if (!retargeted) return path;
    return pattern === undefined ? pathTo(...retargeted) : childOf(pathTo(...retargeted), pattern);
  }

  if (kind === 'json-include') {
    const [from, to] = [folderOf(at.doc.name), folderOf(newNameOf(at.doc.name))];
    let copiedUpTo = at.value.indexOf(':') + 1;
    let text = at.value.slice(0, copiedUpTo);
    const paths = at.value.slice(copiedUpTo);
    for (const path of view.settings.jsonInclude === 'extended' ? splitPaths(paths) : [paths]) {
      const start = at.value.indexOf(path, copiedUpTo);
      text += at.value.slice(copiedUpTo, start) + plainPathAfterMoves(path, from, to);
      copiedUpTo = start + path.length;
    }
    return text + at.value.slice(copiedUpTo);
  }
  if (kind === 'job' && reference && !reference.textFor) return plainPathAfterMoves(at.value, '', '');

  const address = kind === 'type' ? addressOfType(view, at) : reference?.address;
  const retargeted =
    address?.kind === 'local' ? retarget(address, baseAfterMoves(model, edge, address, newNameOf)) : undefined;
  return retargeted && (kind === 'type' ? uriForTarget : reference?.textFor)?.(...retargeted, at.value);
}

/** The base folder of a path after the moves. The base follows the file that the path is relative to. */
function baseAfterMoves(
  model: Model,
  edge: Edge,
  { folder }: LocalAddress,
  newNameOf: (name: string) => string,
): string {
  const { doc, value } = edge.at;
  const baseDocument = value.startsWith('/')
    ? undefined
    : baseDocumentsOf(model, edge).find(({ name }) => folderOf(name) === folder);
  if (baseDocument) return folderOf(newNameOf(baseDocument.name));
  if (!entryOf(doc.root, '$base')) return newNameOf(folder);
  return joinName(folderOf(newNameOf(doc.name)), pathBetween(folderOf(doc.name), folder));
}

function baseDocumentsOf({ view, reached }: Model, { kind, at }: Edge): Document[] {
  const { doc } = at;
  if (kind === 'run' || kind === 'data' || kind === 'type') return [...(view.mixinUsers.get(doc) ?? []), doc];
  const job = kind === 'tool' ? reached.jobs.find(({ node }) => node.doc === doc) : undefined;
  // The key of an override is resolved against the job's workflow (cwltool's load_tool.py, resolve_overrides).
  const isOverride = job && !job.node.entries.some(({ value }) => value === at);
  return isOverride ? [...job.processes.map(({ node }) => node.doc), doc] : [doc];
}
