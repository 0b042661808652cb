"use strict";
exports.id = 669;
exports.ids = [669,257,467,931,162];
exports.modules = {

/***/ 8669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runConvert: () => (/* binding */ runConvert)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _fix_convert__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2324);
/* harmony import */ var _fix_replace__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2931);
/* harmony import */ var _git_snapshots_file_content__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4390);
/* harmony import */ var _git_snapshots_walk__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1021);
/* harmony import */ var _util_choice__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9465);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17);
/* harmony import */ var _util_locked_files__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7774);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9997);
/* harmony import */ var _util_threads__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(643);
/* harmony import */ var _named__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(3467);
/* harmony import */ var _narrowing__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6931);
/* harmony import */ var _output__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6657);
/* harmony import */ var _place__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(4105);
/* harmony import */ var _unmatched__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(8207);

















const IN_MEMORY_BYTES = 16 * 1024 * 1024;
async function runConvert(ending, operands, flags) {
    const to = (0,_util_choice__WEBPACK_IMPORTED_MODULE_7__/* .choose */ .Sw)('the ending to convert to', ending, ['lf', 'crlf']);
    const paths = await (0,_named__WEBPACK_IMPORTED_MODULE_12__.namedPaths)(operands, flags);
    if (!paths || paths.join() === '-')
        return convertStream(to);
    const missing = paths.find(path => !(0,_place__WEBPACK_IMPORTED_MODULE_15__/* .existsOnDisk */ .VW)(path));
    if (missing !== undefined)
        throw (0,_place__WEBPACK_IMPORTED_MODULE_15__/* .missingPath */ .IT)(missing);
    const place = await (0,_place__WEBPACK_IMPORTED_MODULE_15__/* .findPlace */ .Pj)(paths, false);
    const selects = (0,_narrowing__WEBPACK_IMPORTED_MODULE_13__.narrowing)({ ...place, named: undefined }, flags) ?? (() => true);
    const files = [...new Set(place.named.flatMap(name => (0,_git_snapshots_walk__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .G)(place.root, name)))].filter(selects);
    if (files.length === 0)
        (0,_output__WEBPACK_IMPORTED_MODULE_14__/* .printNote */ .cN)((0,_unmatched__WEBPACK_IMPORTED_MODULE_16__/* .noMatch */ .lX)(operands, flags));
    const results = await (0,_util_threads__WEBPACK_IMPORTED_MODULE_11__/* .runJob */ .b5)(_fix_convert__WEBPACK_IMPORTED_MODULE_3__/* .convertJob */ .j, { root: place.root, to }, files.map(path => ({ path })), _output__WEBPACK_IMPORTED_MODULE_14__/* .showProgress */ .Rh);
    const count = (...kinds) => results.filter(result => kinds.includes(result)).length;
    const name = to.toUpperCase();
    const skipped = count('binary', 'symlink', 'absent');
    const rest = [
        count('unchanged') > 0 && `${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(count('unchanged'), 'file')} needed no change`,
        skipped > 0 && `skipped ${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(skipped, 'binary or symlink', 'binaries or symlinks')}`,
        count('signed') > 0 && `left ${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(count('signed'), 'signed file')} alone`,
    ];
    await (0,_output__WEBPACK_IMPORTED_MODULE_14__/* .print */ .yy)(`${[`Converted ${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(count('converted'), 'file')} to ${name}`, ...rest].filter(Boolean).join('; ')}.\n`);
    const failures = results.flatMap((result, index) => {
        if (result === 'moving')
            return [
                new _util_errors__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR(`${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(files[index])} changed meanwhile, and was left alone`, 'Run eolint again.'),
            ];
        return typeof result === 'string' ? [] : [result];
    });
    return (0,_output__WEBPACK_IMPORTED_MODULE_14__/* .printFailures */ .tD)(failures) ?? 0;
}
async function convertStream(to) {
    await withInput(async (content) => {
        const converted = (0,_fix_convert__WEBPACK_IMPORTED_MODULE_3__/* .convertContent */ .X)('', content, to);
        if (converted === 'binary' || converted === 'signed')
            (0,_output__WEBPACK_IMPORTED_MODULE_14__/* .printNote */ .cN)(`The input is ${converted}, and was passed on unchanged.`);
        for (const chunk of typeof converted === 'string' ? content : converted)
            await (0,_output__WEBPACK_IMPORTED_MODULE_14__/* .print */ .yy)(chunk);
    });
    return 0;
}
/** Only the whole input shows whether it is binary or CR-only, so a large one waits in a temporary file. */
async function withInput(use) {
    const held = [];
    let size = 0;
    let spool;
    try {
        for await (const chunk of process.stdin) {
            held.push(chunk);
            size += chunk.length;
            if (size <= IN_MEMORY_BYTES)
                continue;
            if (!spool) {
                const folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'eolint-'));
                spool = { folder, file: new _git_snapshots_file_content__WEBPACK_IMPORTED_MODULE_5__/* .FileContent */ .y((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'input'), 'w+')) };
            }
            for (const part of held.splice(0))
                (0,_fix_replace__WEBPACK_IMPORTED_MODULE_4__/* .writeAll */ .y)(spool.file.descriptor, part);
            spool.file.size = size;
        }
        await use(spool?.file ?? held);
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_8__/* .systemFailure */ .oM)('convert standard input', error);
    }
    finally {
        spool?.file.close();
        if (spool)
            (0,_util_locked_files__WEBPACK_IMPORTED_MODULE_9__/* .removeTemporary */ .c)(spool.folder);
    }
}


