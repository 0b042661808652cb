"use strict";
exports.id = 541;
exports.ids = [541];
exports.modules = {

/***/ 7541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInit: () => (/* binding */ runInit)
});

// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/fix/create.ts
var create = __webpack_require__(2947);
// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var snapshots_files = __webpack_require__(269);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/lint/describe.ts
var describe = __webpack_require__(2252);
// EXTERNAL MODULE: ./src/report/terminal.ts
var report_terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
;// CONCATENATED MODULE: ./src/util/home.ts
// Written by `npm run generate`, from package.json.
const ACTION = 'OWNER/eolint@v1';

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __webpack_require__(8003);
// EXTERNAL MODULE: ./src/analyze/file-types/test-data.ts
var test_data = __webpack_require__(7576);
// EXTERNAL MODULE: ./src/config/gitattributes/advice.ts
var advice = __webpack_require__(4690);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/config/gitattributes/cover.ts
// Covers some paths with few attribute patterns.



const FOLDER_FROM = 3;
/** Between them they match all of `paths`, and none of `others`. */
function patternsFor(paths, others) {
    const [aboveOthers, besideOthers] = [(0,util_paths/* foldersAbove */.Zv)(others), new Set(others.map(util_paths/* folderOf */.yS))];
    const widestFolderOf = (path) => {
        let folder = (0,util_paths/* folderOf */.yS)(path);
        while (!aboveOthers.has((0,util_paths/* parentOf */.gN)(folder)))
            folder = (0,util_paths/* parentOf */.gN)(folder);
        return folder;
    };
    return [...(0,collections/* groupBy */.$z)(paths, widestFolderOf).values()].flatMap((members) => {
        let folder = (0,util_paths/* folderOf */.yS)(members[0]);
        while (!members.every(path => path.startsWith(folder)))
            folder = (0,util_paths/* parentOf */.gN)(folder);
        if (members.length < FOLDER_FROM || folder === '' || besideOthers.has(folder))
            return members.map(path => ({ pattern: (0,advice/* patternForPath */.Z)(path), isWildcard: false }));
        const beneath = (0,advice/* patternForPath */.Z)(folder);
        const isFlat = members.every(path => (0,util_paths/* folderOf */.yS)(path) === folder);
        return [{ pattern: isFlat ? beneath.replace(/\*\*(?="?$)/, '*') : beneath, isWildcard: true }];
    });
}

// EXTERNAL MODULE: ./src/lint/restraint.ts
var restraint = __webpack_require__(9309);
;// CONCATENATED MODULE: ./src/cli/proposal.ts
// Proposes a .gitattributes that fits what a repository holds.






const SECTIONS = {
    'text eol=lf': 'Scripts cannot run with CRLF.',
    'text eol=crlf': 'These get CRLF in every checkout.',
    binary: 'Never converted, even where they look like text.',
    '-text': 'The CRs in these formats are data.',
};
// With fewer scripts than this in a language that also has modules, naming them is more exact than a wildcard.
const WILDCARD_FROM = 5;
/** `unread` are the other files in the tree, which no pattern for a folder may reach. */
function proposeAttributes(files, unread) {
    const scripts = new Set();
    const named = [];
    const general = new Map();
    const particular = new Map();
    for (const [type, members] of (0,collections/* groupBy */.$z)(files, ({ path }) => (0,advice/* patternForType */.U)(path))) {
        const needs = members.map(needOf);
        const common = type.startsWith('*') ? commonNeed(members, needs) : 'auto';
        general.set(type, common);
        for (const [at, file] of members.entries()) {
            if (file.protection) {
                particular.set(patternForProtected(file.path, file.protection), '-text');
                continue;
            }
            const need = file.kind === 'binary' && common.startsWith('text') ? '-text' : needs[at];
            if (need === 'text eol=lf')
                scripts.add(file.path);
            if (need === common || need === 'auto' || (common === 'binary' && need === '-text'))
                continue;
            const folder = need === '-text' ? (0,test_data/* testDataOf */.q)(file.path, file)?.folder : undefined;
            if (need === 'text eol=lf')
                named.push(file.path);
            else
                particular.set((0,advice/* patternForPath */.Z)(folder ?? file.path), need);
        }
    }
    const others = files.flatMap(({ path }) => (scripts.has(path) ? [] : path)).concat(unread);
    for (const { pattern, isWildcard } of patternsFor(named, others))
        // With plain `text`, git would corrupt a binary that is put in the folder later.
        particular.set(pattern, isWildcard ? 'text=auto eol=lf' : 'text eol=lf');
    const section = (title, needs, only) => {
        const lines = [...needs].flatMap(([pattern, need]) => need === (only ?? need) ? [`${pattern} ${need}\n`] : []);
        return lines.length > 0 ? [`# ${title}\n${lines.sort().join('')}`] : [];
    };
    return [
        '# Git stores text with LF, and gives each checkout the ending of its platform.\n* text=auto\n',
        ...Object.entries(SECTIONS).flatMap(([need, title]) => section(title, general, need)),
        ...section('Scripts by name, and what is kept byte for byte: test data, and files that something depends on.', particular),
    ].join('\n');
}
function needOf(file) {
    const { path, kind, wanted, info, shebang, extension, policy } = file;
    if (file.protection || info.ignored || (0,restraint/* isInlinedUnderCatchAll */.a)(file))
        return '-text';
    // Git knows other binaries by their bytes.
    if (kind === 'binary')
        return names/* BINARY_EXTENSIONS */.Nz.has(extension) || info.signature === 'data' ? 'binary' : 'auto';
    // Test data must not fall under a named ending, which would make its fixes safe.
    const mayHaveFinding = info.hasCr || info.hasUtf8Bom || kind === 'script' || kind === 'batch';
    if (mayHaveFinding && (0,test_data/* testDataOf */.q)(path, file))
        return '-text';
    if (kind === 'wide' || !wanted || wanted === 'cr' || (policy.attributes.isGenerated && info.hasCr))
        return '-text';
    // A file that was downloaded raw opens in these editors only if the blob itself has CRLF.
    const needsCrlfBlob = (kind === 'basic' || kind === 'studio') && info.hasCr;
    if (wanted === 'crlf')
        return shebang || needsCrlfBlob ? '-text' : 'text eol=crlf';
    return kind === 'script' || kind === 'env' || kind === 'unix' ? 'text eol=lf' : 'auto';
}
function patternForProtected(path, { folder, extension }) {
    if (!folder)
        return (0,advice/* patternForPath */.Z)(path);
    return extension
        ? (0,advice/* patternForPath */.Z)(folder).replace(/\*\*(?="?$)/, `**/*.${extension}`)
        : (0,advice/* patternForPath */.Z)(folder);
}
function isTestData(file) {
    const testData = (0,test_data/* testDataOf */.q)(file.path, file);
    return testData !== undefined && !testData.isInput;
}
/** What a wildcard for the extension should say. Files that need something else get a line of their own. */
function commonNeed(members, needs) {
    const scripts = needs.filter(need => need === 'text eol=lf').length;
    const isShellType = members.some(({ isShell, extension }) => isShell && extension.endsWith('sh'));
    if (scripts > 0 && isShellType)
        return 'text eol=lf';
    if (scripts >= WILDCARD_FROM && !members.some(isTestData))
        return 'text eol=lf';
    if (scripts > 0 || needs.includes('auto'))
        return 'auto';
    if (members.some(({ format }) => format && !format.sharesExtension) && needs.every(need => need === '-text'))
        return '-text';
    return ['text eol=crlf', 'binary'].find(need => needs.includes(need)) ?? 'auto';
}

// EXTERNAL MODULE: ./src/cli/request.ts + 2 modules
var request = __webpack_require__(6368);
;// CONCATENATED MODULE: ./src/cli/init.ts













const WORKFLOW = '.github/workflows/eolint.yml';
function workflowText(action) {
    return `name: eolint
on: pull_request
permissions:
  contents: read # write, with fix: commit
jobs:
  eolint:
    runs-on: ubuntu-latest
    steps:
      - uses: ${action}
`;
}
async function runInit({ write, action = ACTION }) {
    if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action))
        throw new errors/* Failure */.HR(`--action cannot be ${(0,util_text/* code */.aY)(action)}`, 'Write it as `owner/repo@ref`.');
    const { place, source, options } = await (0,request/* openRequest */.G)([], {});
    const all = await (0,describe/* describe */.q)(source, options, true);
    const files = all.filter(({ skipped }) => !skipped);
    // Git converts no symlink, so a pattern may reach one.
    const known = new Set((0,snapshots_source/* pathsOf */.wG)(all.filter(({ skipped, mode }) => !skipped || !(0,content/* isRegular */.$W)(mode))));
    const unread = (await source.snapshot.list()).filter(({ path }) => !known.has(path));
    // Attributes that overlook a file could let git harm it.
    if ((0,output/* printFailures */.tD)(source.snapshot.unread))
        return 2;
    const proposals = Object.entries({
        [policy_file/* ATTRIBUTES */.iw]: proposeAttributes(files, (0,snapshots_source/* pathsOf */.wG)(unread)),
        [WORKFLOW]: workflowText(action),
    });
    const terminal = (0,output/* terminalOf */.g5)('stdout');
    for (const [path, text] of proposals) {
        const exists = (0,snapshots_files/* statInside */.LW)(place.root, path) !== undefined;
        const name = place.localPath(path);
        if (write && !exists) {
            (0,create/* createFile */.x3)(place.root, path, text);
            await (0,output/* print */.yy)(`Wrote ${name}.\n`);
        }
        else {
            const heading = exists
                ? `${name} exists and is left as it is. To compare, eolint would write:`
                : `${name} would be:`;
            await (0,output/* print */.yy)(`${(0,report_terminal/* paint */.n)(terminal, 'bold', heading)}\n\n${text.replace(/^(?=.)/gm, '    ')}\n`);
        }
    }
    if (action.startsWith('OWNER/'))
        await (0,output/* print */.yy)('In the workflow, put the account that hosts eolint in place of OWNER.\n');
    await (0,output/* print */.yy)(write
        ? 'Next: run `eolint fix`, then commit everything.\n'
        : '`eolint init --write` writes the files that do not exist.\n');
    return 0;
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

/***/ 2252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _git_snapshots_source__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3629);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4964);
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8547);
/* harmony import */ var _context_baseline__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7558);
/* harmony import */ var _context_protection__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9206);
/* harmony import */ var _scan__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9004);
/* harmony import */ var _select__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6125);
// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.







