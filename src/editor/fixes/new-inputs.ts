import { wouldOverride } from '../../cwl/model/add-requirement.js';
import type { Model } from '../../cwl/model/model.js';
import type { Parameter, Process } from '../../cwl/model/process.js';
import { declaredRequirements } from '../../cwl/model/structure.js';
import type { Addition } from '../../documents/insert.js';
import { entryOf } from '../../documents/nodes.js';
import type { Value } from '../../documents/splices.js';
import type { NewMember } from '../../salad/add-members.js';
import type { WorkflowStyle } from './style.js';
import { arrayOfType, type CopiedType, copyParameterType, itemsOfType, memberOf } from './type-copier.js';

const SCHEMAS = 'SchemaDefRequirement';
const JAVASCRIPT = 'InlineJavascriptRequirement';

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

  /** Inputs, outputs and steps share one scope. */
  isFree(name: string): boolean {
    const { inputs, outputs, steps } = this.workflow;
    return !this.#copies.has(name) && ![...inputs, ...outputs, ...steps].some((member) => member.name === name);
  }

  /**
   * Adds an input that can feed `sink`, or an input of type Any if there is no sink. `nesting` is the input's array
   * depth minus the sink's. Returns false if no such input can be declared.
   */
  add(name: string, sink: Parameter | undefined, nesting: number): boolean {
    const { model, workflow } = this;
    const copy = sink ? copyParameterType(model, this.style, sink, workflow) : ANY;
    if (!copy || !this.isFree(name)) return false;
    if (this.#newRequirements([copy]).some(({ id }) => wouldOverride(model, workflow, id))) return false;
    let type: Value | undefined = nesting < 0 && sink ? itemsOfType(copy.fields.type) : copy.fields.type;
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
    const firstOf = (...keys: string[]): string | undefined =>
      workflow.node.entries.find(({ key }) => keys.includes(key))?.key;
    const additions: (Addition | undefined)[] = [];

    const [schemas, imports] = [this.#declaredRequirement(SCHEMAS), importsOf(copies)];
    if (schemas && imports.length > 0) {
      const into = entryOf(schemas, 'types')?.value;
      additions.push(into?.kind === 'list' && into.doc === workflow.node.doc ? { into, add: imports } : undefined);
    }
    const requirements = this.#newRequirements(copies);
    if (requirements.length > 0) {
      const next = firstOf('hints', 'inputs', 'outputs', 'steps');
      additions.push(style.addMembers(workflow.node, 'requirements', requirements, next));
    }
    const inputs = [...this.#copies].map(([name, { fields }]) => memberOf(name, fields));
    return [...additions, style.addMembers(workflow.node, 'inputs', inputs, firstOf('outputs', 'steps'))];
  }

  #declaredRequirement(className: string) {
    return declaredRequirements(this.model.view, this.workflow.node, 'requirements', className).members.at(-1);
  }

  #newRequirements(copies: CopiedType[]): NewMember[] {
    const types = importsOf(copies);
    const needed: NewMember[] = [
      ...(types.length > 0 ? [{ id: SCHEMAS, fields: { types } }] : []),
      ...(copies.some(({ needsJavaScript }) => needsJavaScript) ? [{ id: JAVASCRIPT, fields: {} }] : []),
    ];
    return needed.filter(({ id }) => !this.#declaredRequirement(id));
  }
}

const importsOf = (copies: CopiedType[]): Value[] =>
  [...new Set(copies.flatMap(({ imports }) => imports))].map(($import) => ({ $import }));
