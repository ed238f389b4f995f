import { reachableFrom } from '../../base/collections.js';
import { type Entry, isText, keySpan, type Mapping, type Node, type Span, type Text } from '../../documents/nodes.js';

/**
 * The CWL version, as far as references differ: v1.1 and later agree. In a draft, only `run` and data are read. A
 * document that states no version is read as current, but may be from draft 2, which had no version field.
 */
export type Dialect = 'draft' | 'v1.0' | 'current' | 'unstated';

// A list below is incomplete when it is absent or malformed, or when a broken import may hide some of its members. That
// problem has its own finding, so no check reports a member as missing from such a list.

export interface Process {
  node: Mapping;
  class: string;
  id: string | undefined;
  dialect: Dialect;
  inputs: Parameter[];
  outputs: Parameter[];
  steps: Step[];
  /** The steps that run this process. */
  callers: Step[];
  hasAllInputs: boolean;
  hasAllOutputs: boolean;
  hasAllSteps: boolean;
}

export interface Named {
  /** The last part of the id: `bam` for `#main/bam`. */
  name: string;
  /** Where the id is written. */
  origin: Entry | Node;
}

/** An input, an output, or a field of a record type. */
export interface Parameter extends Named {
  process: Process;
  /** Absent in the short form, `name: type`. */
  node: Mapping | undefined;
  type: Node | undefined;
  /** For a workflow's output, its `outputSource`. */
  links: readonly Link[];
}

export interface Step extends Named {
  workflow: Process;
  node: Mapping;
  inputs: StepInput[];
  outputs: StepOutput[];
  hasAllInputs: boolean;
  hasAllOutputs: boolean;
  /** Absent until `run` is followed, and when it is broken. */
  run: Process | undefined;
}

/** An entry of a step's `in`. */
export interface StepInput extends Named {
  /** Absent in the short form, `name: source`. */
  node: Mapping | undefined;
  links: readonly Link[];
  /** The input of the step's process that this entry supplies. */
  parameter: Parameter | undefined;
}

/** An entry of a step's `out`. */
export interface StepOutput extends Named {
  step: Step;
  /** The output of the step's process that this entry exposes. */
  parameter: Parameter | undefined;
}

/** One `source` or `outputSource`, and what it names. With neither `output` nor `parameter`, it names nothing. */
export interface Link {
  at: Text;
  /** The step that the link names, even if that step has no such output. */
  step: Step | undefined;
  output: StepOutput | undefined;
  /** An input of the workflow, or an output of that step's process. */
  parameter: Parameter | undefined;
}

/** A process, followed by its transitive callers, nearest first. */
export function withTransitiveCallers(process: Process): Process[] {
  return [...reachableFrom([process], ({ callers }) => callers.map(({ workflow }) => workflow))];
}

/** The sinks of a workflow: the inputs of its steps and its own outputs, which receive their values through links. */
export function sinksOf({ steps, outputs }: Process): (StepInput | Parameter)[] {
  const sinks: (StepInput | Parameter)[] = [];
  for (const { inputs } of steps) for (const input of inputs) sinks.push(input);
  return sinks.concat(outputs);
}

export const byName = <Member extends Named>(members: readonly Member[]): Map<string, Member> =>
  new Map(members.map((member) => [member.name, member]));

export const spanOf = ({ origin }: Named): Span => ('key' in origin ? keySpan(origin) : origin);

/** The id in full, as it is written. */
export function writtenId({ origin }: Named): string {
  if ('key' in origin) return origin.key;
  return isText(origin) ? origin.value : '';
}

/** The id as a text node, even where it is written as a key, for a finding to point at and a fix to rewrite. */
export const idText = (member: Named): Text => ({ ...spanOf(member), kind: 'scalar', value: writtenId(member) });

/** How messages name a process. */
export function labelOf({ node, id, callers }: Process): string {
  if (node === node.doc.root) return node.doc.name;
  if (id !== undefined) return `${node.doc.name}#${id}`;
  return callers[0]?.node.doc === node.doc ? `the process of step "${callers[0].name}"` : node.doc.name;
}
