export const id = 781;
export const ids = [781];
export const modules = {

/***/ 781:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sortOut: () => (/* binding */ sortOut)
});

// EXTERNAL MODULE: ./src/cwl/model/job.ts
var job = __webpack_require__(8151);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/names.ts
var names = __webpack_require__(2017);
// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/documents/splices.ts
var documents_splices = __webpack_require__(1407);
// EXTERNAL MODULE: ./src/salad/fragments.ts
var fragments = __webpack_require__(6564);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
// EXTERNAL MODULE: ./src/cwl/expressions/fields.ts + 1 modules
var fields = __webpack_require__(119);
// EXTERNAL MODULE: ./src/cwl/expressions/names.ts
var expressions_names = __webpack_require__(286);
// EXTERNAL MODULE: ./src/cwl/model/types.ts
var types = __webpack_require__(7957);
// EXTERNAL MODULE: ./src/cwl/renames/expressions.ts
var expressions = __webpack_require__(4025);
// EXTERNAL MODULE: ./src/cwl/renames/uses.ts + 1 modules
var uses = __webpack_require__(1428);
;// CONCATENATED MODULE: ./src/cwl/renames/roles.ts












const markOf = (side, name) => `\0${side} ${JSON.stringify(name)}\0`;
const MARKS = /\0[^\0]*\0/g;
const ANY_INPUT = '\0any\0';
const isAside = (key) => /^(id|doc|label)$|:/.test(key);
const MOST_NODES = 20_000;
function rolesIn(model, process, callees) {
    const { view } = model;
    const sites = (0,fields/* expressionFieldsIn */.hO)(model, process).filter(({ inputs }) => inputs);
    const own = (0,expressions/* readsOf */.J)(model, sites.filter(({ step }) => !step));
    const open = new Set(own.open.map(({ text }) => text));
    const as = (written, source) => ({ ...written, source });
    const names = (0,collections/* groupBy */.$z)([
        ...own.reads.map((read) => as(read, markOf('inputs', read.name))),
        ...(0,expressions_names/* returnedKeys */.QY)(model, process).keys.map((key) => as(key, markOf('outputs', key.name))),
        ...[...(0,collections/* groupBy */.$z)(sites, ({ step }) => step)].flatMap(([step, some]) => (step ? (0,expressions/* readsOf */.J)(model, some).reads : [])
            .filter(({ text }) => some.some((site) => site.text === text))
            .map((read) => as(read, callees.nameIn(step?.run, 'inputs', read.name)))),
    ], ({ text }) => text);
    function printText(text) {
        const splices = (names.get(text) ?? []).map(({ nameStart, nameEnd, notation, source }) => {
            const [before, after] = { dot: [1, 0], bracket: [2, 2], key: [0, 0], 'quoted key': [1, 1], shorthand: [0, 0] }[notation];
            return { start: nameStart - before, end: nameEnd + after, source };
        });
        const marked = (0,documents_splices/* spliced */.Zb)(text.value.replaceAll('\0', ' '), splices);
        return `${marked.trim()}${open.has(text) ? ANY_INPUT : ''}\x01`;
    }
    function print(start, omitted = []) {
        let left = MOST_NODES;
        const below = (written, depth, keys = []) => {
            const node = (0,salad_view/* deref */.LA)(view, written);
            if (!node || left-- < 0 || depth > limits/* LIMITS */.b.nesting)
                return '';
            if (node.kind === 'scalar')
                return (0,nodes/* isText */.KH)(node) ? printText(node) : String(node.value);
            if (node.kind === 'list') {
                const members = (0,salad_view/* items */.ld)(view, node).members.map((item) => below(item, depth + 1));
                return `[${members.join()}]`;
            }
            const fields = (0,salad_view/* entries */.jO)(view, node)
                .members.filter(({ key }) => !isAside(key) && !keys.includes(key))
                .map(({ key, value }) => `${key}:${below(value, depth + 1)}`);
            return fields.length === 0 ? '' : `{${fields.sort().join()}}`;
        };
        return below(start, 0, omitted);
    }
    function printLink(link) {
        const { name } = (0,uses/* partsOf */.CI)(link);
        const step = (0,uses/* stepNamedBy */.LN)(process, link);
        if (step === undefined)
            return markOf('inputs', name);
        return `${markOf('steps', step)}/${callees.nameIn(link.step?.run, 'outputs', name)}`;
    }
    const printInputs = ({ inputs, run }) => inputs.map(({ name, node, links }) => `${callees.nameIn(run, 'inputs', name)}=${links.map(printLink).join()}${print(node, ['source'])}`);
    function kindOf(member) {
        if (!('workflow' in member))
            return (0,types/* printType */.OC)(model.typeOf(member));
        const written = (0,salad_view/* field */.ZZ)(view, member.node, 'run');
        return member.run && (0,nodes/* isText */.KH)(written) ? callees.identityOf(member.run) : print(written);
    }
    function printStep(step) {
        const { run, node } = step;
        const scatter = (0,structure/* scatterOf */.Ku)(view, step).map(({ value }) => callees.nameIn(run, 'inputs', (0,fragments/* shortName */.EU)(value)));
        return [
            kindOf(step),
            ...printInputs(step).sort(),
            scatter.join(),
            print(node, ['run', 'in', 'out', 'scatter', 'hints', 'requirements']),
        ].join('\n');
    }
    function innerBindings({ type }) {
        const bindings = [];
        if (type) {
            (0,nodes/* walk */.GG)(type, (node) => {
                for (const key of ['inputBinding', 'outputBinding']) {
                    if ((0,salad_view/* entry */.f_)(view, node, key))
                        bindings.push(`${key}${print((0,salad_view/* field */.ZZ)(view, node, key))}`);
                }
            });
        }
        return bindings;
    }
    function bindingOf(parameter) {
        const { node, type, links } = parameter;
        const stream = (0,nodes/* isText */.KH)(type) && /^std(in|out|err)$/.test(type.value) ? type.value : undefined;
        const bindings = [
            ...['inputBinding', 'outputBinding'].filter((key) => (0,salad_view/* entry */.f_)(view, node, key)),
            ...innerBindings(parameter),
            ...(stream ? [stream + print((0,salad_view/* field */.ZZ)(view, process.node, stream))] : []),
        ];
        if (process.class === 'Workflow')
            return links.map(printLink).join();
        const command = (0,salad_view/* items */.ld)(view, (0,salad_view/* field */.ZZ)(view, process.node, 'baseCommand')).members.map((word) => print(word));
        return bindings.length > 0 ? [...bindings, ...command].join() : '';
    }
    const declarations = new Map();
    const declarationOf = (member) => (0,collections/* remember */.kY)(declarations, member, () => 'workflow' in member
        ? printStep(member)
        : [kindOf(member), print(member.node, ['type', 'outputSource']), bindingOf(member)].join('\n'));
    const APART = ['inputs', 'outputs', 'steps', 'requirements', 'hints'];
    const texts = [
        ...(0,salad_view/* entries */.jO)(view, process.node).members.flatMap(({ key, value }) => APART.includes(key) || isAside(key) ? [] : `${key}:${print(value)}`),
        ...['requirements', 'hints'].flatMap((list) => (0,salad_view/* named */.KT)(view, process.node, list, 'class').members.map(({ id, value }) => `${id}:${print(value, ['class'])}`)),
        ...['inputs', 'outputs'].flatMap((side) => process[side].flatMap((parameter) => [
            ...(0,salad_view/* entries */.jO)(view, parameter.node).members.flatMap(({ key, value }) => isAside(key) || key === 'outputSource' ? [] : `${key}:${print(value)}`),
            parameter.links.map(printLink).join(),
        ].map((text) => `${side} ${text}`))),
        ...process.steps.flatMap((step) => printInputs(step).map((text) => `${markOf('steps', step.name)}.${text}`)),
    ];
    const parts = new Map();
    for (const text of texts)
        for (const mark of new Set(text.match(MARKS)))
            (0,collections/* append */.BC)(parts, mark, text);
    return {
        kindOf,
        declarationOf,
        isBound: (member) => 'workflow' in member || bindingOf(member) !== '',
        partsWith: (mark) => parts.get(mark) ?? [],
    };
}

