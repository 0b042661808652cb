"use strict";
exports.id = 53;
exports.ids = [53,339];
exports.modules = {

/***/ 9339:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openDiskSource: () => (/* binding */ openDiskSource),
  sourceOnDisk: () => (/* binding */ sourceOnDisk)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/config/load.ts + 3 modules
var load = __webpack_require__(281);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
// EXTERNAL MODULE: ./src/git/snapshots/commit.ts
var commit = __webpack_require__(9705);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/git/change/sources.ts + 2 modules
var sources = __webpack_require__(1947);
;// CONCATENATED MODULE: ./src/git/change/on-disk.ts
// The sources whose files are on disk.




/** All files on disk. `HEAD` is read only if `keep` asks what a file was. */
function diskSource(disk, repository) {
    if (!repository)
        return (0,sources/* wholeSource */.H7)(disk);
    const snapshot = new commit/* CommitSnapshot */.W(repository, 'HEAD');
    const versionsOf = async (paths) => {
        const [head] = await (0,git_history/* readCommits */.Fe)(repository.git, ['HEAD']);
        return new Map(head ? (await snapshot.find(paths)).map(entry => [entry.path, entry]) : []);
    };
    const base = {
        id: 'HEAD',
        snapshot,
        paths: new Set(),
        replaced: [],
        symlinks: new Set(),
        mayHaveBaseline: () => false,
        versionsOf,
    };
    return { ...(0,sources/* wholeSource */.H7)(disk), bases: [base] };
}
/** The files on disk that another source selects, compared with the same past. */
async function onDisk(source, disk) {
    const selected = source.changed ?? (await source.snapshot.list());
    const ownsPolicy = source.policy.snapshot === source.snapshot;
    return {
        ...source,
        snapshot: disk,
        changed: await disk.find((0,snapshots_source/* pathsOf */.wG)(selected)),
        policy: ownsPolicy ? { ...source.policy, snapshot: disk } : source.policy,
    };
}

// EXTERNAL MODULE: ./src/util/content.ts
var util_content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/path-list.ts
var path_list = __webpack_require__(1058);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/util/threads.ts + 1 modules
var threads = __webpack_require__(643);
// EXTERNAL MODULE: ./src/git/settings.ts + 1 modules
var git_settings = __webpack_require__(2496);
// EXTERNAL MODULE: ./src/git/snapshots/disk-jobs.ts
var disk_jobs = __webpack_require__(1142);
// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var files = __webpack_require__(269);
// EXTERNAL MODULE: ./src/git/snapshots/index-snapshot.ts
var index_snapshot = __webpack_require__(5531);
// EXTERNAL MODULE: ./src/git/snapshots/walk.ts
var walk = __webpack_require__(1021);
;// CONCATENATED MODULE: ./src/git/snapshots/disk.ts













class DiskSnapshot {
    root;
    options;
    index;
    untracked;
    workTree;
    isInGit;
    isOnDisk = true;
    unread = [];
    /** Whether the executable bit on disk means anything. */
    trustsModes;
    /** The tracked entries that may lead to no file: symlinks, and what a sparse checkout left out. */
    unusual = [];
    /** The files that were read from the index. */
    leftOut = new Set();
    listing;
    pathList;
    constructor(root, options, index, untracked, workTree) {
        this.root = root;
        this.options = options;
        this.index = index;
        this.untracked = untracked;
        this.workTree = workTree;
        this.isInGit = workTree !== undefined;
        this.trustsModes = workTree?.settings.trustsFileMode ?? process.platform !== 'win32';
    }
    static async open(root, repository, options = {}) {
        if (!repository)
            return new DiskSnapshot(root, options, undefined, []);
        const index = new index_snapshot/* IndexSnapshot */.l(repository);
        const [tracked, settings, untracked] = await Promise.all([
            index.list(),
            (0,git_settings/* readGitSettings */.k)(repository),
            options.trackedOnly
                ? []
                : repository.git.run(['ls-files', '--others', '--exclude-standard', '-z']).then(paths/* splitNul */.K5),
        ]);
        if (!options.named && !options.trackedOnly)
            (0,threads/* expectJob */.FR)(disk_jobs/* quickScanJob */.of, tracked.length);
        const attributeSource = settings.attributeTree
            ? new commit/* CommitSnapshot */.W(repository, settings.attributeTree)
            : undefined;
        return new DiskSnapshot(root, options, index, untracked, { settings, index, attributeSource });
    }
    list() {
        return (this.listing ??= this.listAll());
    }
    async paths() {
        return (this.pathList ??= path_list/* PathList */.i.of(await this.list()));
    }
    async listAll() {
        const tracked = (await this.index?.list()) ?? [];
        const entries = tracked.map(entry => {
            if (!entry.state && entry.mode !== 'symlink')
                return entry;
            this.unusual.push(entry);
            return this.entryOf(entry.path, entry);
        });
        for (const path of this.untracked) {
            // Git lists a repository inside this one as a folder.
            entries.push(path.endsWith('/') ? { path: path.slice(0, -1), mode: 'submodule' } : this.entryOf(path));
        }
        const named = this.options.named ?? (this.isInGit ? [] : ['']);
        if (named.length === 0 || this.options.trackedOnly)
            return entries;
        const listed = new Set((0,snapshots_source/* pathsOf */.wG)(entries));
        const folders = this.isInGit ? (0,paths/* foldersOf */.pd)(entries) : new Set();
        for (const name of named.filter(path => !listed.has(path) && !folders.has(path && `${path}/`))) {
            for (const path of (0,walk/* walk */.G)(this.root, name)) {
                if (!listed.has(path))
                    entries.push(this.entryOf(path));
                listed.add(path);
            }
        }
        return entries;
    }
    async withNames(names) {
        const entries = await this.list();
        if (!this.isInGit)
            return (0,snapshots_source/* namedAmong */.oK)(entries, names);
        const found = (0,snapshots_source/* namedAmong */.oK)(this.unusual, names).concat(this.untracked.filter(path => names.includes((0,paths/* nameOf */.Vb)(path))));
        for (const folder of (0,paths/* foldersOf */.pd)(entries))
            for (const name of names)
                if ((0,files/* mayExist */.tC)(this.root, folder + name))
                    found.push(folder + name);
        return found;
    }
    entryOf(path, tracked) {
        if (!tracked)
            return { path, mode: 'plain', id: undefined };
        const { mode, id } = tracked;
        const isUnmerged = tracked.state === 'unmerged';
        // Where git can make symlinks, the disk says whether the path still is one.
        const isOpenToDoubt = mode === 'symlink' && this.workTree?.settings.hasSymlinks;
        if (!isOpenToDoubt && !isUnmerged)
            return tracked;
        return { path, mode: isOpenToDoubt ? 'plain' : mode, id: isUnmerged ? undefined : id };
    }
    /** `recorded` is the mode in the index, which is all there is where git does not trust the disk. */
    modeOf(isExecutable, recorded) {
        if (!this.trustsModes)
            return this.workTree ? recorded : 'unknown';
        return isExecutable ? 'executable' : 'plain';
    }
    async find(paths) {
        const tracked = new Map((await this.index?.find(paths))?.map(entry => [entry.path, entry]));
        return paths.flatMap(path => {
            const [stats, known] = [(0,files/* statInside */.LW)(this.root, path), tracked.get(path)];
            const entry = this.entryOf(path, known);
            if (stats?.isSymbolicLink())
                return [{ ...entry, mode: 'symlink' }];
            if (stats?.isFile() && (0,util_content/* isRegular */.$W)(entry.mode))
                return [{ ...entry, mode: this.modeOf((0,files/* hasExecutableBit */.Aq)(stats), entry.mode) }];
            return known?.state === 'sparse' || !(0,util_content/* isRegular */.$W)(entry.mode) ? [entry] : [];
        });
    }
    async children(folders) {
        const entriesIn = (folder) => (0,files/* namesIn */.wX)(this.root, folder).map(name => this.entryOf(folder + name));
        return new Map(folders.map(folder => [folder, entriesIn(folder)]));
    }
    async quickScan(entries, observe, progress) {
        const sparse = [];
        const take = (answer, index) => {
            const entry = entries[index];
            if (answer === 'absent')
                return void (this.options.readsSparse &&
                    entry.state === 'sparse' &&
                    sparse.push(index));
            if (answer === 'symlink')
                return observe({ ...entry, mode: 'symlink' }, undefined, index);
            const isPlaceholder = typeof answer === 'number';
            if (!isPlaceholder && 'problem' in answer)
                return void this.unread.push(answer);
            const mode = this.modeOf(!isPlaceholder && answer.isExecutable, entry.mode);
            observe(mode === entry.mode ? entry : { ...entry, mode }, isPlaceholder ? disk_jobs/* PLACEHOLDERS */.je[answer] : answer.info, index);
        };
        await (0,threads/* streamJob */.aM)(disk_jobs/* quickScanJob */.of, { root: this.root, trustsModes: this.trustsModes }, entries, take, progress);
        for (const index of sparse)
            this.leftOut.add(entries[index].path);
        await this.index?.quickScan(sparse.map(index => entries[index]), (entry, info, at) => observe(entry, info, sparse[at]));
    }
    async scan(entries, progress) {
        const results = await (0,threads/* runJob */.b5)(disk_jobs/* scanJob */.Xi, { root: this.root }, entries, progress);
        const sparse = [...entries.keys()].filter(index => this.leftOut.has(entries[index].path));
        const blobs = await this.index?.scan(sparse.map(index => entries[index]));
        sparse.forEach((index, at) => (results[index] = blobs[at]));
        return results.map((info, index) => {
            if (typeof info !== 'string')
                return info;
            throw new errors/* Failure */.HR(`${(0,util_text/* code */.aY)(entries[index].path)} was removed while it was being read`, 'Run eolint again.');
        });
    }
    async targets(entries) {
        return entries.map(({ path }) => (0,files/* targetOf */.$r)(this.root, path));
    }
    /** A file that a sparse checkout left out is read from the index, as git reads its attributes. */
    async read(entries, limit, visit) {
        const absent = entries.filter(entry => (0,files/* withFile */.D4)(this.root, entry.path, ({ content, stats: { size } }) => visit(entry, size <= limit ? (0,util_content/* collect */.Fo)(content) : undefined, size)) === 'absent');
        await this.workTree?.index.read(absent.filter(({ id }) => id), limit, visit);
    }
}

// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __webpack_require__(5986);
;// CONCATENATED MODULE: ./src/cli/hook.ts
// A hook manager names files and nothing else, so what is happening to them is worked out here.





/** The files on disk. One that is being changed is judged as a change, and any other whole. */
async function hookSource(disk, repository) {
    const [source, edited] = await Promise.all([
        changeUnderWay(repository),
        repository.git.run(['ls-files', '--modified', '-z']).then(paths/* splitNul */.K5),
    ]);
    return {
        ...source,
        snapshot: disk,
        changed: (0,snapshots_source/* withoutInherited */.TI)(await disk.list(), source.bases),
        change: { ...source.change, only: new Set([...source.bases[0].paths, ...edited]) },
        policy: { snapshot: disk },
    };
}
/** A push, or `pre-commit run --from-ref`, is about a range. */
async function changeUnderWay(repository) {
    const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
    const [base, head] = from && to ? await (0,git_history/* readCommits */.Fe)(repository.git, [from, to]) : [];
    const start = base && head && (await (0,git_history/* provenMergeBase */.c0)(repository.git, base.id, head.id, (0,git_repository/* shallowCommits */.H)(repository)));
    if (!start)
        return (0,sources/* stagedSource */.G3)(repository);
    // Once the default branch holds the head, it says nothing of where the branch began.
    const findBranchPoint = () => (0,sources/* branchPointOf */.Yx)(repository, [head.id]).then(id => (id === head.id ? undefined : id));
    return (0,sources/* rangeSource */.p9)(repository, head.id, [start], findBranchPoint);
}

// EXTERNAL MODULE: ./src/cli/place.ts
var cli_place = __webpack_require__(4105);
;// CONCATENATED MODULE: ./src/cli/disk.ts
// The requests that read the files on disk.







/** Every file on disk, or those that a hook was given. */
async function openDiskSource(place, { config }) {
    const { root, repository, named } = place;
    // Git is listing the files by the time this runs.
    if (config || policy_file/* CONFIGURATIONS */.S9.some(path => (0,cli_place/* existsOnDisk */.VW)((0,external_node_path_.join)(root, path))))
        setImmediate(load/* expectConfiguration */.w);
    const disk = await openDisk(place);
    return repository && named && isInHook() ? hookSource(disk, repository) : diskSource(disk, repository);
}
function openDisk(place, trackedOnly = false) {
    const { root, repository, named } = place;
    (0,cli_place/* requireWorkTree */.Pl)(place);
    return DiskSnapshot.open(root, repository, { named, trackedOnly, readsSparse: trackedOnly });
}
/** The same files as they are on disk. */
async function sourceOnDisk({ source, place }) {
    return source.snapshot.isOnDisk ? source : onDisk(source, await openDisk(place, true));
}
/** Git gives a commit's hooks the index, and pre-commit and prek name themselves at every stage. */
function isInHook() {
    return Boolean(process.env.PRE_COMMIT || process.env.GIT_INDEX_FILE);
}


/***/ }),

