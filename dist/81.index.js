export const id = 81;
export const ids = [81];
export const modules = {

/***/ 1247:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ chooseWorkflow),
/* harmony export */   S: () => (/* binding */ workflowIds)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2571);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _cwl_model_process_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3909);
/* harmony import */ var _cwl_model_structure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1357);
/* harmony import */ var _documents_positions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3078);
/* harmony import */ var _references_analysis_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2398);
/* harmony import */ var _references_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4666);
/* harmony import */ var _references_open_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8444);
/* harmony import */ var _salad_view_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1724);










const documentsNamed = ({ view }, name) => view.queue.filter((doc) => doc.name === name);
function processesIn(model, name) {
    const { view } = model;
    const tops = new Set(documentsNamed(model, name).flatMap((doc) => (0,_cwl_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .graphOf */ .cQ)(view, doc)?.members ?? [(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_6__/* .deref */ .LA)(view, doc.root)]));
    return model.processes.filter(({ node }) => tops.has(node)).sort((a, b) => a.node.start - b.node.start);
}
const isWorkflow = (process) => process.class === 'Workflow';
const workflowIds = (model, name) => processesIn(model, name)
    .filter(isWorkflow)
    .flatMap(({ id }) => id ?? []);
function chooseWorkflow(model, name, id) {
    const processes = processesIn(model, name);
    if (processes.length === 0)
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(whyNoProcess(model, name));
    const withId = (wanted) => processes.find((process) => process.id === wanted);
    const chosen = id === undefined ? ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sole */ .Q$)(processes) ?? withId('main') ?? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sole */ .Q$)(processes.filter(isWorkflow))) : withId(id);
    const ids = workflowIds(model, name);
    const offer = ids.length > 0 ? `; choose one of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(ids.map((one) => `${name}#${one}`))}` : '';
    if (!chosen && id !== undefined)
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`${name} has no process "${id}"${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(id, ids) || offer}`);
    if (!chosen) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`${name} holds ${offer ? 'several workflows and no "main"' : 'no workflow'}${offer}`);
    }
    if (!isWorkflow(chosen)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`${(0,_cwl_model_process_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(chosen)} has no steps to draw: its class is ${chosen.class}, not Workflow${offer}`);
    }
    if (chosen.dialect === 'draft') {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`${(0,_cwl_model_process_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(chosen)} is in a draft of CWL; only v1.0 and later can be drawn`);
    }
    return chosen;
}
function whyNoProcess(model, name) {
    const place = model.view.repository.locate(name);
    if (!('real' in place))
        return `${name} ${(0,_references_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .obstacleAt */ .rt)(place).why}`;
    if (place.state !== 'file')
        return `${name || '.'} is not a file`;
    const { fault } = (0,_references_open_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)((0,_references_analysis_js__WEBPACK_IMPORTED_MODULE_9__/* .startAnalysis */ .n)(model.view), place.real);
    if (fault)
        return `${name} ${fault.why}`;
    for (const doc of documentsNamed(model, name)) {
        const error = (0,_references_open_js__WEBPACK_IMPORTED_MODULE_5__/* .parseErrorOf */ .dD)(doc);
        if (error && !doc.root)
            return `${(0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(doc, error.offset)}: the file ${error.why}`;
    }
    return `${name} has no steps to draw: it is not a CWL document with "class: Workflow"`;
}


/***/ }),

/***/ 9617:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ld: () => (/* binding */ everyBox),
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   hx: () => (/* binding */ EVERY_STEP),
/* harmony export */   oB: () => (/* binding */ isOpened)
/* harmony export */ });
const EVERY_STEP = '*';
const isOpened = (box) => box.kind === 'step' && box.inside.length > 0;
const marksOf = (box) => (box.kind === 'step' ? box.marks : box.rows.flatMap(({ marks }) => marks));
const everyBox = (boxes) => boxes.flatMap((box) => [box, ...(box.kind === 'step' ? everyBox(box.inside) : [])]);


/***/ }),

/***/ 8176:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: () => (/* binding */ draw)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/salad/fragments.ts
var fragments = __webpack_require__(6564);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/commands/diagram/diagram.ts
var diagram = __webpack_require__(9617);
// EXTERNAL MODULE: ./src/commands/diagram/marks.ts
var diagram_marks = __webpack_require__(6758);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/commands/diagram/scopes.ts






function budgetFor(workflow) {
    let spent = 0;
    return (parts) => {
        if ((spent += parts) <= limits/* LIMITS */.b.diagramParts)
            return;
        throw new failure/* CannotRun */.zm(`${(0,process/* labelOf */.Wy)(workflow)} is too large to draw: it is past the limit of ${(0,words/* numeral */.Dx)(limits/* LIMITS */.b.diagramParts)} ` +
            'steps, parameters and links. Open fewer steps, or draw a subworkflow');
    };
}
function unfold(top, open, spend) {
    const isWanted = (path) => open.some((wanted) => wanted === diagram/* EVERY_STEP */.hx || wanted === path || wanted.startsWith(`${path}/`));
    function scopeOf(workflow, caller, around) {
        spend(workflow.inputs.length + workflow.outputs.length);
        const scope = { workflow, caller, uses: new Map() };
        const enclosing = [...around, workflow];
        for (const step of workflow.steps) {
            spend(1 + step.inputs.length);
            const { run, name } = step;
            const canOpen = !!run && hasSteps(run) && !enclosing.includes(run) && enclosing.length < limits/* LIMITS */.b.chain;
            const use = { step, scope, path: caller ? `${caller.path}/${name}` : name, canOpen, inner: undefined };
            if (canOpen && isWanted(use.path))
                use.inner = scopeOf(run, use, enclosing);
            scope.uses.set(step, use);
        }
        return scope;
    }
    return scopeOf(top, undefined, []);
}
const hasSteps = (process) => process.class === 'Workflow' && (0,structure/* hasPlainInterface */.In)(process) && process.steps.length > 0;
const usesIn = ({ uses }) => [...uses.values()].flatMap((use) => [...(use.inner ? usesIn(use.inner) : []), use]);

;// CONCATENATED MODULE: ./src/commands/diagram/wires.ts



