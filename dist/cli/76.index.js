"use strict";
exports.id = 76;
exports.ids = [76];
exports.modules = {

/***/ 2076:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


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
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
;// CONCATENATED MODULE: ./src/config/eolint-yml/override-text.ts
// Writes overrides as YAML. They hold only three kinds of value, and must match the indentation around them.

const WIDEST_LIST = 80;
/** The lines of a configuration that holds nothing else. */
function overrideLines(overrides) {
    return ['overrides:', ...blockItems(overrides, '  ')];
}
function flowItems(overrides) {
    const items = overrides.map(override => flowMap(entriesOf(override, Infinity)));
    return items.join(', ');
}
function blockItems(overrides, indent) {
    const lines = [];
    for (const override of overrides) {
        let marker = '-';
        for (const entry of entriesOf(override, WIDEST_LIST)) {
            lines.push(`${indent}${marker} ${entry}`);
            marker = ' ';
        }
    }
    return lines;
}
/** A list of files that is wider than `widest` gets a line for each. */
function entriesOf({ paths, settings }, widest) {
    const globs = paths.map(globFor);
    const oneLine = `files: [${globs.join(', ')}]`;
    if (oneLine.length <= widest)
        return [oneLine, ...mapEntries(settings)];
    const items = globs.map(glob => `  - ${glob}`);
    return ['files:', ...items, ...mapEntries(settings)];
}
function mapEntries(map) {
    const entries = [];
    for (const [key, value] of Object.entries(map)) {
        const text = typeof value === 'object' ? flowMap(mapEntries(value)) : String(value);
        entries.push(`${key}: ${text}`);
    }
    return entries;
}
function flowMap(entries) {
    return `{${entries.join(', ')}}`;
}
function globFor(path) {
    const escaped = path.replace(/[*?[{\\]/g, '\\$&');
    return quoted(`/${escaped}`);
}
/** Unusual characters are escaped, so that the name reads the same in the file, on a terminal and in Markdown. */
function quoted(text) {
    if (isPlain(text))
        return `'${text.replaceAll("'", "''")}'`;
    let escaped = '';
    for (const character of text) {
        const needsEscape = !isPlain(character) || '"\\#'.includes(character);
        escaped += needsEscape ? (0,util_text/* unicodeEscape */.RT)(character) : character;
    }
    return `"${escaped}"`;
}
function isPlain(text) {
    return (0,util_text/* visible */.RK)(text) === text && !text.includes('`');
}

// EXTERNAL MODULE: ./src/config/eolint-yml/yaml.ts
var yaml = __webpack_require__(6714);
;// CONCATENATED MODULE: ./src/config/eolint-yml/amend.ts
// Adds overrides to .eolint.yml. The YAML parser only finds where they go, since printing its tree would
// reformat the user's file.








/** Returns undefined if there is no safe place for them, as when `overrides` is an alias. */
function amendmentFor(file, overrides) {
    const written = (0,policy_file/* splitPolicyLines */.Mn)((0,policy_file/* decodePolicy */.VE)(file).text);
    const amendment = findInsertion(written, overrides);
    return addsOnly(overrides, file, amended(file, amendment)) ? amendment : undefined;
}
/** Returns the amended file in its own encoding and line ending. `defaultEnding` is used if it has none yet. */
function amended(file, amendment, defaultEnding = '\n') {
    const { text } = (0,policy_file/* decodePolicy */.VE)(file);
    const lines = (0,policy_file/* splitPolicyLines */.Mn)(text);
    const ending = firstEndingIn(text) ?? defaultEnding;
    const insertion = 'below' in amendment ? asText(amendment, lines, ending) : amendment;
    let offset = insertion.column;
    for (const line of lines.slice(0, Math.max(0, insertion.line - 1)))
        offset += line.length + 1;
    const { bytes } = file;
    const cut = bytes.length - encodeLike(file, text.slice(offset)).length;
    const added = encodeLike(file, insertion.text);
    return Buffer.concat([bytes.subarray(0, cut), added, bytes.subarray(cut)]);
}
function firstEndingIn(text) {
    const ending = /\r*\n/.exec(text)?.[0];
    if (ending)
        return ending;
    return text.includes('\r') ? '\r' : undefined;
}
function encodeLike(file, text) {
    const encoding = (0,content/* detectWideEncoding */.Ks)((0,policy_file/* withUtf16Bom */.BK)(file.bytes));
    if (!encoding)
        return (0,paths/* encodeBytes */.MW)(text);
    // UTF-32 has a unit for each code point, and UTF-16 has two for some.
    const characters = encoding.width === 4 ? Array.from(text) : text.split('');
    const units = characters.map(character => character.codePointAt(0) ?? 0);
    return (0,content/* writeUnits */.RT)(units, encoding);
}
/** The new lines as text at the end of the line above them, which may lack an ending of its own. */
function asText({ below, lines }, existing, ending) {
    const joined = lines.join(ending);
    const lineAbove = existing[below - 1];
    if (lineAbove === undefined)
        return { line: 0, column: 0, text: joined + ending };
    const column = lineAbove.replace(/\r+$/, '').length;
    return { line: below, column, text: ending + joined };
}
function findInsertion(written, overrides) {
    const lines = written.map(yaml/* withPlainBlanks */.cx);
    const layout = { written, parsed: lines.join('\n') };
    const root = (0,dist/* parseDocument */.Tp)(layout.parsed, { schema: 'failsafe', uniqueKeys: false }).contents;
    if (!(0,dist/* isMap */.jh)(root))
        return { below: lastLineOfDocument(lines), lines: overrideLines(overrides) };
    const pair = root.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && (0,yaml/* lowerCase */.gQ)(key) === 'overrides');
    const list = pair?.value;
    if ((0,dist/* isSeq */.oP)(list)) {
        if (list.flow)
            return appendInside(list, flowItems(overrides), layout);
        return { below: lastLineOf(list, layout), lines: blockItems(overrides, indentOf(list, layout)) };
    }
    if (pair) {
        const indent = `${indentOf(pair.key, layout)}  `;
        return { below: lastLineOf(pair.key, layout), lines: blockItems(overrides, indent) };
    }
    if (root.flow)
        return appendInside(root, `overrides: [${flowItems(overrides)}]`, layout);
    const indent = indentOf(root, layout);
    return {
        below: lastLineOfDocument(lines),
        lines: overrideLines(overrides).map(line => indent + line),
    };
}
/** A line of `...` ends a YAML document. */
function lastLineOfDocument(lines) {
    const endMarker = lines.findIndex(line => /^\.\.\.( |$)/.test(line));
    if (endMarker >= 0)
        return endMarker;
    return lines.findLastIndex(Boolean) + 1;
}
/** Adds an item at the end of `[…]` or `{…}`. */
function appendInside(collection, item, layout) {
    const last = collection.items.at(-1);
    const lastNode = (0,dist/* isPair */.tO)(last) ? (last.value ?? last.key) : last;
    const offset = lastNode ? lastNode.range[1] : collection.range[0] + 1;
    const lineStart = layout.parsed.lastIndexOf('\n', offset - 1) + 1;
    const written = writtenLineAt(offset, layout);
    // Tabs that indent a line were widened for the parser.
    const widening = (0,yaml/* withPlainBlanks */.cx)(written).length - written.trimEnd().length;
    return {
        line: lineAt(offset, layout),
        column: offset - lineStart - widening,
        text: last ? `, ${item}` : item,
    };
}
function lineAt(offset, { parsed }) {
    return parsed.slice(0, offset).split('\n').length;
}
function writtenLineAt(offset, layout) {
    return layout.written[lineAt(offset, layout) - 1] ?? '';
}
function lastLineOf({ range }, layout) {
    const end = layout.parsed.slice(0, range[1]).trimEnd().length;
    return lineAt(end, layout);
}
function indentOf({ range }, layout) {
    return writtenLineAt(range[0], layout).replace(/[^ \t].*/s, '');
}
/** Whether the new bytes parse to the old configuration plus the overrides, and nothing else. */
function addsOnly(overrides, file, bytes) {
    const addition = (0,paths/* encodeBytes */.MW)(overrideLines(overrides).join('\n'));
    try {
        const before = dataOf(file);
        const existing = before.overrides || [];
        if (!Array.isArray(existing))
            return false;
        const added = dataOf({ ...file, bytes: addition }).overrides;
        const expected = { ...before, overrides: existing.concat(added) };
        return (0,external_node_util_.isDeepStrictEqual)(dataOf({ ...file, bytes }), expected);
    }
    catch (error) {
        if (error instanceof errors/* Failure */.HR)
            return false;
        throw error;
    }
}
function dataOf(file) {
    const entries = Object.entries((0,yaml/* readYaml */.gM)(file).data || {});
    return Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value]));
}

