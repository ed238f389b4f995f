import { asText, childrenOf, type Text } from './nodes.js';
import { parse } from './parse.js';

/**
 * The source text that replaces a string node with a new value, in the same quoting style. Quotes are added only when a
 * plain scalar cannot hold the value. Undefined when no such text is certain to parse back to the new value.
 */
export function sourceForNewValue({ doc, start, end, value }: Text, newValue: string): string | undefined {
  const source = doc.text.slice(start, end);
  // Non-ASCII text cannot be encoded in an unknown code page.
  if (doc.encoding === 'a legacy code page' && /[^ -~]/.test(newValue)) return undefined;
  if (/^[|>]/.test(source)) {
    const body = source.lastIndexOf(value);
    return body < 0 || /[\r\n]/.test(value + newValue)
      ? undefined
      : source.slice(0, body) + newValue + source.slice(body + value.length);
  }
  // The value differs from the source if it comes from an $include, whose text is in another file.
  if (/^["']/.test(source) ? parseScalar(source) !== value : source !== value) return undefined;

  const doubleQuoted = JSON.stringify(newValue);
  const candidates = [newValue, doubleQuoted];
  if (source.startsWith("'")) candidates[0] = `'${newValue.replaceAll("'", "''")}'`;
  if (source.startsWith('"')) {
    candidates[0] = source.includes('\\/') ? doubleQuoted.replaceAll('/', '\\/') : doubleQuoted;
  }
  // A type suffix ("[]" or "?") that already parses unquoted at this position needs no quotes.
  const suffix = /(\[\]|\?){1,8}$/.exec(value)?.[0];
  if (
    source === value &&
    suffix &&
    newValue.endsWith(suffix) &&
    parseScalar(newValue.slice(0, -suffix.length)) !== undefined
  ) {
    return newValue;
  }
  return candidates.find((candidate) => parseScalar(candidate) === newValue);
}

/** Parses a scalar inside a flow collection, where the syntax is strictest. */
function parseScalar(source: string): string | undefined {
  const { root } = parse({ name: '', remote: false }, { text: `[${source}]`, encoding: 'UTF-8', markBytes: 0 }, 'yaml');
  const items = root ? childrenOf(root) : [];
  return items.length === 1 ? asText(items[0])?.value : undefined;
}
