import { append, groupBy, reachableFrom, getOrCompute, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { formatList } from '../../../base/words.js';
import { asText, type Text } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { entry, field, textField } from '../../../salad/view.js';
import { memoizeOverGraph } from '../../flow/memo.js';
import { calleesOf } from '../../flow/tracer.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Link, type Parameter, type Process, spanOf, type Step } from '../../model/process.js';
import { coverageTest } from './coverage.js';
import { originTracer } from './origins.js';
import { type Pattern, quotePattern } from './patterns.js';
import type { SecondaryFilesContext } from './presence.js';

/** A pattern that a file must satisfy. `path` leads to the file through record fields: "" or ".reads". */
interface RequiredPattern {
  path: string;
  pattern: Pattern;
}

/** The required patterns that one File of a source does not declare. */
interface UnmetPatterns {
  fileField: Parameter;
  unmet: RequiredPattern[];
}

const NO_FILE_FIELDS: ReadonlyMap<string, Parameter> = new Map();

/** The patterns that a process requires of each input, by name, and the faults on the links of its own steps. */
interface PatternSummary {
  needs: Map<string, RequiredPattern[]>;
  faults: Fault[];
}

/**
 * Warns where a step requires a secondary file that its source does not declare, and that a runner therefore does not
 * stage. Each process is summarised once, so the time does not depend on the number of its callers.
 */
export function checkFlow(model: Model, context: SecondaryFilesContext): Fault[] {
  const { view, tables, patternsOf } = context;
  const trace = originTracer(model);
  const covers = coverageTest(context.evaluator);
  const fileFieldCache = new Map<Parameter, ReadonlyMap<string, Parameter>>();
  const unmetCache = new Map<RequiredPattern[], Map<Parameter, UnmetPatterns[]>>();
  const truncated = new Set<Parameter>();
  const summaryOf = memoizeOverGraph(calleesOf, summarise, { needs: new Map(), faults: [] });

  /**
   * The Files in a parameter's type: for each path of record fields, the parameter or field that declares the patterns.
   */
  function fileFieldsOf(parameter: Parameter): ReadonlyMap<string, Parameter> {
    const leaves = tables.leavesOf(parameter);
    if (leaves.records.length === 0) return leaves.file ? new Map([['', parameter]]) : NO_FILE_FIELDS;
    return getOrCompute(fileFieldCache, parameter, () => {
      const found = new Map<string, Parameter>();
      const pending = [{ path: '', parent: parameter, depth: 0 }];
      for (const { path, parent, depth } of pending) {
        const { file, records } = tables.leavesOf(parent);
        if (file) found.set(path, parent);
        // Which record of a union a value will be is not known.
        if (records.length !== 1) continue;
        if (depth === LIMITS.recordNesting || pending.length > LIMITS.filesPerParameter) {
          if (hasPatternsBelow(parent)) truncated.add(parameter);
          continue;
        }
        for (const inner of records[0] ?? []) {
          pending.push({ path: `${path}.${inner.name}`, parent: inner, depth: depth + 1 });
        }
      }
      return found;
    });
  }

  const hasPatternsBelow = (parent: Parameter): boolean =>
    [...reachableFrom([parent], (member) => tables.leavesOf(member).records.flat())].some(
      (member) => requiredAt(member).length > 0,
    );

  const requiredAt = (fileField: Parameter | undefined): Pattern[] =>
    fileField ? patternsOf(fileField).patterns.filter(({ required }) => required !== false) : [];

  function summarise(process: Process): PatternSummary {
    const summary: PatternSummary = { needs: new Map(), faults: [] };
    const { needs, faults } = summary;
    if (process.dialect === 'draft') return summary;
    for (const input of process.callers.length > 0 ? process.inputs : []) {
      for (const [path, fileField] of fileFieldsOf(input)) {
        for (const pattern of requiredAt(fileField)) append(needs, input.name, { path, pattern });
      }
      if (truncated.has(input)) faults.push(budgetNotice(input));
    }
    for (const step of process.steps) {
      const calleeNeeds = step.run && summaryOf(step.run).needs;
      for (const input of calleeNeeds?.size ? step.inputs : []) {
        const required = calleeNeeds?.get(input.name);
        // `valueFrom` may replace the sources with any value.
        if (required && !entry(view, input.node, 'valueFrom')) {
          for (const link of input.links) checkLink(step, link, required, summary);
        }
      }
    }
    for (const [name, all] of needs) {
      needs.set(
        name,
        uniqueBy(all, ({ path, pattern }) => `${path} ${pattern.required === true} ${pattern.text}`),
      );
    }
    return summary;
  }

  /**
   * Checks one source against the patterns that a step requires. A subworkflow defers to its callers the patterns that
   * its own inputs do not declare.
   */
  function checkLink(step: Step, link: Link, required: RequiredPattern[], { needs, faults }: PatternSummary): void {
    for (const [origin, passedThrough] of trace(link)) {
      const isInput = origin.process === step.workflow;
      const find = (): UnmetPatterns[] => findUnmetPatterns(origin, passedThrough, required, isInput);
      // Cached because many steps may connect the same output to the same input, and a record may hold hundreds of
      // files.
      const shouldCache = required.length > 8 && passedThrough.size === 0 && !isInput;
      const byOrigin = shouldCache
        ? getOrCompute(unmetCache, required, () => new Map<Parameter, UnmetPatterns[]>())
        : undefined;
      for (const { fileField, unmet } of byOrigin ? getOrCompute(byOrigin, origin, find) : find()) {
        const fault = undeclaredFault(step, link.at, unmet, origin, fileField);
        const isLeftToCallers = isInput && origin.process.callers.length > 0;
        if (isLeftToCallers) for (const need of unmet) append(needs, origin.name, need);
        faults.push(isLeftToCallers ? { ...fault, coveredByCallers: true } : fault);
      }
    }
  }

  function findUnmetPatterns(
    origin: Parameter,
    passedThrough: Iterable<Parameter>,
    required: RequiredPattern[],
    isInput: boolean,
  ): UnmetPatterns[] {
    const fromCallers = isInput && origin.process.callers.length > 0;
    return [...groupBy(required, (need) => need.path)].flatMap(([path, needs]) => {
      const fileField = fileFieldsOf(origin).get(path);
      if (!fileField || !(fromCallers || arePatternsComplete(origin, fileField, isInput))) return [];
      // A required pattern of a subworkflow's input is checked in its callers; the file of an optional pattern may be
      // absent.
      const declared = [
        ...(fromCallers ? requiredAt(fileField) : patternsOf(fileField).patterns),
        ...[...passedThrough].flatMap((input) => requiredAt(fileFieldsOf(input).get(path))),
      ];
      const glob = isInput ? undefined : textField(view, field(view, fileField.node, 'outputBinding'), 'glob');
      const unmet = needs.filter(({ pattern }) => !covers(pattern, declared, glob));
      return unmet.length > 0 ? { fileField, unmet } : [];
    });
  }

  /** Whether a File's patterns list all its secondary files. A program that builds the File object may add others. */
  function arePatternsComplete(origin: Parameter, fileField: Parameter, isInput: boolean): boolean {
    if (!patternsOf(fileField).complete) return false;
    if (isInput) return !entry(view, field(view, origin.node, 'default'), 'secondaryFiles');
    const bindingHas = (parameter: Parameter, key: string): boolean =>
      entry(view, field(view, parameter.node, 'outputBinding'), key) !== undefined;
    const collected = bindingHas(fileField, 'glob') || /^std(out|err)$/.test(asText(fileField.type)?.value ?? '');
    return (
      origin.process.class === 'CommandLineTool' &&
      collected &&
      !bindingHas(fileField, 'outputEval') &&
      !bindingHas(origin, 'outputEval')
    );
  }

  function undeclaredFault(
    step: Step,
    source: Text,
    unmet: RequiredPattern[],
    origin: Parameter,
    fileField: Parameter,
  ): Fault {
    const name = origin.name + (unmet[0]?.path ?? '');
    const isInput = origin.process === step.workflow;
    const originLabel = isInput ? `the workflow input "${name}"` : `the output "${name}" of ${labelOf(origin.process)}`;
    const patterns = unmet.map(({ pattern }) => pattern);
    const pronoun = patterns.length > 1 ? 'them' : 'it';
    return {
      rule: 'undeclared-secondary-file',
      idiom: isInput ? 'undeclared-secondary-file' : undefined,
      at: source,
      message: `Step "${step.name}" needs ${formatList(patterns.map(quotePattern))} with this file; add ${pronoun} to the secondaryFiles of ${originLabel}`,
      detail: `${step.name} ${name}`,
      parts: patterns.map(({ text }) => text),
      related: [
        ...patterns.slice(0, 1).map(({ at }) => ({ at, message: 'needed here' })),
        { at: spanOf(fileField), message: 'not declared here' },
      ],
    };
  }

  return checkEach(model.processes, (process) => summaryOf(process).faults);
}

const budgetNotice = (input: Parameter): Fault => ({
  rule: 'unchecked',
  reason: 'budget',
  at: spanOf(input),
  detail: 'secondary files',
  message: `The secondary files of "${input.name}" were followed only through ${LIMITS.recordNesting} nested records and ${LIMITS.filesPerParameter} fields`,
});
