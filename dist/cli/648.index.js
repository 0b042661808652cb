"use strict";
exports.id = 648;
exports.ids = [648];
exports.modules = {

/***/ 7648:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gitlab: function() { return /* binding */ gitlab; },
/* harmony export */   travis: function() { return /* binding */ travis; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _commands__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(525);
/* harmony import */ var _image__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5042);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(566);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1159);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2073);
/* harmony import */ var _yaml__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(972);
// GitLab's and Travis's pipelines. Both run a job's lines in one shell, so a `cd` holds for the lines after it.








const GITLAB_SETTINGS = /^(default|include|(before|after)_script|stages|variables|workflow|image|services|cache)$/;
const GITLAB_KEYS = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)(`script before_script after_script extends stage image services tags variables rules
  only except when start_in needs dependencies artifacts cache allow_failure retry timeout interruptible parallel
  environment coverage release resource_group id_tokens secrets pages`);
const TRAVIS_PHASES = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)(`before_install install before_script script after_success after_failure
  before_deploy deploy after_deploy after_script`);
const gitlab = caller => {
    const file = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .readYaml */ .gM)(caller.text);
    const { image, cache, variables, before_script, after_script } = file;
    const defaults = { image, cache, variables, before_script, after_script, ...(0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(file.default) };
    const names = Object.keys(file).filter(key => !GITLAB_SETTINGS.test(key));
    const all = names.map(name => merged([defaults, extended(file, name)]));
    // Artifacts and caches bring files from other jobs, with the modes that they got there.
    const stores = caller.text.includes('chmod')
        ? all.flatMap(job => [job.artifacts, ...(0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(job.cache)])
        : [];
    const brought = new Set((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(stores.map(store => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(store).paths)));
    return all.map((fields, at) => {
        const job = new _job__WEBPACK_IMPORTED_MODULE_3__/* .Job */ ._(caller);
        const rules = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(fields.rules).map(_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS);
        const parts = [fields, ...rules, ...(0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(file.workflow).rules)];
        const settings = parts.map(part => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(part).variables));
        const checkout = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(settings.map(({ GIT_STRATEGY, GIT_CHECKOUT }) => [GIT_STRATEGY, GIT_CHECKOUT]));
        const isKnown = Object.keys(fields).every(key => GITLAB_KEYS.has(key)) && (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(fields).every(_places__WEBPACK_IMPORTED_MODULE_5__/* .isLiteral */ .c$);
        if (file.include || !isKnown || !checkout.every(value => /^(clone|fetch|true)$/.test(value)))
            job.doubt();
        for (const path of brought)
            job.change('replace', [(0,_places__WEBPACK_IMPORTED_MODULE_5__/* .resolve */ .hd)(_places__WEBPACK_IMPORTED_MODULE_5__/* .CHECKOUT */ .$b, `./${path.replace(/\*+/g, _places__WEBPACK_IMPORTED_MODULE_5__/* .UNKNOWN */ .HV)}`)]);
        for (const text of (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)([settings, fields.parallel]))
            if (/\s|chmod/.test(text))
                (0,_commands__WEBPACK_IMPORTED_MODULE_1__/* .noteText */ .gA)(job, text);
        const isCertain = 
        // A template or an included file may serve other projects, with other defaults.
        !names[at].startsWith('.') &&
            caller.path === '.gitlab-ci.yml' &&
            (rules.length > 0 ? rules : [fields]).some(({ when }) => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)(when) !== 'never') &&
            !(0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(fields.tags).some(tag => /(?<![a-z])win|powershell|pwsh|\$/i.test(tag)) &&
            !(0,_image__WEBPACK_IMPORTED_MODULE_2__/* .mayBeWindows */ .i)((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(fields.image).name ?? fields.image), caller.text);
        for (const lines of [[fields.before_script, fields.script], fields.after_script]) {
            const shell = new _shell__WEBPACK_IMPORTED_MODULE_6__/* .Shell */ .$(job, _places__WEBPACK_IMPORTED_MODULE_5__/* .CHECKOUT */ .$b, isCertain, new Map([['CI_PROJECT_DIR', _places__WEBPACK_IMPORTED_MODULE_5__/* .CHECKOUT */ .$b]]));
            for (const snippet of (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .snippetsIn */ .YB)(lines))
                shell.run(snippet);
        }
        return job;
    });
};
/** A parent that is in another file gives the job a key that is not known. */
function extended(file, name) {
    if (!Object.hasOwn(file, name))
        return { elsewhere: name };
    const job = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(file[name]);
    return merged([...(0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(job.extends).map(parent => extended(file, parent)), job]);
}
function merged(parts) {
    const variables = Object.assign({}, ...parts.map(part => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(part.variables)));
    const whole = Object.assign({}, ...parts, { variables });
    (0,_limits__WEBPACK_IMPORTED_MODULE_4__/* .spend */ .Rf)(20 * (Object.keys(whole).length + Object.keys(variables).length));
    return whole;
}
const travis = caller => {
    const file = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .readYaml */ .gM)(caller.text);
    const matrix = file.jobs ?? file.matrix;
    const rows = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(Array.isArray(matrix) ? matrix : (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(matrix).include).map(_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS);
    // Beside `include`, the top level may hold only the defaults, and be no job itself.
    return (rows.length > 0 ? rows : [{}]).map(row => {
        const [job, fields] = [new _job__WEBPACK_IMPORTED_MODULE_3__/* .Job */ ._(caller), merged([file, row])];
        if (file.import || (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)((0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(fields.git).clone) === 'false')
            job.doubt();
        for (const text of (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)([file.env, row.env]))
            (0,_commands__WEBPACK_IMPORTED_MODULE_1__/* .noteText */ .gA)(job, text);
        const isUnix = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .textsIn */ .Ej)(fields.os).every(os => /^(linux|osx|freebsd)/.test(os));
        const shell = new _shell__WEBPACK_IMPORTED_MODULE_6__/* .Shell */ .$(job, _places__WEBPACK_IMPORTED_MODULE_5__/* .CHECKOUT */ .$b, isUnix, new Map([['TRAVIS_BUILD_DIR', _places__WEBPACK_IMPORTED_MODULE_5__/* .CHECKOUT */ .$b]]));
        fields.deploy = (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(fields.deploy).map(deploy => (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .mappingOf */ .GS)(deploy).script);
        for (const snippet of (0,_yaml__WEBPACK_IMPORTED_MODULE_7__/* .snippetsIn */ .YB)([...TRAVIS_PHASES].map(phase => fields[phase])))
            shell.run(snippet);
        return job;
    });
};


/***/ }),

/***/ 972:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: function() { return /* binding */ textsIn; },
/* harmony export */   GS: function() { return /* binding */ mappingOf; },
/* harmony export */   YB: function() { return /* binding */ snippetsIn; },
/* harmony export */   b6: function() { return /* binding */ textOf; },
/* harmony export */   c3: function() { return /* binding */ listOf; },
/* harmony export */   gM: function() { return /* binding */ readYaml; }
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(566);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1159);
// YAML as plain data, in which every scalar is a snippet that knows its line.



class Scalar {
    text;
    raw;
    line;
    constructor(text, raw, line) {
        this.text = text;
        this.raw = raw;
        this.line = line;
    }
}
/** The library's own conversion is not used, because its limit on aliases misses those to empty lists. */
function readYaml(text) {
    const lines = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const options = { lineCounter: lines, schema: 'failsafe', uniqueKeys: false, prettyErrors: false };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, options);
    if (document.errors.length > 0)
        throw new SyntaxError('it is not YAML');
    const anchors = new Map();
    const convert = (node) => {
        (0,_limits__WEBPACK_IMPORTED_MODULE_1__/* .spend */ .Rf)(20);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node) && !anchors.has(node.source))
            throw new SyntaxError('an alias has no anchor');
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(node))
            return convert(anchors.get(node.source));
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node))
            return undefined;
        if (node.anchor)
            anchors.set(node.anchor, node);
        // A tag such as GitLab's `!reference` may stand for anything.
        if (node.tag?.startsWith('!'))
            return new Scalar(_places__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV, '', 1);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node))
            return node.items.map(convert);
        const [start, end] = node.range;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node))
            return new Scalar(`${node.value}`, text.slice(start, end), lines.linePos(start).line);
        const pairs = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.map(({ key, value }) => [textOf(convert(key)), convert(value)]) : [];
        const { '<<': merged, ...own } = Object.fromEntries(pairs);
        return Object.assign({}, ...listOf(merged).map(mappingOf).reverse(), own);
    };
    return mappingOf(convert(document.contents));
}
function mappingOf(value) {
    return value && Object.getPrototypeOf(value) === Object.prototype ? value : {};
}
/** One value counts as a list of one. */
function listOf(value) {
    return value === undefined ? [] : [value].flat();
}
function textOf(value) {
    return value instanceof Scalar ? value.text : '';
}
/** Every scalar in a value, however deep. */
function snippetsIn(value) {
    (0,_limits__WEBPACK_IMPORTED_MODULE_1__/* .spend */ .Rf)(10 + textOf(value).length);
    return value instanceof Scalar ? [value] : Object.values(value ?? {}).flatMap(snippetsIn);
}
function textsIn(value) {
    return snippetsIn(value).map(({ text }) => text);
}


/***/ })

};
;