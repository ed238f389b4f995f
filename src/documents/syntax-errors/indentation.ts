import { LIMITS } from '../../base/limits.js';
import { formatCount } from '../../base/words.js';
import { excerpt, type Explainer, type YamlFailure, isQuoted, lineStartOf } from './tokens.js';

// The parser stops at the first line that does not fit the lines above it, but the mistake is as often in one of those
// earlier lines. This explainer tries each small edit of each nearby line, and suggests the edit that makes the most
// lines valid.

/** A line in block style that has a key or a dash. */
interface Line {
  start: number;
  indent: number;
  /** The line's leading dashes, with the spaces after each. */
  dashes: string;
  key: string | undefined;
  /** Whether a value follows on the line, so that nothing can be nested under it. */
  hasValue: boolean;
}

const LINE =
  /^( *)((?:-(?: +|(?=\r?$)))*)(?:("[^"\n]*"|'[^'\n]*'|[^\s#"'[{][^\s]*):(?= |\r?$))? *(?:[&!]\S* *)?([^\s#])?/gm;

function linesOf({ text, tokens }: YamlFailure): Line[] {
  const spans = tokens.filter(
    (token) => token.inFlow || isQuoted(token) || token.type.endsWith('-end') || token.type === 'block-scalar',
  );
  const lines: Line[] = [];
  let next = 0;
  for (const { index: start, 1: indent = '', 2: dashes = '', 3: key, 4: value } of text.matchAll(LINE)) {
    const first = start + indent.length;
    while ((spans[next]?.end ?? Infinity) <= first) next++;
    const span = spans[next];
    const isInValue = span && (span.start < first || (span.start === first && (span.inFlow || !isQuoted(span))));
    if (!isInValue && (dashes || key)) lines.push({ start, indent: indent.length, dashes, key, hasValue: !!value });
  }
  return lines;
}

/** The lines near `index`, preceded by the lines of the collections that enclose them. */
function surroundings(lines: Line[], index: number): Line[] {
  const from = Math.max(0, index - LIMITS.indentationContext);
  const near = lines.slice(from, index + LIMITS.indentationContext);
  for (let n = from - 1; n >= 0; n--) {
    const [line, top] = [lines[n] as Line, near[0] as Line];
    if (line.indent < top.indent || (line.indent === top.indent && top.dashes && !line.dashes)) near.unshift(line);
  }
  return near;
}

interface Collection {
  column: number;
  /** Absent for a list. */
  keys: Set<string> | undefined;
}

/**
 * Scores some lines: `validLines` counts those before the first that breaks YAML's rules for block collections, and
 * `irregular` counts empty values and indentation steps that differ from the most common step.
 */
function scoreStructure(lines: Line[]): { validLines: number; irregular: number } {
  const stack: Collection[] = [];
  const steps = { map: new Map<number, number>(), list: new Map<number, number>() };
  let mayNest = true;
  let emptyValues = 0;

  function add(column: number, key: string | undefined): boolean {
    let top = stack.at(-1);
    const isList = key === undefined;
    // A list may have the same indentation as its key.
    if (mayNest && (!top || column > top.column || (column === top.column && isList && top.keys))) {
      const counts = isList ? steps.list : steps.map;
      if (top?.keys) counts.set(column - top.column, (counts.get(column - top.column) ?? 0) + 1);
      stack.push({ column, keys: isList ? undefined : new Set([key]) });
      return true;
    }
    if (mayNest) emptyValues++;
    for (; top && (top.column > column || (top.column === column && !top.keys && !isList)); top = stack.at(-1)) {
      stack.pop();
    }
    if (top?.column !== column || isList !== !top.keys || (key !== undefined && top.keys?.has(key))) return false;
    if (key !== undefined) top.keys?.add(key);
    return true;
  }

  const firstInvalidIndex = lines.findIndex(({ indent, dashes, key, hasValue }) => {
    for (const { index } of dashes.matchAll(/-/g)) {
      if (!add(indent + index, undefined)) return true;
      mayNest = true;
    }
    if (key !== undefined && !add(indent + dashes.length, key)) return true;
    mayNest = !hasValue;
    return false;
  });
  const countUncommon = (counts: Map<number, number>): number =>
    [...counts.values()].reduce((sum, count) => sum + count, 0) - Math.max(0, ...counts.values());
  return {
    validLines: firstInvalidIndex < 0 ? lines.length : firstInvalidIndex,
    irregular: emptyValues + countUncommon(steps.map) + countUncommon(steps.list),
  };
}

/** The changes of indentation to try, smallest first. */
const SHIFTS = [1, 2, 3, 4, 6, 8].flatMap((shift) => [shift, -shift]);

function candidateEdits(line: Line): { edited: Line; advice: string }[] {
  const { indent, dashes, key } = line;
  const shifts = SHIFTS.filter((shift) => indent + shift >= 0).map((shift) => ({
    edited: { ...line, indent: indent + shift },
    advice: `is indented by ${formatCount(indent, 'space')}, which does not fit the lines around it; make it ${indent + shift}`,
  }));
  if (!dashes) {
    return [...shifts, { edited: { ...line, dashes: '- ' }, advice: 'starts a list item; put "- " before it' }];
  }
  const undashed = { edited: { ...line, dashes: '' }, advice: 'stands among the keys of a map; remove its dash' };
  return key === undefined ? shifts : [...shifts, undashed];
}

export const misalignment: Explainer = (failure) => {
  const { text, tokens, index } = failure;
  const allLines = linesOf(failure);
  const errorLine = lineStartOf(text, tokens[index]?.start ?? text.length);
  const errorIndex = allLines.findIndex(({ start }) => start >= errorLine);
  const lines = surroundings(allLines, errorIndex < 0 ? allLines.length - 1 : errorIndex);
  const { validLines } = scoreStructure(lines);
  const firstInvalid = lines[validLines];
  // The first invalid line must be where the parser stopped, or the next line with a key.
  if (!firstInvalid || (firstInvalid !== allLines[errorIndex] && firstInvalid !== allLines[errorIndex + 1])) {
    return undefined;
  }

  const candidates = lines
    .slice(Math.max(0, validLines - LIMITS.indentationSuspects), validLines + 1)
    .toReversed()
    .flatMap((line) =>
      candidateEdits(line).map(({ edited, advice }) => ({
        line,
        advice,
        ...scoreStructure(lines.map((other) => (other === line ? edited : other))),
      })),
    );
  const [best] = candidates
    .filter((candidate) => candidate.validLines > validLines)
    .sort((a, b) => b.validLines - a.validLines || a.irregular - b.irregular);
  const { line = firstInvalid, advice = 'does not line up with the lines above it; correct its indentation' } =
    best ?? {};
  const subject = line.key === undefined ? 'this list item' : excerpt(line.key.replace(/^["']|["']$/g, ''));
  return { offset: line.start + line.indent, message: `${subject} ${advice}` };
};