;// CONCATENATED MODULE: ./src/cwl/renames/detect.ts





const MOST_PAIRS = 10_000;
function renamesSince({ model: before, moved }, now) {
    const identityNow = (process) => identityOf(process, (name) => name);
    const identityThen = (process) => identityOf(process, (name) => moved.get(name) ?? name);
    const [earlier, later] = [
        (0,collections/* groupBy */.$z)(before.reached.processes, identityThen),
        (0,collections/* groupBy */.$z)(now.reached.processes, identityNow),
    ];
    const known = new Map();
    function renamesOf(identity, depth) {
        const renames = known.get(identity);
        if (renames || depth > limits/* LIMITS */.b.chain)
            return renames ?? [];
        known.set(identity, []);
        const [old, process] = [(0,collections/* sole */.Q$)(earlier.get(identity) ?? []), (0,collections/* sole */.Q$)(later.get(identity) ?? [])];
        if (!old || !process || !(0,structure/* hasPlainInterface */.In)(process) || old.class !== process.class)
            return [];
        const calleesBy = (identityOf) => ({
            identityOf,
            nameIn: (callee, side, name) => (callee &&
                renamesOf(identityOf(callee), depth + 1).find((one) => one.isSame && one.side === side && one.was === name))?.member.name ?? name,
        });
        const found = renamesIn(old, process, () => [
            rolesIn(before, old, calleesBy(identityThen)),
            rolesIn(now, process, calleesBy(identityNow)),
        ]);
        known.set(identity, found);
        return found;
    }
    return [...later.keys()].flatMap((identity) => renamesOf(identity, 0));
}
function identityOf(process, nameToday) {
    const { doc } = process.node;
    const steps = new Set();
    let path = '';
    let outer = process;
    for (let step = outer.callers[0]; step?.node.doc === doc && outer.id === undefined && !steps.has(step);) {
        steps.add(step);
        path += `/${step.name}`;
        outer = step.workflow;
        step = outer.callers[0];
    }
    return `${nameToday(doc.name)}#${outer.node === doc.root ? '' : outer.id}${path}`;
}
const SIDES = ['steps', 'inputs', 'outputs'];
const UNSETTLED = '\0unsettled\0';
const SELF = '\0self\0';
function renamesIn(old, process, readRoles) {
    const gaps = SIDES.filter((side) => old[`${side}Whole`] && process[`${side}Whole`]).map((side) => ({
        side,
        gone: gapsIn(old[side], process[side]),
        come: gapsIn(process[side], old[side]),
    }));
    if (!gaps.some(({ gone, come }) => gone.size > 0 && come.size > 0))
        return [];
    const [then, today] = readRoles();
    const known = new Map();
    const meanings = new Map();
    for (const { side, gone, come } of gaps) {
        for (const { name } of [...gone.keys(), ...come.keys()])
            meanings.set(markOf(side, name), UNSETTLED);
    }
    function roleOf(roles, side, member, other) {
        const [name, alias] = [markOf(side, member.name), markOf(side, other.name)];
        const own = roles.partsWith(alias).length > 0 ? [name, alias] : [name];
        return (0,collections/* remember */.kY)(known, `${roles === then}${own.join()}`, () => {
            const settled = (text) => text.replace(MARKS, (mark) => (own.includes(mark) ? SELF : (meanings.get(mark) ?? mark)));
            const marks = { steps: [], inputs: [...own, ANY_INPUT], outputs: own }[side];
            const parts = [...new Set(marks.flatMap(roles.partsWith))].map(settled);
            return {
                text: JSON.stringify([settled(roles.declarationOf(member)), ...parts.sort()]),
                isTelling: roles.isBound(member) || parts.some((part) => part.includes(SELF)),
            };
        });
    }
    return gaps.flatMap(({ side, gone, come }) => {
        const all = gone.size * come.size > MOST_PAIRS ? [] : [...gone.keys()];
        const candidates = all.flatMap((was) => [...come.keys()].map((member) => ({ was, member })));
        const placeOf = (member) => gone.get(member) ?? come.get(member) ?? '';
        const alike = candidates.flatMap(({ was, member }) => {
            const [before, after] = [roleOf(then, side, was, member), roleOf(today, side, member, was)];
            return before.text === after.text ? { was, member, isTelling: after.isTelling } : [];
        });
        const ofOneKind = (0,collections/* groupBy */.$z)(pairUp(alike, placeOf), ({ member }) => today.kindOf(member));
        const same = [...ofOneKind.values()].filter((pairs) => !isCrossed(pairs)).flat();
        const paired = new Set(same.flatMap(({ was, member }) => [was, member]));
        const similar = candidates.filter(({ was, member }) => !paired.has(was) && !paired.has(member) && then.kindOf(was) === today.kindOf(member));
        for (const { name } of [...gone.keys(), ...come.keys()])
            meanings.delete(markOf(side, name));
        for (const { was, member } of same)
            meanings.set(markOf(side, was.name), markOf(side, member.name));
        return [...same, ...inOrder(similar, placeOf)].map(({ was, member }) => ({ side, member, was: was.name, isSame: paired.has(member) }));
    });
}
function gapsIn(members, others) {
    const kept = new Set(others.map(({ name }) => name));
    const gaps = new Map();
    let place = '';
    for (const member of members) {
        if (kept.has(member.name))
            place = member.name;
        else
            gaps.set(member, place);
    }
    return gaps;
}
function pairUp(alike, placeOf) {
    const rivals = new Map();
    for (const pair of alike)
        for (const one of [pair.was, pair.member])
            (0,collections/* append */.BC)(rivals, one, pair);
    const plain = alike.filter(({ was, member, isTelling }) => isTelling && [was, member].every((one) => rivals.get(one)?.length === 1));
    const others = alike.filter((pair) => !plain.includes(pair));
    return [...plain, ...inOrder(others, placeOf)];
}
function inOrder(alike, placeOf) {
    const inPlace = alike.filter(({ was, member }) => placeOf(was) === placeOf(member));
    const byOld = (0,collections/* groupBy */.$z)(inPlace, ({ was }) => was);
    const byNew = (0,collections/* groupBy */.$z)(inPlace, ({ member }) => member);
    const pairs = inPlace.filter((pair) => {
        const [row = [], column = []] = [byOld.get(pair.was), byNew.get(pair.member)];
        return row.length === column.length && row.indexOf(pair) === column.indexOf(pair);
    });
    const groups = (0,collections/* groupBy */.$z)(pairs, ({ was }) => byOld.get(was)?.[0]?.member);
    return [...groups.values()].filter((group) => !isShuffled(group)).flat();
}
const isShuffled = (pairs) => pairs.some(({ was, member }) => pairs.some((other) => sharedWords(was.name, other.member.name) > sharedWords(was.name, member.name)));
const isCrossed = (pairs) => pairs.some((a) => pairs.some((b) => sharedWords(a.was.name, b.member.name) + sharedWords(b.was.name, a.member.name) >
    sharedWords(a.was.name, a.member.name) + sharedWords(b.was.name, b.member.name)));
