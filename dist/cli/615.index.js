"use strict";
exports.id = 615;
exports.ids = [615];
exports.modules = {

/***/ 615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runFix: () => (/* binding */ runFix)
});

// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/content.ts
var content = __webpack_require__(4092);
// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __webpack_require__(2708);
// EXTERNAL MODULE: ./src/policy/policy-file.ts
var policy_file = __webpack_require__(5301);
// EXTERNAL MODULE: ./src/scan/endings.ts
var scan_endings = __webpack_require__(1457);
// EXTERNAL MODULE: ./src/scan/scanner.ts + 1 modules
var scanner = __webpack_require__(9791);
// EXTERNAL MODULE: ./src/edit/edit.ts
var edit = __webpack_require__(422);
// EXTERNAL MODULE: ./src/engine/check-in.ts
var check_in = __webpack_require__(8696);
// EXTERNAL MODULE: ./src/engine/judge.ts + 1 modules
var judge = __webpack_require__(7382);
// EXTERNAL MODULE: ./src/engine/subject.ts + 2 modules
var subject = __webpack_require__(4048);
;// CONCATENATED MODULE: ./src/engine/mend.ts
// Applies one fix, judges the result afresh, and goes on until nothing more applies. So fixes never
// have to know of each other, and a second run finds nothing to do.







const MOST_ROUNDS = 32;
// A larger file is edited as a stream, once for each round, so that memory stays flat.
const IN_MEMORY_BYTES = 4 * 1024 * 1024;
/** Nothing if no fix applies. `original` is scanned anew, so a file that changed since the check is judged as it is. */
function mend(checked, original, options) {
    let file = { ...checked, facts: (0,scanner/* scan */.SQ)(original) };
    if (file.facts.size === 0 || file.facts.signature === 'lfs-pointer')
        return undefined;
    let judgements = (0,judge/* judge */.S)(file);
    const broken = judgements.map(({ rule }) => rule.id);
    const mended = { content: original, mode: file.mode, hasNewBytes: false, rules: [] };
    const tried = new Set();
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const attemptOf = ({ report }) => `${file.facts.size} ${file.mode} ${report.message}`;
        const next = judgements.find(judgement => applies(judgement.report.fix, options) && !tried.has(attemptOf(judgement)));
        if (!next) {
            const rules = broken.filter(id => !judgements.some(({ rule }) => rule.id === id));
            return round > 0 ? { ...mended, mode: file.mode, rules } : undefined;
        }
        tried.add(attemptOf(next));
        file = applyFix(file, next.report.fix, mended, options);
        judgements = file.facts.size > 0 ? (0,judge/* judge */.S)(file) : [];
    }
    // Fixes that undo each other: the file is better left as it was.
    return undefined;
}
function applies(fix, { unsafe }) {
    return fix !== undefined && !fix.attributeLines && (unsafe || fix.safety === 'safe');
}
function applyFix(file, fix, mended, { isForDisk }) {
    const edited = (0,edit/* applyEdit */.H)(mended.content, isForDisk ? asCheckedOut(fix, file) : fix, file.facts.wide);
    const mode = fix.mode && file.mode !== 'unknown' ? fix.mode : file.mode;
    if (edited === mended.content)
        return { ...file, mode };
    mended.content = file.facts.size <= IN_MEMORY_BYTES ? [(0,content/* collect */.Fo)(edited)] : edited;
    mended.hasNewBytes = true;
    const facts = (0,scanner/* scan */.SQ)(mended.content);
    let { checkIn } = file;
    if (fix.store && checkIn?.index && (0,scan_endings/* hasCrlf */.ae)((0,check_in/* storedEndings */.u3)(checkIn, facts)) !== (fix.store === 'crlf')) {
        mended.indexEnding = fix.store;
        checkIn = { ...checkIn, index: fix.store === 'crlf' ? facts : { ...facts, endings: scan_endings/* NO_ENDINGS */.FC } };
    }
    // `keep` must not follow the file as the fixes change which ending is commonest.
    return { ...file, facts, mode, checkIn, before: file.before ?? (0,subject/* subjectOf */.e)(file).wanted };
}
function asCheckedOut(fix, file) {
    const { kind, wanted, checkoutCause } = (0,subject/* subjectOf */.e)(file);
    const isConverted = file.checkIn?.index !== undefined && kind !== 'script' && kind !== 'wide';
    // With a stray CR git may refuse to convert the file, so it has to be LF on disk as well.
    const keepsCrlf = isConverted && file.facts.endings.stray.count === 0 && (wanted === 'crlf' || checkoutCause !== undefined);
    return fix.store === 'lf' && keepsCrlf ? { ...fix, endings: { ...fix.endings, to: 'crlf' } } : fix;
}

