import type { Entry, Scalar } from '../../documents/nodes.js';
import { isOfType, type ScalarType } from '../../documents/scalar-types.js';
import { isExpression, termOf } from '../model/structure.js';
import type { AllowedTypes } from './schema.js';

/** The short name of an enum symbol, which may be written with a namespace prefix or as a URL. */
export const symbolOf = (name: string): string =>
  name.includes(':') ? termOf(name).replace(/^(sld:|https:\/\/w3id\.org\/cwl\/salad#|\w+\/)/, '') : name;

const SCALAR_TYPES: ScalarType[] = ['string', 'boolean', 'int', 'long', 'float'];

/**
 * Whether YAML parses a key as a number, a boolean or null: the key looks like one, and has neither quotes nor a tag.
 */
export function isTypedKey({ key, keyStart, value: { doc } }: Entry): boolean {
  if (!/^(-?\d+(\.\d+)?|true|false|null)$/.test(key)) return false;
  return doc.text.startsWith(key, keyStart) && !doc.text.endsWith('!!str ', keyStart);
}

/** Whether a scalar has one of the allowed types. Any string is accepted as a type name. */
export function allowsScalar({ scalars, symbols }: AllowedTypes, node: Scalar): boolean {
  const { value } = node;
  if (value === null) return scalars.has('null');
  if (typeof value === 'string' && (scalars.has('string') || scalars.has('TypeName'))) return true;
  if (typeof value === 'string' && scalars.has('Expression') && isExpression(value)) return true;
  if (typeof value === 'string' && symbols.length > 0 && symbols.includes(symbolOf(value))) return true;
  return SCALAR_TYPES.some((type) => scalars.has(type) && isOfType(node, type));
}

/** Why a type name is invalid in its position. Whether the name is defined is checked elsewhere. */
export type TypeNameFlaw = 'shorthand' | 'stream' | 'bare';

const STREAMS: Record<string, string> = {
  stdin: 'CommandInputParameter',
  stdout: 'CommandOutputParameter',
  stderr: 'CommandOutputParameter',
};

export function typeNameFlaw(name: string, record: string, field: string, inUnion: boolean): TypeNameFlaw | undefined {
  const bare = field === 'type' ? name.replace(/(\[\])?\??$/, '') : name;
  if (bare.endsWith('?') || bare.endsWith('[]')) return 'shorthand';
  if (bare === 'array' || bare === 'enum' || bare === 'record') return 'bare';
  if (!Object.hasOwn(STREAMS, bare)) return undefined;
  return bare === name && !inUnion && STREAMS[bare] === record ? undefined : 'stream';
}
