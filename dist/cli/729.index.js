"use strict";
exports.id = 729;
exports.ids = [729];
exports.modules = {

/***/ 1729:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInit: function() { return /* binding */ runInit; }
});

// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/fix/attributes.ts
var attributes = __webpack_require__(2098);
// EXTERNAL MODULE: ./src/fix/write-file.ts
var write_file = __webpack_require__(8307);
// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var files = __webpack_require__(269);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/lint/attributes/existing.ts
var existing = __webpack_require__(358);
// EXTERNAL MODULE: ./src/lint/attributes/lines.ts
var attributes_lines = __webpack_require__(6892);
// EXTERNAL MODULE: ./src/lint/attributes/ownership.ts
var ownership = __webpack_require__(5586);
// EXTERNAL MODULE: ./src/lint/check.ts
var check = __webpack_require__(1165);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
;// CONCATENATED MODULE: ./src/util/home.ts
// Written by `npm run generate`, from package.json.
const ACTION = 'OWNER/eolint@v1';

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 2 modules
var cli_request = __webpack_require__(2004);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var workspace = __webpack_require__(5107);
;// CONCATENATED MODULE: ./src/cli/init.ts
// `eolint init`: proposes, or writes, the missing .gitattributes lines and a workflow.


















const WORKFLOW = '.github/workflows/eolint.yml';
const USUAL_DEFAULT_BRANCHES = ['main', 'master'];
function workflowText(action, branches) {
    return `name: eolint
on:
  pull_request:
  push: {branches: [${branches.join(', ')}]} # your default branch
permissions: {contents: write, pull-requests: write}
jobs:
  eolint:
    runs-on: ubuntu-latest
    steps: # no checkout is needed
      - uses: ${action}
        with: {fix: pull-request}
`;
}
async function runInit(flags) {
    const { action = ACTION } = flags;
    if (!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(action)) {
        throw new errors/* Failure */.HR(`--action cannot be ${(0,util_text/* code */.aY)(action)}`, 'Write it as `owner/repo@ref`.');
    }
    const request = await (0,cli_request/* openRequest */.G)([], flags);
    const { source, options } = request;
    // An unreadable file at the root is reported even if no line is missing.
    await readAttributesFile(policy_file/* ATTRIBUTES */.iw, request);
    const { attributePlan } = await (0,check/* check */.z6)(source, {
        ...options,
        describe: 'types',
        plansAllAttributes: true,
    });
    // Attributes that overlook a file could let git harm it.
    if ((0,output/* printFailures */.tD)(source.snapshot.unread))
        return 2;
    if (attributePlan.length === 0) {
        await (0,output/* print */.yy)(`${request.workspace.localPath(policy_file/* ATTRIBUTES */.iw)} needs no more lines.\n`);
    }
    for (const [file, groups] of (0,collections/* groupBy */.$z)(attributePlan, group => group.file)) {
        await initAttributes(file, groups, request);
    }
    const lacksWorkflow = !(await hasWorkflow(request));
    await initWorkflow(action, request, { isMissing: lacksWorkflow });
    if (attributePlan.length > 0 || lacksWorkflow)
        await (0,output/* print */.yy)(`${nextStep(flags)}\n`);
    return 0;
}
function nextStep({ write, eol }) {
    if (write)
        return 'Next: run `eolint fix`, then commit everything.';
    return `To write this, run ${(0,util_text/* code */.aY)(eol ? `eolint init --write --eol ${eol}` : 'eolint init --write')}.`;
}
function show(heading, text) {
    const indented = text.replace(/^(?=.)/gm, '    ');
    return (0,output/* print */.yy)(`${(0,terminal/* paint */.n)((0,output/* terminalOf */.g5)('stdout'), 'bold', heading)}\n\n${indented}\n`);
}
async function initAttributes(file, groups, request) {
    const { workspace, flags } = request;
    const name = workspace.localPath(file);
    const bytes = await readAttributesFile(file, request);
    const refusal = bytes && (0,ownership/* whyGenerated */.O)(file, new existing/* ExistingAttributes */.V([{ path: file, bytes }]));
    const writes = flags.write === true && !refusal;
    if (writes)
        writeAttributes(workspace.root, { file, bytes, groups });
    if (!bytes && writes)
        return (0,output/* print */.yy)(`Wrote ${name}.\n`);
    for (const [place, members] of (0,collections/* groupBy */.$z)(groups, group => group.place)) {
        const lines = (0,attributes_lines/* withComments */.f6)(members.flatMap(group => group.lines));
        const addition = `${writes ? 'Added' : 'Would add'} ${describePlace(place, name)}:`;
        await show(bytes ? addition : `${name} would be:`, `${lines.join('\n')}\n`);
    }
    if (refusal)
        await (0,output/* print */.yy)(`${refusal}.\n`);
}
function describePlace(place, name) {
    if (place === 'top')
        return `above the existing lines of ${name}, which take precedence`;
    return `at the end of ${name}, to override the existing lines`;
}
async function readAttributesFile(file, request) {
    const { snapshot } = request.source;
    const name = (0,util_text/* code */.aY)(request.workspace.localPath(file));
    const entries = await snapshot.find([file]);
    if (entries[0]?.mode === 'symlink') {
        throw new errors/* Failure */.HR(`${name} is a symlink, which git ignores`, 'Replace it with a copy of the file.');
    }
    const [bytes] = await (0,source/* readAll */.yw)(snapshot, entries, limits/* LIMITS */.b.policyFileBytes);
    if (!bytes)
        return undefined;
    const { text, isUtf16 } = (0,policy_file/* decodePolicy */.VE)({ path: file, bytes });
    const hasCrEndings = (0,policy_file/* splitPolicyLines */.Mn)(text).length !== text.split('\n').length;
    if (isUtf16 || hasCrEndings) {
        throw new errors/* Failure */.HR(`git cannot read ${name}, so adding lines to it would not help`, 'Save it as UTF-8 with LF endings, and run this command again.');
    }
    return bytes;
}
function writeAttributes(root, { file, bytes, groups }) {
    if (bytes && !(0,files/* statInside */.LW)(root, file))
        throw (0,workspace/* trackedButAbsent */.nH)({ path: file, state: 'sparse' });
    const newline = bytes?.includes('\r\n') ? '\r\n' : '\n';
    const newBytes = (0,attributes/* withPlannedLines */.G)(bytes ?? Buffer.alloc(0), groups, newline);
    (0,policy_file/* checkPolicySize */.wB)(`the new ${file}`, newBytes.length, limits/* LIMITS */.b.policyFileBytes);
    if (!(0,write_file/* writeIfUnchanged */.yW)(root, file, bytes, newBytes))
        throw (0,write_file/* changedMeanwhile */.Fd)(file);
}
async function hasWorkflow({ workspace, source }) {
    if ((0,files/* statInside */.LW)(workspace.root, WORKFLOW))
        return true;
    // A sparse checkout may have left it off the disk.
    const tracked = await source.snapshot.find([WORKFLOW]);
    return tracked.length > 0;
}
/** As items of a YAML list. Only a clone knows its server's default branch. */
async function defaultBranchesOf({ repository }) {
    const format = '--format=%(symref:lstrip=3)';
    const name = await repository?.git.line(['for-each-ref', format, 'refs/remotes/origin/HEAD']);
    if (!name || USUAL_DEFAULT_BRANCHES.includes(name))
        return USUAL_DEFAULT_BRANCHES;
    // A workflow reads the name as a pattern.
    const pattern = name.replace(/[+!]/g, '\\$&');
    return [`'${pattern.replaceAll("'", "''")}'`];
}
async function initWorkflow(action, { workspace, flags }, { isMissing }) {
    const name = workspace.localPath(WORKFLOW);
    if (!isMissing)
        return (0,output/* print */.yy)(`${name} exists and is left as it is.\n`);
    const text = workflowText(action, await defaultBranchesOf(workspace));
    if (flags.write) {
        (0,write_file/* createFile */.x3)(workspace.root, WORKFLOW, text);
        await (0,output/* print */.yy)(`Wrote ${name}.\n`);
    }
    else {
        await show(`${name} would be:`, text);
    }
    if (action.startsWith('OWNER/')) {
        await (0,output/* print */.yy)('In the workflow, replace OWNER with the account that hosts eolint.\n');
    }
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

/***/ 5586:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: function() { return /* binding */ whyGenerated; },
/* harmony export */   n: function() { return /* binding */ whyNotOurs; }
/* harmony export */ });
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4909);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
// Tells when an attributes file is not eolint's to edit.


