import { remember, uniqueBy } from '../../../base/collections.js';
import type { Fault } from '../../../findings/fault.js';
import { codeOf, type Library, reachedIn } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { JAVASCRIPT } from '../../expressions/inputs-read.js';
import { placeIn } from '../../expressions/place.js';
import type { Uses } from '../../expressions/script.js';
import type { Model } from '../../model/model.js';
import { isUndefined, nearestGlobal } from './globals.js';

/** How many undefined names are reported for one function. */
const MOST_NAMES = 10;

/** Returns a function that checks as much of each library as an expression sets going. Unused code fails no run. */
export function libraryChecker(model: Model): (site: ExpressionField) => Fault[] {
  const checked = new Map<string, Set<Uses>>();
  /** Many processes include the same files, and what is wrong in those is reported there. */
  const keyOf = ({ parts, broken, open }: Library): string =>
    [
      open,
      ...[...parts, broken ?? []]
        .flat()
        .map(({ text }) => model.view.included.get(text)?.name ?? `${text.doc.name}:${text.start}`),
    ].join('\0');

  function check(library: Library, starts: Uses[], site: ExpressionField): Fault[] {
    const related = [{ at: site.text, message: 'an expression that needs it' }];
    const key = keyOf(library);
    const isFirst = !checked.has(key);
    const seen = remember(checked, key, () => new Set<Uses>());
    if (library.broken) {
      const { text, script } = library.broken;
      if (!isFirst) return [];
      const start =
        text.value.lastIndexOf('\n', Math.max(0, Math.min(script.offset, text.value.trimEnd().length) - 1)) + 1;
      const fault = {
        at: placeIn(model, text, start, text.value.length),
        message: `The expressionLib ${script.why}`,
        related,
      };
      return [
        script.state === 'invalid'
          ? { ...fault, rule: 'invalid-expression', parts: ['expressionLib'] }
          : { ...fault, rule: 'unchecked', reason: 'budget' },
      ];
    }
    const loading = new Set(library.parts.map(({ script }) => script.main));
    return reachedIn(library, starts, seen).flatMap(({ text, uses }) => {
      const needed = uses.globals.filter(
        (use) => (use.manner === 'call' || (use.manner === 'plain' && loading.has(uses))) && isUndefined(use, library),
      );
      return uniqueBy(needed, ({ name }) => name)
        .slice(0, MOST_NAMES)
        .map(({ name, start, end, manner }): Fault => ({
          rule: 'invalid-expression',
          at: placeIn(model, text, start, end),
          message: `The expressionLib ${manner === 'call' ? 'calls' : 'reads'} "${name}", which nothing defines`,
          parts: [name],
          suggestion: nearestGlobal(name, library),
          related,
        }));
    });
  }

  return (site) => {
    // A parameter reference is followed without loading any library.
    const starts = codeOf(model)
      .embeddedIn(site.text.value)
      .flatMap(({ script, isReference }) => (script.state === 'read' && !isReference ? script.main : []));
    if (starts.length === 0) return [];
    return model.requirements
      .inForce(JAVASCRIPT, site.process, site.step)
      .flatMap((inForce) => ('node' in inForce ? check(codeOf(model).libraryOf(inForce.node), starts, site) : []));
  };
}
