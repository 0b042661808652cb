"use strict";
exports.id = 150;
exports.ids = [150];
exports.modules = {

/***/ 5150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runInBulk: () => (/* binding */ runInBulk)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(973);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17);
/* harmony import */ var _util_locked_files__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7774);
// Runs git for a very large output. Node allocates a buffer for each read from a child's pipe, and only a socket
// of our own can be read into the same buffer every time.








// The kernel's limit. Node 20 cuts a longer path short, which would put the socket outside its private folder.
const LONGEST_SOCKET_PATH = 107;
/** Like `git.run`, but a chunk is valid only until `take` returns. */
async function runInBulk(git, args, call, take) {
    const ends = process.platform === 'linux' ? await socketPair(take) : undefined;
    const running = git.run(args, { ...call, onOutput: take, stdout: ends?.writer });
    // Git has its own copy by now, and the reader sees the end only when every copy is closed.
    ends?.writer.destroy();
    await Promise.all([running, ends && (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(ends.reader, 'close')]);
}
/** Nothing where the system allows no socket or no temporary folder; a pipe does the same job. */
async function socketPair(take) {
    const server = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.createServer)({ pauseOnConnect: true });
    let folder;
    try {
        folder = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_3__.tmpdir)(), 'eolint-'));
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_4__.join)(folder, 'git');
        if (Buffer.byteLength(path) > LONGEST_SOCKET_PATH)
            return undefined;
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server.listen({ path, exclusive: true }), 'listening');
        const reader = connectReader(path, take);
        const [[writer]] = await Promise.all([(0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(server, 'connection'), (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(reader, 'connect')]);
        return { reader, writer: writer };
    }
    catch (error) {
        if (!(0,_util_errors__WEBPACK_IMPORTED_MODULE_6__/* .errorCode */ .CA)(error))
            throw error;
        return undefined;
    }
    finally {
        server.close();
        if (folder)
            (0,_util_locked_files__WEBPACK_IMPORTED_MODULE_7__/* .removeTemporary */ .c)(folder);
    }
}
function connectReader(path, take) {
    const buffer = (0,_util_content__WEBPACK_IMPORTED_MODULE_5__/* .newReadBuffer */ .T8)();
    const callback = (length) => {
        try {
            take(buffer.subarray(0, length));
        }
        catch (error) {
            // Git stops at its next write.
            reader.destroy(error);
        }
        return true;
    };
    const reader = (0,node_net__WEBPACK_IMPORTED_MODULE_2__.connect)({ path, onread: { buffer, callback } });
    return reader;
}


/***/ })

};
;