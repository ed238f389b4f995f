export const id = 72;
export const ids = [72];
export const modules = {

/***/ 8072:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  stepsCommand: () => (/* binding */ stepsCommand)
});

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/commands/diagram/diagram.ts
var diagram_diagram = __webpack_require__(9617);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/findings/ignores.ts
var ignores = __webpack_require__(4481);
// EXTERNAL MODULE: ./src/workspace/report.ts
var report = __webpack_require__(4527);
// EXTERNAL MODULE: ./src/workspace/index-selection.ts
var index_selection = __webpack_require__(6714);
// EXTERNAL MODULE: ./src/commands/diagram/choose.ts
var choose = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/commands/diagram/build.ts + 2 modules
var build = __webpack_require__(8650);
// EXTERNAL MODULE: ./src/commands/diagram/findings.ts
var diagram_findings = __webpack_require__(5416);
;// CONCATENATED MODULE: ./src/commands/diagram/steps.ts









async function diagramOfTarget(run, target, options) {
    const hash = run.repository.locate(target).state === 'file' ? -1 : target.lastIndexOf('#');
    const [name, id] = hash < 0 ? [target] : [target.slice(0, hash), target.slice(hash + 1) || undefined];
    const indexed = await (0,index_selection/* indexSelection */.j_)(run, { files: [name], partial: true });
    const model = await indexed.index.modelAround([name]);
    const severityOf = (0,ignores/* severityResolver */.G)(run.settings);
    const findings = (0,report/* faultsOf */.xm)(indexed).flatMap((fault) => (0,diagram_findings/* toDiagramFindings */.Vl)(fault, severityOf(fault)));
    const diagram = (0,build/* buildDiagram */.G)(model.view, (0,choose/* chooseWorkflow */.P)(model, name, id), findings, options);
    assertStepsOpened(diagram, options.open);
    return diagram;
}
function assertStepsOpened({ title, boxes }, open) {
    const shown = (0,diagram_diagram/* allBoxes */.XZ)(boxes).filter((box) => box.kind === 'step');
    const openablePaths = shown.filter((step) => step.innerStepCount > 0).map(({ path }) => path);
    const unopened = open.find((path) => path !== diagram_diagram/* ALL_STEPS */.u_ && !openablePaths.includes(path));
    if (unopened === undefined)
        return;
    const isStep = shown.some(({ path }) => path === unopened);
    const problem = isStep ? `Step "${unopened}" runs no workflow that can be opened` : `There is no step "${unopened}"`;
    const hint = openablePaths.length > 0 ? `; choose from ${(0,words/* formatList */.ki)(openablePaths)}` : '';
    throw new failure/* CannotRun */.zm(`${problem} in ${title}${(!isStep && (0,words/* didYouMean */.au)(unopened, openablePaths)) || hint}`);
}

// EXTERNAL MODULE: ./src/output/diagram/formats.ts + 5 modules
var formats = __webpack_require__(9378);
// EXTERNAL MODULE: ./src/output/diagram/layout.ts
var layout = __webpack_require__(9149);
// EXTERNAL MODULE: ./src/settings/options.ts
var options = __webpack_require__(8031);
;// CONCATENATED MODULE: ./src/cli/steps.ts







const MERMAID_SIZE_WARNING = `reflint: Most pages draw no Mermaid of over ${limits/* LIMITS */.b.mermaidArrows} arrows ` +
    `or ${(0,words/* formatNumber */.ZV)(limits/* LIMITS */.b.mermaidCharacters)} characters. ` +
    'Leave out inputs and outputs, open fewer steps, or use --format svg\n';
async function stepsCommand(run, target, flags, workerFile) {
    const format = (0,options/* parseChoice */.H)('format', flags.format, formats/* DIAGRAM_FORMATS */.b) ?? 'mermaid';
    const diagram = await diagramOfTarget(run, target, {
        inputs: !flags['no-inputs'],
        outputs: !flags['no-outputs'],
        allNames: flags['all-names'] ?? false,
        open: [...(flags.open ?? []), ...(flags['open-all'] ? [diagram_diagram/* ALL_STEPS */.u_] : [])],
    });
    const stdout = await (0,formats/* formatDiagram */.H)(diagram, format, (dot) => (0,layout/* graphvizOnThread */.h)(workerFile, dot));
    const exceedsMermaidLimits = format === 'mermaid' && (diagram.arrows.length > limits/* LIMITS */.b.mermaidArrows || stdout.length > limits/* LIMITS */.b.mermaidCharacters);
    return { status: 0, stdout, stderr: exceedsMermaidLimits ? MERMAID_SIZE_WARNING : '' };
}


/***/ })

};
