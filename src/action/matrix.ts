import { LIMITS } from '../base/limits.js';
import { numeral, shortened } from '../base/words.js';
import type { Affected } from '../commands/affected/affected.js';
import { toTest } from '../output/affected.js';
import { inertJson, printable } from '../output/escape.js';

export const TOO_LARGE =
  `The output affected-matrix is not set, since it would pass ${numeral(LIMITS.matrixLength)} characters. ` +
  'Use reflint affected --format json instead.';

export interface Matrix {
  /** How many tests it holds: one for each job, and one for a document that has none. */
  count: number;
  /** Undefined when it is too large. To cut it short would skip tests unseen, while `fromJSON('')` fails aloud. */
  json: string | undefined;
}

/** A row has one test, until there are more tests than rows. It is always a list, so one workflow serves both. */
export function matrixOf(affected: Affected): Matrix {
  const tests = toTest(affected).flatMap(({ path, kind, jobs }) =>
    jobs.length > 0
      ? jobs.map(({ process, job, dataMissing }) => ({ kind, path: process, job, ...(dataMissing && { dataMissing }) }))
      : [{ kind, path, job: '' }],
  );
  const rows = Math.min(tests.length, LIMITS.matrixRows);
  const startOf = (row: number): number => Math.floor((row * tests.length) / rows);
  const include = Array.from({ length: rows }, (_, row) => {
    const own = tests.slice(startOf(row), startOf(row + 1));
    const first = printable([own[0]?.path, own[0]?.job].join(' ').trim());
    return { name: shortened(first, 120) + (own.length > 1 ? ` and ${own.length - 1} more` : ''), tests: own };
  });
  const json = inertJson(JSON.stringify({ include }));
  return { count: tests.length, json: json.length > LIMITS.matrixLength ? undefined : json };
}
