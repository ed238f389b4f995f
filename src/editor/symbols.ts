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
import { legible, parseDraft } from './legible.js';
import { lastPartOf } from './mentions.js';
import type { Session } from './session.js';

export interface Declaration {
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

function declarationsOf(process: Node | undefined, container: string): Declaration[] {
  return Object.entries(KINDS).flatMap(([key, kind]) =>
    membersOf(entryOf(process, key)?.value).flatMap(({ id, node }) => {
      const name = shortName(id.value);
      const inline = kind === 'step' ? declarationsOf(entryOf(node, 'run')?.value, `${container} ${name}`) : [];
      return [{ kind, name, container, at: lastPartOf(id) }, ...inline];
    }),
  );
}

function declarationsIn(doc: Document): Declaration[] {
  const { name, root } = doc;
  const packed = membersOf(entryOf(root, '$graph')?.value).flatMap(({ id, node }): Declaration[] => [
    { kind: 'process', name: shortName(id.value), container: name, at: lastPartOf(id) },
    ...declarationsOf(node, `${name}#${shortName(id.value)}`),
  ]);
  if (!root || !entryOf(root, 'class')) return packed;
  const at = pointAt(doc, root.start);
  return [{ kind: 'process', name: baseName(name), container: name, at }, ...declarationsOf(root, name)];
}

/** How well a name matches a query, both in lower case: 0 is best. Undefined unless it has the query's letters in order. */
function rankOf(name: string, query: string): number | undefined {
  if (name.includes(query)) return name === query ? 0 : name.startsWith(query) ? 1 : 2;
  let next = 0;
  for (const letter of query) if ((next = name.indexOf(letter, next) + 1) === 0) return undefined;
  return 3;
}

/**
 * The processes, inputs, outputs and steps of every CWL file. An editor asks at each keystroke, so each file is parsed by
 * itself, with no analysis, and again only when its text changes.
 */
export class Symbols {
  #files = new Map<string, { text: string; declarations: Declaration[] }>();

  constructor(private readonly session: Session) {}

  /** The best matches first. */
  search(query: string): Declaration[] {
    const names = [...this.session.repository.inventory.files].filter(isCwlFile).sort(compareText);
    this.#files = new Map(names.map((name) => [name, this.#read(name)]));
    const wanted = query.toLowerCase().replace(/\s/g, '');
    return [...this.#files.values()]
      .flatMap(({ declarations }) => declarations)
      .flatMap((declaration) => {
        const rank = declaration.name.trim() === '' ? undefined : rankOf(declaration.name.toLowerCase(), wanted);
        return rank === undefined ? [] : { declaration, rank };
      })
      .sort((a, b) => a.rank - b.rank)
      .slice(0, LIMITS.workspaceSymbols)
      .map(({ declaration }) => declaration);
  }

  #read(name: string): { text: string; declarations: Declaration[] } {
    const [text, known] = [this.session.textOf(name) ?? '', this.#files.get(name)];
    if (known?.text === text) return known;
    const doc = parseDraft(text, name);
    return { text, declarations: declarationsIn(doc.root ? doc : parseDraft(legible(text) ?? '', name)) };
  }
}
