"use strict";
exports.id = 410;
exports.ids = [410,339];
exports.modules = {

/***/ 1410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAllow: () => (/* binding */ runAllow)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(2195);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
;// CONCATENATED MODULE: ./src/config/configuration/override-text.ts
// Overrides, spelt as YAML. The library would add its load to every failed run, for three kinds of value.

const WIDEST_LIST = 80;
/** The lines of a configuration that holds nothing else. */
function overrideLines(overrides) {
    return ['overrides:', ...blockItems(overrides, '  ')];
}
function flowItems(overrides) {
    return overrides.map(override => `{${entriesOf(override, Infinity).join(', ')}}`).join(', ');
}
function blockItems(overrides, indent) {
    return overrides.flatMap(override => entriesOf(override, WIDEST_LIST).map((entry, at) => `${indent}${at === 0 ? '-' : ' '} ${entry}`));
}
/** A list of files that is wider than `widest` gets a line for each. */
function entriesOf({ paths, settings }, widest) {
    const globs = paths.map(path => quoted(globFor(path)));
    const list = `files: [${globs.join(', ')}]`;
    const spelt = (value) => typeof value === 'object' ? `{${entries(value).join(', ')}}` : String(value);
    const entries = (map) => Object.entries(map).map(([key, value]) => `${key}: ${spelt(value)}`);
    return [
        ...(list.length <= widest ? [list] : ['files:', ...globs.map(glob => `  - ${glob}`)]),
        ...entries(settings),
    ];
}
function globFor(path) {
    return `/${path.replace(/[*?[{\\]/g, '\\$&')}`;
}
/** Escapes keep a strange name the same in the file, on a terminal and in Markdown. */
function quoted(text) {
    const isPlain = (part) => (0,util_text/* visible */.RK)(part) === part && !part.includes('`');
    if (isPlain(text))
        return `'${text.replaceAll("'", "''")}'`;
    return `"${Array.from(text, one => (isPlain(one) && !'"\\#'.includes(one) ? one : (0,util_text/* unicodeEscape */.RT)(one))).join('')}"`;
}

// EXTERNAL MODULE: ./src/config/configuration/yaml.ts
var yaml = __webpack_require__(6004);
;// CONCATENATED MODULE: ./src/config/configuration/amend.ts
// Adds overrides to a configuration. The parser only finds the place: printing its tree would lay the file out anew.







/** Nothing where the file's shape has no plain place for them, as when `overrides` is an alias. */
function amendmentFor(file, overrides) {
    const amendment = placed((0,policy_file/* linesOf */.Dx)((0,policy_file/* decodePolicy */.VE)(file).text), overrides);
    return amendment && addsOnly(overrides, file, amended(file, amendment)) ? amendment : undefined;
}
/** The file's bytes with the amendment, in its own encoding. `ending` is for a file that has none yet. */
function amended(file, amendment, ending = '\n') {
    const { text } = (0,policy_file/* decodePolicy */.VE)(file);
    const lines = (0,policy_file/* linesOf */.Dx)(text);
    const own = /\r*\n/.exec(text)?.[0] ?? (text.includes('\r') ? '\r' : ending);
    const [line, column] = 'below' in amendment
        ? [amendment.below, lines[amendment.below - 1]?.replace(/\r+$/, '').length ?? 0]
        : [amendment.line, amendment.column];
    const added = 'below' in amendment
        ? amendment.lines.map(next => (line > 0 ? own + next : next + own)).join('')
        : amendment.text;
    const at = lines.slice(0, Math.max(0, line - 1)).reduce((offset, { length }) => offset + length + 1, column);
    const wideEncoding = (0,encoding/* detectWideEncoding */.Ks)((0,policy_file/* withWideMark */.V5)(file.bytes));
    const units = (part) => wideEncoding?.width === 4
        ? Array.from(part, point => point.codePointAt(0))
        : part.split('').map(unit => unit.charCodeAt(0));
    const encoded = (part) => wideEncoding ? (0,encoding/* writeUnits */.RT)(units(part), wideEncoding) : (0,paths/* encodeBytes */.MW)(part);
    const cut = file.bytes.length - encoded(text.slice(at)).length;
    return Buffer.concat([file.bytes.subarray(0, cut), encoded(added), file.bytes.subarray(cut)]);
}
function placed(written, overrides) {
    const lines = written.map(yaml/* withPlainBlanks */.c);
    const text = lines.join('\n');
    const root = (0,dist/* parseDocument */.Tp)(text, { schema: 'failsafe', uniqueKeys: false }).contents;
    const lineAt = (offset) => text.slice(0, offset).split('\n').length;
    const lastLineOf = ({ range }) => lineAt(text.slice(0, range[1]).trimEnd().length);
    const indentOf = ({ range }) => /^[ \t]*/.exec(written[lineAt(range[0]) - 1])[0];
    const inside = ({ items, range }, added) => {
        const last = items.at(-1);
        const value = (0,dist/* isNode */.Ll)(last) || !last ? last : (last.value ?? last.key);
        const offset = (0,dist/* isNode */.Ll)(value) ? value.range[1] : range[0] + 1;
        const line = lineAt(offset);
        // Tabs that indent a line were widened for the parser.
        const shift = written[line - 1].trimEnd().length - lines[line - 1].length;
        const column = offset - text.lastIndexOf('\n', offset - 1) - 1 + shift;
        return { line, column, text: last ? `, ${added}` : added };
    };
    const flow = flowItems(overrides);
    const pair = (0,dist/* isMap */.jh)(root)
        ? root.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && String(key.value).toLowerCase() === 'overrides')
        : undefined;
    const list = pair?.value;
    if ((0,dist/* isSeq */.oP)(list))
        return list.flow
            ? inside(list, flow)
            : { below: lastLineOf(list), lines: blockItems(overrides, indentOf(list)) };
    if (pair)
        return { below: lastLineOf(pair.key), lines: blockItems(overrides, `${indentOf(pair.key)}  `) };
    if ((0,dist/* isMap */.jh)(root) && root.flow)
        return inside(root, `overrides: [${flow}]`);
    const end = lines.findIndex(line => /^\.\.\.( |$)/.test(line));
    return {
        below: end < 0 ? lines.findLastIndex(Boolean) + 1 : end,
        lines: overrideLines(overrides).map(line => ((0,dist/* isMap */.jh)(root) ? indentOf(root) : '') + line),
    };
}
function addsOnly(overrides, file, bytes) {
    const dataOf = (content) => Object.fromEntries(Object.entries((0,yaml/* readYaml */.g)({ ...file, bytes: content }).data || {}).map(([key, value]) => [
        key.toLowerCase(),
        value,
    ]));
    try {
        const before = dataOf(file.bytes);
        const added = dataOf((0,paths/* encodeBytes */.MW)(overrideLines(overrides).join('\n'))).overrides;
        return (0,external_node_util_.isDeepStrictEqual)(dataOf(bytes), {
            ...before,
            overrides: [...(before.overrides || []), ...added],
        });
    }
    catch {
        return false;
    }
}

