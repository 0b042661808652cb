"use strict";
exports.id = 588;
exports.ids = [588];
exports.modules = {

/***/ 6588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfiguration: () => (/* binding */ readConfiguration)
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/base/choice.ts
var choice = __webpack_require__(8946);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/policy/settings.ts
var policy_settings = __webpack_require__(3693);
;// CONCATENATED MODULE: ./src/policy/configuration-schema.ts
// The one description of .eolint.yml. It validates the file, and the JSON Schema and the docs are made from it.


function key(schema, description) {
    return dist/* optional */.lqM(dist/* pipe */.FsL(schema, dist/* description */.h_(description)));
}
function configurationSchema(ruleIds) {
    const globs = dist/* array */.YOg(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* minLength */.BpQ(1, 'a glob')));
    const name = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[!-~]+$/, 'the name or path of one program'));
    const levels = Object.fromEntries(ruleIds.map(id => [id, dist/* optional */.lqM(dist/* picklist */.KIO(policy_settings/* LEVEL_VALUES */.cd))]));
    const settings = {
        eol: key(dist/* picklist */.KIO(policy_settings/* EOL_VALUES */.YI), 'The ending of files for which no named pattern and no kind decides. Default: lf.'),
        'final-newline': key(dist/* boolean */.zMY(), 'Whether the last line must have an ending. Default: false.'),
        'stray-cr': key(dist/* picklist */.KIO(policy_settings/* STRAY_CR_VALUES */.vL), 'What a fix does with a CR that ends no line. Default: report, which keeps it.'),
        shebang: key(dist/* picklist */.KIO(policy_settings/* SHEBANG_VALUES */.yh), 'Whether scripts must or must not have a shebang. Default: optional.'),
        interpreter: key(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^(#! ?)?[\w/][ -~]*$/, 'one line, such as /usr/bin/env bash')), 'What an inserted shebang names, in files of its language and files with no extension.'),
        'allowed-interpreters': key(dist/* array */.YOg(name), 'The only interpreters that a shebang may name. Default: any.'),
        'replace-interpreters': key(dist/* record */.g1P(dist/* string */.YjP(), name), 'Interpreters to replace, each with its replacement.'),
        'shebang-style': key(dist/* picklist */.KIO(policy_settings/* SHEBANG_STYLES */.qH), 'Whether shebangs go through env or name a path. /bin/sh suits every style. Default: any.'),
        rules: key(dist/* strictObject */.rej(levels), 'A level for each rule named: error, warning, notice or off.'),
    };
    return dist/* strictObject */.rej({
        include: key(globs, 'Globs of the files to check. Default: all.'),
        exclude: key(globs, 'Globs of the files to leave out.'),
        extensions: key(dist/* array */.YOg(dist/* string */.YjP()), "Check only these extensions, in any letter case. '' is a name with none."),
        ...settings,
        overrides: key(dist/* array */.YOg(dist/* strictObject */.rej({ files: dist/* pipe */.FsL(globs, dist/* minLength */.BpQ(1, 'at least one glob')), ...settings })), 'Settings for the files that match `files`: any key but include, exclude and extensions. The last match wins.'),
    });
}

// EXTERNAL MODULE: ./src/policy/glob/list.ts
var list = __webpack_require__(81);
// EXTERNAL MODULE: ./src/policy/policy-file.ts
var policy_file = __webpack_require__(5301);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/policy/yaml.ts
// Turns the text of a configuration into plain data, and paths in that data back into lines.





const QUOTE_GLOBS = "Put a glob that starts with `*`, `!` or `{` in quotes, as in `'*.min.js'`.";
/** Every scalar is read as text, so that the extension `1` or the level `off` stays what was typed. */
function readYaml(file) {
    // YAML forbids tabs in indentation, but people type them.
    const lines = (0,policy_file/* linesOf */.Dx)((0,policy_file/* decodePolicy */.VE)(file).text).map(line => line.trimEnd().replace(/^[ \t-]+/, indent => indent.replaceAll('-\t', '- ').replaceAll('\t', '  ')));
    checkNesting(file.path, lines);
    const lineCounter = new yaml_dist/* LineCounter */.HN();
    const options = {
        lineCounter,
        schema: 'failsafe',
        prettyErrors: false,
        merge: true,
        uniqueKeys: false,
    };
    const document = (0,yaml_dist/* parseDocument */.Tp)(lines.join('\n'), options);
    const lineAt = (offset) => Math.max(1, lineCounter.linePos(offset).line);
    const fail = (offset, problem, remedy) => {
        throw new errors/* Failure */.HR(`${file.path}:${lineAt(offset)}: ${problem}`, remedy);
    };
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
        const looksLikeGlob = /[\s[,][*!{]/.test(lines[lineAt(fault.pos[0]) - 1] ?? '');
        const remedy = looksLikeGlob ? QUOTE_GLOBS : 'Check the indentation, the brackets and the quotes.';
        fail(fault.pos[0], `this is not valid YAML: ${(0,base_text/* shorten */.ml)(fault.message, 200)}`, remedy);
    }
    checkNodes(document, fail);
    try {
        const data = document.toJS({ maxAliasCount: limits/* LIMITS */.b.yamlAliases });
        return { data, lineOf: path => lineAt(offsetOf(document, path)) };
    }
    catch {
        return fail(0, `its aliases are wrong, or expand past the limit of ${limits/* LIMITS */.b.yamlAliases}`, 'Write the values out.');
    }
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
        if (deepest > limits/* LIMITS */.b.yamlNesting) {
            throw new errors/* Failure */.HR(`${path}:${index + 1}: this nests deeper than the limit of ${limits/* LIMITS */.b.yamlNesting} levels`, 'Check the brackets, and put globs in quotes.');
        }
    }
}
function checkNodes(document, fail) {
    const anchors = new Set();
    let aliases = 0;
    (0,yaml_dist/* visit */.YR)(document, {
        Alias(_, { source, range }) {
            const at = range?.[0] ?? 0;
            if (!anchors.has(source))
                fail(at, `YAML takes ${(0,base_text/* code */.aY)(`*${(0,base_text/* shorten */.ml)(source, 80)}`)} for an alias`, QUOTE_GLOBS);
            if (++aliases > limits/* LIMITS */.b.yamlAliases)
                fail(at, `it has more aliases than the limit of ${limits/* LIMITS */.b.yamlAliases}`, 'Write the values out.');
        },
        Value(_, node) {
            if (node.anchor)
                anchors.add(node.anchor);
            if (!(0,yaml_dist/* isMap */.jh)(node))
                return;
            const seen = new Set();
            for (const { key } of node.items) {
                if (!(0,yaml_dist/* isScalar */.jn)(key))
                    fail(node.range?.[0] ?? 0, 'a key here is not plain text', QUOTE_GLOBS);
                else if (seen.has(spelled(key.source)))
                    fail(key.range?.[0] ?? 0, `${(0,base_text/* code */.aY)(key.source ?? '')} is set twice`, 'Keep one of the two.');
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
        const pair = (0,yaml_dist/* isMap */.jh)(node) ? node.items.find(({ key }) => spelled(key) === spelled(step)) : undefined;
        node = (0,yaml_dist/* isSeq */.oP)(node) ? node.items[Number(step)] : pair?.value;
        const marker = pair?.key ?? node;
        if ((0,yaml_dist/* isNode */.Ll)(marker))
            offset = marker.range?.[0] ?? offset;
    }
    return offset;
}

;// CONCATENATED MODULE: ./src/policy/configuration.ts
// Reads .eolint.yml.









const BOOLEANS = new Map([
    ...['true', 'yes', 'on'].map(word => [word, true]),
    ...['false', 'no', 'off'].map(word => [word, false]),
]);
const EXPECTED = {
    array: 'a list',
    boolean: 'true or false',
    record: 'a map',
    strict_object: 'a map of keys and values',
    string: 'text',
};
function readConfiguration(file, ruleIds) {
    (0,policy_file/* checkPolicySize */.wB)(file.path, file.bytes.length, limits/* LIMITS */.b.configurationBytes);
    const yaml = readYaml(file);
    const where = (path) => `${file.path}:${yaml.lineOf(path)}`;
    const schema = configurationSchema(ruleIds);
    const result = dist/* safeParse */.xLC(schema, tidy(yaml.data || {}, schema));
    if (!result.success) {
        // A misspelt key is also a missing one, and the misspelling is the cause.
        const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
        throw failureOf(issue, schema, where);
    }
    const { include, exclude, extensions, overrides = [], ...settings } = result.output;
    for (const [key, globs = []] of Object.entries({ include, exclude }))
        (0,list/* compileGlobList */.O)(globs, where([key]));
    return {
        ...layerOf(settings, [], file, yaml),
        selection: { include, exclude, extensions },
        overrides: overrides.map(({ files, ...own }, index) => ({
            ...layerOf(own, ['overrides', index], file, yaml),
            files,
            where: where(['overrides', index, 'files']),
        })),
    };
}
/** Brings what people type into the schema's form: any letter case, one item for a list, a key left empty. */
function tidy(value, shape) {
    if (shape?.wrapped)
        return tidy(value, shape.wrapped);
    if (shape?.type === 'array' && typeof value === 'string')
        return [value];
    if (shape?.type === 'array' && Array.isArray(value))
        return value.map(item => tidy(item, shape.item));
    if (shape?.type === 'picklist' && typeof value === 'string')
        return value.toLowerCase();
    if (shape?.type === 'boolean' && typeof value === 'string')
        return BOOLEANS.get(value.toLowerCase()) ?? value;
    if (!shape?.entries || typeof value !== 'object' || !value)
        return value;
    if (Array.isArray(value))
        return 'a list';
    return Object.fromEntries(Object.entries(value).flatMap(([written, item]) => {
        const key = written.toLowerCase();
        const known = Object.hasOwn(shape.entries, key) ? shape.entries[key] : undefined;
        const isLeftEmpty = known && (item === '' || item === null) && !known.wrapped?.options;
        return isLeftEmpty ? [] : [[known ? key : `${written}\0`, tidy(item, known)]];
    }));
}
function failureOf(issue, schema, where) {
    // The NUL that `tidy` adds keeps an unknown key such as `constructor` from passing for a known one.
    const path = (issue.path ?? []).map(({ key }) => typeof key === 'number' ? key : String(key).replace(/\0$/, ''));
    const shapeAt = (steps) => steps.reduce((shape, step) => {
        const next = shape?.item ?? shape?.entries?.[step];
        return next?.wrapped ?? next;
    }, schema);
    const key = String(path.findLast(step => typeof step === 'string') ?? 'the file');
    const fail = (problem, remedy) => new errors/* Failure */.HR(`${where(path)}: ${problem}`, remedy);
    if (issue.expected === 'never') {
        const names = Object.keys(shapeAt(path.slice(0, -1))?.entries ?? {});
        return fail(`unknown ${path.at(-2) === 'rules' ? 'rule' : 'key'} ${(0,base_text/* code */.aY)((0,base_text/* shorten */.ml)(key, 80))}`, (0,choice/* suggestion */.h)(key, names));
    }
    if (issue.input === undefined)
        return fail(`this override has no ${(0,base_text/* code */.aY)(key)}`, 'List the globs that it applies to.');
    const options = shapeAt(path)?.options;
    const typed = typeof issue.input === 'string' ? issue.input : '';
    const problem = `${(0,base_text/* code */.aY)(key)} ${typed ? `cannot be ${(0,base_text/* code */.aY)((0,base_text/* shorten */.ml)(typed, 80))}` : 'has a wrong value'}`;
    return fail(problem, options ? (0,choice/* suggestion */.h)(typed, options) : `It takes ${EXPECTED[issue.type] ?? issue.message}.`);
}
function layerOf(settings, path, file, yaml) {
    const origins = {};
    for (const [key, value] of Object.entries(settings)) {
        const text = `${key}: ${typeof value === 'string' ? value : JSON.stringify(value).replaceAll('"', '')}`;
        origins[key] = { file: file.path, line: yaml.lineOf([...path, key]), text, isCatchAll: false };
    }
    const replacements = settings['replace-interpreters'] ?? {};
    const chained = Object.values(replacements).find(name => Object.hasOwn(replacements, name.replace(/.*\//, '')) && !name.includes('/'));
    if (chained !== undefined) {
        throw new errors/* Failure */.HR(`${file.path}:${origins['replace-interpreters'].line}: ${(0,base_text/* code */.aY)(chained)} is both a replacement and replaced`, 'Name the final interpreter for each.');
    }
    return { settings, origins };
}


/***/ })

};
;