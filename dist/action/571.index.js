"use strict";
exports.id = 571;
exports.ids = [571];
exports.modules = {

/***/ 5571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sarifReport: () => (/* binding */ sarifReport)
});

// UNUSED EXPORTS: gitlabReport, rdjsonReport

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
;// CONCATENATED MODULE: ./src/base/version.ts
const VERSION = '1.0.0';

// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var src_rules = __webpack_require__(8989);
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
function sarifReport({ findings }) {
    const levels = { error: 'error', warning: 'warning', notice: 'note', off: 'none' };
    const oneLine = (text) => text.replaceAll('\n', ' ');
    const rules = src_rules/* RULES */.y.map(({ id, level, summary, explanation, fixes }) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: oneLine(explanation) },
        help: { text: oneLine(`${explanation} Fix: ${fixes}`) },
        defaultConfiguration: { level: levels[level] },
    }));
    const kept = findings.length > MOST_SARIF_RESULTS ? (0,wording/* byUrgency */.td)(findings).slice(0, MOST_SARIF_RESULTS) : findings;
    const results = kept.map(finding => ({
        ruleId: finding.rule,
        ruleIndex: src_rules/* RULES */.y.findIndex(({ id }) => id === finding.rule),
        level: levels[finding.level],
        // In SARIF's plain text, `[text](target)` is a link.
        message: { text: (0,wording/* fullMessage */.P8)(finding).replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](') },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: (0,paths/* uriOf */.S_)(finding.path) },
                    region: { startLine: finding.line, startColumn: 1, endLine: finding.line, endColumn: 2 },
                },
            },
        ],
        partialFingerprints: { primaryLocationLineHash: fingerprint(finding) },
    }));
    return (0,json/* toJson */.a)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver: { name: 'eolint', semanticVersion: VERSION, rules } }, results }],
    });
}
function gitlabReport({ findings }) {
    return toJson(findings.map(finding => ({
        description: fullMessage(finding),
        check_name: finding.rule,
        fingerprint: fingerprint(finding),
        severity: { error: finding.breaks ? 'critical' : 'major', warning: 'minor', notice: 'info' }[finding.level],
        location: { path: finding.path, lines: { begin: finding.line } },
    })));
}
function rdjsonReport({ findings }) {
    return toJson({
        source: { name: 'eolint' },
        diagnostics: findings.map(finding => ({
            message: fullMessage(finding),
            location: { path: finding.path, range: { start: { line: finding.line } } },
            severity: { error: 'ERROR', warning: 'WARNING', notice: 'INFO' }[finding.level],
            code: { value: finding.rule },
        })),
    });
}


/***/ })

};
;