import { groupBy, remember } from '../../../base/collections.js';
import { type Entry, entryOf, isNull, keySpan, keyText, type Span } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import { entry as entryIn } from '../../../salad/view.js';
import type { Mismatch, Place, Slot } from '../../schema/reading.js';
import type { RecordType } from '../../schema/schema.js';
import { wouldFit } from '../../schema/walk.js';
import { headOf, quote } from '../shared.js';
import type { Explained } from './unknown-fields.js';
import { invalid, subjectOf } from './wording.js';

// When a line is lost or has the wrong indentation, what stands under it joins the nearest list, such as `inputs`.
// There all of it is wrong, but the slip is still one.

/** A member of such a list, with what is wrong in it. */
interface Suspect {
  list: Slot;
  /** Its key, in map form. */
  member: Entry | undefined;
  place: Place | undefined;
  mismatches: Mismatch[];
}

/** One finding, and the members that it accounts for. */
type Diagnosis = Explained & { suspects: Suspect[] };

/** Returns a finding for each such slip, and the mismatches that are left. */
export function explainMembers(view: View, mismatches: Mismatch[]): { explained: Explained[]; others: Mismatch[] } {
  const diagnoses = [...groupBy(suspectsIn(mismatches), ({ list }) => list)].flatMap(
    ([list, suspects]) =>
      lostHeading(view, list, suspects) ??
      lostName(list, suspects) ??
      suspects.flatMap((suspect) => misplacedField(view, suspect) ?? []),
  );
  const settled = new Set(diagnoses.flatMap(({ suspects }) => suspects.flatMap((suspect) => suspect.mismatches)));
  return { explained: diagnoses, others: mismatches.filter((mismatch) => !settled.has(mismatch)) };
}

function suspectsIn(mismatches: Mismatch[]): Suspect[] {
  const suspects = new Map<Entry | Place | undefined, Suspect>();
  for (const mismatch of mismatches) {
    const own = 'member' in mismatch ? mismatch.member : undefined;
    const place = own ? undefined : 'place' in mismatch ? mismatch.place : mismatch.slot.holder;
    const list = 'slot' in mismatch && own ? mismatch.slot : place?.slot;
    if (!list?.field.mapForm) continue;
    const member = own ?? place?.member;
    remember(suspects, member ?? place, () => ({ list, member, place, mismatches: [] })).mismatches.push(mismatch);
  }
  return [...suspects.values()];
}

const recordOf = ({ field }: Pick<Slot, 'field'>): RecordType | undefined => field.takes.items?.records[0];

const furtherOut = ({ field }: Slot, member: Entry): Fault =>
  misread(field.name, member, `it belongs further out, beside "${field.name}"`);

const misread = (list: string, member: Entry, advice: string): Fault =>
  invalid(keyText(member), 'member', `${quote(member.key)} is read as a member of "${list}"; ${advice}`);

/** Outputs among the inputs, say, when the process has no `outputs`. */
function lostHeading(view: View, list: Slot, all: Suspect[]): Diagnosis | undefined {
  const { node, record } = list.holder;
  for (const field of record.required) {
    const meant = recordOf({ field });
    if (!meant || entryIn(view, node, field.name)) continue;
    const alike = all.filter(({ mismatches }) => {
      const unknownFields = mismatches.filter((mismatch) => mismatch.problem === 'unknown-field');
      return unknownFields.length > 0 && unknownFields.every(({ entry }) => meant.fields.has(entry.key));
    });
    const heading = all.find(({ member }) => member?.key === field.name && isNull(member.value));
    const first = alike[0]?.place;
    let fault = heading?.member && furtherOut(list, heading.member);
    if (!fault && first) {
      const at: Span = first.member ? keySpan(first.member) : headOf(first.node);
      const message = `${subjectOf(view, first)} has the fields of ${meant.noun}; the line "${field.name}:" is missing above it`;
      fault = invalid(at, `absent ${field.name}`, message);
    }
    if (fault) return { fault, meant: [{ node, field: field.name }], suspects: heading ? [heading, ...alike] : alike };
  }
  return undefined;
}

/** The fields of a step, say, directly under `steps`. */
function lostName(list: Slot, all: Suspect[]): Diagnosis | undefined {
  const { field, entry } = list;
  const record = recordOf(list);
  const needed = record?.required.filter(({ name }) => name !== field.mapForm?.key) ?? [];
  if (!record || needed.length === 0 || !needed.every(({ name }) => entryOf(entry.value, name))) return undefined;
  const suspects = all.filter(({ member }) => member && record.fields.has(member.key));
  // One called `type` may be a parameter of that name, but then it has a type itself.
  const hasNoName = suspects.some((suspect) => isUnfit(suspect) && suspect.member?.key !== field.mapForm?.short);
  const first = entry.value.kind === 'map' && entry.value.entries.find(({ key }) => record.fields.has(key));
  if (!hasNoName || !first) return undefined;
  const fault = misread(field.name, first, `the fields of ${record.noun} must be indented under its name`);
  return { fault, meant: [], suspects };
}

const isUnfit = ({ mismatches }: Suspect): boolean =>
  mismatches.some(({ problem }) => ['absent', 'member', 'record', 'value'].includes(problem));

/** A field of the object around the list, or of the member before it. */
function misplacedField(view: View, suspect: Suspect): Diagnosis | undefined {
  const { list, member } = suspect;
  const { holder, field, entry } = list;
  if (!member || !isUnfit(suspect)) return undefined;
  const fitsIn = (place: Place): boolean => {
    const meant = place.record.fields.get(member.key);
    if (!meant || isNull(member.value) || entryIn(view, place.node, member.key)) return false;
    return !meant.takes.scalars.has('Any') && wouldFit(view, place, meant, member);
  };
  const diagnosis = ({ node }: Place, fault: Fault): Diagnosis => ({
    fault,
    meant: [{ node, field: member.key }],
    suspects: [suspect],
  });
  if (fitsIn(holder)) return diagnosis(holder, furtherOut(list, member));

  const record = recordOf(list);
  if (!record?.fields.has(member.key) || entry.value.kind !== 'map' || field.mapForm?.key === 'class') return undefined;
  const before = entry.value.entries[entry.value.entries.indexOf(member) - 1];
  if (before?.value.kind !== 'map') return undefined;
  const previous = { node: before.value, record, edition: holder.edition, member: before, slot: list };
  if (!fitsIn(previous)) return undefined;
  return diagnosis(previous, misread(field.name, member, `it belongs under ${quote(before.key)}`));
}
