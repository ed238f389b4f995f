export const id = 540;
export const ids = [540];
export const modules = {

/***/ 2624:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pn: () => (/* binding */ readsIn),
/* harmony export */   QY: () => (/* binding */ returnedKeys),
/* harmony export */   ri: () => (/* binding */ globalAt),
/* harmony export */   ve: () => (/* binding */ declarationsFor)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3420);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(119);
/* harmony import */ var _inference_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9439);
/* harmony import */ var _inputs_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2610);
/* harmony import */ var _libraries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(749);
/* harmony import */ var _spans_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2199);
/* harmony import */ var _field_types_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9235);








const occurrenceOf = (model, text, access) => ({
    ...access,
    text,
    at: (0,_spans_js__WEBPACK_IMPORTED_MODULE_5__/* .exactSpanIn */ .dr)(model, text, access.nameStart, access.nameEnd),
});
function readsIn(model, field) {
    const { reached, mayReadOthers } = (0,_inputs_read_js__WEBPACK_IMPORTED_MODULE_3__/* .codeReachedBy */ .Rh)(model, [field.text], () => (0,_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .librariesOf */ .DJ)(model, field));
    const reads = reached.flatMap(({ text, uses, shift, inLibrary }) => uses.inputs.map((access) => ({ ...occurrenceOf(model, text, (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .shiftRange */ .O)(access, shift)), inLibrary })));
    return {
        reads: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(reads, (read) => (read.at ? `${read.at.start} ${read.at.doc.name}` : read)),
        mayReadOthers,
    };
}
function returnedKeys(model, process) {
    const field = (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .expressionFieldsIn */ .hO)(model, process).find((item) => item.field === 'expression');
    const [only, another] = field ? (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .codeReaderOf */ .m)(model).embeddedIn(field.text.value) : [];
    if (!field || only?.script.state !== 'read' || another)
        return { keys: [], complete: false };
    const context = _field_types_js__WEBPACK_IMPORTED_MODULE_6__/* .UNKNOWN_CONTEXT */ .Dh;
    const library = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .sole */ .Q$)((0,_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .callerContextsOf */ .P0)(model, process))?.library ?? _libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN_LIBRARY */ .nB;
    const members = ((0,_field_types_js__WEBPACK_IMPORTED_MODULE_6__/* .inferExpression */ .h6)(model, field, only, { context, library })?.result ?? _inference_types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV).filter((item) => !(0,_inference_types_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullish */ .uy)(item));
    const keySets = members.map((member) => (member.kind === 'object' ? member.keys : undefined));
    const keys = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(keySets.flatMap((keySet) => keySet?.written ?? []), ({ nameStart }) => nameStart);
    const names = new Set(keys.map(({ name }) => name));
    return {
        keys: keys.map((key) => occurrenceOf(model, field.text, (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .shiftRange */ .O)(key, only.shift))),
        complete: keySets.every((keySet) => keySet?.isComplete) &&
            !process.outputs.some(({ name }) => !names.has(name) && only.script.state === 'read' && only.script.main.effects.names.has(name)),
    };
}
function globalAt(model, { text }, offset) {
    return (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .codeReaderOf */ .m)(model)
        .embeddedIn(text.value)
        .flatMap(({ script, shift }) => script.state === 'read' ? script.main.globals.map((reference) => (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .shiftRange */ .O)(reference, shift)) : [])
        .find(({ start, end }) => start <= offset && offset <= end)?.name;
}
function declarationsFor(model, field) {
    const locations = new Map();
    for (const { parts } of (0,_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .librariesOf */ .DJ)(model, field)) {
        const visited = new Set();
        for (const { text, script } of parts.toReversed()) {
            for (const { name, start, end } of script.declarations.values()) {
                if (visited.has(name))
                    continue;
                visited.add(name);
                locations.set(name, [...(locations.get(name) ?? []), (0,_spans_js__WEBPACK_IMPORTED_MODULE_5__/* .exactSpanIn */ .dr)(model, text, start, end) ?? text]);
            }
        }
    }
    return locations;
}


/***/ }),

/***/ 7140:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ processOfSubject)
/* harmony export */ });
const processOfSubject = ({ member }) => 'process' in member ? member.process : member.workflow;


/***/ }),

/***/ 4025:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readsOf),
/* harmony export */   R: () => (/* binding */ useInExpression)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _expressions_occurrences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2624);
/* harmony import */ var _expressions_spans_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2199);



