"use strict";
exports.id = 390;
exports.ids = [390,441];
exports.modules = {

/***/ 7441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connect: () => (/* binding */ connect),
/* harmony export */   detailOf: () => (/* binding */ detailOf),
/* harmony export */   isForbidden: () => (/* binding */ isForbidden),
/* harmony export */   remedyFor: () => (/* binding */ remedyFor),
/* harmony export */   statusOf: () => (/* binding */ statusOf),
/* harmony export */   writeOnce: () => (/* binding */ writeOnce)
/* harmony export */ });
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5250);
/* harmony import */ var _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9735);
/* harmony import */ var _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6856);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17);
/* harmony import */ var _util_refusal__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1540);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);






const REQUEST_TIMEOUT_MS = 60_000;
const LONGEST_WAIT_SECONDS = 90;
const MOST_WAITS = 2;
function connect(token, repository) {
    const mayWait = (seconds, _request, _octokit, waits) => seconds <= LONGEST_WAIT_SECONDS && waits < MOST_WAITS;
    // The toolkit's fetch knows the runner's proxy; this adds a time limit to each try.
    const proxied = _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .NT.request.fetch;
    const timed = (url, options) => proxied(url, { ...options, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) });
    const silent = () => undefined;
    const options = {
        request: { ..._actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .defaults */ .NT.request, fetch: timed },
        throttle: { onRateLimit: mayWait, onSecondaryRateLimit: mayWait },
        // Rate limits are the throttle's to wait out.
        retry: { doNotRetry: [400, 401, 403, 404, 409, 410, 413, 422, 429, 451] },
        log: { debug: silent, info: silent, warn: silent, error: silent },
    };
    const [owner = '', repo = ''] = repository.split('/');
    const Octokit = _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .GitHub */ .gq.plugin(_octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_4__/* .retry */ .L, _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_5__/* .throttling */ .A);
    return { octokit: new Octokit((0,_actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_0__/* .getOctokitOptions */ .EG)(token || 'none', options)), repo: { owner, repo } };
}
function statusOf(error) {
    return error?.status;
}
function isForbidden(error) {
    return [401, 403, 404].includes(statusOf(error) ?? 0) && !/rate limit/i.test((0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
}
function detailOf(error) {
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(`${statusOf(error) ?? ''} ${(0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).replace(/ - https:\S+$/, '')}`.trim(), 300);
}
/** What helps a call that needed `permission` and failed. */
function remedyFor(error, kind, permission) {
    const barrier = (0,_util_refusal__WEBPACK_IMPORTED_MODULE_2__/* .barrierIn */ .vm)((0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    if (barrier)
        return (0,_util_refusal__WEBPACK_IMPORTED_MODULE_2__/* .barrierRemedy */ .SS)(barrier);
    return isForbidden(error) ? (0,_util_refusal__WEBPACK_IMPORTED_MODULE_2__/* .permissionRemedy */ .uF)(kind, permission) : 'Run the job again.';
}
/**
 * For a write that must not happen twice. The first try is not repeated blindly: if its answer is lost,
 * `hasLanded` looks whether it took effect.
 */
async function writeOnce(write, hasLanded) {
    try {
        await write({ retries: 0 });
    }
    catch (error) {
        if ((statusOf(error) ?? 0) < 500)
            throw error;
        if (!(await hasLanded().catch(() => false)))
            await write({});
    }
}


/***/ }),

/***/ 6390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commitSigned: () => (/* binding */ commitSigned)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(973);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4964);
/* harmony import */ var _util_refusal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1540);
/* harmony import */ var _client__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7441);
// Makes a commit through the Git Data API, which GitHub signs.






const ENTRIES_PER_TREE = 100;
const INLINE_BYTES_PER_TREE = 4 * 1024 * 1024;
async function commitSigned(client, commit) {
    const { octokit, repo } = client;
    const { branch, parent, message, files } = commit;
    if (files.some(({ path }) => !(0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .isUnicode */ .KA)(path)))
        return { cause: 'other', detail: 'the API cannot take a file name that is not UTF-8' };
    const ref = `heads/${branch}`;
    const readTip = () => octokit.rest.git.getRef({ ...repo, ref }).then(({ data }) => data.object.sha, (error) => ((0,_client__WEBPACK_IMPORTED_MODULE_5__.statusOf)(error) === 404 ? undefined : Promise.reject(error)));
    let sha;
    try {
        const tree = await createTree(client, commit);
        if (tree !== commit.tree)
            return { cause: 'other', detail: 'the tree that GitHub built differs from the one computed here' };
        // With an author or a committer, GitHub would not sign it.
        sha = (await octokit.rest.git.createCommit({ ...repo, message, tree, parents: [parent.id] })).data.sha;
        // The update names no expected commit, and would undo a rewind; so look at the last moment.
        if ((await readTip()) !== parent.id)
            return { cause: 'moved' };
        await octokit.rest.git.updateRef({ ...repo, ref, sha, force: false });
        return { commit: sha };
    }
    catch (error) {
        if (sha && (await readTip().catch(() => undefined)) === sha)
            return { commit: sha };
        return refusalOf(error, files.some(({ path }) => path.startsWith('.github/workflows/')));
    }
}
async function createTree({ octokit, repo }, { parent, files }) {
    let tree = parent.tree;
    let entries = [];
    let inlineBytes = 0;
    for (const [index, { path, mode, bytes, blob }] of files.entries()) {
        const entry = { path, mode: _util_content__WEBPACK_IMPORTED_MODULE_1__/* .MODE_NUMBERS */ .JN[mode], type: 'blob' };
        // Text rides inside the tree request, which saves a write for each file. Other bytes cannot.
        if (blob)
            entry.sha = blob;
        else if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) && !bytes.includes(0) && bytes.length > 0 && bytes.length < INLINE_BYTES_PER_TREE)
            entry.content = bytes.toString();
        else
            entry.sha = (await octokit.rest.git.createBlob({ ...repo, encoding: 'base64', content: bytes.toString('base64') })).data.sha;
        entries.push(entry);
        inlineBytes += entry.content?.length ?? 0;
        if (entries.length < ENTRIES_PER_TREE && inlineBytes < INLINE_BYTES_PER_TREE && index < files.length - 1)
            continue;
        tree = (await octokit.rest.git.createTree({ ...repo, base_tree: tree, tree: entries })).data.sha;
        entries = [];
        inlineBytes = 0;
    }
    return tree;
}
function refusalOf(error, hasWorkflows) {
    const message = (0,_util_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    if (/not a fast.forward|Reference does not exist/i.test(message))
        return { cause: 'moved' };
    // A token that may not touch workflows gets the same answer as one that may not write at all.
    const otherwise = !(0,_client__WEBPACK_IMPORTED_MODULE_5__.isForbidden)(error) ? 'other' : hasWorkflows ? 'workflows' : 'denied';
    return { cause: (0,_util_refusal__WEBPACK_IMPORTED_MODULE_4__/* .causeIn */ .Po)(message) ?? otherwise, detail: (0,_client__WEBPACK_IMPORTED_MODULE_5__.detailOf)(error) };
}


/***/ })

};
;