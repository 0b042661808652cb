"use strict";
exports.id = 372;
exports.ids = [372];
exports.modules = {

/***/ 5372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   amendmentFor: () => (/* binding */ amendmentFor)
/* harmony export */ });
/* unused harmony export amended */
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8815);
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2195);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4909);
/* harmony import */ var _override_text__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9619);
/* harmony import */ var _yaml__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6004);
// Adds overrides to a configuration. The parser only finds the place: printing its tree would lay the file out anew.







/** Nothing where the file's shape has no plain place for them, as when `overrides` is an alias. */
function amendmentFor(file, overrides) {
    const amendment = placed((0,_policy_file__WEBPACK_IMPORTED_MODULE_3__/* .linesOf */ .Dx)((0,_policy_file__WEBPACK_IMPORTED_MODULE_3__/* .decodePolicy */ .VE)(file).text), overrides);
    return amendment && addsOnly(overrides, file, amended(file, amendment)) ? amendment : undefined;
}
/** The file's bytes with the amendment, in its own encoding. `ending` is for a file that has none yet. */
function amended(file, amendment, ending = '\n') {
    const { text } = (0,_policy_file__WEBPACK_IMPORTED_MODULE_3__/* .decodePolicy */ .VE)(file);
    const lines = (0,_policy_file__WEBPACK_IMPORTED_MODULE_3__/* .linesOf */ .Dx)(text);
    const own = /\r*\n/.exec(text)?.[0] ?? (text.includes('\r') ? '\r' : ending);
    const [line, column] = 'below' in amendment
        ? [amendment.below, lines[amendment.below - 1]?.replace(/\r+$/, '').length ?? 0]
        : [amendment.line, amendment.column];
    const added = 'below' in amendment
        ? amendment.lines.map(next => (line > 0 ? own + next : next + own)).join('')
        : amendment.text;
    const at = lines.slice(0, Math.max(0, line - 1)).reduce((offset, { length }) => offset + length + 1, column);
    const wideEncoding = (0,_util_encoding__WEBPACK_IMPORTED_MODULE_6__/* .detectWideEncoding */ .Ks)((0,_policy_file__WEBPACK_IMPORTED_MODULE_3__/* .withWideMark */ .V5)(file.bytes));
    const units = (part) => wideEncoding?.width === 4
        ? Array.from(part, point => point.codePointAt(0))
        : part.split('').map(unit => unit.charCodeAt(0));
    const encoded = (part) => wideEncoding ? (0,_util_encoding__WEBPACK_IMPORTED_MODULE_6__/* .writeUnits */ .RT)(units(part), wideEncoding) : (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .encodeBytes */ .MW)(part);
    const cut = file.bytes.length - encoded(text.slice(at)).length;
    return Buffer.concat([file.bytes.subarray(0, cut), encoded(added), file.bytes.subarray(cut)]);
}
function placed(written, overrides) {
    const lines = written.map(_yaml__WEBPACK_IMPORTED_MODULE_5__/* .withPlainBlanks */ .c);
    const text = lines.join('\n');
    const root = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { schema: 'failsafe', uniqueKeys: false }).contents;
    const lineAt = (offset) => text.slice(0, offset).split('\n').length;
    const lastLineOf = ({ range }) => lineAt(text.slice(0, range[1]).trimEnd().length);
    const indentOf = ({ range }) => /^[ \t]*/.exec(written[lineAt(range[0]) - 1])[0];
    const inside = ({ items, range }, added) => {
        const last = items.at(-1);
        const value = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isNode */ .Ll)(last) || !last ? last : (last.value ?? last.key);
        const offset = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isNode */ .Ll)(value) ? value.range[1] : range[0] + 1;
        const line = lineAt(offset);
        // Tabs that indent a line were widened for the parser.
        const shift = written[line - 1].trimEnd().length - lines[line - 1].length;
        const column = offset - text.lastIndexOf('\n', offset - 1) - 1 + shift;
        return { line, column, text: last ? `, ${added}` : added };
    };
    const flow = (0,_override_text__WEBPACK_IMPORTED_MODULE_4__/* .flowItems */ .rc)(overrides);
    const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(root)
        ? root.items.find(({ key }) => (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(key) && String(key.value).toLowerCase() === 'overrides')
        : undefined;
    const list = pair?.value;
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(list))
        return list.flow
            ? inside(list, flow)
            : { below: lastLineOf(list), lines: (0,_override_text__WEBPACK_IMPORTED_MODULE_4__/* .blockItems */ .CL)(overrides, indentOf(list)) };
    if (pair)
        return { below: lastLineOf(pair.key), lines: (0,_override_text__WEBPACK_IMPORTED_MODULE_4__/* .blockItems */ .CL)(overrides, `${indentOf(pair.key)}  `) };
    if ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(root) && root.flow)
        return inside(root, `overrides: [${flow}]`);
    const end = lines.findIndex(line => /^\.\.\.( |$)/.test(line));
    return {
        below: end < 0 ? lines.findLastIndex(Boolean) + 1 : end,
        lines: (0,_override_text__WEBPACK_IMPORTED_MODULE_4__/* .overrideLines */ .Ow)(overrides).map(line => ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isMap */ .jh)(root) ? indentOf(root) : '') + line),
    };
}
function addsOnly(overrides, file, bytes) {
    const dataOf = (content) => Object.fromEntries(Object.entries((0,_yaml__WEBPACK_IMPORTED_MODULE_5__/* .readYaml */ .g)({ ...file, bytes: content }).data || {}).map(([key, value]) => [
        key.toLowerCase(),
        value,
    ]));
    try {
        const before = dataOf(file.bytes);
        const added = dataOf((0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .encodeBytes */ .MW)((0,_override_text__WEBPACK_IMPORTED_MODULE_4__/* .overrideLines */ .Ow)(overrides).join('\n'))).overrides;
        return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(dataOf(bytes), {
            ...before,
            overrides: [...(before.overrides || []), ...added],
        });
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 6004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ withPlainBlanks),
/* harmony export */   g: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6566);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4909);
// Turns the text of a configuration into plain data, and paths in that data back into lines.





