import { type Document, isText, type Mapping, type Node } from '../../documents/nodes.js';
import { deref, entry, field } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { graphOf, isProcess } from '../model/structure.js';

/** A document that a runner would load by itself, and not as a part of another. */
export interface Loaded {
  doc: Document;
  root: Node;
  /** The value of its `cwlVersion`. */
  version: Node | undefined;
  /** The members of a packed document. */
  graph: Node[] | undefined;
}

export function loadedDocuments({ view, selected, reached: { processes } }: Model): Loaded[] {
  const parts = new Set<Document>();
  for (const [directive, target] of view.replacements) {
    if (target && target.doc !== directive.doc) parts.add(target.doc);
  }
  const run = new Set<Document>();
  for (const { node, callers } of processes) {
    if (callers.some((step) => step.node.doc !== node.doc && isText(field(view, step.node, 'run')))) run.add(node.doc);
  }

  const documents = new Set([...selected, ...processes.map(({ node }) => node.doc)]);
  return [...documents].flatMap((doc): Loaded | [] => {
    const root = deref(view, doc.root);
    if (!root) return [];
    const stated = entry(view, root, 'cwlVersion');
    const version = deref(view, stated?.value);
    if (stated && !version) return [];
    const graph = graphOf(view, doc)?.members;
    const isComplete = version && (graph ?? isProcess(view, root));
    // What is mixed in may leave any field to its host.
    const isPart = view.hosts.has(doc) || (parts.has(doc) && !isComplete);
    return isPart && !run.has(doc) ? [] : { doc, root, version, graph };
  });
}

export const topsOf = ({ root, graph }: Loaded): Mapping[] => (graph ?? [root]).filter((node) => node.kind === 'map');