// EXTERNAL MODULE: ./src/fix/write-file.ts
var write_file = __webpack_require__(8307);
// EXTERNAL MODULE: ./src/git/snapshots/blobs.ts
var blobs = __webpack_require__(7654);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/lint/allow.ts
var allow = __webpack_require__(764);
// EXTERNAL MODULE: ./src/lint/check.ts
var check = __webpack_require__(1165);
// EXTERNAL MODULE: ./src/lint/read-policy.ts + 2 modules
var read_policy = __webpack_require__(6000);
// EXTERNAL MODULE: ./src/report/advice.ts
var report_advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 2 modules
var cli_request = __webpack_require__(2004);
// EXTERNAL MODULE: ./src/cli/source.ts + 1 modules
var cli_source = __webpack_require__(8486);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __webpack_require__(5107);
;// CONCATENATED MODULE: ./src/cli/allow.ts
// `eolint allow`: adds overrides to the configuration, so that files are accepted as they are.




















const NEW_CONFIGURATION = '.eolint.yml';
async function runAllow(operands, flags) {
    if (operands.length === 0 && flags.filesFrom === undefined) {
        throw new errors/* Failure */.HR('no file is named', 'Name the files to accept as they are, or their folder.');
    }
    const request = await (0,cli_request/* openRequest */.G)(operands, flags);
    const { workspace, invocation } = request;
    const target = findTarget(workspace, flags);
    const tracked = await findInIndex(target, workspace);
    if (target.isNew)
        await refuseSecondConfiguration(tracked, request.source);
    // As `fix` does, look at the branch's files as they are on disk.
    const isCheckedOut = flags.base !== undefined && !flags.head;
    const source = isCheckedOut ? await (0,cli_source/* sourceOnDisk */.U$)(request.source, workspace) : request.source;
    const options = { ...request.options, configuration: target.isNew ? false : target };
    const { faulty } = await (0,check/* check */.z6)(source, options);
    const allowances = (0,allow/* allowancesFor */.rl)(faulty);
    const failures = [...(source.snapshot.unread ?? [])];
    for (const [file, allowance] of allowances) {
        if (!('settings' in allowance))
            failures.push(refusal(allowance, file, invocation));
    }
    if ((0,output/* printFailures */.tD)(failures))
        return 2;
    const overrides = (0,allow/* overridesFor */.Ze)(allowances);
    if (overrides.length === 0) {
        const under = target.isNew ? '' : ` under ${target.name} as it is on disk`;
        await (0,output/* print */.yy)(`There is nothing to allow: these files have no problems${under}.\n`);
        return 0;
    }
    const amendment = amendmentFor(target, overrides);
    if (!amendment)
        throw cannotAmend(target, overrides);
    const bytes = amended(target, amendment, await endingFor(target, source, options));
    if (bytes.length > limits/* LIMITS */.b.configurationBytes)
        throw tooManyFiles(target, overrides);
    const isStaged = flags.staged === true && (await isSafeToStage(target, tracked, source));
    write(target, bytes);
    if (isStaged)
        await workspace.repository?.git.run(['update-index', '--add', '--', target.path]);
    const count = (0,util_text/* counted */.hS)(overrides.flatMap(({ paths }) => paths).length, 'file');
    const next = nextStep(target, request, { isStaged });
    await (0,output/* print */.yy)(`${addedText(amendment)}\nAllowed ${count} in ${target.name}.${next}\n`);
    return 0;
}
async function findInIndex(target, { repository }) {
    if (!repository)
        return undefined;
    const paths = target.isNew ? policy_file/* CONFIGURATIONS */.S9 : [target.path];
    const [entry] = await new blobs/* IndexSnapshot */.lj(repository).find(paths);
    return entry;
}
/** The line ending to use if the file has none yet. */
async function endingFor({ path }, source, options) {
    const policy = await (0,read_policy/* readPolicy */.T4)(source.policy.snapshot, [path], options);
    const ending = (0,allow/* endingOfNewFile */.xU)(path, policy.of(path), source.snapshot);
    return content/* ENDING_TEXT */.mu[ending];
}
function write(target, bytes) {
    const before = target.isNew ? undefined : target.bytes;
    if ((0,write_file/* writeIfUnchanged */.yW)(target.root, target.path, before, bytes))
        return;
    throw new errors/* Failure */.HR(`${(0,util_text/* code */.aY)(target.path)} was not written, because it is a symlink or it changed while eolint was running`, 'Make sure that it is a regular file, and run eolint again.');
}
function addedText(amendment) {
    const lines = 'below' in amendment ? amendment.lines : [amendment.text.replace(/^, /, '')];
    return lines.map(line => `+ ${(0,util_text/* visible */.RK)(line)}\n`).join('');
}
function nextStep(target, { workspace, flags }, { isStaged }) {
    if (flags.policyRef)
        return ` It takes effect once it is merged into ${(0,util_text/* code */.aY)(flags.policyRef)}.`;
    if (isStaged)
        return ' It is staged.';
    if (workspace.repository && target.isInTree)
        return ' Add it to your next commit.';
    return '';
}
function refusal(obstacle, file, invocation) {
    const name = (0,util_text/* code */.aY)(invocation.localPath(file.path));
    if ('broken' in obstacle) {
        const cure = (0,util_text/* capitalised */.Iu)(howToFix(obstacle.broken, invocation));
        return (0,cli_workspace/* nothingWritten */.F2)(`${name} cannot work as it is. It ${obstacle.broken.message}`, `${cure}. If nothing uses the file, list it under \`exclude\` in the configuration.`);
    }
    const cause = `the problem with ${name} comes from .gitattributes, and git does not read eolint's configuration`;
    const [finding] = file.problems;
    if (!finding || obstacle.attributes.length === 0) {
        return (0,cli_workspace/* nothingWritten */.F2)(cause, 'Edit .gitattributes.');
    }
    const steps = obstacle.attributes.map(advice => (0,report_advice/* adviceText */.YM)(advice, finding, invocation));
    return (0,cli_workspace/* nothingWritten */.F2)(cause, `${(0,util_text/* capitalised */.Iu)(steps.join('; '))}.`);
}
function howToFix(finding, invocation) {
    const command = (0,report_advice/* fixCommand */.V2)(finding, invocation);
    if (command)
        return `fix it with ${(0,util_text/* code */.aY)(command)}`;
    return (0,report_advice/* remedyText */.K1)(finding, invocation) ?? 'fix it by hand';
}
function cannotAmend({ name }, overrides) {
    const lines = overrideLines(overrides).slice(1).map(util_text/* code */.aY);
    return (0,cli_workspace/* nothingWritten */.F2)(`eolint cannot add to ${name} without changing its other settings`, `Add these lines to its \`overrides\` yourself: ${lines.join(', ')}.`);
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
function tooManyFiles({ name }, overrides) {
    const largest = overrides.reduce((most, next) => next.paths.length > most.paths.length ? next : most);
    const byFolder = { paths: [(0,paths/* commonFolder */.Mp)(largest.paths)], settings: largest.settings };
    const example = (0,util_text/* code */.aY)(`overrides: [${flowItems([byFolder])}]`);
    return (0,cli_workspace/* nothingWritten */.F2)(`naming each file would take ${name} over its limit of ${(0,limits/* formatSize */.X)(limits/* LIMITS */.b.configurationBytes)}`, `Cover the files with a folder or a glob instead, as in ${example}.`);
}
function findTarget(workspace, { config, policyRef }) {
    const { root, localPath } = workspace;
    (0,cli_workspace/* requireWorkTree */.Pl)(workspace);
    if (config) {
        const isFromRoot = Boolean(policyRef) || !(0,cli_workspace/* existsOnDisk */.VW)(config);
        const file = isFromRoot ? (0,external_node_path_.resolve)(root, config) : (0,external_node_path_.resolve)(config);
        if ((0,paths/* isWithin */.UO)(root, file))
            return targetInTree(file, workspace);
        const bytes = (0,cli_workspace/* readUserFile */.E1)(file);
        return {
            root: (0,external_node_path_.dirname)(file),
            path: (0,external_node_path_.basename)(file),
            name: (0,util_text/* code */.aY)(config),
            bytes,
            isNew: false,
            isInTree: false,
        };
    }
    const existing = policy_file/* CONFIGURATIONS */.S9.map(path => (0,external_node_path_.resolve)(root, path)).find(cli_workspace/* existsOnDisk */.VW);
    if (existing)
        return targetInTree(existing, workspace);
    const path = NEW_CONFIGURATION;
    return {
        root,
        path,
        name: (0,util_text/* code */.aY)(localPath(path)),
        bytes: Buffer.alloc(0),
        isNew: true,
        isInTree: true,
    };
}
function targetInTree(file, { root, localPath }) {
    const path = (0,paths/* withSlashes */.sq)((0,external_node_path_.relative)(root, file));
    const bytes = (0,cli_workspace/* readUserFile */.E1)(file);
    return { root, path, name: (0,util_text/* code */.aY)(localPath(path)), bytes, isNew: false, isInTree: true };
}
async function isSafeToStage(target, tracked, { snapshot }) {
    if (!target.isInTree)
        return false;
    // Staging a file that has a merge conflict would mark the conflict as resolved.
    if (tracked?.state === 'unmerged')
        return false;
    // Unstaged edits would be staged along with ours.
    const entries = await snapshot.find([target.path]);
    const [staged] = await (0,source/* readAll */.yw)(snapshot, entries, Infinity);
    const onDisk = target.isNew ? undefined : target.bytes;
    return withLf(staged) === withLf(onDisk);
}
function withLf(content) {
    return content?.toString('latin1').replaceAll('\r\n', '\n');
}


/***/ }),

