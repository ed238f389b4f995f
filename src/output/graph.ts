import { groupBy } from '../base/collections.js';
import { endsOf, type Graph, type FileDependency } from '../commands/graph.js';
import { mermaidText, printableLine, toJson } from './escape.js';

export function graphAsJson({ files, uses }: Graph): string {
  return toJson({ version: 1, nodes: files, edges: uses });
}

const labelOf = ({ kind, state }: FileDependency): string => (state === 'ok' ? kind : `${kind}, ${state}`);

export function graphAsMermaid({ files, uses }: Graph): string {
  const ids = new Map(files.map((file, index) => [file, `n${index}`]));
  const arrows = { ok: '-->', unchecked: '-.->', broken: '--x' };
  const broken = uses.flatMap(({ state }, index) => (state === 'broken' ? index : []));
  const lines = [
    ...files.map((file) => `${ids.get(file)}["${mermaidText(file)}"]`),
    ...uses.map((use) => `${ids.get(use.from)} ${arrows[use.state]}|${labelOf(use)}| ${ids.get(use.to)}`),
    ...(broken.length > 0 ? [`linkStyle ${broken.join(',')} stroke:red`] : []),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** Each file is expanded only once, so the tree is no larger than the graph. */
export function graphAsTree({ start, reverse, files, uses }: Graph): string {
  const edgesByFile = groupBy(uses, (use) => endsOf(use, reverse)[0]);
  const reached = new Set(uses.map((use) => endsOf(use, reverse)[1]));
  // The files with no incoming edge come first, then the files that are reachable only from a cycle.
  const roots = start === undefined ? [...files.filter((file) => !reached.has(file)), ...edgesByFile.keys()] : [start];
  const expanded = new Set<string>();
  const lines: string[] = [];

  for (const root of roots) {
    if (expanded.has(root)) continue;
    const stack = [{ file: root, label: '', prefix: '', indent: '' }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { file, label, prefix, indent } = next;
      const children = edgesByFile.get(file) ?? [];
      const isRepeat = expanded.has(file) && children.length > 0;
      lines.push(prefix + printableLine(file) + label + (isRepeat ? ' (see above)' : ''));
      if (isRepeat) continue;
      expanded.add(file);
      for (const [index, use] of children.toReversed().entries()) {
        const [connector, continuation] = index === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
        stack.push({
          file: endsOf(use, reverse)[1],
          label: ` [${labelOf(use)}]`,
          prefix: indent + connector,
          indent: indent + continuation,
        });
      }
    }
  }
  return lines.map((line) => `${line}\n`).join('');
}
