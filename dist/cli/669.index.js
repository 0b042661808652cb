"use strict";
exports.id = 669;
exports.ids = [669];
exports.modules = {

/***/ 8669:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runConvert: function() { return /* binding */ runConvert; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _fix_convert__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2324);
/* harmony import */ var _fix_write_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8307);
/* harmony import */ var _git_snapshots_file_content__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4390);
/* harmony import */ var _git_snapshots_files__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(269);
/* harmony import */ var _util_choice__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9465);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(4225);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17);
/* harmony import */ var _util_locked_files__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7774);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9997);
/* harmony import */ var _util_threads__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(643);
/* harmony import */ var _output__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6657);
/* harmony import */ var _path_arguments__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(9310);
/* harmony import */ var _progress__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(9851);
/* harmony import */ var _selection__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(9768);
/* harmony import */ var _workspace__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(5107);
// `eolint convert`: converts files or standard input, whatever the policy says.



















const IN_MEMORY_BYTES = 16 * 1024 * 1024;
async function runConvert(ending, operands, flags) {
    const to = (0,_util_choice__WEBPACK_IMPORTED_MODULE_7__/* .choose */ .Sw)('the ending to convert to', ending, ['lf', 'crlf']);
    const paths = await (0,_path_arguments__WEBPACK_IMPORTED_MODULE_14__/* .readPathArguments */ .E)(operands, flags);
    if (!paths || paths.join() === '-')
        return convertStream(to);
    const missing = paths.find(path => !(0,_workspace__WEBPACK_IMPORTED_MODULE_17__/* .existsOnDisk */ .VW)(path));
    if (missing !== undefined)
        throw (0,_workspace__WEBPACK_IMPORTED_MODULE_17__/* .missingPath */ .IT)(missing);
    const { root, pathArguments } = await (0,_workspace__WEBPACK_IMPORTED_MODULE_17__/* .findWorkspace */ .pl)(paths, { usesGit: false });
    const selects = (0,_selection__WEBPACK_IMPORTED_MODULE_16__/* .selectionFilter */ .tJ)(flags);
    const found = (0,_util_collections__WEBPACK_IMPORTED_MODULE_18__/* .unique */ .Am)((0,_util_paths__WEBPACK_IMPORTED_MODULE_10__/* .pathsOf */ .wG)(pathArguments).flatMap(path => (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_6__/* .walk */ .GG)(root, path)));
    const files = selects ? found.filter(path => selects(path)) : found;
    if (files.length === 0)
        (0,_output__WEBPACK_IMPORTED_MODULE_13__/* .printNote */ .cN)((0,_selection__WEBPACK_IMPORTED_MODULE_16__/* .noMatchText */ .CC)(operands, flags));
    const outcomes = [];
    const failures = [];
    const take = (outcome, path) => {
        if (outcome === 'moving')
            failures.push((0,_fix_write_file__WEBPACK_IMPORTED_MODULE_4__/* .changedMeanwhile */ .Fd)(path));
        else if (typeof outcome === 'string')
            outcomes.push(outcome);
        else
            failures.push(outcome);
    };
    await (0,_util_threads__WEBPACK_IMPORTED_MODULE_12__/* .runOnFiles */ .iz)(_fix_convert__WEBPACK_IMPORTED_MODULE_3__/* .convertWork */ .h, { root, to }, files, take, _progress__WEBPACK_IMPORTED_MODULE_15__/* .showProgress */ .Rh);
    await (0,_output__WEBPACK_IMPORTED_MODULE_13__/* .print */ .yy)(summaryOf(outcomes, to));
    failures.sort((a, b) => (0,_util_paths__WEBPACK_IMPORTED_MODULE_10__/* .compareText */ .n6)(a.problem, b.problem));
    return (0,_output__WEBPACK_IMPORTED_MODULE_13__/* .printFailures */ .tD)(failures) ?? 0;
}
function summaryOf(outcomes, to) {
    const count = (kind) => outcomes.filter(outcome => outcome === kind).length;
    const converted = count('converted');
    const unchanged = count('unchanged');
    const skipped = count('binary') + count('symlink') + count('absent');
    const signed = count('signed');
    const parts = [`Converted ${(0,_util_text__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(converted, 'file')} to ${to.toUpperCase()}`];
    if (unchanged > 0)
        parts.push(`${(0,_util_text__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(unchanged, 'file')} needed no change`);
    if (skipped > 0) {
        parts.push(`skipped ${(0,_util_text__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(skipped, 'binary or symlink', 'binaries or symlinks')}`);
    }
    if (signed > 0)
        parts.push(`left ${(0,_util_text__WEBPACK_IMPORTED_MODULE_11__/* .counted */ .hS)(signed, 'signed file')} alone`);
    return `${parts.join('; ')}.\n`;
}
async function convertStream(to) {
    await withInput(async (content) => {
        const converted = (0,_fix_convert__WEBPACK_IMPORTED_MODULE_3__/* .convertContent */ .X)('', content, to);
        if (converted === 'binary' || converted === 'signed') {
            (0,_output__WEBPACK_IMPORTED_MODULE_13__/* .printNote */ .cN)(`The input is ${converted}, so converting could break it. It was passed on unchanged.`);
        }
        const output = typeof converted === 'string' ? content : converted;
        for (const chunk of output)
            await (0,_output__WEBPACK_IMPORTED_MODULE_13__/* .print */ .yy)(chunk);
    });
    return 0;
}
/** Whether the input is binary or CR-only is known only at its end, so large input is kept in a temporary file. */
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
                const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'input'), 'w+');
                spool = { folder, file: new _git_snapshots_file_content__WEBPACK_IMPORTED_MODULE_5__/* .FileContent */ .y(descriptor) };
            }
            for (const part of held.splice(0))
                (0,_fix_write_file__WEBPACK_IMPORTED_MODULE_4__/* .writeAll */ .f4)(spool.file.descriptor, part);
            spool.file.size = size;
        }
        await use(spool?.file ?? held);
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_8__/* .systemFailure */ .oM)('convert standard input', error);
    }
    finally {
        if (spool) {
            spool.file.close();
            (0,_util_locked_files__WEBPACK_IMPORTED_MODULE_9__/* .removeTemporary */ .c)(spool.folder);
        }
    }
}


/***/ })

};
;