// Text from the repository is untrusted. These functions escape it for each output format.

/** Control characters, bidirectional formatting characters, and the Unicode line and paragraph separators. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Escapes text for a terminal or a log, so that it holds no control sequence, line break or `##[` workflow command. */
export function printable(text: string): string {
  return text
    .replace(UNSAFE, (character) => NAMED_ESCAPES[character] ?? unicodeEscape(character))
    .replaceAll('##[', '##\\[');
}

/** Like `printable`, for text at the start of a line, where the Actions runner reads `::` as a workflow command. */
export function printableLine(text: string): string {
  return printable(text).replace(/^(\s*):(?=:)/, '$1:\\');
}

/**
 * Escapes the unsafe characters that `JSON.stringify` leaves, in JSON or double-quoted YAML, without changing the
 * value.
 */
export function escapeJson(json: string): string {
  return json
    .replace(UNSAFE, (character) => (character === '\n' ? character : unicodeEscape(character)))
    .replaceAll('##[', '#\\u0023[');
}

export const toJson = (value: unknown): string => `${escapeJson(JSON.stringify(value, undefined, 2))}\n`;

/**
 * Escapes text for an HTML block in Markdown. Markdown is not parsed there, but its punctuation is escaped as a
 * precaution.
 */
export function html(text: string): string {
  return printable(text).replace(/[&<>"'`[\]|*\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes text for a quoted Mermaid label, in which Mermaid interprets HTML, Markdown, icons and mathematics. */
export function mermaidText(text: string): string {
  return printable(text).replace(/[^\p{L}\p{N} ./_-]/gu, (character) => `#${character.codePointAt(0)};`);
}

/** Percent-encodes a path for use in a URL. */
export function urlPath(path: string): string {
  const encode = (name: string): string =>
    encodeURIComponent(Buffer.from(name).toString()).replace(
      /[!'()*]/g,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  return path.split('/').map(encode).join('/');
}
