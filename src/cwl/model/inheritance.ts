import { isText } from '../../documents/nodes.js';
import { entry, field, itemsOf } from '../../salad/view.js';
import type { Model } from './model.js';
import type { Parameter, Process } from './process.js';
import { isExpression } from './structure.js';

/**
 * Whether what the parameters of a process mean can depend on its callers: they name a type that it does not define,
 * or have a pattern whose JavaScript and library it may inherit. Then one caller's findings depend on all the others.
 */
export function inheritsMeaning({ view, tables }: Model, process: Process): boolean {
  const hasExpression = ({ node }: Parameter): boolean =>
    entry(view, node, 'secondaryFiles') !== undefined &&
    itemsOf(view, node, 'secondaryFiles')
      .members.flatMap((member) => [member, field(view, member, 'pattern'), field(view, member, 'required')])
      .some((text) => isText(text) && isExpression(text.value));
  return (
    tables.inheritsTypes(process) ||
    [process.inputs, process.outputs, ...tables.tableOf(process).schemas.values()].some((list) =>
      list.some(hasExpression),
    )
  );
}