function wiresOf(top, marker, spend) {
    const wires = [];
    const followed = new Map();
    const given = new Map();
    function stepBack(scope, link) {
        const { step, output, parameter, at } = link;
        const use = step && scope.uses.get(step);
        if (use?.inner && parameter?.links.length)
            return { scope: use.inner, links: parameter.links };
        if (use)
            return { kind: 'step', use, name: output?.name ?? at.value.slice(at.value.lastIndexOf('/') + 1) };
        if (!parameter)
            return { kind: 'missing', name: at.value };
        const { caller } = scope;
        if (!caller)
            return { kind: 'input', parameter, name: parameter.name };
        const inputs = (0,collections/* remember */.kY)(given, caller, () => (0,process/* byName */.nG)(caller.step.inputs));
        return { scope: caller.scope, links: inputs.get(parameter.name)?.links ?? [] };
    }
    function trace(start, last, to) {
        const seen = new Map();
        const hops = [{ scope: start, next: last, link: last, marks: [] }];
        for (const hop of hops) {
            const { scope, next } = hop;
            spend(1);
            if (seen.get(scope)?.has(next))
                continue;
            for (const record of [seen, followed])
                (0,collections/* remember */.kY)(record, scope, () => new Set()).add(next);
            const marks = [...hop.marks, ...marker.within(next.at)];
            const link = hop.marks.length === 0 && marks.length > 0 ? next : hop.link;
            const back = stepBack(scope, next);
            if ('kind' in back)
                wires.push({ from: back, to, link, marks });
            else
                for (const further of back.links)
                    hops.push({ scope: back.scope, next: further, link, marks });
        }
    }
    const traceInputs = (use) => {
        for (const { name, links } of use.step.inputs) {
            for (const link of links) {
                if (!use.inner || !followed.get(use.scope)?.has(link))
                    trace(use.scope, link, { kind: 'step', use, name });
            }
        }
    };
    const uses = usesIn(top);
    uses.filter(({ inner }) => !inner).forEach(traceInputs);
    for (const parameter of top.workflow.outputs) {
        for (const link of parameter.links)
            trace(top, link, { kind: 'output', parameter, name: parameter.name });
    }
    uses.filter(({ inner }) => inner).forEach(traceInputs);
    return wires;
}

;// CONCATENATED MODULE: ./src/commands/diagram/draw.ts









const SHARED_ARROWS = 8;
const ROWS = { most: 8, kept: 5 };
function draw(view, workflow, marks, choices) {
    const [marker, spend] = [(0,diagram_marks/* markerOf */.we)(marks), budgetFor(workflow)];
    const top = unfold(workflow, choices.open, spend);
    const wires = wiresOf(top, marker, spend).filter(({ from, to }) => (choices.inputs || from.kind !== 'input') && (choices.outputs || to.kind !== 'output'));
    let count = 0;
    const newId = (prefix) => `${prefix}${++count}`;
    const sheet = { marker, newId, boxes: [], steps: new Map(), homes: new Map() };
    addSteps(sheet, view, top, sheet.boxes);
    const outputBoxes = addOutputs(sheet, choices.outputs ? workflow.outputs : [], wires);
    const headOf = ({ to }) => to.kind === 'step' ? sheet.steps.get(to.use) : outputBoxes.get(to.parameter);
    const inputBoxes = addInputs(sheet, choices.inputs ? workflow.inputs : [], wires, headOf);
    const missingBoxes = addMissing(sheet, wires, headOf);
    const tailOf = (wire) => wire.from.kind === 'step' ? sheet.steps.get(wire.from.use) : (inputBoxes.get(wire) ?? missingBoxes.get(wire));
    const arrows = new Map();
    for (const wire of wires) {
        const [from, to] = [tailOf(wire), headOf(wire)];
        if (from && to)
            join(arrows, wire, from, to, newId);
    }
    const onArrows = new Set(wires.flatMap((wire) => wire.marks));
    markParts(sheet, top, onArrows);
    if (!choices.allNames)
        for (const box of sheet.homes.keys())
            if (box.kind !== 'step')
                fold(box);
    const shown = new Set([...onArrows, ...[...sheet.homes.keys()].flatMap(diagram/* marksOf */.Ok)]);
    const rest = marker.onProcess(workflow).filter((mark) => !shown.has(mark));
    return { title: (0,process/* labelOf */.Wy)(workflow), marks: rest, boxes: sheet.boxes, arrows: [...arrows.values()] };
}
function addSteps(sheet, view, scope, home) {
    for (const use of scope.uses.values()) {
        const { step, path, canOpen, inner } = use;
        const box = {
            kind: 'step',
            id: sheet.newId('n'),
            name: step.name,
            at: (0,process/* spanOf */.ee)(step),
            marks: [],
            path,
            runs: (0,salad_view/* textField */.M8)(view, step.node, 'run'),
            runAt: step.run?.node,
            scatter: (0,structure/* scatterOf */.Ku)(view, step).map(({ value }) => (0,fragments/* shortName */.EU)(value)),
            when: (0,salad_view/* entry */.f_)(view, step.node, 'when') && ((0,salad_view/* textField */.M8)(view, step.node, 'when') ?? ''),
            loops: (0,structure/* loops */.uE)(view, step),
            steps: canOpen ? (step.run?.steps.length ?? 0) : 0,
            inside: [],
        };
        home.push(box);
        sheet.homes.set(box, home);
        sheet.steps.set(use, box);
        if (inner)
            addSteps(sheet, view, inner, box.inside);
    }
}
function addList(sheet, kind, rows, joined) {
    const neighbour = (0,collections/* sole */.Q$)([...new Set(joined)]);
    const home = (neighbour && sheet.homes.get(neighbour)) ?? sheet.boxes;
    const [id, parts] = [sheet.newId('b'), rows.map((row) => ({ ...row, id: sheet.newId('n') }))];
    const box = { kind, id, nested: home !== sheet.boxes, rows: parts, folded: [] };
    home.push(box);
    sheet.homes.set(box, home);
    return box;
}
const rowsOf = ({ marker }, parameters) => parameters.map((parameter) => ({ name: parameter.name, at: (0,process/* spanOf */.ee)(parameter), marks: marker.onMember(parameter) }));
const keyOf = (boxes) => [...new Set(boxes.map((box) => box?.id ?? '-'))].sort().join();
function addOutputs(sheet, outputs, wires) {
    const incoming = (0,collections/* groupBy */.$z)(wires, ({ to }) => to.kind === 'output' && to.parameter);
    const makersOf = (output) => (incoming.get(output) ?? []).map(({ from }) => (from.kind === 'step' ? sheet.steps.get(from.use) : undefined));
    const boxes = new Map();
    for (const group of (0,collections/* groupBy */.$z)(outputs, (output) => keyOf(makersOf(output))).values()) {
        const box = addList(sheet, 'output', rowsOf(sheet, group), group.flatMap(makersOf));
        for (const output of group)
            boxes.set(output, box);
    }
    return boxes;
}
function addInputs(sheet, inputs, wires, headOf) {
    const outgoing = (0,collections/* groupBy */.$z)(wires, ({ from }) => from.kind === 'input' && from.parameter);
    const feeds = inputs.map((input) => ({ input, wires: outgoing.get(input) ?? [] }));
    const grouped = (some) => [
        ...(0,collections/* groupBy */.$z)(some, (feed) => keyOf(feed.wires.map(headOf))).values(),
    ];
    const sharedArrows = grouped(feeds)
        .map(([first]) => new Set(first?.wires.map(headOf)).size)
        .reduce((sum, heads) => sum + (heads > 1 ? heads : 0), 0);
    const apart = feeds.flatMap((feed) => feed.wires.length === 0
        ? feed
        : [...(0,collections/* groupBy */.$z)(feed.wires, headOf).values()].map((some) => ({ ...feed, wires: some })));
    const boxes = new Map();
    for (const group of grouped(sharedArrows > SHARED_ARROWS ? apart : feeds)) {
        const [parameters, leaving] = [group.map(({ input }) => input), group.flatMap((feed) => feed.wires)];
        const box = addList(sheet, 'input', rowsOf(sheet, parameters), leaving.map(headOf));
        for (const wire of leaving)
            boxes.set(wire, box);
    }
    return boxes;
}
function addMissing(sheet, wires, headOf) {
    const boxes = new Map();
    const loose = wires.filter(({ from }) => from.kind === 'missing');
    for (const [head, group] of (0,collections/* groupBy */.$z)(loose, headOf)) {
        const rows = new Map(group.map(({ from: { name }, link, marks }) => [name, { name, at: link.at, marks }]));
        const box = addList(sheet, 'missing', [...rows.values()], [head]);
        for (const wire of group)
            boxes.set(wire, box);
    }
    return boxes;
}
function join(arrows, wire, from, to, newId) {
    const { at } = wire.link;
    const arrow = (0,collections/* remember */.kY)(arrows, `${from.id} ${to.id}`, () => {
        return { id: newId('e'), name: at.value, at, marks: [], from, to, links: [] };
    });
    arrow.links.push({ from: wire.from.name, to: wire.to.name });
    if (wire.marks.length === 0)
        return;
    if (arrow.marks.length === 0)
        Object.assign(arrow, { name: at.value, at });
    arrow.marks = (0,diagram_marks/* distinct */.dM)([...arrow.marks, ...wire.marks]);
}
function markParts({ marker, steps, homes }, top, onArrows) {
    for (const box of homes.keys()) {
        if (box.kind === 'output')
            for (const row of box.rows)
                row.marks = row.marks.filter((mark) => !onArrows.has(mark));
    }
    for (const use of usesIn(top)) {
        const { step, inner } = use;
        const inSteps = new Set(inner?.workflow.steps.flatMap(marker.onMember));
        const own = [...marker.onMember(step), ...(inner ? marker.onProcess(inner.workflow) : [])];
        const hidden = step.run && !inner ? marker.below(step.run) : [];
        const box = steps.get(use);
        if (box)
            box.marks = (0,diagram_marks/* distinct */.dM)([...own.filter((mark) => !onArrows.has(mark) && !inSteps.has(mark)), ...hidden]);
    }
}
function fold(box) {
    if (box.rows.length <= ROWS.most)
        return;
    const stays = ({ marks }, index) => index < ROWS.kept || marks.length > 0;
    box.folded = box.rows.filter((row, index) => !stays(row, index)).map(({ name }) => name);
    box.rows = box.rows.filter(stays);
}


