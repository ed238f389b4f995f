import { countBefore, groupBy, reach, remember } from '../../base/collections.js';
import { type Named, type Process, spanOf } from '../../cwl/model/process.js';
import type { Node, Span } from '../../documents/nodes.js';
import type { Fault } from '../../findings/fault.js';
import type { Severity } from '../../findings/rules.js';
import type { Mark } from './diagram.js';

export function toMarks({ rule, message, at }: Fault, severity: Severity | undefined): Mark[] {
  return severity === 'error' || severity === 'warning' ? [{ severity, rule, message, at }] : [];
}

/** Finds the marks on the text of something. */
export interface Marker {
  within: (span: Span) => Mark[];
  onMember: (member: Named & { node: Node | undefined }) => Mark[];
  onProcess: (process: Process) => Mark[];
  /** On a process, and on all that it runs. */
  below: (process: Process) => Mark[];
}

export const distinct = (marks: Mark[]): Mark[] => [...new Set(marks)];

export function markerOf(marks: readonly Mark[]): Marker {
  // By name, since the findings and the model may come from two readings of the same text.
  const byFile = groupBy(
    marks.toSorted((a, b) => a.at.start - b.at.start),
    ({ at }) => at.doc.name,
  );
  const within: Marker['within'] = ({ doc, start, end }) => {
    const sorted = byFile.get(doc.name) ?? [];
    const before = (offset: number): number => countBefore(sorted, ({ at }) => at.start < offset);
    return sorted.slice(before(start), before(end));
  };
  const onMember: Marker['onMember'] = (member) => {
    const { origin, node } = member;
    const spans = [spanOf(member), 'key' in origin ? origin.value : undefined, node];
    return distinct(spans.flatMap((span) => (span ? within(span) : [])));
  };

  const [own, deep] = [new Map<Process, Mark[]>(), new Map<Process, Mark[]>()];
  const onProcess: Marker['onProcess'] = (process) =>
    remember(own, process, () => {
      // A member may be imported from another file.
      const members = [...process.inputs, ...process.outputs, ...process.steps];
      return distinct([...within(process.node), ...members.flatMap(onMember)]);
    });
  const runBy = ({ steps }: Process): Process[] => steps.flatMap(({ run }) => run ?? []);
  const below: Marker['below'] = (process) =>
    remember(deep, process, () => (marks.length > 0 ? distinct([...reach([process], runBy)].flatMap(onProcess)) : []));
  return { within, onMember, onProcess, below };
}
