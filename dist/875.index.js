export const id = 875;
export const ids = [875];
export const modules = {

/***/ 3156:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   BC: () => (/* binding */ append),
/* harmony export */   Q$: () => (/* binding */ sole),
/* harmony export */   VV: () => (/* binding */ getOrCompute),
/* harmony export */   im: () => (/* binding */ reachableFrom),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   t3: () => (/* binding */ countBefore)
/* harmony export */ });
function getOrCompute(store, key, compute) {
    const cached = store.get(key);
    if (cached !== undefined || store.has(key))
        return cached;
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
    const firstByKey = new Map();
    for (const value of values)
        getOrCompute(firstByKey, keyOf(value), () => value);
    return [...firstByKey.values()];
}
function sole(values) {
    return values.length === 1 ? values[0] : undefined;
}
function reachableFrom(starts, next) {
    const visited = new Set(starts);
    for (const value of visited)
        for (const neighbour of next(value))
            visited.add(neighbour);
    return visited;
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
    internedStrings: 4096,
    internedStringLength: 32,
    chain: 256,
    documentsAtOnce: 2500,
    otherFilesPerDocument: 16,
    indexPasses: 8,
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
    contentEncodings: 2,
    requestsPerHost: 6,
    requestsAtOnce: 24,
    timeoutSeconds: 3600,
    retryAfterSeconds: 30,
    networkSeconds: 120,
    registryFailures: 6,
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
    layoutArrowsAtFullEffort: 300,
    diagramNameLength: 72,
    diagramDetailLength: 44,
    diagramListRows: 8,
    diagramFoldedListRows: 5,
    diagramNamesPerArrow: 3,
    tooltipLines: 20,
    tooltipLineLength: 500,
    mermaidArrows: 500,
    mermaidCharacters: 50_000,
    namesListed: 10,
    malformedUriLength: 200,
    substringSpanLength: 200,
    cycleNamesListed: 12,
    cycleVerticesSearched: 64,
    unknownFields: 16,
    typeComparisons: 10_000,
    arrayNesting: 16,
    missingInputs: 100,
    callerContexts: 256,
    inferenceDepth: 400,
    narrowedChain: 16,
    resultComparisons: 500,
    enumSymbols: 32,
    unionMembers: 64,
    inferenceSteps: 1000,
    inferenceStepsPerCharacter: 8,
    scriptCacheCharacters: 16 * MIB,
    inferenceStepsPerAnalysis: 10_000_000,
    optionalInputsSearched: 64,
    faultsPerExpression: 20,
    unknownInputsPerExpression: 20,
    undefinedNamesPerExpression: 10,
    enclosingFields: 32,
    printedTypeLength: 120,
    printedTypeDepth: 4,
    printedTypeMembers: 4,
    quotedExpressionLength: 50,
    undeclaredNamesListed: 5,
    libraryPartsListed: 3,
    sandboxTicks: 500,
    sandboxTicksAfterRunaways: 5,
    sandboxRunaways: 10,
    sandboxStartSeconds: 30,
    sandboxValues: 100_000,
    conditionsPerConstraint: 32,
    constraintsPerProcess: 256,
    valueFaultsPerStep: 10,
    symbolicValueSize: 256,
    filesPerParameter: 256,
    recordNesting: 8,
    idScopes: 16,
    patternExtensions: 16,
    indentationContext: 30,
    indentationSuspects: 12,
    similarPaths: 24,
    spellingWordLength: 255,
    spellingCandidates: 500,
    spellingComparisons: 1_000_000,
    faultComparisons: 1000,
    renameComparisons: 10_000,
    renameNodes: 20_000,
    sarifResults: 25_000,
    matrixRows: 256,
    matrixLength: 450_000,
    affectedInSummary: 20,
    jobsInSummary: 3,
    pathLengthInSummary: 200,
    matrixNameLength: 120,
    imageNameLength: 100,
    findingsWithoutOverview: 20,
    messageLength: 2000,
    excerptContext: 100,
    filesListed: 5,
    gapCausesListed: 5,
    annotationsPerLevel: 10,
    annotationsPerRequest: 50,
    annotationLength: 16_000,
    summaryBytes: 1_000_000,
    apiAttempts: 3,
    apiRequestSeconds: 20,
    apiWaitSeconds: 30,
    gitSeconds: 300,
    gitFetchSeconds: 120,
    fetchDepth: 250,
    brokenLines: 3,
    reparsedBytes: 2 * MIB,
    importersFollowed: 8,
    completionSources: 2000,
    completionUnlistedOutputs: 50,
    completionPaths: 1000,
    completionWordLength: 256,
    hoverMembers: 60,
    hoverValueLength: 200,
    hoverDocLength: 4000,
    hoverPaths: 20,
    fixTitleLength: 100,
    findingsPerCodeAction: 20,
    copiedTypeNodes: 500,
    jobSnippets: 20,
    workspaceSymbols: 1000,
    watchedFolders: 8192,
    protocolHeaderLength: 1024,
    editorCacheBytes: 16 * MIB,
    sandboxCacheLength: 4_000_000,
};
const mebibytes = (bytes) => `${bytes / MIB} MiB`;


