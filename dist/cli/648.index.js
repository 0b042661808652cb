"use strict";
exports.id = 648;
exports.ids = [648];
exports.modules = {

/***/ 7648:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   traceGitLab: () => (/* binding */ traceGitLab),
/* harmony export */   traceTravis: () => (/* binding */ traceTravis)
/* harmony export */ });
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1159);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2073);
/* harmony import */ var _yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(972);
// GitLab's and Travis's scripts. Both run a job's lines in one shell, so a `cd` holds for those that follow.



const GITLAB_SETTINGS = /^(\..*|default|include|stages|variables|workflow|spec|image|services|cache)$/;
// GitLab's own limit.
const DEEPEST_EXTENDS = 11;
const TRAVIS_PHASES = ['before_install', 'install', 'before_script', 'script'];
const TRAVIS_ENDINGS = ['after_success', 'after_failure', 'before_deploy', 'after_deploy', 'after_script'];
function traceGitLab(text, trace, path) {
    const file = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .readYaml */ .gM)(text);
    const variables = { CI_PROJECT_DIR: _places__WEBPACK_IMPORTED_MODULE_0__/* .ROOT */ .Dl };
    // An included file may serve other projects, and takes its defaults from the one that includes it.
    const isMain = path === '.gitlab-ci.yml';
    const mayInheritSetup = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(file.include).some(part => !(0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(part).template);
    const followed = new Set();
    const defaults = {
        before_script: file.before_script,
        after_script: file.after_script,
        ...(0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(file.default),
    };
    for (const name of Object.keys(file).filter(key => !GITLAB_SETTINGS.test(key))) {
        const own = extended(file, name, 0, trace);
        if (!own?.script)
            continue;
        trace.spend(Object.keys(defaults).length);
        const job = { ...((0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(own.inherit).default ? {} : defaults), ...own };
        const strategy = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(job.variables).GIT_STRATEGY ?? (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(file.variables).GIT_STRATEGY);
        const mayBeWindows = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)([job.tags, job.image]).some(label => /\bwin|powershell|pwsh/i.test(label));
        const hasOpenTag = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(job.tags).some(tag => tag.includes('$'));
        const isWhole = isMain && (!mayInheritSetup || job.before_script !== undefined);
        const isSure = isWhole && !mayBeWindows && !hasOpenTag && strategy !== 'none' && strategy !== 'empty';
        for (const lines of [[job.before_script, job.script], job.after_script]) {
            const shell = new _shell__WEBPACK_IMPORTED_MODULE_1__/* .Shell */ .$(trace, { folder: _places__WEBPACK_IMPORTED_MODULE_0__/* .ROOT */ .Dl, variables, isSure });
            for (const snippet of (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .snippetsIn */ .YB)(lines)) {
                shell.run(snippet);
                if (isMain)
                    followed.add(snippet);
            }
        }
    }
    // A job in another file may take these in.
    for (const snippet of (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .snippetsIn */ .YB)(file).filter(one => one.text.includes('chmod') && !followed.has(one)))
        new _shell__WEBPACK_IMPORTED_MODULE_1__/* .Shell */ .$(trace, { folder: _places__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV, variables, isSure: false }).run(snippet);
}
/** Nothing if a part of the job is in another file. */
function extended(file, name, depth, trace) {
    trace.spend(10);
    const job = file[name];
    if (!(0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .isMapping */ .pi)(job) || depth > DEEPEST_EXTENDS)
        return undefined;
    const parts = [...(0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(job.extends).map(parent => extended(file, parent, depth + 1, trace)), job];
    if (!parts.every(_yaml__WEBPACK_IMPORTED_MODULE_2__/* .isMapping */ .pi))
        return undefined;
    const variables = Object.assign({}, ...parts.map(part => (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(part.variables)));
    const whole = Object.assign({}, ...parts, { variables });
    trace.spend(10 * (Object.keys(whole).length + Object.keys(variables).length));
    return whole;
}
function traceTravis(text, trace) {
    const file = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .readYaml */ .gM)(text);
    const matrix = file.jobs ?? file.matrix;
    const rows = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(Array.isArray(matrix) ? matrix : (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(matrix).include).map(_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS);
    trace.spend(rows.length * Object.keys(file).length);
    // Beside `include`, the top level may be no job of its own, but only their defaults.
    for (const job of rows.length > 0 ? rows.map(row => ({ ...file, ...row })) : [file]) {
        const isCloned = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(job.git).clone) !== 'false';
        // An imported file may add phases that come first.
        const isSure = isCloned && !(0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .textsIn */ .Ej)(job.os).includes('windows') && !file.import;
        const shell = new _shell__WEBPACK_IMPORTED_MODULE_1__/* .Shell */ .$(trace, { folder: _places__WEBPACK_IMPORTED_MODULE_0__/* .ROOT */ .Dl, variables: { TRAVIS_BUILD_DIR: _places__WEBPACK_IMPORTED_MODULE_0__/* .ROOT */ .Dl }, isSure });
        const deploys = (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(job.deploy).map(deploy => (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .mappingOf */ .GS)(deploy).script);
        const phases = [...TRAVIS_PHASES, ...TRAVIS_ENDINGS].map(phase => job[phase]);
        for (const snippet of (0,_yaml__WEBPACK_IMPORTED_MODULE_2__/* .snippetsIn */ .YB)([phases, deploys]))
            shell.run(snippet);
    }
}


/***/ }),

/***/ 972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ej: () => (/* binding */ textsIn),
/* harmony export */   GS: () => (/* binding */ mappingOf),
/* harmony export */   YB: () => (/* binding */ snippetsIn),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   gM: () => (/* binding */ readYaml),
/* harmony export */   pi: () => (/* binding */ isMapping)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8123);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1159);
/* harmony import */ var _snippet__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3670);
// YAML as plain data in which every string knows its line.