/***/ 2053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runFix: () => (/* binding */ runFix)
});

// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var files = __webpack_require__(269);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/fix/create.ts
var create = __webpack_require__(2947);
// EXTERNAL MODULE: ./src/fix/fix-file.ts
var fix_file = __webpack_require__(3707);
// EXTERNAL MODULE: ./src/fix/plan.ts
var plan = __webpack_require__(9244);
// EXTERNAL MODULE: ./src/fix/replace.ts
var replace = __webpack_require__(2931);
// EXTERNAL MODULE: ./src/analyze/content/scanner.ts + 1 modules
var scanner = __webpack_require__(1704);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/git/index-edit.ts
// Gives index entries another blob or mode, and leaves all else about them as it was.




// Left sparse, the index would get the new entry beside that of its folder. Git makes it sparse again at its next write.
const config = [['index.sparse', 'false']];
async function editIndex(git, edits) {
    if (edits.length === 0)
        return;
    await editOne(git, edits, {});
    // `git commit PATH` runs its hooks on a temporary index. The one that it installs afterwards waits in the lock.
    const current = git.env.GIT_INDEX_FILE ?? '';
    const next = (0,external_node_path_.join)((0,external_node_path_.dirname)(current), 'index.lock');
    if (/^next-index-\d+\.lock$/.test((0,external_node_path_.basename)(current)) && (0,external_node_fs_.existsSync)(next))
        await editOne(git, edits, { GIT_INDEX_FILE: next });
}
async function editOne(git, edits, variables) {
    const byPath = new Map(edits.map(edit => [edit.path, edit]));
    const tagged = (0,util_paths/* splitNul */.K5)(await git.run(['ls-files', '-v', '-s', '-z'], { variables })).flatMap(record => {
        const tab = record.indexOf('\t');
        const edit = byPath.get(record.slice(tab + 1));
        const [tag = '', , id, stage] = edit ? record.slice(0, tab).split(' ') : [];
        return edit && edit.was === id && stage === '0' ? [{ ...edit, tag }] : [];
    });
    const update = async (options, records) => {
        const input = (0,util_paths/* encodeBytes */.MW)(records.map(record => `${record}\0`).join(''));
        if (records.length > 0)
            await git.run(['update-index', '-z', ...options], { input, variables, config });
    };
    await update(['--index-info'], tagged.map(({ path, mode, id }) => `${content/* MODE_NUMBERS */.JN[mode]} ${id}\t${path}`));
    // That made new entries, without their flags. `S` is skip-worktree, and lower case is assume-unchanged.
    for (const [flag, tags] of Object.entries({ '--skip-worktree': /s/i, '--assume-unchanged': /[a-z]/ }))
        await update([flag, '--stdin'], tagged.flatMap(({ path, tag }) => (tags.test(tag) ? [path] : [])));
}

