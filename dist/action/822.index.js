"use strict";
exports.id = 822;
exports.ids = [822];
exports.modules = {

/***/ 6458:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ ClauseList)
/* harmony export */ });
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
/* harmony import */ var _glob_match__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8457);
// A policy file's clauses, indexed so that a path meets only the few that could match it.



class ClauseList {
    all;
    indexes = {};
    ofAnyPath;
    ofWord = new Map();
    last = { folder: '', candidates: [] };
    constructor(all) {
        this.all = all;
        const unkeyed = [];
        for (const clause of all) {
            for (const route of clause.matcher) {
                if (route.key)
                    (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)((this.indexes[route.key[0]] ??= new Map()), route.key[1], { route, clause });
                else
                    unkeyed.push({ route, clause });
            }
        }
        this.ofAnyPath = prospectOf(unkeyed, []);
    }
    /** In the order of the file. `path` is relative to the file's folder. */
    matching(path) {
        const { word, name, folder } = this.indexes;
        const own = word && this.prospectFor((0,_glob_match__WEBPACK_IMPORTED_MODULE_1__/* .wordOf */ .a)(path), word);
        let matched = passing(this.ofAnyPath.unsure, path, undefined);
        if (own)
            matched = passing(own.unsure, path, matched);
        if (name)
            matched = passing(name.get((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)), path, matched);
        if (folder)
            matched = passing(this.candidatesIn((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), folder), path, matched);
        const { sure } = own ?? this.ofAnyPath;
        return matched ? inFileOrder(matched.concat(sure)) : sure;
    }
    prospectFor(word, index) {
        const known = this.ofWord.get(word);
        if (known || !index.has(word))
            return known;
        return this.ofWord.set(word, prospectOf(index.get(word), this.ofAnyPath.sure)).get(word);
    }
    /** Paths come in order, so the folder is mostly the last one. */
    candidatesIn(folder, index) {
        if (folder !== this.last.folder) {
            let candidates = [];
            for (let above = folder; above; above = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(above))
                candidates = candidates.concat(index.get(above) ?? []);
            this.last = { folder, candidates };
        }
        return this.last.candidates;
    }
}
function prospectOf(candidates, inherited) {
    const sure = candidates.flatMap(({ route, clause }) => (route.isKeyEnough ? [clause] : []));
    return {
        sure: inFileOrder(sure.concat(inherited)),
        unsure: candidates.filter(({ route }) => !route.isKeyEnough),
    };
}
/** Adds to `matched`, which stays absent for most paths. */
function passing(candidates, path, matched) {
    if (candidates)
        for (const { route, clause } of candidates)
            if (route.matches(path))
                (matched ??= []).push(clause);
    return matched;
}
function inFileOrder(clauses) {
    return [...new Set(clauses)].sort((left, right) => left.id - right.id);
}


/***/ }),

/***/ 7822:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readAttributes: () => (/* binding */ readAttributes)
});

// EXTERNAL MODULE: ./src/config/clause-list.ts
var clause_list = __webpack_require__(6458);
// EXTERNAL MODULE: ./src/config/clauses.ts
var config_clauses = __webpack_require__(1292);
// EXTERNAL MODULE: ./src/config/glob/parse.ts
var parse = __webpack_require__(1734);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/config/gitattributes/line.ts
// The syntax of one line of .gitattributes, as git's attr.c reads it.

