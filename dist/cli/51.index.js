"use strict";
exports.id = 51;
exports.ids = [51];
exports.modules = {

/***/ 6432:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makefile: function() { return /* binding */ makefile; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7809);
/* harmony import */ var _free_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9165);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8185);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1159);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4675);
/* harmony import */ var _windows__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8386);
// A makefile's recipes. Only make can expand them, so a variable is unknown here.
// The parsers on npm list targets for editors, and keep neither the lines of recipes nor conditionals.







const COMMENT = /(?<!\\)#[^]*/;
const DEFINE = /^((export|override) +)*define\b/;
const RULE = /^(?<targets>[^:=]+)::?(?![:=])(?<afterColon>[^]*)/;
const SHELL_FUNCTION = /\$\(shell ([^()]*)\)/g;
const HARMLESS = /^((un)?export|vpath|undefine)\b|^\$[({](info|warning|error|shell|if)\b/;
/** After these, a recipe is no longer lines that start with a tab and each run in their own `sh`. */
const CHANGES_RECIPES = /^\.(ONESHELL|RECIPEPREFIX|SHELLFLAGS(?!.*c$))\b|(^|[\s:])SHELL\s*[:?]*=(?!.*\b(ba|da|z|k)?sh\b)|\$[({]eval\b/;
const CLOSING_BRACKETS = new Map([
    ['(', ')'],
    ['{', '}'],
]);
function makefile(caller) {
    const job = new _job__WEBPACK_IMPORTED_MODULE_2__/* .Job */ ._(caller, { startedBy: /\bg?make\b/, isUnordered: true });
    const reader = new MakefileReader(job);
    for (const line of logicalLines(caller.text)) {
        reader.readLine(line);
    }
    return [job];
}
class MakefileReader {
    job;
    folder;
    phonyTargets;
    /** The open conditionals. One is doubtful if it is about Windows, or has no variable and so may be always false. */
    conditionals = [];
    openDefines = 0;
    isInRule = false;
    constructor(job) {
        this.job = job;
        const { path, text } = job.caller;
        // An included file runs in the folder of the makefile that includes it.
        this.folder = path.endsWith('.mk') ? _places__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV : (0,_places__WEBPACK_IMPORTED_MODULE_4__/* .inCheckout */ .YU)((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path));
        this.phonyTargets = phonyTargetsIn(text);
    }
    readLine(line) {
        const isRecipe = this.isInRule && this.openDefines === 0 && line.text.startsWith('\t');
        if (isRecipe)
            return this.run(line.text, line);
        const statement = line.text.replace(COMMENT, '').trim();
        if (DEFINE.test(statement)) {
            this.openDefines++;
        }
        else if (this.openDefines > 0) {
            this.readDefinition(statement);
        }
        else if (/^(ifn?(eq|def)|else|endif)\b/.test(statement)) {
            this.readConditional(statement);
        }
        else if (statement !== '') {
            this.readStatement(statement, line);
        }
    }
    /** A line between `define` and `endef`, which any recipe may run. */
    readDefinition(statement) {
        if (/^endef\b/.test(statement))
            this.openDefines--;
        (0,_free_text__WEBPACK_IMPORTED_MODULE_1__/* .noteText */ .gA)(this.job, statement);
    }
    readConditional(statement) {
        if (statement.startsWith('endif')) {
            this.conditionals.pop();
            return;
        }
        let isDoubtful = (0,_windows__WEBPACK_IMPORTED_MODULE_6__/* .mentionsWindows */ .p)(statement);
        if (statement.startsWith('else')) {
            const previousBranch = this.conditionals.pop();
            if (previousBranch?.isDoubtful)
                isDoubtful = true;
        }
        else if (/^ifn?eq[^$]*$/.test(statement)) {
            isDoubtful = true;
        }
        this.conditionals.push({ isDoubtful });
    }
    /** A rule's first line, an assignment or a directive. */
    readStatement(statement, line) {
        const { job } = this;
        const expanded = expand(statement, this.folder);
        const { targets, afterColon = '' } = RULE.exec(expanded)?.groups ?? {};
        const isRule = targets !== undefined;
        const isUnderstood = isRule || expanded.includes('=') || HARMLESS.test(statement);
        if (!isUnderstood || CHANGES_RECIPES.test(statement))
            job.doubt();
        this.noteIncludes(expanded);
        // A variable may hold a command, also one that is set for a target, as in `all: A = b`.
        const setsTargetVariable = /^[^;]*=/.test(afterColon);
        if (!isRule || setsTargetVariable)
            (0,_free_text__WEBPACK_IMPORTED_MODULE_1__/* .noteText */ .gA)(job, statement);
        for (const [, command = ''] of statement.matchAll(SHELL_FUNCTION)) {
            this.run(command, line);
        }
        this.isInRule = isRule;
        job.isOnOtherCommit = false;
        if (isRule)
            this.noteTargets(targets);
        const hasInlineRecipe = /^[^=;]*;/.test(afterColon);
        if (hasInlineRecipe) {
            const recipe = statement.slice(statement.indexOf(';') + 1);
            this.run(recipe, line);
        }
    }
    noteIncludes(statement) {
        const [directive = '', ...files] = statement.split(/\s+/);
        if (!/^[-s]?include$/.test(directive))
            return;
        for (const file of files) {
            this.job.start('make', [(0,_places__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(this.folder, file)]);
        }
    }
    /** Make builds a target anew, and the result may be executable. */
    noteTargets(targets) {
        for (const target of targets.trim().split(/\s+/)) {
            if (this.phonyTargets.has(target) || target === '%' || !(0,_places__WEBPACK_IMPORTED_MODULE_4__/* .isLiteral */ .c$)(target))
                continue;
            const pattern = target.replace('%', _places__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV);
            this.job.change('mention', [(0,_places__WEBPACK_IMPORTED_MODULE_4__/* .resolve */ .hd)(this.folder, `./${pattern}`)]);
        }
    }
    /** Each command gets a new shell. */
    run(command, line) {
        (0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .spend */ .Rf)(this.conditionals.length);
        const isCertain = !this.conditionals.some(conditional => conditional.isDoubtful);
        const text = expand(command, this.folder).replace(/^[\s@+-]+/, '');
        const shell = new _shell__WEBPACK_IMPORTED_MODULE_5__/* .Shell */ .$(this.job, this.folder, { isCertain });
        shell.run({ ...line, text });
    }
}
function phonyTargetsIn(text) {
    const targets = new Set();
    for (const [, list = ''] of text.matchAll(/^\.PHONY *:(.*)/gm)) {
        for (const target of list.split(/\s+/)) {
            targets.add(target);
        }
    }
    return targets;
}
/** A backslash joins a line to the next. */
function* logicalLines(text) {
    let line = 1;
    for (const raw of text.split(/(?<!\\)\n/)) {
        yield { text: raw.replaceAll('\\\n\t', '\\\n'), raw, line };
        line += raw.split('\n').length;
    }
}
/** The text as the shell gets it. */
function expand(text, folder) {
    let result = '';
    let offset = 0;
    for (;;) {
        const dollar = text.indexOf('$', offset);
        if (dollar < 0)
            return result + text.slice(offset);
        const last = lastIndexOfReference(text, dollar);
        const isEscapedDollar = text.charAt(dollar + 1) === '$';
        const insideBrackets = text.slice(dollar + 2, last);
        result += text.slice(offset, dollar);
        result += isEscapedDollar ? '$' : valueOfReference(insideBrackets, folder);
        offset = last + 1;
    }
}
/** A reference is `$` and one character, or `$` and a pair of brackets, which may nest. */
function lastIndexOfReference(text, dollar) {
    const opening = text.charAt(dollar + 1);
    const closing = CLOSING_BRACKETS.get(opening);
    if (!closing)
        return dollar + 1;
    let depth = 0;
    for (let index = dollar + 1; index < text.length; index++) {
        if (text[index] === opening)
            depth++;
        if (text[index] === closing)
            depth--;
        if (depth === 0)
            return index;
    }
    return text.length;
}
function valueOfReference(reference, folder) {
    if (reference === 'CURDIR' || reference === 'shell pwd') {
        (0,_limits__WEBPACK_IMPORTED_MODULE_3__/* .spend */ .Rf)(folder.length);
        return folder;
    }
    if (reference === 'MAKE' || reference === 'INSTALL')
        return reference.toLowerCase();
    if (/^(info|warning|error) /.test(reference))
        return '';
    if (/chmod/i.test(reference))
        return 'chmod';
    return _places__WEBPACK_IMPORTED_MODULE_4__/* .UNKNOWN */ .HV;
}


/***/ })

};
;