// EXTERNAL MODULE: ./src/git/listings.ts
var listings = __webpack_require__(7687);
;// CONCATENATED MODULE: ./src/git/write.ts
// Writes blobs and commits. `fast-import` needs no work tree, runs no filter, and can
// build a commit without the blobs that it leaves unchanged.



function data(bytes) {
    return [`data ${bytes.length}\n`, bytes, '\n'];
}
async function writeBlobs(git, blobs) {
    if (blobs.length === 0)
        return [];
    const input = blobs.flatMap((bytes, index) => [
        `blob\nmark :${index + 1}\n`,
        ...data(bytes),
        `get-mark :${index + 1}\n`,
    ]);
    return (await git.line(['fast-import', '--quiet'], { input })).split('\n');
}
/** Returns the commit's id. Only for a repository of eolint's own: it moves a ref there. */
function writeCommit(git, { parent, message, author, committer, files }) {
    const when = `${Math.floor(Date.now() / 1000)} +0000`;
    const input = [
        `commit refs/eolint/fix\nmark :1\nauthor ${author} ${when}\ncommitter ${committer} ${when}\n`,
        ...data(Buffer.from(message)),
        `from ${parent}\n`,
        ...files.flatMap(({ path, mode, bytes }) => [
            `M ${MODE_NUMBERS[mode]} inline ${gitQuoted(path)}\n`,
            ...data(bytes),
        ]),
        '\nget-mark :1\n',
    ];
    // Where git ignores case, it would take `readme.txt` for an existing `README.txt`.
    return git.line(['fast-import', '--quiet', '--force'], { input, config: [['core.ignorecase', 'false']] });
}
/** A path at which `commit` does not differ from its parent exactly as planned, if there is one. */
async function firstUnplanned(git, commit, { parent, files }) {
    const ids = await writeBlobs(git, files.map(({ bytes }) => bytes));
    const planned = new Map(files.map(({ path, mode }, at) => [path, `${MODE_NUMBERS[mode]} ${ids[at]}`]));
    const raw = await git.run(['diff-tree', '-r', '--raw', '-z', '--no-abbrev', '--no-renames', parent, commit]);
    for (const { path, now } of parseDifferences(raw)) {
        if (!now || planned.get(path) !== `${MODE_NUMBERS[now.mode]} ${now.id}`)
            return path;
        planned.delete(path);
    }
    return [...planned.keys()][0];
}

// EXTERNAL MODULE: ./src/lint/edit.ts
var edit = __webpack_require__(6961);
// EXTERNAL MODULE: ./src/lint/finding.ts
var finding = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/fix/edit.ts + 1 modules
var fix_edit = __webpack_require__(7040);
;// CONCATENATED MODULE: ./src/fix/staged.ts
// Carries fixes to the index.








