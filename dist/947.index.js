export const id = 947;
export const ids = [947,324,929];
export const modules = {

/***/ 1947:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 10 modules
var core = __webpack_require__(6784);
// EXTERNAL MODULE: ./src/base/failure.ts
var base_failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/commands/affected/affected.ts + 7 modules
var affected = __webpack_require__(3735);
// EXTERNAL MODULE: ./src/commands/check.ts
var check = __webpack_require__(9238);
// EXTERNAL MODULE: ./src/findings/finding.ts
var findings_finding = __webpack_require__(4879);
// EXTERNAL MODULE: ./src/findings/report.ts
var findings_report = __webpack_require__(6226);
// EXTERNAL MODULE: ./src/output/affected.ts
var output_affected = __webpack_require__(7929);
// EXTERNAL MODULE: ./src/output/escape.ts
var output_escape = __webpack_require__(8078);
// EXTERNAL MODULE: ./src/output/unavailable-files.ts
var unavailable_files = __webpack_require__(6509);
// EXTERNAL MODULE: ./src/output/sarif.ts
var sarif = __webpack_require__(324);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/findings/causes.ts
var causes = __webpack_require__(3040);
// EXTERNAL MODULE: ./src/output/text.ts
var output_text = __webpack_require__(218);
;// CONCATENATED MODULE: ./src/output/summary.ts






const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const RESERVED_BYTES = 16_384;
function headlineOf({ summary: { errors, warnings }, base }, failed) {
    const newPrefix = base ? 'new ' : '';
    if (errors + warnings === 0)
        return `✅ No ${newPrefix}broken references`;
    const counts = [
        errors > 0 && (0,words/* formatCount */.B4)(errors, `${newPrefix}error`),
        warnings > 0 && (0,words/* formatCount */.B4)(warnings, `${newPrefix}warning`),
    ];
    return `${failed ? ICONS.error : ICONS.warning} ${counts.filter(Boolean).join(' and ')}`;
}
function formatSummary(report, { failed, notes, linkTo, maxBytes }) {
    const overview = overviewTables(report);
    let bytesLeft = maxBytes - RESERVED_BYTES - Buffer.byteLength(overview);
    function table(findings) {
        const rows = new Map();
        const filesWithHeading = new Set();
        let omitted = findings.length;
        for (const cause of (0,causes/* groupByCause */.wn)((0,findings_finding/* bySeverityDescending */.pW)(findings))) {
            const finding = cause.first;
            const row = rowOf(cause, linkTo);
            bytesLeft -=
                Buffer.byteLength(row) + (filesWithHeading.has(finding.file) ? 0 : Buffer.byteLength(headingOf(finding.file)));
            if (bytesLeft < 0)
                break;
            rows.set(finding, row);
            filesWithHeading.add(finding.file);
            omitted -= 1 + cause.others.length;
        }
        const groups = [...(0,collections/* groupBy */.$z)(rows.keys(), ({ file }) => file)].map(([file, group]) => headingOf(file) +
            group
                .sort(findings_finding/* byPosition */.rg)
                .map((finding) => rows.get(finding))
                .join(''));
        return [
            groups.length > 0 ? `<table>\n${groups.join('')}</table>` : '',
            omitted > 0 ? `<p>${(0,words/* formatNumber */.ZV)(omitted)} more did not fit here; the log has them all.</p>` : '',
        ]
            .join('\n')
            .trim();
    }
    const collapsed = (title, findings) => findings.length > 0 ? `<details><summary>${title}</summary>\n${table(findings)}\n</details>` : '';
    const isNotice = ({ severity }) => severity === 'notice';
    const existing = report.base?.existing ?? [];
    const old = existing.filter((finding) => !isNotice(finding));
    const unchecked = [...report.findings, ...existing].filter(isNotice);
    const fixable = report.findings.filter((finding) => finding.fixable).length;
    const blocks = [
        `## reflint: ${headlineOf(report, failed)}`,
        (0,output_text/* formatTotals */.zD)(report),
        ...notes.map((note) => `<blockquote>${(0,output_escape/* html */.qy)(note)}</blockquote>`),
        table(report.findings.filter(({ severity }) => severity === 'error')),
        table(report.findings.filter(({ severity }) => severity === 'warning')),
        overview,
        fixable > 0
            ? `\`reflint ${report.base ? `--since ${report.base.commit.slice(0, 12)} ` : ''}--fix\` mends ${(0,words/* formatNumber */.ZV)(fixable)} of these.`
            : '',
        collapsed(`${(0,words/* formatCount */.B4)(old.length, 'finding')} from before this change, which fail nothing`, old),
        collapsed(`${(0,words/* formatNumber */.ZV)(unchecked.length)} unchecked`, unchecked),
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
const headingOf = (file) => `<tr><th colspan="3" align="left"><code>${(0,output_escape/* html */.qy)(file)}</code></th></tr>\n`;
function rowOf(cause, linkTo) {
    const linked = (finding, text) => {
        const url = linkTo(finding);
        return url === undefined ? text : `<a href="${(0,output_escape/* html */.qy)(url)}">${text}</a>`;
    };
    const { severity, line, message, suggestion, rule } = cause.first;
    const suggestionHtml = suggestion === undefined ? '' : `<br>Did you mean <code>${(0,output_escape/* html */.qy)(suggestion)}</code>?`;
    const { shown, rest } = (0,causes/* otherLocationsOf */.gO)(cause);
    const locations = [
        ...shown.map(({ finding, more }) => linked(finding, `${(0,output_escape/* html */.qy)(finding.file)}:${finding.line}`) + (more > 0 ? ` and ${(0,words/* formatNumber */.ZV)(more)} below` : '')),
        ...(rest > 0 ? [`and ${(0,words/* formatNumber */.ZV)(rest)} in other files`] : []),
    ];
    const otherLocations = locations.length > 0 ? `<br><b>${(0,output_escape/* html */.qy)((0,output_text/* describeOthers */.Hi)(cause))}</b>: ${locations.join(', ')}` : '';
    const lineLink = linked(cause.first, `line&nbsp;${line}`);
    return `<tr><td>${ICONS[severity]}&nbsp;${lineLink}</td><td>${(0,output_escape/* html */.qy)(message)}${suggestionHtml}${otherLocations}</td><td><code>${rule}</code></td></tr>\n`;
}
function overviewTables({ findings }) {
    const table = (title, counts) => {
        const rows = counts.map(([name, count]) => `<tr><td><code>${(0,output_escape/* html */.qy)(name)}</code></td><td align="right">${(0,words/* formatNumber */.ZV)(count)}</td></tr>\n`);
        return `<table>\n<tr><th colspan="2" align="left">${title}</th></tr>\n${rows.join('')}</table>`;
    };
    const counts = (0,causes/* overviewCounts */.u1)(findings);
    return counts ? `${table('By rule', counts.rules)}\n${table('Files with the most', counts.files)}` : '';
}

// EXTERNAL MODULE: ./src/settings/configure.ts
var configure = __webpack_require__(7389);
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/sources/git-environment.ts + 1 modules
var git_environment = __webpack_require__(8754);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
// EXTERNAL MODULE: ./src/sources/working-tree.ts
var working_tree = __webpack_require__(8358);
// EXTERNAL MODULE: ./src/workspace/run.ts
var run = __webpack_require__(6408);
// EXTERNAL MODULE: ./src/output/annotations.ts
var annotations = __webpack_require__(3151);
// EXTERNAL MODULE: ./src/output/head-lines.ts
var head_lines = __webpack_require__(9993);
// EXTERNAL MODULE: ./src/sources/network/proxy.ts + 1 modules
var network_proxy = __webpack_require__(9422);
;// CONCATENATED MODULE: ./src/action/annotate.ts












const COMMANDS = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
async function annotate(report, { checkout, prefix, verbose, failed, warningsUsed }) {
    const all = (0,head_lines/* mapToHeadLines */.z)(checkout.root, checkout.event.pull && checkout.event.head, (0,annotations/* findingsToAnnotate */.Ae)(report.findings, verbose).map((finding) => (0,annotations/* annotationOf */.lW)(finding, prefix)));
    const withinStepLimit = (annotations) => [...(0,collections/* groupBy */.$z)(annotations, ({ severity }) => severity)].flatMap(([severity, group]) => group.slice(0, limits/* LIMITS */.b.annotationsPerLevel - (severity === 'warning' ? warningsUsed : 0)));
    const forCheckRun = withinStepLimit(all).length < all.length ? all.filter(({ file }) => file !== undefined) : [];
    const { published, failure } = forCheckRun.length > 0 || checkout.event.isRerun
        ? await publish(report, forCheckRun, checkout, failed)
        : { published: 0, failure: undefined };
    const inCheckRun = new Set(forCheckRun.slice(0, published));
    const rest = all.filter((annotation) => !inCheckRun.has(annotation));
    const commands = withinStepLimit(rest);
    for (const { severity, message, ...properties } of commands)
        COMMANDS[severity](message, properties);
    const hidden = rest.length - commands.length;
    const sentences = [
        published > 0 && `The check run "${checkName(checkout.event)}" carries ${(0,words/* formatCount */.B4)(published, 'annotation')}.`,
        hidden > 0 && `${(0,words/* formatCount */.B4)(hidden, 'finding')} ${hidden === 1 ? 'is' : 'are'} only in the summary and the log.`,
        hidden > 0 &&
            `A step can show ${limits/* LIMITS */.b.annotationsPerLevel} of each level${failure ? `, and a check run could not carry the rest: ${failure}` : ''}.`,
    ];
    return sentences.filter(Boolean).join(' ') || undefined;
}
function checkName({ job, name }) {
    const qualifier = [job, name].filter(Boolean).join(', ');
    return `reflint annotations${qualifier && ` (${qualifier})`}`;
}
async function publish(report, annotations, checkout, failed) {
    const { token, event } = checkout;
    const { repository, head } = event;
    if (!token)
        return { published: 0, failure: 'there is no token' };
    if (!repository || !head)
        return { published: 0, failure: 'the event names no commit' };
    const api = await Promise.all(/* import() */[__webpack_require__.e(752), __webpack_require__.e(413), __webpack_require__.e(350)]).then(__webpack_require__.bind(__webpack_require__, 1350)).catch(describeLoadFailure);
    if (typeof api === 'string')
        return { published: 0, failure: api };
    const text = { title: headlineOf(report, failed), summary: (0,output_text/* formatTotals */.zD)(report) };
    return api.publishCheckRun({ token, repository, head, name: checkName(event), ...text, annotations });
}
function describeLoadFailure(failure) {
    const address = process.env.GITHUB_API_URL || 'https://api.github.com';
    const proxy = URL.canParse(address) && (0,network_proxy/* proxyFor */.i)(new URL(address));
    return proxy
        ? `GitHub's client needs ${proxy.variable} to name an HTTP proxy, as http://HOST:PORT`
        : `GitHub's client did not load: ${(0,output_escape/* printable */.g$)((0,secrets/* redact */.E)((0,base_failure/* messageOf */.bD)(failure)))}`;
}

// EXTERNAL MODULE: ./src/sources/branch.ts
var branch = __webpack_require__(4576);
// EXTERNAL MODULE: ./src/sources/changes.ts + 1 modules
var changes = __webpack_require__(5792);
// EXTERNAL MODULE: ./src/sources/fetch.ts
var fetch = __webpack_require__(5766);
;// CONCATENATED MODULE: ./src/action/checkout.ts



const WRONG_CHECKOUT_MESSAGE = 'This pull request was not checked: on pull_request_target, actions/checkout takes the default branch. ' +
    'Use pull_request, since reflint needs no secret. Or give actions/checkout "ref: refs/pull/NUMBER/merge" and, for forks, ' +
    '"allow-unsafe-pr-checkout: true", in a job that runs nothing from the pull request.';
function testMergeBase({ root, event }) {
    const [first, second] = (0,branch/* parentsOfHead */.$1)(root);
    const current = (0,git/* commitOf */.D3)(root, 'HEAD');
    if (second === undefined || current === event.head)
        return undefined;
    const isTestMerge = second === event.head ||
        (event.name === 'pull_request' && current === event.commit) ||
        current === (0,git/* commitOf */.D3)(root, `refs/remotes/pull/${event.pull?.number}/merge`);
    return isTestMerge ? first : undefined;
}
function requirePullRequestCheckout(checkout) {
    const { root, event } = checkout;
    if (event.name !== 'pull_request_target' || !event.head || event.pull?.merged)
        return;
    const current = (0,git/* commitOf */.D3)(root, 'HEAD');
    if (!current || current === event.head || (0,branch/* parentsOfHead */.$1)(root).includes(event.head) || testMergeBase(checkout))
        return;
    if ((0,git/* tryGit */.Ii)(root, ['merge-base', '--is-ancestor', event.head, 'HEAD']) === undefined) {
        throw new base_failure/* CannotRun */.zm(WRONG_CHECKOUT_MESSAGE);
    }
}

;// CONCATENATED MODULE: ./src/action/base.ts






const COMPARED_EVENTS = ['pull_request', 'pull_request_target', 'merge_group'];
const hasBase = ({ name }) => COMPARED_EVENTS.includes(name ?? '');
function chooseBase({ scope, options: { since } }, checkout) {
    if (since === undefined)
        return baseOfEvent(checkout);
    try {
        const commit = (0,changes/* baseCommit */.t)(checkout.root, since);
        return {
            commit,
            warning: isPartOfChange(checkout, commit) ? sinceInsideChangeWarning(checkout.event, commit) : undefined,
        };
    }
    catch (failure) {
        if (scope !== 'all' && !/^[\da-f]{40,64}$/.test(since))
            throw failure;
        return fallbackBase(failure, checkout.event);
    }
}
function fallbackBase(error, { name }) {
    if (!(error instanceof git/* GitFailed */.SX))
        throw error;
    const hint = name === 'pull_request_target' ? '. Make sure that the pull request is checked out, not the default branch.' : '';
    return {
        warning: `Everything was checked, old faults included, because the base commit could not be had: ${error.message}${hint}`,
        failure: error.message,
    };
}
function baseOfEvent(checkout) {
    const { root, event } = checkout;
    if (!hasBase(event))
        return {};
    try {
        (0,git/* requireRepository */.Cc)(root);
        if (!event.base)
            throw new git/* GitFailed */.SX('the event does not name it');
        if (event.name === 'merge_group')
            return baseOfQueue(checkout, event.base);
        const firstParent = testMergeBase(checkout);
        if (firstParent === undefined)
            return baseFromBranchTip(root, event.base);
        (0,fetch/* ensureCommit */.q$)(root, firstParent);
        return { commit: firstParent };
    }
    catch (error) {
        return fallbackBase(error, event);
    }
}
function baseOfQueue({ root, event }, previousEntry) {
    const tip = event.queueBranch === undefined ? previousEntry : (0,fetch/* remoteTip */.W_)(root, event.queueBranch);
    const base = tip === previousEntry ? undefined : baseFromBranchTip(root, tip);
    if (base && base.commit !== (0,git/* commitOf */.D3)(root, 'HEAD'))
        return base;
    (0,fetch/* ensureCommit */.q$)(root, previousEntry);
    return { commit: previousEntry };
}
function baseFromBranchTip(root, tip) {
    (0,fetch/* ensureCommit */.q$)(root, tip);
    const commit = (0,branch/* parentsOfHead */.$1)(root)[0] === tip ? tip : findMergeBase(root, tip);
    const warning = 'The commit where this branch began was not found, so it was compared with the tip of the base branch.';
    return commit ? { commit } : { commit: tip, warning };
}
function findMergeBase(root, other) {
    const mergeBase = () => (0,git/* tryGit */.Ii)(root, ['merge-base', other, 'HEAD']);
    const [known, head] = [mergeBase(), (0,git/* commitOf */.D3)(root, 'HEAD')];
    if (known || !head || !(0,fetch/* isShallow */.fE)(root))
        return known;
    try {
        (0,fetch/* fetchCommits */.Bj)(root, [other, head], limits/* LIMITS */.b.fetchDepth);
    }
    catch {
        return undefined;
    }
    return mergeBase();
}
function isPartOfChange(checkout, commit) {
    const { root, event } = checkout;
    if (!hasBase(event) || event.pull?.merged)
        return false;
    const { commit: base } = baseOfEvent(checkout);
    if (commit === base)
        return false;
    if (commit === event.pull?.previousHead || commit === event.head)
        return true;
    if (base === undefined || findMergeBase(root, commit) !== commit)
        return false;
    return findMergeBase(root, base) !== undefined && ((0,git/* tryGit */.Ii)(root, ['merge-base', commit, base]) ?? commit) !== commit;
}
function sinceInsideChangeWarning({ pull }, commit) {
    const description = pull ? "one of this pull request's own commits" : 'a commit that is still in the merge queue';
    return (`The input since names ${commit.slice(0, 7)}, ${description}, so what was broken up to that commit counts as old ` +
        'and can be merged. Leave since empty on this event, and reflint finds the base itself.');
}

;// CONCATENATED MODULE: ./src/action/event.ts

const NEW_COMMIT_ACTIONS = ['opened', 'synchronize'];
const asCommit = (value) => typeof value === 'string' && /^[\da-f]{40,64}$/.test(value) ? value : undefined;
function readEvent() {
    const { GITHUB_EVENT_NAME, GITHUB_EVENT_PATH, GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
    const { GITHUB_JOB, GITHUB_RUN_ATTEMPT } = process.env;
    const { action, before, pull_request: pull, merge_group: group } = readPayload(GITHUB_EVENT_PATH);
    return {
        name: GITHUB_EVENT_NAME,
        base: asCommit(pull?.base?.sha ?? group?.base_sha),
        queueBranch: typeof group?.base_ref === 'string' ? group.base_ref.replace(/^refs\/heads\//, '') : undefined,
        head: asCommit(pull?.head?.sha ?? group?.head_sha ?? GITHUB_SHA),
        pull: pull && { number: Number(pull.number), merged: pull.merged === true, previousHead: asCommit(before) },
        commit: asCommit(GITHUB_SHA),
        isRerun: Number(GITHUB_RUN_ATTEMPT) > 1 ||
            (pull !== undefined && typeof action === 'string' && !NEW_COMMIT_ACTIONS.includes(action)),
        job: GITHUB_JOB || undefined,
        serverUrl: (GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, ''),
        repository: GITHUB_REPOSITORY || undefined,
    };
}
function readPayload(path) {
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(path ?? '', 'utf8')) ?? {};
    }
    catch {
        return {};
    }
}

// EXTERNAL MODULE: ./src/settings/options.ts
var settings_options = __webpack_require__(8031);
;// CONCATENATED MODULE: ./src/action/inputs.ts





const stringInput = (name) => (0,core/* getInput */.V4)(name) || undefined;
function listInput(name) {
    const lines = (0,core/* getMultilineInput */.q3)(name).filter(Boolean);
    return lines.length > 0 ? lines : undefined;
}
function booleanInput(name) {
    const given = (0,settings_options/* parseChoice */.H)(name, stringInput(name)?.toLowerCase(), ['true', 'false']);
    return given && given === 'true';
}
function readInputs() {
    const given = Object.entries(settings_options/* OPTIONS */.l).map(([name, { value, many }]) => [
        name,
        many ? listInput(name) : value ? stringInput(name) : booleanInput(name),
    ]);
    const options = { ...Object.fromEntries(given), paths: listInput('paths') };
    const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
    options.root ??= soleCheckoutIn(workspace);
    return {
        options,
        scope: (0,settings_options/* parseChoice */.H)('scope', stringInput('scope'), ['changes', 'all']) ?? 'changes',
        sarifFile: stringInput('sarif-file'),
        token: stringInput('token'),
        folder: workspace,
    };
}
function soleCheckoutIn(workspace) {
    const isCheckout = (folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, folder, '.git'));
    return !(0,external_node_fs_.existsSync)(workspace) || isCheckout('.') ? undefined : (0,collections/* sole */.Q$)((0,external_node_fs_.readdirSync)(workspace).filter(isCheckout));
}

;// CONCATENATED MODULE: ./src/action/matrix.ts




const MATRIX_TOO_LARGE_NOTE = `The output affected-matrix is not set, since it would pass ${(0,words/* formatNumber */.ZV)(limits/* LIMITS */.b.matrixLength)} characters. ` +
    'Use reflint affected --format json instead.';
function matrixOf(affected) {
    const tests = (0,output_affected/* documentsToTest */.M)(affected).flatMap(({ path, kind, jobs }) => jobs.length > 0
        ? jobs.map(({ process, job, dataMissing }) => ({ kind, path: process, job, ...(dataMissing && { dataMissing }) }))
        : [{ kind, path, job: '' }]);
    const rows = Math.min(tests.length, limits/* LIMITS */.b.matrixRows);
    const startOf = (row) => Math.floor((row * tests.length) / rows);
    const include = Array.from({ length: rows }, (_, row) => {
        const rowTests = tests.slice(startOf(row), startOf(row + 1));
        const first = (0,output_escape/* printable */.g$)([rowTests[0]?.path, rowTests[0]?.job].join(' ').trim());
        return {
            name: (0,words/* truncateText */.EJ)(first, limits/* LIMITS */.b.matrixNameLength) + (rowTests.length > 1 ? ` and ${rowTests.length - 1} more` : ''),
            tests: rowTests,
        };
    });
    const json = (0,output_escape/* escapeJson */.GO)(JSON.stringify({ include }));
    return { count: tests.length, json: json.length > limits/* LIMITS */.b.matrixLength ? undefined : json };
}

;// CONCATENATED MODULE: ./src/action/main.ts





























async function main(sandboxFile) {
    try {
        process.exitCode = (await main_run(readInputs(), sandboxFile)) ? 1 : 0;
    }
    catch (failure) {
        (0,core/* error */.z3)((0,output_escape/* printable */.g$)((0,secrets/* redact */.E)((0,base_failure/* describeFailure */.Ic)(failure))), { title: 'reflint could not run' });
        process.exitCode = 2;
    }
}
async function main_run(inputs, sandboxFile) {
    const { token, folder } = inputs;
    const event = readEvent();
    const credentials = token === undefined ? undefined : { serverUrl: event.serverUrl, token };
    (0,git_environment/* grantGitAccess */.Tf)({ workspace: (0,working_tree/* realFolder */.PX)(folder, 'the workspace'), credentials });
    const setup = await (0,configure/* configure */.j)(inputs.options, folder);
    const checkout = { root: setup.repository.root, event, token };
    requirePullRequestCheckout(checkout);
    const base = chooseBase(inputs, checkout);
    const { report: fullReport, baseWarning, affectedResult, } = await (0,run/* withRun */.Y)(setup, { sandboxFile }, async (activeRun) => {
        const baseWithoutCommit = { warning: base.commit === undefined ? undefined : base.warning };
        const checked = await checkChange(activeRun, inputs.scope === 'all' ? baseWithoutCommit : base, event);
        return { ...checked, affectedResult: await (0,affected.affected)(activeRun, setup, comparisonOf(base), checked.indexed) };
    });
    const report = inputs.options.quiet ? (0,findings_report/* quietReport */.Xp)(fullReport, setup.settings.failOn) : fullReport;
    const failed = (0,findings_report/* fails */.c6)(report.summary, setup.settings.failOn);
    const prefix = (0,git/* prefixInCheckout */.ax)(checkout.root);
    log(report);
    if (baseWarning)
        (0,core/* warning */.$e)((0,output_escape/* printable */.g$)(baseWarning), { title: 'reflint' });
    const verbose = inputs.options.verbose ?? false;
    const overflowNote = await annotate(report, { checkout, prefix, verbose, failed, warningsUsed: baseWarning ? 1 : 0 });
    if (overflowNote)
        (0,core/* info */.pq)(overflowNote);
    (0,core/* info */.pq)((0,output_text/* formatTotals */.zD)(report));
    const notes = [baseWarning, overflowNote].filter((note) => note !== undefined);
    const matrix = matrixOf(affectedResult);
    if (!matrix.json)
        (0,core/* info */.pq)(MATRIX_TOO_LARGE_NOTE);
    const affectedSection = (0,output_affected/* affectedAsSummary */.f)(affectedResult, matrix.json ? undefined : MATRIX_TOO_LARGE_NOTE);
    const maxBytes = limits/* LIMITS */.b.summaryBytes - Buffer.byteLength(affectedSection);
    writeSummary(formatSummary(report, { failed, notes, linkTo: createLinker(checkout, prefix), maxBytes }) + affectedSection);
    setOutputs(report, matrix);
    if (inputs.sarifFile)
        writeSarif(inputs.sarifFile, inputs.folder, (0,sarif.formatSarif)(report, prefix));
    return failed;
}
async function checkChange(run, base, event) {
    try {
        const checked = await (0,check/* check */.z)(run, base.commit);
        return {
            ...checked,
            baseWarning: [base.warning, (0,unavailable_files/* describeUnavailableFiles */.f)(checked.unavailable)].filter(Boolean).join(' ') || undefined,
        };
    }
    catch (failure) {
        const { warning: baseWarning } = fallbackBase(failure, event);
        return { ...(await (0,check/* check */.z)(run)), baseWarning };
    }
}
function comparisonOf({ commit, failure }) {
    if (commit !== undefined)
        return { commit };
    return {
        reason: failure
            ? `The base commit could not be had: ${failure}`
            : 'This event has no base; the input since can name one.',
    };
}
function log({ findings, base }) {
    const print = (group) => {
        for (const finding of (0,findings_finding/* bySeverityAscending */.rY)(group))
            (0,core/* info */.pq)((0,output_text/* formatFinding */.tf)(finding, false));
    };
    const printGroup = (title, group) => {
        if (group.length === 0)
            return;
        (0,core/* startGroup */.Oh)(`${(0,words/* formatCount */.B4)(group.length, 'finding')} ${title}`);
        print(group);
        (0,core/* endGroup */.N4)();
    };
    printGroup('from before this change', base?.existing ?? []);
    printGroup('that could not be decided', findings.filter(({ severity }) => severity === 'notice'));
    print(findings.filter(({ severity }) => severity !== 'notice'));
}
function createLinker({ root, event }, prefix) {
    const commit = (0,git/* commitOf */.D3)(root, 'HEAD') ?? process.env.GITHUB_SHA;
    return ({ file, line }) => {
        const path = (0,paths/* joinName */.YU)(prefix, file);
        if (!event.repository || !commit || (0,paths/* leavesRoot */.hs)(path))
            return undefined;
        return `${event.serverUrl}/${event.repository}/blob/${commit}/${(0,output_escape/* urlPath */.Lx)(path)}#L${line}`;
    };
}
function writeSummary(markdown) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    try {
        if (file)
            (0,external_node_fs_.appendFileSync)(file, markdown);
    }
    catch (failure) {
        (0,core/* info */.pq)(`The job summary could not be written: ${(0,base_failure/* systemErrorCause */.nn)(failure)}`);
    }
}
function setOutputs(report, matrix) {
    const { errors, warnings, unchecked, documents, references } = report.summary;
    const outputs = { errors, warnings, unchecked, existing: (0,findings_report/* countExisting */.Pt)(report), documents, references };
    for (const [name, value] of Object.entries(outputs))
        (0,core/* setOutput */.uH)(name, value);
    (0,core/* setOutput */.uH)('affected-count', matrix.count);
    if (matrix.json)
        (0,core/* setOutput */.uH)('affected-matrix', matrix.json);
}
function writeSarif(name, folder, sarif) {
    const path = (0,external_node_path_.resolve)(folder, name);
    try {
        for (let ancestor = (0,external_node_path_.dirname)(path); ancestor.startsWith((0,external_node_path_.resolve)(folder) + external_node_path_.sep); ancestor = (0,external_node_path_.dirname)(ancestor)) {
            if ((0,external_node_fs_.lstatSync)(ancestor, { throwIfNoEntry: false })?.isSymbolicLink()) {
                throw new Error('a folder on its way is a link');
            }
        }
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.rmSync)(path, { force: true });
        (0,external_node_fs_.writeFileSync)(path, sarif, { flag: 'wx' });
    }
    catch (failure) {
        throw new base_failure/* CannotRun */.zm(`Cannot write sarif-file ${name}: ${(0,base_failure/* systemErrorCause */.nn)(failure)}`);
    }
    (0,core/* setOutput */.uH)('sarif-file', name);
}


