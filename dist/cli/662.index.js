"use strict";
exports.id = 662;
exports.ids = [662];
exports.modules = {

/***/ 8946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   h: () => (/* binding */ suggestion),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   ry: () => (/* binding */ splitList)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);



function nearest(word, names) {
    const typed = word.slice(0, 100).toLowerCase();
    const gap = (name) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, name) / Math.max(typed.length, name.length);
    return names.reduce((best, name) => (gap(name) < gap(best) ? name : best));
}
/** The remedy for a word that is none of `names`. */
function suggestion(word, names) {
    const all = names.length <= 8 ? ` The choices are ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(names, 'and')}.` : '';
    return `Did you mean ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(nearest(word, names))}?${all}`;
}
/** Reads one of `names` in any letter case. `what` names the flag or input. */
function choose(what, word, names) {
    const chosen = names.find(name => name === word.toLowerCase());
    if (chosen === undefined) {
        throw new _errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what} cannot be ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_text__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(word, 80))}`, suggestion(word, names));
    }
    return chosen;
}
/** Splits at line breaks, and at commas outside braces, so that `*.{js,ts}` stays whole. */
function splitList(text) {
    const items = [''];
    let depth = 0;
    for (const character of text) {
        if (character === '{')
            depth++;
        if (character === '}' && depth > 0)
            depth--;
        if (character === '\n' || (character === ',' && depth === 0))
            items.push('');
        else
            items[items.length - 1] += character;
    }
    return items.map(item => item.trim()).flatMap(item => (item ? [item.replace(/^(['"])(.*)\1$/, '$2')] : []));
}


/***/ }),

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ formatSize),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    policyFileBytes: MIB,
    /** Lower than the other policy files, because YAML is far slower to parse. */
    configurationBytes: MIB / 4,
    patternLength: 4096,
    patternNesting: 16,
    regularExpressionSteps: 20_000,
    yamlAliases: 100,
    yamlNesting: 16,
    /** A commit or a patch is built in memory. GitHub takes no larger file either. */
    mendInMemoryBytes: 100 * MIB,
};
function formatSize(bytes) {
    return bytes >= MIB ? `${Math.round(bytes / MIB)} MiB` : `${Math.round(bytes / 1024)} KiB`;
}


/***/ }),

/***/ 2301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ }),

/***/ 4654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  XX: () => (/* binding */ render),
  k_: () => (/* binding */ runCheck),
  c2: () => (/* binding */ statusOf),
  aW: () => (/* binding */ textOptions)
});

// EXTERNAL MODULE: ./src/engine/check.ts + 10 modules
var check = __webpack_require__(3481);
// EXTERNAL MODULE: ./src/engine/excerpts.ts
var excerpts = __webpack_require__(9262);
// EXTERNAL MODULE: ./src/engine/finding.ts
var finding = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(5594);
;// CONCATENATED MODULE: ./src/report/annotations.ts


const LONGEST_MESSAGE = 4000;
/** The place is in the message too, because a runner logs an annotation past its ten without one. */
function logLine(finding) {
    return `${(0,base_text/* visible */.RK)(finding.path)}:${finding.line}: ${(0,wording/* fullMessage */.P8)(finding).slice((0,base_text/* visible */.RK)(finding.path).length + 1)}`;
}
function annotationOf(finding) {
    const { level, path, line, rule } = finding;
    // A line break has an escape in a command. Other controls have none, and must not reach a log.
    const isSendable = !/[^\r\n\P{Cc}]|\p{Cs}/u.test(path);
    return {
        level,
        file: isSendable ? path : (0,base_text/* visible */.RK)(path),
        line,
        title: `eolint: ${rule}`,
        message: (0,base_text/* shorten */.ml)(logLine(finding), LONGEST_MESSAGE),
    };
}
/** Workflow commands, for the command line in a `run` step. `@actions/core` would slow its start. */
function githubReport(result) {
    const data = (text) => text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A');
    const property = (text) => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
    const commands = (0,wording/* byUrgency */.td)(result.findings)
        .map(annotationOf)
        .map(({ level, file, line, title, message }) => `::${level} file=${property(file)},line=${line},title=${property(title)}::${data(message)}\n`);
    return `${commands.join('')}${(0,wording/* tally */.N4)(result)}.\n`;
}

// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 1 modules
var request = __webpack_require__(9211);
;// CONCATENATED MODULE: ./src/cli/check.ts








async function runCheck(paths, flags) {
    const { place, source, commits, options } = await (0,request/* openRequest */.Gh)(paths, flags);
    const result = commits ? await (0,check/* checkEach */.Qi)(commits, options) : await (0,check/* check */.z6)(source, options);
    await (0,output/* print */.yy)(await render(result, source.snapshot, place, flags));
    return statusOf(result, flags);
}
function statusOf({ findings }, { failOn = 'error' }) {
    return (0,finding/* fails */.c6)(findings, failOn) ? 1 : 0;
}
function textOptions({ localPath }, flags) {
    return { ...(0,output/* terminalOf */.g5)(process.stdout), localPath, command: (0,request/* fixCommandFor */.g5)(flags) };
}
async function render(result, snapshot, place, flags, fixed) {
    const { format = 'text' } = flags;
    if (format === 'text')
        return (0,report_text/* textReport */.Mf)(result, {
            ...textOptions(place, flags),
            excerpts: await (0,excerpts/* readExcerpts */.T)(result.findings, snapshot),
        });
    if (format === 'json')
        return (0,json/* jsonReport */.L)(result, fixed);
    if (format === 'github')
        return githubReport(result);
    return (await __webpack_require__.e(/* import() */ 800).then(__webpack_require__.bind(__webpack_require__, 6800)))[`${format}Report`](result);
}


/***/ }),

/***/ 4662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/base/version.ts
var version = __webpack_require__(2301);
// EXTERNAL MODULE: ./src/cli/check.ts + 1 modules
var check = __webpack_require__(4654);
// EXTERNAL MODULE: ./src/base/choice.ts
var choice = __webpack_require__(8946);
// EXTERNAL MODULE: ./src/engine/finding.ts
var finding = __webpack_require__(1247);
;// CONCATENATED MODULE: ./src/cli/flags.ts
// The flags that commands share. The table in docs/command-line.md is made from these.



const FORMATS = ['text', 'json', 'github', 'sarif', 'gitlab', 'rdjson'];
function repeatable(flags, description) {
    return new esm/* Option */.c$(flags, description).argParser((value, earlier = []) => [
        ...earlier,
        value,
    ]);
}
function group(heading, options) {
    return options.map(option => option.helpGroup(heading));
}
function revisionOptions() {
    return group('Which files (default: all on disk that git does not ignore):', [
        new esm/* Option */.c$('--staged', 'the index, where it differs from HEAD'),
        new esm/* Option */.c$('--base <ref>', 'what changed since the merge base with ref'),
        new esm/* Option */.c$('--head <ref>', 'with --base: the other end (default: HEAD)'),
        new esm/* Option */.c$('--rev <ref>', 'a whole commit'),
    ]);
}
function narrowingOptions() {
    return group('Narrowing:', [
        repeatable('--include <glob>', 'only files that match; repeatable'),
        repeatable('--exclude <glob>', 'leave out files that match; repeatable'),
        repeatable('--ext <list>', "only these extensions, as in sh,py; '' is none"),
        new esm/* Option */.c$('--files-from <file>', 'read paths from a file, or - for standard input'),
        new esm/* Option */.c$('-z', 'paths are NUL-separated, in --files-from and in what list prints'),
    ]);
}
function policyOptions() {
    return group('Policy:', [
        new esm/* Option */.c$('--config <file>', 'use this in place of .eolint.yml'),
        new esm/* Option */.c$('--policy-ref <ref>', 'read the policy from another revision'),
        new esm/* Option */.c$('--eol <value>', 'lf, crlf, keep or ignore, where no named pattern and no kind decides'),
        repeatable('--with <input=value>', "one of the action's policy inputs, such as shebang-style=env; repeatable"),
    ]);
}
function formatOption(formats) {
    return new esm/* Option */.c$('--format <name>', `${formats.join(', ')} (default: text)`)
        .argParser(name => (0,choice/* choose */.Sw)('--format', name, formats))
        .helpGroup('Reporting:');
}
function reportingOptions() {
    return group('Reporting:', [
        new esm/* Option */.c$('--each-commit', 'with --base: every commit, under its own policy'),
        new esm/* Option */.c$('--only-new', 'with --base or --staged: drop what a file already had'),
        new esm/* Option */.c$('--fail-on <level>', `${finding/* FAIL_ON */.d$.join(', ')} (default: error)`).argParser(level => (0,choice/* choose */.Sw)('--fail-on', level, finding/* FAIL_ON */.d$)),
        formatOption(FORMATS),
    ]);
}

;// CONCATENATED MODULE: ./src/cli/program.ts
// The commands and their flags. Each command's code is loaded only when it is run.






const EXAMPLES = `
Examples:
  eolint                      check the files on disk
  eolint --base main          check what this branch changed
  eolint fix                  apply the safe fixes
  eolint explain bin/deploy   why does this script not run?
  eolint check --help         the flags of one command

Exit status: 0 clean, 1 findings, 2 could not do the job.`;
function buildProgram(setStatus) {
    const program = new esm/* Command */.uB('eolint')
        .description('Keeps line endings and shebangs right.')
        .usage('[command] [options] [path...]')
        .version(version/* VERSION */.x, '--version', 'print the version')
        .helpOption('-h, --help', 'print this help')
        .helpCommand(false)
        .addHelpText('after', EXAMPLES)
        .exitOverride()
        .configureHelp({
        subcommandTerm: command => `${command.name()} ${command.usage().replace('[options]', '').trim()}`,
    })
        .configureOutput({
        outputError: text => (0,output/* printNote */.cN)(`${(0,base_text/* visible */.RK)(text.trim().replace('\n(Did', ' (Did'))}\n       See \`eolint --help\`.`),
    });
    const add = (usage, description, options, run) => {
        const command = program.command(usage, { isDefault: usage.startsWith('check') }).description(description);
        for (const option of options)
            command.addOption(option);
        command.action(async (...given) => setStatus(await run(...given)));
    };
    const selecting = () => [...revisionOptions(), ...narrowingOptions(), ...policyOptions()];
    const unsafe = () => new esm/* Option */.c$('--unsafe', 'apply the unsafe fixes too').helpGroup('Fixing:');
    const dryRun = new esm/* Option */.c$('--dry-run', 'print a patch that git apply takes, and change nothing').helpGroup('Fixing:');
    add('check [path...]', 'report findings (the default)', [...selecting(), ...reportingOptions(), unsafe().hideHelp()], check/* runCheck */.k_);
    add('fix [path...]', 'mend files on disk, and report what is left', [unsafe(), dryRun, ...selecting(), ...reportingOptions()], async (paths, flags) => (await __webpack_require__.e(/* import() */ 615).then(__webpack_require__.bind(__webpack_require__, 615))).runFix(paths, flags));
    add('explain <path>', 'show what a file has, what it wants, and why', [...revisionOptions(), ...policyOptions()], async (path, flags) => (await __webpack_require__.e(/* import() */ 44).then(__webpack_require__.bind(__webpack_require__, 8044))).runExplain(path, flags));
    add('list [path...]', 'list files with their kind, endings and mode', [...selecting(), formatOption(['text', 'json'])], async (paths, flags) => (await __webpack_require__.e(/* import() */ 44).then(__webpack_require__.bind(__webpack_require__, 8044))).runList(paths, flags));
    add('convert <lf|crlf> [path...]', 'convert files or standard input, with no policy', narrowingOptions(), async (to, paths, flags) => (await __webpack_require__.e(/* import() */ 669).then(__webpack_require__.bind(__webpack_require__, 8669))).runConvert(to, paths, flags));
    const initOptions = [
        new esm/* Option */.c$('--write', 'write the files, and overwrite nothing'),
        new esm/* Option */.c$('--action <owner/repo@ref>', 'where the workflow takes eolint from'),
    ];
    add('init', 'propose a .gitattributes and a workflow', initOptions, async (flags) => (await __webpack_require__.e(/* import() */ 285).then(__webpack_require__.bind(__webpack_require__, 7285))).runInit(flags));
    add('rules [rule]', 'list the rules, or explain one', [], async (id) => (await __webpack_require__.e(/* import() */ 975).then(__webpack_require__.bind(__webpack_require__, 6975))).runRules(id));
    return program;
}

;// CONCATENATED MODULE: ./src/cli/main.ts




async function main(argv) {
    (0,output/* watchStreams */.bl)();
    try {
        await buildProgram(status => (process.exitCode ??= status)).parseAsync(argv);
    }
    catch (error) {
        // Commander has printed its own message, or the help.
        if (!(error instanceof esm/* CommanderError */.b7))
            (0,output/* printFailure */.eV)((0,errors/* asFailure */.h_)(error));
        process.exitCode = error instanceof esm/* CommanderError */.b7 && error.exitCode === 0 ? 0 : 2;
    }
    finally {
        (0,output/* endProgress */.Bw)();
    }
}


/***/ }),

/***/ 6657:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bw: () => (/* binding */ endProgress),
/* harmony export */   Rh: () => (/* binding */ showProgress),
/* harmony export */   bl: () => (/* binding */ watchStreams),
/* harmony export */   cN: () => (/* binding */ printNote),
/* harmony export */   eV: () => (/* binding */ printFailure),
/* harmony export */   g5: () => (/* binding */ terminalOf),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _report_terminal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7496);
// The command line's two streams.



const WIDEST = 120;
const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;
function terminalOf(stream) {
    const { NO_COLOR, FORCE_COLOR, TERM, EOLINT_COLUMNS } = process.env;
    const isForced = Boolean(FORCE_COLOR) && FORCE_COLOR !== '0';
    return {
        hasColour: !NO_COLOR && (isForced || (stream.isTTY && TERM !== 'dumb' && FORCE_COLOR !== '0')),
        columns: Number(EOLINT_COLUMNS) || (stream.isTTY ? Math.min(stream.columns || 80, WIDEST) : undefined),
    };
}
/** A reader that has gone, as `head` does, is no error; a report that cannot be written is. */
function watchStreams() {
    process.stdout.on('error', error => {
        if ((0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) === 'EPIPE' || (0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) === 'ERR_STREAM_DESTROYED')
            return;
        printFailure((0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .asFailure */ .h_)((0,_base_errors__WEBPACK_IMPORTED_MODULE_0__/* .systemFailure */ .oM)('write the output', error)));
        process.exit(2);
    });
}
/** Resolves once the bytes have been handed over, so the caller may reuse them. */
function print(output) {
    endProgress();
    return new Promise(resolve => process.stdout.write(output, () => resolve()));
}
function printNote(text) {
    endProgress();
    if (process.stderr.listenerCount('error') === 0)
        process.stderr.on('error', () => undefined);
    process.stderr.write(`${text}\n`);
}
function printFailure({ problem, remedy }) {
    const terminal = terminalOf(process.stderr);
    printNote(`${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_2__/* .paint */ .n)(terminal, 'error', 'error')}: ${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_2__/* .wrap */ .L)(terminal, problem, 7)}\n       ${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_2__/* .wrap */ .L)(terminal, remedy, 7)}`);
}
let shownAt = 0;
const showProgress = (done, total) => {
    const now = process.uptime() * 1000;
    if (now < PROGRESS_AFTER_MS || now - shownAt < PROGRESS_EVERY_MS || !process.stderr.isTTY)
        return;
    shownAt = now;
    process.stderr.write(`\r${(0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(done)} of ${(0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(total)} files\x1b[K`);
};
function endProgress() {
    if (shownAt > 0)
        process.stderr.write('\r\x1b[K');
    shownAt = 0;
}


/***/ }),

/***/ 4105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ readUserFile),
/* harmony export */   IT: () => (/* binding */ missingPath),
/* harmony export */   Pj: () => (/* binding */ findPlace),
/* harmony export */   SR: () => (/* binding */ namedPaths),
/* harmony export */   VW: () => (/* binding */ existsOnDisk),
/* harmony export */   en: () => (/* binding */ narrowing)
/* harmony export */ });
/* unused harmony export readAll */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_choice__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8946);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(766);
/* harmony import */ var _git_repository__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6917);
/* harmony import */ var _policy_policy_file__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5301);
/* harmony import */ var _policy_selection__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2480);
// Works out the root, and what the user's paths are called from there.









async function readAll(stream) {
    const chunks = [];
    for await (const chunk of stream)
        chunks.push(chunk);
    return Buffer.concat(chunks);
}
function readUserFile(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw (0,_base_errors__WEBPACK_IMPORTED_MODULE_3__/* .systemFailure */ .oM)(`read ${(0,_base_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(path)}`, error);
    }
}
/** The paths on the command line and in `--files-from`. An empty list of files names nothing at all. */
async function namedPaths(operands, { filesFrom, z }) {
    const given = operands.map(withOriginalBytes);
    if (given.includes(''))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('a path is empty', 'Check the variable that it came from.');
    if (filesFrom === undefined)
        return given.length > 0 ? given : undefined;
    const bytes = filesFrom === '-' ? await readAll(process.stdin) : readUserFile(filesFrom);
    const listed = z ? (0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .splitNul */ .K5)(bytes) : (0,_policy_policy_file__WEBPACK_IMPORTED_MODULE_7__/* .decodePolicy */ .VE)({ path: filesFrom, bytes }).text.split(/\r?\n/);
    if (listed.some(path => path.includes('\0')))
        throw new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('the list of files is NUL-separated', 'Add `-z`.');
    return [...given, ...listed.filter(path => path !== '')];
}
/** Node replaces the bytes of an argument that are not UTF-8. Linux still has them. */
function withOriginalBytes(operand) {
    if (!operand.includes('\ufffd') || process.platform !== 'linux')
        return operand;
    const originals = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)('/proc/self/cmdline', 'latin1')
        .split('\0')
        .map(word => Buffer.from(word, 'latin1'));
    return (0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .decodeBytes */ .yj)(originals.find(bytes => bytes.toString() === operand) ?? Buffer.from(operand));
}
function existsOnDisk(path) {
    return statOf(path) !== undefined;
}
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .systemPath */ .BX)(path), { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function missingPath(path) {
    return new _base_errors__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${(0,_base_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(path)} does not exist`, 'Check the path, or see `eolint --help` for the commands.');
}
function isWithin(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
    return way !== '..' && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
function commonFolder(paths) {
    let folder = paths[0];
    for (const path of paths)
        while (!isWithin(folder, path) && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) !== folder)
            folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    while ((!statOf(folder)?.isDirectory() || !(0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .isUnicode */ .KA)(folder)) && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) !== folder)
        folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    return folder;
}
/** Symlinks on the way to a named path are the user's to follow, unless they lie in the tree being checked. */
function absolutePaths(paths, here) {
    const realFolders = new Map();
    const real = (folder) => {
        if (!realFolders.has(folder))
            realFolders.set(folder, existsOnDisk(folder) && (0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .isUnicode */ .KA)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder) : folder);
        return realFolders.get(folder);
    };
    return paths.map(path => {
        const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(here, path);
        if (/[/\\]\.?$/.test(path))
            return real(absolute);
        return isWithin(here, absolute) ? absolute : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(absolute));
    });
}
async function findPlace(paths, usesGit) {
    const here = process.cwd();
    const absolute = paths && absolutePaths(paths, here);
    const start = absolute?.length ? commonFolder(absolute) : here;
    const repository = usesGit ? await (0,_git_repository__WEBPACK_IMPORTED_MODULE_6__/* .findRepository */ .W)(start) : undefined;
    const isBare = repository !== undefined && !repository.workTree;
    const root = repository?.workTree ?? (isWithin(here, start) ? here : start);
    const fromRoot = (path) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
    const userFolder = isBare ? '' : fromRoot(here);
    const rootFromUser = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(here, root).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
    const localPath = (path) => {
        if (userFolder === '' || path.startsWith('/'))
            return path;
        if (!isWithin(root, here))
            return `${isWithin(here, root) ? rootFromUser : root}/${path}`.replace('//', '/');
        return node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${userFolder}`, `/${path}`);
    };
    return { root, repository, named: absolute?.map(fromRoot), localPath };
}
/** The test that named paths and the narrowing flags make together. Nothing if they narrow nothing. */
function narrowing({ named }, { include, exclude, ext }) {
    if (!named && !include && !exclude && !ext)
        return undefined;
    const extensions = ext?.flatMap(list => list.split(',').map(name => name.trim().replace(/^(''|"")$/, '')));
    const selection = { include: include?.flatMap(_base_choice__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry), exclude: exclude?.flatMap(_base_choice__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry), extensions };
    const matches = (0,_policy_selection__WEBPACK_IMPORTED_MODULE_8__/* .compileSelection */ .q)(selection, '--include or --exclude');
    if (!named || named.includes(''))
        return matches;
    const names = new Set(named);
    const isNamed = (path) => {
        for (let folder = (0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(path); folder; folder = (0,_base_paths__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(folder))
            if (names.has(folder.slice(0, -1)))
                return true;
        return names.has(path);
    };
    return path => isNamed(path) && matches(path);
}


/***/ }),

/***/ 9211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g5: () => (/* binding */ fixCommandFor),
  UJ: () => (/* binding */ openDisk),
  Gh: () => (/* binding */ openRequest),
  oD: () => (/* binding */ openSource)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/choice.ts
var choice = __webpack_require__(8946);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
// EXTERNAL MODULE: ./src/git/repository.ts + 1 modules
var git_repository = __webpack_require__(6917);
// EXTERNAL MODULE: ./src/policy/settings.ts
var policy_settings = __webpack_require__(3693);
;// CONCATENATED MODULE: ./src/policy/inputs.ts
// The policy that an action's inputs or a command's flags lay over the configuration file.


const POLICY_INPUTS = [
    'eol',
    'include',
    'exclude',
    'extensions',
    'allowed-interpreters',
    'shebang-style',
    'shebang-required',
];
/** `describe` says how the user gave an input, as in "the eol input" or "--eol". */
function configurationOf(inputs, describe) {
    const result = { settings: {}, origins: {}, selection: {}, overrides: [] };
    const { settings, origins, selection, overrides } = result;
    for (const name of POLICY_INPUTS) {
        const text = inputs[name];
        if (!text)
            continue;
        const where = describe(name);
        const items = (0,choice/* splitList */.ry)(text);
        const origin = { file: where, line: 0, text: `${name}: ${items.join(', ')}`, isCatchAll: false };
        if (name === 'include' || name === 'exclude' || name === 'extensions') {
            selection[name] = items;
        }
        else if (name === 'shebang-required') {
            overrides.push({ files: items, where, settings: { shebang: 'required' }, origins: { shebang: origin } });
        }
        else {
            origins[name] = origin;
            if (name === 'eol')
                settings[name] = (0,choice/* choose */.Sw)(where, text, policy_settings/* EOL_VALUES */.YI);
            else if (name === 'shebang-style')
                settings[name] = (0,choice/* choose */.Sw)(where, text, policy_settings/* SHEBANG_STYLES */.qH);
            else
                settings[name] = items;
        }
    }
    return result;
}

// EXTERNAL MODULE: ./src/source/commit.ts
var commit = __webpack_require__(1076);
// EXTERNAL MODULE: ./src/source/disk.ts + 1 modules
var disk = __webpack_require__(8623);
// EXTERNAL MODULE: ./src/source/sources.ts
var sources = __webpack_require__(7499);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/place.ts
var cli_place = __webpack_require__(4105);
;// CONCATENATED MODULE: ./src/cli/request.ts
// Turns flags and paths into a source and the options for a check.













