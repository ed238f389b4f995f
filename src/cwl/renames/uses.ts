import { groupBy } from '../../base/collections.js';
import { entryOf, isText, walk, type Span } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { afterHash, shortName } from '../../salad/fragments.js';
import { entry, field, textField } from '../../salad/view.js';
import { type ExpressionField, expressionFieldsIn, fieldsInScopeOf } from '../expressions/fields.js';
import { mayStillRead } from '../expressions/inputs-read.js';
import { returnedKeys } from '../expressions/occurrences.js';
import { sourceTextOf, spanIn } from '../expressions/spans.js';
import type { Model } from '../model/model.js';
import {
  labelOf,
  withTransitiveCallers,
  type Link,
  type Parameter,
  type Process,
  sinksOf,
  spanOf,
  type Step,
  writtenId,
} from '../model/process.js';
import { processOfSubject, type RenameSubject } from '../model/rename.js';
import { mentionsOutputJson } from '../model/strings.js';
import { isLoopStep, scatterOf } from '../model/structure.js';
import { readsOf, useInExpression } from './expressions.js';
import { searchJobs, searchOverrides, searchJobRequirements, searchTests, segmentsAfter } from './jobs.js';
import { labelOfStep, type UseOrigin, type UseSearch, type NameUse, useInId } from './use.js';

/** Every place that names an input, an output or a step, its declaration first. */
export const usesOf = (model: Model, subject: RenameSubject): NameUse[] =>
  searchUses(model, subject, subject.member.name, undefined).uses;

/** Finds the uses of a subject under `name`, which is the old name if the declaration has already been renamed. */
export function searchUses(model: Model, subject: RenameSubject, name: string, newName: string | undefined): UseSearch {
  const search: UseSearch = { name, newName, uses: [], obstacles: [] };
  const { member } = subject;
  if (member.name === name) search.uses.push(useInId('declaration', member.origin, processOfSubject(subject).node));
  if (subject.side === 'steps') searchStepUses(model, search, subject.member);
  else (subject.side === 'inputs' ? searchInputUses : searchOutputUses)(model, search, subject.member);
  searchScopedIds(model, search, subject);
  return search;
}

/** Splits a link into its last segment and the segment before, which names a step or the workflow. */
export function parseLinkId({ at }: Link): { name: string; scope: string | undefined } {
  const [name = '', scope] = afterHash(at.value).split('/').reverse();
  return { name, scope };
}

/** The name of the step that a link refers to, even if no such step exists. Undefined for a link to an input. */
export function stepNamedBy(workflow: Process, link: Link): string | undefined {
  if (link.step || link.parameter) return link.step?.name;
  const { scope } = parseLinkId(link);
  return scope === shortName(workflow.id ?? '') ? undefined : scope;
}

const linksByStep = perAnalysis((_: Model, workflow: Process) =>
  groupBy(
    sinksOf(workflow).flatMap(({ links }) => links),
    (link) => stepNamedBy(workflow, link),
  ),
);

/** Adds the links that name a workflow input or a step's output. Without `name`, adds every link to the step. */
function searchLinks(
  model: Model,
  { uses }: UseSearch,
  workflow: Process,
  step: string | undefined,
  name?: string,
): void {
  for (const link of linksByStep(model, workflow).get(step) ?? []) {
    if (name === undefined) uses.push(useInId('source', link.at, workflow.node, 1));
    else if (parseLinkId(link).name === name) uses.push(useInId('source', link.at, workflow.node));
  }
}

/** Adds the reads of an input in some fields. Returns the first field that may also read the input dynamically. */
function searchExpressions(
  model: Model,
  search: UseSearch,
  sites: ExpressionField[],
  owner: Process,
): Span | undefined {
  const { reads, dynamic } = readsOf(model, sites);
  for (const read of reads) if (read.name === search.name) search.uses.push(useInExpression(model, read, owner.node));
  return dynamic[0] && sourceTextOf(model, dynamic[0].text);
}

/** The first read of an input in some fields. */
function firstRead(model: Model, sites: ExpressionField[], name: string | undefined): Span | undefined {
  const read = readsOf(model, sites).reads.find((candidate) => candidate.name === name);
  return read && spanIn(model, read.text, read.nameStart, read.nameEnd);
}

