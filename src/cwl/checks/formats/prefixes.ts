import { groupBy, reachableFrom } from '../../../base/collections.js';
import { formatCount } from '../../../base/words.js';
import { type Document, entryOf, type Text } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { formatsOf, namespaceIn, prefixOf } from '../../connections/formats.js';
import { expressionFieldsIn } from '../../expressions/fields.js';
import { fieldTypesOf } from '../../expressions/field-types.js';
import type { Model } from '../../model/model.js';
import type { Link, Parameter, Process } from '../../model/process.js';
import { hasStandardInterface } from '../../model/structure.js';
import { hasUnknownFieldLike } from '../../schema/unknown-fields.js';
import { quote } from '../shared.js';

/**
 * Reports undeclared prefixes. A format with such a prefix is not expanded, and so equals no format given as a full
 * URI.
 */
export function checkFormatPrefixes(model: Model): Fault[] {
  return checkEach(model.processes.filter(hasStandardInterface), (process) => [
    ...checkLiteralFormats(model, process),
    ...checkComputedFormats(model, process),
  ]);
}

/**
 * The documents that import or mix in a process. The process can use their `$namespaces`, but not those of a workflow
 * that only names it in `run`.
 */
function importersOf({ view }: Model, { node, callers }: Process): Document[] {
  const importers = callers.filter((step) => {
    const run = entryOf(step.node, 'run')?.value;
    return run && view.replacements.has(run);
  });
  return [...importers.map((step) => step.node.doc), ...(view.mixinUsers.get(node.doc) ?? [])];
}

/** Whether a step takes an output as a source, directly or through the outputs of the workflows that run its process. */
function isConsumed(output: Parameter): boolean {
  const workflowsOf = ({ process }: Parameter): Process[] => process.callers.map(({ workflow }) => workflow);
  const takes = ({ links }: { links: readonly Link[] }, source: Parameter): boolean =>
    links.some(({ parameter }) => parameter === source);
  const sources = reachableFrom([output], (source) =>
    workflowsOf(source).flatMap(({ outputs }) => outputs.filter((sink) => takes(sink, source))),
  );
  return [...sources].some((source) =>
    workflowsOf(source).some(({ steps }) => steps.some(({ inputs }) => inputs.some((sink) => takes(sink, source)))),
  );
}

function checkLiteralFormats(model: Model, process: Process): Fault[] {
  const { view } = model;
  const importers = importersOf(model, process);
  const undeclaredIn = (parameter: Parameter): Text[] =>
    formatsOf(view, parameter).filter((format) => {
      const prefix = prefixOf(format.value);
      if (prefix === undefined || namespaceIn([format.doc, process.node.doc], prefix) !== undefined) return false;
      return importers.length === 0 || importers.some((doc) => namespaceIn([doc], prefix) === undefined);
    });
  // Only an input compares formats, so the format of an output that no step takes cannot fail a run.
  const undeclared = [
    ...process.inputs.flatMap(undeclaredIn),
    ...process.outputs.filter((output) => undeclaredIn(output).length > 0 && isConsumed(output)).flatMap(undeclaredIn),
  ];
  const { root } = process.node.doc;
  const isMalformed = (): boolean =>
    (entryOf(root, '$namespaces')?.value.kind ?? 'map') !== 'map' || hasUnknownFieldLike(model, root, '$namespaces');
  if (undeclared.length === 0 || isMalformed()) return [];
  return [...groupBy(undeclared, ({ value }) => prefixOf(value))].flatMap(([prefix, [at, ...others]]): Fault | [] => {
    const more = others.length > 0 ? `, here and in ${formatCount(others.length, 'other place')},` : '';
    const message = `The prefix "${prefix}" of this format${more} is not declared, so it matches no File's format; add it to $namespaces`;
    return at
      ? { rule: 'suspect-tool', at, message, detail: 'prefix', parts: [`prefix ${prefix}`], oncePerProcess: true }
      : [];
  });
}

/**
 * Reports an expression that returns a prefixed format: prefixes are expanded at load time, before expressions are
 * evaluated.
 */
function checkComputedFormats(model: Model, process: Process): Fault[] {
  return expressionFieldsIn(model, process).flatMap((field): Fault | [] => {
    if (field.field !== 'format') return [];
    const [format] = fieldTypesOf(model, field).result.flatMap((member) =>
      member.kind === 'string' && typeof member.value === 'string' && prefixOf(member.value) ? member.value : [],
    );
    if (format === undefined) return [];
    const message = `This expression gives the format ${quote(format)}, whose prefix is not expanded; give the URL in full`;
    return { rule: 'suspect-tool', at: field.text, message, detail: 'computed prefix' };
  });
}
