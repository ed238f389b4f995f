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
// EXTERNAL MODULE: ./src/findings/edits.ts
var edits = __webpack_require__(6815);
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
    const temporary = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.reflint-${(0,external_node_crypto_.randomUUID)()}`);
    try {
        const { mode, uid, gid } = (0,external_node_fs_.statSync)(path);
        (0,external_node_fs_.writeFileSync)(temporary, bytes, { flag: 'wx', mode: 0o600, flush: true });
        if (process.getuid?.() === 0)
            (0,external_node_fs_.chownSync)(temporary, uid, gid);
        (0,external_node_fs_.chmodSync)(temporary, mode);
        (0,external_node_fs_.renameSync)(temporary, path);
    }
    catch (error) {
        (0,external_node_fs_.rmSync)(temporary, { force: true });
        throw new failure/* CannotRun */.zm(`Cannot write ${name}: ${(0,failure/* systemErrorCause */.nn)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/commands/check.ts
var check = __webpack_require__(9238);
;// CONCATENATED MODULE: ./src/commands/fix.ts











async function fix(run, base) {
    const fixes = [];
    const applied = new Set();
    for (let { repository } = run;; repository = (0,working_tree/* reopen */.Ck)(repository)) {
        const checked = await (0,check/* check */.z)({ ...run, repository }, base);
        const { report, faults } = checked;
        const originals = new Map();
        const originalOf = (doc) => (0,collections/* getOrCompute */.VV)(originals, doc, () => readOriginal(repository, doc));
        const changes = (0,edits/* certainEdits */.ss)(faults, (change) => change.splices.every(({ doc }) => originalOf(doc)) && !applied.has(JSON.stringify(fixOf(change))));
        if (changes.length === 0)
            return { ...checked, report: { ...report, fixes } };
        for (const [name, splices] of (0,collections/* groupBy */.$z)((0,edits/* splicesIn */.Ll)(changes), ({ doc }) => doc.name)) {
            const original = splices[0] && originalOf(splices[0].doc);
            if (original)
                replaceFile(repository, name, withSplices(original, splices));
        }
        for (const fix of changes.map(fixOf)) {
            applied.add(JSON.stringify(fix));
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
    const content = (0,editable/* notEditableReason */.g)(repository, doc.name) ? undefined : repository.read(doc.name);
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

/***/ 4949:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fh: () => (/* binding */ isJson),
/* harmony export */   Td: () => (/* binding */ isFlow),
/* harmony export */   aH: () => (/* binding */ layoutOf),
/* harmony export */   vN: () => (/* binding */ lineEndOf),
/* harmony export */   yG: () => (/* binding */ dashOf)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3078);


const isFlow = ({ doc, start }) => doc.text[start] === '{' || doc.text[start] === '[';
const isJson = ({ syntax, text }) => syntax !== 'yaml' || /^(#.*\s+)?\s*[[{][\s[{]*"/.test(text);
const lineEndOf = ({ text }) => /\r\n?|\n/.exec(text)?.[0] ?? '\n';
const columnOf = (doc, offset) => offset - (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .lineRange */ .Ap)(doc, (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(doc, offset).line).start;
function firstIndent(node, kind) {
    if (!node || node.kind === 'scalar' || isFlow(node))
        return undefined;
    for (const { keyStart, value } of node.kind === 'map' ? node.entries : []) {
        if (value.kind !== kind || isFlow(value) || value.start < keyStart)
            continue;
        const width = columnOf(node.doc, value.start) - columnOf(node.doc, keyStart);
        if (width >= (kind === 'map' ? 1 : 0))
            return ' '.repeat(width);
    }
    for (const child of (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(node)) {
        const indent = firstIndent(child, kind);
        if (indent !== undefined)
            return indent;
    }
    return undefined;
}
const dashOf = ({ kind, doc, start }) => kind === 'list'
    ? /^- +(?=[^\s#])/.exec(doc.text.slice(start, (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .lineRange */ .Ap)(doc, (0,_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .positionOf */ .df)(doc, start).line).end))?.[0]
    : undefined;
function firstMapDash(node) {
    if (!node || isFlow(node))
        return undefined;
    for (const child of (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(node)) {
        if (child.start < node.start)
            continue;
        const dash = (child.kind === 'map' && !isFlow(child) ? dashOf(node) : undefined) ?? firstMapDash(child);
        if (dash !== undefined)
            return dash;
    }
    return undefined;
}
function layoutOf({ root, text }) {
    const listIndent = firstIndent(root, 'list');
    const fallback = listIndent ?? /^(?: {1,8}|\t)(?=["\w$])/m.exec(text)?.[0];
    const mapIndent = firstIndent(root, 'map') ?? (fallback === '' ? undefined : fallback) ?? '  ';
    return { mapIndent, listIndent: listIndent ?? mapIndent, mapDash: firstMapDash(root) };
}


/***/ }),

/***/ 8093:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D3: () => (/* binding */ mergeValues),
/* harmony export */   oc: () => (/* binding */ insertion),
/* harmony export */   wK: () => (/* binding */ isPlaceholder)
/* harmony export */ });
/* harmony import */ var _insert_style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4949);
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(311);
/* harmony import */ var _positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3078);
/* harmony import */ var _print_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3421);
/* harmony import */ var _splices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1407);





const isPlaceholder = (node) => (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isNull */ .kZ)(node) || (node.kind !== 'scalar' && /^(\[\s*\]|\{\s*\})$/.test(node.doc.text.slice(node.start, node.end)));
function insertion(addition) {
    const { into, add } = addition;
    const { doc } = into;
    const existingEntries = Object.keys(add).flatMap((key) => (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(into, key) ?? []);
    if (!doc.root || !existingEntries.every(({ value }) => isPlaceholder(value)))
        return undefined;
    if (doc.encoding === 'a legacy code page' && /[^ -~]/.test(JSON.stringify(add)))
        return undefined;
    let visits = 0;
    const expected = (0,_splices_js__WEBPACK_IMPORTED_MODULE_4__/* .valueOf */ .RP)(doc.root, (node, value) => node === into && visits++ === 0 ? mergeValues(value, add) : value);
    const layout = { ...(0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .layoutOf */ .aH)(doc), inline: addition.inline };
    const placeholderSplices = existingEntries.flatMap((entry) => fillPlaceholder(into, entry, add[entry.key] ?? null, layout));
    const newMembers = (0,_splices_js__WEBPACK_IMPORTED_MODULE_4__/* .isFields */ .Ce)(add) ? (0,_splices_js__WEBPACK_IMPORTED_MODULE_4__/* .orderedFields */ .db)(Object.entries(add).filter(([key]) => !(0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(into, key))) : add;
    const before = 'before' in addition && addition.before !== undefined ? (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(into, addition.before) : undefined;
    const candidatesFor = (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .isFlow */ .Td)(into) ? flowCandidates : blockCandidates;
    const candidates = Object.keys(newMembers).length === 0 ? [[]] : candidatesFor(into, newMembers, before, layout);
    return candidates
        .map((candidate) => [...placeholderSplices, ...candidate])
        .find((splices) => (0,_splices_js__WEBPACK_IMPORTED_MODULE_4__/* .parsesTo */ .Ej)(doc, splices, expected));
}
function mergeValues(value, addition) {
    if (Array.isArray(value) && Array.isArray(addition))
        return [...value, ...addition];
    if (!(0,_splices_js__WEBPACK_IMPORTED_MODULE_4__/* .isFields */ .Ce)(value) || !(0,_splices_js__WEBPACK_IMPORTED_MODULE_4__/* .isFields */ .Ce)(addition))
        return addition;
    const added = Object.entries(addition).map(([key, member]) => [key, mergeValues(value[key], member)]);
    return (0,_splices_js__WEBPACK_IMPORTED_MODULE_4__/* .orderedFields */ .db)([...Object.entries(value), ...added]);
}
const lineAt = (doc, offset) => (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .lineRange */ .Ap)(doc, (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .positionOf */ .df)(doc, offset).line);
const linePrefix = (doc, offset) => doc.text.slice(lineAt(doc, offset).start, offset);
const isBlank = (text) => !/\S/.test(text);
const insertAt = (doc, start, source) => ({ doc, start, end: start, source });
const endBefore = (doc, offset) => doc.text.slice(0, offset).trimEnd().length;
function fillPlaceholder(map, { key, keyStart, value: old }, value, layout) {
    const { doc, start, end } = old;
    const afterColon = doc.text.indexOf(':', keyStart + key.length) + 1;
    const isExplicit = start < end;
    const source = (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .isFlow */ .Td)(map) ? undefined : (0,_print_js__WEBPACK_IMPORTED_MODULE_3__/* .onOneLine */ .GJ)(value, layout);
    if ((0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .isFlow */ .Td)(map) || (isExplicit && !isBlank(doc.text.slice(afterColon, start)))) {
        const prefix = linePrefix(doc, keyStart);
        const flow = (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .isJson */ .Fh)(doc) && isBlank(prefix)
            ? JSON.stringify(value, undefined, layout.mapIndent).replaceAll('\n', (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEndOf */ .vN)(doc) + prefix)
            : (0,_print_js__WEBPACK_IMPORTED_MODULE_3__/* .inFlow */ .Ic)(value, (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .isJson */ .Fh)(doc));
        return [isExplicit ? { doc, start, end, source: flow } : insertAt(doc, afterColon, ` ${flow}`)];
    }
    const last = isExplicit ? end : afterColon;
    const lineEnd = lineAt(doc, last).end;
    const replaced = { doc, start: afterColon, end: isBlank(doc.text.slice(last, lineEnd)) ? lineEnd : last };
    if (source !== undefined)
        return [{ ...replaced, source: ` ${source}`.trimEnd() }];
    const lineStart = (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEndOf */ .vN)(doc) + ' '.repeat(linePrefix(doc, keyStart).length);
    const lines = lineStart + (0,_print_js__WEBPACK_IMPORTED_MODULE_3__/* .underKey */ .ch)(value, layout).join(lineStart);
    return [{ ...replaced, end: lineEnd, source: doc.text.slice(replaced.end, lineEnd) + lines }];
}
function blockCandidates(into, add, before, layout) {
    const { doc } = into;
    const lineEnd = (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEndOf */ .vN)(doc);
    const indent = ' '.repeat(linePrefix(doc, into.start).length);
    const lines = (0,_print_js__WEBPACK_IMPORTED_MODULE_3__/* .inBlock */ .xN)(add, layout, (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .dashOf */ .yG)(into)).join(lineEnd + indent);
    const insertAbove = (offset) => {
        if (!isBlank(linePrefix(doc, offset)))
            return insertAt(doc, offset, lines + lineEnd + indent);
        let { line } = (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .positionOf */ .df)(doc, offset);
        const previous = () => doc.text.slice((0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .lineRange */ .Ap)(doc, line - 1).start, (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .lineRange */ .Ap)(doc, line - 1).end);
        while (line > 1 && previous().startsWith(`${indent}#`) && !previous().startsWith('#!'))
            line--;
        const separator = line > 1 && isBlank(previous()) ? lineEnd : '';
        return insertAt(doc, (0,_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .lineRange */ .Ap)(doc, line).start, indent + lines + lineEnd + separator);
    };
    const last = insertAt(doc, lineAt(doc, endBefore(doc, into.end)).end, lineEnd + indent + lines);
    const atEnd = endsInUnterminatedBlockScalar(into) ? [] : [last, insertAt(doc, into.end, indent + lines + lineEnd)];
    return [...(before ? [insertAbove(before.keyStart)] : []), ...atEnd, insertAbove(into.start)].map((splice) => [
        splice,
    ]);
}
function endsInUnterminatedBlockScalar(node) {
    const last = (0,_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)(node).at(-1);
    if (last)
        return endsInUnterminatedBlockScalar(last);
    const { doc, start, end } = node;
    return /[|>]/.test(doc.text.charAt(start)) && end === doc.text.length && !/[\r\n]/.test(doc.text.charAt(end - 1));
}
function flowCandidates(into, add, before, layout) {
    const { doc } = into;
    const json = (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .isJson */ .Fh)(doc);
    const [first, last] = into.kind === 'list'
        ? [into.items[0]?.start, into.items.at(-1)]
        : [into.entries[0]?.keyStart, into.entries.at(-1)?.value];
    if (first === undefined || !last)
        return [[insertAt(doc, into.start + 1, (0,_print_js__WEBPACK_IMPORTED_MODULE_3__/* .membersInFlow */ .dn)(add, json).join(', '))]];
    const isMultiLine = first > into.start && isBlank(linePrefix(doc, first));
    const separator = isMultiLine ? (0,_insert_style_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEndOf */ .vN)(doc) + linePrefix(doc, first) : ' ';
    const source = (0,_print_js__WEBPACK_IMPORTED_MODULE_3__/* .membersInFlow */ .dn)(add, json, isMultiLine && json ? layout.mapIndent : undefined)
        .map((member) => member.replaceAll('\n', separator))
        .join(`,${separator}`);
    const insertAfter = (offset) => {
        const { end } = lineAt(doc, offset);
        const tail = /^\s*(,?)\s*((#|\/\/).*)?$/.exec(doc.text.slice(offset, Math.max(offset, end)));
        if (!isMultiLine || !tail?.[0])
            return [insertAt(doc, offset, `,${separator}${source}`)];
        return tail[1]
            ? [insertAt(doc, end, `${separator}${source},`)]
            : [insertAt(doc, offset, ','), insertAt(doc, end, separator + source)];
    };
    const ends = [last.end, endBefore(doc, into.end - 1)].filter((end) => end > into.start && end < into.end);
    return [...(before ? [[insertAt(doc, before.keyStart, `${source},${separator}`)]] : []), ...ends.map(insertAfter)];
}


/***/ }),

/***/ 3421:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ onOneLine),
/* harmony export */   Ic: () => (/* binding */ inFlow),
/* harmony export */   ch: () => (/* binding */ underKey),
/* harmony export */   dn: () => (/* binding */ membersInFlow),
/* harmony export */   xN: () => (/* binding */ inBlock)
/* harmony export */ });
/* harmony import */ var _splices_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1407);

const isAmbiguous = (text) => /^(true|false|null|yes|no|on|off|\.inf|\.nan|\.[\d_].*|\.+)$/i.test(text);
const isPlain = (text) => /^[A-Za-z_$^.][\w$^./-]*$/.test(text) && !isAmbiguous(text);
const isScalarOrEmpty = (value) => typeof value !== 'object' || Object.keys(value ?? {}).length === 0;
function inFlow(value, json) {
    if (Array.isArray(value))
        return `[${membersInFlow(value, json).join(', ')}]`;
    if ((0,_splices_js__WEBPACK_IMPORTED_MODULE_0__/* .isFields */ .Ce)(value))
        return `{${membersInFlow(value, json).join(', ')}}`;
    return typeof value === 'string' && !json && isPlain(value) ? value : JSON.stringify(value);
}
function membersInFlow(value, json, indent) {
    const print = (member) => indent === undefined ? inFlow(member, json) : JSON.stringify(member, undefined, indent);
    if (Array.isArray(value))
        return value.map(print);
    return Object.entries(value ?? {}).map(([key, member]) => `${inFlow(key, json)}: ${print(member)}`);
}
const isPlainInBlock = (text) => isPlain(text) || (/^[A-Za-z_$^.][\w$^./:#?[\]-]*$/.test(text) && !text.endsWith(':') && !isAmbiguous(text));
function onOneLine(value, { inline }) {
    if (value === null)
        return '';
    if (typeof value === 'string' && isPlainInBlock(value))
        return value;
    return isScalarOrEmpty(value) || inline?.has(value) ? inFlow(value, false) : undefined;
}
const underKey = (value, layout) => inBlock(value, layout).map((line) => (Array.isArray(value) ? layout.listIndent : layout.mapIndent) + line);
const literalItem = (text) => [
    text.endsWith('\n') ? '- |' : '- |-',
    ...text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => `  ${line}`),
];
function inBlock(value, layout, dash) {
    if (Array.isArray(value)) {
        return value.flatMap((item) => {
            if (typeof item === 'string' && /^\S.*\n/.test(item) && !/\r|\n\s*\n$/.test(item))
                return literalItem(item);
            const oneLine = onOneLine(item, layout);
            if (oneLine !== undefined)
                return `${dash ?? '- '}${oneLine}`.trimEnd();
            const first = dash ?? layout.mapDash ?? '- ';
            return inBlock(item, layout).map((line, index) => (index === 0 ? first : ' '.repeat(first.length)) + line);
        });
    }
    return Object.entries(value ?? {}).flatMap(([key, member]) => {
        const label = `${isPlainInBlock(key) ? key : JSON.stringify(key)}:`;
        const oneLine = onOneLine(member, layout);
        return oneLine === undefined ? [label, ...underKey(member, layout)] : `${label} ${oneLine}`.trimEnd();
    });
}


/***/ }),

/***/ 7623:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ sourceForNewValue)
/* harmony export */ });
/* harmony import */ var _nodes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(311);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6200);


