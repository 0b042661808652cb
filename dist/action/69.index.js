"use strict";
exports.id = 69;
exports.ids = [69];
exports.modules = {

/***/ 4069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readRevisions: () => (/* binding */ readRevisions)
});

// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __webpack_require__(9565);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/git/differences.ts
var git_differences = __webpack_require__(6456);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
// EXTERNAL MODULE: ./src/git/snapshots/commit.ts
var commit = __webpack_require__(9705);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(2195);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/git/change/edits.ts
// Tells an edit from a conversion.





/** What became of each file's bytes. Nothing for one that kept them. */
async function contentChangesOf(differences, blobs) {
    const altered = differences.filter(({ before, now }) => before?.id !== now?.id);
    const found = new Map(altered.map(difference => [difference, 'edited']));
    // The two sides are read one after the other, so that few texts are held at a time.
    const sides = new Map();
    for (const difference of altered.filter(isInPlace))
        sides.set({ ...difference.before }, [difference, false]).set({ ...difference.now }, [difference, true]);
    const waiting = new Map();
    await blobs.read([...sides.keys()], limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes) => {
        if (!bytes)
            return;
        const [difference, isNew] = sides.get(entry);
        const [text, other] = [(0,encoding/* narrowed */.fQ)(bytes).toString('latin1'), waiting.get(difference)];
        if (!waiting.delete(difference))
            waiting.set(difference, text);
        else if (withoutEndings(text) === withoutEndings(other))
            found.set(difference, isUniform(isNew ? text : other) ? 'converted' : 'damaged');
    });
    return found;
}
function isInPlace({ before, now }) {
    return before !== undefined && now !== undefined && (0,content/* isRegular */.$W)(before.mode) && (0,content/* isRegular */.$W)(now.mode);
}
/** A conversion often comes with the line that states it. */
function statesPolicy({ path }) {
    return (0,policy_file/* isPolicyPath */.cP)(path) && (0,paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0;
}
/** Whether these differences are nothing but conversions and changes of mode. */
async function areConversions(differences, blobs) {
    // The first file mostly settles it.
    for (let start = 0, end = 1; start < differences.length; start = end, end *= 16) {
        const contentChanges = await contentChangesOf(differences.slice(start, end), blobs);
        if ([...contentChanges.values()].some(contentChange => contentChange !== 'converted'))
            return false;
    }
    return true;
}
/** An editor that converts a file often closes its last line too. */
function withoutEndings(text) {
    return text.replace(text.includes('\n') ? /(?<!\r)\r+\n/g : /\r/g, '\n').replace(/\n$/, '');
}
/** LF throughout, or CRLF throughout. */
function isUniform(text) {
    return text.includes('\r\n') ? !/(?<!\r)\n|\r\r\n/.test(text) : text.includes('\n') || !text.includes('\r');
}

// EXTERNAL MODULE: ./src/git/change/fix-commit.ts
var fix_commit = __webpack_require__(9898);
;// CONCATENATED MODULE: ./src/git/change/revisions.ts
// Reads what the commits of a change did to some files. It takes two requests for blobs at most.











async function readRevisions(repository, span, files) {
    const blobs = new commit/* CommitSnapshot */.W(repository, span.base);
    const { commitDiffs, isCut } = await readCommitDiffs(repository, span);
    const fileDiffs = fileDiffsOf(commitDiffs, files);
    const revisions = await revisionsOf(fileDiffs, blobs);
    const mended = new Set(fileDiffs.filter((_, at) => revisions[at].isFix).map(({ path }) => path));
    const needsEdit = ({ path, difference }, at) => mended.has(path) ||
        statesPolicy(difference) ||
        endingTurn(revisions[at]) === 'lf' ||
        (0,file_types_protected/* protectionByPath */.um)(path)?.isMigration === true;
    const wasAsked = new Set(fileDiffs.filter(needsEdit).map(({ difference }) => difference));
    const contentChanges = await contentChangesOf([...wasAsked], blobs);
    const turning = fileDiffs.filter((_, at) => isTurn(revisions[at])).map(({ commitDiff }) => commitDiff);
    const conversions = await conversionsAmong([...new Set(turning)], repository, blobs);
    const byPath = new Map();
    for (const [at, { path, commitDiff, difference }] of fileDiffs.entries()) {
        const isEdited = wasAsked.has(difference) ? contentChanges.get(difference) === 'edited' : undefined;
        // A squash copies the trailer too, but it holds the author's edit.
        const isFix = revisions[at].isFix && ((0,fix_commit/* isFixCommit */.tQ)(commitDiff.commit) || !isEdited);
        (0,collections/* addTo */.DN)(byPath, path, {
            ...revisions[at],
            isFix,
            isEdited,
            isConversion: conversions.has(commitDiff) && !isEdited,
        });
    }
    return { revisions: byPath, isCut };
}
/** Newest first. A merge is passed over: what it brings was done by another commit. */
async function readCommitDiffs({ git }, { tips, base, pending }) {
    const ids = await (0,git_history/* commitsBetween */.$q)(git, [base], tips, limits/* LIMITS */.b.historyCommits + 1);
    const own = await commitDiffsOf(git, ids.slice(0, limits/* LIMITS */.b.historyCommits));
    // On a branch that takes direct pushes, the fix that is being taken back lies before the change.
    const named = [...new Set([base, ...own.flatMap(({ commit }) => (0,fix_commit/* revertedBy */.hF)(commit))])].filter(id => !ids.includes(id));
    const fixes = (await (0,git_history/* readCommits */.Fe)(git, named)).flatMap(commit => commit && (0,fix_commit/* isFixCommit */.tQ)(commit) ? [commit.id] : []);
    const earlier = (await commitDiffsOf(git, fixes)).map(commitDiff => ({ ...commitDiff, isEarlier: true }));
    const commitDiffs = [...own, ...earlier].filter(({ commit }) => commit.parents.length === 1);
    return {
        commitDiffs: pending ? [{ differences: pending, isEarlier: false }, ...commitDiffs] : commitDiffs,
        isCut: ids.length > own.length,
    };
}
const knownCommitDiffs = new WeakMap();
/** Each is read once, since under `--each-commit` every commit asks about all before it. */
async function commitDiffsOf(git, ids) {
    const known = (0,collections/* getOrCreate */.Ic)(knownCommitDiffs, git, () => new Map());
    const commits = (await (0,git_history/* readCommits */.Fe)(git, ids.filter(id => !known.has(id))));
    const plain = commits.filter(({ parents }) => parents.length === 1);
    const differences = await (0,git_differences/* differencesOf */.g)(git, plain);
    for (const commit of commits)
        known.set(commit.id, { commit, differences: differences[plain.indexOf(commit)] ?? [], isEarlier: false });
    return ids.map(id => known.get(id));
}
/** A file is followed through a rename that keeps its bytes, and through one from its path at the base. */
function fileDiffsOf(commitDiffs, files) {
    const followed = new Map(files.map(file => [file.path, file]));
    return commitDiffs.flatMap(commitDiff => {
        const deleted = commitDiff.differences.flatMap(({ before, now }) => (before && !now ? [before] : []));
        const byName = new Map(deleted.flatMap(entry => [[entry.id, entry], [`/${entry.path}`, entry]]));
        return commitDiff.differences.flatMap(({ path, before, now }) => {
            const file = followed.get(path);
            if (!file || !now || !(0,content/* isRegular */.$W)(now.mode))
                return [];
            const was = before ?? byName.get(`/${file.former ?? ''}`) ?? byName.get(now.id);
            if (was && !followed.has(was.path))
                followed.set(was.path, file);
            return [
                {
                    path: file.path,
                    commitDiff,
                    difference: { path, before: was && (0,content/* isRegular */.$W)(was.mode) ? was : undefined, now },
                },
            ];
        });
    });
}
async function revisionsOf(fileDiffs, blobs) {
    const sides = fileDiffs.flatMap(({ difference: { before, now } }) => (before ? [before, now] : [now]));
    const distinct = [...new Map(sides.map(entry => [entry.id, entry])).values()];
    const info = new Map((await (0,source/* quickScanAll */.S8)(blobs, distinct)).map((read, at) => [distinct[at].id, read]));
    const versionOf = ({ id, mode }) => ({ id, mode, info: info.get(id) });
    return fileDiffs.map(({ commitDiff: { commit, isEarlier }, difference: { before, now } }) => ({
        commit: commit?.id,
        before: before && versionOf(before),
        now: versionOf(now),
        isFix: commit !== undefined && (0,fix_commit/* hasFixTrailer */.XX)(commit),
        reverted: commit ? (0,fix_commit/* revertedBy */.hF)(commit) : [],
        isEarlier,
    }));
}
/** The uniform ending that the step gave a file which lacked it. */
function endingTurn({ before, now }) {
    const ending = (0,endings/* uniformEnding */.Kg)(now.info.endings);
    return before && ending !== (0,endings/* uniformEnding */.Kg)(before.info.endings) ? ending : undefined;
}
function isTurn(revision) {
    return (revision.before !== undefined &&
        (revision.before.mode !== revision.now.mode || endingTurn(revision) !== undefined));
}
async function conversionsAmong(commitDiffs, { prefetch }, blobs) {
    const others = ({ differences }) => differences.filter(difference => !statesPolicy(difference));
    const possible = commitDiffs.filter(commitDiff => others(commitDiff).every(isInPlace));
    const altered = possible.flatMap(others).filter(({ before, now }) => before.id !== now.id);
    await prefetch?.(altered.flatMap(({ before, now }) => [before.id, now.id]));
    const found = new Set();
    for (const commitDiff of possible)
        if (await areConversions(others(commitDiff), blobs))
            found.add(commitDiff);
    return found;
}


/***/ })

};
;