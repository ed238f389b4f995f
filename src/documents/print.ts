import { isFields, type Value } from './splices.js';

// Writes small values for insertion, in the manner of the text around them.

/** Words that some version of YAML reads as no string. */
const KEYWORD = /^(true|false|null|yes|no|on|off)$/i;

const isPlain = (text: string): boolean => /^[A-Za-z_$][\w$./-]*$/.test(text) && !KEYWORD.test(text);

const isEmpty = (value: Value): boolean => typeof value !== 'object' || Object.keys(value ?? {}).length === 0;

/** On one line. With `json`, every string is in quotes. */
export function inFlow(value: Value, json: boolean): string {
  if (Array.isArray(value)) return `[${membersInFlow(value, json).join(', ')}]`;
  if (isFields(value)) return `{${membersInFlow(value, json).join(', ')}}`;
  return typeof value === 'string' && !json && isPlain(value) ? value : JSON.stringify(value);
}

/** The items of a list or the entries of a map. With `step`, the indentation of one level, each is spread over lines. */
export function membersInFlow(value: Value, json: boolean, step?: string): string[] {
  const print = (member: Value): string =>
    step === undefined ? inFlow(member, json) : JSON.stringify(member, undefined, step);
  if (Array.isArray(value)) return value.map(print);
  return Object.entries(value ?? {}).map(([key, member]) => `${inFlow(key, json)}: ${print(member as Value)}`);
}

/** As the lines of a block list or map. */
export function inBlock(value: Value, step: string): string[] {
  if (isEmpty(value)) return [inFlow(value, false)];
  if (Array.isArray(value)) {
    return value.flatMap((item) => inBlock(item, step).map((line, index) => (index === 0 ? '- ' : '  ') + line));
  }
  return Object.entries(value ?? {}).flatMap(([key, member]: [string, Value]) => {
    const label = `${inFlow(key, false)}:`;
    if (member === null) return [label];
    return isEmpty(member)
      ? [`${label} ${inFlow(member, false)}`]
      : [label, ...inBlock(member, step).map((line) => step + line)];
  });
}