// EXTERNAL MODULE: ./src/fix/create.ts
var create = __webpack_require__(2947);
// EXTERNAL MODULE: ./src/lint/allowance.ts
var allowance = __webpack_require__(2343);
// EXTERNAL MODULE: ./src/lint/check.ts
var check = __webpack_require__(1165);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/lint/judge.ts
var judge = __webpack_require__(2490);
;// CONCATENATED MODULE: ./src/lint/overrides.ts



function allowancesFor(files) {
    return new Map(files.map(file => [file, (0,allowance/* allowanceFor */.u6)(file, judge/* judge */.S4)]));
}
/** One override for each group of files that need the same. Files that no override can settle are left out. */
function overridesFor(allowances) {
    const allowed = [...allowances].flatMap(([file, allowance]) => 'settings' in allowance && Object.keys(allowance.settings).length > 0 ? [{ ...allowance, file }] : []);
    return Array.from((0,collections/* groupBy */.$z)(allowed, ({ settings }) => JSON.stringify(settings)).values(), group => ({
        paths: group.map(({ file }) => file.path),
        settings: group[0].settings,
    }));
}

// EXTERNAL MODULE: ./src/lint/read-policy.ts
var read_policy = __webpack_require__(2792);
// EXTERNAL MODULE: ./src/report/advice.ts
var report_advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/cli/disk.ts + 3 modules
var disk = __webpack_require__(9339);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/place.ts
var cli_place = __webpack_require__(4105);
// EXTERNAL MODULE: ./src/cli/request.ts + 2 modules
var cli_request = __webpack_require__(6368);
;// CONCATENATED MODULE: ./src/cli/allow.ts
// `eolint allow`: records in the configuration that some files are meant as they are.

















