import type { Model } from '../cwl/model/model.js';
import type { Named, Parameter, Process, Step } from '../cwl/model/process.js';
import { printType } from '../cwl/model/types.js';
import type { Node, Span } from '../documents/nodes.js';
import { textField } from '../salad/view.js';
import { nameSpanOf } from './mentions.js';

export interface Heading {
  kind: 'process' | 'group' | 'input' | 'output' | 'step';
  name: string;
  detail?: string | undefined;
  /** All of it, and the part that names it. */
  whole: Span;
  at: Span;
  children: Heading[];
}

/** The inputs, outputs and steps that are written in a file, in their order there. */
export function outlineOf(model: Model, name: string): Heading[] {
  const processes = model.reached.processes.filter(({ node }) => node.doc.name === name);
  const isInline = (step: Step, { node }: Process): boolean =>
    node.doc === step.node.doc && step.node.start < node.start && node.end <= step.node.end;
  const shown = new Set<Process>();

  function headingOf(
    member: Named,
    body: Node | undefined,
    rest: Pick<Heading, 'kind' | 'detail' | 'children'>,
  ): Heading[] {
    const at = nameSpanOf(member);
    if (at.doc.name !== name || member.name.trim() === '') return [];
    const value = 'key' in member.origin ? member.origin.value : body;
    // An alias leads back to its anchor, which is no part of this.
    const parts = value?.doc === at.doc && value.end >= at.start ? [at, value] : [at];
    return [{ ...rest, name: member.name, at, whole: around(at, parts) }];
  }

  const ofParameter = (kind: 'input' | 'output') => (parameter: Parameter) =>
    headingOf(parameter, parameter.node, { kind, detail: printType(model.typeOf(parameter)), children: [] });

  const ofStep = (step: Step): Heading[] =>
    headingOf(step, step.node, {
      kind: 'step',
      detail: textField(model.view, step.node, 'run') ?? step.run?.class,
      children: step.run && isInline(step, step.run) ? groupsOf(step.run) : [],
    });

  function groupsOf(process: Process): Heading[] {
    if (shown.has(process)) return [];
    shown.add(process);
    const groups = {
      inputs: process.inputs.flatMap(ofParameter('input')),
      outputs: process.outputs.flatMap(ofParameter('output')),
      steps: process.steps.flatMap(ofStep),
    };
    return process.node.entries.flatMap(({ key, keyStart }): Heading | [] => {
      const children = Object.hasOwn(groups, key) ? groups[key as keyof typeof groups] : [];
      if (children.length === 0) return [];
      const at = { doc: process.node.doc, start: keyStart, end: keyStart + key.length };
      const parts = children.map(({ whole }) => whole);
      return { kind: 'group', name: key, at, whole: around(at, parts), children };
    });
  }

  return processes
    .filter((process) => !process.callers.some((step) => isInline(step, process)))
    .sort((a, b) => a.node.start - b.node.start)
    .flatMap((process): Heading[] => {
      const { node, id } = process;
      const children = groupsOf(process);
      if (node === node.doc.root) return children;
      const at = { ...node, end: node.start };
      const whole = around(
        node,
        children.map((child) => child.whole),
      );
      return [{ kind: 'process', name: id?.trim() || process.class, detail: process.class, at, whole, children }];
    });
}

const around = (first: Span, parts: Span[]): Span =>
  parts.reduce(
    (all, { start, end }) => ({ doc: first.doc, start: Math.min(all.start, start), end: Math.max(all.end, end) }),
    first,
  );