async function openRequest(operands, flags) {
    checkCombination(flags);
    const overlay = configurationOf(policyInputs(flags), name => name === 'eol' && flags.eol ? '--eol' : `--with ${name}`);
    const paths = await (0,cli_place/* namedPaths */.SR)(operands, flags);
    const place = await (0,cli_place/* findPlace */.Pj)(paths, true);
    const isOnDisk = !flags.staged && flags.base === undefined && flags.rev === undefined;
    const absent = (place.named ?? []).flatMap((path, index) => (0,cli_place/* existsOnDisk */.VW)((0,external_node_path_.join)(place.root, path)) ? [] : [{ path, typed: paths[index] }]);
    if (isOnDisk && absent[0])
        throw (0,cli_place/* missingPath */.IT)(absent[0].typed);
    const { source, commits } = await openSource(place, flags);
    if (absent.length > 0) {
        const known = [
            ...(await source.snapshot.list()).map(({ path }) => path),
            ...(source.policy.change?.paths ?? []),
        ];
        const [files, folders] = [new Set(known), (0,base_paths/* foldersAbove */.Zv)(known)];
        const missing = absent.find(({ path }) => !files.has(path) && !folders.has(`${path}/`));
        if (missing)
            throw (0,cli_place/* missingPath */.IT)(missing.typed);
    }
    const options = {
        configuration: configurationFlag(flags, isOnDisk),
        overlay,
        selects: (0,cli_place/* narrowing */.en)(place, flags),
        onlyNew: flags.onlyNew,
        progress: output/* showProgress */.Rh,
    };
    return { place, source, commits, options };
}
/** Opens the disk for a command that needs one. */
function openDisk({ root, repository, named }, trackedOnly = false) {
    if (repository && !repository.workTree) {
        throw new errors/* Failure */.HR('there is no work tree here, so there are no files on disk', 'Use `--rev REF` or `--base REF` to check commits, or run this in a clone.');
    }
    return disk/* DiskSnapshot */.K.open(root, repository, { named, trackedOnly });
}
/** `eolint fix` with the flags that bear on the verdict. */
function fixCommandFor(flags) {
    const { staged, base, onlyNew, config, policyRef, eol } = flags;
    const valued = Object.entries({ base, config, 'policy-ref': policyRef, eol });
    return [
        'eolint fix',
        ...(staged ? ['--staged'] : []),
        ...valued.flatMap(([name, value]) => (value === undefined ? [] : [`--${name} ${(0,base_text/* shellWord */.r7)(value)}`])),
        ...(flags.with ?? []).map(input => `--with ${(0,base_text/* shellWord */.r7)(input)}`),
        ...(onlyNew ? ['--only-new'] : []),
    ].join(' ');
}
function checkCombination({ staged, base, head, rev, eachCommit, onlyNew }) {
    const chosen = [staged && '--staged', base !== undefined && '--base', rev !== undefined && '--rev'].filter(Boolean);
    if (chosen.length > 1)
        throw new errors/* Failure */.HR(`${chosen.join(' and ')} each choose the files`, 'Give one of them.');
    const needy = head !== undefined ? '--head' : eachCommit ? '--each-commit' : undefined;
    if (needy && base === undefined)
        throw new errors/* Failure */.HR(`${needy} needs a range`, 'Add `--base REF`.');
    if (onlyNew && base === undefined && !staged)
        throw new errors/* Failure */.HR('--only-new needs something to compare with', 'Add `--base REF` or `--staged`.');
}
function policyInputs({ eol, with: pairs = [] }) {
    const inputs = {};
    for (const pair of pairs) {
        const [name = '', ...value] = pair.split('=');
        if (value.length === 0)
            throw new errors/* Failure */.HR(`--with has no value in ${(0,base_text/* code */.aY)(pair)}`, 'Write it as `--with input=value`.');
        inputs[(0,choice/* choose */.Sw)('the input of --with', name, POLICY_INPUTS)] = value.join('=');
    }
    if (eol === '')
        throw new errors/* Failure */.HR('--eol is empty', 'Give lf, crlf, keep or ignore.');
    return { ...inputs, eol: eol ?? inputs.eol };
}
/** A file on disk, unless the policy comes from a revision and so may the file. */
function configurationFlag({ config, policyRef }, isOnDisk) {
    if (config === undefined)
        return undefined;
    const couldBeInTree = !/^(\/|\.\.|\w:)/.test(config) && (policyRef !== undefined || (!isOnDisk && !(0,cli_place/* existsOnDisk */.VW)(config)));
    return couldBeInTree ? config.replace(/^\.\//, '') : { path: config, bytes: (0,cli_place/* readUserFile */.E1)(config) };
}
async function openSource(place, flags) {
    const { base, head = 'HEAD', rev, policyRef, staged, eachCommit } = flags;
    const names = Object.entries({
        '--base': base,
        '--head': base === undefined ? undefined : head,
        '--rev': rev,
        '--policy-ref': policyRef,
    });
    const given = names.filter((pair) => pair[1] !== undefined);
    const { repository } = place;
    if (!repository) {
        const flag = staged ? '--staged' : given[0]?.[0];
        if (flag)
            throw new errors/* Failure */.HR(`${flag} needs git and a repository, and none was found here`, 'Run it inside a repository with git installed, or leave the flag out to check the folder.');
        return { source: (0,sources/* wholeSource */.H7)(await openDisk(place)) };
    }
    const commits = await (0,git_history/* readCommits */.Fe)(repository.git, given.map(([, name]) => name));
    const ids = new Map(given.map(([flag, name], index) => [flag, commits[index]?.id ?? fail((0,git_history/* unknownRevision */.EX)(flag, name))]));
    const policyId = ids.get('--policy-ref');
    const withPolicy = (source) => policyId ? { ...source, policy: { snapshot: new commit/* CommitSnapshot */.W(repository, policyId) } } : source;
    if (base !== undefined) {
        const [baseId, headId] = [ids.get('--base'), ids.get('--head')];
        const mergeBase = await findMergeBase(repository, baseId, headId, `${(0,base_text/* code */.aY)(base)} and ${(0,base_text/* code */.aY)(head)}`);
        const source = withPolicy(await (0,sources/* rangeSource */.p9)(repository, mergeBase, headId));
        return {
            source,
            commits: eachCommit ? (0,sources/* eachCommitSources */.jV)(repository, baseId, headId, withPolicy) : undefined,
        };
    }
    if (rev !== undefined)
        return { source: withPolicy((0,sources/* wholeSource */.H7)(new commit/* CommitSnapshot */.W(repository, ids.get('--rev')))) };
    if (staged && repository.workTree)
        return { source: withPolicy(await (0,sources/* stagedSource */.G3)(repository)) };
    return { source: withPolicy((0,sources/* diskSource */.jx)(await openDisk(place), repository)) };
}
function fail(failure) {
    throw failure;
}
async function findMergeBase(repository, base, head, both) {
    const shallow = (0,git_repository/* shallowCommits */.H)(repository);
    const found = await (0,git_history/* provenMergeBase */.c0)(repository.git, base, head, shallow);
    if (found)
        return found;
    throw shallow.size > 0
        ? new errors/* Failure */.HR(`this clone is too shallow to show where ${both} parted`, 'Run `git fetch --unshallow`, or fetch with a greater depth.')
        : new errors/* Failure */.HR(`${both} have no commit in common`, 'Check the refs, or use `--rev` to check a whole commit.');
}


/***/ }),

/***/ 8696:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ mayConvert),
/* harmony export */   u3: () => (/* binding */ storedEndings),
/* harmony export */   vl: () => (/* binding */ checkInOf)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);
/* harmony import */ var _policy_clauses__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9060);
/* harmony import */ var _scan_endings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1457);
// What `git add` would make of a file on disk, as git's convert.c decides it.



function checkInOf({ text, eol }, settings, isTracked) {
    const { autocrlf, crlfByDefault, trustsFileMode } = settings;
    const state = text?.value ?? (autocrlf === 'false' ? 'off' : 'auto');
    if (state === 'off')
        return { conversion: 'never', isTracked, trustsFileMode };
    const byAttribute = eol?.value === 'crlf' ? `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)('eol=crlf')} at ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_policy_clauses__WEBPACK_IMPORTED_MODULE_2__/* .placeOf */ .$t)(eol.origin))}` : undefined;
    const bySetting = autocrlf === 'true' ? 'core.autocrlf=true' : autocrlf === 'false' ? crlfByDefault : undefined;
    const checkoutCause = eol ? byAttribute : bySetting && (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(bySetting);
    return { conversion: state === 'on' ? 'always' : 'auto', checkoutCause, isTracked, trustsFileMode };
}
function mayConvert({ conversion }, facts) {
    return conversion !== 'never' && !facts.wide && (0,_scan_endings__WEBPACK_IMPORTED_MODULE_1__/* .hasCrlf */ .ae)(facts.endings);
}
function storedEndings(checkIn, facts) {
    const { endings } = facts;
    if (!mayConvert(checkIn, facts))
        return endings;
    const blob = checkIn.index && (0,_scan_endings__WEBPACK_IMPORTED_MODULE_1__/* .hasCrlf */ .ae)(checkIn.index.endings) ? checkIn.index : undefined;
    if (checkIn.conversion === 'auto') {
        return hasLoneCr(endings) || (blob && !hasLoneCr(blob.endings)) ? endings : (0,_scan_endings__WEBPACK_IMPORTED_MODULE_1__/* .normalised */ .Z7)(endings);
    }
    // Git keeps the blob of a file that nobody edited, however wrong its endings are.
    return blob && sizeWithoutCrs(blob) === sizeWithoutCrs(facts) ? blob.endings : (0,_scan_endings__WEBPACK_IMPORTED_MODULE_1__/* .normalised */ .Z7)(endings);
}
function hasLoneCr({ stray, doubled }) {
    return stray.count + doubled.count > 0;
}
function sizeWithoutCrs({ size, endings }) {
    return size - endings.crlf.count - endings.doubled.count;
}


/***/ }),

/***/ 3481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z6: () => (/* binding */ check),
  Qi: () => (/* binding */ checkEach),
  Lt: () => (/* binding */ check_select)
});

// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/policy/policy-file.ts
var policy_file = __webpack_require__(5301);
// EXTERNAL MODULE: ./src/engine/gather.ts
var gather = __webpack_require__(9283);
// EXTERNAL MODULE: ./src/engine/judge.ts + 1 modules
var judge = __webpack_require__(7382);
;// CONCATENATED MODULE: ./src/engine/examine.ts


/** `written` is the policy whose files are being checked for their own syntax; often `gathering.policy`. */
async function examine(entries, gathering, written) {
    const examination = { checked: 0, skipped: [], accused: [] };
    await (0,gather/* gather */.k)(entries, gathering, (entry, policy, skipped, file) => {
        const { path } = entry;
        if (skipped)
            examination.skipped.push({ path, reason: skipped });
        else
            examination.checked++;
        const judgements = (0,judge/* judgeName */.B)({ path, problems: written.problemsIn(path) }, policy);
        if (file)
            judgements.push(...(0,judge/* judge */.S)(file));
        if (judgements.length > 0)
            examination.accused.push({ entry, skipped, file, judgements });
    });
    return examination;
}

// EXTERNAL MODULE: ./src/engine/finding.ts
var finding = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/engine/check-in.ts
var check_in = __webpack_require__(8696);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
;// CONCATENATED MODULE: ./src/policy/attribute-line.ts
// The syntax of one line of .gitattributes, as git's attr.c reads it.

