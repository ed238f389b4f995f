export const id = 147;
export const ids = [147];
export const modules = {

/***/ 8650:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ buildDiagram)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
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
// EXTERNAL MODULE: ./src/commands/diagram/findings.ts
var findings = __webpack_require__(5416);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/commands/diagram/instances.ts






function createBudget(workflow) {
    let spent = 0;
    return (cost) => {
        if ((spent += cost) <= limits/* LIMITS */.b.diagramParts)
            return;
        throw new failure/* CannotRun */.zm(`${(0,process/* labelOf */.Wy)(workflow)} is too large to draw: it is past the limit of ${(0,words/* formatNumber */.ZV)(limits/* LIMITS */.b.diagramParts)} ` +
            'steps, parameters and links. Open fewer steps, or draw a subworkflow');
    };
}
function instantiate(root, open, spend) {
    const shouldOpen = (path) => open.some((openPath) => openPath === diagram/* ALL_STEPS */.u_ || openPath === path || openPath.startsWith(`${path}/`));
    function instantiateWorkflow(workflow, caller, ancestors) {
        spend(workflow.inputs.length + workflow.outputs.length);
        const instance = { workflow, caller, steps: new Map() };
        const enclosing = [...ancestors, workflow];
        for (const step of workflow.steps) {
            spend(1 + step.inputs.length);
            const { run, name } = step;
            const canOpen = !!run && hasSteps(run) && !enclosing.includes(run) && enclosing.length < limits/* LIMITS */.b.chain;
            const stepInstance = {
                step,
                parent: instance,
                path: caller ? `${caller.path}/${name}` : name,
                canOpen,
                subworkflow: undefined,
            };
            if (canOpen && shouldOpen(stepInstance.path)) {
                stepInstance.subworkflow = instantiateWorkflow(run, stepInstance, enclosing);
            }
            instance.steps.set(step, stepInstance);
        }
        return instance;
    }
    return instantiateWorkflow(root, undefined, []);
}
const hasSteps = (process) => process.class === 'Workflow' && (0,structure/* hasStandardInterface */.jl)(process) && process.steps.length > 0;
const allSteps = ({ steps }) => [...steps.values()].flatMap((stepInstance) => [
    ...(stepInstance.subworkflow ? allSteps(stepInstance.subworkflow) : []),
    stepInstance,
]);

;// CONCATENATED MODULE: ./src/commands/diagram/links.ts



function traceLinks(root, findingIndex, spend) {
    const traced = [];
    const followed = new Map();
    const inputsByCaller = new Map();
    function resolveSource(instance, link) {
        const { step, output, parameter, at } = link;
        const stepInstance = step && instance.steps.get(step);
        if (stepInstance?.subworkflow && parameter?.links.length) {
            return { instance: stepInstance.subworkflow, links: parameter.links };
        }
        if (stepInstance) {
            return { kind: 'step', stepInstance, name: output?.name ?? at.value.slice(at.value.lastIndexOf('/') + 1) };
        }
        if (!parameter)
            return { kind: 'missing', name: at.value };
        const { caller } = instance;
        if (!caller)
            return { kind: 'input', parameter, name: parameter.name };
        const inputs = (0,collections/* getOrCompute */.VV)(inputsByCaller, caller, () => (0,process/* byName */.nG)(caller.step.inputs));
        return { instance: caller.parent, links: inputs.get(parameter.name)?.links ?? [] };
    }
    function trace(start, sinkLink, to) {
        const visited = new Map();
        const queue = [{ instance: start, next: sinkLink, link: sinkLink, findings: [] }];
        for (const hop of queue) {
            const { instance, next } = hop;
            spend(1);
            if (visited.get(instance)?.has(next))
                continue;
            for (const linksByInstance of [visited, followed]) {
                (0,collections/* getOrCompute */.VV)(linksByInstance, instance, () => new Set()).add(next);
            }
            const findings = [...hop.findings, ...findingIndex.within(next.at)];
            const link = hop.findings.length === 0 && findings.length > 0 ? next : hop.link;
            const source = resolveSource(instance, next);
            if ('kind' in source)
                traced.push({ from: source, to, link, findings });
            else {
                for (const upstream of source.links)
                    queue.push({ instance: source.instance, next: upstream, link, findings });
            }
        }
    }
    const traceInputs = (stepInstance) => {
        for (const { name, links } of stepInstance.step.inputs) {
            for (const link of links) {
                if (!stepInstance.subworkflow || !followed.get(stepInstance.parent)?.has(link)) {
                    trace(stepInstance.parent, link, { kind: 'step', stepInstance, name });
                }
            }
        }
    };
    const steps = allSteps(root);
    steps.filter(({ subworkflow }) => !subworkflow).forEach(traceInputs);
    for (const parameter of root.workflow.outputs) {
        for (const link of parameter.links)
            trace(root, link, { kind: 'output', parameter, name: parameter.name });
    }
    steps.filter(({ subworkflow }) => subworkflow).forEach(traceInputs);
    return traced;
}

;// CONCATENATED MODULE: ./src/commands/diagram/build.ts










