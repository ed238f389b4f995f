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
// EXTERNAL MODULE: ./src/workspace/file-index.ts + 4 modules
var file_index = __webpack_require__(1138);
// EXTERNAL MODULE: ./src/workspace/index-selection.ts
var index_selection = __webpack_require__(6714);
// EXTERNAL MODULE: ./src/references/candidates.ts
var candidates = __webpack_require__(3758);
// EXTERNAL MODULE: ./src/sources/paths.ts
var paths = __webpack_require__(5858);
// EXTERNAL MODULE: ./src/sources/selection.ts
var selection = __webpack_require__(1808);
// EXTERNAL MODULE: ./src/workspace/run.ts
var workspace_run = __webpack_require__(6408);
;// CONCATENATED MODULE: ./src/commands/affected/snapshot.ts




function stateWithEveryFile(run) {
    const files = new Set([[], run.settings.paths].flatMap((paths) => (0,selection/* select */.L)(run.repository, paths, []).files));
    return { run: (0,workspace_run/* withoutFetching */.B)(run), files: [...files].sort() };
}
function snapshotOf(index) {
    const facts = new Map([...index.graph.facts].sort(([a], [b]) => (a < b ? -1 : 1)));
    const collect = (pick) => [...facts].flatMap(([holder, fileFacts]) => pick(fileFacts).map((item) => ({ ...item, holder })));
    return {
        repository: index.run.repository,
        facts,
        edges: collect(({ edges }) => edges),
        jobs: collect(({ jobs }) => jobs),
    };
}
const isRemote = (name) => /^https?:\/\//.test(name);
const processFiles = ({ facts }) => [...facts].flatMap(([name, { processes }]) => (processes.length > 0 ? name : []));
const isDependency = ({ kind }) => kind !== 'tool' && kind !== 'job';
function dependenciesIn(snapshot) {
    const { edges, jobs } = snapshot;
    const needs = edges.filter(isDependency).map(({ holder, target }) => ({ dependent: holder, target }));
    const unpaired = new Set(jobs.flatMap((job) => (job.processes.length === 0 && job.hasOverrides ? job.holder : [])));
    const overrides = edges.filter(({ kind, holder }) => kind === 'tool' && unpaired.has(holder));
    const byName = (0,collections/* groupBy */.$z)(processFiles(snapshot), paths/* baseName */.Fl);
    return [
        ...needs,
        ...overrides.flatMap(({ holder, target }) => (byName.get((0,paths/* baseName */.Fl)(target)) ?? []).map((dependent) => ({ dependent, target: holder }))),
    ];
}
const LOADING = new Set(['import', 'mixin', 'json-include', 'run']);
const isLoad = ({ kind }) => LOADING.has(kind);
function differences(now, before, identityOf) {
    const missingFrom = (others, items) => {
        const known = new Set(others.map(identityOf));
        return items.filter((item) => !known.has(identityOf(item)));
    };
    return [...missingFrom(before, now), ...missingFrom(now, before)];
}

// EXTERNAL MODULE: ./src/sources/git.ts
var git = __webpack_require__(8022);
;// CONCATENATED MODULE: ./src/commands/affected/unseen.ts





function unreadDocuments({ repository, facts, edges }) {
    const unavailable = new Set([
        ...[...repository.inventory.sparse].filter((name) => repository.locate(name).state === 'sparse'),
        ...[...facts.values()]
            .flatMap(({ faults }) => faults)
            .filter(({ reason }) => reason === 'lfs')
            .map(({ target, at }) => target ?? at.doc.name),
    ]);
    const loaded = new Set(edges.filter((edge) => isLoad(edge) || !isDependency(edge)).map(({ target }) => target));
    return [...unavailable].filter((name) => (0,candidates/* isCwlFile */.zM)(name) || loaded.has(name));
}
function affectedWithoutEdges(now, changes) {
    const names = [...(changes.before.size > 0 ? unreadDocuments(now) : []), ...beyondRoot(now, changes)];
    return names.map((name) => ({ name, cause: 'unread' }));
}
function beyondRoot({ repository, edges }, { commit }) {
    const targets = [...new Set(edges.map(({ target }) => target))].filter((target) => !target.startsWith('/') && repository.resolutionTrace(target).some(paths/* leavesRoot */.hs));
    const top = targets.length > 0 ? (0,git/* topLevel */.M4)(repository.root) : undefined;
    if (top === undefined || top === repository.root)
        return [];
    const changed = [...(0,sources_changes/* changesSince */.s)(top, commit).before.keys()];
    return changed.some((name) => !(0,paths/* isWithin */.UO)(repository.root, `${top}/${name}`)) ? targets : [];
}
function affectedBySettings(now, before) {
    const edges = differences(now.edges, before.edges, ({ holder, target, state }) => [holder, target, state].join('\0'));
    return edges.map(({ holder }) => ({ name: holder, cause: 'settings' }));
}