function sourceForNewValue({ doc, start, end, value }, newValue) {
    const source = doc.text.slice(start, end);
    if (doc.encoding === 'a legacy code page' && /[^ -~]/.test(newValue))
        return undefined;
    if (/^[|>]/.test(source)) {
        const body = source.lastIndexOf(value);
        return body < 0 || /[\r\n]/.test(value + newValue)
            ? undefined
            : source.slice(0, body) + newValue + source.slice(body + value.length);
    }
    if (/^["']/.test(source) ? parseScalar(source) !== value : source !== value)
        return undefined;
    const doubleQuoted = JSON.stringify(newValue);
    const candidates = [newValue, doubleQuoted];
    if (source.startsWith("'"))
        candidates[0] = `'${newValue.replaceAll("'", "''")}'`;
    if (source.startsWith('"')) {
        candidates[0] = source.includes('\\/') ? doubleQuoted.replaceAll('/', '\\/') : doubleQuoted;
    }
    const suffix = /(\[\]|\?){1,8}$/.exec(value)?.[0];
    if (source === value &&
        suffix &&
        newValue.endsWith(suffix) &&
        parseScalar(newValue.slice(0, -suffix.length)) !== undefined) {
        return newValue;
    }
    return candidates.find((candidate) => parseScalar(candidate) === newValue);
}
function parseScalar(source) {
    const { root } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)({ name: '', remote: false }, { text: `[${source}]`, encoding: 'UTF-8', markBytes: 0 }, 'yaml');
    const items = root ? (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenOf */ .LU)(root) : [];
    return items.length === 1 ? (0,_nodes_js__WEBPACK_IMPORTED_MODULE_0__/* .asText */ .e1)(items[0])?.value : undefined;
}


/***/ }),