function sharedWords(a, b) {
    const words = new Set((0,names/* wordsOf */.Z9)(a));
    return (0,names/* wordsOf */.Z9)(b).filter((word) => words.has(word)).length;
}

// EXTERNAL MODULE: ./src/cwl/renames/plan.ts + 2 modules
var plan = __webpack_require__(7212);
// EXTERNAL MODULE: ./src/findings/ignores.ts
var ignores = __webpack_require__(4481);
// EXTERNAL MODULE: ./src/sources/changes.ts + 1 modules
var sources_changes = __webpack_require__(5792);
// EXTERNAL MODULE: ./src/sources/hooks.ts
var hooks = __webpack_require__(2278);
// EXTERNAL MODULE: ./src/sources/revision.ts + 2 modules
var revision = __webpack_require__(9979);
// EXTERNAL MODULE: ./src/workspace/survey.ts
var survey = __webpack_require__(8827);
// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(4879);
;// CONCATENATED MODULE: ./src/commands/compare.ts





const asWritten = ({ rule, at, detail }, rename) => [rule, rename(at.doc.name), (0,finding/* writtenAt */.nt)(at), detail];
function alreadyThere(now, before, changes) {
    const cameOrWent = (name) => changes.deleted.has(name) || (changes.before.has(name) && !changes.before.get(name));
    const keys = [
        (fault, rename) => [asWritten(fault, rename), keyPath(fault.at), lineAround(fault.at)],
        (fault, rename) => [asWritten(fault, rename), keyPath(fault.at)],
        (fault, rename) => [asWritten(fault, rename), lineAround(fault.at)],
        asWritten,
        ({ rule, at, target }, rename) => (target === undefined ? undefined : [rule, rename(at.doc.name), rename(target)]),
        ({ rule, at, detail }, rename) => detail === undefined ? undefined : [rule, rename(at.doc.name), keyPath(at), detail],
        ({ rule, at, parts }, rename) => parts && [rule, rename(at.doc.name)],
        ({ rule, at, detail }) => (cameOrWent(at.doc.name) && (0,finding/* writtenAt */.nt)(at) ? [rule, (0,finding/* writtenAt */.nt)(at), detail] : undefined),
    ];
    const matched = new Set();
    const unmatched = new Set(before);
    for (const key of keys) {
        const candidates = (0,collections/* groupBy */.$z)([...unmatched].reverse(), (fault) => JSON.stringify(key(fault, (name) => changes.renamed.get(name) ?? name)));
        for (const fault of now) {
            const identity = matched.has(fault) ? undefined : key(fault, (name) => name);
            const group = identity && candidates.get(JSON.stringify(identity));
            const index = group?.findLastIndex(({ parts }) => fault.parts?.every((part) => parts?.includes(part)) ?? true) ?? -1;
            const [old] = index < 0 ? [] : (group?.splice(index, 1) ?? []);
            if (!old)
                continue;
            unmatched.delete(old);
            matched.add(fault);
        }
    }
    return matched;
}
function keyPath({ doc, start }) {
    let path = '';
    let node = doc.root;
    while (node && node.kind !== 'scalar' && node.start <= start) {
        if (node.kind === 'list') {
            node = node.items[(0,collections/* countBefore */.t3)(node.items, (item) => item.start <= start) - 1];
            path += `/${(node && (0,fragments/* idOf */.TH)(node)) ?? ''}`;
        }
        else {
            const entry = node.entries[(0,collections/* countBefore */.t3)(node.entries, ({ keyStart }) => keyStart <= start) - 1];
            path += `/${entry?.key}`;
            node = entry?.value;
        }
    }
    return path;
}
function lineAround({ doc, start }) {
    const line = (0,positions/* lineRange */.Ap)(doc, (0,positions/* positionOf */.df)(doc, start).line);
    return doc.text.slice(Math.max(line.start, start - 60), Math.min(line.end, start + 60)).trim();
}

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/workspace/analyse.ts + 93 modules
var analyse = __webpack_require__(749);
;// CONCATENATED MODULE: ./src/commands/started-running.ts







