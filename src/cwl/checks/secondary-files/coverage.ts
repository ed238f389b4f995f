import { getOrCompute } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Evaluator, EvaluationVariables } from '../../expressions/evaluate.js';
import { UNKNOWN_VALUE } from '../../expressions/protocol.js';
import { nameFields, locationFieldsOf } from '../../expressions/values.js';
import { isExpression } from '../../model/structure.js';
import { isRequired, secondaryFilesOf } from './names.js';
import type { Pattern } from './patterns.js';

/** The extensions of a primary file that pattern expressions most often branch on. */
export const USUAL_EXTENSIONS = ['.bam', '.cram', '.vcf', '.vcf.gz', '.fa'];

/**
 * Returns a function that tests whether declared patterns cover a required pattern. It compares the file names that the
 * patterns produce, not their text. The primary's name is seldom known before a run, so a pattern counts as covered if
 * it is covered for any plausible name.
 */
export function coverageTest(
  evaluator: Evaluator,
): (requiredPattern: Pattern, declared: Pattern[], glob: string | undefined) => boolean {
  const cache = new Map<Pattern, Map<string, string[] | undefined>>();

  /** The names that a pattern produces for a primary file. Undefined if they are known only at run time. */
  const names = (pattern: Pattern, primary: string): string[] | undefined =>
    getOrCompute(
      getOrCompute(cache, pattern, () => new Map<string, string[] | undefined>()),
      primary,
      () => {
        const secondaries = secondaryFilesOf(evaluator, pattern, primary, () => variablesFor(primary));
        return Array.isArray(secondaries) && !secondaries.some(({ isObject }) => isObject)
          ? secondaries.map(({ basename }) => basename)
          : undefined;
      },
    );

  return (requiredPattern, declared, glob) =>
    declared.some(({ text }) => text === requiredPattern.text) ||
    plausibleNames([requiredPattern, ...declared], glob).some((primary) => {
      if (isRequired(evaluator, requiredPattern, () => variablesFor(primary)) !== true) return true;
      const requiredNames = names(requiredPattern, primary) ?? [];
      return requiredNames.every((name) => declared.some((pattern) => names(pattern, primary)?.includes(name) ?? true));
    });
}

function variablesFor(primary: string): EvaluationVariables {
  const locationFields = locationFieldsOf(undefined);
  return { self: { class: 'File', ...nameFields(primary), ...locationFields }, inputs: () => UNKNOWN_VALUE };
}

function plausibleNames(patterns: Pattern[], glob: string | undefined): string[] {
  if (glob !== undefined && !/[$*?[]/.test(glob)) return [glob.slice(glob.lastIndexOf('/') + 1)];
  const ending = /(?:\.\w+){1,4}$/.exec(glob?.trim().slice(-100) ?? '')?.[0];
  if (ending) return [`sample${ending}`, `sample.1${ending}`];

  // `^.bam.bai` is the same as `.bai` for a .bam, so every leading part of a pattern may be the primary's extension.
  const extensions = patterns.flatMap(({ text }) => {
    const suffixes = isExpression(text)
      ? (text.match(/(?<=["')])\.[\w.]{1,40}/g) ?? [])
      : [text.slice(0, 100).replace(/^\^+/, '')];
    return suffixes.flatMap((suffix) =>
      suffix.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.')),
    );
  });
  const usual = patterns.some(({ text }) => isExpression(text)) ? USUAL_EXTENSIONS : [];
  const fromPatterns = [...new Set(extensions.filter((extension) => extension.startsWith('.')))].slice(
    0,
    LIMITS.patternExtensions,
  );
  return [...new Set([...usual, '.dat', ...fromPatterns])].map((extension) => `sample${extension}`);
}
