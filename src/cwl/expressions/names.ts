import { uniqueBy } from '../../base/collections.js';
import type { Text } from '../../documents/nodes.js';
import type { Model } from '../model/model.js';
import type { Process } from '../model/process.js';
import { codeOf, type Library, reachedIn } from './code.js';
import { type ExpressionField, expressionFieldsIn } from './fields.js';
import { JAVASCRIPT } from './inputs-read.js';
import { exactPlaceIn } from './place.js';
import type { Access } from './script.js';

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

function librariesOf(model: Model, { process, step }: ExpressionField): (Library | undefined)[] {
  return model.requirements
    .inForce(JAVASCRIPT, process, step)
    .filter(({ state }) => state !== 'absent')
    .map((inForce) => ('node' in inForce ? codeOf(model).libraryOf(inForce.node) : undefined));
}

/** Each read of an input by a field, and by the library code that it may reach. */
export function readsIn(model: Model, field: ExpressionField): Reads {
  const { text } = field;
  const embedded = codeOf(model).embeddedIn(text.value);
  const own = embedded.flatMap(({ script }) => (script.state === 'read' ? script.main : []));
  const libraries = embedded.some(({ isReference }) => !isReference) ? librariesOf(model, field) : [];
  const reached = uniqueBy(
    libraries.flatMap((library) => (library ? reachedIn(library, own) : [])),
    ({ uses }) => uses,
  );
  const all = [...own.map((uses) => ({ text, uses })), ...reached];
  return {
    reads: all.flatMap(({ text: holder, uses }) =>
      uses.inputs.map((access) => ({ ...written(model, holder, access), inLibrary: holder !== text })),
    ),
    any:
      own.length < embedded.length ||
      libraries.some((library) => library?.open ?? true) ||
      all.some(({ uses }) => uses.anyInput),
  };
}

/** The keys of the objects that an ExpressionTool returns. Not `whole` if it may return others. */
export function returnedKeys(model: Model, process: Process): { keys: WrittenName[]; whole: boolean } {
  const text = expressionFieldsIn(model, process).find(({ field }) => field === 'expression')?.text;
  const [only, another] = text ? codeOf(model).embeddedIn(text.value) : [];
  if (!text || only?.script.state !== 'read' || another) return { keys: [], whole: false };
  const { keys, whole } = only.script.returns;
  return { keys: keys.map((key) => written(model, text, key)), whole };
}

/** The name at an offset of a field's text, if the expression takes it from outside, as it does a library's function. */
export function globalAt(model: Model, { text }: ExpressionField, offset: number): string | undefined {
  return codeOf(model)
    .embeddedIn(text.value)
    .flatMap(({ script }) => (script.state === 'read' ? script.main.globals : []))
    .find(({ start, end }) => start <= offset && offset <= end)?.name;
}

/** What the libraries in force for a field declare, each name with its places: one for each library that has it. */
export function declarationsFor(model: Model, field: ExpressionField): Map<string, Text[]> {
  const places = new Map<string, Text[]>();
  for (const library of librariesOf(model, field)) {
    const seen = new Set<string>();
    // The last definition of a name is the one that stands.
    for (const { text, script } of library?.parts.toReversed() ?? []) {
      for (const { name, start, end } of script.declarations.values()) {
        if (seen.has(name)) continue;
        seen.add(name);
        places.set(name, [...(places.get(name) ?? []), exactPlaceIn(model, text, start, end) ?? text]);
      }
    }
  }
  return places;
}