function readsOf(model, fields) {
    const results = fields.map((field) => ({ field, ...(0,_expressions_occurrences_js__WEBPACK_IMPORTED_MODULE_0__/* .readsIn */ .Pn)(model, field) }));
    return {
        reads: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(results.flatMap(({ reads }) => reads), ({ text, nameStart }) => `${text.doc.name} ${text.start} ${nameStart}`),
        dynamic: results.filter(({ mayReadOthers }) => mayReadOthers).map(({ field }) => field),
    };
}
function useInExpression(model, written, owner) {
    const { text, nameStart: start, nameEnd: end, notation } = written;
    return { role: 'expression', text: (0,_expressions_spans_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceTextOf */ .Io)(model, text), start, end, origin: text, owner, notation };
}


/***/ }),

/***/ 8540:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ planRemainingEdits),
  U: () => (/* binding */ planRename)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/documents/respell.ts
var respell = __webpack_require__(7623);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/documents/splices.ts
var documents_splices = __webpack_require__(1407);
// EXTERNAL MODULE: ./src/documents/substrings.ts
var substrings = __webpack_require__(9300);
;// CONCATENATED MODULE: ./src/documents/substring-edits.ts




const applySubstringEdits = (value, edits) => (0,documents_splices/* spliced */.Zb)(value, edits.map(({ start, end, to }) => ({ start, end, source: to })));
function splicesForSubstringEdits(doc, edits) {
    const splices = [];
    for (const { text, start, end, to } of edits) {
        const part = (0,substrings/* exactSubstringNode */.zY)(text, start, end);
        if (!part)
            return undefined;
        splices.push({
            doc,
            start: part.start,
            end: part.end,
            source: doc.root ? escapeForQuote(to, doc.text[text.start]) : to,
        });
    }
    if (!doc.root)
        return splices;
    const byText = (0,collections/* groupBy */.$z)(edits, ({ text }) => text);
    const expected = (0,documents_splices/* valueOf */.RP)(doc.root, (node, value) => {
        const parts = (0,nodes/* isText */.KH)(node) ? byText.get(node) : undefined;
        return parts ? applySubstringEdits(value, parts) : value;
    });
    return (0,documents_splices/* parsesTo */.Ej)(doc, splices, expected) ? splices : undefined;
}
function escapeForQuote(text, quote) {
    if (quote === '"')
        return JSON.stringify(text).slice(1, -1);
    return quote === "'" ? text.replaceAll("'", "''") : text;
}

// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/sources/editable.ts
var editable = __webpack_require__(3180);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var model_process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/cwl/model/rename.ts
var rename = __webpack_require__(7140);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
;// CONCATENATED MODULE: ./src/cwl/renames/sharing.ts



const encloses = (outer, { doc, start }) => outer.doc === doc && outer.start <= start && start < outer.end;
function firstSharedUse({ view, reached: { processes, jobs } }, uses) {
    const owners = new Set(uses.map(({ owner }) => owner));
    const countsByDocument = new Map();
    const imports = (0,collections/* groupBy */.$z)(view.edges.filter(({ kind }) => kind === 'import' || kind === 'mixin' || kind === 'include'), ({ to, target }) => to?.doc.name ?? target);
    const isTopLevel = ({ root }) => [...processes, ...jobs].some(({ node }) => node === root);
    function countOccurrences(origin, at, depth) {
        if (depth > limits/* LIMITS */.b.chain)
            return Infinity;
        const { doc } = at;
        const edges = (imports.get(doc.name) ?? []).filter(({ to }) => !to || encloses(to, at));
        const duplicating = edges.filter(({ kind, to }) => kind !== 'import' || ![...owners].some((owner) => to && encloses(to, owner) && encloses(owner, at)));
        const isOnlyImported = duplicating.some(({ to }) => to === doc.root) && !isTopLevel(doc);
        let count = isOnlyImported ? 0 : 1;
        for (const edge of duplicating)
            if (count <= uses.length)
                count += countOccurrences(edge.at, edge.at, depth + 1);
        return count * ((origin && (0,collections/* getOrCompute */.VV)(countsByDocument, doc, () => aliasCounts(doc, owners)).get(origin)) ?? 1);
    }
    const byLocation = (0,collections/* groupBy */.$z)(uses, ({ text, start }) => [text.doc.name, text.start, start].join('\0'));
    return [...byLocation.values()].flatMap((usesHere) => {
        const [{ text, origin }] = usesHere;
        const isAnchored = 'key' in origin && /&\S+\s+$/.test(text.doc.text.slice(Math.max(0, text.start - 100), text.start));
        return isAnchored || countOccurrences(text.doc.root && origin, text, 0) > usesHere.length ? usesHere : [];
    })[0];
}
function aliasCounts({ root }, owners) {
    const counts = new Map();
    const count = (origin) => void counts.set(origin, (counts.get(origin) ?? 0) + 1);
    const visit = (node) => {
        if (owners.has(node) && counts.has(node))
            return;
        count(node);
        if (node.kind === 'map')
            node.entries.forEach(count);
        (0,nodes/* childrenOf */.LU)(node).forEach(visit);
    };
    if (root)
        visit(root);
    return counts;
}