/** Edits the blob that the index already has, so that none of the user's own edits is staged. */
async function fixIndex(fixes, index, git) {
    if (fixes.length === 0)
        return;
    const byPath = new Map(fixes.map(fix => [fix.path, fix]));
    const entries = (await index.find([...byPath.keys()]));
    const converted = new Map();
    await index.read(entries.filter(({ path }) => byPath.get(path).ending), Infinity, ({ path }, bytes) => {
        const info = (0,scanner/* scan */.S)([bytes]);
        if (info.isBinary || info.wideEncoding || info.isSigned)
            return;
        const to = byPath.get(path).ending;
        const lfOnLine = info.shebangLine?.line === 1 ? 1 : undefined;
        // Without one CRLF in the blob, git would strip them all from the file on disk.
        const append = to === 'crlf' && !info.hasCr && !info.hasLf ? to : undefined;
        converted.set(path, (0,content/* collect */.Fo)((0,fix_edit/* applyEdit */.H)([bytes], { endings: { ...(0,edit/* convertTo */.b)(to, info.endings.cr.count > 0), lfOnLine }, append }, undefined)));
    });
    const written = await writeBlobs(git, [...converted.values()]);
    const ids = new Map([...converted.keys()].map((path, at) => [path, written[at]]));
    await editIndex(git, entries.map(({ path, mode, id }) => ({
        path,
        mode: byPath.get(path).mode ?? mode,
        id: ids.get(path) ?? id,
        was: id,
    })));
}
/** What would mend the staged files, so that a commit that is under way gets the fixes. */
async function planStaged(result, index, unsafe) {
    return (await (0,plan/* planRewrites */.H8)({ ...result, findings: result.findings.filter(finding/* hasOwnFix */.qS) }, index, unsafe))
        .rewrites;
}
async function stage(rewrites, git) {
    const ids = await writeBlobs(git, rewrites.map(({ bytes }) => bytes));
    await editIndex(git, rewrites.map(({ path, mode, before }, at) => ({ path, mode, id: ids[at], was: before.id })));
}

;// CONCATENATED MODULE: ./src/fix/disk.ts







async function fixOnDisk(result, disk, git, unsafe, progress) {
    const outcome = { fixed: new Map(), moving: [], unstaged: [], failures: [...disk.unread] };
    const findingsOf = (0,plan/* findingsByPath */.tu)(result.findings);
    const indexFixes = [];
    const fixOne = (file) => {
        const { path } = file;
        (0,files/* withFile */.D4)(disk.root, path, open => {
            const mended = (0,fix_file/* fixFile */.w)(file, open.content, { unsafe, isForDisk: true });
            if (!mended)
                return;
            const mode = mended.mode === file.mode ? undefined : mended.mode;
            const indexMode = file.checkIn?.trustsFileMode === false ? mode : undefined;
            const needsIndex = file.checkIn?.isTracked && (indexMode ?? mended.indexEnding);
            if (needsIndex && !git)
                return void outcome.unstaged.push(path);
            if (!(0,replace/* replaceFile */.f)(disk.root, path, open, mended.hasNewBytes ? mended.content : undefined, mode))
                return void outcome.moving.push(path);
            outcome.fixed.set(path, findingsOf(path, mended.rules));
            if (needsIndex)
                indexFixes.push({ path, mode: indexMode, ending: mended.indexEnding });
        });
    };
    for (const [done, file] of result.fixable.entries()) {
        progress?.(done, result.fixable.length);
        try {
            fixOne(file);
        }
        catch (error) {
            outcome.failures.push((0,errors/* failureInfoOf */.yc)(error));
        }
    }
    if (git && disk.workTree)
        await fixIndex(indexFixes, disk.workTree.index, git);
    const sparse = result.fixable.filter(({ path }) => disk.leftOut.has(path));
    if (sparse.length > 0)
        await fixStaged({ ...result, fixable: sparse }, disk, git, unsafe, outcome);
    if (unsafe)
        await addAttributes(result, disk, outcome);
    return outcome;
}
/** Mends the blobs in the index alone, and adds to `outcome`. */
async function fixStaged(result, blobs, git, unsafe, { fixed, unstaged }) {
    const rewrites = await planStaged(result, blobs, unsafe);
    if (git)
        await stage(rewrites, git);
    for (const { path, findings } of rewrites) {
        if (!git)
            unstaged.push(path);
        else if (!fixed.has(path))
            fixed.set(path, findings);
    }
}
async function addAttributes(result, disk, { fixed, moving }) {
    const rewrite = await (0,plan/* planAttributes */.n0)(result, disk);
    if (!rewrite)
        return;
    const { path, bytes, before, findings } = rewrite;
    if ((0,create/* writeIfAsRead */.Xq)(disk.root, path, before?.bytes, bytes))
        fixed.set(path, [...(fixed.get(path) ?? []), ...findings]);
    else
        moving.push(path);
}

// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
;// CONCATENATED MODULE: ./src/git/hidden-work.ts
// Hook managers put unstaged edits aside while hooks run, and lay them back over what they left.



/** `index` if only a change to the index could lose that work, and `all` if a change to a file could too. */
async function endangeredBy(repository) {
    // pre-commit and prek undo a hook's changes to files if their patch no longer applies.
    if (process.env.PRE_COMMIT)
        return 'index';
    return hasUnstagedPatch(repository) || (await hasStashOfIndex(repository)) ? 'all' : undefined;
}
/** As lefthook and lint-staged keep one. */
function hasUnstagedPatch({ ownDirectory, commonDirectory }) {
    return [ownDirectory, commonDirectory]
        .flatMap(folder => [folder, (0,external_node_path_.join)(folder, 'info')])
        .some(folder => namesIn(folder).some(name => /unstaged.*\.patch$/.test(name)));
}
function namesIn(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder);
    }
    catch {
        return [];
    }
}
/** As `git stash --keep-index` leaves one: it holds this very index, and edits that are not on disk. */
async function hasStashOfIndex({ git }) {
    const [head, stash] = await (0,git_history/* readCommits */.Fe)(git, ['HEAD', 'refs/stash']);
    const [parent, index] = stash?.parents ?? [];
    if (!index || parent !== head?.id)
        return false;
    const differs = async (...words) => (await git.attempt(['diff', '--quiet', '--no-ext-diff', ...words, '--'])).status !== 0;
    return !(await differs('--cached', index)) && differs(stash.id);
}

// EXTERNAL MODULE: ./src/lint/check.ts
var check = __webpack_require__(1165);
// EXTERNAL MODULE: ./src/lint/result.ts
var lint_result = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/report/advice.ts
var advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/cli/check.ts
var cli_check = __webpack_require__(6418);
// EXTERNAL MODULE: ./src/cli/disk.ts + 3 modules
var cli_disk = __webpack_require__(9339);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/place.ts
var cli_place = __webpack_require__(4105);
// EXTERNAL MODULE: ./src/cli/request.ts + 2 modules
var cli_request = __webpack_require__(6368);
// EXTERNAL MODULE: ./src/cli/unmatched.ts
var unmatched = __webpack_require__(8207);
;// CONCATENATED MODULE: ./src/cli/fix.ts














