"use strict";
exports.id = 995;
exports.ids = [995];
exports.modules = {

/***/ 9995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkEach: () => (/* binding */ checkEach)
/* harmony export */ });
/* harmony import */ var _check__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1165);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8472);
/* harmony import */ var _result__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8452);



/** One result for several sources, such as the commits of a range. Nothing in it can be mended. */
async function checkEach(sources, options) {
    const results = [];
    for await (const source of sources)
        results.push({ ...(await (0,_check__WEBPACK_IMPORTED_MODULE_0__/* .check */ .z)(source, options)), faulty: [], fixable: [] });
    return {
        ...(0,_result__WEBPACK_IMPORTED_MODULE_2__/* .emptyResult */ .$)(),
        checked: results.reduce((total, { checked }) => total + checked, 0),
        preExisting: results.reduce((total, { preExisting }) => total + preExisting, 0),
        skipped: results.flatMap(({ skipped }) => skipped),
        findings: results.flatMap(({ findings }) => findings).sort(_finding__WEBPACK_IMPORTED_MODULE_1__/* .compareFindings */ .Eg),
    };
}


/***/ })

};
;