const LONGEST_LINE = 2047;
const NAME = /^[\w.][\w.-]*$/;
const MACRO_PREFIX = '[attr]';
/** Nothing for a comment or a blank line. */
function parseAttributeLine(text) {
    const whole = (0,paths/* byteString */.iP)(text);
    const line = whole.replace(/^[ \t\r]+/, '');
    if (line === '' || line.startsWith('#'))
        return undefined;
    if (whole.length > LONGEST_LINE)
        return { pattern: '', assignments: [], fault: { kind: 'too-long', word: '' } };
    const quoted = (0,paths/* readGitQuoted */.xF)(line);
    const written = quoted?.written ?? /^[^ \t\r]*/.exec(line)[0];
    const pattern = quoted?.name ?? written;
    const wordsAfter = line.slice(written.length).match(/[^ \t\r]+/g) ?? [];
    const assignments = wordsAfter.map(parseAssignment);
    const bad = wordsAfter[assignments.findIndex(([name]) => !NAME.test(name))];
    if (bad !== undefined)
        return { pattern, assignments, fault: { kind: 'bad-name', word: bad } };
    if (pattern.startsWith('!'))
        return { pattern, assignments, fault: { kind: 'negated', word: pattern } };
    return { pattern, assignments };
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

// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
;// CONCATENATED MODULE: ./src/config/gitattributes/problems.ts
// The lines of .gitattributes that git reads differently from how they were meant.

const VALUES = new Map([
    ['text', ['auto', 'input']],
    ['crlf', ['auto', 'input']],
    ['eol', ['lf', 'crlf']],
    ['binary', []],
]);
const MISTAKEN_NAMES = new Set(['lf', 'auto', 'end_of_line', 'autocrlf', 'eof']);
function lineProblem({ pattern, assignments, fault }) {
    if (fault)
        return faultProblem(fault);
    if (/^[^{]*(?<!\\)\{/.test(pattern) && /^[^,]*,/.test(pattern) && pattern.includes('}')) {
        return {
            message: `has braces in ${(0,util_text/* shown */.SP)(pattern)}, which git does not expand, so the line matches nothing`,
            remedy: 'write one line for each alternative',
        };
    }
    if (pattern.endsWith('/') && assignments.some(([name]) => VALUES.has(name))) {
        return {
            message: `has the pattern ${(0,util_text/* shown */.SP)(pattern)}, which matches a folder and none of the files in it`,
            remedy: `write ${(0,util_text/* shown */.SP)(`${pattern}**`)}`,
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
            message: `has the negated pattern ${(0,util_text/* shown */.SP)(word)}, so git ignores the line`,
            remedy: 'drop the `!` and undo the attributes themselves, as in `!text !eol`',
        };
    }
    return {
        message: `has ${(0,util_text/* shown */.SP)(word)} where an attribute belongs, so git ignores the whole line`,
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
            message: `has ${(0,util_text/* shown */.SP)(name)}, which git does not know`,
            remedy: 'write `text=auto`, `eol=lf` or `eol=crlf`',
        };
    }
    if (!values)
        return undefined;
    if (name !== lowerName) {
        return {
            message: `has ${(0,util_text/* shown */.SP)(name)}, which git knows only in lower case`,
            remedy: `write ${(0,util_text/* code */.aY)(lowerName)}`,
        };
    }
    const isWrong = typeof state === 'string' ? !values.includes(state) : name === 'eol' && state === true;
    if (!isWrong)
        return undefined;
    const lowerValue = String(state).toLowerCase();
    const choices = name === 'eol' ? ['eol=lf', 'eol=crlf'] : name === 'binary' ? [name] : ['text', 'text=auto', '-text'];
    return {
        message: `has ${(0,util_text/* shown */.SP)(state === true ? name : `${name}=${state}`)}, a value that git does not know and ignores`,
        remedy: `write ${(0,util_text/* listed */.KE)((values.includes(lowerValue) ? [`${name}=${lowerValue}`] : choices).map(util_text/* code */.aY), 'or')}`,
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

;// CONCATENATED MODULE: ./src/config/gitattributes/read.ts
// Our own reader, because `git check-attr` names no file or line and cannot read a commit before git 2.40.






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
function readAttributes(file, isTopLevel, ignoresCase = false) {
    const decoded = (0,policy_file/* decodePolicy */.VE)(file);
    const clauses = [];
    const macros = new Map();
    const syntaxProblems = [];
    const complain = (line, problem) => {
        if (problem)
            syntaxProblems.push({ line, ...problem });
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
            const options = { atAnyDepth: !pattern.includes('/'), ignoresCase };
            const matcher = (0,parse/* compileGlob */.SO)(pattern.replace(/^\//, ''), 'git', options, `${file.path}:${line}`);
            const catchAll = (0,config_clauses/* isCatchAll */.HE)(isTopLevel ? '' : file.path, pattern);
            const origin = { file: file.path, line, text: text.trim().replace(/\s+/g, ' '), isCatchAll: catchAll };
            clauses.push((0,config_clauses/* clause */.sb)(matcher, { assignments, origin }));
        }
    });
    return { clauses: new clause_list/* ClauseList */.C(clauses), macros, syntaxProblems };
}


/***/ }),

/***/ 8457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ matcherOf),
  a: () => (/* binding */ wordOf)
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/config/glob/tokens.ts
// Glob libraries compile to backtracking regular expressions, which a stranger's pattern can keep busy
// for hours. This walk carries the set of positions reached, so it costs pattern length × path length.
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

;// CONCATENATED MODULE: ./src/config/glob/match.ts
// Makes tokens quick to test: nearly every path is settled by a pattern's literal parts, without a walk.


/** A name from its last dot on, or nothing. A loop, because this runs for every file. */
function wordOf(path) {
    for (let at = path.length - 1; at >= 0 && path[at] !== '/'; at--)
        if (path[at] === '.')
            return path.slice(at);
    return '';
}
const LONGEST_SPELLING = 12;
/** Braces are spelt out, as `*.js` and `*.ts` for `*.{js,ts}`, if that makes no more than `mostRoutes`. */
function matcherOf(tokens, mostRoutes) {
    return (spellOut(tokens, mostRoutes) ?? [tokens]).map(routeOf);
}
function spellOut(tokens, most) {
    if (tokens.length > LONGEST_SPELLING)
        return undefined;
    let spellings = [[]];
    for (const token of tokens) {
        const choices = token.kind === 'either' ? [] : [[token]];
        for (const branch of token.kind === 'either' ? token.branches : []) {
            const spelt = spellOut(branch, most);
            if (!spelt || choices.push(...spelt) * spellings.length > most)
                return undefined;
        }
        spellings = spellings.flatMap(start => choices.map(choice => joined(start, choice)));
        if (spellings.some(({ length }) => length > LONGEST_SPELLING))
            return undefined;
    }
    return spellings;
}
function joined(start, rest) {
    const [last, first] = [start.at(-1), rest[0]];
    if (last?.kind !== 'text' || first?.kind !== 'text')
        return start.concat(rest);
    return start.slice(0, -1).concat({ kind: 'text', text: last.text + first.text }, rest.slice(1));
}
const ANY_TEXT = /^(folders star|(folders )?anything)$/;
/** A pattern is a head, and a tail of fixed width that can be checked from the path's end. */
function routeOf(tokens) {
    const head = tokens.slice(0, tokens.findLastIndex(({ kind }) => kind !== 'text' && kind !== 'one') + 1);
    const backwards = tokens.slice(head.length).reverse();
    const headEndsAt = headTest(head);
    const key = keyOf(tokens);
    const [last, ...more] = backwards;
    const isTailTheKey = last?.kind === 'text' && more.length === 0 && key?.[0] === 'word' && key[1] === last.text;
    return {
        key,
        isKeyEnough: ANY_TEXT.test(shapeOf(head)) && (!last || isTailTheKey),
        matches(path) {
            let end = path.length;
            for (const token of backwards) {
                end -= token.kind === 'text' ? token.text.length : 1;
                if (end < 0 ||
                    !(token.kind === 'text' ? path.startsWith(token.text, end) : token.accepts(path[end])))
                    return false;
            }
            return headEndsAt(path, end);
        },
    };
}
function shapeOf(tokens) {
    return tokens.map(({ kind }) => kind).join(' ');
}
/** Whether `head` matches a path up to `end`. */
function headTest(head) {
    const [first] = head;
    if (!first)
        return (_, end) => end === 0;
    if (shapeOf(head) === 'folders')
        return (path, end) => end === 0 || path[end - 1] === '/';
    if (ANY_TEXT.test(shapeOf(head)))
        return () => true;
    if (first.kind === 'text' && ANY_TEXT.test(shapeOf(head.slice(1))))
        return (path, end) => end >= first.text.length && path.startsWith(first.text);
    const texts = head.flatMap(token => (token.kind === 'text' ? [token.text] : []));
    const longest = texts.reduce((best, text) => (text.length > best.length ? text : best), '');
    return (path, end) => path.includes(longest) && advance(head, path, [0]).includes(end);
}
function keyOf(tokens) {
    const [first, last] = [tokens[0], tokens.at(-1)];
    const suffix = last?.kind === 'text' ? last.text : '';
    if (suffix.includes('/') || /^(folders )?text$/.test(shapeOf(tokens)))
        return ['name', (0,paths/* nameOf */.Vb)(suffix)];
    if (first?.kind === 'text' && first.text.includes('/'))
        return ['folder', (0,paths/* folderOf */.yS)(first.text)];
    return suffix.includes('.') ? ['word', wordOf(suffix)] : undefined;
}


/***/ }),

