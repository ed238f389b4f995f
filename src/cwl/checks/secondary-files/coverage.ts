import { remember } from '../../../base/collections.js';
import { LIMITS } from '../../../base/limits.js';
import type { Evaluator, Variables } from '../../expressions/evaluate.js';
import { UNKNOWN } from '../../expressions/protocol.js';
import { nameFields, placeFields } from '../../expressions/values.js';
import { isExpression } from '../../model/structure.js';
import { isRequired, namesOf } from './names.js';
import type { Pattern } from './patterns.js';

/** Expressions mostly branch on these. */
export const USUAL_EXTENSIONS = ['.bam', '.cram', '.vcf', '.vcf.gz', '.fa'];

/**
 * Returns a test of whether patterns give what another needs, by the names that they make rather than by their text.
 * The primary's own name is seldom known before a run, so the need counts as met if it is for any plausible name.
 */
export function coverage(
  evaluator: Evaluator,
): (need: Pattern, carried: Pattern[], glob: string | undefined) => boolean {
  const known = new Map<Pattern, Map<string, string[] | undefined>>();

  /** Undefined when only a run could tell. */
  const names = (pattern: Pattern, primary: string): string[] | undefined =>
    remember(
      remember(known, pattern, () => new Map<string, string[] | undefined>()),
      primary,
      () => {
        const secondaries = namesOf(evaluator, pattern, primary, () => variablesFor(primary));
        return Array.isArray(secondaries) && !secondaries.some(({ given }) => given)
          ? secondaries.map(({ basename }) => basename)
          : undefined;
      },
    );

  return (need, carried, glob) =>
    carried.some(({ text }) => text === need.text) ||
    plausibleNames([need, ...carried], glob).some((primary) => {
      if (isRequired(evaluator, need, () => variablesFor(primary)) !== true) return true;
      const wanted = names(need, primary) ?? [];
      return wanted.every((name) => carried.some((pattern) => names(pattern, primary)?.includes(name) ?? true));
    });
}

function variablesFor(primary: string): Variables {
  const place = placeFields(undefined);
  return { self: { class: 'File', ...nameFields(primary), ...place }, inputs: () => UNKNOWN };
}

function plausibleNames(patterns: Pattern[], glob: string | undefined): string[] {
  if (glob !== undefined && !/[$*?[]/.test(glob)) return [glob.slice(glob.lastIndexOf('/') + 1)];
  const ending = /(?:\.\w+){1,4}$/.exec(glob?.trim().slice(-100) ?? '')?.[0];
  if (ending) return [`sample${ending}`, `sample.1${ending}`];

  // `^.bam.bai` is the same as `.bai` for a .bam, so every leading part of a pattern may be the primary's extension.
  const extensions = patterns.flatMap(({ text }) => {
    const runs = isExpression(text)
      ? (text.match(/(?<=["')])\.[\w.]{1,40}/g) ?? [])
      : [text.slice(0, 100).replace(/^\^+/, '')];
    return runs.flatMap((run) => run.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.')));
  });
  const usual = patterns.some(({ text }) => isExpression(text)) ? USUAL_EXTENSIONS : [];
  const drawn = [...new Set(extensions.filter((extension) => extension.startsWith('.')))].slice(
    0,
    LIMITS.patternExtensions,
  );
  return [...new Set([...usual, '.dat', ...drawn])].map((extension) => `sample${extension}`);
}
