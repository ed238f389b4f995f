export const id = 212;
export const ids = [212];
export const modules = {

/***/ 286:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pn: () => (/* binding */ readsIn),
/* harmony export */   QY: () => (/* binding */ returnedKeys),
/* harmony export */   ri: () => (/* binding */ globalAt),
/* harmony export */   ve: () => (/* binding */ declarationsFor)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3156);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9823);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(119);
/* harmony import */ var _inference_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9439);
/* harmony import */ var _inputs_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2610);
/* harmony import */ var _libraries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3130);
/* harmony import */ var _place_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3157);
/* harmony import */ var _typed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1027);








const written = (model, text, access) => ({
    ...access,
    text,
    at: (0,_place_js__WEBPACK_IMPORTED_MODULE_5__/* .exactPlaceIn */ .yM)(model, text, access.nameStart, access.nameEnd),
});
function readsIn(model, field) {
    const { reached, any } = (0,_inputs_read_js__WEBPACK_IMPORTED_MODULE_3__/* .codeReachedBy */ .Rh)(model, [field.text], field);
    const reads = reached.flatMap(({ text, uses, shift, inLibrary }) => uses.inputs.map((access) => ({ ...written(model, text, (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .shifted */ .w)(access, shift)), inLibrary })));
    return { reads: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(reads, (read) => (read.at ? `${read.at.start} ${read.at.doc.name}` : read)), any };
}
function returnedKeys(model, process) {
    const field = (0,_fields_js__WEBPACK_IMPORTED_MODULE_1__/* .expressionFieldsIn */ .hO)(model, process).find((one) => one.field === 'expression');
    const [only, another] = field ? (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$)(model).embeddedIn(field.text.value) : [];
    if (!field || only?.script.state !== 'read' || another)
        return { keys: [], whole: false };
    const given = _typed_js__WEBPACK_IMPORTED_MODULE_6__/* .NOTHING_KNOWN */ .GN;
    const members = ((0,_typed_js__WEBPACK_IMPORTED_MODULE_6__/* .inferIn */ .sV)(model, field, only, { given })?.result ?? _inference_types_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV).filter((one) => !(0,_inference_types_js__WEBPACK_IMPORTED_MODULE_2__/* .isNullish */ .uy)(one));
    const sets = members.map((member) => (member.kind === 'object' ? member.keys : undefined));
    const keys = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(sets.flatMap((set) => set?.written ?? []), ({ nameStart }) => nameStart);
    const names = new Set(keys.map(({ name }) => name));
    return {
        keys: keys.map((key) => written(model, field.text, (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .shifted */ .w)(key, only.shift))),
        whole: sets.every((set) => set?.whole) &&
            !process.outputs.some(({ name }) => !names.has(name) && only.script.state === 'read' && only.script.effects.names.has(name)),
    };
}
function globalAt(model, { text }, offset) {
    return (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$)(model)
        .embeddedIn(text.value)
        .flatMap(({ script, shift }) => script.state === 'read' ? script.main.globals.map((one) => (0,_code_js__WEBPACK_IMPORTED_MODULE_0__/* .shifted */ .w)(one, shift)) : [])
        .find(({ start, end }) => start <= offset && offset <= end)?.name;
}
function declarationsFor(model, field) {
    const places = new Map();
    for (const { parts } of (0,_libraries_js__WEBPACK_IMPORTED_MODULE_4__/* .librariesOf */ .DJ)(model, field)) {
        const seen = new Set();
        for (const { text, script } of parts.toReversed()) {
            for (const { name, start, end } of script.declarations.values()) {
                if (seen.has(name))
                    continue;
                seen.add(name);
                places.set(name, [...(places.get(name) ?? []), (0,_place_js__WEBPACK_IMPORTED_MODULE_5__/* .exactPlaceIn */ .yM)(model, text, start, end) ?? text]);
            }
        }
    }
    return places;
}


/***/ }),

/***/ 7140:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ ownerOf)
/* harmony export */ });
const ownerOf = ({ member }) => ('process' in member ? member.process : member.workflow);


/***/ }),

/***/ 4025:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ readsOf),
/* harmony export */   R: () => (/* binding */ useInExpression)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _expressions_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(286);
/* harmony import */ var _expressions_place_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3157);



