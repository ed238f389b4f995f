export const id = 875;
export const ids = [875];
export const modules = {

/***/ 3156:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   Q$: () => (/* binding */ sole),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   kY: () => (/* binding */ remember),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   t3: () => (/* binding */ countBefore)
/* harmony export */ });
function remember(store, key, compute) {
    const known = store.get(key);
    if (known !== undefined || store.has(key))
        return known;
    const value = compute();
    store.set(key, value);
    return value;
}
function append(groups, key, value) {
    const group = groups.get(key);
    if (group)
        group.push(value);
    else
        groups.set(key, [value]);
}
function groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values)
        append(groups, keyOf(value), value);
    return groups;
}
function uniqueBy(values, keyOf) {
    const firsts = new Map();
    for (const value of values)
        remember(firsts, keyOf(value), () => value);
    return [...firsts.values()];
}
function sole(values) {
    return values.length === 1 ? values[0] : undefined;
}
function reach(starts, next) {
    const seen = new Set(starts);
    for (const value of seen)
        for (const other of next(value))
            seen.add(other);
    return seen;
}
function countBefore(sorted, isBefore) {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (isBefore(sorted[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}


/***/ }),

/***/ 8369:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   j: () => (/* binding */ mebibytes)
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    fileBytes: 16 * MIB,
    tokens: 1_500_000,
    nesting: 256,
    aliasedValues: 250_000,
    chain: 256,
    documentsAtOnce: 4000,
    resolvedValues: 1_000_000,
    resolvedCharacters: 32 * MIB,
    resolvedNesting: 512,
    pathLength: 4096,
    linkHops: 40,
    globWildcards: 8,
    globWildcardsPerName: 4,
    remoteBytes: 8 * MIB,
    remoteBytesPerRun: 64 * MIB,
    remoteUrls: 1000,
    redirects: 10,
    requestsPerHost: 6,
    retryAfterSeconds: 30,
    networkSeconds: 120,
    scriptBytes: MIB,
    expressionMemoryBytes: 32 * MIB,
    expressionStackBytes: MIB / 4,
    expressionResultCharacters: MIB,
    expressionSeconds: 1,
    expressionSecondsPerDocument: 3,
    expressionSecondsPerRun: 7,
    diagramParts: 50_000,
    layoutBoxes: 1000,
    layoutArrows: 1000,
    layoutSeconds: 10,
};
const mebibytes = (bytes) => `${bytes / MIB} MiB`;


/***/ }),

/***/ 7184:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ numeral),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   vI: () => (/* binding */ shortened)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);


