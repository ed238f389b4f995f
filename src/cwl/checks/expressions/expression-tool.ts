import { groupBy } from '../../../base/collections.js';
import { formatList, closestMatch } from '../../../base/words.js';
import type { Fault } from '../../../findings/fault.js';
import { perAnalysis } from '../../../references/cache.js';
import { entry } from '../../../salad/view.js';
import { missingInputs } from '../../connections/required-inputs.js';
import { expressionFieldsIn } from '../../expressions/fields.js';
import { compatibilityOf } from '../../expressions/inference/compatibility.js';
import {
  asJson,
  type InferredType,
  isNullish,
  printInferred,
  type InferredObject,
} from '../../expressions/inference/types.js';
import { libraryOfRun } from '../../expressions/libraries.js';
import { fieldTypesOf } from '../../expressions/field-types.js';
import type { Model } from '../../model/model.js';
import { type Link, type Parameter, type Process, sinksOf, type Step, type StepInput } from '../../model/process.js';
import { printType, takesNull } from '../../model/types.js';
import { formerName, renamedFrom, withRename } from '../renamed.js';
import {
  adviceOnMismatch,
  relatedDeclaration,
  spanOfExpression,
  excerpt,
  ruleFor,
  type CheckedExpression,
  typesOverBudget,
} from './messages.js';

// An ExpressionTool returns one object, with a key for each output. An output that it omits is null.

/** Checks the result of an ExpressionTool. An omitted output that a caller uses is left to that caller's check. */
export function checkReturned(subject: CheckedExpression, values: InferredType): Fault[] {
  const { model, site } = subject;
  const { outputs, callers } = site.process;
  const omitted = omittedOutputs(subject, values);
  if (omitted.length === 0) {
    const objects = values.some(({ kind }) => kind === 'unknown')
      ? []
      : values.filter((member) => member.kind === 'object');
    return outputs.flatMap((output) => checkOutput(subject, objects, output) ?? []);
  }
  if (values.every(({ kind }) => kind !== 'object' && kind !== 'null')) {
    return [omittedOutputsFault(subject, values, omitted, true)];
  }
  const isLeftToCaller = (step: Step): boolean =>
    !!omittedBy(model, step)?.omitted.some((output) => usesOf(model, step, output).length > 0);
  const fault = omittedOutputsFault(subject, values, omitted, false);
  return [callers.some(isLeftToCaller) ? { ...fault, coveredByCallers: true } : fault];
}

/** Checks that each ExpressionTool in a workflow returns the outputs that the workflow uses as sources. */
export function checkOutputsUsed(model: Model, workflow: Process): Fault[] {
  return workflow.steps.flatMap((step): Fault | [] => {
    const omission = omittedBy(model, step);
    const uses = omission?.omitted.flatMap((output) => usesOf(model, step, output)) ?? [];
    if (!omission || uses.length === 0) return [];
    const requiredUse = uses.find(({ sink }) => needsValue(model, workflow, sink));
    const fault = omittedOutputsFault(omission.subject, omission.values, omission.omitted, !!requiredUse);
    const related = requiredUse ? [{ at: requiredUse.link.at, message: 'a value is needed here' }] : [];
    return { ...fault, related: [...(fault.related ?? []), ...related] };
  });
}

/** The required outputs that a step's ExpressionTool omits from its result, with that step's library in force. */
function omittedBy(
  model: Model,
  step: Step,
): { subject: CheckedExpression; values: InferredType; omitted: Parameter[] } | undefined {
  const { run } = step;
  const site =
    run?.class === 'ExpressionTool' && expressionFieldsIn(model, run).find(({ field }) => field === 'expression');
  if (!site) return undefined;
  const { pieces, result } = fieldTypesOf(model, site, libraryOfRun(model, step, run));
  const values = asJson(result);
  if (!pieces[0] || !values.some(({ kind }) => kind === 'object' || kind === 'null')) return undefined;
  const subject = { model, site, embedded: pieces[0].embedded };
  const omitted = omittedOutputs(subject, values);
  return omitted.length > 0 ? { subject, values, omitted } : undefined;
}

function omittedOutputs({ model, site }: CheckedExpression, values: InferredType): Parameter[] {
  const isAlwaysOmitted = ({ name }: Parameter): boolean =>
    values.every((member) => member.kind !== 'unknown' && (member.kind !== 'object' || isAbsent(member, name)));
  return site.process.outputs.filter(
    (output) => output.name !== '' && !takesNull(model.typeOf(output)) && isAlwaysOmitted(output),
  );
}

