"use strict";
exports.id = 958;
exports.ids = [958];
exports.modules = {

/***/ 5958:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fixOnDisk: () => (/* binding */ fixOnDisk),
  fixStaged: () => (/* binding */ fixStaged)
});

// EXTERNAL MODULE: ./src/git/snapshots/files.ts + 1 modules
var files = __webpack_require__(2298);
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
var paths = __webpack_require__(4964);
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
    const tagged = (0,paths/* splitNul */.K5)(await git.run(['ls-files', '-v', '-s', '-z'], { variables })).flatMap(record => {
        const tab = record.indexOf('\t');
        const edit = byPath.get(record.slice(tab + 1));
        const [tag = '', , id, stage] = edit ? record.slice(0, tab).split(' ') : [];
        return edit && edit.was === id && stage === '0' ? [{ ...edit, tag }] : [];
    });
    const update = async (options, records) => {
        const input = (0,paths/* encodeBytes */.MW)(records.map(record => `${record}\0`).join(''));
        if (records.length > 0)
            await git.run(['update-index', '-z', ...options], { input, variables, config });
    };
    await update(['--index-info'], tagged.map(({ path, mode, id }) => `${content/* MODE_NUMBERS */.JN[mode]} ${id}\t${path}`));
    // That made new entries, without their flags. `S` is skip-worktree, and lower case is assume-unchanged.
    for (const [flag, tags] of Object.entries({ '--skip-worktree': /s/i, '--assume-unchanged': /[a-z]/ }))
        await update([flag, '--stdin'], tagged.flatMap(({ path, tag }) => (tags.test(tag) ? [path] : [])));
}

// EXTERNAL MODULE: ./src/git/write.ts
var write = __webpack_require__(8307);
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
    const written = await (0,write/* writeBlobs */.Ci)(git, [...converted.values()]);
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
    const ids = await (0,write/* writeBlobs */.Ci)(git, rewrites.map(({ bytes }) => bytes));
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


/***/ })

};
;