async function runFix(operands, flags) {
    const request = await (0,cli_request/* openRequest */.G)(operands, flags);
    const { place, options, invocation } = request;
    const unsafe = flags.unsafe ?? false;
    // A patch can be made from commits alone, so it needs no work tree.
    let source = flags.dryRun && (0,cli_place/* isBare */.JE)(place) ? request.source : await (0,cli_disk.sourceOnDisk)(request);
    let result = await (0,check/* check */.z)(source, options);
    await (0,unmatched/* noteIfNoFile */.T2)((0,unmatched/* countFiles */.Dc)(result), request, operands, flags);
    if (flags.dryRun)
        return (await __webpack_require__.e(/* import() */ 455).then(__webpack_require__.bind(__webpack_require__, 455))).printPatch(result, source, request, flags);
    const danger = place.repository && result.findings.length + Number(flags.staged ?? 0) > 0
        ? await endangeredBy(place.repository)
        : undefined;
    const git = danger ? undefined : place.repository?.git;
    const disk = source.snapshot;
    // What mends a commit that is under way is the change to the index, so without that the files are left too.
    const mayWrite = !(flags.staged && danger === 'all');
    const outcome = await fixOnDisk(mayWrite ? result : (0,lint_result/* emptyResult */.$)(), disk, git, unsafe, options.progress);
    const { fixed, moving, unstaged, failures } = outcome;
    if (flags.staged) {
        // That commit takes the index, so that is what has to be clean in the end.
        const staged = await reopen(request, flags);
        await fixStaged(await (0,check/* check */.z)(staged, options), staged.snapshot, git, unsafe, outcome);
    }
    if (flags.staged || fixed.size + moving.length > 0) {
        source = await reopen(request, flags);
        if (!flags.staged)
            source = await (0,cli_disk.sourceOnDisk)({ ...request, source });
        result = await (0,check/* check */.z)(source, options);
    }
    await (0,output/* printReport */.Y_)(flags, async (shown) => fixedText(fixed, place, shown) + (await (0,cli_check/* render */.XX)(result, source.snapshot, invocation, shown, fixed)));
    for (const path of moving)
        (0,output/* printNote */.cN)(`${(0,util_text/* code */.aY)(place.localPath(path))} changed while it was being mended, and was left alone.`);
    if (unstaged.length > 0)
        (0,output/* printNote */.cN)(howToFinish([...new Set(unstaged)].map(place.localPath), invocation, flags));
    return ((0,output/* printFailures */.tD)(failures.concat(source.snapshot.unread ?? [])) ??
        (unstaged.length > 0 ? 1 : (0,cli_check/* statusOf */.c2)(result, flags)));
}
/** The framework installed eolint where only its hooks find it, so the command gives the whole path. */
function howToFinish(paths, invocation, flags) {
    // PowerShell takes a first word in quotes for a string.
    const node = (0,util_text/* shellWord */.r7)(process.execPath) === process.execPath ? process.execPath : 'node';
    const program = `${node} ${(0,util_text/* shellWord */.r7)((0,util_paths/* withSlashes */.sq)(process.argv[1]))}`;
    const rest = [...(flags.unsafe ? ['--unsafe'] : []), ...paths.map(util_text/* pathArgument */.dO)];
    const command = (0,advice/* commandLine */.ay)({ ...invocation, program }, 'fix', true, rest);
    return `Mending ${(0,util_text/* counted */.hS)(paths.length, 'file')} takes a change to the index, which is not safe while this hook's manager holds your unstaged edits. Run \`eolint fix\` outside it, then commit again:\n  ${command}`;
}
/** The same source, read afresh. */
async function reopen({ place }, flags) {
    return (await (0,cli_request/* openSource */.o)(place, flags)).source;
}
function fixedText(fixed, { localPath }, flags) {
    if (fixed.size === 0 || (flags.format ?? 'text') !== 'text')
        return '';
    const word = (0,terminal/* paint */.n)((0,output/* reportTerminal */.d7)(flags), 'good', 'fixed');
    const lines = Array.from(fixed, ([path, findings]) => `${word} ${(0,util_text/* visible */.RK)(localPath(path))} (${findings.map(({ rule }) => rule).join(', ')})\n`);
    return `${lines.join('')}\nFixed ${(0,util_text/* counted */.hS)(fixed.size, 'file')}.\n`;
}


/***/ }),

/***/ 2947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xq: () => (/* binding */ writeIfAsRead),
/* harmony export */   x3: () => (/* binding */ createFile)
/* harmony export */ });
/* unused harmony export writeOutputFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_snapshots_files__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(269);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(973);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4964);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9997);
/* harmony import */ var _replace__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2931);
// Writes whole files beneath a root. The tree there may be a stranger's, so no symlink in it is followed.








function makeFolders(root, path) {
    for (const folder of [...(0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .foldersAbove */ .Zv)([path])].sort().slice(1)) {
        const found = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(root, folder.slice(0, -1)), { throwIfNoEntry: false });
        if (!found)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(root, folder));
        else if (!found.isDirectory())
            throw new _util_errors__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`cannot write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(path)}: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(folder)} is not a real folder`, 'Replace it with one.');
    }
}
/** Never overwrites. */
function createFile(root, path, bytes) {
    try {
        makeFolders(root, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_2__/* .locate */ .x5)(root, path), bytes, { flag: 'wx' });
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_4__/* .systemFailure */ .oM)(`write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(path)}`, error);
    }
}
/** Replaces whatever has that name. `name` may lie outside the root, where the user alone decides what is there. */
function writeOutputFile(root, name, text) {
    const target = resolve(root, name);
    if (isWithin(root, target))
        makeFolders(root, withSlashes(relative(root, target)));
    else
        mkdirSync(dirname(target), { recursive: true });
    rmSync(target, { force: true });
    writeFileSync(target, text, { flag: 'wx' });
}
/** `before` is what the file held when it was read. Returns false, and writes nothing, if something else is there now. */
function writeIfAsRead(root, path, before, bytes) {
    const written = (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_2__/* .withFile */ .D4)(root, path, open => Boolean(before?.equals((0,_util_content__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(open.content))) && (0,_replace__WEBPACK_IMPORTED_MODULE_7__/* .replaceFile */ .f)(root, path, open, [bytes]));
    if (written === 'absent')
        createFile(root, path, bytes);
    return written === true || written === 'absent';
}


/***/ }),

/***/ 3707:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ fixFile)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3998);
/* harmony import */ var _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1704);
/* harmony import */ var _config_check_in__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6084);
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8472);
/* harmony import */ var _lint_judge__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2490);
/* harmony import */ var _lint_run_rules__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3978);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(973);
/* harmony import */ var _edit__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7040);
// Applies one fix, judges the result afresh, and goes on until nothing more applies. So fixes never
// have to know of each other, and a second run finds nothing to do.









