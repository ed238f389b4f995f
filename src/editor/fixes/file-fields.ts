import { parameterPath, scan } from '../../cwl/expressions/scanner.js';
import type { Model } from '../../cwl/model/model.js';
import type { Parameter, Process } from '../../cwl/model/process.js';
import { isExpression } from '../../cwl/model/structure.js';
import { asText, type Document, entryOf, isText, type Text } from '../../documents/nodes.js';
import { isFields, type Value, valueOf } from '../../documents/splices.js';
import { field, itemsOf } from '../../salad/view.js';

// Reads a parameter's constraints on a File: its `format` and `secondaryFiles`.

const namespaceIn = ({ root }: Document, prefix: string): string | undefined =>
  asText(entryOf(entryOf(root, '$namespaces')?.value, prefix)?.value)?.value;

/** A format with its prefix expanded, unless the prefix has the same meaning in the document `target`. */
function formatIn({ doc, value }: Text, target: Document | undefined): string {
  const [prefix = ''] = value.split(':');
  const namespace = namespaceIn(doc, prefix);
  const isShared = target !== undefined && namespaceIn(target, prefix) === namespace;
  return namespace === undefined || isShared ? value : namespace + value.slice(prefix.length + 1);
}

/** The constant formats of a parameter: as full IRIs, or as the document `target` would write them. */
export function formatsOf({ view }: Model, { node }: Parameter, target?: Document): string[] {
  const formats = itemsOf(view, node, 'format').members.filter(isText);
  return formats.some(({ value }) => isExpression(value)) ? [] : formats.map((format) => formatIn(format, target));
}

/** The entries of a parameter's `secondaryFiles`, in a form that a workflow's CWL version allows. */
export function secondaryFilesOf({ view }: Model, { node }: Parameter, { dialect }: Process): Value[] {
  const { members } = itemsOf(view, node, 'secondaryFiles');
  if (dialect !== 'v1.0') return members.map((member) => valueOf(member));
  // v1.0 has only plain patterns, which are all required, so optional entries are dropped.
  return members.flatMap((member) => {
    const pattern = asText(member) ?? asText(field(view, member, 'pattern'));
    const required = field(view, member, 'required');
    const isOptional = required ? valueOf(required) !== true : pattern?.value.endsWith('?');
    return !pattern || isOptional ? [] : pattern.value;
  });
}

/** The code of the expressions in some entries of `secondaryFiles`. */
export function expressionCodeIn(entries: Value[]): string[] {
  return entries
    .flatMap((entry) => (isFields(entry) ? Object.values(entry) : entry))
    .flatMap((text) => (typeof text === 'string' ? scan(text).pieces : []))
    .flatMap((piece) => ('code' in piece ? piece.code : []));
}

export const needsJavaScript = (code: string): boolean => parameterPath(code) === undefined;
