export const id = 300;
export const ids = [300];
export const modules = {

/***/ 300:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/documents/parse.ts + 16 modules
var parse = __webpack_require__(6200);
// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/base/globs.ts
var globs = __webpack_require__(514);
// EXTERNAL MODULE: ./src/findings/rules.ts
var rules = __webpack_require__(7745);
// EXTERNAL MODULE: ./src/findings/runners.ts
var runners = __webpack_require__(2377);
// EXTERNAL MODULE: ./src/settings/settings.ts
var settings = __webpack_require__(7100);
;// CONCATENATED MODULE: ./src/settings/config-schema.ts





const optionalWithDescription = (schema, description) => dist/* optional */.lqM(dist/* pipe */.FsL(schema, dist/* description */.h_(description)));
const glob = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* check */.z6Y((pattern) => !(0,globs/* globProblem */.AI)(pattern), ({ input }) => `the pattern "${input}" ${(0,globs/* globProblem */.AI)(input)}`));
const severity = dist/* optional */.lqM(dist/* picklist */.KIO(['error', 'warning', 'off']));
const config_schema_rules = dist/* strictObject */.rej(Object.fromEntries(rules/* RULE_IDS */.Iu.map((rule) => [rule, severity])));
const ignore = dist/* pipe */.FsL(dist/* strictObject */.rej({
    file: optionalWithDescription(glob, 'The file that holds the reference.'),
    target: optionalWithDescription(glob, 'What the reference names: a path from the root, an absolute path or a URL.'),
    rule: optionalWithDescription(dist/* picklist */.KIO(rules/* RULE_IDS */.Iu), 'The rule to ignore.'),
    reason: optionalWithDescription(dist/* string */.YjP(), 'Why, for the next reader.'),
}), dist/* check */.z6Y(({ file, target, rule }) => (file ?? target ?? rule) !== undefined, 'an ignore needs a file, a target or a rule'));
const prefix = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* check */.z6Y(settings/* isMappablePrefix */.L, ({ input }) => `"${input}" is neither an absolute path nor a URL`));
const configSchema = dist/* strictObject */.rej({
    $schema: optionalWithDescription(dist/* string */.YjP(), 'For editors.'),
    version: optionalWithDescription(dist/* literal */.euz(1), 'The version of this format. A file without one is version 1.'),
    paths: optionalWithDescription(dist/* array */.YOg(glob), 'Files, folders or globs to check, from the root.'),
    exclude: optionalWithDescription(dist/* array */.YOg(glob), 'Files, folders or globs in which nothing is reported.'),
    runner: optionalWithDescription(dist/* picklist */.KIO(runners/* RUNNER_IDS */.gY), 'What runs the workflows. What it accepts is not reported.'),
    rules: optionalWithDescription(config_schema_rules, 'The severity of each rule.'),
    ignore: optionalWithDescription(dist/* array */.YOg(ignore), 'Findings to leave out. Every key given must match.'),
    jobs: optionalWithDescription(dist/* array */.YOg(dist/* strictObject */.rej({ tool: dist/* string */.YjP(), job: glob })), 'Which process each job file is for. Paths are from the root, and job may be a glob.'),
    'path-map': optionalWithDescription(dist/* record */.g1P(prefix, dist/* string */.YjP()), 'The folder that stands for each absolute path or URL prefix.'),
    'json-include': optionalWithDescription(dist/* picklist */.KIO(settings/* JSON_INCLUDE_SYNTAXES */.Q), 'The syntax of "@include:" that the server reads.'),
});

;// CONCATENATED MODULE: ./src/settings/config.ts







