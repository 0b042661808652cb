"use strict";
exports.id = 474;
exports.ids = [474];
exports.modules = {

/***/ 474:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runInit: function() { return /* binding */ runInit; }
});

// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/fix/write-file.ts
var write_file = __webpack_require__(8307);
// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var snapshots_files = __webpack_require__(269);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/lint/check.ts + 10 modules
var check = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/report/text.ts + 2 modules
var report_text = __webpack_require__(2836);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
;// CONCATENATED MODULE: ./src/util/home.ts
// Written by `npm run generate`, from package.json.
const ACTION = 'OWNER/eolint@v1';

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __webpack_require__(8003);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __webpack_require__(9565);
// EXTERNAL MODULE: ./src/analyze/file-types/test-data.ts
var test_data = __webpack_require__(7576);
// EXTERNAL MODULE: ./src/config/gitattributes/patterns.ts
var patterns = __webpack_require__(6357);
// EXTERNAL MODULE: ./src/config/gitattributes/read.ts
var read = __webpack_require__(8730);
// EXTERNAL MODULE: ./src/lint/reasons.ts
var reasons = __webpack_require__(7176);
// EXTERNAL MODULE: ./src/lint/rules/advice.ts
var advice = __webpack_require__(7769);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
;// CONCATENATED MODULE: ./src/cli/proposal.ts
// Proposes the .gitattributes lines that fit a repository's files.











// With plain `text`, git would corrupt a binary that the pattern comes to match, and show stored CRLF as an edit.
const SCRIPT = advice/* KEEP_LF */.ZJ;
const CATCH_ALL = '* text=auto';
const SECTIONS = {
    [SCRIPT]: 'Scripts cannot run with CRLF.',
    'text eol=crlf': 'These get CRLF in every checkout.',
    binary: 'Git must never convert these, even if they look like text.',
    '-text': 'In these formats a CR is data, so git must keep it.',
};
const EXCEPTIONS = 'Exceptions for single files and folders. -text keeps the exact bytes, as test data needs.';
// With fewer scripts than this in a language that also has modules, naming them is more exact than a wildcard.
const WILDCARD_FROM = 5;
/**
 * Returns the lines that the repository's .gitattributes lacks, with comments, or '' if it lacks none. They belong
 * above the `existing` text, where they cannot override it. No pattern for a folder matches any of the `unread` files.
 */