/***/ 1407:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ce: () => (/* binding */ isFields),
/* harmony export */   Ej: () => (/* binding */ parsesTo),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   Zb: () => (/* binding */ spliced),
/* harmony export */   db: () => (/* binding */ orderedFields)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6200);


const isFields = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
function orderedFields(entries) {
    const map = new Map(entries);
    return new Proxy(Object.freeze(Object.fromEntries(map)), { ownKeys: () => [...map.keys()] });
}
function spliced(text, splices) {
    let result = '';
    let copiedUpTo = 0;
    for (const { start, end, source } of splices.toSorted((a, b) => a.start - b.start)) {
        result += text.slice(copiedUpTo, start) + source;
        copiedUpTo = end;
    }
    return result + text.slice(copiedUpTo);
}
function valueOf(node, transform = (_, value) => value) {
    if (node.kind === 'scalar')
        return transform(node, node.value);
    const childValue = (child) => valueOf(child, transform);
    return transform(node, node.kind === 'list'
        ? node.items.map(childValue)
        : Object.fromEntries(node.entries.map(({ key, value }) => [key, childValue(value)])));
}
function parsesTo(doc, splices, expected) {
    const { root, parseError } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parse */ .qg)(doc, { ...doc, text: spliced(doc.text, splices), markBytes: 0 }, doc.syntax);
    return root !== undefined && !parseError && (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(valueOf(root), expected);
}