/***/ }),

/***/ 3467:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matchNamed: () => (/* binding */ matchNamed),
/* harmony export */   namedPaths: () => (/* binding */ namedPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4909);
/* harmony import */ var _git_settings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2496);
/* harmony import */ var _git_snapshots_files__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(269);
/* harmony import */ var _git_snapshots_source__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3629);
/* harmony import */ var _git_snapshots_spelling__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2162);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4964);
/* harmony import */ var _place__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4105);
// The paths that the user gave, as they were meant.










/**
 * The paths on the command line and in `--files-from`. An empty list of files names nothing at all.
 * `knownAmong` says which of some paths exist though they are not on disk.
 */
async function namedPaths(operands, { filesFrom, z }, knownAmong) {
    if (operands.includes(''))
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('a path is empty', 'Check the variable that it came from.');
    const given = (await Promise.all(operands.map(withOriginalBytes).map(expanded))).flat();
    if (filesFrom === undefined)
        return given.length > 0 ? given : undefined;
    const bytes = filesFrom === '-' ? Buffer.concat(await process.stdin.toArray()) : (0,_place__WEBPACK_IMPORTED_MODULE_9__/* .readUserFile */ .E1)(filesFrom);
    // PowerShell ends whatever it pipes with a newline.
    if (z)
        return given.concat((0,_util_paths__WEBPACK_IMPORTED_MODULE_8__/* .decodeBytes */ .yj)(bytes)
            .replace(/(^|\0)\r?\n$/, '')
            .split('\0')
            .filter(Boolean));
    const lines = (0,_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)((0,_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .decodePolicy */ .VE)({ path: filesFrom, bytes }).text).map(line => line.replace(/\r$/, ''));
    if (lines.some(line => line.includes('\0')))
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_7__/* .Failure */ .HR('the list of files is NUL-separated', 'Add `-z`.');
    const inexact = new Set(lines.filter(line => line !== nameIn(line) && !(0,_place__WEBPACK_IMPORTED_MODULE_9__/* .existsOnDisk */ .VW)(line)));
    if (inexact.size > 0)
        for (const line of (await knownAmong?.([...inexact])) ?? [])
            inexact.delete(line);
    return given.concat(lines.map(line => (inexact.has(line) ? nameIn(line) : line)).filter(Boolean));
}
/** Without stray blanks, or the quoting that git gives an unusual name. */
function nameIn(line) {
    const bytes = (0,_util_paths__WEBPACK_IMPORTED_MODULE_8__/* .byteString */ .iP)(line.trim());
    const quoted = (0,_util_paths__WEBPACK_IMPORTED_MODULE_8__/* .readGitQuoted */ .xF)(bytes);
    return quoted?.written === bytes ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_8__/* .decodeBytes */ .yj)(Buffer.from(quoted.name, 'latin1')) : line.trim();
}
/** Node replaces the bytes of an argument that are not UTF-8. Linux still has them. */
function withOriginalBytes(operand) {
    if (!operand.includes('\ufffd') || process.platform !== 'linux')
        return operand;
    const originals = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)('/proc/self/cmdline', 'latin1')
        .split('\0')
        .map(word => Buffer.from(word, 'latin1'));
    return (0,_util_paths__WEBPACK_IMPORTED_MODULE_8__/* .decodeBytes */ .yj)(originals.find(bytes => bytes.toString() === operand) ?? Buffer.from(operand));
}
/** cmd.exe and PowerShell leave `*` and `?` to the program. As in sh, they match no leading dot. */
async function expanded(operand) {
    const wildcard = operand.search(/[*?]/);
    if (wildcard < 0 || (0,_place__WEBPACK_IMPORTED_MODULE_9__/* .existsOnDisk */ .VW)(operand))
        return [operand];
    const folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_8__/* .folderOf */ .yS)((0,_util_paths__WEBPACK_IMPORTED_MODULE_8__/* .withSlashes */ .sq)(operand).slice(0, wildcard));
    const pattern = (0,_util_paths__WEBPACK_IMPORTED_MODULE_8__/* .withSlashes */ .sq)(operand)
        .slice(folder.length)
        .replace(/[[\](){}!+@|\\]/g, '\\$&');
    const { globbySync } = await __webpack_require__.e(/* import() */ 407).then(__webpack_require__.bind(__webpack_require__, 2407));
    const found = globbySync(pattern, {
        cwd: folder || '.',
        onlyFiles: false,
        expandDirectories: false,
        followSymbolicLinks: false,
        suppressErrors: true,
        caseSensitiveMatch: process.platform !== 'win32',
    });
    return found.length > 0 ? found.sort().map(path => folder + path) : [operand];
}
/** Gives the place's named paths git's spelling, before the disk is listed, and fails for one that names nothing. */
async function matchNamed({ root, repository, named = [] }, typed, source) {
    const { snapshot, bases } = source;
    const exists = named.map(path => (0,_place__WEBPACK_IMPORTED_MODULE_9__/* .existsOnDisk */ .VW)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
    const isLoose = repository && (snapshot.workTree?.settings.ignoresCase ?? (await (0,_git_settings__WEBPACK_IMPORTED_MODULE_3__/* .ignoresCase */ .c)(repository.git)));
    if (!isLoose && exists.every(Boolean))
        return;
    const listing = await (snapshot.isOnDisk ? snapshot.workTree?.index : snapshot)?.list();
    const spellingsOf = (0,_git_snapshots_spelling__WEBPACK_IMPORTED_MODULE_6__.listedSpellings)((0,_git_snapshots_source__WEBPACK_IMPORTED_MODULE_5__/* .pathsOf */ .wG)(listing ?? []).concat([...(bases[0]?.paths ?? [])]));
    for (const [at, path] of [...named].entries()) {
        const known = spellingsOf(path).filter(other => (isLoose || other === path) && (!snapshot.isOnDisk || (0,_place__WEBPACK_IMPORTED_MODULE_9__/* .existsOnDisk */ .VW)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, other))));
        if (known.length === 0 && !exists[at])
            throw (0,_place__WEBPACK_IMPORTED_MODULE_9__/* .missingPath */ .IT)(typed[at]);
        named[at] = known[0] ?? path;
        named.push(...known.slice(1));
        // Git lists what is new in a folder under the disk's spelling.
        if (named[at] !== path && (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_4__/* .statInside */ .LW)(root, path)?.isDirectory())
            named.push(path);
    }
}