const LONGEST_LINE = 2047;
const NAME = /^[\w.][\w.-]*$/;
const QUOTED = /^"((?:[^"\\]|\\[abfnrtv"\\]|\\[0-3][0-7]{2})*)"/;
const C_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const MACRO_PREFIX = '[attr]';
/** Nothing for a comment or a blank line. */
function parseAttributeLine(text) {
    const whole = (0,base_paths/* byteString */.iP)(text);
    const line = whole.replace(/^[ \t\r]+/, '');
    if (line === '' || line.startsWith('#'))
        return undefined;
    if (whole.length > LONGEST_LINE)
        return { pattern: '', assignments: [], fault: { kind: 'too-long', word: '' } };
    const quoted = QUOTED.exec(line);
    const written = quoted?.[0] ?? /^[^ \t\r]*/.exec(line)[0];
    const pattern = quoted ? unquote(quoted[1]) : written;
    const wordsAfter = line.slice(written.length).match(/[^ \t\r]+/g) ?? [];
    const assignments = wordsAfter.map(parseAssignment);
    const bad = wordsAfter[assignments.findIndex(([name]) => !NAME.test(name))];
    if (bad !== undefined)
        return { pattern, assignments, fault: { kind: 'bad-name', word: bad } };
    if (pattern.startsWith('!'))
        return { pattern, assignments, fault: { kind: 'negated', word: pattern } };
    return { pattern, assignments };
}
function unquote(text) {
    return text.replace(/\\([0-7]{3}|.)/g, (_, escape) => escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (C_ESCAPES[escape] ?? escape));
}
function parseAssignment(word) {
    const equals = word.indexOf('=');
    const name = equals < 0 ? word : word.slice(0, equals);
    if (name.startsWith('-'))
        return [name.slice(1), false];
    if (name.startsWith('!'))
        return [name.slice(1), null];
    return [name, equals < 0 ? true : word.slice(equals + 1)];
}

;// CONCATENATED MODULE: ./src/policy/attribute-problems.ts
// The lines of .gitattributes that git reads differently from how they were meant.


const VALUES = new Map([
    ['text', ['auto', 'input']],
    ['crlf', ['auto', 'input']],
    ['eol', ['lf', 'crlf']],
    ['binary', []],
]);
const MISTAKEN_NAMES = new Set(['lf', 'auto', 'end_of_line', 'autocrlf', 'eof']);
function shown(bytes) {
    return (0,base_text/* code */.aY)((0,base_text/* shorten */.ml)((0,base_paths/* decodeBytes */.yj)(Buffer.from(bytes, 'latin1')), 80));
}
function lineProblem({ pattern, assignments, fault }) {
    if (fault)
        return faultProblem(fault);
    if (/^[^{]*(?<!\\)\{/.test(pattern) && /^[^,]*,/.test(pattern) && pattern.includes('}')) {
        return {
            message: `has braces in ${shown(pattern)}, which git does not expand, so the line matches nothing`,
            remedy: 'write one line for each alternative',
        };
    }
    if (pattern.endsWith('/') && assignments.some(([name]) => VALUES.has(name))) {
        return {
            message: `has the pattern ${shown(pattern)}, which matches a folder and none of the files in it`,
            remedy: `write ${shown(`${pattern}**`)}`,
        };
    }
    return assignments.map(assignmentProblem).find(problem => problem);
}
function faultProblem({ kind, word }) {
    if (kind === 'too-long') {
        return { message: 'has a line of 2,048 bytes or more, which git ignores', remedy: 'split the line' };
    }
    if (kind === 'negated') {
        return {
            message: `has the negated pattern ${shown(word)}, so git ignores the line`,
            remedy: 'drop the `!` and undo the attributes themselves, as in `!text !eol`',
        };
    }
    return {
        message: `has ${shown(word)} where an attribute belongs, so git ignores the whole line`,
        remedy: word.startsWith('#')
            ? 'move the comment to a line of its own'
            : 'write no blanks around `=`, no commas between attributes, and quotes around a pattern with blanks',
    };
}
function assignmentProblem([name, state]) {
    const lowerName = name.toLowerCase();
    const values = VALUES.get(lowerName);
    if (MISTAKEN_NAMES.has(lowerName)) {
        return {
            message: `has ${shown(name)}, which git does not know`,
            remedy: 'write `text=auto`, `eol=lf` or `eol=crlf`',
        };
    }
    if (!values)
        return undefined;
    if (name !== lowerName) {
        return {
            message: `has ${shown(name)}, which git knows only in lower case`,
            remedy: `write ${(0,base_text/* code */.aY)(lowerName)}`,
        };
    }
    const isWrong = typeof state === 'string' ? !values.includes(state) : name === 'eol' && state === true;
    if (!isWrong)
        return undefined;
    const lowerValue = String(state).toLowerCase();
    const choices = name === 'eol' ? ['eol=lf', 'eol=crlf'] : name === 'binary' ? [name] : ['text', 'text=auto', '-text'];
    return {
        message: `has ${shown(state === true ? name : `${name}=${state}`)}, a value that git does not know and ignores`,
        remedy: `write ${(0,base_text/* listed */.KE)((values.includes(lowerValue) ? [`${name}=${lowerValue}`] : choices).map(base_text/* code */.aY), 'or')}`,
    };
}
function encodingProblem({ text, isWide, hasUtf8Bom }) {
    const remedy = 'save it as UTF-8 without a byte-order mark, with LF endings';
    if (isWide)
        return { message: 'is saved as UTF-16, so git reads none of it', remedy };
    if (!text.includes('\n') && /\r[^\r]/.test(text)) {
        return { message: 'ends its lines in CR alone, so git reads them as one line', remedy };
    }
    if (!hasUtf8Bom || /^[ \t]*(#|\r|\n|$)/.test(text))
        return undefined;
    return {
        message: 'starts with a byte-order mark, so git loses the first line when it reads the file from the index',
        remedy,
        isReadAsMeant: true,
    };
}

// EXTERNAL MODULE: ./src/policy/clauses.ts
var policy_clauses = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/policy/glob/parse.ts
var parse = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/policy/gitattributes.ts
// Our own reader, because `git check-attr` names no file or line and cannot read a commit before git 2.40.





const BUILT_IN_MACROS = new Map([['binary', [['text', false]]]]);
// Lines with only these cannot bear on a verdict, and leaving them out saves matching them.
const IRRELEVANT = new Set([
    'diff',
    'merge',
    'whitespace',
    'export-ignore',
    'export-subst',
    'linguist-language',
]);
/** `isTopLevel` is true for the root's file and the machine's own, which alone may define macros. */
function readAttributes(file, isTopLevel) {
    const decoded = (0,policy_file/* decodePolicy */.VE)(file);
    const clauses = [];
    const macros = new Map();
    const problems = [];
    const complain = (line, problem) => {
        if (problem)
            problems.push({ line, ...problem });
    };
    complain(1, encodingProblem(decoded));
    (0,policy_file/* linesOf */.Dx)(decoded.text).forEach((text, index) => {
        const line = index + 1;
        if (/[^\0\r]/.test(text) && text.includes('\0'))
            complain(line, policy_file/* NUL_PROBLEM */.Oo);
        const parsed = parseAttributeLine(text.split('\0', 1)[0]);
        if (!parsed)
            return;
        complain(line, lineProblem(parsed));
        const { pattern, assignments, fault } = parsed;
        if (fault)
            return;
        if (pattern.startsWith(MACRO_PREFIX) && pattern !== MACRO_PREFIX) {
            if (isTopLevel)
                macros.set(pattern.slice(MACRO_PREFIX.length), assignments);
            else
                complain(line, {
                    message: 'defines a macro, which git ignores here',
                    remedy: "move it to the root's file",
                });
        }
        else if (!assignments.every(([name]) => IRRELEVANT.has(name))) {
            const anchoring = { atAnyDepth: !pattern.includes('/') };
            const matcher = (0,parse/* compileGlob */.S)(pattern.replace(/^\//, ''), 'git', anchoring, `${file.path}:${line}`);
            const catchAll = (0,policy_clauses/* isCatchAll */.HE)(isTopLevel ? '' : file.path, pattern);
            const origin = { file: file.path, line, text: text.trim().replace(/\s+/g, ' '), isCatchAll: catchAll };
            clauses.push((0,policy_clauses/* clause */.sb)(matcher, { assignments, origin }));
        }
    });
    return { clauses: new policy_clauses/* ClauseList */.Cw(clauses), macros, problems };
}
/** The state of each attribute. `rules` run from the weakest to the strongest. */
function resolveStates(rules, macros) {
    const states = new Map();
    for (const { assignments, origin } of rules.toReversed()) {
        // As in git, the strongest word goes first, and a macro expands only where it takes effect.
        const pending = [...assignments];
        for (let next = pending.pop(); next; next = pending.pop()) {
            const [name, value] = next;
            if (states.has(name))
                continue;
            states.set(name, { value, origin });
            if (value === true)
                pending.push(...(macros.get(name) ?? []));
        }
    }
    return states;
}
const TEXT_STATES = new Map([
    [true, 'on'],
    ['input', 'on'],
    ['auto', 'auto'],
    [false, 'off'],
]);
function resolveAttributes(rules, macros) {
    const states = resolveStates(rules, macros);
    const valueOf = (name) => states.get(name)?.value;
    const isOn = (name) => valueOf(name) === true || valueOf(name) === 'true';
    // The legacy `crlf` counts only where `text` says nothing that git knows.
    const stated = [states.get('text'), states.get('crlf')].find(state => TEXT_STATES.has(state?.value));
    const written = states.get('eol');
    const eol = written?.value === 'lf' || written?.value === 'crlf'
        ? { value: written.value, origin: written.origin }
        : stated?.value === 'input'
            ? { value: 'lf', origin: stated.origin }
            : undefined;
    const text = stated
        ? { value: TEXT_STATES.get(stated.value), origin: stated.origin }
        : eol && { value: 'on', origin: eol.origin };
    const isBinary = valueOf('binary') === true && text?.value === 'off';
    const hasFilter = typeof valueOf('filter') === 'string' && valueOf('filter') !== '';
    return {
        text,
        eol,
        skip: hasFilter ? 'filter' : isBinary ? 'binary' : undefined,
        isReencoded: /^(?!utf-?8$)./i.test(String(valueOf('working-tree-encoding') || '')),
        isGenerated: isOn('linguist-generated') || isOn('linguist-vendored'),
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/policy/manifest.ts



/** The files that a package.json names in `bin`. One that is not JSON names none: it is npm's to refuse. */
function readBinTargets(file) {
    const { text } = (0,policy_file/* decodePolicy */.VE)(file);
    const at = text.indexOf('"bin"');
    if (at < 0)
        return [];
    let bin;
    try {
        bin = JSON.parse(text)?.bin;
    }
    catch {
        return [];
    }
    const origin = {
        file: file.path,
        line: text.slice(0, at).split('\n').length,
        text: '"bin"',
        isCatchAll: false,
    };
    const targets = typeof bin === 'object' && bin ? Object.values(bin) : [bin];
    return targets
        .filter(target => typeof target === 'string')
        .map(target => [external_node_path_.posix.join((0,base_paths/* folderOf */.yS)(file.path) || '.', target), origin]);
}

// EXTERNAL MODULE: ./src/policy/glob/list.ts
var list = __webpack_require__(81);
// EXTERNAL MODULE: ./src/policy/path-policy.ts
var path_policy = __webpack_require__(6966);
// EXTERNAL MODULE: ./src/policy/selection.ts
var selection = __webpack_require__(2480);
// EXTERNAL MODULE: ./src/policy/settings.ts
var settings = __webpack_require__(3693);
;// CONCATENATED MODULE: ./src/policy/policy.ts
// The policy of one tree: all its policy files, ready to be asked about any path.






class Policy {
    parts;
    selects;
    overrides;
    macros;
    reaches = new Map();
    resolved = new Map();
    constructor(parts) {
        this.parts = parts;
        const { configuration, globalAttributes, attributes, infoAttributes } = parts;
        this.selects = (0,selection/* compileSelection */.q)(configuration.selection, 'include or exclude');
        this.overrides = configuration.overrides.map((override, index) => ({
            ...override,
            index,
            matches: (0,list/* compileGlobList */.O)(override.files, override.where),
        }));
        const topLevel = [globalAttributes, attributes.get(''), infoAttributes];
        this.macros = new Map([...BUILT_IN_MACROS, ...topLevel.flatMap(file => [...(file?.macros ?? [])])]);
    }
    problemsIn(path) {
        return this.parts.problems.get(path);
    }
    of(path) {
        const { infoAttributes, hgeol, binTargets } = this.parts;
        const reach = this.reachOf((0,base_paths/* folderOf */.yS)(path));
        const bytes = (0,base_paths/* byteString */.iP)(path);
        const attributes = matching(reach.attributes, bytes);
        if (infoAttributes)
            attributes.push(...infoAttributes.clauses.matching(bytes));
        const sections = matching(reach.editorconfigs, path);
        const style = hgeol?.clauses.matching(bytes)[0];
        const overrides = this.overrides.filter(({ matches }) => matches(path));
        let key = reach.hasExemptions ? '-' : '';
        for (const { id } of attributes)
            key += ` ${id}`;
        for (const { id } of sections)
            key += ` ${id}`;
        for (const { index } of overrides)
            key += ` o${index}`;
        if (style)
            key += ` ${style.id}`;
        let policy = this.resolved.get(key);
        if (!policy)
            this.resolved.set(key, (policy = this.resolve(attributes, sections, style?.says, overrides, reach)));
        const bin = binTargets.size > 0 ? binTargets.get(path) : undefined;
        return bin ? { ...policy, bin } : policy;
    }
    resolve(rules, sections, style, overrides, { hasExemptions }) {
        const { configuration, hgeol } = this.parts;
        const attributes = resolveAttributes(rules.map(({ says }) => says), this.macros);
        const editorconfig = sections.reduce((merged, { says }) => ({ ...merged, ...says }), {});
        const opinions = [
            (0,path_policy/* attributesOpinion */.uD)(attributes),
            (0,path_policy/* editorconfigOpinion */.ao)(editorconfig),
            style && this.hgeolOpinion(style),
        ];
        return {
            ...(0,settings/* mergeLayers */.J)([configuration, ...overrides]),
            overridden: (0,settings/* mergeLayers */.J)(overrides),
            attributes,
            editorconfig,
            opinions: opinions.filter(opinion => opinion !== undefined),
            trailingNewline: style && style.value !== 'bin' ? hgeol?.fixesTrailingNewline?.origin : undefined,
            hasExemptions,
        };
    }
    hgeolOpinion({ value, origin }) {
        const { hgeol, platformEnding } = this.parts;
        return {
            format: 'hgeol',
            value: value === 'bin' ? 'ignore' : value === 'native' ? (platformEnding ?? hgeol.native) : value,
            origin,
            isNative: value === 'native',
            sparesMixedFiles: hgeol.onlyConsistent,
        };
    }
    reachOf(folder) {
        const unknown = [];
        for (let above = folder; !this.reaches.has(above); above = (0,base_paths/* parentOf */.gN)(above)) {
            unknown.push(above);
            if (above === '')
                break;
        }
        for (const next of unknown.reverse())
            this.reaches.set(next, this.extendReach(next));
        return this.reaches.get(folder);
    }
    extendReach(folder) {
        const { attributes, editorconfigs, globalAttributes } = this.parts;
        const outermost = globalAttributes ? [{ clauses: globalAttributes.clauses, skip: 0 }] : [];
        const parent = folder
            ? this.reaches.get((0,base_paths/* parentOf */.gN)(folder))
            : { attributes: outermost, editorconfigs: [], hasExemptions: false };
        const [ownAttributes, ownSections] = [attributes.get(folder)?.clauses, editorconfigs.get(folder)];
        if (!ownAttributes && !ownSections)
            return parent;
        const exempts = ({ says }) => !/^\*\.\w+ /.test(says.origin.text) && resolveAttributes([says], this.macros).text?.value === 'off';
        return {
            attributes: [
                ...parent.attributes,
                ...(ownAttributes ? [{ clauses: ownAttributes, skip: (0,base_paths/* byteString */.iP)(folder).length }] : []),
            ],
            editorconfigs: [
                ...(ownSections?.isRoot ? [] : parent.editorconfigs),
                ...(ownSections ? [{ clauses: ownSections.clauses, skip: folder.length }] : []),
            ],
            hasExemptions: parent.hasExemptions || (ownAttributes?.all.some(exempts) ?? false),
        };
    }
}
function matching(files, path) {
    const matched = [];
    for (const { clauses, skip } of files)
        for (const item of clauses.matching(path.slice(skip)))
            matched.push(item);
    return matched;
}

;// CONCATENATED MODULE: ./src/policy/load.ts
// Hands each policy file to its reader. Readers with a heavy library are loaded only when their file exists.






const LINK_PROBLEM = {
    line: 1,
    message: 'is a symlink, which eolint never reads through, so it sets no policy',
    remedy: 'replace the link with a copy of the file',
};
async function loadPolicy(sources) {
    const { configurationFile, globalAttributes, infoAttributes, links, ruleIds } = sources;
    const written = configurationFile
        ? (await Promise.all(/* import() */[__webpack_require__.e(456), __webpack_require__.e(588)]).then(__webpack_require__.bind(__webpack_require__, 6588))).readConfiguration(configurationFile, ruleIds)
        : settings/* NO_CONFIGURATION */.hr;
    const parts = {
        configuration: (0,settings/* mergeConfigurations */.QV)(written, sources.overlay),
        attributes: new Map(),
        editorconfigs: new Map(),
        globalAttributes: globalAttributes && readAttributes(globalAttributes, true),
        infoAttributes: infoAttributes && readAttributes(infoAttributes, true),
        platformEnding: sources.platformEnding,
        binTargets: new Map(),
        problems: new Map(links.filter(path => (0,base_paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0).map(path => [path, [LINK_PROBLEM]])),
    };
    for (const file of sources.files) {
        const problems = await addFile(parts, file);
        if (problems.length > 0)
            parts.problems.set(file.path, problems);
    }
    return new Policy(parts);
}
async function addFile(parts, file) {
    const [folder, name] = [(0,base_paths/* folderOf */.yS)(file.path), (0,base_paths/* nameOf */.Vb)(file.path)];
    if (name === policy_file/* ATTRIBUTES */.iw) {
        const read = readAttributes(file, folder === '');
        parts.attributes.set(folder, read);
        return read.problems;
    }
    if (name === policy_file/* EDITORCONFIG */.sW) {
        const read = (await Promise.all(/* import() */[__webpack_require__.e(891), __webpack_require__.e(427)]).then(__webpack_require__.bind(__webpack_require__, 4427))).readEditorconfig(file);
        parts.editorconfigs.set(folder, read);
        return read.problems;
    }
    if (name === policy_file/* HGEOL */._S) {
        parts.hgeol = await (await __webpack_require__.e(/* import() */ 729).then(__webpack_require__.bind(__webpack_require__, 6729))).readHgeol(file);
        return parts.hgeol.problems;
    }
    for (const [path, origin] of readBinTargets(file))
        parts.binTargets.set(path, origin);
    return [];
}

// EXTERNAL MODULE: ./src/rules/index.ts + 18 modules
var rules = __webpack_require__(6085);
;// CONCATENATED MODULE: ./src/engine/read-policy.ts
// Fetches the policy files that bear on some paths from a snapshot.








async function findPolicyFiles(snapshot, paths, { configuration }) {
    const candidates = new Set(typeof configuration === 'string' ? [configuration, ...policy_file/* ROOT_POLICY_PATHS */.hn] : policy_file/* ROOT_POLICY_PATHS */.hn);
    for (const folder of (0,base_paths/* foldersAbove */.Zv)(paths))
        for (const name of policy_file/* NESTED_POLICY_NAMES */._D)
            candidates.add(folder + name);
    return (await snapshot.find([...candidates])).filter(({ mode }) => mode !== 'submodule');
}
async function readPolicy(snapshot, paths, options) {
    const { configuration, overlay = settings/* NO_CONFIGURATION */.hr } = options;
    const found = await findPolicyFiles(snapshot, paths, options);
    const chosen = configuration === undefined || typeof configuration === 'string'
        ? chooseConfiguration(found, configuration)
        : undefined;
    const wanted = found.filter(entry => entry === chosen || ![...policy_file/* CONFIGURATIONS */.S9, ...policy_file/* MISNAMED_CONFIGURATIONS */.H1].includes(entry.path));
    const files = [];
    await snapshot.read(wanted.filter(({ mode }) => mode !== 'symlink'), limits/* LIMITS */.b.policyFileBytes, ({ path }, bytes, size) => {
        if (bytes)
            files.push({ path, bytes });
        else if ((0,base_paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0)
            (0,policy_file/* checkPolicySize */.wB)(path, size, limits/* LIMITS */.b.policyFileBytes);
    });
    const machine = snapshot.workTree?.machineAttributes();
    return loadPolicy({
        files: files.filter(({ path }) => path !== chosen?.path),
        links: wanted.filter(({ mode }) => mode === 'symlink').map(({ path }) => path),
        configurationFile: typeof configuration === 'object' ? configuration : files.find(({ path }) => path === chosen?.path),
        overlay,
        globalAttributes: machine?.global,
        infoAttributes: machine?.info,
        platformEnding: snapshot.isInGit ? undefined : process.platform === 'win32' ? 'crlf' : 'lf',
        ruleIds: rules/* RULE_IDS */.I,
    });
}
function chooseConfiguration(found, named) {
    const [chosen, second] = found.filter(({ path }) => named === undefined ? policy_file/* CONFIGURATIONS */.S9.includes(path) : path === named);
    const misnamed = found.find(({ path }) => policy_file/* MISNAMED_CONFIGURATIONS */.H1.includes(path));
    if (second)
        throw new errors/* Failure */.HR(`there are two configurations, ${policy_file/* CONFIGURATIONS */.S9.join(' and ')}`, 'Keep one of them.');
    if (chosen?.mode === 'symlink') {
        throw new errors/* Failure */.HR(`${chosen.path} is a symlink, which eolint never reads through`, 'Replace it with a copy of the file.');
    }
    if (!chosen && named !== undefined) {
        throw new errors/* Failure */.HR(`the configuration ${(0,base_text/* code */.aY)(named)} does not exist`, "Check the path, which starts at the repository's root.");
    }
    if (!chosen && misnamed)
        throw new errors/* Failure */.HR(`${misnamed.path} is not a name that eolint reads`, `Rename it to ${policy_file/* CONFIGURATIONS */.S9[0]}.`);
    return chosen;
}

;// CONCATENATED MODULE: ./src/engine/policy-reach.ts
// A change to a policy file brings in the untouched files whose verdict it changes.








/** The untouched files beneath the policy files that changed. */
async function withinReach({ snapshot, changed, policy }, { configuration }) {
    const touched = policy.change?.paths.filter(path => (0,policy_file/* isPolicyPath */.cP)(path) || path === configuration) ?? [];
    if (!changed || touched.length === 0)
        return [];
    const folders = new Set(touched.map(path => (policy_file/* NESTED_POLICY_NAMES */._D.includes((0,base_paths/* nameOf */.Vb)(path)) ? (0,base_paths/* folderOf */.yS)(path) : '')));
    const changedPaths = new Set(changed.map(({ path }) => path));
    const isBeneath = (path) => {
        const folder = (0,base_paths/* folderOf */.yS)(path.replace(/\/$/, ''));
        return folders.has(folder) || (folder !== '' && isBeneath(folder));
    };
    return (await snapshot.list()).filter(({ path }) => !changedPaths.has(path) && (folders.has('') || isBeneath(path)));
}
/** The change may be the one that repairs the policy, so a broken old one gives way to what still reads. */
async function readOldPolicy(snapshot, paths, options) {
    for (const attempt of [options, { ...options, configuration: false }]) {
        try {
            return await readPolicy(snapshot, paths, attempt);
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
        }
    }
    return undefined;
}
async function newlyAccused(entries, gathering, old) {
    const { policy, snapshot } = gathering;
    const meaningOf = memoised();
    const suspects = entries.filter(({ path }) => !old?.selects(path) || meaningOf(old.of(path)) !== meaningOf(policy.of(path)));
    const { accused } = await examine(suspects, gathering, policy);
    return accused.filter(({ entry, file, judgements }) => {
        const { path } = entry;
        if (!old?.selects(path))
            return true;
        const was = old.of(path);
        const { workTree } = snapshot;
        const checkIn = workTree &&
            file?.checkIn && {
            ...(0,check_in/* checkInOf */.vl)(was.attributes, workTree.settings, file.checkIn.isTracked),
            index: file.checkIn.index,
        };
        const earlier = [
            ...(0,judge/* judgeName */.B)({ path, problems: old.problemsIn(path) }, was),
            ...(file && !(0,gather/* skipBeforeReading */.X)(entry, was, false) ? (0,judge/* judge */.S)({ ...file, policy: was, checkIn }) : []),
        ].map(verdictOf);
        return judgements.some(judgement => !earlier.includes(verdictOf(judgement)));
    });
}
function verdictOf({ rule, level, report }) {
    return [rule.id, level, report.count, report.path ? '' : report.line].join();
}
/** What a path's policy says, without where it says it. */
function memoised() {
    const meanings = new WeakMap();
    const isAboutPlace = (key, value) => ['file', 'line', 'hasExemptions'].includes(key) || (key === 'text' && typeof value === 'string');
    return policy => {
        if (!meanings.has(policy))
            meanings.set(policy, JSON.stringify(policy, (key, value) => (isAboutPlace(key, value) ? undefined : value)));
        return meanings.get(policy);
    };
}

;// CONCATENATED MODULE: ./src/engine/only-new.ts


async function keepOnlyNew(accused, source, options) {
    const { before } = source;
    if (!before || accused.length === 0)
        return accused;
    const versions = await before.versionsOf(accused.map(({ entry }) => entry.path));
    const entries = [...versions.values()];
    const paths = entries.map(({ path }) => path);
    const policySnapshot = source.policy.change?.before ?? source.policy.snapshot;
    const policy = await readOldPolicy(policySnapshot, paths, options);
    if (!policy)
        return accused;
    const selected = entries.filter(({ path }) => policy.selects(path));
    const past = await examine(selected, { snapshot: before.snapshot, policy }, policy);
    const earlier = new Map(past.accused.map(({ entry, judgements }) => [entry.path, judgements]));
    return accused.flatMap(item => {
        const had = earlier.get(versions.get(item.entry.path)?.path ?? '') ?? [];
        const counts = new Map(had.map(judgement => [identityOf(judgement), judgement.report.count ?? 1]));
        const isOld = (judgement) => (judgement.report.count ?? 1) <= (counts.get(identityOf(judgement)) ?? 0);
        const judgements = item.judgements.filter(judgement => !isOld(judgement));
        const excused = new Set(item.judgements.filter(isOld).map(({ rule }) => rule.id));
        return judgements.length > 0 ? [{ ...item, judgements, file: item.file && { ...item.file, excused } }] : [];
    });
}
/** A rule that reports line by line is told apart by its words, since lines move. */
function identityOf({ rule, report }) {
    return rule.checkName ? `${rule.id} ${report.message}` : rule.id;
}

;// CONCATENATED MODULE: ./src/engine/check.ts
// The one check that both the action and the command line call.








async function check_select(source, options) {
    const narrow = (entries, selects) => selects ? entries.filter(({ path }) => selects(path)) : entries;
    const own = narrow(source.changed ?? (await source.snapshot.list()), options.selects);
    const reached = narrow(await withinReach(source, options), options.selects);
    const policy = await readPolicy(source.policy.snapshot, pathsOf(own.concat(reached)), options);
    return { policy, entries: narrow(own, policy.selects), reached: narrow(reached, policy.selects) };
}
async function check(source, options) {
    const { snapshot, before, commit } = source;
    const { policy, entries, reached } = await check_select(source, options);
    const gathering = { snapshot, policy, before, progress: options.progress };
    const examination = await examine(entries, gathering, await writtenPolicy(source, entries, policy));
    let { accused, checked } = examination;
    const { skipped } = examination;
    if (reached.length > 0) {
        const old = await readOldPolicy(source.policy.change.before, pathsOf(reached), options);
        for (const item of await newlyAccused(reached, gathering, old)) {
            accused.push(item);
            if (item.skipped)
                skipped.push({ path: item.entry.path, reason: item.skipped });
            else
                checked++;
        }
    }
    if (options.onlyNew)
        accused = await keepOnlyNew(accused, source, options);
    skipped.sort((left, right) => (0,base_paths/* compareText */.n6)(left.path, right.path));
    return { checked, skipped, ...conclude(accused, commit) };
}
/** One result for several sources, such as the commits of a range. */
async function checkEach(sources, options) {
    const results = [];
    for await (const source of sources) {
        const { checked, skipped, findings } = await check(source, options);
        results.push({ checked, skipped, findings });
    }
    return {
        checked: results.reduce((total, { checked }) => total + checked, 0),
        skipped: results.flatMap(({ skipped }) => skipped),
        findings: results.flatMap(({ findings }) => findings).sort(finding/* compareFindings */.Eg),
    };
}
function pathsOf(entries) {
    return entries.map(({ path }) => path);
}
/** A policy file's syntax is judged in the checked revision, even when another revision sets the policy. */
async function writtenPolicy({ snapshot, policy: source }, entries, policy) {
    const paths = source.snapshot === snapshot ? [] : pathsOf(entries).filter(policy_file/* isPolicyPath */.cP);
    return paths.length > 0 ? readPolicy(snapshot, paths, { configuration: false }) : policy;
}
function conclude(accused, commit) {
    accused.sort((left, right) => (0,base_paths/* compareText */.n6)(left.entry.path, right.entry.path));
    const judgements = mergeGroups(accused.flatMap(item => item.judgements));
    const findings = judgements.map(judgement => findingOf(judgement, commit));
    const at = judgements.findIndex(({ report }) => report.fix?.attributeLines);
    const hasOwnFix = ({ report: { fix } }) => fix !== undefined && !fix.attributeLines;
    return {
        attributeFix: at < 0 ? undefined : { lines: judgements[at].report.fix.attributeLines, finding: findings[at] },
        mendable: accused.flatMap(({ file, judgements: own }) => (file && own.some(hasOwnFix) ? [file] : [])),
        findings: findings.sort(finding/* compareFindings */.Eg),
    };
}
function mergeGroups(judgements) {
    const grouped = judgements.filter(({ rule }) => rule.group);
    const groups = (0,collections/* groupBy */.$)(grouped, ({ rule, report }) => `${rule.id} ${rule.group.key(report)}`);
    const merged = Array.from(groups.values(), members => {
        const first = members.find(({ level }) => level === 'error') ?? members[0];
        return { ...first, report: first.rule.group.merge(members.map(({ report }) => report)) };
    });
    return judgements.filter(({ rule }) => !rule.group).concat(merged);
}
function findingOf({ rule, level, path, report }, commit) {
    const { line, count = 1, message, fix, breaks = false, policy, remedy, label } = report;
    return {
        rule: rule.id,
        level,
        path: report.path ?? path,
        line,
        count,
        problem: message,
        fix: fix?.safety ?? 'none',
        breaks,
        policy: typeof policy === 'string'
            ? { text: policy }
            : policy && { text: policy.text, file: policy.file, line: policy.line || undefined },
        remedy,
        label,
        commit,
    };
}


/***/ }),

/***/ 9262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ readExcerpts),
/* harmony export */   c: () => (/* binding */ lineOf)
/* harmony export */ });
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4092);
/* harmony import */ var _base_encoding__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2708);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
// Fetches the lines that findings point at, for reports that show them.



const MOST_FINDINGS = 200;
const LARGEST_FILE = 4 * 1024 * 1024;
async function readExcerpts(findings, snapshot) {
    const shown = findings.filter(({ commit }) => !commit).slice(0, MOST_FINDINGS);
    const excerpts = new Map();
    if (shown.length === 0)
        return excerpts;
    const paths = new Set(shown.map(({ path }) => path).filter(path => !path.startsWith('/')));
    const entries = (await snapshot.find([...paths])).filter(({ mode }) => (0,_base_content__WEBPACK_IMPORTED_MODULE_0__/* .isRegular */ .$W)(mode));
    await snapshot.read(entries, LARGEST_FILE, ({ path }, bytes) => {
        for (const finding of bytes ? shown.filter(item => item.path === path) : []) {
            const text = lineOf(bytes, finding.line);
            if (text)
                excerpts.set(finding, text);
        }
    });
    return excerpts;
}
/** Nothing for a line that is not text. */
function lineOf(file, line) {
    const bytes = (0,_base_encoding__WEBPACK_IMPORTED_MODULE_2__/* .narrowed */ .fQ)(file);
    const lineBreak = bytes.includes('\n') ? '\n' : '\r';
    let start = 0;
    for (let passed = 1; passed < line; passed++) {
        start = bytes.indexOf(lineBreak, start) + 1;
        if (start === 0)
            return undefined;
    }
    const text = bytes.subarray(start, bytes.indexOf(lineBreak, start) + 1 || bytes.length);
    return text.includes(0) || text[0] === 0x89 ? undefined : (0,_base_paths__WEBPACK_IMPORTED_MODULE_1__/* .decodeBytes */ .yj)(text);
}


/***/ }),

/***/ 1247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   pq: () => (/* binding */ countOf)
/* harmony export */ });
/* unused harmony export isMendable */
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);

const FAIL_ON = ['error', 'warning', 'never'];
function fails(findings, failOn) {
    return failOn !== 'never' && findings.some(({ level }) => level === 'error' || level === failOn);
}
function compareFindings(left, right) {
    return (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left.path, right.path) || left.line - right.line || (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left.rule, right.rule);
}
function countOf(findings, level) {
    return findings.filter(finding => finding.level === level).length;
}
function isMendable({ fix }, unsafe) {
    return fix === 'safe' || (unsafe && fix === 'unsafe');
}


/***/ }),

/***/ 9283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ skipBeforeReading),
/* harmony export */   k: () => (/* binding */ gather)
/* harmony export */ });
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4092);
/* harmony import */ var _scan_endings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1457);
/* harmony import */ var _scan_glance__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(333);
/* harmony import */ var _scan_scanner__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9791);
/* harmony import */ var _check_in__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8696);
/* harmony import */ var _judge__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7382);
/* harmony import */ var _subject__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4048);
// Reads files and collects the evidence on each. A glance clears most of them; only the rest are read in full.







const ORDINARY = (0,_scan_scanner__WEBPACK_IMPORTED_MODULE_3__/* .ordinaryFacts */ .ir)(false);
const ORDINARY_BUT_OPEN = (0,_scan_scanner__WEBPACK_IMPORTED_MODULE_3__/* .ordinaryFacts */ .ir)(true);
async function gather(entries, gathering, visit) {
    const { snapshot, policy, isThorough, progress } = gathering;
    const { isInGit, workTree } = snapshot;
    const readable = [];
    const policies = [];
    for (const entry of entries) {
        const own = policy.of(entry.path);
        const reason = skipBeforeReading(entry, own, workTree !== undefined);
        if (reason)
            visit(entry, own, reason);
        else {
            readable.push(entry);
            policies.push(own);
        }
    }
    const looks = await snapshot.glance(readable, progress);
    const kept = await endingsBefore(readable.filter((_, index) => policies[index].settings.eol === 'keep'), gathering.before);
    const doubtful = [];
    readable.forEach((entry, index) => {
        const [look, own] = [looks[index], policies[index]];
        if (look === undefined)
            return entry.mode === 'symlink' ? visit(entry, own, 'symlink') : undefined;
        if (look === _scan_glance__WEBPACK_IMPORTED_MODULE_2__/* .Look */ .y.empty)
            return visit(entry, own, 'empty');
        const facts = look === _scan_glance__WEBPACK_IMPORTED_MODULE_2__/* .Look */ .y.ordinary ? ORDINARY : ORDINARY_BUT_OPEN;
        const file = { entry, mode: entry.mode, facts, policy: own, isInGit, before: kept?.get(entry.path) };
        if (isThorough || look === _scan_glance__WEBPACK_IMPORTED_MODULE_2__/* .Look */ .y.notable || entry.mode === 'executable')
            return void doubtful.push(file);
        const subject = (0,_subject__WEBPACK_IMPORTED_MODULE_6__/* .subjectOf */ .e)(file);
        if ((0,_judge__WEBPACK_IMPORTED_MODULE_5__/* .judge */ .S)(file, subject).length > 0)
            doubtful.push(file);
        else
            visit(entry, own, subject.kind === 'binary' ? 'binary' : undefined);
    });
    await readInFull(doubtful, snapshot);
    for (const file of doubtful) {
        if (file.facts.signature === 'lfs-pointer')
            visit(file.entry, file.policy, 'lfs-pointer');
        else
            visit(file.entry, file.policy, (0,_subject__WEBPACK_IMPORTED_MODULE_6__/* .subjectOf */ .e)(file).kind === 'binary' ? 'binary' : undefined, file);
    }
}
function skipBeforeReading({ mode }, { attributes }, isWorkTree) {
    if (!(0,_base_content__WEBPACK_IMPORTED_MODULE_0__/* .isRegular */ .$W)(mode))
        return mode;
    return attributes.skip ?? (isWorkTree && attributes.isReencoded ? 'working-tree-encoding' : undefined);
}
async function readInFull(files, snapshot) {
    const scanned = await snapshot.scan(files.map(({ entry }) => entry));
    files.forEach((file, index) => (file.facts = scanned[index]));
    const { workTree } = snapshot;
    if (!workTree)
        return;
    for (const file of files)
        file.checkIn = (0,_check_in__WEBPACK_IMPORTED_MODULE_4__/* .checkInOf */ .vl)(file.policy.attributes, workTree.settings, file.entry.id !== undefined);
    // A file that is about to get CRLF needs its blob too, to tell whether git would take the CRs away again.
    const converted = files.filter(file => file.entry.id &&
        file.checkIn.conversion !== 'never' &&
        ((0,_check_in__WEBPACK_IMPORTED_MODULE_4__/* .mayConvert */ .H1)(file.checkIn, file.facts) || (0,_subject__WEBPACK_IMPORTED_MODULE_6__/* .subjectOf */ .e)(file).stored === 'crlf'));
    const blobs = await roughFacts(workTree.index, converted.map(({ entry }) => entry));
    converted.forEach((file, index) => (file.checkIn.index = blobs[index]));
}
/** Exact for blobs with a CR or an open last line; the others are only known to be plain LF. */
async function roughFacts(snapshot, entries) {
    const looks = await snapshot.glance(entries);
    const exact = (await snapshot.scan(entries.filter((_, index) => looks[index] !== _scan_glance__WEBPACK_IMPORTED_MODULE_2__/* .Look */ .y.ordinary))).reverse();
    return looks.map(look => (look === _scan_glance__WEBPACK_IMPORTED_MODULE_2__/* .Look */ .y.ordinary ? ORDINARY : exact.pop()));
}
async function endingsBefore(entries, before) {
    if (!before || entries.length === 0)
        return undefined;
    const versions = [...(await before.versionsOf(entries.map(({ path }) => path)))].filter(([, { mode }]) => (0,_base_content__WEBPACK_IMPORTED_MODULE_0__/* .isRegular */ .$W)(mode));
    const facts = await roughFacts(before.snapshot, versions.map(([, entry]) => entry));
    return new Map(versions.map(([path], index) => [path, (0,_scan_endings__WEBPACK_IMPORTED_MODULE_1__/* .commonest */ .mS)(facts[index].endings)]));
}


/***/ }),

/***/ 7382:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ judge),
  B: () => (/* binding */ judgeName)
});

// EXTERNAL MODULE: ./src/rules/index.ts + 18 modules
var rules = __webpack_require__(6085);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/policy/attribute-advice.ts
var attribute_advice = __webpack_require__(4351);
// EXTERNAL MODULE: ./src/policy/test-data.ts
var test_data = __webpack_require__(5045);
;// CONCATENATED MODULE: ./src/engine/restraint.ts
// The reasons, whatever the rule, why a fix is unsafe or cannot be made.



