import type { Model } from '../cwl/model/model.js';
import type { Named, Parameter, Process, Step } from '../cwl/model/process.js';
import { printType } from '../cwl/model/types.js';
import type { Node, Span } from '../documents/nodes.js';
import { textField } from '../salad/view.js';
import { nameSpanOf } from './mentions.js';

export interface OutlineItem {
  kind: 'process' | 'group' | 'input' | 'output' | 'step';
  name: string;
  detail?: string | undefined;
  /** The span of the whole declaration. `at` is the span of its name. */
  range: Span;
  at: Span;
  children: OutlineItem[];
}

/** The inputs, outputs and steps that are written in a file, in source order. */
export function outlineOf(model: Model, name: string): OutlineItem[] {
  const processes = model.reached.processes.filter(({ node }) => node.doc.name === name);
  const isInline = (step: Step, { node }: Process): boolean =>
    node.doc === step.node.doc && step.node.start < node.start && node.end <= step.node.end;
  const visited = new Set<Process>();

  function itemOf(
    member: Named,
    body: Node | undefined,
    rest: Pick<OutlineItem, 'kind' | 'detail' | 'children'>,
  ): OutlineItem[] {
    const at = nameSpanOf(member);
    if (at.doc.name !== name || member.name.trim() === '') return [];
    const value = 'key' in member.origin ? member.origin.value : body;
    // An alias has the span of its anchor, which lies outside this declaration.
    const parts = value?.doc === at.doc && value.end >= at.start ? [at, value] : [at];
    return [{ ...rest, name: member.name, at, range: enclosingSpan(at, parts) }];
  }

  const parameterItem = (kind: 'input' | 'output') => (parameter: Parameter) =>
    itemOf(parameter, parameter.node, { kind, detail: printType(model.typeOf(parameter)), children: [] });

  const stepItem = (step: Step): OutlineItem[] =>
    itemOf(step, step.node, {
      kind: 'step',
      detail: textField(model.view, step.node, 'run') ?? step.run?.class,
      children: step.run && isInline(step, step.run) ? groupsOf(step.run) : [],
    });

  function groupsOf(process: Process): OutlineItem[] {
    if (visited.has(process)) return [];
    visited.add(process);
    const groups = {
      inputs: process.inputs.flatMap(parameterItem('input')),
      outputs: process.outputs.flatMap(parameterItem('output')),
      steps: process.steps.flatMap(stepItem),
    };
    return process.node.entries.flatMap(({ key, keyStart }): OutlineItem | [] => {
      const children = Object.hasOwn(groups, key) ? groups[key as keyof typeof groups] : [];
      if (children.length === 0) return [];
      const at = { doc: process.node.doc, start: keyStart, end: keyStart + key.length };
      const parts = children.map(({ range }) => range);
      return { kind: 'group', name: key, at, range: enclosingSpan(at, parts), children };
    });
  }

  return processes
    .filter((process) => !process.callers.some((step) => isInline(step, process)))
    .sort((a, b) => a.node.start - b.node.start)
    .flatMap((process): OutlineItem[] => {
      const { node, id } = process;
      const children = groupsOf(process);
      if (node === node.doc.root) return children;
      const at = { ...node, end: node.start };
      const range = enclosingSpan(
        node,
        children.map((child) => child.range),
      );
      return [{ kind: 'process', name: id?.trim() || process.class, detail: process.class, at, range, children }];
    });
}

const enclosingSpan = (first: Span, parts: Span[]): Span =>
  parts.reduce(
    (span, { start, end }) => ({ doc: first.doc, start: Math.min(span.start, start), end: Math.max(span.end, end) }),
    first,
  );
