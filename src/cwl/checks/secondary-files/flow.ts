import { append, groupBy, reach, remember, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { listed } from '../../../base/words.js';
import { asText, type Text } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { entry, field, textField } from '../../../salad/view.js';
import { memoizeOverGraph } from '../../flow/memo.js';
import { calleesOf } from '../../flow/tracer.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Link, type Parameter, type Process, spanOf, type Step } from '../../model/process.js';
import { coverage } from './coverage.js';
import { originTracer } from './origins.js';
import { type Pattern, quoted } from './patterns.js';
import type { Toolkit } from './presence.js';

/** A pattern that a file must satisfy. `path` leads to the file through record fields: "" or ".reads". */
interface NeededFile {
  path: string;
  pattern: Pattern;
}

/** The needs that one file of a source does not meet. */
interface Shortfall {
  slot: Parameter;
  unmet: NeededFile[];
}

const NO_SLOTS: ReadonlyMap<string, Parameter> = new Map();

/** What a process needs of each input, by name, and where its own steps do not get what they need. */
interface Summary {
  needs: Map<string, NeededFile[]>;
  faults: Fault[];
}

/**
 * Warns where a step needs a secondary file that will not have travelled with its input. Each process is summed up
 * once, as what it needs of each input, so the time does not depend on how often it is used.
 */
export function checkFlow(model: Model, kit: Toolkit): Fault[] {
  const { view, tables, patternsOf } = kit;
  const trace = originTracer(model);
  const covers = coverage(kit.evaluator);
  const slots = new Map<Parameter, ReadonlyMap<string, Parameter>>();
  const shortfalls = new Map<NeededFile[], Map<Parameter, Shortfall[]>>();
  const truncated = new Set<Parameter>();
  const summaryOf = memoizeOverGraph(calleesOf, summarise, { needs: new Map(), faults: [] });

  /** Where a parameter holds files: by path, the parameter or record field that declares their patterns. */
  function slotsOf(parameter: Parameter): ReadonlyMap<string, Parameter> {
    const leaves = tables.leavesOf(parameter);
    if (leaves.records.length === 0) return leaves.file ? new Map([['', parameter]]) : NO_SLOTS;
    return remember(slots, parameter, () => {
      const found = new Map<string, Parameter>();
      const pending = [{ path: '', holder: parameter, depth: 0 }];
      for (const { path, holder, depth } of pending) {
        const { file, records } = tables.leavesOf(holder);
        if (file) found.set(path, holder);
        // Which record of a union a value will be is not known.
        if (records.length !== 1) continue;
        if (depth === LIMITS.recordNesting || pending.length > LIMITS.filesPerParameter) {
          if (hasPatternsBelow(holder)) truncated.add(parameter);
          continue;
        }
        for (const inner of records[0] ?? []) {
          pending.push({ path: `${path}.${inner.name}`, holder: inner, depth: depth + 1 });
        }
      }
      return found;
    });
  }

  const hasPatternsBelow = (holder: Parameter): boolean =>
    [...reach([holder], (one) => tables.leavesOf(one).records.flat())].some((one) => requiredAt(one).length > 0);

  const requiredAt = (slot: Parameter | undefined): Pattern[] =>
    slot ? patternsOf(slot).patterns.filter(({ required }) => required !== false) : [];

  function summarise(process: Process): Summary {
    const summary: Summary = { needs: new Map(), faults: [] };
    const { needs, faults } = summary;
    if (process.dialect === 'draft') return summary;
    for (const input of process.callers.length > 0 ? process.inputs : []) {
      for (const [path, slot] of slotsOf(input)) {
        for (const pattern of requiredAt(slot)) append(needs, input.name, { path, pattern });
      }
      if (truncated.has(input)) faults.push(overBudget(input));
    }
    for (const step of process.steps) {
      const wanted = step.run && summaryOf(step.run).needs;
      for (const input of wanted?.size ? step.inputs : []) {
        const required = wanted?.get(input.name);
        // `valueFrom` may put anything in the place of the sources.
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

  /** Holds a step's needs against one source. A subworkflow leaves what its inputs lack to its callers. */
  function checkLink(step: Step, link: Link, required: NeededFile[], { needs, faults }: Summary): void {
    for (const [end, passed] of trace(link)) {
      const isInput = end.process === step.workflow;
      const find = (): Shortfall[] => shortfallsOf(end, passed, required, isInput);
      // Many steps may run one process on what one other gives, and a record may hold hundreds of files.
      const isWorthKeeping = required.length > 8 && passed.size === 0 && !isInput;
      const byEnd = isWorthKeeping
        ? remember(shortfalls, required, () => new Map<Parameter, Shortfall[]>())
        : undefined;
      for (const { slot, unmet } of byEnd ? remember(byEnd, end, find) : find()) {
        const fault = undeclared(step, link.at, unmet, end, slot);
        const isLeftToCallers = isInput && end.process.callers.length > 0;
        if (isLeftToCallers) for (const need of unmet) append(needs, end.name, need);
        faults.push(isLeftToCallers ? { ...fault, coveredByCallers: true } : fault);
      }
    }
  }

  function shortfallsOf(
    end: Parameter,
    passed: Iterable<Parameter>,
    required: NeededFile[],
    isInput: boolean,
  ): Shortfall[] {
    const fromCallers = isInput && end.process.callers.length > 0;
    return [...groupBy(required, (need) => need.path)].flatMap(([path, needs]) => {
      const slot = slotsOf(end).get(path);
      if (!slot || !(fromCallers || isKnown(end, slot, isInput))) return [];
      // What a subworkflow's input requires is asked of its callers; what it merely allows may not come.
      const carried = [
        ...(fromCallers ? requiredAt(slot) : patternsOf(slot).patterns),
        ...[...passed].flatMap((input) => requiredAt(slotsOf(input).get(path))),
      ];
      const glob = isInput ? undefined : textField(view, field(view, slot.node, 'outputBinding'), 'glob');
      const unmet = needs.filter(({ pattern }) => !covers(pattern, carried, glob));
      return unmet.length > 0 ? { slot, unmet } : [];
    });
  }

  /** Whether a file's patterns tell all that it carries. A program that builds the File object may add anything. */
  function isKnown(end: Parameter, slot: Parameter, isInput: boolean): boolean {
    if (!patternsOf(slot).whole) return false;
    if (isInput) return !entry(view, field(view, end.node, 'default'), 'secondaryFiles');
    const binding = (parameter: Parameter, key: string): boolean =>
      entry(view, field(view, parameter.node, 'outputBinding'), key) !== undefined;
    const collected = binding(slot, 'glob') || /^std(out|err)$/.test(asText(slot.type)?.value ?? '');
    return (
      end.process.class === 'CommandLineTool' &&
      collected &&
      !binding(slot, 'outputEval') &&
      !binding(end, 'outputEval')
    );
  }

  function undeclared(step: Step, source: Text, unmet: NeededFile[], end: Parameter, slot: Parameter): Fault {
    const name = end.name + (unmet[0]?.path ?? '');
    const isInput = end.process === step.workflow;
    const origin = isInput ? `the workflow input "${name}"` : `the output "${name}" of ${labelOf(end.process)}`;
    const patterns = unmet.map(({ pattern }) => pattern);
    const them = patterns.length > 1 ? 'them' : 'it';
    return {
      rule: 'undeclared-secondary-file',
      idiom: isInput ? 'undeclared-secondary-file' : undefined,
      at: source,
      message: `Step "${step.name}" needs ${listed(patterns.map(quoted))} with this file; add ${them} to the secondaryFiles of ${origin}`,
      detail: `${step.name} ${name}`,
      parts: patterns.map(({ text }) => text),
      related: [
        ...patterns.slice(0, 1).map(({ at }) => ({ at, message: 'needed here' })),
        { at: spanOf(slot), message: 'not declared here' },
      ],
    };
  }

  return checkEach(model.processes, (process) => summaryOf(process).faults);
}

const overBudget = (input: Parameter): Fault => ({
  rule: 'unchecked',
  reason: 'budget',
  at: spanOf(input),
  detail: 'secondary files',
  message: `The secondary files of "${input.name}" were followed only through ${LIMITS.recordNesting} nested records and ${LIMITS.filesPerParameter} fields`,
});
