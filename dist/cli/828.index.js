"use strict";
exports.id = 828;
exports.ids = [828];
exports.modules = {

/***/ 828:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gitlab: function() { return /* binding */ gitlab; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _free_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9165);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8185);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1159);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4675);
/* harmony import */ var _windows__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8386);
/* harmony import */ var _yaml__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(972);
// GitLab's pipelines.








/** The top-level keys that are no jobs. */
const SETTINGS = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)('default include before_script after_script stages variables workflow image services cache');
const JOB_KEYS = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)(`script before_script after_script extends stage image services tags variables rules
  only except when start_in needs dependencies artifacts cache allow_failure retry timeout interruptible parallel
  environment coverage release resource_group id_tokens secrets pages`);
const MAY_BE_WINDOWS_TAG = /(?<![a-z])win|powershell|pwsh|\$/i;
const KNOWN_VARIABLES = new Map([['CI_PROJECT_DIR', _places__WEBPACK_IMPORTED_MODULE_4__/* .CHECKOUT */ .$b]]);
function gitlab(caller) {
    const file = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .readYaml */ .gM)(caller.text);
    const defaults = defaultsOf(file);
    const definitions = new Map();
    for (const name of Object.keys(file)) {
        if (SETTINGS.has(name))
            continue;
        definitions.set(name, mergeJobs([defaults, withParents(file, name)]));
    }
    const sharedPaths = sharedPathsOf(caller, [...definitions.values()]);
    const pipeline = { caller, file, sharedPaths };
    return Array.from(definitions, ([name, fields]) => readJob(pipeline, name, fields));
}
function defaultsOf(file) {
    const { image, cache, variables, before_script, after_script } = file;
    return { image, cache, variables, before_script, after_script, ...(0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(file.default) };
}
/** A job with all that it `extends`. */
function withParents(file, name) {
    // A parent in another file gives the job an unknown key, which puts it in doubt.
    if (!Object.hasOwn(file, name))
        return { elsewhere: name };
    const fields = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(file[name]);
    const parentNames = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(fields.extends);
    const parents = parentNames.map(parent => (0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .descend */ .Xn)(() => withParents(file, parent)));
    return mergeJobs([...parents, fields]);
}
/** A later key replaces an earlier one, but variables add up. */
function mergeJobs(parts) {
    const variables = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mergeMappings */ .SQ)(parts.map(part => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(part.variables)));
    const fields = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mergeMappings */ .SQ)([...parts, { variables }]);
    const keyCount = Object.keys(fields).length + Object.keys(variables).length;
    (0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .spend */ .Rf)(20 * keyCount);
    return fields;
}
/** Artifacts and caches bring files from other jobs, with the modes that they got there. */
function sharedPathsOf(caller, jobs) {
    if (!caller.text.includes('chmod'))
        return new Set();
    const stores = jobs.flatMap(fields => [fields.artifacts, ...(0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(fields.cache)]);
    const paths = stores.map(store => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(store).paths);
    return new Set((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(paths));
}
function readJob({ caller, file, sharedPaths }, name, fields) {
    const job = new _job__WEBPACK_IMPORTED_MODULE_2__/* .Job */ ._(caller);
    const variableSets = variableSetsOf(file, fields);
    const isUnderstood = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .hasOnlyKeys */ .zr)(fields, JOB_KEYS) && (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(fields).every(_places__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$);
    if (file.include || !isUnderstood || !variableSets.every(keepsCheckout))
        job.doubt();
    for (const path of sharedPaths) {
        const pattern = path.replace(/\*+/g, _places__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV);
        job.change('replace', [(0,_places__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(_places__WEBPACK_IMPORTED_MODULE_4__/* .CHECKOUT */ .$b, `./${pattern}`)]);
    }
    for (const text of (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)([variableSets, fields.parallel])) {
        if ((0,_free_text__WEBPACK_IMPORTED_MODULE_1__/* .mayHoldCommand */ .Uv)(text))
            (0,_free_text__WEBPACK_IMPORTED_MODULE_1__/* .noteText */ .gA)(job, text);
    }
    // The entry point of an image or a service runs before the scripts, and sees the checkout.
    (0,_free_text__WEBPACK_IMPORTED_MODULE_1__/* .noteChmodsIn */ .u_)(job, (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)([fields.image, fields.services ?? file.services]));
    // A template or an included file may serve other projects, with other defaults.
    const isTemplate = name.startsWith('.') || caller.path !== '.gitlab-ci.yml';
    const isCertain = !isTemplate && mayRun(fields) && !mayRunOnWindows(caller, fields);
    // `before_script` and `script` share a shell, so a `cd` holds for the lines after it.
    for (const lines of [[fields.before_script, fields.script], fields.after_script]) {
        const shell = new _shell__WEBPACK_IMPORTED_MODULE_5__/* .Shell */ .$(job, _places__WEBPACK_IMPORTED_MODULE_4__/* .CHECKOUT */ .$b, { isCertain, variables: KNOWN_VARIABLES });
        for (const snippet of (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .snippetsIn */ .YB)(lines)) {
            shell.run(snippet);
        }
    }
    return job;
}
/** Variables come from the job, from its rules and from the workflow's rules. */
function variableSetsOf(file, fields) {
    const workflowRules = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(file, ['workflow', 'rules']));
    const sources = [fields, ...(0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(fields.rules), ...workflowRules];
    return sources.map(source => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(source).variables));
}
function keepsCheckout(variables) {
    const values = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)([variables.GIT_STRATEGY, variables.GIT_CHECKOUT]);
    return values.every(value => /^(clone|fetch|true)$/.test(value));
}
function mayRun(fields) {
    const rules = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(fields.rules).map(_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS);
    const conditions = rules.length > 0 ? rules : [fields];
    return conditions.some(({ when }) => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)(when) !== 'never');
}
function mayRunOnWindows(caller, fields) {
    const tags = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(fields.tags);
    if (tags.some(tag => MAY_BE_WINDOWS_TAG.test(tag)))
        return true;
    const image = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(fields.image).name ?? fields.image;
    return (0,_windows__WEBPACK_IMPORTED_MODULE_6__/* .mayBeWindowsImage */ .P)((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)(image), caller.text);
}


