"use strict";
exports.id = 162;
exports.ids = [162];
exports.modules = {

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