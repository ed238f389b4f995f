import { isFields, type Value } from './splices.js';

// Prints small values for insertion, in the style of the surrounding text.

/** Whether some version of YAML reads a plain scalar as something other than a string. */
const isAmbiguous = (text: string): boolean =>
  /^(true|false|null|yes|no|on|off|\.inf|\.nan|\.[\d_].*|\.+)$/i.test(text);

const isPlain = (text: string): boolean => /^[A-Za-z_$^.][\w$^./-]*$/.test(text) && !isAmbiguous(text);

const isScalarOrEmpty = (value: Value): boolean => typeof value !== 'object' || Object.keys(value ?? {}).length === 0;

/** Prints a value in flow style on one line. With `json`, every string is quoted. */
export function inFlow(value: Value, json: boolean): string {
  if (Array.isArray(value)) return `[${membersInFlow(value, json).join(', ')}]`;
  if (isFields(value)) return `{${membersInFlow(value, json).join(', ')}}`;
  return typeof value === 'string' && !json && isPlain(value) ? value : JSON.stringify(value);
}

/**
 * Prints each item of a list, or entry of a map, in flow style. Given `indent`, one level of indentation, the members
 * are printed as multi-line JSON.
 */
export function membersInFlow(value: Value, json: boolean, indent?: string): string[] {
  const print = (member: Value): string =>
    indent === undefined ? inFlow(member, json) : JSON.stringify(member, undefined, indent);
  if (Array.isArray(value)) return value.map(print);
  return Object.entries(value ?? {}).map(([key, member]) => `${inFlow(key, json)}: ${print(member as Value)}`);
}

/** How a document lays out its block collections. */
export interface Layout {
  /** The indentation of a map under its key. */
  mapIndent: string;
  /** The indentation of a list under its key, which may be none. */
  listIndent: string;
  /** The dash and spaces before a list item of several lines, if the document has such an item. */
  mapDash?: string | undefined;
  /** The lists and maps to write in flow style. */
  inline?: ReadonlySet<Value> | undefined;
}

/** In block style, brackets, "?" and a colon inside a word need no quotes. */
const isPlainInBlock = (text: string): boolean =>
  isPlain(text) || (/^[A-Za-z_$^.][\w$^./:#?[\]-]*$/.test(text) && !text.endsWith(':') && !isAmbiguous(text));

/** Prints a value that fits on the line of its key or dash. Undefined for any other value. */
export function onOneLine(value: Value, { inline }: Layout): string | undefined {
  if (value === null) return '';
  if (typeof value === 'string' && isPlainInBlock(value)) return value;
  return isScalarOrEmpty(value) || inline?.has(value) ? inFlow(value, false) : undefined;
}

/** The lines of a block list or map, indented as the value of a key. */
export const underKey = (value: Value, layout: Layout): string[] =>
  inBlock(value, layout).map((line) => (Array.isArray(value) ? layout.listIndent : layout.mapIndent) + line);

/** A string of several lines, such as a script, as an item of a block list. */
const literalItem = (text: string): string[] => [
  text.endsWith('\n') ? '- |' : '- |-',
  ...text
    .replace(/\n$/, '')
    .split('\n')
    .map((line) => `  ${line}`),
];

/** Prints a list or map as lines in block style. `dash` starts the items that extend an existing list. */
export function inBlock(value: Value, layout: Layout, dash?: string): string[] {
  if (Array.isArray(value)) {
    return value.flatMap((item) => {
      if (typeof item === 'string' && /^\S.*\n/.test(item) && !/\r|\n\s*\n$/.test(item)) return literalItem(item);
      const oneLine = onOneLine(item, layout);
      if (oneLine !== undefined) return `${dash ?? '- '}${oneLine}`.trimEnd();
      const first = dash ?? layout.mapDash ?? '- ';
      return inBlock(item, layout).map((line, index) => (index === 0 ? first : ' '.repeat(first.length)) + line);
    });
  }
  return Object.entries(value ?? {}).flatMap(([key, member]: [string, Value]) => {
    const label = `${isPlainInBlock(key) ? key : JSON.stringify(key)}:`;
    const oneLine = onOneLine(member, layout);
    return oneLine === undefined ? [label, ...underKey(member, layout)] : `${label} ${oneLine}`.trimEnd();
  });
}
