"use strict";
exports.id = 285;
exports.ids = [285];
exports.modules = {

/***/ 7285:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInit: () => (/* binding */ runInit)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/engine/describe.ts
var describe = __webpack_require__(5497);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/policy/attribute-advice.ts
var attribute_advice = __webpack_require__(4351);
// EXTERNAL MODULE: ./src/policy/test-data.ts
var test_data = __webpack_require__(5045);
// EXTERNAL MODULE: ./src/scan/names.ts
var names = __webpack_require__(633);
;// CONCATENATED MODULE: ./src/engine/proposal.ts
// Proposes a .gitattributes that fits what a repository holds.




const SECTIONS = {
    'text eol=lf': 'Scripts cannot run with CRLF.',
    'text eol=crlf': 'These get CRLF in every checkout.',
    binary: 'Never converted, even where they look like text.',
    '-text': 'The CRs in these formats are data.',
};
// With fewer scripts than this in a language that also has modules, naming them is more exact than a wildcard.
const WILDCARD_FROM = 5;
function proposeAttributes(subjects) {
    const general = new Map();
    const particular = new Map();
    for (const [type, members] of (0,collections/* groupBy */.$)(subjects, ({ path }) => (0,attribute_advice/* patternForType */.U)(path))) {
        const common = type.startsWith('*') ? commonNeed(members) : 'auto';
        general.set(type, common);
        for (const subject of members) {
            const need = subject.kind === 'binary' && common.startsWith('text') ? '-text' : needOf(subject);
            if (need === common || need === 'auto' || (common === 'binary' && need === '-text'))
                continue;
            const folder = need === '-text' ? (0,test_data/* testDataFolder */.bX)(subject.path) : undefined;
            particular.set((0,attribute_advice/* patternForPath */.Z)(folder ?? subject.path), need);
        }
    }
    const section = (title, needs, only) => {
        const lines = [...needs].flatMap(([pattern, need]) => need === (only ?? need) ? [`${pattern} ${need}\n`] : []);
        return lines.length > 0 ? [`# ${title}\n${lines.sort().join('')}`] : [];
    };
    return [
        '# Git stores text with LF, and gives each checkout the ending of its platform.\n* text=auto\n',
        ...Object.entries(SECTIONS).flatMap(([need, title]) => section(title, general, need)),
        ...section('Scripts by name, and what is kept byte for byte, such as test data.', particular),
    ].join('\n');
}
function needOf(subject) {
    const { path, kind, wanted, facts, shebang, extension, policy } = subject;
    // Git knows other binaries by their bytes.
    if (kind === 'binary')
        return names/* BINARY_EXTENSIONS */.Nz.has(extension) || facts.signature === 'data' ? 'binary' : 'auto';
    // Test data must not fall under a named ending, which would make its fixes safe.
    const mayHaveFinding = facts.hasCr || facts.hasUtf8Bom || kind === 'script' || kind === 'batch';
    if (mayHaveFinding && ((0,test_data/* isTestData */.rv)(path) || (0,test_data/* isTestInput */.XO)(path, subject)))
        return '-text';
    if (kind === 'wide' || !wanted || wanted === 'cr' || (policy.attributes.isGenerated && facts.hasCr))
        return '-text';
    if (wanted === 'crlf')
        return shebang ? '-text' : 'text eol=crlf';
    return kind === 'script' ? 'text eol=lf' : 'auto';
}
/** What a wildcard for the extension should say. Files that need something else get a line of their own. */
function commonNeed(members) {
    const needs = members.map(needOf);
    const scripts = needs.filter(need => need === 'text eol=lf').length;
    const isShellType = members.some(({ isShell, extension }) => isShell && extension.endsWith('sh'));
    if (scripts > 0 && isShellType)
        return 'text eol=lf';
    if (scripts >= WILDCARD_FROM && !members.some(({ path }) => (0,test_data/* isTestData */.rv)(path)))
        return 'text eol=lf';
    if (scripts > 0 || needs.includes('auto'))
        return 'auto';
    if (members.some(({ kind }) => kind === 'verbatim') && needs.every(need => need === '-text'))
        return '-text';
    return ['text eol=crlf', 'binary'].find(need => needs.includes(need)) ?? 'auto';
}

// EXTERNAL MODULE: ./src/fix/create.ts
var create = __webpack_require__(2947);
// EXTERNAL MODULE: ./src/policy/policy-file.ts
var policy_file = __webpack_require__(5301);
// EXTERNAL MODULE: ./src/report/terminal.ts
var report_terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/source/files.ts
var files = __webpack_require__(3206);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 1 modules
var request = __webpack_require__(9211);
;// CONCATENATED MODULE: ./src/cli/init.ts










const WORKFLOW = '.github/workflows/eolint.yml';
const UNKNOWN_ACTION = 'OWNER/eolint@v1';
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
async function runInit({ write, action = UNKNOWN_ACTION }) {
    if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action))
        throw new errors/* Failure */.HR(`--action cannot be ${(0,base_text/* code */.aY)(action)}`, 'Write it as `owner/repo@ref`.');
    const { place, source, options } = await (0,request/* openRequest */.Gh)([], {});
    const subjects = (await (0,describe/* describe */.q)(source, options, true)).flatMap(({ subject }) => subject ?? []);
    const proposals = Object.entries({
        [policy_file/* ATTRIBUTES */.iw]: proposeAttributes(subjects),
        [WORKFLOW]: workflowText(action),
    });
    const terminal = (0,output/* terminalOf */.g5)(process.stdout);
    for (const [path, text] of proposals) {
        const exists = (0,files/* statInside */.LW)(place.root, path) !== undefined;
        const name = place.localPath(path);
        if (write && !exists) {
            (0,create/* createFile */.x)(place.root, path, text);
            await (0,output/* print */.yy)(`Wrote ${name}.\n`);
        }
        else {
            const heading = exists
                ? `${name} exists and is left as it is. To compare, eolint would write:`
                : `${name} would be:`;
            await (0,output/* print */.yy)(`${(0,report_terminal/* paint */.n)(terminal, 'bold', heading)}\n\n${text.replace(/^(?=.)/gm, '    ')}\n`);
        }
    }
    if (action === UNKNOWN_ACTION)
        await (0,output/* print */.yy)('In the workflow, put the account that hosts eolint in place of OWNER.\n');
    await (0,output/* print */.yy)(write
        ? 'Next: run `eolint fix`, then commit everything.\n'
        : '`eolint init --write` writes the files that do not exist.\n');
    return 0;
}


/***/ }),

/***/ 5497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _check__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3481);
/* harmony import */ var _gather__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9283);
/* harmony import */ var _subject__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4048);
// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.




/** Sorted by path. Without `isThorough`, ordinary files have no subject. */
async function describe(source, options, isThorough) {
    const { policy, entries } = await (0,_check__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(source, options);
    const { snapshot, before } = source;
    const descriptions = [];
    await (0,_gather__WEBPACK_IMPORTED_MODULE_2__/* .gather */ .k)(entries, { snapshot, policy, before, isThorough, progress: options.progress }, (entry, own, skipped, file) => {
        descriptions.push({
            entry,
            policy: own,
            skipped,
            subject: file && (0,_subject__WEBPACK_IMPORTED_MODULE_3__/* .subjectOf */ .e)(file),
            index: file?.checkIn?.index,
        });
    });
    return descriptions.sort((left, right) => (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left.entry.path, right.entry.path));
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