async function startedRunning(index, model, pasts, old) {
    const severityOf = (0,ignores/* severityUnder */.g)(index.run.settings);
    const errors = old.filter((fault) => severityOf(fault) === 'error');
    const broken = new Set(errors.map(({ at }) => at.doc.name));
    if (broken.size === 0)
        return [];
    const tests = await Promise.all(pasts.map(noveltyTest));
    const isNew = (step) => tests.every((test) => test(step));
    const { dependencies } = index;
    const leadsToError = (name) => [...dependencies.reachedFrom([name])].some((one) => broken.has(one));
    const files = new Set(model.processes.flatMap(({ steps, node }) => (steps.some(isNew) ? node.doc.name : [])));
    const known = new Set(errors.map(started_running_identityOf));
    const faults = [];
    for (const file of [...files].filter(leadsToError)) {
        const own = await (0,analyse/* analyse */.KH)(index.run, (0,analyse/* alone */.QR)([file]), { checks: true });
        const errorIn = errorFinder(own, (fault) => !fault.coveredByCallers && known.has(started_running_identityOf(fault)));
        for (const step of own.model.processes.flatMap(({ steps, node }) => (node.doc.name === file ? steps : []))) {
            const error = step.run && isNew(step) ? errorIn(step.run) : undefined;
            if (step.run && error)
                faults.push(faultOn(own.model, step, step.run, error));
        }
    }
    return faults;
}
const started_running_identityOf = ({ rule, at }) => `${rule} ${at.start} ${at.doc.name}`;
async function noveltyTest({ index, changes }) {
    const { renamed, deleted, before } = changes;
    const { processes } = await index.modelAround([...before.keys()]);
    const today = (name) => renamed.get(name) ?? name;
    const calleeOf = ({ node, id }, name) => `${name}#${node === node.doc.root ? '' : id}`;
    const calls = new Set();
    for (const { workflow, run } of processes.flatMap(({ steps }) => steps)) {
        const { name } = workflow.node.doc;
        if (run)
            calls.add(`${deleted.has(name) ? '' : today(name)}\0${calleeOf(run, today(run.node.doc.name))}`);
    }
    return ({ workflow, node, run }) => {
        const { name } = workflow.node.doc;
        if (!run || !before.has(node.doc.name) || encloses(node, run.node))
            return false;
        const callee = calleeOf(run, run.node.doc.name);
        return !calls.has(`${name}\0${callee}`) && (before.get(name) !== undefined || !calls.has(`\0${callee}`));
    };
}
const encloses = (outer, inner) => outer.doc === inner.doc && outer.start <= inner.start && inner.start < outer.end;
function errorFinder({ faults, edges, model }, counts) {
    const faultsIn = (0,collections/* groupBy */.$z)(faults.filter(counts), ({ at }) => at.doc.name);
    const edgesIn = (0,collections/* groupBy */.$z)(edges, ({ at }) => at.doc);
    const texts = new Map([...model.view.included.values()].map((doc) => [doc.name, { doc, start: 0, end: Infinity }]));
    const whole = (node) => (node === node.doc.root ? { doc: node.doc, start: 0, end: Infinity } : node);
    const spans = new Map();
    const spanOf = (node) => (0,collections/* remember */.kY)(spans, node, () => whole(node));
    const next = (span) => (edgesIn.get(span.doc) ?? [])
        .filter(({ at }) => encloses(span, at))
        .flatMap(({ kind, to, target }) => (kind === 'include' ? (texts.get(target) ?? []) : to ? spanOf(to) : []));
    const known = new Map();
    return (process) => (0,collections/* remember */.kY)(known, process, () => [...(0,collections/* reach */.gl)([spanOf(process.node)], next)].flatMap(({ doc, start, end }) => (faultsIn.get(doc.name) ?? []).filter(({ at }) => start <= at.start && at.start < end))[0]);
}
function faultOn({ view }, step, run, error) {
    const written = (0,salad_view/* entry */.f_)(view, step.node, 'run')?.value;
    const { name } = error.at.doc;
    const where = name === run.node.doc.name ? '' : ` in ${name}`;
    return {
        rule: 'invalid-target',
        at: (0,nodes/* asText */.e1)(written) ?? (0,nodes/* asText */.e1)((0,nodes/* entryOf */.Ms)(written, '$import')?.value) ?? (0,process/* idText */.FP)(step),
        target: run.node.doc.name,
        detail: 'already broken',
        message: `Step "${step.name}" now runs ${(0,process/* labelOf */.Wy)(run)}, which already has an error${where}; mend that first`,
        related: [{ at: error.at, message: (0,words/* shortened */.vI)(error.message, 300) }],
    };
}

