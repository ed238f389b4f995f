import { getOrCompute } from '../../../base/collections.js';
import { type Entry, entryOf, isNull, keyText, type Node, pointAt } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { deref, entries, field } from '../../../salad/view.js';
import { missingInputs, missingInputLocations, describeRequiredInputs } from '../../connections/required-inputs.js';
import { isRunnerKey } from '../../model/calls.js';
import { isInferred, type Job } from '../../model/job.js';
import type { Model } from '../../model/model.js';
import { byName, labelOf, type Parameter, type Process, spanOf } from '../../model/process.js';
import { hasStandardInterface } from '../../model/structure.js';
import { formerName, withSuggestedName, renamedFrom, successorOf } from '../renamed.js';
import { findIntended } from '../spelling.js';
import { mismatchFinder, nestingNotice } from './mismatch.js';

function isSameValue(a: Node, b: Node | undefined): boolean {
  if (a.kind === 'scalar') return b?.kind === 'scalar' && a.value === b.value;
  if (a.kind === 'list') {
    return (
      b?.kind === 'list' &&
      a.items.length === b.items.length &&
      a.items.every((item, n) => isSameValue(item, b.items[n]))
    );
  }
  const isSameEntry = ({ key, value }: Entry): boolean => isSameValue(value, entryOf(b, key)?.value);
  return b?.kind === 'map' && a.entries.length === b.entries.length && a.entries.every(isSameEntry);
}

/** Checks each job against the inputs of the processes that it is paired with. */
export function checkJobs(model: Model): Fault[] {
  const { view, typeOf } = model;
  const truncated = new Set<Node>();
  const findMismatch = mismatchFinder(view, truncated);
  const indexes = new Map<Parameter[], Map<string, Parameter>>();
  const indexOf = (parameters: Parameter[]): Map<string, Parameter> =>
    getOrCompute(indexes, parameters, () => byName(parameters));

  const acceptsValueOf = (entry: Entry) => (input: Parameter) => {
    const value = deref(view, entry.value);
    return !value || isNull(value) || !findMismatch(value, typeOf(input));
  };

  /**
   * Checks a job against one process. A key that is a misspelling or former name of a missing input is removed from
   * `unknownKeys`, and that input is added to `matchedInputs`.
   */
  function checkPair(job: Job, process: Process, unknownKeys: Set<Entry>, matchedInputs: Set<Parameter>): Fault[] {
    const { members, complete } = entries(view, job.node);
    const [missingRule, mismatchRule] = isInferred(job)
      ? (['job-mismatch', 'job-mismatch'] as const)
      : (['missing-input', 'type-mismatch'] as const);
    const owner = labelOf(process) + (isInferred(job) ? ` (paired by ${job.evidence})` : '');
    const target = process.node.doc.name;
    const given = new Set(members.filter(({ value }) => !isNull(deref(view, value))).map(({ key }) => key));
    const missing = complete ? missingInputs(model, process, ({ name }) => given.has(name)) : new Set<Parameter>();

    const faults = members.flatMap((entry): Fault | [] => {
      const input = indexOf(process.inputs).get(entry.key);
      const value = deref(view, entry.value);
      const mismatch = input && value && !isNull(value) ? findMismatch(value, typeOf(input)) : undefined;
      if (!input || !value) return [];
      if (!mismatch) return truncated.has(value) ? nestingNotice(value) : [];
      // A job template copies the defaults of its process, and a default that does not fit has its own warning.
      if (isInferred(job) && isSameValue(value, field(view, input.node, 'default'))) return [];
      const { at, path, description, suggestion } = mismatch;
      const message = `The value for "${entry.key}${path}" of ${owner} ${description}`;
      const related = [{ at: input.type ?? spanOf(input), message: `the type of "${input.name}"` }];
      return {
        rule: mismatchRule,
        at,
        target,
        message,
        suggestion,
        related,
        parts: [`${formerName(model, input)} value`],
      };
    });

    // A key for a renamed optional input does not fail the run, but its value is no longer used.
    for (const entry of model.renames.size > 0 ? members.filter(({ key }) => given.has(key)) : []) {
      const input = renamedFrom(model, entry.key, process.inputs);
      if (!input || missing.has(input) || given.has(input.name)) continue;
      unknownKeys.delete(entry);
      const message = `The job gives "${entry.key}", which is no input of ${owner}, so the value is dropped`;
      faults.push(
        withSuggestedName(model, { rule: missingRule, at: keyText(entry), message, target, parts: [entry.key] }, input),
      );
    }

    const candidates = [...missing];
    for (const entry of candidates.length > 0 ? unknownKeys : []) {
      const intended =
        successorOf(model, entry.key, process.inputs) ??
        findIntended(model, entry.key, candidates, acceptsValueOf(entry));
      if (!intended || !missing.delete(intended)) continue;
      matchedInputs.add(intended);
      unknownKeys.delete(entry);
      const message = `The job gives "${entry.key}", but ${owner} needs "${intended.name}"`;
      const details = {
        target,
        parts: [formerName(model, intended)],
        related: missingInputLocations(model, [intended]),
      };
      faults.push(withSuggestedName(model, { rule: missingRule, at: keyText(entry), message, ...details }, intended));
    }
    if (missing.size === 0) return faults;
    const inputs = [...missing];
    const missingFault = {
      rule: missingRule,
      at: pointAt(job.node.doc, job.node.start),
      target,
      message: `The job gives nothing for ${describeRequiredInputs(inputs)} of ${owner}`,
      parts: inputs.map((input) => formerName(model, input)),
      related: missingInputLocations(model, inputs),
    };
    return [...faults, missingFault];
  }

  /**
   * Reports a key that is no input. `matchedInputs` are not suggested, since other keys of the job already match them.
   */
  function unknownKeyFault({ node, processes }: Job, entry: Entry, matchedInputs: Set<Parameter>): Fault {
    const [process] = processes as [Process];
    const inputs = processes.flatMap((candidate) => candidate.inputs);
    const intended =
      successorOf(model, entry.key, inputs) ?? findIntended(model, entry.key, inputs, acceptsValueOf(entry));
    const owner = processes.length === 1 ? labelOf(process) : 'any of its processes';
    const message = `The job gives "${entry.key}", which is no input of ${owner}, so the value is dropped`;
    const isUnassigned = intended && !entryOf(node, intended.name) && !matchedInputs.has(intended);
    const fault = { rule: 'unknown-input' as const, at: keyText(entry), message, parts: [entry.key] };
    return withSuggestedName(model, fault, isUnassigned ? intended : undefined);
  }

  return checkEach(model.jobs, (job) => {
    const processes = job.processes.filter(hasStandardInterface);
    const isKnown =
      processes.length > 0 &&
      job.processes.every((candidate) => hasStandardInterface(candidate) && candidate.hasAllInputs);
    // Dockstore's test files also say where each output is to go.
    const isParameter = (key: string): boolean =>
      processes.some(({ inputs, outputs }) => indexOf(inputs).has(key) || indexOf(outputs).has(key));
    const keys = isKnown ? entries(view, job.node).members : [];
    const unknownKeys = new Set(keys.filter(({ key }) => !isRunnerKey(key) && !isParameter(key)));
    const matchedInputs = new Set<Parameter>();
    const faults = processes.flatMap((process) => checkPair(job, process, unknownKeys, matchedInputs));
    return [...faults, ...[...unknownKeys].map((entry) => unknownKeyFault(job, entry, matchedInputs))];
  });
}