function readsOf(model, sites) {
    const all = sites.map((site) => ({ site, ...(0,_expressions_names_js__WEBPACK_IMPORTED_MODULE_0__/* .readsIn */ .Pn)(model, site) }));
    return {
        reads: (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(all.flatMap(({ reads }) => reads), ({ text, nameStart }) => `${text.doc.name} ${text.start} ${nameStart}`),
        open: all.filter(({ any }) => any).map(({ site }) => site),
    };
}
function useInExpression(model, written, owner) {
    const { text, nameStart: start, nameEnd: end, notation } = written;
    return { role: 'expression', text: (0,_expressions_place_js__WEBPACK_IMPORTED_MODULE_1__/* .asWritten */ .qm)(model, text), start, end, origin: text, owner, notation };
}


/***/ }),

/***/ 7212:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ planRename),
  C: () => (/* binding */ planRest)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/documents/respell.ts
var respell = __webpack_require__(7623);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/documents/splices.ts
var documents_splices = __webpack_require__(1407);
// EXTERNAL MODULE: ./src/documents/within.ts
var within = __webpack_require__(6791);
;// CONCATENATED MODULE: ./src/documents/rewrite.ts




const withRewrites = (value, rewrites) => (0,documents_splices/* spliced */.Zb)(value, rewrites.map(({ start, end, to }) => ({ start, end, source: to })));
function rewritten(doc, rewrites) {
    const splices = [];
    for (const { text, start, end, to } of rewrites) {
        const part = (0,within/* exactPartOf */.Q7)(text, start, end);
        if (!part)
            return undefined;
        splices.push({ doc, start: part.start, end: part.end, source: doc.root ? escaped(to, doc.text[text.start]) : to });
    }
    if (!doc.root)
        return splices;
    const byText = (0,collections/* groupBy */.$z)(rewrites, ({ text }) => text);
    const wanted = (0,documents_splices/* valueOf */.RP)(doc.root, (node, value) => {
        const parts = (0,nodes/* isText */.KH)(node) ? byText.get(node) : undefined;
        return parts ? withRewrites(value, parts) : value;
    });
    return (0,documents_splices/* readsAs */.qh)(doc, splices, wanted) ? splices : undefined;
}
function escaped(text, quote) {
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
function firstShared({ view, reached: { processes, jobs } }, uses) {
    const owners = new Set(uses.map(({ owner }) => owner));
    const copies = new Map();
    const imports = (0,collections/* groupBy */.$z)(view.edges.filter(({ kind }) => kind === 'import' || kind === 'mixin' || kind === 'include'), ({ to, target }) => to?.doc.name ?? target);
    const standsAlone = ({ root }) => [...processes, ...jobs].some(({ node }) => node === root);
    function places(origin, at, depth) {
        if (depth > limits/* LIMITS */.b.chain)
            return Infinity;
        const { doc } = at;
        const edges = (imports.get(doc.name) ?? []).filter(({ to }) => !to || encloses(to, at));
        const spreading = edges.filter(({ kind, to }) => kind !== 'import' || ![...owners].some((owner) => to && encloses(to, owner) && encloses(owner, at)));
        const isOnlyImported = spreading.some(({ to }) => to === doc.root) && !standsAlone(doc);
        let count = isOnlyImported ? 0 : 1;
        for (const edge of spreading)
            if (count <= uses.length)
                count += places(edge.at, edge.at, depth + 1);
        return count * ((origin && (0,collections/* remember */.kY)(copies, doc, () => copiesIn(doc, owners)).get(origin)) ?? 1);
    }
    const byPlace = (0,collections/* groupBy */.$z)(uses, ({ text, start }) => [text.doc.name, text.start, start].join('\0'));
    return [...byPlace.values()].flatMap((same) => {
        const [{ text, origin }] = same;
        const isAnchored = 'key' in origin && /&\S+\s+$/.test(text.doc.text.slice(Math.max(0, text.start - 100), text.start));
        return isAnchored || places(text.doc.root && origin, text, 0) > same.length ? same : [];
    })[0];
}
function copiesIn({ root }, owners) {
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










function planRename(model, subject, name) {
    if (name === subject.member.name)
        return { edits: [] };
    const obstacle = whyNotNamed(model, subject, name);
    return obstacle ? { obstacle } : editsFor(model, (0,uses/* searchFor */.GU)(model, subject, subject.member.name, name), name);
}
const planRest = (model, rename) => editsFor(model, (0,uses/* searchFor */.GU)(model, rename, rename.was, rename.member.name), rename.member.name);
const KINDS = { inputs: 'an input', outputs: 'an output', steps: 'a step' };
function whyNotNamed(model, subject, name) {
    const process = (0,rename/* ownerOf */.b)(subject);
    const { doc } = process.node;
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,254}$/u.test(name)) {
        return `"${name}" is no name: use letters, digits, "_", "-" and "."`;
    }
    if (name in Object.prototype)
        return `every object in JavaScript has "${name}" already`;
    if (!(0,structure/* hasPlainInterface */.In)(process))
        return `${(0,model_process/* labelOf */.Wy)(process)} is of a draft or a class that reflint does not read`;
    if (!process.inputsWhole || !process.outputsWhole || (process.class === 'Workflow' && !process.stepsWhole)) {
        return `not all of ${(0,model_process/* labelOf */.Wy)(process)} can be read`;
    }
    for (const side of ['inputs', 'outputs', 'steps']) {
        const others = process[side].filter((other) => other !== subject.member).map((other) => other.name);
        if (others.includes(name))
            return `${(0,model_process/* labelOf */.Wy)(process)} already has ${KINDS[side]} "${name}"`;
        if (side === subject.side && others.includes(subject.member.name))
            return `${(0,model_process/* labelOf */.Wy)(process)} declares it twice`;
    }
    const { repository, queue } = model.view;
    const linked = queue.find((other) => {
        const place = other.name !== doc.name && other.text === doc.text ? repository.locate(other.name) : undefined;
        return place?.state === 'file' && place.real === doc.name;
    });
    if (linked)
        return `${doc.name} is also used through the link ${linked.name}`;
    const passed = subject.side === 'inputs' ? passedOnCommandLine(model, subject.member, name) : undefined;
    return passed && `it would change places with "${passed.name}" on the command line; give them a position each`;
}
function passedOnCommandLine({ view }, input, name) {
    const bindingOf = ({ node }) => {
        const binding = (0,salad_view/* field */.ZZ)(view, node, 'inputBinding');
        const position = (0,salad_view/* field */.ZZ)(view, binding, 'position');
        const isOption = (0,salad_view/* textField */.M8)(view, binding, 'prefix') !== undefined;
        return binding?.kind === 'map' && { position: position?.kind === 'scalar' ? position.value : 0, isOption };
    };
    const own = input.process.class === 'CommandLineTool' && bindingOf(input);
    return input.process.inputs.find((other) => {
        const theirs = other !== input && bindingOf(other);
        if (!own || !theirs || own.position !== theirs.position || (own.isOption && theirs.isOption))
            return false;
        return (0,collections/* compareText */.n6)(input.name, other.name) !== (0,collections/* compareText */.n6)(name, other.name);
    });
}
function editsFor(model, { uses, obstacles: [obstacle] }, name) {
    if (obstacle)
        return { obstacle };
    const shared = firstShared(model, uses);
    if (shared)
        return { obstacle: `its text in ${shared.text.doc.name} serves something else too` };
    const edits = [];
    const distinct = (0,collections/* uniqueBy */.pD)(uses, ({ text, start }) => [text.doc.name, text.start, start].join('\0'));
    for (const [file, some] of (0,collections/* groupBy */.$z)(distinct, ({ text }) => text.doc.name)) {
        const { doc } = some[0].text;
        const why = doc.remote ? 'is remote' : (0,editable/* whyNotEditable */.A)(model.view.repository, file);
        if (why)
            return { obstacle: `${file} ${why}` };
        const inFile = editsIn(doc, some, name);
        if (!inFile)
            return { obstacle: `the new name cannot be written for sure in ${file}` };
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
    const splices = inCode.length > 0 ? rewritten(doc, inCode) : [];
    const whole = [...(0,collections/* groupBy */.$z)(splices ? ids : [...ids, ...inCode], ({ text }) => text)].map(([at, parts]) => ({
        at,
        to: withRewrites(at.value, parts),
    }));
    const isSure = (splices ?? doc.root) && whole.every(({ at, to }) => (0,respell/* respelled */.P)(at, to) !== undefined);
    return isSure ? [...whole, ...(splices ?? [])] : undefined;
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
/* harmony import */ var _documents_within_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6791);
/* harmony import */ var _salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6564);
/* harmony import */ var _model_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3909);



