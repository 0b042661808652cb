"use strict";
exports.id = 349;
exports.ids = [349];
exports.modules = {

/***/ 3349:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runFix: function() { return /* binding */ runFix; }
});

// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var files = __webpack_require__(269);
// EXTERNAL MODULE: ./src/lint/finding.ts
var lint_finding = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/lint/fixes.ts
var fixes = __webpack_require__(6334);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/fix/attributes.ts
var attributes = __webpack_require__(2098);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/analyze/content/scanner.ts + 1 modules
var scanner = __webpack_require__(3135);
// EXTERNAL MODULE: ./src/config/check-in.ts
var check_in = __webpack_require__(6084);
// EXTERNAL MODULE: ./src/lint/adjust.ts
var adjust = __webpack_require__(8306);
// EXTERNAL MODULE: ./src/lint/run-rules.ts + 1 modules
var run_rules = __webpack_require__(3978);
// EXTERNAL MODULE: ./src/lint/scan.ts
var scan = __webpack_require__(9004);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/content.ts
var util_content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/fix/edit.ts
var fix_edit = __webpack_require__(3915);
;// CONCATENATED MODULE: ./src/fix/fix-file.ts
// Applies one fix, checks the result again, and goes on until nothing more applies. So fixes never
// have to know of each other, and a second run finds nothing to do.












