import { groupBy, getOrCompute } from '../../../base/collections.js';
import { type Entry, entryOf, isNull, keySpan, keyText, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { entry as entryIn } from '../../../salad/view.js';
import type { Mismatch, RecordInstance, Slot } from '../../schema/validation-result.js';
import type { RecordType } from '../../schema/schema.js';
import { wouldBeValid } from '../../schema/validate.js';
import { headSpan, quote } from '../shared.js';
import type { FieldExplanation } from './unknown-fields.js';
import { invalidField, describeInstance } from './faults.js';

// When a line is deleted or wrongly indented, the lines under it become members of the nearest list, such as `inputs`.
// Each of those members then violates the schema, and this file reports them together as one mistake.

/** A list member that violates the schema, with its mismatches. */
interface InvalidMember {
  list: Slot;
  /** The member's entry, if the list is in map form. */
  member: Entry | undefined;
  instance: RecordInstance | undefined;
  mismatches: Mismatch[];
}

/** One fault, and the invalid members that the fault accounts for. */
type MemberExplanation = FieldExplanation & { invalidMembers: InvalidMember[] };

/** Returns a fault for each deleted or wrongly indented line, and the mismatches that those faults do not explain. */
export function explainMembers(
  view: View,
  mismatches: Mismatch[],
): { explanations: FieldExplanation[]; unexplained: Mismatch[] } {
  const explanations = [...groupBy(invalidMembersIn(mismatches), ({ list }) => list)].flatMap(
    ([list, invalidMembers]) =>
      missingParentKey(view, list, invalidMembers) ??
      missingMemberName(list, invalidMembers) ??
      invalidMembers.flatMap((invalidMember) => misplacedField(view, invalidMember) ?? []),
  );
  const explainedMismatches = new Set(
    explanations.flatMap(({ invalidMembers }) => invalidMembers.flatMap((invalidMember) => invalidMember.mismatches)),
  );
  return { explanations, unexplained: mismatches.filter((mismatch) => !explainedMismatches.has(mismatch)) };
}

function invalidMembersIn(mismatches: Mismatch[]): InvalidMember[] {
  const invalidMembers = new Map<Entry | RecordInstance | undefined, InvalidMember>();
  for (const mismatch of mismatches) {
    const ownEntry = 'member' in mismatch ? mismatch.member : undefined;
    const instance = ownEntry ? undefined : 'instance' in mismatch ? mismatch.instance : mismatch.slot.holder;
    const list = 'slot' in mismatch && ownEntry ? mismatch.slot : instance?.slot;
    if (!list?.field.mapForm) continue;
    const member = ownEntry ?? instance?.member;
    getOrCompute(invalidMembers, member ?? instance, () => ({
      list,
      member,
      instance,
      mismatches: [],
    })).mismatches.push(mismatch);
  }
  return [...invalidMembers.values()];
}

const recordOf = ({ field }: Pick<Slot, 'field'>): RecordType | undefined => field.takes.items?.records[0];

const overIndentedFault = ({ field }: Slot, member: Entry): Fault =>
  misreadMemberFault(field.name, member, `it belongs further out, beside "${field.name}"`);

const misreadMemberFault = (list: string, member: Entry, advice: string): Fault =>
  invalidField(keyText(member), 'member', `${quote(member.key)} is read as a member of "${list}"; ${advice}`);

/**
 * Detects the members of an absent required field inside another list, such as outputs under `inputs` in a process
 * without `outputs`.
 */
function missingParentKey(view: View, list: Slot, members: InvalidMember[]): MemberExplanation | undefined {
  const { node, record } = list.holder;
  for (const field of record.required) {
    const expectedRecord = recordOf({ field });
    if (!expectedRecord || entryIn(view, node, field.name)) continue;
    const matching = members.filter(({ mismatches }) => {
      const unknownFields = mismatches.filter((mismatch) => mismatch.problem === 'unknown-field');
      return unknownFields.length > 0 && unknownFields.every(({ entry }) => expectedRecord.fields.has(entry.key));
    });
    const parentKey = members.find(({ member }) => member?.key === field.name && isNull(member.value));
    const first = matching[0]?.instance;
    let fault = parentKey?.member && overIndentedFault(list, parentKey.member);
    if (!fault && first) {
      const at: Span = first.member ? keySpan(first.member) : headSpan(first.node);
      const message = `${describeInstance(view, first)} has the fields of ${expectedRecord.noun}; the line "${field.name}:" is missing above it`;
      fault = invalidField(at, `absent ${field.name}`, message);
    }
    if (fault) {
      return {
        fault,
        intended: [{ node, field: field.name }],
        invalidMembers: parentKey ? [parentKey, ...matching] : matching,
      };
    }
  }
  return undefined;
}

/** Detects the fields of a member without the member's name, such as `run`, `in` and `out` directly under `steps`. */
function missingMemberName(list: Slot, members: InvalidMember[]): MemberExplanation | undefined {
  const { field, entry } = list;
  const record = recordOf(list);
  const requiredFields = record?.required.filter(({ name }) => name !== field.mapForm?.key) ?? [];
  if (!record || requiredFields.length === 0 || !requiredFields.every(({ name }) => entryOf(entry.value, name))) {
    return undefined;
  }
  const invalidMembers = members.filter(({ member }) => member && record.fields.has(member.key));
  // A member called `type` is no evidence, since a parameter may have that name.
  const hasNoName = invalidMembers.some(
    (invalidMember) => isMalformed(invalidMember) && invalidMember.member?.key !== field.mapForm?.short,
  );
  const first = entry.value.kind === 'map' && entry.value.entries.find(({ key }) => record.fields.has(key));
  if (!hasNoName || !first) return undefined;
  const fault = misreadMemberFault(field.name, first, `the fields of ${record.noun} must be indented under its name`);
  return { fault, intended: [], invalidMembers };
}

const isMalformed = ({ mismatches }: InvalidMember): boolean =>
  mismatches.some(({ problem }) => ['absent', 'member', 'record', 'value'].includes(problem));

/** Detects a member that is really a field of the object that contains the list, or a field of the preceding member. */
function misplacedField(view: View, invalidMember: InvalidMember): MemberExplanation | undefined {
  const { list, member } = invalidMember;
  const { holder, field, entry } = list;
  if (!member || !isMalformed(invalidMember)) return undefined;
  const fitsIn = (instance: RecordInstance): boolean => {
    const intendedField = instance.record.fields.get(member.key);
    if (!intendedField || isNull(member.value) || entryIn(view, instance.node, member.key)) return false;
    return !intendedField.takes.scalars.has('Any') && wouldBeValid(view, instance, intendedField, member);
  };
  const explanation = ({ node }: RecordInstance, fault: Fault): MemberExplanation => ({
    fault,
    intended: [{ node, field: member.key }],
    invalidMembers: [invalidMember],
  });
  if (fitsIn(holder)) return explanation(holder, overIndentedFault(list, member));

  const record = recordOf(list);
  if (!record?.fields.has(member.key) || entry.value.kind !== 'map' || field.mapForm?.key === 'class') return undefined;
  const previousEntry = entry.value.entries[entry.value.entries.indexOf(member) - 1];
  if (previousEntry?.value.kind !== 'map') return undefined;
  const previous = {
    node: previousEntry.value,
    record,
    versionInfo: holder.versionInfo,
    member: previousEntry,
    slot: list,
  };
  if (!fitsIn(previous)) return undefined;
  return explanation(previous, misreadMemberFault(field.name, member, `it belongs under ${quote(previousEntry.key)}`));
}