/** Sorted by path. Without `isThorough`, ordinary files have stand-in facts. */
async function describe(given, options, isThorough) {
    const source = await (0,_git_snapshots_source__WEBPACK_IMPORTED_MODULE_0__/* .withBranchPoint */ .VK)(given);
    const { policy, entries } = await (0,_select__WEBPACK_IMPORTED_MODULE_6__/* .select */ .L)(source, options);
    const [files, waiting] = [[], []];
    const reading = {
        snapshot: source.snapshot,
        policy,
        wantsAll: () => true,
        isThorough,
        progress: options.progress,
    };
    await (0,_scan__WEBPACK_IMPORTED_MODULE_5__/* .read */ .LF)(entries, reading, file => ((0,_context_baseline__WEBPACK_IMPORTED_MODULE_3__/* .needsBaseline */ .ZQ)(source, options, file) ? waiting : files).push(file));
    const all = files.concat(await (0,_context__WEBPACK_IMPORTED_MODULE_2__/* .withContext */ .e)(await (0,_context_baseline__WEBPACK_IMPORTED_MODULE_3__/* .withBaselines */ .Nj)(waiting, source, policy, options, () => true), source));
    return (await (0,_context_protection__WEBPACK_IMPORTED_MODULE_4__/* .withProtection */ .M)(all, source, isThorough ? all : [])).sort(_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .byPath */ .f2);
}


/***/ })

};
;