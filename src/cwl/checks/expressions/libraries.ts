import { append, groupBy, remember } from '../../../base/collections.js';
import type { Text } from '../../../documents/nodes.js';
import type { Fault } from '../../../findings/fault.js';
import type { Library } from '../../expressions/code.js';
import type { ExpressionField } from '../../expressions/fields.js';
import { placeIn } from '../../expressions/place.js';
import type { Typed } from '../../expressions/typed.js';
import type { Use, Uses } from '../../expressions/uses.js';
import type { Model } from '../../model/model.js';
import { toReport, isUndefined, nearestGlobal, undefinedUse } from './globals.js';
import { ruleFor } from './wording.js';

/**
 * Returns a function that checks as much of a library as the expressions of one process run. Unused code fails no run.
 * The function reports each fault once, so every process needs its own.
 */
export function libraryChecker(model: Model): (site: ExpressionField, typed: Typed, library: Library) => Fault[] {
  const checked = new Map<string, Progress>();

  function check(library: Library, starts: Use[], site: ExpressionField): Fault[] {
    const related = [{ at: site.text, message: 'an expression that needs it' }];
    const { key } = library;
    const isFirst = !checked.has(key);
    const progress = remember(checked, key, () => ({
      entered: new Set<Uses>(),
      methods: new Set<string>(),
      waiting: new Map(),
    }));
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
    return metIn(library, starts, progress).flatMap(({ text, uses }) =>
      toReport(uses.filter((use) => isUndefined(use, library))).map((use) => ({
        rule: ruleFor(use.manner !== 'throw'),
        at: placeIn(model, text, use.start, use.end),
        message: `The expressionLib ${undefinedUse(use)}`,
        parts: use.names,
        suggestion: nearestGlobal(use, library),
        related,
      })),
    );
  }

  return (site, { pieces }, library) => {
    // A parameter reference is followed without loading any library.
    const scripts = pieces.filter(({ embedded }) => !embedded.isReference);
    if (scripts.length === 0) return [];
    const starts = scripts.flatMap(({ embedded: { script }, inference }) =>
      script.state === 'read'
        ? [...script.main.globals.filter(({ start }) => inference?.met.has(start) ?? true), ...script.main.methods]
        : [],
    );
    return check(library, starts, site);
  };
}

/** How far the expressions so far have led into one library. */
interface Progress {
  entered: Set<Uses>;
  methods: Set<string>;
  /** What lies in a method that nothing has called yet. */
  waiting: Map<string, Batch[]>;
}

interface Batch {
  text: Text;
  uses: Use[];
}

/** The globals of a library that some uses lead to, and no earlier ones did: on loading, and in what they call. */
function metIn(library: Library, starts: Use[], { entered, methods, waiting }: Progress): Batch[] {
  const met: Batch[] = [];
  const enter = (text: Text, code: Uses): void => {
    if (entered.has(code)) return;
    entered.add(code);
    const live = [...code.globals, ...code.methods].filter(({ manner }) => manner !== 'guarded');
    for (const [behind, uses] of groupBy(live, (use) => use.behind)) {
      if (behind === undefined || methods.has(behind)) met.push({ text, uses });
      else append(waiting, behind, { text, uses });
    }
  };
  const follow = ({ name, isMethod, action, manner }: Use): void => {
    if (manner === 'guarded' || manner === 'throw' || action === 'reads' || action === 'assigns to') return;
    const definition = isMethod ? undefined : library.definitions.get(name);
    if (definition) enter(definition.text, definition.uses);
    if (!isMethod || methods.has(name)) return;
    methods.add(name);
    for (const batch of waiting.get(name) ?? []) met.push(batch);
  };
  for (const { text, script } of library.parts) enter(text, script.main);
  starts.forEach(follow);
  for (const { uses } of met) uses.forEach(follow);
  return met.map(({ text, uses }) => ({ text, uses: uses.filter(({ isMethod }) => !isMethod) }));
}
