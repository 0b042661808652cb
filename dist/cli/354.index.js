"use strict";
exports.id = 354;
exports.ids = [354];
exports.modules = {

/***/ 5354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readConfiguration: () => (/* binding */ readConfiguration)
});

// EXTERNAL MODULE: ./node_modules/valibot/dist/index.mjs
var dist = __webpack_require__(7934);
// EXTERNAL MODULE: ./src/util/choice.ts
var choice = __webpack_require__(9465);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/config/glob/list.ts
var list = __webpack_require__(4505);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/config/configuration/settings.ts
var configuration_settings = __webpack_require__(6818);
;// CONCATENATED MODULE: ./src/config/configuration/schema.ts
// The one description of .eolint.yml. It validates the file, and the JSON Schema and the docs are made from it.


function key(schema, description) {
    return dist/* optional */.lqM(dist/* pipe */.FsL(schema, dist/* description */.h_(description)));
}
function configurationSchema(ruleIds) {
    const globs = dist/* array */.YOg(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* minLength */.BpQ(1, 'a glob')));
    const name = dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^[!-~]+$/, 'the name or path of one program'));
    const levels = Object.fromEntries(ruleIds.map(id => [id, dist/* optional */.lqM(dist/* picklist */.KIO(configuration_settings/* LEVEL_VALUES */.cd))]));
    const settings = {
        eol: key(dist/* picklist */.KIO(configuration_settings/* EOL_VALUES */.YI), 'The ending of files for which no named pattern and no kind decides. Default: lf.'),
        'final-newline': key(dist/* boolean */.zMY(), 'Whether the last line must have an ending. Default: false.'),
        'stray-cr': key(dist/* picklist */.KIO(configuration_settings/* STRAY_CR_VALUES */.vL), 'What a fix does with a CR that ends no line. Default: report, which keeps it.'),
        shebang: key(dist/* picklist */.KIO(configuration_settings/* SHEBANG_VALUES */.yh), 'Whether scripts must or must not have a shebang. Default: optional.'),
        interpreter: key(dist/* pipe */.FsL(dist/* string */.YjP(), dist/* regex */.yGV(/^(#! ?)?[\w/][ -~]*$/, 'one line, such as /usr/bin/env bash')), 'What an inserted shebang names, in files of its language and files with no extension.'),
        'allowed-interpreters': key(dist/* array */.YOg(name), 'The only interpreters that a shebang may name. Default: any.'),
        'replace-interpreters': key(dist/* record */.g1P(dist/* string */.YjP(), name), 'Interpreters to replace, each with its replacement.'),
        'shebang-style': key(dist/* picklist */.KIO(configuration_settings/* SHEBANG_STYLES */.qH), 'Whether shebangs go through env or name a path. /bin/sh suits every style. Default: any.'),
        rules: key(dist/* strictObject */.rej(levels), 'A level for each rule named: error, warning, notice or off.'),
    };
    return dist/* strictObject */.rej({
        include: key(globs, 'Globs of the files to check. Default: all.'),
        exclude: key(globs, 'Globs of the files to leave out.'),
        extensions: key(dist/* array */.YOg(dist/* string */.YjP()), "Check only these extensions, in any letter case. '' is a name with none."),
        ...settings,
        overrides: key(dist/* array */.YOg(dist/* strictObject */.rej({ files: dist/* pipe */.FsL(globs, dist/* minLength */.BpQ(1, 'at least one glob')), ...settings })), 'Settings for the files that match `files`: any key but include, exclude and extensions. The last match wins.'),
    });
}

// EXTERNAL MODULE: ./src/config/configuration/yaml.ts
var configuration_yaml = __webpack_require__(6004);
;// CONCATENATED MODULE: ./src/config/configuration/read.ts
// Reads .eolint.yml.









const BOOLEANS = new Map([
    ...['true', 'yes', 'on'].map(word => [word, true]),
    ...['false', 'no', 'off'].map(word => [word, false]),
]);
const EXPECTED = {
    array: 'a list',
    boolean: 'true or false',
    record: 'a map',
    strict_object: 'a map of keys and values',
    string: 'text',
};
function readConfiguration(file, ruleIds) {
    (0,policy_file/* checkPolicySize */.wB)(file.path, file.bytes.length, limits/* LIMITS */.b.configurationBytes);
    const yaml = (0,configuration_yaml/* readYaml */.g)(file);
    const where = (path) => `${file.path}:${yaml.lineOf(path)}`;
    const schema = configurationSchema(ruleIds);
    const result = dist/* safeParse */.xLC(schema, tidy(yaml.data || {}, schema));
    if (!result.success) {
        // A misspelt key is also a missing one, and the misspelling is the cause.
        const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
        throw failureOf(issue, schema, where);
    }
    const { include, exclude, extensions, overrides = [], ...settings } = result.output;
    for (const [key, globs = []] of Object.entries({ include, exclude }))
        (0,list/* compileGlobList */.O)(globs, where([key]));
    return {
        ...layerOf(settings, [], file, yaml),
        selection: { include, exclude, extensions },
        overrides: overrides.map(({ files, ...own }, index) => ({
            ...layerOf(own, ['overrides', index], file, yaml),
            files,
            where: where(['overrides', index, 'files']),
        })),
    };
}
/** Brings what people type into the schema's form: any letter case, one item for a list, a key left empty. */
function tidy(value, shape) {
    if (shape?.wrapped)
        return tidy(value, shape.wrapped);
    if (shape?.type === 'array' && typeof value === 'string')
        return [value];
    if (shape?.type === 'array' && Array.isArray(value))
        return value.map(item => tidy(item, shape.item));
    if (shape?.type === 'picklist' && typeof value === 'string')
        return value.toLowerCase();
    if (shape?.type === 'boolean' && typeof value === 'string')
        return BOOLEANS.get(value.toLowerCase()) ?? value;
    if (!shape?.entries || typeof value !== 'object' || !value)
        return value;
    if (Array.isArray(value))
        return 'a list';
    return Object.fromEntries(Object.entries(value).flatMap(([written, item]) => {
        const key = written.toLowerCase();
        const known = Object.hasOwn(shape.entries, key) ? shape.entries[key] : undefined;
        const isLeftEmpty = known && (item === '' || item === null) && !known.wrapped?.options;
        return isLeftEmpty ? [] : [[known ? key : `${written}\0`, tidy(item, known)]];
    }));
}
function failureOf(issue, schema, where) {
    // The NUL that `tidy` adds keeps an unknown key such as `constructor` from passing for a known one.
    const path = (issue.path ?? []).map(({ key }) => typeof key === 'number' ? key : String(key).replace(/\0$/, ''));
    const shapeAt = (steps) => steps.reduce((shape, step) => {
        const next = shape?.item ?? shape?.entries?.[step];
        return next?.wrapped ?? next;
    }, schema);
    const key = String(path.findLast(step => typeof step === 'string') ?? 'the file');
    const fail = (problem, remedy) => new errors/* Failure */.HR(`${where(path)}: ${problem}`, remedy);
    if (issue.expected === 'never') {
        const names = Object.keys(shapeAt(path.slice(0, -1))?.entries ?? {});
        return fail(`unknown ${path.at(-2) === 'rules' ? 'rule' : 'key'} ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(key, 80))}`, (0,choice/* suggestion */.h)(key, names));
    }
    if (issue.input === undefined)
        return fail(`this override has no ${(0,util_text/* code */.aY)(key)}`, 'List the globs that it applies to.');
    const options = shapeAt(path)?.options;
    const typed = typeof issue.input === 'string' ? issue.input : '';
    const problem = `${(0,util_text/* code */.aY)(key)} ${typed ? `cannot be ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(typed, 80))}` : 'has a wrong value'}`;
    return fail(problem, options ? (0,choice/* suggestion */.h)(typed, options) : `It takes ${EXPECTED[issue.type] ?? issue.message}.`);
}
function layerOf(settings, path, file, yaml) {
    const origins = {};
    for (const [key, value] of Object.entries(settings)) {
        const text = `${key}: ${typeof value === 'string' ? value : JSON.stringify(value).replaceAll('"', '')}`;
        origins[key] = { file: file.path, line: yaml.lineOf([...path, key]), text, isCatchAll: false };
    }
    const replacements = settings['replace-interpreters'] ?? {};
    const chained = Object.values(replacements).find(name => Object.hasOwn(replacements, name.replace(/.*\//, '')) && !name.includes('/'));
    if (chained !== undefined) {
        throw new errors/* Failure */.HR(`${file.path}:${origins['replace-interpreters'].line}: ${(0,util_text/* code */.aY)(chained)} is both a replacement and replaced`, 'Name the final interpreter for each.');
    }
    return { settings, origins };
}


/***/ }),

/***/ 6004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ withPlainBlanks),
/* harmony export */   g: () => (/* binding */ readYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6566);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4909);
// Turns the text of a configuration into plain data, and paths in that data back into lines.