;// CONCATENATED MODULE: ./src/commands/affected/catalogue.ts




function documentKindsOf(snapshot) {
    const { facts, edges } = snapshot;
    const imported = new Set(edges.filter((edge) => isLoad(edge) && edge.kind !== 'run').map(({ target }) => target));
    const kinds = new Map();
    for (const [name, { kind }] of facts) {
        if (kind && !isRemote(name) && (kind !== 'cwl?' || !imported.has(name))) {
            kinds.set(name, kind === 'json' ? kind : 'cwl');
        }
    }
    for (const name of unreadDocuments(snapshot).filter(candidates/* isCwlFile */.zM))
        kinds.set(name, 'cwl');
    return kinds;
}
function entryPoints({ edges }, documents) {
    const loads = edges.filter((edge) => isLoad(edge) && edge.target !== edge.holder && !edge.skipsMain);
    const byHolder = (0,collections/* groupBy */.$z)(loads, ({ holder }) => holder);
    const loadedBy = (name) => byHolder.get(name)?.map(({ target }) => target) ?? [];
    const used = (0,collections/* reachableFrom */.im)(documents.flatMap(loadedBy), loadedBy);
    const unused = documents.filter((name) => !used.has(name));
    const covered = (0,collections/* reachableFrom */.im)(unused, loadedBy);
    return new Set([...unused, ...documents.filter((name) => !covered.has(name))]);
}

;// CONCATENATED MODULE: ./src/commands/affected/trace.ts

const extendTrace = (name, next) => name === next.name ? next : { name, cause: next.cause, next };
function propagateChanges(starts, needs) {
    const dependents = (0,collections/* groupBy */.$z)(needs, ({ target }) => target);
    const reached = new Map();
    const add = (trace) => reached.has(trace.name) || reached.set(trace.name, trace);
    starts.forEach(add);
    for (const [name, trace] of reached) {
        for (const { dependent } of dependents.get(name) ?? [])
            add(extendTrace(dependent, trace));
    }
    return reached;
}

;// CONCATENATED MODULE: ./src/commands/affected/tests.ts


function testsIn({ jobs, facts }) {
    const pairs = jobs.flatMap(({ holder, processes }) => processes.map(({ file, id }) => ({
        process: file,
        holder,
        identity: JSON.stringify([file, id, holder]),
        files: [holder],
    })));
    return [...pairs, ...[...facts].flatMap(([holder, { tests }]) => tests.map((test) => ({ ...test, holder })))];
}
function affectedByTests(now, before, reached) {
    const touched = [...now, ...before].flatMap(({ process, files }) => {
        const [trace] = files.flatMap((name) => reached.get(name) ?? []);
        return trace ? extendTrace(process, trace) : [];
    });
    const differing = differences(now, before, ({ identity }) => identity);
    return [
        ...touched,
        ...differing.map(({ process, holder }) => extendTrace(process, { name: holder, cause: 'tests' })),
    ];
}

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
;// CONCATENATED MODULE: ./src/commands/affected/touches.ts




