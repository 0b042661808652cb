"use strict";
exports.id = 800;
exports.ids = [800,794];
exports.modules = {

/***/ 2296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: () => (/* binding */ remedyText),
/* harmony export */   Oy: () => (/* binding */ fixAllCommand),
/* harmony export */   V2: () => (/* binding */ fixCommand),
/* harmony export */   Y3: () => (/* binding */ commandsText),
/* harmony export */   YM: () => (/* binding */ adviceText),
/* harmony export */   ay: () => (/* binding */ commandLine)
/* harmony export */ });
/* unused harmony export allowCommand */
/* harmony import */ var _lint_advice__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(273);
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
// Turns advice into text. Every command that a report suggests is made here, from what the run was given.



const LINES_SHOWN = 20;
const PATHS_SHOWN = 50;
function commandLine(invocation, command, isInChange, rest) {
    const { program, preparation, flags, changeFlags = [] } = invocation;
    const words = [program, command, ...(isInChange ? changeFlags : []), ...flags, ...rest];
    // Windows PowerShell has no `&&`.
    return preparation ? `${preparation}; ${words.join(' ')}` : words.join(' ');
}
function argumentsFor(paths, { localPath }) {
    return [...new Set(paths)].map(path => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(localPath(path)));
}
/** Mends this finding's file, and no other. */
function fixCommand(finding, invocation) {
    if (!(0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .hasOwnFix */ .qS)(finding))
        return undefined;
    const path = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(invocation.localPath(finding.path));
    return commandLine(invocation, 'fix', finding.isInChange, finding.fix.safety === 'unsafe' ? ['--unsafe', path] : [path]);
}
/** Mends what the run found, and no file that it left out. Nothing if no one command would. */
function fixAllCommand(findings, invocation, isUnsafe = invocation.isUnsafe ?? false) {
    const fixable = findings.filter(finding => (0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .isFixable */ .G4)(finding, isUnsafe));
    if (fixable.length === 0 || fixable.some(({ commit }) => commit))
        return undefined;
    if (invocation.changeFlags && fixable.some(({ isInChange }) => isInChange !== fixable[0].isInChange))
        return undefined;
    const selection = invocation.selection ??
        argumentsFor(fixable.map(({ path }) => path), invocation);
    if (!invocation.selection && selection.length > PATHS_SHOWN)
        return undefined;
    return commandLine(invocation, 'fix', fixable[0].isInChange, [
        ...(isUnsafe ? ['--unsafe'] : []),
        ...selection,
    ]);
}
function allowCommand(paths, invocation, isInChange) {
    return commandLine(invocation, 'allow', isInChange, argumentsFor(paths, invocation));
}
function remedyText(finding, invocation) {
    const { remedy = [], commit } = finding;
    const steps = commit ? [...remedy, inThatCommit(commit.slice(0, 12))] : remedy;
    return steps.map(advice => adviceText(advice, finding, invocation)).join('; ') || undefined;
}
function inThatCommit(commit) {
    return `a later commit does not clear this, so amend that one: mark it \`edit\` in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`git rebase -i ${commit}~`)}`;
}
function adviceText(advice, finding, invocation) {
    if (typeof advice === 'string')
        return advice;
    if ((0,_lint_advice__WEBPACK_IMPORTED_MODULE_2__/* .isAllow */ .S)(advice))
        return `${advice.lead} run ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(allowCommand([finding.path], invocation, finding.isInChange))}`;
    if (!(0,_lint_advice__WEBPACK_IMPORTED_MODULE_2__/* .isLines */ .c)(advice))
        return `${advice.lead} ${commandsText(advice.commands, invocation)}`;
    const { lead, file, lines } = advice;
    const shown = lines.slice(0, LINES_SHOWN).map(_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY).join(', ');
    const more = lines.length - LINES_SHOWN;
    const rest = more > 0 ? `, and the next run gives ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(more, 'more line')}` : '';
    return `${lead ? `${lead} ` : ''}add to the end of ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(invocation.localPath(file))}: ${shown}${rest}`;
}
function commandsText(commands, { localPath }) {
    const spelt = (word) => typeof word === 'string' ? (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(word) : (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(localPath(word.path));
    return commands.map(words => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(words.map(spelt).join(' '))).join(', then ');
}


/***/ }),

