import { isNull, type Node } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import type { Model } from '../../model/model.js';
import type { Mismatch } from '../../schema/reading.js';
import { readingOf } from '../../schema/walk.js';
import { absentField, unknownRecord } from './absences.js';
import { checkCombinations } from './combinations.js';
import { checkTops, innerVersion } from './documents.js';
import { misplacedDirective, wrongMember } from './map-form.js';
import { explainMembers } from './members.js';
import { checkNames } from './names.js';
import { explainUnknownFields, type Meant } from './unknown-fields.js';
import { flawedTypeName, wrongValue } from './values.js';

/** Reports what CWL's schema does not allow, with one reason for each slip. */
export function checkFields(model: Model): Fault[] {
  const { view } = model;
  const { mismatches, processes, documents } = readingOf(model);
  // One slip often shows twice: a misspelt or misplaced field is unknown here, and absent there.
  const members = explainMembers(view, mismatches);
  const unknownFields = explainUnknownFields(view, members.others);
  const explained = [...members.explained, ...unknownFields];
  const meant = new Map<Node, Set<string>>();
  for (const { node, field } of explained.flatMap((one): Meant[] => one.meant)) {
    meant.set(node, (meant.get(node) ?? new Set<string>()).add(field));
  }
  const isMeant = (node: Node, field: string): boolean => meant.get(node)?.has(field) ?? false;

  const judged = new Set([...model.selected, ...model.processes.map(({ node }) => node.doc)]);
  return [
    ...checkTops(
      model,
      documents.filter(({ doc }) => judged.has(doc)),
    ),
    ...explained.map(({ fault }) => fault),
    ...members.others.flatMap((mismatch) => faultOf(view, mismatch, isMeant) ?? []),
    ...checkEach(
      model.processes.filter(({ node }) => processes.has(node)),
      (process) => [...checkCombinations(model, process, isMeant), ...checkNames(model, process)],
    ),
  ];
}

function faultOf(view: View, mismatch: Mismatch, isMeant: (node: Node, field: string) => boolean): Fault | undefined {
  switch (mismatch.problem) {
    case 'unknown-field':
      return undefined;
    case 'absent':
      return isMeant(mismatch.place.node, mismatch.field.name) ? undefined : absentField(view, mismatch);
    case 'record':
      return unknownRecord(view, mismatch);
    case 'value':
      // A field is left empty when what stood under it has slipped out.
      return isNull(mismatch.value) && isMeant(mismatch.slot.holder.node, mismatch.slot.field.name)
        ? undefined
        : wrongValue(view, mismatch);
    case 'type-name':
      return flawedTypeName(mismatch);
    case 'key':
    case 'member':
      return wrongMember(mismatch);
    case 'directive':
      return misplacedDirective(view, mismatch);
    case 'version':
      return innerVersion(mismatch);
  }
}