/***/ }),

/***/ 972:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: function() { return /* binding */ textsIn; },
/* harmony export */   GS: function() { return /* binding */ mappingOf; },
/* harmony export */   SQ: function() { return /* binding */ mergeMappings; },
/* harmony export */   YB: function() { return /* binding */ snippetsIn; },
/* harmony export */   b6: function() { return /* binding */ textOf; },
/* harmony export */   c3: function() { return /* binding */ listOf; },
/* harmony export */   fK: function() { return /* binding */ valueAt; },
/* harmony export */   gM: function() { return /* binding */ readYaml; },
/* harmony export */   zr: function() { return /* binding */ hasOnlyKeys; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8185);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1159);
// YAML as plain data, in which every scalar is a snippet that knows its line.



class YamlScalar {
    text;
    raw;
    line;
    constructor(text, raw, line) {
        this.text = text;
        this.raw = raw;
        this.line = line;
    }
}
function readYaml(text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const options = { lineCounter, schema: 'failsafe', uniqueKeys: false, prettyErrors: false };
    const document = (0,_limits__WEBPACK_IMPORTED_MODULE_1__/* .catchStackOverflow */ .Kd)(() => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, options));
    if (document.errors.length > 0)
        throw new _limits__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy('it is not YAML');
    const converter = new Converter(text, lineCounter);
    return mappingOf(converter.convert(document.contents));
}
/** The library's own conversion is not used, because its limit on aliases misses those to empty lists. */
class Converter {
    text;
    lineCounter;
    anchors = new Map();
    constructor(text, lineCounter) {
        this.text = text;
        this.lineCounter = lineCounter;
    }
    convert(node) {
        (0,_limits__WEBPACK_IMPORTED_MODULE_1__/* .spend */ .Rf)(20);
        // A missing value is no node, and neither is an item of `!!pairs`.
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node))
            return undefined;
        return (0,_limits__WEBPACK_IMPORTED_MODULE_1__/* .descend */ .Xn)(() => this.convertNode(node));
    }
    convertNode(node) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node)) {
            const target = this.anchors.get(node.source);
            if (!target)
                throw new _limits__WEBPACK_IMPORTED_MODULE_1__/* .UnreadableError */ .Gy('an alias has no anchor');
            return this.convert(target);
        }
        if (node.anchor)
            this.anchors.set(node.anchor, node);
        // A tag such as GitLab's `!reference` may stand for anything.
        if (node.tag?.startsWith('!'))
            return new YamlScalar(_places__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV, '', 1);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            return node.items.map(item => this.convert(item));
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node))
            return this.convertScalar(node);
        return this.convertMap(node);
    }
    convertScalar(node) {
        const [start, end] = node.range;
        const raw = this.text.slice(start, end);
        const { line } = this.lineCounter.linePos(start);
        // With a tag such as `!!merge`, the value is no string.
        return new YamlScalar(String(node.value), raw, line);
    }
    convertMap(node) {
        const entries = new Map();
        for (const { key, value } of node.items) {
            entries.set(textOf(this.convert(key)), this.convert(value));
        }
        // Of the mappings that `<<` merges, the first wins.
        const inherited = listOf(entries.get('<<')).map(mappingOf).reverse();
        entries.delete('<<');
        return mergeMappings([...inherited, Object.fromEntries(entries)]);
    }
}
/** The last wins. Unlike `Object.assign`, this takes any number, and `__proto__` is a key like any other. */
function mergeMappings(mappings) {
    const entries = mappings.flatMap(mapping => Object.entries(mapping));
    return Object.fromEntries(entries);
}
/** Anything but a mapping counts as an empty one. */
function mappingOf(value) {
    if (!value || Object.getPrototypeOf(value) !== Object.prototype)
        return {};
    return value;
}
/** The value under a path of keys in nested mappings. */
function valueAt(root, keys) {
    let value = root;
    for (const key of keys) {
        value = mappingOf(value)[key];
    }
    return value;
}
/** One value counts as a list of one. */
function listOf(value) {
    return value === undefined ? [] : [value].flat();
}
/** Anything but a scalar counts as empty text. */
function textOf(value) {
    return value instanceof YamlScalar ? value.text : '';
}
/** Every scalar in a value, however deep. */
function snippetsIn(value) {
    (0,_limits__WEBPACK_IMPORTED_MODULE_1__/* .spend */ .Rf)(10 + textOf(value).length);
    if (value instanceof YamlScalar)
        return [value];
    return Object.values(value ?? {}).flatMap(snippetsIn);
}
function textsIn(value) {
    return snippetsIn(value).map(snippet => snippet.text);
}
function hasOnlyKeys(mapping, known) {
    return Object.keys(mapping).every(key => known.has(key));
}


/***/ })

};
;