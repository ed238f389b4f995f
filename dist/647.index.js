export const id = 647;
export const ids = [647];
export const modules = {

/***/ 2647:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fix: () => (/* binding */ fix)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/documents/encoding.ts
var documents_encoding = __webpack_require__(7565);
// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/documents/print.ts
var print = __webpack_require__(3421);
// EXTERNAL MODULE: ./src/documents/splices.ts
var documents_splices = __webpack_require__(1407);
// EXTERNAL MODULE: ./src/findings/edits.ts + 1 modules
var edits = __webpack_require__(9939);
// EXTERNAL MODULE: ./src/sources/editable.ts
var editable = __webpack_require__(3180);
// EXTERNAL MODULE: ./src/sources/working-tree.ts
var working_tree = __webpack_require__(8358);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
;// CONCATENATED MODULE: ./src/sources/write.ts





function replaceFile(repository, name, bytes) {
    const path = (0,paths/* toNative */.t$)(repository.pathOf(name));
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.reflint-${(0,external_node_crypto_.randomUUID)()}`);
    try {
        const { mode, uid, gid } = (0,external_node_fs_.statSync)(path);
        (0,external_node_fs_.writeFileSync)(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
        if (process.getuid?.() === 0)
            (0,external_node_fs_.chownSync)(draft, uid, gid);
        (0,external_node_fs_.chmodSync)(draft, mode);
        (0,external_node_fs_.renameSync)(draft, path);
    }
    catch (error) {
        (0,external_node_fs_.rmSync)(draft, { force: true });
        throw new failure/* CannotRun */.zm(`Cannot write ${name}: ${(0,failure/* causeOf */.rl)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/commands/check.ts
var check = __webpack_require__(9238);
;// CONCATENATED MODULE: ./src/commands/fix.ts











async function fix(run, base) {
    const fixes = [];
    const made = new Set();
    for (let { repository } = run;; repository = (0,working_tree/* reopen */.Ck)(repository)) {
        const checked = await (0,check/* check */.z)({ ...run, repository }, base);
        const { report, faults } = checked;
        const originals = new Map();
        const originalOf = (doc) => (0,collections/* remember */.kY)(originals, doc, () => readOriginal(repository, doc));
        const changes = (0,edits/* certainChanges */.qp)(faults, (change) => change.splices.every(({ doc }) => originalOf(doc)) && !made.has(JSON.stringify(fixOf(change))));
        if (changes.length === 0)
            return { ...checked, report: { ...report, fixes } };
        for (const [name, splices] of (0,collections/* groupBy */.$z)((0,edits/* splicesIn */.Ll)(changes), ({ doc }) => doc.name)) {
            const original = splices[0] && originalOf(splices[0].doc);
            if (original)
                replaceFile(repository, name, withSplices(original, splices));
        }
        for (const fix of changes.map(fixOf)) {
            made.add(JSON.stringify(fix));
            fixes.push({ ...fix, from: (0,secrets/* redact */.E)(fix.from), to: (0,secrets/* redact */.E)(fix.to) });
        }
    }
}
function fixOf({ edit, splices }) {
    const { doc, start, end, source } = splices[0];
    const place = { file: doc.name, line: (0,positions/* positionOf */.df)(doc, start).line };
    if ('at' in edit)
        return { ...place, from: edit.at.value, to: edit.to };
    if ('source' in edit)
        return { ...place, from: doc.text.slice(start, end), to: edit.source };
    return {
        ...place,
        line: place.line + Number(/^,?[\r\n]/.test(source)),
        from: '',
        to: (0,print/* membersInFlow */.dn)(edit.add, false).join(', '),
    };
}
function readOriginal(repository, doc) {
    const content = (0,editable/* whyNotEditable */.A)(repository, doc.name) ? undefined : repository.read(doc.name);
    if (content?.state !== 'read')
        return undefined;
    const { bytes } = content;
    const decoded = (0,documents_encoding/* decode */.D)(bytes);
    const { text, encoding, markBytes } = decoded;
    return text === doc.text && bytes.subarray(markBytes).equals((0,documents_encoding/* encode */.l)(text, encoding))
        ? { ...decoded, bytes }
        : undefined;
}
const withSplices = ({ bytes, text, encoding, markBytes }, splices) => Buffer.concat([bytes.subarray(0, markBytes), (0,documents_encoding/* encode */.l)((0,documents_splices/* spliced */.Zb)(text, splices), encoding)]);


/***/ }),

/***/ 3421:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ inFlow),
/* harmony export */   dn: () => (/* binding */ membersInFlow),
/* harmony export */   xN: () => (/* binding */ inBlock)
/* harmony export */ });
/* harmony import */ var _splices_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1407);

