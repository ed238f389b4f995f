import { posix } from 'node:path';
import type { Text } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { parameterPath, scan } from '../expressions/scanner.js';
import type { Model } from '../model/model.js';
import { byName, type Parameter, type Process } from '../model/process.js';
import { isExpression } from '../model/structure.js';

/** A string that may contain expressions, parsed without evaluating them. */
export interface InterpolatedString {
  at: Text;
  /** The text before, between and after the expressions. A string without expressions has one part. */
  literalParts: string[];
  /** The entire string, if it contains no expression. */
  literal: string | undefined;
}

export function parseInterpolated(at: Text): InterpolatedString {
  if (!isExpression(at.value)) return { at, literalParts: [at.value], literal: at.value };
  const { pieces, unclosed } = scan(at.value.trim());
  const literalParts = [''];
  for (const piece of pieces) {
    if ('text' in piece) literalParts[literalParts.length - 1] = piece.text;
    else literalParts.push('');
  }
  if (unclosed !== undefined) literalParts.push('');
  return { at, literalParts, literal: literalParts.length === 1 ? literalParts[0] : undefined };
}

export const literalPrefix = ({ literalParts }: InterpolatedString): string => literalParts[0] ?? '';

/** Normalizes a path and removes its trailing slash: `./a//b/` gives `a/b`. */
export const normalizeRelativePath = (path: string): string => posix.normalize(path).replace(/(?<=.)\/$/, '');

/** Whether a staged name may evaluate to `path`, or to one of the parent directories of `path`. */
export function mayContainPath({ literalParts, literal }: InterpolatedString, path: string): boolean {
  if (literal !== undefined) return `${path}/`.startsWith(`${normalizeRelativePath(literal)}/`);
  const [start = '', end = ''] = [literalParts[0]?.replace(/^\.\//, ''), literalParts.at(-1)];
  return path.startsWith(start) && `${path}/`.includes(`${end}/`);
}

/**
 * If a string is exactly one reference to an input, the name of that input: `reads` for `$(inputs.reads)`. With
 * `property`, the reference must be to that property, as in `$(inputs.reads.basename)`.
 */
export function referencedInputName({ value }: Text, property?: string): string | undefined {
  const [root, name, ...rest] = parameterPath(/^\$(\(.*\))$/s.exec(value.trim())?.[1] ?? '') ?? [];
  return root === 'inputs' && rest.length <= 1 && rest[0] === property ? name : undefined;
}

const inputsByName = perAnalysis((_: Model, process: Process) => byName(process.inputs));

/** If a string is exactly one reference to an input, that input parameter. See `referencedInputName`. */
export function referencedInput(model: Model, process: Process, text: Text, property?: string): Parameter | undefined {
  const name = referencedInputName(text, property);
  return name === undefined ? undefined : inputsByName(model, process).get(name);
}
