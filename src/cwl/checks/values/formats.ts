import { sole } from '../../../base/collections.js';
import { asText, type Span } from '../../../documents/nodes.js';
import type { View } from '../../../references/analysis.js';
import { entry, field } from '../../../salad/view.js';
import { expandFormat, formatsOf } from '../../connections/formats.js';
import { classOf } from '../../model/data.js';
import type { Model } from '../../model/model.js';
import { labelOf, type Parameter, spanOf } from '../../model/process.js';
import { mentionsOutputJson } from '../../model/strings.js';
import { membersOf, type Type } from '../../model/types.js';
import { fieldsAreKnown } from '../../schema/unknown-fields.js';
import { toolOutputOf, stagedNameOf, locationOfData } from '../../tools/tool.js';
import { headSpan, quote } from '../shared.js';
import type { ConstraintOf } from './constraints.js';
import { leavesIn } from './leaves.js';
import type { SymbolicValue } from './symbolic.js';
import type { ConstraintContext, Violation } from './violations.js';

/** A format as it is written, and with its prefix expanded if that can be done. */
interface Format {
  written: string;
  expandedUri: string | undefined;
}

/** The possible formats of a File. An empty `formats` means that the File has no format. */
interface FileFormats {
  formats: Format[];
  /** Names the File in a message. */
  subject: string;
  source: Span;
}

const declaredFormats = (view: View, parameter: Parameter): Format[] =>
  formatsOf(view, parameter).map(({ value, doc }) => ({
    written: value,
    expandedUri: expandFormat(value, [doc, parameter.process.node.doc]),
  }));

/** Whether every value of a type, other than null, is a File or a list of Files. Nothing else has a format. */
const holdsOnlyFiles = (type: Type): boolean =>
  membersOf(type).every((member) =>
    member.kind === 'array' ? holdsOnlyFiles(member.items) : /^(File|null)$/.test(member.kind),
  );

function formatsOfLiteral(
  model: Model,
  { node, process }: SymbolicValue & { kind: 'literal' },
): FileFormats | undefined {
  const { view } = model;
  if (classOf(view, node) !== 'File' || !fieldsAreKnown(model, node, 'format')) return undefined;
  const location = locationOfData(view, node);
  // A File with neither a location nor contents is reported separately.
  if (!location?.value && !entry(view, node, 'contents')) return undefined;
  const name = stagedNameOf(view, node)?.literal;
  const subject = name === undefined ? 'this File' : `the File ${quote(name)}`;
  const at = asText(field(view, node, 'format'));
  if (!at) return { formats: [], subject, source: location ?? headSpan(node) };
  // Runners differ on whether the prefixes of a job or those of its process come first.
  const scope = [at.doc, process.node.doc];
  const expandedUri = sole([...new Set([expandFormat(at.value, scope), expandFormat(at.value, scope.toReversed())])]);
  return { formats: [{ written: at.value, expandedUri }], subject, source: at };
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
  const { globs, stream, hasOutputEval, complete } = toolOutputOf(model, parameter);
  const isCollected = complete && (globs.length > 0 || stream) && !(hasOutputEval && formats.length === 0);
  if (!isCollected || mentionsOutputJson(model, process)) return undefined;
  return { formats, subject: `the output "${name}" of ${labelOf(process)}`, source };
}

/**
 * Whether a format mismatch fails every run that reaches the input. An absent optional File or an empty list has no
 * format to check, so such a source always fails only if the input requires a File.
 */
function failsAlways(model: Model, input: Parameter, value: SymbolicValue, offendingValue: SymbolicValue): boolean {
  const isPlainFile = (parameter: Parameter): boolean => model.typeOf(parameter).kind === 'File';
  // An output that copies a format may lie between the offending value and the input, and may itself be absent.
  const isPresentIn = (part: SymbolicValue): boolean => {
    if (part.kind === 'literal') return offendingValue.kind === 'literal';
    if ('parameter' in part && !isPlainFile(part.parameter)) return false;
    return part === offendingValue || part.operands.some(isPresentIn);
  };
  const direct = value.kind === 'item' ? value.operands[0] : value;
  return isPresentIn(value) || (direct === offendingValue && isPlainFile(input));
}

/** Checks the Files in a value against the formats that an input takes (cwltool's builder.py, check_format). */
export function formatViolation(
  { model, process, hasOntology }: ConstraintContext,
  { input, by }: ConstraintOf<'format'>,
  value: SymbolicValue,
): Violation | undefined {
  const accepted = declaredFormats(model.view, input);
  for (const offendingValue of leavesIn(model.view, process, value)) {
    const { formats, subject, source } = formatsOfValue(model, offendingValue) ?? {};
    if (!formats || !source) continue;
    const mayAgree = formats.some(
      ({ expandedUri }) =>
        !expandedUri || accepted.some((format) => !format.expandedUri || format.expandedUri === expandedUri),
    );
    if (mayAgree || (formats.length > 0 && hasOntology)) continue;
    // Two formats may be written alike, and differ in what their prefix stands for.
    const hasSameSpelling = formats.some(({ written }) => accepted.some((format) => format.written === written));
    const print = (list: Format[]): string =>
      list
        .slice(0, 4)
        .map(({ written, expandedUri }) => quote((hasSameSpelling && expandedUri) || written))
        .join(' or ');
    const actual = formats.length > 0 ? `${print(formats)}, and no $schemas relates them` : 'none';
    return {
      rule: 'format-mismatch',
      severity: failsAlways(model, input, value, offendingValue) ? undefined : 'warning',
      message: `${by} demands the format ${print(accepted)}, but ${subject} has ${actual}`,
      offendingValue,
      source,
      needsOntology: formats.length > 0,
    };
  }
  return undefined;
}