function proposeAttributes(files, unread, existing) {
    const scripts = new Set();
    const named = [];
    const general = new Map();
    const particular = new Map();
    for (const [type, members] of (0,collections/* groupBy */.$z)(files, ({ path }) => (0,patterns/* patternForType */.U1)(path))) {
        const needs = members.map(needOf);
        const common = type.startsWith('*') ? commonNeed(members, needs) : 'auto';
        general.set(type, common);
        for (const [at, file] of members.entries()) {
            if (file.protection) {
                particular.set(patternForProtected(file.path, file.protection), '-text');
                continue;
            }
            const need = file.kind === 'binary' && common.startsWith('text') ? '-text' : needs[at];
            if (need === SCRIPT)
                scripts.add(file.path);
            if (need === common || need === 'auto' || (common === 'binary' && need === '-text'))
                continue;
            const folder = need === '-text' ? (0,test_data/* testDataOf */.q)(file.path, file)?.folder : undefined;
            if (need === SCRIPT)
                named.push(file.path);
            else
                particular.set((0,patterns/* patternForPath */.Zf)(folder ?? file.path), need);
        }
    }
    const others = files.flatMap(({ path }) => (scripts.has(path) ? [] : path)).concat(unread);
    for (const pattern of (0,patterns/* patternsFor */.nJ)(named, others))
        particular.set(pattern, SCRIPT);
    const linesFor = (needs, only) => [...needs].flatMap(([pattern, need]) => (need === (only ?? need) ? `${pattern} ${need}` : [])).sort();
    const sections = new Map([
        ['Git stores text with LF, and gives each checkout the ending of its platform.', [CATCH_ALL]],
        ...Object.entries(SECTIONS).map(([need, title]) => [title, linesFor(general, need)]),
        [EXCEPTIONS, linesFor(particular)],
    ]);
    const missing = missingLines([...sections.values()].flat(), files, existing);
    const paragraphs = Array.from(sections, ([title, lines]) => {
        const own = (0,collections/* compact */.oE)(lines.map(line => missing.get(line)));
        return own.length > 0 && `# ${title}\n${own.join('\n')}\n`;
    });
    return (0,collections/* compact */.oE)(paragraphs).join('\n');
}
/** Maps each line that would give some file an attribute that it lacks to the text to write. */
function missingLines(lines, files, existing) {
    const { rules } = (0,read/* readAttributes */.wb)({ path: policy_file/* ATTRIBUTES */.iw, bytes: (0,paths/* encodeBytes */.MW)(lines.join('\n')) }, true);
    const matched = lines.map(() => []);
    for (const file of files)
        for (const { origin } of rules.matching((0,paths/* byteString */.iP)(file.path)))
            matched[origin.line - 1].push(file);
    const written = new Set((0,policy_file/* linesOf */.Dx)(existing).map(line => line.trim().replace(/\s+/g, ' ')));
    const givenEol = new Set();
    const missing = new Map();
    for (const [at, line] of lines.entries()) {
        const own = matched[at];
        if (own.some(file => wouldOverride(line, file)))
            continue;
        const setsEol = / eol=\w+$/.test(line);
        const lacks = (file) => !isFromRepository(file.policy.attributes.last) || (setsEol && lacksEol(file));
        // An existing line overrides this exception's `-text`, but its files must still not get our `eol`.
        const undoesEol = line.endsWith(' -text') && own.some(file => givenEol.has(file) && lacksEol(file));
        const text = own.length === 0 || own.some(lacks) ? line : undoesEol && line.replace(/-text$/, '!eol');
        if (!text || written.has(text))
            continue;
        missing.set(line, text);
        if (setsEol)
            for (const file of own)
                givenEol.add(file);
    }
    return missing;
}
function lacksEol({ policy: { attributes } }) {
    return !isFromRepository(attributes.eol?.origin) && attributes.text?.value !== 'off';
}
/** This machine's own attributes do not reach other clones. */
function isFromRepository(origin) {
    return origin !== undefined && (0,paths/* nameOf */.Vb)(origin.file) === policy_file/* ATTRIBUTES */.iw && !(0,external_node_path_.isAbsolute)(origin.file);
}
/** Even from a line above, `text` overrides the old `crlf` attribute, and `-text` switches off a lone `eol`. */
function wouldOverride(line, { policy }) {
    const existing = policy.attributes.text?.origin.text ?? '';
    if (/ -?(text|binary)\b/.test(existing))
        return false;
    return / -?crlf\b/.test(existing) || (existing.includes(' eol=') && / (-text|binary)$/.test(line));
}
function needOf(file) {
    const { path, kind, wanted, info, shebang, extension, policy } = file;
    if (file.protection || info.ignored || (0,reasons/* isInlinedUnderCatchAll */.ay)(file))
        return '-text';
    // Git knows other binaries by their bytes.
    if (kind === 'binary')
        return names/* BINARY_EXTENSIONS */.Nz.has(extension) || info.signature === 'data' ? 'binary' : 'auto';
    // Test data must not fall under a named ending, which would make its fixes safe.
    const mayHaveFinding = info.hasCr || info.hasUtf8Bom || kind === 'script' || kind === 'batch';
    if (mayHaveFinding && (0,test_data/* testDataOf */.q)(path, file))
        return '-text';
    const isGenerated = policy.attributes.isGenerated || (kind === 'text' && (0,file_types_protected/* isBuildOutput */.ww)(path));
    if (kind === 'wide' || !wanted || wanted === 'cr' || (isGenerated && info.hasCr))
        return '-text';
    // A file that was downloaded raw opens in these editors only if the blob itself has CRLF.
    const needsCrlfBlob = (kind === 'basic' || kind === 'studio') && info.hasCr;
    if (wanted === 'crlf')
        return shebang || needsCrlfBlob ? '-text' : 'text eol=crlf';
    return kind === 'script' || kind === 'env' || kind === 'unix' ? SCRIPT : 'auto';
}
function patternForProtected(path, { folder, extension }) {
    return folder && extension ? (0,patterns/* patternForPath */.Zf)(folder, `**/*.${extension}`) : (0,patterns/* patternForPath */.Zf)(folder || path);
}
function isTestData(file) {
    const testData = (0,test_data/* testDataOf */.q)(file.path, file);
    return testData !== undefined && !testData.isInput;
}
/** What a wildcard for the extension should say. Files that need something else get a line of their own. */
function commonNeed(members, needs) {
    const scripts = needs.filter(need => need === SCRIPT).length;
    const isShellType = members.some(({ isShell, extension }) => isShell && extension.endsWith('sh'));
    if (scripts > 0 && isShellType)
        return SCRIPT;
    if (scripts >= WILDCARD_FROM && !members.some(isTestData))
        return SCRIPT;
    if (scripts > 0 || needs.includes('auto'))
        return 'auto';
    if (members.some(({ format }) => format?.ownsExtension) && needs.every(need => need === '-text'))
        return '-text';
    return ['text eol=crlf', 'binary'].find(need => needs.includes(need)) ?? 'auto';
}

// EXTERNAL MODULE: ./src/cli/request.ts
var cli_request = __webpack_require__(7623);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __webpack_require__(5107);
;// CONCATENATED MODULE: ./src/cli/init.ts
// `eolint init`: proposes, or writes, the missing .gitattributes lines and a workflow.
