;// CONCATENATED MODULE: ./src/engine/changes.ts
// Works out every fix of a verdict in memory, for a patch or a commit.








async function planChanges(verdict, snapshot, unsafe) {
    const cases = new Map(verdict.mendable.map(file => [file.entry, file]));
    const findingsOf = findingsByPath(verdict.findings);
    const fits = ({ facts }) => facts.size <= limits/* LIMITS */.b.mendInMemoryBytes;
    const tooLarge = verdict.mendable.filter(file => !fits(file)).map(({ entry }) => entry.path);
    const changes = new Map();
    await snapshot.read(verdict.mendable.filter(fits).map(({ entry }) => entry), limits/* LIMITS */.b.mendInMemoryBytes, (entry, before) => {
        const file = cases.get(entry);
        const mended = before && mend(file, [before], { unsafe });
        if (!mended)
            return;
        const bytes = mended.hasNewBytes ? (0,content/* collect */.Fo)(mended.content) : before;
        if (mended.mode === file.mode && bytes.equals(before))
            return;
        const { path } = entry;
        changes.set(path, {
            path,
            before: { bytes: before, mode: file.mode, id: entry.id },
            bytes,
            mode: mended.mode,
            findings: findingsOf(path, mended.rules),
        });
    });
    const pinned = unsafe ? await planAttributes(verdict, snapshot, changes.get(policy_file/* ATTRIBUTES */.iw)) : undefined;
    if (pinned)
        changes.set(policy_file/* ATTRIBUTES */.iw, pinned);
    return { changes: [...changes.keys()].sort().map(path => changes.get(path)), tooLarge };
}
/** Looks up the findings of some rules on one path. */
function findingsByPath(findings) {
    const byPath = (0,collections/* groupBy */.$)(findings, ({ path }) => path);
    return (path, rules) => byPath.get(path)?.filter(({ rule, fix }) => fix !== 'none' && rules.includes(rule)) ?? [];
}
/** The change that adds the verdict's lines to the root's .gitattributes, on top of `earlier` if it has one. */
async function planAttributes({ attributeFix }, snapshot, earlier) {
    if (!attributeFix)
        return undefined;
    let change = earlier ?? { path: policy_file/* ATTRIBUTES */.iw, bytes: Buffer.alloc(0), mode: 'plain', findings: [] };
    const [entry] = earlier ? [] : await snapshot.find([policy_file/* ATTRIBUTES */.iw]);
    if (entry?.mode === 'symlink' || entry?.mode === 'submodule')
        return undefined;
    await snapshot.read(entry ? [entry] : [], Infinity, ({ mode }, bytes) => (change = { ...change, before: { bytes: bytes, mode }, bytes: bytes, mode }));
    if ((0,encoding/* wideEncoding */.bO)(change.bytes))
        return undefined;
    const { endings } = (0,scanner/* scan */.SQ)([change.bytes]);
    const ending = content/* ENDING_TEXT */.mu[(0,scan_endings/* commonest */.mS)(endings) ?? 'lf'];
    const added = `${endings.isOpen ? ending : ''}${attributeFix.lines.join(ending)}${ending}`;
    return {
        ...change,
        bytes: Buffer.concat([change.bytes, Buffer.from(added)]),
        findings: [...change.findings, attributeFix.finding],
    };
}

// EXTERNAL MODULE: ./src/engine/check.ts + 10 modules
var check = __webpack_require__(3481);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/edit/endings.ts
var endings = __webpack_require__(1560);
;// CONCATENATED MODULE: ./src/git/write.ts
// Writes blobs, index entries and commits. `fast-import` needs no work tree, runs no filter, and can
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
async function updateIndex(git, entries) {
    if (entries.length === 0)
        return;
    const records = entries.map(({ path, mode, id }) => `${content/* MODE_NUMBERS */.JN[mode]} ${id}\t${path}\0`);
    await git.run(['update-index', '-z', '--index-info'], { input: (0,paths/* encodeBytes */.MW)(records.join('')) });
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
    return git.line(['fast-import', '--quiet', '--force'], { input });
}