;// CONCATENATED MODULE: ./src/commands/since.ts










async function sortOut(now, changes) {
    const { index, chosen } = now;
    const { repository, settings } = index.run;
    const before = await (0,survey/* surveyBefore */.eY)(now, (0,revision/* atRevision */.f)(repository, changes), changes);
    const changed = [...changes.before.keys()];
    const baseline = baselineOf(await before.index.modelAround(changed), changes.renamed);
    const model = await index.modelAround(changed);
    if (baseline.renamesIn(model).length > 0 || unpairsJob(baseline, model, changes)) {
        await index.recheck(changed, baseline);
    }
    const faults = (0,survey/* faultsOf */.xm)(now).filter((0,ignores/* severityUnder */.g)(settings));
    const old = sharedWith(faults, now, before, changes);
    const bases = [{ index: before.index, changes }];
    for (const commit of (0,hooks/* basesBeside */.RZ)(repository.root, changes.commit)) {
        const since = (0,sources_changes/* changesSince */.s)(repository.root, commit);
        const other = await (0,survey/* surveyBefore */.eY)(now, (0,revision/* atRevision */.f)(repository, since), since);
        for (const fault of sharedWith(faults, now, other, since))
            old.add(fault);
        bases.push({ index: other.index, changes: since });
    }
    const started = await startedRunning(index, model, bases, faults.filter((fault) => old.has(fault)));
    return {
        fresh: [
            ...faults.filter((fault) => !old.has(fault)),
            ...started.filter(({ at }) => chosen?.reported.has(at.doc.name) ?? true),
        ],
        old: faults.filter((fault) => old.has(fault)),
    };
}
function baselineOf(model, moved) {
    const renamesIn = (now) => renamesSince({ model, moved }, now).map((rename) => ({ ...rename, plan: () => (0,plan/* planRest */.C)(now, rename) }));
    return { model, moved, renamesIn };
}
function unpairsJob({ model: before }, now, changes) {
    const paired = new Set(now.jobs.flatMap(({ node, processes }) => (processes.length > 0 ? node.doc.name : [])));
    return before.jobs
        .filter(job/* isInferred */.UE)
        .some(({ node: { doc } }) => !paired.has(doc.name) && !changes.before.has(doc.name));
}
function sharedWith(faults, now, before, changes) {
    const [today, then] = [now.index.dependencies, before.index.dependencies];
    const isShared = (name) => today.facts.get(name) === then.facts.get(name);
    const former = [...then.facts].flatMap(([name, facts]) => (isShared(name) ? [] : facts.faults));
    const open = faults.filter(({ at }) => !isShared(at.doc.name));
    return new Set([
        ...faults.filter(({ at }) => isShared(at.doc.name)),
        ...alreadyThere(open, former.filter((0,ignores/* severityUnder */.g)(now.index.run.settings)), changes),
    ]);
}


