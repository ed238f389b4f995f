import { asText, entryOf } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import { shortName } from '../../../salad/fragments.js';
import { items } from '../../../salad/view.js';
import type { Model } from '../../model/model.js';

/** Reports types that are used before they are defined: a runner reads a SchemaDefRequirement once, in order. */
export function checkTypeOrder({ view, tables, processes }: Model): Fault[] {
  return checkEach(processes, (process) =>
    (process.dialect === 'draft' ? [] : tables.tableOf(process).forwardReferences).map(
      ({ use, user: usingType, definition, written }): Fault => {
        const name = shortName(definition.name.value);
        const itemContaining = (node: unknown) =>
          written.find((item) => items(view, item).members.some((member) => member === node));
        // The fault is placed where the order of the two types is decided, which may be a list of imports.
        const item = itemContaining(usingType);
        const directive =
          item === itemContaining(definition.node) ? undefined : asText(entryOf(item, '$import')?.value);
        return {
          rule: 'unknown-type',
          at: directive ?? use,
          message: `The type "${name}" is used ${directive ? `in ${use.doc.name} ` : ''}before it is defined; move it up in the list of types`,
          detail: `order ${name}`,
          related: [
            ...(directive ? [{ at: use, message: 'used here' }] : []),
            { at: definition.name, message: 'defined here' },
          ],
        };
      },
    ),
  );
}
