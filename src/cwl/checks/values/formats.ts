import { sole } from '../../../base/collections.js';
import { asText, type Span } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { entry, field } from '../../../salad/view.js';
import { expanded, formatsOf } from '../../connections/formats.js';
import { classOf } from '../../model/data.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, spanOf } from '../../model/process.js';
import { namesOutputFile } from '../../model/strings.js';
import { membersOf, type Type } from '../../model/types.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { collectedBy, nameOfData, placeOfData } from '../../tools/tool.js';
import { headOf, quote } from '../shared.js';
import type { ConstraintOf } from './constraints.js';
import { leavesIn } from './leaves.js';
import type { SymbolicValue } from './symbolic.js';
import type { Context, Violation } from './violations.js';

/** A format as it is written, and with its prefix expanded if that can be done. */
interface Format {
  written: string;
  full: string | undefined;
}

/** What is known of the format of a File: it is one of `formats`, or absent if there are none. */
interface FileFormats {
  formats: Format[];
  /** Names the File in a message. */
  subject: string;
  source: Span;
}

const declaredFormats = (view: View, parameter: Parameter): Format[] =>
  formatsOf(view, parameter).map(({ value, doc }) => ({
    written: value,
    full: expanded(value, [doc, parameter.process.node.doc]),
  }));

/** Whether every value of a type, other than null, is a File or a list of Files. Nothing else has a format. */
const holdsOnlyFiles = (type: Type): boolean =>
  membersOf(type).every((one) => (one.kind === 'array' ? holdsOnlyFiles(one.items) : /^(File|null)$/.test(one.kind)));

function formatsOfLiteral(
  model: Model,
  { node, process }: SymbolicValue & { kind: 'literal' },
): FileFormats | undefined {
  const { view } = model;
  if (classOf(view, node) !== 'File' || !fieldsAreKnown(model, node, 'format')) return undefined;
  const place = placeOfData(view, node);
  // A File with neither a location nor contents has its own finding.
  if (!place?.value && !entry(view, node, 'contents')) return undefined;
  const name = nameOfData(view, node)?.literal;
  const subject = name === undefined ? 'this File' : `the File ${quote(name)}`;
  const at = asText(field(view, node, 'format'));
  if (!at) return { formats: [], subject, source: place ?? headOf(node) };
  // Runners differ on whether the prefixes of a job or those of its process come first.
  const scope = [at.doc, process.node.doc];
  const full = sole([...new Set([expanded(at.value, scope), expanded(at.value, scope.toReversed())])]);
  return { formats: [{ written: at.value, full }], subject, source: at };
}

function formatsOfValue(model: Model, file: SymbolicValue): FileFormats | undefined {
  if (file.kind === 'literal') return formatsOfLiteral(model, file);
  if (file.kind !== 'input' && file.kind !== 'output') return undefined;
  const { parameter } = file;
  const { name, node, process } = parameter;
  const isFile = model.tables.leavesOf(parameter).file && holdsOnlyFiles(model.typeOf(parameter));
  if (!isFile || !fieldsAreKnown(model, node, 'format')) return undefined;
  const formats = declaredFormats(model.view, parameter);
  const source = spanOf(parameter);
  if (file.kind === 'input') {
    return formats.length > 0 ? { formats, subject: `the workflow input "${name}"`, source } : undefined;
  }
  // An expression or a program that builds the File may give it any format.
  const { globs, stream, isEvaluated, whole } = collectedBy(model, parameter);
  const isCollected = whole && (globs.length > 0 || stream) && !(isEvaluated && formats.length === 0);
  if (!isCollected || namesOutputFile(model, process)) return undefined;
  return { formats, subject: `the output "${name}" of ${labelOf(process)}`, source };
}

/**
 * Whether a run that reaches an input fails whatever the values. An optional File or an empty list has no format to
 * check, so then the run fails only if the input cannot do without a File.
 */
function failsAlways(model: Model, input: Parameter, value: SymbolicValue, culprit: SymbolicValue): boolean {
  const isPlainFile = (parameter: Parameter): boolean => model.typeOf(parameter).kind === 'File';
  // An output that copies a format stands between the culprit and the input, and may itself be absent.
  const isPresentIn = (part: SymbolicValue): boolean => {
    if (part.kind === 'literal') return culprit.kind === 'literal';
    if ('parameter' in part && !isPlainFile(part.parameter)) return false;
    return part === culprit || part.operands.some(isPresentIn);
  };
  const direct = value.kind === 'item' ? value.operands[0] : value;
  return isPresentIn(value) || (direct === culprit && isPlainFile(input));
}

/** Checks the Files in a value against the formats that an input takes (cwltool's builder.py, check_format). */
export function formatViolation(
  { model, process, hasOntology }: Context,
  { input, by }: ConstraintOf<'format'>,
  value: SymbolicValue,
): Violation | undefined {
  const wanted = declaredFormats(model.view, input);
  for (const culprit of leavesIn(model.view, process, value)) {
    const { formats, subject, source } = formatsOfValue(model, culprit) ?? {};
    if (!formats || !source) continue;
    const mayAgree = formats.some(({ full }) => !full || wanted.some((one) => !one.full || one.full === full));
    if (mayAgree || (formats.length > 0 && hasOntology)) continue;
    // Two formats may be written alike, and differ in what their prefix stands for.
    const isAlike = formats.some(({ written }) => wanted.some((one) => one.written === written));
    const print = (all: Format[]): string =>
      all
        .slice(0, 4)
        .map(({ written, full }) => quote((isAlike && full) || written))
        .join(' or ');
    const has = formats.length > 0 ? `${print(formats)}, and no $schemas relates them` : 'none';
    return {
      rule: 'format-mismatch',
      severity: failsAlways(model, input, value, culprit) ? undefined : 'warning',
      message: `${by} demands the format ${print(wanted)}, but ${subject} has ${has}`,
      culprit,
      source,
      wantsOntology: formats.length > 0,
    };
  }
  return undefined;
}
