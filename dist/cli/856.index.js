"use strict";
exports.id = 856;
exports.ids = [856];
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

/***/ 856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   annotationOf: () => (/* binding */ annotationOf),
/* harmony export */   githubReport: () => (/* binding */ githubReport),
/* harmony export */   logLine: () => (/* binding */ logLine)
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _tally__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6900);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5594);



const LONGEST_MESSAGE = 4000;
/** The place is in the message too, because a runner logs an annotation past its ten without one. */
function logLine(finding, invocation) {
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(finding.path)}:${finding.line}: ${(0,_wording__WEBPACK_IMPORTED_MODULE_2__/* .fullMessage */ .P8)(finding, invocation).slice((0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(finding.path).length + 1)}`;
}
function annotationOf(finding, invocation) {
    const { level, path, line, rule } = finding;
    // A line break has an escape in a command. Other controls have none, and must not reach a log.
    const isSendable = !/[\0-\t\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]/u.test(path);
    return {
        level,
        file: isSendable ? path : (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(path),
        line,
        title: `eolint: ${rule}`,
        message: (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(logLine(finding, invocation), LONGEST_MESSAGE),
    };
}
/** Workflow commands, for the command line in a `run` step. `@actions/core` would slow its start. */
function githubReport(result, invocation) {
    const data = (text) => text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A');
    const property = (text) => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
    const commands = (0,_wording__WEBPACK_IMPORTED_MODULE_2__/* .byUrgency */ .td)(result.findings)
        .map(finding => annotationOf(finding, invocation))
        .map(({ level, file, line, title, message }) => `::${level} file=${property(file)},line=${line},title=${property(title)}::${data(message)}\n`);
    const old = (0,_tally__WEBPACK_IMPORTED_MODULE_1__/* .preExistingNote */ .vG)(result, '--no-only-new');
    return `${commands.join('')}${(0,_tally__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)(result)}.\n${old ? `${old}\n` : ''}`;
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