const SHARED_ARROWS_THRESHOLD = 8;
function buildDiagram(view, workflow, allFindings, options) {
    const [findingIndex, spend] = [(0,findings/* indexFindings */.HN)(allFindings), createBudget(workflow)];
    const root = instantiate(workflow, options.open, spend);
    const links = traceLinks(root, findingIndex, spend).filter(({ from, to }) => (options.inputs || from.kind !== 'input') && (options.outputs || to.kind !== 'output'));
    let count = 0;
    const newId = (prefix) => `${prefix}${++count}`;
    const builder = { findingIndex, newId, boxes: [], steps: new Map(), containers: new Map() };
    addSteps(builder, view, root, builder.boxes);
    const outputBoxes = addOutputs(builder, options.outputs ? workflow.outputs : [], links);
    const targetOf = ({ to }) => to.kind === 'step' ? builder.steps.get(to.stepInstance) : outputBoxes.get(to.parameter);
    const inputBoxes = addInputs(builder, options.inputs ? workflow.inputs : [], links, targetOf);
    const missingBoxes = addUnresolvedSources(builder, links, targetOf);
    const sourceOf = (traced) => traced.from.kind === 'step'
        ? builder.steps.get(traced.from.stepInstance)
        : (inputBoxes.get(traced) ?? missingBoxes.get(traced));
    const arrows = new Map();
    for (const traced of links) {
        const [from, to] = [sourceOf(traced), targetOf(traced)];
        if (from && to)
            addToArrow(arrows, traced, from, to, newId);
    }
    const onArrows = new Set(links.flatMap((traced) => traced.findings));
    assignFindings(builder, root, onArrows);
    if (!options.allNames)
        for (const box of builder.containers.keys())
            if (box.kind !== 'step')
                fold(box);
    const shown = new Set([...onArrows, ...[...builder.containers.keys()].flatMap(diagram/* findingsOf */.WX)]);
    const unassigned = findingIndex.onProcess(workflow).filter((finding) => !shown.has(finding));
    return { title: (0,process/* labelOf */.Wy)(workflow), findings: unassigned, boxes: builder.boxes, arrows: [...arrows.values()] };
}
function addSteps(builder, view, instance, container) {
    for (const stepInstance of instance.steps.values()) {
        const { step, path, canOpen, subworkflow } = stepInstance;
        const box = {
            kind: 'step',
            id: builder.newId('n'),
            name: step.name,
            at: (0,process/* spanOf */.ee)(step),
            findings: [],
            path,
            runText: (0,salad_view/* textField */.M8)(view, step.node, 'run'),
            runAt: step.run?.node,
            scatter: (0,structure/* scatterOf */.Ku)(view, step).map(({ value }) => (0,fragments/* shortName */.EU)(value)),
            when: (0,salad_view/* entry */.f_)(view, step.node, 'when') && ((0,salad_view/* textField */.M8)(view, step.node, 'when') ?? ''),
            loops: (0,structure/* isLoopStep */.dS)(view, step),
            innerStepCount: canOpen ? (step.run?.steps.length ?? 0) : 0,
            children: [],
        };
        container.push(box);
        builder.containers.set(box, container);
        builder.steps.set(stepInstance, box);
        if (subworkflow)
            addSteps(builder, view, subworkflow, box.children);
    }
}
function addList(builder, kind, rows, neighbours) {
    const neighbour = (0,collections/* sole */.Q$)([...new Set(neighbours)]);
    const container = (neighbour && builder.containers.get(neighbour)) ?? builder.boxes;
    const [id, elements] = [builder.newId('b'), rows.map((row) => ({ ...row, id: builder.newId('n') }))];
    const box = { kind, id, nested: container !== builder.boxes, rows: elements, folded: [] };
    container.push(box);
    builder.containers.set(box, container);
    return box;
}
const rowsOf = ({ findingIndex }, parameters) => parameters.map((parameter) => ({
    name: parameter.name,
    at: (0,process/* spanOf */.ee)(parameter),
    findings: findingIndex.onMember(parameter),
}));
const keyOf = (boxes) => [...new Set(boxes.map((box) => box?.id ?? '-'))].sort().join();
function addOutputs(builder, outputs, links) {
    const incoming = (0,collections/* groupBy */.$z)(links, ({ to }) => to.kind === 'output' && to.parameter);
    const producersOf = (output) => (incoming.get(output) ?? []).map(({ from }) => from.kind === 'step' ? builder.steps.get(from.stepInstance) : undefined);
    const boxes = new Map();
    for (const group of (0,collections/* groupBy */.$z)(outputs, (output) => keyOf(producersOf(output))).values()) {
        const box = addList(builder, 'output', rowsOf(builder, group), group.flatMap(producersOf));
        for (const output of group)
            boxes.set(output, box);
    }
    return boxes;
}
function addInputs(builder, inputs, links, targetOf) {
    const outgoing = (0,collections/* groupBy */.$z)(links, ({ from }) => from.kind === 'input' && from.parameter);
    const feeds = inputs.map((input) => ({ input, links: outgoing.get(input) ?? [] }));
    const groupByTargets = (ungrouped) => [
        ...(0,collections/* groupBy */.$z)(ungrouped, (feed) => keyOf(feed.links.map(targetOf))).values(),
    ];
    const sharedArrows = groupByTargets(feeds)
        .map(([first]) => new Set(first?.links.map(targetOf)).size)
        .reduce((sum, targets) => sum + (targets > 1 ? targets : 0), 0);
    const feedsPerTarget = feeds.flatMap((feed) => feed.links.length === 0
        ? feed
        : [...(0,collections/* groupBy */.$z)(feed.links, targetOf).values()].map((toOneTarget) => ({ ...feed, links: toOneTarget })));
    const boxes = new Map();
    for (const group of groupByTargets(sharedArrows > SHARED_ARROWS_THRESHOLD ? feedsPerTarget : feeds)) {
        const [parameters, groupLinks] = [group.map(({ input }) => input), group.flatMap((feed) => feed.links)];
        const box = addList(builder, 'input', rowsOf(builder, parameters), groupLinks.map(targetOf));
        for (const traced of groupLinks)
            boxes.set(traced, box);
    }
    return boxes;
}
function addUnresolvedSources(builder, links, targetOf) {
    const boxes = new Map();
    const unresolved = links.filter(({ from }) => from.kind === 'missing');
    for (const [target, group] of (0,collections/* groupBy */.$z)(unresolved, targetOf)) {
        const rows = new Map(group.map(({ from: { name }, link, findings }) => [name, { name, at: link.at, findings }]));
        const box = addList(builder, 'missing', [...rows.values()], [target]);
        for (const traced of group)
            boxes.set(traced, box);
    }
    return boxes;
}
function addToArrow(arrows, traced, from, to, newId) {
    const { at } = traced.link;
    const arrow = (0,collections/* getOrCompute */.VV)(arrows, `${from.id} ${to.id}`, () => {
        return { id: newId('e'), name: at.value, at, findings: [], from, to, links: [] };
    });
    arrow.links.push({ from: traced.from.name, to: traced.to.name });
    if (traced.findings.length === 0)
        return;
    if (arrow.findings.length === 0)
        Object.assign(arrow, { name: at.value, at });
    arrow.findings = (0,findings/* distinct */.dM)([...arrow.findings, ...traced.findings]);
}
function assignFindings({ findingIndex, steps, containers }, root, onArrows) {
    for (const box of containers.keys()) {
        if (box.kind === 'output') {
            for (const row of box.rows)
                row.findings = row.findings.filter((finding) => !onArrows.has(finding));
        }
    }
    for (const stepInstance of allSteps(root)) {
        const { step, subworkflow } = stepInstance;
        const onInnerSteps = new Set(subworkflow?.workflow.steps.flatMap(findingIndex.onMember));
        const own = [...findingIndex.onMember(step), ...(subworkflow ? findingIndex.onProcess(subworkflow.workflow) : [])];
        const onCallees = step.run && !subworkflow ? findingIndex.onProcessAndCallees(step.run) : [];
        const box = steps.get(stepInstance);
        if (box) {
            box.findings = (0,findings/* distinct */.dM)([
                ...own.filter((finding) => !onArrows.has(finding) && !onInnerSteps.has(finding)),
                ...onCallees,
            ]);
        }
    }
}
function fold(box) {
    if (box.rows.length <= limits/* LIMITS */.b.diagramListRows)
        return;
    const isKept = ({ findings }, index) => index < limits/* LIMITS */.b.diagramFoldedListRows || findings.length > 0;
    box.folded = box.rows.filter((row, index) => !isKept(row, index)).map(({ name }) => name);
    box.rows = box.rows.filter(isKept);
}


