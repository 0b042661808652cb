"use strict";
exports.id = 203;
exports.ids = [203,593];
exports.modules = {

/***/ 1203:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAllow: function() { return /* binding */ runAllow; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var util_paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/config/eolint-yml/read.ts
var read = __webpack_require__(3593);
;// CONCATENATED MODULE: ./src/config/eolint-yml/amend.ts
// Adds overrides to .eolint.yml. The YAML parser only finds where they go, since printing its tree would
// reformat the user's file.







/** Returns undefined if there is no safe place for them, as when `overrides` is an alias. */
function amendmentFor(file, overrides) {
    const amendment = findInsertion((0,policy_file/* linesOf */.Dx)((0,policy_file/* decodePolicy */.VE)(file).text), overrides);
    return amendment && addsOnly(overrides, file, amended(file, amendment)) ? amendment : undefined;
}
/** Returns the amended file in its own encoding and line ending. `ending` is used if it has none yet. */
function amended(file, amendment, ending = '\n') {
    const { text } = (0,policy_file/* decodePolicy */.VE)(file);
    const lines = (0,policy_file/* linesOf */.Dx)(text);
    const own = /\r*\n/.exec(text)?.[0] ?? (text.includes('\r') ? '\r' : ending);
    const { line, column, text: added } = 'below' in amendment ? asText(amendment, lines, own) : amendment;
    const at = lines.slice(0, Math.max(0, line - 1)).reduce((offset, { length }) => offset + length + 1, column);
    const wideEncoding = (0,content/* detectWideEncoding */.Ks)((0,policy_file/* withUtf16Bom */.BK)(file.bytes));
    const units = (part) => wideEncoding?.width === 4
        ? Array.from(part, point => point.codePointAt(0))
        : part.split('').map(unit => unit.charCodeAt(0));
    const encoded = (part) => wideEncoding ? (0,content/* writeUnits */.RT)(units(part), wideEncoding) : (0,util_paths/* encodeBytes */.MW)(part);
    const cut = file.bytes.length - encoded(text.slice(at)).length;
    return Buffer.concat([file.bytes.subarray(0, cut), encoded(added), file.bytes.subarray(cut)]);
}
/** The new lines as text at the end of the line above them, which may lack an ending of its own. */
function asText({ below, lines }, existing, ending) {
    const text = lines.map(next => (below > 0 ? ending + next : next + ending)).join('');
    return { line: below, column: existing[below - 1]?.replace(/\r+$/, '').length ?? 0, text };
}
function findInsertion(written, overrides) {
    const lines = written.map(read.withPlainBlanks);
    const text = lines.join('\n');
    const root = (0,dist/* parseDocument */.Tp)(text, { schema: 'failsafe', uniqueKeys: false }).contents;
    const lineAt = (offset) => text.slice(0, offset).split('\n').length;
    const lastLineOf = ({ range }) => lineAt(text.slice(0, range[1]).trimEnd().length);
    const indentOf = ({ range }) => /^[ \t]*/.exec(written[lineAt(range[0]) - 1])[0];
    const inside = ({ items, range }, added) => {
        const last = items.at(-1);
        const value = (0,dist/* isPair */.tO)(last) ? (last.value ?? last.key) : last;
        const offset = (0,dist/* isNode */.Ll)(value) ? value.range[1] : range[0] + 1;
        const line = lineAt(offset);
        // Tabs that indent a line were widened for the parser.
        const shift = written[line - 1].trimEnd().length - lines[line - 1].length;
        const column = offset - text.lastIndexOf('\n', offset - 1) - 1 + shift;
        return { line, column, text: last ? `, ${added}` : added };
    };
    const flow = flowItems(overrides);
    const pair = ((0,dist/* isMap */.jh)(root) ? root.items : []).find(({ key }) => (0,dist/* isScalar */.jn)(key) && (0,read.lowerCase)(key) === 'overrides');
    const list = pair?.value;
    if ((0,dist/* isSeq */.oP)(list) && list.flow)
        return inside(list, flow);
    if ((0,dist/* isSeq */.oP)(list))
        return { below: lastLineOf(list), lines: blockItems(overrides, indentOf(list)) };
    if (pair)
        return { below: lastLineOf(pair.key), lines: blockItems(overrides, `${indentOf(pair.key)}  `) };
    if ((0,dist/* isMap */.jh)(root) && root.flow)
        return inside(root, `overrides: [${flow}]`);
    const end = lines.findIndex(line => /^\.\.\.( |$)/.test(line));
    return {
        below: end < 0 ? lines.findLastIndex(Boolean) + 1 : end,
        lines: overrideLines(overrides).map(line => ((0,dist/* isMap */.jh)(root) ? indentOf(root) : '') + line),
    };
}
/** Whether the new bytes parse to the old configuration plus the overrides, and nothing else. */
function addsOnly(overrides, file, bytes) {
    const dataOf = (content) => {
        const entries = Object.entries((0,read.readYaml)({ ...file, bytes: content }).data || {});
        return Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value]));
    };
    try {
        const before = dataOf(file.bytes);
        const added = dataOf((0,util_paths/* encodeBytes */.MW)(overrideLines(overrides).join('\n'))).overrides;
        const all = [...(before.overrides || []), ...added];
        return (0,external_node_util_.isDeepStrictEqual)(dataOf(bytes), { ...before, overrides: all });
    }
    catch {
        return false;
    }
}
// Overrides as text. They hold only three kinds of value, and must match the indentation around them.
const WIDEST_LIST = 80;
/** The lines of a configuration that holds nothing else. */
function overrideLines(overrides) {
    return ['overrides:', ...blockItems(overrides, '  ')];
}
function flowItems(overrides) {
    return overrides.map(override => `{${entriesOf(override, Infinity).join(', ')}}`).join(', ');
}
function blockItems(overrides, indent) {
    return overrides.flatMap(override => entriesOf(override, WIDEST_LIST).map((entry, at) => `${indent}${at === 0 ? '-' : ' '} ${entry}`));
}
/** A list of files that is wider than `widest` gets a line for each. */
function entriesOf({ paths, settings }, widest) {
    const globs = paths.map(path => quoted(`/${path.replace(/[*?[{\\]/g, '\\$&')}`));
    const list = `files: [${globs.join(', ')}]`;
    const format = (value) => typeof value === 'object' ? `{${entries(value).join(', ')}}` : String(value);
    const entries = (map) => Object.entries(map).map(([key, value]) => `${key}: ${format(value)}`);
    const files = list.length <= widest ? [list] : ['files:', ...globs.map(glob => `  - ${glob}`)];
    return files.concat(entries(settings));
}
/** Unusual characters are escaped, so that the name reads the same in the file, on a terminal and in Markdown. */
function quoted(text) {
    const isPlain = (part) => (0,util_text/* visible */.RK)(part) === part && !part.includes('`');
    if (isPlain(text))
        return `'${text.replaceAll("'", "''")}'`;
    return `"${Array.from(text, one => (isPlain(one) && !'"\\#'.includes(one) ? one : (0,util_text/* unicodeEscape */.RT)(one))).join('')}"`;
}

