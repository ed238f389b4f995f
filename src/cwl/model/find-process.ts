import { groupBy, remember } from '../../base/collections.js';
import type { Document, Mapping, Node } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import type { Outcome, Reference } from '../../references/reference.js';
import { afterHash, findFragment, idOf, idsIn, missingFragment } from '../../salad/fragments.js';
import { deref, entries } from '../../salad/view.js';
import { graphOf, isProcess } from './structure.js';

export const NOT_A_PROCESS =
  'is not a CWL process: its class is not CommandLineTool, Workflow, ExpressionTool or Operation';

/** The processes at the top of a document. */
interface Catalogue {
  packed: boolean;
  /** Several have one id only by a slip. */
  byId: Map<string, Mapping[]>;
  /** False when a broken import or mixin, which has its own finding, may hide the process that is sought. */
  whole: boolean;
  /** Every process id in the document, once a message has needed them. */
  ids?: string[];
}

/** Returns a function that picks, from an opened document, the process that a reference means. */
export function processFinder(view: View): (doc: Document, reference: Reference) => Outcome<Mapping> {
  const catalogues = new Map<Document, Catalogue>();
  const runnable = (node: Node | undefined): node is Mapping => isProcess(view, node);

  function catalogueOf(doc: Document): Catalogue {
    const graph = graphOf(view, doc);
    const root = deref(view, doc.root);
    const processes = (graph?.members ?? [root]).filter(runnable);
    return {
      packed: graph !== undefined,
      byId: groupBy(processes, (node) => afterHash(idOf(node) ?? '')),
      whole: graph?.whole ?? (root !== undefined && entries(view, root).whole),
    };
  }

  return (doc, { address, at }) => {
    const catalogue = remember(catalogues, doc, () => catalogueOf(doc));
    const { packed, byId, whole } = catalogue;
    const fragment = 'fragment' in address ? address.fragment : undefined;
    const wanted = fragment ?? 'main';
    const [[first] = []] = byId.values();
    const [named, namesake] = byId.get(wanted) ?? [];
    // Which of them its own document means cannot be told, and the repeated id has its own finding.
    if (namesake && at.doc === doc) return {};
    const found =
      fragment === undefined && !packed ? first : (named ?? (fragment && findFragment(doc, fragment, runnable)));
    if (found) return { found };
    if (!whole) return {};
    if (fragment === undefined && !first) {
      return { fault: { rule: 'invalid-target', why: NOT_A_PROCESS, speaksForTarget: true } };
    }
    catalogue.ids ??= idsIn(doc, runnable);
    return { fault: missingFragment(at, wanted, catalogue.ids, 'process') };
  };
}