// A comment on the file itself. "# Generated files" is about the lines below it.
const SAYS_GENERATED = /^#\W*(this file (is|was|has been) )?(auto(matically)?[- ]?)?(generated|managed)( (automatically|by|with|from|file)\b|\W*$|[.,;])|^#.*(do not edit|@generated)/im;
const HEADING = /^(\s*#.*\n?)*/;
const REUSE_FILE = /^(REUSE\.toml|\.reuse\/dep5|LICENSES\/[^/]+\.txt)$/;
/** `entry` is the attributes file, if it exists. */
function whyNotOurs(entry, existing, paths) {
    if (!entry)
        return whyNotCreated(paths);
    if (entry.id === undefined) {
        return `git does not track ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(entry.path)}, so it may be private to this clone`;
    }
    return whyGenerated(entry.path, existing);
}
function whyGenerated(file, existing) {
    const heading = HEADING.exec(existing.textOf(file))?.[0] ?? '';
    if (!SAYS_GENERATED.test(heading) && !existing.of(file).isGenerated)
        return undefined;
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(file)} is generated, so the lines belong where it comes from`;
}
function whyNotCreated(paths) {
    const followsReuse = paths.some(path => REUSE_FILE.test(path));
    if (!followsReuse || paths.includes(`${_config_policy_file__WEBPACK_IMPORTED_MODULE_0__/* .ATTRIBUTES */ .iw}.license`))
        return undefined;
    return `this project follows REUSE, so a new ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(_config_policy_file__WEBPACK_IMPORTED_MODULE_0__/* .ATTRIBUTES */ .iw)} needs a licence`;
}


/***/ })

};
;