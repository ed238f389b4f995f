import { getOrCompute } from '../../base/collections.js';
import { byName, type Link, type Parameter, type StepInput } from '../../cwl/model/process.js';
import type { DiagramFinding } from './diagram.js';
import type { FindingIndex } from './findings.js';
import { type SpendBudget, type WorkflowInstance, type StepInstance, allSteps } from './instances.js';

export type LinkSource =
  | { kind: 'step'; stepInstance: StepInstance; name: string }
  | { kind: 'input'; parameter: Parameter; name: string }
  | { kind: 'missing'; name: string };

export type LinkSink =
  { kind: 'step'; stepInstance: StepInstance; name: string } | { kind: 'output'; parameter: Parameter; name: string };

/** The path of a value from its source to its sink: one link, plus one for each boundary of an opened step crossed. */
export interface TracedLink {
  from: LinkSource;
  to: LinkSink;
  /** The link nearest the sink that has a finding, or else the link into the sink. */
  link: Link;
  findings: DiagramFinding[];
}

interface Hop extends Pick<TracedLink, 'link' | 'findings'> {
  instance: WorkflowInstance;
  next: Link;
}

export function traceLinks(root: WorkflowInstance, findingIndex: FindingIndex, spend: SpendBudget): TracedLink[] {
  const traced: TracedLink[] = [];
  const followed = new Map<WorkflowInstance, Set<Link>>();
  const inputsByCaller = new Map<StepInstance, Map<string, StepInput>>();

  /** The source that a link names or, at the boundary of an opened step, the links that continue upstream. */
  function resolveSource(
    instance: WorkflowInstance,
    link: Link,
  ): LinkSource | { instance: WorkflowInstance; links: readonly Link[] } {
    const { step, output, parameter, at } = link;
    const stepInstance = step && instance.steps.get(step);
    if (stepInstance?.subworkflow && parameter?.links.length) {
      return { instance: stepInstance.subworkflow, links: parameter.links };
    }
    if (stepInstance) {
      return { kind: 'step', stepInstance, name: output?.name ?? at.value.slice(at.value.lastIndexOf('/') + 1) };
    }
    if (!parameter) return { kind: 'missing', name: at.value };
    const { caller } = instance;
    if (!caller) return { kind: 'input', parameter, name: parameter.name };
    const inputs = getOrCompute(inputsByCaller, caller, () => byName(caller.step.inputs));
    return { instance: caller.parent, links: inputs.get(parameter.name)?.links ?? [] };
  }

  function trace(start: WorkflowInstance, sinkLink: Link, to: LinkSink): void {
    // Opened steps that pass an input straight to an output can form a cycle.
    const visited = new Map<WorkflowInstance, Set<Link>>();
    const queue: Hop[] = [{ instance: start, next: sinkLink, link: sinkLink, findings: [] }];
    for (const hop of queue) {
      const { instance, next } = hop;
      spend(1);
      if (visited.get(instance)?.has(next)) continue;
      for (const linksByInstance of [visited, followed]) {
        getOrCompute(linksByInstance, instance, () => new Set<Link>()).add(next);
      }
      const findings = [...hop.findings, ...findingIndex.within(next.at)];
      const link = hop.findings.length === 0 && findings.length > 0 ? next : hop.link;
      const source = resolveSource(instance, next);
      if ('kind' in source) traced.push({ from: source, to, link, findings });
      else {
        for (const upstream of source.links) queue.push({ instance: source.instance, next: upstream, link, findings });
      }
    }
  }

  const traceInputs = (stepInstance: StepInstance): void => {
    for (const { name, links } of stepInstance.step.inputs) {
      for (const link of links) {
        if (!stepInstance.subworkflow || !followed.get(stepInstance.parent)?.has(link)) {
          trace(stepInstance.parent, link, { kind: 'step', stepInstance, name });
        }
      }
    }
  };
  const steps = allSteps(root);
  steps.filter(({ subworkflow }) => !subworkflow).forEach(traceInputs);
  for (const parameter of root.workflow.outputs) {
    for (const link of parameter.links) trace(root, link, { kind: 'output', parameter, name: parameter.name });
  }
  // An input of an opened step that no inner step consumes, such as a value for `when`, ends at the step's frame.
  steps.filter(({ subworkflow }) => subworkflow).forEach(traceInputs);
  return traced;
}