// EXTERNAL MODULE: ./src/fix/write-file.ts
var write_file = __webpack_require__(8307);
// EXTERNAL MODULE: ./src/git/snapshots/blobs.ts
var blobs = __webpack_require__(7654);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/lint/allow.ts
var allow = __webpack_require__(764);
// EXTERNAL MODULE: ./src/lint/check.ts + 10 modules
var check = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/lint/read-policy.ts + 4 modules
var read_policy = __webpack_require__(4082);
// EXTERNAL MODULE: ./src/report/advice.ts
var report_advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts
var cli_request = __webpack_require__(7623);
// EXTERNAL MODULE: ./src/cli/source.ts + 3 modules
var cli_source = __webpack_require__(1396);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __webpack_require__(5107);
;// CONCATENATED MODULE: ./src/cli/allow.ts
// `eolint allow`: adds overrides to the configuration, so that files are accepted as they are.



















async function runAllow(operands, flags) {
    if (operands.length === 0 && flags.filesFrom === undefined)
        throw new errors/* Failure */.HR('no file is named', 'Name the files to accept as they are, or their folder.');
    const request = await (0,cli_request/* openRequest */.G)(operands, flags);
    const { workspace, invocation } = request;
    const target = findTarget(workspace, flags);
    const index = workspace.repository && new blobs/* IndexSnapshot */.lj(workspace.repository);
    const tracked = (await index?.find(target.isNew ? policy_file/* CONFIGURATIONS */.S9 : [target.path]))?.[0];
    if (target.isNew)
        await refuseSecondConfiguration(tracked, request.source);
    // As `fix` does, look at the branch's files as they are on disk.
    const source = flags.base && !flags.head ? await (0,cli_source/* sourceOnDisk */.U$)(request.source, workspace) : request.source;
    const options = { ...request.options, configuration: target.isNew ? false : target };
    const { faulty } = await (0,check/* check */.z6)(source, options);
    const allowances = (0,allow/* allowancesFor */.rl)(faulty);
    const refusals = [...allowances].flatMap(([file, allowance]) => 'settings' in allowance ? [] : [refusal(allowance, file, invocation)]);
    if ((0,output/* printFailures */.tD)([...(source.snapshot.unread ?? []), ...refusals]))
        return 2;
    const name = (0,util_text/* code */.aY)(target.isInTree ? workspace.localPath(target.path) : flags.config);
    const overrides = (0,allow/* overridesFor */.Ze)(allowances);
    if (overrides.length === 0) {
        const under = target.isNew ? '' : ` under ${name} as it is on disk`;
        await (0,output/* print */.yy)(`There is nothing to allow: these files have no problems${under}.\n`);
        return 0;
    }
    const amendment = amendmentFor(target, overrides);
    if (!amendment) {
        const lines = overrideLines(overrides).slice(1).map(util_text/* code */.aY).join(', ');
        const cause = `eolint cannot add to ${name} without changing its other settings`;
        throw (0,cli_workspace/* nothingWritten */.F2)(cause, `Add these lines to its \`overrides\` yourself: ${lines}.`);
    }
    const policy = (await (0,read_policy/* readPolicy */.T4)(source.policy.snapshot, [target.path], options)).of(target.path);
    const ending = (0,allow/* endingOfNewFile */.xU)(target.path, policy, source.snapshot.isInGit);
    const bytes = amended(target, amendment, content/* ENDING_TEXT */.mu[ending]);
    if (bytes.length > limits/* LIMITS */.b.configurationBytes)
        throw tooManyFiles(name, overrides);
    // Staging a file that has a merge conflict would mark the conflict as resolved.
    const isStaged = flags.staged && target.isInTree && tracked?.state !== 'unmerged' && (await isAsInIndex(target, source));
    if (!(0,write_file/* writeIfUnchanged */.yW)(target.root, target.path, target.isNew ? undefined : target.bytes, bytes)) {
        const problem = `${(0,util_text/* code */.aY)(target.path)} was not written, because it is a symlink or it changed while eolint was running`;
        throw new errors/* Failure */.HR(problem, 'Make sure that it is a regular file, and run eolint again.');
    }
    if (isStaged)
        await workspace.repository.git.run(['update-index', '--add', '--', target.path]);
    const added = 'below' in amendment ? amendment.lines : [amendment.text.replace(/^, /, '')];
    const count = (0,util_text/* counted */.hS)(overrides.flatMap(({ paths }) => paths).length, 'file');
    const toCommit = isStaged
        ? ' It is staged.'
        : index && target.isInTree
            ? ' Add it to your next commit.'
            : '';
    const next = flags.policyRef
        ? ` It takes effect once it is merged into ${(0,util_text/* code */.aY)(flags.policyRef)}.`
        : toCommit;
    await (0,output/* print */.yy)(`${added.map(line => `+ ${(0,util_text/* visible */.RK)(line)}\n`).join('')}\nAllowed ${count} in ${name}.${next}\n`);
    return 0;
}
function refusal(obstacle, file, invocation) {
    const name = (0,util_text/* code */.aY)(invocation.localPath(file.path));
    if ('attributes' in obstacle) {
        const steps = obstacle.attributes.map(advice => (0,report_advice/* adviceText */.YM)(advice, file.problems[0], invocation));
        const cause = `the problem with ${name} comes from .gitattributes, and git does not read eolint's configuration`;
        return (0,cli_workspace/* nothingWritten */.F2)(cause, `${(0,util_text/* capitalised */.Iu)(steps.join('; '))}.`);
    }
    const { broken } = obstacle;
    const command = (0,report_advice/* fixCommand */.V2)(broken, invocation);
    const cure = command ? `fix it with ${(0,util_text/* code */.aY)(command)}` : ((0,report_advice/* remedyText */.K1)(broken, invocation) ?? 'fix it by hand');
    const remedy = `${(0,util_text/* capitalised */.Iu)(cure)}. If nothing uses the file, list it under \`exclude\` in the configuration.`;
    return (0,cli_workspace/* nothingWritten */.F2)(`${name} cannot work as it is. It ${broken.message}`, remedy);
}
/** A new file would replace or double a configuration that is only missing from the disk, as in a sparse checkout. */
async function refuseSecondConfiguration(tracked, source) {
    if (tracked)
        throw (0,cli_workspace/* trackedButAbsent */.nH)(tracked);
    const { configurationFile } = await (0,read_policy/* readPolicy */.T4)(source.policy.snapshot, [], {});
    if (!configurationFile)
        return;
    const cause = `the configuration ${(0,util_text/* code */.aY)(configurationFile.path)} is in another revision and not on disk`;
    throw (0,cli_workspace/* nothingWritten */.F2)(cause, 'Merge or check out that revision, then run this command again.');
}
function tooManyFiles(name, overrides) {
    const { paths, settings } = overrides.toSorted((one, other) => other.paths.length - one.paths.length)[0];
    const example = (0,util_text/* code */.aY)(`overrides: [${flowItems([{ paths: [(0,util_paths/* commonFolder */.Mp)(paths)], settings }])}]`);
    const cause = `naming each file would take ${name} over its limit of ${(0,limits/* formatSize */.X)(limits/* LIMITS */.b.configurationBytes)}`;
    return (0,cli_workspace/* nothingWritten */.F2)(cause, `Cover the files with a folder or a glob instead, as in ${example}.`);
}
function findTarget(workspace, { config, policyRef }) {
    const { root } = workspace;
    (0,cli_workspace/* requireWorkTree */.Pl)(workspace);
    const named = config && (0,external_node_path_.resolve)(policyRef || !(0,cli_workspace/* existsOnDisk */.VW)(config) ? root : '.', config);
    const file = named ?? policy_file/* CONFIGURATIONS */.S9.map(path => (0,external_node_path_.resolve)(root, path)).find(cli_workspace/* existsOnDisk */.VW);
    if (!file)
        return { root, path: policy_file/* CONFIGURATIONS */.S9[0], bytes: Buffer.alloc(0), isNew: true, isInTree: true };
    const isInTree = (0,util_paths/* isWithin */.UO)(root, file);
    const folder = isInTree ? root : (0,external_node_path_.resolve)(file, '..');
    const path = (0,util_paths/* withSlashes */.sq)((0,external_node_path_.relative)(folder, file));
    return { root: folder, path, bytes: (0,cli_workspace/* readUserFile */.E1)(file), isNew: false, isInTree };
}
/** Staging the file is safe only if it has no unstaged edits, which would be staged along with ours. */
async function isAsInIndex({ path, bytes, isNew }, { snapshot }) {
    const withLf = (content) => content?.toString('latin1').replaceAll('\r\n', '\n');
    const [staged] = await (0,source/* readAll */.yw)(snapshot, await snapshot.find([path]), Infinity);
    return withLf(staged) === withLf(isNew ? undefined : bytes);
}


