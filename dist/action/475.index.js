"use strict";
exports.id = 475;
exports.ids = [475];
exports.modules = {

/***/ 9475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pullOfRun: () => (/* binding */ pullOfRun)
/* harmony export */ });
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1519);

/** Nothing unless one is open and still has that commit as its head. */
async function pullOfRun({ octokit, repo }, { head_repository: source, head_branch: branch, head_sha: commit }) {
    const name = source?.full_name;
    if (!name || !branch)
        return undefined;
    // The filter knows only the owner and the branch, and one that GitHub cannot read lists every pull request.
    const fits = ({ head }) => (0,_context__WEBPACK_IMPORTED_MODULE_0__/* .isSameRepository */ .ve)(head?.repo, name) && head?.ref === branch && head.sha === commit;
    const listed = await octokit.paginate(octokit.rest.pulls.list, {
        ...repo,
        state: 'open',
        head: `${name.split('/')[0]}:${branch}`,
        per_page: 100,
    });
    // One branch can be proposed to several.
    const rank = ({ base }) => (base.ref === base.repo.default_branch ? 0 : 1);
    for (const { number } of listed.filter(fits).sort((left, right) => rank(left) - rank(right))) {
        // The list does not say whether maintainers may edit it.
        const { data } = await octokit.rest.pulls.get({ ...repo, pull_number: number });
        if (fits(data))
            return data;
    }
    return undefined;
}


/***/ })

};
;