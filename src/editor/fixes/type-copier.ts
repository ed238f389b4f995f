import { reachableFrom } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { bareType, BUILT_IN, type Definition } from '../../cwl/model/declared-types.js';
import type { Model } from '../../cwl/model/model.js';
import { withTransitiveCallers, type Parameter, type Process } from '../../cwl/model/process.js';
import { declaredRequirements, parametersOf } from '../../cwl/model/structure.js';
import { childrenOf, type Document, isNull, isText, type Node, type Text, walk } from '../../documents/nodes.js';
import { type Fields, isFields, type Value } from '../../documents/splices.js';
import type { NewMember } from '../../salad/add-members.js';
import { shortName } from '../../salad/fragments.js';
import { field, items, itemsOf, textField } from '../../salad/view.js';
import { folderOf, pathBetween } from '../../sources/paths.js';
import { expressionCodeIn, formatsOf, needsJavaScript, secondaryFilesOf } from './file-fields.js';
import type { WorkflowStyle } from './style.js';

/**
 * A parameter's type, format and secondary files as a workflow must write them, and the requirements that they need.
 */
export interface CopiedType {
  fields: Fields & { type: Value };
  /** The named types that the workflow must import, in dependency order. */
  imports: string[];
  needsJavaScript: boolean;
}

/** Thrown for a part of a declaration that would not mean the same in the workflow. */
class NotPortable extends Error {}

/**
 * Copies a parameter's type into a workflow, without bindings. Undefined when the type cannot have the same meaning in
 * the workflow. A named type is imported and not copied, since cwltool treats a named type as compatible only with
 * itself.
 */
