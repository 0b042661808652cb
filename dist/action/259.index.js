"use strict";
exports.id = 259;
exports.ids = [259];
exports.modules = {

/***/ 4259:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readRevisions: function() { return /* binding */ readRevisions; }
});

// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __webpack_require__(9565);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/git/listings.ts
var listings = __webpack_require__(7687);
// EXTERNAL MODULE: ./src/git/messages.ts
var messages = __webpack_require__(3366);
// EXTERNAL MODULE: ./src/git/snapshots/blob-reader.ts
var blob_reader = __webpack_require__(355);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
;// CONCATENATED MODULE: ./src/git/change/commit-log.ts
// Lists the commits of a change, each with its diff.




const caches = new WeakMap();
/** Merges are skipped, because other commits made the changes that they bring in. */
async function readLog(git, range) {
    const cache = (0,collections/* getOrCreate */.Ic)(caches, git, () => new CommitCache(git));
    const ids = await cache.idsIn(range, limits/* LIMITS */.b.historyCommits + 1);
    const inRange = await cache.diffsOf(ids.slice(0, limits/* LIMITS */.b.historyCommits));
    // After a direct push, the fix that a commit reverts is older than the change: it is the base, or the revert names it.
    const reverted = inRange.flatMap(({ commit }) => (0,messages/* revertedBy */.hF)(commit));
    const candidates = await (0,git_history/* readCommits */.Fe)(git, (0,collections/* unique */.Am)([...range.baseIds, ...reverted]));
    const fixes = (0,collections/* compact */.oE)(candidates).filter(commit => (0,messages/* isFixCommit */.tQ)(commit) && !ids.includes(commit.id));
    const earlier = await cache.diffsOf((0,collections/* unique */.Am)(fixes.map(({ id }) => id)));
    const entries = [];
    if (range.staged)
        entries.push({ differences: range.staged });
    for (const diff of inRange) {
        if ((0,git_history/* onlyParentOf */.s6)(diff.commit))
            entries.push(diff);
    }
    for (const diff of earlier)
        entries.push({ ...diff, isEarlier: true });
    return { entries, isCut: ids.length > inRange.length };
}
/** Asks git each thing once, because under `--each-commit` every commit needs all the commits before it. */
class CommitCache {
    git;
    diffs = new Map();
    ranges = new Map();
    constructor(git) {
        this.git = git;
    }
    /** Newest first. It follows single parents by itself, and runs `rev-list` only from a merge downwards. */
    async idsIn({ tips, baseIds }, limit) {
        const [firstTip] = tips;
        if (!firstTip || tips.length > 1)
            return this.listRange(tips, baseIds, limit);
        const ids = [];
        let tip = firstTip;
        while (ids.length < limit && !baseIds.includes(tip)) {
            if (!this.diffs.has(tip))
                await this.load([tip]);
            const parent = (0,git_history/* onlyParentOf */.s6)(this.loaded(tip).commit);
            if (!parent) {
                const rest = await this.listRange([tip], baseIds, limit);
                return ids.concat(rest).slice(0, limit);
            }
            ids.push(tip);
            tip = parent;
        }
        return ids;
    }
    /** A merge gets no differences. */
    async diffsOf(ids) {
        await this.load(ids.filter(id => !this.diffs.has(id)));
        return ids.map(id => this.loaded(id));
    }
    listRange(tips, baseIds, limit) {
        const key = `${tips} ${baseIds}`;
        return (0,collections/* getOrCreate */.Ic)(this.ranges, key, () => (0,git_history/* commitsBetween */.$q)(this.git, baseIds, tips, limit));
    }
    async load(ids) {
        const ordinary = [];
        for (const commit of await (0,git_history/* readListedCommits */.CF)(this.git, ids)) {
            if ((0,git_history/* onlyParentOf */.s6)(commit))
                ordinary.push(commit);
            else
                this.diffs.set(commit.id, { commit, differences: [] });
        }
        for (const diff of await (0,git_history/* withDifferences */.ZZ)(this.git, ordinary)) {
            this.diffs.set(diff.commit.id, diff);
        }
    }
    loaded(id) {
        const diff = this.diffs.get(id);
        if (!diff)
            throw new Error(`${id} is not the full id of a commit`);
        return diff;
    }
}

// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
;// CONCATENATED MODULE: ./src/git/change/conversions.ts
// Tells an edit from a conversion of line endings, by comparing both versions of a file.






const BATCH_GROWTH = 16;
/** A deliberate conversion often comes with a new line in `.gitattributes` or the like. */
function isPolicyEdit({ path }) {
    return (0,policy_file/* isPolicyPath */.cP)(path) && (0,paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0;
}
/** The commits that do nothing but convert endings, change modes and edit policy files. */
async function conversionsAmong(repository, logEntries) {
    const candidates = new Map();
    for (const logEntry of logEntries) {
        const differences = logEntry.differences.filter(difference => !isPolicyEdit(difference));
        if (differences.every(isInPlace))
            candidates.set(logEntry, differences);
    }
    const modified = [...candidates.values()].flat().filter(changesBlob);
    await repository.prefetch?.(modified.flatMap(({ before, now }) => [before.id, now.id]));
    const conversions = new Set();
    for (const [logEntry, differences] of candidates) {
        if (await areConversions(repository, differences))
            conversions.add(logEntry);
    }
    return conversions;
}
/** Whether these differences are nothing but conversions and changes of mode. */
async function areConversions(repository, differences) {
    // The first file is usually an edit, so read in growing batches and stop early.
    let start = 0;
    for (let end = 1; start < differences.length; end *= BATCH_GROWTH) {
        const changes = await contentChangesOf(repository, differences.slice(start, end));
        for (const change of changes.values()) {
            if (change !== 'converted')
                return false;
        }
        start = end;
    }
    return true;
}
/** How each file's content changed. A file whose blob is the same is left out, and one that is too large counts as edited. */
async function contentChangesOf(repository, differences) {
    const changes = new Map();
    // The two sides are read one after the other, so that few texts are held at a time.
    const sides = [];
    for (const difference of differences.filter(changesBlob)) {
        changes.set(difference, 'edited');
        if (!isInPlace(difference))
            continue;
        sides.push({ ...difference.before, difference, isNew: false });
        sides.push({ ...difference.now, difference, isNew: true });
    }
    const waiting = new Map();
    const compare = ({ difference, isNew }, bytes) => {
        if (!bytes)
            return;
        const text = (0,content/* toUtf8 */.Pq)(bytes).toString('latin1');
        const counterpart = waiting.get(difference);
        if (counterpart === undefined) {
            waiting.set(difference, text);
            return;
        }
        waiting.delete(difference);
        const change = isNew ? compareTexts(counterpart, text) : compareTexts(text, counterpart);
        changes.set(difference, change);
    };
    await new blob_reader/* BlobReader */.n(repository).read(sides, limits/* LIMITS */.b.fixInMemoryBytes, compare);
    return changes;
}
function changesBlob({ before, now }) {
    return before?.id !== now?.id;
}
function isInPlace(difference) {
    const { before, now } = difference;
    if (!before || !now)
        return false;
    return (0,content/* isRegular */.$W)(before.mode) && (0,content/* isRegular */.$W)(now.mode);
}
function compareTexts(before, now) {
    if (withoutEndings(before) !== withoutEndings(now))
        return 'edited';
    return isUniform(now) ? 'converted' : 'damaged';
}
/** An editor that converts a file often adds a final newline too. */
function withoutEndings(text) {
    return (0,endings/* withLf */.$A)(text).replace(/\n$/, '');
}
/** LF throughout, or CRLF throughout. */
function isUniform(text) {
    if (text.includes('\r\n')) {
        const hasLfOrDoubledCr = /(?<!\r)\n|\r\r\n/.test(text);
        return !hasLfOrDoubledCr;
    }
    return text.includes('\n') || !text.includes('\r');
}

;// CONCATENATED MODULE: ./src/git/change/revisions.ts
// Reads what each commit of a change did to some files: whether it edited them, or only converted their endings.
// Blobs are requested in bulk, because in the action each request is a fetch.











async function readRevisions(repository, range, files) {
    const log = await readLog(repository.git, range);
    const diffs = await scanDiffs(repository, followFiles(log.entries, files));
    const isEditedByDifference = await findEdits(repository, diffs);
    const converting = diffs.filter(({ revision }) => changesEndingOrMode(revision));
    const candidates = (0,collections/* unique */.Am)(converting.map(({ logEntry }) => logEntry));
    const conversions = await conversionsAmong(repository, candidates);
    const revisions = new Map();
    for (const { path, logEntry, difference, revision } of diffs) {
        const isEdited = isEditedByDifference.get(difference);
        // A squash copies the trailer too. If it also edits the file, it is the author's commit and not a fix.
        const isOriginalFix = logEntry.commit !== undefined && revision.isFix && (0,messages/* isFixCommit */.tQ)(logEntry.commit);
        const isFix = isEdited ? isOriginalFix : revision.isFix;
        const isConversion = conversions.has(logEntry) && !isEdited;
        (0,collections/* addTo */.DN)(revisions, path, { ...revision, isFix, isEdited, isConversion });
    }
    return { revisions, isCut: log.isCut };
}
/** Follows a rename if it keeps the file's bytes, or if the old path is the one that the file has in the base. */
function followFiles(logEntries, files) {
    const followed = (0,paths/* keyedByPath */.R5)(files);
    const diffs = [];
    for (const logEntry of logEntries) {
        const deleted = (0,listings/* deletedIn */.DJ)(logEntry.differences);
        const deletedByPath = (0,paths/* keyedByPath */.R5)(deleted);
        const deletedById = new Map(deleted.map(entry => [entry.id, entry]));
        for (const { path, before, now } of logEntry.differences) {
            const file = followed.get(path);
            if (!file || !now || !(0,content/* isRegular */.$W)(now.mode))
                continue;
            const atFormerPath = file.former ? deletedByPath.get(file.former) : undefined;
            const origin = before ?? atFormerPath ?? deletedById.get(now.id);
            if (origin && !followed.has(origin.path))
                followed.set(origin.path, file);
            const regularOrigin = origin && (0,content/* isRegular */.$W)(origin.mode) ? origin : undefined;
            diffs.push({ path: file.path, logEntry, difference: { path, before: regularOrigin, now } });
        }
    }
    return diffs;
}
async function scanDiffs(repository, diffs) {
    const blobs = [];
    for (const { difference } of diffs) {
        if (difference.before)
            blobs.push(difference.before);
        blobs.push(difference.now);
    }
    const infoById = await (0,source/* quickScanById */.pw)(new blob_reader/* BlobReader */.n(repository), blobs);
    function versionOf({ id, mode }) {
        const info = infoById.get(id);
        if (!info)
            throw new Error(`the blob ${id} was not scanned`);
        return { id, mode, info };
    }
    return diffs.map(diff => {
        const { commit, isEarlier } = diff.logEntry;
        const { before, now } = diff.difference;
        const revision = {
            commit: commit?.id,
            before: before && versionOf(before),
            now: versionOf(now),
            isFix: commit ? (0,messages/* hasFixTrailer */.XX)(commit) : false,
            reverted: commit ? (0,messages/* revertedBy */.hF)(commit) : [],
            isEarlier,
        };
        return { ...diff, revision };
    });
}
/** Whether more than the endings changed. That takes both versions in full, so it is found only where a verdict needs it. */
async function findEdits(repository, diffs) {
    const fixes = diffs.filter(({ revision }) => revision.isFix);
    const fixedPaths = new Set((0,paths/* pathsOf */.wG)(fixes));
    const needed = diffs.filter(diff => fixedPaths.has(diff.path) || mayDecideVerdict(diff));
    const differences = needed.map(({ difference }) => difference);
    const changes = await contentChangesOf(repository, differences);
    const isEdited = new Map();
    for (const difference of differences) {
        isEdited.set(difference, changes.get(difference) === 'edited');
    }
    return isEdited;
}
function mayDecideVerdict({ path, difference, revision }) {
    if (isPolicyEdit(difference))
        return true;
    if (newEnding(revision) === 'lf')
        return true;
    return (0,file_types_protected/* protectionByPath */.um)(path)?.isMigration ?? false;
}
/** The file's uniform ending after the commit, if it did not have that ending before. */
function newEnding({ before, now }) {
    if (!before)
        return undefined;
    const ending = (0,endings/* uniformEnding */.Kg)(now.info.endings);
    return ending === (0,endings/* uniformEnding */.Kg)(before.info.endings) ? undefined : ending;
}
function changesEndingOrMode(revision) {
    if (!revision.before)
        return false;
    return revision.before.mode !== revision.now.mode || newEnding(revision) !== undefined;
}


/***/ })

};
;