import { reach } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { bareType, BUILT_IN, type Definition } from '../../cwl/model/declared-types.js';
import type { Model } from '../../cwl/model/model.js';
import { lineage, type Parameter, type Process } from '../../cwl/model/process.js';
import { declared, parametersOf } from '../../cwl/model/structure.js';
import { childrenOf, type Document, isNull, isText, type Node, type Text, walk } from '../../documents/nodes.js';
import { type Fields, isFields, type Value } from '../../documents/splices.js';
import type { NewMember } from '../../salad/add-members.js';
import { shortName } from '../../salad/fragments.js';
import { field, items, itemsOf, textField } from '../../salad/view.js';
import { folderOf, pathBetween } from '../../sources/paths.js';
import { codeIn, formatsOf, needsJavaScript, secondaryFilesOf } from './file-fields.js';
import type { Style } from './style.js';

/** A parameter's type and what it asks of a File, written for a workflow, with what the workflow needs to read that. */
export interface Copy {
  fields: Fields & { type: Value };
  /** Named types that the workflow must import, each after those that it uses. */
  imports: string[];
  needsJavaScript: boolean;
}

/** Thrown for a part of a declaration that would not mean the same in the workflow. */
class NotPortable extends Error {}

/**
 * Copies what a parameter takes into a workflow, without bindings. Undefined when it cannot mean the same there.
 * A named type is imported and not copied, since cwltool lets it fit only itself.
 */