const KEYWORD = /^(true|false|null|yes|no|on|off)$/i;
const isPlain = (text) => /^[A-Za-z_$][\w$./-]*$/.test(text) && !KEYWORD.test(text);
const isEmpty = (value) => typeof value !== 'object' || Object.keys(value ?? {}).length === 0;
function inFlow(value, json) {
    if (Array.isArray(value))
        return `[${membersInFlow(value, json).join(', ')}]`;
    if ((0,_splices_js__WEBPACK_IMPORTED_MODULE_0__/* .isFields */ .Ce)(value))
        return `{${membersInFlow(value, json).join(', ')}}`;
    return typeof value === 'string' && !json && isPlain(value) ? value : JSON.stringify(value);
}
function membersInFlow(value, json, step) {
    const print = (member) => step === undefined ? inFlow(member, json) : JSON.stringify(member, undefined, step);
    if (Array.isArray(value))
        return value.map(print);
    return Object.entries(value ?? {}).map(([key, member]) => `${inFlow(key, json)}: ${print(member)}`);
}
function inBlock(value, step) {
    if (isEmpty(value))
        return [inFlow(value, false)];
    if (Array.isArray(value)) {
        return value.flatMap((item) => inBlock(item, step).map((line, index) => (index === 0 ? '- ' : '  ') + line));
    }
    return Object.entries(value ?? {}).flatMap(([key, member]) => {
        const label = `${inFlow(key, false)}:`;
        if (member === null)
            return [label];
        return isEmpty(member)
            ? [`${label} ${inFlow(member, false)}`]
            : [label, ...inBlock(member, step).map((line) => step + line)];
    });
}


/***/ }),

/***/ 7623:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ respelled)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5341);


function respelled({ doc, start, end, value }, next) {
    const source = doc.text.slice(start, end);
    if (doc.encoding === 'a legacy code page' && /[^ -~]/.test(next))
        return undefined;
    if (/^[|>]/.test(source)) {
        const body = source.lastIndexOf(value);
        return body < 0 || /[\r\n]/.test(value + next)
            ? undefined
            : source.slice(0, body) + next + source.slice(body + value.length);
    }
    if (/^["']/.test(source) ? valueOf(source) !== value : source !== value)
        return undefined;
    const doubleQuoted = JSON.stringify(next);
    const candidates = [next, doubleQuoted];
    if (source.startsWith("'"))
        candidates[0] = `'${next.replaceAll("'", "''")}'`;
    if (source.startsWith('"')) {
        candidates[0] = source.includes('\\/') ? doubleQuoted.replaceAll('/', '\\/') : doubleQuoted;
    }
    const suffix = /(\[\]|\?){1,8}$/.exec(value)?.[0];
    if (source === value && suffix && next.endsWith(suffix) && valueOf(next.slice(0, -suffix.length)) !== undefined) {
        return next;
    }
    return candidates.find((candidate) => valueOf(candidate) === next);
}
function valueOf(source) {
    const { root } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)({ name: '', remote: false }, { text: `[${source}]`, encoding: 'UTF-8', markBytes: 0 }, 'yaml');
    const items = root ? (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(root) : [];
    return items.length === 1 ? (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(items[0])?.value : undefined;
}


/***/ }),

/***/ 1407:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFields),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   Zb: () => (/* binding */ spliced),
/* harmony export */   qh: () => (/* binding */ readsAs)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5341);


