"use strict";
exports.id = 593;
exports.ids = [593];
exports.modules = {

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