export function copyOf(model: Model, style: Style, parameter: Parameter, workflow: Process): Copy | undefined {
  const { view, tables } = model;
  const { process } = parameter;
  const home = workflow.node.doc;
  const named = new Set<Definition>();
  const code: string[] = [];
  let left = LIMITS.copiedTypeNodes;

  const pathTo = ({ name, remote }: Document): string =>
    remote ? name : pathBetween(folderOf(home.name), name).replace(/[%#?]/g, encodeURIComponent);

  function copyName(use: Text): string {
    const bare = bareType(use.value);
    const marks = /(\[\]|\?)*$/.exec(use.value.slice(-2 * LIMITS.arrayNesting))?.[0] ?? '';
    if (BUILT_IN.has(bare)) return (bare.startsWith('std') ? 'File' : bare) + marks;
    const definition = tables.lookUp(process, use);
    if (!definition) throw new NotPortable();
    named.add(definition);
    const { doc, value } = definition.name;
    if (doc === home) return use.doc === home ? use.value : shortName(value) + marks;
    return `${pathTo(doc)}#${shortName(value)}${marks}`;
  }

  function copyType(node: Node | undefined): Value {
    if (!node || left-- <= 0) throw new NotPortable();
    if (isText(node)) return copyName(node);
    if (isNull(node)) return 'null';
    if (node.kind === 'list') {
      return style.words('type', items(view, node).members.map(copyType));
    }
    const type = textField(view, node, 'type');
    if (type === 'array') return { type, items: copyType(field(view, node, 'items')) };
    if (type === 'enum') {
      const symbols = itemsOf(view, node, 'symbols').members.filter(isText);
      const words = symbols.map(({ value }) => (value.startsWith('#') ? shortName(value) : value));
      return { type, symbols: style.words('symbols', words) };
    }
    if (type !== 'record' || node.kind !== 'map') throw new NotPortable();
    const fields = parametersOf(view, process, node, 'fields').members.map((member) => {
      const own = { type: copyType(member.type) };
      // In v1.0, a field of a record has no format or secondary files.
      return memberOf(member.name, workflow.dialect === 'v1.0' ? own : { ...own, ...fileFieldsOf(member) });
    });
    return { type, fields: style.collection('fields', fields) };
  }

  function fileFieldsOf(member: Parameter): Fields {
    const [formats, patterns] = [formatsOf(model, member, home), secondaryFilesOf(model, member, workflow)];
    code.push(...codeIn(patterns));
    return {
      ...(formats.length > 0 && { format: formats.length > 1 ? style.words('format', formats) : (formats[0] ?? '') }),
      ...(patterns.length > 0 && { secondaryFiles: style.words('secondaryFiles', patterns) }),
    };
  }

  /** What `$import` must name to bring in a definition: its file if that holds only types, and otherwise its id. */
  function importOf({ name, node }: Definition): string {
    if (node.doc === home) throw new NotPortable();
    return pathTo(node.doc) + (importedWith(node) === node.doc.root ? '' : `#${shortName(name.value)}`);
  }

  try {
    const fields = { type: copyType(parameter.type), ...fileFieldsOf(parameter) };
    const isScript = code.some(needsJavaScript);
    // The workflow has other inputs than the process, and not its expressionLib.
    const readsProcess =
      code.some((one) => /\b(inputs|runtime)\b/.test(one)) || (isScript && hasLibrary(model, process));
    if (readsProcess && process !== workflow) return undefined;
    const known = new Set(definitionsIn(model, workflow).map(({ node }) => node));
    const lacking = withDependencies(model, process, named).filter(({ node }) => !known.has(node));
    return { fields, imports: [...new Set(lacking.map(importOf))], needsJavaScript: isScript };
  } catch (error) {
    if (error instanceof NotPortable) return undefined;
    throw error;
  }
}

/** A parameter or a field of a record, which has a short form if it has nothing but the name of a type. */
export function memberOf(id: string, fields: Copy['fields']): NewMember {
  const isShort = Object.keys(fields).length === 1 && typeof fields.type === 'string';
  return isShort ? { id, fields, short: fields.type } : { id, fields };
}

/** An array of a type. Schema Salad expands "[]" and "?" once, and only in a field called `type`. */
export function arrayOfType(type: Value): Value {
  return typeof type === 'string' && !/[?\]]$/.test(type) ? `${type}[]` : { type: 'array', items: expanded(type) };
}

function expanded(type: Value): Value {
  if (Array.isArray(type)) return [...new Set(type.flatMap(expanded))];
  if (typeof type !== 'string') return type;
  if (type.endsWith('?')) return ['null', expanded(type.slice(0, -1))];
  return type.endsWith('[]') ? { type: 'array', items: type.slice(0, -2) } : type;
}

/** The items of the array that a type allows, if it allows one. */
export function itemsOfType(type: Value): Value | undefined {
  return [expanded(type)].flat().find((member): member is Fields => isFields(member) && 'items' in member)?.items;
}

const hasLibrary = ({ view }: Model, { node }: Process): boolean =>
  (['requirements', 'hints'] as const)
    .flatMap((list) => declared(view, node, list, 'InlineJavascriptRequirement').members)
    .some((requirement) => itemsOf(view, requirement, 'expressionLib').members.length > 0);

/** The named types of a process, in the order in which they are declared. */
function definitionsIn({ tables }: Model, process: Process): Definition[] {
  const { shared, definitions } = tables.tableOf(process);
  return [...(shared?.values() ?? []), ...definitions.values()].flat();
}

/** All that an import of a definition brings in: the whole of a file of types, or else the definition alone. */
function importedWith(node: Node): Node {
  const { root } = node.doc;
  return root?.kind === 'list' && childrenOf(root).includes(node) ? root : node;
}

/** Some definitions and all that they use, in the order in which a process declares them. */
function withDependencies(model: Model, process: Process, definitions: Set<Definition>): Definition[] {
  const needed = reach(definitions, (definition) => {
    const used: Definition[] = [];
    walk(importedWith(definition.node), (node) => {
      const found = isText(node) && !BUILT_IN.has(bareType(node.value)) && model.tables.lookUp(process, node);
      if (found) used.push(found);
    });
    return used;
  });
  const nodes = new Set([...needed].map(({ node }) => node));
  return lineage(process)
    .flatMap((owner) => definitionsIn(model, owner))
    .filter(({ node }) => nodes.has(node));
}
