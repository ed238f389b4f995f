import { LIMITS } from '../base/limits.js';
import { formatNumber, truncateText } from '../base/words.js';
import type { Affected } from '../commands/affected/affected.js';
import { documentsToTest } from '../output/affected.js';
import { escapeJson, printable } from '../output/escape.js';

export const MATRIX_TOO_LARGE_NOTE =
  `The output affected-matrix is not set, since it would pass ${formatNumber(LIMITS.matrixLength)} characters. ` +
  'Use reflint affected --format json instead.';

export interface Matrix {
  /** The number of tests: one for each CWL job file, and one for each document that has no job file. */
  count: number;
  /**
   * Undefined if the matrix is too large. Truncating it would skip tests silently, whereas `fromJSON('')` fails
   * visibly.
   */
  json: string | undefined;
}

/**
 * Builds the GitHub Actions matrix. Each row has one test, unless the tests outnumber `LIMITS.matrixRows`. A row's
 * `tests` is always a list, so that the same Actions workflow handles both cases.
 */
export function matrixOf(affected: Affected): Matrix {
  const tests = documentsToTest(affected).flatMap(({ path, kind, jobs }) =>
    jobs.length > 0
      ? jobs.map(({ process, job, dataMissing }) => ({ kind, path: process, job, ...(dataMissing && { dataMissing }) }))
      : [{ kind, path, job: '' }],
  );
  const rows = Math.min(tests.length, LIMITS.matrixRows);
  const startOf = (row: number): number => Math.floor((row * tests.length) / rows);
  const include = Array.from({ length: rows }, (_, row) => {
    const rowTests = tests.slice(startOf(row), startOf(row + 1));
    const first = printable([rowTests[0]?.path, rowTests[0]?.job].join(' ').trim());
    return {
      name:
        truncateText(first, LIMITS.matrixNameLength) + (rowTests.length > 1 ? ` and ${rowTests.length - 1} more` : ''),
      tests: rowTests,
    };
  });
  const json = escapeJson(JSON.stringify({ include }));
  return { count: tests.length, json: json.length > LIMITS.matrixLength ? undefined : json };
}
