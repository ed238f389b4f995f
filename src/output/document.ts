import { type Node, sourceOf } from '../documents/nodes.js';
import { yamlLibrary } from '../documents/yaml-library.cjs';
import { escapeJson, printableLine } from './escape.js';

// Prints a resolved document. Neither printer goes through plain objects, which would reorder keys that look like
// numbers and round large integers.

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

export const documentAsJson = (root: Node): string => `${escapeJson(nodeToJson(root, '\n'))}\n`;

function nodeToJson(node: Node, newline: string): string {
  if (node.kind === 'scalar') {
    if (typeof node.value !== 'number') return JSON.stringify(node.value);
    if (JSON_NUMBER.test(sourceOf(node))) return sourceOf(node);
    // JSON has no .inf or .nan, and null would lose them.
    return JSON.stringify(Number.isFinite(node.value) ? node.value : sourceOf(node));
  }
  const inner = `${newline}  `;
  const members =
    node.kind === 'list'
      ? node.items.map((item) => nodeToJson(item, inner))
      : node.entries.map(({ key, value }) => `${JSON.stringify(key)}: ${nodeToJson(value, inner)}`);
  const [open, close] = node.kind === 'list' ? '[]' : '{}';
  return members.length === 0 ? `${open}${close}` : `${open}${inner}${members.join(`,${inner}`)}${newline}${close}`;
}

export function documentAsYaml(root: Node): string {
  const { Document, visit } = yamlLibrary();
  const doc = new Document(toValue(root), { aliasDuplicateObjects: false });
  visit(doc, {
    Scalar(_, scalar) {
      const lines = typeof scalar.value === 'string' ? scalar.value.split('\n') : [];
      // YAML can escape unsafe characters only in a double-quoted scalar.
      if (lines.some((line) => printableLine(line) !== line)) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return escapeJson(doc.toString({ lineWidth: 0, doubleQuotedAsJSON: true }));
}

function toValue(node: Node): unknown {
  if (node.kind === 'list') return node.items.map(toValue);
  if (node.kind === 'map') return new Map(node.entries.map(({ key, value }) => [key, toValue(value)]));
  return typeof node.value === 'number' && /^-?\d{16,}$/.test(sourceOf(node)) ? BigInt(sourceOf(node)) : node.value;
}
