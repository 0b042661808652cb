"use strict";
exports.id = 719;
exports.ids = [719];
exports.modules = {

/***/ 8719:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   packageJson: function() { return /* binding */ packageJson; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7809);
/* harmony import */ var _job__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(640);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8185);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1159);
/* harmony import */ var _shell__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4675);
// The scripts of a package.json, which run in its folder.





const PACKAGE_MANAGERS = /\b(p?npm|yarn|bun|lerna|turbo)\b/;
const LINKS_PACKAGE = /\b(p?npm|yarn) (link|i\w* -g)/;
// JSON has no comments, so people write them as scripts with such names.
const COMMENT = /^(\/\/|#|_+comment)/i;
const FOR_WINDOWS = /(^|[:_-])win(32|64|dows)?($|[:_-])/i;
function packageJson(caller) {
    const { path, text, tree } = caller;
    const job = new _job__WEBPACK_IMPORTED_MODULE_1__/* .Job */ ._(caller, { startedBy: PACKAGE_MANAGERS, isUnordered: true });
    const { scripts, os, bin, workspaces } = parseManifest(text);
    const folder = (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .inCheckout */ .YU)((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path));
    if (workspaces || tree.has(`${(0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)}pnpm-workspace.yaml`)) {
        job.start('npm', [`${folder}/${_places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV}`]);
    }
    // Linking a package gives its `bin` files the executable bit, and a workspace links its members.
    if (mayBeWorkspaceMember(caller) || LINKS_PACKAGE.test(text)) {
        const places = stringsIn(bin).map(file => (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .resolve */ .hd)(folder, file));
        job.change('mention', places);
    }
    const isWindowsOnly = stringsIn(os).join() === 'win32';
    for (const script of withLines(scripts, text)) {
        if (COMMENT.test(script.name))
            continue;
        job.isOnOtherCommit = false;
        const isCertain = !isWindowsOnly && !FOR_WINDOWS.test(script.name);
        const shell = new _shell__WEBPACK_IMPORTED_MODULE_4__/* .Shell */ .$(job, folder, { isCertain });
        shell.run({ text: script.text, raw: '', line: script.line });
    }
    return [job];
}
function parseManifest(text) {
    try {
        return JSON.parse(text || '{}') ?? {};
    }
    catch (error) {
        if (!(error instanceof SyntaxError))
            throw error;
        throw new _limits__WEBPACK_IMPORTED_MODULE_2__/* .UnreadableError */ .Gy('it is not JSON', { cause: error });
    }
}
function mayBeWorkspaceMember({ path, tree }) {
    const folders = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)([path]);
    folders.delete((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path));
    return [...folders].some(folder => tree.has(`${folder}package.json`));
}
/** A field that may be one string, or a list or an object of them. */
function stringsIn(field) {
    if (typeof field === 'string')
        return [field];
    return Object.values(field ?? {}).filter(value => typeof value === 'string');
}
/** `JSON.parse` keeps no lines, so this looks for each key after the one before it. */
function* withLines(scripts, manifest) {
    let offset = 0;
    let line = 1;
    const moveToKey = (key) => {
        const index = manifest.indexOf(`${JSON.stringify(key)}:`, offset);
        if (index < 0)
            return;
        line += manifest.slice(offset, index).split('\n').length - 1;
        offset = index;
    };
    moveToKey('scripts');
    for (const [name, text] of Object.entries(scripts ?? {})) {
        moveToKey(name);
        if (typeof text === 'string')
            yield { name, text, line };
    }
}


/***/ })

};
;