/***/ }),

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
function topLevelProcesses(model, name) {
    const { view } = model;
    const topLevelNodes = new Set(documentsNamed(model, name).flatMap((doc) => (0,_cwl_model_structure_js__WEBPACK_IMPORTED_MODULE_2__/* .graphOf */ .cQ)(view, doc)?.members ?? [(0,_salad_view_js__WEBPACK_IMPORTED_MODULE_6__/* .deref */ .LA)(view, doc.root)]));
    return model.processes.filter(({ node }) => topLevelNodes.has(node)).sort((a, b) => a.node.start - b.node.start);
}
const isWorkflow = (process) => process.class === 'Workflow';
const workflowIds = (model, name) => topLevelProcesses(model, name)
    .filter(isWorkflow)
    .flatMap(({ id }) => id ?? []);
function chooseWorkflow(model, name, id) {
    const processes = topLevelProcesses(model, name);
    if (processes.length === 0)
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(explainNoProcess(model, name));
    const findById = (processId) => processes.find((process) => process.id === processId);
    const chosen = id === undefined ? ((0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sole */ .Q$)(processes) ?? findById('main') ?? (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .sole */ .Q$)(processes.filter(isWorkflow))) : findById(id);
    const ids = workflowIds(model, name);
    const hint = ids.length > 0 ? `; choose one of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatList */ .ki)(ids.map((workflowId) => `${name}#${workflowId}`))}` : '';
    if (!chosen && id !== undefined)
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`${name} has no process "${id}"${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(id, ids) || hint}`);
    if (!chosen) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`${name} holds ${hint ? 'several workflows and no "main"' : 'no workflow'}${hint}`);
    }
    if (!isWorkflow(chosen)) {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`${(0,_cwl_model_process_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(chosen)} has no steps to draw: its class is ${chosen.class}, not Workflow${hint}`);
    }
    if (chosen.dialect === 'draft') {
        throw new _base_failure_js__WEBPACK_IMPORTED_MODULE_7__/* .CannotRun */ .zm(`${(0,_cwl_model_process_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(chosen)} is in a draft of CWL; only v1.0 and later can be drawn`);
    }
    return chosen;
}
function explainNoProcess(model, name) {
    const resolution = model.view.repository.locate(name);
    if (!('real' in resolution))
        return `${name} ${(0,_references_locate_js__WEBPACK_IMPORTED_MODULE_4__/* .faultForPath */ .Rq)(resolution, model.view).description}`;
    if (resolution.state !== 'file')
        return `${name || '.'} is not a file`;
    const { fault } = (0,_references_open_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)((0,_references_analysis_js__WEBPACK_IMPORTED_MODULE_9__/* .startAnalysis */ .n)(model.view), resolution.real);
    if (fault)
        return `${name} ${fault.description}`;
    for (const doc of documentsNamed(model, name)) {
        const error = (0,_references_open_js__WEBPACK_IMPORTED_MODULE_5__/* .parseErrorOf */ .dD)(doc);
        if (error && !doc.root)
            return `${(0,_documents_positions_js__WEBPACK_IMPORTED_MODULE_3__/* .fileAndLine */ .CP)(doc, error.offset)}: the file ${error.description}`;
    }
    return `${name} has no steps to draw: it is not a CWL document with "class: Workflow"`;
}


/***/ }),

/***/ 9617:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WX: () => (/* binding */ findingsOf),
/* harmony export */   XZ: () => (/* binding */ allBoxes),
/* harmony export */   oB: () => (/* binding */ isOpened),
/* harmony export */   u_: () => (/* binding */ ALL_STEPS)
/* harmony export */ });
const ALL_STEPS = '*';
const isOpened = (box) => box.kind === 'step' && box.children.length > 0;
const findingsOf = (box) => box.kind === 'step' ? box.findings : box.rows.flatMap(({ findings }) => findings);
const allBoxes = (boxes) => boxes.flatMap((box) => [box, ...(box.kind === 'step' ? allBoxes(box.children) : [])]);


/***/ }),

/***/ 5416:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HN: () => (/* binding */ indexFindings),
/* harmony export */   Vl: () => (/* binding */ toDiagramFindings),
/* harmony export */   dM: () => (/* binding */ distinct)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3156);
/* harmony import */ var _cwl_model_process_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3909);


function toDiagramFindings({ rule, message, at }, severity) {
    return severity === 'error' || severity === 'warning' ? [{ severity, rule, message, at }] : [];
}
const distinct = (findings) => [...new Set(findings)];
function indexFindings(findings) {
    const byFile = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(findings.toSorted((a, b) => a.at.start - b.at.start), ({ at }) => at.doc.name);
    const within = ({ doc, start, end }) => {
        const sorted = byFile.get(doc.name) ?? [];
        const countStartingBefore = (offset) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .countBefore */ .t3)(sorted, ({ at }) => at.start < offset);
        return sorted.slice(countStartingBefore(start), countStartingBefore(end));
    };
    const onMember = (member) => {
        const { origin, node } = member;
        const spans = [(0,_cwl_model_process_js__WEBPACK_IMPORTED_MODULE_0__/* .spanOf */ .ee)(member), 'key' in origin ? origin.value : undefined, node];
        return distinct(spans.flatMap((span) => (span ? within(span) : [])));
    };
    const [processCache, transitiveCache] = [new Map(), new Map()];
    const onProcess = (process) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCompute */ .VV)(processCache, process, () => {
        const members = [...process.inputs, ...process.outputs, ...process.steps];
        return distinct([...within(process.node), ...members.flatMap(onMember)]);
    });
    const calleesOf = ({ steps }) => steps.flatMap(({ run }) => run ?? []);
    const onProcessAndCallees = (process) => (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCompute */ .VV)(transitiveCache, process, () => findings.length > 0 ? distinct([...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .reachableFrom */ .im)([process], calleesOf)].flatMap(onProcess)) : []);
    return { within, onMember, onProcess, onProcessAndCallees };
}


/***/ }),

