import { compareText, groupBy, uniqueBy } from '../../base/collections.js';
import type { Document } from '../../documents/nodes.js';
import { sourceForNewValue } from '../../documents/respell.js';
import { type SubstringEdit, splicesForSubstringEdits, applySubstringEdits } from '../../documents/substring-edits.js';
import type { Edit } from '../../findings/fault.js';
import { field, textField } from '../../salad/view.js';
import { notEditableReason } from '../../sources/editable.js';
import type { Model } from '../model/model.js';
import { labelOf, type Parameter, spanOf } from '../model/process.js';
import { processOfSubject, type Rename, type RenameSubject } from '../model/rename.js';
import { hasStandardInterface } from '../model/structure.js';
import { firstSharedUse } from './sharing.js';
import type { Obstacle, UseSearch, NameUse } from './use.js';
import { searchUses } from './uses.js';

/** A `RenamePlan` whose obstacle has a location. */
export type LocatedPlan = { edits: Edit[] } | { obstacle: string; at: Obstacle['at'] };

const refused = ({ reason, at }: Obstacle): LocatedPlan => ({ obstacle: reason, at });

/**
 * Plans renaming an input, an output or a step. The model must hold every dependent of the files with a use, or text
 * that is shared with another process would be taken for the subject's own.
 */
export function planRename(model: Model, subject: RenameSubject, name: string): LocatedPlan {
  if (name === subject.member.name) return { edits: [] };
  const obstacle = obstacleToName(model, subject, name);
  return obstacle ? refused(obstacle) : editsFor(model, searchUses(model, subject, subject.member.name, name), name);
}

/** Plans the remaining edits of a rename that has been made only in the declaration. */
export const planRemainingEdits = (model: Model, rename: Rename): LocatedPlan =>
  editsFor(model, searchUses(model, rename, rename.oldName, rename.member.name), rename.member.name);

const KINDS = { inputs: 'an input', outputs: 'an output', steps: 'a step' } as const;

function obstacleToName(model: Model, subject: RenameSubject, name: string): Obstacle | undefined {
  const process = processOfSubject(subject);
  const { doc } = process.node;
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,254}$/u.test(name)) {
    return { reason: `"${name}" is no name: use letters, digits, "_", "-" and "."` };
  }
  if (name in Object.prototype) return { reason: `every object in JavaScript has "${name}" already` };
  if (!hasStandardInterface(process)) {
    return { reason: `${labelOf(process)} is of a draft or a class that reflint does not read`, at: process.node };
  }
  if (!process.hasAllInputs || !process.hasAllOutputs || (process.class === 'Workflow' && !process.hasAllSteps)) {
    return { reason: `not all of ${labelOf(process)} can be read`, at: process.node };
  }
  // Inputs, outputs and steps share one scope.
  for (const side of ['inputs', 'outputs', 'steps'] as const) {
    const others = process[side].filter((other) => other !== subject.member);
    const [conflict, duplicate] = [name, subject.member.name].map((wanted) =>
      others.find((other) => other.name === wanted),
    );
    if (conflict) return { reason: `${labelOf(process)} already has ${KINDS[side]} "${name}"`, at: spanOf(conflict) };
    if (side === subject.side && duplicate) {
      return { reason: `${labelOf(process)} declares it twice`, at: spanOf(duplicate) };
    }
  }
  const { repository, queue } = model.view;
  const linked = queue.find((other) => {
    const resolution = other.name !== doc.name && other.text === doc.text ? repository.locate(other.name) : undefined;
    return resolution?.state === 'file' && resolution.real === doc.name;
  });
  if (linked) return { reason: `${doc.name} is also used through the link ${linked.name}`, at: process.node };
  const reordered = subject.side === 'inputs' ? reorderedInput(model, subject.member, name) : undefined;
  return (
    reordered && {
      reason: `it would change places with "${reordered.name}" on the command line; give them a position each`,
      at: spanOf(reordered),
    }
  );
}