// EXTERNAL MODULE: ./src/cwl/renames/uses.ts + 1 modules
var uses = __webpack_require__(1428);
;// CONCATENATED MODULE: ./src/cwl/renames/plan.ts










const refused = ({ reason, at }) => ({ obstacle: reason, at });
function planRename(model, subject, name) {
    if (name === subject.member.name)
        return { edits: [] };
    const obstacle = obstacleToName(model, subject, name);
    return obstacle ? refused(obstacle) : editsFor(model, (0,uses/* searchUses */.Hh)(model, subject, subject.member.name, name), name);
}
const planRemainingEdits = (model, rename) => editsFor(model, (0,uses/* searchUses */.Hh)(model, rename, rename.oldName, rename.member.name), rename.member.name);
const KINDS = { inputs: 'an input', outputs: 'an output', steps: 'a step' };
function obstacleToName(model, subject, name) {
    const process = (0,rename/* processOfSubject */.T)(subject);
    const { doc } = process.node;
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,254}$/u.test(name)) {
        return { reason: `"${name}" is no name: use letters, digits, "_", "-" and "."` };
    }
    if (name in Object.prototype)
        return { reason: `every object in JavaScript has "${name}" already` };
    if (!(0,structure/* hasStandardInterface */.jl)(process)) {
        return { reason: `${(0,model_process/* labelOf */.Wy)(process)} is of a draft or a class that reflint does not read`, at: process.node };
    }
    if (!process.hasAllInputs || !process.hasAllOutputs || (process.class === 'Workflow' && !process.hasAllSteps)) {
        return { reason: `not all of ${(0,model_process/* labelOf */.Wy)(process)} can be read`, at: process.node };
    }
    for (const side of ['inputs', 'outputs', 'steps']) {
        const others = process[side].filter((other) => other !== subject.member);
        const [conflict, duplicate] = [name, subject.member.name].map((wanted) => others.find((other) => other.name === wanted));
        if (conflict)
            return { reason: `${(0,model_process/* labelOf */.Wy)(process)} already has ${KINDS[side]} "${name}"`, at: (0,model_process/* spanOf */.ee)(conflict) };
        if (side === subject.side && duplicate) {
            return { reason: `${(0,model_process/* labelOf */.Wy)(process)} declares it twice`, at: (0,model_process/* spanOf */.ee)(duplicate) };
        }
    }
    const { repository, queue } = model.view;
    const linked = queue.find((other) => {
        const resolution = other.name !== doc.name && other.text === doc.text ? repository.locate(other.name) : undefined;
        return resolution?.state === 'file' && resolution.real === doc.name;
    });
    if (linked)
        return { reason: `${doc.name} is also used through the link ${linked.name}`, at: process.node };
    const reordered = subject.side === 'inputs' ? reorderedInput(model, subject.member, name) : undefined;
    return (reordered && {
        reason: `it would change places with "${reordered.name}" on the command line; give them a position each`,
        at: (0,model_process/* spanOf */.ee)(reordered),
    });
}
function reorderedInput({ view }, input, name) {
    const bindingOf = ({ node }) => {
        const binding = (0,salad_view/* field */.ZZ)(view, node, 'inputBinding');
        const position = (0,salad_view/* field */.ZZ)(view, binding, 'position');
        const isOption = (0,salad_view/* textField */.M8)(view, binding, 'prefix') !== undefined;
        return binding?.kind === 'map' && { position: position?.kind === 'scalar' ? position.value : 0, isOption };
    };
    const inputBinding = input.process.class === 'CommandLineTool' && bindingOf(input);
    return input.process.inputs.find((other) => {
        const otherBinding = other !== input && bindingOf(other);
        if (!inputBinding ||
            !otherBinding ||
            inputBinding.position !== otherBinding.position ||
            (inputBinding.isOption && otherBinding.isOption)) {
            return false;
        }
        return (0,collections/* compareText */.n6)(input.name, other.name) !== (0,collections/* compareText */.n6)(name, other.name);
    });
}
function editsFor(model, { uses, obstacles: [obstacle] }, name) {
    if (obstacle)
        return refused(obstacle);
    const shared = firstSharedUse(model, uses);
    if (shared)
        return { obstacle: `its text in ${shared.text.doc.name} serves something else too`, at: shared.text };
    const edits = [];
    const distinct = (0,collections/* uniqueBy */.pD)(uses, ({ text, start }) => [text.doc.name, text.start, start].join('\0'));
    for (const [file, fileUses] of (0,collections/* groupBy */.$z)(distinct, ({ text }) => text.doc.name)) {
        const at = fileUses[0].text;
        const { doc } = at;
        const reason = doc.remote ? 'is remote' : (0,editable/* notEditableReason */.g)(model.view.repository, file);
        if (reason)
            return { obstacle: `${file} ${reason}`, at };
        const inFile = editsIn(doc, fileUses, name);
        if (!inFile)
            return { obstacle: `the new name cannot be written for sure in ${file}`, at };
        for (const edit of inFile)
            edits.push(edit);
    }
    return { edits };
}
function editsIn(doc, uses, name) {
    const ids = uses.filter(({ notation }) => !notation).map(({ text, start, end }) => ({ text, start, end, to: name }));
    const inCode = uses.filter(({ notation }) => notation).map((use) => rewriteOf(use, name));
    if (inCode.length > 0 && /["'\\]/.test(name))
        return undefined;
    const splices = inCode.length > 0 ? splicesForSubstringEdits(doc, inCode) : [];
    const replacements = [...(0,collections/* groupBy */.$z)(splices ? ids : [...ids, ...inCode], ({ text }) => text)].map(([at, parts]) => ({
        at,
        to: applySubstringEdits(at.value, parts),
    }));
    const isVerified = (splices ?? doc.root) && replacements.every(({ at, to }) => (0,respell/* sourceForNewValue */.E)(at, to) !== undefined);
    return isVerified ? [...replacements, ...(splices ?? [])] : undefined;
}
function rewriteOf({ text, start, end, notation }, name) {
    const isBare = /^[A-Za-z_]\w*$/.test(name);
    const quoted = text.doc.text[text.start] === "'" ? `"${name}"` : `'${name}'`;
    const key = isBare ? name : quoted;
    if (notation === 'bracket' || notation === 'quoted key')
        return { text, start, end, to: name };
    if (notation === 'key')
        return { text, start, end, to: key };
    if (notation === 'shorthand')
        return { text, start, end, to: `${key}: ${text.value.slice(start, end)}` };
    if (isBare)
        return { text, start, end, to: name };
    const dot = text.value.lastIndexOf('.', start);
    return { text, start: dot, end, to: `${text.value[dot - 1] === '?' ? '.' : ''}[${quoted}]` };
}


/***/ }),