function restrain(report, subject, { checkIn }) {
    const { fix } = report;
    const { path, kind, decision, policy } = subject;
    if (!fix || fix.attributeLines)
        return report;
    const changesBytes = Boolean(fix.splice ?? fix.endings ?? fix.append);
    const withoutFix = (remedy) => ({ ...report, fix: undefined, remedy });
    const heldBack = (reason) => ({
        ...report,
        fix: { ...fix, safety: 'unsafe' },
        remedy: report.remedy ? `${report.remedy}; ${reason}` : reason,
    });
    // A payload is often found by its offset, which any change above it would move.
    if (changesBytes && (kind === 'payload' || kind === 'binary'))
        return withoutFix(report.remedy);
    if (checkIn && !checkIn.isTracked) {
        if (!changesBytes && !checkIn.trustsFileMode) {
            return withoutFix(`git does not read modes from this disk: run ${(0,base_text/* code */.aY)(`git add --chmod=+x ${(0,base_text/* pathArgument */.dO)(path)}`)}`);
        }
        if (fix.store === 'crlf' && checkIn.conversion !== 'never') {
            return withoutFix(`git strips its CRs when it is added: put ${(0,base_text/* code */.aY)(`${(0,attribute_advice/* patternForType */.U)(path)} text eol=crlf`)} in .gitattributes`);
        }
    }
    if (policy.attributes.isGenerated)
        return heldBack('the file is generated or vendored, so mend it where it comes from');
    const isEndingStated = (decision.by === 'override' || decision.by === 'named') && decision.value !== 'ignore';
    if (isEndingStated || !((0,test_data/* isTestData */.rv)(path) || (changesBytes && (0,test_data/* isTestInput */.XO)(path, subject))))
        return report;
    const isAboutEndings = (fix.endings ?? fix.append) && !report.replaces;
    const exemption = isAboutEndings
        ? `${(0,base_text/* code */.aY)(`${(0,attribute_advice/* patternForPath */.Z)(path)} -text`)} to .gitattributes`
        : `${(0,base_text/* code */.aY)(`exclude: ['/${path.replace(/[*?[{\\]/g, '\\$&').replaceAll("'", "''")}']`)} to .eolint.yml`;
    return heldBack(`it looks like test data: if the fault is meant, add ${exemption}`);
}

// EXTERNAL MODULE: ./src/engine/subject.ts + 2 modules
var engine_subject = __webpack_require__(4048);
;// CONCATENATED MODULE: ./src/engine/judge.ts



const activeRules = new WeakMap();
function rulesFor({ settings }) {
    let active = activeRules.get(settings);
    if (!active) {
        const all = rules/* RULES */.y.flatMap(rule => {
            const level = settings.rules?.[rule.id] ?? rule.level;
            return level === 'off' ? [] : [{ rule, level }];
        });
        active = { byContent: all.filter(({ rule }) => rule.check), byName: all.filter(({ rule }) => rule.checkName) };
        activeRules.set(settings, active);
    }
    return active;
}
/** In the order in which the fixes should be applied. */
function judge(file, subject = (0,engine_subject/* subjectOf */.e)(file)) {
    const found = [];
    for (const { rule, level } of rulesFor(file.policy).byContent) {
        const report = rule.check(subject);
        if (report)
            found.push({ rule, level, path: subject.path, report: restrain(report, subject, file) });
    }
    if (found.length === 0)
        return found;
    const replaced = new Set(found.flatMap(({ report }) => report.replaces ?? []));
    return found.filter(({ rule }) => !replaced.has(rule.id) && !file.excused?.has(rule.id));
}
function judgeName(file, policy) {
    const found = [];
    for (const { rule, level } of rulesFor(policy).byName) {
        for (const report of rule.checkName(file) ?? []) {
            found.push({ rule, level: report.isMinor ? 'notice' : level, path: file.path, report });
        }
    }
    return found;
}


/***/ }),

/***/ 4048:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ subjectOf)
});

// EXTERNAL MODULE: ./src/policy/path-policy.ts
var path_policy = __webpack_require__(6966);
// EXTERNAL MODULE: ./src/scan/endings.ts
var scan_endings = __webpack_require__(1457);
;// CONCATENATED MODULE: ./src/policy/storage.ts

/** `before` is the ending that the file had before the change, for `keep`. */
function storageOf({ value }, { text, eol }, kind, endings, before) {
    const isNormalised = text !== undefined && text.value !== 'off' && kind !== 'wide';
    if (value === 'ignore')
        return { wanted: undefined, stored: undefined, isNormalised };
    // Under normalisation the blob says nothing of the checkout, so there is no ending to keep.
    if (value === 'keep' && isNormalised)
        return { wanted: eol?.value ?? 'lf', stored: 'lf', isNormalised };
    const asked = value === 'keep' ? (before ?? (0,scan_endings/* commonest */.mS)(endings) ?? 'lf') : value;
    // Once a shebang ends in LF, lone CRs below it would end no lines.
    const wanted = asked === 'cr' && kind === 'script' ? 'lf' : asked;
    if (!isNormalised || wanted !== 'crlf')
        return { wanted, stored: wanted, isNormalised };
    if (eol?.value === 'lf')
        return { wanted, stored: undefined, isNormalised };
    // With a stray CR, `text=auto` takes the file for binary, and no checkout would put its CRs back.
    const isSpared = text.value === 'auto' && endings.stray.count > 0;
    return { wanted, stored: isSpared ? 'crlf' : 'lf', isNormalised: !isSpared };
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/scan/command.ts
var command = __webpack_require__(9032);
// EXTERNAL MODULE: ./src/scan/languages.ts
var languages = __webpack_require__(7674);
// EXTERNAL MODULE: ./src/scan/names.ts
var names = __webpack_require__(633);
;// CONCATENATED MODULE: ./src/scan/kind.ts




function natureOf(path, mode, facts) {
    const extension = (0,paths/* extensionOf */.je)(path);
    const candidate = shebangOf(path, extension, mode, facts);
    const kind = kindOf(path, extension, facts, candidate);
    const shebang = kind === 'script' || kind === 'payload' || kind === 'wide' ? candidate : undefined;
    return {
        kind,
        extension,
        shebang,
        isShell: kind === 'script' && isShell(path, extension, shebang),
        isTemplate: names/* TEMPLATE_EXTENSIONS */.sG.has(extension) || (shebang !== undefined && (0,command/* hasPlaceholder */.K)(shebang)),
    };
}
function kindOf(path, extension, facts, shebang) {
    if (facts.wide)
        return 'wide';
    if (facts.isBinary || names/* BINARY_EXTENSIONS */.Nz.has(extension)) {
        return shebang?.flaws.length === 0 && shebang.program.startsWith('/') ? 'payload' : 'binary';
    }
    // A batch file with a shebang is run on both systems, and either ending could break it.
    if (names/* BATCH_EXTENSIONS */.sy.has(extension))
        return shebang ? 'verbatim' : 'batch';
    if (names/* VERBATIM_EXTENSIONS */._n.has(extension))
        return 'verbatim';
    return shebang || (0,names/* isShellByName */.v2)(path, extension) ? 'script' : 'text';
}
function shebangOf(path, extension, mode, { shebangLine }) {
    if (!shebangLine)
        return undefined;
    const shebang = { ...shebangLine, ...(0,command/* parseCommand */.R)(shebangLine.text) };
    if (mode === 'executable')
        return shebang;
    const { flaws, program, name, usesEnv } = shebang;
    if (extension === 'ps1' || flaws.includes('below-comments'))
        return undefined;
    const isScriptByName = (0,languages/* languageOfExtension */.xf)(extension) !== undefined || (0,names/* isShellByName */.v2)(path, extension);
    if (!isScriptByName && (flaws.includes('blanks') || flaws.includes('marker')))
        return undefined;
    // In other files `#!` may open a comment, as it does in ytt's YAML.
    const namesProgram = /[/\\]/.test(program) || usesEnv || (0,languages/* isKnownInterpreter */.St)(name) || (0,command/* hasPlaceholder */.K)(shebang);
    return isScriptByName || namesProgram ? shebang : undefined;
}
function isShell(path, extension, shebang) {
    const language = shebang && (0,languages/* languageOfInterpreter */.IH)(shebang.name);
    if (language)
        return language === languages/* SHELL */.jN;
    return ((0,names/* isShellByName */.v2)(path, extension) || /^(@|\$\{?|%)(\w+_)?(SHELL|BASH|SH)\b/.test(shebang?.interpreter ?? ''));
}

// EXTERNAL MODULE: ./src/engine/check-in.ts
var check_in = __webpack_require__(8696);
;// CONCATENATED MODULE: ./src/engine/subject.ts





function subjectOf({ entry: { path }, mode, facts, policy, isInGit, checkIn, before }) {
    const { kind, extension, shebang, isShell, isTemplate } = natureOf(path, mode, facts);
    const endings = checkIn ? (0,check_in/* storedEndings */.u3)(checkIn, facts) : facts.endings;
    const decision = (0,path_policy/* decideEnding */.cc)(policy, kind, isShell);
    const { wanted, stored, isNormalised } = storageOf(decision, policy.attributes, kind, endings, before);
    const checkoutCause = checkIn?.checkoutCause;
    const hasOnlyCheckoutCrs = checkoutCause !== undefined && checkIn?.index !== undefined && !(0,scan_endings/* hasCrlf */.ae)(checkIn.index.endings);
    // Spelt out, because spreading objects costs more here than all the rules together.
    return {
        path,
        mode,
        facts,
        policy,
        isInGit,
        kind,
        extension,
        shebang,
        isShell,
        isTemplate,
        endings,
        decision,
        wanted,
        stored,
        isNormalised,
        checkoutCause,
        hasOnlyCheckoutCrs,
    };
}


/***/ }),

/***/ 528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $q: () => (/* binding */ commitsBetween),
/* harmony export */   EX: () => (/* binding */ unknownRevision),
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   c0: () => (/* binding */ provenMergeBase)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _objects__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3644);



/** Each name's commit, with tags peeled. Nothing for a name that is no commit here. */
async function readCommits(git, names) {
    const commits = new Array(names.length).fill(undefined);
    const peeled = names.map(name => `${name.replace(/[\r\n]/g, '?')}^{commit}`);
    await (0,_objects__WEBPACK_IMPORTED_MODULE_2__/* .readObjects */ .$I)(git, peeled, (index, header) => {
        if (header?.type !== 'commit')
            return undefined;
        return (0,_objects__WEBPACK_IMPORTED_MODULE_2__/* .collecting */ .HI)(bytes => (commits[index] = parseCommit(header.id, bytes.toString())));
    });
    return commits;
}
function parseCommit(id, text) {
    const end = text.indexOf('\n\n');
    const headers = end < 0 ? text : text.slice(0, end);
    const valuesOf = (name) => headers.split('\n').flatMap(line => (line.startsWith(`${name} `) ? [line.slice(name.length + 1)] : []));
    return {
        id,
        tree: valuesOf('tree')[0] ?? '',
        parents: valuesOf('parent'),
        message: text.slice(headers.length + 2),
    };
}
function unknownRevision(what, name) {
    return new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${what} names ${(0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(name, 200))}, which is no commit in this repository`, 'Check the spelling, or fetch it first.');
}
/**
 * The merge base, but only if the history at hand proves it. In a shallow clone git can name an older
 * commit than the true one, which would blame the base branch's changes on the pull request.
 */
async function provenMergeBase(git, base, head, shallow) {
    const { status, stdout } = await git.attempt(['merge-base', base, head]);
    if (status !== 0)
        return undefined;
    const found = stdout.toString().trim();
    if (shallow.size === 0)
        return found;
    if (found === head)
        return found;
    // It is proven when every path down from the two tips ends in its history, and none at a cut.
    const above = (await git.line(['rev-list', base, head, `^${found}`, '--'])).split('\n');
    const cuts = await readCommits(git, above.filter(id => shallow.has(id)));
    return cuts.some(commit => commit?.parents.some(parent => parent !== found)) ? undefined : found;
}
/** Oldest first. */
async function commitsBetween(git, base, head) {
    const output = await git.line(['rev-list', '--reverse', '--topo-order', head, `^${base}`, '--']);
    return output ? output.split('\n') : [];
}


/***/ }),

/***/ 7687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BP: () => (/* binding */ parseTreeObject),
/* harmony export */   Ev: () => (/* binding */ parseTreeListing),
/* harmony export */   M9: () => (/* binding */ parseDifferences),
/* harmony export */   _2: () => (/* binding */ parseIndexListing)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);

function modeOf(octal) {
    if (octal === '100644')
        return 'plain';
    if (octal === '120000')
        return 'symlink';
    if (octal === '160000')
        return 'submodule';
    return parseInt(octal, 8) & 0o100 ? 'executable' : 'plain';
}
/** `ls-tree -r -z`: mode, type, id, tab, path. */
function parseTreeListing(output) {
    return (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .splitNul */ .K5)(output).map(record => {
        const tab = record.indexOf('\t');
        return {
            path: record.slice(tab + 1),
            mode: modeOf(record.slice(0, 6)),
            id: record.slice(record.indexOf(' ', 7) + 1, tab),
        };
    });
}
/** `ls-files -t -s -z`: tag, mode, id, stage, tab, path. An unmerged path is given once. */
function parseIndexListing(output) {
    const entries = [];
    for (const record of (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .splitNul */ .K5)(output)) {
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        const isUnmerged = record[tab - 1] !== '0';
        if (isUnmerged && entries.at(-1)?.path === path)
            continue;
        entries.push({
            path,
            mode: modeOf(record.slice(2, 8)),
            id: record.slice(9, tab - 2),
            isSparse: record[0] === 'S',
            isUnmerged,
        });
    }
    return entries;
}
/** `--raw -z`: both modes, both ids and a status, then the path, or two paths for a rename. */
function parseDifferences(output) {
    const fields = (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .splitNul */ .K5)(output);
    const differences = [];
    const side = (path, mode = '', id = '') => /^0*$/.test(mode) ? undefined : { path, mode: modeOf(mode), id };
    for (let at = 0; at < fields.length;) {
        const [oldMode, newMode, oldId, newId, status] = fields[at++].slice(1).split(' ');
        const oldPath = fields[at++] ?? '';
        const path = status?.startsWith('R') ? (fields[at++] ?? '') : oldPath;
        differences.push({ path, before: side(oldPath, oldMode, oldId), now: side(path, newMode, newId) });
    }
    return differences;
}
/** The files of one raw tree object. Each record is a mode, a blank, a name, a NUL and a binary id. */
function parseTreeObject(bytes, folder, idBytes) {
    const entries = [];
    for (let at = 0; at < bytes.length;) {
        const [blank, nul] = [bytes.indexOf(' ', at), bytes.indexOf(0, at)];
        if (blank < 0 || nul < blank)
            break;
        const mode = bytes.toString('latin1', at, blank);
        at = nul + 1 + idBytes;
        if (parseInt(mode, 8) === 0o40000)
            continue;
        entries.push({
            path: folder + (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)(bytes.subarray(blank + 1, nul)),
            mode: modeOf(mode),
            id: bytes.toString('hex', nul + 1, at),
        });
    }
    return entries;
}


/***/ }),

/***/ 3644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ readObjects),
/* harmony export */   HI: () => (/* binding */ collecting)
/* harmony export */ });
/* unused harmony exports BatchParser, describeObjects */
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4092);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
// Reads any number of objects through one `git cat-file --batch`.


class BatchParser {
    open;
    count = 0;
    header = '';
    sink;
    /** Of the object, and of the LF that follows it. */
    remaining = 0;
    constructor(open) {
        this.open = open;
    }
    push(chunk) {
        for (let at = 0; at < chunk.length;)
            at = this.remaining > 0 ? this.readBody(chunk, at) : this.readHeader(chunk, at);
    }
    readHeader(chunk, at) {
        const end = chunk.indexOf(_base_content__WEBPACK_IMPORTED_MODULE_0__.LF, at);
        this.header += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
        if (end < 0)
            return chunk.length;
        const header = parseHeader(this.header);
        this.header = '';
        this.remaining = header ? header.size + 1 : 0;
        this.sink = this.open(this.count++, header);
        return end + 1;
    }
    readBody(chunk, at) {
        const taken = Math.min(this.remaining, chunk.length - at);
        this.remaining -= taken;
        const length = this.remaining === 0 ? taken - 1 : taken;
        if (length > 0)
            this.sink?.push(chunk.subarray(at, at + length));
        if (this.remaining === 0)
            this.sink?.end();
        return at + taken;
    }
}
function parseHeader(line) {
    const match = /^([0-9a-f]{40,64}) (blob|tree|commit|tag) (\d+)$/.exec(line);
    return match ? { id: match[1], type: match[2], size: Number(match[3]) } : undefined;
}
/** Names may hold no line break. */
async function readObjects(git, names, open, config) {
    if (names.length === 0)
        return;
    const parser = new BatchParser(open);
    const input = (0,_base_paths__WEBPACK_IMPORTED_MODULE_1__/* .encodeBytes */ .MW)(`${names.join('\n')}\n`);
    await git.run(['cat-file', '--batch', '--buffer'], { input, config, onOutput: chunk => parser.push(chunk) });
    if (parser.count !== names.length)
        throw new Error(`git returned ${parser.count} of ${names.length} objects`);
}
async function describeObjects(git, names) {
    if (names.length === 0)
        return [];
    const output = await git.line(['cat-file', '--batch-check', '--buffer'], { input: `${names.join('\n')}\n` });
    return output.split('\n').map(parseHeader);
}
function collecting(done) {
    const chunks = [];
    return { push: chunk => chunks.push(chunk), end: () => done(Buffer.concat(chunks)) };
}


/***/ }),

/***/ 6917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ findRepository),
  H: () => (/* binding */ shallowCommits)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/git/git.ts
// The only place that starts git. There is no shell, and paths travel on stdin.



const OLDEST_GIT = '2.31';
class MissingGit extends base_errors/* Failure */.HR {
    constructor() {
        super('git was not found', `Install git ${OLDEST_GIT} or later, and put it on the PATH.`);
    }
}
// No hook and no file-system monitor may run, and a replace ref must not stand in for what was pushed.
const GUARDS = ['--no-replace-objects', '-c', 'core.hooksPath=/dev/null', '-c', 'core.fsmonitor='];
class Git {
    cwd;
    env;
    constructor(cwd, env = process.env) {
        this.cwd = cwd;
        this.env = env;
    }
    /** Throws unless git succeeds. */
    async run(args, call) {
        const result = await this.attempt(args, call);
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout;
    }
    async line(args, call) {
        return (await this.run(args, call)).toString().trim();
    }
    attempt(args, { input = '', config = [], timeoutSeconds, onOutput } = {}) {
        return new Promise((resolve, reject) => {
            const child = (0,external_node_child_process_.spawn)('git', [...GUARDS, ...args], {
                cwd: this.cwd,
                env: this.environment(config),
                windowsHide: true,
            });
            const output = [];
            const errors = [];
            const finish = (status) => {
                clearTimeout(timer);
                resolve({ status, stdout: Buffer.concat(output), stderr: Buffer.concat(errors).toString() });
            };
            // A transport helper can outlive git and hold the pipes open, so stopping does not wait for them.
            const stop = () => {
                child.kill();
                child.stdout.destroy();
                child.stderr.destroy();
            };
            const expire = () => {
                errors.push(Buffer.from(`\nfatal: timed out after ${timeoutSeconds} seconds`));
                stop();
                finish(null);
            };
            const timer = timeoutSeconds ? setTimeout(expire, timeoutSeconds * 1000) : undefined;
            child.on('error', error => {
                clearTimeout(timer);
                reject((0,base_errors/* errorCode */.CA)(error) === 'ENOENT' ? new MissingGit() : (0,base_errors/* systemFailure */.oM)('start git', error));
            });
            child.on('close', finish);
            child.stderr.on('data', (chunk) => errors.push(chunk));
            child.stdout.on('data', (chunk) => {
                try {
                    if (onOutput)
                        onOutput(chunk);
                    else
                        output.push(chunk);
                }
                catch (error) {
                    reject(error);
                    stop();
                }
            });
            // Git may exit before it has read its input; its status tells why.
            child.stdin.on('error', () => undefined);
            for (const part of typeof input === 'string' || Buffer.isBuffer(input) ? [input] : input)
                child.stdin.write(part);
            child.stdin.end();
        });
    }
    environment(config) {
        const env = { ...this.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' };
        let count = Number(env.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of config) {
            env[`GIT_CONFIG_KEY_${count}`] = key;
            env[`GIT_CONFIG_VALUE_${count}`] = value;
            env.GIT_CONFIG_COUNT = String(++count);
        }
        return env;
    }
}
/** Git's own words, on one line, without its hints. */
function complaintOf(stderr) {
    const lines = stderr
        .split(/[\r\n]+/)
        .filter(line => line.trim() && !/^(hint:|warning: filtering)/.test(line));
    return (0,base_text/* shorten */.ml)(lines.map(line => line.replace(/^(fatal|error|remote): ?/, '').trim()).join(' '), 400);
}
function gitFailure([command], { stderr }) {
    const remedy = /index\.lock/.test(stderr)
        ? 'Wait for the other git process to end, or remove the lock if none is running.'
        : 'Check the repository with `git status` and `git fsck`.';
    return new base_errors/* Failure */.HR(`git ${command} failed: ${(0,base_text/* code */.aY)(complaintOf(stderr))}`, remedy);
}
async function requireRecentGit(git) {
    const found = /\d+\.\d+(\.\d+)?/.exec(await git.line(['version']))?.[0] ?? '0.0';
    const rank = (version) => Number(version.split('.')[0]) * 1000 + Number(version.split('.')[1]);
    if (rank(found) < rank(OLDEST_GIT)) {
        throw new base_errors/* Failure */.HR(`git ${found} is too old`, `Install git ${OLDEST_GIT} or later.`);
    }
}

;// CONCATENATED MODULE: ./src/git/repository.ts





const RELATIVE_VARIABLES = [
    'GIT_DIR',
    'GIT_WORK_TREE',
    'GIT_INDEX_FILE',
    'GIT_OBJECT_DIRECTORY',
    'GIT_COMMON_DIR',
];
/** The repository that holds `directory`, if one does. */
async function findRepository(directory, given = process.env) {
    // Hooks get relative paths in these, and git will be run from another folder.
    const env = { ...given };
    for (const name of RELATIVE_VARIABLES)
        if (env[name])
            env[name] = (0,external_node_path_.resolve)(env[name]);
    // With GIT_DIR alone, git takes the current folder for the top of the work tree.
    const git = new Git(env.GIT_DIR && !env.GIT_WORK_TREE ? process.cwd() : directory, env);
    const query = [
        'rev-parse',
        '--path-format=absolute',
        '--git-common-dir',
        '--is-inside-work-tree',
        '--show-cdup',
    ];
    try {
        const [{ status, stdout, stderr }] = await Promise.all([git.attempt(query), requireRecentGit(git)]);
        if (status !== 0)
            return explainRefusal(directory, stderr);
        const [commonDirectory = '', isInside, up = ''] = stdout.toString().split('\n');
        const workTree = isInside === 'true' ? (0,external_node_path_.resolve)(git.cwd, up) : undefined;
        return { git: new Git(workTree ?? git.cwd, env), workTree, commonDirectory };
    }
    catch (error) {
        if (error instanceof MissingGit && !looksLikeRepository(directory))
            return undefined;
        throw error;
    }
}
function explainRefusal(directory, stderr) {
    if (/not a git repository \(or any/.test(stderr))
        return undefined;
    const unsafe = /dubious ownership in repository at '(.*)'/.exec(stderr)?.[1];
    if (unsafe === undefined) {
        throw new base_errors/* Failure */.HR(`git cannot open the repository at ${(0,base_text/* code */.aY)(directory)}: ${(0,base_text/* code */.aY)(complaintOf(stderr))}`, 'Check it with `git status`.');
    }
    throw new base_errors/* Failure */.HR(`git refuses the repository at ${(0,base_text/* code */.aY)(unsafe)}, which belongs to another user`, `If you trust it, run ${(0,base_text/* code */.aY)(`git config --global --add safe.directory ${(0,base_text/* shellWord */.r7)(unsafe)}`)}.`);
}
function looksLikeRepository(directory) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, '.git')))
        return true;
    if (['HEAD', 'objects', 'refs'].every(name => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, name))))
        return true;
    return (0,external_node_path_.dirname)(directory) !== directory && looksLikeRepository((0,external_node_path_.dirname)(directory));
}
/** The commits at which a shallow clone's history is cut off. */
function shallowCommits({ commonDirectory }) {
    const file = (0,external_node_path_.join)(commonDirectory, 'shallow');
    return new Set((0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, 'latin1').match(/\w+/g) : []);
}


/***/ }),

/***/ 4351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ patternForType),
/* harmony export */   Z: () => (/* binding */ patternForPath)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
// Writes lines for users to add to .gitattributes.

/** A pattern for this one file, or for all in this folder, relative to the attributes file. */
function patternForPath(path) {
    const pattern = `/${path.replace(/[*?[{\\]/g, '\\$&')}${path.endsWith('/') ? '**' : ''}`;
    return /^[\w./*+,=@~-]*$/.test(pattern)
        ? pattern
        : (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .gitQuoted */ .HW)(pattern).replaceAll('`', '\\140').replaceAll('\\040', ' ');
}
/** A pattern for all files with this extension, as it is spelt, or else for the path. */
function patternForType(path) {
    const extension = (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    return /^\w+$/.test(extension) ? `*${path.slice(-extension.length - 1)}` : patternForPath(path);
}


/***/ }),

/***/ 9060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Cw: () => (/* binding */ ClauseList),
/* harmony export */   HE: () => (/* binding */ isCatchAll),
/* harmony export */   sb: () => (/* binding */ clause)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
/* harmony import */ var _glob_match__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6096);
// The shape that every reader gives its policy file: patterns, each with what it says.


let lastId = 0;
function clause(matcher, says) {
    return { id: ++lastId, matcher, says };
}
function isCatchAll(file, pattern) {
    return !file.includes('/') && ['*', '**', '**/*'].includes(pattern);
}
function placeOf({ file, line }) {
    return line ? `${file}:${line}` : file;
}
class ClauseList {
    all;
    byLastWord;
    general;
    constructor(all) {
        this.all = all;
        this.byLastWord = (0,_base_collections__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(all, ({ matcher }) => matcher.lastWord);
        this.general = this.byLastWord.get(undefined) ?? [];
    }
    /** In the order of the file. `path` is relative to the file's folder. */
    matching(path) {
        if (this.all.length === 0)
            return this.all;
        const indexed = this.byLastWord.get((0,_glob_match__WEBPACK_IMPORTED_MODULE_1__/* .lastWord */ .b)(path));
        const candidates = indexed ? [...this.general, ...indexed] : this.general;
        return candidates.filter(({ matcher }) => matcher.matches(path)).sort((left, right) => left.id - right.id);
    }
}


/***/ }),

/***/ 81:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ compileGlobList)
/* harmony export */ });
/* harmony import */ var _parse__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);