const QUOTE_GLOBS = "Put a glob that starts with `*`, `!` or `{` in quotes, as in `'*.min.js'`.";
/** Every scalar is read as text, so that the extension `1` or the level `off` stays what was typed. */
function readYaml(file) {
    const written = (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)((0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .decodePolicy */ .VE)(file).text);
    const lines = written.map(withPlainBlanks);
    checkNesting(file.path, lines);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const options = {
        lineCounter,
        schema: 'failsafe',
        prettyErrors: false,
        merge: true,
        uniqueKeys: false,
    };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(lines.join('\n'), options);
    const lineAt = (offset) => Math.max(1, lineCounter.linePos(offset).line);
    const fail = (offset, problem, remedy) => {
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${file.path}:${lineAt(offset)}: ${problem}`, remedy);
    };
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
        const remedy = remedyFor(written[lineAt(fault.pos[0]) - 1] ?? '');
        fail(fault.pos[0], `this is not valid YAML: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(fault.message, 200)}`, remedy);
    }
    checkNodes(document, fail);
    try {
        const data = document.toJS({ maxAliasCount: _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases });
        return { data, lineOf: path => lineAt(offsetOf(document, path)) };
    }
    catch {
        return fail(0, `its aliases are wrong, or expand past the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, 'Write the values out.');
    }
}
/** YAML takes neither tabs for indentation nor no-break spaces, but people type the one and paste the other. */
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
                fail(at, `YAML takes ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`*${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(source, 80)}`)} for an alias`, QUOTE_GLOBS);
            if (++aliases > _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases)
                fail(at, `it has more aliases than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, 'Write the values out.');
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
                else if (seen.has(spelled(key.source)))
                    fail(key.range?.[0] ?? 0, `${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key.source ?? '')} is set twice`, 'Keep one of the two.');
                else
                    seen.add(spelled(key.source));
            }
        },
    });
}
function spelled(key) {
    return String(key).toLowerCase();
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const step of path) {
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.find(({ key }) => spelled(key) === spelled(step)) : undefined;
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