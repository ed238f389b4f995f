export const id = 839;
export const ids = [839];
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

/***/ 2571:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   zm: () => (/* binding */ CannotRun)
/* harmony export */ });
class CannotRun extends Error {
}
function messageOf(error) {
    return String(error?.message ?? error);
}
function codeOf(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
function causeOf(error) {
    return /^E[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
}
function explain(error) {
    return error instanceof CannotRun ? error.message : `internal error, please report it: ${messageOf(error)}`;
}


/***/ }),

/***/ 514:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hf: () => (/* binding */ globFault),
/* harmony export */   Pp: () => (/* binding */ treeMatcher),
/* harmony export */   fU: () => (/* binding */ globMatcher),
/* harmony export */   fg: () => (/* binding */ isGlob)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2571);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);



const isGlob = (pattern) => /[*?[{]/.test(pattern);
const wildcardsIn = (pattern) => pattern.match(/\*+|\{/g)?.length ?? 0;
function globFault(pattern) {
    if (pattern === '')
        return 'is empty';
    if (pattern.length > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.pathLength)
        return 'is longer than any path';
    const tooMany = wildcardsIn(pattern) > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.globWildcards ||
        pattern.split('/').some((name) => wildcardsIn(name) > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.globWildcardsPerName);
    return tooMany
        ? `is past the limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.globWildcards} wildcards, ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.globWildcardsPerName} in one name`
        : undefined;
}
const SYNTAX = { dot: true, nonegate: true, noextglob: true, posix: true };
function globMatcher(pattern) {
    const fault = globFault(pattern);
    if (fault)
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm(`The pattern "${pattern}" ${fault}`);
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_2___default()(pattern.replace(/[\\()|+]/g, '\\$&'), SYNTAX);
    return (path) => path === pattern || matches(path);
}
function treeMatcher(patterns) {
    const matchers = patterns.map((pattern) => globMatcher(pattern.replace(/^\.\/(?=.)|(?<=.)\/$/g, '')));
    return (path) => {
        for (let end = Math.min(path.length, _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.pathLength); end > 0 && matchers.length > 0; end = path.lastIndexOf('/', end - 1)) {
            if (matchers.some((matches) => matches(path.slice(0, end))))
                return true;
        }
        return false;
    };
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

/***/ 2017:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NS: () => (/* binding */ isKin),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   el: () => (/* binding */ withName)
/* harmony export */ });
const wordsOf = (name) => name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase()
    .split(/[-_. ]+/);
function isKin(a, b) {
    if (a.length + b.length > 255)
        return false;
    const [fewer = [], more = []] = [a, b].map(wordsOf).sort((x, y) => x.length - y.length);
    return fewer.every((word) => more.includes(word));
}
const withName = (id, name) => id.slice(0, Math.max(id.lastIndexOf('#'), id.lastIndexOf('/')) + 1) + name;


/***/ }),

/***/ 5460:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ redact)
/* harmony export */ });
const USER_INFO = /(?<=[a-z]:\\?\/\\?\/)(?:[^\s/"<>]+|[^\s/:"<>]{0,99}:(?!\d+\/)[^\s"<>]{0,200})@/gi;
const SECRET_PARAMETER = /(?<=[?&][\w.-]{0,30}(?:token|key|secret|signature|sig|password|credential|auth)=)[^\s&#"']+/gi;
function redact(text) {
    return text.includes(':') || text.includes('=')
        ? text.replace(USER_INFO, '***@').replace(SECRET_PARAMETER, '***')
        : text;
}


/***/ }),

/***/ 2301:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.3.0';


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

/***/ 9238:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _findings_diagnosis_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4247);
/* harmony import */ var _findings_ignores_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4481);
/* harmony import */ var _findings_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6226);
/* harmony import */ var _sources_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5792);
/* harmony import */ var _workspace_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8827);





async function check(run, base) {
    const selection = (0,_workspace_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .selectOrFail */ .ek)(run);
    const changes = base === undefined ? undefined : (0,_sources_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .changesSince */ .s)(run.repository.root, base);
    const surveyed = await (0,_workspace_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)(run, selection, { suggests: { changes } });
    const { fresh, old } = changes
        ? await (await Promise.all(/* import() */[__webpack_require__.e(212), __webpack_require__.e(781)]).then(__webpack_require__.bind(__webpack_require__, 781))).sortOut(surveyed, changes)
        : { fresh: (0,_workspace_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .faultsOf */ .xm)(surveyed), old: [] };
    const severityOf = (0,_findings_ignores_js__WEBPACK_IMPORTED_MODULE_1__/* .severityUnder */ .g)(run.settings);
    const findingsOf = (some) => (0,_findings_diagnosis_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnosesOf */ .D)(some, severityOf).map(({ finding }) => finding);
    const findings = findingsOf(fresh);
    const { documents, references, ...counts } = (0,_workspace_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .countsOf */ .mQ)(surveyed);
    const summary = { documents, references, ...(0,_findings_report_js__WEBPACK_IMPORTED_MODULE_4__/* .countFindings */ .Gt)(findings), ...counts };
    return {
        faults: fresh.filter(severityOf),
        gaps: changes && findings.length > 0 ? changes.gaps : new Map(),
        surveyed,
        report: { findings, summary, base: base === undefined ? undefined : { commit: base, existing: findingsOf(old) } },
    };
}


/***/ }),

/***/ 2837:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ missingInputs)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1724);
/* harmony import */ var _model_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7957);
/* harmony import */ var _schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8126);




const MOST_MISSING = 100;
const known = new WeakMap();
function requiredInputs(model, process) {
    const { view, typeOf } = model;
    const mayHaveDefault = ({ node }) => (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_0__/* .entry */ .f_)(view, node, 'default') !== undefined ||
        !(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_0__/* .entries */ .jO)(view, node).whole ||
        (0,_schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUnknownFieldLike */ .Q)(model, node, 'default');
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(known, process, () => process.inputs.filter((input) => input.name !== '' && !(0,_model_types_js__WEBPACK_IMPORTED_MODULE_1__/* .takesNull */ .k6)(typeOf(input)) && !mayHaveDefault(input)));
}
function missingInputs(model, process, isGiven) {
    const missing = new Set();
    for (const input of requiredInputs(model, process)) {
        if (!isGiven(input) && missing.add(input).size === MOST_MISSING)
            break;
    }
    return missing;
}


/***/ }),

/***/ 8044:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F$: () => (/* binding */ typeOfStepOutput),
/* harmony export */   GC: () => (/* binding */ isScattered),
/* harmony export */   Q0: () => (/* binding */ typeOfStepInput),
/* harmony export */   Wu: () => (/* binding */ timesScattered)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _salad_fragments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6564);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1724);
/* harmony import */ var _model_structure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1357);
/* harmony import */ var _model_types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7957);
/* harmony import */ var _schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8126);






const ONCE = { scattered: new Map(), nesting: 0 };
const ANY = { kind: 'Any' };
const DEEPEST = 16;
const shapes = new WeakMap();
function shapeOf(model, step) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(shapes, step, () => {
        const { view } = model;
        if ((0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .loops */ .uE)(view, step) || !(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(view, step.node).whole || (0,_schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .hasUnknownFieldLike */ .Q)(model, step.node, 'scatter')) {
            return undefined;
        }
        if (!(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, step.node, 'scatter'))
            return ONCE;
        const scattered = new Map();
        const names = (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .scatterOf */ .Ku)(view, step).map(({ value }) => (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(value));
        const given = new Set(step.inputs.map(({ name }) => name));
        const method = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .textField */ .M8)(view, step.node, 'scatterMethod');
        const isFlat = names.length === 1 || method === 'dotproduct' || method === 'flat_crossproduct';
        const isKnown = names.length > 0 && names.every((name) => given.has(name));
        if (!isKnown || (!isFlat && method !== 'nested_crossproduct'))
            return undefined;
        for (const name of names)
            scattered.set(name, (scattered.get(name) ?? 0) + 1);
        return { scattered, nesting: isFlat ? 1 : names.length };
    });
}
function wrapped(type, times) {
    if (times > DEEPEST)
        return _model_types_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN_TYPE */ .qz;
    return times === 0 ? type : (0,_model_types_js__WEBPACK_IMPORTED_MODULE_3__/* .arrayOf */ .jk)(wrapped(type, times - 1));
}
function typeOfStepInput(model, step, { name, node, parameter }) {
    const shape = shapeOf(model, step);
    const { view, typeOf } = model;
    const mayBeDerived = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, node, 'valueFrom') ||
        !(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(view, node).whole ||
        (0,_schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .hasUnknownFieldLike */ .Q)(model, node, 'valueFrom', 'linkMerge', 'pickValue');
    if (!shape || mayBeDerived)
        return _model_types_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN_TYPE */ .qz;
    return wrapped(parameter ? typeOf(parameter) : ANY, shape.scattered.get(name) ?? 0);
}
function typeOfStepOutput(model, { step, parameter }) {
    const shape = shapeOf(model, step);
    if (!shape || !parameter)
        return _model_types_js__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN_TYPE */ .qz;
    const type = model.typeOf(parameter);
    return wrapped((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(model.view, step.node, 'when') ? (0,_model_types_js__WEBPACK_IMPORTED_MODULE_3__/* .unionOf */ .Z6)([_model_types_js__WEBPACK_IMPORTED_MODULE_3__/* .NULL_TYPE */ .jR, type]) : type, shape.nesting);
}
const isScattered = (model, step, input) => {
    const scattered = shapeOf(model, step)?.scattered;
    return (input ? scattered?.has(input.name) : scattered && scattered.size > 0) ?? false;
};
function timesScattered(model, step, { name }) {
    const shape = shapeOf(model, step);
    return shape && (shape.scattered.get(name) ?? 0);
}


/***/ }),

/***/ 9823:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ codeOf),
  w: () => (/* binding */ shifted)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/cwl/expressions/scanner.ts
var scanner = __webpack_require__(6276);
// EXTERNAL MODULE: ./node_modules/acorn/dist/acorn.mjs
var acorn = __webpack_require__(4559);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./node_modules/acorn-walk/dist/walk.mjs
var walk = __webpack_require__(3097);
// EXTERNAL MODULE: ./node_modules/eslint-scope/lib/index.js + 9 modules
var lib = __webpack_require__(4928);
// EXTERNAL MODULE: ./src/cwl/expressions/globals.ts
var globals = __webpack_require__(9766);
// EXTERNAL MODULE: ./src/cwl/expressions/syntax.ts
var syntax = __webpack_require__(2563);
;// CONCATENATED MODULE: ./src/cwl/expressions/manner.ts


function standingOf(path, isUsed) {
    const standing = { manner: 'plain', behind: undefined };
    if (path.length > limits/* LIMITS */.b.nesting)
        return { ...standing, manner: 'guarded' };
    for (let index = 0; index < path.length; index++) {
        const node = path[index];
        if (node.type === 'ThrowStatement')
            standing.manner = 'throw';
        else if (node.type === 'TryStatement')
            return { ...standing, manner: 'guarded' };
        else if ((0,syntax/* isFunction */.Tn)(node) || node.type === 'PropertyDefinition') {
            const method = methodName(path[index - 1]);
            if (method === undefined && !isCalled(path, index, isUsed))
                return { ...standing, manner: 'guarded' };
            standing.behind = method ?? standing.behind;
        }
        else if (standing.manner === 'plain' && mayBeSkipped(node, path[index + 1]))
            standing.manner = 'branch';
    }
    return standing;
}
function methodName(holder) {
    if (holder?.type === 'Property' || holder?.type === 'MethodDefinition') {
        return holder.kind === 'constructor' || holder.key.type === 'PrivateIdentifier'
            ? undefined
            : (0,syntax/* nameOf */.Vb)({ key: holder.key, computed: holder.computed });
    }
    const target = holder?.type === 'AssignmentExpression' ? holder.left : undefined;
    return target?.type === 'MemberExpression' ? (0,syntax/* nameOf */.Vb)(target) : undefined;
}
function isCalled(path, index, isUsed) {
    const [node, holder] = [path[index], path[index - 1]];
    if (node?.type === 'FunctionDeclaration')
        return !!node.id && isUsed(node.id);
    if (holder?.type === 'VariableDeclarator')
        return isUsed(holder.id);
    if (holder?.type === 'MemberExpression')
        return /^(call|apply)$/.test((0,syntax/* nameOf */.Vb)(holder) ?? '');
    return holder?.type === 'CallExpression';
}
function mayBeSkipped(outer, inner) {
    if (outer.type === 'IfStatement' || outer.type === 'ConditionalExpression')
        return inner !== outer.test;
    if (outer.type === 'LogicalExpression')
        return inner !== outer.left;
    return /^(SwitchCase|Labeled|Chain|AssignmentPattern)/.test(outer.type);
}
function isInTest(path) {
    const index = path.findLastIndex(({ type }) => !/^(Identifier|(Unary|Binary|Logical|Member)Expression)$/.test(type));
    const holder = path[index];
    return holder?.type === 'ExpressionStatement' || (!!holder && 'test' in holder && holder.test === path[index + 1]);
}
function actionOf(path) {
    let index = path.length - 1;
    for (let outer = path[index - 1]; outer?.type === 'MemberExpression'; outer = path[--index - 1]) {
        if (outer.object !== path[index])
            return 'reads';
    }
    const holder = path[index - 1];
    if (holder?.type !== 'CallExpression' && holder?.type !== 'NewExpression')
        return 'reads';
    return holder.callee === path.at(-1) ? 'calls' : 'runs';
}

// EXTERNAL MODULE: ./src/cwl/expressions/uses.ts
var uses = __webpack_require__(9732);
;// CONCATENATED MODULE: ./src/cwl/expressions/survey.ts







const FILLS = new Set(['push', 'unshift', 'splice', 'fill']);
const MOVES = new Set(['shift', 'sort', 'reverse', 'copyWithin']);
const COPIES = new Set(['split', 'map', 'slice', 'concat', 'filter']);
const RESHAPES = new Set(['assign', 'defineProperty', 'defineProperties', 'setPrototypeOf']);
const OPENS = new Set(['globalThis', 'eval', 'Function']);
function scopesOf(program) {
    const options = { ecmaVersion: 2022, optimistic: true, ignoreEval: true, fallback: 'iteration' };
    const found = {
        variables: new Map(),
        free: new Map(),
        own: new Set(),
        unused: new Set(),
        declarations: new Map(),
    };
    for (const { type, variables, references } of (0,lib/* analyze */.ns)(program, options).scopes) {
        for (const one of references) {
            if (!one.resolved || one.resolved.scope.type === 'global')
                found.free.set(one.identifier, one.isWrite());
        }
        for (const scoped of variables) {
            const { name, identifiers } = scoped;
            const [start, end] = identifiers.at(-1)?.range ?? [0, 0];
            if (type === 'global')
                found.declarations.set(name, { name, start, end });
            else
                noteVariable(found, scoped);
        }
    }
    return found;
}
function noteVariable({ variables, own, unused }, { defs, identifiers, references }) {
    const writes = references.filter((one) => one.isWrite());
    const values = writes.length + defs.filter(({ type }) => type !== 'Variable').length;
    const variable = { id: variables.size, isSteady: values === 1, isFilled: false, keys: [] };
    for (const one of [...identifiers, ...references.map(({ identifier }) => identifier)]) {
        variables.set(one, variable);
    }
    const isMade = writes.every(({ partial, writeExpr }) => !partial && isFresh(writeExpr));
    if (isMade && values === writes.length)
        own.add(variable);
    if (!references.some((one) => one.isRead()))
        for (const one of identifiers)
            unused.add(one);
}
function isFresh(value) {
    if (value?.type !== 'CallExpression')
        return /^(Array|Object|New)Expression$/.test(value?.type ?? '');
    return value.callee.type === 'MemberExpression' && COPIES.has((0,syntax/* nameOf */.Vb)(value.callee) ?? '');
}
function survey(program) {
    const { variables, free, own, unused, declarations } = scopesOf(program);
    const defines = new Map([...declarations.keys()].map((name) => [name, (0,uses/* noUses */.E)()]));
    const script = {
        state: 'read',
        main: (0,uses/* noUses */.E)(),
        defines,
        declarations,
        assigned: new Set(),
        effects: (0,uses/* noEffects */.C)(),
        open: false,
    };
    const usesAt = (path) => defines.get(ownerOf(path) ?? '') ?? script.main;
    const marks = new Map();
    const marksAt = (path) => (0,collections/* remember */.kY)(marks, path.findLast(syntax/* isFunction */.Tn), () => ({ exit: Infinity, probe: Infinity }));
    const probed = new Set();
    let keepsProbe = false;
    function useAt(path, name, { start, end }, action) {
        const { manner, behind } = standingOf(path, (one) => !unused.has(one));
        const use = { name, start, end, action, manner, behind, isMethod: false };
        if (manner === 'guarded' || marks.size === 0)
            return use;
        for (const around of [undefined, ...path.filter(syntax/* isFunction */.Tn)]) {
            const mark = marks.get(around);
            if (mark && start > mark.exit && use.manner === 'plain')
                use.manner = 'branch';
            if (mark && start > mark.probe && use.manner !== 'plain' && (around || usesAt(path) === script.main)) {
                return { ...use, manner: 'guarded' };
            }
        }
        return use;
    }
    function noteName(node, path) {
        const isAssigned = free.get(node);
        if (isAssigned === undefined || node.type !== 'Identifier')
            return;
        const { name } = node;
        const uses = usesAt(path);
        const parent = path.at(-2);
        script.open ||= OPENS.has(name);
        uses.effects.anything ||= OPENS.has(name) || name === 'Reflect';
        if (isAssigned)
            uses.effects.names.add(name);
        if (isAssigned && uses === script.main)
            script.assigned.add(name);
        if (name === 'inputs')
            return noteInput(uses, node, parent);
        if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof' && !(0,globals/* isGiven */.q)(name)) {
            probed.add(name);
            if (isInTest(path))
                marksAt(path).probe = Math.min(marksAt(path).probe, node.start);
            else
                keepsProbe = true;
        }
        uses.globals.push(useAt(path, name, node, isAssigned ? 'assigns to' : actionOf(path)));
    }
    function noteFilling(object, effects, reach) {
        const variable = object.type === 'Identifier' ? variables.get(object) : undefined;
        if (variable && own.has(variable))
            variable.isFilled = true;
        else
            effects[reach] = true;
    }
    function noteMember(node, path) {
        if (!isTarget(node, path.at(-2), path.at(-3)))
            return;
        const { effects } = usesAt(path);
        const name = (0,syntax/* nameOf */.Vb)(node);
        if (name === undefined || name === '__proto__' || name === 'length') {
            const isIndex = name === 'length' || (node.property.type === 'Literal' && name === undefined);
            return noteFilling(node.object, effects, isIndex ? 'items' : 'anything');
        }
        effects.names.add(name);
        if (node.object.type === 'Identifier')
            variables.get(node.object)?.keys.push((0,syntax/* accessOf */.YK)(node, name));
    }
    function noteCall({ callee, arguments: [first] }, path) {
        const name = callee.type === 'MemberExpression' ? (0,syntax/* nameOf */.Vb)(callee) : undefined;
        if (callee.type !== 'MemberExpression' || name === undefined)
            return;
        const uses = usesAt(path);
        uses.effects.order ||= MOVES.has(name);
        if (FILLS.has(name))
            noteFilling(callee.object, uses.effects, 'items');
        else if (RESHAPES.has(name) && first && !isFresh(first))
            noteFilling(first, uses.effects, 'anything');
        else if (name === 'apply' || name === 'call') {
            uses.effects.items ||= callee.object.type === 'MemberExpression' && FILLS.has((0,syntax/* nameOf */.Vb)(callee.object) ?? '');
        }
        if (!(name in String.prototype || name in Array.prototype)) {
            uses.methods.push({ ...useAt(path, name, callee.property, 'calls'), isMethod: true });
        }
    }
    const noteExit = ({ end }, _, path) => {
        const mark = marksAt(path);
        mark.exit = Math.min(mark.exit, end);
    };
    (0,walk/* ancestor */.ai)(program, {
        ReturnStatement: noteExit,
        ThrowStatement: noteExit,
        BreakStatement: noteExit,
        ContinueStatement: noteExit,
        ThisExpression(_, __, path) {
            script.open ||= !path.some(({ type }) => type.startsWith('Function') || type === 'ClassBody');
        },
        Identifier: (node, _, path) => noteName(node, path),
        Pattern: (node, _, path) => noteName(node, path),
        MemberExpression: (node, _, path) => noteMember(node, path),
        CallExpression: (node, _, path) => noteCall(node, path),
    });
    for (const { globals, methods, effects } of [script.main, ...defines.values()]) {
        for (const use of [...globals, ...methods]) {
            const isProbed = !use.isMethod && probed.has(use.name) && !defines.has(use.name);
            if (isProbed || (keepsProbe && use.manner !== 'plain'))
                use.manner = 'guarded';
        }
        for (const name of effects.names)
            script.effects.names.add(name);
        for (const reach of ['items', 'order', 'anything'])
            script.effects[reach] ||= effects[reach];
    }
    return { script, variables };
}
function ownerOf(path) {
    const [, statement, declarator, value] = path;
    if (statement?.type === 'FunctionDeclaration' || statement?.type === 'ClassDeclaration')
        return statement.id?.name;
    if (declarator?.type !== 'VariableDeclarator' || declarator.id.type !== 'Identifier')
        return undefined;
    return value?.type !== 'CallExpression' && path.some(syntax/* isFunction */.Tn) ? declarator.id.name : undefined;
}
function isTarget(node, parent, outer) {
    switch (parent?.type) {
        case 'AssignmentExpression':
        case 'AssignmentPattern':
        case 'ForInStatement':
        case 'ForOfStatement':
            return parent.left === node;
        case 'UnaryExpression':
            return parent.operator === 'delete';
        case 'ChainExpression':
            return outer?.type === 'UnaryExpression' && outer.operator === 'delete';
        default:
            return /^(UpdateExpression|(Array|Object)Pattern|RestElement)$/.test(parent?.type ?? '');
    }
}
function noteInput(uses, inputs, parent) {
    const member = parent?.type === 'MemberExpression' && parent.object === inputs ? parent : undefined;
    const name = member && (0,syntax/* nameOf */.Vb)(member);
    if (member && name !== undefined && !(name in Object.prototype))
        uses.inputs.push((0,syntax/* accessOf */.YK)(member, name));
    else
        uses.anyInput = true;
}

;// CONCATENATED MODULE: ./src/cwl/expressions/script.ts






class OutOfTime extends Error {
}
const TOKENS_PER_LOOK = 4096;
const KEPT = { characters: 16 * limits/* LIMITS */.b.scriptBytes, weightOfTree: 8, least: 64 };
const kept = new Map();
let keptWeight = 0;
function keep(key, read) {
    let entry = kept.get(key);
    if (entry)
        kept.delete(key);
    else {
        const parsed = read();
        if (parsed.script.state === 'over-budget')
            return parsed;
        entry = { parsed, weight: (key.length + KEPT.least) * (parsed.tree ? KEPT.weightOfTree : 1) };
        keptWeight += entry.weight;
    }
    kept.set(key, entry);
    for (const [oldest, { weight }] of keptWeight > KEPT.characters ? kept : []) {
        kept.delete(oldest);
        if ((keptWeight -= weight) <= KEPT.characters / 2)
            break;
    }
    return entry.parsed;
}
function scriptReader() {
    let timeLeft = limits/* LIMITS */.b.expressionSecondsPerRun * 1000;
    function read(source, offset) {
        const unread = (script) => ({ script, tree: undefined, offset, isReference: false });
        const overBudget = (what) => unread({ state: 'over-budget', why: `is past its budget of ${what}`, offset });
        if (source.length > limits/* LIMITS */.b.scriptBytes)
            return overBudget((0,limits/* mebibytes */.j)(limits/* LIMITS */.b.scriptBytes));
        const start = performance.now();
        const deadline = start + Math.min(limits/* LIMITS */.b.expressionSeconds * 1000, timeLeft);
        let tokens = 0;
        const onToken = () => {
            if (++tokens % TOKENS_PER_LOOK === 0 && performance.now() > deadline)
                throw new OutOfTime();
        };
        try {
            const program = (0,acorn/* parse */.qg)(source, {
                ecmaVersion: 'latest',
                ranges: true,
                strict: true,
                ...(source.length >= TOKENS_PER_LOOK && { onToken }),
            });
            const { script, variables } = survey(program);
            const body = offset > 0 ? bodyOf(program) : undefined;
            return { script, tree: body && { body, variables }, offset, isReference: false };
        }
        catch (error) {
            if (error instanceof OutOfTime)
                return overBudget('time');
            if (/stack s(pace|ize)/.test((0,failure/* messageOf */.bD)(error)))
                return overBudget('nesting');
            const { pos } = error;
            if (pos === undefined)
                throw error;
            const why = `does not parse: ${(0,failure/* messageOf */.bD)(error).replace(/ \(\d+:\d+\)$/, '')}`;
            return unread({ state: 'invalid', why, offset: pos });
        }
        finally {
            if (tokens >= TOKENS_PER_LOOK)
                timeLeft -= performance.now() - start;
        }
    }
    function expression(code) {
        const reference = code.length > limits/* LIMITS */.b.scriptBytes ? undefined : (0,scanner/* referenceIn */.h8)(code);
        if (reference)
            return asReference(reference);
        const { text, offset } = (0,scanner/* asProgram */.LM)(code);
        return read(text, offset);
    }
    return {
        expression: (code) => keep(code, () => expression(code)),
        library: (source) => keep(`;${source}`, () => read(source, 0)).script,
    };
}
function bodyOf({ body: [statement, another] }) {
    const call = statement?.type === 'ExpressionStatement' && !another ? statement.expression : undefined;
    return call?.type === 'CallExpression' && call.callee.type === 'FunctionExpression' ? call.callee.body : undefined;
}
function asReference(body) {
    const main = (0,uses/* noUses */.E)();
    let [parent, root] = [undefined, body];
    while (root.type === 'MemberExpression')
        [parent, root] = [root, root.object];
    if (root.type === 'Identifier' && root.name === 'inputs')
        noteInput(main, root, parent);
    const script = { ...NO_GLOBALS, state: 'read', main, effects: main.effects, open: false };
    return { script, tree: { body, variables: NO_VARIABLES }, offset: 0, isReference: true };
}
const NO_GLOBALS = {
    defines: new Map(),
    declarations: new Map(),
    assigned: new Set(),
};
const NO_VARIABLES = new Map();

;// CONCATENATED MODULE: ./src/cwl/expressions/code.ts






const known = new WeakMap();
const codeOf = (model) => (0,collections/* remember */.kY)(known, model, () => codeReader(model.view));
function codeReader(view) {
    const reader = scriptReader();
    const strings = new Map();
    const sources = new Map();
    const libraries = new Map();
    function embedded(code, start) {
        const { script, isReference, offset } = reader.expression(code);
        return { start, end: start + code.length + 1, isReference, script, shift: start + 1 - offset };
    }
    function embeddedIn(text) {
        const { pieces, unclosed } = (0,scanner/* scan */.SQ)(text);
        const all = pieces.flatMap((piece) => ('code' in piece ? embedded(piece.code, piece.start) : []));
        if (unclosed === undefined)
            return all;
        const script = { state: 'invalid', why: 'does not parse: a bracket or quote is never closed', offset: 0 };
        return [...all, { start: unclosed, end: text.length, isReference: false, script, shift: unclosed }];
    }
    function libraryOf(requirement) {
        const { members, whole } = (0,salad_view/* itemsOf */.S3)(view, requirement, 'expressionLib');
        const texts = members.filter(nodes/* isText */.KH);
        const open = !whole || texts.length < members.length;
        const apart = assemble(texts, open);
        const size = texts.reduce((sum, { value }) => sum + value.length, 0);
        const [first] = texts;
        if (!apart.broken || !first || texts.length === 1 || size > limits/* LIMITS */.b.scriptBytes)
            return apart;
        const joined = assemble([{ ...first, value: texts.map(({ value }) => value).join('\n') }], open);
        return joined.broken ? apart : joined;
    }
    function assemble(texts, open) {
        const library = { parts: [], broken: undefined, open };
        for (const text of texts) {
            const script = (0,collections/* remember */.kY)(sources, text.value, () => reader.library(text.value));
            if (script.state === 'read')
                library.parts.push({ text, script });
            else if (!open)
                library.broken ??= { text, script };
            library.open ||= script.state !== 'read' || script.open;
        }
        return library;
    }
    return {
        embeddedIn: (text) => (0,collections/* remember */.kY)(strings, text, () => embeddedIn(text)),
        parsed: reader.expression,
        libraryOf: (requirement) => (0,collections/* remember */.kY)(libraries, requirement, () => libraryOf(requirement)),
    };
}
function shifted(one, by) {
    const { start, end, nameStart, nameEnd } = one;
    const name = nameStart !== undefined && nameEnd !== undefined && { nameStart: nameStart + by, nameEnd: nameEnd + by };
    return { ...one, start: start + by, end: end + by, ...name };
}


/***/ }),

/***/ 9759:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ isInJobs),
/* harmony export */   Ky: () => (/* binding */ isFromSevenBridges),
/* harmony export */   Mq: () => (/* binding */ unloadedInStep),
/* harmony export */   YN: () => (/* binding */ unloadedInInput),
/* harmony export */   ge: () => (/* binding */ unloadedInGlob),
/* harmony export */   vM: () => (/* binding */ isSet)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1724);
/* harmony import */ var _model_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3909);
/* harmony import */ var _schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8126);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(119);
/* harmony import */ var _inference_types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9439);







const LOADERS = { contents: 'loadContents', listing: 'loadListing' };
const isOn = (node) => node?.kind !== 'scalar' || (!!node.value && node.value !== 'no_listing');
const isSet = (model, binding, parameter, key) => !(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(model.view, binding).whole ||
    ((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(model.view, binding, key) !== undefined && isOn((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(model.view, binding, key))) ||
    [binding, parameter].some((node) => (0,_schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .hasUnknownFieldLike */ .Q)(model, node, key));
function unloadedInGlob(model, tool, name, has) {
    const isLoaded = has(LOADERS[name]) || (name === 'listing' && listsAll(model, tool));
    return isLoaded ? undefined : { absent: true, reason: `its outputBinding has no ${LOADERS[name]}` };
}
function unloadedInInput(model, { process, name: input, node }, name) {
    const isBrought = (step) => {
        const given = (0,_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .indexOf */ .qh)(step.inputs).get(input);
        return !!given && ((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(model.view, given.node, 'valueFrom') !== undefined || brings(model, given, name));
    };
    const isLoaded = loads(model, node, name) || (name === 'listing' && listsAll(model, process));
    return isLoaded || isInJobs(model, process, name) || process.callers.some(isBrought) ? undefined : notLoaded(name);
}
const unloadedInStep = (model, step, input, name) => name === 'listing' || brings(model, input, name) || isInJobs(model, step.workflow, name)
    ? undefined
    : notLoaded(name);
const notLoaded = (name) => ({
    absent: true,
    reason: `nothing loads it; add ${LOADERS[name]}: ${name === 'contents' ? 'true' : 'shallow_listing'} to the input`,
    otherwise: _inference_types_js__WEBPACK_IMPORTED_MODULE_5__/* .UNKNOWN */ .HV,
});
const listers = new WeakMap();
const listsAll = ({ requirements }, process) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(listers, process, () => requirements.inForce('LoadListingRequirement', process).some(({ state }) => state !== 'absent') ||
    (0,_model_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(process).some(({ dialect, node }) => dialect !== 'current' || marksOf(node.doc).hasOwnListing));
function loads({ view }, holder, name) {
    if (holder?.kind !== 'map')
        return false;
    const inner = ['inputBinding', 'outputBinding', 'type'].map((key) => (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, holder, key));
    return ([holder, ...inner, (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, inner[2], 'inputBinding')].some((node) => !(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(view, node).whole || ((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, node, LOADERS[name]) && isOn((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, node, LOADERS[name])))) ||
        (inner[2]?.kind === 'list' && keysIn(inner[2]).others.has(LOADERS[name])));
}
const brings = (model, { node, links }, name) => loads(model, node, name) ||
    (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(model.view, node, 'default') !== undefined ||
    links.length > 16 ||
    links.some(({ parameter, step }) => !parameter ||
        loads(model, parameter.node, name) ||
        (step ? step.run?.class !== 'CommandLineTool' : parameter.process.callers.length > 0));
const keys = new WeakMap();
const keysIn = (top) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(keys, top, () => {
    const found = { others: new Set(), ofData: new Set() };
    (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .walk */ .GG)(top, (node) => {
        const isData = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .Ms)(node, 'class') !== undefined;
        for (const { key } of node.kind === 'map' ? node.entries : [])
            found[isData ? 'ofData' : 'others'].add(key);
    });
    return found;
});
const jobsByProcess = new WeakMap();
const givers = new WeakMap();
function isInJobs(model, process, name) {
    const jobs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(jobsByProcess, model, () => {
        const index = new Map();
        for (const { node, processes } of model.jobs)
            for (const one of processes)
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .append */ .BC)(index, one, node);
        return index;
    });
    const fields = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(givers, process, () => {
        const defaults = process.inputs.flatMap(({ node }) => (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(model.view, node, 'default') ?? []);
        const values = [...(0,_model_process_js__WEBPACK_IMPORTED_MODULE_2__/* .lineage */ .OZ)(process).flatMap((one) => jobs.get(one) ?? []), ...defaults];
        return values.map((node) => keysIn(node).ofData).filter(({ size }) => size > 0);
    });
    return fields.some((set) => set.has(name));
}
const marks = new WeakMap();
const marksOf = (doc) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(marks, doc, () => ({
    isFromSevenBridges: /\bsbg["']?:/.test(doc.text),
    hasOwnListing: doc.text.includes(':LoadListingRequirement'),
}));
const isFromSevenBridges = ({ node }) => marksOf(node.doc).isFromSevenBridges;


/***/ }),

/***/ 119:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hO: () => (/* binding */ expressionFieldsIn),
  bZ: () => (/* binding */ fieldsSeeing),
  qh: () => (/* binding */ indexOf),
  Yu: () => (/* binding */ memberAround),
  S5: () => (/* binding */ overriding)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/cwl/schema/walk.ts
var walk = __webpack_require__(7175);
;// CONCATENATED MODULE: ./src/cwl/schema/expressions.ts


function expressionSitesIn(model, process) {
    const top = (0,walk/* readingOf */.MU)(model).processes.get(process.node);
    if (!top)
        return [];
    const sites = [];
    const steps = new Map(process.steps.map((step) => [step.node, step]));
    const seen = new Map();
    const queue = [[top, []]];
    for (const [part, outer] of queue) {
        const byStep = (0,collections/* remember */.kY)(seen, part, () => new Map());
        const lists = (0,collections/* remember */.kY)(byStep, stepIn(outer), () => new Set());
        if (lists.has(listIn(outer)))
            continue;
        lists.add(listIn(outer));
        for (const use of fruitfulUses(part))
            queue.push([use.part, slotsAround(use.slot, part, outer)]);
        for (const { text, slot } of part.expressions) {
            const slots = slotsAround(slot, part, outer);
            const inherited = listIn(slots);
            const record = slot.holder.record.name;
            if (record.endsWith('Binding') && process.class !== 'CommandLineTool' && !inherited)
                continue;
            const holder = slots[0]?.holder.node ?? process.node;
            const step = steps.get(stepIn(slots));
            sites.push({ text, process, step, record, field: slot.field.name, holder, inherited, slots });
        }
    }
    return sites;
}
const fruitful = new WeakMap();
function fruitfulUses(top) {
    if (top.uses.length === 0)
        return top.uses;
    if (!fruitful.has(top)) {
        const parts = [...(0,collections/* reach */.gl)([top], (one) => (fruitful.has(one) ? [] : one.uses.map(({ part }) => part)))];
        const fresh = parts.filter((part) => !fruitful.has(part));
        const users = new Map();
        for (const user of fresh)
            for (const { part } of user.uses)
                (0,collections/* append */.BC)(users, part, user);
        const bearing = (0,collections/* reach */.gl)(parts.filter((part) => part.expressions.length > 0 || fruitful.get(part)?.length), (part) => users.get(part) ?? []);
        for (const user of fresh) {
            const uses = user.uses.filter(({ part }) => bearing.has(part));
            fruitful.set(user, uses);
        }
    }
    return fruitful.get(top) ?? [];
}
function slotsAround(start, part, outer) {
    const inner = [];
    for (let slot = start; slot && slot !== part.slot; slot = slot.holder.slot)
        inner.push(slot);
    return [...inner, ...(outer.length > 32 ? [...outer.slice(0, 16), ...outer.slice(-16)] : outer)];
}
const stepIn = (slots) => slots.find(({ holder }) => holder.record.name === 'WorkflowStep')?.holder.node;
function listIn(slots) {
    for (const { field } of slots)
        if (field.name === 'requirements' || field.name === 'hints')
            return field.name;
    return undefined;
}

;// CONCATENATED MODULE: ./src/cwl/expressions/fields.ts






const known = new WeakMap();
function expressionFieldsIn(model, process) {
    return (0,collections/* remember */.kY)(known, process, () => [
        ...expressionSitesIn(model, process).flatMap((site) => asEvaluated(model, site) ?? []),
        ...((0,structure/* hasPlainInterface */.In)(process) ? patternsIn(model, process) : []),
    ]);
}
const fieldsByStep = new WeakMap();
function fieldsSeeing(model, process, step) {
    const index = (0,collections/* remember */.kY)(fieldsByStep, process, () => (0,collections/* groupBy */.$z)(expressionFieldsIn(model, process).filter(({ inputs }) => inputs), (site) => site.step));
    return index.get(step) ?? [];
}
const inputsOf = ({ inputs, inputsWhole }) => ({
    members: inputs,
    whole: inputsWhole,
});
function asEvaluated({ view }, site) {
    const { field, process, step, inherited } = site;
    const isOfInput = field === 'format' && site.slots.at(-1)?.field.name === 'inputs' && process.class !== 'Operation';
    if (process.class === 'CommandLineTool' || field === 'expression' || isOfInput) {
        return { ...site, inputs: inputsOf(process) };
    }
    if (process.class !== 'Workflow')
        return undefined;
    if (inherited || (step && (0,structure/* loops */.uE)(view, step)))
        return { ...site, inputs: undefined };
    return step && { ...site, inputs: inputsOf(step) };
}
function patternsIn({ view }, process) {
    const parameters = process.class === 'CommandLineTool' ? [...process.inputs, ...process.outputs] : process.inputs;
    const site = { process, step: undefined, inherited: undefined, slots: [], inputs: inputsOf(process) };
    const patternsOf = ({ node: holder }) => holder
        ? (0,salad_view/* itemsOf */.S3)(view, holder, 'secondaryFiles')
            .members.flatMap((one) => ((0,nodes/* isText */.KH)(one) ? one : [(0,salad_view/* field */.ZZ)(view, one, 'pattern'), (0,salad_view/* field */.ZZ)(view, one, 'required')]))
            .filter((text) => (0,nodes/* isText */.KH)(text) && (0,structure/* isExpression */.BH)(text.value))
            .map((text) => ({ ...site, text, holder, record: 'Parameter', field: 'secondaryFiles' }))
        : [];
    return parameters.flatMap(patternsOf);
}
const indexes = new WeakMap();
const indexOf = (members) => (0,collections/* remember */.kY)(indexes, members, () => (0,process/* byName */.nG)(members));
const holders = new WeakMap();
function memberAround({ process, slots, holder }) {
    const members = (0,collections/* remember */.kY)(holders, process, () => {
        const all = [...process.inputs, ...process.outputs, ...process.steps.flatMap(({ inputs }) => inputs)];
        return new Map(all.map((member) => [member.node ?? member.origin, member]));
    });
    const place = slots.findLast((slot) => /(Parameter|StepInput)$/.test(slot.holder.record.name))?.holder;
    return members.get(place?.node ?? holder) ?? members.get(place?.member);
}
function overriding({ requirements }, field) {
    const { slots, process, step } = field;
    const own = slots.find(({ holder }) => /^(requirements|hints)$/.test(holder.slot?.field.name ?? ''))?.holder;
    if (!own || !field.inherited)
        return undefined;
    const isOther = (one) => 'node' in one && one.node !== own.node;
    if (isOther(requirements.alone(own.record.name, process, step)))
        return 'always';
    return requirements.inForce(own.record.name, process, step).every(isOther) ? 'by callers' : undefined;
}


/***/ }),

/***/ 903:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ givenIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3156);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1724);
/* harmony import */ var _connections_step_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8044);
/* harmony import */ var _model_structure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1357);
/* harmony import */ var _schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8126);
/* harmony import */ var _extras_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9759);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(119);
/* harmony import */ var _inference_declared_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7286);
/* harmony import */ var _inference_types_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9439);










const known = new WeakMap();
function givenIn(model, site) {
    const { process, step, inputs } = site;
    if (!inputs)
        return { inputs: _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV, self: _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV, runtime: _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV };
    const member = (0,_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .memberAround */ .Yu)(site);
    const valueOf = (name) => {
        if (step) {
            const input = (0,_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .indexOf */ .qh)(step.inputs).get(name);
            return input && (site.field === 'when' ? afterValueFrom(model, step, input) : stepInput(model, step, input));
        }
        const input = (0,_fields_js__WEBPACK_IMPORTED_MODULE_6__/* .indexOf */ .qh)(process.inputs).get(name);
        return input && (input === member ? present(processInput(model, input)) : processInput(model, input));
    };
    const names = () => inputs.members.map(({ name }) => name);
    const all = (0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .struct */ .w3)('inputs', 'inputs', names, (name) => valueOf(name) ?? (inputs.whole ? _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .ABSENT */ .sj : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV));
    const own = (name) => {
        const type = all.property(name);
        return 'absent' in type ? _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV : type;
    };
    return { inputs: [all], self: selfIn(model, site, member, own), runtime: runtimeIn(site) };
}
function present(type) {
    const values = type.filter((member) => !(0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .isNullish */ .uy)(member));
    return values.length > 0 ? values : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV;
}
function selfIn(model, site, member, input) {
    const { process, step, slots } = site;
    if (step)
        return site.field === 'when' ? _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .NULL */ .Cq : member ? input(member.name) : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV;
    if (site.field === 'outputEval')
        return globbed(model, site, member);
    if (site.field === 'secondaryFiles')
        return [(0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .data */ .p)('found', originIn(model, process))];
    const top = slots.at(-1)?.field.name;
    if (site.field === 'format')
        return top === 'outputs' ? [(0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .data */ .p)('found', originIn(model, process))] : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV;
    if (site.record !== 'CommandLineBinding' || top === 'arguments')
        return _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .NULL */ .Cq;
    const bound = slots[1]?.holder;
    if (member && bound?.record.name === 'CommandInputParameter')
        return input(member.name);
    const isItems = bound?.record.name.endsWith('ArraySchema') && site.field === 'valueFrom';
    const type = isItems || bound?.record.name.endsWith('RecordField')
        ? (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(model.view, bound?.node, isItems ? 'items' : 'type')
        : undefined;
    if (!type || !bound)
        return _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV;
    const inner = { process, name: '', origin: bound.node, node: bound.node, type, links: [] };
    return present((0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .declared */ .bu)(model.typeOf(inner), originIn(model, process)));
}
function globbed(model, { process, holder }, output) {
    const has = (key) => (0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .isSet */ .vM)(model, holder, output?.node, key);
    if (!has('glob'))
        return (0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)([]);
    const unloaded = (key) => (0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .unloadedInGlob */ .ge)(model, process, key, has);
    return (0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)([(0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .data */ .p)('found', { ...originIn(model, process), unloaded })]);
}
const processInput = (model, input) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .remember */ .kY)(known, input, () => asDeclared(model, input));
function asDeclared(model, input) {
    const { view } = model;
    const { process, name, node } = input;
    const hasDefault = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, node, 'default') !== undefined && !(0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, node, 'default'));
    const isSure = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(view, node).whole && !(0,_schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .hasUnknownFieldLike */ .Q)(model, node, 'default');
    const type = (0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .declared */ .bu)(model.typeOf(input), {
        ...originIn(model, process),
        optional: isSure ? name : undefined,
        input: process.class === 'CommandLineTool' ? name : undefined,
        unloaded: (key) => (0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .unloadedInInput */ .YN)(model, input, key),
    });
    return hasDefault ? present(type) : type;
}
const stepInput = (model, step, input) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .remember */ .kY)(known, input, () => asWired(model, step, input));
function asWired(model, step, input) {
    const { view } = model;
    const { node } = input;
    const times = (0,_connections_step_types_js__WEBPACK_IMPORTED_MODULE_2__/* .timesScattered */ .Wu)(model, step, input);
    const keys = ['source', 'default', 'linkMerge', 'pickValue'];
    if (times === undefined || !(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(view, node).whole || (0,_schema_unknown_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .hasUnknownFieldLike */ .Q)(model, node, ...keys))
        return _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV;
    let type = merged(model, step, input);
    const fallback = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, node, 'default') && constant((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, node, 'default'));
    if (fallback && type.some(_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .isNullish */ .uy))
        type = (0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .union */ .KC)([type.filter((one) => !(0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .isNullish */ .uy)(one)), fallback]);
    for (let left = Math.min(times, 16); left > 0; left--)
        type = itemsOf(present(type));
    return type;
}
const itemsOf = (type) => (0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .union */ .KC)(type.map((one) => (one.kind === 'array' ? (0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .anyItemOf */ .Vn)(one) : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV)));
function constant(node) {
    if (node?.kind !== 'scalar')
        return _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV;
    const kind = typeof node.value;
    return kind === 'string' || kind === 'number' || kind === 'boolean' ? [{ kind }] : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .NULL */ .Cq;
}
function merged(model, step, input) {
    const { view } = model;
    const { node, links } = input;
    const written = node && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, node, 'source');
    if (links.length === 0)
        return written || !node ? _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .NULL */ .Cq;
    const [merge, pick] = [(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .textField */ .M8)(view, node, 'linkMerge'), (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .textField */ .M8)(view, node, 'pickValue')];
    const positions = links.map((link) => source(model, step, input, link, links.length === 1));
    const sources = (0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .union */ .KC)(positions);
    if (links.length === 1)
        return merge || pick || (written && !(0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, node, 'source'))) ? _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV : sources;
    const items = merge === 'merge_flattened' ? (0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .union */ .KC)(sources.map((one) => (one.kind === 'array' ? one.items() : [one]))) : sources;
    if (pick !== undefined && pick !== 'all_non_null')
        return present(items);
    const isInPlace = pick === undefined && merge !== 'merge_flattened';
    return [{ kind: 'array', items: () => (pick ? present(items) : items), positions: isInPlace ? positions : [] }];
}
function source(model, step, input, { parameter, output }, isOnly) {
    const { view } = model;
    if (!parameter)
        return _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV;
    const origin = {
        ...originIn(model, step.workflow),
        optional: isOnly && (!output || (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, output.step.node, 'when')) ? input.name : undefined,
        unloaded: (key) => (0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .unloadedInStep */ .Mq)(model, step, input, key),
    };
    if (output) {
        const type = (0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .declared */ .bu)((0,_connections_step_types_js__WEBPACK_IMPORTED_MODULE_2__/* .typeOfStepOutput */ .F$)(model, output), origin);
        return output.step.run?.class === 'ExpressionTool' ? (0,_inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .union */ .KC)([type, _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV]) : type;
    }
    const type = (0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .declared */ .bu)(model.typeOf(parameter), origin);
    const fallback = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, parameter.node, 'default');
    return fallback && !(0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(fallback) ? present(type) : type;
}
function afterValueFrom(model, step, input) {
    if (!(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(model.view, input.node, 'valueFrom'))
        return stepInput(model, step, input);
    const text = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .textField */ .M8)(model.view, input.node, 'valueFrom');
    return text === undefined || (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_3__/* .isExpression */ .BH)(text) ? _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .STRING */ .An;
}
const AMOUNTS = ['cores', 'ram', 'outdirSize', 'tmpdirSize'];
function runtimeIn({ step, process, field: name, record }) {
    const hasExitCode = name === 'outputEval' && process.dialect === 'current';
    const names = ['outdir', 'tmpdir', ...AMOUNTS, ...(hasExitCode ? ['exitCode'] : [])];
    const property = (key) => {
        if (key === 'outdir' || key === 'tmpdir') {
            return step ? _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV : [{ kind: 'string', path: { isAbsolute: true, of: { folder: key } } }];
        }
        if (key === 'exitCode' && !hasExitCode) {
            if (process.dialect === 'current' && ['glob', 'format', 'secondaryFiles'].includes(name))
                return _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .NUMBER */ .uk;
            return { absent: true, reason: 'only an outputEval has it, from CWL v1.1' };
        }
        if (!names.includes(key))
            return /^cuda|:/.test(key) ? _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV : _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .ABSENT */ .sj;
        if (!step && record !== 'ResourceRequirement')
            return _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .NUMBER */ .uk;
        const reason = `cwltool reserves nothing ${step ? 'for a step' : 'until this field is known'}`;
        return { absent: true, reason, otherwise: _inference_types_js__WEBPACK_IMPORTED_MODULE_8__/* .UNKNOWN */ .HV };
    };
    return [(0,_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .struct */ .w3)('runtime', 'runtime', () => names, property)];
}
function originIn(model, process) {
    const mayAdd = (name, isSlip) => name === 'metadata' ||
        name.includes(':') ||
        ((!isSlip || name === 'name') && (0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .isFromSevenBridges */ .Ky)(process)) ||
        (!_inference_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .DATA_FIELDS */ .n_.includes(name) && (0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .isInJobs */ .Ii)(model, process, name));
    return { mayAdd, isUnstaged: process.class !== 'CommandLineTool' && !(0,_extras_js__WEBPACK_IMPORTED_MODULE_5__/* .isFromSevenBridges */ .Ky)(process) };
}


/***/ }),

/***/ 9766:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ ROOTS),
/* harmony export */   q: () => (/* binding */ isGiven)
/* harmony export */ });
const ROOTS = ['inputs', 'self', 'runtime'];
const GIVEN = new Set(`inputs self runtime undefined NaN Infinity globalThis console eval isFinite isNaN parseFloat parseInt decodeURI
  decodeURIComponent encodeURI encodeURIComponent escape unescape Object Function Array String Number Boolean Symbol
  BigInt Date RegExp Math JSON Reflect Proxy Promise Iterator Intl WebAssembly Atomics Map Set WeakMap WeakSet WeakRef
  FinalizationRegistry Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  ArrayBuffer SharedArrayBuffer DataView Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array
  Uint32Array Float16Array Float32Array Float64Array BigInt64Array BigUint64Array`.split(/\s+/));
const isGiven = (name) => GIVEN.has(name) || name in Object.prototype;


/***/ }),

/***/ 9087:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U8: () => (/* binding */ globalFunction),
/* harmony export */   wX: () => (/* binding */ namesIn),
/* harmony export */   wx: () => (/* binding */ builtIn)
/* harmony export */ });
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9439);

const table = (rows) => new Map(rows.flatMap(([names, gives]) => names.split(' ').map((name) => [name, [{ kind: 'function', gives }]])));
const OF_STRINGS = table([
    ['toUpperCase toLowerCase trim trimStart trimEnd slice substring substr replace replaceAll', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An],
    ['concat charAt padStart padEnd repeat toString', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An],
    ['indexOf lastIndexOf search charCodeAt localeCompare', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .NUMBER */ .uk],
    ['includes startsWith endsWith', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN */ .Jx],
    ['split', (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An)],
]);
const OF_NUMBERS = table([['toString toFixed toPrecision', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An]]);
const GLOBAL = table([
    ['parseInt parseFloat Number', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .NUMBER */ .uk],
    ['Math.floor Math.ceil Math.round Math.min Math.max Math.abs Math.pow Math.sqrt Math.log Math.trunc', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .NUMBER */ .uk],
    ['String encodeURI encodeURIComponent decodeURI decodeURIComponent', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An],
    ['Boolean isNaN isFinite Array.isArray', _types_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN */ .Jx],
    ['JSON.stringify', (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KC)([_types_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An, _types_js__WEBPACK_IMPORTED_MODULE_0__/* .UNDEFINED */ .ZH])],
    ['Object.keys', (0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An)],
]);
const globalFunction = (name) => GLOBAL.get(name);
function methodOfArray(items, name) {
    const gives = (type, passes) => [
        { kind: 'function', gives: type, ...(passes && { passes }) },
    ];
    if (name === 'join' || name === 'toString')
        return gives(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .STRING */ .An);
    if (/^(indexOf|lastIndexOf|push|unshift)$/.test(name))
        return gives(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .NUMBER */ .uk);
    if (/^(slice|reverse|sort)$/.test(name))
        return gives((0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(items));
    if (/^(pop|shift|at)$/.test(name))
        return gives((0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .union */ .KC)([items, _types_js__WEBPACK_IMPORTED_MODULE_0__/* .UNDEFINED */ .ZH]));
    if (name === 'concat' || name === 'flat')
        return gives((0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV));
    if (name === 'includes')
        return gives(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN */ .Jx);
    if (/^(map|flatMap|filter)$/.test(name))
        return gives((0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV), items);
    if (name === 'some' || name === 'every')
        return gives(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN */ .Jx, items);
    return /^(forEach|find|findIndex)$/.test(name) ? gives(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV, items) : _types_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV;
}
const PROTOTYPES = {
    string: String.prototype,
    number: Number.prototype,
    boolean: Boolean.prototype,
    array: Array.prototype,
    object: Object.prototype,
};
function builtIn(member, name) {
    const prototype = PROTOTYPES[member.kind];
    if (!prototype)
        return _types_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV;
    if (!(name in prototype))
        return undefined;
    if (name === 'length')
        return _types_js__WEBPACK_IMPORTED_MODULE_0__/* .NUMBER */ .uk;
    if (member.kind === 'array')
        return methodOfArray((0,_types_js__WEBPACK_IMPORTED_MODULE_0__/* .anyItemOf */ .Vn)(member), name);
    return ((member.kind === 'string' ? OF_STRINGS.get(name) : member.kind === 'number' && OF_NUMBERS.get(name)) || _types_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV);
}
function namesIn(member) {
    if (member.kind === 'object')
        return member.names();
    const prototype = PROTOTYPES[member.kind];
    return prototype ? Object.getOwnPropertyNames(prototype).filter((name) => !OBSCURE.test(name)) : [];
}
const OBSCURE = /^(constructor|valueOf|anchor|big|blink|bold|fixed|font\w+|italics|link|small|strike|sub|sup)$/;


/***/ }),

/***/ 7286:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wg: () => (/* binding */ tellsShape),
/* harmony export */   bu: () => (/* binding */ declared),
/* harmony export */   n_: () => (/* binding */ DATA_FIELDS),
/* harmony export */   p: () => (/* binding */ data),
/* harmony export */   w3: () => (/* binding */ struct)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2017);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _model_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7957);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9439);





const MOST_SYMBOLS = 32;
const labels = new WeakMap();
const labelOf = (type) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(labels, type, () => (0,_model_types_js__WEBPACK_IMPORTED_MODULE_1__/* .printType */ .OC)(type));
function declared(type, origin) {
    const members = (0,_model_types_js__WEBPACK_IMPORTED_MODULE_1__/* .membersOf */ .lS)(type);
    return members.length > _types_js__WEBPACK_IMPORTED_MODULE_2__/* .MOST_MEMBERS */ .Wr ? _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV : (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)(members.map((member) => declaredMember(member, origin)));
}
function declaredMember(type, origin) {
    switch (type.kind) {
        case 'null':
            return [{ kind: 'null', isDeclared: true, ...(origin.optional && { optional: origin.optional }) }];
        case 'boolean':
            return _types_js__WEBPACK_IMPORTED_MODULE_2__/* .BOOLEAN */ .Jx;
        case 'int':
        case 'long':
        case 'float':
        case 'double':
            return [{ kind: 'number', label: type.kind }];
        case 'string':
            return [{ kind: 'string' }];
        case 'enum': {
            const label = labelOf(type);
            if (type.symbols.size > MOST_SYMBOLS)
                return [{ kind: 'string', label }];
            return [...type.symbols].map((value) => ({ kind: 'string', label, value }));
        }
        case 'File':
        case 'Directory':
            return [data(type.kind, origin)];
        case 'array': {
            let items;
            return [{ kind: 'array', items: () => (items ??= declared(type.items, { ...origin, optional: undefined })) }];
        }
        case 'record':
            return [
                struct('record', labelOf(type), () => [...type.fields().keys()], (name) => {
                    const field = type.fields().get(name);
                    return field ? declared(field, { ...origin, optional: undefined, unloaded: undefined }) : _types_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj;
                }),
            ];
        default:
            return _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV;
    }
}
function struct(form, label, names, read) {
    let known;
    const property = (name) => {
        const value = known?.get(name) ?? read(name);
        (known ??= new Map()).set(name, value);
        return value;
    };
    return { kind: 'object', form, label, names, property };
}
const OF_DIRECTORY = ['class', 'location', 'path', 'basename', 'listing'];
const OF_FILE = [
    ...['class', 'location', 'path', 'basename', 'dirname', 'nameroot', 'nameext'],
    ...['checksum', 'size', 'secondaryFiles', 'format', 'contents'],
];
const DATA_FIELDS = [...new Set([...OF_FILE, ...OF_DIRECTORY])];
const FIELDS = { File: OF_FILE, Directory: OF_DIRECTORY, found: DATA_FIELDS };
const tellsShape = (name) => name in String.prototype || name in Array.prototype || /^(\d+|metadata)$/.test(name) || DATA_FIELDS.includes(name);
const NAMING = /^(file|base|root|dir|directory|folder|full|abs|name|path|ext|extension|stem|prefix|suffix|parent)+$/;
const isSlip = (name) => NAMING.test((0,_base_names_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(name.slice(0, 64)).join('')) || tellsShape(name) || (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(name, DATA_FIELDS) !== undefined;
const UNSTAGED = {
    absent: true,
    reason: 'only a CommandLineTool gives it one; use location or basename',
    otherwise: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An,
};
function data(form, origin) {
    const { input, unloaded, mayAdd } = origin;
    const path = (isAbsolute) => input === undefined ? _types_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An : [{ kind: 'string', path: { isAbsolute, of: { input } } }];
    const inner = () => (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)([data('found', { mayAdd })]);
    const property = (name) => {
        if (!FIELDS[form].includes(name)) {
            if (mayAdd(name, isSlip(name)))
                return _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV;
            if (name === 'dirname')
                return (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)([_types_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH]);
            return isSlip(name) ? _types_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj : { absent: true, otherwise: _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV };
        }
        switch (name) {
            case 'class':
                return form === 'found' ? _types_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An : [{ kind: 'string', value: form }];
            case 'path':
            case 'dirname':
                return origin.isUnstaged ? UNSTAGED : (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)([path(true), _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH]);
            case 'basename':
                return path(false);
            case 'nameroot':
                return (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)([path(false), _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH]);
            case 'size':
                return (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)([[{ kind: 'number', label: 'long' }], _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH]);
            case 'secondaryFiles':
                return (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)([inner(), _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH]);
            case 'listing':
                return unloaded?.(name) ?? (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)([inner(), _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH]);
            case 'contents':
                return unloaded?.(name) ?? (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)([_types_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH]);
            default:
                return (0,_types_js__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KC)([_types_js__WEBPACK_IMPORTED_MODULE_2__/* .STRING */ .An, _types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDEFINED */ .ZH]);
        }
    };
    return struct(form, form === 'found' ? 'File' : form, () => FIELDS[form], property);
}


/***/ }),

/***/ 9439:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $V: () => (/* binding */ isData),
/* harmony export */   An: () => (/* binding */ STRING),
/* harmony export */   Cq: () => (/* binding */ NULL),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   Jx: () => (/* binding */ BOOLEAN),
/* harmony export */   KC: () => (/* binding */ union),
/* harmony export */   Vn: () => (/* binding */ anyItemOf),
/* harmony export */   W8: () => (/* binding */ FALSE),
/* harmony export */   Wr: () => (/* binding */ MOST_MEMBERS),
/* harmony export */   ZH: () => (/* binding */ UNDEFINED),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   jc: () => (/* binding */ printInferred),
/* harmony export */   rT: () => (/* binding */ TRUE),
/* harmony export */   rW: () => (/* binding */ lackIn),
/* harmony export */   sO: () => (/* binding */ isPrimitive),
/* harmony export */   sj: () => (/* binding */ ABSENT),
/* harmony export */   uk: () => (/* binding */ NUMBER),
/* harmony export */   uy: () => (/* binding */ isNullish)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);

const UNKNOWN = [{ kind: 'unknown' }];
const UNDEFINED = [{ kind: 'undefined' }];
const NULL = [{ kind: 'null' }];
const STRING = [{ kind: 'string' }];
const NUMBER = [{ kind: 'number' }];
const TRUE = [{ kind: 'boolean', value: true }];
const FALSE = [{ kind: 'boolean', value: false }];
const BOOLEAN = [...TRUE, ...FALSE];
const ABSENT = { absent: true };
const listOf = (items) => [{ kind: 'array', items: () => items }];
const MOST_MEMBERS = 64;
function union(types) {
    if (types.length === 1)
        return types[0] ?? [];
    const members = new Set();
    for (const type of types) {
        for (const member of type)
            if (members.add(member).size > MOST_MEMBERS)
                return UNKNOWN;
    }
    return [...members];
}
function anyItemOf({ items, positions }) {
    const kindOf = (one) => (one.kind === 'object' ? (one.label ?? one.form) : one.kind);
    const kinds = positions && new Set(items().flatMap((one) => (isNullish(one) ? [] : kindOf(one))));
    return kinds && kinds.size > 1 ? UNKNOWN : items();
}
const isNullish = (member) => member.kind === 'undefined' || member.kind === 'null';
const isPrimitive = (member) => member.kind === 'string' || member.kind === 'number' || member.kind === 'boolean';
const isData = (member) => member.kind === 'object' && (member.form === 'File' || member.form === 'Directory' || member.form === 'found');
const lackIn = (member) => member.kind === 'undefined' && member.cause?.owner ? member.cause : undefined;
const printInferred = (type) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortened */ .vI)(print(type, 0), 120);
function print(type, depth) {
    if (depth > 4 || type.some(({ kind }) => kind === 'unknown'))
        return 'Any';
    const values = type.filter((member) => !isNullish(member));
    if (values.length === 0)
        return type.some(({ kind }) => kind === 'null') ? 'null' : 'undefined';
    const words = [...new Set(values.slice(0, depth === 0 ? MOST_MEMBERS : 4).map((one) => printMember(one, depth)))];
    const isOptional = type.some(({ kind }) => kind === 'null');
    const text = words.length > 1 && (isOptional || depth > 0) ? `(${words.join(' | ')})` : words.join(' | ');
    return isOptional ? `${text}?` : text;
}
function printMember(member, depth) {
    if (member.kind === 'array')
        return `${member.items().length > 0 ? print(member.items(), depth + 1) : ''}[]`;
    if (member.kind !== 'object')
        return (isPrimitive(member) && member.label) || member.kind;
    if (member.form === 'literal')
        return `{${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(member.names(), 4)}}`;
    return member.label ?? (member.form === 'found' ? 'File' : member.form);
}


/***/ }),

/***/ 2610:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ inputsReadByStep),
/* harmony export */   Il: () => (/* binding */ inputsRead),
/* harmony export */   Rh: () => (/* binding */ codeReachedBy),
/* harmony export */   kR: () => (/* binding */ mayStillRead)
/* harmony export */ });
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1724);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9823);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(119);
/* harmony import */ var _libraries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3130);





function codeReachedBy(model, texts, place) {
    const embedded = texts.flatMap((text) => (0,_code_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$)(model)
        .embeddedIn(text.value)
        .map((one) => ({ ...one, text })));
    const own = embedded.flatMap(({ text, script, shift }) => script.state === 'read' ? { text, uses: script.main, shift, inLibrary: false } : []);
    const libraries = embedded.some(({ isReference }) => !isReference) ? (0,_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .librariesOf */ .DJ)(model, place) : [];
    const starts = own.map(({ uses }) => uses);
    const called = libraries.flatMap((library) => (0,_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .reachedIn */ .ml)(library, starts));
    const reached = [...own, ...called.map((one) => ({ ...one, shift: 0, inLibrary: true }))];
    const isOpen = own.length < embedded.length || libraries.some(({ open }) => open);
    return { reached, any: isOpen || reached.some(({ uses }) => uses.anyInput) };
}
function inputsRead(model, texts, process, step) {
    const { reached, any } = codeReachedBy(model, texts, { process, step });
    return { names: new Set(reached.flatMap(({ uses }) => uses.inputs.map(({ name }) => name))), any };
}
function inputsReadByStep(model, step) {
    const { view } = model;
    const holders = [[step.node, 'when'], ...step.inputs.map(({ node }) => [node, 'valueFrom'])];
    const values = holders.filter(([node, key]) => (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, node, key)).map(([node, key]) => (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, node, key));
    const read = inputsRead(model, values.filter(_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH), step.workflow, step);
    return values.includes(undefined) ? { ...read, any: true } : read;
}
function mayStillRead(model, process, name) {
    const texts = (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .expressionFieldsIn */ .hO)(model, process).flatMap((site) => (site.step && site.inputs ? [] : site.text));
    const { names, any } = inputsRead(model, texts, process);
    if (!any || names.has(name))
        return names.has(name);
    const parts = (0,_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .librariesOf */ .DJ)(model, { process, step: undefined }).flatMap((library) => library.parts);
    return [...texts, ...parts.map(({ text }) => text)].some(({ value }) => value.split(/[^\w-]+/).includes(name));
}


/***/ }),

/***/ 3130:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DJ: () => (/* binding */ librariesOf),
/* harmony export */   Tq: () => (/* binding */ libraryIn),
/* harmony export */   i5: () => (/* binding */ JAVASCRIPT),
/* harmony export */   mV: () => (/* binding */ NO_LIBRARY),
/* harmony export */   ml: () => (/* binding */ reachedIn),
/* harmony export */   rY: () => (/* binding */ definitionIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9823);


const JAVASCRIPT = 'InlineJavascriptRequirement';
const NO_LIBRARY = { parts: [], broken: undefined, open: false };
const UNKNOWN_LIBRARY = { ...NO_LIBRARY, open: true };
function libraryIn(model, inForce) {
    if ('node' in inForce)
        return (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$)(model).libraryOf(inForce.node);
    return inForce.state === 'unknown' ? UNKNOWN_LIBRARY : NO_LIBRARY;
}
function librariesOf(model, { process, step }) {
    const { inForce } = model.requirements;
    const all = [...inForce(JAVASCRIPT, process), ...(step ? inForce(JAVASCRIPT, process, step) : [])];
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(all.map((one) => libraryIn(model, one)), (library) => library);
}
function definitionIn({ parts }, name) {
    const part = parts.findLast(({ script }) => script.defines.has(name));
    const uses = part?.script.defines.get(name);
    return part && uses && { text: part.text, uses };
}
function reachedIn(library, starts) {
    const reached = library.parts.map(({ text, script }) => ({ text, uses: script.main }));
    const namesIn = (all) => all.flatMap(({ globals }) => globals.map(({ name }) => name));
    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(namesIn([...starts, ...reached.map(({ uses }) => uses)]), (name) => {
        const definition = definitionIn(library, name);
        if (definition)
            reached.push(definition);
        return definition ? namesIn([definition.uses]) : [];
    });
    return reached;
}


/***/ }),

/***/ 3157:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VV: () => (/* binding */ placeIn),
/* harmony export */   qm: () => (/* binding */ asWritten),
/* harmony export */   yM: () => (/* binding */ exactPlaceIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _documents_within_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6791);


const sources = new WeakMap();
function asWritten({ view }, text) {
    const doc = view.included.get(text);
    return doc ? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(sources, text, () => ({ ...text, doc, start: 0, end: doc.text.length })) : text;
}
const placeIn = (model, text, start, end) => (0,_documents_within_js__WEBPACK_IMPORTED_MODULE_0__/* .partOf */ .BU)(asWritten(model, text), start, end);
const exactPlaceIn = (model, text, start, end) => (0,_documents_within_js__WEBPACK_IMPORTED_MODULE_0__/* .exactPartOf */ .Q7)(asWritten(model, text), start, end);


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

/***/ 5917:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Sandbox)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);




const TICKS = { usual: 500, afterRunaways: 5 };
const RUNAWAYS = 10;
const START_SECONDS = 30;
const MOST_KEPT = 4_000_000;
const overBudget = (why) => ({ state: 'over-budget', why });
class Sandbox {
    threadFile;
    #results = new Map();
    #spent = new Map();
    #total = 0;
    #runaways = 0;
    #kept = 0;
    #thread;
    constructor(threadFile) {
        this.threadFile = threadFile;
    }
    perform(task, document) {
        const results = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(this.#results, task.library, () => new Map());
        const key = `${task.code}\0${task.variables}`;
        const known = results.get(key);
        if (known)
            return known;
        const spent = this.#spent.get(document) ?? 0;
        if (spent > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expressionSecondsPerDocument * 1000) {
            return overBudget(`is past the budget of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expressionSecondsPerDocument} s for one document's expressions`);
        }
        if (this.#total > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expressionSecondsPerRun * 1000) {
            return overBudget(`is past the budget of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expressionSecondsPerRun} s for all expressions`);
        }
        const start = performance.now();
        const result = this.#send({ ...task, ticks: this.#runaways < RUNAWAYS ? TICKS.usual : TICKS.afterRunaways });
        this.#spent.set(document, spent + performance.now() - start);
        this.#total += performance.now() - start;
        if (result.state === 'over-budget')
            this.#runaways++;
        results.set(key, result);
        this.#kept += key.length + (results.size === 1 ? task.library.length : 0);
        return result;
    }
    renew() {
        this.#spent.clear();
        this.#total = this.#runaways = 0;
        if (this.#kept < MOST_KEPT)
            return;
        this.#results.clear();
        this.#kept = 0;
    }
    start() {
        if (this.#thread)
            return this.#thread;
        const { port1: port, port2 } = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.MessageChannel();
        const signal = new Int32Array(new SharedArrayBuffer(4));
        const workerData = { port: port2, signal };
        const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.Worker(this.threadFile, {
            workerData,
            transferList: [port2],
            stdout: true,
            stderr: true,
            env: {},
        });
        worker.on('error', () => undefined).unref();
        return (this.#thread = { worker, port, signal, ready: false });
    }
    close() {
        void this.#thread?.worker.terminate();
        this.#thread = undefined;
    }
    #send(task) {
        const thread = this.start();
        thread.ready ||= receive(thread, START_SECONDS) !== undefined;
        if (!thread.ready)
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotRun */ .zm('The JavaScript interpreter did not start; WebAssembly must be available');
        thread.port.postMessage(task);
        const result = receive(thread, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expressionSeconds);
        if (!result)
            this.close();
        return result ?? overBudget(`is past its budget of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.expressionSeconds} s`);
    }
}
function receive({ port, signal }, seconds) {
    const deadline = performance.now() + seconds * 1000;
    while (Atomics.exchange(signal, 0, 0) === 0) {
        if (performance.now() >= deadline)
            return undefined;
        Atomics.wait(signal, 0, 0, deadline - performance.now());
    }
    return (0,node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.receiveMessageOnPort)(port)?.message;
}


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

/***/ 1027:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  GN: () => (/* binding */ NOTHING_KNOWN),
  sV: () => (/* binding */ inferIn),
  mc: () => (/* binding */ typedIn)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/cwl/expressions/code.ts + 3 modules
var code = __webpack_require__(9823);
// EXTERNAL MODULE: ./src/cwl/expressions/given.ts
var expressions_given = __webpack_require__(903);
// EXTERNAL MODULE: ./src/cwl/expressions/globals.ts
var globals = __webpack_require__(9766);
// EXTERNAL MODULE: ./src/cwl/expressions/syntax.ts
var syntax = __webpack_require__(2563);
// EXTERNAL MODULE: ./src/cwl/expressions/inference/built-ins.ts
var built_ins = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/cwl/expressions/inference/types.ts
var inference_types = __webpack_require__(9439);
;// CONCATENATED MODULE: ./src/cwl/expressions/inference/flow.ts


class TooComplex extends Error {
}
function spend(pass, steps) {
    if ((pass.steps -= steps) < 0)
        throw new TooComplex();
}
const DEEPEST = 400;
function descend(pass, visit) {
    spend(pass, 1);
    if (++pass.depth > DEEPEST)
        throw new TooComplex();
    const result = visit();
    pass.depth--;
    return result;
}
function factOf(pass, key) {
    let hops = 0;
    let fact = key === undefined ? undefined : pass.flow?.facts;
    for (; fact && fact.key !== key; fact = fact.earlier)
        hops++;
    spend(pass, hops >> 4);
    return fact?.type;
}
const withFact = (flow, key, type) => key === undefined ? flow : { ...flow, facts: { key, type, earlier: flow.facts } };
const exposed = (flow, exposure) => flow && (flow.exposure === 'tested' ? flow : { ...flow, exposure });
function joined(before, ends, hasExit) {
    const [first, second] = ends.filter((end) => end !== undefined);
    if (!first || !before)
        return undefined;
    return { facts: (second ? before : first).facts, exposure: hasExit ? 'tested' : before.exposure };
}
const isChanged = ({ scope }, name) => scope.effects.some(({ names }) => names.has(name));
const changes = ({ scope }, reach) => scope.effects.some((effects) => effects.anything || effects[reach]);
function keyOf(pass, node) {
    let key = '';
    let root = node;
    for (let length = 0; root.type === 'MemberExpression' || root.type === 'ChainExpression'; length++) {
        if (length > 16)
            return undefined;
        if (root.type === 'MemberExpression') {
            const name = (0,syntax/* nameOf */.Vb)(root) ?? (root.property.type === 'Literal' ? root.property.raw : undefined);
            if (name === undefined || isChanged(pass, name))
                return undefined;
            key = `\0${name}${key}`;
        }
        root = root.type === 'MemberExpression' ? root.object : root.expression;
    }
    if (root.type !== 'Identifier')
        return undefined;
    const local = pass.tree.variables.get(root);
    if (local)
        return local.isSteady ? local.id + key : undefined;
    return isChanged(pass, root.name) ? undefined : root.name + key;
}
function globalName(pass, node) {
    const [root, name] = node.type === 'MemberExpression' ? [node.object, (0,syntax/* nameOf */.Vb)(node) ?? '?'] : [node, undefined];
    if (root.type !== 'Identifier' || pass.tree.variables.has(root))
        return undefined;
    if (pass.scope.isRedefined(root.name) || isChanged(pass, root.name) || isChanged(pass, name ?? ''))
        return undefined;
    return name === undefined ? root.name : `${root.name}.${name}`;
}
function examine(pass, type) {
    for (const one of type)
        pass.examined.add((0,inference_types/* lackIn */.rW)(one)?.owner ?? one);
}

;// CONCATENATED MODULE: ./src/cwl/expressions/inference/narrowing.ts

const isTruthy = (member) => {
    if (member.kind === 'unknown')
        return undefined;
    if (!(0,inference_types/* isPrimitive */.sO)(member))
        return !(0,inference_types/* isNullish */.uy)(member);
    return member.value === undefined ? member.isTruthy : Boolean(member.value);
};
const isArray = ({ kind }) => (kind === 'unknown' ? undefined : kind === 'array');
const isOfType = (name) => (member) => {
    if (member.kind === 'unknown')
        return undefined;
    if (member.kind === 'null' && member.isDeclared && (name === 'undefined' || name === 'object'))
        return undefined;
    return name === (member.kind === 'null' || member.kind === 'array' ? 'object' : member.kind);
};
const equals = (other, isStrict) => (member) => {
    if (member.kind === 'unknown' || other.kind === 'unknown')
        return undefined;
    if ((0,inference_types/* isNullish */.uy)(member) && (0,inference_types/* isNullish */.uy)(other)) {
        if (!isStrict)
            return true;
        if (member.kind === other.kind)
            return true;
        return [member, other].some((one) => one.kind === 'null' && one.isDeclared) ? undefined : false;
    }
    if ((0,inference_types/* isNullish */.uy)(member) || (0,inference_types/* isNullish */.uy)(other))
        return false;
    if (member.kind !== other.kind)
        return isStrict ? false : undefined;
    if (!(0,inference_types/* isPrimitive */.sO)(member) || !(0,inference_types/* isPrimitive */.sO)(other) || other.value === undefined)
        return undefined;
    if (member.label && /[/#]/.test(String(other.value)))
        return undefined;
    if (member.value !== undefined)
        return member.value === other.value;
    return member.isTruthy === undefined || member.isTruthy === Boolean(other.value) ? undefined : false;
};
const narrowed = (type, verdict, outcome) => type
    .filter((member) => verdict(member) !== !outcome)
    .map((member) => verdict === isTruthy && (0,inference_types/* isPrimitive */.sO)(member) && verdict(member) === undefined
    ? { ...member, isTruthy: outcome }
    : member);

;// CONCATENATED MODULE: ./src/cwl/expressions/inference/conditions.ts




const isEquality = ({ operator }) => /^[!=]=/.test(operator);
function settled(pass, node) {
    const before = pass.flow;
    const { type, yes, no } = test(pass, node);
    pass.flow = joined(before, [yes, no], false);
    return type;
}
function test(pass, node) {
    if (!pass.flow)
        return { type: [], yes: undefined, no: undefined };
    return descend(pass, () => {
        if (node.type === 'LogicalExpression')
            return logical(pass, node);
        if (node.type === 'UnaryExpression' && node.operator === '!')
            return negated(test(pass, node.argument));
        if (node.type === 'BinaryExpression' && isEquality(node)) {
            const outcome = equality(pass, node.left, node.right, node.operator.length === 3);
            return node.operator.startsWith('!') ? negated(outcome) : outcome;
        }
        if (node.type === 'CallExpression' && globalName(pass, node.callee) === 'Array.isArray') {
            const [subject = node.callee] = node.arguments;
            return split(pass, subject, typeOf(pass, subject), isArray);
        }
        const type = typeOf(pass, node);
        return { ...split(pass, node, type, isTruthy), type };
    });
}
const asBoolean = (yes, no) => ({
    type: (0,inference_types/* union */.KC)([yes ? inference_types/* TRUE */.rT : [], no ? inference_types/* FALSE */.W8 : []]),
    yes,
    no,
});
const negated = ({ yes, no }) => asBoolean(no, yes);
function split(pass, subject, type, verdict) {
    const { flow } = pass;
    const key = keyOf(pass, subject);
    examine(pass, type.filter(inference_types/* lackIn */.rW));
    const where = (outcome) => {
        const left = narrowed(type, verdict, outcome);
        return flow && left.length > 0 ? withFact(flow, key, left) : undefined;
    };
    return asBoolean(where(true), where(false));
}
function equality(pass, left, right, isStrict) {
    const isConstant = (node) => node.type === 'Literal' || globalName(pass, node) === 'undefined';
    const [subject, other] = isConstant(left) ? [right, left] : [left, right];
    if (subject.type === 'UnaryExpression' && subject.operator === 'typeof' && other.type === 'Literal') {
        return split(pass, subject.argument, typeOf(pass, subject.argument), isOfType(other.value));
    }
    const type = typeOf(pass, subject);
    return split(pass, subject, type, equalTo(typeOf(pass, other), isStrict));
}
function equalTo([only, another], isStrict) {
    return only && !another ? equals(only, isStrict) : () => undefined;
}
const IS_THERE = (one) => (one.kind === 'unknown' ? undefined : !(0,inference_types/* isNullish */.uy)(one));
function logical(pass, { left, operator, right }) {
    const before = pass.flow;
    const verdict = operator === '??' ? IS_THERE : isTruthy;
    const type = operator === '??' ? typeOf(pass, left) : undefined;
    const first = type ? { ...split(pass, left, type, verdict), type } : test(pass, left);
    const stopsOn = operator !== '&&';
    const stopped = stopsOn ? first.yes : first.no;
    const kept = stopped ? narrowed(first.type, verdict, stopsOn) : [];
    pass.flow = exposed(stopsOn ? first.no : first.yes, 'tested');
    const second = test(pass, right);
    const where = (outcome) => {
        const early = narrowed(kept, isTruthy, outcome).length > 0 ? stopped : undefined;
        return joined(before, [early, outcome ? second.yes : second.no], false);
    };
    return { type: (0,inference_types/* union */.KC)([kept, second.type]), yes: where(true), no: where(false) };
}

;// CONCATENATED MODULE: ./src/cwl/expressions/inference/properties.ts




function propertyOf(pass, node, object, key) {
    const name = (0,syntax/* nameOf */.Vb)(node);
    if (name !== undefined && isChanged(pass, name))
        return inference_types/* UNKNOWN */.HV;
    const isIndex = name === undefined ? key.every(({ kind }) => kind === 'number') : /^\d+$/.test(name);
    const owners = object.filter((member) => !(0,inference_types/* isNullish */.uy)(member));
    const noted = pass.lacks.length;
    const type = (0,inference_types/* union */.KC)(owners.map((owner) => {
        if (owner.kind === 'array' && isIndex)
            return itemOf(pass, owner, node.property);
        if (owner.kind === 'string' && isIndex)
            return (0,inference_types/* union */.KC)([inference_types/* STRING */.An, inference_types/* UNDEFINED */.ZH]);
        if (name !== undefined)
            return named(pass, node, owner, (0,syntax/* accessOf */.YK)(node, name));
        const { property } = node;
        if (property.type !== 'Literal' || !isIndex || changes(pass, 'items'))
            return inference_types/* UNKNOWN */.HV;
        const index = { name: String(property.value), nameStart: property.start, nameEnd: property.end };
        return named(pass, node, owner, { ...(0,syntax/* accessOf */.YK)(node, ''), ...index });
    }));
    const lacks = pass.lacks.slice(noted);
    const isSure = type.every(inference_types/* lackIn */.rW);
    for (const lack of lacks)
        lack.isSure = isSure;
    if (pass.isCaught)
        pass.lacks.length = noted;
    return lacks.length > 0 && !isSure && pass.flow?.exposure === 'tested' ? hushed(type, () => true) : type;
}
function itemOf(pass, list, index) {
    if (changes(pass, 'items'))
        return inference_types/* UNKNOWN */.HV;
    const isFixed = index.type === 'Literal' && !changes(pass, 'order');
    const item = isFixed ? list.positions?.[Number(index.value)] : undefined;
    return (0,inference_types/* union */.KC)([item ?? (0,inference_types/* anyItemOf */.Vn)(list), inference_types/* UNDEFINED */.ZH]);
}
function named(pass, node, owner, access) {
    const { name } = access;
    const isOpen = changes(pass, 'anything');
    const isRoot = owner.kind === 'object' && (owner.form === 'inputs' || owner.form === 'runtime');
    if (isOpen && owner.kind === 'object' && !isRoot)
        return inference_types/* UNKNOWN */.HV;
    const own = owner.kind === 'object' ? owner.property(name) : inference_types/* ABSENT */.sj;
    if (!('absent' in own))
        return own;
    const inherited = (0,built_ins/* builtIn */.wx)(owner.kind === 'array' && changes(pass, 'items') ? ANY_ARRAY : owner, name);
    if (inherited || (isOpen && !isRoot))
        return inherited ?? inference_types/* UNKNOWN */.HV;
    const { reason, otherwise } = own;
    const cause = {
        ...access,
        owner,
        subject: rangeOf(node.object),
        reason,
        isDoubtful: !!otherwise,
        isSure: false,
    };
    pass.lacks.push(cause);
    return [{ kind: 'undefined', cause }, ...(otherwise ?? [])];
}
const hushed = (type, isMeant) => type.flatMap((member) => {
    const lack = (0,inference_types/* lackIn */.rW)(member);
    return lack && isMeant(lack) ? inference_types/* UNDEFINED */.ZH : member;
});
const ANY_ARRAY = { kind: 'array', items: () => inference_types/* UNKNOWN */.HV };
const rangeOf = ({ start, end }) => ({ start, end });
function objectLiteral(pass, { properties }, values) {
    const types = new Map();
    const keys = { written: [], whole: true };
    for (const [index, one] of properties.entries()) {
        const name = one.type === 'Property' ? (0,syntax/* nameOf */.Vb)(one) : undefined;
        if (one.type !== 'Property' || name === undefined || name === '__proto__')
            keys.whole = false;
        else {
            keys.written.push((0,syntax/* accessOf */.YK)(one, name));
            types.set(name, one.kind === 'init' ? (values[index] ?? inference_types/* UNKNOWN */.HV) : inference_types/* UNKNOWN */.HV);
        }
    }
    keys.whole &&= !changes(pass, 'anything') && !types.has('toJSON');
    const property = (name) => (keys.whole && !isChanged(pass, name) ? (types.get(name) ?? inference_types/* ABSENT */.sj) : inference_types/* UNKNOWN */.HV);
    return { kind: 'object', form: 'literal', names: () => [...types.keys()], property, keys };
}
function asStored(type, isFilled, assigned) {
    return type.map((member) => {
        if (member.kind === 'array' && isFilled)
            return ANY_ARRAY;
        if (member.kind === 'array' && member.hasItems)
            return { ...member, hasItems: false };
        if (member.kind !== 'object' || !member.keys || (!isFilled && assigned.length === 0))
            return member;
        const keys = { written: [...member.keys.written, ...assigned], whole: member.keys.whole && !isFilled };
        const names = () => [...new Set(keys.written.map(({ name }) => name))];
        return { ...member, keys, names, ...(isFilled && { property: () => inference_types/* UNKNOWN */.HV }) };
    });
}

;// CONCATENATED MODULE: ./src/cwl/expressions/inference/hazards.ts


const isOptional = (member) => member.kind === 'null' && !!member.optional;
const FAILS = {
    reads: inference_types/* isNullish */.uy,
    calls: ({ kind }) => kind !== 'function' && kind !== 'unknown',
    joins: (member) => (0,inference_types/* isData */.$V)(member) || (0,inference_types/* lackIn */.rW)(member) !== undefined,
};
function use(pass, type, { action, node, subject, name }) {
    const { flow } = pass;
    const failing = type.filter(FAILS[action]);
    if (!flow || failing.length === 0)
        return;
    const others = action === 'joins' ? type.filter((member) => !(0,inference_types/* isNullish */.uy)(member) || (0,inference_types/* lackIn */.rW)(member)) : type;
    const isSure = failing.length === others.length;
    const culprit = failing.find(inference_types/* lackIn */.rW) ?? failing.find(isOptional) ?? (isSure ? failing[0] : undefined);
    if (culprit && !pass.isCaught && (isSure || flow.exposure !== 'tested')) {
        const { exposure } = flow;
        pass.hazards.push({ ...rangeOf(node), action, name, subject: rangeOf(subject), culprit, isSure, exposure });
    }
    if (isSure && action !== 'joins') {
        pass.flow = undefined;
        pass.exits++;
    }
}

;// CONCATENATED MODULE: ./src/cwl/expressions/inference/statements.ts




function run(pass, node) {
    if (node && pass.flow)
        descend(pass, () => step(pass, node));
}
function step(pass, node) {
    switch (node.type) {
        case 'BlockStatement':
            for (const one of node.body) {
                if (one.type === 'FunctionDeclaration')
                    expressions_assign(pass, one.id, [{ kind: 'function', node: one }]);
            }
            for (const one of node.body)
                run(pass, one);
            return;
        case 'VariableDeclaration':
            for (const { id, init } of node.declarations)
                if (init)
                    expressions_assign(pass, id, typeOf(pass, init));
            return;
        case 'ExpressionStatement':
            return void typeOf(pass, node.expression);
        case 'ReturnStatement':
            pass.results.push(node.argument ? typeOf(pass, node.argument) : nothingReturned(pass.flow));
            return leave(pass);
        case 'ThrowStatement':
            typeOf(pass, node.argument);
            return leave(pass);
        case 'BreakStatement':
        case 'ContinueStatement':
            pass.breaks++;
            return leave(pass);
        case 'IfStatement': {
            const { flow, exits } = pass;
            const { yes, no } = test(pass, node.test);
            const ends = [runFrom(pass, yes, node.consequent), runFrom(pass, no, node.alternate)];
            pass.flow = joined(flow, ends, pass.exits > exits);
            return;
        }
        case 'ForStatement':
            if (node.init?.type === 'VariableDeclaration')
                run(pass, node.init);
            else if (node.init)
                typeOf(pass, node.init);
            return loop(pass, node.test, node.body, node.update);
        case 'WhileStatement':
            return loop(pass, node.test, node.body);
        case 'DoWhileStatement':
            return mayRepeat(pass, () => {
                run(pass, node.body);
                typeOf(pass, node.test);
            });
        case 'ForInStatement':
        case 'ForOfStatement': {
            const over = typeOf(pass, node.right);
            const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]?.id : node.left;
            return mayRepeat(pass, () => {
                if (target)
                    expressions_assign(pass, target, node.type === 'ForInStatement' ? inference_types/* STRING */.An : itemsIn(pass, over));
                run(pass, node.body);
            });
        }
        case 'LabeledStatement':
            return mayRepeat(pass, () => run(pass, node.body));
        case 'SwitchStatement':
            return choose(pass, node);
        case 'TryStatement':
            return attempt(pass, node);
        default:
    }
}
function nothingReturned(flow) {
    const tested = [];
    for (let fact = flow?.facts; fact && tested.length < 2; fact = fact.earlier) {
        if (fact.key.startsWith('inputs'))
            tested.push(fact.type);
    }
    const [absent] = tested.length === 1 ? (tested[0]?.filter((one) => one.kind === 'null') ?? []) : [];
    return [{ kind: 'undefined', cause: { without: absent?.optional } }];
}
function leave(pass) {
    pass.flow = undefined;
    pass.exits++;
}
function runFrom(pass, flow, node) {
    pass.flow = exposed(flow, 'tested');
    run(pass, node);
    return pass.flow;
}
const itemsIn = (pass, list) => {
    const items = (0,inference_types/* union */.KC)(list.map((one) => (one.kind === 'array' ? (0,inference_types/* anyItemOf */.Vn)(one) : inference_types/* UNKNOWN */.HV)));
    return changes(pass, 'items') || items.length === 0 ? inference_types/* UNKNOWN */.HV : items;
};
function mayRepeat(pass, body) {
    const { flow, exits } = pass;
    pass.flow = exposed(flow, 'repeated');
    body();
    pass.flow = pass.exits > exits ? exposed(flow, 'tested') : flow;
}
function loop(pass, condition, body, update) {
    const { flow, breaks } = pass;
    const { yes, no } = condition ? test(pass, condition) : { yes: flow, no: undefined };
    pass.flow = yes ?? no;
    if (!yes)
        return;
    const isAgain = () => void (pass.flow ??= pass.breaks > breaks ? yes : undefined);
    mayRepeat(pass, () => {
        run(pass, body);
        isAgain();
        if (update)
            typeOf(pass, update);
    });
    const exposure = pass.flow?.exposure;
    pass.flow = flow && exposure && (no || pass.breaks > breaks) ? { ...flow, exposure } : undefined;
}
function choose(pass, { discriminant, cases }) {
    const { flow, breaks } = pass;
    let left = typeOf(pass, discriminant);
    let unmatched = pass.flow;
    const starts = cases.map((one) => {
        if (!one.test)
            return undefined;
        pass.flow = exposed(unmatched, 'tested');
        const verdict = equalTo(typeOf(pass, one.test), true);
        const { yes, no } = split(pass, discriminant, left, verdict);
        left = left.filter((member) => verdict(member) !== true);
        unmatched = no;
        return yes;
    });
    let fallen;
    for (const [index, one] of cases.entries()) {
        pass.flow = joined(flow, [fallen, one.test ? starts[index] : unmatched], true);
        for (const statement of one.consequent)
            run(pass, statement);
        fallen = pass.flow;
    }
    const goesOn = (fallen ?? pass.breaks > breaks) ? true : cases.every((one) => one.test) && unmatched;
    pass.flow = goesOn ? exposed(flow, 'tested') : undefined;
}
function attempt(pass, { block, handler, finalizer }) {
    const { flow, isCaught } = pass;
    pass.isCaught = true;
    const ends = [runFrom(pass, flow, block), handler ? runFrom(pass, flow, handler.body) : undefined];
    pass.isCaught = isCaught;
    const after = finalizer ? runFrom(pass, flow, finalizer) : flow;
    pass.flow = after && ends.some(Boolean) ? exposed(flow, 'tested') : undefined;
}
function enter(pass, node, first) {
    if (!pass.flow || pass.isCaught || pass.entered.has(node))
        return;
    pass.entered.add(node);
    const { flow, results, exits, breaks } = pass;
    pass.flow = exposed(flow, 'repeated');
    pass.results = [];
    if (first?.length && node.params[0])
        expressions_assign(pass, node.params[0], first);
    if (node.body.type === 'BlockStatement')
        run(pass, node.body);
    else
        typeOf(pass, node.body);
    Object.assign(pass, { flow, results, exits, breaks });
}

;// CONCATENATED MODULE: ./src/cwl/expressions/inference/expressions.ts









function typeOf(pass, node) {
    if (!pass.flow)
        return [];
    if (!node)
        return inference_types/* UNDEFINED */.ZH;
    const type = descend(pass, () => evaluate(pass, node));
    spend(pass, type.length >> 2);
    if (!pass.flow)
        return [];
    pass.observe?.(node, type);
    return type;
}
function evaluate(pass, node) {
    switch (node.type) {
        case 'Literal':
            return literal(node);
        case 'Identifier':
            return variable(pass, node);
        case 'MemberExpression':
            return member(pass, node);
        case 'ChainExpression':
            return chain(pass, node);
        case 'CallExpression':
            return call(pass, node);
        case 'TemplateLiteral': {
            const [first] = node.expressions.map((part) => asText(pass, part, typeOf(pass, part)));
            return first && node.quasis[0]?.value.raw === '' ? textFrom(first) : inference_types/* STRING */.An;
        }
        case 'ArrayExpression': {
            const types = node.elements.map((item) => typeOf(pass, item));
            const items = (0,inference_types/* union */.KC)(types);
            const positions = node.elements.some((item) => item?.type === 'SpreadElement') ? [] : types;
            const hasItems = node.elements.some((item) => item?.type !== 'SpreadElement');
            return [{ kind: 'array', items: () => items, hasItems, positions }];
        }
        case 'ObjectExpression': {
            const values = node.properties.map((one) => {
                if (one.type === 'Property' && one.computed)
                    typeOf(pass, one.key);
                return typeOf(pass, one.type === 'Property' ? one.value : one);
            });
            return [objectLiteral(pass, node, values)];
        }
        case 'FunctionExpression':
        case 'ArrowFunctionExpression':
            return [{ kind: 'function', node }];
        case 'AssignmentExpression':
            return assignment(pass, node);
        case 'SequenceExpression':
            return node.expressions.map((part) => typeOf(pass, part)).at(-1) ?? inference_types/* UNKNOWN */.HV;
        case 'ConditionalExpression': {
            const before = pass.flow;
            const { yes, no } = test(pass, node.test);
            const first = along(pass, yes, node.consequent);
            const second = along(pass, no, node.alternate);
            pass.flow = joined(before, [first.end, second.end], false);
            return (0,inference_types/* union */.KC)([first.type, second.type]);
        }
        case 'UnaryExpression':
            return node.operator === '!' ? settled(pass, node) : unary(pass, node);
        case 'BinaryExpression':
            return isEquality(node) ? settled(pass, node) : binary(pass, node);
        case 'LogicalExpression':
            return settled(pass, node);
        case 'NewExpression':
            passOn(pass, [node.callee, ...node.arguments]);
            return inference_types/* UNKNOWN */.HV;
        case 'UpdateExpression':
        case 'SpreadElement':
            typeOf(pass, node.argument);
            return inference_types/* UNKNOWN */.HV;
        default:
            return inference_types/* UNKNOWN */.HV;
    }
}
function along(pass, flow, node) {
    pass.flow = exposed(flow, 'tested');
    return { type: typeOf(pass, node), end: pass.flow };
}
function literal({ value, regex }) {
    if (typeof value === 'boolean')
        return value ? inference_types/* TRUE */.rT : inference_types/* FALSE */.W8;
    if (typeof value === 'string')
        return [{ kind: 'string', value }];
    if (typeof value === 'number')
        return [{ kind: 'number', value }];
    return value === null && !regex ? inference_types/* NULL */.Cq : inference_types/* UNKNOWN */.HV;
}
function variable(pass, node) {
    const known = factOf(pass, keyOf(pass, node));
    if (pass.tree.variables.has(node))
        return known ?? inference_types/* UNKNOWN */.HV;
    const { name } = node;
    if (!pass.isCaught)
        pass.met.add(node.start);
    const root = globals/* ROOTS */.G.find((one) => one === name);
    if (root)
        return isChanged(pass, name) ? inference_types/* UNKNOWN */.HV : (known ?? pass.scope[root]);
    return name === 'undefined' ? inference_types/* UNDEFINED */.ZH : (builtInFunction(pass, node) ?? inference_types/* UNKNOWN */.HV);
}
const builtInFunction = (pass, node) => (0,built_ins/* globalFunction */.U8)(globalName(pass, node) ?? '');
function member(pass, node) {
    const object = typeOf(pass, node.object);
    const name = (0,syntax/* nameOf */.Vb)(node);
    if (node.optional && !skipIfNullish(pass, object))
        return [];
    const key = node.computed ? typeOf(pass, node.property) : inference_types/* STRING */.An;
    if (!node.optional)
        use(pass, object, { action: 'reads', node, subject: node.object, name });
    if (!pass.flow)
        return [];
    if (name !== undefined && name in Object.prototype)
        examine(pass, object);
    const known = factOf(pass, keyOf(pass, node));
    const type = known ?? (object === inference_types/* UNKNOWN */.HV ? builtInFunction(pass, node) : undefined);
    return type ?? propertyOf(pass, node, object, key);
}
function skipIfNullish(pass, object) {
    pass.flow = object.every(inference_types/* isNullish */.uy) ? undefined : exposed(pass.flow, 'tested');
    return pass.flow !== undefined;
}
function chain(pass, node) {
    const { flow, hazards } = pass;
    const noted = hazards.length;
    const type = typeOf(pass, node.expression);
    for (const hazard of hazards.slice(noted))
        hazard.exposure = 'tested';
    pass.flow = flow;
    return (0,inference_types/* union */.KC)([type, inference_types/* UNDEFINED */.ZH]);
}
function passOn(pass, nodes, passes) {
    for (const type of nodes.map((node) => typeOf(pass, node))) {
        examine(pass, type);
        for (const one of type)
            if (one.kind === 'function' && one.node)
                enter(pass, one.node, passes);
    }
}
function call(pass, node) {
    const { callee } = node;
    if (globalName(pass, callee) === 'Array.isArray')
        return settled(pass, node);
    const type = typeOf(pass, callee);
    if (node.optional && !skipIfNullish(pass, type))
        return [];
    const functions = type.filter((one) => one.kind === 'function');
    const passes = functions.length === 1 ? functions[0]?.passes : undefined;
    passOn(pass, node.arguments, passes);
    use(pass, node.optional ? type.filter((one) => !(0,inference_types/* isNullish */.uy)(one)) : type, { action: 'calls', node, subject: callee });
    for (const one of functions)
        if (one.node)
            enter(pass, one.node);
    if (callee.type === 'MemberExpression' && (0,syntax/* isFunction */.Tn)(callee.object))
        passOn(pass, [callee.object]);
    return (0,inference_types/* union */.KC)(type.map((one) => (one.kind === 'function' ? (one.gives ?? inference_types/* UNKNOWN */.HV) : one.kind === 'unknown' ? inference_types/* UNKNOWN */.HV : [])));
}
function assignment(pass, { left, operator, right }) {
    if (/^(&&|\|\||\?\?)=$/.test(operator)) {
        typeOf(pass, left);
        return inference_types/* UNKNOWN */.HV;
    }
    if (left.type === 'MemberExpression')
        typeOf(pass, left);
    const type = typeOf(pass, right);
    if (operator === '+=')
        asText(pass, right, type);
    expressions_assign(pass, left, operator === '=' ? type : inference_types/* UNKNOWN */.HV);
    return operator === '=' && type.every((one) => one.kind !== 'array' && one.kind !== 'object') ? type : inference_types/* UNKNOWN */.HV;
}
function expressions_assign(pass, target, type) {
    if (target.type !== 'Identifier' || !pass.flow)
        return;
    const local = pass.tree.variables.get(target);
    if (!local && !pass.isCaught)
        pass.met.add(target.start);
    if (!local?.isSteady)
        return;
    for (const one of type) {
        if (one.kind === 'object' && (local.isFilled || local.keys.length > 0))
            spend(pass, one.keys?.written.length ?? 0);
    }
    const stored = asStored(type, local.isFilled, local.keys);
    pass.observe?.(target, stored);
    pass.flow = withFact(pass.flow, String(local.id), stored);
}
function unary(pass, { operator, argument }) {
    const type = typeOf(pass, argument);
    if (operator === 'typeof')
        examine(pass, type);
    if (operator === 'void')
        return inference_types/* UNDEFINED */.ZH;
    return operator === 'typeof' ? inference_types/* STRING */.An : operator === 'delete' ? inference_types/* BOOLEAN */.Jx : inference_types/* NUMBER */.uk;
}
function asText(pass, node, type) {
    use(pass, type, { action: 'joins', node, subject: node });
    return type;
}
function textFrom(start) {
    const paths = start.filter((one) => one.kind !== 'undefined').map((one) => ((0,inference_types/* isPrimitive */.sO)(one) ? one.path : undefined));
    const [path] = paths;
    return path && paths.every((one) => one === path) ? [{ kind: 'string', path }] : inference_types/* STRING */.An;
}
function binary(pass, { left, operator, right }) {
    const [first, second] = [typeOf(pass, left), typeOf(pass, right)];
    const isText = (type) => type.every(({ kind }) => kind === 'string');
    const isNumeric = (type) => type.every((one) => (0,inference_types/* isNullish */.uy)(one) || ((0,inference_types/* isPrimitive */.sO)(one) && one.kind !== 'string'));
    if (operator === '+') {
        const mayBeText = (type) => type.some(({ kind }) => kind === 'string');
        if (mayBeText(second))
            asText(pass, left, first);
        if (mayBeText(first))
            asText(pass, right, second);
        if (isText(first) || isText(second))
            return textFrom(first);
        if (isNumeric(first) && isNumeric(second))
            return inference_types/* NUMBER */.uk;
        return [...first, ...second].every((one) => (0,inference_types/* isPrimitive */.sO)(one) || (0,inference_types/* isNullish */.uy)(one))
            ? (0,inference_types/* union */.KC)([textFrom(first), inference_types/* NUMBER */.uk])
            : inference_types/* UNKNOWN */.HV;
    }
    if (!/^(in|instanceof|[<>]=?)$/.test(operator))
        return inference_types/* NUMBER */.uk;
    if (operator.startsWith('in'))
        examine(pass, operator === 'in' ? second : first);
    else
        for (const type of [first, second])
            examine(pass, type.filter(inference_types/* lackIn */.rW));
    const isUndefined = (type) => type.every(({ kind }) => kind === 'undefined');
    return !operator.startsWith('in') && (isUndefined(first) || isUndefined(second)) ? inference_types/* FALSE */.W8 : inference_types/* BOOLEAN */.Jx;
}

// EXTERNAL MODULE: ./src/cwl/expressions/inference/declared.ts
var declared = __webpack_require__(7286);
;// CONCATENATED MODULE: ./src/cwl/expressions/inference/infer.ts






function infer(tree, scope, steps, observe) {
    const pass = {
        tree,
        scope,
        flow: { facts: undefined, exposure: 'always' },
        results: [],
        exits: 0,
        breaks: 0,
        isCaught: false,
        hazards: [],
        lacks: [],
        met: new Set(),
        entered: new Set(),
        examined: new Set(),
        observe,
        steps,
        depth: 0,
    };
    const { body } = tree;
    try {
        if (body.type === 'BlockStatement') {
            run(pass, body);
            if (pass.flow)
                pass.results.push(nothingReturned(pass.flow));
        }
        else
            pass.results.push(typeOf(pass, body));
    }
    catch (error) {
        if (error instanceof TooComplex)
            return undefined;
        throw error;
    }
    const result = hushed((0,inference_types/* union */.KC)(pass.results), ({ isSure, owner }) => !isSure && pass.examined.has(owner));
    const isMeant = ({ culprit, exposure }) => result.length > 0 && exposure !== 'always' && pass.examined.has((0,inference_types/* lackIn */.rW)(culprit)?.owner ?? culprit);
    const hazards = pass.hazards.filter((hazard) => !isMeant(hazard));
    const lacks = pass.lacks.filter(({ isSure, owner, name }) => isSure && !(pass.examined.has(owner) && (0,declared/* tellsShape */.Wg)(name)));
    return { result, hazards, lacks, met: pass.met, steps: steps - pass.steps };
}

// EXTERNAL MODULE: ./src/cwl/expressions/libraries.ts
var expressions_libraries = __webpack_require__(3130);
// EXTERNAL MODULE: ./src/cwl/expressions/uses.ts
var uses = __webpack_require__(9732);
;// CONCATENATED MODULE: ./src/cwl/expressions/typed.ts









const known = new WeakMap();
function typedIn(model, field) {
    return (0,collections/* remember */.kY)(known, field, () => {
        const { value } = field.text;
        const given = (0,expressions_given/* givenIn */.J)(model, field);
        const pieces = (0,code/* codeOf */.$)(model)
            .embeddedIn(value)
            .map((embedded) => ({ embedded, inference: inferIn(model, field, embedded, { given }) }));
        const [first] = pieces;
        if (!first)
            return { pieces, isWhole: false, result: inference_types/* STRING */.An };
        const around = [value.slice(0, first.embedded.start), value.slice(first.embedded.end)];
        const [startsIt, endsIt] = around.map((text) => text.trim() === '');
        const result = first.inference?.result ?? inference_types/* UNKNOWN */.HV;
        if (pieces.some(({ inference }) => inference?.result.length === 0))
            return { pieces, isWhole: false, result: [] };
        if (!startsIt || !endsIt)
            return { pieces, isWhole: false, result: startsIt ? textFrom(result) : inference_types/* STRING */.An };
        const isDisputed = field.field === 'entry' && around.join('') !== '';
        return { pieces, isWhole: true, result: isDisputed ? inference_types/* UNKNOWN */.HV : result };
    });
}
const STEPS = { perCharacter: 8, least: 1000, toStart: 10, perAnalysis: 10_000_000 };
const spent = new WeakMap();
const ANYTHING = { ...(0,uses/* noEffects */.C)(), anything: true };
const MOST_PARTS = 64;
const NOTHING_KNOWN = {
    inputs: inference_types/* UNKNOWN */.HV,
    self: inference_types/* UNKNOWN */.HV,
    runtime: inference_types/* UNKNOWN */.HV,
    effects: [ANYTHING],
    isRedefined: () => true,
};
function inferIn(model, field, { start, end, script, isReference }, { given, observe, text = field.text.value }) {
    const before = spent.get(model) ?? 0;
    if (script.state !== 'read' || before > STEPS.perAnalysis)
        return undefined;
    const { tree } = (0,code/* codeOf */.$)(model).parsed(text.slice(start + 1, end));
    const scope = isReference
        ? { ...given, effects: [], isRedefined: () => false }
        : scopeOf(model, field, script, given);
    const steps = STEPS.least + STEPS.perCharacter * (end - start);
    const inference = tree && infer(tree, scope, steps, observe);
    spent.set(model, before + STEPS.toStart + (inference?.steps ?? steps));
    return inference;
}
function scopeOf(model, field, script, given) {
    const libraries = (0,expressions_libraries/* librariesOf */.DJ)(model, field);
    if (libraries.some(({ parts }) => parts.length > MOST_PARTS))
        return NOTHING_KNOWN;
    const scripts = libraries.flatMap(({ parts }) => parts.map((part) => part.script));
    const isRedefined = (name) => scripts.some(({ defines }) => defines.has(name));
    const usesLibrary = script.main.globals.some(({ name }) => isRedefined(name) && !globals/* ROOTS */.G.some((root) => root === name));
    const effects = [
        script.effects,
        ...scripts.map((one) => (usesLibrary ? one.effects : one.main.effects)),
        ...(libraries.some(({ open }) => open) ? [ANYTHING] : []),
    ];
    const mayReplaceInputs = script.main.anyInput && effects.some(({ anything }) => anything);
    return { ...given, ...(mayReplaceInputs && { inputs: inference_types/* UNKNOWN */.HV }), effects, isRedefined };
}


/***/ }),

/***/ 9732:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ noEffects),
/* harmony export */   E: () => (/* binding */ noUses)
/* harmony export */ });
const noEffects = () => ({ names: new Set(), items: false, order: false, anything: false });
const noUses = () => ({ inputs: [], anyInput: false, globals: [], methods: [], effects: noEffects() });


/***/ }),

/***/ 1603:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ exactStemsOf),
/* harmony export */   HK: () => (/* binding */ keysOfJob),
/* harmony export */   UZ: () => (/* binding */ saysJob),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   c_: () => (/* binding */ mayBeJob),
/* harmony export */   gz: () => (/* binding */ stemsOf),
/* harmony export */   iW: () => (/* binding */ shortStem),
/* harmony export */   t2: () => (/* binding */ keysOfProcess)
/* harmony export */ });
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5858);

const comparable = (name) => (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .stemOf */ .Vc)(name)
    .toLowerCase()
    .replace(/[-_. ]+/g, '-');
const JOB_PREFIX = /^(jobs?|tests?|inputs?|params?|example)-/;
const JOB_SUFFIX = /(-((jobs?|tests?|inputs?|params?|example|t)\d*|\d+)){1,4}$/;
const PROCESS_SUFFIX = /(-(workflow|wf|tool|packed|cwl)){1,3}$/;
const shortStem = (process) => comparable(process).replace(PROCESS_SUFFIX, '');
function stemsOf(job) {
    const name = comparable(job);
    return [...new Set([name, name.replace(JOB_PREFIX, '')])]
        .flatMap((text) => text.split('-').map((_, index, words) => words.slice(0, index + 1).join('-')))
        .sort((a, b) => b.length - a.length);
}
function exactStemsOf(job) {
    const name = comparable(job);
    const stems = new Set();
    for (const text of [name, name.replace(JOB_PREFIX, '')]) {
        const shortest = text.replace(JOB_SUFFIX, '').length;
        for (let end = text.length; end >= shortest && end > 0; end = text.lastIndexOf('-', end - 1)) {
            stems.add(text.slice(0, end));
        }
    }
    return [...stems];
}
const saysJob = (name) => /(^|-)(jobs?|inputs?|params?)\d*(-|$)/.test(comparable(name));
const mayBeJob = (name) => /\.(ya?ml|json)$/i.test(name);
const keysOfProcess = (name) => [`./${(0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(name)}`, comparable(name), shortStem(name)];
const keysOfJob = (name) => [`./${(0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(name)}`, ...stemsOf(name)];


/***/ }),

/***/ 6139:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ assignability)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7957);



const MOST_PAIRS = 10_000;
function assignability() {
    const known = new Map();
    function fits(source, sink, depth) {
        if (source === sink || depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nesting)
            return true;
        const answers = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(known, source, () => new Map());
        const answer = answers.get(sink);
        if (answer !== undefined)
            return answer;
        answers.set(sink, true);
        const values = (0,_types_js__WEBPACK_IMPORTED_MODULE_1__/* .membersOf */ .lS)(source).filter(({ kind }) => kind !== 'null');
        if (values.length * (0,_types_js__WEBPACK_IMPORTED_MODULE_1__/* .membersOf */ .lS)(sink).length > MOST_PAIRS)
            return true;
        const result = (values.length > 0 ? values : [_types_js__WEBPACK_IMPORTED_MODULE_1__/* .NULL_TYPE */ .jR]).some((value) => (0,_types_js__WEBPACK_IMPORTED_MODULE_1__/* .membersOf */ .lS)(sink).some((member) => memberFits(value, member, depth + 1)));
        answers.set(sink, result);
        return result;
    }
    function memberFits(source, sink, depth) {
        if (isOpen(source) || isOpen(sink))
            return true;
        if (source.kind === 'array' && sink.kind === 'array')
            return fits(source.items, sink.items, depth);
        if ((0,_types_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfType */ .Tv)(source) !== (0,_types_js__WEBPACK_IMPORTED_MODULE_1__/* .idOfType */ .Tv)(sink))
            return false;
        if (source.kind === 'enum' && sink.kind === 'enum')
            return [...source.symbols].some((one) => sink.symbols.has(one));
        if (source.kind !== 'record' || sink.kind !== 'record')
            return source.kind === sink.kind;
        return source.node === sink.node || misfitIn(source, sink, depth) === undefined;
    }
    const misfits = new Map();
    function misfitIn(source, sink, depth) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(misfits, source, () => new Map()), sink, () => {
            const given = source.fields();
            return [...sink.fields()].find(([name, type]) => !fits(given.get(name) ?? _types_js__WEBPACK_IMPORTED_MODULE_1__/* .NULL_TYPE */ .jR, type, depth))?.[0];
        });
    }
    return { fits: (source, sink) => fits(source, sink, 0), misfitIn: (source, sink) => misfitIn(source, sink, 0) };
}
const isOpen = ({ kind }) => kind === 'Any' || kind === 'unknown';


/***/ }),

/***/ 5357:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AM: () => (/* binding */ isForRunner),
/* harmony export */   D$: () => (/* binding */ withCall),
/* harmony export */   Ek: () => (/* binding */ callOfStep),
/* harmony export */   fP: () => (/* binding */ judgeCallsWith),
/* harmony export */   uf: () => (/* binding */ inputKeysOf)
/* harmony export */ });
/* harmony import */ var _references_substitutes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9355);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1724);
/* harmony import */ var _find_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9177);



const judges = new WeakMap();
function judgeCallsWith(analysis, judge) {
    judges.set(analysis, { find: (0,_find_process_js__WEBPACK_IMPORTED_MODULE_2__/* .processFinder */ .S)(analysis), judge });
}
function withCall(analysis, reference, callOf) {
    const fits = (name) => {
        const known = judges.get(analysis);
        const doc = (0,_references_substitutes_js__WEBPACK_IMPORTED_MODULE_0__/* .documentNamed */ .v)(analysis, name, 'salad');
        const node = doc && known?.find(doc, reference).found;
        const call = callOf();
        return !!known && !!node && !!call && known.judge(call, node);
    };
    return { ...reference, fits };
}
const namesOf = (members) => members.map(({ name }) => name);
const callOfStep = (step) => ({ gives: namesOf(step.inputs), takes: namesOf(step.outputs), step });
const isForRunner = (key) => /^\$|:|^(id|cwlVersion)$/.test(key);
const inputKeysOf = (view, job) => (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(view, job)
    .members.map(({ key }) => key)
    .filter((key) => !isForRunner(key));


/***/ }),

/***/ 4624:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ BUILT_IN),
/* harmony export */   At: () => (/* binding */ innerTypes),
/* harmony export */   Hf: () => (/* binding */ bareType),
/* harmony export */   YD: () => (/* binding */ keysOf),
/* harmony export */   ay: () => (/* binding */ tableReader)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6564);
/* harmony import */ var _salad_uri_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7807);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1724);
/* harmony import */ var _structure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1357);






const BUILT_IN = new Set('null boolean int long float double string File Directory Any stdin stdout stderr array record enum'.split(' '));
function bareType(written) {
    if (BUILT_IN.has(written))
        return written;
    let end = written.length;
    while (written.endsWith('?', end) || written.endsWith('[]', end))
        end -= written.endsWith('?', end) ? 1 : 2;
    return (0,_structure_js__WEBPACK_IMPORTED_MODULE_4__/* .termOf */ .iP)(written.slice(0, end)).replace(/^(xsd|sld):/, '');
}
function keysOf(view, name, doc) {
    return (0,_salad_uri_js__WEBPACK_IMPORTED_MODULE_2__/* .linkAddresses */ .$m)(view, /[#:]/.test(name) ? name : `#${name}`, doc).map((address) => 'fragment' in address ? `${address.name}#${(0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__/* .shortName */ .EU)(address.fragment ?? '')}` : address.name);
}
function innerTypes(view, node) {
    return node.kind === 'list' ? (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .items */ .ld)(view, node).members : (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsOf */ .S3)(view, node, 'items').members;
}
const needsReading = (type) => type !== undefined && !((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(type) && BUILT_IN.has(bareType(type.value)));
const emptyTable = () => ({
    definitions: new Map(),
    shared: undefined,
    uses: [],
    early: [],
    schemas: new Map(),
    whole: true,
});
const NO_TYPES = emptyTable();
function tableReader(view) {
    const numbers = new Map();
    const shared = new Map();
    function collect(table, process, types) {
        const before = table.uses.length;
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .reach */ .gl)(types.filter(needsReading), (node) => {
            if ((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(node))
                table.uses.push(node);
            if (node.kind === 'scalar' || (node.kind === 'map' && table.schemas.has(node)))
                return [];
            const fields = node.kind === 'map' ? (0,_structure_js__WEBPACK_IMPORTED_MODULE_4__/* .parametersOf */ .mC)(view, process, node, 'fields').members : [];
            if (node.kind === 'map') {
                table.schemas.set(node, fields);
                const name = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(view, node, 'name'));
                if (name) {
                    for (const key of keysOf(view, name.value, name.doc))
                        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .append */ .BC)(table.definitions, key, { name, node, process });
                }
            }
            return [...innerTypes(view, node), ...fields.map(({ type }) => type)].filter(needsReading);
        });
        return table.uses.slice(before);
    }
    function declare(table, process, requirement, written) {
        const { members, whole } = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsOf */ .S3)(view, requirement, 'types');
        table.whole &&= whole && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(view, requirement, 'types') !== undefined;
        const definitionOf = (use) => keysOf(view, bareType(use.value), use.doc).flatMap((key) => table.definitions.get(key) ?? [])[0];
        const pending = members.flatMap((user) => collect(table, process, user.kind === 'map' ? [user] : []).flatMap((use) => definitionOf(use) ? [] : { use, user }));
        const listed = new Set(members);
        for (const { use, user } of pending) {
            const definition = definitionOf(use);
            if (definition && listed.has(definition.node))
                table.early.push({ use, user, definition, written });
        }
        const documents = new Set([...table.schemas.keys()].map(({ doc }) => doc));
        return table.whole && pending.length === 0 && ![...documents].some(({ text }) => (0,_structure_js__WEBPACK_IMPORTED_MODULE_4__/* .isExpression */ .BH)(text));
    }
    return (process) => {
        const table = emptyTable();
        for (const holder of [process.node, ...process.steps.map(({ node }) => node)]) {
            const [hints, requirements] = ['hints', 'requirements'].map((list) => (0,_structure_js__WEBPACK_IMPORTED_MODULE_4__/* .declared */ .bu)(view, holder, list, 'SchemaDefRequirement'));
            table.whole &&= [hints, requirements].every((list) => list?.whole);
            const requirement = requirements?.members.at(-1) ?? hints?.members.at(-1);
            if (!requirement)
                continue;
            const list = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(view, requirement, 'types');
            const written = list?.kind === 'list' ? list.items : [];
            const parts = written.map((item) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remember */ .kY)(numbers, (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .deref */ .LA)(view, item), () => numbers.size));
            const key = holder === process.node && list ? `${process.dialect} ${parts.join()}` : undefined;
            const known = key === undefined ? undefined : shared.get(key);
            if (known)
                table.shared = known;
            else if (declare(table, process, requirement, written) && key !== undefined) {
                shared.set(key, new Map(table.definitions));
            }
        }
        collect(table, process, [...process.inputs, ...process.outputs].map(({ type }) => type));
        return table.whole && !table.shared && table.uses.length + table.schemas.size === 0 ? NO_TYPES : table;
    };
}


/***/ }),

/***/ 9177:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ processFinder),
/* harmony export */   k: () => (/* binding */ NOT_A_PROCESS)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _salad_fragments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6564);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1724);
/* harmony import */ var _structure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1357);




const NOT_A_PROCESS = 'is not a CWL process: its class is not CommandLineTool, Workflow, ExpressionTool or Operation';
function processFinder(view) {
    const catalogues = new Map();
    const runnable = (node) => (0,_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .isProcess */ .kg)(view, node);
    function catalogueOf(doc) {
        const graph = (0,_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .graphOf */ .cQ)(view, doc);
        const root = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .deref */ .LA)(view, doc.root);
        const processes = (graph?.members ?? [root]).filter(runnable);
        return {
            packed: graph !== undefined,
            byId: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(processes, (node) => (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .afterHash */ .nB)((0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .idOf */ .TH)(node) ?? '')),
            whole: graph?.whole ?? (root !== undefined && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(view, root).whole),
        };
    }
    return (doc, { address, at }) => {
        const catalogue = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(catalogues, doc, () => catalogueOf(doc));
        const { packed, byId, whole } = catalogue;
        const fragment = 'fragment' in address ? address.fragment : undefined;
        const wanted = fragment ?? 'main';
        const [[first] = []] = byId.values();
        const [named, namesake] = byId.get(wanted) ?? [];
        if (namesake && at.doc === doc)
            return {};
        const found = fragment === undefined && !packed ? first : (named ?? (fragment && (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .findFragment */ .wS)(doc, fragment, runnable)));
        if (found)
            return { found };
        if (!whole)
            return {};
        if (fragment === undefined && !first) {
            return { fault: { rule: 'invalid-target', why: NOT_A_PROCESS, speaksForTarget: true } };
        }
        catalogue.ids ??= (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .idsIn */ .Sd)(doc, runnable);
        return { fault: (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_0__/* .missingFragment */ .rw)(at, wanted, catalogue.ids, 'process') };
    };
}


/***/ }),

/***/ 8151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UE: () => (/* binding */ isInferred),
/* harmony export */   u3: () => (/* binding */ OVERRIDES)
/* harmony export */ });
/* unused harmony export EVIDENCE */
const EVIDENCE = (/* unused pure expression or super */ null && (['cwl:tool', 'configuration', 'manifest', 'dockstore', 'name', 'folder']));
const OVERRIDES = ['cwltool:overrides', 'http://commonwl.org/cwltool#overrides'];
const isInferred = (job) => job.evidence === 'name' || job.evidence === 'folder';


/***/ }),

/***/ 3909:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FP: () => (/* binding */ idText),
/* harmony export */   OZ: () => (/* binding */ lineage),
/* harmony export */   WJ: () => (/* binding */ sinksOf),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   Xj: () => (/* binding */ writtenId),
/* harmony export */   ee: () => (/* binding */ spanOf),
/* harmony export */   nG: () => (/* binding */ byName)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);


function lineage(process) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)([process], ({ callers }) => callers.map(({ workflow }) => workflow))];
}
const sinksOf = ({ steps, outputs }) => [
    ...steps.flatMap(({ inputs }) => inputs),
    ...outputs,
];
const byName = (members) => new Map(members.map((member) => [member.name, member]));
const spanOf = ({ origin }) => ('key' in origin ? (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .keySpan */ .UT)(origin) : origin);
function writtenId({ origin }) {
    if ('key' in origin)
        return origin.key;
    return (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(origin) ? origin.value : '';
}
const idText = (member) => ({ ...spanOf(member), kind: 'scalar', value: writtenId(member) });
function labelOf({ node, id, callers }) {
    if (node === node.doc.root)
        return node.doc.name;
    if (id !== undefined)
        return `${node.doc.name}#${id}`;
    return callers[0]?.node.doc === node.doc ? `the process of step "${callers[0].name}"` : node.doc.name;
}


/***/ }),

/***/ 1357:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ isExpression),
/* harmony export */   In: () => (/* binding */ hasPlainInterface),
/* harmony export */   Ku: () => (/* binding */ scatterOf),
/* harmony export */   Wv: () => (/* binding */ readProcess),
/* harmony export */   bu: () => (/* binding */ declared),
/* harmony export */   cQ: () => (/* binding */ graphOf),
/* harmony export */   co: () => (/* binding */ workflowsIn),
/* harmony export */   iP: () => (/* binding */ termOf),
/* harmony export */   kg: () => (/* binding */ isProcess),
/* harmony export */   mC: () => (/* binding */ parametersOf),
/* harmony export */   uE: () => (/* binding */ loops)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(311);
/* harmony import */ var _salad_fragments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6564);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1724);




const PROCESS_CLASSES = new Set(['CommandLineTool', 'Workflow', 'ExpressionTool', 'Operation']);
const termOf = (name) => name.replace(/^(cwl:|https:\/\/w3id\.org\/cwl\/cwl#)/, '');
const isExpression = (text) => /\$[({]/.test(text);
function isProcess(view, node) {
    const name = termOf((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(view, node, 'class') ?? '');
    return PROCESS_CLASSES.has(name) || (name.includes(':') && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(view, node, 'inputs') !== undefined);
}
function graphOf(view, doc) {
    const root = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .deref */ .LA)(view, doc.root);
    const graph = root?.kind === 'list' ? root : (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(view, root, '$graph')?.value;
    return graph && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .items */ .ld)(view, graph);
}
function dialectOf(view, node, parent) {
    const version = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(node.doc.root, 'cwlVersion')?.value)?.value ?? (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(view, node, 'cwlVersion');
    if (version === undefined)
        return parent?.dialect ?? 'unstated';
    if (version.includes('draft'))
        return 'draft';
    return termOf(version).startsWith('v1.0') ? 'v1.0' : 'current';
}
const hasPlainInterface = (process) => process.dialect !== 'draft' && PROCESS_CLASSES.has(process.class);
function readProcess(view, node, parent) {
    const id = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(view, node, 'id');
    const process = {
        node,
        class: termOf((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(view, node, 'class') ?? ''),
        id: id && (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_2__/* .afterHash */ .nB)(id).slice(0, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.pathLength),
        dialect: dialectOf(view, node, parent),
        inputs: [],
        outputs: [],
        steps: [],
        callers: [],
        inputsWhole: true,
        outputsWhole: true,
        stepsWhole: true,
    };
    ({ members: process.inputs, whole: process.inputsWhole } = parametersOf(view, process, node, 'inputs'));
    ({ members: process.outputs, whole: process.outputsWhole } = parametersOf(view, process, node, 'outputs'));
    const steps = identified(view, node, 'steps', 'id');
    process.steps = steps.members.flatMap(({ id: name, origin, value }) => value?.kind === 'map' ? readStep(view, process, { name: (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(name), origin }, value) : []);
    process.stepsWhole = steps.whole && process.steps.length === steps.members.length;
    return process;
}
const isOfUsableLength = ({ id }) => id.length <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.pathLength;
function identified(view, holder, key, idField) {
    const { members: all, whole } = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(view, holder, key, idField);
    const members = all.every(isOfUsableLength) ? all : all.filter(isOfUsableLength);
    const value = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(view, holder, key);
    const isComplete = value?.kind === 'map' ||
        (value?.kind === 'list' && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .items */ .ld)(view, value).members.length === members.length && members.every(({ id }) => id));
    return { members, whole: whole && isComplete && members === all };
}
function parametersOf(view, process, holder, key) {
    const { members, whole } = identified(view, holder, key, key === 'fields' ? 'name' : 'id');
    return {
        whole,
        members: members.map(({ id, origin, value }) => {
            const node = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asMapping */ .dw)(value);
            const links = linksIn(view, key === 'outputs' ? (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(view, node, 'outputSource')?.value : undefined);
            return { process, name: (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(id), origin, node, type: node ? (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(view, node, 'type') : value, links };
        }),
    };
}
function readStep(view, workflow, { name, origin }, node) {
    const { members, whole: inputsWhole } = identified(view, node, 'in', 'id');
    const inputs = members.map(({ id, origin: where, value }) => {
        const written = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asMapping */ .dw)(value);
        const links = linksIn(view, written ? (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(view, written, 'source')?.value : value);
        return { name: (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(id), origin: where, node: written, links, parameter: undefined };
    });
    const step = {
        workflow,
        name,
        origin,
        node,
        inputs,
        outputs: [],
        inputsWhole,
        outputsWhole: true,
        run: undefined,
    };
    const out = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsOf */ .S3)(view, node, 'out');
    step.outputs = out.members.flatMap((item) => {
        const id = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(item) ?? (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(view, item, 'id'));
        return id ? { step, name: (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(id.value), origin: id, parameter: undefined } : [];
    });
    step.outputsWhole =
        out.whole && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(view, node, 'out')?.kind === 'list' && step.outputs.length === out.members.length;
    return step;
}
const scatterOf = (view, { node }) => (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsOf */ .S3)(view, node, 'scatter').members.filter(_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isText */ .KH);
function loops(view, { node }) {
    const declaresLoop = (list) => (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(view, node, list) !== undefined &&
        (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .named */ .KT)(view, node, list, 'class').members.some(({ id }) => /[:#]Loop$/.test(id));
    return (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(view, node, 'loop') !== undefined || declaresLoop('requirements') || declaresLoop('hints');
}
const NO_LINKS = [];
const linkAt = (at) => ({ at, step: undefined, output: undefined, parameter: undefined });
function linksIn(view, sources) {
    if (!sources)
        return NO_LINKS;
    if ((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isText */ .KH)(sources) && !view.replacements.has(sources))
        return [linkAt(sources)];
    return (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .items */ .ld)(view, sources).members.filter(_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isText */ .KH).map(linkAt);
}
function declared(view, holder, list, className) {
    if (!(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(view, holder, list) || (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isNull */ .kZ)((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .ZZ)(view, holder, list))) {
        return { members: [], whole: (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .entries */ .jO)(view, holder).whole };
    }
    const { members, whole } = identified(view, holder, list, 'class');
    const matching = members.filter(({ id }) => termOf(id) === className).map(({ value }) => value);
    return { members: matching.filter((value) => value !== undefined), whole: whole && !matching.includes(undefined) };
}
const workflowsIn = ({ processes }) => processes.filter((process) => process.class === 'Workflow' && hasPlainInterface(process));


/***/ }),

/***/ 7730:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ib: () => (/* binding */ followTypeNames),
/* harmony export */   ke: () => (/* binding */ addressOfType),
/* harmony export */   sl: () => (/* binding */ typeTables)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6564);
/* harmony import */ var _salad_uri_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7807);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1724);
/* harmony import */ var _declared_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4624);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3909);







const BUILT_IN_LEAVES = new Map([..._declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .BUILT_IN */ .$A].map((name) => [name, { file: /^(File|std\w+)$/.test(name), open: name === 'Any', records: [] }]));
function typeTables(view) {
    const tables = new Map();
    const leaves = new Map();
    const readTable = (0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .tableReader */ .ay)(view);
    const tableOf = (process) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(tables, process, () => readTable(process));
    const definitions = new Map();
    const lookUp = (process, use) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(definitions, process, () => new Map()), use, () => search(process, use));
    const definedIn = (owner, keys) => keys.flatMap((key) => tableOf(owner).shared?.get(key) ?? tableOf(owner).definitions.get(key) ?? []);
    const inheritsTypes = (process) => tableOf(process).uses.some((use) => definedIn(process, (0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .keysOf */ .YD)(view, (0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .bareType */ .Hf)(use.value), use.doc)).length === 0);
    function search(process, use) {
        const name = (0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .bareType */ .Hf)(use.value);
        const keys = (0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .keysOf */ .YD)(view, name, use.doc);
        const own = definedIn(process, keys);
        const found = own.length > 0 ? own : (0,_process_js__WEBPACK_IMPORTED_MODULE_5__/* .lineage */ .OZ)(process).flatMap((owner) => definedIn(owner, keys));
        return found.find((definition) => (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__/* .afterHash */ .nB)(definition.name.value) === (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__/* .afterHash */ .nB)(name)) ?? found[0];
    }
    function findLeaves({ process, type }) {
        const result = { file: false, open: type === undefined, records: [] };
        const owners = new Map();
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .reach */ .gl)(type ? [type] : [], (node) => {
            const owner = owners.get(node) ?? process;
            let inner = [];
            if ((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(node)) {
                const name = (0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .bareType */ .Hf)(node.value);
                const builtIn = BUILT_IN_LEAVES.get(name);
                const definition = builtIn ? undefined : lookUp(owner, node);
                result.file ||= builtIn?.file ?? false;
                result.open ||= builtIn?.open ?? !definition;
                if (definition)
                    owners.set(definition.node, definition.process);
                return definition ? [definition.node] : [];
            }
            if (node.kind === 'map' && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_3__/* .textField */ .M8)(view, node, 'type') === 'record') {
                result.records.push(tableOf(owner).schemas.get(node) ?? []);
            }
            else
                inner = (0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .innerTypes */ .At)(view, node);
            for (const child of inner)
                owners.set(child, owner);
            return inner;
        });
        return result;
    }
    function leavesOf(parameter) {
        const simple = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(parameter.type) ? BUILT_IN_LEAVES.get((0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .bareType */ .Hf)(parameter.type.value)) : undefined;
        return simple ?? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remember */ .kY)(leaves, parameter, () => findLeaves(parameter));
    }
    return { tableOf, lookUp, inheritsTypes, leavesOf };
}
function followTypeNames(analysis, tables, processes) {
    for (const process of processes) {
        for (const use of process.dialect === 'draft' ? [] : tables.tableOf(process).uses) {
            const definition = tables.lookUp(process, use);
            const target = definition?.node.doc.name ?? addressOfType(analysis, use).name;
            const hidden = !definition && (0,_process_js__WEBPACK_IMPORTED_MODULE_5__/* .lineage */ .OZ)(process).some((owner) => !tables.tableOf(owner).whole);
            if (!hidden)
                analysis.edges.push({ kind: 'type', at: use, target, state: definition ? 'ok' : 'broken' });
        }
    }
}
function addressOfType(view, use) {
    const written = (0,_declared_types_js__WEBPACK_IMPORTED_MODULE_4__/* .bareType */ .Hf)(use.value);
    return (0,_salad_uri_js__WEBPACK_IMPORTED_MODULE_2__/* .linkAddresses */ .$m)(view, written.includes('#') ? written : `#${written}`, use.doc)[0];
}


/***/ }),

/***/ 7957:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OC: () => (/* binding */ printType),
/* harmony export */   Tv: () => (/* binding */ idOfType),
/* harmony export */   Z6: () => (/* binding */ unionOf),
/* harmony export */   cC: () => (/* binding */ typeReader),
/* harmony export */   jR: () => (/* binding */ NULL_TYPE),
/* harmony export */   jk: () => (/* binding */ arrayOf),
/* harmony export */   k6: () => (/* binding */ takesNull),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   qz: () => (/* binding */ UNKNOWN_TYPE)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(311);
/* harmony import */ var _salad_fragments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6564);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1724);
/* harmony import */ var _declared_types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4624);
/* harmony import */ var _structure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1357);








const PRIMITIVES = ['null', 'boolean', 'int', 'long', 'float', 'double', 'string', 'File', 'Directory', 'Any'];
const UNKNOWN_TYPE = { kind: 'unknown' };
const NULL_TYPE = { kind: 'null' };
const BY_NAME = new Map([
    ...PRIMITIVES.map((kind) => [kind, { kind }]),
    ...['stdin', 'stdout', 'stderr'].map((name) => [name, { kind: 'File' }]),
]);
const idOfType = (type) => ('id' in type ? type.id : undefined);
const arrayOf = (items) => ({ kind: 'array', items });
const membersOf = (type) => (type.kind === 'union' ? type.members : [type]);
function unionOf(types) {
    const members = [...new Set(types.flatMap(membersOf))];
    return members.length > 1 ? { kind: 'union', members } : (members[0] ?? UNKNOWN_TYPE);
}
const takesNull = (type) => membersOf(type).some(({ kind }) => kind === 'null' || kind === 'unknown');
function typeReader(view, tables) {
    const shorthands = new Map(BY_NAME);
    const named = new Map();
    const known = new Map();
    function read(node, owner, depth) {
        if (!node || depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.nesting)
            return UNKNOWN_TYPE;
        if ((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .isText */ .KH)(node))
            return shorthands.get(node.value) ?? fromName(node, owner, depth);
        if (node.kind === 'scalar')
            return (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .isNull */ .kZ)(node) && depth > 0 ? NULL_TYPE : UNKNOWN_TYPE;
        const types = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(known, owner, () => new Map());
        const type = types.get(node);
        if (type)
            return type;
        types.set(node, UNKNOWN_TYPE);
        const fresh = node.kind === 'list' ? fromList(node, owner, depth + 1) : fromSchema(node, owner, depth + 1);
        types.set(node, fresh);
        return fresh;
    }
    function fromName(use, owner, depth) {
        const builtIn = BY_NAME.get((0,_declared_types_js__WEBPACK_IMPORTED_MODULE_5__/* .bareType */ .Hf)(use.value));
        const definition = builtIn ? undefined : tables.lookUp(owner, use);
        let type = builtIn ?? read(definition?.node, definition?.process ?? owner, depth + 1);
        if (definition)
            type = asNamed(type, definition.name);
        const marks = /(?:\[\]|\?){0,16}$/.exec(use.value.slice(-32))?.[0].match(/\[\]|\?/g) ?? [];
        for (const mark of marks)
            type = mark === '?' ? unionOf([NULL_TYPE, type]) : arrayOf(type);
        if (builtIn)
            shorthands.set(use.value, type);
        return type;
    }
    function asNamed(type, { doc, value }) {
        if (type.kind !== 'record' && type.kind !== 'enum')
            return type;
        const id = /^[^#]+#|:/.test(value) ? value : `${doc.name}#${(0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_3__/* .afterHash */ .nB)(value)}`;
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(named, type, () => ({ ...type, id }));
    }
    function fromList(node, owner, depth) {
        const { members, whole } = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_4__/* .items */ .ld)(view, node);
        return whole ? unionOf(members.map((member) => read(member, owner, depth))) : UNKNOWN_TYPE;
    }
    function fromSchema(node, owner, depth) {
        const kind = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_4__/* .textField */ .M8)(view, node, 'type');
        if (kind === 'array')
            return arrayOf(read((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .ZZ)(view, node, 'items'), owner, depth));
        const written = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_4__/* .textField */ .M8)(view, node, 'name');
        const name = written && (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_3__/* .shortName */ .EU)(written);
        if (kind === 'enum') {
            const { members, whole } = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_4__/* .itemsOf */ .S3)(view, node, 'symbols');
            if (!whole || members.length === 0 || !members.every(_documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .isText */ .KH))
                return UNKNOWN_TYPE;
            return { kind, name, symbols: new Set(members.map(({ value }) => (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_3__/* .shortName */ .EU)(value))) };
        }
        if (kind !== 'record')
            return UNKNOWN_TYPE;
        const { members, whole } = (0,_structure_js__WEBPACK_IMPORTED_MODULE_6__/* .parametersOf */ .mC)(view, owner, node, 'fields');
        if (!whole && (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_4__/* .entry */ .f_)(view, node, 'fields'))
            return UNKNOWN_TYPE;
        let fields;
        return { kind, name, node, fields: () => (fields ??= new Map(members.map((one) => [one.name, typeOf(one)]))) };
    }
    const typeOf = ({ type, process }) => read(type, process, 0);
    return typeOf;
}
const printType = (type) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)(print(type, 0), 120);
function print(type, depth) {
    if (depth > 8)
        return '…';
    switch (type.kind) {
        case 'array':
            return `${print(type.items, depth + 1)}[]`;
        case 'union': {
            const others = type.members.filter(({ kind }) => kind !== 'null');
            const printed = others.slice(0, 5).map((member) => print(member, depth + 2));
            const text = others.length === 1 ? printed.join('') : `(${printed.join(' | ')}${others.length > 5 ? ' | …' : ''})`;
            return others.length < type.members.length ? `${text}?` : text;
        }
        case 'enum':
            return type.name ?? `enum {${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)([...type.symbols], 4)}}`;
        case 'record':
            return type.name ?? `record {${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)([...type.fields().keys()], 4)}}`;
        default:
            return type.kind;
    }
}


/***/ }),

/***/ 6742:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ loadedDocuments),
/* harmony export */   S: () => (/* binding */ topsOf)
/* harmony export */ });
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1724);
/* harmony import */ var _model_structure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1357);



function loadedDocuments({ view, selected, reached: { processes } }) {
    const parts = new Set();
    for (const [directive, target] of view.replacements) {
        if (target && target.doc !== directive.doc)
            parts.add(target.doc);
    }
    const run = new Set();
    for (const { node, callers } of processes) {
        if (callers.some((step) => step.node.doc !== node.doc && (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(view, step.node, 'run'))))
            run.add(node.doc);
    }
    const documents = new Set([...selected, ...processes.map(({ node }) => node.doc)]);
    return [...documents].flatMap((doc) => {
        const root = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .deref */ .LA)(view, doc.root);
        if (!root)
            return [];
        const stated = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, root, 'cwlVersion');
        const version = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .deref */ .LA)(view, stated?.value);
        if (stated && !version)
            return [];
        const graph = (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .graphOf */ .cQ)(view, doc)?.members;
        const isComplete = version && (graph ?? (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .isProcess */ .kg)(view, root));
        const isPart = view.hosts.has(doc) || (parts.has(doc) && !isComplete);
        return isPart && !run.has(doc) ? [] : { doc, root, version, graph };
    });
}
const topsOf = ({ root, graph }) => (graph ?? [root]).filter((node) => node.kind === 'map');


/***/ }),

/***/ 6874:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pr: () => (/* binding */ RESULTS),
/* harmony export */   S8: () => (/* binding */ VERSIONS),
/* harmony export */   bb: () => (/* binding */ MAP_FORMS),
/* harmony export */   dR: () => (/* binding */ NEVER_EMPTY),
/* harmony export */   ft: () => (/* binding */ RECORDS)
/* harmony export */ });
const VERSIONS = ['v1.0', 'v1.1', 'v1.2'];
const STRINGS = 'string | [string]';
const TEXT = 'string | Expression';
const LOAD_LISTING = '"no_listing" | "shallow_listing" | "deep_listing"';
const FILES = '[File | Directory]';
const oneOrMore = (one) => `${one} | [${one}]`;
const typeIn = (family) => `required ${oneOrMore(`TypeName | ${family}RecordSchema | ${family}EnumSchema | ${family}ArraySchema`)}`;
const resources = (takes) => Object.fromEntries(['cores', 'ram', 'tmpdir', 'outdir'].flatMap((resource) => ['Min', 'Max'].map((end) => [resource + end, takes])));
const PROCESSES = {
    Documented: { 'v1.0': { doc: 'string' }, 'v1.1': { doc: STRINGS } },
    Requiring: {
        extends: ['Documented'],
        'v1.0': { id: 'string', label: 'string', requirements: '[ProcessRequirement]', hints: '[ProcessRequirement]' },
    },
    Process: {
        extends: ['Requiring'],
        'v1.0': { class: 'required string', cwlVersion: 'string' },
        'v1.2': { intent: '[string]' },
    },
    CommandLineTool: {
        noun: 'a CommandLineTool',
        extends: ['Process'],
        'v1.0': {
            inputs: 'required [CommandInputParameter]',
            outputs: 'required [CommandOutputParameter]',
            baseCommand: STRINGS,
            arguments: `[${TEXT} | CommandLineBinding]`,
            stdin: TEXT,
            stdout: TEXT,
            stderr: TEXT,
            successCodes: '[int]',
            temporaryFailCodes: '[int]',
            permanentFailCodes: '[int]',
        },
    },
    ExpressionTool: {
        noun: 'an ExpressionTool',
        extends: ['Process'],
        'v1.0': {
            inputs: 'required [WorkflowInputParameter]',
            outputs: 'required [ExpressionToolOutputParameter]',
            expression: `required ${TEXT}`,
        },
        'v1.1': { expression: 'required Expression' },
    },
    Workflow: {
        noun: 'a Workflow',
        extends: ['Process'],
        'v1.0': {
            inputs: 'required [WorkflowInputParameter]',
            outputs: 'required [WorkflowOutputParameter]',
            steps: 'required [WorkflowStep]',
        },
    },
    Operation: {
        noun: 'an Operation',
        since: 'v1.2',
        extends: ['Process'],
        'v1.2': { inputs: 'required [OperationInputParameter]', outputs: 'required [OperationOutputParameter]' },
    },
};
const STEPS = {
    WorkflowStep: {
        noun: 'a step',
        extends: ['Requiring'],
        'v1.0': {
            id: 'required string',
            run: 'required string | Process',
            in: 'required [WorkflowStepInput]',
            out: 'required [string | WorkflowStepOutput]',
            scatter: STRINGS,
            scatterMethod: '"dotproduct" | "nested_crossproduct" | "flat_crossproduct"',
        },
        'v1.1': { id: 'string' },
        'v1.2': { when: 'Expression' },
    },
    Sink: {
        'v1.0': { linkMerge: '"merge_nested" | "merge_flattened"' },
        'v1.2': { pickValue: '"first_non_null" | "the_only_non_null" | "all_non_null"' },
    },
    WorkflowStepInput: {
        noun: 'a step input',
        extends: ['Sink'],
        'v1.0': { id: 'required string', source: STRINGS, default: 'Any', valueFrom: TEXT },
        'v1.1': { label: 'string', loadContents: 'boolean', loadListing: LOAD_LISTING },
    },
    WorkflowStepOutput: { noun: 'a step output', 'v1.0': { id: 'required string' } },
};
const PARAMETERS = {
    Parameter: {
        'v1.0': {
            id: 'required string',
            label: 'string',
            doc: STRINGS,
            streamable: 'boolean',
            secondaryFiles: oneOrMore(TEXT),
        },
        'v1.1': { secondaryFiles: oneOrMore(`${TEXT} | SecondaryFileSchema`) },
    },
    InputParameter: {
        extends: ['Parameter'],
        'v1.0': { type: typeIn('Input'), default: 'Any', format: `${TEXT} | [string]` },
        'v1.1': { loadContents: 'boolean', loadListing: LOAD_LISTING },
    },
    OutputParameter: { extends: ['Parameter'], 'v1.0': { type: typeIn('Output'), format: TEXT } },
    CommandInputParameter: {
        noun: 'a tool input',
        extends: ['InputParameter'],
        'v1.0': { type: typeIn('CommandInput'), inputBinding: 'CommandLineBinding' },
    },
    CommandOutputParameter: {
        noun: 'a tool output',
        extends: ['OutputParameter'],
        'v1.0': { type: typeIn('CommandOutput'), outputBinding: 'CommandOutputBinding' },
    },
    WorkflowInputParameter: {
        noun: 'an input',
        extends: ['InputParameter'],
        'v1.0': { inputBinding: 'CommandLineBinding' },
        'v1.1': { inputBinding: 'InputBinding' },
    },
    WorkflowOutputParameter: {
        noun: 'a workflow output',
        extends: ['OutputParameter', 'Sink', 'OutputBoundInV1'],
        'v1.0': { outputSource: STRINGS },
    },
    ExpressionToolOutputParameter: { noun: 'an output', extends: ['OutputParameter', 'OutputBoundInV1'] },
    OperationInputParameter: { noun: 'an input', since: 'v1.2', extends: ['InputParameter'] },
    OperationOutputParameter: { noun: 'an output', since: 'v1.2', extends: ['OutputParameter'] },
    SecondaryFileSchema: {
        noun: 'a secondaryFiles entry',
        since: 'v1.1',
        'v1.1': { pattern: `required ${TEXT}`, required: 'boolean | Expression' },
    },
};
const BINDINGS = {
    InputBinding: {
        noun: 'an inputBinding outside a CommandLineTool',
        since: 'v1.1',
        'v1.1': { loadContents: 'boolean' },
    },
    CommandLineBinding: {
        noun: 'a command-line binding',
        'v1.0': {
            position: 'int',
            prefix: 'string',
            separate: 'boolean',
            itemSeparator: 'string',
            valueFrom: TEXT,
            shellQuote: 'boolean',
            loadContents: 'boolean',
        },
        'v1.1': { position: 'int | Expression' },
    },
    CommandOutputBinding: {
        noun: 'an outputBinding',
        'v1.0': { glob: oneOrMore(TEXT), loadContents: 'boolean', outputEval: TEXT },
        'v1.1': { outputEval: 'Expression', loadListing: LOAD_LISTING },
    },
    InputBound: { 'v1.0': { inputBinding: 'CommandLineBinding' } },
    InputBoundInV1: { extends: ['InputBound'], 'v1.1': { inputBinding: null } },
    OutputBound: { 'v1.0': { outputBinding: 'CommandOutputBinding' } },
    OutputBoundInV1: { extends: ['OutputBound'], 'v1.1': { outputBinding: null } },
};
function family(name, more) {
    return {
        [`${name}ArraySchema`]: {
            noun: 'an array type',
            extends: ['Schema', ...more.array],
            'v1.0': { type: 'required "array"', items: typeIn(name) },
        },
        [`${name}EnumSchema`]: {
            noun: 'an enum type',
            extends: ['Schema', ...more.enum],
            'v1.0': { type: 'required "enum"', symbols: 'required [string]' },
        },
        [`${name}RecordSchema`]: {
            noun: 'a record type',
            extends: ['Schema', ...more.record],
            'v1.0': { type: 'required "record"', fields: `required [${name}RecordField]` },
        },
        [`${name}RecordField`]: { noun: 'a record field', extends: more.field, 'v1.0': { type: typeIn(name) } },
    };
}
const TYPES = {
    Schema: { 'v1.0': { name: 'string', label: 'string' }, 'v1.1': { doc: STRINGS } },
    Field: {
        extends: ['Documented'],
        'v1.0': { name: 'required string' },
        'v1.1': { label: 'string', streamable: 'boolean', secondaryFiles: oneOrMore(`${TEXT} | SecondaryFileSchema`) },
    },
    InputField: {
        extends: ['Field'],
        'v1.0': { label: 'string' },
        'v1.1': { format: `${TEXT} | [string]`, loadContents: 'boolean', loadListing: LOAD_LISTING },
    },
    OutputField: { extends: ['Field'], 'v1.1': { format: TEXT } },
    BoundRecord: { 'v1.1': { inputBinding: 'CommandLineBinding' } },
    ...family('Input', {
        array: ['InputBoundInV1'],
        enum: ['InputBoundInV1'],
        record: [],
        field: ['InputField', 'InputBoundInV1'],
    }),
    ...family('CommandInput', {
        array: ['InputBound'],
        enum: ['InputBound'],
        record: ['BoundRecord'],
        field: ['InputField', 'InputBound'],
    }),
    ...family('Output', {
        array: ['OutputBoundInV1'],
        enum: ['OutputBoundInV1'],
        record: [],
        field: ['OutputField', 'OutputBoundInV1'],
    }),
    ...family('CommandOutput', {
        array: ['OutputBoundInV1'],
        enum: ['OutputBoundInV1'],
        record: [],
        field: ['OutputField', 'OutputBound'],
    }),
};
const REQUIREMENTS = {
    DockerRequirement: {
        'v1.0': {
            dockerPull: 'string',
            dockerLoad: 'string',
            dockerFile: 'string',
            dockerImport: 'string',
            dockerImageId: 'string',
            dockerOutputDirectory: 'string',
        },
    },
    EnvVarRequirement: { 'v1.0': { envDef: 'required [EnvironmentDef]' } },
    InitialWorkDirRequirement: {
        'v1.0': { listing: `required ${TEXT} | [${TEXT} | File | Directory | Dirent]` },
        'v1.1': { listing: `required Expression | [null | Expression | File | Directory | Dirent | ${FILES}]` },
    },
    InlineJavascriptRequirement: { 'v1.0': { expressionLib: '[string]' } },
    InplaceUpdateRequirement: { since: 'v1.1', 'v1.1': { inplaceUpdate: 'required boolean' } },
    LoadListingRequirement: { since: 'v1.1', 'v1.1': { loadListing: LOAD_LISTING } },
    MultipleInputFeatureRequirement: {},
    NetworkAccess: { since: 'v1.1', 'v1.1': { networkAccess: 'required boolean | Expression' } },
    ResourceRequirement: {
        'v1.0': { ...resources(`long | ${TEXT}`), coresMax: `int | ${TEXT}` },
        'v1.1': { ...resources('long | Expression'), coresMax: 'int | Expression' },
        'v1.2': resources('long | float | Expression'),
    },
    ScatterFeatureRequirement: {},
    SchemaDefRequirement: {
        'v1.0': { types: 'required [InputRecordSchema | InputEnumSchema | InputArraySchema]' },
        'v1.1': { types: 'required [CommandInputRecordSchema | CommandInputEnumSchema | CommandInputArraySchema]' },
    },
    ShellCommandRequirement: {},
    SoftwareRequirement: { 'v1.0': { packages: 'required [SoftwarePackage]' } },
    StepInputExpressionRequirement: {},
    SubworkflowFeatureRequirement: {},
    ToolTimeLimit: { since: 'v1.1', 'v1.1': { timelimit: 'required long | Expression' } },
    WorkReuse: { since: 'v1.1', 'v1.1': { enableReuse: 'boolean | Expression' } },
};
const PARTS_OF_REQUIREMENTS = {
    ProcessRequirement: { 'v1.0': { class: 'required string' } },
    EnvironmentDef: {
        noun: 'an environment variable',
        'v1.0': { envName: 'required string', envValue: `required ${TEXT}` },
    },
    SoftwarePackage: {
        noun: 'a package',
        'v1.0': { package: 'required string', version: '[string]', specs: '[string]' },
    },
    Dirent: { noun: 'a listing entry', 'v1.0': { entry: `required ${TEXT}`, entryname: TEXT, writable: 'boolean' } },
    Data: { 'v1.0': { class: 'required string', location: 'string', path: 'string', basename: 'string' } },
    Directory: { noun: 'a Directory', extends: ['Data'], 'v1.0': { listing: FILES } },
    File: {
        noun: 'a File',
        extends: ['Data'],
        'v1.0': {
            dirname: 'string',
            nameroot: 'string',
            nameext: 'string',
            checksum: 'string',
            size: 'long',
            format: 'string',
            contents: 'string',
            secondaryFiles: FILES,
        },
    },
};
const RECORDS = {
    ...PROCESSES,
    ...STEPS,
    ...PARAMETERS,
    ...BINDINGS,
    ...TYPES,
    ...Object.fromEntries(Object.entries(REQUIREMENTS).map(([name, entry]) => [
        name,
        { noun: name, extends: ['ProcessRequirement'], ...entry },
    ])),
    ...PARTS_OF_REQUIREMENTS,
};
const MAP_FORMS = {
    inputs: { key: 'id', short: 'type' },
    outputs: { key: 'id', short: 'type' },
    steps: { key: 'id' },
    in: { key: 'id', short: 'source' },
    requirements: { key: 'class' },
    hints: { key: 'class' },
    fields: { key: 'name', short: 'type' },
    envDef: { key: 'envName', short: 'envValue' },
    packages: { key: 'package', short: 'specs' },
};
const NEVER_EMPTY = ['id', 'name', 'requirements', 'hints', 'source', 'outputSource', 'scatter'];
const DATA = 'File | Directory';
const STAGED = `null | ${DATA} | Dirent`;
const AMOUNT = 'null | boolean | double';
const RESULTS = {
    when: { 'v1.2': 'boolean' },
    stdin: { 'v1.0': 'null | string' },
    stdout: { 'v1.0': 'string' },
    stderr: { 'v1.0': 'string' },
    envValue: { 'v1.0': 'string' },
    entryname: { 'v1.0': 'string' },
    entry: { 'v1.0': `${STAGED} | string`, 'v1.1': `${STAGED} | string | [${DATA}]`, 'v1.2': 'Any | null' },
    listing: { 'v1.0': `${STAGED} | boolean | [${STAGED} | [Any]]` },
    glob: { 'v1.0': 'null | boolean | string | [string]' },
    format: { 'v1.0': 'null | string | [string]' },
    position: { 'v1.1': AMOUNT },
    timelimit: { 'v1.1': AMOUNT },
    networkAccess: { 'v1.1': 'boolean' },
    ...Object.fromEntries(Object.keys(resources('')).map((name) => [
        name,
        { 'v1.0': `${AMOUNT} | string`, ...(/^(ram|tmpdir|outdir)Min$/.test(name) && { 'v1.1': AMOUNT }) },
    ])),
};


/***/ }),

/***/ 7845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RL: () => (/* binding */ takesScalar),
/* harmony export */   e3: () => (/* binding */ flawOf),
/* harmony export */   ks: () => (/* binding */ isTypedKey),
/* harmony export */   wX: () => (/* binding */ symbolOf)
/* harmony export */ });
/* harmony import */ var _documents_scalar_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5492);
/* harmony import */ var _model_structure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1357);


const symbolOf = (name) => name.includes(':') ? (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_1__/* .termOf */ .iP)(name).replace(/^(sld:|https:\/\/w3id\.org\/cwl\/salad#|\w+\/)/, '') : name;
const TYPES = ['string', 'boolean', 'int', 'long', 'float'];
function isTypedKey({ key, keyStart, value: { doc } }) {
    if (!/^(-?\d+(\.\d+)?|true|false|null)$/.test(key))
        return false;
    return doc.text.startsWith(key, keyStart) && !doc.text.endsWith('!!str ', keyStart);
}
function takesScalar({ scalars, symbols }, node) {
    const { value } = node;
    if (value === null)
        return scalars.has('null');
    if (typeof value === 'string' && (scalars.has('string') || scalars.has('TypeName')))
        return true;
    if (typeof value === 'string' && scalars.has('Expression') && (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_1__/* .isExpression */ .BH)(value))
        return true;
    if (typeof value === 'string' && symbols.length > 0 && symbols.includes(symbolOf(value)))
        return true;
    return TYPES.some((type) => scalars.has(type) && (0,_documents_scalar_types_js__WEBPACK_IMPORTED_MODULE_0__/* .isOfType */ .gh)(node, type));
}
const STREAMS = {
    stdin: 'CommandInputParameter',
    stdout: 'CommandOutputParameter',
    stderr: 'CommandOutputParameter',
};
function flawOf(name, record, field, inUnion) {
    const bare = field === 'type' ? name.replace(/(\[\])?\??$/, '') : name;
    if (bare.endsWith('?') || bare.endsWith('[]'))
        return 'shorthand';
    if (bare === 'array' || bare === 'enum' || bare === 'record')
        return 'bare';
    if (!Object.hasOwn(STREAMS, bare))
        return undefined;
    return bare === name && !inUnion && STREAMS[bare] === record ? undefined : 'stream';
}


/***/ }),

/***/ 517:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ isLater),
/* harmony export */   p: () => (/* binding */ schemaOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6874);


const schemas = new Map();
const schemaOf = (version) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(schemas, version, () => compile(version));
const isLater = (version, than) => _records_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSIONS */ .S8.indexOf(version) > _records_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSIONS */ .S8.indexOf(than);
function compile(version) {
    const schema = new Map();
    const standIns = new Map(Object.keys(_records_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORDS */ .ft).map((name) => [name, []]));
    for (const [name, { noun, since }] of Object.entries(_records_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORDS */ .ft)) {
        if (!noun || (since && isLater(since, version)))
            continue;
        const record = { name, noun, fields: new Map(), required: [] };
        schema.set(name, record);
        for (const base of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)([name], (one) => _records_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORDS */ .ft[one]?.extends ?? []))
            standIns.get(base)?.push(record);
    }
    for (const record of schema.values()) {
        for (const [name, notation] of Object.entries(fieldsOf(record.name, version))) {
            if (notation === null)
                continue;
            const required = notation.startsWith('required ');
            const takes = parse(notation.replace('required ', ''), standIns);
            if (!required && !_records_js__WEBPACK_IMPORTED_MODULE_0__/* .NEVER_EMPTY */ .dR.includes(name))
                takes.scalars.add('null');
            const gives = _records_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULTS */ .Pr[name]?.[_records_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSIONS */ .S8.findLast((one) => !isLater(one, version) && _records_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULTS */ .Pr[name]?.[one]) ?? version];
            const result = gives === undefined ? undefined : parse(gives, standIns);
            const field = { name, takes, result, required, mapForm: _records_js__WEBPACK_IMPORTED_MODULE_0__/* .MAP_FORMS */ .bb[name] };
            record.fields.set(name, field);
            if (required)
                record.required.push(field);
        }
    }
    return schema;
}
function fieldsOf(name, version) {
    const entry = _records_js__WEBPACK_IMPORTED_MODULE_0__/* .RECORDS */ .ft[name];
    const fields = {};
    for (const base of entry?.extends ?? [])
        Object.assign(fields, fieldsOf(base, version));
    for (const each of _records_js__WEBPACK_IMPORTED_MODULE_0__/* .VERSIONS */ .S8)
        if (!isLater(each, version))
            Object.assign(fields, entry?.[each]);
    return fields;
}
function parse(notation, standIns) {
    const bracket = notation.indexOf('[');
    const items = bracket < 0 ? undefined : parse(notation.slice(bracket + 1, -1), standIns);
    const takes = { scalars: new Set(), symbols: [], records: [], items };
    for (const word of (items ? notation.slice(0, bracket) : notation).match(/[^ |]+/g) ?? []) {
        const records = standIns.get(word);
        if (records)
            takes.records.push(...records);
        else if (word.startsWith('"'))
            takes.symbols.push(word.slice(1, -1));
        else
            takes.scalars.add(word);
    }
    return takes;
}


/***/ }),

/***/ 8126:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ hasUnknownFieldLike)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7175);



const known = new WeakMap();
const MOST_UNKNOWN = 16;
function hasUnknownFieldLike(model, node, ...keys) {
    const unknownFields = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(known, model, () => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)((0,_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .readingOf */ .MU)(model).mismatches.filter((mismatch) => mismatch.problem === 'unknown-field'), ({ place }) => place.node)).get(node);
    if (!unknownFields || unknownFields.length > MOST_UNKNOWN)
        return unknownFields !== undefined;
    return unknownFields.some(({ entry }) => keys.some((key) => key === entry.key || (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(entry.key, [key])));
}


/***/ }),

/***/ 963:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ versionIn),
/* harmony export */   j: () => (/* binding */ isOtherDialect)
/* harmony export */ });
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _model_structure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1357);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6874);



const versionIn = (node) => (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(node) ? _records_js__WEBPACK_IMPORTED_MODULE_2__/* .VERSIONS */ .S8.find((version) => version === (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_1__/* .termOf */ .iP)(node.value)) : undefined;
const isOtherDialect = (node) => (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(node) && !versionIn(node) && /draft|dev|:|^v[1-9]\d*\.\d+$/.test((0,_model_structure_js__WEBPACK_IMPORTED_MODULE_1__/* .termOf */ .iP)(node.value));


/***/ }),

/***/ 7175:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ji: () => (/* binding */ wouldFit),
/* harmony export */   MU: () => (/* binding */ readingOf),
/* harmony export */   cO: () => (/* binding */ tagOf),
/* harmony export */   mg: () => (/* binding */ tagIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1724);
/* harmony import */ var _model_structure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1357);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6742);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7845);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(517);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(963);








const readings = new WeakMap();
function readingOf(model) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(readings, model, () => {
        const walk = startWalk(model.view);
        const documents = (0,_documents_js__WEBPACK_IMPORTED_MODULE_3__/* .loadedDocuments */ .K)(model);
        for (const loaded of documents) {
            const version = (0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .versionIn */ .I)(loaded.version);
            const edition = version && loaded.version && { version, stated: loaded.version };
            if (edition)
                for (const node of (0,_documents_js__WEBPACK_IMPORTED_MODULE_3__/* .topsOf */ .S)(loaded))
                    enterProcess(walk, node, edition);
        }
        for (const { part, read } of walk.waiting) {
            walk.part = part;
            read();
        }
        return { mismatches: walk.mismatches, processes: walk.processes, documents };
    });
}
function wouldFit(view, holder, field, entry) {
    const walk = startWalk(view);
    readField(walk, { holder, field, entry });
    return walk.mismatches.length + walk.waiting.length === 0;
}
function startWalk(view) {
    const part = { slot: undefined, expressions: [], uses: [] };
    return { view, mismatches: [], processes: new Map(), part, parts: new Map(), waiting: [], unknownFields: new Set() };
}
const note = (walk, mismatch) => void walk.mismatches.push(mismatch);
function partFor(walk, node, role, slot, read) {
    const roles = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(walk.parts, node, () => new Map());
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(roles, role, () => {
        const part = { slot, expressions: [], uses: [] };
        walk.waiting.push({ part, read });
        return part;
    });
}
function enterProcess(walk, node, edition) {
    const record = (0,_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .schemaOf */ .p)(edition.version).get((0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .termOf */ .iP)((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .textField */ .M8)(walk.view, node, 'class') ?? ''));
    if (!record?.fields.has('cwlVersion'))
        return;
    const place = { node, record, edition, member: undefined, slot: undefined };
    const part = partFor(walk, node, record, undefined, () => readRecord(walk, place));
    if (!walk.processes.has(node))
        walk.processes.set(node, part);
}
function enterInnerProcess(walk, node, slot) {
    const outer = slot.holder.edition;
    const stated = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .ZZ)(walk.view, node, 'cwlVersion');
    const version = (0,_versions_js__WEBPACK_IMPORTED_MODULE_6__/* .versionIn */ .I)(stated);
    const isKnown = version !== undefined && !(0,_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .isLater */ .d)(version, outer.version);
    if (stated && !isKnown)
        note(walk, { problem: 'version', slot, stated });
    if (!stated || (isKnown && node.doc === slot.holder.node.doc))
        enterProcess(walk, node, outer);
    else if (version)
        enterProcess(walk, node, { version, stated });
}
function readRecord(walk, place) {
    const { node, record, member, slot } = place;
    const { members, whole } = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(walk.view, node);
    const given = member && slot?.field.mapForm?.key;
    let required = given && record.fields.get(given)?.required ? 1 : 0;
    for (const entry of members) {
        if (entry.key === given)
            continue;
        const field = record.fields.get(entry.key);
        if (field?.required)
            required++;
        if (field?.name === 'cwlVersion' || (field?.name === 'secondaryFiles' && record.name !== 'File'))
            continue;
        if (field)
            readField(walk, { holder: place, field, entry });
        else if (!isAllowedAnywhere(entry) && !walk.unknownFields.has(entry)) {
            walk.unknownFields.add(entry);
            note(walk, { problem: 'unknown-field', place, entry });
        }
    }
    if (!whole || required === record.required.length)
        return;
    for (const field of record.required) {
        const isThere = field.name === given || members.some(({ key }) => (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .termOf */ .iP)(key) === field.name);
        if (!isThere)
            note(walk, { problem: 'absent', place, field });
    }
}
const isAllowedAnywhere = ({ key, value }) => /^[$@]|:/.test(key) || ((key === 'id' || key === 'name') && (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(value));
function readField(walk, slot) {
    const { holder, field, entry } = slot;
    if (field.takes.scalars.has('Any'))
        return;
    const value = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .deref */ .LA)(walk.view, entry.value);
    if (!value)
        return;
    if (field.mapForm && entry.value.kind === 'map' && value !== entry.value && value.kind !== 'list') {
        return note(walk, { problem: 'directive', slot, directive: entry.value, member: undefined });
    }
    if (field.name !== 'run') {
        readValue(walk, value, field.takes, slot, value !== entry.value || walk.view.mixins.has(holder.node));
    }
    else if (value.kind === 'map' && (value === entry.value || (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .isProcess */ .kg)(walk.view, value))) {
        readObject(walk, value, field.takes.records, slot, undefined);
    }
}
function readValue(walk, value, takes, slot, isShared = false) {
    if (value.kind === 'scalar')
        return readScalar(walk, value, takes, slot);
    const items = value.kind === 'list' || slot.field.mapForm ? takes.items : undefined;
    if (!items && (value.kind === 'list' || takes.records.length === 0)) {
        note(walk, { problem: 'value', slot, value, takes });
    }
    else if (isShared) {
        walk.part.uses.push({ slot, part: partFor(walk, value, takes, slot, () => readValue(walk, value, takes, slot)) });
    }
    else if (value.kind === 'list')
        readList(walk, value.items, takes, slot);
    else if (items)
        readMapForm(walk, value, items, slot);
    else
        readObject(walk, value, takes.records, slot, undefined);
}
function readScalar(walk, value, takes, slot) {
    if (!(0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .takesScalar */ .RL)(takes, value))
        return note(walk, { problem: 'value', slot, value, takes });
    if (!(0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isText */ .KH)(value))
        return;
    if (takes.scalars.has('TypeName')) {
        const flaw = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .flawOf */ .e3)(value.value, slot.holder.record.name, slot.field.name, takes !== slot.field.takes);
        if (flaw)
            note(walk, { problem: 'type-name', slot, name: value, flaw });
    }
    else if (takes.scalars.has('Expression') && (0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .isExpression */ .BH)(value.value)) {
        walk.part.expressions.push({ text: value, slot });
    }
}
function readList(walk, items, list, slot) {
    for (const written of items) {
        const item = (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .deref */ .LA)(walk.view, written);
        if (!item)
            continue;
        const isSpliced = item.kind === 'list' && (item !== written || slot.field.name === 'type');
        readValue(walk, item, isSpliced ? list : (list.items ?? list), slot, item !== written);
    }
}
function readMapForm(walk, map, { records }, slot) {
    const { view } = walk;
    const [record] = records;
    const short = record?.fields.get(slot.field.mapForm?.short ?? '');
    for (const member of map.entries) {
        const { key, value } = member;
        if (key === '$mixin' && slot.field.name !== 'envDef') {
            if (view.mixins.get(map))
                note(walk, { problem: 'directive', slot, directive: map, member: undefined });
        }
        else if ((0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .isTypedKey */ .ks)(member)) {
            note(walk, { problem: 'key', slot, member });
        }
        else if (value.kind === 'map' && view.replacements.has(value)) {
            if ((0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .deref */ .LA)(view, value))
                note(walk, { problem: 'directive', slot, directive: value, member });
        }
        else if (value.kind === 'map')
            readObject(walk, value, records, slot, member);
        else if (record && short) {
            const holder = { node: map, record, edition: slot.holder.edition, member, slot };
            readField(walk, { holder, field: short, entry: member });
        }
        else
            note(walk, { problem: 'member', slot, member });
    }
}
function readObject(walk, node, records, slot, member) {
    const { view } = walk;
    const { edition } = slot.holder;
    let record = records[0];
    if (records.length > 1) {
        const tag = tagOf(records);
        const written = member ? undefined : (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entry */ .f_)(view, node, tag);
        if (!member && (written ? !(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .deref */ .LA)(view, written.value) : !(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .entries */ .jO)(view, node).whole))
            return;
        const name = member?.key ?? (0,_salad_view_js__WEBPACK_IMPORTED_MODULE_1__/* .textField */ .M8)(view, node, tag);
        record = pick(records, name, written !== undefined);
        if (!record && name && tag === 'class' && ((0,_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .termOf */ .iP)(name).includes(':') || slot.field.name === 'hints'))
            return;
    }
    if (!record)
        note(walk, { problem: 'record', slot, node, records, member });
    else if (slot.field.name === 'run')
        enterInnerProcess(walk, node, slot);
    else
        readRecord(walk, { node, record, edition, member, slot });
}
const tagOf = (records) => (records[0]?.fields.has('class') ? 'class' : 'type');
const tagIn = ({ name, fields }) => fields.has('class') ? name : fields.get('type')?.takes.symbols[0];
function pick(records, name, isTagged) {
    if (name === undefined && isTagged)
        return undefined;
    const term = name && (0,_scalars_js__WEBPACK_IMPORTED_MODULE_4__/* .symbolOf */ .wX)(name);
    return records.find((record) => tagIn(record) === term);
}


/***/ }),

/***/ 7565:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ decode),
/* harmony export */   l: () => (/* binding */ encode)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const SIGNATURES = [
    ['UTF-32LE', /^fffe0000/, 4],
    ['UTF-32BE', /^0000feff/, 4],
    ['UTF-16LE', /^fffe/, 2],
    ['UTF-16BE', /^feff/, 2],
    ['UTF-32LE', /^(?!00)..000000/, 0],
    ['UTF-32BE', /^000000(?!00)../, 0],
    ['UTF-16LE', /^(?!00)..00(?!00)..00/, 0],
    ['UTF-16BE', /^00(?!00)..00(?!00)../, 0],
];
function decode(bytes) {
    const head = bytes.toString('hex', 0, 4);
    const wide = SIGNATURES.find(([, signature]) => signature.test(head));
    const encoding = wide?.[0] ?? ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'UTF-8' : 'a legacy code page');
    const markBytes = wide?.[2] ?? (head.startsWith('efbbbf') ? 3 : 0);
    return { text: toText(bytes.subarray(markBytes), encoding), encoding, markBytes };
}
function toText(bytes, encoding) {
    switch (encoding) {
        case 'UTF-8':
            return bytes.toString('utf8');
        case 'a legacy code page':
            return bytes.toString('latin1');
        case 'UTF-16LE':
            return bytes.toString('utf16le');
        case 'UTF-16BE':
            return Buffer.from(bytes.subarray(0, bytes.length & ~1))
                .swap16()
                .toString('utf16le');
        default:
            return Array.from({ length: bytes.length >> 2 }, (_, index) => {
                const point = encoding === 'UTF-32LE' ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
                return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
            }).join('');
    }
}
function encode(text, encoding) {
    switch (encoding) {
        case 'UTF-8':
            return Buffer.from(text, 'utf8');
        case 'a legacy code page':
            return Buffer.from(text, 'latin1');
        case 'UTF-16LE':
            return Buffer.from(text, 'utf16le');
        case 'UTF-16BE':
            return Buffer.from(text, 'utf16le').swap16();
        default: {
            const points = Array.from(text, (character) => character.codePointAt(0) ?? 0);
            const bytes = Buffer.alloc(points.length * 4);
            points.forEach((point, index) => bytes.writeUInt32LE(point, index * 4));
            return encoding === 'UTF-32LE' ? bytes : bytes.swap32();
        }
    }
}


/***/ }),

/***/ 6633:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ expect),
/* harmony export */   Kp: () => (/* binding */ END),
/* harmony export */   OL: () => (/* binding */ takeGap),
/* harmony export */   Pg: () => (/* binding */ toNextLine),
/* harmony export */   S5: () => (/* binding */ toLine),
/* harmony export */   YK: () => (/* binding */ COMMENT),
/* harmony export */   j7: () => (/* binding */ sees),
/* harmony export */   mp: () => (/* binding */ SPACES),
/* harmony export */   qm: () => (/* binding */ Unusual),
/* harmony export */   s: () => (/* binding */ take),
/* harmony export */   sP: () => (/* binding */ BREAK)
/* harmony export */ });
class Unusual extends Error {
}
function expect(condition) {
    if (!condition)
        throw new Unusual();
}
const END = -1;
function sees({ text, at }, pattern) {
    pattern.lastIndex = at;
    return pattern.test(text);
}
function take(cursor, pattern) {
    pattern.lastIndex = cursor.at;
    if (!pattern.test(cursor.text))
        return false;
    cursor.at = pattern.lastIndex;
    return true;
}
function takeGap(cursor, pattern) {
    const { doc, text, at, comments } = cursor;
    if (!take(cursor, pattern))
        return false;
    if (comments) {
        for (const { 0: comment, index } of text.slice(at, cursor.at).matchAll(/#.*/g)) {
            if (comment.includes('reflint-'))
                comments.push({ doc, start: at + index, end: at + index + comment.length });
        }
    }
    return true;
}
const COMMENT = String.raw `(?<![^ \t\n])#.*`;
const BREAK = String.raw `(?:\r?\n|$)`;
const SPACES = / */y;
const EMPTY_LINES = new RegExp(`(?: *(?:#.*)?${BREAK})*`, 'y');
const EMPTY_REST = new RegExp(String.raw `[ \t]*(?:${COMMENT})?${BREAK}${EMPTY_LINES.source}`, 'y');
const toLine = (cursor) => takeGap(cursor, EMPTY_LINES) && takeIndent(cursor);
const toNextLine = (cursor) => takeGap(cursor, EMPTY_REST) && takeIndent(cursor);
function takeIndent(cursor) {
    const lineStart = cursor.at;
    take(cursor, SPACES);
    cursor.indent = cursor.at < cursor.text.length ? cursor.at - lineStart : END;
    return true;
}


/***/ }),

/***/ 6146:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ readScalar),
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   CF: () => (/* binding */ finishScalar),
/* harmony export */   Yt: () => (/* binding */ IN_BLOCK),
/* harmony export */   hj: () => (/* binding */ IN_FLOW),
/* harmony export */   vG: () => (/* binding */ isQuote)
/* harmony export */ });
/* harmony import */ var _strings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5652);
/* harmony import */ var _cursor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6633);


function plainLine(stops) {
    const safe = String.raw `[^ \t\r\n${stops}]`;
    const part = String.raw `(?:[^ \t\r\n:${stops}]+|:(?=${safe}))`;
    const line = String.raw `${part}(?:${part}|[ \t]+(?!#)${part})*`;
    const indicator = String.raw `[,[\]{}#&*!|>'"%@\x60]|[-?](?!${safe})`;
    return { first: new RegExp(`(?!${indicator})${line}`, 'y'), later: new RegExp(line, 'y') };
}
const IN_BLOCK = plainLine('');
const IN_FLOW = plainLine(String.raw `,[\]{}`);
const DOUBLE_QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"/y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
const isQuote = (character) => character === '"' || character === "'";
function readScalar(cursor, context) {
    const { doc, text, at: start } = cursor;
    let value;
    if (isQuote(text[start])) {
        const double = text[start] === '"';
        (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .expect */ .E3)((0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .take */ .s)(cursor, double ? DOUBLE_QUOTED : SINGLE_QUOTED));
        const inner = text.slice(start + 1, cursor.at - 1);
        value = (0,_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shared */ .u)(double ? unescaped(inner) : folded(inner).replaceAll("''", "'"));
    }
    else {
        (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .expect */ .E3)((0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .take */ .s)(cursor, context.first));
        value = plainValue(text.slice(start, cursor.at));
    }
    return { kind: 'scalar', doc, start, end: cursor.at, value };
}
function finishScalar(cursor, scalar, parentIndent) {
    const { text } = cursor;
    const firstEnd = scalar.end;
    (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .expect */ .E3)((0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .toNextLine */ .Pg)(cursor));
    while (cursor.indent > parentIndent) {
        (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .expect */ .E3)(!isQuote(text[scalar.start]) && !text.slice(scalar.end, cursor.at).includes('#'));
        (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .expect */ .E3)((0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .take */ .s)(cursor, IN_BLOCK.later));
        scalar.end = cursor.at;
        (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .expect */ .E3)((0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .toNextLine */ .Pg)(cursor));
    }
    if (scalar.end > firstEnd)
        scalar.value = folded(text.slice(scalar.start, scalar.end));
    return scalar;
}
const WORDS = /~|null|Null|NULL|true|True|TRUE|false|False|FALSE/;
const NUMBERS = /0o[0-7]+|0x[\da-fA-F]+|[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|[-+]?\.(?:[iI][nN][fF]|[nN][aA][nN])/;
const TYPED = new RegExp(`^(?:${WORDS.source}|${NUMBERS.source})$`);
function plainValue(source) {
    if (!TYPED.test(source))
        return (0,_strings_js__WEBPACK_IMPORTED_MODULE_0__/* .shared */ .u)(source);
    const word = source.toLowerCase();
    if (word === 'true' || word === 'false')
        return word === 'true';
    if (word === 'null' || word === '~')
        return null;
    const number = Number(source);
    (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .expect */ .E3)(Number.isFinite(number));
    return number;
}
const WHITE = /[ \t\r\n]{2,}|\n/g;
function fold(white) {
    const breaks = white.split('\n').length - 1;
    if (breaks === 0)
        return white;
    return breaks === 1 ? ' ' : '\n'.repeat(breaks - 1);
}
const folded = (source) => (source.includes('\n') ? source.replace(WHITE, fold) : source);
const ESCAPE_OR_WHITE = new RegExp(String.raw `\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|\r?\n[ \t]*|.)|${WHITE.source}`, 'g');
const ESCAPES = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f' };
function unescaped(source) {
    if (!source.includes('\\'))
        return folded(source);
    return source.replace(ESCAPE_OR_WHITE, (whole, escape) => {
        if (escape === undefined)
            return fold(whole);
        if (escape.includes('\n'))
            return '';
        if (escape.length > 1)
            return String.fromCharCode(parseInt(escape.slice(1), 16));
        const character = '"\\/ '.includes(escape) ? escape : ESCAPES[escape];
        (0,_cursor_js__WEBPACK_IMPORTED_MODULE_1__/* .expect */ .E3)(character);
        return character;
    });
}


/***/ }),

/***/ 311:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   IO: () => (/* binding */ Unreadable),
/* harmony export */   KH: () => (/* binding */ isText),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   MF: () => (/* binding */ describeType),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Pu: () => (/* binding */ keyText),
/* harmony export */   UT: () => (/* binding */ keySpan),
/* harmony export */   dw: () => (/* binding */ asMapping),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   go: () => (/* binding */ typeName),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   sd: () => (/* binding */ pointAt),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

class Unreadable extends Error {
    parseError;
    constructor(parseError) {
        super(parseError.why);
        this.parseError = parseError;
    }
}
const isText = (node) => node?.kind === 'scalar' && typeof node.value === 'string';
const isNull = (node) => node?.kind === 'scalar' && node.value === null;
const asText = (node) => (isText(node) ? node : undefined);
const asMapping = (node) => (node?.kind === 'map' ? node : undefined);
const SMALL_MAP = 32;
const indexes = new WeakMap();
function entryOf(node, key) {
    if (node?.kind !== 'map')
        return undefined;
    const { entries } = node;
    if (entries.length > SMALL_MAP)
        return indexOf(node).get(key);
    for (let n = 0; n < entries.length; n++)
        if (entries[n]?.key === key)
            return entries[n];
    return undefined;
}
const indexOf = (map) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(indexes, map, () => new Map(map.entries.map((entry) => [entry.key, entry])));
function childrenOf(node) {
    if (node.kind === 'scalar')
        return [];
    return node.kind === 'list' ? node.items : node.entries.map((entry) => entry.value);
}
function walk(node, visit) {
    visit(node);
    if (node.kind === 'list')
        for (const item of node.items)
            walk(item, visit);
    else if (node.kind === 'map')
        for (const entry of node.entries)
            walk(entry.value, visit);
}
function keySpan({ key, keyStart, value: { doc } }) {
    const quotes = doc.text[keyStart] === '"' || doc.text[keyStart] === "'" ? 2 : 0;
    return { doc, start: keyStart, end: keyStart + key.length + quotes };
}
const keyText = (entry) => ({ ...keySpan(entry), kind: 'scalar', value: entry.key });
const sourceOf = ({ doc, start, end }) => doc.text.slice(start, end);
const pointAt = (doc, offset) => ({ doc, start: offset, end: offset + 1 });
function typeName(node) {
    if (node.kind === 'scalar')
        return node.value === null ? 'null' : typeof node.value;
    return node.kind === 'list' ? 'array' : 'object';
}
function describeType(node) {
    const name = typeName(node);
    return name === 'null' ? name : `${node.kind === 'scalar' ? 'a' : 'an'} ${name}`;
}


/***/ }),

/***/ 5341:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  NS: () => (/* binding */ isLfsPointer),
  qg: () => (/* binding */ parse),
  vh: () => (/* binding */ parseOnce),
  fA: () => (/* binding */ unparsed),
  gy: () => (/* binding */ unread)
});

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
;// CONCATENATED MODULE: ./src/documents/bounds.ts



const pastLimit = (limit, offset) => new nodes/* Unreadable */.IO({ cause: 'limit', why: `is past the limit of ${limit}`, offset });
const syntaxError = (message, offset) => new nodes/* Unreadable */.IO({ cause: 'syntax', why: `does not parse: ${message}`, offset });
function checkDepth(depth, offset) {
    if (depth > limits/* LIMITS */.b.nesting)
        throw pastLimit(`${limits/* LIMITS */.b.nesting} levels of nesting`, offset);
}
function checkTokens(count, offset) {
    if (count > limits/* LIMITS */.b.tokens)
        throw pastLimit(`${(0,words/* numeral */.Dx)(limits/* LIMITS */.b.tokens)} tokens in a document`, offset);
}
function hasRepeats(entries) {
    if (entries.length > 8)
        return new Set(entries.map(({ key }) => key)).size < entries.length;
    for (let later = 1; later < entries.length; later++) {
        for (let earlier = 0; earlier < later; earlier++)
            if (entries[earlier]?.key === entries[later]?.key)
                return true;
    }
    return false;
}
function withoutRepeats(entries, doc) {
    if (!hasRepeats(entries))
        return entries;
    const byKey = new Map();
    for (const entry of entries) {
        if (byKey.has(entry.key)) {
            const why = `does not parse: the key "${entry.key}" is a duplicate`;
            doc.parseError ??= { cause: 'repeated-key', why, offset: entry.keyStart };
        }
        byKey.set(entry.key, entry);
    }
    return [...byKey.values()];
}

// EXTERNAL MODULE: ./src/documents/fast-path/cursor.ts
var fast_path_cursor = __webpack_require__(6633);
// EXTERNAL MODULE: ./src/documents/fast-path/scalars.ts
var scalars = __webpack_require__(6146);
;// CONCATENATED MODULE: ./src/documents/fast-path/block-scalars.ts


const HEADER = /[|>][-+]?/y;
const HEADER_END = new RegExp(String.raw `[ \t]*(?:${fast_path_cursor/* COMMENT */.YK})?\r?\n`, 'y');
const BLANK_LINE = / *\r?\n/y;
const BLANK_LINES = /(?: *\r?\n)*/y;
const LINE_END = new RegExp(fast_path_cursor/* BREAK */.sP, 'y');
const TEXT = /.*/y;
const FOLDABLE = /^([^ \t\n].*)(\n+)(?=[^ \t\n])/gm;
function readBlockScalar(cursor, parentIndent) {
    const { doc, text, at: start } = cursor;
    (0,fast_path_cursor/* take */.s)(cursor, HEADER);
    const [style, chomping] = text.slice(start, cursor.at);
    (0,fast_path_cursor/* expect */.E3)((0,fast_path_cursor/* takeGap */.OL)(cursor, HEADER_END));
    const lines = readLines(cursor, parentIndent, chomping === '+');
    const end = cursor.at;
    (0,fast_path_cursor/* toLine */.S5)(cursor);
    let value = lines.join('\n');
    if (style === '>')
        value = value.replace(FOLDABLE, (_, line, breaks) => line + (0,scalars/* fold */.AU)(breaks));
    return { kind: 'scalar', doc, start, end, value: chomping === '-' || lines.length === 0 ? value : `${value}\n` };
}
function readLines(cursor, parentIndent, keepsBlankEnd) {
    const { text } = cursor;
    const indent = indentOfBody(cursor);
    if (indent <= parentIndent) {
        (0,fast_path_cursor/* expect */.E3)(!keepsBlankEnd);
        (0,fast_path_cursor/* take */.s)(cursor, BLANK_LINE);
        return [];
    }
    const lines = [];
    let last = { count: 0, end: cursor.at };
    while (cursor.at < text.length) {
        const start = cursor.at;
        (0,fast_path_cursor/* take */.s)(cursor, fast_path_cursor/* SPACES */.mp);
        if (cursor.at - start >= indent)
            (0,fast_path_cursor/* take */.s)(cursor, TEXT);
        const line = text.slice(start + indent, cursor.at);
        if (!(0,fast_path_cursor/* take */.s)(cursor, LINE_END))
            break;
        lines.push(line);
        if (keepsBlankEnd)
            (0,fast_path_cursor/* expect */.E3)(text[cursor.at - 1] === '\n');
        if (line || keepsBlankEnd)
            last = { count: lines.length, end: cursor.at };
    }
    cursor.at = last.end;
    return lines.slice(0, last.count);
}
function indentOfBody(cursor) {
    const ahead = { ...cursor };
    (0,fast_path_cursor/* take */.s)(ahead, BLANK_LINES);
    const lineStart = ahead.at;
    (0,fast_path_cursor/* take */.s)(ahead, fast_path_cursor/* SPACES */.mp);
    const indent = ahead.at - lineStart;
    (0,fast_path_cursor/* expect */.E3)(ahead.at < cursor.text.length);
    (0,fast_path_cursor/* expect */.E3)(cursor.text
        .slice(cursor.at, lineStart)
        .split(/\r?\n/)
        .every((blank) => blank.length <= indent));
    return indent;
}

;// CONCATENATED MODULE: ./src/documents/fast-path/collections.ts





const DEEPEST = limits/* LIMITS */.b.nesting / 2;
const LONGEST_KEY = 1000;
const DASH = /-(?![^ \r\n])/y;
const COLON = / *:(?![^ \t\r\n])[ \t]*/y;
const FLOW_COLON = / *:/y;
const FLOW_GAP = new RegExp(String.raw `(?:[ \t\r\n]+|${fast_path_cursor/* COMMENT */.YK})*`, 'y');
function readBlock(cursor, parentIndent, depth) {
    (0,fast_path_cursor/* expect */.E3)(depth < DEEPEST);
    if ((0,fast_path_cursor/* sees */.j7)(cursor, DASH))
        return readBlockList(cursor, depth);
    const marked = readMarked(cursor, parentIndent, depth);
    if (marked)
        return marked;
    const scalar = (0,scalars/* readScalar */.$t)(cursor, scalars/* IN_BLOCK */.Yt);
    return (0,fast_path_cursor/* take */.s)(cursor, COLON) ? readBlockMap(cursor, scalar, depth) : (0,scalars/* finishScalar */.CF)(cursor, scalar, parentIndent);
}
function readMarked(cursor, parentIndent, depth) {
    const mark = cursor.text[cursor.at];
    if (mark === '|' || mark === '>')
        return readBlockScalar(cursor, parentIndent);
    if (mark !== '[' && mark !== '{')
        return undefined;
    const node = readFlow(cursor, depth);
    (0,fast_path_cursor/* expect */.E3)((0,fast_path_cursor/* toNextLine */.Pg)(cursor));
    return node;
}
function readBlockList(cursor, depth) {
    const { doc, at: start, indent } = cursor;
    const items = [];
    let item;
    do {
        const dash = cursor.at++;
        if (!(0,fast_path_cursor/* toNextLine */.Pg)(cursor)) {
            (0,fast_path_cursor/* take */.s)(cursor, fast_path_cursor/* SPACES */.mp);
            cursor.indent += cursor.at - dash;
        }
        (0,fast_path_cursor/* expect */.E3)(cursor.indent > indent);
        item = readBlock(cursor, indent, depth + 1);
        items.push(item);
    } while (cursor.indent === indent && (0,fast_path_cursor/* sees */.j7)(cursor, DASH));
    return { kind: 'list', doc, start, end: item.end, items: trimmed(items) };
}
function readBlockMap(cursor, firstKey, depth) {
    const { indent } = cursor;
    const entries = [];
    for (let key = firstKey;;) {
        const name = nameOf(cursor, key);
        const value = readMapValue(cursor, key, indent, depth + 1);
        entries.push({ key: name, keyStart: key.start, value });
        if (cursor.indent < indent)
            return toMapping(firstKey, value.end, entries);
        (0,fast_path_cursor/* expect */.E3)(cursor.indent === indent);
        key = (0,scalars/* readScalar */.$t)(cursor, scalars/* IN_BLOCK */.Yt);
        (0,fast_path_cursor/* expect */.E3)((0,fast_path_cursor/* take */.s)(cursor, COLON));
    }
}
function readMapValue(cursor, { doc, end }, indent, depth) {
    if (!(0,fast_path_cursor/* toNextLine */.Pg)(cursor)) {
        return readMarked(cursor, indent, depth) ?? (0,scalars/* finishScalar */.CF)(cursor, (0,scalars/* readScalar */.$t)(cursor, scalars/* IN_BLOCK */.Yt), indent);
    }
    const isBelow = cursor.indent > indent || (cursor.indent === indent && (0,fast_path_cursor/* sees */.j7)(cursor, DASH));
    return isBelow ? readBlock(cursor, indent, depth) : { kind: 'scalar', doc, start: end, end, value: null };
}
function readFlow(cursor, depth) {
    (0,fast_path_cursor/* expect */.E3)(depth < DEEPEST);
    const { doc, text, at: start } = cursor;
    if (text[start] === '[') {
        const items = readMembers(cursor, ']', readFlowItem, depth + 1);
        return { kind: 'list', doc, start, end: cursor.at, items: trimmed(items) };
    }
    if (text[start] !== '{')
        return (0,scalars/* readScalar */.$t)(cursor, scalars/* IN_FLOW */.hj);
    const entries = readMembers(cursor, '}', readFlowEntry, depth + 1);
    return toMapping({ doc, start }, cursor.at, entries);
}
function readMembers(cursor, closer, readMember, depth) {
    const { text } = cursor;
    const members = [];
    do {
        cursor.at++;
        (0,fast_path_cursor/* takeGap */.OL)(cursor, FLOW_GAP);
        if (text[cursor.at] === closer)
            break;
        members.push(readMember(cursor, depth));
        (0,fast_path_cursor/* takeGap */.OL)(cursor, FLOW_GAP);
    } while (text[cursor.at] === ',');
    (0,fast_path_cursor/* expect */.E3)(text[cursor.at++] === closer);
    return members;
}
function readFlowItem(cursor, depth) {
    const item = readFlow(cursor, depth);
    if (item.kind !== 'scalar' || !(0,fast_path_cursor/* sees */.j7)(cursor, FLOW_COLON))
        return item;
    cursor.at = item.start;
    const entry = readFlowEntry(cursor, depth + 1);
    return toMapping(item, entry.value.end, [entry]);
}
function readFlowEntry(cursor, depth) {
    const key = (0,scalars/* readScalar */.$t)(cursor, scalars/* IN_FLOW */.hj);
    (0,fast_path_cursor/* expect */.E3)((0,fast_path_cursor/* take */.s)(cursor, FLOW_COLON));
    const name = nameOf(cursor, key);
    (0,fast_path_cursor/* takeGap */.OL)(cursor, FLOW_GAP);
    return { key: name, keyStart: key.start, value: readFlow(cursor, depth) };
}
function nameOf({ text, at }, { start, end, value }) {
    (0,fast_path_cursor/* expect */.E3)(value !== '<<' && at - start < LONGEST_KEY);
    (0,fast_path_cursor/* expect */.E3)(!(0,scalars/* isQuote */.vG)(text[start]) || !text.slice(start, end).includes('\n'));
    return String(value);
}
function toMapping({ doc, start }, end, entries) {
    (0,fast_path_cursor/* expect */.E3)(!hasRepeats(entries));
    return { kind: 'map', doc, start, end, entries: trimmed(entries) };
}
const trimmed = (members) => members.slice();

;// CONCATENATED MODULE: ./src/documents/fast-path/read.ts



const ODD_CHARACTER = /[^\t\n\r -\u2027\u202a-\ufefe\uff00-\uffff]|\r(?!\n)/;
const DOCUMENT_START = /(?<![^\n])---(?=[ \r\n])/y;
const DOCUMENT_MARK = /^(?:---|\.\.\.)(?![^ \t\r\n])/gm;
const PIECE = /\w{1,8}| {1,8}|[^]/g;
const MOST_PIECES = limits/* LIMITS */.b.tokens * 0.75;
function isShortEnough(text) {
    if (text.length <= MOST_PIECES)
        return true;
    PIECE.lastIndex = 0;
    for (let pieces = 0; pieces <= MOST_PIECES; pieces++)
        if (!PIECE.test(text))
            return true;
    return false;
}
function readPlainYaml(doc) {
    const { text } = doc;
    if (!isShortEnough(text) || ODD_CHARACTER.test(text))
        return undefined;
    const cursor = { doc, text, at: 0, indent: 0, comments: text.includes('reflint-') ? [] : undefined };
    try {
        (0,fast_path_cursor/* toLine */.S5)(cursor);
        if ((0,fast_path_cursor/* take */.s)(cursor, DOCUMENT_START))
            (0,fast_path_cursor/* expect */.E3)((0,fast_path_cursor/* toNextLine */.Pg)(cursor));
        DOCUMENT_MARK.lastIndex = cursor.at;
        (0,fast_path_cursor/* expect */.E3)(!DOCUMENT_MARK.test(text));
        const root = readBlock(cursor, fast_path_cursor/* END */.Kp, 0);
        (0,fast_path_cursor/* expect */.E3)(cursor.indent === fast_path_cursor/* END */.Kp && root.kind !== 'scalar');
        if (cursor.comments)
            doc.comments = cursor.comments;
        return root;
    }
    catch (error) {
        if (error instanceof fast_path_cursor/* Unusual */.qm || error instanceof RangeError)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
;// CONCATENATED MODULE: ./src/documents/json.ts


function readJson(doc) {
    const open = [];
    let root;
    let key = { text: '', start: 0 };
    let tokens = 0;
    function add(node) {
        checkTokens(++tokens, node.start);
        const parent = open.at(-1);
        if (!parent)
            root = node;
        else if (parent.kind === 'list')
            parent.items.push(node);
        else
            parent.entries.push({ key: key.text, keyStart: key.start, value: node });
        if (node.kind !== 'scalar')
            checkDepth(open.push(node), node.start);
    }
    function close(offset) {
        const node = open.pop();
        node.end = offset + 1;
        if (node.kind === 'map')
            node.entries = withoutRepeats(node.entries, doc);
    }
    (0,main.visit)(doc.text, {
        onObjectBegin: (start) => add({ kind: 'map', doc, start, end: start, entries: [] }),
        onArrayBegin: (start) => add({ kind: 'list', doc, start, end: start, items: [] }),
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty(text, start) {
            key = { text, start };
            tokens++;
        },
        onLiteralValue(value, start, length) {
            add({ kind: 'scalar', doc, start, end: start + length, value });
        },
        onComment(start, length) {
            const end = start + length;
            if (doc.text.slice(start, end).includes('reflint-'))
                doc.comments.push({ doc, start, end });
        },
        onError(code, offset) {
            throw syntaxError(inWords((0,main.printParseErrorCode)(code)), offset);
        },
    }, { disallowComments: doc.syntax === 'json', allowEmptyContent: true });
    return root;
}
function inWords(code) {
    if (code === 'InvalidCommentToken')
        return 'JSON has no comments';
    return code.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
}

// EXTERNAL MODULE: ./src/documents/yaml-library.cjs
var yaml_library = __webpack_require__(7706);
;// CONCATENATED MODULE: ./src/documents/loose-lexer.ts

const strictStep = (lexer, name) => Object.getPrototypeOf(lexer)[name].call(lexer);
function* ignoringIndentation(lexer, name) {
    const indent = lexer.indentNext;
    lexer.indentNext = 0;
    const next = yield* strictStep(lexer, name);
    lexer.indentNext = indent;
    return next;
}
const LONE_DASH = /(?:: +)?-[,\]}]/y;
const LAST_COLON = /:[,\]}]/y;
function seesInFlow({ buffer, pos, flowLevel }, pattern) {
    pattern.lastIndex = pos;
    return flowLevel > 0 && pattern.test(buffer);
}
const EMPTY_LINE = / *[#\r\n]/y;
const LOOSE_STEPS = {
    parseQuotedScalar() {
        return ignoringIndentation(this, 'parseQuotedScalar');
    },
    parseFlowCollection() {
        return ignoringIndentation(this, 'parseFlowCollection');
    },
    parseLineStart() {
        EMPTY_LINE.lastIndex = this.pos;
        return (EMPTY_LINE.test(this.buffer) ? ignoringIndentation : strictStep)(this, 'parseLineStart');
    },
    *pushIndicators() {
        return seesInFlow(this, LONE_DASH) ? 0 : yield* strictStep(this, 'pushIndicators');
    },
    *parsePlainScalar() {
        const [marker = '', text = ''] = Array.from(strictStep(this, 'parsePlainScalar'));
        const colon = seesInFlow(this, LAST_COLON) ? ':' : '';
        this.pos += colon.length;
        yield* [marker, text + colon];
        return this.flowLevel > 0 ? 'flow' : 'doc';
    },
};
const looseLexer = () => Object.assign(new ((0,yaml_library/* yamlLibrary */.T)().Lexer)(), LOOSE_STEPS);

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/documents/scalar-types.ts
var scalar_types = __webpack_require__(5492);
// EXTERNAL MODULE: ./src/documents/strings.ts
var strings = __webpack_require__(5652);
;// CONCATENATED MODULE: ./src/documents/yaml-nodes.ts







function toNodes(contents, doc, version) {
    const { isAlias, isMap, isScalar } = (0,yaml_library/* yamlLibrary */.T)();
    const anchors = new Map();
    let values = 0;
    let aliasedValues = 0;
    let deepest = 0;
    function convert(parsed, depth) {
        if (isAlias(parsed))
            return dereference(parsed.source, parsed.range[0], depth);
        if (!parsed.anchor)
            return build(parsed, depth);
        const before = { values, deepest };
        deepest = depth;
        anchors.delete(parsed.anchor);
        const node = build(parsed, depth);
        anchors.set(parsed.anchor, { node, values: values - before.values, levels: deepest - depth });
        deepest = Math.max(deepest, before.deepest);
        return node;
    }
    function dereference(name, offset, depth) {
        const anchored = anchors.get(name);
        if (!anchored)
            throw syntaxError(`the alias *${name} follows no complete anchor of that name`, offset);
        values += anchored.values;
        aliasedValues += anchored.values;
        if (aliasedValues > limits/* LIMITS */.b.aliasedValues) {
            throw pastLimit(`${(0,words/* numeral */.Dx)(limits/* LIMITS */.b.aliasedValues)} values repeated by aliases`, offset);
        }
        deepest = Math.max(deepest, depth + anchored.levels);
        checkDepth(deepest, offset);
        return anchored.node;
    }
    function build(parsed, depth) {
        const [start, end] = parsed.range;
        values++;
        if (depth > deepest)
            deepest = depth;
        if (isScalar(parsed))
            return { kind: 'scalar', doc, start, end, value: yaml_nodes_valueOf(parsed, version) };
        const endAfter = (last, node) => parsed.flow || !last || !node || isAlias(last) ? end : node.end;
        if (isMap(parsed)) {
            const written = parsed.items.map((pair) => toEntry(pair, start, depth + 1));
            const entries = withMerged(withoutRepeats(written, doc));
            return { kind: 'map', doc, start, end: endAfter(parsed.items.at(-1)?.value, written.at(-1)?.value), entries };
        }
        const items = parsed.items.map((item) => convert(item, depth + 1));
        const span = { doc, start, end: endAfter(parsed.items.at(-1), items.at(-1)) };
        return parsed.tag === 'tag:yaml.org,2002:omap' && items.every((item) => item.kind === 'map')
            ? {
                kind: 'map',
                ...span,
                entries: withoutRepeats(items.flatMap(({ entries }) => entries), doc),
            }
            : { kind: 'list', ...span, items };
    }
    function toEntry({ key, value }, start, depth) {
        const [keyStart, keyEnd] = key?.range ?? [start, start];
        const name = key && convert(key, depth);
        const node = value && convert(value, depth);
        const isAbsent = !node || (node.kind === 'scalar' && node.value === null && node.start === node.end);
        return {
            key: name?.kind === 'scalar'
                ? (0,strings/* flattened */.a)(String(isScalar(key) ? key.value : name.value))
                : doc.text.slice(keyStart, keyEnd),
            keyStart,
            value: isAbsent ? { kind: 'scalar', doc, start: keyEnd, end: keyEnd, value: null } : node,
        };
    }
    return convert(contents, 0);
}
function yaml_nodes_valueOf({ value, source, tag, type }, version) {
    const read = typeof value === 'string' ? (0,strings/* flattened */.a)(value) : value;
    const isOld = tag
        ? typeof read === 'string' && /:(bool|int|float)$/.test(tag)
        : version === '1.1' && type === 'PLAIN';
    return isOld ? (0,scalar_types/* asCwltoolReads */.Id)(source, read, '1.1') : read;
}
function withMerged(entries) {
    const merge = entries.find(({ key, keyStart, value }) => key === '<<' && value.doc.text[keyStart] === '<');
    if (!merge)
        return entries;
    const sources = merge.value.kind === 'list' ? merge.value.items : [merge.value];
    const inherited = sources.flatMap((source) => {
        if (source.kind !== 'map')
            throw syntaxError('the merge key << needs a map or a list of maps', merge.keyStart);
        return source.entries;
    });
    return (0,collections/* uniqueBy */.pD)([...entries.filter((entry) => entry !== merge), ...inherited], (entry) => entry.key);
}

;// CONCATENATED MODULE: ./src/documents/yaml.ts





const TOLERATED = [/^Comments must be separated from other tokens/];
const OPTIONS = { uniqueKeys: false, schema: 'core', merge: false, resolveKnownTags: false };
const KNOWN_TAG = /^(!|tag:yaml\.org,2002:(str|int|float|bool|null|timestamp|merge))$/;
function readYaml(doc) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
        return compose(firstDocument(doc), doc);
    }
    finally {
        Error.stackTraceLimit = stackTraceLimit;
    }
}
function compose({ tokens, open }, doc) {
    const { Composer } = (0,yaml_library/* yamlLibrary */.T)();
    const [parsed] = new Composer(OPTIONS).compose(tokens);
    const error = parsed?.errors.find(({ message }) => !TOLERATED.some((tolerated) => tolerated.test(message)));
    if (error) {
        const ranOff = error.pos[0] >= doc.text.trimEnd().length;
        const opener = open.findLast(({ type }) => (error.message.includes('quote') ? /quoted/ : /^flow-c/).test(type));
        throw syntaxError(error.message, ranOff && opener ? opener.offset : error.pos[0]);
    }
    const contents = parsed?.contents;
    if (!parsed || !contents || contents.range[0] >= contents.range[1])
        return undefined;
    doc.parseError = unknownTagIn(parsed, doc);
    return toNodes(contents, doc, parsed.directives.yaml.version === '1.1' ? '1.1' : '1.2');
}
function unknownTagIn(parsed, doc) {
    const { visit } = (0,yaml_library/* yamlLibrary */.T)();
    const unresolved = parsed.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED').map(({ pos }) => pos);
    let start = -1;
    if (unresolved.length > 0) {
        visit(parsed, {
            Scalar(_, { tag, range }) {
                if (!tag || !range || KNOWN_TAG.test(tag))
                    return undefined;
                start = range[0];
                return visit.BREAK;
            },
        });
    }
    const place = unresolved.findLast(([offset]) => offset <= start);
    if (!place)
        return undefined;
    const tag = (0,words/* shortened */.vI)(doc.text.slice(...place), 60);
    const advice = /^![-+]?$/.test(tag)
        ? `a block of text starts with |${tag.slice(1)}`
        : 'if it is text, put it in quotes';
    return syntaxError(`YAML takes ${tag} for a tag, and knows none of that name; ${advice}`, place[0]).parseError;
}
function weightOf(lexeme) {
    if (lexeme[0] === '"')
        return 1 + (lexeme.length >> 3);
    let lines = 1;
    for (let at = lexeme.indexOf('\n', 1); at > 0; at = lexeme.indexOf('\n', at + 1))
        lines++;
    return lines;
}
function firstDocument(doc) {
    const { CST, Parser } = (0,yaml_library/* yamlLibrary */.T)();
    const text = doc.text.replace(/\r(?!\n)/g, '\n');
    const parser = new Parser();
    const tokens = [];
    let count = 0;
    let previous = '';
    let finished = false;
    for (const lexeme of looseLexer().lex(text)) {
        const start = parser.offset;
        for (const token of parser.next(lexeme)) {
            tokens.push(token);
            finished ||= token.type === 'document';
        }
        if (finished && parser.stack[0]?.type === 'document') {
            doc.secondDocument = start;
            return { tokens, open: [] };
        }
        if (lexeme[0] === '#' && previous !== CST.SCALAR && lexeme.includes('reflint-')) {
            doc.comments.push({ doc, start, end: start + lexeme.length });
        }
        if (lexeme !== CST.SCALAR)
            checkTokens((count += weightOf(lexeme)), start);
        checkDepth(parser.stack.length - 2, start);
        previous = lexeme;
    }
    const open = [...parser.stack];
    return { tokens: [...tokens, ...parser.end()], open };
}

;// CONCATENATED MODULE: ./src/documents/parse.ts




const HTML = /^\s*(<\?xml[^>]{0,200}>\s*)?<(!doctype\s+html|html|head|body)[\s>]/i;
const isLfsPointer = (text) => text.length < 1024 && text.startsWith('version https://git-lfs.github.com/spec/');
function unread(name) {
    return blank({ name, remote: false }, { text: '', encoding: 'UTF-8', markBytes: 0 }, 'yaml');
}
function blank({ name, remote }, { text, encoding }, syntax) {
    const unset = { root: undefined, parseError: undefined, secondDocument: undefined };
    return { name, remote, syntax, encoding, text, comments: [], ...unset };
}
function parse(origin, decoded, syntax) {
    const doc = blank(origin, decoded, syntax);
    doc.parseError = impostor(doc.text);
    if (doc.parseError)
        return doc;
    try {
        doc.root = syntax === 'yaml' ? (readPlainYaml(doc) ?? readYaml(doc)) : readJson(doc);
        if (!doc.root)
            doc.parseError = { cause: 'empty', why: 'is empty', offset: 0 };
    }
    catch (error) {
        if (!(error instanceof nodes/* Unreadable */.IO))
            throw error;
        doc.parseError = error.parseError;
    }
    return doc;
}
function impostor(text) {
    if (isLfsPointer(text))
        return { cause: 'lfs', why: 'is a Git LFS pointer', offset: 0 };
    if (HTML.test(text))
        return { cause: 'html', why: 'is an HTML page', offset: 0 };
    return undefined;
}
function parseOnce(cache, origin, decoded, syntax) {
    const key = `${syntax} ${origin.name}`;
    const known = cache.get(key);
    if (known?.text === decoded.text && known.encoding === decoded.encoding)
        return known;
    const doc = parse(origin, decoded, syntax);
    cache.set(key, doc);
    return doc;
}
function unparsed(name, text) {
    const doc = { ...unread(name), text };
    for (const { index: start, 0: comment } of text.matchAll(/(?:#|\/\/)[ \t]{0,8}reflint-.*/g)) {
        doc.comments.push({ doc, start, end: start + comment.length });
    }
    return doc;
}


/***/ }),

/***/ 3078:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Ap: () => (/* binding */ lineRange),
/* harmony export */   df: () => (/* binding */ positionOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

const indexes = new WeakMap();
function indexOf(doc) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(indexes, doc, () => ({
        lineStarts: [0, ...Array.from(doc.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)],
        astral: Array.from(doc.text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), (pair) => pair.index),
    }));
}
function positionOf(doc, offset) {
    const { lineStarts, astral } = indexOf(doc);
    const line = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .countBefore */ .t3)(lineStarts, (start) => start <= offset);
    const lineStart = lineStarts[line - 1] ?? 0;
    const pairs = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .countBefore */ .t3)(astral, (at) => at < offset) - (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .countBefore */ .t3)(astral, (at) => at < lineStart);
    return { line, column: offset - lineStart - pairs + 1 };
}
function lineRange(doc, line) {
    const { lineStarts } = indexOf(doc);
    const start = lineStarts[line - 1] ?? doc.text.length;
    let end = lineStarts[line] ?? doc.text.length;
    while (end > start && (doc.text[end - 1] === '\n' || doc.text[end - 1] === '\r'))
        end--;
    return { start, end };
}
const placeOf = (doc, offset) => `${doc.name}:${positionOf(doc, offset).line}`;


/***/ }),

/***/ 5492:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ asCwltoolReads),
/* harmony export */   gh: () => (/* binding */ isOfType),
/* harmony export */   lg: () => (/* binding */ isScalarType)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);

const FLOAT = String.raw `\d[\d_]*\.[\d_]*([eE][-+]?\d+)?|\d[\d_]*[eE][-+]?\d+`;
const FRACTION = String.raw `\.[\d_]+([eE][-+]\d+)?`;
const BASE_60 = String.raw `[\d_]*(:[0-5]?\d)+`;
const PREFIXED = String.raw `0b[01_]+|0x[\da-fA-F_]+`;
const NUMBERS = {
    '1.1': new RegExp(String.raw `^(${FRACTION}|[-+]?(${FLOAT}|${PREFIXED}|0[0-7_]*|[1-9][\d_]*|[1-9]${BASE_60}|\d${BASE_60}\.[\d_]*))$`),
    '1.2': new RegExp(String.raw `^[-+]?(${FRACTION}|${FLOAT}|${PREFIXED}|0o[0-7_]+|\d[\d_]*)$`),
};
const OLD_TRUE = /^(y|Y|yes|Yes|YES|on|On|ON)$/;
const OLD_FALSE = /^(n|N|no|No|NO|off|Off|OFF)$/;
function asCwltoolReads(source, value, version) {
    if (version === '1.1' && (OLD_TRUE.test(source) || OLD_FALSE.test(source)))
        return OLD_TRUE.test(source);
    const number = NUMBERS[version].test(source) ? numberIn(source, version) : NaN;
    if (!Number.isNaN(number))
        return number;
    return typeof value === 'number' && Number.isFinite(value) ? source : value;
}
function numberIn(source, version) {
    const digits = source.replace(/^[-+]|_/g, '');
    const isOctal = version === '1.1' && /^0\d+$/.test(digits);
    const size = isOctal ? parseInt(digits, 8) : digits.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
    return source.startsWith('-') ? -size : size;
}
const SCALAR_TYPES = ['boolean', 'int', 'long', 'float', 'double', 'string'];
const isScalarType = (name) => SCALAR_TYPES.includes(name);
function isOfType(node, type) {
    const source = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .sourceOf */ .vz)(node);
    const isPlain = typeof node.value === 'string' ? node.value === source : /^[-+.\d]/.test(source);
    return holds(type, node.value, source) || (isPlain && holds(type, asCwltoolReads(source, node.value, '1.2'), source));
}
function holds(type, value, source) {
    if (type === 'string' || type === 'boolean')
        return typeof value === type;
    if (typeof value !== 'number')
        return typeof value === 'boolean';
    if (type === 'float' || type === 'double')
        return true;
    const isWhole = Number.isInteger(value) && (source.includes('x') || !/[.e]/i.test(source));
    return isWhole && (type === 'long' ? Math.abs(value) <= 2 ** 63 : value >= -(2 ** 31) && value < 2 ** 31);
}


/***/ }),

/***/ 5652:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ flattened),
/* harmony export */   u: () => (/* binding */ shared)
/* harmony export */ });
const commonWords = new Map();
const COMMON = { length: 32, count: 4096 };
function shared(text) {
    if (text.length > COMMON.length)
        return text;
    const known = commonWords.get(text);
    if (known === undefined && commonWords.size < COMMON.count)
        commonWords.set(text, text);
    return known ?? text;
}
const flattened = (text) => shared(` ${text}`.slice(1));


/***/ }),

/***/ 6791:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ partOf),
/* harmony export */   Q7: () => (/* binding */ exactPartOf),
/* harmony export */   Zc: () => (/* binding */ offsetIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

const BLANK = /[ \t\r\n]/;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|[^])/y;
const alignments = new WeakMap();
function align({ doc, start, end, value }) {
    const source = doc.text;
    if (end - start === value.length && source.startsWith(value, start))
        return [{ value: 0, source: start }];
    const style = source.charAt(start);
    let at = start + Number(style === '"' || style === "'");
    if (style === '|' || style === '>')
        while (at < end && !/[\r\n]/.test(source.charAt(at)))
            at++;
    const stretches = [];
    let index = 0;
    const place = (offset, from) => {
        const last = stretches.at(-1);
        if (!last || last.source - last.value !== from - offset)
            stretches.push({ value: offset, source: from });
    };
    for (let width; at < end; at += width) {
        let character = source.charAt(at);
        width = style === "'" && character === "'" ? 2 : 1;
        ESCAPE.lastIndex = at;
        const escape = style === '"' && character === '\\' ? ESCAPE.exec(source) : null;
        if (escape) {
            const code = escape[1] ?? escape[2] ?? escape[3];
            width = escape[0].length;
            character = code ? String.fromCodePoint(parseInt(code, 16)) : escape[0].charAt(1).replace(/[nrt]/, ' ');
        }
        if (BLANK.test(character))
            continue;
        while (BLANK.test(value.charAt(index)))
            index++;
        if (index >= value.length)
            break;
        if (!escape && value[index] !== character)
            return undefined;
        place(index, at);
        index += character.length;
        if (width !== character.length)
            place(index, at + width);
    }
    return value.slice(index).trim() === '' ? stretches : undefined;
}
function stretchesOf(text) {
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(alignments, text, () => align(text));
}
function exactPartOf(text, start, end) {
    const stretches = stretchesOf(text);
    if (!stretches)
        return undefined;
    const inSource = (offset) => {
        const stretch = stretches[Math.max(0, (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .countBefore */ .t3)(stretches, ({ value }) => value <= offset) - 1)];
        return stretch ? Math.max(text.start, stretch.source + offset - stretch.value) : text.start;
    };
    const last = inSource(Math.max(start, end - 1));
    ESCAPE.lastIndex = last;
    const isEscape = text.doc.text[text.start] === '"' && text.doc.text.length > text.end - text.start;
    const width = end > start ? ((isEscape ? ESCAPE.exec(text.doc.text)?.[0].length : undefined) ?? 1) : 0;
    const value = text.value.slice(start, end);
    return { kind: 'scalar', doc: text.doc, start: inSource(start), end: Math.min(last + width, text.end), value };
}
function partOf(text, start, end) {
    const value = /^.*/.exec(text.value.slice(start, Math.min(end, start + 200)))?.[0] ?? '';
    return (value !== '' && exactPartOf(text, start, start + value.length)) || { ...text, value };
}
function offsetIn(text, offset) {
    const stretches = stretchesOf(text);
    if (!stretches)
        return undefined;
    const count = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .countBefore */ .t3)(stretches, ({ source }) => source <= offset);
    const stretch = stretches[count - 1];
    if (!stretch)
        return 0;
    return Math.min(stretch.value + offset - stretch.source, stretches[count]?.value ?? text.value.length);
}


/***/ }),

/***/ 3040:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bq: () => (/* binding */ overviewOf),
/* harmony export */   ek: () => (/* binding */ placesOf),
/* harmony export */   zs: () => (/* binding */ byCause)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);

const SUBJECT = /^\w+ "[^"]*" /;
function keyOf({ rule, fixable, absentFolder, cause, message, related }) {
    const said = [message.replace(SUBJECT, ''), related.map(({ file, line, column }) => [file, line, column])];
    return JSON.stringify([rule, fixable, absentFolder ?? cause ?? said]);
}
function byCause(findings) {
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(findings, keyOf).values()].flatMap(([first, ...others]) => (first ? { first, others } : []));
}
const FILES = 5;
function placesOf({ others }) {
    const files = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(others, ({ file }) => file).values()];
    return {
        shown: files.slice(0, FILES).flatMap(([finding, ...more]) => (finding ? { finding, more: more.length } : [])),
        rest: files.slice(FILES).flat().length,
    };
}
const SHORT = 20;
function overviewOf(findings) {
    const counted = findings.filter(({ severity }) => severity !== 'notice');
    const countBy = (key) => [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(counted, (finding) => finding[key])]
        .map(([name, group]) => [name, group.length])
        .sort((a, b) => b[1] - a[1] || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(a[0], b[0]));
    return counted.length > SHORT ? { rules: countBy('rule'), files: countBy('file').slice(0, FILES) } : undefined;
}


/***/ }),

/***/ 4247:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ diagnosesOf)
/* harmony export */ });
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4879);

function diagnosesOf(faults, severityOf) {
    const shown = faults.filter((fault) => !fault.coveredByCallers && severityOf(fault));
    return [...new Set(shown.map((fault) => fault.standIn ?? fault))]
        .flatMap((fault) => {
        const severity = severityOf(fault);
        return severity ? { fault, finding: (0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .toFinding */ .N6)(fault, severity) } : [];
    })
        .sort((a, b) => (0,_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .byPosition */ .rg)(a.finding, b.finding));
}


/***/ }),

/***/ 4879:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N6: () => (/* binding */ toFinding),
/* harmony export */   md: () => (/* binding */ worstFirst),
/* harmony export */   nt: () => (/* binding */ writtenAt),
/* harmony export */   rg: () => (/* binding */ byPosition)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5460);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _documents_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3078);




const CONTEXT = 100;
function toFinding(fault, severity) {
    const at = trimmed(fault.at);
    const end = (0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(at.doc, at.end);
    return {
        rule: fault.rule,
        severity,
        ...locate(at),
        endLine: end.line,
        endColumn: end.column,
        message: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortened */ .vI)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(fault.message), 2000),
        target: fault.target && (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(fault.target),
        suggestion: fault.suggestion && (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(fault.suggestion),
        fixable: fault.certain || undefined,
        reason: fault.reason,
        related: (fault.related ?? []).map((other) => ({ ...locate(other.at), message: (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(other.message) })),
        cause: fault.cause,
        absentFolder: fault.absentFolder && (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(fault.absentFolder),
        excerpt: excerptOf(at),
        identity: (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)([fault.rule, at.doc.name, writtenAt(fault.at), fault.detail].join('\0')),
    };
}
function writtenAt(at) {
    return 'value' in at ? String(at.value) : '';
}
function trimmed({ doc, start, end }) {
    while (end > start + 1 && /\s/.test(doc.text[end - 1] ?? ''))
        end--;
    return { doc, start, end };
}
function locate({ doc, start }) {
    return { file: (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(doc.name), ...(0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(doc, start) };
}
function excerptOf({ doc, start, end }) {
    const line = (0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .lineRange */ .Ap)(doc, (0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(doc, start).line);
    const valueEnd = Math.max(start, Math.min(end, line.end));
    const before = start - line.start > CONTEXT
        ? doc.text.slice(start - CONTEXT, start).replace(/^[^\s,]*/, '…')
        : doc.text.slice(line.start, start);
    const parts = (from, to) => to - from > CONTEXT * 20 ? '…' : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortened */ .vI)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(doc.text.slice(from, to)), CONTEXT * 2);
    const insideUrl = /:\/\/[^\s"']*$/.test(before);
    if (insideUrl)
        return ['', '', ''];
    return [(0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .redact */ .E)(before), parts(start, valueEnd), (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortened */ .vI)(parts(valueEnd, line.end), CONTEXT)];
}
function byPosition(a, b) {
    return ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.file, b.file) ||
        a.line - b.line ||
        a.column - b.column ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.rule, b.rule) ||
        (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.message, b.message));
}
const RANK = { error: 0, warning: 1, notice: 2 };
const worstFirst = (findings) => findings.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);


/***/ }),

/***/ 4481:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ severityUnder)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(514);
/* harmony import */ var _documents_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3078);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7745);




function severityUnder(policy) {
    const isExcluded = (0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .treeMatcher */ .Pp)(policy.exclude);
    const ignores = policy.ignore.map(ignoreMatcher);
    const comments = new Map();
    return (fault) => {
        const { doc, start } = fault.at;
        const level = policy.rules[fault.rule] ?? _rules_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0[fault.rule].severity;
        if (level === 'off' || isExcluded(doc.name) || ignores.some((covers) => covers(fault)))
            return undefined;
        if (doc.comments.length === 0)
            return level;
        const byLine = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(comments, doc, () => ignoredByLine(doc));
        const ignored = [start, startOfScalarAt(doc, start)].flatMap((at) => byLine.get((0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(doc, at).line) ?? []);
        return ignored.some((rule) => rule === EVERY_RULE || isUnder(fault, rule)) ? undefined : level;
    };
}
const isUnder = ({ rule, formerRule }, named) => named === rule || named === formerRule;
function startOfScalarAt({ root }, offset) {
    let node = root;
    while (node && node.kind !== 'scalar') {
        node =
            node.kind === 'list'
                ? node.items[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .countBefore */ .t3)(node.items, ({ start }) => start <= offset) - 1]
                : node.entries[(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .countBefore */ .t3)(node.entries, ({ keyStart }) => keyStart <= offset) - 1]?.value;
    }
    return node && node.start <= offset && offset < node.end ? node.start : offset;
}
function ignoreMatcher({ file, target, rule }) {
    const inFile = file === undefined ? undefined : (0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .treeMatcher */ .Pp)([file]);
    const isTarget = target === undefined ? undefined : (0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .treeMatcher */ .Pp)([target]);
    return (fault) => (rule === undefined || isUnder(fault, rule)) &&
        (!inFile || inFile(fault.at.doc.name)) &&
        (!isTarget || (fault.target !== undefined && isTarget(fault.target)));
}
const EVERY_RULE = '*';
const IGNORE_COMMENT = /(?:#|\/\/|\/\*)[ \t]*reflint-ignore(?![\w-]):?(.*)/;
function ignoredByLine(doc) {
    const covered = new Map();
    const standalone = new Map();
    for (const { start, end } of doc.comments.toReversed()) {
        const words = IGNORE_COMMENT.exec(doc.text.slice(start, end))?.[1]?.split(/--|\*\//)[0];
        if (words === undefined)
            continue;
        let { line } = (0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(doc, start);
        if (!/\S/.test(doc.text.slice((0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .lineRange */ .Ap)(doc, line).start, start))) {
            standalone.set(line, standalone.get(line + 1) ?? line + 1);
            line = standalone.get(line) ?? line;
        }
        const rules = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(covered, line, () => []);
        for (const rule of new Set(words.match(/[\w-]+/g) ?? [EVERY_RULE]))
            rules.push(rule);
    }
    return covered;
}


/***/ }),

/***/ 6226:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gt: () => (/* binding */ countFindings),
/* harmony export */   Pt: () => (/* binding */ countExisting),
/* harmony export */   c6: () => (/* binding */ fails)
/* harmony export */ });
function countFindings(findings) {
    const count = (severity) => findings.filter((finding) => finding.severity === severity).length;
    return { errors: count('error'), warnings: count('warning'), unchecked: count('notice') };
}
function countExisting({ base }) {
    const { errors, warnings } = countFindings(base?.existing ?? []);
    return errors + warnings;
}
function fails({ errors, warnings }, failOn) {
    return failOn !== 'never' && errors + (failOn === 'warning' ? warnings : 0) > 0;
}


/***/ }),

/***/ 7745:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ RULE_IDS),
/* harmony export */   ez: () => (/* binding */ REASONS),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
const RULES = {
    'missing-target': {
        severity: 'error',
        summary: 'A reference names a file, folder or URL that does not exist.',
        advice: 'Correct the path, or add the file. Letter case counts on every system.',
    },
    'empty-target': {
        severity: 'error',
        summary: 'A target that must be parsed holds only white space or comments.',
        advice: 'Give the target its content, or remove the reference.',
    },
    'invalid-target': {
        severity: 'error',
        summary: 'A target exists, but is not what the reference needs.',
        advice: 'Mend the target, or point the reference at the right file.',
    },
    'unreachable-target': {
        severity: 'error',
        summary: 'A remote document could not be fetched, even after retries.',
        advice: 'Check the URL and its server, map it to a local copy with path-map, or run offline.',
    },
    'missing-fragment': {
        severity: 'error',
        summary: 'The part after "#" names nothing in the target.',
        advice: 'Use one of the ids that the message lists.',
    },
    'unknown-type': {
        severity: 'error',
        summary: 'No SchemaDefRequirement in scope defines a type name.',
        advice: 'Import the type, and name it by the file that defines it: types.yml#Name.',
    },
    'invalid-reference': {
        severity: 'error',
        summary: 'A reference is malformed.',
        advice: 'Give it one plain path or URL, with no other field beside $import or $include.',
    },
    'reference-cycle': {
        severity: 'error',
        summary: 'Imports, includes, runs or the sources of steps lead back to where they started.',
        advice: 'Remove one reference of the chain, or move what is shared to a file of its own.',
    },
    'invalid-document': {
        severity: 'error',
        summary: 'A CWL document, a job, or a JSON file with includes, is empty or does not parse.',
        advice: 'Mend the syntax at the place shown.',
    },
    'invalid-field': {
        severity: 'error',
        summary: 'A field of a CWL document is unknown, misplaced or absent, or its value is of the wrong kind.',
        advice: 'Correct its spelling, indentation or value. A field of your own needs a namespace.',
    },
    'not-utf8': {
        severity: 'error',
        summary: 'A document is not encoded as UTF-8.',
        advice: 'Save it as UTF-8.',
    },
    'missing-input': {
        severity: 'error',
        summary: 'A step, or a declared job, gives nothing for an input that has no default and does not take null.',
        advice: 'Give the input a value, or give it a default in the process.',
    },
    'unknown-output': {
        severity: 'error',
        summary: 'The out of a step names no output of its process.',
        advice: 'Use the name that the process has for it, here and in each source that takes it.',
    },
    'unknown-source': {
        severity: 'error',
        summary: 'A source, outputSource or scatter names nothing that the workflow or step has.',
        advice: 'Name a workflow input, or STEP/OUTPUT for an output that the step lists in its out.',
    },
    'type-mismatch': {
        severity: 'error',
        summary: 'No value of a source can fit where it goes, or a value in a declared job does not fit its input.',
        advice: 'Change one of the types, or bridge them with scatter, linkMerge or valueFrom.',
    },
    'missing-requirement': {
        severity: 'error',
        summary: 'A feature is used without the requirement that allows it.',
        advice: 'Add the requirement to the process, or to every workflow that runs it.',
    },
    'invalid-expression': {
        severity: 'error',
        summary: 'An expression does not parse, throws whatever its inputs are, or gives nothing that fits its field.',
        advice: 'Correct the name or the syntax. Text that is meant for the shell needs a backslash before its "$".',
    },
    'invalid-tool': {
        severity: 'error',
        summary: 'A tool cannot be staged or started, or its output cannot be collected.',
        advice: 'Make the staged names, the command and the outputs agree, as the message says.',
    },
    'format-mismatch': {
        severity: 'error',
        summary: 'An input demands a format, and its File has none, or another while no ontology is named.',
        advice: 'Give the File that format where it comes from, or take the format off the input.',
    },
    'missing-secondary-file': {
        severity: 'error',
        summary: 'A primary file is there, and a secondary file that it needs is not.',
        advice: 'Add the secondary file, correct the pattern, or mark the pattern optional.',
    },
    'invalid-pattern': {
        severity: 'error',
        summary: 'A secondaryFiles entry is malformed or misplaced, or its expression is faulty.',
        advice: 'Write a pattern or a {pattern, required} object, beside the type of the parameter.',
    },
    'undeclared-secondary-file': {
        severity: 'warning',
        summary: 'A step needs a secondary file that its source does not carry.',
        advice: 'Add the pattern to the workflow input or step output that the message names.',
    },
    'unknown-input': {
        severity: 'warning',
        summary: 'A step or a job gives a value that nothing takes, or JavaScript reads an input that is not declared.',
        advice: 'Use the name that the process has for the input, or remove what is left over.',
    },
    'suspect-expression': {
        severity: 'warning',
        summary: 'An expression throws for some inputs, or gives undefined or JSON where text was meant.',
        advice: 'Test an optional value before using it, and write .path or .basename for a File in text.',
    },
    'suspect-tool': {
        severity: 'warning',
        summary: 'A tool is likely not to start or not to give its output, unless its image or program makes up for it.',
        advice: 'Stage what the command names and bind each output, or ignore the finding if the image provides it.',
    },
    'job-mismatch': {
        severity: 'warning',
        summary: 'A job that is paired only by inference lacks an input, or has a value of the wrong type.',
        advice: 'Mend the job. If it is a template or is for another process, ignore it or name its process.',
    },
    'default-mismatch': {
        severity: 'warning',
        summary: 'A default does not fit its input, so a run fails unless it is given another value.',
        advice: 'Write the default in the type of the input.',
    },
    'missing-data': {
        severity: 'warning',
        summary: 'A File or Directory in a job or a default, or a $schemas entry, is absent.',
        advice: 'Correct the path, or ignore the finding if the data is kept elsewhere.',
    },
    'empty-text': {
        severity: 'warning',
        summary: 'An $include names an empty file.',
        advice: 'Fill the file, or remove the $include.',
    },
    'not-portable': {
        severity: 'warning',
        summary: 'A reference works on this machine at most.',
        advice: 'Use a relative path to a committed file, or declare the place with path-map or allow-path.',
    },
    unchecked: {
        severity: 'notice',
        summary: 'Whether a reference works could not be decided here.',
        advice: 'Nothing is known to be wrong. The message says what would let the check go further.',
    },
};
const RULE_IDS = Object.keys(RULES);
const REASONS = {
    submodule: 'in a submodule that is not checked out',
    sparse: 'outside the sparse checkout',
    lfs: 'stored in Git LFS and not downloaded',
    offline: 'remote, and the run is offline',
    proxy: 'remote, behind a proxy that is not HTTP',
    'private-address': 'at a private address (see --allow-host)',
    'outside-data': 'data named by absolute path or outside the repository (see --path-map)',
    'remote-data': 'remote data or $schemas (see --remote-data)',
    scheme: 'a URL scheme that reflint cannot fetch',
    'unpaired-job': 'a job whose process is not known (see cwl:tool, or jobs in .reflint.yml)',
    template: 'a job none of whose data is here, which is taken for a template',
    'other-branch': 'in a Dockstore entry for another branch or a tag',
    expression: 'an expression that needs values from a run',
    budget: 'past a budget of time or memory',
    dialect: 'written for another program, or in a version of CWL that reflint does not read',
    unread: 'a file, or a part of one, that could not be read',
};


/***/ }),

/***/ 4786:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ JSON_INCLUDE_DETECTOR),
/* harmony export */   X1: () => (/* binding */ followIncludes),
/* harmony export */   s1: () => (/* binding */ holdsIncludes)
/* harmony export */ });
/* harmony import */ var _base_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(514);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(311);
/* harmony import */ var _references_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9518);
/* harmony import */ var _references_analysis_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2398);
/* harmony import */ var _references_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4666);
/* harmony import */ var _references_open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8444);
/* harmony import */ var _references_reference_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9983);
/* harmony import */ var _references_substitutes_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9355);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5858);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8327);











const PREFIX = '@include:';
const isJsonc = (name) => /\.jsonc$/i.test(name);
const JSON_INCLUDE_DETECTOR = {
    isIn: (text) => /"(@|\\u0040)include:/.test(text),
    readingOf: (name) => (isJsonc(name) ? 'jsonc' : /\.json$/i.test(name) ? 'json' : undefined),
};
function holdsIncludes({ syntax, name, text }) {
    return syntax === JSON_INCLUDE_DETECTOR.readingOf(name) && /[:[,]\s*"@include:/.test(text);
}
function followIncludes(analysis) {
    for (let wave = (0,_references_analysis_js__WEBPACK_IMPORTED_MODULE_10__/* .newDocuments */ .z)(analysis, 'json'); wave.length > 0; wave = (0,_references_analysis_js__WEBPACK_IMPORTED_MODULE_10__/* .newDocuments */ .z)(analysis, 'json')) {
        for (const { root, syntax, remote, text } of wave) {
            if (!root || syntax === 'yaml' || remote || !JSON_INCLUDE_DETECTOR.isIn(text))
                continue;
            (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .walk */ .GG)(root, (node) => {
                if ((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .isText */ .KH)(node) && node.value.startsWith(PREFIX))
                    analysis.replacements.set(node, follow(analysis, node));
            });
        }
    }
}
function follow(analysis, at) {
    const expression = at.value.slice(PREFIX.length);
    const paths = analysis.settings.jsonInclude === 'extended' ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .splitPaths */ .DZ)(expression) : [expression];
    const included = paths.map((path, index) => followPath(analysis, {
        kind: 'json-include',
        at,
        says: 'The include names',
        address: (0,_references_address_js__WEBPACK_IMPORTED_MODULE_3__/* .addressOfPath */ .Ll)(analysis, (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .folderOf */ .yS)(at.doc.name), path),
        respell: (address, name) => PREFIX + paths.with(index, (0,_references_address_js__WEBPACK_IMPORTED_MODULE_3__/* .pathTo */ .vs)(address, name)).join(','),
        fits: (name) => (0,_references_substitutes_js__WEBPACK_IMPORTED_MODULE_7__/* .documentNamed */ .v)(analysis, name, isJsonc(name) ? 'jsonc' : 'json') !== undefined,
    }));
    const [only] = included;
    if (included.length === 1 && !Array.isArray(only))
        return only ?? null;
    const values = included.flat();
    const items = values.filter((value) => value !== null);
    return items.length < values.length ? null : { kind: 'list', doc: at.doc, start: at.start, end: at.end, items };
}
function followPath(analysis, include) {
    const { address } = include;
    const extended = analysis.settings.jsonInclude === 'extended';
    const glob = extended && (0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlob */ .fg)(address.path) && analysis.repository.locate(address.name).state === 'missing';
    const why = malformation(address.path) ?? (glob ? (0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .globFault */ .Hf)(address.path) : undefined);
    if (why !== undefined) {
        const fault = { rule: 'invalid-reference', why, detail: address.path };
        (0,_references_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G9)(analysis, { ...include, address: { kind: 'malformed', name: address.path, why } }, { fault });
        return null;
    }
    const { folder, pattern } = glob ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .splitGlob */ .VK)(address.path) : { folder: address.path, pattern: undefined };
    const start = glob
        ? { ...include, address: (0,_references_address_js__WEBPACK_IMPORTED_MODULE_3__/* .addressOfPath */ .Ll)(analysis, address.folder, folder), respell: undefined }
        : include;
    const outcome = (0,_references_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .locateCommitted */ .FX)(analysis, start, start.address, glob || folder.endsWith('/') ? 'directory' : 'any');
    if (outcome.found?.isDirectory === false)
        return includeFile(analysis, start, outcome);
    (0,_references_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G9)(analysis, start, withDetail(outcome, start), { wording: wordingFor(analysis, start) });
    if (!outcome.found)
        return null;
    const { repository } = analysis;
    const { name } = outcome.found;
    const files = pattern === undefined ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .filesIn */ .nG)(repository, name, extended) : (0,_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .filesMatching */ .NP)(repository, name, pattern);
    return files.map((file) => {
        const member = { ...start, address: { ...start.address, name: file }, respell: undefined };
        return includeFile(analysis, member, (0,_references_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(analysis, member, member.address, 'file'));
    });
}
function malformation(path) {
    if (path.trim() === '')
        return 'is empty';
    if (path.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.pathLength)
        return _references_address_js__WEBPACK_IMPORTED_MODULE_3__/* .TOO_LONG */ .ch;
    return path.includes('${') ? 'holds an expansion; the server does not expand include paths' : undefined;
}
function includeFile(analysis, include, located) {
    const outcome = (0,_references_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .andThen */ .hg)(located, ({ name, real }) => {
        const comments = analysis.settings.jsonInclude === 'extended' && isJsonc(name);
        return (0,_references_open_js__WEBPACK_IMPORTED_MODULE_5__/* .openStructured */ .oq)(analysis, (0,_references_open_js__WEBPACK_IMPORTED_MODULE_5__/* .localSource */ .j1)(analysis, name, real), comments ? 'jsonc' : 'json');
    });
    const to = outcome.found?.root;
    (0,_references_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .settle */ .G9)(analysis, include, withDetail(outcome, include), { to, wording: wordingFor(analysis, include) });
    return to ?? null;
}
function withDetail({ found, fault }, { address }) {
    return { found, fault: fault && { ...fault, detail: `${address.path} ${(0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .baseName */ .Fl)(address.name)}` } };
}
function wordingFor({ settings }, { address, says }) {
    const looksExtended = (0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlob */ .fg)(address.path) || address.path.includes(',') || isJsonc(address.name);
    const hint = settings.jsonInclude === 'classic' && looksExtended
        ? '; lists, globs and comments need --json-include extended'
        : '';
    const effect = settings.jsonInclude === 'extended' ? ' (the newest servers silently include [] instead)' : '';
    return (target, { rule, why, actual }) => {
        if (rule === 'missing-target') {
            return `Include not found: ${target}${why === 'does not exist' ? '' : ` ${why}`}${hint}${effect}`;
        }
        if (rule === 'empty-target')
            return `Empty include: ${target}`;
        if (rule === 'invalid-target')
            return `Invalid include content type (${actual}): ${target} ${why}${hint}`;
        return `${says} ${target}, which ${why}`;
    };
}


/***/ }),

/***/ 8327:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: () => (/* binding */ splitPaths),
/* harmony export */   NP: () => (/* binding */ filesMatching),
/* harmony export */   VK: () => (/* binding */ splitGlob),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(514);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5858);



function splitPaths(expression) {
    const paths = [''];
    let depth = 0;
    for (const character of expression) {
        if (character === '{')
            depth++;
        if (character === '}')
            depth--;
        if (character === ',' && depth <= 0)
            paths.push('');
        else
            paths[paths.length - 1] += character;
    }
    return paths.map((path) => path.trim());
}
function splitGlob(glob) {
    const parts = glob.split('/');
    const first = parts.findIndex(_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlob */ .fg);
    return { folder: first === 0 ? '.' : `${parts.slice(0, first).join('/')}/`, pattern: parts.slice(first).join('/') };
}
const isIncludable = (name, extended) => name.endsWith('.json') || (extended && name.endsWith('.jsonc'));
const isFolder = (repository, name) => repository.locate(name).state === 'directory';
function filesIn(repository, folder, extended) {
    return [...repository.list(folder).keys()]
        .filter((entry) => isIncludable(entry, extended))
        .sort()
        .map((entry) => (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, entry))
        .filter((name) => !isFolder(repository, name));
}
function filesMatching(repository, folder, glob) {
    const pattern = glob.replace(/\/$/, '');
    const matches = (0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .globMatcher */ .fU)(pattern);
    const deepest = pattern.includes('**') ? Infinity : pattern.split('/').length;
    const files = new Set();
    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .reach */ .gl)([''], function* (below) {
        for (const [entry, kind] of repository.list(below ? (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, below) : folder)) {
            const path = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(below, entry);
            const name = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, path);
            if (kind === 'directory' && path.split('/').length < deepest)
                yield path;
            if (!matches(path))
                continue;
            if (isFolder(repository, name))
                for (const file of filesIn(repository, name, true))
                    files.add(file);
            else if (isIncludable(entry, true))
                files.add(name);
        }
    });
    return [...files].sort();
}


/***/ }),

/***/ 3151:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P8: () => (/* binding */ fullMessage),
/* harmony export */   gC: () => (/* binding */ annotatable),
/* harmony export */   lW: () => (/* binding */ annotationOf),
/* harmony export */   vX: () => (/* binding */ formatGithub)
/* harmony export */ });
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4879);
/* harmony import */ var _sources_branch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4576);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5858);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8078);
/* harmony import */ var _head_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9993);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(218);






function fullMessage({ message, suggestion }) {
    return suggestion === undefined ? message : `${message}. Did you mean ${suggestion}?`;
}
function annotationOf(finding, prefix) {
    const { severity, rule, line, endLine, column, endColumn, related } = finding;
    const file = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .joinName */ .YU)(prefix, finding.file);
    const notes = related.map((other) => `${other.file}:${other.line}: ${other.message}`);
    return {
        severity,
        message: [fullMessage(finding), ...notes].map(_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$).join('\n'),
        title: `reflint: ${rule}`,
        file: (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .leavesRoot */ .hs)(file) || (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)(file) !== file ? undefined : file,
        startLine: line,
        endLine,
        startColumn: line === endLine ? column : undefined,
        endColumn: line === endLine ? endColumn : undefined,
    };
}
function annotatable(findings, verbose) {
    return (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .worstFirst */ .md)(findings.filter(({ severity }) => verbose || severity !== 'notice'));
}
function formatGithub(report, prefix, verbose, root) {
    const annotations = annotatable(report.findings, verbose).map((finding) => annotationOf(finding, prefix));
    const placed = root === undefined ? annotations : (0,_head_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .onHeadLines */ .h)(root, (0,_sources_branch_js__WEBPACK_IMPORTED_MODULE_1__/* .headOfTrialMerge */ .QM)(root), annotations);
    const commands = placed.map(({ severity, message, title, file, startLine, endLine, startColumn, endColumn }) => {
        const properties = Object.entries({ title, file, line: startLine, endLine, col: startColumn, endColumn })
            .filter(([, value]) => value !== undefined)
            .map(([key, value]) => `${key}=${String(value).replace(/[%:,]/g, encodeURIComponent)}`);
        return `::${severity} ${properties.join(',')}::${message.replace(/[%\n]/g, encodeURIComponent)}`;
    });
    return `${[...commands, ...(0,_text_js__WEBPACK_IMPORTED_MODULE_5__/* .closingLines */ .Po)(report, verbose)].join('\n')}\n`;
}


/***/ }),

/***/ 8078:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hg: () => (/* binding */ mermaidText),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   nl: () => (/* binding */ inertJson),
/* harmony export */   oy: () => (/* binding */ printableLine),
/* harmony export */   qy: () => (/* binding */ html)
/* harmony export */ });
const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const unicodeEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function printable(text) {
    return text.replace(UNSAFE, (character) => NAMED[character] ?? unicodeEscape(character)).replaceAll('##[', '##\\[');
}
function printableLine(text) {
    return printable(text).replace(/^(\s*):(?=:)/, '$1:\\');
}
function inertJson(json) {
    return json
        .replace(UNSAFE, (character) => (character === '\n' ? character : unicodeEscape(character)))
        .replaceAll('##[', '#\\u0023[');
}
const toJson = (value) => `${inertJson(JSON.stringify(value, undefined, 2))}\n`;
function html(text) {
    return printable(text).replace(/[&<>"'`[\]|*\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function mermaidText(text) {
    return printable(text).replace(/[^\p{L}\p{N} ./_-]/gu, (mark) => `#${mark.codePointAt(0)};`);
}
function urlPath(path) {
    const encode = (name) => encodeURIComponent(Buffer.from(name).toString()).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
    return path.split('/').map(encode).join('/');
}


/***/ }),

/***/ 6840:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ describeGaps)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);


function describeGaps(gaps) {
    const sentences = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(gaps.keys(), (name) => gaps.get(name))]
        .slice(0, 5)
        .map(([why, names]) => `Old faults may count as new, because the old content of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(names)} could not be had: ${why}.`);
    return sentences.join(' ') || undefined;
}


/***/ }),

/***/ 9993:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ onHeadLines)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _sources_fetch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5766);
/* harmony import */ var _sources_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8022);



const DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color'];
function onHeadLines(root, head, annotations) {
    const top = head && annotations.length > 0 && (0,_sources_git_js__WEBPACK_IMPORTED_MODULE_1__/* .topLevel */ .M4)(root);
    if (!top || !head || (0,_sources_git_js__WEBPACK_IMPORTED_MODULE_1__/* .commitOf */ .D3)(top, 'HEAD') === head)
        return annotations;
    const inHead = differingFiles(top, head);
    const hunks = new Map();
    const hunksOf = (file) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(hunks, file, () => {
        const sides = [`HEAD:${file}`, `${head}:${inHead.get(file)}`];
        const patch = (0,_sources_git_js__WEBPACK_IMPORTED_MODULE_1__/* .askGit */ .gG)(top, [...DIFF, '--text', '--unified=0', '--inter-hunk-context=0', ...sides], { fetches: true }) ?? '';
        const headers = patch.matchAll(/(?<=\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g);
        return Array.from(headers, ([, a, b = '1', c, d = '1']) => [Number(a), Number(b), Number(c), Number(d)]);
    });
    return annotations.map((annotation) => {
        const { file, startLine, endLine } = annotation;
        if (file === undefined || !inHead.has(file))
            return annotation;
        const line = lineInHead(hunksOf(file), startLine);
        return { ...annotation, file: inHead.get(file), startLine: line, endLine: line + endLine - startLine };
    });
}
function differingFiles(top, head) {
    const names = new Map();
    try {
        (0,_sources_fetch_js__WEBPACK_IMPORTED_MODULE_0__/* .ensureCommit */ .q$)(top, head);
        const format = ['--name-status', '-z', '--find-renames', '--diff-filter=MR'];
        const rows = (0,_sources_git_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)((0,_sources_git_js__WEBPACK_IMPORTED_MODULE_1__/* .git */ .$Y)(top, [...DIFF, ...format, 'HEAD', head, '--'], { fetches: true })).values();
        for (const status of rows) {
            const name = rows.next().value ?? '';
            names.set(name, status.startsWith('R') ? (rows.next().value ?? '') : name);
        }
    }
    catch (error) {
        if (!(error instanceof _sources_git_js__WEBPACK_IMPORTED_MODULE_1__/* .GitFailed */ .SX))
            throw error;
    }
    return names;
}
function lineInHead(hunks, line) {
    let shift = 0;
    for (const [start, count, headStart, headCount] of hunks) {
        if (line < start + (count === 0 ? 1 : 0))
            break;
        if (line < start + count)
            return Math.max(1, headStart);
        shift += headCount - count;
    }
    return line + shift;
}


/***/ }),

/***/ 218:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Po: () => (/* binding */ closingLines),
/* harmony export */   bd: () => (/* binding */ moreOf),
/* harmony export */   tf: () => (/* binding */ formatFinding),
/* harmony export */   vX: () => (/* binding */ formatText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _findings_causes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3040);
/* harmony import */ var _findings_report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6226);
/* harmony import */ var _findings_rules_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7745);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8078);
/* harmony import */ var _width_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8593);








const COLOURS = { error: 'red', warning: 'yellow', notice: 'cyan' };
const VERBOSE_HINT = 'Add --verbose to see each of them.';
const placeOf = ({ file, line, column }) => `${file}:${line}:${column}`;
function formatText(report, { verbose, colour }) {
    const causes = verbose
        ? report.findings.map((first) => ({ first, others: [] }))
        : (0,_findings_causes_js__WEBPACK_IMPORTED_MODULE_3__/* .byCause */ .zs)(report.findings.filter(({ severity }) => severity !== 'notice'));
    const fixes = (report.fixes ?? []).map(({ file, line, from, to }) => `${file}:${line}: ${from === '' ? `added: ${to}` : `fixed: ${from} → ${to}`}`);
    const hint = causes.some(({ others }) => others.length > 0) && !report.summary.unchecked ? [VERBOSE_HINT, ''] : [];
    return [
        asLines(fixes.map(_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printableLine */ .oy)),
        ...causes.map((cause) => formatFinding(cause.first, colour) + asLines(otherPlaces(cause, colour))),
        asLines(verbose ? report.summary.pairings.map(pairingLine) : []),
        asLines(overview(report)),
        asLines([...hint, ...closingLines(report, verbose)]),
    ]
        .filter(Boolean)
        .join('\n');
}
const asLines = (lines) => lines.map((line) => `${line}\n`).join('');
function moreOf({ first, others }) {
    const inFolder = first.absentFolder !== undefined && others.some(({ target }) => target !== first.target);
    return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(others.length)} more ${inFolder ? `because there is no folder ${first.absentFolder}` : 'with this cause'}`;
}
function otherPlaces(cause, colour) {
    if (cause.others.length === 0)
        return [];
    const { shown, rest } = (0,_findings_causes_js__WEBPACK_IMPORTED_MODULE_3__/* .placesOf */ .ek)(cause);
    const places = shown.map(({ finding, more }) => placeOf(finding) + (more > 0 ? ` and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(more)} below` : ''));
    return [
        `   ${picocolors__WEBPACK_IMPORTED_MODULE_4___default().createColors(colour).bold('also')}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(moreOf(cause))}`,
        ...places.map((place) => `      ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printableLine */ .oy)(place)}`),
        ...(rest > 0 ? [`      and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(rest)} in other files`] : []),
    ];
}
function pairingLine({ job, processes, evidence, why }) {
    const outcome = why === undefined ? `job for ${processes.join(', ')}, by ${evidence}` : `job not paired: ${why}`;
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printableLine */ .oy)(`${job}: ${outcome}`);
}
function overview({ findings }) {
    const counts = (0,_findings_causes_js__WEBPACK_IMPORTED_MODULE_3__/* .overviewOf */ .bq)(findings);
    const rows = (some) => some.map(([name, count]) => `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(count).padStart(8)}  ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(name)}`);
    return counts ? ['By rule:', ...rows(counts.rules), 'Files with the most:', ...rows(counts.files)] : [];
}
function formatFinding(finding, colour) {
    const paint = picocolors__WEBPACK_IMPORTED_MODULE_4___default().createColors(colour);
    const tint = paint[COLOURS[finding.severity]];
    const { severity, message, rule, suggestion, fixable, related } = finding;
    const heading = `${paint.bold((0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printableLine */ .oy)(placeOf(finding)))}: ${tint(paint.bold(severity))}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(message)}`;
    const lines = [`${heading} ${paint.dim(`[${rule}]`)}`];
    if (finding.excerpt.some(Boolean)) {
        const [before = '', value = '', after = ''] = finding.excerpt.map((part) => part.replaceAll('\t', ' '));
        const gutter = String(finding.line).padStart(5);
        const carets = ' '.repeat((0,_width_js__WEBPACK_IMPORTED_MODULE_5__/* .widthOf */ .q)((0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(before))) + tint('^'.repeat(Math.max(1, (0,_width_js__WEBPACK_IMPORTED_MODULE_5__/* .widthOf */ .q)((0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(value)))));
        lines.push(`${paint.dim(`${gutter} |`)} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(before + value + after)}`, `${paint.dim(`${' '.repeat(gutter.length)} |`)} ${carets}`);
    }
    for (const other of related) {
        lines.push(`   ${paint.bold('note')}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(`${placeOf(other)}: ${other.message}`)}`);
    }
    if (suggestion !== undefined) {
        lines.push(`   ${paint.green(paint.bold('help'))}: did you mean ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(suggestion)}?${fixable ? paint.dim(' (--fix writes it)') : ''}`);
    }
    else if (fixable)
        lines.push(`   ${paint.green(paint.bold('help'))}: --fix adds it`);
    return `${lines.join('\n')}\n`;
}
function closingLines(report, verbose) {
    const notices = verbose ? [] : report.findings.filter(({ severity }) => severity === 'notice');
    const folded = [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(notices, ({ reason }) => reason ?? 'unread')].map(([reason, group]) => `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(group.length)} unchecked: ${_findings_rules_js__WEBPACK_IMPORTED_MODULE_1__/* .REASONS */ .ez[reason]}`);
    return [...folded, ...(folded.length > 0 ? [VERBOSE_HINT, ''] : []), tally(report)];
}
function tally(report) {
    const { summary, base, fixes } = report;
    const fresh = base ? 'new ' : '';
    const counts = [(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(summary.errors, `${fresh}error`), (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(summary.warnings, `${fresh}warning`)];
    if (summary.unchecked > 0)
        counts.push(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(summary.unchecked)} unchecked`);
    const sentences = [
        `${counts.join(', ')} in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(summary.documents, 'document')} with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(summary.references, 'reference')}.`,
    ];
    const existing = (0,_findings_report_js__WEBPACK_IMPORTED_MODULE_7__/* .countExisting */ .Pt)(report);
    if (base && existing > 0) {
        sentences.push(`${base.commit.slice(0, 7)} already had ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(existing, 'other finding')}.`);
    }
    if (fixes?.some(({ from }) => from === '')) {
        sentences.unshift(`Made ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(fixes.length)} ${fixes.length === 1 ? 'fix' : 'fixes'}. Left:`);
    }
    else if (fixes)
        sentences.unshift(`Fixed ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(fixes.length, 'reference')}. Left:`);
    return sentences.join(' ');
}


/***/ }),

/***/ 8593:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ widthOf)
/* harmony export */ });
/* harmony import */ var get_east_asian_width__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5322);

function widthOf(text) {
    let width = 0;
    for (const character of text.replace(/[\p{M}\p{Cf}]/gu, ''))
        width += (0,get_east_asian_width__WEBPACK_IMPORTED_MODULE_0__/* .eastAsianWidth */ .Q1)(character.codePointAt(0) ?? 0);
    return width;
}


/***/ }),

/***/ 9518:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   CV: () => (/* binding */ mapped),
/* harmony export */   Eg: () => (/* binding */ holdsExpansion),
/* harmony export */   Ll: () => (/* binding */ addressOfPath),
/* harmony export */   Sk: () => (/* binding */ firstThatExists),
/* harmony export */   Yv: () => (/* binding */ isUnderBase),
/* harmony export */   ch: () => (/* binding */ TOO_LONG),
/* harmony export */   vs: () => (/* binding */ pathTo)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5858);




const TOO_LONG = `is past the limit of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .numeral */ .Dx)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.pathLength)} characters for a path`;
const holdsExpansion = (text) => /\$[({]/.test(text);
function addressOfPath(inputs, folder, path) {
    const { repository } = inputs;
    if (path.startsWith('/') || (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .hasDrive */ .X3)(path)) {
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withDriveRoot */ .l3)(path));
        const name = repository.nameOf(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve(absolute));
        return mapped(inputs, absolute, folder) ?? { kind: 'local', name, path, folder, route: 'absolute' };
    }
    const joined = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinName */ .YU)(folder, path);
    const name = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .hs)(joined) ? repository.nameOf(repository.pathOf(joined)) : joined;
    const roundabout = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .hs)(joined) && !(0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .hs)(name) && !(0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .hs)(folder);
    return { kind: 'local', name, path, folder, route: roundabout ? 'roundabout' : 'relative' };
}
function mapped({ settings }, place, folder) {
    const route = settings.pathMap.find(({ prefix }) => (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(prefix, place));
    return (route && {
        kind: 'local',
        name: (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinName */ .YU)(route.folder, `.${place.slice(route.prefix.length)}`),
        path: place,
        folder,
        route,
    });
}
function targetOf(address) {
    if (address.kind !== 'local')
        return address.name;
    return address.route === 'absolute' && (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .leavesRoot */ .hs)(address.name) ? address.path : address.name || '.';
}
const isUnderBase = ({ route }, name) => typeof route === 'string' || route.folder === '' || (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(route.folder, name);
function pathTo(address, name) {
    const { route, path, folder } = address;
    const slash = path.endsWith('/') ? '/' : '';
    if (typeof route === 'object' && isUnderBase(address, name)) {
        return (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(`${route.prefix}/`, (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBetween */ .yV)(route.folder, name)) + slash;
    }
    const relative = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathBetween */ .yV)(folder, name);
    return (path.startsWith('./') && !relative.startsWith('.') ? './' : '') + relative + slash;
}
function firstThatExists({ repository }, [first, ...others]) {
    const exists = (address) => address.kind === 'local' && 'real' in repository.locate(address.name);
    return others.length === 0 || exists(first) ? first : (others.find(exists) ?? first);
}


/***/ }),

/***/ 2398:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ startAnalysis),
/* harmony export */   z: () => (/* binding */ newDocuments)
/* harmony export */ });
function startAnalysis(inputs) {
    return {
        ...inputs,
        opened: new Map(),
        queue: [],
        visited: new Map(),
        documents: new Set(),
        replacements: new Map(),
        included: new Map(),
        mixins: new Map(),
        hosts: new Map(),
        doubtful: [],
        edges: [],
        missed: [],
        faults: [],
    };
}
function newDocuments(analysis, reader) {
    const fresh = analysis.queue.slice(analysis.visited.get(reader) ?? 0);
    analysis.visited.set(reader, analysis.queue.length);
    return fresh;
}


/***/ }),

/***/ 3758:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ checkDocuments),
/* harmony export */   _0: () => (/* binding */ readSelected),
/* harmony export */   hn: () => (/* binding */ checkLaterDocuments),
/* harmony export */   qF: () => (/* binding */ openCandidate),
/* harmony export */   xO: () => (/* binding */ isJsonWithComments),
/* harmony export */   zM: () => (/* binding */ isCwlFile)
/* harmony export */ });
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _documents_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5341);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4666);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8444);




const isCwlFile = (name) => /\.cwl$/i.test(name);
function isJsonWithComments(doc) {
    if (!doc || !/\.jsonc?$/i.test(doc.name) || !/\/[/*]/.test(doc.text))
        return false;
    const failure = (syntax) => (doc.syntax === syntax ? doc : (0,_documents_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(doc, { ...doc, markBytes: 0 }, syntax)).parseError?.cause;
    return failure('json') === 'syntax' && failure('jsonc') !== 'syntax';
}
function readSelected(analysis, files, detectors) {
    for (const folder of analysis.repository.inventory.unreadable) {
        skipped(analysis, folder || '.', { rule: 'unchecked', why: 'is a folder that cannot be read' });
    }
    return files.flatMap((name) => {
        const place = analysis.repository.locate(name);
        if (place.state === 'missing' || place.state === 'sparse' || place.state === 'directory')
            return [];
        if (!('real' in place))
            return skipped(analysis, name, (0,_locate_js__WEBPACK_IMPORTED_MODULE_2__/* .obstacleAt */ .rt)(place));
        if (place.state === 'special')
            return skipped(analysis, name, { rule: 'unchecked', why: 'is not a regular file' });
        const content = (0,_open_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(analysis, place.real);
        if (!content.found)
            return skipped(analysis, name, content.fault);
        const { text } = content.found;
        if (isCwlFile(name) && (0,_documents_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .isLfsPointer */ .NS)(text))
            return skipped(analysis, name, _open_js__WEBPACK_IMPORTED_MODULE_3__/* .LFS_POINTER */ .gY);
        const readings = isCwlFile(name)
            ? ['salad']
            : detectors.flatMap((detector) => (detector.isIn(text) ? (detector.readingOf(name) ?? []) : []));
        return readings.length > 0 ? { name, content: content.found, readings } : [];
    });
}
function openCandidate(analysis, { name, content, readings }) {
    const source = { name, remote: false, read: () => ({ found: content }) };
    return [...new Set(readings.flatMap((reading) => (0,_open_js__WEBPACK_IMPORTED_MODULE_3__/* .open */ .ho)(analysis, source, reading).found ?? []))];
}
function skipped(analysis, name, fault) {
    const at = { doc: (0,_documents_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .unread */ .gy)(name), start: 0, end: 0 };
    analysis.faults.push(isCwlFile(name) && fault?.rule === 'invalid-target'
        ? { rule: 'invalid-document', at, message: `${name} ${fault.why}` }
        : {
            rule: 'unchecked',
            reason: fault?.reason ?? 'unread',
            at,
            message: `${name} was not checked: it ${fault?.why}`,
        });
    return [];
}
function checkDocuments(analysis, selected, mustParse) {
    const { faults, documents } = analysis;
    const chosen = new Set(selected);
    const reported = new Set();
    for (const doc of analysis.queue) {
        const parseError = (0,_open_js__WEBPACK_IMPORTED_MODULE_3__/* .parseErrorOf */ .dD)(doc);
        if (doc.remote || parseError?.cause === 'lfs')
            continue;
        if (mustParse(doc))
            documents.add(doc);
        if (parseError && mustParse(doc)) {
            reported.add(doc.name);
            faults.push({
                rule: 'invalid-document',
                at: (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .pointAt */ .sd)(doc, parseError.offset),
                message: `${doc.name} ${parseError.why}`,
            });
        }
        else if (parseError && chosen.has(doc) && !reported.has(doc.name) && (!doc.root || documents.has(doc))) {
            const [reason, why] = isJsonWithComments(doc)
                ? ['dialect', "is JSON with comments, so they are another program's"]
                : ['unread', parseError.why];
            const message = `${doc.name} may hold references, but ${why}`;
            if (parseError.cause !== 'empty') {
                faults.push({ rule: 'unchecked', reason, at: (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .pointAt */ .sd)(doc, parseError.offset), message });
            }
        }
        if (documents.has(doc) && doc.encoding !== 'UTF-8') {
            const offset = doc.encoding === 'a legacy code page' ? doc.text.search(/[\x80-\xff]/) : 0;
            const message = `${doc.name} is in ${doc.encoding}, which runners and servers misread; save it as UTF-8`;
            faults.push({ rule: 'not-utf8', at: (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .pointAt */ .sd)(doc, Math.max(0, offset)), message });
        }
    }
}
function checkLaterDocuments(analysis, detectors) {
    for (const doc of analysis.queue) {
        const { secondDocument: start } = doc;
        if (start === undefined || !detectors.some((detector) => detector.isIn(doc.text.slice(start))))
            continue;
        const message = `${doc.name} holds several YAML documents; runners read only the first, and so does reflint`;
        analysis.faults.push({ rule: 'unchecked', reason: 'unread', at: (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .pointAt */ .sd)(doc, start), message });
    }
}


/***/ }),

/***/ 4666:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ obstacleIn),
/* harmony export */   FX: () => (/* binding */ locateCommitted),
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   rt: () => (/* binding */ obstacleAt),
/* harmony export */   sG: () => (/* binding */ outcomeOf),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5858);
/* harmony import */ var _missed_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8909);



function locate(analysis, reference, address, wants) {
    const { name } = address;
    const place = analysis.repository.locate(name);
    if (!('real' in place)) {
        const fault = obstacleAt(place, address.route === 'absolute');
        const isLost = place.state === 'missing' || (place.state === 'outside' && (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .leavesRoot */ .hs)(name));
        return { fault: isLost ? { ...fault, sought: (0,_missed_js__WEBPACK_IMPORTED_MODULE_2__/* .noteMissed */ .u)(analysis, reference, address, wants) } : fault };
    }
    const isDirectory = place.state === 'directory';
    if (place.state === 'special') {
        return {
            fault: { rule: 'invalid-target', why: 'is a pipe, socket or device, not a file', actual: 'special file' },
        };
    }
    if (wants === 'file' && isDirectory) {
        return { fault: { rule: 'invalid-target', why: 'is a directory, not a file', actual: 'directory' } };
    }
    if (wants === 'directory' && !isDirectory) {
        return { fault: { rule: 'missing-target', why: 'is a file, not a directory' } };
    }
    return { found: { name, real: place.real, isDirectory } };
}
function locateCommitted(...args) {
    const outcome = locate(...args);
    const [{ repository }, , { name, route }] = args;
    if (!outcome.found || typeof route === 'object' || (repository.allowed.length > 0 && repository.isAllowed(name))) {
        return outcome;
    }
    const caveat = (why) => ({ ...outcome, fault: { rule: 'not-portable', why } });
    if (route === 'absolute')
        return caveat('is named by an absolute path that holds only on this machine');
    if (route === 'roundabout')
        return caveat('is named by a path that goes outside the repository and back in');
    if (repository.isIgnored(outcome.found.real)) {
        return caveat('is ignored by git, so a fresh checkout will not have it');
    }
    return outcome;
}
function obstacleAt(place, absolute = false) {
    switch (place.state) {
        case 'missing':
            return { rule: 'missing-target', why: 'does not exist' };
        case 'dangling':
            return { rule: 'missing-target', why: 'is a symbolic link to something that does not exist' };
        case 'looping':
            return {
                rule: 'missing-target',
                why: `is a loop of symbolic links, or past the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.linkHops} of them`,
            };
        case 'outside': {
            const remedy = absolute ? '--path-map can say which folder stands for it' : '--allow-path can open it';
            return { rule: 'not-portable', why: `is outside the repository and was not read; ${remedy}` };
        }
        case 'submodule':
            return { rule: 'unchecked', reason: 'submodule', why: 'is in a submodule that is not checked out' };
        case 'sparse':
            return { rule: 'unchecked', reason: 'sparse', why: 'is outside the sparse checkout' };
        case 'unreadable':
            return unreadable(place.cause);
    }
}
const unreadable = (cause) => ({
    rule: 'invalid-target',
    why: `cannot be read: ${cause}`,
    actual: 'unreadable',
});
function obstacleIn(address) {
    return address.kind === 'malformed'
        ? { rule: 'invalid-reference', why: address.why }
        : { rule: 'unchecked', reason: 'scheme', why: 'has a URL scheme that reflint cannot fetch' };
}
const REMOTE_FAULTS = {
    gone: { rule: 'missing-target' },
    failed: { rule: 'unreachable-target' },
    'too-large': { rule: 'invalid-target' },
    private: { rule: 'unchecked', reason: 'private-address' },
    offline: { rule: 'unchecked', reason: 'offline' },
    proxy: { rule: 'unchecked', reason: 'proxy' },
    'over-budget': { rule: 'unchecked', reason: 'budget' },
};
function outcomeOf(answer) {
    return answer.state === 'found'
        ? { found: answer.bytes }
        : { fault: { ...REMOTE_FAULTS[answer.state], why: answer.why } };
}


/***/ }),

/***/ 5746:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ CANDIDATES),
/* harmony export */   m: () => (/* binding */ lookalikesIn)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5858);



const CANDIDATES = 24;
const folded = (name) => name.normalize('NFC').toLowerCase();
const reversed = (name) => name.split('').reverse().join('');
function lookalikesIn(repository) {
    const foldedListings = new Map();
    const sortedLists = new Map();
    const byLastPart = new Map();
    function neighbours(key, list, word) {
        const [forwards, backwards] = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(sortedLists, key, () => [list().sort(), list().map(reversed).sort()]);
        const around = (sorted, probe) => {
            const index = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .countBefore */ .t3)(sorted, (other) => other < probe);
            return sorted.slice(Math.max(0, index - CANDIDATES / 4), index + CANDIDATES / 4);
        };
        return forwards.length <= CANDIDATES
            ? forwards
            : [...new Set([...around(forwards, word), ...around(backwards, reversed(word)).map(reversed)])];
    }
    function mended(name, mend) {
        let path = '';
        for (const part of name.split('/')) {
            const entry = part === '..' || repository.list(path).has(part) ? part : mend(path, part);
            if (entry === undefined)
                return undefined;
            path = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(path, entry);
        }
        return path;
    }
    return {
        sameLetters: (name) => mended(name, (folder, part) => {
            const entries = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(foldedListings, folder, () => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(repository.list(folder).keys(), folded));
            return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sole */ .Q$)(entries.get(folded(part)) ?? []);
        }),
        closelySpelt: (name) => mended(name, (folder, part) => {
            const entries = neighbours(folder, () => [...repository.list(folder).keys()], part);
            return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(part, entries, (entry) => holdsWhole(entry, part));
        }),
        sameNamed: (name, kind) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(byLastPart, kind, () => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(kind === 'file' ? repository.inventory.files : repository.folders, _sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)).get((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(name)) ?? [],
        closest(name, sameNamed, accept) {
            const [best, next] = neighbours(sameNamed, () => [...sameNamed], name)
                .filter(accept)
                .map((other) => ({ other, score: likeness(name, other) }))
                .sort((a, b) => b.score - a.score || (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.other, b.other));
            return best?.score === next?.score ? undefined : best?.other;
        },
    };
}
function holdsWhole(longer, name) {
    const dot = name.lastIndexOf('.');
    if (dot < 4)
        return false;
    if (longer.endsWith(name))
        return /[-_.]$/.test(longer.slice(0, -name.length));
    return longer.endsWith(name.slice(dot)) && longer.startsWith(name.slice(0, dot)) && /[-_.]/.test(longer[dot] ?? '');
}
function likeness(name, other) {
    const shared = (a, b) => {
        const differs = a.findIndex((part, index) => part !== b[index]);
        return differs < 0 ? a.length : differs;
    };
    const [parts, others] = [name.split('/'), other.split('/')];
    return shared(parts, others) + 2 * shared(parts.toReversed(), others.toReversed());
}


/***/ }),

/***/ 8909:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ noteMissed),
/* harmony export */   x: () => (/* binding */ absentFolderOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9518);


function noteMissed(analysis, { at, respell, fits }, address, wants) {
    const { name, path, folder } = address;
    const sought = {
        name,
        path,
        folder,
        wants,
        reference: at,
        respell: (other) => respell?.(address, other, at.value),
        mayName: (other) => (0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnderBase */ .Yv)(address, other) && !worksThroughLink(analysis, at),
        fits,
        among: analysis.missed,
    };
    analysis.missed.push(sought);
    return sought;
}
function absentFolderOf(repository, name) {
    for (let end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
        const { state } = repository.locate(name.slice(0, end));
        if (state !== 'directory')
            return state === 'missing' ? name.slice(0, end) : undefined;
    }
    return undefined;
}
const linkedValues = new WeakMap();
function worksThroughLink(analysis, at) {
    const find = () => analysis.edges.flatMap(({ state, at: { doc, start } }) => {
        const place = state === 'ok' && !doc.remote ? analysis.repository.locate(doc.name) : undefined;
        return place?.state === 'file' && place.real !== doc.name ? `${start} ${place.real}` : [];
    });
    return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(linkedValues, analysis, () => new Set(find())).has(`${at.start} ${at.doc.name}`);
}


/***/ }),

/***/ 8444:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ openTarget),
/* harmony export */   TC: () => (/* binding */ findSource),
/* harmony export */   dD: () => (/* binding */ parseErrorOf),
/* harmony export */   gY: () => (/* binding */ LFS_POINTER),
/* harmony export */   ho: () => (/* binding */ open),
/* harmony export */   j1: () => (/* binding */ localSource),
/* harmony export */   oq: () => (/* binding */ openStructured),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _documents_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7565);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(311);
/* harmony import */ var _documents_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5341);
/* harmony import */ var _documents_positions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3078);
/* harmony import */ var _locate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4666);
/* harmony import */ var _reference_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9983);








const LFS_POINTER = {
    rule: 'unchecked',
    reason: 'lfs',
    why: 'is a Git LFS pointer, not the file itself',
};
function readText({ repository }, real) {
    const content = repository.read(real);
    if (content.state === 'read')
        return { found: (0,_documents_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(content.bytes) };
    if (content.state === 'unreadable')
        return { fault: (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .unreadable */ .O$)(content.cause) };
    const why = `is past the limit of ${(0,_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .mebibytes */ .j)(_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.fileBytes)} for a file`;
    return { fault: { rule: 'invalid-target', why, actual: 'too large' } };
}
const localSource = (analysis, name, real) => ({
    name,
    remote: false,
    read: () => readText(analysis, real),
});
function findSource(analysis, reference) {
    const { address } = reference;
    if (address.kind === 'local') {
        return (0,_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .andThen */ .hg)((0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .locateCommitted */ .FX)(analysis, reference, address, 'file'), ({ name, real }) => ({
            found: localSource(analysis, name, real),
        }));
    }
    if (address.kind !== 'remote')
        return { fault: (0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .obstacleIn */ .$6)(address) };
    return (0,_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .andThen */ .hg)((0,_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .outcomeOf */ .sG)(analysis.remote.answer(address.name, 'content')), (bytes) => ({
        found: { name: address.name, remote: true, read: () => ({ found: (0,_documents_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D)(bytes) }) },
    }));
}
function open(analysis, source, reading) {
    const as = (syntax) => {
        const key = `${syntax} ${source.name}`;
        const known = analysis.opened.get(key);
        if (known)
            return { found: known };
        return (0,_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .andThen */ .hg)(source.read(), (decoded) => ({
            found: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(analysis.opened, key, () => {
                const doc = (0,_documents_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .parseOnce */ .vh)(analysis.parsed, source, decoded, syntax);
                analysis.queue.push(doc);
                return doc;
            }),
        }));
    };
    if (reading === 'salad' && !/\.json$/i.test(source.name))
        return as('yaml');
    const strict = as('json');
    const cause = strict.found?.parseError?.cause;
    if (reading === 'salad' && (cause === 'syntax' || cause === 'repeated-key'))
        return as('yaml');
    return reading === 'jsonc' && cause === 'syntax' ? as('jsonc') : strict;
}
function parseErrorOf({ parseError, syntax }) {
    return parseError?.cause === 'repeated-key' && syntax !== 'yaml' ? undefined : parseError;
}
function openStructured(analysis, source, reading) {
    return (0,_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .andThen */ .hg)(open(analysis, source, reading), (doc) => {
        const fault = whyUnusable(doc);
        if (!fault || doc.root?.kind === 'map')
            analysis.documents.add(doc);
        return fault ? { fault } : { found: doc };
    });
}
function openTarget(analysis, reference) {
    return (0,_reference_js__WEBPACK_IMPORTED_MODULE_6__/* .andThen */ .hg)(findSource(analysis, reference), (source) => openStructured(analysis, source, 'salad'));
}
function whyUnusable(doc) {
    const parseError = parseErrorOf(doc);
    switch (parseError?.cause) {
        case undefined: {
            if (doc.root?.kind !== 'scalar')
                return undefined;
            const why = `holds ${(0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .describeType */ .MF)(doc.root)}, not an object or array`;
            return { rule: 'invalid-target', why, actual: (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .typeName */ .go)(doc.root) };
        }
        case 'empty':
            return { rule: 'empty-target', why: parseError.why };
        case 'lfs':
            return LFS_POINTER;
        case 'html': {
            const hint = doc.remote ? '; the URL must be that of the raw file' : '';
            return { rule: 'invalid-target', why: parseError.why + hint, actual: 'HTML' };
        }
        default:
            return {
                rule: 'invalid-target',
                why: `${parseError?.why} (line ${(0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_4__/* .positionOf */ .df)(doc, parseError?.offset ?? 0).line})`,
                actual: parseError?.cause === 'limit' ? 'too large' : 'not JSON',
                related: [{ at: (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_2__/* .pointAt */ .sd)(doc, parseError?.offset ?? 0), message: 'reading stops here' }],
            };
    }
}


/***/ }),

/***/ 9983:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   hg: () => (/* binding */ andThen),
/* harmony export */   yj: () => (/* binding */ prefetch)
/* harmony export */ });
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9518);

function andThen({ found, fault }, next) {
    if (found === undefined)
        return { fault };
    const outcome = next(found);
    return { found: outcome.found, fault: outcome.fault ?? fault };
}
function settle(analysis, reference, { found, fault }, extra = {}) {
    const { kind, at, says, address } = reference;
    const target = (0,_address_js__WEBPACK_IMPORTED_MODULE_0__/* .targetOf */ .$r)(address);
    const undecided = fault?.rule === 'unchecked' || fault?.rule === 'not-portable' || !fault;
    analysis.documents.add(at.doc);
    analysis.edges.push({
        kind,
        at,
        target,
        to: extra.to,
        reference,
        state: found !== undefined ? 'ok' : undecided ? 'unchecked' : 'broken',
    });
    if (!fault)
        return;
    const message = extra.wording?.(target, fault) ?? `${says} ${target || '""'}, which ${fault.why}`;
    analysis.faults.push({ ...fault, at, target, message, cause: `${target} ${fault.why}` });
}
async function prefetch({ remote }, references, want) {
    await remote.fetch(references.flatMap(({ address }) => (address.kind === 'remote' ? address.name : [])), want);
}


/***/ }),

/***/ 9355:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ isDistinctText),
/* harmony export */   v: () => (/* binding */ documentNamed)
/* harmony export */ });
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5858);
/* harmony import */ var _open_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8444);


const COMMONPLACE = /^(readme|licen[cs]e|changelog|version|dockerfile|makefile|requirements|index|main|config)\b/i;
function documentNamed(analysis, name, reading) {
    const place = analysis.repository.locate(name);
    const doc = place.state === 'file' ? (0,_open_js__WEBPACK_IMPORTED_MODULE_1__/* .open */ .ho)(analysis, (0,_open_js__WEBPACK_IMPORTED_MODULE_1__/* .localSource */ .j1)(analysis, name, place.real), reading).found : undefined;
    return doc?.root && doc.root.kind !== 'scalar' && !(0,_open_js__WEBPACK_IMPORTED_MODULE_1__/* .parseErrorOf */ .dD)(doc) ? doc : undefined;
}
function isDistinctText(analysis, name) {
    const place = analysis.repository.locate(name);
    const content = place.state === 'file' ? (0,_open_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(analysis, place.real).found : undefined;
    return content?.encoding === 'UTF-8' && content.text !== '' && !COMMONPLACE.test((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(name));
}


/***/ }),

/***/ 113:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ suggester)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/references/missed.ts
var references_missed = __webpack_require__(8909);
;// CONCATENATED MODULE: ./src/references/generated.ts




const answers = new WeakMap();
function ignoredAmong(repository, missed) {
    if (!repository.inventory.fromGit)
        return new Set();
    const questions = missed.flatMap(({ name, wants }) => {
        const real = throughLinks(repository, name);
        if (real === undefined || (0,paths/* leavesRoot */.hs)(real) || real.includes('\0') || repository.inSubmodule(real))
            return [];
        return { name, path: `./${real}${wants === 'file' ? '' : '/'}` };
    });
    const known = (0,collections/* remember */.kY)(answers, repository.inventory, () => new Map());
    const open = [...new Set(questions.map(({ path }) => path))].filter((path) => !known.has(path));
    if (open.length > 0) {
        const input = open.map((path) => `${path}\0`).join('');
        const ignored = new Set((0,git/* records */.V0)((0,git/* askGit */.gG)(repository.root, ['check-ignore', '--no-index', '-z', '--stdin'], { input }) ?? ''));
        for (const path of open)
            known.set(path, ignored.has(path));
    }
    return new Set(questions.filter(({ path }) => known.get(path)).map(({ name }) => name));
}
function throughLinks(repository, name) {
    const folder = (0,paths/* folderOf */.yS)((0,references_missed/* absentFolderOf */.x)(repository, name) ?? name);
    const place = repository.locate(folder);
    return place.state === 'directory' ? (0,paths/* childOf */.GG)(place.real, name.slice(folder ? folder.length + 1 : 0)) : undefined;
}

// EXTERNAL MODULE: ./src/references/lookalikes.ts
var references_lookalikes = __webpack_require__(5746);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/references/moves.ts



const DELETED = { note: 'this change deleted it' };
function movesIn(repository, changes) {
    const { renamed, deleted, before } = changes;
    const oldNames = new Map([...renamed].map(([from, to]) => [to, from]));
    const isAdded = (name) => before.has(name) && !before.get(name);
    const departures = new Map();
    for (const [from, to] of [...renamed, ...[...deleted].map((name) => [name, undefined])]) {
        for (const folder of (0,paths/* foldersAbove */.Zv)(from)) {
            const rest = from.slice(folder.length);
            (0,collections/* append */.BC)(departures, folder, to?.endsWith(rest) ? to.slice(0, -rest.length) : undefined);
        }
    }
    const homes = new Map([...departures].map(([folder, all]) => [folder, new Set(all)]));
    let sizes;
    function fileMove(name) {
        const to = renamed.get(name);
        if (to === undefined)
            return deleted.has(name) ? DELETED : undefined;
        const isEmpty = () => {
            const place = repository.locate(to);
            const content = place.state === 'file' ? repository.read(place.real) : undefined;
            return content?.state === 'read' && content.bytes.length === 0;
        };
        const certain = (0,paths/* baseName */.Fl)(to) === (0,paths/* baseName */.Fl)(name) || !isEmpty();
        if (!certain && external_node_path_.posix.extname(to) !== external_node_path_.posix.extname(name))
            return DELETED;
        return { name: to, certain, note: `this change renamed it to ${to}` };
    }
    function folderMove(name) {
        const places = homes.get(name);
        if (!places)
            return undefined;
        const to = (0,collections/* sole */.Q$)([...places].filter((place) => place !== undefined));
        if (to === undefined)
            return DELETED;
        sizes ??= folderSizes(repository);
        const certain = places.size === 1 && sizes.get(to) === departures.get(name)?.length;
        return { name: to, certain, note: `this change ${certain ? 'renamed it' : 'moved files from it'} to ${to}` };
    }
    const moveOf = (name) => fileMove(name) ?? folderMove(name);
    function fromOldFolder({ reference: { doc }, folder, path, name }) {
        const oldName = oldNames.get(doc.name);
        if (oldName === undefined || folder !== (0,paths/* folderOf */.yS)(doc.name) || (0,paths/* joinName */.YU)(folder, path) !== name)
            return undefined;
        const meant = (0,paths/* joinName */.YU)((0,paths/* folderOf */.yS)(oldName), path);
        if (meant === name || path.startsWith('/'))
            return undefined;
        const note = `this change moved the file that names it from ${oldName}`;
        if (!('real' in repository.locate(meant))) {
            const move = moveOf(meant);
            return move?.name === undefined ? undefined : { ...move, note };
        }
        return isAdded(meant) ? undefined : { name: meant, certain: true, note };
    }
    return (sought) => fromOldFolder(sought) ?? moveOf(sought.name);
}
function folderSizes({ inventory }) {
    const sizes = new Map();
    for (const name of inventory.files) {
        for (const folder of (0,paths/* foldersAbove */.Zv)(name))
            sizes.set(folder, (sizes.get(folder) ?? 0) + 1);
    }
    return sizes;
}

;// CONCATENATED MODULE: ./src/references/suggestions.ts






const IGNORED = 'git ignores that path, so it may have to be generated or fetched first';
const slashed = (name) => (0,paths/* joinName */.YU)('', name.replaceAll('\\', '/'));
const numbersAbove = (name) => (0,paths/* folderOf */.yS)(name).match(/\d+(\.\d+)*/g) ?? [];
function suggester(repository, changes) {
    const lookalikes = (0,references_lookalikes/* lookalikesIn */.m)(repository);
    const moveOf = changes && movesIn(repository, changes);
    const ignored = new Map();
    const lost = new Map();
    function isThere(name, { wants, reference }) {
        if (name === undefined || name === reference.doc.name)
            return false;
        const { state } = repository.locate(name);
        return state === wants || (wants === 'any' && (state === 'file' || state === 'directory'));
    }
    function sameNamedAs({ name, wants }) {
        const files = wants === 'directory' ? [] : lookalikes.sameNamed(slashed(name), 'file');
        return files.length > 0 || wants === 'file' ? files : lookalikes.sameNamed(slashed(name), 'directory');
    }
    function lostWithFolder(missed) {
        const inFolders = missed.filter(({ name }) => (0,references_missed/* absentFolderOf */.x)(repository, name) !== undefined);
        const groups = (0,collections/* groupBy */.$z)(inFolders, ({ name, reference }) => `${reference.doc.name}\0${(0,references_missed/* absentFolderOf */.x)(repository, name)}`);
        const isLost = (group) => {
            const distinct = (0,collections/* uniqueBy */.pD)(group, ({ name }) => name);
            return 2 * distinct.filter((sought) => sameNamedAs(sought).length > 0).length < distinct.length;
        };
        return new Set([...groups.values()].filter(isLost).flat());
    }
    function inHistory(sought) {
        const move = moveOf?.(sought);
        return move?.name === undefined || isThere(move.name, sought) ? move : undefined;
    }
    function otherwiseWritten(sought) {
        const path = slashed(sought.name);
        const name = (0,paths/* leavesRoot */.hs)(path) ? undefined : lookalikes.sameLetters(path);
        if (!isThere(name, sought))
            return undefined;
        if (path !== sought.name)
            return { name, certain: true, note: 'a backslash does not separate folders here' };
        const sameLetters = name.normalize('NFC') === path.normalize('NFC');
        const note = sameLetters ? 'the name on disk has its accents in another Unicode form' : 'the letter case differs';
        return { name, certain: true, note };
    }
    function elsewhere(sought) {
        const all = sameNamedAs(sought);
        const fromRoot = (0,paths/* joinName */.YU)('', sought.path.replace(/^\//, ''));
        const isLost = () => (0,collections/* remember */.kY)(lost, sought.among, () => lostWithFolder(sought.among)).has(sought);
        let name = fromRoot;
        if ((0,paths/* leavesRoot */.hs)(fromRoot) || !isThere(fromRoot, sought)) {
            name = isLost() ? undefined : lookalikes.closest(sought.name, all, (other) => isThere(other, sought));
        }
        return name === undefined ? undefined : { name, certain: isTheOne(name, all, sought) };
    }
    function isTheOne(name, sameNamed, sought) {
        if ((0,paths/* leavesRoot */.hs)(sought.name) || sameNamed.length > references_lookalikes/* CANDIDATES */.R)
            return false;
        const rivals = sameNamed.filter((other) => other !== sought.reference.doc.name && repository.locate(other).state !== 'missing');
        const kept = new Set(numbersAbove(name));
        const sameVersion = numbersAbove(slashed(sought.path)).every((number) => kept.has(number));
        return (0,collections/* sole */.Q$)(rivals) === name && sameVersion && sought.fits?.(name) === true;
    }
    function misspelt(sought) {
        const name = (0,paths/* leavesRoot */.hs)(sought.name) ? undefined : lookalikes.closelySpelt(sought.name);
        return isThere(name, sought) ? { name } : undefined;
    }
    function matchFor(sought) {
        const known = inHistory(sought) ?? otherwiseWritten(sought);
        if ((0,collections/* remember */.kY)(ignored, sought.among, () => ignoredAmong(repository, sought.among)).has(sought.name)) {
            return { name: known?.name, note: known ? `${known.note}, and git ignores that path` : IGNORED };
        }
        return known ?? elsewhere(sought) ?? misspelt(sought) ?? {};
    }
    return (fault) => {
        const { sought } = fault;
        if (!sought)
            return fault;
        const { name, certain, note } = matchFor(sought);
        const message = note === undefined ? fault.message : `${fault.message}: ${note}`;
        const suggestion = name === undefined ? undefined : sought.respell(name);
        const told = { ...fault, message, standIn: certain || inHistory(sought) ? undefined : fault.standIn };
        if (name === undefined)
            return { ...told, absentFolder: (0,references_missed/* absentFolderOf */.x)(repository, sought.name) };
        if (suggestion === undefined)
            return told;
        return { ...told, suggestion, cause: `meant ${name}`, certain: certain && sought.mayName(name) };
    };
}


/***/ }),

/***/ 9800:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ addMembers)
/* harmony export */ });
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);

function addMembers(view, holder, { key, idField, before, asList }, members) {
    const asMap = Object.fromEntries(members.map(({ id, fields, short }) => [id, short === undefined ? fields : short]));
    const list = members.map(({ id, fields }) => ({ [idField]: id, ...fields }));
    const into = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .Ms)(holder, key)?.value;
    if (!into && view.mixins.has(holder))
        return undefined;
    if (!into || (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .isNull */ .kZ)(into))
        return { into: holder, add: { [key]: asList ? list : asMap }, before };
    if (into.kind === 'scalar' || view.replacements.has(into))
        return undefined;
    if (into.kind === 'map')
        return { into, add: asMap };
    return { into, add: list };
}


/***/ }),

/***/ 6564:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   Sd: () => (/* binding */ idsIn),
/* harmony export */   TH: () => (/* binding */ idOf),
/* harmony export */   nB: () => (/* binding */ afterHash),
/* harmony export */   rw: () => (/* binding */ missingFragment),
/* harmony export */   wS: () => (/* binding */ findFragment)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(311);



const KEYED_FIELDS = new Set(['inputs', 'outputs', 'steps', 'fields']);
const indexes = new WeakMap();
const afterHash = (id) => id.slice(id.lastIndexOf('#') + 1);
const shortName = (id) => id.slice(Math.max(id.lastIndexOf('#'), id.lastIndexOf('/')) + 1);
const idOf = (node) => ((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(node, 'id')?.value) ?? (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(node, 'name')?.value))?.value;
function indexOf(doc) {
    const index = { scoped: new Map(), short: new Map() };
    const queue = doc.root
        ? [{ node: doc.root, scope: '' }]
        : [];
    for (const { node, scope, key, keyed } of queue) {
        if (node.kind !== 'map') {
            for (const child of (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)(node))
                if (child.kind !== 'scalar')
                    queue.push({ node: child, scope });
            continue;
        }
        const id = keyed ? undefined : (key ?? idOf(node));
        const full = id === undefined ? scope : id.includes('#') || !scope ? afterHash(id) : `${scope}/${id}`;
        if (id !== undefined) {
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(index.scoped, full, node);
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(index.short, shortName(id), node);
            if (afterHash(id) !== full && afterHash(id) !== shortName(id))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .append */ .BC)(index.short, afterHash(id), node);
        }
        for (const entry of node.entries) {
            if (entry.value.kind === 'scalar')
                continue;
            queue.push(keyed
                ? { node: entry.value, scope, key: entry.key }
                : { node: entry.value, scope: full, keyed: KEYED_FIELDS.has(entry.key) });
        }
    }
    return index;
}
function findFragment(doc, fragment, accept = () => true) {
    const { scoped, short } = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(indexes, doc, () => indexOf(doc));
    return scoped.get(fragment)?.find(accept) ?? short.get(fragment)?.find(accept);
}
const SHOWN = 200;
function idsIn(doc, accept = () => true) {
    const ids = [];
    for (const [id, nodes] of (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remember */ .kY)(indexes, doc, () => indexOf(doc)).scoped) {
        if (nodes.some(accept) && ids.push(id) === SHOWN)
            break;
    }
    return ids;
}
function missingFragment(reference, fragment, ids, noun) {
    const near = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(fragment, ids);
    return {
        rule: 'missing-fragment',
        why: `has no ${noun} "${fragment}"; ${ids.length > 0 ? `it has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(ids)}` : `it has none with an id`}`,
        suggestion: near && `${reference.value.replace(/#.*/s, '')}#${near}`,
    };
}


/***/ }),

/***/ 7807:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $m: () => (/* binding */ linkAddresses),
/* harmony export */   IJ: () => (/* binding */ respellUri),
/* harmony export */   Zh: () => (/* binding */ directiveReference),
/* harmony export */   mQ: () => (/* binding */ addressOfUri),
/* harmony export */   uL: () => (/* binding */ linkReference)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_querystring__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5460);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(311);
/* harmony import */ var _references_address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9518);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5858);







const SCHEME = /^([a-z][a-z0-9+.-]*):/i;
function directiveReference(view, kind, at, says) {
    return { kind, at, says, address: addressOfUri(view, at.value, at.doc, at.doc), respell: respellUri };
}
function linkReference(view, kind, at, says) {
    return {
        kind,
        at,
        says,
        address: (0,_references_address_js__WEBPACK_IMPORTED_MODULE_4__/* .firstThatExists */ .Sk)(view, linkAddresses(view, at.value, at.doc)),
        respell: respellUri,
    };
}
function linkAddresses(view, uri, doc) {
    const [first = doc, ...others] = [...(view.hosts.get(doc) ?? []), doc];
    const from = (holder) => addressOfUri(view, uri, holder, baseOf(view, holder));
    return [from(first), ...others.map(from)];
}
function baseOf(view, doc) {
    const base = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)(doc.root, '$base')?.value)?.value;
    const address = base ? addressOfUri(view, base, doc, doc) : undefined;
    if (address?.kind === 'remote')
        return { name: address.name, remote: true };
    if (address?.kind !== 'local')
        return doc;
    return { name: address.path.endsWith('/') ? `${address.name}/` : address.name, remote: false };
}
function withNamespace(uri, doc) {
    const colon = uri.indexOf(':');
    const namespace = colon > 0 ? (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)((0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .entryOf */ .Ms)(doc.root, '$namespaces')?.value, uri.slice(0, colon)) : undefined;
    const expansion = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_3__/* .asText */ .e1)(namespace?.value);
    return expansion ? expansion.value + uri.slice(colon + 1) : uri;
}
function addressOfUri(view, written, doc, base) {
    const malformed = (why) => ({ kind: 'malformed', name: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortened */ .vI)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_6__/* .redact */ .E)(written), 200), why });
    if (written.trim() === '')
        return malformed('is empty');
    if ((0,_references_address_js__WEBPACK_IMPORTED_MODULE_4__/* .holdsExpansion */ .Eg)(written))
        return malformed('holds an expansion; nothing is evaluated in a reference');
    const uri = withNamespace(written, doc);
    const hash = uri.includes('#') ? uri.indexOf('#') : uri.length;
    const fragment = (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(uri.slice(hash + 1)) || undefined;
    const resource = uri.slice(0, hash);
    const scheme = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .hasDrive */ .X3)(resource) ? 'file' : SCHEME.exec(resource)?.[1]?.toLowerCase();
    if (resource === '') {
        return doc.remote
            ? { kind: 'remote', name: doc.name, fragment }
            : { kind: 'local', name: doc.name, path: '', folder: (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(doc.name), route: 'relative', fragment };
    }
    if (scheme === 'file' && doc.remote)
        return malformed('is a local file; a remote document cannot name one');
    const folder = base.remote ? (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(doc.name) : (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .folderOf */ .yS)(base.name);
    if (scheme === 'file' || (scheme === undefined && !base.remote)) {
        if (resource.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.pathLength)
            return malformed(_references_address_js__WEBPACK_IMPORTED_MODULE_4__/* .TOO_LONG */ .ch);
        const path = resource.replace(/\?.*/s, '').replace(/^file:(\/\/(localhost)?(?=\/))?/i, '');
        return { ...(0,_references_address_js__WEBPACK_IMPORTED_MODULE_4__/* .addressOfPath */ .Ll)(view, folder, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(path)), fragment };
    }
    const isWeb = scheme === undefined || scheme === 'http' || scheme === 'https';
    const baseUrl = base.remote ? base.name : undefined;
    if (isWeb && !URL.canParse(resource, baseUrl))
        return malformed('is not a valid URL');
    const url = isWeb ? new URL(resource, baseUrl).href : resource;
    const local = (0,_references_address_js__WEBPACK_IMPORTED_MODULE_4__/* .mapped */ .CV)(view, (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(url.replace(/\?.*/s, '')), folder);
    if (local)
        return { ...local, fragment };
    return isWeb ? { kind: 'remote', name: url, fragment } : { kind: 'foreign', name: uri };
}
function respellUri(address, name, written) {
    const reserved = written.includes('%20') ? /%(?=[\da-f]{2})|[#? ]/gi : /%(?=[\da-f]{2})|[#?]/gi;
    const path = (0,_references_address_js__WEBPACK_IMPORTED_MODULE_4__/* .pathTo */ .vs)(address, name).replace(reserved, encodeURIComponent);
    const looksLikeScheme = typeof address.route === 'string' && SCHEME.test(path);
    return (looksLikeScheme ? './' : '') + path + (/#.*/s.exec(written)?.[0] ?? '');
}


/***/ }),

/***/ 1724:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   LA: () => (/* binding */ deref),
/* harmony export */   M8: () => (/* binding */ textField),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   ZZ: () => (/* binding */ field),
/* harmony export */   f_: () => (/* binding */ entry),
/* harmony export */   jO: () => (/* binding */ entries),
/* harmony export */   ld: () => (/* binding */ items)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(311);



function deref({ replacements }, start) {
    let node = start;
    for (let hops = 0; node && hops <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.chain; hops++) {
        const replacement = replacements.get(node);
        if (replacement === undefined)
            return node;
        node = replacement ?? undefined;
    }
    return undefined;
}
function entries(view, node) {
    if (node?.kind !== 'map')
        return { members: [], whole: true };
    if (!view.mixins.has(node))
        return { members: node.entries, whole: true };
    const layers = new Set();
    let layer = node;
    let whole = false;
    while (layer && !layers.has(layer) && layers.size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.chain) {
        layers.add(layer);
        whole = !view.mixins.has(layer);
        layer = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asMapping */ .dw)(deref(view, view.mixins.get(layer) ?? undefined));
    }
    const all = [...layers].flatMap((map) => map.entries).filter(({ key }) => key !== '$mixin');
    return { members: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(all, ({ key }) => key), whole };
}
function entry(view, node, key) {
    return node && view.mixins.size > 0 && view.mixins.has(node)
        ? entries(view, node).members.find((other) => other.key === key)
        : (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(node, key);
}
const field = (view, node, key) => deref(view, entry(view, node, key)?.value);
const textField = (view, node, key) => (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(field(view, node, key))?.value;
function items(view, written) {
    const value = deref(view, written);
    if (value?.kind !== 'list')
        return { members: value && !(0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isNull */ .kZ)(value) ? [value] : [], whole: !!value || !written };
    if (!value.items.some((item) => view.replacements.has(item)))
        return { members: value.items, whole: true };
    const members = [];
    let whole = true;
    const seen = new Set([value]);
    const stack = value.items.toReversed();
    for (let next = stack.pop(); next; next = stack.pop()) {
        const item = deref(view, next);
        if (!item)
            whole = false;
        else if (item.kind !== 'list' || next.kind !== 'map')
            members.push(item);
        else if (!seen.has(item)) {
            seen.add(item);
            for (const inner of item.items.toReversed())
                stack.push(inner);
        }
    }
    return { members, whole };
}
const itemsOf = (view, node, key) => items(view, entry(view, node, key)?.value);
function named(view, node, key, idField) {
    const written = entry(view, node, key)?.value;
    const value = deref(view, written);
    if (value?.kind === 'map') {
        const { members, whole } = entries(view, value);
        return { whole, members: members.map((one) => ({ id: one.key, origin: one, value: deref(view, one.value) })) };
    }
    const list = items(view, written);
    let { whole } = list;
    const members = list.members.flatMap((item) => {
        const id = (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .asText */ .e1)(field(view, item, idField));
        whole &&= entries(view, item).whole;
        return item.kind === 'map' ? { id: id?.value ?? '', origin: id ?? item, value: item } : [];
    });
    return { members, whole };
}


/***/ }),

/***/ 7389:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ openWith),
/* harmony export */   j: () => (/* binding */ configure)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2571);
/* harmony import */ var _documents_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7565);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5858);
/* harmony import */ var _sources_working_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8358);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8031);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7100);








const CONFIG_NAMES = ['.reflint.yml', '.reflint.yaml'];
async function configure(options, workingFolder) {
    const opened = openWith(options, workingFolder);
    return { ...opened, settings: await opened.settingsIn(opened.repository) };
}
function openWith(options, workingFolder) {
    const cwd = (0,_sources_working_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .realFolder */ .PX)(workingFolder, 'the working folder');
    const fromCwd = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(cwd), path);
    const root = options.root === undefined ? undefined : (0,_sources_working_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .realFolder */ .PX)(fromCwd(options.root), 'root');
    const repository = (0,_sources_working_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .openRepository */ .h_)(cwd, root, (options['allow-path'] ?? []).map(fromCwd));
    const named = (path) => nameGiven(repository, cwd, path);
    const configName = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(fromCwd(path)) ? repository.nameOf((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)(fromCwd(path))) : named(path);
    const given = options.config && configName(options.config);
    const settingsIn = async (state) => settle(state, options, await loadConfig(state, given), named);
    const settingsWithoutFile = (state) => settle(state, options, {}, named);
    return { repository, nameOf: named, settingsIn, settingsWithoutFile, configNames: given ? [given] : CONFIG_NAMES };
}
function settle(repository, options, config, named) {
    const fromRoot = (path) => (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .joinName */ .YU)('', path);
    return {
        paths: options.paths?.map(named) ?? config.paths?.map(fromRoot) ?? [],
        exclude: options.exclude?.map((glob) => (glob.startsWith('**') ? glob : named(glob) || '**')) ?? config.exclude ?? [],
        rules: config.rules ?? {},
        ignore: config.ignore ?? [],
        jobs: config.jobs ?? [],
        failOn: (0,_options_js__WEBPACK_IMPORTED_MODULE_5__/* .oneOf */ .y)('fail-on', options['fail-on'], ['error', 'warning', 'never']) ?? 'error',
        jsonInclude: (0,_options_js__WEBPACK_IMPORTED_MODULE_5__/* .oneOf */ .y)('json-include', options['json-include'], _settings_js__WEBPACK_IMPORTED_MODULE_6__/* .JSON_INCLUDE_SYNTAXES */ .Q) ?? config['json-include'] ?? 'classic',
        pathMap: pathMapOf(repository, options['path-map']?.map(splitMapping) ?? Object.entries(config['path-map'] ?? {})),
        offline: options.offline ?? false,
        remoteData: options['remote-data'] ?? false,
        allowHosts: options['allow-host'] ?? [],
        timeoutSeconds: secondsOf(options.timeout ?? '8'),
    };
}
function nameGiven(repository, cwd, path) {
    const typed = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(cwd), path));
    const { state } = repository.locate(repository.nameOf(typed));
    const absolute = state === 'missing' || state === 'outside' ? inCaseOfDisk(typed) : typed;
    if ((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(repository.root, absolute) || repository.isAllowed(repository.nameOf(absolute))) {
        return repository.nameOf(absolute);
    }
    const base = (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(repository.root, cwd) ? cwd : repository.root;
    const native = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(base), path);
    return repository.nameOf((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(repository.root, (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)(native)) ? (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)(native) : throughLinks(native));
}
function inCaseOfDisk(path) {
    if ((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path) === '')
        return path;
    const [folder, name] = [inCaseOfDisk((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)), (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .baseName */ .Fl)(path)];
    try {
        const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(path)) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(folder)) : [];
        const spelt = entries.includes(name) ? name : entries.find((entry) => entry.toLowerCase() === name.toLowerCase());
        return (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(folder, spelt ?? name);
    }
    catch {
        return (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .childOf */ .GG)(folder, name);
    }
}
function throughLinks(path) {
    try {
        return (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path));
    }
    catch {
        return (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)(path);
    }
}
async function loadConfig(repository, given) {
    const name = given ?? CONFIG_NAMES.find((candidate) => repository.locate(candidate).state !== 'missing');
    if (name === undefined)
        return {};
    const { parseConfig } = await Promise.all(/* import() */[__webpack_require__.e(934), __webpack_require__.e(300)]).then(__webpack_require__.bind(__webpack_require__, 300));
    return parseConfig(name, (0,_documents_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(readConfig(repository, name)));
}
function readConfig(repository, name) {
    const refuse = (cause) => new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`Cannot read the configuration ${name}: ${cause}`);
    if (!(0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(repository.root, repository.pathOf(name))) {
        try {
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(repository.pathOf(name)));
        }
        catch (error) {
            throw refuse((0,_base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .causeOf */ .rl)(error));
        }
    }
    const place = repository.locate(name);
    if (place.state === 'outside')
        throw refuse('it leads outside the repository');
    if (place.state === 'sparse')
        throw refuse('the sparse checkout leaves it out');
    if (place.state !== 'file')
        throw refuse('no such file');
    const content = repository.read(place.real);
    if (content.state !== 'read')
        throw refuse(content.state === 'unreadable' ? content.cause : 'it is too large');
    return content.bytes;
}
function splitMapping(mapping) {
    const split = mapping.lastIndexOf('=');
    if (split < 0 || !(0,_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .isMappablePrefix */ .L)(mapping)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`path-map must be PREFIX=FOLDER, with an absolute path or URL as the prefix, not "${mapping}"`);
    }
    return [mapping.slice(0, split), mapping.slice(split + 1)];
}
function pathMapOf(repository, pairs) {
    return pairs
        .map(([prefix, path]) => {
        const folder = repository.nameOf((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .fromNative */ .iX)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(repository.root), path)));
        if (repository.locate(folder).state === 'outside') {
            throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`path-map ${prefix}=${path}: the folder is outside the repository (see allow-path)`);
        }
        return { prefix: (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .withDriveRoot */ .l3)(prefix).replace(/\/$/, ''), folder };
    })
        .sort((a, b) => b.prefix.length - a.prefix.length);
}
function secondsOf(given) {
    const seconds = Number(given);
    if (seconds > 0 && seconds <= 3600)
        return seconds;
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`timeout must be a number of seconds, up to 3600, not "${given}"`);
}


/***/ }),

/***/ 8031:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ OPTIONS),
/* harmony export */   y: () => (/* binding */ oneOf)
/* harmony export */ });
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2571);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);


const OPTIONS = {
    exclude: { value: 'GLOB', many: true, help: 'report nothing in these files' },
    'fail-on': { value: 'LEVEL', help: 'error (default), warning or never' },
    since: { value: 'REV', help: 'report only the findings that REV does not have' },
    config: { value: 'FILE', help: 'read this instead of .reflint.yml' },
    root: { value: 'DIR', help: 'the top of the repository (default: the git top level, else this folder)' },
    'json-include': { value: 'SYNTAX', help: 'classic (default) or extended' },
    'path-map': {
        value: 'PREFIX=FOLDER',
        many: true,
        help: 'look for an absolute path or URL in a folder of the repository',
    },
    offline: { help: 'fetch nothing; remote targets are unchecked' },
    'remote-data': { help: 'also probe remote data and $schemas' },
    timeout: { value: 'SECONDS', help: 'the time allowed for one URL (default: 8)' },
    'allow-host': { value: 'HOST', many: true, help: 'contact this host even at a private address' },
    'allow-path': { value: 'DIR', many: true, help: 'read this folder even outside the root' },
    verbose: { help: "show every finding, unchecked ones too, and each job's process" },
};
function oneOf(option, given, choices) {
    if (given === undefined || choices.includes(given))
        return given;
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .CannotRun */ .zm(`${option} must be one of ${choices.join(', ')}, not "${given}"${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(given, choices)}`);
}


/***/ }),

/***/ 7100:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ isMappablePrefix),
/* harmony export */   Q: () => (/* binding */ JSON_INCLUDE_SYNTAXES)
/* harmony export */ });
const JSON_INCLUDE_SYNTAXES = ['classic', 'extended'];
const isMappablePrefix = (prefix) => /^(\/|[a-z]:[\\/]|[a-z][a-z0-9+.-]+:)/i.test(prefix);


/***/ }),

/***/ 4576:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ parentsOfHead),
/* harmony export */   QM: () => (/* binding */ headOfTrialMerge),
/* harmony export */   W0: () => (/* binding */ branchOf)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8022);

function branchOf(root) {
    const ref = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(root, ['symbolic-ref', '--quiet', 'HEAD']);
    return ref?.replace(/^refs\/heads\//, '') ?? (process.env.GITHUB_BASE_REF || undefined);
}
function parentsOfHead(root) {
    const header = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(root, ['cat-file', 'commit', 'HEAD'])?.split('\n\n')[0] ?? '';
    return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent = '']) => parent);
}
function headOfTrialMerge(root) {
    const { GITHUB_EVENT_NAME, GITHUB_SHA } = process.env;
    return GITHUB_EVENT_NAME === 'pull_request' && (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .commitOf */ .D3)(root, 'HEAD') === GITHUB_SHA
        ? parentsOfHead(root)[1]
        : undefined;
}


/***/ }),

/***/ 5792:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  t: () => (/* binding */ baseCommit),
  s: () => (/* binding */ changesSince)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/sources/fetch.ts
var fetch = __webpack_require__(5766);
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/sources/git-environment.ts + 1 modules
var git_environment = __webpack_require__(8754);
;// CONCATENATED MODULE: ./src/sources/git-settings.ts


const NAMES_A_PROGRAM = /^(filter|hook|lfs\.extension)\..*\.(clean|smudge|process|command)$/s;
const NO_FILTER = ['clean =', 'smudge =', 'process =', 'required = false'];
const LFS_FILTER = ['process = git-lfs filter-process', 'required = false'];
function withoutPrograms(checkouts, file) {
    const keys = checkouts.flatMap(keysThatNamePrograms);
    if (keys.length === 0)
        return [];
    const isLfsExtended = keys.some((key) => key.startsWith('lfs.'));
    const sections = keys.flatMap((key) => {
        const [kind, name] = [key.slice(0, key.indexOf('.')), key.slice(key.indexOf('.') + 1, key.lastIndexOf('.'))];
        if (kind === 'lfs')
            return [];
        const filter = name === 'lfs' && !isLfsExtended ? LFS_FILTER : NO_FILTER;
        return [`[${kind} "${name.replace(/["\\]/g, '\\$&')}"]`, ...(kind === 'hook' ? ['enabled = false'] : filter)];
    });
    (0,external_node_fs_.writeFileSync)(file, `${sections.join('\n')}\n`, 'latin1');
    return ['-c', `include.path=${file}`];
}
function keysThatNamePrograms(checkout) {
    const keys = (0,git/* records */.V0)((0,git/* gitBytes */.s0)(checkout, ['config', '-z', '--name-only', '--list']).toString('latin1'));
    return keys.filter((key) => NAMES_A_PROGRAM.test(key));
}

// EXTERNAL MODULE: ./src/sources/hooks.ts
var hooks = __webpack_require__(2278);
// EXTERNAL MODULE: ./src/sources/inventory.ts
var inventory = __webpack_require__(7210);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
;// CONCATENATED MODULE: ./src/sources/changes.ts











function baseCommit(root, revision) {
    let start = revision;
    try {
        (0,git/* requireRepository */.Cc)(root);
        if (revision === 'HEAD')
            start = (0,hooks/* startOfRange */.tx)(root) ?? revision;
        if ((0,git_environment/* isGranted */.kR)(root) && /^(?!0+$)[\da-f]{40,64}$/.test(start))
            (0,fetch/* ensureCommit */.q$)(root, start);
        const commit = (0,git/* commitOf */.D3)(root, start);
        if (commit)
            return (0,git/* askGit */.gG)(root, ['merge-base', commit, 'HEAD', ...(0,hooks/* mergeHeads */.wu)(root)]) ?? commit;
        if (start === 'HEAD')
            return (0,git/* git */.$Y)(root, ['hash-object', '-t', 'tree', '--stdin'], { input: '' }).trim();
        throw new git/* GitFailed */.SX('git has no such commit here; fetch it first');
    }
    catch (error) {
        throw error instanceof git/* GitFailed */.SX ? new git/* GitFailed */.SX(`Cannot compare with ${start}: ${error.message}`) : error;
    }
}
function changesSince(root, commit) {
    const changes = { commit, before: new Map(), deleted: new Set(), renamed: new Map(), gaps: new Map() };
    collect(changes, root, commit, '');
    return changes;
}
function collect(changes, store, commit, prefix) {
    const rows = (0,git/* records */.V0)(diffWithUntracked(store, commit)).values();
    const nextName = () => (0,paths/* childOf */.GG)(prefix, rows.next().value ?? '');
    for (const row of rows) {
        const [mode = '', newMode, id = '', , status = ''] = row.slice(1).split(' ');
        const name = nextName();
        if (mode === inventory/* SUBMODULE_MODE */.Fe && newMode === mode && status === 'M') {
            const checkout = (0,paths/* childOf */.GG)(store, name.slice(prefix ? prefix.length + 1 : 0));
            if ((0,git/* topLevel */.M4)(checkout) === checkout && collectSubmodule(changes, checkout, id, name))
                continue;
        }
        changes.before.set(name, status === 'A' ? undefined : { mode, id, store });
        if (status === 'D')
            changes.deleted.add(name);
        if (status.startsWith('R')) {
            const newName = nextName();
            changes.renamed.set(name, newName);
            changes.before.set(newName, undefined);
        }
    }
}
function collectSubmodule(changes, checkout, commit, name) {
    try {
        (0,fetch/* ensureCommit */.q$)(checkout, commit);
    }
    catch (error) {
        if (!(error instanceof git/* GitFailed */.SX))
            throw error;
        changes.gaps.set(name, error.message);
        return false;
    }
    collect(changes, checkout, commit, name);
    return true;
}
function diffWithUntracked(checkout, commit) {
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'reflint-'));
    try {
        const [index = '', objects = ''] = (0,git/* git */.$Y)(checkout, ['rev-parse', '--git-path', 'index', '--git-path', 'objects'])
            .split('\n')
            .map((path) => (0,external_node_path_.resolve)((0,paths/* toNative */.t$)(checkout), path));
        const env = {
            GIT_INDEX_FILE: (0,external_node_path_.join)(scratch, 'index'),
            GIT_OBJECT_DIRECTORY: (0,external_node_path_.join)(scratch, 'objects'),
            GIT_ALTERNATE_OBJECT_DIRECTORIES: objects.includes(external_node_path_.delimiter) ? JSON.stringify(objects) : objects,
        };
        (0,external_node_fs_.mkdirSync)(env.GIT_OBJECT_DIRECTORY);
        if ((0,external_node_fs_.existsSync)(index)) {
            (0,external_node_fs_.copyFileSync)(index, env.GIT_INDEX_FILE);
            const { atime, mtime } = (0,external_node_fs_.statSync)(index);
            (0,external_node_fs_.utimesSync)(env.GIT_INDEX_FILE, atime, new Date(mtime.getTime() - 1));
        }
        const { untracked, submodules } = beyondTheIndex(checkout);
        const checkouts = [checkout, ...(0,collections/* reach */.gl)(submodules, (submodule) => beyondTheIndex(submodule).submodules)];
        const inScratch = [
            ...['-c', 'core.splitIndex=false', '-c', 'core.sparseCheckout=false', '-c', 'core.safecrlf=false'],
            ...withoutPrograms(checkouts, (0,external_node_path_.join)(scratch, 'config')),
        ];
        const files = untracked.filter((name) => !name.endsWith('/'));
        if (files.length > 0) {
            const nested = untracked.filter((name) => name.endsWith('/')).map((name) => `:(exclude,literal)${name}`);
            const add = ['add', '--intent-to-add', '--ignore-removal', '--', '.', ...nested];
            (0,git/* git */.$Y)(checkout, [...inScratch, ...add], { env, fetches: true });
        }
        const format = ['--raw', '-z', '--no-abbrev', '--relative', '--find-renames', '--ignore-submodules=none'];
        return (0,git/* git */.$Y)(checkout, [...inScratch, 'diff', ...format, '--no-ext-diff', '--no-textconv', commit, '--'], {
            env,
            fetches: true,
        });
    }
    finally {
        (0,external_node_fs_.rmSync)(scratch, { recursive: true, force: true });
    }
}
function beyondTheIndex(checkout) {
    const rows = (0,git/* records */.V0)((0,git/* git */.$Y)(checkout, inventory/* LISTING */.ZV, { fetches: true })).map(inventory/* parseRow */.W0);
    const submodules = rows.flatMap(({ name, mode }) => (mode === inventory/* SUBMODULE_MODE */.Fe ? (0,paths/* childOf */.GG)(checkout, name) : []));
    return {
        untracked: rows.flatMap(({ name, tag }) => (tag === '?' ? name : [])),
        submodules: submodules
            .filter((path) => (0,external_node_fs_.existsSync)((0,paths/* toNative */.t$)((0,paths/* childOf */.GG)(path, '.git'))))
            .map((path) => (0,paths/* fromNative */.iX)(external_node_fs_.realpathSync.native((0,paths/* toNative */.t$)(path)))),
    };
}


/***/ }),

/***/ 1497:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ workingTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5858);



const workingTree = {
    list(folder) {
        return new Map((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toNative */ .t$)(folder), { withFileTypes: true }).map((entry) => [entry.name, kindOf(entry)]));
    },
    readLink(path) {
        const target = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toNative */ .t$)(path));
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(target) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .fromNative */ .iX)(target) : target.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/');
    },
    read(path, most) {
        const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toNative */ .t$)(path), node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW);
        try {
            const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file);
            if (size > most)
                return undefined;
            const bytes = Buffer.allocUnsafe(size);
            return size > 0 && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, size, 0) === size ? bytes : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
        }
    },
};
function kindOf(entry) {
    if (entry.isFile())
        return 'file';
    if (entry.isDirectory())
        return 'directory';
    return entry.isSymbolicLink() ? 'link' : 'special';
}


/***/ }),

/***/ 5766:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ fetchCommits),
/* harmony export */   W_: () => (/* binding */ remoteTip),
/* harmony export */   fE: () => (/* binding */ isShallow),
/* harmony export */   nV: () => (/* binding */ prefetchFiles),
/* harmony export */   q$: () => (/* binding */ ensureCommit)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8022);
/* harmony import */ var _git_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8754);


const FETCH_SECONDS = 120;
const SETTINGS = ['protocol.version=2', 'gc.auto=0', 'maintenance.auto=false'].flatMap((setting) => ['-c', setting]);
const FETCH = [...SETTINGS, 'fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
const isShallow = (checkout) => (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(checkout, ['rev-parse', '--is-shallow-repository']) === 'true';
function hasNewFetch(checkout) {
    const [major = 0, minor = 0] = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(checkout, ['version'])?.match(/\d+/g)?.map(Number) ?? [];
    return major > 2 || minor >= 29;
}
function fetchCommits(checkout, commits, depth) {
    const flags = [depth && `--depth=${depth}`, hasNewFetch(checkout) && '--no-write-fetch-head'];
    const args = [...FETCH, ...flags.filter((flag) => typeof flag === 'string'), 'origin', ...commits];
    (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(checkout, args, { seconds: FETCH_SECONDS, fetches: true });
}
function ensureCommit(checkout, commit) {
    if ((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .commitOf */ .D3)(checkout, commit, { env: { GIT_NO_LAZY_FETCH: '1' } }))
        return;
    if (!(0,_git_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .isGranted */ .kR)(checkout))
        throw new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitFailed */ .SX(`git has no commit ${commit} there; fetch it first`);
    fetchCommits(checkout, [commit], isShallow(checkout) ? 1 : undefined);
}
function remoteTip(checkout, branch) {
    const ref = `refs/heads/${branch}`;
    try {
        const listed = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)(checkout, [...SETTINGS, 'ls-remote', 'origin', ref], { seconds: FETCH_SECONDS, fetches: true });
        const tip = listed.split('\n').find((row) => row.endsWith(`\t${ref}`));
        if (!tip)
            throw new _git_js__WEBPACK_IMPORTED_MODULE_0__/* .GitFailed */ .SX(`origin has no branch ${branch}`);
        return tip.slice(0, tip.indexOf('\t'));
    }
    catch (error) {
        const fetched = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .commitOf */ .D3)(checkout, `refs/remotes/origin/${branch}`);
        if (!fetched)
            throw error;
        return fetched;
    }
}
function prefetchFiles(checkout, ids) {
    if (ids.length < 2 || !(0,_git_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .isGranted */ .kR)(checkout) || !hasNewFetch(checkout))
        return;
    if ((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(checkout, ['config', '--bool', 'remote.origin.promisor']) !== 'true')
        return;
    const args = ['-c', 'fetch.negotiationAlgorithm=noop', ...FETCH, '--no-write-fetch-head', '--stdin', 'origin'];
    (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .askGit */ .gG)(checkout, args, { input: ids.map((id) => `${id}\n`).join(''), seconds: FETCH_SECONDS, fetches: true });
}


/***/ }),

/***/ 8754:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $w: () => (/* binding */ grantAccess),
  kR: () => (/* binding */ isGranted),
  xq: () => (/* binding */ launchFor),
  rg: () => (/* binding */ signInsFor)
});

// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
;// CONCATENATED MODULE: ./src/sources/programs.ts





const IS_WINDOWS = process.platform === 'win32';
const ABSOLUTE = IS_WINDOWS ? /^([a-z]:[\\/]|[\\/]{2})/i : /^\//;
const known = new Map();
function programsOutside(untrusted) {
    const { PATH = '/usr/bin:/bin' } = process.env;
    return (0,collections/* remember */.kY)(known, JSON.stringify([PATH, untrusted]), () => {
        const entries = PATH.split(external_node_path_.delimiter).map((entry) => (IS_WINDOWS ? entry.replaceAll('"', '') : entry));
        const folders = entries.filter((entry) => isOutside(untrusted, entry));
        const candidates = folders.map((folder) => (0,external_node_path_.join)(folder, IS_WINDOWS ? 'git.exe' : 'git'));
        return {
            git: candidates.find((file) => isProgram(file) && isOutside(untrusted, file)),
            path: folders.join(external_node_path_.delimiter),
        };
    });
}
function isOutside(untrusted, native) {
    if (!ABSOLUTE.test(native))
        return false;
    const path = (0,paths/* fromNative */.iX)(native);
    const steps = [native, ...[...(0,paths/* foldersAbove */.Zv)(path)].map((folder) => (0,paths/* toNative */.t$)(folder))];
    return !steps.map(realOrSame).some((step) => untrusted.some((folder) => (0,paths/* isWithin */.UO)(folder, step)));
}
const checkoutsAround = (folder) => [folder, ...(0,paths/* foldersAbove */.Zv)(folder), '/'].filter((above) => (0,external_node_fs_.existsSync)((0,paths/* toNative */.t$)((0,paths/* childOf */.GG)(above, '.git'))));
function untrustedAmong(checkouts) {
    return checkouts.filter((checkout, index) => index === 0 || !(0,paths/* isWithin */.UO)(checkout, realOrSame(homeFolder())));
}
function homeFolder() {
    try {
        return (0,external_node_os_.homedir)();
    }
    catch {
        return '/';
    }
}
function realOrSame(native) {
    try {
        return (0,paths/* fromNative */.iX)(external_node_fs_.realpathSync.native(native));
    }
    catch {
        return (0,paths/* fromNative */.iX)(native);
    }
}
function isProgram(file) {
    try {
        (0,external_node_fs_.accessSync)(file, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(file).isFile();
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/sources/git-environment.ts


let grant;
function grantAccess(granted) {
    grant = granted;
}
const isGranted = (folder) => grant !== undefined && (0,paths/* isWithin */.UO)(grant.workspace, folder);
const LOCATION = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|PREFIX)$/;
const SEARCHED = /^(PATH|GIT_EXEC_PATH)$/i;
function launchFor(folder) {
    const checkouts = checkoutsAround(folder);
    const { GIT_DIR, GIT_WORK_TREE, GIT_EXEC_PATH } = process.env;
    if (checkouts.length === 0 && !GIT_DIR)
        return undefined;
    const tree = checkouts.length > 0 ? untrustedAmong(checkouts) : [(0,paths/* fromNative */.iX)(GIT_WORK_TREE ?? (0,paths/* toNative */.t$)(folder))];
    const untrusted = (grant ? [...tree, grant.workspace] : tree).filter((top) => top !== '/');
    const { git, path } = programsOutside(untrusted);
    const inherited = Object.entries(environmentFor(folder, checkouts[0])).filter(([name]) => !SEARCHED.test(name));
    const env = {
        ...Object.fromEntries(inherited),
        ...(GIT_EXEC_PATH && isOutside(untrusted, GIT_EXEC_PATH) && { GIT_EXEC_PATH }),
        PATH: path,
        NoDefaultCurrentDirectoryInExePath: '1',
    };
    return { program: git, env };
}
function environmentFor(folder, top) {
    const { GIT_WORK_TREE: given } = process.env;
    const tree = given && (0,paths/* fromNative */.iX)(given);
    if (top === undefined || (tree && tree !== top && (0,paths/* isWithin */.UO)(top, tree) && (0,paths/* isWithin */.UO)(tree, folder)))
        return process.env;
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !LOCATION.test(name)));
    return isGranted(top) ? { ...env, GIT_DIR: (0,paths/* toNative */.t$)((0,paths/* childOf */.GG)(top, '.git')), GIT_WORK_TREE: (0,paths/* toNative */.t$)(top) } : env;
}
function signInsFor(folder) {
    if (!grant?.credentials || !isGranted(folder))
        return [{}];
    const { serverUrl, token } = grant.credentials;
    const header = `http.${serverUrl}/.extraheader`;
    const settings = [
        `${header}=`,
        `${header}=AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
        'http.followRedirects=false',
    ].map((setting) => `'${setting.replaceAll("'", "'\\''")}'`);
    return [{}, { GIT_CONFIG_PARAMETERS: [process.env.GIT_CONFIG_PARAMETERS ?? '', ...settings].join(' ').trim() }];
}


/***/ }),

/***/ 8022:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ readObjects),
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   Cc: () => (/* binding */ requireRepository),
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   Et: () => (/* binding */ objectSizes),
/* harmony export */   M4: () => (/* binding */ topLevel),
/* harmony export */   SX: () => (/* binding */ GitFailed),
/* harmony export */   V0: () => (/* binding */ records),
/* harmony export */   ax: () => (/* binding */ prefixInCheckout),
/* harmony export */   gG: () => (/* binding */ askGit),
/* harmony export */   s0: () => (/* binding */ gitBytes)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2571);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5460);
/* harmony import */ var _git_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8754);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5858);





class GitFailed extends _base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .CannotRun */ .zm {
}
const BACK_OFF = [0, 500, 2000];
const MAY_PASS = /error: (408|429|5\d\d)|RPC failed|early EOF|unexpected disconnect|reset by peer|Empty reply|resolve host|to connect/i;
const NO_FETCHING = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'no protocol' };
const WANTED_TO_FETCH = /lazy fetching disabled|transport '.*' not allowed/;
const RUNS_ON_FETCH = /^(core\.(sshcommand|askpass|gitproxy|alternaterefscommand)|credential\.(.*\.)?helper|remote\..*\.(uploadpack|vcs)|protocol\.(ext\.)?allow|alias\.remote-.*|hook\..*|gc\.recentobjectshook)$/s;
const NO_REPOSITORY = 'git finds no repository here';
const NO_GIT = 'git is not installed, or not on the PATH outside the repository';
function gitBytes(folder, args, options = {}) {
    if ((0,_git_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .isGranted */ .kR)(folder)) {
        return options.fetches ? persist(folder, args, options) : outputOf(spawnGit(folder, args, options));
    }
    const done = spawnGit(folder, args, { ...options, env: { ...options.env, ...NO_FETCHING } });
    if (!options.fetches || !WANTED_TO_FETCH.test(done.stderr.toString()))
        return outputOf(done);
    const setting = ownSettings(folder).find((key) => RUNS_ON_FETCH.test(key));
    if (setting === undefined)
        return outputOf(spawnGit(folder, args, options));
    throw new GitFailed((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .redact */ .E)(`this clone lacks old files, and reflint fetches none where the clone's own ${setting} may name a program`) +
        '; run git diff with that commit first');
}
const ownSettings = (folder) => ['--local', '--worktree'].flatMap((scope) => records(askGit(folder, ['config', scope, '--includes', '-z', '--name-only', '--list']) ?? ''));
function persist(folder, args, options) {
    let failure;
    for (const pause of BACK_OFF) {
        if (pause > 0)
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
        let mayPass = false;
        for (const signIn of (0,_git_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .signInsFor */ .rg)(folder)) {
            const done = spawnGit(folder, args, { ...options, env: { ...options.env, ...signIn } });
            if (done.status === 0)
                return done.stdout;
            if (!mayPass)
                failure = failureOf(done);
            mayPass ||= MAY_PASS.test(done.stderr.toString());
        }
        if (!mayPass)
            break;
    }
    throw failure ?? new GitFailed('git failed');
}
function spawnGit(folder, args, { input, env, seconds = 300 }) {
    const launch = (0,_git_environment_js__WEBPACK_IMPORTED_MODULE_1__/* .launchFor */ .xq)(folder);
    if (!launch)
        throw new GitFailed(NO_REPOSITORY);
    if (!launch.program)
        throw new GitFailed(NO_GIT);
    const settings = ['core.fsmonitor=', `core.hooksPath=${launch.program}`, 'safe.bareRepository=explicit'];
    const done = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(launch.program, [...settings.flatMap((setting) => ['-c', setting]), ...args], {
        cwd: (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toNative */ .t$)(folder),
        input,
        maxBuffer: Infinity,
        timeout: seconds * 1000,
        windowsHide: true,
        env: { ...launch.env, GIT_OPTIONAL_LOCKS: '0', GIT_TERMINAL_PROMPT: '0', LC_ALL: 'C', ...env },
    });
    if (done.error && (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(done.error) !== 'EPIPE')
        throw new GitFailed(whyNotRun(done.error));
    return done;
}
function outputOf(done) {
    if (done.status !== 0)
        throw failureOf(done);
    return done.stdout;
}
const failureOf = ({ stderr, status, signal }) => new GitFailed((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .redact */ .E)(`git failed: ${complaintIn(stderr.toString()) || `it ended with ${status ?? signal}`}`));
function whyNotRun(error) {
    if ((0,_base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
        return NO_GIT;
    return (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ETIMEDOUT' ? 'git did not finish in time' : `git failed: ${error.message}`;
}
const complaintIn = (stderr) => /^(fatal|error): .*/m.exec(stderr)?.[0] ?? stderr.trim().split('\n')[0] ?? '';
function git(folder, args, options) {
    return gitBytes(folder, args, options).toString();
}
function askGit(folder, args, options) {
    try {
        return git(folder, args, options).replace(/\r?\n$/, '');
    }
    catch {
        return undefined;
    }
}
function topLevel(folder) {
    const top = askGit(folder, ['rev-parse', '--show-toplevel']);
    return top ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .fromNative */ .iX)(top) : undefined;
}
function requireRepository(folder) {
    try {
        git(folder, ['rev-parse', '--show-toplevel']);
    }
    catch (error) {
        const isAbsent = error instanceof GitFailed && error.message.includes('not a git repository (or any');
        throw isAbsent ? new GitFailed(NO_REPOSITORY) : error;
    }
}
function prefixInCheckout(folder) {
    return askGit(folder, ['rev-parse', '--show-prefix'])?.replace(/\/$/, '') ?? '';
}
function commitOf(folder, revision, options) {
    if (revision.startsWith('-'))
        return undefined;
    return askGit(folder, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`], options);
}
const records = (output) => output.split('\0').slice(0, -1);
const asking = (ids) => ({ input: ids.map((id) => `${id}\n`).join(''), fetches: true });
function objectSizes(folder, ids) {
    const rows = git(folder, ['cat-file', '--batch-check'], asking(ids));
    return new Map(Array.from(rows.matchAll(/^(\w+) blob (\d+)$/gm), ([, id = '', size]) => [id, Number(size)]));
}
function readObjects(folder, ids) {
    const output = gitBytes(folder, ['cat-file', '--batch'], asking(ids));
    let offset = 0;
    return new Map(ids.map((id) => {
        const start = output.indexOf('\n', offset) + 1;
        const end = start + Number(output.toString('latin1', offset, start).split(' ')[2]);
        offset = end + 1;
        return [id, output.subarray(start, end)];
    }));
}


/***/ }),

/***/ 2278:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RZ: () => (/* binding */ basesBeside),
/* harmony export */   tx: () => (/* binding */ startOfRange),
/* harmony export */   wu: () => (/* binding */ mergeHeads)
/* harmony export */ });
/* unused harmony export publishedParents */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2571);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8022);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5858);





function mergeHeads(root) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toNative */ .t$)(root), (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .askGit */ .gG)(root, ['rev-parse', '--git-path', 'MERGE_HEAD']) ?? 'MERGE_HEAD');
    const named = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8').split('\n') : [];
    const inherited = Object.keys(process.env).flatMap((name) => /^GITHEAD_(.*)/.exec(name)?.[1] ?? []);
    return [...new Set([...named, ...inherited])].filter((id) => /^[\da-f]{40,64}$/.test(id) && (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(root, id));
}
function startOfRange(root) {
    const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
    if (!from || !to)
        return undefined;
    const end = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(root, to);
    if (end === undefined || (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .askGit */ .gG)(root, ['merge-base', end, 'HEAD']) !== end) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotRun */ .zm(`Cannot check ${to}: reflint reads the working tree, so check that commit out first`);
    }
    return publishedParents(root)[0] ?? from;
}
function publishedParents(root) {
    const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to, PRE_COMMIT_REMOTE_NAME: remote } = process.env;
    const [start, end] = [from, to].map((revision) => remote && revision && (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(root, revision));
    if (!start || !end)
        return [];
    const listed = (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .askGit */ .gG)(root, ['rev-list', '--boundary', end, '--not', start, `--remotes=${remote}`]);
    const parents = listed?.match(/(?<=^-)\w+/gm) ?? [];
    return parents.length > 1 ? ((0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .askGit */ .gG)(root, ['merge-base', '--independent', ...parents])?.split('\n') ?? []) : parents;
}
function basesBeside(root, base) {
    const merging = mergeHeads(root);
    const parents = merging.length > 0 ? [(0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .commitOf */ .D3)(root, 'HEAD') ?? '', ...merging] : publishedParents(root);
    return parents[0] === base ? parents.slice(1) : [];
}


/***/ }),

/***/ 7210:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   O1: () => (/* binding */ takeInventory),
/* harmony export */   W0: () => (/* binding */ parseRow),
/* harmony export */   ZV: () => (/* binding */ LISTING)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8022);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5858);




const SUBMODULE_MODE = '160000';
const LINK_MODE = '120000';
const SKIPPED = new Set(['.git', 'node_modules']);
const EVERY_FILE = ['ls-files', '-z', '-t', '--stage', '--cached', '--others'];
const LISTING = [...EVERY_FILE, '--exclude-standard'];
function parseRow(row) {
    const tag = row.charAt(0);
    if (tag === '?')
        return { tag, mode: '', name: row.slice(2) };
    return { tag, mode: row.slice(2, 8), name: row.slice(row.indexOf('\t') + 1) };
}
function takeInventory(root, disk) {
    const listing = (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .askGit */ .gG)(root, LISTING) ?? (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .askGit */ .gG)(root, [...EVERY_FILE, '--exclude=node_modules']);
    return listing ? fromGit((0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .records */ .V0)(listing)) : fromWalk(root, disk);
}
function empty() {
    return { files: new Set(), submodules: new Set(), sparse: new Set(), links: new Set(), unreadable: [] };
}
function fromGit(rows) {
    const inventory = { ...empty(), fromGit: true };
    for (const row of rows) {
        const { tag, mode, name } = parseRow(row);
        if (mode === SUBMODULE_MODE || name.endsWith('/'))
            inventory.submodules.add(name.replace(/\/$/, ''));
        else
            inventory.files.add(name);
        if (mode === LINK_MODE)
            inventory.links.add(name);
        if (tag === 'S')
            for (const part of [name, ...(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv)(name)])
                inventory.sparse.add(part);
    }
    return inventory;
}
function fromWalk(root, disk) {
    const inventory = { ...empty(), fromGit: false };
    const entriesOf = (folder) => {
        try {
            return [...disk.list(folder ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(root, folder) : root)];
        }
        catch {
            inventory.unreadable.push(folder);
            return [];
        }
    };
    (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .reach */ .gl)([''], function* (folder) {
        for (const [entry, kind] of entriesOf(folder)) {
            const name = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, entry);
            if (SKIPPED.has(entry))
                continue;
            if (kind === 'directory')
                yield name;
            else if (kind !== 'special')
                inventory.files.add(name);
            if (name === '.gitmodules' && kind === 'file')
                inventory.submodules = declaredSubmodules(root, disk);
        }
    });
    return inventory;
}
function declaredSubmodules(root, disk) {
    const text = disk.read((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(root, '.gitmodules'), _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.fileBytes)?.toString() ?? '';
    return new Set(Array.from(text.matchAll(/^[ \t]*path[ \t]*=(.+)$/gm), ([, path = '']) => path.trim()));
}


/***/ }),

/***/ 1873:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Remote)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);


const OFFLINE = { state: 'offline', why: 'was not fetched, since the run is offline' };
class Remote {
    settings;
    onProgress;
    #answers = new Map();
    #client;
    #settled = 0;
    constructor(settings, onProgress) {
        this.settings = settings;
        this.onProgress = onProgress;
    }
    async fetch(urls, want) {
        const fresh = [...new Set(urls)].filter((url) => !this.#answers.has(`${want} ${url}`));
        if (fresh.length === 0 || this.settings.offline)
            return;
        const { HttpClient } = await Promise.all(/* import() */[__webpack_require__.e(752), __webpack_require__.e(425)]).then(__webpack_require__.bind(__webpack_require__, 3425));
        const client = (this.#client ??= new HttpClient(this.settings));
        const room = Math.max(0, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.remoteUrls - this.#answers.size + this.#settled);
        const asked = this.#answers.size + fresh.length;
        const why = `was not fetched: the run is past the limit of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.remoteUrls)} remote documents`;
        this.onProgress?.(this.#answers.size, asked);
        await client.onTheClock(() => Promise.all(fresh.map(async (url, index) => {
            const answer = index < room ? await client.get(url, want) : { state: 'over-budget', why };
            this.#answers.set(`${want} ${url}`, answer);
            this.onProgress?.(this.#answers.size, asked);
        })));
    }
    answer(url, want) {
        return this.#answers.get(`${want} ${url}`) ?? OFFLINE;
    }
    renew() {
        this.close();
        this.#client = undefined;
        if (this.#answers.size > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.remoteUrls)
            this.#answers.clear();
        for (const [key, { state }] of this.#answers)
            if (state === 'over-budget')
                this.#answers.delete(key);
        this.#settled = this.#answers.size;
    }
    close() {
        this.#client?.close();
    }
}


/***/ }),

/***/ 5858:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   U: () => (/* binding */ IS_PLAIN),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   X3: () => (/* binding */ hasDrive),
/* harmony export */   YU: () => (/* binding */ joinName),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   hs: () => (/* binding */ leavesRoot),
/* harmony export */   iX: () => (/* binding */ fromNative),
/* harmony export */   l3: () => (/* binding */ withDriveRoot),
/* harmony export */   t$: () => (/* binding */ toNative),
/* harmony export */   yS: () => (/* binding */ folderOf),
/* harmony export */   yV: () => (/* binding */ pathBetween)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

function fromNative(path, system = (node_path__WEBPACK_IMPORTED_MODULE_0___default())) {
    const absolute = system.resolve(path);
    if (system.sep === '/')
        return absolute;
    const slashed = absolute.replaceAll('\\', '/').replace(/\/$/, '');
    return slashed.startsWith('//') ? `/UNC${slashed.slice(1)}` : withDriveRoot(slashed);
}
function toNative(path, system = (node_path__WEBPACK_IMPORTED_MODULE_0___default())) {
    if (system.sep === '/')
        return path;
    if (path.startsWith('/UNC/'))
        return `\\${path.slice('/UNC'.length).replaceAll('/', '\\')}`;
    return path.replace(/^\/([A-Z]:)\/?/, '$1/').replaceAll('/', '\\');
}
const hasDrive = (path) => /^\/?[a-z]:[\\/]/i.test(path);
function withDriveRoot(path) {
    const drive = /^\/?([a-z]):(?=[\\/]|$)/i.exec(path);
    return drive ? `/${drive[1]?.toUpperCase()}:${path.slice(drive[0].length).replaceAll('\\', '/')}` : path;
}
const isWithin = (folder, path) => path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
const leavesRoot = (name) => name === '..' || name.startsWith('../');
const folderOf = (name) => name.slice(0, Math.max(0, name.lastIndexOf('/')));
const baseName = (name) => name.slice(name.lastIndexOf('/') + 1);
const childOf = (folder, name) => folder === '' || folder.endsWith('/') ? folder + name : `${folder}/${name}`;
const stemOf = (name) => baseName(name).replace(/(?<=.)\.[^.]*$/, '');
function* foldersAbove(name) {
    for (let folder = folderOf(name); folder !== ''; folder = folderOf(folder))
        yield folder;
}
const IS_PLAIN = /^(?![./])(?!.*\/(?:[./]|$))./s;
function joinName(folder, path) {
    if (IS_PLAIN.test(path) && IS_PLAIN.test(folder))
        return `${folder}/${path}`;
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder || '.', path).replace(/(?<=.)\/$/, '');
    return name === '.' ? '' : name;
}
function pathBetween(folder, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${folder}`, `/${name}`) || '.';
}


/***/ }),

/***/ 968:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ Repository)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5858);





class Repository {
    root;
    allowed;
    inventory;
    disk;
    #listings = new Map();
    #places = new Map();
    #zones;
    #folders;
    constructor(root, allowed, inventory, disk) {
        this.root = root;
        this.allowed = allowed;
        this.inventory = inventory;
        this.disk = disk;
        this.#zones = [{ path: root, real: root }, ...allowed, ...allowed.map(({ real }) => ({ path: real, real }))];
    }
    nameOf(path) {
        return (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(this.root, path) && this.root !== '/'
            ? path.slice(this.root.length + 1)
            : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(this.root, path);
    }
    pathOf(name) {
        return _paths_js__WEBPACK_IMPORTED_MODULE_2__/* .IS_PLAIN */ .U.test(name) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(this.root, name) : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve(this.root, name);
    }
    isAllowed(name) {
        return this.#zones.slice(1).some((zone) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(zone.path, this.pathOf(name)));
    }
    locate(name) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.#places, name, () => this.#follow(this.pathOf(name), 0));
    }
    namesOnTheWay(name) {
        const names = [name];
        this.#follow(this.pathOf(name), 0, names);
        return names;
    }
    list(name) {
        const place = this.locate(name);
        const listing = place.state === 'directory' ? this.#listing(this.pathOf(place.real)) : '';
        return typeof listing === 'string' ? new Map() : listing;
    }
    read(real) {
        try {
            const bytes = this.disk.read(this.pathOf(real), _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.fileBytes);
            return bytes ? { state: 'read', bytes } : { state: 'too-large' };
        }
        catch (error) {
            return { state: 'unreadable', cause: (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error) };
        }
    }
    get folders() {
        if (!this.#folders) {
            this.#folders = new Set();
            for (const file of this.inventory.files)
                for (const folder of (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv)(file))
                    this.#folders.add(folder);
        }
        return this.#folders;
    }
    inSubmodule(name) {
        const { submodules } = this.inventory;
        return submodules.size > 0 && [name, ...(0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .foldersAbove */ .Zv)(name)].some((folder) => submodules.has(folder));
    }
    isIgnored(real) {
        const { fromGit, files, submodules } = this.inventory;
        if (!fromGit || real === '' || files.has(real) || (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .leavesRoot */ .hs)(real) || this.inSubmodule(real))
            return false;
        if (files.has(real.normalize('NFC')))
            return false;
        if (this.locate(real).state !== 'directory')
            return true;
        const holdsSubmodule = [...submodules].some((submodule) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(real, submodule));
        return !this.folders.has(real) && !holdsSubmodule && this.list(real).size > 0;
    }
    #listing(folder) {
        return (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remember */ .kY)(this.#listings, folder, () => {
            try {
                return this.disk.list(folder);
            }
            catch (error) {
                return (0,_base_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .causeOf */ .rl)(error);
            }
        });
    }
    #follow(path, hops, way) {
        const zone = this.#zones.find((candidate) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isWithin */ .UO)(candidate.path, path));
        if (!zone)
            return { state: 'outside' };
        const steps = path.slice(zone.path.length).split('/').filter(Boolean);
        if (steps.includes('.git'))
            return { state: 'outside' };
        let folder = zone.real;
        for (const [index, step] of steps.entries()) {
            const listing = this.#listing(folder);
            if (typeof listing === 'string')
                return { state: 'unreadable', cause: listing };
            const entry = listing.has(step) ? step : this.#sameInGit(folder, step, listing);
            const here = (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, entry);
            const kind = listing.get(entry);
            const rest = steps.slice(index + 1);
            if (!kind)
                return { state: this.#whyAbsent(folder, listing, [step, ...rest]) };
            if (kind === 'link' || (kind === 'file' && this.inventory.links.has(this.nameOf(here)))) {
                if (hops >= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.linkHops)
                    return { state: 'looping' };
                const target = kind === 'link' ? this.disk.readLink(here) : this.disk.read(here, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.pathLength)?.toString();
                if (target !== undefined && !target.includes('\n')) {
                    const onward = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.resolve(folder, target, ...rest);
                    way?.push(this.nameOf(here), this.nameOf(onward));
                    const place = this.#follow(onward, hops + 1, way);
                    return place.state === 'missing' && rest.length === 0 ? { state: 'dangling' } : place;
                }
            }
            if (kind !== 'directory') {
                if (rest.length > 0)
                    return { state: 'missing' };
                return { state: kind === 'special' ? kind : 'file', real: this.nameOf(here) };
            }
            folder = here;
        }
        return this.#atFolder(folder);
    }
    #atFolder(folder) {
        const real = this.nameOf(folder);
        const listing = this.#listing(folder);
        if (typeof listing === 'string')
            return { state: 'unreadable', cause: listing };
        return listing.size === 0 && this.inventory.submodules.has(real)
            ? { state: 'submodule' }
            : { state: 'directory', real };
    }
    #sameInGit(folder, step, listing) {
        const decomposed = step.normalize('NFD');
        if (!listing.has(decomposed))
            return step;
        const name = this.nameOf((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, step)).normalize('NFC');
        return this.inventory.files.has(name) || this.folders.has(name) ? decomposed : step;
    }
    #whyAbsent(folder, listing, steps) {
        const name = this.nameOf((0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .childOf */ .GG)(folder, steps.join('/')));
        const checkedOut = listing.size > 0 && this.inSubmodule(this.nameOf(folder));
        if (this.inSubmodule(name) && !checkedOut)
            return 'submodule';
        return this.inventory.sparse.has(name) ? 'sparse' : 'missing';
    }
}


/***/ }),

/***/ 1808:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ select),
/* harmony export */   f: () => (/* binding */ hasDocumentExtension)
/* harmony export */ });
/* harmony import */ var _base_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(514);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5858);


const hasDocumentExtension = (name) => /\.(cwl|ya?ml|jsonc?)$/i.test(name);
function select(repository, patterns, exclude) {
    const isExcluded = (0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .treeMatcher */ .Pp)(exclude);
    const documents = [...repository.inventory.files].filter(hasDocumentExtension);
    const chosen = new Set();
    const unmatched = [];
    for (const pattern of patterns.length > 0 ? patterns : ['']) {
        const matches = expand(repository, pattern, documents);
        if (matches.length === 0)
            unmatched.push(pattern);
        for (const name of matches)
            if (!isExcluded(name))
                chosen.add(name);
    }
    const partial = documents.some((name) => !chosen.has(name) && !isExcluded(name));
    return { files: [...chosen].sort(), unmatched, partial };
}
function expand(repository, pattern, documents) {
    const place = repository.locate(pattern);
    if (place.state === 'file' || repository.inventory.files.has(pattern))
        return [pattern];
    if (pattern === '')
        return documents;
    if (place.state === 'directory') {
        const known = documents.filter((name) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(pattern, name));
        return known.length > 0 ? known : documentsBelow(repository, pattern);
    }
    if (!(0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .isGlob */ .fg)(pattern))
        return [];
    return pattern.endsWith('*')
        ? documents.filter((0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .treeMatcher */ .Pp)([pattern]))
        : [...repository.inventory.files].filter((0,_base_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .globMatcher */ .fU)(pattern));
}
function documentsBelow(repository, folder) {
    return [...repository.list(folder)].flatMap(([entry, kind]) => {
        const name = (0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(folder, entry);
        if (kind === 'directory')
            return entry === 'node_modules' ? [] : documentsBelow(repository, name);
        return hasDocumentExtension(name) ? [name] : [];
    });
}


/***/ }),

/***/ 8358:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ reopen),
/* harmony export */   PX: () => (/* binding */ realFolder),
/* harmony export */   h_: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2571);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1497);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8022);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7210);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5858);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(968);







function realFolder(path, option) {
    try {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
            return (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .fromNative */ .iX)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path));
    }
    catch (error) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotRun */ .zm(`${option} ${path}: ${(0,_base_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .causeOf */ .rl)(error)}`);
    }
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotRun */ .zm(`${option} ${path}: not a directory`);
}
const isTop = (folder) => !process.env.GIT_DIR && !process.env.GIT_WORK_TREE && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .toNative */ .t$)(`${folder}/.git/HEAD`));
function openRepository(here, root, allowPaths) {
    const top = root ?? (isTop(here) ? here : (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .topLevel */ .M4)(here)) ?? here;
    const allowed = allowPaths.map((path) => ({ path: (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .fromNative */ .iX)(path), real: realFolder(path, 'allow-path') }));
    return new _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .Repository */ .L(top, allowed, (0,_inventory_js__WEBPACK_IMPORTED_MODULE_3__/* .takeInventory */ .O1)(top, _disk_js__WEBPACK_IMPORTED_MODULE_1__/* .workingTree */ .c), _disk_js__WEBPACK_IMPORTED_MODULE_1__/* .workingTree */ .c);
}
function reopen({ root, allowed, inventory, disk }) {
    return new _repository_js__WEBPACK_IMPORTED_MODULE_5__/* .Repository */ .L(root, allowed, inventory, disk);
}


/***/ }),

/***/ 749:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  QR: () => (/* binding */ alone),
  KH: () => (/* binding */ analyse),
  Ep: () => (/* binding */ conclude),
  J6: () => (/* binding */ mayHoldReferences),
  vk: () => (/* binding */ preprocess)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/cwl/expressions/fields.ts + 1 modules
var expressions_fields = __webpack_require__(119);
// EXTERNAL MODULE: ./src/cwl/expressions/given.ts
var given = __webpack_require__(903);
// EXTERNAL MODULE: ./src/cwl/expressions/inference/types.ts
var inference_types = __webpack_require__(9439);
// EXTERNAL MODULE: ./src/cwl/expressions/libraries.ts
var expressions_libraries = __webpack_require__(3130);
// EXTERNAL MODULE: ./src/cwl/expressions/typed.ts + 8 modules
var expressions_typed = __webpack_require__(1027);
// EXTERNAL MODULE: ./src/base/words.ts
var base_words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var model_process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/cwl/schema/unknown-fields.ts
var unknown_fields = __webpack_require__(8126);
// EXTERNAL MODULE: ./src/salad/add-members.ts
var add_members = __webpack_require__(9800);
;// CONCATENATED MODULE: ./src/cwl/checks/requirements/addition.ts




const FOLLOWING = new Set(['hints', 'inputs', 'outputs', 'steps']);
function additionOf({ view }, { node }, requirement) {
    const next = node.entries.find(({ key }) => FOLLOWING.has(key));
    const place = { key: 'requirements', idField: 'class', before: next?.key, asList: next?.value.kind === 'list' };
    return (0,add_members/* addMembers */.p)(view, node, place, [{ id: requirement, fields: {} }]);
}
function wouldHide({ view, requirements }, process, requirement) {
    const saysMore = (node) => (0,salad_view/* entries */.jO)(view, node).members.some(({ key }) => key !== 'class');
    const inherited = requirements.inForce(requirement, process);
    if (inherited.some((one) => ('node' in one ? saysMore(one.node) : one.state === 'unknown')))
        return true;
    return [...(0,collections/* reach */.gl)([process], ({ steps }) => steps.flatMap(({ run }) => run ?? []))]
        .flatMap(({ node, steps }) => [node, ...steps.map((step) => step.node)])
        .some((holder) => (0,structure/* declared */.bu)(view, holder, 'hints', requirement).members.some(saysMore));
}

;// CONCATENATED MODULE: ./src/cwl/checks/requirements/check.ts








function checkRequirements(model) {
    return (0,structure/* workflowsIn */.co)(model).flatMap((workflow) => unmet(model, needsOf(model, workflow)));
}
function needsOf({ view }, process) {
    const needs = [];
    for (const step of [...process.steps, undefined]) {
        const need = (feature, at, says) => void needs.push({ requirement: `${feature}Requirement`, process, step, at, says });
        for (const { name, node, links } of step?.inputs ?? process.outputs) {
            const valueFrom = step && (0,salad_view/* entry */.f_)(view, node, 'valueFrom');
            if (valueFrom)
                need('StepInputExpression', (0,nodes/* keySpan */.UT)(valueFrom), `Step "${step.name}" has a valueFrom`);
            if (links[1])
                need('MultipleInputFeature', links[1].at, `"${name}" has several sources`);
        }
        if (!step)
            continue;
        const scatter = (0,salad_view/* entry */.f_)(view, step.node, 'scatter');
        if (scatter)
            need('ScatterFeature', (0,nodes/* keySpan */.UT)(scatter), `Step "${step.name}" has a scatter`);
        if (step.run?.class === 'Workflow' && (0,structure/* hasPlainInterface */.In)(step.run)) {
            need('SubworkflowFeature', (0,model_process/* idText */.FP)(step), `Step "${step.name}" runs a workflow`);
        }
    }
    return needs;
}
function unmet(model, needs) {
    const { inForce, alone } = model.requirements;
    const lackingAlone = needs.filter(({ requirement, process, step }) => alone(requirement, process, step).state === 'absent');
    return [...(0,collections/* groupBy */.$z)(lackingAlone, ({ requirement }) => requirement)].flatMap(([requirement, [first, ...others]]) => {
        if (!first)
            return [];
        const { process, step, at, says, rule = 'missing-requirement' } = first;
        const more = others.length > 0 ? ` here and in ${(0,base_words/* counted */.hS)(others.length, 'other place')}` : '';
        const message = `${says}, which needs ${requirement}${more}; add it to the requirements`;
        const fault = { rule, at, message, target: requirement, parts: [requirement], detail: requirement };
        if (mayHaveMeant(model, process, requirement))
            return [];
        const mending = () => {
            const addition = additionOf(model, process, requirement);
            const isMeant = [first, ...others].every(({ doubtful }) => !doubtful);
            return addition ? { edits: [addition], certain: isMeant && !wouldHide(model, process, requirement) } : {};
        };
        if (process.callers.length === 0)
            return [{ ...fault, ...mending() }];
        const lacking = inForce(requirement, process, step).find((one) => one.state === 'absent');
        if (!lacking || mayHaveMeant(model, lacking.top, requirement))
            return [{ ...fault, coveredByCallers: true }];
        const related = [{ at: lacking.top.node, message: `a run of ${(0,model_process/* labelOf */.Wy)(lacking.top)} does not give it either` }];
        return [
            { ...fault, coveredByCallers: true },
            { ...fault, ...mending(), related, parts: [`${requirement} from a caller`] },
        ];
    });
}
const mayHaveMeant = (model, { node }, requirement) => (0,unknown_fields/* hasUnknownFieldLike */.Q)(model, node, 'requirements', 'hints', requirement);

// EXTERNAL MODULE: ./src/cwl/expressions/code.ts + 3 modules
var code = __webpack_require__(9823);
// EXTERNAL MODULE: ./src/cwl/expressions/place.ts
var place = __webpack_require__(3157);
// EXTERNAL MODULE: ./src/cwl/expressions/scanner.ts
var scanner = __webpack_require__(6276);
// EXTERNAL MODULE: ./src/cwl/expressions/globals.ts
var globals = __webpack_require__(9766);
;// CONCATENATED MODULE: ./src/cwl/checks/expressions/globals.ts



function isUndefined({ name, action }, { parts, open }) {
    const has = (script) => script.defines.has(name) || (action !== 'assigns to' && script.assigned.has(name));
    return !open && !(0,globals/* isGiven */.q)(name) && !parts.some(({ script }) => has(script));
}
const LITERALS = new Map(Object.entries({ none: 'null', null: 'null', true: 'true', false: 'false' }));
function nearestGlobal({ name, action }, { parts }) {
    if (action === 'assigns to')
        return undefined;
    const literal = LITERALS.get(name.toLowerCase());
    if (literal)
        return literal;
    const defined = parts.flatMap(({ script }) => (script.defines.size > 500 ? [] : [...script.defines.keys()]));
    return (0,base_words/* nearest */.pA)(name, [...defined, ...globals/* ROOTS */.G, 'Math', 'JSON', 'parseInt', 'parseFloat']);
}
function undefinedUse({ name, names, action }) {
    if (action !== 'assigns to')
        return `${action === 'calls' ? action : 'reads'} "${name}", which nothing defines`;
    const all = (0,base_words/* listed */.KE)(names.map((one) => `"${one}"`), 5);
    return `assigns to ${all}, which nothing declares; CWL runs in strict mode, so declare ${names.length > 1 ? 'them' : 'it'} with var`;
}
const MOST_NAMES = 10;
function toReport(uses) {
    const rank = ({ action, manner }) => Number(manner === 'throw') * 2 + Number(action !== 'assigns to');
    const firsts = (0,collections/* uniqueBy */.pD)(uses.toSorted((a, b) => rank(a) - rank(b)), ({ name }) => name);
    const groups = (0,collections/* groupBy */.$z)(firsts, (use) => (rank(use) === 0 ? '' : use.name));
    return [...groups.values()]
        .slice(0, MOST_NAMES)
        .flatMap((group) => group.slice(0, 1).map((use) => ({ ...use, names: group.map(({ name }) => name) })));
}

// EXTERNAL MODULE: ./src/cwl/expressions/inference/built-ins.ts
var built_ins = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/base/names.ts
var names = __webpack_require__(2017);
;// CONCATENATED MODULE: ./src/cwl/checks/spelling.ts


const MOST_CANDIDATES = 500;
const MOST_COMPARISONS = 1_000_000;
const compared = new WeakMap();
function meantAmong(model, name, candidates, fits = () => true) {
    const total = (compared.get(model) ?? 0) + candidates.length;
    if (candidates.length > MOST_CANDIDATES || total > MOST_COMPARISONS)
        return undefined;
    compared.set(model, total);
    const among = (some) => (0,base_words/* nearest */.pA)(name, some.map((candidate) => candidate.name), (other) => (0,names/* isKin */.NS)(name, other));
    const near = candidates.filter((candidate) => among([candidate]) !== undefined && fits(candidate));
    const meant = among(near);
    return near.find((candidate) => candidate.name === meant);
}

;// CONCATENATED MODULE: ./src/cwl/checks/expressions/wording.ts





const quoted = ({ text }, { start, end }) => (0,base_words/* shortened */.vI)(text.value.slice(start, Math.min(end, start + 200)).replace(/\s+/g, ' '), 50);
const codeAt = ({ site, embedded: { shift } }, { start, end }) => quoted(site, { start: start + shift, end: end + shift });
function placeOf({ model, site, embedded }, range) {
    const { start, end, shift, isReference } = embedded;
    if (!range || isReference)
        return (0,place/* placeIn */.VV)(model, site.text, start, end);
    return (0,place/* placeIn */.VV)(model, site.text, range.start + shift, range.end + shift);
}
const ruleFor = (fails) => (fails ? 'invalid-expression' : 'suspect-expression');
const SHELL_FIELDS = new Set(['entry', 'valueFrom', 'arguments', 'envValue']);
function adviceOnShell({ text, field }, { start, end }) {
    const code = text.value.slice(start, end);
    if (!SHELL_FIELDS.has(field) || /\b(inputs|self|runtime|return)\b/.test(code))
        return '';
    return `; if it is for the shell, write \\${code.slice(0, 2)}`;
}
const SYNONYMS = [
    [/^(cpus?|threads|n(um)?(cpus?|cores|threads))$/, 'cores'],
    [/^(mem|memory)$/, 'ram'],
    [/^(output|work|working)(dir|directory|folder)$/, 'outdir'],
    [/^(root|stem|prefix|rootname|(base|file)root)$/, 'nameroot'],
    [/^((file)?ext(ension)?|extname|suffix)$/, 'nameext'],
    [/^((file)?name|base)$/, 'basename'],
    [/^(dir|directory|folder|parent)$/, 'dirname'],
    [/^(file|full|abs)path$/, 'path'],
    [/^(len|size|count)$/, 'length'],
    [/^contains$/, 'includes'],
    [/^append$/, 'push'],
    [/^strip$/, 'trim'],
    [/^upper$/, 'toUpperCase'],
    [/^lower$/, 'toLowerCase'],
];
function nearProperty(model, { owner, name }) {
    const names = (0,built_ins/* namesIn */.wX)(owner);
    const plain = name.toLowerCase().replaceAll('_', '');
    const synonym = SYNONYMS.find(([pattern, meant]) => pattern.test(plain) && names.includes(meant))?.[1];
    return (synonym ??
        meantAmong(model, name, names.map((one) => ({ name: one })))?.name);
}
function respelled(code, from, to, start) {
    if (start < 0 || !code.startsWith(from, start))
        return undefined;
    const rest = code.slice(start + from.length);
    const needsBrackets = code[start - 1] === '.' && /\W/.test(to);
    return needsBrackets ? `${code.slice(0, start - 1)}["${to}"]${rest}` : code.slice(0, start) + to + rest;
}
function adviceOn(subject, { owner, name, subject: range }) {
    const has = (member) => (0,built_ins/* namesIn */.wX)(member).includes(name);
    if (owner.kind === 'array' && owner.items().some(has)) {
        return `; its items have, as in ${codeAt(subject, range)}[0].${name}`;
    }
    return (0,inference_types/* isData */.$V)(owner) && name in String.prototype ? `; its basename and path have` : '';
}
function lackFault(subject, lack, fails, outcome) {
    const { name, owner, reason, isSure, isDoubtful } = lack;
    const at = placeOf(subject, lack);
    const [what, type] = [codeAt(subject, lack.subject), (0,inference_types/* printInferred */.jc)([owner])];
    const isNamed = owner.kind === 'object' && owner.form === 'runtime';
    const kind = isNamed ? what : `${what} ${isSure || isDoubtful ? 'is' : 'may be'} ${type}, which`;
    const meant = reason ? undefined : nearProperty(subject.model, lack);
    const advice = reason ? `, since ${reason}` : meant ? '' : adviceOn(subject, lack);
    return {
        rule: ruleFor(fails),
        at,
        message: reason
            ? `The expression reads "${name}" of ${what}, which is not there${advice}`
            : `The expression reads "${name}", but ${kind} has no such property, so ${outcome}${advice}`,
        parts: [`property ${name}`],
        suggestion: meant && respelled(at.value, name, meant, lack.nameStart - (subject.embedded.isReference ? -1 : lack.start)),
    };
}

;// CONCATENATED MODULE: ./src/cwl/checks/expressions/failing.ts






function unreadableIn(model, site, state) {
    const embedded = (0,code/* codeOf */.$)(model)
        .embeddedIn(site.text.value)
        .find(({ script }) => script.state === state);
    return embedded && embedded.script.state !== 'read' ? unreadable(model, site, embedded, embedded.script) : undefined;
}
function unreadable(model, site, embedded, { state, why, offset }) {
    const { start, end, shift } = embedded;
    const { text } = site;
    const said = `The expression ${quoted(site, embedded)}`;
    const decoy = state === 'invalid' && !adviceOnShell(site, { start, end: text.value.length }) && (0,scanner/* decoyIn */.yI)(text.value, start);
    if (decoy) {
        const advice = decoy.kind === 'comment'
            ? 'take it out'
            : `write it by its code, such as \\x${decoy.what === 'quote' ? '27' : '7d'}`;
        const message = `${said} does not end where it seems to: a runner counts the ${decoy.what} in this ${decoy.kind} as it looks for the end; ${advice}`;
        return { rule: 'invalid-expression', at: (0,place/* placeIn */.VV)(model, text, decoy.start, decoy.end), message, detail: 'syntax' };
    }
    const line = text.value.lastIndexOf('\n', Math.min(offset + shift, end - 1) - 1) + 1;
    const from = line > start ? line + text.value.slice(line, end).search(/\S|$/) : start;
    const at = (0,place/* placeIn */.VV)(model, text, from, end);
    return state === 'invalid'
        ? { rule: 'invalid-expression', at, message: `${said} ${why}${adviceOnShell(site, embedded)}`, detail: 'syntax' }
        : { rule: 'unchecked', reason: 'budget', at, message: `${said} ${why}` };
}
function undefinedIn(subject, inference) {
    const { model, site, embedded } = subject;
    const { script } = embedded;
    if (script.state !== 'read' || script.open)
        return [];
    const isMet = ({ start, manner, behind }) => manner !== 'guarded' && (inference ? inference.met.has(start) : manner === 'plain' && behind === undefined);
    const needed = script.main.globals.filter((use) => isMet(use) && isUndefined(use, expressions_libraries/* NO_LIBRARY */.mV));
    if (needed.length === 0)
        return [];
    const isForShell = adviceOnShell(site, embedded) !== '';
    const lackingIn = (library) => toReport(needed
        .filter((use) => isUndefined(use, library))
        .filter(({ action }) => library !== expressions_libraries/* NO_LIBRARY */.mV || isForShell || action !== 'calls')).slice(0, isForShell ? 1 : undefined);
    const { inForce } = model.requirements;
    const own = site.step && inForce(expressions_libraries/* JAVASCRIPT */.i5, site.process, site.step).map((one) => (0,expressions_libraries/* libraryIn */.Tq)(model, one));
    for (const library of inForce(expressions_libraries/* JAVASCRIPT */.i5, site.process).map((one) => (0,expressions_libraries/* libraryIn */.Tq)(model, one))) {
        const faults = lackingIn(library).flatMap((use) => {
            const isStepsOwn = own && !own.includes(library) && own.some((other) => !isUndefined(use, other));
            if (!isStepsOwn)
                return undefinedName(subject, use, library);
            const message = `The expression ${quoted(site, embedded)} uses "${use.name}" of the step's own expressionLib, but cwltool evaluates it with the workflow's; move it there`;
            return library === expressions_libraries/* NO_LIBRARY */.mV
                ? []
                : { rule: 'not-portable', at: placeOf(subject, use), message, parts: [use.name] };
        });
        if (faults.length > 0)
            return faults;
    }
    return [];
}
function undefinedName(subject, use, library) {
    const { site, embedded } = subject;
    const { name, action, manner } = use;
    const end = use.end + embedded.shift;
    const hyphenated = /\binputs\.([\w-]{1,200})$/.exec(site.text.value.slice(Math.max(0, end - 210), end))?.[1];
    const isInput = action !== 'assigns to' && site.inputs?.members.some((input) => input.name === (hyphenated ?? name));
    let advice = action === 'calls' ? '' : adviceOnShell(site, embedded);
    if (isInput)
        advice = `; the input is ${hyphenated ? `inputs["${hyphenated}"]` : `inputs.${name}`}${advice}`;
    return {
        rule: ruleFor(manner !== 'throw'),
        at: placeOf(subject, use),
        message: `The expression ${quoted(site, embedded)} ${undefinedUse(use)}${advice}`,
        parts: use.names,
        suggestion: advice ? undefined : nearestGlobal(use, library),
        related: action === 'calls'
            ? library.parts.slice(0, 3).map(({ text }) => ({ at: text, message: 'the expressionLib in force' }))
            : [],
    };
}

// EXTERNAL MODULE: ./src/cwl/expressions/extras.ts
var extras = __webpack_require__(9759);
// EXTERNAL MODULE: ./src/cwl/connections/step-types.ts
var step_types = __webpack_require__(8044);
;// CONCATENATED MODULE: ./src/cwl/model/strings.ts


const strings = new WeakMap();
function stringsOf(model, process) {
    return (0,collections/* remember */.kY)(strings, process, () => {
        const found = [];
        const parts = new Set([process.node]);
        for (const part of parts) {
            (0,nodes/* walk */.GG)(part, (inner) => {
                const other = model.view.replacements.get(inner) ?? model.view.mixins.get(inner);
                if (other)
                    parts.add(other);
                else if ((0,nodes/* isText */.KH)(inner))
                    found.push(inner);
            });
        }
        return found;
    });
}
const writers = new WeakMap();
const namesOutputFile = (model, process) => (0,collections/* remember */.kY)(writers, process, () => stringsOf(model, process).some(({ value }) => value.includes('cwl.output.json')));

// EXTERNAL MODULE: ./src/cwl/model/types.ts
var model_types = __webpack_require__(7957);
;// CONCATENATED MODULE: ./src/cwl/expressions/results.ts









const WORDS = {
    entry: 'a string, a File or a Directory, before CWL v1.2',
    listing: 'Files, Directories or entries',
    glob: 'a string or a list of strings',
};
function wantedIn(model, site) {
    const member = (0,expressions_fields/* memberAround */.Yu)(site);
    if (site.step) {
        if (site.field === 'valueFrom') {
            return member && 'parameter' in member ? wantedOf(model, site.step, member) : undefined;
        }
    }
    else if (site.field === 'outputEval') {
        const isOwn = site.slots[1]?.holder.record.name === 'CommandOutputParameter';
        return member && isOwn && 'process' in member ? collectedAs(model, member) : undefined;
    }
    const [slot] = site.slots;
    const takes = slot?.field.result;
    if (!takes || (site.field === 'position' && site.slots.at(-1)?.field.name === 'arguments'))
        return undefined;
    const type = typeTaking(takes, site.holder);
    if (site.field === 'entry' &&
        !(0,salad_view/* entry */.f_)(model.view, site.holder, 'entryname') &&
        (0,salad_view/* entries */.jO)(model.view, site.holder).whole) {
        const kinds = (0,model_types/* membersOf */.lS)(takes.scalars.has('Any') ? typeTaking(site.slots[1]?.field.result ?? takes, site.holder) : type);
        const staged = (0,model_types/* unionOf */.Z6)(kinds.filter(({ kind }) => kind !== 'string'));
        return { type: staged, says: 'an entry with no entryname must be a File or a Directory' };
    }
    if (site.field === 'listing' && (0,salad_view/* field */.ZZ)(model.view, site.holder, 'listing') === site.text) {
        const list = (0,model_types/* unionOf */.Z6)((0,model_types/* membersOf */.lS)(type).filter(({ kind }) => kind === 'array'));
        return { type: list, says: 'a whole listing must be a list; put it in [ ]' };
    }
    const word = takes.scalars.has('double') ? 'a number' : takes.scalars.has('string') ? 'a string' : 'a boolean';
    return { type, says: `${site.field} takes ${WORDS[site.field] ?? word}` };
}
const NO_FIELDS = new Map();
function typeTaking({ scalars, records, items }, node) {
    const objects = records.map(({ name }) => name === 'File' || name === 'Directory' ? { kind: name } : { kind: 'record', name, node, fields: () => NO_FIELDS });
    const plain = [...scalars].map((kind) => ({ kind }));
    return (0,model_types/* unionOf */.Z6)([...plain, ...objects, ...(items ? [(0,model_types/* arrayOf */.jk)(typeTaking(items, node))] : [])]);
}
function wantedOf(model, step, { parameter }) {
    if (!parameter || (0,structure/* loops */.uE)(model.view, step) || isSwitchedOff(model, step))
        return undefined;
    const type = model.typeOf(parameter);
    const mayBeNull = (0,salad_view/* entry */.f_)(model.view, parameter.node, 'default') || !(0,salad_view/* entries */.jO)(model.view, parameter.node).whole;
    const says = `input "${parameter.name}" of ${(0,model_process/* labelOf */.Wy)(parameter.process)} takes ${(0,model_types/* printType */.OC)(type)}`;
    return { type: mayBeNull ? (0,model_types/* unionOf */.Z6)([model_types/* NULL_TYPE */.jR, type]) : type, says, parameter };
}
const conditions = new WeakMap();
function isSwitchedOff(model, step) {
    const all = (0,collections/* remember */.kY)(conditions, step.workflow, () => {
        const fields = (0,expressions_fields/* expressionFieldsIn */.hO)(model, step.workflow).filter((site) => site.field === 'when');
        return new Map(fields.map((site) => [site.step, site]));
    });
    const when = all.get(step);
    return !!when && (0,expressions_typed/* typedIn */.mc)(model, when).result.every((one) => one.kind === 'boolean' && one.value === false);
}
function collectedAs(model, parameter) {
    const type = model.typeOf(parameter);
    const members = (0,model_types/* membersOf */.lS)(type);
    if (type.kind === 'record' || namesOutputFile(model, parameter.process))
        return undefined;
    const isSingle = members.some(({ kind }) => kind === 'File' || kind === 'Directory');
    const more = isSingle || (0,model_types/* takesNull */.k6)(type) ? [(0,model_types/* arrayOf */.jk)(type)] : [];
    return { type: (0,model_types/* unionOf */.Z6)([type, ...more]), says: `the output "${parameter.name}" is ${(0,model_types/* printType */.OC)(type)}`, parameter };
}
function isAlwaysEvaluated(model, site) {
    if (site.step)
        return true;
    const member = (0,expressions_fields/* memberAround */.Yu)(site);
    const depth = site.record.endsWith('Binding') ? 3 : 2;
    if (site.inherited) {
        return site.record !== 'CommandLineBinding' && site.field !== 'entryname' && !(0,expressions_fields/* overriding */.S5)(model, site);
    }
    if (!member || !('process' in member))
        return true;
    if (site.slots.length > depth)
        return false;
    if (site.record === 'CommandOutputBinding')
        return !namesOutputFile(model, site.process);
    const type = model.typeOf(member);
    const hasValue = !(0,model_types/* takesNull */.k6)(type) || (0,salad_view/* entry */.f_)(model.view, member.node, 'default') !== undefined;
    return hasValue && (site.record === 'CommandLineBinding' || type.kind === 'File');
}
const MOST_SEARCHED = 64;
function untestedInputs(model, process, step) {
    const optional = step ? [] : process.inputs.filter((input) => (0,model_types/* takesNull */.k6)(model.typeOf(input)));
    const mayMeetNull = ({ text }) => !!step || optional.length > MOST_SEARCHED || optional.some(({ name }) => text.value.includes(name));
    return (step || optional.length > 0 ? (0,expressions_fields/* fieldsSeeing */.bZ)(model, process, step) : [])
        .filter((site) => mayMeetNull(site) && isAlwaysEvaluated(model, site))
        .flatMap((site) => (0,expressions_typed/* typedIn */.mc)(model, site).pieces.flatMap(({ embedded: { shift }, inference }) => (inference?.hazards ?? []).flatMap(({ action, exposure, culprit, start, end }) => action === 'reads' && exposure === 'always' && culprit.kind === 'null' && culprit.optional !== undefined
        ? { name: culprit.optional, at: (0,place/* placeIn */.VV)(model, site.text, start + shift, end + shift) }
        : [])));
}

;// CONCATENATED MODULE: ./src/cwl/checks/expressions/optional.ts






function optionalFault({ model, site }, name, at, message) {
    const { process, step } = site;
    const input = step ? undefined : (0,expressions_fields/* indexOf */.qh)(process.inputs).get(name);
    if (!isAlwaysEvaluated(model, site) && site.field !== 'entryname')
        return undefined;
    const cause = ['optional', process.node.doc.name, (step ?? process).node.start, name].join(' ');
    const fault = { rule: 'suspect-expression', at, message, parts: ['optional'], cause };
    return input && isAlwaysGiven(model, input) ? { ...fault, coveredByCallers: true } : fault;
}
const known = new WeakMap();
const isAlwaysGiven = (model, input) => (0,collections/* remember */.kY)(known, input, () => {
    const { callers } = input.process;
    return callers.length > 0 && callers.every((step) => gives(model, step, input.name));
});
function gives(model, step, name) {
    const { view, typeOf } = model;
    const given = (0,expressions_fields/* indexOf */.qh)(step.inputs).get(name);
    if (!given)
        return false;
    if ((0,salad_view/* entry */.f_)(view, step.node, 'when') ||
        ['default', 'valueFrom', 'pickValue'].some((key) => (0,salad_view/* entry */.f_)(view, given.node, key))) {
        return true;
    }
    return given.links.some(({ output, parameter }) => {
        if (!parameter || given.links.length > 1 || (0,salad_view/* entry */.f_)(view, parameter.node, 'default'))
            return true;
        return !(0,model_types/* takesNull */.k6)(output ? (0,step_types/* typeOfStepOutput */.F$)(model, output) : typeOf(parameter));
    });
}

;// CONCATENATED MODULE: ./src/cwl/checks/expressions/hazards.ts





const MOST_FAULTS = 20;
const isOfInput = (lack) => lack?.owner.kind === 'object' && lack.owner.form === 'inputs';
function fatalInputs({ result, hazards }) {
    const culprits = result.length === 0 ? hazards.filter(throwsSurely).map(({ culprit }) => culprit) : result;
    const lacks = culprits.every(({ kind }) => kind === 'undefined' || result.length === 0) ? culprits.map(inference_types/* lackIn */.rW) : [];
    return lacks.flatMap((lack) => (lack && isOfInput(lack) ? lack.name : []));
}
const throwsSurely = ({ isSure, action }) => isSure && action !== 'joins';
function checkHazards(subject, inference, typed) {
    const { result } = inference;
    const hazards = inference.hazards
        .toSorted((a, b) => Number(throwsSurely(b)) - Number(throwsSurely(a)))
        .slice(0, MOST_FAULTS);
    const lacks = inference.lacks.slice(0, MOST_FAULTS);
    return [
        ...hazards.flatMap((hazard) => hazardFault(subject, hazard, result.length === 0 && throwsSurely(hazard)) ?? []),
        ...undefinedResult(subject, inference),
        ...lacks
            .filter((lack) => !isOfInput(lack) && !(lack.owner.kind === 'object' && lack.owner.form === 'literal'))
            .map((lack) => lackFault(subject, lack, false, 'it is always undefined')),
        ...(splicedData(subject, inference, typed) ?? []),
    ];
}
function hazardFault(subject, hazard, fails) {
    const { action, culprit, name, isSure } = hazard;
    const lack = (0,inference_types/* lackIn */.rW)(culprit);
    if (isOfInput(lack))
        return undefined;
    if (lack) {
        const use = action === 'calls' ? 'calling it throws' : `reading its ${name ? `"${name}"` : 'items'} throws`;
        return lackFault(subject, lack, fails, action === 'joins' ? 'the text gets "undefined"' : use);
    }
    const at = placeOf(subject, hazard);
    const what = codeAt(subject, hazard.subject);
    const type = (0,inference_types/* printInferred */.jc)([culprit]);
    if (action === 'joins') {
        const message = `The expression joins ${what}, a ${type}, to text, where it becomes "[object Object]"; write ${what}.path or .basename`;
        return isSure ? { rule: 'suspect-expression', at, message, parts: ['data as text'] } : undefined;
    }
    const does = action === 'calls' ? `calls ${what}` : `reads ${name ? `"${name}"` : 'an item'} of ${what}`;
    if (!isSure && culprit.kind === 'null' && culprit.optional) {
        const message = `The expression ${does}, but "${culprit.optional}" is optional, so it throws when that is null; test it first, or make it required`;
        return optionalFault(subject, culprit.optional, at, message);
    }
    const message = `The expression ${does}, which is ${type}${whyNothing(subject, what)}, so it throws`;
    return isSure ? { rule: ruleFor(fails), at, message, parts: [`${action} ${name ?? ''}`] } : undefined;
}
function whyNothing({ site }, what) {
    if (what === 'self')
        return site.step && site.field !== 'when' ? ' with no source' : ' in this field';
    return site.field === 'outputEval' && what.startsWith('self[') ? ' with no glob' : '';
}
function undefinedResult(subject, { result }) {
    const { site, embedded } = subject;
    const fails = result.length > 0 && result.every(({ kind }) => kind === 'undefined' || kind === 'function');
    const lacks = result.flatMap((member) => (0,inference_types/* lackIn */.rW)(member) ?? []);
    const outcome = fails ? 'the run fails' : 'the run may fail';
    if (lacks.length > 0) {
        return lacks.filter((lack) => !isOfInput(lack)).map((lack) => lackFault(subject, lack, fails, outcome));
    }
    const ends = result.flatMap((one) => (one.kind === 'undefined' && one.cause && !one.cause.owner ? one.cause : []));
    const without = ends.find((end) => end.without !== undefined)?.without;
    if (!fails && (without === undefined || (0,model_process/* lineage */.OZ)(site.process).some(extras/* isFromSevenBridges */.Ky)))
        return [];
    const at = placeOf(subject);
    const said = `The expression ${quoted(site, embedded)}`;
    if (!fails && without !== undefined) {
        const message = `${said} returns no value when "${without}" is null, and cwltool then fails; end it with "return null"`;
        return [optionalFault(subject, without, at, message) ?? []].flat();
    }
    const fault = { rule: ruleFor(true), at, parts: ['no result'] };
    if (ends.length === 0)
        return [{ ...fault, message: `${said} gives ${(0,inference_types/* printInferred */.jc)(result)}, which is no JSON` }];
    const body = /^\$\{\s*(?!(?:var|let|const|if|for|return)\b)([^;{}]*[^;{}\s]);?\s*\}$/.exec(at.value)?.[1];
    const message = `${said} returns no value; a \${…} needs a return statement`;
    return [{ ...fault, message, suggestion: body && `$(${body})` }];
}
function splicedData(subject, { result }, { isWhole }) {
    const { site, embedded } = subject;
    const values = result.filter((member) => !(0,inference_types/* isNullish */.uy)(member));
    if (isWhole || values.length === 0 || !values.every(inference_types/* isData */.$V))
        return undefined;
    const { value } = site.text;
    const before = value.slice(Math.max(0, embedded.start - 40), embedded.start);
    const isPath = /^(\/|\.\w)/.test(value.slice(embedded.end, embedded.end + 2));
    if (!isPath && (/([:(,[]\s*|\s=\s*|'|""")$/.test(before) || (site.field === 'entry' && !/\w[ \t]+$/.test(before)))) {
        return undefined;
    }
    const at = placeOf(subject);
    return [
        {
            rule: 'suspect-expression',
            at,
            message: `The expression ${quoted(site, embedded)} puts a whole ${(0,inference_types/* printInferred */.jc)(values)} in text, where it becomes JSON; write its .path or .basename`,
            parts: ['data as text'],
            suggestion: embedded.isReference ? at.value.replace(/\)$/, '.path)') : undefined,
        },
    ];
}

// EXTERNAL MODULE: ./src/salad/fragments.ts
var fragments = __webpack_require__(6564);
;// CONCATENATED MODULE: ./src/cwl/checks/renamed.ts



const plans = new WeakMap();
function successorOf({ renames }, name, members) {
    return renames.size === 0 ? undefined : members.find((member) => renames.get(member)?.was === name);
}
function renamedFrom(model, name, members) {
    const successor = successorOf(model, name, members);
    return successor && model.renames.get(successor)?.isSame ? successor : undefined;
}
const formerName = ({ renames }, member) => renames.get(member)?.was ?? member.name;
function withRename(model, fault, stale, meant) {
    const rename = meant && model.renames.get(meant);
    if (rename?.was !== stale)
        return fault;
    if (!rename.isSame) {
        const note = `this change put "${rename.member.name}" in its place, which may mean something else`;
        return { ...fault, message: `${fault.message}: ${note}` };
    }
    const plan = (0,collections/* remember */.kY)(plans, rename, rename.plan);
    const message = `${fault.message}: this change renamed "${stale}" to "${rename.member.name}"`;
    return 'edits' in plan
        ? { ...fault, message, certain: true, edits: plan.edits }
        : { ...fault, message: `${message}; --fix leaves it, since ${plan.obstacle}` };
}
function meaning(model, fault, meant) {
    if (!meant)
        return fault;
    const { value } = fault.at;
    return withRename(model, { ...fault, suggestion: (0,names/* withName */.el)(value, meant.name) }, (0,fragments/* shortName */.EU)(value), meant);
}

;// CONCATENATED MODULE: ./src/cwl/checks/expressions/inputs.ts







const inputs_MOST_NAMES = 20;
function checkInputNames(model, site, { pieces }) {
    const { process, step, inputs } = site;
    if (!inputs?.whole)
        return [];
    const known = (0,expressions_fields/* indexOf */.qh)(inputs.members);
    const unknown = pieces.flatMap(({ embedded, inference }) => {
        const { script, isReference } = embedded;
        const reads = script.state === 'read' ? script.main.inputs.filter(({ name }) => !known.has(name)) : [];
        const fatal = new Set(inference && reads.length > 0 ? fatalInputs(inference) : []);
        return reads.map((read) => ({ read, embedded, fails: isReference || fatal.has(read.name) }));
    });
    return (0,collections/* uniqueBy */.pD)(unknown.sort((a, b) => Number(b.fails) - Number(a.fails)), ({ read }) => read.name)
        .slice(0, inputs_MOST_NAMES)
        .map(({ read, embedded, fails }) => {
        const { name } = read;
        const renamed = step ? undefined : renamedFrom(model, name, process.inputs);
        const meant = renamed ?? meantAmong(model, name, inputs.members);
        const at = placeOf({ model, site, embedded }, read);
        const what = step ? `is not in the "in" of step "${step.name}"` : `is no input of ${(0,model_process/* labelOf */.Wy)(process)}`;
        const outcome = embedded.isReference ? '' : fails ? ', so it fails' : ', so it is undefined';
        const fault = {
            rule: fails ? 'invalid-expression' : 'unknown-input',
            formerRule: embedded.isReference ? undefined : 'unknown-input',
            at,
            message: `The expression reads "${name}", which ${what}${outcome}`,
            parts: [name],
            suggestion: meant && respelled(at.value, name, meant.name, at.value.indexOf(name, at.value.indexOf('inputs') + 6)),
        };
        return withRename(model, fault, name, renamed);
    });
}

;// CONCATENATED MODULE: ./src/cwl/checks/expressions/libraries.ts






function libraryChecker(model) {
    const checked = new Map();
    const keyOf = ({ parts, broken, open }) => [
        open,
        ...[...parts, broken ?? []]
            .flat()
            .map(({ text }) => model.view.included.get(text)?.name ?? `${text.doc.name}:${text.start}`),
    ].join('\0');
    function check(library, starts, site) {
        const related = [{ at: site.text, message: 'an expression that needs it' }];
        const key = keyOf(library);
        const isFirst = !checked.has(key);
        const progress = (0,collections/* remember */.kY)(checked, key, () => ({
            entered: new Set(),
            methods: new Set(),
            waiting: new Map(),
        }));
        if (library.broken) {
            const { text, script } = library.broken;
            if (!isFirst)
                return [];
            const start = text.value.lastIndexOf('\n', Math.max(0, Math.min(script.offset, text.value.trimEnd().length) - 1)) + 1;
            const fault = {
                at: (0,place/* placeIn */.VV)(model, text, start, text.value.length),
                message: `The expressionLib ${script.why}`,
                related,
            };
            return [
                script.state === 'invalid'
                    ? { ...fault, rule: 'invalid-expression', parts: ['expressionLib'] }
                    : { ...fault, rule: 'unchecked', reason: 'budget' },
            ];
        }
        return metIn(library, starts, progress).flatMap(({ text, uses }) => toReport(uses.filter((use) => isUndefined(use, library))).map((use) => ({
            rule: ruleFor(use.manner !== 'throw'),
            at: (0,place/* placeIn */.VV)(model, text, use.start, use.end),
            message: `The expressionLib ${undefinedUse(use)}`,
            parts: use.names,
            suggestion: nearestGlobal(use, library),
            related,
        })));
    }
    return (site, { pieces }) => {
        const scripts = pieces.filter(({ embedded }) => !embedded.isReference);
        if (scripts.length === 0)
            return [];
        const starts = scripts.flatMap(({ embedded: { script }, inference }) => script.state === 'read'
            ? [...script.main.globals.filter(({ start }) => inference?.met.has(start) ?? true), ...script.main.methods]
            : []);
        const { inForce } = model.requirements;
        const given = inForce(expressions_libraries/* JAVASCRIPT */.i5, site.process).filter((one) => 'node' in one);
        return (given.length > 0 ? given : inForce(expressions_libraries/* JAVASCRIPT */.i5, site.process, site.step)).flatMap((one) => 'node' in one ? check((0,code/* codeOf */.$)(model).libraryOf(one.node), starts, site) : []);
    };
}
function metIn(library, starts, { entered, methods, waiting }) {
    const met = [];
    const enter = (text, code) => {
        if (entered.has(code))
            return;
        entered.add(code);
        const live = [...code.globals, ...code.methods].filter(({ manner }) => manner !== 'guarded');
        for (const [behind, uses] of (0,collections/* groupBy */.$z)(live, (use) => use.behind)) {
            if (behind === undefined || methods.has(behind))
                met.push({ text, uses });
            else
                (0,collections/* append */.BC)(waiting, behind, { text, uses });
        }
    };
    const follow = ({ name, isMethod, action, manner }) => {
        if (manner === 'guarded' || manner === 'throw' || action === 'reads' || action === 'assigns to')
            return;
        const definition = isMethod ? undefined : (0,expressions_libraries/* definitionIn */.rY)(library, name);
        if (definition)
            enter(definition.text, definition.uses);
        if (!isMethod || methods.has(name))
            return;
        methods.add(name);
        for (const batch of waiting.get(name) ?? [])
            met.push(batch);
    };
    for (const { text, script } of library.parts)
        enter(text, script.main);
    starts.forEach(follow);
    for (const { uses } of met)
        uses.forEach(follow);
    return met.map(({ text, uses }) => ({ text, uses: uses.filter(({ isMethod }) => !isMethod) }));
}

// EXTERNAL MODULE: ./src/cwl/expressions/inputs-read.ts
var inputs_read = __webpack_require__(2610);
;// CONCATENATED MODULE: ./src/cwl/checks/expressions/paths.ts







function checkPath(subject, result) {
    const { site, embedded } = subject;
    const paths = result.filter((member) => !(0,inference_types/* isNullish */.uy)(member)).map((one) => ((0,inference_types/* isPrimitive */.sO)(one) ? one.path : undefined));
    const whys = paths.map((path) => path && refusal(subject, path));
    const [why] = whys;
    if (!why || !whys.every(Boolean))
        return [];
    const at = placeOf(subject);
    const [from, to] = site.field === 'stdin' ? [/\.basename\)$/, '.path)'] : [/\.path\)$/, '.basename)'];
    return [
        {
            rule: result.some(({ kind }) => kind === 'null') && site.field === 'glob'
                ? 'suspect-expression'
                : 'invalid-expression',
            at,
            message: `The expression ${quoted(site, embedded)} ${why}`,
            parts: [`path in ${site.field}`],
            suggestion: from.test(at.value) ? at.value.replace(from, to) : undefined,
        },
    ];
}
function refusal(subject, { isAbsolute, of }) {
    const { model, site } = subject;
    const { field, process } = site;
    const advice = 'input' in of ? 'use its basename' : 'leave the folder out';
    if (field === 'stdin') {
        const isFound = isAbsolute || ('input' in of && mayBeStaged(subject));
        return isFound ? undefined : 'gives a bare name, but the input is not in the working folder; stdin needs its path';
    }
    if (!isAbsolute)
        return undefined;
    if (field === 'stdout' || field === 'stderr') {
        return `gives an absolute path, but ${field} must be a name inside the output folder; ${advice}`;
    }
    if (field === 'entryname') {
        const inContainer = model.requirements
            .inForce('DockerRequirement', process)
            .some(({ state }) => state === 'requirements' || state === 'unknown');
        const isAllowed = inContainer && site.slots[0]?.holder.edition.version === 'v1.2';
        return isAllowed
            ? undefined
            : `gives an absolute path, but entryname must be a name inside the output folder; ${advice}`;
    }
    const isInside = 'input' in of ? mayBeStaged(subject, of.input) : of.folder === 'outdir';
    if (field !== 'glob' || isInside || namesOutputFile(model, process))
        return undefined;
    return `gives a path outside the output folder, where a glob may not look${'input' in of ? '; stage the input, or use its basename' : ''}`;
}
function mayBeStaged({ model, site: { process } }, input) {
    const listings = model.requirements
        .inForce('InitialWorkDirRequirement', process)
        .filter(({ state }) => state !== 'absent');
    const own = model.requirements.alone('InitialWorkDirRequirement', process);
    if (listings.length === 0)
        return false;
    if (input === undefined || !('node' in own) || listings.some((one) => !('node' in one) || one.node !== own.node)) {
        return true;
    }
    const { names, any } = (0,collections/* remember */.kY)(staged, process, () => {
        const fields = (0,expressions_fields/* expressionFieldsIn */.hO)(model, process).filter(({ field }) => field === 'listing' || field === 'entry');
        const read = (0,inputs_read/* inputsRead */.Il)(model, fields.map(({ text }) => text), process);
        const hasFolder = process.inputs.some((one) => read.names.has(one.name) && (0,model_types/* printType */.OC)(model.typeOf(one)).includes('Directory'));
        return { ...read, any: read.any || hasFolder };
    });
    return any || names.has(input);
}
const staged = new WeakMap();

;// CONCATENATED MODULE: ./src/cwl/expressions/inference/fit.ts


const STEPS = 500;
const fitOf = (type, wanted) => compare({ steps: STEPS }, type, wanted);
function compare(comparison, type, wanted) {
    let best = 'never';
    for (const member of type) {
        for (const choice of (0,model_types/* membersOf */.lS)(wanted)) {
            const fit = comparison.steps-- < 0 ? 'may' : memberFit(comparison, member, choice);
            if (fit === 'may')
                return fit;
            if (fit === 'if empty')
                best = fit;
        }
    }
    return best;
}
function memberFit(comparison, member, wanted) {
    if (member.kind === 'unknown' || wanted.kind === 'unknown')
        return 'may';
    if (member.kind === 'array' && wanted.kind === 'array') {
        const items = member.items();
        if (items.length === 0 || compare(comparison, items, wanted.items) !== 'never')
            return 'may';
        return member.hasItems ? 'never' : 'if empty';
    }
    return takes(comparison, member, wanted) ? 'may' : 'never';
}
function takes(comparison, member, wanted) {
    if ((0,inference_types/* isNullish */.uy)(member) || member.kind === 'function')
        return wanted.kind === 'null';
    switch (wanted.kind) {
        case 'Any':
            return true;
        case 'int':
        case 'long':
        case 'float':
        case 'double':
            return member.kind === 'number' || member.kind === 'boolean';
        case 'enum':
            return member.kind === 'string' && (!!member.label || maySpell(wanted.symbols, member.value));
        case 'File':
        case 'Directory':
            return member.kind === 'object' && mayBe(member, wanted.kind);
        case 'record':
            return member.kind === 'object' && misfitField(member, wanted.fields(), comparison) === undefined;
        default:
            return member.kind === wanted.kind;
    }
}
const maySpell = (symbols, value) => typeof value !== 'string' || symbols.has(value) || /[/#]/.test(value);
function mayBe(object, name) {
    const type = object.property('class');
    if ('absent' in type)
        return false;
    return type.some((one) => one.kind === 'unknown' || (one.kind === 'string' && (one.value ?? name) === name));
}
function misfitField(object, fields, comparison = { steps: STEPS }) {
    for (const [name, wanted] of fields) {
        if (comparison.steps-- < 0)
            break;
        const type = object.property(name);
        if ('absent' in type && object.form === 'record')
            continue;
        if (compare(comparison, 'absent' in type ? inference_types/* NULL */.Cq : type, wanted) === 'never')
            return name;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/cwl/checks/expressions/results.ts












const declaration = (model, parameter) => parameter && [
    {
        at: parameter.type ?? (0,model_process/* spanOf */.ee)(parameter),
        message: `"${parameter.name}" is ${(0,model_types/* printType */.OC)(model.typeOf(parameter))}`,
    },
];
function checkResult(subject, { result, isWhole }) {
    const { model, site, embedded } = subject;
    const values = result.filter(({ kind }) => kind !== 'undefined' && kind !== 'function');
    if (values.length === 0)
        return [];
    if (site.field === 'expression')
        return checkReturned(subject, values);
    const wanted = wantedIn(model, site);
    if (!wanted || (site.field === 'entry' && !isWhole))
        return [];
    const mayBeNaN = values.some((one) => one.kind === 'number' && !one.label && one.value === undefined);
    const fit = fitOf(mayBeNaN ? [...values, ...inference_types/* NULL */.Cq] : values, wanted.type);
    const said = () => isWhole ? `The expression ${quoted(site, embedded)} gives` : 'Text around an expression makes a';
    const given = values.filter((member) => !(0,inference_types/* isNullish */.uy)(member));
    if (fit === 'may' && (given.length === 0 || fitOf(given, wanted.type) === 'may')) {
        const [optional] = values.flatMap((member) => (member.kind === 'null' ? (member.optional ?? []) : []));
        if (!optional || wanted.parameter || (0,model_types/* takesNull */.k6)(wanted.type) || site.field === 'entryname')
            return [];
        const message = `${said()} null when "${optional}" has no value, but ${wanted.says}; test it first, or give it a default`;
        return [optionalFault(subject, optional, placeOf(subject), message) ?? []].flat();
    }
    const message = `${said()} ${(0,inference_types/* printInferred */.jc)(values)}, but ${wanted.says}${results_adviceOn(given, wanted)}`;
    const fault = {
        at: placeOf(subject),
        parts: [`result ${site.field}`],
        related: declaration(model, wanted.parameter),
    };
    const mayBeSkipped = site.field === 'valueFrom' && !embedded.isReference && (0,salad_view/* entry */.f_)(model.view, site.step?.node, 'when');
    return [{ ...fault, rule: ruleFor(fit === 'never' && !mayBeSkipped), message }];
}
function results_adviceOn(given, { type }) {
    const kinds = new Set((0,model_types/* membersOf */.lS)(type).map(({ kind }) => kind));
    const [first] = given;
    const record = (0,model_types/* membersOf */.lS)(type).find((member) => member.kind === 'record');
    const name = first?.kind === 'object' && record && misfitField(first, record.fields());
    if (name)
        return `; its field "${name}" does not fit`;
    if (first && given.every(inference_types/* isData */.$V) && kinds.has('string'))
        return '; write its .basename or .path';
    if (first?.kind === 'object' && first.form === 'literal' && (kinds.has('File') || kinds.has('Directory'))) {
        return '; it needs that class';
    }
    return first?.kind === 'string' && (kinds.has('int') || kinds.has('long'))
        ? '; parseInt() makes a number of text'
        : '';
}
function checkReturned(subject, values) {
    const { model, site, embedded } = subject;
    const { process } = site;
    const objects = values.filter((member) => member.kind === 'object');
    if (values.some(({ kind }) => kind === 'unknown') || process.outputs.length > 500)
        return [];
    const required = process.outputs.filter((output) => output.name !== '' && !(0,model_types/* takesNull */.k6)(model.typeOf(output)));
    const lacks = (object, { name }) => 'absent' in object.property(name) && object.form !== 'record';
    const missing = required.filter((output) => objects.every((object) => lacks(object, output)));
    if (missing.length === 0)
        return process.outputs.flatMap((output) => checkOutput(subject, objects, output) ?? []);
    const names = new Set(process.outputs.map(({ name }) => name));
    const stray = objects.flatMap(({ keys }) => keys?.written ?? []).filter(({ name }) => !names.has(name));
    const renamed = stray
        .map((key) => ({ key, meant: renamedFrom(model, key.name, missing) }))
        .find(({ meant }) => meant);
    const key = renamed?.key ?? stray[0];
    const wanted = missing.map(({ name }) => name);
    const meant = renamed?.meant?.name ??
        (key && (stray.length === 1 && missing.length === 1 ? wanted[0] : (0,base_words/* nearest */.pA)(key.name, wanted)));
    const gives = objects.length > 0
        ? `returns ${(0,inference_types/* printInferred */.jc)(objects)}, which lacks`
        : `gives ${(0,inference_types/* printInferred */.jc)(values)}, and no object with`;
    const fault = {
        rule: 'invalid-expression',
        at: key ? placeOf(subject, { start: key.nameStart, end: key.nameEnd }) : placeOf(subject),
        message: `The expression ${key ? '' : `${quoted(site, embedded)} `}${gives} the output${missing.length > 1 ? 's' : ''} ${(0,base_words/* listed */.KE)(wanted.map((name) => `"${name}"`))}`,
        parts: missing.map((output) => `output ${formerName(model, output)}`),
        suggestion: key?.notation === 'shorthand' ? undefined : meant,
        related: declaration(model, missing[0]),
    };
    const isTaken = process.callers.some(({ outputs }) => outputs.some(({ name }) => wanted.includes(name)));
    if (process.callers.length > 0 && !isTaken) {
        return [
            { ...fault, coveredByCallers: true },
            { ...fault, rule: 'suspect-expression' },
        ];
    }
    return [key ? withRename(model, fault, key.name, renamed?.meant) : fault];
}
function checkOutput(subject, objects, output) {
    const { model } = subject;
    const wanted = model.typeOf(output);
    const types = objects.map((object) => object.property(output.name)).flatMap((type) => ('absent' in type ? [] : type));
    const values = types.filter((member) => !(0,inference_types/* isNullish */.uy)(member));
    if (values.length === 0 || fitOf(values, wanted) === 'may')
        return undefined;
    const key = objects.flatMap(({ keys }) => keys?.written ?? []).find(({ name }) => name === output.name);
    return {
        rule: 'suspect-expression',
        at: placeOf(subject, key),
        message: `The expression returns ${(0,inference_types/* printInferred */.jc)(values)} as "${output.name}", but that output is ${(0,model_types/* printType */.OC)(wanted)}${results_adviceOn(values, { type: wanted, says: '' })}`,
        parts: [`type of ${formerName(model, output)}`],
        related: declaration(model, output),
    };
}
function checkConstants(model, process) {
    const { view } = model;
    if (!(0,structure/* hasPlainInterface */.In)(process))
        return [];
    const constant = (node) => (0,nodes/* isText */.KH)(node) && !(0,structure/* isExpression */.BH)(node.value) ? node : undefined;
    const check = (at, name, wantedOf, advice) => {
        const wanted = at && wantedOf();
        if (!at || !wanted || fitOf([{ kind: 'string', value: at.value }], wanted.type) !== 'never')
            return [];
        const isEnum = (0,model_types/* membersOf */.lS)(wanted.type).some(({ kind }) => kind === 'enum');
        const message = `The ${name} "${quoted({ text: at }, { start: 0, end: at.value.length })}" is a string, but ${wanted.says}${isEnum ? '' : advice}`;
        return [
            {
                rule: 'invalid-expression',
                at,
                message,
                parts: [`result ${name}`],
                related: declaration(model, wanted.parameter),
            },
        ];
    };
    const isOld = process.dialect === 'v1.0' && process.class === 'CommandLineTool';
    const listing = isOld
        ? (0,structure/* declared */.bu)(view, process.node, 'requirements', 'InitialWorkDirRequirement').members.at(-1)
        : undefined;
    const staged = { type: { kind: 'File' }, says: 'listing takes Files, Directories or entries' };
    return [
        ...process.steps.flatMap((step) => step.inputs.flatMap((input) => check(constant((0,salad_view/* field */.ZZ)(view, input.node, 'valueFrom')), 'valueFrom', () => wantedOf(model, step, input), '; give such a value as the default'))),
        ...(isOld ? process.outputs : []).flatMap((output) => check(constant((0,salad_view/* field */.ZZ)(view, (0,salad_view/* field */.ZZ)(view, output.node, 'outputBinding'), 'outputEval')), 'outputEval', () => collectedAs(model, output), '; an expression is written $(…)')),
        ...(0,salad_view/* itemsOf */.S3)(view, listing, 'listing').members.flatMap((item) => check(constant(item), 'item', () => ((0,nodes/* asText */.e1)(item)?.value ? staged : undefined), '; to stage a file, write {class: File, location: …}')),
    ];
}
function checkDefaultTexts({ view }, process) {
    if (!(0,structure/* hasPlainInterface */.In)(process))
        return [];
    return [...process.inputs, ...process.steps.flatMap(({ inputs }) => inputs)].flatMap(({ node, name }) => {
        const at = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, node, 'default'));
        if (!at || !/(?<!\\)\$(\(\s*(inputs|self|runtime)[.[]|\{\s*return\b)/.test(at.value))
            return [];
        const message = `The default of "${name}" holds an expression, but a default is not evaluated, so that text is the value; use valueFrom`;
        return { rule: 'suspect-expression', at, message, parts: ['default'] };
    });
}

;// CONCATENATED MODULE: ./src/cwl/checks/expressions/check.ts














function checkExpressions(model) {
    const checkLibraries = libraryChecker(model);
    return model.processes.flatMap((process) => {
        const needs = [];
        let allowed;
        const isAllowed = () => (allowed ??= model.requirements.alone(expressions_libraries/* JAVASCRIPT */.i5, process).state === 'requirements');
        function checkField(site, isEvaluated) {
            const [invalid, unread] = [unreadableIn(model, site, 'invalid'), unreadableIn(model, site, 'over-budget')];
            if (site.field === 'secondaryFiles' && (invalid ?? unread))
                return [];
            if (invalid || !site.inputs)
                return [invalid ?? unread ?? []].flat();
            const typed = (0,expressions_typed/* typedIn */.mc)(model, site);
            const undefinedNames = undefinedNamesIn(model, site, typed);
            if (undefinedNames.some(isError))
                return undefinedNames;
            if (unread)
                return [unread];
            if (isEvaluated && !isAllowed())
                needs.push(...needOf(model, site, typed));
            const names = [...undefinedNames, ...checkInputNames(model, site, typed)];
            return [
                ...names,
                ...checkTypes(model, site, typed, names.some(isError)),
                ...(isEvaluated ? checkLibraries(site, typed) : []),
            ];
        }
        const faults = (0,expressions_fields/* expressionFieldsIn */.hO)(model, process).flatMap((site) => {
            const overridden = (0,expressions_fields/* overriding */.S5)(model, site);
            if (overridden === 'always')
                return [];
            const found = checkField(site, !overridden).map((fault) => asPattern(site, fault));
            return overridden ? found.map((fault) => ({ ...fault, coveredByCallers: true })) : found;
        });
        return [
            ...(0,collections/* uniqueBy */.pD)(faults, (fault) => fault.cause ?? fault),
            ...checkConstants(model, process),
            ...checkDefaultTexts(model, process),
            ...unmet(model, needs),
            ...notHonoured(model, needs),
        ];
    });
}
const isError = ({ rule, coveredByCallers }) => rule === 'invalid-expression' && !coveredByCallers;
function undefinedNamesIn(model, site, { pieces }) {
    for (const { embedded, inference } of pieces) {
        const faults = embedded.isReference ? [] : undefinedIn({ model, site, embedded }, inference);
        if (faults.length > 0)
            return faults;
    }
    return [];
}
function checkTypes(model, site, typed, fails) {
    const faults = [];
    for (const { embedded, inference } of typed.pieces) {
        const subject = { model, site, embedded };
        if (!inference) {
            const message = `The types of the expression ${quoted(site, embedded)} are past their budget`;
            faults.push({ rule: 'unchecked', reason: 'budget', at: placeOf(subject), message, cause: 'types' });
        }
        else
            faults.push(...checkHazards(subject, inference, typed));
        if (faults.length > 5 * MOST_FAULTS)
            break;
    }
    const embedded = typed.pieces[0]?.embedded;
    if (embedded && !fails && !faults.some(isError)) {
        faults.push(...checkResult({ model, site, embedded }, typed), ...checkPath({ model, site, embedded }, typed.result));
    }
    const shown = fails || faults.some(isError) ? faults.filter(isError) : faults;
    return (0,collections/* uniqueBy */.pD)(shown, ({ cause, parts, rule }) => cause ?? `${rule} ${parts?.join() ?? ''}`).slice(0, MOST_FAULTS);
}
function needOf(model, site, { pieces }) {
    const { process, step, field } = site;
    const embedded = pieces.find((piece) => !piece.embedded.isReference || measuresText(model, site, piece.embedded))?.embedded;
    if (!embedded)
        return [];
    const at = placeOf({ model, site, embedded });
    const says = `The expression ${quoted(site, embedded)} is JavaScript`;
    const rule = field === 'secondaryFiles' && { rule: 'invalid-pattern' };
    const doubt = adviceOnShell(site, embedded) !== '' && /^\$.\s*[a-z_]/i.test(at.value) && { doubtful: true };
    return [{ requirement: expressions_libraries/* JAVASCRIPT */.i5, process, step, at, says, ...rule, ...doubt }];
}
function measuresText(model, site, embedded) {
    if (!site.text.value.endsWith('.length)', embedded.end))
        return false;
    let owner = [];
    const observe = (node, type) => {
        if (node.end + embedded.shift === embedded.end - '.length)'.length)
            owner = type;
    };
    (0,expressions_typed/* inferIn */.sV)(model, site, embedded, { given: (0,given/* givenIn */.J)(model, site), observe });
    return owner.some(({ kind }) => kind === 'string') && owner.every((one) => one.kind === 'string' || (0,inference_types/* isNullish */.uy)(one));
}
function notHonoured({ requirements: { inForce } }, needs) {
    for (const { process, step, at, says } of needs) {
        const seen = inForce(expressions_libraries/* JAVASCRIPT */.i5, process).find(({ state }) => state === 'hints' || state === 'absent');
        const allowed = seen && inForce(expressions_libraries/* JAVASCRIPT */.i5, process, step);
        const given = allowed?.every(({ state }) => state !== 'absent') && allowed.find((one) => 'node' in one);
        if (!seen || !given)
            continue;
        const isHint = seen.state === 'hints' || given.state === 'hints';
        const where = isHint
            ? 'from no hint; move it to the requirements'
            : 'from the workflow, and not from the step; move it there';
        const related = [{ at: 'node' in seen ? seen.node : given.node, message: `${expressions_libraries/* JAVASCRIPT */.i5} is given here` }];
        const message = `${says}, but cwltool takes ${expressions_libraries/* JAVASCRIPT */.i5} ${where}`;
        return [{ rule: 'not-portable', at, message, parts: [expressions_libraries/* JAVASCRIPT */.i5], related }];
    }
    return [];
}
const asPattern = ({ field }, fault) => field === 'secondaryFiles' && isError(fault) ? { ...fault, rule: 'invalid-pattern' } : fault;

// EXTERNAL MODULE: ./src/cwl/schema/walk.ts
var walk = __webpack_require__(7175);
// EXTERNAL MODULE: ./src/cwl/schema/schema.ts
var schema = __webpack_require__(517);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./src/cwl/schema/records.ts
var records = __webpack_require__(6874);
;// CONCATENATED MODULE: ./src/cwl/checks/fields/wording.ts







const invalid = (at, detail, message, more) => ({
    rule: 'invalid-field',
    at,
    detail,
    message: message.charAt(0).toUpperCase() + message.slice(1),
    ...more,
});
const UNKNOWN_FIELD = 'stray';
const quote = (text) => `"${(0,base_words/* shortened */.vI)(text.trim().replace(/\s+/g, ' '), 60)}"`;
function headOf(node) {
    const first = node.kind === 'map' ? node.entries[0] : undefined;
    if (first && first.keyStart >= node.start)
        return (0,nodes/* keySpan */.UT)(first);
    return { doc: node.doc, start: node.start, end: node.kind === 'scalar' ? node.end : node.start + 1 };
}
function subjectOf(view, { node, record, member, slot }) {
    const noun = record.noun.replace(/^an? /, '');
    const key = slot?.field.mapForm?.key;
    if (key === 'class')
        return noun;
    const id = member?.key ?? (key && (0,salad_view/* textField */.M8)(view, node, key));
    if (id)
        return `${noun} ${quote((0,fragments/* shortName */.EU)(id))}`;
    return slot?.field.name.endsWith('Binding')
        ? `the ${slot.field.name} of ${subjectOf(view, slot.holder)}`
        : `this ${noun}`;
}
function respelling(word, names) {
    const [best, second] = [...names]
        .filter((name) => (0,base_words/* nearest */.pA)(word, [name]) ?? name.slice(0, -1) === word)
        .map((name) => ({ name, apart: (0,mod/* distance */.Io)(word.toLowerCase(), name.toLowerCase()) }))
        .filter(({ name, apart }) => apart < 2 || word.length > 5 || sorted(name) === sorted(word))
        .sort((a, b) => a.apart - b.apart);
    return best && best.apart !== second?.apart ? { name: best.name, isSure: !second } : undefined;
}
const sorted = (word) => [...word].sort().join('');
const laterVersion = ({ version }, holds) => records/* VERSIONS */.S8.find((other) => (0,schema/* isLater */.d)(other, version) && holds((0,schema/* schemaOf */.p)(other)));
function versionFault(at, detail, says, { version, stated }) {
    const whose = stated.doc === at.doc ? 'this document' : `${stated.doc.name}, which imports it,`;
    return invalid(at, detail, `${says}, but ${whose} is ${version}`, {
        related: [{ at: stated, message: 'the version is set here' }],
    });
}
const DIRECTIVES = ['$import', '$include', '$mixin', '$namespaces', '$schemas', '$graph'];
function miswrittenDirective(entry) {
    const { key } = entry;
    const fault = (why, suggestion) => invalid((0,nodes/* keyText */.Pu)(entry), UNKNOWN_FIELD, `${quote(key)} is ${why}`, { suggestion });
    if (DIRECTIVES.includes(`$${key}`)) {
        return fault('not a field; the directive is written with a dollar sign', `$${key}`);
    }
    const near = key.startsWith('$') && !DIRECTIVES.includes(key) && respelling(key, DIRECTIVES);
    return near ? fault('not a directive', near.name) : undefined;
}

;// CONCATENATED MODULE: ./src/cwl/checks/fields/absences.ts






function nameOf({ node, member, slot }) {
    if (member)
        return (0,nodes/* keySpan */.UT)(member);
    const named = (0,nodes/* entryOf */.Ms)(node, 'class') ?? (slot?.entry.value === node ? slot.entry : undefined);
    return named ? (0,nodes/* keySpan */.UT)(named) : headOf(node);
}
function absentField(view, { place, field: { name, takes } }) {
    const { node, record } = place;
    const directive = node.entries.length === 1 && node.entries[0] && miswrittenDirective(node.entries[0]);
    if (directive)
        return directive;
    const hasOtherId = (name === 'id' || name === 'name') && (0,salad_view/* entry */.f_)(view, node, name === 'id' ? 'name' : 'id');
    if (hasOtherId) {
        const message = `${record.noun} is named by "${name}", not "${hasOtherId.key}"`;
        return invalid((0,nodes/* keyText */.Pu)(hasOtherId), `absent ${name}`, message, { suggestion: name });
    }
    const advice = ['inputs', 'outputs', 'steps', 'in', 'out'].includes(name) && takes.items
        ? `; write "${name}: []" if it has none`
        : '';
    return invalid(nameOf(place), `absent ${name}`, `${subjectOf(view, place)} has no "${name}"${advice}`);
}
function absentOrMisspelt(view, node, name, message, isSure = false) {
    const misspelt = (0,salad_view/* entries */.jO)(view, node).members.filter(({ key }) => respelling(key, [name]));
    const [first] = misspelt;
    if (!first)
        return invalid(headOf(node), `absent ${name}`, message);
    const certain = isSure && misspelt.length === 1 && first.value.doc === node.doc;
    return invalid((0,nodes/* keyText */.Pu)(first), UNKNOWN_FIELD, `${quote(first.key)} is not a field`, { suggestion: name, certain });
}
const NOUNS = { requirements: 'requirement', hints: 'hint', run: 'process' };
function unknownRecord(view, { slot, node, records, member }) {
    const tag = (0,walk/* tagOf */.cO)(records);
    const noun = tag === 'type' ? 'type' : (NOUNS[slot.field.name] ?? 'listing entry');
    if (member) {
        return (misplacedKey(member.key, records, (0,nodes/* keyText */.Pu)(member)) ??
            unknownTag((0,nodes/* keyText */.Pu)(member), noun, records, slot.holder.edition));
    }
    return untagged(view, node, noun, records, slot.holder.edition);
}
function misplacedKey(key, records, at) {
    if (key === 'class') {
        return invalid(at, 'class', 'In a map the class is the key; to write "class", start a list item with "- "');
    }
    const home = records.find(({ fields }) => fields.has(key));
    return home && invalid(at, 'class', `${quote(key)} is not a requirement; it belongs under ${home.name}`);
}
function untagged(view, node, noun, records, edition) {
    const tag = (0,walk/* tagOf */.cO)(records);
    const tags = records.flatMap((record) => (0,walk/* tagIn */.mg)(record) ?? []);
    const value = (0,salad_view/* field */.ZZ)(view, node, tag);
    const text = (0,nodes/* asText */.e1)(value);
    if (text)
        return unknownTag(text, noun, records, edition);
    if (value) {
        const advice = tag === 'type' ? '; write a type or a union in place of the object around it' : '';
        const at = (0,nodes/* keyText */.Pu)((0,salad_view/* entry */.f_)(view, node, tag));
        return invalid(at, tag, `The "${tag}" of this ${noun} must be a word, not ${(0,nodes/* describeType */.MF)(value)}${advice}`);
    }
    const { members } = (0,salad_view/* entries */.jO)(view, node);
    const [first] = members;
    const directive = first && miswrittenDirective(first);
    if (directive)
        return directive;
    if (first && tags.includes(first.key) && tag === 'class') {
        const advice = `; write "class: ${first.key}", with its fields beside it`;
        return invalid((0,nodes/* keyText */.Pu)(first), `absent ${tag}`, `This ${noun} has no "class"${advice}`);
    }
    const fitting = records.filter(({ fields }) => members.every(({ key }) => fields.has(key) || /^\$|:/.test(key)));
    const advice = fitting.length === 1 ? `; add "${tag}: ${(0,walk/* tagIn */.mg)(fitting[0])}"` : '';
    const isSure = members.some(({ key, value }) => respelling(key, [tag]) && tags.includes((0,nodes/* asText */.e1)(value)?.value ?? ''));
    return absentOrMisspelt(view, node, tag, `This ${noun} has no "${tag}"${advice}`, isSure);
}
function unknownTag(at, noun, records, edition) {
    const name = (0,structure/* termOf */.iP)(at.value);
    const tags = records.flatMap((record) => (0,walk/* tagIn */.mg)(record) ?? []);
    const suggestion = respelling(name, tags)?.name;
    if (noun === 'type') {
        const advice = suggestion ? '' : '; write any other type by itself, with no object around it';
        const message = `A type that is written as an object is an array, enum or record, not ${quote(name)}${advice}`;
        return invalid(at, 'type', message, { suggestion });
    }
    const later = laterVersion(edition, (schema) => schema.get(name)?.fields.has('class'));
    if (later && !(0,schema/* schemaOf */.p)(edition.version).has(name)) {
        return versionFault(at, 'class', `${name} came with CWL ${later}`, edition);
    }
    let advice = '';
    if (name === 'Dirent')
        advice = '; an entry with "entry" has no class';
    else if (!suggestion && noun === 'requirement')
        advice = "; a runner's own needs its namespace, or can be a hint";
    return invalid(at, 'class', `${quote(name)} is not a class of ${noun}${advice}`, { suggestion });
}

// EXTERNAL MODULE: ./src/cwl/model/assignable.ts
var assignable = __webpack_require__(6139);
;// CONCATENATED MODULE: ./src/cwl/checks/fields/repeats.ts








function repeatsIn(members, keyOf) {
    const firsts = new Map();
    const repeats = [];
    for (const member of members) {
        const key = keyOf(member);
        if (key === undefined)
            continue;
        const first = firsts.get(key);
        if (first)
            repeats.push([member, first]);
        else
            firsts.set(key, member);
    }
    return repeats;
}
function checkGraphIds(view, graph) {
    const ids = graph.flatMap((member) => (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, member, 'id')) ?? []);
    return repeatsIn(ids, ({ value }) => (0,fragments/* afterHash */.nB)(value)).map(([id, first]) => invalid(id, 'repeated', `Two members of $graph have the id ${quote(id.value)}; give each its own`, {
        related: [{ at: first, message: 'it is first given here' }],
    }));
}
function checkParameterIds({ processes, typeOf }) {
    const { fits } = (0,assignable/* assignability */.Y)();
    const mayAgree = (one, other) => fits(typeOf(one), typeOf(other)) || ((0,model_types/* takesNull */.k6)(typeOf(one)) && (0,model_types/* takesNull */.k6)(typeOf(other)));
    return processes.filter(structure/* hasPlainInterface */.In).flatMap((process) => ['inputs', 'outputs'].flatMap((side) => repeatsIn(process[side], (one) => (0,model_process/* writtenId */.Xj)(one) || undefined).map(([parameter, first]) => {
        const isCertain = !mayAgree(parameter, first);
        const why = isCertain ? 'and no value is of both their types' : 'so they share one value';
        return {
            rule: isCertain ? 'invalid-tool' : 'suspect-tool',
            at: (0,model_process/* idText */.FP)(parameter),
            detail: 'repeated',
            message: `Two ${side} have the id "${parameter.name}", ${why}; rename or remove one`,
            related: [{ at: (0,model_process/* spanOf */.ee)(first), message: 'it is first given here' }],
        };
    })));
}

;// CONCATENATED MODULE: ./src/cwl/checks/fields/combinations.ts




function checkCombinations({ view, tables }, processes, isMeant) {
    const schemas = new Set();
    const unions = new Set();
    for (const process of processes) {
        const table = tables.tableOf(process).schemas;
        for (const schema of table.keys())
            schemas.add(schema);
        for (const parameters of [process.inputs, process.outputs, ...table.values()]) {
            for (const { type } of parameters)
                if (type?.kind === 'list')
                    unions.add(type);
        }
    }
    return [
        ...processes.flatMap((process) => (process.class === 'CommandLineTool' ? checkStreams(view, process) : [])),
        ...processes.flatMap(({ steps }) => steps.flatMap((step) => (isMeant(step.node, 'scatterMethod') ? [] : checkScatter(view, step)))),
        ...[...schemas].flatMap((schema) => checkSymbols(view, schema)),
        ...[...unions].flatMap((union) => checkUnion(view, union)),
    ];
}
function checkStreams(view, { node, inputs, outputs }) {
    const faults = [];
    const clash = (holder, key, name, type) => {
        const found = (0,salad_view/* entry */.f_)(view, holder, key);
        const message = `"${key}" cannot be given, since ${quote(name)} has the type ${type}; remove it, or make the type File`;
        if (found)
            faults.push(invalid((0,nodes/* keyText */.Pu)(found), 'stream', message));
    };
    for (const output of outputs) {
        const type = (0,nodes/* asText */.e1)(output.type)?.value;
        if (type === 'stdout' || type === 'stderr')
            clash(output.node, 'outputBinding', output.name, type);
    }
    for (const input of inputs) {
        if ((0,nodes/* asText */.e1)(input.type)?.value !== 'stdin')
            continue;
        clash(input.node, 'inputBinding', input.name, 'stdin');
        clash(node, 'stdin', input.name, 'stdin');
    }
    return faults;
}
function checkScatter(view, { node, name }) {
    const written = (0,salad_view/* entry */.f_)(view, node, 'scatter');
    if (!written || (0,salad_view/* field */.ZZ)(view, node, 'scatter')?.kind !== 'list')
        return [];
    const { members, whole } = (0,salad_view/* items */.ld)(view, written.value);
    const method = (0,salad_view/* entry */.f_)(view, node, 'scatterMethod');
    if ((method && !(0,nodes/* isNull */.kZ)(method.value)) || members.length === 1 || !whole || !(0,salad_view/* entries */.jO)(view, node).whole)
        return [];
    const message = members.length === 0
        ? `Step ${quote(name)} scatters over nothing; name an input, or remove "scatter"`
        : `Step ${quote(name)} scatters over several inputs, so it needs a "scatterMethod", such as dotproduct`;
    return [invalid((0,nodes/* keyText */.Pu)(written), 'absent scatterMethod', message)];
}
function checkSymbols(view, schema) {
    const symbols = (0,salad_view/* itemsOf */.S3)(view, schema, 'symbols').members.filter(nodes/* isText */.KH);
    return repeatsIn(symbols, ({ value }) => value).map(([symbol, first]) => invalid(symbol, 'repeated', `The symbol ${quote(symbol.value)} is repeated`, {
        related: [{ at: first, message: 'it is first given here' }],
    }));
}
function checkUnion(view, union) {
    const arrays = (0,salad_view/* items */.ld)(view, union).members.flatMap((node) => {
        const isArray = (0,salad_view/* textField */.M8)(view, node, 'type') === 'array';
        const of = (0,nodes/* isText */.KH)(node) ? /^(.*)\[\]\??$/.exec(node.value)?.[1] : isArray && (0,salad_view/* textField */.M8)(view, node, 'items');
        return of ? { node, of } : [];
    });
    const other = arrays.find(({ of }) => of !== arrays[0]?.of);
    if (!other)
        return [];
    const message = `A union can hold only one array; write one whose items are the union, as in {type: array, items: [${arrays[0]?.of}, ${other.of}]}`;
    return [invalid(headOf(other.node), 'two arrays', message)];
}

// EXTERNAL MODULE: ./src/references/candidates.ts
var references_candidates = __webpack_require__(3758);
// EXTERNAL MODULE: ./src/salad/uri.ts
var uri = __webpack_require__(7807);
// EXTERNAL MODULE: ./src/cwl/schema/documents.ts
var schema_documents = __webpack_require__(6742);
// EXTERNAL MODULE: ./src/cwl/schema/versions.ts
var versions = __webpack_require__(963);
;// CONCATENATED MODULE: ./src/cwl/checks/fields/documents.ts












function checkTops(model, documents) {
    const { view, processes } = model;
    const withProcess = new Set(processes.map(({ node }) => node.doc));
    let named;
    return documents.flatMap((loaded) => {
        const { doc, root, version, graph } = loaded;
        if (!(0,salad_view/* entries */.jO)(view, root).whole)
            return [];
        const holdsProcess = withProcess.has(doc) || (0,schema_documents/* topsOf */.S)(loaded).some(({ doc: home }) => home !== doc && withProcess.has(home));
        if (!holdsProcess && !(0,references_candidates/* isCwlFile */.zM)(doc.name) && !(version && (0,schema_documents/* topsOf */.S)(loaded).some((top) => isLikeProcess(view, top)))) {
            return [];
        }
        if (!holdsProcess && (named ??= namedFiles(model)).has(doc.name))
            return [];
        if (!version)
            return withoutVersion(view, loaded, holdsProcess);
        const known = (0,versions/* versionIn */.I)(version);
        if (!known)
            return unknownVersion(version);
        const tops = (0,schema_documents/* topsOf */.S)(loaded).filter((top) => !graph || isLikeProcess(view, top));
        return [
            ...tops.flatMap((top) => checkClass(view, top, { version: known, stated: version })),
            ...checkContext(view, root),
            ...checkGraphIds(view, graph ?? []),
        ];
    });
}
const processRecords = (edition) => [...(0,schema/* schemaOf */.p)(edition.version).values()].filter(({ fields }) => fields.has('cwlVersion'));
function isLikeProcess(view, node) {
    const has = (key) => (0,salad_view/* entry */.f_)(view, node, key) !== undefined;
    return (0,structure/* isProcess */.kg)(view, node) || has('steps') || (has('inputs') && has('outputs'));
}
function namedFiles({ view, processes, jobs }) {
    const runs = processes.flatMap(({ steps }) => steps.flatMap(({ node }) => (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, node, 'run')) ?? []));
    const directives = [...view.replacements.keys(), ...view.mixins.keys()].flatMap((holder) => ['$import', '$include', '$mixin'].flatMap((key) => (0,nodes/* asText */.e1)((0,nodes/* entryOf */.Ms)(holder, key)?.value) ?? []));
    const elsewhere = (at, name) => (name === at.doc.name ? [] : [name]);
    return new Set([
        ...runs.flatMap((at) => (0,uri/* linkAddresses */.$m)(view, at.value, at.doc).flatMap(({ name }) => elsewhere(at, name))),
        ...directives.flatMap((at) => elsewhere(at, (0,uri/* directiveReference */.Zh)(view, 'import', at, '').address.name)),
        ...jobs.map(({ node }) => node.doc.name),
    ]);
}
function checkClass(view, node, edition) {
    const records = processRecords(edition);
    const written = (0,salad_view/* entry */.f_)(view, node, 'class');
    const name = (0,structure/* termOf */.iP)((0,salad_view/* textField */.M8)(view, node, 'class') ?? '');
    const isHole = written ? !(0,salad_view/* deref */.LA)(view, written.value) : !(0,salad_view/* entries */.jO)(view, node).whole;
    if (isHole || name.includes(':') || records.some((record) => record.name === name))
        return [];
    return [untagged(view, node, 'process', records, edition)];
}
function checkContext(view, root) {
    const wrong = (key, wanted, isRight) => {
        const written = (0,salad_view/* entry */.f_)(view, root, key);
        return written && !isRight(written.value)
            ? [invalid((0,nodes/* keyText */.Pu)(written), `value ${key}`, `"${key}" must be ${wanted}`)]
            : [];
    };
    return [
        ...wrong('$namespaces', 'a map from prefixes to URLs', ({ kind }) => kind === 'map'),
        ...wrong('$graph', 'a list of processes', ({ kind }) => kind !== 'scalar'),
        ...wrong('$schemas', 'a list of paths or URLs', (value) => value.kind === 'list' || (0,nodes/* isText */.KH)(value)),
    ];
}
const notice = (at, message) => ({ rule: 'unchecked', reason: 'dialect', at, message });
function withoutVersion(view, loaded, holdsProcess) {
    const { doc, root } = loaded;
    if (!holdsProcess) {
        return notice(headOf(root), `${doc.name} was not checked: it is no CWL process, and nothing imports it`);
    }
    if (root.kind !== 'map' || (0,schema_documents/* topsOf */.S)(loaded).some((top) => isLikeDraft2(view, top))) {
        return notice(headOf(root), `The fields of ${doc.name} were not checked: it seems to be in draft 2, which had no cwlVersion`);
    }
    const isSure = (0,salad_view/* entries */.jO)(view, root).members.some(({ key, value }) => respelling(key, ['cwlVersion']) && (0,versions/* versionIn */.I)(value));
    const message = `This document has no "cwlVersion"; add the one that it is written for, such as "cwlVersion: ${records/* VERSIONS */.S8.at(-1)}"`;
    return absentOrMisspelt(view, root, 'cwlVersion', message, isSure);
}
const isLikeDraft2 = (view, node) => ['inputs', 'outputs'].some((key) => (0,salad_view/* itemsOf */.S3)(view, node, key).members.some((parameter) => /^#[^/]*$/.test((0,salad_view/* textField */.M8)(view, parameter, 'id') ?? '')));
function unknownVersion(stated) {
    if (stated.kind !== 'scalar')
        return invalid(headOf(stated), 'version', '"cwlVersion" must be a word such as v1.2');
    const written = (0,nodes/* isText */.KH)(stated) ? stated.value : (0,nodes/* sourceOf */.vz)(stated);
    if ((0,versions/* isOtherDialect */.j)(stated)) {
        return notice(stated, `The fields of this process were not checked: reflint does not read CWL ${quote(written)}`);
    }
    const digits = /^v?\.?(\d+)(?:\.(\d+))?/i.exec(written);
    const suggestion = records/* VERSIONS */.S8.find((version) => version === `v${digits?.[1]}.${digits?.[2]}`);
    const advice = suggestion ? '' : `; use ${records/* VERSIONS */.S8.slice(0, -1).join(', ')} or ${records/* VERSIONS */.S8.at(-1)}`;
    return invalid(stated, 'version', `${quote(written)} is not a version of CWL${advice}`, { suggestion });
}
function innerVersion({ slot: { holder, entry: run }, stated }) {
    const version = (0,versions/* versionIn */.I)(stated);
    if (!version)
        return unknownVersion(stated);
    const at = (0,nodes/* entryOf */.Ms)(run.value, '$import')?.value ?? stated;
    return versionFault(at, 'inner version', `Embedding a ${version} process needs CWL ${version}`, holder.edition);
}

;// CONCATENATED MODULE: ./src/cwl/checks/fields/map-form.ts




function wrongMember({ problem, slot, member }) {
    const { key, value } = member;
    const { name, takes, mapForm } = slot.field;
    const at = (0,nodes/* keyText */.Pu)(member);
    if (problem === 'key') {
        return invalid(at, problem, `A key of "${name}" must be a string; put it in quotes`, { suggestion: `"${key}"` });
    }
    const misplaced = mapForm?.key === 'class' && misplacedKey(key, takes.items?.records ?? [], at);
    if (misplaced)
        return misplaced;
    const advice = (0,nodes/* isNull */.kZ)(value) && mapForm?.key === 'class' ? '; write {} if it has no fields' : '';
    const found = (0,nodes/* isNull */.kZ)(value) ? 'empty' : (0,nodes/* describeType */.MF)(value);
    return invalid(at, problem, `${quote(key)} under "${name}" must be an object, not ${found}${advice}`);
}
function misplacedDirective(view, { slot, directive, member }) {
    const { name, mapForm } = slot.field;
    const written = directive.entries.find(({ key }) => /^\$(import|include|mixin)$/.test(key));
    const { key, value: at } = written;
    const fault = (message) => ({ rule: 'invalid-reference', at, detail: 'map form', message });
    if (member) {
        const under = mapForm?.short && `put it under "${mapForm.short}"`;
        const advice = key === '$include' && under ? under : `write "${name}" as a list${under ? `, or ${under}` : ''}`;
        return fault(`${key} cannot give ${quote(member.key)} while "${name}" is written as a map; ${advice}`);
    }
    if (key === '$mixin')
        return fault(`$mixin cannot add to "${name}"; write it as a list, and $import a list into it`);
    if (key === '$include')
        return fault(`$include gives text, but "${name}" needs a list; use $import`);
    const target = (0,salad_view/* deref */.LA)(view, directive) ?? directive;
    const isOne = (0,salad_view/* entry */.f_)(view, target, mapForm?.key ?? '')?.value.kind === 'scalar';
    const advice = isOne
        ? 'make the $import an item of a list'
        : `rewrite it as a list, with "${mapForm?.key}" in each item`;
    return {
        ...fault(`$import names ${target.doc.name}, which holds an object, but "${name}" can import only a list; ${advice}`),
        rule: 'invalid-target',
        target: target.doc.name,
        related: [{ at: target, message: 'the object starts here' }],
    };
}

;// CONCATENATED MODULE: ./src/cwl/checks/fields/members.ts





function explainMembers(view, mismatches) {
    const diagnoses = [...(0,collections/* groupBy */.$z)(suspectsIn(mismatches), ({ list }) => list)].flatMap(([list, suspects]) => lostHeading(view, list, suspects) ??
        lostName(list, suspects) ??
        suspects.flatMap((suspect) => misplacedField(view, suspect) ?? []));
    const settled = new Set(diagnoses.flatMap(({ suspects }) => suspects.flatMap((suspect) => suspect.mismatches)));
    return { explained: diagnoses, others: mismatches.filter((mismatch) => !settled.has(mismatch)) };
}
function suspectsIn(mismatches) {
    const suspects = new Map();
    for (const mismatch of mismatches) {
        const own = 'member' in mismatch ? mismatch.member : undefined;
        const place = own ? undefined : 'place' in mismatch ? mismatch.place : mismatch.slot.holder;
        const list = 'slot' in mismatch && own ? mismatch.slot : place?.slot;
        if (!list?.field.mapForm)
            continue;
        const member = own ?? place?.member;
        (0,collections/* remember */.kY)(suspects, member ?? place, () => ({ list, member, place, mismatches: [] })).mismatches.push(mismatch);
    }
    return [...suspects.values()];
}
const recordOf = ({ field }) => field.takes.items?.records[0];
const furtherOut = ({ field }, member) => misread(field.name, member, `it belongs further out, beside "${field.name}"`);
const misread = (list, member, advice) => invalid((0,nodes/* keyText */.Pu)(member), 'member', `${quote(member.key)} is read as a member of "${list}"; ${advice}`);
function lostHeading(view, list, all) {
    const { node, record } = list.holder;
    for (const field of record.required) {
        const meant = recordOf({ field });
        if (!meant || (0,salad_view/* entry */.f_)(view, node, field.name))
            continue;
        const alike = all.filter(({ mismatches }) => {
            const unknownFields = mismatches.filter((mismatch) => mismatch.problem === 'unknown-field');
            return unknownFields.length > 0 && unknownFields.every(({ entry }) => meant.fields.has(entry.key));
        });
        const heading = all.find(({ member }) => member?.key === field.name && (0,nodes/* isNull */.kZ)(member.value));
        const first = alike[0]?.place;
        let fault = heading?.member && furtherOut(list, heading.member);
        if (!fault && first) {
            const at = first.member ? (0,nodes/* keySpan */.UT)(first.member) : headOf(first.node);
            const message = `${subjectOf(view, first)} has the fields of ${meant.noun}; the line "${field.name}:" is missing above it`;
            fault = invalid(at, `absent ${field.name}`, message);
        }
        if (fault)
            return { fault, meant: [{ node, field: field.name }], suspects: heading ? [heading, ...alike] : alike };
    }
    return undefined;
}
function lostName(list, all) {
    const { field, entry } = list;
    const record = recordOf(list);
    const needed = record?.required.filter(({ name }) => name !== field.mapForm?.key) ?? [];
    if (!record || needed.length === 0 || !needed.every(({ name }) => (0,nodes/* entryOf */.Ms)(entry.value, name)))
        return undefined;
    const suspects = all.filter(({ member }) => member && record.fields.has(member.key));
    const hasNoName = suspects.some((suspect) => isUnfit(suspect) && suspect.member?.key !== field.mapForm?.short);
    const first = entry.value.kind === 'map' && entry.value.entries.find(({ key }) => record.fields.has(key));
    if (!hasNoName || !first)
        return undefined;
    const fault = misread(field.name, first, `the fields of ${record.noun} must be indented under its name`);
    return { fault, meant: [], suspects };
}
const isUnfit = ({ mismatches }) => mismatches.some(({ problem }) => ['absent', 'member', 'record', 'value'].includes(problem));
function misplacedField(view, suspect) {
    const { list, member } = suspect;
    const { holder, field, entry } = list;
    if (!member || !isUnfit(suspect))
        return undefined;
    const fitsIn = (place) => {
        const meant = place.record.fields.get(member.key);
        if (!meant || (0,nodes/* isNull */.kZ)(member.value) || (0,salad_view/* entry */.f_)(view, place.node, member.key))
            return false;
        return !meant.takes.scalars.has('Any') && (0,walk/* wouldFit */.Ji)(view, place, meant, member);
    };
    const diagnosis = ({ node }, fault) => ({
        fault,
        meant: [{ node, field: member.key }],
        suspects: [suspect],
    });
    if (fitsIn(holder))
        return diagnosis(holder, furtherOut(list, member));
    const record = recordOf(list);
    if (!record?.fields.has(member.key) || entry.value.kind !== 'map' || field.mapForm?.key === 'class')
        return undefined;
    const before = entry.value.entries[entry.value.entries.indexOf(member) - 1];
    if (before?.value.kind !== 'map')
        return undefined;
    const previous = { node: before.value, record, edition: holder.edition, member: before, slot: list };
    if (!fitsIn(previous))
        return undefined;
    return diagnosis(previous, misread(field.name, member, `it belongs under ${quote(before.key)}`));
}

// EXTERNAL MODULE: ./src/cwl/model/declared-types.ts
var declared_types = __webpack_require__(4624);
;// CONCATENATED MODULE: ./src/cwl/checks/fields/unknown-fields.ts









function explainUnknownFields(view, mismatches) {
    const unknownFields = mismatches.filter((mismatch) => mismatch.problem === 'unknown-field');
    return [...(0,collections/* groupBy */.$z)(unknownFields, ({ place }) => place)].flatMap(([place, group]) => {
        const own = new Map((0,salad_view/* entries */.jO)(view, place.node).members.map((entry) => [entry.key, entry]));
        const explained = [];
        for (const { entry } of group) {
            if (isJudgedElsewhere(view, place, entry))
                continue;
            const one = explain({ view, place, entry, own });
            const isHeading = (0,nodes/* isNull */.kZ)(entry.value) && !one.fault.suggestion;
            if (!isHeading || !place.node.doc.parseError)
                explained.push(one);
            if (isHeading)
                break;
        }
        for (const rivals of (0,collections/* groupBy */.$z)(explained, ({ fault }) => fault.suggestion).values()) {
            if (rivals.length > 1)
                for (const { fault } of rivals)
                    fault.certain = false;
        }
        return explained;
    });
}
const CONTENTS = ['items', 'symbols', 'fields'];
function isJudgedElsewhere(view, { node, record, slot }, { key }) {
    if (CONTENTS.includes(key)) {
        return record.fields.get('type')?.takes.scalars.has('TypeName') === true && isBare((0,salad_view/* textField */.M8)(view, node, 'type'));
    }
    const owner = record.name.endsWith('Binding') ? slot?.holder.record : undefined;
    return (key === 'secondaryFiles' &&
        (owner ? /(Parameter|Field)$/ : /(Schema|Field|StepInput)$/).test((owner ?? record).name));
}
const isBare = (type) => /^(array|enum|record)\??$/.test(type ?? '');
function explain(unknown) {
    for (const reason of REASONS) {
        const explained = reason(unknown);
        if (explained)
            return explained;
    }
    return because(unknown.place, unknown.entry, 'remove it or, if it is your own, give it a namespace');
}
function because({ record }, entry, reason, meant = [], more) {
    const message = `${quote(entry.key)} is not a field of ${record.noun}${reason && `; ${reason}`}`;
    return { fault: invalid((0,nodes/* keyText */.Pu)(entry), UNKNOWN_FIELD, message, more), meant };
}
const directive = ({ place: { node, record }, entry }) => {
    const fault = miswrittenDirective(entry);
    const standsForAll = ['import', 'mixin'].includes(entry.key);
    return fault && { fault, meant: standsForAll ? record.required.map(({ name }) => ({ node, field: name })) : [] };
};
const otherVersion = ({ place: { record, edition }, entry }) => {
    const later = laterVersion(edition, (schema) => schema.get(record.name)?.fields.has(entry.key));
    const last = records/* VERSIONS */.S8.findLast((version) => (0,schema/* schemaOf */.p)(version).get(record.name)?.fields.has(entry.key));
    if (!last)
        return undefined;
    const says = `${quote(entry.key)} is a field of ${record.noun} ${later ? `from CWL ${later}` : `up to CWL ${last}`}`;
    return { fault: versionFault((0,nodes/* keyText */.Pu)(entry), UNKNOWN_FIELD, says, edition), meant: [] };
};
const OTHER_NAMES = new Map(Object.entries({
    description: 'doc',
    inputs: 'in',
    outputs: 'out',
    source: 'outputSource',
    outputSource: 'source',
    values: 'symbols',
}));
const otherName = ({ place, entry, own }) => {
    const { node, record } = place;
    const name = OTHER_NAMES.get(entry.key);
    if (!name || !record.fields.has(name) || own.has(name))
        return undefined;
    return because(place, entry, `here it is called "${name}"`, [{ node, field: name }], { suggestion: name });
};
const below = ({ view, place, entry, own }) => {
    const { node, record } = place;
    const requirements = record.fields.get('requirements')?.takes.items?.records;
    if (requirements?.some(({ name }) => name === entry.key)) {
        return because(place, entry, 'it belongs under "requirements" or "hints"', [
            { node, field: fieldBefore(place, entry, own)?.name ?? '' },
        ]);
    }
    const homes = [...record.fields.values()].flatMap((field) => {
        if (['run', 'secondaryFiles'].includes(field.name) || (field.name === 'type' && !CONTENTS.includes(entry.key))) {
            return [];
        }
        const inner = [...field.takes.records, ...(field.takes.items?.records ?? [])];
        const home = inner.find(({ fields }) => fields.has(entry.key));
        return home ? { field, home } : [];
    });
    const before = homes.length > 1 ? fieldBefore(place, entry, own) : undefined;
    const { field, home } = homes.find((one) => one.field === before) ?? homes[0] ?? {};
    if (!field || !home)
        return undefined;
    const value = (0,salad_view/* deref */.LA)(view, own.get(field.name)?.value);
    const where = field.takes.records.includes(home) ? '' : ` in ${home.noun},`;
    const meant = [{ node, field: field.name }, ...(value ? [{ node: value, field: entry.key }] : [])];
    return because(place, entry, `it belongs${where} under "${field.name}"`, meant);
};
const above = ({ view, place, entry }) => {
    const { slot } = place;
    if (!slot?.holder.record.fields.has(entry.key) || (0,salad_view/* entry */.f_)(view, slot.holder.node, entry.key))
        return undefined;
    if (slot.field.mapForm && ['doc', 'label'].includes(entry.key))
        return undefined;
    const meant = [{ node: slot.holder.node, field: entry.key }];
    return because(place, entry, `it belongs further out, beside "${slot.field.name}"`, meant);
};
const misspelt = ({ view, place, entry, own }) => {
    const { node, record, member, slot } = place;
    const names = [...record.fields.keys()];
    const absent = names.filter((name) => !own.has(name) && !(member && name === slot?.field.mapForm?.key));
    const field = record.fields.get(respelling(entry.key, absent)?.name ?? '');
    if (!field)
        return undefined;
    const isOwn = entry.value.doc === node.doc && entry.keyStart >= node.start;
    const isWord = [...(0,schema/* schemaOf */.p)(place.edition.version).values()].some(({ fields }) => fields.has(entry.key));
    const certain = respelling(entry.key, names)?.isSure === true && isOwn && !isWord && (0,walk/* wouldFit */.Ji)(view, place, field, entry);
    return because(place, entry, '', [{ node, field: field.name }], { suggestion: field.name, certain });
};
const misspeltRequired = (unknown) => {
    const explained = misspelt(unknown);
    return unknown.place.record.fields.get(explained?.fault.suggestion ?? '')?.required ? explained : undefined;
};
const outdented = ({ view, place, entry, own }) => {
    const field = fieldBefore(place, entry, own);
    const map = field && own.get(field.name)?.value;
    if (!field?.mapForm || field.mapForm.key === 'class' || map?.kind === 'list')
        return undefined;
    const { value } = entry;
    if (field.mapForm.short === 'type' && (0,nodes/* isText */.KH)(value) && !declared_types/* BUILT_IN */.$A.has((0,declared_types/* bareType */.Hf)(value.value)))
        return undefined;
    if (!(0,walk/* wouldFit */.Ji)(view, place, field, { ...entry, value: { ...place.node, entries: [entry] } }))
        return undefined;
    return because(place, entry, `indent it under "${field.name}"`, [{ node: place.node, field: field.name }]);
};
function fieldBefore({ record }, { keyStart }, own) {
    const startOf = ({ name }) => own.get(name)?.keyStart ?? Infinity;
    return [...record.fields.values()]
        .filter((field) => startOf(field) < keyStart)
        .sort((a, b) => startOf(b) - startOf(a))[0];
}
const listed = ({ place, entry, own }) => {
    const { node, record, slot } = place;
    const key = slot?.field.mapForm?.key;
    if (!key || place.member || node.entries.length > 1 || own.has(key))
        return undefined;
    const meant = record.required.map(({ name }) => ({ node, field: name }));
    return because(place, entry, `in a list, write "${key}: ${(0,base_words/* shortened */.vI)(entry.key, 60)}"`, meant);
};
const sibling = ({ view, place, entry }) => {
    const { record, member, slot } = place;
    if (!member || !slot)
        return undefined;
    const needed = record.required.filter(({ name }) => name !== slot.field.mapForm?.key);
    const isAlike = slot.field.mapForm?.key === 'class'
        ? slot.field.takes.items?.records.some(({ name }) => name === entry.key)
        : needed.length > 0 && needed.every(({ name }) => (0,salad_view/* entry */.f_)(view, entry.value, name));
    return isAlike ? because(place, entry, `indent it as far as ${quote(member.key)}, and no further`) : undefined;
};
const KINS = [/(Tool|Workflow|Operation)$/, /Parameter$/, /Binding$/, /(Array|Enum|Record)Schema$/, /Requirement$/];
const otherRecord = ({ place, entry }) => {
    const kin = KINS.find((pattern) => pattern.test(place.record.name));
    const has = ({ name, fields }) => kin?.test(name) === true && fields.has(entry.key);
    const nouns = [...(0,schema/* schemaOf */.p)(place.edition.version).values()].filter(has).map(({ noun }) => noun);
    const noun = (0,collections/* sole */.Q$)([...new Set(nouns)]);
    return noun ? because(place, entry, `only ${noun} has it`) : undefined;
};
const REASONS = [
    directive,
    otherVersion,
    otherName,
    misspeltRequired,
    below,
    above,
    otherRecord,
    misspelt,
    listed,
    sibling,
    outdented,
];

// EXTERNAL MODULE: ./src/cwl/schema/scalars.ts
var scalars = __webpack_require__(7845);
;// CONCATENATED MODULE: ./src/cwl/checks/fields/values.ts




const SCALARS = Object.entries({
    TypeName: 'a type',
    string: 'a string',
    boolean: 'true or false',
    float: 'a number',
    long: 'an integer',
    int: 'an integer',
});
function wanted({ scalars, symbols, records, items }, hasMapForm = false) {
    const scalar = SCALARS.filter(([name]) => scalars.has(name) && !(name === 'long' && scalars.has('float')));
    const choices = [
        ...symbols,
        ...scalar.map(([, words]) => words),
        ...(scalars.has('Expression') && !scalars.has('string') ? ['an expression'] : []),
        ...(scalars.has('TypeName') || records.length === 0 ? [] : ['an object']),
        ...(scalars.has('TypeName') || !items ? [] : ['a list']),
        ...(items && hasMapForm ? ['a map'] : []),
    ];
    return choices.length > 2 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join(' or ');
}
function isOfKind(takes, value) {
    if (!takes)
        return false;
    if (value.kind === 'scalar')
        return (0,scalars/* takesScalar */.RL)(takes, value);
    return value.kind === 'list' ? takes.items !== undefined : takes.records.length > 0;
}
function described(value) {
    if ((0,nodes/* isText */.KH)(value))
        return `the string ${quote(value.value)}`;
    if (value.kind === 'list')
        return 'a list';
    return value.kind === 'scalar' && value.value !== null
        ? `the ${typeof value.value} ${(0,nodes/* sourceOf */.vz)(value)}`
        : (0,nodes/* describeType */.MF)(value);
}
function wrongValue(view, mismatch) {
    const { slot, value, takes } = mismatch;
    const { holder, field, entry } = slot;
    const isItem = takes !== field.takes;
    const isEmpty = (0,nodes/* isNull */.kZ)(value) && (!isItem || value.start === value.end);
    const isWritten = value.kind === 'scalar' && !isEmpty && (isItem || value === entry.value);
    const whole = isItem ? headOf(value) : (0,nodes/* keyText */.Pu)(entry);
    const at = isWritten ? value : whole;
    const detail = `value ${field.name}`;
    const name = entry === holder.member ? `The ${field.name} of ${subjectOf(view, holder)}` : `"${field.name}"`;
    const subject = isItem ? `An item of ${name.replace(/^The/, 'the')}` : name;
    const directive = value.kind === 'map' && value.entries[0] && miswrittenDirective(value.entries[0]);
    if (directive)
        return directive;
    if (isEmpty && !isItem) {
        let advice = field.required || entry === holder.member ? `give it ${wanted(takes)}` : 'remove it';
        if (takes.items && takes.scalars.size === 0 && field.required)
            advice = 'write [] if it has none';
        return invalid(at, detail, `${subject} is empty; ${advice}`);
    }
    const later = laterVersion(holder.edition, (schema) => {
        const then = schema.get(holder.record.name)?.fields.get(field.name)?.takes;
        return isOfKind(isItem ? then?.items : then, value);
    });
    if (later)
        return versionFault(at, detail, `${subject} may be ${described(value)} from CWL ${later}`, holder.edition);
    const { advice, suggestion } = values_adviceOn(mismatch);
    const message = `${subject} must be ${wanted(takes, !!field.mapForm)}, not ${described(value)}${advice ? `; ${advice}` : ''}`;
    return invalid(at, detail, message, { suggestion });
}
function values_adviceOn({ slot, value, takes }) {
    const takesText = takes.scalars.has('string') || takes.scalars.has('TypeName');
    if (value.kind === 'scalar' && takes.symbols.length > 0) {
        return { suggestion: respelling(String(value.value), takes.symbols)?.name };
    }
    if ((0,nodes/* isText */.KH)(value) && slot.field.name === 'listing') {
        return { advice: `to stage that file, write {class: File, location: ${quote(value.value)}}` };
    }
    if (value.kind === 'scalar' && slot.entry === slot.holder.member && slot.field.name === 'source') {
        return { advice: `to give a value, write {default: ${(0,nodes/* sourceOf */.vz)(value)}}` };
    }
    if (value.kind !== 'map' &&
        !(0,nodes/* isNull */.kZ)(value) &&
        slot.field.name === 'valueFrom' &&
        slot.holder.record.name === 'WorkflowStepInput') {
        return { advice: 'a valueFrom gives text, so to give this value, write it as the default' };
    }
    if (value.kind === 'scalar' && !(0,nodes/* isText */.KH)(value) && takesText) {
        const isOfUse = takes.scalars.has('string') ? value.start < value.end : (0,nodes/* isNull */.kZ)(value);
        return isOfUse ? { advice: 'put it in quotes', suggestion: `"${(0,nodes/* sourceOf */.vz)(value) || 'null'}"` } : {};
    }
    if (value.kind === 'map' && slot.field.name === 'out')
        return { advice: 'it has no map form' };
    if (isOfKind(takes.items, value))
        return { advice: 'put it in [ ], or on a line of its own after "- "' };
    if (value.kind === 'map' && takesText && !(0,nodes/* entryOf */.Ms)(value, 'class')) {
        return { advice: 'if it is text with a colon or braces, put it in quotes' };
    }
    const meant = (0,nodes/* isText */.KH)(value) ? unquoted(value) : undefined;
    if (!meant || !(0,scalars/* takesScalar */.RL)(takes, meant) || (typeof meant.value === 'boolean') !== takes.scalars.has('boolean')) {
        return {};
    }
    const suggestion = String(meant.value);
    return (0,nodes/* isText */.KH)(value) && suggestion === value.value ? { advice: 'remove the quotes', suggestion } : { suggestion };
}
function unquoted(text) {
    const { value } = text;
    const bare = { ...text, doc: { ...text.doc, text: value }, start: 0, end: value.length };
    if (/^-?\d+(\.\d+)?$/.test(value))
        return { ...bare, value: Number(value) };
    const isTrue = /^(true?|y|yes|on)$/i.test(value);
    return isTrue || /^(false?|n|no|off)$/i.test(value) ? { ...bare, value: isTrue } : undefined;
}
const values_CONTENTS = { array: 'items', enum: 'symbols', record: 'fields' };
function flawedTypeName({ slot, name, flaw }) {
    const bare = (0,declared_types/* bareType */.Hf)(name.value);
    const fault = (message) => invalid(name, `type ${flaw}`, message);
    if (flaw === 'bare') {
        return fault(`"${bare}" is not a type by itself; nest it with its ${values_CONTENTS[bare]}, as in "${slot.field.name}: {type: ${bare}, ${values_CONTENTS[bare]}: …}"`);
    }
    if (flaw === 'stream') {
        const side = bare === 'stdin' ? 'input' : 'output';
        return fault(`"${bare}" can only be the whole type of a CommandLineTool's ${side}; use File here`);
    }
    const how = name.value.replace(/\?$/, '').endsWith('[]') ? '{type: array, items: …}' : `["null", …]`;
    return fault(slot.field.name === 'items'
        ? `The shorthand in ${quote(name.value)} works in "type", but not in "items"; write it out as ${how}`
        : `The shorthand allows one [] and then one ?, so not ${quote(name.value)}; write it out as ${how}`);
}

;// CONCATENATED MODULE: ./src/cwl/checks/fields/check.ts









function checkFields(model) {
    const { view } = model;
    const { mismatches, processes, documents } = (0,walk/* readingOf */.MU)(model);
    const members = explainMembers(view, mismatches);
    const unknownFields = explainUnknownFields(view, members.others);
    const explained = [...members.explained, ...unknownFields];
    const meant = new Map();
    for (const { node, field } of explained.flatMap((one) => one.meant)) {
        meant.set(node, (meant.get(node) ?? new Set()).add(field));
    }
    const isMeant = (node, field) => meant.get(node)?.has(field) ?? false;
    const judged = new Set([...model.selected, ...model.processes.map(({ node }) => node.doc)]);
    return [
        ...checkTops(model, documents.filter(({ doc }) => judged.has(doc))),
        ...explained.map(({ fault }) => fault),
        ...members.others.flatMap((mismatch) => faultOf(view, mismatch, isMeant) ?? []),
        ...checkCombinations(model, model.processes.filter(({ node }) => processes.has(node)), isMeant),
    ];
}
function faultOf(view, mismatch, isMeant) {
    switch (mismatch.problem) {
        case 'unknown-field':
            return undefined;
        case 'absent':
            return isMeant(mismatch.place.node, mismatch.field.name) ? undefined : absentField(view, mismatch);
        case 'record':
            return unknownRecord(view, mismatch);
        case 'value':
            return (0,nodes/* isNull */.kZ)(mismatch.value) && isMeant(mismatch.slot.holder.node, mismatch.slot.field.name)
                ? undefined
                : wrongValue(view, mismatch);
        case 'type-name':
            return flawedTypeName(mismatch);
        case 'key':
        case 'member':
            return wrongMember(mismatch);
        case 'directive':
            return misplacedDirective(view, mismatch);
        case 'version':
            return innerVersion(mismatch);
    }
}

;// CONCATENATED MODULE: ./src/cwl/checks/formats/formats.ts




const formatsOf = (view, { node }) => (0,salad_view/* itemsOf */.S3)(view, node, 'format').members.filter(nodes/* isText */.KH);
const OPAQUE = /^(urn|tag|doi|info|mailto|data|file|cwl|sld|xsd|rdfs?|dct)$/;
function prefixOf(format) {
    const prefix = /^([a-z_][\w.-]*):(?!\/\/)/i.exec(format)?.[1];
    return prefix === undefined || OPAQUE.test(prefix) ? undefined : prefix;
}
const namespaceIn = (documents, prefix) => documents.flatMap(({ root }) => (0,nodes/* asText */.e1)((0,nodes/* entryOf */.Ms)((0,nodes/* entryOf */.Ms)(root, '$namespaces')?.value, prefix)?.value) ?? [])[0]?.value;
const scopes = new WeakMap();
function scopeOf(view, at, process) {
    const { node, callers } = process;
    const around = (0,collections/* remember */.kY)(scopes, process, () => {
        const importers = callers.filter((step) => {
            const run = (0,nodes/* entryOf */.Ms)(step.node, 'run')?.value;
            return run && view.replacements.has(run);
        });
        return [...new Set([node.doc, ...importers.map((step) => step.node.doc), ...(view.hosts.get(node.doc) ?? [])])];
    });
    return [at.doc, ...around];
}
function expanded(format, scope) {
    if ((0,structure/* isExpression */.BH)(format) || !format.includes(':'))
        return undefined;
    const prefix = prefixOf(format);
    if (prefix === undefined)
        return format;
    const namespace = namespaceIn(scope, prefix);
    return namespace && namespace + format.slice(prefix.length + 1);
}

;// CONCATENATED MODULE: ./src/cwl/checks/formats/prefixes.ts









function checkFormatPrefixes(model) {
    return model.processes
        .filter(structure/* hasPlainInterface */.In)
        .flatMap((process) => [...checkWritten(model, process), ...checkComputed(model, process)]);
}
function checkWritten(model, process) {
    const { view } = model;
    const undeclared = [...process.inputs, ...process.outputs]
        .flatMap((parameter) => formatsOf(view, parameter))
        .filter((format) => {
        const prefix = prefixOf(format.value);
        return prefix !== undefined && namespaceIn(scopeOf(view, format, process), prefix) === undefined;
    });
    const { root } = process.node.doc;
    const isMalformed = () => ((0,nodes/* entryOf */.Ms)(root, '$namespaces')?.value.kind ?? 'map') !== 'map' || (0,unknown_fields/* hasUnknownFieldLike */.Q)(model, root, '$namespaces');
    if (undeclared.length === 0 || isMalformed())
        return [];
    return [...(0,collections/* groupBy */.$z)(undeclared, ({ value }) => prefixOf(value))].flatMap(([prefix, [at, ...others]]) => {
        const more = others.length > 0 ? `, here and in ${(0,base_words/* counted */.hS)(others.length, 'other place')},` : '';
        const message = `The prefix "${prefix}" of this format${more} is not declared, so it matches no File's format; add it to $namespaces`;
        return at ? { rule: 'suspect-tool', at, message, detail: 'prefix', parts: [`prefix ${prefix}`] } : [];
    });
}
function checkComputed(model, process) {
    return (0,expressions_fields/* expressionFieldsIn */.hO)(model, process).flatMap((field) => {
        if (field.field !== 'format')
            return [];
        const [format] = (0,expressions_typed/* typedIn */.mc)(model, field).result.flatMap((member) => member.kind === 'string' && typeof member.value === 'string' && prefixOf(member.value) ? member.value : []);
        if (format === undefined)
            return [];
        const message = `This expression gives the format ${quote(format)}, whose prefix is not expanded; give the URL in full`;
        return { rule: 'suspect-tool', at: field.text, message, detail: 'computed prefix' };
    });
}

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/cwl/expressions/protocol.ts
var protocol = __webpack_require__(6596);
;// CONCATENATED MODULE: ./src/cwl/expressions/evaluate.ts








function evaluator(model, sandbox) {
    const libraries = new Map();
    function evaluatePiece(piece, { at, process }, { self, inputs }) {
        if ('text' in piece)
            return { state: 'value', value: piece.text };
        const library = (0,collections/* remember */.kY)(libraries, process, () => libraryOf(model, process));
        const path = (0,scanner/* parameterPath */.dJ)(piece.code);
        const direct = path && lookUp(path, { self, inputs });
        if (direct)
            return direct;
        if (library === 'none') {
            return { state: 'unknown', why: path ? `finds no ${path.join('.')} here` : `needs ${expressions_libraries/* JAVASCRIPT */.i5}` };
        }
        if (library === 'unknown')
            return { state: 'unknown', why: 'has an expressionLib that is not known here' };
        const mentionsInputs = piece.code.includes('inputs') || library.source.includes('inputs');
        const variables = JSON.stringify({ self, inputs: mentionsInputs ? inputs() : protocol/* UNKNOWN */.HV });
        return sandbox.perform({ code: piece.code, library: library.source, variables }, at.doc.name);
    }
    return {
        parse({ text }) {
            const unread = (0,code/* codeOf */.$)(model)
                .embeddedIn(text)
                .find(({ script }) => script.state !== 'read')?.script;
            return unread && unread.state !== 'read'
                ? { state: unread.state, why: unread.why }
                : { state: 'value', value: null };
        },
        evaluate(expression, variables) {
            const { pieces } = (0,scanner/* scan */.SQ)(expression.text.trim());
            let text = '';
            for (const piece of pieces) {
                const result = evaluatePiece(piece, expression, variables);
                if (result.state !== 'value' || pieces.length === 1)
                    return result;
                text += typeof result.value === 'string' ? result.value : JSON.stringify(result.value);
            }
            return { state: 'value', value: text };
        },
    };
}
function lookUp([first = '', ...keys], { self, inputs }) {
    const unknown = (name) => ({ state: 'unknown', why: `needs "${name}", which only a run has` });
    if (first === 'runtime')
        return unknown(first);
    let value = first === 'self' ? self : first === 'inputs' ? inputs() : null;
    let name = first;
    for (const key of keys) {
        if (value === null || typeof value !== 'object')
            return undefined;
        const holder = value;
        if (holder[protocol/* UNKNOWN_KEY */.dC])
            return unknown(name);
        if (!Object.hasOwn(holder, key))
            return 'class' in holder && protocol/* RUNNER_FIELDS */.n9.includes(key) ? unknown(key) : undefined;
        [name, value] = [key, holder[key] ?? null];
    }
    return JSON.stringify(value).includes(`"${protocol/* UNKNOWN_KEY */.dC}"`) ? unknown(name) : { state: 'value', value };
}
function libraryOf({ view, requirements }, process) {
    const given = requirements.inForce(expressions_libraries/* JAVASCRIPT */.i5, process).filter(({ state }) => state !== 'absent');
    const found = given.map((inForce) => ('node' in inForce ? sourceOf(view, inForce.node) : 'unknown'));
    const distinct = (0,collections/* uniqueBy */.pD)(found, (library) => (typeof library === 'string' ? library : `:${library.source}`));
    return distinct.length === 0 ? 'none' : ((0,collections/* sole */.Q$)(distinct) ?? 'unknown');
}
function sourceOf(view, requirement) {
    const { members, whole } = (0,salad_view/* itemsOf */.S3)(view, requirement, 'expressionLib');
    const texts = members.map((member) => (0,nodes/* asText */.e1)(member)?.value ?? '');
    const size = texts.reduce((sum, text) => sum + text.length, 0);
    return whole && size <= limits/* LIMITS */.b.fileBytes ? { source: texts.join('\n') } : 'unknown';
}

;// CONCATENATED MODULE: ./src/cwl/expressions/values.ts



const MOUNT = '/repository/';
const SHOWN = 100_000;
function nameFields(basename) {
    const dot = basename.lastIndexOf('.');
    const split = /[^.]/.test(basename.slice(0, Math.max(0, dot))) ? dot : basename.length;
    return { basename, nameroot: basename.slice(0, split), nameext: basename.slice(split) };
}
function placeFields(address) {
    if (address?.kind !== 'local')
        return { location: address?.name ?? protocol/* UNKNOWN */.HV, path: protocol/* UNKNOWN */.HV, dirname: protocol/* UNKNOWN */.HV };
    const path = MOUNT + address.name;
    return {
        location: `file://${path.replace(/[%#?]/g, encodeURIComponent)}`,
        path,
        dirname: path.slice(0, path.lastIndexOf('/')),
    };
}
function valuesOf(view, objects) {
    let room = SHOWN;
    const convert = (written, depth) => {
        const node = (0,salad_view/* deref */.LA)(view, written);
        if (!node || depth > limits/* LIMITS */.b.nesting || room-- <= 0)
            return protocol/* UNKNOWN */.HV;
        if (node.kind === 'scalar')
            return node.value;
        if (node.kind === 'list')
            return (0,salad_view/* items */.ld)(view, node).members.map((item) => convert(item, depth + 1));
        const fields = Object.fromEntries((0,salad_view/* entries */.jO)(view, node).members.map(({ key, value }) => [key, convert(value, depth + 1)]));
        const object = objects.get(node);
        if (!object)
            return fields;
        const names = object.basename === undefined
            ? { basename: protocol/* UNKNOWN */.HV, nameroot: protocol/* UNKNOWN */.HV, nameext: protocol/* UNKNOWN */.HV }
            : nameFields(object.basename);
        return { ...fields, ...names, ...placeFields(object.reference?.address) };
    };
    return (node) => convert(node, 0);
}

// EXTERNAL MODULE: ./src/cwl/model/job.ts
var model_job = __webpack_require__(8151);
;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/bindings.ts







function bindingsOf(view, objects, processes, jobs) {
    const defaultOf = ({ node }) => (0,salad_view/* field */.ZZ)(view, node, 'default');
    function bind(giver, process, valueOf, note = '') {
        let cached;
        const inputs = () => {
            const convert = valuesOf(view, objects);
            return (cached ??= Object.fromEntries(process.inputs.map((input) => {
                const node = valueOf(input);
                return [input.name, node === null ? null : node ? convert(node) : protocol/* UNKNOWN */.HV];
            })));
        };
        if (process.dialect === 'draft')
            return [];
        return process.inputs.flatMap((parameter) => {
            const value = valueOf(parameter);
            return value && value.kind !== 'scalar' ? { parameter, value, giver, inputs, note } : [];
        });
    }
    const fromJobs = jobs.flatMap((job) => {
        const { members, whole } = (0,salad_view/* entries */.jO)(view, job.node);
        const values = new Map(members.map(({ key, value }) => [key, value]));
        return job.processes.flatMap((process) => bind(job.node.doc, process, (input) => {
            const written = values.get(input.name);
            if (written && !(0,nodes/* isNull */.kZ)(written))
                return (0,salad_view/* deref */.LA)(view, written);
            return whole ? (defaultOf(input) ?? null) : undefined;
        }, (0,model_job/* isInferred */.UE)(job)
            ? ` of ${(0,model_process/* labelOf */.Wy)(process)}, paired with ${job.node.doc.name} by ${job.evidence}`
            : ` of ${(0,model_process/* labelOf */.Wy)(process)}`));
    });
    const hasFileDefault = new Map();
    const isStructured = (node) => node !== undefined && node.kind !== 'scalar';
    function fromStep(step) {
        const { run, inputs } = step;
        if (!run)
            return [];
        const holdsDefault = (parameters) => parameters.map(defaultOf).some(isStructured);
        if (!holdsDefault(inputs) && !(0,collections/* remember */.kY)(hasFileDefault, run, () => holdsDefault(run.inputs)))
            return [];
        const given = new Map(inputs.map((input) => [input.name, input]));
        const { whole } = (0,salad_view/* named */.KT)(view, step.node, 'in', 'id');
        const valueOf = (parameter) => {
            const input = given.get(parameter.name);
            if ((0,salad_view/* entry */.f_)(view, input?.node, 'valueFrom'))
                return undefined;
            const value = input && defaultOf(input);
            if (input?.links.length)
                return isStructured(value) ? value : undefined;
            return value ?? (whole ? defaultOf(parameter) : undefined);
        };
        return bind(step.node.doc, run, valueOf, ` of ${(0,model_process/* labelOf */.Wy)(run)}`).map((binding) => ({ ...binding, step }));
    }
    const fromSteps = processes.flatMap(({ steps, dialect }) => (dialect === 'draft' ? [] : steps.flatMap(fromStep)));
    return [...processes.flatMap((process) => bind(process.node.doc, process, defaultOf)), ...fromSteps, ...fromJobs];
}

// EXTERNAL MODULE: ./src/sources/paths.ts
var sources_paths = __webpack_require__(5858);
;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/patterns.ts





const NONE = { patterns: [], whole: true, faults: [] };
const patterns_quoted = ({ text }) => `"${(0,base_words/* shortened */.vI)(text.trim().replace(/\s+/g, ' '), 60)}"`;
function patterns_faultOf({ state, why, expression }) {
    const fault = { at: expression.at, message: `The expression ${patterns_quoted(expression)} ${why}` };
    if (state === 'invalid')
        return { ...fault, rule: 'invalid-pattern' };
    return { ...fault, rule: 'unchecked', reason: state === 'unknown' ? 'expression' : 'budget' };
}
function applyPattern(basename, pattern) {
    let end = basename.length;
    let carets = 0;
    for (; pattern[carets] === '^'; carets++) {
        const dot = end > 0 ? basename.lastIndexOf('.', end - 1) : -1;
        if (dot >= 0)
            end = dot;
    }
    return basename.slice(0, end) + pattern.slice(carets);
}
function patternReader(view, evaluator, found) {
    const condemned = (0,collections/* groupBy */.$z)(found.filter(({ rule, coveredByCallers }) => rule === 'invalid-pattern' && !coveredByCallers), ({ at }) => at.doc);
    const known = new Map();
    let faults = [];
    const invalid = (at, message) => void faults.push({ rule: 'invalid-pattern', at, message });
    function parsed(expression) {
        const { doc, start, end } = expression.at;
        if (condemned.get(doc)?.some(({ at }) => start <= at.start && at.start < end))
            return undefined;
        const result = (0,structure/* isExpression */.BH)(expression.text) ? evaluator.parse(expression) : undefined;
        if (!result || result.state === 'value')
            return expression;
        faults.push(patterns_faultOf({ ...result, expression }));
        return undefined;
    }
    function fromText(at, process, required) {
        const optional = at.value.endsWith('?');
        if (optional && process.dialect === 'v1.0') {
            const message = `In CWL v1.0 the "?" of "${at.value}" is part of the file name; it marks an optional file only from v1.1`;
            faults.push({ rule: 'not-portable', at, message });
        }
        const expression = parsed({ text: optional ? at.value.slice(0, -1) : at.value, at, process });
        if (!expression || required === undefined)
            return undefined;
        return { text: expression.text, at, process, required: !optional && required };
    }
    function requiredBy(node, process) {
        if (!node || (0,nodes/* isNull */.kZ)(node))
            return true;
        if (node.kind === 'scalar' && typeof node.value === 'boolean')
            return node.value;
        if ((0,nodes/* isText */.KH)(node) && (0,structure/* isExpression */.BH)(node.value))
            return parsed({ text: node.value, at: node, process });
        return invalid(node, `"required" must be true, false or an expression, not ${(0,nodes/* isText */.KH)(node) ? `"${node.value}"` : (0,nodes/* describeType */.MF)(node)}`);
    }
    function read(node, process) {
        if ((0,nodes/* isText */.KH)(node))
            return fromText(node, process, true);
        if (node.kind !== 'map') {
            return invalid(node, `A secondaryFiles entry must be a pattern or an object with one, not ${(0,nodes/* describeType */.MF)(node)}`);
        }
        if (process.dialect === 'v1.0') {
            return invalid(node, 'In CWL v1.0 a secondaryFiles entry must be a string; pattern and required came with v1.1');
        }
        const { members, whole } = (0,salad_view/* entries */.jO)(view, node);
        const unknown = members.find(({ key }) => !/^(pattern|required)$|^\$|:/.test(key));
        if (unknown) {
            const hint = (0,base_words/* didYouMean */.au)(unknown.key, ['pattern', 'required']);
            return invalid((0,nodes/* keySpan */.UT)(unknown), `A secondaryFiles entry has only "pattern" and "required", not "${unknown.key}"${hint}`);
        }
        if (!(0,salad_view/* entry */.f_)(view, node, 'pattern')) {
            return whole ? invalid(node, 'This secondaryFiles entry has no "pattern"') : undefined;
        }
        const pattern = (0,salad_view/* field */.ZZ)(view, node, 'pattern');
        if ((0,nodes/* isText */.KH)(pattern))
            return fromText(pattern, process, requiredBy((0,salad_view/* field */.ZZ)(view, node, 'required'), process));
        return pattern && invalid(pattern, `"pattern" must be a string, not ${(0,nodes/* describeType */.MF)(pattern)}`);
    }
    return (parameter) => {
        if (!(0,salad_view/* entry */.f_)(view, parameter.node, 'secondaryFiles'))
            return NONE;
        return (0,collections/* remember */.kY)(known, parameter, () => {
            faults = [];
            const { members, whole } = (0,salad_view/* itemsOf */.S3)(view, parameter.node, 'secondaryFiles');
            const patterns = members.flatMap((member) => read(member, parameter.process) ?? []);
            return { patterns, whole: whole && patterns.length === members.length, faults };
        });
    };
}
function checkPatterns(view, tables, patternsOf, process) {
    const faults = [];
    const misplaced = (holder, where) => {
        const found = (0,salad_view/* entry */.f_)(view, holder, 'secondaryFiles');
        if (found) {
            faults.push({
                rule: 'invalid-pattern',
                at: (0,nodes/* keySpan */.UT)(found),
                message: `secondaryFiles cannot stand ${where}`,
            });
        }
    };
    const { schemas } = tables.tableOf(process);
    const fields = [...schemas.values()].flat();
    const bindings = process.dialect === 'unstated' ? [] : ['inputBinding', 'outputBinding'];
    for (const parameter of [...process.inputs, ...process.outputs, ...fields]) {
        for (const fault of patternsOf(parameter).faults)
            faults.push(fault);
        for (const binding of bindings) {
            misplaced((0,salad_view/* field */.ZZ)(view, parameter.node, binding), `in ${binding}; move it up, beside the type of "${parameter.name}"`);
        }
    }
    for (const schema of schemas.keys())
        misplaced(schema, 'inside a type; move it to the parameter, beside "type"');
    if (process.dialect === 'v1.0')
        for (const { node } of fields)
            misplaced(node, 'on a record field before CWL v1.1');
    for (const { node } of process.steps.flatMap((step) => step.inputs)) {
        misplaced(node, "on a step's input; move it to the workflow input or step output that feeds the step");
    }
    return faults;
}

;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/names.ts



function namesOf(evaluator, pattern, basename, variables) {
    if (!(0,structure/* isExpression */.BH)(pattern.text))
        return [{ basename: applyPattern(basename, pattern.text), given: false }];
    const result = evaluator.evaluate(pattern, variables());
    if (result.state !== 'value')
        return { ...result, expression: pattern };
    const secondaries = [];
    for (const value of Array.isArray(result.value) ? result.value : [result.value]) {
        if (!value || value === 'null' || (Array.isArray(value) && value.length === 0))
            continue;
        const secondary = typeof value === 'string' ? { basename: value, given: false } : fromObject(value);
        if (!secondary) {
            return {
                state: 'invalid',
                why: `returns ${describe(value)}, not a name, a File, a Directory or null`,
                expression: pattern,
            };
        }
        secondaries.push(secondary);
    }
    return secondaries;
}
function isRequired(evaluator, { required }, variables) {
    if (typeof required === 'boolean')
        return required;
    const result = evaluator.evaluate(required, variables());
    if (result.state !== 'value')
        return { ...result, expression: required };
    if (result.value === null || typeof result.value === 'boolean')
        return result.value ?? false;
    return {
        state: 'invalid',
        why: `returns ${describe(result.value)}, but "required" must be true or false`,
        expression: required,
    };
}
function fromObject(value) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        return undefined;
    const [location, basename] = [value.location ?? value.path, value.basename].map((text) => typeof text === 'string' ? text : undefined);
    if (location === undefined && value.class !== 'File' && value.class !== 'Directory')
        return undefined;
    return { basename: basename ?? (0,sources_paths/* baseName */.Fl)(location ?? ''), location, given: true, unnamed: basename === undefined };
}
function describe(value) {
    if (Array.isArray(value))
        return 'a list';
    return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/coverage.ts





const USUAL_EXTENSIONS = ['.bam', '.cram', '.vcf', '.vcf.gz', '.fa'];
const MOST_EXTENSIONS = 16;
function coverage(evaluator) {
    const known = new Map();
    const names = (pattern, primary) => (0,collections/* remember */.kY)((0,collections/* remember */.kY)(known, pattern, () => new Map()), primary, () => {
        const secondaries = namesOf(evaluator, pattern, primary, () => variablesFor(primary));
        return Array.isArray(secondaries) && !secondaries.some(({ given }) => given)
            ? secondaries.map(({ basename }) => basename)
            : undefined;
    });
    return (need, carried, glob) => carried.some(({ text }) => text === need.text) ||
        plausibleNames([need, ...carried], glob).some((primary) => {
            if (isRequired(evaluator, need, () => variablesFor(primary)) !== true)
                return true;
            const wanted = names(need, primary) ?? [];
            return wanted.every((name) => carried.some((pattern) => names(pattern, primary)?.includes(name) ?? true));
        });
}
function variablesFor(primary) {
    const place = placeFields(undefined);
    return { self: { class: 'File', ...nameFields(primary), ...place }, inputs: () => protocol/* UNKNOWN */.HV };
}
function plausibleNames(patterns, glob) {
    if (glob !== undefined && !/[$*?[]/.test(glob))
        return [glob.slice(glob.lastIndexOf('/') + 1)];
    const ending = /(?:\.\w+){1,4}$/.exec(glob?.trim().slice(-100) ?? '')?.[0];
    if (ending)
        return [`sample${ending}`, `sample.1${ending}`];
    const extensions = patterns.flatMap(({ text }) => {
        const runs = (0,structure/* isExpression */.BH)(text)
            ? (text.match(/(?<=["')])\.[\w.]{1,40}/g) ?? [])
            : [text.slice(0, 100).replace(/^\^+/, '')];
        return runs.flatMap((run) => run.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.')));
    });
    const usual = patterns.some(({ text }) => (0,structure/* isExpression */.BH)(text)) ? USUAL_EXTENSIONS : [];
    const drawn = [...new Set(extensions.filter((extension) => extension.startsWith('.')))].slice(0, MOST_EXTENSIONS);
    return [...new Set([...usual, '.dat', ...drawn])].map((extension) => `sample${extension}`);
}

;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/origins.ts



const UNTRACEABLE = new Map();
const DIRECT = new Set();
function traceableLinks(view, input) {
    return !input || (0,salad_view/* entry */.f_)(view, input.node, 'valueFrom') ? [] : input.links;
}
function originTracer(view) {
    const traced = new Map();
    const stepInputs = new Map();
    function trace(link, depth) {
        const { step, parameter } = link;
        if (!parameter)
            return UNTRACEABLE;
        if (step?.run?.class !== 'Workflow')
            return new Map([[parameter, DIRECT]]);
        const known = traced.get(link);
        if (known || depth > limits/* LIMITS */.b.chain)
            return known ?? UNTRACEABLE;
        traced.set(link, UNTRACEABLE);
        const origins = throughSubworkflow(step, parameter, depth + 1);
        traced.set(link, origins);
        return origins;
    }
    function throughSubworkflow(step, output, depth) {
        const origins = new Map();
        const add = (end, passed) => {
            origins.set(end, new Set([...(origins.get(end) ?? []), ...passed]));
        };
        for (const link of output.links) {
            for (const [end, passed] of trace(link, depth)) {
                if (end.process !== output.process) {
                    add(end, passed);
                    continue;
                }
                const given = (0,collections/* remember */.kY)(stepInputs, step, () => new Map(step.inputs.map((input) => [input.name, input])));
                for (const feed of traceableLinks(view, given.get(end.name))) {
                    for (const [outer, before] of trace(feed, depth))
                        add(outer, [...before, end, ...passed]);
                }
            }
        }
        return origins;
    }
    return (link) => trace(link, 0);
}

;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/flow.ts









const NO_SLOTS = new Map();
const SLOTS = { count: 256, depth: 8 };
function checkFlow(kit, processes) {
    const { view, tables, patternsOf } = kit;
    const faults = [];
    const trace = originTracer(view);
    const covers = coverage(kit.evaluator);
    const slots = new Map();
    const shortfalls = new Map();
    const summaries = new Map();
    function slotsOf(parameter) {
        const leaves = tables.leavesOf(parameter);
        if (leaves.records.length === 0)
            return leaves.file ? new Map([['', parameter]]) : NO_SLOTS;
        return (0,collections/* remember */.kY)(slots, parameter, () => {
            const found = new Map();
            const pending = [{ path: '', holder: parameter, depth: 0 }];
            for (const { path, holder, depth } of pending) {
                const { file, records } = tables.leavesOf(holder);
                if (file)
                    found.set(path, holder);
                if (records.length !== 1 || depth === SLOTS.depth || pending.length > SLOTS.count)
                    continue;
                for (const inner of records[0] ?? []) {
                    pending.push({ path: `${path}.${inner.name}`, holder: inner, depth: depth + 1 });
                }
            }
            return found;
        });
    }
    const requiredAt = (slot) => slot ? patternsOf(slot).patterns.filter(({ required }) => required !== false) : [];
    function needsOf(process, depth) {
        const known = summaries.get(process);
        if (known)
            return known;
        const needs = new Map();
        if (depth > limits/* LIMITS */.b.chain || process.dialect === 'draft')
            return needs;
        summaries.set(process, new Map());
        for (const input of process.callers.length > 0 ? process.inputs : []) {
            for (const [path, slot] of slotsOf(input)) {
                for (const pattern of requiredAt(slot))
                    (0,collections/* append */.BC)(needs, input.name, { path, pattern });
            }
        }
        for (const step of process.steps) {
            const wanted = step.run && needsOf(step.run, depth + 1);
            for (const input of wanted?.size ? step.inputs : []) {
                const required = wanted?.get(input.name);
                if (required) {
                    for (const link of traceableLinks(view, input))
                        checkLink(step, link, required, needs);
                }
            }
        }
        for (const [name, all] of needs) {
            needs.set(name, (0,collections/* uniqueBy */.pD)(all, ({ path, pattern }) => `${path} ${pattern.required === true} ${pattern.text}`));
        }
        summaries.set(process, needs);
        return needs;
    }
    function checkLink(step, link, required, passedUp) {
        for (const [end, passed] of trace(link)) {
            const isInput = end.process === step.workflow;
            const find = () => shortfallsOf(end, passed, required, isInput);
            const isWorthKeeping = required.length > 8 && passed.size === 0 && !isInput;
            const byEnd = isWorthKeeping
                ? (0,collections/* remember */.kY)(shortfalls, required, () => new Map())
                : undefined;
            for (const { slot, unmet } of byEnd ? (0,collections/* remember */.kY)(byEnd, end, find) : find()) {
                if (isInput && end.process.callers.length > 0)
                    for (const need of unmet)
                        (0,collections/* append */.BC)(passedUp, end.name, need);
                else
                    report(step, link.at, unmet, end, slot);
            }
        }
    }
    function shortfallsOf(end, passed, required, isInput) {
        const fromCallers = isInput && end.process.callers.length > 0;
        return [...(0,collections/* groupBy */.$z)(required, (need) => need.path)].flatMap(([path, needs]) => {
            const slot = slotsOf(end).get(path);
            if (!slot || !(fromCallers || isKnown(end, slot, isInput)))
                return [];
            const carried = [
                ...(fromCallers ? requiredAt(slot) : patternsOf(slot).patterns),
                ...[...passed].flatMap((input) => requiredAt(slotsOf(input).get(path))),
            ];
            const glob = isInput ? undefined : (0,salad_view/* textField */.M8)(view, (0,salad_view/* field */.ZZ)(view, slot.node, 'outputBinding'), 'glob');
            const unmet = needs.filter(({ pattern }) => !covers(pattern, carried, glob));
            return unmet.length > 0 ? { slot, unmet } : [];
        });
    }
    function isKnown(end, slot, isInput) {
        if (!patternsOf(slot).whole)
            return false;
        if (isInput)
            return !(0,salad_view/* entry */.f_)(view, (0,salad_view/* field */.ZZ)(view, end.node, 'default'), 'secondaryFiles');
        const binding = (parameter, key) => (0,salad_view/* entry */.f_)(view, (0,salad_view/* field */.ZZ)(view, parameter.node, 'outputBinding'), key) !== undefined;
        const collected = binding(slot, 'glob') || /^std(out|err)$/.test((0,nodes/* asText */.e1)(slot.type)?.value ?? '');
        return (end.process.class === 'CommandLineTool' &&
            collected &&
            !binding(slot, 'outputEval') &&
            !binding(end, 'outputEval'));
    }
    function report(step, source, unmet, end, slot) {
        const name = end.name + (unmet[0]?.path ?? '');
        const origin = end.process === step.workflow
            ? `the workflow input "${name}"`
            : `the output "${name}" of ${(0,model_process/* labelOf */.Wy)(end.process)}`;
        const patterns = unmet.map(({ pattern }) => pattern);
        const them = patterns.length > 1 ? 'them' : 'it';
        faults.push({
            rule: 'undeclared-secondary-file',
            at: source,
            message: `Step "${step.name}" needs ${(0,base_words/* listed */.KE)(patterns.map(patterns_quoted))} with this file; add ${them} to the secondaryFiles of ${origin}`,
            detail: `${step.name} ${name}`,
            parts: patterns.map(({ text }) => text),
            related: [
                ...patterns.slice(0, 1).map(({ at }) => ({ at, message: 'needed here' })),
                { at: (0,model_process/* spanOf */.ee)(slot), message: 'not declared here' },
            ],
        });
    }
    for (const process of processes)
        if (process.steps.length > 0)
            needsOf(process, 0);
    return faults;
}

;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/places.ts







function checkPlaces({ evaluator, patternsOf }, processes) {
    const known = new Map();
    return processes
        .flatMap(({ inputs, dialect }) => (dialect === 'draft' ? [] : inputs))
        .flatMap((input) => patternsOf(input).patterns)
        .flatMap((pattern) => {
        const why = (0,collections/* remember */.kY)(known, pattern.text, () => whyRefused(evaluator, pattern));
        return why ? { rule: 'not-portable', at: pattern.at, message: `The pattern ${patterns_quoted(pattern)} ${why}` } : [];
    });
}
function whyRefused(evaluator, pattern) {
    if (!(0,structure/* isExpression */.BH)(pattern.text) || !/\b(location|path|dirname)\b/.test(pattern.text))
        return undefined;
    for (const name of USUAL_EXTENSIONS.map((extension) => `sample${extension}`)) {
        const place = placeFields({ kind: 'local', name, path: name, folder: '', route: 'relative' });
        const self = { class: 'File', ...nameFields(name), ...place };
        const result = namesOf(evaluator, pattern, name, () => ({ self, inputs: () => protocol/* UNKNOWN */.HV }));
        if (!Array.isArray(result))
            return undefined;
        if (result.some(({ given, basename }) => !given && basename.includes(MOUNT))) {
            return 'gives a whole path, where cwltool takes only a name; build it from self.basename';
        }
        if (result.some(({ unnamed }) => unnamed))
            return 'gives an object without a basename, which cwltool needs';
    }
    return undefined;
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
// EXTERNAL MODULE: ./src/references/address.ts
var references_address = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/references/reference.ts
var references_reference = __webpack_require__(9983);
// EXTERNAL MODULE: ./src/references/locate.ts
var locate = __webpack_require__(4666);
;// CONCATENATED MODULE: ./src/cwl/model/data.ts










const mentionsData = (text) => /\bclass["']?\s*:\s*["']?(File|Directory)\b/.test(text);
function classOf(view, node) {
    const name = (0,salad_view/* textField */.M8)(view, node, 'class');
    return name === 'File' || name === 'Directory' ? name : undefined;
}
function objectsIn(view, value) {
    const inside = (node) => {
        if (node.kind === 'list')
            return (0,salad_view/* items */.ld)(view, node).members;
        if (classOf(view, node))
            return [];
        return (0,salad_view/* entries */.jO)(view, node).members.flatMap((entry) => (0,salad_view/* deref */.LA)(view, entry.value) ?? []);
    };
    if (!value || value.kind === 'scalar')
        return [];
    return [...(0,collections/* reach */.gl)([value], inside)].filter((node) => classOf(view, node) !== undefined);
}
function dataOf(view, process) {
    const defaults = [...process.inputs, ...process.steps.flatMap((step) => step.inputs)].flatMap(({ name, node }) => {
        const value = (0,salad_view/* field */.ZZ)(view, node, 'default');
        return value && value.kind !== 'scalar'
            ? { value, subject: `The default of "${name}"`, absence: 'missing-data', isDefault: true }
            : [];
    });
    const staged = [process, ...process.steps].flatMap(({ node }) => ['requirements', 'hints'].flatMap((list) => (0,structure/* declared */.bu)(view, node, list, 'InitialWorkDirRequirement').members.map((requirement) => ({
        value: (0,salad_view/* field */.ZZ)(view, requirement, 'listing'),
        subject: 'InitialWorkDirRequirement',
        absence: list === 'requirements' ? 'missing-target' : 'missing-data',
    }))));
    return [...staged, ...defaults];
}
async function followData(analysis, roots) {
    const objects = new Map();
    let wave = roots.flatMap((root) => objectsIn(analysis, root.value).map((node) => ({ node, root })));
    while (wave.length > 0) {
        const fresh = wave.flatMap(({ node, root }) => {
            if (objects.has(node))
                return [];
            const object = readObject(analysis, node, root.subject);
            objects.set(node, object);
            return { object, root };
        });
        await prefetchData(analysis, fresh.flatMap(({ object }) => object.reference ?? []));
        wave = fresh.flatMap(({ object, root }) => {
            judge(analysis, object, root);
            if (!object.present)
                return [];
            const inner = (key, as) => objectsIn(analysis, (0,salad_view/* field */.ZZ)(analysis, object.node, key)).map((node) => ({ node, root: as }));
            const subject = `The secondaryFiles list of ${object.basename ?? 'this File'}`;
            const absence = root.lenient || root.isDefault ? root.absence : 'missing-secondary-file';
            return [...inner('listing', root), ...inner('secondaryFiles', { ...root, subject, absence, isSecondary: true })];
        });
    }
    for (const object of objects.values()) {
        object.listed = objectsIn(analysis, (0,salad_view/* field */.ZZ)(analysis, object.node, 'secondaryFiles')).flatMap((node) => objects.get(node) ?? []);
    }
    return objects;
}
function readObject(analysis, node, subject) {
    const location = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(analysis, node, 'location'));
    const at = location ?? (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(analysis, node, 'path'));
    const reference = at && !at.value.startsWith('_:') ? dataReference(analysis, at, !location, `${subject} names`) : undefined;
    const basename = (0,salad_view/* textField */.M8)(analysis, node, 'basename') ?? (reference && fileNameOf(reference.address));
    return { node, class: classOf(analysis, node) ?? 'File', reference, basename, present: !reference, listed: [] };
}
function dataReference(analysis, at, isPath, says) {
    const reference = (0,uri/* linkReference */.uL)(analysis, 'data', at, says);
    if (!isPath || at.doc.remote || !/[%#?:]/.test(at.value))
        return reference;
    const plain = (0,references_address/* addressOfPath */.Ll)(analysis, (0,sources_paths/* folderOf */.yS)(at.doc.name), at.value);
    return { ...reference, address: (0,references_address/* firstThatExists */.Sk)(analysis, [reference.address, plain]) };
}
function fileNameOf(address) {
    return address.kind === 'local' ? (0,sources_paths/* baseName */.Fl)(address.name) : (0,external_node_querystring_.unescape)((0,sources_paths/* baseName */.Fl)(address.name.replace(/\?.*/s, '')));
}
function judge(analysis, object, { absence, lenient, isSecondary }) {
    const { reference } = object;
    if (!reference)
        return;
    const wants = isSecondary ? 'any' : object.class === 'File' ? 'file' : 'directory';
    const { found, fault } = findData(analysis, reference, wants, absence);
    const softened = lenient && fault?.rule === 'invalid-target' ? { ...fault, rule: absence } : fault;
    (0,references_reference/* settle */.G9)(analysis, reference, { found, fault: softened });
    object.present = found !== undefined;
}
async function prefetchData(analysis, references) {
    if (analysis.settings.remoteData)
        await (0,references_reference/* prefetch */.yj)(analysis, references, 'presence');
}
function findData(analysis, reference, wants, absence) {
    const { found, fault } = seek(analysis, reference, wants, absence === 'missing-target');
    const isAbsence = fault?.rule === 'missing-target' || fault?.rule === 'invalid-reference';
    return { found, fault: isAbsence ? { ...fault, rule: absence } : fault };
}
function seek(analysis, reference, wants, committed) {
    const { address } = reference;
    const unchecked = (reason, why) => ({
        fault: { rule: 'unchecked', reason, why },
    });
    if (address.kind === 'local') {
        const { repository } = analysis;
        if (address.route === 'absolute' && !repository.isAllowed(address.name)) {
            return unchecked('outside-data', 'is an absolute path; --path-map can say which folder stands for it');
        }
        if (repository.locate(address.name).state === 'outside') {
            return unchecked('outside-data', 'is outside the repository');
        }
        return (committed ? locate/* locateCommitted */.FX : locate/* locate */.x5)(analysis, reference, address, wants);
    }
    if (address.kind === 'malformed' && (0,references_address/* holdsExpansion */.Eg)(address.name))
        return unchecked('expression', 'is an expression');
    if (address.kind !== 'remote')
        return { fault: (0,locate/* obstacleIn */.$6)(address) };
    if (!analysis.settings.remoteData)
        return unchecked('remote-data', 'is remote; --remote-data would probe it');
    const outcome = (0,locate/* outcomeOf */.sG)(analysis.remote.answer(address.name, 'presence'));
    return outcome.fault?.rule === 'unreachable-target' ? unchecked('remote-data', outcome.fault.why) : outcome;
}
async function followSchemas(analysis) {
    const references = analysis.queue.flatMap(({ root, remote }) => remote || !root || !analysis.documents.has(root.doc)
        ? []
        : (0,salad_view/* itemsOf */.S3)(analysis, root, '$schemas').members.flatMap((node) => {
            const at = (0,nodes/* asText */.e1)(node);
            return at ? (0,uri/* directiveReference */.Zh)(analysis, 'schema', at, '$schemas names') : [];
        }));
    await prefetchData(analysis, references);
    for (const reference of references)
        (0,references_reference/* settle */.G9)(analysis, reference, findData(analysis, reference, 'any', 'missing-data'));
}

;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/presence.ts












async function followSecondaries(analysis, kit, objects, bindings) {
    const counts = new Map();
    const countingFor = ({ giver }) => ({
        ...kit.evaluator,
        evaluate(expression, variables) {
            const result = kit.evaluator.evaluate(expression, variables);
            const own = (0,collections/* remember */.kY)(counts, giver.name, () => ({ evaluated: 0, unchecked: 0 }));
            own[result.state === 'value' || result.state === 'invalid' ? 'evaluated' : 'unchecked']++;
            return result;
        },
    });
    const demands = bindings.flatMap((binding) => filesOf(kit, objects, binding).flatMap(({ primary, parameter }) => kit
        .patternsOf(parameter)
        .patterns.flatMap((pattern) => demandsOf(analysis, countingFor(binding), objects, { primary, parameter, pattern }, binding))));
    await prefetchData(analysis, demands.map(({ reference }) => reference));
    const located = new Set([...objects.values()].map(({ reference }) => reference?.address.name));
    for (const demand of demands) {
        const { reference, primary } = demand;
        if (demand.given && located.has(reference.address.name))
            continue;
        const outcome = primary.reference
            ? findData(analysis, reference, 'any', 'missing-secondary-file')
            : { fault: { rule: 'missing-secondary-file', why: 'is not listed; a File literal has nothing beside it' } };
        report(analysis, demand, outcome);
        if (outcome.found && !demand.given)
            analysis.faults.push(...leftBehind(demand));
    }
    return counts;
}
function filesOf({ view, tables }, objects, binding) {
    const files = [];
    const seen = new Map();
    const pending = [[binding.parameter, binding.value]];
    for (const [parameter, node] of pending) {
        if (!node || node.kind === 'scalar')
            continue;
        const visited = (0,collections/* remember */.kY)(seen, parameter, () => new Set());
        if (visited.has(node))
            continue;
        visited.add(node);
        const { file, open, records } = tables.leavesOf(parameter);
        const primary = objects.get(node);
        if (node.kind === 'list')
            for (const item of (0,salad_view/* items */.ld)(view, node).members)
                pending.push([parameter, item]);
        else if (!primary) {
            const values = new Map((0,salad_view/* entries */.jO)(view, node).members.map(({ key, value }) => [key, (0,salad_view/* deref */.LA)(view, value)]));
            const given = (fields) => fields.filter(({ name }) => values.has(name)).length;
            const record = (0,collections/* sole */.Q$)(records) ?? (0,collections/* sole */.Q$)(records.filter((fields) => given(fields) === values.size));
            for (const inner of record ?? [])
                pending.push([inner, values.get(inner.name)]);
        }
        else if (primary.class === 'File' && primary.present && (file || open))
            files.push({ primary, parameter });
    }
    return files;
}
function demandsOf(analysis, evaluator, objects, { primary, parameter, pattern }, binding) {
    const at = primary.reference?.at ?? (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(analysis, primary.node, 'basename'));
    if (!at || primary.basename === undefined || pattern.required === false)
        return [];
    const variables = () => ({
        self: { secondaryFiles: [], ...valuesOf(analysis, objects)(primary.node) },
        inputs: binding.inputs,
    });
    const required = isRequired(evaluator, pattern, variables);
    if (required === false)
        return [];
    const secondaries = required === true ? namesOf(evaluator, pattern, primary.basename, variables) : required;
    if (!Array.isArray(secondaries)) {
        analysis.faults.push(patterns_faultOf(secondaries));
        return [];
    }
    const listed = new Set(primary.listed.map(({ basename }) => basename));
    return secondaries.flatMap((secondary) => {
        const { basename, given, location } = secondary;
        if (listed.has(basename) || (given && location === undefined))
            return [];
        const address = addressOf(analysis, primary, secondary);
        const says = `Input "${parameter.name}" needs the secondary file`;
        return {
            reference: { kind: 'secondary-file', at, says, address },
            primary,
            pattern,
            basename,
            given,
            binding,
        };
    });
}
function addressOf(analysis, primary, { basename, location }) {
    const path = location === undefined ? basename : (0,external_node_querystring_.unescape)(location);
    const home = primary.reference?.address;
    const mounted = path.replace(/^file:\/\//, '');
    if (mounted.startsWith(MOUNT))
        return (0,references_address/* addressOfPath */.Ll)(analysis, '', (0,sources_paths/* joinName */.YU)('', mounted.slice(MOUNT.length)));
    if (location !== undefined && /^[a-z][\w+.-]*:/i.test(mounted))
        return { kind: 'foreign', name: location };
    if (home?.kind === 'remote') {
        return { kind: 'remote', name: new URL(`./${path.replace(/[%#?\\]/g, encodeURIComponent)}`, home.name).href };
    }
    if (home?.kind !== 'local')
        return { kind: 'foreign', name: basename };
    return (0,references_address/* addressOfPath */.Ll)(analysis, (0,sources_paths/* folderOf */.yS)(home.name), mounted);
}
function report(analysis, { reference, primary, pattern, basename, binding }, { found, fault }) {
    const other = fault?.sought && otherCarets(analysis, primary, pattern);
    const hint = other ? `; ${other.name} is there, which "${other.text}" would name` : '';
    const related = [{ at: pattern.at, message: `the pattern ${patterns_quoted(pattern)}` }];
    (0,references_reference/* settle */.G9)(analysis, reference, { found, fault: fault && { ...fault, related, detail: basename, suggestion: other?.text } }, {
        wording: (target, { why }) => `${reference.says} ${target} (pattern ${patterns_quoted(pattern)}${binding.note}), which ${why}${hint}`,
    });
}
function leftBehind({ binding: { step, parameter }, reference: { at }, pattern, basename }) {
    if (!step)
        return [];
    const isInStep = at.doc === step.node.doc && step.node.start <= at.start && at.start < step.node.end;
    const run = isInStep ? undefined : (0,nodes/* entryOf */.Ms)(step.node, 'run')?.value;
    return [
        {
            rule: 'undeclared-secondary-file',
            at: run ?? at,
            message: `Step "${step.name}" needs ${basename} with the default of "${parameter.name}", but a runner looks beside a file only at the top level; list it in that default's secondaryFiles`,
            detail: `${step.name} ${parameter.name} ${basename}`,
            related: [{ at: pattern.at, message: 'needed here' }, ...(run ? [{ at, message: 'not listed here' }] : [])],
        },
    ];
}
function otherCarets({ repository }, { reference, basename = '' }, { text }) {
    if (!reference || (0,structure/* isExpression */.BH)(text))
        return undefined;
    return [`^${text}`, text.replace(/^\^/, '')]
        .map((other) => ({ text: other, name: (0,sources_paths/* joinName */.YU)((0,sources_paths/* folderOf */.yS)(reference.address.name), applyPattern(basename, other)) }))
        .find(({ name }) => name !== reference.address.name && 'real' in repository.locate(name));
}

;// CONCATENATED MODULE: ./src/cwl/checks/secondary-files/check.ts






async function checkSecondaryFiles(analysis, model, sandbox, found) {
    const { view, tables, processes, objects, jobs } = model;
    const expressions = evaluator(model, sandbox);
    const kit = { view, tables, evaluator: expressions, patternsOf: patternReader(view, expressions, found) };
    const forms = processes.flatMap((process) => process.dialect === 'draft' ? [] : checkPatterns(view, tables, kit.patternsOf, process));
    const evaluations = await followSecondaries(analysis, kit, objects, bindingsOf(view, objects, processes, jobs));
    return { faults: [...forms, ...checkFlow(kit, processes), ...checkPlaces(kit, processes)], evaluations };
}

// EXTERNAL MODULE: ./src/documents/fast-path/scalars.ts
var fast_path_scalars = __webpack_require__(6146);
;// CONCATENATED MODULE: ./src/documents/tabs.ts


const QUOTED = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*(?:''[^']*)*'/y;
const BLOCK_HEADER = /[|>].*/y;
const COMMENT_OR_TAB = /(?<![^\s"'[\]{},])#.*|(?:^|[:,[\]{}])[ \r\n]*?\n\r?\n\s*|\t/g;
function strayTabIn({ text, root, secondDocument }) {
    if (!root || !text.includes('\t'))
        return undefined;
    const endOf = (pattern, start) => {
        pattern.lastIndex = start;
        return pattern.test(text) ? pattern.lastIndex : start;
    };
    const texts = [];
    (0,nodes/* walk */.GG)(root, (node) => {
        const { start, end } = node;
        if (node.kind === 'map') {
            for (const { keyStart } of node.entries) {
                if ((0,fast_path_scalars/* isQuote */.vG)(text[keyStart]))
                    texts.push([keyStart, endOf(QUOTED, keyStart)]);
            }
        }
        else if (node.kind === 'scalar' && start < end && /["'|>]/.test(text.charAt(start))) {
            texts.push([Math.min(endOf(BLOCK_HEADER, start), end), end]);
        }
    });
    const last = secondDocument ?? text.length;
    texts.sort(([a], [b]) => a - b).push([last, last]);
    let from = 0;
    for (const [start, end] of texts) {
        const between = text.slice(from, start);
        for (const { 0: found, index } of between.includes('\t') ? between.matchAll(COMMENT_OR_TAB) : []) {
            if (found === '\t')
                return from + index;
        }
        from = Math.max(from, end);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/cwl/checks/tabs.ts



function checkTabs({ view, processes, jobs }) {
    const imports = (0,collections/* groupBy */.$z)(view.edges.filter(({ kind }) => kind === 'import' || kind === 'mixin'), ({ at }) => at.doc);
    const starts = [...processes, ...jobs].map(({ node }) => node.doc);
    return [...(0,collections/* reach */.gl)(starts, (doc) => imports.get(doc)?.flatMap(({ to }) => to?.doc ?? []) ?? [])].flatMap(tabIn);
}
function tabIn(doc) {
    const offset = doc.parseError || doc.remote ? undefined : strayTabIn(doc);
    if (offset === undefined)
        return [];
    const format = doc.syntax === 'yaml' ? 'YAML' : 'JSON';
    const message = `${doc.name} has a tab outside quotes, which ${format} allows and cwltool can refuse; use spaces`;
    return [{ rule: 'not-portable', at: (0,nodes/* pointAt */.sd)(doc, offset), message, detail: 'tab' }];
}

;// CONCATENATED MODULE: ./src/cwl/checks/tools/faults.ts

const faults_faultOf = (isCertain, at, detail, message, more) => ({
    rule: isCertain ? 'invalid-tool' : 'suspect-tool',
    at,
    detail,
    message,
    ...more,
});
function unlessGiven(model, process, className, fault, helps = ({ state }) => state !== 'absent') {
    const { alone, inForce } = model.requirements;
    if (helps(alone(className, process)) || mayHaveMeant(model, process, className))
        return [];
    if (process.callers.length === 0)
        return [fault];
    const covered = { ...fault, coveredByCallers: true };
    if (inForce(className, process).every(helps))
        return [covered];
    return [covered, { ...fault, parts: [...(fault.parts ?? []), `${className} from a caller`] }];
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/cwl/checks/tools/names.ts





function nameAt(at) {
    if (!(0,structure/* isExpression */.BH)(at.value))
        return { at, fixed: [at.value], literal: at.value };
    const { pieces, unclosed } = (0,scanner/* scan */.SQ)(at.value.trim());
    const fixed = [''];
    for (const piece of pieces) {
        if ('text' in piece)
            fixed[fixed.length - 1] = piece.text;
        else
            fixed.push('');
    }
    if (unclosed !== undefined)
        fixed.push('');
    return { at, fixed, literal: fixed.length === 1 ? fixed[0] : undefined };
}
const startOf = ({ fixed }) => fixed[0] ?? '';
const plainPath = (path) => external_node_path_.posix.normalize(path).replace(/(?<=.)\/$/, '');
function mayLeadTo({ fixed, literal }, path) {
    if (literal !== undefined)
        return `${path}/`.startsWith(`${plainPath(literal)}/`);
    const [start = '', end = ''] = [fixed[0]?.replace(/^\.\//, ''), fixed.at(-1)];
    return path.startsWith(start) && `${path}/`.includes(`${end}/`);
}
function inputIn({ value }, property) {
    const [root, name, ...rest] = (0,scanner/* parameterPath */.dJ)(/^\$(\(.*\))$/s.exec(value.trim())?.[1] ?? '') ?? [];
    return root === 'inputs' && rest.length <= 1 && rest[0] === property ? name : undefined;
}
const indexes = new WeakMap();
function parameterIn(process, text, property) {
    const name = inputIn(text, property);
    return name === undefined ? undefined : (0,collections/* remember */.kY)(indexes, process, () => (0,model_process/* byName */.nG)(process.inputs)).get(name);
}

;// CONCATENATED MODULE: ./src/cwl/checks/tools/tool.ts








const STREAMS = ['stdout', 'stderr'];
function shows(model, node, ...keys) {
    if (!node)
        return true;
    const { members, whole } = (0,salad_view/* entries */.jO)(model.view, node);
    const isHole = ({ key, value }) => keys.includes(key) && !(0,salad_view/* deref */.LA)(model.view, value);
    return (whole && !(0,unknown_fields/* hasUnknownFieldLike */.Q)(model, node, ...keys) && !(model.view.replacements.size > 0 && members.some(isHole)));
}
function nameIn(view, node, key) {
    const text = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, node, key));
    return text && nameAt(text);
}
const listings = new WeakMap();
const listingOf = (model, requirement) => (0,collections/* remember */.kY)((0,collections/* remember */.kY)(listings, model, () => new Map()), requirement, () => readListing(model, requirement));
function readListing(model, requirement) {
    const { view } = model;
    const { members, whole } = (0,salad_view/* itemsOf */.S3)(view, requirement, 'listing');
    const staged = members
        .flatMap((member) => (0,salad_view/* items */.ld)(view, member).members)
        .map((node) => {
        if ((0,nodes/* isText */.KH)(node))
            return { node, name: undefined, content: nameAt(node) };
        if (classOf(view, node))
            return { node, name: nameOfData(view, node), content: undefined };
        return { node, name: nameIn(view, node, 'entryname'), content: nameIn(view, node, 'entry') };
    });
    return { staged, whole: whole && shows(model, requirement, 'listing') };
}
function nameOfData(view, node) {
    const [given, place] = [(0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, node, 'basename')), placeOfData(view, node)];
    const literal = given?.value ?? (place && !/[%?#]/.test(place.value) ? (0,sources_paths/* baseName */.Fl)(place.value) : undefined);
    const at = given ?? place;
    return at && literal ? { at, fixed: [literal], literal } : undefined;
}
const placeOfData = (view, node) => (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, node, 'location') ?? (0,salad_view/* field */.ZZ)(view, node, 'path'));
function collectedBy(model, parameter) {
    const { view } = model;
    const binding = (0,salad_view/* field */.ZZ)(view, parameter.node, 'outputBinding');
    return {
        parameter,
        binding,
        globs: (0,salad_view/* itemsOf */.S3)(view, binding, 'glob').members.filter(nodes/* isText */.KH).map(nameAt),
        isEvaluated: (0,salad_view/* entry */.f_)(view, binding, 'outputEval') !== undefined,
        stream: STREAMS.find((stream) => stream === (0,nodes/* asText */.e1)(parameter.type)?.value),
        whole: shows(model, parameter.node, 'outputBinding', 'glob', 'outputEval') &&
            shows(model, binding, 'glob', 'outputEval'),
    };
}
const fieldGlobs = new WeakMap();
const globsOfFields = (model, output) => model.tables
    .leavesOf(output)
    .records.flatMap((fields) => (0,collections/* remember */.kY)(fieldGlobs, fields, () => fields.flatMap((one) => collectedBy(model, one).globs)));
function toolOf(model, process) {
    const { view } = model;
    return {
        process,
        ...commandOf(model, process),
        streams: STREAMS.flatMap((stream) => {
            const name = nameIn(view, process.node, stream);
            return name ? { stream, name } : [];
        }),
        outputs: process.outputs.map((output) => collectedBy(model, output)),
    };
}
function commandOf(model, process) {
    const { view, tables, typeOf } = model;
    const { node, inputs, inputsWhole } = process;
    const [base, rest] = [(0,salad_view/* itemsOf */.S3)(view, node, 'baseCommand'), (0,salad_view/* itemsOf */.S3)(view, node, 'arguments')];
    const plain = (word) => ({
        text: (0,nodes/* isText */.KH)(word) ? nameAt(word) : undefined,
        binding: undefined,
        isAlways: true,
    });
    const bound = (binding, isAlways) => ({
        text: nameIn(view, binding, 'valueFrom'),
        binding,
        isAlways,
    });
    const placed = rest.members.map((word) => (word.kind === 'map' ? bound(word, true) : plain(word)));
    for (const input of inputs.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
        const binding = (0,salad_view/* field */.ZZ)(view, input.node, 'inputBinding');
        if (binding?.kind === 'map')
            placed.push(bound(binding, !(0,model_types/* takesNull */.k6)(typeOf(input))));
    }
    const inTypes = bindingsInTypes(view, tables.tableOf(process).schemas);
    const positions = new Map(placed.map((word) => [word, positionOf(view, word.binding)]));
    placed.sort((a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0));
    return {
        words: [...base.members.map(plain), ...placed, ...inTypes.map((binding) => bound(binding, false))],
        base: base.members.length,
        wordsWhole: base.whole &&
            rest.whole &&
            inputsWhole &&
            inTypes.length === 0 &&
            ![...positions.values()].includes(undefined) &&
            shows(model, node, 'baseCommand', 'arguments'),
    };
}
function bindingsInTypes(view, schemas) {
    return [...schemas]
        .flatMap(([schema, fields]) => [schema, ...fields.map(({ node }) => node)])
        .map((holder) => (0,salad_view/* field */.ZZ)(view, holder, 'inputBinding'))
        .filter((binding) => binding?.kind === 'map');
}
function positionOf(view, binding) {
    const position = (0,salad_view/* field */.ZZ)(view, binding, 'position');
    if (position?.kind !== 'scalar' || position.value === null)
        return 0;
    return typeof position.value === 'number' ? position.value : undefined;
}
const INTERPRETER = /^(python[\d.]*|(ba|da|z|k)?sh|perl|Rscript|ruby|node|julia)$/;
const isInterpreted = ({ words }) => INTERPRETER.test((0,sources_paths/* baseName */.Fl)(words[0]?.text?.literal ?? ''));
const tool_prefixOf = (view, { binding }) => (0,salad_view/* textField */.M8)(view, binding, 'prefix');

;// CONCATENATED MODULE: ./src/cwl/checks/tools/command.ts









function checkCommand(model, tool) {
    return [
        ...checkProgram(model, tool),
        ...checkStagedUses(model, tool),
        ...checkOperators(model, tool),
        ...tool.words.flatMap((word) => checkSeparate(model, word)),
    ];
}
function checkProgram(model, { process, words, base, wordsWhole }) {
    const { view } = model;
    if (base === 0) {
        const isOption = (word) => /^-/.test(tool_prefixOf(view, word) ?? word.text?.fixed[0] ?? '');
        const always = words.findIndex(({ isAlways }) => isAlways);
        const mayBeFirst = always < 0 ? words : words.slice(0, always + 1);
        const hasNamedTypes = process.inputs.some((input) => model.tables.leavesOf(input).records.length > 0);
        if (!wordsWhole || hasNamedTypes || !mayBeFirst.every(isOption))
            return [];
        const at = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, process.node, 'class')) ?? headOf(process.node);
        const message = 'This tool names no program and no image; add a "baseCommand"';
        return unlessGiven(model, process, 'DockerRequirement', faults_faultOf(false, at, 'no command', message));
    }
    const program = words[0]?.text;
    const parts = program?.at.value.trim().split(/\s+/) ?? [];
    if (!program || parts.length < 2 || /^\/\S* [^\s/-]\S*\//.test(program.at.value))
        return [];
    const advice = parts.length <= 6 && !/["'|&;<>,]/.test(program.at.value) ? `, as in [${parts.join(', ')}]` : '';
    const message = `${quote(program.at.value)} is taken for the name of one program; make each word an item of baseCommand${advice}`;
    return [faults_faultOf(false, program.at, 'space', message)];
}
function scriptOf({ view }, tool) {
    const { words, base, wordsWhole } = tool;
    const leading = wordsWhole ? words : words.slice(0, base);
    const [program, ...rest] = leading.map((word) => word.isAlways && !tool_prefixOf(view, word) && word.text?.literal ? word.text.at : undefined);
    if (program && /^\.\/\S+$/.test(program.value))
        return program;
    const options = rest.findIndex((word) => !word || !/^-(?![cm]$)/.test(word.value));
    const script = rest[options];
    if (!program || !isInterpreted(tool) || !script || !/^[\w.][\w./+-]*$/.test(script.value))
        return undefined;
    return options === 0 || /\.(py|sh|pl|R|rb|jl)$/.test(script.value) ? script : undefined;
}
function checkStagedUses(model, tool) {
    const { process } = tool;
    const listingIn = (inForce) => 'node' in inForce ? listingOf(model, inForce.node) : { staged: [], whole: inForce.state === 'absent' };
    const script = scriptOf(model, tool);
    const files = tool.words.flatMap(({ text }) => text?.literal && text.at !== script && /^[\w./-]+\.\w+$/.test(text.literal) ? text.at : []);
    if (!script && files.length === 0)
        return [];
    const own = listingIn(model.requirements.alone('InitialWorkDirRequirement', process));
    const names = own.staged.flatMap(({ name }) => (name?.literal ? plainPath(name.literal) : []));
    const faults = checkNearMisses(model, process, own, files);
    if (!script)
        return faults;
    const isSought = /sh$/.test(tool.words[0]?.text?.literal ?? '') && !script.value.includes('/') && names.length === 0;
    const hasImage = () => model.requirements.inForce('DockerRequirement', process).every(({ state }) => state !== 'absent');
    if (isSought && hasImage())
        return faults;
    const path = plainPath(script.value);
    const meant = (0,base_words/* nearest */.pA)(path, names.slice(0, MOST_CANDIDATES));
    const mayStage = (inForce) => {
        const { staged, whole } = listingIn(inForce);
        return !whole || staged.some(({ name }) => (name ? mayLeadTo(name, path) : !meant));
    };
    const others = names.length > 0 && !meant ? `; it stages ${names.slice(0, 3).map(quote).join(', ')}` : '';
    const advice = names.length > 0 ? others : '; list it in InitialWorkDirRequirement, or give its path in the image';
    const message = `The command runs ${quote(script.value)} from the working folder, but the tool does not stage it${advice}`;
    const fault = faults_faultOf(false, script, 'not staged', message, { suggestion: meant });
    return [...faults, ...unlessGiven(model, process, 'InitialWorkDirRequirement', fault, mayStage)];
}
function checkNearMisses(model, process, { staged }, words) {
    if (staged.length + words.length > MOST_CANDIDATES)
        return [];
    const names = staged.flatMap(({ name }) => (name?.literal ? name.at : []));
    const isAlone = (at) => !stringsOf(model, process).some((other) => other !== at && other.value.includes(plainPath(at.value)));
    return words.flatMap((word) => {
        const path = plainPath(word.value);
        const meant = names.find(({ value }) => (0,base_words/* nearest */.pA)(path, [plainPath(value)]));
        if (!meant || staged.some(({ name }) => name && mayLeadTo(name, path)))
            return [];
        if (!isAlone(meant) || !isAlone(word))
            return [];
        const message = `The command names ${quote(word.value)}, but the file is staged as ${quote(meant.value)}`;
        const related = [{ at: meant, message: 'it is staged here' }];
        return faults_faultOf(false, word, 'not staged', message, { suggestion: meant.value, related });
    });
}
const OPERATOR = /(?:^|\s)(\|\|?|&&|[12&]?>>?|2>&1|<|;)(?=\s|$)/;
const isFalse = (node) => node?.kind === 'scalar' && node.value === false;
function checkOperators(model, tool) {
    const { view } = model;
    const { process, words } = tool;
    const hasShell = words.some(({ text }) => /(^|\/)(ba|da|z|k)?sh$/.test(text?.literal ?? ''));
    for (const [index, word] of words.entries()) {
        const prefix = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, word.binding, 'prefix'));
        if (!prefix && !word.text)
            continue;
        const before = prefix?.value ?? words[index - 1]?.text?.literal ?? '';
        if (/^-\w*c$/.test(before) && (hasShell || isInterpreted(tool)))
            return [];
        const isUnquoted = isFalse((0,salad_view/* field */.ZZ)(view, word.binding, 'shellQuote'));
        const inText = word.text?.fixed.join('x').replace(/'[^']*'|"[^"]*"/g, 'x') ?? '';
        const [at, text] = prefix && OPERATOR.test(prefix.value) ? [prefix, prefix.value] : [word.text?.at, inText];
        const operator = OPERATOR.exec(text)?.[1];
        const isPlain = text === operator && /^(&&|[12&]?>>?)$/.test(operator) && (at === prefix || !before.startsWith('-'));
        if (!at || !operator || !(isUnquoted || isPlain))
            continue;
        const also = isUnquoted ? '' : ' and shellQuote: false';
        const message = `"${operator}" is handed to the program, since no shell reads the command; add ShellCommandRequirement${also}`;
        return unlessGiven(model, process, 'ShellCommandRequirement', faults_faultOf(false, at, 'operator', message));
    }
    return [];
}
function checkSeparate(model, { binding }) {
    const separate = (0,salad_view/* entry */.f_)(model.view, binding, 'separate');
    if (!separate || !isFalse(separate.value) || (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(model.view, binding, 'prefix')))
        return [];
    if ((0,salad_view/* entry */.f_)(model.view, binding, 'prefix') || !shows(model, binding, 'prefix'))
        return [];
    const message = 'cwltool stops at "separate: false" without a "prefix"; remove it, since it has nothing to join';
    return [{ rule: 'not-portable', at: (0,nodes/* keyText */.Pu)(separate), detail: 'separate', message }];
}

;// CONCATENATED MODULE: ./src/cwl/checks/tools/image.ts





const REGISTRY = /^(?:[a-z\d][a-z\d.-]*|\[[\da-f:]+\])(?::\d+)?$/i;
const COMPONENT = /^[a-z\d]+(?:(?:\.|__?|-+)[a-z\d]+)*$/;
const TAG = /^\w[\w.-]{0,127}$/;
const DIGEST = /^[a-z][a-z\d+._-]*:[\da-f]{32,}$/i;
const NO_REFERENCE = /^(?!https?:)[\w-]+:\/\/|^[./~]|\.(sif|simg|img|sqsh)$|\{|<.*>|\$[^(]|%|__\w+__|@\w+@|^[A-Z_]+$/;
function checkImage(view, requirement, isRequired) {
    const at = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, requirement, 'dockerPull'));
    const flaw = at?.value && at.value.length <= limits/* LIMITS */.b.pathLength && !NO_REFERENCE.test(at.value) && flawIn(at.value);
    if (!at || !flaw)
        return [];
    const isCertain = isRequired && !(0,salad_view/* textField */.M8)(view, requirement, 'dockerImageId');
    const message = `${JSON.stringify((0,base_words/* shortened */.vI)(at.value, 100))} is not the name of an image: ${flaw}`;
    return [faults_faultOf(isCertain, at, 'image', message)];
}
function flawIn(reference) {
    if (reference.includes('$('))
        return 'dockerPull takes no expression';
    if (/^https?:\/\//.test(reference))
        return 'leave out the scheme of the URL';
    if (/\s/.test(reference))
        return 'it holds white space';
    const [tagged = '', digest, ...more] = reference.split('@');
    if (digest !== undefined && (more.length > 0 || !DIGEST.test(digest))) {
        return 'what follows "@" must be a digest, such as sha256: and 64 hexadecimal digits';
    }
    const colon = tagged.indexOf(':', tagged.lastIndexOf('/') + 1);
    const path = (colon < 0 ? tagged : tagged.slice(0, colon)).split('/');
    if (colon >= 0 && !TAG.test(tagged.slice(colon + 1))) {
        return 'a tag is 1 to 128 letters, digits, "_", "." or "-", and starts with neither of the last two';
    }
    if (path.length > 1 && REGISTRY.test(path[0] ?? ''))
        path.shift();
    if (path.every((part) => COMPONENT.test(part)))
        return undefined;
    return path.every((part) => COMPONENT.test(part.toLowerCase()))
        ? 'all between the registry and the tag must be in lower case'
        : 'each part of its path must be letters and digits, joined by ".", "_" or "-"';
}

;// CONCATENATED MODULE: ./src/cwl/checks/tools/outputs.ts












function checkOutputs(model, tool) {
    const { process, outputs, streams } = tool;
    const globs = outputs.flatMap((output) => [...output.globs, ...globsOfFields(model, output.parameter)]);
    const bindsAny = outputs.some(({ binding, stream }) => binding ?? stream);
    const uncollected = [
        ...globs.flatMap((glob) => checkAbsolute(model, tool, glob)),
        ...outputs.flatMap((output) => (output.whole ? checkBinding(model, tool, output, bindsAny) : [])),
        ...checkStreamTaken(model, tool),
    ];
    return [
        ...streams.flatMap(({ stream, name }) => {
            const message = `${stream} must name a file in the working folder, and ${quote(name.at.value)} is outside it`;
            return /^(\.\.)?\//.test(startOf(name)) ? faults_faultOf(true, name.at, 'outside', message) : [];
        }),
        ...(uncollected.length > 0 && !namesOutputFile(model, process) ? uncollected : []),
    ];
}
const FORMER_FOLDER = '/var/spool/cwl';
function checkAbsolute(model, { process }, glob) {
    const start = startOf(glob);
    if (!start.startsWith('/') || start.startsWith(FORMER_FOLDER))
        return [];
    const message = `The glob ${quote(glob.at.value)} is absolute, and outputs are collected only from the working folder`;
    return unlessGiven(model, process, 'DockerRequirement', faults_faultOf(true, glob.at, 'absolute', message), (inForce) => {
        if (!('node' in inForce))
            return inForce.state === 'unknown';
        const folder = (0,salad_view/* textField */.M8)(model.view, inForce.node, 'dockerOutputDirectory');
        return (folder !== undefined && (start.startsWith(folder) || (glob.literal === undefined && folder.startsWith(start))));
    });
}
const mayHoldData = (type) => [...(0,collections/* reach */.gl)([type], (one) => (one.kind === 'array' ? [one.items] : (0,model_types/* membersOf */.lS)(one)))].some(({ kind }) => ['File', 'Directory', 'record', 'Any', 'unknown'].includes(kind));
function checkBinding(model, tool, output, bindsAny) {
    const { process, outputs } = tool;
    const { parameter, binding, globs, isEvaluated, stream } = output;
    if (isEvaluated || stream)
        return [];
    const { name } = parameter;
    const type = model.typeOf(parameter);
    const mayBeEmpty = (0,model_types/* takesNull */.k6)(type) || (!!binding && (0,model_types/* membersOf */.lS)(type).some(({ kind }) => kind === 'array'));
    const [glob] = globs;
    if (glob) {
        if (mayHoldData(type))
            return [];
        const message = `The output "${name}" is ${(0,model_types/* printType */.OC)(type)}, but a glob gives Files; add an "outputEval" that makes the value, or change the type`;
        return [faults_faultOf(!mayBeEmpty, glob.at, 'not a file', message)];
    }
    if (mayBeEmpty || type.kind === 'record' || (0,salad_view/* entry */.f_)(model.view, binding, 'glob'))
        return [];
    if (!binding && !mayHoldData(type) && isInterpreted(tool))
        return [];
    const lack = binding ? 'neither a "glob" nor an "outputEval"' : 'no "outputBinding"';
    const message = `The required output "${name}" has ${lack}, so it gets no value unless the program writes cwl.output.json`;
    const fault = faults_faultOf(false, (0,model_process/* idText */.FP)(parameter), 'unbound', message, {
        parts: [`${formerName(model, parameter)} unbound`],
    });
    if (bindsAny)
        return [fault];
    return outputs.length > 1 ? [] : unlessGiven(model, process, 'DockerRequirement', fault);
}
function checkStreamTaken(model, { process, outputs, streams }) {
    return streams.flatMap(({ stream, name: { at, literal } }) => {
        const mayTake = (output) => output.stream === stream || output.globs.some((glob) => !isPlain(glob) || glob.literal === literal);
        if (!literal || outputs.length > MOST_CANDIDATES || outputs.some(mayTake))
            return [];
        return outputs.flatMap(({ parameter, binding, globs }) => {
            const glob = (0,collections/* sole */.Q$)(globs);
            if (!glob?.literal || (0,model_types/* takesNull */.k6)(model.typeOf(parameter)))
                return [];
            const wanted = glob.literal;
            const isNamed = () => stringsOf(model, process).some((other) => other !== glob.at && other.value.includes(wanted));
            const isLoneValue = stream === 'stdout' && outputs.length === 1 && (0,salad_view/* entry */.f_)(model.view, binding, 'loadContents');
            const isWord = () => stringsOf(model, process).some((other) => other !== glob.at && wordsIn(other.value).includes(wanted));
            if (!(isLoneValue && !isWord()) && !((0,base_words/* nearest */.pA)(wanted, [literal]) && !isNamed()))
                return [];
            const message = `The output "${parameter.name}" collects ${quote(wanted)}, but ${stream} goes to ${quote(literal)}, which nothing collects`;
            const related = [{ at, message: `${stream} is named here` }];
            return faults_faultOf(false, glob.at, 'stream', message, { suggestion: literal, related });
        });
    });
}
const isPlain = ({ literal }) => literal !== undefined && !/[*?[]|^\.\/?/.test(literal);
const wordsIn = (text) => text.split(/[\s"'=>/]+/);

;// CONCATENATED MODULE: ./src/cwl/checks/tools/staging.ts






function checkListing(model, process, { staged }, isRequired) {
    const firsts = new Map();
    return staged.flatMap((one) => {
        const { node, name, content } = one;
        if (!name) {
            const isNameless = node.kind === 'map' &&
                isTextual(content) &&
                !(0,salad_view/* entry */.f_)(model.view, node, 'entryname') &&
                shows(model, node, 'entryname');
            const message = 'This entry is text, so it needs an "entryname" to be staged under';
            return isNameless ? faults_faultOf(isRequired, headOf(node), 'no name', message) : [];
        }
        const isAlways = isAlwaysFile(model, process, one);
        const outside = checkPlace(model, process, name, isRequired);
        if (outside.length > 0 || !isAlways)
            return outside;
        const key = name.literal === undefined ? name.at.value : plainPath(name.literal);
        const first = firsts.get(key);
        if (!first)
            firsts.set(key, one);
        if (!first?.name || (content && first.content?.at.value === content.at.value))
            return [];
        const related = [{ at: first.name.at, message: 'the other entry' }];
        const message = `Two entries are staged as ${quote(key)}; give each a name of its own`;
        return faults_faultOf(isRequired && !!content && !!first.content, name.at, 'staged twice', message, { related });
    });
}
const isTextual = (content) => !!content && (content.fixed.length !== 2 || content.fixed.join('') !== '');
function isAlwaysFile({ typeOf }, process, { content }) {
    if (!content)
        return false;
    if (isTextual(content))
        return true;
    const input = process.class === 'CommandLineTool' ? parameterIn(process, content.at) : undefined;
    return !!input && ['File', 'string'].includes(typeOf(input).kind);
}
function checkPlace(model, process, name, isRequired) {
    const start = name.literal === undefined ? startOf(name) : plainPath(name.literal);
    const fault = (why) => faults_faultOf(isRequired, name.at, 'outside', `The staged name ${quote(name.at.value)} ${why}`);
    if (start.startsWith('../'))
        return [fault('leaves the working folder; it cannot start with ../')];
    if (!start.startsWith('/'))
        return [];
    const version = (0,versions/* versionIn */.I)((0,salad_view/* entry */.f_)(model.view, process.node.doc.root, 'cwlVersion')?.value ?? process.node);
    if (version === 'v1.0' || version === 'v1.1')
        return [fault('is absolute, which needs CWL v1.2; make it relative')];
    if (process.class !== 'CommandLineTool')
        return [];
    const uncontained = fault('is absolute, which needs DockerRequirement among the requirements; make it relative');
    return unlessGiven(model, process, 'DockerRequirement', uncontained, ({ state }) => ['requirements', 'unknown'].includes(state));
}

;// CONCATENATED MODULE: ./src/cwl/checks/tools/check.ts







function checkTools(model) {
    return model.processes.filter(structure/* hasPlainInterface */.In).flatMap((process) => {
        const faults = checkDeclared(model, process);
        if (process.class !== 'CommandLineTool')
            return faults;
        const tool = toolOf(model, process);
        return [...faults, ...checkCommand(model, tool), ...checkOutputs(model, tool)];
    });
}
function checkDeclared(model, process) {
    const { view } = model;
    const faults = [];
    for (const { node } of process.class === 'ExpressionTool' ? [] : [process, ...process.steps]) {
        for (const list of ['requirements', 'hints']) {
            if (!(0,salad_view/* entry */.f_)(view, node, list))
                continue;
            for (const { id, value } of (0,salad_view/* named */.KT)(view, node, list, 'class').members) {
                const [className, isRequired] = [(0,structure/* termOf */.iP)(id), list === 'requirements'];
                if (value && className === 'DockerRequirement')
                    faults.push(...checkImage(view, value, isRequired));
                if (value && className === 'InitialWorkDirRequirement') {
                    for (const fault of checkListing(model, process, listingOf(model, value), isRequired))
                        faults.push(fault);
                }
            }
        }
    }
    return faults;
}

;// CONCATENATED MODULE: ./src/cwl/connections/links.ts






const comparisons = new WeakMap();
const comparisonIn = (model) => (0,collections/* remember */.kY)(comparisons, model, assignable/* assignability */.Y);
const sinkAt = (model, step, member) => ({
    member,
    step,
    type: (0,step_types/* typeOfStepInput */.Q0)(model, step, member),
});
const typedSinksOf = (model, { steps, outputs }) => [
    ...steps.flatMap((step) => step.inputs.map((member) => sinkAt(model, step, member))),
    ...outputs.map((member) => ({
        member,
        type: (0,unknown_fields/* hasUnknownFieldLike */.Q)(model, member.node, 'linkMerge', 'pickValue') ? model_types/* UNKNOWN_TYPE */.qz : model.typeOf(member),
    })),
];
function typeOfSource(model, { output, parameter }) {
    if (output)
        return (0,step_types/* typeOfStepOutput */.F$)(model, output);
    return parameter ? model.typeOf(parameter) : model_types/* UNKNOWN_TYPE */.qz;
}
function misfitAt(model, type, sink) {
    if (type.kind === 'unknown' || sink.type.kind === 'unknown')
        return undefined;
    if (type === sink.type && !sink.member.node && sink.member.links.length === 1)
        return undefined;
    const arrivals = arrivalsOf(model, type, sink);
    return arrivals.some((one) => comparisonIn(model).fits(one.type, sink.type)) ? undefined : arrivals[0];
}
function couldFeed(model, step, input, parameter) {
    const sink = sinkAt(model, step, { ...input, parameter });
    return input.links.every((link) => !misfitAt(model, typeOfSource(model, link), sink));
}
const takers = new WeakMap();
function couldPassOn(model, output, parameter) {
    const { workflow } = output.step;
    const sinks = (0,collections/* remember */.kY)(takers, workflow, () => {
        const index = new Map();
        for (const sink of typedSinksOf(model, workflow)) {
            for (const link of sink.member.links)
                (0,collections/* append */.BC)(index, link.output, sink);
        }
        return index;
    });
    const type = (0,step_types/* typeOfStepOutput */.F$)(model, { ...output, parameter });
    return (sinks.get(output) ?? []).every((sink) => !misfitAt(model, type, sink));
}
const flattened = (type) => (0,model_types/* unionOf */.Z6)((0,model_types/* membersOf */.lS)(type).map((member) => (member.kind === 'array' ? member : (0,model_types/* arrayOf */.jk)(member))));
const itemsIn = (type) => (0,model_types/* unionOf */.Z6)((0,model_types/* membersOf */.lS)(type).map((member) => (member.kind === 'array' ? member.items : member)));
function arrivalsOf({ view }, type, { member, step }) {
    const { node, links } = member;
    const [written, pick] = [(0,salad_view/* textField */.M8)(view, node, 'linkMerge'), (0,salad_view/* textField */.M8)(view, node, 'pickValue')];
    const merge = written ?? (links.length > 1 ? 'merge_nested' : undefined);
    const nested = { type: (0,model_types/* arrayOf */.jk)(type), by: written ?? 'merging the sources' };
    let merged = { type };
    if (merge === 'merge_nested')
        merged = nested;
    else if (merge === 'merge_flattened')
        merged = { type: flattened(type), by: merge };
    else if (merge !== undefined || (0,salad_view/* entry */.f_)(view, node, 'linkMerge'))
        return [];
    if (pick === 'first_non_null' || pick === 'the_only_non_null') {
        return [
            { type: itemsIn(merged.type), ...(merge !== 'merge_nested' && { by: pick }) },
            { type },
            ...((0,model_types/* takesNull */.k6)(itemsIn(type)) ? [{ type: itemsIn(type) }] : []),
        ];
    }
    if (pick !== undefined && pick !== 'all_non_null')
        return [];
    const isList = node && (0,salad_view/* field */.ZZ)(view, node, step ? 'source' : 'outputSource')?.kind === 'list';
    if (!isList && links.length === 1)
        return merge ? [merged, { type }] : [merged];
    return pick && !merge ? [merged, nested] : [merged];
}

;// CONCATENATED MODULE: ./src/cwl/checks/types/links.ts






function checkLinkTypes(model) {
    const check = (sink) => {
        const { links } = sink.member;
        const faults = links.flatMap((link) => checkLink(model, link, sink) ?? []);
        return faults.length === links.length ? faults.slice(0, 1) : faults;
    };
    return (0,structure/* workflowsIn */.co)(model).flatMap((workflow) => typedSinksOf(model, workflow).flatMap(check));
}
function checkLink(model, link, sink) {
    const { at, output, parameter } = link;
    const type = typeOfSource(model, link);
    const arrival = misfitAt(model, type, sink);
    if (!arrival)
        return undefined;
    const { member, step } = sink;
    const taker = 'parameter' in member ? member.parameter : member;
    const fromScatter = output && (0,step_types/* isScattered */.GC)(model, output.step) ? ` after the scatter of step "${output.step.name}"` : '';
    const isChanged = arrival.by && (0,model_types/* printType */.OC)(arrival.type) !== (0,model_types/* printType */.OC)(type);
    const change = isChanged ? `, which ${arrival.by} makes ${(0,model_types/* printType */.OC)(arrival.type)}` : '';
    let wanted = `the workflow output "${member.name}" is ${(0,model_types/* printType */.OC)(sink.type)}`;
    if (step && 'parameter' in member) {
        const input = `input "${member.name}" of ${taker ? (0,model_process/* labelOf */.Wy)(taker.process) : `step "${step.name}"`}`;
        wanted = (0,step_types/* isScattered */.GC)(model, step, member)
            ? `the scatter over ${input} needs ${taker ? (0,model_types/* printType */.OC)(sink.type) : 'an array'}`
            : `${input} takes ${(0,model_types/* printType */.OC)(sink.type)}`;
    }
    const declared = (one) => one ? [{ at: one.type ?? (0,model_process/* spanOf */.ee)(one), message: `"${one.name}" is ${(0,model_types/* printType */.OC)(model.typeOf(one))}` }] : [];
    return {
        rule: 'type-mismatch',
        at,
        message: `"${at.value}" is ${(0,model_types/* printType */.OC)(type)}${fromScatter}${change}, but ${wanted}${whereTheyPart(comparisonIn(model), arrival.type, sink.type)}`,
        detail: 'link',
        related: [...declared(taker), ...declared(parameter)],
    };
}
function whereTheyPart(comparison, source, sink) {
    const [from, to] = [source, sink].map((type) => (0,collections/* sole */.Q$)((0,model_types/* membersOf */.lS)(type).filter(({ kind }) => kind !== 'null')));
    if (from?.kind === 'array' && to?.kind === 'array')
        return whereTheyPart(comparison, from.items, to.items);
    const [given, wanted] = [from, to].map((type) => type && (0,model_types/* idOfType */.Tv)(type));
    if (from?.kind === to?.kind && given !== wanted) {
        const [one, other] = [given, wanted].map((id) => id ?? 'a type that is written in place');
        return `; a type that is given by name fits only itself, and these are ${one} and ${other}`;
    }
    if (from?.kind === 'enum' && to?.kind === 'enum')
        return '; they have no symbol in common';
    if (from?.kind !== 'record' || to?.kind !== 'record')
        return '';
    const name = comparison.misfitIn(from, to) ?? '';
    const [found, needed] = [from, to].map((record) => record.fields().get(name));
    return needed
        ? `; its field "${name}" must be ${(0,model_types/* printType */.OC)(needed)}, and is ${found ? (0,model_types/* printType */.OC)(found) : 'absent'}`
        : '';
}

// EXTERNAL MODULE: ./src/cwl/model/type-tables.ts
var type_tables = __webpack_require__(7730);
;// CONCATENATED MODULE: ./src/cwl/checks/types/names.ts










const SPELLINGS = 500;
const BUILT_IN_BY_HABIT = new Map([
    ...[...declared_types/* BUILT_IN */.$A].map((name) => [name.toLowerCase(), name]),
    ...Object.entries({ bool: 'boolean', integer: 'int', str: 'string', number: 'double' }),
]);
function checkTypeNames(model) {
    const { view, tables, processes } = model;
    return processes.flatMap((process) => {
        const { uses } = tables.tableOf(process);
        const unknown = process.dialect === 'draft' ? [] : uses.filter((use) => !tables.lookUp(process, use));
        if (unknown.length === 0)
            return [];
        const scope = names_scopeOf(tables, process);
        scope.whole &&= !mayHaveMeant(model, process, 'SchemaDefRequirement');
        return unknown.flatMap((use) => unknownType(view, process, use, scope) ?? []);
    });
}
function names_scopeOf(tables, process) {
    const inherited = (0,model_process/* lineage */.OZ)(process).map(tables.tableOf);
    const all = (0,collections/* uniqueBy */.pD)(inherited.flatMap(({ definitions, shared }) => [...definitions.values(), ...(shared?.values() ?? [])].flat()), ({ node }) => node);
    return {
        whole: inherited.every(({ whole }) => whole),
        byName: (0,collections/* groupBy */.$z)(all, ({ name }) => (0,fragments/* shortName */.EU)(name.value)),
        files: new Map(all.map(({ node }) => [node.doc.name, node.doc])),
    };
}
function unknownType(view, process, use, scope) {
    const written = (0,declared_types/* bareType */.Hf)(use.value);
    const name = (0,fragments/* shortName */.EU)(written);
    const address = (0,type_tables/* addressOfType */.ke)(view, use);
    const inOtherFile = address.name !== use.doc.name;
    const fileInScope = inOtherFile && scope.files.has(address.name);
    const builtIn = inOtherFile ? undefined : BUILT_IN_BY_HABIT.get(name.toLowerCase());
    if (!scope.whole && !fileInScope && !builtIn)
        return undefined;
    const spellings = [...(inOtherFile ? [] : declared_types/* BUILT_IN */.$A), ...(scope.byName.size > SPELLINGS ? [] : scope.byName.keys())];
    const meant = scope.byName.has(name)
        ? name
        : (builtIn ?? (inOtherFile && !fileInScope ? undefined : (0,base_words/* nearest */.pA)(name, spellings)));
    const candidates = scope.byName.get(meant ?? '') ?? [];
    const home = (candidates.find(({ node }) => node.doc.name === address.name) ?? candidates[0])?.node.doc;
    const fileIsGone = address.kind === 'local' && view.repository.locate(address.name).state === 'missing';
    let replacement = home ? undefined : meant;
    if (home === use.doc)
        replacement = meant;
    else if (home?.remote)
        replacement = `${home.name}#${meant}`;
    else if (home && address.kind === 'local')
        replacement = (0,uri/* respellUri */.IJ)(address, home.name, `#${meant}`);
    let why = 'is not defined by any SchemaDefRequirement in scope';
    const file = scope.files.get(address.name);
    if (file?.secondDocument !== undefined && file.text.includes(name, file.secondDocument)) {
        why = `is not in the first YAML document of ${file.name}, and runners read no other; make the types one list`;
    }
    else if (!inOtherFile && isInReplacedRequirement(view, process, name)) {
        why = 'is defined by a SchemaDefRequirement that another replaces; put all the types in one';
    }
    else if (fileInScope)
        why = `is not defined in ${address.name}`;
    else if (fileIsGone)
        why = `is sought in ${address.name}, which does not exist`;
    else if (inOtherFile)
        why = `is not in scope: no SchemaDefRequirement has an $import of ${address.name}`;
    else if (meant === name)
        why = `is defined in ${home?.name}, so its name must say that file`;
    return {
        rule: 'unknown-type',
        at: use,
        target: inOtherFile ? address.name : undefined,
        message: `The type "${written}" ${why}`,
        suggestion: replacement && use.value.replace(written, () => replacement),
        certain: fileIsGone && meant === name && (0,collections/* sole */.Q$)(candidates) !== undefined,
        related: use.doc === process.node.doc ? [] : [{ at: process.node, message: 'in the scope of this process' }],
    };
}
function isInReplacedRequirement(view, { node }, name) {
    return ['hints', 'requirements']
        .flatMap((list) => (0,structure/* declared */.bu)(view, node, list, 'SchemaDefRequirement').members)
        .slice(0, -1)
        .flatMap((requirement) => (0,salad_view/* itemsOf */.S3)(view, requirement, 'types').members)
        .some((type) => (0,fragments/* shortName */.EU)((0,salad_view/* textField */.M8)(view, type, 'name') ?? '') === name);
}

;// CONCATENATED MODULE: ./src/cwl/checks/types/order.ts



function checkTypeOrder({ view, tables, processes }) {
    return processes.flatMap((process) => (process.dialect === 'draft' ? [] : tables.tableOf(process).early).map(({ use, user, definition, written }) => {
        const name = (0,fragments/* shortName */.EU)(definition.name.value);
        const holding = (node) => written.find((item) => (0,salad_view/* items */.ld)(view, item).members.some((member) => member === node));
        const item = holding(user);
        const directive = item === holding(definition.node) ? undefined : (0,nodes/* asText */.e1)((0,nodes/* entryOf */.Ms)(item, '$import')?.value);
        return {
            rule: 'unknown-type',
            at: directive ?? use,
            message: `The type "${name}" is used ${directive ? `in ${use.doc.name} ` : ''}before it is defined; move it up in the list of types`,
            detail: `order ${name}`,
            related: [
                ...(directive ? [{ at: use, message: 'used here' }] : []),
                { at: definition.name, message: 'defined here' },
            ],
        };
    }));
}

// EXTERNAL MODULE: ./src/documents/scalar-types.ts
var scalar_types = __webpack_require__(5492);
;// CONCATENATED MODULE: ./src/cwl/checks/values/misfit.ts










function misfitFinder(view) {
    const known = new Map();
    function find(value, type, depth) {
        if (value.kind === 'scalar')
            return inUnion(value, type, depth);
        const answers = (0,collections/* remember */.kY)(known, value, () => new Map());
        if (answers.has(type) || depth > limits/* LIMITS */.b.nesting || !(0,salad_view/* entries */.jO)(view, value).whole)
            return answers.get(type);
        answers.set(type, undefined);
        const misfit = inUnion(value, type, depth + 1);
        answers.set(type, misfit);
        return misfit;
    }
    function inUnion(value, type, depth) {
        const alike = (0,model_types/* membersOf */.lS)(type).filter((member) => hasShapeOf(view, value, member));
        const misfits = alike.map((member) => inside(value, member, depth));
        if (misfits.includes(undefined))
            return namesNothing(view, value);
        return ((0,collections/* sole */.Q$)(misfits) ?? {
            at: value,
            path: '',
            why: `is ${misfit_describe(view, value)}, ${outOfRange(value, type) ?? `not ${(0,model_types/* printType */.OC)(type)}${misfit_adviceOn(view, value, type)}`}`,
        });
    }
    function inside(value, type, depth) {
        if (type.kind === 'record')
            return inRecord(value, type, depth);
        if (type.kind === 'enum' && (0,nodes/* isText */.KH)(value) && !type.symbols.has((0,fragments/* shortName */.EU)(value.value))) {
            const symbols = type.symbols.size > 500 ? [] : [...type.symbols];
            const why = `is ${misfit_describe(view, value)}, which is no symbol of its enum${symbols.length > 0 ? `: ${(0,base_words/* listed */.KE)(symbols)}` : ''}`;
            return { at: value, path: '', why, suggestion: (0,base_words/* nearest */.pA)(value.value, symbols) };
        }
        if (type.kind !== 'array')
            return undefined;
        for (const item of (0,salad_view/* items */.ld)(view, value).members) {
            const misfit = find(item, type.items, depth);
            if (misfit)
                return misfit.at === item && !misfit.path ? { ...misfit, path: '[]' } : misfit;
        }
        return undefined;
    }
    function inRecord(value, type, depth) {
        for (const [name, fieldType] of type.fields()) {
            const written = (0,salad_view/* entry */.f_)(view, value, name)?.value;
            if (!written && !(0,model_types/* takesNull */.k6)(fieldType)) {
                return { at: value, path: '', why: `has no field "${name}", which ${(0,model_types/* printType */.OC)(type)} needs` };
            }
            const inner = (0,salad_view/* deref */.LA)(view, written);
            const misfit = inner && find(inner, fieldType, depth);
            if (misfit)
                return { ...misfit, path: `.${name}${misfit.path}`.slice(0, 200) };
        }
        return undefined;
    }
    return (value, type) => find(value, type, 0);
}
function namesNothing(view, value) {
    const name = value.kind === 'map' && classOf(view, value);
    if (!name)
        return undefined;
    const content = name === 'File' ? 'contents' : 'listing';
    const written = ['location', 'path', content].flatMap((key) => (0,salad_view/* entry */.f_)(view, value, key)?.value ?? []);
    if (!written.every(nodes/* isNull */.kZ))
        return undefined;
    return { at: value, path: '', why: `is a ${name} with no location, path or ${content}` };
}
function hasShapeOf(view, value, { kind }) {
    if (kind === 'unknown')
        return true;
    if (kind === 'Any' || kind === 'null')
        return (0,nodes/* isNull */.kZ)(value) === (kind === 'null');
    if (value.kind === 'list')
        return kind === 'array';
    if (value.kind === 'map')
        return kind === 'record' || kind === (0,structure/* termOf */.iP)((0,salad_view/* textField */.M8)(view, value, 'class') ?? '');
    if (kind === 'enum')
        return (0,nodes/* isText */.KH)(value);
    return (0,scalar_types/* isScalarType */.lg)(kind) && (0,scalar_types/* isOfType */.gh)(value, kind);
}
function outOfRange(value, type) {
    if (value.kind !== 'scalar' || !/^[-+]?\d[\d_]*$/.test((0,nodes/* sourceOf */.vz)(value)))
        return undefined;
    const kinds = (0,model_types/* membersOf */.lS)(type).map(({ kind }) => kind);
    const widest = ['long', 'int'].find((kind) => kinds.includes(kind));
    const size = (0,nodes/* sourceOf */.vz)(value).startsWith('-') ? 'small' : 'large';
    return widest && `which is too ${size} for ${widest}; make the type ${(0,scalar_types/* isOfType */.gh)(value, 'long') ? 'long' : 'double'}`;
}
function misfit_describe(view, value) {
    if ((0,nodes/* isText */.KH)(value))
        return `the string "${(0,base_words/* shortened */.vI)(value.value, 60)}"`;
    if (value.kind === 'scalar')
        return (0,nodes/* isNull */.kZ)(value) ? 'null' : `the ${typeof value.value} ${(0,nodes/* sourceOf */.vz)(value)}`;
    const name = (0,salad_view/* textField */.M8)(view, value, 'class');
    if (name === 'File' || name === 'Directory')
        return `a ${name}`;
    return name === undefined ? (0,nodes/* describeType */.MF)(value) : `an object of the class "${(0,base_words/* shortened */.vI)(name, 60)}"`;
}
function misfit_adviceOn(view, value, type) {
    const members = (0,model_types/* membersOf */.lS)(type);
    const kinds = members.map(({ kind }) => kind);
    const data = kinds.find((kind) => kind === 'File' || kind === 'Directory');
    if (data && (0,nodes/* isText */.KH)(value))
        return `; write {class: ${data}, location: ${(0,base_words/* shortened */.vI)(value.value, 60) || '…'}}`;
    if (data && value.kind === 'map' && !classOf(view, value)) {
        if (!(0,salad_view/* entry */.f_)(view, value, 'class'))
            return `; add class: ${data}`;
        const written = (0,salad_view/* textField */.M8)(view, value, 'class')?.toLowerCase();
        return `; write class: ${kinds.find((kind) => kind.toLowerCase() === written) ?? data}`;
    }
    if (members.some((member) => member.kind === 'array' && (0,model_types/* membersOf */.lS)(member.items).some((item) => hasShapeOf(view, value, item)))) {
        return '; put it in a list';
    }
    if (value.kind !== 'scalar' || (0,nodes/* isNull */.kZ)(value))
        return '';
    if (!(0,nodes/* isText */.KH)(value))
        return kinds.includes('string') || kinds.includes('enum') ? '; put it in quotes' : '';
    if (kinds.includes('boolean') && /^(true|false|yes|no|on|off)$/i.test(value.value)) {
        return '; write true or false, without quotes';
    }
    const isNumber = /^-?\d+(\.\d+)?$/.test(value.value) && kinds.some((kind) => /^(int|long|float|double)$/.test(kind));
    return isNumber ? '; remove the quotes' : '';
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/defaults.ts







function checkDefaults(model) {
    const misfitIn = misfitFinder(model.view);
    function check({ name, node, links }, typeOf, fed) {
        const value = (0,salad_view/* field */.ZZ)(model.view, node, 'default');
        const misfit = value && !(0,nodes/* isNull */.kZ)(value) ? misfitIn(value, typeOf()) : undefined;
        if (!misfit)
            return [];
        const isOnly = fed && links.length === 0 && !(0,salad_view/* entry */.f_)(model.view, node, 'source') && shows(model, node, 'source');
        return {
            rule: isOnly ? 'type-mismatch' : 'default-mismatch',
            formerRule: 'default-mismatch',
            at: misfit.at,
            message: `The default of "${name}${misfit.path}" ${misfit.why}`,
            detail: 'default',
            suggestion: misfit.suggestion,
            related: fed && [{ at: (0,model_process/* spanOf */.ee)(fed), message: `the input of ${(0,model_process/* labelOf */.Wy)(fed.process)}` }],
        };
    }
    return model.processes
        .filter(structure/* hasPlainInterface */.In)
        .flatMap(({ inputs, steps }) => [
        ...inputs.flatMap((input) => check(input, () => model.typeOf(input))),
        ...steps.flatMap((step) => step.inputs.flatMap((input) => check(input, () => (0,step_types/* typeOfStepInput */.Q0)(model, step, input), input.parameter))),
    ]);
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/supply.ts



const UNKNOWN = { kind: 'unknown', of: [], isOpen: false, size: 1 };
const LARGEST = 64;
function supply(form, ...of) {
    const [head = UNKNOWN, second = UNKNOWN] = of;
    switch (form.kind) {
        case 'first': {
            const last = of.findIndex(isSure);
            const live = (last < 0 ? of : of.slice(0, last + 1)).filter(({ kind }) => kind !== 'null');
            return live.length > 1 ? built(form, live) : (live[0] ?? head);
        }
        case 'when': {
            const test = truthOf(head);
            if (test === undefined)
                return built(form, of);
            return test ? second : nothing(`step "${form.step.name}" is skipped`);
        }
        case 'item':
            if (head.kind === 'gathered')
                return head.of[1] ?? UNKNOWN;
            return head === UNKNOWN || head.kind === 'null' ? UNKNOWN : built(form, of);
        case 'picked': {
            const first = head.kind === 'nested' ? supply({ kind: 'first' }, ...head.of) : undefined;
            return first?.kind === 'null' ? UNKNOWN : first && !first.isOpen ? first : built(form, of);
        }
        case 'gathered':
            return built(form, [head.kind === 'gathered' ? (head.of[0] ?? UNKNOWN) : head, second]);
        case 'made':
            return built(form, head.kind === 'made' && head.of.length > 0 ? head.of : of);
        default:
            return built(form, of);
    }
}
function built(form, of) {
    let size = 1;
    for (const part of of)
        size += part.size;
    if (size > LARGEST)
        return UNKNOWN;
    return { ...form, of, size, isOpen: form.kind === 'input' || of.some(({ isOpen }) => isOpen) };
}
const nothing = (why) => supply({ kind: 'null', why });
const written = (node, process, whyNull) => (0,nodes/* isNull */.kZ)(node) ? nothing(whyNull) : supply({ kind: 'written', node, process });
function substituted(inner, given) {
    if (!inner.isOpen)
        return inner;
    if (inner.kind !== 'input')
        return supply(inner, ...inner.of.map((part) => substituted(part, given)));
    const outer = given(inner.parameter);
    return inner.isSure && outer.kind === 'null' ? UNKNOWN : outer;
}
function inputsIn(one) {
    if (one.kind === 'input')
        return [one.parameter];
    return one.isOpen ? one.of.flatMap(inputsIn) : [];
}
function isSure(one) {
    if (one.kind === 'input' || one.kind === 'made')
        return one.isSure;
    if (one.kind === 'first')
        return one.of.some(isSure);
    return !['unknown', 'null', 'when', 'item'].includes(one.kind);
}
function truthOf(one) {
    const value = one.kind === 'written' && one.node.kind === 'scalar' ? one.node.value : undefined;
    return typeof value === 'boolean' ? value : undefined;
}
const supply_listed = new WeakMap();
const supply_itemsIn = (view, list) => (0,collections/* remember */.kY)(supply_listed, list, () => readItems(view, list));
function readItems(view, list) {
    const [head = UNKNOWN, second = UNKNOWN] = list.of;
    switch (list.kind) {
        case 'nested':
            return list.of;
        case 'written': {
            const { members, whole } = (0,salad_view/* items */.ld)(view, list.node);
            const isPlain = list.node.kind === 'list' && whole && members.length === list.node.items.length;
            return isPlain ? members.map((node) => written(node, list.process, 'its list holds null')) : undefined;
        }
        case 'gathered':
            return supply_itemsIn(view, head)?.map(() => second);
        case 'flattened': {
            const isSingle = (part) => part.kind === 'null' || (part.kind === 'written' && part.node.kind !== 'list');
            const parts = list.of.map((part) => (isSingle(part) ? [part] : supply_itemsIn(view, part)));
            return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
        }
        case 'kept': {
            const kept = supply_itemsIn(view, head)?.filter(({ kind }) => kind !== 'null');
            return kept?.every(isSure) ? kept : undefined;
        }
        default:
            return undefined;
    }
}
function supplyKeys() {
    const numbers = new Map();
    return function keyOf(one) {
        const about = 'parameter' in one ? one.parameter : 'node' in one ? one.node : 'step' in one ? one.step : one.kind;
        if (!numbers.has(about))
            numbers.set(about, numbers.size);
        return `${numbers.get(about)}(${one.of.map(keyOf).join()})`;
    };
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/leaves.ts



function leavesIn(view, process, one) {
    const inside = (parts) => parts.flatMap((part) => leavesIn(view, process, part));
    const isOwnChoice = (part) => part.kind === 'when' && part.step.workflow === process;
    switch (one.kind) {
        case 'unknown':
        case 'null':
            return [];
        case 'input':
            return [one];
        case 'made':
            return one.of.length > 0 ? inside(one.of) : [one];
        case 'written':
            return one.node.kind === 'list' ? (0,collections/* remember */.kY)(unpacked, one, () => itemsBelow(view, one)) : [one];
        case 'when':
            return isOwnChoice(one) ? inside(one.of.slice(1)) : [];
        case 'gathered':
            return supply_itemsIn(view, one)?.length === 0 ? [] : inside(one.of.slice(1));
        case 'picked': {
            const [list = UNKNOWN] = one.of;
            return list.kind === 'nested' ? inside([supply({ kind: 'first' }, ...list.of)]) : [];
        }
        case 'first': {
            const last = one.of.findIndex((part) => !isOwnChoice(part));
            return inside(last < 0 ? one.of : one.of.slice(0, last + 1));
        }
        default:
            return inside(one.of);
    }
}
const unpacked = new WeakMap();
const MOST_ITEMS = 1000;
function itemsBelow(view, list) {
    const all = (0,collections/* reach */.gl)([list.node], (node) => (node.kind === 'list' ? (0,salad_view/* items */.ld)(view, node).members : []));
    return [...all]
        .filter(({ kind }) => kind === 'map')
        .slice(0, MOST_ITEMS)
        .map((node) => supply({ ...list, node }));
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/formats.ts










function formatsDeclared(view, parameter) {
    return formatsOf(view, parameter).map((at) => ({
        written: at.value,
        full: expanded(at.value, scopeOf(view, at, parameter.process)),
    }));
}
function labelled(model, file) {
    const { view, tables } = model;
    if (file.kind === 'written') {
        const { node, process } = file;
        if (classOf(view, node) !== 'File' || !shows(model, node, 'format'))
            return undefined;
        const name = nameOfData(view, node)?.literal;
        const subject = name === undefined ? 'this File' : `the File ${quote(name)}`;
        const at = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, node, 'format'));
        if (!at)
            return { formats: [], subject, source: placeOfData(view, node) ?? headOf(node) };
        const scope = scopeOf(view, at, process);
        const full = (0,collections/* sole */.Q$)([...new Set([expanded(at.value, scope), expanded(at.value, scope.toReversed())])]);
        return { formats: [{ written: at.value, full }], subject, source: at };
    }
    if (file.kind !== 'input' && file.kind !== 'made')
        return undefined;
    const { parameter } = file;
    const { name, node, process } = parameter;
    if (!tables.leavesOf(parameter).file || !shows(model, node, 'format'))
        return undefined;
    const formats = formatsDeclared(view, parameter);
    const source = (0,model_process/* spanOf */.ee)(parameter);
    if (file.kind === 'input') {
        return formats.length > 0 ? { formats, subject: `the workflow input "${name}"`, source } : undefined;
    }
    const { globs, stream, isEvaluated, whole } = collectedBy(model, parameter);
    const isCollected = whole && (globs.length > 0 || stream) && !(isEvaluated && formats.length === 0);
    if (!isCollected || namesOutputFile(model, process))
        return undefined;
    return { formats, subject: `the output "${name}" of ${(0,model_process/* labelOf */.Wy)(process)}`, source };
}
function inFormat(setting, { input, by }, value) {
    const { model, process, hasOntology } = setting;
    const wanted = formatsDeclared(model.view, input);
    for (const culprit of leavesIn(model.view, process, value)) {
        const { formats, subject, source } = labelled(model, culprit) ?? {};
        if (!formats || !source)
            continue;
        const mayAgree = formats.some(({ full }) => !full || wanted.some((one) => !one.full || one.full === full));
        if (mayAgree || (formats.length > 0 && hasOntology))
            continue;
        const isAlike = formats.some(({ written }) => wanted.some((one) => one.written === written));
        const print = (all) => all
            .slice(0, 4)
            .map(({ written, full }) => quote((isAlike && full) || written))
            .join(' or ');
        const has = formats.length > 0 ? `${print(formats)}, and no $schemas relates them` : 'none';
        return {
            rule: 'format-mismatch',
            says: `${by} demands the format ${print(wanted)}, but ${subject} has ${has}`,
            culprit,
            source,
            wantsOntology: formats.length > 0,
        };
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/breaches.ts










function breachOf(setting, { need, of }) {
    const { view } = setting.model;
    const [value = UNKNOWN] = of;
    switch (need.kind) {
        case 'value': {
            const values = value.kind === 'item' ? supply_itemsIn(view, value.of[0] ?? UNKNOWN) : [value];
            const absent = values?.find((one) => one.kind === 'null');
            return absent && { rule: 'missing-input', says: `${need.by} gets null, since ${absent.why}` };
        }
        case 'pick':
            return inPick(need, supply_itemsIn(view, value));
        case 'lengths': {
            const known = need.names.flatMap((name, index) => {
                const length = supply_itemsIn(view, of[index] ?? UNKNOWN)?.length;
                return length === undefined ? [] : { name, length };
            });
            if (known.every(({ length }) => length === known[0]?.length))
                return undefined;
            const lengths = (0,base_words/* listed */.KE)(known.map(({ name, length }) => `${(0,base_words/* counted */.hS)(length, 'item')} for "${name}"`));
            return { rule: 'type-mismatch', says: `${need.by} needs lists of one length, and gets ${lengths}` };
        }
        case 'names':
            return inNames(view, need, of);
        case 'format':
            return inFormat(setting, need, value);
    }
}
function inPick({ by, isOnly }, values) {
    const whys = values?.flatMap((one) => (one.kind === 'null' ? one.why : [])) ?? [];
    if (whys.length === values?.length) {
        const why = (0,base_words/* listed */.KE)([...new Set(whys)], 3) || 'its list is empty';
        return { rule: 'missing-input', says: `${by} has no value to pick, since ${why}` };
    }
    const count = values?.filter(isSure).length ?? 0;
    return isOnly && count > 1
        ? { rule: 'type-mismatch', says: `${by} gets ${count} values that are not null` }
        : undefined;
}
function inNames(view, need, of) {
    const staged = new Map(need.taken.map((name) => [plainPath(name), need]));
    for (const [index, value] of of.entries()) {
        for (const one of supply_itemsIn(view, value) ?? [value]) {
            if (one.kind !== 'written')
                continue;
            const name = stagedName(view, one.node, need.as[index] === 'text');
            if (name === undefined)
                continue;
            const place = placeOfData(view, one.node);
            const what = place ? (0,uri/* linkAddresses */.$m)(view, place.value, place.doc)[0].name : one.node;
            if ((staged.get(name) ?? what) !== what) {
                const says = `${need.by} stages two files as ${quote(name)}`;
                return { rule: 'invalid-tool', says, culprit: one, source: place ?? headOf(one.node) };
            }
            staged.set(name, what);
        }
    }
    return undefined;
}
function stagedName(view, value, isName) {
    if (isName)
        return (0,nodes/* isText */.KH)(value) ? plainPath(value.value) : undefined;
    return classOf(view, value) === 'File' ? nameOfData(view, value)?.literal : undefined;
}
function breaches_faultOf(model, need, { rule, says, source }, at, inputs) {
    const related = [
        { at: need.at, message: 'needed here' },
        ...(source ? [{ at: source, message: 'the value comes from here' }] : []),
    ].filter((pointer) => pointer.at.doc !== at.doc || pointer.at.start !== at.start);
    const detail = `${need.kind} of ${inputs.map((input) => formerName(model, input)).join()}`;
    return { rule, at, message: says.charAt(0).toUpperCase() + says.slice(1), related, detail, parts: [detail] };
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/tracing.ts













function supplyOfInput(model, parameter) {
    const { name, node, process } = parameter;
    if (!shows(model, node, 'default'))
        return UNKNOWN;
    const fallback = (0,salad_view/* field */.ZZ)(model.view, node, 'default');
    const given = supply({ kind: 'input', parameter, isSure: !fallback && !(0,model_types/* takesNull */.k6)(model.typeOf(parameter)) });
    return fallback ? supply({ kind: 'first' }, given, written(fallback, process, `"${name}" is null`)) : given;
}
function supplyOfToolOutput(model, parameter) {
    const { process } = parameter;
    if (process.class !== 'CommandLineTool')
        return UNKNOWN;
    const format = (0,collections/* sole */.Q$)(formatsOf(model.view, parameter));
    const like = format && parameterIn(process, format, 'format');
    const form = { kind: 'made', parameter, isSure: !(0,model_types/* takesNull */.k6)(model.typeOf(parameter)) };
    return like ? supply(form, supplyOfInput(model, like)) : supply(form);
}
function isPlainlySure({ view, typeOf }, { scattered }, { node, links }) {
    const link = node || scattered.length > 0 ? undefined : (0,collections/* sole */.Q$)(links);
    if (!link?.parameter || (0,model_types/* takesNull */.k6)(typeOf(link.parameter)))
        return false;
    return !link.step || (link.step.run?.class !== 'Workflow' && !(0,salad_view/* entry */.f_)(view, link.step.node, 'when'));
}
function tracer(model, workflow, outputOf) {
    const { view } = model;
    const calls = new Map();
    const sources = new Map();
    let depth = 0;
    function readCall(step) {
        const { run, node, inputs, inputsWhole } = step;
        if (!run || !(0,structure/* hasPlainInterface */.In)(run) || !inputsWhole || (0,structure/* loops */.uE)(view, step))
            return undefined;
        if (!shows(model, node, 'scatter', 'scatterMethod', 'when'))
            return undefined;
        const index = (0,model_process/* byName */.nG)(inputs);
        const names = (0,structure/* scatterOf */.Ku)(view, step);
        const scattered = names.flatMap(({ value }) => index.get((0,fragments/* shortName */.EU)(value)) ?? []);
        const isScattered = new Set(scattered);
        if (isScattered.size < names.length || (names.length === 0 && (0,salad_view/* entry */.f_)(view, node, 'scatter')))
            return undefined;
        const seen = (name) => {
            const input = index.get(name);
            if (!input)
                return UNKNOWN;
            return isScattered.has(input) ? supply({ kind: 'item' }, held(input)) : held(input);
        };
        const passed = (name) => ((0,salad_view/* entry */.f_)(view, index.get(name)?.node, 'valueFrom') ? UNKNOWN : seen(name));
        const when = (0,salad_view/* field */.ZZ)(view, node, 'when');
        const condition = (0,nodes/* asText */.e1)(when);
        return {
            step,
            run,
            scattered,
            isDotProduct: names.length === 1 || (0,salad_view/* textField */.M8)(view, node, 'scatterMethod') === 'dotproduct',
            tests: () => (when ? [passed((condition && inputIn(condition)) ?? '')] : []),
            seen,
            entryFor: ({ name }) => index.get(name),
            given({ name }) {
                if (index.has(name) || (0,unknown_fields/* hasUnknownFieldLike */.Q)(model, node, name))
                    return passed(name);
                return nothing(`step "${step.name}" gives nothing for "${name}"`);
            },
        };
    }
    const callOf = (step) => (0,collections/* remember */.kY)(calls, step, () => readCall(step));
    function ofLink({ output, parameter }) {
        if (!parameter)
            return UNKNOWN;
        if (!output)
            return (0,collections/* remember */.kY)(sources, parameter, () => supplyOfInput(model, parameter));
        const known = sources.get(output);
        if (known || depth > limits/* LIMITS */.b.chain)
            return known ?? UNKNOWN;
        sources.set(output, UNKNOWN);
        depth++;
        const call = callOf(output.step);
        const found = call ? leaving(call, substituted(outputOf(parameter), call.given)) : UNKNOWN;
        depth--;
        sources.set(output, found);
        return found;
    }
    function leaving({ step, scattered: [list], isDotProduct, tests }, inner) {
        const [condition] = tests();
        const once = condition ? supply({ kind: 'when', step }, condition, inner) : inner;
        if (!list)
            return once;
        const isFlat = isDotProduct || (0,salad_view/* textField */.M8)(view, step.node, 'scatterMethod') === 'flat_crossproduct';
        const item = isFlat ? once : supply({ kind: 'gathered' }, UNKNOWN, once);
        return supply({ kind: 'gathered' }, isDotProduct ? held(list) : UNKNOWN, item);
    }
    function merged({ node, links }) {
        const method = (0,salad_view/* textField */.M8)(view, node, 'linkMerge') ?? (links.length > 1 ? 'merge_nested' : undefined);
        const parts = links.map(ofLink);
        if (method === undefined)
            return parts[0] ?? UNKNOWN;
        if (parts.length === 0 || parts.length > limits/* LIMITS */.b.chain)
            return UNKNOWN;
        if (method === 'merge_nested')
            return supply({ kind: 'nested' }, ...parts);
        return method === 'merge_flattened' ? supply({ kind: 'flattened' }, ...parts) : UNKNOWN;
    }
    const held = (sink) => (0,collections/* remember */.kY)(sources, sink, () => readSink(sink));
    function readSink(sink) {
        const { name, node, links } = sink;
        if (!node)
            return merged(sink);
        const key = 'parameter' in sink ? 'source' : 'outputSource';
        const listed = (0,salad_view/* field */.ZZ)(view, node, key);
        const isWhole = !listed || links.length === (listed.kind === 'list' ? listed.items.length : 1);
        if (!isWhole || !shows(model, node, key, 'default', 'linkMerge', 'pickValue', 'valueFrom'))
            return UNKNOWN;
        const value = (0,salad_view/* field */.ZZ)(view, node, 'default');
        const fallback = value && written(value, workflow, `the default of "${name}" is null`);
        if (links.length === 0)
            return fallback ?? UNKNOWN;
        const pick = (0,salad_view/* textField */.M8)(view, node, 'pickValue');
        const picked = pick ? supply({ kind: pick === 'all_non_null' ? 'kept' : 'picked' }, merged(sink)) : merged(sink);
        return fallback ? supply({ kind: 'first' }, picked, fallback) : picked;
    }
    return { callOf, ofLink, merged, held };
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/demands.ts









const demand = (need, ...of) => ({ need, of, tests: [], lists: [] });
function demandsOfProcess(model, process) {
    const formats = process.inputs.flatMap((input) => {
        const [at] = formatsOf(model.view, input);
        if (!at || !model.tables.leavesOf(input).file)
            return [];
        const by = `input "${input.name}" of ${(0,model_process/* labelOf */.Wy)(process)}`;
        return demand({ kind: 'format', input, by, at }, supplyOfInput(model, input));
    });
    if (process.class === 'Workflow')
        return formats;
    const optional = (0,model_process/* byName */.nG)(process.inputs.filter((input) => (0,model_types/* takesNull */.k6)(model.typeOf(input))));
    const supplyOf = (name) => {
        const input = optional.get(name);
        return input ? supplyOfInput(model, input) : UNKNOWN;
    };
    const used = optional.size > 0 ? demandsOfExpressions(model, process, undefined, supplyOf) : [];
    return [...formats, ...used, ...(process.class === 'CommandLineTool' ? demandsOfStaging(model, process) : [])];
}
function demandsOfExpressions(model, process, step, supplyOf) {
    const owner = () => (step ? `step "${step.name}" of ${(0,model_process/* labelOf */.Wy)(process)}` : (0,model_process/* labelOf */.Wy)(process));
    return untestedInputs(model, process, step).map(({ name, at }) => demand({ kind: 'value', by: `an expression of ${owner()} that uses "${name}" untested`, at }, supplyOf(name)));
}
function demandsOfStaging(model, process) {
    const inForce = model.requirements.alone('InitialWorkDirRequirement', process);
    if (inForce.state !== 'requirements')
        return [];
    const taken = [];
    const values = [];
    for (const { node, name, content } of listingOf(model, inForce.node).staged) {
        const isText = content && content.fixed.join('') !== '';
        const source = name ? isText && name.at : !(0,salad_view/* entry */.f_)(model.view, node, 'entryname') && content?.at;
        const input = source ? parameterIn(process, source) : undefined;
        if (input)
            values.push({ input, as: name ? 'text' : 'own' });
        else if (name?.literal && isText)
            taken.push(name.literal);
    }
    if (values.length === 0)
        return [];
    const at = (0,salad_view/* field */.ZZ)(model.view, inForce.node, 'listing') ?? inForce.node;
    const need = { kind: 'names', taken, as: values.map(({ as }) => as), by: (0,model_process/* labelOf */.Wy)(process), at };
    return [{ ...demand(need), of: values.map(({ input }) => supplyOfInput(model, input)) }];
}
function demandsOfPick({ view }, { merged }, sink, owner) {
    const pick = (0,salad_view/* textField */.M8)(view, sink.node, 'pickValue');
    if (pick !== 'first_non_null' && pick !== 'the_only_non_null')
        return [];
    const need = { kind: 'pick', isOnly: pick !== 'first_non_null', by: `${pick} in ${owner()}`, at: (0,model_process/* spanOf */.ee)(sink) };
    return [demand(need, merged(sink))];
}
function demandsOfScatter({ view }, { held }, call) {
    const { step, scattered, isDotProduct } = call;
    if (scattered.length === 0)
        return [];
    const where = `step "${step.name}" of ${(0,model_process/* labelOf */.Wy)(step.workflow)}`;
    const lists = scattered.map((input) => {
        const list = (0,salad_view/* entry */.f_)(view, input.parameter?.node, 'default') ? UNKNOWN : held(input);
        return demand({ kind: 'value', by: `the scatter over "${input.name}" in ${where}`, at: (0,model_process/* spanOf */.ee)(input) }, list);
    });
    if (!isDotProduct || scattered.length < 2)
        return lists;
    const names = scattered.map(({ name }) => name);
    const at = (0,salad_view/* field */.ZZ)(view, step.node, 'scatterMethod') ?? (0,model_process/* spanOf */.ee)(step);
    const need = { kind: 'lengths', names, by: `the dotproduct in ${where}`, at };
    return [...lists, { ...demand(need), of: scattered.map(held) }];
}
function demandsOfRequired({ view, typeOf }, { step, run, given }, input) {
    const { parameter } = input;
    if (!parameter || (0,model_types/* takesNull */.k6)(typeOf(parameter)) || (0,salad_view/* entry */.f_)(view, parameter.node, 'default'))
        return [];
    const value = given(parameter);
    if (value === UNKNOWN || isSure(value))
        return [];
    const by = `the required input "${parameter.name}" of ${(0,model_process/* labelOf */.Wy)(run)}, in step "${step.name}",`;
    return [demand({ kind: 'value', by, at: (0,model_process/* spanOf */.ee)(parameter) }, value)];
}
function raised({ need, of, tests, lists }, given) {
    const all = (supplies) => supplies.map((one) => substituted(one, given));
    return { need, of: all(of), tests: all(tests), lists: all(lists) };
}
const MOST_GUARDS = 8;
function guarded(view, demand, moreTests, moreLists) {
    const tests = [...demand.tests, ...moreTests].filter((test) => truthOf(test) !== true);
    const lists = [...demand.lists, ...moreLists].filter((list) => !supply_itemsIn(view, list)?.length);
    const isUndecided = (list) => list.isOpen || (demand.need.kind === 'format' && list.kind !== 'null' && !supply_itemsIn(view, list));
    const mayCome = tests.every(({ isOpen }) => isOpen) && lists.every(isUndecided);
    return mayCome && tests.length + lists.length <= MOST_GUARDS ? { ...demand, tests, lists } : undefined;
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/summaries.ts











const summaries_OPAQUE = { demands: [], outputs: new Map(), faults: [], hasOntology: true };
const MOST_DEMANDS = 256;
const summaries_MOST_FAULTS = 10;
const namesOntology = ({ node }) => (0,nodes/* entryOf */.Ms)(node.doc.root, '$schemas') !== undefined;
function summariser(model) {
    const summaries = new Map();
    const made = new Map();
    const keyOf = supplyKeys();
    const outputOf = (output) => summaries.get(output.process)?.outputs.get(output) ??
        (0,collections/* remember */.kY)(made, output, () => supplyOfToolOutput(model, output));
    const identityOf = ({ need: { kind, at }, of, tests, lists }) => [kind === 'value' ? '' : `${at.doc.name} ${at.start}`, ...[of, tests, lists].map((all) => all.map(keyOf))].join(';');
    function summaryOf(process, depth) {
        const known = process && summaries.get(process);
        if (known || !process || depth > limits/* LIMITS */.b.chain || !(0,structure/* hasPlainInterface */.In)(process))
            return known ?? summaries_OPAQUE;
        summaries.set(process, summaries_OPAQUE);
        const below = process.steps.map(({ run }) => summaryOf(run, depth + 1));
        const summary = {
            demands: demandsOfProcess(model, process),
            outputs: new Map(),
            faults: [],
            hasOntology: namesOntology(process) || below.some(({ hasOntology }) => hasOntology),
        };
        if (process.class === 'Workflow')
            followSteps(model, process, tracer(model, process, outputOf), summary, below);
        summary.demands = (0,collections/* uniqueBy */.pD)(summary.demands, identityOf).slice(0, MOST_DEMANDS);
        summaries.set(process, summary);
        return summary;
    }
    return (process) => summaryOf(process, 0);
}
function followSteps(model, workflow, trace, summary, below) {
    const { view } = model;
    let isNamedAbove;
    const setting = { model, process: workflow, hasOntology: summary.hasOntology };
    function report(demand, place, inputs = []) {
        const breach = demand?.tests.length === 0 ? breachOf(setting, demand) : undefined;
        if (!demand || !breach)
            return false;
        const fault = breaches_faultOf(model, demand.need, breach, place(breach), inputs);
        const isCovered = breach.wantsOntology && (isNamedAbove ??= (0,model_process/* lineage */.OZ)(workflow).some(namesOntology));
        summary.faults.push(isCovered ? { ...fault, coveredByCallers: true } : fault);
        return true;
    }
    function handOn(demand) {
        if (demand && [...demand.of, ...demand.tests].some(({ isOpen }) => isOpen))
            summary.demands.push(demand);
    }
    function settle(demand, place) {
        if (!report(demand, place))
            handOn(demand);
    }
    function followCall(call, inner) {
        const { step } = call;
        const [tests, lists] = [call.tests(), call.scattered.map(trace.held)];
        for (const input of step.inputs) {
            if (isPlainlySure(model, call, input))
                continue;
            const place = () => input.links[0]?.at ?? (0,model_process/* idText */.FP)(input);
            const owner = () => `input "${input.name}" of step "${step.name}" of ${(0,model_process/* labelOf */.Wy)(workflow)}`;
            for (const demand of demandsOfPick(model, trace, input, owner))
                settle(demand, place);
            for (const demand of demandsOfRequired(model, call, input))
                settle(guarded(view, demand, tests, lists), place);
        }
        for (const demand of demandsOfScatter(model, trace, call))
            settle(demand, () => demand.need.at);
        const isEvaluated = tests.length > 0 || step.inputs.some(({ node }) => (0,salad_view/* entry */.f_)(view, node, 'valueFrom'));
        for (const demand of isEvaluated ? demandsOfExpressions(model, workflow, step, call.seen) : []) {
            settle(guarded(view, demand, [], lists), () => demand.need.at);
        }
        const most = summary.faults.length + summaries_MOST_FAULTS;
        for (const demand of inner) {
            if (summary.faults.length === most)
                break;
            const outer = raised(demand, call.given);
            const inputs = demand.of.flatMap(inputsIn);
            const binding = demand.need.kind === 'format' ? tests.filter((test) => truthOf(test) === false) : tests;
            const place = (breach) => placeIn(call, inputs, breach);
            if (!report(guarded(view, outer, binding, lists), place, inputs))
                handOn(guarded(view, outer, tests, lists));
        }
    }
    function placeIn({ step, entryFor }, inputs, { culprit }) {
        const given = inputs.flatMap((input) => entryFor(input) ?? []);
        const links = given.flatMap((input) => input.links);
        const link = links.find((one) => culprit && leavesIn(view, workflow, trace.ofLink(one)).includes(culprit));
        return (link ?? links[0])?.at ?? (0,model_process/* idText */.FP)(given[0] ?? step);
    }
    for (const [index, step] of workflow.steps.entries()) {
        const call = trace.callOf(step);
        if (call)
            followCall(call, below[index]?.demands ?? []);
    }
    for (const output of workflow.outputs) {
        const owner = () => `output "${output.name}" of ${(0,model_process/* labelOf */.Wy)(workflow)}`;
        for (const demand of demandsOfPick(model, trace, output, owner))
            settle(demand, () => (0,model_process/* idText */.FP)(output));
        if (workflow.callers.length > 0 && !(0,salad_view/* entry */.f_)(view, output.node, 'format')) {
            summary.outputs.set(output, trace.held(output));
        }
    }
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/flow.ts










function checkValueFlow(model) {
    const summaryOf = summariser(model);
    return [
        ...(0,structure/* workflowsIn */.co)(model).flatMap((workflow) => summaryOf(workflow).faults),
        ...model.jobs.flatMap((job) => job.processes.flatMap((process) => checkJob(model, job, process, summaryOf(process)))),
    ];
}
function checkJob(model, job, process, summary) {
    const { view } = model;
    const { node } = job;
    if (!(0,salad_view/* entries */.jO)(view, node).whole)
        return [];
    const setting = { model, process, hasOntology: summary.hasOntology || namesOntology(job) };
    const supplies = new Map();
    const given = ({ name }) => (0,collections/* remember */.kY)(supplies, name, () => {
        if (!(0,salad_view/* entry */.f_)(view, node, name))
            return nothing(`"${name}" is not given`);
        const value = (0,salad_view/* field */.ZZ)(view, node, name);
        return value ? written(value, process, `"${name}" is null`) : UNKNOWN;
    });
    return summary.demands.flatMap((inner) => {
        const demand = guarded(view, raised(inner, given), [], []);
        const breach = demand?.lists.length === 0 ? breachOf(setting, demand) : undefined;
        if (!breach)
            return [];
        const inputs = inner.of.flatMap(inputsIn);
        const [key] = inputs.flatMap(({ name }) => (0,salad_view/* entry */.f_)(view, node, name) ?? []);
        const at = breach.source?.doc === node.doc ? breach.source : key ? (0,nodes/* keyText */.Pu)(key) : (0,nodes/* pointAt */.sd)(node.doc, node.start);
        const owner = breach.says.includes((0,model_process/* labelOf */.Wy)(process)) ? '' : ` for ${(0,model_process/* labelOf */.Wy)(process)}`;
        return {
            ...breaches_faultOf(model, inner.need, breach, at, inputs),
            rule: (0,model_job/* isInferred */.UE)(job) ? 'job-mismatch' : breach.rule,
            target: process.node.doc.name,
            message: `With this job${owner}${(0,model_job/* isInferred */.UE)(job) ? ` (paired by ${job.evidence})` : ''}, ${breach.says}`,
        };
    });
}

// EXTERNAL MODULE: ./src/cwl/connections/needs.ts
var needs = __webpack_require__(2837);
// EXTERNAL MODULE: ./src/cwl/model/calls.ts
var calls = __webpack_require__(5357);
;// CONCATENATED MODULE: ./src/cwl/checks/wiring/inputs.ts












const pointersTo = ({ typeOf }, inputs) => inputs.slice(0, 3).map((input) => ({
    at: (0,model_process/* spanOf */.ee)(input),
    message: `"${input.name}" is ${(0,model_types/* printType */.OC)(typeOf(input))}, and has no default`,
}));
const theInputs = (inputs) => `the required input${inputs.length > 1 ? 's' : ''} ${(0,base_words/* listed */.KE)(inputs.map(({ name }) => `"${name}"`))}`;
function checkStepInputs(model, step, run) {
    const given = new Set(step.inputs.filter((input) => givesValue(model, input)).map(({ parameter }) => parameter));
    const isGiven = (input) => given.has(input) || (0,unknown_fields/* hasUnknownFieldLike */.Q)(model, step.node, input.name);
    const missing = step.inputsWhole ? (0,needs/* missingInputs */.U)(model, run, isGiven) : new Set();
    const stale = run.inputsWhole ? step.inputs.filter(({ parameter, name }) => !parameter && name !== '') : [];
    const isSearched = stale.length > 0 && (run.inputs.length <= MOST_CANDIDATES || model.renames.size > 0);
    const free = isSearched ? run.inputs.filter((input) => !given.has(input)) : [];
    const isUsed = stale.length > 0 ? usedByStep(model, step) : () => true;
    const target = run.node.doc.name;
    const successors = new Map(stale.map((input) => [input, successorOf(model, input.name, free)]));
    const claimed = new Set(successors.values());
    const unclaimed = [...missing].filter((input) => !claimed.has(input));
    const faults = stale.flatMap((input) => {
        const at = (0,model_process/* idText */.FP)(input);
        const fits = (parameter) => couldFeed(model, step, input, parameter);
        const meant = successors.get(input) ?? meantAmong(model, input.name, unclaimed, fits);
        if (meant && missing.delete(meant)) {
            const message = `Step "${step.name}" gives "${input.name}", but ${(0,model_process/* labelOf */.Wy)(run)} needs "${meant.name}"`;
            const about = { target, parts: [formerName(model, meant)], related: pointersTo(model, [meant]) };
            return meaning(model, { rule: 'missing-input', at, message, ...about }, meant);
        }
        const isRenamed = renamedFrom(model, input.name, free) !== undefined;
        if (!isRenamed && isUsed(input.name))
            return [];
        const rule = isRenamed && givesValue(model, input) ? 'missing-input' : 'unknown-input';
        const message = `Step "${step.name}" gives "${input.name}", which is no input of ${(0,model_process/* labelOf */.Wy)(run)}, so the value is dropped`;
        const optional = successors.get(input) ?? meantAmong(model, input.name, free, fits);
        const related = optional && [{ at: (0,model_process/* spanOf */.ee)(optional), message: `"${optional.name}" gets no value` }];
        return meaning(model, { rule, at, message, target, parts: [input.name], related }, optional);
    });
    if (missing.size === 0)
        return faults;
    const inputs = [...missing];
    const absent = {
        rule: 'missing-input',
        at: (0,model_process/* idText */.FP)(step),
        target,
        message: `Step "${step.name}" gives nothing for ${theInputs(inputs)} of ${(0,model_process/* labelOf */.Wy)(run)}`,
        parts: inputs.map((input) => formerName(model, input)),
        related: pointersTo(model, inputs),
    };
    return [...faults, absent];
}
const VALUE_FIELDS = ['source', 'default', 'valueFrom'];
function givesValue(model, { node }) {
    const { view } = model;
    if (!node || VALUE_FIELDS.some((key) => (0,salad_view/* entry */.f_)(view, node, key)))
        return true;
    return !(0,salad_view/* entries */.jO)(view, node).whole || (0,unknown_fields/* hasUnknownFieldLike */.Q)(model, node, ...VALUE_FIELDS);
}
function usedByStep(model, step) {
    const { view } = model;
    const { names, any } = (0,inputs_read/* inputsReadByStep */.DQ)(model, step);
    const scattered = new Set((0,structure/* scatterOf */.Ku)(view, step).map(({ value }) => (0,fragments/* shortName */.EU)(value)));
    const isOpen = any || (0,structure/* loops */.uE)(view, step) || !(0,salad_view/* entries */.jO)(view, step.node).whole;
    return (name) => isOpen || names.has(name) || scattered.has(name);
}

;// CONCATENATED MODULE: ./src/cwl/checks/values/jobs.ts












function checkJobs(model) {
    const { view, typeOf } = model;
    const misfitIn = misfitFinder(view);
    const indexes = new Map();
    const indexOf = (parameters) => (0,collections/* remember */.kY)(indexes, parameters, () => (0,model_process/* byName */.nG)(parameters));
    const taking = (entry) => (input) => {
        const value = (0,salad_view/* deref */.LA)(view, entry.value);
        return !value || (0,nodes/* isNull */.kZ)(value) || !misfitIn(value, typeOf(input));
    };
    function checkPair(job, process, stale) {
        const { members, whole } = (0,salad_view/* entries */.jO)(view, job.node);
        const [lacking, mistyped] = (0,model_job/* isInferred */.UE)(job)
            ? ['job-mismatch', 'job-mismatch']
            : ['missing-input', 'type-mismatch'];
        const owner = (0,model_process/* labelOf */.Wy)(process) + ((0,model_job/* isInferred */.UE)(job) ? ` (paired by ${job.evidence})` : '');
        const target = process.node.doc.name;
        const given = new Set(members.filter(({ value }) => !(0,nodes/* isNull */.kZ)((0,salad_view/* deref */.LA)(view, value))).map(({ key }) => key));
        const missing = whole ? (0,needs/* missingInputs */.U)(model, process, ({ name }) => given.has(name)) : new Set();
        const faults = members.flatMap((entry) => {
            const input = indexOf(process.inputs).get(entry.key);
            const value = (0,salad_view/* deref */.LA)(view, entry.value);
            const misfit = input && value && !(0,nodes/* isNull */.kZ)(value) ? misfitIn(value, typeOf(input)) : undefined;
            if (!input || !misfit)
                return [];
            const { at, path, why, suggestion } = misfit;
            const message = `The value for "${entry.key}${path}" of ${owner} ${why}`;
            const related = [{ at: input.type ?? (0,model_process/* spanOf */.ee)(input), message: `the type of "${input.name}"` }];
            return { rule: mistyped, at, target, message, suggestion, related, parts: [`${formerName(model, input)} value`] };
        });
        for (const entry of model.renames.size > 0 ? members.filter(({ key }) => given.has(key)) : []) {
            const input = renamedFrom(model, entry.key, process.inputs);
            if (!input || missing.has(input) || given.has(input.name))
                continue;
            stale.delete(entry);
            const message = `The job gives "${entry.key}", which is no input of ${owner}, so the value is dropped`;
            faults.push(meaning(model, { rule: lacking, at: (0,nodes/* keyText */.Pu)(entry), message, target, parts: [entry.key] }, input));
        }
        const candidates = [...missing];
        for (const entry of candidates.length > 0 ? stale : []) {
            const meant = successorOf(model, entry.key, process.inputs) ?? meantAmong(model, entry.key, candidates, taking(entry));
            if (!meant || !missing.delete(meant))
                continue;
            stale.delete(entry);
            const message = `The job gives "${entry.key}", but ${owner} needs "${meant.name}"`;
            const about = { target, parts: [formerName(model, meant)], related: pointersTo(model, [meant]) };
            faults.push(meaning(model, { rule: lacking, at: (0,nodes/* keyText */.Pu)(entry), message, ...about }, meant));
        }
        if (missing.size === 0)
            return faults;
        const inputs = [...missing];
        const absent = {
            rule: lacking,
            at: (0,nodes/* pointAt */.sd)(job.node.doc, job.node.start),
            target,
            message: `The job gives nothing for ${theInputs(inputs)} of ${owner}`,
            parts: inputs.map((input) => formerName(model, input)),
            related: pointersTo(model, inputs),
        };
        return [...faults, absent];
    }
    function dropped({ node, processes }, entry) {
        const [process] = processes;
        const inputs = processes.length === 1 ? process.inputs : processes.slice(0, 50).flatMap((one) => one.inputs);
        const meant = successorOf(model, entry.key, inputs) ?? meantAmong(model, entry.key, inputs, taking(entry));
        const owner = processes.length === 1 ? (0,model_process/* labelOf */.Wy)(process) : 'any of its processes';
        const message = `The job gives "${entry.key}", which is no input of ${owner}, so the value is dropped`;
        const isFree = meant && !(0,nodes/* entryOf */.Ms)(node, meant.name);
        const fault = { rule: 'unknown-input', at: (0,nodes/* keyText */.Pu)(entry), message, parts: [entry.key] };
        return meaning(model, fault, isFree ? meant : undefined);
    }
    return model.jobs.flatMap((job) => {
        const processes = job.processes.filter(structure/* hasPlainInterface */.In);
        const isKnown = processes.length > 0 && job.processes.every((one) => (0,structure/* hasPlainInterface */.In)(one) && one.inputsWhole);
        const isTaken = (key) => processes.some(({ inputs, outputs }) => indexOf(inputs).has(key) || indexOf(outputs).has(key));
        const keys = isKnown ? (0,salad_view/* entries */.jO)(view, job.node).members : [];
        const stale = new Set(keys.filter(({ key }) => !(0,calls/* isForRunner */.AM)(key) && !isTaken(key)));
        const faults = processes.flatMap((process) => checkPair(job, process, stale));
        return [...faults, ...[...stale].map((entry) => dropped(job, entry))];
    });
}

;// CONCATENATED MODULE: ./src/base/graphs.ts

function components(vertices, next) {
    const previous = new Map();
    for (const vertex of vertices)
        for (const other of next(vertex))
            (0,collections/* append */.BC)(previous, other, vertex);
    const finished = [];
    const seen = new Set();
    const stack = [[undefined, vertices.values()]];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const { done, value } = top[1].next();
        if (done) {
            stack.pop();
            if (top[0] !== undefined)
                finished.push(top[0]);
        }
        else if (!seen.has(value)) {
            seen.add(value);
            stack.push([value, (previous.get(value) ?? []).values()]);
        }
    }
    const unplaced = seen;
    return finished.reverse().flatMap((vertex) => {
        if (!unplaced.has(vertex))
            return [];
        const component = (0,collections/* reach */.gl)([vertex], (member) => next(member).filter((other) => unplaced.has(other)));
        for (const member of component)
            unplaced.delete(member);
        return [component];
    });
}
const SEARCH = 64;
function chainHome(home, start, next, isHome) {
    const chains = new Map([[start[0], [home, start[1]]]]);
    for (const [vertex, chain] of chains) {
        if (isHome(vertex))
            return (chain.length > 12 ? [...chain.slice(0, 10), '…', home] : chain).join(' → ');
        if (chains.size > SEARCH)
            continue;
        for (const [other, name] of next(vertex))
            if (!chains.has(other))
                chains.set(other, [...chain, name]);
    }
    return [home, start[1], '…', home].join(' → ');
}

;// CONCATENATED MODULE: ./src/cwl/checks/wiring/cycles.ts

function checkStepCycles({ steps }) {
    const earlier = new Set();
    const isInOrder = steps.every((step) => step.inputs.every(({ links }) => links.every((link) => !link.step || earlier.has(link.step))) &&
        earlier.add(step));
    if (isInOrder)
        return [];
    const waits = new Map(steps.map((step) => [step, step.inputs.flatMap(({ links }) => links.filter(({ output }) => output))]));
    const linksOf = (step) => waits.get(step) ?? [];
    const awaited = (step) => linksOf(step).flatMap((link) => link.step ?? []);
    return components(new Set(steps), awaited).flatMap((component) => {
        const hops = (step) => awaited(step).flatMap((other) => (component.has(other) ? [[other, other.name]] : []));
        return [...component].flatMap((step) => linksOf(step).flatMap(({ at, step: other }) => {
            if (!other || !component.has(other))
                return [];
            const chain = chainHome(step.name, [other, other.name], hops, (last) => last === step);
            return { rule: 'reference-cycle', at, message: `Step "${step.name}" waits for itself: ${chain}` };
        }));
    });
}

;// CONCATENATED MODULE: ./src/cwl/checks/wiring/outputs.ts






function whatItHas(members) {
    if (members.length === 0)
        return 'it has none';
    const first = members.slice(0, 10).map(({ name }) => name);
    return `it has ${(0,base_words/* listed */.KE)(first)}${members.length > first.length ? ' and more' : ''}`;
}
function checkStepOutputs(model, step, run) {
    const stale = run.outputsWhole ? step.outputs.filter(({ parameter }) => !parameter) : [];
    if (stale.length === 0)
        return [];
    const taken = new Set(step.outputs.map(({ parameter }) => parameter));
    const free = run.outputs.length > MOST_CANDIDATES ? [] : run.outputs.filter((output) => !taken.has(output));
    return stale.map((output) => {
        const meant = successorOf(model, output.name, run.outputs) ??
            meantAmong(model, output.name, free, (parameter) => couldPassOn(model, output, parameter));
        const others = meant ? '' : `; ${whatItHas(run.outputs)}`;
        const outputs = (0,salad_view/* entry */.f_)(model.view, run.node, 'outputs');
        const pointer = meant
            ? { at: (0,model_process/* spanOf */.ee)(meant), message: `the output "${meant.name}"` }
            : outputs && { at: (0,model_process/* spanOf */.ee)({ name: '', origin: outputs }), message: 'its outputs' };
        const fault = {
            rule: 'unknown-output',
            at: (0,model_process/* idText */.FP)(output),
            target: run.node.doc.name,
            message: `Step "${step.name}" lists "${output.name}", which is no output of ${(0,model_process/* labelOf */.Wy)(run)}${others}`,
            parts: [output.name],
            related: pointer && [pointer],
        };
        return meaning(model, fault, meant);
    });
}

;// CONCATENATED MODULE: ./src/cwl/checks/wiring/sources.ts









function unknown(at, why, suggestion) {
    const message = `The source "${at.value}" ${why}`;
    return { rule: 'unknown-source', at, message, suggestion, parts: [(0,fragments/* shortName */.EU)(at.value)] };
}
function checkSources(model, workflow) {
    const isBroken = ({ output, parameter }) => !output && !parameter;
    if (!(0,model_process/* sinksOf */.WJ)(workflow).some(({ links }) => links.some(isBroken)))
        return [];
    return typedSinksOf(model, workflow).flatMap((sink) => {
        const fits = (source) => !misfitAt(model, 'step' in source ? (0,step_types/* typeOfStepOutput */.F$)(model, source) : model.typeOf(source), sink);
        return sink.member.links
            .filter(isBroken)
            .flatMap(({ at, step }) => (step ? notListed(model, at, step, fits) : notDeclared(model, workflow, at, fits)) ?? []);
    });
}
const plainly = (at, id) => unknown(at, 'names nothing: an id with "#" or a prefix must be the whole id, from the top of the document', id);
function notListed(model, at, step, fits) {
    if (!step.outputsWhole)
        return undefined;
    const name = (0,fragments/* shortName */.EU)(at.value);
    const [listed, offered] = [step.outputs, step.run?.outputs ?? []].map((all) => all.length > MOST_CANDIDATES ? [] : all);
    if (listed?.some((output) => output.name === name))
        return plainly(at, `${step.name}/${name}`);
    const related = [{ at: (0,model_process/* spanOf */.ee)(step), message: 'the step' }];
    if (offered?.some((output) => output.name === name)) {
        if (step.outputs.some(({ parameter }) => !parameter))
            return undefined;
        return { ...unknown(at, `is not listed in the out of step "${step.name}"; add "${name}" there`), related };
    }
    const successor = successorOf(model, name, step.run?.outputs ?? []);
    const near = successor ? undefined : meantAmong(model, name, step.outputs, fits);
    const why = `names no output of step "${step.name}"${successor || near ? '' : `; ${whatItHas(step.outputs)}`}`;
    return meaning(model, { ...unknown(at, why, near && (0,names/* withName */.el)(at.value, near.name)), related }, successor);
}
function notDeclared(model, workflow, at, fits) {
    const { inputs, steps } = workflow;
    const [name = '', scope] = (0,fragments/* afterHash */.nB)(at.value).split('/').reverse();
    const isScoped = scope === undefined || scope === (0,fragments/* shortName */.EU)(workflow.id ?? '');
    if (!isScoped) {
        if (!workflow.stepsWhole)
            return undefined;
        const step = successorOf(model, scope, steps) ??
            meantAmong(model, scope, steps, ({ outputs }) => outputs.every((output) => output.name !== name || fits(output)));
        if (!step && !workflow.inputsWhole && at.value.includes('#'))
            return undefined;
        const start = at.value.slice(0, -`${scope}/${name}`.length);
        const fault = unknown(at, `names no step "${scope}"`, step && `${start}${step.name}/${name}`);
        return withRename(model, fault, scope, step);
    }
    if (!workflow.inputsWhole)
        return undefined;
    const isSmall = inputs.length + steps.length <= MOST_CANDIDATES;
    if (isSmall && inputs.some((input) => input.name === name))
        return plainly(at, name);
    const fault = unknown(at, 'is no input of the workflow');
    const successor = successorOf(model, name, inputs);
    if (successor || !isSmall)
        return meaning(model, fault, successor);
    const [only, ...others] = steps
        .flatMap(({ outputs }) => outputs)
        .filter((output) => [output.name, output.step.name, `${output.step.name}.${output.name}`].includes(name))
        .filter(fits);
    if (only && others.length === 0)
        return { ...fault, suggestion: `${only.step.name}/${only.name}` };
    return meaning(model, fault, meantAmong(model, name, inputs, fits));
}
function sources_checkScatter(model, step) {
    const scatter = step.inputsWhole ? (0,structure/* scatterOf */.Ku)(model.view, step) : [];
    const names = new Set(scatter.length > 0 ? step.inputs.map(({ name }) => name) : []);
    return scatter
        .filter(({ value }) => !names.has((0,fragments/* shortName */.EU)(value)))
        .map((at) => {
        const input = successorOf(model, (0,fragments/* shortName */.EU)(at.value), step.run?.inputs ?? []);
        const meant = input && names.has(input.name) ? input : meantAmong(model, (0,fragments/* shortName */.EU)(at.value), step.inputs);
        const message = `Step "${step.name}" scatters over "${at.value}", which is not in its "in"${meant ? '' : `; ${whatItHas(step.inputs)}`}`;
        return meaning(model, { ...unknown(at, ''), message }, meant);
    });
}

;// CONCATENATED MODULE: ./src/cwl/checks/wiring/check.ts





function checkWiring(model) {
    return (0,structure/* workflowsIn */.co)(model).flatMap((workflow) => [
        ...workflow.steps.flatMap((step) => checkStep(model, step)),
        ...checkSources(model, workflow),
        ...checkStepCycles(workflow),
    ]);
}
function checkStep(model, step) {
    const { run } = step;
    if (!run || !(0,structure/* hasPlainInterface */.In)(run))
        return sources_checkScatter(model, step);
    return [...checkStepInputs(model, step, run), ...checkStepOutputs(model, step, run), ...sources_checkScatter(model, step)];
}

;// CONCATENATED MODULE: ./src/cwl/check-cwl.ts
















const CHECKS = [
    checkTabs,
    checkFields,
    checkTypeNames,
    checkTypeOrder,
    checkWiring,
    checkLinkTypes,
    checkRequirements,
    checkExpressions,
    checkParameterIds,
    checkTools,
    checkFormatPrefixes,
    checkDefaults,
    checkJobs,
    checkValueFlow,
];
const CWL_DETECTOR = {
    isIn: (text) => /cwlVersion|cwl[:#]tool|cwltool[:#]overrides|\$schemas|primaryDescriptorPath/.test(text) ||
        mentionsData(text) ||
        (/\btool["']? ?:/.test(text) && text.includes('.cwl')),
    readingOf: () => 'salad',
};
const showsJavaScriptPattern = (text) => /\n {0,40}"?secondaryFiles"?:[\s|>"'[-]{0,80}\$\{/.test(text);
async function checkCwl(analysis, model, sandbox) {
    const found = CHECKS.flatMap((check) => check(model));
    const { faults, evaluations } = await checkSecondaryFiles(analysis, model, sandbox, found);
    return { faults: [...found, ...faults], evaluations };
}

// EXTERNAL MODULE: ./src/cwl/jobs/names.ts
var jobs_names = __webpack_require__(1603);
;// CONCATENATED MODULE: ./src/cwl/jobs/unparsed.ts



const NAMES_TOOL = /(?:^|[{,])[ \t]*["']?cwl:tool["']?[ \t]*:/m;
const PLACEHOLDER = /\{\{|\{%|<%|\$[({A-Z_a-z]|%(?:\(\w+\))?s\b|<\w[\w ./-]{0,80}>|@\w+@|path\/to\/|\.\.\.|…/;
const OTHER_KIND = /^[ \t-]*["']?(?:cwlVersion|tool|openapi|swagger)["']?[ \t]*:/m;
function brokenJobTest({ edges }) {
    const states = new Map(edges.flatMap(({ kind, target, state }) => (kind === 'job' ? [[target, state]] : [])));
    return (doc) => {
        const cause = doc.parseError?.cause;
        if (doc.syntax !== 'yaml' || (cause !== 'syntax' && cause !== 'repeated-key'))
            return false;
        return states.has(doc.name) ? states.get(doc.name) === 'broken' : looksMeant(doc);
    };
}
function looksMeant(doc) {
    if (!(0,jobs_names/* mayBeJob */.c_)(doc.name))
        return false;
    const code = doc.text.replace(/(?:^|[ \t])#.*/gm, '');
    if (NAMES_TOOL.test(code))
        return !/\{\{|\{%|<%/.test(code);
    const namesFile = mentionsData(code) && /\b(?:location|path)["']?\s*:/.test(code);
    return namesFile && !PLACEHOLDER.test(code) && !OTHER_KIND.test(code) && !(0,references_candidates/* isJsonWithComments */.xO)(doc);
}

;// CONCATENATED MODULE: ./src/cwl/checks/calls.ts









function callJudge(model) {
    const { view, typeOf } = model;
    const candidates = new Map();
    const isKnown = (parameter) => parameter !== undefined && typeOf(parameter).kind !== 'unknown';
    function takesStep({ process, inputs, outputs }, step) {
        const needsFeature = process.class === 'Workflow';
        const feature = model.requirements.inForce('SubworkflowFeatureRequirement', step.workflow, step);
        return (!(needsFeature && feature.some(({ state }) => state === 'absent')) &&
            step.inputs.every((input) => {
                const parameter = inputs.get(input.name);
                if (!parameter)
                    return (0,inputs_read/* inputsReadByStep */.DQ)(model, step).names.has(input.name);
                return isKnown(parameter) && couldFeed(model, step, input, parameter);
            }) &&
            step.outputs.every((output) => {
                const parameter = outputs.get(output.name);
                return isKnown(parameter) && couldPassOn(model, output, parameter);
            }));
    }
    function takesJob({ inputs, outputs }, { gives, takes, job }) {
        const misfitIn = misfitFinder(view);
        return (gives.every((name) => isKnown(inputs.get(name))) &&
            takes.every((name) => outputs.has(name)) &&
            (0,salad_view/* entries */.jO)(view, job).members.every(({ key, value }) => {
                const [input, given] = [inputs.get(key), (0,salad_view/* deref */.LA)(view, value)];
                return !input || !given || (0,nodes/* isNull */.kZ)(given) || !misfitIn(given, typeOf(input));
            }));
    }
    function read(node, callers) {
        const process = Object.assign((0,structure/* readProcess */.Wv)(view, node, undefined), { callers });
        const isTyped = [...process.inputs, ...process.outputs].every(isKnown);
        return { process, inputs: (0,model_process/* byName */.nG)(process.inputs), outputs: (0,model_process/* byName */.nG)(process.outputs), isTyped };
    }
    return (call, node) => {
        const { step } = call;
        const alone = (0,collections/* remember */.kY)(candidates, node, () => read(node, []));
        const candidate = alone.isTyped || !step ? alone : read(node, [step]);
        const given = new Set(call.gives);
        return (candidate.process.inputsWhole &&
            (0,needs/* missingInputs */.U)(model, candidate.process, ({ name }) => given.has(name)).size === 0 &&
            (step ? takesStep(candidate, step) : takesJob(candidate, call)));
    };
}

;// CONCATENATED MODULE: ./src/cwl/jobs/inference.ts







const fileOf = ({ node }) => node.doc.name;
function inferPairs(analysis, jobs, possible, processes, baseline) {
    const unclaimed = jobs.filter(({ evidence, meantToFail, node }) => !evidence && !meantToFail && !node.doc.remote);
    if (unclaimed.length + possible.length === 0)
        return [];
    const runnable = processes.filter(({ node, id }) => !node.doc.remote && (node === node.doc.root || id === 'main'));
    const former = baseline && formerChoices(baseline, runnable);
    const byStem = (0,collections/* groupBy */.$z)(runnable, (process) => (0,jobs_names/* comparable */.Zm)(fileOf(process)));
    const byShortStem = (0,collections/* groupBy */.$z)(runnable, (process) => (0,jobs_names/* shortStem */.iW)(fileOf(process)));
    const byFolder = (0,collections/* groupBy */.$z)(runnable, (process) => (0,sources_paths/* folderOf */.yS)(fileOf(process)));
    const indexes = new Map();
    const indexed = (group = inference_NONE) => (0,collections/* remember */.kY)(indexes, group, () => indexOf(group));
    function choose(job, keys) {
        const folder = (0,sources_paths/* folderOf */.yS)(fileOf(job));
        const stem = (0,jobs_names/* stemsOf */.gz)(fileOf(job)).find((text) => byStem.has(text) || byShortStem.has(text)) ?? '';
        const isExact = (0,jobs_names/* exactStemsOf */.$A)(fileOf(job)).includes(stem);
        const groups = [byStem.get(stem), byShortStem.get(stem)].map((group) => indexed(group));
        const neighbours = takingAll(indexed(byFolder.get(folder)), keys);
        const match = { isExact, hasRival: neighbours.length > 0 };
        const tolerable = (index, some = []) => some.filter((process) => takesEnough(index, process, keys, match));
        const searches = [
            (index) => tolerable(index, index.byFolder.get(folder)),
            (index) => tolerable(index, index.byFolder.get((0,sources_paths/* folderOf */.yS)(folder))),
            (index) => takingAll(index, keys),
            (index) => tolerable(index, index.members.length > MOST_OF_ONE_NAME ? [] : index.members),
        ];
        for (const search of searches) {
            for (const index of groups) {
                const candidates = search(index);
                if (candidates.length === 0)
                    continue;
                const best = candidates.filter((process) => inference_takes(index, process, keys) === keys.length);
                return { evidence: 'name', candidates, process: oneOf(best.length > 0 ? best : candidates) };
            }
        }
        return { evidence: 'folder', candidates: neighbours, process: oneOf(neighbours) };
    }
    for (const job of unclaimed) {
        const keys = (0,calls/* inputKeysOf */.uf)(analysis, job.node);
        const choice = choose(job, keys);
        const { evidence, process } = choice.process ? choice : (former?.get(fileOf(job)) ?? choice);
        if (process?.inputsWhole) {
            job.evidence = evidence;
            job.processes.push(process);
        }
        else
            reportUnpaired(analysis, job, choice.candidates, keys);
    }
    return possible.flatMap((job) => {
        const keys = (0,calls/* inputKeysOf */.uf)(analysis, job.node);
        const choice = choose(job, keys);
        const isSure = choice.evidence === 'name' && choice.process && speaksFor(job, keys, choice.process);
        const process = isSure ? choice.process : former?.get(fileOf(job))?.process;
        return process?.inputsWhole ? { ...job, evidence: 'name', processes: [process] } : [];
    });
}
function speaksFor(job, keys, { inputs }) {
    const names = new Set(inputs.map(({ name }) => name));
    const taken = keys.filter((key) => names.has(key)).length;
    return (0,jobs_names/* saysJob */.UZ)(fileOf(job)) ? keys.length > 0 : taken * 2 > keys.length;
}
function formerChoices({ model, moved }, runnable) {
    const today = (one) => moved.get(fileOf(one)) ?? fileOf(one);
    const byFile = (0,collections/* groupBy */.$z)(runnable, fileOf);
    return new Map(model.jobs.filter(model_job/* isInferred */.UE).map((job) => {
        const candidates = job.processes.flatMap((process) => byFile.get(today(process)) ?? []);
        return [today(job), { evidence: job.evidence, candidates, process: (0,collections/* sole */.Q$)(candidates) }];
    }));
}
const inference_NONE = [];
const MOST_OF_ONE_NAME = 64;
function oneOf(processes) {
    const source = (0,collections/* sole */.Q$)(processes.filter(({ node }) => node === node.doc.root));
    const inputsOf = ({ inputs }) => JSON.stringify(inputs.map(({ name }) => name).sort());
    const isCopy = (other) => !!source && other.class === source.class && inputsOf(other) === inputsOf(source);
    return (0,collections/* sole */.Q$)(processes) ?? (processes.every(isCopy) ? source : undefined);
}
function indexOf(members) {
    const index = {
        members,
        byFolder: (0,collections/* groupBy */.$z)(members, (process) => (0,sources_paths/* folderOf */.yS)(fileOf(process))),
        byInput: new Map(),
        inputs: new Map(),
        open: members.filter(({ inputsWhole }) => !inputsWhole),
    };
    for (const process of members.filter(({ inputsWhole }) => inputsWhole)) {
        const names = new Set(process.inputs.map(({ name }) => name));
        index.inputs.set(process, names);
        for (const name of names)
            (0,collections/* append */.BC)(index.byInput, name, process);
    }
    return index;
}
const inference_takes = ({ inputs }, process, keys) => keys.filter((key) => inputs.get(process)?.has(key) ?? true).length;
function takingAll(index, keys) {
    const [rarest = []] = keys.map((key) => index.byInput.get(key) ?? []).sort((a, b) => a.length - b.length);
    return [...rarest.filter((process) => inference_takes(index, process, keys) === keys.length), ...index.open];
}
function takesEnough(index, process, keys, { isExact, hasRival }) {
    const taken = inference_takes(index, process, keys);
    const stale = keys.length - taken;
    if (stale === 0)
        return taken > 0 || isExact;
    if (!isExact)
        return stale === 1 && taken > 1 && !hasRival;
    return taken > stale || (stale === 1 && process.inputs.length > 0);
}
function reportUnpaired({ faults }, job, candidates, keys) {
    const files = (0,base_words/* listed */.KE)(candidates.map(fileOf), 3);
    job.whyUnpaired = 'no process of its name has most of its keys as inputs, and none in its folder has all';
    if (candidates.length > 1)
        job.whyUnpaired = `it fits ${files}`;
    else if (candidates.length === 1)
        job.whyUnpaired = `a broken import hides the inputs of ${files}`;
    if (keys.length === 0)
        return;
    faults.push({
        rule: 'unchecked',
        reason: 'unpaired-job',
        at: (0,nodes/* pointAt */.sd)(job.node.doc, job.node.start),
        message: `This job was not held against a process: ${job.whyUnpaired}. Name its process with cwl:tool, or under jobs in .reflint.yml`,
    });
}

// EXTERNAL MODULE: ./src/references/open.ts
var references_open = __webpack_require__(8444);
// EXTERNAL MODULE: ./src/documents/parse.ts + 8 modules
var parse = __webpack_require__(5341);
// EXTERNAL MODULE: ./src/references/analysis.ts
var references_analysis = __webpack_require__(2398);
// EXTERNAL MODULE: ./src/references/substitutes.ts
var substitutes = __webpack_require__(9355);
;// CONCATENATED MODULE: ./src/salad/dialect.ts



const HALLMARKS = ['cwlVersion', 'saladVersion', '$graph', '$namespaces', '$schemas', 'cwl:tool'];
const isPlainlySalad = (doc) => (0,references_candidates/* isCwlFile */.zM)(doc.name) || HALLMARKS.some((key) => (0,nodes/* entryOf */.Ms)(doc.root, key));
const isDirective = ({ kind }) => kind === 'import' || kind === 'include' || kind === 'mixin';
function setAsideOtherDialects(analysis) {
    const salad = saladFiles(analysis);
    const doubtful = analysis.edges.filter((edge) => isDirective(edge) && !salad.has(edge.at.doc.name));
    analysis.doubtful = doubtful;
    const tells = tellsIn(analysis, doubtful);
    if (tells.size === 0)
        return;
    const linked = new Map();
    for (const { at, target } of doubtful.filter((edge) => edge.kind !== 'include' && !salad.has(edge.target))) {
        (0,collections/* append */.BC)(linked, at.doc.name, target);
        (0,collections/* append */.BC)(linked, target, at.doc.name);
    }
    const foreign = (0,collections/* reach */.gl)(tells.keys(), (name) => linked.get(name) ?? []);
    const withdrawn = doubtful.filter(({ at }) => foreign.has(at.doc.name));
    const values = new Set(withdrawn.map(({ at }) => at));
    analysis.edges = analysis.edges.filter((edge) => !(isDirective(edge) && values.has(edge.at)));
    analysis.faults = analysis.faults.filter(({ at }) => !values.has(at));
    const stillRead = new Set(analysis.edges.flatMap(({ at, to }) => [at.doc, to?.doc]));
    for (const doc of analysis.documents) {
        if (foreign.has(doc.name) && !stillRead.has(doc))
            analysis.documents.delete(doc);
    }
    for (const first of (0,collections/* uniqueBy */.pD)(withdrawn, ({ at }) => at.doc.name)) {
        const { name } = first.at.doc;
        const { at, why } = tells.get(name) ?? { at: first.at, why: 'it shares files with some that plainly are' };
        const message = `The directives of ${name} were not checked, being another program's: ${why}`;
        analysis.faults.push({ rule: 'unchecked', reason: 'dialect', at, message });
    }
}
function saladFiles({ queue, edges }) {
    const known = queue.filter(isPlainlySalad).map(({ name }) => name);
    const imports = new Map();
    for (const edge of edges) {
        if (isDirective(edge))
            (0,collections/* append */.BC)(imports, edge.at.doc.name, edge.target);
        else if (edge.kind !== 'json-include')
            known.push(edge.at.doc.name, edge.target);
    }
    return (0,collections/* reach */.gl)(known, (name) => imports.get(name) ?? []);
}
function tellsIn({ opened }, directives) {
    const commented = new Map();
    const hasComments = (name) => (0,collections/* remember */.kY)(commented, name, () => (0,references_candidates/* isJsonWithComments */.xO)(opened.get(`json ${name}`) ?? opened.get(`yaml ${name}`)));
    function whyForeign({ at, target, kind, state }) {
        if (hasComments(at.doc.name))
            return 'it is JSON with comments';
        if (state !== 'ok' && at.value.startsWith('~/'))
            return 'this path starts with ~/';
        if (kind === 'include')
            return undefined;
        if (hasComments(target))
            return `${target} is JSON with comments`;
        const key = state === 'ok' ? undefined : /#\/?([^/]+)/.exec(at.value)?.[1];
        const isKey = key !== undefined && ['yaml', 'json'].some((as) => (0,nodes/* entryOf */.Ms)(opened.get(`${as} ${target}`)?.root, key));
        return isKey ? `this fragment names a key of ${target}, not an id` : undefined;
    }
    const tells = new Map();
    for (const edge of directives) {
        const why = tells.has(edge.at.doc.name) ? undefined : whyForeign(edge);
        if (why !== undefined)
            tells.set(edge.at.doc.name, { at: edge.at, why });
    }
    return tells;
}

;// CONCATENATED MODULE: ./src/salad/imported-code.ts




const CODE_FIELDS = new Set(['expressionLib', 'expression', 'valueFrom', 'outputEval', 'entry', 'dockerFile']);
const CAVEAT = {
    rule: 'not-portable',
    why: 'holds text, not an object or array; cwltool takes it with its lines joined, and $include takes it as it is',
};
const codeValues = new WeakMap();
function standsForCode(directive) {
    const { doc } = directive;
    return (0,collections/* remember */.kY)(codeValues, doc, () => {
        const values = new Set();
        (0,nodes/* walk */.GG)(doc.root ?? directive, (node) => {
            for (const { key, value } of node.kind === 'map' ? node.entries : []) {
                if (CODE_FIELDS.has(key))
                    for (const item of value.kind === 'list' ? value.items : [value])
                        values.add(item);
            }
        });
        return values;
    }).has(directive);
}
function importCode(analysis, reference) {
    const opened = (0,references_reference/* andThen */.hg)((0,references_open/* findSource */.TC)(analysis, reference), (source) => (0,references_open/* open */.ho)(analysis, source, 'salad'));
    return (0,references_reference/* andThen */.hg)(opened, ({ root }) => ({ found: root, fault: CAVEAT }));
}

;// CONCATENATED MODULE: ./src/salad/directives.ts












const KINDS = { $import: 'import', $include: 'include', $mixin: 'mixin' };
const BINARY = /[^\P{Cc}\t-\r\u007f-\u009f]|\ufffd/u;
const SALAD_DETECTOR = {
    isIn: (text) => /\$(import|include|mixin)\b/.test(text),
    readingOf: () => 'salad',
};
const directives_known = new WeakMap();
function directivesIn(doc) {
    const { root, text } = doc;
    return root && SALAD_DETECTOR.isIn(text) ? (0,collections/* remember */.kY)(directives_known, doc, () => directivesBelow(root)) : [];
}
function directivesBelow(root) {
    const found = new Map();
    (0,nodes/* walk */.GG)(root, (holder) => {
        if (holder.kind !== 'map')
            return;
        for (const entry of holder.entries) {
            if (entry.key[0] !== '$' || !Object.hasOwn(KINDS, entry.key))
                continue;
            const first = found.get(entry)?.holder;
            if (first !== holder)
                found.set(first ? { ...entry } : entry, { ...entry, holder });
        }
    });
    return [...found.values()];
}
async function followDirectives(analysis) {
    const texts = new Map();
    for (let wave = (0,references_analysis/* newDocuments */.z)(analysis, 'salad'); wave.length > 0; wave = (0,references_analysis/* newDocuments */.z)(analysis, 'salad')) {
        const pending = wave.flatMap(directivesIn).flatMap((directive) => {
            const { key, value, holder } = directive;
            (key === '$mixin' ? analysis.mixins : analysis.replacements).set(holder, null);
            if (!(0,nodes/* isText */.KH)(value))
                return [];
            checkAlone(analysis, directive);
            const reference = (0,uri/* directiveReference */.Zh)(analysis, KINDS[key], value, `${key} names`);
            reference.fits = (name) => fitsDirective(analysis, reference, name);
            return { holder, reference };
        });
        await (0,references_reference/* prefetch */.yj)(analysis, pending.map(({ reference }) => reference), 'content');
        for (const { holder, reference } of pending) {
            if (reference.kind === 'include')
                followInclude(analysis, holder, reference, texts);
            else if (reference.kind === 'import')
                followImport(analysis, holder, reference);
            else
                followMixin(analysis, holder, reference);
        }
    }
}
function checkAlone(analysis, { key, value, holder }) {
    if (key === '$mixin' || holder.entries.length === 1)
        return;
    const others = holder.entries.map((entry) => entry.key).filter((other) => other !== key);
    const message = `${key} must be the only field of its object, but this one also has ${(0,base_words/* listed */.KE)(others)}`;
    analysis.faults.push({ rule: 'invalid-reference', at: value, message, detail: 'fields' });
}
function nodeIn(doc, { address, at }) {
    const fragment = 'fragment' in address ? address.fragment : undefined;
    if (fragment === undefined)
        return { found: (0,nodes/* entryOf */.Ms)(doc.root, '$graph')?.value ?? doc.root };
    const found = (0,fragments/* findFragment */.wS)(doc, fragment);
    return found ? { found } : { fault: (0,fragments/* missingFragment */.rw)(at, fragment, (0,fragments/* idsIn */.Sd)(doc), 'object') };
}
const openNode = (analysis, reference) => (0,references_reference/* andThen */.hg)((0,references_open/* openTarget */.Ap)(analysis, reference), (doc) => nodeIn(doc, reference));
function fitsDirective(analysis, reference, name) {
    if (reference.kind === 'include')
        return (0,substitutes/* isDistinctText */.O)(analysis, name);
    const doc = (0,substitutes/* documentNamed */.v)(analysis, name, 'salad');
    const node = doc && nodeIn(doc, reference).found;
    return node !== undefined && (reference.kind === 'import' || node.kind === 'map');
}
function followImport(analysis, holder, reference) {
    const strict = openNode(analysis, reference);
    const outcome = strict.fault?.actual === 'string' && standsForCode(holder) ? importCode(analysis, reference) : strict;
    const wantsText = outcome.fault?.actual === 'not JSON' && standsForCode(holder);
    const fault = outcome.fault && wantsText
        ? { ...outcome.fault, why: `${outcome.fault.why}; use $include for text` }
        : outcome.fault;
    (0,references_reference/* settle */.G9)(analysis, reference, { ...outcome, fault }, { to: outcome.found });
    if (outcome.found)
        analysis.replacements.set(holder, outcome.found);
}
function followMixin(analysis, holder, reference) {
    const outcome = (0,references_reference/* andThen */.hg)(openNode(analysis, reference), (found) => {
        if (found.kind === 'map')
            return { found };
        return { fault: { rule: 'invalid-target', why: `holds ${(0,nodes/* describeType */.MF)(found)}; only an object can be mixed in` } };
    });
    (0,references_reference/* settle */.G9)(analysis, reference, outcome, { to: outcome.found });
    if (!outcome.found)
        return;
    analysis.mixins.set(holder, outcome.found);
    if (analysis.hosts.get(outcome.found.doc)?.at(-1) !== holder.doc) {
        (0,collections/* append */.BC)(analysis.hosts, outcome.found.doc, holder.doc);
    }
}
function followInclude(analysis, holder, reference, texts) {
    const outcome = (0,references_reference/* andThen */.hg)((0,references_open/* findSource */.TC)(analysis, reference), (source) => (0,references_reference/* andThen */.hg)((0,collections/* remember */.kY)(texts, source.name, source.read), ({ text, encoding }) => {
        if ((0,parse/* isLfsPointer */.NS)(text))
            return { fault: references_open/* LFS_POINTER */.gY };
        if (text === '')
            return { found: text, fault: { rule: 'empty-text', why: 'is empty' } };
        if (encoding === 'UTF-8' || source.remote)
            return { found: text };
        const what = BINARY.test(text) ? 'a binary file' : `in ${encoding}`;
        return { found: text, fault: { rule: 'not-utf8', why: `is ${what}; cwltool can include only UTF-8 text` } };
    }));
    (0,references_reference/* settle */.G9)(analysis, reference, outcome);
    if (outcome.found === undefined)
        return;
    const text = { ...reference.at, value: outcome.found };
    analysis.replacements.set(holder, text);
    const { kind, name } = reference.address;
    if (kind === 'local')
        analysis.included.set(text, (0,parse/* unparsed */.fA)(name, text.value));
}
function checkDirectiveValues(analysis) {
    const loaded = new Set(analysis.edges.flatMap(({ kind, to }) => (kind === 'json-include' ? [] : (to?.doc ?? []))));
    for (const doc of analysis.queue) {
        if (!isPlainlySalad(doc) && !loaded.has(doc))
            continue;
        for (const { key, value } of directivesIn(doc)) {
            if ((0,nodes/* isText */.KH)(value))
                continue;
            analysis.faults.push({
                rule: 'invalid-reference',
                at: value,
                message: `${key} must be a string, not ${(0,nodes/* describeType */.MF)(value)}`,
            });
        }
    }
}

// EXTERNAL MODULE: ./src/base/globs.ts
var globs = __webpack_require__(514);
;// CONCATENATED MODULE: ./src/cwl/jobs/claim.ts




const ROOT = { name: '', remote: false };
function baseChooser({ repository }, paths) {
    const isThere = (address) => address.kind === 'local' && 'real' in repository.locate(address.name);
    const votes = paths.map(([near, far]) => {
        const repeatsFolder = near.kind === 'local' && near.folder !== '' && (0,sources_paths/* isWithin */.UO)(near.folder, far.name);
        return isThere(near) ? -1 : Number(isThere(far) || repeatsFolder);
    });
    const fromRoot = votes.reduce((sum, vote) => sum + vote, 0) * 4 >= paths.length;
    return (readings) => readings.find(isThere) ?? readings[fromRoot ? 1 : 0];
}
function callOfJobs(analysis, [job]) {
    const doc = job?.address.kind === 'local' ? (0,substitutes/* documentNamed */.v)(analysis, job.address.name, 'salad') : undefined;
    const root = (0,salad_view/* deref */.LA)(analysis, doc?.root);
    return root?.kind === 'map' ? { gives: (0,calls/* inputKeysOf */.uf)(analysis, root), takes: [], job: root } : undefined;
}

;// CONCATENATED MODULE: ./src/cwl/jobs/configured.ts






function configuredClaim(analysis, { tool, job }) {
    const names = (0,globs/* isGlob */.fg)(job.value)
        ? [...analysis.repository.inventory.files].filter((0,globs/* globMatcher */.fU)((0,sources_paths/* joinName */.YU)('', job.value)))
        : [];
    const present = names.filter((name) => analysis.repository.locate(name).state !== 'missing').sort();
    const jobs = (present.length > 0 ? present : [job.value]).map((path) => ({
        kind: 'job',
        at: job,
        says: 'The configuration names the job',
        address: (0,references_address/* addressOfPath */.Ll)(analysis, '', path),
        respell: (0,globs/* isGlob */.fg)(job.value) ? undefined : references_address/* pathTo */.vs,
    }));
    const address = (0,uri/* addressOfUri */.mQ)(analysis, tool.value, tool.doc, ROOT);
    const says = 'The configuration names the tool';
    const reference = { kind: 'tool', at: tool, says, address, respell: uri/* respellUri */.IJ };
    return {
        evidence: 'configuration',
        tool: (0,calls/* withCall */.D$)(analysis, reference, () => callOfJobs(analysis, jobs)),
        jobs,
        meantToFail: false,
    };
}

// EXTERNAL MODULE: ./src/sources/branch.ts
var sources_branch = __webpack_require__(4576);
;// CONCATENATED MODULE: ./src/cwl/jobs/dockstore.ts









function dockstoreClaims(analysis, documents) {
    const files = documents.filter(({ name }) => /^\.dockstore\.ya?ml$/.test((0,sources_paths/* baseName */.Fl)(name)));
    const branch = files.some(({ text }) => text.includes('filters')) ? (0,sources_branch/* branchOf */.W0)(analysis.repository.root) : undefined;
    return files.flatMap((doc) => claimsOfFile(analysis, doc, branch));
}
function claimsOfFile(analysis, doc, branch) {
    const listings = ['workflows', 'tools']
        .flatMap((key) => (0,salad_view/* itemsOf */.S3)(analysis, doc.root, key).members)
        .flatMap((node) => {
        const descriptor = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(analysis, node, 'primaryDescriptorPath'));
        if (!descriptor || (0,salad_view/* textField */.M8)(analysis, node, 'subclass')?.toUpperCase() !== 'CWL')
            return [];
        const files = (0,salad_view/* itemsOf */.S3)(analysis, node, 'testParameterFiles').members.flatMap((file) => (0,nodes/* asText */.e1)(file) ?? []);
        return { node, descriptor, files: files.filter(({ value }) => value !== '') };
    });
    const top = (0,sources_paths/* folderOf */.yS)(doc.name).replace(/(^|\/)\.github$/, '');
    const readingsOf = ({ value }) => {
        const path = value.replace(/^\/+/, '');
        return [(0,references_address/* addressOfPath */.Ll)(analysis, top, path), (0,references_address/* addressOfPath */.Ll)(analysis, '', path)];
    };
    const choose = baseChooser(analysis, listings.flatMap(({ descriptor, files }) => [descriptor, ...files]).map(readingsOf));
    const reference = (kind, at) => ({
        kind,
        at,
        says: `Dockstore is given the ${kind === 'tool' ? 'descriptor' : 'test file'}`,
        address: choose(readingsOf(at)),
        respell: ({ folder }, name) => `/${(0,sources_paths/* pathBetween */.yV)(folder, name)}`,
    });
    return listings.map(({ node, descriptor, files }) => {
        const [tool, jobs] = [reference('tool', descriptor), files.map((at) => reference('job', at))];
        const judge = judgeForOtherBranches(analysis, node, branch);
        if (!judge)
            for (const one of [tool, ...jobs])
                dockstore_checkAbsolute(analysis, one);
        const callOf = () => callOfJobs(analysis, jobs);
        return { evidence: 'dockstore', tool: (0,calls/* withCall */.D$)(analysis, tool, callOf), jobs, meantToFail: false, judge };
    });
}
function dockstore_checkAbsolute({ faults, repository }, { at, says, address }) {
    if (at.value.startsWith('/'))
        return;
    faults.push({
        rule: 'invalid-reference',
        at,
        target: (0,references_address/* targetOf */.$r)(address),
        message: `${says} ${at.value}, but refuses an entry with a path that does not start with "/"`,
        suggestion: `/${at.value.replace(/^(\.\/)+/, '')}`,
        certain: repository.locate(address.name).state === 'file',
    });
}
function judgeForOtherBranches(view, listing, branch) {
    const [branches = [], tags = []] = ['branches', 'tags'].map((key) => (0,salad_view/* itemsOf */.S3)(view, (0,salad_view/* field */.ZZ)(view, listing, 'filters'), key).members.flatMap((node) => node.kind === 'scalar' ? String(node.value) : []));
    const names = (glob) => branch !== undefined && !(0,globs/* globFault */.Hf)(glob) && (0,globs/* globMatcher */.fU)(glob)(branch);
    if (branches.length + tags.length === 0 || branches.some((glob) => !glob.startsWith('/') && names(glob))) {
        return undefined;
    }
    const caveat = `; the entry is only for ${(0,base_words/* listed */.KE)([...branches, ...tags], 3)}, where that may differ`;
    return ({ found, fault }) => !fault || fault.rule === 'unchecked'
        ? { found, fault }
        : { found, fault: { rule: 'unchecked', reason: 'other-branch', why: fault.why + caveat } };
}

;// CONCATENATED MODULE: ./src/cwl/jobs/manifests.ts






const TELLING_FIELDS = ['job', 'output', 'should_fail'];
const OTHER_FIELDS = new Set(['tool', 'doc', 'id', 'label', 'short_name', 'tags']);
function manifestClaims(analysis, documents) {
    const tests = new Set(documents.flatMap((doc) => testsIn(analysis, doc)));
    return [...(0,collections/* groupBy */.$z)(tests, ({ doc }) => doc).values()].flatMap((some) => manifests_claimsOfFile(analysis, some));
}
function testsIn(view, { root }) {
    if (root?.kind !== 'list')
        return [];
    const tests = (0,salad_view/* items */.ld)(view, root).members.filter((test) => (0,salad_view/* textField */.M8)(view, test, 'tool') &&
        (TELLING_FIELDS.some((key) => (0,salad_view/* entry */.f_)(view, test, key)) ||
            (0,salad_view/* entries */.jO)(view, test).members.every(({ key }) => OTHER_FIELDS.has(key))));
    const namesCwl = (test) => /\.cwl(#|$)/i.test((0,salad_view/* textField */.M8)(view, test, 'tool') ?? '');
    if (!tests.some(namesCwl))
        return [];
    return tests.filter((test) => namesCwl(test) || TELLING_FIELDS.some((key) => (0,salad_view/* entry */.f_)(view, test, key)));
}
function manifests_claimsOfFile(analysis, tests) {
    const pathIn = (test, key) => {
        const at = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(analysis, test, key));
        return at?.value ? [at] : [];
    };
    const readingsOf = ({ value, doc }) => [
        (0,uri/* addressOfUri */.mQ)(analysis, value, doc, doc),
        (0,uri/* addressOfUri */.mQ)(analysis, value, doc, doc.remote ? doc : ROOT),
    ];
    const choose = baseChooser(analysis, tests.flatMap((test) => [...pathIn(test, 'tool'), ...pathIn(test, 'job')]).map(readingsOf));
    return tests.flatMap((test) => {
        const [[tool] = [], jobs = []] = ['tool', 'job'].map((kind) => pathIn(test, kind).map((at) => ({
            ...(0,uri/* directiveReference */.Zh)(analysis, kind, at, `The test names the ${kind}`),
            address: choose(readingsOf(at)),
        })));
        if (!tool)
            return [];
        const callOf = () => {
            const call = jobs[0] ? callOfJobs(analysis, jobs) : { gives: [] };
            return (call && { ...call, takes: (0,salad_view/* entries */.jO)(analysis, (0,salad_view/* field */.ZZ)(analysis, test, 'output')).members.map(({ key }) => key) });
        };
        const shouldFail = (0,salad_view/* field */.ZZ)(analysis, test, 'should_fail');
        const meantToFail = shouldFail?.kind === 'scalar' && Boolean(shouldFail.value);
        const judge = meantToFail ? excused : undefined;
        return { evidence: 'manifest', tool: (0,calls/* withCall */.D$)(analysis, tool, callOf), jobs, meantToFail, judge };
    });
}
function excused(outcome) {
    const deliberate = ['invalid-target', 'empty-target', 'missing-fragment'].includes(outcome.fault?.rule ?? '');
    return deliberate ? {} : outcome;
}

;// CONCATENATED MODULE: ./src/cwl/jobs/jobs.ts













async function findJobs(analysis, documents, configured) {
    const jobs = new Map();
    const jobAt = (node) => (0,collections/* remember */.kY)(jobs, node, () => ({ node, evidence: undefined, processes: [], claimedFor: [], meantToFail: false }));
    const claims = [
        ...configured.map((pairing) => configuredClaim(analysis, pairing)),
        ...manifestClaims(analysis, documents),
        ...dockstoreClaims(analysis, documents),
    ];
    await (0,references_reference/* prefetch */.yj)(analysis, claims.flatMap((claim) => claim.jobs), 'content');
    const opened = claims.map((claim) => claim.jobs.map((reference) => ({ reference, target: (0,references_open/* openTarget */.Ap)(analysis, reference) })));
    await followDirectives(analysis);
    const claimed = claims.map((claim, index) => ({
        ...claim,
        jobs: (opened[index] ?? []).flatMap(({ reference, target }) => {
            const outcome = (0,references_reference/* andThen */.hg)(target, (doc) => inputObjectOf(analysis, doc));
            (0,references_reference/* settle */.G9)(analysis, reference, claim.judge?.(outcome) ?? outcome, { to: outcome.found });
            return outcome.found ? jobAt(outcome.found) : [];
        }),
    }));
    const imported = new Set(analysis.edges.filter(({ kind }) => kind === 'import' || kind === 'mixin').map(({ to }) => to));
    for (const { root } of documents) {
        if (root?.kind === 'map' && (jobs_toolOf(analysis, root) || (!imported.has(root) && looksLikeJob(analysis, root)))) {
            jobAt(root);
        }
    }
    const requests = [];
    for (const job of jobs.values()) {
        analysis.documents.add(job.node.doc);
        const tool = jobs_toolOf(analysis, job.node);
        const at = (0,nodes/* asText */.e1)(tool);
        if (tool)
            job.evidence = 'cwl:tool';
        if (at) {
            requests.push({
                reference: (0,calls/* withCall */.D$)(analysis, (0,uri/* linkReference */.uL)(analysis, 'tool', at, 'cwl:tool names'), () => ({
                    gives: (0,calls/* inputKeysOf */.uf)(analysis, job.node),
                    takes: [],
                    job: job.node,
                })),
                accept: (process) => job.processes.push(process),
            });
        }
        else if (tool && tool.kind !== 'map') {
            analysis.faults.push({
                rule: 'invalid-reference',
                at: tool,
                message: `cwl:tool must be a path, not ${(0,nodes/* describeType */.MF)(tool)}`,
            });
        }
    }
    for (const claim of claimed)
        requests.push(requestFor(claim));
    return { jobs: [...jobs.values()], requests };
}
function requestFor({ tool, jobs, evidence, meantToFail, judge, }) {
    for (const job of jobs) {
        if (meantToFail)
            job.meantToFail = true;
        else
            job.evidence ??= evidence;
    }
    const paired = meantToFail ? [] : jobs.filter((job) => job.evidence === evidence);
    for (const job of paired)
        job.claimedFor.push(tool.address.name);
    return {
        reference: tool,
        judge,
        accept(process) {
            for (const job of paired)
                if (!job.processes.includes(process))
                    job.processes.push(process);
        },
    };
}
function inputObjectOf(analysis, doc) {
    const root = (0,salad_view/* deref */.LA)(analysis, doc.root);
    if (!root || root.kind === 'map')
        return { found: root };
    return { fault: { rule: 'invalid-target', why: `holds ${(0,nodes/* describeType */.MF)(root)}, not an input object` } };
}
function jobs_toolOf(analysis, job) {
    return (0,salad_view/* field */.ZZ)(analysis, job, 'cwl:tool') ?? (0,salad_view/* field */.ZZ)(analysis, job, 'https://w3id.org/cwl/cwl#tool');
}
function looksLikeJob(analysis, root) {
    if (['cwlVersion', '$graph', 'class'].some((key) => (0,salad_view/* entry */.f_)(analysis, root, key)))
        return false;
    if (model_job/* OVERRIDES */.u3.some((key) => (0,salad_view/* entry */.f_)(analysis, root, key)))
        return true;
    if (!mentionsData(root.doc.text))
        return false;
    const objects = objectsIn(analysis, root);
    const withListed = (0,collections/* reach */.gl)(objects, (object) => objectsIn(analysis, (0,salad_view/* field */.ZZ)(analysis, object, 'listing')));
    const isNamed = (object) => ['location', 'path'].some((key) => (0,salad_view/* entry */.f_)(analysis, object, key));
    return [...withListed].some(isNamed) && !objects.every((object) => isResult(analysis, object));
}
function isResult(analysis, object) {
    const measures = classOf(analysis, object) === 'File' ? ['checksum', 'size'] : ['listing'];
    return (/^file:\/\//.test((0,salad_view/* textField */.M8)(analysis, object, 'location') ?? '') &&
        ['basename', ...measures].every((key) => (0,salad_view/* entry */.f_)(analysis, object, key)));
}

;// CONCATENATED MODULE: ./src/cwl/jobs/overrides.ts









const BASE_UNKNOWN = {
    rule: 'unchecked',
    reason: 'unpaired-job',
    why: "does not exist; but the path starts from the job's workflow, which is not known",
};
function followOverrides(analysis, jobs, processes) {
    for (const job of jobs.filter(({ meantToFail }) => !meantToFail)) {
        const workflows = (0,collections/* uniqueBy */.pD)(job.processes, ({ node }) => node.doc).map(({ node }) => node.doc);
        const [base = job.node.doc, ...others] = (0,model_job/* isInferred */.UE)(job) ? [...workflows, job.node.doc] : workflows;
        for (const at of targetsOf(analysis, job.node)) {
            const from = (doc) => (0,uri/* addressOfUri */.mQ)(analysis, at.value, at.doc, doc);
            const address = (0,references_address/* firstThatExists */.Sk)(analysis, [from(base), ...others.map(from)]);
            if (address.kind !== 'local' || address.path === '')
                continue;
            const fits = (name) => isRunBy(job, processes, name);
            const reference = {
                kind: 'tool',
                at,
                says: 'The override is for',
                address,
                respell: uri/* respellUri */.IJ,
                fits,
            };
            const { found, fault } = (0,locate/* locateCommitted */.FX)(analysis, reference, address, 'file');
            (0,references_reference/* settle */.G9)(analysis, reference, { found, fault: fault && workflows.length === 0 ? BASE_UNKNOWN : fault });
        }
    }
}
function targetsOf(view, job) {
    return model_job/* OVERRIDES */.u3.flatMap((key) => (0,salad_view/* named */.KT)(view, job, key, 'overrideTarget').members).flatMap(({ origin }) => 'key' in origin ? { ...(0,nodes/* keySpan */.UT)(origin), kind: 'scalar', value: origin.key } : ((0,nodes/* asText */.e1)(origin) ?? []));
}
const isRunBy = (job, processes, name) => processes.some((process) => process.node.doc.name === name && (0,model_process/* lineage */.OZ)(process).some((user) => job.processes.includes(user)));

;// CONCATENATED MODULE: ./src/cwl/jobs/plain.ts



function possibleJobs(analysis, files, jobs, processes) {
    const homes = new Set(processes.map(({ node }) => node.doc.name));
    const stems = new Set([...homes].flatMap((name) => [(0,jobs_names/* comparable */.Zm)(name), (0,jobs_names/* shortStem */.iW)(name)]));
    const named = stems.size === 0
        ? []
        : files.filter((name) => (0,jobs_names/* mayBeJob */.c_)(name) && (0,jobs_names/* exactStemsOf */.$A)(name).some((stem) => stems.has(stem)));
    if (named.length === 0)
        return [];
    const known = new Set([
        ...homes,
        ...jobs.map(({ node }) => node.doc.name),
        ...analysis.edges.map(({ target }) => target),
    ]);
    return named.flatMap((name) => {
        const node = known.has(name) ? undefined : (0,substitutes/* documentNamed */.v)(analysis, name, 'salad')?.root;
        if (node?.kind !== 'map' || ['cwlVersion', '$graph', 'class'].some((key) => (0,salad_view/* entry */.f_)(analysis, node, key)))
            return [];
        return { node, evidence: undefined, processes: [], claimedFor: [], meantToFail: false };
    });
}

;// CONCATENATED MODULE: ./src/cwl/jobs/templates.ts




function markTemplates(analysis, jobs, objects) {
    if (analysis.settings.rules['missing-data'] === 'error')
        return;
    const absences = (0,collections/* groupBy */.$z)(analysis.faults.filter(({ rule }) => rule === 'missing-data'), ({ at }) => at);
    for (const { node } of absences.size > 0 ? jobs : []) {
        const data = objectsIn(analysis, node).flatMap((object) => objects.get(object) ?? []);
        const references = data.flatMap(({ reference }) => (reference && absences.has(reference.at) ? reference : []));
        const count = new Set(references.map(({ address }) => address.name)).size;
        if (count < 2 || data.some(({ reference, present }) => reference && present))
            continue;
        const notice = {
            rule: 'unchecked',
            reason: 'template',
            at: (0,nodes/* pointAt */.sd)(node.doc, node.start),
            detail: 'template',
            message: `This job is taken for a template: it names ${(0,base_words/* numeral */.Dx)(count)} files or folders that are missing, and none that is here`,
        };
        for (const { at } of references) {
            for (const fault of at.doc === node.doc ? (absences.get(at) ?? []) : [])
                fault.standIn = notice;
        }
    }
}

;// CONCATENATED MODULE: ./src/cwl/model/links.ts







function resolveLinks(view, processes) {
    for (const process of processes.filter((one) => one.callers.length > 0 && (0,structure/* hasPlainInterface */.In)(one))) {
        for (const side of ['inputs', 'outputs']) {
            const index = (0,model_process/* byName */.nG)(process[side]);
            for (const step of process.callers)
                for (const member of step[side])
                    member.parameter = index.get(member.name);
        }
    }
    for (const workflow of processes) {
        const links = (0,model_process/* sinksOf */.WJ)(workflow).flatMap((sink) => sink.links);
        if (links.length === 0)
            continue;
        const find = sourceFinder(view, workflow);
        for (const link of links)
            Object.assign(link, find(link));
    }
}
function within(scope, id) {
    if (id.includes('#'))
        return (0,fragments/* afterHash */.nB)(id);
    return scope === '' ? id : `${scope}/${id}`;
}
function links_scopeOf(view, { node }) {
    const id = (0,salad_view/* textField */.M8)(view, node, 'id') ?? '';
    return /^[a-z][\w+.-]*:[^#]*$/i.test(id) ? '' : (0,fragments/* afterHash */.nB)(id).slice(0, limits/* LIMITS */.b.pathLength);
}
function sourceFinder(view, workflow) {
    const scope = links_scopeOf(view, workflow);
    const steps = (0,model_process/* byName */.nG)(workflow.steps);
    const byId = new Map();
    const byShortId = new Map();
    for (const parameter of workflow.inputs) {
        const source = { step: undefined, output: undefined, parameter };
        byId.set(within(scope, (0,model_process/* writtenId */.Xj)(parameter)), source);
        byShortId.set(parameter.name, source);
    }
    for (const step of workflow.steps) {
        for (const output of step.outputs) {
            const source = { step, output, parameter: output.parameter };
            byId.set(within(within(scope, (0,model_process/* writtenId */.Xj)(step)), (0,model_process/* writtenId */.Xj)(output)), source);
            byShortId.set(`${step.name}/${output.name}`, source);
        }
    }
    const { doc } = workflow.node;
    const isPacked = (0,nodes/* entryOf */.Ms)(doc.root, '$graph') && workflow.callers.every(({ node }) => !encloses(node, workflow.node));
    const isExact = (workflow.node === doc.root || isPacked) &&
        !view.mixins.has(workflow.node) &&
        [...workflow.inputs, ...workflow.steps].every(({ origin }) => ('key' in origin ? origin.value : origin).doc === doc);
    const scopes = scope === '' ? [] : [scope, ...(0,sources_paths/* foldersAbove */.Zv)(scope)].slice(0, 16);
    return ({ at }) => {
        const id = (0,fragments/* afterHash */.nB)(at.value);
        for (const outer of at.value.includes('#') ? [] : scopes) {
            const scoped = byId.get(`${outer}/${id}`);
            if (scoped)
                return scoped;
        }
        let found = byId.get(id);
        if (found)
            return found;
        const [name = '', stepName] = id.split('/').reverse();
        const step = stepName === undefined ? undefined : steps.get(stepName);
        if (!isExact || at.doc !== doc) {
            found = byShortId.get(step ? `${stepName}/${name}` : at.value.includes('#') ? name : id);
        }
        return found ?? { step, output: undefined, parameter: undefined };
    };
}
const encloses = (outer, inner) => outer.doc === inner.doc && outer.start <= inner.start && inner.start < outer.end;

;// CONCATENATED MODULE: ./src/cwl/model/requirements.ts



const requirements_UNKNOWN = { state: 'unknown' };
const MOST_ANSWERS = 8;
function requirementsOf(view, jobs) {
    const known = new Map();
    const jobTexts = new Map();
    for (const { node, processes } of jobs) {
        for (const process of processes)
            (0,collections/* remember */.kY)(jobTexts, process, () => []).push(node.doc.text);
    }
    function own(className, holder) {
        for (const state of ['requirements', 'hints']) {
            const { members, whole } = (0,structure/* declared */.bu)(view, holder, state, className);
            const node = members.at(-1);
            if (node || !whole)
                return node ? { state, node } : requirements_UNKNOWN;
        }
        return undefined;
    }
    function under(className, holder, inherited) {
        const here = holder && own(className, holder);
        if (!here)
            return inherited();
        if (here.state !== 'hints')
            return [here];
        return inherited().map((outer) => (outer.state === 'requirements' || outer.state === 'unknown' ? outer : here));
    }
    const atTop = (className, top) => jobTexts.get(top)?.some((text) => text.includes(className)) ? requirements_UNKNOWN : { state: 'absent', top };
    function inProcess(className, process, depth) {
        const answers = (0,collections/* remember */.kY)(known, className, () => new Map());
        const answer = answers.get(process);
        if (answer || depth > limits/* LIMITS */.b.chain)
            return answer ?? [requirements_UNKNOWN];
        answers.set(process, [requirements_UNKNOWN]);
        const all = under(className, process.node, () => process.callers.length === 0
            ? [atTop(className, process)]
            : process.callers.flatMap((step) => under(className, step.node, () => inProcess(className, step.workflow, depth + 1))));
        const distinct = (0,collections/* uniqueBy */.pD)(all, (one) => ('node' in one ? one.node : one.state))
            .sort((a, b) => Number('node' in a) - Number('node' in b))
            .slice(0, MOST_ANSWERS);
        answers.set(process, distinct);
        return distinct;
    }
    return {
        inForce: (className, process, step) => under(className, step?.node, () => inProcess(className, process, 0)),
        alone: (className, process, step) => under(className, step?.node, () => under(className, process.node, () => [atTop(className, process)]))[0] ??
            requirements_UNKNOWN,
    };
}

// EXTERNAL MODULE: ./src/cwl/model/find-process.ts
var find_process = __webpack_require__(9177);
;// CONCATENATED MODULE: ./src/cwl/model/runs.ts










async function readProcesses(analysis, documents, requests) {
    const processes = new Map();
    const unfollowed = [];
    const processIn = (0,find_process/* processFinder */.S)(analysis);
    const admit = (node, parent) => {
        const known = processes.get(node);
        if (known)
            return known;
        const process = (0,structure/* readProcess */.Wv)(analysis, node, parent);
        processes.set(node, process);
        analysis.documents.add(node.doc);
        unfollowed.push(process);
        return process;
    };
    for (const doc of documents) {
        for (const node of (0,structure/* graphOf */.cQ)(analysis, doc)?.members ?? [(0,salad_view/* deref */.LA)(analysis, doc.root)]) {
            if (node?.kind === 'map' && (0,structure/* isProcess */.kg)(analysis, node) && isCwl(analysis, node))
                admit(node);
        }
    }
    for (let wave = [...requests]; wave.length + unfollowed.length > 0; wave = []) {
        for (const { steps } of unfollowed)
            for (const step of steps)
                wave.push(...followRun(analysis, step, admit));
        unfollowed.length = 0;
        await (0,references_reference/* prefetch */.yj)(analysis, wave.map(({ reference }) => reference), 'content');
        const opened = wave.map((request) => ({ ...request, target: (0,references_open/* openTarget */.Ap)(analysis, request.reference) }));
        await followDirectives(analysis);
        for (const { reference, accept, judge, target } of opened) {
            const outcome = (0,references_reference/* andThen */.hg)(target, (doc) => processIn(doc, reference));
            (0,references_reference/* settle */.G9)(analysis, reference, judge?.(outcome) ?? outcome, { to: outcome.found });
            if (outcome.found)
                accept(admit(outcome.found));
        }
    }
    return [...processes.values()];
}
function isCwl(analysis, node) {
    return (0,references_candidates/* isCwlFile */.zM)(node.doc.name) || [node, node.doc.root].some((holder) => (0,salad_view/* entry */.f_)(analysis, holder, 'cwlVersion'));
}
function followRun(analysis, step, admit) {
    const accept = (process) => {
        step.run = process;
        process.callers.push(step);
    };
    const says = `Step "${step.name}" runs`;
    const written = (0,salad_view/* entry */.f_)(analysis, step.node, 'run')?.value;
    const run = (0,salad_view/* deref */.LA)(analysis, written);
    if (!written || !run)
        return [];
    if ((0,nodes/* isText */.KH)(run)) {
        const reference = (0,calls/* withCall */.D$)(analysis, (0,uri/* linkReference */.uL)(analysis, 'run', run, says), () => (0,calls/* callOfStep */.Ek)(step));
        return [{ ...underMovedBase(analysis, step, reference), accept }];
    }
    if (run.kind === 'map' && (0,structure/* isProcess */.kg)(analysis, run))
        accept(admit(run, step.workflow));
    else if (written !== run && (0,salad_view/* entries */.jO)(analysis, run).whole && run.kind === 'map') {
        const at = (0,salad_view/* entry */.f_)(analysis, written, '$import')?.value ?? written;
        const message = `${says} ${run.doc.name}, which ${find_process/* NOT_A_PROCESS */.k}`;
        analysis.faults.push({ rule: 'invalid-target', at, target: run.doc.name, message });
    }
    else if (written.kind !== 'map') {
        const message = `The run of step "${step.name}" must be a path or a process, not ${(0,nodes/* describeType */.MF)(written)}`;
        analysis.faults.push({ rule: 'invalid-reference', at: written, message });
    }
    return [];
}
function underMovedBase(analysis, step, reference) {
    const { address, at } = reference;
    if (address.kind !== 'local' || address.route !== 'relative' || address.path === '')
        return { reference };
    const id = [step.workflow.node, at.doc.root]
        .map((holder) => (holder?.doc === at.doc ? (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(analysis, holder, 'id')) : undefined))
        .find((text) => text && /^https?:\/\//i.test(text.value));
    if (!id)
        return { reference };
    const why = `runners will seek beside ${id.value}, since that URL is the workflow's id; use a plain name as the id`;
    const fault = { rule: 'not-portable', why, related: [{ at: id, message: 'this id moves the base' }] };
    return { reference, judge: ({ found }) => ({ found, fault }) };
}

;// CONCATENATED MODULE: ./src/cwl/read-model.ts













async function readModel(analysis, { files, judges }, opened, baseline) {
    const isJudged = ({ node }) => judges(node.doc.name);
    const selected = opened.filter(({ name }) => judges(name));
    const configured = analysis.settings.jobs.filter(({ tool }) => judges(tool.doc.name));
    const { jobs: found, requests } = await findJobs(analysis, selected, configured);
    const processes = await readProcesses(analysis, opened, requests);
    resolveLinks(analysis, processes);
    const possible = possibleJobs(analysis, files.filter(judges), found, processes);
    const plain = inferPairs(analysis, found.filter(isJudged), possible, processes, baseline);
    for (const { node } of plain)
        analysis.documents.add(node.doc);
    const reached = { processes, jobs: [...found, ...plain] };
    const jobs = reached.jobs.filter(isJudged);
    followOverrides(analysis, jobs, processes);
    const tables = (0,type_tables/* typeTables */.sl)(analysis);
    (0,type_tables/* followTypeNames */.Ib)(analysis, tables, processes);
    await followSchemas(analysis);
    const objects = await followData(analysis, [
        ...processes.flatMap((process) => dataOf(analysis, process)),
        ...jobs.map(dataOfJob),
    ]);
    markTemplates(analysis, jobs, objects);
    const model = {
        view: analysis,
        selected,
        processes: processes.filter(isJudged),
        jobs,
        reached,
        tables,
        typeOf: (0,model_types/* typeReader */.cC)(analysis, tables),
        requirements: requirementsOf(analysis, jobs),
        renames: new Map(),
        objects,
    };
    for (const rename of baseline?.renamesIn(model) ?? [])
        model.renames.set(rename.member, rename);
    (0,calls/* judgeCallsWith */.fP)(analysis, callJudge(model));
    return model;
}
function dataOfJob({ node, meantToFail, evidence }) {
    return { value: node, subject: 'The job', absence: 'missing-data', lenient: meantToFail && !evidence };
}

// EXTERNAL MODULE: ./src/json-include/includes.ts
var includes = __webpack_require__(4786);
;// CONCATENATED MODULE: ./src/references/cycles.ts



const NESTING = new Set(['import', 'mixin', 'json-include', 'run']);
function checkCycles(analysis) {
    const links = analysis.edges.filter((edge) => NESTING.has(edge.kind) && edge.to !== undefined);
    const linksIn = linksInside(links);
    const heights = new Map();
    for (const component of components(new Set(links.map(({ to }) => to)), (node) => linksIn(node).map(({ to }) => to))) {
        let height = 0;
        for (const link of [...component].flatMap(linksIn)) {
            if (component.has(link.to)) {
                const chain = chainFrom(link, (node) => linksIn(node).filter(({ to }) => component.has(to)));
                cycles_report(analysis, link, 'reference-cycle', `This reference is part of a cycle: ${chain}`);
            }
            else
                height = Math.max(height, 1 + (heights.get(link.to) ?? 0));
        }
        for (const node of component)
            heights.set(node, height);
    }
    for (const link of links) {
        if (heights.get(link.to) !== limits/* LIMITS */.b.chain || link.state !== 'ok')
            continue;
        cycles_report(analysis, link, 'invalid-target', `${link.target} starts a chain that is past the limit of ${limits/* LIMITS */.b.chain} references`);
    }
}
function cycles_report({ faults }, link, rule, message) {
    link.state = 'broken';
    faults.push({ rule, at: link.at, target: link.target, message });
}
function linksInside(links) {
    const byDocument = (0,collections/* groupBy */.$z)(links, ({ at }) => at.doc);
    for (const group of byDocument.values())
        group.sort((a, b) => a.at.start - b.at.start);
    const known = new Map();
    return (node) => (0,collections/* remember */.kY)(known, node, () => {
        const group = byDocument.get(node.doc) ?? [];
        const before = (offset) => (0,collections/* countBefore */.t3)(group, ({ at }) => at.start < offset);
        return group.slice(before(node.start), before(node.end));
    });
}
function chainFrom(start, linksIn) {
    const holdsStart = (node) => node.doc === start.at.doc && node.start <= start.at.start && start.at.start < node.end;
    const hop = ({ to, target }) => [to, target];
    return chainHome(start.at.doc.name, hop(start), (node) => linksIn(node).map(hop), holdsStart);
}

// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(4879);
;// CONCATENATED MODULE: ./src/references/remote-faults.ts



function bringHome({ faults, edges }) {
    const incoming = (0,collections/* groupBy */.$z)(edges.filter(({ to }) => to?.doc.remote), ({ to }) => to?.doc);
    const into = (doc) => incoming.get(doc) ?? [];
    const known = new Map();
    const entrances = (doc) => (0,collections/* remember */.kY)(known, doc, () => [...(0,collections/* reach */.gl)([doc], (remote) => into(remote).map(({ at }) => at.doc))]
        .flatMap(into)
        .filter(({ at }) => !at.doc.remote));
    return faults.flatMap((fault) => {
        const { rule, at, target, reason, message, parts } = fault;
        if (!at.doc.remote)
            return [fault];
        return (0,collections/* uniqueBy */.pD)(entrances(at.doc), (edge) => edge.at).map((edge) => ({
            rule,
            target,
            reason,
            at: edge.at,
            message: `In ${(0,positions/* placeOf */.$t)(at.doc, at.start)}: ${message}`,
            detail: `${target} ${fault.detail} ${(0,finding/* writtenAt */.nt)(at)}`,
            parts,
            related: [{ at, message }],
        }));
    });
}

;// CONCATENATED MODULE: ./src/workspace/analyse.ts











const DETECTORS = [includes/* JSON_INCLUDE_DETECTOR */.BZ, SALAD_DETECTOR, CWL_DETECTOR];
const mayHoldReferences = (text) => DETECTORS.some(({ isIn }) => isIn(text));
async function analyse(run, scope, { checks, baseline }) {
    const analysis = (0,references_analysis/* startAnalysis */.n)(run);
    const candidates = (0,references_candidates/* readSelected */._0)(analysis, scope.files, DETECTORS);
    if (checks && candidates.some(({ content }) => showsJavaScriptPattern(content.text)))
        run.sandbox.start();
    const opened = candidates.flatMap((candidate) => (0,references_candidates/* openCandidate */.qF)(analysis, candidate));
    await preprocess(analysis);
    const model = await readModel(analysis, scope, opened, baseline);
    await preprocess(analysis);
    const { faults, evaluations } = checks
        ? await checkCwl(analysis, model, run.sandbox)
        : { faults: [], evaluations: new Map() };
    return {
        faults: conclude(analysis, model.selected, faults),
        edges: (0,collections/* uniqueBy */.pD)(analysis.edges, ({ at, kind, target }) => `${at.start} ${kind} ${at.doc.name}\0${target}`),
        model,
        evaluations,
    };
}
const alone = (files) => ({ files, judges: () => true });
async function preprocess(analysis) {
    for (let opened = -1; opened < analysis.queue.length; (0,includes/* followIncludes */.X1)(analysis)) {
        await followDirectives(analysis);
        opened = analysis.queue.length;
    }
}
function conclude(analysis, selected, checked = []) {
    setAsideOtherDialects(analysis);
    checkDirectiveValues(analysis);
    checkCycles(analysis);
    const isBrokenJob = brokenJobTest(analysis);
    (0,references_candidates/* checkDocuments */.FF)(analysis, selected, (doc) => (0,references_candidates/* isCwlFile */.zM)(doc.name) || (0,includes/* holdsIncludes */.s1)(doc) || isBrokenJob(doc));
    (0,references_candidates/* checkLaterDocuments */.hn)(analysis, DETECTORS);
    const shown = checked.filter(({ coveredByCallers }) => !coveredByCallers);
    return [
        ...(0,collections/* uniqueBy */.pD)(bringHome({ ...analysis, faults: [...analysis.faults, ...shown] }), ({ rule, at, detail, target }) => [rule, at.doc.name, at.start, detail, target].join('\0')),
        ...checked.filter(({ coveredByCallers }) => coveredByCallers),
    ];
}


/***/ }),

/***/ 588:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ FileIndex)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/findings/ignores.ts
var ignores = __webpack_require__(4481);
// EXTERNAL MODULE: ./src/references/suggestions.ts + 2 modules
var suggestions = __webpack_require__(113);
// EXTERNAL MODULE: ./src/workspace/analyse.ts + 93 modules
var analyse = __webpack_require__(749);
// EXTERNAL MODULE: ./src/references/candidates.ts
var candidates = __webpack_require__(3758);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var model_process = __webpack_require__(3909);
;// CONCATENATED MODULE: ./src/cwl/jobs/pairings.ts


function pairingOf({ node, processes, evidence, whyUnpaired }) {
    const why = evidence ? 'the process that is named for it could not be read' : 'a test runs it expecting failure';
    return {
        job: (0,secrets/* redact */.E)(node.doc.name),
        processes: processes.map((process) => (0,secrets/* redact */.E)((0,model_process/* labelOf */.Wy)(process))).sort(),
        evidence,
        why: processes.length > 0 ? undefined : (whyUnpaired ?? why),
    };
}

// EXTERNAL MODULE: ./src/documents/nodes.ts
var documents_nodes = __webpack_require__(311);
;// CONCATENATED MODULE: ./src/cwl/jobs/tests.ts


function testsIn(edges) {
    const tests = new Map();
    const holders = new Set(edges.filter(({ kind }) => kind === 'tool').map(({ at }) => at.doc));
    const edgesAt = (0,collections/* groupBy */.$z)(edges.filter(({ at }) => holders.has(at.doc)), ({ at }) => at);
    const visit = (node) => {
        if (node.kind !== 'map')
            return;
        for (const { kind, target } of (0,documents_nodes/* childrenOf */.LU)(node).flatMap((value) => edgesAt.get(value) ?? [])) {
            if (kind !== 'tool')
                continue;
            const files = edgesIn(node, edgesAt).flatMap((edge) => (edge.kind === 'tool' ? [] : edge.target));
            (0,collections/* append */.BC)(tests, node.doc.name, { process: target, identity: JSON.stringify([target, tests_valueOf(node)]), files });
        }
    };
    for (const { root } of holders)
        if (root)
            (0,documents_nodes/* walk */.GG)(root, visit);
    return tests;
}
function edgesIn(entry, edgesAt) {
    const nodes = [];
    (0,documents_nodes/* walk */.GG)(entry, (node) => nodes.push(node));
    return nodes.flatMap((node) => edgesAt.get(node) ?? []);
}
function tests_valueOf(node) {
    if (node.kind === 'scalar')
        return node.value;
    return node.kind === 'list' ? node.items.map(tests_valueOf) : node.entries.map(({ key, value }) => [key, tests_valueOf(value)]);
}

// EXTERNAL MODULE: ./src/cwl/model/calls.ts
var calls = __webpack_require__(5357);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
;// CONCATENATED MODULE: ./src/cwl/model/inheritance.ts



function inheritsMeaning({ view, tables }, process) {
    const hasExpression = ({ node }) => (0,salad_view/* entry */.f_)(view, node, 'secondaryFiles') !== undefined &&
        (0,salad_view/* itemsOf */.S3)(view, node, 'secondaryFiles')
            .members.flatMap((member) => [member, (0,salad_view/* field */.ZZ)(view, member, 'pattern'), (0,salad_view/* field */.ZZ)(view, member, 'required')])
            .some((text) => (0,documents_nodes/* isText */.KH)(text) && (0,structure/* isExpression */.BH)(text.value));
    return (tables.inheritsTypes(process) ||
        [process.inputs, process.outputs, ...tables.tableOf(process).schemas.values()].some((list) => list.some(hasExpression)));
}

// EXTERNAL MODULE: ./src/cwl/model/job.ts
var model_job = __webpack_require__(8151);
// EXTERNAL MODULE: ./src/json-include/includes.ts
var includes = __webpack_require__(4786);
// EXTERNAL MODULE: ./src/salad/fragments.ts
var fragments = __webpack_require__(6564);
;// CONCATENATED MODULE: ./src/workspace/facts.ts











const blank = () => ({
    faults: [],
    edges: [],
    parts: [],
    targets: [],
    tied: [],
    renamedWith: [],
    isDocument: false,
    kind: undefined,
    processes: [],
    inherits: false,
    jobs: [],
    tests: [],
    evaluations: undefined,
    mentionsSecondaries: false,
    missed: [],
});
const UNRELATED = blank();
const PART_KINDS = new Set(['import', 'include', 'mixin', 'json-include', 'type']);
function factsIn({ faults, edges, model, evaluations }) {
    const { view } = model;
    const all = new Map();
    const of = ({ name }) => (0,collections/* remember */.kY)(all, name, blank);
    for (const doc of view.documents)
        describeDocument(model, doc, of(doc));
    for (const doc of model.selected) {
        if ((0,includes/* holdsIncludes */.s1)(doc))
            of(doc).kind ??= 'json';
        if (looksLikeProcess(doc))
            of(doc).kind = 'cwl?';
    }
    for (const fault of faults) {
        of(fault.at.doc).faults.push(fault);
        if (fault.sought)
            of(fault.at.doc).missed.push(fault.sought.name);
    }
    const texts = new Map([...view.included.values()].map(({ name, text }) => [name, text]));
    const readers = new Map();
    for (const edge of edges) {
        const { at, target, to } = edge;
        addEdge(model, edge, of(at.doc));
        const readsInputs = () => /\binputs\s*[.[]/.test(to?.doc.text ?? texts.get(target) ?? '');
        if (PART_KINDS.has(edge.kind) && (0,collections/* remember */.kY)(readers, target, readsInputs))
            of(at.doc).renamedWith.push(target);
    }
    for (const { at, target } of view.doubtful)
        for (const list of [of(at.doc).parts, of(at.doc).tied])
            list.push(target);
    const judged = new Set(model.processes);
    for (const process of model.reached.processes) {
        if (judged.has(process))
            addProcess(model, process, of(process.node.doc));
        else
            of(process.node.doc).processes.push([]);
    }
    for (const job of model.reached.jobs)
        addJob(model, job, of(job.node.doc));
    for (const [name, tests] of testsIn(edges))
        of({ name }).tests = tests;
    for (const [name, counts] of evaluations)
        of({ name }).evaluations = counts;
    for (const [name, facts] of all) {
        if (facts.jobs.length + facts.tests.length > 0)
            facts.renamedWith = [...facts.renamedWith, ...facts.parts];
        for (const list of ['parts', 'targets', 'tied', 'renamedWith']) {
            if (facts[list].length > 0)
                facts[list] = [...new Set(facts[list])].filter((other) => other !== name);
        }
    }
    return all;
}
function describeDocument({ view: { repository } }, { name, remote, text }, facts) {
    facts.isDocument = true;
    facts.mentionsSecondaries = text.includes('secondaryFiles');
    const place = remote ? undefined : repository.locate(name);
    if (place?.state === 'file' && place.real !== name)
        facts.parts = repository.namesOnTheWay(name);
}
const looksLikeProcess = ({ name, root }) => (0,candidates/* isCwlFile */.zM)(name) && (!root || ['cwlVersion', '$import', 'steps'].some((key) => (0,documents_nodes/* entryOf */.Ms)(root, key)));
function addEdge({ view }, { kind, at, target, state, to, reference }, facts) {
    const skipsMain = kind === 'run' && to !== undefined && isBesideMain(to);
    facts.edges.push({ kind, target, state, start: at.start, skipsMain });
    if (kind === 'json-include')
        facts.kind ??= 'json';
    const place = reference?.address.kind === 'local' ? view.repository.locate(reference.address.name) : undefined;
    const isLinked = place && ('real' in place ? place.real !== target : place.state === 'dangling');
    const names = isLinked ? view.repository.namesOnTheWay(target) : [];
    (PART_KINDS.has(kind) ? facts.parts : facts.targets).push(target, ...names);
    if (kind === 'mixin' || to?.doc.remote)
        facts.tied.push(target);
}
const mains = new WeakMap();
function isBesideMain(node) {
    const main = (0,collections/* remember */.kY)(mains, node.doc, () => {
        const graph = (0,documents_nodes/* entryOf */.Ms)(node.doc.root, '$graph')?.value;
        const members = graph?.kind === 'list' ? graph.items : [];
        return members.find((member) => /(^|#)main$/.test((0,fragments/* idOf */.TH)(member) ?? ''));
    });
    return main !== undefined && main !== node;
}
function addProcess(model, process, facts) {
    const { node, inputs, steps } = process;
    const { doc } = node;
    facts.processes.push(inputs.map(({ name }) => name));
    facts.inherits ||= inheritsMeaning(model, process);
    if (node === doc.root || (0,documents_nodes/* entryOf */.Ms)(doc.root, '$graph'))
        facts.kind = 'cwl';
    if (facts.parts.length === 0)
        return;
    const sinks = (0,model_process/* sinksOf */.WJ)(process);
    for (const member of [...inputs, ...steps, ...sinks, ...steps.flatMap(({ outputs }) => outputs)]) {
        const { doc: home } = 'key' in member.origin ? member.origin.value : (0,model_process/* spanOf */.ee)(member);
        if (home !== doc)
            facts.renamedWith.push(home.name);
    }
    for (const { links } of sinks)
        for (const { at } of links)
            if (at.doc !== doc)
                facts.renamedWith.push(at.doc.name);
}
function addJob({ view }, job, facts) {
    const { node, evidence, meantToFail } = job;
    const processes = job.processes.map((process) => ({
        file: process.node.doc.name,
        label: (0,model_process/* labelOf */.Wy)(process),
        id: process.node === process.node.doc.root ? undefined : (process.id ?? ''),
    }));
    facts.jobs.push({
        evidence,
        meantToFail,
        pairing: pairingOf(job),
        processes,
        keys: (0,calls/* inputKeysOf */.uf)(view, node),
        isUnclaimed: (0,model_job/* isInferred */.UE)(job) || (!evidence && !meantToFail),
        hasOverrides: model_job/* OVERRIDES */.u3.some((key) => (0,documents_nodes/* entryOf */.Ms)(node, key)),
    });
    for (const file of [...job.claimedFor, ...processes.map((process) => process.file)])
        facts.targets.push(file);
}
const isQuiet = ({ faults, jobs }) => faults.length + jobs.length === 0;
const signatureOf = ({ edges, isDocument, processes }) => [isDocument, processes.length, ...edges.map((edge) => Object.values(edge).join()).sort()].join('\0');
const agree = (a, b) => isQuiet(a) && isQuiet(b) && signatureOf(a) === signatureOf(b);

;// CONCATENATED MODULE: ./src/workspace/batches.ts


const OTHER_FILES_PER_DOCUMENT = 16;
function inBatches(files, documents) {
    const batches = [new Set()];
    let weight = 0;
    for (const name of files) {
        if (weight >= documents) {
            batches.push(new Set());
            weight = 0;
        }
        batches.at(-1)?.add(name);
        weight += (0,candidates/* isCwlFile */.zM)(name) ? 1 : 1 / OTHER_FILES_PER_DOCUMENT;
    }
    return batches;
}
function joinParts(dependencies, views) {
    for (const [name, view] of views) {
        const own = dependencies.facts.get(name);
        if (!own || dependencies.tied.has(name))
            continue;
        if (isQuiet(own) && own.processes.length === 0 && (own.edges.length === 0 || agree(own, view))) {
            dependencies.set(name, { ...view, kind: own.kind ?? view.kind, isDocument: own.isDocument || view.isDocument });
        }
        else
            dependencies.tied.add(name);
    }
}
function misjudged(dependencies, batches, views) {
    const batchOf = new Map(batches.flatMap((batch, number) => [...batch].map((name) => [name, number])));
    const isApart = (name, others) => others.some((other) => batchOf.get(other) !== batchOf.get(name) || views.has(other));
    const doubted = [...dependencies.facts.keys()].filter((name) => {
        const users = [...dependencies.usersOf(name)];
        const isTied = dependencies.tied.has(name);
        const needed = isTied ? users : users.filter((user) => dependencies.of(user).targets.includes(name));
        return (isTied && views.has(name)) || isApart(name, [...needed, ...dependencies.candidatesFor(name)]);
    });
    return [...doubted, ...dependencies.below(doubted)];
}

// EXTERNAL MODULE: ./src/cwl/jobs/names.ts
var names = __webpack_require__(1603);
// EXTERNAL MODULE: ./src/references/lookalikes.ts
var lookalikes = __webpack_require__(5746);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
;// CONCATENATED MODULE: ./src/workspace/dependencies.ts





const NONE = new Set();
class Dependencies {
    facts;
    tied;
    #reverse;
    constructor(facts = new Map(), tied = new Set()) {
        this.facts = facts;
        this.tied = tied;
    }
    copy() {
        return new Dependencies(new Map(this.facts), new Set(this.tied));
    }
    of(name) {
        return this.facts.get(name) ?? UNRELATED;
    }
    set(name, facts) {
        const old = this.facts.get(name);
        if (this.#reverse && old)
            register(this.#reverse, name, old, leave);
        if (this.#reverse && facts)
            register(this.#reverse, name, facts, join);
        if (facts)
            this.facts.set(name, facts);
        else
            this.facts.delete(name);
        for (const target of facts?.tied ?? [])
            this.tied.add(target);
    }
    usersOf(name) {
        return this.#reversed().users.get(name) ?? NONE;
    }
    *hostsOf(name) {
        for (const user of this.usersOf(name))
            if (this.of(user).parts.includes(name))
                yield user;
    }
    candidatesFor(name) {
        const { processes } = this.#reversed();
        return soughtBy(name, this.of(name)).flatMap((key) => {
            const group = processes.get(key) ?? NONE;
            return key.startsWith('/') && group.size > lookalikes/* CANDIDATES */.R ? [] : [...group];
        });
    }
    within(names) {
        const wanted = new Set(names);
        const isWithin = (name) => wanted.has(name) || wanted.has('') || [...(0,paths/* foldersAbove */.Zv)(name)].some((folder) => wanted.has(folder));
        return [...new Set([...wanted, ...[...this.facts.keys(), ...this.#reversed().users.keys()].filter(isWithin)])];
    }
    reachedFrom(names) {
        return (0,collections/* reach */.gl)(names, (name) => this.of(name).edges.map(({ target }) => target));
    }
    below(names) {
        const found = new Set();
        (0,collections/* reach */.gl)(names, (name) => {
            const { parts, targets } = this.of(name);
            for (const target of targets)
                if (this.facts.has(target))
                    found.add(target);
            for (const part of parts)
                if (this.of(part).processes.length + this.of(part).jobs.length > 0)
                    found.add(part);
            return [...parts, ...targets];
        });
        return found;
    }
    restingOn(edited) {
        const hosts = (0,collections/* reach */.gl)(edited, (name) => this.hostsOf(name));
        const sought = new Set(edited.map(paths/* baseName */.Fl));
        const seekers = [...this.facts].filter(([, { missed }]) => missed.some((name) => sought.has((0,paths/* baseName */.Fl)(name))));
        return new Set([...hosts, ...this.below(hosts), ...seekers.map(([name]) => name)]);
    }
    lookingFor(listed) {
        const folders = new Set(listed.map(paths/* folderOf */.yS));
        const above = new Set(['.', ...listed.flatMap((name) => [...(0,paths/* foldersAbove */.Zv)(name)])]);
        const ends = new Set(listed.map(paths/* baseName */.Fl));
        const isNear = (name) => folders.has((0,paths/* folderOf */.yS)(name)) || above.has(name) || ends.has((0,paths/* baseName */.Fl)(name));
        const looks = ({ missed, edges, parts, targets }) => missed.length > 0 || edges.some(({ state }) => state === 'broken') || parts.some(isNear) || targets.some(isNear);
        return listed.length === 0 ? [] : [...this.facts].filter(([, facts]) => looks(facts)).map(([name]) => name);
    }
    neighbourhood(names, { most = Infinity, renaming = false } = {}) {
        const { seekers } = this.#reversed();
        const [judged, reached, candidates] = [new Set(), new Set(), new Set()];
        const [toJudge, toRead] = [[], []];
        const judge = (name) => {
            judged.add(name);
            toRead.push(name);
            const keys = offeredBy(name, this.of(name));
            for (const group of [this.usersOf(name), ...keys.map((key) => seekers.get(key) ?? NONE)]) {
                for (const user of group)
                    toJudge.push(user);
            }
            for (const candidate of this.candidatesFor(name))
                candidates.add(candidate);
        };
        const read = (name) => {
            reached.add(name);
            const { parts, targets, renamedWith, inherits } = this.of(name);
            if (inherits || this.tied.has(name))
                toJudge.push(name);
            for (const part of parts)
                (isQuiet(this.of(part)) ? toRead : toJudge).push(part);
            for (const target of targets)
                toRead.push(target);
            for (const part of renaming ? renamedWith : [])
                toJudge.push(part);
        };
        for (const start of names) {
            if (judged.size >= most)
                break;
            toJudge.push(start);
            while (toJudge.length + toRead.length > 0) {
                for (const name of toJudge.splice(0))
                    if (!judged.has(name))
                        judge(name);
                for (const name of toRead.splice(0))
                    if (!reached.has(name))
                        read(name);
            }
        }
        return { judged, candidates };
    }
    #reversed() {
        if (this.#reverse)
            return this.#reverse;
        const reverse = { users: new Map(), seekers: new Map(), processes: new Map() };
        for (const [name, facts] of this.facts)
            register(reverse, name, facts, join);
        return (this.#reverse = reverse);
    }
}
function join(groups, key, name) {
    (0,collections/* remember */.kY)(groups, key, () => new Set()).add(name);
}
function leave(groups, key, name) {
    if (groups.get(key)?.delete(name) && groups.get(key)?.size === 0)
        groups.delete(key);
}
function register({ users, seekers, processes }, name, facts, change) {
    for (const target of [...facts.parts, ...facts.targets])
        change(users, target, name);
    for (const key of soughtBy(name, facts))
        change(seekers, key, name);
    for (const key of offeredBy(name, facts))
        change(processes, key, name);
}
const lastPart = (name) => `/${(0,paths/* baseName */.Fl)(name)}`;
const offeredBy = (name, { processes }) => processes.length > 0 ? [...(0,names/* keysOfProcess */.t2)(name), lastPart(name)] : [];
const soughtBy = (name, facts) => [...pairingKeys(name, facts), ...facts.missed.map(lastPart)];
function pairingKeys(name, { jobs, processes, faults }) {
    if (jobs.length > 0)
        return jobs.some(({ isUnclaimed }) => isUnclaimed) ? (0,names/* keysOfJob */.HK)(name) : [];
    if (processes.length > 0 || !(0,names/* mayBeJob */.c_)(name))
        return [];
    return faults.length > 0 ? (0,names/* keysOfJob */.HK)(name) : (0,names/* stemsOf */.gz)(name);
}

;// CONCATENATED MODULE: ./src/workspace/file-index.ts








class FileIndex {
    manner;
    dependencies;
    stale;
    #state;
    #starts;
    #baseline;
    #latest;
    constructor(state, manner, dependencies = new Dependencies(), stale = new Set()) {
        this.manner = manner;
        this.dependencies = dependencies;
        this.stale = stale;
        this.#state = state;
        this.#starts = new Set(state.files);
    }
    static async build(state, manner, { checks }) {
        const index = new FileIndex(state, manner);
        await index.#sweep(checks);
        return index;
    }
    get run() {
        return this.#state.run;
    }
    startsFrom(name) {
        return this.#starts.has(name);
    }
    change(state, { edited, listed }) {
        const { dependencies } = this;
        const starts = state.files === this.#state.files ? this.#starts : new Set(state.files);
        const moved = starts === this.#starts ? [] : [...lacking(starts, this.#starts), ...lacking(this.#starts, starts)];
        const touched = [...edited, ...moved, ...(listed.length > 0 ? dependencies.within(listed) : [])];
        const configured = listed.length > 0 ? state.run.settings.jobs.map(({ job }) => job.doc.name) : [];
        for (const name of [...dependencies.restingOn(touched), ...dependencies.lookingFor(listed), ...configured]) {
            this.stale.add(name);
        }
        [this.#state, this.#starts, this.#latest] = [state, starts, undefined];
    }
    fork(state, difference) {
        const fork = new FileIndex(this.#state, { batch: this.manner.batch }, this.dependencies.copy(), new Set(this.stale));
        fork.change(state, difference);
        return fork;
    }
    async refresh(names) {
        const { dependencies, stale } = this;
        const wanted = names && [...names, ...dependencies.below(names)];
        const done = new Set();
        for (let most = this.#batch;;) {
            const due = wanted?.filter((name) => stale.has(name)) ?? [...stale];
            if (due.length === 0)
                return;
            const around = dependencies.neighbourhood(due, { most });
            if (lacking(done, around.judged).length < around.judged.size / 2)
                most = 2 * around.judged.size;
            await this.#judge(around);
            for (const name of around.judged)
                done.add(name);
        }
    }
    async recheck(names, baseline) {
        this.#baseline = baseline;
        await this.#judge(this.dependencies.neighbourhood(this.dependencies.restingOn(names), { renaming: true }));
    }
    async modelAround(names) {
        const around = this.dependencies.neighbourhood(names, { renaming: true });
        const latest = this.#latest;
        if (latest && [...around.judged].every((name) => latest.judges(name) || !this.dependencies.facts.has(name))) {
            return latest.model;
        }
        const { model } = await this.#analyse(around, false);
        this.#latest = { model, judges: (name) => around.judged.has(name) };
        return model;
    }
    async modelIn(run, names) {
        return (await this.#analyse(this.dependencies.neighbourhood(names), false, run, names)).model;
    }
    get #batch() {
        return this.manner.batch ?? limits/* LIMITS */.b.documentsAtOnce;
    }
    #isNew(name) {
        return !this.#starts.has(name) && !this.dependencies.facts.has(name);
    }
    #analyse({ judged, candidates }, checks, run = this.run, also = []) {
        this.#latest = undefined;
        const files = [
            ...new Set([...[...judged].filter((name) => this.#starts.has(name)), ...candidates, ...also]),
        ].sort();
        if (run.parsed.size + files.length > 1.5 * this.#batch) {
            for (const [key, { name }] of run.parsed)
                if (!judged.has(name))
                    run.parsed.delete(key);
        }
        const judges = (name) => judged.has(name) || this.#isNew(name);
        return (0,analyse/* analyse */.KH)(run, { files, judges }, { checks, baseline: this.#baseline });
    }
    async #learn(around, checks) {
        const { judged } = around;
        const analysed = await this.#analyse(around, checks);
        const found = factsIn(analysed);
        for (const name of found.keys())
            if (this.#isNew(name))
                judged.add(name);
        const finish = this.#finisher(checks);
        for (const name of judged) {
            const facts = found.get(name);
            if (facts)
                facts.faults = facts.faults.map(finish);
            const isThere = () => this.#starts.has(name) && this.run.repository.locate(name).state === 'file';
            this.dependencies.set(name, facts ?? (isThere() ? UNRELATED : undefined));
        }
        this.#latest = { model: analysed.model, judges: (name) => judged.has(name) };
        const parts = [...(0,collections/* reach */.gl)(judged, (name) => found.get(name)?.parts ?? [])].filter((name) => !judged.has(name));
        return new Map(parts.map((name) => [name, found.get(name) ?? UNRELATED]));
    }
    #finisher(checks) {
        const { repository, settings } = this.run;
        const { suggests } = this.manner;
        const suggest = checks && suggests && (0,suggestions/* suggester */.M)(repository, suggests.changes);
        const severityOf = (0,ignores/* severityUnder */.g)(settings);
        return (fault) => fault.sought ? { ...(suggest && severityOf(fault) ? suggest(fault) : fault), sought: undefined } : fault;
    }
    async #judge(start) {
        const { dependencies, stale } = this;
        for (let around = start;;) {
            const { judged, candidates } = around;
            const before = new Map([...judged].map((name) => [name, dependencies.of(name)]));
            const parts = await this.#learn(around, true);
            for (const [name, facts] of parts) {
                if (dependencies.facts.has(name) && !agree(facts, dependencies.of(name)))
                    dependencies.tied.add(name);
            }
            const upset = [...judged].flatMap((name) => this.#upsetBy(before.get(name) ?? UNRELATED, dependencies.of(name), parts));
            for (const name of upset)
                stale.add(name);
            around = dependencies.neighbourhood([...judged, ...upset]);
            const isKnown = (name) => candidates.has(name) || judged.has(name);
            if (around.judged.size === judged.size && [...around.candidates].every(isKnown)) {
                for (const name of judged)
                    stale.delete(name);
                return;
            }
        }
    }
    #upsetBy(before, now, seen) {
        const { dependencies } = this;
        const targets = [...lacking(before.targets, now.targets), ...lacking(now.targets, before.targets)];
        const dropped = lacking(now.parts, before.parts);
        const parts = [...lacking(before.parts, now.parts), ...dropped];
        const toSee = (part) => {
            const isLoose = isQuiet(dependencies.of(part)) && !dependencies.tied.has(part);
            const [host = part] = isLoose ? dependencies.hostsOf(part) : [];
            return isLoose && seen.has(part) ? [] : [host];
        };
        const isKnown = (name) => dependencies.facts.has(name);
        return [
            ...targets.filter(isKnown),
            ...parts.filter((part) => dependencies.of(part).processes.length > 0),
            ...dependencies.below([...targets, ...parts]),
            ...dropped.filter(isKnown).flatMap(toSee),
        ];
    }
    async #sweep(checks) {
        const { dependencies, stale } = this;
        const batches = inBatches(this.#state.files, this.#batch);
        const views = new Map();
        for (const judged of batches) {
            const parts = await this.#learn({ judged, candidates: new Set() }, checks);
            for (const [name, facts] of parts) {
                const first = (0,collections/* remember */.kY)(views, name, () => facts);
                if (!agree(facts, first))
                    dependencies.tied.add(name);
            }
        }
        if (!checks)
            for (const name of dependencies.facts.keys())
                stale.add(name);
        if (batches.length === 1)
            return;
        joinParts(dependencies, views);
        for (const name of misjudged(dependencies, batches, views))
            stale.add(name);
    }
}
function lacking(others, names) {
    const known = new Set(others);
    return [...names].filter((name) => !known.has(name));
}


/***/ }),

/***/ 6408:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ withoutFetching),
/* harmony export */   Y: () => (/* binding */ withRun)
/* harmony export */ });
/* harmony import */ var _cwl_expressions_sandbox_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5917);
/* harmony import */ var _sources_network_remote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1873);


function withoutFetching(run) {
    return { ...run, remote: { answer: run.remote.answer.bind(run.remote), fetch: () => Promise.resolve() } };
}
async function withRun({ repository, settings }, host, command) {
    const remote = new _sources_network_remote_js__WEBPACK_IMPORTED_MODULE_1__/* .Remote */ .V(settings, host.onProgress);
    const sandbox = new _cwl_expressions_sandbox_js__WEBPACK_IMPORTED_MODULE_0__/* .Sandbox */ .a(host.sandboxFile);
    try {
        return await command({ repository, settings, parsed: new Map(), remote, sandbox });
    }
    finally {
        remote.close();
        sandbox.close();
    }
}


/***/ }),

/***/ 8827:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fr: () => (/* binding */ survey),
/* harmony export */   Pq: () => (/* binding */ differenceOf),
/* harmony export */   eY: () => (/* binding */ surveyBefore),
/* harmony export */   ek: () => (/* binding */ selectOrFail),
/* harmony export */   mQ: () => (/* binding */ countsOf),
/* harmony export */   nB: () => (/* binding */ reportedIn),
/* harmony export */   xm: () => (/* binding */ faultsOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2571);
/* harmony import */ var _sources_inventory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7210);
/* harmony import */ var _sources_selection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1808);
/* harmony import */ var _analyse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(749);
/* harmony import */ var _file_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(588);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6408);







async function survey(run, { files, partial }, manner = {}) {
    if (!partial) {
        const index = await _file_index_js__WEBPACK_IMPORTED_MODULE_3__/* .FileIndex */ .r.build({ run, files }, manner, { checks: true });
        await index.refresh();
        return { index, chosen: undefined };
    }
    const { settings, repository } = run;
    const own = { ...run, settings: { ...settings, jobs: [] } };
    const { view } = (await (0,_analyse_js__WEBPACK_IMPORTED_MODULE_2__/* .analyse */ .KH)(own, (0,_analyse_js__WEBPACK_IMPORTED_MODULE_2__/* .alone */ .QR)(files), { checks: settings.remoteData })).model;
    const documents = new Set([...view.documents].map(({ name }) => name));
    const roots = [...files, ...settings.jobs.map(({ tool }) => tool.doc.name)];
    const reported = new Set([...roots, ...documents, ...[...view.included.values()].map(({ name }) => name)]);
    const everything = [...new Set([...files, ...(0,_sources_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .select */ .L)(repository, [], settings.exclude).files])].sort();
    const index = await _file_index_js__WEBPACK_IMPORTED_MODULE_3__/* .FileIndex */ .r.build({ run: (0,_run_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutFetching */ .B)(run), files: everything }, manner, { checks: false });
    await index.refresh(roots);
    return { index, chosen: { files: roots, documents: documents.size, reported } };
}
async function surveyBefore({ index, chosen }, repository, changes) {
    const run = { ...index.run, repository };
    const { paths, exclude } = run.settings;
    const renamed = [...changes.renamed].flatMap(([from, to]) => (index.startsFrom(to) ? from : []));
    const selected = (0,_sources_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .select */ .L)(repository, paths, exclude).files;
    const files = [
        ...new Set([...selected, ...renamed, ...(chosen ? (0,_sources_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .select */ .L)(repository, [], exclude).files : [])]),
    ].sort();
    const before = index.fork({ run, files }, differenceOf(changes, index.run.repository));
    const isChosen = (from) => chosen?.reported.has(changes.renamed.get(from) ?? '') ?? false;
    await before.refresh(chosen && [...chosen.files, ...selected, ...renamed.filter(isChosen)]);
    return { index: before, chosen };
}
function differenceOf({ before }, now) {
    const isEdit = (name) => {
        const [mode, place] = [before.get(name)?.mode, now.locate(name)];
        return !!mode && mode !== _sources_inventory_js__WEBPACK_IMPORTED_MODULE_0__/* .LINK_MODE */ .BG && mode !== _sources_inventory_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBMODULE_MODE */ .Fe && place.state === 'file' && place.real === name;
    };
    const names = [...before.keys()];
    return { edited: names.filter(isEdit), listed: names.filter((name) => !isEdit(name)) };
}
function reportedIn({ index, chosen }) {
    return [...index.dependencies.facts].filter(([name]) => chosen?.reported.has(name) ?? true);
}
function faultsOf({ index, chosen }) {
    const files = new Set(chosen?.files);
    const isReported = ({ at, speaksForTarget, target }) => !chosen || chosen.reported.has(at.doc.name) || (speaksForTarget === true && files.has(target));
    return [...index.dependencies.facts.values()]
        .flatMap(({ faults }) => faults)
        .filter((fault) => !fault.coveredByCallers && isReported(fault));
}
function countsOf(surveyed) {
    const all = reportedIn(surveyed).map(([, facts]) => facts);
    const sum = (count) => all.reduce((total, facts) => total + (count(facts) ?? 0), 0);
    const pairings = all.flatMap(({ jobs }) => jobs.map(({ pairing }) => pairing));
    return {
        documents: surveyed.chosen?.documents ?? sum(({ isDocument }) => Number(isDocument)),
        references: sum(({ edges }) => edges.length),
        jobs: { found: pairings.length, paired: pairings.filter(({ processes }) => processes.length > 0).length },
        pairings: pairings.sort((a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.job, b.job)),
        expressions: {
            evaluated: sum(({ evaluations }) => evaluations?.evaluated),
            unchecked: sum(({ evaluations }) => evaluations?.unchecked),
        },
    };
}
function selectOrFail({ repository, settings }) {
    const selection = (0,_sources_selection_js__WEBPACK_IMPORTED_MODULE_1__/* .select */ .L)(repository, settings.paths, settings.exclude);
    const [pattern] = selection.unmatched;
    if (pattern === undefined)
        return selection;
    if (pattern === '') {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotRun */ .zm('Found no .cwl, .yml, .yaml, .json or .jsonc file. Is the repository checked out?');
    }
    const outside = repository.locate(pattern).state === 'outside';
    throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .CannotRun */ .zm(outside ? `${pattern} is outside the repository; see root and allow-path` : `No document matches ${pattern}`);
}


/***/ }),

/***/ 7706:
/***/ (function(__unused_webpack_module, exports, __webpack_require__) {

// CommonJS, because only `require` loads a module both on demand and without waiting.
let library;

exports.T = () => (library ??= __webpack_require__(6887));


/***/ })

};