const isAbsent = (object: InferredObject, name: string): boolean =>
  object.form !== 'record' && 'absent' in object.property(name);

type Sink = StepInput | Parameter;

const linksByStep = perAnalysis((_: Model, workflow: Process) =>
  groupBy(
    sinksOf(workflow).flatMap((sink) => sink.links.map((link) => ({ sink, link }))),
    ({ link }) => link.step,
  ),
);

const usesOf = (model: Model, step: Step, output: Parameter): { sink: Sink; link: Link }[] =>
  (linksByStep(model, step.workflow).get(step) ?? []).filter(({ link }) => link.output?.name === output.name);

function needsValue(model: Model, workflow: Process, sink: Sink): boolean {
  const { view } = model;
  if (
    sink.links.length > 1 ||
    ['default', 'valueFrom', 'pickValue', 'linkMerge'].some((key) => entry(view, sink.node, key))
  ) {
    return false;
  }
  if (!('parameter' in sink)) return !takesNull(model.typeOf(sink));
  const { parameter } = sink;
  const step = workflow.steps.find(({ inputs }) => inputs.includes(sink));
  if (!parameter || entry(view, step?.node, 'when')) return false;
  return missingInputs(model, parameter.process, (input) => input !== parameter).size > 0;
}

function omittedOutputsFault(
  subject: CheckedExpression,
  values: InferredType,
  omitted: Parameter[],
  isFatal: boolean,
): Fault {
  const { model, site, embedded } = subject;
  const objects = values.filter((member) => member.kind === 'object');
  const names = new Set(site.process.outputs.map(({ name }) => name));
  const extraKeys = objects.flatMap(({ keys }) => keys?.written ?? []).filter(({ name }) => !names.has(name));
  const renamed = extraKeys
    .map((key) => ({ key, suggestion: renamedFrom(model, key.name, omitted) }))
    .find(({ suggestion }) => suggestion);
  const key = renamed?.key ?? extraKeys[0];
  const omittedNames = omitted.map(({ name }) => name);
  const suggestion =
    renamed?.suggestion?.name ??
    (key && (extraKeys.length === 1 && omitted.length === 1 ? omittedNames[0] : closestMatch(key.name, omittedNames)));
  const description =
    objects.length > 0
      ? `returns ${printInferred(objects)}, which lacks`
      : `gives ${printInferred(values)}, and no object with`;
  const fault: Fault = {
    rule: ruleFor(isFatal),
    formerRule: 'invalid-expression',
    at: key ? spanOfExpression(subject, { start: key.nameStart, end: key.nameEnd }) : spanOfExpression(subject),
    message: `The expression ${key ? '' : `${excerpt(site, embedded)} `}${description} the output${omitted.length > 1 ? 's' : ''} ${formatList(omittedNames.map((name) => `"${name}"`))}`,
    parts: omitted.map((output) => `output ${formerName(model, output)}`),
    suggestion: key?.notation === 'shorthand' ? undefined : suggestion,
    related: relatedDeclaration(model, omitted[0]),
  };
  return key ? withRename(model, fault, key.name, renamed?.suggestion) : fault;
}

/** Checks the type of one returned output. Runners do not validate it, but a step that receives the value does. */
function checkOutput(subject: CheckedExpression, objects: InferredObject[], output: Parameter): Fault | undefined {
  const { model } = subject;
  const expected = model.typeOf(output);
  const types = objects.map((object) => object.property(output.name)).flatMap((type) => ('absent' in type ? [] : type));
  const values = types.filter((member) => !isNullish(member));
  const compatibility = values.length === 0 ? 'compatible' : compatibilityOf(values, expected);
  if (compatibility === 'compatible') return undefined;
  if (compatibility === 'over-budget') return typesOverBudget(subject);
  const key = objects.flatMap(({ keys }) => keys?.written ?? []).find(({ name }) => name === output.name);
  return {
    rule: 'suspect-expression',
    at: spanOfExpression(subject, key),
    message: `The expression returns ${printInferred(values)} as "${output.name}", but that output is ${printType(expected)}${adviceOnMismatch(values, expected)}`,
    parts: [`type of ${formerName(model, output)}`],
    related: relatedDeclaration(model, output),
  };
}