function touchesIn(snapshot, changes) {
    const { repository } = snapshot;
    const changed = new Map([...changes.before.keys()].map((name) => [name, { name, cause: causeOf(name, changes) }]));
    const within = new Map();
    const recordInFolders = (trace) => {
        for (const folder of [...(0,paths/* foldersAbove */.Zv)(trace.name), ''])
            if (!within.has(folder))
                within.set(folder, trace);
    };
    function touch(name, withContent) {
        const resolution = repository.resolutionTrace(name === '.' ? '' : name);
        for (const step of resolution) {
            const own = [step, ...(0,paths/* foldersAbove */.Zv)(step)].find((path) => changed.has(path));
            const trace = own === undefined ? undefined : changed.get(own);
            if (trace)
                return extendTrace(name, trace);
        }
        const inner = withContent ? within.get(resolution.at(-1) ?? name) : undefined;
        return inner && extendTrace(name, inner);
    }
    changed.forEach(recordInFolders);
    const links = new Set(repository.inventory.links);
    for (let hops = 0, remaining = Infinity; hops < limits/* LIMITS */.b.linkHops && links.size < remaining; hops++) {
        remaining = links.size;
        for (const link of links) {
            const trace = touch(link, true);
            if (trace && links.delete(link))
                recordInFolders(trace);
        }
    }
    const byStem = possibleSecondaries(snapshot, changed.values());
    function changedSecondaryOf(name) {
        const stem = (0,paths/* childOf */.GG)((0,paths/* folderOf */.yS)(name), (0,paths/* baseName */.Fl)(name).replace(/(?<=.)\..*/s, ''));
        const trace = byStem.get(stem);
        return trace && extendTrace(name, trace);
    }
    const [files, trees] = [new Map(), new Map()];
    const file = (name) => (0,collections/* getOrCompute */.VV)(files, name, () => touch(name, false));
    const tree = (name) => (0,collections/* getOrCompute */.VV)(trees, name, () => touch(name, true));
    return {
        file,
        target({ kind, state, target: name }) {
            if (name === '')
                return undefined;
            if (kind === 'json-include' && state === 'ok')
                return file(name);
            return tree(name) ?? (kind === 'data' ? changedSecondaryOf(name) : undefined);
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
function possibleSecondaries({ facts }, changed) {
    const byStem = new Map();
    if (![...facts.values()].some(({ mentionsSecondaries }) => mentionsSecondaries))
        return byStem;
    for (const trace of changed) {
        const fileFacts = facts.get(trace.name);
        if (fileFacts && fileFacts.processes.length + fileFacts.jobs.length > 0)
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
// EXTERNAL MODULE: ./src/documents/parse.ts + 16 modules
var parse = __webpack_require__(6200);
;// CONCATENATED MODULE: ./src/commands/affected/unpaired.ts







function affectedByUnpairedJobs(snapshot, reached) {
    const byInput = new Map();
    for (const [file, { processes }] of snapshot.facts) {
        for (const name of new Set(processes.flat()))
            (0,collections/* append */.BC)(byInput, name, file);
    }
    const jobsByName = new Map(snapshot.jobs.map((job) => [job.holder, job]));
    const referenced = new Set([...processFiles(snapshot), ...snapshot.edges.map(({ target }) => target)]);
    if (byInput.size === 0)
        return [];
    const overlaps = new Map();
    const overlapWith = (keys) => (0,collections/* getOrCompute */.VV)(overlaps, JSON.stringify(keys), () => {
        const counts = new Map();
        for (const key of keys) {
            for (const name of byInput.get(key) ?? [])
                counts.set(name, (counts.get(name) ?? 0) + 1);
        }
        return counts;
    });
    return [...reached].flatMap(([name, trace]) => {
        const job = jobsByName.get(name);
        if (job ? job.evidence || job.meantToFail : referenced.has(name))
            return [];
        const keys = job?.keys ?? keysOf(rootOf(snapshot, name));
        const overlap = [...overlapWith(keys)];
        const best = overlap.reduce((max, [, count]) => Math.max(max, count), 0);
        const fits = (process, count) => job ? count === best && count * 2 > keys.length : count === keys.length && (0,paths/* folderOf */.yS)(process) === (0,paths/* folderOf */.yS)(name);
        const nameSimilarity = (process) => wordsOf(name).includes(wordsOf(process)) ? wordsOf(process).length : 0;
        const closest = overlap.reduce((max, [process]) => Math.max(max, nameSimilarity(process)), 1);
        return overlap
            .filter(([process, count]) => fits(process, count) || nameSimilarity(process) === closest)
            .map(([process]) => extendTrace(process, trace));
    });
}
const wordsOf = (name) => `-${(0,paths/* stemOf */.Vc)(name).toLowerCase()}-`.replace(/[-_. ]+/g, '-');
const keysOf = (root) => root?.kind === 'map' ? root.entries.map(({ key }) => key).filter((key) => !(0,calls/* isRunnerKey */.sU)(key)) : [];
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














async function affected(run, setup, requested, existing) {
    const isListed = listingTest(run);
    const { paths, exclude } = run.settings;
    const index = existing && paths.length + exclude.length === 0 ? existing.index : await file_index/* FileIndex */.r.build(stateWithEveryFile(run));
    const now = snapshotOf(index);
    let comparison = requested;
    let impact;
    try {
        if ('commit' in requested)
            impact = await traceChanges(index, setup, now, requested.commit);
    }
    catch (error) {
        if (!(error instanceof failure/* CannotRun */.zm))
            throw error;
        comparison = { reason: `The base could not be read: ${error.message}` };
    }
    const surviving = [...(impact?.former ?? [])].filter(([name]) => run.repository.locate(name).state !== 'missing');
    const kinds = [...new Map([...surviving, ...documentKindsOf(now)])].filter(([name]) => isListed(name));
    const entries = entryPoints(now, kinds.map(([name]) => name));
    const jobs = jobsByDocument(now);
    const documents = kinds.flatMap(([path, kind]) => {
        const trace = impact
            ? (impact.needed.get(path) ?? impact.tested.get(path))
            : { name: path, cause: 'no-base' };
        const own = jobs.get(path) ?? [];
        const testChanged = impact ? impact.tested.has(path) : own.length > 0;
        return trace ? { path, kind, entryPoint: entries.has(path), testChanged, jobs: own, trace } : [];
    });
    return { comparison, documents: documents.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path)) };
}
function listingTest(run) {
    const { paths, exclude } = run.settings;
    const selected = new Set((0,index_selection/* selectOrFail */.ek)(run).files);
    const [isWanted, isExcluded] = [(0,globs/* treeMatcher */.Pp)(paths.filter(Boolean)), (0,globs/* treeMatcher */.Pp)(exclude)];
    const isAll = paths.length === 0 || paths.includes('');
    return (name) => selected.has(name) || ((isAll || isWanted(name)) && !isExcluded(name));
}
async function traceChanges(index, setup, now, commit) {
    const { run } = index;
    const changes = (0,sources_changes/* changesSince */.s)(run.repository.root, commit);
    const repository = (0,revision/* atRevision */.f)(run.repository, changes);
    const settings = await setup.settingsIn(repository);
    const isSame = changes.before.size === 0;
    const state = stateWithEveryFile({ ...run, repository, settings });
    const indexBefore = async () => setup.configNames.some((name) => changes.before.has(name))
        ? file_index/* FileIndex */.r.build(state)
        : index.fork(state, (0,index_selection/* differenceOf */.Pq)(changes, run.repository));
    const before = isSame ? now : snapshotOf(await indexBefore());
    const states = isSame ? [now] : [now, before];
    const former = documentKindsOf(before);
    const files = [...changes.before.keys(), ...documentKindsOf(now).keys(), ...former.keys()];
    const starts = states.flatMap((snapshot) => {
        const touches = touchesIn(snapshot, changes);
        const names = new Set([...files, ...[...snapshot.edges, ...snapshot.jobs].map(({ holder }) => holder)]);
        return [
            ...[...names].flatMap((name) => touches.file(name) ?? []),
            ...snapshot.edges.flatMap((edge) => touches.target(edge) ?? []),
        ];
    });
    const [bases, oldBases] = [run.settings, settings].map(({ pathMap, jsonInclude }) => JSON.stringify([pathMap, jsonInclude]));
    const others = [
        ...(bases === oldBases ? [] : affectedBySettings(now, before)),
        ...affectedWithoutEdges(now, changes),
    ];
    const needed = propagateChanges([...starts, ...others], states.flatMap(dependenciesIn));
    const tested = [
        ...affectedByTests(testsIn(now), testsIn(before), needed),
        ...states.flatMap((snapshot) => affectedByUnpairedJobs(snapshot, needed)),
    ];
    return { needed, tested: new Map((0,collections/* uniqueBy */.pD)(tested, ({ name }) => name).map((trace) => [trace.name, trace])), former };
}
function jobsByDocument({ jobs, facts }) {
    const lacksData = (name) => facts
        .get(name)
        ?.edges.some(({ kind, state, target }) => (kind === 'data' || kind === 'secondary-file') && state !== 'ok' && !isRemote(target)) ?? false;
    const byDocument = new Map();
    for (const { holder: job, processes } of jobs.filter(({ holder }) => !isRemote(holder))) {
        const dataMissing = [...(0,collections/* reachableFrom */.im)([job], (name) => facts.get(name)?.includes ?? [])].some(lacksData);
        for (const { file, label } of processes)
            (0,collections/* append */.BC)(byDocument, file, { process: label, job, dataMissing });
    }
    return byDocument;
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
