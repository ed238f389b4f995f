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
const processFiles = ({ facts }) => [...facts].flatMap(([name, { processes }]) => (processes.length > 0 ? name : []));
const isNeed = ({ kind }) => kind !== 'tool' && kind !== 'job';
function needsIn(snapshot) {
    const { edges, jobs } = snapshot;
    const needs = edges.filter(isNeed).map(({ holder, target }) => ({ user: holder, target }));
    const loose = new Set(jobs.flatMap((job) => (job.processes.length === 0 && job.hasOverrides ? job.holder : [])));
    const overrides = edges.filter(({ kind, holder }) => kind === 'tool' && loose.has(holder));
    const byName = (0,collections/* groupBy */.$z)(processFiles(snapshot), paths/* baseName */.Fl);
    return [
        ...needs,
        ...overrides.flatMap(({ holder, target }) => (byName.get((0,paths/* baseName */.Fl)(target)) ?? []).map((user) => ({ user, target: holder }))),
    ];
}
const LOADING = new Set(['import', 'mixin', 'json-include', 'run']);
const isLoad = ({ kind }) => LOADING.has(kind);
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
function unseenWays(now, changes) {
    const names = [...(changes.before.size > 0 ? unreadDocuments(now) : []), ...beyondRoot(now, changes)];
    return names.map((name) => ({ name, cause: 'unread' }));
}
function beyondRoot({ repository, edges }, { commit }) {
    const targets = [...new Set(edges.map(({ target }) => target))].filter((target) => !target.startsWith('/') && repository.namesOnTheWay(target).some(paths/* leavesRoot */.hs));
    const top = targets.length > 0 ? (0,git/* topLevel */.M4)(repository.root) : undefined;
    if (top === undefined || top === repository.root)
        return [];
    const changed = [...(0,sources_changes/* changesSince */.s)(top, commit).before.keys()];
    return changed.some((name) => !(0,paths/* isWithin */.UO)(repository.root, `${top}/${name}`)) ? targets : [];
}
function repointed(now, before) {
    const edges = differences(now.edges, before.edges, ({ holder, target, state }) => [holder, target, state].join('\0'));
    return edges.map(({ holder }) => ({ name: holder, cause: 'settings' }));
}

;// CONCATENATED MODULE: ./src/commands/affected/catalogue.ts




function catalogue(snapshot) {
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
    const used = (0,collections/* reach */.gl)(documents.flatMap(loadedBy), loadedBy);
    const unused = documents.filter((name) => !used.has(name));
    const covered = (0,collections/* reach */.gl)(unused, loadedBy);
    return new Set([...unused, ...documents.filter((name) => !covered.has(name))]);
}

;// CONCATENATED MODULE: ./src/commands/affected/trace.ts

const through = (name, next) => name === next.name ? next : { name, cause: next.cause, next };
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


function testsIn({ jobs, facts }) {
    const pairs = jobs.flatMap(({ holder, processes }) => processes.map(({ file, id }) => ({
        process: file,
        holder,
        identity: JSON.stringify([file, id, holder]),
        files: [holder],
    })));
    return [...pairs, ...[...facts].flatMap(([holder, { tests }]) => tests.map((test) => ({ ...test, holder })))];
}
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
    const within = new Map();
    const holds = (trace) => {
        for (const folder of [...(0,paths/* foldersAbove */.Zv)(trace.name), ''])
            if (!within.has(folder))
                within.set(folder, trace);
    };
    function touch(name, withContent) {
        const way = repository.namesOnTheWay(name === '.' ? '' : name);
        for (const step of way) {
            const own = [step, ...(0,paths/* foldersAbove */.Zv)(step)].find((path) => changed.has(path));
            const trace = own === undefined ? undefined : changed.get(own);
            if (trace)
                return through(name, trace);
        }
        const inner = withContent ? within.get(way.at(-1) ?? name) : undefined;
        return inner && through(name, inner);
    }
    changed.forEach(holds);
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
            if (name === '')
                return undefined;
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







function throughUnpaired(snapshot, reached) {
    const byInput = new Map();
    for (const [file, { processes }] of snapshot.facts) {
        for (const name of new Set(processes.flat()))
            (0,collections/* append */.BC)(byInput, name, file);
    }
    const jobsByName = new Map(snapshot.jobs.map((job) => [job.holder, job]));
    const spokenFor = new Set([...processFiles(snapshot), ...snapshot.edges.map(({ target }) => target)]);
    if (byInput.size === 0)
        return [];
    const overlaps = new Map();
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
        const likeness = (process) => wordsOf(name).includes(wordsOf(process)) ? wordsOf(process).length : 0;
        const closest = overlap.reduce((most, [process]) => Math.max(most, likeness(process)), 1);
        return overlap
            .filter(([process, count]) => fits(process, count) || likeness(process) === closest)
            .map(([process]) => through(process, trace));
    });
}
const wordsOf = (name) => `-${(0,paths/* stemOf */.Vc)(name).toLowerCase()}-`.replace(/[-_. ]+/g, '-');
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














async function affected(run, setup, wanted, known) {
    const isListed = scopeOf(run);
    const { paths, exclude } = run.settings;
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
function scopeOf(run) {
    const { paths, exclude } = run.settings;
    const selected = new Set((0,survey/* selectOrFail */.ek)(run).files);
    const [isWanted, isExcluded] = [(0,globs/* treeMatcher */.Pp)(paths.filter(Boolean)), (0,globs/* treeMatcher */.Pp)(exclude)];
    const isAll = paths.length === 0 || paths.includes('');
    return (name) => selected.has(name) || ((isAll || isWanted(name)) && !isExcluded(name));
}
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