const MOST_ROUNDS = 32;
// A larger file is edited as a stream, once for each round, so that memory stays flat.
const IN_MEMORY_BYTES = 4 * 1024 * 1024;
/** Nothing if no fix applies. `original` is scanned anew, so a file that changed since the check is judged as it is. */
function fixFile(checked, original, options) {
    let file = (0,_lint_run_rules__WEBPACK_IMPORTED_MODULE_6__/* .runRules */ .x)({ ...checked, info: (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_2__/* .scan */ .S)(original, checked.findIgnoredLines) });
    if (file.info.size === 0 || file.info.signature === 'lfs-pointer')
        return undefined;
    let findings = (0,_lint_judge__WEBPACK_IMPORTED_MODULE_5__/* .judge */ .S4)(file);
    const broken = findings.map(({ rule }) => rule);
    const mended = { content: original, mode: file.mode, hasNewBytes: false, rules: [] };
    const tried = new Set();
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const attemptOf = ({ message }) => `${file.info.size} ${file.mode} ${message}`;
        const next = findings.find(finding => (0,_lint_finding__WEBPACK_IMPORTED_MODULE_4__/* .hasOwnFix */ .qS)(finding) &&
            (0,_lint_finding__WEBPACK_IMPORTED_MODULE_4__/* .isFixable */ .G4)(finding, options.unsafe) &&
            !tried.has(attemptOf(finding)) &&
            isSeconded(finding, file, mended, options));
        if (!next) {
            const rules = broken.filter(id => !findings.some(({ rule }) => rule === id));
            return round > 0 ? { ...mended, mode: file.mode, rules } : undefined;
        }
        tried.add(attemptOf(next));
        file = applyFix(file, next.fix, mended, options);
        findings = file.info.size > 0 ? (0,_lint_judge__WEBPACK_IMPORTED_MODULE_5__/* .judge */ .S4)(file) : [];
    }
    // Fixes that undo each other: the file is better left as it was.
    return undefined;
}
function isSeconded({ fix }, { mode }, { content }, { second }) {
    if (!second)
        return true;
    const file = (0,_lint_run_rules__WEBPACK_IMPORTED_MODULE_6__/* .runRules */ .x)({ ...second, info: (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_2__/* .scan */ .S)(content, second.findIgnoredLines), mode });
    return (0,_lint_judge__WEBPACK_IMPORTED_MODULE_5__/* .judge */ .S4)(file).some(other => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(other.fix, fix));
}
function applyFix(file, fix, mended, { isForDisk }) {
    const edited = (0,_edit__WEBPACK_IMPORTED_MODULE_8__/* .applyEdit */ .H)(mended.content, isForDisk ? asCheckedOut(fix, file) : fix, file.info.wideEncoding);
    const mode = fix.mode && file.mode !== 'unknown' ? fix.mode : file.mode;
    if (edited === mended.content)
        return (0,_lint_run_rules__WEBPACK_IMPORTED_MODULE_6__/* .runRules */ .x)({ ...file, mode });
    mended.content = file.info.size <= IN_MEMORY_BYTES ? [(0,_util_content__WEBPACK_IMPORTED_MODULE_7__/* .collect */ .Fo)(edited)] : edited;
    mended.hasNewBytes = true;
    const info = (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_2__/* .scan */ .S)(mended.content, file.findIgnoredLines);
    let { checkIn } = file;
    if (fix.store && checkIn?.index && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__/* .hasCrlf */ .ae)((0,_config_check_in__WEBPACK_IMPORTED_MODULE_3__/* .storedEndings */ .u3)(checkIn, info)) !== (fix.store === 'crlf')) {
        mended.indexEnding = fix.store;
        checkIn = { ...checkIn, index: fix.store === 'crlf' ? info : { ...info, endings: _analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__/* .NO_ENDINGS */ .FC } };
    }
    // `keep` must not follow the file as the fixes change which ending is commonest.
    return (0,_lint_run_rules__WEBPACK_IMPORTED_MODULE_6__/* .runRules */ .x)({ ...file, info, mode, checkIn, kept: file.kept ?? file.wanted });
}
function asCheckedOut(fix, file) {
    const { kind, wanted, checkIn } = file;
    const isConverted = checkIn?.index !== undefined && kind !== 'script' && kind !== 'wide';
    // With a stray CR git may refuse to convert the file, so it has to be LF on disk as well.
    const keepsCrlf = isConverted &&
        file.info.endings.stray.count === 0 &&
        (wanted === 'crlf' || checkIn.checkoutCause !== undefined);
    return fix.store === 'lf' && keepsCrlf ? { ...fix, endings: { ...fix.endings, to: 'crlf' } } : fix;
}


/***/ }),

/***/ 9244:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H8: () => (/* binding */ planRewrites),
/* harmony export */   n0: () => (/* binding */ planAttributes),
/* harmony export */   tu: () => (/* binding */ findingsByPath)
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1704);
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4909);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4225);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(973);
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2195);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6566);
/* harmony import */ var _fix_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3707);
// Works out every fix of a result in memory, for a patch or a commit.