const isFields = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
function spliced(text, splices) {
    let result = '';
    let done = 0;
    for (const { start, end, source } of splices.toSorted((a, b) => a.start - b.start)) {
        result += text.slice(done, start) + source;
        done = end;
    }
    return result + text.slice(done);
}
function valueOf(node, change = (_, value) => value) {
    if (node.kind === 'scalar')
        return change(node, node.value);
    const below = (child) => valueOf(child, change);
    return change(node, node.kind === 'list'
        ? node.items.map(below)
        : Object.fromEntries(node.entries.map(({ key, value }) => [key, below(value)])));
}
function readsAs(doc, splices, wanted) {
    const { root, parseError } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(doc, { ...doc, text: spliced(doc.text, splices), markBytes: 0 }, doc.syntax);
    return root !== undefined && !parseError && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(valueOf(root), wanted);
}


/***/ }),

/***/ 9939:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qp: () => (/* binding */ certainChanges),
  L7: () => (/* binding */ editsFor),
  Ll: () => (/* binding */ splicesIn),
  FN: () => (/* binding */ splicesOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/documents/print.ts
var print = __webpack_require__(3421);
// EXTERNAL MODULE: ./src/documents/splices.ts
var documents_splices = __webpack_require__(1407);
;// CONCATENATED MODULE: ./src/documents/insert.ts




function insertion(addition) {
    const { into, add } = addition;
    const { doc } = into;
    const present = Object.keys(add).flatMap((key) => (0,nodes/* entryOf */.Ms)(into, key) ?? []);
    if (!doc.root || !present.every(({ value }) => (0,nodes/* isNull */.kZ)(value)))
        return undefined;
    if (doc.encoding === 'a legacy code page' && /[^ -~]/.test(JSON.stringify(add)))
        return undefined;
    let times = 0;
    const wanted = (0,documents_splices/* valueOf */.RP)(doc.root, (node, value) => (node === into && times++ === 0 ? merged(value, add) : value));
    const filled = present.map((entry) => filling(into, entry, add[entry.key] ?? null));
    const rest = (0,documents_splices/* isFields */.Ce)(add) ? Object.fromEntries(Object.entries(add).filter(([key]) => !(0,nodes/* entryOf */.Ms)(into, key))) : add;
    const before = 'before' in addition && addition.before !== undefined ? (0,nodes/* entryOf */.Ms)(into, addition.before) : undefined;
    const ways = Object.keys(rest).length === 0 ? [[]] : (isFlow(into) ? waysInFlow : waysInBlock)(into, rest, before);
    return ways.map((way) => [...filled, ...way]).find((splices) => (0,documents_splices/* readsAs */.qh)(doc, splices, wanted));
}
function merged(value, more) {
    if (Array.isArray(value) && Array.isArray(more))
        return [...value, ...more];
    if (!(0,documents_splices/* isFields */.Ce)(value) || !(0,documents_splices/* isFields */.Ce)(more))
        return more;
    const added = Object.entries(more).map(([key, member]) => [key, merged(value[key], member)]);
    return { ...value, ...Object.fromEntries(added) };
}
const isFlow = ({ doc, start }) => doc.text[start] === '{' || doc.text[start] === '[';
const isJson = ({ syntax, text }) => syntax !== 'yaml' || /^(#.*\s+)?\s*[[{][\s[{]*"/.test(text);
const lineEndOf = ({ text }) => /\r\n?|\n/.exec(text)?.[0] ?? '\n';
const stepOf = ({ text }) => /^(?: +|\t)(?=["\w$])/m.exec(text)?.[0].slice(0, 8) ?? '  ';
const lineAt = (doc, offset) => (0,positions/* lineRange */.Ap)(doc, (0,positions/* positionOf */.df)(doc, offset).line);
const leadOf = (doc, offset) => doc.text.slice(lineAt(doc, offset).start, offset);
const isBlank = (text) => !/\S/.test(text);
const put = (doc, start, source) => ({ doc, start, end: start, source });
const endBefore = (doc, offset) => doc.text.slice(0, offset).trimEnd().length;
function filling(map, { value: { doc, start, end }, keyStart }, value) {
    const source = (0,print/* inFlow */.Ic)(value, isJson(doc));
    if (start < end)
        return { doc, start, end, source };
    const afterColon = doc.text.indexOf(':', start) + 1;
    if (isFlow(map) || !/^[[{].+[\]}]$/.test(source))
        return put(doc, afterColon, ` ${source}`);
    const lineStart = lineEndOf(doc) + ' '.repeat(leadOf(doc, keyStart).length) + stepOf(doc);
    return put(doc, lineAt(doc, start).end, lineStart + (0,print/* inBlock */.xN)(value, stepOf(doc)).join(lineStart));
}
function waysInBlock(into, add, before) {
    const { doc } = into;
    const lineEnd = lineEndOf(doc);
    const indent = ' '.repeat(leadOf(doc, into.start).length);
    const lines = (0,print/* inBlock */.xN)(add, stepOf(doc)).join(lineEnd + indent);
    const above = (offset) => {
        if (!isBlank(leadOf(doc, offset)))
            return put(doc, offset, lines + lineEnd + indent);
        let { line } = (0,positions/* positionOf */.df)(doc, offset);
        const previous = () => doc.text.slice((0,positions/* lineRange */.Ap)(doc, line - 1).start, (0,positions/* lineRange */.Ap)(doc, line - 1).end);
        while (line > 1 && previous().startsWith(`${indent}#`) && !previous().startsWith('#!'))
            line--;
        const gap = line > 1 && isBlank(previous()) ? lineEnd : '';
        return put(doc, (0,positions/* lineRange */.Ap)(doc, line).start, indent + lines + lineEnd + gap);
    };
    const last = put(doc, lineAt(doc, endBefore(doc, into.end)).end, lineEnd + indent + lines);
    const atEnd = endsInOpenBlock(into) ? [] : [last, put(doc, into.end, indent + lines + lineEnd)];
    return [...(before ? [above(before.keyStart)] : []), ...atEnd, above(into.start)].map((splice) => [splice]);
}
function endsInOpenBlock(node) {
    const last = (0,nodes/* childrenOf */.LU)(node).at(-1);
    if (last)
        return endsInOpenBlock(last);
    const { doc, start, end } = node;
    return /[|>]/.test(doc.text.charAt(start)) && end === doc.text.length && !/[\r\n]/.test(doc.text.charAt(end - 1));
}
function waysInFlow(into, add, before) {
    const { doc } = into;
    const json = isJson(doc);
    const [first, last] = into.kind === 'list'
        ? [into.items[0]?.start, into.items.at(-1)]
        : [into.entries[0]?.keyStart, into.entries.at(-1)?.value];
    if (first === undefined || !last)
        return [[put(doc, into.start + 1, (0,print/* membersInFlow */.dn)(add, json).join(', '))]];
    const hasOwnLines = first > into.start && isBlank(leadOf(doc, first));
    const gap = hasOwnLines ? lineEndOf(doc) + leadOf(doc, first) : ' ';
    const source = (0,print/* membersInFlow */.dn)(add, json, hasOwnLines && json ? stepOf(doc) : undefined)
        .map((member) => member.replaceAll('\n', gap))
        .join(`,${gap}`);
    const after = (offset) => {
        const { end } = lineAt(doc, offset);
        const tail = /^\s*(,?)\s*((#|\/\/).*)?$/.exec(doc.text.slice(offset, Math.max(offset, end)));
        if (!hasOwnLines || !tail?.[0])
            return [put(doc, offset, `,${gap}${source}`)];
        return tail[1] ? [put(doc, end, `${gap}${source},`)] : [put(doc, offset, ','), put(doc, end, gap + source)];
    };
    const ends = [last.end, endBefore(doc, into.end - 1)].filter((end) => end > into.start && end < into.end);
    return [...(before ? [[put(doc, before.keyStart, `${source},${gap}`)]] : []), ...ends.map(after)];
}

// EXTERNAL MODULE: ./src/documents/respell.ts
var respell = __webpack_require__(7623);
;// CONCATENATED MODULE: ./src/findings/edits.ts




function editsFor({ at, suggestion, edits }) {
    const node = at;
    return edits ?? (suggestion !== undefined && (0,nodes/* isText */.KH)(node) ? [{ at: node, to: suggestion }] : []);
}
function changeFor(edit) {
    let splices;
    if ('source' in edit)
        splices = [edit];
    else if ('into' in edit)
        splices = insertion(edit);
    else {
        const { doc, start, end } = edit.at;
        const source = (0,respell/* respelled */.P)(edit.at, edit.to);
        splices = source === undefined ? undefined : [{ doc, start, end, source }];
    }
    return splices && { edit, splices };
}
const byPlace = (a, b) => (0,collections/* compareText */.n6)(a.doc.name, b.doc.name) || a.start - b.start;
const keyOf = ({ doc, start, end, source }) => [doc.name, start, end, source].join('\0');
const splicesIn = (changes) => (0,collections/* uniqueBy */.pD)(changes.flatMap(({ splices }) => splices), keyOf).sort(byPlace);
function splicesOf(edits) {
    const changes = edits.map(changeFor);
    return edits.length > 0 && changes.every((change) => change !== undefined) ? splicesIn(changes) : undefined;
}
function certainChanges(faults, allows = () => true) {
    const taken = new Map();
    const known = new Set();
    const isNew = (splice) => !known.has(keyOf(splice));
    const collides = (splice) => taken.get(splice.doc)?.some(({ start, end }) => start <= splice.end && splice.start <= end) ?? false;
    const accepted = [];
    for (const edits of withAdditionsJoined(new Set(faults.filter(({ certain }) => certain).map(editsFor)))) {
        const changes = edits.map(changeFor);
        if (!changes.every((change) => change !== undefined && allows(change)))
            continue;
        const fresh = changes.filter(({ splices }) => splices.some(isNew));
        if (splicesIn(fresh).some(collides))
            continue;
        for (const splice of splicesIn(fresh)) {
            known.add(keyOf(splice));
            (0,collections/* append */.BC)(taken, splice.doc, splice);
        }
        for (const change of fresh)
            accepted.push(change);
    }
    return accepted.sort((a, b) => byPlace(a.splices[0], b.splices[0]));
}
function withAdditionsJoined(groups) {
    const additions = new Map();
    const others = [];
    for (const edits of groups) {
        const [only] = edits;
        if (edits.length > 1 || !only || !('into' in only))
            others.push(edits);
        else
            additions.set(only.into, { ...only, add: merged(additions.get(only.into)?.add, only.add) });
    }
    return [...others, ...[...additions.values()].map((addition) => [addition])];
}


/***/ }),

/***/ 3180:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ whyNotEditable)
/* harmony export */ });
function whyNotEditable(repository, name) {
    const place = repository.locate(name);
    if (place.state !== 'file')
        return 'is not in the repository';
    if (place.real !== name)
        return `is a link to ${place.real}`;
    if (repository.inventory.files.has(name))
        return undefined;
    if (repository.inSubmodule(name))
        return 'belongs to a submodule';
    return name.startsWith('../') ? 'is not in the repository' : 'is ignored by git, so something generates it';
}


/***/ })

};