function searchInputUses(model: Model, search: UseSearch, input: Parameter): void {
  const { name, newName, obstacles } = search;
  const { process } = input;
  const isRenamed = input.name !== name;
  const own = fieldsInScopeOf(model, process);
  const dynamicRead = searchExpressions(model, search, own, process);
  if (dynamicRead && (!isRenamed || mayStillRead(model, process, name))) {
    obstacles.push({ reason: `an expression of ${labelOf(process)} may read it without naming it`, at: dynamicRead });
  }
  const conflictingRead = !isRenamed && firstRead(model, own, newName);
  if (conflictingRead) {
    obstacles.push({ reason: `an expression of ${labelOf(process)} already reads "${newName}"`, at: conflictingRead });
  }
  if (process.class !== 'Workflow') {
    searchInheritedRequirements(model, search, process);
    searchJobRequirements(model, search, process);
  }
  searchLinks(model, search, process, undefined, name);
  for (const step of process.callers) searchStepInputs(model, search, step, isRenamed);
  searchJobs(model, search, process, 'inputs');
}

/**
 * A tool evaluates inherited requirements with its own inputs. Only the requirements of the tool's own step can be
 * edited safely, since requirements further out also apply to other tools.
 */
function searchInheritedRequirements(model: Model, search: UseSearch, tool: Process): void {
  const workflows = withTransitiveCallers(tool).slice(1);
  for (const workflow of workflows) {
    for (const site of expressionFieldsIn(model, workflow).filter(({ inputs }) => !inputs)) {
      const run = site.step?.run;
      if (run === tool) searchExpressions(model, search, [site], workflow);
      else if (!site.step || (run && workflows.includes(run))) {
        const read = firstRead(model, [site], search.name);
        if (read) {
          search.obstacles.push({
            reason: `an expression that ${labelOf(workflow)} hands down to its tools reads it`,
            at: read,
          });
        }
      }
    }
  }
}

function searchStepInputs(model: Model, search: UseSearch, step: Step, isRenamed: boolean): void {
  const { name, newName, uses, obstacles } = search;
  const { workflow } = step;
  const [input, conflict] = [name, newName].map((wanted) => step.inputs.find((other) => other.name === wanted));
  if (conflict && input) obstacles.push({ reason: `${labelOfStep(step)} has both names`, at: spanOf(conflict) });
  else if (conflict && !isRenamed) {
    obstacles.push({ reason: `${labelOfStep(step)} already gives "${newName}"`, at: spanOf(conflict) });
  }
  if (!step.hasAllInputs) {
    obstacles.push({ reason: `the "in" of ${labelOfStep(step)} cannot be read`, at: spanOf(step) });
  }
  if (!input && !conflict) return;

  if (input) uses.push(useInId('in', input.origin, workflow.node));
  for (const at of scatterOf(model.view, step)) {
    if (shortName(at.value) === name) uses.push(useInId('scatter', at, workflow.node));
  }
  const sites = fieldsInScopeOf(model, workflow, step);
  const dynamicRead =
    searchExpressions(model, search, sites, workflow) ?? (isLoopStep(model.view, step) && spanOf(step));
  if (input && dynamicRead) {
    obstacles.push({ reason: `an expression of ${labelOfStep(step)} may read it without naming it`, at: dynamicRead });
  }
  const conflictingRead = !isRenamed && firstRead(model, sites, newName);
  if (conflictingRead) {
    obstacles.push({ reason: `an expression of ${labelOfStep(step)} already reads "${newName}"`, at: conflictingRead });
  }
}

