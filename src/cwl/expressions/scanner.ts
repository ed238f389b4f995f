/** Literal text, or the source of one expression without its `$`: `(self.basename)` or `{ return 1; }`. */
export type Piece = { text: string } | { code: string; start: number };

const CLOSERS: Record<string, string> = { '(': ')', '{': '}' };

/** Splits a CWL string into text and expressions. `unclosed` is the start of one that never ends. */
export function scan(source: string): { pieces: Piece[]; unclosed?: number } {
  const pieces: Piece[] = [];
  const marks = /\\\\|\\?\$[({]/g;
  let text = '';
  let done = 0;
  for (let mark = marks.exec(source); mark; mark = marks.exec(source)) {
    text += source.slice(done, mark.index);
    if (mark[0].startsWith('\\')) text += mark[0].slice(1);
    else {
      const end = closeOf(source, mark.index + 1);
      if (end === undefined) return { pieces, unclosed: mark.index };
      if (text) pieces.push({ text });
      pieces.push({ code: source.slice(mark.index + 1, end), start: mark.index });
      text = '';
      marks.lastIndex = end;
    }
    done = marks.lastIndex;
  }
  text += source.slice(done);
  return { pieces: text ? [...pieces, { text }] : pieces };
}

/** The script that a runner makes of an expression's code, and where in it that code starts. */
export function asProgram(code: string): { text: string; offset: number } {
  const [before, after] = code.startsWith('{') ? ['(function () ', ')()'] : ['(function () { return ', '; })()'];
  return { text: before + code + after, offset: before.length };
}

/** The offset after the bracket that closes the one at `start`. As in CWL, only quotes hide a bracket. */
function closeOf(source: string, start: number): number | undefined {
  const opener = source.charAt(start);
  let depth = 0;
  let quote = '';
  for (let index = start; index < source.length; index++) {
    const character = source.charAt(index);
    if (quote) {
      if (character === '\\') index++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
    else if (character === opener) depth++;
    else if (character === CLOSERS[opener] && --depth === 0) return index + 1;
  }
  return undefined;
}

/** The names in a parameter reference such as `(inputs['a b'][0].basename)`. Undefined for any other code. */
export function parameterPath(code: string): string[] | undefined {
  const first = /^\((inputs|self|runtime|null)/.exec(code);
  if (!first) return undefined;
  const path = [first[1] ?? ''];
  const segment = /\.([\p{L}\p{N}_]+)|\[(\d+)\]|\['((?:[^'\\]|\\')+)'\]|\["((?:[^"\\]|\\")+)"\]/uy;
  let end = (segment.lastIndex = first[0].length);
  for (let match = segment.exec(code); match; match = segment.exec(code)) {
    path.push((match[1] ?? match[2] ?? match[3] ?? match[4] ?? '').replace(/\\(['"])/g, '$1'));
    end = segment.lastIndex;
  }
  return end === code.length - 1 ? path : undefined;
}
