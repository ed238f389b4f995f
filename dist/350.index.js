export const id = 350;
export const ids = [350];
export const modules = {

/***/ 1350:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishCheckRun: () => (/* binding */ publishCheckRun)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2413);
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2571);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7184);





const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' };
async function publishCheckRun({ token, repository, head, name, title, summary, annotations, }) {
    const { checks } = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, { log: { debug: noop, info: noop, warn: noop, error: noop } }).rest;
    const [owner = '', repo = ''] = repository.split('/');
    const commonParameters = () => ({
        owner,
        repo,
        request: { signal: AbortSignal.timeout(_base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.apiRequestSeconds * 1000) },
    });
    let waitSecondsLeft = _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.apiWaitSeconds;
    async function withRetries(call) {
        let mayHaveApplied = false;
        for (let attempt = 1;; attempt++) {
            try {
                return await call(mayHaveApplied);
            }
            catch (error) {
                const isServerError = (error.status ?? 500) >= 500;
                const wait = rateLimitWait(error) ?? (isServerError ? attempt / 2 : Infinity);
                if (attempt === _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.apiAttempts || wait > waitSecondsLeft)
                    throw error;
                mayHaveApplied ||= isServerError;
                waitSecondsLeft -= wait;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000);
            }
        }
    }
    let published = 0;
    try {
        if (annotations.length === 0) {
            const earlier = await withRetries(() => checks.listForRef({ ...commonParameters(), ref: head, check_name: name }));
            if (earlier.data.check_runs.length === 0)
                return { published };
        }
        const conclusion = 'neutral';
        const { data } = await withRetries(() => checks.create({
            ...commonParameters(),
            name,
            head_sha: head,
            status: 'completed',
            conclusion,
            output: { title, summary },
        }));
        while (published < annotations.length) {
            const batch = annotations.slice(published, published + _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.annotationsPerRequest);
            const expected = published + batch.length;
            await withRetries(async (mayHaveApplied) => {
                const run = { ...commonParameters(), check_run_id: data.id };
                if (mayHaveApplied && (await checks.get(run)).data.output.annotations_count >= expected)
                    return;
                await checks.update({ ...run, output: { title, summary, annotations: batch.map(toApiAnnotation) } });
            });
            published = expected;
        }
        return { published };
    }
    catch (error) {
        return { published, failure: describeApiError(error) };
    }
}
const noop = () => undefined;
function toApiAnnotation({ file, startLine, endLine, startColumn, endColumn, severity, title, message }) {
    return {
        path: file ?? '',
        start_line: startLine,
        end_line: endLine,
        ...(startColumn !== undefined && { start_column: startColumn, end_column: endColumn }),
        annotation_level: LEVELS[severity],
        title,
        message: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .truncateText */ .EJ)(message, _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.annotationLength),
    };
}
function rateLimitWait(error) {
    const { 'retry-after': after, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset, } = error.response?.headers ?? {};
    const limited = after !== undefined || remaining === '0' || /rate limit/i.test((0,_base_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error));
    if (error.status !== 429 && !(error.status === 403 && limited))
        return undefined;
    const seconds = after === undefined ? Number(reset) - Date.now() / 1000 : Number(after);
    return Number.isNaN(seconds) ? 60 : Math.max(0, seconds);
}
function describeApiError(error) {
    const { status, response } = error;
    if (rateLimitWait(error) !== undefined)
        return "GitHub's rate limit was reached";
    if (status === 403 || status === 404)
        return "the token lacks checks: write, as a fork's always does";
    return response ? `GitHub answered HTTP ${status}` : 'GitHub could not be reached';
}


/***/ })

};
