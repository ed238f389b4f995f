import { compareText } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import {
  asText,
  childrenOf,
  type Document,
  entryOf,
  keyText,
  type Node,
  pointAt,
  type Span,
  type Text,
} from '../documents/nodes.js';
import { isCwlFile } from '../references/candidates.js';
import { shortName } from '../salad/fragments.js';
import { baseName } from '../sources/paths.js';
import { withoutBrokenLines, parseDraft } from './error-recovery.js';
import { lastPartOf } from './mentions.js';
import type { Session } from './session.js';

export interface WorkspaceSymbol {
  kind: 'process' | 'input' | 'output' | 'step';
  name: string;
  /** The file, and any process or step in it, that holds the declaration. */
  container: string;
  at: Span;
}

const KINDS = { inputs: 'input', outputs: 'output', steps: 'step' } as const;

/** The members of a field in list or map form, with their ids. */
function membersOf(list: Node | undefined): { id: Text; node: Node }[] {
  if (list?.kind === 'map') {
    return list.entries.flatMap((entry) =>
      entry.key.startsWith('$') ? [] : { id: keyText(entry), node: entry.value },
    );
  }
  return (list ? childrenOf(list) : []).flatMap((node) => {
    const id = asText(entryOf(node, 'id')?.value);
    return id ? { id, node } : [];
  });
}

function declarationsOf(process: Node | undefined, container: string): WorkspaceSymbol[] {
  return Object.entries(KINDS).flatMap(([key, kind]) =>
    membersOf(entryOf(process, key)?.value).flatMap(({ id, node }) => {
      const name = shortName(id.value);
      const inline = kind === 'step' ? declarationsOf(entryOf(node, 'run')?.value, `${container} ${name}`) : [];
      return [{ kind, name, container, at: lastPartOf(id) }, ...inline];
    }),
  );
}

function declarationsIn(doc: Document): WorkspaceSymbol[] {
  const { name, root } = doc;
  const packed = membersOf(entryOf(root, '$graph')?.value).flatMap(({ id, node }): WorkspaceSymbol[] => [
    { kind: 'process', name: shortName(id.value), container: name, at: lastPartOf(id) },
    ...declarationsOf(node, `${name}#${shortName(id.value)}`),
  ]);
  if (!root || !entryOf(root, 'class')) return packed;
  const at = pointAt(doc, root.start);
  return [{ kind: 'process', name: baseName(name), container: name, at }, ...declarationsOf(root, name)];
}

/**
 * Ranks a name against a query, both in lower case: 0 is best. Undefined unless the query is a subsequence of the name.
 */
function rankOf(name: string, query: string): number | undefined {
  if (name.includes(query)) return name === query ? 0 : name.startsWith(query) ? 1 : 2;
  let next = 0;
  for (const letter of query) if ((next = name.indexOf(letter, next) + 1) === 0) return undefined;
  return 3;
}

/**
 * An index of the processes, inputs, outputs and steps of every CWL file. An editor searches it at each keystroke, so
 * each file is parsed without analysis, and parsed again only when its text changes.
 */
export class SymbolIndex {
  #files = new Map<string, { text: string; declarations: WorkspaceSymbol[] }>();

  constructor(private readonly session: Session) {}

  /** The symbols that match a query, best first. */
  search(query: string): WorkspaceSymbol[] {
    const names = [...this.session.repository.inventory.files].filter(isCwlFile).sort(compareText);
    this.#files = new Map(names.map((name) => [name, this.#read(name)]));
    const normalized = query.toLowerCase().replace(/\s/g, '');
    return [...this.#files.values()]
      .flatMap(({ declarations }) => declarations)
      .flatMap((declaration) => {
        const rank = declaration.name.trim() === '' ? undefined : rankOf(declaration.name.toLowerCase(), normalized);
        return rank === undefined ? [] : { declaration, rank };
      })
      .sort((a, b) => a.rank - b.rank)
      .slice(0, LIMITS.workspaceSymbols)
      .map(({ declaration }) => declaration);
  }

  #read(name: string): { text: string; declarations: WorkspaceSymbol[] } {
    const [text, cached] = [this.session.textOf(name) ?? '', this.#files.get(name)];
    if (cached?.text === text) return cached;
    const doc = parseDraft(text, name);
    return { text, declarations: declarationsIn(doc.root ? doc : parseDraft(withoutBrokenLines(text) ?? '', name)) };
  }
}
