"use strict";
exports.id = 257;
exports.ids = [257];
exports.modules = {

/***/ 9257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compileScopes: () => (/* binding */ compileScopes),
/* harmony export */   compileSelection: () => (/* binding */ compileSelection)
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
/* harmony import */ var _glob_list__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4505);


/** `where` names the source of the globs, for an error. Nothing if it narrows nothing, as an empty list does. */
function compileSelection({ include, exclude, extensions }, where) {
    const isIncluded = include?.length ? (0,_glob_list__WEBPACK_IMPORTED_MODULE_1__/* .compileGlobList */ .O)(include, where) : undefined;
    const isExcluded = exclude?.length ? (0,_glob_list__WEBPACK_IMPORTED_MODULE_1__/* .compileGlobList */ .O)(exclude, where) : undefined;
    // PowerShell hands `sh,py` on as `sh py`, and cmd.exe leaves the quotes of `''`.
    const wanted = extensions?.length
        ? extensions
            .flatMap(names => names.trim().split(/\s+/))
            .map(name => name.toLowerCase().replace(/^\*?\.|^(''|"")$/, ''))
        : undefined;
    if (!isIncluded && !isExcluded && !wanted)
        return undefined;
    const hasExtension = (path, extension) => extension === '' ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) === '' : (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path).toLowerCase().endsWith(`.${extension}`);
    return path => (!wanted || wanted.some(extension => hasExtension(path, extension))) &&
        (!isIncluded || isIncluded(path)) &&
        !isExcluded?.(path);
}
function compileScopes({ selection, overrides }) {
    return {
        selection: compileSelection(selection, 'include or exclude'),
        overrides: overrides.map(override => ({
            ...override,
            matches: (0,_glob_list__WEBPACK_IMPORTED_MODULE_1__/* .compileGlobList */ .O)(override.files, override.where),
        })),
    };
}


/***/ }),

/***/ 4505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ compileGlobList)
/* harmony export */ });
/* harmony import */ var _parse__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1734);

/** eolint's own globs, as a test of one path. The last glob that matches decides, and `!` takes a match back. */
function compileGlobList(globs, where) {
    const compiled = globs
        .map(glob => {
        const isNegated = glob.startsWith('!');
        const body = glob.slice(isNegated ? 1 : 0).replace(/(?<=[^/])\/$/, '');
        const pattern = body.replace(/^\.?\//, '').replace(/^\.?$/, '**');
        const anchoring = { atAnyDepth: !body.includes('/'), withContents: true };
        return { isNegated, matcher: (0,_parse__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .SO)(pattern, 'eolint', anchoring, where) };
    })
        .reverse();
    // A list that only takes matches back starts from everything.
    const isMatchedAtFirst = compiled.length > 0 && compiled.every(({ isNegated }) => isNegated);
    return path => {
        const last = compiled.find(({ matcher }) => matcher.some(route => route.matches(path)));
        return last ? !last.isNegated : isMatchedAtFirst;
    };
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