/** eolint's own globs, as a test of one path. The last glob that matches decides, and `!` takes a match back. */
function compileGlobList(globs, where) {
    const compiled = globs
        .map(glob => {
        const isNegated = glob.startsWith('!');
        const body = glob.slice(isNegated ? 1 : 0).replace(/(?<=[^/])\/$/, '');
        const pattern = body.replace(/^\.?\//, '').replace(/^\.?$/, '**');
        const anchoring = { atAnyDepth: !body.includes('/'), withContents: true };
        return { isNegated, matcher: (0,_parse__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .S)(pattern, 'eolint', anchoring, where) };
    })
        .reverse();
    // A list that only takes matches back starts from everything.
    const isMatchedAtFirst = compiled.length > 0 && compiled.every(({ isNegated }) => isNegated);
    return path => {
        const last = compiled.find(({ matcher }) => matcher.matches(path));
        return last ? !last.isNegated : isMatchedAtFirst;
    };
}


/***/ }),

/***/ 6096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ matcherOf),
/* harmony export */   b: () => (/* binding */ lastWord)
/* harmony export */ });
// Glob libraries compile to backtracking regular expressions, which a stranger's pattern can keep busy
// for hours. This matcher carries the set of positions reached, so it costs pattern length × path length.
/** What follows the last dot or slash. Patterns are indexed by it, so a path meets few of them. */
function lastWord(path) {
    let at = path.length;
    while (at > 0 && path[at - 1] !== '.' && path[at - 1] !== '/')
        at--;
    return path.slice(at);
}
function matcherOf(tokens) {
    const [first, last] = [tokens[0], tokens.at(-1)];
    const prefix = first?.kind === 'text' ? first.text : '';
    const suffix = last?.kind === 'text' ? last.text : '';
    const shape = tokens.map(({ kind }) => kind).join(' ');
    const isSuffixEnough = shape === 'folders star' || (shape === 'folders star text' && !suffix.includes('/'));
    const fixesLastWord = /[./]/.test(suffix) || shape === 'text' || shape === 'folders text';
    return {
        lastWord: fixesLastWord ? lastWord(suffix) : undefined,
        matches: path => path.endsWith(suffix) &&
            path.startsWith(prefix) &&
            (isSuffixEnough || advance(tokens, path, [0]).at(-1) === path.length),
    };
}
/** The positions, in order, that `tokens` can reach from `starts`. */
function advance(tokens, path, starts) {
    let positions = starts;
    for (const token of tokens) {
        if (positions.length === 0)
            break;
        positions = step(token, path, positions);
    }
    return positions;
}
function step(token, path, starts) {
    switch (token.kind) {
        case 'text':
            return starts.filter(at => path.startsWith(token.text, at)).map(at => at + token.text.length);
        case 'one':
            return starts.filter(at => at < path.length && token.accepts(path[at])).map(at => at + 1);
        case 'either':
            return inOrder(token.branches.flatMap(branch => advance(branch, path, starts)));
        case 'number':
            return inOrder(starts.flatMap(at => numberEnds(path, at, token.least, token.most)));
        default:
            return sweep(token.kind, path, starts);
    }
}
function sweep(kind, path, starts) {
    const reached = [];
    let next = 0;
    let isRunning = false;
    for (let at = starts[0]; at <= path.length; at++) {
        const isAfterSlash = path[at - 1] === '/';
        if (starts[next] === at) {
            next++;
            isRunning = true;
        }
        else if (kind === 'star')
            isRunning &&= !isAfterSlash;
        else
            isRunning = kind === 'anything' || isAfterSlash;
        if (isRunning)
            reached.push(at);
    }
    return reached;
}
function numberEnds(path, start, least, most) {
    const digits = /^[+-]?(0|[1-9]\d*)/.exec(path.slice(start, start + 16))?.[0] ?? '';
    return Array.from(digits, (_, index) => start + index + 1).filter(end => {
        const value = Number(path.slice(start, end));
        return value >= least && value <= most;
    });
}
function inOrder(positions) {
    return [...new Set(positions)].sort((left, right) => left - right);
}


/***/ }),

/***/ 6590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ compileGlob),
/* harmony export */   T: () => (/* binding */ checkPatternLength)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _match__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6096);



const NOTHING = { kind: 'either', branches: [] };
const CONTENTS = { kind: 'either', branches: [[], [{ kind: 'text', text: '/' }, { kind: 'anything' }]] };
const POSIX_CLASSES = new Map(Object.entries({
    alnum: /[A-Za-z0-9]/,
    alpha: /[A-Za-z]/,
    blank: /[ \t]/,
    cntrl: /[\0-\x1f\x7f]/,
    digit: /[0-9]/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\r\n]/,
    upper: /[A-Z]/,
    xdigit: /[0-9A-Fa-f]/,
}));
/** `where` names the pattern's file and line, for the error past a limit. */
function compileGlob(pattern, dialect, anchoring, where) {
    checkPatternLength(pattern, where);
    const tokens = new GlobParser(pattern, dialect, where).sequence(0, pattern.length, 0);
    if (anchoring.atAnyDepth)
        tokens.unshift({ kind: 'folders' });
    if (anchoring.withContents)
        tokens.push(CONTENTS);
    return (0,_match__WEBPACK_IMPORTED_MODULE_2__/* .matcherOf */ .K)(tokens);
}
function checkPatternLength(pattern, where) {
    if (pattern.length <= _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength)
        return;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${where}: the pattern is longer than the limit of ${_base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength} characters`, 'Split it into shorter patterns.');
}
class GlobParser {
    pattern;
    dialect;
    where;
    /** Each `{` that is closed, with the offsets of its commas and its `}`. */
    groups = new Map();
    constructor(pattern, dialect, where) {
        this.pattern = pattern;
        this.dialect = dialect;
        this.where = where;
        if (dialect !== 'git')
            this.findGroups();
    }
    findGroups() {
        const open = [];
        for (let at = 0; at < this.pattern.length; at++) {
            const character = this.pattern[at];
            if (character === '\\')
                at++;
            else if (character === '[')
                at = (this.characterClass(at, this.pattern.length)?.[1] ?? at + 1) - 1;
            else if (character === '{')
                open.push([at]);
            else if (character === ',' || character === '}')
                open.at(-1)?.push(at);
            const closed = character === '}' ? open.pop() : undefined;
            if (closed)
                this.groups.set(closed[0], closed.slice(1));
        }
    }
    sequence(start, end, depth) {
        if (depth > _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternNesting) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${this.where}: the pattern's braces nest deeper than the limit of ${_base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternNesting}`, 'Split it into simpler patterns.');
        }
        const tokens = [];
        for (let at = start; at < end;) {
            const [token, next] = this.token(at, start, end, depth);
            const last = tokens.at(-1);
            if (token.kind === 'text' && last?.kind === 'text')
                last.text += token.text;
            else
                tokens.push(token);
            at = next;
        }
        return tokens;
    }
    token(at, start, end, depth) {
        const { pattern, dialect } = this;
        const literal = [{ kind: 'text', text: pattern[at] }, at + 1];
        const unfinished = dialect === 'git' ? [NOTHING, end] : literal;
        switch (pattern[at]) {
            case '\\':
                return at + 1 < end ? [{ kind: 'text', text: pattern[at + 1] }, at + 2] : unfinished;
            case '?':
                return [{ kind: 'one', accepts: character => character !== '/' || dialect === 'mercurial' }, at + 1];
            case '*':
                return this.stars(at, start, end);
            case '[':
                return this.characterClass(at, end) ?? unfinished;
            case '{':
                return this.group(at, depth) ?? literal;
            default:
                return literal;
        }
    }
    stars(at, start, end) {
        const { pattern, dialect } = this;
        let next = at + 1;
        while (next < end && pattern[next] === '*')
            next++;
        if (next === at + 1)
            return [{ kind: 'star' }, next];
        const startsPart = at === start || pattern[at - 1] === '/';
        const isBeforeSlash = next < end && pattern[next] === '/';
        if (isBeforeSlash && (startsPart || dialect === 'mercurial'))
            return [{ kind: 'folders' }, next + 1];
        const crossesFolders = dialect !== 'git' || (startsPart && next === end);
        return [{ kind: crossesFolders ? 'anything' : 'star' }, next];
    }
    group(at, depth) {
        const marks = this.groups.get(at);
        if (!marks)
            return undefined;
        const close = marks.at(-1);
        const range = /^([+-]?\d+)\.\.([+-]?\d+)$/.exec(this.pattern.slice(at + 1, close));
        if (range && this.dialect !== 'mercurial') {
            return [{ kind: 'number', least: Number(range[1]), most: Number(range[2]) }, close + 1];
        }
        if (marks.length === 1 && this.dialect === 'editorconfig')
            return undefined;
        const branches = marks.map((mark, index) => this.sequence((marks[index - 1] ?? at) + 1, mark, depth + 1));
        return [{ kind: 'either', branches }, close + 1];
    }
    characterClass(open, end) {
        const { pattern, dialect } = this;
        const isNegated = pattern[open + 1] === '!' || (pattern[open + 1] === '^' && dialect !== 'mercurial');
        const first = open + (isNegated ? 2 : 1);
        if (!pattern.includes(']', first + 1))
            return undefined;
        const members = [];
        let at = first;
        const take = () => (pattern[at] === '\\' ? pattern[(at += 2) - 1] : pattern[at++]) ?? '';
        while (at < end && (pattern[at] !== ']' || at === first)) {
            const named = dialect === 'git' && pattern[at] === '[' && /^\[:([^\]]*):\]/.exec(pattern.slice(at, at + 16));
            if (named) {
                const posix = POSIX_CLASSES.get(named[1]);
                if (!posix)
                    return undefined;
                members.push(character => posix.test(character));
                at += named[0].length;
                continue;
            }
            const low = take();
            const isRange = pattern[at] === '-' && at + 1 < end && pattern[at + 1] !== ']';
            if (isRange)
                at++;
            const high = isRange ? take() : low;
            members.push(character => character === low || (character >= low && character <= high));
        }
        if (at >= end || (dialect === 'editorconfig' && pattern.slice(open, at).includes('/')))
            return undefined;
        const accepts = (character) => (character !== '/' || dialect === 'mercurial') &&
            members.some(member => member(character)) !== isNegated;
        return [{ kind: 'one', accepts }, at + 1];
    }
}


/***/ }),

/***/ 6966:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ao: () => (/* binding */ editorconfigOpinion),
/* harmony export */   cc: () => (/* binding */ decideEnding),
/* harmony export */   jM: () => (/* binding */ finalNewlineOrigin),
/* harmony export */   uD: () => (/* binding */ attributesOpinion)
/* harmony export */ });
const BY_KIND = {
    script: { value: 'lf', by: 'kind', builtIn: 'scripts use LF' },
    batch: { value: 'crlf', by: 'kind', builtIn: 'batch files use CRLF' },
    verbatim: { value: 'ignore', by: 'kind', builtIn: 'the CRs in this format are data' },
    wide: { value: 'ignore', by: 'kind', builtIn: 'UTF-16 and UTF-32 are left as they are' },
};
const BINARY = { value: 'ignore', by: 'kind', builtIn: 'binary content is left as it is' };
const SHELL = { value: 'lf', by: 'kind', builtIn: 'shell scripts always use LF' };
const DEFAULT = { value: 'lf', by: 'default', builtIn: 'text files use LF' };
function decideEnding(policy, kind, isShell) {
    if (kind === 'binary' || kind === 'payload')
        return BINARY;
    const setting = ({ settings, origins }, by) => settings.eol && { value: settings.eol, by, origin: origins.eol };
    const pattern = (by) => {
        const opinion = policy.opinions.find(({ origin }) => origin.isCatchAll === (by === 'catch-all'));
        return opinion && { value: opinion.value, by, origin: opinion.origin, opinion };
    };
    const decision = setting(policy.overridden, 'override') ??
        pattern('named') ??
        BY_KIND[kind] ??
        setting(policy, 'setting') ??
        pattern('catch-all') ??
        DEFAULT;
    return isShell && decision.value !== 'lf' && decision.value !== 'ignore' ? SHELL : decision;
}
/** The line that asks for a final newline, if one does. */
function finalNewlineOrigin({ overridden, editorconfig, trailingNewline, settings, origins, }) {
    const override = overridden.settings['final-newline'];
    if (override !== undefined)
        return override ? overridden.origins['final-newline'] : undefined;
    const insert = editorconfig.insert_final_newline;
    if (insert?.value === 'true')
        return insert.origin;
    if (insert?.value === 'false' && !insert.origin.isCatchAll)
        return undefined;
    return trailingNewline ?? (settings['final-newline'] ? origins['final-newline'] : undefined);
}
function attributesOpinion({ text, eol }) {
    if (text?.value === 'off' && !text.origin.isCatchAll)
        return { format: 'gitattributes', value: 'ignore', origin: text.origin };
    return eol && { format: 'gitattributes', ...eol };
}
function editorconfigOpinion({ end_of_line: stated }) {
    return (stated && {
        format: 'editorconfig',
        value: stated.value === 'unset' ? 'ignore' : stated.value,
        origin: stated.origin,
    });
}


/***/ }),

/***/ 5301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   H1: () => (/* binding */ MISNAMED_CONFIGURATIONS),
/* harmony export */   Oo: () => (/* binding */ NUL_PROBLEM),
/* harmony export */   S9: () => (/* binding */ CONFIGURATIONS),
/* harmony export */   VE: () => (/* binding */ decodePolicy),
/* harmony export */   _D: () => (/* binding */ NESTED_POLICY_NAMES),
/* harmony export */   _S: () => (/* binding */ HGEOL),
/* harmony export */   cP: () => (/* binding */ isPolicyPath),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   hn: () => (/* binding */ ROOT_POLICY_PATHS),
/* harmony export */   iw: () => (/* binding */ ATTRIBUTES),
/* harmony export */   sW: () => (/* binding */ EDITORCONFIG),
/* harmony export */   wB: () => (/* binding */ checkPolicySize)
/* harmony export */ });
/* harmony import */ var _base_encoding__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2708);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);




const ATTRIBUTES = '.gitattributes';
const EDITORCONFIG = '.editorconfig';
const HGEOL = '.hgeol';
const MANIFEST = 'package.json';
const CONFIGURATIONS = ['.eolint.yml', '.github/eolint.yml'];
/** Looked for only to say that they are not read. */
const MISNAMED_CONFIGURATIONS = ['.eolint.yaml', '.github/eolint.yaml', '.github/.eolint.yml'];
const NESTED_POLICY_NAMES = [ATTRIBUTES, EDITORCONFIG, MANIFEST];
const ROOT_POLICY_PATHS = [HGEOL, ...CONFIGURATIONS, ...MISNAMED_CONFIGURATIONS];
function isPolicyPath(path) {
    return NESTED_POLICY_NAMES.includes((0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path)) || ROOT_POLICY_PATHS.includes(path);
}
function checkPolicySize(path, size, limit) {
    if (size <= limit)
        return;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${path} is larger than the limit of ${(0,_base_limits__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .X)(limit)} for this kind of policy file`, 'Shorten it, with wildcards in place of lists of names.');
}
/** The text however it was saved: with a byte-order mark, or as UTF-16 with or without one. */
function decodePolicy({ bytes }) {
    const marked = withWideMark(bytes);
    const text = (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)((0,_base_encoding__WEBPACK_IMPORTED_MODULE_3__/* .narrowed */ .fQ)(marked));
    return {
        text: text.replace(/^\ufeff+/, ''),
        hasUtf8Bom: text.startsWith('\ufeff'),
        isWide: (0,_base_encoding__WEBPACK_IMPORTED_MODULE_3__/* .wideEncoding */ .bO)(marked) !== undefined,
    };
}
function withWideMark(bytes) {
    if (bytes.length < 4 || (0,_base_encoding__WEBPACK_IMPORTED_MODULE_3__/* .wideEncoding */ .bO)(bytes))
        return bytes;
    if (bytes[0] && !bytes[1] && !bytes[3])
        return Buffer.concat([Buffer.of(0xff, 0xfe), bytes]);
    return bytes[1] && !bytes[0] && !bytes[2] ? Buffer.concat([Buffer.of(0xfe, 0xff), bytes]) : bytes;
}
/** Numbered as findings are: by LF, or by CR in a file that has none. */
function linesOf(text) {
    return text.split(text.includes('\n') ? '\n' : '\r');
}
const NUL_PROBLEM = {
    message: 'has NUL bytes, as when PowerShell appends UTF-16 to a file, so this line is not read',
    remedy: 'type the line again and save the file as UTF-8',
};


/***/ }),

/***/ 2480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ compileSelection)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _glob_list__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81);


/** `where` names the source of the globs, for an error. An empty list narrows nothing. */
function compileSelection({ include, exclude, extensions }, where) {
    const isIncluded = include?.length ? (0,_glob_list__WEBPACK_IMPORTED_MODULE_1__/* .compileGlobList */ .O)(include, where) : undefined;
    const isExcluded = exclude?.length ? (0,_glob_list__WEBPACK_IMPORTED_MODULE_1__/* .compileGlobList */ .O)(exclude, where) : undefined;
    const wanted = extensions?.length
        ? extensions.map(name => name.toLowerCase().replace(/^\*?\./, ''))
        : undefined;
    const hasExtension = (path, extension) => extension === '' ? (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) === '' : (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path).toLowerCase().endsWith(`.${extension}`);
    return path => (!wanted || wanted.some(extension => hasExtension(path, extension))) &&
        (!isIncluded || isIncluded(path)) &&
        !isExcluded?.(path);
}


/***/ }),

/***/ 3693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ mergeLayers),
/* harmony export */   QV: () => (/* binding */ mergeConfigurations),
/* harmony export */   YI: () => (/* binding */ EOL_VALUES),
/* harmony export */   cd: () => (/* binding */ LEVEL_VALUES),
/* harmony export */   hr: () => (/* binding */ NO_CONFIGURATION),
/* harmony export */   qH: () => (/* binding */ SHEBANG_STYLES),
/* harmony export */   vL: () => (/* binding */ STRAY_CR_VALUES),
/* harmony export */   yh: () => (/* binding */ SHEBANG_VALUES)
/* harmony export */ });
const EOL_VALUES = ['lf', 'crlf', 'keep', 'ignore'];
const STRAY_CR_VALUES = ['report', 'delete', 'newline'];
const SHEBANG_VALUES = ['optional', 'required', 'forbidden'];
const SHEBANG_STYLES = ['any', 'env', 'absolute'];
const LEVEL_VALUES = ['error', 'warning', 'notice', 'off'];
const NO_CONFIGURATION = { settings: {}, origins: {}, selection: {}, overrides: [] };
/** Later layers win. Rule levels add up; every other value is replaced whole. */
function mergeLayers(layers) {
    const merged = { settings: {}, origins: {} };
    for (const { settings, origins } of layers) {
        merged.settings = { ...merged.settings, ...settings, rules: { ...merged.settings.rules, ...settings.rules } };
        merged.origins = { ...merged.origins, ...origins };
    }
    return merged;
}
function mergeConfigurations(weaker, stronger) {
    return {
        ...mergeLayers([weaker, stronger]),
        selection: { ...weaker.selection, ...stronger.selection },
        overrides: [...weaker.overrides, ...stronger.overrides],
    };
}


/***/ }),

/***/ 5045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XO: () => (/* binding */ isTestInput),
/* harmony export */   bX: () => (/* binding */ testDataFolder),
/* harmony export */   rv: () => (/* binding */ isTestData)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _scan_names__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(633);
// Test data often holds its fault on purpose, and mending it would leave a test that proves nothing.


const DATA_FOLDER = /^_*((test|spec)s?[-_. ]?(data|files|fixtures?|inputs|cases|resources|assets|vectors|suites?[-_]data)|fixtures?|goldens?([-_]?(files|data))?|snapshots|corpus|corpora|cassettes|baselines?)_*$/;
const TEST_FOLDER = /^(t|_*(tests?|specs?|testing|testsuite|e2e)_*|(unit|integration|android|int)tests?|.*[-_.](tests?|specs?)|tests?[-_].*)$/;
const DATA_IN_TEST_FOLDER = /^(data|resources?|samples?|examples?|files|inputs?|outputs?|expected|cases|assets|images|[\w-]+[-_](data|files))$/;
// Beneath these, `data` or `samples` is a part of a package's name.
const PACKAGE_ROOT = /^(java|kotlin|scala|groovy)$/;
const SPEAKS_OF_FAULT = /crlf|newline|carriage|shebang|hashbang|(^|[^a-z])(bom|eol|cr|lf|dos|line.?(end|break|feed|sep|term)[a-z]*)([^a-z]|$)|utf.?8.?bom/;
/** The outermost folder above `path` that says it holds test data, with its closing slash. */
function testDataFolder(path) {
    let folder = '';
    let isInTests = false;
    for (const name of path.split('/').slice(0, -1)) {
        const lower = name.toLowerCase();
        folder += `${name}/`;
        if (DATA_FOLDER.test(lower) || (isInTests && DATA_IN_TEST_FOLDER.test(lower)))
            return folder;
        isInTests = !PACKAGE_ROOT.test(lower) && (isInTests || TEST_FOLDER.test(lower));
    }
    return undefined;
}
function isInTestFolder(path) {
    return (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)
        .toLowerCase()
        .split('/')
        .some(folder => TEST_FOLDER.test(folder));
}
function isTestData(path) {
    if (testDataFolder(path))
        return true;
    const wordsApart = path.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2');
    return isInTestFolder(path) && [path, wordsApart].some(text => SPEAKS_OF_FAULT.test(text.toLowerCase()));
}
/** In a test folder, text that is neither code nor part of the project's setup is there to be read by a test. */
function isTestInput(path, { kind, extension }) {
    return kind === 'text' && isInTestFolder(path) && !(0,_scan_names__WEBPACK_IMPORTED_MODULE_1__/* .isCodeOrSetup */ .oy)(path, extension);
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ jsonReport),
/* harmony export */   a: () => (/* binding */ toJson)
/* harmony export */ });
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5594);

/** JSON that is also inert on a terminal and in a runner's log. */
function toJson(value) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return `${JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=##)\[/g, escape)}\n`;
}
/** `fixed` is given after a fix, and then `findings` holds what is left. */
function jsonReport({ checked, skipped, findings }, fixed) {
    return toJson({
        version: 1,
        checked,
        skipped,
        findings: findings.map(finding => {
            const { rule, level, path, line, count, fix, policy, remedy, commit } = finding;
            return { rule, level, path, line, message: (0,_wording__WEBPACK_IMPORTED_MODULE_0__/* .fullMessage */ .P8)(finding), fix, count, policy, remedy, commit };
        }),
        fixed: fixed && Array.from(fixed, ([path, mended]) => ({ path, rules: mended.map(({ rule }) => rule) })),
    });
}


/***/ }),

/***/ 7496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ wrap),
/* harmony export */   n: () => (/* binding */ paint)
/* harmony export */ });
// Colour and line width. Five escape codes are too few to need a library.
const CODES = { bold: '1', dim: '2', error: '1;31', good: '32', warning: '1;33', notice: '1;36', frame: '34' };
function paint({ hasColour }, style, text) {
    return hasColour && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}
/**
 * Breaks `text`, which starts at column `start`, at blanks outside backticks.
 * Further lines are indented by `indent`.
 */
