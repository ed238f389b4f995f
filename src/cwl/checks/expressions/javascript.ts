import { compareText } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import type { Idiom } from '../../../findings/runners.js';
import type { EmbeddedExpression } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { contextTypesOf } from '../../expressions/context-types.js';
import { type InferredType, isNullish } from '../../expressions/inference/types.js';
import { JAVASCRIPT } from '../../expressions/libraries.js';
import { inferExpression, type FieldTypes } from '../../expressions/field-types.js';
import type { OffsetRange } from '../../expressions/usage.js';
import type { Model } from '../../model/model.js';
import type { FeatureUse } from '../unmet-requirements.js';
import { adviceOnShell, spanOfExpression, excerpt } from './messages.js';

const IDIOM: Idiom = 'implicit-feature-requirement';

/** The use of InlineJavascriptRequirement by a field that contains more than parameter references. */
export function javascriptNeedOf(model: Model, site: ExpressionField, { pieces }: FieldTypes): FeatureUse[] {
  const { process, step, field } = site;
  const embedded = pieces.find(
    (piece) => !piece.embedded.isReference || readsStringLength(model, site, piece.embedded),
  )?.embedded;
  if (!embedded) return [];
  const at = spanOfExpression({ model, site, embedded });
  const description = `The expression ${excerpt(site, embedded)} is JavaScript`;
  const rule = field === 'secondaryFiles' && { rule: 'invalid-pattern' as const };
  const intent = adviceOnShell(site, embedded) !== '' &&
    /^\$.\s*[a-z_]/i.test(at.value) && { mayBeUnintended: true as const };
  return [{ requirement: JAVASCRIPT, process, step, at, description, idiom: IDIOM, ...rule, ...intent }];
}

/** Whether a parameter reference reads the `length` of a string. Without JavaScript, only an array has a length. */
function readsStringLength(model: Model, site: ExpressionField, embedded: EmbeddedExpression): boolean {
  if (!site.text.value.endsWith('.length)', embedded.end)) return false;
  let objectType: InferredType = [];
  const observe = (node: OffsetRange, type: InferredType): void => {
    if (node.end + embedded.shift === embedded.end - '.length)'.length) objectType = type;
  };
  inferExpression(model, site, embedded, { context: contextTypesOf(model, site), observe });
  return (
    objectType.some(({ kind }) => kind === 'string') &&
    objectType.every((member) => member.kind === 'string' || isNullish(member))
  );
}

/**
 * Reports JavaScript that is enabled only by a hint, or for a step's fields only by that step. The specification allows
 * both, but cwltool reads only the requirements of the process (cwl_utils' expression.py, do_eval).
 */
export function checkIgnoredByCwltool({ requirements: { inForce, declaredBy } }: Model, needs: FeatureUse[]): Fault[] {
  for (const { process, step, at, description } of needs) {
    const stepDeclaration = step && declaredBy(JAVASCRIPT, step);
    const [declaration] = inForce(JAVASCRIPT, process)
      .flatMap((candidate) =>
        candidate.state === 'hints'
          ? candidate
          : candidate.state === 'absent' && stepDeclaration && 'node' in stepDeclaration
            ? stepDeclaration
            : [],
      )
      .sort(({ node: a }, { node: b }) => compareText(a.doc.name, b.doc.name) || a.start - b.start);
    if (!declaration) continue;
    const where =
      declaration.state === 'hints'
        ? 'from no hint; move it to the requirements'
        : 'from the workflow, and not from the step; move it there';
    const related = [{ at: declaration.node, message: `${JAVASCRIPT} is given here` }];
    const message = `${description}, but cwltool takes ${JAVASCRIPT} ${where}`;
    return [{ rule: 'not-portable', idiom: IDIOM, at, message, parts: [JAVASCRIPT], related, oncePerProcess: true }];
  }
  return [];
}
