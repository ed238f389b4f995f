import { unescape } from 'node:querystring';
import { remember, sole } from '../../../base/collections.js';
import { asText, entryOf, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { Evaluations } from '../../../findings/report.js';
import { type Address, addressOfPath } from '../../../references/address.js';
import type { Analysis, View } from '../../../references/analysis.js';
import { type Outcome, type Reference, settle } from '../../../references/reference.js';
import { deref, entries, field, items } from '../../../salad/view.js';
import { folderOf, joinName } from '../../../sources/paths.js';
import type { Evaluator, Variables } from '../../expressions/evaluate.js';
import type { Value } from '../../expressions/protocol.js';
import { MOUNT, valuesOf } from '../../expressions/values.js';
import { type DataObject, findData, prefetchData } from '../../model/data.js';
import type { Parameter } from '../../model/process.js';
import { isExpression } from '../../model/structure.js';
import type { TypeTables } from '../../model/type-tables.js';
import { membersOf, type TypeOf } from '../../model/types.js';
import type { Binding } from './bindings.js';
import { isRequired, namesOf, type Secondary } from './names.js';
import { applyPattern, faultOf, type Pattern, type PatternsOf, quoted } from './patterns.js';

export interface Toolkit {
  view: View;
  tables: TypeTables;
  typeOf: TypeOf;
  evaluator: Evaluator;
  patternsOf: PatternsOf;
}

/** A secondary file that must be found. */
interface Expectation {
  reference: Reference;
  primary: DataObject;
  pattern: Pattern;
  basename: string;
  given: boolean;
  binding: Binding;
}

/** Holds each pattern against the files that are bound to its parameter. Returns how its expressions fared, by giver. */
export async function followSecondaries(
  analysis: Analysis,
  kit: Toolkit,
  objects: Map<Node, DataObject>,
  bindings: Binding[],
): Promise<Map<string, Evaluations>> {
  const counts = new Map<string, Evaluations>();
  const countingFor = ({ giver }: Binding): Evaluator => ({
    ...kit.evaluator,
    evaluate(expression, variables) {
      const result = kit.evaluator.evaluate(expression, variables);
      const own = remember(counts, giver.name, () => ({ evaluated: 0, unchecked: 0 }));
      own[result.state === 'value' || result.state === 'invalid' ? 'evaluated' : 'unchecked']++;
      return result;
    },
  });
  const expectations = bindings.flatMap((binding) =>
    filesOf(kit, objects, binding).flatMap(({ primary, parameter }) =>
      kit
        .patternsOf(parameter)
        .patterns.flatMap((pattern) =>
          expectationsOf(analysis, countingFor(binding), objects, { primary, parameter, pattern }, binding),
        ),
    ),
  );
  await prefetchData(
    analysis,
    expectations.map(({ reference }) => reference),
  );
  const located = new Set([...objects.values()].map(({ reference }) => reference?.address.name));
  for (const expectation of expectations) {
    const { reference, primary } = expectation;
    // An expression may hand back one of the job's own files, whose absence has its own finding.
    if (expectation.given && located.has(reference.address.name)) continue;
    const outcome: Outcome<unknown> = primary.reference
      ? findData(analysis, reference, 'any', 'missing-secondary-file')
      : { fault: { rule: 'missing-secondary-file', why: 'is not listed; a File literal has nothing beside it' } };
    report(analysis, expectation, outcome);
    if (outcome.found && !expectation.given) analysis.faults.push(...leftBehind(expectation));
  }
  return counts;
}

/** The File objects in a bound value, each with the parameter or record field whose patterns apply to it. */
function filesOf({ view, tables, typeOf }: Toolkit, objects: Map<Node, DataObject>, binding: Binding) {
  const files: { primary: DataObject; parameter: Parameter }[] = [];
  const seen = new Map<Parameter, Set<Node>>();
  const pending: [Parameter, Node | undefined][] = [[binding.parameter, binding.value]];
  for (const [parameter, node] of pending) {
    if (!node || node.kind === 'scalar') continue;
    const visited = remember(seen, parameter, () => new Set());
    if (visited.has(node)) continue;
    visited.add(node);
    const { file, open, records } = tables.leavesOf(parameter);
    const primary = objects.get(node);
    if (node.kind === 'list') {
      // cwltool applies no pattern inside a list that is only a value of `Any` (builder.py, bind_input).
      const isDeclared = membersOf(typeOf(parameter)).every(({ kind }) => kind !== 'Any');
      for (const item of isDeclared ? items(view, node).members : []) pending.push([parameter, item]);
    } else if (!primary) {
      const values = new Map(entries(view, node).members.map(({ key, value }) => [key, deref(view, value)]));
      const given = (fields: Parameter[]): number => fields.filter(({ name }) => values.has(name)).length;
      // Of a union of records, only one that alone has all the value's fields can be held to.
      const record = sole(records) ?? sole(records.filter((fields) => given(fields) === values.size));
      for (const inner of record ?? []) pending.push([inner, values.get(inner.name)]);
    } else if (primary.class === 'File' && primary.present && (file || open)) files.push({ primary, parameter });
  }
  return files;
}

function expectationsOf(
  analysis: Analysis,
  evaluator: Evaluator,
  objects: Map<Node, DataObject>,
  { primary, parameter, pattern }: { primary: DataObject; parameter: Parameter; pattern: Pattern },
  binding: Binding,
): Expectation[] {
  const at = primary.reference?.at ?? asText(field(analysis, primary.node, 'basename'));
  if (!at || primary.basename === undefined || pattern.required === false) return [];
  const variables = (): Variables => ({
    self: { secondaryFiles: [], ...(valuesOf(analysis, objects)(primary.node) as Record<string, Value>) },
    inputs: binding.inputs,
  });
  const required = isRequired(evaluator, pattern, variables);
  if (required === false) return [];
  const secondaries = required === true ? namesOf(evaluator, pattern, primary.basename, variables) : required;
  if (!Array.isArray(secondaries)) {
    analysis.faults.push({ ...faultOf(secondaries), owner: binding.giver.name });
    return [];
  }

  const listed = new Set(primary.listed.map(({ basename }) => basename));
  return secondaries.flatMap((secondary) => {
    const { basename, given, location } = secondary;
    if (listed.has(basename) || (given && location === undefined)) return [];
    const address = addressOf(analysis, primary, secondary);
    const says = `Input "${parameter.name}" needs the secondary file`;
    return {
      reference: { kind: 'secondary-file', at, says, address },
      primary,
      pattern,
      basename,
      given,
      binding,
    } as const;
  });
}

function addressOf(analysis: Analysis, primary: DataObject, { basename, location }: Secondary): Address {
  const path = location === undefined ? basename : unescape(location);
  const home = primary.reference?.address;
  const mounted = path.replace(/^file:\/\//, '');
  if (mounted.startsWith(MOUNT)) return addressOfPath(analysis, '', joinName('', mounted.slice(MOUNT.length)));
  if (location !== undefined && /^[a-z][\w+.-]*:/i.test(mounted)) return { kind: 'foreign', name: location };
  if (home?.kind === 'remote') {
    return { kind: 'remote', name: new URL(`./${path.replace(/[%#?\\]/g, encodeURIComponent)}`, home.name).href };
  }
  if (home?.kind !== 'local') return { kind: 'foreign', name: basename };
  return addressOfPath(analysis, folderOf(home.name), mounted);
}

function report(
  analysis: Analysis,
  { reference, primary, pattern, basename, binding }: Expectation,
  { found, fault }: Outcome<unknown>,
): void {
  const other = fault?.sought && otherCarets(analysis, primary, pattern);
  const hint = other ? `; ${other.name} is there, which "${other.text}" would name` : '';
  const related = [{ at: pattern.at, message: `the pattern ${quoted(pattern)}` }];
  // Below the top level, cwltool trusts a File that lists any secondary files (builder.py, bind_input).
  const isTrusted = binding.step && entryOf(primary.node, 'secondaryFiles') && fault?.rule !== 'unchecked';
  const about = { related, detail: basename, suggestion: other?.text, owner: binding.giver.name };
  settle(
    analysis,
    reference,
    { found, fault: fault && { ...fault, ...about, severity: isTrusted ? 'warning' : undefined } },
    {
      wording: (target, { why }) =>
        `${reference.says} ${target} (pattern ${quoted(pattern)}${binding.note}), which ${why}${hint}`,
    },
  );
}

/** A secondary that lies beside a step's default, where only the top-level process would find it. */
function leftBehind({
  binding: { step, parameter, giver },
  reference: { at },
  pattern,
  basename,
}: Expectation): Fault[] {
  if (!step) return [];
  const isInStep = at.doc === step.node.doc && step.node.start <= at.start && at.start < step.node.end;
  const run = isInStep ? undefined : entryOf(step.node, 'run')?.value;
  return [
    {
      rule: 'undeclared-secondary-file',
      owner: giver.name,
      at: run ?? at,
      message: `Step "${step.name}" needs ${basename} with the default of "${parameter.name}", but a runner looks beside a file only at the top level; list it in that default's secondaryFiles`,
      detail: `${step.name} ${parameter.name} ${basename}`,
      related: [{ at: pattern.at, message: 'needed here' }, ...(run ? [{ at, message: 'not listed here' }] : [])],
    },
  ];
}

/** The same pattern with one caret more or fewer, if that names a file which is there. */
function otherCarets({ repository }: Analysis, { reference, basename = '' }: DataObject, { text }: Pattern) {
  if (!reference || isExpression(text)) return undefined;
  return [`^${text}`, text.replace(/^\^/, '')]
    .map((other) => ({ text: other, name: joinName(folderOf(reference.address.name), applyPattern(basename, other)) }))
    .find(({ name }) => name !== reference.address.name && 'real' in repository.locate(name));
}