async function runAllow(operands, flags) {
    if (operands.length === 0 && flags.filesFrom === undefined)
        throw new errors/* Failure */.HR('no file is named', 'Name the files that are meant as they are, or a folder.');
    const request = await (0,cli_request/* openRequest */.G)(operands, flags);
    const { place, invocation } = request;
    const target = findTarget(place, flags);
    // Like `fix`, it takes the branch's files as they are on disk.
    const source = flags.base && !flags.head ? await (0,disk.sourceOnDisk)(request) : request.source;
    const options = { ...request.options, configuration: target.isNew ? false : target };
    const { faulty } = await (0,check/* check */.z)(source, options);
    const allowances = allowancesFor(faulty);
    const refusals = [...allowances].flatMap(([file, allowance]) => 'settings' in allowance ? [] : [refusal(allowance, file, invocation)]);
    if ((0,output/* printFailures */.tD)([...(source.snapshot.unread ?? []), ...refusals]))
        return 2;
    const name = (0,util_text/* code */.aY)(target.isInTree ? place.localPath(target.path) : flags.config);
    const overrides = overridesFor(allowances);
    if (overrides.length === 0) {
        await (0,output/* print */.yy)(`There is no finding to allow${target.isNew ? '' : `, with ${name} as it is on disk`}.\n`);
        return 0;
    }
    const amendment = amendmentFor(target, overrides);
    if (!amendment) {
        const lines = overrideLines(overrides).slice(1).map(util_text/* code */.aY).join(', ');
        throw new errors/* Failure */.HR(`${name} has no plain place for another override`, `Add these lines to its overrides: ${lines}.`);
    }
    const isStaged = flags.staged && target.isInTree && (await isAsInIndex(target, source));
    write(target, amended(target, amendment, await endingFor(target, source, options)));
    if (isStaged)
        await place.repository.git.run(['update-index', '--add', '--', target.path]);
    const added = 'below' in amendment ? amendment.lines : [amendment.text.replace(/^, /, '')];
    const count = (0,util_text/* counted */.hS)(overrides.flatMap(({ paths }) => paths).length, 'file');
    const next = flags.policyRef
        ? ` It counts once it is in ${(0,util_text/* code */.aY)(flags.policyRef)}.`
        : isStaged
            ? ' It is staged.'
            : place.repository && target.isInTree
                ? ' Add it to your next commit.'
                : '';
    await (0,output/* print */.yy)(`${added.map(line => `+ ${(0,util_text/* visible */.RK)(line)}\n`).join('')}\nAllowed ${count} in ${name}.${next}\n`);
    return 0;
}
function refusal(obstacle, file, invocation) {
    const name = (0,util_text/* code */.aY)(invocation.localPath(file.path));
    if ('attributes' in obstacle) {
        const steps = obstacle.attributes.map(advice => (0,report_advice/* adviceText */.YM)(advice, file.problems[0], invocation));
        return new errors/* Failure */.HR(`nothing was written: git obeys .gitattributes alone, so only that can settle ${name}`, `${(0,util_text/* capitalised */.Iu)(steps.join('; '))}.`);
    }
    const { broken } = obstacle;
    const command = (0,report_advice/* fixCommand */.V2)(broken, invocation);
    const cure = command
        ? `mend it with ${(0,util_text/* code */.aY)(command)}`
        : ((0,report_advice/* remedyText */.K1)(broken, invocation) ?? 'mend it by hand');
    return new errors/* Failure */.HR(`nothing was written: ${name} cannot work as it is. It ${broken.message}`, `${(0,util_text/* capitalised */.Iu)(cure)}. If nothing uses the file, list it under \`exclude\` in the configuration.`);
}
function findTarget(place, { config, policyRef }) {
    const { root } = place;
    (0,cli_place/* requireWorkTree */.Pl)(place);
    const named = config && (0,external_node_path_.resolve)(policyRef || !(0,cli_place/* existsOnDisk */.VW)(config) ? root : '.', config);
    const file = named ?? policy_file/* CONFIGURATIONS */.S9.map(path => (0,external_node_path_.resolve)(root, path)).find(cli_place/* existsOnDisk */.VW);
    if (!file)
        return { root, path: policy_file/* CONFIGURATIONS */.S9[0], bytes: Buffer.alloc(0), isNew: true, isInTree: true };
    const isInTree = (0,paths/* isWithin */.UO)(root, file);
    const folder = isInTree ? root : (0,external_node_path_.resolve)(file, '..');
    return {
        root: folder,
        path: (0,paths/* withSlashes */.sq)((0,external_node_path_.relative)(folder, file)),
        bytes: (0,cli_place/* readUserFile */.E1)(file),
        isNew: false,
        isInTree,
    };
}
/** Staging it would otherwise take someone's other edits along. */
async function isAsInIndex({ path, bytes, isNew }, { snapshot }) {
    const withLf = (content) => content?.toString('latin1').replaceAll('\r\n', '\n');
    let staged;
    await snapshot.read(await snapshot.find([path]), Infinity, (_, content) => (staged = content));
    return withLf(staged) === withLf(isNew ? undefined : bytes);
}
async function endingFor({ path }, { snapshot, policy }, options) {
    const own = (await (0,read_policy/* readPolicy */.T4)(policy.snapshot, [path], options)).of(path);
    return (0,allowance/* endingOfNewFile */.xU)(path, own, snapshot.isInGit);
}
function write({ root, path, bytes: before, isNew }, bytes) {
    if (!(0,create/* writeIfAsRead */.Xq)(root, path, isNew ? undefined : before, bytes))
        throw new errors/* Failure */.HR(`${(0,util_text/* code */.aY)(path)} is a symlink, or changed meanwhile, and was left alone`, 'Make sure that it is a plain file, and run eolint again.');
}