/***/ 1734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SO: () => (/* binding */ compileGlob),
/* harmony export */   TC: () => (/* binding */ checkPatternLength)
/* harmony export */ });
/* unused harmony export parseGlob */
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6566);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
/* harmony import */ var _match__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8457);




const MOST_ROUTES = 128;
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
function compileGlob(pattern, dialect, options, where) {
    // Plain lists fit; braces that multiply do not, so a policy's size in memory follows its size in bytes.
    const mostRoutes = Math.min(pattern.length / 2 + 1, MOST_ROUTES) * (options.withContents ? 2 : 1);
    return (0,_match__WEBPACK_IMPORTED_MODULE_3__/* .matcherOf */ .K)(parseGlob(pattern, dialect, options, where), mostRoutes);
}
function parseGlob(pattern, dialect, options, where) {
    checkPatternLength(pattern, where);
    const tokens = new GlobParser(pattern, dialect, where, options.ignoresCase ?? false).sequence(0, pattern.length, 0);
    if (options.atAnyDepth)
        tokens.unshift({ kind: 'folders' });
    if (options.withContents)
        tokens.push(CONTENTS);
    return tokens;
}
function checkPatternLength(pattern, where) {
    if (pattern.length <= _util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength)
        return;
    throw new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${where}: the pattern is longer than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength} characters`, 'Split it into shorter patterns.');
}
class GlobParser {
    pattern;
    dialect;
    where;
    ignoresCase;
    /** Each `{` that is closed, with the offsets of its commas and its `}`. */
    groups = new Map();
    /** A `[` before this offset is known to open no class, which keeps a long run of them linear. */
    noClassBefore = 0;
    constructor(pattern, dialect, where, ignoresCase) {
        this.pattern = pattern;
        this.dialect = dialect;
        this.where = where;
        this.ignoresCase = ignoresCase;
        if (dialect !== 'git')
            this.findGroups();
        // The parse starts over, and what that pass learnt holds only from where it got to.
        this.noClassBefore = 0;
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
        if (depth > _util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternNesting) {
            throw new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${this.where}: the pattern's braces nest deeper than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternNesting}`, 'Split it into simpler patterns.');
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
        const literal = [
            { kind: 'text', text: this.ignoresCase ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .foldedCase */ .dt)(pattern[at]) : pattern[at] },
            at + 1,
        ];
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
        if (open < this.noClassBefore)
            return undefined;
        const members = [];
        let at = first;
        const take = () => (pattern[at] === '\\' ? pattern[(at += 2) - 1] : pattern[at++]) ?? '';
        while (at < end && (pattern[at] !== ']' || at === first)) {
            const named = dialect === 'git' && pattern[at] === '[' && /^\[:([^\]]*):\]/.exec(pattern.slice(at, at + 16));
            if (named) {
                const posix = POSIX_CLASSES.get(this.ignoresCase && named[1] === 'upper' ? 'lower' : named[1]);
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
            const spans = (character) => character >= low && character <= high;
            members.push(character => character === low || spans(character));
            if (isRange && this.ignoresCase)
                members.push(character => /[a-z]/.test(character) && spans(character.toUpperCase()));
        }
        const slash = dialect === 'editorconfig' ? pattern.lastIndexOf('/', at) : -1;
        if (at >= end || slash > open) {
            this.noClassBefore = at >= end ? end : slash;
            return undefined;
        }
        const accepts = (character) => (character !== '/' || dialect === 'mercurial') &&
            members.some(member => member(character)) !== isNegated;
        return [{ kind: 'one', accepts }, at + 1];
    }
}


/***/ })

};
;