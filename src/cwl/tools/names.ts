import { posix } from 'node:path';
import type { Text } from '../../documents/nodes.js';
import { perAnalysis } from '../../references/cache.js';
import { parameterPath, scan } from '../expressions/scanner.js';
import type { Model } from '../model/model.js';
import { byName, type Parameter, type Process } from '../model/process.js';
import { isExpression } from '../model/structure.js';

/** A string of a tool that may hold expressions, as far as it can be read without running them. */
export interface Name {
  at: Text;
  /** The text before, between and after its expressions: one piece if it has none. */
  fixed: string[];
  /** The whole of it, if it has no expression. */
  literal: string | undefined;
}

export function nameAt(at: Text): Name {
  if (!isExpression(at.value)) return { at, fixed: [at.value], literal: at.value };
  const { pieces, unclosed } = scan(at.value.trim());
  const fixed = [''];
  for (const piece of pieces) {
    if ('text' in piece) fixed[fixed.length - 1] = piece.text;
    else fixed.push('');
  }
  if (unclosed !== undefined) fixed.push('');
  return { at, fixed, literal: fixed.length === 1 ? fixed[0] : undefined };
}

export const startOf = ({ fixed }: Name): string => fixed[0] ?? '';

/** `./a//b/` gives `a/b`. */
export const plainPath = (path: string): string => posix.normalize(path).replace(/(?<=.)\/$/, '');

/** Whether a name may turn out to be a path, or a folder on the way to it. */
export function mayLeadTo({ fixed, literal }: Name, path: string): boolean {
  if (literal !== undefined) return `${path}/`.startsWith(`${plainPath(literal)}/`);
  const [start = '', end = ''] = [fixed[0]?.replace(/^\.\//, ''), fixed.at(-1)];
  return path.startsWith(start) && `${path}/`.includes(`${end}/`);
}

/** The input that a string passes on as it is: `reads` for `$(inputs.reads)`. With `property`, that of the input. */
export function inputIn({ value }: Text, property?: string): string | undefined {
  const [root, name, ...rest] = parameterPath(/^\$(\(.*\))$/s.exec(value.trim())?.[1] ?? '') ?? [];
  return root === 'inputs' && rest.length <= 1 && rest[0] === property ? name : undefined;
}

const inputsByName = perAnalysis((_: Model, process: Process) => byName(process.inputs));

/** The input of a process that a string passes on unchanged, as `inputIn` reads it. */
export function parameterIn(model: Model, process: Process, text: Text, property?: string): Parameter | undefined {
  const name = inputIn(text, property);
  return name === undefined ? undefined : inputsByName(model, process).get(name);
}
