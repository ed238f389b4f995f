import { asText, isNull, isText, keyText, type Node } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { perAnalysis } from '../../../references/cache.js';
import { entries, entry, field, items, itemsOf, textField } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';
import type { Process, Step } from '../../model/process.js';
import { headOf, quote } from '../shared.js';
import { repeatsIn } from './repeats.js';
import { invalid } from './wording.js';

// Fields that the schema allows one by one, and that runners refuse together.

export function checkCombinations(
  model: Model,
  process: Process,
  isMeant: (node: Node, field: string) => boolean,
): Fault[] {
  const { view, tables } = model;
  const { schemas } = tables.tableOf(process);
  const unions: Node[] = [];
  for (const parameters of [process.inputs, process.outputs, ...schemas.values()]) {
    for (const { type } of parameters) if (type?.kind === 'list') unions.push(type);
  }
  return [
    ...(process.class === 'CommandLineTool' ? checkStreams(view, process) : []),
    ...process.steps.flatMap((step) => (isMeant(step.node, 'scatterMethod') ? [] : checkScatter(view, step))),
    ...[...schemas.keys()].flatMap((schema) => checkSymbols(view, schema)),
    ...unions.flatMap((union) => checkUnion(view, union)),
  ];
}

/** The types stdin, stdout and stderr are short for a File with a binding, so there cannot be another. */
function checkStreams(view: View, { node, inputs, outputs }: Process): Fault[] {
  const faults: Fault[] = [];
  const clash = (holder: Node | undefined, key: string, name: string, type: string): void => {
    const found = entry(view, holder, key);
    const message = `"${key}" cannot be given, since ${quote(name)} has the type ${type}; remove it, or make the type File`;
    if (found) faults.push(invalid(keyText(found), 'stream', message));
  };
  for (const output of outputs) {
    const type = asText(output.type)?.value;
    if (type === 'stdout' || type === 'stderr') clash(output.node, 'outputBinding', output.name, type);
  }
  for (const input of inputs) {
    if (asText(input.type)?.value !== 'stdin') continue;
    clash(input.node, 'inputBinding', input.name, 'stdin');
    clash(node, 'stdin', input.name, 'stdin');
  }
  return faults;
}

function checkScatter(view: View, { node, name }: Step): Fault[] {
  const written = entry(view, node, 'scatter');
  if (!written || field(view, node, 'scatter')?.kind !== 'list') return [];
  const { members, whole } = items(view, written.value);
  const method = entry(view, node, 'scatterMethod');
  if ((method && !isNull(method.value)) || members.length === 1 || !whole || !entries(view, node).whole) return [];
  const message =
    members.length === 0
      ? `Step ${quote(name)} scatters over nothing; name an input, or remove "scatter"`
      : `Step ${quote(name)} scatters over several inputs, so it needs a "scatterMethod", such as dotproduct`;
  return [invalid(keyText(written), 'absent scatterMethod', message)];
}

/** Cached, since many processes may import one enum. */
const checkSymbols = perAnalysis((view: View, schema: Node): Fault[] => {
  const symbols = itemsOf(view, schema, 'symbols').members.filter(isText);
  return repeatsIn(symbols, ({ value }) => value).map(([symbol, first]) =>
    invalid(symbol, 'repeated', `The symbol ${quote(symbol.value)} is repeated`, {
      related: [{ at: first, message: 'it is first given here' }],
    }),
  );
});

/** Runners build on Avro, in which a union has one array at most. Those that are alike count as one. */
function checkUnion(view: View, union: Node): Fault[] {
  const arrays = items(view, union).members.flatMap((node) => {
    const isArray = textField(view, node, 'type') === 'array';
    const of = isText(node) ? /^(.*)\[\]\??$/.exec(node.value)?.[1] : isArray && textField(view, node, 'items');
    return of ? { node, of } : [];
  });
  const other = arrays.find(({ of }) => of !== arrays[0]?.of);
  if (!other) return [];
  const message = `A union can hold only one array; write one whose items are the union, as in {type: array, items: [${arrays[0]?.of}, ${other.of}]}`;
  return [invalid(headOf(other.node), 'two arrays', message)];
}