/***/ }),

/***/ 6758:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W9: () => (/* binding */ toMarks),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   we: () => (/* binding */ markerOf)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _cwl_model_process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3909);


function toMarks({ rule, message, at }, severity) {
    return severity === 'error' || severity === 'warning' ? [{ severity, rule, message, at }] : [];
}
const distinct = (marks) => [...new Set(marks)];
function markerOf(marks) {
    const byFile = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(marks.toSorted((a, b) => a.at.start - b.at.start), ({ at }) => at.doc.name);
    const within = ({ doc, start, end }) => {
        const sorted = byFile.get(doc.name) ?? [];
        const before = (offset) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .countBefore */ .t3)(sorted, ({ at }) => at.start < offset);
        return sorted.slice(before(start), before(end));
    };
    const onMember = (member) => {
        const { origin, node } = member;
        const spans = [(0,_cwl_model_process_js__WEBPACK_IMPORTED_MODULE_0__/* .spanOf */ .ee)(member), 'key' in origin ? origin.value : undefined, node];
        return distinct(spans.flatMap((span) => (span ? within(span) : [])));
    };
    const [own, deep] = [new Map(), new Map()];
    const onProcess = (process) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(own, process, () => {
        const members = [...process.inputs, ...process.outputs, ...process.steps];
        return distinct([...within(process.node), ...members.flatMap(onMember)]);
    });
    const runBy = ({ steps }) => steps.flatMap(({ run }) => run ?? []);
    const below = (process) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remember */ .kY)(deep, process, () => (marks.length > 0 ? distinct([...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)([process], runBy)].flatMap(onProcess)) : []));
    return { within, onMember, onProcess, below };
}


/***/ }),

/***/ 9378:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ FORMATS),
  H: () => (/* binding */ formatDiagram)
});

// EXTERNAL MODULE: ./src/commands/diagram/diagram.ts
var diagram_diagram = __webpack_require__(9617);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/output/diagram/labels.ts
var labels = __webpack_require__(8248);
;// CONCATENATED MODULE: ./src/output/diagram/colours.ts


const LIGHT = {
    background: '#ffffff',
    text: '#1f2328',
    muted: '#565f69',
    line: '#3d4650',
    step: '#dcebff',
    border: '#3f6fb5',
    input: '#e6f5e9',
    output: '#f3ebfc',
    opened: '#f4f7fb',
    label: '#e9ecf0',
    accent: '#0969da',
    error: '#c21325',
    warning: '#8f5b00',
    blue: '#1f6feb',
    green: '#1a7f37',
    violet: '#9a3fd0',
    teal: '#00838f',
};
const DARK = {
    background: '#0d1117',
    text: '#e6edf3',
    muted: '#a5afba',
    line: '#b6c2cf',
    step: '#172f52',
    border: '#6a9fe8',
    input: '#13291c',
    output: '#271f3b',
    opened: '#151b24',
    label: '#272d36',
    accent: '#58a6ff',
    error: '#ff8580',
    warning: '#e3b341',
    blue: '#58a6ff',
    green: '#56d364',
    violet: '#d2a8ff',
    teal: '#39d0d8',
};
const HUES = ['blue', 'green', 'violet', 'teal'];
const MANY_ARROWS = 3;
function pensFor(arrows) {
    const busy = [...(0,collections/* groupBy */.$z)(arrows.filter(labels/* joinsSteps */.fd), ({ from }) => from)].filter(([, some]) => some.length >= MANY_ARROWS);
    const hues = new Map(busy.map(([from], index) => [from, HUES[index % HUES.length]]));
    return (arrow) => {
        const severity = (0,labels/* severityOf */.xJ)(arrow.marks);
        const hue = (0,labels/* joinsSteps */.fd)(arrow) ? hues.get(arrow.from) : undefined;
        const [colour, width] = (0,labels/* joinsSteps */.fd)(arrow) ? [hue ?? 'line', 1.6] : ['muted', 0.8];
        return { colour: severity ?? colour, width: severity ? 2.5 : width, busy: hue !== undefined };
    };
}