/***/ }),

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

/***/ 6004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ withPlainBlanks),
/* harmony export */   g: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6566);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4909);
// Turns the text of a configuration into plain data, and paths in that data back into lines.





const QUOTE_GLOBS = "Put a glob that starts with `*`, `!` or `{` in quotes, as in `'*.min.js'`.";
/** Every scalar is read as text, so that the extension `1` or the level `off` stays what was typed. */
function readYaml(file) {
    const written = (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)((0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .decodePolicy */ .VE)(file).text);
    const lines = written.map(withPlainBlanks);
    checkNesting(file.path, lines);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const options = {
        lineCounter,
        schema: 'failsafe',
        prettyErrors: false,
        merge: true,
        uniqueKeys: false,
    };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(lines.join('\n'), options);
    const lineAt = (offset) => Math.max(1, lineCounter.linePos(offset).line);
    const fail = (offset, problem, remedy) => {
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${file.path}:${lineAt(offset)}: ${problem}`, remedy);
    };
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
        const remedy = remedyFor(written[lineAt(fault.pos[0]) - 1] ?? '');
        fail(fault.pos[0], `this is not valid YAML: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(fault.message, 200)}`, remedy);
    }
    checkNodes(document, fail);
    try {
        const data = document.toJS({ maxAliasCount: _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases });
        return { data, lineOf: path => lineAt(offsetOf(document, path)) };
    }
    catch {
        return fail(0, `its aliases are wrong, or expand past the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, 'Write the values out.');
    }
}
/** YAML takes neither tabs for indentation nor no-break spaces, but people type the one and paste the other. */
function withPlainBlanks(line) {
    return line
        .trimEnd()
        .replace(/(?<=^|[:,\s-])\u00a0|\u00a0(?=:)/g, ' ')
        .replace(/^[ \t-]+/, indent => indent.replaceAll('-\t', '- ').replaceAll('\t', '  '));
}
function remedyFor(line) {
    if (line.startsWith('```'))
        return 'Remove the lines of backticks, which come from Markdown.';
    if (/^ *\t/.test(line))
        return 'Indent with spaces, not tabs.';
    return /[\s[,][*!{]/.test(line) ? QUOTE_GLOBS : 'Check the indentation, the brackets and the quotes.';
}
/** The parser recurses, so depth is bounded before it starts. */
function checkNesting(path, lines) {
    let depth = 0;
    for (const [index, line] of lines.entries()) {
        let deepest = depth + (/^(\s*[-?] )*/.exec(line.slice(0, 1000))[0].match(/[-?]/g)?.length ?? 0);
        for (const [token] of line.matchAll(/'[^']*'|"[^"]*"|(?<!\S)#.*|[[\]{}]/g)) {
            if (token === '[' || token === '{')
                deepest = Math.max(deepest, ++depth);
            else if ((token === ']' || token === '}') && depth > 0)
                depth--;
        }
        if (deepest > _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlNesting) {
            throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${path}:${index + 1}: this nests deeper than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlNesting} levels`, 'Check the brackets, and put globs in quotes.');
        }
    }
}
function checkNodes(document, fail) {
    const anchors = new Set();
    let aliases = 0;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias(_, { source, range }) {
            const at = range?.[0] ?? 0;
            if (!anchors.has(source))
                fail(at, `YAML takes ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`*${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(source, 80)}`)} for an alias`, QUOTE_GLOBS);
            if (++aliases > _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases)
                fail(at, `it has more aliases than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, 'Write the values out.');
        },
        Value(_, node) {
            if (node.anchor)
                anchors.add(node.anchor);
            if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
                return;
            const seen = new Set();
            for (const { key } of node.items) {
                if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key))
                    fail(node.range?.[0] ?? 0, 'a key here is not plain text', QUOTE_GLOBS);
                else if (seen.has(spelled(key.source)))
                    fail(key.range?.[0] ?? 0, `${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key.source ?? '')} is set twice`, 'Keep one of the two.');
                else
                    seen.add(spelled(key.source));
            }
        },
    });
}
function spelled(key) {
    return String(key).toLowerCase();
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const step of path) {
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.find(({ key }) => spelled(key) === spelled(step)) : undefined;
        node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) ? node.items[Number(step)] : pair?.value;
        const marker = pair?.key ?? node;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(marker))
            offset = marker.range?.[0] ?? offset;
    }
    return offset;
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