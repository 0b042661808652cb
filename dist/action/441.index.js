"use strict";
exports.id = 441;
exports.ids = [441];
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


/***/ })

};
;