/***/ }),

/***/ 9979:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ atRevision)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/sources/inventory.ts
var inventory = __webpack_require__(7210);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/sources/fetch.ts
var fetch = __webpack_require__(5766);
// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/documents/parse.ts + 8 modules
var parse = __webpack_require__(5341);
// EXTERNAL MODULE: ./src/sources/git-environment.ts + 1 modules
var git_environment = __webpack_require__(8754);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
;// CONCATENATED MODULE: ./src/sources/lfs.ts






const POINTER_BYTES = 1024;
function asPointer(bytes) {
    const text = bytes && bytes.length < POINTER_BYTES ? bytes.toString() : '';
    const [, id, size] = ((0,parse/* isLfsPointer */.NS)(text) && /^oid sha256:([\da-f]{64})\nsize (\d+)$/m.exec(text)) || [];
    return id === undefined ? undefined : { text, id, size: Number(size) };
}
function readFromLfs(checkout, { text, id }) {
    const gitFolder = (0,git/* git */.$Y)(checkout, ['rev-parse', '--git-common-dir']).trim();
    const stored = (0,external_node_path_.resolve)((0,paths/* toNative */.t$)(checkout), gitFolder, 'lfs/objects', id.slice(0, 2), id.slice(2, 4), id);
    if ((0,external_node_fs_.existsSync)(stored))
        return (0,external_node_fs_.readFileSync)(stored);
    if (!(0,git_environment/* isGranted */.kR)(checkout))
        throw new git/* GitFailed */.SX('Git LFS has not downloaded it; run git lfs fetch for that commit');
    if (hasOwnSettings(checkout)) {
        throw new git/* GitFailed */.SX('reflint downloads nothing where .lfsconfig may name the server; run git lfs fetch first');
    }
    const settings = ['alias.lfs=', 'lfs.fetchinclude=', 'lfs.fetchexclude='].flatMap((setting) => ['-c', setting]);
    const options = { input: text, env: { GIT_LFS_SKIP_SMUDGE: '0' }, seconds: 120, fetches: true };
    const bytes = (0,git/* gitBytes */.s0)(checkout, [...settings, 'lfs', 'smudge'], options);
    if (asPointer(bytes)?.id === id)
        throw new git/* GitFailed */.SX('Git LFS did not download it');
    return bytes;
}
function hasOwnSettings(checkout) {
    const isOnDisk = (0,external_node_fs_.existsSync)((0,paths/* toNative */.t$)((0,paths/* childOf */.GG)((0,git/* topLevel */.M4)(checkout) ?? checkout, '.lfsconfig')));
    return isOnDisk || (0,git/* git */.$Y)(checkout, ['ls-files', '--', ':(top,icase).lfsconfig']) !== '';
}