/***/ }),

/***/ 7184:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   EJ: () => (/* binding */ truncateText),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   h0: () => (/* binding */ closestMatch),
/* harmony export */   ki: () => (/* binding */ formatList)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);



const formatNumber = (count) => String(count).replace(/\B(?=(\d{3})+$)/g, ',');
const formatCount = (count, noun) => `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
function formatList(words, maxCount = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.namesListed) {
    const rest = words.length > maxCount ? ` and ${formatNumber(words.length - maxCount)} more` : '';
    return words.slice(0, maxCount).join(', ') + rest;
}
function truncateText(text, maxLength) {
    return text.length <= maxLength ? text : `${text.slice(0, maxLength - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
function closestMatch(word, candidates, isRelated = () => false) {
    if (word.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.spellingWordLength)
        return undefined;
    let best = new Set();
    let bestScore = Math.min(3, Math.max(2, Math.floor(word.length / 4)), word.length - 1);
    for (const candidate of candidates) {
        if (candidate === word)
            continue;
        const hasSimilarLength = Math.abs(candidate.length - word.length) <= bestScore;
        const edits = hasSimilarLength ? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase()) : Infinity;
        const score = isRelated(candidate) ? Math.min(edits, 1.5) : edits;
        if (score < bestScore)
            [best, bestScore] = [new Set(), score];
        if (score === bestScore)
            best.add(candidate);
    }
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sole */ .Q$)([...best]);
}
function didYouMean(word, candidates) {
    const suggestion = closestMatch(word, candidates);
    return suggestion === undefined ? '' : `; did you mean ${suggestion}?`;
}


/***/ }),

/***/ 6596:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PC: () => (/* binding */ UNKNOWN_VALUE),
/* harmony export */   dC: () => (/* binding */ UNKNOWN_KEY),
/* harmony export */   n9: () => (/* binding */ RUNNER_FIELDS)
/* harmony export */ });
const UNKNOWN_KEY = '$unknown';
const UNKNOWN_VALUE = { [UNKNOWN_KEY]: true };
const RUNNER_FIELDS = ['size', 'checksum', 'contents', 'format', 'listing', 'secondaryFiles'];


/***/ }),

/***/ 6276:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ confusingTokenIn),
/* harmony export */   F2: () => (/* binding */ parseReference),
/* harmony export */   LM: () => (/* binding */ asProgram),
/* harmony export */   SQ: () => (/* binding */ scan),
/* harmony export */   dJ: () => (/* binding */ parameterPath)
/* harmony export */ });
/* harmony import */ var acorn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4559);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2563);



