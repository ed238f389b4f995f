import { asText, isNull, isText, keyText, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { perAnalysis } from '../../../references/cache.js';
import { entries, entry, field, items, itemsOf, textField } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Process, Step } from '../../model/process.js';
import { headSpan, quote } from '../shared.js';
import { duplicatesIn } from './duplicates.js';
import { invalidField } from './faults.js';

// Checks for fields that the schema allows individually, but that runners reject in combination.

export function checkCombinations(
  model: Model,
  process: Process,
  isIntended: (node: Node, field: string) => boolean,
): Fault[] {
  const { view, tables } = model;
  const { schemas } = tables.tableOf(process);
  const unions: Node[] = [];
  for (const parameters of [process.inputs, process.outputs, ...schemas.values()]) {
    for (const { type } of parameters) if (type?.kind === 'list') unions.push(type);
  }
  return [
    ...(process.class === 'CommandLineTool' ? checkStreams(view, process) : []),
    ...process.steps.flatMap((step) => (isIntended(step.node, 'scatterMethod') ? [] : checkScatter(view, step))),
    ...[...schemas.keys()].flatMap((schema) => checkSymbols(view, schema)),
    ...unions.flatMap((union) => checkUnion(view, union)),
  ];
}

/**
 * The types stdin, stdout and stderr are shorthand for a File with a binding, so a parameter of such a type cannot have
 * a binding as well (cwltool's load_tool.py, _convert_stdstreams_to_files).
 */
function checkStreams(view: View, { node, inputs, outputs }: Process): Fault[] {
  const faults: Fault[] = [];
  const reportConflict = (holder: Node | undefined, key: string, name: string, type: string): void => {
    const found = entry(view, holder, key);
    const message = `"${key}" cannot be given, since ${quote(name)} has the type ${type}; remove it, or make the type File`;
    if (found) faults.push(invalidField(keyText(found), 'stream', message));
  };
  for (const output of outputs) {
    const type = asText(output.type)?.value;
    if (type === 'stdout' || type === 'stderr') reportConflict(output.node, 'outputBinding', output.name, type);
  }
  for (const input of inputs) {
    if (asText(input.type)?.value !== 'stdin') continue;
    reportConflict(input.node, 'inputBinding', input.name, 'stdin');
    reportConflict(node, 'stdin', input.name, 'stdin');
  }
  return faults;
}

function checkScatter(view: View, { node, name }: Step): Fault[] {
  const scatter = entry(view, node, 'scatter');
  if (!scatter || field(view, node, 'scatter')?.kind !== 'list') return [];
  const { members, complete } = items(view, scatter.value);
  const method = entry(view, node, 'scatterMethod');
  if ((method && !isNull(method.value)) || members.length === 1 || !complete || !entries(view, node).complete) {
    return [];
  }
  const message =
    members.length === 0
      ? `Step ${quote(name)} scatters over nothing; name an input, or remove "scatter"`
      : `Step ${quote(name)} scatters over several inputs, so it needs a "scatterMethod", such as dotproduct`;
  return [invalidField(keyText(scatter), 'absent scatterMethod', message)];
}

/** Reports the repeated symbols of an enum. Cached, since many processes may import one enum. */
const checkSymbols = perAnalysis((view: View, schema: Node): Fault[] => {
  const symbols = itemsOf(view, schema, 'symbols').members.filter(isText);
  return duplicatesIn(symbols, ({ value }) => value).map(([symbol, first]) =>
    invalidField(symbol, 'repeated', `The symbol ${quote(symbol.value)} is repeated`, {
      related: [{ at: first, message: 'it is first given here' }],
    }),
  );
});

/**
 * A union may contain at most one array type, as in Avro (schema_salad's avro/schema.py, UnionSchema). Arrays with the
 * same item type count as one.
 */
function checkUnion(view: View, union: Node): Fault[] {
  const arrays = items(view, union).members.flatMap((node) => {
    const isArray = textField(view, node, 'type') === 'array';
    const itemType = isText(node) ? /^(.*)\[\]\??$/.exec(node.value)?.[1] : isArray && textField(view, node, 'items');
    return itemType ? { node, itemType } : [];
  });
  const other = arrays.find(({ itemType }) => itemType !== arrays[0]?.itemType);
  if (!other) return [];
  const message = `A union can hold only one array; write one whose items are the union, as in {type: array, items: [${arrays[0]?.itemType}, ${other.itemType}]}`;
  return [invalidField(headSpan(other.node), 'two arrays', message)];
}
