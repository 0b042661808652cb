"use strict";
exports.id = 51;
exports.ids = [51,73];
exports.modules = {

/***/ 6432:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makefile: function() { return /* binding */ makefile; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7809);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(566);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2073);
// A makefile's recipes. Only make can expand them, so a variable is unknown here.
// The parsers on npm list targets for editors, and keep neither the lines of recipes nor conditionals.




const OTHER_SYNTAX = /^\.(ONESHELL|RECIPEPREFIX|SHELLFLAGS(?!.*c$))\b|(^|[\s:])SHELL\s*[:?]*=(?!.*\b(ba|da|z|k)?sh\b)|\$[({]eval\b/;
const HARMLESS = /^((un)?export|vpath|undefine)\b|^\$[({](info|warning|error|shell|if)\b/;
const makefile = caller => {
    const { path, text } = caller;
    const job = new _job__WEBPACK_IMPORTED_MODULE_1__/* .Job */ ._O(caller, { startedBy: /\bg?make\b/, isUnordered: true });
    // An included file runs in the folder of the makefile that includes it.
    const folder = path.endsWith('.mk') ? _job__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV : (0,_job__WEBPACK_IMPORTED_MODULE_1__/* .inCheckout */ .YU)((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path));
    const phony = new Set(Array.from(text.matchAll(/^\.PHONY *:(.*)/gm), ([, all]) => all.split(/\s+/)).flat());
    /** For each open conditional, whether it is about Windows or has no variable in it. */
    const conditionals = [];
    let [isInRule, defines] = [false, 0];
    for (const line of logicalLines(text)) {
        const run = (command) => {
            (0,_limits__WEBPACK_IMPORTED_MODULE_2__/* .spend */ .Rf)(conditionals.length);
            const recipe = expanded(command, folder).replace(/^[\s@+-]+/, '');
            new _shell__WEBPACK_IMPORTED_MODULE_3__/* .Shell */ .$f(job, folder, !conditionals.includes(true)).run({ ...line, text: recipe });
        };
        const statement = line.text.replace(/(?<!\\)#[^]*/, '').trim();
        if (isInRule && defines === 0 && line.text.startsWith('\t'))
            run(line.text);
        else if (/^((export|override) +)*define\b/.test(statement))
            defines++;
        else if (defines > 0) {
            defines -= Number(/^endef\b/.test(statement));
            (0,_shell__WEBPACK_IMPORTED_MODULE_3__/* .noteText */ .gA)(job, statement);
        }
        else if (/^ifn?(eq|def)\b/.test(statement))
            conditionals.push(_shell__WEBPACK_IMPORTED_MODULE_3__/* .WINDOWS */ .CB.test(statement) || /^ifn?eq[^$]*$/.test(statement));
        else if (/^else\b/.test(statement))
            conditionals.push(conditionals.pop() || _shell__WEBPACK_IMPORTED_MODULE_3__/* .WINDOWS */ .CB.test(statement));
        else if (/^endif\b/.test(statement))
            conditionals.pop();
        else if (statement !== '') {
            const plain = expanded(statement, folder);
            const [, targets, rest = ''] = /^([^:=]+)::?(?![:=])([^]*)/.exec(plain) ?? [];
            const isUnderstood = targets !== undefined || plain.includes('=') || HARMLESS.test(statement);
            if (!isUnderstood || OTHER_SYNTAX.test(statement))
                job.doubt();
            const [directive, ...files] = plain.split(/\s+/);
            if (/^[-s]?include$/.test(directive))
                for (const file of files)
                    job.start('make', [(0,_job__WEBPACK_IMPORTED_MODULE_1__/* .resolve */ .hd)(folder, file)]);
            if (targets === undefined || /^[^;]*=/.test(rest))
                (0,_shell__WEBPACK_IMPORTED_MODULE_3__/* .noteText */ .gA)(job, statement);
            for (const [, command] of statement.matchAll(/\$\(shell ([^()]*)\)/g))
                run(command);
            isInRule = targets !== undefined;
            job.isOnOtherCommit = false;
            // Make builds a target anew, and the result may be executable.
            for (const target of targets?.trim().split(/\s+/) ?? [])
                if (!phony.has(target) && target !== '%' && (0,_job__WEBPACK_IMPORTED_MODULE_1__/* .isLiteral */ .c$)(target))
                    job.change('mention', [(0,_job__WEBPACK_IMPORTED_MODULE_1__/* .resolve */ .hd)(folder, `./${target.replace('%', _job__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV)}`)]);
            if (/^[^=;]*;/.test(rest))
                run(statement.slice(statement.indexOf(';') + 1));
        }
    }
    return [job];
};
/** A backslash joins a line to the next. */
function* logicalLines(text) {
    const lines = text.split('\n');
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
        while (lines[end]?.endsWith('\\'))
            end++;
        const raw = lines.slice(start, end + 1).join('\n');
        yield { text: raw.replaceAll('\\\n\t', '\\\n'), raw, line: start + 1 };
    }
}
/** The text as the shell gets it. */
function expanded(text, folder) {
    let result = '';
    for (let at = 0; at < text.length; at++) {
        if (text[at] !== '$' || text[++at] === '$') {
            result += text[at];
            continue;
        }
        const [start, open] = [at, text[at]];
        const close = open === '(' ? ')' : open === '{' ? '}' : undefined;
        for (let depth = close ? 1 : 0; depth > 0 && ++at < text.length;)
            depth += Number(text[at] === open) - Number(text[at] === close);
        const name = text.slice(start + 1, at);
        if (/^(CURDIR|shell pwd)$/.test(name))
            result += folder;
        else if (/^(MAKE|INSTALL)$/.test(name))
            result += name.toLowerCase();
        else if (!/^(info|warning|error) /.test(name))
            result += /chmod/i.test(name) ? 'chmod' : _job__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV;
    }
    return result;
}


/***/ }),

/***/ 2073:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: function() { return /* binding */ Shell; },
/* harmony export */   CB: function() { return /* binding */ WINDOWS; },
/* harmony export */   DE: function() { return /* binding */ unwrapped; },
/* harmony export */   OF: function() { return /* binding */ SHELLS; },
/* harmony export */   gA: function() { return /* binding */ noteText; },
/* harmony export */   iS: function() { return /* binding */ mayBeWindows; },
/* harmony export */   script: function() { return /* binding */ script; }
/* harmony export */ });
/* harmony import */ var unbash__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8989);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9997);
/* harmony import */ var _file_types_names__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8003);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(566);
// Goes through shell commands without running them: where they run, what they may do to files, and what they may start.