function parseConfig(name, decoded) {
    const doc = (0,parse/* parse */.qg)({ name, remote: false }, decoded, 'yaml');
    const { root, parseError, secondDocument } = doc;
    if (parseError && parseError.cause !== 'empty') {
        throw new failure/* CannotRun */.zm(`${(0,positions/* fileAndLine */.CP)(doc, parseError.offset)}: ${parseError.description}`);
    }
    if (!root)
        return {};
    if (secondDocument !== undefined && /^[^#\s-]/m.test(doc.text.slice(secondDocument))) {
        throw new failure/* CannotRun */.zm(`${(0,positions/* fileAndLine */.CP)(doc, secondDocument)}: the configuration must be a single YAML document`);
    }
    if (root.kind !== 'map') {
        throw new failure/* CannotRun */.zm(`${(0,positions/* fileAndLine */.CP)(doc, root.start)}: expected a map of settings, found ${(0,nodes/* describeType */.MF)(root)}`);
    }
    const result = dist/* safeParse */.xLC(configSchema, toPlainValue(root));
    if (!result.success) {
        const issue = result.issues.find(isUnknownKey) ?? result.issues[0];
        throw new failure/* CannotRun */.zm(`${(0,positions/* fileAndLine */.CP)(doc, offsetOf(issue, root))}: ${describeIssue(issue)}`);
    }
    const jobs = (0,nodes/* childrenOf */.LU)((0,nodes/* entryOf */.Ms)(root, 'jobs')?.value ?? root).flatMap((jobEntry) => {
        const [tool, job] = ['tool', 'job'].map((key) => (0,nodes/* asText */.e1)((0,nodes/* entryOf */.Ms)(jobEntry, key)?.value));
        return result.output.jobs && tool && job ? { tool, job } : [];
    });
    return { ...result.output, jobs };
}
function toPlainValue(node, depth = 0) {
    if (node.kind === 'scalar')
        return node.value;
    if (node.kind === 'list')
        return node.items.map((item) => toPlainValue(item, depth + 1));
    return Object.fromEntries(node.entries.map(({ key, value }) => [
        key,
        depth === 0 && (0,nodes/* isNull */.kZ)(value) ? undefined : toPlainValue(value, depth + 1),
    ]));
}
const keysOf = (issue) => (issue.path ?? []).map((step) => String(step.key));
const isUnknownKey = (issue) => issue.type === 'strict_object' && issue.expected === 'never';
function offsetOf(issue, root) {
    let node = root;
    let offset = root.start;
    for (const key of keysOf(issue)) {
        const entry = (0,nodes/* entryOf */.Ms)(node, key);
        node = node?.kind === 'list' ? node.items[Number(key)] : entry?.value;
        offset = entry?.keyStart ?? node?.start ?? offset;
    }
    return offset;
}
function namesAllowedAt(keys) {
    let schema = configSchema;
    for (const key of keys) {
        schema = schema?.item ?? schema?.entries?.[key];
        schema = schema?.wrapped ?? schema;
    }
    return schema?.options ?? Object.keys(schema?.entries ?? {});
}
function describeIssue(issue) {
    const keys = keysOf(issue);
    const last = keys.at(-1) ?? '';
    const describeUnknown = (noun, word, names) => `unknown ${noun} "${word}"${(0,words/* didYouMean */.au)(word, names) || `; expected one of ${names.join(', ')}`}`;
    if (isUnknownKey(issue) && Array.isArray(issue.path?.at(-1)?.input)) {
        return `${keys.slice(0, -1).join('.')} must be a map, not a list`;
    }
    if (isUnknownKey(issue)) {
        return describeUnknown(keys[0] === 'rules' && keys[1] ? 'rule' : 'key', last, namesAllowedAt(keys.slice(0, -1)));
    }
    if (issue.type === 'picklist') {
        return describeUnknown(last === 'rule' ? 'rule' : 'value', String(issue.input), namesAllowedAt(keys));
    }
    if (issue.type === 'check')
        return issue.message;
    if (last === 'version')
        return `this release reads version 1 of the format, not ${issue.received}`;
    if (issue.input === undefined)
        return `"${last}" is missing`;
    const expected = { array: 'a list', string: 'a string' }[issue.type] ?? 'a map';
    return `${keys.join('.')} must be ${expected}, not ${issue.received}`;
}


/***/ })

};
