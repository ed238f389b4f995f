import { checkEach, type Fault } from '../../../findings/fault.js';
import type { Evaluator } from '../../expressions/evaluate.js';
import { UNKNOWN_VALUE } from '../../expressions/protocol.js';
import { REPOSITORY_MOUNT, nameFields, locationFieldsOf } from '../../expressions/values.js';
import type { Parameter, Process } from '../../model/process.js';
import { isExpression } from '../../model/structure.js';
import { USUAL_EXTENSIONS } from './coverage.js';
import { secondaryFilesOf } from './names.js';
import { type Pattern, quotePattern } from './patterns.js';
import type { SecondaryFilesContext } from './presence.js';

/**
 * Warns of input patterns that return a location where cwltool expects a name: cwltool appends any string to the
 * primary's folder, and requires a `basename` in every object (builder.py, bind_input). An input gets at most one
 * warning.
 */
export function checkLocationPatterns({ evaluator, patternsOf }: SecondaryFilesContext, processes: Process[]): Fault[] {
  const checkInput = (input: Parameter): Fault | [] => {
    for (const pattern of patternsOf(input).patterns) {
      const reason = rejectionReason(evaluator, pattern);
      if (reason === undefined) continue;
      const message = `The pattern ${quotePattern(pattern)} ${reason}`;
      return { rule: 'not-portable', idiom: 'pattern-with-location', at: pattern.at, message };
    }
    return [];
  };
  return checkEach(processes, ({ inputs, dialect }) => (dialect === 'draft' ? [] : inputs.flatMap(checkInput)));
}

function rejectionReason(evaluator: Evaluator, pattern: Pattern): string | undefined {
  if (!isExpression(pattern.text) || !/\b(location|path|dirname)\b/.test(pattern.text)) return undefined;
  for (const name of USUAL_EXTENSIONS.map((extension) => `sample${extension}`)) {
    const locationFields = locationFieldsOf({ kind: 'local', name, path: name, folder: '', route: 'relative' });
    const self = { class: 'File', ...nameFields(name), ...locationFields };
    const result = secondaryFilesOf(evaluator, pattern, name, () => ({ self, inputs: () => UNKNOWN_VALUE }));
    // An expression that fails or times out for one name is not evaluated for further names.
    if (!Array.isArray(result)) return undefined;
    if (result.some(({ isObject, basename }) => !isObject && basename.includes(REPOSITORY_MOUNT))) {
      return 'gives a whole path, where cwltool takes only a name; build it from self.basename';
    }
    if (result.some(({ lacksBasename }) => lacksBasename)) {
      return 'gives an object without a basename, which cwltool needs';
    }
  }
  return undefined;
}
