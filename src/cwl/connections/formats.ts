import { asText, type Document, entryOf, isText, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { itemsOf } from '../../salad/view.js';
import type { Parameter } from '../model/process.js';
import { isExpression } from '../model/structure.js';

/** The formats of a parameter, as they are written. */
export const formatsOf = (view: View, { node }: Parameter): Text[] =>
  itemsOf(view, node, 'format').members.filter(isText);

/** Schemes that are written without "//". */
const OPAQUE_SCHEMES = /^(urn|tag|doi|info|mailto|data|file|cwl|sld|xsd|rdfs?|dct)$/;

/** `edam` for `edam:format_2572`. */
export function prefixOf(format: string): string | undefined {
  const prefix = /^([a-z_][\w.-]*):(?!\/\/)/i.exec(format)?.[1];
  return prefix === undefined || OPAQUE_SCHEMES.test(prefix) ? undefined : prefix;
}

export const namespaceIn = (documents: Document[], prefix: string): string | undefined =>
  documents.flatMap(({ root }) => asText(entryOf(entryOf(root, '$namespaces')?.value, prefix)?.value) ?? [])[0]?.value;

/**
 * Expands the prefix of a format. Undefined for an expression, an undeclared prefix, or a bare word, which runners
 * resolve differently.
 */
export function expandFormat(format: string, scope: Document[]): string | undefined {
  if (isExpression(format) || !format.includes(':')) return undefined;
  const prefix = prefixOf(format);
  if (prefix === undefined) return format;
  const namespace = namespaceIn(scope, prefix);
  return namespace && namespace + format.slice(prefix.length + 1);
}
