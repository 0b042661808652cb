"use strict";
exports.id = 203;
exports.ids = [203];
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
// EXTERNAL MODULE: ./src/config/eolint-yml/yaml.ts
var yaml = __webpack_require__(6714);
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
    const lines = written.map(yaml/* withPlainBlanks */.c);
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
    const pair = (0,dist/* isMap */.jh)(root)
        ? root.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && String(key.value).toLowerCase() === 'overrides')
        : undefined;
    const list = pair?.value;
    if ((0,dist/* isSeq */.oP)(list))
        return list.flow
            ? inside(list, flow)
            : { below: lastLineOf(list), lines: blockItems(overrides, indentOf(list)) };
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
        const entries = Object.entries((0,yaml/* readYaml */.g)({ ...file, bytes: content }).data || {});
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
    return [
        ...(list.length <= widest ? [list] : ['files:', ...globs.map(glob => `  - ${glob}`)]),
        ...entries(settings),
    ];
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
// EXTERNAL MODULE: ./src/lint/read-policy.ts + 5 modules
var read_policy = __webpack_require__(5575);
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
var cli_source = __webpack_require__(9015);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __webpack_require__(5107);
;// CONCATENATED MODULE: ./src/cli/allow.ts
// `eolint allow`: adds overrides to the configuration, so that files are accepted as they are.



















async function runAllow(operands, flags) {
    if (operands.length === 0 && flags.filesFrom === undefined)
        throw new errors/* Failure */.HR('no file is named', 'Name the files to accept as they are, or their folder.');
    const request = await (0,cli_request/* openRequest */.Gh)(operands, flags);
    const { workspace, invocation } = request;
    const target = findTarget(workspace, flags);
    const index = workspace.repository && new blobs/* IndexSnapshot */.lj(workspace.repository);
    const tracked = (await index?.find(target.isNew ? policy_file/* CONFIGURATIONS */.S9 : [target.path]))?.[0];
    if (target.isNew)
        await refuseSecondConfiguration(tracked, request.source);
    // As `fix` does, look at the branch's files as they are on disk.
    const source = flags.base && !flags.head ? await (0,cli_source/* sourceOnDisk */.U$)(request) : request.source;
    const options = { ...request.options, configuration: target.isNew ? false : target };
    const { faulty } = await (0,check/* check */.z6)(source, options);
    const allowances = (0,allow/* allowancesFor */.rl)(faulty);
    const refusals = [...allowances].flatMap(([file, allowance]) => 'settings' in allowance ? [] : [refusal(allowance, file, invocation)]);
    if ((0,output/* printFailures */.tD)([...(source.snapshot.unread ?? []), ...refusals]))
        return 2;
    const name = (0,util_text/* code */.aY)(target.isInTree ? workspace.localPath(target.path) : flags.config);
    const overrides = (0,allow/* overridesFor */.Ze)(allowances);
    if (overrides.length === 0) {
        await (0,output/* print */.yy)(`There is nothing to allow: these files have no problems${target.isNew ? '' : ` under ${name} as it is on disk`}.\n`);
        return 0;
    }
    const amendment = amendmentFor(target, overrides);
    if (!amendment) {
        const lines = overrideLines(overrides).slice(1).map(util_text/* code */.aY).join(', ');
        throw new errors/* Failure */.HR(`nothing was written, because eolint cannot add to ${name} without changing its other settings`, `Add these lines to its \`overrides\` yourself: ${lines}.`);
    }
    const bytes = amended(target, amendment, await endingFor(target, source, options));
    if (bytes.length > limits/* LIMITS */.b.configurationBytes)
        throw tooManyFiles(name, overrides);
    // Staging a file that has a merge conflict would mark the conflict as resolved.
    const isStaged = flags.staged && target.isInTree && tracked?.state !== 'unmerged' && (await isAsInIndex(target, source));
    write(target, bytes);
    if (isStaged)
        await workspace.repository.git.run(['update-index', '--add', '--', target.path]);
    const added = 'below' in amendment ? amendment.lines : [amendment.text.replace(/^, /, '')];
    const count = (0,util_text/* counted */.hS)(overrides.flatMap(({ paths }) => paths).length, 'file');
    const next = flags.policyRef
        ? ` It takes effect once it is merged into ${(0,util_text/* code */.aY)(flags.policyRef)}.`
        : isStaged
            ? ' It is staged.'
            : workspace.repository && target.isInTree
                ? ' Add it to your next commit.'
                : '';
    await (0,output/* print */.yy)(`${added.map(line => `+ ${(0,util_text/* visible */.RK)(line)}\n`).join('')}\nAllowed ${count} in ${name}.${next}\n`);
    return 0;
}
function refusal(obstacle, file, invocation) {
    const name = (0,util_text/* code */.aY)(invocation.localPath(file.path));
    if ('attributes' in obstacle) {
        const steps = obstacle.attributes.map(advice => (0,report_advice/* adviceText */.YM)(advice, file.problems[0], invocation));
        return new errors/* Failure */.HR(`nothing was written, because the problem with ${name} comes from .gitattributes, and git does not read eolint's configuration`, `${(0,util_text/* capitalised */.Iu)(steps.join('; '))}.`);
    }
    const { broken } = obstacle;
    const command = (0,report_advice/* fixCommand */.V2)(broken, invocation);
    const cure = command ? `fix it with ${(0,util_text/* code */.aY)(command)}` : ((0,report_advice/* remedyText */.K1)(broken, invocation) ?? 'fix it by hand');
    return new errors/* Failure */.HR(`nothing was written, because ${name} cannot work as it is. It ${broken.message}`, `${(0,util_text/* capitalised */.Iu)(cure)}. If nothing uses the file, list it under \`exclude\` in the configuration.`);
}
/** A new file would replace or double a configuration that is only missing from the disk, as in a sparse checkout. */
async function refuseSecondConfiguration(tracked, source) {
    if (tracked)
        throw (0,cli_workspace/* trackedButAbsent */.nH)(tracked);
    const { configurationFile } = await (0,read_policy/* readPolicy */.T4)(source.policy.snapshot, [], {});
    if (configurationFile)
        throw new errors/* Failure */.HR(`nothing was written, because the configuration ${(0,util_text/* code */.aY)(configurationFile.path)} is in another revision and not on disk`, 'Merge or check out that revision, then run this command again.');
}
function tooManyFiles(name, overrides) {
    const { paths, settings } = overrides.reduce((most, next) => next.paths.length > most.paths.length ? next : most);
    const folder = (0,util_paths/* commonFolder */.Mp)(paths);
    return new errors/* Failure */.HR(`nothing was written, because naming each file would take ${name} over its limit of ${(0,limits/* formatSize */.X)(limits/* LIMITS */.b.configurationBytes)}`, `Cover the files with a folder or a glob instead, as in ${(0,util_text/* code */.aY)(`overrides: [${flowItems([{ paths: [folder], settings }])}]`)}.`);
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
    return {
        root: folder,
        path: (0,util_paths/* withSlashes */.sq)((0,external_node_path_.relative)(folder, file)),
        bytes: (0,cli_workspace/* readUserFile */.E1)(file),
        isNew: false,
        isInTree,
    };
}
/** Staging the file is safe only if it has no unstaged edits, which would be staged along with ours. */
async function isAsInIndex({ path, bytes, isNew }, { snapshot }) {
    const withLf = (content) => content?.toString('latin1').replaceAll('\r\n', '\n');
    const [staged] = await (0,source/* readAll */.yw)(snapshot, await snapshot.find([path]), Infinity);
    return withLf(staged) === withLf(isNew ? undefined : bytes);
}
async function endingFor({ path }, { snapshot, policy }, options) {
    const own = (await (0,read_policy/* readPolicy */.T4)(policy.snapshot, [path], options)).of(path);
    return content/* ENDING_TEXT */.mu[(0,allow/* endingOfNewFile */.xU)(path, own, snapshot.isInGit)];
}
function write({ root, path, bytes: before, isNew }, bytes) {
    if (!(0,write_file/* writeIfUnchanged */.yW)(root, path, isNew ? undefined : before, bytes))
        throw new errors/* Failure */.HR(`${(0,util_text/* code */.aY)(path)} was not written, because it is a symlink or it changed while eolint was running`, 'Make sure that it is a regular file, and run eolint again.');
}