/***/ 9378:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ DIAGRAM_FORMATS),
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
const FAN_OUT_THRESHOLD = 3;
function arrowStyler(arrows) {
    const fanOuts = [...(0,collections/* groupBy */.$z)(arrows.filter(labels/* connectsSteps */.fd), ({ from }) => from)].filter(([, outgoing]) => outgoing.length >= FAN_OUT_THRESHOLD);
    const hues = new Map(fanOuts.map(([from], index) => [from, HUES[index % HUES.length]]));
    return (arrow) => {
        const severity = (0,labels/* highestSeverity */.qq)(arrow.findings);
        const hue = (0,labels/* connectsSteps */.fd)(arrow) ? hues.get(arrow.from) : undefined;
        const [colour, width] = (0,labels/* connectsSteps */.fd)(arrow) ? [hue ?? 'line', 1.6] : ['muted', 0.8];
        return { colour: severity ?? colour, width: severity ? 2.5 : width, fansOut: hue !== undefined };
    };
}

// EXTERNAL MODULE: ./src/output/diagram/graphviz.ts
var graphviz = __webpack_require__(4766);
;// CONCATENATED MODULE: ./src/output/diagram/dot.ts




const escapeLine = ({ text }) => text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
const LINES_PER_STRING = 20;
function label(lines, lineEnd = '\\n') {
    const pieces = lines.map((line, index) => `${index > 0 && index % LINES_PER_STRING === 0 ? '" + "' : ''}${escapeLine(line)}`);
    return `"${pieces.join(lineEnd)}${lineEnd === '\\l' ? lineEnd : ''}"`;
}
const colour = (name) => `"${LIGHT[name]}"`;
function outlineAttributes(box, fill) {
    const severity = (0,labels/* highestSeverity */.qq)((0,diagram_diagram/* findingsOf */.WX)(box));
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
    const styleOf = arrowStyler(diagram.arrows);
    return (0,graphviz/* toDot */.d)(diagram, {
        graph: { ...font, label: label((0,labels/* titleLines */.wh)(diagram)), labelloc: 't', labeljust: 'l', bgcolor: colour('background') },
        nodes: { ...font, fontsize: 12 },
        edges: { ...font, fontsize: 10 },
        box: (box) => box.kind === 'step'
            ? { label: label((0,labels/* boxLines */.du)(box)), ...outlineAttributes(box, 'step'), peripheries: box.scatter.length > 0 && 2 }
            : {
                label: label((0,labels/* boxLines */.du)(box), '\\l'),
                tooltip: box.folded.length > 0 && label((0,labels/* foldedNameLines */.vI)(box)),
                fontsize: 10,
                ...outlineAttributes(box, box.kind === 'missing' ? 'background' : box.kind),
            },
        frame: (step) => ({ label: label((0,labels/* boxLines */.du)(step), '\\l'), fontsize: 12, ...outlineAttributes(step, 'opened') }),
        arrow: (arrow) => {
            const [lines, style] = [(0,labels/* arrowLines */.xO)(arrow), styleOf(arrow)];
            return {
                label: lines.length > 0 && label(lines),
                color: colour(style.colour),
                fontcolor: lines.length > 0 && colour(style.colour),
                penwidth: style.width,
                minlen: style.fansOut && 2,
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
const SPECIAL_IN_QUOTES = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=www)\.|(?<=direction) /giu;
const mermaid_escapeLine = ({ text }) => (0,output_escape/* mermaidText */.Hg)(text)
    .replace(SPECIAL_IN_QUOTES, (character) => `#${character.codePointAt(0)};`)
    .replace(/#36;(?=#36;)|#58;(?=fa-)/g, '$&#8288;')
    .replaceAll('#58; ', ': ');
function mermaid_label(lines, separator = '<br>') {
    const formatLine = (line) => {
        if (line.role === 'row')
            return mermaid_escapeLine(line);
        return line.role === 'detail' ? `<i>${mermaid_escapeLine(line)}</i>` : `<b>${mermaid_escapeLine(line)}</b>`;
    };
    return `"${lines.map(formatLine).join(separator)}"`;
}
function statements(box) {
    if ((0,diagram_diagram/* isOpened */.oB)(box)) {
        const title = mermaid_label((0,labels/* boxLines */.du)(box), ' · ');
        return [`subgraph ${box.id} [${title}]`, ...box.children.flatMap(statements).map((line) => `  ${line}`), 'end'];
    }
    const text = mermaid_label((0,labels/* boxLines */.du)(box));
    if (box.kind !== 'step') {
        const folded = (0,labels/* foldedNameLines */.vI)(box).map(mermaid_escapeLine);
        return [`${box.id}[${text}]`, ...(folded.length > 0 ? [`%% and ${folded.join(', ')}`] : [])];
    }
    return [box.scatter.length > 0 ? `${box.id}[[${text}]]` : `${box.id}(${text})`];
}
function edge(arrow, { fansOut }) {
    const lines = (0,labels/* arrowLines */.xO)(arrow);
    const shaft = fansOut ? '===>' : (0,labels/* connectsSteps */.fd)(arrow) ? '==>' : '-->';
    return `${arrow.from.id} ${shaft}${lines.length > 0 ? `|${mermaid_label(lines)}|` : ''} ${arrow.to.id}`;
}
const classesOf = (box) => [
    (0,diagram_diagram/* isOpened */.oB)(box) ? 'opened' : box.kind,
    box.kind === 'step' && box.when !== undefined && 'conditional',
    (0,labels/* highestSeverity */.qq)((0,diagram_diagram/* findingsOf */.WX)(box)),
];
function diagramAsMermaid(diagram) {
    const { boxes, arrows, findings } = diagram;
    const all = (0,diagram_diagram/* allBoxes */.XZ)(boxes);
    const classes = Object.entries(STYLES).flatMap(([name, style]) => {
        const ids = all.filter((box) => classesOf(box).includes(name)).map(({ id }) => id);
        return ids.length > 0 ? [`classDef ${name} ${style}`, `class ${ids.join(',')} ${name}`] : [];
    });
    const styleOf = arrowStyler(arrows);
    const arrowsByStyle = (0,collections/* groupBy */.$z)(arrows.entries(), ([, arrow]) => ARROW_STYLES[styleOf(arrow).colour]);
    const linkStyles = [...arrowsByStyle].flatMap(([style, entries]) => style ? `linkStyle ${entries.map(([index]) => index).join(',')} ${style}` : []);
    const severity = (0,labels/* highestSeverity */.qq)(findings);
    const titleNode = severity ? [`rest[${mermaid_label((0,labels/* titleLines */.wh)(diagram))}]`, `style rest fill:none,${STYLES[severity]}`] : [];
    const lines = [
        ...titleNode,
        ...boxes.flatMap(statements),
        ...arrows.map((arrow) => edge(arrow, styleOf(arrow))),
        ...classes,
        ...linkStyles,
    ];
    return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

// EXTERNAL MODULE: ./src/output/width.ts
var width = __webpack_require__(8593);
// EXTERNAL MODULE: ./src/output/diagram/layout.ts
var diagram_layout = __webpack_require__(9149);
;// CONCATENATED MODULE: ./src/output/diagram/svg-style.ts

const paintAttributes = (fill, stroke) => ({
    class: [fill && `fill-${fill}`, stroke && `stroke-${stroke}`].filter(Boolean).join(' '),
    fill: fill ? LIGHT[fill] : 'none',
    stroke: stroke && LIGHT[stroke],
});
const theme = (colours) => Object.entries(colours)
    .map(([name, value]) => `--${name}:var(--reflint-${name},${value})`)
    .join(';');
const HIGHLIGHTED = ':is(.link:hover,.node:not(.opened):hover,.lit)';
const STYLE = [
    `.reflint{${theme(LIGHT)}}`,
    `.reflint.dark{${theme(DARK)}}`,
    `@media (prefers-color-scheme:dark){.reflint:not(.light){${theme(DARK)}}}`,
    ...Object.entries(LIGHT).map(([name, value]) => `.reflint .fill-${name}{fill:var(--${name},${value})}.reflint .stroke-${name}{stroke:var(--${name},${value})}`),
    `.reflint ${HIGHLIGHTED}{--border:var(--accent)}`,
    `.reflint ${HIGHLIGHTED}>[stroke-width]{stroke-width:3.5px}`,
    `.reflint ${HIGHLIGHTED}>text{text-decoration:underline}`,
].join('\n');

;// CONCATENATED MODULE: ./src/output/diagram/svg.ts







const FONT = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const CHARACTER_WIDTH_EM = 0.605;
const TEXT_STYLES = {
    name: { size: 14, height: 19, colour: 'text', bold: true },
    row: { size: 11, height: 14, colour: 'text' },
    detail: { size: 11, height: 14, colour: 'muted' },
    error: { size: 11, height: 15, colour: 'error', bold: true },
    warning: { size: 11, height: 15, colour: 'warning', bold: true },
};
const NAME_COLUMNS = 28;
const MARGIN = 16;
const PADDING = { step: { x: 12, y: 8 }, list: { x: 8, y: 5 }, arrow: { x: 7, y: 2 } };
const TOGGLE_SIZE = 14;
const STACK_OFFSET = 3;
function sizeOf(lines, padding = { x: 0, y: 0 }) {
    const widths = lines.map(({ text, role }) => (0,width/* widthOf */.q)(text) * TEXT_STYLES[role].size * CHARACTER_WIDTH_EM);
    return {
        width: Math.ceil(widths.reduce((a, b) => Math.max(a, b), 0)) + 2 * padding.x,
        height: lines.reduce((sum, { role }) => sum + TEXT_STYLES[role].height, 2 * padding.y),
    };
}
function wrapName({ text, role }) {
    const lines = [''];
    const targetLength = text.length / Math.ceil(text.length / NAME_COLUMNS);
    for (const word of text.split(/(?<=[ _-])/)) {
        const last = lines.pop() ?? '';
        lines.push(...(last !== '' && last.length + word.length / 2 > targetLength ? [last, word] : [last + word]));
    }
    return lines.map((part) => ({ text: part, role }));
}
const stepLines = (step) => (0,labels/* boxLines */.du)(step).flatMap((line) => (line.role === 'name' && !(0,diagram_diagram/* isOpened */.oB)(step) ? wrapName(line) : line));
const stackDepthOf = ({ scatter }) => (scatter.length > 0 ? 2 * STACK_OFFSET : 0);
function boxSize(box) {
    if (box.kind !== 'step')
        return sizeOf((0,labels/* boxLines */.du)(box), PADDING.list);
    const { width, height } = sizeOf(stepLines(box), PADDING.step);
    return {
        width: width + stackDepthOf(box) + (box.innerStepCount > 0 ? TOGGLE_SIZE + 6 : 0),
        height: height + stackDepthOf(box),
    };
}
const labelSize = (arrow) => sizeOf((0,labels/* arrowLines */.xO)(arrow), PADDING.arrow);
async function diagramAsSvg(diagram, engine) {
    const layout = await (0,diagram_layout/* layOut */.v)(diagram, { box: boxSize, label: labelSize }, engine);
    const title = (0,labels/* titleLines */.wh)(diagram);
    const heading = sizeOf(title);
    const top = heading.height + 2 * MARGIN;
    const width = Math.ceil(Math.max(layout.width, heading.width)) + 2 * MARGIN;
    const height = Math.ceil(layout.height) + top + MARGIN;
    const shapesOf = (boxes) => boxes.flatMap((box) => {
        const bounds = layout.boxes.get(box.id);
        return bounds ? (box.kind === 'step' ? stepShape(box, bounds) : listShape(box, bounds)) : [];
    });
    const styleOf = arrowStyler(diagram.arrows);
    const all = (0,diagram_diagram/* allBoxes */.XZ)(diagram.boxes);
    const parts = [
        ...shapesOf(all.filter(diagram_diagram/* isOpened */.oB)),
        ...diagram.arrows.map((arrow) => arrowShape(arrow, styleOf(arrow), layout.splines.get(arrow.id) ?? [], layout.boxes.get(arrow.id))),
        ...shapesOf(all.filter((box) => !(0,diagram_diagram/* isOpened */.oB)(box))),
    ];
    const body = [
        svg_element('style', {}, STYLE),
        svg_element('rect', { width, height, rx: 6, ...paintAttributes('background') }),
        svg_element('g', {}, tooltip((0,labels/* titleTooltip */.c3)(diagram)) + textElements(title, { x: MARGIN, y: MARGIN })),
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
const formatCoordinate = (value) => String(Math.round(value * 10) / 10);
function svg_element(name, attributes, content = '') {
    const markup = Object.entries(attributes).map(([key, value]) => value === undefined || value === false
        ? ''
        : ` ${key}="${typeof value === 'number' ? formatCoordinate(value) : (0,output_escape/* html */.qy)(value)}"`);
    return `<${name}${markup.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}
const classes = (...names) => names.filter(Boolean).join(' ');
const tooltip = (lines) => svg_element('title', {}, lines.map(output_escape/* html */.qy).join('&#10;'));
function textElements(lines, { x, y }) {
    const markup = lines.map(({ text, role }) => {
        const { size, height, colour, bold } = TEXT_STYLES[role];
        y += height;
        const font = { 'font-size': size, 'font-weight': bold && 'bold' };
        return svg_element('text', { x, y: y - height / 2 + size * 0.35, ...font, ...paintAttributes(colour) }, (0,output_escape/* html */.qy)(text));
    });
    return markup.join('');
}
function stepShape(step, bounds) {
    const [severity, opened, depth] = [(0,labels/* highestSeverity */.qq)(step.findings), (0,diagram_diagram/* isOpened */.oB)(step), stackDepthOf(step)];
    const front = { ...bounds, width: bounds.width - depth, height: bounds.height - depth };
    const stack = (depth > 0 ? [depth, STACK_OFFSET, 0] : [0]).map((shift) => svg_element('rect', {
        ...front,
        x: front.x + shift,
        y: front.y + shift,
        rx: 7,
        ...paintAttributes(opened ? 'opened' : 'step', severity ?? 'border'),
        'stroke-width': severity && shift === 0 ? 2.5 : 1.2,
        'stroke-dasharray': step.when !== undefined && '6 4',
    }));
    const corner = { x: bounds.x + PADDING.step.x, y: bounds.y + PADDING.step.y };
    const button = step.innerStepCount > 0 ? toggleButton({ x: corner.x - 2, y: corner.y + 2.5 }, opened) : '';
    const label = textElements(stepLines(step), { ...corner, x: corner.x + (button ? TOGGLE_SIZE + 6 : 0) });
    const stateClasses = [
        depth > 0 && 'scatter',
        step.when !== undefined && 'conditional',
        step.innerStepCount > 0 && 'workflow',
    ];
    return svg_element('g', { id: step.id, class: classes('node step', ...stateClasses, opened && 'opened', severity) }, tooltip((0,labels/* stepTooltip */.G3)(step)) + stack.join('') + label + button);
}
function toggleButton({ x, y }, opened) {
    const middle = (at) => formatCoordinate(at + TOGGLE_SIZE / 2);
    const sign = `M${middle(x - 4)} ${middle(y)}h8${opened ? '' : `M${middle(x)} ${middle(y - 4)}v8`}`;
    const face = svg_element('rect', {
        x,
        y,
        width: TOGGLE_SIZE,
        height: TOGGLE_SIZE,
        rx: 3,
        ...paintAttributes('background', 'border'),
    });
    return svg_element('g', { class: 'toggle' }, face + svg_element('path', { d: sign, ...paintAttributes(undefined, 'text') }));
}
function listShape(box, bounds) {
    const severity = (0,labels/* highestSeverity */.qq)((0,diagram_diagram/* findingsOf */.WX)(box));
    const frame = svg_element('rect', {
        ...bounds,
        ...paintAttributes(box.kind === 'missing' ? 'background' : box.kind, severity ?? 'muted'),
        'stroke-width': severity ? 2 : 0.4,
        'stroke-dasharray': box.kind === 'missing' && '6 4',
    });
    const x = bounds.x + PADDING.list.x;
    let y = bounds.y + PADDING.list.y;
    const heading = textElements([(0,labels/* headingLine */.F5)(box)], { x, y });
    y += TEXT_STYLES.detail.height;
    const rows = box.rows.map((row) => {
        const lines = (0,labels/* rowLines */.u1)(box, row);
        const content = tooltip((0,labels/* rowTooltip */.u$)(row)) + textElements(lines, { x, y });
        y += sizeOf(lines).height;
        return svg_element('g', { id: row.id, class: classes('node', box.kind, (0,labels/* highestSeverity */.qq)(row.findings)) }, content);
    });
    const folded = box.folded.length > 0 ? tooltip((0,labels/* foldedNameLines */.vI)(box).map(({ text }) => text)) : '';
    const foldSummary = folded && svg_element('g', { class: 'folded' }, textElements((0,labels/* foldSummaryLines */.bb)(box), { x, y }));
    return svg_element('g', { id: box.id, class: 'box' }, folded + frame + heading + rows.join('') + foldSummary);
}
const formatPoint = ({ x, y }) => `${formatCoordinate(x)},${formatCoordinate(y)}`;
function arrowShape(arrow, { colour, width }, splines, label) {
    const severity = (0,labels/* highestSeverity */.qq)(arrow.findings);
    const d = splines
        .flatMap(({ curve }) => curve.map((point, index) => `${['M', 'C'][index] ?? ' '}${formatPoint(point)}`))
        .join('');
    const parts = [
        tooltip((0,labels/* arrowTooltip */.XP)(arrow)),
        svg_element('path', {
            d,
            ...paintAttributes(undefined, colour),
            'stroke-width': width,
        }),
        svg_element('g', { fill: 'none', 'stroke-width': 10, 'pointer-events': 'stroke' }, svg_element('path', { d })),
        ...splines.map((spline) => arrowhead(spline, colour)),
        label && svg_element('rect', { ...label, rx: 8, ...paintAttributes('label') }),
        label && textElements((0,labels/* arrowLines */.xO)(arrow), { x: label.x + PADDING.arrow.x, y: label.y + PADDING.arrow.y }),
    ];
    const ends = { 'data-from': arrow.from.id, 'data-to': arrow.to.id };
    return svg_element('g', { id: arrow.id, class: classes('link', severity), ...ends }, parts.join(''));
}
function arrowhead({ curve, tip }, colour) {
    const base = curve.at(-1);
    if (!base || !tip)
        return '';
    const halfBase = { x: (base.y - tip.y) * 0.45, y: (tip.x - base.x) * 0.45 };
    const corners = [
        tip,
        { x: base.x + halfBase.x, y: base.y + halfBase.y },
        { x: base.x - halfBase.x, y: base.y - halfBase.y },
    ];
    return svg_element('polygon', { points: corners.map(formatPoint).join(' '), ...paintAttributes(colour) });
}

;// CONCATENATED MODULE: ./src/output/diagram/formats.ts



const DIAGRAM_FORMATS = ['mermaid', 'dot', 'svg'];
async function formatDiagram(diagram, format, engine) {
    if (format === 'svg')
        return diagramAsSvg(diagram, engine);
    return format === 'dot' ? diagramAsDot(diagram) : diagramAsMermaid(diagram);
}


/***/ }),

/***/ 4766:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ toDot)
/* harmony export */ });
/* harmony import */ var _base_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3156);
/* harmony import */ var _commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9617);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8248);



const WIDE_BUNDLE_ARROWS = 4;
function bundlesOf({ boxes, arrows }) {
    const ancestors = new Map();
    for (const frame of (0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .allBoxes */ .XZ)(boxes).filter(_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpened */ .oB)) {
        for (const box of frame.children)
            ancestors.set(box, [frame, ...(ancestors.get(frame) ?? [])]);
    }
    const frameOf = ({ from, to }) => ancestors.get(from)?.find((frame) => ancestors.get(to)?.includes(frame));
    const keyOf = (arrow) => arrow.findings.length > 0
        ? arrow.id
        : JSON.stringify([arrow.from.id, frameOf(arrow)?.id, [...new Set(arrow.links.map(({ from }) => from))].sort()]);
    const labelled = arrows.filter((arrow) => (0,_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .arrowLines */ .xO)(arrow).length > 0);
    return [...(0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(labelled, keyOf).values()].flatMap((group) => group.slice(0, 1).map((first) => ({ first, arrows: group, frame: frameOf(first) })));
}
function formatAttributes(attributes) {
    const defined = Object.entries(attributes).filter(([, value]) => value !== undefined && value !== false);
    return `[${defined.map(([name, value]) => `${name}=${value}`).join(', ')}]`;
}
const clusterOf = (box) => (0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpened */ .oB)(box) && `cluster_${box.id}`;
const anchorOf = (box) => ((0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpened */ .oB)(box) ? anchorOf(box.children[0]) : box.id);
function toDot(diagram, styles) {
    const bundles = styles.label ? bundlesOf(diagram) : [];
    const byFrame = (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(bundles, ({ frame }) => frame);
    const byArrow = new Map(bundles.flatMap((bundle) => bundle.arrows.map((arrow) => [arrow, bundle])));
    const idsOf = ({ arrows }) => `"${arrows.map(({ id }) => id).join(' ')}"`;
    const contents = (boxes, frame) => [
        ...boxes.flatMap(statements),
        ...(byFrame.get(frame) ?? []).map((bundle) => `${bundle.first.id} ${formatAttributes({ id: idsOf(bundle), ...styles.label?.(bundle.first) })};`),
    ];
    const statements = (box) => {
        if (!(0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_1__/* .isOpened */ .oB)(box))
            return [`${box.id} ${formatAttributes({ id: box.id, ...styles.box(box) })};`];
        const body = [`graph ${formatAttributes({ id: box.id, ...styles.frame(box) })};`, ...contents(box.children, box)];
        return [`subgraph ${clusterOf(box)} {`, ...body.map((line) => `  ${line}`), '}'];
    };
    const edges = (arrow) => {
        const { id, from, to } = arrow;
        const edge = (tail, head, overrides) => `${tail} -> ${head} ${formatAttributes({ id, ...styles.arrow(arrow), weight: !(0,_labels_js__WEBPACK_IMPORTED_MODULE_0__/* .connectsSteps */ .fd)(arrow) && 2, ...overrides })};`;
        const [start, end] = [{ ltail: clusterOf(from) }, { lhead: clusterOf(to) }];
        const bundle = byArrow.get(arrow);
        if (!bundle)
            return [edge(anchorOf(from), anchorOf(to), { ...start, ...end })];
        const trunk = { ...start, id: idsOf(bundle), arrowhead: 'none', weight: bundle.arrows.length + 1 };
        const branch = { ...end, minlen: bundle.arrows.length >= WIDE_BUNDLE_ARROWS && 3 };
        return [
            ...(bundle.first === arrow ? [edge(anchorOf(from), id, trunk)] : []),
            edge(bundle.first.id, anchorOf(to), branch),
        ];
    };
    const lines = [
        `graph ${formatAttributes({ rankdir: 'TB', compound: 'true', newrank: 'true', nodesep: 0.25, ranksep: 0.4, ...styles.graph })};`,
        `node ${formatAttributes({ shape: 'box', ...styles.nodes })};`,
        `edge ${formatAttributes({ arrowsize: 0.8, ...styles.edges })};`,
        ...contents(diagram.boxes),
        ...diagram.arrows.flatMap(edges),
    ];
    return `digraph workflow {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}


/***/ }),

/***/ 8248:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F5: () => (/* binding */ headingLine),
/* harmony export */   G3: () => (/* binding */ stepTooltip),
/* harmony export */   XP: () => (/* binding */ arrowTooltip),
/* harmony export */   bb: () => (/* binding */ foldSummaryLines),
/* harmony export */   c3: () => (/* binding */ titleTooltip),
/* harmony export */   du: () => (/* binding */ boxLines),
/* harmony export */   fd: () => (/* binding */ connectsSteps),
/* harmony export */   qq: () => (/* binding */ highestSeverity),
/* harmony export */   u$: () => (/* binding */ rowTooltip),
/* harmony export */   u1: () => (/* binding */ rowLines),
/* harmony export */   vI: () => (/* binding */ foldedNameLines),
/* harmony export */   wh: () => (/* binding */ titleLines),
/* harmony export */   xO: () => (/* binding */ arrowLines)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5460);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5858);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8078);





const sanitise = (text, maxLength) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncateText */ .EJ)((0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .printable */ .g$)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncateText */ .EJ)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .redact */ .E)(text), maxLength)), maxLength).replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');
const line = (role, text) => ({
    role,
    text: sanitise(text, role === 'detail' ? _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.diagramDetailLength : _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.diagramNameLength) || '""',
});
function highestSeverity(findings) {
    return findings.some(({ severity }) => severity === 'error') ? 'error' : findings[0]?.severity;
}
function findingLines(findings) {
    return ['error', 'warning'].flatMap((severity) => {
        const ofSeverity = [...new Set(findings)].filter((finding) => finding.severity === severity);
        const rules = [...new Set(ofSeverity.map(({ rule }) => rule))];
        if (rules.length === 0)
            return [];
        const count = ofSeverity.length === 1 ? severity : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(ofSeverity.length, severity);
        return line(severity, rules.length === 1 ? `${count}: ${rules.join()}` : count);
    });
}
const titleLines = ({ title, findings }) => [
    { role: 'name', text: sanitise(title, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.tooltipLineLength) },
    ...findingLines(findings),
];
const formatCondition = (when) => when
    .trim()
    .replace(/^\$\((.*)\)$/s, '$1')
    .replace(/\s+/g, ' ');
