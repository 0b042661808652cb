"use strict";
exports.id = 788;
exports.ids = [788];
exports.modules = {

/***/ 5407:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eachCommitSources: () => (/* binding */ eachCommitSources)
/* harmony export */ });
/* harmony import */ var _history__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(528);
/* harmony import */ var _snapshots_commit__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9705);
/* harmony import */ var _sources__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1947);
// The commits of a range, each as a change of its own.



/** Each commit of a range by itself. It starts from its parents, and from where its branch began. */
async function* eachCommitSources(repository, baseIds, head, policy) {
    const { git, prefetch } = repository;
    const sources = [];
    for (const { id, parents } of (await (0,_history__WEBPACK_IMPORTED_MODULE_0__/* .readCommits */ .Fe)(git, await (0,_history__WEBPACK_IMPORTED_MODULE_0__/* .commitsBetween */ .$q)(git, baseIds, [head]))).reverse()) {
        const source = parents.length > 0
            ? await (0,_sources__WEBPACK_IMPORTED_MODULE_2__/* .rangeSource */ .p9)(repository, id, parents, () => (0,_history__WEBPACK_IMPORTED_MODULE_0__/* .mergeBaseOf */ .nM)(git, baseIds.at(-1), parents))
            : (0,_sources__WEBPACK_IMPORTED_MODULE_2__/* .wholeSource */ .H7)(new _snapshots_commit__WEBPACK_IMPORTED_MODULE_1__/* .CommitSnapshot */ .W(repository, id));
        sources.push({ ...source, commit: id });
    }
    const touched = sources.flatMap(({ changed = [], bases }) => changed.concat(bases[0]?.replaced ?? []));
    await prefetch?.(touched.filter(({ mode }) => mode !== 'submodule').map(({ id }) => id));
    // Each is let go once it has been checked, with all that it read.
    for (let source; (source = sources.shift());)
        yield (0,_sources__WEBPACK_IMPORTED_MODULE_2__/* .withPolicyOf */ .Cz)(repository, policy, source);
}


/***/ })

};
;