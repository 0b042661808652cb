"use strict";
exports.id = 78;
exports.ids = [78];
exports.modules = {

/***/ 4078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lineOf: () => (/* binding */ lineOf),
/* harmony export */   readExcerpts: () => (/* binding */ readExcerpts)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(973);
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2195);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
// Fetches the lines that findings point at, for reports that show them.




const MOST_FINDINGS = 200;
const LARGEST_FILE = 4 * 1024 * 1024;
async function readExcerpts(findings, snapshot) {
    const shown = findings.filter(({ commit }) => !commit).slice(0, MOST_FINDINGS);
    const excerpts = new Map();
    if (shown.length === 0)
        return excerpts;
    const paths = new Set(shown.map(({ path }) => path).filter(path => !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path)));
    const entries = (await snapshot.find([...paths])).filter(({ mode }) => (0,_util_content__WEBPACK_IMPORTED_MODULE_1__/* .isRegular */ .$W)(mode));
    await snapshot.read(entries, LARGEST_FILE, ({ path }, bytes) => {
        for (const finding of bytes ? shown.filter(item => item.path === path) : []) {
            const text = lineOf(bytes, finding.line);
            if (text)
                excerpts.set(finding, text);
        }
    });
    return excerpts;
}
/** Nothing for a line that is not text. */
function lineOf(file, line) {
    const bytes = (0,_util_encoding__WEBPACK_IMPORTED_MODULE_3__/* .narrowed */ .fQ)(file);
    const lineBreak = bytes.includes('\n') ? '\n' : '\r';
    let start = 0;
    for (let passed = 1; passed < line; passed++) {
        start = bytes.indexOf(lineBreak, start) + 1;
        if (start === 0)
            return undefined;
    }
    const text = bytes.subarray(start, bytes.indexOf(lineBreak, start) + 1 || bytes.length);
    return text.includes(0) || text[0] === 0x89 ? undefined : (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)(text);
}


/***/ })

};
;