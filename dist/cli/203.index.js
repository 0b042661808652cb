"use strict";
exports.id = 203;
exports.ids = [203];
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


/***/ }),

/***/ 7203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readHgeol: () => (/* binding */ readHgeol)
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/config/clause-list.ts
var clause_list = __webpack_require__(6458);
// EXTERNAL MODULE: ./src/config/clauses.ts
var config_clauses = __webpack_require__(1292);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/config/glob/parse.ts
var parse = __webpack_require__(1734);
;// CONCATENATED MODULE: ./src/config/hgeol/pattern.ts






const KIND = /^(glob|rootglob|relglob|path|relpath|filepath|rootfilesin|re|relre|set|listfile0?|include|subinclude):/;
async function compileMercurialPattern(pattern, where) {
    (0,parse/* checkPatternLength */.TC)(pattern, where);
    const prefix = KIND.exec(pattern);
    const kind = prefix?.[1] ?? 'glob';
    const body = pattern.slice(prefix?.[0].length ?? 0);
    const cleaned = external_node_path_.posix.normalize(body).replace(/^\.\/?$|\/$/, '');
    switch (kind) {
        case 'glob':
        case 'rootglob':
        case 'relglob':
            return (0,parse/* compileGlob */.SO)(cleaned, 'mercurial', { atAnyDepth: kind === 'relglob' }, where);
        case 'path':
        case 'relpath':
        case 'filepath':
            return [{ matches: path => cleaned === '' || path === cleaned || path.startsWith(`${cleaned}/`) }];
        case 'rootfilesin':
            return [{ matches: path => (0,paths/* folderOf */.yS)(path).slice(0, -1) === cleaned }];
        case 're':
        case 'relre':
            return compileExpression(body, kind === 're', where);
        default:
            throw new errors/* Failure */.HR(`${where}: only Mercurial can evaluate a ${(0,util_text/* code */.aY)(`${kind}:`)} pattern`, 'Write it as a glob.');
    }
}
/** RE2 matches in linear time, whatever the expression. */
async function compileExpression(source, isRooted, where) {
    const repeats = Array.from(source.matchAll(/\{(\d+)(?:,(\d*))?\}/g), ([, least, most]) => Number(most || least));
    // Counted repeats are unrolled when the expression is compiled, so they are bounded before that.
    const steps = source.length * repeats.reduce((product, count) => product * Math.max(count, 1), 1);
    if (steps > limits/* LIMITS */.b.regularExpressionSteps) {
        throw new errors/* Failure */.HR(`${where}: the regular expression, with its repeats written out, is longer than the limit of ${limits/* LIMITS */.b.regularExpressionSteps} characters`, 'Simplify it, or write it as a glob.');
    }
    const { RE2JS } = await __webpack_require__.e(/* import() */ 475).then(__webpack_require__.bind(__webpack_require__, 2856));
    try {
        const expression = RE2JS.compile(source.replace(/\\[^]/g, escape => (escape === '\\Z' ? '\\z' : escape)));
        return [
            { matches: path => (isRooted ? expression.matcher(path).lookingAt() : expression.matcher(path).find()) },
        ];
    }
    catch (error) {
        throw new errors/* Failure */.HR(`${where}: the regular expression cannot be used: ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)((0,errors/* messageOf */.bD)(error), 200))}`, 'Write it without look-around and back-references, or as a glob.');
    }
}

;// CONCATENATED MODULE: ./src/config/hgeol/read.ts
// Reads .hgeol as Mercurial's eol extension does.






