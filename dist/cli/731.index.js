"use strict";
exports.id = 731;
exports.ids = [731];
exports.modules = {

/***/ 731:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runFix: function() { return /* binding */ runFix; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/analyze/content/scanner.ts
var scanner = __webpack_require__(5556);
// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var files = __webpack_require__(269);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var util_paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
;// CONCATENATED MODULE: ./src/git/write.ts
// Writes blobs, commits and index entries. `fast-import` needs no work tree, runs no filter, and can
// build a commit without the blobs that it leaves unchanged.





function data(bytes) {
    return [`data ${bytes.length}\n`, bytes, '\n'];
}
async function writeBlobs(git, blobs) {
    // `get-mark` prints each id at once, so one mark serves them all.
    const input = blobs.flatMap(({ bytes }) => ['blob\nmark :1\n', ...data(bytes), 'get-mark :1\n']);
    return blobs.length > 0 ? (await git.line(['fast-import', '--quiet'], { input })).split('\n') : [];
}
/** Returns the commit's id. Only for a repository of eolint's own: it moves a ref there. */
function writeCommit(git, commit) {
    const { parent, message, author, committer, files } = commit;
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
async function firstUnplanned(git, commit, plan) {
    const { parent, files } = plan;
    const ids = await writeBlobs(git, files);
    const planned = new Map(files.map(({ path, mode }, at) => [path, `${MODE_NUMBERS[mode]} ${ids[at]}`]));
    for (const { path, now } of await diffCommits(git, parent, commit)) {
        if (!now || planned.get(path) !== `${MODE_NUMBERS[now.mode]} ${now.id}`)
            return path;
        planned.delete(path);
    }
    return [...planned.keys()][0];
}
/** Makes `git commit -a` and `git diff` include an untracked file, without staging its content. */
async function intendToAdd(git, path) {
    const options = ['--intent-to-add', '--force', '--pathspec-from-file=-', '--pathspec-file-nul'];
    for (const variables of indexesOf(git))
        await git.run(['add', ...options], { input: (0,util_paths/* encodeBytes */.MW)(`:(literal)${path}`), variables });
}
// Left sparse, the index would get the new entry beside that of its folder. Git makes it sparse again at its next write.
const FULL_INDEX = [['index.sparse', 'false']];
/** Gives index entries another blob or mode, and keeps their flags. */
async function editIndex(git, edits) {
    if (edits.length > 0)
        for (const variables of indexesOf(git))
            await editIndexFile(git, edits, variables);
}
/** `git commit PATH` runs its hooks on a temporary index. The index that it installs afterwards is in index.lock. */
function indexesOf(git) {
    const current = git.env.GIT_INDEX_FILE ?? '';
    const next = (0,external_node_path_.join)((0,external_node_path_.dirname)(current), 'index.lock');
    const isTemporary = /^next-index-\d+\.lock$/.test((0,external_node_path_.basename)(current)) && (0,external_node_fs_.existsSync)(next);
    return isTemporary ? [{}, { GIT_INDEX_FILE: next }] : [{}];
}
async function editIndexFile(git, edits, variables) {
    const byPath = (0,util_paths/* keyedByPath */.R5)(edits);
    const tagged = (0,util_paths/* splitNul */.K5)(await git.run(['ls-files', '-v', '-s', '-z'], { variables })).flatMap(record => {
        const tab = record.indexOf('\t');
        const edit = byPath.get(record.slice(tab + 1));
        const [tag = '', , id, stage] = edit ? record.slice(0, tab).split(' ') : [];
        if (edit && stage !== '0')
            byPath.delete(edit.path);
        return edit && edit.was === id && stage === '0' ? [{ ...edit, tag }] : [];
    });
    const added = [...byPath.values()].filter(({ was }) => was === undefined);
    const update = async (options, records) => {
        const input = (0,util_paths/* encodeBytes */.MW)(records.map(record => `${record}\0`).join(''));
        if (records.length > 0)
            await git.run(['update-index', '-z', ...options], { input, variables, config: FULL_INDEX });
    };
    const records = [...tagged, ...added].map(({ path, mode, id }) => `${content/* MODE_NUMBERS */.JN[mode]} ${id}\t${path}`);
    await update(['--add', '--index-info'], records);
    // That made new entries, without their flags. `S` is skip-worktree, and lower case is assume-unchanged.
    for (const [flag, tags] of Object.entries({ '--skip-worktree': /s/i, '--assume-unchanged': /[a-z]/ }))
        await update([flag, '--stdin'], (0,util_paths/* pathsOf */.wG)(tagged.filter(({ tag }) => tags.test(tag))));
}

// EXTERNAL MODULE: ./src/lint/finding.ts
var lint_finding = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/fix/edit.ts
var edit = __webpack_require__(3915);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var content_endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/config/storage.ts
var storage = __webpack_require__(2379);
// EXTERNAL MODULE: ./src/lint/adjust.ts
var adjust = __webpack_require__(8306);
// EXTERNAL MODULE: ./src/lint/run-rules.ts
var run_rules = __webpack_require__(5090);
;// CONCATENATED MODULE: ./src/fix/fix-file.ts
// Applies one fix, checks the result again, and goes on until nothing more applies. So fixes never
// have to know of each other, and a second run finds nothing to do.









const MOST_ROUNDS = 32;
// A larger file is edited as a stream, once for each round, so that memory stays flat.
const IN_MEMORY_BYTES = 4 * 1024 * 1024;
/** Nothing if no fix applies. `original` is scanned anew, so a file that changed since the check is judged as it is. */
function fixFile(checked, original, options) {
    let file = (0,run_rules/* runRules */.xG)({ ...checked, info: (0,scanner/* scan */.SQ)(original, checked.findIgnoredLines) });
    if (file.info.size === 0 || file.info.signature === 'lfs-pointer')
        return undefined;
    let findings = (0,adjust/* adjust */.A)(file);
    const broken = findings.map(({ rule }) => rule);
    const fixed = { content: original, mode: file.mode, hasNewBytes: false, rules: [] };
    const tried = new Set();
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const attemptOf = ({ message }) => `${file.info.size} ${file.mode} ${message}`;
        const next = findings
            .filter(finding => (0,lint_finding/* hasOwnFix */.qS)(finding) && (0,lint_finding/* isFixable */.G4)(finding, options.unsafe) && !options.skips?.(finding))
            .find(finding => !tried.has(attemptOf(finding)) && isAskedBy(options.second, finding.fix, fixed));
        if (!next) {
            const rules = broken.filter(id => !findings.some(({ rule }) => rule === id));
            return round > 0 ? { ...fixed, rules } : undefined;
        }
        tried.add(attemptOf(next));
        file = applyFix(file, next.fix, fixed, options);
        fixed.mode = file.mode;
        findings = file.info.size > 0 ? (0,adjust/* adjust */.A)(file) : [];
    }
    // Fixes that undo each other: the file is better left as it was.
    return undefined;
}
function isAskedBy(second, fix, { content, mode }) {
    const file = second && (0,run_rules/* runRules */.xG)({ ...second, info: (0,scanner/* scan */.SQ)(content, second.findIgnoredLines), mode });
    return !file || (0,adjust/* adjust */.A)(file).some(other => (0,external_node_util_.isDeepStrictEqual)(other.fix, fix));
}
function applyFix(file, fix, fixed, { isForDisk }) {
    const edited = (0,edit/* applyEdit */.H)(fixed.content, isForDisk ? asCheckedOut(fix, file) : fix, file.info.wideEncoding);
    const mode = fix.mode && file.mode !== 'unknown' ? fix.mode : file.mode;
    if (edited === fixed.content)
        return (0,run_rules/* runRules */.xG)({ ...file, mode });
    fixed.content = file.info.size <= IN_MEMORY_BYTES ? [(0,content/* collect */.Fo)(edited)] : edited;
    fixed.hasNewBytes = true;
    const info = (0,scanner/* scan */.SQ)(fixed.content, file.findIgnoredLines);
    let { checkIn } = file;
    if (fix.store && checkIn?.index && (0,content_endings/* hasCrlf */.ae)((0,storage/* storedEndings */.u3)(checkIn, info)) !== (fix.store === 'crlf')) {
        fixed.indexEnding = fix.store;
        checkIn = { ...checkIn, index: fix.store === 'crlf' ? info : { ...info, endings: content_endings/* NO_ENDINGS */.FC } };
    }
    // `keep` must not follow the file as the fixes change which ending is commonest.
    return (0,run_rules/* runRules */.xG)({ ...file, info, mode, checkIn, kept: file.kept ?? file.wanted });
}
function asCheckedOut(fix, file) {
    const { kind, wanted, checkIn } = file;
    const isConverted = checkIn?.index !== undefined && kind !== 'script' && kind !== 'wide';
    // With a stray CR git may refuse to convert the file, so it has to be LF on disk as well.
    const getsCrlf = wanted === 'crlf' || checkIn?.checkoutCause !== undefined;
    const keepsCrlf = isConverted && getsCrlf && file.info.endings.stray.count === 0;
    return fix.store === 'lf' && keepsCrlf ? { ...fix, endings: { ...fix.endings, to: 'crlf' } } : fix;
}

// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
;// CONCATENATED MODULE: ./src/fix/plan.ts
// Works out every fix of a result in memory, for a patch or a commit.










/** With `second`, the result of the same files under another policy, only the fixes that both ask for are made. */
async function planRewrites(result, from, unsafe, second) {
    const [files, seconds] = [(0,util_paths/* keyedByPath */.R5)(result.fixable), (0,util_paths/* keyedByPath */.R5)(second?.fixable)];
    const findingsOf = findingsByPath(result.findings);
    const fits = ({ info }) => info.size <= limits/* LIMITS */.b.fixInMemoryBytes;
    const tooLarge = (0,util_paths/* pathsOf */.wG)(result.fixable.filter(file => !fits(file)));
    const rewrites = new Map();
    await from.read(result.fixable.filter(fits), limits/* LIMITS */.b.fixInMemoryBytes, (entry, before) => {
        const file = files.get(entry.path);
        if (!before || (second && !seconds.has(file.path)))
            return;
        const fixed = fixFile(file, [before], { unsafe, second: seconds.get(file.path) });
        if (!fixed)
            return;
        const bytes = fixed.hasNewBytes ? (0,content/* collect */.Fo)(fixed.content) : before;
        if (fixed.mode === file.mode && bytes.equals(before))
            return;
        const { path, id } = entry;
        const old = { bytes: before, mode: file.mode, id };
        rewrites.set(path, { path, before: old, bytes, mode: fixed.mode, findings: findingsOf(path, fixed.rules) });
    });
    const isAskedByBoth = ({ fix }) => !second || second.findings.some(other => (0,external_node_util_.isDeepStrictEqual)(other.fix, fix));
    const lines = result.findings.filter(finding => addsLines(finding, unsafe) && isAskedByBoth(finding));
    for (const rewrite of await planAttributes(lines, from, rewrites))
        rewrites.set(rewrite.path, rewrite);
    return { rewrites: [...rewrites.values()].sort(util_paths/* byPath */.f2), tooLarge };
}
/** Looks up the findings of some rules on one path. */
function findingsByPath(findings) {
    const groups = (0,collections/* groupBy */.$z)(findings, ({ path }) => path);
    return (path, rules) => groups.get(path)?.filter(({ rule, fix }) => fix && rules.includes(rule)) ?? [];
}
function addsLines(finding, unsafe) {
    return (0,lint_finding/* isFixable */.G4)(finding, unsafe) && !(0,lint_finding/* hasOwnFix */.qS)(finding);
}
/** The rewrites that append the lines of these findings to their attributes files, on top of any `earlier` ones. */
async function planAttributes(findings, snapshot, earlier) {
    const rewrites = [];
    if (snapshot.workTree?.attributeSource)
        return rewrites;
    for (const [path, own] of (0,collections/* groupBy */.$z)(findings, ({ fix }) => fix.attributesFile)) {
        const start = earlier?.get(path) ?? (await unchanged(path, snapshot));
        if (!start || (0,content/* detectWideEncoding */.Ks)(start.bytes))
            continue;
        const present = start.bytes.toString().split(/\r?\n/);
        const lines = (0,collections/* unique */.Am)(own.flatMap(({ fix }) => fix.attributeLines)).filter(line => !present.includes(line));
        const { endings } = (0,scanner/* scan */.SQ)([start.bytes]);
        if (lines.length === 0 || (0,content_endings/* commonest */.mS)(endings) === 'cr')
            continue;
        const ending = content/* ENDING_TEXT */.mu[(0,content_endings/* commonest */.mS)(endings) ?? own[0].fix.attributesEnding ?? 'lf'];
        const added = `${endings.lacksFinalNewline ? ending : ''}${lines.join(ending)}${ending}`;
        const bytes = Buffer.concat([start.bytes, Buffer.from(added)]);
        rewrites.push({ ...start, bytes, findings: [...start.findings, ...own] });
    }
    return rewrites;
}
/** A rewrite that changes nothing yet. None for a symlink or a submodule. */
async function unchanged(path, snapshot) {
    const [entry] = await snapshot.find([path]);
    if (!entry)
        return { path, bytes: Buffer.alloc(0), mode: 'plain', findings: [] };
    const { mode, id } = entry;
    const [bytes] = await (0,source/* readAll */.yw)(snapshot, (0,content/* isRegular */.$W)(mode) ? [entry] : [], Infinity);
    return bytes && { path, before: { bytes, mode, id }, bytes, mode, findings: [] };
}

// EXTERNAL MODULE: ./src/fix/write-file.ts
var write_file = __webpack_require__(8307);
;// CONCATENATED MODULE: ./src/fix/disk.ts
// Carries a result's fixes to the disk, and to the index where `git add` would not.











async function fixOnDisk(result, disk, options) {
    const { unsafe, git, gitForRefresh = git, isInHook, progress } = options;
    const outcome = { fixed: new Map(), moving: [], unstaged: [], failures: [...disk.unread] };
    const findingsOf = findingsByPath(result.findings);
    const indexFixes = [];
    const resized = [];
    const skips = (finding) => Boolean(isInHook && finding.fix.isRefresh && !(0,lint_finding/* cannotWork */.$u)(finding));
    const fixOne = (file) => {
        const { path, checkIn } = file;
        (0,files/* withFile */.D4)(disk.root, path, open => {
            const fixed = fixFile(file, open.content, { unsafe, isForDisk: true, skips });
            if (!fixed)
                return;
            const mode = fixed.mode === file.mode ? undefined : fixed.mode;
            const indexMode = checkIn?.trustsFileMode === false ? mode : undefined;
            const needsIndex = checkIn?.isTracked && (indexMode ?? fixed.indexEnding);
            if (needsIndex && !git)
                return void outcome.unstaged.push(path);
            if (!(0,write_file/* replaceFile */.fR)(disk.root, path, open, fixed.hasNewBytes ? fixed.content : undefined, mode))
                return void outcome.moving.push(path);
            outcome.fixed.set(path, findingsOf(path, fixed.rules));
            if (needsIndex)
                indexFixes.push({ path, mode: indexMode, ending: fixed.indexEnding });
            // A file that is only marked with `git add -N` has an empty blob, and a new entry would stage that.
            else if (checkIn?.index?.size && fixed.hasNewBytes)
                resized.push(file);
        });
    };
    for (const [done, file] of result.fixable.entries()) {
        progress?.(done, result.fixable.length);
        const failure = (0,errors/* orFailure */.wM)(() => fixOne(file));
        if (failure)
            outcome.failures.push(failure);
    }
    if (git && disk.workTree)
        await fixIndex(indexFixes, disk.workTree.index, git);
    const sparse = result.fixable.filter(({ path }) => disk.leftOut.has(path));
    if (sparse.length > 0)
        await fixStaged({ ...result, fixable: sparse }, disk, { ...options, isInHook: true }, outcome);
    const lines = isInHook ? [] : result.findings.filter(finding => addsLines(finding, unsafe));
    if (git && disk.workTree)
        await addAttributes(lines, disk, git, outcome);
    if (gitForRefresh && disk.workTree)
        await refreshIndex(resized, disk.workTree.index, gitForRefresh);
    return outcome;
}
/** Fixes the blobs in the index alone, and adds to `outcome`. */
async function fixStaged(result, blobs, { git, unsafe, isInHook }, { fixed, unstaged }) {
    const findings = isInHook ? result.findings.filter(lint_finding/* hasOwnFix */.qS) : result.findings;
    const { rewrites } = await planRewrites({ ...result, findings }, blobs, unsafe);
    if (git) {
        const ids = await writeBlobs(git, rewrites);
        const edits = rewrites.map(({ path, mode, before }, at) => ({ path, mode, id: ids[at], was: before?.id }));
        await editIndex(git, edits);
    }
    for (const { path, findings } of rewrites) {
        if (!git)
            unstaged.push(path);
        else if (!fixed.has(path))
            fixed.set(path, findings);
    }
}
async function addAttributes(lines, disk, git, outcome) {
    const { fixed, moving, failures } = outcome;
    for (const { path, bytes, before, findings } of await planAttributes(lines, disk)) {
        const [tracked] = await disk.workTree.index.find([path]);
        // Someone has deleted the file on disk, and one with only the new line would lose the others.
        if (tracked && !before)
            continue;
        const written = (0,errors/* orFailure */.wM)(() => (0,write_file/* writeIfUnchanged */.yW)(disk.root, path, before?.bytes, bytes));
        if (written === false)
            moving.push(path);
        else if (written !== true)
            failures.push(written);
        else {
            fixed.set(path, [...(fixed.get(path) ?? []), ...findings]);
            // The index may be locked.
            const keep = (error) => error instanceof errors/* Failure */.HR ? failures.push(error) : Promise.reject(error);
            if (!tracked)
                await intendToAdd(git, path).catch(keep);
        }
    }
}
/** Edits the blob that the index already has, so that none of the user's own edits is staged. */
async function fixIndex(fixes, index, git) {
    if (fixes.length === 0)
        return;
    const byPath = (0,util_paths/* keyedByPath */.R5)(fixes);
    const entries = (await index.find([...byPath.keys()]));
    const converted = [];
    const toConvert = entries.filter(({ path }) => byPath.get(path).ending);
    await index.read(toConvert, Infinity, ({ path }, bytes) => {
        const info = (0,scanner/* scan */.SQ)([bytes]);
        if (info.isBinary || info.wideEncoding || info.isSigned)
            return;
        const to = byPath.get(path).ending;
        const lfOnLine = info.shebangLine?.line === 1 ? 1 : undefined;
        const endings = { ...(0,lint_finding/* convertTo */.bR)(to, info.endings.cr.count > 0), lfOnLine };
        // Without one CRLF in the blob, git would strip them all from the file on disk.
        const append = to === 'crlf' && !info.hasCr && !info.hasLf ? to : undefined;
        converted.push({ path, bytes: (0,content/* collect */.Fo)((0,edit/* applyEdit */.H)([bytes], { endings, append }, undefined)) });
    });
    const ids = new Map((await writeBlobs(git, converted)).map((id, at) => [converted[at].path, id]));
    const modeOf = ({ path, mode }) => byPath.get(path).mode ?? mode;
    const edits = entries.map(old => ({
        ...old,
        mode: modeOf(old),
        id: ids.get(old.path) ?? old.id,
        was: old.id,
    }));
    await editIndex(git, edits);
}
/**
 * Git takes a file for modified, without comparing it, if its size is not the one that the index has noted.
 * Writing the entries anew makes it compare them.
 */
async function refreshIndex(files, index, git) {
    if (files.length === 0)
        return;
    const unchanged = files.map(({ path }) => ({ path }));
    await fixIndex(unchanged, index, git)
        .then(() => git.attempt(['update-index', '-q', '--unmerged', '--refresh']))
        // The index may be locked. The files are fixed all the same, and only look modified.
        .catch((0,errors/* ifFailure */.wT)(undefined));
}

;// CONCATENATED MODULE: ./src/fix/patch.ts
// Writes rewrites as a patch that `git apply` takes. No diff library is needed: a fix changes lines in
// place or at the ends of a file, so lines pair up by position, in linear time and as bytes.


const CONTEXT = 3;
function patchOf(rewrites) {
    return Buffer.concat(rewrites.map(rewrite => Buffer.from(filePatch(rewrite), 'latin1')));
}
function filePatch({ path, before, bytes, mode }) {
    const named = (side) => /^[\w./+,=@~-]+$/.test(path) ? `${side}/${path}` : (0,util_paths/* gitQuoted */.HW)(`${side}/${path}`);
    const header = [`diff --git ${named('a')} ${named('b')}\n`];
    if (!before)
        header.push(`new file mode ${content/* MODE_NUMBERS */.JN[mode]}\n`);
    else if (before.mode !== mode)
        header.push(`old mode ${content/* MODE_NUMBERS */.JN[before.mode]}\nnew mode ${content/* MODE_NUMBERS */.JN[mode]}\n`);
    if (before?.bytes.equals(bytes))
        return header.join('');
    const [old, now] = [(0,content/* linesIn */.hl)(before?.bytes.toString('latin1') ?? ''), (0,content/* linesIn */.hl)(bytes.toString('latin1'))];
    header.push(`--- ${before ? named('a') : '/dev/null'}\n+++ ${named('b')}\n`);
    const hunks = groupRuns(runsBetween(old, now)).map(runs => hunk(runs, old, now));
    return header.concat(hunks).join('');
}
function runsBetween(old, now) {
    if (old.length !== now.length) {
        const shorter = Math.min(old.length, now.length);
        let [start, tail] = [0, 0];
        while (start < shorter && old[start] === now[start])
            start++;
        while (tail < shorter - start && old.at(-1 - tail) === now.at(-1 - tail))
            tail++;
        return [{ start, end: old.length - tail, newEnd: now.length - tail }];
    }
    const runs = [];
    old.forEach((line, index) => {
        if (line === now[index])
            return;
        const last = runs.at(-1);
        if (last?.end === index)
            last.end = last.newEnd = index + 1;
        else
            runs.push({ start: index, end: index + 1, newEnd: index + 1 });
    });
    return runs;
}
/** Runs whose context would touch share a hunk. */
function groupRuns(runs) {
    const groups = [];
    for (const run of runs) {
        const group = groups.at(-1);
        if (group && run.start - group.at(-1).end <= 2 * CONTEXT)
            group.push(run);
        else
            groups.push([run]);
    }
    return groups;
}
function hunk(runs, old, now) {
    const last = runs.at(-1);
    const [from, to] = [Math.max(0, runs[0].start - CONTEXT), Math.min(old.length, last.end + CONTEXT)];
    const range = (length) => `${length === 0 ? from : from + 1},${length}`;
    const marked = (mark, lines) => lines.map(line => mark + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n')).join('');
    let text = `@@ -${range(to - from)} +${range(to - from + last.newEnd - last.end)} @@\n`;
    let at = from;
    for (const { start, end, newEnd } of runs) {
        text += marked(' ', old.slice(at, start));
        text += marked('-', old.slice(start, end)) + marked('+', now.slice(start, newEnd));
        at = end;
    }
    return text + marked(' ', old.slice(at, to));
}

;// CONCATENATED MODULE: ./src/git/hidden-work.ts
// Hook managers hide unstaged edits while hooks run, and apply them again afterwards. A fix in between can lose them.



/** `index` if only a change to the index could lose that work, and `all` if a change to a file could too. */
async function unstagedWorkAtRisk(repository) {
    // pre-commit and prek undo a hook's changes to files if their patch no longer applies.
    if (process.env.PRE_COMMIT)
        return 'index';
    return hasUnstagedPatch(repository) || (await hasStashOfIndex(repository)) ? 'all' : undefined;
}
/** lefthook and lint-staged keep the hidden edits in a patch file. */
function hasUnstagedPatch({ ownDirectory, commonDirectory }) {
    return [ownDirectory, commonDirectory]
        .flatMap(folder => [folder, (0,external_node_path_.join)(folder, 'info')])
        .some(folder => (0,files/* namesIn */.wX)(folder, '').some(name => /unstaged.*\.patch$/.test(name)));
}
/** After `git stash --keep-index`, the stash holds the current index, and edits that are not on disk. */
async function hasStashOfIndex({ git }) {
    const [head, stash] = await (0,git_history/* readCommits */.Fe)(git, ['HEAD', 'refs/stash']);
    const [parent, index] = stash?.parents ?? [];
    if (!index || parent !== head?.id)
        return false;
    const differs = async (...words) => !(await git.succeeds(['diff', '--quiet', '--no-ext-diff', ...words, '--']));
    return !(await differs('--cached', index)) && differs(stash.id);
}

// EXTERNAL MODULE: ./src/lint/check.ts + 10 modules
var check = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/lint/result.ts
var lint_result = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/report/advice.ts
var advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/report/text.ts + 2 modules
var report_text = __webpack_require__(2836);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/cli/check.ts + 2 modules
var cli_check = __webpack_require__(7138);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts
var cli_request = __webpack_require__(7623);
// EXTERNAL MODULE: ./src/cli/source.ts + 3 modules
var cli_source = __webpack_require__(1396);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __webpack_require__(5107);
;// CONCATENATED MODULE: ./src/cli/fix.ts
// `eolint fix`: fixes files on disk and in the index, or with `--dry-run` prints the fixes as a patch.



















const NO_LINE_IN_HOOK = 'This hook cannot add a line to `.gitattributes`. Add it yourself, or run `eolint fix --staged` before you commit.';
async function runFix(operands, flags) {
    const request = await (0,cli_request/* openRequest */.G)(operands, flags);
    const { workspace, options, invocation } = request;
    const unsafe = flags.unsafe ?? false;
    // A patch can be made from commits alone, so it needs no work tree.
    let source = flags.dryRun && (0,cli_workspace/* isBare */.JE)(workspace) ? request.source : await (0,cli_source/* sourceOnDisk */.U$)(request.source, workspace);
    let result = await (0,check/* check */.z6)(source, options);
    await (0,cli_request/* warnIfNoFiles */.U)(result.checked + result.skipped.length, request);
    if (flags.dryRun)
        return printPatch(result, source, request);
    const { repository } = workspace;
    const mayFix = result.findings.length > 0 || flags.staged;
    const danger = repository && mayFix ? await unstagedWorkAtRisk(repository) : undefined;
    // A hook that is given names, or runs under a hook manager, cannot add `.gitattributes` to the commit.
    const isLimited = danger !== undefined || (!flags.staged && operands.length > 0 && (0,cli_source/* isInHook */.Bq)());
    const [git, progress] = [repository?.git, options.progress];
    const fixing = { git: danger ? undefined : git, gitForRefresh: git, unsafe, isInHook: isLimited, progress };
    // Only a change to the index fixes a commit that is under way, so without that the files are left alone too.
    const mayWrite = !(flags.staged && danger === 'all');
    const outcome = await fixOnDisk(mayWrite ? result : (0,lint_result/* emptyResult */.$)(), source.snapshot, fixing);
    const { fixed, moving, unstaged, failures } = outcome;
    const checkAgain = async () => {
        source = (await (0,cli_source/* openSource */.oD)(workspace, flags)).source;
        if (!flags.staged)
            source = await (0,cli_source/* sourceOnDisk */.U$)(source, workspace);
        result = await (0,check/* check */.z6)(source, options);
    };
    if (flags.staged) {
        // The commit takes the index, so that is what has to be clean in the end.
        await checkAgain();
        await fixStaged(result, source.snapshot, fixing, outcome);
    }
    else if ([...fixed.values()].flat().some(({ fix }) => fix?.attributeLines)) {
        // The new attribute may ask for another ending on disk.
        await checkAgain();
        const more = await fixOnDisk(result, source.snapshot, fixing);
        for (const [path, findings] of more.fixed)
            fixed.set(path, [...(fixed.get(path) ?? []), ...findings]);
    }
    if (flags.staged || fixed.size + moving.length > 0)
        await checkAgain();
    const report = (shown) => (0,cli_check/* render */.XX)(result, { ...request, source }, shown, fixed);
    await (0,output/* printReport */.Y_)(flags, async (shown) => fixedText(fixed, workspace, shown) + (await report(shown)));
    for (const path of moving)
        (0,output/* printNote */.cN)((0,write_file/* changedMeanwhile */.Fd)(workspace.localPath(path)).message);
    if (isLimited && result.findings.some(finding => addsLines(finding, unsafe)))
        (0,output/* printNote */.cN)(NO_LINE_IN_HOOK);
    if (unstaged.length > 0)
        (0,output/* printNote */.cN)(howToFinish((0,collections/* unique */.Am)(unstaged).map(workspace.localPath), invocation, flags));
    const status = unstaged.length > 0 ? 1 : (0,cli_check/* statusOf */.c2)(result, flags);
    return (0,output/* printFailures */.tD)(failures.concat(source.snapshot.unread ?? [])) ?? status;
}
/** The framework installed eolint where only its hooks find it, so the command gives the whole path. */
function howToFinish(paths, invocation, flags) {
    // PowerShell takes a first word in quotes for a string.
    const node = (0,util_text/* shellWord */.r7)(process.execPath) === process.execPath ? process.execPath : 'node';
    const program = `${node} ${(0,util_text/* shellWord */.r7)((0,util_paths/* withSlashes */.sq)(process.argv[1]))}`;
    const rest = [...(flags.unsafe ? ['--unsafe'] : []), ...paths.map(util_text/* pathArgument */.dO)];
    const command = (0,advice/* commandLine */.ay)({ ...invocation, program }, 'fix', rest, true);
    return `Fixing ${(0,util_text/* counted */.hS)(paths.length, 'file')} takes a change to the index, which is not safe while this hook's manager holds your unstaged edits. Run \`eolint fix\` outside it, then commit again:\n  ${command}`;
}
function fixedText(fixed, { localPath }, flags) {
    if (fixed.size === 0 || !['text', 'concise'].includes(flags.format ?? 'text'))
        return '';
    const word = (0,report_text/* paint */.nI)((0,output/* reportTerminal */.d7)(flags), 'good', 'fixed');
    const rulesOf = (findings) => (0,collections/* unique */.Am)(findings.map(({ rule }) => rule)).join(', ');
    const lines = Array.from(fixed, ([path, own]) => `${word} ${(0,util_text/* visible */.RK)(localPath(path))} (${rulesOf(own)})\n`);
    const next = flags.base ? ' Commit the result, since `--base` checks commits.' : '';
    return `${lines.join('')}\nFixed ${(0,util_text/* counted */.hS)(fixed.size, 'file')}.${next}\n`;
}
async function printPatch(result, { snapshot }, request) {
    const { workspace, invocation, flags } = request;
    const fixable = result.fixable.filter(file => !isBeyondPatch(file));
    const { rewrites, tooLarge } = await planRewrites({ ...result, fixable }, snapshot, flags.unsafe ?? false);
    const patch = patchOf(rewrites);
    const forEyes = () => (0,util_paths/* decodeBytes */.yj)(patch).replace(/[^\n\t]+/g, text => (0,util_text/* visible */.RK)(text.replaceAll('\r', '^M')));
    if (flags.output)
        (0,output/* writeOutput */.zh)(flags.output, patch);
    else
        await (0,output/* print */.yy)((0,output/* isTerminal */.Hd)('stdout') ? forEyes() : patch);
    const leaveOut = (path, reason) => (0,output/* printNote */.cN)(`${(0,util_text/* code */.aY)(workspace.localPath(path))} ${reason}. Run \`eolint fix\` to fix it.`);
    for (const path of tooLarge)
        leaveOut(path, `is over the limit of ${(0,limits/* formatSize */.X)(limits/* LIMITS */.b.fixInMemoryBytes)} for a patch`);
    const [stale, ...others] = result.fixable.filter(isBeyondPatch);
    const alike = others.length > 0 ? `, like ${(0,util_text/* counted */.hS)(others.length, 'other file')}` : '';
    if (stale)
        leaveOut(stale.path, `is not in the patch${alike}, since only its copy on disk has the wrong ending`);
    (0,output/* printNote */.cN)((0,report_text/* textFooter */.fX)(result, { ...(0,cli_check/* textOptions */.aW)(invocation, flags), ...(0,output/* terminalOf */.g5)('stderr') }).trimEnd());
    if (rewrites.length > 0)
        (0,output/* printNote */.cN)(howToApply(rewrites, fixable, workspace.root, flags));
    return (0,output/* printFailures */.tD)(snapshot.unread) ?? (0,cli_check/* statusOf */.c2)(result, flags);
}
function isBeyondPatch({ problems }) {
    return problems.some(({ fix }) => fix?.isRefresh);
}
function howToApply(rewrites, files, root, { output }) {
    const byPath = (0,util_paths/* keyedByPath */.R5)(files);
    // Git would not take these changes from the disk, or would undo them as it writes there.
    const needsIndex = rewrites.some(({ path, mode, bytes, before }) => {
        const { checkIn, wanted } = byPath.get(path) ?? {};
        if (!checkIn?.isTracked || !before)
            return false;
        if (mode !== before.mode && !checkIn.trustsFileMode)
            return true;
        return checkIn.checkoutCause !== undefined && wanted === 'lf' && !bytes.equals(before.bytes);
    });
    // In a subfolder, git passes over the files outside it in silence.
    const isAtRoot = (0,external_node_path_.resolve)() === (0,external_node_path_.resolve)(root);
    const git = isAtRoot ? 'git' : `git -C ${(0,util_text/* pathArgument */.dO)((0,util_paths/* withSlashes */.sq)(root))}`;
    const file = output && (0,util_text/* pathArgument */.dO)(isAtRoot ? output : (0,util_paths/* withSlashes */.sq)((0,external_node_path_.resolve)(output)));
    const words = (0,collections/* compact */.oE)([git, 'apply', needsIndex && '--index', file]);
    return `Nothing was changed. Apply the patch with ${(0,util_text/* code */.aY)(words.join(' '))}${needsIndex ? ', after staging any edits of your own to these files' : ''}.`;
}


/***/ })

};
;