import { asText, isText, type Node, type Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { field, itemsOf, textField } from '../../../salad/view.js';
import { compatibilityOf } from '../../expressions/inference/compatibility.js';
import { mayStillRead } from '../../expressions/inputs-read.js';
import { expectedOutputEval, type ExpectedResult, expectedValueFrom } from '../../expressions/expected-results.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import { declaredRequirements, hasStandardInterface, isExpression } from '../../model/structure.js';
import { membersOf } from '../../model/types.js';
import { relatedDeclaration, excerpt } from './messages.js';

/** Checks the fields that could hold an expression but hold plain text, whose result is therefore a string. */
export function checkConstants(model: Model, process: Process): Fault[] {
  const { view } = model;
  if (!hasStandardInterface(process)) return [];
  const constant = (node: Node | undefined): Text | undefined =>
    isText(node) && !isExpression(node.value) ? node : undefined;
  const check = (
    at: Text | undefined,
    name: string,
    expectedResult: () => ExpectedResult | undefined,
    advice: string,
  ): Fault[] => {
    const expected = at && expectedResult();
    if (!at || !expected || compatibilityOf([{ kind: 'string', value: at.value }], expected.type) !== 'incompatible') {
      return [];
    }
    const isEnum = membersOf(expected.type).some(({ kind }) => kind === 'enum');
    const message = `The ${name} "${excerpt({ text: at }, { start: 0, end: at.value.length })}" is a string, but ${expected.description}${isEnum ? '' : advice}`;
    return [
      {
        rule: 'invalid-expression',
        at,
        message,
        parts: [`result ${name}`],
        related: relatedDeclaration(model, expected.parameter),
      },
    ];
  };
  const isV10Tool = process.dialect === 'v1.0' && process.class === 'CommandLineTool';
  const listing = isV10Tool
    ? declaredRequirements(view, process.node, 'requirements', 'InitialWorkDirRequirement').members.at(-1)
    : undefined;
  const expectedListingItem: ExpectedResult = {
    type: { kind: 'File' },
    description: 'listing takes Files, Directories or entries',
  };
  return [
    ...process.steps.flatMap((step) =>
      step.inputs.flatMap((input) =>
        check(
          constant(field(view, input.node, 'valueFrom')),
          'valueFrom',
          () => expectedValueFrom(model, step, input),
          '; give such a value as the default',
        ),
      ),
    ),
    ...(isV10Tool ? process.outputs : []).flatMap((output) =>
      check(
        constant(field(view, field(view, output.node, 'outputBinding'), 'outputEval')),
        'outputEval',
        () => expectedOutputEval(model, output),
        '; an expression is written $(…)',
      ),
    ),
    ...itemsOf(view, listing, 'listing').members.flatMap((item) =>
      check(
        constant(item),
        'item',
        () => (asText(item)?.value ? expectedListingItem : undefined),
        '; to stage a file, write {class: File, location: …}',
      ),
    ),
  ];
}

/** Reports a `default` that contains an expression, since defaults are never evaluated. */
export function checkDefaultTexts(model: Model, process: Process): Fault[] {
  const { view } = model;
  if (!hasStandardInterface(process)) return [];
  return [...process.inputs, ...process.steps.flatMap(({ inputs }) => inputs)].flatMap(({ node, name }): Fault | [] => {
    const at = asText(field(view, node, 'default'));
    if (!at || !/(?<!\\)\$(\(\s*(inputs|self|runtime)[.[]|\{\s*return\b)/.test(at.value)) return [];
    // Many tools repeat the expression in a valueFrom, and then nothing reads the default.
    const valueFrom = textField(view, field(view, node, 'inputBinding'), 'valueFrom');
    if (valueFrom !== undefined && !/\bself\b/.test(valueFrom) && !mayStillRead(model, process, name)) return [];
    const message = `The default of "${name}" holds an expression, but a default is not evaluated, so that text is the value; use valueFrom`;
    return { rule: 'suspect-expression', at, message, parts: ['default'] };
  });
}