// EXTERNAL MODULE: ./src/source/files.ts
var files = __webpack_require__(3206);
// EXTERNAL MODULE: ./src/fix/create.ts
var create = __webpack_require__(2947);
// EXTERNAL MODULE: ./src/fix/replace.ts
var replace = __webpack_require__(2931);
;// CONCATENATED MODULE: ./src/fix/disk.ts
// Carries a verdict's fixes to the disk, and to the index where `git add` would not.











async function fixOnDisk(verdict, disk, git, unsafe) {
    const outcome = { fixed: new Map(), moving: [], failures: [] };
    const findingsOf = findingsByPath(verdict.findings);
    const indexFixes = [];
    const fixFile = (file) => {
        const { path } = file.entry;
        (0,files/* withFile */.D4)(disk.root, path, open => {
            const mended = mend(file, open.content, { unsafe, isForDisk: true });
            if (!mended)
                return;
            const mode = mended.mode === file.mode ? undefined : mended.mode;
            if (!(0,replace/* replaceFile */.f)(disk.root, path, open, mended.hasNewBytes ? mended.content : undefined, mode))
                return void outcome.moving.push(path);
            outcome.fixed.set(path, findingsOf(path, mended.rules));
            const indexMode = file.checkIn?.trustsFileMode === false ? mode : undefined;
            if (file.checkIn?.isTracked && (indexMode ?? mended.indexEnding))
                indexFixes.push({ path, mode: indexMode, ending: mended.indexEnding });
        });
    };
    for (const file of verdict.mendable) {
        try {
            fixFile(file);
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
            outcome.failures.push(error);
        }
    }
    if (git && disk.workTree)
        await fixIndex(indexFixes, disk.workTree.index, git);
    if (unsafe)
        await addAttributes(verdict, disk, outcome);
    return outcome;
}
/** Edits the blob that the index already has, so that none of the user's own edits is staged. */
async function fixIndex(fixes, index, git) {
    if (fixes.length === 0)
        return;
    const byPath = new Map(fixes.map(fix => [fix.path, fix]));
    const entries = (await index.find([...byPath.keys()]));
    const converted = new Map();
    await index.read(entries.filter(({ path }) => byPath.get(path).ending), Infinity, ({ path }, bytes) => {
        const facts = (0,scanner/* scan */.SQ)([bytes]);
        if (facts.isBinary || facts.wide)
            return;
        const to = byPath.get(path).ending;
        const lfOnLine = facts.shebangLine?.line === 1 ? 1 : undefined;
        converted.set(path, (0,content/* collect */.Fo)((0,edit/* applyEdit */.H)([bytes], { endings: { ...(0,endings/* convertTo */.b)(to, facts.endings.cr.count > 0), lfOnLine } }, undefined)));
    });
    const written = await writeBlobs(git, [...converted.values()]);
    const ids = new Map([...converted.keys()].map((path, at) => [path, written[at]]));
    await updateIndex(git, entries.map(({ path, mode, id }) => ({
        path,
        mode: byPath.get(path).mode ?? mode,
        id: ids.get(path) ?? id,
    })));
}
/** Mends what is staged, so that a commit that is under way gets the fixes. Returns the paths that changed. */
async function fixStaged(verdict, index, git, unsafe) {
    const { changes } = await planChanges({ ...verdict, attributeFix: undefined }, index, unsafe);
    const ids = await writeBlobs(git, changes.map(({ bytes }) => bytes));
    await updateIndex(git, changes.map(({ path, mode }, at) => ({ path, mode, id: ids[at] })));
    return new Map(changes.map(({ path, findings }) => [path, findings]));
}
async function addAttributes(verdict, disk, { fixed, moving }) {
    const change = await planAttributes(verdict, disk);
    if (!change)
        return;
    const { path, bytes, before, findings } = change;
    const result = (0,files/* withFile */.D4)(disk.root, path, open => Boolean(before?.bytes.equals((0,content/* collect */.Fo)(open.content))) && (0,replace/* replaceFile */.f)(disk.root, path, open, [bytes]));
    if (result === 'absent')
        (0,create/* createFile */.x)(disk.root, path, bytes);
    if (result === true || result === 'absent')
        fixed.set(path, [...(fixed.get(path) ?? []), ...findings]);
    else
        moving.push(path);
}

