import type { Splice } from '../../documents/splices.js';
import type { CursorLine } from './draft.js';
import type { CompletionCandidate } from './candidate.js';
import type { TypedText } from './paths.js';
import { escapedForSnippet, withoutTabStops } from './snippets.js';

/** A candidate, formatted as a text edit. */
export interface Completion extends Pick<CompletionCandidate, 'kind' | 'detail' | 'description'> {
  label: string;
  /** The text that a client matches against what is typed between `start` and the cursor. */
  filter: string;
  start: number;
  end: number;
  text: string;
  /**
   * Used instead of `text` if the editor supports snippets. Such an editor itself indents later lines like the first.
   */
  snippet?: string | undefined;
  /** Edits to other lines. */
  additionalEdits?: Omit<Splice, 'doc'>[] | undefined;
  /** Whether to open the next completion list as soon as this completion is accepted. */
  triggersSuggest: boolean;
}

export interface Cursor {
  offset: number;
  line: CursorLine;
  typed: TypedText;
  style: 'block' | 'flow' | 'json';
  /** The file's line break, and one level of its indentation. */
  lineEnd: string;
  step: string;
}

/** Whether YAML reads a text without quotes as the same string. */
function isPlainScalar(text: string, style: Cursor['style']): boolean {
  if (style === 'json' || (style === 'flow' && /[[\]{},?]/.test(text))) return false;
  return /^[\p{L}\p{N}_./$]/u.test(text) && !/: | #|[:\s]$|\p{Cc}|^(null|true|false|[\d.][\d.eE+-]*)$/iu.test(text);
}

const escapeForQuote = (text: string, quote: string): string =>
  quote === "'" ? text.replaceAll("'", "''") : JSON.stringify(text).slice(1, -1);

/** Formats a candidate in the style of the surrounding text. */
export function toCompletion(
  candidate: CompletionCandidate,
  { offset, line, typed, style, lineEnd, step }: Cursor,
): Completion {
  const { kind, name, as, value, detail, description } = candidate;
  const { quote } = line;
  // The text after the cursor may include a later value on the line, which the draft has joined to the marker.
  const entireValue = { before: typed.before.length, after: typed.after.search(/\s|$/) };
  const { before, after } = candidate.replaces ?? entireValue;
  const start = offset - Math.min(before, line.before.length);
  let end = offset + (line.after.startsWith(typed.after.slice(0, after)) ? after : line.wordAfter.length);
  const scalar = (text: string): string => (isPlainScalar(text, style) ? text : JSON.stringify(text));

  const prefix = line.before.slice(0, line.before.length - (offset - start));
  const indent = /^\s*/.exec(prefix)?.[0] ?? '';
  // After a dash, the later lines of a list item need more indentation than the editor adds.
  const newLine = `\n${' '.repeat(prefix.length - indent.length)}`;
  if (as === 'snippet') {
    const source = candidate.source ?? '';
    // A snippet that starts on a new line has nothing on the cursor's line to align with.
    const snippet = source.startsWith('\n') ? source : source.replaceAll('\n', newLine);
    const plain = withoutTabStops(snippet).replaceAll('\n', lineEnd + indent);
    return {
      kind,
      label: name,
      filter: name,
      detail,
      description,
      start,
      end,
      text: plain,
      snippet,
      triggersSuggest: false,
    };
  }

  let text = candidate.source ?? name;
  if (quote && as !== 'literal') text = escapeForQuote(text, quote);
  else if (as === 'key' || (as === 'string' && before === entireValue.before)) text = scalar(name);

  let label = name;
  const rest = line.after.slice(end - offset);
  const isClosed = quote !== '' && rest.startsWith(quote);
  const needsColon = as === 'key' && !/^\s*:/.test(rest.slice(Number(isClosed)));
  if (needsColon) {
    if (typeof value === 'string') label += `: ${value}`;
    text += `${quote}: ${typeof value === 'string' ? scalar(value) : value ? '{}' : ''}`;
    end += Number(isClosed);
  }
  const awaitsValue = needsColon && value === undefined;
  const opens =
    awaitsValue && style === 'block' && rest.slice(Number(isClosed)).trim() === '' ? candidate.opens : undefined;
  const snippet = opens && escapedForSnippet(text.trimEnd()) + (opens === 'block' ? `${newLine}${step}$0` : ' [$0]');
  const triggersSuggest = kind === 'folder' || (candidate.triggersSuggest === true && (awaitsValue || as !== 'key'));
  // Only a member in bracket notation has a `source` here. Its range includes the dot already typed, so the filter text
  // needs the dot too.
  const filter = candidate.source === undefined ? label : `.${name}`;
  return { kind, label, filter, detail, description, start, end, text, snippet, triggersSuggest };
}
