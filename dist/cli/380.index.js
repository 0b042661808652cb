"use strict";
exports.id = 380;
exports.ids = [380];
exports.modules = {

/***/ 5380:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfiguration: function() { return /* binding */ readConfiguration; }
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/util/choice.ts
var choice = __webpack_require__(9465);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/config/glob/parse.ts + 2 modules
var parse = __webpack_require__(4107);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/config/setting-kinds.ts
var setting_kinds = __webpack_require__(3112);
// EXTERNAL MODULE: ./src/config/setting-table.ts
var setting_table = __webpack_require__(5299);
;// CONCATENATED MODULE: ./src/config/eolint-yml/schema.ts
// The schema of .eolint.yml. It validates the file, and the JSON Schema and the docs are generated from it.




// Named one by one, so that the bundle leaves out the rest of valibot.
const BUILDERS = {
    array: dist/* array */.YOg,
    boolean: dist/* boolean */.zMY,
    minLength: dist/* minLength */.BpQ,
    optional: dist/* optional */.lqM,
    picklist: dist/* picklist */.KIO,
    pipe: dist/* pipe */.FsL,
    record: dist/* record */.g1P,
    regex: dist/* regex */.yGV,
    strictObject: dist/* strictObject */.rej,
    string: dist/* string */.YjP,
};
function configurationSchema(ruleIds) {
    const selection = {};
    const settings = {};
    for (const name of setting_table/* SETTING_NAMES */.OI) {
        if (!(0,setting_table/* isOfferedAs */.yo)(name, 'key'))
            continue;
        const { kind, key } = setting_table/* SETTINGS */.yy[name];
        const keys = (0,setting_table/* hasScope */.BO)(name, 'selection') ? selection : settings;
        keys[name] = describedKey(kind.schema(BUILDERS, ruleIds), key);
    }
    const files = (0,dist/* pipe */.FsL)(setting_kinds/* GLOBS */._k.schema(BUILDERS, ruleIds), (0,dist/* minLength */.BpQ)(1, 'at least one glob'));
    const topLevelOnly = (0,util_text/* listed */.KE)(Object.keys(selection), 'and');
    const overrides = describedKey((0,dist/* array */.YOg)((0,dist/* strictObject */.rej)({ files, ...settings })), `Settings for only the files that match \`files\`. Each entry can set any key but ${topLevelOnly}. The last entry that matches wins.`);
    return (0,dist/* strictObject */.rej)({ ...selection, ...settings, overrides });
}
function describedKey(schema, text) {
    return (0,dist/* optional */.lqM)((0,dist/* pipe */.FsL)(schema, (0,dist/* description */.h_)(text)));
}

// EXTERNAL MODULE: ./src/config/eolint-yml/yaml.ts
var eolint_yml_yaml = __webpack_require__(6714);
;// CONCATENATED MODULE: ./src/config/eolint-yml/read.ts
// Reads .eolint.yml.











const EXPECTED = {
    array: 'a list',
    boolean: 'true or false',
    record: 'a map',
    strict_object: 'a map of keys and values',
    string: 'text',
};
/** Ends an unknown key, so that one such as `constructor` cannot pass for a known one. */
const UNKNOWN_KEY_MARK = '\0';
function readConfiguration(file, ruleIds) {
    (0,policy_file/* checkPolicySize */.wB)(file.path, file.bytes.length, limits/* LIMITS */.b.configurationBytes);
    const yaml = (0,eolint_yml_yaml/* readYaml */.gM)(file);
    const schema = configurationSchema(ruleIds);
    const result = (0,dist/* safeParse */.xLC)(schema, normalise(yaml.data || {}, schema));
    if (!result.success) {
        // A misspelt key is also a missing one, and the misspelling is the cause.
        const issue = result.issues.find(isUnknownKey) ?? result.issues[0];
        throw failureOf(issue, schema, yaml);
    }
    const written = result.output;
    const selection = selectionOf(written, yaml);
    const layer = layerOf(written, [], yaml);
    const overrides = (written.overrides ?? []).map((override, index) => overrideOf(override, ['overrides', index], yaml));
    return { ...layer, selection, overrides };
}
/** As `file:line`. */
function placeOf(path, yaml) {
    return `${yaml.path}:${yaml.lineOf(path)}`;
}
function selectionOf(written, yaml) {
    const selection = {};
    for (const name of setting_table/* SETTING_NAMES */.OI) {
        if (!(0,setting_table/* hasScope */.BO)(name, 'selection'))
            continue;
        const value = written[name];
        if (value === undefined)
            continue;
        // Compiled here only so that an error names the line.
        if (setting_table/* SETTINGS */.yy[name].kind === setting_kinds/* GLOBS */._k)
            (0,parse/* compileGlobList */.Os)(value, placeOf([name], yaml));
        selection[name] = value;
    }
    return selection;
}
function overrideOf(written, path, yaml) {
    return {
        ...layerOf(written, path, yaml),
        matches: (0,parse/* compileGlobList */.Os)(written.files, placeOf([...path, 'files'], yaml)),
    };
}
function layerOf(written, path, yaml) {
    const { settings, origins } = { settings: {}, origins: {} };
    for (const name of setting_table/* SETTING_NAMES */.OI) {
        if (!(0,setting_table/* hasScope */.BO)(name, 'file'))
            continue;
        const value = written[name];
        if (value === undefined)
            continue;
        const text = typeof value === 'string' ? value : JSON.stringify(value).replaceAll('"', '');
        Object.assign(settings, { [name]: value });
        origins[name] = (0,policy_file/* originOf */.yv)(yaml.path, yaml.lineOf([...path, name]), `${name}: ${text}`);
    }
    // Rule levels from several layers add up, so each needs its own line.
    for (const [rule, level] of Object.entries(settings.rules ?? {})) {
        const line = yaml.lineOf([...path, 'rules', rule]);
        origins[`rules.${rule}`] = (0,policy_file/* originOf */.yv)(yaml.path, line, `rules: {${rule}: ${level}}`);
    }
    refuseChainedReplacements(settings, path, yaml);
    return { settings, origins };
}
function refuseChainedReplacements(settings, path, yaml) {
    const replacements = settings['replace-interpreters'] ?? {};
    for (const name of Object.values(replacements)) {
        if (name.includes('/') || !Object.hasOwn(replacements, name))
            continue;
        const place = placeOf([...path, 'replace-interpreters'], yaml);
        throw new errors/* Failure */.HR(`${place}: ${(0,util_text/* code */.aY)(name)} is both a replacement and replaced, so one fix would lead to another`, 'Map each interpreter straight to the one that it should end up as.');
    }
}
/** Accepts what people type: any letter case, a single item in place of a list, or a key with no value. */
function normalise(value, shape) {
    if (!shape)
        return value;
    if (shape.wrapped)
        return normalise(value, shape.wrapped);
    if (typeof value === 'string')
        return normaliseText(value, shape);
    if (Array.isArray(value)) {
        if (shape.type === 'array')
            return value.map(item => normalise(item, shape.item));
        // Valibot would take a list for a map whose keys are numbers.
        return shape.entries ? 'a list' : value;
    }
    const isMap = typeof value === 'object' && value !== null;
    if (isMap && shape.entries)
        return normaliseMap(value, shape.entries);
    return value;
}
function normaliseText(text, { type }) {
    if (type === 'array')
        return [text];
    if (type === 'picklist')
        return text.toLowerCase();
    if (type === 'boolean' && /^(true|yes|on)$/i.test(text))
        return true;
    if (type === 'boolean' && /^(false|no|off)$/i.test(text))
        return false;
    return text;
}
function normaliseMap(map, shapes) {
    const normalised = {};
    for (const [typedKey, value] of Object.entries(map)) {
        const key = typedKey.toLowerCase();
        if (!Object.hasOwn(shapes, key)) {
            normalised[typedKey + UNKNOWN_KEY_MARK] = value;
            continue;
        }
        const shape = shapes[key];
        const isEmpty = value === '' || value === null;
        const isChoice = shape?.wrapped?.options !== undefined;
        if (!isEmpty || isChoice)
            normalised[key] = normalise(value, shape);
    }
    return normalised;
}
function isUnknownKey(issue) {
    return issue.expected === 'never';
}
function failureOf(issue, schema, yaml) {
    const path = keyPathOf(issue);
    const place = placeOf(path, yaml);
    const key = path.findLast(step => typeof step === 'string') ?? 'the file';
    if (isUnknownKey(issue)) {
        const parent = shapeAt(path.slice(0, -1), schema);
        const names = Object.keys(parent?.entries ?? {});
        const noun = path.at(-2) === 'rules' ? 'rule' : 'key';
        return new errors/* Failure */.HR(`${place}: unknown ${noun} ${(0,util_text/* clipped */.cz)(key)}`, (0,choice/* suggestion */.h)(key, names));
    }
    if (issue.input === undefined) {
        return new errors/* Failure */.HR(`${place}: this override has no ${(0,util_text/* code */.aY)(key)}`, 'List the globs that it applies to.');
    }
    const typed = typeof issue.input === 'string' ? issue.input : '';
    const complaint = typed ? `cannot be ${(0,util_text/* clipped */.cz)(typed)}` : 'has a wrong value';
    const problem = `${place}: ${(0,util_text/* code */.aY)(key)} ${complaint}`;
    const choices = shapeAt(path, schema)?.options;
    if (choices)
        return new errors/* Failure */.HR(problem, (0,choice/* suggestion */.h)(typed, choices));
    return new errors/* Failure */.HR(problem, `It takes ${EXPECTED[issue.type] ?? issue.message}.`);
}
function keyPathOf(issue) {
    const path = [];
    for (const { key } of issue.path ?? []) {
        if (typeof key === 'number') {
            path.push(key);
            continue;
        }
        const name = String(key);
        path.push(name.endsWith(UNKNOWN_KEY_MARK) ? name.slice(0, -1) : name);
    }
    return path;
}
function shapeAt(path, schema) {
    let shape = schema;
    for (const step of path) {
        const next = shape?.item ?? shape?.entries?.[step];
        shape = next?.wrapped ?? next;
    }
    return shape;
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


/***/ })

};
;