export function copyParameterType(
  model: Model,
  style: WorkflowStyle,
  parameter: Parameter,
  workflow: Process,
): CopiedType | undefined {
  const { view, tables } = model;
  const { process } = parameter;
  const workflowDoc = workflow.node.doc;
  const usedDefinitions = new Set<Definition>();
  const code: string[] = [];
  let remaining = LIMITS.copiedTypeNodes;

  const pathTo = ({ name, remote }: Document): string =>
    remote ? name : pathBetween(folderOf(workflowDoc.name), name).replace(/[%#?]/g, encodeURIComponent);

  function copyName(use: Text): string {
    const bare = bareType(use.value);
    const suffix = /(\[\]|\?)*$/.exec(use.value.slice(-2 * LIMITS.arrayNesting))?.[0] ?? '';
    if (BUILT_IN.has(bare)) return (bare.startsWith('std') ? 'File' : bare) + suffix;
    const definition = tables.lookUp(process, use);
    if (!definition) throw new NotPortable();
    usedDefinitions.add(definition);
    const { doc, value } = definition.name;
    if (doc === workflowDoc) return use.doc === workflowDoc ? use.value : shortName(value) + suffix;
    return `${pathTo(doc)}#${shortName(value)}${suffix}`;
  }

  function copyType(node: Node | undefined): Value {
    if (!node || remaining-- <= 0) throw new NotPortable();
    if (isText(node)) return copyName(node);
    if (isNull(node)) return 'null';
    if (node.kind === 'list') {
      return style.styledList('type', items(view, node).members.map(copyType));
    }
    const type = textField(view, node, 'type');
    if (type === 'array') return { type, items: copyType(field(view, node, 'items')) };
    if (type === 'enum') {
      const symbols = itemsOf(view, node, 'symbols').members.filter(isText);
      const words = symbols.map(({ value }) => (value.startsWith('#') ? shortName(value) : value));
      return { type, symbols: style.styledList('symbols', words) };
    }
    if (type !== 'record' || node.kind !== 'map') throw new NotPortable();
    const fields = parametersOf(view, process, node, 'fields').members.map((member) => {
      const typeField = { type: copyType(member.type) };
      // In v1.0, a field of a record has no format or secondary files.
      return memberOf(member.name, workflow.dialect === 'v1.0' ? typeField : { ...typeField, ...fileFieldsOf(member) });
    });
    return { type, fields: style.collection('fields', fields) };
  }

  function fileFieldsOf(member: Parameter): Fields {
    const [formats, patterns] = [formatsOf(model, member, workflowDoc), secondaryFilesOf(model, member, workflow)];
    code.push(...expressionCodeIn(patterns));
    return {
      ...(formats.length > 0 && {
        format: formats.length > 1 ? style.styledList('format', formats) : (formats[0] ?? ''),
      }),
      ...(patterns.length > 0 && { secondaryFiles: style.styledList('secondaryFiles', patterns) }),
    };
  }

  /** The `$import` target for a definition: its file if that holds only types, and otherwise its id. */
  function importOf({ name, node }: Definition): string {
    if (node.doc === workflowDoc) throw new NotPortable();
    return pathTo(node.doc) + (importedWith(node) === node.doc.root ? '' : `#${shortName(name.value)}`);
  }

  try {
    const fields = { type: copyType(parameter.type), ...fileFieldsOf(parameter) };
    const usesJavaScript = code.some(needsJavaScript);
    // The workflow has neither the process's inputs nor its expressionLib.
    const readsProcess =
      code.some((source) => /\b(inputs|runtime)\b/.test(source)) ||
      (usesJavaScript && hasExpressionLib(model, process));
    if (readsProcess && process !== workflow) return undefined;
    const known = new Set(definitionsIn(model, workflow).map(({ node }) => node));
    const missing = withDependencies(model, process, usedDefinitions).filter(({ node }) => !known.has(node));
    return { fields, imports: [...new Set(missing.map(importOf))], needsJavaScript: usesJavaScript };
  } catch (error) {
    if (error instanceof NotPortable) return undefined;
    throw error;
  }
}

/** A new parameter or record field. It has a short form if its only field is a type name. */
export function memberOf(id: string, fields: CopiedType['fields']): NewMember {
  const isShort = Object.keys(fields).length === 1 && typeof fields.type === 'string';
  return isShort ? { id, fields, short: fields.type } : { id, fields };
}

/**
 * The type of an array whose items have the given type. Schema Salad expands "[]" and "?" only once (schema_salad's
 * ref_resolver.py, _type_dsl), and only in a field called `type`.
 */
export function arrayOfType(type: Value): Value {
  return typeof type === 'string' && !/[?\]]$/.test(type) ? `${type}[]` : { type: 'array', items: expandTypeDsl(type) };
}

function expandTypeDsl(type: Value): Value {
  if (Array.isArray(type)) return [...new Set(type.flatMap(expandTypeDsl))];
  if (typeof type !== 'string') return type;
  if (type.endsWith('?')) return ['null', expandTypeDsl(type.slice(0, -1))];
  return type.endsWith('[]') ? { type: 'array', items: type.slice(0, -2) } : type;
}

/** The item type of the array that a type allows, if it allows an array. */
export function itemsOfType(type: Value): Value | undefined {
  return [expandTypeDsl(type)].flat().find((member): member is Fields => isFields(member) && 'items' in member)?.items;
}

const hasExpressionLib = ({ view }: Model, { node }: Process): boolean =>
  (['requirements', 'hints'] as const)
    .flatMap((list) => declaredRequirements(view, node, list, 'InlineJavascriptRequirement').members)
    .some((requirement) => itemsOf(view, requirement, 'expressionLib').members.length > 0);

/** The named types of a process, in the order in which they are declared. */
function definitionsIn({ tables }: Model, process: Process): Definition[] {
  const { shared, definitions } = tables.tableOf(process);
  return [...(shared?.values() ?? []), ...definitions.values()].flat();
}

/** The node that importing a definition brings in: a whole file of types, or else the definition alone. */
function importedWith(node: Node): Node {
  const { root } = node.doc;
  return root?.kind === 'list' && childrenOf(root).includes(node) ? root : node;
}

/** Some definitions and their transitive dependencies, in the order in which a process declares them. */
function withDependencies(model: Model, process: Process, definitions: Set<Definition>): Definition[] {
  const needed = reachableFrom(definitions, (definition) => {
    const used: Definition[] = [];
    walk(importedWith(definition.node), (node) => {
      const found = isText(node) && !BUILT_IN.has(bareType(node.value)) && model.tables.lookUp(process, node);
      if (found) used.push(found);
    });
    return used;
  });
  const nodes = new Set([...needed].map(({ node }) => node));
  return withTransitiveCallers(process)
    .flatMap((owner) => definitionsIn(model, owner))
    .filter(({ node }) => nodes.has(node));
}
