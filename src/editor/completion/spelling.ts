import type { Splice } from '../../documents/splices.js';
import type { Line } from './draft.js';
import type { Offer } from './offer.js';
import type { Typed } from './paths.js';
import { escapedForSnippet, withoutTabStops } from './snippets.js';

/** An offer as an edit. */
export interface Completion extends Pick<Offer, 'kind' | 'detail' | 'about'> {
  label: string;
  /** What a client should hold against the text from `start` to the cursor. */
  filter: string;
  start: number;
  end: number;
  text: string;
  /** What to write in place of `text` in an editor that has tab stops, and indents each line as it has the first. */
  snippet?: string | undefined;
  /** Edits to other lines. */
  also?: Omit<Splice, 'doc'>[] | undefined;
  /** Whether more can be offered as soon as this is written. */
  leadsOn: boolean;
}

export interface Cursor {
  offset: number;
  line: Line;
  typed: Typed;
  style: 'block' | 'flow' | 'json';
  /** The file's line break, and one level of its indentation. */
  lineEnd: string;
  step: string;
}

/** Whether YAML reads a text without quotes as that very string. */
function isPlain(text: string, style: Cursor['style']): boolean {
  if (style === 'json' || (style === 'flow' && /[[\]{},?]/.test(text))) return false;
  return /^[\p{L}\p{N}_./$]/u.test(text) && !/: | #|[:\s]$|\p{Cc}|^(null|true|false|[\d.][\d.eE+-]*)$/iu.test(text);
}

const inQuotes = (text: string, quote: string): string =>
  quote === "'" ? text.replaceAll("'", "''") : JSON.stringify(text).slice(1, -1);

/** Writes an offer in the style of what is around it. */
export function spelt(offer: Offer, { offset, line, typed, style, lineEnd, step }: Cursor): Completion {
  const { kind, name, as, value, detail, about } = offer;
  const { quote } = line;
  // What follows the cursor may be a value from further along the line, which the draft has run together with this.
  const whole = { before: typed.before.length, after: typed.after.search(/\s|$/) };
  const { before, after } = offer.replaces ?? whole;
  const start = offset - Math.min(before, line.before.length);
  let end = offset + (line.after.startsWith(typed.after.slice(0, after)) ? after : line.wordAfter.length);
  const scalar = (text: string): string => (isPlain(text, style) ? text : JSON.stringify(text));

  const lead = line.before.slice(0, line.before.length - (offset - start));
  const margin = /^\s*/.exec(lead)?.[0] ?? '';
  // After a dash, the later lines of an item stand further in than the editor would put them.
  const newLine = `\n${' '.repeat(lead.length - margin.length)}`;
  if (as === 'snippet') {
    const snippet = (offer.source ?? '').replaceAll('\n', newLine);
    const plain = withoutTabStops(snippet).replaceAll('\n', lineEnd + margin);
    return { kind, label: name, filter: name, detail, about, start, end, text: plain, snippet, leadsOn: false };
  }

  let text = offer.source ?? name;
  if (quote && as !== 'literal') text = inQuotes(text, quote);
  else if (as === 'key' || (as === 'string' && before === whole.before)) text = scalar(name);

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
    awaitsValue && style === 'block' && rest.slice(Number(isClosed)).trim() === '' ? offer.opens : undefined;
  const snippet = opens && escapedForSnippet(text.trimEnd()) + (opens === 'block' ? `${newLine}${step}$0` : ' [$0]');
  const leadsOn = kind === 'folder' || (offer.leadsOn === true && (awaitsValue || as !== 'key'));
  // A dot that is replaced is typed already, and so is no part of the name.
  const filter = offer.source === undefined ? label : `.${name}`;
  return { kind, label, filter, detail, about, start, end, text, snippet, leadsOn };
}