/** With `second`, the result of the same files under another policy, only the fixes that both ask for are made. */
async function planRewrites(result, snapshot, unsafe, second) {
    const seconds = new Map(second?.fixable.map(file => [file.path, file]));
    const files = new Map(result.fixable.map(file => [file.path, file]));
    const findingsOf = findingsByPath(result.findings);
    const fits = ({ info }) => info.size <= _util_limits__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.fixInMemoryBytes;
    const tooLarge = result.fixable.filter(file => !fits(file)).map(({ path }) => path);
    const rewrites = new Map();
    await snapshot.read(result.fixable.filter(fits), _util_limits__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.fixInMemoryBytes, (entry, before) => {
        const file = files.get(entry.path);
        if (!before || (second && !seconds.has(file.path)))
            return;
        const mended = (0,_fix_file__WEBPACK_IMPORTED_MODULE_5__/* .fixFile */ .w)(file, [before], { unsafe, second: seconds.get(file.path) });
        if (!mended)
            return;
        const bytes = mended.hasNewBytes ? (0,_util_content__WEBPACK_IMPORTED_MODULE_3__/* .collect */ .Fo)(mended.content) : before;
        if (mended.mode === file.mode && bytes.equals(before))
            return;
        const { path } = entry;
        rewrites.set(path, {
            path,
            before: { bytes: before, mode: file.mode, id: entry.id },
            bytes,
            mode: mended.mode,
            findings: findingsOf(path, mended.rules),
        });
    });
    const linesOf = ({ findings }) => findings.flatMap(({ fix }) => fix?.attributeLines ?? []).join('\n');
    const mayPin = unsafe && (!second || linesOf(second) === linesOf(result));
    const pinned = mayPin ? await planAttributes(result, snapshot, rewrites.get(_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .ATTRIBUTES */ .iw)) : undefined;
    if (pinned)
        rewrites.set(_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .ATTRIBUTES */ .iw, pinned);
    return { rewrites: [...rewrites.keys()].sort().map(path => rewrites.get(path)), tooLarge };
}
/** Looks up the findings of some rules on one path. */
function findingsByPath(findings) {
    const byPath = (0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(findings, ({ path }) => path);
    return (path, rules) => byPath.get(path)?.filter(({ rule, fix }) => fix && rules.includes(rule)) ?? [];
}
/** The rewrite that adds the result's lines to the root's .gitattributes, on top of `earlier` if it has one. */
async function planAttributes({ findings }, snapshot, earlier) {
    const finding = findings.find(({ fix }) => fix?.attributeLines);
    if (!finding || snapshot.workTree?.attributeSource)
        return undefined;
    let rewrite = earlier ?? { path: _config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .ATTRIBUTES */ .iw, bytes: Buffer.alloc(0), mode: 'plain', findings: [] };
    const [entry] = earlier ? [] : await snapshot.find([_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .ATTRIBUTES */ .iw]);
    if (entry?.mode === 'symlink' || entry?.mode === 'submodule')
        return undefined;
    await snapshot.read(entry ? [entry] : [], Infinity, ({ mode }, bytes) => (rewrite = { ...rewrite, before: { bytes: bytes, mode }, bytes: bytes, mode }));
    if ((0,_util_encoding__WEBPACK_IMPORTED_MODULE_7__/* .detectWideEncoding */ .Ks)(rewrite.bytes))
        return undefined;
    const { endings } = (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .S)([rewrite.bytes]);
    const ending = _util_content__WEBPACK_IMPORTED_MODULE_3__/* .ENDING_TEXT */ .mu[(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(endings) ?? 'lf'];
    const added = `${endings.lacksFinalNewline ? ending : ''}${finding.fix.attributeLines.join(ending)}${ending}`;
    return {
        ...rewrite,
        bytes: Buffer.concat([rewrite.bytes, Buffer.from(added)]),
        findings: [...rewrite.findings, finding],
    };
}


/***/ }),

/***/ 2496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ ignoresCase),
  k: () => (/* binding */ readGitSettings)
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(8177);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
;// CONCATENATED MODULE: ./src/git/machine-attributes.ts
// The attributes that git reads from outside the work tree.






/** `settings` holds git's configuration, by keys in lower case. */
async function readMachineAttributes({ git, commonDirectory }, settings) {
    const [system, values] = await Promise.all([systemFile(git), settings]);
    const user = values.has('core.attributesfile')
        ? await git.line(['config', '--type=path', 'core.attributesfile'])
        : userFile(git.env, process.platform);
    const read = (file) => file ? readFile(git.cwd, (0,external_node_path_.resolve)(git.cwd, file)) : [];
    return {
        outerAttributes: [system, user].flatMap(read),
        infoAttributes: read((0,external_node_path_.join)(commonDirectory, 'info', 'attributes'))[0],
        attributeTree: await attributeTree(git, values.get('attr.tree')),
    };
}
/** Git passes over one that it cannot read. */
function readFile(root, file) {
    try {
        const path = (0,paths/* withSlashes */.sq)((0,paths/* isWithin */.UO)(root, file) ? (0,external_node_path_.relative)(root, file) : file);
        return (0,external_node_fs_.existsSync)(file) ? [{ path, bytes: (0,external_node_fs_.readFileSync)(file) }] : [];
    }
    catch {
        return [];
    }
}
async function systemFile(git) {
    if ((0,git_git/* isTrue */.Hn)(git.env.GIT_ATTR_NOSYSTEM))
        return undefined;
    const asked = await git.attempt(['var', 'GIT_ATTR_SYSTEM']);
    if (asked.status === 0)
        return asked.stdout.toString().trim();
    // Before 2.42 git does not tell. The file lies beside the system's configuration, which it names, if only to miss it.
    const { stdout, stderr } = await git.attempt(['config', '--system', '--list', '--show-origin', '-z'], {
        variables: { GIT_CONFIG_SYSTEM: undefined },
    });
    const configuration = /^file:([^\0]+)/.exec(stdout.toString()) ?? /config file '(.+)'/.exec(stderr);
    return (0,external_node_path_.join)((0,external_node_path_.dirname)(configuration?.[1] ?? '/etc/gitconfig'), 'gitattributes');
}
/** Not Node's `homedir()`, which on Windows takes `USERPROFILE` first. */
function userFile(env, platform) {
    const { XDG_CONFIG_HOME, HOME, HOMEDRIVE = '', HOMEPATH, USERPROFILE } = env;
    const onWindows = () => HOMEPATH && (0,external_node_fs_.existsSync)(HOMEDRIVE + HOMEPATH) ? HOMEDRIVE + HOMEPATH : USERPROFILE;
    const home = HOME || (platform === 'win32' ? onWindows() : undefined);
    const folder = XDG_CONFIG_HOME || (home && (0,external_node_path_.join)(home, '.config'));
    return folder && (0,external_node_path_.join)(folder, 'git', 'attributes');
}
async function attributeTree(git, configured) {
    const forced = git.env.GIT_ATTR_SOURCE;
    const name = forced ?? configured;
    if (name === undefined || !(await (0,git_git/* isGitFrom */.ZR)(git, forced === undefined ? '2.43' : '2.41')))
        return undefined;
    const { status, stdout } = await git.attempt(['rev-parse', '--verify', '--end-of-options', `${name}^{tree}`]);
    if (status === 0)
        return stdout.toString().trim();
    // Git passes over an `attr.tree` that names nothing, and stops at such a variable.
    if (forced === undefined)
        return undefined;
    throw new errors/* Failure */.HR(`GIT_ATTR_SOURCE names ${(0,util_text/* code */.aY)(name)}, which is no tree in this repository`, 'Correct it, or unset it.');
}

;// CONCATENATED MODULE: ./src/git/settings.ts
// The machine's own git settings, which decide how files on disk become blobs.



