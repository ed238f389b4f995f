import { groupBy, sole, uniqueBy } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import { closestMatch } from '../../../base/words.js';
import type { Document, Text } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { shortName } from '../../../salad/fragments.js';
import { uriForTarget } from '../../../salad/uri.js';
import { itemsOf, textField } from '../../../salad/view.js';
import { bareType, BUILT_IN, type Definition } from '../../model/declared-types.js';
import type { Model } from '../../model/model.js';
import { lineage, type Process } from '../../model/process.js';
import { declaredRequirements } from '../../model/structure.js';
import { addressOfType, type TypeTables } from '../../model/type-tables.js';
import { mayHaveMisspeltRequirement } from '../shared.js';

/** Every type that a process can name. */
interface Scope {
  whole: boolean;
  byName: Map<string, Definition[]>;
  files: Map<string, Document>;
}

/** The built-in type that a name means, in any letter case or as other languages have it. */
const BUILT_IN_BY_HABIT = new Map([
  ...[...BUILT_IN].map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries({ bool: 'boolean', integer: 'int', str: 'string', number: 'double' }),
]);

/** Reports type names that nothing in scope defines. */
export function checkTypeNames(model: Model): Fault[] {
  const { view, tables, processes } = model;
  return checkEach(processes, (process) => {
    const { uses } = tables.tableOf(process);
    const unknown = process.dialect === 'draft' ? [] : uses.filter((use) => !tables.lookUp(process, use));
    if (unknown.length === 0) return [];
    const scope = scopeOf(tables, process);
    scope.whole &&= !mayHaveMisspeltRequirement(model, process, 'SchemaDefRequirement');
    return unknown.flatMap((use) => unknownType(view, process, use, scope) ?? []);
  });
}

function scopeOf(tables: TypeTables, process: Process): Scope {
  const inherited = lineage(process).map(tables.tableOf);
  const all = uniqueBy(
    inherited.flatMap(({ definitions, shared }) => [...definitions.values(), ...(shared?.values() ?? [])].flat()),
    ({ node }) => node,
  );
  return {
    whole: inherited.every(({ complete }) => complete),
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
  const builtIn = inOtherFile ? undefined : BUILT_IN_BY_HABIT.get(name.toLowerCase());
  // What a broken import hides is unknown, and that import has its own finding.
  if (!scope.whole && !fileInScope && !builtIn) return undefined;

  const spellings = [
    ...(inOtherFile ? [] : BUILT_IN),
    ...(scope.byName.size > LIMITS.spellingCandidates ? [] : scope.byName.keys()),
  ];
  const meant = scope.byName.has(name)
    ? name
    : (builtIn ?? (inOtherFile && !fileInScope ? undefined : closestMatch(name, spellings)));
  const candidates = scope.byName.get(meant ?? '') ?? [];
  const home = (candidates.find(({ node }) => node.doc.name === address.name) ?? candidates[0])?.node.doc;
  const fileIsGone = address.kind === 'local' && view.repository.locate(address.name).state === 'missing';

  let replacement = home ? undefined : meant;
  if (home === use.doc) replacement = meant;
  else if (home?.remote) replacement = `${home.name}#${meant}`;
  else if (home && address.kind === 'local') replacement = uriForTarget(address, home.name, `#${meant}`);

  let why = 'is not defined by any SchemaDefRequirement in scope';
  const file = scope.files.get(address.name);
  if (written.startsWith('type:')) why = 'is read as one name; put a space after the colon';
  else if (file?.secondDocument !== undefined && file.text.includes(name, file.secondDocument)) {
    why = `is not in the first YAML document of ${file.name}, and runners read no other; make the types one list`;
  } else if (!inOtherFile && isInReplacedRequirement(view, process, name)) {
    why = 'is defined by a SchemaDefRequirement that another replaces; put all the types in one';
  } else if (fileInScope) why = `is not defined in ${address.name}`;
  else if (fileIsGone) why = `is sought in ${address.name}, which does not exist`;
  else if (inOtherFile) why = `is not in scope: no SchemaDefRequirement has an $import of ${address.name}`;
  else if (meant === name) why = `is defined in ${home?.name}, so its name must say that file`;

  return {
    rule: 'unknown-type',
    at: use,
    target: inOtherFile ? address.name : undefined,
    message: `The type "${written}" ${why}`,
    suggestion: replacement && use.value.replace(written, () => replacement),
    // Its file has moved, and the import already says where to.
    certain: fileIsGone && meant === name && sole(candidates) !== undefined,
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
