import { groupBy } from '../../base/collections.js';
import { entryOf, isText, walk, type Span } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { afterHash, shortName } from '../../salad/fragments.js';
import { entry, field, textField } from '../../salad/view.js';
import { type ExpressionField, expressionFieldsIn, fieldsSeeing } from '../expressions/fields.js';
import { mayStillRead } from '../expressions/inputs-read.js';
import { returnedKeys } from '../expressions/names.js';
import { asWritten, placeIn } from '../expressions/place.js';
import type { Model } from '../model/model.js';
import {
  labelOf,
  lineage,
  type Link,
  type Parameter,
  type Process,
  sinksOf,
  spanOf,
  type Step,
  writtenId,
} from '../model/process.js';
import { ownerOf, type Subject } from '../model/rename.js';
import { loops, scatterOf } from '../model/structure.js';
import { readsOf, useInExpression } from './expressions.js';
import { inJobs, inOverrides, inRequirementsOfJobs, inTests, partsAfter } from './jobs.js';
import { labelOfStep, type Origin, type Search, type Use, useInId } from './use.js';

/** Every place that names an input, an output or a step, its declaration first. */
export const usesOf = (model: Model, subject: Subject): Use[] =>
  searchFor(model, subject, subject.member.name, undefined).uses;

/** Finds the places where a subject is called `name`, which after a rename is not what its declaration says. */
export function searchFor(model: Model, subject: Subject, name: string, next: string | undefined): Search {
  const search: Search = { name, next, uses: [], obstacles: [] };
  const { member } = subject;
  if (member.name === name) search.uses.push(useInId('declaration', member.origin, ownerOf(subject).node));
  if (subject.side === 'steps') forStep(model, search, subject.member);
  else (subject.side === 'inputs' ? forInput : forOutput)(model, search, subject.member);
  inScopedIds(model, search, subject);
  return search;
}

/** What a link says: a name, and the step or the workflow that it is written under. */
export function partsOf({ at }: Link): { name: string; scope: string | undefined } {
  const [name = '', scope] = afterHash(at.value).split('/').reverse();
  return { name, scope };
}

/** The step that a link names, even one that is not there. None if it names an input. */
export function stepNamedBy(workflow: Process, link: Link): string | undefined {
  if (link.step || link.parameter) return link.step?.name;
  const { scope } = partsOf(link);
  return scope === shortName(workflow.id ?? '') ? undefined : scope;
}

const linksByStep = perAnalysis((_: Model, workflow: Process) =>
  groupBy(
    sinksOf(workflow).flatMap(({ links }) => links),
    (link) => stepNamedBy(workflow, link),
  ),
);

/** The links of a workflow that name an input, an output of a step, or without `name` any output of it. */
function inLinks(model: Model, { uses }: Search, workflow: Process, step: string | undefined, name?: string): void {
  for (const link of linksByStep(model, workflow).get(step) ?? []) {
    if (name === undefined) uses.push(useInId('source', link.at, workflow.node, 1));
    else if (partsOf(link).name === name) uses.push(useInId('source', link.at, workflow.node));
  }
}

/** Adds the reads of an input in some fields. Returns the first field that may read it in other ways too. */
function inExpressions(model: Model, search: Search, sites: ExpressionField[], owner: Process): Span | undefined {
  const { reads, open } = readsOf(model, sites);
  for (const read of reads) if (read.name === search.name) search.uses.push(useInExpression(model, read, owner.node));
  return open[0] && asWritten(model, open[0].text);
}

/** Where some fields first read an input. */
function firstRead(model: Model, sites: ExpressionField[], name: string | undefined): Span | undefined {
  const read = readsOf(model, sites).reads.find((one) => one.name === name);
  return read && placeIn(model, read.text, read.nameStart, read.nameEnd);
}

