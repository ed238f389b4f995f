// Text from the repository is written by strangers. These functions keep it text, in each medium that it reaches.

/** Control characters, and those that reorder or break a line without being seen. */
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const unicodeEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** One line for a terminal or a log: no escape sequence, no line break, and no old-style workflow command. */
export function printable(text: string): string {
  return text.replace(UNSAFE, (character) => NAMED[character] ?? unicodeEscape(character)).replaceAll('##[', '##\\[');
}

/** As `printable`, for text at the start of a line, where the runner takes `::` for a command. */
export function printableLine(text: string): string {
  return printable(text).replace(/^(\s*):(?=:)/, '$1:\\');
}

/** Escapes what JSON leaves bare, in JSON or in YAML's double quotes. The value stays the same. */
export function inertJson(json: string): string {
  return json
    .replace(UNSAFE, (character) => (character === '\n' ? character : unicodeEscape(character)))
    .replaceAll('##[', '#\\u0023[');
}

export const toJson = (value: unknown): string => `${inertJson(JSON.stringify(value, undefined, 2))}\n`;

/** For an HTML block of a Markdown page. Markdown is not read there; its marks are escaped all the same. */
export function html(text: string): string {
  return printable(text).replace(/[&<>"'`[\]|*\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** For a quoted label of Mermaid, which reads HTML, Markdown, icons and mathematics there. */
export function mermaidText(text: string): string {
  return printable(text).replace(/[^\p{L}\p{N} ./_-]/gu, (mark) => `#${mark.codePointAt(0)};`);
}

/** A path as part of a URL. */
export function urlPath(path: string): string {
  const encode = (name: string): string =>
    encodeURIComponent(Buffer.from(name).toString()).replace(
      /[!'()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  return path.split('/').map(encode).join('/');
}
