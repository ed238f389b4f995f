import { describeType, type Entry, isNull, keyText } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { deref, entry as entryIn } from '../../../salad/view.js';
import type { MismatchOf } from '../../schema/validation-result.js';
import { quote } from '../shared.js';
import { misplacedKey } from './missing-fields.js';
import { invalidField } from './faults.js';

// Faults of lists that are written in map form (schema_salad's ref_resolver.py, _resolve_idmap).

export function invalidMember({ problem, slot, member }: MismatchOf<'key' | 'member'>): Fault {
  const { key, value } = member;
  const { name, takes, mapForm } = slot.field;
  const at = keyText(member);
  if (problem === 'key') {
    return invalidField(at, problem, `A key of "${name}" must be a string; put it in quotes`, {
      suggestion: `"${key}"`,
    });
  }
  const misplaced = mapForm?.key === 'class' && misplacedKey(key, takes.items?.records ?? [], at);
  if (misplaced) return misplaced;
  const advice = isNull(value) && mapForm?.key === 'class' ? '; write {} if it has no fields' : '';
  const found = isNull(value) ? 'empty' : describeType(value);
  return invalidField(at, problem, `${quote(key)} under "${name}" must be an object, not ${found}${advice}`);
}

/**
 * The fault for a directive that map form does not allow. The fault is reported under the rules for references, not as
 * `invalid-field`.
 */
export function misplacedDirective(view: View, { slot, directive, member }: MismatchOf<'directive'>): Fault {
  const { name, mapForm } = slot.field;
  const written = directive.entries.find(({ key }) => /^\$(import|include|mixin)$/.test(key)) as Entry;
  const { key, value: at } = written;
  const fault = (message: string): Fault => ({ rule: 'invalid-reference', at, detail: 'map form', message });
  if (member) {
    const nestingAdvice = mapForm?.short && `put it under "${mapForm.short}"`;
    const advice =
      key === '$include' && nestingAdvice
        ? nestingAdvice
        : `write "${name}" as a list${nestingAdvice ? `, or ${nestingAdvice}` : ''}`;
    return fault(`${key} cannot give ${quote(member.key)} while "${name}" is written as a map; ${advice}`);
  }
  if (key === '$mixin') return fault(`$mixin cannot add to "${name}"; write it as a list, and $import a list into it`);
  if (key === '$include') return fault(`$include gives text, but "${name}" needs a list; use $import`);

  const target = deref(view, directive) ?? directive;
  const isSingleMember = entryIn(view, target, mapForm?.key ?? '')?.value.kind === 'scalar';
  const advice = isSingleMember
    ? 'make the $import an item of a list'
    : `rewrite it as a list, with "${mapForm?.key}" in each item`;
  return {
    ...fault(
      `$import names ${target.doc.name}, which holds an object, but "${name}" can import only a list; ${advice}`,
    ),
    rule: 'invalid-target',
    target: target.doc.name,
    related: [{ at: target, message: 'the object starts here' }],
  };
}
