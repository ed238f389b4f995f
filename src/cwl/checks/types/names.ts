import { groupBy, reachableFrom, sole, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { closestMatch } from '../../../base/words.js';
import type { Document, Text } from '../../../documents/nodes.js';
import { checkEach, type Fault, withCallerNote } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { shortName } from '../../../salad/fragments.js';
import { uriForTarget } from '../../../salad/uri.js';
import { itemsOf, textField } from '../../../salad/view.js';
import { bareType, BUILT_IN, type Definition } from '../../model/declared-types.js';
import { asFailingCallers } from '../../model/inheritance.js';
import type { Model } from '../../model/model.js';
import { withTransitiveCallers, type Process } from '../../model/process.js';
import { declaredRequirements } from '../../model/structure.js';
import { addressOfType, type TypeTables } from '../../model/type-tables.js';
import { mayHaveMisspeltRequirement } from '../shared.js';

/** Every type that a process can name. */
interface Scope {
  complete: boolean;
  byName: Map<string, Definition[]>;
  files: Map<string, Document>;
}

/** The built-in types by their lower-case names, and by the names that other languages use. */
const BUILT_IN_BY_ALIAS = new Map([
  ...[...BUILT_IN].map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries({ bool: 'boolean', integer: 'int', str: 'string', number: 'double' }),
]);

/** Reports type names that nothing in scope defines. */
export function checkTypeNames(model: Model): Fault[] {
  const { view, tables, processes } = model;
  return checkEach(processes, (process) => {
    const { uses } = tables.tableOf(process);
    const undefinedHere = process.dialect === 'draft' ? [] : uses.filter((use) => !tables.defines(process, use));
    if (undefinedHere.length === 0) return [];
    const [scope, ownScope] = [scopeOf(tables, withTransitiveCallers(process)), scopeOf(tables, [process])];
    if (mayHaveMisspeltRequirement(model, process, 'SchemaDefRequirement')) scope.complete = ownScope.complete = false;
    return undefinedHere.flatMap((use): Fault | Fault[] => {
      const failingCallers = asFailingCallers(callersWithout(model, process, use), 'does not define it either');
      const isInherited = tables.lookUp(process, use) !== undefined;
      const fault = unknownType(view, process, use, isInherited ? ownScope : scope);
      if (!fault || process.callers.length === 0) return fault ?? [];
      if (!isInherited) return { ...fault, failingCallers };
      // The type name is right for the callers that define it, so no other name is suggested.
      const inherited: Fault = { ...fault, failingCallers, suggestion: undefined, certain: false };
      return failingCallers.some(({ isTopLevel }) => isTopLevel)
        ? withCallerNote(inherited)
        : { ...inherited, coveredByCallers: true };
    });
  });
}

/** The workflows that run a process through a chain of callers of which none defines, or may define, a type. */
function callersWithout(model: Model, process: Process, use: Text): Process[] {
  const { defines, tableOf } = model.tables;
  const lacks = (workflow: Process): boolean =>
    !defines(workflow, use) &&
    tableOf(workflow).complete &&
    !mayHaveMisspeltRequirement(model, workflow, 'SchemaDefRequirement');
  return [...reachableFrom([process], ({ callers }) => callers.map(({ workflow }) => workflow).filter(lacks))].slice(1);
}

function scopeOf(tables: TypeTables, processes: Process[]): Scope {
  const inherited = processes.map(tables.tableOf);
  const all = uniqueBy(
    inherited.flatMap(({ definitions, shared }) => [...definitions.values(), ...(shared?.values() ?? [])].flat()),
    ({ node }) => node,
  );
  return {
    complete: inherited.every(({ complete }) => complete),
    byName: groupBy(all, ({ name }) => shortName(name.value)),
    files: new Map(all.map(({ node }) => [node.doc.name, node.doc])),
  };
}

function unknownType(view: View, process: Process, use: Text, scope: Scope): Fault | undefined {
  const written = bareType(use.value);
  const name = shortName(written);
  const address = addressOfType(view, use);
  const inOtherFile = address.name !== use.doc.name;
  const fileInScope = inOtherFile && scope.files.has(address.name);
  const builtIn = inOtherFile ? undefined : BUILT_IN_BY_ALIAS.get(name.toLowerCase());
  // What a broken import hides is unknown, and that import has its own finding.
  if (!scope.complete && !fileInScope && !builtIn) return undefined;

  const spellings = [
    ...(inOtherFile ? [] : BUILT_IN),
    ...(scope.byName.size > LIMITS.spellingCandidates ? [] : scope.byName.keys()),
  ];
  const intended = scope.byName.has(name)
    ? name
    : (builtIn ?? (inOtherFile && !fileInScope ? undefined : closestMatch(name, spellings)));
  const candidates = scope.byName.get(intended ?? '') ?? [];
  const definingDoc = (candidates.find(({ node }) => node.doc.name === address.name) ?? candidates[0])?.node.doc;
  const isFileMissing = address.kind === 'local' && view.repository.locate(address.name).state === 'missing';

  let replacement = definingDoc ? undefined : intended;
  if (definingDoc === use.doc) replacement = intended;
  else if (definingDoc?.remote) replacement = `${definingDoc.name}#${intended}`;
  else if (definingDoc && address.kind === 'local') {
    replacement = uriForTarget(address, definingDoc.name, `#${intended}`);
  }

  let problem = 'is not defined by any SchemaDefRequirement in scope';
  const file = scope.files.get(address.name);
  if (written.startsWith('type:')) problem = 'is read as one name; put a space after the colon';
  else if (file?.secondDocument !== undefined && file.text.includes(name, file.secondDocument)) {
    problem = `is not in the first YAML document of ${file.name}, and runners read no other; make the types one list`;
  } else if (!inOtherFile && isInReplacedRequirement(view, process, name)) {
    problem = 'is defined by a SchemaDefRequirement that another replaces; put all the types in one';
  } else if (fileInScope) problem = `is not defined in ${address.name}`;
  else if (isFileMissing) problem = `is sought in ${address.name}, which does not exist`;
  else if (inOtherFile) problem = `is not in scope: no SchemaDefRequirement has an $import of ${address.name}`;
  else if (intended === name) problem = `is defined in ${definingDoc?.name}, so its name must say that file`;

  return {
    rule: 'unknown-type',
    at: use,
    target: inOtherFile ? address.name : undefined,
    message: `The type "${written}" ${problem}`,
    suggestion: replacement && use.value.replace(written, () => replacement),
    // The fix is certain if the type's file has moved, and an import already names the new path.
    certain: isFileMissing && intended === name && sole(candidates) !== undefined,
    related: use.doc === process.node.doc ? [] : [{ at: process.node, message: 'in the scope of this process' }],
  };
}

function isInReplacedRequirement(view: View, { node }: Process, name: string): boolean {
  return (['hints', 'requirements'] as const)
    .flatMap((list) => declaredRequirements(view, node, list, 'SchemaDefRequirement').members)
    .slice(0, -1)
    .flatMap((requirement) => itemsOf(view, requirement, 'types').members)
    .some((type) => shortName(textField(view, type, 'name') ?? '') === name);
}
