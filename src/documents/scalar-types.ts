import { type Scalar, sourceOf } from './nodes.js';

// cwltool's parser, ruamel.yaml, has its own idea of which plain scalars are numbers. It takes 1_000 and 0b1, which to
// YAML 1.2 are strings, and not .5e3. These are its rules, for each version of YAML.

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

const OLD_TRUE = /^(y|Y|yes|Yes|YES|on|On|ON)$/;
const OLD_FALSE = /^(n|N|no|No|NO|off|Off|OFF)$/;

/** What cwltool makes of a plain scalar, given its text and what YAML 1.2 makes of it. */
export function asCwltoolReads(source: string, value: Scalar['value'], version: YamlVersion): Scalar['value'] {
  if (version === '1.1' && (OLD_TRUE.test(source) || OLD_FALSE.test(source))) return OLD_TRUE.test(source);
  const number = NUMBERS[version].test(source) ? numberIn(source, version) : NaN;
  if (!Number.isNaN(number)) return number;
  return typeof value === 'number' && Number.isFinite(value) ? source : value;
}

function numberIn(source: string, version: YamlVersion): number {
  const digits = source.replace(/^[-+]|_/g, '');
  const isOctal = version === '1.1' && /^0\d+$/.test(digits);
  const size = isOctal ? parseInt(digits, 8) : digits.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return source.startsWith('-') ? -size : size;
}

const SCALAR_TYPES = ['boolean', 'int', 'long', 'float', 'double', 'string'] as const;

export type ScalarType = (typeof SCALAR_TYPES)[number];

export const isScalarType = (name: string): name is ScalarType => (SCALAR_TYPES as readonly string[]).includes(name);

/** Whether a scalar is of a type. Where cwltool and YAML 1.2 read it differently, either reading will do. */
export function isOfType(node: Scalar, type: ScalarType): boolean {
  const source = sourceOf(node);
  const isPlain = typeof node.value === 'string' ? node.value === source : /^[-+.\d]/.test(source);
  return holds(type, node.value, source) || (isPlain && holds(type, asCwltoolReads(source, node.value, '1.2'), source));
}

function holds(type: ScalarType, value: Scalar['value'], source: string): boolean {
  if (type === 'string' || type === 'boolean') return typeof value === type;
  // To Python, and so to cwltool, true is a number.
  if (typeof value !== 'number') return typeof value === 'boolean';
  if (type === 'float' || type === 'double') return true;
  const isWhole = Number.isInteger(value) && (source.includes('x') || !/[.e]/i.test(source));
  // The largest long is rounded up to the bound here, so the bound itself passes.
  return isWhole && (type === 'long' ? Math.abs(value) <= 2 ** 63 : value >= -(2 ** 31) && value < 2 ** 31);
}