/***/ }),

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


/***/ }),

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


/***/ }),

/***/ 9422:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ proxyFor)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./src/sources/network/no-proxy.ts

function bypassesProxy(list, url) {
    const host = normaliseHost(url.hostname);
    const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80));
    return (list.toLowerCase().match(/[^\s,]+/g) ?? []).some((entry) => {
        const [, pattern = entry, onlyPort = port] = /^([^:]+|\[.+\]):(\d+)$/.exec(entry) ?? [];
        return Number(onlyPort) === port && matches(normaliseHost(pattern), host);
    });
}
const normaliseHost = (host) => host.replace(/[[\]]|\.$/g, '');
function matches(pattern, host) {
    if (pattern.startsWith('*'))
        return host.endsWith(pattern.slice(1));
    if ((0,external_node_net_.isIP)(host))
        return isInRange(host, pattern);
    const domain = pattern.replace(/^\./, '');
    return host === domain || host.endsWith(`.${domain}`);
}
function isInRange(address, range) {
    const version = (0,external_node_net_.isIP)(address);
    const [family, bits] = version === 4 ? ['ipv4', 32] : ['ipv6', 128];
    const [, network = '', prefix = bits] = /^([\da-f.:]+)(?:\/(\d+))?$/.exec(range) ?? [];
    if ((0,external_node_net_.isIP)(network) !== version || Number(prefix) > bits)
        return false;
    const subnet = new external_node_net_.BlockList();
    subnet.addSubnet(network, Number(prefix), family);
    return subnet.check(address, family);
}

;// CONCATENATED MODULE: ./src/sources/network/proxy.ts

function proxyFor(url) {
    const [variable, value] = firstNonEmptyVariable(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy') ?? [];
    if (!variable || !value || bypassesProxy(firstNonEmptyVariable('no_proxy')?.[1] ?? '', url))
        return undefined;
    const address = value.includes('://') ? value : `http://${value}`;
    return { variable, url: /^https?:/i.test(address) && URL.canParse(address) ? address : undefined };
}
function firstNonEmptyVariable(...names) {
    const name = names.flatMap((lower) => [lower, lower.toUpperCase()]).find((candidate) => process.env[candidate]);
    return name === undefined ? undefined : [name, process.env[name] ?? ''];
}


/***/ })

};
