import { isList, itemOf, SHAPES } from './values.js';

// A `scope` has the `values` that an expression can read, each with its `code`, and the `library` that it may add to.
//
// An error in a branch that the run does not take would be right, and cwltool cannot show that. So mutations are made
// only in code that every evaluation runs: a guarded or repeated part is always built without one.

/** For each shape, the code that makes other shapes of a value, which `_` stands for. */
const CONVERSIONS = {
  string: { string: ['_.trim()', "_ + 'x'"], int: ['_.length', '_.indexOf("w") + 70'], 'string[]': ["_.split('r')"] },
  enum: { string: ['_', '_.toUpperCase()'], boolean: ["_ != 'none'"] },
  int: { int: ['_ + 1', 'Math.ceil(_ / 2)'], string: ['_.toFixed(0)', "'n' + _"], boolean: ['_ > -9'] },
  boolean: { string: ['_.toString()'], int: ['_ + 70'] },
  File: { string: ['_.basename', '_.nameroot'], 'File[]': ['[_, _]'] },
  Directory: { string: ['_.basename'] },
  record: { string: ['_.label', "_['label']"], int: ['_.size'] },
  'string[]': {
    string: ['_[0]', "_.join('')"],
    int: ['_.length'],
    'int[]': ['_.map(function (s) { return s.length; })'],
  },
  'int[]': { int: ['_[0]', 'Math.max.apply(null, _)'], 'string[]': ['_.map(String)'] },
  'File[]': { File: ['_[0]', '_.slice(-1)[0]'], 'string[]': ['_.map((f) => f.basename)'], int: ['_.length'] },
};

const LITERALS = {
  string: "'text'",
  enum: "'fast'",
  int: '70',
  boolean: 'true',
  record: "({label: 'a', size: 70})",
  'string[]': "['a', 'b']",
  'int[]': '[70, 80]',
};

const WRONG_PROPERTIES = ['path', 'basname', 'contents', 'listing', 'length', 'label', 'more', 'dirname', 'size'];

const applied = (template, code) => template.replaceAll('_', /^[\w.]+$/.test(code) ? code : `(${code})`);

function literal(choices, shape, mayMutate) {
  if (shape === 'File[]') return `[${literal(choices, 'File', mayMutate)}, ${literal(choices, 'File', mayMutate)}]`;
  if (shape in LITERALS) return LITERALS[shape];
  choices.constructs.add(`${shape} literal`);
  const content = shape === 'File' ? ", contents: 'a'" : ', listing: []';
  const isIncomplete = mayMutate && choices.mutates('an incomplete literal');
  return `({class: '${shape}', basename: '${choices.name('made')}'${isIncomplete ? '' : content}})`;
}

/** The templates that lead from one shape to another, in at most `depth` conversions. */
function routes(from, to, depth = 2) {
  const longer = Object.entries(depth > 0 ? CONVERSIONS[from] : {}).flatMap(([shape, templates]) =>
    templates.flatMap((template) => routes(shape, to, depth - 1).map((rest) => [template, ...rest])),
  );
  return from === to ? [[], [], ...longer] : longer;
}

const converted = (choices, code, from, to) =>
  choices.pick(routes(from, to)).reduce((inner, template) => applied(template, inner), code);