/**
 * An input that the rename would swap with `input` on the command line. Bindings with the same position are sorted by
 * name (cwltool's builder.py, bind_input), which matters unless both have a prefix.
 */
function reorderedInput({ view }: Model, input: Parameter, name: string): Parameter | undefined {
  const bindingOf = ({ node }: Parameter) => {
    const binding = field(view, node, 'inputBinding');
    const position = field(view, binding, 'position');
    const isOption = textField(view, binding, 'prefix') !== undefined;
    return binding?.kind === 'map' && { position: position?.kind === 'scalar' ? position.value : 0, isOption };
  };
  const inputBinding = input.process.class === 'CommandLineTool' && bindingOf(input);
  return input.process.inputs.find((other) => {
    const otherBinding = other !== input && bindingOf(other);
    if (
      !inputBinding ||
      !otherBinding ||
      inputBinding.position !== otherBinding.position ||
      (inputBinding.isOption && otherBinding.isOption)
    ) {
      return false;
    }
    return compareText(input.name, other.name) !== compareText(name, other.name);
  });
}

function editsFor(model: Model, { uses, obstacles: [obstacle] }: UseSearch, name: string): LocatedPlan {
  if (obstacle) return refused(obstacle);
  const shared = firstSharedUse(model, uses);
  if (shared) return { obstacle: `its text in ${shared.text.doc.name} serves something else too`, at: shared.text };

  const edits: Edit[] = [];
  const distinct = uniqueBy(uses, ({ text, start }) => [text.doc.name, text.start, start].join('\0'));
  for (const [file, fileUses] of groupBy(distinct, ({ text }) => text.doc.name)) {
    const at = (fileUses[0] as NameUse).text;
    const { doc } = at;
    const reason = doc.remote ? 'is remote' : notEditableReason(model.view.repository, file);
    if (reason) return { obstacle: `${file} ${reason}`, at };
    const inFile = editsIn(doc, fileUses, name);
    if (!inFile) return { obstacle: `the new name cannot be written for sure in ${file}`, at };
    for (const edit of inFile) edits.push(edit);
  }
  return { edits };
}

function editsIn(doc: Document, uses: NameUse[], name: string): Edit[] | undefined {
  const ids = uses.filter(({ notation }) => !notation).map(({ text, start, end }) => ({ text, start, end, to: name }));
  const inCode = uses.filter(({ notation }) => notation).map((use) => rewriteOf(use, name));
  if (inCode.length > 0 && /["'\\]/.test(name)) return undefined;
  const splices = inCode.length > 0 ? splicesForSubstringEdits(doc, inCode) : [];
  // If the name cannot be spliced into a string as it is written, replace the whole string, adding quotes.
  const replacements = [...groupBy(splices ? ids : [...ids, ...inCode], ({ text }) => text)].map(([at, parts]) => ({
    at,
    to: applySubstringEdits(at.value, parts),
  }));
  const isVerified =
    (splices ?? doc.root) && replacements.every(({ at, to }) => sourceForNewValue(at, to) !== undefined);
  return isVerified ? [...replacements, ...(splices ?? [])] : undefined;
}

/** Rewrites a use in an expression, where a name that is not an identifier needs quotes. */
function rewriteOf({ text, start, end, notation }: NameUse, name: string): SubstringEdit {
  const isBare = /^[A-Za-z_]\w*$/.test(name);
  const quoted = text.doc.text[text.start] === "'" ? `"${name}"` : `'${name}'`;
  const key = isBare ? name : quoted;
  if (notation === 'bracket' || notation === 'quoted key') return { text, start, end, to: name };
  if (notation === 'key') return { text, start, end, to: key };
  if (notation === 'shorthand') return { text, start, end, to: `${key}: ${text.value.slice(start, end)}` };
  if (isBare) return { text, start, end, to: name };
  const dot = text.value.lastIndexOf('.', start);
  return { text, start: dot, end, to: `${text.value[dot - 1] === '?' ? '.' : ''}[${quoted}]` };
}
