import { remember } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { expressionFieldsIn } from '../../expressions/fields.js';
import { type Inferred, isNullish, isPrimitive, type PathStart } from '../../expressions/inference/types.js';
import { type InputsRead, inputsRead } from '../../expressions/inputs-read.js';
import type { Process } from '../../model/process.js';
import { namesOutputFile } from '../../model/strings.js';
import { printType } from '../../model/types.js';
import { placeOf, quoted, type Subject } from './wording.js';

/** Holds a name that starts with a path against where its field needs it to lie. */
export function checkPath(subject: Subject, result: Inferred): Fault[] {
  const { site, embedded } = subject;
  const paths = result.filter((member) => !isNullish(member)).map((one) => (isPrimitive(one) ? one.path : undefined));
  const whys = paths.map((path) => path && refusal(subject, path));
  const [why] = whys;
  if (!why || !whys.every(Boolean)) return [];
  const at = placeOf(subject);
  const [from, to] = site.field === 'stdin' ? [/\.basename\)$/, '.path)'] : [/\.path\)$/, '.basename)'];
  return [
    {
      rule:
        result.some(({ kind }) => kind === 'null') && site.field === 'glob'
          ? 'suspect-expression'
          : 'invalid-expression',
      at,
      message: `The expression ${quoted(site, embedded)} ${why}`,
      parts: [`path in ${site.field}`],
      suggestion: from.test(at.value) ? at.value.replace(from, to) : undefined,
    },
  ];
}

/** Completes "the expression …". */
function refusal(subject: Subject, { isAbsolute, of }: PathStart): string | undefined {
  const { model, site } = subject;
  const { field, process } = site;
  const advice = 'input' in of ? 'use its basename' : 'leave the folder out';
  if (field === 'stdin') {
    const isFound = isAbsolute || ('input' in of && mayBeStaged(subject));
    return isFound ? undefined : 'gives a bare name, but the input is not in the working folder; stdin needs its path';
  }
  if (!isAbsolute) return undefined;
  if (field === 'stdout' || field === 'stderr') {
    return `gives an absolute path, but ${field} must be a name inside the output folder; ${advice}`;
  }
  if (field === 'entryname') {
    const inContainer = model.requirements
      .inForce('DockerRequirement', process)
      .some(({ state }) => state === 'requirements' || state === 'unknown');
    const isAllowed = inContainer && site.slots[0]?.holder.edition.version === 'v1.2';
    return isAllowed
      ? undefined
      : `gives an absolute path, but entryname must be a name inside the output folder; ${advice}`;
  }
  const isInside = 'input' in of ? mayBeStaged(subject, of.input) : of.folder === 'outdir';
  if (field !== 'glob' || isInside || namesOutputFile(model, process)) return undefined;
  return `gives a path outside the output folder, where a glob may not look${'input' in of ? '; stage the input, or use its basename' : ''}`;
}

/** Whether a listing may stage some input, or without one, anything at all. */
function mayBeStaged({ model, site: { process } }: Subject, input?: string): boolean {
  const listings = model.requirements
    .inForce('InitialWorkDirRequirement', process)
    .filter(({ state }) => state !== 'absent');
  const own = model.requirements.alone('InitialWorkDirRequirement', process);
  if (listings.length === 0) return false;
  if (input === undefined || !('node' in own) || listings.some((one) => !('node' in one) || one.node !== own.node)) {
    return true;
  }
  const { names, any } = remember(staged, process, () => {
    const fields = expressionFieldsIn(model, process).filter(({ field }) => field === 'listing' || field === 'entry');
    const read = inputsRead(
      model,
      fields.map(({ text }) => text),
      process,
    );
    // An input may lie in a Directory that is staged.
    const hasFolder = process.inputs.some(
      (one) => read.names.has(one.name) && printType(model.typeOf(one)).includes('Directory'),
    );
    return { ...read, any: read.any || hasFolder };
  });
  return any || names.has(input);
}

const staged = new WeakMap<Process, InputsRead>();
