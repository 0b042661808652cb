"use strict";
exports.id = 780;
exports.ids = [780];
exports.modules = {

/***/ 6780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   traceAction: () => (/* binding */ traceAction),
/* harmony export */   traceWorkflow: () => (/* binding */ traceWorkflow)
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1159);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2073);
/* harmony import */ var _snippet__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3670);
/* harmony import */ var _yaml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(972);
// GitHub's workflows and composite actions.





const EXPRESSION = /\$\{\{((?:(?!\}\}|\$\{\{)[^])*)\}\}/g;
const THIS_REPOSITORY = /^\$\{\{\s*github\.(repository|event\.pull_request\.head\.repo\.full_name)\s*\}\}$/;
const THIS_REVISION = /^\$\{\{[^}]*github\.(head_ref|sha|ref|event\.pull_request\.head\.(sha|ref))\b[^}]*\}\}$/;
const ASKS_FOR_UNIX = /^(\$\{\{)?\s*runner\.os\s*(==\s*'(linux|macos)'|!=\s*'windows')\s*(\}\})?$/i;
const MAY_TELL_SYSTEM = /(?<![a-z])(os|win|uname)|platform|matrix\./i;
// It marks a path as the action's own, and is gone once the path is resolved.
const OWN = '/./.';
function traceWorkflow(text, trace) {
    const workflow = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .readYaml */ .gM)(text);
    const events = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .isMapping */ .pi)(workflow.on) ? Object.keys(workflow.on) : (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)(workflow.on);
    const isForHire = events.length > 0 && events.every(event => event === 'workflow_call');
    for (const job of Object.values((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)(workflow.jobs)).map(_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)) {
        if (isOff(job))
            continue;
        noteUse(job, true, trace);
        const defaults = { ...runDefaults(workflow), ...runDefaults(job) };
        traceSteps({ steps: (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(job.steps).map(_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS), defaults, unix: unixShare(job), isForHire }, trace);
    }
}
function traceAction(text, trace, path) {
    const steps = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .readYaml */ .gM)(text).runs).steps).map(_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS);
    const isForHire = !path.startsWith('.github/');
    const needsWindows = steps.some(step => !step.if && /^(cmd|powershell)\b/.test((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(step.shell) ?? ''));
    traceSteps({
        steps,
        defaults: {},
        unix: needsWindows ? 'none' : 'some',
        action: OWN + (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)),
        isForHire,
    }, trace);
}
function runDefaults({ defaults }) {
    const run = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)(defaults).run);
    return Object.fromEntries(['shell', 'working-directory'].flatMap(key => (key in run ? [[key, run[key]]] : [])));
}
function isOff(jobOrStep) {
    return /^(false|\$\{\{\s*false\s*\}\})$/.test((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(jobOrStep.if) ?? '');
}
function unixShare(job) {
    // A container needs Linux, but an expression may come out empty.
    const image = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)(job.container).image ?? job.container);
    if (image && !image.startsWith('$'))
        return 'all';
    const labels = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)(job['runs-on']).join(' ');
    const [key, ...inner] = /\$\{\{\s*matrix\.([\w.-]+)\s*\}\}/.exec(labels)?.[1].split('.') ?? [];
    const isUnixLabel = (label) => /ubuntu|linux|macos/i.test(label.replace(EXPRESSION, '')) && !/windows/i.test(label);
    if (key === undefined || isUnixLabel(labels))
        return isUnixLabel(labels) ? 'all' : 'none';
    const matrix = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)(job.strategy).matrix);
    if (matrix.include instanceof _snippet__WEBPACK_IMPORTED_MODULE_4__/* .Snippet */ .Y)
        return 'none';
    const included = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(matrix.include).flatMap(row => (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)(row)[key] ?? []);
    const values = [...(0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(matrix[key]), ...included].map(value => (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textsIn */ .Ej)(inner.reduce((outer, name) => (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)(outer)[name], value)).join(' '));
    const unix = values.filter(value => isUnixLabel(labels.replace(EXPRESSION, () => value)));
    if (unix.length === 0)
        return 'none';
    return unix.length === values.length ? 'all' : matrix.exclude ? 'none' : 'some';
}
/** Where runners differ, a step that asks about the system may be for Windows alone. */
function runsOnUnix(step, { unix }) {
    const [condition, script] = [(0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(step.if) ?? '', (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(step.run) ?? ''];
    if (unix === 'none')
        return false;
    if (unix === 'all')
        return !/runner\.os\s*==\s*'windows'/i.test(condition);
    if (ASKS_FOR_UNIX.test(condition))
        return true;
    const branches = /\b(if|case|test)\s|\[\s/.test(script);
    return !MAY_TELL_SYSTEM.test(condition) && !(branches && MAY_TELL_SYSTEM.test(script));
}
function traceSteps(job, trace) {
    const steps = job.steps.filter(step => !isOff(step));
    const foreign = foreignFolders(steps);
    let isWorkspace = !foreign.includes(_places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl);
    const variables = { GITHUB_WORKSPACE: _places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl, GITHUB_ACTION_PATH: job.action ?? _places__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV };
    const filled = (text) => withExpressions(text, job.action);
    const first = trace.runs.length;
    for (const step of steps) {
        const isUnix = runsOnUnix(step, job);
        noteUse(step, isUnix && isWorkspace && !job.isForHire, trace);
        // Many actions take a command as an input.
        for (const input of (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .snippetsIn */ .YB)(step.with).filter(({ text }) => text.includes('chmod')))
            new _shell__WEBPACK_IMPORTED_MODULE_2__/* .Shell */ .$(trace, { folder: _places__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV, isSure: false }).run(input.withText(filled(input.text)));
        if (!(step.run instanceof _snippet__WEBPACK_IMPORTED_MODULE_4__/* .Snippet */ .Y))
            continue;
        const { shell, 'working-directory': directory } = { ...job.defaults, ...step };
        const start = filled((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(directory) ?? '.');
        const isSure = isWorkspace && /^(\S*\/)?(ba)?sh( |$)/.test((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(shell) ?? 'bash');
        const entersOwn = start.startsWith(OWN) || /^\s*cd\s+"?\$[{\s]*github[._]action_path/i.test(step.run.text);
        const isForHire = (word) => job.isForHire && !word.startsWith(OWN) && !(entersOwn && !word.startsWith('/'));
        const known = { ...variables, ...placesIn((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)(step.env), filled) };
        const own = new _shell__WEBPACK_IMPORTED_MODULE_2__/* .Shell */ .$(trace, { folder: (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .resolve */ .hd)(_places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl, start), variables: known, isSure, isForHire });
        const before = trace.runs.length;
        own.run(step.run.withText(filled(step.run.text)));
        if (!isUnix)
            trace.runs.length = before;
        if (isSure && !own.isSure)
            isWorkspace = false;
    }
    const runs = trace.runs.splice(first);
    trace.runs.push(...runs.filter(({ place }) => !foreign.some(folder => (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9)(folder, place))));
}
/** A step often hands the action's or the workspace's path to its shell in a variable. */
function placesIn(env, filled) {
    const values = Object.entries(env).map(([name, value]) => [name, filled((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(value) ?? '')]);
    return Object.fromEntries(values.filter(([, value]) => value.includes(_places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl)));
}
function withExpressions(text, action) {
    return text.replace(EXPRESSION, (_, expression) => {
        const name = expression.trim().toLowerCase();
        if (/^(github\.|env\.github_)workspace$/.test(name))
            return _places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl;
        return (/^(github\.|env\.github_)action_path$/.test(name) && action) || _places__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV;
    });
}
/** The places in the workspace that may hold something other than this tree. */
function foreignFolders(steps) {
    const inputsOf = (action) => steps.filter(({ uses }) => action.test((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(uses) ?? '')).map(step => (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .mappingOf */ .GS)(step.with));
    const folderFor = ({ path }) => {
        const place = (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .resolve */ .hd)(_places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl, withExpressions((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(path) || '.', undefined));
        return (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .isPlain */ .$i)(place) ? place : _places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl;
    };
    const isThisTree = (inputs) => folderFor(inputs) === _places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl &&
        !(0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(inputs.path)?.replace(/^\.\/?$|^\$\{\{\s*github\.workspace\s*\}\}$/, '') &&
        (!inputs.repository || THIS_REPOSITORY.test((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(inputs.repository) ?? '')) &&
        (!inputs.ref || THIS_REVISION.test((0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(inputs.ref) ?? ''));
    const checkouts = inputsOf(/\/checkout(@|$)/);
    const isFilledOtherwise = checkouts.length > 0 || inputsOf(/download-artifact/).length > 0;
    if (isFilledOtherwise && !checkouts.some(isThisTree))
        return [_places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl];
    return checkouts.filter(inputs => !isThisTree(inputs)).map(folderFor);
}
function noteUse({ uses }, isSure, trace) {
    const used = (0,_yaml__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(uses);
    if (used === '.' || used?.startsWith('./'))
        trace.uses.push({ path: (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .pathAt */ .DQ)((0,_places__WEBPACK_IMPORTED_MODULE_1__/* .resolve */ .hd)(_places__WEBPACK_IMPORTED_MODULE_1__/* .ROOT */ .Dl, used)) ?? '', isSure });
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