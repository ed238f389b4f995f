import { type Entry, type Scalar, sourceOf } from '../../documents/nodes.js';
import { isExpression, termOf } from '../model/structure.js';
import type { Takes } from './schema.js';

/** A symbol may also be written with its namespace, or as its URL. */
export const symbolOf = (name: string): string =>
  name.includes(':') ? termOf(name).replace(/^(sld:|https:\/\/w3id\.org\/cwl\/salad#|\w+\/)/, '') : name;

// Where cwltool's YAML parser reads a plain scalar otherwise than YAML 1.2 does, either reading will do.
const ALSO_INTEGER = /^[-+]?(0b[01_]+|0o[0-7_]+|0x[\da-fA-F_]+|\d[\d_]*)$/;
const ALSO_FLOAT = /^[-+]?\d[\d_]*\.[\d_]*$/;
const ALSO_STRING = /^[-+]?\.\d+e\d+$/i;
const OLD_BOOLEAN = /^(y|n|yes|no|on|off)$/i;

/** Whether a key is a number, a boolean or null: it looks like one, and has neither quotes nor a tag. */
export function isTypedKey({ key, keyStart, value: { doc } }: Entry): boolean {
  if (!/^(-?\d+(\.\d+)?|true|false|null)$/.test(key)) return false;
  return doc.text.startsWith(key, keyStart) && !doc.text.endsWith('!!str ', keyStart);
}

/** Whether a field that takes this takes a scalar. Type names are only seen to be strings. */
export function takesScalar({ scalars, symbols }: Takes, node: Scalar): boolean {
  const { value } = node;
  if (value === null) return scalars.has('null');
  if (typeof value === 'string' && (scalars.has('string') || scalars.has('TypeName'))) return true;
  const takesIntegers = scalars.has('int') || scalars.has('long');
  // To Python, and so to cwltool, a boolean is an integer.
  if (typeof value === 'boolean') return scalars.has('boolean') || takesIntegers;
  const source = sourceOf(node);
  if (typeof value === 'number') {
    if (scalars.has('float') || (scalars.has('string') && ALSO_STRING.test(source))) return true;
    const isWhole = Number.isInteger(value) && (source.includes('x') || !/[.e]/i.test(source));
    return isWhole && (scalars.has('long') || (scalars.has('int') && value >= -(2 ** 31) && value < 2 ** 31));
  }
  return (
    (scalars.has('Expression') && isExpression(value)) ||
    (symbols.length > 0 && symbols.includes(symbolOf(value))) ||
    (takesIntegers && ALSO_INTEGER.test(source)) ||
    (scalars.has('float') && ALSO_FLOAT.test(source)) ||
    (scalars.has('boolean') && OLD_BOOLEAN.test(source) && /^%YAML 1\.1/m.test(node.doc.text.slice(0, 1000)))
  );
}

/** Why a type name is of no use where it stands. Whether it is defined is another matter. */
export type TypeNameFlaw = 'shorthand' | 'stream' | 'bare';

const STREAMS: Record<string, string> = {
  stdin: 'CommandInputParameter',
  stdout: 'CommandOutputParameter',
  stderr: 'CommandOutputParameter',
};

export function flawOf(name: string, record: string, field: string, inUnion: boolean): TypeNameFlaw | undefined {
  const bare = field === 'type' ? name.replace(/(\[\])?\??$/, '') : name;
  if (bare.endsWith('?') || bare.endsWith('[]')) return 'shorthand';
  if (bare === 'array' || bare === 'enum' || bare === 'record') return 'bare';
  if (!Object.hasOwn(STREAMS, bare)) return undefined;
  return bare === name && !inUnion && STREAMS[bare] === record ? undefined : 'stream';
}