// EXTERNAL MODULE: ./src/sources/selection.ts
var selection = __webpack_require__(1808);
;// CONCATENATED MODULE: ./src/sources/old-contents.ts







function oldContents(now, { before, renamed, gaps }) {
    const committed = committedContents(before);
    function isDownloaded(name) {
        const place = now.locate(renamed.get(name) ?? name);
        return place.state === 'file' && !asPointer(now.disk.read(now.pathOf(place.real), POINTER_BYTES));
    }
    return (name, file, most) => {
        let bytes;
        try {
            bytes = committed(file, most);
            const pointer = asPointer(bytes);
            if (!pointer || !isDownloaded(name))
                return bytes;
            return pointer.size > most ? undefined : readFromLfs(file.store, pointer);
        }
        catch (error) {
            if (error instanceof git/* GitFailed */.SX)
                gaps.set(name, error.message);
            if (bytes)
                return bytes;
            throw error;
        }
    };
}
function committedContents(before) {
    const sizes = new Map();
    const contents = new Map();
    const documents = [...before].flatMap(([name, file]) => file && file.mode !== inventory/* SUBMODULE_MODE */.Fe && (0,selection/* hasDocumentExtension */.f)(name) ? file : []);
    for (const [store, stored] of (0,collections/* groupBy */.$z)(documents, (file) => file.store)) {
        const ids = stored.map((file) => file.id);
        (0,fetch/* prefetchFiles */.nV)(store, ids);
        for (const [id, size] of (0,git/* objectSizes */.Et)(store, ids))
            sizes.set(id, size);
        const wanted = ids.filter((id) => (sizes.get(id) ?? Infinity) <= limits/* LIMITS */.b.fileBytes);
        for (const [id, bytes] of (0,git/* readObjects */.$I)(store, wanted))
            contents.set(id, bytes);
    }
    return ({ id, store }, most) => {
        const size = (0,collections/* remember */.kY)(sizes, id, () => (0,git/* objectSizes */.Et)(store, [id]).get(id));
        if (size === undefined)
            throw new git/* GitFailed */.SX('git lacks its old content');
        return size > most ? undefined : (0,collections/* remember */.kY)(contents, id, () => (0,git/* readObjects */.$I)(store, [id]).get(id));
    };
}

