"use strict";
exports.id = 828;
exports.ids = [828];
exports.modules = {

/***/ 7828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   missingRevision: () => (/* binding */ missingRevision),
/* harmony export */   unknownRevision: () => (/* binding */ unknownRevision)
/* harmony export */ });
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
/* harmony import */ var _history__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(528);
/* harmony import */ var _repository__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5986);
// Why a clone lacks the commit that someone named, and the command that brings it.




async function missingRevision(repository, flag, name) {
    const { git } = repository;
    const { problem } = unknownRevision(flag, name);
    const misspelt = new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(problem, 'Check the spelling.');
    const [, ref = '', steps = ''] = /^(?:refs\/)?(?:remotes\/|heads\/)?([^~^]*)(.*)/s.exec(name);
    const remotes = (await git.line(['remote'])).split('\n').filter(Boolean);
    const named = remotes.find(remote => ref.startsWith(`${remote}/`));
    const remote = named ?? (remotes.includes('origin') ? 'origin' : remotes[0]);
    if (!remote || (await git.attempt(['check-ref-format', `refs/heads/${ref}`])).status !== 0)
        return misspelt;
    const branch = named ? ref.slice(named.length + 1) : ref;
    const copy = `${remote}/${branch}`;
    const [start, copied] = await (0,_history__WEBPACK_IMPORTED_MODULE_2__/* .readCommits */ .Fe)(git, [name.slice(0, name.length - steps.length), copy]);
    const instead = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`${flag} ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(copy + steps)}`);
    if (!start && copied)
        return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(problem, `Did you mean ${instead}?`);
    // Without the history, the next run could not tell where two branches parted.
    const isShallow = (0,_repository__WEBPACK_IMPORTED_MODULE_3__/* .shallowCommits */ .H)(repository).size > 0;
    const fetch = (...wanted) => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(['git', 'fetch', ...(isShallow ? ['--unshallow'] : []), remote, ...wanted].map(_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7).join(' '));
    const lacks = [
        ...(isShallow ? ['is shallow'] : []),
        ...(start || (await fetchesEveryBranch(git, remote)) ? [] : ['does not fetch every branch']),
    ];
    const cause = lacks.length > 0 ? `${problem}: the clone ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(lacks, 'and')}` : problem;
    if (start)
        return isShallow ? new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(cause, `Run ${fetch()}.`) : misspelt;
    if ((0,_history__WEBPACK_IMPORTED_MODULE_2__/* .isObjectId */ .TS)(ref))
        return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(cause, `Check the id, or run ${fetch(ref)}.`);
    // A server takes no shortened id.
    if (/^[\da-f]{7,}$/.test(ref))
        return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(cause, `Check the id, or run ${fetch(`+refs/heads/*:refs/remotes/${remote}/*`)}.`);
    const then = named ? '' : ` and use ${instead}`;
    return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(cause, `Check the spelling, or run ${fetch(`+${branch}:refs/remotes/${copy}`)}${then}.`);
}
async function fetchesEveryBranch(git, remote) {
    const { stdout } = await git.attempt(['config', '--get-all', `remote.${remote}.fetch`]);
    return /^\+?refs\/(heads\/)?\*:/m.test(stdout.toString());
}
function unknownRevision(what, name) {
    return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${what} names ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(name, 200))}, which is no commit in this repository`, 'Check the spelling, or fetch it first.');
}


/***/ })

};
;