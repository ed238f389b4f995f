import { uniqueBy } from '../base/collections.js';
import type { Model } from '../cwl/model/model.js';
import type { Span } from '../documents/nodes.js';
import type { Edge } from '../references/analysis.js';
import { declarationOf, mentionAt, mentionsIn } from './mentions.js';

/** A span in a document, or the name of a file when the target is the whole file. */
export type DefinitionTarget = Span | string;

/** The definitions of the name or path at an offset, for "go to definition". */
export function definitionAt(
  model: Model,
  name: string,
  offset: number,
): { from: Span; to: DefinitionTarget[] } | undefined {
  const mention = mentionAt(model, name, offset);
  if (!mention) return undefined;
  const { at, referent } = mention;
  const targets = referent.kind === 'path' ? definitionTargetsOf(model, referent.edges) : [declarationOf(referent)];
  // An editor cannot open a URL as a document.
  const to = targets.filter((target) => typeof target === 'string' || !target.doc.remote);
  return to.length > 0 ? { from: at, to } : undefined;
}

/** The paths in a file that each resolve to exactly one whole file. */
export function documentLinksIn(model: Model, name: string): { from: Span; file: string }[] {
  return mentionsIn(model, name).flatMap(({ at, referent }) => {
    const [file, other] = referent.kind === 'path' ? definitionTargetsOf(model, referent.edges) : [];
    return typeof file === 'string' && other === undefined ? { from: at, file } : [];
  });
}

function definitionTargetsOf({ view }: Model, edges: Edge[]): DefinitionTarget[] {
  return uniqueBy(edges, ({ target }) => target).flatMap(({ target, to }): DefinitionTarget | [] => {
    if (to && to !== to.doc.root) return { doc: to.doc, start: to.start, end: to.start };
    // A file that exists but cannot be used is still a target, since the author will want to open and repair it.
    return view.repository.locate(target).state === 'file' ? target : [];
  });
}