const BRANCHES = /^(If|Case|For|ArithmeticFor|While|Select)$/;
const WINDOWS = /windows|win32|mingw|msys|cygwin|comspec|systemroot|windir|\$[({]OS[)}]/i;
/** A tracked script that a job runs. Only its effects count, since its working folder is not known. */
function script(caller) {
    const { path, text } = caller;
    const job = new _job__WEBPACK_IMPORTED_MODULE_4__/* .Job */ ._O(caller);
    if ((0,_file_types_names__WEBPACK_IMPORTED_MODULE_3__/* .isShellName */ .Uq)(path) || /^#!.*\b(ba|da|a|z|k)?sh\b/.test(text))
        new Shell(job, _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV, false).run({ text, raw: '', line: 1 });
    else
        noteText(job, text);
    return job;
}
class Shell {
    job;
    folder;
    isCertain;
    variables;
    assigned = new Set();
    pushed = [];
    snippet = { text: '', raw: '', line: 1 };
    isPiped = false;
    /** `isCertain`: the commands are known to run on Linux or macOS. If not, they have effects but make no calls. */
    constructor(job, folder, isCertain = true, variables = new Map()) {
        this.job = job;
        this.folder = folder;
        this.isCertain = isCertain;
        this.variables = variables;
    }
    /** Each snippet goes on where the last one ended. */
    run(snippet) {
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(snippet.text.length * 4 + 10);
        this.snippet = snippet;
        const tree = (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(snippet.text);
        if (!tree.errors?.length)
            return this.visit(tree);
        noteText(this.job, snippet.text);
        this.folder = _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
    }
    /** For words that no shell reads, as in Docker's JSON form. There a bare name is looked up on the `PATH`. */
    exec(words, snippet, needsShebang) {
        this.snippet = snippet;
        const command = unwrapped(words);
        // A wrapper may hand a file without a shebang to `sh`, as glibc's `execvp` does.
        const needs = needsShebang && command.length === words.length ? ['shebang'] : [];
        if (command[0])
            this.call(command[0], 0, needs);
        this.execute(command);
    }
    visit(node) {
        const children = () => (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, child => this.visit(child));
        if (BRANCHES.test(node.type)) {
            const mayRun = this.mayRunOnUnix(node);
            return (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, child => this.inBranch(mayRun, () => this.visit(child)));
        }
        switch (node.type) {
            case 'Command':
                children();
                return this.command(node);
            case 'AndOr':
                return this.andOr(node);
            case 'Statement':
                return node.background ? this.inSubshell(children) : children();
            case 'Pipeline':
                if (node.commands.length === 1)
                    return children();
                return node.commands.forEach(command => this.inSubshell(() => this.visit(command), true));
            case 'Subshell':
            case 'CommandExpansion':
            case 'ProcessSubstitution':
                return this.inSubshell(children);
            case 'Function': {
                // It may be called from any folder, or never.
                const { folder } = this;
                this.folder = _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
                this.inBranch(false, children);
                if (!/\b(cd|pushd)\b/.test(this.textOf(node)))
                    this.folder = folder;
                return;
            }
            case 'Assignment':
                this.assigned.add(node.name);
                if (/\s|chmod/.test(node.text) && !/\$\(|`/.test(node.text))
                    noteText(this.job, node.text);
                return children();
            case 'TestUnary':
                this.execute(['test', node.operator, this.valueOf(node.operand)]);
                return children();
            case 'Redirect': {
                const target = node.target ? this.valueOf(node.target) : _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
                if (node.operator === '<')
                    this.execute(['cat', target]);
                else if ((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(target))
                    this.job.change('edit', [(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(this.folder, target)]);
                return children();
            }
            case 'HereDocBody':
                return noteText(this.job, node.text);
            default:
                return children();
        }
    }
    textOf({ pos, end }) {
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)((end - pos) / 8);
        return this.snippet.text.slice(pos, end);
    }
    mayRunOnUnix(condition) {
        const text = this.textOf(condition);
        return !WINDOWS.test(text) && !/^((if|while)\s+)?false\b/i.test(text);
    }
    inSubshell(walk, isPiped = false) {
        const before = [this.folder, this.isCertain, this.isPiped];
        this.isPiped = isPiped;
        walk();
        [this.folder, this.isCertain, this.isPiped] = before;
    }
    /** After a `cd` that may not have run, the folder is not known. */
    inBranch(isCertain, walk) {
        const [folder, wasCertain] = [this.folder, this.isCertain];
        this.isCertain &&= isCertain;
        walk();
        this.isCertain = wasCertain;
        if (this.folder !== folder)
            this.folder = _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
    }
    andOr({ commands, operators }) {
        const [{ isCertain }, texts] = [this, commands.map(command => this.textOf(command))];
        const walk = () => commands.forEach((command, at) => {
            // `./a || sh a` expects the first to fail.
            const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(texts[at].split(' ')[0]);
            const hasFallback = operators[at] === '||' && texts[at + 1].includes(name) && /\//.test(texts[at]);
            if (hasFallback || operators[at - 1] === '||')
                this.inBranch(!hasFallback, () => this.visit(command));
            else
                this.visit(command);
        });
        if (/^(\[|test\b|false\b)/.test(texts[0]))
            this.inBranch(this.mayRunOnUnix(commands[0]), walk);
        else
            walk();
        this.isCertain = isCertain;
    }
    command({ name, args, redirects }) {
        if (!name)
            return;
        const words = unwrapped([name, ...args].map(one => (one.type === 'Word' ? this.valueOf(one) : one.text)));
        const [program = ':'] = words;
        if (/^(echo|printf|:)$/.test(program) && !this.isPiped && redirects.length === 0)
            return;
        if (program.includes('/'))
            this.call(program, name.pos);
        this.execute(words, name.pos);
    }
    execute(words, offset = 0) {
        const [program, ...rest] = words;
        if (program === undefined)
            return;
        const [first, name] = [rest.find(word => !/^-[a-zA-Z-]|^(pipefail|errexit)$/.test(word)), (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(program)];
        if (program === 'pushd')
            this.pushed.push(this.folder);
        if (program === 'popd')
            this.folder = this.pushed.pop() ?? _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        else if (program === 'cd' || program === 'pushd')
            this.folder = first && !/^[-+]/.test(first) ? (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(this.folder, first) : _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        else if (SHELLS.test(name) && first && /^-[a-z]*c$/.test(rest[rest.indexOf(first) - 1] ?? '')) {
            const shell = new Shell(this.job, this.folder, this.isCertain, this.variables);
            shell.run({ text: first, raw: '', line: this.lineOf(name, offset) });
        }
        else
            noteCommand(this.job, words, this.folder);
        if (program === 'exit')
            this.isCertain = false;
        // These run text that may hold a `cd`.
        if (/^(\.|source|eval|alias)$/.test(program) || (!(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(name) && name === program))
            this.folder = _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
    }
    call(program, offset, more = []) {
        const { job } = this;
        const place = program.includes('/') ? (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(this.folder, program) : program;
        job.programs.add(place);
        const file = this.isCertain && !job.isOnOtherCommit && (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(place) && job.locate(place);
        if (!file || !(0,_file_types_names__WEBPACK_IMPORTED_MODULE_3__/* .mayBeCalled */ .GT)(file.path) || (0,_file_types_names__WEBPACK_IMPORTED_MODULE_3__/* .mayBeBuilt */ .DH)(file.path))
            return;
        const [line, needs] = [this.lineOf((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(program), offset), ['bit', ...more, 'content']];
        job.calls.push({ ...file, caller: job.caller.path, line, needs, until: job.effects.length });
    }
    /** Offsets differ between a snippet's two spellings, but a name occurs equally often in both. */
    lineOf(name, offset) {
        const { text, raw, line } = this.snippet;
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(raw.length / 8);
        const count = text.slice(0, offset).split(name).length;
        return line + raw.split(name).slice(0, -1).slice(0, count).join('').split('\n').length - 1;
    }
    valueOf({ text, value, parts }) {
        const whole = parts ? parts.map(part => this.valueOfPart(part)).join('') : value;
        if (parts?.[0]?.type === 'Glob')
            return `./${whole}`;
        return text.startsWith('~') ? whole.replace(/^~[^/]*/, _job__WEBPACK_IMPORTED_MODULE_4__/* .HOME */ .yZ) : whole;
    }
    valueOfPart(part) {
        if (part.type === 'DoubleQuoted')
            return part.parts.map(inner => this.valueOfPart(inner)).join('');
        if (part.type === 'Literal' || part.type === 'SingleQuoted')
            return part.value;
        if (/^(\$\(pwd\)|`pwd`|\$PWD|\$\{PWD\})$/.test(part.text))
            return this.folder;
        const name = /^\$\{?(\w+)\}?$/.exec(part.text)?.[1] ?? '';
        if (this.assigned.has(name))
            return _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
        const value = this.variables.get(name) ?? (name === 'HOME' ? _job__WEBPACK_IMPORTED_MODULE_4__/* .HOME */ .yZ : _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV);
        (0,_limits__WEBPACK_IMPORTED_MODULE_5__/* .spend */ .Rf)(value.length);
        return value;
    }
}
const SHELLS = /^(ba|da|a|z|k)?sh$/;
const INTERPRETERS = /^(\.|source|(ba|da|a|z|k)?sh|node|python[\d.]*|ruby|perl|php|tsx|ts-node|bun|pwsh|run)$/;
const WRAPPERS = (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)(`exec command builtin nohup time nice env cross-env sudo timeout xvfb-run gosu su-exec tini
  tini-static dumb-init catatonit travis_retry travis_wait`);
const WRAPPER_OPTIONS = /^(--|-[aEHgknpsu]|--(auto|single|preserve).*|(?!--chdir)[\w-]+=.*|\d+[smh]?)$/s;
const READS_ONLY = (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .words */ .aL)('echo printf cat ls stat head tail grep diff sed zip chown docker shellcheck shfmt test [');
const MODE_WITHOUT_BIT = /^([0-7]?[0246]{3}|[ugoa]*(-[rwxXst]+|[+=][rwXst]*)(,[ugoa]*[-+=][rwXst]*)*)$/;
const SWITCHES = /^git (checkout|switch|reset|restore|pull|merge|rebase|apply|am|stash)\b(?! -[bc] \S+$)/;
const UNPACKS = /^(git clone .* \.$|tar ((.* )?-)?[a-zA-Z]*x|tar .*--extract|unzip |patch\b)/;
const GENERATED = [
    [/^(autoreconf|autoconf)\b|\b(autogen|bootstrap|buildconf)\b/, 'configure'],
    [/^gradle .*\bwrapper\b/, 'gradlew'],
    [/^mvn .*\bwrapper\b/, 'mvnw'],
];
const SETS_MODE = /chmod|\binstall\W{1,6}-(\w*m|-mode)|[[(]["'`]install\b|copymode|setExecutable/i;
/** As in `chmod +x a`, `chmod("a", mode)` and `chmod(0755, "a")`. */
const LITERAL_CHMOD = /chmod [\w+]+ ([\w./-]+)(?=["'] *\)| *$)|chmod\w*\((?:\d\w*, *)?["']([\w./-]+)["'](?=\)|, *(?!["' ]))/gim;
/** The command behind `sudo`, `env` and the like. An option that is not known here is left in front. */
function unwrapped(words) {
    let at = 0;
    while (WRAPPERS.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(words[at] ?? ''))) {
        at += /(gosu|su-exec)$/.test(words[at]) ? 2 : 1;
        while (WRAPPER_OPTIONS.test(words[at] ?? ''))
            at += words[at] === '-u' ? 2 : 1;
    }
    return words.slice(at);
}
function noteCommand(job, words, folder) {
    const [program = '', ...rest] = words;
    const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(program);
    const command = [name, ...rest].join(' ');
    const operands = rest.map(word => word.replace(/^(--[\w-]+=|-C)/, '')).filter(word => /^[^-]/.test(word));
    const placesOf = (some) => some.map(word => (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(folder, word));
    const change = (kind, targets) => job.change(kind, placesOf(targets));
    // The variable may hold a whole command, or the name of any script. A makefile's `./$<` is one that it built.
    const isVariable = (job.options.isUnordered ? program : name) === _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV && rest.length === 0;
    if (isVariable || (SHELLS.test(name) && rest[0] === _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV))
        job.doubt();
    for (const word of words)
        if (/[\s(]/.test(word))
            noteText(job, word);
    if (/^(chmod|g?install)$/.test(name) || (!(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(name) && /^(\w*\+\w*x|0?7\d\d)$/.test(rest[0] ?? '')))
        return noteChmod(job, operands, folder, / (-[a-z]*R|--recursive)/.test(command));
    if (/^(cp|mv|ln|rsync)$/.test(name))
        return change('replace', destinationsOf(job, operands, command));
    if (/^(dos2unix|(sed|perl)( .*)? -(\w*i|-in-place))/.test(command))
        return change('edit', operands);
    // Behind `find`, `xargs` or `docker exec`, a command gets files that are not known.
    const inner = /^(find|xargs)$/.test(name) ? /^(chmod|install|cp|mv|ln|sed|dos2unix|(ba)?sh)$/ : /chmod$/;
    const at = rest.findIndex(word => inner.test(word));
    if (at >= 0)
        noteCommand(job, withUnknownFiles(rest.slice(at)), folder);
    if (command.includes(' --chmod='))
        change('chmod', operands);
    if (SWITCHES.test(command) && [_job__WEBPACK_IMPORTED_MODULE_4__/* .CHECKOUT */ .$b, _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV].includes((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .rootOf */ .I5)(folder)))
        job.isOnOtherCommit = true;
    if (UNPACKS.test(command))
        change('replace', [/ (?:-C|-d|--directory)[ =](\S+)/.exec(command)?.[1] ?? '.']);
    for (const [pattern, file] of GENERATED)
        if (pattern.test(command))
            change('replace', [file]);
    // A job that tests for the executable bit is ready to go without it.
    const isHarmless = INTERPRETERS.test(name) || (READS_ONLY.has(name) && !rest.includes('-x'));
    // The `install` of `make install` is no file.
    const files = operands.filter(word => /[./]/.test(word) || / -\w*[oOx] /.test(command));
    for (const place of isHarmless ? [] : placesOf(files))
        if ((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(place)))
            job.change('mention', [place]);
    // A program that is not known may be an interpreter too.
    const isInterpreted = words.some(word => INTERPRETERS.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(word)));
    const scripts = isInterpreted ? operands : isHarmless && name !== 'cat' ? [] : files;
    // Node and `python -m` add the extension.
    const run = scripts.flatMap(word => [word, `${word}.js`, `${word.replaceAll('.', '/')}.py`]);
    run.push(program.includes('/') ? program : `/${name}`);
    job.start(command, [folder, ...placesOf(operands)], placesOf(run));
}
function withUnknownFiles(words) {
    const given = words.filter(word => !/^[;+]$/.test(word)).map(word => word.replaceAll('{}', _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV));
    return given.every(_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$) ? [...given, _job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV] : given;
}
function noteChmod(job, operands, folder, isRecursive) {
    if (MODE_WITHOUT_BIT.test(operands[0] ?? ''))
        return;
    const places = operands.map(word => (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(folder, word));
    // A folder that seems to be outside the checkout may be where that is mounted.
    const outside = isRecursive ? places.filter(place => ['', _job__WEBPACK_IMPORTED_MODULE_4__/* .HOME */ .yZ].includes((0,_job__WEBPACK_IMPORTED_MODULE_4__/* .rootOf */ .I5)(place))) : [];
    job.change('chmod', [...places, ...outside.map(place => (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(place, `./${_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV}`))]);
    if (!operands.every(_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$))
        job.change('chmod', [_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV]);
}
/** The last operand may be a file or a folder. A link lets a later command reach its source. */
function destinationsOf({ options }, operands, command) {
    if (/ (-t|--target)/.test(command))
        return operands;
    const [sources, last = '.'] = [operands.slice(0, -1), operands.at(-1)];
    // Most makefiles copy to a path in a variable somewhere, as in `cp $< $@`.
    if (options.isUnordered && !(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(last))
        return [];
    const inside = sources.map(source => `${last}/${(0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(source)}`);
    return inside.concat(/(^|\/)\.{0,2}$/.test(last) ? [] : last, command.startsWith('ln') ? sources : []);
}
/** For text in any language that may be run in any folder: a variable's value, an action's input, a Python script. */
function noteText(job, text) {
    const rest = text.replace(LITERAL_CHMOD, (_, inCommand, inCall) => {
        job.change('chmod', [(0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV, inCommand ?? inCall)]);
        return '';
    });
    if (SETS_MODE.test(rest))
        job.change('chmod', [_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV]);
    if (/dos2unix|\bsed\W+-i/.test(text))
        job.change('edit', [_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV]);
    const words = rest.split(/[^\w./-]+/);
    const run = words.filter((word, at) => /^\.\/|\.sh$/.test(word) || INTERPRETERS.test(words[at - 1] ?? ''));
    const scripts = run.map(word => (0,_job__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV, word));
    job.start(text, [_job__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV], scripts);
}
const WINDOWS_IMAGE = /windows|nanoserver|servercore|ltsc/i;
/** A variable in the registry or the tag is common, and counts only if the caller mentions Windows. */
function mayBeWindows(image, callerText) {
    return /^[^:@]*\$/.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(image)) || WINDOWS_IMAGE.test(image.includes('$') ? callerText : image);
}


/***/ })

};
;