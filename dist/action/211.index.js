"use strict";
exports.id = 211;
exports.ids = [211];
exports.modules = {

/***/ 8274:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mp: () => (/* binding */ written),
/* harmony export */   O6: () => (/* binding */ reaches),
/* harmony export */   Pq: () => (/* binding */ ANY_CHMOD),
/* harmony export */   Q1: () => (/* binding */ alterationsBy),
/* harmony export */   bh: () => (/* binding */ isSpecific)
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1159);
// What a command may do to the modes and bytes of files.


const MODE = /^([0-7]{3,4}|[ugoa]*[-+=][-+=,rwxXstugoa]*)$/;
const GIVES_NO_BIT = /^([0-7]?[0246]{3}|([ugoa]*(-[rwxXst]+|[+=][rwXst]*),?)+)$/;
const COPIERS = /^(cp|mv|ln|install|rsync)$/;
const REMOVERS = /^(rm|rimraf)$/;
const EDITORS = /^(sed|perl|tee)$/;
const OUTPUT = /^(-[a-zA-Z]*[oO]|--out(put|file)?)$/;
const GENERATORS = [
    [/^(autoreconf|autoconf)\b|\b(autogen|bootstrap|buildconf)\b/, 'configure'],
    [/^gradle .*\bwrapper\b/, 'gradlew'],
    [/^mvn .*\bwrapper\b/, 'mvnw'],
];
const ANY_CHMOD = { pattern: _places__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV, isRecursive: false, gives: ['bit'], isChmod: true };
function reaches({ pattern, isRecursive }, place) {
    return (isRecursive ? _places__WEBPACK_IMPORTED_MODULE_1__/* .holds */ .v9 : _places__WEBPACK_IMPORTED_MODULE_1__/* .matches */ .cK)(pattern, place);
}
/** Whether a part of its pattern is known. */
function isSpecific({ pattern }) {
    return pattern.split('/').some(part => part.replaceAll(_places__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV, '').replaceAll(_places__WEBPACK_IMPORTED_MODULE_1__/* .WILD */ .T7, '') !== '');
}
/** A command that writes to these words. One that is unknown is taken for none of the tree's files. */
function written(words, folder, gives, isRecursive = false) {
    return words
        .filter(word => !word.includes(_places__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV))
        .map(word => ({ pattern: (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .resolve */ .hd)(folder, word), isRecursive, gives, isChmod: false }));
}
/** `words` start with the command's name. */
function alterationsBy(words, folder) {
    const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(words[0] ?? '');
    const operands = words.slice(1).filter(word => !word.startsWith('-'));
    const both = ['bit', 'shebang'];
    // A script that asks for the bit first is ready to go without it.
    if (/^(test|\[)$/.test(name))
        return written(words.includes('-x') ? operands : [], folder, ['bit']);
    if (COPIERS.test(name))
        return written(destinationsOf(operands), folder, both, true);
    if (REMOVERS.test(name))
        return written(operands.filter(isOneFile), folder, both);
    if (EDITORS.test(name) && words.some(word => name === 'tee' || word.includes('#!')))
        return written(operands, folder, ['shebang']);
    const outputs = words.filter((_, at) => at > 0 && OUTPUT.test(words[at - 1]));
    const line = [name, ...operands].join(' ').slice(0, 200);
    const products = GENERATORS.filter(([command]) => command.test(line)).map(([, product]) => product);
    return [...chmodsBy(words, folder), ...written([...outputs, ...products], folder, both)];
}
function isOneFile(word) {
    return !word.includes(_places__WEBPACK_IMPORTED_MODULE_1__/* .WILD */ .T7);
}
/** The last operand may be a file or a folder. */
function destinationsOf(operands) {
    const last = operands.at(-1);
    if (last === undefined)
        return [];
    const inside = operands
        .slice(0, -1)
        .map(source => `${last}/${source.endsWith('/') ? _places__WEBPACK_IMPORTED_MODULE_1__/* .WILD */ .T7 : (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(source)}`);
    return /(^|\/)\.{0,2}$/.test(last) ? inside : [last, ...inside];
}
/** `chmod` counts anywhere among the words, as it does behind `find`, `xargs`, `shx` or `docker exec`. */
function chmodsBy(words, folder) {
    const isHidden = !(0,_places__WEBPACK_IMPORTED_MODULE_1__/* .isPlain */ .$i)(words[0] ?? '') && words.slice(1, 3).some(word => /^(\w*\+\w*x|0?7\d\d)$/.test(word));
    const at = isHidden ? 0 : words.findIndex(word => (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(word) === 'chmod' || word === '--chmod=+x');
    if (at < 0)
        return [];
    const rest = words.slice(at + 1);
    const isRecursive = rest.some(word => /^(-[a-z]*R[a-z]*|--recursive)$/.test(word));
    const given = rest.filter(word => !/^(-[Rcfvh]+|--.*)$/.test(word));
    const hasMode = given.length > 1 || MODE.test(given[0] ?? '');
    if (hasMode && given[0].length < 40 && GIVES_NO_BIT.test(given[0]))
        return [];
    const isByOption = words[at].startsWith('-') || rest.some(word => word.startsWith('--reference'));
    const operands = given.slice(hasMode && !isByOption ? 1 : 0);
    const chmod = (word) => ({ ...ANY_CHMOD, pattern: (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .resolve */ .hd)(folder, word), isRecursive });
    if ((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(words[0]) === 'find')
        return foundBy(words.slice(1, at)).map(chmod);
    return operands.length === 0 || words.slice(0, at).includes('xargs') ? [ANY_CHMOD] : operands.map(chmod);
}
function foundBy(words) {
    const end = words.findIndex(word => /^[-(!]/.test(word));
    const folders = end > 0 ? words.slice(0, end) : ['.'];
    const isByOneName = !words.some(word => /^(-o|-or|-not|!)$/.test(word)) && words.includes('-name');
    const name = isByOneName ? (0,_places__WEBPACK_IMPORTED_MODULE_1__/* .asGlob */ .Hy)(words[words.indexOf('-name') + 1] ?? '*') : _places__WEBPACK_IMPORTED_MODULE_1__/* .WILD */ .T7;
    if (words.join(' ').includes('-type d'))
        return [];
    return folders.flatMap(folder => [folder, `${folder}/${name}`, `${folder}/${_places__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV}/${name}`]);
}


/***/ }),

/***/ 1159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $i: () => (/* binding */ isPlain),
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   DQ: () => (/* binding */ pathAt),
/* harmony export */   Dl: () => (/* binding */ ROOT),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   Hy: () => (/* binding */ asGlob),
/* harmony export */   T7: () => (/* binding */ WILD),
/* harmony export */   cK: () => (/* binding */ matches),
/* harmony export */   hd: () => (/* binding */ resolve),
/* harmony export */   v9: () => (/* binding */ holds)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8123);
// Paths as a command spells them. Private-use characters stand for the parts that are not plain text.


/** Any text, such as a variable's value. */
const UNKNOWN = '\ue000';
/** Any text without a slash: a part of a glob. */
const WILD = '\ue001';
/** Where the tree is checked out. */
const ROOT = '/\ue002';
function isPlain(place) {
    return !place.includes(UNKNOWN) && !place.includes(WILD);
}
function placeOf(path) {
    return resolve(ROOT, path || '.');
}
/** The path within the tree, if the place is certainly there. */
function pathAt(place) {
    return isPlain(place) && place.startsWith(`${ROOT}/`) ? place.slice(ROOT.length + 1) : undefined;
}
/** Absolute, unless it starts with `UNKNOWN`. */
function resolve(folder, word) {
    const whole = word.startsWith('/') || word.startsWith(UNKNOWN) ? word : `${folder}/${word}`;
    if (whole.length > _limits__WEBPACK_IMPORTED_MODULE_1__/* .CALLER_LIMITS */ .t.pathLength)
        return UNKNOWN;
    // What `..` leaves of an unknown folder is unknown too.
    const climb = whole.lastIndexOf('/..');
    const isLost = climb > 0 && whole.lastIndexOf(UNKNOWN, climb) >= 0;
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(isLost ? UNKNOWN + whole.slice(climb + 3) : whole).replace(/(?<=.)\/$/, '');
}
/** For the globs of `COPY` and `find`, which no shell has marked. */
function asGlob(text) {
    return text.replace(/\[[^[\]]*\]|[*?]/g, WILD).replaceAll(WILD + WILD, UNKNOWN);
}
/** Tracks every place in the text that the pattern may have reached, since a regular expression would backtrack. */
function matches(pattern, text) {
    if (isPlain(pattern))
        return pattern === text;
    let reached = [0];
    for (const mark of pattern.split('')) {
        if (mark !== UNKNOWN && mark !== WILD)
            reached = reached.filter(at => text[at] === mark).map(at => at + 1);
        else {
            const starts = new Set(reached);
            reached = [];
            for (let at = 0, lacksFinalNewline = false; at <= text.length; at++) {
                lacksFinalNewline ||= starts.has(at);
                if (lacksFinalNewline)
                    reached.push(at);
                if (mark === WILD && text[at] === '/')
                    lacksFinalNewline = false;
            }
        }
        if (reached.length === 0)
            return false;
    }
    return reached.includes(text.length);
}
/** Whether the pattern names the place, or a folder above it. */
function holds(pattern, place) {
    return matches(pattern, place) || matches(`${pattern.replace(/\/$/, '')}/${UNKNOWN}`, place);
}


/***/ }),