/***/ }),

/***/ 6931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   narrowing: () => (/* binding */ narrowing)
/* harmony export */ });
/* harmony import */ var _config_configuration_selection__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9257);
/* harmony import */ var _util_choice__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9465);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
// The paths and flags that narrow a run.



/** The test that named paths and the narrowing flags make together. Nothing if they narrow nothing. */
function narrowing({ named }, { include, exclude, ext }) {
    const extensions = ext?.flatMap(list => list.split(','));
    const globsIn = (list) => (0,_util_choice__WEBPACK_IMPORTED_MODULE_1__/* .splitList */ .ry)(list).map(_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .typedGlob */ .Fq);
    const selection = { include: include?.flatMap(globsIn), exclude: exclude?.flatMap(globsIn), extensions };
    const matches = (0,_config_configuration_selection__WEBPACK_IMPORTED_MODULE_0__.compileSelection)(selection, '--include or --exclude');
    if (!named || named.includes(''))
        return matches;
    const names = new Set(named);
    const isNamed = (path) => {
        for (let folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path); folder; folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(folder))
            if (names.has(folder.slice(0, -1)))
                return true;
        return names.has(path);
    };
    return path => isNamed(path) && (matches?.(path) ?? true);
}


/***/ }),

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


/***/ }),

/***/ 2496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ ignoresCase),
  k: () => (/* binding */ readGitSettings)
});

// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(8177);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
;// CONCATENATED MODULE: ./src/git/machine-attributes.ts
// The attributes that git reads from outside the work tree.






/** `settings` holds git's configuration, by keys in lower case. */
async function readMachineAttributes({ git, commonDirectory }, settings) {
    const [system, values] = await Promise.all([systemFile(git), settings]);
    const user = values.has('core.attributesfile')
        ? await git.line(['config', '--type=path', 'core.attributesfile'])
        : userFile(git.env, process.platform);
    const read = (file) => file ? readFile(git.cwd, (0,external_node_path_.resolve)(git.cwd, file)) : [];
    return {
        outerAttributes: [system, user].flatMap(read),
        infoAttributes: read((0,external_node_path_.join)(commonDirectory, 'info', 'attributes'))[0],
        attributeTree: await attributeTree(git, values.get('attr.tree')),
    };
}
/** Git passes over one that it cannot read. */
function readFile(root, file) {
    try {
        const path = (0,paths/* withSlashes */.sq)((0,paths/* isWithin */.UO)(root, file) ? (0,external_node_path_.relative)(root, file) : file);
        return (0,external_node_fs_.existsSync)(file) ? [{ path, bytes: (0,external_node_fs_.readFileSync)(file) }] : [];
    }
    catch {
        return [];
    }
}
async function systemFile(git) {
    if ((0,git_git/* isTrue */.Hn)(git.env.GIT_ATTR_NOSYSTEM))
        return undefined;
    const asked = await git.attempt(['var', 'GIT_ATTR_SYSTEM']);
    if (asked.status === 0)
        return asked.stdout.toString().trim();
    // Before 2.42 git does not tell. The file lies beside the system's configuration, which it names, if only to miss it.
    const { stdout, stderr } = await git.attempt(['config', '--system', '--list', '--show-origin', '-z'], {
        variables: { GIT_CONFIG_SYSTEM: undefined },
    });
    const configuration = /^file:([^\0]+)/.exec(stdout.toString()) ?? /config file '(.+)'/.exec(stderr);
    return (0,external_node_path_.join)((0,external_node_path_.dirname)(configuration?.[1] ?? '/etc/gitconfig'), 'gitattributes');
}
/** Not Node's `homedir()`, which on Windows takes `USERPROFILE` first. */
function userFile(env, platform) {
    const { XDG_CONFIG_HOME, HOME, HOMEDRIVE = '', HOMEPATH, USERPROFILE } = env;
    const onWindows = () => HOMEPATH && (0,external_node_fs_.existsSync)(HOMEDRIVE + HOMEPATH) ? HOMEDRIVE + HOMEPATH : USERPROFILE;
    const home = HOME || (platform === 'win32' ? onWindows() : undefined);
    const folder = XDG_CONFIG_HOME || (home && (0,external_node_path_.join)(home, '.config'));
    return folder && (0,external_node_path_.join)(folder, 'git', 'attributes');
}
async function attributeTree(git, configured) {
    const forced = git.env.GIT_ATTR_SOURCE;
    const name = forced ?? configured;
    if (name === undefined || !(await (0,git_git/* isGitFrom */.ZR)(git, forced === undefined ? '2.43' : '2.41')))
        return undefined;
    const { status, stdout } = await git.attempt(['rev-parse', '--verify', '--end-of-options', `${name}^{tree}`]);
    if (status === 0)
        return stdout.toString().trim();
    // Git passes over an `attr.tree` that names nothing, and stops at such a variable.
    if (forced === undefined)
        return undefined;
    throw new errors/* Failure */.HR(`GIT_ATTR_SOURCE names ${(0,util_text/* code */.aY)(name)}, which is no tree in this repository`, 'Correct it, or unset it.');
}

;// CONCATENATED MODULE: ./src/git/settings.ts
// The machine's own git settings, which decide how files on disk become blobs.



