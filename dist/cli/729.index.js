"use strict";
exports.id = 729;
exports.ids = [729];
exports.modules = {

/***/ 6729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readHgeol: () => (/* binding */ readHgeol)
});

// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/policy/clauses.ts
var policy_clauses = __webpack_require__(9060);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
// EXTERNAL MODULE: ./src/policy/glob/parse.ts
var parse = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/policy/hgeol-pattern.ts






const KIND = /^(glob|rootglob|relglob|path|relpath|filepath|rootfilesin|re|relre|set|listfile0?|include|subinclude):/;
async function compileMercurialPattern(pattern, where) {
    (0,parse/* checkPatternLength */.T)(pattern, where);
    const prefix = KIND.exec(pattern);
    const kind = prefix?.[1] ?? 'glob';
    const body = pattern.slice(prefix?.[0].length ?? 0);
    const cleaned = external_node_path_.posix.normalize(body).replace(/^\.\/?$|\/$/, '');
    switch (kind) {
        case 'glob':
        case 'rootglob':
        case 'relglob':
            return (0,parse/* compileGlob */.S)(cleaned, 'mercurial', { atAnyDepth: kind === 'relglob' }, where);
        case 'path':
        case 'relpath':
        case 'filepath':
            return { matches: path => cleaned === '' || path === cleaned || path.startsWith(`${cleaned}/`) };
        case 'rootfilesin':
            return { matches: path => (0,paths/* folderOf */.yS)(path).slice(0, -1) === cleaned };
        case 're':
        case 'relre':
            return compileExpression(body, kind === 're', where);
        default:
            throw new errors/* Failure */.HR(`${where}: only Mercurial can evaluate a ${(0,base_text/* code */.aY)(`${kind}:`)} pattern`, 'Write it as a glob.');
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
    const { RE2JS } = await __webpack_require__.e(/* import() */ 856).then(__webpack_require__.bind(__webpack_require__, 2856));
    try {
        const expression = RE2JS.compile(source.replace(/\\[^]/g, escape => (escape === '\\Z' ? '\\z' : escape)));
        return {
            matches: path => (isRooted ? expression.matcher(path).lookingAt() : expression.matcher(path).find()),
        };
    }
    catch (error) {
        throw new errors/* Failure */.HR(`${where}: the regular expression cannot be used: ${(0,base_text/* code */.aY)((0,base_text/* shorten */.ml)((0,errors/* messageOf */.bD)(error), 200))}`, 'Write it without look-around and back-references, or as a glob.');
    }
}

// EXTERNAL MODULE: ./src/policy/policy-file.ts
var policy_file = __webpack_require__(5301);
;// CONCATENATED MODULE: ./src/policy/hgeol.ts
// Reads .hgeol as Mercurial's eol extension does.





const STYLES = ['lf', 'crlf', 'native', 'bin'];
const KEYS = {
    repository: ['native'],
    eol: ['native', 'only-consistent', 'fix-trailing-newline'],
};
async function readHgeol(file) {
    const problems = [];
    const sections = readSections(file, problems);
    const choice = (stated, choices, remedy) => {
        if (!stated)
            return undefined;
        if (choices.includes(stated.value.toLowerCase()))
            return stated.value.toLowerCase();
        const message = `has the unknown value ${(0,base_text/* code */.aY)((0,base_text/* shorten */.ml)(stated.value, 80))}, which Mercurial ignores`;
        problems.push({ line: stated.origin.line, message, remedy });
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
        clauses.push((0,policy_clauses/* clause */.sb)(matcher, { value: style, origin: stated.origin }));
    }
    const native = sections.get('repository')?.get('native');
    const trailing = sections.get('eol')?.get('fix-trailing-newline');
    if (native?.value !== 'CRLF' && native?.value.toUpperCase() === 'CRLF') {
        const message = 'has `CRLF` in another letter case, which Mercurial takes for `LF` here';
        problems.push({ line: native.origin.line, message, remedy: 'write `CRLF`', isReadAsMeant: true });
    }
    return {
        clauses: new policy_clauses/* ClauseList */.Cw(clauses),
        native: choice(native, ['lf', 'crlf'], 'write `LF` or `CRLF`') === 'crlf' ? 'crlf' : 'lf',
        onlyConsistent: flag(sections.get('eol')?.get('only-consistent')) ?? true,
        fixesTrailingNewline: flag(trailing) ? { value: true, origin: trailing.origin } : undefined,
        problems,
    };
}
function readSections(file, problems) {
    const { text: whole, isWide } = (0,policy_file/* decodePolicy */.VE)(file);
    const sections = new Map();
    let name = '';
    let line = 1;
    const complain = (message, remedy, isReadAsMeant) => {
        problems.push({ line, message, remedy, isReadAsMeant });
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
            problems.push({ line, ...policy_file/* NUL_PROBLEM */.Oo });
        }
        else if (header) {
            name = header.trim().toLowerCase();
            if (name !== 'patterns' && !Object.hasOwn(KEYS, name))
                complain(`has the unknown section ${(0,base_text/* code */.aY)((0,base_text/* shorten */.ml)(header, 80))}`, 'write `[patterns]`, `[repository]` or `[eol]`');
            else if (name !== header)
                complain(`has ${(0,base_text/* code */.aY)(header)}, which Mercurial knows only as ${(0,base_text/* code */.aY)(name)}`, `write ${(0,base_text/* code */.aY)(`[${name}]`)}`, true);
        }
        else if (equals < 1 || name === '') {
            complain('has a line that is not a setting inside a section, so it is not read', 'write `PATTERN = STYLE` under `[patterns]`');
        }
        else {
            const writtenKey = text.slice(0, equals).trim();
            const key = name === 'patterns' ? writtenKey : writtenKey.toLowerCase();
            if (Object.hasOwn(KEYS, name) && !KEYS[name].includes(key))
                complain(`has the unknown key ${(0,base_text/* code */.aY)((0,base_text/* shorten */.ml)(key, 80))}`, `write ${KEYS[name].map(base_text/* code */.aY).join(' or ')}`);
            const section = sections.get(name) ?? new Map();
            const origin = { file: file.path, line, text, isCatchAll: (0,policy_clauses/* isCatchAll */.HE)(file.path, key) };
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