import { sole } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { entry, field, textField } from '../../../salad/view.js';
import { isScattered, typeOfStepInput, typeOfStepOutput } from '../../connections/step-types.js';
import { type Assignability, assignability } from '../../model/assignable.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Link, type Parameter, spanOf, type Step, type StepInput } from '../../model/process.js';
import { workflowsIn } from '../../model/structure.js';
import { arrayOf, membersOf, printType, takesNull, type Type, unionOf } from '../../model/types.js';
import { hasUnknownFieldLike } from '../../schema/unknown-fields.js';

/** What takes the value of some links. */
interface Sink {
  member: StepInput | Parameter;
  /** For an entry of `in`. */
  step?: Step;
  type: Type;
}

/** A type in which a value may reach its sink, and the field that made it so. */
interface Arrival {
  type: Type;
  by?: string;
}

/** Reports each link of which no value can fit its sink. */
export function checkLinkTypes(model: Model): Fault[] {
  const comparison = assignability();
  const check = (sink: Sink): Fault[] => {
    const { links } = sink.member;
    const faults = links.flatMap((link) => checkLink(model, comparison, link, sink) ?? []);
    // When every one of several sources fails, the cause is in the sink or in the merging.
    return faults.length === links.length ? faults.slice(0, 1) : faults;
  };
  return workflowsIn(model).flatMap(({ steps, outputs }) => [
    ...steps.flatMap((step) =>
      step.inputs.flatMap((member) => check({ member, step, type: typeOfStepInput(model, step, member) })),
    ),
    ...outputs.flatMap((member) =>
      hasUnknownFieldLike(model, member.node, 'linkMerge', 'pickValue')
        ? []
        : check({ member, type: model.typeOf(member) }),
    ),
  ]);
}

const flattened = (type: Type): Type =>
  unionOf(membersOf(type).map((member) => (member.kind === 'array' ? member : arrayOf(member))));

const itemsIn = (type: Type): Type =>
  unionOf(membersOf(type).map((member) => (member.kind === 'array' ? member.items : member)));

/**
 * First the type that the specification gives. Then any other that a version of cwltool takes it for, since a
 * connection on which they disagree is no error. None when a field is misspelt, which has its own finding.
 */
function arrivalsOf({ view }: Model, type: Type, { member, step }: Sink): Arrival[] {
  const { node, links } = member;
  const [written, pick] = [textField(view, node, 'linkMerge'), textField(view, node, 'pickValue')];
  const merge = written ?? (links.length > 1 ? 'merge_nested' : undefined);
  const nested = { type: arrayOf(type), by: written ?? 'merging the sources' };
  let merged: Arrival = { type };
  if (merge === 'merge_nested') merged = nested;
  else if (merge === 'merge_flattened') merged = { type: flattened(type), by: merge };
  else if (merge !== undefined || entry(view, node, 'linkMerge')) return [];

  if (pick === 'first_non_null' || pick === 'the_only_non_null') {
    return [
      { type: itemsIn(merged.type), ...(merge !== 'merge_nested' && { by: pick }) },
      { type },
      ...(takesNull(itemsIn(type)) ? [{ type: itemsIn(type) }] : []),
    ];
  }
  if (pick !== undefined && pick !== 'all_non_null') return [];
  const isList = node && field(view, node, step ? 'source' : 'outputSource')?.kind === 'list';
  if (!isList && links.length === 1) return merge ? [merged, { type }] : [merged];
  return pick && !merge ? [merged, nested] : [merged];
}

function checkLink(model: Model, comparison: Assignability, link: Link, sink: Sink): Fault | undefined {
  const { at, output, parameter } = link;
  if (!parameter || sink.type.kind === 'unknown') return undefined;
  const type = output ? typeOfStepOutput(model, output) : model.typeOf(parameter);
  if (type === sink.type && !sink.member.node && sink.member.links.length === 1) return undefined;
  const arrivals = type.kind === 'unknown' ? [] : arrivalsOf(model, type, sink);
  const [arrival] = arrivals;
  if (!arrival || arrivals.some((one) => comparison.fits(one.type, sink.type))) return undefined;

  const { member, step } = sink;
  const taker = 'parameter' in member ? member.parameter : member;
  const fromScatter =
    output && isScattered(model, output.step) ? ` after the scatter of step "${output.step.name}"` : '';
  const change = arrival.by ? `, which ${arrival.by} makes ${printType(arrival.type)}` : '';
  let wanted = `the workflow output "${member.name}" is ${printType(sink.type)}`;
  if (step && 'parameter' in member) {
    const input = `input "${member.name}" of ${taker ? labelOf(taker.process) : `step "${step.name}"`}`;
    wanted = isScattered(model, step, member)
      ? `the scatter over ${input} needs ${taker ? printType(sink.type) : 'an array'}`
      : `${input} takes ${printType(sink.type)}`;
  }
  const declared = (one: Parameter | undefined) =>
    one ? [{ at: one.type ?? spanOf(one), message: `"${one.name}" is ${printType(model.typeOf(one))}` }] : [];
  return {
    rule: 'type-mismatch',
    at,
    message: `"${at.value}" is ${printType(type)}${fromScatter}${change}, but ${wanted}${fieldAtFault(comparison, arrival.type, sink.type)}`,
    detail: 'link',
    related: [...declared(taker), ...declared(parameter)],
  };
}

/** Two records may print alike, so the message says where they part. */
function fieldAtFault(comparison: Assignability, source: Type, sink: Type): string {
  const [from, to] = [source, sink].map((type) => sole(membersOf(type).filter(({ kind }) => kind !== 'null')));
  if (from?.kind === 'array' && to?.kind === 'array') return fieldAtFault(comparison, from.items, to.items);
  if (from?.kind !== 'record' || to?.kind !== 'record') return '';
  const name = comparison.misfitIn(from, to) ?? '';
  const [given, needed] = [from, to].map((record) => record.fields().get(name));
  return needed
    ? `; its field "${name}" must be ${printType(needed)}, and is ${given ? printType(given) : 'absent'}`
    : '';
}