;// CONCATENATED MODULE: ./src/fix/patch.ts
// Writes changes as a patch that `git apply` takes. No diff library is needed: a fix changes lines in
// place or at the ends of a file, so lines pair up by position, in linear time and as bytes.


const CONTEXT = 3;
function patchOf(changes) {
    return Buffer.concat(changes.map(change => Buffer.from(filePatch(change), 'latin1')));
}
function filePatch({ path, before, bytes, mode }) {
    const named = (side) => /^[\w./+,=@~-]+$/.test(path) ? `${side}/${path}` : (0,paths/* gitQuoted */.HW)(`${side}/${path}`);
    const header = [`diff --git ${named('a')} ${named('b')}\n`];
    if (!before)
        header.push(`new file mode ${content/* MODE_NUMBERS */.JN[mode]}\n`);
    else if (before.mode !== mode)
        header.push(`old mode ${content/* MODE_NUMBERS */.JN[before.mode]}\nnew mode ${content/* MODE_NUMBERS */.JN[mode]}\n`);
    if (before?.bytes.equals(bytes))
        return header.join('');
    const [old, now] = [linesOf(before?.bytes ?? Buffer.alloc(0)), linesOf(bytes)];
    header.push(`--- ${before ? named('a') : '/dev/null'}\n+++ ${named('b')}\n`);
    return (header.join('') +
        groupRuns(runsBetween(old, now))
            .map(runs => hunk(runs, old, now))
            .join(''));
}
function linesOf(bytes) {
    return bytes.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? [];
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
    const marked = (mark, lines) => lines
        .map(line => `${mark}${line}${line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'}`)
        .join('');
    let text = `@@ -${range(to - from)} +${range(to - from + last.newEnd - last.end)} @@\n`;
    let at = from;
    for (const { start, end, newEnd } of runs) {
        text +=
            marked(' ', old.slice(at, start)) +
                marked('-', old.slice(start, end)) +
                marked('+', now.slice(start, newEnd));
        at = end;
    }
    return text + marked(' ', old.slice(at, to));
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/source/disk.ts + 1 modules
var disk = __webpack_require__(8623);
// EXTERNAL MODULE: ./src/source/sources.ts
var sources = __webpack_require__(7499);
// EXTERNAL MODULE: ./src/cli/check.ts + 1 modules
var cli_check = __webpack_require__(4654);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 1 modules
var cli_request = __webpack_require__(9211);
;// CONCATENATED MODULE: ./src/cli/fix.ts














async function runFix(operands, flags) {
    const request = await (0,cli_request/* openRequest */.Gh)(operands, flags);
    const { place, options } = request;
    const unsafe = flags.unsafe ?? false;
    // A patch can be made from commits alone, so it needs no work tree.
    const isBare = place.repository !== undefined && !place.repository.workTree;
    let source = flags.dryRun && isBare ? request.source : await sourceOnDisk(request);
    let verdict = await (0,check/* check */.z6)(source, options);
    if (flags.dryRun)
        return printPatch(verdict, source, place, flags);
    const git = place.repository?.git;
    const { fixed, moving, failures } = await fixOnDisk(verdict, source.snapshot, git, unsafe);
    if (flags.staged) {
        // A commit that is under way takes the index, so that is what has to be clean in the end.
        const staged = await reopen(request, flags);
        const mended = await fixStaged(await (0,check/* check */.z6)(staged, options), staged.snapshot, git, unsafe);
        for (const [path, findings] of mended)
            if (!fixed.has(path))
                fixed.set(path, findings);
    }
    if (flags.staged || fixed.size + moving.length > 0) {
        source = await reopen(request, flags);
        if (!flags.staged)
            source = await sourceOnDisk({ ...request, source });
        verdict = await (0,check/* check */.z6)(source, options);
    }
    if ((flags.format ?? 'text') === 'text')
        await (0,output/* print */.yy)(fixedText(fixed, place));
    await (0,output/* print */.yy)(await (0,cli_check/* render */.XX)(verdict, source.snapshot, place, flags, fixed));
    for (const path of moving)
        (0,output/* printNote */.cN)(`${(0,base_text/* code */.aY)(place.localPath(path))} changed while it was being mended, and was left alone.`);
    for (const failure of failures)
        (0,output/* printFailure */.eV)(failure);
    return failures.length > 0 ? 2 : (0,cli_check/* statusOf */.c2)(verdict, flags);
}
async function sourceOnDisk({ source, place }) {
    return source.snapshot instanceof disk/* DiskSnapshot */.K ? source : (0,sources/* onDisk */.FC)(source, await (0,cli_request/* openDisk */.UJ)(place, true));
}
/** The same source, read afresh. */
async function reopen({ place }, flags) {
    return (await (0,cli_request/* openSource */.oD)(place, flags)).source;
}
async function printPatch(verdict, source, place, flags) {
    const { changes, tooLarge } = await planChanges(verdict, source.snapshot, flags.unsafe ?? false);
    const patch = patchOf(changes);
    const forEyes = () => (0,paths/* decodeBytes */.yj)(patch).replace(/[^\n\t]+/g, text => (0,base_text/* visible */.RK)(text.replaceAll('\r', '^M')));
    await (0,output/* print */.yy)(process.stdout.isTTY ? forEyes() : patch);
    for (const path of tooLarge) {
        (0,output/* printNote */.cN)(`${(0,base_text/* code */.aY)(path)} is over the limit of ${(0,limits/* formatSize */.X)(limits/* LIMITS */.b.mendInMemoryBytes)} for a patch; \`eolint fix\` mends it.`);
    }
    (0,output/* printNote */.cN)((0,report_text/* textFooter */.fX)(verdict, { ...(0,cli_check/* textOptions */.aW)(place, flags), ...(0,output/* terminalOf */.g5)(process.stderr) }).trimEnd());
    return (0,cli_check/* statusOf */.c2)(verdict, flags);
}
function fixedText(fixed, { localPath }) {
    if (fixed.size === 0)
        return '';
    const word = (0,terminal/* paint */.n)((0,output/* terminalOf */.g5)(process.stdout), 'good', 'fixed');
    const lines = Array.from(fixed, ([path, findings]) => `${word} ${(0,base_text/* visible */.RK)(localPath(path))} (${findings.map(({ rule }) => rule).join(', ')})\n`);
    return `${lines.join('')}\nFixed ${(0,base_text/* counted */.hS)(fixed.size, 'file')}.\n`;
}


/***/ }),