function forInput(model: Model, search: Search, input: Parameter): void {
  const { name, next, obstacles } = search;
  const { process } = input;
  const isDone = input.name !== name;
  const own = fieldsSeeing(model, process);
  const open = inExpressions(model, search, own, process);
  if (open && (!isDone || mayStillRead(model, process, name))) {
    obstacles.push({ why: `an expression of ${labelOf(process)} may read it without naming it`, at: open });
  }
  const clash = !isDone && firstRead(model, own, next);
  if (clash) {
    obstacles.push({ why: `an expression of ${labelOf(process)} already reads "${next}"`, at: clash });
  }
  if (process.class !== 'Workflow') {
    inHandedDown(model, search, process);
    inRequirementsOfJobs(model, search, process);
  }
  inLinks(model, search, process, undefined, name);
  for (const step of process.callers) inIn(model, search, step, isDone);
  inJobs(model, search, process, 'inputs');
}

/** A tool evaluates what its callers require with its own inputs. Only what its own step requires is for it alone. */
function inHandedDown(model: Model, search: Search, tool: Process): void {
  const workflows = lineage(tool).slice(1);
  for (const workflow of workflows) {
    for (const site of expressionFieldsIn(model, workflow).filter(({ inputs }) => !inputs)) {
      const run = site.step?.run;
      if (run === tool) inExpressions(model, search, [site], workflow);
      else if (!site.step || (run && workflows.includes(run))) {
        const read = firstRead(model, [site], search.name);
        if (read) {
          search.obstacles.push({
            why: `an expression that ${labelOf(workflow)} hands down to its tools reads it`,
            at: read,
          });
        }
      }
    }
  }
}

function inIn(model: Model, search: Search, step: Step, isDone: boolean): void {
  const { name, next, uses, obstacles } = search;
  const { workflow } = step;
  const [input, rival] = [name, next].map((one) => step.inputs.find((other) => other.name === one));
  if (rival && input) obstacles.push({ why: `${labelOfStep(step)} has both names`, at: spanOf(rival) });
  else if (rival && !isDone) obstacles.push({ why: `${labelOfStep(step)} already gives "${next}"`, at: spanOf(rival) });
  if (!step.inputsWhole) obstacles.push({ why: `the "in" of ${labelOfStep(step)} cannot be read`, at: spanOf(step) });
  if (!input && !rival) return;

  if (input) uses.push(useInId('in', input.origin, workflow.node));
  for (const at of scatterOf(model.view, step)) {
    if (shortName(at.value) === name) uses.push(useInId('scatter', at, workflow.node));
  }
  const sites = fieldsSeeing(model, workflow, step);
  const open = inExpressions(model, search, sites, workflow) ?? (loops(model.view, step) && spanOf(step));
  if (input && open) {
    obstacles.push({ why: `an expression of ${labelOfStep(step)} may read it without naming it`, at: open });
  }
  const clash = !isDone && firstRead(model, sites, next);
  if (clash) {
    obstacles.push({ why: `an expression of ${labelOfStep(step)} already reads "${next}"`, at: clash });
  }
}

function forOutput(model: Model, search: Search, output: Parameter): void {
  const { view } = model;
  const { name, next, uses, obstacles } = search;
  const { process } = output;
  if (process.class === 'ExpressionTool') {
    const { keys, whole } = returnedKeys(model, process);
    const returns = (key: string | undefined): boolean => keys.some((one) => one.name === key);
    for (const key of keys) if (key.name === name) uses.push(useInExpression(model, key, process.node));
    const isDone = output.name !== name && !returns(name) && (returns(next) || !mentions(model, process, name));
    const expression = `the expression of ${labelOf(process)}`;
    const code = field(view, process.node, 'expression');
    if (!whole && !isDone) obstacles.push({ why: `${expression} may return it without naming it`, at: code });
    if (returns(name) && returns(next)) obstacles.push({ why: `${expression} returns both names`, at: code });
  } else if (process.class === 'CommandLineTool' && output.name === name && isNamedByProgram(model, output)) {
    obstacles.push({ why: `${labelOf(process)} may name it in cwl.output.json`, at: spanOf(output) });
  }
  for (const step of process.callers) {
    const [listed, rival] = [name, next].map((one) => step.outputs.find((other) => other.name === one));
    if (listed) uses.push(useInId('out', listed.origin, step.workflow.node));
    if (listed && rival) obstacles.push({ why: `${labelOfStep(step)} has both names`, at: spanOf(rival) });
    if (listed && loops(view, step)) {
      obstacles.push({ why: `the loop of ${labelOfStep(step)} may read it`, at: spanOf(step) });
    }
    if (!step.outputsWhole) {
      obstacles.push({ why: `the "out" of ${labelOfStep(step)} cannot be read`, at: spanOf(step) });
    }
    inLinks(model, search, step.workflow, step.name, name);
  }
  inJobs(model, search, process, 'outputs');
  inTests(model, search, process);
}

