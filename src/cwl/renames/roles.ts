import { append, groupBy, remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isText, type Node, type Text, walk } from '../../documents/nodes.js';
import { spliced } from '../../documents/splices.js';
import { shortName } from '../../salad/fragments.js';
import { deref, entries, entry, field, items, named } from '../../salad/view.js';
import { expressionFieldsIn } from '../expressions/fields.js';
import { returnedKeys, type WrittenName } from '../expressions/names.js';
import type { Model } from '../model/model.js';
import type { Link, Parameter, Process, Step } from '../model/process.js';
import type { Subject } from '../model/rename.js';
import { scatterOf } from '../model/structure.js';
import { printType } from '../model/types.js';
import { readsOf } from './expressions.js';
import { partsOf, stepNamedBy } from './uses.js';

// What a parameter or a step does, as text in which every name is marked. Two commits can then be compared "but for
// names", and whether or not the uses of a name have followed its declaration yet.

export type Side = Subject['side'];

/** JSON has no raw NUL, so nothing that a document says can pass for a mark. */
export const markOf = (side: Side, name: string): string => `\0${side} ${JSON.stringify(name)}\0`;

export const MARKS = /\0[^\0]*\0/g;

/** Stands in a field that may read any input. */
export const ANY_INPUT = '\0any\0';

/** What the roles in a workflow need to know of the processes that it runs. */
export interface Callees {
  identityOf: (process: Process) => string;
  /** The name that a parameter has today. */
  nameIn: (process: Process | undefined, side: 'inputs' | 'outputs', name: string) => string;
}

export interface Roles {
  /** A parameter's type, or what a step runs. */
  kindOf: (member: Parameter | Step) => string;
  /** Without its name or its documentation. */
  declarationOf: (member: Parameter | Step) => string;
  /** Whether that says more than a type. */
  isBound: (member: Parameter | Step) => boolean;
  /** The fields, requirements and entries of `in` that have a mark. */
  partsWith: (mark: string) => string[];
}

/** Fields that change nothing in a run, or that are the name itself. A platform's own fields have a prefix. */
const isAside = (key: string): boolean => /^(id|doc|label)$|:/.test(key);

