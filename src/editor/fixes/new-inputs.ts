import { uniqueBy } from '../../base/collections.js';
import { wouldOverride } from '../../cwl/model/add-requirement.js';
import type { Model } from '../../cwl/model/model.js';
import type { Process } from '../../cwl/model/process.js';
import { declaredRequirements } from '../../cwl/model/structure.js';
import type { Addition } from '../../documents/insert.js';
import { entryOf } from '../../documents/nodes.js';
import type { Value } from '../../documents/splices.js';
import type { NewMember } from '../../salad/add-members.js';
import { narrowestSink, type Sink } from './sinks.js';
import type { WorkflowStyle } from './style.js';
import { arrayOfType, type CopiedType, copyParameterType, itemsOfType, memberOf } from './type-copier.js';

const SCHEMA_DEF_REQUIREMENT = 'SchemaDefRequirement';
const JAVASCRIPT_REQUIREMENT = 'InlineJavascriptRequirement';

const ANY: CopiedType = { fields: { type: 'Any' }, imports: [], needsJavaScript: false };

/** Collects new inputs for a workflow, and makes the additions that declare them. */
export class NewInputs {
  readonly #copies = new Map<string, CopiedType>();

  constructor(
    private readonly model: Model,
    private readonly style: WorkflowStyle,
    private readonly workflow: Process,
  ) {}

  get names(): string[] {
    return [...this.#copies.keys()];
  }

  /** Whether a name is unused. A workflow's inputs, outputs and steps share one scope. */
  isFree(name: string): boolean {
    const { inputs, outputs, steps } = this.workflow;
    return !this.#copies.has(name) && ![...inputs, ...outputs, ...steps].some((member) => member.name === name);
  }

  /**
   * Adds an input that can feed all the sinks, of type Any if no sink constrains the type. Returns false if no such
   * input can be declared.
   */
  add(name: string, sinks: Sink[]): boolean {
    const { model, style, workflow } = this;
    const narrowest = narrowestSink(model, sinks);
    if (!narrowest || !this.isFree(name)) return false;
    const { parameter, nesting } = narrowest;
    const copyOf = (sink: Sink): CopiedType | undefined =>
      sink.parameter ? copyParameterType(model, style, sink.parameter, workflow) : ANY;
    const copy = sinks
      .filter((sink) => sink !== narrowest)
      .map(copyOf)
      .reduce((merged, other) => merged && other && withFileFieldsOf(style, merged, other), copyOf(narrowest));
    if (!copy) return false;
    if (this.#newRequirements([copy]).some(({ id }) => wouldOverride(model, workflow, id))) return false;
    let type: Value | undefined = nesting < 0 && parameter ? itemsOfType(copy.fields.type) : copy.fields.type;
    if (type === undefined) return false;
    for (let level = 0; level < nesting; level++) type = arrayOfType(type);
    this.#copies.set(name, { ...copy, fields: { ...copy.fields, type } });
    return true;
  }

  /** The additions that declare the inputs and their requirements. An addition that cannot be made is undefined. */
  additions(): (Addition | undefined)[] {
    const { style, workflow } = this;
    const copies = [...this.#copies.values()];
    if (copies.length === 0) return [];
    const firstKeyAmong = (...keys: string[]): string | undefined =>
      workflow.node.entries.find(({ key }) => keys.includes(key))?.key;
    const additions: (Addition | undefined)[] = [];

    const [schemas, imports] = [this.#declaredRequirement(SCHEMA_DEF_REQUIREMENT), importsOf(copies)];
    if (schemas && imports.length > 0) {
      const into = entryOf(schemas, 'types')?.value;
      additions.push(into?.kind === 'list' && into.doc === workflow.node.doc ? { into, add: imports } : undefined);
    }
    const requirements = this.#newRequirements(copies);
    if (requirements.length > 0) {
      const next = firstKeyAmong('hints', 'inputs', 'outputs', 'steps');
      additions.push(style.addMembers(workflow.node, 'requirements', requirements, next));
    }
    const inputs = [...this.#copies].map(([name, { fields }]) => memberOf(name, fields));
    return [...additions, style.addMembers(workflow.node, 'inputs', inputs, firstKeyAmong('outputs', 'steps'))];
  }

  #declaredRequirement(className: string) {
    return declaredRequirements(this.model.view, this.workflow.node, 'requirements', className).members.at(-1);
  }

  #newRequirements(copies: CopiedType[]): NewMember[] {
    const types = importsOf(copies);
    const needed: NewMember[] = [
      ...(types.length > 0 ? [{ id: SCHEMA_DEF_REQUIREMENT, fields: { types } }] : []),
      ...(copies.some(({ needsJavaScript }) => needsJavaScript) ? [{ id: JAVASCRIPT_REQUIREMENT, fields: {} }] : []),
    ];
    return needed.filter(({ id }) => !this.#declaredRequirement(id));
  }
}

const importsOf = (copies: CopiedType[]): Value[] =>
  [...new Set(copies.flatMap(({ imports }) => imports))].map(($import) => ({ $import }));

/**
 * Narrows `copy` to the files that `other` also accepts: files with the secondary files of both types, and a common
 * format.
 */
function withFileFieldsOf(style: WorkflowStyle, copy: CopiedType, other: CopiedType): CopiedType {
  const listOf = ({ fields }: CopiedType, key: string): Value[] => [fields[key] ?? []].flat();
  const [formats, otherFormats] = [listOf(copy, 'format'), listOf(other, 'format')];
  const common = formats.filter((format) => otherFormats.includes(format));
  // Different formats may still be related by an ontology, so the first is kept.
  const format = [common, formats, otherFormats].find((list) => list.length > 0);
  const patterns = uniqueBy(
    [copy, other].flatMap((type) => listOf(type, 'secondaryFiles')),
    (pattern) => JSON.stringify(pattern),
  );
  return {
    fields: {
      type: copy.fields.type,
      ...(format && { format: format.length > 1 ? style.styledList('format', format) : (format[0] ?? '') }),
      ...(patterns.length > 0 && { secondaryFiles: style.styledList('secondaryFiles', patterns) }),
    },
    imports: copy.imports,
    needsJavaScript: copy.needsJavaScript || other.needsJavaScript,
  };
}
