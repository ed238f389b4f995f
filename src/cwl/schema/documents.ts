import { type Document, isText, type Mapping, type Node } from '../../documents/nodes.js';
import { deref, entry, field } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { graphOf, isProcess } from '../model/structure.js';

/** A document that a runner would load directly, rather than as a part of another document. */
export interface RootDocument {
  doc: Document;
  root: Node;
  /** The value of the document's `cwlVersion`. */
  version: Node | undefined;
  /** The members of a packed document. */
  graph: Node[] | undefined;
}

export function rootDocuments({ view, selected, reached: { processes } }: Model): RootDocument[] {
  const imported = new Set<Document>();
  for (const [directive, target] of view.replacements) {
    if (target && target.doc !== directive.doc) imported.add(target.doc);
  }
  const runByPath = new Set<Document>();
  for (const { node, callers } of processes) {
    if (callers.some((step) => step.node.doc !== node.doc && isText(field(view, step.node, 'run')))) {
      runByPath.add(node.doc);
    }
  }

  const documents = new Set([...selected, ...processes.map(({ node }) => node.doc)]);
  return [...documents].flatMap((doc): RootDocument | [] => {
    const root = deref(view, doc.root);
    if (!root) return [];
    const versionEntry = entry(view, root, 'cwlVersion');
    const version = deref(view, versionEntry?.value);
    if (versionEntry && !version) return [];
    const graph = graphOf(view, doc)?.members;
    const isComplete = version && (graph ?? isProcess(view, root));
    // A mixin is never validated on its own, since it may leave any field to the object that uses it.
    const isFragment = view.mixinUsers.has(doc) || (imported.has(doc) && !isComplete);
    return isFragment && !runByPath.has(doc) ? [] : { doc, root, version, graph };
  });
}

export const topLevelObjects = ({ root, graph }: RootDocument): Mapping[] =>
  (graph ?? [root]).filter((node) => node.kind === 'map');
