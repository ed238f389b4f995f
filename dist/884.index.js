export const id = 884;
export const ids = [884];
export const modules = {

/***/ 9884:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  partitionByBase: () => (/* binding */ partitionByBase)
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
// EXTERNAL MODULE: ./src/cwl/expressions/occurrences.ts
var occurrences = __webpack_require__(2624);
// EXTERNAL MODULE: ./src/cwl/model/types.ts
var types = __webpack_require__(7957);
// EXTERNAL MODULE: ./src/cwl/renames/expressions.ts
var expressions = __webpack_require__(4025);
// EXTERNAL MODULE: ./src/cwl/renames/uses.ts + 1 modules
var uses = __webpack_require__(1428);
;// CONCATENATED MODULE: ./src/cwl/renames/roles.ts












const nameMarker = (side, name) => `\0${side} ${JSON.stringify(name)}\0`;
const NAME_MARKERS = /\0[^\0]*\0/g;
const ANY_INPUT = '\0any\0';
const isIgnoredField = (key) => /^(id|doc|label)$|:/.test(key);
function rolesIn(model, process, callees) {
    const { view } = model;
    const sites = (0,fields/* expressionFieldsIn */.hO)(model, process).filter(({ inputs }) => inputs);
    const processReads = (0,expressions/* readsOf */.J)(model, sites.filter(({ step }) => !step));
    const dynamicTexts = new Set(processReads.dynamic.map(({ text }) => text));
    const withReplacement = (written, source) => ({ ...written, source });
    const names = (0,collections/* groupBy */.$z)([
        ...processReads.reads.map((read) => withReplacement(read, nameMarker('inputs', read.name))),
        ...(0,occurrences/* returnedKeys */.QY)(model, process).keys.map((key) => withReplacement(key, nameMarker('outputs', key.name))),
        ...[...(0,collections/* groupBy */.$z)(sites, ({ step }) => step)].flatMap(([step, stepSites]) => (step ? (0,expressions/* readsOf */.J)(model, stepSites).reads : [])
            .filter(({ text }) => stepSites.some((site) => site.text === text))
            .map((read) => withReplacement(read, callees.currentName(step?.run, 'inputs', read.name)))),
    ], ({ text }) => text);
    function printText(text) {
        const splices = (names.get(text) ?? []).map(({ nameStart, nameEnd, notation, source }) => {
            const [before, after] = { dot: [1, 0], bracket: [2, 2], key: [0, 0], 'quoted key': [1, 1], shorthand: [0, 0] }[notation];
            return { start: nameStart - before, end: nameEnd + after, source };
        });
        const marked = (0,documents_splices/* spliced */.Zb)(text.value.replaceAll('\0', ' '), splices);
        return `${marked.trim()}${dynamicTexts.has(text) ? ANY_INPUT : ''}\x01`;
    }
    function print(start, omitted = []) {
        let remaining = limits/* LIMITS */.b.renameNodes;
        const printNode = (written, depth, keys = []) => {
            const node = (0,salad_view/* deref */.LA)(view, written);
            if (!node || remaining-- < 0 || depth > limits/* LIMITS */.b.nesting)
                return '';
            if (node.kind === 'scalar')
                return (0,nodes/* isText */.KH)(node) ? printText(node) : String(node.value);
            if (node.kind === 'list') {
                const members = (0,salad_view/* items */.ld)(view, node).members.map((item) => printNode(item, depth + 1));
                return `[${members.join()}]`;
            }
            const fields = (0,salad_view/* entries */.jO)(view, node)
                .members.filter(({ key }) => !isIgnoredField(key) && !keys.includes(key))
                .map(({ key, value }) => `${key}:${printNode(value, depth + 1)}`);
            return fields.length === 0 ? '' : `{${fields.sort().join()}}`;
        };
        return printNode(start, 0, omitted);
    }
    function printLink(link) {
        const { name } = (0,uses/* parseLinkId */.lm)(link);
        const step = (0,uses/* stepNamedBy */.LN)(process, link);
        if (step === undefined)
            return nameMarker('inputs', name);
        return `${nameMarker('steps', step)}/${callees.currentName(link.step?.run, 'outputs', name)}`;
    }
    const printInputs = ({ inputs, run }) => inputs.map(({ name, node, links }) => `${callees.currentName(run, 'inputs', name)}=${links.map(printLink).join()}${print(node, ['source'])}`);
    function kindOf(member) {
        if (!('workflow' in member))
            return (0,types/* printType */.OC)(model.typeOf(member));
        const written = (0,salad_view/* field */.ZZ)(view, member.node, 'run');
        return member.run && (0,nodes/* isText */.KH)(written) ? callees.identityOf(member.run) : print(written);
    }
    function printStep(step) {
        const { run, node } = step;
        const scatter = (0,structure/* scatterOf */.Ku)(view, step).map(({ value }) => callees.currentName(run, 'inputs', (0,fragments/* shortName */.EU)(value)));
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
    const declarationOf = (member) => (0,collections/* getOrCompute */.VV)(declarations, member, () => 'workflow' in member
        ? printStep(member)
        : [kindOf(member), print(member.node, ['type', 'outputSource']), bindingOf(member)].join('\n'));
    const HANDLED_SEPARATELY = ['inputs', 'outputs', 'steps', 'requirements', 'hints'];
    const texts = [
        ...(0,salad_view/* entries */.jO)(view, process.node).members.flatMap(({ key, value }) => HANDLED_SEPARATELY.includes(key) || isIgnoredField(key) ? [] : `${key}:${print(value)}`),
        ...['requirements', 'hints'].flatMap((list) => (0,salad_view/* namedMembers */.lW)(view, process.node, list, 'class').members.map(({ id, value }) => `${id}:${print(value, ['class'])}`)),
        ...['inputs', 'outputs'].flatMap((side) => process[side].flatMap((parameter) => [
            ...(0,salad_view/* entries */.jO)(view, parameter.node).members.flatMap(({ key, value }) => isIgnoredField(key) || key === 'outputSource' ? [] : `${key}:${print(value)}`),
            parameter.links.map(printLink).join(),
        ].map((text) => `${side} ${text}`))),
        ...process.steps.flatMap((step) => printInputs(step).map((text) => `${nameMarker('steps', step.name)}.${text}`)),
    ];
    const parts = new Map();
    for (const text of texts)
        for (const marker of new Set(text.match(NAME_MARKERS)))
            (0,collections/* append */.BC)(parts, marker, text);
    return {
        kindOf,
        declarationOf,
        hasBinding: (member) => 'workflow' in member || bindingOf(member) !== '',
        fieldsUsing: (marker) => parts.get(marker) ?? [],
    };
}

;// CONCATENATED MODULE: ./src/cwl/renames/detect.ts





function renamesSince({ model: before, moved }, now) {
    const newIdentity = (process) => identityOf(process, (name) => name);
    const oldIdentity = (process) => identityOf(process, (name) => moved.get(name) ?? name);
    const [oldProcesses, newProcesses] = [
        (0,collections/* groupBy */.$z)(before.reached.processes, oldIdentity),
        (0,collections/* groupBy */.$z)(now.reached.processes, newIdentity),
    ];
    const cache = new Map();
    function renamesOf(identity, depth) {
        const renames = cache.get(identity);
        if (renames || depth > limits/* LIMITS */.b.chain)
            return renames ?? [];
        cache.set(identity, []);
        const [old, process] = [(0,collections/* sole */.Q$)(oldProcesses.get(identity) ?? []), (0,collections/* sole */.Q$)(newProcesses.get(identity) ?? [])];
        if (!old || !process || !(0,structure/* hasStandardInterface */.jl)(process) || old.class !== process.class)
            return [];
        const calleesBy = (identityOf) => ({
            identityOf,
            currentName: (callee, side, name) => (callee &&
                renamesOf(identityOf(callee), depth + 1).find((rename) => rename.hasSameRole && rename.side === side && rename.oldName === name))?.member.name ?? name,
        });
        const found = renamesIn(old, process, () => [
            rolesIn(before, old, calleesBy(oldIdentity)),
            rolesIn(now, process, calleesBy(newIdentity)),
        ]);
        cache.set(identity, found);
        return found;
    }
    return [...newProcesses.keys()].flatMap((identity) => renamesOf(identity, 0));
}
function identityOf(process, currentFileName) {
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
    return `${currentFileName(doc.name)}#${outer.node === doc.root ? '' : outer.id}${path}`;
}
const SIDES = ['steps', 'inputs', 'outputs'];
const UNRESOLVED = '\0unsettled\0';
const SELF = '\0self\0';
const hasAll = ({ hasAllInputs, hasAllOutputs, hasAllSteps }, side) => ({ inputs: hasAllInputs, outputs: hasAllOutputs, steps: hasAllSteps })[side];
function renamesIn(old, process, readRoles) {
    const differences = SIDES.filter((side) => hasAll(old, side) && hasAll(process, side)).map((side) => ({
        side,
        removed: unmatchedMembers(old[side], process[side]),
        added: unmatchedMembers(process[side], old[side]),
    }));
    if (!differences.some(({ removed, added }) => removed.size > 0 && added.size > 0))
        return [];
    const [oldRoles, newRoles] = readRoles();
    const cache = new Map();
    const substitutions = new Map();
    for (const { side, removed, added } of differences) {
        for (const { name } of [...removed.keys(), ...added.keys()])
            substitutions.set(nameMarker(side, name), UNRESOLVED);
    }
    function roleOf(roles, side, member, other) {
        const [name, alias] = [nameMarker(side, member.name), nameMarker(side, other.name)];
        const own = roles.fieldsUsing(alias).length > 0 ? [name, alias] : [name];
        return (0,collections/* getOrCompute */.VV)(cache, `${roles === oldRoles}${own.join()}`, () => {
            const substitute = (text) => text.replace(NAME_MARKERS, (marker) => (own.includes(marker) ? SELF : (substitutions.get(marker) ?? marker)));
            const markers = { steps: [], inputs: [...own, ANY_INPUT], outputs: own }[side];
            const parts = [...new Set(markers.flatMap(roles.fieldsUsing))].map(substitute);
            return {
                text: JSON.stringify([substitute(roles.declarationOf(member)), ...parts.sort()]),
                isDistinctive: roles.hasBinding(member) || parts.some((part) => part.includes(SELF)),
            };
        });
    }
    return differences.flatMap(({ side, removed, added }) => {
        const comparable = removed.size * added.size > limits/* LIMITS */.b.renameComparisons ? [] : [...removed.keys()];
        const candidates = comparable.flatMap((oldMember) => [...added.keys()].map((member) => ({ oldMember, member })));
        const positionOf = (member) => removed.get(member) ?? added.get(member) ?? '';
        const matches = candidates.flatMap(({ oldMember, member }) => {
            const [before, after] = [roleOf(oldRoles, side, oldMember, member), roleOf(newRoles, side, member, oldMember)];
            return before.text === after.text ? { oldMember, member, isDistinctive: after.isDistinctive } : [];
        });
        const byKind = (0,collections/* groupBy */.$z)(pairUp(matches, positionOf), ({ member }) => newRoles.kindOf(member));
        const same = [...byKind.values()].filter((pairs) => !namesSuggestSwap(pairs)).flat();
        const paired = new Set(same.flatMap(({ oldMember, member }) => [oldMember, member]));
        const similar = candidates.filter(({ oldMember, member }) => !paired.has(oldMember) && !paired.has(member) && oldRoles.kindOf(oldMember) === newRoles.kindOf(member));
        for (const { name } of [...removed.keys(), ...added.keys()])
            substitutions.delete(nameMarker(side, name));
        for (const { oldMember, member } of same) {
            substitutions.set(nameMarker(side, oldMember.name), nameMarker(side, member.name));
        }
        return [...same, ...pairByPosition(similar, positionOf)].map(({ oldMember, member }) => ({ side, member, oldName: oldMember.name, hasSameRole: paired.has(member) }));
    });
}
function unmatchedMembers(members, others) {
    const kept = new Set(others.map(({ name }) => name));
    const unmatched = new Map();
    let position = '';
    for (const member of members) {
        if (kept.has(member.name))
            position = member.name;
        else
            unmatched.set(member, position);
    }
    return unmatched;
}
function pairUp(matches, positionOf) {
    const pairsByMember = new Map();
    for (const pair of matches)
        for (const member of [pair.oldMember, pair.member])
            (0,collections/* append */.BC)(pairsByMember, member, pair);
    const unique = matches.filter(({ oldMember, member, isDistinctive }) => isDistinctive && [oldMember, member].every((member) => pairsByMember.get(member)?.length === 1));
    const others = matches.filter((pair) => !unique.includes(pair));
    return [...unique, ...pairByPosition(others, positionOf)];
}
function pairByPosition(matches, positionOf) {
    const samePosition = matches.filter(({ oldMember, member }) => positionOf(oldMember) === positionOf(member));
    const byOld = (0,collections/* groupBy */.$z)(samePosition, ({ oldMember }) => oldMember);
    const byNew = (0,collections/* groupBy */.$z)(samePosition, ({ member }) => member);
    const pairs = samePosition.filter((pair) => {
        const [row = [], column = []] = [byOld.get(pair.oldMember), byNew.get(pair.member)];
        return row.length === column.length && row.indexOf(pair) === column.indexOf(pair);
    });
    const groups = (0,collections/* groupBy */.$z)(pairs, ({ oldMember }) => byOld.get(oldMember)?.[0]?.member);
    return [...groups.values()].filter((group) => !namesSuggestOtherOrder(group)).flat();
}
const namesSuggestOtherOrder = (pairs) => pairs.some(({ oldMember, member }) => pairs.some((other) => sharedWords(oldMember.name, other.member.name) > sharedWords(oldMember.name, member.name)));
const namesSuggestSwap = (pairs) => pairs.some((a) => pairs.some((b) => sharedWords(a.oldMember.name, b.member.name) + sharedWords(b.oldMember.name, a.member.name) >
    sharedWords(a.oldMember.name, a.member.name) + sharedWords(b.oldMember.name, b.member.name)));
function sharedWords(a, b) {
    const words = new Set((0,names/* wordsOf */.Z9)(a));
    return (0,names/* wordsOf */.Z9)(b).filter((word) => words.has(word)).length;
}

// EXTERNAL MODULE: ./src/cwl/renames/plan.ts + 2 modules
var plan = __webpack_require__(8540);
// EXTERNAL MODULE: ./src/findings/ignores.ts
var ignores = __webpack_require__(4481);
// EXTERNAL MODULE: ./src/references/open.ts
var references_open = __webpack_require__(8444);
// EXTERNAL MODULE: ./src/sources/changes.ts + 1 modules
var sources_changes = __webpack_require__(5792);
// EXTERNAL MODULE: ./src/sources/hooks.ts
var hooks = __webpack_require__(2278);
// EXTERNAL MODULE: ./src/sources/revision.ts + 2 modules
var revision = __webpack_require__(9979);
// EXTERNAL MODULE: ./src/workspace/report.ts
var report = __webpack_require__(4527);
// EXTERNAL MODULE: ./src/workspace/index-selection.ts
var index_selection = __webpack_require__(6714);
// EXTERNAL MODULE: ./src/documents/positions.ts
var positions = __webpack_require__(3078);
// EXTERNAL MODULE: ./src/findings/finding.ts
var finding = __webpack_require__(4879);
// EXTERNAL MODULE: ./src/references/analysis.ts
var analysis = __webpack_require__(2398);
// EXTERNAL MODULE: ./src/references/substitutes.ts
var substitutes = __webpack_require__(9355);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
// EXTERNAL MODULE: ./src/findings/fault.ts
var findings_fault = __webpack_require__(2438);
;// CONCATENATED MODULE: ./src/commands/failing-callers.ts


const failingFilesOf = ({ failingCallers = [] }, { renamed }) => failingCallers.map(({ at: { doc } }) => renamed.get(doc.name) ?? doc.name);
function spreadTest({ before, changes }) {
    const formerNames = new Map([...changes.renamed].map(([from, to]) => [to, from]));
    const dependencies = new Map();
    const formerDependenciesOf = (file) => (0,collections/* getOrCompute */.VV)(dependencies, file, () => before.graph.withDependencies([formerNames.get(file) ?? file]));
    return (old, { failingCallers = [] }) => {
        if (!old.failingCallers)
            return false;
        const failed = new Set(failingFilesOf(old, changes));
        return failingCallers.some(({ isTopLevel, at: { doc } }) => isTopLevel &&
            !failed.has(doc.name) &&
            (old.coveredByCallers ?? formerDependenciesOf(doc.name).has(old.at.doc.name)));
    };
}
function withNewCallerNotes(faults, former, changes) {
    const formerByFile = (0,collections/* groupBy */.$z)(former, ({ at: { doc } }) => changes.renamed.get(doc.name) ?? doc.name);
    return faults.map((fault) => {
        if (!fault.failingCallers)
            return fault;
        const similar = (formerByFile.get(fault.at.doc.name) ?? []).filter(({ rule, detail }) => rule === fault.rule && detail === fault.detail);
        const failed = new Set(similar.flatMap((old) => failingFilesOf(old, changes)));
        return failed.size > 0 ? (0,findings_fault/* withCallerNote */.Wf)(fault, ({ at }) => !failed.has(at.doc.name)) : fault;
    });
}

// EXTERNAL MODULE: ./src/documents/cache.ts
var cache = __webpack_require__(568);
// EXTERNAL MODULE: ./src/references/candidates.ts
var candidates = __webpack_require__(3758);
;// CONCATENATED MODULE: ./src/commands/document-paths.ts





const COLLECTIONS = new Set([
    '$graph',
    'steps',
    'in',
    'out',
    'inputs',
    'outputs',
    'types',
    'fields',
    'envDef',
    'packages',
]);
const SHORTHAND = new Set(['id', 'name', 'class', 'source', 'type', 'envName', 'envValue', 'package']);
const containsProcess = ({ name, root }) => ['cwlVersion', '$graph', ...((0,candidates/* isCwlFile */.zM)(name) ? ['class'] : [])].some((key) => (0,nodes/* entryOf */.Ms)(root, key));
function nameOfItem(item, field) {
    const key = ['envName', 'package', ...(field === 'requirements' || field === 'hints' ? ['class'] : [])]
        .map((other) => (0,nodes/* asText */.e1)((0,nodes/* entryOf */.Ms)(item, other)?.value)?.value)
        .find(Boolean);
    const id = key ?? (0,fragments/* idOf */.TH)(item) ?? (field === 'out' ? (0,nodes/* asText */.e1)(item)?.value : undefined);
    return id === undefined ? undefined : (0,fragments/* shortName */.EU)(id);
}
const childrenIn = (0,cache/* perDocument */.P)(() => new Map());
function childrenOf(node, field) {
    const cache = childrenIn(node.doc);
    const children = cache.get(node) ?? new Map();
    if (cache.has(node))
        return children;
    if (node.kind === 'map')
        for (const { key, value } of node.entries)
            children.set(key, value);
    for (const item of node.kind === 'list' ? node.items : []) {
        const name = nameOfItem(item, field);
        if (name !== undefined)
            children.set(name, item);
    }
    cache.set(node, children);
    return children;
}
function pathTo(at) {
    const { doc, start, end } = at;
    const isProcess = containsProcess(doc);
    const path = [];
    const isMarker = !('value' in at);
    for (let node = doc.root; node && node.kind !== 'scalar';) {
        const parent = path.at(-1);
        const field = parent?.node === node && !(isProcess && parent.isMember) ? parent.name : undefined;
        const isInCollection = COLLECTIONS.has(field ?? '');
        let name;
        let child;
        if (node.kind === 'list') {
            child = node.items[(0,collections/* countBefore */.t3)(node.items, (item) => item.start <= start) - 1];
            name = child && nameOfItem(child, field);
        }
        else {
            const index = (0,collections/* countBefore */.t3)(node.entries, ({ keyStart }) => keyStart <= start) - 1;
            if (isMarker && !isInCollection && node.entries[0]?.keyStart === start)
                return path;
            ({ key: name, value: child } = node.entries[index] ?? {});
            if (isMarker && end === start + 1 && child?.kind === 'scalar' && child.start < start)
                return [];
            if (!isInCollection && node !== doc.root && SHORTHAND.has(name ?? ''))
                name = undefined;
        }
        if (child && name !== undefined) {
            const isStep = isProcess ? field === 'steps' : (0,nodes/* entryOf */.Ms)(child, 'run') !== undefined;
            path.push({
                name,
                isMember: isInCollection || !isProcess,
                isStep,
                node: child,
                siblings: childrenOf(node, field),
            });
        }
        node = child;
    }
    return path;
}
function hasPath({ root }, path) {
    const search = (node, depth) => {
        const name = path[depth]?.name;
        if (name === undefined)
            return true;
        const child = childrenOf(node, path[depth - 1]?.name).get(name);
        if (child)
            return search(child, depth + 1);
        const unnamed = node.kind === 'list'
            ? node.items.filter((item) => nameOfItem(item, path[depth - 1]?.name) === undefined)
            : ((0,nodes/* entryOf */.Ms)(node, 'type')?.value ?? []);
        return [unnamed].flat().some((inner) => search(inner, depth));
    };
    return root !== undefined && search(root, 0);
}
const memberNamesOf = (0,cache/* perDocument */.P)(({ root }) => {
    const names = new Set();
    const collect = (node, field) => {
        if (COLLECTIONS.has(field ?? ''))
            for (const name of childrenOf(node, field).keys())
                names.add(name);
        if (node.kind === 'list')
            for (const item of node.items)
                collect(item, undefined);
        if (node.kind === 'map')
            for (const { key, value } of node.entries)
                collect(value, key);
    };
    if (root)
        collect(root, undefined);
    return names;
});

;// CONCATENATED MODULE: ./src/commands/compare.ts










function matchExistingFaults(current, former, comparison) {
    const { changes } = comparison;
    const subjects = new Subjects(comparison);
    const locationKey = ({ file, path }) => [file, ...path.map(({ name }) => name)];
    const textKey = ({ written, fault }) => [written, fault.detail];
    const rounds = [
        { key: (comparable) => [locationKey(comparable), textKey(comparable), lineAround(comparable.fault.at)] },
        { key: (comparable) => [locationKey(comparable), textKey(comparable)] },
        { key: locationKey, test: isSameProblem },
        {
            key: (comparable) => [comparable.file, textKey(comparable)],
            test: (old, now) => subjects.isSame(old.path, now.path),
        },
        {
            key: ({ file }) => [file],
            test: (old, now) => subjects.isSame(old.path, now.path) && isRenamedProblem(old, now),
        },
        { key: textKey, test: (old, now) => isMovedProblem(old, now) && subjects.hasMoved(old, now) },
        { key: ({ target }) => [target], test: (old, now) => now.target !== undefined && subjects.hasMoved(old, now) },
    ];
    const { before, deleted, renamed } = changes;
    const isRemoved = (name) => deleted.has(name) || renamed.has(name);
    const isAdded = (name) => before.has(name) && !before.get(name);
    const unmatched = new Set(former.map((fault) => toComparable(fault, renamed, isRemoved)));
    const pending = new Set(unmatched.size > 0 ? current.map((fault) => toComparable(fault, new Map(), isAdded)) : []);
    const matched = new Set();
    const hasSpread = spreadTest(comparison);
    for (const { key, test } of rounds) {
        const keyOf = (comparable) => JSON.stringify([comparable.fault.rule, key(comparable)]);
        const groups = (0,collections/* groupBy */.$z)([...unmatched].reverse(), keyOf);
        for (const now of pending) {
            const group = groups.get(keyOf(now)) ?? [];
            const old = group
                .slice(-limits/* LIMITS */.b.faultComparisons)
                .findLast((other) => hasNoNewPart(other.fault, now.fault) && (test?.(other, now) ?? true) && !hasSpread(other.fault, now.fault));
            if (!old)
                continue;
            group.splice(group.lastIndexOf(old), 1);
            unmatched.delete(old);
            pending.delete(now);
            matched.add(now.fault);
        }
    }
    return matched;
}
function toComparable(fault, renamed, isReplaced) {
    const { at, target, oncePerProcess } = fault;
    const path = pathTo(at);
    return {
        fault,
        file: renamed.get(at.doc.name) ?? at.doc.name,
        target: target === undefined ? undefined : isReplaced(target) ? '/' : (0,paths/* baseName */.Fl)(target),
        written: (0,finding/* valueTextAt */.Ur)(at),
        path: oncePerProcess ? path.slice(0, depthOfProcess(path)) : path,
    };
}
const depthOfProcess = (path) => 1 +
    path.findLastIndex(({ name, node }, n) => (name === 'run' && node.kind === 'map') || path[n - 1]?.name === '$graph');
const hasNoNewPart = (old, { parts = [] }) => parts.every((part) => old.parts?.includes(part));
function isSameProblem(old, now) {
    if (old.target !== undefined && old.target === now.target)
        return true;
    if (!now.path.some(({ isMember }) => isMember) && namesOtherMember(old, now))
        return false;
    const { detail, parts } = now.fault;
    return parts !== undefined || (detail !== undefined && detail === old.fault.detail) || differsOnlyByRenames(old, now);
}
function isRenamedProblem(old, now) {
    if (old.target !== now.target)
        return false;
    const isDistinctive = now.target !== undefined || now.fault.parts !== undefined;
    return (differsOnlyByRenames(old, now) ||
        ((isDistinctive || messageTemplate(old.fault) === messageTemplate(now.fault)) && isSameProblem(old, now)));
}
const isMovedProblem = (old, now) => now.written !== '' || messageTemplate(old.fault) === messageTemplate(now.fault);
const messageTemplate = ({ message }) => message.replace(/"[^"]*"|[^\s"]+\.(cwl|ya?ml|json)\b/g, '');
const wordsOf = (text) => text.split(/[^\w-]+/);
function differsOnlyByRenames(old, now) {
    const [former, current] = [memberNamesOf(old.fault.at.doc), memberNamesOf(now.fault.at.doc)];
    const [oldWords, newWords] = [wordsOf(old.written), wordsOf(now.written)];
    const isRename = (a, b = '') => former.has(a) && !current.has(a) && current.has(b) && !former.has(b);
    return (old.target === now.target &&
        old.fault.detail === now.fault.detail &&
        oldWords.length === newWords.length &&
        oldWords.every((word, n) => word === newWords[n] || isRename(word, newWords[n])));
}
function namesOtherMember(old, now) {
    const [former, current] = [memberNamesOf(old.fault.at.doc), memberNamesOf(now.fault.at.doc)];
    const kept = new Set(wordsOf(now.written));
    return wordsOf(old.written).some((word) => former.has(word) && current.has(word) && !kept.has(word));
}
class Subjects {
    comparison;
    #documents = new Map();
    #removed;
    constructor(comparison) {
        this.comparison = comparison;
        const { deleted, renamed } = comparison.changes;
        this.#removed = new Set([...deleted, ...renamed.keys()].map(paths/* baseName */.Fl));
    }
    isSame(before, after) {
        for (const [depth, old] of before.entries()) {
            const now = after[depth];
            if (!now)
                return true;
            if (old.name === now.name)
                continue;
            const comparesRun = old.isStep && before[depth + 1]?.name !== 'run';
            const isAmong = ({ name, node }, others) => {
                const other = others.get(name);
                return other !== undefined && (!comparesRun || this.#runSameProcess(node, other));
            };
            const [isGone, isNew] = [!isAmong(old, now.siblings), !isAmong(now, old.siblings)];
            if (!old.isMember || !now.isMember)
                return isGone || isNew;
            if (!isGone || !isNew || (old.isStep && !this.#runSameProcess(old.node, now.node)))
                return false;
        }
        return true;
    }
    hasMoved(old, now) {
        const { changes, now: current, before } = this.comparison;
        const [from, to] = [old.fault.at.doc.name, now.file];
        if (old.file === to || !changes.before.has(from) || !changes.before.has(to))
            return false;
        const isAdded = !changes.before.get(to);
        if (changes.deleted.has(from) && isAdded)
            return true;
        if (changes.renamed.has(from) && isAdded && old.fault.at.doc.text === now.fault.at.doc.text)
            return true;
        const includes = ({ graph }, includer, fragment) => graph.of(includer).includes.includes(fragment);
        const isExtracted = includes(current, old.file, to) && !includes(before, from, to);
        const isInlined = includes(before, to, from) && !includes(current, to, old.file);
        const [source, destination] = [subjectOf(old), subjectOf(now)];
        const [oldSegment, newSegment] = [source.at(-1), destination.at(-1)];
        const isLinked = isExtracted || isInlined || includes(current, old.file, to) || includes(before, to, from);
        if (!isLinked && oldSegment?.isMember && newSegment?.isMember && oldSegment.name !== newSegment.name)
            return false;
        const hasLeft = isExtracted || changes.deleted.has(from) || !this.#has(current, old.file, source);
        return hasLeft && (isInlined || isAdded || !this.#has(before, to, destination));
    }
    #has(index, name, path) {
        const doc = (0,collections/* getOrCompute */.VV)(this.#documents, `${index === this.comparison.now} ${name}`, () => (0,substitutes/* structuredDocumentAt */.E)((0,analysis/* startAnalysis */.n)(index.run), name, 'salad'));
        return !doc || hasPath(doc, path);
    }
    #runSameProcess(...steps) {
        const [a, b] = steps.map((step) => {
            const run = (0,nodes/* asText */.e1)((0,nodes/* entryOf */.Ms)(step, 'run')?.value);
            return run && (0,paths/* baseName */.Fl)(run.value);
        });
        return a === undefined || b === undefined || a === b || this.#removed.has(a) || this.#removed.has(b);
    }
}
function subjectOf({ fault, path }) {
    if (!containsProcess(fault.at.doc))
        return path.slice(0, path.findIndex(({ isStep }) => isStep) + 1 || undefined);
    const depth = depthOfProcess(path);
    const member = path.findIndex(({ isMember }, n) => isMember && n >= depth);
    return path.slice(0, member >= 0 ? member + 1 : depth && depth + 1);
}
function lineAround({ doc, start }) {
    const line = (0,positions/* lineRange */.Ap)(doc, (0,positions/* positionOf */.df)(doc, start).line);
    return doc.text.slice(Math.max(line.start, start - 60), Math.min(line.end, start + 60)).trim();
}

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: ./src/cwl/model/process.ts
var process = __webpack_require__(3909);
// EXTERNAL MODULE: ./src/workspace/analyse.ts + 107 modules
var analyse = __webpack_require__(141);
;// CONCATENATED MODULE: ./src/commands/new-calls.ts







async function checkNewCalls(index, model, bases, old) {
    const severityOf = (0,ignores/* severityResolver */.G)(index.run.settings);
    const errors = old.filter((fault) => severityOf(fault) === 'error');
    const broken = new Set(errors.map(({ at }) => at.doc.name));
    if (broken.size === 0)
        return [];
    const tests = await Promise.all(bases.map((base) => newCallTest(base, model)));
    const isNew = (step) => tests.every((test) => test(step));
    const leadsToError = (name) => [...index.graph.withDependencies([name])].some((dependency) => broken.has(dependency));
    const files = new Set(model.processes.flatMap(({ steps, node }) => (steps.some(isNew) ? node.doc.name : [])));
    const oldErrors = new Set(errors.map(new_calls_identityOf));
    const faults = [];
    for (const file of [...files].filter(leadsToError)) {
        const isolated = await (0,analyse/* analyse */.KH)(index.run, (0,analyse/* isolatedScope */.YG)([file]), { checks: true });
        const errorIn = errorFinder(isolated, (fault) => !fault.coveredByCallers && oldErrors.has(new_calls_identityOf(fault)));
        for (const step of isolated.model.processes.flatMap(({ steps, node }) => (node.doc.name === file ? steps : []))) {
            const error = step.run && isNew(step) ? errorIn(step.run) : undefined;
            if (step.run && error)
                faults.push(faultOn(isolated.model, step, step.run, error));
        }
    }
    return faults;
}
const new_calls_identityOf = ({ rule, at }) => `${rule} ${at.start} ${at.doc.name}`;
async function newCallTest({ index, changes }, model) {
    const { renamed, before } = changes;
    const formerNames = new Map([...renamed].map(([from, to]) => [to, from]));
    const isAdded = (name) => before.has(name) && !before.get(name) && !formerNames.has(name);
    const former = callersIn(await index.modelAround([...before.keys()]), (name) => renamed.get(name) ?? name);
    const current = callersIn(model, (name) => name);
    return ({ workflow, node, run }) => {
        if (!run || !before.has(node.doc.name) || encloses(node, run.node) || isAdded(run.node.doc.name))
            return false;
        const { name } = workflow.node.doc;
        const callee = calleeOf(run, run.node.doc.name);
        const callers = [...(former.get(callee) ?? [])];
        if (callers.includes(name))
            return false;
        const formerCallers = callers.filter((caller) => before.has(caller) && !current.get(callee)?.has(caller));
        const { targets } = index.graph.of(formerNames.get(name) ?? name);
        return !formerCallers.some((caller) => isAdded(name) || targets.includes(caller));
    };
}
const calleeOf = ({ node, id }, file) => `${file}#${node === node.doc.root ? '' : id}`;
function callersIn({ processes }, currentName) {
    const callers = new Map();
    for (const { workflow, run } of processes.flatMap(({ steps }) => steps)) {
        const callee = run && calleeOf(run, currentName(run.node.doc.name));
        if (callee)
            (0,collections/* getOrCompute */.VV)(callers, callee, () => new Set()).add(currentName(workflow.node.doc.name));
    }
    return callers;
}
const encloses = (outer, inner) => outer.doc === inner.doc && outer.start <= inner.start && inner.start < outer.end;
function errorFinder({ faults, edges, model }, isRelevant) {
    const faultsIn = (0,collections/* groupBy */.$z)(faults.filter(isRelevant), ({ at }) => at.doc.name);
    const edgesIn = (0,collections/* groupBy */.$z)(edges, ({ at }) => at.doc);
    const texts = new Map([...model.view.included.values()].map((doc) => [doc.name, { doc, start: 0, end: Infinity }]));
    const extentOf = (node) => (node === node.doc.root ? { doc: node.doc, start: 0, end: Infinity } : node);
    const spans = new Map();
    const spanOf = (node) => (0,collections/* getOrCompute */.VV)(spans, node, () => extentOf(node));
    const next = (span) => (edgesIn.get(span.doc) ?? [])
        .filter(({ at }) => encloses(span, at))
        .flatMap(({ kind, to, target }) => (kind === 'include' ? (texts.get(target) ?? []) : to ? spanOf(to) : []));
    const cache = new Map();
    return (process) => (0,collections/* getOrCompute */.VV)(cache, process, () => [...(0,collections/* reachableFrom */.im)([spanOf(process.node)], next)].flatMap(({ doc, start, end }) => (faultsIn.get(doc.name) ?? []).filter(({ at }) => start <= at.start && at.start < end))[0]);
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
        related: [{ at: error.at, message: (0,words/* truncateText */.EJ)(error.message, 300) }],
    };
}

;// CONCATENATED MODULE: ./src/commands/since.ts














async function partitionByBase(now, changes) {
    const { index } = now;
    const { repository, settings } = index.run;
    const before = await (0,index_selection/* indexBefore */.MP)(index, (0,revision/* atRevision */.f)(repository, changes), changes);
    const changed = [...changes.before.keys()];
    const baseline = baselineOf(await before.modelAround(changed), changes.renamed);
    const model = await index.modelAround(changed);
    if (baseline.renamesIn(model).length > 0 || unpairsJob(baseline, model, changes)) {
        await index.recheck(changed, baseline);
    }
    const faults = (0,report/* faultsOf */.xm)(now).filter((0,ignores/* severityResolver */.G)(settings));
    const old = sharedWith(faults, index, before, changes);
    const bases = [{ index: before, changes }];
    for (const commit of (0,hooks/* otherParents */.kU)(repository.root, changes.commit)) {
        const since = (0,sources_changes/* changesSince */.s)(repository.root, commit);
        const other = await (0,index_selection/* indexBefore */.MP)(index, (0,revision/* atRevision */.f)(repository, since), since);
        for (const fault of sharedWith(faults, index, other, since))
            old.add(fault);
        bases.push({ index: other, changes: since });
    }
    const newCallFaults = await checkNewCalls(index, model, bases, faults.filter((fault) => old.has(fault)));
    const isReported = (0,report/* reportedFiles */.nx)(now);
    const added = faults.filter((fault) => !old.has(fault));
    return {
        fresh: [
            ...withNewCallerNotes(added, added.length > 0 ? (0,report/* allFaults */.$z)(before) : [], changes),
            ...newCallFaults.filter(({ at }) => isReported(at.doc.name)),
        ],
        old: faults.filter((fault) => old.has(fault)),
    };
}
function baselineOf(model, moved) {
    const renamesIn = (now) => renamesSince({ model, moved }, now).map((rename) => ({ ...rename, plan: () => (0,plan/* planRemainingEdits */.v)(now, rename) }));
    return { model, moved, renamesIn };
}
function unpairsJob({ model: before }, now, changes) {
    const paired = new Set(now.jobs.flatMap(({ node, processes }) => (processes.length > 0 ? node.doc.name : [])));
    return before.jobs
        .filter(job/* isInferred */.UE)
        .some(({ node: { doc } }) => !paired.has(doc.name) && !changes.before.has(doc.name));
}
function sharedWith(faults, now, before, changes) {
    const former = new Set((0,report/* allFaults */.$z)(before).filter((0,ignores/* severityResolver */.G)(now.run.settings)));
    const shared = new Set((0,report/* allFaults */.$z)(now).filter((fault) => former.delete(fault)));
    const toCompare = faults.filter((fault) => !shared.has(fault));
    const comparison = { now, before, changes };
    const hidden = toCompare.filter((fault) => wasHiddenBySyntaxError(fault, comparison));
    return new Set([...shared, ...hidden, ...matchExistingFaults(toCompare, [...former], comparison)]);
}
function wasHiddenBySyntaxError({ at }, { before: { graph }, changes }) {
    if (changes.before.has(at.doc.name))
        return false;
    const stepAt = (start) => pathTo({ ...at, start }).findLast(({ isStep }) => isStep)?.node;
    const step = stepAt(at.start);
    const didNotParse = (name) => graph.of(name).faults.some(({ at: { doc } }) => doc.name === name && (0,references_open/* parseErrorOf */.dD)(doc));
    return (step !== undefined &&
        graph
            .of(at.doc.name)
            .edges.some(({ kind, target, start }) => kind === 'run' && didNotParse(target) && stepAt(start) === step));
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
// EXTERNAL MODULE: ./src/documents/parse.ts + 16 modules
var parse = __webpack_require__(6200);
// EXTERNAL MODULE: ./src/sources/git-environment.ts + 1 modules
var git_environment = __webpack_require__(8754);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
;// CONCATENATED MODULE: ./src/sources/lfs.ts







const MAX_POINTER_BYTES = 1024;
function parsePointer(bytes) {
    const text = bytes && bytes.length < MAX_POINTER_BYTES ? bytes.toString() : '';
    const [, id, size] = ((0,parse/* isLfsPointer */.NS)(text) && /^oid sha256:([\da-f]{64})\nsize (\d+)$/m.exec(text)) || [];
    return id === undefined ? undefined : { text, id, size: Number(size) };
}
function readFromLfs(checkout, { text, id }) {
    const gitFolder = (0,git/* git */.$Y)(checkout, ['rev-parse', '--git-common-dir']).trim();
    const stored = (0,external_node_path_.resolve)((0,paths/* toNative */.t$)(checkout), gitFolder, 'lfs/objects', id.slice(0, 2), id.slice(2, 4), id);
    if ((0,external_node_fs_.existsSync)(stored))
        return (0,external_node_fs_.readFileSync)(stored);
    if (!(0,git_environment/* hasGitAccess */.TO)(checkout))
        throw new git/* GitFailed */.SX('Git LFS has not downloaded it; run git lfs fetch for that commit');
    if (hasLfsConfig(checkout)) {
        throw new git/* GitFailed */.SX('reflint downloads nothing where .lfsconfig may name the server; run git lfs fetch first');
    }
    const settings = ['alias.lfs=', 'lfs.fetchinclude=', 'lfs.fetchexclude='].flatMap((setting) => ['-c', setting]);
    const options = { input: text, env: { GIT_LFS_SKIP_SMUDGE: '0' }, seconds: limits/* LIMITS */.b.gitFetchSeconds, fetches: true };
    const bytes = (0,git/* gitBytes */.s0)(checkout, [...settings, 'lfs', 'smudge'], options);
    if (parsePointer(bytes)?.id === id)
        throw new git/* GitFailed */.SX('Git LFS did not download it');
    return bytes;
}
function hasLfsConfig(checkout) {
    const isOnDisk = (0,external_node_fs_.existsSync)((0,paths/* toNative */.t$)((0,paths/* childOf */.GG)((0,git/* topLevel */.M4)(checkout) ?? checkout, '.lfsconfig')));
    return isOnDisk || (0,git/* git */.$Y)(checkout, ['ls-files', '--', ':(top,icase).lfsconfig']) !== '';
}

// EXTERNAL MODULE: ./src/sources/selection.ts
var selection = __webpack_require__(1808);
;// CONCATENATED MODULE: ./src/sources/old-contents.ts







function createOldFileReader(current, { before, renamed, unavailable }) {
    const readBlob = createBlobReader(before);
    function isDownloaded(name) {
        const resolution = current.locate(renamed.get(name) ?? name);
        return (resolution.state === 'file' &&
            !parsePointer(current.disk.read(current.pathOf(resolution.real), MAX_POINTER_BYTES)));
    }
    return (name, file, maxBytes) => {
        let bytes;
        try {
            bytes = readBlob(file, maxBytes);
            const pointer = parsePointer(bytes);
            if (!pointer || !isDownloaded(name))
                return bytes;
            return pointer.size > maxBytes ? undefined : readFromLfs(file.store, pointer);
        }
        catch (error) {
            if (error instanceof git/* GitFailed */.SX)
                unavailable.set(name, error.message);
            if (bytes)
                return bytes;
            throw error;
        }
    };
}
function createBlobReader(before) {
    const sizes = new Map();
    const contents = new Map();
    const documents = [...before].flatMap(([name, file]) => file && file.mode !== inventory/* SUBMODULE_MODE */.Fe && (0,selection/* hasDocumentExtension */.f)(name) ? file : []);
    for (const [store, files] of (0,collections/* groupBy */.$z)(documents, (file) => file.store)) {
        const ids = files.map((file) => file.id);
        (0,fetch/* prefetchBlobs */.OV)(store, ids);
        for (const [id, size] of (0,git/* objectSizes */.Et)(store, ids))
            sizes.set(id, size);
        const withinLimit = ids.filter((id) => (sizes.get(id) ?? Infinity) <= limits/* LIMITS */.b.fileBytes);
        for (const [id, bytes] of (0,git/* readObjects */.$I)(store, withinLimit))
            contents.set(id, bytes);
    }
    return ({ id, store }, maxBytes) => {
        const size = (0,collections/* getOrCompute */.VV)(sizes, id, () => (0,git/* objectSizes */.Et)(store, [id]).get(id));
        if (size === undefined)
            throw new git/* GitFailed */.SX('git lacks its old content');
        return size > maxBytes ? undefined : (0,collections/* getOrCompute */.VV)(contents, id, () => (0,git/* readObjects */.$I)(store, [id]).get(id));
    };
}

// EXTERNAL MODULE: ./src/sources/repository.ts
var repository = __webpack_require__(968);
;// CONCATENATED MODULE: ./src/sources/revision.ts





function atRevision(current, changes) {
    return new repository/* Repository */.L(current.root, current.allowed, oldInventory(current.inventory, changes), oldDisk(current, changes));
}
function oldInventory(current, { before }) {
    const old = {
        ...current,
        files: new Set(current.files),
        links: new Set(current.links),
        submodules: new Set(current.submodules),
    };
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
function oldDisk(current, changes) {
    const { before } = changes;
    const patches = new Map();
    const patch = (name, kind) => {
        (0,collections/* getOrCompute */.VV)(patches, (0,paths/* folderOf */.yS)(name), () => new Map()).set((0,paths/* baseName */.Fl)(name), kind);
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
    const foldersWithAdditions = new Set([...before].flatMap(([name, file]) => (file ? [] : [...(0,paths/* foldersAbove */.Zv)(name)])));
    const listings = new Map();
    const list = (name) => (0,collections/* getOrCompute */.VV)(listings, name, () => {
        if (before.get(name)?.mode === inventory/* SUBMODULE_MODE */.Fe)
            return new Map();
        const resolution = current.locate(name);
        const listing = new Map(resolution.state === 'directory' && resolution.real === name ? current.list(name) : []);
        for (const [entry, kind] of patches.get(name) ?? []) {
            if (kind)
                listing.set(entry, kind);
            else
                listing.delete(entry);
        }
        for (const entry of listing.keys()) {
            const child = (0,paths/* childOf */.GG)(name, entry);
            const wasFolder = listing.get(entry) === 'directory' && !before.get(child);
            if (wasFolder && foldersWithAdditions.has(child) && list(child).size === 0)
                listing.delete(entry);
        }
        return listing;
    });
    const readOldFile = createOldFileReader(current, changes);
    return {
        list: (folder) => list(current.nameOf(folder)),
        readLink(path) {
            const file = before.get(current.nameOf(path));
            return file ? String(readOldFile(current.nameOf(path), file, Infinity)) : current.disk.readLink(path);
        },
        read(path, maxBytes) {
            const file = before.get(current.nameOf(path));
            return file ? readOldFile(current.nameOf(path), file, maxBytes) : current.disk.read(path, maxBytes);
        },
    };
}


/***/ })

};
