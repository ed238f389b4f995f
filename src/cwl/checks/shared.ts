import { truncateText } from '../../base/words.js';
import { keySpan, type Node, type Span } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { Process } from '../model/process.js';
import { hasUnknownFieldLike } from '../schema/unknown-fields.js';

// Helpers that several families of checks use to locate, word or suppress a fault. A family is a folder of checks/, and
// imports no other family, which ESLint enforces; shared code lives in the files directly in checks/. Facts about CWL
// documents belong in a lower layer.

/** Text from a document, quoted for a message on one short line. */
export const quote = (text: string): string => `"${truncateText(text.trim().replace(/\s+/g, ' '), 60)}"`;

/**
 * The span for a finding about an entire object or list: the first key or the first character, rather than all of its
 * lines.
 */
export function headSpan(node: Node): Span {
  const first = node.kind === 'map' ? node.entries[0] : undefined;
  if (first && first.keyStart >= node.start) return keySpan(first);
  return { doc: node.doc, start: node.start, end: node.kind === 'scalar' ? node.end : node.start + 1 };
}

/** Whether a process may declare a requirement under a misspelt or misplaced key, which has its own finding. */
export const mayHaveMisspeltRequirement = (model: Model, { node }: Process, requirement: string): boolean =>
  hasUnknownFieldLike(model, node, 'requirements', 'hints', requirement);
