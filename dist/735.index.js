export const id = 735;
export const ids = [735];
export const modules = {

/***/ 3735:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  affected: () => (/* binding */ affected)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/failure.ts
var failure = __webpack_require__(2571);
// EXTERNAL MODULE: ./src/base/globs.ts
var globs = __webpack_require__(514);
// EXTERNAL MODULE: ./src/sources/changes.ts + 1 modules
var sources_changes = __webpack_require__(5792);
// EXTERNAL MODULE: ./src/sources/revision.ts + 2 modules
var revision = __webpack_require__(9979);
// EXTERNAL MODULE: ./src/workspace/file-index.ts + 6 modules
var file_index = __webpack_require__(588);
// EXTERNAL MODULE: ./src/workspace/survey.ts
var survey = __webpack_require__(8827);
// EXTERNAL MODULE: ./src/references/candidates.ts
var candidates = __webpack_require__(3758);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
// EXTERNAL MODULE: ./src/sources/selection.ts
var selection = __webpack_require__(1808);
// EXTERNAL MODULE: ./src/workspace/run.ts
var workspace_run = __webpack_require__(6408);
;// CONCATENATED MODULE: ./src/commands/affected/snapshot.ts




/** A change can pass through any file, so all are read, even the excluded. Nothing remote can have changed. */
function everyFile(run) {
    const files = new Set([[], run.settings.paths].flatMap((paths) => (0,selection/* select */.L)(run.repository, paths, []).files));
    return { run: (0,workspace_run/* withoutFetching */.B)(run), files: [...files].sort() };
}
async function snapshotOf(index) {
    await index.refresh();
    const facts = new Map([...index.dependencies.facts].sort(([a], [b]) => (a < b ? -1 : 1)));
    const held = (pick) => [...facts].flatMap(([holder, one]) => pick(one).map((thing) => ({ ...thing, holder })));
    return { repository: index.run.repository, facts, edges: held(({ edges }) => edges), jobs: held(({ jobs }) => jobs) };
}
const isRemote = (name) => /^https?:\/\//.test(name);
/** The files that hold a process. */
const processFiles = ({ facts }) => [...facts].flatMap(([name, { processes }]) => (processes.length > 0 ? name : []));
/** Whether the holder needs the target. A job or a manifest only says how a process is tested. */
const isNeed = ({ kind }) => kind !== 'tool' && kind !== 'job';
function needsIn(snapshot) {
    const { edges, jobs } = snapshot;
    const needs = edges.filter(isNeed).map(({ holder, target }) => ({ user: holder, target }));
    // Overrides that are paired with no workflow may be given to any. Their paths start there, so only the name tells.
    const loose = new Set(jobs.flatMap((job) => (job.processes.length === 0 && job.hasOverrides ? job.holder : [])));
    const overrides = edges.filter(({ kind, holder }) => kind === 'tool' && loose.has(holder));
    const byName = (0,collections/* groupBy */.$z)(processFiles(snapshot), paths/* baseName */.Fl);
    return [
        ...needs,
        ...overrides.flatMap(({ holder, target }) => (byName.get((0,paths/* baseName */.Fl)(target)) ?? []).map((user) => ({ user, target: holder }))),
    ];
}
const LOADING = new Set(['import', 'mixin', 'json-include', 'run']);
/** Whether the target is a document that is loaded as a part of the holder. */
const isLoad = ({ kind }) => LOADING.has(kind);
/** What one state has and the other has not, in either direction. */
function differences(now, before, identityOf) {
    const lackedBy = (others, items) => {
        const known = new Set(others.map(identityOf));
        return items.filter((item) => !known.has(identityOf(item)));
    };
    return [...lackedBy(before, now), ...lackedBy(now, before)];
}

// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
;// CONCATENATED MODULE: ./src/commands/affected/unseen.ts





/** Documents that the checkout lacks the content of: outside a sparse one, or LFS pointers. They may use anything. */
function unreadDocuments({ repository, facts, edges }) {
    const lacking = new Set([
        ...[...repository.inventory.sparse].filter((name) => repository.locate(name).state === 'sparse'),
        ...[...facts.values()]
            .flatMap(({ faults }) => faults)
            .filter(({ reason }) => reason === 'lfs')
            .map(({ target, at }) => target ?? at.doc.name),
    ]);
    const loaded = new Set(edges.filter((edge) => isLoad(edge) || !isNeed(edge)).map(({ target }) => target));
    return [...lacking].filter((name) => (0,candidates/* isCwlFile */.zM)(name) || loaded.has(name));
}
/** What a change may reach although no edge shows it. */
function unseenWays(now, changes) {
    const names = [...(changes.before.size > 0 ? unreadDocuments(now) : []), ...beyondRoot(now, changes)];
    return names.map((name) => ({ name, cause: 'unread' }));
}
/** When the root is a folder of the checkout and the change goes beyond it, the targets that lie beyond it too. */
function beyondRoot({ repository, edges }, { commit }) {
    const targets = [...new Set(edges.map(({ target }) => target))].filter((target) => !target.startsWith('/') && repository.namesOnTheWay(target).some(paths/* leavesRoot */.hs));
    const top = targets.length > 0 ? (0,git/* topLevel */.M4)(repository.root) : undefined;
    if (top === undefined || top === repository.root)
        return [];
    const changed = [...(0,sources_changes/* changesSince */.s)(top, commit).before.keys()];
    return changed.some((name) => !(0,paths/* isWithin */.UO)(repository.root, `${top}/${name}`)) ? targets : [];
}
/** The files with a reference that leads elsewhere now, though it may be written as it was. */
function repointed(now, before) {
    const edges = differences(now.edges, before.edges, ({ holder, target, state }) => [holder, target, state].join('\0'));
    return edges.map(({ holder }) => ({ name: holder, cause: 'settings' }));
}

;// CONCATENATED MODULE: ./src/commands/affected/catalogue.ts




/** The CWL process documents and the JSON configurations of one state. */
function catalogue(snapshot) {
    const { facts, edges } = snapshot;
    const imported = new Set(edges.filter((edge) => isLoad(edge) && edge.kind !== 'run').map(({ target }) => target));
    const kinds = new Map();
    for (const [name, { kind }] of facts) {
        // A process that is too broken to be read as one is still affected. A fragment may have the same extension.
        if (kind && !isRemote(name) && (kind !== 'cwl?' || !imported.has(name)))
            kinds.set(name, kind === 'json' ? kind : 'cwl');
    }
    for (const name of unreadDocuments(snapshot).filter(candidates/* isCwlFile */.zM))
        kinds.set(name, 'cwl');
    return kinds;
}
/** Those of some documents that none of the others runs or includes. Every document is reached from one of them. */
function entryPoints({ edges }, documents) {
    // To borrow a tool from a packed workflow is not to run that workflow.
    const loads = edges.filter((edge) => isLoad(edge) && edge.target !== edge.holder && !edge.skipsMain);
    const byHolder = (0,collections/* groupBy */.$z)(loads, ({ holder }) => holder);
    const loadedBy = (name) => byHolder.get(name)?.map(({ target }) => target) ?? [];
    const used = (0,collections/* reach */.gl)(documents.flatMap(loadedBy), loadedBy);
    const unused = documents.filter((name) => !used.has(name));
    const covered = (0,collections/* reach */.gl)(unused, loadedBy);
    // The rest hang from a cycle.
    return new Set([...unused, ...documents.filter((name) => !covered.has(name))]);
}

;// CONCATENATED MODULE: ./src/commands/affected/trace.ts

const through = (name, next) => name === next.name ? next : { name, cause: next.cause, next };
/** Carries changes from the files that they touch to all that need those, nearest first. */
function spread(starts, needs) {
    const users = (0,collections/* groupBy */.$z)(needs, ({ target }) => target);
    const reached = new Map();
    const add = (trace) => reached.has(trace.name) || reached.set(trace.name, trace);
    starts.forEach(add);
    for (const [name, trace] of reached)
        for (const { user } of users.get(name) ?? [])
            add(through(user, trace));
    return reached;
}

;// CONCATENATED MODULE: ./src/commands/affected/tests.ts


/** All that says how a process is run: each paired job, and each entry of a manifest or of the configuration. */
function testsIn({ jobs, facts }) {
    const pairs = jobs.flatMap(({ holder, processes }) => processes.map(({ file, id }) => ({
        process: file,
        holder,
        identity: JSON.stringify([file, id, holder]),
        files: [holder],
    })));
    return [...pairs, ...[...facts].flatMap(([holder, { tests }]) => tests.map((test) => ({ ...test, holder })))];
}
/** The processes whose tests a change reaches, adds or removes. Their callers do not run those tests. */
function throughTests(now, before, reached) {
    const touched = [...now, ...before].flatMap(({ process, files }) => {
        const [trace] = files.flatMap((name) => reached.get(name) ?? []);
        return trace ? through(process, trace) : [];
    });
    const differing = differences(now, before, ({ identity }) => identity);
    return [...touched, ...differing.map(({ process, holder }) => through(process, { name: holder, cause: 'tests' }))];
}

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
;// CONCATENATED MODULE: ./src/commands/affected/touches.ts




function touchesIn(snapshot, changes) {
    const { repository } = snapshot;
    const changed = new Map([...changes.before.keys()].map((name) => [name, { name, cause: causeOf(name, changes) }]));
    /** For each folder, a change at any depth in it. */
    const within = new Map();
    const holds = (trace) => {
        for (const folder of [...(0,paths/* foldersAbove */.Zv)(trace.name), ''])
            if (!within.has(folder))
                within.set(folder, trace);
    };
    function touch(name, withContent) {
        const way = repository.namesOnTheWay(name === '.' ? '' : name);
        for (const step of way) {
            // A folder that counts as changed is a submodule whose files could not be compared.
            const own = [step, ...(0,paths/* foldersAbove */.Zv)(step)].find((path) => changed.has(path));
            const trace = own === undefined ? undefined : changed.get(own);
            if (trace)
                return through(name, trace);
        }
        const inner = withContent ? within.get(way.at(-1) ?? name) : undefined;
        return inner && through(name, inner);
    }
    changed.forEach(holds);
    // A folder also holds what its links lead to.
    const links = new Set(repository.inventory.links);
    for (let hops = 0, left = Infinity; hops < limits/* LIMITS */.b.linkHops && links.size < left; hops++) {
        left = links.size;
        for (const link of links) {
            const trace = touch(link, true);
            if (trace && links.delete(link))
                holds(trace);
        }
    }
    const byStem = possibleSecondaries(snapshot, changed.values());
    function companion(name) {
        const stem = (0,paths/* childOf */.GG)((0,paths/* folderOf */.yS)(name), (0,paths/* baseName */.Fl)(name).replace(/(?<=.)\..*/s, ''));
        const trace = byStem.get(stem);
        return trace && through(name, trace);
    }
    const [files, trees] = [new Map(), new Map()];
    const file = (name) => (0,collections/* remember */.kY)(files, name, () => touch(name, false));
    const tree = (name) => (0,collections/* remember */.kY)(trees, name, () => touch(name, true));
    return {
        file,
        target({ kind, state, target: name }) {
            // An empty reference, as templates have, names nothing. The root is ".".
            if (name === '')
                return undefined;
            // Each file that an included folder gives has an edge of its own, and the rest of the folder does not count.
            if (kind === 'json-include' && state === 'ok')
                return file(name);
            return tree(name) ?? (kind === 'data' ? companion(name) : undefined);
        },
    };
}
function causeOf(name, { before, deleted, renamed }) {
    if (renamed.has(name))
        return 'renamed';
    if (deleted.has(name))
        return 'deleted';
    return before.get(name) ? 'modified' : 'added';
}
/**
 * A secondary file has no edge when it is optional, when only a run can name it, or when its job is not paired. Nearly
 * always its name starts as its primary's does. So changes are filed under each start of their path: x.bam.bai under
 * x.bam and x, and ref_index/1 under ref_index and ref.
 */
function possibleSecondaries({ facts }, changed) {
    const byStem = new Map();
    if (![...facts.values()].some(({ mentionsSecondaries }) => mentionsSecondaries))
        return byStem;
    for (const trace of changed) {
        const known = facts.get(trace.name);
        if (known && known.processes.length + known.jobs.length > 0)
            continue;
        for (const { index } of trace.name.matchAll(/[._/-]|$/g))
            byStem.set(trace.name.slice(0, index), trace);
    }
    return byStem;
}

// EXTERNAL MODULE: ./src/cwl/model/calls.ts
var calls = __webpack_require__(5357);
// EXTERNAL MODULE: ./src/documents/encoding.ts
var encoding = __webpack_require__(7565);
// EXTERNAL MODULE: ./src/documents/parse.ts + 8 modules
var parse = __webpack_require__(5341);
;// CONCATENATED MODULE: ./src/commands/affected/unpaired.ts







/**
 * A check needs to be sure which process a job is for. Here doubt counts the other way: a job that is not paired
 * affects each process that it may be for. So does a file that is not known to be a job, as one without a File is not.
 */
function throughUnpaired(snapshot, reached) {
    const byInput = new Map();
    for (const [file, { processes }] of snapshot.facts)
        for (const name of new Set(processes.flat()))
            (0,collections/* append */.BC)(byInput, name, file);
    const jobsByName = new Map(snapshot.jobs.map((job) => [job.holder, job]));
    const spokenFor = new Set([...processFiles(snapshot), ...snapshot.edges.map(({ target }) => target)]);
    if (byInput.size === 0)
        return [];
    const overlaps = new Map();
    /** For each document, how many of some keys are inputs there. */
    const overlapWith = (keys) => (0,collections/* remember */.kY)(overlaps, JSON.stringify(keys), () => {
        const counts = new Map();
        for (const key of keys) {
            for (const name of byInput.get(key) ?? [])
                counts.set(name, (counts.get(name) ?? 0) + 1);
        }
        return counts;
    });
    return [...reached].flatMap(([name, trace]) => {
        const job = jobsByName.get(name);
        if (job ? job.evidence || job.meantToFail : spokenFor.has(name))
            return [];
        const keys = job?.keys ?? keysOf(rootOf(snapshot, name));
        const overlap = [...overlapWith(keys)];
        const best = overlap.reduce((most, [, count]) => Math.max(most, count), 0);
        const fits = (process, count) => job ? count === best && count * 2 > keys.length : count === keys.length && (0,paths/* folderOf */.yS)(process) === (0,paths/* folderOf */.yS)(name);
        // exome_workflow.yml is named after exome_workflow.cwl, if there is one, and not after every workflow.cwl.
        const likeness = (process) => wordsOf(name).includes(wordsOf(process)) ? wordsOf(process).length : 0;
        const closest = overlap.reduce((most, [process]) => Math.max(most, likeness(process)), 1);
        return overlap
            .filter(([process, count]) => fits(process, count) || likeness(process) === closest)
            .map(([process]) => through(process, trace));
    });
}
/** "-bwa-mem-job-" for tests/BWA_mem.job.yml. */
const wordsOf = (name) => `-${(0,paths/* stemOf */.Vc)(name).toLowerCase()}-`.replace(/[-_. ]+/g, '-');
/** Namespaced keys and $ fields are for the runner. */
const keysOf = (root) => root?.kind === 'map' ? root.entries.map(({ key }) => key).filter((key) => !(0,calls/* isForRunner */.AM)(key)) : [];
function rootOf({ repository }, name) {
    const place = repository.locate(name);
    if (place.state !== 'file' || !/\.(ya?ml|json)$/i.test(name))
        return undefined;
    const content = repository.read(place.real);
    return content.state === 'read'
        ? (0,parse/* parse */.qg)({ name, remote: false }, (0,encoding/* decode */.D)(content.bytes), /\.json$/i.test(name) ? 'json' : 'yaml').root
        : undefined;
}

;// CONCATENATED MODULE: ./src/commands/affected/affected.ts














/** Finds the process documents and configurations that a change reaches. Without a base, that is all of them. */
async function affected(run, setup, wanted, known) {
    const isListed = scopeOf(run);
    const { paths, exclude } = run.settings;
    // A check's index of the same state serves, if it left nothing out.
    const index = known && paths.length + exclude.length === 0
        ? known.index
        : await file_index/* FileIndex */.r.build(everyFile(run), {}, { checks: true });
    const now = await snapshotOf(index);
    let comparison = wanted;
    let reached;
    try {
        if ('commit' in wanted)
            reached = await follow(index, setup, now, wanted.commit);
    }
    catch (error) {
        if (!(error instanceof failure/* CannotRun */.zm))
            throw error;
        comparison = { why: `The base could not be read: ${error.message}` };
    }
    const surviving = [...(reached?.former ?? [])].filter(([name]) => run.repository.locate(name).state !== 'missing');
    const kinds = [...new Map([...surviving, ...catalogue(now)])].filter(([name]) => isListed(name));
    const entries = entryPoints(now, kinds.map(([name]) => name));
    const jobs = jobsByDocument(now);
    const documents = kinds.flatMap(([path, kind]) => {
        const trace = reached
            ? (reached.needed.get(path) ?? reached.tested.get(path))
            : { name: path, cause: 'no-base' };
        const own = jobs.get(path) ?? [];
        const testChanged = reached ? reached.tested.has(path) : own.length > 0;
        return trace ? { path, kind, entryPoint: entries.has(path), testChanged, jobs: own, trace } : [];
    });
    return { comparison, documents: documents.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path)) };
}
/** `paths` and `exclude` settle only what is listed. A process may have any name, or lie in a submodule. */
function scopeOf(run) {
    const { paths, exclude } = run.settings;
    const selected = new Set((0,survey/* selectOrFail */.ek)(run).files);
    const [isWanted, isExcluded] = [(0,globs/* treeMatcher */.Pp)(paths.filter(Boolean)), (0,globs/* treeMatcher */.Pp)(exclude)];
    const isAll = paths.length === 0 || paths.includes('');
    return (name) => selected.has(name) || ((isAll || isWanted(name)) && !isExcluded(name));
}
/** The base's edges count beside today's: only they lead to what was deleted, renamed, or has stopped parsing. */
async function follow(index, setup, now, commit) {
    const { run } = index;
    const changes = (0,sources_changes/* changesSince */.s)(run.repository.root, commit);
    const repository = (0,revision/* atRevision */.f)(run.repository, changes);
    const settings = await setup.settingsIn(repository);
    const isSame = changes.before.size === 0;
    const state = everyFile({ ...run, repository, settings });
    const indexBefore = async () => setup.configNames.some((name) => changes.before.has(name))
        ? file_index/* FileIndex */.r.build(state, {}, { checks: true })
        : index.fork(state, (0,survey/* differenceOf */.Pq)(changes, run.repository));
    const before = isSame ? now : await snapshotOf(await indexBefore());
    const states = isSame ? [now] : [now, before];
    const former = catalogue(before);
    const files = [...changes.before.keys(), ...catalogue(now).keys(), ...former.keys()];
    const starts = states.flatMap((one) => {
        const touches = touchesIn(one, changes);
        const names = new Set([...files, ...[...one.edges, ...one.jobs].map(({ holder }) => holder)]);
        return [
            ...[...names].flatMap((name) => touches.file(name) ?? []),
            ...one.edges.flatMap((edge) => touches.target(edge) ?? []),
        ];
    });
    const [bases, oldBases] = [run.settings, settings].map(({ pathMap, jsonInclude }) => JSON.stringify([pathMap, jsonInclude]));
    const others = [...(bases === oldBases ? [] : repointed(now, before)), ...unseenWays(now, changes)];
    const needed = spread([...starts, ...others], states.flatMap(needsIn));
    const tested = [
        ...throughTests(testsIn(now), testsIn(before), needed),
        ...states.flatMap((one) => throughUnpaired(one, needed)),
    ];
    return { needed, tested: new Map((0,collections/* uniqueBy */.pD)(tested, ({ name }) => name).map((trace) => [trace.name, trace])), former };
}
function jobsByDocument({ jobs, facts }) {
    const lacksData = (name) => facts
        .get(name)
        ?.edges.some(({ kind, state, target }) => (kind === 'data' || kind === 'secondary-file') && state !== 'ok' && !isRemote(target)) ?? false;
    const byDocument = new Map();
    for (const { holder: job, processes } of jobs.filter(({ holder }) => !isRemote(holder))) {
        const dataMissing = [...(0,collections/* reach */.gl)([job], (name) => facts.get(name)?.parts ?? [])].some(lacksData);
        for (const { file, label } of processes)
            (0,collections/* append */.BC)(byDocument, file, { process: label, job, dataMissing });
    }
    return byDocument;
}


/***/ })

};
