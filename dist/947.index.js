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
// EXTERNAL MODULE: ./src/output/gaps.ts
var gaps = __webpack_require__(6840);
// EXTERNAL MODULE: ./src/output/sarif.ts
var sarif = __webpack_require__(324);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/findings/causes.ts
var causes = __webpack_require__(3040);
// EXTERNAL MODULE: ./src/output/text.ts
var output_text = __webpack_require__(218);
;// CONCATENATED MODULE: ./src/output/summary.ts






const MARKS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const FRAME_BYTES = 16_384;
function headlineOf({ summary: { errors, warnings }, base }, failed) {
    const fresh = base ? 'new ' : '';
    if (errors + warnings === 0)
        return `✅ No ${fresh}broken references`;
    const counts = [errors > 0 && (0,words/* counted */.hS)(errors, `${fresh}error`), warnings > 0 && (0,words/* counted */.hS)(warnings, `${fresh}warning`)];
    return `${failed ? MARKS.error : MARKS.warning} ${counts.filter(Boolean).join(' and ')}`;
}
function formatSummary(report, { failed, notes, linkTo, mostBytes }) {
    const overview = overviewTables(report);
    let room = mostBytes - FRAME_BYTES - Buffer.byteLength(overview);
    function table(findings) {
        const rows = new Map();
        const headed = new Set();
        let leftOut = findings.length;
        for (const cause of (0,causes/* byCause */.zs)((0,findings_finding/* worstFirst */.md)(findings))) {
            const finding = cause.first;
            const row = rowOf(cause, linkTo);
            room -= Buffer.byteLength(row) + (headed.has(finding.file) ? 0 : Buffer.byteLength(headingOf(finding.file)));
            if (room < 0)
                break;
            rows.set(finding, row);
            headed.add(finding.file);
            leftOut -= 1 + cause.others.length;
        }
        const groups = [...(0,collections/* groupBy */.$z)(rows.keys(), ({ file }) => file)].map(([file, group]) => headingOf(file) +
            group
                .sort(findings_finding/* byPosition */.rg)
                .map((finding) => rows.get(finding))
                .join(''));
        return [
            groups.length > 0 ? `<table>\n${groups.join('')}</table>` : '',
            leftOut > 0 ? `<p>${(0,words/* numeral */.Dx)(leftOut)} more did not fit here; the log has them all.</p>` : '',
        ]
            .join('\n')
            .trim();
    }
    const folded = (title, findings) => findings.length > 0 ? `<details><summary>${title}</summary>\n${table(findings)}\n</details>` : '';
    const isNotice = ({ severity }) => severity === 'notice';
    const existing = report.base?.existing ?? [];
    const old = existing.filter((finding) => !isNotice(finding));
    const unchecked = [...report.findings, ...existing].filter(isNotice);
    const fixable = report.findings.filter((finding) => finding.fixable).length;
    const blocks = [
        `## reflint: ${headlineOf(report, failed)}`,
        (0,output_text/* tally */.N4)(report),
        ...notes.map((note) => `<blockquote>${(0,output_escape/* html */.qy)(note)}</blockquote>`),
        table(report.findings.filter((finding) => !isNotice(finding))),
        overview,
        fixable > 0
            ? `\`reflint ${report.base ? `--since ${report.base.commit.slice(0, 12)} ` : ''}--fix\` mends ${(0,words/* numeral */.Dx)(fixable)} of these.`
            : '',
        folded(`${(0,words/* counted */.hS)(old.length, 'finding')} from before this change, which fail nothing`, old),
        folded(`${(0,words/* numeral */.Dx)(unchecked.length)} unchecked`, unchecked),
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
    const fix = suggestion === undefined ? '' : `<br>Did you mean <code>${(0,output_escape/* html */.qy)(suggestion)}</code>?`;
    const { shown, rest } = (0,causes/* placesOf */.ek)(cause);
    const places = [
        ...shown.map(({ finding, more }) => linked(finding, `${(0,output_escape/* html */.qy)(finding.file)}:${finding.line}`) + (more > 0 ? ` and ${(0,words/* numeral */.Dx)(more)} below` : '')),
        ...(rest > 0 ? [`and ${(0,words/* numeral */.Dx)(rest)} in other files`] : []),
    ];
    const also = places.length > 0 ? `<br><b>${(0,output_escape/* html */.qy)((0,output_text/* moreOf */.bd)(cause))}</b>: ${places.join(', ')}` : '';
    const place = linked(cause.first, `line&nbsp;${line}`);
    return `<tr><td>${MARKS[severity]}&nbsp;${place}</td><td>${(0,output_escape/* html */.qy)(message)}${fix}${also}</td><td><code>${rule}</code></td></tr>\n`;
}
function overviewTables({ findings }) {
    const table = (title, counts) => {
        const rows = counts.map(([name, count]) => `<tr><td><code>${(0,output_escape/* html */.qy)(name)}</code></td><td align="right">${(0,words/* numeral */.Dx)(count)}</td></tr>\n`);
        return `<table>\n<tr><th colspan="2" align="left">${title}</th></tr>\n${rows.join('')}</table>`;
    };
    const counts = (0,causes/* overviewOf */.bq)(findings);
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
// EXTERNAL MODULE: ./src/sources/network/proxy.ts
var network_proxy = __webpack_require__(1343);
;// CONCATENATED MODULE: ./src/action/annotate.ts











const PER_LEVEL = 10;
const COMMANDS = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
async function annotate(report, { checkout, prefix, verbose, failed, warningsUsed }) {
    const all = (0,head_lines/* onHeadLines */.h)(checkout.root, checkout.event.pull && checkout.event.head, (0,annotations/* annotatable */.gC)(report.findings, verbose).map((finding) => (0,annotations/* annotationOf */.lW)(finding, prefix)));
    const fitting = (annotations) => [...(0,collections/* groupBy */.$z)(annotations, ({ severity }) => severity)].flatMap(([severity, group]) => group.slice(0, PER_LEVEL - (severity === 'warning' ? warningsUsed : 0)));
    const placed = fitting(all).length < all.length ? all.filter(({ file }) => file !== undefined) : [];
    const { delivered, failure } = placed.length > 0 || checkout.event.isRepeat
        ? await deliver(report, placed, checkout, failed)
        : { delivered: 0, failure: undefined };
    const carried = new Set(placed.slice(0, delivered));
    const rest = all.filter((annotation) => !carried.has(annotation));
    const commands = fitting(rest);
    for (const { severity, message, ...properties } of commands)
        COMMANDS[severity](message, properties);
    const hidden = rest.length - commands.length;
    const sentences = [
        delivered > 0 && `The check run "${checkName(checkout.event)}" carries ${(0,words/* counted */.hS)(delivered, 'annotation')}.`,
        hidden > 0 && `${(0,words/* counted */.hS)(hidden, 'finding')} ${hidden === 1 ? 'is' : 'are'} only in the summary and the log.`,
        hidden > 0 &&
            `A step can show ${PER_LEVEL} of each level${failure ? `, and a check run could not carry the rest: ${failure}` : ''}.`,
    ];
    return sentences.filter(Boolean).join(' ') || undefined;
}
function checkName({ job, name }) {
    const where = [job, name].filter(Boolean).join(', ');
    return `reflint annotations${where && ` (${where})`}`;
}
async function deliver(report, annotations, checkout, failed) {
    const { token, event } = checkout;
    const { repository, head } = event;
    if (!token)
        return { delivered: 0, failure: 'there is no token' };
    if (!repository || !head)
        return { delivered: 0, failure: 'the event names no commit' };
    const api = await Promise.all(/* import() */[__webpack_require__.e(752), __webpack_require__.e(413), __webpack_require__.e(350)]).then(__webpack_require__.bind(__webpack_require__, 1350)).catch(whyNotLoaded);
    if (typeof api === 'string')
        return { delivered: 0, failure: api };
    const text = { title: headlineOf(report, failed), summary: (0,output_text/* tally */.N4)(report) };
    return api.publishCheckRun({ token, repository, head, name: checkName(event), ...text, annotations });
}
function whyNotLoaded(failure) {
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



const WRONG_TREE = 'This pull request was not checked: on pull_request_target, actions/checkout takes the default branch. ' +
    'Use pull_request, since reflint needs no secret. Or give actions/checkout "ref: refs/pull/NUMBER/merge" and, for forks, ' +
    '"allow-unsafe-pr-checkout: true", in a job that runs nothing from the pull request.';
function mergedWith({ root, event }) {
    const [first, second] = (0,branch/* parentsOfHead */.$1)(root);
    const here = (0,git/* commitOf */.D3)(root, 'HEAD');
    if (second === undefined || here === event.head)
        return undefined;
    const isTrial = second === event.head ||
        (event.name === 'pull_request' && here === event.commit) ||
        here === (0,git/* commitOf */.D3)(root, `refs/remotes/pull/${event.pull?.number}/merge`);
    return isTrial ? first : undefined;
}
function requireChange(checkout) {
    const { root, event } = checkout;
    if (event.name !== 'pull_request_target' || !event.head || event.pull?.merged)
        return;
    const here = (0,git/* commitOf */.D3)(root, 'HEAD');
    if (!here || here === event.head || (0,branch/* parentsOfHead */.$1)(root).includes(event.head) || mergedWith(checkout))
        return;
    if ((0,git/* askGit */.gG)(root, ['merge-base', '--is-ancestor', event.head, 'HEAD']) === undefined)
        throw new base_failure/* CannotRun */.zm(WRONG_TREE);
}

;// CONCATENATED MODULE: ./src/action/base.ts





const COMPARED_EVENTS = ['pull_request', 'pull_request_target', 'merge_group'];
const isCompared = ({ name }) => COMPARED_EVENTS.includes(name ?? '');
const DEPTH = 250;
function chooseBase({ scope, options: { since } }, checkout) {
    if (since === undefined)
        return baseOfEvent(checkout);
    try {
        const commit = (0,changes/* baseCommit */.t)(checkout.root, since);
        return { commit, warning: isPartOfChange(checkout, commit) ? excusesTooMuch(checkout.event, commit) : undefined };
    }
    catch (failure) {
        if (scope !== 'all' && !/^[\da-f]{40,64}$/.test(since))
            throw failure;
        return withoutBase(failure, checkout.event);
    }
}
function withoutBase(error, { name }) {
    if (!(error instanceof git/* GitFailed */.SX))
        throw error;
    const doubt = name === 'pull_request_target' ? '. Make sure that the pull request is checked out, not the default branch.' : '';
    return {
        warning: `Everything was checked, old faults included, because the base commit could not be had: ${error.message}${doubt}`,
        failure: error.message,
    };
}
function baseOfEvent(checkout) {
    const { root, event } = checkout;
    if (!isCompared(event))
        return {};
    try {
        (0,git/* requireRepository */.Cc)(root);
        if (!event.base)
            throw new git/* GitFailed */.SX('the event does not name it');
        if (event.name === 'merge_group')
            return baseOfQueue(checkout, event.base);
        const merged = mergedWith(checkout);
        if (merged === undefined)
            return startFrom(root, event.base);
        (0,fetch/* ensureCommit */.q$)(root, merged);
        return { commit: merged };
    }
    catch (error) {
        return withoutBase(error, event);
    }
}
function baseOfQueue({ root, event }, ahead) {
    const tip = event.queuedFor === undefined ? ahead : (0,fetch/* remoteTip */.W_)(root, event.queuedFor);
    const base = tip === ahead ? undefined : startFrom(root, tip);
    if (base && base.commit !== (0,git/* commitOf */.D3)(root, 'HEAD'))
        return base;
    (0,fetch/* ensureCommit */.q$)(root, ahead);
    return { commit: ahead };
}
function startFrom(root, tip) {
    (0,fetch/* ensureCommit */.q$)(root, tip);
    const commit = (0,branch/* parentsOfHead */.$1)(root)[0] === tip ? tip : partingOf(root, tip);
    const warning = 'The commit where this branch began was not found, so it was compared with the tip of the base branch.';
    return commit ? { commit } : { commit: tip, warning };
}
function partingOf(root, other) {
    const parting = () => (0,git/* askGit */.gG)(root, ['merge-base', other, 'HEAD']);
    const [known, head] = [parting(), (0,git/* commitOf */.D3)(root, 'HEAD')];
    if (known || !head || !(0,fetch/* isShallow */.fE)(root))
        return known;
    try {
        (0,fetch/* fetchCommits */.Bj)(root, [other, head], DEPTH);
    }
    catch {
        return undefined;
    }
    return parting();
}
function isPartOfChange(checkout, commit) {
    const { root, event } = checkout;
    if (!isCompared(event) || event.pull?.merged)
        return false;
    const { commit: base } = baseOfEvent(checkout);
    if (commit === base)
        return false;
    if (commit === event.pull?.previousHead || commit === event.head)
        return true;
    if (base === undefined || partingOf(root, commit) !== commit)
        return false;
    return partingOf(root, base) !== undefined && ((0,git/* askGit */.gG)(root, ['merge-base', commit, base]) ?? commit) !== commit;
}
function excusesTooMuch({ pull }, commit) {
    const whose = pull ? "one of this pull request's own commits" : 'a commit that is still in the merge queue';
    return (`The input since names ${commit.slice(0, 7)}, ${whose}, so what was broken up to that commit counts as old ` +
        'and can be merged. Leave since empty on this event, and reflint finds the base itself.');
}

;// CONCATENATED MODULE: ./src/action/event.ts

const BRING_A_COMMIT = ['opened', 'synchronize'];
const asCommit = (value) => typeof value === 'string' && /^[\da-f]{40,64}$/.test(value) ? value : undefined;
function readEvent() {
    const { GITHUB_EVENT_NAME, GITHUB_EVENT_PATH, GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
    const { GITHUB_JOB, GITHUB_RUN_ATTEMPT } = process.env;
    const { action, before, pull_request: pull, merge_group: group } = readPayload(GITHUB_EVENT_PATH);
    return {
        name: GITHUB_EVENT_NAME,
        base: asCommit(pull?.base?.sha ?? group?.base_sha),
        queuedFor: typeof group?.base_ref === 'string' ? group.base_ref.replace(/^refs\/heads\//, '') : undefined,
        head: asCommit(pull?.head?.sha ?? group?.head_sha ?? GITHUB_SHA),
        pull: pull && { number: Number(pull.number), merged: pull.merged === true, previousHead: asCommit(before) },
        commit: asCommit(GITHUB_SHA),
        isRepeat: Number(GITHUB_RUN_ATTEMPT) > 1 ||
            (pull !== undefined && typeof action === 'string' && !BRING_A_COMMIT.includes(action)),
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





const inputs_text = (name) => (0,core/* getInput */.V4)(name) || undefined;
function list(name) {
    const lines = (0,core/* getMultilineInput */.q3)(name).filter(Boolean);
    return lines.length > 0 ? lines : undefined;
}
function truth(name) {
    const given = (0,settings_options/* oneOf */.y)(name, inputs_text(name)?.toLowerCase(), ['true', 'false']);
    return given && given === 'true';
}
function readInputs() {
    const given = Object.entries(settings_options/* OPTIONS */.l).map(([name, { value, many }]) => [
        name,
        many ? list(name) : value ? inputs_text(name) : truth(name),
    ]);
    const options = { ...Object.fromEntries(given), paths: list('paths') };
    const workspace = process.env.GITHUB_WORKSPACE || process.cwd();
    options.root ??= checkoutBelow(workspace);
    return {
        options,
        scope: (0,settings_options/* oneOf */.y)('scope', inputs_text('scope'), ['changes', 'all']) ?? 'changes',
        sarifFile: inputs_text('sarif-file'),
        token: inputs_text('token'),
        folder: workspace,
    };
}
function checkoutBelow(workspace) {
    const isCheckout = (folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(workspace, folder, '.git'));
    return !(0,external_node_fs_.existsSync)(workspace) || isCheckout('.') ? undefined : (0,collections/* sole */.Q$)((0,external_node_fs_.readdirSync)(workspace).filter(isCheckout));
}

;// CONCATENATED MODULE: ./src/action/matrix.ts



const MOST_ROWS = 256;
const MOST_CHARACTERS = 450_000;
const TOO_LARGE = `The output affected-matrix is not set, since it would pass ${(0,words/* numeral */.Dx)(MOST_CHARACTERS)} characters. ` +
    'Use reflint affected --format json instead.';
function matrixOf(affected) {
    const tests = (0,output_affected/* toTest */.e)(affected).flatMap(({ path, kind, jobs }) => jobs.length > 0
        ? jobs.map(({ process, job, dataMissing }) => ({ kind, path: process, job, ...(dataMissing && { dataMissing }) }))
        : [{ kind, path, job: '' }]);
    const rows = Math.min(tests.length, MOST_ROWS);
    const startOf = (row) => Math.floor((row * tests.length) / rows);
    const include = Array.from({ length: rows }, (_, row) => {
        const own = tests.slice(startOf(row), startOf(row + 1));
        const first = (0,output_escape/* printable */.g$)([own[0]?.path, own[0]?.job].join(' ').trim());
        return { name: (0,words/* shortened */.vI)(first, 120) + (own.length > 1 ? ` and ${own.length - 1} more` : ''), tests: own };
    });
    const json = (0,output_escape/* inertJson */.nl)(JSON.stringify({ include }));
    return { count: tests.length, json: json.length > MOST_CHARACTERS ? undefined : json };
}

;// CONCATENATED MODULE: ./src/action/main.ts




























const SUMMARY_BYTES = 1_000_000;
async function main(sandboxFile) {
    try {
        process.exitCode = (await main_run(readInputs(), sandboxFile)) ? 1 : 0;
    }
    catch (failure) {
        (0,core/* error */.z3)((0,output_escape/* printable */.g$)((0,secrets/* redact */.E)((0,base_failure/* explain */.WE)(failure))), { title: 'reflint could not run' });
        process.exitCode = 2;
    }
}
async function main_run(inputs, sandboxFile) {
    const { token, folder } = inputs;
    const event = readEvent();
    const credentials = token === undefined ? undefined : { serverUrl: event.serverUrl, token };
    (0,git_environment/* grantAccess */.$w)({ workspace: (0,working_tree/* realFolder */.PX)(folder, 'the workspace'), credentials });
    const setup = await (0,configure/* configure */.j)(inputs.options, folder);
    const checkout = { root: setup.repository.root, event, token };
    requireChange(checkout);
    const base = chooseBase(inputs, checkout);
    const { report, caveat, reached } = await (0,run/* withRun */.Y)(setup, { sandboxFile }, async (opened) => {
        const unused = { warning: base.commit === undefined ? undefined : base.warning };
        const checked = await checkChange(opened, inputs.scope === 'all' ? unused : base, event);
        return { ...checked, reached: await (0,affected.affected)(opened, setup, comparisonOf(base), checked.surveyed) };
    });
    const failed = (0,findings_report/* fails */.c6)(report.summary, setup.settings.failOn);
    const prefix = (0,git/* prefixInCheckout */.ax)(checkout.root);
    log(report);
    if (caveat)
        (0,core/* warning */.$e)((0,output_escape/* printable */.g$)(caveat), { title: 'reflint' });
    const verbose = inputs.options.verbose ?? false;
    const overflow = await annotate(report, { checkout, prefix, verbose, failed, warningsUsed: caveat ? 1 : 0 });
    if (overflow)
        (0,core/* info */.pq)(overflow);
    (0,core/* info */.pq)((0,output_text/* tally */.N4)(report));
    const notes = [caveat, overflow].filter((note) => note !== undefined);
    const matrix = matrixOf(reached);
    if (!matrix.json)
        (0,core/* info */.pq)(TOO_LARGE);
    const closing = (0,output_affected/* affectedAsSummary */.f)(reached, matrix.json ? undefined : TOO_LARGE);
    const mostBytes = SUMMARY_BYTES - Buffer.byteLength(closing);
    writeSummary(formatSummary(report, { failed, notes, linkTo: linker(checkout, prefix), mostBytes }) + closing);
    setOutputs(report, matrix);
    if (inputs.sarifFile)
        writeSarif(inputs.sarifFile, inputs.folder, (0,sarif.formatSarif)(report, prefix));
    return failed;
}
async function checkChange(run, base, event) {
    try {
        const checked = await (0,check/* check */.z)(run, base.commit);
        return { ...checked, caveat: [base.warning, (0,gaps/* describeGaps */.X)(checked.gaps)].filter(Boolean).join(' ') || undefined };
    }
    catch (failure) {
        const { warning: caveat } = withoutBase(failure, event);
        return { ...(await (0,check/* check */.z)(run)), caveat };
    }
}
function comparisonOf({ commit, failure }) {
    if (commit !== undefined)
        return { commit };
    return {
        why: failure
            ? `The base commit could not be had: ${failure}`
            : 'This event has no base; the input since can name one.',
    };
}
function log({ findings, base }) {
    const print = (some) => {
        for (const finding of (0,findings_finding/* worstFirst */.md)(some))
            (0,core/* info */.pq)((0,output_text/* formatFinding */.tf)(finding, false));
    };
    const fold = (title, some) => {
        if (some.length === 0)
            return;
        (0,core/* startGroup */.Oh)(`${(0,words/* counted */.hS)(some.length, 'finding')} ${title}`);
        print(some);
        (0,core/* endGroup */.N4)();
    };
    fold('from before this change', base?.existing ?? []);
    fold('that could not be decided', findings.filter(({ severity }) => severity === 'notice'));
    print(findings.filter(({ severity }) => severity !== 'notice'));
}
function linker({ root, event }, prefix) {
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
        (0,core/* info */.pq)(`The job summary could not be written: ${(0,base_failure/* causeOf */.rl)(failure)}`);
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
        for (let step = (0,external_node_path_.dirname)(path); step.startsWith((0,external_node_path_.resolve)(folder) + external_node_path_.sep); step = (0,external_node_path_.dirname)(step)) {
            if ((0,external_node_fs_.lstatSync)(step, { throwIfNoEntry: false })?.isSymbolicLink()) {
                throw new Error('a folder on its way is a link');
            }
        }
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.rmSync)(path, { force: true });
        (0,external_node_fs_.writeFileSync)(path, sarif, { flag: 'wx' });
    }
    catch (failure) {
        throw new base_failure/* CannotRun */.zm(`Cannot write sarif-file ${name}: ${(0,base_failure/* causeOf */.rl)(failure)}`);
    }
    (0,core/* setOutput */.uH)('sarif-file', name);
}


/***/ }),

/***/ 7929:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   affectedAsJson: () => (/* binding */ affectedAsJson),
/* harmony export */   affectedAsText: () => (/* binding */ affectedAsText),
/* harmony export */   e: () => (/* binding */ toTest),
/* harmony export */   f: () => (/* binding */ affectedAsSummary)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8369);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8078);



const MOST_IN_SUMMARY = 20;
const affectedAsText = ({ documents }) => documents.map(({ path }) => `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printableLine */ .oy)(path)}\n`).join('');
function affectedAsJson({ comparison, documents }) {
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .toJson */ .aB)({
        version: 1,
        ...('commit' in comparison ? { base: comparison.commit } : { everything: comparison.why }),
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
const toTest = ({ documents }) => documents.filter(({ entryPoint, testChanged }) => entryPoint || testChanged);
function affectedAsSummary(affected, note) {
    const { comparison } = affected;
    const documents = toTest(affected);
    if (documents.length === 0)
        return '\nNo process or configuration is affected.\n';
    const code = (name) => `<code>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .html */ .qy)((0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortened */ .vI)(name, 200))}</code>`;
    const rows = documents.slice(0, MOST_IN_SUMMARY).map(({ path, jobs, trace }) => {
        const origin = chainOf(trace).at(-1) ?? path;
        const runs = jobs.length > 0
            ? ` with ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(jobs.map(({ job }) => code(job)), 3)}`
            : '';
        return `<li>${code(path)}${runs}${origin === path ? '' : `, through ${code(origin)}`}</li>`;
    });
    const rest = documents.length - rows.length;
    const lines = [
        `<details><summary>${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(documents.length, 'affected document')} to test</summary>`,
        'why' in comparison && `<p>Everything is affected. ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .html */ .qy)(comparison.why)}</p>`,
        `<ul>\n${rows.join('\n')}\n</ul>`,
        rest > 0 && `<p>And ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(rest)} more, which <code>reflint affected</code> lists.</p>`,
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
/* harmony import */ var _base_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2301);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7184);
/* harmony import */ var _findings_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4879);
/* harmony import */ var _findings_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7745);
/* harmony import */ var _sources_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5858);
/* harmony import */ var _annotations_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3151);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8078);








