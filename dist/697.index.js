export const id = 697;
export const ids = [697];
export const modules = {

/***/ 8697:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// UNUSED EXPORTS: runCommand

// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(5460);
// EXTERNAL MODULE: ./src/base/version.ts
var version = __webpack_require__(2301);
// EXTERNAL MODULE: ./src/commands/check.ts
var check = __webpack_require__(9238);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/documents/encoding.ts
var encoding = __webpack_require__(7565);
// EXTERNAL MODULE: ./src/documents/parse.ts + 16 modules
var parse = __webpack_require__(6200);
// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/workspace/report.ts
var report = __webpack_require__(4527);
// EXTERNAL MODULE: ./src/workspace/index-selection.ts
var index_selection = __webpack_require__(6714);
;// CONCATENATED MODULE: ./src/commands/graph.ts








const endsOf = ({ from, to }, reverse) => reverse ? [to, from] : [from, to];
async function graph(run, start, reverse) {
    const forwardFrom = start !== undefined && !reverse ? start : undefined;
    const isFile = start === undefined || run.repository.locate(start).state === 'file';
    if (forwardFrom !== undefined && !isFile)
        throw new failure/* CannotRun */.zm(`${start} is not a file of the repository`);
    const selection = forwardFrom === undefined ? (0,index_selection/* selectOrFail */.ek)(run) : { files: [forwardFrom], partial: true };
    const reported = (0,report/* reportedIn */.nB)(await (0,index_selection/* indexSelection */.j_)(run, selection));
    const documents = reported.flatMap(([name, { isDocument }]) => (isDocument ? name : []));
    const all = reported
        .flatMap(([name, { edges }]) => {
        const outward = edges.filter(({ target, state, kind }) => target !== name || (state === 'broken' && kind !== 'type'));
        const doc = (0,parse/* plainTextDocument */.Vs)(name, outward.length > 0 ? textOf(run, name) : '');
        return outward.map(({ start: offset, target, kind, state }) => ({
            from: (0,secrets/* redact */.E)(name),
            to: (0,secrets/* redact */.E)(target),
            kind,
            state,
            line: (0,positions/* positionOf */.df)(doc, offset).line,
        }));
    })
        .sort((a, b) => (0,collections/* compareText */.n6)(a.from, b.from) || a.line - b.line || (0,collections/* compareText */.n6)(a.to, b.to));
    let uses = (0,collections/* uniqueBy */.pD)(all, ({ from, to, kind, state }) => [from, to, kind, state].join('\0'));
    if (start !== undefined) {
        const byNearEnd = (0,collections/* groupBy */.$z)(uses, (use) => endsOf(use, reverse)[0]);
        if (!isFile && !byNearEnd.has(start)) {
            throw new failure/* CannotRun */.zm(`${start} is not a file of the repository, and nothing refers to it`);
        }
        const reached = (0,collections/* reachableFrom */.im)([start], (file) => (byNearEnd.get(file) ?? []).map((use) => endsOf(use, reverse)[1]));
        uses = uses.filter((use) => reached.has(endsOf(use, reverse)[0]));
    }
    const files = new Set([
        ...(start === undefined ? documents.map(secrets/* redact */.E) : [start]),
        ...uses.flatMap(({ from, to }) => [from, to]),
    ]);
    return { start, reverse, files: [...files].sort(), uses };
}
function textOf({ repository, remote, settings }, name) {
    const configuration = settings.jobs[0]?.tool.doc;
    if (configuration?.name === name)
        return configuration.text;
    const place = repository.locate(name);
    const content = place.state === 'file' ? repository.read(place.real) : remote.resultOf(name, 'content');
    return 'bytes' in content ? (0,encoding/* decode */.D)(content.bytes).text : '';
}

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/findings/diagnosis.ts
var diagnosis = __webpack_require__(4247);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(4879);
// EXTERNAL MODULE: ./src/findings/rules.ts
var rules = __webpack_require__(7745);
// EXTERNAL MODULE: ./src/json-include/includes.ts
var includes = __webpack_require__(4786);
// EXTERNAL MODULE: ./src/references/analysis.ts
var references_analysis = __webpack_require__(2398);
// EXTERNAL MODULE: ./src/references/locate.ts
var locate = __webpack_require__(4666);
// EXTERNAL MODULE: ./src/references/open.ts
var references_open = __webpack_require__(8444);
// EXTERNAL MODULE: ./src/references/suggestions.ts + 3 modules
var suggestions = __webpack_require__(2834);
// EXTERNAL MODULE: ./src/salad/view.ts
var view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/workspace/analyse.ts + 107 modules
var analyse = __webpack_require__(141);
;// CONCATENATED MODULE: ./src/commands/resolve.ts














class TooLarge extends Error {
}
async function resolve(run, name) {
    const analysis = (0,references_analysis/* startAnalysis */.n)(run);
    const doc = openNamed(analysis, name);
    if (doc.encoding === 'a legacy code page')
        analysis.documents.add(doc);
    await (0,analyse/* preprocess */.vk)(analysis);
    const faults = (0,diagnosis/* withoutDuplicates */.z)((0,analyse/* finishAnalysis */.wp)(analysis, []));
    const parseError = (0,references_open/* parseErrorOf */.dD)(doc);
    if (parseError && !faults.some(({ rule, at }) => rule === 'invalid-document' && at.doc === doc)) {
        faults.push({
            rule: 'invalid-document',
            at: (0,nodes/* pointAt */.sd)(doc, parseError.offset),
            message: `${name} ${parseError.description}`,
        });
    }
    const isComplete = analysis.edges.every(({ state }) => state === 'ok') &&
        faults.every(({ rule, reason }) => rules/* RULES */.y0[rule].severity !== 'error' && reason !== 'dialect');
    let root;
    try {
        root = isComplete && doc.root ? expand(analysis, doc.root) : undefined;
    }
    catch (error) {
        if (!(error instanceof TooLarge))
            throw error;
        faults.push({
            rule: 'invalid-document',
            at: (0,nodes/* pointAt */.sd)(doc, 0),
            message: `Once resolved, ${name} is past the limit of ${error.message}`,
        });
    }
    const findings = faults
        .map((0,suggestions/* createSuggester */.I)(run.repository))
        .map((fault) => (0,finding/* toFinding */.N6)(fault, rules/* RULES */.y0[fault.rule].severity));
    return { root, findings: findings.sort(finding/* byPosition */.rg) };
}
function openNamed(analysis, name) {
    const cannotRun = (reason) => new failure/* CannotRun */.zm(`${name || '.'} ${reason}`);
    const place = analysis.repository.locate(name);
    if (!('real' in place))
        throw cannotRun((0,locate/* faultForPath */.Rq)(place, analysis).description);
    if (place.state !== 'file')
        throw cannotRun('is not a file');
    const source = (0,references_open/* localSource */.j1)(analysis, name, place.real);
    const text = source.read().found?.text ?? '';
    const modeByName = includes/* JSON_INCLUDE_DETECTOR */.BZ.parseModeFor(name);
    const jsonMode = modeByName === 'jsonc' || includes/* JSON_INCLUDE_DETECTOR */.BZ.matches(text) ? modeByName : undefined;
    const { found, fault } = (0,references_open/* open */.ho)(analysis, source, jsonMode ?? 'salad');
    if (!found)
        throw cannotRun(fault?.description);
    return found;
}
function expand(analysis, root) {
    let values = 0;
    let characters = 0;
    function count(node, depth) {
        characters += 2 * depth + (node.kind === 'scalar' ? String(node.value).length : 0);
        if (++values > limits/* LIMITS */.b.resolvedValues)
            throw new TooLarge(`${(0,words/* formatNumber */.ZV)(limits/* LIMITS */.b.resolvedValues)} values`);
        if (characters > limits/* LIMITS */.b.resolvedCharacters)
            throw new TooLarge((0,limits/* mebibytes */.j)(limits/* LIMITS */.b.resolvedCharacters));
        if (depth > limits/* LIMITS */.b.resolvedNesting)
            throw new TooLarge(`${limits/* LIMITS */.b.resolvedNesting} levels of nesting`);
    }
    function copy(written, depth) {
        const node = (0,view/* deref */.LA)(analysis, written) ?? written;
        count(node, depth);
        if (node.kind === 'scalar')
            return node;
        if (node.kind === 'list')
            return { ...node, items: copyItems(node.items, depth + 1, []) };
        const own = analysis.mixins.get(node) ? (0,view/* entries */.jO)(analysis, node).members : node.entries;
        return { ...node, entries: own.map((entry) => copyEntry(entry, depth + 1)) };
    }
    function copyEntry(entry, depth) {
        characters += entry.key.length;
        return { ...entry, value: copy(entry.value, depth) };
    }
    function copyItems(items, depth, copies) {
        for (const item of items) {
            const imported = item.kind === 'map' ? (0,view/* deref */.LA)(analysis, item) : undefined;
            if (imported?.kind === 'list') {
                count(imported, depth);
                copyItems(imported.items, depth, copies);
            }
            else
                copies.push(copy(item, depth));
        }
        return copies;
    }
    return copy(root, 0);
}

// EXTERNAL MODULE: ./src/findings/report.ts
var findings_report = __webpack_require__(6226);
// EXTERNAL MODULE: ./src/output/annotations.ts
var annotations = __webpack_require__(3151);
// EXTERNAL MODULE: ./src/documents/yaml-library.cjs
var yaml_library = __webpack_require__(7706);
// EXTERNAL MODULE: ./src/output/escape.ts
var output_escape = __webpack_require__(8078);
;// CONCATENATED MODULE: ./src/output/document.ts



const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const documentAsJson = (root) => `${(0,output_escape/* escapeJson */.GO)(nodeToJson(root, '\n'))}\n`;
function nodeToJson(node, newline) {
    if (node.kind === 'scalar') {
        if (typeof node.value !== 'number')
            return JSON.stringify(node.value);
        if (JSON_NUMBER.test((0,nodes/* sourceOf */.vz)(node)))
            return (0,nodes/* sourceOf */.vz)(node);
        return JSON.stringify(Number.isFinite(node.value) ? node.value : (0,nodes/* sourceOf */.vz)(node));
    }
    const inner = `${newline}  `;
    const members = node.kind === 'list'
        ? node.items.map((item) => nodeToJson(item, inner))
        : node.entries.map(({ key, value }) => `${JSON.stringify(key)}: ${nodeToJson(value, inner)}`);
    const [open, close] = node.kind === 'list' ? '[]' : '{}';
    return members.length === 0 ? `${open}${close}` : `${open}${inner}${members.join(`,${inner}`)}${newline}${close}`;
}
function documentAsYaml(root) {
    const { Document, visit } = (0,yaml_library/* yamlLibrary */.T)();
    const doc = new Document(toValue(root), { aliasDuplicateObjects: false });
    visit(doc, {
        Scalar(_, scalar) {
            const lines = typeof scalar.value === 'string' ? scalar.value.split('\n') : [];
            if (lines.some((line) => (0,output_escape/* printableLine */.oy)(line) !== line))
                scalar.type = 'QUOTE_DOUBLE';
        },
    });
    return (0,output_escape/* escapeJson */.GO)(doc.toString({ lineWidth: 0, doubleQuotedAsJSON: true }));
}
function toValue(node) {
    if (node.kind === 'list')
        return node.items.map(toValue);
    if (node.kind === 'map')
        return new Map(node.entries.map(({ key, value }) => [key, toValue(value)]));
    return typeof node.value === 'number' && /^-?\d{16,}$/.test((0,nodes/* sourceOf */.vz)(node)) ? BigInt((0,nodes/* sourceOf */.vz)(node)) : node.value;
}

// EXTERNAL MODULE: ./src/output/unavailable-files.ts
var unavailable_files = __webpack_require__(6509);
;// CONCATENATED MODULE: ./src/output/graph.ts



function graphAsJson({ files, uses }) {
    return (0,output_escape/* toJson */.aB)({ version: 1, nodes: files, edges: uses });
}
const labelOf = ({ kind, state }) => (state === 'ok' ? kind : `${kind}, ${state}`);
function graphAsMermaid({ files, uses }) {
    const ids = new Map(files.map((file, index) => [file, `n${index}`]));
    const arrows = { ok: '-->', unchecked: '-.->', broken: '--x' };
    const broken = uses.flatMap(({ state }, index) => (state === 'broken' ? index : []));
    const lines = [
        ...files.map((file) => `${ids.get(file)}["${(0,output_escape/* mermaidText */.Hg)(file)}"]`),
        ...uses.map((use) => `${ids.get(use.from)} ${arrows[use.state]}|${labelOf(use)}| ${ids.get(use.to)}`),
        ...(broken.length > 0 ? [`linkStyle ${broken.join(',')} stroke:red`] : []),
    ];
    return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}
function graphAsTree({ start, reverse, files, uses }) {
    const edgesByFile = (0,collections/* groupBy */.$z)(uses, (use) => endsOf(use, reverse)[0]);
    const reached = new Set(uses.map((use) => endsOf(use, reverse)[1]));
    const roots = start === undefined ? [...files.filter((file) => !reached.has(file)), ...edgesByFile.keys()] : [start];
    const expanded = new Set();
    const lines = [];
    for (const root of roots) {
        if (expanded.has(root))
            continue;
        const stack = [{ file: root, label: '', prefix: '', indent: '' }];
        for (let next = stack.pop(); next; next = stack.pop()) {
            const { file, label, prefix, indent } = next;
            const children = edgesByFile.get(file) ?? [];
            const isRepeat = expanded.has(file) && children.length > 0;
            lines.push(prefix + (0,output_escape/* printableLine */.oy)(file) + label + (isRepeat ? ' (see above)' : ''));
            if (isRepeat)
                continue;
            expanded.add(file);
            for (const [index, use] of children.toReversed().entries()) {
                const [connector, continuation] = index === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
                stack.push({
                    file: endsOf(use, reverse)[1],
                    label: ` [${labelOf(use)}]`,
                    prefix: indent + connector,
                    indent: indent + continuation,
                });
            }
        }
    }
    return lines.map((line) => `${line}\n`).join('');
}

;// CONCATENATED MODULE: ./src/output/json.ts


const FIELDS = [
    'rule',
    'severity',
    'file',
    'line',
    'column',
    'endLine',
    'endColumn',
    'message',
    'target',
    'suggestion',
    'fixable',
    'reason',
    'related',
];
function formatJson(report) {
    const { findings, base, fixes } = report;
    const { pairings, ...summary } = report.summary;
    return (0,output_escape/* toJson */.aB)({
        version: 1,
        findings: findings.map(publicFields),
        summary: { ...summary, ...(base && { existing: (0,findings_report/* countExisting */.Pt)(report) }) },
        base: base?.commit,
        fixes,
        pairings: pairings.length > 0 ? pairings : undefined,
    });
}
const publicFields = (finding) => Object.fromEntries(FIELDS.map((name) => [name, finding[name]]));

// EXTERNAL MODULE: ./src/output/text.ts
var output_text = __webpack_require__(218);
// EXTERNAL MODULE: ./src/settings/configure.ts
var configure = __webpack_require__(7389);
// EXTERNAL MODULE: ./src/settings/options.ts
var options = __webpack_require__(8031);
// EXTERNAL MODULE: ./src/sources/changes.ts + 1 modules
var changes = __webpack_require__(5792);
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
// EXTERNAL MODULE: ./src/workspace/run.ts
var run = __webpack_require__(6408);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./src/cli/arguments.ts




const FLAGS = {
    format: {
        value: 'FORMAT',
        help: 'check: text, json, github or sarif; resolve: json or yaml; graph: tree, json or mermaid; graph --steps: mermaid, dot or svg; affected: text or json',
    },
    fix: { help: 'write the suggestions that are certain' },
    reverse: { help: 'graph: show what uses FILE' },
    steps: { help: 'graph: draw the steps of the workflow in FILE, or in FILE#id' },
    open: { value: 'STEP', many: true, help: 'graph --steps: draw the subworkflow of STEP, or of STEP/INNER' },
    'open-all': { help: 'graph --steps: draw every subworkflow' },
    'no-inputs': { help: "graph --steps: leave out the workflow's inputs" },
    'no-outputs': { help: "graph --steps: leave out the workflow's outputs" },
    'all-names': { help: 'graph --steps: show long lists of inputs and outputs whole' },
    ...options/* OPTIONS */.l,
    lsp: { help: 'serve the Language Server Protocol on standard input and output' },
    help: { short: 'h', help: 'show this text' },
    version: { help: 'show the version' },
};
const EDITOR_FLAGS = { stdio: { help: '' }, clientProcessId: { value: 'PID', help: '' } };
const COMMANDS = ['resolve', 'graph', 'affected'];
const COMMANDS_BY_FLAG = {
    fix: ['check'],
    since: ['check', 'affected'],
    'fail-on': ['check'],
    quiet: ['check'],
    images: ['check'],
    reverse: ['graph'],
    steps: ['graph'],
};
const STEPS_FLAGS = ['open', 'open-all', 'no-inputs', 'no-outputs', 'all-names'];
function parseArguments(args) {
    const accepted = args.includes('--lsp') ? { ...FLAGS, ...EDITOR_FLAGS } : FLAGS;
    const options = Object.fromEntries(Object.entries(accepted).map(([name, { value, many, short }]) => [
        name,
        { type: value ? 'string' : 'boolean', multiple: many ?? false, ...(short && { short }) },
    ]));
    const { values, positionals, tokens } = (0,external_node_util_.parseArgs)({ args, options, strict: false, tokens: true });
    for (const token of tokens) {
        if (token.kind !== 'option')
            continue;
        const { name, rawName, value, inlineValue } = token;
        const flag = Object.hasOwn(accepted, name) ? accepted[name] : undefined;
        const names = Object.keys(FLAGS).map((known) => `--${known}`);
        if (!flag)
            throw new failure/* CannotRun */.zm(`Unknown option ${rawName}${(0,words/* didYouMean */.au)(rawName, names) || '; see --help'}`);
        if (flag.value && (!value || (!inlineValue && value.startsWith('--')))) {
            throw new failure/* CannotRun */.zm(`${rawName} needs a value: ${flag.value}`);
        }
        if (!flag.value && value !== undefined)
            throw new failure/* CannotRun */.zm(`${rawName} takes no value`);
    }
    const [first, ...rest] = positionals;
    const command = COMMANDS.find((name) => name === first) ?? 'check';
    for (const [name, commands] of Object.entries(COMMANDS_BY_FLAG)) {
        if (name in values && !commands.includes(command)) {
            throw new failure/* CannotRun */.zm(`--${name} is for ${commands.join(' and ').replace('check', 'checking')} only`);
        }
    }
    if (values.lsp && values.images)
        throw new failure/* CannotRun */.zm('--images does not go with --lsp: an editor looks up no image');
    const misplaced = values.steps ? undefined : STEPS_FLAGS.find((name) => name in values);
    if (misplaced)
        throw new failure/* CannotRun */.zm(`--${misplaced} is for graph --steps only`);
    if (values.steps && values.reverse)
        throw new failure/* CannotRun */.zm('--reverse does not go with --steps');
    return { command, operands: command === 'check' ? positionals : rest, flags: values };
}
function helpText() {
    const rows = Object.entries(FLAGS).map(([name, { value, many, short, help }]) => {
        const flag = `--${name}${value ? ` ${value}` : ''}${short ? `, -${short}` : ''}`;
        return `  ${flag.padEnd(26)}${help}${many ? ' (repeatable)' : ''}\n`;
    });
    return `Finds broken references between files in CWL, Schema Salad and JSON documents.

Usage:
  reflint [PATH|GLOB...]    check these, or the whole repository
  reflint resolve FILE      print FILE with every import and include in place
  reflint graph [FILE]      show what uses what
  reflint graph --steps FILE
                            draw a workflow's inputs, steps and outputs
  reflint affected --since REV [PATH|GLOB...]
                            list the processes and configurations that a change reaches

Options:
${rows.join('')}
Exit status: 0 passed, 1 findings, 2 could not run.
`;
}

;// CONCATENATED MODULE: ./src/cli/terminal.ts

function wantsColour(stream) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR)
        return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
}
function write(stream, text) {
    return new Promise((resolve, reject) => {
        stream.once('error', () => undefined);
        stream.write(text, (error) => error && (0,failure/* codeOf */.$N)(error) !== 'EPIPE'
            ? reject(new failure/* CannotRun */.zm(`Cannot write the output: ${(0,failure/* systemErrorCause */.nn)(error)}`))
            : resolve());
    });
}
const PROGRESS_DELAY_MS = 300;
const CLEAR_LINE = '\r\x1b[K';
function progressLine(stream) {
    if (!stream.isTTY || process.env.TERM === 'dumb')
        return undefined;
    let line = '';
    let timer;
    let visible = false;
    const show = () => {
        visible = true;
        stream.write(line);
    };
    return (completed, total) => {
        line = completed < total ? `Waiting for the network: ${completed} of ${total} URLs answered` : '';
        if (visible)
            stream.write(CLEAR_LINE + line);
        if (line)
            timer ??= setTimeout(show, PROGRESS_DELAY_MS);
        else {
            clearTimeout(timer);
            [timer, visible] = [undefined, false];
        }
    };
}

