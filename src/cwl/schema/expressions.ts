import { append, reach, remember } from '../../base/collections.js';
import type { Mapping, Node, Text } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import type { Part, Slot } from './reading.js';
import { readingOf } from './walk.js';

/** A string with `$(` or `${` in it, in a field that is evaluated. */
export interface FoundExpression {
  /** After `$include` is followed. */
  text: Text;
  process: Process;
  /** The step that it stands in, if any. */
  step: Step | undefined;
  record: string;
  field: string;
  /** The object with that field. For a member in short form, such as `envDef: {A: $(…)}`, the map that holds it. */
  holder: Mapping;
  /** The list that it stands in, if any. */
  inherited: 'requirements' | 'hints' | undefined;
}

/** What surrounds a place, which for an imported part depends on who imports it. */
interface Surroundings {
  holder: Mapping;
  step: Node | undefined;
  inherited: FoundExpression['inherited'];
}

/** The expressions of every process whose version is known, apart from those of `secondaryFiles`. */
export function expressionSites(model: Model): FoundExpression[] {
  const { processes } = readingOf(model);
  const usesOf = usesWithExpressions(processes.values());
  return model.processes.flatMap((process) => {
    const part = processes.get(process.node);
    return part ? sitesIn(process, part, usesOf) : [];
  });
}

/** Leaves out the imports that lead to no expression, so that no process has to go through them. */
function usesWithExpressions(tops: Iterable<Part>): (part: Part) => Part['uses'] {
  const parts = [...reach(tops, ({ uses }) => uses.map(({ part }) => part))];
  const users = new Map<Part, Part[]>();
  for (const user of parts) for (const { part } of user.uses) append(users, part, user);
  const fruitful = reach(
    parts.filter(({ expressions }) => expressions.length > 0),
    (part) => users.get(part) ?? [],
  );
  const known = new Map<Part, Part['uses']>();
  return (user) => remember(known, user, () => user.uses.filter(({ part }) => fruitful.has(part)));
}

function sitesIn(process: Process, top: Part, usesOf: (part: Part) => Part['uses']): FoundExpression[] {
  const sites: FoundExpression[] = [];
  const steps = new Map<Node | undefined, Step>(process.steps.map((step) => [step.node, step]));
  const seen = new Map<Part, Map<Node | undefined, Set<Surroundings['inherited']>>>();
  const queue: [Part, Surroundings][] = [[top, { holder: process.node, step: undefined, inherited: undefined }]];
  for (const [part, outer] of queue) {
    const byStep = remember(seen, part, () => new Map<Node | undefined, Set<Surroundings['inherited']>>());
    const lists = remember(byStep, outer.step, () => new Set<Surroundings['inherited']>());
    if (lists.has(outer.inherited)) continue;
    lists.add(outer.inherited);

    for (const use of usesOf(part)) queue.push([use.part, surroundingsOf(use.slot, part, outer)]);
    for (const { text, slot } of part.expressions) {
      const { holder, step, inherited } = surroundingsOf(slot, part, outer);
      const record = slot.holder.record.name;
      // v1.0 allows bindings on the parameters of any process, but only a command line has a use for them.
      if (record.endsWith('Binding') && process.class !== 'CommandLineTool' && !inherited) continue;
      sites.push({ text, process, step: steps.get(step), record, field: slot.field.name, holder, inherited });
    }
  }
  return sites;
}

function surroundingsOf(start: Slot, part: Part, outer: Surroundings): Surroundings {
  let { step, inherited } = outer;
  for (let slot: Slot | undefined = start; slot && slot !== part.slot; slot = slot.holder.slot) {
    if (slot.holder.record.name === 'WorkflowStep') step = slot.holder.node;
    if (slot.field.name === 'requirements' || slot.field.name === 'hints') inherited = slot.field.name;
  }
  return { holder: start === part.slot ? outer.holder : start.holder.node, step, inherited };
}