/***/ }),

/***/ 6815:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ splicesOf),
/* harmony export */   L7: () => (/* binding */ editsFor),
/* harmony export */   Ll: () => (/* binding */ splicesIn),
/* harmony export */   ss: () => (/* binding */ certainEdits)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3156);
/* harmony import */ var _documents_insert_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8093);
/* harmony import */ var _documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(311);
/* harmony import */ var _documents_respell_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7623);




function editsFor({ at, suggestion, edits }) {
    const node = at;
    return edits ?? (suggestion !== undefined && (0,_documents_nodes_js__WEBPACK_IMPORTED_MODULE_1__/* .isText */ .KH)(node) ? [{ at: node, to: suggestion }] : []);
}
function changeFor(edit) {
    let splices;
    if ('source' in edit)
        splices = [edit];
    else if ('into' in edit)
        splices = (0,_documents_insert_js__WEBPACK_IMPORTED_MODULE_0__/* .insertion */ .oc)(edit);
    else {
        const { doc, start, end } = edit.at;
        const source = (0,_documents_respell_js__WEBPACK_IMPORTED_MODULE_2__/* .sourceForNewValue */ .E)(edit.at, edit.to);
        splices = source === undefined ? undefined : [{ doc, start, end, source }];
    }
    return splices && { edit, splices };
}
const byLocation = (a, b) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a.doc.name, b.doc.name) || a.start - b.start;
const keyOf = ({ doc, start, end, source }) => [doc.name, start, end, source].join('\0');
const splicesIn = (changes) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)(changes.flatMap(({ splices }) => splices), keyOf).sort(byLocation);
function splicesOf(edits) {
    const changes = edits.map(changeFor);
    return edits.length > 0 && changes.every((change) => change !== undefined) ? splicesIn(changes) : undefined;
}
function certainEdits(faults, allows = () => true) {
    const acceptedSplices = new Map();
    const acceptedKeys = new Set();
    const isNew = (splice) => !acceptedKeys.has(keyOf(splice));
    const overlaps = (splice) => acceptedSplices.get(splice.doc)?.some(({ start, end }) => start <= splice.end && splice.start <= end) ?? false;
    const accepted = [];
    for (const edits of mergeAdditions(new Set(faults.filter(({ certain }) => certain).map(editsFor)))) {
        const changes = edits.map(changeFor);
        if (!changes.every((change) => change !== undefined && allows(change)))
            continue;
        const newChanges = changes.filter(({ splices }) => splices.some(isNew));
        if (splicesIn(newChanges).some(overlaps))
            continue;
        for (const splice of splicesIn(newChanges)) {
            acceptedKeys.add(keyOf(splice));
            (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .append */ .BC)(acceptedSplices, splice.doc, splice);
        }
        for (const change of newChanges)
            accepted.push(change);
    }
    return accepted.sort((a, b) => byLocation(a.splices[0], b.splices[0]));
}
function mergeAdditions(groups) {
    const additions = new Map();
    const others = [];
    for (const edits of groups) {
        const [only] = edits;
        if (edits.length > 1 || !only || !('into' in only))
            others.push(edits);
        else
            additions.set(only.into, { ...only, add: (0,_documents_insert_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeValues */ .D3)(additions.get(only.into)?.add, only.add) });
    }
    return [...others, ...[...additions.values()].map((addition) => [addition])];
}


/***/ }),

/***/ 3180:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ notEditableReason)
/* harmony export */ });
function notEditableReason(repository, name) {
    const resolution = repository.locate(name);
    if (resolution.state !== 'file')
        return 'is not in the repository';
    if (resolution.real !== name)
        return `is a link to ${resolution.real}`;
    if (repository.inventory.files.has(name))
        return undefined;
    if (repository.inSubmodule(name))
        return 'belongs to a submodule';
    return name.startsWith('../') ? 'is not in the repository' : 'is ignored by git, so something generates it';
}


/***/ })

};
