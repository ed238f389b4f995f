import { checkEach, type Fault } from '../../../findings/fault.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import { UNKNOWN } from '../../expressions/protocol.js';
import { MOUNT, nameFields, placeFields } from '../../expressions/values.js';
import type { Parameter, Process } from '../../model/process.js';
import { isExpression } from '../../model/structure.js';
import { USUAL_EXTENSIONS } from './coverage.js';
import { namesOf } from './names.js';
import { type Pattern, quoted } from './patterns.js';
import type { Toolkit } from './presence.js';

/**
 * Warns of input patterns that answer with a place where cwltool takes a name: it puts a string after the primary's
 * folder, whatever the string holds, and wants a `basename` in every object (builder.py, bind_input). An input gets one warning.
 */
export function checkPlaces({ evaluator, patternsOf }: Toolkit, processes: Process[]): Fault[] {
  const checkInput = (input: Parameter): Fault | [] => {
    for (const pattern of patternsOf(input).patterns) {
      const why = whyRefused(evaluator, pattern);
      if (why === undefined) continue;
      const message = `The pattern ${quoted(pattern)} ${why}`;
      return { rule: 'not-portable', idiom: 'pattern-with-location', at: pattern.at, message };
    }
    return [];
  };
  return checkEach(processes, ({ inputs, dialect }) => (dialect === 'draft' ? [] : inputs.flatMap(checkInput)));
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
