import { countBefore, groupBy, reachableFrom, getOrCompute } from '../../base/collections.js';
import { type Named, type Process, spanOf } from '../../cwl/model/process.js';
import type { Node, Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Severity } from '../../findings/rules.js';
import type { DiagramFinding } from './diagram.js';

export function toDiagramFindings({ rule, message, at }: Fault, severity: Severity | undefined): DiagramFinding[] {
  return severity === 'error' || severity === 'warning' ? [{ severity, rule, message, at }] : [];
}

/** Looks up the findings that start within a span, a parameter or step, or a process. */
export interface FindingIndex {
  within: (span: Span) => DiagramFinding[];
  onMember: (member: Named & { node: Node | undefined }) => DiagramFinding[];
  onProcess: (process: Process) => DiagramFinding[];
  /** The findings on a process and on every process that it runs, transitively. */
  onProcessAndCallees: (process: Process) => DiagramFinding[];
}

export const distinct = (findings: DiagramFinding[]): DiagramFinding[] => [...new Set(findings)];

export function indexFindings(findings: readonly DiagramFinding[]): FindingIndex {
  // Keyed by file name, since the findings and the model may come from separate parses of the same text.
  const byFile = groupBy(
    findings.toSorted((a, b) => a.at.start - b.at.start),
    ({ at }) => at.doc.name,
  );
  const within: FindingIndex['within'] = ({ doc, start, end }) => {
    const sorted = byFile.get(doc.name) ?? [];
    const countStartingBefore = (offset: number): number => countBefore(sorted, ({ at }) => at.start < offset);
    return sorted.slice(countStartingBefore(start), countStartingBefore(end));
  };
  const onMember: FindingIndex['onMember'] = (member) => {
    const { origin, node } = member;
    const spans = [spanOf(member), 'key' in origin ? origin.value : undefined, node];
    return distinct(spans.flatMap((span) => (span ? within(span) : [])));
  };

  const [processCache, transitiveCache] = [new Map<Process, DiagramFinding[]>(), new Map<Process, DiagramFinding[]>()];
  const onProcess: FindingIndex['onProcess'] = (process) =>
    getOrCompute(processCache, process, () => {
      // A member may be imported from another file.
      const members = [...process.inputs, ...process.outputs, ...process.steps];
      return distinct([...within(process.node), ...members.flatMap(onMember)]);
    });
  const calleesOf = ({ steps }: Process): Process[] => steps.flatMap(({ run }) => run ?? []);
  const onProcessAndCallees: FindingIndex['onProcessAndCallees'] = (process) =>
    getOrCompute(transitiveCache, process, () =>
      findings.length > 0 ? distinct([...reachableFrom([process], calleesOf)].flatMap(onProcess)) : [],
    );
  return { within, onMember, onProcess, onProcessAndCallees };
}