function wrap({ columns }, text, start, indent = start) {
    if (!columns)
        return text;
    const lines = [];
    let line = '';
    for (const word of text.match(/(?:`[^`]*`|[^ ])+/g) ?? []) {
        const room = columns - (lines.length > 0 ? indent : start);
        if (line && line.length + 1 + word.length > room) {
            lines.push(line);
            line = word;
        }
        else
            line = line ? `${line} ${word}` : word;
    }
    return [...lines, line].join(`\n${' '.repeat(indent)}`);
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ textFindings),
/* harmony export */   Mf: () => (/* binding */ textReport),
/* harmony export */   Yu: () => (/* binding */ showLine),
/* harmony export */   fX: () => (/* binding */ textFooter)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);
/* harmony import */ var _terminal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7496);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5594);
// The report for people at a terminal.



const EXCERPT_WIDTH = 70;
function textReport(result, options) {
    return `${textFindings(result.findings, options)}${textFooter(result, options)}`;
}
function textFindings(findings, options) {
    return findings.map(finding => `${block(finding, options)}\n\n`).join('');
}
function textFooter(result, options) {
    const summary = `${(0,_wording__WEBPACK_IMPORTED_MODULE_2__/* .tally */ .N4)(result)}.`;
    const text = (0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(options, `${summary} ${(0,_wording__WEBPACK_IMPORTED_MODULE_2__/* .fixOutlook */ .pX)(result.findings, options.command)}`.trim(), 0);
    return `${text.replace(summary, (0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, result.findings.length > 0 ? 'bold' : 'good', summary))}\n`;
}
function block(finding, options) {
    const { level, rule, line, problem, remedy, commit } = finding;
    const path = options.localPath(finding.path);
    const heading = `${level}[${rule}]`;
    const note = (name, text) => text ? [`  ${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, 'dim', `${name}:`.padEnd(7))} ${text}`] : [];
    const policy = (0,_wording__WEBPACK_IMPORTED_MODULE_2__/* .policyText */ .MJ)(finding);
    return [
        `${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, level, heading)}: ${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(options, `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(path)} ${problem}`, heading.length + 2, 2)}`,
        `  ${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, 'frame', '-->')} ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(path)}:${line}${commit ? ` in commit ${commit.slice(0, 12)}` : ''}`,
        ...excerpt(finding, options),
        ...note('policy', policy && (0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(options, policy, 10)),
        ...note('help', remedy && (0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(options, remedy, 10)),
        ...note('fix', (0,_wording__WEBPACK_IMPORTED_MODULE_2__/* .fixCommand */ .V2)({ ...finding, path }, options.command)),
    ].join('\n');
}
/** A line as `cat -v` would show it, cut down to the part around its first CR or to its start. */
function showLine(line, focusOnCr) {
    const show = (part) => (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(part.replaceAll('\t', ' ').replaceAll('\r', '^M').replace('\ufeff', '<BOM>'));
    const body = line.replace(/\n$/, '');
    const cr = focusOnCr ? body.indexOf('\r') : -1;
    const lead = cr < 0 ? '' : show(body.slice(Math.max(0, cr - 200), cr));
    const before = lead.length > EXCERPT_WIDTH - 30 ? `…${lead.slice(31 - EXCERPT_WIDTH)}` : lead;
    const text = before + show(body.slice(Math.max(cr, 0), Math.max(cr, 0) + 200));
    return {
        text: text.length > EXCERPT_WIDTH ? `${text.slice(0, EXCERPT_WIDTH - 1)}…` : text,
        crAt: cr < 0 ? -1 : before.length,
    };
}
function excerpt(finding, options) {
    const line = options.excerpts?.get(finding);
    if (line === undefined)
        return [];
    const { label, level } = finding;
    const { text, crAt } = showLine(line, label !== undefined);
    const number = String(finding.line).padStart(4);
    const lines = [`${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, 'frame', `${number} |`)} ${text}`.trimEnd()];
    if (!label)
        return lines;
    const [column, mark] = crAt < 0 ? [text.length, '^'] : [crAt, '^^'];
    const gutter = (0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, 'frame', `${' '.repeat(number.length)} |`);
    const fitsAfter = number.length + 4 + column + mark.length + label.length <= (options.columns ?? Infinity);
    if (fitsAfter)
        return [...lines, `${gutter} ${' '.repeat(column)}${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, level, `${mark} ${label}`)}`];
    return [
        ...lines,
        `${gutter} ${' '.repeat(column)}${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, level, mark)}`,
        `${gutter} ${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(options, level, label)}`,
    ];
}


/***/ }),

/***/ 5594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MJ: () => (/* binding */ policyText),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   P8: () => (/* binding */ fullMessage),
/* harmony export */   V2: () => (/* binding */ fixCommand),
/* harmony export */   pX: () => (/* binding */ fixOutlook),
/* harmony export */   td: () => (/* binding */ byUrgency)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);
/* harmony import */ var _engine_finding__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1247);
// The sentences that every format shares.


function policyText({ policy }) {
    if (!policy)
        return undefined;
    if (policy.file === undefined)
        return `${policy.text} (built in)`;
    return `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(policy.text)} (${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(policy.line ? `${policy.file}:${policy.line}` : policy.file).slice(1, -1)})`;
}
/** `command` is `eolint fix` with the flags that bear on the verdict. */
function fixCommand({ fix, path }, command) {
    return fix === 'none' ? undefined : `${command}${fix === 'unsafe' ? ' --unsafe' : ''} ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .pathArgument */ .dO)(path)}`;
}
/** The whole finding as one line of prose, for formats that have room for a single message. */
function fullMessage(finding) {
    const { path, problem, remedy, commit } = finding;
    const [policy, command] = [policyText(finding), fixCommand(finding, 'eolint fix')];
    return [
        `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(path)} ${problem}${commit ? ` (commit ${commit.slice(0, 12)})` : ''}`,
        policy && `Policy: ${policy}`,
        remedy && (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .capitalised */ .Iu)(remedy),
        command && `Fix: ${command}`,
    ]
        .flatMap(sentence => (sentence ? [`${sentence}.`] : []))
        .join(' ')
        .replace(/\.$/, command ? '' : '.');
}
/** "2 errors and 1 warning in 3 of 12 files". */
function tally({ findings, checked, skipped }) {
    if (findings.length === 0)
        return `No problems in ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked, 'file')}`;
    const counts = ['error', 'warning', 'notice'].flatMap(level => {
        const count = (0,_engine_finding__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(findings, level);
        return count > 0 ? [(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(count, level)] : [];
    });
    const paths = new Set(findings.map(({ path }) => path));
    const total = checked + skipped.filter(({ path }) => paths.has(path)).length;
    const where = paths.size < total
        ? `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(paths.size)} of ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(total, 'file')}`
        : (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(paths.size, 'file');
    return `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(counts, 'and')} in ${where}`;
}
/** What `command` would do about the findings, and what it would hold back. */
function fixOutlook(findings, command) {
    const count = (fix) => findings.filter(finding => finding.fix === fix).length;
    const [safe, unsafe] = [count('safe'), count('unsafe')];
    const share = safe < findings.length ? (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(safe) : safe === 1 ? 'it' : 'them';
    return [
        safe > 0 && `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(command)} mends ${share}.`,
        unsafe > 0 &&
            `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(unsafe, 'unsafe fix is', 'unsafe fixes are')} held back; \`--unsafe\` applies ${unsafe === 1 ? 'it' : 'them'}.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** What breaks something comes first, and within that each file's first finding before any file's second. */
function byUrgency(findings) {
    const levels = ['error', 'warning', 'notice'];
    const rank = ({ level, breaks }) => levels.indexOf(level) * 2 + (breaks ? 0 : 1);
    const seen = new Map();
    return findings
        .toSorted((left, right) => rank(left) - rank(right))
        .map(finding => {
        const key = `${finding.level} ${finding.path}`;
        seen.set(key, (seen.get(key) ?? 0) + 1);
        return { finding, turn: seen.get(key) };
    })
        .sort((left, right) => rank(left.finding) - rank(right.finding) || left.turn - right.turn)
        .map(({ finding }) => finding);
}


/***/ }),

/***/ 6085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES),
  I: () => (/* binding */ RULE_IDS)
});

// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __webpack_require__(2708);
;// CONCATENATED MODULE: ./src/rules/bom.ts

const bom = {
    id: 'bom',
    level: 'off',
    summary: 'A file should not start with a UTF-8 byte-order mark.',
    explanation: `Many tools read the mark as part of the first line. Some Windows tools need it, so the rule is
off until you set its level. Files under \`charset = utf-8-bom\` in \`.editorconfig\` are exempt.`,
    fixes: 'Safe: removes the mark.',
    check({ facts, kind, policy }) {
        if (!facts.hasUtf8Bom || kind === 'binary' || policy.editorconfig.charset?.value === 'utf-8-bom')
            return undefined;
        return {
            line: 1,
            message: 'starts with a UTF-8 byte-order mark, which many tools read as part of the first line',
            policy: policy.editorconfig.charset?.origin ?? policy.origins.rules,
            fix: { safety: 'safe', splice: { start: 0, end: encoding/* UTF8_BOM */.hD.length, text: '' } },
        };
    },
};

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/scan/languages.ts
var languages = __webpack_require__(7674);
// EXTERNAL MODULE: ./src/scan/names.ts
var names = __webpack_require__(633);
// EXTERNAL MODULE: ./src/rules/shared.ts
var shared = __webpack_require__(586);
;// CONCATENATED MODULE: ./src/rules/executable-not-script.ts