const numeral = (count) => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
const counted = (count, noun) => `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
function listed(words, most = 10) {
    const rest = words.length > most ? ` and ${numeral(words.length - most)} more` : '';
    return words.slice(0, most).join(', ') + rest;
}
function shortened(text, most) {
    return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
const LONGEST_WORD = 255;
function nearest(word, candidates, isKin = () => false) {
    if (word.length > LONGEST_WORD)
        return undefined;
    let best = new Set();
    let least = Math.min(3, Math.max(2, Math.floor(word.length / 4)), word.length - 1);
    for (const candidate of candidates) {
        if (candidate === word)
            continue;
        const inReach = Math.abs(candidate.length - word.length) <= least;
        const slips = inReach ? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase()) : Infinity;
        const apart = isKin(candidate) ? Math.min(slips, 1.5) : slips;
        if (apart < least)
            [best, least] = [new Set(), apart];
        if (apart === least)
            best.add(candidate);
    }
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sole */ .Q$)([...best]);
}
function didYouMean(word, candidates) {
    const near = nearest(word, candidates);
    return near === undefined ? '' : `; did you mean ${near}?`;
}


/***/ }),

/***/ 6596:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   dC: () => (/* binding */ UNKNOWN_KEY),
/* harmony export */   n9: () => (/* binding */ RUNNER_FIELDS)
/* harmony export */ });
const UNKNOWN_KEY = '$unknown';
const UNKNOWN = { [UNKNOWN_KEY]: true };
const RUNNER_FIELDS = ['size', 'checksum', 'contents', 'format', 'listing', 'secondaryFiles'];


/***/ }),

/***/ 6276:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LM: () => (/* binding */ asProgram),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   dJ: () => (/* binding */ parameterPath),
/* harmony export */   h8: () => (/* binding */ referenceIn),
/* harmony export */   yI: () => (/* binding */ decoyIn)
/* harmony export */ });
/* harmony import */ var acorn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4559);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2563);


const CLOSERS = { '(': ')', '{': '}' };
function scan(source) {
    const pieces = [];
    const marks = /\\\\|\\?\$[({]/g;
    let text = '';
    let done = 0;
    for (let mark = marks.exec(source); mark; mark = marks.exec(source)) {
        text += source.slice(done, mark.index);
        if (mark[0].startsWith('\\'))
            text += mark[0].slice(1);
        else {
            const end = closeOf(source, mark.index + 1);
            if (end === undefined)
                return { pieces, unclosed: mark.index };
            if (text)
                pieces.push({ text });
            pieces.push({ code: source.slice(mark.index + 1, end), start: mark.index });
            text = '';
            marks.lastIndex = end;
        }
        done = marks.lastIndex;
    }
    text += source.slice(done);
    return { pieces: text ? [...pieces, { text }] : pieces };
}
function asProgram(code) {
    const [before, after] = code.startsWith('{') ? ['(function () ', ')()'] : ['(function () { return ', '; })()'];
    return { text: before + code + after, offset: before.length };
}
function closeOf(source, start) {
    const opener = source.charAt(start);
    let depth = 0;
    let quote = '';
    for (let index = start; index < source.length; index++) {
        const character = source.charAt(index);
        if (quote) {
            if (character === '\\')
                index++;
            else if (character === quote)
                quote = '';
        }
        else if (character === '"' || character === "'")
            quote = character;
        else if (character === opener)
            depth++;
        else if (character === CLOSERS[opener] && --depth === 0)
            return index + 1;
    }
    return undefined;
}
const ROOT = /^\((inputs|self|runtime|null)/;
function referenceIn(code) {
    const root = ROOT.exec(code)?.[1];
    if (!root)
        return undefined;
    const first = { start: 1, end: 1 + root.length };
    let tree = root === 'null' ? { type: 'Literal', value: null, ...first } : { type: 'Identifier', name: root, ...first };
    const segment = /\.([\p{L}\p{N}_]+)|\[(\d+)\]|\['((?:[^'\\]|\\')+)'\]|\["((?:[^"\\]|\\")+)"\]/uy;
    segment.lastIndex = tree.end;
    for (let match = segment.exec(code); match; match = segment.exec(code)) {
        const [, name, index, single, double] = match;
        const [start, end] = [match.index + 1, segment.lastIndex];
        const value = index === undefined ? (single ?? double ?? '').replace(/\\(['"])/g, '$1') : Number(index);
        const property = name === undefined ? { type: 'Literal', value, start, end: end - 1 } : { type: 'Identifier', name, start, end };
        tree = { type: 'MemberExpression', object: tree, property, computed: !name, optional: false, start: 1, end };
    }
    return tree.end === code.length - 1 ? tree : undefined;
}
function parameterPath(code) {
    const path = [];
    let node = referenceIn(code);
    if (!node)
        return undefined;
    for (; node.type === 'MemberExpression'; node = node.object) {
        path.push((0,_syntax_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(node) ?? code.slice(node.property.start, node.property.end));
    }
    return [node.type === 'Identifier' ? node.name : 'null', ...path.reverse()];
}
function decoyIn(source, start) {
    const code = source.slice(start + 1, start + 100_000);
    const opener = code.charAt(0);
    const decoys = [];
    const note = (kind, from, to) => {
        const text = code.slice(from, to);
        if (closeOf(`${opener}${text} ${CLOSERS[opener]}`, 0) === text.length + 3)
            return;
        const what = /["']/.test(text) ? 'quote' : 'bracket';
        decoys.push({ kind, what, start: start + 1 + from, end: start + 1 + to });
    };
    let depth = 0;
    try {
        const onComment = (_, __, from, to) => note('comment', from, to);
        for (const { type, start: from, end: to } of (0,acorn__WEBPACK_IMPORTED_MODULE_0__/* .tokenizer */ .OH)(code, { ecmaVersion: 'latest', onComment })) {
            if (type === acorn__WEBPACK_IMPORTED_MODULE_0__/* .tokTypes */ .Y_.regexp)
                note('regular expression', from, to);
            else if (type === acorn__WEBPACK_IMPORTED_MODULE_0__/* .tokTypes */ .Y_.template)
                note('template', from, to);
            else if (type.label.endsWith(opener))
                depth++;
            else if (type.label === CLOSERS[opener] && --depth === 0) {
                return closeOf(code, 0) === to ? undefined : decoys[0];
            }
        }
    }
    catch {
    }
    return undefined;
}


/***/ }),

/***/ 2563:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tn: () => (/* binding */ isFunction),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   YK: () => (/* binding */ accessOf)
/* harmony export */ });
const isFunction = (node) => node?.type.includes('Function') ?? false;
function nameOf(node) {
    const key = 'key' in node ? node.key : node.property;
    if (key.type === 'Identifier')
        return node.computed ? undefined : key.name;
    return key.type === 'Literal' && typeof key.value === 'string' ? key.value : undefined;
}
function accessOf(node, name) {
    const key = node.type === 'Property' ? node.key : node.property;
    const quotes = Number(key.type === 'Literal');
    let notation = quotes ? 'bracket' : 'dot';
    if (node.type === 'Property')
        notation = node.shorthand ? 'shorthand' : quotes ? 'quoted key' : 'key';
    const { start, end } = node.type === 'Property' ? key : node;
    return { name, start, end, nameStart: key.start + quotes, nameEnd: key.end - quotes, notation };
}


/***/ }),

/***/ 1875:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./node_modules/@jitl/quickjs-singlefile-cjs-release-sync/dist/index.js
var dist = __webpack_require__(1177);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
// EXTERNAL MODULE: ./node_modules/quickjs-emscripten-core/dist/index.mjs
var quickjs_emscripten_core_dist = __webpack_require__(7738);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/cwl/expressions/protocol.ts
var protocol = __webpack_require__(6596);
// EXTERNAL MODULE: ./src/cwl/expressions/scanner.ts
var scanner = __webpack_require__(6276);
;// CONCATENATED MODULE: ./src/cwl/expressions/interpreter.ts






const PAGE_BYTES = 65536;
const PRELUDE = `(function (json, needs) {
  function trap(holder, key, name) {
    Object.defineProperty(holder, key, { configurable: true, enumerable: key in holder, get: function () { throw needs(name); } });
  }
  var variables = JSON.parse(json, function (_, value) {
    if (value === null || typeof value !== 'object') return value;
    Object.keys(value).forEach(function (key) {
      if (value[key] && value[key][${JSON.stringify(protocol/* UNKNOWN_KEY */.dC)}]) trap(value, key, key);
    });
    if (value.class === 'File' || value.class === 'Directory') {
      ${JSON.stringify(protocol/* RUNNER_FIELDS */.n9)}.forEach(function (key) { if (!(key in value)) trap(value, key, key); });
    }
    return value;
  });
  Object.defineProperties(globalThis, Object.getOwnPropertyDescriptors(variables));
  trap(globalThis, 'runtime', 'runtime');
  trap(globalThis, 'Date', 'Date');
  trap(Math, 'random', 'Math.random');
})`;
const OUT_OF_TIME = { state: 'over-budget', why: 'is past its budget of time' };
const OUT_OF_SPACE = {
    state: 'over-budget',
    why: `is past its budget of stack or memory (${(0,limits/* mebibytes */.j)(limits/* LIMITS */.b.expressionMemoryBytes)})`,
};
let engine;
function startEngine() {
    const wasmMemory = new WebAssembly.Memory({ initial: 256, maximum: limits/* LIMITS */.b.expressionMemoryBytes / PAGE_BYTES });
    return (engine ??= (0,quickjs_emscripten_core_dist/* newQuickJSWASMModuleFromVariant */.q8)((0,quickjs_emscripten_core_dist/* newVariant */.SF)((dist_default()), { wasmMemory })));
}
async function interpret(task) {
    const quickjs = await (engine ?? startEngine());
    let ticks = task.ticks;
    try {
        const runtime = quickjs.newRuntime({
            maxStackSizeBytes: limits/* LIMITS */.b.expressionStackBytes,
            interruptHandler: () => ticks-- <= 0,
        });
        const context = runtime.newContext();
        const result = perform(context, task);
        if (result !== OUT_OF_SPACE) {
            context.dispose();
            runtime.dispose();
            return ticks < 0 ? OUT_OF_TIME : result;
        }
    }
    catch {
    }
    engine = undefined;
    return OUT_OF_SPACE;
}
function perform(context, { code, library, variables }) {
    let needed;
    context
        .newFunction('needs', (name) => void (needed ??= context.getString(name)))
        .consume((needs) => context.setProp(context.global, '$needs', needs));
    const prelude = `${PRELUDE}(${JSON.stringify(variables)}, $needs); delete globalThis.$needs; ""`;
    const prepared = attempt(context, prelude);
    const { text = 'null', error } = prepared.error === undefined
        ? attempt(context, `"use strict";\n${library}\n;JSON.stringify(${(0,scanner/* asProgram */.LM)(code).text})`)
        : prepared;
    if (needed !== undefined)
        return { state: 'unknown', why: `needs "${(0,words/* shortened */.vI)(needed, 80)}", which only a run has` };
    if (error !== undefined)
        return failure(error);
    if (text.length > limits/* LIMITS */.b.expressionResultCharacters) {
        return { state: 'over-budget', why: 'returns too large a value' };
    }
    try {
        return { state: 'value', value: JSON.parse(text) };
    }
    catch {
        return { state: 'unknown', why: 'returns something that is not JSON' };
    }
}
function attempt(context, source) {
    const result = context.evalCode(source, 'expression', { type: 'global' });
    if (result.error)
        return { error: result.error.consume((thrown) => context.getString(thrown)) };
    return {
        text: result.value.consume((value) => (context.typeof(value) === 'string' ? context.getString(value) : undefined)),
    };
}
function failure(error) {
    if (/out of memory|stack overflow|too long|^(null)?$/.test(error))
        return OUT_OF_SPACE;
    return { state: 'unknown', why: `throws here: ${(0,words/* shortened */.vI)(error, 200)}` };
}

;// CONCATENATED MODULE: ./src/cwl/expressions/thread.ts


async function serve() {
    const { port, signal } = external_node_worker_threads_.workerData;
    const answer = (result) => {
        port.postMessage(result);
        Atomics.store(signal, 0, 1);
        Atomics.notify(signal, 0);
    };
    await interpret({ code: '(self.a + self.b)', library: '', variables: '{"self": {"a": "", "b": ""}}', ticks: 1 });
    port.on('message', (task) => void interpret(task).then(answer));
    answer({ state: 'value', value: null });
}


/***/ })

};