/***/ 6714:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cx: function() { return /* binding */ withPlainBlanks; },
/* harmony export */   gM: function() { return /* binding */ readYaml; },
/* harmony export */   gQ: function() { return /* binding */ lowerCase; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6566);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4909);
// Reads a YAML file as plain data, and finds the line of each key in it.





const AVOID_ALIASES = 'Write the values out instead of using aliases.';
const QUOTE_GLOBS = "Put a glob that starts with `*`, `!` or `{` in quotes, as in `'*.min.js'`.";
/** Every scalar is read as text, so that the extension `1` or the level `off` stays what was typed. */
function readYaml(file) {
    const written = (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .splitPolicyLines */ .Mn)((0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .decodePolicy */ .VE)(file).text);
    const lines = written.map(withPlainBlanks);
    checkNesting(file.path, lines);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(lines.join('\n'), {
        schema: 'failsafe',
        prettyErrors: false,
        merge: true,
        uniqueKeys: false,
        lineCounter,
    });
    const lineAt = (offset) => Math.max(1, lineCounter.linePos(offset).line);
    const fail = (offset, problem, remedy) => {
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${file.path}:${lineAt(offset)}: ${problem}`, remedy);
    };
    const error = document.errors[0] ?? document.warnings[0];
    if (error) {
        const [offset] = error.pos;
        const line = written[lineAt(offset) - 1] ?? '';
        fail(offset, `this is not valid YAML: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(error.message, 200)}`, remedyFor(line));
    }
    checkNodes(document, fail);
    return {
        path: file.path,
        data: expandAliases(document, fail),
        lineOf: path => lineAt(offsetOf(document, path)),
    };
}
function expandAliases(document, fail) {
    try {
        return document.toJS({ maxAliasCount: _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases });
    }
    catch {
        // The library has no class of its own for these errors.
        const problem = `its YAML aliases are invalid, or expand past the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`;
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
    if (/[\s[,][*!{]/.test(line))
        return QUOTE_GLOBS;
    return 'Check the indentation, the brackets and the quotes.';
}
/** A bracket, or a string or comment, in which brackets do not count. */
const BRACKET_TOKEN = /'[^']*'|"[^"]*"|(?<!\S)#.*|[[\]{}]/g;
/** The parser recurses, so depth is bounded before it starts. */
function checkNesting(path, lines) {
    let depth = 0;
    for (const [index, line] of lines.entries()) {
        let deepest = depth + countBlockMarkers(line);
        for (const [token] of line.matchAll(BRACKET_TOKEN)) {
            if (token === '[' || token === '{')
                depth++;
            if (token === ']' || token === '}')
                depth = Math.max(0, depth - 1);
            deepest = Math.max(deepest, depth);
        }
        if (deepest <= _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlNesting)
            continue;
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${path}:${index + 1}: this nests deeper than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlNesting} levels`, 'Check the brackets, and put globs in quotes.');
    }
}
/** Each `- ` or `? ` at the start of a line opens a level. */
function countBlockMarkers(line) {
    const markers = line.slice(0, 1000).match(/\s*[-?] /gy);
    return markers?.length ?? 0;
}
function checkNodes(document, fail) {
    const anchors = new Set();
    let aliases = 0;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias(_, { source, range }) {
            const offset = range?.[0] ?? 0;
            if (!anchors.has(source)) {
                const alias = (0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`*${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(source, 80)}`);
                fail(offset, `YAML reads ${alias} as an alias`, QUOTE_GLOBS);
            }
            aliases++;
            if (aliases > _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases) {
                fail(offset, `it has more aliases than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, AVOID_ALIASES);
            }
        },
        Value(_, node) {
            if (node.anchor)
                anchors.add(node.anchor);
            if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
                checkKeys(node, fail);
        },
    });
}
function checkKeys(map, fail) {
    const seen = new Set();
    for (const { key } of map.items) {
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key))
            fail(map.range?.[0] ?? 0, 'a key here is not plain text', QUOTE_GLOBS);
        const name = lowerCase(key.source);
        if (seen.has(name)) {
            fail(key.range?.[0] ?? 0, `${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key.source ?? '')} is set twice`, 'Keep one of the two.');
        }
        seen.add(name);
    }
}
function lowerCase(key) {
    return String(key).toLowerCase();
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const step of path) {
        let marker;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node)) {
            const pair = node.items.find(({ key }) => lowerCase(key) === lowerCase(step));
            marker = pair?.key;
            node = pair?.value;
        }
        else if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node)) {
            marker = node.items[Number(step)];
            node = marker;
        }
        else {
            break;
        }
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(marker) && marker.range)
            offset = marker.range[0];
    }
    return offset;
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


/***/ }),

/***/ 764:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ze: function() { return /* binding */ overridesFor; },
/* harmony export */   rl: function() { return /* binding */ allowancesFor; },
/* harmony export */   xU: function() { return /* binding */ endingOfNewFile; }
/* harmony export */ });
/* harmony import */ var _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60);
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4909);
/* harmony import */ var _config_settings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4661);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4225);
/* harmony import */ var _adjust__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8306);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8472);
/* harmony import */ var _rules__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8088);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3978);
/* harmony import */ var _update__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4492);
// Works out the overrides that accept some files as they are.









function allowancesFor(files) {
    return new Map(files.map(file => [file, allowanceFor(file)]));
}
/** One override for each group of files that need the same settings. Files that no override can accept are left out. */
function overridesFor(allowances) {
    const overrides = new Map();
    for (const [file, allowance] of allowances) {
        if (!('settings' in allowance))
            continue;
        const { settings } = allowance;
        if (Object.keys(settings).length === 0)
            continue;
        const override = (0,_util_collections__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(overrides, JSON.stringify(settings), () => ({ paths: [], settings }));
        override.paths.push(file.path);
    }
    return [...overrides.values()];
}
/** The ending for a policy file that eolint creates, which must not get a finding itself. */
function endingOfNewFile(path, policy, { isInGit }) {
    const file = (0,_run_rules__WEBPACK_IMPORTED_MODULE_6__/* .runRules */ .xG)({ path, mode: 'plain', info: _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_0__/* .PLAIN_LF */ .cm, policy, isInGit });
    return file.targetInBlob ?? 'lf';
}
/** Adds settings until no finding is left, since an override can uncover another. */
function allowanceFor(file) {
    const current = (0,_adjust__WEBPACK_IMPORTED_MODULE_3__/* .adjust */ .A)(file);
    const needsAllowing = findingsToAllow(current, file);
    const findingsUnder = (settings) => (0,_adjust__WEBPACK_IMPORTED_MODULE_3__/* .adjust */ .A)(withOverride(file, settings)).filter(needsAllowing);
    let findings = current.filter(needsAllowing);
    const refusal = (0,_adjust__WEBPACK_IMPORTED_MODULE_3__/* .whyNotAllowable */ .z)(findings, file);
    if (refusal)
        return refusal;
    let settings = {};
    while (findings[0]) {
        const { rule } = findings[0];
        const otherRules = findings.map(finding => finding.rule).filter(id => id !== rule);
        const leavesOnlyOthers = (attempt) => findingsUnder(attempt).every(finding => otherRules.includes(finding.rule));
        const describing = _rules__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y.find(({ id }) => id === rule)?.settingsThatDescribe?.(file) ?? [];
        const attempts = describing.map(added => ({ ...settings, ...added }));
        const withRuleOff = { ...settings, rules: { ...settings.rules, [rule]: 'off' } };
        settings = attempts.find(leavesOnlyOthers) ?? withRuleOff;
        findings = findingsUnder(settings);
    }
    return { settings };
}
/** A missing attribute or an old checkout says nothing about the file, so it is allowed only if nothing else is wrong. */
function findingsToAllow(current, file) {
    const isCausedByFile = (finding) => (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isAboutFile */ .kn)(finding) || finding.path !== file.path || file.syntaxProblems !== undefined;
    if (current.some(isCausedByFile))
        return isCausedByFile;
    return finding => isCausedByFile(finding) || (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isSerious */ .$7)(finding);
}
function withOverride(file, settings) {
    const nowhere = (0,_config_policy_file__WEBPACK_IMPORTED_MODULE_1__/* .originOf */ .yv)('', 0, '');
    const origins = Object.fromEntries(Object.keys(settings).map(key => [key, nowhere]));
    const override = { settings, origins };
    const policy = {
        ...file.policy,
        ...(0,_config_settings__WEBPACK_IMPORTED_MODULE_2__/* .mergeLayers */ .J)([file.policy, override]),
        overrides: (0,_config_settings__WEBPACK_IMPORTED_MODULE_2__/* .mergeLayers */ .J)([file.policy.overrides, override]),
    };
    // Pre-existing lines are ignored only while the ending is inferred.
    const input = settings.eol && file.baseline ? (0,_update__WEBPACK_IMPORTED_MODULE_7__/* .withAllLines */ .pZ)(file) : file;
    return (0,_run_rules__WEBPACK_IMPORTED_MODULE_6__/* .runRules */ .xG)({ ...input, policy });
}


/***/ }),

/***/ 2296:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: function() { return /* binding */ remedyText; },
/* harmony export */   MR: function() { return /* binding */ adviceWithoutAllow; },
/* harmony export */   Oy: function() { return /* binding */ fixAllCommand; },
/* harmony export */   V2: function() { return /* binding */ fixCommand; },
/* harmony export */   YM: function() { return /* binding */ adviceText; },
/* harmony export */   Z9: function() { return /* binding */ placeText; },
/* harmony export */   ay: function() { return /* binding */ commandLine; },
/* harmony export */   mk: function() { return /* binding */ commitNote; },
/* harmony export */   zu: function() { return /* binding */ linesText; }
/* harmony export */ });
/* unused harmony exports flagWords, pathsToFix, allowCommand */
/* harmony import */ var _lint_advice__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(273);
/* harmony import */ var _lint_fixes__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6334);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4225);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _paste__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7689);
// Turns findings and their advice into sentences, and makes the eolint commands in them.





const LINES_SHOWN = 20;
const PATHS_SHOWN = 50;
/** Follows the message of a finding that `--each-commit` found in one commit. */
function commitNote({ commit }) {
    return commit ? ` (commit ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(commit)})` : '';
}
function commandLine(invocation, command, rest, { isInChange } = {}) {
    const { program, preparation, flags, changeFlags = [] } = invocation;
    const words = [program, command];
    if (isInChange)
        words.push(...changeFlags);
    const line = [...words, ...flags, ...rest].join(' ');
    // Windows PowerShell has no `&&`.
    return preparation ? `${preparation}; ${line}` : line;
}
/** The flags with these values, as words for a shell. `true` is a switch that is on. */
function flagWords(flags) {
    const words = [];
    for (const [name, values] of Object.entries(flags)) {
        if (values === undefined || values === false)
            continue;
        if (values === true) {
            words.push(`--${name}`);
            continue;
        }
        for (const value of [values].flat()) {
            words.push(`--${name}`, (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(value));
        }
    }
    return words;
}
function argumentsFor(paths, { localPath }) {
    return (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(paths).map(path => (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .pathArgument */ .dO)(localPath(path)));
}
/** Fixes this finding's files, and no others. */
function fixCommand(finding, invocation) {
    const { fix } = finding;
    if (!fix)
        return undefined;
    const isUnsafe = fix.safety === 'unsafe';
    // An unsafe attribute is better added by hand, since `--unsafe` would make the file's other unsafe fixes too.
    if (isUnsafe && fix.kind === 'attributes')
        return undefined;
    const paths = pathsToFix(finding);
    if (paths.length > PATHS_SHOWN)
        return undefined;
    if (paths.some(path => getsOtherFix(path, invocation)))
        return undefined;
    const rest = [...flagWords({ unsafe: isUnsafe }), ...argumentsFor(paths, invocation)];
    return commandLine(invocation, 'fix', rest, finding);
}
function getsOtherFix(path, { sameFixFor }) {
    return sameFixFor !== undefined && !sameFixFor.has(path);
}
function pathsToFix({ fix, path }) {
    if (!fix)
        return [];
    return fix.kind === 'attributes' && fix.paths ? fix.paths : [path];
}
/** Fixes what the run found, and no file that it left out. Nothing if no single command would. */
function fixAllCommand(findings, invocation) {
    const { isUnsafe = false, changeFlags } = invocation;
    const fixable = findings.filter(finding => (0,_lint_fixes__WEBPACK_IMPORTED_MODULE_3__/* .isFixable */ .G4)(finding, { unsafe: isUnsafe }));
    const [first] = fixable;
    if (!first)
        return undefined;
    for (const { commit, path, isInChange } of fixable) {
        if (commit || getsOtherFix(path, invocation))
            return undefined;
        if (changeFlags && isInChange !== first.isInChange)
            return undefined;
    }
    const selection = invocation.selection ?? argumentsFor(fixable.flatMap(pathsToFix), invocation);
    if (!invocation.selection && selection.length > PATHS_SHOWN)
        return undefined;
    return commandLine(invocation, 'fix', [...flagWords({ unsafe: isUnsafe }), ...selection], first);
}
function allowCommand(paths, invocation, scope) {
    return commandLine(invocation, 'allow', argumentsFor(paths, invocation), scope);
}
function remedyText(finding, invocation) {
    const { remedy = [], commit } = finding;
    const steps = remedy.map(advice => adviceText(advice, finding, invocation));
    if (commit) {
        const rebase = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`git rebase -i ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(commit)}~`);
        steps.push(`a later commit does not clear this, so amend that one: mark it \`edit\` in ${rebase}`);
    }
    return steps.join('; ') || undefined;
}
/** For reports that tell how to exempt a file in one place. */
function adviceWithoutAllow(finding, invocation) {
    const remedy = finding.remedy?.filter(advice => !(0,_lint_advice__WEBPACK_IMPORTED_MODULE_4__/* .isAllow */ .SV)(advice));
    return remedyText({ ...finding, remedy }, invocation);
}
function adviceText(advice, finding, invocation) {
    if (typeof advice === 'string')
        return advice;
    if ((0,_lint_advice__WEBPACK_IMPORTED_MODULE_4__/* .isCommands */ .px)(advice))
        return `${advice.lead} ${(0,_paste__WEBPACK_IMPORTED_MODULE_1__/* .commandsText */ .Y3)(advice.commands, invocation)}`;
    if ((0,_lint_advice__WEBPACK_IMPORTED_MODULE_4__/* .isSequence */ .wZ)(advice)) {
        return `${advice.lead} ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_paste__WEBPACK_IMPORTED_MODULE_1__/* .sequenceText */ .HY)(advice.sequence, invocation.branch))}`;
    }
    if (!(0,_lint_advice__WEBPACK_IMPORTED_MODULE_4__/* .isAllow */ .SV)(advice))
        return linesText(advice, invocation);
    if (invocation.sameFixFor)
        return `${advice.lead} exempt the file as the job summary shows`;
    return `${advice.lead} run ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(allowCommand([finding.path], invocation, finding))}`;
}
/** Completes "add these lines …". */
function placeText(file, below) {
    if (below === undefined)
        return `to the end of ${file}`;
    return below === 0 ? `to the top of ${file}` : `below line ${below} of ${file}`;
}
function linesText(advice, { localPath }) {
    const { lead, file, lines, below } = advice;
    // The planner's lines depend on one another, so none may be left out.
    const shown = below === undefined ? lines.slice(0, LINES_SHOWN) : lines;
    let text = `add ${placeText((0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(localPath(file)), below)}: ${shown.map(_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY).join(', ')}`;
    if (lines.length > shown.length) {
        text += `, and the next run gives ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(lines.length - shown.length, 'more line')}`;
    }
    return lead ? `${lead} ${text}` : text;
}


