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


/***/ })

};
;