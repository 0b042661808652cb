"use strict";
exports.id = 78;
exports.ids = [78];
exports.modules = {

/***/ 4078:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ lineOf; },
/* harmony export */   readExcerpts: function() { return /* binding */ readExcerpts; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_snapshots_source__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3629);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4225);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(973);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7809);
// Reads the lines that findings are about.





const PNG_FIRST_BYTE = 0x89;
const MOST_FINDINGS = 200;
const LARGEST_FILE = 4 * 1024 * 1024;
async function readExcerpts(findings, snapshot) {
    const shown = findings.filter(({ commit }) => !commit).slice(0, MOST_FINDINGS);
    const inSnapshot = shown.filter(({ path }) => !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path));
    const byPath = (0,_util_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(inSnapshot, ({ path }) => path);
    const entries = await (0,_git_snapshots_source__WEBPACK_IMPORTED_MODULE_1__/* .findRegular */ .gU)(snapshot, [...byPath.keys()]);
    const excerpts = new Map();
    await snapshot.read(entries, LARGEST_FILE, ({ path }, bytes) => {
        if (!bytes)
            return;
        for (const finding of byPath.get(path) ?? []) {
            const text = lineOf(bytes, finding.line);
            if (text)
                excerpts.set(finding, text);
        }
    });
    return excerpts;
}
/** Nothing for a line that is not text. */
function lineOf(file, line) {
    const bytes = (0,_util_content__WEBPACK_IMPORTED_MODULE_2__/* .toUtf8 */ .Pq)(file);
    const lineBreak = bytes.includes('\n') ? '\n' : '\r';
    let start = 0;
    for (let passed = 1; passed < line; passed++) {
        start = bytes.indexOf(lineBreak, start) + 1;
        if (start === 0)
            return undefined;
    }
    const breakIndex = bytes.indexOf(lineBreak, start);
    const text = bytes.subarray(start, breakIndex < 0 ? bytes.length : breakIndex + 1);
    const isBinary = text.includes(0) || text[0] === PNG_FIRST_BYTE;
    return isBinary ? undefined : (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .decodeBytes */ .yj)(text);
}


/***/ })

};
;