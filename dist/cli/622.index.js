"use strict";
exports.id = 622;
exports.ids = [622];
exports.modules = {

/***/ 2622:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   travis: function() { return /* binding */ travis; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _free_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9165);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8185);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1159);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4675);
/* harmony import */ var _yaml__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(972);
// Travis's pipelines. All phases of a job run in one shell, so a `cd` holds for the lines after it.







/** In the order in which they run. */
const PHASES = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)(`before_install install before_script script after_success after_failure
  before_deploy deploy after_deploy after_script`);
const LOOKS_LIKE_PHASE = /^(before|after)_/;
/** These hold other jobs, or anchors for them. */
const FOR_OTHER_JOBS = /^(jobs|matrix)$|^[._]/;
const KNOWN_VARIABLES = new Map([['TRAVIS_BUILD_DIR', _places__WEBPACK_IMPORTED_MODULE_4__/* .CHECKOUT */ .$b]]);
function travis(caller) {
    const file = (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .readYaml */ .gM)(caller.text);
    const matrix = file.jobs ?? file.matrix;
    const included = Array.isArray(matrix) ? matrix : (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .mappingOf */ .GS)(matrix).include;
    const rows = (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(included).map(_yaml__WEBPACK_IMPORTED_MODULE_6__/* .mappingOf */ .GS);
    if (rows.length === 0)
        return [readJob(caller, file, {})];
    // Beside `include`, the top level may hold only the defaults, and be no job itself.
    return rows.map(row => readJob(caller, file, row));
}
function readJob(caller, file, row) {
    const job = new _job__WEBPACK_IMPORTED_MODULE_2__/* .Job */ ._(caller);
    const fields = (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .mergeMappings */ .SQ)([file, row]);
    (0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .spend */ .Rf)(20 * Object.keys(fields).length);
    const skipsClone = (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)((0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(fields, ['git', 'clone'])) === 'false';
    if (file.import || skipsClone)
        job.doubt();
    for (const text of (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .textsIn */ .Ej)([file.env, row.env])) {
        (0,_free_text__WEBPACK_IMPORTED_MODULE_1__/* .noteText */ .gA)(job, text);
    }
    const isCertain = (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .textsIn */ .Ej)(fields.os).every(os => /^(linux|osx|freebsd)/.test(os));
    const shell = new _shell__WEBPACK_IMPORTED_MODULE_5__/* .Shell */ .$(job, _places__WEBPACK_IMPORTED_MODULE_4__/* .CHECKOUT */ .$b, { isCertain, variables: KNOWN_VARIABLES });
    readOtherKeys(job, shell, fields);
    for (const phase of PHASES) {
        for (const snippet of commandsOf(fields, phase)) {
            shell.run(snippet);
        }
    }
    return job;
}
/** It is not known when these run, or whether they do, so their effects come before every call. */
function readOtherKeys(job, shell, fields) {
    for (const [key, value] of Object.entries(fields)) {
        if (PHASES.has(key) || FOR_OTHER_JOBS.test(key))
            continue;
        if (!LOOKS_LIKE_PHASE.test(key)) {
            (0,_free_text__WEBPACK_IMPORTED_MODULE_1__/* .noteChmodsIn */ .u_)(job, (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .textsIn */ .Ej)(value));
            continue;
        }
        for (const snippet of (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .snippetsIn */ .YB)(value)) {
            shell.runAtUnknownTime(snippet);
        }
    }
    // Of a deployment, only `script` is read as a phase.
    for (const provider of providersOf(fields)) {
        (0,_free_text__WEBPACK_IMPORTED_MODULE_1__/* .noteChmodsIn */ .u_)(job, (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .textsIn */ .Ej)({ ...provider, script: undefined }));
    }
}
function providersOf(fields) {
    return (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(fields.deploy).map(_yaml__WEBPACK_IMPORTED_MODULE_6__/* .mappingOf */ .GS);
}
function commandsOf(fields, phase) {
    if (phase !== 'deploy')
        return (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .snippetsIn */ .YB)(fields[phase]);
    const scripts = providersOf(fields).map(provider => provider.script);
    return (0,_yaml__WEBPACK_IMPORTED_MODULE_6__/* .snippetsIn */ .YB)(scripts);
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