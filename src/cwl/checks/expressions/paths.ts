import { getOrCompute } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { perAnalysis } from '../../../references/cache.js';
import type { Library } from '../../expressions/code.js';
import { expressionFieldsIn } from '../../expressions/fields.js';
import { type InferredType, isNullish, isPrimitive, type PathPrefix } from '../../expressions/inference/types.js';
import { type InputsRead, inputsRead } from '../../expressions/inputs-read.js';
import type { CallerContext } from '../../expressions/libraries.js';
import type { Model } from '../../model/model.js';
import type { Process } from '../../model/process.js';
import { isFinal } from '../../model/requirements.js';
import { mentionsOutputJson } from '../../model/strings.js';
import { membersOf, printType } from '../../model/types.js';
import { referencedInput } from '../../tools/interpolated-string.js';
import { listingOf, type StagedEntry } from '../../tools/tool.js';
import { spanOfExpression, excerpt, type CheckedExpression } from './messages.js';

/** Checks that a result with a known path prefix is in a location that its field allows. */
export function checkPath(subject: CheckedExpression, result: InferredType, context: CallerContext): Fault[] {
  const { site, embedded } = subject;
  const paths = result
    .filter((member) => !isNullish(member))
    .map((member) => (isPrimitive(member) ? member.path : undefined));
  const problems = paths.map((path) => path && pathProblem(subject, path, context));
  const [problem] = problems;
  if (!problem || !problems.every(Boolean)) return [];
  const at = spanOfExpression(subject);
  const [from, to] = site.field === 'stdin' ? [/\.basename\)$/, '.path)'] : [/\.path\)$/, '.basename)'];
  const mayBeNull = site.field === 'glob' && result.some(({ kind }) => kind === 'null');
  const mayBeAliased =
    site.field === 'glob' &&
    paths.some((path) => path && 'input' in path.of) &&
    mayStageFileOrDirectory(subject, context);
  const condition = mayBeAliased ? 'Unless the same file is staged by another entry, the' : 'The';
  return [
    {
      rule: mayBeNull || mayBeAliased ? 'suspect-expression' : 'invalid-expression',
      formerRule: mayBeAliased && !mayBeNull ? 'invalid-expression' : undefined,
      at,
      message: `${condition} expression ${excerpt(site, embedded)} ${problem}`,
      parts: [`path in ${site.field}`],
      suggestion: from.test(at.value) ? at.value.replace(from, to) : undefined,
    },
  ];
}

/** Why a field does not allow a path, if it does not. Completes the sentence "the expression …". */
function pathProblem(
  subject: CheckedExpression,
  { isAbsolute, of }: PathPrefix,
  context: CallerContext,
): string | undefined {
  const { model, site } = subject;
  const { field, process } = site;
  const advice = 'input' in of ? 'use its basename' : 'leave the folder out';
  if (field === 'stdin') {
    const isFound = isAbsolute || ('input' in of && mayBeStaged(subject, context));
    return isFound ? undefined : 'gives a bare name, but the input is not in the working folder; stdin needs its path';
  }
  if (!isAbsolute) return undefined;
  if (field === 'stdout' || field === 'stderr') {
    return `gives an absolute path, but ${field} must be a name inside the output folder; ${advice}`;
  }
  if (field === 'entryname') {
    const inContainer = context.inForce('DockerRequirement').every(isFinal);
    const isAllowed = inContainer && site.slots[0]?.holder.versionInfo.version === 'v1.2';
    return isAllowed
      ? undefined
      : `gives an absolute path, but entryname must be a name inside the output folder; ${advice}`;
  }
  const isInside = 'input' in of ? mayBeStaged(subject, context, of.input) : of.folder === 'outdir';
  if (field !== 'glob' || isInside || mentionsOutputJson(model, process)) return undefined;
  return `gives a path outside the output folder, where a glob may not look${'input' in of ? '; stage the input, or use its basename' : ''}`;
}

/** Whether every run in a context has a listing that may stage `input` or, if no input is given, any listing at all. */
function mayBeStaged({ model, site: { process } }: CheckedExpression, context: CallerContext, input?: string): boolean {
  const own = model.requirements.declaredBy(INITIAL_WORK_DIR, process);
  return context.inForce(INITIAL_WORK_DIR).every((listing) => {
    if (listing.state === 'absent') return false;
    if (input === undefined || listing !== own || own.state === 'unknown') return true;
    const { names, mayReadOthers } = getOrCompute(stagedByLibrary(model, process), context.library.key, () =>
      inputsStaged(model, process, context.library),
    );
    return mayReadOthers || names.has(input);
  });
}

/**
 * Whether the tool's listing may stage an existing File or Directory. cwltool maps paths by location, so every input
 * that refers to a staged file gets the staged path (cwltool's command_line_tool.py, _initialworkdir).
 */
function mayStageFileOrDirectory(subject: CheckedExpression, context: CallerContext): boolean {
  const { model, site } = subject;
  const own = model.requirements.declaredBy(INITIAL_WORK_DIR, site.process);
  if (!('node' in own) || !mayBeStaged(subject, context)) return false;
  const { staged, complete } = listingOf(model, own.node);
  return !complete || !staged.every((stagedEntry) => stagesText(model, site.process, stagedEntry));
}

function stagesText(model: Model, process: Process, { content }: StagedEntry): boolean {
  if (!content) return false;
  if (content.literalParts.length !== 2 || content.literalParts.join('').trim() !== '') return true;
  const input = referencedInput(model, process, content.at);
  return !!input && membersOf(model.typeOf(input)).every(({ kind }) => kind === 'string' || kind === 'null');
}

const INITIAL_WORK_DIR = 'InitialWorkDirRequirement';

const stagedByLibrary = perAnalysis<Model, Map<string, InputsRead>, Process>(() => new Map());

function inputsStaged(model: Model, process: Process, library: Library): InputsRead {
  const texts = expressionFieldsIn(model, process).flatMap(({ field, text }) =>
    field === 'listing' || field === 'entry' ? text : [],
  );
  const { names, mayReadOthers } = inputsRead(model, texts, () => [library]);
  // Any input may be inside a Directory that is staged.
  const stagesDirectory = process.inputs.some(
    (input) => names.has(input.name) && printType(model.typeOf(input)).includes('Directory'),
  );
  return { names, mayReadOthers: mayReadOthers || stagesDirectory };
}