/** Statements that leave a value somewhere, and the code that reads it there. */
function detour(choices, scope, code, shape) {
  const [a, b] = [choices.name('v'), choices.name('v')];
  const stale = literal(choices, choices.pick(SHAPES), false);
  const target = choices.pick([
    `inputs.${b}`,
    `runtime.${b}`,
    ...scope.values.filter((one) => one.code !== 'self').map((one) => one.code),
  ]);
  const [owner, field] = target.split('.');
  const inLibrary = (text) => choices.mutates('a missing library') || scope.library.push(text);
  return choices.oneOf({
    variable: () => [`${choices.mutates('no declaration') ? '' : choices.pick(['var', 'const'])} ${a} = ${code};`, a],
    reassignment: () => [`var ${a} = ${stale}; ${a} = ${code};`, a],
    'assignment to an input': () => [`${target} = ${code};`, target],
    'assignment through an alias': () => [`var ${a} = ${owner}; ${a}.${field} = ${code};`, target],
    'assignment to a computed key': () => [`var ${a} = '${field}'; ${owner}[${a}] = ${code};`, target],
    'Object.assign': () => [`Object.assign(${owner}, {${field}: ${code}});`, target],
    'nested assignment': () => [`var ${a} = {p: {q: ${stale}}}; var ${b} = ${a}.p; ${b}.q = ${code};`, `${a}.p.q`],
    'list method': () => [`var ${a} = [${stale}]; ${a}.${choices.pick(['unshift', 'fill'])}(${code});`, `${a}[0]`],
    closure: () => [`var ${a} = ${stale}; (function (x) { ${a} = x; })(${code});`, a],
    'hoisted function': () => [`var ${a} = ${b}(); function ${b}() { return ${code}; }`, a],
    getter: () => [`var ${a} = {get p() { return ${code}; }};`, `${a}.p`],
    destructuring: () => [`const {p: [${a}]} = {p: [${code}]};`, a],
    try: () => [`var ${a}; try { ${a} = ${code}; } catch (e) { ${a} = ${literal(choices, shape, false)}; }`, a],
    'library function': () => (inLibrary(`function ${a}(x) { return x; }`), ['', `${a}(${code})`]),
    'library module': () => {
      inLibrary(`var ${a} = (function () { function unused() { return gone; } return {same: (x) => x, unused}; })();`);
      return ['', `${a}.same(${code})`];
    },
    'library that assigns': () => {
      inLibrary(`function ${a}(o, x) { o.${field} = x; }`);
      return [`${a}(${owner}, ${code});`, target];
    },
    'library that extends a type': () => {
      inLibrary(`(function (type) { type.prototype.${a} = function () { return this[0]; }; })(Array);`);
      return ['', `[${code}].${a}()`];
    },
  });
}

/** A loop over a list that is never empty unless that is the case's one mutation. Its result is a string. */
function loop(choices, code, item) {
  const text = choices.mutates('an item used as it is') ? 'item' : converted(choices, 'item', item, 'string');
  const body = choices.oneOf({
    'for loop': () => `for (var i = 0; i < all.length; i++) { var item = all[i]; s = s + ${text}; }`,
    'for-of loop': () => `for (const item of all) s += ${text};`,
    forEach: () => `all.forEach(function (item) { s += ${text}; });`,
  });
  return `\${ var s = 's'; var all = ${code}; ${body} return s; }`;
}

/** A string that gives a value of some shape when it is evaluated. */
export function expression({ choices }, scope, wanted) {
  const shape = choices.mutates('a result of another type') ? choices.pick(SHAPES) : wanted;
  const usable = scope.values.filter((value) => routes(value.shape, shape).length > 0);
  if (usable.length === 0 || choices.chance(10)) return `$(${literal(choices, shape, true)})`;

  const value = choices.pick(usable);
  let { code } = value;
  if (value.isNull && !choices.mutates('no test for null')) {
    const test = choices.pick([code, `${code} !== null`]);
    return `$(${test} ? ${converted(choices, code, value.shape, shape)} : ${literal(choices, shape, false)})`;
  }
  if (choices.mutates('another name')) code = choices.pick(['inputs.gone', 'self', 'gone', 'runtime.cpus']);
  if (choices.mutates('another property')) code = `${code}.${choices.pick(WRONG_PROPERTIES)}`;
  if (isList(value.shape) && shape === 'string' && choices.chance(50)) return loop(choices, code, itemOf(value.shape));

  const statements = choices.repeat(0, choices.pick([0, 1, 2]), () => {
    const [statement, next] = detour(choices, scope, code, value.shape);
    code = next;
    return statement;
  });
  const result = converted(choices, code, value.shape, shape);
  const text = statements.some(Boolean)
    ? `\${ ${statements.join(' ')} ${choices.mutates('no return') ? '' : 'return '}${result}; }`
    : `$(${result})`;
  return choices.mutates('text around an expression') ? choices.pick([`x${text}`, `${text}\n`]) : text;
}

export const scopeWith = (scope, self) => ({ ...scope, values: [...scope.values, { ...self, code: 'self' }] });
