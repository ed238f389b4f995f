import { groupBy, getOrCompute } from '../../base/collections.js';
import type { Document, Mapping, Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import type { Outcome, Reference } from '../../references/reference.js';
import { afterHash, findFragment, idOf, idsIn, missingFragment } from '../../salad/fragments.js';
import { deref, entries } from '../../salad/view.js';
import { graphOf, isProcess } from './structure.js';

export const NOT_A_PROCESS =
  'is not a CWL process: its class is not CommandLineTool, Workflow, ExpressionTool or Operation';

/** The top-level processes of a document. */
interface ProcessIndex {
  packed: boolean;
  /** An id has several processes only if the document has a duplicate id. */
  byId: Map<string, Mapping[]>;
  /** False when an unresolved directive, which has its own finding, may hide a process. */
  complete: boolean;
  /** Every process id in the document. Computed when a message first needs the ids. */
  ids?: string[];
}

/** Returns a function that finds the process that a reference names in a loaded document. */
export function processFinder(view: View): (doc: Document, reference: Reference) => Outcome<Mapping> {
  const indexes = new Map<Document, ProcessIndex>();
  const isRunnable = (node: Node | undefined): node is Mapping => isProcess(view, node);

  function indexProcesses(doc: Document): ProcessIndex {
    const graph = graphOf(view, doc);
    const root = deref(view, doc.root);
    const processes = (graph?.members ?? [root]).filter(isRunnable);
    return {
      packed: graph !== undefined,
      byId: groupBy(processes, (node) => afterHash(idOf(node) ?? '')),
      complete: graph?.complete ?? (root !== undefined && entries(view, root).complete),
    };
  }

  return (doc, { address, at }) => {
    const index = getOrCompute(indexes, doc, () => indexProcesses(doc));
    const { packed, byId, complete } = index;
    const fragment = 'fragment' in address ? address.fragment : undefined;
    const id = fragment ?? 'main';
    const [[first] = []] = byId.values();
    const [matching, duplicate] = byId.get(id) ?? [];
    // A reference to a duplicate id in the same document is ambiguous, and the duplicate has its own finding.
    if (duplicate && at.doc === doc) return {};
    const found =
      fragment === undefined && !packed ? first : (matching ?? (fragment && findFragment(doc, fragment, isRunnable)));
    if (found) return { found };
    if (!complete) return {};
    if (fragment === undefined && !first) {
      return { fault: { rule: 'invalid-target', description: NOT_A_PROCESS, alsoReportForTarget: true } };
    }
    index.ids ??= idsIn(doc, isRunnable);
    return { fault: missingFragment(at, id, index.ids, 'process') };
  };
}
