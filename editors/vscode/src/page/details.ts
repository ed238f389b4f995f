import type { Vertex } from '../messages.js';
import { element } from './dom.js';
import type { Reachable, Trace } from './trace.js';

/** Describes a trace as text, which is readable at any zoom. Each name is a button. */
export function renderDetails(
  { subject, upstream, downstream }: Trace,
  onClick: (vertex: Vertex) => void,
): HTMLElement[] {
  const button = (vertex: Vertex, label: Node | string = vertex.name): HTMLElement =>
    element('button', { title: `Zoom to this ${vertex.kind}`, onclick: () => onClick(vertex) }, label);
  const neighbours = (heading: string, { direct }: Reachable): HTMLElement[] => {
    const stepsFirst = direct.toSorted((a, b) => Number(b.kind === 'step') - Number(a.kind === 'step'));
    const names = stepsFirst.flatMap((vertex) => [button(vertex), ' ']);
    return names.length > 0 ? [element('p', { className: 'neighbours' }, heading, ...names)] : [];
  };
  const clauses = [
    ...(subject.kind === 'step' || subject.kind === 'output' ? [`is fed by ${totals(upstream)}`] : []),
    ...(subject.kind === 'output' ? [] : [`feeds ${totals(downstream)}`]),
  ];
  return [
    element('p', {}, button(subject, element('b', {}, subject.name)), ` ${clauses.join(', and ')}`),
    ...neighbours('Directly to: ', downstream),
    ...neighbours('Directly from: ', upstream),
  ];
}

function totals({ all }: Reachable): string {
  const counts = ['input', 'step', 'output'].flatMap((kind) => {
    const count = all.filter((vertex) => vertex.kind === kind).length;
    return count > 0 ? `${count} ${kind}${count === 1 ? '' : 's'}` : [];
  });
  return counts.join(' and ') || 'nothing in the picture';
}