/***/ 2549:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eg: () => (/* binding */ useInId),
/* harmony export */   Nj: () => (/* binding */ spanOfUse),
/* harmony export */   w4: () => (/* binding */ labelOfStep)
/* harmony export */ });
/* harmony import */ var _documents_substrings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9300);
/* harmony import */ var _salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6564);
/* harmony import */ var _model_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3909);



const spanOfUse = ({ text, start, end }) => (0,_documents_substrings_js__WEBPACK_IMPORTED_MODULE_0__/* .exactSubstringNode */ .zY)(text, start, end) ?? text;
function useInId(role, origin, owner, fromEnd = 0) {
    const text = (0,_model_process_js__WEBPACK_IMPORTED_MODULE_2__/* .idText */ .FP)({ name: '', origin });
    let end = text.value.length;
    for (let segment = 0; segment < fromEnd; segment++)
        end = text.value.lastIndexOf('/', end - 1);
    return { role, text, start: end - (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__/* .shortName */ .EU)(text.value.slice(0, end)).length, end, origin, owner };
}
const labelOfStep = ({ name, node }) => `step "${name}" in ${node.doc.name}`;


/***/ }),

/***/ 1428:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lm: () => (/* binding */ parseLinkId),
  Hh: () => (/* binding */ searchUses),
  LN: () => (/* binding */ stepNamedBy),
  MZ: () => (/* binding */ usesOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/references/cache.ts
var cache = __webpack_require__(5635);
// EXTERNAL MODULE: ./src/salad/fragments.ts
var fragments = __webpack_require__(6564);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/cwl/expressions/fields.ts + 1 modules
var fields = __webpack_require__(119);
// EXTERNAL MODULE: ./src/cwl/expressions/inputs-read.ts
var inputs_read = __webpack_require__(2610);
// EXTERNAL MODULE: ./src/cwl/expressions/occurrences.ts
var occurrences = __webpack_require__(2624);
// EXTERNAL MODULE: ./src/cwl/expressions/spans.ts
var spans = __webpack_require__(2199);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var model_process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/cwl/model/rename.ts
var rename = __webpack_require__(7140);
// EXTERNAL MODULE: ./src/cwl/model/strings.ts
var strings = __webpack_require__(9946);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/cwl/renames/expressions.ts
var expressions = __webpack_require__(4025);
// EXTERNAL MODULE: ./src/salad/uri.ts
var uri = __webpack_require__(7807);
// EXTERNAL MODULE: ./src/cwl/model/calls.ts
var calls = __webpack_require__(5357);
// EXTERNAL MODULE: ./src/cwl/model/job.ts
var model_job = __webpack_require__(8151);
// EXTERNAL MODULE: ./src/cwl/renames/use.ts
var use = __webpack_require__(2549);
;// CONCATENATED MODULE: ./src/cwl/renames/jobs.ts












const testsOf = (0,cache/* perAnalysis */.S)(({ view }) => {
    const edges = view.edges.filter(({ kind }) => kind === 'tool' || kind === 'job');
    const targets = new Map(edges.map(({ at, to }) => [at, to]));
    const lists = [...new Set(edges.map(({ at }) => at.doc.root))];
    return [...new Set(lists.flatMap((root) => (0,salad_view/* items */.ld)(view, root).members))].flatMap((node) => {
        const [tool, job] = ['tool', 'job'].map((key) => targets.get((0,salad_view/* field */.ZZ)(view, node, key)));
        return node.kind === 'map' && tool ? { node, tool, job: (0,nodes/* asMapping */.dw)((0,salad_view/* deref */.LA)(view, job)) } : [];
    });
});
const jobsByProcess = (0,cache/* perAnalysis */.S)((model) => {
    const byNode = new Map(model.reached.processes.map((candidate) => [candidate.node, candidate]));
    const tests = (0,collections/* groupBy */.$z)(testsOf(model), ({ job }) => job);
    const jobs = new Map();
    for (const { node, processes } of model.reached.jobs) {
        const tested = (tests.get(node) ?? []).flatMap(({ tool }) => byNode.get(tool) ?? []);
        const owners = [...new Set([...processes, ...tested])];
        for (const candidate of owners) {
            (0,collections/* getOrCompute */.VV)(jobs, candidate, () => new Map()).set(node, owners);
        }
    }
    return jobs;
});
const jobsOf = (model, process) => jobsByProcess(model).get(process) ?? new Map();
function searchJobs(model, search, process, side) {
    const { name, newName, uses, obstacles } = search;
    if (side === 'outputs' && process.inputs.some((input) => input.name === name))
        return;
    for (const [job, processes] of jobsOf(model, process)) {
        const written = (0,salad_view/* entry */.f_)(model.view, job, name);
        const conflict = newName !== undefined && (0,salad_view/* entry */.f_)(model.view, job, newName);
        if (written)
            uses.push((0,use/* useInId */.Eg)('job', written, job));
        const isRenamed = process[side].some((parameter) => parameter.name === newName);
        if (conflict && written)
            obstacles.push({ reason: `${job.doc.name} has both names`, at: (0,nodes/* keySpan */.UT)(conflict) });
        else if (conflict && !isRenamed) {
            obstacles.push({ reason: `${job.doc.name} already gives "${newName}"`, at: (0,nodes/* keySpan */.UT)(conflict) });
        }
        if (!written || newName === undefined)
            continue;
        if ((0,calls/* isRunnerKey */.sU)(newName)) {
            obstacles.push({ reason: `"${newName}" in a job is for the runner`, at: (0,nodes/* keySpan */.UT)(written) });
        }
        const isRenamedToo = (input) => {
            const rename = model.renames.get(input);
            return rename?.oldName === name && rename.hasSameRole;
        };
        const isAffected = (other) => other.inputs.some((input) => input.name === name || (input.name === newName && !isRenamedToo(input)));
        const other = processes.find((candidate) => candidate !== process && isAffected(candidate));
        if (other)
            obstacles.push({ reason: `${job.doc.name} is a job of ${(0,model_process/* labelOf */.Wy)(other)} too`, at: (0,nodes/* keySpan */.UT)(written) });
    }
}
function searchJobRequirements(model, { name, obstacles }, tool) {
    const site = { process: tool, step: undefined, inherited: undefined, slots: [], inputs: undefined };
    for (const job of new Set((0,model_process/* withTransitiveCallers */.c_)(tool).flatMap((ancestor) => [...jobsOf(model, ancestor).keys()]))) {
        for (const { key, value } of (0,salad_view/* entries */.jO)(model.view, job).members.filter(({ key }) => (0,calls/* isRunnerKey */.sU)(key))) {
            (0,nodes/* walk */.GG)(value, (text) => {
                if (!(0,nodes/* isText */.KH)(text) || !(0,structure/* isExpression */.BH)(text.value))
                    return;
                const { reads } = (0,occurrences/* readsIn */.Pn)(model, { ...site, text, holder: job, record: 'Job', field: key });
                if (reads.some((read) => read.name === name)) {
                    obstacles.push({ reason: `an expression in ${job.doc.name} may read it`, at: text });
                }
            });
        }
    }
}
function searchTests(model, { name, newName, uses, obstacles }, process) {
    for (const { node } of testsOf(model).filter(({ tool }) => tool === process.node)) {
        const expected = (0,salad_view/* field */.ZZ)(model.view, node, 'output');
        const written = (0,salad_view/* entry */.f_)(model.view, expected, name);
        if (!written)
            continue;
        uses.push((0,use/* useInId */.Eg)('test', written, node));
        const conflict = newName !== undefined && (0,salad_view/* entry */.f_)(model.view, expected, newName);
        if (conflict) {
            obstacles.push({ reason: `a test in ${node.doc.name} has both names`, at: (0,nodes/* keySpan */.UT)(conflict) });
        }
    }
}
function searchOverrides(model, { uses }, workflow, id) {
    const { view } = model;
    for (const ancestor of (0,model_process/* withTransitiveCallers */.c_)(workflow)) {
        for (const job of jobsOf(model, ancestor).keys()) {
            for (const { origin } of model_job/* OVERRIDES */.u3.flatMap((key) => (0,salad_view/* namedMembers */.lW)(view, job, key, 'overrideTarget').members)) {
                const { value, doc } = (0,model_process/* idText */.FP)({ name: '', origin });
                const fromEnd = segmentsAfter(value, id);
                const files = value.startsWith('#')
                    ? [ancestor.node.doc.name]
                    : [ancestor.node.doc, doc].map((base) => (0,uri/* addressOfUri */.mQ)(view, value, doc, base).name);
                if (fromEnd !== undefined && files.includes(workflow.node.doc.name)) {
                    uses.push((0,use/* useInId */.Eg)('override', origin, job, fromEnd));
                }
            }
        }
    }
}
function segmentsAfter(reference, id) {
    const fragment = (0,fragments/* afterHash */.nB)(reference);
    const isBelow = reference.includes('#') && `${fragment}/`.startsWith(`${id}/`);
    return isBelow ? fragment.slice(id.length).split('/').length - 1 : undefined;
}

;// CONCATENATED MODULE: ./src/cwl/renames/uses.ts
















const usesOf = (model, subject) => searchUses(model, subject, subject.member.name, undefined).uses;
function searchUses(model, subject, name, newName) {
    const search = { name, newName, uses: [], obstacles: [] };
    const { member } = subject;
    if (member.name === name)
        search.uses.push((0,use/* useInId */.Eg)('declaration', member.origin, (0,rename/* processOfSubject */.T)(subject).node));
    if (subject.side === 'steps')
        searchStepUses(model, search, subject.member);
    else
        (subject.side === 'inputs' ? searchInputUses : searchOutputUses)(model, search, subject.member);
    searchScopedIds(model, search, subject);
    return search;
}
function parseLinkId({ at }) {
    const [name = '', scope] = (0,fragments/* afterHash */.nB)(at.value).split('/').reverse();
    return { name, scope };
}
function stepNamedBy(workflow, link) {
    if (link.step || link.parameter)
        return link.step?.name;
    const { scope } = parseLinkId(link);
    return scope === (0,fragments/* shortName */.EU)(workflow.id ?? '') ? undefined : scope;
}
const linksByStep = (0,cache/* perAnalysis */.S)((_, workflow) => (0,collections/* groupBy */.$z)((0,model_process/* sinksOf */.WJ)(workflow).flatMap(({ links }) => links), (link) => stepNamedBy(workflow, link)));
function searchLinks(model, { uses }, workflow, step, name) {
    for (const link of linksByStep(model, workflow).get(step) ?? []) {
        if (name === undefined)
            uses.push((0,use/* useInId */.Eg)('source', link.at, workflow.node, 1));
        else if (parseLinkId(link).name === name)
            uses.push((0,use/* useInId */.Eg)('source', link.at, workflow.node));
    }
}
function searchExpressions(model, search, sites, owner) {
    const { reads, dynamic } = (0,expressions/* readsOf */.J)(model, sites);
    for (const read of reads)
        if (read.name === search.name)
            search.uses.push((0,expressions/* useInExpression */.R)(model, read, owner.node));
    return dynamic[0] && (0,spans/* sourceTextOf */.Io)(model, dynamic[0].text);
}
function firstRead(model, sites, name) {
    const read = (0,expressions/* readsOf */.J)(model, sites).reads.find((candidate) => candidate.name === name);
    return read && (0,spans/* spanIn */.Qs)(model, read.text, read.nameStart, read.nameEnd);
}
function searchInputUses(model, search, input) {
    const { name, newName, obstacles } = search;
    const { process } = input;
    const isRenamed = input.name !== name;
    const own = (0,fields/* fieldsInScopeOf */.ob)(model, process);
    const dynamicRead = searchExpressions(model, search, own, process);
    if (dynamicRead && (!isRenamed || (0,inputs_read/* mayStillRead */.kR)(model, process, name))) {
        obstacles.push({ reason: `an expression of ${(0,model_process/* labelOf */.Wy)(process)} may read it without naming it`, at: dynamicRead });
    }
    const conflictingRead = !isRenamed && firstRead(model, own, newName);
    if (conflictingRead) {
        obstacles.push({ reason: `an expression of ${(0,model_process/* labelOf */.Wy)(process)} already reads "${newName}"`, at: conflictingRead });
    }
    if (process.class !== 'Workflow') {
        searchInheritedRequirements(model, search, process);
        searchJobRequirements(model, search, process);
    }
    searchLinks(model, search, process, undefined, name);
    for (const step of process.callers)
        searchStepInputs(model, search, step, isRenamed);
    searchJobs(model, search, process, 'inputs');
}
function searchInheritedRequirements(model, search, tool) {
    const workflows = (0,model_process/* withTransitiveCallers */.c_)(tool).slice(1);
    for (const workflow of workflows) {
        for (const site of (0,fields/* expressionFieldsIn */.hO)(model, workflow).filter(({ inputs }) => !inputs)) {
            const run = site.step?.run;
            if (run === tool)
                searchExpressions(model, search, [site], workflow);
            else if (!site.step || (run && workflows.includes(run))) {
                const read = firstRead(model, [site], search.name);
                if (read) {
                    search.obstacles.push({
                        reason: `an expression that ${(0,model_process/* labelOf */.Wy)(workflow)} hands down to its tools reads it`,
                        at: read,
                    });
                }
            }
        }
    }
}
function searchStepInputs(model, search, step, isRenamed) {
    const { name, newName, uses, obstacles } = search;
    const { workflow } = step;
    const [input, conflict] = [name, newName].map((wanted) => step.inputs.find((other) => other.name === wanted));
    if (conflict && input)
        obstacles.push({ reason: `${(0,use/* labelOfStep */.w4)(step)} has both names`, at: (0,model_process/* spanOf */.ee)(conflict) });
    else if (conflict && !isRenamed) {
        obstacles.push({ reason: `${(0,use/* labelOfStep */.w4)(step)} already gives "${newName}"`, at: (0,model_process/* spanOf */.ee)(conflict) });
    }
    if (!step.hasAllInputs) {
        obstacles.push({ reason: `the "in" of ${(0,use/* labelOfStep */.w4)(step)} cannot be read`, at: (0,model_process/* spanOf */.ee)(step) });
    }
    if (!input && !conflict)
        return;
    if (input)
        uses.push((0,use/* useInId */.Eg)('in', input.origin, workflow.node));
    for (const at of (0,structure/* scatterOf */.Ku)(model.view, step)) {
        if ((0,fragments/* shortName */.EU)(at.value) === name)
            uses.push((0,use/* useInId */.Eg)('scatter', at, workflow.node));
    }
    const sites = (0,fields/* fieldsInScopeOf */.ob)(model, workflow, step);
    const dynamicRead = searchExpressions(model, search, sites, workflow) ?? ((0,structure/* isLoopStep */.dS)(model.view, step) && (0,model_process/* spanOf */.ee)(step));
    if (input && dynamicRead) {
        obstacles.push({ reason: `an expression of ${(0,use/* labelOfStep */.w4)(step)} may read it without naming it`, at: dynamicRead });
    }
    const conflictingRead = !isRenamed && firstRead(model, sites, newName);
    if (conflictingRead) {
        obstacles.push({ reason: `an expression of ${(0,use/* labelOfStep */.w4)(step)} already reads "${newName}"`, at: conflictingRead });
    }
}
function searchOutputUses(model, search, output) {
    const { view } = model;
    const { name, newName, uses, obstacles } = search;
    const { process } = output;
    if (process.class === 'ExpressionTool') {
        const { keys, complete } = (0,occurrences/* returnedKeys */.QY)(model, process);
        const returns = (key) => keys.some((returned) => returned.name === key);
        for (const key of keys)
            if (key.name === name)
                uses.push((0,expressions/* useInExpression */.R)(model, key, process.node));
        const isRenamed = output.name !== name && !returns(name) && (returns(newName) || !expressionContains(model, process, name));
        const expression = `the expression of ${(0,model_process/* labelOf */.Wy)(process)}`;
        const code = (0,salad_view/* field */.ZZ)(view, process.node, 'expression');
        if (!complete && !isRenamed)
            obstacles.push({ reason: `${expression} may return it without naming it`, at: code });
        if (returns(name) && returns(newName))
            obstacles.push({ reason: `${expression} returns both names`, at: code });
    }
    else if (process.class === 'CommandLineTool' && output.name === name && isNamedByProgram(model, output)) {
        obstacles.push({ reason: `${(0,model_process/* labelOf */.Wy)(process)} may name it in cwl.output.json`, at: (0,model_process/* spanOf */.ee)(output) });
    }
    for (const step of process.callers) {
        const [listed, conflict] = [name, newName].map((wanted) => step.outputs.find((other) => other.name === wanted));
        if (listed)
            uses.push((0,use/* useInId */.Eg)('out', listed.origin, step.workflow.node));
        if (listed && conflict)
            obstacles.push({ reason: `${(0,use/* labelOfStep */.w4)(step)} has both names`, at: (0,model_process/* spanOf */.ee)(conflict) });
        if (listed && (0,structure/* isLoopStep */.dS)(view, step)) {
            obstacles.push({ reason: `the loop of ${(0,use/* labelOfStep */.w4)(step)} may read it`, at: (0,model_process/* spanOf */.ee)(step) });
        }
        if (!step.hasAllOutputs) {
            obstacles.push({ reason: `the "out" of ${(0,use/* labelOfStep */.w4)(step)} cannot be read`, at: (0,model_process/* spanOf */.ee)(step) });
        }
        searchLinks(model, search, step.workflow, step.name, name);
    }
    searchJobs(model, search, process, 'outputs');
    searchTests(model, search, process);
}
const expressionContains = ({ view }, { node }, name) => (0,salad_view/* textField */.M8)(view, node, 'expression')?.includes(name) ?? true;
function isNamedByProgram(model, { node, type, process }) {
    const { view } = model;
    const isCollected = (0,salad_view/* entry */.f_)(view, node, 'outputBinding') ?? ((0,nodes/* isText */.KH)(type) && /^std(out|err)$/.test(type.value));
    const hasCommand = ['baseCommand', 'arguments'].some((key) => (0,salad_view/* entry */.f_)(view, process.node, key));
    return (0,strings/* mentionsOutputJson */.d)(model, process) || (hasCommand && !isCollected && (0,nodes/* isText */.KH)(type));
}
function searchStepUses(model, search, step) {
    searchLinks(model, search, step.workflow, search.name);
    searchOverrides(model, search, step.workflow, fullIdOf({ side: 'steps', member: step }, search.name));
}
function fullIdOf(subject, name) {
    const [written, process] = [(0,model_process/* writtenId */.Xj)(subject.member), (0,rename/* processOfSubject */.T)(subject)];
    if (written.includes('#'))
        return (0,fragments/* afterHash */.nB)(written).slice(0, -subject.member.name.length) + name;
    const { node, id, callers } = process;
    const step = callers.find((caller) => (0,nodes/* entryOf */.Ms)(caller.node, 'run')?.value === node);
    const outer = step ? `${fullIdOf({ side: 'steps', member: step }, step.name)}/run` : '';
    const own = id === undefined || /^[a-z][\w+.-]*:/i.test(id) ? '' : id;
    return [own.startsWith(`${outer}/`) ? '' : outer, own, name].filter((part) => part !== '').join('/');
}
function searchScopedIds({ view, tables }, { name, uses, obstacles }, subject) {
    const process = (0,rename/* processOfSubject */.T)(subject);
    const { doc } = process.node;
    const id = fullIdOf(subject, name);
    const found = new Set(uses.map(({ origin }) => origin));
    const addUse = (origin, value, owner = process.node) => {
        const fromEnd = found.has(origin) ? undefined : segmentsAfter(value, id);
        if (fromEnd !== undefined && found.add(origin))
            uses.push((0,use/* useInId */.Eg)('id', origin, owner, fromEnd));
    };
    const isOwnId = (value) => /^#\S+$/.test(value);
    if (subject.member.node) {
        (0,nodes/* walk */.GG)(subject.member.node, (node) => {
            if ((0,nodes/* isText */.KH)(node) && isOwnId(node.value) && (0,fragments/* afterHash */.nB)(node.value) !== id)
                addUse(node, node.value);
            for (const member of node.kind === 'map' ? node.entries : [])
                if (isOwnId(member.key))
                    addUse(member, member.key);
        });
    }
    for (const use of tables.tableOf(process).uses)
        if (use.value.startsWith(`#${id}/`))
            addUse(use, use.value);
    for (const { at, to, kind } of view.edges) {
        if (to?.doc !== doc || !subject.member.node || segmentsAfter(at.value, id) === undefined)
            continue;
        const { start, end } = subject.member.node;
        if (to.start < start || to.start >= end)
            continue;
        if (kind === 'run' || kind === 'tool')
            addUse(at, at.value);
        else
            obstacles.push({ reason: `${at.doc.name} imports it by its id`, at: at });
    }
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
