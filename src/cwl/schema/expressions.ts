import { append, reach, remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import type { Mapping, Node, Text } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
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
  /** Its own field, then each field around that, up to one of the process. */
  slots: Slot[];
}

/** The expressions of a process whose version is known, apart from those of `secondaryFiles`. */
export function expressionSitesIn(model: Model, process: Process): FoundExpression[] {
  const top = readingOf(model).processes.get(process.node);
  if (!top) return [];
  const sites: FoundExpression[] = [];
  const steps = new Map<Node | undefined, Step>(process.steps.map((step) => [step.node, step]));
  const seen = new Map<Part, Map<Node | undefined, Set<FoundExpression['inherited']>>>();
  // What surrounds an imported part depends on who imports it.
  const queue: [Part, Slot[]][] = [[top, []]];
  for (const [part, outer] of queue) {
    const byStep = remember(seen, part, () => new Map<Node | undefined, Set<FoundExpression['inherited']>>());
    const lists = remember(byStep, stepIn(outer), () => new Set<FoundExpression['inherited']>());
    if (lists.has(listIn(outer))) continue;
    lists.add(listIn(outer));

    for (const use of fruitfulUses(model, part)) queue.push([use.part, slotsAround(use.slot, part, outer)]);
    for (const { text, slot } of part.expressions) {
      const slots = slotsAround(slot, part, outer);
      const inherited = listIn(slots);
      const record = slot.holder.record.name;
      // v1.0 allows bindings on the parameters of any process, but only a command line has a use for them.
      if (record.endsWith('Binding') && process.class !== 'CommandLineTool' && !inherited) continue;
      const holder = slots[0]?.holder.node ?? process.node;
      const step = steps.get(stepIn(slots));
      sites.push({ text, process, step, record, field: slot.field.name, holder, inherited, slots });
    }
  }
  return sites;
}

const fruitfulByPart = perAnalysis<Model, Map<Part, Part['uses']>>(() => new Map());

/** Leaves out the imports that lead to no expression, so that no process has to go through them. */
function fruitfulUses(model: Model, top: Part): Part['uses'] {
  if (top.uses.length === 0) return top.uses;
  const fruitful = fruitfulByPart(model);
  if (!fruitful.has(top)) {
    const parts = [...reach([top], (one) => (fruitful.has(one) ? [] : one.uses.map(({ part }) => part)))];
    const fresh = parts.filter((part) => !fruitful.has(part));
    const users = new Map<Part, Part[]>();
    for (const user of fresh) for (const { part } of user.uses) append(users, part, user);
    const bearing = reach(
      parts.filter((part) => part.expressions.length > 0 || fruitful.get(part)?.length),
      (part) => users.get(part) ?? [],
    );
    for (const user of fresh) {
      const uses = user.uses.filter(({ part }) => bearing.has(part));
      fruitful.set(user, uses);
    }
  }
  return fruitful.get(top) ?? [];
}

function slotsAround(start: Slot, part: Part, outer: Slot[]): Slot[] {
  const inner: Slot[] = [];
  for (let slot: Slot | undefined = start; slot && slot !== part.slot; slot = slot.holder.slot) inner.push(slot);
  // Imported types can nest without end, and only the nearest and the outermost fields tell anything.
  const half = LIMITS.enclosingFields / 2;
  return [
    ...inner,
    ...(outer.length > LIMITS.enclosingFields ? [...outer.slice(0, half), ...outer.slice(-half)] : outer),
  ];
}

const stepIn = (slots: Slot[]): Node | undefined =>
  slots.find(({ holder }) => holder.record.name === 'WorkflowStep')?.holder.node;

function listIn(slots: Slot[]): FoundExpression['inherited'] {
  for (const { field } of slots) if (field.name === 'requirements' || field.name === 'hints') return field.name;
  return undefined;
}