/***/ }),

/***/ 7689:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HY: function() { return /* binding */ sequenceText; },
/* harmony export */   Y3: function() { return /* binding */ commandsText; }
/* harmony export */ });
/* unused harmony export isPortable */
/* harmony import */ var _lint_sequences__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3479);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4225);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);



/** One line for sh, PowerShell and cmd.exe. If `isPortable` is false, it does nothing outside bash. */
function sequenceText(sequence, branch) {
    const settings = aliasesFor(sequence, branch).map(alias => `-c ${fitsDoubleQuotes(alias) ? `"${alias}"` : (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(alias)}`);
    return `git ${settings.join(' ')} steps`;
}
/** Whether every shell takes the names in it for text. */
function isPortable(sequence, branch) {
    return aliasesFor(sequence, branch).every(fitsDoubleQuotes);
}
/** Between backticks. Commands that could harm work become one sequence, with its checks. */
function commandsText(commands, { branch, localPath }) {
    if (commands.every(isHarmless)) {
        return commands.map(command => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(plainText(command, localPath))).join(', then ');
    }
    const replacesStaged = commands.some(command => command.includes('--cacheinfo'));
    const reach = replacesStaged ? 'commit' : 'named-files';
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(sequenceText({ steps: commands, ifStopped: _lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .RETRY */ .p6, reach }, branch));
}
/** These overwrite nothing, whether or not the command before them failed. */
const HARMLESS = [['chmod'], ['mkdir'], (0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('mv'), (0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('update-index --add'), _lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .FORCED_PUSH */ .Xv];
function isHarmless(command) {
    return HARMLESS.some(start => startsWith(command, start));
}
function startsWith(command, start) {
    return start.every((word, index) => word === command[index]);
}
function plainText(command, localPath) {
    const words = command.map(word => {
        if (typeof word === 'string')
            return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(word);
        return 'path' in word ? (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(localPath(word.path)) : word.operator;
    });
    return words.join(' ');
}
/** The steps come first, since they are what a reader wants to see. */
function aliasesFor(sequence, runBranch) {
    const { steps, fetches = [], ifStopped, branch = runBranch } = sequence;
    const preparation = [...fetches.map(scriptText), 'git check-first'].join(' && ');
    const work = steps.map(scriptText).join(' && ');
    const stopped = failWith(`Stopped, and nothing is lost: ${ifStopped}.`);
    const checks = guardsFor(sequence, branch).map(({ refusesIf, remedy }) => `if ${refusesIf}; then ${failWith(`Nothing was changed: ${remedy}.`)};`);
    return [
        `alias.steps=! ${preparation} || exit; ${work} || ${stopped}`,
        `alias.check-first=! ${checks.join(' el')} fi`,
    ];
}
function guardsFor(sequence, branch) {
    const { steps, reach, requires, rebasesOnto, isFollowedByForcedPush } = sequence;
    if (reach === 'named-files') {
        // A hook suggests these too, perhaps during a merge or a rebase. They commit nothing.
        const guards = [unstagedEdits(pathsIn(steps)), hiddenEdits(sequence)];
        return branch === undefined ? guards : [otherBranch(branch), ...guards];
    }
    const guards = [otherBranch(branch), unfinishedWork(sequence), hiddenEdits(sequence)];
    if (requires) {
        const refusesIf = `! git merge-base --is-ancestor ${quoted(requires.commit)} HEAD`;
        guards.push({ refusesIf, remedy: requires.remedy });
    }
    if (rebasesOnto)
        guards.push(filesInTheWay(rebasesOnto));
    if (isFollowedByForcedPush)
        guards.push(UNPULLED_COMMITS);
    return guards;
}
/** During a rebase there is no current branch. */
function otherBranch(branch) {
    // `eval` joins the `$` to its name, which no outer shell may see. It takes one more layer of quotes.
    const isCurrent = branch === undefined
        ? 'read name'
        : `(read name && eval test '$'name = ${quoted(quoted(branch))})`;
    const underWay = 'git rev-list --ignore-missing -1 MERGE_HEAD CHERRY_PICK_HEAD REVERT_HEAD';
    return {
        refusesIf: `! git branch --show-current | ${isCurrent} || ${printsAnything([underWay])}`,
        remedy: `finish any merge, rebase or cherry-pick, and switch to ${branch ?? 'your branch'}`,
    };
}
/** The files that the steps may stage or overwrite. Without any, git's commands take every file. */
function filesAtRisk({ reach, rebasesOnto, steps }) {
    const isAll = reach === 'all-files' || reach === 'untracked-files' || rebasesOnto !== undefined;
    return isAll ? [] : pathsIn(steps);
}
/** Of the files that it is given, prints something unless each has the very bytes that HEAD stores. */
const UNLESS_STORED = 'git hash-object --no-filters --stdin-paths | git rev-list --objects --stdin --not HEAD: 2>&1';
function unfinishedWork(sequence) {
    // A file that only looks modified differs in its endings alone. So does one that the user converted.
    const listings = ['git diff --cached', 'git diff --ignore-cr-at-eol'];
    const paths = filesAtRisk(sequence);
    const modified = scriptText((0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('diff --name-only --', paths));
    const mayLookModified = sequence.mayLookModified || paths.length === 0;
    listings.push(mayLookModified ? `${modified} | ${UNLESS_STORED}` : modified);
    const added = pathsIn(sequence.steps.filter(step => startsWith(step, (0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('add'))));
    if (sequence.reach === 'untracked-files') {
        listings.push('git ls-files --others --exclude-standard');
    }
    else if (added.length > 0) {
        listings.push(scriptText((0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('ls-files --others', added)));
    }
    return { refusesIf: printsAnything(listings), remedy: 'commit or stash your work first' };
}
/** Staged edits are safe, since the steps leave them staged. */
function unstagedEdits(paths) {
    return {
        refusesIf: printsAnything([scriptText((0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('diff --ignore-cr-at-eol --', paths))]),
        remedy: 'stage or stash your edits first',
    };
}
/** `git diff` does not read a marked file, and some steps would clear its mark. */
function hiddenEdits(sequence) {
    // `ls-files -v` starts a line with H unless the file is marked, and `stripspace` drops those lines.
    const listing = scriptText((0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('ls-files -v', filesAtRisk(sequence)));
    const isMarked = printsAnything([`${listing} | git -c core.commentChar=H stripspace -s`]);
    // A sparse checkout marks the files that it lacks, and a rebase itself overwrites no hidden edit.
    const onlyRebases = sequence.reach === 'commit' && sequence.rebasesOnto !== undefined;
    return {
        refusesIf: onlyRebases ? `! git config core.sparseCheckout | read x && ${isMarked}` : isMarked,
        remedy: 'assume-unchanged or skip-worktree may hide edits, so clear those marks first',
    };
}
/** Git itself would overwrite an ignored file without a word. */
function filesInTheWay(commit) {
    const added = `git diff --name-only --no-renames --diff-filter=A HEAD ${quoted(commit)}`;
    const ifUntracked = "eval test -e '$'file && eval git ls-files -o -- '$'file";
    return {
        refusesIf: printsAnything([`${added} | while IFS= read file; do IFS=; ${ifUntracked}; done`]),
        remedy: `${commit} adds a file that you have untracked or ignored, so move yours away`,
    };
}
/** The upstream may be the base branch, so this looks where a push would go. That may not exist yet. */
const UNPULLED_COMMITS = {
    refusesIf: printsAnything(['git -c push.default=current rev-list -1 ..@{push} 2>/dev/null']),
    remedy: 'the remote branch has commits that you lack, so pull them first',
};
function printsAnything(commands) {
    const all = commands.length > 1 ? `{ ${commands.join('; ')}; }` : commands.join('');
    return `${all} | read x`;
}
function failWith(message) {
    return `! echo ${quoted(message)}`;
}
function isPath(word) {
    return typeof word === 'object' && 'path' in word;
}
function pathsIn(commands) {
    const words = commands.flat().filter(isPath);
    return (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(words.map(({ path }) => path));
}
/** A command as git's sh reads it. */
function scriptText(command) {
    const words = command.map(word => {
        if (typeof word === 'string')
            return quoted(word);
        return isPath(word) ? quoted((0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .withoutLeadingDash */ .dh)(word.path)) : word.operator;
    });
    const hasWildcard = pathsIn([command]).some(path => /[*?[\\]|^:/.test(path));
    if (hasWildcard && words[0] === 'git' && words[1] !== '--literal-pathspecs') {
        words.splice(1, 0, '--literal-pathspecs');
    }
    const text = words.join(' ');
    return words.includes('||') ? `{ ${text}; }` : text;
}
function quoted(text) {
    return /^[\w./:=+@,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
/** Whether sh, an interactive bash, PowerShell and cmd.exe all leave it alone between double quotes. */
function fitsDoubleQuotes(script) {
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(script) === script && !/["`%\u201c-\u201e]|\$(?!')|!(?! )|\\[\\$]/.test(script);
}


/***/ })

};
;