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
/* harmony import */ var _base_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2571);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7184);




const BATCH = 50;
const ATTEMPTS = 3;
const REQUEST_SECONDS = 20;
const WAIT_SECONDS = 30;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' };
async function publishCheckRun({ token, repository, head, name, title, summary, annotations, }) {
    const { checks } = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, { log: { debug: silent, info: silent, warn: silent, error: silent } }).rest;
    const [owner = '', repo = ''] = repository.split('/');
    const common = () => ({ owner, repo, request: { signal: AbortSignal.timeout(REQUEST_SECONDS * 1000) } });
    let waitLeft = WAIT_SECONDS;
    async function persist(call) {
        let mayHaveLanded = false;
        for (let attempt = 1;; attempt++) {
            try {
                return await call(mayHaveLanded);
            }
            catch (error) {
                const serverFault = (error.status ?? 500) >= 500;
                const wait = rateLimitWait(error) ?? (serverFault ? attempt / 2 : Infinity);
                if (attempt === ATTEMPTS || wait > waitLeft)
                    throw error;
                mayHaveLanded ||= serverFault;
                waitLeft -= wait;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000);
            }
        }
    }
    let delivered = 0;
    try {
        if (annotations.length === 0) {
            const earlier = await persist(() => checks.listForRef({ ...common(), ref: head, check_name: name }));
            if (earlier.data.check_runs.length === 0)
                return { delivered };
        }
        const conclusion = 'neutral';
        const { data } = await persist(() => checks.create({
            ...common(),
            name,
            head_sha: head,
            status: 'completed',
            conclusion,
            output: { title, summary },
        }));
        while (delivered < annotations.length) {
            const batch = annotations.slice(delivered, delivered + BATCH);
            const expected = delivered + batch.length;
            await persist(async (mayHaveLanded) => {
                const run = { ...common(), check_run_id: data.id };
                if (mayHaveLanded && (await checks.get(run)).data.output.annotations_count >= expected)
                    return;
                await checks.update({ ...run, output: { title, summary, annotations: batch.map(forApi) } });
            });
            delivered = expected;
        }
        return { delivered };
    }
    catch (error) {
        return { delivered, failure: describe(error) };
    }
}
const silent = () => undefined;
function forApi({ file, startLine, endLine, startColumn, endColumn, severity, title, message }) {
    return {
        path: file ?? '',
        start_line: startLine,
        end_line: endLine,
        ...(startColumn !== undefined && { start_column: startColumn, end_column: endColumn }),
        annotation_level: LEVELS[severity],
        title,
        message: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortened */ .vI)(message, 16_000),
    };
}
function rateLimitWait(error) {
    const { 'retry-after': after, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': reset, } = error.response?.headers ?? {};
    const limited = after !== undefined || remaining === '0' || /rate limit/i.test((0,_base_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
    if (error.status !== 429 && !(error.status === 403 && limited))
        return undefined;
    const seconds = after === undefined ? Number(reset) - Date.now() / 1000 : Number(after);
    return Number.isNaN(seconds) ? 60 : Math.max(0, seconds);
}
function describe(error) {
    const { status, response } = error;
    if (rateLimitWait(error) !== undefined)
        return "GitHub's rate limit was reached";
    if (status === 403 || status === 404)
        return "the token lacks checks: write, as a fork's always does";
    return response ? `GitHub answered HTTP ${status}` : 'GitHub could not be reached';
}


/***/ })

};
