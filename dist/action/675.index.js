"use strict";
exports.id = 675;
exports.ids = [675];
exports.modules = {

/***/ 9165:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uv: function() { return /* binding */ mayHoldCommand; },
/* harmony export */   gA: function() { return /* binding */ noteText; },
/* harmony export */   u_: function() { return /* binding */ noteChmodsIn; }
/* harmony export */ });
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1159);
/* harmony import */ var _programs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3190);


const SETS_MODE = /chmod|\binstall\W{1,6}-(\w*m|-mode)|[[(]["'`]install\b|copymode|setExecutable/i;
const EDITS = /dos2unix|\bsed\W+-i/;
/** As in `chmod +x a`, `chmod("a", mode)` and `chmod(0755, "a")`. */
const LITERAL_CHMOD = /chmod [\w+]+ ([\w./-]+)(?=["'] *\)| *$)|chmod\w*\((?:\d\w*, *)?["']([\w./-]+)["'](?=\)|, *(?!["' ]))/gim;
function noteText(job, text) {
    const rest = /chmod/i.test(text) ? noteLiteralChmods(job, text) : text;
    if (SETS_MODE.test(rest))
        job.change('chmod', [_places__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV]);
    if (EDITS.test(text))
        job.change('edit', [_places__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV]);
    job.start(text, [_places__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV], { runs: scriptsNamedIn(rest) });
}
/** Returns the text without them. */
function noteLiteralChmods(job, text) {
    for (const [, fileInCommand = '', fileInCall = ''] of text.matchAll(LITERAL_CHMOD)) {
        job.change('chmod', [(0,_places__WEBPACK_IMPORTED_MODULE_0__/* .resolve */ .hd)(_places__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV, fileInCommand || fileInCall)]);
    }
    return text.replace(LITERAL_CHMOD, '');
}
/** Whether the value of a variable or an input is worth noting. Most are a single word that runs nothing. */
function mayHoldCommand(value) {
    return /\s|chmod/.test(value);
}
/** For settings that a reader does not follow. Most are no commands, so only a `chmod` counts. */
function noteChmodsIn(job, texts) {
    for (const text of texts) {
        if (text.includes('chmod'))
            noteText(job, text);
    }
}
function scriptsNamedIn(text) {
    const places = [];
    let previous = '';
    for (const word of text.split(/[^\w./-]+/)) {
        const looksLikeScript = word.startsWith('./') || word.endsWith('.sh');
        if (looksLikeScript || _programs__WEBPACK_IMPORTED_MODULE_1__/* .INTERPRETERS */ .q1.test(previous)) {
            places.push((0,_places__WEBPACK_IMPORTED_MODULE_0__/* .resolve */ .hd)(_places__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV, word));
        }
        previous = word;
    }
    return places;
}


/***/ }),

/***/ 3190:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: function() { return /* binding */ unwrapped; },
/* harmony export */   OF: function() { return /* binding */ SHELLS; },
/* harmony export */   q1: function() { return /* binding */ INTERPRETERS; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
// Programs that run other programs: shells, interpreters, and wrappers such as `sudo`.


const SHELLS = /^(ba|da|a|z|k)?sh$/;
const INTERPRETERS = /^(\.|source|(ba|da|a|z|k)?sh|node|python[\d.]*|ruby|perl|php|tsx|ts-node|bun|pwsh|run)$/;
const WRAPPERS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`exec command builtin nohup time nice env cross-env sudo timeout xvfb-run gosu su-exec tini
  tini-static dumb-init catatonit travis_retry travis_wait`);
const WRAPPER_TAKES_USER = /(gosu|su-exec)$/;
const WRAPPER_OPTIONS = /^(--|-[aEHgknpsu]|--(auto|single|preserve).*|(?!--chdir)[\w-]+=.*|\d+[smh]?)$/s;
/** The command behind `sudo`, `env` and the like. An unknown option is left in front. */
function unwrapped(argv) {
    let index = 0;
    const current = () => argv[index] ?? '';
    while (WRAPPERS.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(current()))) {
        index += WRAPPER_TAKES_USER.test(current()) ? 2 : 1;
        while (WRAPPER_OPTIONS.test(current())) {
            index += current() === '-u' ? 2 : 1;
        }
    }
    return argv.slice(index);
}


/***/ }),

/***/ 4675:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $: function() { return /* binding */ Shell; },
  script: function() { return /* binding */ script; }
});

