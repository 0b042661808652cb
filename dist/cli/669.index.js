"use strict";
exports.id = 669;
exports.ids = [669];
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
/* harmony import */ var _base_choice__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8946);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4758);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(766);
/* harmony import */ var _base_threads__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4656);
/* harmony import */ var _fix_convert__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2324);
/* harmony import */ var _fix_replace__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2931);
/* harmony import */ var _source_files__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3206);
/* harmony import */ var _source_walk__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(7672);
/* harmony import */ var _output__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6657);
/* harmony import */ var _place__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4105);













const IN_MEMORY_BYTES = 16 * 1024 * 1024;
async function runConvert(ending, operands, flags) {
    const to = (0,_base_choice__WEBPACK_IMPORTED_MODULE_3__/* .choose */ .Sw)('the ending to convert to', ending, ['lf', 'crlf']);
    const paths = await (0,_place__WEBPACK_IMPORTED_MODULE_12__/* .namedPaths */ .SR)(operands, flags);
    if (!paths || paths.join() === '-')
        return convertStream(to);
    const missing = paths.find(path => !(0,_place__WEBPACK_IMPORTED_MODULE_12__/* .existsOnDisk */ .VW)(path));
    if (missing !== undefined)
        throw (0,_place__WEBPACK_IMPORTED_MODULE_12__/* .missingPath */ .IT)(missing);
    const place = await (0,_place__WEBPACK_IMPORTED_MODULE_12__/* .findPlace */ .Pj)(paths, false);
    const selects = (0,_place__WEBPACK_IMPORTED_MODULE_12__/* .narrowing */ .en)({ ...place, named: undefined }, flags) ?? (() => true);
    const found = new Set();
    for (const name of place.named)
        for (const path of await (0,_source_walk__WEBPACK_IMPORTED_MODULE_10__/* .walk */ .G)(place.root, name))
            found.add(path);
    const files = [...found].filter(selects);
    const results = await (0,_base_threads__WEBPACK_IMPORTED_MODULE_6__/* .runJob */ .b5)(_fix_convert__WEBPACK_IMPORTED_MODULE_7__/* .convertJob */ .j, { root: place.root, to }, files, _output__WEBPACK_IMPORTED_MODULE_11__/* .showProgress */ .Rh);
    const count = (...kinds) => results.filter(result => kinds.includes(result)).length;
    const name = to.toUpperCase();
    const skipped = count('binary', 'symlink', 'absent');
    const rest = [
        count('unchanged') > 0 && `${(0,_base_text__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(count('unchanged'), 'file')} needed no change`,
        skipped > 0 && `skipped ${(0,_base_text__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(skipped, 'binary or symlink', 'binaries or symlinks')}`,
    ];
    await (0,_output__WEBPACK_IMPORTED_MODULE_11__/* .print */ .yy)(`${[`Converted ${(0,_base_text__WEBPACK_IMPORTED_MODULE_5__/* .counted */ .hS)(count('converted'), 'file')} to ${name}`, ...rest].filter(Boolean).join('; ')}.\n`);
    const failures = results.flatMap((result, index) => {
        if (result === 'moving')
            return [
                new _base_errors__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${(0,_base_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(files[index])} changed meanwhile, and was left alone`, 'Run eolint again.'),
            ];
        return typeof result === 'string' ? [] : [new _base_errors__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(result.problem, result.remedy)];
    });
    failures.forEach(_output__WEBPACK_IMPORTED_MODULE_11__/* .printFailure */ .eV);
    return failures.length > 0 ? 2 : 0;
}
async function convertStream(to) {
    await withInput(async (content) => {
        const converted = (0,_fix_convert__WEBPACK_IMPORTED_MODULE_7__/* .convertContent */ .X)('', content, to);
        if (converted === 'binary')
            (0,_output__WEBPACK_IMPORTED_MODULE_11__/* .printNote */ .cN)('The input is binary, and was passed on unchanged.');
        for (const chunk of typeof converted === 'string' ? content : converted)
            await (0,_output__WEBPACK_IMPORTED_MODULE_11__/* .print */ .yy)(chunk);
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
                spool = { folder, descriptor: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, 'input'), 'w+') };
            }
            for (const part of held.splice(0))
                (0,_fix_replace__WEBPACK_IMPORTED_MODULE_8__/* .writeAll */ .y)(spool.descriptor, part);
        }
        await use(spool ? (0,_source_files__WEBPACK_IMPORTED_MODULE_9__/* .contentOf */ .$E)(spool.descriptor, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(spool.descriptor).size) : held);
    }
    catch (error) {
        throw (0,_base_errors__WEBPACK_IMPORTED_MODULE_4__/* .systemFailure */ .oM)('convert standard input', error);
    }
    finally {
        if (spool)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(spool.descriptor);
        if (spool)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(spool.folder, { recursive: true, force: true });
    }
}


/***/ })

};
;