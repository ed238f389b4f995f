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
import { respellUri } from '../salad/uri.js';
import { whyNotEditable } from '../sources/editable.js';
import { childOf, folderOf, isWithin, joinName, leavesRoot, pathBetween } from '../sources/paths.js';

/** A file or a folder that is about to get another name. */
export interface Move {
  from: string;
  to: string;
}

export interface Mending {
  splices: Splice[];
  /** The files with a path that had to change, and could not be written. */
  unmended: string[];
}

const renamer =
  (moves: readonly Move[]) =>
  (name: string): string => {
    const move = moves.find(({ from }) => isWithin(from, name));
    return move ? move.to + name.slice(move.from.length) : name;
  };

/** The edits that keep every path leading where it leads now. They are for the files as they are before the moves. */
export function mendingFor(model: Model, moves: readonly Move[]): Mending {
  const { repository, edges } = model.view;
  const written = edges.filter(({ kind, at }) => kind !== 'secondary-file' && !at.doc.remote);
  const [splices, unmended] = [[] as Splice[], new Set<string>()];
  for (const edge of uniqueBy(written, ({ at }) => `${at.start} ${at.doc.name}`)) {
    const { at } = edge;
    const to = textAfter(model, edge, moves);
    if (to === undefined || to === at.value) continue;
    const some = whyNotEditable(repository, at.doc.name) === undefined ? splicesOf([{ at, to }]) : undefined;
    if (some) splices.push(...some);
    else unmended.add(at.doc.name);
  }
  return { splices, unmended: [...unmended] };
}

function textAfter(model: Model, edge: Edge, moves: readonly Move[]): string | undefined {
  const { view } = model;
  const { kind, at, reference } = edge;
  const after = renamer(moves);
  const before = renamer(moves.map(({ from, to }) => ({ from: to, to: from })));
  const isThere = (name: string): boolean => 'real' in view.repository.locate(name);

  /** What a path has to say once its base is `folder`, unless it can stay. */
  function turned(address: LocalAddress, folder: string): [LocalAddress, string] | undefined {
    const name = after(address.name);
    const isRelative = address.route === 'relative' || address.route === 'roundabout';
    const reached = isRelative ? addressOfPath(view, folder, address.path).name : address.name;
    // A file may be moved just because its paths are right for the new place.
    const isMended = !isThere(address.name) && isThere(before(reached));
    if (address.path === '' || reached === name || isMended) return undefined;
    if (!leavesRoot(name)) return [{ ...address, folder }, name];
    const fromTop = (one: string): string => view.repository.pathOf(one).slice(1);
    return [{ ...address, folder: fromTop(folder) }, fromTop(name)];
  }

  /** A plain path, or a glob that starts with one. */
  function plainAfter(path: string, from: string, to: string): string {
    const isPattern = isGlob(path) && !isThere(joinName(from, path));
    const { folder, pattern } = isPattern ? splitGlob(path) : { folder: path, pattern: undefined };
    const turn = turned(addressOfPath(view, from, folder), to);
    if (!turn) return path;
    return pattern === undefined ? pathTo(...turn) : childOf(pathTo(...turn), pattern);
  }

  if (kind === 'json-include') {
    const [from, to] = [folderOf(at.doc.name), folderOf(after(at.doc.name))];
    let done = at.value.indexOf(':') + 1;
    let text = at.value.slice(0, done);
    const all = at.value.slice(done);
    for (const path of view.settings.jsonInclude === 'extended' ? splitPaths(all) : [all]) {
      const start = at.value.indexOf(path, done);
      text += at.value.slice(done, start) + plainAfter(path, from, to);
      done = start + path.length;
    }
    return text + at.value.slice(done);
  }
  if (kind === 'job' && reference && !reference.respell) return plainAfter(at.value, '', '');

  const address = kind === 'type' ? addressOfType(view, at) : reference?.address;
  const turn = address?.kind === 'local' ? turned(address, baseAfter(model, edge, address, after)) : undefined;
  return turn && (kind === 'type' ? respellUri : reference?.respell)?.(...turn, at.value);
}

/** A path is read from the folder of some file, and its base goes where that file goes. */
function baseAfter(model: Model, edge: Edge, { folder }: LocalAddress, after: (name: string) => string): string {
  const { doc, value } = edge.at;
  const anchor = value.startsWith('/')
    ? undefined
    : anchorsOf(model, edge).find(({ name }) => folderOf(name) === folder);
  if (anchor) return folderOf(after(anchor.name));
  if (!entryOf(doc.root, '$base')) return after(folder);
  return joinName(folderOf(after(doc.name)), pathBetween(folderOf(doc.name), folder));
}

function anchorsOf({ view, reached }: Model, { kind, at }: Edge): Document[] {
  const { doc } = at;
  if (kind === 'run' || kind === 'data' || kind === 'type') return [...(view.hosts.get(doc) ?? []), doc];
  const job = kind === 'tool' ? reached.jobs.find(({ node }) => node.doc === doc) : undefined;
  // An override names a tool as the job's workflow would.
  const isOverride = job && !job.node.entries.some(({ value }) => value === at);
  return isOverride ? [...job.processes.map(({ node }) => node.doc), doc] : [doc];
}