/***/ }),

/***/ 6714:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ withPlainBlanks; },
/* harmony export */   g: function() { return /* binding */ readYaml; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6566);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4909);
// Turns the text of a configuration into plain data, and paths in that data back into lines.





const AVOID_ALIASES = 'Write the values out instead of using aliases.';
const QUOTE_GLOBS = "Put a glob that starts with `*`, `!` or `{` in quotes, as in `'*.min.js'`.";
/** Every scalar is read as text, so that the extension `1` or the level `off` stays what was typed. */
function readYaml(file) {
    const written = (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)((0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .decodePolicy */ .VE)(file).text);
    const lines = written.map(withPlainBlanks);
    checkNesting(file.path, lines);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const options = { schema: 'failsafe', prettyErrors: false, merge: true, uniqueKeys: false };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(lines.join('\n'), { ...options, lineCounter });
    const lineAt = (offset) => Math.max(1, lineCounter.linePos(offset).line);
    const fail = (offset, problem, remedy) => {
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${file.path}:${lineAt(offset)}: ${problem}`, remedy);
    };
    const [error] = [...document.errors, ...document.warnings];
    if (error) {
        const remedy = remedyFor(written[lineAt(error.pos[0]) - 1] ?? '');
        fail(error.pos[0], `this is not valid YAML: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(error.message, 200)}`, remedy);
    }
    checkNodes(document, fail);
    try {
        const data = document.toJS({ maxAliasCount: _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases });
        return { data, lineOf: path => lineAt(offsetOf(document, path)) };
    }
    catch {
        return fail(0, `its YAML aliases are invalid, or expand past the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, AVOID_ALIASES);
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
        if (deepest > _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlNesting) {
            throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${path}:${index + 1}: this nests deeper than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlNesting} levels`, 'Check the brackets, and put globs in quotes.');
        }
    }
}
function checkNodes(document, fail) {
    const anchors = new Set();
    let aliases = 0;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias(_, { source, range }) {
            const at = range?.[0] ?? 0;
            if (!anchors.has(source))
                fail(at, `YAML reads ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`*${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(source, 80)}`)} as an alias`, QUOTE_GLOBS);
            if (++aliases > _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases)
                fail(at, `it has more aliases than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, AVOID_ALIASES);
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
                    fail(key.range?.[0] ?? 0, `${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key.source ?? '')} is set twice`, 'Keep one of the two.');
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