/***/ 6800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gitlabReport: () => (/* binding */ gitlabReport),
/* harmony export */   rdjsonReport: () => (/* binding */ rdjsonReport),
/* harmony export */   sarifReport: () => (/* binding */ sarifReport)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _lint_rules__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9374);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
/* harmony import */ var _util_version__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6092);
/* harmony import */ var _json__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2794);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5594);
// The formats that other tools read: SARIF, GitLab Code Quality and reviewdog's rdjson.






// GitHub refuses a run with more.
const MOST_SARIF_RESULTS = 25_000;
/** The same from run to run while the fault stays. Only the policy rules can report twice on a file. */
function fingerprint({ rule, path, line, commit }) {
    const parts = [rule, path, rule.startsWith('policy-') ? line : '', commit ?? ''];
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update((0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .encodeBytes */ .MW)(parts.join('\0')))
        .digest('hex')
        .slice(0, 32);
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
    const kept = findings.length > MOST_SARIF_RESULTS ? (0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .byUrgency */ .td)(findings).slice(0, MOST_SARIF_RESULTS) : findings;
    const results = kept.map(finding => ({
        ruleId: finding.rule,
        ruleIndex: _lint_rules__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0.findIndex(({ id }) => id === finding.rule),
        level: levels[finding.level],
        // In SARIF's plain text, `[text](target)` is a link.
        message: { text: (0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .fullMessage */ .P8)(finding, invocation).replace(/\[([^[\]]*)\]\(/g, '\\[$1\\](') },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .uriOf */ .S_)(finding.path) },
                    region: { startLine: finding.line, startColumn: 1, endLine: finding.line, endColumn: 2 },
                },
            },
        ],
        // upload-sarif adds GitHub's own key, and warns of any value there that it did not compute.
        partialFingerprints: { 'eolint/v1': fingerprint(finding) },
    }));
    return (0,_json__WEBPACK_IMPORTED_MODULE_3__.toJson)({
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [{ tool: { driver: { name: 'eolint', semanticVersion: _util_version__WEBPACK_IMPORTED_MODULE_5__/* .VERSION */ .x, rules } }, results }],
    });
}
function gitlabReport({ findings }, invocation) {
    return (0,_json__WEBPACK_IMPORTED_MODULE_3__.toJson)(findings.map(finding => ({
        description: (0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .fullMessage */ .P8)(finding, invocation),
        check_name: finding.rule,
        fingerprint: fingerprint(finding),
        severity: { error: finding.breaks ? 'critical' : 'major', warning: 'minor', notice: 'info' }[finding.level],
        location: { path: finding.path, lines: { begin: finding.line } },
    })));
}
function rdjsonReport({ findings }, invocation) {
    return (0,_json__WEBPACK_IMPORTED_MODULE_3__.toJson)({
        source: { name: 'eolint' },
        diagnostics: findings.map(finding => ({
            message: (0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .fullMessage */ .P8)(finding, invocation),
            location: { path: finding.path, range: { start: { line: finding.line } } },
            severity: { error: 'ERROR', warning: 'WARNING', notice: 'INFO' }[finding.level],
            code: { value: finding.rule },
        })),
    });
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jsonReport: () => (/* binding */ jsonReport),
/* harmony export */   toJson: () => (/* binding */ toJson)
/* harmony export */ });
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2296);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5594);




