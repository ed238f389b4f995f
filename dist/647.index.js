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





/** Replaces a file in one step, keeping its mode: a reader, or a crash, meets the old content or the new. */
function replaceFile(repository, name, bytes) {
    const path = (0,paths/* toNative */.t$)(repository.pathOf(name));
    const draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(path), `.reflint-${(0,external_node_crypto_.randomUUID)()}`);
    try {
        const { mode, uid, gid } = (0,external_node_fs_.statSync)(path);
        (0,external_node_fs_.writeFileSync)(draft, bytes, { flag: 'wx', mode: 0o600, flush: true });
        // In a container, root often works on another user's checkout.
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

// EXTERNAL MODULE: ./src/commands/check.ts + 3 modules
var check = __webpack_require__(4977);
;// CONCATENATED MODULE: ./src/commands/fix.ts











/**
 * Writes every certain suggestion, and reports what remains. A mended reference can uncover another, such as the
 * names of the types that it imports, so this goes on until nothing changes.
 */
async function fix(run, base) {
    const fixes = [];
    // No edit is made twice in one place, so the rounds end even if suggestions were to go in a circle.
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
/** What a report says of a change. An addition comes from nothing. */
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
/** A document's file, if it may be written and still holds what was checked. */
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
/** A file's bytes with some splices, so that everything else in it stays as it is. */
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

// Writes small values for insertion, in the manner of the text around them.
/** Words that some version of YAML reads as no string. */
const KEYWORD = /^(true|false|null|yes|no|on|off)$/i;
const isPlain = (text) => /^[A-Za-z_$][\w$./-]*$/.test(text) && !KEYWORD.test(text);
const isEmpty = (value) => typeof value !== 'object' || Object.keys(value ?? {}).length === 0;
/** On one line. With `json`, every string is in quotes. */
function inFlow(value, json) {
    if (Array.isArray(value))
        return `[${membersInFlow(value, json).join(', ')}]`;
    if ((0,_splices_js__WEBPACK_IMPORTED_MODULE_0__/* .isFields */ .Ce)(value))
        return `{${membersInFlow(value, json).join(', ')}}`;
    return typeof value === 'string' && !json && isPlain(value) ? value : JSON.stringify(value);
}
/** The items of a list or the entries of a map. With `step`, the indentation of one level, each is spread over lines. */
function membersInFlow(value, json, step) {
    const print = (member) => step === undefined ? inFlow(member, json) : JSON.stringify(member, undefined, step);
    if (Array.isArray(value))
        return value.map(print);
    return Object.entries(value ?? {}).map(([key, member]) => `${inFlow(key, json)}: ${print(member)}`);
}
/** As the lines of a block list or map. */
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




/**
 * The splices that make an addition in the style of its surroundings, and leave all other text as it is. Undefined
 * when no way to write it is read back as meant, as when an alias would carry it to a second place.
 */
function insertion(addition) {
    const { into, add } = addition;
    const { doc } = into;
    const present = Object.keys(add).flatMap((key) => (0,nodes/* entryOf */.Ms)(into, key) ?? []);
    if (!doc.root || !present.every(({ value }) => (0,nodes/* isNull */.kZ)(value)))
        return undefined;
    // Which byte stands for a letter in an unknown code page cannot be known.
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
/** Lists are joined, and maps are merged at every depth. */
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
/** One level of indentation, as the document's first nested map has it. */
const stepOf = ({ text }) => /^(?: +|\t)(?=["\w$])/m.exec(text)?.[0].slice(0, 8) ?? '  ';
const lineAt = (doc, offset) => (0,positions/* lineRange */.Ap)(doc, (0,positions/* positionOf */.df)(doc, offset).line);
/** What stands before a place on its line. */
const leadOf = (doc, offset) => doc.text.slice(lineAt(doc, offset).start, offset);
const isBlank = (text) => !/\S/.test(text);
const put = (doc, start, source) => ({ doc, start, end: start, source });
/** Where the text before a place ends, white space aside. */
const endBefore = (doc, offset) => doc.text.slice(0, offset).trimEnd().length;
/** Gives a value to a key that has none. */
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
        // A comment stays with the entry below it, and entries that blank lines part stay parted.
        while (line > 1 && previous().startsWith(`${indent}#`) && !previous().startsWith('#!'))
            line--;
        const gap = line > 1 && isBlank(previous()) ? lineEnd : '';
        return put(doc, (0,positions/* lineRange */.Ap)(doc, line).start, indent + lines + lineEnd + gap);
    };
    const last = put(doc, lineAt(doc, endBefore(doc, into.end)).end, lineEnd + indent + lines);
    // A block scalar may own the line breaks after it.
    const atEnd = endsInOpenBlock(into) ? [] : [last, put(doc, into.end, indent + lines + lineEnd)];
    return [...(before ? [above(before.keyStart)] : []), ...atEnd, above(into.start)].map((splice) => [splice]);
}
/** Whether the file ends in a block scalar with no line break, to which some parsers would then add one. */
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
        // A comment stays on the line of the member that it is about.
        return tail[1] ? [put(doc, end, `${gap}${source},`)] : [put(doc, offset, ','), put(doc, end, gap + source)];
    };
    // An alias has the place of its anchor, so the last member is sought from the closing bracket too.
    const ends = [last.end, endBefore(doc, into.end - 1)].filter((end) => end > into.start && end < into.end);
    return [...(before ? [[put(doc, before.keyStart, `${source},${gap}`)]] : []), ...ends.map(after)];
}

// EXTERNAL MODULE: ./src/documents/respell.ts
var respell = __webpack_require__(7623);
;// CONCATENATED MODULE: ./src/findings/edits.ts




// How what a fault suggests becomes changes to source text. --fix and the editor share it, and so write the same.
/** What would mend a fault, whether or not that is certain. */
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
/** The splices of some changes, each once, by file and offset. */
const splicesIn = (changes) => (0,collections/* uniqueBy */.pD)(changes.flatMap(({ splices }) => splices), keyOf).sort(byPlace);
/** The splices for edits that belong together. Undefined if there are none, or one cannot be written for sure. */
function splicesOf(edits) {
    const changes = edits.map(changeFor);
    return edits.length > 0 && changes.every((change) => change !== undefined) ? splicesIn(changes) : undefined;
}
/**
 * As many of the certain edits of some faults as can be made at once, by file and offset. A fault's edits are left out
 * together, when `allows` refuses one or they touch those of another. A later round may then make them.
 */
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
/** Two faults that each add to one map are mended by one addition, or both would write the key that it lacks. */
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


/***/ })

};