const MOST_ATTEMPTS = 32;
// A larger file is edited as a stream, once for each fix, so that memory stays flat.
const IN_MEMORY_BYTES = 4 * 1024 * 1024;
/** `original` is scanned anew, so a file that changed since the check is judged as it is. */
function fixFile(checked, original, options) {
    const { path } = checked;
    const info = (0,scanner/* scan */.S)(original, checked.findIgnoredLines);
    if ((0,scan/* skipAfterReading */.Qp)(info))
        return {};
    const file = (0,run_rules/* runRules */.xG)({ ...checked, info });
    const first = {
        file,
        size: info.size,
        findings: (0,adjust/* adjust */.A)(file),
        content: original,
        hasNewBytes: false,
    };
    const made = [];
    let draft = first;
    while (made.length < MOST_ATTEMPTS) {
        const possible = possibleFixes(draft, options);
        const next = possible.find(attempt => !made.some(earlier => (0,external_node_util_.isDeepStrictEqual)(earlier, attempt)));
        if (!next) {
            const fixed = made.length > 0 ? fixedFileOf(first, draft) : undefined;
            return { fixed, circular: possible.length > 0 ? { path, rules: rulesOf(possible) } : undefined };
        }
        made.push(next);
        draft = applyFix(draft, next.fix, options);
    }
    // Each fix leads to a new one, so the file is better left as it was.
    return { circular: { path, rules: rulesOf(made) } };
}
function describeCircularFixes(path, rules) {
    const names = (0,util_text/* listed */.KE)(rules.map(util_text/* code */.aY), 'and');
    return `The fixes for ${names} go in a circle in ${(0,util_text/* code */.aY)(path)}, so eolint gave up on them. Look for settings that contradict each other. If there are none, please report this as a bug.`;
}
function rulesOf(items) {
    return (0,collections/* unique */.Am)(items.map(({ rule }) => rule));
}
function fixedFileOf(first, last) {
    const { content, hasNewBytes, indexEnding } = last;
    const stillBroken = rulesOf(last.findings);
    const rules = rulesOf(first.findings).filter(rule => !stillBroken.includes(rule));
    return { content, mode: last.file.mode, hasNewBytes, rules, indexEnding };
}
/** In the order in which they should be made. */
function possibleFixes(draft, options) {
    const { size, file } = draft;
    const attempts = [];
    for (const finding of draft.findings) {
        const fix = (0,fixes/* editOf */._0)(finding);
        if (!fix || !(0,fixes/* isFixable */.G4)(finding, options) || options.skips?.(finding))
            continue;
        if (options.underOtherPolicy && !asksFor(options.underOtherPolicy, fix, draft))
            continue;
        attempts.push({ rule: finding.rule, fix, size, mode: file.mode });
    }
    return attempts;
}
function asksFor(other, fix, draft) {
    const info = (0,scanner/* scan */.S)(draft.content, other.findIgnoredLines);
    const file = (0,run_rules/* runRules */.xG)({ ...other, info, mode: draft.file.mode });
    return (0,adjust/* adjust */.A)(file).some(finding => (0,external_node_util_.isDeepStrictEqual)(finding.fix, fix));
}
function applyFix(draft, fix, { isForDisk }) {
    const { file } = draft;
    const mode = fix.mode && file.mode !== 'unknown' ? fix.mode : file.mode;
    const edit = isForDisk ? asCheckedOut(fix, file) : fix;
    const edited = (0,fix_edit/* applyEdit */.H)(draft.content, edit, file.info.wideEncoding);
    if (edited === draft.content)
        return withFile(draft, (0,run_rules/* runRules */.xG)({ ...file, mode }));
    const content = draft.size <= IN_MEMORY_BYTES ? [(0,util_content/* toBuffer */.AO)(edited)] : edited;
    const info = (0,scanner/* scan */.S)(content, file.findIgnoredLines);
    let { checkIn } = file;
    let { indexEnding } = draft;
    if (fix.store && checkIn?.indexBlob) {
        const needsCrlf = fix.store === 'crlf';
        const wouldGetCrlf = (0,endings/* hasCrlf */.ae)((0,check_in/* storedEndings */.u3)(checkIn, info));
        if (wouldGetCrlf !== needsCrlf) {
            indexEnding = fix.store;
            checkIn = { ...checkIn, indexBlob: needsCrlf ? info : { ...info, endings: endings/* NO_ENDINGS */.FC } };
        }
    }
    // `keep` must not follow the file as the fixes change which ending is commonest.
    const endingToKeep = file.endingToKeep ?? file.targetEnding;
    const rechecked = (0,run_rules/* runRules */.xG)({ ...file, info, mode, checkIn, endingToKeep });
    return withFile({ ...draft, content, size: info.size, hasNewBytes: true, indexEnding }, rechecked);
}
function withFile(draft, file) {
    const findings = draft.size > 0 ? (0,adjust/* adjust */.A)(file) : [];
    return { ...draft, file, findings };
}
function asCheckedOut(fix, { kind, targetEnding, checkIn, info }) {
    const isConvertedByGit = checkIn?.indexBlob !== undefined && kind !== 'script' && kind !== 'wide';
    const getsCrlf = targetEnding === 'crlf' || checkIn?.crlfCheckoutCause !== undefined;
    // With a stray CR git may refuse to convert the file, so it has to be LF on disk as well.
    const keepsCrlf = isConvertedByGit && getsCrlf && info.endings.stray.count === 0;
    if (fix.store !== 'lf' || !keepsCrlf)
        return fix;
    return { ...fix, endings: { ...fix.endings, to: 'crlf' } };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var util_paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/git/pathspecs.ts
var git_pathspecs = __webpack_require__(3513);
;// CONCATENATED MODULE: ./src/git/edit-index.ts
// Changes entries in the index, without reading or writing the files on disk.





const FLAGS = [
    { option: '--skip-worktree', tags: /s/i },
    { option: '--assume-unchanged', tags: /[a-z]/ },
];
// Left sparse, the index would get the new entry beside that of its folder. Git makes it sparse again at its next write.
const FULL_INDEX = [['index.sparse', 'false']];
/** Gives index entries another blob or mode, and keeps their flags. */
async function editIndex(git, edits) {
    if (edits.length === 0)
        return;
    for (const variables of indexesOf(git)) {
        await editIndexFile(git, edits, variables);
    }
}
/** `git commit PATH` runs its hooks on a temporary index. The index that it installs afterwards is in index.lock. */
function indexesOf(git) {
    const current = git.env.GIT_INDEX_FILE ?? '';
    const next = (0,external_node_path_.join)((0,external_node_path_.dirname)(current), 'index.lock');
    const isTemporary = /^next-index-\d+\.lock$/.test((0,external_node_path_.basename)(current));
    if (isTemporary && (0,external_node_fs_.existsSync)(next))
        return [{}, { GIT_INDEX_FILE: next }];
    return [{}];
}
async function editIndexFile(git, edits, variables) {
    const pathspecs = (0,git_pathspecs/* pathspecsFor */.P)((0,util_paths/* pathsOf */.wG)(edits)) ?? [];
    const listing = await git.run(['ls-files', '-v', '-s', '-z', ...pathspecs], { variables });
    const { replacements, additions } = applicableEdits(edits, (0,util_paths/* splitNul */.K5)(listing));
    const records = [...replacements, ...additions].map(indexInfoOf);
    await updateIndex(git, ['--add', '--index-info'], records, variables);
    // That made new entries, without their flags.
    for (const { option, tags } of FLAGS) {
        const flagged = replacements.filter(({ tag }) => tags.test(tag));
        await updateIndex(git, [option, '--stdin'], (0,util_paths/* pathsOf */.wG)(flagged), variables);
    }
}
/** Leaves out an edit to a path that is unmerged or has another blob. The records look like `TAG MODE ID STAGE\tPATH`. */
function applicableEdits(edits, records) {
    const byPath = (0,util_paths/* keyedByPath */.R5)(edits);
    const replacements = [];
    for (const record of records) {
        const tab = record.indexOf('\t');
        const edit = byPath.get(record.slice(tab + 1));
        if (!edit)
            continue;
        const [, , id, stage] = record.slice(0, tab).split(' ');
        if (stage !== '0')
            byPath.delete(edit.path);
        else if (id === edit.previousId)
            replacements.push({ ...edit, tag: record.charAt(0) });
    }
    const additions = [...byPath.values()].filter(({ previousId }) => previousId === undefined);
    return { replacements, additions };
}
function indexInfoOf({ path, mode, id }) {
    return `${util_content/* MODE_NUMBERS */.JN[mode]} ${id}\t${path}`;
}
async function updateIndex(git, options, records, variables) {
    if (records.length === 0)
        return;
    const input = (0,util_paths/* joinNul */.MX)(records);
    await git.run(['update-index', '-z', ...options], { input, variables, config: FULL_INDEX });
}

// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
;// CONCATENATED MODULE: ./src/git/write.ts
// Writes blobs and commits. `fast-import` needs no work tree, runs no filter, and can
// build a commit without the blobs that it leaves unchanged.



/** Writes each item's bytes as a blob, and gives the items back in order, with the ids of their blobs. */
async function storeBlobs(git, items) {
    if (items.length === 0)
        return [];
    const input = [];
    for (const { bytes } of items) {
        // `get-mark` prints each id at once, so one mark serves them all.
        input.push('blob\nmark :1\n', ...dataCommand(bytes), 'get-mark :1\n');
    }
    const output = await git.line(['fast-import', '--quiet'], { input });
    const ids = output.split('\n');
    return items.map((item, index) => {
        const id = ids[index];
        if (!id)
            throw new Error(`git wrote ${index} of ${items.length} blobs`);
        return { ...item, id };
    });
}
/** Returns the commit's id. Only for a repository that eolint has made: it moves a ref there. */
function writeCommit(git, commit) {
    const time = `${Math.floor(Date.now() / 1000)} +0000`;
    const input = [
        'commit refs/eolint/fix\n',
        'mark :1\n',
        `author ${commit.author} ${time}\n`,
        `committer ${commit.committer} ${time}\n`,
        ...dataCommand(Buffer.from(commit.message)),
        `from ${commit.parent}\n`,
    ];
    for (const { path, mode, bytes } of commit.files) {
        input.push(`M ${MODE_NUMBERS[mode]} inline ${gitQuoted(path)}\n`, ...dataCommand(bytes));
    }
    input.push('\nget-mark :1\n');
    return git.line(['fast-import', '--quiet', '--force'], {
        input,
        // Where git ignores case, it would take `readme.txt` for an existing `README.txt`.
        config: [['core.ignorecase', 'false']],
    });
}
function dataCommand(bytes) {
    return [`data ${bytes.length}\n`, bytes, '\n'];
}
/** A path at which `commit` does not differ from its parent exactly as planned, if there is one. */
async function firstUnplanned(git, commit, plan) {
    const unseen = keyedByPath(await storeBlobs(git, plan.files));
    for (const { path, now } of await diffCommits(git, plan.parent, commit)) {
        const planned = unseen.get(path);
        if (!now || !planned || !isSameInGit(now, planned))
            return path;
        unseen.delete(path);
    }
    const [missing] = unseen.keys();
    return missing;
}
function isSameInGit(actual, planned) {
    return actual.id === planned.id && MODE_NUMBERS[actual.mode] === MODE_NUMBERS[planned.mode];
}

;// CONCATENATED MODULE: ./src/fix/index-entries.ts
// Makes fixes in the index. Each starts from the blob that the index already has, so none of the user's edits is staged.









async function stageRewrites(rewrites, git) {
    const stored = await storeBlobs(git, rewrites);
    const edits = stored.map(({ path, mode, id, before }) => ({ path, mode, id, previousId: before?.id }));
    await editIndex(git, edits);
}
async function fixIndex(fixes, index, git) {
    if (fixes.length === 0)
        return;
    const fixesByPath = (0,util_paths/* keyedByPath */.R5)(fixes);
    const entries = await index.find([...fixesByPath.keys()]);
    const converted = [];
    const toConvert = entries.filter(({ path }) => fixesByPath.get(path)?.ending);
    await index.read(toConvert, Infinity, ({ path }, blob) => {
        const to = fixesByPath.get(path)?.ending;
        const bytes = blob && to && convertBlob(blob, to);
        if (bytes)
            converted.push({ path, bytes });
    });
    const newBlobs = (0,util_paths/* keyedByPath */.R5)(await storeBlobs(git, converted));
    const edits = entries.map(({ path, mode, id }) => ({
        path,
        mode: fixesByPath.get(path)?.mode ?? mode,
        id: newBlobs.get(path)?.id ?? id,
        previousId: id,
    }));
    await editIndex(git, edits);
}
/** Undefined for a blob that a conversion could break. */
function convertBlob(blob, to) {
    const info = (0,scanner/* scan */.S)([blob]);
    if (info.isBinary || info.wideEncoding || info.isSigned)
        return undefined;
    const conversion = (0,fixes/* convertTo */.bR)(to, { isCrOnly: info.endings.cr.count > 0 });
    const lfOnLine = info.shebangLine?.line === 1 ? 1 : undefined;
    // Without one CRLF in the blob, git would strip them all from the file on disk.
    const needsFirstEnding = to === 'crlf' && !info.hasCr && !info.hasLf;
    const append = needsFirstEnding ? to : undefined;
    return (0,util_content/* toBuffer */.AO)((0,fix_edit/* applyEdit */.H)([blob], { endings: { ...conversion, lfOnLine }, append }));
}
/**
 * Git takes a file for modified, without comparing it, if its size is not the one that the index has noted.
 * Writing the entries anew makes it compare them.
 */
async function refreshIndex(paths, index, git) {
    if (paths.length === 0)
        return;
    try {
        const unchanged = paths.map(path => ({ path }));
        await fixIndex(unchanged, index, git);
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        throw new errors/* Failure */.HR(`git will show ${(0,util_text/* counted */.hS)(paths.length, 'unchanged file')} as modified, and may refuse to pull, because ${error.problem}`, `${error.remedy} Then run \`eolint fix\` again.`);
    }
    // This only saves git from comparing them again, so it may fail.
    await git.attempt(['update-index', '-q', '--unmerged', '--refresh']);
}

// EXTERNAL MODULE: ./src/analyze/content/fast-path.ts
var fast_path = __webpack_require__(60);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
;// CONCATENATED MODULE: ./src/fix/plan.ts
// Works out every fix of a result in memory, for a patch or a commit.









async function planRewrites(result, snapshot, options) {
    const { unsafe, skips, underOtherPolicy } = options;
    const otherFiles = (0,util_paths/* keyedByPath */.R5)(underOtherPolicy?.fixable);
    const findingsOf = findingsByPath(result.findings);
    const rewrites = new Map();
    const circular = [];
    await snapshot.read(result.fixable.filter(fitsInMemory), limits/* LIMITS */.b.fixInMemoryBytes, (file, oldBytes) => {
        const { path, id, mode } = file;
        if (!oldBytes || (underOtherPolicy && !otherFiles.has(path)))
            return;
        const fixOptions = { unsafe, skips, underOtherPolicy: otherFiles.get(path) };
        const outcome = fixFile(file, [oldBytes], fixOptions);
        if (outcome.circular)
            circular.push(outcome.circular);
        const { fixed } = outcome;
        if (!fixed)
            return;
        const bytes = fixed.hasNewBytes ? (0,util_content/* toBuffer */.AO)(fixed.content) : oldBytes;
        if (fixed.mode === mode && bytes.equals(oldBytes))
            return;
        const before = { bytes: oldBytes, mode, id };
        const findings = findingsOf(path, fixed.rules);
        rewrites.set(path, { path, before, bytes, mode: fixed.mode, findings });
    });
    const needLines = result.findings.filter(finding => addsLines(finding, options) && (!underOtherPolicy || hasSameFix(underOtherPolicy, finding)));
    for (const rewrite of await (0,attributes/* planAttributes */.n)(needLines, snapshot, rewrites)) {
        rewrites.set(rewrite.path, rewrite);
    }
    return {
        rewrites: [...rewrites.values()].sort(util_paths/* byPath */.f2),
        tooLarge: (0,util_paths/* pathsOf */.wG)(result.fixable.filter(file => !fitsInMemory(file))),
        circular: circular.sort(util_paths/* byPath */.f2),
    };
}
function fitsInMemory({ info }) {
    // A file with a fix has been scanned in full. Reading stops at the limit in any case.
    return (0,fast_path/* isPlaceholder */.wK)(info) || info.size <= limits/* LIMITS */.b.fixInMemoryBytes;
}
function hasSameFix({ findings }, { fix }) {
    return findings.some(finding => (0,external_node_util_.isDeepStrictEqual)(finding.fix, fix));
}
/** Looks up the findings of some rules on one path, if they have a fix. */
function findingsByPath(findings) {
    const groups = (0,collections/* groupBy */.$z)(findings, ({ path }) => path);
    return (path, rules) => {
        const onPath = groups.get(path) ?? [];
        return onPath.filter(({ rule, fix }) => fix && rules.includes(rule));
    };
}
function addsLines(finding, permission) {
    return (0,fixes/* addsAttributes */.sh)(finding) && (0,fixes/* isFixable */.G4)(finding, permission);
}

// EXTERNAL MODULE: ./src/fix/write-file.ts
var write_file = __webpack_require__(8307);
;// CONCATENATED MODULE: ./src/fix/disk.ts









/** Fixes the files of one result after another, and keeps count of what came of it. */
class DiskFixer {
    options;
    outcome = {
        fixed: new Map(),
        moving: [],
        unstaged: [],
        failures: [],
        circular: [],
    };
    constructor(options) {
        this.options = options;
    }
    async fixOnDisk(result, disk) {
        const { git, isInHook } = this.options;
        this.outcome.failures.push(...disk.unread);
        const { indexFixes, resized } = this.rewriteFiles(result, disk.root);
        const { workTree } = disk;
        if (!workTree)
            return;
        if (git)
            await fixIndex(indexFixes, workTree.index, git);
        // A sparse checkout has these in the index alone.
        const sparse = result.fixable.filter(({ path }) => disk.leftOut.has(path));
        if (sparse.length > 0) {
            await this.fixBlobs({ ...result, fixable: sparse, findings: result.findings.filter(fixes/* hasEdit */.ni) }, disk);
        }
        if (git && !isInHook) {
            const needLines = result.findings.filter(finding => addsLines(finding, this.options));
            for (const rewrite of await (0,attributes/* planAttributes */.n)(needLines, disk)) {
                await this.notingFailure(() => this.writeAttributes(rewrite, { root: disk.root, workTree, git }));
            }
        }
        await this.refreshIndex(resized, workTree);
    }
    /** Tells git that these files are unchanged, though their size is not. */
    async refreshIndex(paths, { index }) {
        const git = this.options.git ?? this.options.gitForRefresh;
        if (git)
            await this.notingFailure(() => refreshIndex(paths, index, git));
    }
    /** Fixes the blobs in the index, and leaves the disk alone. */
    async fixStaged(result, index, root) {
        const findings = [];
        for (const finding of result.findings) {
            const { fix } = finding;
            if (fix?.kind === 'attributes') {
                if (this.options.isInHook)
                    continue;
                // Staging the user's untracked file would publish it with the next `git commit -a`.
                const [tracked] = await index.find([fix.file]);
                if (!tracked && (0,files/* statInside */.LW)(root, fix.file))
                    continue;
            }
            findings.push(finding);
        }
        await this.fixBlobs({ ...result, findings }, index);
    }
    async fixBlobs(result, blobs) {
        const { git, unsafe } = this.options;
        const { fixed, unstaged } = this.outcome;
        const { rewrites } = await planRewrites(result, blobs, { unsafe });
        if (git)
            await stageRewrites(rewrites, git);
        for (const { path, findings } of rewrites) {
            if (!git)
                unstaged.push(path);
            else if (!fixed.has(path))
                fixed.set(path, findings);
        }
    }
    /** Returns what is left to tell the index. */
    rewriteFiles(result, root) {
        const findingsOf = findingsByPath(result.findings);
        const indexFixes = [];
        const resized = [];
        const rewrite = (file, open) => {
            const fixed = this.rewriteFile(file, open, root);
            if (!fixed)
                return;
            this.noteFixed(file.path, findingsOf(file.path, fixed.rules));
            const indexFix = indexFixFor(file, fixed);
            if (indexFix)
                indexFixes.push(indexFix);
            else if (fixed.hasNewBytes && hasStagedContent(file))
                resized.push(file.path);
        };
        for (const [done, file] of result.fixable.entries()) {
            this.options.progress?.(done, result.fixable.length);
            const failure = (0,errors/* orFailure */.wM)(() => (0,files/* withFile */.D4)(root, file.path, open => rewrite(file, open)));
            if (typeof failure === 'object')
                this.outcome.failures.push(failure);
        }
        return { indexFixes, resized };
    }
    /** Returns undefined if the file was left alone. */
    rewriteFile(file, open, root) {
        const { unsafe, git, isInHook } = this.options;
        const skips = isInHook ? isOptionalRefresh : undefined;
        const { fixed, circular } = fixFile(file, open.content, { unsafe, isForDisk: true, skips });
        if (circular)
            this.outcome.circular.push(circular);
        if (!fixed)
            return undefined;
        if (!git && indexFixFor(file, fixed)) {
            this.outcome.unstaged.push(file.path);
            return undefined;
        }
        const content = fixed.hasNewBytes ? fixed.content : undefined;
        const mode = fixed.mode === file.mode ? undefined : fixed.mode;
        if ((0,write_file/* replaceFile */.fR)(root, file.path, open, { content, mode }))
            return fixed;
        this.outcome.moving.push(file.path);
        return undefined;
    }
    async writeAttributes(rewrite, { root, workTree, git }) {
        const { path, bytes, before, findings } = rewrite;
        const [tracked] = await workTree.index.find([path]);
        // Someone has deleted the file on disk, and one with only the new line would lose the others.
        if (tracked && !before)
            return;
        // A sparse checkout has left it in the index alone, and git would commit no edit on disk.
        if (before && !(0,files/* statInside */.LW)(root, path)) {
            await stageRewrites([rewrite], git);
            this.noteFixed(path, findings);
            return;
        }
        if (!(0,write_file/* writeIfUnchanged */.yW)(root, path, before?.bytes, bytes)) {
            this.outcome.moving.push(path);
            return;
        }
        this.noteFixed(path, findings);
        // A file that eolint has made is staged, so that `git commit -a` includes it. `git add -N` would break `git stash`.
        if (!before)
            await stageRewrites([rewrite], git);
    }
    /** A folder may be read-only, or the index locked. The other fixes are made all the same. */
    async notingFailure(work) {
        try {
            await work();
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
            this.outcome.failures.push(error);
        }
    }
    noteFixed(path, findings) {
        const earlier = this.outcome.fixed.get(path) ?? [];
        this.outcome.fixed.set(path, [...earlier, ...findings]);
    }
}
/** A file that is only marked with `git add -N` has an empty blob, and a new entry would stage that. */
function hasStagedContent({ checkIn }) {
    return checkIn?.indexBlob !== undefined && checkIn.indexBlob.size !== 0;
}
function isOptionalRefresh(finding) {
    return (0,fixes/* editOf */._0)(finding)?.isRefresh === true && !(0,lint_finding/* cannotWork */.$u)(finding);
}
/** The part of a fix that `git add` would not take from the disk. */
function indexFixFor({ path, mode, checkIn }, fixed) {
    if (!checkIn?.isTracked)
        return undefined;
    const isModeUnseen = fixed.mode !== mode && !checkIn.trustsFileMode;
    if (!isModeUnseen && !fixed.indexEnding)
        return undefined;
    return { path, mode: isModeUnseen ? fixed.mode : undefined, ending: fixed.indexEnding };
}

;// CONCATENATED MODULE: ./src/git/hidden-work.ts
// Hook managers hide unstaged edits while hooks run, and apply them again afterwards. A fix in between can lose them.



const UNSTAGED_PATCH = /unstaged.*\.patch$/;
/** `index` if only a change to the index could lose that work, and `all` if a change to a file could too. */
async function unstagedWorkAtRisk(repository) {
    // pre-commit and prek undo a hook's changes to files if their patch no longer applies.
    if (process.env.PRE_COMMIT)
        return 'index';
    if (hasUnstagedPatch(repository))
        return 'all';
    if (await hasStashOfIndex(repository.git))
        return 'all';
    return undefined;
}
/** lefthook and lint-staged keep the hidden edits in a patch file. */
function hasUnstagedPatch({ gitDirectory, commonDirectory }) {
    for (const gitFolder of [gitDirectory, commonDirectory]) {
        for (const folder of [gitFolder, (0,external_node_path_.join)(gitFolder, 'info')]) {
            const names = (0,files/* namesIn */.wX)(folder, '');
            if (names.some(name => UNSTAGED_PATCH.test(name)))
                return true;
        }
    }
    return false;
}
/** After `git stash --keep-index`, the stash holds the current index, and edits that are not on disk. */
async function hasStashOfIndex(git) {
    const [head, stash] = await (0,git_history/* readCommits */.Fe)(git, ['HEAD', 'refs/stash']);
    if (!head || !stash)
        return false;
    const [stashedHead, stashedIndex] = stash.parents;
    if (!stashedIndex || stashedHead !== head.id)
        return false;
    if (await hasDiff(git, ['--cached', stashedIndex]))
        return false;
    return hasDiff(git, [stash.id]);
}
async function hasDiff(git, args) {
    const isSame = await git.succeeds(['diff', '--quiet', '--no-ext-diff', ...args, '--']);
    return !isSame;
}

;// CONCATENATED MODULE: ./src/git/stale-entries.ts
// Finds the files that git shows as modified, though they are not. Git does not compare a file whose size differs
// from the one in the index, and converting a copy's line endings changes its size.

const MOST_PATHSPECS = 50;
/** It may look at more than the `named` files and folders. */
async function findStaleEntries(git, named = []) {
    const pathspecs = pathspecsFor(named);
    const lookModified = (0,util_paths/* splitNul */.K5)(await git.run(['ls-files', '--modified', '-z', '--', ...pathspecs]));
    if (lookModified.length === 0)
        return [];
    // With this setting, `diff` leaves out a file whose content is the same.
    const config = [['diff.autoRefreshIndex', 'true']];
    const diff = await git.run(['diff', '--name-only', '--no-renames', '-z', '--', ...pathspecs], {
        config,
    });
    const modified = new Set((0,util_paths/* splitNul */.K5)(diff));
    return lookModified.filter(path => !modified.has(path));
}
/** These commands read no paths from stdin, so paths that do not fit in arguments stand for the whole tree. */
function pathspecsFor(paths) {
    if (paths.length > MOST_PATHSPECS || !paths.every(util_paths/* isUnicode */.KA))
        return [];
    return paths.map(path => `:(literal)${path}`);
}

// EXTERNAL MODULE: ./src/lint/check.ts
var check = __webpack_require__(1165);
// EXTERNAL MODULE: ./src/report/advice.ts
var advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/cli/check.ts
var cli_check = __webpack_require__(6418);
;// CONCATENATED MODULE: ./src/fix/patch.ts
// Writes rewrites as a patch that `git apply` takes. No diff library is needed: a fix changes lines in
// place or at the ends of a file, so lines pair up by position, in linear time and as bytes.


const CONTEXT_LINES = 3;
const PLAIN_PATH = /^[\w./+,=@~-]+$/;
function patchOf(rewrites) {
    const parts = rewrites.map(rewrite => Buffer.from(filePatch(rewrite), 'latin1'));
    return Buffer.concat(parts);
}
function filePatch(rewrite) {
    const { path, before, bytes } = rewrite;
    const oldName = nameInPatch(`a/${path}`);
    const newName = nameInPatch(`b/${path}`);
    let text = `diff --git ${oldName} ${newName}\n${modeLines(rewrite)}`;
    if (before?.bytes.equals(bytes))
        return text;
    text += `--- ${before ? oldName : '/dev/null'}\n`;
    text += `+++ ${newName}\n`;
    const versions = {
        oldLines: (0,util_content/* linesWithEndings */.gf)(before?.bytes.toString('latin1') ?? ''),
        newLines: (0,util_content/* linesWithEndings */.gf)(bytes.toString('latin1')),
    };
    for (const hunk of hunksOf(replacementsBetween(versions)))
        text += hunkText(hunk, versions);
    return text;
}
function nameInPatch(path) {
    return PLAIN_PATH.test(path) ? path : (0,util_paths/* gitQuoted */.HW)(path);
}
function modeLines({ before, mode }) {
    if (!before)
        return `new file mode ${util_content/* MODE_NUMBERS */.JN[mode]}\n`;
    if (before.mode === mode)
        return '';
    return `old mode ${util_content/* MODE_NUMBERS */.JN[before.mode]}\nnew mode ${util_content/* MODE_NUMBERS */.JN[mode]}\n`;
}
function replacementsBetween(versions) {
    const { oldLines, newLines } = versions;
    if (oldLines.length !== newLines.length)
        return [betweenCommonEnds(versions)];
    const replacements = [];
    for (const [index, line] of oldLines.entries()) {
        if (line === newLines[index])
            continue;
        const last = replacements.at(-1);
        if (last?.end === index) {
            last.end++;
            last.newEnd++;
        }
        else {
            replacements.push({ start: index, end: index + 1, newEnd: index + 1 });
        }
    }
    return replacements;
}
function betweenCommonEnds({ oldLines, newLines }) {
    const shorter = Math.min(oldLines.length, newLines.length);
    let start = 0;
    while (start < shorter && oldLines[start] === newLines[start])
        start++;
    let tail = 0;
    while (tail < shorter - start && oldLines.at(-1 - tail) === newLines.at(-1 - tail))
        tail++;
    return { start, end: oldLines.length - tail, newEnd: newLines.length - tail };
}
function hunksOf(replacements) {
    const hunks = [];
    for (const replacement of replacements) {
        const hunk = hunks.at(-1);
        if (hunk && replacement.start - hunk.end <= 2 * CONTEXT_LINES) {
            hunk.replacements.push(replacement);
            hunk.end = replacement.end;
            hunk.newEnd = replacement.newEnd;
        }
        else {
            hunks.push({ ...replacement, replacements: [replacement] });
        }
    }
    return hunks;
}
function hunkText(hunk, { oldLines, newLines }) {
    const from = Math.max(0, hunk.start - CONTEXT_LINES);
    const to = Math.min(oldLines.length, hunk.end + CONTEXT_LINES);
    const oldLength = to - from;
    const newLength = oldLength + hunk.newEnd - hunk.end;
    let text = `@@ -${rangeText(from, oldLength)} +${rangeText(from, newLength)} @@\n`;
    let position = from;
    for (const { start, end, newEnd } of hunk.replacements) {
        text += marked(' ', oldLines.slice(position, start));
        text += marked('-', oldLines.slice(start, end));
        text += marked('+', newLines.slice(start, newEnd));
        position = end;
    }
    return text + marked(' ', oldLines.slice(position, to));
}
/** Lines count from 1, and an empty range names the line before it. */
function rangeText(from, length) {
    const firstLine = length === 0 ? from : from + 1;
    return `${firstLine},${length}`;
}
function marked(mark, lines) {
    let text = '';
    for (const line of lines) {
        text += mark + line;
        if (!line.endsWith('\n'))
            text += '\n\\ No newline at end of file\n';
    }
    return text;
}

// EXTERNAL MODULE: ./src/report/text.ts + 3 modules
var report_text = __webpack_require__(133);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/output-file.ts
var output_file = __webpack_require__(7264);
// EXTERNAL MODULE: ./src/cli/unchecked.ts
var unchecked = __webpack_require__(6646);
;// CONCATENATED MODULE: ./src/cli/dry-run.ts
// `eolint fix --dry-run`: prints the fixes as a patch, and says how to apply it.













async function printPatch(result, { snapshot }, request) {
    const { workspace, invocation, flags } = request;
    const unsafe = flags.unsafe ?? false;
    const fixable = result.fixable.filter(file => !isBeyondPatch(file));
    const { rewrites, tooLarge, circular } = await planRewrites({ ...result, fixable }, snapshot, {
        unsafe,
    });
    const patch = patchOf(rewrites);
    if (flags.output)
        (0,output_file/* writeOutput */.z)(flags.output, patch);
    else if ((0,output/* isTerminal */.Hd)('stdout'))
        await (0,output/* print */.yy)(readable(patch));
    else
        await (0,output/* print */.yy)(patch);
    for (const { path, rules } of circular) {
        (0,output/* printNote */.cN)(describeCircularFixes(workspace.localPath(path), rules));
    }
    for (const path of tooLarge) {
        const limit = (0,limits/* formatSize */.X)(limits/* LIMITS */.b.fixInMemoryBytes);
        noteLeftOut(path, `is over the limit of ${limit} for a patch`, workspace);
    }
    const [stale, ...others] = result.fixable.filter(isBeyondPatch);
    if (stale) {
        const alike = others.length > 0 ? `, like ${(0,util_text/* counted */.hS)(others.length, 'other file')}` : '';
        const reason = `is not in the patch${alike}, since only its copy on disk has the wrong ending`;
        noteLeftOut(stale.path, reason, workspace);
    }
    const footer = (0,report_text/* textFooter */.f)(result, { ...(0,cli_check/* textOptions */.aW)(invocation, flags), ...(0,output/* terminalOf */.g5)('stderr') });
    (0,output/* printNote */.cN)((0,unchecked/* nothingCheckedText */.AF)(result) ?? footer.trimEnd());
    for (const note of await (0,unchecked/* uncheckedNotes */.KE)(result, request))
        (0,output/* printNote */.cN)(note);
    if (rewrites.length > 0)
        (0,output/* printNote */.cN)(howToApply(rewrites, fixable, request));
    return (0,output/* printFailures */.tD)(snapshot.unread) ?? (0,cli_check/* statusOf */.c2)(result, flags);
}
function isBeyondPatch({ problems }) {
    return problems.some(problem => (0,fixes/* editOf */._0)(problem)?.isRefresh);
}
/** Shows CRs as git does, and lets no control character reach the terminal. */
function readable(patch) {
    return (0,util_paths/* decodeBytes */.yj)(patch).replace(/[^\n\t]+/g, text => (0,util_text/* visible */.RK)(text.replaceAll('\r', '^M')));
}
function noteLeftOut(path, reason, { localPath }) {
    (0,output/* printNote */.cN)(`${(0,util_text/* code */.aY)(localPath(path))} ${reason}. Run \`eolint fix\` to fix it.`);
}
function howToApply(rewrites, files, { workspace, flags }) {
    const byPath = (0,util_paths/* keyedByPath */.R5)(files);
    const usesIndex = rewrites.some(rewrite => needsIndex(rewrite, byPath.get(rewrite.path)));
    const isAtRoot = (0,external_node_path_.resolve)() === (0,external_node_path_.resolve)(workspace.root);
    const words = ['git'];
    // In a subfolder, git passes over the files outside it in silence.
    if (!isAtRoot)
        words.push('-C', (0,util_text/* pathArgument */.dO)((0,util_paths/* withSlashes */.sq)(workspace.root)));
    words.push('apply');
    if (usesIndex)
        words.push('--index');
    if (flags.output) {
        const patchFile = isAtRoot ? flags.output : (0,util_paths/* withSlashes */.sq)((0,external_node_path_.resolve)(flags.output));
        words.push((0,util_text/* pathArgument */.dO)(patchFile));
    }
    const caveat = usesIndex ? ', after staging any edits of your own to these files' : '';
    return `Nothing was changed. Apply the patch with ${(0,util_text/* code */.aY)(words.join(' '))}${caveat}.`;
}
/** Whether git would not take this change from the disk, or would undo it as it writes there. */
function needsIndex({ mode, bytes, before }, file) {
    if (!before || !file?.checkIn?.isTracked)
        return false;
    if (mode !== before.mode && !file.checkIn.trustsFileMode)
        return true;
    const isConvertedOnCheckout = file.checkIn.crlfCheckoutCause !== undefined;
    return isConvertedOnCheckout && file.targetEnding === 'lf' && !bytes.equals(before.bytes);
}

// EXTERNAL MODULE: ./src/cli/flags.ts
var cli_flags = __webpack_require__(5377);
// EXTERNAL MODULE: ./src/cli/left-out.ts
var left_out = __webpack_require__(3908);
// EXTERNAL MODULE: ./src/cli/request.ts + 2 modules
var cli_request = __webpack_require__(2004);
// EXTERNAL MODULE: ./src/cli/source.ts + 1 modules
var cli_source = __webpack_require__(8486);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __webpack_require__(5107);
;// CONCATENATED MODULE: ./src/cli/fix.ts
// `eolint fix`: fixes files on disk and in the index.





















const NO_LINE_IN_HOOK = 'This hook cannot add a line to `.gitattributes`. Add it yourself, or run `eolint fix --staged` before you commit.';
async function runFix(operands, flags) {
    const request = await (0,cli_request/* openRequest */.G)(operands, flags);
    const { workspace, options } = request;
    // A patch can be made from commits alone, so it needs no work tree.
    const staysInCommits = flags.dryRun && (0,cli_workspace/* isBare */.JE)(workspace);
    const source = staysInCommits ? request.source : await (0,cli_source/* sourceOnDisk */.U$)(request.source, workspace);
    const [result, note] = await Promise.all([(0,check/* check */.z6)(source, options), (0,left_out/* leftOutNote */.U)(request, source)]);
    await (0,cli_request/* warnIfNoFiles */.U)(result.checked + result.skipped.length, request);
    if (flags.dryRun) {
        if (note)
            (0,output/* printNote */.cN)(note);
        return printPatch(result, source, request);
    }
    const applied = await applyFixes({ source, result }, request);
    return reportFixes(applied, request, note);
}
async function applyFixes({ source, result }, request) {
    const { workspace, operands, flags, options } = request;
    const { repository } = workspace;
    const mayFix = result.findings.length > 0 || flags.staged;
    const workAtRisk = repository && mayFix ? await unstagedWorkAtRisk(repository) : undefined;
    // A hook that is given names, or runs under a hook manager, cannot add `.gitattributes` to the commit.
    const isHookWithNames = !flags.staged && operands.length > 0 && (0,cli_source/* isInHook */.Bq)();
    const mayAddLines = workAtRisk === undefined && !isHookWithNames;
    const fixer = new DiskFixer({
        git: workAtRisk ? undefined : repository?.git,
        gitForRefresh: repository?.git,
        unsafe: flags.unsafe ?? false,
        isInHook: !mayAddLines,
        progress: options.progress,
    });
    const { outcome } = fixer;
    if (!(0,cli_source/* isInHook */.Bq)())
        await finishEarlierFix(fixer, source, workspace);
    // Only a change to the index fixes a commit that is under way, so without that the files are left alone too.
    const mayWrite = !(flags.staged && workAtRisk === 'all');
    if (mayWrite)
        await fixer.fixOnDisk(result, source.snapshot);
    if (flags.staged) {
        // The commit takes the index, so that is what has to be clean in the end.
        const staged = await checkAgain(request);
        await fixer.fixStaged(staged.result, staged.source.snapshot, workspace.root);
    }
    else if (hasAddedAttributes(outcome.fixed)) {
        // The new attribute may ask for another ending on disk.
        const next = await checkAgain(request);
        await fixer.fixOnDisk(next.result, next.source.snapshot);
    }
    const isOutdated = flags.staged || outcome.fixed.size > 0 || outcome.moving.length > 0;
    const remaining = isOutdated ? await checkAgain(request) : { source, result };
    return { outcome, remaining, mayAddLines };
}
/** A fix that was interrupted, or found the index locked, has left files that git takes for modified. */
async function finishEarlierFix(fixer, { snapshot }, { repository, named }) {
    if (!repository || !snapshot.workTree)
        return;
    const stale = await findStaleEntries(repository.git, named);
    await fixer.refreshIndex(stale, snapshot.workTree);
}
async function checkAgain({ workspace, flags, options }) {
    const opened = await (0,cli_source/* openSource */.oD)(workspace, flags);
    const source = flags.staged ? opened.source : await (0,cli_source/* sourceOnDisk */.U$)(opened.source, workspace);
    return { source, result: await (0,check/* check */.z6)(source, options) };
}
function hasAddedAttributes(fixed) {
    const findings = [...fixed.values()].flat();
    return findings.some(fixes/* addsAttributes */.sh);
}
/** Returns the exit code. */
async function reportFixes(applied, request, note) {
    const { workspace, flags } = request;
    const { fixed, moving, unstaged, failures, circular } = applied.outcome;
    const { source, result } = applied.remaining;
    await (0,output/* printReport */.Y_)(flags, async (reportFlags) => {
        const report = await (0,cli_check/* render */.XX)(result, { ...request, source }, reportFlags, fixed);
        return fixedText(fixed, workspace, reportFlags) + report + (0,cli_check/* noteText */.gA)(note, reportFlags);
    });
    for (const { path, rules } of (0,util_paths/* keyedByPath */.R5)(circular).values()) {
        (0,output/* printNote */.cN)(describeCircularFixes(workspace.localPath(path), rules));
    }
    for (const path of (0,collections/* unique */.Am)(moving))
        (0,output/* printNote */.cN)((0,write_file/* changedMeanwhile */.Fd)(workspace.localPath(path)).message);
    const unsafe = flags.unsafe ?? false;
    if (!applied.mayAddLines && result.findings.some(finding => addsLines(finding, { unsafe }))) {
        (0,output/* printNote */.cN)(NO_LINE_IN_HOOK);
    }
    if (unstaged.length > 0)
        (0,output/* printNote */.cN)(howToFinish((0,collections/* unique */.Am)(unstaged), request));
    const status = unstaged.length > 0 ? 1 : (0,cli_check/* statusOf */.c2)(result, flags);
    const unread = source.snapshot.unread ?? [];
    return (0,output/* printFailures */.tD)([...failures, ...unread]) ?? status;
}
function fixedText(fixed, { localPath }, flags) {
    if (fixed.size === 0 || !(0,cli_flags/* isForPeople */.Jz)(flags))
        return '';
    const label = (0,terminal/* paint */.n)((0,output/* reportTerminal */.d7)(flags), 'good', 'fixed');
    let text = '';
    for (const [path, findings] of fixed) {
        const rules = (0,collections/* unique */.Am)(findings.map(({ rule }) => rule));
        text += `${label} ${(0,util_text/* visible */.RK)(localPath(path))} (${rules.join(', ')})\n`;
    }
    const checksCommits = flags.base !== undefined && !flags.uncommitted;
    const nextStep = checksCommits ? ' Commit the result, since `--base` checks commits.' : '';
    return `${text}\nFixed ${(0,util_text/* counted */.hS)(fixed.size, 'file')}.${nextStep}\n`;
}
function howToFinish(paths, { workspace, invocation, flags }) {
    const words = paths.map(path => (0,util_text/* pathArgument */.dO)(workspace.localPath(path)));
    if (flags.unsafe)
        words.unshift('--unsafe');
    const command = (0,advice/* commandLine */.ay)({ ...invocation, program: runningProgram() }, 'fix', words, {
        isInChange: true,
    });
    return `Fixing ${(0,util_text/* counted */.hS)(paths.length, 'file')} takes a change to the index, which is not safe while this hook's manager holds your unstaged edits. Run \`eolint fix\` outside it, then commit again:\n  ${command}`;
}
/** A hook manager installs eolint where only its hooks find it, so a command has to give the whole path. */
function runningProgram() {
    // PowerShell takes a first word in quotes for a string.
    const needsQuotes = (0,util_text/* shellWord */.r7)(process.execPath) !== process.execPath;
    const node = needsQuotes ? 'node' : process.execPath;
    const script = process.argv.slice(1, 2).map(path => (0,util_text/* shellWord */.r7)((0,util_paths/* withSlashes */.sq)(path)));
    return [node, ...script].join(' ');
}


/***/ }),