const BATCH = 250;
/** JSON that is also inert on a terminal and in a runner's log. */
function toJson(value) {
    const text = JSON.stringify(value);
    // A report can be very long and mostly has none of these, which two plain searches show sooner.
    const isInert = !text.includes('##[') && !/[\u007f-\uffff]/.test(text);
    return `${isInert ? text : text.replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=##)\[/g, _util_text__WEBPACK_IMPORTED_MODULE_1__/* .unicodeEscape */ .RT)}\n`;
}
function policyOf({ policy }) {
    if (typeof policy === 'string')
        return { text: policy };
    return policy && { text: policy.text, file: policy.file, line: policy.line || undefined };
}
/** `fixed` is given after a fix, and then `findings` holds what is left. */
function jsonReport({ checked, skipped, findings, preExisting }, invocation, fixed) {
    // Spelt a batch at a time, so that a very long report is not held as objects too.
    const batches = [];
    for (let at = 0; at < findings.length; at += BATCH)
        batches.push(toJson(findings.slice(at, at + BATCH).map(finding => rowOf(finding, invocation))).slice(1, -2));
    const before = toJson({ version: 1, checked, skipped }).slice(0, -2);
    const after = toJson({
        letBe: preExisting || undefined,
        fixed: fixed && Array.from(fixed, ([path, mended]) => ({ path, rules: mended.map(({ rule }) => rule) })),
    }).slice(1);
    return `${before},"findings":[${batches.join()}]${after.startsWith('}') ? '' : ','}${after}`;
}
function rowOf(finding, invocation) {
    const { rule, level, path, line, count, commit } = finding;
    const [fix, policy, remedy] = [(0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .safetyOf */ .AM)(finding), policyOf(finding), (0,_advice__WEBPACK_IMPORTED_MODULE_2__/* .remedyText */ .K1)(finding, invocation)];
    return {
        rule,
        level,
        path,
        line,
        message: (0,_wording__WEBPACK_IMPORTED_MODULE_3__/* .fullMessage */ .P8)(finding, invocation, remedy ?? ''),
        fix,
        count,
        policy,
        remedy,
        commit,
    };
}


/***/ }),

/***/ 5594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MJ: () => (/* binding */ policyText),
/* harmony export */   P8: () => (/* binding */ fullMessage),
/* harmony export */   VZ: () => (/* binding */ fixableShare),
/* harmony export */   Zg: () => (/* binding */ heldBack),
/* harmony export */   td: () => (/* binding */ byUrgency)
/* harmony export */ });
/* harmony import */ var _config_clauses__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1292);
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2296);
// The sentences that every format shares.




function policyText({ policy, isInChange, mayBeDeliberate }) {
    if (!policy)
        return undefined;
    if (typeof policy === 'string')
        return `${policy} (${isInChange && mayBeDeliberate ? 'assumed' : 'built in'})`;
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(policy.text)} (${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_config_clauses__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(policy)).slice(1, -1)})`;
}
/** The whole finding as one line of prose, for formats that have room for a single message. */
function fullMessage(finding, invocation, remedy = (0,_advice__WEBPACK_IMPORTED_MODULE_2__/* .remedyText */ .K1)(finding, invocation)) {
    const { path, message, policy, commit } = finding;
    const command = (0,_advice__WEBPACK_IMPORTED_MODULE_2__/* .fixCommand */ .V2)(finding, invocation);
    let text = `${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(path)} ${message}${commit ? ` (commit ${commit.slice(0, 12)})` : ''}.`;
    if (policy)
        text += typeof policy === 'string' ? ` Why: ${policy}.` : ` Policy: ${policyText(finding)}.`;
    if (remedy)
        text += ` ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .capitalised */ .Iu)(remedy)}.`;
    return command ? `${text} Fix: ${command}` : text;
}
/** "it", "them" or "3 of them": the share of the findings that a fix would mend. Nothing if it would mend none. */
function fixableShare(findings, unsafe) {
    const count = findings.filter(finding => (0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .isFixable */ .G4)(finding, unsafe)).length;
    if (count === 0)
        return undefined;
    return count < findings.length ? `${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .formatNumber */ .ZV)(count)} of them` : count === 1 ? 'it' : 'them';
}
/** `option` is what would apply the unsafe fixes. Nothing if there are none. */
function heldBack(findings, option) {
    const count = findings.filter(({ fix }) => fix?.safety === 'unsafe').length;
    if (count === 0)
        return undefined;
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(count, 'unsafe fix is', 'unsafe fixes are')} held back; ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(option)} applies ${count === 1 ? 'it' : 'them'}.`;
}
/** What breaks something comes first, and within that each file's first finding before any file's second. */
function byUrgency(findings) {
    const levels = ['error', 'warning', 'notice'];
    const rank = ({ level, breaks }) => levels.indexOf(level) * 2 + (breaks ? 0 : 1);
    const seen = new Map();
    return findings
        .toSorted((left, right) => rank(left) - rank(right))
        .map(finding => {
        const key = `${finding.level} ${finding.path}`;
        seen.set(key, (seen.get(key) ?? 0) + 1);
        return { finding, turn: seen.get(key) };
    })
        .sort((left, right) => rank(left.finding) - rank(right.finding) || left.turn - right.turn)
        .map(({ finding }) => finding);
}


/***/ })

};
;