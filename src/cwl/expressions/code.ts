import { getOrCompute } from '../../base/collections.js';
import { LIMITS } from '../../base/limits.js';
import { isText, type Node, type Text } from '../../documents/nodes.js';
import type { View } from '../../references/analysis.js';
import { perAnalysis } from '../../references/cache.js';
import { itemsOf } from '../../salad/view.js';
import type { Model } from '../model/model.js';
import { scan } from './scanner.js';
import { type ParsedScript, scriptReader } from './script.js';
import { shadowsBuiltIn } from './syntax.js';
import type { OffsetRange, Script, ScriptError, Usage } from './usage.js';

/** One `$(…)` or `${…}` of a string. */
export interface EmbeddedExpression extends OffsetRange {
  /** A parameter reference, which needs no JavaScript. */
  isReference: boolean;
  script: Script | ScriptError;
  /** Added to an offset in the script to get the offset in the enclosing string. */
  shift: number;
}

/** The `expressionLib` of one InlineJavascriptRequirement. */
export interface Library {
  /** Equal for libraries that include the same files, whichever requirement names them. */
  key: string;
  parts: { text: Text; script: Script }[];
  /** The globals that the library declares. The last definition of a name wins. */
  definitions: Map<string, ReachableCode>;
  /** The first part of the library that has a syntax error or is too large to parse. */
  failure: { text: Text; script: ScriptError } | undefined;
  /** Whether the library may define names that `parts` do not show. */
  isOpen: boolean;
  /** Whether the library defines its own method with a built-in name such as `map`. */
  shadowsBuiltIn: boolean;
}

/** The usage of code that may run when an expression is evaluated, with the string that contains the code. */
export interface ReachableCode {
  text: Text;
  uses: Usage;
}

export interface CodeReader {
  embeddedIn: (text: string) => EmbeddedExpression[];
  /** Parses the code of one expression. Syntax trees are large, so only a bounded cache retains them, not the model. */
  parse: (code: string) => ParsedScript;
  libraryOf: (requirement: Node) => Library;
}

/** Parses the expressions and libraries of a model's documents, each once. */
export const codeReaderOf = perAnalysis(({ view }: Model): CodeReader => createCodeReader(view));

function createCodeReader(view: View): CodeReader {
  const reader = scriptReader();
  const strings = new Map<string, EmbeddedExpression[]>();
  const sources = new Map<string, Script | ScriptError>();
  const libraries = new Map<Node, Library>();
  const librariesByKey = new Map<string, Library>();

  function readExpression(code: string, start: number): EmbeddedExpression {
    const { script, isReference, offset } = reader.expression(code);
    return { start, end: start + code.length + 1, isReference, script, shift: start + 1 - offset };
  }

  function embeddedIn(text: string): EmbeddedExpression[] {
    const { pieces, unclosed } = scan(text);
    const expressions = pieces.flatMap((piece) => ('code' in piece ? readExpression(piece.code, piece.start) : []));
    if (unclosed === undefined) return expressions;
    const script: ScriptError = {
      state: 'invalid',
      reason: 'does not parse: a bracket or quote is never closed',
      offset: 0,
    };
    return [...expressions, { start: unclosed, end: text.length, isReference: false, script, shift: unclosed }];
  }

  function libraryOf(requirement: Node): Library {
    const { members, complete } = itemsOf(view, requirement, 'expressionLib');
    const texts = members.filter(isText);
    const isOpen = !complete || texts.length < members.length;
    const locations = texts.map((text) => view.included.get(text)?.name ?? `${text.doc.name}:${text.start}`);
    const key = [isOpen, ...locations].join('\0');
    // Requirements that include the same files share one library, and so everything that is cached for it.
    return getOrCompute(librariesByKey, key, () => readLibrary(key, texts, isOpen));
  }

  function readLibrary(key: string, texts: Text[], isOpen: boolean): Library {
    const unjoined = assemble(key, texts, isOpen);
    const size = texts.reduce((sum, { value }) => sum + value.length, 0);
    const [first] = texts;
    if (!unjoined.failure || !first || texts.length === 1 || size > LIMITS.scriptBytes) return unjoined;
    // Runners concatenate the parts (cwl_utils' expression.py, jshead), so a function may span several.
    const joined = assemble(key, [{ ...first, value: texts.map(({ value }) => value).join('\n') }], isOpen);
    return joined.failure ? unjoined : joined;
  }

  function assemble(key: string, texts: Text[], isOpen: boolean): Library {
    const library: Library = {
      key,
      parts: [],
      definitions: new Map(),
      failure: undefined,
      isOpen,
      shadowsBuiltIn: false,
    };
    for (const text of texts) {
      const script = getOrCompute(sources, text.value, () => reader.library(text.value));
      if (script.state === 'read') {
        library.parts.push({ text, script });
        library.shadowsBuiltIn ||= shadowsBuiltIn(script);
        for (const [name, uses] of script.defines) library.definitions.set(name, { text, uses });
      } else if (!isOpen) {
        // If parts are missing, a syntax error proves nothing: the missing parts might complete the code.
        library.failure ??= { text, script };
      }
      library.isOpen ||= script.state !== 'read' || script.isOpen;
    }
    return library;
  }

  return {
    embeddedIn: (text) => getOrCompute(strings, text, () => embeddedIn(text)),
    parse: reader.expression,
    libraryOf: (requirement) => getOrCompute(libraries, requirement, () => libraryOf(requirement)),
  };
}

/** Converts a range in a script, and the range of its name if any, to offsets in the enclosing string. */
export function shiftRange<Item extends OffsetRange & { nameStart?: number; nameEnd?: number }>(
  range: Item,
  offset: number,
): Item {
  const { start, end, nameStart, nameEnd } = range;
  const name = nameStart !== undefined &&
    nameEnd !== undefined && { nameStart: nameStart + offset, nameEnd: nameEnd + offset };
  return { ...range, start: start + offset, end: end + offset, ...name };
}
