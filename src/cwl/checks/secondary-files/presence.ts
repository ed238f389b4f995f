import { unescape } from 'node:querystring';
import { getOrCompute, sole } from '../../../base/collections.js';
import { asText, entryOf, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { EvaluationCounts } from '../../../findings/report.js';
import { type Address, addressOfPath } from '../../../references/address.js';
import type { Analysis, View } from '../../../references/analysis.js';
import { type Outcome, type Reference, recordReference } from '../../../references/reference.js';
import { deref, entries, field, items } from '../../../salad/view.js';
import { folderOf, joinName } from '../../../sources/paths.js';
import type { Evaluator, EvaluationVariables } from '../../expressions/evaluate.js';
import type { SandboxValue } from '../../expressions/protocol.js';
import { REPOSITORY_MOUNT, valueConverter } from '../../expressions/values.js';
import { type DataObject, findData, prefetchData } from '../../model/data.js';
import type { Parameter } from '../../model/process.js';
import { isExpression } from '../../model/structure.js';
import type { TypeTables } from '../../model/type-tables.js';
import { membersOf, type TypeOf } from '../../model/types.js';
import type { InputValue } from './bindings.js';
import { isRequired, secondaryFilesOf, type SecondaryFile } from './names.js';
import { applyPattern, failureToFault, type Pattern, type PatternsOf, quotePattern } from './patterns.js';

export interface SecondaryFilesContext {
  view: View;
  tables: TypeTables;
  typeOf: TypeOf;
  evaluator: Evaluator;
  patternsOf: PatternsOf;
}

/** A secondary file that must be found. */
interface ExpectedFile {
  reference: Reference;
  primary: DataObject;
  pattern: Pattern;
  basename: string;
  isObject: boolean;
  inputValue: InputValue;
}

/**
 * Applies each pattern to the Files given to its parameter, and resolves the resulting references. Returns the counts
 * of evaluated and unchecked expressions, by the document that gave the Files.
 */
export async function followSecondaries(
  analysis: Analysis,
  context: SecondaryFilesContext,
  objects: Map<Node, DataObject>,
  inputValues: InputValue[],
): Promise<Map<string, EvaluationCounts>> {
  const counts = new Map<string, EvaluationCounts>();
  const countingFor = ({ sourceDocument }: InputValue): Evaluator => ({
    ...context.evaluator,
    evaluate(expression, variables) {
      const result = context.evaluator.evaluate(expression, variables);
      const count = getOrCompute(counts, sourceDocument.name, () => ({ evaluated: 0, unchecked: 0 }));
      count[result.state === 'value' || result.state === 'invalid' ? 'evaluated' : 'unchecked']++;
      return result;
    },
  });
  const expectedFiles = inputValues.flatMap((inputValue) =>
    filesOf(context, objects, inputValue).flatMap(({ primary, parameter }) =>
      context
        .patternsOf(parameter)
        .patterns.flatMap((pattern) =>
          expectedFilesOf(analysis, countingFor(inputValue), objects, { primary, parameter, pattern }, inputValue),
        ),
    ),
  );
  await prefetchData(
    analysis,
    expectedFiles.map(({ reference }) => reference),
  );
  const located = new Set([...objects.values()].map(({ reference }) => reference?.address.name));
  for (const expected of expectedFiles) {
    const { reference, primary } = expected;
    // An expression may return one of the job's own files, whose absence is reported separately.
    if (expected.isObject && located.has(reference.address.name)) continue;
    const outcome: Outcome<unknown> = primary.reference
      ? findData(analysis, reference, 'any', 'missing-secondary-file')
      : {
          fault: { rule: 'missing-secondary-file', description: 'is not listed; a File literal has nothing beside it' },
        };
    report(analysis, expected, outcome);
    if (outcome.found && !expected.isObject) analysis.faults.push(...unlistedInDefault(expected));
  }
  return counts;
}

/** The File objects in a bound value, each with the parameter or record field whose patterns apply to it. */
function filesOf(
  { view, tables, typeOf }: SecondaryFilesContext,
  objects: Map<Node, DataObject>,
  inputValue: InputValue,
) {
  const files: { primary: DataObject; parameter: Parameter }[] = [];
  const seen = new Map<Parameter, Set<Node>>();
  const pending: [Parameter, Node | undefined][] = [[inputValue.parameter, inputValue.value]];
  for (const [parameter, node] of pending) {
    if (!node || node.kind === 'scalar') continue;
    const visited = getOrCompute(seen, parameter, () => new Set());
    if (visited.has(node)) continue;
    visited.add(node);
    const { file, open, records } = tables.leavesOf(parameter);
    const primary = objects.get(node);
    if (node.kind === 'list') {
      // cwltool applies no pattern inside a list that is only a value of `Any` (builder.py, bind_input).
      const excludesAny = membersOf(typeOf(parameter)).every(({ kind }) => kind !== 'Any');
      for (const item of excludesAny ? items(view, node).members : []) pending.push([parameter, item]);
    } else if (!primary) {
      const values = new Map(entries(view, node).members.map(({ key, value }) => [key, deref(view, value)]));
      const countPresent = (fields: Parameter[]): number => fields.filter(({ name }) => values.has(name)).length;
      // In a union of records, the value is checked only if exactly one record has a field for each key of the value.
      const record = sole(records) ?? sole(records.filter((fields) => countPresent(fields) === values.size));
      for (const inner of record ?? []) pending.push([inner, values.get(inner.name)]);
    } else if (primary.class === 'File' && primary.present && (file || open)) files.push({ primary, parameter });
  }
  return files;
}

function expectedFilesOf(
  analysis: Analysis,
  evaluator: Evaluator,
  objects: Map<Node, DataObject>,
  { primary, parameter, pattern }: { primary: DataObject; parameter: Parameter; pattern: Pattern },
  inputValue: InputValue,
): ExpectedFile[] {
  const at = primary.reference?.at ?? asText(field(analysis, primary.node, 'basename'));
  if (!at || primary.basename === undefined || pattern.required === false) return [];
  const variables = (): EvaluationVariables => ({
    self: { secondaryFiles: [], ...(valueConverter(analysis, objects)(primary.node) as Record<string, SandboxValue>) },
    inputs: inputValue.inputs,
  });
  const required = isRequired(evaluator, pattern, variables);
  if (required === false) return [];
  const secondaries = required === true ? secondaryFilesOf(evaluator, pattern, primary.basename, variables) : required;
  if (!Array.isArray(secondaries)) {
    analysis.faults.push({ ...failureToFault(secondaries), owner: inputValue.sourceDocument.name });
    return [];
  }

  const listed = new Set(primary.secondaryFiles.map(({ basename }) => basename));
  return secondaries.flatMap((secondary) => {
    const { basename, isObject, location } = secondary;
    if (listed.has(basename) || (isObject && location === undefined)) return [];
    const address = addressOf(analysis, primary, secondary);
    const messagePrefix = `Input "${parameter.name}" needs the secondary file`;
    return {
      reference: { kind: 'secondary-file', at, messagePrefix, address },
      primary,
      pattern,
      basename,
      isObject,
      inputValue,
    } as const;
  });
}

function addressOf(analysis: Analysis, primary: DataObject, { basename, location }: SecondaryFile): Address {
  const path = location === undefined ? basename : unescape(location);
  const primaryAddress = primary.reference?.address;
  const mounted = path.replace(/^file:\/\//, '');
  if (mounted.startsWith(REPOSITORY_MOUNT)) {
    return addressOfPath(analysis, '', joinName('', mounted.slice(REPOSITORY_MOUNT.length)));
  }
  if (location !== undefined && /^[a-z][\w+.-]*:/i.test(mounted)) return { kind: 'foreign', name: location };
  if (primaryAddress?.kind === 'remote') {
    return {
      kind: 'remote',
      name: new URL(`./${path.replace(/[%#?\\]/g, encodeURIComponent)}`, primaryAddress.name).href,
    };
  }
  if (primaryAddress?.kind !== 'local') return { kind: 'foreign', name: basename };
  return addressOfPath(analysis, folderOf(primaryAddress.name), mounted);
}

function report(
  analysis: Analysis,
  { reference, primary, pattern, basename, inputValue }: ExpectedFile,
  { found, fault }: Outcome<unknown>,
): void {
  const other = fault?.missingPath && caretAlternative(analysis, primary, pattern);
  const hint = other ? `; ${other.name} is there, which "${other.text}" would name` : '';
  const related = [{ at: pattern.at, message: `the pattern ${quotePattern(pattern)}` }];
  // In a step, cwltool does not check the patterns against a File that lists any secondary files (builder.py,
  // bind_input).
  const isTrusted = inputValue.step && entryOf(primary.node, 'secondaryFiles') && fault?.rule !== 'unchecked';
  const details = { related, detail: basename, suggestion: other?.text, owner: inputValue.sourceDocument.name };
  recordReference(
    analysis,
    reference,
    { found, fault: fault && { ...fault, ...details, severity: isTrusted ? 'warning' : undefined } },
    {
      wording: (target, { description }) =>
        `${reference.messagePrefix} ${target} (pattern ${quotePattern(pattern)}${inputValue.note}), which ${description}${hint}`,
    },
  );
}

/**
 * Reports a secondary file that exists beside a step's default but is not listed in it. A runner searches beside a
 * primary file only for the top-level process.
 */
function unlistedInDefault({
  inputValue: { step, parameter, sourceDocument },
  reference: { at },
  pattern,
  basename,
}: ExpectedFile): Fault[] {
  if (!step) return [];
  const isInStep = at.doc === step.node.doc && step.node.start <= at.start && at.start < step.node.end;
  const run = isInStep ? undefined : entryOf(step.node, 'run')?.value;
  return [
    {
      rule: 'undeclared-secondary-file',
      owner: sourceDocument.name,
      at: run ?? at,
      message: `Step "${step.name}" needs ${basename} with the default of "${parameter.name}", but a runner looks beside a file only at the top level; list it in that default's secondaryFiles`,
      detail: `${step.name} ${parameter.name} ${basename}`,
      related: [{ at: pattern.at, message: 'needed here' }, ...(run ? [{ at, message: 'not listed here' }] : [])],
    },
  ];
}

/** The pattern with one caret more or fewer, if that pattern names an existing file. */
function caretAlternative({ repository }: Analysis, { reference, basename = '' }: DataObject, { text }: Pattern) {
  if (!reference || isExpression(text)) return undefined;
  return [`^${text}`, text.replace(/^\^/, '')]
    .map((other) => ({ text: other, name: joinName(folderOf(reference.address.name), applyPattern(basename, other)) }))
    .find(({ name }) => name !== reference.address.name && 'real' in repository.locate(name));
}
