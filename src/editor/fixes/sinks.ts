import { assignability } from '../../cwl/model/assignable.js';
import type { Model } from '../../cwl/model/model.js';
import type { Parameter } from '../../cwl/model/process.js';
import { arrayOf, membersOf, takesNull, type Type, unionOf, UNKNOWN_TYPE } from '../../cwl/model/types.js';

/** A step input or workflow output that a source must feed. */
export interface Sink {
  /** The parameter whose type constrains the source, if any does. */
  parameter: Parameter | undefined;
  /** The source's array depth minus the parameter's. */
  nesting: number;
}

/** The type that a sink requires of its source. */
export function sourceTypeFor(model: Model, { parameter, nesting }: Sink): Type {
  let type = parameter ? model.typeOf(parameter) : UNKNOWN_TYPE;
  const itemTypes = membersOf(type).flatMap((member) => (member.kind === 'array' ? member.items : []));
  if (nesting < 0) return itemTypes.length > 0 ? unionOf(itemTypes) : UNKNOWN_TYPE;
  for (let level = 0; level < nesting; level++) type = arrayOf(type);
  return type;
}

/** Whether each member of a type, apart from null, is assignable to another type. */
export function allMembersFit(type: Type, sinkType: Type): boolean {
  const { fits } = assignability();
  return membersOf(type).every((member) => member.kind === 'null' || fits(member, sinkType));
}

/** The first sink whose type is assignable to all the sinks. Undefined if their types conflict. */
export function narrowestSink(model: Model, sinks: Sink[]): Sink | undefined {
  const typed = sinks.map((sink) => ({ sink, type: sourceTypeFor(model, sink) }));
  const isUnconstrained = ({ kind }: Type): boolean => kind === 'Any' || kind === UNKNOWN_TYPE.kind;
  // Any is assignable to every type, so it is chosen only if no sink has a more specific type.
  const specific = typed.filter(({ type }) => !membersOf(type).some(isUnconstrained));
  const isAssignable = (type: Type, other: Type): boolean =>
    other.kind === UNKNOWN_TYPE.kind || (allMembersFit(type, other) && (!takesNull(type) || takesNull(other)));
  const candidates = (specific.length > 0 ? specific : typed).toSorted(
    (a, b) => Number(!a.sink.parameter) - Number(!b.sink.parameter),
  );
  return candidates.find(({ type }) => typed.every((other) => other.type === type || isAssignable(type, other.type)))
    ?.sink;
}
