export const id = 624;
export const ids = [624];
export const modules = {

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

/***/ 7624:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: ./node_modules/vscode-languageserver-textdocument/lib/esm/main.js
var main = __webpack_require__(2365);
// EXTERNAL MODULE: ./node_modules/vscode-languageserver/lib/node/main.js
var node_main = __webpack_require__(900);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/version.ts
var version = __webpack_require__(2301);
// EXTERNAL MODULE: ./src/sources/paths.ts
var sources_paths = __webpack_require__(5858);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/findings/edits.ts
var findings_edits = __webpack_require__(6815);
// EXTERNAL MODULE: ./src/sources/editable.ts
var sources_editable = __webpack_require__(3180);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/documents/insert-style.ts
var insert_style = __webpack_require__(4949);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var documents_nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/documents/parse.ts + 16 modules
var parse = __webpack_require__(6200);
// EXTERNAL MODULE: ./src/documents/splices.ts
var splices = __webpack_require__(1407);
// EXTERNAL MODULE: ./src/findings/ignores.ts
var ignores = __webpack_require__(4481);
;// CONCATENATED MODULE: ./src/editor/error-recovery.ts


const parseDraft = (text, name = '') => (0,parse/* parse */.qg)({ name, remote: false }, { text, encoding: 'UTF-8', markBytes: 0 }, 'yaml');
function lineBounds(text, offset) {
    const head = text.slice(0, offset);
    const length = text.slice(offset).search(/[\r\n]/);
    return [Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1, length < 0 ? text.length : offset + length];
}
function blankLine(text, offset) {
    const [start, end] = lineBounds(text, offset);
    return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}
function withoutBrokenLines(text) {
    let rest = text;
    for (let tries = 0; tries <= limits/* LIMITS */.b.brokenLines && tries * text.length <= limits/* LIMITS */.b.reparsedBytes; tries++) {
        const { parseError } = parseDraft(rest);
        if (!parseError)
            return rest;
        rest = blankLine(rest, parseError.offset);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/editor/completion/draft.ts


const CURSOR_MARKER = '$reflintCursor';
function lineAt(text, offset) {
    const [start, end] = lineBounds(text, offset);
    const [before, after] = [text.slice(start, offset), text.slice(offset, end)];
    const wordBefore = /\w[\w-]*$/.exec(before.slice(-limits/* LIMITS */.b.completionWordLength))?.[0] ?? '';
    return { before, after, wordBefore, wordAfter: /^[\w-]*/.exec(after)?.[0] ?? '', ...unclosedDelimiters(before) };
}
function missingDashAt(text, offset) {
    const [start, end] = lineBounds(text, offset);
    const column = /^( *)[\w-]*$/.exec(text.slice(start, offset))?.[1]?.length;
    if (column === undefined || !/^ *(\w[\w-]* *)?$/.test(text.slice(start, end)))
        return undefined;
    const contentLines = (part) => part.split(/[\r\n]/).filter((line) => /^\s*[^\s#]/.test(line));
    const isNested = (line) => line !== undefined && line.search(/\S/) > column;
    const sibling = contentLines(text.slice(0, start)).findLast((line) => !isNested(line));
    if (sibling?.search(/\S/) !== column || isNested(contentLines(text.slice(end))[0]))
        return undefined;
    return /^-( +|$)/.exec(sibling.slice(column))?.[0].padEnd(2);
}
function unclosedDelimiters(before) {
    const closers = [];
    let quote = '';
    let atValue = true;
    for (let at = 0; at < before.length; at++) {
        const character = before.charAt(at);
        if (quote) {
            if (character === '\\' && quote === '"')
                at++;
            else if (character === quote)
                quote = '';
        }
        else if (atValue && `"'`.includes(character))
            quote = character;
        else if (atValue && '[{'.includes(character))
            closers.push(character === '[' ? ']' : '}');
        else if (character === closers.at(-1))
            closers.pop();
        else if (character === ':' || (character === ',' && closers.length > 0))
            atValue = true;
        else if (!/[\s-]/.test(character))
            atValue = false;
    }
    return { quote, closers: closers.reverse().join('') };
}
function lineRepairs({ before, after, wordBefore, wordAfter, quote, closers }) {
    const head = before.slice(0, before.length - wordBefore.length) + CURSOR_MARKER;
    const rest = after.slice(wordAfter.length);
    const closed = head + quote + closers;
    const lines = [
        head + (rest.includes(quote) ? '' : quote) + rest,
        head + rest,
        `${head}${quote}: ${quote ? '' : rest}`,
        closed,
        ...[`${closed},`, `,${closed}`, `,${closed},`, `${closed}]`, `${closed}}`],
    ];
    return [...new Set(lines)];
}
function draftOf(text, offset) {
    if (text.includes(CURSOR_MARKER))
        return undefined;
    const [start, end] = lineBounds(text, offset);
    const lines = lineRepairs(lineAt(text, offset));
    let [above, below] = [text.slice(0, start), text.slice(end)];
    let parsedLength = 0;
    for (let dropped = 0; dropped <= limits/* LIMITS */.b.brokenLines; dropped++) {
        let furthest = -Infinity;
        for (const line of lines) {
            if (parsedLength > limits/* LIMITS */.b.reparsedBytes)
                return undefined;
            const draft = above + line + below;
            const doc = parseDraft(draft);
            parsedLength += draft.length;
            if (!doc.parseError)
                return doc;
            if (doc.parseError.cause === 'limit')
                return undefined;
            const at = doc.parseError.offset - above.length;
            furthest = Math.max(furthest, at < 0 ? at : Math.max(0, at - line.length));
        }
        if (furthest < 0)
            above = blankLine(above, above.length + furthest);
        else if (below === '')
            return undefined;
        else
            below = furthest > 0 && dropped < limits/* LIMITS */.b.brokenLines - 1 ? blankLine(below, furthest) : '';
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/editor/completion/node-path.ts


const hasMarker = (node) => (0,documents_nodes/* isText */.KH)(node) && node.value.includes(CURSOR_MARKER);
function findPath(node, isEnd = hasMarker) {
    if (isEnd(node))
        return { segments: [], value: node };
    if (node.kind === 'list') {
        for (const item of node.items) {
            const rest = findPath(item, isEnd);
            if (rest)
                return { ...rest, segments: [{ kind: 'list', node }, ...rest.segments] };
        }
    }
    else if (node.kind === 'map') {
        for (const { key, value } of node.entries) {
            const rest = key.includes(CURSOR_MARKER) ? { segments: [], value: undefined } : findPath(value, isEnd);
            if (rest)
                return { ...rest, segments: [{ kind: 'map', node, key }, ...rest.segments] };
        }
    }
    return undefined;
}
const asFirstKey = ({ segments }) => ({
    segments: [...segments, { kind: 'map', node: undefined, key: CURSOR_MARKER }],
    value: undefined,
});
const keysOf = (node) => new Set(node?.entries.map(({ key }) => key));

;// CONCATENATED MODULE: ./src/editor/fixes/ignore.ts








const severityOf = (0,ignores/* severityResolver */.G)({ exclude: [], rules: {}, ignore: [] });
function commentPrefixOf({ name, root, syntax }) {
    if (!root)
        return /\.[cm]?js$/i.test(name) ? '//' : undefined;
    if (/\.json$/i.test(name))
        return undefined;
    return syntax === 'yaml' ? '#' : '//';
}
const rulesOf = (faults) => [...new Set(faults.map(({ rule }) => rule))].join(', ');
function ignoreComment(faults) {
    const { doc, start } = faults[0].at;
    const prefix = commentPrefixOf(doc);
    if (prefix === undefined)
        return undefined;
    const comment = `${prefix} reflint-ignore: ${rulesOf(faults)}`;
    const lineEnd = (0,insert_style/* lineEndOf */.vN)(doc);
    const string = doc.root && findPath(doc.root, (node) => node.kind === 'scalar' && node.start < start && start < node.end);
    const lines = [start, string?.value?.start ?? start].map((offset) => (0,positions/* lineRange */.Ap)(doc, (0,positions/* positionOf */.df)(doc, offset).line));
    const insertAt = (offset, source) => ({ doc, start: offset, end: offset, source });
    const candidates = lines.flatMap((line) => {
        const text = doc.text.slice(line.start, line.end);
        const above = insertAt(line.start, (/^[ \t]*/.exec(text)?.[0] ?? '') + comment + lineEnd);
        return [...(text.startsWith('#!') ? [] : [above]), insertAt(line.end, ` ${comment}`)];
    });
    return candidates.find((splice) => faults.every((fault) => suppresses(splice, fault)));
}
function suppresses(splice, fault) {
    const { doc, start } = fault.at;
    const text = (0,splices/* spliced */.Zb)(doc.text, [splice]);
    const syntax = doc.syntax === 'yaml' ? 'yaml' : 'jsonc';
    const next = doc.root ? (0,parse/* parse */.qg)(doc, { ...doc, text, markBytes: 0 }, syntax) : (0,parse/* plainTextDocument */.Vs)(doc.name, text);
    const [oldValue, newValue] = [doc, next].map(({ root }) => root && (0,splices/* valueOf */.RP)(root));
    const at = (0,documents_nodes/* pointAt */.sd)(next, start + (splice.start <= start ? splice.source.length : 0));
    return (0,external_node_util_.isDeepStrictEqual)(oldValue, newValue) && severityOf({ ...fault, at }) === undefined;
}

// EXTERNAL MODULE: ./src/cwl/connections/required-inputs.ts
var required_inputs = __webpack_require__(8525);
// EXTERNAL MODULE: ./src/cwl/model/types.ts
var model_types = __webpack_require__(7957);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/cwl/expressions/scanner.ts
var scanner = __webpack_require__(6276);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
;// CONCATENATED MODULE: ./src/editor/fixes/file-fields.ts





const namespaceIn = ({ root }, prefix) => (0,documents_nodes/* asText */.e1)((0,documents_nodes/* entryOf */.Ms)((0,documents_nodes/* entryOf */.Ms)(root, '$namespaces')?.value, prefix)?.value)?.value;
function formatIn({ doc, value }, target) {
    const [prefix = ''] = value.split(':');
    const namespace = namespaceIn(doc, prefix);
    const isShared = target !== undefined && namespaceIn(target, prefix) === namespace;
    return namespace === undefined || isShared ? value : namespace + value.slice(prefix.length + 1);
}
function formatsOf({ view }, { node }, target) {
    const formats = (0,salad_view/* itemsOf */.S3)(view, node, 'format').members.filter(documents_nodes/* isText */.KH);
    return formats.some(({ value }) => (0,structure/* isExpression */.BH)(value)) ? [] : formats.map((format) => formatIn(format, target));
}
function secondaryFilesOf({ view }, { node }, { dialect }) {
    const { members } = (0,salad_view/* itemsOf */.S3)(view, node, 'secondaryFiles');
    if (dialect !== 'v1.0')
        return members.map((member) => (0,splices/* valueOf */.RP)(member));
    return members.flatMap((member) => {
        const pattern = (0,documents_nodes/* asText */.e1)(member) ?? (0,documents_nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, member, 'pattern'));
        const required = (0,salad_view/* field */.ZZ)(view, member, 'required');
        const isOptional = required ? (0,splices/* valueOf */.RP)(required) !== true : pattern?.value.endsWith('?');
        return !pattern || isOptional ? [] : pattern.value;
    });
}
function expressionCodeIn(entries) {
    return entries
        .flatMap((entry) => ((0,splices/* isFields */.Ce)(entry) ? Object.values(entry) : entry))
        .flatMap((text) => (typeof text === 'string' ? (0,scanner/* scan */.SQ)(text).pieces : []))
        .flatMap((piece) => ('code' in piece ? piece.code : []));
}
const needsJavaScript = (code) => (0,scanner/* parameterPath */.dJ)(code) === undefined;

// EXTERNAL MODULE: ./src/documents/insert.ts
var insert = __webpack_require__(8093);
;// CONCATENATED MODULE: ./src/editor/fixes/proposal.ts


function toProposals(title, additions) {
    const joined = new Map();
    for (const addition of additions) {
        if (!addition)
            return [];
        const earlier = joined.get(addition.into);
        joined.set(addition.into, earlier ? { ...earlier, add: (0,insert/* mergeValues */.D3)(earlier.add, addition.add) } : addition);
    }
    return joined.size > 0 ? [{ title, edits: [...joined.values()].sort((a, b) => b.into.start - a.into.start) }] : [];
}
function formatNames(noun, names) {
    const quoted = names.map((name) => `"${name}"`);
    return `${noun}${names.length > 1 ? 's' : ''} ${(0,words/* formatList */.ki)(quoted, 3)}`;
}
const isSamePlace = (a, b) => a.start === b.start && a.doc.name === b.doc.name;

;// CONCATENATED MODULE: ./src/editor/fixes/jobs.ts







function missingJobInputs(model, job, process) {
    const given = (0,salad_view/* entries */.jO)(model.view, job).members.filter(({ value }) => !(0,documents_nodes/* isNull */.kZ)(value));
    const keys = new Set(given.map(({ key }) => key));
    return [...(0,required_inputs/* missingInputs */.US)(model, process, ({ name }) => keys.has(name))];
}
function jobTemplateFor(model, inputs, placeholder) {
    function valueOfType(declared, format, ancestors) {
        const type = (0,model_types/* membersOf */.lS)(declared).find(({ kind }) => kind !== 'null') ?? declared;
        if (type.kind === 'File' || type.kind === 'Directory') {
            const path = placeholder({ kind: 'string' });
            return { class: type.kind, path, ...(format !== undefined && type.kind === 'File' && { format }) };
        }
        if (type.kind === 'array') {
            return ancestors.includes(type) ? [] : [valueOfType(type.items, format, [...ancestors, type])];
        }
        if (type.kind !== 'record' || ancestors.some((outer) => outer.kind === 'record'))
            return placeholder(type);
        const required = [...type.fields()].filter(([, fieldType]) => !(0,model_types/* takesNull */.k6)(fieldType));
        return (0,splices/* orderedFields */.db)(required.map(([name, fieldType]) => [name, valueOfType(fieldType, undefined, [...ancestors, type])]));
    }
    return (0,splices/* orderedFields */.db)(inputs.map((input) => [input.name, valueOfType(model.typeOf(input), formatsOf(model, input)[0], [])]));
}
function jobProposals(model, { at, target }) {
    const job = model.reached.jobs.find(({ node }) => isSamePlace(node, at));
    const process = job?.processes.find(({ node }) => node.doc.name === target);
    if (!job || !process)
        return [];
    const template = jobTemplateFor(model, missingJobInputs(model, job.node, process), () => null);
    const existingKeys = new Set(job.node.entries.map(({ key }) => key));
    const added = Object.entries(template).filter(([name, value]) => value !== null || !existingKeys.has(name));
    if (added.length === 0)
        return [];
    const names = added.map(([name]) => name);
    return toProposals(`Add the ${formatNames('input', names)} to the job`, [
        { into: job.node, add: (0,splices/* orderedFields */.db)(added) },
    ]);
}

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/cwl/connections/step-types.ts
var step_types = __webpack_require__(8044);
// EXTERNAL MODULE: ./src/cwl/renames/uses.ts + 1 modules
var renames_uses = __webpack_require__(1428);
// EXTERNAL MODULE: ./src/cwl/model/add-requirement.ts + 1 modules
var add_requirement = __webpack_require__(263);
// EXTERNAL MODULE: ./src/cwl/model/assignable.ts
var assignable = __webpack_require__(6139);
;// CONCATENATED MODULE: ./src/editor/fixes/sinks.ts


function sourceTypeFor(model, { parameter, nesting }) {
    let type = parameter ? model.typeOf(parameter) : model_types/* UNKNOWN_TYPE */.qz;
    const itemTypes = (0,model_types/* membersOf */.lS)(type).flatMap((member) => (member.kind === 'array' ? member.items : []));
    if (nesting < 0)
        return itemTypes.length > 0 ? (0,model_types/* unionOf */.Z6)(itemTypes) : model_types/* UNKNOWN_TYPE */.qz;
    for (let level = 0; level < nesting; level++)
        type = (0,model_types/* arrayOf */.jk)(type);
    return type;
}
function allMembersFit(type, sinkType) {
    const { fits } = (0,assignable/* assignability */.Y)();
    return (0,model_types/* membersOf */.lS)(type).every((member) => member.kind === 'null' || fits(member, sinkType));
}
function narrowestSink(model, sinks) {
    const typed = sinks.map((sink) => ({ sink, type: sourceTypeFor(model, sink) }));
    const isUnconstrained = ({ kind }) => kind === 'Any' || kind === model_types/* UNKNOWN_TYPE */.qz.kind;
    const specific = typed.filter(({ type }) => !(0,model_types/* membersOf */.lS)(type).some(isUnconstrained));
    const isAssignable = (type, other) => other.kind === model_types/* UNKNOWN_TYPE */.qz.kind || (allMembersFit(type, other) && (!(0,model_types/* takesNull */.k6)(type) || (0,model_types/* takesNull */.k6)(other)));
    const candidates = (specific.length > 0 ? specific : typed).toSorted((a, b) => Number(!a.sink.parameter) - Number(!b.sink.parameter));
    return candidates.find(({ type }) => typed.every((other) => other.type === type || isAssignable(type, other.type)))
        ?.sink;
}

// EXTERNAL MODULE: ./src/cwl/model/declared-types.ts
var declared_types = __webpack_require__(4624);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var model_process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/salad/fragments.ts
var fragments = __webpack_require__(6564);
;// CONCATENATED MODULE: ./src/editor/fixes/type-copier.ts











class NotPortable extends Error {
}
function copyParameterType(model, style, parameter, workflow) {
    const { view, tables } = model;
    const { process } = parameter;
    const workflowDoc = workflow.node.doc;
    const usedDefinitions = new Set();
    const code = [];
    let remaining = limits/* LIMITS */.b.copiedTypeNodes;
    const pathTo = ({ name, remote }) => remote ? name : (0,sources_paths/* pathBetween */.yV)((0,sources_paths/* folderOf */.yS)(workflowDoc.name), name).replace(/[%#?]/g, encodeURIComponent);
    function copyName(use) {
        const bare = (0,declared_types/* bareType */.Hf)(use.value);
        const suffix = /(\[\]|\?)*$/.exec(use.value.slice(-2 * limits/* LIMITS */.b.arrayNesting))?.[0] ?? '';
        if (declared_types/* BUILT_IN */.$A.has(bare))
            return (bare.startsWith('std') ? 'File' : bare) + suffix;
        const definition = tables.lookUp(process, use);
        if (!definition)
            throw new NotPortable();
        usedDefinitions.add(definition);
        const { doc, value } = definition.name;
        if (doc === workflowDoc)
            return use.doc === workflowDoc ? use.value : (0,fragments/* shortName */.EU)(value) + suffix;
        return `${pathTo(doc)}#${(0,fragments/* shortName */.EU)(value)}${suffix}`;
    }
    function copyType(node) {
        if (!node || remaining-- <= 0)
            throw new NotPortable();
        if ((0,documents_nodes/* isText */.KH)(node))
            return copyName(node);
        if ((0,documents_nodes/* isNull */.kZ)(node))
            return 'null';
        if (node.kind === 'list') {
            return style.styledList('type', (0,salad_view/* items */.ld)(view, node).members.map(copyType));
        }
        const type = (0,salad_view/* textField */.M8)(view, node, 'type');
        if (type === 'array')
            return { type, items: copyType((0,salad_view/* field */.ZZ)(view, node, 'items')) };
        if (type === 'enum') {
            const symbols = (0,salad_view/* itemsOf */.S3)(view, node, 'symbols').members.filter(documents_nodes/* isText */.KH);
            const words = symbols.map(({ value }) => (value.startsWith('#') ? (0,fragments/* shortName */.EU)(value) : value));
            return { type, symbols: style.styledList('symbols', words) };
        }
        if (type !== 'record' || node.kind !== 'map')
            throw new NotPortable();
        const fields = (0,structure/* parametersOf */.mC)(view, process, node, 'fields').members.map((member) => {
            const typeField = { type: copyType(member.type) };
            return memberOf(member.name, workflow.dialect === 'v1.0' ? typeField : { ...typeField, ...fileFieldsOf(member) });
        });
        return { type, fields: style.collection('fields', fields) };
    }
    function fileFieldsOf(member) {
        const [formats, patterns] = [formatsOf(model, member, workflowDoc), secondaryFilesOf(model, member, workflow)];
        code.push(...expressionCodeIn(patterns));
        return {
            ...(formats.length > 0 && {
                format: formats.length > 1 ? style.styledList('format', formats) : (formats[0] ?? ''),
            }),
            ...(patterns.length > 0 && { secondaryFiles: style.styledList('secondaryFiles', patterns) }),
        };
    }
    function importOf({ name, node }) {
        if (node.doc === workflowDoc)
            throw new NotPortable();
        return pathTo(node.doc) + (importedWith(node) === node.doc.root ? '' : `#${(0,fragments/* shortName */.EU)(name.value)}`);
    }
    try {
        const fields = { type: copyType(parameter.type), ...fileFieldsOf(parameter) };
        const usesJavaScript = code.some(needsJavaScript);
        const readsProcess = code.some((source) => /\b(inputs|runtime)\b/.test(source)) ||
            (usesJavaScript && hasExpressionLib(model, process));
        if (readsProcess && process !== workflow)
            return undefined;
        const known = new Set(definitionsIn(model, workflow).map(({ node }) => node));
        const missing = withDependencies(model, process, usedDefinitions).filter(({ node }) => !known.has(node));
        return { fields, imports: [...new Set(missing.map(importOf))], needsJavaScript: usesJavaScript };
    }
    catch (error) {
        if (error instanceof NotPortable)
            return undefined;
        throw error;
    }
}
function memberOf(id, fields) {
    const isShort = Object.keys(fields).length === 1 && typeof fields.type === 'string';
    return isShort ? { id, fields, short: fields.type } : { id, fields };
}
function arrayOfType(type) {
    return typeof type === 'string' && !/[?\]]$/.test(type) ? `${type}[]` : { type: 'array', items: expandTypeDsl(type) };
}
function expandTypeDsl(type) {
    if (Array.isArray(type))
        return [...new Set(type.flatMap(expandTypeDsl))];
    if (typeof type !== 'string')
        return type;
    if (type.endsWith('?'))
        return ['null', expandTypeDsl(type.slice(0, -1))];
    return type.endsWith('[]') ? { type: 'array', items: type.slice(0, -2) } : type;
}
function itemsOfType(type) {
    return [expandTypeDsl(type)].flat().find((member) => (0,splices/* isFields */.Ce)(member) && 'items' in member)?.items;
}
const hasExpressionLib = ({ view }, { node }) => ['requirements', 'hints']
    .flatMap((list) => (0,structure/* declaredRequirements */.ro)(view, node, list, 'InlineJavascriptRequirement').members)
    .some((requirement) => (0,salad_view/* itemsOf */.S3)(view, requirement, 'expressionLib').members.length > 0);
function definitionsIn({ tables }, process) {
    const { shared, definitions } = tables.tableOf(process);
    return [...(shared?.values() ?? []), ...definitions.values()].flat();
}
function importedWith(node) {
    const { root } = node.doc;
    return root?.kind === 'list' && (0,documents_nodes/* childrenOf */.LU)(root).includes(node) ? root : node;
}
function withDependencies(model, process, definitions) {
    const needed = (0,collections/* reachableFrom */.im)(definitions, (definition) => {
        const used = [];
        (0,documents_nodes/* walk */.GG)(importedWith(definition.node), (node) => {
            const found = (0,documents_nodes/* isText */.KH)(node) && !declared_types/* BUILT_IN */.$A.has((0,declared_types/* bareType */.Hf)(node.value)) && model.tables.lookUp(process, node);
            if (found)
                used.push(found);
        });
        return used;
    });
    const nodes = new Set([...needed].map(({ node }) => node));
    return (0,model_process/* withTransitiveCallers */.c_)(process)
        .flatMap((owner) => definitionsIn(model, owner))
        .filter(({ node }) => nodes.has(node));
}

;// CONCATENATED MODULE: ./src/editor/fixes/new-inputs.ts






const SCHEMA_DEF_REQUIREMENT = 'SchemaDefRequirement';
const JAVASCRIPT_REQUIREMENT = 'InlineJavascriptRequirement';
const ANY = { fields: { type: 'Any' }, imports: [], needsJavaScript: false };
class NewInputs {
    model;
    style;
    workflow;
    #copies = new Map();
    constructor(model, style, workflow) {
        this.model = model;
        this.style = style;
        this.workflow = workflow;
    }
    get names() {
        return [...this.#copies.keys()];
    }
    isFree(name) {
        const { inputs, outputs, steps } = this.workflow;
        return !this.#copies.has(name) && ![...inputs, ...outputs, ...steps].some((member) => member.name === name);
    }
    add(name, sinks) {
        const { model, style, workflow } = this;
        const narrowest = narrowestSink(model, sinks);
        if (!narrowest || !this.isFree(name))
            return false;
        const { parameter, nesting } = narrowest;
        const copyOf = (sink) => sink.parameter ? copyParameterType(model, style, sink.parameter, workflow) : ANY;
        const copy = sinks
            .filter((sink) => sink !== narrowest)
            .map(copyOf)
            .reduce((merged, other) => merged && other && withFileFieldsOf(style, merged, other), copyOf(narrowest));
        if (!copy)
            return false;
        if (this.#newRequirements([copy]).some(({ id }) => (0,add_requirement/* wouldOverride */.g)(model, workflow, id)))
            return false;
        let type = nesting < 0 && parameter ? itemsOfType(copy.fields.type) : copy.fields.type;
        if (type === undefined)
            return false;
        for (let level = 0; level < nesting; level++)
            type = arrayOfType(type);
        this.#copies.set(name, { ...copy, fields: { ...copy.fields, type } });
        return true;
    }
    additions() {
        const { style, workflow } = this;
        const copies = [...this.#copies.values()];
        if (copies.length === 0)
            return [];
        const firstKeyAmong = (...keys) => workflow.node.entries.find(({ key }) => keys.includes(key))?.key;
        const additions = [];
        const [schemas, imports] = [this.#declaredRequirement(SCHEMA_DEF_REQUIREMENT), importsOf(copies)];
        if (schemas && imports.length > 0) {
            const into = (0,documents_nodes/* entryOf */.Ms)(schemas, 'types')?.value;
            additions.push(into?.kind === 'list' && into.doc === workflow.node.doc ? { into, add: imports } : undefined);
        }
        const requirements = this.#newRequirements(copies);
        if (requirements.length > 0) {
            const next = firstKeyAmong('hints', 'inputs', 'outputs', 'steps');
            additions.push(style.addMembers(workflow.node, 'requirements', requirements, next));
        }
        const inputs = [...this.#copies].map(([name, { fields }]) => memberOf(name, fields));
        return [...additions, style.addMembers(workflow.node, 'inputs', inputs, firstKeyAmong('outputs', 'steps'))];
    }
    #declaredRequirement(className) {
        return (0,structure/* declaredRequirements */.ro)(this.model.view, this.workflow.node, 'requirements', className).members.at(-1);
    }
    #newRequirements(copies) {
        const types = importsOf(copies);
        const needed = [
            ...(types.length > 0 ? [{ id: SCHEMA_DEF_REQUIREMENT, fields: { types } }] : []),
            ...(copies.some(({ needsJavaScript }) => needsJavaScript) ? [{ id: JAVASCRIPT_REQUIREMENT, fields: {} }] : []),
        ];
        return needed.filter(({ id }) => !this.#declaredRequirement(id));
    }
}
const importsOf = (copies) => [...new Set(copies.flatMap(({ imports }) => imports))].map(($import) => ({ $import }));
function withFileFieldsOf(style, copy, other) {
    const listOf = ({ fields }, key) => [fields[key] ?? []].flat();
    const [formats, otherFormats] = [listOf(copy, 'format'), listOf(other, 'format')];
    const common = formats.filter((format) => otherFormats.includes(format));
    const format = [common, formats, otherFormats].find((list) => list.length > 0);
    const patterns = (0,collections/* uniqueBy */.pD)([copy, other].flatMap((type) => listOf(type, 'secondaryFiles')), (pattern) => JSON.stringify(pattern));
    return {
        fields: {
            type: copy.fields.type,
            ...(format && { format: format.length > 1 ? style.styledList('format', format) : (format[0] ?? '') }),
            ...(patterns.length > 0 && { secondaryFiles: style.styledList('secondaryFiles', patterns) }),
        },
        imports: copy.imports,
        needsJavaScript: copy.needsJavaScript || other.needsJavaScript,
    };
}

// EXTERNAL MODULE: ./src/cwl/expressions/inputs-read.ts
var inputs_read = __webpack_require__(2610);
;// CONCATENATED MODULE: ./src/editor/fixes/style.ts





const ID_FIELDS = { in: 'id', out: 'id', inputs: 'id', fields: 'name', requirements: 'class' };
const majority = (nodes, test) => nodes.length === 0 ? undefined : nodes.filter(test).length * 2 >= nodes.length;
function scopeOf(node) {
    const id = (0,documents_nodes/* asText */.e1)((0,documents_nodes/* entryOf */.Ms)(node, 'id')?.value)?.value;
    return id?.startsWith('#') ? `${id}/` : '';
}
const fitsOneLine = (value) => !JSON.stringify(value).includes('\\n');
class WorkflowStyle {
    view;
    #examples = new Map();
    #inline = new Set();
    sourcePrefix;
    constructor(view, workflow) {
        this.view = view;
        const scope = scopeOf(workflow.node);
        this.sourcePrefix = workflow.steps.some(({ node }) => scopeOf(node).startsWith(scope)) ? scope : '';
        (0,documents_nodes/* walk */.GG)(workflow.node, (node) => {
            for (const { key, value } of node.kind === 'map' ? node.entries : []) {
                if (this.#isExample(value))
                    (0,collections/* append */.BC)(this.#examples, key, value);
            }
        });
    }
    styledList(key, values) {
        const lists = this.#examples.get(key)?.filter(({ kind }) => kind === 'list') ?? [];
        if (values.every((value) => typeof value === 'string' && fitsOneLine(value)) && majority(lists, insert_style/* isFlow */.Td) !== false) {
            this.#inline.add(values);
        }
        return values;
    }
    collection(key, members, form = this.#formOf(key), scope = '') {
        const written = members.map(({ id, fields, short }) => {
            const isShort = short !== undefined && !form.hasLongMembers && (!form.isList || key === 'out');
            const long = form.isList ? { [ID_FIELDS[key]]: scope + id, ...fields } : { ...fields };
            const value = !isShort ? long : key === 'out' ? scope + id : short;
            if ((0,splices/* isFields */.Ce)(value) && form.hasFlowMembers && fitsOneLine(value))
                this.#inline.add(value);
            return [id, value];
        });
        const collection = form.isList ? written.map(([, value]) => value) : (0,splices/* orderedFields */.db)(written);
        if (form.isFlow)
            this.#inline.add(collection);
        return collection;
    }
    addMembers(parent, key, members, before) {
        const into = (0,documents_nodes/* entryOf */.Ms)(parent, key)?.value;
        if (!into && this.view.mixins.has(parent))
            return undefined;
        const scope = this.sourcePrefix !== '' && key !== 'requirements' ? scopeOf(parent) : '';
        if (!into || (0,insert/* isPlaceholder */.wK)(into)) {
            return this.addFields(parent, { [key]: this.collection(key, members, this.#formOf(key), scope) }, before);
        }
        if (into.kind === 'scalar' || this.view.replacements.has(into))
            return undefined;
        const add = this.collection(key, members, this.#formOf(key, [into]), scope);
        return Array.isArray(add) === (into.kind === 'list')
            ? { into, add, inline: this.#inline }
            : undefined;
    }
    addFields(into, add, before) {
        return { into, add, before, inline: this.#inline };
    }
    #isExample(node) {
        return (0,documents_nodes/* childrenOf */.LU)(node).length > 0 && !this.view.replacements.has(node);
    }
    #formOf(key, examples = this.#examples.get(key) ?? []) {
        const isList = (node) => node.kind === 'list';
        const related = ['inputs', 'outputs', 'steps'].flatMap((other) => this.#examples.get(other) ?? []);
        const members = examples.flatMap(documents_nodes/* childrenOf */.LU);
        const objects = members.filter((member) => member.kind === 'map' && this.#isExample(member));
        const plain = members.filter((member) => member.kind !== 'map' || member.entries.length <= 1);
        return {
            isList: key === 'out' || (majority(examples, isList) ?? majority(related, isList) ?? false),
            isFlow: majority(examples, insert_style/* isFlow */.Td) ?? key === 'out',
            hasLongMembers: majority(plain, ({ kind }) => kind === 'map') ?? objects.length > 0,
            hasFlowMembers: majority(objects, insert_style/* isFlow */.Td) ?? false,
        };
    }
}

;// CONCATENATED MODULE: ./src/editor/fixes/steps.ts















function unfinishedStepOf({ rule, at }) {
    if (rule !== 'missing-input' && rule !== 'invalid-field')
        return undefined;
    const isFaultOnStep = (step, keyStart) => [keyStart, step.entries[0]?.keyStart, (0,documents_nodes/* entryOf */.Ms)(step, 'id')?.value.start].includes(at.start) ||
        ['in', 'out'].some((key) => (0,documents_nodes/* entryOf */.Ms)(step, key)?.keyStart === at.start);
    for (let [node, keyStart] = [at.doc.root, undefined]; node;) {
        if (node.kind === 'map' && (0,documents_nodes/* entryOf */.Ms)(node, 'run') && isFaultOnStep(node, keyStart)) {
            return { doc: node.doc, start: keyStart ?? node.start, end: node.end, node };
        }
        const member = node.kind === 'map' ? node.entries.findLast((candidate) => candidate.keyStart <= at.start) : undefined;
        const next = member?.value ?? (0,documents_nodes/* childrenOf */.LU)(node).findLast(({ start }) => start <= at.start);
        [node, keyStart] = [next, member?.keyStart];
    }
    return undefined;
}
function stepProposals(model, fault) {
    const unfinished = unfinishedStepOf(fault)?.node;
    const step = model.reached.processes
        .flatMap(({ steps }) => steps)
        .find(({ node }) => unfinished && isSamePlace(node, unfinished));
    if (!step?.run || !(0,structure/* hasStandardInterface */.jl)(step.run))
        return [];
    const { view } = model;
    const { workflow } = step;
    const style = new WorkflowStyle(view, workflow);
    const givesValue = ({ node }) => !node || ['source', 'default', 'valueFrom'].some((key) => (0,salad_view/* entry */.f_)(view, node, key));
    const given = new Set(step.inputs.filter(givesValue).map(({ name }) => name));
    const scattered = (0,structure/* scatterOf */.Ku)(view, step).map(({ value }) => (0,fragments/* shortName */.EU)(value));
    const required = (0,required_inputs/* missingInputs */.US)(model, step.run, ({ name }) => given.has(name));
    const used = new Set([...scattered, ...(0,inputs_read/* inputsReadByStep */.DQ)(model, step).names]);
    const missing = step.run.inputs.filter((input) => required.has(input) || (used.has(input.name) && !given.has(input.name)));
    const nestingOf = (input) => scattered.filter((name) => name === input.name).length;
    const existing = new Map();
    const declared = new Map();
    const inputs = new NewInputs(model, style, workflow);
    for (const input of missing) {
        const names = [input.name, `${step.name}_${input.name}`, `${step.name}_${input.name}_input`];
        const source = workflow.inputs.find((candidate) => names.includes(candidate.name) && canFeed(model, candidate, input, nestingOf(input)));
        const free = names.find((name) => inputs.isFree(name));
        if (source)
            existing.set(input, source.name);
        else if (free !== undefined && inputs.add(free, [{ parameter: input, nesting: nestingOf(input) }])) {
            declared.set(input, free);
        }
    }
    const propose = (sources, declarations) => {
        const unconnected = missing.filter((input) => !sources.has(input)).map(({ name }) => name);
        const title = [
            `Connect step "${step.name}"`,
            ...(declarations.length > 0 ? [`with the new workflow ${formatNames('input', inputs.names)}`] : []),
            ...(unconnected.length > 0
                ? [`leaving the ${formatNames('source', unconnected).replace(' ', ' of ')} to fill in`]
                : []),
        ].join(', ');
        return toProposals(title, [...declarations, ...connectionAdditions(style, step, missing, sources)]);
    };
    return [
        ...(declared.size > 0 ? propose(new Map([...existing, ...declared]), inputs.additions()) : []),
        ...propose(existing, []),
    ];
}
function connectionAdditions(style, step, missing, sources) {
    const { node, run } = step;
    const additions = [];
    const members = missing.flatMap((input) => {
        const sourceName = sources.get(input);
        const source = sourceName === undefined ? null : style.sourcePrefix + sourceName;
        const sourceless = step.inputs.find(({ name }) => name === input.name)?.node;
        if (sourceless)
            additions.push(style.addFields(sourceless, { source }));
        return sourceless ? [] : { id: input.name, fields: { source }, short: source };
    });
    const [ins, outs] = [(0,documents_nodes/* entryOf */.Ms)(node, 'in')?.value, (0,documents_nodes/* entryOf */.Ms)(node, 'out')?.value];
    const isAbsent = (field) => !field || field.kind === 'scalar';
    if (members.length > 0 || (isAbsent(ins) && step.inputs.length === 0)) {
        additions.push(style.addMembers(node, 'in', members, 'out'));
    }
    const outputs = run?.outputs.map(({ name }) => name).filter((name) => name !== '') ?? [];
    const isUnfinished = isAbsent(outs) || (outs && (0,insert/* isPlaceholder */.wK)(outs) && outputs.length > 0);
    if (isUnfinished && step.outputs.length === 0)
        additions.push(addOutputs(style, step, outputs));
    return additions;
}
function addOutputs(style, { node }, names) {
    const members = names.map((id) => ({ id, fields: {}, short: id }));
    return style.addMembers(node, 'out', members);
}
function canFeed(model, source, sink, nesting) {
    const sinkType = sourceTypeFor(model, { parameter: sink, nesting });
    const type = model.typeOf(source);
    if ((0,model_types/* takesNull */.k6)(type) && !(0,model_types/* takesNull */.k6)(sinkType) && !(0,salad_view/* entry */.f_)(model.view, source.node, 'default'))
        return false;
    const patterns = secondaryFilesOf(model, source, source.process);
    const formats = formatsOf(model, sink);
    return (allMembersFit(type, sinkType) &&
        secondaryFilesOf(model, sink, source.process).every((pattern) => patterns.some((sourcePattern) => (0,external_node_util_.isDeepStrictEqual)(sourcePattern, pattern))) &&
        (formats.length === 0 || formatsOf(model, source).every((format) => formats.includes(format))));
}

;// CONCATENATED MODULE: ./src/editor/fixes/sources.ts








const connectionsOf = ({ outputs, steps }) => [
    ...steps.flatMap((step) => step.inputs.flatMap((member) => member.links.map((link) => ({ link, step, member })))),
    ...outputs.flatMap((member) => member.links.map((link) => ({ link, step: undefined, member }))),
];
function sourceProposals(model, { at }) {
    for (const workflow of model.reached.processes) {
        const connections = connectionsOf(workflow);
        const broken = connections.find(({ link }) => isSamePlace(link.at, at))?.link;
        if (!broken)
            continue;
        const { name } = (0,renames_uses/* parseLinkId */.lm)(broken);
        const uses = connections.filter(({ link }) => link.step === broken.step && (0,renames_uses/* parseLinkId */.lm)(link).name === name);
        if (broken.step)
            return outputProposals(model, broken.step, name, uses);
        if (!canNameInput(workflow, broken))
            return [];
        const sinks = uses.filter(({ link }) => canNameInput(workflow, link)).map((use) => sinkOf(model, use));
        const inputs = new NewInputs(model, new WorkflowStyle(model.view, workflow), workflow);
        return inputs.add(name, sinks) ? toProposals(`Add the workflow input "${name}"`, inputs.additions()) : [];
    }
    return [];
}
function sinkOf(model, { step, member }) {
    const merged = nestingFromLinkMerge(model, member);
    if (!step)
        return { parameter: member, nesting: merged };
    const input = member;
    return {
        parameter: (0,salad_view/* entry */.f_)(model.view, input.node, 'valueFrom') ? undefined : input.parameter,
        nesting: ((0,step_types/* timesScattered */.Wu)(model, step, input) ?? 0) + merged,
    };
}
function nestingFromLinkMerge({ view }, { node, links }) {
    const merge = (0,salad_view/* textField */.M8)(view, node, 'linkMerge') ?? (links.length > 1 ? 'merge_nested' : undefined);
    const picksOne = ['first_non_null', 'the_only_non_null'].includes((0,salad_view/* textField */.M8)(view, node, 'pickValue') ?? '');
    return merge === 'merge_nested' && !picksOne ? -1 : 0;
}
function outputProposals(model, source, name, uses) {
    const makesCycle = uses.some(({ step }) => step && downstreamOf(step).has(source));
    if (makesCycle || !unlistedOutputs(source).some((output) => output.name === name))
        return [];
    const style = new WorkflowStyle(model.view, source.workflow);
    return toProposals(`Add "${name}" to the out of step "${source.name}"`, [addOutputs(style, source, [name])]);
}
function canNameInput(workflow, link) {
    const { name, scope } = (0,renames_uses/* parseLinkId */.lm)(link);
    const isInScope = !link.at.value.includes('#') || scope === workflow.id;
    return (0,renames_uses/* stepNamedBy */.LN)(workflow, link) === undefined && isInScope && /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name);
}
function downstreamOf(step) {
    const dependents = new Map();
    for (const dependent of step.workflow.steps) {
        for (const { links } of dependent.inputs)
            for (const link of links)
                (0,collections/* append */.BC)(dependents, link.step, dependent);
    }
    return (0,collections/* reachableFrom */.im)([step], (current) => dependents.get(current) ?? []);
}
function unlistedOutputs({ run, outputs }) {
    const listed = new Set(outputs.map(({ name }) => name));
    return run?.outputs.filter(({ name }) => name !== '' && !listed.has(name)) ?? [];
}

;// CONCATENATED MODULE: ./src/editor/fixes/fixes.ts










const mayWrite = (session, splices) => splices.every(({ doc }) => !session.unparsableFiles.has(doc.name) && !(0,sources_editable/* notEditableReason */.g)(session.repository, doc.name));
function titleOf({ rule, suggestion, target }) {
    if (suggestion !== undefined)
        return `Change to ${(0,words/* truncateText */.EJ)((0,secrets/* redact */.E)(suggestion), limits/* LIMITS */.b.fixTitleLength)}`;
    return target?.endsWith('Requirement') ? `Add ${target}` : `Fix this ${rule}`;
}
function proposerFor(fault) {
    const { rule, at } = fault;
    if (rule === 'unknown-source')
        return sourceProposals;
    if (unfinishedStepOf(fault))
        return stepProposals;
    const isOnJob = (rule === 'missing-input' || rule === 'job-mismatch') && at.start === at.doc.root?.start;
    return isOnJob ? jobProposals : undefined;
}
async function fixesFor(session, diagnoses) {
    const fixes = new Map();
    let model;
    for (const diagnosis of diagnoses) {
        const add = (title, edits, certain) => {
            const splices = (0,findings_edits/* splicesOf */.FN)(edits);
            if (!splices || !mayWrite(session, splices))
                return;
            const key = JSON.stringify(splices.map(({ doc, start, end, source }) => [doc.name, start, end, source]));
            fixes.set(key, { title, splices, certain, diagnoses: [...(fixes.get(key)?.diagnoses ?? []), diagnosis] });
        };
        const { fault } = diagnosis;
        add(titleOf(fault), (0,findings_edits/* editsFor */.L7)(fault), fault.certain ?? false);
        const propose = proposerFor(fault);
        if (!propose)
            continue;
        model ??= await session.modelAround([fault.at.doc.name]);
        for (const { title, edits } of propose(model, fault))
            add(title, edits, false);
    }
    return [...fixes.values()];
}
function ignoreFixFor(session, [first, ...rest]) {
    if (!first)
        return undefined;
    const lineOf = ({ fault: { at } }) => (0,positions/* positionOf */.df)(at.doc, at.start).line;
    const others = rest.filter((other) => lineOf(other) === lineOf(first));
    const faults = [first.fault, ...others.map(({ fault }) => fault)];
    const comment = ignoreComment(faults);
    if (!comment || !mayWrite(session, [comment]))
        return undefined;
    return { title: `Ignore ${rulesOf(faults)} here`, splices: [comment], certain: false, diagnoses: [first, ...others] };
}
function certainSplices(session, diagnoses) {
    const faults = diagnoses.map(({ fault }) => fault);
    return (0,findings_edits/* splicesIn */.Ll)((0,findings_edits/* certainEdits */.ss)(faults, ({ splices }) => mayWrite(session, splices)));
}

// EXTERNAL MODULE: ./src/output/escape.ts
var output_escape = __webpack_require__(8078);
// EXTERNAL MODULE: ./src/documents/cache.ts
var cache = __webpack_require__(568);
// EXTERNAL MODULE: ./src/references/candidates.ts
var references_candidates = __webpack_require__(3758);
// EXTERNAL MODULE: ./src/cwl/expressions/fields.ts + 1 modules
var fields = __webpack_require__(119);
// EXTERNAL MODULE: ./src/cwl/expressions/occurrences.ts
var occurrences = __webpack_require__(2624);
// EXTERNAL MODULE: ./src/cwl/expressions/spans.ts
var spans = __webpack_require__(2199);
// EXTERNAL MODULE: ./src/cwl/model/calls.ts
var calls = __webpack_require__(5357);
// EXTERNAL MODULE: ./src/documents/substrings.ts
var substrings = __webpack_require__(9300);
;// CONCATENATED MODULE: ./src/editor/mentions.ts












const lastPartOf = (id) => (0,substrings/* substringNode */.gz)(id, id.value.length - (0,fragments/* shortName */.EU)(id.value).length, id.value.length);
const nameSpanOf = (member) => lastPartOf((0,model_process/* idText */.FP)(member));
function declarationOf(referent) {
    switch (referent.kind) {
        case 'parameter':
            return nameSpanOf(referent.parameter);
        case 'step':
            return nameSpanOf(referent.step);
        case 'step-input':
            return nameSpanOf(referent.input);
        case 'type':
            return lastPartOf(referent.definition.name);
        case 'function':
            return referent.name;
    }
}
function mentionAt(model, name, offset) {
    return mentionsIn(model, name)
        .filter(({ at }) => at.start <= offset && offset <= at.end)
        .sort((a, b) => a.at.end - a.at.start - (b.at.end - b.at.start))[0];
}
function mentionsIn(model, file) {
    const isWanted = (name) => file === undefined || name === file;
    const mentions = [];
    const add = (text, referent, narrow = lastPartOf) => {
        if (referent && isWanted(text.doc.name))
            mentions.push({ at: narrow(text), referent });
    };
    for (const process of model.reached.processes) {
        addProcessMentions(model, process, add);
        if (isWanted(process.node.doc.name) || !(0,references_candidates/* isCwlFile */.zM)(file ?? ''))
            addExpressionMentions(model, process, add);
    }
    for (const { node, processes } of model.reached.jobs) {
        if (!isWanted(node.doc.name))
            continue;
        const keys = new Set((0,calls/* inputKeysOf */.uf)(model.view, node));
        for (const inputs of processes.map((process) => (0,model_process/* byName */.nG)(process.inputs))) {
            for (const entry of (0,salad_view/* entries */.jO)(model.view, node).members) {
                if (keys.has(entry.key))
                    add((0,documents_nodes/* keyText */.Pu)(entry), parameterReferent(inputs.get(entry.key)));
            }
        }
    }
    const paths = model.view.edges.filter(({ kind }) => kind !== 'type' && kind !== 'secondary-file');
    for (const [at, edges] of (0,collections/* groupBy */.$z)(paths, (edge) => edge.at))
        add(at, { kind: 'path', edges }, unquotedSpan);
    return mentions;
}
const unquotedSpan = (text) => (0,substrings/* substringNode */.gz)(text, 0, text.value.length);
const parameterReferent = (parameter) => parameter && { kind: 'parameter', parameter };
const stepInputReferent = (step, input) => parameterReferent(input.parameter) ?? { kind: 'step-input', step, input };
function addProcessMentions({ view, tables }, process, add) {
    for (const parameter of [...process.inputs, ...process.outputs])
        add((0,model_process/* idText */.FP)(parameter), parameterReferent(parameter));
    for (const step of process.steps) {
        add((0,model_process/* idText */.FP)(step), { kind: 'step', step });
        for (const input of step.inputs)
            add((0,model_process/* idText */.FP)(input), stepInputReferent(step, input));
        for (const output of step.outputs)
            add((0,model_process/* idText */.FP)(output), parameterReferent(output.parameter));
        const inputs = (0,model_process/* byName */.nG)(step.inputs);
        for (const text of (0,structure/* scatterOf */.Ku)(view, step)) {
            const input = inputs.get((0,fragments/* shortName */.EU)(text.value));
            add(text, input && stepInputReferent(step, input));
        }
    }
    for (const { links } of (0,model_process/* sinksOf */.WJ)(process))
        for (const link of links)
            addLinkMentions(link, add);
    const { definitions, shared, uses } = tables.tableOf(process);
    for (const definition of [...definitions.values(), ...(shared?.values() ?? [])].flat()) {
        add(definition.name, { kind: 'type', definition });
    }
    for (const use of uses) {
        const definition = tables.lookUp(process, use);
        add(use, definition && { kind: 'type', definition }, unquotedSpan);
    }
}
function addExpressionMentions(model, process, add) {
    const addInCode = (at, referent) => at && add(at, referent, () => at);
    const [inputs, outputs] = [(0,model_process/* byName */.nG)(process.inputs), (0,model_process/* byName */.nG)(process.outputs)];
    for (const field of (0,fields/* expressionFieldsIn */.hO)(model, process)) {
        const { step, text } = field;
        const calleeInputs = step?.run && !field.inputs ? (0,model_process/* byName */.nG)(step.run.inputs) : undefined;
        const stepInputs = step && (0,model_process/* byName */.nG)(step.inputs);
        for (const { name, at } of (0,occurrences/* readsIn */.Pn)(model, field).reads) {
            const input = stepInputs?.get(name);
            if (!field.inputs)
                addInCode(at, parameterReferent(calleeInputs?.get(name)));
            else
                addInCode(at, step ? input && stepInputReferent(step, input) : parameterReferent(inputs.get(name)));
        }
        const declared = (0,occurrences/* declarationsFor */.ve)(model, field);
        for (const name of [...declared.values()].flat())
            addInCode(name, { kind: 'function', name });
        for (const { 0: word, index } of declared.size > 0 ? text.value.matchAll(/[\p{L}_$][\p{L}\p{N}_$]*/gu) : []) {
            const [name] = declared.get(word) ?? [];
            if (!name || (0,occurrences/* globalAt */.ri)(model, field, index) !== word)
                continue;
            addInCode((0,spans/* exactSpanIn */.dr)(model, text, index, index + word.length), { kind: 'function', name });
        }
    }
    for (const { name, at } of (0,occurrences/* returnedKeys */.QY)(model, process).keys)
        addInCode(at, parameterReferent(outputs.get(name)));
}
function addLinkMentions({ at, step, parameter }, add) {
    add(at, parameterReferent(parameter));
    const end = at.value.lastIndexOf('/');
    if (step && end >= step.name.length) {
        add(at, { kind: 'step', step }, () => (0,substrings/* substringNode */.gz)(at, end - step.name.length, end));
    }
}
const documentIn = ({ view }, name) => view.queue.find((doc) => doc.name === name && doc.root);

;// CONCATENATED MODULE: ./src/editor/symbols.ts








const KINDS = { inputs: 'input', outputs: 'output', steps: 'step' };
function membersOf(list) {
    if (list?.kind === 'map') {
        return list.entries.flatMap((entry) => entry.key.startsWith('$') ? [] : { id: (0,documents_nodes/* keyText */.Pu)(entry), node: entry.value });
    }
    return (list ? (0,documents_nodes/* childrenOf */.LU)(list) : []).flatMap((node) => {
        const id = (0,documents_nodes/* asText */.e1)((0,documents_nodes/* entryOf */.Ms)(node, 'id')?.value);
        return id ? { id, node } : [];
    });
}
function declarationsOf(process, container) {
    return Object.entries(KINDS).flatMap(([key, kind]) => membersOf((0,documents_nodes/* entryOf */.Ms)(process, key)?.value).flatMap(({ id, node }) => {
        const name = (0,fragments/* shortName */.EU)(id.value);
        const inline = kind === 'step' ? declarationsOf((0,documents_nodes/* entryOf */.Ms)(node, 'run')?.value, `${container} ${name}`) : [];
        return [{ kind, name, container, at: lastPartOf(id) }, ...inline];
    }));
}
function declarationsIn(doc) {
    const { name, root } = doc;
    const packed = membersOf((0,documents_nodes/* entryOf */.Ms)(root, '$graph')?.value).flatMap(({ id, node }) => [
        { kind: 'process', name: (0,fragments/* shortName */.EU)(id.value), container: name, at: lastPartOf(id) },
        ...declarationsOf(node, `${name}#${(0,fragments/* shortName */.EU)(id.value)}`),
    ]);
    if (!root || !(0,documents_nodes/* entryOf */.Ms)(root, 'class'))
        return packed;
    const at = (0,documents_nodes/* pointAt */.sd)(doc, root.start);
    return [{ kind: 'process', name: (0,sources_paths/* baseName */.Fl)(name), container: name, at }, ...declarationsOf(root, name)];
}
function rankOf(name, query) {
    if (name.includes(query))
        return name === query ? 0 : name.startsWith(query) ? 1 : 2;
    let next = 0;
    for (const letter of query)
        if ((next = name.indexOf(letter, next) + 1) === 0)
            return undefined;
    return 3;
}
class SymbolIndex {
    session;
    #files = new Map();
    constructor(session) {
        this.session = session;
    }
    search(query) {
        const names = [...this.session.repository.inventory.files].filter(references_candidates/* isCwlFile */.zM).sort(collections/* compareText */.n6);
        this.#files = new Map(names.map((name) => [name, this.#read(name)]));
        const normalized = query.toLowerCase().replace(/\s/g, '');
        return [...this.#files.values()]
            .flatMap(({ declarations }) => declarations)
            .flatMap((declaration) => {
            const rank = declaration.name.trim() === '' ? undefined : rankOf(declaration.name.toLowerCase(), normalized);
            return rank === undefined ? [] : { declaration, rank };
        })
            .sort((a, b) => a.rank - b.rank)
            .slice(0, limits/* LIMITS */.b.workspaceSymbols)
            .map(({ declaration }) => declaration);
    }
    #read(name) {
        const [text, cached] = [this.session.textOf(name) ?? '', this.#files.get(name)];
        if (cached?.text === text)
            return cached;
        const doc = parseDraft(text, name);
        return { text, declarations: declarationsIn(doc.root ? doc : parseDraft(withoutBrokenLines(text) ?? '', name)) };
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/vscode-uri/lib/esm/index.mjs
var esm = __webpack_require__(2865);
;// CONCATENATED MODULE: ./src/lsp/uris.ts



function pathOfUri(uri, system = (external_node_path_default())) {
    if (typeof uri !== 'string' || !/^file:/i.test(uri))
        return undefined;
    try {
        const { authority, path } = esm/* URI */.rz.parse(uri);
        const host = authority === '' || authority === 'localhost' ? '' : `//${authority}`;
        if (path.includes('\0'))
            return undefined;
        if (system.sep === '/')
            return host ? undefined : (0,sources_paths/* fromNative */.iX)(path, system);
        return (0,sources_paths/* fromNative */.iX)(host + ((0,sources_paths/* hasDrive */.X3)(path) ? path.slice(1) : path), system);
    }
    catch {
        return undefined;
    }
}
const uriOfPath = (path) => esm/* URI */.rz.file((0,sources_paths/* toNative */.t$)(path)).toString();

;// CONCATENATED MODULE: ./src/lsp/project.ts





const lineIndexOf = (0,cache/* perDocument */.P)(({ text }) => main/* TextDocument */.V.create('', '', 0, text));
const bomLength = (buffer) => Number(buffer?.getText()[0] === '\ufeff');
class Project {
    session;
    root;
    folders = [];
    buffers = new Map();
    #realNames = new Map();
    symbols;
    constructor(session) {
        this.session = session;
        this.symbols = new SymbolIndex(session);
        this.root = session.repository.root;
    }
    nameOf(path) {
        const folder = this.folders.find((candidate) => (0,sources_paths/* isWithin */.UO)(candidate.path, path));
        const real = folder ? folder.real + path.slice(folder.path.length) : path;
        return (0,sources_paths/* isWithin */.UO)(this.root, real) ? real.slice(this.root.length).replace(/^\//, '') : undefined;
    }
    uriOf(name) {
        const open = this.buffers.get(name);
        if (open)
            return open.uri;
        const path = (0,sources_paths/* leavesRoot */.hs)(name) ? this.session.repository.pathOf(name) : `${this.root}/${name}`;
        const folder = this.folders.find(({ real }) => (0,sources_paths/* isWithin */.UO)(real, path));
        return uriOfPath(folder ? folder.path + path.slice(folder.real.length) : path);
    }
    rangeOf({ doc, start, end }) {
        const lineIndex = lineIndexOf(doc);
        const range = { start: lineIndex.positionAt(start), end: lineIndex.positionAt(end) };
        for (const position of [range.start, range.end]) {
            if (position.line === 0)
                position.character += bomLength(this.buffers.get(doc.name));
        }
        return range;
    }
    locationOf(at) {
        return { uri: at.doc.remote ? at.doc.name : this.uriOf(at.doc.name), range: this.rangeOf(at) };
    }
    fileOf(name) {
        const resolution = this.session.repository.locate(name);
        if (resolution.state === 'file')
            return resolution.real;
        return resolution.state === 'missing' || resolution.state === 'sparse' ? name : undefined;
    }
    setBuffer(name, buffer) {
        const file = this.#realNames.get(name) ?? this.fileOf(name);
        if (file === undefined)
            return;
        this.#realNames.set(name, file);
        this.buffers.set(name, buffer);
        this.session.setText(file, buffer.getText());
    }
    closeBuffer(name) {
        const file = this.#realNames.get(name);
        if (file === undefined)
            return;
        this.#realNames.delete(name);
        this.buffers.delete(name);
        const [other = ''] = [...this.#realNames].find(([, realName]) => realName === file) ?? [];
        const text = this.buffers.get(other)?.getText();
        if (text === undefined)
            this.session.closeFile(file);
        else
            this.session.setText(file, text);
    }
}

;// CONCATENATED MODULE: ./src/lsp/edits.ts



function workspaceEditOf({ client }, project, splices) {
    const documentChanges = [...(0,collections/* groupBy */.$z)(splices, ({ doc }) => doc.name)].map(([name, fileSplices]) => {
        const buffer = project.buffers.get(name);
        const text = buffer?.getText().slice(bomLength(buffer));
        if (text !== undefined && Buffer.from(text).toString() !== fileSplices[0]?.doc.text) {
            throw new node_main.ResponseError(node_main.LSPErrorCodes.ContentModified, `${name} has changed`);
        }
        return {
            textDocument: { uri: project.uriOf(name), version: buffer?.version ?? null },
            edits: fileSplices.map((splice) => ({ range: project.rangeOf(splice), newText: splice.source })),
        };
    });
    if (client.workspace?.workspaceEdit?.documentChanges)
        return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

;// CONCATENATED MODULE: ./src/lsp/server.ts





const requestFailed = (message) => new node_main.ResponseError(node_main.LSPErrorCodes.RequestFailed, (0,secrets/* redact */.E)(message));
const contentModified = () => new node_main.ResponseError(node_main.LSPErrorCodes.ContentModified, 'The text has changed');
async function handleDocumentRequest({ projects }, uri, handler, { allowStale = false } = {}) {
    if (typeof uri !== 'string')
        throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, 'The request names no document');
    const textAtRequest = projects.openText(uri);
    const found = await projects.find(uri);
    if (!found)
        return null;
    const { project, name } = found;
    const openText = () => project.buffers.get(name)?.getText();
    const text = openText() === undefined ? project.session.textOf(name) : (textAtRequest ?? openText());
    if (text === undefined)
        return null;
    const buffer = main/* TextDocument */.V.create('', '', 0, text);
    const bom = bomLength(buffer);
    const offsetOf = (position) => {
        if (!node_main.Position.is(position))
            throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, 'The request has no position');
        const floored = { line: Math.floor(position.line), character: Math.floor(position.character) };
        return Math.max(0, buffer.offsetAt(floored) - bom);
    };
    const positionOf = (offset) => buffer.positionAt(offset + bom);
    const currentText = () => (openText() ?? text).slice(bom);
    const request = { ...found, session: project.session, text: text.slice(bom), offsetOf, positionOf, currentText };
    try {
        const result = await handler(request);
        if (allowStale || currentText() === request.text)
            return result;
    }
    catch (error) {
        throw error instanceof node_main.ResponseError
            ? error
            : new node_main.ResponseError(node_main.ErrorCodes.InternalError, (0,secrets/* redact */.E)((0,failure/* describeFailure */.Ic)(error)));
    }
    throw contentModified();
}

;// CONCATENATED MODULE: ./src/lsp/code-actions.ts








const { QuickFix } = node_main.CodeActionKind;
const FIX_ALL = `${node_main.CodeActionKind.SourceFixAll}.reflint`;
const APPLY_FIX = 'reflint.applyFix';
const isCertain = ({ fault }) => fault.certain === true;
function registerCodeActions(server) {
    const { connection, client } = server;
    if (client.textDocument?.codeAction?.codeActionLiteralSupport) {
        connection.onCodeAction((request) => actionsFor(server, request));
        return { codeActionProvider: { codeActionKinds: [QuickFix, FIX_ALL] } };
    }
    const canApply = client.workspace?.applyEdit === true;
    connection.onCodeAction(async (request) => {
        const actions = await actionsFor(server, request);
        const replay = { ...request, context: { diagnostics: [], only: request.context?.only } };
        const commandOf = ({ title }) => ({ title, command: APPLY_FIX, arguments: [replay, title] });
        return canApply ? actions?.map(commandOf) : [];
    });
    if (!canApply)
        return {};
    connection.onExecuteCommand(async ({ command, arguments: args }) => {
        const [request, label] = (Array.isArray(args) ? args : []);
        if (command !== APPLY_FIX || !request || typeof label !== 'string') {
            throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, `The only command is ${APPLY_FIX}, as a code action gives it`);
        }
        const edit = (await actionsFor(server, request))?.find(({ title }) => title === label)?.edit;
        if (!edit)
            throw requestFailed('This fix no longer applies');
        await connection.workspace.applyEdit({ label, edit });
        return null;
    });
    return { codeActionProvider: true, executeCommandProvider: { commands: [APPLY_FIX] } };
}
function actionsFor(server, { textDocument, range, context }) {
    const marksPreferred = server.client.textDocument?.codeAction?.isPreferredSupport;
    return handleDocumentRequest(server, textDocument?.uri, async ({ session, project, publisher, name, offsetOf }) => {
        const [start, end] = [offsetOf(range?.start), offsetOf(range?.end)];
        await publisher.settled();
        const isWanted = (kind) => context?.only?.some((prefix) => `${kind}.`.startsWith(`${prefix}.`)) ?? true;
        const touches = (at) => at !== undefined && at.start <= end && start <= at.end;
        const inFile = publisher.files.get(name) ?? [];
        const fixable = isWanted(QuickFix) ? inFile : [];
        const atCursor = fixable.filter(({ fault }) => touches(fault.at));
        const inEnclosingStep = fixable.filter(({ fault }) => !touches(fault.at) && touches(unfinishedStepOf(fault)));
        const actionOf = ({ title, splices, certain, diagnoses }) => ({
            title: (0,output_escape/* printable */.g$)(title),
            kind: QuickFix,
            diagnostics: diagnoses.map((diagnosis) => publisher.diagnosticOf(diagnosis)),
            isPreferred: marksPreferred ? certain : undefined,
            edit: workspaceEditOf(server, project, splices),
        });
        const actions = (await fixesFor(session, [...atCursor, ...inEnclosingStep].slice(0, limits/* LIMITS */.b.findingsPerCodeAction))).map(actionOf);
        const fixAll = (kind, certain, label) => {
            const splices = certainSplices(session, certain);
            const title = `${label} (${(0,words/* formatCount */.B4)(certain.length, 'finding')})`;
            if (splices.length > 0)
                actions.push({ title, kind, edit: workspaceEditOf(server, project, splices) });
        };
        const certainInFile = inFile.filter(isCertain);
        if (atCursor.some(isCertain)) {
            const certainEverywhere = [...publisher.files.values()].flat().filter(isCertain);
            if (certainInFile.length > 1)
                fixAll(QuickFix, certainInFile, 'Fix what is certain in this file');
            if (certainEverywhere.length > certainInFile.length) {
                fixAll(QuickFix, certainEverywhere, 'Fix what is certain in every file');
            }
        }
        if (isWanted(FIX_ALL) && (context?.only || atCursor.length > 0)) {
            fixAll(FIX_ALL, certainInFile, 'Fix all with reflint');
        }
        const ignore = ignoreFixFor(session, atCursor.slice(0, limits/* LIMITS */.b.findingsPerCodeAction));
        return ignore ? [...actions, actionOf(ignore)] : actions;
    });
}

// EXTERNAL MODULE: ./src/references/address.ts
var references_address = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/sources/selection.ts
var sources_selection = __webpack_require__(1808);
// EXTERNAL MODULE: ./src/cwl/schema/records.ts
var schema_records = __webpack_require__(6874);
// EXTERNAL MODULE: ./src/cwl/schema/schema.ts
var schema = __webpack_require__(517);
// EXTERNAL MODULE: ./src/cwl/schema/validate.ts
var validate = __webpack_require__(6868);
;// CONCATENATED MODULE: ./src/cwl/schema/help.ts


function helpOnField(record, field) {
    const lineage = [...(0,collections/* reachableFrom */.im)([record], (name) => schema_records/* RECORDS */.ft[name]?.extends ?? [])];
    return lineage.map((name) => schema_records/* RECORDS */.ft[name]?.help?.[field]).find((text) => text !== undefined);
}
const helpOnRecord = (record) => schema_records/* RECORDS */.ft[record]?.about;
const WORKFLOW_RECORDS = /^(Workflow|ExpressionTool|Operation|Input|Output|StepInput)|FeatureRequirement$/;
function specificationOf(record, version) {
    const page = WORKFLOW_RECORDS.test(record) ? 'Workflow' : 'CommandLineTool';
    const section = version === 'v1.0' && record === 'WorkflowInputParameter' ? 'InputParameter' : record;
    return `https://www.commonwl.org/${version}/${page}.html#${section}`;
}

;// CONCATENATED MODULE: ./src/editor/describe.ts









function printInline(view, root) {
    let remaining = limits/* LIMITS */.b.hoverValueLength;
    const print = (source) => {
        const node = (0,salad_view/* deref */.LA)(view, source);
        if (!node || remaining-- <= 0)
            return '…';
        if (node.kind === 'scalar') {
            const text = (0,words/* truncateText */.EJ)((0,secrets/* redact */.E)(String(node.value)), limits/* LIMITS */.b.hoverValueLength);
            return !(0,documents_nodes/* isText */.KH)(node) || /^[a-z^./$][^\s,]*$/i.test(text) ? text : JSON.stringify(text);
        }
        if (node.kind === 'list')
            return `[${(0,salad_view/* items */.ld)(view, node).members.slice(0, remaining).map(print).join(', ')}]`;
        const members = (0,salad_view/* entries */.jO)(view, node).members.slice(0, remaining);
        return `{${members.map(({ key, value }) => `${key}: ${print(value)}`).join(', ')}}`;
    };
    return (0,words/* truncateText */.EJ)(print(root), limits/* LIMITS */.b.hoverValueLength);
}
function fieldLines(view, node, keys) {
    return keys.flatMap((key) => {
        const value = (0,salad_view/* field */.ZZ)(view, node, key);
        return value ? `${key}: ${printInline(view, value)}` : [];
    });
}
function documentationOf(view, node) {
    const textOf = (key) => (0,salad_view/* itemsOf */.S3)(view, node, key)
        .members.filter(documents_nodes/* isText */.KH)
        .slice(0, limits/* LIMITS */.b.hoverMembers)
        .map(({ value }) => (0,words/* truncateText */.EJ)(value.trim(), limits/* LIMITS */.b.hoverDocLength))
        .join('\n');
    return [...new Set(['label', 'doc'].map(textOf))]
        .filter(Boolean)
        .map((text) => (0,words/* truncateText */.EJ)(text, limits/* LIMITS */.b.hoverDocLength));
}
function listLines(heading, members, line) {
    if (members.length === 0)
        return [];
    const rest = members.length > limits/* LIMITS */.b.hoverMembers ? [`# and ${(0,words/* formatNumber */.ZV)(members.length - limits/* LIMITS */.b.hoverMembers)} more`] : [];
    return [`${heading}:`, ...[...members.slice(0, limits/* LIMITS */.b.hoverMembers).map(line), ...rest].map((text) => `  ${text}`)];
}
const signatureOf = ({ typeOf }, parameter) => `${parameter.name}: ${(0,model_types/* printType */.OC)(typeOf(parameter))}`;
function describeParameter(model, parameter) {
    const { node, process } = parameter;
    return {
        codeLines: [
            signatureOf(model, parameter),
            ...fieldLines(model.view, node, ['default', 'secondaryFiles', 'format']),
        ],
        caption: `${process.outputs.includes(parameter) ? 'Output' : 'Input'} of ${(0,model_process/* labelOf */.Wy)(process)}`,
        documentation: documentationOf(model.view, node),
    };
}
function describeProcess(model, process) {
    const line = (parameter) => [signatureOf(model, parameter), ...fieldLines(model.view, parameter.node, ['default'])].join('  # ');
    return {
        codeLines: [...listLines('inputs', process.inputs, line), ...listLines('outputs', process.outputs, line)],
        caption: `${process.class}: ${(0,model_process/* labelOf */.Wy)(process)}`,
        documentation: documentationOf(model.view, process.node),
    };
}
function describeStep(model, step) {
    const run = step.run && describeProcess(model, step.run);
    const documentation = documentationOf(model.view, step.node);
    return {
        codeLines: [...fieldLines(model.view, step.node, ['scatter', 'when']), ...(run?.codeLines ?? [])],
        caption: `Step "${step.name}"${step.run ? `, which runs ${(0,model_process/* labelOf */.Wy)(step.run)}` : ''}`,
        documentation: documentation.length > 0 ? documentation : (run?.documentation ?? []),
    };
}
function describeStepInput({ view }, step, { name, node, links }) {
    return {
        codeLines: [
            `${name}: ${links.map(({ at }) => at.value).join(', ')}`,
            ...fieldLines(view, node, ['default', 'valueFrom']),
        ],
        caption: `A value for the expressions of step "${step.name}"`,
        documentation: documentationOf(view, node),
    };
}
function describeDefinition({ view, typeOf }, { name, node, process }) {
    const type = typeOf({ name: '', origin: name, process, node: undefined, type: node, links: [] });
    const fields = type.kind === 'record' ? [...type.fields()] : [];
    return {
        codeLines: [
            ...fieldLines(view, node, ['name', 'type', 'items', 'symbols']),
            ...listLines('fields', fields, ([key, fieldType]) => `${key}: ${(0,model_types/* printType */.OC)(fieldType)}`),
        ],
        caption: `Type in ${node.doc.name}`,
        documentation: documentationOf(view, node),
    };
}
function describeFunction({ doc, start, end, value }) {
    const parameters = /^\s*(?:=\s*function\s*)?(\([^()\n]*\))/.exec(doc.text.slice(end, end + limits/* LIMITS */.b.hoverValueLength))?.[1];
    return {
        codeLines: [value + (parameters ?? '')],
        caption: `Declared at ${(0,positions/* fileAndLine */.CP)(doc, start)}`,
        documentation: [],
    };
}
function summaryOf({ scalars, symbols, records, items }) {
    const words = [...scalars].filter((word) => word !== 'null').map((word) => word.replace('TypeName', 'type'));
    const object = records.length > 1 ? 'object' : records[0]?.name;
    const choices = [...words, ...symbols, ...(object && !scalars.has('TypeName') ? [object] : [])];
    const itemSummary = items && summaryOf(items);
    if (itemSummary === undefined)
        return choices.join(' | ');
    return itemSummary === choices.join(' | ')
        ? `${itemSummary}, or a list`
        : [...choices, `list of ${itemSummary}`].join(' | ');
}
const describeField = (record, { name, takes, required }, version) => ({
    codeLines: [`${name}: ${summaryOf(takes)}${required ? '  # required' : ''}`],
    caption: helpOnField(record.name, name) ?? '',
    documentation: [],
    specification: specificationOf(record.name, version),
});
const describeRecord = ({ name }, version) => ({
    codeLines: [`class: ${name}`],
    caption: helpOnRecord(name) ?? '',
    documentation: [],
    specification: specificationOf(name, version),
});

;// CONCATENATED MODULE: ./src/editor/completion/candidate.ts
function sortedByRank(members, rankOf) {
    return members
        .map((member) => ({ member, rank: rankOf(member) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ member }) => member);
}
const symbolCandidates = (names) => [...names].map((name) => ({ kind: 'word', name, as: 'string' }));
const BOOLEANS = ['true', 'false'].map((name) => ({ kind: 'word', name, as: 'literal' }));

;// CONCATENATED MODULE: ./src/editor/completion/fields.ts









const COMMON_FIELDS = ('cwlVersion class id type run in out source outputSource path location baseCommand inputBinding outputBinding ' +
    'default position prefix glob valueFrom secondaryFiles requirements arguments scatter dockerPull').split(' ');
const DESCRIPTIVE_FIELDS = ['id', 'doc', 'label', 'name', 'streamable', 'intent'];
function fields_rankOf({ name, required }) {
    const common = COMMON_FIELDS.includes(name) ? COMMON_FIELDS.indexOf(name) : COMMON_FIELDS.length;
    if (required || name === 'cwlVersion')
        return common;
    return DESCRIPTIVE_FIELDS.includes(name) ? 1000 + DESCRIPTIVE_FIELDS.indexOf(name) : 100 + common;
}
function valueLayoutOf({ name, takes: { scalars, symbols, records, items } }) {
    if (symbols.length > 0 || [...scalars].some((scalar) => scalar !== 'null'))
        return undefined;
    return name === 'out' || (records.length === 0 && items?.records.length === 0) ? 'brackets' : 'block';
}
const MODEL_FIELDS = 'cwlVersion class run steps in out source outputSource scatter default path location'.split(' ');
function hasCandidates({ name, mapForm, takes: { scalars, symbols, records } }) {
    const hasFixedValues = symbols.length > 0 || scalars.has('boolean') || scalars.has('TypeName');
    return (hasFixedValues ||
        MODEL_FIELDS.includes(name) ||
        mapForm?.key === 'class' ||
        (records.length > 0 && !scalars.has('string')));
}
function fieldCandidates(records, version, node, given, isTop = false) {
    const present = keysOf(node);
    const discriminator = (0,validate/* discriminatorField */.$F)(records);
    const discriminates = (record, { name, required }) => records.length === 1 ||
        name === discriminator ||
        name === 'cwlVersion' ||
        (required && !(0,validate/* discriminatorValue */.W0)(record));
    const fields = records.flatMap((record) => [...record.fields.values()].filter((field) => discriminates(record, field)));
    const missing = (0,collections/* uniqueBy */.pD)(fields, ({ name }) => name).filter(({ name }) => !present.has(name) && name !== given && (isTop || name !== 'cwlVersion'));
    return sortedByRank(missing, fields_rankOf).map((field) => ({
        kind: 'field',
        name: field.name,
        as: 'key',
        detail: summaryOf(field.takes) + (field.required ? ' (required)' : ''),
        description: describeField(records.find((record) => record.fields.get(field.name) === field), field, version),
        opens: valueLayoutOf(field),
        triggersSuggest: hasCandidates(field),
    }));
}
function classCandidates(records, version, present) {
    return records
        .filter(({ name }) => !present.has(name))
        .map((record) => {
        const { name, fields } = record;
        const fieldNames = [...fields.keys()].filter((key) => key !== 'class');
        const needsNoFields = fieldNames.length === 0 || name === 'InlineJavascriptRequirement';
        const value = needsNoFields ? {} : undefined;
        return {
            kind: 'class',
            name,
            as: 'key',
            value,
            opens: 'block',
            triggersSuggest: !needsNoFields,
            detail: fieldNames.join(', '),
            description: describeRecord(record, version),
        };
    });
}
function wordCandidates({ field, choices }, takes) {
    if (field.name === 'cwlVersion')
        return symbolCandidates(schema_records/* VERSIONS */.S8.toReversed());
    const discriminatorValues = field.name === (0,validate/* discriminatorField */.$F)(choices) ? choices.flatMap((record) => (0,validate/* discriminatorValue */.W0)(record) ?? []) : [];
    return [
        ...symbolCandidates(discriminatorValues.length > 0 ? discriminatorValues : takes.symbols),
        ...(takes.scalars.has('boolean') ? BOOLEANS : []),
    ];
}
const PLAIN_TYPES = ['File', 'string', 'int', 'boolean', 'Directory', 'float', 'long', 'double'];
const STREAM_BINDINGS = new Map([
    ['stdin', 'inputBinding'],
    ['stdout', 'outputBinding'],
    ['stderr', 'outputBinding'],
]);
function typeCandidates(model, doc, context, process) {
    const { record, field, node } = context.frames.at(-1) ?? {};
    const isUnionMember = context.takes !== field?.takes;
    const isEntireType = !isUnionMember && field?.name === 'type';
    const streams = {
        CommandOutputParameter: ['stdout', 'stderr'],
        CommandInputParameter: context.version === 'v1.0' || keysOf(process?.node).has('stdin') ? [] : ['stdin'],
    }[record?.name ?? '']?.filter((stream) => !keysOf(node).has(STREAM_BINDINGS.get(stream) ?? ''));
    const builtIn = (name) => ({ kind: 'type', name, as: 'string' });
    const plain = [...PLAIN_TYPES.map(builtIn), ...namedTypes(model, doc, process)];
    const suffixes = field?.name === 'type' ? ['?', '[]', '[]?'] : [];
    return [
        ...(isUnionMember ? ['null'] : []).map(builtIn),
        ...plain,
        ...[...(isEntireType ? (streams ?? []) : []), 'Any', ...(isUnionMember || isEntireType ? [] : ['null'])].map(builtIn),
        ...suffixes.flatMap((suffix) => plain.map((candidate) => ({ ...candidate, name: candidate.name + suffix }))),
    ];
}
function namedTypes(model, doc, process) {
    const tables = (process ? (0,model_process/* withTransitiveCallers */.c_)(process) : []).map(model.tables.tableOf);
    const visible = tables.flatMap(({ definitions, shared }) => [...definitions.values(), ...(shared?.values() ?? [])].flat());
    return (0,collections/* uniqueBy */.pD)(visible, ({ node }) => node).map((definition) => {
        const { name: definingFile, remote } = definition.name.doc;
        const file = remote ? definingFile : (0,sources_paths/* pathBetween */.yV)((0,sources_paths/* folderOf */.yS)(doc.name), definingFile);
        const name = (definingFile === doc.name ? '' : `${file}#`) + (0,fragments/* shortName */.EU)(definition.name.value);
        return { kind: 'type', name, as: 'string', description: describeDefinition(model, definition) };
    });
}

// EXTERNAL MODULE: ./src/cwl/schema/versions.ts
var versions = __webpack_require__(963);
;// CONCATENATED MODULE: ./src/editor/completion/schema-context.ts










const LATEST_VERSION = schema_records/* VERSIONS */.S8.at(-1) ?? schema_records/* VERSIONS */.S8[0];
function schemaContextAt(view, doc, path) {
    let [rootDoc, { segments }] = [doc, path];
    for (let n = 0; n < limits/* LIMITS */.b.importersFollowed && !(0,documents_nodes/* entryOf */.Ms)(rootDoc.root, 'cwlVersion'); n++) {
        const [importer, importPath] = importerOf(view, rootDoc) ?? [];
        if (!importer || !importPath)
            break;
        [rootDoc, segments] = [importer, [...importPath, ...segments]];
    }
    const declaredVersion = (0,documents_nodes/* entryOf */.Ms)(rootDoc.root, 'cwlVersion')?.value;
    if ((!declaredVersion && !(0,references_candidates/* isCwlFile */.zM)(rootDoc.name)) || (0,versions/* isOtherDialect */.j)(declaredVersion))
        return undefined;
    const version = (0,versions/* versionIn */.I)(declaredVersion) ?? LATEST_VERSION;
    const records = [...(0,schema/* schemaOf */.p)(version).values()].filter(({ fields }) => fields.has('cwlVersion'));
    const [first] = segments;
    const inGraph = first?.kind === 'map' && first.key === '$graph';
    return followPath(view, version, allowingOnly(records), { ...path, segments: segments.slice(Number(inGraph)) });
}
const allowingOnly = (records) => ({
    scalars: new Set(),
    symbols: [],
    records,
    items: undefined,
});
function importerOf(view, doc) {
    const edge = view.edges.find(({ kind, to }) => (kind === 'import' || kind === 'mixin') && to === doc.root);
    const root = edge?.at.doc.root;
    const path = root && findPath(root, (node) => node === edge.at);
    return path && [root.doc, path.segments.slice(0, -1)];
}
function followPath(view, version, start, { segments, value }) {
    const frames = [];
    let takes = start;
    let member;
    const enter = (frame) => {
        frames.push(frame);
        [takes, member] = [frame.field.takes, undefined];
    };
    const enterShortForm = () => {
        const [record] = takes.records;
        const field = record?.fields.get(frames.at(-1)?.field.mapForm?.short ?? '');
        if (record && field)
            enter({ record, node: undefined, member, field, choices: [record] });
        return field !== undefined;
    };
    for (const [index, segment] of segments.entries()) {
        const field = frames.at(-1)?.field;
        const isEnd = !value && index === segments.length - 1;
        if (takes.scalars.has('Any'))
            return { version, frames, at: 'data', segments: segments.slice(index) };
        if (segment.kind === 'list') {
            if (member !== undefined && !enterShortForm())
                return undefined;
            takes = takes.items ?? takes;
        }
        else if (field?.mapForm && takes === field.takes && takes.items) {
            if (isEnd)
                return { version, frames, at: 'member' };
            [takes, member] = [takes.items, segment.key];
        }
        else {
            const choices = recordsFor(view, takes.records, segment.node, member);
            const given = member === undefined ? undefined : field?.mapForm?.key;
            if (isEnd)
                return { version, frames, at: 'field', records: choices, node: segment.node, given };
            const record = choices.find(({ fields }) => fields.has(segment.key));
            const next = record?.fields.get(segment.key);
            if (!record || !next)
                return undefined;
            enter({ record, node: segment.node, member, field: next, choices });
        }
    }
    if (member !== undefined && !enterShortForm())
        return undefined;
    return takes.scalars.has('Any')
        ? { version, frames, at: 'data', segments: [] }
        : { version, frames, at: 'value', takes };
}
function recordsFor(view, records, node, member) {
    if (records.length <= 1)
        return records;
    const name = member ?? (0,salad_view/* textField */.M8)(view, node, (0,validate/* discriminatorField */.$F)(records));
    const tagged = records.filter((record) => name !== undefined && (0,validate/* discriminatorValue */.W0)(record) === (0,structure/* termOf */.iP)(name));
    if (tagged.length > 0 || member !== undefined || name?.includes(':'))
        return tagged;
    const untagged = records.find((record) => !(0,validate/* discriminatorValue */.W0)(record) && node?.entries.some(({ key }) => record.fields.has(key)));
    return untagged ? [untagged] : records;
}

// EXTERNAL MODULE: ./src/cwl/jobs/names.ts
var names = __webpack_require__(1603);
// EXTERNAL MODULE: ./src/documents/print.ts
var print = __webpack_require__(3421);
;// CONCATENATED MODULE: ./src/editor/completion/connections.ts














function parameterCandidate(model, parameter, as, note = '') {
    const detail = (0,model_types/* printType */.OC)(model.typeOf(parameter)) + note;
    return { kind: 'parameter', name: parameter.name, as, detail, description: describeParameter(model, parameter) };
}
function dataKeyOptions(type) {
    const kinds = (0,model_types/* membersOf */.lS)(type).flatMap(({ kind }) => (kind === 'null' ? [] : kind));
    const isObject = kinds.every((kind) => kind === 'File' || kind === 'Directory' || kind === 'record');
    return {
        opens: isObject ? 'block' : undefined,
        triggersSuggest: isObject || kinds.includes('enum') || kinds.includes('boolean'),
    };
}
function inputCandidates(model, process, given, caller) {
    const required = (0,required_inputs/* missingInputs */.US)(model, process, ({ name }) => given.has(name));
    const unset = process.inputs.filter(({ name }) => name !== '' && !given.has(name));
    return sortedByRank(unset, (input) => Number(!required.has(input)))
        .slice(0, limits/* LIMITS */.b.completionSources)
        .map((input) => ({
        ...parameterCandidate(model, input, 'key', required.has(input) ? ' (required)' : ''),
        ...(caller === 'job' ? dataKeyOptions(model.typeOf(input)) : { triggersSuggest: true }),
    }));
}
const outputCandidates = (model, step) => unlistedOutputs(step)
    .slice(0, limits/* LIMITS */.b.completionSources)
    .map((output) => parameterCandidate(model, output, 'string'));
function scatterCandidates(model, step) {
    const scattered = new Set((0,structure/* scatterOf */.Ku)(model.view, step).map(({ value }) => (0,fragments/* shortName */.EU)(value)));
    const candidates = step.inputs
        .filter(({ name }) => !scattered.has(name))
        .map(({ name, links: [link, other] }) => {
        const type = link?.output
            ? (0,step_types/* typeOfStepOutput */.F$)(model, link.output)
            : link?.parameter && model.typeOf(link.parameter);
        return { kind: 'parameter', name, as: 'string', detail: type && (0,model_types/* printType */.OC)(type) + (other ? '[]' : '') };
    });
    return sortedByRank(candidates, ({ detail }) => Number(!detail?.includes('[]')));
}
function sourceCandidates(model, workflow, step, typed) {
    const hasMarkedLink = ({ links }) => links.some(({ at }) => hasMarker(at));
    const [input, output] = [step?.inputs.find(hasMarkedLink), workflow.outputs.find(hasMarkedLink)];
    const sink = input ?? output;
    const type = step && input ? (0,step_types/* typeOfStepInput */.Q0)(model, step, input) : output ? model.typeOf(output) : model_types/* UNKNOWN_TYPE */.qz;
    const itemTypes = (0,model_types/* membersOf */.lS)(type).flatMap((member) => (member.kind === 'array' ? member.items : []));
    const sinkType = (sink?.links.length ?? 0) > 1 ? (0,model_types/* unionOf */.Z6)([type, ...itemTypes]) : type;
    const downstream = step ? downstreamOf(step) : new Set();
    const eligible = workflow.steps.filter((other) => !downstream.has(other));
    const namedStep = eligible.find(({ name }) => name === (0,fragments/* afterHash */.nB)(typed).split('/').at(-2));
    const unlisted = (namedStep ? unlistedOutputs(namedStep) : [])
        .slice(0, limits/* LIMITS */.b.completionUnlistedOutputs)
        .flatMap((parameter) => {
        const addition = namedStep && addOutputs(new WorkflowStyle(model.view, workflow), namedStep, [parameter.name]);
        const additionalEdits = addition && addition.into.doc === sink?.links[0]?.at.doc ? (0,insert/* insertion */.oc)(addition) : undefined;
        return namedStep && additionalEdits
            ? { name: parameter.name, origin: parameter.origin, step: namedStep, parameter, additionalEdits }
            : [];
    });
    const stepOutputs = [...eligible.flatMap(({ outputs }) => outputs), ...unlisted].map((stepOutput) => ({
        id: `${stepOutput.step.name}/${stepOutput.name}`,
        type: (0,step_types/* typeOfStepOutput */.F$)(model, stepOutput),
        ...stepOutput,
    }));
    const inputs = workflow.inputs.map((workflowInput) => ({
        id: workflowInput.name,
        name: workflowInput.name,
        type: model.typeOf(workflowInput),
        parameter: workflowInput,
    }));
    const links = [...workflow.steps.flatMap((other) => other.inputs), ...workflow.outputs].flatMap((member) => member.links);
    const used = new Set(links.map((link) => (link.step ? `${link.step.name}/${link.output?.name}` : link.parameter?.name)));
    const { fits } = (0,assignable/* assignability */.Y)();
    const rankOf = ({ id, name, type: sourceType }) => (fits(sourceType, sinkType) ? 0 : 4) + (name === sink?.name ? 0 : 2) + Number(used.has(id));
    const scope = typed.startsWith('#') ? `#${workflow.id ? `${workflow.id}/` : ''}` : '';
    const sources = sortedByRank(step ? [...inputs, ...stepOutputs] : [...stepOutputs, ...inputs], rankOf)
        .slice(0, limits/* LIMITS */.b.completionSources)
        .map(({ id, type: sourceType, parameter, additionalEdits }) => ({
        kind: 'parameter',
        name: scope + id,
        as: 'string',
        detail: (0,model_types/* printType */.OC)(sourceType) +
            (fits(sourceType, sinkType) ? '' : ` (not ${(0,model_types/* printType */.OC)(sinkType)})`) +
            (additionalEdits ? ', added to out' : ''),
        additionalEdits,
        description: parameter && describeParameter(model, parameter),
    }));
    const steps = eligible
        .filter((other) => !typed.includes(`${other.name}/`) && unlistedOutputs(other).length > 0)
        .map(({ name }) => ({
        kind: 'folder',
        name: `${scope}${name}/`,
        as: 'string',
        detail: 'outputs not yet in out',
    }));
    return [...sources, ...steps];
}

;// CONCATENATED MODULE: ./src/editor/completion/snippets.ts










const escapedForSnippet = (text) => text.replace(/[\\$]/g, '\\$&');
const withoutTabStops = (snippet) => snippet.replace(/\\(.)|\$\d+|\$\{\d+(?::([^}]*)|\|([^,|]*)[^}]*)\}/g, (_, ...groups) => {
    const [escaped, placeholder, firstChoice] = groups;
    return escaped ?? placeholder ?? firstChoice ?? '';
});
const snippet = (name, detail, source) => ({
    kind: 'snippet',
    name,
    detail,
    as: 'snippet',
    source,
});
const TOOL = `cwlVersion: v1.2
class: CommandLineTool
baseCommand: \${1:echo}
inputs:
  \${2:message}:
    type: \${3:string}
    inputBinding:
      position: 1
outputs:
  \${4:result}:
    type: \${5:stdout}`;
const WORKFLOW = `cwlVersion: v1.2
class: Workflow
inputs: {}
outputs: {}
steps:
  \${1:name}:
    run: $2
    in: {}
    out: []`;
const EXPRESSION_TOOL = `cwlVersion: v1.2
class: ExpressionTool
requirements:
  InlineJavascriptRequirement: {}
inputs:
  \${1:value}: \${2:string}
outputs:
  \${3:result}: \${4:string}
expression: |
  \\\${
    return {"\${3:result}": inputs.\${1:value}};
  }`;
const PROCESS_SNIPPETS = [
    snippet('CommandLineTool', 'a new tool', TOOL),
    snippet('Workflow', 'a new workflow', WORKFLOW),
    snippet('ExpressionTool', 'a new ExpressionTool', EXPRESSION_TOOL),
];
function stepSnippet(form, { mapIndent }) {
    const lines = form === 'map'
        ? ['${1:name}:', ...['run: $2', 'in: {}', 'out: []'].map((line) => mapIndent + line)]
        : ['id: ${1:name}', 'run: $2', 'in: []', 'out: []'];
    return snippet('step', 'a new step', lines.join('\n'));
}
function tabStop(index, type, isJson) {
    const words = type.kind === 'boolean' ? ['true', 'false'] : type.kind === 'enum' ? [...type.symbols] : [];
    const isString = !['boolean', 'int', 'long', 'float', 'double', 'record'].includes(type.kind);
    const canChoose = words.length > 0 && words.every((word) => /^[\w.-]+$/.test(word));
    const stop = canChoose ? `\${${index}|${words.join(',')}|}` : `$${index}`;
    const mayBeMisread = type.kind === 'enum' && words.some((word) => /^([\d.-]|(true|false|null)$)/i.test(word));
    return isString && (isJson || mayBeMisread) ? `"${stop}"` : stop;
}
function jobSnippet(model, process, isJson, layout, tool) {
    const placeholderTypes = [];
    const template = jobTemplateFor(model, missingJobInputs(model, undefined, process), (type) => CURSOR_MARKER + placeholderTypes.push(type));
    const fields = tool === undefined ? template : (0,splices/* orderedFields */.db)([['cwl:tool', tool], ...Object.entries(template)]);
    if (Object.keys(fields).length === 0)
        return [];
    const text = isJson ? (0,print/* membersInFlow */.dn)(fields, true, layout.mapIndent).join(',\n') : (0,print/* inBlock */.xN)(fields, layout).join('\n');
    const source = text
        .split(new RegExp(`"?\\${CURSOR_MARKER}(\\d+)"?`))
        .map((part, index) => {
        const type = index % 2 === 1 ? placeholderTypes[Number(part) - 1] : undefined;
        return type ? tabStop(Number(part), type, isJson) : escapedForSnippet(part);
    })
        .join('');
    return [snippet(`job for ${process.node.doc.name}`, 'its required inputs', source)];
}
async function newJobCandidates(session, name, isJson, step) {
    const [folder, stems] = [(0,sources_paths/* folderOf */.yS)(name), (0,names/* exactStemsOf */.$A)(name)];
    const cwlFiles = [...session.repository.inventory.files].filter(references_candidates/* isCwlFile */.zM).sort(collections/* compareText */.n6);
    const named = cwlFiles.filter((file) => stems.includes((0,names/* normalizedStem */.Jm)(file)) || stems.includes((0,names/* shortStem */.iW)(file)));
    const within = (files, parent) => files.filter((file) => (0,sources_paths/* folderOf */.yS)(file) === parent);
    const nearby = (0,names/* hasJobName */.R8)(name) ? [within(cwlFiles, folder), within(cwlFiles, (0,sources_paths/* folderOf */.yS)(folder))] : [];
    const files = [within(named, folder), named, ...nearby].find((group) => group.length > 0) ?? [];
    if (files.length === 0)
        return [];
    const chosen = files.slice(0, limits/* LIMITS */.b.jobSnippets);
    const model = await session.modelAround(chosen);
    const processes = model.reached.processes
        .filter(({ node, id }) => chosen.includes(node.doc.name) && (node === node.doc.root || id === 'main'))
        .sort((a, b) => a.callers.length - b.callers.length);
    const layout = { mapIndent: step, listIndent: step };
    const isUnambiguous = files.length === 1 && named.length > 0;
    return processes.flatMap((process) => isUnambiguous
        ? [
            ...jobSnippet(model, process, isJson, layout),
            ...(isJson ? [] : inputCandidates(model, process, new Set(), 'job')),
        ]
        : jobSnippet(model, process, isJson, layout, (0,sources_paths/* pathBetween */.yV)(folder, process.node.doc.name)));
}

;// CONCATENATED MODULE: ./src/editor/completion/data.ts












function jobCandidates(model, { node, processes }, path) {
    const [first, ...segments] = path.segments;
    if (first?.kind !== 'map')
        return [];
    if (segments.length === 0 && !path.value) {
        const isEmpty = (0,calls/* inputKeysOf */.uf)(model.view, node).every((key) => key.includes(CURSOR_MARKER));
        const snippets = isEmpty
            ? processes.flatMap((process) => jobSnippet(model, process, (0,insert_style/* isJson */.Fh)(node.doc), (0,insert_style/* layoutOf */.aH)(node.doc)))
            : [];
        return [...snippets, ...processes.flatMap((process) => inputCandidates(model, process, keysOf(node), 'job'))];
    }
    const inputs = processes.flatMap((process) => process.inputs).filter(({ name }) => name === first.key);
    return inputs.flatMap((input) => dataCandidates(model, model.typeOf(input), { ...path, segments }));
}
function dataCandidates(model, rootType, { segments, value }) {
    let types = (0,model_types/* membersOf */.lS)(rootType);
    for (const [index, segment] of segments.entries()) {
        if (segment.kind === 'list') {
            types = [...new Set(types.flatMap((type) => (type.kind === 'array' ? (0,model_types/* membersOf */.lS)(type.items) : [])))];
            continue;
        }
        const classes = types.flatMap(({ kind }) => (kind === 'File' || kind === 'Directory' ? kind : []));
        if (classes.length > 0) {
            return fileObjectCandidates(model, [...new Set(classes)], { segments: segments.slice(index), value });
        }
        const fields = types.flatMap((type) => (type.kind === 'record' ? [...type.fields()] : []));
        if (!value && index === segments.length - 1) {
            const present = keysOf(segment.node);
            return sortedByRank(fields, ([, type]) => Number((0,model_types/* takesNull */.k6)(type)))
                .filter(([name]) => !present.has(name))
                .map(([name, type]) => ({ kind: 'field', name, as: 'key', detail: (0,model_types/* printType */.OC)(type), ...dataKeyOptions(type) }));
        }
        types = [...new Set(fields.flatMap(([name, type]) => (name === segment.key ? (0,model_types/* membersOf */.lS)(type) : [])))];
    }
    return types.flatMap((type) => type.kind === 'enum' ? symbolCandidates(type.symbols) : type.kind === 'boolean' ? BOOLEANS : []);
}
function fileObjectCandidates({ view }, classes, path) {
    const [version] = schema_records/* VERSIONS */.S8;
    const records = classes.flatMap((name) => (0,schema/* schemaOf */.p)(version).get(name) ?? []);
    const context = followPath(view, version, allowingOnly(records), path);
    const frame = context?.frames.at(-1);
    if (context?.at === 'value' && frame)
        return wordCandidates(frame, context.takes);
    if (context?.at !== 'field')
        return [];
    return fieldCandidates(context.records, LATEST_VERSION, context.node).flatMap((candidate) => candidate.name === 'class'
        ? context.records.map(({ name }) => ({ ...candidate, value: name, detail: undefined }))
        : candidate);
}

;// CONCATENATED MODULE: ./src/editor/completion/cwl.ts










function enclosingOf(model, { frames, version }) {
    const start = frames.findLastIndex(({ record }) => record.fields.has('cwlVersion'));
    const process = model.reached.processes.find(({ node }) => node === frames[start]?.node);
    const { node } = frames.slice(start).find(({ record }) => record.name === 'WorkflowStep') ?? {};
    return { process, step: process?.steps.find((step) => step.node === node), version };
}
function cwlCandidates(model, doc, path, typed) {
    const context = schemaContextAt(model.view, doc, path);
    if (!context)
        return [];
    const enclosing = enclosingOf(model, context);
    const frame = context.frames.at(-1);
    switch (context.at) {
        case 'member':
            if (frame?.field.name === 'steps')
                return [stepSnippet('map', (0,insert_style/* layoutOf */.aH)(doc))];
            return memberCandidates(model, frame, enclosing);
        case 'field': {
            const isNewStep = frame?.field.name === 'steps' && context.given === undefined && !context.node;
            const keys = keyCandidates(model, context, enclosing, path.segments.length === 1);
            return isNewStep ? [stepSnippet('list', (0,insert_style/* layoutOf */.aH)(doc)), ...keys] : keys;
        }
        case 'value':
            return valueCandidates(model, doc, context, enclosing, typed);
        case 'data': {
            const { process, step } = enclosing;
            const isAtCursor = ({ node }) => node === frame?.node;
            const parameter = step ? step.inputs.find(isAtCursor)?.parameter : process?.inputs.find(isAtCursor);
            return parameter ? dataCandidates(model, model.typeOf(parameter), { ...path, segments: context.segments }) : [];
        }
    }
}
function memberCandidates(model, list, { step, version }) {
    if (!list)
        return [];
    const { name, mapForm, takes } = list.field;
    if (name === 'in' && step?.run) {
        return inputCandidates(model, step.run, new Set(step.inputs.map((input) => input.name)), 'step');
    }
    if (name === 'out' && step)
        return outputCandidates(model, step);
    if (mapForm?.key !== 'class')
        return [];
    const present = (0,salad_view/* namedMembers */.lW)(model.view, list.node, name, 'class').members.map(({ id }) => (0,structure/* termOf */.iP)(id));
    return classCandidates(takes.items?.records ?? [], version, new Set(present));
}
function keyCandidates(model, context, enclosing, isRoot) {
    const { records, node, given, frames } = context;
    const list = frames.at(-1);
    const isTop = isRoot && !list;
    const present = keysOf(node);
    const fields = isTop && present.has('$graph') ? [] : fieldCandidates(records, context.version, node, given, isTop);
    const excluded = fieldExcludedByStream(model, node);
    const directives = (isTop ? ['$namespaces', '$schemas'] : present.size <= 1 && !given ? ['$import'] : [])
        .filter((name) => records.length > 0 && !present.has(name))
        .map((name) => ({ kind: 'field', name, as: 'key', triggersSuggest: name === '$import' }));
    const key = given === undefined ? list?.field.mapForm?.key : undefined;
    const members = key === undefined || present.has(key) ? [] : memberCandidates(model, list, enclosing);
    return [
        ...members.map((member) => ({ ...member, name: key ?? '', value: member.name })),
        ...fields.filter(({ name }) => name !== excluded),
        ...directives,
    ];
}
function fieldExcludedByStream({ view, reached }, node) {
    const process = reached.processes.find((candidate) => candidate.node === node);
    if (!process)
        return STREAM_BINDINGS.get((0,salad_view/* textField */.M8)(view, node, 'type') ?? '');
    return process.inputs.some(({ type }) => (0,documents_nodes/* asText */.e1)(type)?.value === 'stdin') ? 'stdin' : undefined;
}
function valueCandidates(model, doc, context, enclosing, typed) {
    const { process, step } = enclosing;
    const [frame, list] = [context.frames.at(-1), context.frames.at(-2)];
    if (!frame)
        return [];
    const { name } = frame.field;
    if (name === 'source' || name === 'outputSource')
        return process ? sourceCandidates(model, process, step, typed) : [];
    if (name === 'scatter')
        return step ? scatterCandidates(model, step) : [];
    if (name === 'out')
        return context.takes === frame.field.takes ? [] : memberCandidates(model, frame, enclosing);
    if (name === list?.field.mapForm?.key || (name === 'id' && list?.field.name === 'out')) {
        return memberCandidates(model, list, enclosing).map((candidate) => ({
            ...candidate,
            as: 'string',
            value: undefined,
            triggersSuggest: false,
        }));
    }
    return context.takes.scalars.has('TypeName')
        ? typeCandidates(model, doc, context, process)
        : wordCandidates(frame, context.takes);
}

// EXTERNAL MODULE: ./node_modules/acorn/dist/acorn.mjs
var acorn = __webpack_require__(4559);
// EXTERNAL MODULE: ./src/cwl/expressions/code.ts + 4 modules
var code = __webpack_require__(3420);
// EXTERNAL MODULE: ./src/cwl/expressions/context-types.ts
var context_types = __webpack_require__(4673);
// EXTERNAL MODULE: ./src/cwl/expressions/inference/built-ins.ts
var built_ins = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/cwl/expressions/inference/types.ts
var types = __webpack_require__(9439);
// EXTERNAL MODULE: ./src/cwl/expressions/libraries.ts
var libraries = __webpack_require__(749);
// EXTERNAL MODULE: ./src/cwl/expressions/field-types.ts + 8 modules
var field_types = __webpack_require__(9235);
;// CONCATENATED MODULE: ./src/cwl/expressions/cursor.ts









function observeTypesAt(model, field, text, offset, observe) {
    const embedded = (0,code/* codeReaderOf */.m)(model)
        .embeddedIn(text)
        .find(({ start, end }) => start < offset && offset < end);
    if (!embedded)
        return;
    const { shift } = embedded;
    (0,field_types/* inferExpression */.h6)(model, field, embedded, {
        text,
        context: (0,context_types/* contextTypesOf */.Y)(model, field),
        library: (0,collections/* sole */.Q$)((0,libraries/* callerContextsOf */.P0)(model, field.process))?.library ?? libraries/* UNKNOWN_LIBRARY */.nB,
        observe: (node, type) => observe(node, { start: node.start + shift, end: node.end + shift }, type),
    });
}
function typeAt(model, field, offset) {
    let result;
    observeTypesAt(model, field, field.text.value, offset, (node, range, type) => {
        const name = node.type === 'MemberExpression' ? node.property : node.type === 'Identifier' ? node : undefined;
        const scriptOffset = offset - range.start + node.start;
        const isKnown = type.length > 0 && type.every(({ kind }) => kind !== 'unknown');
        if (name && name.start <= scriptOffset && scriptOffset <= name.end && isKnown) {
            result ??= { ...range, type: (0,types/* printInferred */.jc)(type) };
        }
    });
    return result;
}
const PARTIAL_ACCESS = /(\??\.\s*|(?:\?\.)?\[\s*["'])((?<=["'])[^"'\n]*|[\p{L}\p{N}_$]*)$/u;
function completionsAt(model, field, offset) {
    const { value } = field.text;
    const expressionStart = (0,scanner/* scan */.SQ)(value
        .slice(0, offset)
        .replace(/["'][^"'\n]{0,200}$/, (open) => (value[offset - open.length - 1] === '[' ? '' : open))).unclosed;
    const [typed, accessor = '', name = ''] = PARTIAL_ACCESS.exec(value.slice(Math.max(0, offset - 200), offset)) ?? [];
    if (expressionStart === undefined || typed === undefined)
        return undefined;
    const notation = accessor.includes('[') ? 'bracket' : 'dot';
    const end = offset + ((notation === 'dot' ? /^[\p{L}\p{N}_$]*/u : /^[\w-]*/).exec(value.slice(offset))?.[0].length ?? 0);
    const head = value.slice(expressionStart, offset - typed.length).trimEnd();
    const rest = value.slice(end).replace(notation === 'dot' ? /^/ : /^["']\]?/, '');
    const chain = /[\p{L}_$][\p{L}\p{N}_$]*(\??\.[\p{L}\p{N}_$]+|\[[^[\]]*\])*$/u.exec(head.slice(-500))?.[0];
    const attempts = [
        [head, rest],
        ...closingSuffixes(head).map((ending) => [head, ending]),
        ...(chain ? [[`$(${chain}`, ')']] : []),
    ];
    for (const [before = '', after] of attempts) {
        let owner;
        observeTypesAt(model, field, `${before}.valueOf${after}`, before.length, (node, range, type) => {
            const isOperand = /^(Identifier|Literal|(Member|Call|Array|Object)Expression)$/.test(node.type);
            if (range.end === before.length ? isOperand : !owner && /^[\s)]+$/.test(before.slice(range.end) || '.')) {
                owner = type;
            }
        });
        if (owner)
            return { start: offset - name.length, end, notation, members: completionMembers(owner) };
    }
    return undefined;
}
const CLOSERS = { '(': ')', '[': ']', '{': '}', '${': '}`' };
function closingSuffixes(head) {
    const open = [];
    let last = '';
    try {
        for (const { type } of (0,acorn/* tokenizer */.OH)(head.slice(1), { ecmaVersion: 'latest' })) {
            const closer = CLOSERS[type.label];
            if (closer)
                open.push({ closer, body: /^(if|while|for|switch)$/.test(last) ? last : '' });
            else if (/^[)\]}]$/.test(type.label))
                open.pop();
            last = type.label;
        }
    }
    catch {
        return [];
    }
    const closing = (clauses) => open.reduce((text, { closer, body }) => `${body === 'for' ? clauses : ''}${closer}${body && ' {}'}${text}`, '');
    return [closing(''), ` : 0${closing('')}`, closing(';'), closing(';;')];
}
function completionMembers(type) {
    const owners = type.filter((member) => !(0,types/* isNullish */.uy)(member));
    return [...new Set(owners.flatMap(built_ins/* propertyNamesOf */.NM))].map((name) => {
        const property = (0,types/* union */.KC)(owners.map((owner) => {
            const ownProperty = owner.kind === 'object' ? owner.property(name) : types/* ABSENT */.sj;
            return 'absent' in ownProperty ? ((0,built_ins/* builtInProperty */.tm)(owner, name) ?? []) : ownProperty;
        }));
        const isMethod = name !== 'length' && owners.every(({ kind }) => kind !== 'object');
        return {
            name,
            type: isMethod ? 'function' : property.length > 0 ? (0,types/* printInferred */.jc)(property) : 'not loaded',
            isMethod,
        };
    });
}

;// CONCATENATED MODULE: ./src/editor/completion/expressions.ts








const isIdentifier = (name) => /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name);
function expressionCandidates(model, text, word) {
    const markedField = model.reached.processes
        .filter((process) => process.node.doc === text.doc || !text.doc.text.includes('cwlVersion'))
        .flatMap((process) => (0,fields/* expressionFieldsIn */.hO)(model, process))
        .find((field) => field.text === text);
    if (!markedField)
        return undefined;
    const offset = text.value.indexOf(CURSOR_MARKER) + word.before.length;
    const value = text.value.replace(CURSOR_MARKER, word.before + word.after);
    const field = { ...markedField, text: { ...text, value } };
    const found = completionsAt(model, field, offset);
    if (!found) {
        const head = value.slice(0, offset);
        const before = /[\w$]*$/.exec(head.slice(-limits/* LIMITS */.b.completionWordLength))?.[0].length ?? 0;
        if ((0,scanner/* scan */.SQ)(head).unclosed === undefined || /[."']$/.test(head.slice(0, offset - before)))
            return [];
        const replaces = { before, after: word.after.search(/\W|$/) };
        return [
            ...['inputs', 'self', 'runtime'].map((name) => ({
                kind: 'parameter',
                name,
                as: 'code',
                replaces,
            })),
            ...[...(0,occurrences/* declarationsFor */.ve)(model, markedField)].map(([name, [at]]) => ({
                kind: 'function',
                name,
                as: 'code',
                replaces,
                description: at && describeFunction(at),
            })),
        ];
    }
    const { start, end, notation, members } = found;
    const isInputsMember = !markedField.step && /(?<![\w$.])inputs(\??\.|\[["'])$/.test(value.slice(Math.max(0, start - 20), start));
    const parameters = (0,model_process/* byName */.nG)(isInputsMember ? markedField.process.inputs : []);
    return members.map(({ name, type, isMethod }) => {
        const parameter = parameters.get(name);
        const needsBrackets = notation === 'dot' && !isIdentifier(name) && value[start - 1] === '.';
        return {
            kind: isMethod ? 'function' : parameter ? 'parameter' : 'field',
            name,
            as: 'code',
            source: needsBrackets ? `[${JSON.stringify(name)}]` : undefined,
            replaces: { before: offset - start + Number(needsBrackets), after: end - offset },
            detail: type,
            description: parameter && describeParameter(model, parameter),
        };
    });
}

;// CONCATENATED MODULE: ./src/editor/completion/paths.ts









const hasJsonExtension = (name) => /\.jsonc?$/i.test(name);
const FILE_FILTERS = {
    run: references_candidates/* isCwlFile */.zM,
    tool: references_candidates/* isCwlFile */.zM,
    import: sources_selection/* hasDocumentExtension */.f,
    mixin: sources_selection/* hasDocumentExtension */.f,
    job: (name) => (0,sources_selection/* hasDocumentExtension */.f)(name) && !(0,references_candidates/* isCwlFile */.zM)(name),
    'json-include': hasJsonExtension,
};
const segmentAtCursor = ({ before, after }, separator) => ({
    before: before.length - before.lastIndexOf(separator) - 1,
    after: after.search(/[/#,]|$/),
});
function entryCandidates(repository, kind, from, folder, typed) {
    const replaces = segmentAtCursor(typed, '/');
    const showsHidden = /(^|\/)\.[^/]*$/.test(typed.before);
    const entries = [...repository.list(folder).keys()].filter((entry) => showsHidden || !entry.startsWith('.'));
    const candidates = entries.sort(collections/* compareText */.n6).flatMap((entry) => {
        const name = (0,sources_paths/* childOf */.GG)(folder, entry);
        const { state } = repository.locate(name);
        const written = kind === 'json-include' ? entry : entry.replace(/%(?=[\da-f]{2})|[#?]/gi, encodeURIComponent);
        if (state === 'directory') {
            return { kind: 'folder', name: `${written}/`, as: 'string', replaces: segmentWithTrailingSlash(typed) };
        }
        const isOffered = state === 'file' && name !== from && (FILE_FILTERS[kind]?.(entry) ?? true);
        return isOffered ? { kind: 'file', name: written, as: 'string', replaces } : [];
    });
    return sortedByRank(candidates, (candidate) => Number(candidate.kind === 'folder')).slice(0, limits/* LIMITS */.b.completionPaths);
}
function segmentWithTrailingSlash(typed) {
    const { before = 0, after = 0 } = segmentAtCursor(typed, '/') ?? {};
    return { before, after: after + Number(typed.after[after] === '/') };
}
function pathCandidates(view, { kind, at, target }, typed) {
    const { repository } = view;
    if (typed.before.includes('#')) {
        const doc = view.queue.find(({ name, root }) => name === target && root);
        const isRun = kind === 'run' || kind === 'tool';
        const ids = doc ? (0,fragments/* idsIn */.Sd)(doc, (node) => !isRun || (0,structure/* isProcess */.kg)(view, node)) : [];
        return ids.map((name) => ({ kind: 'class', name, as: 'string', replaces: segmentAtCursor(typed, '#') }));
    }
    if (!target.includes(CURSOR_MARKER))
        return [];
    const folder = (0,sources_paths/* folderOf */.yS)(target.slice(0, target.indexOf(CURSOR_MARKER)));
    const inFolder = entryCandidates(repository, kind, at.doc.name, folder, typed);
    if (kind !== 'run' || typed.before.includes('/'))
        return inFolder;
    const paths = [...repository.inventory.files]
        .filter((name) => (0,references_candidates/* isCwlFile */.zM)(name) && (0,sources_paths/* folderOf */.yS)(name) !== folder)
        .map((name) => (0,sources_paths/* pathBetween */.yV)(folder, name))
        .sort(collections/* compareText */.n6);
    const word = typed.before.toLowerCase();
    const elsewhere = sortedByRank(paths, (path) => path.split('/').length + (path.toLowerCase().includes(word) ? 0 : 1000));
    return [
        ...inFolder,
        ...elsewhere
            .slice(0, limits/* LIMITS */.b.completionPaths)
            .map((name) => ({ kind: 'file', name, as: 'string' })),
    ];
}

;// CONCATENATED MODULE: ./src/editor/completion/text-edit.ts

function isPlainScalar(text, style) {
    if (style === 'json' || (style === 'flow' && /[[\]{},?]/.test(text)))
        return false;
    return /^[\p{L}\p{N}_./$]/u.test(text) && !/: | #|[:\s]$|\p{Cc}|^(null|true|false|[\d.][\d.eE+-]*)$/iu.test(text);
}
const escapeForQuote = (text, quote) => quote === "'" ? text.replaceAll("'", "''") : JSON.stringify(text).slice(1, -1);
function toCompletion(candidate, { offset, line, typed, style, lineEnd, step }) {
    const { kind, name, as, value, detail, description } = candidate;
    const { quote } = line;
    const entireValue = { before: typed.before.length, after: typed.after.search(/\s|$/) };
    const { before, after } = candidate.replaces ?? entireValue;
    const start = offset - Math.min(before, line.before.length);
    let end = offset + (line.after.startsWith(typed.after.slice(0, after)) ? after : line.wordAfter.length);
    const scalar = (text) => (isPlainScalar(text, style) ? text : JSON.stringify(text));
    const prefix = line.before.slice(0, line.before.length - (offset - start));
    const indent = /^\s*/.exec(prefix)?.[0] ?? '';
    const newLine = `\n${' '.repeat(prefix.length - indent.length)}`;
    if (as === 'snippet') {
        const source = candidate.source ?? '';
        const snippet = source.startsWith('\n') ? source : source.replaceAll('\n', newLine);
        const plain = withoutTabStops(snippet).replaceAll('\n', lineEnd + indent);
        return {
            kind,
            label: name,
            filter: name,
            detail,
            description,
            start,
            end,
            text: plain,
            snippet,
            triggersSuggest: false,
        };
    }
    let text = candidate.source ?? name;
    if (quote && as !== 'literal')
        text = escapeForQuote(text, quote);
    else if (as === 'key' || (as === 'string' && before === entireValue.before))
        text = scalar(name);
    let label = name;
    const rest = line.after.slice(end - offset);
    const isClosed = quote !== '' && rest.startsWith(quote);
    const needsColon = as === 'key' && !/^\s*:/.test(rest.slice(Number(isClosed)));
    if (needsColon) {
        if (typeof value === 'string')
            label += `: ${value}`;
        text += `${quote}: ${typeof value === 'string' ? scalar(value) : value ? '{}' : ''}`;
        end += Number(isClosed);
    }
    const awaitsValue = needsColon && value === undefined;
    const opens = awaitsValue && style === 'block' && rest.slice(Number(isClosed)).trim() === '' ? candidate.opens : undefined;
    const snippet = opens && escapedForSnippet(text.trimEnd()) + (opens === 'block' ? `${newLine}${step}$0` : ' [$0]');
    const triggersSuggest = kind === 'folder' || (candidate.triggersSuggest === true && (awaitsValue || as !== 'key'));
    const filter = candidate.source === undefined ? label : `.${name}`;
    return { kind, label, filter, detail, description, start, end, text, snippet, triggersSuggest };
}

;// CONCATENATED MODULE: ./src/editor/completion/complete.ts

















const DEFAULT_INDENT = '  ';
async function complete_completionsAt(session, name, text, offset) {
    if (!(0,sources_selection/* hasDocumentExtension */.f)(name))
        return [];
    const line = lineAt(text, offset);
    const cursor = { offset, line, lineEnd: (0,insert_style/* lineEndOf */.vN)({ text }), step: DEFAULT_INDENT };
    const include = hasJsonExtension(name)
        ? /"@include:(?:[^"]*,\s*)?([^",]*)$/.exec(line.before.slice(-limits/* LIMITS */.b.pathLength))
        : null;
    if (include) {
        const typed = { before: include[1] ?? '', after: /^[^",]*/.exec(line.after)?.[0] ?? '' };
        const { view } = await session.modelFor(name);
        const folder = (0,references_address/* addressOfPath */.Ll)(view, (0,sources_paths/* folderOf */.yS)(name), typed.before.replace(/[^/]*$/, '')).name;
        const candidates = entryCandidates(view.repository, 'json-include', name, folder, typed);
        return candidates.map((candidate) => toCompletion(candidate, { ...cursor, line: { ...line, quote: '"' }, typed, style: 'json' }));
    }
    const word = { before: line.wordBefore, after: line.wordAfter };
    const [above, below] = [text.slice(0, offset - word.before.length), text.slice(offset + word.after.length)];
    const initial = await emptyFileCandidates(session, name, above, below);
    const style = hasJsonExtension(name) ? 'json' : 'block';
    const first = initial.map((candidate) => toCompletion(candidate, { ...cursor, typed: word, style }));
    const inDraft = await completionsInDraft(session, name, text, cursor);
    const newItems = await newItemSnippets(session, name, text, cursor);
    return (0,collections/* uniqueBy */.pD)([...first, ...inDraft, ...newItems], ({ label }) => label);
}
async function newItemSnippets(session, name, text, cursor) {
    const dash = missingDashAt(text, cursor.offset);
    if (dash === undefined)
        return [];
    const start = cursor.offset - cursor.line.wordBefore.length;
    const [withDash, offset] = [text.slice(0, start) + dash + text.slice(start), cursor.offset + dash.length];
    const completions = await completionsInDraft(session, name, withDash, {
        ...cursor,
        offset,
        line: lineAt(withDash, offset),
    });
    return completions
        .filter(({ kind }) => kind === 'snippet')
        .map((item) => ({
        ...item,
        start,
        end: item.end - dash.length,
        text: dash + item.text,
        snippet: dash + (item.snippet ?? item.text),
    }));
}
async function emptyFileCandidates(session, name, above, below) {
    const isBlank = (text) => text.split(/[\r\n]/).every((line) => /^\s*(#|$)/.test(line));
    const isEmpty = isBlank(above) && /^$|[\r\n]$/.test(above.slice(-1)) && isBlank(below);
    if ((0,references_candidates/* isCwlFile */.zM)(name))
        return isEmpty ? PROCESS_SNIPPETS : [];
    if (!hasJsonExtension(name))
        return isEmpty ? newJobCandidates(session, name, false, DEFAULT_INDENT) : [];
    if (!isEmpty && (above.trim() !== '{' || below.trim() !== '}'))
        return [];
    const indent = /[\r\n]([ \t]+)$/.exec(above)?.[1];
    const candidates = await newJobCandidates(session, name, true, indent ?? DEFAULT_INDENT);
    if (indent !== undefined)
        return candidates;
    const opening = isEmpty ? '{\n' : /[\r\n]$/.test(above) ? '' : '\n';
    const closing = isEmpty ? '\n}' : /^[ \t]*\}/.test(below) ? '\n' : '';
    return candidates.map((candidate) => ({
        ...candidate,
        source: opening + (candidate.source ?? '').replace(/^/gm, DEFAULT_INDENT) + closing,
    }));
}
async function completionsInDraft(session, name, text, cursor) {
    const { offset, line } = cursor;
    const draft = draftOf(text, offset);
    const draftPath = draft?.root && findPath(draft.root);
    const typed = draftPath && typedIn(draftPath, line);
    if (!draft || !typed || /^[a-z]+:\/\//i.test(typed.before))
        return [];
    const model = await session.modelFor(name, draft.text);
    const doc = documentIn(model, name);
    const path = doc?.root && findPath(doc.root);
    if (!doc || !path)
        return [];
    const parent = path.segments.at(-1)?.node;
    const isFlow = parent !== undefined && '[{'.includes(doc.text.charAt(parent.start));
    const style = hasJsonExtension(name) || /^\s*\{\s*"/.test(text) ? 'json' : isFlow ? 'flow' : 'block';
    const word = { before: line.wordBefore, after: line.wordAfter };
    const inExpression = hasMarker(path.value) ? expressionCandidates(model, path.value, word) : undefined;
    const candidates = inExpression ?? candidatesAt(model, doc, path, typed, isFlow ? undefined : line);
    const { mapIndent } = (0,insert_style/* layoutOf */.aH)(doc);
    const allowsSnippet = line.after.slice(word.after.length).trim() === '' && line.quote === '';
    const snippetStyle = model.reached.jobs.some(({ node }) => node === doc.root) && (0,insert_style/* isJson */.Fh)(doc) ? 'json' : 'block';
    return candidates.flatMap((candidate) => {
        if (candidate.as === 'snippet' && (!allowsSnippet || style !== snippetStyle))
            return [];
        const additionalEdits = candidate.additionalEdits && mapDraftSplices(candidate.additionalEdits, text, offset);
        return candidate.additionalEdits && !additionalEdits
            ? []
            : { ...toCompletion(candidate, { ...cursor, step: mapIndent, typed, style }), additionalEdits };
    });
}
function mapDraftSplices(splices, text, offset) {
    const [lineStart, lineEnd] = lineBounds(text, offset);
    const moved = splices.flatMap(({ doc, start, end, source }) => {
        const draftEnd = lineBounds(doc.text, lineStart)[1];
        const shift = start > draftEnd ? lineEnd - draftEnd : 0;
        const isOnOtherLine = end < lineStart || start > draftEnd;
        const [from, to] = lineBounds(doc.text, start);
        const isSame = doc.text.slice(from, to) === text.slice(from + shift, to + shift);
        return isOnOtherLine && isSame ? { start: start + shift, end: end + shift, source } : [];
    });
    return moved.length === splices.length ? moved : undefined;
}
const spaceStartsValue = (text, offset) => /[:,-] $/.test(text.slice(Math.max(0, offset - 2), offset));
function typedSince(text, offset, laterText) {
    const typed = laterText.slice(offset, offset + Math.max(0, laterText.length - text.length));
    return laterText === text.slice(0, offset) + typed + text.slice(offset) && !/[\r\n]/.test(typed) ? typed : undefined;
}
const isFinished = (completions, text, offset, typedAfter) => completions.some(({ kind, start, end, text: fullText }) => kind !== 'folder' && end === offset && text.slice(start, end) + typedAfter === fullText);
function typedIn({ segments, value }, { wordBefore, wordAfter }) {
    const last = segments.at(-1);
    const written = hasMarker(value) ? value.value : last?.kind === 'map' ? last.key : '';
    const [before = '', after = ''] = written.split(CURSOR_MARKER);
    return { before: before + wordBefore, after: wordAfter + after };
}
function candidatesAt(model, doc, path, typed, line) {
    const job = model.reached.jobs.find(({ node }) => node === doc.root);
    const candidatesAlong = (nodePath) => job ? jobCandidates(model, job, nodePath) : cwlCandidates(model, doc, nodePath, typed.before);
    const prefix = path.value && line?.before.slice(0, line.before.length - typed.before.length).trim();
    const keys = prefix === '' || prefix === '-' ? candidatesAlong(asFirstKey(path)) : [];
    if (prefix === '' && keys.length > 0)
        return keys;
    const edge = model.view.edges.find(({ at, kind }) => at.doc === doc && hasMarker(at) && kind !== 'type');
    if (edge)
        return pathCandidates(model.view, edge, typed);
    if (/\s|:$/.test(typed.before))
        return [];
    if (typed.before.includes('[') && typed.after.startsWith(']'))
        return [];
    return [...candidatesAlong(path), ...keys];
}

;// CONCATENATED MODULE: ./src/lsp/markup.ts



const escapeMarkdown = (text) => text.replace(/[\\`*_[\]<>&#|~!]/g, '\\$&');
const linesOf = (text) => (0,secrets/* redact */.E)(text).split(/\r?\n/).map(output_escape/* printable */.g$);
function markupOf({ codeLines, caption, documentation, specification }, formats) {
    const code = codeLines.map((line) => (0,output_escape/* printable */.g$)((0,secrets/* redact */.E)(line))).join('\n');
    const paragraphs = [caption, ...documentation].map((text) => linesOf(text).join('\n'));
    if (formats?.[0] !== node_main.MarkupKind.Markdown) {
        return { kind: node_main.MarkupKind.PlainText, value: [code, ...paragraphs, specification].filter(Boolean).join('\n\n') };
    }
    const longest = (code.match(/`+/g) ?? []).reduce((max, run) => Math.max(max, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    const blocks = [
        code && `${fence}yaml\n${code}\n${fence}`,
        ...paragraphs.map(escapeMarkdown),
        specification && `[Specification](${specification})`,
    ];
    return { kind: node_main.MarkupKind.Markdown, value: blocks.filter(Boolean).join('\n\n') };
}

;// CONCATENATED MODULE: ./src/lsp/completion.ts





const completion_KINDS = {
    field: [node_main.CompletionItemKind.Property],
    parameter: [node_main.CompletionItemKind.Variable],
    class: [node_main.CompletionItemKind.Class],
    type: [node_main.CompletionItemKind.TypeParameter, node_main.CompletionItemKind.Keyword],
    word: [node_main.CompletionItemKind.EnumMember, node_main.CompletionItemKind.Value],
    file: [node_main.CompletionItemKind.File],
    folder: [node_main.CompletionItemKind.Folder, node_main.CompletionItemKind.File],
    function: [node_main.CompletionItemKind.Function],
    snippet: [node_main.CompletionItemKind.Snippet],
};
const SUGGEST = { title: 'Suggest', command: 'editor.action.triggerSuggest' };
const isVsCode = ({ clientName }) => /Visual Studio Code|VSCodium|code-server|Code - OSS/i.test(clientName);
function registerCompletion(server) {
    server.connection.onCompletion(({ textDocument, position, context }) => handleDocumentRequest(server, textDocument?.uri, async (request) => {
        const { session, name, text, offsetOf, currentText } = request;
        const offset = offsetOf(position);
        const isWanted = context?.triggerCharacter !== ' ' || spaceStartsValue(text, offset);
        const completions = isWanted ? await complete_completionsAt(session, name, text, offset) : [];
        await request.publisher.drainMessages();
        const typed = typedSince(text, offset, currentText());
        if (typed === undefined)
            throw contentModified();
        const items = isFinished(completions, text, offset, typed) ? [] : completions;
        const clientHidesFinished = isVsCode(server) && request.project.buffers.get(name)?.languageId === 'cwl';
        const isIncomplete = items.length >= (clientHidesFinished ? limits/* LIMITS */.b.completionPaths : 1);
        return { isIncomplete, items: items.map((completion, index) => itemOf(server, request, completion, index)) };
    }, { allowStale: true }));
    return { completionProvider: { triggerCharacters: ['.', '/', '#', ' '] } };
}
function itemOf(server, { positionOf }, completion, index) {
    const { completionItem: supports, completionItemKind } = server.client.textDocument?.completion ?? {};
    const { label, filter, detail, description, text, triggersSuggest, additionalEdits } = completion;
    const [kind, basicKind = kind] = completion_KINDS[completion.kind];
    const snippet = supports?.snippetSupport ? completion.snippet : undefined;
    const mode = snippet === undefined ? node_main.InsertTextMode.asIs : node_main.InsertTextMode.adjustIndentation;
    const documentation = description && markupOf(description, supports?.documentationFormat);
    const rangeOf = ({ start, end }) => node_main.Range.create(positionOf(start), positionOf(end));
    return {
        label,
        kind: completionItemKind?.valueSet ? kind : basicKind,
        detail,
        labelDetails: detail && supports?.labelDetailsSupport ? { description: detail } : undefined,
        documentation: supports?.documentationFormat ? documentation : documentation?.value,
        filterText: filter,
        sortText: String(index).padStart(5, '0'),
        textEdit: { range: rangeOf(completion), newText: snippet ?? text },
        insertTextFormat: snippet === undefined ? undefined : node_main.InsertTextFormat.Snippet,
        insertTextMode: supports?.insertTextModeSupport?.valueSet?.includes(mode) ? mode : undefined,
        additionalTextEdits: additionalEdits?.map((splice) => ({ range: rangeOf(splice), newText: splice.source })),
        command: triggersSuggest && isVsCode(server) ? SUGGEST : undefined,
    };
}

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/commands/diagram/choose.ts
var choose = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/commands/diagram/diagram.ts
var diagram = __webpack_require__(9617);
;// CONCATENATED MODULE: ./src/commands/diagram/dependencies.ts


const vertexOf = (box, row) => ({ kind: box.kind, name: box.kind === 'step' ? box.path : row });
function dependenciesOf({ boxes, arrows }) {
    const linked = arrows.flatMap(({ id, from, to, links }) => links.map((link) => ({ from: vertexOf(from, link.from), to: vertexOf(to, link.to), arrow: id })));
    const stepsAmong = (candidates) => candidates.filter((box) => box.kind === 'step');
    const nested = stepsAmong((0,diagram/* allBoxes */.XZ)(boxes)).flatMap((outer) => stepsAmong(outer.children).map((inner) => ({ from: vertexOf(outer, ''), to: vertexOf(inner, '') })));
    return [...(0,collections/* uniqueBy */.pD)(linked, (dependency) => JSON.stringify(dependency)), ...nested];
}
const foldedVertices = ({ boxes }) => (0,diagram/* allBoxes */.XZ)(boxes).flatMap((box) => box.kind === 'step' ? [] : box.folded.map((name) => ({ ...vertexOf(box, name), box: box.id })));

// EXTERNAL MODULE: ./src/commands/diagram/build.ts + 2 modules
var build = __webpack_require__(8650);
// EXTERNAL MODULE: ./src/commands/diagram/findings.ts
var diagram_findings = __webpack_require__(5416);
// EXTERNAL MODULE: ./src/output/diagram/formats.ts + 5 modules
var formats = __webpack_require__(9378);
// EXTERNAL MODULE: ./src/output/diagram/layout.ts
var layout = __webpack_require__(9149);
;// CONCATENATED MODULE: ./src/lsp/diagram.ts













const PARAMS = (0,dist/* object */.Ikc)({
    uri: (0,dist/* string */.YjP)(),
    process: (0,dist/* optional */.lqM)((0,dist/* string */.YjP)()),
    open: (0,dist/* optional */.lqM)((0,dist/* array */.YOg)((0,dist/* string */.YjP)()), []),
    inputs: (0,dist/* optional */.lqM)((0,dist/* boolean */.zMY)(), true),
    outputs: (0,dist/* optional */.lqM)((0,dist/* boolean */.zMY)(), true),
    allNames: (0,dist/* optional */.lqM)((0,dist/* boolean */.zMY)(), false),
    format: (0,dist/* optional */.lqM)((0,dist/* picklist */.KIO)(formats/* DIAGRAM_FORMATS */.b), 'svg'),
});
const NOT_SERVED_MESSAGE = 'The file is not in a folder that reflint serves, or its configuration cannot be used';
function registerDiagram(server, host) {
    const pending = new Map();
    let lastLayout = { dot: '', json: '' };
    server.connection.onRequest('reflint/diagram', async (rawParams, token) => {
        const params = readParams(rawParams);
        const [key, controller] = [`${params.format} ${params.uri}`, new AbortController()];
        const cancelled = new node_main.ResponseError(node_main.LSPErrorCodes.RequestCancelled, 'The diagram is no longer wanted');
        pending.get(key)?.abort(cancelled);
        pending.set(key, controller);
        token.onCancellationRequested(() => controller.abort(cancelled));
        if (token.isCancellationRequested)
            controller.abort(cancelled);
        const engine = async (dot) => {
            if (dot !== lastLayout.dot) {
                lastLayout = { dot, json: await (0,layout/* graphvizOnThread */.h)(host.sandboxFile, dot, controller.signal) };
            }
            return lastLayout.json;
        };
        try {
            const result = await handleDocumentRequest(server, params.uri, (request) => diagramOf(request, params, engine, controller.signal));
            return result ?? { refusal: NOT_SERVED_MESSAGE, workflows: [] };
        }
        finally {
            if (pending.get(key) === controller)
                pending.delete(key);
        }
    });
    return {};
}
function readParams(rawParams) {
    const { success, output, issues } = (0,dist/* safeParse */.xLC)(PARAMS, rawParams);
    if (success)
        return output;
    const [{ path, message }] = issues;
    const key = path?.[0].key;
    throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, `${typeof key === 'string' ? key : 'params'}: ${message}`);
}
async function diagramOf({ session, project, publisher, name }, params, engine, signal) {
    await publisher.settled();
    signal.throwIfAborted();
    const diagnoses = [...publisher.files.values()].flat();
    const model = await session.modelFor(name);
    signal.throwIfAborted();
    const findings = diagnoses.flatMap(({ fault, finding }) => (0,diagram_findings/* toDiagramFindings */.Vl)(fault, finding.severity));
    const workflows = (0,choose/* workflowIds */.S)(model, name);
    try {
        const diagram = (0,build/* buildDiagram */.G)(model.view, (0,choose/* chooseWorkflow */.P)(model, name, params.process), findings, params);
        return {
            picture: await (0,formats/* formatDiagram */.H)(diagram, params.format, engine),
            nodes: nodesOf(diagram, project),
            dependencies: dependenciesOf(diagram),
            folded: foldedVertices(diagram),
            workflows,
        };
    }
    catch (error) {
        if (error instanceof failure/* CannotRun */.zm)
            return { refusal: (0,output_escape/* printable */.g$)((0,secrets/* redact */.E)(error.message)), workflows };
        throw error;
    }
}
function nodesOf({ boxes, arrows }, project) {
    const isLocal = (at) => at !== undefined && !at.doc.remote;
    const nodeOf = (kind, { id, name, at }, overrides) => ({
        id,
        kind,
        name,
        ...(isLocal(at) && { location: project.locationOf(at) }),
        ...overrides,
    });
    const nodesOfBox = (box) => box.kind === 'step'
        ? nodeOf('step', box, {
            name: box.path,
            ...(box.innerStepCount > 0 && { path: box.path, opened: (0,diagram/* isOpened */.oB)(box) }),
            ...(isLocal(box.runAt) && { run: project.locationOf({ ...box.runAt, end: box.runAt.start }) }),
        })
        : box.rows.map((row) => nodeOf(box.kind, row));
    return [...(0,diagram/* allBoxes */.XZ)(boxes).flatMap(nodesOfBox), ...arrows.map((arrow) => nodeOf('link', arrow))];
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
;// CONCATENATED MODULE: ./src/lsp/frames.ts


const HEADER = /content-length:[ \t]*(\d{1,9})[ \t]*\r\n(?:[\w-]+:[^\r\n]*\r\n)*\r\n/i;
function frameFilter() {
    let buffered = Buffer.alloc(0);
    let bodyRemaining = 0;
    return new external_node_stream_.Transform({
        transform(chunk, _, done) {
            let rest = buffered.length > 0 ? Buffer.concat([buffered, chunk]) : chunk;
            for (;;) {
                const body = rest.subarray(0, bodyRemaining);
                if (body.length > 0)
                    this.push(body);
                [bodyRemaining, rest] = [bodyRemaining - body.length, rest.subarray(body.length)];
                const header = HEADER.exec(rest.toString('latin1'));
                if (!header)
                    break;
                [bodyRemaining, rest] = [Number(header[1]), rest.subarray(header.index + header[0].length)];
                this.push(`Content-Length: ${bodyRemaining}\r\n\r\n`);
            }
            buffered = rest.subarray(-limits/* LIMITS */.b.protocolHeaderLength);
            done();
        },
    });
}

;// CONCATENATED MODULE: ./src/lsp/lifecycle.ts

function lifecycle(writer) {
    let state = 'new';
    function errorFor(method) {
        const invalid = (message) => ({ code: node_main.ErrorCodes.InvalidRequest, message });
        if (state === 'shut down')
            return invalid('The server has been shut down');
        if (method === 'initialize')
            return state === 'new' ? undefined : invalid('The server is initialized already');
        return state === 'new' ? { code: node_main.ErrorCodes.ServerNotInitialized, message: 'Send initialize first' } : undefined;
    }
    return {
        handleMessage(message, next) {
            if (node_main.Message.isNotification(message) && state !== 'running' && message.method !== 'exit')
                return;
            if (!node_main.Message.isRequest(message))
                return next(message);
            const error = errorFor(message.method);
            const response = { jsonrpc: '2.0', id: message.id, error };
            if (error)
                return writer.write(response);
            state = message.method === 'shutdown' ? 'shut down' : 'running';
            return next(message);
        },
    };
}

;// CONCATENATED MODULE: ./src/editor/definition.ts


function definitionAt(model, name, offset) {
    const mention = mentionAt(model, name, offset);
    if (!mention)
        return undefined;
    const { at, referent } = mention;
    const targets = referent.kind === 'path' ? definitionTargetsOf(model, referent.edges) : [declarationOf(referent)];
    const to = targets.filter((target) => typeof target === 'string' || !target.doc.remote);
    return to.length > 0 ? { from: at, to } : undefined;
}
function documentLinksIn(model, name) {
    return mentionsIn(model, name).flatMap(({ at, referent }) => {
        const [file, other] = referent.kind === 'path' ? definitionTargetsOf(model, referent.edges) : [];
        return typeof file === 'string' && other === undefined ? { from: at, file } : [];
    });
}
function definitionTargetsOf({ view }, edges) {
    return (0,collections/* uniqueBy */.pD)(edges, ({ target }) => target).flatMap(({ target, to }) => {
        if (to && to !== to.doc.root)
            return { doc: to.doc, start: to.start, end: to.start };
        return view.repository.locate(target).state === 'file' ? target : [];
    });
}

;// CONCATENATED MODULE: ./src/editor/hover-fields.ts







const contains = ({ start, end }, offset) => start <= offset && offset <= end;
function wordAt(node, offset, segments = []) {
    if (node.kind === 'scalar')
        return (0,documents_nodes/* isText */.KH)(node) ? { segments, value: node, word: node.value, at: node } : undefined;
    if (node.kind === 'list') {
        const item = node.items.find((child) => contains(child, offset));
        return item && wordAt(item, offset, [...segments, { kind: 'list', node }]);
    }
    const entry = node.entries.findLast(({ keyStart }) => keyStart <= offset);
    if (!entry)
        return undefined;
    const [at, path] = [(0,documents_nodes/* keySpan */.UT)(entry), [...segments, { kind: 'map', node, key: entry.key }]];
    if (contains(at, offset))
        return { segments: path, value: undefined, word: entry.key, at };
    return contains(entry.value, offset) ? wordAt(entry.value, offset, path) : undefined;
}
function schemaHelpAt(model, name, offset) {
    const doc = documentIn(model, name);
    const found = doc?.root && wordAt(doc.root, offset);
    if (!doc || !found)
        return undefined;
    const isJob = model.reached.jobs.some(({ node }) => node === doc.root);
    const outer = isJob ? undefined : schemaContextAt(model.view, doc, found);
    const context = isJob || outer?.at === 'data' ? contextInData(model, found, outer?.version) : outer;
    if (!context)
        return undefined;
    const { at, word } = found;
    const frame = context.frames.at(-1);
    if (context.at === 'field') {
        const record = context.records.find(({ fields }) => fields.has(word));
        const field = record?.fields.get(word);
        return record && field && { at, description: describeField(record, field, context.version) };
    }
    const isClass = context.at === 'member' ? frame?.field.mapForm?.key === 'class' : frame?.field.name === 'class';
    const classes = context.at === 'member' ? frame?.field.takes.items?.records : frame?.choices;
    const record = isClass ? classes?.find((choice) => choice.name === (0,structure/* termOf */.iP)(word)) : undefined;
    return record && { at, description: describeRecord(record, context.version) };
}
function contextInData({ view }, { segments, value }, version = LATEST_VERSION) {
    const classes = segments.map((segment) => segment.kind === 'map' ? (0,salad_view/* textField */.M8)(view, segment.node, 'class') : undefined);
    const index = classes.findLastIndex((className) => className === 'File' || className === 'Directory');
    const record = (0,schema/* schemaOf */.p)(version).get(classes[index] ?? '');
    return record && followPath(view, version, allowingOnly([record]), { segments: segments.slice(index), value });
}

;// CONCATENATED MODULE: ./src/editor/hover.ts










function hoverAt(model, name, offset) {
    const mention = mentionAt(model, name, offset);
    const description = mention && describe(model, mention.referent);
    return description
        ? { at: mention.at, description }
        : (hoverInExpression(model, name, offset) ?? schemaHelpAt(model, name, offset));
}
function hoverInExpression(model, name, offset) {
    for (const process of model.reached.processes.filter(({ node }) => node.doc.name === name)) {
        for (const field of (0,fields/* expressionFieldsIn */.hO)(model, process)) {
            const { doc, start, end } = (0,spans/* sourceTextOf */.Io)(model, field.text);
            const valueOffset = doc.name === name && start <= offset && offset < end ? (0,substrings/* valueOffsetAt */._Q)(field.text, offset) : undefined;
            const found = valueOffset === undefined ? undefined : typeAt(model, field, valueOffset);
            if (!found)
                continue;
            const at = (0,spans/* spanIn */.Qs)(model, field.text, found.start, found.end);
            return { at, description: { codeLines: [`${at.value}: ${found.type}`], caption: '', documentation: [] } };
        }
    }
    return undefined;
}
function describe(model, referent) {
    switch (referent.kind) {
        case 'parameter':
            return describeParameter(model, referent.parameter);
        case 'step':
            return describeStep(model, referent.step);
        case 'step-input':
            return describeStepInput(model, referent.step, referent.input);
        case 'type':
            return describeDefinition(model, referent.definition);
        case 'function':
            return describeFunction(referent.name);
        case 'path':
            return describePath(model, referent.edges);
    }
}
function describePath(model, edges) {
    const process = model.reached.processes.find(({ node }) => node === edges[0]?.to);
    if (process)
        return describeProcess(model, process);
    const targets = [...new Set(edges.filter(({ state }) => state === 'ok').map(({ target }) => target))];
    if (targets.length === 0)
        return undefined;
    return { codeLines: [], caption: (0,collections/* sole */.Q$)(targets) ?? (0,words/* formatList */.ki)(targets, limits/* LIMITS */.b.hoverPaths), documentation: [] };
}

;// CONCATENATED MODULE: ./src/editor/outline.ts



function outlineOf(model, name) {
    const processes = model.reached.processes.filter(({ node }) => node.doc.name === name);
    const isInline = (step, { node }) => node.doc === step.node.doc && step.node.start < node.start && node.end <= step.node.end;
    const visited = new Set();
    function itemOf(member, body, rest) {
        const at = nameSpanOf(member);
        if (at.doc.name !== name || member.name.trim() === '')
            return [];
        const value = 'key' in member.origin ? member.origin.value : body;
        const parts = value?.doc === at.doc && value.end >= at.start ? [at, value] : [at];
        return [{ ...rest, name: member.name, at, range: enclosingSpan(at, parts) }];
    }
    const parameterItem = (kind) => (parameter) => itemOf(parameter, parameter.node, { kind, detail: (0,model_types/* printType */.OC)(model.typeOf(parameter)), children: [] });
    const stepItem = (step) => itemOf(step, step.node, {
        kind: 'step',
        detail: (0,salad_view/* textField */.M8)(model.view, step.node, 'run') ?? step.run?.class,
        children: step.run && isInline(step, step.run) ? groupsOf(step.run) : [],
    });
    function groupsOf(process) {
        if (visited.has(process))
            return [];
        visited.add(process);
        const groups = {
            inputs: process.inputs.flatMap(parameterItem('input')),
            outputs: process.outputs.flatMap(parameterItem('output')),
            steps: process.steps.flatMap(stepItem),
        };
        return process.node.entries.flatMap(({ key, keyStart }) => {
            const children = Object.hasOwn(groups, key) ? groups[key] : [];
            if (children.length === 0)
                return [];
            const at = { doc: process.node.doc, start: keyStart, end: keyStart + key.length };
            const parts = children.map(({ range }) => range);
            return { kind: 'group', name: key, at, range: enclosingSpan(at, parts), children };
        });
    }
    return processes
        .filter((process) => !process.callers.some((step) => isInline(step, process)))
        .sort((a, b) => a.node.start - b.node.start)
        .flatMap((process) => {
        const { node, id } = process;
        const children = groupsOf(process);
        if (node === node.doc.root)
            return children;
        const at = { ...node, end: node.start };
        const range = enclosingSpan(node, children.map((child) => child.range));
        return [{ kind: 'process', name: id?.trim() || process.class, detail: process.class, at, range, children }];
    });
}
const enclosingSpan = (first, parts) => parts.reduce((span, { start, end }) => ({ doc: first.doc, start: Math.min(span.start, start), end: Math.max(span.end, end) }), first);

// EXTERNAL MODULE: ./src/cwl/model/rename.ts
var rename = __webpack_require__(7140);
// EXTERNAL MODULE: ./src/cwl/renames/use.ts
var use = __webpack_require__(2549);
;// CONCATENATED MODULE: ./src/editor/references.ts






function subjectOf(referent) {
    if (referent.kind === 'step')
        return { side: 'steps', member: referent.step };
    if (referent.kind !== 'parameter')
        return undefined;
    const { parameter: member } = referent;
    return { side: member.process.outputs.includes(member) ? 'outputs' : 'inputs', member };
}
function subjectIn(model, subject) {
    const owner = (0,rename/* processOfSubject */.T)(subject);
    const process = model.reached.processes.find(({ node }) => isSamePlace(node, owner.node));
    const member = process?.[subject.side].find(({ name }) => name === subject.member.name);
    return member && { side: subject.side, member };
}
async function referencesAt(session, name, offset, withDeclaration) {
    const fileModel = await session.modelFor(name);
    const referent = mentionAt(fileModel, name, offset)?.referent;
    const modelOf = async (file) => file === name ? fileModel : session.modelAround([name, file]);
    let spans;
    if (!referent || referent.kind === 'path') {
        const edge = referent?.edges[0];
        spans = pathsTo(await modelOf(edge?.target ?? name), edge ?? { target: name });
    }
    else {
        const declaration = declarationOf(referent);
        const model = await modelOf(declaration.doc.name);
        const original = subjectOf(referent);
        const subject = original && subjectIn(model, original);
        const uses = subject ? (0,renames_uses/* usesOf */.MZ)(model, subject).map(use/* spanOfUse */.Nj) : mentionsOf(model, declaration);
        spans = [...(withDeclaration ? [declaration] : []), ...uses.filter((at) => !isSamePlace(at, declaration))];
    }
    const local = spans.filter(({ doc }) => !doc.remote);
    return (0,collections/* uniqueBy */.pD)(local, ({ doc, start }) => `${start} ${doc.name}`).sort((a, b) => (0,collections/* compareText */.n6)(a.doc.name, b.doc.name) || a.start - b.start);
}
function pathsTo({ view }, { target, to }) {
    const fragment = to === to?.doc.root ? undefined : to;
    return view.edges
        .filter((edge) => edge.target === target && (fragment ? edge.to && isSamePlace(edge.to, fragment) : edge.at.doc.name !== target))
        .map(({ at }) => unquotedSpan(at));
}
const mentionsOf = (model, declaration) => mentionsIn(model)
    .filter(({ referent }) => referent.kind !== 'path' && isSamePlace(declarationOf(referent), declaration))
    .map(({ at }) => at);

;// CONCATENATED MODULE: ./src/lsp/navigation.ts









const FILE_START = node_main.Range.create(0, 0, 0, 0);
const locationOf = (project, to) => typeof to === 'string' ? { uri: project.uriOf(to), range: FILE_START } : project.locationOf(to);
const SYMBOL_KINDS = {
    process: node_main.SymbolKind.Class,
    group: node_main.SymbolKind.Namespace,
    input: node_main.SymbolKind.Variable,
    output: node_main.SymbolKind.Field,
    step: node_main.SymbolKind.Function,
};
const symbolOf = (project, { kind, name, detail, range, at, children }) => ({
    name,
    detail,
    kind: SYMBOL_KINDS[kind],
    range: project.rangeOf(range),
    selectionRange: project.rangeOf(at),
    children: children.map((child) => symbolOf(project, child)),
});
const flatSymbolsOf = (project, items, containerName) => items.flatMap(({ kind, name, range, children }) => [
    { name, kind: SYMBOL_KINDS[kind], location: project.locationOf(range), containerName },
    ...flatSymbolsOf(project, children, name),
]);
function registerNavigation(server) {
    const { connection, client } = server;
    connection.onDefinition(({ textDocument, position }) => handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
        const found = definitionAt(await session.modelFor(name), name, offsetOf(position));
        if (!found)
            return null;
        const locations = found.to.map((to) => locationOf(project, to));
        if (!client.textDocument?.definition?.linkSupport)
            return locations;
        return locations.map(({ uri, range }) => ({
            originSelectionRange: project.rangeOf(found.from),
            targetUri: uri,
            targetRange: range,
            targetSelectionRange: range,
        }));
    }));
    connection.onDocumentLinks(({ textDocument }) => handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name }) => documentLinksIn(await session.modelFor(name), name).map(({ from, file }) => ({
        range: project.rangeOf(from),
        target: project.uriOf(file),
    }))));
    connection.onReferences(({ textDocument, position, context }) => handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
        const uses = await referencesAt(session, name, offsetOf(position), context?.includeDeclaration ?? true);
        return uses.map((at) => project.locationOf(at));
    }));
    connection.onHover(({ textDocument, position }) => handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
        const found = hoverAt(await session.modelFor(name), name, offsetOf(position));
        const formats = client.textDocument?.hover?.contentFormat;
        return found ? { range: project.rangeOf(found.at), contents: markupOf(found.description, formats) } : null;
    }));
    connection.onDocumentSymbol(({ textDocument }) => handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name }) => {
        const items = outlineOf(await session.modelFor(name), name);
        const isNested = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
        return isNested ? items.map((item) => symbolOf(project, item)) : flatSymbolsOf(project, items);
    }));
    connection.onWorkspaceSymbol(async ({ query }) => {
        if (typeof query !== 'string')
            throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, 'The request has no query');
        const symbols = (await server.projects.all()).flatMap(({ project }) => project.symbols.search(query).map(({ kind, name, container, at }) => ({
            name: (0,output_escape/* printable */.g$)(name),
            kind: SYMBOL_KINDS[kind],
            location: project.locationOf(at),
            containerName: (0,output_escape/* printable */.g$)(container),
        })));
        return (0,collections/* uniqueBy */.pD)(symbols, ({ kind, location }) => JSON.stringify([kind, location]));
    });
    return {
        workspaceSymbolProvider: true,
        definitionProvider: true,
        documentLinkProvider: {},
        referencesProvider: true,
        hoverProvider: true,
        documentSymbolProvider: client.textDocument?.documentSymbol?.labelSupport ? { label: 'CWL' } : true,
    };
}

// EXTERNAL MODULE: ./src/documents/encoding.ts
var documents_encoding = __webpack_require__(7565);
// EXTERNAL MODULE: ./src/references/open.ts
var references_open = __webpack_require__(8444);
;// CONCATENATED MODULE: ./src/editor/session.ts








class Session {
    workspace;
    #open = new Map();
    #unmodified = new Set();
    #unparsable = new Set();
    #lastValidDiagnoses;
    #changes = 0;
    #edits = 0;
    constructor(workspace) {
        this.workspace = workspace;
    }
    get repository() {
        return this.workspace.repository;
    }
    get changes() {
        return this.#changes;
    }
    get edits() {
        return this.#edits;
    }
    get unparsableFiles() {
        return this.#unparsable;
    }
    textOf(name) {
        const { repository } = this;
        const place = repository.locate(name);
        const content = place.state === 'file' ? repository.read(place.real) : undefined;
        return content?.state === 'read' ? (0,documents_encoding/* decode */.D)(content.bytes).text : undefined;
    }
    setText(name, text) {
        const previous = this.#open.get(name);
        const lastValidText = previous?.lastValidText ?? this.textOf(name);
        this.#open.set(name, { text, lastValidText: lastValidText ?? text });
        this.#edits++;
        this.#changes++;
        if (!previous && text === lastValidText)
            return void this.#unmodified.add(name);
        this.#unmodified.delete(name);
        if (!this.#unparsable.has(name))
            this.#lastValidDiagnoses = undefined;
        this.workspace.setText(name, text);
    }
    closeFile(name) {
        this.#open.delete(name);
        this.#edits++;
        this.#changes++;
        if (this.#unmodified.delete(name))
            return;
        this.workspace.setText(name, undefined);
        this.changedOnDisk([name]);
    }
    changedOnDisk(names) {
        for (const name of this.#unmodified) {
            if (names && !names.some((changed) => (0,sources_paths/* isWithin */.UO)(changed, name)))
                continue;
            this.#unmodified.delete(name);
            this.workspace.setText(name, this.#open.get(name)?.text);
        }
        this.workspace.changedOnDisk(names);
        this.#lastValidDiagnoses = undefined;
        this.#changes++;
    }
    async diagnose() {
        const [open, changes] = [new Map(this.#open), this.#changes];
        const actual = await this.workspace.diagnose();
        if (actual.refusal !== undefined)
            return actual;
        const syntaxErrors = syntaxErrorsIn(actual, open);
        for (const [name, { text }] of open) {
            const file = this.#open.get(name);
            if (file && !syntaxErrors.has(name))
                file.lastValidText = text;
        }
        const unparsable = new Set([...syntaxErrors.keys()].filter((name) => open.get(name)?.lastValidText !== open.get(name)?.text));
        const isSame = unparsable.size === this.#unparsable.size && [...unparsable].every((name) => this.#unparsable.has(name));
        if (!isSame)
            this.#lastValidDiagnoses = undefined;
        this.#unparsable = unparsable;
        if (unparsable.size === 0)
            return actual;
        const lastValid = this.#lastValidDiagnoses ?? (await this.#diagnoseLastValid());
        if (changes === this.#changes)
            this.#lastValidDiagnoses = lastValid;
        return {
            ...lastValid,
            files: new Map([...lastValid.files, ...[...syntaxErrors].filter(([name]) => unparsable.has(name))]),
        };
    }
    #diagnoseLastValid() {
        for (const [name, lastValidText] of this.#lastValidTexts())
            this.workspace.setText(name, lastValidText);
        const answer = this.workspace.diagnose();
        for (const name of this.#unparsable)
            this.workspace.setText(name, this.#open.get(name)?.text);
        return answer;
    }
    #lastValidTexts() {
        return [...this.#open]
            .filter(([name]) => this.#unparsable.has(name))
            .map(([name, { lastValidText }]) => [name, lastValidText]);
    }
    modelFor(name, draft) {
        const drafts = new Map(this.#lastValidTexts().filter(([other]) => other !== name));
        const open = this.#open.get(name);
        const own = draft ??
            (open && open.text !== open.lastValidText && (0,references_candidates/* isCwlFile */.zM)(name) ? withoutBrokenLines(open.text) : undefined);
        if (own !== undefined && own !== open?.text)
            drafts.set(name, own);
        return this.workspace.modelAround([name], drafts);
    }
    modelAround(names) {
        return this.workspace.modelAround(names);
    }
    close() {
        this.workspace.close();
    }
}
function syntaxErrorsIn({ files }, open) {
    const own = new Map();
    const fromDependents = new Map();
    for (const [name, diagnoses] of files) {
        for (const diagnosis of diagnoses) {
            const { at, target = '', rule, related } = diagnosis.fault;
            if (open.has(name) && (0,references_open/* parseErrorOf */.dD)(at.doc))
                (0,collections/* append */.BC)(own, name, diagnosis);
            const text = open.get(target)?.text;
            if (text === undefined || fromDependents.has(target))
                continue;
            const errorAt = related?.find(({ at: { doc } }) => doc.name === target && (0,references_open/* parseErrorOf */.dD)(doc))?.at;
            if (rule === 'empty-target') {
                fromDependents.set(target, [movedTo((0,documents_nodes/* pointAt */.sd)((0,parse/* plainTextDocument */.Vs)(target, text), 0), diagnosis)]);
            }
            else if (rule === 'invalid-target' && errorAt)
                fromDependents.set(target, [movedTo(errorAt, diagnosis)]);
        }
    }
    const hasError = ([name, diagnoses]) => !fromDependents.has(name) || diagnoses.some(({ finding }) => finding.severity === 'error');
    return new Map([...fromDependents, ...[...own].filter(hasError)]);
}
function movedTo(at, { fault, finding }) {
    return { finding, fault: { ...fault, at, related: [{ at: fault.at, message: 'it is used here' }] } };
}

// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/sources/working-tree.ts
var working_tree = __webpack_require__(8358);
// EXTERNAL MODULE: ./src/workspace/analyse.ts + 107 modules
var analyse = __webpack_require__(141);
// EXTERNAL MODULE: ./src/cwl/expressions/sandbox.ts
var sandbox = __webpack_require__(5917);
// EXTERNAL MODULE: ./src/findings/diagnosis.ts
var diagnosis = __webpack_require__(4247);
// EXTERNAL MODULE: ./src/settings/configure.ts
var configure = __webpack_require__(7389);
// EXTERNAL MODULE: ./src/base/lru-cache.ts
var lru_cache = __webpack_require__(8875);
// EXTERNAL MODULE: ./src/sources/inventory.ts
var inventory = __webpack_require__(7210);
// EXTERNAL MODULE: ./src/sources/repository.ts
var repository = __webpack_require__(968);
;// CONCATENATED MODULE: ./src/sources/unsaved.ts




function withUnsaved(disk, texts) {
    const additions = new Map();
    for (const path of texts.keys()) {
        for (let entry = path; entry !== ''; entry = (0,sources_paths/* folderOf */.yS)(entry)) {
            (0,collections/* getOrCompute */.VV)(additions, (0,sources_paths/* folderOf */.yS)(entry), () => new Map()).set((0,sources_paths/* baseName */.Fl)(entry), entry === path ? 'file' : 'directory');
        }
    }
    return {
        list(folder) {
            const added = additions.get(folder);
            if (!added)
                return disk.list(folder);
            try {
                return new Map([...added, ...disk.list(folder)]);
            }
            catch {
                return added;
            }
        },
        readLink: (path) => disk.readLink(path),
        read(path, maxBytes) {
            const text = texts.get(path);
            if (text === undefined)
                return disk.read(path, maxBytes);
            const bytes = encodeAsSaved(disk, path, text);
            return bytes.length > maxBytes ? undefined : bytes;
        },
    };
}
function encodeAsSaved(disk, path, text) {
    try {
        const old = disk.read(path, limits/* LIMITS */.b.fileBytes) ?? Buffer.alloc(0);
        const { encoding, markBytes } = (0,documents_encoding/* decode */.D)(old);
        return Buffer.concat([old.subarray(0, markBytes), (0,documents_encoding/* encode */.l)(text.replace(/^\ufeff/, ''), encoding)]);
    }
    catch {
        return Buffer.from(text);
    }
}

;// CONCATENATED MODULE: ./src/sources/edited-tree.ts







class EditedTree {
    opened;
    #texts = new Map();
    #edited = new Set();
    #listed = new Set();
    #saved;
    #inventory;
    #current;
    #lastTaken;
    constructor(opened) {
        this.opened = opened;
        this.#saved = new repository/* Repository */.L(opened.root, opened.allowed, opened.inventory, cachingDisk(opened.disk));
        this.#inventory = this.#lastTaken = opened.inventory;
    }
    get repository() {
        return (this.#current ??= this.with(new Map()));
    }
    with(drafts) {
        const saved = this.#savedRepository();
        const texts = [...this.#texts, ...[...drafts].map(([name, text]) => [this.#realName(name), text])];
        const disk = withUnsaved(saved.disk, new Map(texts.map(([name, text]) => [saved.pathOf(name), text])));
        return new repository/* Repository */.L(saved.root, saved.allowed, (this.#inventory ??= this.#withNewFiles(saved)), disk);
    }
    setText(given, text) {
        const name = this.#realName(given);
        if (this.#texts.get(name) === text)
            return;
        if (this.#texts.has(name) === (text === undefined) && this.#savedRepository().locate(name).state !== 'file') {
            this.#listed.add(name);
            this.#inventory = undefined;
        }
        if (text === undefined)
            this.#texts.delete(name);
        else
            this.#texts.set(name, text);
        this.#edited.add(name);
        this.#current = undefined;
    }
    changedOnDisk(names) {
        for (const name of names)
            this.#listed.add(name);
        this.#saved = this.#inventory = this.#current = undefined;
    }
    takeChanges() {
        const { repository } = this;
        const [before, now] = [this.#lastTaken.files, repository.inventory.files];
        const differing = before === now ? [] : [...before, ...now].filter((name) => before.has(name) !== now.has(name));
        const changes = { repository, edited: [...this.#edited], listed: [...new Set([...this.#listed, ...differing])] };
        this.#lastTaken = repository.inventory;
        this.#edited.clear();
        this.#listed.clear();
        return changes;
    }
    #savedRepository() {
        const { root, allowed, disk } = this.opened;
        return (this.#saved ??= new repository/* Repository */.L(root, allowed, (0,inventory/* readInventory */.zw)(root, disk), cachingDisk(disk)));
    }
    #realName(name) {
        const place = this.#savedRepository().locate(name);
        return place.state === 'file' ? place.real : name;
    }
    #withNewFiles(saved) {
        const { root, inventory } = saved;
        const isIgnored = (name) => inventory.fromGit && (0,git/* tryGit */.Ii)(root, ['check-ignore', '--no-index', '--', `./${name}`]) !== undefined;
        const added = [...this.#texts.keys()].filter((name) => !inventory.files.has(name) && saved.locate(name).state === 'missing' && !isIgnored(name));
        return added.length === 0 ? inventory : { ...inventory, files: new Set([...inventory.files, ...added]) };
    }
}
function cachingDisk(disk) {
    const [listings, contents] = [
        new Map(),
        new lru_cache/* LruCache */.Q(limits/* LIMITS */.b.editorCacheBytes),
    ];
    return {
        list: (folder) => (0,collections/* getOrCompute */.VV)(listings, folder, () => disk.list(folder)),
        readLink: (path) => disk.readLink(path),
        read(path, maxBytes) {
            const cached = contents.get(path);
            if (cached)
                return cached.length > maxBytes ? undefined : cached;
            const bytes = disk.read(path, maxBytes);
            if (bytes)
                contents.set(path, bytes, bytes.length);
            return bytes;
        },
    };
}

// EXTERNAL MODULE: ./src/sources/network/remote.ts
var network_remote = __webpack_require__(1873);
// EXTERNAL MODULE: ./src/workspace/file-index.ts + 4 modules
var file_index = __webpack_require__(1138);
// EXTERNAL MODULE: ./src/workspace/report.ts
var report = __webpack_require__(4527);
// EXTERNAL MODULE: ./src/workspace/index-selection.ts
var index_selection = __webpack_require__(6714);
;// CONCATENATED MODULE: ./src/workspace/workspace.ts













class Workspace {
    opened;
    host;
    #tree;
    #sandbox;
    #reported = new Map();
    #cache;
    #queue = Promise.resolve();
    constructor(opened, host) {
        this.opened = opened;
        this.host = host;
        this.#tree = new EditedTree(opened.repository);
        this.#sandbox = new sandbox/* Sandbox */.a(host.sandboxFile);
    }
    static open(folder, options, host) {
        return Promise.resolve().then(() => new Workspace((0,configure/* openProject */.U)(options, folder), host));
    }
    get repository() {
        return this.#tree.repository;
    }
    setText(name, text) {
        this.#tree.setText(name, text);
    }
    changedOnDisk(names) {
        this.#tree.changedOnDisk(names ?? ['']);
    }
    diagnose() {
        return this.#enqueue((cache) => {
            const { index, refusal } = cache;
            const severityOf = (0,ignores/* severityResolver */.G)(index.run.settings);
            const [files, previous] = [new Map(), this.#reported];
            this.#reported = new Map();
            for (const [name, faults] of (0,collections/* groupBy */.$z)(refusal === undefined ? (0,report/* faultsOf */.xm)(cache) : [], ({ at }) => at.doc.name)) {
                const cached = previous.get(name);
                const isSame = cached?.faults.length === faults.length && faults.every((fault, n) => fault === cached.faults[n]);
                const diagnoses = isSame ? cached.diagnoses : (0,diagnosis/* diagnosesOf */.D)(faults, severityOf);
                this.#reported.set(name, { faults, diagnoses });
                if (diagnoses.length > 0)
                    files.set(name, diagnoses);
            }
            return { files, refusal };
        });
    }
    modelAround(names, drafts) {
        const drafted = drafts && drafts.size > 0 ? this.#tree.with(drafts) : undefined;
        return this.#enqueue(({ index }) => {
            const { repository } = index.run;
            const isFile = (name) => repository.locate(name).state === 'file';
            const all = names.every(isFile) ? names : index.graph.within(names);
            if (drafted || names.some((name) => isFile(name) && /\.cwl$/i.test(name) && !index.graph.facts.has(name))) {
                return index.modelIn({ ...index.run, repository: drafted ?? repository }, all);
            }
            return index.modelAround(all);
        });
    }
    close() {
        this.#cache?.remote.close();
        this.#sandbox.close();
    }
    #enqueue(query) {
        const changes = this.#tree.takeChanges();
        const pending = this.#queue.then(async () => {
            this.#sandbox.renew();
            this.#cache?.remote.resetBudgets();
            const previous = this.#cache;
            this.#cache = undefined;
            const cache = await this.#applyChanges(previous, changes);
            const result = await query(cache);
            this.#cache = cache;
            return result;
        });
        this.#queue = pending.catch(() => undefined);
        return pending;
    }
    async #applyChanges(cache, { repository, edited, listed }) {
        const mayBeConfig = (name) => name === '' || this.opened.configNames.some((config) => (0,sources_paths/* isWithin */.UO)(name, config));
        if (!cache || [...edited, ...listed].some(mayBeConfig)) {
            cache?.remote.close();
            return this.#start(repository);
        }
        if (edited.length + listed.length === 0)
            return cache;
        const { index } = cache;
        const run = { ...index.run, repository };
        const isIndexedFile = (name) => {
            const place = repository.locate(name);
            return index.graph.facts.has(name) && place.state === 'file' && place.real === name;
        };
        const hasSameListing = (name) => repository.inventory.files.has(name) === index.run.repository.inventory.files.has(name);
        const addedOrRemoved = listed.filter((name) => !isIndexedFile(name) || !hasSameListing(name));
        const { state, chosen } = addedOrRemoved.length > 0 ? selectIn(run) : { ...cache, state: { ...cache.state, run } };
        index.change(state, { edited: [...edited, ...listed], listed: addedOrRemoved });
        await index.update();
        return { ...cache, state, chosen };
    }
    async #start(repository) {
        let settings;
        let refusal;
        try {
            settings = await this.opened.settingsIn(repository);
        }
        catch (error) {
            if (!(error instanceof failure/* CannotRun */.zm))
                throw error;
            [settings, refusal] = [this.opened.settingsWithoutFile(repository), error.message];
        }
        const remote = new network_remote/* RemoteCache */.x(settings, this.host.onProgress);
        const { state, chosen } = selectIn({ repository, settings, parsed: new Map(), remote, sandbox: this.#sandbox });
        const index = await file_index/* FileIndex */.r.build(state, { suggestions: { changes: undefined }, batch: this.host.batch });
        return { index, state, remote, chosen, refusal };
    }
}
function selectIn(run) {
    const selection = (0,sources_selection/* select */.L)(run.repository, run.settings.paths, run.settings.exclude);
    return { state: (0,index_selection/* stateOf */.L4)(run, selection), chosen: selection.partial ? selection.files : undefined };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/output/annotations.ts
var annotations = __webpack_require__(3151);
;// CONCATENATED MODULE: ./src/lsp/diagnostics.ts







const SEVERITIES = {
    error: node_main.DiagnosticSeverity.Error,
    warning: node_main.DiagnosticSeverity.Warning,
    notice: node_main.DiagnosticSeverity.Hint,
};
const TURNS_PER_MESSAGE = 3;
class DiagnosticPublisher {
    connection;
    project;
    options;
    owns;
    files = new Map();
    refusal;
    #published = new Map();
    #running;
    #isClosed = false;
    constructor(connection, project, options, owns) {
        this.connection = connection;
        this.project = project;
        this.options = options;
        this.owns = owns;
    }
    refresh() {
        this.#running ??= this.#run();
    }
    async settled() {
        await this.#running;
    }
    republish() {
        this.#publish(this);
    }
    close() {
        this.#isClosed = true;
        for (const name of this.#published.keys())
            this.#send(name, undefined, []);
    }
    async #run() {
        const { session } = this.project;
        try {
            await this.drainMessages();
            while (!this.#isClosed) {
                const { changes, edits } = session;
                const diagnoses = await session.diagnose().catch((error) => {
                    if (!this.#isClosed)
                        this.connection.window.showErrorMessage(`reflint: ${(0,secrets/* redact */.E)((0,failure/* describeFailure */.Ic)(error))}`);
                    return { files: new Map(), refusal: undefined };
                });
                await this.drainMessages();
                if (edits === session.edits && !this.#isClosed)
                    this.#publish(diagnoses);
                if (changes === session.changes)
                    return;
            }
        }
        finally {
            this.#running = undefined;
        }
    }
    async drainMessages() {
        for (let idleTurns = 0; idleTurns < TURNS_PER_MESSAGE; idleTurns++) {
            const { changes } = this.project.session;
            await (0,promises_.setImmediate)();
            if (changes !== this.project.session.changes)
                idleTurns = -1;
        }
    }
    #publish({ files: all, refusal }) {
        [this.files, this.refusal] = [all, refusal];
        const files = new Map([...all].filter(([name]) => this.owns(name)));
        const configError = refusal === undefined ? undefined : configErrorDiagnostic(refusal);
        for (const name of this.#published.keys()) {
            if (!files.has(name) && name !== configError?.name)
                this.#send(name, undefined, []);
        }
        if (configError)
            this.#send(configError.name, undefined, [configError.diagnostic]);
        for (const [name, diagnoses] of files) {
            const previous = this.#published.get(name);
            const isCurrent = previous?.from === diagnoses && previous.uri === (this.project.buffers.get(name)?.uri ?? previous.uri);
            if (isCurrent || diagnoses[0]?.fault.at.doc.remote)
                continue;
            this.#send(name, diagnoses, diagnoses.map((diagnosis) => this.diagnosticOf(diagnosis)));
        }
    }
    #send(name, from, diagnostics) {
        const previous = this.#published.get(name);
        const version = this.options.supports.versionSupport ? this.project.buffers.get(name)?.version : undefined;
        const uri = this.project.uriOf(name);
        const json = JSON.stringify([uri, version, diagnostics]);
        if (diagnostics.length > 0)
            this.#published.set(name, { from, uri, json });
        else
            this.#published.delete(name);
        if (previous?.json === json)
            return;
        if (previous && previous.uri !== uri)
            void this.connection.sendDiagnostics({ uri: previous.uri, diagnostics: [] });
        void this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
    diagnosticOf({ fault, finding }) {
        const { rulesUrl, supports } = this.options;
        const notes = supports.relatedInformation
            ? []
            : finding.related.map((location) => `${location.file}:${location.line}: ${location.message}`);
        const related = fault.related?.map(({ at, message }) => {
            const { uri, range } = this.project.locationOf(highlightSpan(at));
            return { location: { uri: at.doc.remote ? (0,secrets/* redact */.E)(uri) : uri, range }, message: (0,output_escape/* printable */.g$)((0,secrets/* redact */.E)(message)) };
        });
        return {
            range: this.project.rangeOf(highlightSpan(fault.at)),
            severity: SEVERITIES[finding.severity],
            source: 'reflint',
            code: finding.rule,
            codeDescription: supports.codeDescriptionSupport ? { href: `${rulesUrl}#${finding.rule}` } : undefined,
            message: [(0,annotations/* fullMessage */.P8)(finding), ...notes].map(output_escape/* printable */.g$).join('\n'),
            relatedInformation: supports.relatedInformation ? related : undefined,
        };
    }
}
function highlightSpan({ doc, start, end }) {
    const to = start === doc.parseError?.offset ? (0,positions/* lineRange */.Ap)(doc, (0,positions/* positionOf */.df)(doc, start).line).end : end;
    return { doc, start, end: Math.max(Math.min(end, start + 1), start + doc.text.slice(start, to).trimEnd().length) };
}
function configErrorDiagnostic(refusal) {
    const [, name = '.reflint.yml', line = '1', reason = refusal] = /^(.+?):(\d+): (.*)$/s.exec(refusal) ?? [];
    const message = `${(0,output_escape/* printable */.g$)((0,secrets/* redact */.E)(reason))}. Nothing is checked until this is mended`;
    const range = node_main.Range.create(Number(line) - 1, 0, Number(line), 0);
    return { name, diagnostic: { range, severity: node_main.DiagnosticSeverity.Error, source: 'reflint', message } };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/sources/disk.ts
var disk = __webpack_require__(1497);
;// CONCATENATED MODULE: ./src/lsp/watch.ts







const HAS_RECURSIVE_WATCH = process.platform === 'win32' || process.platform === 'darwin';
class Watcher {
    changed;
    isComplete = true;
    #watches = new Map();
    #root;
    constructor(repository, changed) {
        this.changed = changed;
        this.#root = repository.root;
        const { folders, inventory } = repository;
        if (HAS_RECURSIVE_WATCH)
            this.#watch('');
        else
            for (const folder of ['', '.git', ...folders, ...inventory.submodules])
                this.#watch(folder);
    }
    close() {
        for (const watcher of this.#watches.values())
            watcher.close();
        this.#watches.clear();
    }
    #pathOf(name) {
        return name === '' ? this.#root : (0,sources_paths/* childOf */.GG)(this.#root, name);
    }
    #isFolder(name) {
        try {
            return (0,external_node_fs_.lstatSync)((0,sources_paths/* toNative */.t$)(this.#pathOf(name))).isDirectory();
        }
        catch {
            return false;
        }
    }
    #watch(folder) {
        if (this.#watches.has(folder) || !this.#isFolder(folder))
            return;
        if (this.#watches.size >= limits/* LIMITS */.b.watchedFolders)
            return void (this.isComplete = false);
        try {
            const options = { persistent: false, recursive: HAS_RECURSIVE_WATCH };
            const watcher = (0,external_node_fs_.watch)((0,sources_paths/* toNative */.t$)(this.#pathOf(folder)), options, (event, entry) => {
                const name = entry === null ? undefined : (0,sources_paths/* childOf */.GG)(folder, entry.replaceAll(external_node_path_.sep, '/'));
                if (name !== undefined && event === 'rename' && !HAS_RECURSIVE_WATCH && folder !== '.git')
                    this.#rewatch(name);
                this.changed(name);
            });
            this.#watches.set(folder, watcher.on('error', () => (this.isComplete = false)));
        }
        catch (error) {
            this.isComplete &&= (0,failure/* codeOf */.$N)(error) === 'ENOENT';
        }
    }
    #rewatch(name) {
        for (const [folder, watcher] of this.#watches.has(name) ? this.#watches : []) {
            if (!(0,sources_paths/* isWithin */.UO)(name, folder))
                continue;
            watcher.close();
            this.#watches.delete(folder);
        }
        (0,collections/* reachableFrom */.im)([name], (folder) => {
            if ((0,sources_paths/* baseName */.Fl)(folder) === 'node_modules')
                return [];
            this.#watch(folder);
            return this.#watches.has(folder) && (0,sources_paths/* baseName */.Fl)(folder) !== '.git' ? this.#foldersIn(folder) : [];
        });
    }
    #foldersIn(folder) {
        try {
            const listing = [...disk/* workingTree */.c.list(this.#pathOf(folder))];
            return listing.filter(([, kind]) => kind === 'directory').map(([entry]) => (0,sources_paths/* childOf */.GG)(folder, entry));
        }
        catch {
            return [];
        }
    }
}

;// CONCATENATED MODULE: ./src/lsp/projects.ts















const GIT_STATE_FILE = /^\.git\/(HEAD|info\/exclude)$/;
const dependsOnGitIndex = ({ finding }) => finding.rule === 'not-portable' || finding.reason === 'sparse' || finding.reason === 'submodule';
class Projects {
    connection;
    documents;
    host;
    #active = [];
    #isInRepository = new WeakMap();
    #config;
    #queue = Promise.resolve();
    constructor(connection, documents, host) {
        this.connection = connection;
        this.documents = documents;
        this.host = host;
    }
    configure(readConfig) {
        this.#enqueue(async () => {
            const config = await readConfig();
            if (JSON.stringify(config) === JSON.stringify(this.#config))
                return;
            this.close();
            this.#config = config;
            for (const folder of config.folders) {
                await this.#openProject(folder, config).catch((error) => this.#showError(error));
            }
            for (const buffer of this.documents.all())
                await this.#syncBuffer(buffer);
        });
    }
    edited(buffer) {
        this.#enqueue(() => this.#syncBuffer(buffer));
    }
    closed(uri) {
        this.#enqueue(() => {
            for (const { project, publisher, name } of this.#projectsContaining(uri)) {
                project.closeBuffer(name);
                publisher.refresh();
            }
            if (this.#config?.folders.length !== 0)
                return;
            for (const idle of this.#active.filter(({ project }) => project.buffers.size === 0)) {
                this.#closeProject(idle);
                this.#republish();
            }
        });
    }
    changedOnDisk(uris) {
        this.#enqueue(() => {
            for (const uri of uris)
                for (const active of this.#projectsContaining(uri))
                    this.#changed(active, active.name);
        });
    }
    saved(uri) {
        this.#enqueue(() => {
            for (const active of this.#projectsContaining(uri)) {
                this.#changed(active, active.watcher?.isComplete === false ? undefined : active.name);
            }
        });
    }
    openText(uri) {
        return this.documents.get(uri)?.getText();
    }
    async find(uri) {
        await this.#queue;
        return this.#projectsContaining(uri).sort((a, b) => a.name.length - b.name.length)[0];
    }
    async all() {
        await this.#queue;
        return this.#active;
    }
    close() {
        for (const active of this.#active)
            this.#closeProject(active);
    }
    #enqueue(task) {
        this.#queue = this.#queue.then(task).catch((error) => this.#showError(error));
    }
    #showError(error) {
        this.connection.window.showErrorMessage(`reflint: ${(0,secrets/* redact */.E)((0,failure/* describeFailure */.Ic)(error))}`);
    }
    #projectsContaining(uri) {
        const path = pathOfUri(uri);
        return this.#active.flatMap((active) => {
            const name = path === undefined ? undefined : active.project.nameOf(path);
            return name === undefined ? [] : { ...active, name };
        });
    }
    async #syncBuffer(buffer) {
        const [config, path] = [this.#config, pathOfUri(buffer.uri)];
        if (!config || path === undefined)
            return;
        if (config.folders.length === 0 &&
            this.#projectsContaining(buffer.uri).length === 0 &&
            this.#shouldOpenProjectFor(path, buffer)) {
            await this.#openProject((0,sources_paths/* folderOf */.yS)(path) || '/', config).catch((error) => this.connection.console.warn((0,failure/* describeFailure */.Ic)(error)));
        }
        for (const { project, publisher, name } of this.#projectsContaining(buffer.uri)) {
            project.setBuffer(name, buffer);
            publisher.refresh();
        }
    }
    #shouldOpenProjectFor(path, buffer) {
        if (!(0,sources_selection/* hasDocumentExtension */.f)(path))
            return false;
        if ((0,references_candidates/* isCwlFile */.zM)(path) || (0,analyse/* mayContainReferences */.wf)(buffer.getText()))
            return true;
        return (0,collections/* getOrCompute */.VV)(this.#isInRepository, buffer, () => (0,git/* topLevel */.M4)((0,sources_paths/* folderOf */.yS)(path) || '/') !== undefined);
    }
    async #openProject(path, { folders, options, diagnostics, clientWatches }) {
        const folder = { path, real: (0,working_tree/* realFolder */.PX)((0,sources_paths/* toNative */.t$)(path), 'the folder') };
        const session = new Session(await Workspace.open((0,sources_paths/* toNative */.t$)(path), options, this.host));
        const existing = this.#active.find(({ project }) => project.root === session.repository.root);
        if (existing) {
            existing.project.folders.push(folder);
            return session.close();
        }
        const project = new Project(session);
        project.folders.push(folder);
        const owns = (name) => !this.#active.some(({ project: { root } }) => root.length > project.root.length && (0,sources_paths/* isWithin */.UO)(root, (0,sources_paths/* childOf */.GG)(project.root, name)));
        const publisher = new DiagnosticPublisher(this.connection, project, diagnostics, owns);
        const active = { project, publisher, watcher: undefined };
        if (!clientWatches || folders.length === 0 || folder.real !== project.root) {
            active.watcher = new Watcher(session.repository, (name) => this.#changed(active, name));
        }
        this.#active.push(active);
        this.#republish();
        publisher.refresh();
    }
    #republish() {
        for (const { publisher } of this.#active)
            publisher.republish();
    }
    #closeProject(active) {
        active.watcher?.close();
        active.publisher.close();
        active.project.session.close();
        this.#active = this.#active.filter((other) => other !== active);
    }
    #changed({ project, publisher }, name) {
        const indexMatters = name === '.git/index' && [...publisher.files.values()].flat().some(dependsOnGitIndex);
        if (!name || indexMatters || GIT_STATE_FILE.test(name))
            project.session.changedOnDisk();
        else if (name.split('/').includes('.git'))
            return;
        else
            project.session.changedOnDisk([name]);
        publisher.refresh();
    }
}

// EXTERNAL MODULE: ./src/base/globs.ts
var globs = __webpack_require__(514);
// EXTERNAL MODULE: ./src/cwl/model/type-tables.ts
var type_tables = __webpack_require__(7730);
// EXTERNAL MODULE: ./src/json-include/paths.ts
var json_include_paths = __webpack_require__(8327);
// EXTERNAL MODULE: ./src/salad/uri.ts
var uri = __webpack_require__(7807);
;// CONCATENATED MODULE: ./src/editor/moves.ts










const renamer = (moves) => (name) => {
    const move = moves.find(({ from }) => (0,sources_paths/* isWithin */.UO)(from, name));
    return move ? move.to + name.slice(move.from.length) : name;
};
function pathUpdatesFor(model, moves) {
    const { repository, edges } = model.view;
    const editable = edges.filter(({ kind, at }) => kind !== 'secondary-file' && !at.doc.remote);
    const [splices, uneditableFiles] = [[], new Set()];
    for (const edge of (0,collections/* uniqueBy */.pD)(editable, ({ at }) => `${at.start} ${at.doc.name}`)) {
        const { at } = edge;
        const to = referenceAfterMoves(model, edge, moves);
        if (to === undefined || to === at.value)
            continue;
        const edits = (0,sources_editable/* notEditableReason */.g)(repository, at.doc.name) === undefined ? (0,findings_edits/* splicesOf */.FN)([{ at, to }]) : undefined;
        if (edits)
            splices.push(...edits);
        else
            uneditableFiles.add(at.doc.name);
    }
    return { splices, uneditableFiles: [...uneditableFiles] };
}
function referenceAfterMoves(model, edge, moves) {
    const { view } = model;
    const { kind, at, reference } = edge;
    const newNameOf = renamer(moves);
    const oldNameOf = renamer(moves.map(({ from, to }) => ({ from: to, to: from })));
    const exists = (name) => 'real' in view.repository.locate(name);
    function retarget(address, folder) {
        const name = newNameOf(address.name);
        const isRelative = address.route === 'relative' || address.route === 'roundabout';
        const resolved = isRelative ? (0,references_address/* addressOfPath */.Ll)(view, folder, address.path).name : address.name;
        const isRepairedByMove = !exists(address.name) && exists(oldNameOf(resolved));
        if (address.path === '' || resolved === name || isRepairedByMove)
            return undefined;
        if (!(0,sources_paths/* leavesRoot */.hs)(name))
            return [{ ...address, folder }, name];
        const fromFilesystemRoot = (file) => view.repository.pathOf(file).slice(1);
        return [{ ...address, folder: fromFilesystemRoot(folder) }, fromFilesystemRoot(name)];
    }
    function plainPathAfterMoves(path, from, to) {
        const isPattern = (0,globs/* isGlob */.fg)(path) && !exists((0,sources_paths/* joinName */.YU)(from, path));
        const { folder, pattern } = isPattern ? (0,json_include_paths/* splitGlob */.VK)(path) : { folder: path, pattern: undefined };
        const retargeted = retarget((0,references_address/* addressOfPath */.Ll)(view, from, folder), to);
        if (!retargeted)
            return path;
        return pattern === undefined ? (0,references_address/* pathTo */.vs)(...retargeted) : (0,sources_paths/* childOf */.GG)((0,references_address/* pathTo */.vs)(...retargeted), pattern);
    }
    if (kind === 'json-include') {
        const [from, to] = [(0,sources_paths/* folderOf */.yS)(at.doc.name), (0,sources_paths/* folderOf */.yS)(newNameOf(at.doc.name))];
        let copiedUpTo = at.value.indexOf(':') + 1;
        let text = at.value.slice(0, copiedUpTo);
        const paths = at.value.slice(copiedUpTo);
        for (const path of view.settings.jsonInclude === 'extended' ? (0,json_include_paths/* splitPaths */.DZ)(paths) : [paths]) {
            const start = at.value.indexOf(path, copiedUpTo);
            text += at.value.slice(copiedUpTo, start) + plainPathAfterMoves(path, from, to);
            copiedUpTo = start + path.length;
        }
        return text + at.value.slice(copiedUpTo);
    }
    if (kind === 'job' && reference && !reference.textFor)
        return plainPathAfterMoves(at.value, '', '');
    const address = kind === 'type' ? (0,type_tables/* addressOfType */.ke)(view, at) : reference?.address;
    const retargeted = address?.kind === 'local' ? retarget(address, baseAfterMoves(model, edge, address, newNameOf)) : undefined;
    return retargeted && (kind === 'type' ? uri/* uriForTarget */.Nc : reference?.textFor)?.(...retargeted, at.value);
}
function baseAfterMoves(model, edge, { folder }, newNameOf) {
    const { doc, value } = edge.at;
    const baseDocument = value.startsWith('/')
        ? undefined
        : baseDocumentsOf(model, edge).find(({ name }) => (0,sources_paths/* folderOf */.yS)(name) === folder);
    if (baseDocument)
        return (0,sources_paths/* folderOf */.yS)(newNameOf(baseDocument.name));
    if (!(0,documents_nodes/* entryOf */.Ms)(doc.root, '$base'))
        return newNameOf(folder);
    return (0,sources_paths/* joinName */.YU)((0,sources_paths/* folderOf */.yS)(newNameOf(doc.name)), (0,sources_paths/* pathBetween */.yV)((0,sources_paths/* folderOf */.yS)(doc.name), folder));
}
function baseDocumentsOf({ view, reached }, { kind, at }) {
    const { doc } = at;
    if (kind === 'run' || kind === 'data' || kind === 'type')
        return [...(view.mixinUsers.get(doc) ?? []), doc];
    const job = kind === 'tool' ? reached.jobs.find(({ node }) => node.doc === doc) : undefined;
    const isOverride = job && !job.node.entries.some(({ value }) => value === at);
    return isOverride ? [...job.processes.map(({ node }) => node.doc), doc] : [doc];
}

// EXTERNAL MODULE: ./src/cwl/renames/plan.ts + 2 modules
var renames_plan = __webpack_require__(8540);
;// CONCATENATED MODULE: ./src/editor/rename.ts













function renamableAt(model, name, offset) {
    const mention = mentionAt(model, name, offset);
    const subject = mention && subjectOf(mention.referent);
    return subject && { at: mention.at, subject };
}
async function rename_rename(session, diagnoses, original, name) {
    const refuse = (reason, at) => ({
        refusal: `"${original.member.name}" cannot be renamed, since ${reason}${at ? ` (${(0,positions/* fileAndLine */.CP)(at.doc, at.start)})` : ''}`,
    });
    const unparsed = unparsedDependent(session, diagnoses, original);
    if (unparsed) {
        return refuse(`${unparsed.name} may use it and does not parse`, (0,documents_nodes/* pointAt */.sd)(unparsed, unparsed.parseError?.offset ?? 0));
    }
    const files = new Set([(0,rename/* processOfSubject */.T)(original).node.doc.name]);
    let model = await session.modelAround([...files]);
    let subject = subjectIn(model, original);
    for (const { text } of subject ? (0,renames_uses/* usesOf */.MZ)(model, subject) : [])
        if (!text.doc.remote)
            files.add(text.doc.name);
    if (files.size > 1) {
        model = await session.modelAround([...files]);
        subject = subjectIn(model, original);
    }
    if (!subject)
        return refuse('its declaration cannot be read');
    const plan = (0,renames_plan/* planRename */.U)(model, subject, name);
    if ('obstacle' in plan)
        return refuse(plan.obstacle, plan.at);
    const splices = plan.edits.length > 0 ? (0,findings_edits/* splicesOf */.FN)(plan.edits) : [];
    if (!splices)
        return refuse('the new name cannot be written for sure');
    const mayBeInJobs = subject.side === 'inputs' && splices.length > 0;
    return { splices, unpaired: mayBeInJobs ? await keysInUnpairedJobs(session, subject.member.name) : [] };
}
async function keysInUnpairedJobs(session, key) {
    const files = [...session.repository.inventory.files]
        .filter((name) => (0,names/* mayBeJob */.c_)(name) && session.textOf(name)?.includes(key))
        .sort(collections/* compareText */.n6);
    if (files.length === 0)
        return [];
    const { view, reached } = await session.modelAround(files);
    return reached.jobs
        .filter(({ processes, meantToFail }) => processes.length === 0 && !meantToFail)
        .flatMap(({ node }) => (0,salad_view/* entry */.f_)(view, node, key) ?? [])
        .map(documents_nodes/* keySpan */.UT);
}
function unparsedDependent(session, diagnoses, subject) {
    const ownerFile = (0,rename/* processOfSubject */.T)(subject).node.doc.name;
    const mayUse = ({ name, text }) => text.includes(subject.member.name) &&
        (session.unparsableFiles.has(name) ||
            text.includes((0,sources_paths/* baseName */.Fl)(ownerFile)) ||
            (0,sources_paths/* stemOf */.Vc)(name).includes((0,sources_paths/* stemOf */.Vc)(ownerFile)));
    return [...diagnoses.values()]
        .flatMap(([first]) => first?.fault.at.doc ?? [])
        .find((doc) => ((0,references_open/* parseErrorOf */.dD)(doc) ?? session.unparsableFiles.has(doc.name)) && mayUse(doc));
}

;// CONCATENATED MODULE: ./src/lsp/renames.ts










function registerRenames(server) {
    const { connection, projects, client } = server;
    connection.onPrepareRename(({ textDocument, position }) => handleDocumentRequest(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
        const found = renamableAt(await session.modelFor(name), name, offsetOf(position));
        return found ? { range: project.rangeOf(found.at), placeholder: found.subject.member.name } : null;
    }));
    connection.onRenameRequest(({ textDocument, position, newName }) => handleDocumentRequest(server, textDocument?.uri, async ({ session, project, publisher, name, offsetOf }) => {
        if (typeof newName !== 'string')
            throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, 'The request has no name');
        await publisher.settled();
        const found = renamableAt(await session.modelFor(name), name, offsetOf(position));
        if (!found)
            return null;
        if (publisher.refusal !== undefined) {
            throw requestFailed(`Mend the configuration first: ${(0,output_escape/* printable */.g$)(publisher.refusal)}`);
        }
        const result = await rename_rename(session, publisher.files, found.subject, newName);
        if ('refusal' in result)
            throw requestFailed((0,output_escape/* printable */.g$)(result.refusal));
        const edit = workspaceEditOf(server, project, result.splices);
        if (result.unpaired.length > 0) {
            connection.window.showWarningMessage((0,output_escape/* printable */.g$)(unpairedJobsWarning(found.subject.member.name, result.unpaired)));
        }
        return edit;
    }));
    connection.workspace.onWillRenameFiles(({ files }) => editForMoves(server, files));
    connection.workspace.onDidRenameFiles(({ files }) => projects.changedOnDisk(files.flatMap(({ oldUri, newUri }) => [oldUri, newUri])));
    const allFiles = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };
    return {
        renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
        workspace: { fileOperations: { willRename: allFiles, didRename: allFiles } },
    };
}
function unpairedJobsWarning(key, keys) {
    const places = (0,words/* formatList */.ki)(keys.map(({ doc, start }) => (0,positions/* fileAndLine */.CP)(doc, start)));
    const advice = 'Rename the key by hand if the job is for this process; cwl:tool, or jobs in .reflint.yml, pairs a job';
    return `reflint left "${key}" as it is in ${(0,words/* formatCount */.B4)(keys.length, 'job')} with no known process: ${places}. ${advice}`;
}
async function editForMoves(server, files) {
    if (!Array.isArray(files))
        throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, 'The request names no files');
    const moves = new Map();
    for (const { oldUri, newUri } of files) {
        const found = await server.projects.find(oldUri);
        const path = pathOfUri(newUri);
        const to = path === undefined ? undefined : found?.project.nameOf(path);
        if (!found?.name || !to)
            continue;
        const existing = [...moves.keys()].find(({ project }) => project === found.project);
        (0,collections/* append */.BC)(moves, existing ?? found, { from: found.name, to });
    }
    const edits = await Promise.all([...moves].map(([active, projectMoves]) => editInProject(server, active, projectMoves)));
    const documentChanges = edits.flatMap((edit) => edit.documentChanges ?? []);
    const changes = edits.flatMap((edit) => Object.entries(edit.changes ?? {}));
    if (documentChanges.length > 0)
        return { documentChanges };
    return changes.length > 0 ? { changes: Object.fromEntries(changes) } : null;
}
async function editInProject(server, { project, publisher }, moves) {
    const { session } = project;
    await publisher.settled();
    const { splices, uneditableFiles } = pathUpdatesFor(await session.modelAround(moves.map(({ from }) => from)), moves);
    const skipped = [
        ...uneditableFiles,
        ...session.unparsableFiles,
        ...(publisher.refusal === undefined ? [] : ['its configuration']),
    ];
    if (skipped.length > 0) {
        server.connection.window.showWarningMessage(`reflint could not mend the paths in ${(0,output_escape/* printable */.g$)((0,words/* formatList */.ki)(skipped))}`);
    }
    return workspaceEditOf(server, project, splices);
}

;// CONCATENATED MODULE: ./src/lsp/settings.ts


const settings_text = dist/* nullish */.cl6(dist/* string */.YjP());
const texts = dist/* nullish */.cl6(dist/* array */.YOg(dist/* string */.YjP()));
const flag = dist/* nullish */.cl6(dist/* boolean */.zMY());
const settings_schema = dist/* object */.Ikc({
    fetch: flag,
    remoteData: flag,
    allowHosts: texts,
    allowPaths: texts,
    config: settings_text,
    exclude: texts,
    runner: settings_text,
    jsonInclude: settings_text,
    pathMap: texts,
    rulesUrl: settings_text,
});
function readSettings(...layers) {
    const entries = layers.flatMap((layer) => (typeof layer === 'object' && layer ? Object.entries(layer) : []));
    const isSet = ([, value]) => value !== null && value !== '' && !(Array.isArray(value) && value.length === 0);
    const result = dist/* safeParse */.xLC(settings_schema, Object.fromEntries(entries.filter(isSet)));
    if (result.success)
        return result.output;
    const [issue] = result.issues;
    throw new failure/* CannotRun */.zm(`The setting reflint.${dist/* getDotPath */.BuJ(issue)} must be ${issue.expected}, not ${issue.received}`);
}
const SETTINGS_BY_OPTION = {
    'allow-host': 'allowHosts',
    'allow-path': 'allowPaths',
    'json-include': 'jsonInclude',
    'path-map': 'pathMap',
    'remote-data': 'remoteData',
};
const settingName = (option) => SETTINGS_BY_OPTION[option] ? `the setting reflint.${SETTINGS_BY_OPTION[option]}` : `--${option}`;
function optionsFromSettings(settings, flags) {
    return {
        ...flags,
        settingName,
        offline: flags.offline || !settings.fetch,
        'remote-data': settings.remoteData || flags['remote-data'],
        'allow-host': settings.allowHosts ?? flags['allow-host'],
        'allow-path': settings.allowPaths ?? flags['allow-path'],
        config: settings.config ?? flags.config,
        exclude: settings.exclude ?? flags.exclude,
        runner: settings.runner ?? flags.runner,
        'json-include': settings.jsonInclude ?? flags['json-include'],
        'path-map': settings.pathMap ?? flags['path-map'],
    };
}

;// CONCATENATED MODULE: ./src/lsp/main.ts
















const FEATURES = [
    registerNavigation,
    registerCompletion,
    registerRenames,
    registerCodeActions,
    registerDiagram,
];
function serve(flags, host) {
    const writer = new node_main.StreamMessageWriter(process.stdout);
    const input = process.stdin.pipe(frameFilter());
    const connection = (0,node_main.createConnection)(input, writer, { messageStrategy: lifecycle(writer) });
    const documents = new node_main.TextDocuments({
        ...main/* TextDocument */.V,
        create(uri, language, version, text) {
            if (typeof text !== 'string')
                throw new Error(`${uri} was opened without a text`);
            return main/* TextDocument */.V.create(uri, language, version, text);
        },
    });
    const projects = new Projects(connection, documents, host);
    const server = { connection, projects, client: {}, clientName: '' };
    connection.onInitialize((params) => {
        server.client = params.capabilities ?? {};
        server.clientName = String(params.clientInfo?.name);
        connection.onInitialized(() => trackClientConfig(server, params, flags, host));
        const capabilities = {
            textDocumentSync: { openClose: true, change: node_main.TextDocumentSyncKind.Incremental, save: true },
        };
        for (const register of FEATURES)
            Object.assign(capabilities, register(server, host));
        const workspaceFolders = { supported: true, changeNotifications: true };
        capabilities.workspace = { ...capabilities.workspace, workspaceFolders };
        return { capabilities, serverInfo: { name: 'reflint', version: version/* VERSION */.x } };
    });
    documents.onDidChangeContent(({ document }) => projects.edited(document));
    documents.onDidSave(({ document }) => projects.saved(document.uri));
    documents.onDidClose(({ document }) => projects.closed(document.uri));
    connection.onDidChangeWatchedFiles(({ changes }) => projects.changedOnDisk(changes.map(({ uri }) => uri)));
    connection.onShutdown(() => projects.close());
    process.on('unhandledRejection', (error) => connection.console.error((0,secrets/* redact */.E)((0,failure/* describeFailure */.Ic)(error))));
    documents.listen(connection);
    connection.listen();
    return new Promise(() => undefined);
}
function trackClientConfig({ connection, projects, client }, params, flags, host) {
    const pathsOf = (items) => items.flatMap(({ uri }) => pathOfUri(uri) ?? []);
    let folders = pathsOf(params.workspaceFolders?.length ? params.workspaceFolders : [{ uri: params.rootUri }]);
    if (folders.length === 0 && params.rootPath)
        folders = [(0,sources_paths/* fromNative */.iX)(params.rootPath)];
    let clientWatches = client.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    let pushedSettings;
    async function settings() {
        const pulledSettings = client.workspace?.configuration &&
            (await connection.workspace.getConfiguration('reflint').catch(() => undefined));
        try {
            return readSettings(params.initializationOptions, pushedSettings, pulledSettings);
        }
        catch (error) {
            connection.window.showErrorMessage(`reflint: ${(0,secrets/* redact */.E)((0,failure/* describeFailure */.Ic)(error))}`);
            return {};
        }
    }
    async function readConfig() {
        const clientSettings = await settings();
        const rulesUrl = clientSettings.rulesUrl ?? new URL('../docs/rules.md', host.sandboxFile).href;
        const diagnostics = { rulesUrl, supports: client.textDocument?.publishDiagnostics ?? {} };
        return { folders, options: optionsFromSettings(clientSettings, flags), diagnostics, clientWatches };
    }
    const reconfigure = () => projects.configure(readConfig);
    if (clientWatches) {
        connection.client
            .register(node_main.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
            .catch(() => {
            clientWatches = false;
            reconfigure();
        });
    }
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
        void connection.client.register(node_main.DidChangeConfigurationNotification.type, { section: 'reflint' });
    }
    connection.onDidChangeConfiguration((change) => {
        pushedSettings = change.settings?.reflint;
        reconfigure();
    });
    connection.onNotification(node_main.DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
        folders = [...folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)];
        reconfigure();
    });
    reconfigure();
}


/***/ })

};