// EXTERNAL MODULE: ./node_modules/unbash/dist/parser.js + 16 modules
var parser = __webpack_require__(8989);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __webpack_require__(8003);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/analyze/callers/free-text.ts
var free_text = __webpack_require__(9165);
// EXTERNAL MODULE: ./src/analyze/callers/limits.ts + 1 modules
var limits = __webpack_require__(566);
// EXTERNAL MODULE: ./src/analyze/callers/places.ts
var callers_places = __webpack_require__(1159);
// EXTERNAL MODULE: ./src/analyze/callers/programs.ts
var programs = __webpack_require__(3190);
;// CONCATENATED MODULE: ./src/analyze/callers/commands.ts
// What one command may do to files, and what it may start.






const READ_ONLY_PROGRAMS = (0,util_text/* words */.aL)('echo printf cat ls stat head tail grep diff sed zip chown docker shellcheck shfmt test [');
const MODE_WITH_BIT = /^(\w*\+\w*x|0?7\d\d)$/;
const MODE_WITHOUT_BIT = /^([0-7]?[0246]{3}|[ugoa]*(-[rwxXst]+|[+=][rwXst]*)(,[ugoa]*[-+=][rwXst]*)*)$/;
const COPIES = /^(cp|mv|ln|rsync)$/;
const EDITS_IN_PLACE = /^(dos2unix|(sed|perl)( .*)? -(\w*i|-in-place))/;
const RUN_ON_FOUND_FILES = /^(\/(usr\/)?bin\/)?(chmod|install|cp|mv|ln|sed|dos2unix|(ba)?sh)$/;
const SWITCHES_COMMIT = /^git (checkout|switch|reset|restore|pull|merge|rebase|apply|am|stash)\b(?! -[bc] \S+$)/;
const UNPACKS = /^(git clone .* \.$|tar ((.* )?-)?[a-zA-Z]*x|tar .*--extract|unzip |patch\b)/;
const UNPACK_FOLDER = / (?:-C|-d|--directory)[ =](\S+)/;
const GENERATORS = [
    { pattern: /^(autoreconf|autoconf)\b|\b(autogen|bootstrap|buildconf)\b/, file: 'configure' },
    { pattern: /^gradle .*\bwrapper\b/, file: 'gradlew' },
    { pattern: /^mvn .*\bwrapper\b/, file: 'mvnw' },
];
/** Adds the command's effects to the job. */
function noteCommand(job, argv, folder) {
    const command = commandOf(argv, folder);
    if (mayBeAnyCommand(job, command))
        job.doubt();
    // An argument may be code, as in `node -e "…"`.
    for (const word of argv) {
        if (/[\s(]/.test(word))
            (0,free_text/* noteText */.gA)(job, word);
    }
    if (setsMode(command)) {
        noteChmod(job, command);
    }
    else if (COPIES.test(command.name)) {
        job.change('replace', placesOf(command, destinationsOf(job, command)));
    }
    else if (EDITS_IN_PLACE.test(command.text)) {
        job.change('edit', placesOf(command, command.operands));
    }
    else {
        noteInnerCommands(job, command);
        noteSideEffects(job, command);
        noteMentions(job, command);
        noteStart(job, command);
    }
}
function commandOf(argv, folder) {
    const [program = '', ...args] = argv;
    const name = (0,paths/* nameOf */.Vb)(program);
    const values = args.map(word => word.replace(/^(--[\w-]+=|-C)/, ''));
    const operands = values.filter(word => /^[^-]/.test(word));
    const text = [name, ...args].join(' ');
    return { program, name, args, operands, text, folder };
}
function placesOf({ folder }, paths) {
    return paths.map(path => (0,callers_places/* resolve */.hd)(folder, path));
}
/** A variable may hold a whole command, or the name of any script. */
function mayBeAnyCommand(job, { program, name, args }) {
    if (programs/* SHELLS */.OF.test(name))
        return args[0] === callers_places/* UNKNOWN */.HV;
    if (args.length > 0)
        return false;
    // A makefile's `./$<` is a program that it built.
    if (job.options.isUnordered)
        return program === callers_places/* UNKNOWN */.HV;
    return name === callers_places/* UNKNOWN */.HV;
}
function setsMode({ name, args }) {
    if ((0,callers_places/* isLiteral */.c$)(name))
        return /^(chmod|g?install)$/.test(name);
    // As in `$CHMOD +x a`.
    return MODE_WITH_BIT.test(args[0] ?? '');
}
function noteChmod(job, command) {
    const { operands, text } = command;
    if (MODE_WITHOUT_BIT.test(operands[0] ?? ''))
        return;
    const places = placesOf(command, operands);
    job.change('chmod', places);
    const isRecursive = / (-[a-z]*R|--recursive)/.test(text);
    if (isRecursive) {
        // A folder that seems to be outside the checkout may be where the checkout is mounted.
        const outside = places.filter(place => ['', callers_places/* HOME */.yZ].includes((0,callers_places/* rootOf */.I5)(place)));
        const contents = outside.map(place => (0,callers_places/* resolve */.hd)(place, `./${callers_places/* UNKNOWN */.HV}`));
        job.change('chmod', contents);
    }
    if (!operands.every(callers_places/* isLiteral */.c$))
        job.change('chmod', [callers_places/* UNKNOWN */.HV]);
}
/** The files that `cp` and the like may write. */
function destinationsOf(job, { name, operands, text }) {
    if (/ (-t|--target)/.test(text))
        return operands;
    const sources = operands.slice(0, -1);
    const target = operands.at(-1) ?? '.';
    // Most makefiles copy to a path in a variable somewhere, as in `cp $< $@`.
    if (job.options.isUnordered && !(0,callers_places/* isLiteral */.c$)(target))
        return [];
    // The target may be a folder or a file.
    const destinations = sources.map(source => `${target}/${(0,paths/* nameOf */.Vb)(source)}`);
    const isFolder = /(^|\/)\.{0,2}$/.test(target);
    if (!isFolder)
        destinations.push(target);
    // A link lets a later command reach its source.
    if (name === 'ln')
        return destinations.concat(sources);
    return destinations;
}
/** Behind `find`, `xargs` or `docker exec`, a command gets files that are not known. */
function noteInnerCommands(job, { name, args, folder }) {
    const innerProgram = /^(find|xargs)$/.test(name) ? RUN_ON_FOUND_FILES : /chmod$/;
    for (const part of splitAtTerminators(args)) {
        const start = part.findIndex(word => innerProgram.test(word));
        if (start < 0)
            continue;
        const argv = withUnknownFiles(part.slice(start));
        (0,limits/* descend */.Xn)(() => noteCommand(job, argv, folder));
    }
}
/** One `find` may run several commands, each of which ends in `;` or `+`. */
function splitAtTerminators(args) {
    const parts = [];
    let start = 0;
    for (const [index, word] of args.entries()) {
        if (word !== ';' && word !== '+')
            continue;
        parts.push(args.slice(start, index));
        start = index + 1;
    }
    parts.push(args.slice(start));
    return parts;
}
function withUnknownFiles(argv) {
    const filled = argv.map(word => word.replaceAll('{}', callers_places/* UNKNOWN */.HV));
    // Without a placeholder, the files go at the end.
    if (filled.every(callers_places/* isLiteral */.c$))
        filled.push(callers_places/* UNKNOWN */.HV);
    return filled;
}
/** What well-known tools do to the checkout. */
function noteSideEffects(job, command) {
    const { text, operands, folder } = command;
    if (text.includes(' --chmod=')) {
        job.change('chmod', placesOf(command, operands));
    }
    const mayBeInCheckout = [callers_places/* CHECKOUT */.$b, callers_places/* UNKNOWN */.HV].includes((0,callers_places/* rootOf */.I5)(folder));
    if (mayBeInCheckout && SWITCHES_COMMIT.test(text)) {
        job.isOnOtherCommit = true;
    }
    if (UNPACKS.test(text)) {
        const destination = UNPACK_FOLDER.exec(text)?.[1] ?? '.';
        job.change('replace', [(0,callers_places/* resolve */.hd)(folder, destination)]);
    }
    for (const { pattern, file } of GENERATORS) {
        if (pattern.test(text))
            job.change('replace', [(0,callers_places/* resolve */.hd)(folder, file)]);
    }
}
/** An unknown program may do anything to the files that it is given. */
function noteMentions(job, command) {
    if (isHarmless(command))
        return;
    const places = placesOf(command, fileOperandsOf(command));
    const withKnownName = places.filter(place => (0,callers_places/* isLiteral */.c$)((0,paths/* nameOf */.Vb)(place)));
    job.change('mention', withKnownName);
}
function isHarmless({ name, args }) {
    if (programs/* INTERPRETERS */.q1.test(name))
        return true;
    // A job that tests for the executable bit is ready to go without it.
    return READ_ONLY_PROGRAMS.has(name) && !args.includes('-x');
}
/** The `install` of `make install` is no file, but the `tool` of `curl -o tool` and `test -x tool` is. */
function fileOperandsOf({ operands, text }) {
    if (/ -\w*[oOx] /.test(text))
        return operands;
    return operands.filter(word => /[./]/.test(word));
}
function noteStart(job, command) {
    const { program, name, operands, text, folder } = command;
    const programs = possibleScriptsOf(command).flatMap(withImpliedExtensions);
    programs.push(program.includes('/') ? program : `/${name}`);
    const places = [folder, ...placesOf(command, operands)];
    job.start(text, places, { runs: placesOf(command, programs) });
}
function possibleScriptsOf(command) {
    const { program, name, args, operands } = command;
    const hasInterpreter = [program, ...args].some(word => programs/* INTERPRETERS */.q1.test((0,paths/* nameOf */.Vb)(word)));
    if (hasInterpreter)
        return operands;
    // What `cat` prints may be piped to a shell.
    if (isHarmless(command) && name !== 'cat')
        return [];
    // An unknown program may be an interpreter too.
    return fileOperandsOf(command);
}
/** Node and `python -m` add the extension. */
function withImpliedExtensions(script) {
    const pythonModule = script.replaceAll('.', '/');
    return [script, `${script}.js`, `${pythonModule}.py`];
}

// EXTERNAL MODULE: ./src/analyze/callers/job.ts
var callers_job = __webpack_require__(640);
;// CONCATENATED MODULE: ./src/analyze/callers/shell-syntax.ts
// Shell text as a syntax tree.


/** Returns nothing for text with a syntax error. */
function parseShell(text) {
    (0,limits/* spend */.Rf)(text.length * 4 + 10);
    return (0,limits/* catchStackOverflow */.Kd)(() => {
        const tree = (0,parser/* parse */.qg)(text);
        if (tree.errors?.length)
            return undefined;
        parseLazyParts(tree);
        return tree;
    });
}
/** The library parses a word's parts when they are first read. Read them all now, so that it cannot fail later. */
function parseLazyParts(tree) {
    const pending = [tree];
    for (let node = pending.pop(); node; node = pending.pop()) {
        (0,parser/* forEachChild */.dK)(node, child => {
            pending.push(child);
        });
    }
}

// EXTERNAL MODULE: ./src/analyze/callers/windows.ts
var windows = __webpack_require__(8386);
;// CONCATENATED MODULE: ./src/analyze/callers/shell.ts
// Goes through shell commands without running them: in which folder each one runs, and whether it is certain to.











const SHELL_SHEBANG = /^#!.*\b(ba|da|a|z|k)?sh\b/;
const STARTS_WITH_TEST = /^(\[|test\b|false\b)/;
const NEVER_TRUE = /^((if|while)\s+)?false\b/i;
const OPTION = /^-[a-zA-Z-]|^(pipefail|errexit)$/;
const WORKING_FOLDER = /^(\$\(pwd\)|`pwd`|\$PWD|\$\{PWD\})$/;
const VARIABLE = /^\$\{?(\w+)\}?$/;
/** A tracked script that a job runs. Only its effects count, since its working folder is not known. */
function script(caller) {
    const { path, text } = caller;
    const job = new callers_job/* Job */._(caller);
    if ((0,names/* hasShellExtension */.Om)(path) || SHELL_SHEBANG.test(text)) {
        const shell = new Shell(job, callers_places/* UNKNOWN */.HV, { isCertain: false });
        shell.run({ text, raw: '', line: 1 });
    }
    else {
        (0,free_text/* noteText */.gA)(job, text);
    }
    return job;
}
/** One shell process. It adds the calls and effects of its commands to a job. */
class Shell {
    job;
    folder;
    variables;
    /** The variables that the commands set, whose values are therefore not known. */
    assigned = new Set();
    /** The stack of `pushd` and `popd`. */
    folderStack = [];
    snippet = { text: '', raw: '', line: 1 };
    isCertain;
    isPiped = false;
    constructor(job, folder, options = {}) {
        this.job = job;
        this.folder = folder;
        this.isCertain = options.isCertain ?? true;
        this.variables = options.variables ?? new Map();
    }
    /** Each snippet goes on where the last one ended. */
    run(snippet) {
        this.snippet = snippet;
        const tree = parseShell(snippet.text);
        if (tree) {
            this.visit(tree);
        }
        else {
            (0,free_text/* noteText */.gA)(this.job, snippet.text);
            this.folder = callers_places/* UNKNOWN */.HV;
        }
    }
    /** For a snippet that may run in this shell at any point, or never. Call it before the others. */
    runAtUnknownTime(snippet) {
        this.atUnknownTime(snippet.text, () => this.run(snippet));
    }
    /** For words that no shell reads, as in Docker's JSON form. There a bare name is looked up on the `PATH`. */
    exec(argv, snippet, { needsShebang }) {
        this.snippet = snippet;
        const command = (0,programs/* unwrapped */.DE)(argv);
        const [program] = command;
        // A wrapper may hand a file without a shebang to `sh`, as glibc's `execvp` does.
        const isWrapped = command.length < argv.length;
        const needs = needsShebang && !isWrapped ? ['bit', 'shebang', 'content'] : ['bit', 'content'];
        if (program)
            this.noteCall(program, 0, needs);
        this.execute(command);
    }
    visit(node) {
        (0,limits/* descend */.Xn)(() => this.visitByType(node));
    }
    visitByType(node) {
        switch (node.type) {
            case 'If':
            case 'Case':
            case 'For':
            case 'ArithmeticFor':
            case 'While':
            case 'Select':
                return this.visitBranches(node);
            case 'Command':
                return this.visitCommand(node);
            case 'AndOr':
                return this.visitAndOr(node);
            case 'Pipeline':
                return this.visitPipeline(node);
            case 'Statement':
                if (node.background)
                    return this.visitInSubshell(node);
                return this.visitChildren(node);
            case 'Subshell':
            case 'CommandExpansion':
            case 'ProcessSubstitution':
                return this.visitInSubshell(node);
            case 'Function':
                return this.atUnknownTime(this.textOf(node), () => this.visitChildren(node));
            case 'Assignment':
                return this.visitAssignment(node);
            case 'TestUnary':
                this.execute(['test', node.operator, this.valueOfWord(node.operand)]);
                return this.visitChildren(node);
            case 'Redirect':
                return this.visitRedirect(node);
            case 'HereDocBody':
                return (0,free_text/* noteText */.gA)(this.job, node.text);
            default:
                return this.visitChildren(node);
        }
    }
    visitChildren(node) {
        (0,parser/* forEachChild */.dK)(node, child => this.visit(child));
    }
    visitInSubshell(node) {
        this.inSubshell({ isPiped: false }, () => this.visitChildren(node));
    }
    visitBranches(node) {
        const isCertain = mayRunOnUnix(this.textOf(node));
        (0,parser/* forEachChild */.dK)(node, child => {
            this.inBranch({ isCertain }, () => this.visit(child));
        });
    }
    visitPipeline(pipeline) {
        if (pipeline.commands.length === 1)
            return this.visitChildren(pipeline);
        for (const command of pipeline.commands) {
            this.inSubshell({ isPiped: true }, () => this.visit(command));
        }
    }
    visitAndOr(list) {
        const { isCertain } = this;
        const firstText = this.textOf(list.commands[0]);
        if (STARTS_WITH_TEST.test(firstText)) {
            this.inBranch({ isCertain: mayRunOnUnix(firstText) }, () => this.visitAndOrCommands(list));
        }
        else {
            this.visitAndOrCommands(list);
        }
        // The `exit` of `a || exit` may not have run.
        this.isCertain = isCertain;
    }
    visitAndOrCommands({ commands, operators }) {
        for (const [index, command] of commands.entries()) {
            const isAfterOr = operators[index - 1] === '||';
            const isBeforeOr = operators[index] === '||';
            const mayFail = isBeforeOr && isRetry(this.textOf(command), this.textOf(commands[index + 1]));
            if (mayFail || isAfterOr) {
                this.inBranch({ isCertain: !mayFail }, () => this.visit(command));
            }
            else {
                this.visit(command);
            }
        }
    }
    visitAssignment(assignment) {
        const { name, text } = assignment;
        this.assigned.add(name);
        // The commands of a substitution are visited as children.
        const hasSubstitution = /\$\(|`/.test(text);
        if ((0,free_text/* mayHoldCommand */.Uv)(text) && !hasSubstitution)
            (0,free_text/* noteText */.gA)(this.job, text);
        this.visitChildren(assignment);
    }
    visitRedirect(redirect) {
        const target = redirect.target ? this.valueOfWord(redirect.target) : callers_places/* UNKNOWN */.HV;
        if (redirect.operator === '<') {
            this.execute(['cat', target]);
        }
        else if ((0,callers_places/* isLiteral */.c$)(target)) {
            this.job.change('edit', [(0,callers_places/* resolve */.hd)(this.folder, target)]);
        }
        this.visitChildren(redirect);
    }
    visitCommand(command) {
        this.visitChildren(command);
        const { name, args, redirects } = command;
        if (!name)
            return;
        const values = [name, ...args].map(argument => this.valueOfArgument(argument));
        const argv = (0,programs/* unwrapped */.DE)(values);
        const [program = ':'] = argv;
        const isOutputUsed = this.isPiped || redirects.length > 0;
        if (/^(echo|printf|:)$/.test(program) && !isOutputUsed)
            return;
        if (program.includes('/'))
            this.noteCall(program, name.pos, ['bit', 'content']);
        this.execute(argv, name.pos);
    }
    inSubshell(options, walk) {
        const { folder, isCertain, isPiped } = this;
        this.isPiped = options.isPiped;
        walk();
        this.folder = folder;
        this.isCertain = isCertain;
        this.isPiped = isPiped;
    }
    inBranch(options, walk) {
        const { folder, isCertain } = this;
        this.isCertain = isCertain && options.isCertain;
        walk();
        this.isCertain = isCertain;
        // After a `cd` that may not have run, the folder is not known.
        if (this.folder !== folder)
            this.folder = callers_places/* UNKNOWN */.HV;
    }
    /** For commands that may run in any folder, or never, such as a function's. */
    atUnknownTime(text, walk) {
        const { folder } = this;
        this.folder = callers_places/* UNKNOWN */.HV;
        this.inBranch({ isCertain: false }, walk);
        const mayChangeFolder = /\b(cd|pushd)\b/.test(text);
        if (!mayChangeFolder)
            this.folder = folder;
    }
    /** `offset` is where the command starts in the snippet. */
    execute(argv, offset = 0) {
        const [program, ...args] = argv;
        if (program === undefined)
            return;
        if (/^(cd|pushd|popd)$/.test(program))
            return this.changeFolder(program, args);
        const inlineScript = inlineScriptOf(program, args);
        if (inlineScript) {
            const { isCertain, variables } = this;
            const shell = new Shell(this.job, this.folder, { isCertain, variables });
            const line = this.lineOf((0,paths/* nameOf */.Vb)(program), offset);
            shell.run({ text: inlineScript, raw: '', line });
        }
        else {
            noteCommand(this.job, argv, this.folder);
        }
        if (program === 'source' || program === '.')
            this.noteSource(args);
        if (program === 'exit')
            this.isCertain = false;
        if (mayHideCd(program))
            this.folder = callers_places/* UNKNOWN */.HV;
    }
    changeFolder(program, args) {
        if (program === 'popd') {
            this.folder = this.folderStack.pop() ?? callers_places/* UNKNOWN */.HV;
            return;
        }
        if (program === 'pushd')
            this.folderStack.push(this.folder);
        // `cd`, `cd -` and `pushd +1` name no folder.
        const target = args.find(isOperand);
        if (target && !/^[-+]/.test(target)) {
            this.folder = (0,callers_places/* resolve */.hd)(this.folder, target);
        }
        else {
            this.folder = callers_places/* UNKNOWN */.HV;
        }
    }
    noteSource(args) {
        const path = args.find(word => word !== '--') ?? '';
        const name = (0,paths/* nameOf */.Vb)(path);
        if (name !== '' && !(0,callers_places/* hasPlaceholder */.Kc)(name))
            this.job.sourcedNames.add(name);
    }
    noteCall(program, offset, needs) {
        const { job } = this;
        const place = program.includes('/') ? (0,callers_places/* resolve */.hd)(this.folder, program) : program;
        job.programs.add(place);
        if (!this.isCertain || job.isOnOtherCommit || !(0,callers_places/* isLiteral */.c$)(place))
            return;
        const file = job.locate(place);
        if (!file || !(0,names/* mayBeCalled */.GT)(file.path) || (0,names/* mayBeBuilt */.DH)(file.path))
            return;
        job.calls.push({
            ...file,
            caller: job.caller.path,
            line: this.lineOf((0,paths/* nameOf */.Vb)(program), offset),
            needs,
            until: job.effects.length,
        });
    }
    /** Offsets differ between a snippet's two spellings, but a name occurs equally often in both. */
    lineOf(name, offset) {
        const { text, raw, line } = this.snippet;
        (0,limits/* spend */.Rf)(raw.length / 8);
        const occurrence = text.slice(0, offset).split(name).length;
        const gaps = raw.split(name).slice(0, -1);
        const textBefore = gaps.slice(0, occurrence).join('');
        return line + textBefore.split('\n').length - 1;
    }
    textOf(node) {
        if (!node)
            return '';
        (0,limits/* spend */.Rf)((node.end - node.pos) / 8);
        return this.snippet.text.slice(node.pos, node.end);
    }
    valueOfArgument(argument) {
        return argument.type === 'Word' ? this.valueOfWord(argument) : argument.text;
    }
    valueOfWord(word) {
        const { text, parts } = word;
        const value = parts ? this.valueOfParts(parts) : word.value;
        // Unlike a variable, a wildcard cannot start an absolute path.
        if (parts?.[0]?.type === 'Glob')
            return `./${value}`;
        if (text.startsWith('~'))
            return value.replace(/^~[^/]*/, callers_places/* HOME */.yZ);
        return value;
    }
    valueOfParts(parts) {
        return parts.map(part => this.valueOfPart(part)).join('');
    }
    valueOfPart(part) {
        if (part.type === 'DoubleQuoted')
            return this.valueOfParts(part.parts);
        if (part.type === 'Literal' || part.type === 'SingleQuoted')
            return part.value;
        const value = this.valueOfExpansion(part.text);
        (0,limits/* spend */.Rf)(value.length);
        return value;
    }
    valueOfExpansion(text) {
        if (WORKING_FOLDER.test(text))
            return this.folder;
        const name = VARIABLE.exec(text)?.[1] ?? '';
        if (this.assigned.has(name))
            return callers_places/* UNKNOWN */.HV;
        const fallback = name === 'HOME' ? callers_places/* HOME */.yZ : callers_places/* UNKNOWN */.HV;
        return this.variables.get(name) ?? fallback;
    }
}
function mayRunOnUnix(condition) {
    return !(0,windows/* mentionsWindows */.p)(condition) && !NEVER_TRUE.test(condition);
}
/** As in `./a || sh a`, which expects the first command to fail. */
function isRetry(command, fallback) {
    const [program = ''] = command.split(' ', 1);
    return command.includes('/') && fallback.includes((0,paths/* nameOf */.Vb)(program));
}
function isOperand(word) {
    return !OPTION.test(word);
}
/** The text of `sh -c TEXT`. */
function inlineScriptOf(program, args) {
    if (!programs/* SHELLS */.OF.test((0,paths/* nameOf */.Vb)(program)))
        return undefined;
    const index = args.findIndex(isOperand);
    const option = args[index - 1] ?? '';
    return /^-[a-z]*c$/.test(option) ? args[index] : undefined;
}
/** Whether the program runs, in this shell, text that may hold a `cd`. */
function mayHideCd(program) {
    if (/^(\.|source|eval|alias)$/.test(program))
        return true;
    return !(0,callers_places/* isLiteral */.c$)(program) && !program.includes('/');
}


/***/ }),

/***/ 8386:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: function() { return /* binding */ mayBeWindowsImage; },
/* harmony export */   p: function() { return /* binding */ mentionsWindows; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
// Signs that commands may run on Windows, where a script needs no executable bit.

const WINDOWS = /windows|win32|mingw|msys|cygwin|comspec|systemroot|windir|\$[({]OS[)}]/i;
const WINDOWS_IMAGE = /windows|nanoserver|servercore|ltsc/i;
function mentionsWindows(condition) {
    return WINDOWS.test(condition);
}
function mayBeWindowsImage(image, callerText) {
    const hasVariableInName = /^[^:@]*\$/.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(image));
    if (hasVariableInName)
        return true;
    // A variable in the registry or the tag is common, and counts only if the caller mentions Windows.
    if (image.includes('$'))
        return WINDOWS_IMAGE.test(callerText);
    return WINDOWS_IMAGE.test(image);
}


/***/ })

};
;