/***/ 2098:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: function() { return /* binding */ withPlannedLines; },
/* harmony export */   n: function() { return /* binding */ planAttributes; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3135);
/* harmony import */ var _git_snapshots_source__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3629);
/* harmony import */ var _lint_attributes_lines__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6892);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4225);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(973);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7809);
// Adds the lines of attribute fixes to their files, in memory.







/** The rewrites that add the lines of these findings to their attributes files, on top of any `earlier` ones. */
async function planAttributes(findings, snapshot, earlier) {
    if (snapshot.workTree?.attributeSource)
        return [];
    const additionsByFile = new Map();
    for (const finding of findings) {
        const { fix } = finding;
        if (fix?.kind === 'attributes')
            (0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .addTo */ .DN)(additionsByFile, fix.file, { finding, fix });
    }
    const rewrites = [];
    for (const [path, additions] of additionsByFile) {
        const start = earlier?.get(path) ?? (await unchanged(path, snapshot));
        const rewrite = start && withLines(start, additions);
        if (rewrite)
            rewrites.push(rewrite);
    }
    return rewrites;
}
/** Undefined if git cannot read the file. */
function withLines(start, additions) {
    const { endings } = (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .S)([start.bytes]);
    if ((0,_util_content__WEBPACK_IMPORTED_MODULE_4__/* .detectWideEncoding */ .Ks)(start.bytes) || (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonestEnding */ .zw)(endings) === 'cr')
        return undefined;
    const newline = _util_content__WEBPACK_IMPORTED_MODULE_4__/* .ENDING_TEXT */ .mu[(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonestEnding */ .zw)(endings) ?? additions[0]?.fix.ending ?? 'lf'];
    const fixes = additions.map(({ fix }) => ({ ...fix, lines: fix.planned }));
    const bytes = withPlannedLines(start.bytes, fixes, newline);
    const findings = [...start.findings, ...additions.map(({ finding }) => finding)];
    return { ...start, bytes, findings };
}
/** The content of an attributes file with these lines added, each at its place. */
function withPlannedLines(bytes, groups, newline) {
    let text = bytes.toString('latin1');
    for (const [place, members] of (0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(groups, group => group.place)) {
        const lines = (0,_lint_attributes_lines__WEBPACK_IMPORTED_MODULE_3__/* .withComments */ .f6)(members.flatMap(group => group.lines)).map(_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .byteString */ .iP);
        text = (0,_lint_attributes_lines__WEBPACK_IMPORTED_MODULE_3__/* .withLinesAdded */ .Gr)(text, { lines, place, newline });
    }
    return Buffer.from(text, 'latin1');
}
/** A rewrite that changes nothing yet. Undefined for a symlink or a submodule. */
async function unchanged(path, snapshot) {
    const [entry] = await snapshot.find([path]);
    if (!entry)
        return { path, bytes: Buffer.alloc(0), mode: 'plain', findings: [] };
    const { mode, id } = entry;
    if (!(0,_util_content__WEBPACK_IMPORTED_MODULE_4__/* .isRegular */ .$W)(mode))
        return undefined;
    const [bytes] = await (0,_git_snapshots_source__WEBPACK_IMPORTED_MODULE_2__/* .readAll */ .yw)(snapshot, [entry], Infinity);
    return bytes && { path, before: { bytes, mode, id }, bytes, mode, findings: [] };
}


/***/ }),

