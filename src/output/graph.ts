import { groupBy } from '../base/collections.js';
import { endsOf, type Graph, type Use } from '../commands/graph.js';
import { mermaidText, printableLine, toJson } from './escape.js';

export function graphAsJson({ files, uses }: Graph): string {
  return toJson({ version: 1, nodes: files, edges: uses });
}

const labelOf = ({ kind, state }: Use): string => (state === 'ok' ? kind : `${kind}, ${state}`);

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

/** Each file is unfolded once, so the tree is no larger than the graph. */
export function graphAsTree({ start, reverse, files, uses }: Graph): string {
  const branches = groupBy(uses, (use) => endsOf(use, reverse)[0]);
  const reached = new Set(uses.map((use) => endsOf(use, reverse)[1]));
  // After the true roots come files that only a cycle leads to.
  const roots = start === undefined ? [...files.filter((file) => !reached.has(file)), ...branches.keys()] : [start];
  const unfolded = new Set<string>();
  const lines: string[] = [];

  for (const root of roots) {
    if (unfolded.has(root)) continue;
    const stack = [{ file: root, label: '', lead: '', indent: '' }];
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { file, label, lead, indent } = next;
      const children = branches.get(file) ?? [];
      const again = unfolded.has(file) && children.length > 0;
      lines.push(lead + printableLine(file) + label + (again ? ' (see above)' : ''));
      if (again) continue;
      unfolded.add(file);
      for (const [index, use] of children.toReversed().entries()) {
        const [fork, rail] = index === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
        stack.push({
          file: endsOf(use, reverse)[1],
          label: ` [${labelOf(use)}]`,
          lead: indent + fork,
          indent: indent + rail,
        });
      }
    }
  }
  return lines.map((line) => `${line}\n`).join('');
}
