import { append, groupBy, getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isText, type Node, type Text, walk } from '../../documents/nodes.js';
import { spliced } from '../../documents/splices.js';
import { shortName } from '../../salad/fragments.js';
import { deref, entries, entry, field, items, namedMembers } from '../../salad/view.js';
import { expressionFieldsIn } from '../expressions/fields.js';
import { returnedKeys, type NameOccurrence } from '../expressions/occurrences.js';
import type { Model } from '../model/model.js';
import type { Link, Parameter, Process, Step } from '../model/process.js';
import type { RenameSubject } from '../model/rename.js';
import { scatterOf } from '../model/structure.js';
import { printType } from '../model/types.js';
import { readsOf } from './expressions.js';
import { parseLinkId, stepNamedBy } from './uses.js';

// Prints the role of a parameter or step (its declaration and uses) as text in which every name is a marker. Two
// commits can then be compared up to renaming, whether or not the uses of a name have been updated.

export type Side = RenameSubject['side'];

/** The marker for a name. JSON has no raw NUL, so no text in a document can be mistaken for a marker. */
export const nameMarker = (side: Side, name: string): string => `\0${side} ${JSON.stringify(name)}\0`;

export const NAME_MARKERS = /\0[^\0]*\0/g;

/** The marker for a field that may read any input. */
export const ANY_INPUT = '\0any\0';

/** What printing a workflow's roles needs to know about the processes that it runs. */
export interface Callees {
  identityOf: (process: Process) => string;
  /** The name of a callee's parameter after any rename. */
  currentName: (process: Process | undefined, side: 'inputs' | 'outputs', name: string) => string;
}

export interface Roles {
  /** A parameter's type, or what a step runs. */
  kindOf: (member: Parameter | Step) => string;
  /** A member's declaration, without its name or documentation. */
  declarationOf: (member: Parameter | Step) => string;
  /** Whether the declaration has more than a type: the member is a step, or has a binding or a source. */
  hasBinding: (member: Parameter | Step) => boolean;
  /** The printed fields, requirements and entries of `in` that contain a marker. */
  fieldsUsing: (marker: string) => string[];
}

/** Fields that do not affect a run, and the id itself. A platform's extension fields have a namespace prefix. */
const isIgnoredField = (key: string): boolean => /^(id|doc|label)$|:/.test(key);