const executableNotScript = {
    id: 'executable-not-script',
    level: 'warning',
    summary: 'An executable file should have a shebang.',
    explanation: `Either the bit came by accident, as it does with files copied from a Windows drive, or the script lacks
its shebang and fails with "exec format error" outside a shell. Native programs, \`.jar\`, \`.exe\`, \`.dll\`, \`.so\`,
batch files, \`.ps1\` and templates are exempt.`,
    fixes: `Safe for types that are never run, such as \`.md\`, \`.json\`, \`.c\` and images: clears the bit. Unsafe for a
script's extension: inserts a shebang. Otherwise none.`,
    check(subject) {
        const { path, mode, facts, extension, isTemplate, kind, policy } = subject;
        if (mode !== 'executable' || (facts.shebangLine && kind !== 'binary') || subject.shebang || isTemplate)
            return undefined;
        if (facts.signature === 'program' || names/* RUN_WITHOUT_SHEBANG */.Gh.has(extension) || /\.so(\.\d+)+$/.test(path))
            return undefined;
        if ((0,names/* isNeverRun */.e9)(path, extension)) {
            const message = 'has the executable bit, though files of its type are never run';
            return { line: 1, message, fix: { safety: 'safe', mode: 'plain' } };
        }
        const message = 'is executable but has no shebang, so Linux cannot run it';
        if (policy.settings.shebang === 'forbidden')
            return { line: 1, message, fix: { safety: 'unsafe', mode: 'plain' } };
        const isSource = (kind === 'script' || kind === 'text') && (0,languages/* languageOfExtension */.xf)(extension);
        const interpreter = isSource ? (0,shared/* interpreterFor */.AD)(subject) : undefined;
        const clear = `clear the bit with ${(0,base_text/* code */.aY)(`chmod -x ${(0,base_text/* pathArgument */.dO)(path)}`)}`;
        return {
            line: 1,
            message,
            remedy: kind === 'binary' ? clear : `add a shebang, or ${clear}`,
            fix: interpreter ? { safety: 'unsafe', ...(0,shared/* insertShebang */.yW)(subject, interpreter) } : undefined,
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/filename-cr.ts

const filenameCr = {
    id: 'filename-cr',
    level: 'error',
    summary: 'A path should not hold a CR or an LF.',
    explanation: `Such a name is usually made by a script with CRLF endings. Windows cannot check it out, and tools
that read names by line trip over it. The rule applies to every kind of file, skipped ones too.`,
    fixes: 'None: only you know the right name.',
    checkName({ path }) {
        if (!path.includes('\r') && !path.includes('\n'))
            return undefined;
        const rename = `git mv ${(0,base_text/* pathArgument */.dO)(path)} ${(0,base_text/* pathArgument */.dO)(path.replace(/[\r\n]/g, '') || 'unnamed')}`;
        const message = `has ${path.includes('\r') ? 'a CR' : 'an LF'} in its name, so Windows cannot check it out`;
        return [{ line: 1, message, remedy: `rename it: ${(0,base_text/* code */.aY)(rename)}`, breaks: true }];
    },
};

// EXTERNAL MODULE: ./src/policy/path-policy.ts
var path_policy = __webpack_require__(6966);
// EXTERNAL MODULE: ./src/scan/endings.ts
var scan_endings = __webpack_require__(1457);
;// CONCATENATED MODULE: ./src/rules/final-newline.ts


const finalNewline = {
    id: 'final-newline',
    level: 'error',
    summary: 'The last line should have an ending, where the policy asks for one.',
    explanation: `Without it, the next added line shows as a change to two, and tools that read by line can drop
the last one. It is asked for by \`final-newline: true\`, by \`insert_final_newline = true\` in
\`.editorconfig\`, or by \`fix-trailing-newline\` in \`.hgeol\`. Files that want \`ignore\` are exempt.`,
    fixes: "Safe: adds the file's own ending. Unsafe after a stray CR, which would become part of that ending.",
    check({ endings, facts, stored, policy, shebang, isShell }) {
        if (!endings.isOpen || !stored)
            return undefined;
        const origin = (0,path_policy/* finalNewlineOrigin */.jM)(policy);
        const isOnlyMark = facts.hasUtf8Bom && facts.size === 3;
        if (!origin || isOnlyMark)
            return undefined;
        const ending = (0,scan_endings/* commonest */.mS)(facts.endings) ?? (shebang ? 'lf' : stored);
        return {
            line: (0,scan_endings/* endingCount */.fp)(endings) + 1,
            message: 'has no ending on its last line, so the next added line will show as a change to this one',
            policy: origin,
            fix: { safety: endings.trailingCrs > 0 && !isShell ? 'unsafe' : 'safe', append: ending },
        };
    },
};

// EXTERNAL MODULE: ./src/edit/endings.ts
var edit_endings = __webpack_require__(1560);
;// CONCATENATED MODULE: ./src/rules/line-ending.ts



const lineEnding = {
    id: 'line-ending',
    level: 'error',
    summary: 'Every line should have the ending that the policy asks git to store.',
    explanation: `Wrong or mixed endings turn a later one-line change into a whole-file diff, and hide
history from blame. Where git normalises a path, the blob must be LF whatever the checkout holds. A file
with CRs and no LF has CR endings, and \`\\r\\r\\n\` counts as one faulty ending.`,
    fixes: `Safe: converts the endings and adds no final newline. Unsafe for a mixed file under \`.hgeol\`'s
\`only-consistent\`.`,
    check(subject) {
        const { stored, endings, shebang, kind, isNormalised, policy, wanted } = subject;
        if (!stored)
            return undefined;
        const lfOnLine = kind === 'script' && stored !== 'lf' ? shebang?.line : undefined;
        const wrong = wrongEndings(subject, stored, lfOnLine);
        if (wrong.length === 0)
            return undefined;
        const { count, line } = (0,scan_endings/* sum */.cz)(...wrong.map(([, tally]) => tally));
        const found = `${wrong.map(([name]) => name).join(' or ')} on ${(0,shared/* shareOfLines */.es)(count, (0,scan_endings/* endingCount */.fp)(endings))}`;
        const isGitsRule = isNormalised && wanted !== stored;
        return {
            line,
            count,
            message: `has ${found} where ${isGitsRule ? 'git must store' : 'it should have'} ${shared/* ENDING_NAMES */.hw[stored]}, ${consequence(subject)}`,
            label: `should end in ${shared/* ENDING_NAMES */.hw[stored]}`,
            policy: isGitsRule ? policy.attributes.text?.origin : (0,shared/* decidedBy */.yP)(subject),
            breaks: kind === 'batch' && !isNormalised,
            fix: {
                safety: (0,shared/* isSparedAsMixed */.fg)(subject) ? 'unsafe' : 'safe',
                endings: { ...(0,edit_endings/* convertTo */.b)(stored, endings.cr.count > 0), lfOnLine },
                store: stored,
            },
        };
    },
};
function wrongEndings({ endings }, stored, lfOnLine) {
    const { crlf, doubled, cr, secondLfLine } = endings;
    const lf = endings.lf.line === lfOnLine ? { count: endings.lf.count - 1, line: secondLfLine } : endings.lf;
    const tallies = [
        ['CRLF', crlf],
        ['LF', lf],
        ['CR CR LF', doubled],
        ['CR', cr],
    ];
    return tallies.filter(([name, { count }]) => count > 0 && name !== shared/* ENDING_NAMES */.hw[stored]);
}
function consequence({ kind, endings, isNormalised, decision }) {
    if (isNormalised && endings.cr.count === 0)
        return 'so git will show changes that nobody made';
    if (kind === 'batch')
        return 'so cmd.exe can miss its labels';
    if (endings.cr.count > 0)
        return 'so most tools see a single line';
    if ((0,scan_endings/* isMixed */.Oq)(endings))
        return 'so the next save may change lines that nobody edited';
    return decision.value === 'keep' ? 'so blame loses every line' : 'which invites a whole-file diff';
}

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/policy/attribute-advice.ts
var attribute_advice = __webpack_require__(4351);
// EXTERNAL MODULE: ./src/policy/clauses.ts
var clauses = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/policy/policy-file.ts
var policy_file = __webpack_require__(5301);
;// CONCATENATED MODULE: ./src/rules/policy-conflict.ts







const LINES_SHOWN = 5;
const policyConflict = {
    id: 'policy-conflict',
    level: 'warning',
    summary: 'An attribute should not work against a file that it reaches.',
    explanation: `Git obeys \`.gitattributes\` alone, so no change to the file can mend these: an \`eol=\` against what
the file wants, or against a pattern of the same rank in another policy file; \`eol=crlf\` on a shell script or an
executable script; and plain \`text\` on a binary, on UTF-16, or on CRs that are data. The finding is on the
attribute's line, and gives the line to add below it.`,
    fixes: 'None: which side is right is for you to say.',
    check(subject) {
        const { text } = subject.policy.attributes;
        if (!text || text.value === 'off' || !subject.isInGit)
            return undefined;
        const conflict = corruption(subject) ?? wrongEnding(subject) ?? disagreement(subject);
        if (!conflict)
            return undefined;
        const { origin, harm, cure, against } = conflict;
        const path = origin.file.endsWith(policy_file/* ATTRIBUTES */.iw)
            ? subject.path.slice((0,paths/* folderOf */.yS)(origin.file).length)
            : subject.path;
        const isByType = subject.kind !== 'wide' &&
            subject.kind !== 'payload' &&
            subject.decision.by !== 'override' &&
            (subject.kind !== 'script' || subject.isShell);
        return {
            path: origin.file,
            line: origin.line,
            message: `has ${(0,base_text/* code */.aY)(origin.text)}, which ${harm}`,
            policy: against,
            remedy: (0,base_text/* code */.aY)(`${isByType ? (0,attribute_advice/* patternForType */.U)(path) : (0,attribute_advice/* patternForPath */.Z)(path)} ${cure}`),
        };
    },
    group: { key: ({ path, line }) => `${line} ${path}`, merge },
};
function named({ path }) {
    return (0,base_text/* code */.aY)(path);
}
/** Plain `text` converts whatever it is given. */
function corruption(subject) {
    const { kind, facts, wanted, isShell, policy, hasOnlyCheckoutCrs } = subject;
    const { text, eol } = policy.attributes;
    if (text?.value !== 'on')
        return undefined;
    const { origin } = text;
    if (kind === 'binary' || kind === 'payload' || kind === 'wide') {
        if (!facts.hasCr && !(facts.hasLf && eol?.value !== 'lf'))
            return undefined;
        const harm = `lets git corrupt ${named(subject)}, ${kind === 'wide' ? 'which is not 8-bit text' : 'a binary file'}`;
        return { origin, harm, cure: kind === 'binary' ? 'binary' : '-text' };
    }
    if (wanted || isShell || hasOnlyCheckoutCrs || !(0,scan_endings/* hasCrlf */.ae)(facts.endings))
        return undefined;
    return {
        origin,
        harm: `makes git strip the CRs that ${named(subject)} needs`,
        cure: '-text',
        against: (0,shared/* decidedBy */.yP)(subject),
    };
}
function wrongEnding(subject) {
    const { kind, wanted, isShell, shebang, mode, policy } = subject;
    const { eol } = policy.attributes;
    if (!eol || kind === 'wide')
        return undefined;
    const { origin, value } = eol;
    if (value === 'crlf' && kind === 'script' && (isShell || (shebang && mode === 'executable'))) {
        return {
            origin,
            harm: `checks ${named(subject)} out with CRLF, so that it cannot run`,
            cure: 'text eol=lf',
        };
    }
    if (!wanted || wanted === value)
        return undefined;
    return {
        origin,
        harm: `checks ${named(subject)} out with ${shared/* ENDING_NAMES */.hw[value]}, though it wants ${shared/* ENDING_NAMES */.hw[wanted]}`,
        cure: wanted === 'cr' ? '-text' : `text eol=${wanted}`,
        against: (0,shared/* decidedBy */.yP)(subject),
    };
}
function disagreement(subject) {
    const { decision, policy } = subject;
    const [own, ...others] = policy.opinions;
    if (own?.format !== 'gitattributes' || (decision.opinion !== own && decision.by !== 'setting'))
        return undefined;
    const other = others.find(({ value, origin, isNative }) => origin.isCatchAll === own.origin.isCatchAll && value !== own.value && value !== 'ignore' && !isNative);
    if (!other)
        return undefined;
    return {
        origin: own.origin,
        harm: `disagrees with ${(0,base_text/* code */.aY)((0,clauses/* placeOf */.$t)(other.origin))} about ${named(subject)}, so editors and git undo each other's work`,
        cure: other.value === 'cr' ? '-text' : `text eol=${other.value}`,
        against: other.origin,
    };
}
function merge(reports) {
    const first = reports[0];
    const lines = [...new Set(reports.map(({ remedy }) => remedy))];
    const more = lines.length > LINES_SHOWN ? ` and ${(0,base_text/* counted */.hS)(lines.length - LINES_SHOWN, 'more line')}` : '';
    const others = reports.length > 1 ? `; it works against ${(0,base_text/* counted */.hS)(reports.length - 1, 'other file')} too` : '';
    return {
        ...first,
        count: reports.length,
        message: `${first.message}${others}`,
        remedy: `add below it: ${lines.slice(0, LINES_SHOWN).join(', ')}${more}`,
    };
}

;// CONCATENATED MODULE: ./src/rules/policy-syntax.ts
const policySyntax = {
    id: 'policy-syntax',
    level: 'warning',
    summary: 'A policy line should do what its author meant.',
    explanation: `Git, editors and Mercurial pass over what they do not understand: an unknown value, braces or \`!\` in a
\`.gitattributes\` pattern, a blank inside \`.editorconfig\` braces, a \`.gitattributes\` saved as UTF-16. The rule
reports each such line when its file is among those checked. Where the meaning is plain and eolint follows it, but
other tools may not, the finding is only a notice.`,
    fixes: 'None.',
    checkName({ problems }) {
        const worstFirst = problems?.toSorted((left, right) => Number(right.isReadAsMeant !== true) - Number(left.isReadAsMeant !== true));
        if (!worstFirst)
            return undefined;
        const onePerLine = new Map(worstFirst.reverse().map(problem => [problem.line, problem]));
        return Array.from(onePerLine.values(), ({ line, message, remedy, isReadAsMeant }) => ({
            line,
            message,
            remedy,
            isMinor: isReadAsMeant,
        }));
    },
};

;// CONCATENATED MODULE: ./src/rules/script-cr.ts





const scriptCr = {
    id: 'script-cr',
    level: 'error',
    summary: 'A shebang, and every line of a shell script, should end in LF alone.',
    explanation: `Linux takes the CR for part of the interpreter's name (\`/bin/bash^M: bad interpreter\`), and a shell
takes it for part of each command (\`$'\\r': command not found\`, \`syntax error near unexpected token\`). The rule
applies whatever the policy says, and replaces \`line-ending\` for that file. On disk it also reports CRs that
git added on checkout, and names the setting that did it.`,
    fixes: `Safe: converts the file to LF. A script in another language that wants CRLF or \`ignore\` gets LF on its
shebang alone. Unsafe in a mixed shell script with a here-document, whose CRs may be meant. None for a script
with a binary payload.`,
    check(subject) {
        const { kind, shebang, isShell, mode, facts } = subject;
        if (kind !== 'script' && kind !== 'payload')
            return undefined;
        // A file that is run where it lies is judged by its bytes on disk, even if git would mend them.
        const endings = isShell || mode === 'executable' ? facts.endings : subject.endings;
        const crs = crEndings(endings, isShell);
        const isKept = (line) => kind === 'payload' || (crs.count > 0 && crs.line <= line);
        const isInShebang = shebang !== undefined && shebang.ending.includes('\r') && isKept(shebang.line);
        if (!isInShebang && !(isShell && crs.count > 0))
            return undefined;
        const fix = fixOf(subject, endings);
        return {
            line: isInShebang ? 1 : crs.line,
            count: fix?.splice ? 1 : Math.max(crs.count, 1),
            ...wording(subject, isInShebang, crs.count, endings),
            policy: isShell ? 'shell scripts always use LF' : 'a shebang always ends in LF',
            replaces: ['line-ending'],
            breaks: true,
            fix,
        };
    },
};
function crEndings({ crlf, doubled, cr, trailingCrs, ...rest }, isShell) {
    const line = rest.lf.count + crlf.count + doubled.count + 1;
    return (0,scan_endings/* sum */.cz)(crlf, doubled, cr, { count: isShell && trailingCrs > 0 ? 1 : 0, line });
}
function fixOf(subject, endings) {
    const { kind, shebang, isShell, stored, wanted, facts } = subject;
    if (kind === 'payload')
        return undefined;
    const isCrOnly = endings.cr.count > 0;
    const isGitsCrlf = wanted === 'crlf' && !(0,scan_endings/* hasCrlf */.ae)(subject.endings) && !isCrOnly;
    if (shebang && !isShell && (stored !== 'lf' || isGitsCrlf)) {
        if (isCrOnly && stored)
            return { safety: 'safe', endings: { ...(0,edit_endings/* convertTo */.b)(stored, true), lfOnLine: shebang.line } };
        const end = shebang.textEnd + shebang.ending.length;
        return { safety: 'safe', splice: { start: shebang.textEnd, end, text: '\n' } };
    }
    const mayBeMeant = isShell && facts.hasHereDocument && (0,scan_endings/* isMixed */.Oq)(endings);
    return {
        safety: mayBeMeant || (0,shared/* isSparedAsMixed */.fg)(subject) ? 'unsafe' : 'safe',
        endings: { ...(0,edit_endings/* convertTo */.b)('lf', isCrOnly), dropTrailingCrs: isShell && !isCrOnly },
        store: 'lf',
    };
}
function wording(subject, isInShebang, count, endings) {
    const { shebang, checkoutCause, hasOnlyCheckoutCrs, path, isShell, kind, facts } = subject;
    const name = endings.cr.count > 0 ? 'CR' : 'CRLF';
    const lines = (0,shared/* shareOfLines */.es)(count, (0,scan_endings/* endingCount */.fp)(endings) + (endings.trailingCrs > 0 ? 1 : 0));
    // Perl and others get the CR as part of an argument, and may put up with it.
    const verb = shebang?.argument && !shebang.usesEnv && !isShell ? 'may not run' : 'cannot run';
    const message = isInShebang
        ? `${verb}: its shebang ends in ${name}${count > 1 ? `, like ${lines}` : ''}`
        : `will not run as written: it has ${name} on ${lines}, and a shell takes the CR for part of the command`;
    const label = !isInShebang
        ? 'the shell reads this as part of the last word'
        : shebang.text.endsWith(shebang.interpreter)
            ? `Linux looks for a program named ${(0,shared/* shown */.SP)(`${shebang.interpreter}\r`)}`
            : 'Linux passes this on as part of the argument';
    if (kind === 'payload')
        return { message, label, remedy: 'build the file again with an LF after its shebang' };
    if (hasOnlyCheckoutCrs && checkoutCause) {
        const pin = `${isShell ? (0,attribute_advice/* patternForType */.U)(path) : (0,attribute_advice/* patternForPath */.Z)(path)} text eol=lf`;
        return {
            message: `${message}. Git adds the CRs on checkout, because of ${checkoutCause}`,
            label,
            remedy: `to end it for good, add ${(0,base_text/* code */.aY)(pin)} to .gitattributes`,
        };
    }
    const mayBeMeant = isShell && facts.hasHereDocument && (0,scan_endings/* isMixed */.Oq)(endings);
    return {
        message,
        label,
        remedy: mayBeMeant ? 'check first that its here-documents do not need their CRs' : undefined,
    };
}

;// CONCATENATED MODULE: ./src/rules/script-not-executable.ts


const scriptNotExecutable = {
    id: 'script-not-executable',
    level: 'warning',
    summary: 'A script with a shebang should have its executable bit set.',
    explanation: `Without the bit, running it gives "Permission denied". The bit is easily lost on Windows, where git
cannot see it. Exempt are shebangs without an absolute interpreter, templates, documents, TypeScript sources and the
\`bin\` targets of a \`package.json\`, which get the bit when they are built or installed. So are a shell's start-up and
completion files, which are sourced.`,
    fixes: 'Safe: sets the bit.',
    check(subject) {
        const { path, mode, extension, policy, isShell } = subject;
        if (mode !== 'plain' || !(0,shared/* finalShebang */.tI)(subject)?.program.startsWith('/'))
            return undefined;
        if (policy.bin || names/* DOCUMENT_EXTENSIONS */.tB.has(extension) || names/* TYPESCRIPT_EXTENSIONS */.vX.has(extension))
            return undefined;
        if (isShell && (0,names/* isSourced */.aA)(path))
            return undefined;
        return {
            line: 1,
            message: 'has a shebang but no executable bit, so running it gives "Permission denied"',
            breaks: true,
            fix: { safety: 'safe', mode: 'executable' },
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/script-unpinned.ts


const script_unpinned_LINES_SHOWN = 8;
const scriptUnpinned = {
    id: 'script-unpinned',
    level: 'notice',
    summary: 'A script should have an `eol` attribute, so that no checkout gives it CRLF.',
    explanation: `Git for Windows sets \`core.autocrlf\`, which checks an LF script out with CRLF. It then fails in
Docker and WSL, though the commit is right. An \`eol\` attribute or \`-text\` prevents that. The rule reports once
per run, on the first such script, with the lines to add.`,
    fixes: "Unsafe: adds the lines to the root's `.gitattributes`.",
    check(subject) {
        const { kind, isInGit, isTemplate, path, policy } = subject;
        const { eol, text } = policy.attributes;
        if (kind !== 'script' || !isInGit || isTemplate || eol || text?.value === 'off')
            return undefined;
        return { path, line: 1, message: '', fix: { safety: 'unsafe', attributeLines: [pinFor(subject)] } };
    },
    group: { key: () => '', merge: script_unpinned_merge },
};
function pinFor({ path, isShell, wanted, policy }) {
    if (wanted !== 'lf')
        return `${(0,attribute_advice/* patternForPath */.Z)(path)} -text`;
    // A wildcard would undo earlier exemptions, and with plain `text` it would corrupt a script's payload.
    const pattern = isShell && !policy.hasExemptions && /\.\w*sh$/i.test(path) ? (0,attribute_advice/* patternForType */.U)(path) : (0,attribute_advice/* patternForPath */.Z)(path);
    return `${pattern} ${pattern.startsWith('*') ? 'text=auto' : 'text'} eol=lf`;
}
function script_unpinned_merge(reports) {
    const all = [...new Set(reports.flatMap(({ fix }) => fix?.attributeLines ?? []))];
    const lines = [...all.filter(line => line.startsWith('*')), ...all.filter(line => !line.startsWith('*'))];
    const more = lines.length > script_unpinned_LINES_SHOWN ? ` and ${(0,base_text/* formatNumber */.ZV)(lines.length - script_unpinned_LINES_SHOWN)} more` : '';
    const others = reports.length > 1 ? `, like ${(0,base_text/* counted */.hS)(reports.length - 1, 'other script')}` : '';
    return {
        path: reports[0].path,
        line: 1,
        count: reports.length,
        message: `has no \`eol\` attribute${others}, so a checkout on Windows gets CRLF and fails in Docker or WSL`,
        remedy: `add to .gitattributes: ${lines.slice(0, script_unpinned_LINES_SHOWN).map(base_text/* code */.aY).join(', ')}${more}`,
        fix: { safety: 'unsafe', attributeLines: lines },
    };
}

;// CONCATENATED MODULE: ./src/rules/shebang-forbidden.ts

const shebangForbidden = {
    id: 'shebang-forbidden',
    level: 'error',
    summary: 'A file should have no shebang where the configuration forbids one.',
    explanation: `Under \`shebang: forbidden\`, a shebang suggests that a module or a sourced file can be run. Set it in
an override for the folders that hold such files.`,
    fixes: 'Safe: removes the line and clears the executable bit.',
    check(subject) {
        const shebang = (0,shared/* finalShebang */.tI)(subject);
        const { policy, endings, stored } = subject;
        if (!shebang || policy.settings.shebang !== 'forbidden')
            return undefined;
        const splice = { start: shebang.above.length, end: shebang.textEnd + shebang.ending.length, text: '' };
        const aboutTheLine = ['malformed', 'unrunnable', 'unportable', 'interpreter', 'mismatch'].map(name => `shebang-${name}`);
        const hasTheOnlyCr = shebang.ending === '\r\n' && endings.crlf.count + endings.doubled.count === 1 && stored === 'lf';
        return {
            line: 1,
            message: 'has a shebang, which suggests that it is meant to be run',
            policy: policy.origins.shebang,
            remedy: subject.kind === 'payload' ? 'build the file again without it' : undefined,
            replaces: [
                ...aboutTheLine,
                'script-not-executable',
                ...(hasTheOnlyCr ? ['script-cr', 'line-ending'] : []),
            ],
            fix: { safety: 'safe', splice, mode: 'plain' },
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/shebang-interpreter.ts


const shebangInterpreter = {
    id: 'shebang-interpreter',
    level: 'error',
    summary: 'A shebang should name an interpreter that the configuration allows, in the style that it asks for.',
    explanation: `The rule is silent until you set \`allowed-interpreters\`, \`replace-interpreters\` or
\`shebang-style\`. The interpreter is found behind \`env\`, its options and its assignments, and is compared by its
exact name or its whole path. \`/bin/sh\` suits every style.`,
    fixes: 'Safe for a replacement, and for the `env` style when there are no arguments; with arguments it is unsafe.',
    check(subject) {
        const shebang = (0,shared/* finalShebang */.tI)(subject);
        if (!shebang?.name)
            return undefined;
        const { policy } = subject;
        return replaced(shebang, policy) ?? disallowed(shebang, policy) ?? wrongStyle(shebang, policy);
    },
};
function replaced(shebang, { settings, origins }) {
    const { text, interpreter, interpreterAt, name } = shebang;
    const replacements = settings['replace-interpreters'] ?? {};
    const old = [interpreter, name].find(key => Object.hasOwn(replacements, key));
    if (old === undefined)
        return undefined;
    const next = replacements[old];
    const start = next.includes('/') ? interpreterAt : interpreterAt + interpreter.lastIndexOf(name);
    const end = next.includes('/') ? interpreterAt + interpreter.length : start + name.length;
    const mended = `${text.slice(0, start)}${next}${text.slice(end)}`;
    if (mended === text)
        return undefined;
    return {
        line: 1,
        message: `is run by ${(0,shared/* shown */.SP)(old)}, which this project replaces with ${(0,base_text/* code */.aY)(next)}`,
        policy: origins['replace-interpreters'],
        fix: (0,shared/* rewriteShebang */.Zo)(shebang, mended, 'safe'),
    };
}
function disallowed({ name, interpreter }, { settings, origins }) {
    const allowed = settings['allowed-interpreters'];
    if (!allowed?.length || allowed.includes(name) || allowed.includes(interpreter))
        return undefined;
    return {
        line: 1,
        message: `is run by ${(0,shared/* shown */.SP)(name)}, which is not an allowed interpreter`,
        policy: origins['allowed-interpreters'],
        remedy: `use ${(0,base_text/* listed */.KE)(allowed.map(base_text/* code */.aY), 'or')}`,
    };
}
function wrongStyle(shebang, { settings, origins }) {
    const { program, usesEnv, argument, name } = shebang;
    const style = settings['shebang-style'];
    const common = { line: 1, policy: origins['shebang-style'] };
    if (style === 'absolute' && usesEnv) {
        const message = 'finds its interpreter through `env`, where this project names an absolute path';
        return { ...common, message, remedy: `write the full path of ${(0,shared/* shown */.SP)(name)}` };
    }
    if (style !== 'env' || usesEnv || program === '/bin/sh' || !program.startsWith('/'))
        return undefined;
    const mended = (0,shared/* throughEnv */.bX)(shebang);
    return {
        ...common,
        message: `names the path ${(0,shared/* shown */.SP)(program)}, where this project goes through \`env\``,
        remedy: `write ${(0,shared/* shown */.SP)(`#!${mended ?? `${shared/* ENV */.Km} ${name}`}`)}`,
        replaces: ['shebang-unportable'],
        fix: mended ? (0,shared/* rewriteShebang */.Zo)(shebang, mended, argument ? 'unsafe' : 'safe') : undefined,
    };
}

;// CONCATENATED MODULE: ./src/rules/shebang-malformed.ts



const shebangMalformed = {
    id: 'shebang-malformed',
    level: 'error',
    summary: 'A shebang should be the first two bytes of its file: `#!`.',
    explanation: `Otherwise the kernel answers "exec format error". A shell hides that by running the file itself, so
the fault often shows first in Docker or systemd. A byte-order mark or UTF-16 counts in any file. Blanks before
it, \`!#/\`, \`# !/\`, \`#/bin/…\` and \`!/bin/…\` count in an executable or a file with a script's extension. A
shebang below the opening comments counts in an executable.`,
    fixes: 'Safe. Moving it above comments is unsafe, and UTF-16 has none.',
    check({ shebang, facts }) {
        if (!shebang || shebang.flaws.length === 0)
            return undefined;
        const causes = {
            bom: 'a byte-order mark comes before it',
            blanks: `${shebang.line > 1 ? 'a blank line comes' : 'blanks come'} before it`,
            marker: `it starts with ${(0,shared/* shown */.SP)(shebang.marker)} in place of \`#!\``,
            'below-comments': `it is on line ${shebang.line}, below comments`,
            wide: `the file is ${facts.wide && (0,encoding/* encodingName */.xZ)(facts.wide)}`,
        };
        return {
            line: 1,
            message: `has a shebang that Linux does not see: ${(0,base_text/* listed */.KE)(shebang.flaws.map(flaw => causes[flaw]), 'and')}`,
            breaks: true,
            replaces: ['bom'],
            ...(facts.wide ? { remedy: 'save the file as UTF-8 without a byte-order mark' } : { fix: shebang_malformed_fixOf(shebang) }),
        };
    },
};
function shebang_malformed_fixOf({ flaws, text, ending, textStart, textEnd, above }) {
    if (!flaws.includes('below-comments'))
        return { safety: 'safe', splice: { start: 0, end: textStart, text: '#!' } };
    const comments = above.slice(flaws.includes('bom') ? encoding/* UTF8_BOM */.hD.length : 0).replace(/(?<=[\r\n])[ \t]+$/, '');
    return {
        safety: 'unsafe',
        splice: { start: 0, end: textEnd + ending.length, text: `#!${text}${ending || '\n'}${comments}` },
    };
}

;// CONCATENATED MODULE: ./src/rules/shebang-mismatch.ts


const shebangMismatch = {
    id: 'shebang-mismatch',
    level: 'off',
    summary: "A shebang should fit the file's extension.",
    explanation: `A \`.py\` file run by \`ruby\` misleads readers, editors and linters. Only pairs in which eolint
knows both the extension and the interpreter are reported. Some scripts start in a shell on purpose and hand over
to another language, so the rule is off until you set its level.`,
    fixes: 'None: either the name or the shebang may be the wrong one.',
    check(subject) {
        const shebang = (0,shared/* finalShebang */.tI)(subject);
        if (!shebang)
            return undefined;
        const [byName, byShebang] = [(0,languages/* languageOfExtension */.xf)(subject.extension), (0,languages/* languageOfInterpreter */.IH)(shebang.name)];
        if (!byName || !byShebang || byName === byShebang)
            return undefined;
        return {
            line: 1,
            message: `is named as a ${byName.name} script but is run by ${(0,shared/* shown */.SP)(shebang.name)}`,
            remedy: 'change the shebang or the extension',
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/shebang-required.ts




const shebangRequired = {
    id: 'shebang-required',
    level: 'error',
    summary: 'A script should have a shebang where the configuration or a `package.json` calls for one.',
    explanation: `Under \`shebang: required\` it applies to files with a script's extension or none, but not to dotfiles
or to names such as \`Makefile\` and \`LICENSE\`. It always applies to a JavaScript file that a \`package.json\` names
in \`bin\`, which a shell would otherwise try to run as its own code.`,
    fixes: `Safe when the interpreter is known: \`interpreter\` for its own language and for no extension, else the
extension's. Sets the executable bit too under \`shebang: required\`. Unsafe if it would push an encoding comment
off line 2.`,
    check(subject) {
        const { path, kind, shebang, extension, isTemplate, policy, facts } = subject;
        const isRequired = policy.settings.shebang === 'required';
        if ((!isRequired && !policy.bin) || shebang || isTemplate || (kind !== 'script' && kind !== 'text'))
            return undefined;
        const language = (0,languages/* languageOfExtension */.xf)(extension);
        const couldBeScript = extension ? language : !(0,paths/* nameOf */.Vb)(path).startsWith('.') && !(0,names/* isNeverRun */.e9)(path, extension);
        const isBin = policy.bin && language?.name === 'JavaScript' && policy.settings.shebang !== 'forbidden';
        if (!(isRequired && couldBeScript) && !isBin)
            return undefined;
        const interpreter = (0,shared/* interpreterFor */.AD)(subject);
        const mode = isRequired ? 'executable' : undefined;
        return {
            line: 1,
            message: isRequired
                ? 'has no shebang, so nothing says which interpreter runs it'
                : 'is a command of its package but has no shebang, so a shell will try to run it as its own code',
            policy: isRequired ? policy.origins.shebang : policy.bin,
            replaces: ['executable-not-script', ...(interpreter ? ['bom'] : [])],
            breaks: !isRequired,
            ...(interpreter
                ? {
                    fix: {
                        safety: facts.hasCodingOnLine2 ? 'unsafe' : 'safe',
                        ...(0,shared/* insertShebang */.yW)(subject, interpreter),
                        mode,
                    },
                }
                : { remedy: 'add a shebang, or set `interpreter` in .eolint.yml to have one added' }),
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/shebang-unportable.ts

const shebangUnportable = {
    id: 'shebang-unportable',
    level: 'warning',
    summary: 'A shebang should not name a path that only some machines have.',
    explanation: `\`/bin/env\`, \`/usr/local/…\`, \`/opt/…\`, a home folder, a virtualenv or a drive letter works for
its author and fails elsewhere with "bad interpreter". \`/usr/bin/env NAME\` finds the program on any machine.`,
    fixes: 'Safe for `/bin/env`. Unsafe for the others, since `env` may find another version of the program.',
    check(subject) {
        const shebang = (0,shared/* finalShebang */.tI)(subject);
        if (!shebang)
            return undefined;
        const { program, interpreter, usesEnv, text } = shebang;
        const isEnvMisplaced = program === '/bin/env' || (usesEnv && (0,shared/* isLocalPath */.Nj)(program));
        if (!isEnvMisplaced && !(0,shared/* isLocalPath */.Nj)(interpreter))
            return undefined;
        // In an executable, `shebang-unrunnable` reports a relative path.
        if (subject.mode === 'executable' && !/^(\/|[A-Za-z]:)/.test(program))
            return undefined;
        const isCutAtBlank = /^[A-Za-z]:/.test(program) && /[\\/]/.test(shebang.argument);
        const mended = isEnvMisplaced
            ? text.replace(program, shared/* ENV */.Km)
            : isCutAtBlank
                ? undefined
                : (0,shared/* throughEnv */.bX)(shebang);
        return {
            line: 1,
            message: `names ${(0,shared/* shown */.SP)(isEnvMisplaced ? program : interpreter)} in its shebang, which only some machines have`,
            remedy: `write ${(0,shared/* shown */.SP)(`#!${mended ?? `${shared/* ENV */.Km} NAME`}`)}`,
            fix: mended ? (0,shared/* rewriteShebang */.Zo)(shebang, mended, program === '/bin/env' ? 'safe' : 'unsafe') : undefined,
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/shebang-unrunnable.ts

const LONGEST_LINE = 255;
const DRIVE_LETTER = /^[A-Za-z]:[\\/]/;
const SPLITS_ITS_OWN = /^(perl|j?ruby)[\d.]*$/;
// One option and its value, which these read from a single argument.
const OPTION_WITH_VALUE = /^(python[\d.]* -[A-Za-z]*[WX]|php[\d.]* -d) \S+$/;
const shebangUnrunnable = {
    id: 'shebang-unrunnable',
    level: 'error',
    summary: 'A shebang should be one that Linux can run.',
    explanation: `Linux takes the first word for a path, as it stands, and passes all the rest as one argument. So
\`#!/usr/bin/env bash -e\` and \`#!/bin/bash -eo pipefail\` fail, though macOS runs them; Perl and Ruby split their
own. Also reported: quotes, a trailing slash, a no-break space, a line over 255 bytes, \`/usr/env\`, \`env\` with no
program, and in an executable an empty or relative interpreter.`,
    fixes: 'Unsafe where the intent is plain: adds `env -S`, or hands a relative name to `env`. Otherwise none.',
    check(subject) {
        const shebang = (0,shared/* finalShebang */.tI)(subject);
        if (!shebang || DRIVE_LETTER.test(shebang.program))
            return undefined;
        const isRelative = !/^["']?(\xc2?\xa0)*\//.test(shebang.program);
        if (isRelative && subject.mode !== 'executable')
            return undefined;
        const fault = isRelative ? relativeFault(shebang) : (pathFault(shebang) ?? argumentFault(shebang));
        if (!fault)
            return undefined;
        const [cause, cure] = fault;
        return {
            line: 1,
            message: `cannot run on Linux: ${cause}`,
            breaks: true,
            ...(typeof cure === 'string'
                ? { remedy: cure }
                : { remedy: `write ${(0,shared/* shown */.SP)(`#!${cure.text}`)}`, fix: (0,shared/* rewriteShebang */.Zo)(shebang, cure.text, 'unsafe') }),
        };
    },
};
function relativeFault(shebang) {
    const { program, text } = shebang;
    const byHand = `name one, as in ${(0,shared/* shown */.SP)(`#!${shared/* ENV */.Km} bash`)}`;
    if (program === '')
        return ['its shebang names no interpreter', byHand];
    const cause = `its interpreter ${(0,shared/* shown */.SP)(program)} is not an absolute path`;
    if (/^(usr\/)?bin\/[\w.+-]+$/.test(program))
        return [cause, { text: `/${text.trimStart()}` }];
    if (program === 'env')
        return [cause, { text: `/usr/bin/${text.trimStart()}` }];
    const mended = /^[\w.+-]+$/.test(program) ? (0,shared/* throughEnv */.bX)(shebang) : undefined;
    return [cause, mended ? { text: mended } : byHand];
}
function pathFault({ text, program, interpreter, usesEnv, isSplit }) {
    if (text.length + 2 > LONGEST_LINE)
        return [`its shebang is longer than ${LONGEST_LINE} bytes`, 'shorten the line'];
    if (/\xc2\xa0|(?<![\x80-\xff])\xa0/.test(text))
        return ['its shebang holds a no-break space', 'type an ordinary space'];
    const quoted = [program, isSplit ? '' : interpreter].find(word => /^["']/.test(word));
    if (quoted)
        return [`the quotes in ${(0,shared/* shown */.SP)(quoted)} count as part of the name`, 'remove the quotes'];
    if (/\/$/.test(program) || /\/$/.test(interpreter))
        return ['its interpreter ends in a slash', 'remove the slash'];
    if (usesEnv && /^\/(usr\/|user\/bin\/|bin\/usr\/)?env$/.test(program))
        return [`there is no ${(0,shared/* shown */.SP)(program)}`, `write ${(0,shared/* shown */.SP)(shared/* ENV */.Km)}`];
    if (usesEnv && interpreter === '')
        return ['its shebang gives `env` no program', `name one, as in ${(0,shared/* shown */.SP)(`#!${shared/* ENV */.Km} bash`)}`];
    return undefined;
}
function argumentFault({ program, argument, usesEnv, isSplit, name }) {
    if (isSplit || !/[ \t]/.test(argument))
        return undefined;
    if (!usesEnv && (SPLITS_ITS_OWN.test(name) || OPTION_WITH_VALUE.test(`${name} ${argument}`)))
        return undefined;
    const cause = `${(0,shared/* shown */.SP)(usesEnv ? 'env' : name)} gets ${(0,shared/* shown */.SP)(argument)} as one word`;
    if (/["'\\$#]/.test(argument))
        return [cause, 'leave one argument at most, and move the rest into the script'];
    return [cause, { text: usesEnv ? `${program} -S ${argument}` : `${shared/* ENV */.Km} -S ${program} ${argument}` }];
}

;// CONCATENATED MODULE: ./src/rules/stray-cr.ts


const strayCr = {
    id: 'stray-cr',
    level: 'warning',
    summary: 'A CR should not stand in the middle of a line.',
    explanation: `Editors disagree on whether a lone CR ends a line, and under \`text=auto\` one is enough for git
to take the file for binary and stop normalising it. It can be meant, as in a Vim mapping, so eolint keeps it
until you say what it should become. Only files that have LFs, and whose endings are judged, are reported.`,
    fixes: 'None by default. Safe once the `stray-cr` setting is `delete` or `newline`.',
    check({ endings, stored, isShell, policy, facts }) {
        // In a shell script, `script-cr` takes the CRs that close the file.
        const count = endings.stray.count - (isShell ? endings.trailingCrs : 0);
        if (!stored || count === 0)
            return undefined;
        const handling = policy.settings['stray-cr'] ?? 'report';
        const loneCr = handling === 'delete' ? handling : (0,scan_endings/* commonest */.mS)(facts.endings);
        return {
            line: endings.stray.line,
            count,
            message: `has ${(0,base_text/* counted */.hS)(count, 'CR that ends', 'CRs that end')} no line, which some tools show as a line break and others hide`,
            label: 'a CR with no LF after it',
            policy: policy.origins['stray-cr'],
            ...(handling === 'report'
                ? {
                    remedy: 'remove it, or set `stray-cr: delete` or `stray-cr: newline` in .eolint.yml to have it fixed',
                }
                : { fix: { safety: 'safe', endings: { loneCr } } }),
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/index.ts


















/** In the order in which their fixes are applied. */
const RULES = [
    shebangForbidden,
    shebangMalformed,
    scriptCr,
    lineEnding,
    strayCr,
    bom,
    shebangRequired,
    shebangInterpreter,
    shebangUnportable,
    shebangUnrunnable,
    shebangMismatch,
    finalNewline,
    scriptNotExecutable,
    executableNotScript,
    scriptUnpinned,
    filenameCr,
    policyConflict,
    policySyntax,
];
const RULE_IDS = RULES.map(({ id }) => id).sort();


/***/ }),

/***/ 586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ interpreterFor),
/* harmony export */   Km: () => (/* binding */ ENV),
/* harmony export */   Nj: () => (/* binding */ isLocalPath),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   Zo: () => (/* binding */ rewriteShebang),
/* harmony export */   bX: () => (/* binding */ throughEnv),
/* harmony export */   es: () => (/* binding */ shareOfLines),
/* harmony export */   fg: () => (/* binding */ isSparedAsMixed),
/* harmony export */   hw: () => (/* binding */ ENDING_NAMES),
/* harmony export */   tI: () => (/* binding */ finalShebang),
/* harmony export */   yP: () => (/* binding */ decidedBy),
/* harmony export */   yW: () => (/* binding */ insertShebang)
/* harmony export */ });
/* unused harmony export argumentsOf */
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4092);
/* harmony import */ var _base_encoding__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2708);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _scan_command__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9032);
/* harmony import */ var _scan_endings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1457);
/* harmony import */ var _scan_languages__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7674);
// Questions and edits that several rules have in common.







const ENV = '/usr/bin/env';
const ENDING_NAMES = { lf: 'LF', crlf: 'CRLF', cr: 'CR' };
function decidedBy({ decision }) {
    return decision.origin ?? decision.builtIn;
}
/** "all 48 lines", or "2 of 48 lines". */
function shareOfLines(count, total) {
    if (count < total)
        return `${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(count)} of ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(total, 'line')}`;
    return count === 1 ? 'its only line' : `all ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(count, 'line')}`;
}
/** Mercurial's `only-consistent` leaves a mixed file alone. */
function isSparedAsMixed({ decision, endings }) {
    return decision.opinion?.sparesMixedFiles === true && (0,_scan_endings__WEBPACK_IMPORTED_MODULE_3__/* .isMixed */ .Oq)(endings);
}
/** A part of a shebang, as a literal in a message. */
function shown(bytes) {
    return (0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)((0,_base_paths__WEBPACK_IMPORTED_MODULE_1__/* .decodeBytes */ .yj)(Buffer.from(bytes, 'latin1')), 100));
}
/** The shebang, unless the file is a template or wide text, whose shebang is not the one that will run. */
function finalShebang({ shebang, isTemplate, kind }) {
    return isTemplate || kind === 'wide' ? undefined : shebang;
}
function rewriteShebang({ textStart, textEnd }, text, safety) {
    return { safety, splice: { start: textStart, end: textEnd, text } };
}
/** What follows the interpreter, with the blank before it. */
function argumentsOf({ text, interpreter, interpreterAt }) {
    return text.slice(interpreterAt + interpreter.length).trimEnd();
}
/** The same command with its interpreter looked up by `env`. Nothing if `env -S` would read it differently. */
function throughEnv(shebang) {
    const { text, usesEnv, interpreterAt, name } = shebang;
    const rest = argumentsOf(shebang);
    if (usesEnv)
        return `${text.slice(0, interpreterAt)}${name}${rest}`;
    if (rest === '')
        return `${ENV} ${name}`;
    return /["'\\$#]/.test(rest) ? undefined : `${ENV} -S ${name}${rest}`;
}
/** What a new shebang should name: `interpreter` for its own language and for no extension, else the extension's. */
function interpreterFor({ extension, policy }) {
    const language = (0,_scan_languages__WEBPACK_IMPORTED_MODULE_4__/* .languageOfExtension */ .xf)(extension);
    const configured = policy.settings.interpreter?.replace(/^#! ?/, '').replace(/^(?=\w)/, `${ENV} `);
    if (configured && (extension === '' || (0,_scan_languages__WEBPACK_IMPORTED_MODULE_4__/* .languageOfInterpreter */ .IH)((0,_scan_command__WEBPACK_IMPORTED_MODULE_5__/* .parseCommand */ .R)(configured).name) === language)) {
        return extension === '' || language ? configured : undefined;
    }
    return language && `${ENV} ${language.extensions[extension]}`;
}
/** A byte-order mark makes way for it. */
function insertShebang({ facts }, interpreter) {
    // The file's own ending keeps a CRLF file from turning mixed; `script-cr` then mends it as a whole.
    const ending = (0,_scan_endings__WEBPACK_IMPORTED_MODULE_3__/* .isMixed */ .Oq)(facts.endings) ? 'lf' : ((0,_scan_endings__WEBPACK_IMPORTED_MODULE_3__/* .commonest */ .mS)(facts.endings) ?? 'lf');
    return {
        splice: {
            start: 0,
            end: facts.hasUtf8Bom ? _base_encoding__WEBPACK_IMPORTED_MODULE_6__/* .UTF8_BOM */ .hD.length : 0,
            text: `#!${interpreter}${_base_content__WEBPACK_IMPORTED_MODULE_0__/* .ENDING_TEXT */ .mu[ending]}`,
        },
    };
}
/** An interpreter path that only some machines have. */
function isLocalPath(path) {
    return /^(\/(usr\/local|opt|home|Users|root|sw|mnt|cygdrive|snap|nix\/store)\/|~|[A-Za-z]:[\\/])|\/\.?(venvs?|virtualenvs?|envs?|pyenv|(ana|mini)?conda\d?)\//.test(path);
}


/***/ }),

/***/ 9032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ hasPlaceholder),
/* harmony export */   R: () => (/* binding */ parseCommand)
/* harmony export */ });
// Reads the text of a shebang the way the kernel and `env` do.
const ENV_OPTION_WITH_VALUE = /^(-[iv0]*[uCPa]|--unset|--chdir|--argv0)$/;
const ENV_SPLIT = /^(-[iv0]*S|--split-string=?)/;
const PLACEHOLDER = /@[\w.-]+@|\{\{|\{%|\{\w+\}|\$[{(\w]|%\w+%|%[({]\w|<%|<\w+>|__[A-Z]\w*__|\[%/;
function parseCommand(text) {
    const [first, ...rest] = text.matchAll(/[^ \t]+/g);
    const program = first?.[0] ?? '';
    const argument = rest[0] ? text.slice(rest[0].index, rest.at(-1).index + rest.at(-1)[0].length) : '';
    const usesEnv = programName(program) === 'env';
    const { word, at } = usesEnv
        ? behindEnv(text, first.index + program.length)
        : { word: program, at: first?.index ?? 0 };
    return {
        program,
        argument,
        usesEnv,
        isSplit: usesEnv && ENV_SPLIT.test(argument),
        interpreter: word,
        interpreterAt: at,
        name: programName(word),
    };
}
function behindEnv(text, from) {
    let isValue = false;
    for (const match of text.slice(from).matchAll(/(?:"[^"]*"|'[^']*'|[^ \t])+/g)) {
        const skipped = ENV_SPLIT.exec(match[0])?.[0].length ?? 0;
        const word = match[0].slice(skipped);
        if (!isValue && word && !word.startsWith('-') && !word.includes('=')) {
            return { word, at: from + match.index + skipped };
        }
        isValue = !isValue && ENV_OPTION_WITH_VALUE.test(word);
    }
    return { word: '', at: text.length };
}
function programName(path) {
    const parts = path.replace(/["']|\xc2?\xa0/g, '').split(/[/\\]/);
    return (parts.findLast(part => part !== '') ?? '').replace(/\.exe$/i, '');
}
/** Whether a build step is meant to fill the interpreter in. */
function hasPlaceholder({ program, interpreter }) {
    return PLACEHOLDER.test(program) || PLACEHOLDER.test(interpreter);
}


/***/ }),

/***/ 6129:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ BlobSnapshot)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _base_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4656);
/* harmony import */ var _git_objects__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3644);
/* harmony import */ var _scan_glance__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(333);
/* harmony import */ var _scan_scanner__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9791);
// The reading half of a snapshot whose files are git blobs.






const PROCESSES_FROM = 500;
// Without these, git maps whole packs and keeps them resident.
const MODEST_MEMORY = [
    ['core.packedGitLimit', '64m'],
    ['core.packedGitWindowSize', '8m'],
    ['core.bigFileThreshold', '32m'],
];
class BlobSnapshot {
    repository;
    isInGit = true;
    constructor(repository) {
        this.repository = repository;
    }
    async find(paths) {
        const wanted = new Set(paths);
        return (await this.list()).filter(({ path }) => wanted.has(path));
    }
    glance(entries, progress) {
        return this.examine(entries, () => new _scan_glance__WEBPACK_IMPORTED_MODULE_4__/* .Glance */ .J(), progress);
    }
    scan(entries) {
        return this.examine(entries, () => new _scan_scanner__WEBPACK_IMPORTED_MODULE_5__/* .Scanner */ .Lp());
    }
    read(entries, limit, visit) {
        return this.stream(entries, (index, size) => {
            if (size <= limit)
                return (0,_git_objects__WEBPACK_IMPORTED_MODULE_3__/* .collecting */ .HI)(bytes => visit(entries[index], bytes, size));
            visit(entries[index], undefined, size);
            return undefined;
        });
    }
    async examine(entries, start, progress) {
        const results = new Array(entries.length);
        let done = 0;
        await this.stream(entries, index => {
            const reader = start();
            if (++done % 256 === 0)
                progress?.(done, entries.length);
            return { push: chunk => reader.push(chunk), end: () => void (results[index] = reader.finish()) };
        });
        return results;
    }
    async stream(entries, open) {
        const { git, prefetch } = this.repository;
        const ids = entries.map(({ id }) => id);
        await prefetch?.(ids);
        // Inflating is the slow part and git does it on one core, so several run at once. Each takes every
        // nth block: neighbours share delta bases, and no one process gets all the big folders.
        const lanes = Array.from({ length: (0,_base_threads__WEBPACK_IMPORTED_MODULE_2__/* .laneCount */ .S5)(ids.length, PROCESSES_FROM) }, () => []);
        const block = Math.ceil(ids.length / lanes.length / 32);
        ids.forEach((_, index) => lanes[Math.floor(index / block) % lanes.length].push(index));
        const readLane = (indexes) => (0,_git_objects__WEBPACK_IMPORTED_MODULE_3__/* .readObjects */ .$I)(git, indexes.map(index => ids[index]), (at, header) => {
            const index = indexes[at];
            if (header)
                return open(index, header.size);
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`the content of ${(0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(entries[index].path)} is missing from the repository`, 'Fetch it, or check the repository with `git fsck`.');
        }, MODEST_MEMORY);
        await Promise.all(lanes.map(readLane));
    }
}


/***/ }),

/***/ 1076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ CommitSnapshot)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _git_listings__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7687);
/* harmony import */ var _git_objects__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3644);
/* harmony import */ var _blobs__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6129);




// Git walks down from the root for each folder, so past this many one listing of the whole tree is quicker.
const MOST_FOLDERS = 300;
class CommitSnapshot extends _blobs__WEBPACK_IMPORTED_MODULE_3__/* .BlobSnapshot */ .q {
    id;
    listing;
    constructor(repository, id) {
        super(repository);
        this.id = id;
    }
    list() {
        return (this.listing ??= this.repository.git
            .run(['ls-tree', '-r', '-z', '--full-tree', this.id])
            .then(_git_listings__WEBPACK_IMPORTED_MODULE_1__/* .parseTreeListing */ .Ev));
    }
    async find(paths) {
        const folders = [...new Set(paths.map(_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS))];
        if (this.listing || folders.length > MOST_FOLDERS || folders.some(folder => /[\r\n]/.test(folder))) {
            return super.find(paths);
        }
        const wanted = new Set(paths);
        const found = [];
        const names = folders.map(folder => `${this.id}:${folder.slice(0, -1)}`);
        await (0,_git_objects__WEBPACK_IMPORTED_MODULE_2__/* .readObjects */ .$I)(this.repository.git, names, (index, header) => {
            if (header?.type !== 'tree')
                return undefined;
            return (0,_git_objects__WEBPACK_IMPORTED_MODULE_2__/* .collecting */ .HI)(bytes => {
                for (const entry of (0,_git_listings__WEBPACK_IMPORTED_MODULE_1__/* .parseTreeObject */ .BP)(bytes, folders[index], header.id.length / 2)) {
                    if (wanted.has(entry.path))
                        found.push(entry);
                }
            });
        });
        return found;
    }
}


/***/ }),

/***/ 8623:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ DiskSnapshot)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/content.ts
var base_content = __webpack_require__(4092);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/base/threads.ts
var threads = __webpack_require__(4656);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./src/git/settings.ts
// The machine's own git settings, which decide how files on disk become blobs.



async function readGitSettings({ git, commonDirectory }) {
    const { stdout } = await git.attempt([
        'config',
        '-z',
        '--get-regexp',
        '^core\\.(autocrlf|eol|filemode|symlinks|attributesfile)$',
    ]);
    // A key with no value at all is true.
    const values = new Map((0,paths/* splitNul */.K5)(stdout).map(record => [record.split('\n')[0], record.split('\n')[1] ?? 'true']));
    const word = (key, fallback) => (values.get(`core.${key}`) ?? fallback).toLowerCase();
    const isTrue = (key, fallback) => !['false', 'no', 'off', '0', ''].includes(word(key, fallback));
    const eol = word('eol', 'native');
    const isNativeCrlf = eol === 'native' && process.platform === 'win32';
    const userFolder = process.env.XDG_CONFIG_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.config');
    const attributesFile = values.get('core.attributesfile')?.replace(/^~(?=\/)/, (0,external_node_os_.homedir)());
    return {
        autocrlf: word('autocrlf', '') === 'input' ? 'input' : isTrue('autocrlf', '') ? 'true' : 'false',
        crlfByDefault: eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined,
        trustsFileMode: isTrue('filemode', 'true'),
        hasSymlinks: isTrue('symlinks', 'true'),
        globalAttributes: attributesFile
            ? (0,external_node_path_.resolve)(git.cwd, attributesFile)
            : (0,external_node_path_.join)(userFolder, 'git', 'attributes'),
        infoAttributes: (0,external_node_path_.join)(commonDirectory, 'info', 'attributes'),
    };
}

// EXTERNAL MODULE: ./src/source/disk-jobs.ts
var disk_jobs = __webpack_require__(8913);
// EXTERNAL MODULE: ./src/source/files.ts
var files = __webpack_require__(3206);
// EXTERNAL MODULE: ./src/source/index-snapshot.ts
var index_snapshot = __webpack_require__(1914);
// EXTERNAL MODULE: ./src/source/walk.ts
var walk = __webpack_require__(7672);
;// CONCATENATED MODULE: ./src/source/disk.ts
// The files on disk, in a git work tree or in a plain folder.












class DiskSnapshot {
    root;
    options;
    tracked;
    untracked;
    workTree;
    isInGit;
    listing;
    constructor(root, options, tracked, untracked, workTree) {
        this.root = root;
        this.options = options;
        this.tracked = tracked;
        this.untracked = untracked;
        this.workTree = workTree;
        this.isInGit = workTree !== undefined;
    }
    static async open(root, repository, options = {}) {
        if (!repository)
            return new DiskSnapshot(root, options, [], undefined);
        const index = new index_snapshot/* IndexSnapshot */.l(repository);
        const others = ['ls-files', '--others', '--exclude-standard', '-z'];
        const untracked = options.trackedOnly ? Promise.resolve([]) : repository.git.run(others).then(paths/* splitNul */.K5);
        const [tracked, settings] = await Promise.all([index.list(), readGitSettings(repository), untracked]);
        const machineFile = (file) => (0,external_node_fs_.existsSync)(file)
            ? {
                path: (0,external_node_path_.relative)(root, file).startsWith('..') ? file : (0,external_node_path_.relative)(root, file),
                bytes: (0,external_node_fs_.readFileSync)(file),
            }
            : undefined;
        const machineAttributes = () => ({
            global: machineFile(settings.globalAttributes),
            info: machineFile(settings.infoAttributes),
        });
        return new DiskSnapshot(root, options, tracked, untracked, { settings, index, machineAttributes });
    }
    list() {
        return (this.listing ??= this.listAll());
    }
    async listAll() {
        const entries = this.tracked.map(entry => this.entryOf(entry.path, entry));
        for (const path of (await this.untracked) ?? []) {
            // Git lists a repository inside this one as a folder.
            entries.push(path.endsWith('/') ? { path: path.slice(0, -1), mode: 'submodule' } : this.entryOf(path));
        }
        const named = this.options.named ?? (this.isInGit ? [] : ['']);
        if (named.length === 0 || this.options.trackedOnly)
            return entries;
        const listed = new Set(entries.map(({ path }) => path));
        const folders = this.isInGit ? (0,paths/* foldersAbove */.Zv)(listed) : new Set();
        for (const name of named.filter(path => !listed.has(path) && !folders.has(path && `${path}/`))) {
            for (const path of await (0,walk/* walk */.G)(this.root, name)) {
                if (!listed.has(path))
                    entries.push(this.entryOf(path));
                listed.add(path);
            }
        }
        return entries;
    }
    entryOf(path, tracked) {
        const mode = tracked?.mode ?? 'plain';
        // Where git can make symlinks, the disk says whether the path still is one.
        const isOpenToDoubt = mode === 'symlink' && this.workTree?.settings.hasSymlinks;
        return { path, mode: isOpenToDoubt ? 'plain' : mode, id: tracked?.isUnmerged ? undefined : tracked?.id };
    }
    /** `recorded` is the mode in the index, which is all there is where git does not trust the disk. */
    modeOf(isExecutable, recorded) {
        if (this.workTree ? !this.workTree.settings.trustsFileMode : process.platform === 'win32') {
            return this.workTree ? recorded : 'unknown';
        }
        return isExecutable ? 'executable' : 'plain';
    }
    async find(paths) {
        const wanted = new Set(paths);
        const tracked = new Map(this.tracked.filter(({ path }) => wanted.has(path)).map(entry => [entry.path, entry]));
        return paths.flatMap(path => {
            const [stats, known] = [(0,files/* statInside */.LW)(this.root, path), tracked.get(path)];
            const entry = this.entryOf(path, known);
            if (stats?.isSymbolicLink())
                return [{ ...entry, mode: 'symlink' }];
            if (stats?.isFile() && (0,base_content/* isRegular */.$W)(entry.mode))
                return [{ ...entry, mode: this.modeOf((stats.mode & 0o100) > 0, entry.mode) }];
            return known?.isSparse || !(0,base_content/* isRegular */.$W)(entry.mode) ? [entry] : [];
        });
    }
    async glance(entries, progress) {
        const results = await (0,threads/* runJob */.b5)(disk_jobs/* glanceJob */.sP, this.root, entries.map(({ path }) => path), progress);
        return results.map((result, index) => {
            const entry = entries[index];
            if (result === 'symlink')
                entry.mode = 'symlink';
            if (typeof result !== 'number')
                return undefined;
            entry.mode = this.modeOf((result & disk_jobs/* EXECUTABLE_BIT */.NQ) > 0, entry.mode);
            return (result & ~disk_jobs/* EXECUTABLE_BIT */.NQ);
        });
    }
    async scan(entries) {
        const results = await (0,threads/* runJob */.b5)(disk_jobs/* scanJob */.Xi, this.root, entries.map(({ path }) => path));
        return results.map((facts, index) => {
            if (typeof facts !== 'string')
                return facts;
            throw new errors/* Failure */.HR(`${(0,base_text/* code */.aY)(entries[index].path)} was removed while it was being read`, 'Run eolint again.');
        });
    }
    /** A file that a sparse checkout left out is read from the index, as git reads its attributes. */
    async read(entries, limit, visit) {
        const absent = entries.filter(entry => (0,files/* withFile */.D4)(this.root, entry.path, ({ content, stats: { size } }) => visit(entry, size <= limit ? (0,base_content/* collect */.Fo)(content) : undefined, size)) === 'absent');
        await this.workTree?.index.read(absent.filter(({ id }) => id), limit, visit);
    }
}


/***/ }),

/***/ 1914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ IndexSnapshot)
/* harmony export */ });
/* harmony import */ var _git_listings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7687);
/* harmony import */ var _blobs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6129);


class IndexSnapshot extends _blobs__WEBPACK_IMPORTED_MODULE_1__/* .BlobSnapshot */ .q {
    listing;
    list() {
        return (this.listing ??= this.repository.git.run(['ls-files', '-t', '-s', '-z']).then(_git_listings__WEBPACK_IMPORTED_MODULE_0__/* .parseIndexListing */ ._2));
    }
}


/***/ }),

/***/ 7499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ onDisk),
/* harmony export */   G3: () => (/* binding */ stagedSource),
/* harmony export */   H7: () => (/* binding */ wholeSource),
/* harmony export */   jV: () => (/* binding */ eachCommitSources),
/* harmony export */   jx: () => (/* binding */ diskSource),
/* harmony export */   p9: () => (/* binding */ rangeSource)
/* harmony export */ });
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4092);
/* harmony import */ var _git_history__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(528);
/* harmony import */ var _git_listings__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7687);
/* harmony import */ var _commit__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1076);
/* harmony import */ var _index_snapshot__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1914);
// The ways to choose what is checked.





