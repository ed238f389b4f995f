export const id = 582;
export const ids = [582];
export const modules = {

/***/ 9582:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkImages: () => (/* binding */ checkImages)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/findings/ignores.ts
var ignores = __webpack_require__(4481);
// EXTERNAL MODULE: ./src/references/remote-faults.ts
var remote_faults = __webpack_require__(4818);
// EXTERNAL MODULE: ./src/sources/changes.ts + 1 modules
var sources_changes = __webpack_require__(5792);
// EXTERNAL MODULE: ./src/sources/hooks.ts
var hooks = __webpack_require__(2278);
// EXTERNAL MODULE: ./src/sources/revision.ts + 2 modules
var revision = __webpack_require__(9979);
// EXTERNAL MODULE: ./src/sources/selection.ts
var selection = __webpack_require__(1808);
// EXTERNAL MODULE: ./src/workspace/analyse.ts + 107 modules
var analyse = __webpack_require__(141);
// EXTERNAL MODULE: ./src/workspace/run.ts
var workspace_run = __webpack_require__(6408);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
;// CONCATENATED MODULE: ./src/images/names.ts

const DOCKER_HUB = 'docker.io';
function normalise({ registry: host, repository: path, tag = 'latest', digest }) {
    const registry = (host ?? DOCKER_HUB).toLowerCase().replace(/^index\.docker\.io$/, DOCKER_HUB);
    const repository = registry === DOCKER_HUB && !path.includes('/') ? `library/${path}` : path;
    const name = `${registry}/${repository}${digest === undefined ? `:${tag}` : `@${digest}`}`;
    return { registry, repository, reference: digest ?? tag, name };
}
const manifestUrl = ({ registry, repository, reference }) => `https://${registry === DOCKER_HUB ? 'registry-1.docker.io' : registry}/v2/${repository}/manifests/${reference}`;
const repositoryOf = ({ registry, repository }) => `${registry}/${repository}`;
function ignoreTargetsOf(written, image) {
    const untagged = written.replace(/@.*/, '').replace(/:[^/]*$/, '');
    return image ? [written, untagged, image.name, repositoryOf(image)] : [written];
}
function nearestName(name, candidates) {
    const isNear = (candidate) => {
        const [segments, candidateSegments] = [name.split('/'), candidate.split('/')];
        const firstDifference = segments.findIndex((part, index) => part !== candidateSegments[index]);
        return ((0,words/* closestMatch */.h0)(segments.slice(firstDifference).join('/'), [candidateSegments.slice(firstDifference).join('/')]) !==
            undefined);
    };
    return (0,words/* closestMatch */.h0)(name, candidates.filter(isNear));
}

;// CONCATENATED MODULE: ./src/images/faults.ts



const REASONS = {
    offline: 'offline',
    private: 'private-address',
    proxy: 'proxy',
    'over-budget': 'budget',
};
const provesPullFails = (result) => result.state === 'gone' || (result.state === 'failed' && result.denial !== undefined);
function templateFault({ at }) {
    const message = `The image ${JSON.stringify((0,words/* truncateText */.EJ)(at.value, limits/* LIMITS */.b.imageNameLength))} was not looked up: it is a template, or a name for another engine than Docker`;
    return { rule: 'unchecked', reason: 'templated-image', at, target: at.value, message };
}
function imageFault({ at, caveat }, image, result, candidates) {
    if (result.state === 'found')
        return undefined;
    const common = { at, target: at.value };
    if (!provesPullFails(result)) {
        const message = `The manifest of the image ${at.value} ${result.description}`;
        return { ...common, rule: 'unchecked', reason: REASONS[result.state] ?? 'registry', message };
    }
    const isUsefulSuggestion = (other) => other !== undefined && (result.state === 'gone' || repositoryOf(other) !== repositoryOf(image));
    const names = [...candidates.values()].flatMap((other) => (isUsefulSuggestion(other.image) ? other.image.name : []));
    const suggestion = candidates.get(nearestName(image.name, names) ?? '')?.at.value;
    if (result.state !== 'gone') {
        const message = `The image ${at.value} is private or misspelt: ${image.registry} denies anonymous access to ${image.repository}`;
        return { ...common, rule: 'private-image', message, suggestion };
    }
    const missingPart = image.reference.includes(':') ? 'no such digest' : `no tag "${image.reference}"`;
    const message = `The image ${at.value} does not exist: ${image.registry} has ${missingPart} for ${image.repository}`;
    return caveat
        ? { ...common, rule: 'missing-image', severity: 'warning', message: `${message}, though ${caveat}`, suggestion }
        : { ...common, rule: 'missing-image', message, suggestion };
}

// EXTERNAL MODULE: ./src/cwl/model/structure.ts
var structure = __webpack_require__(1357);
// EXTERNAL MODULE: ./src/documents/nodes.ts
var nodes = __webpack_require__(311);
// EXTERNAL MODULE: ./src/references/image-reference.ts
var image_reference = __webpack_require__(6687);
// EXTERNAL MODULE: ./src/salad/view.ts
var salad_view = __webpack_require__(1724);
;// CONCATENATED MODULE: ./src/images/pulls.ts






const DOCKER = 'DockerRequirement';
const REQUIREMENT_FIELDS = ['requirements', 'hints'];
const OTHER_IMAGE_SOURCES = ['dockerFile', 'dockerLoad', 'dockerImport'];
function pullsIn({ view, processes, requirements }) {
    const inForce = new Set(processes
        .filter((process) => process.class === 'CommandLineTool')
        .flatMap((tool) => requirements.inForce(DOCKER, tool))
        .flatMap((result) => ('node' in result ? result.node : [])));
    const dockerRequirements = processes
        .flatMap((process) => [process, ...process.steps])
        .flatMap(({ node }) => REQUIREMENT_FIELDS.flatMap((list) => (0,structure/* declaredRequirements */.ro)(view, node, list, DOCKER).members));
    function pullOf(requirement) {
        const at = (0,nodes/* asText */.e1)((0,salad_view/* field */.ZZ)(view, requirement, 'dockerPull'));
        const parsed = at && (0,image_reference/* parseImageReference */.o)(at.value);
        if (!at?.value || (parsed && 'flaw' in parsed))
            return [];
        const source = OTHER_IMAGE_SOURCES.find((key) => (0,salad_view/* textField */.M8)(view, requirement, key));
        const unusedCaveat = inForce.has(requirement) ? undefined : 'no tool is known to run under this DockerRequirement';
        return [{ at, image: parsed && normalise(parsed), caveat: source ? `${source} can supply it` : unusedCaveat }];
    }
    const pulls = dockerRequirements.flatMap(pullOf).sort((a, b) => Number(!!a.caveat) - Number(!!b.caveat));
    return (0,collections/* uniqueBy */.pD)(pulls, ({ at }) => `${at.start} ${at.doc.name}`);
}

;// CONCATENATED MODULE: ./src/images/check.ts












const IMAGE_RULES = ['missing-image', 'private-image'];
async function checkImages(run, files, changes) {
    const { model, edges } = await analyseAllFiles(run, files);
    const pulls = pullsIn(model);
    const basePulls = changes && pulls.length > 0 ? await pullsInBases(run, files, changes) : [];
    const baseImageNames = new Set(basePulls.map(nameOf));
    const edgesFrom = (0,collections/* groupBy */.$z)(edges, ({ at }) => at.doc.name);
    const reachableFiles = (0,collections/* reachableFrom */.im)(files, (name) => edgesFrom.get(name)?.map(({ target }) => target) ?? []);
    const severityOf = (0,ignores/* severityResolver */.G)(run.settings);
    const reportedFaults = (pull, fault) => (fault.at.doc.remote ? (0,remote_faults/* relocateRemoteFaults */.x)({ ...model.view, edges, missingPaths: [], faults: [fault] }) : [fault])
        .map((located) => ({ ...located, severity: fault.severity }))
        .filter(({ at }) => reachableFiles.has(at.doc.name))
        .filter((located) => ignoreTargetsOf(pull.at.value, pull.image).every((target) => severityOf({ ...located, target })));
    const isReportable = (pull) => IMAGE_RULES.some((rule) => reportedFaults(pull, { rule, at: pull.at, message: '' }).length > 0);
    const toLookUp = pulls.filter((pull) => !baseImageNames.has(nameOf(pull)) && isReportable(pull));
    await run.remote.fetch(toLookUp.flatMap(({ image }) => (image ? manifestUrl(image) : [])).sort(), 'manifest');
    const resultFor = (image) => run.remote.resultOf(manifestUrl(image), 'manifest');
    const notKnownMissing = (0,collections/* uniqueBy */.pD)([...pulls, ...basePulls], nameOf).filter(({ image }) => image && !provesPullFails(resultFor(image)));
    const candidates = new Map(notKnownMissing.map((pull) => [nameOf(pull), pull]));
    return toLookUp.flatMap((pull) => {
        const fault = pull.image ? imageFault(pull, pull.image, resultFor(pull.image), candidates) : templateFault(pull);
        return fault ? reportedFaults(pull, fault) : [];
    });
}
const nameOf = ({ image, at }) => image?.name ?? at.value;
function analyseAllFiles(run, files) {
    const all = new Set([...files, ...(0,selection/* select */.L)(run.repository, [], run.settings.exclude).files]);
    const present = [...all].filter((name) => run.repository.locate(name).state === 'file');
    return (0,analyse/* analyse */.KH)((0,workspace_run/* withoutFetching */.B)(run), (0,analyse/* isolatedScope */.YG)(present.sort()), { checks: false });
}
async function pullsInBases(run, files, changes) {
    const { root } = run.repository;
    const bases = [changes, ...(0,hooks/* otherParents */.kU)(root, changes.commit).map((commit) => (0,sources_changes/* changesSince */.s)(root, commit))];
    let pulls = [];
    for (const base of bases) {
        const { model } = await analyseAllFiles({ ...run, repository: (0,revision/* atRevision */.f)(run.repository, base) }, files);
        pulls = pulls.concat(pullsIn(model));
    }
    return pulls;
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
