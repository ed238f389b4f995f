import { remember } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isText, type Node, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { perAnalysis } from '../../references/cache.js';
import { itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { scan } from './scanner.js';
import { type Parsed, scriptReader } from './script.js';
import { shadowsBuiltIn } from './syntax.js';
import type { Range, Script, Unread, Uses } from './uses.js';

/** One `$(…)` or `${…}` of a string. */
export interface Embedded extends Range {
  /** A parameter reference, which needs no JavaScript. */
  isReference: boolean;
  script: Script | Unread;
  /** What to add to an offset of the script, to have one of the string. */
  shift: number;
}

/** The `expressionLib` of one InlineJavascriptRequirement. */
export interface Library {
  /** The same for libraries that include the same files, whichever requirement names them. */
  key: string;
  parts: { text: Text; script: Script }[];
  /** The globals that it declares. The last definition of a name is the one that stands. */
  definitions: Map<string, Reached>;
  /** The part that keeps it from loading, or from being read here. */
  broken: { text: Text; script: Unread } | undefined;
  /** Whether it may define names that `parts` do not show. */
  open: boolean;
  /** Whether it defines a method such as `map` of its own. */
  shadowsBuiltIn: boolean;
}

/** Code that may run when an expression does, and the string in which it stands. */
export interface Reached {
  text: Text;
  uses: Uses;
}

export interface Code {
  embeddedIn: (text: string) => Embedded[];
  /** Trees are large, so they are asked for when needed, and no model holds them. */
  parsed: (code: string) => Parsed;
  libraryOf: (requirement: Node) => Library;
}

/** The expressions and libraries of a model's documents, each read once. */
export const codeOf = perAnalysis(({ view }: Model): Code => codeReader(view));

function codeReader(view: View): Code {
  const reader = scriptReader();
  const strings = new Map<string, Embedded[]>();
  const sources = new Map<string, Script | Unread>();
  const libraries = new Map<Node, Library>();

  function embedded(code: string, start: number): Embedded {
    const { script, isReference, offset } = reader.expression(code);
    return { start, end: start + code.length + 1, isReference, script, shift: start + 1 - offset };
  }

  function embeddedIn(text: string): Embedded[] {
    const { pieces, unclosed } = scan(text);
    const all = pieces.flatMap((piece) => ('code' in piece ? embedded(piece.code, piece.start) : []));
    if (unclosed === undefined) return all;
    const script: Unread = { state: 'invalid', why: 'does not parse: a bracket or quote is never closed', offset: 0 };
    return [...all, { start: unclosed, end: text.length, isReference: false, script, shift: unclosed }];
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
    const places = texts.map((text) => view.included.get(text)?.name ?? `${text.doc.name}:${text.start}`);
    const key = [open, ...places].join('\0');
    const library: Library = { key, parts: [], definitions: new Map(), broken: undefined, open, shadowsBuiltIn: false };
    for (const text of texts) {
      const script = remember(sources, text.value, () => reader.library(text.value));
      if (script.state === 'read') {
        library.parts.push({ text, script });
        library.shadowsBuiltIn ||= shadowsBuiltIn(script);
        for (const [name, uses] of script.defines) library.definitions.set(name, { text, uses });
      } else if (!open) {
        // In an open library, what is missing may be what would have made the rest parse.
        library.broken ??= { text, script };
      }
      library.open ||= script.state !== 'read' || script.open;
    }
    return library;
  }

  return {
    embeddedIn: (text) => remember(strings, text, () => embeddedIn(text)),
    parsed: reader.expression,
    libraryOf: (requirement) => remember(libraries, requirement, () => libraryOf(requirement)),
  };
}

/** A range of a script, with any name in it, as one of the string that holds the script. */
export function shifted<One extends Range & { nameStart?: number; nameEnd?: number }>(one: One, by: number): One {
  const { start, end, nameStart, nameEnd } = one;
  const name = nameStart !== undefined && nameEnd !== undefined && { nameStart: nameStart + by, nameEnd: nameEnd + by };
  return { ...one, start: start + by, end: end + by, ...name };
}