export function rolesIn(model: Model, process: Process, callees: Callees): Roles {
  const { view } = model;
  const sites = expressionFieldsIn(model, process).filter(({ inputs }) => inputs);
  const own = readsOf(
    model,
    sites.filter(({ step }) => !step),
  );
  const open = new Set(own.open.map(({ text }) => text));
  const as = (written: WrittenName, source: string) => ({ ...written, source });
  const names = groupBy(
    [
      ...own.reads.map((read) => as(read, markOf('inputs', read.name))),
      ...returnedKeys(model, process).keys.map((key) => as(key, markOf('outputs', key.name))),
      ...[...groupBy(sites, ({ step }) => step)].flatMap(([step, some]) =>
        (step ? readsOf(model, some).reads : [])
          .filter(({ text }) => some.some((site) => site.text === text))
          .map((read) => as(read, callees.nameIn(step?.run, 'inputs', read.name))),
      ),
    ],
    ({ text }) => text,
  );

  function printText(text: Text): string {
    const splices = (names.get(text) ?? []).map(({ nameStart, nameEnd, notation, source }) => {
      // `.a`, `['a']` and `["a"]` say the same.
      const [before, after] = { dot: [1, 0], bracket: [2, 2], key: [0, 0], 'quoted key': [1, 1], shorthand: [0, 0] }[
        notation
      ] as [number, number];
      return { start: nameStart - before, end: nameEnd + after, source };
    });
    const marked = spliced(text.value.replaceAll('\0', ' '), splices);
    return `${marked.trim()}${open.has(text) ? ANY_INPUT : ''}\x01`;
  }

  function print(start: Node | undefined, omitted: string[] = []): string {
    let left = LIMITS.renameNodes;
    const below = (written: Node | undefined, depth: number, keys: string[] = []): string => {
      const node = deref(view, written);
      if (!node || left-- < 0 || depth > LIMITS.nesting) return '';
      if (node.kind === 'scalar') return isText(node) ? printText(node) : String(node.value);
      if (node.kind === 'list') {
        const members = items(view, node).members.map((item) => below(item, depth + 1));
        return `[${members.join()}]`;
      }
      const fields = entries(view, node)
        .members.filter(({ key }) => !isAside(key) && !keys.includes(key))
        .map(({ key, value }) => `${key}:${below(value, depth + 1)}`);
      return fields.length === 0 ? '' : `{${fields.sort().join()}}`;
    };
    return below(start, 0, omitted);
  }

  function printLink(link: Link): string {
    const { name } = partsOf(link);
    const step = stepNamedBy(process, link);
    if (step === undefined) return markOf('inputs', name);
    return `${markOf('steps', step)}/${callees.nameIn(link.step?.run, 'outputs', name)}`;
  }

  const printInputs = ({ inputs, run }: Step): string[] =>
    inputs.map(
      ({ name, node, links }) =>
        `${callees.nameIn(run, 'inputs', name)}=${links.map(printLink).join()}${print(node, ['source'])}`,
    );

  function kindOf(member: Parameter | Step): string {
    if (!('workflow' in member)) return printType(model.typeOf(member));
    const written = field(view, member.node, 'run');
    return member.run && isText(written) ? callees.identityOf(member.run) : print(written);
  }

  function printStep(step: Step): string {
    const { run, node } = step;
    const scatter = scatterOf(view, step).map(({ value }) => callees.nameIn(run, 'inputs', shortName(value)));
    return [
      kindOf(step),
      ...printInputs(step).sort(),
      scatter.join(),
      print(node, ['run', 'in', 'out', 'scatter', 'hints', 'requirements']),
    ].join('\n');
  }

  /** The bindings of an array's items or a record's fields. */
  function innerBindings({ type }: Parameter): string[] {
    const bindings: string[] = [];
    if (type) {
      walk(type, (node) => {
        for (const key of ['inputBinding', 'outputBinding']) {
          if (entry(view, node, key)) bindings.push(`${key}${print(field(view, node, key))}`);
        }
      });
    }
    return bindings;
  }

  /** How a tool's parameter meets its program, or where a workflow's output comes from. */
  function bindingOf(parameter: Parameter): string {
    const { node, type, links } = parameter;
    const stream = isText(type) && /^std(in|out|err)$/.test(type.value) ? type.value : undefined;
    const bindings = [
      ...['inputBinding', 'outputBinding'].filter((key) => entry(view, node, key)),
      ...innerBindings(parameter),
      ...(stream ? [stream + print(field(view, process.node, stream))] : []),
    ];
    if (process.class === 'Workflow') return links.map(printLink).join();
    // The same place on the command line of another program is another thing.
    const command = items(view, field(view, process.node, 'baseCommand')).members.map((word) => print(word));
    return bindings.length > 0 ? [...bindings, ...command].join() : '';
  }

  const declarations = new Map<Parameter | Step, string>();
  const declarationOf = (member: Parameter | Step): string =>
    remember(declarations, member, () =>
      'workflow' in member
        ? printStep(member)
        : [kindOf(member), print(member.node, ['type', 'outputSource']), bindingOf(member)].join('\n'),
    );

  const APART = ['inputs', 'outputs', 'steps', 'requirements', 'hints'];
  const texts = [
    ...entries(view, process.node).members.flatMap(({ key, value }) =>
      APART.includes(key) || isAside(key) ? [] : `${key}:${print(value)}`,
    ),
    ...['requirements', 'hints'].flatMap((list) =>
      named(view, process.node, list, 'class').members.map(({ id, value }) => `${id}:${print(value, ['class'])}`),
    ),
    // What reads a name in another declaration is the one field, not all of that declaration.
    ...(['inputs', 'outputs'] as const).flatMap((side) =>
      process[side].flatMap((parameter) =>
        [
          ...entries(view, parameter.node).members.flatMap(({ key, value }) =>
            isAside(key) || key === 'outputSource' ? [] : `${key}:${print(value)}`,
          ),
          parameter.links.map(printLink).join(),
        ].map((text) => `${side} ${text}`),
      ),
    ),
    ...process.steps.flatMap((step) => printInputs(step).map((text) => `${markOf('steps', step.name)}.${text}`)),
  ];
  const parts = new Map<string, string[]>();
  for (const text of texts) for (const mark of new Set(text.match(MARKS))) append(parts, mark, text);

  return {
    kindOf,
    declarationOf,
    isBound: (member) => 'workflow' in member || bindingOf(member) !== '',
    partsWith: (mark) => parts.get(mark) ?? [],
  };
}