// EXTERNAL MODULE: ./src/output/diagram/graphviz.ts
var graphviz = __webpack_require__(4766);
;// CONCATENATED MODULE: ./src/output/diagram/dot.ts




const escaped = ({ text }) => text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
const PIECE_LINES = 20;
function label(lines, end = '\\n') {
    const pieces = lines.map((line, index) => `${index > 0 && index % PIECE_LINES === 0 ? '" + "' : ''}${escaped(line)}`);
    return `"${pieces.join(end)}${end === '\\l' ? end : ''}"`;
}
const colour = (name) => `"${LIGHT[name]}"`;
function outline(box, fill) {
    const severity = (0,labels/* severityOf */.xJ)((0,diagram_diagram/* marksOf */.Ok)(box));
    const dashed = box.kind === 'step' ? box.when !== undefined : box.kind === 'missing';
    return {
        style: `"filled${box.kind === 'step' ? ',rounded' : ''}${dashed ? ',dashed' : ''}"`,
        fillcolor: colour(fill),
        color: colour(severity ?? (box.kind === 'step' ? 'border' : 'muted')),
        penwidth: severity ? 2.5 : box.kind === 'step' ? 1.2 : 0.5,
    };
}
function diagramAsDot(diagram) {
    const font = { fontname: 'Helvetica', fontcolor: colour('text') };
    const penOf = pensFor(diagram.arrows);
    return (0,graphviz/* inDot */.H)(diagram, {
        graph: { ...font, label: label((0,labels/* titleLines */.wh)(diagram)), labelloc: 't', labeljust: 'l', bgcolor: colour('background') },
        nodes: { ...font, fontsize: 12 },
        edges: { ...font, fontsize: 10 },
        box: (box) => box.kind === 'step'
            ? { label: label((0,labels/* boxLines */.du)(box)), ...outline(box, 'step'), peripheries: box.scatter.length > 0 && 2 }
            : {
                label: label((0,labels/* boxLines */.du)(box), '\\l'),
                tooltip: box.folded.length > 0 && label((0,labels/* foldedLines */.EM)(box)),
                fontsize: 10,
                ...outline(box, box.kind === 'missing' ? 'background' : box.kind),
            },
        frame: (step) => ({ label: label((0,labels/* boxLines */.du)(step), '\\l'), fontsize: 12, ...outline(step, 'opened') }),
        arrow: (arrow) => {
            const [lines, pen] = [(0,labels/* arrowLines */.xO)(arrow), penOf(arrow)];
            return {
                label: lines.length > 0 && label(lines),
                color: colour(pen.colour),
                fontcolor: lines.length > 0 && colour(pen.colour),
                penwidth: pen.width,
                minlen: pen.busy && 2,
            };
        },
    });
}

// EXTERNAL MODULE: ./src/output/escape.ts
var output_escape = __webpack_require__(8078);
;// CONCATENATED MODULE: ./src/output/diagram/mermaid.ts





