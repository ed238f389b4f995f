import { sole } from '../../../base/collections.js';
import { asText, type Span } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { field } from '../../../salad/view.js';
import { expanded, formatsOf, scopeOf } from '../../connections/formats.js';
import { classOf } from '../../model/data.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, spanOf } from '../../model/process.js';
import { namesOutputFile } from '../../model/strings.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { collectedBy, nameOfData, placeOfData } from '../../tools/tool.js';
import { headOf, quote } from '../shared.js';
import type { ConstraintOf } from './constraints.js';
import { leavesIn } from './leaves.js';
import type { SymbolicValue } from './symbolic.js';
import type { Context, Violation } from './violations.js';

/** The formats that a File may have: none, or one of some. Those that cannot be told in full are undefined. */
interface Labelled {
  formats: { written: string; full: string | undefined }[];
  /** Completes "…, but". */
  subject: string;
  source: Span;
}

function formatsDeclared(view: View, parameter: Parameter): Labelled['formats'] {
  return formatsOf(view, parameter).map((at) => ({
    written: at.value,
    full: expanded(at.value, scopeOf(view, at, parameter.process)),
  }));
}

function labelled(model: Model, file: SymbolicValue): Labelled | undefined {
  const { view, tables } = model;
  if (file.kind === 'literal') {
    const { node, process } = file;
    if (classOf(view, node) !== 'File' || !fieldsAreKnown(model, node, 'format')) return undefined;
    const name = nameOfData(view, node)?.literal;
    const subject = name === undefined ? 'this File' : `the File ${quote(name)}`;
    const at = asText(field(view, node, 'format'));
    if (!at) return { formats: [], subject, source: placeOfData(view, node) ?? headOf(node) };
    // Runners differ on whether the prefixes of a job or those of its process come first.
    const scope = scopeOf(view, at, process);
    const full = sole([...new Set([expanded(at.value, scope), expanded(at.value, scope.toReversed())])]);
    return { formats: [{ written: at.value, full }], subject, source: at };
  }
  if (file.kind !== 'input' && file.kind !== 'output') return undefined;
  const { parameter } = file;
  const { name, node, process } = parameter;
  if (!tables.leavesOf(parameter).file || !fieldsAreKnown(model, node, 'format')) return undefined;
  const formats = formatsDeclared(view, parameter);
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

/** Holds the Files in a value against the formats that an input takes. */
export function formatViolation(
  context: Context,
  { input, by }: ConstraintOf<'format'>,
  value: SymbolicValue,
): Violation | undefined {
  const { model, process, hasOntology } = context;
  const wanted = formatsDeclared(model.view, input);
  for (const culprit of leavesIn(model.view, process, value)) {
    const { formats, subject, source } = labelled(model, culprit) ?? {};
    if (!formats || !source) continue;
    const mayAgree = formats.some(({ full }) => !full || wanted.some((one) => !one.full || one.full === full));
    if (mayAgree || (formats.length > 0 && hasOntology)) continue;
    // Two formats may be written alike, and differ in what their prefix stands for.
    const isAlike = formats.some(({ written }) => wanted.some((one) => one.written === written));
    const print = (all: Labelled['formats']): string =>
      all
        .slice(0, 4)
        .map(({ written, full }) => quote((isAlike && full) || written))
        .join(' or ');
    const has = formats.length > 0 ? `${print(formats)}, and no $schemas relates them` : 'none';
    return {
      rule: 'format-mismatch',
      message: `${by} demands the format ${print(wanted)}, but ${subject} has ${has}`,
      culprit,
      source,
      wantsOntology: formats.length > 0,
    };
  }
  return undefined;
}
