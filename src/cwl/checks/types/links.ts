import { sole } from '../../../base/collections.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import {
  assignabilityOf,
  isAssumedToFit,
  linkMismatch,
  type TypedSink,
  typedSinksOf,
  typeOfSource,
} from '../../connections/links.js';
import { isScattered } from '../../connections/step-types.js';
import type { Assignability } from '../../model/assignable.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Link, type Parameter, spanOf } from '../../model/process.js';
import { workflowsIn } from '../../model/structure.js';
import { idOfType, membersOf, printType, takesNull, type Type } from '../../model/types.js';

/** Reports each link of which no value can fit its sink. */
export function checkLinkTypes(model: Model): Fault[] {
  const check = (sink: TypedSink): Fault[] => {
    const { links } = sink.member;
    const faults = links.flatMap((link) => checkLink(model, link, sink) ?? []);
    // When every one of several sources fails, the cause is in the sink or in the merging.
    return faults.length === links.length ? faults.slice(0, 1) : faults;
  };
  return checkEach(workflowsIn(model), (workflow) => typedSinksOf(model, workflow).flatMap(check));
}

function checkLink(model: Model, link: Link, sink: TypedSink): Fault | undefined {
  const { at, output, parameter } = link;
  const type = typeOfSource(model, link);
  const arrival = linkMismatch(model, type, sink);
  if (!arrival) {
    if (!isAssumedToFit(model, type, sink)) return undefined;
    const message = `The type of "${at.value}" was not checked: its unions have too many members to compare, or it is nested too deeply`;
    return { rule: 'unchecked', reason: 'budget', at, message, detail: 'link' };
  }

  const { member, step } = sink;
  const taker = 'parameter' in member ? member.parameter : member;
  const fromScatter =
    output && isScattered(model, output.step) ? ` after the scatter of step "${output.step.name}"` : '';
  const isChanged = arrival.by && printType(arrival.type) !== printType(type);
  const change = isChanged ? `, which ${arrival.by} makes ${printType(arrival.type)}` : '';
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
    message: `"${at.value}" is ${printType(type)}${fromScatter}${change}, but ${wanted}${whereTheyPart(assignabilityOf(model), arrival.type, sink.type)}`,
    // cwltool does not validate the outputs of a workflow, so there every symbol passes.
    severity: mayPassWithoutSymbol(arrival.type, sink.type, !step) ? 'warning' : undefined,
    detail: 'link',
    related: [...declared(taker), ...declared(parameter)],
  };
}

/**
 * Whether two types differ only in the symbols of their enums, and share null or an empty list. cwltool's checker takes
 * any unnamed enum for any other (checker.py, can_assign_src_to_sink), so such a run can succeed.
 */
function mayPassWithoutSymbol(source: Type, sink: Type, sharesValue = false): boolean {
  const [from, to] = [source, sink].map((type) => sole(membersOf(type).filter(({ kind }) => kind !== 'null')));
  if (from?.kind === 'array' && to?.kind === 'array') return mayPassWithoutSymbol(from.items, to.items, true);
  if (from?.kind !== 'enum' || to?.kind !== 'enum' || idOfType(from) !== idOfType(to)) return false;
  return sharesValue || (takesNull(source) && takesNull(sink));
}

/** Two records or enums may print alike, so the message says where they part. */
function whereTheyPart(comparison: Assignability, source: Type, sink: Type): string {
  const [from, to] = [source, sink].map((type) => sole(membersOf(type).filter(({ kind }) => kind !== 'null')));
  if (from?.kind === 'array' && to?.kind === 'array') return whereTheyPart(comparison, from.items, to.items);
  const [given, wanted] = [from, to].map((type) => type && idOfType(type));
  if (from?.kind === to?.kind && given !== wanted) {
    const [one, other] = [given, wanted].map((id) => id ?? 'a type that is written in place');
    return `; a type that is given by name fits only itself, and these are ${one} and ${other}`;
  }
  if (from?.kind === 'enum' && to?.kind === 'enum') return '; they have no symbol in common';
  if (from?.kind !== 'record' || to?.kind !== 'record') return '';
  const name = comparison.mismatchedField(from, to) ?? '';
  const [found, needed] = [from, to].map((record) => record.fields().get(name));
  return needed
    ? `; its field "${name}" must be ${printType(needed)}, and is ${found ? printType(found) : 'absent'}`
    : '';
}