// EXTERNAL MODULE: ./src/sources/repository.ts
var repository = __webpack_require__(968);
;// CONCATENATED MODULE: ./src/sources/revision.ts





function atRevision(now, changes) {
    return new repository/* Repository */.L(now.root, now.allowed, oldInventory(now.inventory, changes), oldDisk(now, changes));
}
function oldInventory(now, { before }) {
    const old = { ...now, files: new Set(now.files), links: new Set(now.links), submodules: new Set(now.submodules) };
    for (const [name, file] of before) {
        for (const names of [old.files, old.links, old.submodules])
            names.delete(name);
        if (file)
            (file.mode === inventory/* SUBMODULE_MODE */.Fe ? old.submodules : old.files).add(name);
        if (file?.mode === inventory/* LINK_MODE */.BG)
            old.links.add(name);
    }
    return old;
}
function kindOf({ mode }) {
    if (mode === inventory/* SUBMODULE_MODE */.Fe)
        return 'directory';
    return mode === inventory/* LINK_MODE */.BG ? 'link' : 'file';
}
function oldDisk(now, changes) {
    const { before } = changes;
    const patches = new Map();
    const patch = (name, kind) => {
        (0,collections/* remember */.kY)(patches, (0,paths/* folderOf */.yS)(name), () => new Map()).set((0,paths/* baseName */.Fl)(name), kind);
    };
    for (const [name, file] of before)
        if (!file)
            patch(name, undefined);
    for (const [name, file] of before) {
        if (!file)
            continue;
        patch(name, kindOf(file));
        for (const folder of (0,paths/* foldersAbove */.Zv)(name))
            patch(folder, 'directory');
    }
    const holdsAdditions = new Set([...before].flatMap(([name, file]) => (file ? [] : [...(0,paths/* foldersAbove */.Zv)(name)])));
    const listings = new Map();
    const list = (name) => (0,collections/* remember */.kY)(listings, name, () => {
        if (before.get(name)?.mode === inventory/* SUBMODULE_MODE */.Fe)
            return new Map();
        const place = now.locate(name);
        const listing = new Map(place.state === 'directory' && place.real === name ? now.list(name) : []);
        for (const [entry, kind] of patches.get(name) ?? []) {
            if (kind)
                listing.set(entry, kind);
            else
                listing.delete(entry);
        }
        for (const entry of listing.keys()) {
            const child = (0,paths/* childOf */.GG)(name, entry);
            const wasFolder = listing.get(entry) === 'directory' && !before.get(child);
            if (wasFolder && holdsAdditions.has(child) && list(child).size === 0)
                listing.delete(entry);
        }
        return listing;
    });
    const contentOf = oldContents(now, changes);
    return {
        list: (folder) => list(now.nameOf(folder)),
        readLink(path) {
            const file = before.get(now.nameOf(path));
            return file ? String(contentOf(now.nameOf(path), file, Infinity)) : now.disk.readLink(path);
        },
        read(path, most) {
            const file = before.get(now.nameOf(path));
            return file ? contentOf(now.nameOf(path), file, most) : now.disk.read(path, most);
        },
    };
}


/***/ })

};