const CLOSERS = { '(': ')', '{': '}' };
function scan(source) {
    const pieces = [];
    const markers = /\\\\|\\?\$[({]/g;
    let text = '';
    let consumed = 0;
    for (let marker = markers.exec(source); marker; marker = markers.exec(source)) {
        text += source.slice(consumed, marker.index);
        if (marker[0].startsWith('\\'))
            text += marker[0].slice(1);
        else {
            const end = findClosingBracket(source, marker.index + 1);
            if (end === undefined)
                return { pieces, unclosed: marker.index };
            if (text)
                pieces.push({ text });
            pieces.push({ code: source.slice(marker.index + 1, end), start: marker.index });
            text = '';
            markers.lastIndex = end;
        }
        consumed = markers.lastIndex;
    }
    text += source.slice(consumed);
    return { pieces: text ? [...pieces, { text }] : pieces };
}
function asProgram(code) {
    const [before, after] = code.startsWith('{') ? ['(function () ', ')()'] : ['(function () { return ', '; })()'];
    return { text: before + code + after, offset: before.length };
}
function findClosingBracket(source, start) {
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
function parseReference(code) {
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
    let node = parseReference(code);
    if (!node)
        return undefined;
    for (; node.type === 'MemberExpression'; node = node.object) {
        path.push((0,_syntax_js__WEBPACK_IMPORTED_MODULE_2__/* .propertyName */ .Bz)(node) ?? code.slice(node.property.start, node.property.end));
    }
    return [node.type === 'Identifier' ? node.name : 'null', ...path.reverse()];
}
function confusingTokenIn(source, start) {
    const code = source.slice(start + 1, start + _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.scriptBytes);
    const opener = code.charAt(0);
    const tokens = [];
    const addIfUnbalanced = (kind, from, to) => {
        const text = code.slice(from, to);
        if (findClosingBracket(`${opener}${text} ${CLOSERS[opener]}`, 0) === text.length + 3)
            return;
        const character = /["']/.test(text) ? 'quote' : 'bracket';
        tokens.push({ kind, character, start: start + 1 + from, end: start + 1 + to });
    };
    let depth = 0;
    try {
        const onComment = (_, __, from, to) => addIfUnbalanced('comment', from, to);
        for (const { type, start: from, end: to } of (0,acorn__WEBPACK_IMPORTED_MODULE_0__/* .tokenizer */ .OH)(code, { ecmaVersion: 'latest', onComment })) {
            if (type === acorn__WEBPACK_IMPORTED_MODULE_0__/* .tokTypes */ .Y_.regexp)
                addIfUnbalanced('regular expression', from, to);
            else if (type === acorn__WEBPACK_IMPORTED_MODULE_0__/* .tokTypes */ .Y_.template)
                addIfUnbalanced('template', from, to);
            else if (type.label.endsWith(opener))
                depth++;
            else if (type.label === CLOSERS[opener] && --depth === 0) {
                return findClosingBracket(code, 0) === to ? undefined : tokens[0];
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
/* harmony export */   Bz: () => (/* binding */ propertyName),
/* harmony export */   JW: () => (/* binding */ shadowsBuiltIn),
/* harmony export */   R3: () => (/* binding */ callbackOf),
/* harmony export */   Tn: () => (/* binding */ isFunction),
/* harmony export */   YK: () => (/* binding */ accessOf),
/* harmony export */   vh: () => (/* binding */ COPYING_METHODS)
/* harmony export */ });
const isFunction = (node) => node?.type.includes('Function') ?? false;
function propertyName(node) {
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
const REPLACING_METHODS = /^replace(All)?$/;
const ITERATING_METHODS = /^(map|flatMap|filter|forEach|some|every|find(Last)?(Index)?|reduce(Right)?|sort|toSorted)$/;
const COPYING_METHODS = new Set(['split', 'map', 'slice', 'concat', 'filter']);
const shadowsBuiltIn = ({ methods }) => methods.some((callee) => COPYING_METHODS.has(callee.slice(1)) ||
    ITERATING_METHODS.test(callee.slice(1)) ||
    REPLACING_METHODS.test(callee.slice(1)));
function callbackOf({ callee, arguments: [first, second] }) {
    const name = (callee.type === 'MemberExpression' && propertyName(callee)) || '';
    return ITERATING_METHODS.test(name) ? first : REPLACING_METHODS.test(name) ? second : undefined;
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
const OUT_OF_TIME = { state: 'over-budget', description: 'is past its budget of time' };
const OUT_OF_SPACE = {
    state: 'over-budget',
    description: `is past its budget of stack or memory (${(0,limits/* mebibytes */.j)(limits/* LIMITS */.b.expressionMemoryBytes)})`,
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
        const result = runTask(context, task);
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
function runTask(context, { code, library, variables }) {
    let unknownName;
    context
        .newFunction('needs', (name) => void (unknownName ??= context.getString(name)))
        .consume((needs) => context.setProp(context.global, '$needs', needs));
    const prelude = `${PRELUDE}(${JSON.stringify(variables)}, $needs); delete globalThis.$needs; ""`;
    const prepared = evaluateSource(context, prelude);
    const { text = 'null', error } = prepared.error === undefined
        ? evaluateSource(context, `"use strict";\n${library}\n;JSON.stringify(${(0,scanner/* asProgram */.LM)(code).text})`)
        : prepared;
    if (unknownName !== undefined) {
        return { state: 'unknown', description: `needs "${(0,words/* truncateText */.EJ)(unknownName, 80)}", which only a run has` };
    }
    if (error !== undefined)
        return resultOfError(error);
    if (text.length > limits/* LIMITS */.b.expressionResultCharacters) {
        return { state: 'over-budget', description: 'returns too large a value' };
    }
    try {
        return { state: 'value', value: JSON.parse(text) };
    }
    catch {
        return { state: 'unknown', description: 'returns something that is not JSON' };
    }
}
function evaluateSource(context, source) {
    const result = context.evalCode(source, 'expression', { type: 'global' });
    if (result.error)
        return { error: result.error.consume((thrown) => context.getString(thrown)) };
    return {
        text: result.value.consume((value) => (context.typeof(value) === 'string' ? context.getString(value) : undefined)),
    };
}
function resultOfError(error) {
    if (/out of memory|stack overflow|too long|^(null)?$/.test(error))
        return OUT_OF_SPACE;
    return { state: 'unknown', description: `throws here: ${(0,words/* truncateText */.EJ)(error, 200)}` };
}

;// CONCATENATED MODULE: ./src/cwl/expressions/thread.ts


async function serve() {
    const { port, signal } = external_node_worker_threads_.workerData;
    const reply = (result) => {
        port.postMessage(result);
        Atomics.store(signal, 0, 1);
        Atomics.notify(signal, 0);
    };
    await interpret({ code: '(self.a + self.b)', library: '', variables: '{"self": {"a": "", "b": ""}}', ticks: 1 });
    port.on('message', (task) => void interpret(task).then(reply));
    reply({ state: 'value', value: null });
}


/***/ })

};
