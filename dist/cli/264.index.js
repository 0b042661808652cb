"use strict";
exports.id = 264;
exports.ids = [264];
exports.modules = {

/***/ 7264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkOutputFile: () => (/* binding */ checkOutputFile),
/* harmony export */   writeOutput: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_repository__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5986);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4964);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9997);
/* harmony import */ var _place__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4105);
// The file that `--output` names. A shell's `>` will not do everywhere: PowerShell's drops a patch's CRs.







/** Comes before any work, so that a slip such as `--output *.sh` costs nothing. */
async function checkOutputFile(name) {
    if (name === '' || name === '-')
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('--output needs the name of a file', 'Give one, or leave the flag out for standard output.');
    const path = (0,_place__WEBPACK_IMPORTED_MODULE_6__/* .absolutePaths */ .wd)([name], process.cwd())[0];
    if (!(0,_place__WEBPACK_IMPORTED_MODULE_6__/* .existsOnDisk */ .VW)(path))
        return;
    const refusal = (what, remedy = 'Name another file, or delete this one first.') => new _util_errors__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`--output names ${(0,_util_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(name)}, which ${what}`, remedy);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    if (stats.isDirectory())
        throw refusal('is a folder', 'Name a file.');
    if (stats.isSymbolicLink() && (0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(process.cwd(), path))
        throw refusal('is a symlink');
    const { git, workTree } = (await (0,_git_repository__WEBPACK_IMPORTED_MODULE_2__/* .findRepository */ .W)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) ?? {};
    if (!git || !workTree)
        return;
    const pathspec = `:(literal)${(0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .withSlashes */ .sq)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(workTree, path))}`;
    if ((await git.attempt(['ls-files', '--error-unmatch', '--', pathspec])).status === 0)
        throw refusal('git tracks');
}
function writeOutput(name, content) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(name), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(name, content);
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_3__/* .systemFailure */ .oM)(`write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(name)}`, error);
    }
}


/***/ })

};
;