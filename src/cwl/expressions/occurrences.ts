import { sole, uniqueBy } from '../../base/collections.js';
import type { Text } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { Process } from '../model/process.js';
import { codeReaderOf, shiftRange } from './code.js';
import { type ExpressionField, expressionFieldsIn } from './fields.js';
import { isNullish, UNKNOWN } from './inference/types.js';
import { codeReachedBy } from './inputs-read.js';
import { callerContextsOf, librariesOf, UNKNOWN_LIBRARY } from './libraries.js';
import { exactSpanIn } from './spans.js';
import { inferExpression, UNKNOWN_CONTEXT } from './field-types.js';
import type { PropertyAccess } from './usage.js';

// The occurrences of parameter and function names in expressions, for rename and go-to-definition.

export interface NameOccurrence extends PropertyAccess {
  /** The string that the offsets are into: the field's own, or a part of the expressionLib. */
  text: Text;
  /** The span of the name in its file. Undefined if the span cannot be determined exactly. */
  at: Text | undefined;
}

export interface InputReads {
  reads: (NameOccurrence & { inLibrary: boolean })[];
  /** Whether other inputs may be read too: by `inputs[name]`, by passing `inputs` on, or in code that was not read. */
  mayReadOthers: boolean;
}

const occurrenceOf = (model: Model, text: Text, access: PropertyAccess): NameOccurrence => ({
  ...access,
  text,
  at: exactSpanIn(model, text, access.nameStart, access.nameEnd),
});

/** Each read of an input by a field, and by the library code that it may reach. */
export function readsIn(model: Model, field: ExpressionField): InputReads {
  const { reached, mayReadOthers } = codeReachedBy(model, [field.text], () => librariesOf(model, field));
  const reads = reached.flatMap(({ text, uses, shift, inLibrary }) =>
    uses.inputs.map((access) => ({ ...occurrenceOf(model, text, shiftRange(access, shift)), inLibrary })),
  );
  // Several libraries may include one file.
  return {
    reads: uniqueBy(reads, (read) => (read.at ? `${read.at.start} ${read.at.doc.name}` : read)),
    mayReadOthers,
  };
}

/** The keys of the objects that an ExpressionTool returns. `complete` is false if it may return other keys. */
export function returnedKeys(model: Model, process: Process): { keys: NameOccurrence[]; complete: boolean } {
  const field = expressionFieldsIn(model, process).find((item) => item.field === 'expression');
  const [only, another] = field ? codeReaderOf(model).embeddedIn(field.text.value) : [];
  if (!field || only?.script.state !== 'read' || another) return { keys: [], complete: false };
  // With nothing known of the inputs, no branch is ruled out.
  const context = UNKNOWN_CONTEXT;
  const library = sole(callerContextsOf(model, process))?.library ?? UNKNOWN_LIBRARY;
  const members = (inferExpression(model, field, only, { context, library })?.result ?? UNKNOWN).filter(
    (item) => !isNullish(item),
  );
  const keySets = members.map((member) => (member.kind === 'object' ? member.keys : undefined));
  const keys = uniqueBy(
    keySets.flatMap((keySet) => keySet?.written ?? []),
    ({ nameStart }) => nameStart,
  );
  const names = new Set(keys.map(({ name }) => name));
  return {
    keys: keys.map((key) => occurrenceOf(model, field.text, shiftRange(key, only.shift))),
    complete:
      keySets.every((keySet) => keySet?.isComplete) &&
      !process.outputs.some(
        ({ name }) => !names.has(name) && only.script.state === 'read' && only.script.main.effects.names.has(name),
      ),
  };
}

/** The global, such as a library function, that an expression refers to at an offset of the field's text. */
export function globalAt(model: Model, { text }: ExpressionField, offset: number): string | undefined {
  return codeReaderOf(model)
    .embeddedIn(text.value)
    .flatMap(({ script, shift }) =>
      script.state === 'read' ? script.main.globals.map((reference) => shiftRange(reference, shift)) : [],
    )
    .find(({ start, end }) => start <= offset && offset <= end)?.name;
}

/** The globals that a field's libraries declare, each with one location for each library that declares it. */
export function declarationsFor(model: Model, field: ExpressionField): Map<string, Text[]> {
  const locations = new Map<string, Text[]>();
  for (const { parts } of librariesOf(model, field)) {
    const visited = new Set<string>();
    // The last definition of a name wins.
    for (const { text, script } of parts.toReversed()) {
      for (const { name, start, end } of script.declarations.values()) {
        if (visited.has(name)) continue;
        visited.add(name);
        locations.set(name, [...(locations.get(name) ?? []), exactSpanIn(model, text, start, end) ?? text]);
      }
    }
  }
  return locations;
}