const QUOTE_GLOBS = "Put a glob that starts with `*`, `!` or `{` in quotes, as in `'*.min.js'`.";
/** Every scalar is read as text, so that the extension `1` or the level `off` stays what was typed. */
function readYaml(file) {
    const written = (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)((0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .decodePolicy */ .VE)(file).text);
    const lines = written.map(withPlainBlanks);
    checkNesting(file.path, lines);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const options = {
        lineCounter,
        schema: 'failsafe',
        prettyErrors: false,
        merge: true,
        uniqueKeys: false,
    };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(lines.join('\n'), options);
    const lineAt = (offset) => Math.max(1, lineCounter.linePos(offset).line);
    const fail = (offset, problem, remedy) => {
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${file.path}:${lineAt(offset)}: ${problem}`, remedy);
    };
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
        const remedy = remedyFor(written[lineAt(fault.pos[0]) - 1] ?? '');
        fail(fault.pos[0], `this is not valid YAML: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(fault.message, 200)}`, remedy);
    }
    checkNodes(document, fail);
    try {
        const data = document.toJS({ maxAliasCount: _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases });
        return { data, lineOf: path => lineAt(offsetOf(document, path)) };
    }
    catch {
        return fail(0, `its aliases are wrong, or expand past the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, 'Write the values out.');
    }
}
/** YAML takes neither tabs for indentation nor no-break spaces, but people type the one and paste the other. */
function withPlainBlanks(line) {
    return line
        .trimEnd()
        .replace(/(?<=^|[:,\s-])\u00a0|\u00a0(?=:)/g, ' ')
        .replace(/^[ \t-]+/, indent => indent.replaceAll('-\t', '- ').replaceAll('\t', '  '));
}
function remedyFor(line) {
    if (line.startsWith('```'))
        return 'Remove the lines of backticks, which come from Markdown.';
    if (/^ *\t/.test(line))
        return 'Indent with spaces, not tabs.';
    return /[\s[,][*!{]/.test(line) ? QUOTE_GLOBS : 'Check the indentation, the brackets and the quotes.';
}
/** The parser recurses, so depth is bounded before it starts. */
function checkNesting(path, lines) {
    let depth = 0;
    for (const [index, line] of lines.entries()) {
        let deepest = depth + (/^(\s*[-?] )*/.exec(line.slice(0, 1000))[0].match(/[-?]/g)?.length ?? 0);
        for (const [token] of line.matchAll(/'[^']*'|"[^"]*"|(?<!\S)#.*|[[\]{}]/g)) {
            if (token === '[' || token === '{')
                deepest = Math.max(deepest, ++depth);
            else if ((token === ']' || token === '}') && depth > 0)
                depth--;
        }
        if (deepest > _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlNesting) {
            throw new _util_errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${path}:${index + 1}: this nests deeper than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlNesting} levels`, 'Check the brackets, and put globs in quotes.');
        }
    }
}
function checkNodes(document, fail) {
    const anchors = new Set();
    let aliases = 0;
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, {
        Alias(_, { source, range }) {
            const at = range?.[0] ?? 0;
            if (!anchors.has(source))
                fail(at, `YAML takes ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`*${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(source, 80)}`)} for an alias`, QUOTE_GLOBS);
            if (++aliases > _util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases)
                fail(at, `it has more aliases than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.yamlAliases}`, 'Write the values out.');
        },
        Value(_, node) {
            if (node.anchor)
                anchors.add(node.anchor);
            if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node))
                return;
            const seen = new Set();
            for (const { key } of node.items) {
                if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(key))
                    fail(node.range?.[0] ?? 0, 'a key here is not plain text', QUOTE_GLOBS);
                else if (seen.has(spelled(key.source)))
                    fail(key.range?.[0] ?? 0, `${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(key.source ?? '')} is set twice`, 'Keep one of the two.');
                else
                    seen.add(spelled(key.source));
            }
        },
    });
}
function spelled(key) {
    return String(key).toLowerCase();
}
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const step of path) {
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.find(({ key }) => spelled(key) === spelled(step)) : undefined;
        node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) ? node.items[Number(step)] : pair?.value;
        const marker = pair?.key ?? node;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(marker))
            offset = marker.range?.[0] ?? offset;
    }
    return offset;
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