import { sole, uniqueBy } from '../../base/collections.js';
import type { Text } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { Process } from '../model/process.js';
import { codeOf, shifted } from './code.js';
import { type ExpressionField, expressionFieldsIn } from './fields.js';
import { isNullish, UNKNOWN } from './inference/types.js';
import { codeReachedBy } from './inputs-read.js';
import { callerContextsOf, librariesOf, UNKNOWN_LIBRARY } from './libraries.js';
import { exactPlaceIn } from './place.js';
import { inferIn, NOTHING_KNOWN } from './typed.js';
import type { Access } from './uses.js';

// Where expressions write the names of parameters and functions, for what edits them or leads to them.

export interface WrittenName extends Access {
  /** The string that the offsets are into: the field's own, or a part of the expressionLib. */
  text: Text;
  /** The name alone, in its file. Undefined when that place cannot be told. */
  at: Text | undefined;
}

export interface Reads {
  reads: (WrittenName & { inLibrary: boolean })[];
  /** Whether other inputs may be read too: by `inputs[name]`, by passing `inputs` on, or in code that was not read. */
  any: boolean;
}

const written = (model: Model, text: Text, access: Access): WrittenName => ({
  ...access,
  text,
  at: exactPlaceIn(model, text, access.nameStart, access.nameEnd),
});

/** Each read of an input by a field, and by the library code that it may reach. */
export function readsIn(model: Model, field: ExpressionField): Reads {
  const { reached, any } = codeReachedBy(model, [field.text], () => librariesOf(model, field));
  const reads = reached.flatMap(({ text, uses, shift, inLibrary }) =>
    uses.inputs.map((access) => ({ ...written(model, text, shifted(access, shift)), inLibrary })),
  );
  // Several libraries may include one file.
  return { reads: uniqueBy(reads, (read) => (read.at ? `${read.at.start} ${read.at.doc.name}` : read)), any };
}

/** The keys of the objects that an ExpressionTool returns. Not `whole` if it may return others. */
export function returnedKeys(model: Model, process: Process): { keys: WrittenName[]; whole: boolean } {
  const field = expressionFieldsIn(model, process).find((one) => one.field === 'expression');
  const [only, another] = field ? codeOf(model).embeddedIn(field.text.value) : [];
  if (!field || only?.script.state !== 'read' || another) return { keys: [], whole: false };
  // With nothing known of the inputs, no branch is ruled out.
  const given = NOTHING_KNOWN;
  const library = sole(callerContextsOf(model, process))?.library ?? UNKNOWN_LIBRARY;
  const members = (inferIn(model, field, only, { given, library })?.result ?? UNKNOWN).filter((one) => !isNullish(one));
  const sets = members.map((member) => (member.kind === 'object' ? member.keys : undefined));
  const keys = uniqueBy(
    sets.flatMap((set) => set?.written ?? []),
    ({ nameStart }) => nameStart,
  );
  const names = new Set(keys.map(({ name }) => name));
  return {
    keys: keys.map((key) => written(model, field.text, shifted(key, only.shift))),
    whole:
      sets.every((set) => set?.whole) &&
      !process.outputs.some(
        ({ name }) => !names.has(name) && only.script.state === 'read' && only.script.main.effects.names.has(name),
      ),
  };
}

/** The name at an offset of a field's text, if the expression takes it from outside, as it does a library's function. */
export function globalAt(model: Model, { text }: ExpressionField, offset: number): string | undefined {
  return codeOf(model)
    .embeddedIn(text.value)
    .flatMap(({ script, shift }) =>
      script.state === 'read' ? script.main.globals.map((one) => shifted(one, shift)) : [],
    )
    .find(({ start, end }) => start <= offset && offset <= end)?.name;
}

/** What the libraries in force for a field declare, each name with its places: one for each library that has it. */
export function declarationsFor(model: Model, field: ExpressionField): Map<string, Text[]> {
  const places = new Map<string, Text[]>();
  for (const { parts } of librariesOf(model, field)) {
    const seen = new Set<string>();
    // The last definition of a name is the one that stands.
    for (const { text, script } of parts.toReversed()) {
      for (const { name, start, end } of script.declarations.values()) {
        if (seen.has(name)) continue;
        seen.add(name);
        places.set(name, [...(places.get(name) ?? []), exactPlaceIn(model, text, start, end) ?? text]);
      }
    }
  }
  return places;
}
