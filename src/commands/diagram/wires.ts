import { remember } from '../../base/collections.js';
import { byName, type Link, type Parameter, type StepInput } from '../../cwl/model/process.js';
import type { Mark } from './diagram.js';
import type { Marker } from './marks.js';
import { type Budget, type Scope, type Use, usesIn } from './scopes.js';

export type Source =
  | { kind: 'step'; use: Use; name: string }
  | { kind: 'input'; parameter: Parameter; name: string }
  | { kind: 'missing'; name: string };

export type Sink = { kind: 'step'; use: Use; name: string } | { kind: 'output'; parameter: Parameter; name: string };

/** The way of a value from where it is made to where it is used: one link, and one more for each opened step's edge. */
export interface Wire {
  from: Source;
  to: Sink;
  /** The last link, or the first on the way back that has a mark. */
  link: Link;
  marks: Mark[];
}

interface Hop extends Pick<Wire, 'link' | 'marks'> {
  scope: Scope;
  next: Link;
}

export function wiresOf(top: Scope, marker: Marker, spend: Budget): Wire[] {
  const wires: Wire[] = [];
  const followed = new Map<Scope, Set<Link>>();
  const given = new Map<Use, Map<string, StepInput>>();

  /** What a link names, or else the links that lead on from it. */
  function stepBack(scope: Scope, link: Link): Source | { scope: Scope; links: readonly Link[] } {
    const { step, output, parameter, at } = link;
    const use = step && scope.uses.get(step);
    if (use?.inner && parameter?.links.length) return { scope: use.inner, links: parameter.links };
    if (use) return { kind: 'step', use, name: output?.name ?? at.value.slice(at.value.lastIndexOf('/') + 1) };
    if (!parameter) return { kind: 'missing', name: at.value };
    const { caller } = scope;
    if (!caller) return { kind: 'input', parameter, name: parameter.name };
    const inputs = remember(given, caller, () => byName(caller.step.inputs));
    return { scope: caller.scope, links: inputs.get(parameter.name)?.links ?? [] };
  }

  function trace(start: Scope, last: Link, to: Sink): void {
    // Opened steps that pass an input straight to an output can form a ring.
    const seen = new Map<Scope, Set<Link>>();
    const hops: Hop[] = [{ scope: start, next: last, link: last, marks: [] }];
    for (const hop of hops) {
      const { scope, next } = hop;
      spend(1);
      if (seen.get(scope)?.has(next)) continue;
      for (const record of [seen, followed]) remember(record, scope, () => new Set<Link>()).add(next);
      const marks = [...hop.marks, ...marker.within(next.at)];
      const link = hop.marks.length === 0 && marks.length > 0 ? next : hop.link;
      const back = stepBack(scope, next);
      if ('kind' in back) wires.push({ from: back, to, link, marks });
      else for (const further of back.links) hops.push({ scope: back.scope, next: further, link, marks });
    }
  }

  const traceInputs = (use: Use): void => {
    for (const { name, links } of use.step.inputs) {
      for (const link of links) {
        if (!use.inner || !followed.get(use.scope)?.has(link)) trace(use.scope, link, { kind: 'step', use, name });
      }
    }
  };
  const uses = usesIn(top);
  uses.filter(({ inner }) => !inner).forEach(traceInputs);
  for (const parameter of top.workflow.outputs) {
    for (const link of parameter.links) trace(top, link, { kind: 'output', parameter, name: parameter.name });
  }
  // What an opened step takes and none of its steps does, such as a value for `when`, ends at its frame.
  uses.filter(({ inner }) => inner).forEach(traceInputs);
  return wires;
}
