"use strict";
exports.id = 800;
exports.ids = [800];
exports.modules = {

/***/ 6800:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gitlabReport: function() { return /* binding */ gitlabReport; },
/* harmony export */   rdjsonReport: function() { return /* binding */ rdjsonReport; },
/* harmony export */   sarifReport: function() { return /* binding */ sarifReport; }
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _lint_rules__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4090);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7809);
/* harmony import */ var _util_version__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6092);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2296);
/* harmony import */ var _json__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2794);
// The formats that other tools read: SARIF, GitLab Code Quality and reviewdog's rdjson.






// GitHub refuses a run with more.
const MOST_SARIF_RESULTS = 25_000;
/** The same from run to run while the problem remains. Only the policy rules can report twice on a file. */
function fingerprint({ rule, path, line, commit }) {
    const parts = [rule, path, rule.startsWith('policy-') ? line : '', commit ?? ''];
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update((0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .encodeBytes */ .MW)(parts.join('\0')));
    return hash.digest('hex').slice(0, 32);
}
function sarifReport({ findings }, invocation) {
    const levels = { error: 'error', warning: 'warning', notice: 'note', off: 'none' };
    const oneLine = (text) => text.replaceAll('\n', ' ');
    const rules = _lint_rules__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0.map(({ id, level, summary, explanation, fixes }) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: oneLine(explanation) },
        help: { text: oneLine(`${explanation} Fix: ${fixes}`) },
        defaultConfiguration: { level: levels[level] },
    }));
    const kept = findings.length > MOST_SARIF_RESULTS ? (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .byUrgency */ .td)(findings).slice(0, MOST_SARIF_RESULTS) : findings;
    const results = kept.map(finding => ({
        ruleId: finding.rule,
        ruleIndex: _lint_rules__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0.findIndex(({ id }) => id === finding.rule),
        level: levels[finding.level],
        // In SARIF's plain text, `[text](target)` is a link.
        message: { text: (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .fullMessage */ .P8)(finding, invocation).replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](') },
        locations: [{ physicalLocation: sarifLocation(finding) }],
        // upload-sarif adds GitHub's own key, and warns of any value there that it did not compute.
        partialFingerprints: { 'eolint/v1': fingerprint(finding) },
    }));
    const runs = [{ tool: { driver: { name: 'eolint', semanticVersion: _util_version__WEBPACK_IMPORTED_MODULE_5__/* .VERSION */ .x, rules } }, results }];
    return (0,_json__WEBPACK_IMPORTED_MODULE_4__/* .toJson */ .a)({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs });
}
function sarifLocation({ path, line }) {
    const region = { startLine: line, startColumn: 1, endLine: line, endColumn: 2 };
    return { artifactLocation: { uri: (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .uriOf */ .S_)(path) }, region };
}
function gitlabReport({ findings }, invocation) {
    const severityOf = ({ level, impact }) => ({ error: impact === 'style' ? 'major' : 'critical', warning: 'minor', notice: 'info' })[level];
    const issues = findings.map(finding => ({
        description: (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .fullMessage */ .P8)(finding, invocation),
        check_name: finding.rule,
        fingerprint: fingerprint(finding),
        severity: severityOf(finding),
        location: { path: finding.path, lines: { begin: finding.line } },
    }));
    return (0,_json__WEBPACK_IMPORTED_MODULE_4__/* .toJson */ .a)(issues);
}
function rdjsonReport({ findings }, invocation) {
    return (0,_json__WEBPACK_IMPORTED_MODULE_4__/* .toJson */ .a)({
        source: { name: 'eolint' },
        diagnostics: findings.map(finding => ({
            message: (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .fullMessage */ .P8)(finding, invocation),
            location: { path: finding.path, range: { start: { line: finding.line } } },
            severity: { error: 'ERROR', warning: 'WARNING', notice: 'INFO' }[finding.level],
            code: { value: finding.rule },
        })),
    });
}


/***/ })

};
;