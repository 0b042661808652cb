"use strict";
exports.id = 861;
exports.ids = [861];
exports.modules = {

/***/ 8861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FETCH_OBJECTS: () => (/* binding */ FETCH_OBJECTS),
/* harmony export */   fetchMissing: () => (/* binding */ fetchMissing)
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
/* harmony import */ var _git__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8177);
// A partial clone fetches each blob that it lacks by itself, one request after another. This asks for many at once.


const FETCH_OBJECTS = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
    '--stdin',
];
/** What it cannot bring is left to git, which says what is wrong when the blob is read. */
async function fetchMissing(git, ids) {
    if (ids.length === 0 || (0,_git__WEBPACK_IMPORTED_MODULE_1__/* .isTrue */ .Hn)(git.env.GIT_NO_LAZY_FETCH))
        return;
    // Unlike `cat-file`, this looks for an object without fetching it.
    const listing = [
        'rev-list',
        '--objects',
        '--no-object-names',
        '--missing=allow-any',
        '--ignore-missing',
        '--stdin',
    ];
    const present = new Set((await git.attempt(listing, { input: `${ids.join('\n')}\n` })).stdout.toString().split('\n'));
    const missing = [...new Set(ids)].filter(id => !present.has(id));
    if (missing.length === 0)
        return;
    for (const remote of await promisors(git)) {
        const { status } = await git.attempt([...FETCH_OBJECTS, '--', remote], {
            input: `${missing.join('\n')}\n`,
            config: [['fetch.negotiationAlgorithm', 'noop']],
        });
        if (status === 0)
            return;
    }
}
async function promisors(git) {
    const { stdout } = await git.attempt([
        'config',
        '-z',
        '--get-regexp',
        '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
    ]);
    return new Set((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .splitNul */ .K5)(stdout).flatMap(record => /^remote\.(.*)\.promisor\ntrue$|^extensions.*\n(.*)/.exec(record)?.slice(1).filter(Boolean) ?? []));
}


/***/ })

};
;