;// CONCATENATED MODULE: ./src/cli/main.ts





















async function main(sandboxFile) {
    try {
        const { status, stdout = '', stderr = '' } = await runCommand(process.argv.slice(2), sandboxFile);
        await write(process.stderr, stderr);
        await write(process.stdout, stdout);
        process.exitCode = status;
    }
    catch (error) {
        process.exitCode = 2;
        await write(process.stderr, stderrLine((0,failure/* describeFailure */.Ic)(error)));
    }
    process.exit();
}
function runCommand(args, sandboxFile, cwd) {
    return dispatch(args, sandboxFile, cwd).catch((error) => ({
        status: 2,
        stderr: stderrLine((0,failure/* describeFailure */.Ic)(error)),
    }));
}
async function dispatch(args, sandboxFile, cwd) {
    const { command, operands, flags } = parseArguments(args);
    if (flags.help)
        return { status: 0, stdout: helpText() };
    if (flags.version)
        return { status: 0, stdout: `${version/* VERSION */.x}\n` };
    if (flags.lsp)
        return (await Promise.all(/* import() */[__webpack_require__.e(934), __webpack_require__.e(824), __webpack_require__.e(147), __webpack_require__.e(540), __webpack_require__.e(624)]).then(__webpack_require__.bind(__webpack_require__, 7624))).serve(flags, { sandboxFile });
    if (command === 'resolve' && operands.length !== 1)
        throw new failure/* CannotRun */.zm('resolve takes one FILE');
    if (flags.steps && operands.length !== 1)
        throw new failure/* CannotRun */.zm('graph --steps takes one FILE');
    if (command === 'graph' && operands.length > 1)
        throw new failure/* CannotRun */.zm('graph takes one FILE at most');
    if (command === 'affected' && flags.since === undefined)
        throw new failure/* CannotRun */.zm('affected needs --since REV');
    const paths = (command === 'check' || command === 'affected') && operands.length > 0 ? operands : undefined;
    const setup = await (0,configure/* configure */.j)({ ...flags, paths }, cwd ?? process.cwd());
    const [file] = operands.map(setup.nameOf);
    return (0,run/* withRun */.Y)(setup, { sandboxFile, onProgress: progressLine(process.stderr) }, async (run) => {
        if (flags.steps)
            return (await Promise.all(/* import() */[__webpack_require__.e(147), __webpack_require__.e(72)]).then(__webpack_require__.bind(__webpack_require__, 8072))).stepsCommand(run, file ?? '', flags, sandboxFile);
        if (command === 'resolve')
            return resolveCommand(run, file ?? '', flags);
        if (command === 'affected')
            return affectedCommand(run, setup, flags);
        return command === 'graph' ? graphCommand(run, file, flags) : checkCommand(run, flags);
    });
}
const stderrLine = (text) => (text ? `reflint: ${(0,output_escape/* printable */.g$)((0,secrets/* redact */.E)(text))}\n` : '');
async function checkCommand(run, { format, since, quiet, verbose = false, fix: shouldFix }) {
    const outputFormat = (0,options/* parseChoice */.H)('format', format, ['text', 'json', 'github', 'sarif']) ?? 'text';
    const { root } = run.repository;
    const base = since === undefined ? undefined : (0,changes/* baseCommit */.t)(root, since);
    const { report: fullReport, unavailable } = await (shouldFix ? (await __webpack_require__.e(/* import() */ 647).then(__webpack_require__.bind(__webpack_require__, 2647))).fix : check/* check */.z)(run, base);
    const report = quiet ? (0,findings_report/* quietReport */.Xp)(fullReport, run.settings.failOn) : fullReport;
    const printers = {
        text: () => (0,output_text/* formatText */.vX)(report, { verbose, colour: wantsColour(process.stdout) }),
        json: () => formatJson(report),
        github: () => (0,annotations/* formatGithub */.vX)(report, (0,git/* prefixInCheckout */.ax)(root), verbose, root),
        sarif: async () => (await __webpack_require__.e(/* import() */ 324).then(__webpack_require__.bind(__webpack_require__, 324))).formatSarif(report, (0,git/* prefixInCheckout */.ax)(root)),
    };
    return {
        status: (0,findings_report/* fails */.c6)(report.summary, run.settings.failOn) ? 1 : 0,
        stdout: await printers[outputFormat](),
        stderr: stderrLine(unavailable && (0,unavailable_files/* describeUnavailableFiles */.f)(unavailable)),
    };
}
async function resolveCommand(run, file, { format }) {
    const print = (0,options/* parseChoice */.H)('format', format, ['json', 'yaml']) === 'yaml' ? documentAsYaml : documentAsJson;
    const { root, findings } = await resolve(run, file);
    const stderr = findings.map((finding) => `${(0,output_text/* formatFinding */.tf)(finding, wantsColour(process.stderr))}\n`).join('');
    return root
        ? { status: 0, stdout: print(root), stderr }
        : { status: 1, stderr: `${stderr}reflint: ${(0,output_escape/* printable */.g$)(file)} could not be resolved\n` };
}
async function graphCommand(run, file, { format, reverse = false }) {
    const printers = { tree: graphAsTree, json: graphAsJson, mermaid: graphAsMermaid };
    const print = printers[(0,options/* parseChoice */.H)('format', format, ['tree', 'json', 'mermaid']) ?? 'tree'];
    return { status: 0, stdout: print(await graph(run, file, reverse)) };
}
async function affectedCommand(run, setup, { format, since = '' }) {
    const outputFormat = (0,options/* parseChoice */.H)('format', format, ['text', 'json']);
    const { affected } = await __webpack_require__.e(/* import() */ 735).then(__webpack_require__.bind(__webpack_require__, 3735));
    const { affectedAsJson, affectedAsText } = await __webpack_require__.e(/* import() */ 929).then(__webpack_require__.bind(__webpack_require__, 7929));
    const result = await affected(run, setup, comparisonWith(run.repository.root, since));
    const stderr = 'reason' in result.comparison ? stderrLine(`Everything is affected. ${result.comparison.reason}`) : '';
    return { status: 0, stdout: (outputFormat === 'json' ? affectedAsJson : affectedAsText)(result), stderr };
}
function comparisonWith(root, revision) {
    try {
        return { commit: (0,changes/* baseCommit */.t)(root, revision) };
    }
    catch (error) {
        if (error instanceof git/* GitFailed */.SX)
            return { reason: error.message };
        throw error;
    }
}


/***/ })

};
