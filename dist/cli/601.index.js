"use strict";
exports.id = 601;
exports.ids = [601];
exports.modules = {

/***/ 5601:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readHgeol: function() { return /* binding */ readHgeol; }
});

// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/config/glob/pattern-list.ts
var pattern_list = __webpack_require__(3800);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/config/glob/parse.ts + 2 modules
var parse = __webpack_require__(4107);
;// CONCATENATED MODULE: ./src/config/hgeol-patterns.ts
// Compiles Mercurial's kinds of pattern, such as `glob:`, `path:` and `re:`.






const KIND_PREFIX = /^(glob|rootglob|relglob|path|relpath|filepath|rootfilesin|re|relre|set|listfile0?|include|subinclude):/;
async function compileMercurialPattern(pattern, where) {
    (0,parse/* checkPatternLength */.TC)(pattern, where);
    const kind = KIND_PREFIX.exec(pattern)?.[1] ?? 'glob';
    const body = pattern.replace(KIND_PREFIX, '');
    const normalised = external_node_path_.posix.normalize(body).replace(/^\.\/?$|\/$/, '');
    switch (kind) {
        case 'glob':
        case 'rootglob':
        case 'relglob':
            return (0,parse/* compileGlob */.SO)(normalised, 'mercurial', { atAnyDepth: kind === 'relglob' }, where);
        case 'path':
        case 'relpath':
        case 'filepath':
            return [{ matches: path => isAtOrBelow(normalised, path) }];
        case 'rootfilesin':
            return [{ matches: path => (0,paths/* folderOf */.yS)(path).slice(0, -1) === normalised }];
        case 're': {
            const expression = await compileExpression(body, where);
            return [{ matches: path => expression.matcher(path).lookingAt() }];
        }
        case 'relre': {
            const expression = await compileExpression(body, where);
            return [{ matches: path => expression.matcher(path).find() }];
        }
        default:
            throw new errors/* Failure */.HR(`${where}: only Mercurial can evaluate a \`${kind}:\` pattern`, 'Write it as a glob.');
    }
}
function isAtOrBelow(top, path) {
    return top === '' || path === top || path.startsWith(`${top}/`);
}
/** RE2 matches in linear time, whatever the expression. */
async function compileExpression(source, where) {
    checkUnrolledLength(source, where);
    // Python's `\Z` is RE2's `\z`.
    const translated = source.replace(/\\[^]/g, escape => (escape === '\\Z' ? '\\z' : escape));
    const { RE2JS, RE2JSException } = await __webpack_require__.e(/* import() */ 475).then(__webpack_require__.bind(__webpack_require__, 2856));
    try {
        return RE2JS.compile(translated);
    }
    catch (error) {
        if (!(error instanceof RE2JSException))
            throw error;
        throw new errors/* Failure */.HR(`${where}: the regular expression cannot be used: ${(0,util_text/* clipped */.cz)(error.message, 200)}`, 'Write it without look-around and back-references, or as a glob.');
    }
}
/** Counted repeats are unrolled when the expression is compiled, so they are bounded before that. */
function checkUnrolledLength(source, where) {
    let length = source.length;
    for (const [, min, max] of source.matchAll(/\{(\d+)(?:,(\d*))?\}/g)) {
        const repeats = Number(max || min);
        length *= Math.max(repeats, 1);
    }
    if (length <= limits/* LIMITS */.b.regularExpressionSteps)
        return;
    throw new errors/* Failure */.HR(`${where}: the regular expression, with its repeats written out, is longer than the limit of ${limits/* LIMITS */.b.regularExpressionSteps} characters`, 'Simplify it, or write it as a glob.');
}

// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
;// CONCATENATED MODULE: ./src/config/hgeol.ts
// Reads .hgeol as Mercurial's eol extension does.






