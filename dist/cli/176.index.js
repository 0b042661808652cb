"use strict";
exports.id = 176;
exports.ids = [176];
exports.modules = {

/***/ 5176:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  action: function() { return /* binding */ action; },
  workflow: function() { return /* binding */ workflow; }
});

// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/analyze/callers/free-text.ts
var free_text = __webpack_require__(9165);
// EXTERNAL MODULE: ./src/analyze/callers/limits.ts + 1 modules
var limits = __webpack_require__(8185);
// EXTERNAL MODULE: ./src/analyze/callers/yaml.ts
var yaml = __webpack_require__(972);
;// CONCATENATED MODULE: ./src/analyze/callers/github-runners.ts
// Whether a job or a step of GitHub Actions runs at all, and on Linux or macOS.


const EXPRESSION = /\$\{\{((?:(?!\}\}|\$\{\{)[^])*)\}\}/g;
const MATRIX_VALUE = /\$\{\{\s*matrix\.([\w.-]+)\s*\}\}/;
const STARTS_WITH_FALSE = /^\s*(\$\{\{)?[\s(]*false\b/i;
const ASKS_FOR_UNIX = /^(\$\{\{)?\s*runner\.os\s*(==\s*'(linux|macos)'|!=\s*'windows')\s*(\}\})?$/i;
const ASKS_FOR_WINDOWS = /==\s*'windows/i;
const MAY_ASK_FOR_SYSTEM = /(?<![a-z])(os|win|uname)|windows|platform|matrix[.[]/i;
const SHELL_CONDITION = /\b(if|case|test)\s|\[\s/;
function isEnabled(jobOrStep) {
    return !STARTS_WITH_FALSE.test((0,yaml/* textOf */.b6)(jobOrStep.if));
}
function unixRunnersOf(job) {
    // A container needs Linux, but an expression may come out empty.
    const image = (0,yaml/* textOf */.b6)((0,yaml/* mappingOf */.GS)(job.container).image ?? job.container);
    if (image !== '' && !image.startsWith('$'))
        return 'all';
    const labels = (0,yaml/* textsIn */.Ej)(job['runs-on']).join(' ');
    if (isUnixLabel(labels.replace(EXPRESSION, '')))
        return 'all';
    const matrix = (0,yaml/* mappingOf */.GS)((0,yaml/* valueAt */.fK)(job, ['strategy', 'matrix']));
    const runners = expandLabels(labels, matrix);
    const includesExpression = (0,yaml/* textOf */.b6)(matrix.include) !== '';
    if (includesExpression || !runners.some(isUnixLabel))
        return 'none';
    if (runners.every(isUnixLabel))
        return 'all';
    // `exclude` may leave only the other runners.
    return matrix.exclude ? 'none' : 'some';
}
function isUnixLabel(label) {
    return /ubuntu|linux|macos/i.test(label) && !/windows|\$/i.test(label);
}
/** The labels for each value of the first matrix variable in them. */
function expandLabels(labels, matrix) {
    const variable = MATRIX_VALUE.exec(labels)?.[1] ?? '';
    const [key = '', ...innerKeys] = variable.split('.');
    const rows = [matrix, ...(0,yaml/* listOf */.c3)(matrix.include)];
    const values = rows.flatMap(row => (0,yaml/* listOf */.c3)((0,yaml/* mappingOf */.GS)(row)[key]));
    return values.map(value => {
        const text = (0,yaml/* textsIn */.Ej)((0,yaml/* valueAt */.fK)(value, innerKeys)).join(' ');
        (0,limits/* spend */.Rf)(labels.length);
        return labels.replace(EXPRESSION, () => {
            (0,limits/* spend */.Rf)(text.length);
            return text;
        });
    });
}
function runsOnUnix(step, runners) {
    const condition = (0,yaml/* textOf */.b6)(step.if);
    if (runners === 'none')
        return false;
    if (runners === 'all')
        return !ASKS_FOR_WINDOWS.test(condition);
    // Where runners differ, a step that may ask about the system may be for Windows alone.
    if (ASKS_FOR_UNIX.test(condition))
        return true;
    if (MAY_ASK_FOR_SYSTEM.test(condition))
        return false;
    const script = (0,yaml/* textOf */.b6)(step.run);
    return !SHELL_CONDITION.test(script) || !MAY_ASK_FOR_SYSTEM.test(script);
}

// EXTERNAL MODULE: ./src/analyze/callers/job.ts
var callers_job = __webpack_require__(640);
// EXTERNAL MODULE: ./src/analyze/callers/places.ts
var places = __webpack_require__(1159);
// EXTERNAL MODULE: ./src/analyze/callers/shell.ts + 2 modules
var callers_shell = __webpack_require__(4675);
;// CONCATENATED MODULE: ./src/analyze/callers/github.ts
// GitHub's workflows and composite actions.








const JOB_KEYS = (0,util_text/* words */.aL)(`name needs if runs-on permissions environment concurrency outputs env defaults steps strategy
  timeout-minutes continue-on-error container services uses with secrets`);
const STEP_KEYS = (0,util_text/* words */.aL)(`id name if uses with env run shell working-directory continue-on-error timeout-minutes
  background wait wait-all cancel`);
const THIS_REPOSITORY = /^$|^\$\{\{\s*github\.(repository|event\.pull_request\.head\.repo\.full_name)\s*\}\}$/;
const THIS_COMMIT = /^$|^\$\{\{[^}]*github\.(head_ref|sha|ref|event\.pull_request\.head\.(sha|ref))\b[^}]*\}\}$/;
const PLAIN_SHELL = /^(\S*\/)?(ba)?sh( +[\w-]+)*( +\{0\})?$/;
const LOCAL_ACTION = /^\.(\/|$)/;
/** The command that a job records when it uses an action or a workflow. */
const USES = /^uses$/;
function workflow(caller) {
    const file = (0,yaml/* readYaml */.gM)(caller.text);
    const options = isOnlyCalled(file) ? { startedBy: USES, reusable: 'public' } : {};
    const definitions = Object.values((0,yaml/* mappingOf */.GS)(file.jobs)).map(yaml/* mappingOf */.GS);
    return definitions.filter(isEnabled).map(fields => {
        const job = new callers_job/* Job */._(caller, options);
        readWorkflowJob(job, file, fields);
        return job;
    });
}
function action(caller) {
    const reusable = caller.path.startsWith('.github/') ? 'private' : 'public';
    const job = new callers_job/* Job */._(caller, { startedBy: USES, reusable });
    const runs = (0,yaml/* mappingOf */.GS)((0,yaml/* readYaml */.gM)(caller.text).runs);
    // A JavaScript or Docker action may do anything.
    if (!runs.steps)
        return [job.doubt()];
    const steps = (0,yaml/* listOf */.c3)(runs.steps).map(yaml/* mappingOf */.GS);
    const reader = new StepReader(job, {
        runners: steps.some(needsWindows) ? 'none' : 'some',
        defaults: {},
        actionPath: (0,places/* resolve */.hd)(places/* ACTION_CHECKOUT */.iQ, (0,paths/* folderOf */.yS)(caller.path)),
    });
    reader.readSteps(steps);
    return [job];
}
/** Whether only other workflows start this one. */
function isOnlyCalled(file) {
    const asKeys = Object.keys((0,yaml/* mappingOf */.GS)(file.on));
    const asList = (0,yaml/* listOf */.c3)(file.on).map(yaml/* textOf */.b6);
    const events = [...asKeys, ...asList].filter(event => event !== '');
    return events.join() === 'workflow_call';
}
function readWorkflowJob(job, file, fields) {
    if (!(0,yaml/* hasOnlyKeys */.zr)(fields, JOB_KEYS))
        job.doubt();
    noteValues(job, [file.env, fields.env, fields.strategy]);
    if (fields.uses) {
        const calledWorkflow = (0,places/* resolve */.hd)(places/* CHECKOUT */.$b, (0,yaml/* textOf */.b6)(fields.uses));
        job.start('uses', [calledWorkflow], { isCertain: true });
    }
    const reader = new StepReader(job, {
        runners: unixRunnersOf(fields),
        defaults: { ...runDefaultsOf(file), ...runDefaultsOf(fields) },
        actionPath: places/* UNKNOWN */.HV,
    });
    reader.readSteps((0,yaml/* listOf */.c3)(fields.steps).map(yaml/* mappingOf */.GS));
}
function runDefaultsOf(workflowOrJob) {
    return (0,yaml/* mappingOf */.GS)((0,yaml/* valueAt */.fK)(workflowOrJob, ['defaults', 'run']));
}
/** An input or a variable may hold a command. */
function noteValues(job, values) {
    for (const text of (0,yaml/* textsIn */.Ej)(values)) {
        const withoutExpressions = text.replace(EXPRESSION, '');
        if ((0,free_text/* mayHoldCommand */.Uv)(withoutExpressions))
            (0,free_text/* noteText */.gA)(job, text);
    }
}
function needsWindows(step) {
    return !step.if && /^(cmd|powershell)\b/.test((0,yaml/* textOf */.b6)(step.shell));
}
/** `if: false || a` may be true. */
function mayRun(step) {
    return isEnabled(step) || (0,yaml/* textOf */.b6)(step.if).includes('||');
}
function isCheckout(step) {
    return /\/checkout(@|$)/.test((0,yaml/* textOf */.b6)(step.uses));
}
function fillsWorkspace(step) {
    return isCheckout(step) || (0,yaml/* textOf */.b6)(step.uses).includes('download-artifact');
}
function inputOf(step, name) {
    return (0,yaml/* textOf */.b6)((0,yaml/* valueAt */.fK)(step, ['with', name]));
}
class StepReader {
    job;
    settings;
    /** The folders that GitHub offers, by the names of their variables. */
    folders;
    constructor(job, settings) {
        this.job = job;
        this.settings = settings;
        this.folders = new Map([
            ['GITHUB_WORKSPACE', places/* CHECKOUT */.$b],
            ['GITHUB_ACTION_PATH', settings.actionPath],
            ['RUNNER_TEMP', '/tmp'],
        ]);
    }
    readSteps(allSteps) {
        const steps = allSteps.filter(mayRun);
        const hasThisTree = steps.some(step => this.checksOutThisTree(step));
        if (!hasThisTree && steps.some(fillsWorkspace))
            this.job.change('replace', [places/* CHECKOUT */.$b]);
        for (const step of steps) {
            this.readStep(step);
        }
    }
    readStep(step) {
        const { job } = this;
        const isCertain = isEnabled(step) && runsOnUnix(step, this.settings.runners);
        if (!(0,yaml/* hasOnlyKeys */.zr)(step, STEP_KEYS))
            job.doubt();
        if (isCheckout(step) && !this.checksOutThisTree(step)) {
            job.change('replace', [this.placeOf(inputOf(step, 'path'))]);
        }
        noteValues(job, [step.with, step.env]);
        this.readUses((0,yaml/* textOf */.b6)(step.uses), { isCertain });
        this.readRun(step, { isCertain });
    }
    readUses(uses, { isCertain }) {
        const { job } = this;
        if (LOCAL_ACTION.test(uses)) {
            const isInThisRepository = job.options.reusable !== 'public';
            job.start('uses', [(0,places/* resolve */.hd)(places/* CHECKOUT */.$b, uses)], { isCertain: isCertain && isInThisRepository });
        }
        else if (uses && !uses.includes('setup')) {
            // An action's name may tell what it runs, but `setup-bun` only installs.
            (0,free_text/* noteText */.gA)(job, uses);
        }
    }
    readRun(step, { isCertain }) {
        const [script] = (0,yaml/* snippetsIn */.YB)(step.run);
        if (!script)
            return;
        const fields = { ...this.settings.defaults, ...step };
        if (fields.shell && !PLAIN_SHELL.test((0,yaml/* textOf */.b6)(fields.shell))) {
            (0,free_text/* noteText */.gA)(this.job, script.text);
            return;
        }
        const variables = this.variablesOf(step);
        const folder = this.placeOf((0,yaml/* textOf */.b6)(fields['working-directory']));
        const shell = new callers_shell/* Shell */.$(this.job, folder, { isCertain, variables });
        shell.run({ ...script, text: this.expand(script.text) });
    }
    /** A step often hands the action's or the workspace's path to its shell in a variable. */
    variablesOf(step) {
        const variables = new Map(this.folders);
        for (const [name, value] of Object.entries((0,yaml/* mappingOf */.GS)(step.env))) {
            const place = this.expand((0,yaml/* textOf */.b6)(value));
            const isKnownPlace = (0,places/* rootOf */.I5)(place) !== '' && (0,places/* isLiteral */.c$)(place);
            variables.set(name, isKnownPlace ? place : places/* UNKNOWN */.HV);
        }
        return variables;
    }
    checksOutThisTree(step) {
        return (isCheckout(step) &&
            this.placeOf(inputOf(step, 'path')) === places/* CHECKOUT */.$b &&
            THIS_REPOSITORY.test(inputOf(step, 'repository')) &&
            THIS_COMMIT.test(inputOf(step, 'ref')));
    }
    placeOf(path) {
        return (0,places/* resolve */.hd)(places/* CHECKOUT */.$b, this.expand(path));
    }
    /** `github.workspace` and `env.GITHUB_WORKSPACE` both stand for the variable `GITHUB_WORKSPACE`. */
    expand(text) {
        return text.replace(EXPRESSION, (_, expression) => {
            const upperCase = expression.trim().toUpperCase();
            const name = upperCase.replace('ENV.', '').replace('.', '_');
            return this.folders.get(name) ?? places/* UNKNOWN */.HV;
        });
    }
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