function stepLines({ name, runText, innerStepCount, children, scatter, when, loops, findings }) {
    const file = runText === undefined ? '' : (0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .baseName */ .Fl)((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_4__/* .redact */ .E)(runText));
    const details = [
        file.replace(/\.cwl$|^#/, '') !== name && file,
        innerStepCount > 0 && children.length === 0 && `workflow of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(innerStepCount, 'step')}`,
        scatter.length > 0 && `scatter: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatList */ .ki)(scatter, 2)}`,
        when !== undefined && `when: ${formatCondition(when)}`,
        loops && 'loop',
    ];
    return [
        line('name', name),
        ...details.flatMap((text) => (text ? line('detail', text) : [])),
        ...findingLines(findings),
    ];
}
function headingLine({ kind, nested, rows }) {
    if (kind === 'missing')
        return line('detail', 'not found');
    return line('detail', `${nested ? 'top-level ' : ''}${kind}${rows.length === 1 ? '' : 's'}`);
}
const rowLines = ({ kind }, { name, findings }) => [
    line('row', name),
    ...(kind === 'missing' ? [] : findingLines(findings)),
];
const foldSummaryLines = ({ folded }) => folded.length > 0 ? [line('detail', `and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(folded.length)} more`)] : [];
const foldedNameLines = ({ folded }) => folded.map((name) => line('row', name));
const boxLines = (box) => box.kind === 'step'
    ? stepLines(box)
    : [headingLine(box), ...box.rows.flatMap((row) => rowLines(box, row)), ...foldSummaryLines(box)];
const connectsSteps = ({ from, to }) => from.kind === 'step' && to.kind === 'step';
function arrowLines(arrow) {
    const names = connectsSteps(arrow) ? [...new Set(arrow.links.map(({ from }) => from))] : [];
    const shown = names.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.diagramNamesPerArrow ? names.slice(0, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.diagramNamesPerArrow - 1) : names;
    const rest = shown.length < names.length ? [`and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(names.length - shown.length)} more`] : [];
    return [...[...shown, ...rest].map((text) => line('detail', text)), ...findingLines(arrow.findings)];
}
function tooltip(lines, findings) {
    const limitLines = (allLines) => allLines.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.tooltipLines
        ? [...allLines.slice(0, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.tooltipLines), `and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(allLines.length - _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.tooltipLines)} more`]
        : allLines;
    const messages = findings.map(({ severity, message, rule }) => `${severity}: ${message} [${rule}]`);
    return [...limitLines(lines), ...limitLines(messages)].map((text) => sanitise(text, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.tooltipLineLength));
}
const titleTooltip = ({ title, findings }) => tooltip([title], findings);
const rowTooltip = ({ name, findings }) => tooltip([name], findings);
function stepTooltip({ path, runText, scatter, when, findings }) {
    const details = [
        runText && `run: ${runText}`,
        scatter[0] && `scatter: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatList */ .ki)(scatter)}`,
        when && `when: ${formatCondition(when)}`,
    ];
    return tooltip([path, ...details.flatMap((text) => text || [])], findings);
}
function arrowTooltip({ from, to, links, findings }) {
    const endpoint = (box, name) => (box.kind === 'step' ? `${box.name}/${name}` : name);
    return tooltip([...new Set(links.map((link) => `${endpoint(from, link.from)} → ${endpoint(to, link.to)}`))], findings);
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
function graphvizOnThread(workerFile, dot, signal) {
    signal?.throwIfAborted();
    const workerData = { dot };
    const worker = new node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.Worker(workerFile, { workerData, stdout: true, stderr: true, env: {} });
    let timer;
    return new Promise((resolve, reject) => {
        const fail = (reason) => reject(new LayoutFailed(reason));
        timer = setTimeout(fail, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutSeconds * 1000, `it is past the limit of ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutSeconds} s`);
        signal?.addEventListener('abort', () => reject(signal.reason), { once: true });
        worker.on('message', resolve).on('error', (error) => fail(`Graphviz gave up (${(0,_base_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`));
    }).finally(() => {
        clearTimeout(timer);
        void worker.terminate();
    });
}
const REDUCED_EFFORT = { mclimit: 0.2, nslimit: 1 };
const POINTS_PER_INCH = 72;
const placeholderLabel = ({ width, height }) => `<<table border="0" fixedsize="true" width="${Math.ceil(width)}" height="${Math.ceil(height)}"><tr><td></td></tr></table>>`;
async function layOut(diagram, sizes, engine) {
    const layoutError = (reason) => new _base_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .CannotRun */ .zm(`${diagram.title} cannot be laid out: ${reason}. ` +
        'Leave out inputs and outputs, open fewer steps, or take it as dot or mermaid');
    for (const [noun, count, limit] of [
        ['boxes', (0,_commands_diagram_diagram_js__WEBPACK_IMPORTED_MODULE_5__/* .allBoxes */ .XZ)(diagram.boxes).length, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutBoxes],
        ['arrows', diagram.arrows.length, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutArrows],
    ]) {
        if (count > limit) {
            throw layoutError(`its ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(count)} ${noun} are past the limit of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(limit)}`);
        }
    }
    const inches = (points) => (points / POINTS_PER_INCH).toFixed(4);
    const node = ({ width, height }) => ({ width: inches(width), height: inches(height) });
    const dot = (0,_graphviz_js__WEBPACK_IMPORTED_MODULE_3__/* .toDot */ .d)(diagram, {
        graph: diagram.arrows.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.layoutArrowsAtFullEffort ? REDUCED_EFFORT : {},
        nodes: { label: '""', fixedsize: 'true' },
        edges: {},
        box: (box) => node(sizes.box(box)),
        frame: (step) => ({ label: placeholderLabel(sizes.box(step)), labeljust: 'l', margin: 14 }),
        arrow: () => ({}),
        label: (arrow) => node(sizes.label(arrow)),
    });
    try {
        return readLayout(JSON.parse(await engine(dot)));
    }
    catch (error) {
        throw error instanceof LayoutFailed ? layoutError(error.message) : error;
    }
}
function parsePoint(text) {
    const [x = 0, y = 0] = text.replace(/^e,/, '').split(',').map(Number);
    return { x, y };
}
function parseRectangle(corners) {
    const [left = 0, y1 = 0, right = 0, y2 = 0] = corners.split(',').map(Number);
    return { x: left, y: Math.min(y1, y2), width: right - left, height: Math.abs(y2 - y1) };
}
function boundsOf({ bb, pos = '', ...inches }) {
    if (bb)
        return parseRectangle(bb);
    const { x, y } = parsePoint(pos);
    const [width, height] = [Number(inches.width) * POINTS_PER_INCH, Number(inches.height) * POINTS_PER_INCH];
    return { x: x - width / 2, y: y - height / 2, width, height };
}
function parseSpline(pos) {
    const points = pos.split(' ').map(parsePoint);
    return pos.startsWith('e,') ? { curve: points.slice(1), tip: points[0] } : { curve: points, tip: undefined };
}
function readLayout({ bb, objects = [], edges = [] }) {
    const boxes = new Map(objects.flatMap((object) => object.id.split(' ').map((id) => [id, boundsOf(object)])));
    const splines = new Map();
    for (const { id: ids, pos } of edges)
        if (pos)
            for (const id of ids.split(' '))
                (0,_base_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .append */ .BC)(splines, id, parseSpline(pos));
    const { width, height } = parseRectangle(bb);
    return { width, height, boxes, splines };
}


/***/ })

};
