"use strict";
exports.id = 669;
exports.ids = [669];
exports.modules = {

/***/ 8669:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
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
/* harmony import */ var _git_snapshots_files__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(269);
/* harmony import */ var _util_choice__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9465);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(4225);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17);
/* harmony import */ var _util_locked_files__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7774);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9997);
/* harmony import */ var _util_threads__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(643);
/* harmony import */ var _output__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6657);
/* harmony import */ var _selection__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9768);
/* harmony import */ var _workspace__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5107);
// `eolint convert`: converts files or standard input, whatever the policy says.
















const IN_MEMORY_BYTES = 16 * 1024 * 1024;
async function runConvert(ending, operands, flags) {
    const to = (0,_util_choice__WEBPACK_IMPORTED_MODULE_6__/* .choose */ .Sw)('the ending to convert to', ending, ['lf', 'crlf']);
    const paths = await (0,_selection__WEBPACK_IMPORTED_MODULE_13__/* .readPathArguments */ .EM)(operands, flags);
    if (!paths || paths.join() === '-')
        return convertStream(to);
    const missing = paths.find(path => !(0,_workspace__WEBPACK_IMPORTED_MODULE_14__/* .existsOnDisk */ .VW)(path));
    if (missing !== undefined)
        throw (0,_workspace__WEBPACK_IMPORTED_MODULE_14__/* .missingPath */ .IT)(missing);
    const workspace = await (0,_workspace__WEBPACK_IMPORTED_MODULE_14__/* .findWorkspace */ .pl)(paths, false);
    const selects = (0,_selection__WEBPACK_IMPORTED_MODULE_13__/* .selectionFilter */ .tJ)({ ...workspace, named: undefined }, flags) ?? (() => true);
    const files = (0,_util_collections__WEBPACK_IMPORTED_MODULE_15__/* .unique */ .Am)(workspace.named.flatMap(name => (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_5__/* .walk */ .GG)(workspace.root, name))).filter(selects);
    if (files.length === 0)
        (0,_output__WEBPACK_IMPORTED_MODULE_12__/* .printNote */ .cN)((0,_selection__WEBPACK_IMPORTED_MODULE_13__/* .noMatchText */ .CC)(operands, flags));
    const [outcomes, failures] = [[], []];
    const take = (outcome, at) => {
        if (outcome === 'moving')
            failures.push((0,_fix_write_file__WEBPACK_IMPORTED_MODULE_4__/* .changedMeanwhile */ .Fd)(files[at]));
        else if (typeof outcome === 'string')
            outcomes.push(outcome);
        else
            failures.push(outcome);
    };
    await (0,_util_threads__WEBPACK_IMPORTED_MODULE_11__/* .runJob */ .b5)(_fix_convert__WEBPACK_IMPORTED_MODULE_3__/* .convertJob */ .j, { root: workspace.root, to }, files, take, _output__WEBPACK_IMPORTED_MODULE_12__/* .showProgress */ .Rh);
    const count = (...kinds) => outcomes.filter(outcome => kinds.includes(outcome)).length;
    const skipped = count('binary', 'symlink', 'absent');
    const parts = [
        `Converted ${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(count('converted'), 'file')} to ${to.toUpperCase()}`,
        count('unchanged') > 0 && `${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(count('unchanged'), 'file')} needed no change`,
        skipped > 0 && `skipped ${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(skipped, 'binary or symlink', 'binaries or symlinks')}`,
        count('signed') > 0 && `left ${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(count('signed'), 'signed file')} alone`,
    ];
    await (0,_output__WEBPACK_IMPORTED_MODULE_12__/* .print */ .yy)(`${(0,_util_collections__WEBPACK_IMPORTED_MODULE_15__/* .compact */ .oE)(parts).join('; ')}.\n`);
    return (0,_output__WEBPACK_IMPORTED_MODULE_12__/* .printFailures */ .tD)(failures.sort((one, other) => (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .compareText */ .n6)(one.problem, other.problem))) ?? 0;
}
async function convertStream(to) {
    await withInput(async (content) => {
        const converted = (0,_fix_convert__WEBPACK_IMPORTED_MODULE_3__/* .convertContent */ .X)('', content, to);
        if (converted === 'binary' || converted === 'signed')
            (0,_output__WEBPACK_IMPORTED_MODULE_12__/* .printNote */ .cN)(`The input is ${converted}, so converting could break it. It was passed on unchanged.`);
        for (const chunk of typeof converted === 'string' ? content : converted)
            await (0,_output__WEBPACK_IMPORTED_MODULE_12__/* .print */ .yy)(chunk);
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
                spool = { folder, file: new _git_snapshots_files__WEBPACK_IMPORTED_MODULE_5__/* .FileContent */ .y2((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'input'), 'w+')) };
            }
            for (const part of held.splice(0))
                (0,_fix_write_file__WEBPACK_IMPORTED_MODULE_4__/* .writeAll */ .f4)(spool.file.descriptor, part);
            spool.file.size = size;
        }
        await use(spool?.file ?? held);
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_7__/* .systemFailure */ .oM)('convert standard input', error);
    }
    finally {
        spool?.file.close();
        if (spool)
            (0,_util_locked_files__WEBPACK_IMPORTED_MODULE_8__/* .removeTemporary */ .c)(spool.folder);
    }
}


/***/ })

};
;