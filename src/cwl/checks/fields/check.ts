import { isNull, type Node } from '../../../documents/nodes.js';
import { checkEach, type Fault } from '../../../findings/fault.js';
import type { View } from '../../../references/analysis.js';
import type { Model } from '../../model/model.js';
import type { Mismatch } from '../../schema/validation-result.js';
import { schemaValidationOf } from '../../schema/validate.js';
import { absentField, unknownRecord } from './missing-fields.js';
import { checkCombinations } from './combinations.js';
import { checkTopLevel, embeddedVersionFault } from './documents.js';
import { misplacedDirective, invalidMember } from './map-form.js';
import { explainMembers } from './members.js';
import { checkNames } from './names.js';
import { explainUnknownFields, type IntendedField } from './unknown-fields.js';
import { invalidTypeName, invalidValue } from './values.js';

/** Reports violations of the CWL schema, with one finding for each mistake. */
export function checkFields(model: Model): Fault[] {
  const { view } = model;
  const { mismatches, processes, documents } = schemaValidationOf(model);
  // One mistake often causes two mismatches: a misspelt or misplaced field is both an unknown field and an absent one.
  const members = explainMembers(view, mismatches);
  const unknownFields = explainUnknownFields(view, members.unexplained);
  const explanations = [...members.explanations, ...unknownFields];
  const intended = new Map<Node, Set<string>>();
  for (const { node, field } of explanations.flatMap((explanation): IntendedField[] => explanation.intended)) {
    intended.set(node, (intended.get(node) ?? new Set<string>()).add(field));
  }
  const isIntended = (node: Node, field: string): boolean => intended.get(node)?.has(field) ?? false;

  const checkedDocuments = new Set([...model.selected, ...model.processes.map(({ node }) => node.doc)]);
  return [
    ...checkTopLevel(
      model,
      documents.filter(({ doc }) => checkedDocuments.has(doc)),
    ),
    ...explanations.map(({ fault }) => fault),
    ...members.unexplained.flatMap((mismatch) => faultForMismatch(view, mismatch, isIntended) ?? []),
    ...checkEach(
      model.processes.filter(({ node }) => processes.has(node)),
      (process) => [...checkCombinations(model, process, isIntended), ...checkNames(model, process)],
    ),
  ];
}

function faultForMismatch(
  view: View,
  mismatch: Mismatch,
  isIntended: (node: Node, field: string) => boolean,
): Fault | undefined {
  switch (mismatch.problem) {
    case 'unknown-field':
      return undefined;
    case 'absent':
      return isIntended(mismatch.instance.node, mismatch.field.name) ? undefined : absentField(view, mismatch);
    case 'record':
      return unknownRecord(view, mismatch);
    case 'value':
      // A field is empty when its content has lost its indentation, and that content already has a finding.
      return isNull(mismatch.value) && isIntended(mismatch.slot.holder.node, mismatch.slot.field.name)
        ? undefined
        : invalidValue(view, mismatch);
    case 'type-name':
      return invalidTypeName(mismatch);
    case 'key':
    case 'member':
      return invalidMember(mismatch);
    case 'directive':
      return misplacedDirective(view, mismatch);
    case 'version':
      return embeddedVersionFault(mismatch);
  }
}
