import { type Scalar, sourceOf } from './nodes.js';

// cwltool's parser differs from YAML 1.2 in which plain scalars are numbers: 1_000 and 0b1 are, and .5e3 is not. These
// patterns follow `implicit_resolvers` in ruamel.yaml's resolver.py, for each version of YAML.

export type YamlVersion = '1.1' | '1.2';

const FLOAT = String.raw`\d[\d_]*\.[\d_]*([eE][-+]?\d+)?|\d[\d_]*[eE][-+]?\d+`;
const FRACTION = String.raw`\.[\d_]+([eE][-+]\d+)?`;
const BASE_60 = String.raw`[\d_]*(:[0-5]?\d)+`;
const PREFIXED = String.raw`0b[01_]+|0x[\da-fA-F_]+`;

const NUMBERS: Record<YamlVersion, RegExp> = {
  '1.1': new RegExp(
    String.raw`^(${FRACTION}|[-+]?(${FLOAT}|${PREFIXED}|0[0-7_]*|[1-9][\d_]*|[1-9]${BASE_60}|\d${BASE_60}\.[\d_]*))$`,
  ),
  '1.2': new RegExp(String.raw`^[-+]?(${FRACTION}|${FLOAT}|${PREFIXED}|0o[0-7_]+|\d[\d_]*)$`),
};

const YAML_1_1_TRUE = /^(y|Y|yes|Yes|YES|on|On|ON)$/;
const YAML_1_1_FALSE = /^(n|N|no|No|NO|off|Off|OFF)$/;

/** The value that cwltool gives a plain scalar, from the scalar's source and its value in YAML 1.2. */
export function cwltoolScalarValue(source: string, value: Scalar['value'], version: YamlVersion): Scalar['value'] {
  if (version === '1.1' && (YAML_1_1_TRUE.test(source) || YAML_1_1_FALSE.test(source))) {
    return YAML_1_1_TRUE.test(source);
  }
  const number = NUMBERS[version].test(source) ? parseNumber(source, version) : NaN;
  if (!Number.isNaN(number)) return number;
  return typeof value === 'number' && Number.isFinite(value) ? source : value;
}

function parseNumber(source: string, version: YamlVersion): number {
  const digits = source.replace(/^[-+]|_/g, '');
  const isOctal = version === '1.1' && /^0\d+$/.test(digits);
  const magnitude = isOctal ? parseInt(digits, 8) : digits.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return source.startsWith('-') ? -magnitude : magnitude;
}

const SCALAR_TYPES = ['boolean', 'int', 'long', 'float', 'double', 'string'] as const;

export type ScalarType = (typeof SCALAR_TYPES)[number];

export const isScalarType = (name: string): name is ScalarType => (SCALAR_TYPES as readonly string[]).includes(name);

/**
 * Whether a scalar is valid for a type. Where cwltool and YAML 1.2 parse the scalar differently, either value may
 * match.
 */
export function isOfType(node: Scalar, type: ScalarType): boolean {
  const source = sourceOf(node);
  const isPlain = typeof node.value === 'string' ? node.value === source : /^[-+.\d]/.test(source);
  return (
    valueHasType(type, node.value, source) ||
    (isPlain && valueHasType(type, cwltoolScalarValue(source, node.value, '1.2'), source))
  );
}

function valueHasType(type: ScalarType, value: Scalar['value'], source: string): boolean {
  if (type === 'string' || type === 'boolean') return typeof value === type;
  // Python's bool is a subclass of int, so cwltool accepts a boolean as a number (schema_salad's validate.py,
  // validate_ex).
  if (typeof value !== 'number') return typeof value === 'boolean';
  if (type === 'float' || type === 'double') return true;
  const isInteger = Number.isInteger(value) && (source.includes('x') || !/[.e]/i.test(source));
  // As a double, the largest long rounds up to 2 ** 63, so that bound is inclusive.
  return isInteger && (type === 'long' ? Math.abs(value) <= 2 ** 63 : value >= -(2 ** 31) && value < 2 ** 31);
}