const KEYS = '^(core\\.(autocrlf|eol|filemode|symlinks|ignorecase|attributesfile)|attr\\.tree)$';
async function readValues(git) {
    const { stdout } = await git.attempt(['config', '-z', '--get-regexp', KEYS]);
    // A key with no value at all is true.
    return new Map((0,paths/* splitNul */.K5)(stdout).map(record => [record.split('\n')[0], record.split('\n')[1] ?? 'true']));
}
async function ignoresCase(git) {
    return (0,git_git/* isTrue */.Hn)((await readValues(git)).get('core.ignorecase'));
}
async function readGitSettings(repository) {
    const reading = readValues(repository.git);
    const [values, attributes] = await Promise.all([reading, readMachineAttributes(repository, reading)]);
    const word = (key, fallback) => (values.get(`core.${key}`) ?? fallback).toLowerCase();
    const [eol, autocrlf] = [word('eol', 'native'), word('autocrlf', '')];
    const isNativeCrlf = eol === 'native' && process.platform === 'win32';
    return {
        ...attributes,
        autocrlf: autocrlf === 'input' ? 'input' : (0,git_git/* isTrue */.Hn)(autocrlf) ? 'true' : 'false',
        crlfByDefault: eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined,
        trustsFileMode: (0,git_git/* isTrue */.Hn)(word('filemode', 'true')),
        hasSymlinks: (0,git_git/* isTrue */.Hn)(word('symlinks', 'true')),
        ignoresCase: (0,git_git/* isTrue */.Hn)(word('ignorecase', '')),
    };
}


/***/ }),

/***/ 2162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   diskSpelling: () => (/* binding */ diskSpelling),
/* harmony export */   listedSpellings: () => (/* binding */ listedSpellings)
/* harmony export */ });
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
/* harmony import */ var _files__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(269);
// Where letter case is ignored, a path can be typed in another spelling than its file is listed in.



/** macOS also takes an accented letter in either of its forms. */
function looseForm(path) {
    return path.normalize().toLowerCase();
}
/** Gives a path as its folders list it. Only a name that the disk answers to is changed. */
function diskSpelling(root) {
    const listings = new Map();
    const spell = (folder, name) => {
        const names = (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(listings, folder, () => new Set((0,_files__WEBPACK_IMPORTED_MODULE_1__/* .namesIn */ .wX)(root, folder)));
        const other = names.has(name)
            ? undefined
            : [...names].find(listed => looseForm(listed) === looseForm(name));
        return other !== undefined && (0,_files__WEBPACK_IMPORTED_MODULE_1__/* .statInside */ .LW)(root, folder + name) ? other : name;
    };
    return path => {
        if (path === '' || /^\.\.(\/|$)/.test(path))
            return path;
        return path
            .split('/')
            .reduce((folder, name) => `${folder}${spell(folder, name)}/`, '')
            .slice(0, -1);
    };
}
/** Gives the files and folders among `listed` that a path could mean. A file that has its very spelling is the only one. */
function listedSpellings(listed) {
    const files = new Set(listed);
    const byForm = (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)([...files, ...Array.from((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(files), folder => folder.slice(0, -1))], looseForm);
    return path => (files.has(path) ? [path] : (byForm.get(looseForm(path)) ?? []));
}


/***/ }),

/***/ 1021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ walk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _files__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(269);
// Lists the files beneath a folder where git cannot. Not with globby, which drops names that hold a line break,
// and mangles backslashes and bytes that are not UTF-8.





const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules'];
/** The files and symlinks at or beneath `path`, which is empty for the root. */
function walk(root, path) {
    if (path && !(0,_files__WEBPACK_IMPORTED_MODULE_4__/* .statInside */ .LW)(root, path)?.isDirectory())
        return [path];
    const [files, folders] = [[], [path && `${path}/`]];
    for (const folder of folders) {
        for (const child of childrenOf(root, folder)) {
            const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)(child.name);
            if (NEVER_ENTERED.includes(name))
                continue;
            if (child.isDirectory())
                folders.push(`${folder}${name}/`);
            else
                files.push(folder + name);
        }
    }
    return files;
}
function childrenOf(root, folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_files__WEBPACK_IMPORTED_MODULE_4__/* .locate */ .x5)(root, folder), { withFileTypes: true, encoding: 'buffer' });
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .systemFailure */ .oM)(`read the folder ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(folder || '.')}`, error);
    }
}


/***/ })

};
;