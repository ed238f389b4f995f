import { append, reachableFrom, getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import type { Mapping, Node, Text } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import type { Model } from '../model/model.js';
import type { Process, Step } from '../model/process.js';
import type { ValidationUnit, Slot } from './validation-result.js';
import { schemaValidationOf } from './validate.js';

/** A string with `$(` or `${` in it, in a field that is evaluated. */
export interface ExpressionSite {
  /** The string, after any `$include` is resolved. */
  text: Text;
  process: Process;
  /** The step that contains the expression, if any. */
  step: Step | undefined;
  record: string;
  field: string;
  /** The object with that field. For a member in short form, such as `envDef: {A: $(…)}`, the map that holds it. */
  holder: Mapping;
  /** The list, `requirements` or `hints`, that contains the expression, if any. */
  inherited: 'requirements' | 'hints' | undefined;
  /** The expression's own field, then each enclosing field, up to a field of the process. */
  slots: Slot[];
}

/** The expressions of a process whose version is known, apart from those of `secondaryFiles`. */
export function expressionSitesIn(model: Model, process: Process): ExpressionSite[] {
  const root = schemaValidationOf(model).processes.get(process.node);
  if (!root) return [];
  const sites: ExpressionSite[] = [];
  const steps = new Map<Node | undefined, Step>(process.steps.map((step) => [step.node, step]));
  const visited = new Map<ValidationUnit, Map<Node | undefined, Set<ExpressionSite['inherited']>>>();
  // The fields that enclose an imported unit depend on the importer, so a unit is visited once for each enclosing step
  // and each of `requirements` and `hints`.
  const queue: [ValidationUnit, Slot[]][] = [[root, []]];
  for (const [unit, outer] of queue) {
    const byStep = getOrCompute(visited, unit, () => new Map<Node | undefined, Set<ExpressionSite['inherited']>>());
    const lists = getOrCompute(byStep, enclosingStep(outer), () => new Set<ExpressionSite['inherited']>());
    if (lists.has(enclosingList(outer))) continue;
    lists.add(enclosingList(outer));

    for (const use of importsWithExpressions(model, unit)) {
      queue.push([use.unit, enclosingSlots(use.slot, unit, outer)]);
    }
    for (const { text, slot } of unit.expressions) {
      const slots = enclosingSlots(slot, unit, outer);
      const inherited = enclosingList(slots);
      const record = slot.holder.record.name;
      // v1.0 allows bindings on the parameters of any process, but only a command line has a use for them.
      if (record.endsWith('Binding') && process.class !== 'CommandLineTool' && !inherited) continue;
      const holder = slots[0]?.holder.node ?? process.node;
      const step = steps.get(enclosingStep(slots));
      sites.push({ text, process, step, record, field: slot.field.name, holder, inherited, slots });
    }
  }
  return sites;
}

const importsByUnit = perAnalysis<Model, Map<ValidationUnit, ValidationUnit['uses']>>(() => new Map());

/**
 * The imports of a unit that lead to some expression. Memoized, so that no process traverses imports without
 * expressions.
 */
function importsWithExpressions(model: Model, root: ValidationUnit): ValidationUnit['uses'] {
  if (root.uses.length === 0) return root.uses;
  const cache = importsByUnit(model);
  if (!cache.has(root)) {
    const units = [
      ...reachableFrom([root], (imported) => (cache.has(imported) ? [] : imported.uses.map(({ unit }) => unit))),
    ];
    const uncached = units.filter((unit) => !cache.has(unit));
    const importers = new Map<ValidationUnit, ValidationUnit[]>();
    for (const importer of uncached) for (const use of importer.uses) append(importers, use.unit, importer);
    const withExpressions = reachableFrom(
      units.filter((unit) => unit.expressions.length > 0 || cache.get(unit)?.length),
      (unit) => importers.get(unit) ?? [],
    );
    for (const importer of uncached) {
      const uses = importer.uses.filter(({ unit }) => withExpressions.has(unit));
      cache.set(importer, uses);
    }
  }
  return cache.get(root) ?? [];
}

function enclosingSlots(start: Slot, unit: ValidationUnit, outer: Slot[]): Slot[] {
  const inner: Slot[] = [];
  for (let slot: Slot | undefined = start; slot && slot !== unit.slot; slot = slot.holder.slot) inner.push(slot);
  // Imported types can nest without limit, and only the innermost and outermost fields are ever consulted.
  const half = LIMITS.enclosingFields / 2;
  return [
    ...inner,
    ...(outer.length > LIMITS.enclosingFields ? [...outer.slice(0, half), ...outer.slice(-half)] : outer),
  ];
}

const enclosingStep = (slots: Slot[]): Node | undefined =>
  slots.find(({ holder }) => holder.record.name === 'WorkflowStep')?.holder.node;

function enclosingList(slots: Slot[]): ExpressionSite['inherited'] {
  for (const { field } of slots) if (field.name === 'requirements' || field.name === 'hints') return field.name;
  return undefined;
}
