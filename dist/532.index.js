export const id = 532;
export const ids = [532];
export const modules = {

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

/***/ 4532:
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
// EXTERNAL MODULE: ./src/base/version.ts
var version = __webpack_require__(2301);
// EXTERNAL MODULE: ./src/sources/paths.ts
var sources_paths = __webpack_require__(5858);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/findings/edits.ts + 1 modules
var findings_edits = __webpack_require__(9939);
// EXTERNAL MODULE: ./src/sources/editable.ts
var editable = __webpack_require__(3180);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/documents/parse.ts + 8 modules
var parse = __webpack_require__(5341);
// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/documents/splices.ts
var splices = __webpack_require__(1407);
// EXTERNAL MODULE: ./src/findings/ignores.ts
var ignores = __webpack_require__(4481);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
;// CONCATENATED MODULE: ./src/editor/legible.ts


const MOST_BROKEN_LINES = 3;
const MOST_PARSED = limits/* LIMITS */.b.fileBytes / 8;
const parseDraft = (text) => (0,parse/* parse */.qg)({ name: '', remote: false }, { text, encoding: 'UTF-8', markBytes: 0 }, 'yaml');
function boundsOfLine(text, offset) {
    const head = text.slice(0, offset);
    const length = text.slice(offset).search(/[\r\n]/);
    return [Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1, length < 0 ? text.length : offset + length];
}
function withoutLine(text, offset) {
    const [start, end] = boundsOfLine(text, offset);
    return text.slice(0, start) + ' '.repeat(end - start) + text.slice(end);
}
function legible(text) {
    let rest = text;
    for (let tries = 0; tries <= MOST_BROKEN_LINES && tries * text.length <= MOST_PARSED; tries++) {
        const { parseError } = parseDraft(rest);
        if (!parseError)
            return rest;
        rest = withoutLine(rest, parseError.offset);
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/editor/completion/draft.ts

const MARK = '$reflintCursor';
const LONGEST_WORD = 256;
function lineAt(text, offset) {
    const [start, end] = boundsOfLine(text, offset);
    const [before, after] = [text.slice(start, offset), text.slice(offset, end)];
    const wordBefore = /\w[\w-]*$/.exec(before.slice(-LONGEST_WORD))?.[0] ?? '';
    return { before, after, wordBefore, wordAfter: /^[\w-]*/.exec(after)?.[0] ?? '', ...openIn(before) };
}
function openIn(before) {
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
function completionsOf({ before, after, wordBefore, wordAfter, quote, closers }) {
    const head = before.slice(0, before.length - wordBefore.length) + MARK;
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
    if (text.includes(MARK))
        return undefined;
    const [start, end] = boundsOfLine(text, offset);
    const lines = completionsOf(lineAt(text, offset));
    let [above, below] = [text.slice(0, start), text.slice(end)];
    let parsed = 0;
    for (let dropped = 0; dropped <= MOST_BROKEN_LINES; dropped++) {
        let furthest = -Infinity;
        for (const line of lines) {
            if (parsed > MOST_PARSED)
                return undefined;
            const draft = above + line + below;
            const doc = parseDraft(draft);
            parsed += draft.length;
            if (!doc.parseError)
                return doc;
            if (doc.parseError.cause === 'limit')
                return undefined;
            const at = doc.parseError.offset - above.length;
            furthest = Math.max(furthest, at < 0 ? at : Math.max(0, at - line.length));
        }
        if (furthest < 0)
            above = withoutLine(above, above.length + furthest);
        else if (below === '')
            return undefined;
        else
            below = furthest > 0 && dropped < MOST_BROKEN_LINES - 1 ? withoutLine(below, furthest) : '';
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/editor/completion/trail.ts


const isMarked = (node) => (0,nodes/* isText */.KH)(node) && node.value.includes(MARK);
function trailIn(node, isEnd = isMarked) {
    if (isEnd(node))
        return { hops: [], value: node };
    if (node.kind === 'list') {
        for (const item of node.items) {
            const rest = trailIn(item, isEnd);
            if (rest)
                return { ...rest, hops: [{ kind: 'list', node }, ...rest.hops] };
        }
    }
    else if (node.kind === 'map') {
        for (const { key, value } of node.entries) {
            const rest = key.includes(MARK) ? { hops: [], value: undefined } : trailIn(value, isEnd);
            if (rest)
                return { ...rest, hops: [{ kind: 'map', node, key }, ...rest.hops] };
        }
    }
    return undefined;
}
const asFirstKey = ({ hops }) => ({
    hops: [...hops, { kind: 'map', node: undefined, key: MARK }],
    value: undefined,
});
const keysOf = (node) => new Set(node?.entries.map(({ key }) => key));

;// CONCATENATED MODULE: ./src/editor/fixes/ignore.ts







const severityOf = (0,ignores/* severityUnder */.g)({ exclude: [], rules: {}, ignore: [] });
function openerIn({ name, root, syntax }) {
    if (!root)
        return /\.[cm]?js$/i.test(name) ? '//' : undefined;
    if (/\.json$/i.test(name))
        return undefined;
    return syntax === 'yaml' ? '#' : '//';
}
function ignoreComment(fault) {
    const { doc, start } = fault.at;
    const opener = openerIn(doc);
    if (opener === undefined)
        return undefined;
    const comment = `${opener} reflint-ignore: ${fault.rule}`;
    const lineEnd = /\r\n?|\n/.exec(doc.text)?.[0] ?? '\n';
    const string = doc.root && trailIn(doc.root, (node) => node.kind === 'scalar' && node.start < start && start < node.end);
    const lines = [start, string?.value?.start ?? start].map((offset) => (0,positions/* lineRange */.Ap)(doc, (0,positions/* positionOf */.df)(doc, offset).line));
    const put = (offset, source) => ({ doc, start: offset, end: offset, source });
    const places = lines.flatMap((line) => {
        const text = doc.text.slice(line.start, line.end);
        const above = put(line.start, (/^[ \t]*/.exec(text)?.[0] ?? '') + comment + lineEnd);
        return [...(text.startsWith('#!') ? [] : [above]), put(line.end, ` ${comment}`)];
    });
    return places.find((splice) => silences(splice, fault));
}
function silences(splice, fault) {
    const { doc, start } = fault.at;
    const text = (0,splices/* spliced */.Zb)(doc.text, [splice]);
    const syntax = doc.syntax === 'yaml' ? 'yaml' : 'jsonc';
    const next = doc.root ? (0,parse/* parse */.qg)(doc, { ...doc, text, markBytes: 0 }, syntax) : (0,parse/* unparsed */.fA)(doc.name, text);
    const [was, is] = [doc, next].map(({ root }) => root && (0,splices/* valueOf */.RP)(root));
    const at = (0,nodes/* pointAt */.sd)(next, start + (splice.start <= start ? splice.source.length : 0));
    return (0,external_node_util_.isDeepStrictEqual)(was, is) && severityOf({ ...fault, at }) === undefined;
}

// EXTERNAL MODULE: ./src/cwl/connections/needs.ts
var needs = __webpack_require__(2837);
// EXTERNAL MODULE: ./src/cwl/model/assignable.ts
var assignable = __webpack_require__(6139);
// EXTERNAL MODULE: ./src/cwl/model/declared-types.ts
var declared_types = __webpack_require__(4624);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var model_process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/cwl/model/types.ts
var model_types = __webpack_require__(7957);
// EXTERNAL MODULE: ./src/salad/add-members.ts
var add_members = __webpack_require__(9800);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
;// CONCATENATED MODULE: ./src/editor/fixes/missing-inputs.ts










function waysToGiveInputs(model, { at }) {
    const step = model.reached.processes
        .flatMap(({ steps }) => steps)
        .find((one) => (0,model_process/* spanOf */.ee)(one).start === at.start && (0,model_process/* spanOf */.ee)(one).doc.name === at.doc.name);
    if (!step?.run)
        return [];
    const { view, typeOf } = model;
    const given = (0,model_process/* byName */.nG)(step.inputs);
    const missing = [...(0,needs/* missingInputs */.U)(model, step.run, ({ name }) => given.has(name))];
    const [known, { fits }] = [(0,model_process/* byName */.nG)(step.workflow.inputs), (0,assignable/* assignability */.Y)()];
    const unmatched = missing.filter((input) => {
        const namesake = known.get(input.name);
        return !namesake || !fits(typeOf(namesake), typeOf(input));
    });
    const entries = (left) => (0,add_members/* addMembers */.p)(view, step.node, { key: 'in', idField: 'id', before: 'out' }, missing.map((input) => {
        const source = left.includes(input) ? null : input.name;
        return { id: input.name, fields: { source }, short: source };
    }));
    const quoted = (inputs) => (0,words/* listed */.KE)(inputs.map(({ name }) => `"${name}"`), 3);
    const declarations = unmatched.flatMap((input) => declarationFor(model, step, input) ?? []);
    const declared = (0,add_members/* addMembers */.p)(view, step.workflow.node, { key: 'inputs', idField: 'id' }, declarations);
    const [open, joined] = [entries(unmatched), entries([])];
    const ways = open && missing.length > 0 ? [{ title: `Give ${quoted(missing)} to the step`, edits: [open] }] : [];
    if (!declared || !joined || unmatched.length === 0 || declarations.length < unmatched.length)
        return ways;
    return [
        ...ways,
        { title: `Take ${quoted(unmatched)} from the workflow's inputs, as new ones`, edits: [declared, joined] },
    ];
}
function declarationFor({ view, typeOf }, { workflow }, input) {
    const type = (0,model_types/* printType */.OC)(typeOf(input));
    const isTaken = [...workflow.inputs, ...workflow.outputs, ...workflow.steps].some(({ name }) => name === input.name);
    const patterns = (0,salad_view/* itemsOf */.S3)(view, input.node, 'secondaryFiles').members;
    const secondaryFiles = patterns.flatMap((one) => ((0,nodes/* isText */.KH)(one) && !(0,structure/* isExpression */.BH)(one.value) ? one.value : []));
    const isPlain = declared_types/* BUILT_IN */.$A.has((0,declared_types/* bareType */.Hf)(type)) && !type.includes('[][]') && secondaryFiles.length === patterns.length;
    if (isTaken || !isPlain)
        return undefined;
    return patterns.length > 0
        ? { id: input.name, fields: { type, secondaryFiles } }
        : { id: input.name, fields: { type }, short: type };
}

;// CONCATENATED MODULE: ./src/editor/fixes/fixes.ts






const mayWrite = (session, splices) => splices.every(({ doc }) => !session.halfTyped.has(doc.name) && !(0,editable/* whyNotEditable */.A)(session.repository, doc.name));
function titleOf({ rule, suggestion, target }) {
    if (suggestion !== undefined)
        return `Change to ${(0,words/* shortened */.vI)((0,secrets/* redact */.E)(suggestion), 100)}`;
    return target?.endsWith('Requirement') ? `Add ${target}` : `Fix this ${rule}`;
}
async function fixesFor(session, fault) {
    const { rule, at, certain = false } = fault;
    const ways = rule === 'missing-input' ? waysToGiveInputs(await session.modelFor(at.doc.name), fault) : [];
    const comment = ignoreComment(fault);
    return [
        { title: titleOf(fault), splices: (0,findings_edits/* splicesOf */.FN)((0,findings_edits/* editsFor */.L7)(fault)), certain },
        ...ways.map(({ title, edits }) => ({ title, splices: (0,findings_edits/* splicesOf */.FN)(edits), certain: false })),
        { title: `Ignore ${rule} here`, splices: comment && [comment], certain: false },
    ].filter((fix) => fix.splices !== undefined && mayWrite(session, fix.splices));
}
function certainSplices(session, diagnoses) {
    const faults = diagnoses.map(({ fault }) => fault);
    return (0,findings_edits/* splicesIn */.Ll)((0,findings_edits/* certainChanges */.qp)(faults, ({ splices }) => mayWrite(session, splices)));
}

// EXTERNAL MODULE: ./src/output/escape.ts
var output_escape = __webpack_require__(8078);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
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




const rulers = new WeakMap();
const markLength = (buffer) => Number(buffer?.getText()[0] === '\ufeff');
class Project {
    session;
    root;
    folders = [];
    buffers = new Map();
    #standsFor = new Map();
    constructor(session) {
        this.session = session;
        this.root = session.repository.root;
    }
    nameOf(path) {
        const folder = this.folders.find((one) => (0,sources_paths/* isWithin */.UO)(one.path, path));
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
        const ruler = (0,collections/* remember */.kY)(rulers, doc, () => main/* TextDocument */.V.create('', '', 0, doc.text));
        const range = { start: ruler.positionAt(start), end: ruler.positionAt(end) };
        for (const position of [range.start, range.end]) {
            if (position.line === 0)
                position.character += markLength(this.buffers.get(doc.name));
        }
        return range;
    }
    locationOf(at) {
        return { uri: at.doc.remote ? at.doc.name : this.uriOf(at.doc.name), range: this.rangeOf(at) };
    }
    fileOf(name) {
        const place = this.session.repository.locate(name);
        if (place.state === 'file')
            return place.real;
        return place.state === 'missing' || place.state === 'sparse' ? name : undefined;
    }
    setBuffer(name, buffer) {
        const file = this.#standsFor.get(name) ?? this.fileOf(name);
        if (file === undefined)
            return;
        this.#standsFor.set(name, file);
        this.buffers.set(name, buffer);
        this.session.setText(file, buffer.getText());
    }
    closeBuffer(name) {
        const file = this.#standsFor.get(name);
        if (file === undefined)
            return;
        this.#standsFor.delete(name);
        this.buffers.delete(name);
        const [other = ''] = [...this.#standsFor].find(([, same]) => same === file) ?? [];
        const text = this.buffers.get(other)?.getText();
        if (text === undefined)
            this.session.closeFile(file);
        else
            this.session.setText(file, text);
    }
}

;// CONCATENATED MODULE: ./src/lsp/edits.ts



function workspaceEditOf({ client }, project, splices) {
    const documentChanges = [...(0,collections/* groupBy */.$z)(splices, ({ doc }) => doc.name)].map(([name, some]) => {
        const buffer = project.buffers.get(name);
        const text = buffer?.getText().slice(markLength(buffer));
        if (text !== undefined && Buffer.from(text).toString() !== some[0]?.doc.text) {
            throw new node_main.ResponseError(node_main.LSPErrorCodes.ContentModified, `${name} has changed`);
        }
        return {
            textDocument: { uri: project.uriOf(name), version: buffer?.version ?? null },
            edits: some.map((splice) => ({ range: project.rangeOf(splice), newText: splice.source })),
        };
    });
    if (client.workspace?.workspaceEdit?.documentChanges)
        return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

;// CONCATENATED MODULE: ./src/lsp/server.ts





const refusal = (why) => new node_main.ResponseError(node_main.LSPErrorCodes.RequestFailed, (0,secrets/* redact */.E)(why));
async function answer({ projects }, uri, question) {
    if (typeof uri !== 'string')
        throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, 'The request names no document');
    const found = await projects.find(uri);
    const buffer = found && bufferOf(found.project, found.name);
    if (!found || !buffer)
        return null;
    const { project, name } = found;
    const mark = markLength(buffer);
    const offsetOf = (position) => {
        if (!node_main.Position.is(position))
            throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, 'The request has no position');
        const whole = { line: Math.floor(position.line), character: Math.floor(position.character) };
        return Math.max(0, buffer.offsetAt(whole) - mark);
    };
    const positionOf = (offset) => buffer.positionAt(offset + mark);
    const text = buffer.getText();
    try {
        const result = await question({ ...found, session: project.session, text: text.slice(mark), offsetOf, positionOf });
        if ((project.buffers.get(name)?.getText() ?? text) === text)
            return result;
    }
    catch (error) {
        throw error instanceof node_main.ResponseError ? error : new node_main.ResponseError(node_main.ErrorCodes.InternalError, (0,secrets/* redact */.E)((0,failure/* explain */.WE)(error)));
    }
    throw new node_main.ResponseError(node_main.LSPErrorCodes.ContentModified, 'The text has changed');
}
function bufferOf(project, name) {
    const text = project.buffers.get(name)?.getText() ?? project.session.textOf(name);
    return text === undefined ? undefined : main/* TextDocument */.V.create('', '', 0, text);
}

;// CONCATENATED MODULE: ./src/lsp/code-actions.ts






const { QuickFix } = node_main.CodeActionKind;
const FIX_ALL = `${node_main.CodeActionKind.SourceFixAll}.reflint`;
const MOST_DIAGNOSES = 20;
const isCertain = ({ fault }) => fault.certain === true;
function offerCodeActions(server) {
    server.connection.onCodeAction(({ textDocument, range, context }) => answer(server, textDocument?.uri, async ({ session, project, publisher, name, offsetOf }) => {
        const [start, end] = [offsetOf(range?.start), offsetOf(range?.end)];
        await publisher.settled();
        const isWanted = (kind) => context?.only?.some((one) => `${kind}.`.startsWith(`${one}.`)) ?? true;
        const { files } = publisher;
        const inFile = files.get(name) ?? [];
        const here = isWanted(QuickFix) ? inFile.filter(({ fault: { at } }) => at.start <= end && start <= at.end) : [];
        const actions = [];
        for (const diagnosis of here.slice(0, MOST_DIAGNOSES)) {
            for (const { title, splices, certain } of await fixesFor(session, diagnosis.fault)) {
                const [edit, diagnostics] = [workspaceEditOf(server, project, splices), [publisher.diagnosticOf(diagnosis)]];
                actions.push({ title: (0,output_escape/* printable */.g$)(title), kind: QuickFix, diagnostics, isPreferred: certain, edit });
            }
        }
        const fixAll = (kind, certain, what) => {
            const splices = certainSplices(session, certain);
            const title = `${what} (${(0,words/* counted */.hS)(certain.length, 'finding')})`;
            if (splices.length > 0)
                actions.push({ title, kind, edit: workspaceEditOf(server, project, splices) });
        };
        const own = inFile.filter(isCertain);
        if (here.some(isCertain)) {
            const all = [...files.values()].flat().filter(isCertain);
            if (own.length > 1)
                fixAll(QuickFix, own, 'Fix what is certain in this file');
            if (all.length > own.length)
                fixAll(QuickFix, all, 'Fix what is certain in every file');
        }
        if (isWanted(FIX_ALL) && (context?.only || here.length > 0)) {
            fixAll(FIX_ALL, own, 'Fix all with reflint');
        }
        return actions;
    }));
    return { codeActionProvider: { codeActionKinds: [QuickFix, FIX_ALL] } };
}

// EXTERNAL MODULE: ./src/references/address.ts
var references_address = __webpack_require__(9518);
// EXTERNAL MODULE: ./src/sources/selection.ts
var selection = __webpack_require__(1808);
// EXTERNAL MODULE: ./src/cwl/expressions/fields.ts + 1 modules
var fields = __webpack_require__(119);
// EXTERNAL MODULE: ./src/cwl/expressions/names.ts
var names = __webpack_require__(286);
// EXTERNAL MODULE: ./src/cwl/expressions/place.ts
var place = __webpack_require__(3157);
// EXTERNAL MODULE: ./src/cwl/model/calls.ts
var calls = __webpack_require__(5357);
// EXTERNAL MODULE: ./src/documents/within.ts
var within = __webpack_require__(6791);
// EXTERNAL MODULE: ./src/references/candidates.ts
var candidates = __webpack_require__(3758);
// EXTERNAL MODULE: ./src/salad/fragments.ts
var fragments = __webpack_require__(6564);
;// CONCATENATED MODULE: ./src/editor/mentions.ts












const lastPartOf = (id) => (0,within/* partOf */.BU)(id, id.value.length - (0,fragments/* shortName */.EU)(id.value).length, id.value.length);
const nameSpanOf = (member) => lastPartOf((0,model_process/* idText */.FP)(member));
function declarationOf(meaning) {
    switch (meaning.kind) {
        case 'parameter':
            return nameSpanOf(meaning.parameter);
        case 'step':
            return nameSpanOf(meaning.step);
        case 'step-input':
            return nameSpanOf(meaning.input);
        case 'type':
            return lastPartOf(meaning.definition.name);
        case 'function':
            return meaning.name;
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
    const note = (text, meaning, narrow = lastPartOf) => {
        if (meaning && isWanted(text.doc.name))
            mentions.push({ at: narrow(text), meaning });
    };
    for (const process of model.reached.processes) {
        noteProcess(model, process, note);
        if (isWanted(process.node.doc.name) || !(0,candidates/* isCwlFile */.zM)(file ?? ''))
            noteExpressions(model, process, note);
    }
    for (const { node, processes } of model.reached.jobs) {
        if (!isWanted(node.doc.name))
            continue;
        const keys = new Set((0,calls/* inputKeysOf */.uf)(model.view, node));
        for (const inputs of processes.map((process) => (0,model_process/* byName */.nG)(process.inputs))) {
            for (const entry of (0,salad_view/* entries */.jO)(model.view, node).members) {
                if (keys.has(entry.key))
                    note((0,nodes/* keyText */.Pu)(entry), ofParameter(inputs.get(entry.key)));
            }
        }
    }
    const paths = model.view.edges.filter(({ kind }) => kind !== 'type' && kind !== 'secondary-file');
    for (const [at, edges] of (0,collections/* groupBy */.$z)(paths, (edge) => edge.at))
        note(at, { kind: 'path', edges }, unquoted);
    return mentions;
}
const unquoted = (text) => (0,within/* partOf */.BU)(text, 0, text.value.length);
const ofParameter = (parameter) => parameter && { kind: 'parameter', parameter };
const ofStepInput = (step, input) => ofParameter(input.parameter) ?? { kind: 'step-input', step, input };
function noteProcess({ view, tables }, process, note) {
    for (const parameter of [...process.inputs, ...process.outputs])
        note((0,model_process/* idText */.FP)(parameter), ofParameter(parameter));
    for (const step of process.steps) {
        note((0,model_process/* idText */.FP)(step), { kind: 'step', step });
        for (const input of step.inputs)
            note((0,model_process/* idText */.FP)(input), ofStepInput(step, input));
        for (const output of step.outputs)
            note((0,model_process/* idText */.FP)(output), ofParameter(output.parameter));
        const inputs = (0,model_process/* byName */.nG)(step.inputs);
        for (const text of (0,structure/* scatterOf */.Ku)(view, step)) {
            const input = inputs.get((0,fragments/* shortName */.EU)(text.value));
            note(text, input && ofStepInput(step, input));
        }
    }
    for (const { links } of (0,model_process/* sinksOf */.WJ)(process))
        for (const link of links)
            noteLink(link, note);
    const { definitions, shared, uses } = tables.tableOf(process);
    for (const definition of [...definitions.values(), ...(shared?.values() ?? [])].flat()) {
        note(definition.name, { kind: 'type', definition });
    }
    for (const use of uses) {
        const definition = tables.lookUp(process, use);
        note(use, definition && { kind: 'type', definition }, unquoted);
    }
}
function noteExpressions(model, process, note) {
    const noteCode = (at, meaning) => at && note(at, meaning, () => at);
    const [inputs, outputs] = [(0,model_process/* byName */.nG)(process.inputs), (0,model_process/* byName */.nG)(process.outputs)];
    for (const field of (0,fields/* expressionFieldsIn */.hO)(model, process)) {
        const { step, text } = field;
        const handed = step?.run && !field.inputs ? (0,model_process/* byName */.nG)(step.run.inputs) : undefined;
        const given = step && (0,model_process/* byName */.nG)(step.inputs);
        for (const { name, at } of (0,names/* readsIn */.Pn)(model, field).reads) {
            const input = given?.get(name);
            if (!field.inputs)
                noteCode(at, ofParameter(handed?.get(name)));
            else
                noteCode(at, step ? input && ofStepInput(step, input) : ofParameter(inputs.get(name)));
        }
        const declared = (0,names/* declarationsFor */.ve)(model, field);
        for (const name of [...declared.values()].flat())
            noteCode(name, { kind: 'function', name });
        for (const { 0: word, index } of declared.size > 0 ? text.value.matchAll(/[\p{L}_$][\p{L}\p{N}_$]*/gu) : []) {
            const [name] = declared.get(word) ?? [];
            if (!name || (0,names/* globalAt */.ri)(model, field, index) !== word)
                continue;
            noteCode((0,place/* exactPlaceIn */.yM)(model, text, index, index + word.length), { kind: 'function', name });
        }
    }
    for (const { name, at } of (0,names/* returnedKeys */.QY)(model, process).keys)
        noteCode(at, ofParameter(outputs.get(name)));
}
function noteLink({ at, step, parameter }, note) {
    note(at, ofParameter(parameter));
    const end = at.value.lastIndexOf('/');
    if (step && end >= step.name.length)
        note(at, { kind: 'step', step }, () => (0,within/* partOf */.BU)(at, end - step.name.length, end));
}
const documentIn = ({ view }, name) => view.queue.find((doc) => doc.name === name && doc.root);

// EXTERNAL MODULE: ./src/cwl/schema/records.ts
var schema_records = __webpack_require__(6874);
// EXTERNAL MODULE: ./src/cwl/schema/schema.ts
var schema = __webpack_require__(517);
// EXTERNAL MODULE: ./src/cwl/schema/walk.ts
var walk = __webpack_require__(7175);
;// CONCATENATED MODULE: ./src/editor/describe.ts







const MOST_MEMBERS = 60;
const LONGEST_VALUE = 200;
const LONGEST_PROSE = 4000;
function inline(view, top) {
    let left = LONGEST_VALUE;
    const print = (written) => {
        const node = (0,salad_view/* deref */.LA)(view, written);
        if (!node || left-- <= 0)
            return '…';
        if (node.kind === 'scalar') {
            const text = (0,words/* shortened */.vI)((0,secrets/* redact */.E)(String(node.value)), LONGEST_VALUE);
            return !(0,nodes/* isText */.KH)(node) || /^[a-z^./$][^\s,]*$/i.test(text) ? text : JSON.stringify(text);
        }
        if (node.kind === 'list')
            return `[${(0,salad_view/* items */.ld)(view, node).members.slice(0, left).map(print).join(', ')}]`;
        const some = (0,salad_view/* entries */.jO)(view, node).members.slice(0, left);
        return `{${some.map(({ key, value }) => `${key}: ${print(value)}`).join(', ')}}`;
    };
    return (0,words/* shortened */.vI)(print(top), LONGEST_VALUE);
}
function factsOf(view, node, keys) {
    return keys.flatMap((key) => {
        const value = (0,salad_view/* field */.ZZ)(view, node, key);
        return value ? `${key}: ${inline(view, value)}` : [];
    });
}
function proseOf(view, node) {
    const textOf = (key) => (0,salad_view/* itemsOf */.S3)(view, node, key)
        .members.filter(nodes/* isText */.KH)
        .slice(0, MOST_MEMBERS)
        .map(({ value }) => (0,words/* shortened */.vI)(value.trim(), LONGEST_PROSE))
        .join('\n');
    return [...new Set(['label', 'doc'].map(textOf))].filter(Boolean).map((text) => (0,words/* shortened */.vI)(text, LONGEST_PROSE));
}
function listing(heading, members, line) {
    if (members.length === 0)
        return [];
    const rest = members.length > MOST_MEMBERS ? [`# and ${(0,words/* numeral */.Dx)(members.length - MOST_MEMBERS)} more`] : [];
    return [`${heading}:`, ...[...members.slice(0, MOST_MEMBERS).map(line), ...rest].map((text) => `  ${text}`)];
}
const signatureOf = ({ typeOf }, parameter) => `${parameter.name}: ${(0,model_types/* printType */.OC)(typeOf(parameter))}`;
function describeParameter(model, parameter) {
    const { node, process } = parameter;
    return {
        facts: [signatureOf(model, parameter), ...factsOf(model.view, node, ['default', 'secondaryFiles', 'format'])],
        caption: `${process.outputs.includes(parameter) ? 'Output' : 'Input'} of ${(0,model_process/* labelOf */.Wy)(process)}`,
        prose: proseOf(model.view, node),
    };
}
function describeProcess(model, process) {
    const line = (parameter) => [signatureOf(model, parameter), ...factsOf(model.view, parameter.node, ['default'])].join('  # ');
    return {
        facts: [...listing('inputs', process.inputs, line), ...listing('outputs', process.outputs, line)],
        caption: `${process.class}: ${(0,model_process/* labelOf */.Wy)(process)}`,
        prose: proseOf(model.view, process.node),
    };
}
function describeStep(model, step) {
    const run = step.run && describeProcess(model, step.run);
    const own = proseOf(model.view, step.node);
    return {
        facts: [...factsOf(model.view, step.node, ['scatter', 'when']), ...(run?.facts ?? [])],
        caption: `Step "${step.name}"${step.run ? `, which runs ${(0,model_process/* labelOf */.Wy)(step.run)}` : ''}`,
        prose: own.length > 0 ? own : (run?.prose ?? []),
    };
}
function describeStepInput({ view }, step, { name, node, links }) {
    return {
        facts: [`${name}: ${links.map(({ at }) => at.value).join(', ')}`, ...factsOf(view, node, ['default', 'valueFrom'])],
        caption: `A value for the expressions of step "${step.name}"`,
        prose: proseOf(view, node),
    };
}
function describeDefinition({ view, typeOf }, { name, node, process }) {
    const type = typeOf({ name: '', origin: name, process, node: undefined, type: node, links: [] });
    const fields = type.kind === 'record' ? [...type.fields()] : [];
    return {
        facts: [
            ...factsOf(view, node, ['name', 'type', 'items', 'symbols']),
            ...listing('fields', fields, ([key, inner]) => `${key}: ${(0,model_types/* printType */.OC)(inner)}`),
        ],
        caption: `Type in ${node.doc.name}`,
        prose: proseOf(view, node),
    };
}
function describeFunction({ doc, start, end, value }) {
    const parameters = /^\s*(?:=\s*function\s*)?(\([^()\n]*\))/.exec(doc.text.slice(end, end + LONGEST_VALUE))?.[1];
    return { facts: [value + (parameters ?? '')], caption: `Declared at ${(0,positions/* placeOf */.$t)(doc, start)}`, prose: [] };
}

;// CONCATENATED MODULE: ./src/editor/completion/offer.ts
function ranked(members, rankOf) {
    return members
        .map((member) => ({ member, rank: rankOf(member) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ member }) => member);
}
const wordsOf = (names) => [...names].map((name) => ({ kind: 'word', name, as: 'string' }));
const BOOLEANS = ['true', 'false'].map((name) => ({ kind: 'word', name, as: 'literal' }));

;// CONCATENATED MODULE: ./src/editor/completion/fields.ts









const COMMON = ('cwlVersion class id type run in out source outputSource path location baseCommand inputBinding outputBinding ' +
    'default position prefix glob valueFrom secondaryFiles requirements arguments scatter dockerPull').split(' ');
const GENERAL = ['id', 'doc', 'label', 'name', 'streamable', 'intent'];
function rankOf({ name, required }) {
    const common = COMMON.includes(name) ? COMMON.indexOf(name) : COMMON.length;
    if (required || name === 'cwlVersion')
        return common;
    return GENERAL.includes(name) ? 1000 + GENERAL.indexOf(name) : 100 + common;
}
function summaryOf({ scalars, symbols, records, items }) {
    const words = [...scalars].filter((word) => word !== 'null').map((word) => word.replace('TypeName', 'type'));
    const object = records.length > 1 ? 'object' : records[0]?.name;
    const own = [...words, ...symbols, ...(object && !scalars.has('TypeName') ? [object] : [])];
    const inner = items && summaryOf(items);
    if (inner === undefined)
        return own.join(' | ');
    return inner === own.join(' | ') ? `${inner}, or a list` : [...own, `list of ${inner}`].join(' | ');
}
function fieldOffers(records, node, given, isTop = false) {
    const present = keysOf(node);
    const tag = (0,walk/* tagOf */.cO)(records);
    const settles = (record, { name, required }) => records.length === 1 || name === tag || name === 'cwlVersion' || (required && !(0,walk/* tagIn */.mg)(record));
    const fields = records.flatMap((record) => [...record.fields.values()].filter((field) => settles(record, field)));
    const lacking = (0,collections/* uniqueBy */.pD)(fields, ({ name }) => name).filter(({ name }) => !present.has(name) && name !== given && (isTop || name !== 'cwlVersion'));
    return ranked(lacking, rankOf).map(({ name, required, takes }) => ({
        kind: 'field',
        name,
        as: 'key',
        detail: summaryOf(takes) + (required ? ' (required)' : ''),
    }));
}
function classOffers(records, present) {
    return records
        .filter(({ name }) => !present.has(name))
        .map(({ name, fields }) => {
        const own = [...fields.keys()].filter((key) => key !== 'class');
        const isWhole = own.length === 0 || name === 'InlineJavascriptRequirement';
        return { kind: 'class', name, as: 'key', value: isWhole ? {} : undefined, detail: own.join(', ') };
    });
}
function wordOffers({ field, choices }, takes) {
    if (field.name === 'cwlVersion')
        return wordsOf(schema_records/* VERSIONS */.S8.toReversed());
    const tags = field.name === (0,walk/* tagOf */.cO)(choices) ? choices.flatMap((record) => (0,walk/* tagIn */.mg)(record) ?? []) : [];
    return [...wordsOf(tags.length > 0 ? tags : takes.symbols), ...(takes.scalars.has('boolean') ? BOOLEANS : [])];
}
const PLAIN_TYPES = ['File', 'string', 'int', 'boolean', 'Directory', 'float', 'long', 'double'];
function typeOffers(model, doc, place, process) {
    const { record, field } = place.frames.at(-1) ?? {};
    const isWhole = place.takes === field?.takes && field.name === 'type';
    const streams = {
        CommandOutputParameter: ['stdout', 'stderr'],
        CommandInputParameter: place.version === 'v1.0' ? [] : ['stdin'],
    }[record?.name ?? ''];
    const built = (name) => ({ kind: 'type', name, as: 'string' });
    const plain = [...PLAIN_TYPES.map(built), ...namedTypes(model, doc, process)];
    const marks = field?.name === 'type' ? ['?', '[]', '[]?'] : [];
    return [
        ...(isWhole ? [] : ['null']).map(built),
        ...plain,
        ...[...(isWhole ? (streams ?? []) : []), 'Any'].map(built),
        ...marks.flatMap((mark) => plain.map((offer) => ({ ...offer, name: offer.name + mark }))),
    ];
}
function namedTypes(model, doc, process) {
    const tables = (process ? (0,model_process/* lineage */.OZ)(process) : []).map(model.tables.tableOf);
    const all = tables.flatMap(({ definitions, shared }) => [...definitions.values(), ...(shared?.values() ?? [])].flat());
    return (0,collections/* uniqueBy */.pD)(all, ({ node }) => node).map((definition) => {
        const { name: home, remote } = definition.name.doc;
        const file = remote ? home : (0,sources_paths/* pathBetween */.yV)((0,sources_paths/* folderOf */.yS)(doc.name), home);
        const name = (home === doc.name ? '' : `${file}#`) + (0,fragments/* shortName */.EU)(definition.name.value);
        return { kind: 'type', name, as: 'string', about: describeDefinition(model, definition) };
    });
}

// EXTERNAL MODULE: ./src/cwl/schema/versions.ts
var versions = __webpack_require__(963);
;// CONCATENATED MODULE: ./src/editor/completion/place.ts









const MOST_IMPORTS = 8;
function placeOf(view, doc, trail) {
    let [top, { hops }] = [doc, trail];
    for (let n = 0; n < MOST_IMPORTS && !(0,nodes/* entryOf */.Ms)(top.root, 'cwlVersion'); n++) {
        const [host, way] = wayInto(view, top) ?? [];
        if (!host || !way)
            break;
        [top, hops] = [host, [...way, ...hops]];
    }
    const stated = (0,nodes/* entryOf */.Ms)(top.root, 'cwlVersion')?.value;
    if ((!stated && !(0,candidates/* isCwlFile */.zM)(top.name)) || (0,versions/* isOtherDialect */.j)(stated))
        return undefined;
    const version = (0,versions/* versionIn */.I)(stated) ?? schema_records/* VERSIONS */.S8.at(-1) ?? schema_records/* VERSIONS */.S8[0];
    const records = [...(0,schema/* schemaOf */.p)(version).values()].filter(({ fields }) => fields.has('cwlVersion'));
    const [first] = hops;
    const inGraph = first?.kind === 'map' && first.key === '$graph';
    return follow(view, version, takingOnly(records), { ...trail, hops: hops.slice(Number(inGraph)) });
}
const takingOnly = (records) => ({
    scalars: new Set(),
    symbols: [],
    records,
    items: undefined,
});
function wayInto(view, doc) {
    const edge = view.edges.find(({ kind, to }) => (kind === 'import' || kind === 'mixin') && to === doc.root);
    const root = edge?.at.doc.root;
    const trail = root && trailIn(root, (node) => node === edge.at);
    return trail && [root.doc, trail.hops.slice(0, -1)];
}
function follow(view, version, start, { hops, value }) {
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
    for (const [index, hop] of hops.entries()) {
        const field = frames.at(-1)?.field;
        const isEnd = !value && index === hops.length - 1;
        if (takes.scalars.has('Any'))
            return { version, frames, at: 'data', hops: hops.slice(index) };
        if (hop.kind === 'list') {
            if (member !== undefined && !enterShortForm())
                return undefined;
            takes = takes.items ?? takes;
        }
        else if (field?.mapForm && takes === field.takes && takes.items) {
            if (isEnd)
                return { version, frames, at: 'member' };
            [takes, member] = [takes.items, hop.key];
        }
        else {
            const choices = recordsFor(view, takes.records, hop.node, member);
            const given = member === undefined ? undefined : field?.mapForm?.key;
            if (isEnd)
                return { version, frames, at: 'field', records: choices, node: hop.node, given };
            const record = choices.find(({ fields }) => fields.has(hop.key));
            const next = record?.fields.get(hop.key);
            if (!record || !next)
                return undefined;
            enter({ record, node: hop.node, member, field: next, choices });
        }
    }
    if (member !== undefined && !enterShortForm())
        return undefined;
    return takes.scalars.has('Any') ? { version, frames, at: 'data', hops: [] } : { version, frames, at: 'value', takes };
}
function recordsFor(view, records, node, member) {
    if (records.length <= 1)
        return records;
    const name = member ?? (0,salad_view/* textField */.M8)(view, node, (0,walk/* tagOf */.cO)(records));
    const tagged = records.filter((record) => name !== undefined && (0,walk/* tagIn */.mg)(record) === (0,structure/* termOf */.iP)(name));
    if (tagged.length > 0 || member !== undefined || name?.includes(':'))
        return tagged;
    const untagged = records.find((record) => !(0,walk/* tagIn */.mg)(record) && node?.entries.some(({ key }) => record.fields.has(key)));
    return untagged ? [untagged] : records;
}

// EXTERNAL MODULE: ./src/cwl/connections/step-types.ts
var step_types = __webpack_require__(8044);
;// CONCATENATED MODULE: ./src/editor/completion/wiring.ts










const MOST_OFFERS = 2000;
function offerOf(model, parameter, as, note = '') {
    const detail = (0,model_types/* printType */.OC)(model.typeOf(parameter)) + note;
    return { kind: 'parameter', name: parameter.name, as, detail, about: describeParameter(model, parameter) };
}
function inputOffers(model, process, given) {
    const required = (0,needs/* missingInputs */.U)(model, process, ({ name }) => given.has(name));
    const free = process.inputs.filter(({ name }) => name !== '' && !given.has(name));
    return ranked(free, (input) => Number(!required.has(input)))
        .slice(0, MOST_OFFERS)
        .map((input) => offerOf(model, input, 'key', required.has(input) ? ' (required)' : ''));
}
function outputOffers(model, { run, outputs }) {
    const listed = new Set(outputs.map(({ name }) => name));
    const free = run?.outputs.filter(({ name }) => name !== '' && !listed.has(name)) ?? [];
    return free.slice(0, MOST_OFFERS).map((output) => offerOf(model, output, 'string'));
}
function scatterOffers(model, step) {
    const scattered = new Set((0,structure/* scatterOf */.Ku)(model.view, step).map(({ value }) => (0,fragments/* shortName */.EU)(value)));
    const offers = step.inputs
        .filter(({ name }) => !scattered.has(name))
        .map(({ name, links: [link, other] }) => {
        const type = link?.output
            ? (0,step_types/* typeOfStepOutput */.F$)(model, link.output)
            : link?.parameter && model.typeOf(link.parameter);
        return { kind: 'parameter', name, as: 'string', detail: type && (0,model_types/* printType */.OC)(type) + (other ? '[]' : '') };
    });
    return ranked(offers, ({ detail }) => Number(!detail?.includes('[]')));
}
function downstreamOf(step) {
    const users = new Map();
    for (const user of step.workflow.steps) {
        for (const { links } of user.inputs)
            for (const link of links)
                (0,collections/* append */.BC)(users, link.step, user);
    }
    return (0,collections/* reach */.gl)([step], (one) => users.get(one) ?? []);
}
function sourceOffers(model, workflow, step, typed) {
    const holdsMark = ({ links }) => links.some(({ at }) => isMarked(at));
    const [input, output] = [step?.inputs.find(holdsMark), workflow.outputs.find(holdsMark)];
    const sink = input ?? output;
    const type = step && input ? (0,step_types/* typeOfStepInput */.Q0)(model, step, input) : output ? model.typeOf(output) : model_types/* UNKNOWN_TYPE */.qz;
    const parts = (0,model_types/* membersOf */.lS)(type).flatMap((member) => (member.kind === 'array' ? member.items : []));
    const wanted = (sink?.links.length ?? 0) > 1 ? (0,model_types/* unionOf */.Z6)([type, ...parts]) : type;
    const later = step ? downstreamOf(step) : new Set();
    const results = workflow.steps
        .filter((other) => !later.has(other))
        .flatMap(({ outputs }) => outputs)
        .map((one) => ({ id: `${one.step.name}/${one.name}`, type: (0,step_types/* typeOfStepOutput */.F$)(model, one), ...one }));
    const inputs = workflow.inputs.map((one) => ({
        id: one.name,
        name: one.name,
        type: model.typeOf(one),
        parameter: one,
    }));
    const links = [...workflow.steps.flatMap((one) => one.inputs), ...workflow.outputs].flatMap((one) => one.links);
    const used = new Set(links.map((link) => (link.step ? `${link.step.name}/${link.output?.name}` : link.parameter?.name)));
    const { fits } = (0,assignable/* assignability */.Y)();
    const rankOf = ({ id, name, type: given }) => (fits(given, wanted) ? 0 : 4) + (name === sink?.name ? 0 : 2) + Number(used.has(id));
    const scope = typed.startsWith('#') ? `#${workflow.id ? `${workflow.id}/` : ''}` : '';
    return ranked(step ? [...inputs, ...results] : [...results, ...inputs], rankOf)
        .slice(0, MOST_OFFERS)
        .map(({ id, type: given, parameter }) => ({
        kind: 'parameter',
        name: scope + id,
        as: 'string',
        detail: (0,model_types/* printType */.OC)(given) + (fits(given, wanted) ? '' : ` (not ${(0,model_types/* printType */.OC)(wanted)})`),
        about: parameter && describeParameter(model, parameter),
    }));
}

;// CONCATENATED MODULE: ./src/editor/completion/data.ts








function jobOffers(model, { node, processes }, trail) {
    const [first, ...hops] = trail.hops;
    if (first?.kind !== 'map')
        return [];
    if (hops.length === 0 && !trail.value)
        return processes.flatMap((one) => inputOffers(model, one, keysOf(node)));
    const inputs = processes.flatMap((process) => process.inputs).filter(({ name }) => name === first.key);
    return inputs.flatMap((input) => dataOffers(model, model.typeOf(input), { ...trail, hops }));
}
function dataOffers(model, top, { hops, value }) {
    let types = (0,model_types/* membersOf */.lS)(top);
    for (const [index, hop] of hops.entries()) {
        if (hop.kind === 'list') {
            types = [...new Set(types.flatMap((type) => (type.kind === 'array' ? (0,model_types/* membersOf */.lS)(type.items) : [])))];
            continue;
        }
        const classes = types.flatMap(({ kind }) => (kind === 'File' || kind === 'Directory' ? kind : []));
        if (classes.length > 0)
            return objectOffers(model, [...new Set(classes)], { hops: hops.slice(index), value });
        const fields = types.flatMap((type) => (type.kind === 'record' ? [...type.fields()] : []));
        if (!value && index === hops.length - 1) {
            const present = keysOf(hop.node);
            return ranked(fields, ([, type]) => Number((0,model_types/* takesNull */.k6)(type)))
                .filter(([name]) => !present.has(name))
                .map(([name, type]) => ({ kind: 'field', name, as: 'key', detail: (0,model_types/* printType */.OC)(type) }));
        }
        types = [...new Set(fields.flatMap(([name, type]) => (name === hop.key ? (0,model_types/* membersOf */.lS)(type) : [])))];
    }
    return types.flatMap((type) => type.kind === 'enum' ? wordsOf(type.symbols) : type.kind === 'boolean' ? BOOLEANS : []);
}
function objectOffers({ view }, classes, trail) {
    const [version] = schema_records/* VERSIONS */.S8;
    const records = classes.flatMap((name) => (0,schema/* schemaOf */.p)(version).get(name) ?? []);
    const place = follow(view, version, takingOnly(records), trail);
    const frame = place?.frames.at(-1);
    if (place?.at === 'value' && frame)
        return wordOffers(frame, place.takes);
    if (place?.at !== 'field')
        return [];
    return fieldOffers(place.records, place.node).flatMap((offer) => offer.name === 'class' ? place.records.map(({ name }) => ({ ...offer, value: name, detail: undefined })) : offer);
}

;// CONCATENATED MODULE: ./src/editor/completion/cwl.ts







function surroundingsOf(model, frames) {
    const start = frames.findLastIndex(({ record }) => record.fields.has('cwlVersion'));
    const process = model.reached.processes.find(({ node }) => node === frames[start]?.node);
    const { node } = frames.slice(start).find(({ record }) => record.name === 'WorkflowStep') ?? {};
    return { process, step: process?.steps.find((step) => step.node === node) };
}
function cwlOffers(model, doc, trail, typed) {
    const place = placeOf(model.view, doc, trail);
    if (!place)
        return [];
    const around = surroundingsOf(model, place.frames);
    const frame = place.frames.at(-1);
    switch (place.at) {
        case 'member':
            return memberOffers(model, frame, around);
        case 'field':
            return keyOffers(model, place, around, trail.hops.length === 1);
        case 'value':
            return valueOffers(model, doc, place, around, typed);
        case 'data': {
            const { process, step } = around;
            const isHere = ({ node }) => node === frame?.node;
            const parameter = step ? step.inputs.find(isHere)?.parameter : process?.inputs.find(isHere);
            return parameter ? dataOffers(model, model.typeOf(parameter), { ...trail, hops: place.hops }) : [];
        }
    }
}
function memberOffers(model, list, { step }) {
    if (!list)
        return [];
    const { name, mapForm, takes } = list.field;
    if (name === 'in' && step?.run)
        return inputOffers(model, step.run, new Set(step.inputs.map((input) => input.name)));
    if (name === 'out' && step)
        return outputOffers(model, step);
    if (mapForm?.key !== 'class')
        return [];
    const present = (0,salad_view/* named */.KT)(model.view, list.node, name, 'class').members.map(({ id }) => (0,structure/* termOf */.iP)(id));
    return classOffers(takes.items?.records ?? [], new Set(present));
}
function keyOffers(model, place, around, isRoot) {
    const { records, node, given, frames } = place;
    const list = frames.at(-1);
    const isTop = isRoot && !list;
    const present = keysOf(node);
    const fields = isTop && present.has('$graph') ? [] : fieldOffers(records, node, given, isTop);
    const directives = (isTop ? ['$namespaces', '$schemas'] : present.size <= 1 && !given ? ['$import'] : [])
        .filter((name) => records.length > 0 && !present.has(name))
        .map((name) => ({ kind: 'field', name, as: 'key' }));
    const key = given === undefined ? list?.field.mapForm?.key : undefined;
    const members = key === undefined || present.has(key) ? [] : memberOffers(model, list, around);
    return [...members.map((one) => ({ ...one, name: key ?? '', value: one.name })), ...fields, ...directives];
}
function valueOffers(model, doc, place, around, typed) {
    const { process, step } = around;
    const [frame, list] = [place.frames.at(-1), place.frames.at(-2)];
    if (!frame)
        return [];
    const { name } = frame.field;
    if (name === 'source' || name === 'outputSource')
        return process ? sourceOffers(model, process, step, typed) : [];
    if (name === 'scatter')
        return step ? scatterOffers(model, step) : [];
    if (name === 'out')
        return place.takes === frame.field.takes ? [] : memberOffers(model, frame, around);
    if (name === list?.field.mapForm?.key || (name === 'id' && list?.field.name === 'out')) {
        return memberOffers(model, list, around).map((offer) => ({ ...offer, as: 'string', value: undefined }));
    }
    return place.takes.scalars.has('TypeName') ? typeOffers(model, doc, place, process) : wordOffers(frame, place.takes);
}

// EXTERNAL MODULE: ./node_modules/acorn/dist/acorn.mjs
var acorn = __webpack_require__(4559);
// EXTERNAL MODULE: ./src/cwl/expressions/code.ts + 3 modules
var code = __webpack_require__(9823);
// EXTERNAL MODULE: ./src/cwl/expressions/given.ts
var given = __webpack_require__(903);
// EXTERNAL MODULE: ./src/cwl/expressions/inference/built-ins.ts
var built_ins = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/cwl/expressions/inference/types.ts
var types = __webpack_require__(9439);
// EXTERNAL MODULE: ./src/cwl/expressions/scanner.ts
var scanner = __webpack_require__(6276);
// EXTERNAL MODULE: ./src/cwl/expressions/typed.ts + 8 modules
var typed = __webpack_require__(1027);
;// CONCATENATED MODULE: ./src/cwl/expressions/cursor.ts







function visit(model, field, text, offset, observe) {
    const embedded = (0,code/* codeOf */.$)(model)
        .embeddedIn(text)
        .find(({ start, end }) => start < offset && offset < end);
    if (!embedded)
        return;
    const { shift } = embedded;
    (0,typed/* inferIn */.sV)(model, field, embedded, {
        text,
        given: (0,given/* givenIn */.J)(model, field),
        observe: (node, type) => observe(node, { start: node.start + shift, end: node.end + shift }, type),
    });
}
function typeAt(model, field, offset) {
    let found;
    visit(model, field, field.text.value, offset, (node, range, type) => {
        const name = node.type === 'MemberExpression' ? node.property : node.type === 'Identifier' ? node : undefined;
        const at = offset - range.start + node.start;
        const isKnown = type.length > 0 && type.every(({ kind }) => kind !== 'unknown');
        if (name && name.start <= at && at <= name.end && isKnown)
            found ??= { ...range, type: (0,types/* printInferred */.jc)(type) };
    });
    return found;
}
const TYPED_SO_FAR = /(\??\.\s*|(?:\?\.)?\[\s*["'])((?<=["'])[^"'\n]*|[\p{L}\p{N}_$]*)$/u;
function completionsAt(model, field, offset) {
    const { value } = field.text;
    const opening = (0,scanner/* scan */.SQ)(value
        .slice(0, offset)
        .replace(/["'][^"'\n]{0,200}$/, (open) => (value[offset - open.length - 1] === '[' ? '' : open))).unclosed;
    const [typed, lead = '', name = ''] = TYPED_SO_FAR.exec(value.slice(Math.max(0, offset - 200), offset)) ?? [];
    if (opening === undefined || typed === undefined)
        return undefined;
    const notation = lead.includes('[') ? 'bracket' : 'dot';
    const end = offset + ((notation === 'dot' ? /^[\p{L}\p{N}_$]*/u : /^[\w-]*/).exec(value.slice(offset))?.[0].length ?? 0);
    const head = value.slice(opening, offset - typed.length).trimEnd();
    const rest = value.slice(end).replace(notation === 'dot' ? /^/ : /^["']\]?/, '');
    const chain = /[\p{L}_$][\p{L}\p{N}_$]*(\??\.[\p{L}\p{N}_$]+|\[[^[\]]*\])*$/u.exec(head.slice(-500))?.[0];
    const attempts = [
        [head, rest],
        ...endingsOf(head).map((ending) => [head, ending]),
        ...(chain ? [[`$(${chain}`, ')']] : []),
    ];
    for (const [before = '', after] of attempts) {
        let owner;
        visit(model, field, `${before}.valueOf${after}`, before.length, (node, range, type) => {
            const isOperand = /^(Identifier|Literal|(Member|Call|Array|Object)Expression)$/.test(node.type);
            if (range.end === before.length ? isOperand : !owner && /^[\s)]+$/.test(before.slice(range.end) || '.')) {
                owner = type;
            }
        });
        if (owner)
            return { start: offset - name.length, end, notation, members: membersOf(owner) };
    }
    return undefined;
}
const CLOSERS = { '(': ')', '[': ']', '{': '}', '${': '}`' };
function endingsOf(head) {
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
function membersOf(type) {
    const owners = type.filter((member) => !(0,types/* isNullish */.uy)(member));
    return [...new Set(owners.flatMap(built_ins/* namesIn */.wX))].map((name) => {
        const property = (0,types/* union */.KC)(owners.map((owner) => {
            const own = owner.kind === 'object' ? owner.property(name) : types/* ABSENT */.sj;
            return 'absent' in own ? ((0,built_ins/* builtIn */.wx)(owner, name) ?? []) : own;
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
function expressionOffers(model, text, word) {
    const marked = model.reached.processes
        .filter((process) => process.node.doc === text.doc || !text.doc.text.includes('cwlVersion'))
        .flatMap((process) => (0,fields/* expressionFieldsIn */.hO)(model, process))
        .find((field) => field.text === text);
    if (!marked)
        return undefined;
    const offset = text.value.indexOf(MARK) + word.before.length;
    const value = text.value.replace(MARK, word.before + word.after);
    const field = { ...marked, text: { ...text, value } };
    const found = completionsAt(model, field, offset);
    if (!found) {
        const head = value.slice(0, offset);
        const before = /[\w$]*$/.exec(head.slice(-200))?.[0].length ?? 0;
        if ((0,scanner/* scan */.SQ)(head).unclosed === undefined || /[."']$/.test(head.slice(0, offset - before)))
            return [];
        const replaces = { before, after: word.after.search(/\W|$/) };
        return [
            ...['inputs', 'self', 'runtime'].map((name) => ({ kind: 'parameter', name, as: 'code', replaces })),
            ...[...(0,names/* declarationsFor */.ve)(model, marked)].map(([name, [at]]) => ({
                kind: 'function',
                name,
                as: 'code',
                replaces,
                about: at && describeFunction(at),
            })),
        ];
    }
    const { start, end, notation, members } = found;
    const ofInputs = !marked.step && /(?<![\w$.])inputs(\??\.|\[["'])$/.test(value.slice(Math.max(0, start - 20), start));
    const parameters = (0,model_process/* byName */.nG)(ofInputs ? marked.process.inputs : []);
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
            about: parameter && describeParameter(model, parameter),
        };
    });
}

;// CONCATENATED MODULE: ./src/editor/completion/paths.ts








const MOST_PATHS = 1000;
const isJson = (name) => /\.jsonc?$/i.test(name);
const USUAL = {
    run: candidates/* isCwlFile */.zM,
    tool: candidates/* isCwlFile */.zM,
    import: selection/* hasDocumentExtension */.f,
    mixin: selection/* hasDocumentExtension */.f,
    job: (name) => (0,selection/* hasDocumentExtension */.f)(name) && !(0,candidates/* isCwlFile */.zM)(name),
    'json-include': isJson,
};
const partOf = ({ before, after }, separator) => ({
    before: before.length - before.lastIndexOf(separator) - 1,
    after: after.search(/[/#,]|$/),
});
function entryOffers(repository, kind, from, folder, typed) {
    const replaces = partOf(typed, '/');
    const showsHidden = /(^|\/)\.[^/]*$/.test(typed.before);
    const entries = [...repository.list(folder).keys()].filter((entry) => showsHidden || !entry.startsWith('.'));
    const offers = entries.sort(collections/* compareText */.n6).flatMap((entry) => {
        const name = (0,sources_paths/* childOf */.GG)(folder, entry);
        const { state } = repository.locate(name);
        const written = kind === 'json-include' ? entry : entry.replace(/%(?=[\da-f]{2})|[#?]/gi, encodeURIComponent);
        if (state === 'directory')
            return { kind: 'folder', name: `${written}/`, as: 'string', replaces: withSlash(typed) };
        const isOffered = state === 'file' && name !== from && (USUAL[kind]?.(entry) ?? true);
        return isOffered ? { kind: 'file', name: written, as: 'string', replaces } : [];
    });
    return ranked(offers, (offer) => Number(offer.kind === 'folder')).slice(0, MOST_PATHS);
}
function withSlash(typed) {
    const { before = 0, after = 0 } = partOf(typed, '/') ?? {};
    return { before, after: after + Number(typed.after[after] === '/') };
}
function pathOffers(view, { kind, at, target }, typed) {
    const { repository } = view;
    if (typed.before.includes('#')) {
        const doc = view.queue.find(({ name, root }) => name === target && root);
        const isRun = kind === 'run' || kind === 'tool';
        const ids = doc ? (0,fragments/* idsIn */.Sd)(doc, (node) => !isRun || (0,structure/* isProcess */.kg)(view, node)) : [];
        return ids.map((name) => ({ kind: 'class', name, as: 'string', replaces: partOf(typed, '#') }));
    }
    if (!target.includes(MARK))
        return [];
    const folder = (0,sources_paths/* folderOf */.yS)(target.slice(0, target.indexOf(MARK)));
    const near = entryOffers(repository, kind, at.doc.name, folder, typed);
    if (kind !== 'run' || typed.before.includes('/'))
        return near;
    const paths = [...repository.inventory.files]
        .filter((name) => (0,candidates/* isCwlFile */.zM)(name) && (0,sources_paths/* folderOf */.yS)(name) !== folder)
        .map((name) => (0,sources_paths/* pathBetween */.yV)(folder, name))
        .sort(collections/* compareText */.n6);
    const word = typed.before.toLowerCase();
    const far = ranked(paths, (path) => path.split('/').length + (path.toLowerCase().includes(word) ? 0 : 1000));
    return [...near, ...far.slice(0, MOST_PATHS).map((name) => ({ kind: 'file', name, as: 'string' }))];
}

;// CONCATENATED MODULE: ./src/editor/completion/spelling.ts
function isPlain(text, style) {
    if (style === 'json' || (style === 'flow' && /[[\]{},?]/.test(text)))
        return false;
    return /^[\p{L}\p{N}_./$]/u.test(text) && !/: | #|[:\s]$|\p{Cc}|^(null|true|false|[\d.][\d.eE+-]*)$/iu.test(text);
}
const inQuotes = (text, quote) => quote === "'" ? text.replaceAll("'", "''") : JSON.stringify(text).slice(1, -1);
function spelt(offer, { offset, line, typed, style }) {
    const { kind, name, as, value, detail, about } = offer;
    const { quote } = line;
    const whole = { before: typed.before.length, after: typed.after.search(/\s|$/) };
    const { before, after } = offer.replaces ?? whole;
    const start = offset - Math.min(before, line.before.length);
    let end = offset + (line.after.startsWith(typed.after.slice(0, after)) ? after : line.wordAfter.length);
    const scalar = (text) => (isPlain(text, style) ? text : JSON.stringify(text));
    let text = offer.source ?? name;
    if (quote && as !== 'literal')
        text = inQuotes(text, quote);
    else if (as === 'key' || (as === 'string' && before === whole.before))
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
    const leadsOn = kind === 'folder' || (needsColon && value === undefined && kind === 'parameter');
    const filter = offer.source === undefined ? label : `.${name}`;
    return { kind, label, filter, detail, about, start, end, text, leadsOn };
}

;// CONCATENATED MODULE: ./src/editor/completion/complete.ts












async function complete_completionsAt(session, name, text, offset) {
    if (!(0,selection/* hasDocumentExtension */.f)(name))
        return [];
    const line = lineAt(text, offset);
    const include = /\.jsonc?$/i.test(name) ? /"@include:(?:[^"]*,\s*)?([^",]*)$/.exec(line.before.slice(-5000)) : null;
    if (include) {
        const typed = { before: include[1] ?? '', after: /^[^",]*/.exec(line.after)?.[0] ?? '' };
        const { view } = await session.modelFor(name);
        const folder = (0,references_address/* addressOfPath */.Ll)(view, (0,sources_paths/* folderOf */.yS)(name), typed.before.replace(/[^/]*$/, '')).name;
        const offers = entryOffers(view.repository, 'json-include', name, folder, typed);
        return offers.map((offer) => spelt(offer, { offset, line: { ...line, quote: '"' }, typed, style: 'json' }));
    }
    const draft = draftOf(text, offset);
    const sketch = draft?.root && trailIn(draft.root);
    const typed = sketch && typedIn(sketch, line);
    if (!draft || !typed || /^[a-z]+:\/\//i.test(typed.before))
        return [];
    const model = await session.modelFor(name, draft.text);
    const doc = documentIn(model, name);
    const trail = doc?.root && trailIn(doc.root);
    if (!doc || !trail)
        return [];
    const holder = trail.hops.at(-1)?.node;
    const isFlow = holder !== undefined && '[{'.includes(doc.text.charAt(holder.start));
    const style = /\.jsonc?$/i.test(name) || /^\s*\{\s*"/.test(text) ? 'json' : isFlow ? 'flow' : 'block';
    const word = { before: line.wordBefore, after: line.wordAfter };
    const inCode = isMarked(trail.value) ? expressionOffers(model, trail.value, word) : undefined;
    const offers = inCode ?? offersAt(model, doc, trail, typed, isFlow ? undefined : line);
    const completions = offers.map((offer) => spelt(offer, { offset, line, typed, style }));
    return (0,collections/* uniqueBy */.pD)(completions, ({ label }) => label);
}
function typedIn({ hops, value }, { wordBefore, wordAfter }) {
    const last = hops.at(-1);
    const written = isMarked(value) ? value.value : last?.kind === 'map' ? last.key : '';
    const [before = '', after = ''] = written.split(MARK);
    return { before: before + wordBefore, after: wordAfter + after };
}
function offersAt(model, doc, trail, typed, line) {
    const job = model.reached.jobs.find(({ node }) => node === doc.root);
    const along = (way) => (job ? jobOffers(model, job, way) : cwlOffers(model, doc, way, typed.before));
    const lead = trail.value && line?.before.slice(0, line.before.length - typed.before.length).trim();
    const keys = lead === '' || lead === '-' ? along(asFirstKey(trail)) : [];
    if (lead === '' && keys.length > 0)
        return keys;
    const edge = model.view.edges.find(({ at, kind }) => at.doc === doc && isMarked(at) && kind !== 'type');
    if (edge)
        return pathOffers(model.view, edge, typed);
    if (/\s|:$/.test(typed.before))
        return [];
    return [...along(trail), ...keys];
}

;// CONCATENATED MODULE: ./src/lsp/markup.ts



const inert = (text) => text.replace(/[\\`*_[\]<>&#|~!]/g, '\\$&');
const linesOf = (text) => (0,secrets/* redact */.E)(text).split(/\r?\n/).map(output_escape/* printable */.g$);
function markupOf({ facts, caption, prose }, formats = []) {
    const code = facts.map((fact) => (0,output_escape/* printable */.g$)((0,secrets/* redact */.E)(fact))).join('\n');
    const paragraphs = [caption, ...prose].map((text) => linesOf(text).join('\n'));
    if (formats[0] !== node_main.MarkupKind.Markdown) {
        return { kind: node_main.MarkupKind.PlainText, value: [code, ...paragraphs].filter(Boolean).join('\n\n') };
    }
    const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    const blocks = [code && `${fence}yaml\n${code}\n${fence}`, ...paragraphs.map(inert)];
    return { kind: node_main.MarkupKind.Markdown, value: blocks.filter(Boolean).join('\n\n') };
}

;// CONCATENATED MODULE: ./src/lsp/completion.ts




const KINDS = {
    field: node_main.CompletionItemKind.Property,
    parameter: node_main.CompletionItemKind.Variable,
    class: node_main.CompletionItemKind.Class,
    type: node_main.CompletionItemKind.TypeParameter,
    word: node_main.CompletionItemKind.EnumMember,
    file: node_main.CompletionItemKind.File,
    folder: node_main.CompletionItemKind.Folder,
    function: node_main.CompletionItemKind.Function,
};
const SUGGEST = { title: 'Suggest', command: 'editor.action.triggerSuggest' };
function offerCompletion(server) {
    const formats = server.client.textDocument?.completion?.completionItem?.documentationFormat;
    const isCode = /Visual Studio Code|VSCodium|code-server|Code - OSS/i.test(server.clientName);
    server.connection.onCompletion(({ textDocument, position }) => answer(server, textDocument?.uri, async ({ session, name, text, offsetOf, positionOf }) => {
        const completions = await complete_completionsAt(session, name, text, offsetOf(position));
        return completions.map(({ kind, label, filter, detail, about, start, end, text: newText, leadsOn }, index) => ({
            label,
            kind: KINDS[kind],
            detail,
            labelDetails: detail ? { description: detail } : undefined,
            documentation: about && markupOf(about, formats),
            filterText: filter,
            sortText: String(index).padStart(5, '0'),
            textEdit: { range: node_main.Range.create(positionOf(start), positionOf(end)), newText },
            command: leadsOn && isCode ? SUGGEST : undefined,
        }));
    }));
    return { completionProvider: { triggerCharacters: ['.', '/', '#'] } };
}

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/commands/diagram/choose.ts
var choose = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/commands/diagram/diagram.ts
var diagram = __webpack_require__(9617);
// EXTERNAL MODULE: ./src/commands/diagram/draw.ts + 2 modules
var draw = __webpack_require__(8176);
// EXTERNAL MODULE: ./src/commands/diagram/marks.ts
var diagram_marks = __webpack_require__(6758);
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
    format: (0,dist/* optional */.lqM)((0,dist/* picklist */.KIO)(formats/* FORMATS */.h), 'svg'),
});
const UNSERVED = 'The file is not in a folder that reflint serves, or its configuration cannot be used';
function offerDiagram(server, host) {
    const underWay = new Map();
    let last = { dot: '', placed: '' };
    server.connection.onRequest('reflint/diagram', async (given, token) => {
        const params = readParams(given);
        const [key, control] = [`${params.format} ${params.uri}`, new AbortController()];
        const withdrawn = new node_main.ResponseError(node_main.LSPErrorCodes.RequestCancelled, 'The diagram is no longer wanted');
        underWay.get(key)?.abort(withdrawn);
        underWay.set(key, control);
        token.onCancellationRequested(() => control.abort(withdrawn));
        if (token.isCancellationRequested)
            control.abort(withdrawn);
        const engine = async (dot) => {
            if (dot !== last.dot)
                last = { dot, placed: await (0,layout/* graphvizOnThread */.h)(host.sandboxFile, dot, control.signal) };
            return last.placed;
        };
        try {
            const result = await answer(server, params.uri, (asked) => diagramOf(asked, params, engine, control.signal));
            return result ?? { refusal: UNSERVED, workflows: [] };
        }
        finally {
            if (underWay.get(key) === control)
                underWay.delete(key);
        }
    });
    return {};
}
function readParams(given) {
    const { success, output, issues } = (0,dist/* safeParse */.xLC)(PARAMS, given);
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
    const marks = diagnoses.flatMap(({ fault, finding }) => (0,diagram_marks/* toMarks */.W9)(fault, finding.severity));
    const workflows = (0,choose/* workflowIds */.S)(model, name);
    try {
        const diagram = (0,draw/* draw */.$)(model.view, (0,choose/* chooseWorkflow */.P)(model, name, params.process), marks, params);
        return {
            picture: await (0,formats/* formatDiagram */.H)(diagram, params.format, engine),
            nodes: nodesOf(diagram, project),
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
    const nodeOf = (kind, { id, name, at }, more) => isLocal(at) ? [{ id, kind, name, location: project.locationOf(at), ...more }] : [];
    const inBox = (box) => box.kind === 'step'
        ? nodeOf('step', box, {
            name: box.path,
            ...(box.steps > 0 && { path: box.path, opened: (0,diagram/* isOpened */.oB)(box) }),
            ...(isLocal(box.runAt) && { run: project.locationOf({ ...box.runAt, end: box.runAt.start }) }),
        })
        : box.rows.flatMap((row) => nodeOf(box.kind, row));
    return [...(0,diagram/* everyBox */.Ld)(boxes).flatMap(inBox), ...arrows.flatMap((arrow) => nodeOf('link', arrow))];
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
;// CONCATENATED MODULE: ./src/lsp/frames.ts

const HEADER = /content-length:[ \t]*(\d{1,9})[ \t]*\r\n(?:[\w-]+:[^\r\n]*\r\n)*\r\n/i;
const LONGEST_HEADER = 1024;
function wholeFrames() {
    let held = Buffer.alloc(0);
    let owed = 0;
    return new external_node_stream_.Transform({
        transform(chunk, _, done) {
            let rest = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
            for (;;) {
                const body = rest.subarray(0, owed);
                if (body.length > 0)
                    this.push(body);
                [owed, rest] = [owed - body.length, rest.subarray(body.length)];
                const header = HEADER.exec(rest.toString('latin1'));
                if (!header)
                    break;
                [owed, rest] = [Number(header[1]), rest.subarray(header.index + header[0].length)];
                this.push(`Content-Length: ${owed}\r\n\r\n`);
            }
            held = rest.subarray(-LONGEST_HEADER);
            done();
        },
    });
}

;// CONCATENATED MODULE: ./src/editor/definition.ts


function definitionAt(model, name, offset) {
    const mention = mentionAt(model, name, offset);
    if (!mention)
        return undefined;
    const { at, meaning } = mention;
    const all = meaning.kind === 'path' ? destinationsOf(model, meaning.edges) : [declarationOf(meaning)];
    const to = all.filter((one) => typeof one === 'string' || !one.doc.remote);
    return to.length > 0 ? { from: at, to } : undefined;
}
function linksIn(model, name) {
    return mentionsIn(model, name).flatMap(({ at, meaning }) => {
        const [file, other] = meaning.kind === 'path' ? destinationsOf(model, meaning.edges) : [];
        return typeof file === 'string' && other === undefined ? { from: at, file } : [];
    });
}
function destinationsOf({ view }, edges) {
    return (0,collections/* uniqueBy */.pD)(edges, ({ target }) => target).flatMap(({ target, to }) => {
        if (to && to !== to.doc.root)
            return { doc: to.doc, start: to.start, end: to.start };
        return view.repository.locate(target).state === 'file' ? target : [];
    });
}

;// CONCATENATED MODULE: ./src/editor/hover.ts








function hoverAt(model, name, offset) {
    const mention = mentionAt(model, name, offset);
    const about = mention && describe(model, mention.meaning);
    return about ? { at: mention.at, about } : inExpression(model, name, offset);
}
function inExpression(model, name, offset) {
    for (const process of model.reached.processes.filter(({ node }) => node.doc.name === name)) {
        for (const field of (0,fields/* expressionFieldsIn */.hO)(model, process)) {
            const { doc, start, end } = (0,place/* asWritten */.qm)(model, field.text);
            const inValue = doc.name === name && start <= offset && offset < end ? (0,within/* offsetIn */.Zc)(field.text, offset) : undefined;
            const found = inValue === undefined ? undefined : typeAt(model, field, inValue);
            if (!found)
                continue;
            const at = (0,place/* placeIn */.VV)(model, field.text, found.start, found.end);
            return { at, about: { facts: [`${at.value}: ${found.type}`], caption: '', prose: [] } };
        }
    }
    return undefined;
}
function describe(model, meaning) {
    switch (meaning.kind) {
        case 'parameter':
            return describeParameter(model, meaning.parameter);
        case 'step':
            return describeStep(model, meaning.step);
        case 'step-input':
            return describeStepInput(model, meaning.step, meaning.input);
        case 'type':
            return describeDefinition(model, meaning.definition);
        case 'function':
            return describeFunction(meaning.name);
        case 'path':
            return describePath(model, meaning.edges);
    }
}
function describePath(model, edges) {
    const process = model.reached.processes.find(({ node }) => node === edges[0]?.to);
    if (process)
        return describeProcess(model, process);
    const targets = [...new Set(edges.filter(({ state }) => state === 'ok').map(({ target }) => target))];
    if (targets.length === 0)
        return undefined;
    return { facts: [], caption: (0,collections/* sole */.Q$)(targets) ?? (0,words/* listed */.KE)(targets, 20), prose: [] };
}

;// CONCATENATED MODULE: ./src/editor/outline.ts



function outlineOf(model, name) {
    const processes = model.reached.processes.filter(({ node }) => node.doc.name === name);
    const isInline = (step, { node }) => node.doc === step.node.doc && step.node.start < node.start && node.end <= step.node.end;
    const shown = new Set();
    function headingOf(member, body, rest) {
        const at = nameSpanOf(member);
        if (at.doc.name !== name || member.name.trim() === '')
            return [];
        const value = 'key' in member.origin ? member.origin.value : body;
        const parts = value?.doc === at.doc && value.end >= at.start ? [at, value] : [at];
        return [{ ...rest, name: member.name, at, whole: around(at, parts) }];
    }
    const ofParameter = (kind) => (parameter) => headingOf(parameter, parameter.node, { kind, detail: (0,model_types/* printType */.OC)(model.typeOf(parameter)), children: [] });
    const ofStep = (step) => headingOf(step, step.node, {
        kind: 'step',
        detail: (0,salad_view/* textField */.M8)(model.view, step.node, 'run') ?? step.run?.class,
        children: step.run && isInline(step, step.run) ? groupsOf(step.run) : [],
    });
    function groupsOf(process) {
        if (shown.has(process))
            return [];
        shown.add(process);
        const groups = {
            inputs: process.inputs.flatMap(ofParameter('input')),
            outputs: process.outputs.flatMap(ofParameter('output')),
            steps: process.steps.flatMap(ofStep),
        };
        return process.node.entries.flatMap(({ key, keyStart }) => {
            const children = Object.hasOwn(groups, key) ? groups[key] : [];
            if (children.length === 0)
                return [];
            const at = { doc: process.node.doc, start: keyStart, end: keyStart + key.length };
            const parts = children.map(({ whole }) => whole);
            return { kind: 'group', name: key, at, whole: around(at, parts), children };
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
        const whole = around(node, children.map((child) => child.whole));
        return [{ kind: 'process', name: id?.trim() || process.class, detail: process.class, at, whole, children }];
    });
}
const around = (first, parts) => parts.reduce((all, { start, end }) => ({ doc: first.doc, start: Math.min(all.start, start), end: Math.max(all.end, end) }), first);

// EXTERNAL MODULE: ./src/cwl/model/rename.ts
var rename = __webpack_require__(7140);
// EXTERNAL MODULE: ./src/cwl/renames/use.ts
var use = __webpack_require__(2549);
// EXTERNAL MODULE: ./src/cwl/renames/uses.ts + 1 modules
var uses = __webpack_require__(1428);
;// CONCATENATED MODULE: ./src/editor/uses.ts





const isSame = (a, b) => a.start === b.start && a.doc.name === b.doc.name;
function subjectOf(meaning) {
    if (meaning.kind === 'step')
        return { side: 'steps', member: meaning.step };
    if (meaning.kind !== 'parameter')
        return undefined;
    const { parameter: member } = meaning;
    return { side: member.process.outputs.includes(member) ? 'outputs' : 'inputs', member };
}
function subjectIn(model, subject) {
    const owner = (0,rename/* ownerOf */.b)(subject);
    const process = model.reached.processes.find(({ node }) => isSame(node, owner.node));
    const member = process?.[subject.side].find(({ name }) => name === subject.member.name);
    return member && { side: subject.side, member };
}
async function usesAt(session, name, offset, withDeclaration) {
    const near = await session.modelFor(name);
    const meaning = mentionAt(near, name, offset)?.meaning;
    const modelOf = async (file) => (file === name ? near : session.modelAround([name, file]));
    let spans;
    if (!meaning || meaning.kind === 'path') {
        const edge = meaning?.edges[0];
        spans = pathsTo(await modelOf(edge?.target ?? name), edge ?? { target: name });
    }
    else {
        const declaration = declarationOf(meaning);
        const model = await modelOf(declaration.doc.name);
        const given = subjectOf(meaning);
        const subject = given && subjectIn(model, given);
        const all = subject ? (0,uses/* usesOf */.MZ)(model, subject).map(use/* spanOfUse */.Nj) : mentionsOf(model, declaration);
        spans = [...(withDeclaration ? [declaration] : []), ...all.filter((at) => !isSame(at, declaration))];
    }
    const local = spans.filter(({ doc }) => !doc.remote);
    return (0,collections/* uniqueBy */.pD)(local, ({ doc, start }) => `${start} ${doc.name}`).sort((a, b) => (0,collections/* compareText */.n6)(a.doc.name, b.doc.name) || a.start - b.start);
}
function pathsTo({ view }, { target, to }) {
    const part = to === to?.doc.root ? undefined : to;
    return view.edges
        .filter((edge) => edge.target === target && (part ? edge.to && isSame(edge.to, part) : edge.at.doc.name !== target))
        .map(({ at }) => unquoted(at));
}
const mentionsOf = (model, declaration) => mentionsIn(model)
    .filter(({ meaning }) => meaning.kind !== 'path' && isSame(declarationOf(meaning), declaration))
    .map(({ at }) => at);

;// CONCATENATED MODULE: ./src/lsp/navigation.ts







const START = node_main.Range.create(0, 0, 0, 0);
const locationOf = (project, to) => typeof to === 'string' ? { uri: project.uriOf(to), range: START } : project.locationOf(to);
const SYMBOLS = {
    process: node_main.SymbolKind.Class,
    group: node_main.SymbolKind.Namespace,
    input: node_main.SymbolKind.Variable,
    output: node_main.SymbolKind.Field,
    step: node_main.SymbolKind.Function,
};
const symbolOf = (project, { kind, name, detail, whole, at, children }) => ({
    name,
    detail,
    kind: SYMBOLS[kind],
    range: project.rangeOf(whole),
    selectionRange: project.rangeOf(at),
    children: children.map((child) => symbolOf(project, child)),
});
const flatSymbolsOf = (project, headings, containerName) => headings.flatMap(({ kind, name, whole, children }) => [
    { name, kind: SYMBOLS[kind], location: project.locationOf(whole), containerName },
    ...flatSymbolsOf(project, children, name),
]);
function offerNavigation(server) {
    const { connection, client } = server;
    connection.onDefinition(({ textDocument, position }) => answer(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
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
    connection.onDocumentLinks(({ textDocument }) => answer(server, textDocument?.uri, async ({ session, project, name }) => linksIn(await session.modelFor(name), name).map(({ from, file }) => ({
        range: project.rangeOf(from),
        target: project.uriOf(file),
    }))));
    connection.onReferences(({ textDocument, position, context }) => answer(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
        const uses = await usesAt(session, name, offsetOf(position), context?.includeDeclaration ?? true);
        return uses.map((at) => project.locationOf(at));
    }));
    connection.onHover(({ textDocument, position }) => answer(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
        const found = hoverAt(await session.modelFor(name), name, offsetOf(position));
        const formats = client.textDocument?.hover?.contentFormat;
        return found ? { range: project.rangeOf(found.at), contents: markupOf(found.about, formats) } : null;
    }));
    connection.onDocumentSymbol(({ textDocument }) => answer(server, textDocument?.uri, async ({ session, project, name }) => {
        const headings = outlineOf(await session.modelFor(name), name);
        const isNested = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
        return isNested ? headings.map((heading) => symbolOf(project, heading)) : flatSymbolsOf(project, headings);
    }));
    return {
        definitionProvider: true,
        documentLinkProvider: {},
        referencesProvider: true,
        hoverProvider: true,
        documentSymbolProvider: { label: 'CWL' },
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
    #asSaved = new Set();
    #halfTyped = new Set();
    #held;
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
    get halfTyped() {
        return this.#halfTyped;
    }
    textOf(name) {
        const { repository } = this;
        const place = repository.locate(name);
        const content = place.state === 'file' ? repository.read(place.real) : undefined;
        return content?.state === 'read' ? (0,documents_encoding/* decode */.D)(content.bytes).text : undefined;
    }
    setText(name, text) {
        const known = this.#open.get(name);
        const sound = known?.sound ?? this.textOf(name);
        this.#open.set(name, { text, sound: sound ?? text });
        this.#edits++;
        this.#changes++;
        if (!known && text === sound)
            return void this.#asSaved.add(name);
        this.#asSaved.delete(name);
        if (!this.#halfTyped.has(name))
            this.#held = undefined;
        this.workspace.setText(name, text);
    }
    closeFile(name) {
        this.#open.delete(name);
        this.#edits++;
        this.#changes++;
        if (this.#asSaved.delete(name))
            return;
        this.workspace.setText(name, undefined);
        this.changedOnDisk([name]);
    }
    changedOnDisk(names) {
        for (const name of this.#asSaved) {
            if (names && !names.some((changed) => (0,sources_paths/* isWithin */.UO)(changed, name)))
                continue;
            this.#asSaved.delete(name);
            this.workspace.setText(name, this.#open.get(name)?.text);
        }
        this.workspace.changedOnDisk(names);
        this.#held = undefined;
        this.#changes++;
    }
    async diagnose() {
        const [open, changes] = [new Map(this.#open), this.#changes];
        const actual = await this.workspace.diagnose();
        if (actual.refusal !== undefined)
            return actual;
        const unread = syntaxErrorsIn(actual, open);
        for (const [name, { text }] of open) {
            const file = this.#open.get(name);
            if (file && !unread.has(name))
                file.sound = text;
        }
        const halfTyped = new Set([...unread.keys()].filter((name) => open.get(name)?.sound !== open.get(name)?.text));
        const isSame = halfTyped.size === this.#halfTyped.size && [...halfTyped].every((name) => this.#halfTyped.has(name));
        if (!isSame)
            this.#held = undefined;
        this.#halfTyped = halfTyped;
        if (halfTyped.size === 0)
            return actual;
        const held = this.#held ?? (await this.#diagnoseSound());
        if (changes === this.#changes)
            this.#held = held;
        return { ...held, files: new Map([...held.files, ...[...unread].filter(([name]) => halfTyped.has(name))]) };
    }
    #diagnoseSound() {
        for (const [name, sound] of this.#soundTexts())
            this.workspace.setText(name, sound);
        const answer = this.workspace.diagnose();
        for (const name of this.#halfTyped)
            this.workspace.setText(name, this.#open.get(name)?.text);
        return answer;
    }
    #soundTexts() {
        return [...this.#open].filter(([name]) => this.#halfTyped.has(name)).map(([name, { sound }]) => [name, sound]);
    }
    modelFor(name, draft) {
        const drafts = new Map(this.#soundTexts().filter(([other]) => other !== name));
        const open = this.#open.get(name);
        const own = draft ?? (open && open.text !== open.sound && (0,candidates/* isCwlFile */.zM)(name) ? legible(open.text) : undefined);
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
    const byUsers = new Map();
    for (const [name, diagnoses] of files) {
        for (const diagnosis of diagnoses) {
            const { at, target = '', rule, related } = diagnosis.fault;
            if (open.has(name) && (0,references_open/* parseErrorOf */.dD)(at.doc))
                (0,collections/* append */.BC)(own, name, diagnosis);
            const text = open.get(target)?.text;
            if (text === undefined || byUsers.has(target))
                continue;
            const stop = related?.find(({ at: { doc } }) => doc.name === target && (0,references_open/* parseErrorOf */.dD)(doc))?.at;
            if (rule === 'empty-target')
                byUsers.set(target, [movedTo((0,nodes/* pointAt */.sd)((0,parse/* unparsed */.fA)(target, text), 0), diagnosis)]);
            else if (rule === 'invalid-target' && stop)
                byUsers.set(target, [movedTo(stop, diagnosis)]);
        }
    }
    const hasError = ([name, diagnoses]) => !byUsers.has(name) || diagnoses.some(({ finding }) => finding.severity === 'error');
    return new Map([...byUsers, ...[...own].filter(hasError)]);
}
function movedTo(at, { fault, finding }) {
    return { finding, fault: { ...fault, at, related: [{ at: fault.at, message: 'it is used here' }] } };
}

// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/sources/working-tree.ts
var working_tree = __webpack_require__(8358);
// EXTERNAL MODULE: ./src/workspace/analyse.ts + 93 modules
var analyse = __webpack_require__(749);
// EXTERNAL MODULE: ./src/cwl/expressions/sandbox.ts
var sandbox = __webpack_require__(5917);
// EXTERNAL MODULE: ./src/findings/diagnosis.ts
var diagnosis = __webpack_require__(4247);
// EXTERNAL MODULE: ./src/settings/configure.ts
var configure = __webpack_require__(7389);
// EXTERNAL MODULE: ./src/sources/inventory.ts
var inventory = __webpack_require__(7210);
// EXTERNAL MODULE: ./src/sources/repository.ts
var repository = __webpack_require__(968);
;// CONCATENATED MODULE: ./src/sources/unsaved.ts




function withUnsaved(disk, texts) {
    const additions = new Map();
    for (const path of texts.keys()) {
        for (let entry = path; entry !== ''; entry = (0,sources_paths/* folderOf */.yS)(entry)) {
            (0,collections/* remember */.kY)(additions, (0,sources_paths/* folderOf */.yS)(entry), () => new Map()).set((0,sources_paths/* baseName */.Fl)(entry), entry === path ? 'file' : 'directory');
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
        read(path, most) {
            const text = texts.get(path);
            if (text === undefined)
                return disk.read(path, most);
            const bytes = asSaved(disk, path, text);
            return bytes.length > most ? undefined : bytes;
        },
    };
}
function asSaved(disk, path, text) {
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
        this.#saved = new repository/* Repository */.L(opened.root, opened.allowed, opened.inventory, remembering(opened.disk));
        this.#inventory = this.#lastTaken = opened.inventory;
    }
    get repository() {
        return (this.#current ??= this.with(new Map()));
    }
    with(drafts) {
        const saved = this.#disk();
        const texts = [...this.#texts, ...[...drafts].map(([name, text]) => [this.#realName(name), text])];
        const disk = withUnsaved(saved.disk, new Map(texts.map(([name, text]) => [saved.pathOf(name), text])));
        return new repository/* Repository */.L(saved.root, saved.allowed, (this.#inventory ??= this.#withNewFiles(saved)), disk);
    }
    setText(given, text) {
        const name = this.#realName(given);
        if (this.#texts.get(name) === text)
            return;
        if (this.#texts.has(name) === (text === undefined) && this.#disk().locate(name).state !== 'file') {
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
    #disk() {
        const { root, allowed, disk } = this.opened;
        return (this.#saved ??= new repository/* Repository */.L(root, allowed, (0,inventory/* takeInventory */.O1)(root, disk), remembering(disk)));
    }
    #realName(name) {
        const place = this.#disk().locate(name);
        return place.state === 'file' ? place.real : name;
    }
    #withNewFiles(saved) {
        const { root, inventory } = saved;
        const isIgnored = (name) => inventory.fromGit && (0,git/* askGit */.gG)(root, ['check-ignore', '--no-index', '--', `./${name}`]) !== undefined;
        const added = [...this.#texts.keys()].filter((name) => !inventory.files.has(name) && saved.locate(name).state === 'missing' && !isIgnored(name));
        return added.length === 0 ? inventory : { ...inventory, files: new Set([...inventory.files, ...added]) };
    }
}
const MOST_BYTES = 16 * 1024 * 1024;
function remembering(disk) {
    const [listings, contents] = [new Map(), new Map()];
    let held = 0;
    return {
        list: (folder) => (0,collections/* remember */.kY)(listings, folder, () => disk.list(folder)),
        readLink: (path) => disk.readLink(path),
        read(path, most) {
            const known = contents.get(path);
            if (known)
                return known.length > most ? undefined : known;
            if (held > MOST_BYTES) {
                contents.clear();
                held = 0;
            }
            const bytes = disk.read(path, most);
            if (bytes)
                contents.set(path, bytes);
            held += bytes?.length ?? 0;
            return bytes;
        },
    };
}

// EXTERNAL MODULE: ./src/sources/network/remote.ts
var network_remote = __webpack_require__(1873);
// EXTERNAL MODULE: ./src/workspace/file-index.ts + 6 modules
var file_index = __webpack_require__(588);
;// CONCATENATED MODULE: ./src/workspace/workspace.ts











class Workspace {
    opened;
    host;
    #tree;
    #sandbox;
    #diagnoses = new WeakMap();
    #session;
    #queue = Promise.resolve();
    constructor(opened, host) {
        this.opened = opened;
        this.host = host;
        this.#tree = new EditedTree(opened.repository);
        this.#sandbox = new sandbox/* Sandbox */.a(host.sandboxFile);
    }
    static open(folder, options, host) {
        return Promise.resolve().then(() => new Workspace((0,configure/* openWith */.C)(options, folder), host));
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
        return this.#ask(async ({ index, chosen, refusal }) => {
            const files = new Map();
            if (refusal !== undefined)
                return { files, refusal };
            await index.refresh();
            const severityOf = (0,ignores/* severityUnder */.g)(index.run.settings);
            const reported = chosen && index.dependencies.reachedFrom(chosen);
            for (const [name, facts] of index.dependencies.facts) {
                if (facts.faults.length === 0 || reported?.has(name) === false)
                    continue;
                const diagnoses = (0,collections/* remember */.kY)(this.#diagnoses, facts, () => (0,diagnosis/* diagnosesOf */.D)(facts.faults, severityOf));
                if (diagnoses.length > 0)
                    files.set(name, diagnoses);
            }
            return { files, refusal };
        });
    }
    modelAround(names, drafts) {
        const drafted = drafts && drafts.size > 0 ? this.#tree.with(drafts) : undefined;
        return this.#ask(async ({ index }) => {
            await index.refresh();
            const { repository } = index.run;
            const isFile = (name) => repository.locate(name).state === 'file';
            const all = names.every(isFile) ? names : index.dependencies.within(names);
            if (drafted ||
                names.some((name) => isFile(name) && /\.cwl$/i.test(name) && !index.dependencies.facts.has(name))) {
                return index.modelIn({ ...index.run, repository: drafted ?? repository }, all);
            }
            return index.modelAround(all);
        });
    }
    close() {
        this.#session?.remote.close();
        this.#sandbox.close();
    }
    #ask(question) {
        const changes = this.#tree.takeChanges();
        const answer = this.#queue.then(async () => {
            this.#sandbox.renew();
            this.#session?.remote.renew();
            const previous = this.#session;
            this.#session = undefined;
            const session = await this.#catchUp(previous, changes);
            const result = await question(session);
            this.#session = session;
            return result;
        });
        this.#queue = answer.catch(() => undefined);
        return answer;
    }
    async #catchUp(session, { repository, edited, listed }) {
        const mayBeConfig = (name) => name === '' || this.opened.configNames.some((config) => (0,sources_paths/* isWithin */.UO)(name, config));
        if (!session || [...edited, ...listed].some(mayBeConfig)) {
            session?.remote.close();
            return this.#start(repository);
        }
        if (edited.length + listed.length === 0)
            return session;
        const { index } = session;
        const run = { ...index.run, repository };
        const isSaved = (name) => {
            const place = repository.locate(name);
            return index.dependencies.facts.has(name) && place.state === 'file' && place.real === name;
        };
        const sameFiles = (name) => repository.inventory.files.has(name) === index.run.repository.inventory.files.has(name);
        const cameOrWent = listed.filter((name) => !isSaved(name) || !sameFiles(name));
        const selected = cameOrWent.length > 0 ? selectIn(repository, run.settings) : { ...session, files: session.state.files };
        const state = { run, files: selected.files };
        index.change(state, { edited: [...edited, ...listed], listed: cameOrWent });
        return { ...session, state, chosen: selected.chosen };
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
        const remote = new network_remote/* Remote */.V(settings, this.host.onProgress);
        const { files, chosen } = selectIn(repository, settings);
        const state = { run: { repository, settings, parsed: new Map(), remote, sandbox: this.#sandbox }, files };
        const index = await file_index/* FileIndex */.r.build(state, { suggests: { changes: undefined }, batch: this.host.batch }, { checks: true });
        return { index, state, remote, chosen, refusal };
    }
}
function selectIn(repository, { paths, exclude, jobs }) {
    const { files, partial } = (0,selection/* select */.L)(repository, paths, exclude);
    if (!partial)
        return { files, chosen: undefined };
    return {
        files: [...new Set([...files, ...(0,selection/* select */.L)(repository, [], exclude).files])].sort(),
        chosen: [...files, ...jobs.map(({ tool }) => tool.doc.name)],
    };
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
class Publisher {
    connection;
    project;
    rulesUrl;
    owns;
    files = new Map();
    refusal;
    #shown = new Map();
    #running;
    #isClosed = false;
    constructor(connection, project, rulesUrl, owns) {
        this.connection = connection;
        this.project = project;
        this.rulesUrl = rulesUrl;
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
        for (const name of this.#shown.keys())
            this.#show(name, undefined, []);
    }
    async #run() {
        const { session } = this.project;
        try {
            await this.#caughtUp();
            while (!this.#isClosed) {
                const { changes, edits } = session;
                const diagnoses = await session.diagnose().catch((error) => {
                    if (!this.#isClosed)
                        this.connection.window.showErrorMessage(`reflint: ${(0,secrets/* redact */.E)((0,failure/* explain */.WE)(error))}`);
                    return { files: new Map(), refusal: undefined };
                });
                await this.#caughtUp();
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
    async #caughtUp() {
        for (let quiet = 0; quiet < TURNS_PER_MESSAGE; quiet++) {
            const { changes } = this.project.session;
            await (0,promises_.setImmediate)();
            if (changes !== this.project.session.changes)
                quiet = -1;
        }
    }
    #publish({ files: all, refusal }) {
        [this.files, this.refusal] = [all, refusal];
        const files = new Map([...all].filter(([name]) => this.owns(name)));
        const refused = refusal === undefined ? undefined : refusalAsDiagnostic(refusal);
        for (const name of this.#shown.keys()) {
            if (!files.has(name) && name !== refused?.name)
                this.#show(name, undefined, []);
        }
        if (refused)
            this.#show(refused.name, undefined, [refused.diagnostic]);
        for (const [name, diagnoses] of files) {
            const shown = this.#shown.get(name);
            const isShown = shown?.from === diagnoses && shown.uri === (this.project.buffers.get(name)?.uri ?? shown.uri);
            if (isShown || diagnoses[0]?.fault.at.doc.remote)
                continue;
            this.#show(name, diagnoses, diagnoses.map((diagnosis) => this.diagnosticOf(diagnosis)));
        }
    }
    #show(name, from, diagnostics) {
        const shown = this.#shown.get(name);
        const version = this.project.buffers.get(name)?.version;
        const uri = this.project.uriOf(name);
        const json = JSON.stringify([uri, version, diagnostics]);
        if (diagnostics.length > 0)
            this.#shown.set(name, { from, uri, json });
        else
            this.#shown.delete(name);
        if (shown?.json === json)
            return;
        if (shown && shown.uri !== uri)
            void this.connection.sendDiagnostics({ uri: shown.uri, diagnostics: [] });
        void this.connection.sendDiagnostics({ uri, version, diagnostics });
    }
    diagnosticOf({ fault, finding }) {
        const related = fault.related?.map(({ at, message }) => {
            const { uri, range } = this.project.locationOf(marked(at));
            return { location: { uri: at.doc.remote ? (0,secrets/* redact */.E)(uri) : uri, range }, message: (0,output_escape/* printable */.g$)((0,secrets/* redact */.E)(message)) };
        });
        return {
            range: this.project.rangeOf(marked(fault.at)),
            severity: SEVERITIES[finding.severity],
            source: 'reflint',
            code: finding.rule,
            codeDescription: { href: `${this.rulesUrl}#${finding.rule}` },
            message: (0,output_escape/* printable */.g$)((0,annotations/* fullMessage */.P8)(finding)),
            relatedInformation: related,
        };
    }
}
function marked({ doc, start, end }) {
    const to = start === doc.parseError?.offset ? (0,positions/* lineRange */.Ap)(doc, (0,positions/* positionOf */.df)(doc, start).line).end : end;
    return { doc, start, end: Math.max(Math.min(end, start + 1), start + doc.text.slice(start, to).trimEnd().length) };
}
function refusalAsDiagnostic(refusal) {
    const [, name = '.reflint.yml', line = '1', why = refusal] = /^(.+?):(\d+): (.*)$/s.exec(refusal) ?? [];
    const message = `${(0,output_escape/* printable */.g$)((0,secrets/* redact */.E)(why))}. Nothing is checked until this is mended`;
    const range = node_main.Range.create(Number(line) - 1, 0, Number(line), 0);
    return { name, diagnostic: { range, severity: node_main.DiagnosticSeverity.Error, source: 'reflint', message } };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/sources/disk.ts
var disk = __webpack_require__(1497);
;// CONCATENATED MODULE: ./src/lsp/watch.ts






const MOST_FOLDERS = 8192;
const WATCHES_TREES = process.platform === 'win32' || process.platform === 'darwin';
class Watcher {
    changed;
    isWhole = true;
    #watches = new Map();
    #root;
    constructor(repository, changed) {
        this.changed = changed;
        this.#root = repository.root;
        const { folders, inventory } = repository;
        if (WATCHES_TREES)
            this.#watch('');
        else
            for (const folder of ['', '.git', ...folders, ...inventory.submodules])
                this.#watch(folder);
    }
    close() {
        for (const one of this.#watches.values())
            one.close();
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
        if (this.#watches.size >= MOST_FOLDERS)
            return void (this.isWhole = false);
        try {
            const options = { persistent: false, recursive: WATCHES_TREES };
            const one = (0,external_node_fs_.watch)((0,sources_paths/* toNative */.t$)(this.#pathOf(folder)), options, (event, entry) => {
                const name = entry === null ? undefined : (0,sources_paths/* childOf */.GG)(folder, entry.replaceAll(external_node_path_.sep, '/'));
                if (name !== undefined && event === 'rename' && !WATCHES_TREES && folder !== '.git')
                    this.#renew(name);
                this.changed(name);
            });
            this.#watches.set(folder, one.on('error', () => (this.isWhole = false)));
        }
        catch (error) {
            this.isWhole &&= (0,failure/* codeOf */.$N)(error) === 'ENOENT';
        }
    }
    #renew(name) {
        for (const [folder, one] of this.#watches.has(name) ? this.#watches : []) {
            if (!(0,sources_paths/* isWithin */.UO)(name, folder))
                continue;
            one.close();
            this.#watches.delete(folder);
        }
        (0,collections/* reach */.gl)([name], (folder) => {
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















const TELLING_GIT_FILE = /^\.git\/(HEAD|info\/exclude)$/;
const restsOnIndex = ({ finding }) => finding.rule === 'not-portable' || finding.reason === 'sparse' || finding.reason === 'submodule';
class Projects {
    connection;
    documents;
    host;
    #served = [];
    #inGit = new WeakMap();
    #terms;
    #queue = Promise.resolve();
    constructor(connection, documents, host) {
        this.connection = connection;
        this.documents = documents;
        this.host = host;
    }
    setTerms(ask) {
        this.#inTurn(async () => {
            const terms = await ask();
            if (JSON.stringify(terms) === JSON.stringify(this.#terms))
                return;
            this.close();
            this.#terms = terms;
            for (const folder of terms.folders)
                await this.#serve(folder, terms).catch((error) => this.#complain(error));
            for (const buffer of this.documents.all())
                await this.#take(buffer);
        });
    }
    edited(buffer) {
        this.#inTurn(() => this.#take(buffer));
    }
    closed(uri) {
        this.#inTurn(() => {
            for (const { project, publisher, name } of this.#holding(uri)) {
                project.closeBuffer(name);
                publisher.refresh();
            }
            if (this.#terms?.folders.length !== 0)
                return;
            for (const idle of this.#served.filter(({ project }) => project.buffers.size === 0)) {
                this.#drop(idle);
                this.#republish();
            }
        });
    }
    changedOnDisk(uris) {
        this.#inTurn(() => {
            for (const uri of uris)
                for (const served of this.#holding(uri))
                    this.#changed(served, served.name);
        });
    }
    saved(uri) {
        this.#inTurn(() => {
            for (const served of this.#holding(uri)) {
                this.#changed(served, served.watcher?.isWhole === false ? undefined : served.name);
            }
        });
    }
    async find(uri) {
        await this.#queue;
        return this.#holding(uri).sort((a, b) => a.name.length - b.name.length)[0];
    }
    close() {
        for (const served of this.#served)
            this.#drop(served);
    }
    #inTurn(task) {
        this.#queue = this.#queue.then(task).catch((error) => this.#complain(error));
    }
    #complain(error) {
        this.connection.window.showErrorMessage(`reflint: ${(0,secrets/* redact */.E)((0,failure/* explain */.WE)(error))}`);
    }
    #holding(uri) {
        const path = pathOfUri(uri);
        return this.#served.flatMap((served) => {
            const name = path === undefined ? undefined : served.project.nameOf(path);
            return name === undefined ? [] : { ...served, name };
        });
    }
    async #take(buffer) {
        const [terms, path] = [this.#terms, pathOfUri(buffer.uri)];
        if (!terms || path === undefined)
            return;
        if (terms.folders.length === 0 && this.#holding(buffer.uri).length === 0 && this.#brings(path, buffer)) {
            await this.#serve((0,sources_paths/* folderOf */.yS)(path) || '/', terms).catch((error) => this.connection.console.warn((0,failure/* explain */.WE)(error)));
        }
        for (const { project, publisher, name } of this.#holding(buffer.uri)) {
            project.setBuffer(name, buffer);
            publisher.refresh();
        }
    }
    #brings(path, buffer) {
        if (!(0,selection/* hasDocumentExtension */.f)(path))
            return false;
        if ((0,candidates/* isCwlFile */.zM)(path) || (0,analyse/* mayHoldReferences */.J6)(buffer.getText()))
            return true;
        return (0,collections/* remember */.kY)(this.#inGit, buffer, () => (0,git/* topLevel */.M4)((0,sources_paths/* folderOf */.yS)(path) || '/') !== undefined);
    }
    async #serve(path, { folders, options, rulesUrl, clientWatches }) {
        const folder = { path, real: (0,working_tree/* realFolder */.PX)((0,sources_paths/* toNative */.t$)(path), 'the folder') };
        const session = new Session(await Workspace.open((0,sources_paths/* toNative */.t$)(path), options, this.host));
        const same = this.#served.find(({ project }) => project.root === session.repository.root);
        if (same) {
            same.project.folders.push(folder);
            return session.close();
        }
        const project = new Project(session);
        project.folders.push(folder);
        const owns = (name) => !this.#served.some(({ project: { root } }) => root.length > project.root.length && (0,sources_paths/* isWithin */.UO)(root, (0,sources_paths/* childOf */.GG)(project.root, name)));
        const publisher = new Publisher(this.connection, project, rulesUrl, owns);
        const served = { project, publisher, watcher: undefined };
        if (!clientWatches || folders.length === 0 || folder.real !== project.root) {
            served.watcher = new Watcher(session.repository, (name) => this.#changed(served, name));
        }
        this.#served.push(served);
        this.#republish();
        publisher.refresh();
    }
    #republish() {
        for (const { publisher } of this.#served)
            publisher.republish();
    }
    #drop(served) {
        served.watcher?.close();
        served.publisher.close();
        served.project.session.close();
        this.#served = this.#served.filter((other) => other !== served);
    }
    #changed({ project, publisher }, name) {
        const mayMend = name === '.git/index' && [...publisher.files.values()].flat().some(restsOnIndex);
        if (!name || mayMend || TELLING_GIT_FILE.test(name))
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
var paths = __webpack_require__(8327);
// EXTERNAL MODULE: ./src/salad/uri.ts
var uri = __webpack_require__(7807);
;// CONCATENATED MODULE: ./src/editor/moves.ts










const renamer = (moves) => (name) => {
    const move = moves.find(({ from }) => (0,sources_paths/* isWithin */.UO)(from, name));
    return move ? move.to + name.slice(move.from.length) : name;
};
function mendingFor(model, moves) {
    const { repository, edges } = model.view;
    const written = edges.filter(({ kind, at }) => kind !== 'secondary-file' && !at.doc.remote);
    const [splices, unmended] = [[], new Set()];
    for (const edge of (0,collections/* uniqueBy */.pD)(written, ({ at }) => `${at.start} ${at.doc.name}`)) {
        const { at } = edge;
        const to = textAfter(model, edge, moves);
        if (to === undefined || to === at.value)
            continue;
        const some = (0,editable/* whyNotEditable */.A)(repository, at.doc.name) === undefined ? (0,findings_edits/* splicesOf */.FN)([{ at, to }]) : undefined;
        if (some)
            splices.push(...some);
        else
            unmended.add(at.doc.name);
    }
    return { splices, unmended: [...unmended] };
}
function textAfter(model, edge, moves) {
    const { view } = model;
    const { kind, at, reference } = edge;
    const after = renamer(moves);
    const before = renamer(moves.map(({ from, to }) => ({ from: to, to: from })));
    const isThere = (name) => 'real' in view.repository.locate(name);
    function turned(address, folder) {
        const name = after(address.name);
        const isRelative = address.route === 'relative' || address.route === 'roundabout';
        const reached = isRelative ? (0,references_address/* addressOfPath */.Ll)(view, folder, address.path).name : address.name;
        const isMended = !isThere(address.name) && isThere(before(reached));
        if (address.path === '' || reached === name || isMended)
            return undefined;
        if (!(0,sources_paths/* leavesRoot */.hs)(name))
            return [{ ...address, folder }, name];
        const fromTop = (one) => view.repository.pathOf(one).slice(1);
        return [{ ...address, folder: fromTop(folder) }, fromTop(name)];
    }
    function plainAfter(path, from, to) {
        const isPattern = (0,globs/* isGlob */.fg)(path) && !isThere((0,sources_paths/* joinName */.YU)(from, path));
        const { folder, pattern } = isPattern ? (0,paths/* splitGlob */.VK)(path) : { folder: path, pattern: undefined };
        const turn = turned((0,references_address/* addressOfPath */.Ll)(view, from, folder), to);
        if (!turn)
            return path;
        return pattern === undefined ? (0,references_address/* pathTo */.vs)(...turn) : (0,sources_paths/* childOf */.GG)((0,references_address/* pathTo */.vs)(...turn), pattern);
    }
    if (kind === 'json-include') {
        const [from, to] = [(0,sources_paths/* folderOf */.yS)(at.doc.name), (0,sources_paths/* folderOf */.yS)(after(at.doc.name))];
        let done = at.value.indexOf(':') + 1;
        let text = at.value.slice(0, done);
        const all = at.value.slice(done);
        for (const path of view.settings.jsonInclude === 'extended' ? (0,paths/* splitPaths */.DZ)(all) : [all]) {
            const start = at.value.indexOf(path, done);
            text += at.value.slice(done, start) + plainAfter(path, from, to);
            done = start + path.length;
        }
        return text + at.value.slice(done);
    }
    if (kind === 'job' && reference && !reference.respell)
        return plainAfter(at.value, '', '');
    const address = kind === 'type' ? (0,type_tables/* addressOfType */.ke)(view, at) : reference?.address;
    const turn = address?.kind === 'local' ? turned(address, baseAfter(model, edge, address, after)) : undefined;
    return turn && (kind === 'type' ? uri/* respellUri */.IJ : reference?.respell)?.(...turn, at.value);
}
function baseAfter(model, edge, { folder }, after) {
    const { doc, value } = edge.at;
    const anchor = value.startsWith('/')
        ? undefined
        : anchorsOf(model, edge).find(({ name }) => (0,sources_paths/* folderOf */.yS)(name) === folder);
    if (anchor)
        return (0,sources_paths/* folderOf */.yS)(after(anchor.name));
    if (!(0,nodes/* entryOf */.Ms)(doc.root, '$base'))
        return after(folder);
    return (0,sources_paths/* joinName */.YU)((0,sources_paths/* folderOf */.yS)(after(doc.name)), (0,sources_paths/* pathBetween */.yV)((0,sources_paths/* folderOf */.yS)(doc.name), folder));
}
function anchorsOf({ view, reached }, { kind, at }) {
    const { doc } = at;
    if (kind === 'run' || kind === 'data' || kind === 'type')
        return [...(view.hosts.get(doc) ?? []), doc];
    const job = kind === 'tool' ? reached.jobs.find(({ node }) => node.doc === doc) : undefined;
    const isOverride = job && !job.node.entries.some(({ value }) => value === at);
    return isOverride ? [...job.processes.map(({ node }) => node.doc), doc] : [doc];
}

// EXTERNAL MODULE: ./src/cwl/renames/plan.ts + 2 modules
var renames_plan = __webpack_require__(7212);
;// CONCATENATED MODULE: ./src/editor/rename.ts








function renamableAt(model, name, offset) {
    const mention = mentionAt(model, name, offset);
    const subject = mention && subjectOf(mention.meaning);
    return subject && { at: mention.at, subject };
}
async function rename_rename(session, diagnoses, given, name) {
    const refuse = (why) => ({ refusal: `"${given.member.name}" cannot be renamed, since ${why}` });
    const hidden = unreadUser(session, diagnoses, given);
    if (hidden)
        return refuse(`${hidden.name} may use it and does not parse`);
    const files = new Set([(0,rename/* ownerOf */.b)(given).node.doc.name]);
    let model = await session.modelAround([...files]);
    let subject = subjectIn(model, given);
    for (const { text } of subject ? (0,uses/* usesOf */.MZ)(model, subject) : [])
        if (!text.doc.remote)
            files.add(text.doc.name);
    if (files.size > 1) {
        model = await session.modelAround([...files]);
        subject = subjectIn(model, given);
    }
    if (!subject)
        return refuse('its declaration cannot be read');
    const plan = (0,renames_plan/* planRename */.U)(model, subject, name);
    if ('obstacle' in plan)
        return refuse(plan.obstacle);
    const splices = plan.edits.length > 0 ? (0,findings_edits/* splicesOf */.FN)(plan.edits) : [];
    return splices ? { splices } : refuse('the new name cannot be written for sure');
}
function unreadUser(session, diagnoses, subject) {
    const home = (0,rename/* ownerOf */.b)(subject).node.doc.name;
    const mayUse = ({ name, text }) => text.includes(subject.member.name) &&
        (session.halfTyped.has(name) || text.includes((0,sources_paths/* baseName */.Fl)(home)) || (0,sources_paths/* stemOf */.Vc)(name).includes((0,sources_paths/* stemOf */.Vc)(home)));
    return [...diagnoses.values()]
        .flatMap(([first]) => first?.fault.at.doc ?? [])
        .find((doc) => ((0,references_open/* parseErrorOf */.dD)(doc) ?? session.halfTyped.has(doc.name)) && mayUse(doc));
}

;// CONCATENATED MODULE: ./src/lsp/renames.ts









function offerRenames(server) {
    const { connection, projects, client } = server;
    connection.onPrepareRename(({ textDocument, position }) => answer(server, textDocument?.uri, async ({ session, project, name, offsetOf }) => {
        const found = renamableAt(await session.modelFor(name), name, offsetOf(position));
        return found ? { range: project.rangeOf(found.at), placeholder: found.subject.member.name } : null;
    }));
    connection.onRenameRequest(({ textDocument, position, newName }) => answer(server, textDocument?.uri, async ({ session, project, publisher, name, offsetOf }) => {
        if (typeof newName !== 'string')
            throw new node_main.ResponseError(node_main.ErrorCodes.InvalidParams, 'The request has no name');
        await publisher.settled();
        const found = renamableAt(await session.modelFor(name), name, offsetOf(position));
        if (!found)
            return null;
        if (publisher.refusal !== undefined) {
            throw refusal(`Mend the configuration first: ${(0,output_escape/* printable */.g$)(publisher.refusal)}`);
        }
        const result = await rename_rename(session, publisher.files, found.subject, newName);
        if ('refusal' in result)
            throw refusal((0,output_escape/* printable */.g$)(result.refusal));
        return workspaceEditOf(server, project, result.splices);
    }));
    connection.workspace.onWillRenameFiles(({ files }) => editForMoves(server, files));
    connection.workspace.onDidRenameFiles(({ files }) => projects.changedOnDisk(files.flatMap(({ oldUri, newUri }) => [oldUri, newUri])));
    const everything = { filters: [{ scheme: 'file', pattern: { glob: '**/*' } }] };
    return {
        renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
        workspace: { fileOperations: { willRename: everything, didRename: everything } },
    };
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
        const known = [...moves.keys()].find(({ project }) => project === found.project);
        (0,collections/* append */.BC)(moves, known ?? found, { from: found.name, to });
    }
    const edits = await Promise.all([...moves].map(([served, some]) => editInProject(server, served, some)));
    const documentChanges = edits.flatMap((edit) => edit.documentChanges ?? []);
    const changes = edits.flatMap((edit) => Object.entries(edit.changes ?? {}));
    if (documentChanges.length > 0)
        return { documentChanges };
    return changes.length > 0 ? { changes: Object.fromEntries(changes) } : null;
}
async function editInProject(server, { project, publisher }, moves) {
    const { session } = project;
    await publisher.settled();
    const { splices, unmended } = mendingFor(await session.modelAround(moves.map(({ from }) => from)), moves);
    const left = [...unmended, ...session.halfTyped, ...(publisher.refusal === undefined ? [] : ['its configuration'])];
    if (left.length > 0) {
        server.connection.window.showWarningMessage(`reflint could not mend the paths in ${(0,output_escape/* printable */.g$)((0,words/* listed */.KE)(left))}`);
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
    jsonInclude: settings_text,
    pathMap: texts,
    rulesUrl: settings_text,
});
function readSettings(...layers) {
    const given = layers.flatMap((layer) => (typeof layer === 'object' && layer ? Object.entries(layer) : []));
    const isSet = ([, value]) => value !== null && value !== '' && !(Array.isArray(value) && value.length === 0);
    const result = dist/* safeParse */.xLC(settings_schema, Object.fromEntries(given.filter(isSet)));
    if (result.success)
        return result.output;
    const [issue] = result.issues;
    throw new failure/* CannotRun */.zm(`The setting reflint.${dist/* getDotPath */.BuJ(issue)} must be ${issue.expected}, not ${issue.received}`);
}
function optionsUnder(settings, flags) {
    return {
        ...flags,
        offline: flags.offline || !settings.fetch,
        'remote-data': settings.remoteData || flags['remote-data'],
        'allow-host': settings.allowHosts ?? flags['allow-host'],
        'allow-path': settings.allowPaths ?? flags['allow-path'],
        config: settings.config ?? flags.config,
        exclude: settings.exclude ?? flags.exclude,
        'json-include': settings.jsonInclude ?? flags['json-include'],
        'path-map': settings.pathMap ?? flags['path-map'],
    };
}

;// CONCATENATED MODULE: ./src/lsp/main.ts














const FEATURES = [
    offerNavigation,
    offerCompletion,
    offerRenames,
    offerCodeActions,
    offerDiagram,
];
function serve(flags, host) {
    const connection = (0,node_main.createConnection)(process.stdin.pipe(wholeFrames()), process.stdout);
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
    connection.onInitialize((start) => {
        server.client = start.capabilities ?? {};
        server.clientName = String(start.clientInfo?.name);
        connection.onInitialized(() => followClient(server, start, flags, host));
        const capabilities = {
            textDocumentSync: { openClose: true, change: node_main.TextDocumentSyncKind.Incremental, save: true },
        };
        for (const offer of FEATURES)
            Object.assign(capabilities, offer(server, host));
        const workspaceFolders = { supported: true, changeNotifications: true };
        capabilities.workspace = { ...capabilities.workspace, workspaceFolders };
        return { capabilities, serverInfo: { name: 'reflint', version: version/* VERSION */.x } };
    });
    documents.onDidChangeContent(({ document }) => projects.edited(document));
    documents.onDidSave(({ document }) => projects.saved(document.uri));
    documents.onDidClose(({ document }) => projects.closed(document.uri));
    connection.onDidChangeWatchedFiles(({ changes }) => projects.changedOnDisk(changes.map(({ uri }) => uri)));
    connection.onShutdown(() => projects.close());
    process.on('unhandledRejection', (error) => connection.console.error((0,failure/* explain */.WE)(error)));
    documents.listen(connection);
    connection.listen();
    return new Promise(() => undefined);
}
function followClient({ connection, projects, client }, start, flags, host) {
    const pathsOf = (some) => some.flatMap(({ uri }) => pathOfUri(uri) ?? []);
    let folders = pathsOf(start.workspaceFolders?.length ? start.workspaceFolders : [{ uri: start.rootUri }]);
    if (folders.length === 0 && start.rootPath)
        folders = [(0,sources_paths/* fromNative */.iX)(start.rootPath)];
    let clientWatches = client.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
    let pushed;
    async function settings() {
        const pulled = client.workspace?.configuration &&
            (await connection.workspace.getConfiguration('reflint').catch(() => undefined));
        try {
            return readSettings(start.initializationOptions, pushed, pulled);
        }
        catch (error) {
            connection.window.showErrorMessage(`reflint: ${(0,failure/* explain */.WE)(error)}`);
            return {};
        }
    }
    async function terms() {
        const given = await settings();
        const rulesUrl = given.rulesUrl ?? new URL('../docs/rules.md', host.sandboxFile).href;
        return { folders, options: optionsUnder(given, flags), rulesUrl, clientWatches };
    }
    const renew = () => projects.setTerms(terms);
    if (clientWatches) {
        connection.client
            .register(node_main.DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*' }] })
            .catch(() => {
            clientWatches = false;
            renew();
        });
    }
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
        void connection.client.register(node_main.DidChangeConfigurationNotification.type, { section: 'reflint' });
    }
    connection.onDidChangeConfiguration((change) => {
        pushed = change.settings?.reflint;
        renew();
    });
    connection.onNotification(node_main.DidChangeWorkspaceFoldersNotification.type, ({ event: { added, removed } }) => {
        folders = [...folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)];
        renew();
    });
    renew();
}


/***/ })

};
