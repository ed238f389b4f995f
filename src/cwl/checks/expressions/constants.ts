import { asText, isText, type Node, type Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import { field, itemsOf, textField } from '../../../salad/view.js';
import { fitOf } from '../../expressions/inference/fit.js';
import { mayStillRead } from '../../expressions/inputs-read.js';
import { collectedAs, type Wanted, wantedOf } from '../../expressions/results.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import { declared, hasPlainInterface, isExpression } from '../../model/structure.js';
import { membersOf } from '../../model/types.js';
import { declaration, quoted } from './wording.js';

/** A field that may hold an expression, and holds none, gives its text. */
export function checkConstants(model: Model, process: Process): Fault[] {
  const { view } = model;
  if (!hasPlainInterface(process)) return [];
  const constant = (node: Node | undefined): Text | undefined =>
    isText(node) && !isExpression(node.value) ? node : undefined;
  const check = (at: Text | undefined, name: string, wantedOf: () => Wanted | undefined, advice: string): Fault[] => {
    const wanted = at && wantedOf();
    if (!at || !wanted || fitOf([{ kind: 'string', value: at.value }], wanted.type) !== 'never') return [];
    const isEnum = membersOf(wanted.type).some(({ kind }) => kind === 'enum');
    const message = `The ${name} "${quoted({ text: at }, { start: 0, end: at.value.length })}" is a string, but ${wanted.says}${isEnum ? '' : advice}`;
    return [
      {
        rule: 'invalid-expression',
        at,
        message,
        parts: [`result ${name}`],
        related: declaration(model, wanted.parameter),
      },
    ];
  };
  const isOld = process.dialect === 'v1.0' && process.class === 'CommandLineTool';
  const listing = isOld
    ? declared(view, process.node, 'requirements', 'InitialWorkDirRequirement').members.at(-1)
    : undefined;
  const staged: Wanted = { type: { kind: 'File' }, says: 'listing takes Files, Directories or entries' };
  return [
    ...process.steps.flatMap((step) =>
      step.inputs.flatMap((input) =>
        check(
          constant(field(view, input.node, 'valueFrom')),
          'valueFrom',
          () => wantedOf(model, step, input),
          '; give such a value as the default',
        ),
      ),
    ),
    ...(isOld ? process.outputs : []).flatMap((output) =>
      check(
        constant(field(view, field(view, output.node, 'outputBinding'), 'outputEval')),
        'outputEval',
        () => collectedAs(model, output),
        '; an expression is written $(…)',
      ),
    ),
    ...itemsOf(view, listing, 'listing').members.flatMap((item) =>
      check(
        constant(item),
        'item',
        () => (asText(item)?.value ? staged : undefined),
        '; to stage a file, write {class: File, location: …}',
      ),
    ),
  ];
}

/** A `default` is never evaluated. */
export function checkDefaultTexts(model: Model, process: Process): Fault[] {
  const { view } = model;
  if (!hasPlainInterface(process)) return [];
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
