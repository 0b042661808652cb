"use strict";
exports.id = 619;
exports.ids = [619];
exports.modules = {

/***/ 3619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  DiskSnapshot: () => (/* binding */ DiskSnapshot)
});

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
// EXTERNAL MODULE: ./src/util/threads.ts
var threads = __webpack_require__(1361);
// EXTERNAL MODULE: ./src/git/git.ts + 2 modules
var git_git = __webpack_require__(7687);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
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
    return isTrue((await readValues(git)).get('core.ignorecase'));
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

// EXTERNAL MODULE: ./src/git/snapshots/commit.ts
var commit = __webpack_require__(9705);
// EXTERNAL MODULE: ./src/git/snapshots/disk-jobs.ts
var disk_jobs = __webpack_require__(1142);
// EXTERNAL MODULE: ./src/git/snapshots/files.ts + 1 modules
var snapshots_files = __webpack_require__(2298);
// EXTERNAL MODULE: ./src/git/snapshots/index-snapshot.ts
var index_snapshot = __webpack_require__(5531);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
;// CONCATENATED MODULE: ./src/git/snapshots/walk.ts
// Lists the files beneath a folder where git cannot. Not with globby, which drops names that hold a line break,
// and mangles backslashes and bytes that are not UTF-8.





const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules'];
/** The files and symlinks at or beneath `path`, which is empty for the root. */
function walk(root, path) {
    if (path && !(0,snapshots_files/* statInside */.LW)(root, path)?.isDirectory())
        return [path];
    const [files, folders] = [[], [path && `${path}/`]];
    for (const folder of folders) {
        for (const child of childrenOf(root, folder)) {
            const name = (0,paths/* decodeBytes */.yj)(child.name);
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
        return (0,external_node_fs_.readdirSync)((0,snapshots_files/* locate */.x5)(root, folder), { withFileTypes: true, encoding: 'buffer' });
    }
    catch (error) {
        throw (0,errors/* systemFailure */.oM)(`read the folder ${(0,util_text/* code */.aY)(folder || '.')}`, error);
    }
}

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
            readGitSettings(repository),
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
        const listed = new Set((0,source/* pathsOf */.wG)(entries));
        const folders = this.isInGit ? (0,paths/* foldersOf */.pd)(entries) : new Set();
        for (const name of named.filter(path => !listed.has(path) && !folders.has(path && `${path}/`))) {
            for (const path of walk(this.root, name)) {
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
            return (0,source/* namedAmong */.oK)(entries, names);
        const found = (0,source/* namedAmong */.oK)(this.unusual, names).concat(this.untracked.filter(path => names.includes((0,paths/* nameOf */.Vb)(path))));
        for (const folder of (0,paths/* foldersOf */.pd)(entries))
            for (const name of names)
                if ((0,snapshots_files/* mayExist */.tC)(this.root, folder + name))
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
            const [stats, known] = [(0,snapshots_files/* statInside */.LW)(this.root, path), tracked.get(path)];
            const entry = this.entryOf(path, known);
            if (stats?.isSymbolicLink())
                return [{ ...entry, mode: 'symlink' }];
            if (stats?.isFile() && (0,util_content/* isRegular */.$W)(entry.mode))
                return [{ ...entry, mode: this.modeOf((0,snapshots_files/* hasExecutableBit */.Aq)(stats), entry.mode) }];
            return known?.state === 'sparse' || !(0,util_content/* isRegular */.$W)(entry.mode) ? [entry] : [];
        });
    }
    async children(folders) {
        const entriesIn = (folder) => (0,snapshots_files/* namesIn */.wX)(this.root, folder).map(name => this.entryOf(folder + name));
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
        return entries.map(({ path }) => (0,snapshots_files/* targetOf */.$r)(this.root, path));
    }
    /** A file that a sparse checkout left out is read from the index, as git reads its attributes. */
    async read(entries, limit, visit) {
        const absent = entries.filter(entry => (0,snapshots_files/* withFile */.D4)(this.root, entry.path, ({ content, stats: { size } }) => visit(entry, size <= limit ? (0,util_content/* collect */.Fo)(content) : undefined, size)) === 'absent');
        await this.workTree?.index.read(absent.filter(({ id }) => id), limit, visit);
    }
}


/***/ })

};
;