const RAW = ['--raw', '-z', '--no-abbrev', '--no-ext-diff', '--ignore-submodules=none'];
function wholeSource(snapshot) {
    return { snapshot, policy: { snapshot } };
}
/** All files on disk. `HEAD` is read only if `keep` asks what a file was. */
function diskSource(disk, repository) {
    if (!repository)
        return wholeSource(disk);
    const snapshot = new _commit__WEBPACK_IMPORTED_MODULE_3__/* .CommitSnapshot */ .W(repository, 'HEAD');
    const versionsOf = async (paths) => {
        const [head] = await (0,_git_history__WEBPACK_IMPORTED_MODULE_1__/* .readCommits */ .Fe)(repository.git, ['HEAD']);
        return new Map(head ? (await snapshot.find(paths)).map(entry => [entry.path, entry]) : []);
    };
    return { ...wholeSource(disk), before: { snapshot, versionsOf } };
}
function rangeSource(repository, mergeBase, head) {
    const command = ['diff-tree', '-r', ...RAW, mergeBase, head];
    return changeSource(repository, new _commit__WEBPACK_IMPORTED_MODULE_3__/* .CommitSnapshot */ .W(repository, head), mergeBase, command);
}
async function stagedSource(repository) {
    const index = new _index_snapshot__WEBPACK_IMPORTED_MODULE_4__/* .IndexSnapshot */ .l(repository);
    const [head] = await (0,_git_history__WEBPACK_IMPORTED_MODULE_1__/* .readCommits */ .Fe)(repository.git, ['HEAD']);
    const before = head?.id ?? (await repository.git.line(['hash-object', '-t', 'tree', '--stdin']));
    return changeSource(repository, index, before, [
        'diff-index',
        '--cached',
        '--ita-invisible-in-index',
        ...RAW,
        before,
    ]);
}
/** Each commit of a range by itself. A merge answers only for what differs from all its parents. */
async function* eachCommitSources(repository, base, head, adjust) {
    const { git } = repository;
    for (const { id, parents } of (await (0,_git_history__WEBPACK_IMPORTED_MODULE_1__/* .readCommits */ .Fe)(git, await (0,_git_history__WEBPACK_IMPORTED_MODULE_1__/* .commitsBetween */ .$q)(git, base, head)))) {
        const [first] = parents;
        if (!first) {
            yield adjust({ ...wholeSource(new _commit__WEBPACK_IMPORTED_MODULE_3__/* .CommitSnapshot */ .W(repository, id)), commit: id });
            continue;
        }
        const source = await rangeSource(repository, first, id);
        for (const other of parents.slice(1)) {
            const differing = new Set((await rangeSource(repository, other, id)).policy.change.paths);
            source.changed = source.changed.filter(({ path }) => differing.has(path));
            source.policy.change.paths = source.policy.change.paths.filter(path => differing.has(path));
        }
        yield adjust({ ...source, commit: id });
    }
}
/** The files on disk that another source selects, compared with the same past. */
async function onDisk(source, disk) {
    const selected = source.changed ?? (await source.snapshot.list());
    const ownsPolicy = source.policy.snapshot === source.snapshot;
    return {
        snapshot: disk,
        changed: await disk.find(selected.map(({ path }) => path)),
        before: source.before,
        policy: ownsPolicy ? { ...source.policy, snapshot: disk } : source.policy,
    };
}
async function changeSource(repository, snapshot, beforeId, command) {
    const differences = async (option) => (0,_git_listings__WEBPACK_IMPORTED_MODULE_2__/* .parseDifferences */ .M9)(await repository.git.run([...command, ...option, '--']));
    const all = await differences(['--no-renames']);
    // Finding renames reads the deleted files, so it waits until someone asks what an added file was.
    const versionsOf = async (paths) => {
        const wanted = new Set(paths);
        const deleted = all.flatMap(({ before, now }) => (before && !now ? [before] : []));
        const added = all.flatMap(({ before, now }) => (now && !before ? [now] : []));
        const mayBeRenamed = deleted.length > 0 && added.some(({ path }) => wanted.has(path));
        if (mayBeRenamed)
            await repository.prefetch?.([...deleted, ...added].filter(({ mode }) => mode !== 'submodule').map(({ id }) => id));
        const pairs = mayBeRenamed ? await differences(['--find-renames', '-l5000']) : all;
        const versions = new Map();
        for (const { path, before } of pairs)
            if (before && wanted.has(path) && (0,_base_content__WEBPACK_IMPORTED_MODULE_0__/* .isRegular */ .$W)(before.mode))
                versions.set(path, before);
        // A file that the change left alone was what it is.
        const touched = new Set(all.map(({ path }) => path));
        for (const entry of await before.find(paths.filter(path => !touched.has(path))))
            versions.set(entry.path, entry);
        return versions;
    };
    const before = new _commit__WEBPACK_IMPORTED_MODULE_3__/* .CommitSnapshot */ .W(repository, beforeId);
    return {
        snapshot,
        changed: all.flatMap(({ now }) => now ?? []),
        before: { snapshot: before, versionsOf },
        policy: { snapshot, change: { before, paths: all.map(({ path }) => path) } },
    };
}


/***/ }),

/***/ 7672:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ walk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(766);
/* harmony import */ var _files__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3206);
// Lists the files beneath a folder where git cannot.





const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules'];
// globby drops names that hold a line break, and mangles backslashes and bytes that are not UTF-8. So it is
// shown a file system in which such characters are spelt out, and its answers are spelt back.
const spellOut = (name) => name.replace(/[%\\\r\n\u2028\u2029\udc80-\udcff]/gu, character => `%${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
const spellBack = (path) => path.replace(/%(\w{4})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
/** The files and symlinks at or beneath `path`, which is empty for the root. */
async function walk(root, path) {
    if (path && !(0,_files__WEBPACK_IMPORTED_MODULE_4__/* .statInside */ .LW)(root, path)?.isDirectory())
        return [path];
    const { globbySync } = await __webpack_require__.e(/* import() */ 407).then(__webpack_require__.bind(__webpack_require__, 2407));
    const start = path && `${path}/`;
    const readFolder = (virtual) => {
        const folder = start + spellBack(virtual.replaceAll('\\', '/').replace(/^(\w:)?\/walk\/?/, ''));
        try {
            const children = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_files__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, folder), {
                withFileTypes: true,
                encoding: 'buffer',
            });
            for (const child of children)
                child.name = spellOut((0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)(child.name));
            return children.filter(({ name }) => !NEVER_ENTERED.includes(name));
        }
        catch (error) {
            throw (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .systemFailure */ .oM)(`read the folder ${(0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(folder || '.')}`, error);
        }
    };
    const found = globbySync('**', {
        cwd: '/walk',
        dot: true,
        onlyFiles: false,
        markDirectories: true,
        followSymbolicLinks: false,
        expandDirectories: false,
        fs: { readdirSync: readFolder },
    });
    return found.filter(name => !name.endsWith('/')).map(name => start + spellBack(name));
}


/***/ })

};
;