"use strict";
exports.id = 439;
exports.ids = [439];
exports.modules = {

/***/ 439:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openDraft: function() { return /* binding */ openDraft; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(2189);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
// EXTERNAL MODULE: ./src/git/listings.ts
var listings = __webpack_require__(7687);
// EXTERNAL MODULE: ./src/git/partial-clone.ts
var partial_clone = __webpack_require__(3177);
// EXTERNAL MODULE: ./src/git/repository.ts
var repository = __webpack_require__(5986);
// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var files = __webpack_require__(269);
;// CONCATENATED MODULE: ./src/git/change/draft.ts
// Makes the commit that `git add --all` and `git commit` would make, so that uncommitted work can be checked like any
// other change. Its objects and its index are in a temporary folder: nothing is written to the repository.













const PRIVATE_WRITES = [
    // These would refuse a file, skip it, or write beside the real index.
    ['core.safecrlf', 'false'],
    ['core.ignoreStat', 'false'],
    ['core.sparseCheckout', 'false'],
    ['core.splitIndex', 'false'],
    // Nothing here outlives the run.
    ['core.fsync', 'none'],
    ['core.looseCompression', '1'],
    ['fastimport.unpackLimit', '0'],
];
const BRANCH = 'refs/eolint/draft';
const COMMITTER = 'committer eolint <eolint> 0 +0000\n';
class Drafts {
    real;
    folder;
    /** The repository with the drafts in it. Only for reading: git would not store an object that a draft has. */
    repository;
    objects;
    count = 0;
    /** `folder` is empty. The caller removes it, after `close`. */
    constructor(real, folder) {
        this.real = real;
        this.folder = folder;
        this.objects = (0,external_node_path_.join)(folder, 'objects');
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(this.objects, 'pack'), { recursive: true });
        const git = new git_git/* Git */.TU(real.git.cwd, { ...real.git.env, ...this.withAlternate(this.objects) });
        this.repository = { ...real, git };
        if (real.prefetch)
            this.repository.prefetch = (0,partial_clone/* prefetcher */.zf)(git);
    }
    async commit(edits) {
        const fromDisk = edits.filter(({ from }) => from === 'disk');
        const storable = fromDisk.filter(edit => this.canStore(edit));
        const [stored, parentCommits] = await Promise.all([
            this.store(storable),
            (0,git_history/* readCommits */.Fe)(this.repository.git, ['HEAD', ...(0,repository/* mergeHeads */.wu)(this.real)]),
        ]);
        const parents = (0,collections/* compact */.oE)(parentCommits).map(({ id }) => id);
        if (parents.length === 0)
            parents.push(await this.importCommit([]));
        const parentLines = parents.map((id, index) => `${index === 0 ? 'from' : 'merge'} ${id}\n`);
        const id = await this.importCommit([...parentLines, ...fileCommands(edits, stored)]);
        return { id, parents };
    }
    /** Windows cannot remove a pack that git has open. */
    close() {
        return this.repository.git.closeSessions();
    }
    /** A huge file would fill the temporary folder, and an unreadable one would stop git. */
    canStore({ path }) {
        const root = this.real.git.cwd;
        const size = (0,errors/* orFailure */.wM)(() => (0,files/* withFile */.D4)(root, path, ({ stats }) => stats.size));
        if (typeof size === 'object')
            return false;
        return typeof size === 'string' || size <= limits/* LIMITS */.b.fixInMemoryBytes;
    }
    /** Adds the files to an index that holds only their own entries, which decide how git converts them. */
    async store(edits) {
        if (edits.length === 0)
            return [];
        this.count++;
        const indexFile = (0,external_node_path_.join)(this.folder, `index-${this.count}`);
        const entries = [];
        for (const { path, indexed } of edits) {
            if (indexed)
                entries.push(`${indexed.mode} ${indexed.id}\t${path}`);
        }
        if (entries.length > 0) {
            await this.write(['update-index', '-z', '--index-info'], (0,paths/* joinNul */.MX)(entries), indexFile);
        }
        // `--remove` is for a file that is deleted meanwhile.
        const add = ['update-index', '-z', '--add', '--remove', '--replace', '--stdin'];
        await this.write(add, (0,paths/* joinNul */.MX)((0,paths/* pathsOf */.wG)(edits)), indexFile);
        return (0,listings/* parseIndexListing */._2)(await this.write(['ls-files', '-t', '-s', '-z'], '', indexFile));
    }
    async importCommit(commands) {
        // After the `reset`, git does not create the branch.
        const stream = `commit ${BRANCH}\nmark :1\n${COMMITTER}data 0\n${commands.join('')}\nget-mark :1\nreset ${BRANCH}\n\n`;
        const output = await this.write(['fast-import', '--quiet'], stream);
        return output.toString().trim();
    }
    write(args, input, indexFile) {
        const { git, commonDirectory } = this.real;
        const realObjects = git.env.GIT_OBJECT_DIRECTORY ?? (0,external_node_path_.join)(commonDirectory, 'objects');
        const variables = {
            ...this.withAlternate(realObjects),
            GIT_OBJECT_DIRECTORY: this.objects,
            GIT_INDEX_FILE: indexFile ?? (0,external_node_path_.join)(this.folder, 'no-index'),
        };
        // Where git ignores case, `fast-import` would turn a rename to another case into nothing.
        const exactCase = indexFile ? [] : [['core.ignorecase', 'false']];
        return git.run(args, { input, variables, config: [...PRIVATE_WRITES, ...exactCase] });
    }
    withAlternate(objects) {
        const inherited = this.real.git.env.GIT_ALTERNATE_OBJECT_DIRECTORIES;
        const folders = (0,collections/* compact */.oE)([(0,paths/* gitQuoted */.HW)(objects), inherited]);
        return { GIT_ALTERNATE_OBJECT_DIRECTORIES: folders.join(external_node_path_.delimiter) };
    }
}
/** Deletions come first, since a file may have become a folder. A later command for a path replaces an earlier one. */
function fileCommands(edits, stored) {
    const storedPaths = new Set((0,paths/* pathsOf */.wG)(stored));
    const deletions = [];
    const additions = [];
    for (const { path, from, indexed } of edits) {
        const name = (0,paths/* gitQuoted */.HW)(path);
        if (from === 'nowhere') {
            deletions.push(`D ${name}\n`);
        }
        else if (from === 'index' && indexed) {
            additions.push(`M ${indexed.mode} ${indexed.id} ${name}\n`);
        }
        else if (!storedPaths.has(path)) {
            // The check reads the disk, so the draft only has to show that the file changed.
            additions.push(`M ${content/* MODE_NUMBERS */.JN.plain} inline ${name}\ndata 0\n`);
        }
    }
    for (const { path, mode, id } of stored) {
        additions.push(`M ${content/* MODE_NUMBERS */.JN[mode]} ${id} ${(0,paths/* gitQuoted */.HW)(path)}\n`);
    }
    return deletions.concat(additions);
}

// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __webpack_require__(8003);
// EXTERNAL MODULE: ./src/git/pathspecs.ts
var git_pathspecs = __webpack_require__(3513);
// EXTERNAL MODULE: ./src/git/snapshots/blobs.ts
var blobs = __webpack_require__(7654);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/git/status.ts
var git_status = __webpack_require__(6696);
// EXTERNAL MODULE: ./src/git/change/sources.ts + 1 modules
var sources = __webpack_require__(4849);
// EXTERNAL MODULE: ./src/git/change/upstream.ts
var upstream = __webpack_require__(2616);
;// CONCATENATED MODULE: ./src/git/change/uncommitted.ts
// The work that is not committed yet, as a change. Looking for all of it takes a walk of the whole tree, so a run that
// names a few files looks only at those, unless the other edits could alter their verdict.









/** `named` are the only files that will be checked, if the user named files. */
async function draftOfWork(repository, drafts, named) {
    const partial = named && (await draftOfFiles(repository, drafts, (0,collections/* unique */.Am)(named)));
    return partial ?? drafts.commit(await (0,git_status/* listEdits */.S)(repository.git));
}
/** The draft as a change from its parents, with the same history and branch point as a staged change has. */
async function draftSource(repository, { id, parents }) {
    const bases = parents.map(parent => [parent]);
    const source = await (0,sources/* rangeSource */.p9)(repository, id, bases, () => (0,upstream/* branchPointOf */.Yx)(repository, parents));
    return { ...source, findUpstream: () => (0,upstream/* defaultUpstream */.$6)(repository, parents) };
}
/** A draft of these files and their policy alone. Undefined if the other edits may matter. */
async function draftOfFiles({ git }, drafts, paths) {
    // Another edit may add a call to one of them.
    if (paths.some(names/* mayBeCalled */.GT))
        return undefined;
    const pathspecs = (0,git_pathspecs/* pathspecsFor */.P)((0,git_pathspecs/* withPolicyPaths */.R)(paths));
    if (!pathspecs)
        return undefined;
    const draft = await drafts.commit(await (0,git_status/* listEdits */.S)(git, pathspecs));
    const now = await scanAt(drafts.repository, draft.id, paths);
    for (const parent of draft.parents) {
        const before = await scanAt(drafts.repository, parent, paths);
        if (!paths.every(path => isEditedInPlace(before.get(path), now.get(path))))
            return undefined;
    }
    return draft;
}
async function scanAt(repository, commit, paths) {
    const snapshot = new blobs/* CommitSnapshot */.W8(repository, commit);
    const entries = await (0,source/* findRegular */.gU)(snapshot, paths);
    const scanned = new Map();
    for (const [entry, info] of await (0,source/* quickScanEach */.aq)(snapshot, entries)) {
        scanned.set(entry.path, { ...entry, info });
    }
    return scanned;
}
/**
 * A new file may be one that was deleted elsewhere. A new mode or ending may be deliberate, which depends on what else
 * the commit does.
 */
function isEditedInPlace(before, now) {
    if (!before || !now || before.mode !== now.mode)
        return false;
    if ((0,endings/* commonestEnding */.zw)(before.info.endings) !== (0,endings/* commonestEnding */.zw)(now.info.endings))
        return false;
    const ending = (0,endings/* uniformEnding */.Kg)(now.info.endings);
    return ending === undefined || ending === (0,endings/* uniformEnding */.Kg)(before.info.endings);
}

// EXTERNAL MODULE: ./src/util/locked-files.ts
var locked_files = __webpack_require__(7774);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/cli/clean-up.ts
var clean_up = __webpack_require__(1929);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __webpack_require__(5107);
;// CONCATENATED MODULE: ./src/cli/uncommitted.ts
// For `--uncommitted`: drafts the commit that the work on disk would make.










async function openDraft(repository, workspace) {
    const folder = (0,errors/* explaining */.SK)(`make a folder in ${(0,util_text/* code */.aY)((0,external_node_os_.tmpdir)())}`, () => (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'eolint-draft-')));
    const drafts = new Drafts(repository, folder);
    (0,clean_up/* atEnd */.t)(async () => {
        await drafts.close();
        (0,locked_files/* removeTemporary */.c)(folder);
    });
    const named = (0,cli_workspace/* namesOnlyFiles */.Ce)(workspace) ? workspace.named : undefined;
    const draft = await draftOfWork(repository, drafts, named);
    const withDraft = drafts.repository;
    return { draft, withDraft, toSource: () => draftSource(withDraft, draft) };
}


/***/ })

};
;