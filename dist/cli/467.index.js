"use strict";
exports.id = 467;
exports.ids = [467,162];
exports.modules = {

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


/***/ })

};
;