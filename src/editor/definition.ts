import { uniqueBy } from '../base/collections.js';
import type { Model } from '../cwl/model/model.js';
import type { Span } from '../documents/nodes.js';
import type { Edge } from '../references/analysis.js';
import { declarationOf, mentionAt, mentionsIn } from './mentions.js';

/** A place in a document, or the name of a whole file. */
export type Destination = Span | string;

/** Where the word at an offset leads. */
export function definitionAt(
  model: Model,
  name: string,
  offset: number,
): { from: Span; to: Destination[] } | undefined {
  const mention = mentionAt(model, name, offset);
  if (!mention) return undefined;
  const { at, meaning } = mention;
  const all = meaning.kind === 'path' ? destinationsOf(model, meaning.edges) : [declarationOf(meaning)];
  // An editor cannot open a URL as a document.
  const to = all.filter((one) => typeof one === 'string' || !one.doc.remote);
  return to.length > 0 ? { from: at, to } : undefined;
}

/** The paths of a file that each lead to one whole file. */
export function linksIn(model: Model, name: string): { from: Span; file: string }[] {
  return mentionsIn(model, name).flatMap(({ at, meaning }) => {
    const [file, other] = meaning.kind === 'path' ? destinationsOf(model, meaning.edges) : [];
    return typeof file === 'string' && other === undefined ? { from: at, file } : [];
  });
}

function destinationsOf({ view }: Model, edges: Edge[]): Destination[] {
  return uniqueBy(edges, ({ target }) => target).flatMap(({ target, to }): Destination | [] => {
    if (to && to !== to.doc.root) return { doc: to.doc, start: to.start, end: to.start };
    // A file that is there but unusable is just where its author wants to go.
    return view.repository.locate(target).state === 'file' ? target : [];
  });
}