const STYLES = ['lf', 'crlf', 'native', 'bin'];
const KEYS = {
    repository: ['native'],
    eol: ['native', 'only-consistent', 'fix-trailing-newline'],
};
async function readHgeol(file) {
    const syntaxProblems = [];
    const sections = readSections(file, syntaxProblems);
    const choice = (stated, choices, remedy) => {
        if (!stated)
            return undefined;
        if (choices.includes(stated.value.toLowerCase()))
            return stated.value.toLowerCase();
        const message = `has the unknown value ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(stated.value, 80))}, which Mercurial ignores`;
        syntaxProblems.push({ line: stated.origin.line, message, remedy });
        return undefined;
    };
    const flag = (stated) => {
        const [yes, no] = [
            ['1', 'yes', 'true', 'on', 'always'],
            ['0', 'no', 'false', 'off', 'never'],
        ];
        const value = choice(stated, [...yes, ...no], 'write `True` or `False`');
        return value === undefined ? undefined : yes.includes(value);
    };
    const ownFiles = { file: file.path, line: 0, text: '.hg* = BIN', isCatchAll: false };
    const patterns = new Map([
        ['.hg*', { value: 'BIN', origin: ownFiles }],
        ...(sections.get('patterns') ?? []),
    ]);
    const clauses = [];
    for (const [pattern, stated] of patterns) {
        const style = choice(stated, STYLES, 'write `LF`, `CRLF`, `native` or `BIN`');
        if (!style)
            continue;
        const matcher = await compileMercurialPattern((0,paths/* byteString */.iP)(pattern), `${file.path}:${stated.origin.line}`);
        clauses.push((0,config_clauses/* clause */.sb)(matcher, { value: style, origin: stated.origin }));
    }
    const native = sections.get('repository')?.get('native');
    const trailing = sections.get('eol')?.get('fix-trailing-newline');
    if (native?.value !== 'CRLF' && native?.value.toUpperCase() === 'CRLF') {
        const message = 'has `CRLF` in another letter case, which Mercurial takes for `LF` here';
        syntaxProblems.push({ line: native.origin.line, message, remedy: 'write `CRLF`', isReadAsMeant: true });
    }
    return {
        clauses: new clause_list/* ClauseList */.C(clauses),
        native: choice(native, ['lf', 'crlf'], 'write `LF` or `CRLF`') === 'crlf' ? 'crlf' : 'lf',
        onlyConsistent: flag(sections.get('eol')?.get('only-consistent')) ?? true,
        fixesTrailingNewline: flag(trailing) ? { value: true, origin: trailing.origin } : undefined,
        syntaxProblems,
    };
}
function readSections(file, syntaxProblems) {
    const { text: whole, isWide } = (0,policy_file/* decodePolicy */.VE)(file);
    const sections = new Map();
    let name = '';
    let line = 1;
    const complain = (message, remedy, isReadAsMeant) => {
        syntaxProblems.push({ line, message, remedy, isReadAsMeant });
    };
    if (isWide)
        complain('is saved as UTF-16, which Mercurial cannot read', 'save it as UTF-8', true);
    for (const [index, written] of (0,policy_file/* linesOf */.Dx)(whole).entries()) {
        line = index + 1;
        const text = written.trim();
        if (/^([#;]|[\0\r]*$)/.test(text))
            continue;
        if (/^[ \t]/.test(written))
            complain('has an indented line, which Mercurial joins to the one above', 'remove the indentation', true);
        const header = /^\[([^[\]]+)\]\s*(?:[#;].*)?$/.exec(text)?.[1];
        const equals = text.indexOf('=');
        if (text.includes('\0')) {
            syntaxProblems.push({ line, ...policy_file/* NUL_PROBLEM */.Oo });
        }
        else if (header) {
            name = header.trim().toLowerCase();
            if (name !== 'patterns' && !Object.hasOwn(KEYS, name))
                complain(`has the unknown section ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(header, 80))}`, 'write `[patterns]`, `[repository]` or `[eol]`');
            else if (name !== header)
                complain(`has ${(0,util_text/* code */.aY)(header)}, which Mercurial knows only as ${(0,util_text/* code */.aY)(name)}`, `write ${(0,util_text/* code */.aY)(`[${name}]`)}`, true);
        }
        else if (equals < 1 || name === '') {
            complain('has a line that is not a setting inside a section, so it is not read', 'write `PATTERN = STYLE` under `[patterns]`');
        }
        else {
            const writtenKey = text.slice(0, equals).trim();
            const key = name === 'patterns' ? writtenKey : writtenKey.toLowerCase();
            if (Object.hasOwn(KEYS, name) && !KEYS[name].includes(key))
                complain(`has the unknown key ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(key, 80))}`, `write ${KEYS[name].map(util_text/* code */.aY).join(' or ')}`);
            if (key.startsWith('[')) {
                complain('has a pattern that starts with `[`, which Mercurial takes for a section, so it misses the patterns below', 'put `glob:` before it');
            }
            const section = sections.get(name) ?? new Map();
            const origin = { file: file.path, line, text, isCatchAll: (0,config_clauses/* isCatchAll */.HE)(file.path, key) };
            // A key that is set again moves to the end, which changes the first match.
            section.delete(key);
            sections.set(name, section.set(key, { value: text.slice(equals + 1).trim(), origin }));
        }
    }
    return sections;
}


/***/ })

};
;