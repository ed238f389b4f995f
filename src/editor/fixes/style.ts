import { append } from '../../base/collections.js';
import type { Process } from '../../cwl/model/process.js';
import { isFlow } from '../../documents/insert-style.js';
import { type Addition, isPlaceholder } from '../../documents/insert.js';
import { asText, childrenOf, entryOf, type Mapping, type Node, walk } from '../../documents/nodes.js';
import { type Fields, isFields, orderedFields, type Value } from '../../documents/splices.js';
import type { View } from '../../references/analysis.js';
import type { NewMember } from '../../salad/add-members.js';

/** The fields that a fix adds members to, each with the field that identifies a member. */
const ID_FIELDS = { in: 'id', out: 'id', inputs: 'id', fields: 'name', requirements: 'class' };

type ListField = keyof typeof ID_FIELDS;

/** How a field such as `in` is written. */
interface FieldForm {
  isList: boolean;
  isFlow: boolean;
  /** Whether members are written as objects, `name: {type: File}`, even where the short form `name: File` would do. */
  hasLongMembers: boolean;
  hasFlowMembers: boolean;
}

/** Whether at least half of the nodes satisfy a predicate. Undefined when there are no nodes. */
const majority = (nodes: Node[], test: (node: Node) => boolean): boolean | undefined =>
  nodes.length === 0 ? undefined : nodes.filter(test).length * 2 >= nodes.length;

/** The prefix of the ids within an object whose own id is absolute, such as "#main/". Otherwise "". */
function scopeOf(node: Mapping): string {
  const id = asText(entryOf(node, 'id')?.value)?.value;
  return id?.startsWith('#') ? `${id}/` : '';
}

const fitsOneLine = (value: Value): boolean => !JSON.stringify(value).includes('\\n');

/** Makes additions to a workflow in the forms that its file already uses: map or list, block or flow, short or long. */
export class WorkflowStyle {
  /** The workflow's non-empty lists and maps, by their key. */
  readonly #examples = new Map<string, Node[]>();
  readonly #inline = new Set<Value>();
  /** The prefix of a source if the steps have absolute ids, as `cwltool --pack` writes them. Otherwise "". */
  readonly sourcePrefix: string;

  constructor(
    private readonly view: View,
    workflow: Process,
  ) {
    const scope = scopeOf(workflow.node);
    this.sourcePrefix = workflow.steps.some(({ node }) => scopeOf(node).startsWith(scope)) ? scope : '';
    walk(workflow.node, (node) => {
      for (const { key, value } of node.kind === 'map' ? node.entries : []) {
        if (this.#isExample(value)) append(this.#examples, key, value);
      }
    });
  }

  /**
   * Styles a list of strings, such as `secondaryFiles` or a union type: flow style, unless the file prefers block
   * style.
   */
  styledList(key: string, values: Value[]): Value[] {
    const lists = this.#examples.get(key)?.filter(({ kind }) => kind === 'list') ?? [];
    if (values.every((value) => typeof value === 'string' && fitsOneLine(value)) && majority(lists, isFlow) !== false) {
      this.#inline.add(values);
    }
    return values;
  }

  /** Builds the list or map for a field such as `in`, holding only `members`. */
  collection(key: ListField, members: readonly NewMember[], form = this.#formOf(key), scope = ''): Value[] | Fields {
    const written = members.map(({ id, fields, short }): [string, Value] => {
      const isShort = short !== undefined && !form.hasLongMembers && (!form.isList || key === 'out');
      const long = form.isList ? { [ID_FIELDS[key]]: scope + id, ...fields } : { ...fields };
      const value = !isShort ? long : key === 'out' ? scope + id : short;
      if (isFields(value) && form.hasFlowMembers && fitsOneLine(value)) this.#inline.add(value);
      return [id, value];
    });
    const collection = form.isList ? written.map(([, value]) => value) : orderedFields(written);
    if (form.isFlow) this.#inline.add(collection);
    return collection;
  }

  /**
   * Adds members to a field. An absent field is created before the key `before`. Undefined when the field comes from
   * another file, which other documents may use too.
   */
  addMembers(parent: Mapping, key: ListField, members: readonly NewMember[], before?: string): Addition | undefined {
    const into = entryOf(parent, key)?.value;
    if (!into && this.view.mixins.has(parent)) return undefined;
    const scope = this.sourcePrefix !== '' && key !== 'requirements' ? scopeOf(parent) : '';
    if (!into || isPlaceholder(into)) {
      return this.addFields(parent, { [key]: this.collection(key, members, this.#formOf(key), scope) }, before);
    }
    if (into.kind === 'scalar' || this.view.replacements.has(into)) return undefined;
    const add = this.collection(key, members, this.#formOf(key, [into]), scope);
    return Array.isArray(add) === (into.kind === 'list')
      ? ({ into, add, inline: this.#inline } as Addition)
      : undefined;
  }

  addFields(into: Mapping, add: Fields, before?: string): Addition {
    return { into, add, before, inline: this.#inline };
  }

  #isExample(node: Node): boolean {
    return childrenOf(node).length > 0 && !this.view.replacements.has(node);
  }

  #formOf(key: ListField, examples = this.#examples.get(key) ?? []): FieldForm {
    const isList = (node: Node): boolean => node.kind === 'list';
    const related = ['inputs', 'outputs', 'steps'].flatMap((other) => this.#examples.get(other) ?? []);
    const members = examples.flatMap(childrenOf);
    const objects = members.filter((member) => member.kind === 'map' && this.#isExample(member));
    // A member with several fields has no short form, so it does not show which form the author prefers.
    const plain = members.filter((member) => member.kind !== 'map' || member.entries.length <= 1);
    return {
      isList: key === 'out' || (majority(examples, isList) ?? majority(related, isList) ?? false),
      isFlow: majority(examples, isFlow) ?? key === 'out',
      hasLongMembers: majority(plain, ({ kind }) => kind === 'map') ?? objects.length > 0,
      hasFlowMembers: majority(objects, isFlow) ?? false,
    };
  }
}