const spanOfUse = ({ text, start, end }) => (0,_documents_within_js__WEBPACK_IMPORTED_MODULE_0__/* .exactPartOf */ .Q7)(text, start, end) ?? text;
function useInId(role, origin, owner, back = 0) {
    const text = (0,_model_process_js__WEBPACK_IMPORTED_MODULE_2__/* .idText */ .FP)({ name: '', origin });
    let end = text.value.length;
    for (let part = 0; part < back; part++)
        end = text.value.lastIndexOf('/', end - 1);
    return { role, text, start: end - (0,_salad_fragments_js__WEBPACK_IMPORTED_MODULE_1__/* .shortName */ .EU)(text.value.slice(0, end)).length, end, origin, owner };
}
const labelOfStep = ({ name, node }) => `step "${name}" in ${node.doc.name}`;


/***/ }),

/***/ 1428:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CI: () => (/* binding */ partsOf),
  GU: () => (/* binding */ searchFor),
  LN: () => (/* binding */ stepNamedBy),
  MZ: () => (/* binding */ usesOf)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/salad/fragments.ts
var fragments = __webpack_require__(6564);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/cwl/expressions/fields.ts + 1 modules
var fields = __webpack_require__(119);
// EXTERNAL MODULE: ./src/cwl/expressions/inputs-read.ts
var inputs_read = __webpack_require__(2610);
// EXTERNAL MODULE: ./src/cwl/expressions/names.ts
var names = __webpack_require__(286);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var model_process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/cwl/model/rename.ts
var rename = __webpack_require__(7140);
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