const KEYS = '^(core\\.(autocrlf|eol|filemode|symlinks|ignorecase|attributesfile)|attr\\.tree)$';
async function readValues(git) {
    const { stdout } = await git.attempt(['config', '-z', '--get-regexp', KEYS]);
    // A key with no value at all is true.
    return new Map((0,paths/* splitNul */.K5)(stdout).map(record => [record.split('\n')[0], record.split('\n')[1] ?? 'true']));
}
async function ignoresCase(git) {
    return (0,git_git/* isTrue */.Hn)((await readValues(git)).get('core.ignorecase'));
}
async function readGitSettings(repository) {
    const reading = readValues(repository.git);
    const [values, attributes] = await Promise.all([reading, readMachineAttributes(repository, reading)]);
    const word = (key, fallback) => (values.get(`core.${key}`) ?? fallback).toLowerCase();
    const [eol, autocrlf] = [word('eol', 'native'), word('autocrlf', '')];
    const isNativeCrlf = eol === 'native' && process.platform === 'win32';
    return {
        ...attributes,
        autocrlf: autocrlf === 'input' ? 'input' : (0,git_git/* isTrue */.Hn)(autocrlf) ? 'true' : 'false',
        crlfByDefault: eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined,
        trustsFileMode: (0,git_git/* isTrue */.Hn)(word('filemode', 'true')),
        hasSymlinks: (0,git_git/* isTrue */.Hn)(word('symlinks', 'true')),
        ignoresCase: (0,git_git/* isTrue */.Hn)(word('ignorecase', '')),
    };
}


/***/ }),

/***/ 1021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ walk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _files__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(269);
// Lists the files beneath a folder where git cannot. Not with globby, which drops names that hold a line break,
// and mangles backslashes and bytes that are not UTF-8.





const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules'];
/** The files and symlinks at or beneath `path`, which is empty for the root. */
function walk(root, path) {
    if (path && !(0,_files__WEBPACK_IMPORTED_MODULE_4__/* .statInside */ .LW)(root, path)?.isDirectory())
        return [path];
    const [files, folders] = [[], [path && `${path}/`]];
    for (const folder of folders) {
        for (const child of childrenOf(root, folder)) {
            const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)(child.name);
            if (NEVER_ENTERED.includes(name))
                continue;
            if (child.isDirectory())
                folders.push(`${folder}${name}/`);
            else
                files.push(folder + name);
        }
    }
    return files;
}
function childrenOf(root, folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_files__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, folder), { withFileTypes: true, encoding: 'buffer' });
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .systemFailure */ .oM)(`read the folder ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(folder || '.')}`, error);
    }
}


/***/ }),

/***/ 2296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: () => (/* binding */ remedyText),
/* harmony export */   Oy: () => (/* binding */ fixAllCommand),
/* harmony export */   V2: () => (/* binding */ fixCommand),
/* harmony export */   Y3: () => (/* binding */ commandsText),
/* harmony export */   YM: () => (/* binding */ adviceText),
/* harmony export */   ay: () => (/* binding */ commandLine)
/* harmony export */ });
/* unused harmony export allowCommand */
/* harmony import */ var _lint_advice__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(273);
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
// Turns advice into text. Every command that a report suggests is made here, from what the run was given.



const LINES_SHOWN = 20;
const PATHS_SHOWN = 50;
function commandLine(invocation, command, isInChange, rest) {
    const { program, preparation, flags, changeFlags = [] } = invocation;
    const words = [program, command, ...(isInChange ? changeFlags : []), ...flags, ...rest];
    // Windows PowerShell has no `&&`.
    return preparation ? `${preparation}; ${words.join(' ')}` : words.join(' ');
}
function argumentsFor(paths, { localPath }) {
    return [...new Set(paths)].map(path => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(localPath(path)));
}
/** Mends this finding's file, and no other. */
function fixCommand(finding, invocation) {
    if (!(0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .hasOwnFix */ .qS)(finding))
        return undefined;
    const path = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(invocation.localPath(finding.path));
    return commandLine(invocation, 'fix', finding.isInChange, finding.fix.safety === 'unsafe' ? ['--unsafe', path] : [path]);
}
/** Mends what the run found, and no file that it left out. Nothing if no one command would. */
function fixAllCommand(findings, invocation, isUnsafe = invocation.isUnsafe ?? false) {
    const fixable = findings.filter(finding => (0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .isFixable */ .G4)(finding, isUnsafe));
    if (fixable.length === 0 || fixable.some(({ commit }) => commit))
        return undefined;
    if (invocation.changeFlags && fixable.some(({ isInChange }) => isInChange !== fixable[0].isInChange))
        return undefined;
    const selection = invocation.selection ??
        argumentsFor(fixable.map(({ path }) => path), invocation);
    if (!invocation.selection && selection.length > PATHS_SHOWN)
        return undefined;
    return commandLine(invocation, 'fix', fixable[0].isInChange, [
        ...(isUnsafe ? ['--unsafe'] : []),
        ...selection,
    ]);
}
function allowCommand(paths, invocation, isInChange) {
    return commandLine(invocation, 'allow', isInChange, argumentsFor(paths, invocation));
}
function remedyText(finding, invocation) {
    const { remedy = [], commit } = finding;
    const steps = commit ? [...remedy, inThatCommit(commit.slice(0, 12))] : remedy;
    return steps.map(advice => adviceText(advice, finding, invocation)).join('; ') || undefined;
}
function inThatCommit(commit) {
    return `a later commit does not clear this, so amend that one: mark it \`edit\` in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`git rebase -i ${commit}~`)}`;
}
function adviceText(advice, finding, invocation) {
    if (typeof advice === 'string')
        return advice;
    if ((0,_lint_advice__WEBPACK_IMPORTED_MODULE_2__/* .isAllow */ .S)(advice))
        return `${advice.lead} run ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(allowCommand([finding.path], invocation, finding.isInChange))}`;
    if (!(0,_lint_advice__WEBPACK_IMPORTED_MODULE_2__/* .isLines */ .c)(advice))
        return `${advice.lead} ${commandsText(advice.commands, invocation)}`;
    const { lead, file, lines } = advice;
    const shown = lines.slice(0, LINES_SHOWN).map(_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY).join(', ');
    const more = lines.length - LINES_SHOWN;
    const rest = more > 0 ? `, and the next run gives ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(more, 'more line')}` : '';
    return `${lead ? `${lead} ` : ''}add to the end of ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(invocation.localPath(file))}: ${shown}${rest}`;
}
function commandsText(commands, { localPath }) {
    const spelt = (word) => typeof word === 'string' ? (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(word) : (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(localPath(word.path));
    return commands.map(words => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(words.map(spelt).join(' '))).join(', then ');
}


/***/ })

};
;