/***/ 8211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  excusesIn: () => (/* binding */ excusesIn),
  readCaller: () => (/* binding */ readCaller)
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/analyze/file-types/callers.ts
var callers = __webpack_require__(9019);
// EXTERNAL MODULE: ./src/analyze/file-types/languages.ts
var languages = __webpack_require__(7956);
// EXTERNAL MODULE: ./src/analyze/callers/alterations.ts
var alterations = __webpack_require__(8274);
// EXTERNAL MODULE: ./src/analyze/callers/places.ts
var places = __webpack_require__(1159);
// EXTERNAL MODULE: ./src/analyze/callers/shell.ts
var callers_shell = __webpack_require__(2073);
// EXTERNAL MODULE: ./src/analyze/callers/snippet.ts
var snippet = __webpack_require__(3670);
;// CONCATENATED MODULE: ./src/analyze/callers/makefile.ts
// A Makefile's recipes. Only make can expand one, so this reads the lines, and any variable is unknown.
// The parsers on npm list targets for editors, and keep neither recipes' lines nor conditionals.





const OTHER_SYNTAX = /^(\.RECIPEPREFIX\b|(export +|override +)?SHELL[ \t]*[:?]*=(?!.*\b(ba|da|z|k)?sh\b))/m;
const ASSIGNMENT = /^[^:=]*(:{1,3}=|=)/;
function traceMakefile(text, trace, path) {
    // An included file runs in the folder of whichever Makefile takes it in.
    const folder = path.endsWith('.mk') ? places/* UNKNOWN */.HV : (0,places/* placeOf */.$t)((0,paths/* folderOf */.yS)(path));
    const [isOneShell, isPlainSyntax] = [/^\.ONESHELL\b/m.test(text), !OTHER_SYNTAX.test(text)];
    const conditions = [];
    const isSure = () => isPlainSyntax && !conditions.some(condition => callers_shell/* FOR_WINDOWS */.m.test(condition));
    const phony = new Set(Array.from(text.matchAll(/^\.PHONY *:(.*)/gm), ([, names]) => names.split(/\s+/)).flat());
    const filesAmong = (targets) => targets.filter(target => !phony.has(target) && target !== '%').map(target => target.replace('%', places/* WILD */.T7));
    let rule;
    let definitions = 0;
    for (const line of logicalLines(text)) {
        const statement = line.text.replace(/(?<!\\)#[^]*/, '').trim();
        if (rule && definitions === 0 && line.text.startsWith('\t')) {
            if (!isOneShell || !rule.shell)
                rule.shell = new callers_shell/* Shell */.$(trace, { folder, isSure: true });
            rule.shell.isSure &&= isSure();
            rule.shell.run(line.withText(expanded(withoutPrefix(line.text), folder, rule.target)));
            continue;
        }
        if (statement === '')
            continue;
        if (statement.includes('chmod')) {
            const body = withoutPrefix(statement.replace(ASSIGNMENT, '').replace(/\$\(shell\b/g, '('));
            new callers_shell/* Shell */.$(trace, { folder: places/* UNKNOWN */.HV, isSure: false }).run(line.withText(expanded(body, folder, places/* UNKNOWN */.HV)));
        }
        if (/^((export|override) +)*define\b/.test(statement))
            definitions++;
        else if (definitions > 0)
            definitions -= Number(/^endef\b/.test(statement));
        else if (/^ifn?(eq|def)\b/.test(statement))
            conditions.push(statement);
        else if (/^else\b/.test(statement))
            conditions.push(`${conditions.pop()} ${statement}`.slice(0, 1000));
        else if (/^endif\b/.test(statement))
            conditions.pop();
        else {
            for (const [, command] of statement.matchAll(/\$\(shell ([^()]*)\)/g))
                new callers_shell/* Shell */.$(trace, { folder, isSure: isSure() }).run(line.withText(expanded(command, folder, places/* UNKNOWN */.HV)));
            const [, heads, rest] = /^([^:=]+)::?(?![:=])([^]*)/.exec(expanded(statement, folder, places/* UNKNOWN */.HV)) ?? [];
            const targets = heads?.trim().split(/\s+/);
            rule = targets && { target: targets.length === 1 && !heads.includes('%') ? targets[0] : places/* UNKNOWN */.HV };
            // Make builds a target anew, and what it leaves may have the bit.
            trace.alterations.push(...(0,alterations/* written */.Mp)(filesAmong(targets ?? []), folder, ['bit', 'shebang']));
            const inline = /^[^=;]*;([^]*)/.exec(rest ?? '')?.[1];
            if (inline)
                new callers_shell/* Shell */.$(trace, { folder, isSure: isSure() }).run(line.withText(withoutPrefix(inline)));
        }
        trace.spend(conditions.length);
    }
}
/** A backslash joins a line to the next. */
function* logicalLines(text) {
    const lines = text.split('\n');
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
        while (lines[end]?.endsWith('\\'))
            end++;
        const raw = lines.slice(start, end + 1).join('\n');
        yield new snippet/* Snippet */.Y(raw.replaceAll('\\\n\t', '\\\n'), raw, start + 1);
    }
}
function withoutPrefix(recipe) {
    return recipe.replace(/^[\s@+-]+/, '');
}
/** The line as the shell gets it. */
function expanded(text, folder, target) {
    const known = new Map(Object.entries({ $: '$', '@': target, CURDIR: folder, 'shell pwd': folder, MAKE: 'make' }));
    let result = '';
    for (let at = 0; at < text.length; at++) {
        if (text[at] !== '$') {
            result += text[at];
            continue;
        }
        const [start, open] = [++at, text[at]];
        const close = open === '(' ? ')' : open === '{' ? '}' : undefined;
        for (let depth = close ? 1 : 0; depth > 0 && ++at < text.length;)
            depth += Number(text[at] === open) - Number(text[at] === close);
        const name = close ? text.slice(start + 1, at) : (open ?? '');
        // A function's or a variable's text is lost here, so a `chmod` in it may be about any file.
        result += known.get(name) ?? (/chmod/i.test(name) ? `chmod +x ${places/* UNKNOWN */.HV}` : places/* UNKNOWN */.HV);
    }
    return result;
}

;// CONCATENATED MODULE: ./src/analyze/callers/package.ts
// The scripts of a package.json, which run in its folder.




// JSON has no comments, so people write them as scripts with such names.
const COMMENT = /^(\/\/|#|_+comment)/i;
function tracePackage(text, trace, path) {
    const { scripts, os } = (JSON.parse(text) ?? {});
    const start = text.search(/"scripts"\s*:\s*\{/);
    const lines = new Map();
    let line = text.slice(0, start).split('\n').length;
    for (const [token, key] of text
        .slice(start)
        .matchAll(/\n|("(?:[^"\\\n]|\\.)*")(?=[ \t]*:)|"(?:[^"\\\n]|\\.)*"/g)) {
        if (token === '\n')
            line++;
        else if (key && !lines.has(key))
            lines.set(key, line);
    }
    for (const [name, script] of Object.entries(scripts ?? {})) {
        if (typeof script !== 'string' || COMMENT.test(name))
            continue;
        const isForWindows = String(os) === 'win32' || /(^|[:_-])win(32|64|dows)?($|[:_-])/i.test(name);
        const shell = new callers_shell/* Shell */.$(trace, { folder: (0,places/* placeOf */.$t)((0,paths/* folderOf */.yS)(path)), isSure: !isForWindows });
        shell.run(new snippet/* Snippet */.Y(script, '', lines.get(JSON.stringify(name)) ?? 1));
    }
}

// EXTERNAL MODULE: ./src/analyze/callers/trace.ts
var callers_trace = __webpack_require__(2450);
;// CONCATENATED MODULE: ./src/analyze/callers/read.ts
// Reads one caller with the parser of its kind. This is loaded only when one has to be parsed.









const BUILD_OUTPUT = /(^|\/)(dist|build|out|target)\//;
/** Nothing for a caller that cannot be parsed, or that is past a limit. */
async function readCaller(caller, tree) {
    const read = await readerOf(caller, tree);
    try {
        const effects = read();
        const calls = effects.calls.filter(({ target }) => (0,callers/* mayBeCalled */.GT)(target) && !mayBeBuilt(target));
        return { ...caller, ...effects, calls };
    }
    catch {
        // The parsers have no error of their own: bad input gives a plain one, or overflows the stack.
        return undefined;
    }
}
async function readerOf({ path, kind, text }, tree) {
    const inTree = (follow) => () => {
        const trace = new callers_trace/* Trace */.C();
        follow(text, trace, path);
        return trace.inTree(path, tree);
    };
    if (kind === 'package')
        return inTree(tracePackage);
    if (kind === 'make')
        return inTree(traceMakefile);
    if (kind === 'docker') {
        const { readDockerfile } = await Promise.all(/* import() */[__webpack_require__.e(839), __webpack_require__.e(4)]).then(__webpack_require__.bind(__webpack_require__, 3004));
        return () => readDockerfile(text, path, tree);
    }
    if (kind === 'workflow' || kind === 'action') {
        const { traceAction, traceWorkflow } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(780)]).then(__webpack_require__.bind(__webpack_require__, 6780));
        return inTree(kind === 'action' ? traceAction : traceWorkflow);
    }
    const { traceGitLab, traceTravis } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(648)]).then(__webpack_require__.bind(__webpack_require__, 7648));
    return inTree(kind === 'gitlab' ? traceGitLab : traceTravis);
}
/** A build may put another file in the place of one that is committed there. Shell scripts are not built. */
function mayBeBuilt(path) {
    return BUILD_OUTPUT.test(path) && !isShellName(path);
}
function isShellName(path) {
    return (0,languages/* languageOfExtension */.xf)((0,paths/* extensionOf */.je)(path)) === languages/* SHELL */.jN;
}
/** What a script that a caller runs may do to other files, in whichever folder it runs. */
function excusesIn(path, text, tree) {
    if (!text.includes('chmod'))
        return [];
    const byName = { gives: ['bit'], isFirm: false, covers: other => text.includes((0,paths/* nameOf */.Vb)(other)) };
    if (!isShellName(path) && !/^#!.*sh\b/.test(text))
        return [byName];
    const trace = new callers_trace/* Trace */.C();
    try {
        new callers_shell/* Shell */.$(trace, { folder: places/* UNKNOWN */.HV, isSure: false }).run(new snippet/* Snippet */.Y(text, '', 1));
    }
    catch {
        return [byName];
    }
    return trace.inTree(path, tree).excuses;
}


/***/ }),

