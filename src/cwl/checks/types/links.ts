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

/** Reports each link whose source can have no value that fits its sink. */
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
  const mismatch = linkMismatch(model, type, sink);
  if (!mismatch) {
    if (!isAssumedToFit(model, type, sink)) return undefined;
    const message = `The type of "${at.value}" was not checked: its unions have too many members to compare, or it is nested too deeply`;
    return { rule: 'unchecked', reason: 'budget', at, message, detail: 'link' };
  }

  const { member, step } = sink;
  const sinkParameter = 'parameter' in member ? member.parameter : member;
  const fromScatter =
    output && isScattered(model, output.step) ? ` after the scatter of step "${output.step.name}"` : '';
  const isChanged = mismatch.by && printType(mismatch.type) !== printType(type);
  const change = isChanged ? `, which ${mismatch.by} makes ${printType(mismatch.type)}` : '';
  let expectation = `the workflow output "${member.name}" is ${printType(sink.type)}`;
  if (step && 'parameter' in member) {
    const input = `input "${member.name}" of ${sinkParameter ? labelOf(sinkParameter.process) : `step "${step.name}"`}`;
    expectation = isScattered(model, step, member)
      ? `the scatter over ${input} needs ${sinkParameter ? printType(sink.type) : 'an array'}`
      : `${input} takes ${printType(sink.type)}`;
  }
  const typeNote = (declaration: Parameter | undefined) =>
    declaration
      ? [
          {
            at: declaration.type ?? spanOf(declaration),
            message: `"${declaration.name}" is ${printType(model.typeOf(declaration))}`,
          },
        ]
      : [];
  return {
    rule: 'type-mismatch',
    at,
    message: `"${at.value}" is ${printType(type)}${fromScatter}${change}, but ${expectation}${describeDifference(assignabilityOf(model), mismatch.type, sink.type)}`,
    // cwltool does not validate the outputs of a workflow, so there every symbol passes.
    severity: mayPassWithoutSymbol(mismatch.type, sink.type, !step) ? 'warning' : undefined,
    detail: 'link',
    related: [...typeNote(sinkParameter), ...typeNote(parameter)],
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

/** Describes how two types differ, since two records or enums may print alike. */
function describeDifference(comparison: Assignability, source: Type, sink: Type): string {
  const [from, to] = [source, sink].map((type) => sole(membersOf(type).filter(({ kind }) => kind !== 'null')));
  if (from?.kind === 'array' && to?.kind === 'array') return describeDifference(comparison, from.items, to.items);
  const [sourceId, sinkId] = [from, to].map((type) => type && idOfType(type));
  if (from?.kind === to?.kind && sourceId !== sinkId) {
    const [sourceName, sinkName] = [sourceId, sinkId].map((id) => id ?? 'a type that is written in place');
    return `; a type that is given by name fits only itself, and these are ${sourceName} and ${sinkName}`;
  }
  if (from?.kind === 'enum' && to?.kind === 'enum') return '; they have no symbol in common';
  if (from?.kind !== 'record' || to?.kind !== 'record') return '';
  const name = comparison.mismatchedField(from, to) ?? '';
  const [found, needed] = [from, to].map((record) => record.fields().get(name));
  return needed
    ? `; its field "${name}" must be ${printType(needed)}, and is ${found ? printType(found) : 'absent'}`
    : '';
}