/***/ 2947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ createFile)
/* harmony export */ });
/* unused harmony export writeOutputFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(766);
/* harmony import */ var _source_files__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3206);
// Writes new files beneath a root. The tree there may be a stranger's, so no symlink in it is followed.






function makeFolders(root, path) {
    for (const folder of [...(0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Zv)([path])].sort().slice(1)) {
        const found = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_source_files__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, folder.slice(0, -1)), { throwIfNoEntry: false });
        if (!found)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_source_files__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, folder));
        else if (!found.isDirectory())
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`cannot write ${(0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(path)}: ${(0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(folder)} is not a real folder`, 'Replace it with one.');
    }
}
/** Never overwrites. */
function createFile(root, path, bytes) {
    try {
        makeFolders(root, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,_source_files__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, path), bytes, { flag: 'wx' });
    }
    catch (error) {
        throw (0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .systemFailure */ .oM)(`write ${(0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(path)}`, error);
    }
}
/** Replaces whatever has that name. `name` may lie outside the root, where the user alone decides what is there. */
function writeOutputFile(root, name, text) {
    const target = resolve(root, name);
    const path = relative(root, target).split(sep).join('/');
    if (path.startsWith('../') || isAbsolute(path))
        mkdirSync(dirname(target), { recursive: true });
    else
        makeFolders(root, path);
    rmSync(target, { force: true });
    writeFileSync(target, text, { flag: 'wx' });
}


/***/ })

};
;