const STYLES = {
    input: 'fill:#2da44e26,stroke:#2da44e',
    output: 'fill:#a371f726,stroke:#a371f7',
    missing: 'fill:none,stroke-dasharray:5 4',
    step: 'fill:#388bfd33,stroke:#388bfd',
    opened: 'fill:#388bfd0d,stroke:#388bfd',
    conditional: 'stroke-dasharray:5 4',
    warning: 'stroke:#bf8700,stroke-width:3px',
    error: 'stroke:#e5484d,stroke-width:3px',
};
const ARROW_STYLES = {
    blue: 'stroke:#388bfd',
    green: 'stroke:#2da44e',
    violet: 'stroke:#a371f7',
    teal: 'stroke:#1b9aa5',
    warning: STYLES.warning,
    error: STYLES.error,
};
const STILL_READ = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=www)\.|(?<=direction) /giu;
const mermaid_escaped = ({ text }) => (0,output_escape/* mermaidText */.Hg)(text)
    .replace(STILL_READ, (mark) => `#${mark.codePointAt(0)};`)
    .replace(/#36;(?=#36;)|#58;(?=fa-)/g, '$&#8288;')
    .replaceAll('#58; ', ': ');
function mermaid_label(lines, between = '<br>') {
    const marked = (line) => {
        if (line.role === 'row')
            return mermaid_escaped(line);
        return line.role === 'detail' ? `<i>${mermaid_escaped(line)}</i>` : `<b>${mermaid_escaped(line)}</b>`;
    };
    return `"${lines.map(marked).join(between)}"`;
}
function statements(box) {
    if ((0,diagram_diagram/* isOpened */.oB)(box)) {
        const title = mermaid_label((0,labels/* boxLines */.du)(box), ' · ');
        return [`subgraph ${box.id} [${title}]`, ...box.inside.flatMap(statements).map((line) => `  ${line}`), 'end'];
    }
    const text = mermaid_label((0,labels/* boxLines */.du)(box));
    if (box.kind !== 'step') {
        const folded = (0,labels/* foldedLines */.EM)(box).map(mermaid_escaped);
        return [`${box.id}[${text}]`, ...(folded.length > 0 ? [`%% and ${folded.join(', ')}`] : [])];
    }
    return [box.scatter.length > 0 ? `${box.id}[[${text}]]` : `${box.id}(${text})`];
}
function edge(arrow, { busy }) {
    const lines = (0,labels/* arrowLines */.xO)(arrow);
    const shaft = busy ? '===>' : (0,labels/* joinsSteps */.fd)(arrow) ? '==>' : '-->';
    return `${arrow.from.id} ${shaft}${lines.length > 0 ? `|${mermaid_label(lines)}|` : ''} ${arrow.to.id}`;
}
const classesOf = (box) => [
    (0,diagram_diagram/* isOpened */.oB)(box) ? 'opened' : box.kind,
    box.kind === 'step' && box.when !== undefined && 'conditional',
    (0,labels/* severityOf */.xJ)((0,diagram_diagram/* marksOf */.Ok)(box)),
];
function diagramAsMermaid(diagram) {
    const { boxes, arrows, marks } = diagram;
    const all = (0,diagram_diagram/* everyBox */.Ld)(boxes);
    const classes = Object.entries(STYLES).flatMap(([name, style]) => {
        const ids = all.filter((box) => classesOf(box).includes(name)).map(({ id }) => id);
        return ids.length > 0 ? [`classDef ${name} ${style}`, `class ${ids.join(',')} ${name}`] : [];
    });
    const penOf = pensFor(arrows);
    const colours = (0,collections/* groupBy */.$z)(arrows.entries(), ([, arrow]) => ARROW_STYLES[penOf(arrow).colour]);
    const marked = [...colours].flatMap(([style, some]) => style ? `linkStyle ${some.map(([index]) => index).join(',')} ${style}` : []);
    const severity = (0,labels/* severityOf */.xJ)(marks);
    const rest = severity ? [`rest[${mermaid_label((0,labels/* titleLines */.wh)(diagram))}]`, `style rest fill:none,${STYLES[severity]}`] : [];
    const lines = [
        ...rest,
        ...boxes.flatMap(statements),
        ...arrows.map((arrow) => edge(arrow, penOf(arrow))),
        ...classes,
        ...marked,
    ];
    return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

// EXTERNAL MODULE: ./src/output/width.ts
var width = __webpack_require__(8593);
// EXTERNAL MODULE: ./src/output/diagram/layout.ts
var diagram_layout = __webpack_require__(9149);
;// CONCATENATED MODULE: ./src/output/diagram/svg-style.ts

const painted = (fill, stroke) => ({
    class: [fill && `fill-${fill}`, stroke && `stroke-${stroke}`].filter(Boolean).join(' '),
    fill: fill ? LIGHT[fill] : 'none',
    stroke: stroke && LIGHT[stroke],
});
const theme = (colours) => Object.entries(colours)
    .map(([name, value]) => `--${name}:var(--reflint-${name},${value})`)
    .join(';');
const POINTED_AT = ':is(.link:hover,.node:not(.opened):hover,.lit)';
const STYLE = [
    `.reflint{${theme(LIGHT)}}`,
    `.reflint.dark{${theme(DARK)}}`,
    `@media (prefers-color-scheme:dark){.reflint:not(.light){${theme(DARK)}}}`,
    ...Object.entries(LIGHT).map(([name, value]) => `.reflint .fill-${name}{fill:var(--${name},${value})}.reflint .stroke-${name}{stroke:var(--${name},${value})}`),
    `.reflint ${POINTED_AT}{--border:var(--accent)}`,
    `.reflint ${POINTED_AT}>[stroke-width]{stroke-width:3.5px}`,
    `.reflint ${POINTED_AT}>text{text-decoration:underline}`,
].join('\n');

;// CONCATENATED MODULE: ./src/output/diagram/svg.ts







const FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const COLUMN_PER_EM = 0.605;
const TYPE = {
    name: { size: 14, height: 19, colour: 'text', bold: true },
    row: { size: 11, height: 14, colour: 'text' },
    detail: { size: 11, height: 14, colour: 'muted' },
    error: { size: 11, height: 15, colour: 'error', bold: true },
    warning: { size: 11, height: 15, colour: 'warning', bold: true },
};
const NAME_COLUMNS = 28;
const MARGIN = 16;
const PADDING = { step: { x: 12, y: 8 }, list: { x: 8, y: 5 }, arrow: { x: 7, y: 2 } };
const TOGGLE = 14;
const SHEET = 3;
function sizeOf(lines, padding = { x: 0, y: 0 }) {
    const widths = lines.map(({ text, role }) => (0,width/* widthOf */.q)(text) * TYPE[role].size * COLUMN_PER_EM);
    return {
        width: Math.ceil(widths.reduce((a, b) => Math.max(a, b), 0)) + 2 * padding.x,
        height: lines.reduce((sum, { role }) => sum + TYPE[role].height, 2 * padding.y),
    };
}
function wrapped({ text, role }) {
    const lines = [''];
    const share = text.length / Math.ceil(text.length / NAME_COLUMNS);
    for (const word of text.split(/(?<=[ _-])/)) {
        const last = lines.pop() ?? '';
        lines.push(...(last !== '' && last.length + word.length / 2 > share ? [last, word] : [last + word]));
    }
    return lines.map((part) => ({ text: part, role }));
}
const stepLines = (step) => (0,labels/* boxLines */.du)(step).flatMap((line) => (line.role === 'name' && !(0,diagram_diagram/* isOpened */.oB)(step) ? wrapped(line) : line));
const depthOf = ({ scatter }) => (scatter.length > 0 ? 2 * SHEET : 0);
function boxSize(box) {
    if (box.kind !== 'step')
        return sizeOf((0,labels/* boxLines */.du)(box), PADDING.list);
    const { width, height } = sizeOf(stepLines(box), PADDING.step);
    return { width: width + depthOf(box) + (box.steps > 0 ? TOGGLE + 6 : 0), height: height + depthOf(box) };
}
const labelSize = (arrow) => sizeOf((0,labels/* arrowLines */.xO)(arrow), PADDING.arrow);
async function diagramAsSvg(diagram, engine) {
    const layout = await (0,diagram_layout/* layOut */.v)(diagram, { box: boxSize, label: labelSize }, engine);
    const title = (0,labels/* titleLines */.wh)(diagram);
    const heading = sizeOf(title);
    const top = heading.height + 2 * MARGIN;
    const width = Math.ceil(Math.max(layout.width, heading.width)) + 2 * MARGIN;
    const height = Math.ceil(layout.height) + top + MARGIN;
    const drawn = (boxes) => boxes.flatMap((box) => {
        const place = layout.boxes.get(box.id);
        return place ? (box.kind === 'step' ? stepShape(box, place) : listShape(box, place)) : [];
    });
    const penOf = pensFor(diagram.arrows);
    const all = (0,diagram_diagram/* everyBox */.Ld)(diagram.boxes);
    const parts = [
        ...drawn(all.filter(diagram_diagram/* isOpened */.oB)),
        ...diagram.arrows.map((arrow) => arrowShape(arrow, penOf(arrow), layout.routes.get(arrow.id) ?? [], layout.boxes.get(arrow.id))),
        ...drawn(all.filter((box) => !(0,diagram_diagram/* isOpened */.oB)(box))),
    ];
    const body = [
        svg_element('style', {}, STYLE),
        svg_element('rect', { width, height, rx: 6, ...painted('background') }),
        svg_element('g', {}, tooltip((0,labels/* titleTooltip */.c3)(diagram)) + texts(title, { x: MARGIN, y: MARGIN })),
        svg_element('g', { transform: `translate(${MARGIN} ${top})` }, `\n${parts.join('\n')}\n`),
    ];
    const root = {
        xmlns: 'http://www.w3.org/2000/svg',
        class: 'reflint',
        viewBox: `0 0 ${width} ${height}`,
        width,
        height,
        'font-family': FONT,
        'aria-label': `The steps of ${title[0]?.text}`,
    };
    return `${svg_element('svg', root, `\n${body.join('\n')}\n`)}\n`;
}
const rounded = (value) => String(Math.round(value * 10) / 10);
function svg_element(name, attributes, content = '') {
    const written = Object.entries(attributes).map(([key, value]) => value === undefined || value === false
        ? ''
        : ` ${key}="${typeof value === 'number' ? rounded(value) : (0,output_escape/* html */.qy)(value)}"`);
    return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
const classes = (...names) => names.filter(Boolean).join(' ');
const tooltip = (lines) => svg_element('title', {}, lines.map(output_escape/* html */.qy).join('&#10;'));
function texts(lines, { x, y }) {
    const written = lines.map(({ text, role }) => {
        const { size, height, colour, bold } = TYPE[role];
        y += height;
        const font = { 'font-size': size, 'font-weight': bold && 'bold' };
        return svg_element('text', { x, y: y - height / 2 + size * 0.35, ...font, ...painted(colour) }, (0,output_escape/* html */.qy)(text));
    });
    return written.join('');
}
function stepShape(step, place) {
    const [severity, opened, depth] = [(0,labels/* severityOf */.xJ)(step.marks), (0,diagram_diagram/* isOpened */.oB)(step), depthOf(step)];
    const front = { ...place, width: place.width - depth, height: place.height - depth };
    const sheets = (depth > 0 ? [depth, SHEET, 0] : [0]).map((shift) => svg_element('rect', {
        ...front,
        x: front.x + shift,
        y: front.y + shift,
        rx: 7,
        ...painted(opened ? 'opened' : 'step', severity ?? 'border'),
        'stroke-width': severity && shift === 0 ? 2.5 : 1.2,
        'stroke-dasharray': step.when !== undefined && '6 4',
    }));
    const corner = { x: place.x + PADDING.step.x, y: place.y + PADDING.step.y };
    const button = step.steps > 0 ? toggle({ x: corner.x - 2, y: corner.y + 2.5 }, opened) : '';
    const words = texts(stepLines(step), { ...corner, x: corner.x + (button ? TOGGLE + 6 : 0) });
    const traits = [depth > 0 && 'scatter', step.when !== undefined && 'conditional', step.steps > 0 && 'workflow'];
    return svg_element('g', { id: step.id, class: classes('node step', ...traits, opened && 'opened', severity) }, tooltip((0,labels/* stepTooltip */.G3)(step)) + sheets.join('') + words + button);
}
function toggle({ x, y }, opened) {
    const middle = (at) => rounded(at + TOGGLE / 2);
    const sign = `M${middle(x - 4)} ${middle(y)}h8${opened ? '' : `M${middle(x)} ${middle(y - 4)}v8`}`;
    const face = svg_element('rect', { x, y, width: TOGGLE, height: TOGGLE, rx: 3, ...painted('background', 'border') });
    return svg_element('g', { class: 'toggle' }, face + svg_element('path', { d: sign, ...painted(undefined, 'text') }));
}
function listShape(box, place) {
    const severity = (0,labels/* severityOf */.xJ)((0,diagram_diagram/* marksOf */.Ok)(box));
    const frame = svg_element('rect', {
        ...place,
        ...painted(box.kind === 'missing' ? 'background' : box.kind, severity ?? 'muted'),
        'stroke-width': severity ? 2 : 0.4,
        'stroke-dasharray': box.kind === 'missing' && '6 4',
    });
    const x = place.x + PADDING.list.x;
    let y = place.y + PADDING.list.y;
    const heading = texts([(0,labels/* headingLine */.F5)(box)], { x, y });
    y += TYPE.detail.height;
    const rows = box.rows.map((row) => {
        const lines = (0,labels/* rowLines */.u1)(box, row);
        const content = tooltip((0,labels/* rowTooltip */.u$)(row)) + texts(lines, { x, y });
        y += sizeOf(lines).height;
        return svg_element('g', { id: row.id, class: classes('node', box.kind, (0,labels/* severityOf */.xJ)(row.marks)) }, content);
    });
    const folded = box.folded.length > 0 ? tooltip((0,labels/* foldedLines */.EM)(box).map(({ text }) => text)) : '';
    const rest = texts((0,labels/* foldLines */.r7)(box), { x, y });
    return svg_element('g', { id: box.id, class: 'box' }, folded + frame + heading + rows.join('') + rest);
}
const pair = ({ x, y }) => `${rounded(x)},${rounded(y)}`;
function arrowShape(arrow, { colour, width }, routes, label) {
    const severity = (0,labels/* severityOf */.xJ)(arrow.marks);
    const d = routes
        .flatMap(({ curve }) => curve.map((point, index) => `${['M', 'C'][index] ?? ' '}${pair(point)}`))
        .join('');
    const parts = [
        tooltip((0,labels/* arrowTooltip */.XP)(arrow)),
        svg_element('path', {
            d,
            ...painted(undefined, colour),
            'stroke-width': width,
        }),
        svg_element('g', { fill: 'none', 'stroke-width': 10, 'pointer-events': 'stroke' }, svg_element('path', { d })),
        ...routes.map((route) => head(route, colour)),
        label && svg_element('rect', { ...label, rx: 8, ...painted('label') }),
        label && texts((0,labels/* arrowLines */.xO)(arrow), { x: label.x + PADDING.arrow.x, y: label.y + PADDING.arrow.y }),
    ];
    const ends = { 'data-from': arrow.from.id, 'data-to': arrow.to.id };
    return svg_element('g', { id: arrow.id, class: classes('link', severity), ...ends }, parts.join(''));
}
function head({ curve, tip }, colour) {
    const base = curve.at(-1);
    if (!base || !tip)
        return '';
    const across = { x: (base.y - tip.y) * 0.45, y: (tip.x - base.x) * 0.45 };
    const corners = [tip, { x: base.x + across.x, y: base.y + across.y }, { x: base.x - across.x, y: base.y - across.y }];
    return svg_element('polygon', { points: corners.map(pair).join(' '), ...painted(colour) });
}

;// CONCATENATED MODULE: ./src/output/diagram/formats.ts



const FORMATS = ['mermaid', 'dot', 'svg'];
async function formatDiagram(diagram, format, engine) {
    if (format === 'svg')
        return diagramAsSvg(diagram, engine);
    return format === 'dot' ? diagramAsDot(diagram) : diagramAsMermaid(diagram);
}


/***/ }),

/***/ 4766:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ inDot)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9617);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8248);