const known = new WeakMap();
function testsOf(model) {
    const { view } = model;
    return (0,collections/* remember */.kY)(known, model, () => {
        const edges = view.edges.filter(({ kind }) => kind === 'tool' || kind === 'job');
        const targets = new Map(edges.map(({ at, to }) => [at, to]));
        const lists = [...new Set(edges.map(({ at }) => at.doc.root))];
        return [...new Set(lists.flatMap((root) => (0,salad_view/* items */.ld)(view, root).members))].flatMap((node) => {
            const [tool, job] = ['tool', 'job'].map((key) => targets.get((0,salad_view/* field */.ZZ)(view, node, key)));
            return node.kind === 'map' && tool ? { node, tool, job: (0,nodes/* asMapping */.dw)((0,salad_view/* deref */.LA)(view, job)) } : [];
        });
    });
}
const jobIndexes = new WeakMap();
function jobsOf(model, process) {
    const index = (0,collections/* remember */.kY)(jobIndexes, model, () => {
        const byNode = new Map(model.reached.processes.map((one) => [one.node, one]));
        const tests = (0,collections/* groupBy */.$z)(testsOf(model), ({ job }) => job);
        const jobs = new Map();
        for (const { node, processes } of model.reached.jobs) {
            const tested = (tests.get(node) ?? []).flatMap(({ tool }) => byNode.get(tool) ?? []);
            const all = [...new Set([...processes, ...tested])];
            for (const one of all)
                (0,collections/* remember */.kY)(jobs, one, () => new Map()).set(node, all);
        }
        return jobs;
    });
    return index.get(process) ?? new Map();
}
function inJobs(model, search, process, side) {
    const { name, next, uses, obstacles } = search;
    if (side === 'outputs' && process.inputs.some((input) => input.name === name))
        return;
    for (const [job, processes] of jobsOf(model, process)) {
        const written = (0,salad_view/* entry */.f_)(model.view, job, name);
        const rival = next !== undefined && (0,salad_view/* entry */.f_)(model.view, job, next);
        if (written)
            uses.push((0,use/* useInId */.Eg)('job', written, job));
        const isDone = process[side].some((parameter) => parameter.name === next);
        if (rival && written)
            obstacles.push(`${job.doc.name} has both names`);
        else if (rival && !isDone)
            obstacles.push(`${job.doc.name} already gives "${next}"`);
        if (!written || next === undefined)
            continue;
        if ((0,calls/* isForRunner */.AM)(next))
            obstacles.push(`"${next}" in a job is for the runner`);
        const isRenamedToo = (input) => {
            const rename = model.renames.get(input);
            return rename?.was === name && rename.isSame;
        };
        const wouldNotice = (other) => other.inputs.some((input) => input.name === name || (input.name === next && !isRenamedToo(input)));
        const other = processes.find((one) => one !== process && wouldNotice(one));
        if (other)
            obstacles.push(`${job.doc.name} is a job of ${(0,model_process/* labelOf */.Wy)(other)} too`);
    }
}
function inRequirementsOfJobs(model, { name, obstacles }, tool) {
    const site = { process: tool, step: undefined, inherited: undefined, slots: [], inputs: undefined };
    for (const job of new Set((0,model_process/* lineage */.OZ)(tool).flatMap((top) => [...jobsOf(model, top).keys()]))) {
        for (const { key, value } of (0,salad_view/* entries */.jO)(model.view, job).members.filter(({ key }) => (0,calls/* isForRunner */.AM)(key))) {
            (0,nodes/* walk */.GG)(value, (text) => {
                if (!(0,nodes/* isText */.KH)(text) || !(0,structure/* isExpression */.BH)(text.value))
                    return;
                const { reads } = (0,names/* readsIn */.Pn)(model, { ...site, text, holder: job, record: 'Job', field: key });
                if (reads.some((read) => read.name === name))
                    obstacles.push(`an expression in ${job.doc.name} may read it`);
            });
        }
    }
}
function inTests(model, { name, next, uses, obstacles }, process) {
    for (const { node } of testsOf(model).filter(({ tool }) => tool === process.node)) {
        const expected = (0,salad_view/* field */.ZZ)(model.view, node, 'output');
        const written = (0,salad_view/* entry */.f_)(model.view, expected, name);
        if (!written)
            continue;
        uses.push((0,use/* useInId */.Eg)('test', written, node));
        if (next !== undefined && (0,salad_view/* entry */.f_)(model.view, expected, next)) {
            obstacles.push(`a test in ${node.doc.name} has both names`);
        }
    }
}
function inOverrides(model, { uses }, workflow, id) {
    const { view } = model;
    for (const top of (0,model_process/* lineage */.OZ)(workflow)) {
        for (const job of jobsOf(model, top).keys()) {
            for (const { origin } of model_job/* OVERRIDES */.u3.flatMap((key) => (0,salad_view/* named */.KT)(view, job, key, 'overrideTarget').members)) {
                const { value, doc } = (0,model_process/* idText */.FP)({ name: '', origin });
                const back = partsAfter(value, id);
                const files = value.startsWith('#')
                    ? [top.node.doc.name]
                    : [top.node.doc, doc].map((base) => (0,uri/* addressOfUri */.mQ)(view, value, doc, base).name);
                if (back !== undefined && files.includes(workflow.node.doc.name)) {
                    uses.push((0,use/* useInId */.Eg)('override', origin, job, back));
                }
            }
        }
    }
}
function partsAfter(reference, id) {
    const fragment = (0,fragments/* afterHash */.nB)(reference);
    const isBelow = reference.includes('#') && `${fragment}/`.startsWith(`${id}/`);
    return isBelow ? fragment.slice(id.length).split('/').length - 1 : undefined;
}

