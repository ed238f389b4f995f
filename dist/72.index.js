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

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/commands/diagram/diagram.ts
var diagram_diagram = __webpack_require__(9617);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/findings/ignores.ts
var ignores = __webpack_require__(4481);
// EXTERNAL MODULE: ./src/workspace/survey.ts
var survey = __webpack_require__(8827);
// EXTERNAL MODULE: ./src/commands/diagram/choose.ts
var choose = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/commands/diagram/draw.ts + 2 modules
var draw = __webpack_require__(8176);
// EXTERNAL MODULE: ./src/commands/diagram/marks.ts
var diagram_marks = __webpack_require__(6758);
;// CONCATENATED MODULE: ./src/commands/diagram/steps.ts








async function steps(run, target, choices) {
    const hash = run.repository.locate(target).state === 'file' ? -1 : target.lastIndexOf('#');
    const [name, id] = hash < 0 ? [target] : [target.slice(0, hash), target.slice(hash + 1) || undefined];
    const surveyed = await (0,survey/* survey */.Fr)(run, { files: [name], partial: true });
    const model = await surveyed.index.modelAround([name]);
    const severityOf = (0,ignores/* severityUnder */.g)(run.settings);
    const marks = (0,survey/* faultsOf */.xm)(surveyed).flatMap((fault) => (0,diagram_marks/* toMarks */.W9)(fault, severityOf(fault)));
    const diagram = (0,draw/* draw */.$)(model.view, (0,choose/* chooseWorkflow */.P)(model, name, id), marks, choices);
    refuseUnopened(diagram, choices.open);
    return diagram;
}
function refuseUnopened({ title, boxes }, open) {
    const shown = (0,diagram_diagram/* everyBox */.Ld)(boxes).filter((box) => box.kind === 'step');
    const paths = shown.filter((step) => step.steps > 0).map(({ path }) => path);
    const unopened = open.find((path) => path !== diagram_diagram/* EVERY_STEP */.hx && !paths.includes(path));
    if (unopened === undefined)
        return;
    const isStep = shown.some(({ path }) => path === unopened);
    const problem = isStep ? `Step "${unopened}" runs no workflow that can be opened` : `There is no step "${unopened}"`;
    const offer = paths.length > 0 ? `; choose from ${(0,words/* listed */.KE)(paths)}` : '';
    throw new failure/* CannotRun */.zm(`${problem} in ${title}${(!isStep && (0,words/* didYouMean */.au)(unopened, paths)) || offer}`);
}

// EXTERNAL MODULE: ./src/output/diagram/formats.ts + 5 modules
var formats = __webpack_require__(9378);
// EXTERNAL MODULE: ./src/output/diagram/layout.ts
var layout = __webpack_require__(9149);
// EXTERNAL MODULE: ./src/settings/options.ts
var options = __webpack_require__(8031);
;// CONCATENATED MODULE: ./src/cli/steps.ts






const MERMAID = { arrows: 500, characters: 50_000 };
const TOO_MUCH = `reflint: Most pages draw no Mermaid of over ${MERMAID.arrows} arrows or ${(0,words/* numeral */.Dx)(MERMAID.characters)} characters. ` +
    'Leave out inputs and outputs, open fewer steps, or use --format svg\n';
async function stepsCommand(run, target, flags, threadFile) {
    const format = (0,options/* oneOf */.y)('format', flags.format, formats/* FORMATS */.h) ?? 'mermaid';
    const diagram = await steps(run, target, {
        inputs: !flags['no-inputs'],
        outputs: !flags['no-outputs'],
        allNames: flags['all-names'] ?? false,
        open: [...(flags.open ?? []), ...(flags['open-all'] ? [diagram_diagram/* EVERY_STEP */.hx] : [])],
    });
    const stdout = await (0,formats/* formatDiagram */.H)(diagram, format, (dot) => (0,layout/* graphvizOnThread */.h)(threadFile, dot));
    const isTooMuch = format === 'mermaid' && (diagram.arrows.length > MERMAID.arrows || stdout.length > MERMAID.characters);
    return { status: 0, stdout, stderr: isTooMuch ? TOO_MUCH : '' };
}


/***/ })

};