/***/ 2073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Shell),
/* harmony export */   m: () => (/* binding */ FOR_WINDOWS)
/* harmony export */ });
/* harmony import */ var unbash__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8989);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4964);
/* harmony import */ var _alterations__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8274);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1159);
/* harmony import */ var _snippet__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3670);
/* harmony import */ var _wrappers__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4863);
// Follows a shell through its commands without running them: where it is, what it starts and what it alters.






const FOR_WINDOWS = /windows|win32|mingw|msys|cygwin|comspec|systemroot|windir|\$[({]OS[)}]/i;
const SHELLS = /^(ba|da|a|z|k)?sh$/;
const INTERPRETERS = /^(\.|source|(ba|da|a|z|k)?sh|node|python[\d.]*|ruby|perl|php|tsx|bun|pwsh)$/;
// Makefiles silence a command with a variable before it, as in `$(Q)cd lib`.
const MAY_MOVE = new RegExp(`^(eval|${_places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV}+(cd|pushd|popd)?)$`);
const SWITCHES_TREE = /^git (checkout|switch|reset|restore|pull|merge|rebase|apply|am|stash)\b(?! -[bc] \S+$)|^git clone .* \.$|^tar (?!.*(-C|--directory)\b).*--strip/;
class Shell {
    trace;
    setting;
    folder;
    variables;
    pushed = [];
    snippet = new _snippet__WEBPACK_IMPORTED_MODULE_5__/* .Snippet */ .Y('', '', 1);
    isSure;
    constructor(trace, setting) {
        this.trace = trace;
        this.setting = setting;
        this.folder = setting.folder;
        this.isSure = setting.isSure;
        this.variables = new Map(Object.entries(setting.variables ?? {}));
    }
    /** Each snippet goes on where the last one left off. */
    run(snippet) {
        this.trace.spend(snippet.text.length);
        const script = (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(snippet.text);
        if (script.errors?.length) {
            if (snippet.text.includes('chmod'))
                this.trace.alterations.push(_alterations__WEBPACK_IMPORTED_MODULE_2__/* .ANY_CHMOD */ .Pq);
            this.folder = _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
            return this;
        }
        this.snippet = snippet;
        this.visit(script);
        return this;
    }
    /** Words that no shell has read, as in Docker's JSON form. */
    exec(words, snippet, needsShebang) {
        this.snippet = snippet;
        this.execute(words, 0, needsShebang);
    }
    visit(node) {
        const children = () => (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, child => this.visit(child));
        switch (node.type) {
            case 'Command':
                children();
                return this.command(node);
            case 'AndOr':
                return this.andOr(node);
            case 'Statement':
                return node.background ? this.apart(children) : children();
            case 'Pipeline':
                return node.commands.length > 1
                    ? node.commands.forEach(command => this.apart(() => this.visit(command)))
                    : children();
            case 'Subshell':
            case 'CommandExpansion':
            case 'ProcessSubstitution':
                return this.apart(children);
            case 'If':
            case 'Case':
                return this.branch(node, () => (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, child => this.perhaps(() => this.visit(child))));
            case 'ArithmeticFor':
            case 'While':
            case 'Select':
                return (0,unbash__WEBPACK_IMPORTED_MODULE_0__/* .forEachChild */ .dK)(node, child => this.perhaps(() => this.visit(child)));
            case 'For':
                this.bind(node);
                return this.perhaps(children);
            case 'Function':
                return this.later(children, this.snippet.text.slice(node.pos, node.end));
            case 'TestUnary':
                if (node.operator === '-x')
                    this.execute(['test', '-x', this.valueOf(node.operand)], node.pos);
                return children();
            case 'Redirect':
                if (node.target && node.operator.includes('>'))
                    this.trace.alterations.push(...(0,_alterations__WEBPACK_IMPORTED_MODULE_2__/* .written */ .Mp)([this.valueOf(node.target)], this.folder, ['shebang']));
                return children();
            case 'HereDocBody':
                return this.lookForChmod(node.text);
            default:
                return children();
        }
    }
    /** Over one glob, a loop's variable is that glob. */
    bind({ name, wordlist = [] }) {
        const value = wordlist.length === 1 ? this.valueOf(wordlist[0]) : _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
        this.variables.set(name.value, value.includes(_places__WEBPACK_IMPORTED_MODULE_3__/* .WILD */ .T7) ? value : _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV);
    }
    /** A branch that is taken on Windows alone needs no bit. */
    branch({ pos, end }, walk) {
        const before = this.trace.runs.length;
        walk();
        this.trace.spend((end - pos) / 256);
        if (FOR_WINDOWS.test(this.snippet.text.slice(pos, end)))
            this.trace.runs.length = before;
    }
    apart(walk) {
        const { folder } = this;
        walk();
        this.folder = folder;
    }
    perhaps(walk) {
        const { folder } = this;
        walk();
        if (this.folder !== folder)
            this.folder = _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
    }
    /** A function may be called from anywhere, or never. */
    later(walk, text) {
        const { folder, isSure } = this;
        this.folder = _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
        this.isSure = false;
        walk();
        this.folder = /\b(cd|pushd)\b/.test(text) ? _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV : folder;
        this.isSure = isSure;
    }
    andOr({ commands, operators }) {
        const textOf = ({ pos, end }) => this.snippet.text.slice(pos, end);
        const isTested = /^(\[|test\b)/.test(textOf(commands[0]));
        const walk = () => commands.forEach((command, at) => {
            const before = this.trace.runs.length;
            if (operators[at - 1] === '||')
                this.perhaps(() => this.visit(command));
            else
                this.visit(command);
            // `./a || sh a` expects the first to fail.
            const last = this.trace.runs[before];
            if (last && operators[at] === '||' && this.startsAgain(commands[at + 1], (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(last.place)))
                this.trace.runs.length = before;
        });
        if (isTested)
            this.branch(commands[0], () => this.perhaps(walk));
        else
            walk();
    }
    startsAgain(node, name) {
        if (node.type !== 'Command' || !INTERPRETERS.test(node.name?.value ?? ''))
            return false;
        return node.args.some(({ text }) => text.includes(name));
    }
    command({ name, args, prefix }) {
        for (const word of [...prefix, ...args])
            if (word.type === 'Assignment')
                this.variables.delete(word.name);
        if (!name)
            return;
        const words = [name, ...args].map(word => (word.type === 'Word' ? this.valueOf(word) : word.text));
        this.execute(words, name.pos);
    }
    execute(all, offset, needsShebang = false) {
        const words = (0,_wrappers__WEBPACK_IMPORTED_MODULE_4__/* .unwrapped */ .D)(all);
        const [program, ...rest] = words;
        if (program === undefined || /^(echo|printf|:)$/.test(program))
            return;
        if (/^(cd|pushd|popd)$/.test(program))
            return this.move(program, rest);
        const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(program);
        const operand = rest.find(word => !/^[-+]|^(pipefail|errexit)$/.test(word));
        if (SHELLS.test(name) && operand && /^-[a-z]*c$/.test(rest[rest.indexOf(operand) - 1] ?? '')) {
            const inner = new _snippet__WEBPACK_IMPORTED_MODULE_5__/* .Snippet */ .Y(operand, '', this.snippet.lineOf(name, offset));
            return void new Shell(this.trace, { ...this.setting, folder: this.folder, isSure: this.isSure }).run(inner);
        }
        const { trace, folder } = this;
        trace.alterations.push(...(0,_alterations__WEBPACK_IMPORTED_MODULE_2__/* .alterationsBy */ .Q1)(words, folder));
        for (const word of rest)
            if (/[\s(]/.test(word))
                this.lookForChmod(word);
        if (INTERPRETERS.test(name) && operand)
            trace.started.push((0,_places__WEBPACK_IMPORTED_MODULE_3__/* .resolve */ .hd)(folder, operand));
        const place = program.includes('/') ? (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .resolve */ .hd)(folder, program) : program;
        trace.started.push(place);
        trace.commandNames.add(name);
        if (this.isSure && (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .isPlain */ .$i)(place)) {
            const isForHire = this.setting.isForHire?.(program);
            // A wrapper may hand a file without a shebang to `sh`, as glibc's `execvp` does.
            const isBare = needsShebang && words.length === all.length;
            // Counting lines takes a pass over the snippet, which commands from the `PATH` are not worth.
            const line = /[./]/.test(program) ? this.lineOf(name, offset) : this.snippet.line;
            trace.runs.push({ place, line, needsShebang: isBare, isForHire });
        }
        if (SWITCHES_TREE.test(words.join(' ')))
            this.isSure = false;
        if (MAY_MOVE.test(program))
            this.folder = _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
    }
    lineOf(name, offset) {
        this.trace.spend(this.snippet.raw.length / 256);
        return this.snippet.lineOf(name, offset);
    }
    move(command, words) {
        const to = words.find(word => !/^-[LP-]$/.test(word));
        if (command === 'pushd')
            this.pushed.push(this.folder);
        if (command === 'popd')
            this.folder = this.pushed.pop() ?? _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
        else
            this.folder = to === undefined || /^[-+]/.test(to) ? _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV : (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .resolve */ .hd)(this.folder, to);
    }
    /** Text that another program may run, in a folder and a language that are not known. */
    lookForChmod(text) {
        if (!text.includes('chmod'))
            return;
        const { alterations } = this.trace;
        const known = alterations.length;
        new Shell(this.trace, { folder: _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV, isSure: false }).run(this.snippet.withText(text));
        if (alterations.length === known)
            alterations.push(_alterations__WEBPACK_IMPORTED_MODULE_2__/* .ANY_CHMOD */ .Pq);
    }
    valueOf({ text, value, parts }) {
        const whole = parts ? parts.map(part => this.valueOfPart(part)).join('') : value;
        return text.startsWith('~') ? whole.replace(/^~[^/]*/, _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV) : whole.replaceAll(_places__WEBPACK_IMPORTED_MODULE_3__/* .WILD */ .T7 + _places__WEBPACK_IMPORTED_MODULE_3__/* .WILD */ .T7, _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV);
    }
    valueOfPart(part) {
        switch (part.type) {
            case 'Literal':
            case 'SingleQuoted':
            case 'AnsiCQuoted':
                return part.value;
            case 'DoubleQuoted':
                return part.parts.map(inner => this.valueOfPart(inner)).join('');
            case 'Glob':
                return _places__WEBPACK_IMPORTED_MODULE_3__/* .WILD */ .T7;
            case 'SimpleExpansion':
            case 'ParameterExpansion': {
                const name = /^\$\{?(\w+)\}?$/.exec(part.text)?.[1] ?? '';
                return name === 'PWD' ? this.folder : (this.variables.get(name) ?? _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV);
            }
            default:
                return /^(\$\(pwd\)|`pwd`)$/.test(part.text) ? this.folder : _places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV;
        }
    }
}


/***/ }),

/***/ 3670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ Snippet)
/* harmony export */ });
/** A piece of shell, and where its caller has it. */
class Snippet {
    text;
    raw;
    line;
    /** `raw` is the caller's own spelling of `text`, with its quotes and folds, and starts on `line`. */
    constructor(text, raw, line) {
        this.text = text;
        this.raw = raw;
        this.line = line;
    }
    withText(text) {
        return new Snippet(text, this.raw, this.line);
    }
    /** Offsets differ between the two spellings, but a name is as often in the one as in the other. */
    lineOf(name, offset) {
        if (name === '' || !this.raw.includes('\n'))
            return this.line;
        const earlier = this.text.slice(0, offset).split(name).length - 1;
        const pieces = this.raw.split(name);
        if (pieces.length < 2)
            return this.line;
        return (this.line +
            pieces
                .slice(0, Math.min(earlier + 1, pieces.length - 1))
                .join('')
                .split('\n').length -
            1);
    }
}