const MOST_RESULTS = 25_000;
const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };
const plain = (text) => ({ text: text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') });
const isRemote = ({ file }) => /^https?:\/\//.test(file);
function messageOf(finding) {
    const places = finding.related.filter(isRemote).filter(({ message }) => !finding.message.includes(message));
    return [(0,_annotations_js__WEBPACK_IMPORTED_MODULE_5__/* .fullMessage */ .P8)(finding), ...places.map(({ file, line, message }) => `${file}:${line}: ${message}`)].join('\n');
}
function formatSarif({ findings }, prefix) {
    const physicalLocation = ({ file, line, column }, end) => ({
        artifactLocation: { uri: (0,_escape_js__WEBPACK_IMPORTED_MODULE_6__/* .urlPath */ .Lx)((0,_sources_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .joinName */ .YU)(prefix, file)) },
        region: { startLine: line, startColumn: column, ...end },
    });
    const occurrences = new Map();
    const fingerprintOf = ({ identity }) => {
        const occurrence = (occurrences.get(identity) ?? 0) + 1;
        occurrences.set(identity, occurrence);
        return `${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(identity).digest('hex').slice(0, 32)}:${occurrence}`;
    };
    const results = (0,_findings_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .worstFirst */ .md)(findings)
        .slice(0, MOST_RESULTS)
        .map((finding) => ({
        ruleId: finding.rule,
        ruleIndex: _findings_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .RULE_IDS */ .Iu.indexOf(finding.rule),
        level: LEVELS[finding.severity],
        message: plain(messageOf(finding)),
        locations: [
            { physicalLocation: physicalLocation(finding, { endLine: finding.endLine, endColumn: finding.endColumn }) },
        ],
        relatedLocations: finding.related
            .filter((other) => !isRemote(other))
            .map((other, id) => ({
            id,
            physicalLocation: physicalLocation(other),
            message: plain(other.message),
        })),
        partialFingerprints: { 'reflint/v1': fingerprintOf(finding) },
    }));
    const rules = _findings_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .RULE_IDS */ .Iu.map((id) => {
        const { severity, summary, advice } = _findings_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0[id];
        return {
            id,
            shortDescription: plain(summary),
            fullDescription: plain(`${summary} ${advice}`),
            help: plain(advice),
            defaultConfiguration: { level: LEVELS[severity] },
        };
    });
    const leftOut = findings.length - results.length;
    const notifications = leftOut > 0 ? [{ level: 'warning', message: plain(`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .numeral */ .Dx)(leftOut)} further findings were left out.`) }] : [];
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_6__/* .toJson */ .aB)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'reflint', version: _base_version_js__WEBPACK_IMPORTED_MODULE_7__/* .VERSION */ .x, rules } },
                invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications }],
                columnKind: 'unicodeCodePoints',
                results,
            },
        ],
    });
}


/***/ }),

/***/ 1343:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ proxyFor)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var proxy_from_env__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8182);


function proxyFor(url) {
    if (!originsAbove(url).every((origin) => (0,proxy_from_env__WEBPACK_IMPORTED_MODULE_1__/* .getProxyForUrl */ .T)(origin)))
        return undefined;
    const names = [`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy'].flatMap((name) => [name, name.toUpperCase()]);
    const variable = names.find((name) => process.env[name]) ?? '';
    const value = process.env[variable] ?? '';
    const address = value.includes('://') ? value : `http://${value}`;
    return { variable, url: /^https?:/i.test(address) && URL.canParse(address) ? address : undefined };
}
function originsAbove({ protocol, hostname, port }) {
    const labels = (0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIP)(hostname) ? [hostname] : hostname.split('.');
    const origins = labels.map((_, first) => `${protocol}//${labels.slice(first).join('.')}${port && `:${port}`}`);
    return origins.filter((origin) => URL.canParse(origin));
}


/***/ })

};