/***/ 8306:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ adjust; },
/* harmony export */   z: function() { return /* binding */ whyNotAllowable; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7576);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4225);
/* harmony import */ var _adjustments__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5493);
/* harmony import */ var _attributes_one_file__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8350);
/* harmony import */ var _evidence__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2528);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8472);
/* harmony import */ var _fixes__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6334);
// Turns a file's problems into findings, by the table in adjustments.ts, and adds the advice that follows from it.








const IF_DELIBERATE = 'if this is deliberate,';
/** What to report on one file, in the order in which the fixes should be applied. */
function adjust(file) {
    const reported = (0,_adjustments__WEBPACK_IMPORTED_MODULE_2__/* .newProblems */ .Dv)(file);
    return reported.map(problem => {
        const lowerings = (0,_adjustments__WEBPACK_IMPORTED_MODULE_2__/* .loweringsOf */ .uR)(problem, file);
        const isInferred = problem.basis === 'inferred' && (0,_finding__WEBPACK_IMPORTED_MODULE_5__/* .isAboutFile */ .kn)(problem);
        if (!isInferred && lowerings.length === 0)
            return problem;
        const finding = lowered(problem, lowerings, file);
        const policy = isInferred && problem.subject === 'mode' ? whyThisMode(file) : finding.policy;
        // Exempting one file settles nothing about a line that is for all files, or that rescues a binary.
        if (problem.addition && problem.addition.purpose !== 'scripts')
            return finding;
        const remedy = [...finding.remedy, ...howToAllow(reported, file)];
        return { ...finding, policy, remedy };
    });
}
function lowered(problem, lowerings, { policy }) {
    const whyDemoted = firstReason(lowerings, ['demote']);
    const isLevelConfigured = policy.settings.rules?.[problem.rule] !== undefined;
    const isDemoted = problem.level === 'error' && whyDemoted !== undefined && !isLevelConfigured;
    const whyNotice = firstReason(lowerings, ['notice']);
    let level = isDemoted ? 'warning' : problem.level;
    if (whyNotice)
        level = 'notice';
    const steps = (0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .compact */ .oE)([whyNotice, ...(problem.remedy ?? [])]);
    const whyNoFix = firstReason(lowerings, ['no-fix']);
    if (whyNoFix) {
        const remedy = (0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)((0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .compact */ .oE)([whyDemoted, whyNoFix, ...steps]));
        return { ...problem, level, fix: undefined, remedy };
    }
    const whyUnsafe = firstReason(lowerings, ['demote', 'unsafe-fix']);
    const remedy = (0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)((0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .compact */ .oE)([whyUnsafe, ...steps]));
    if (!whyUnsafe || !problem.fix)
        return { ...problem, level, remedy };
    return { ...problem, level, fix: { ...problem.fix, safety: 'unsafe' }, whyUnsafe, remedy };
}
function firstReason(lowerings, effects) {
    return lowerings.find(({ row }) => effects.includes(row.effect))?.reason;
}
function whyThisMode(file) {
    const reason = whatModeWasBefore(file);
    const { modeConvention } = file.evidence;
    if (!modeConvention)
        return reason;
    return `${reason}, and ${(0,_evidence__WEBPACK_IMPORTED_MODULE_4__/* .describeConvention */ .BJ)(modeConvention, 'mode')}`;
}
function whatModeWasBefore({ mode, baseline }) {
    const previous = baseline?.previous;
    if (!previous) {
        if (mode === 'plain')
            return 'a new file with a shebang is usually run';
        return 'a new file needs the executable bit only to be run';
    }
    if (previous.mode === mode) {
        return `it had ${previous.shebang ? 'another first line' : 'no shebang'} before this change`;
    }
    return `it had ${mode === 'plain' ? 'the' : 'no'} executable bit before this change`;
}
function whyNotAllowable(findings, file) {
    const broken = findings.find(finding => (0,_finding__WEBPACK_IMPORTED_MODULE_5__/* .isSerious */ .$7)(finding) && (0,_finding__WEBPACK_IMPORTED_MODULE_5__/* .cannotWork */ .$u)(finding));
    if (broken && !mayBeBrokenOnPurpose(broken, file))
        return { broken };
    const inAttributes = findings.find(({ path }) => path !== file.path);
    if (inAttributes)
        return { attributes: inAttributes.remedy ?? [] };
    const wouldConvert = findings.some(finding => (0,_fixes__WEBPACK_IMPORTED_MODULE_7__/* .editOf */ ._0)(finding)?.endings?.to);
    if (wouldConvert && isStrippedByGit(file))
        return { attributes: [(0,_attributes_one_file__WEBPACK_IMPORTED_MODULE_3__/* .attributeLine */ .z)(file, '-text')] };
    return undefined;
}
function mayBeBrokenOnPurpose({ impact }, file) {
    return impact !== 'regression' && (0,_analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_1__/* .testDataOf */ .q)(file.path, file) !== undefined;
}
function isStrippedByGit({ isNormalised, policy, endings }) {
    return isNormalised && policy.attributes.text?.value === 'on' && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(endings);
}
function howToAllow(findings, file) {
    const refusal = whyNotAllowable(findings, file);
    if (!refusal)
        return [{ lead: IF_DELIBERATE, allows: true }];
    if ('broken' in refusal)
        return [];
    const [first, ...rest] = refusal.attributes;
    if (typeof first !== 'object')
        return refusal.attributes;
    return [{ ...first, lead: IF_DELIBERATE }, ...rest];
}


/***/ })

};
;