const WIDE_FAN = 4;
function bundlesOf({ boxes, arrows }) {
    const around = new Map();
    for (const frame of (0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .everyBox */ .Ld)(boxes).filter(_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpened */ .oB)) {
        for (const box of frame.inside)
            around.set(box, [frame, ...(around.get(frame) ?? [])]);
    }
    const frameOf = ({ from, to }) => around.get(from)?.find((frame) => around.get(to)?.includes(frame));
    const keyOf = (arrow) => arrow.marks.length > 0
        ? arrow.id
        : JSON.stringify([arrow.from.id, frameOf(arrow)?.id, [...new Set(arrow.links.map(({ from }) => from))].sort()]);
    const labelled = arrows.filter((arrow) => (0,_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .arrowLines */ .xO)(arrow).length > 0);
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(labelled, keyOf).values()].flatMap((some) => some.slice(0, 1).map((first) => ({ first, arrows: some, frame: frameOf(first) })));
}
function list(attributes) {
    const given = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
    return `[${given.map(([name, value]) => `${name}=${value}`).join(', ')}]`;
}
const clusterOf = (box) => (0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpened */ .oB)(box) && `cluster_${box.id}`;
const anchorOf = (box) => ((0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpened */ .oB)(box) ? anchorOf(box.inside[0]) : box.id);
function inDot(diagram, styles) {
    const bundles = styles.label ? bundlesOf(diagram) : [];
    const byFrame = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(bundles, ({ frame }) => frame);
    const byArrow = new Map(bundles.flatMap((bundle) => bundle.arrows.map((arrow) => [arrow, bundle])));
    const idsOf = ({ arrows }) => `"${arrows.map(({ id }) => id).join(' ')}"`;
    const contents = (boxes, frame) => [
        ...boxes.flatMap(statements),
        ...(byFrame.get(frame) ?? []).map((one) => `${one.first.id} ${list({ id: idsOf(one), ...styles.label?.(one.first) })};`),
    ];
    const statements = (box) => {
        if (!(0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpened */ .oB)(box))
            return [`${box.id} ${list({ id: box.id, ...styles.box(box) })};`];
        const body = [`graph ${list({ id: box.id, ...styles.frame(box) })};`, ...contents(box.inside, box)];
        return [`subgraph ${clusterOf(box)} {`, ...body.map((line) => `  ${line}`), '}'];
    };
    const edges = (arrow) => {
        const { id, from, to } = arrow;
        const edge = (tail, head, more) => `${tail} -> ${head} ${list({ id, ...styles.arrow(arrow), weight: !(0,_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .joinsSteps */ .fd)(arrow) && 2, ...more })};`;
        const [start, end] = [{ ltail: clusterOf(from) }, { lhead: clusterOf(to) }];
        const bundle = byArrow.get(arrow);
        if (!bundle)
            return [edge(anchorOf(from), anchorOf(to), { ...start, ...end })];
        const trunk = { ...start, id: idsOf(bundle), arrowhead: 'none', weight: bundle.arrows.length + 1 };
        const branch = { ...end, minlen: bundle.arrows.length >= WIDE_FAN && 3 };
        return [
            ...(bundle.first === arrow ? [edge(anchorOf(from), id, trunk)] : []),
            edge(bundle.first.id, anchorOf(to), branch),
        ];
    };
    const lines = [
        `graph ${list({ rankdir: 'TB', compound: 'true', newrank: 'true', nodesep: 0.25, ranksep: 0.4, ...styles.graph })};`,
        `node ${list({ shape: 'box', ...styles.nodes })};`,
        `edge ${list({ arrowsize: 0.8, ...styles.edges })};`,
        ...contents(diagram.boxes),
        ...diagram.arrows.flatMap(edges),
    ];
    return `digraph workflow {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}


/***/ }),

/***/ 8248:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EM: () => (/* binding */ foldedLines),
/* harmony export */   F5: () => (/* binding */ headingLine),
/* harmony export */   G3: () => (/* binding */ stepTooltip),
/* harmony export */   XP: () => (/* binding */ arrowTooltip),
/* harmony export */   c3: () => (/* binding */ titleTooltip),
/* harmony export */   du: () => (/* binding */ boxLines),
/* harmony export */   fd: () => (/* binding */ joinsSteps),
/* harmony export */   r7: () => (/* binding */ foldLines),
/* harmony export */   u$: () => (/* binding */ rowTooltip),
/* harmony export */   u1: () => (/* binding */ rowLines),
/* harmony export */   wh: () => (/* binding */ titleLines),
/* harmony export */   xJ: () => (/* binding */ severityOf),
/* harmony export */   xO: () => (/* binding */ arrowLines)
/* harmony export */ });
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5460);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7184);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5858);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8078);




const LONGEST = { name: 72, detail: 44, tooltip: 500 };
const NAMES_ON_ARROW = 3;
const plain = (text, most) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortened */ .vI)((0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortened */ .vI)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .redact */ .E)(text), most)), most).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
const line = (role, text) => ({
    role,
    text: plain(text, role === 'detail' ? LONGEST.detail : LONGEST.name) || '""',
});
function severityOf(marks) {
    return marks.some(({ severity }) => severity === 'error') ? 'error' : marks[0]?.severity;
}
function verdicts(marks) {
    return ['error', 'warning'].flatMap((severity) => {
        const some = [...new Set(marks)].filter((mark) => mark.severity === severity);
        const rules = [...new Set(some.map(({ rule }) => rule))];
        if (rules.length === 0)
            return [];
        const count = some.length === 1 ? severity : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(some.length, severity);
        return line(severity, rules.length === 1 ? `${count}: ${rules.join()}` : count);
    });
}
const titleLines = ({ title, marks }) => [
    { role: 'name', text: plain(title, LONGEST.tooltip) },
    ...verdicts(marks),
];
const condition = (when) => when
    .trim()
    .replace(/^\$\((.*)\)$/s, '$1')
    .replace(/\s+/g, ' ');
function stepLines({ name, runs, steps, inside, scatter, when, loops, marks }) {
    const file = runs === undefined ? '' : (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_3__/* .redact */ .E)(runs));
    const details = [
        file.replace(/\.cwl$|^#/, '') !== name && file,
        steps > 0 && inside.length === 0 && `workflow of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(steps, 'step')}`,
        scatter.length > 0 && `scatter: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(scatter, 2)}`,
        when !== undefined && `when: ${condition(when)}`,
        loops && 'loop',
    ];
    return [line('name', name), ...details.flatMap((text) => (text ? line('detail', text) : [])), ...verdicts(marks)];
}
function headingLine({ kind, nested, rows }) {
    if (kind === 'missing')
        return line('detail', 'not found');
    return line('detail', `${nested ? 'top-level ' : ''}${kind}${rows.length === 1 ? '' : 's'}`);
}
const rowLines = ({ kind }, { name, marks }) => [
    line('row', name),
    ...(kind === 'missing' ? [] : verdicts(marks)),
];
const foldLines = ({ folded }) => folded.length > 0 ? [line('detail', `and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(folded.length)} more`)] : [];
const foldedLines = ({ folded }) => folded.map((name) => line('row', name));
const boxLines = (box) => box.kind === 'step'
    ? stepLines(box)
    : [headingLine(box), ...box.rows.flatMap((row) => rowLines(box, row)), ...foldLines(box)];
const joinsSteps = ({ from, to }) => from.kind === 'step' && to.kind === 'step';
function arrowLines(arrow) {
    const names = joinsSteps(arrow) ? [...new Set(arrow.links.map(({ from }) => from))] : [];
    const shown = names.length > NAMES_ON_ARROW ? names.slice(0, NAMES_ON_ARROW - 1) : names;
    const rest = shown.length < names.length ? [`and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(names.length - shown.length)} more`] : [];
    return [...[...shown, ...rest].map((text) => line('detail', text)), ...verdicts(arrow.marks)];
}
const TOOLTIP_LINES = 20;
function tooltip(lines, marks) {
    const some = (all) => all.length > TOOLTIP_LINES
        ? [...all.slice(0, TOOLTIP_LINES), `and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .numeral */ .Dx)(all.length - TOOLTIP_LINES)} more`]
        : all;
    const findings = marks.map(({ severity, message, rule }) => `${severity}: ${message} [${rule}]`);
    return [...some(lines), ...some(findings)].map((text) => plain(text, LONGEST.tooltip));
}
const titleTooltip = ({ title, marks }) => tooltip([title], marks);
const rowTooltip = ({ name, marks }) => tooltip([name], marks);
function stepTooltip({ path, runs, scatter, when, marks }) {
    const details = [
        runs && `run: ${runs}`,
        scatter[0] && `scatter: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(scatter)}`,
        when && `when: ${condition(when)}`,
    ];
    return tooltip([path, ...details.flatMap((text) => text || [])], marks);
}
function arrowTooltip({ from, to, links, marks }) {
    const end = (box, name) => (box.kind === 'step' ? `${box.name}/${name}` : name);
    return tooltip([...new Set(links.map((link) => `${end(from, link.from)} → ${end(to, link.to)}`))], marks);
}


/***/ }),

/***/ 9149:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ graphvizOnThread),
/* harmony export */   v: () => (/* binding */ layOut)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3156);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9617);
/* harmony import */ var _graphviz_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4766);







class LayoutFailed extends Error {
}
function graphvizOnThread(threadFile, dot, signal) {
    signal?.throwIfAborted();
    const workerData = { dot };
    const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.Worker(threadFile, { workerData, stdout: true, stderr: true, env: {} });
    let timer;
    return new Promise((resolve, reject) => {
        const fail = (why) => reject(new LayoutFailed(why));
        timer = setTimeout(fail, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutSeconds * 1000, `it is past the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutSeconds} s`);
        signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
        worker.on('message', resolve).on('error', (error) => fail(`Graphviz gave up (${(0,_base_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`));
    }).finally(() => {
        clearTimeout(timer);
        void worker.terminate();
    });
}
const HASTE = { arrows: 300, effort: { mclimit: 0.2, nslimit: 1 } };
const POINTS_PER_INCH = 72;
const blank = ({ width, height }) => `<<table border="0" fixedsize="true" width="${Math.ceil(width)}" height="${Math.ceil(height)}"><tr><td></td></tr></table>>`;
async function layOut(diagram, sizes, engine) {
    const refusal = (why) => new _base_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotRun */ .zm(`${diagram.title} cannot be laid out: ${why}. ` +
        'Leave out inputs and outputs, open fewer steps, or take it as dot or mermaid');
    for (const [noun, count, limit] of [
        ['boxes', (0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_5__/* .everyBox */ .Ld)(diagram.boxes).length, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutBoxes],
        ['arrows', diagram.arrows.length, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutArrows],
    ]) {
        if (count > limit)
            throw refusal(`its ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .numeral */ .Dx)(count)} ${noun} are past the limit of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .numeral */ .Dx)(limit)}`);
    }
    const inches = (points) => (points / POINTS_PER_INCH).toFixed(4);
    const node = ({ width, height }) => ({ width: inches(width), height: inches(height) });
    const dot = (0,_graphviz_js__WEBPACK_IMPORTED_MODULE_3__/* .inDot */ .H)(diagram, {
        graph: diagram.arrows.length > HASTE.arrows ? HASTE.effort : {},
        nodes: { label: '""', fixedsize: 'true' },
        edges: {},
        box: (box) => node(sizes.box(box)),
        frame: (step) => ({ label: blank(sizes.box(step)), labeljust: 'l', margin: 14 }),
        arrow: () => ({}),
        label: (arrow) => node(sizes.label(arrow)),
    });
    try {
        return readLayout(JSON.parse(await engine(dot)));
    }
    catch (error) {
        throw error instanceof LayoutFailed ? refusal(error.message) : error;
    }
}
function pointOf(text) {
    const [x = 0, y = 0] = text.replace(/^e,/, '').split(',').map(Number);
    return { x, y };
}
function rectangleOf(corners) {
    const [left = 0, y1 = 0, right = 0, y2 = 0] = corners.split(',').map(Number);
    return { x: left, y: Math.min(y1, y2), width: right - left, height: Math.abs(y2 - y1) };
}
function placeOf({ bb, pos = '', ...inches }) {
    if (bb)
        return rectangleOf(bb);
    const { x, y } = pointOf(pos);
    const [width, height] = [Number(inches.width) * POINTS_PER_INCH, Number(inches.height) * POINTS_PER_INCH];
    return { x: x - width / 2, y: y - height / 2, width, height };
}
function routeOf(pos) {
    const points = pos.split(' ').map(pointOf);
    return pos.startsWith('e,') ? { curve: points.slice(1), tip: points[0] } : { curve: points, tip: undefined };
}
function readLayout({ bb, objects = [], edges = [] }) {
    const boxes = new Map(objects.flatMap((object) => object.id.split(' ').map((id) => [id, placeOf(object)])));
    const routes = new Map();
    for (const { id: ids, pos } of edges)
        if (pos)
            for (const id of ids.split(' '))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .append */ .BC)(routes, id, routeOf(pos));
    const { width, height } = rectangleOf(bb);
    return { width, height, boxes, routes };
}


/***/ })

};
