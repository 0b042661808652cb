"use strict";
exports.id = 859;
exports.ids = [859];
exports.modules = {

/***/ 2794:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ toJson; },
/* harmony export */   jsonReport: function() { return /* binding */ jsonReport; },
/* harmony export */   jsonReportParts: function() { return /* binding */ jsonReportParts; }
/* harmony export */ });
/* harmony import */ var _lint_fixes__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6334);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4225);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2296);
/* harmony import */ var _sentences__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7020);





const ROWS_PER_PART = 200;
function toJson(value) {
    return `${inertJson(value)}\n`;
}
/** JSON with everything escaped that a terminal or a runner's log would act on. */
function inertJson(value) {
    const text = JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, _util_text__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT);
    return text.replaceAll('##[', '##\\u005b');
}
/** The members of an object or an array, without its brackets. */
function membersOf(value) {
    return inertJson(value).slice(1, -1);
}
function policyOf({ policy }) {
    if (policy === undefined)
        return undefined;
    if (typeof policy === 'string')
        return { text: policy };
    return { text: policy.text, file: policy.file, line: policy.line || undefined };
}
/** `fixed` is given after a fix, and then `findings` holds what is left. */
function jsonReport(result, invocation, fixed) {
    return [...jsonReportParts(result, invocation, fixed)].join('');
}
/** The report a few findings at a time, so that a long one is never held whole. */
function* jsonReportParts(result, invocation, fixed) {
    const { checked, skipped, findings, preExisting, conversions } = result;
    yield `{${membersOf({ version: 1, checked, skipped })},"findings":[`;
    let separator = '';
    for (const part of (0,_util_collections__WEBPACK_IMPORTED_MODULE_3__/* .chunks */ .VN)(findings, ROWS_PER_PART)) {
        yield separator + membersOf(part.map(finding => rowOf(finding, invocation)));
        separator = ',';
    }
    const closing = membersOf({
        conversions: conversions.map(({ path, from, to, isEdited }) => ({
            path,
            from,
            to,
            edited: isEdited,
        })),
        letBe: preExisting || undefined,
        fixed: fixed ? fixedRows(fixed) : undefined,
    });
    yield `],${closing}}\n`;
}
function fixedRows(fixed) {
    return Array.from(fixed, ([path, findings]) => ({
        path,
        rules: findings.map(({ rule }) => rule),
    }));
}
function rowOf(finding, invocation) {
    const { rule, level, path, line, count, commit } = finding;
    const remedy = (0,_advice__WEBPACK_IMPORTED_MODULE_1__/* .remedyText */ .K1)(finding, invocation);
    return {
        rule,
        level,
        path,
        line,
        message: (0,_sentences__WEBPACK_IMPORTED_MODULE_2__/* .fullMessage */ .P8)(finding, invocation, remedy ?? ''),
        fix: (0,_lint_fixes__WEBPACK_IMPORTED_MODULE_4__/* .safetyOf */ .AM)(finding),
        count,
        policy: policyOf(finding),
        remedy,
        commit,
    };
}


/***/ }),

/***/ 5859:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   statisticsJson: function() { return /* binding */ statisticsJson; },
/* harmony export */   statisticsText: function() { return /* binding */ statisticsText; }
/* harmony export */ });
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8472);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9997);
/* harmony import */ var _json__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2794);
/* harmony import */ var _terminal__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7496);
/* harmony import */ var _text__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(133);
// `--statistics`: a result as counts by rule.







const COLUMNS = {
    findings: () => true,
    errors: ({ level }) => level === 'error',
    warnings: ({ level }) => level === 'warning',
    notices: ({ level }) => level === 'notice',
    fixable: ({ fix }) => fix?.safety === 'safe',
    unsafe: ({ fix }) => fix?.safety === 'unsafe',
};
/** The commonest rule comes first. */
function countsByRule(result) {
    const byRule = (0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(result.findings, ({ rule }) => rule);
    const groups = Array.from(byRule, ([rule, findings]) => ({ rule, findings }));
    groups.sort((left, right) => right.findings.length - left.findings.length || (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(left.rule, right.rule));
    return groups.map(({ rule, findings }) => ({ rule, counts: countsOf(findings) }));
}
function countsOf(findings) {
    const counts = {};
    for (const [column, isCounted] of Object.entries(COLUMNS)) {
        counts[column] = findings.filter(isCounted).length;
    }
    return counts;
}
/** `--fail-on never` only keeps a trial from failing, so the commits are still counted by their errors. */
function failedCommits({ findings }, failOn) {
    const threshold = failOn === 'never' ? 'error' : failOn;
    const failing = findings.filter(finding => (0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .fails */ .c6)([finding], threshold));
    return (0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(failing.map(({ commit }) => commit)).length;
}
function statisticsJson(result, failOn) {
    const { checked, commits } = result;
    const failed = failedCommits(result, failOn);
    return (0,_json__WEBPACK_IMPORTED_MODULE_3__/* .toJson */ .a)({
        version: 1,
        checked,
        statistics: countsByRule(result).map(({ rule, counts }) => ({ rule, ...counts })),
        commits: commits === undefined ? undefined : { checked: commits, failed },
    });
}
function statisticsText(result, failOn, options) {
    const text = table(countsByRule(result), options) + (0,_text__WEBPACK_IMPORTED_MODULE_5__/* .textFooter */ .f)(result, options);
    if (result.commits === undefined)
        return text;
    const failed = (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(failedCommits(result, failOn));
    return `${text}${failed} of ${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(result.commits, 'commit')} would have failed.\n`;
}
function table(rows, options) {
    if (rows.length === 0)
        return '';
    const width = Math.max('rule'.length, ...rows.map(({ rule }) => rule.length));
    const line = (name, cells) => {
        const padded = cells.map(cell => cell.padStart(9));
        return name.padEnd(width) + padded.join('');
    };
    const lines = [(0,_terminal__WEBPACK_IMPORTED_MODULE_4__/* .paint */ .n)(options, 'bold', line('rule', Object.keys(COLUMNS)))];
    for (const { rule, counts } of rows) {
        lines.push(line(rule, Object.values(counts).map(_util_text__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)));
    }
    return `${lines.join('\n')}\n\n`;
}


/***/ })

};
;