export function rolesIn(model: Model, process: Process, callees: Callees): Roles {
  const { view } = model;
  const sites = expressionFieldsIn(model, process).filter(({ inputs }) => inputs);
  const processReads = readsOf(
    model,
    sites.filter(({ step }) => !step),
  );
  const dynamicTexts = new Set(processReads.dynamic.map(({ text }) => text));
  const withReplacement = (written: NameOccurrence, source: string) => ({ ...written, source });
  const names = groupBy(
    [
      ...processReads.reads.map((read) => withReplacement(read, nameMarker('inputs', read.name))),
      ...returnedKeys(model, process).keys.map((key) => withReplacement(key, nameMarker('outputs', key.name))),
      ...[...groupBy(sites, ({ step }) => step)].flatMap(([step, stepSites]) =>
        (step ? readsOf(model, stepSites).reads : [])
          .filter(({ text }) => stepSites.some((site) => site.text === text))
          .map((read) => withReplacement(read, callees.currentName(step?.run, 'inputs', read.name))),
      ),
    ],
    ({ text }) => text,
  );

  function printText(text: Text): string {
    const splices = (names.get(text) ?? []).map(({ nameStart, nameEnd, notation, source }) => {
      // `.a`, `['a']` and `["a"]` are equivalent.
      const [before, after] = { dot: [1, 0], bracket: [2, 2], key: [0, 0], 'quoted key': [1, 1], shorthand: [0, 0] }[
        notation
      ] as [number, number];
      return { start: nameStart - before, end: nameEnd + after, source };
    });
    const marked = spliced(text.value.replaceAll('\0', ' '), splices);
    return `${marked.trim()}${dynamicTexts.has(text) ? ANY_INPUT : ''}\x01`;
  }

  function print(start: Node | undefined, omitted: string[] = []): string {
    let remaining = LIMITS.renameNodes;
    const printNode = (written: Node | undefined, depth: number, keys: string[] = []): string => {
      const node = deref(view, written);
      if (!node || remaining-- < 0 || depth > LIMITS.nesting) return '';
      if (node.kind === 'scalar') return isText(node) ? printText(node) : String(node.value);
      if (node.kind === 'list') {
        const members = items(view, node).members.map((item) => printNode(item, depth + 1));
        return `[${members.join()}]`;
      }
      const fields = entries(view, node)
        .members.filter(({ key }) => !isIgnoredField(key) && !keys.includes(key))
        .map(({ key, value }) => `${key}:${printNode(value, depth + 1)}`);
      return fields.length === 0 ? '' : `{${fields.sort().join()}}`;
    };
    return printNode(start, 0, omitted);
  }

  function printLink(link: Link): string {
    const { name } = parseLinkId(link);
    const step = stepNamedBy(process, link);
    if (step === undefined) return nameMarker('inputs', name);
    return `${nameMarker('steps', step)}/${callees.currentName(link.step?.run, 'outputs', name)}`;
  }

  const printInputs = ({ inputs, run }: Step): string[] =>
    inputs.map(
      ({ name, node, links }) =>
        `${callees.currentName(run, 'inputs', name)}=${links.map(printLink).join()}${print(node, ['source'])}`,
    );

  function kindOf(member: Parameter | Step): string {
    if (!('workflow' in member)) return printType(model.typeOf(member));
    const written = field(view, member.node, 'run');
    return member.run && isText(written) ? callees.identityOf(member.run) : print(written);
  }

  function printStep(step: Step): string {
    const { run, node } = step;
    const scatter = scatterOf(view, step).map(({ value }) => callees.currentName(run, 'inputs', shortName(value)));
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

  /** The bindings of a tool's parameter, or the sources of a workflow's output. */
  function bindingOf(parameter: Parameter): string {
    const { node, type, links } = parameter;
    const stream = isText(type) && /^std(in|out|err)$/.test(type.value) ? type.value : undefined;
    const bindings = [
      ...['inputBinding', 'outputBinding'].filter((key) => entry(view, node, key)),
      ...innerBindings(parameter),
      ...(stream ? [stream + print(field(view, process.node, stream))] : []),
    ];
    if (process.class === 'Workflow') return links.map(printLink).join();
    // The same binding has another meaning for another program, so the command is part of the role.
    const command = items(view, field(view, process.node, 'baseCommand')).members.map((word) => print(word));
    return bindings.length > 0 ? [...bindings, ...command].join() : '';
  }

  const declarations = new Map<Parameter | Step, string>();
  const declarationOf = (member: Parameter | Step): string =>
    getOrCompute(declarations, member, () =>
      'workflow' in member
        ? printStep(member)
        : [kindOf(member), print(member.node, ['type', 'outputSource']), bindingOf(member)].join('\n'),
    );

  const HANDLED_SEPARATELY = ['inputs', 'outputs', 'steps', 'requirements', 'hints'];
  const texts = [
    ...entries(view, process.node).members.flatMap(({ key, value }) =>
      HANDLED_SEPARATELY.includes(key) || isIgnoredField(key) ? [] : `${key}:${print(value)}`,
    ),
    ...['requirements', 'hints'].flatMap((list) =>
      namedMembers(view, process.node, list, 'class').members.map(
        ({ id, value }) => `${id}:${print(value, ['class'])}`,
      ),
    ),
    // Print each field separately, so that a use is the field that reads the name and not the whole declaration.
    ...(['inputs', 'outputs'] as const).flatMap((side) =>
      process[side].flatMap((parameter) =>
        [
          ...entries(view, parameter.node).members.flatMap(({ key, value }) =>
            isIgnoredField(key) || key === 'outputSource' ? [] : `${key}:${print(value)}`,
          ),
          parameter.links.map(printLink).join(),
        ].map((text) => `${side} ${text}`),
      ),
    ),
    ...process.steps.flatMap((step) => printInputs(step).map((text) => `${nameMarker('steps', step.name)}.${text}`)),
  ];
  const parts = new Map<string, string[]>();
  for (const text of texts) for (const marker of new Set(text.match(NAME_MARKERS))) append(parts, marker, text);

  return {
    kindOf,
    declarationOf,
    hasBinding: (member) => 'workflow' in member || bindingOf(member) !== '',
    fieldsUsing: (marker) => parts.get(marker) ?? [],
  };
}
