"use strict";
exports.id = 447;
exports.ids = [447];
exports.modules = {

/***/ 7828:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   missingRevision: function() { return /* binding */ missingRevision; }
/* harmony export */ });
/* unused harmony export unknownRevision */
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4225);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
/* harmony import */ var _history__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(528);
/* harmony import */ var _repository__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5986);
// Explains why a clone lacks a commit that the user named, and gives the command that fetches it.





function unknownRevision(what, name) {
    return `${what} names ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .clipped */ .cz)(name, 200)}, which is not a commit in this repository`;
}
async function missingRevision(repository, flag, name) {
    const { git } = repository;
    const problem = unknownRevision(flag, name);
    const revision = await parseRevision(git, name);
    if (!revision)
        return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(problem, 'Check the spelling.');
    const { suffix, remote, tracking } = revision;
    const withoutSuffix = name.slice(0, name.length - suffix.length);
    const [local, fetched] = await (0,_history__WEBPACK_IMPORTED_MODULE_2__/* .readCommits */ .Fe)(git, [withoutSuffix, tracking]);
    if (!local && fetched) {
        return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(problem, `Did you mean ${trackingFlag(flag, revision)}?`);
    }
    const isShallow = (0,_repository__WEBPACK_IMPORTED_MODULE_3__/* .shallowCommits */ .H)(repository).size > 0;
    const causes = [];
    if (isShallow)
        causes.push('is shallow');
    if (!local && !(await fetchesEveryBranch(git, remote)))
        causes.push('does not fetch every branch');
    const explained = causes.length > 0 ? `${problem}: the clone ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(causes, 'and')}` : problem;
    // Without the history, the next run could not tell where two branches parted.
    const fetch = isShallow ? ['git', 'fetch', '--unshallow', remote] : ['git', 'fetch', remote];
    if (!local)
        return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(explained, fetchRemedy(fetch, flag, revision));
    if (isShallow)
        return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(explained, `Run ${command(fetch)}.`);
    return new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(explained, 'Go back fewer commits: it has no such ancestor.');
}
/** Nothing if the clone has no remote, or no branch could have that name. */
async function parseRevision(git, name) {
    const short = name.replace(/^(refs\/)?(remotes\/|heads\/)?/, '');
    const ref = short.replace(/[~^].*/s, '');
    const suffix = short.slice(ref.length);
    const output = await git.line(['remote']);
    const remotes = (0,_util_collections__WEBPACK_IMPORTED_MODULE_4__/* .compact */ .oE)(output.split('\n'));
    const namedRemote = remotes.find(remote => ref.startsWith(`${remote}/`));
    const defaultRemote = remotes.includes('origin') ? 'origin' : remotes[0];
    const remote = namedRemote ?? defaultRemote;
    if (!remote)
        return undefined;
    const isValid = await git.succeeds(['check-ref-format', `refs/heads/${ref}`]);
    if (!isValid)
        return undefined;
    const branch = namedRemote ? ref.slice(namedRemote.length + 1) : ref;
    return { ref, suffix, remote, branch, tracking: `${remote}/${branch}` };
}
async function fetchesEveryBranch(git, remote) {
    const { stdout } = await git.attempt(['config', '--get-all', `remote.${remote}.fetch`]);
    return /^\+?refs\/(heads\/)?\*:/m.test(stdout.toString());
}
/** `fetch` is the command without a refspec. */
function fetchRemedy(fetch, flag, revision) {
    const { ref, remote, branch, tracking } = revision;
    const looksLikeId = /^[\da-f]{7,}$/.test(ref);
    if (looksLikeId) {
        // A server takes no shortened id.
        const refspec = (0,_history__WEBPACK_IMPORTED_MODULE_2__/* .isObjectId */ .TS)(ref) ? ref : `+refs/heads/*:refs/remotes/${remote}/*`;
        return `Check the id, or run ${command([...fetch, refspec])}.`;
    }
    const refspec = `+${branch}:refs/remotes/${tracking}`;
    const remedy = `Check the spelling, or run ${command([...fetch, refspec])}`;
    if (ref === tracking)
        return `${remedy}.`;
    return `${remedy} and use ${trackingFlag(flag, revision)}.`;
}
function trackingFlag(flag, { tracking, suffix }) {
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`${flag} ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(tracking + suffix)}`);
}
function command(words) {
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(words.map(_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7).join(' '));
}


/***/ })

};
;