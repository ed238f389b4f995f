// A value's `shape` is what it is in the run, and its `type` is what its parameter declares, which may be wider.
// A value that `isNull` keeps the shape that it would otherwise have. Its Files are known to have a format if it
// `hasFormat`, and to carry their index if it `hasIndex`. A list may have a null item only if it `hasNullItem`.

export const ITEM_SHAPES = ['string', 'int', 'File'];
export const LIST_SHAPES = ITEM_SHAPES.map((item) => `${item}[]`);
export const SHAPES = [...ITEM_SHAPES, ...LIST_SHAPES, 'boolean', 'Directory', 'enum', 'record'];

export const isList = (shape) => shape.endsWith('[]');
export const itemOf = (shape) => shape.slice(0, -2);
export const arrayOf = (items) => ({ type: 'array', items });
export const optional = (type) => [...new Set(['null', type].flat())];

export const FORMATS = ['http://example.org/text', 'http://example.org/table'];

/** The largest file that loadContents reads, in bytes. */
const CONTENTS_LIMIT = 64 * 1024;

export function exactType({ choices }, shape) {
  if (isList(shape)) return arrayOf(itemOf(shape));
  if (shape === 'record') return { type: 'record', fields: { label: 'string', size: 'int' } };
  if (shape !== 'enum') return shape;
  const symbols = choices.mutates('other symbols') ? ['exact'] : choices.pick([['fast'], ['fast', 'slow']]);
  return { type: 'enum', name: choices.name('Mode'), symbols };
}

export function typeFor(context, shape, isNull = false) {
  const { choices } = context;
  const exact = exactType(context, choices.mutates('another type') ? choices.pick(SHAPES) : shape);
  const type = choices.chance(60)
    ? exact
    : choices.oneOf({
        'optional type': () => optional(exact),
        union: () => [exact, shape === 'boolean' ? 'string' : 'boolean'],
        Any: () => 'Any',
      });
  return isNull && !choices.mutates('null for a required type') ? optional(type) : type;
}

/** A File of the repository. Each has a format, an index, and a name of its own. */
function fileData(context) {
  const { choices, files } = context;
  // A name matters only if several Files share it, so this mutation holds for every later File too.
  context.sharesFileName ||= choices.mutates('a shared file name');
  const location = context.sharesFileName ? `${choices.name('d')}/same.txt` : `${choices.name('f')}.txt`;
  context.hasLargeFiles ||= choices.mutates('large files');
  files[location] = context.hasLargeFiles ? 'a'.repeat(CONTENTS_LIMIT + choices.pick([0, 1, 5000])) : 'text\n';
  if (!choices.mutates('no index')) files[`${location}.idx`] = 'index\n';
  const format = choices.mutates('another format') ? choices.pick([FORMATS[1], undefined]) : FORMATS[0];
  return { class: 'File', location, format };
}

/** What a job or a default holds. Lists have two items, so that any two of them fit a dotproduct. */
export function dataFor(context, wanted) {
  const { choices, files } = context;
  const shape = choices.mutates('data of another type') ? choices.pick(SHAPES) : wanted;
  if (isList(shape)) {
    const items = [dataFor(context, itemOf(shape)), dataFor(context, itemOf(shape))];
    return choices.mutates('another list') ? choices.pick([[], [items[0]], [items[0], null]]) : items;
  }
  if (shape === 'File') return fileData(context);
  if (shape === 'Directory') {
    const location = choices.name('d');
    files[`${location}/inner.txt`] = 'text\n';
    return { class: 'Directory', location };
  }
  if (shape === 'record')
    return choices.pick([
      { label: 'a', size: 70 },
      { label: 'a', size: 70, more: true },
    ]);
  return { string: choices.name('word'), int: 70, boolean: true, enum: 'fast' }[shape];
}