function searchOutputUses(model: Model, search: UseSearch, output: Parameter): void {
  const { view } = model;
  const { name, newName, uses, obstacles } = search;
  const { process } = output;
  if (process.class === 'ExpressionTool') {
    const { keys, complete } = returnedKeys(model, process);
    const returns = (key: string | undefined): boolean => keys.some((returned) => returned.name === key);
    for (const key of keys) if (key.name === name) uses.push(useInExpression(model, key, process.node));
    const isRenamed =
      output.name !== name && !returns(name) && (returns(newName) || !expressionContains(model, process, name));
    const expression = `the expression of ${labelOf(process)}`;
    const code = field(view, process.node, 'expression');
    if (!complete && !isRenamed) obstacles.push({ reason: `${expression} may return it without naming it`, at: code });
    if (returns(name) && returns(newName)) obstacles.push({ reason: `${expression} returns both names`, at: code });
  } else if (process.class === 'CommandLineTool' && output.name === name && isNamedByProgram(model, output)) {
    obstacles.push({ reason: `${labelOf(process)} may name it in cwl.output.json`, at: spanOf(output) });
  }
  for (const step of process.callers) {
    const [listed, conflict] = [name, newName].map((wanted) => step.outputs.find((other) => other.name === wanted));
    if (listed) uses.push(useInId('out', listed.origin, step.workflow.node));
    if (listed && conflict) obstacles.push({ reason: `${labelOfStep(step)} has both names`, at: spanOf(conflict) });
    if (listed && isLoopStep(view, step)) {
      obstacles.push({ reason: `the loop of ${labelOfStep(step)} may read it`, at: spanOf(step) });
    }
    if (!step.hasAllOutputs) {
      obstacles.push({ reason: `the "out" of ${labelOfStep(step)} cannot be read`, at: spanOf(step) });
    }
    searchLinks(model, search, step.workflow, step.name, name);
  }
  searchJobs(model, search, process, 'outputs');
  searchTests(model, search, process);
}

const expressionContains = ({ view }: Model, { node }: Process, name: string): boolean =>
  textField(view, node, 'expression')?.includes(name) ?? true;

/**
 * Whether the program may name the output itself, in cwl.output.json (cwltool's command_line_tool.py,
 * collect_output_ports).
 */
function isNamedByProgram(model: Model, { node, type, process }: Parameter): boolean {
  const { view } = model;
  const isCollected = entry(view, node, 'outputBinding') ?? (isText(type) && /^std(out|err)$/.test(type.value));
  const hasCommand = ['baseCommand', 'arguments'].some((key) => entry(view, process.node, key));
  return mentionsOutputJson(model, process) || (hasCommand && !isCollected && isText(type));
}

function searchStepUses(model: Model, search: UseSearch, step: Step): void {
  searchLinks(model, search, step.workflow, search.name);
  searchOverrides(model, search, step.workflow, fullIdOf({ side: 'steps', member: step }, search.name));
}

/** The subject's full id within its file, such as `main/sort`. */
function fullIdOf(subject: RenameSubject, name: string): string {
  const [written, process] = [writtenId(subject.member), processOfSubject(subject)];
  if (written.includes('#')) return afterHash(written).slice(0, -subject.member.name.length) + name;
  const { node, id, callers } = process;
  const step = callers.find((caller) => entryOf(caller.node, 'run')?.value === node);
  const outer = step ? `${fullIdOf({ side: 'steps', member: step }, step.name)}/run` : '';
  const own = id === undefined || /^[a-z][\w+.-]*:/i.test(id) ? '' : id;
  return [own.startsWith(`${outer}/`) ? '' : outer, own, name].filter((part) => part !== '').join('/');
}

/**
 * Adds the ids that are scoped under the subject's: in a packed file, `#main/sort/bam` is an input of the step
 * `#main/sort`.
 */
function searchScopedIds({ view, tables }: Model, { name, uses, obstacles }: UseSearch, subject: RenameSubject): void {
  const process = processOfSubject(subject);
  const { doc } = process.node;
  const id = fullIdOf(subject, name);
  const found = new Set(uses.map(({ origin }) => origin));
  const addUse = (origin: UseOrigin, value: string, owner = process.node): void => {
    const fromEnd = found.has(origin) ? undefined : segmentsAfter(value, id);
    if (fromEnd !== undefined && found.add(origin)) uses.push(useInId('id', origin, owner, fromEnd));
  };
  const isOwnId = (value: string): boolean => /^#\S+$/.test(value);

  if (subject.member.node) {
    walk(subject.member.node, (node) => {
      if (isText(node) && isOwnId(node.value) && afterHash(node.value) !== id) addUse(node, node.value);
      for (const member of node.kind === 'map' ? node.entries : []) if (isOwnId(member.key)) addUse(member, member.key);
    });
  }
  for (const use of tables.tableOf(process).uses) if (use.value.startsWith(`#${id}/`)) addUse(use, use.value);
  for (const { at, to, kind } of view.edges) {
    if (to?.doc !== doc || !subject.member.node || segmentsAfter(at.value, id) === undefined) continue;
    const { start, end } = subject.member.node;
    if (to.start < start || to.start >= end) continue;
    if (kind === 'run' || kind === 'tool') addUse(at, at.value);
    else obstacles.push({ reason: `${at.doc.name} imports it by its id`, at: at });
  }
}