const mentions = ({ view }: Model, { node }: Process, name: string): boolean =>
  textField(view, node, 'expression')?.includes(name) ?? true;

/** A program that writes cwl.output.json gives the names of its outputs itself. */
function isNamedByProgram({ view }: Model, { node, type, process }: Parameter): boolean {
  const { doc, start, end } = process.node;
  const isCollected = entry(view, node, 'outputBinding') ?? (isText(type) && /^std(out|err)$/.test(type.value));
  const hasCommand = ['baseCommand', 'arguments'].some((key) => entry(view, process.node, key));
  return doc.text.slice(start, end).includes('cwl.output.json') || (hasCommand && !isCollected && isText(type));
}

function forStep(model: Model, search: Search, step: Step): void {
  inLinks(model, search, step.workflow, search.name);
  inOverrides(model, search, step.workflow, fullIdOf({ side: 'steps', member: step }, search.name));
}

/** The id from the top of the file, as `main/sort`. */
function fullIdOf(subject: Subject, name: string): string {
  const [written, process] = [writtenId(subject.member), ownerOf(subject)];
  if (written.includes('#')) return afterHash(written).slice(0, -subject.member.name.length) + name;
  const { node, id, callers } = process;
  const step = callers.find((caller) => entryOf(caller.node, 'run')?.value === node);
  const outer = step ? `${fullIdOf({ side: 'steps', member: step }, step.name)}/run` : '';
  const own = id === undefined || /^[a-z][\w+.-]*:/i.test(id) ? '' : id;
  return [own.startsWith(`${outer}/`) ? '' : outer, own, name].filter((part) => part !== '').join('/');
}

/** Ids that lie in the subject's own: in a packed file, `#main/sort/bam` is an input of the step `#main/sort`. */
function inScopedIds({ view, tables }: Model, { name, uses, obstacles }: Search, subject: Subject): void {
  const process = ownerOf(subject);
  const { doc } = process.node;
  const id = fullIdOf(subject, name);
  const found = new Set(uses.map(({ origin }) => origin));
  const note = (origin: Origin, value: string, owner = process.node): void => {
    const back = found.has(origin) ? undefined : partsAfter(value, id);
    if (back !== undefined && found.add(origin)) uses.push(useInId('id', origin, owner, back));
  };
  const isOwnId = (value: string): boolean => /^#\S+$/.test(value);

  if (subject.member.node) {
    walk(subject.member.node, (node) => {
      if (isText(node) && isOwnId(node.value) && afterHash(node.value) !== id) note(node, node.value);
      for (const one of node.kind === 'map' ? node.entries : []) if (isOwnId(one.key)) note(one, one.key);
    });
  }
  for (const use of tables.tableOf(process).uses) if (use.value.startsWith(`#${id}/`)) note(use, use.value);
  for (const { at, to, kind } of view.edges) {
    if (to?.doc !== doc || !subject.member.node || partsAfter(at.value, id) === undefined) continue;
    const { start, end } = subject.member.node;
    if (to.start < start || to.start >= end) continue;
    if (kind === 'run' || kind === 'tool') note(at, at.value);
    else obstacles.push({ why: `${at.doc.name} imports it by its id`, at: at });
  }
}
