import { groupBy } from '../../../base/collections.js';
import { listed, nearest } from '../../../base/words.js';
import type { Fault } from '../../../findings/fault.js';
import { perAnalysis } from '../../../references/cache.js';
import { entry } from '../../../salad/view.js';
import { missingInputs } from '../../connections/needs.js';
import { expressionFieldsIn } from '../../expressions/fields.js';
import { fitOf } from '../../expressions/inference/fit.js';
import { asJson, type Inferred, isNullish, printInferred, type Struct } from '../../expressions/inference/types.js';
import { libraryOfRun } from '../../expressions/libraries.js';
import { typedIn } from '../../expressions/typed.js';
import type { Model } from '../../model/model.js';
import { type Link, type Parameter, type Process, sinksOf, type Step, type StepInput } from '../../model/process.js';
import { printType, takesNull } from '../../model/types.js';
import { formerName, renamedFrom, withRename } from '../renamed.js';
import { adviceOnMisfit, declaration, placeOf, quoted, ruleFor, type Subject, typesOverBudget } from './wording.js';

// An ExpressionTool returns one object, with a key for each output. An output that it omits is null.

/** Checks the result of an ExpressionTool. An omitted output that a caller uses is left to that caller's check. */
export function checkReturned(subject: Subject, values: Inferred): Fault[] {
  const { model, site } = subject;
  const { outputs, callers } = site.process;
  const omitted = omittedOutputs(subject, values);
  if (omitted.length === 0) {
    const objects = values.some(({ kind }) => kind === 'unknown') ? [] : values.filter((one) => one.kind === 'object');
    return outputs.flatMap((output) => checkOutput(subject, objects, output) ?? []);
  }
  if (values.every(({ kind }) => kind !== 'object' && kind !== 'null')) {
    return [omission(subject, values, omitted, true)];
  }
  const isLeftToCaller = (step: Step): boolean =>
    !!omittedBy(model, step)?.omitted.some((output) => usesOf(model, step, output).length > 0);
  const fault = omission(subject, values, omitted, false);
  return [callers.some(isLeftToCaller) ? { ...fault, coveredByCallers: true } : fault];
}

/** Checks that the ExpressionTools of a workflow return the outputs that it passes on. */
export function checkOutputsTaken(model: Model, workflow: Process): Fault[] {
  return workflow.steps.flatMap((step): Fault | [] => {
    const found = omittedBy(model, step);
    const uses = found?.omitted.flatMap((output) => usesOf(model, step, output)) ?? [];
    if (!found || uses.length === 0) return [];
    const needing = uses.find(({ sink }) => needsValue(model, workflow, sink));
    const fault = omission(found.subject, found.values, found.omitted, !!needing);
    const related = needing ? [{ at: needing.link.at, message: 'a value is needed here' }] : [];
    return { ...fault, related: [...(fault.related ?? []), ...related] };
  });
}

/** What the ExpressionTool of a step omits from the object that it returns, with that step's library in force. */
function omittedBy(model: Model, step: Step): { subject: Subject; values: Inferred; omitted: Parameter[] } | undefined {
  const { run } = step;
  const site =
    run?.class === 'ExpressionTool' && expressionFieldsIn(model, run).find(({ field }) => field === 'expression');
  if (!site) return undefined;
  const { pieces, result } = typedIn(model, site, libraryOfRun(model, step, run));
  const values = asJson(result);
  if (!pieces[0] || !values.some(({ kind }) => kind === 'object' || kind === 'null')) return undefined;
  const subject = { model, site, embedded: pieces[0].embedded };
  const omitted = omittedOutputs(subject, values);
  return omitted.length > 0 ? { subject, values, omitted } : undefined;
}

function omittedOutputs({ model, site }: Subject, values: Inferred): Parameter[] {
  const isAlwaysOmitted = ({ name }: Parameter): boolean =>
    values.every((one) => one.kind !== 'unknown' && (one.kind !== 'object' || isAbsent(one, name)));
  return site.process.outputs.filter(
    (output) => output.name !== '' && !takesNull(model.typeOf(output)) && isAlwaysOmitted(output),
  );
}

const isAbsent = (object: Struct, name: string): boolean =>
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

function omission(subject: Subject, values: Inferred, omitted: Parameter[], fails: boolean): Fault {
  const { model, site, embedded } = subject;
  const objects = values.filter((member) => member.kind === 'object');
  const names = new Set(site.process.outputs.map(({ name }) => name));
  const stray = objects.flatMap(({ keys }) => keys?.written ?? []).filter(({ name }) => !names.has(name));
  const renamed = stray
    .map((key) => ({ key, meant: renamedFrom(model, key.name, omitted) }))
    .find(({ meant }) => meant);
  const key = renamed?.key ?? stray[0];
  const wanted = omitted.map(({ name }) => name);
  const meant =
    renamed?.meant?.name ??
    (key && (stray.length === 1 && omitted.length === 1 ? wanted[0] : nearest(key.name, wanted)));
  const gives =
    objects.length > 0
      ? `returns ${printInferred(objects)}, which lacks`
      : `gives ${printInferred(values)}, and no object with`;
  const fault: Fault = {
    rule: ruleFor(fails),
    formerRule: 'invalid-expression',
    at: key ? placeOf(subject, { start: key.nameStart, end: key.nameEnd }) : placeOf(subject),
    message: `The expression ${key ? '' : `${quoted(site, embedded)} `}${gives} the output${omitted.length > 1 ? 's' : ''} ${listed(wanted.map((name) => `"${name}"`))}`,
    parts: omitted.map((output) => `output ${formerName(model, output)}`),
    suggestion: key?.notation === 'shorthand' ? undefined : meant,
    related: declaration(model, omitted[0]),
  };
  return key ? withRename(model, fault, key.name, renamed?.meant) : fault;
}

/** Runners do not check the types of what is returned, but the next step does. */
function checkOutput(subject: Subject, objects: Struct[], output: Parameter): Fault | undefined {
  const { model } = subject;
  const wanted = model.typeOf(output);
  const types = objects.map((object) => object.property(output.name)).flatMap((type) => ('absent' in type ? [] : type));
  const values = types.filter((member) => !isNullish(member));
  const fit = values.length === 0 ? 'may' : fitOf(values, wanted);
  if (fit === 'may') return undefined;
  if (fit === 'over-budget') return typesOverBudget(subject);
  const key = objects.flatMap(({ keys }) => keys?.written ?? []).find(({ name }) => name === output.name);
  return {
    rule: 'suspect-expression',
    at: placeOf(subject, key),
    message: `The expression returns ${printInferred(values)} as "${output.name}", but that output is ${printType(wanted)}${adviceOnMisfit(values, wanted)}`,
    parts: [`type of ${formerName(model, output)}`],
    related: declaration(model, output),
  };
}