const WORKFLOW = '.github/workflows/eolint.yml';
function workflowText(action) {
    return `name: eolint
on: pull_request
permissions:
  contents: read # change to write if you add fix: commit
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
    const request = await (0,cli_request/* openRequest */.G)([], {});
    const { workspace, source, options } = request;
    const existing = await readAttributesFile(request);
    const all = await (0,check/* describe */.q0)(source, options);
    const files = all.filter(({ skipped }) => !skipped);
    // Git converts no symlink, so a pattern may match one.
    const known = new Set((0,paths/* pathsOf */.wG)(all.filter(({ skipped, mode }) => !skipped || !(0,content/* isRegular */.$W)(mode))));
    const unread = (await source.snapshot.list()).filter(({ path }) => !known.has(path));
    // Attributes that overlook a file could let git harm it.
    if ((0,output/* printFailures */.tD)(source.snapshot.unread))
        return 2;
    const lines = proposeAttributes(files, (0,paths/* pathsOf */.wG)(unread), existing?.toString() ?? '');
    // A sparse checkout may have left it off the disk.
    const hasWorkflow = (0,snapshots_files/* statInside */.LW)(workspace.root, WORKFLOW) ?? (await source.snapshot.find([WORKFLOW]))[0];
    const [attributesName, workflowName] = [policy_file/* ATTRIBUTES */.iw, WORKFLOW].map(workspace.localPath);
    const show = (heading, text) => (0,output/* print */.yy)(`${(0,report_text/* paint */.nI)((0,output/* terminalOf */.g5)('stdout'), 'bold', heading)}\n\n${text.replace(/^(?=.)/gm, '    ')}\n`);
    if (lines && write && existing && !(0,snapshots_files/* statInside */.LW)(workspace.root, policy_file/* ATTRIBUTES */.iw))
        throw (0,cli_workspace/* trackedButAbsent */.nH)({ path: policy_file/* ATTRIBUTES */.iw, state: 'sparse' });
    if (lines && write)
        writeAttributes(workspace.root, existing, lines);
    const propose = (name, text) => write ? (0,output/* print */.yy)(`Wrote ${name}.\n`) : show(`${name} would be:`, text);
    const added = `${write ? 'Added' : 'Would add'} above the existing lines of ${attributesName}, which take precedence:`;
    if (!lines)
        await (0,output/* print */.yy)(`${attributesName} needs no more lines.\n`);
    else
        await (existing ? show(added, lines) : propose(attributesName, lines));
    const workflow = workflowText(action);
    if (write && !hasWorkflow)
        (0,write_file/* createFile */.x3)(workspace.root, WORKFLOW, workflow);
    await (hasWorkflow
        ? (0,output/* print */.yy)(`${workflowName} exists and is left as it is.\n`)
        : propose(workflowName, workflow));
    if (!hasWorkflow && action.startsWith('OWNER/'))
        await (0,output/* print */.yy)('In the workflow, replace OWNER with the account that hosts eolint.\n');
    const next = write
        ? 'Next: run `eolint fix`, then commit everything.'
        : 'To write this, run `eolint init --write`.';
    if (lines || !hasWorkflow)
        await (0,output/* print */.yy)(`${next}\n`);
    return 0;
}
async function readAttributesFile({ source: { snapshot }, workspace }) {
    const entries = await snapshot.find([policy_file/* ATTRIBUTES */.iw]);
    const name = (0,util_text/* code */.aY)(workspace.localPath(policy_file/* ATTRIBUTES */.iw));
    if (entries[0]?.mode === 'symlink')
        throw new errors/* Failure */.HR(`${name} is a symlink, which git ignores`, 'Replace it with a copy of the file.');
    const [bytes] = await (0,source/* readAll */.yw)(snapshot, entries, limits/* LIMITS */.b.policyFileBytes);
    const decoded = bytes && (0,policy_file/* decodePolicy */.VE)({ path: policy_file/* ATTRIBUTES */.iw, bytes });
    if (!decoded || (!decoded.isUtf16 && (0,policy_file/* linesOf */.Dx)(decoded.text).length === decoded.text.split('\n').length))
        return bytes;
    const remedy = 'Save it as UTF-8 with LF endings, and run this command again.';
    throw new errors/* Failure */.HR(`git cannot read ${name}, so adding lines to it would not help`, remedy);
}
function writeAttributes(root, existing, lines) {
    const old = existing?.toString('latin1') ?? '';
    // A byte-order mark stays at the top, and so does a heading that a blank line sets apart.
    const heading = /^(\xef\xbb\xbf)?((#[^\n]*\n)+\r?\n)?/.exec(old)[0];
    const rest = old.slice(heading.length);
    const added = `${lines}${rest ? '\n' : ''}`.replaceAll('\n', /\r?\n/.exec(old)?.[0] ?? '\n');
    const bytes = Buffer.from(heading + (0,paths/* byteString */.iP)(added) + rest, 'latin1');
    (0,policy_file/* checkPolicySize */.wB)(`the new ${policy_file/* ATTRIBUTES */.iw}`, bytes.length, limits/* LIMITS */.b.policyFileBytes);
    if (!(0,write_file/* writeIfUnchanged */.yW)(root, policy_file/* ATTRIBUTES */.iw, existing, bytes))
        throw (0,write_file/* changedMeanwhile */.Fd)(policy_file/* ATTRIBUTES */.iw);
}


/***/ })

};
;