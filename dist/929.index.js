export const id = 929;
export const ids = [929];
export const modules = {

/***/ 7929:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ documentsToTest),
/* harmony export */   affectedAsJson: () => (/* binding */ affectedAsJson),
/* harmony export */   affectedAsText: () => (/* binding */ affectedAsText),
/* harmony export */   f: () => (/* binding */ affectedAsSummary)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8078);



const affectedAsText = ({ documents }) => documents.map(({ path }) => `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printableLine */ .oy)(path)}\n`).join('');
function affectedAsJson({ comparison, documents }) {
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)({
        version: 1,
        ...('commit' in comparison ? { base: comparison.commit } : { everything: comparison.reason }),
        affected: documents.map(({ trace, ...document }) => ({ ...document, chain: chainOf(trace), cause: trace.cause })),
    });
}
function chainOf(trace) {
    const chain = [];
    for (let step = trace; step && chain.length <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.chain; step = step.next) {
        chain.push(step.name);
    }
    return chain;
}
const documentsToTest = ({ documents }) => documents.filter(({ entryPoint, testChanged }) => entryPoint || testChanged);
function affectedAsSummary(affected, note) {
    const { comparison } = affected;
    const documents = documentsToTest(affected);
    if (documents.length === 0)
        return '\nNo process or configuration is affected.\n';
    const code = (name) => `<code>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .html */ .qy)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .truncateText */ .EJ)(name, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.pathLengthInSummary))}</code>`;
    const rows = documents.slice(0, _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.affectedInSummary).map(({ path, jobs, trace }) => {
        const origin = chainOf(trace).at(-1) ?? path;
        const jobList = jobs.length > 0
            ? ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatList */ .ki)(jobs.map(({ job }) => code(job)), _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.jobsInSummary)}`
            : '';
        return `<li>${code(path)}${jobList}${origin === path ? '' : `, through ${code(origin)}`}</li>`;
    });
    const rest = documents.length - rows.length;
    const lines = [
        `<details><summary>${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(documents.length, 'affected document')} to test</summary>`,
        'reason' in comparison && `<p>Everything is affected. ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .html */ .qy)(comparison.reason)}</p>`,
        `<ul>\n${rows.join('\n')}\n</ul>`,
        rest > 0 && `<p>And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(rest)} more, which <code>reflint affected</code> lists.</p>`,
        note && `<p>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .html */ .qy)(note)}</p>`,
        '</details>',
    ];
    return `\n${lines.filter(Boolean).join('\n')}\n`;
}


/***/ })

};
