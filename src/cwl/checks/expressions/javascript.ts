import { compareText } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import type { Idiom } from '../../../findings/runners.js';
import type { Embedded } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { givenIn } from '../../expressions/given.js';
import { type Inferred, isNullish } from '../../expressions/inference/types.js';
import { JAVASCRIPT } from '../../expressions/libraries.js';
import { inferIn, type Typed } from '../../expressions/typed.js';
import type { Range } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import type { Need } from '../unmet-requirements.js';
import { adviceOnShell, placeOf, quoted } from './wording.js';

const IDIOM: Idiom = 'implicit-feature-requirement';

/** The need of a field for InlineJavascriptRequirement, if it is more than parameter references. */
export function needOf(model: Model, site: ExpressionField, { pieces }: Typed): Need[] {
  const { process, step, field } = site;
  const embedded = pieces.find(
    (piece) => !piece.embedded.isReference || measuresText(model, site, piece.embedded),
  )?.embedded;
  if (!embedded) return [];
  const at = placeOf({ model, site, embedded });
  const says = `The expression ${quoted(site, embedded)} is JavaScript`;
  const rule = field === 'secondaryFiles' && { rule: 'invalid-pattern' as const };
  const doubt = adviceOnShell(site, embedded) !== '' && /^\$.\s*[a-z_]/i.test(at.value) && { doubtful: true as const };
  return [{ requirement: JAVASCRIPT, process, step, at, says, idiom: IDIOM, ...rule, ...doubt }];
}

/** Without JavaScript, only an array has a length. */
function measuresText(model: Model, site: ExpressionField, embedded: Embedded): boolean {
  if (!site.text.value.endsWith('.length)', embedded.end)) return false;
  let owner: Inferred = [];
  const observe = (node: Range, type: Inferred): void => {
    if (node.end + embedded.shift === embedded.end - '.length)'.length) owner = type;
  };
  inferIn(model, site, embedded, { given: givenIn(model, site), observe });
  return owner.some(({ kind }) => kind === 'string') && owner.every((one) => one.kind === 'string' || isNullish(one));
}

/** The specification allows JavaScript by a hint, or for a step's own fields by that step. cwltool looks at neither. */
export function notHonoured({ requirements: { inForce, declaredBy } }: Model, needs: Need[]): Fault[] {
  for (const { process, step, at, says } of needs) {
    const ofStep = step && declaredBy(JAVASCRIPT, step);
    const [given] = inForce(JAVASCRIPT, process)
      .flatMap((one) =>
        one.state === 'hints' ? one : one.state === 'absent' && ofStep && 'node' in ofStep ? ofStep : [],
      )
      .sort(({ node: a }, { node: b }) => compareText(a.doc.name, b.doc.name) || a.start - b.start);
    if (!given) continue;
    const where =
      given.state === 'hints'
        ? 'from no hint; move it to the requirements'
        : 'from the workflow, and not from the step; move it there';
    const related = [{ at: given.node, message: `${JAVASCRIPT} is given here` }];
    const message = `${says}, but cwltool takes ${JAVASCRIPT} ${where}`;
    return [{ rule: 'not-portable', idiom: IDIOM, at, message, parts: [JAVASCRIPT], related, oncePerProcess: true }];
  }
  return [];
}
