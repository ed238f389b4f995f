import { compareText, groupBy, uniqueBy } from '../../base/collections.js';
import type { Document } from '../../documents/nodes.js';
import { respelled } from '../../documents/respell.js';
import { type Rewrite, rewritten, withRewrites } from '../../documents/rewrite.js';
import type { Edit } from '../../findings/fault.js';
import { field, textField } from '../../salad/view.js';
import { whyNotEditable } from '../../sources/editable.js';
import type { Model } from '../model/model.js';
import { labelOf, type Parameter, spanOf } from '../model/process.js';
import { ownerOf, type Rename, type Subject } from '../model/rename.js';
import { hasPlainInterface } from '../model/structure.js';
import { firstShared } from './sharing.js';
import type { Obstacle, Search, Use } from './use.js';
import { searchFor } from './uses.js';

/** A `Plan` of the model, in which an obstacle has its place. */
export type PlacedPlan = { edits: Edit[] } | { obstacle: string; at: Obstacle['at'] };

const refused = ({ why, at }: Obstacle): PlacedPlan => ({ obstacle: why, at });

/**
 * Gives an input, an output or a step another name. The model must hold whatever uses the files that have a use of it,
 * or text that is shared with some other process would pass for the subject's own.
 */
export function planRename(model: Model, subject: Subject, name: string): PlacedPlan {
  if (name === subject.member.name) return { edits: [] };
  const obstacle = whyNotNamed(model, subject, name);
  return obstacle ? refused(obstacle) : editsFor(model, searchFor(model, subject, subject.member.name, name), name);
}

/** The rest of a rename that has been made in the declaration. */
export const planRest = (model: Model, rename: Rename): PlacedPlan =>
  editsFor(model, searchFor(model, rename, rename.was, rename.member.name), rename.member.name);

const KINDS = { inputs: 'an input', outputs: 'an output', steps: 'a step' } as const;

function whyNotNamed(model: Model, subject: Subject, name: string): Obstacle | undefined {
  const process = ownerOf(subject);
  const { doc } = process.node;
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,254}$/u.test(name)) {
    return { why: `"${name}" is no name: use letters, digits, "_", "-" and "."` };
  }
  if (name in Object.prototype) return { why: `every object in JavaScript has "${name}" already` };
  if (!hasPlainInterface(process)) {
    return { why: `${labelOf(process)} is of a draft or a class that reflint does not read`, at: process.node };
  }
  if (!process.inputsWhole || !process.outputsWhole || (process.class === 'Workflow' && !process.stepsWhole)) {
    return { why: `not all of ${labelOf(process)} can be read`, at: process.node };
  }
  // Inputs, outputs and steps share one scope.
  for (const side of ['inputs', 'outputs', 'steps'] as const) {
    const others = process[side].filter((other) => other !== subject.member);
    const [rival, twin] = [name, subject.member.name].map((one) => others.find((other) => other.name === one));
    if (rival) return { why: `${labelOf(process)} already has ${KINDS[side]} "${name}"`, at: spanOf(rival) };
    if (side === subject.side && twin) return { why: `${labelOf(process)} declares it twice`, at: spanOf(twin) };
  }
  const { repository, queue } = model.view;
  const linked = queue.find((other) => {
    const place = other.name !== doc.name && other.text === doc.text ? repository.locate(other.name) : undefined;
    return place?.state === 'file' && place.real === doc.name;
  });
  if (linked) return { why: `${doc.name} is also used through the link ${linked.name}`, at: process.node };
  const passed = subject.side === 'inputs' ? passedOnCommandLine(model, subject.member, name) : undefined;
  return (
    passed && {
      why: `it would change places with "${passed.name}" on the command line; give them a position each`,
      at: spanOf(passed),
    }
  );
}

/** Inputs of one position are put in the order of their names, which matters unless both have a prefix. */
function passedOnCommandLine({ view }: Model, input: Parameter, name: string): Parameter | undefined {
  const bindingOf = ({ node }: Parameter) => {
    const binding = field(view, node, 'inputBinding');
    const position = field(view, binding, 'position');
    const isOption = textField(view, binding, 'prefix') !== undefined;
    return binding?.kind === 'map' && { position: position?.kind === 'scalar' ? position.value : 0, isOption };
  };
  const own = input.process.class === 'CommandLineTool' && bindingOf(input);
  return input.process.inputs.find((other) => {
    const theirs = other !== input && bindingOf(other);
    if (!own || !theirs || own.position !== theirs.position || (own.isOption && theirs.isOption)) return false;
    return compareText(input.name, other.name) !== compareText(name, other.name);
  });
}

function editsFor(model: Model, { uses, obstacles: [obstacle] }: Search, name: string): PlacedPlan {
  if (obstacle) return refused(obstacle);
  const shared = firstShared(model, uses);
  if (shared) return { obstacle: `its text in ${shared.text.doc.name} serves something else too`, at: shared.text };

  const edits: Edit[] = [];
  const distinct = uniqueBy(uses, ({ text, start }) => [text.doc.name, text.start, start].join('\0'));
  for (const [file, some] of groupBy(distinct, ({ text }) => text.doc.name)) {
    const at = (some[0] as Use).text;
    const { doc } = at;
    const why = doc.remote ? 'is remote' : whyNotEditable(model.view.repository, file);
    if (why) return { obstacle: `${file} ${why}`, at };
    const inFile = editsIn(doc, some, name);
    if (!inFile) return { obstacle: `the new name cannot be written for sure in ${file}`, at };
    for (const edit of inFile) edits.push(edit);
  }
  return { edits };
}

function editsIn(doc: Document, uses: Use[], name: string): Edit[] | undefined {
  const ids = uses.filter(({ notation }) => !notation).map(({ text, start, end }) => ({ text, start, end, to: name }));
  const inCode = uses.filter(({ notation }) => notation).map((use) => rewriteOf(use, name));
  if (inCode.length > 0 && /["'\\]/.test(name)) return undefined;
  const splices = inCode.length > 0 ? rewritten(doc, inCode) : [];
  // A string that cannot hold the name as it stands may do so in quotes.
  const whole = [...groupBy(splices ? ids : [...ids, ...inCode], ({ text }) => text)].map(([at, parts]) => ({
    at,
    to: withRewrites(at.value, parts),
  }));
  const isSure = (splices ?? doc.root) && whole.every(({ at, to }) => respelled(at, to) !== undefined);
  return isSure ? [...whole, ...(splices ?? [])] : undefined;
}

/** A name that is no identifier needs quotes in an expression. */
function rewriteOf({ text, start, end, notation }: Use, name: string): Rewrite {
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
