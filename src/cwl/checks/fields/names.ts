import { LIMITS } from '../../../base/limits.js';
import { formatNumber } from '../../../base/words.js';
import { asText, type Entry, keyText, type Node, type Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { perAnalysis } from '../../../references/cache.js';
import { entry, namedMembers } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Named, Process } from '../../model/process.js';
import { termOf } from '../../model/structure.js';
import { VERSIONS } from '../../schema/records.js';
import { schemaOf } from '../../schema/schema.js';
import { quote } from '../shared.js';
import { invalidField, correctSpelling } from './faults.js';

// Checks the names for which the schema allows any string: ids, and the classes of hints.

export function checkNames({ view, tables }: Model, process: Process): Fault[] {
  const { node, steps } = process;
  // The model omits ids that are too long, so a list is read again only if the list is incomplete or has an empty name.
  const idsIn = (holder: Node, key: string, members: Named[], complete: boolean): Text[] =>
    complete && members.every(({ name }) => name !== '')
      ? []
      : namesIn(view, holder, key, key === 'fields' ? 'name' : 'id');
  const ids = [
    ...idsIn(node, 'inputs', process.inputs, process.hasAllInputs),
    ...idsIn(node, 'outputs', process.outputs, process.hasAllOutputs),
    ...idsIn(node, 'steps', steps, process.hasAllSteps),
    ...steps.flatMap((step) => idsIn(step.node, 'in', step.inputs, step.hasAllInputs)),
    ...[...tables.tableOf(process).schemas].flatMap(([schema, fields]) => idsIn(schema, 'fields', fields, true)),
  ];
  const hints = [process, ...steps].flatMap((holder) => namesIn(view, holder.node, 'hints', 'class'));
  return [...ids.flatMap(checkId), ...hints.flatMap((hint) => checkHintClass(hint, requirementClasses(view)))];
}

const textOf = (origin: Entry | Node): Text | undefined => ('key' in origin ? keyText(origin) : asText(origin));

function namesIn(view: View, holder: Node, key: string, idField: string): Text[] {
  if (!entry(view, holder, key)) return [];
  return namedMembers(view, holder, key, idField).members.flatMap(({ origin }) => textOf(origin) ?? []);
}

function checkId(id: Text): Fault[] {
  if (id.value === '' || id.value === '#') return [invalidField(id, 'empty id', 'This id is empty; give it a name')];
  if (id.value.length <= LIMITS.pathLength) return [];
  const message = `This id is past the limit of ${formatNumber(LIMITS.pathLength)} characters, so what it names was not checked`;
  return [{ rule: 'unchecked', reason: 'budget', at: id, message }];
}

/** The requirement classes of all CWL versions, since a hint that a later version defines is not a misspelling. */
const requirementClasses = perAnalysis<View, Set<string>>(
  () =>
    new Set(
      VERSIONS.flatMap((version) => {
        const records = schemaOf(version).get('CommandLineTool')?.fields.get('requirements')?.takes.items?.records;
        return records?.map(({ name }) => name) ?? [];
      }),
    ),
);

function checkHintClass(at: Text, classes: Set<string>): Fault[] {
  const name = termOf(at.value);
  const suggestion = classes.has(name) || name.includes(':') ? undefined : correctSpelling(name, classes)?.name;
  if (!suggestion) return [];
  const message = `${quote(name)} is not a class of hint, so runners ignore it; it is close to ${suggestion}`;
  return [{ rule: 'suspect-tool', at, detail: 'hint class', message, suggestion }];
}
