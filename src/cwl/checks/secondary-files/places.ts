import { remember } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import { UNKNOWN } from '../../expressions/protocol.js';
import { MOUNT, nameFields, placeFields } from '../../expressions/values.js';
import type { Process } from '../../model/process.js';
import { isExpression } from '../../model/structure.js';
import { USUAL_EXTENSIONS } from './coverage.js';
import { namesOf } from './names.js';
import { type Pattern, quoted } from './patterns.js';
import type { Toolkit } from './presence.js';

/**
 * Warns of input patterns that answer with a place where cwltool takes a name: it puts a string after the primary's
 * folder, whatever the string holds, and wants a `basename` in every object.
 */
export function checkPlaces({ evaluator, patternsOf }: Toolkit, processes: Process[]): Fault[] {
  const known = new Map<string, string | undefined>();
  return processes
    .flatMap(({ inputs, dialect }) => (dialect === 'draft' ? [] : inputs))
    .flatMap((input) => patternsOf(input).patterns)
    .flatMap((pattern) => {
      const why = remember(known, pattern.text, () => whyRefused(evaluator, pattern));
      return why ? { rule: 'not-portable', at: pattern.at, message: `The pattern ${quoted(pattern)} ${why}` } : [];
    });
}

function whyRefused(evaluator: Evaluator, pattern: Pattern): string | undefined {
  if (!isExpression(pattern.text) || !/\b(location|path|dirname)\b/.test(pattern.text)) return undefined;
  for (const name of USUAL_EXTENSIONS.map((extension) => `sample${extension}`)) {
    const place = placeFields({ kind: 'local', name, path: name, folder: '', route: 'relative' });
    const self = { class: 'File', ...nameFields(name), ...place };
    const result = namesOf(evaluator, pattern, name, () => ({ self, inputs: () => UNKNOWN }));
    // What fails for one name, or runs out of time, is not tried with more.
    if (!Array.isArray(result)) return undefined;
    if (result.some(({ given, basename }) => !given && basename.includes(MOUNT))) {
      return 'gives a whole path, where cwltool takes only a name; build it from self.basename';
    }
    if (result.some(({ unnamed }) => unnamed)) return 'gives an object without a basename, which cwltool needs';
  }
  return undefined;
}
