export const id = 324;
export const ids = [324];
export const modules = {

/***/ 324:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   formatSarif: () => (/* binding */ formatSarif)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2301);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4879);
/* harmony import */ var _findings_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7745);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5858);
/* harmony import */ var _annotations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3151);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8078);









const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
const sarifMessage = (text) => ({
    text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&'),
});
const isRemote = ({ file }) => /^https?:\/\//.test(file);
function messageOf(finding) {
    const remoteLocations = finding.related.filter(isRemote).filter(({ message }) => !finding.message.includes(message));
    return [
        (0,_annotations_js__WEBPACK_IMPORTED_MODULE_6__/* .fullMessage */ .P8)(finding),
        ...remoteLocations.map(({ file, line, message }) => `${file}:${line}: ${message}`),
    ].join('\n');
}
function formatSarif({ findings }, prefix) {
    const physicalLocation = ({ file, line, column }, end) => ({
        artifactLocation: { uri: (0,_escape_js__WEBPACK_IMPORTED_MODULE_7__/* .urlPath */ .Lx)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .joinName */ .YU)(prefix, file)) },
        region: { startLine: line, startColumn: column, ...end },
    });
    const occurrences = new Map();
    const fingerprintOf = ({ identity }) => {
        const occurrence = (occurrences.get(identity) ?? 0) + 1;
        occurrences.set(identity, occurrence);
        return `${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(identity).digest('hex').slice(0, 32)}:${occurrence}`;
    };
    const results = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .bySeverityDescending */ .pW)(findings)
        .slice(0, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.sarifResults)
        .map((finding) => ({
        ruleId: finding.rule,
        ruleIndex: _findings_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .RULE_IDS */ .Iu.indexOf(finding.rule),
        level: LEVELS[finding.severity],
        message: sarifMessage(messageOf(finding)),
        locations: [
            { physicalLocation: physicalLocation(finding, { endLine: finding.endLine, endColumn: finding.endColumn }) },
        ],
        relatedLocations: finding.related
            .filter((other) => !isRemote(other))
            .map((other, id) => ({
            id,
            physicalLocation: physicalLocation(other),
            message: sarifMessage(other.message),
        })),
        partialFingerprints: { 'reflint/v1': fingerprintOf(finding) },
    }));
    const rules = _findings_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .RULE_IDS */ .Iu.map((id) => {
        const { severity, summary, advice } = _findings_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y0[id];
        return {
            id,
            shortDescription: sarifMessage(summary),
            fullDescription: sarifMessage(`${summary} ${advice}`),
            help: sarifMessage(advice),
            defaultConfiguration: { level: LEVELS[severity] },
        };
    });
    const omitted = findings.length - results.length;
    const notifications = omitted > 0
        ? [{ level: 'warning', message: sarifMessage(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(omitted)} further findings were left out.`) }]
        : [];
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_7__/* .toJson */ .aB)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'reflint', version: _base_version_js__WEBPACK_IMPORTED_MODULE_8__/* .VERSION */ .x, rules } },
                invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
                columnKind: 'unicodeCodePoints',
                results,
            },
        ],
    });
}


/***/ })

};