const STYLES = {
    values: ['lf', 'crlf', 'native', 'bin'],
    remedy: 'write `LF`, `CRLF`, `native` or `BIN`',
};
const NATIVE_ENDINGS = {
    values: ['lf', 'crlf'],
    remedy: 'write `LF` or `CRLF`',
};
const YES = ['1', 'yes', 'true', 'on', 'always'];
const NO = ['0', 'no', 'false', 'off', 'never'];
const BOOLEANS = {
    values: [...YES, ...NO],
    remedy: 'write `True` or `False`',
};
async function readHgeol(file) {
    const problems = [];
    const sections = readSections(file, problems);
    const rules = await readPatterns(file, sections.get('patterns'), problems);
    const native = readNative(sections.get('repository')?.get('native'), problems);
    const eolSection = sections.get('eol');
    const onlyConsistent = readBoolean(eolSection?.get('only-consistent'), problems) ?? true;
    const trailingEntry = eolSection?.get('fix-trailing-newline');
    const fixesTrailingNewline = readBoolean(trailingEntry, problems) ?? false;
    return {
        rules,
        native,
        onlyConsistent,
        trailingNewline: fixesTrailingNewline ? trailingEntry?.origin : undefined,
        syntaxProblems: problems,
    };
}
async function readPatterns(file, section, problems) {
    // Mercurial never converts its own files, unless the section sets this very pattern.
    const builtIn = { value: 'BIN', origin: (0,policy_file/* originOf */.yv)(file.path, 0, '.hg* = BIN') };
    const entries = new Map([['.hg*', builtIn], ...(section ?? [])]);
    const rules = [];
    for (const [pattern, entry] of entries) {
        const style = readChoice(entry, STYLES, problems);
        if (!style)
            continue;
        const { origin } = entry;
        const where = `${file.path}:${origin.line}`;
        const matcher = await compileMercurialPattern((0,paths/* byteString */.iP)(pattern), where);
        rules.push({ matcher, value: { value: style, origin } });
    }
    return new pattern_list/* PatternList */.z(rules);
}
function readNative(entry, problems) {
    if (!entry)
        return 'lf';
    const ending = readChoice(entry, NATIVE_ENDINGS, problems) ?? 'lf';
    if (ending === 'crlf' && entry.value !== 'CRLF') {
        problems.push({
            line: entry.origin.line,
            key: 'case',
            message: 'has `CRLF` in another letter case, which Mercurial reads as `LF` here',
            remedy: 'write `CRLF`',
            isTolerated: true,
        });
    }
    return ending;
}
function readBoolean(entry, problems) {
    if (!entry)
        return undefined;
    const word = readChoice(entry, BOOLEANS, problems);
    return word === undefined ? undefined : YES.includes(word);
}
function readChoice(entry, choices, problems) {
    const lowerCase = entry.value.toLowerCase();
    const choice = choices.values.find(value => value === lowerCase);
    if (choice === undefined) {
        problems.push({
            line: entry.origin.line,
            key: `value ${entry.value}`,
            message: `has the unknown value ${(0,util_text/* clipped */.cz)(entry.value)}, which Mercurial ignores`,
            remedy: choices.remedy,
        });
    }
    return choice;
}
/** The keys of each section other than `[patterns]`. */
const SECTION_KEYS = new Map([
    ['repository', ['native']],
    ['eol', ['native', 'only-consistent', 'fix-trailing-newline']],
]);
/** Returns the sections by their names in lower case, and adds what is wrong to `problems`. */
function readSections(file, problems) {
    const decoded = (0,policy_file/* decodePolicy */.VE)(file);
    if (decoded.isUtf16) {
        problems.push({
            line: 1,
            key: 'utf-16',
            message: 'is saved as UTF-16, which Mercurial cannot read',
            remedy: 'save it as UTF-8',
            isTolerated: true,
        });
    }
    const sections = new Map();
    let sectionName = '';
    for (const { text: untrimmed, line, report } of (0,policy_file/* iniLines */.e4)(decoded.text, problems)) {
        if (/^[ \t]/.test(untrimmed)) {
            report({
                key: 'indent',
                message: 'has an indented line, which Mercurial joins to the one above',
                remedy: 'remove the indentation',
                isTolerated: true,
            });
        }
        const text = untrimmed.trim();
        const header = /^\[([^[\]]+)\]\s*(?:[#;].*)?$/.exec(text)?.[1];
        if (header) {
            sectionName = readSectionName(header, report);
            continue;
        }
        const equals = text.indexOf('=');
        if (equals < 1 || sectionName === '') {
            report({
                key: 'line',
                message: 'has a line that is not a setting inside a section, so it is not read',
                remedy: 'write `PATTERN = STYLE` under `[patterns]`',
            });
            continue;
        }
        const key = readKey(text.slice(0, equals).trim(), sectionName, report);
        const value = text.slice(equals + 1).trim();
        const section = (0,collections/* getOrCreate */.Ic)(sections, sectionName, () => new Map());
        // A key that is set again moves to the end, which changes the first match.
        section.delete(key);
        section.set(key, { value, origin: (0,policy_file/* originOf */.yv)(file.path, line, text, key) });
    }
    return sections;
}
function readSectionName(header, report) {
    const name = header.trim().toLowerCase();
    if (name !== 'patterns' && !SECTION_KEYS.has(name)) {
        report({
            key: `section ${header}`,
            message: `has the unknown section ${(0,util_text/* clipped */.cz)(header)}, which Mercurial ignores`,
            remedy: 'write `[patterns]`, `[repository]` or `[eol]`',
        });
    }
    else if (name !== header) {
        report({
            key: `section case ${header}`,
            message: `has ${(0,util_text/* code */.aY)(header)}, which Mercurial knows only as ${(0,util_text/* code */.aY)(name)}`,
            remedy: `write \`[${name}]\``,
            isTolerated: true,
        });
    }
    return name;
}
function readKey(text, sectionName, report) {
    const key = sectionName === 'patterns' ? text : text.toLowerCase();
    const knownKeys = SECTION_KEYS.get(sectionName);
    if (knownKeys && !knownKeys.includes(key)) {
        report({
            key: `key ${key}`,
            message: `has the unknown key ${(0,util_text/* clipped */.cz)(key)}, which Mercurial ignores`,
            remedy: `write ${knownKeys.map(util_text/* code */.aY).join(' or ')}`,
        });
    }
    if (key.startsWith('[')) {
        report({
            key: 'bracket',
            message: 'has a pattern that starts with `[`, which Mercurial reads as a new section, so it ignores the patterns below',
            remedy: 'put `glob:` before it',
        });
    }
    return key;
}


/***/ })

};
;