;// CONCATENATED MODULE: ./src/cwl/renames/uses.ts













const usesOf = (model, subject) => searchFor(model, subject, subject.member.name, undefined).uses;
function searchFor(model, subject, name, next) {
    const search = { name, next, uses: [], obstacles: [] };
    const { member } = subject;
    if (member.name === name)
        search.uses.push((0,use/* useInId */.Eg)('declaration', member.origin, (0,rename/* ownerOf */.b)(subject).node));
    if (subject.side === 'steps')
        forStep(model, search, subject.member);
    else
        (subject.side === 'inputs' ? forInput : forOutput)(model, search, subject.member);
    inScopedIds(model, search, subject);
    return search;
}
function partsOf({ at }) {
    const [name = '', scope] = (0,fragments/* afterHash */.nB)(at.value).split('/').reverse();
    return { name, scope };
}
function stepNamedBy(workflow, link) {
    if (link.step || link.parameter)
        return link.step?.name;
    const { scope } = partsOf(link);
    return scope === (0,fragments/* shortName */.EU)(workflow.id ?? '') ? undefined : scope;
}
const linksByStep = new WeakMap();
function inLinks({ uses }, workflow, step, name) {
    const index = (0,collections/* remember */.kY)(linksByStep, workflow, () => (0,collections/* groupBy */.$z)((0,model_process/* sinksOf */.WJ)(workflow).flatMap(({ links }) => links), (link) => stepNamedBy(workflow, link)));
    for (const link of index.get(step) ?? []) {
        if (name === undefined)
            uses.push((0,use/* useInId */.Eg)('source', link.at, workflow.node, 1));
        else if (partsOf(link).name === name)
            uses.push((0,use/* useInId */.Eg)('source', link.at, workflow.node));
    }
}
function inExpressions(model, search, sites, owner) {
    const { reads, open } = (0,expressions/* readsOf */.J)(model, sites);
    for (const read of reads)
        if (read.name === search.name)
            search.uses.push((0,expressions/* useInExpression */.R)(model, read, owner.node));
    return open.length > 0;
}
const readsName = (model, sites, name) => (0,expressions/* readsOf */.J)(model, sites).reads.some((read) => read.name === name);
function forInput(model, search, input) {
    const { name, next, obstacles } = search;
    const { process } = input;
    const isDone = input.name !== name;
    const own = (0,fields/* fieldsSeeing */.bZ)(model, process);
    if (inExpressions(model, search, own, process) && (!isDone || (0,inputs_read/* mayStillRead */.kR)(model, process, name))) {
        obstacles.push(`an expression of ${(0,model_process/* labelOf */.Wy)(process)} may read it without naming it`);
    }
    if (!isDone && readsName(model, own, next)) {
        obstacles.push(`an expression of ${(0,model_process/* labelOf */.Wy)(process)} already reads "${next}"`);
    }
    if (process.class !== 'Workflow') {
        inHandedDown(model, search, process);
        inRequirementsOfJobs(model, search, process);
    }
    inLinks(search, process, undefined, name);
    for (const step of process.callers)
        inIn(model, search, step, isDone);
    inJobs(model, search, process, 'inputs');
}
function inHandedDown(model, search, tool) {
    const workflows = (0,model_process/* lineage */.OZ)(tool).slice(1);
    for (const workflow of workflows) {
        for (const site of (0,fields/* expressionFieldsIn */.hO)(model, workflow).filter(({ inputs }) => !inputs)) {
            const run = site.step?.run;
            if (run === tool)
                inExpressions(model, search, [site], workflow);
            else if ((!site.step || (run && workflows.includes(run))) && readsName(model, [site], search.name)) {
                search.obstacles.push(`an expression that ${(0,model_process/* labelOf */.Wy)(workflow)} hands down to its tools reads it`);
            }
        }
    }
}
function inIn(model, search, step, isDone) {
    const { name, next, uses, obstacles } = search;
    const { workflow } = step;
    const [input, rival] = [name, next].map((one) => step.inputs.find((other) => other.name === one));
    if (rival && input)
        obstacles.push(`${(0,use/* labelOfStep */.w4)(step)} has both names`);
    else if (rival && !isDone)
        obstacles.push(`${(0,use/* labelOfStep */.w4)(step)} already gives "${next}"`);
    if (!step.inputsWhole)
        obstacles.push(`the "in" of ${(0,use/* labelOfStep */.w4)(step)} cannot be read`);
    if (!input && !rival)
        return;
    if (input)
        uses.push((0,use/* useInId */.Eg)('in', input.origin, workflow.node));
    for (const at of (0,structure/* scatterOf */.Ku)(model.view, step)) {
        if ((0,fragments/* shortName */.EU)(at.value) === name)
            uses.push((0,use/* useInId */.Eg)('scatter', at, workflow.node));
    }
    const sites = (0,fields/* fieldsSeeing */.bZ)(model, workflow, step);
    const isOpen = inExpressions(model, search, sites, workflow) || (0,structure/* loops */.uE)(model.view, step);
    if (input && isOpen)
        obstacles.push(`an expression of ${(0,use/* labelOfStep */.w4)(step)} may read it without naming it`);
    if (!isDone && readsName(model, sites, next)) {
        obstacles.push(`an expression of ${(0,use/* labelOfStep */.w4)(step)} already reads "${next}"`);
    }
}
function forOutput(model, search, output) {
    const { view } = model;
    const { name, next, uses, obstacles } = search;
    const { process } = output;
    if (process.class === 'ExpressionTool') {
        const { keys, whole } = (0,names/* returnedKeys */.QY)(model, process);
        const returns = (key) => keys.some((one) => one.name === key);
        for (const key of keys)
            if (key.name === name)
                uses.push((0,expressions/* useInExpression */.R)(model, key, process.node));
        const isDone = output.name !== name && !returns(name) && (returns(next) || !mentions(model, process, name));
        const expression = `the expression of ${(0,model_process/* labelOf */.Wy)(process)}`;
        if (!whole && !isDone)
            obstacles.push(`${expression} may return it without naming it`);
        if (returns(name) && returns(next))
            obstacles.push(`${expression} returns both names`);
    }
    else if (process.class === 'CommandLineTool' && output.name === name && isNamedByProgram(model, output)) {
        obstacles.push(`${(0,model_process/* labelOf */.Wy)(process)} may name it in cwl.output.json`);
    }
    for (const step of process.callers) {
        const [listed, rival] = [name, next].map((one) => step.outputs.find((other) => other.name === one));
        if (listed)
            uses.push((0,use/* useInId */.Eg)('out', listed.origin, step.workflow.node));
        if (listed && rival)
            obstacles.push(`${(0,use/* labelOfStep */.w4)(step)} has both names`);
        if (listed && (0,structure/* loops */.uE)(view, step))
            obstacles.push(`the loop of ${(0,use/* labelOfStep */.w4)(step)} may read it`);
        if (!step.outputsWhole)
            obstacles.push(`the "out" of ${(0,use/* labelOfStep */.w4)(step)} cannot be read`);
        inLinks(search, step.workflow, step.name, name);
    }
    inJobs(model, search, process, 'outputs');
    inTests(model, search, process);
}
const mentions = ({ view }, { node }, name) => (0,salad_view/* textField */.M8)(view, node, 'expression')?.includes(name) ?? true;
function isNamedByProgram({ view }, { node, type, process }) {
    const { doc, start, end } = process.node;
    const isCollected = (0,salad_view/* entry */.f_)(view, node, 'outputBinding') ?? ((0,nodes/* isText */.KH)(type) && /^std(out|err)$/.test(type.value));
    const hasCommand = ['baseCommand', 'arguments'].some((key) => (0,salad_view/* entry */.f_)(view, process.node, key));
    return doc.text.slice(start, end).includes('cwl.output.json') || (hasCommand && !isCollected && (0,nodes/* isText */.KH)(type));
}
function forStep(model, search, step) {
    inLinks(search, step.workflow, search.name);
    inOverrides(model, search, step.workflow, fullIdOf({ side: 'steps', member: step }, search.name));
}
function fullIdOf(subject, name) {
    const [written, process] = [(0,model_process/* writtenId */.Xj)(subject.member), (0,rename/* ownerOf */.b)(subject)];
    if (written.includes('#'))
        return (0,fragments/* afterHash */.nB)(written).slice(0, -subject.member.name.length) + name;
    const { node, id, callers } = process;
    const step = callers.find((caller) => (0,nodes/* entryOf */.Ms)(caller.node, 'run')?.value === node);
    const outer = step ? `${fullIdOf({ side: 'steps', member: step }, step.name)}/run` : '';
    const own = id === undefined || /^[a-z][\w+.-]*:/i.test(id) ? '' : id;
    return [own.startsWith(`${outer}/`) ? '' : outer, own, name].filter((part) => part !== '').join('/');
}
function inScopedIds({ view, tables }, { name, uses, obstacles }, subject) {
    const process = (0,rename/* ownerOf */.b)(subject);
    const { doc } = process.node;
    const id = fullIdOf(subject, name);
    const found = new Set(uses.map(({ origin }) => origin));
    const note = (origin, value, owner = process.node) => {
        const back = found.has(origin) ? undefined : partsAfter(value, id);
        if (back !== undefined && found.add(origin))
            uses.push((0,use/* useInId */.Eg)('id', origin, owner, back));
    };
    const isOwnId = (value) => /^#\S+$/.test(value);
    if (subject.member.node) {
        (0,nodes/* walk */.GG)(subject.member.node, (node) => {
            if ((0,nodes/* isText */.KH)(node) && isOwnId(node.value) && (0,fragments/* afterHash */.nB)(node.value) !== id)
                note(node, node.value);
            for (const one of node.kind === 'map' ? node.entries : [])
                if (isOwnId(one.key))
                    note(one, one.key);
        });
    }
    for (const use of tables.tableOf(process).uses)
        if (use.value.startsWith(`#${id}/`))
            note(use, use.value);
    for (const { at, to, kind } of view.edges) {
        if (to?.doc !== doc || !subject.member.node || partsAfter(at.value, id) === undefined)
            continue;
        const { start, end } = subject.member.node;
        if (to.start < start || to.start >= end)
            continue;
        if (kind === 'run' || kind === 'tool')
            note(at, at.value);
        else
            obstacles.push(`${at.doc.name} imports it by its id`);
    }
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
