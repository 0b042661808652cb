"use strict";
exports.id = 131;
exports.ids = [131];
exports.modules = {

/***/ 2131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sarifReport: () => (/* binding */ sarifReport)
});

// UNUSED EXPORTS: gitlabReport, rdjsonReport

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/lint/rules/index.ts + 20 modules
var lint_rules = __webpack_require__(9374);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/util/version.ts
const VERSION = '1.2.0';

// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(5594);
;// CONCATENATED MODULE: ./src/report/interchange.ts
// The formats that other tools read: SARIF, GitLab Code Quality and reviewdog's rdjson.






// GitHub refuses a run with more.
const MOST_SARIF_RESULTS = 25_000;
/** The same from run to run while the fault stays. Only the policy rules can report twice on a file. */
function fingerprint({ rule, path, line, commit }) {
    const parts = [rule, path, rule.startsWith('policy-') ? line : '', commit ?? ''];
    return (0,external_node_crypto_.createHash)('sha256')
        .update((0,paths/* encodeBytes */.MW)(parts.join('\0')))
        .digest('hex')
        .slice(0, 32);
}
function sarifReport({ findings }, invocation) {
    const levels = { error: 'error', warning: 'warning', notice: 'note', off: 'none' };
    const oneLine = (text) => text.replaceAll('\n', ' ');
    const rules = lint_rules/* RULES */.y0.map(({ id, level, summary, explanation, fixes }) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: oneLine(explanation) },
        help: { text: oneLine(`${explanation} Fix: ${fixes}`) },
        defaultConfiguration: { level: levels[level] },
    }));
    const kept = findings.length > MOST_SARIF_RESULTS ? (0,wording/* byUrgency */.td)(findings).slice(0, MOST_SARIF_RESULTS) : findings;
    const results = kept.map(finding => ({
        ruleId: finding.rule,
        ruleIndex: lint_rules/* RULES */.y0.findIndex(({ id }) => id === finding.rule),
        level: levels[finding.level],
        // In SARIF's plain text, `[text](target)` is a link.
        message: { text: (0,wording/* fullMessage */.P8)(finding, invocation).replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](') },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: (0,paths/* uriOf */.S_)(finding.path) },
                    region: { startLine: finding.line, startColumn: 1, endLine: finding.line, endColumn: 2 },
                },
            },
        ],
        // upload-sarif adds GitHub's own key, and warns of any value there that it did not compute.
        partialFingerprints: { 'eolint/v1': fingerprint(finding) },
    }));
    return (0,json/* toJson */.a)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver: { name: 'eolint', semanticVersion: VERSION, rules } }, results }],
    });
}
function gitlabReport({ findings }, invocation) {
    return toJson(findings.map(finding => ({
        description: fullMessage(finding, invocation),
        check_name: finding.rule,
        fingerprint: fingerprint(finding),
        severity: { error: finding.breaks ? 'critical' : 'major', warning: 'minor', notice: 'info' }[finding.level],
        location: { path: finding.path, lines: { begin: finding.line } },
    })));
}
function rdjsonReport({ findings }, invocation) {
    return toJson({
        source: { name: 'eolint' },
        diagnostics: findings.map(finding => ({
            message: fullMessage(finding, invocation),
            location: { path: finding.path, range: { start: { line: finding.line } } },
            severity: { error: 'ERROR', warning: 'WARNING', notice: 'INFO' }[finding.level],
            code: { value: finding.rule },
        })),
    });
}


/***/ })

};
;