/***/ }),

/***/ 2450:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Trace)
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
/* harmony import */ var _alterations__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8274);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8123);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1159);
// What the commands of one caller do, in the paths of the machine that they run on.




class Trace {
    /** Only those that are certain. */
    runs = [];
    alterations = [];
    uses = [];
    /** Every place that may be run, through an interpreter too. */
    started = [];
    commandNames = new Set();
    characters = 0;
    spend(characters) {
        this.characters += characters + 1;
        if (this.characters > _limits__WEBPACK_IMPORTED_MODULE_2__/* .CALLER_LIMITS */ .t.shellCharacters)
            throw new RangeError('its scripts are too long');
    }
    /** For a caller that runs in a checkout of the tree. */
    inTree(caller, tree) {
        const calls = this.runs.flatMap(({ place, line, isForHire }) => {
            const target = (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .pathAt */ .DQ)(place);
            return target && tree.has(target) ? [{ target, caller, line, needs: ['bit'], isForHire }] : [];
        });
        const helpers = [...new Set(this.started)].flatMap(place => tree.named((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(place)).filter(path => !(0,_places__WEBPACK_IMPORTED_MODULE_3__/* .isPlain */ .$i)(place) || (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .pathAt */ .DQ)(place) === path));
        const { uses, commandNames } = this;
        return { calls, excuses: this.alterations.map(excuseInTree), uses, helpers, commandNames };
    }
}
function excuseInTree(alteration) {
    const { pattern, gives, isChmod } = alteration;
    if (pattern.startsWith(_places__WEBPACK_IMPORTED_MODULE_3__/* .ROOT */ .Dl) || pattern.startsWith(_places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV) || !isChmod)
        return {
            gives,
            isFirm: isChmod && (0,_alterations__WEBPACK_IMPORTED_MODULE_1__/* .isSpecific */ .bh)(alteration),
            covers: path => (0,_alterations__WEBPACK_IMPORTED_MODULE_1__/* .reaches */ .O6)(alteration, (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(path)),
        };
    // Any folder of an absolute path may be the checkout, as `/src` is when it is mounted there.
    const parts = pattern.split('/');
    const folders = parts.map((_, at) => parts.slice(0, at + 1).join('/')).slice(1);
    const mounts = /^\/(tmp|dev|etc|var|s?bin|usr\/(local|s?bin|lib))(\/|$)/.test(pattern) ? [] : folders;
    return { gives, isFirm: false, covers: path => mounts.some(mount => (0,_alterations__WEBPACK_IMPORTED_MODULE_1__/* .reaches */ .O6)(alteration, `${mount}/${path}`)) };
}


/***/ })

};
;