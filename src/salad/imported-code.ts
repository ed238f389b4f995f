import { perDocument } from '../documents/cache.js';
import { type Mapping, type Node, walk } from '../documents/nodes.js';
import type { Analysis } from '../references/analysis.js';
import { findSource, open } from '../references/open.js';
import { andThen, type Outcome, type Reference, type TargetFault } from '../references/reference.js';

// Scripts are sometimes given to $import where $include was meant. Salad imports only objects and arrays, but if the
// script happens to parse as one YAML string, cwltool takes it and the run succeeds.

const CODE_FIELDS = new Set(['expressionLib', 'expression', 'valueFrom', 'outputEval', 'entry', 'dockerFile']);

const IMPORTED_TEXT_FAULT: TargetFault = {
  rule: 'not-portable',
  description:
    'holds text, not an object or array; cwltool takes it with its lines joined, and $include takes it as it is',
};

const codeValuesIn = perDocument(({ root }) => {
  const values = new Set<Node>();
  if (!root) return values;
  walk(root, (node) => {
    for (const { key, value } of node.kind === 'map' ? node.entries : []) {
      if (CODE_FIELDS.has(key)) for (const item of value.kind === 'list' ? value.items : [value]) values.add(item);
    }
  });
  return values;
});

/** Whether a directive is the value of a field that takes code, or an item of such a field. */
export const isInCodeField = (directive: Mapping): boolean => codeValuesIn(directive.doc).has(directive);

export function importCode(analysis: Analysis, reference: Reference): Outcome<Node> {
  const opened = andThen(findSource(analysis, reference), (source) => open(analysis, source, 'salad'));
  return andThen(opened, ({ root }) => ({ found: root, fault: IMPORTED_TEXT_FAULT }));
}
