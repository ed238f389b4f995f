import { reach, remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isText, type Node, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { asProgram, parameterPath, scan } from './scanner.js';
import { type Access, type Mention, type Script, scriptReader, type Unread, type Uses } from './script.js';

/** One `$(…)` or `${…}` of a string. Every offset is into that string. */
export interface Embedded {
  start: number;
  end: number;
  /** A parameter reference, which needs no JavaScript. */
  isReference: boolean;
  script: Script | Unread;
}

/** The `expressionLib` of one InlineJavascriptRequirement. */
export interface Library {
  parts: { text: Text; script: Script }[];
  /** The part that keeps it from loading, or from being read here. */
  broken: { text: Text; script: Unread } | undefined;
  /** Whether it may define names that `parts` do not show. */
  open: boolean;
}

/** Something that runs when an expression does, and the string in which it stands. */
export interface Reached {
  text: Text;
  uses: Uses;
}

export interface Code {
  embeddedIn: (text: string) => Embedded[];
  libraryOf: (requirement: Node) => Library;
}

const NO_GLOBALS: Script['defines'] = new Map();

const known = new WeakMap<Model, Code>();

/** The expressions and libraries of a model's documents, each read once. */
export const codeOf = (model: Model): Code => remember(known, model, () => codeReader(model.view));

function codeReader(view: View): Code {
  const readScript = scriptReader();
  const strings = new Map<string, Embedded[]>();
  const libraries = new Map<Node, Library>();

  function embedded(code: string, start: number): Embedded {
    const end = start + code.length + 1;
    const path = parameterPath(code);
    if (path) {
      const [first, name] = path;
      const notation = code[7] === '.' ? 'dot' : 'bracket';
      const nameStart = start + (notation === 'dot' ? 9 : 10);
      const inputs: Access[] =
        first === 'inputs' && name !== undefined
          ? [{ name, start, end, nameStart, nameEnd: nameStart + name.length, notation }]
          : [];
      const main = { inputs, anyInput: first === 'inputs' && name === undefined, globals: [] };
      return {
        start,
        end,
        isReference: true,
        script: {
          state: 'read',
          main,
          defines: NO_GLOBALS,
          declarations: new Map(),
          returns: { keys: [], whole: false },
          open: false,
        },
      };
    }
    const program = asProgram(code);
    return { start, end, isReference: false, script: shifted(readScript(program.text), start + 1 - program.offset) };
  }

  function embeddedIn(text: string): Embedded[] {
    const { pieces, unclosed } = scan(text);
    const all = pieces.flatMap((piece) => ('code' in piece ? embedded(piece.code, piece.start) : []));
    if (unclosed === undefined) return all;
    const script = {
      state: 'invalid',
      why: 'does not parse: a bracket or quote is never closed',
      offset: unclosed,
    } as const;
    return [...all, { start: unclosed, end: text.length, isReference: false, script }];
  }

  function libraryOf(requirement: Node): Library {
    const { members, whole } = itemsOf(view, requirement, 'expressionLib');
    const texts = members.filter(isText);
    const open = !whole || texts.length < members.length;
    const apart = assemble(texts, open);
    const size = texts.reduce((sum, { value }) => sum + value.length, 0);
    const [first] = texts;
    if (!apart.broken || !first || texts.length === 1 || size > LIMITS.scriptBytes) return apart;
    // Runners join the parts, so a function may begin in one and end in the next.
    const joined = assemble([{ ...first, value: texts.map(({ value }) => value).join('\n') }], open);
    return joined.broken ? apart : joined;
  }

  function assemble(texts: Text[], open: boolean): Library {
    const library: Library = { parts: [], broken: undefined, open };
    for (const text of texts) {
      const script = readScript(text.value);
      if (script.state === 'read') library.parts.push({ text, script });
      // What is missing may be what would have made the rest parse.
      else if (!open) library.broken ??= { text, script };
      library.open ||= script.state !== 'read' || script.open;
    }
    return library;
  }

  return {
    embeddedIn: (text) => remember(strings, text, () => embeddedIn(text)),
    libraryOf: (requirement) => remember(libraries, requirement, () => libraryOf(requirement)),
  };
}

function shifted(script: Script | Unread, by: number): Script | Unread {
  if (script.state !== 'read') return { ...script, offset: script.offset + by };
  const move = <One extends Mention>(one: One): One => ({ ...one, start: one.start + by, end: one.end + by });
  const { inputs, anyInput, globals } = script.main;
  const moveName = (one: Access): Access => ({
    ...move(one),
    nameStart: one.nameStart + by,
    nameEnd: one.nameEnd + by,
  });
  const returns = { ...script.returns, keys: script.returns.keys.map(moveName) };
  return { ...script, returns, main: { inputs: inputs.map(moveName), anyInput, globals: globals.map(move) } };
}

/**
 * What of a library runs for some expressions: all that it does on loading, and each function that they lead to.
 * What is in `seen` is left out, and the rest is added to it.
 */
export function reachedIn({ parts }: Library, starts: Uses[], seen = new Set<Uses>()): Reached[] {
  const isNew = (uses: Uses): boolean => !seen.has(uses) && Boolean(seen.add(uses));
  const loading = parts.map(({ text, script }) => ({ text, uses: script.main })).filter(({ uses }) => isNew(uses));
  const namesIn = (all: Uses[]): string[] => all.flatMap(({ globals }) => globals.map(({ name }) => name));
  const reached: Reached[] = loading;
  reach(namesIn([...starts, ...loading.map(({ uses }) => uses)]), (name) => {
    // The last definition of a name is the one that stands.
    const part = parts.findLast(({ script }) => script.defines.has(name));
    const uses = part?.script.defines.get(name);
    if (!part || !uses || !isNew(uses)) return [];
    reached.push({ text: part.text, uses });
    return namesIn([uses]);
  });
  return reached;
}