/***/ }),

/***/ 3593:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configurationSchema: function() { return /* binding */ configurationSchema; },
/* harmony export */   lowerCase: function() { return /* binding */ lowerCase; },
/* harmony export */   readConfiguration: function() { return /* binding */ readConfiguration; },
/* harmony export */   readYaml: function() { return /* binding */ readYaml; },
/* harmony export */   withPlainBlanks: function() { return /* binding */ withPlainBlanks; }
/* harmony export */ });
/* harmony import */ var valibot__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7934);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _util_choice__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9465);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6566);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9997);
/* harmony import */ var _glob_parse__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1734);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4909);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4661);
// Reads .eolint.yml.









function key(schema, description) {
    return valibot__WEBPACK_IMPORTED_MODULE_8__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_8__/* .pipe */ .FsL(schema, valibot__WEBPACK_IMPORTED_MODULE_8__/* .description */ .h_(description)));
}
/** It validates the file, and the JSON Schema and the docs are generated from it. */
function configurationSchema(ruleIds) {
    const globs = valibot__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_8__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_8__/* .minLength */ .BpQ(1, 'a glob')));
    const name = valibot__WEBPACK_IMPORTED_MODULE_8__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_8__/* .regex */ .yGV(/^[!-~]+$/, 'the name or path of one program'));
    const [names, replacements] = [valibot__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(name), valibot__WEBPACK_IMPORTED_MODULE_8__/* .record */ .g1P(valibot__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), name)];
    const level = valibot__WEBPACK_IMPORTED_MODULE_8__/* .optional */ .lqM(valibot__WEBPACK_IMPORTED_MODULE_8__/* .picklist */ .KIO(_settings__WEBPACK_IMPORTED_MODULE_7__/* .LEVEL_VALUES */ .cd));
    const levels = valibot__WEBPACK_IMPORTED_MODULE_8__/* .strictObject */ .rej(Object.fromEntries(ruleIds.map(id => [id, level])));
    const settings = {
        eol: key(valibot__WEBPACK_IMPORTED_MODULE_8__/* .picklist */ .KIO(_settings__WEBPACK_IMPORTED_MODULE_7__/* .EOL_VALUES */ .YI), "The default line ending of text files. A file's type, or a specific pattern in .gitattributes or .editorconfig, wins over it. Default: lf."),
        'final-newline': key(valibot__WEBPACK_IMPORTED_MODULE_8__/* .boolean */ .zMY(), 'Whether files must end with a newline. Default: false.'),
        'stray-cr': key(valibot__WEBPACK_IMPORTED_MODULE_8__/* .picklist */ .KIO(_settings__WEBPACK_IMPORTED_MODULE_7__/* .STRAY_CR_VALUES */ .vL), 'What to do with a CR in the middle of a line: report it, delete it or turn it into a newline. Default: report.'),
        shebang: key(valibot__WEBPACK_IMPORTED_MODULE_8__/* .picklist */ .KIO(_settings__WEBPACK_IMPORTED_MODULE_7__/* .SHEBANG_VALUES */ .yh), 'Whether scripts must or must not have a shebang. Default: optional.'),
        interpreter: key(valibot__WEBPACK_IMPORTED_MODULE_8__/* .pipe */ .FsL(valibot__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(), valibot__WEBPACK_IMPORTED_MODULE_8__/* .regex */ .yGV(/^(#! ?)?[\w/][ -~]*$/, 'one line, such as /usr/bin/env bash')), 'The interpreter for shebangs that a fix adds. It is used for files in its language, and for files with no extension.'),
        'allowed-interpreters': key(names, 'The only interpreters that a shebang may name. Default: any.'),
        'replace-interpreters': key(replacements, 'Interpreters to replace, each with its replacement.'),
        'shebang-style': key(valibot__WEBPACK_IMPORTED_MODULE_8__/* .picklist */ .KIO(_settings__WEBPACK_IMPORTED_MODULE_7__/* .SHEBANG_STYLES */ .qH), 'Whether shebangs must use /usr/bin/env or an absolute path. /bin/sh is always accepted. Default: any.'),
        rules: key(levels, 'The level of each rule that you list: error, warning, notice or off.'),
    };
    return valibot__WEBPACK_IMPORTED_MODULE_8__/* .strictObject */ .rej({
        include: key(globs, 'Globs of the files to check. Default: all.'),
        exclude: key(globs, 'Globs of the files to leave out.'),
        extensions: key(valibot__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP()), "Check only these extensions, in any letter case. '' stands for no extension."),
        ...settings,
        overrides: key(valibot__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(valibot__WEBPACK_IMPORTED_MODULE_8__/* .strictObject */ .rej({ files: valibot__WEBPACK_IMPORTED_MODULE_8__/* .pipe */ .FsL(globs, valibot__WEBPACK_IMPORTED_MODULE_8__/* .minLength */ .BpQ(1, 'at least one glob')), ...settings })), 'Settings for only the files that match `files`. Each entry can set any key but include, exclude and extensions. The last entry that matches wins.'),
    });
}
const EXPECTED = {
    array: 'a list',
    boolean: 'true or false',
    record: 'a map',
    strict_object: 'a map of keys and values',
    string: 'text',
};
function readConfiguration(file, ruleIds) {
    (0,_policy_file__WEBPACK_IMPORTED_MODULE_6__/* .checkPolicySize */ .wB)(file.path, file.bytes.length, _util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.configurationBytes);
    const yaml = readYaml(file);
    const where = (path) => `${file.path}:${yaml.lineOf(path)}`;
    const schema = configurationSchema(ruleIds);
    const result = valibot__WEBPACK_IMPORTED_MODULE_8__/* .safeParse */ .xLC(schema, normalise(yaml.data || {}, schema));
    if (!result.success) {
        // A misspelt key is also a missing one, and the misspelling is the cause.
        const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
        throw failureOf(issue, schema, where);
    }
    const { include, exclude, extensions, overrides = [], ...settings } = result.output;
    // Compiled here only so that an error names the line.
    for (const [key, globs = []] of Object.entries({ include, exclude }))
        (0,_glob_parse__WEBPACK_IMPORTED_MODULE_5__/* .compileGlobList */ .Os)(globs, where([key]));
    return {
        ...layerOf(settings, [], file, yaml),
        selection: { include, exclude, extensions },
        overrides: overrides.map(({ files, ...own }, index) => ({
            ...layerOf(own, ['overrides', index], file, yaml),
            matches: (0,_glob_parse__WEBPACK_IMPORTED_MODULE_5__/* .compileGlobList */ .Os)(files, where(['overrides', index, 'files'])),
        })),
    };
}
/** Accepts what people type: any letter case, a single item in place of a list, or a key with no value. */
function normalise(value, shape) {
    if (shape?.wrapped)
        return normalise(value, shape.wrapped);
    if (shape?.type === 'array' && typeof value === 'string')
        return [value];
    if (shape?.type === 'array' && Array.isArray(value))
        return value.map(item => normalise(item, shape.item));
    if (shape?.type === 'picklist' && typeof value === 'string')
        return value.toLowerCase();
    if (shape?.type === 'boolean' && typeof value === 'string')
        return /^(true|yes|on|false|no|off)$/i.test(value) ? /^(true|yes|on)$/i.test(value) : value;
    if (!shape?.entries || typeof value !== 'object' || !value)
        return value;
    if (Array.isArray(value))
        return 'a list';
    return Object.fromEntries(Object.entries(value).flatMap(([written, item]) => {
        const key = written.toLowerCase();
        const known = Object.hasOwn(shape.entries, key) ? shape.entries[key] : undefined;
        const isLeftEmpty = known && (item === '' || item === null) && !known.wrapped?.options;
        return isLeftEmpty ? [] : [[known ? key : `${written}\0`, normalise(item, known)]];
    }));
}
function failureOf(issue, schema, where) {
    // The NUL that `normalise` adds keeps an unknown key such as `constructor` from passing for a known one.
    const path = (issue.path ?? []).map(({ key }) => typeof key === 'number' ? key : String(key).replace(/\0$/, ''));
    const shapeAt = (steps) => steps.reduce((shape, step) => {
        const next = shape?.item ?? shape?.entries?.[step];
        return next?.wrapped ?? next;
    }, schema);
    const key = String(path.findLast(step => typeof step === 'string') ?? 'the file');
    const fail = (problem, remedy) => new _util_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${where(path)}: ${problem}`, remedy);
    if (issue.expected === 'never') {
        const names = Object.keys(shapeAt(path.slice(0, -1))?.entries ?? {});
        const what = path.at(-2) === 'rules' ? 'rule' : 'key';
        return fail(`unknown ${what} ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .clipped */ .cz)(key)}`, (0,_util_choice__WEBPACK_IMPORTED_MODULE_1__/* .suggestion */ .h)(key, names));
    }
    if (issue.input === undefined)
        return fail(`this override has no ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(key)}`, 'List the globs that it applies to.');
    const options = shapeAt(path)?.options;
    const typed = typeof issue.input === 'string' ? issue.input : '';
    const problem = `${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(key)} ${typed ? `cannot be ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .clipped */ .cz)(typed)}` : 'has a wrong value'}`;
    if (options)
        return fail(problem, (0,_util_choice__WEBPACK_IMPORTED_MODULE_1__/* .suggestion */ .h)(typed, options));
    return fail(problem, `It takes ${EXPECTED[issue.type] ?? issue.message}.`);
}
function layerOf(settings, path, file, yaml) {
    const origins = {};
    for (const [key, value] of Object.entries(settings)) {
        const text = `${key}: ${typeof value === 'string' ? value : JSON.stringify(value).replaceAll('"', '')}`;
        origins[key] = (0,_policy_file__WEBPACK_IMPORTED_MODULE_6__/* .originOf */ .yv)(file.path, yaml.lineOf([...path, key]), text);
    }
    // Rule levels from several layers add up, so each needs its own line.
    for (const [rule, level] of Object.entries(settings.rules ?? {})) {
        const line = yaml.lineOf([...path, 'rules', rule]);
        origins[`rules.${rule}`] = (0,_policy_file__WEBPACK_IMPORTED_MODULE_6__/* .originOf */ .yv)(file.path, line, `rules: {${rule}: ${level}}`);
    }
    const replacements = settings['replace-interpreters'] ?? {};
    const chained = Object.values(replacements).find(name => Object.hasOwn(replacements, name.replace(/.*\//, '')) && !name.includes('/'));
    if (chained !== undefined)
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${file.path}:${origins['replace-interpreters'].line}: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(chained)} is both a replacement and replaced, so one fix would lead to another`, 'Map each interpreter straight to the one that it should end up as.');
    return { settings, origins };
}
const AVOID_ALIASES = 'Write the values out instead of using aliases.';
const QUOTE_GLOBS = "Put a glob that starts with `*`, `!` or `{` in quotes, as in `'*.min.js'`.";
/** Every scalar is read as text, so that the extension `1` or the level `off` stays what was typed. */
function readYaml(file) {
    const written = (0,_policy_file__WEBPACK_IMPORTED_MODULE_6__/* .linesOf */ .Dx)((0,_policy_file__WEBPACK_IMPORTED_MODULE_6__/* .decodePolicy */ .VE)(file).text);
    const lines = written.map(withPlainBlanks);
    checkNesting(file.path, lines);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const options = { schema: 'failsafe', prettyErrors: false, merge: true, uniqueKeys: false };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(lines.join('\n'), { ...options, lineCounter });
    const lineAt = (offset) => Math.max(1, lineCounter.linePos(offset).line);
    const fail = (offset, problem, remedy) => {
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${file.path}:${lineAt(offset)}: ${problem}`, remedy);
    };
    const [error] = [...document.errors, ...document.warnings];
    if (error) {
        const remedy = remedyFor(written[lineAt(error.pos[0]) - 1] ?? '');
        fail(error.pos[0], `this is not valid YAML: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(error.message, 200)}`, remedy);
    }
    checkNodes(document, fail);
    try {
        const data = document.toJS({ maxAliasCount: _util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlAliases });
        return { data, lineOf: path => lineAt(offsetOf(document, path)) };
    }
    catch {
        const problem = `its YAML aliases are invalid, or expand past the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlAliases}`;
        return fail(0, problem, AVOID_ALIASES);
    }
}
/** YAML accepts neither tabs for indentation nor no-break spaces, but people type the one and paste the other. */
function withPlainBlanks(line) {
    return line
        .trimEnd()
        .replace(/(?<=^|[:,\s-])\u00a0|\u00a0(?=:)/g, ' ')
        .replace(/^[ \t-]+/, indent => indent.replaceAll('-\t', '- ').replaceAll('\t', '  '));
}
function remedyFor(line) {
    if (line.startsWith('```'))
        return 'Remove the lines of backticks, which come from Markdown.';
    if (/^ *\t/.test(line))
        return 'Indent with spaces, not tabs.';
    return /[\s[,][*!{]/.test(line) ? QUOTE_GLOBS : 'Check the indentation, the brackets and the quotes.';
}
/** The parser recurses, so depth is bounded before it starts. */
function checkNesting(path, lines) {
    let depth = 0;
    for (const [index, line] of lines.entries()) {
        let deepest = depth + (/^(\s*[-?] )*/.exec(line.slice(0, 1000))[0].match(/[-?]/g)?.length ?? 0);
        for (const [token] of line.matchAll(/'[^']*'|"[^"]*"|(?<!\S)#.*|[[\]{}]/g)) {
            if (token === '[' || token === '{')
                deepest = Math.max(deepest, ++depth);
            else if ((token === ']' || token === '}') && depth > 0)
                depth--;
        }
        if (deepest <= _util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlNesting)
            continue;
        const problem = `${path}:${index + 1}: this nests deeper than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlNesting} levels`;
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(problem, 'Check the brackets, and put globs in quotes.');
    }
}
function checkNodes(document, fail) {
    const anchors = new Set();
    let aliases = 0;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias(_, { source, range }) {
            const at = range?.[0] ?? 0;
            if (!anchors.has(source))
                fail(at, `YAML reads ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(`*${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(source, 80)}`)} as an alias`, QUOTE_GLOBS);
            if (++aliases > _util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlAliases)
                fail(at, `it has more aliases than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlAliases}`, AVOID_ALIASES);
        },
        Value(_, node) {
            if (node.anchor)
                anchors.add(node.anchor);
            if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
                return;
            const seen = new Set();
            for (const { key } of node.items) {
                if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key))
                    fail(node.range?.[0] ?? 0, 'a key here is not plain text', QUOTE_GLOBS);
                else if (seen.has(lowerCase(key.source)))
                    fail(key.range?.[0] ?? 0, `${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(key.source ?? '')} is set twice`, 'Keep one of the two.');
                else
                    seen.add(lowerCase(key.source));
            }
        },
    });
}
function lowerCase(key) {
    return String(key).toLowerCase();
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const step of path) {
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.find(({ key }) => lowerCase(key) === lowerCase(step)) : undefined;
        node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) ? node.items[Number(step)] : pair?.value;
        const marker = pair?.key ?? node;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(marker))
            offset = marker.range?.[0] ?? offset;
    }
    return offset;
}


/***/ })

};
;