/** Throws if it is not YAML. */
function readYaml(text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const options = {
        lineCounter,
        schema: 'failsafe',
        merge: true,
        uniqueKeys: false,
        prettyErrors: false,
    };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text, { ...options, logLevel: 'silent' });
    if (document.errors.length > 0)
        throw new SyntaxError('it is not YAML');
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        // What GitLab's `!reference` stands for may be in another file.
        Seq: (_, { tag }) => (tag === '!reference' ? new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Scalar */ .X5(_places__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV) : undefined),
        Scalar(key, node) {
            if (key === 'key')
                return;
            const [start, end] = node.range ?? [0, 0];
            node.value = new _snippet__WEBPACK_IMPORTED_MODULE_3__/* .Snippet */ .Y(String(node.value ?? ''), text.slice(start, end), lineCounter.linePos(start).line);
        },
    });
    return mappingOf(document.toJS({ maxAliasCount: _limits__WEBPACK_IMPORTED_MODULE_1__/* .CALLER_LIMITS */ .t.yamlAliases }));
}
function isMapping(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof _snippet__WEBPACK_IMPORTED_MODULE_3__/* .Snippet */ .Y);
}
function mappingOf(value) {
    return isMapping(value) ? value : {};
}
/** One value counts as a list of one. */
function listOf(value) {
    return value === undefined ? [] : [value].flat();
}
function textOf(value) {
    return value instanceof _snippet__WEBPACK_IMPORTED_MODULE_3__/* .Snippet */ .Y ? value.text : undefined;
}
/** Every string in a value, however deep. */
function snippetsIn(value) {
    if (value instanceof _snippet__WEBPACK_IMPORTED_MODULE_3__/* .Snippet */ .Y)
        return [value];
    return typeof value === 'object' && value ? Object.values(value).flatMap(snippetsIn) : [];
}
function textsIn(value) {
    return snippetsIn(value).map(({ text }) => text);
}


/***/ })

};
;