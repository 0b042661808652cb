"use strict";
exports.id = 655;
exports.ids = [655];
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

/***/ 5655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   showLine: () => (/* binding */ showLine),
/* harmony export */   textFindings: () => (/* binding */ textFindings),
/* harmony export */   textFooter: () => (/* binding */ textFooter),
/* harmony export */   textReport: () => (/* binding */ textReport)
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2296);
/* harmony import */ var _tally__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6900);
/* harmony import */ var _terminal__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7496);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5594);





const EXCERPT_WIDTH = 70;
function textReport(result, options) {
    return `${textFindings(result.findings, options)}${textFooter(result, options)}`;
}
function textFindings(findings, options) {
    return findings.map(finding => `${block(finding, options)}\n\n`).join('');
}
function textFooter(result, options) {
    const share = (0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .fixableShare */ .VZ)(result.findings, false);
    const command = (0,_advice__WEBPACK_IMPORTED_MODULE_1__/* .fixAllCommand */ .Oy)(result.findings, options);
    return (0,_tally__WEBPACK_IMPORTED_MODULE_2__/* .tallyText */ .Wl)(result, options, share && `${command ? (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(command) : 'The command under each'} mends ${share}.`, (0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .heldBack */ .Zg)(result.findings, '--unsafe'));
}
function block(finding, options) {
    const { level, rule, line, message, commit } = finding;
    const path = options.localPath(finding.path);
    const heading = `${level}[${rule}]`;
    const note = (name, text) => text ? [`  ${(0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, 'dim', `${name}:`.padEnd(7))} ${text}`] : [];
    const [policy, remedy] = [(0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .policyText */ .MJ)(finding), (0,_advice__WEBPACK_IMPORTED_MODULE_1__/* .remedyText */ .K1)(finding, options)];
    return [
        `${(0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, level, heading)}: ${(0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .wrap */ .L)(options, `${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(path)} ${message}`, heading.length + 2, 2)}`,
        `  ${(0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, 'frame', '-->')} ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(path)}:${line}${commit ? ` in commit ${commit.slice(0, 12)}` : ''}`,
        ...excerpt(finding, options),
        ...note('policy', policy && (0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .wrap */ .L)(options, policy, 10)),
        ...note('help', remedy && (0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .wrap */ .L)(options, remedy, 10)),
        ...note('fix', (0,_advice__WEBPACK_IMPORTED_MODULE_1__/* .fixCommand */ .V2)(finding, options)),
    ].join('\n');
}
/** A line as `cat -v` would show it, cut down to the part around its first CR or to its start. */
function showLine(line, focusOnCr) {
    const show = (part) => (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(part.replaceAll('\t', ' ').replaceAll('\r', '^M').replace('\ufeff', '<BOM>'));
    const body = line.replace(/\n$/, '');
    const cr = focusOnCr ? body.indexOf('\r') : -1;
    const lead = cr < 0 ? '' : show(body.slice(Math.max(0, cr - 200), cr));
    const before = lead.length > EXCERPT_WIDTH - 30 ? `…${lead.slice(31 - EXCERPT_WIDTH)}` : lead;
    const text = before + show(body.slice(Math.max(cr, 0), Math.max(cr, 0) + 200));
    return {
        text: text.length > EXCERPT_WIDTH ? `${text.slice(0, EXCERPT_WIDTH - 1)}…` : text,
        crAt: cr < 0 ? -1 : before.length,
    };
}
function excerpt(finding, options) {
    const line = options.excerpts?.get(finding);
    if (line === undefined)
        return [];
    const { label, level } = finding;
    const { text, crAt } = showLine(line, label !== undefined);
    const number = String(finding.line).padStart(4);
    const lines = [`${(0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, 'frame', `${number} |`)} ${text}`.trimEnd()];
    if (!label)
        return lines;
    const [column, mark] = crAt < 0 ? [text.length, '^'] : [crAt, '^^'];
    const gutter = (0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, 'frame', `${' '.repeat(number.length)} |`);
    const fitsAfter = number.length + 4 + column + mark.length + label.length <= (options.columns ?? Infinity);
    if (fitsAfter)
        return [...lines, `${gutter} ${' '.repeat(column)}${(0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, level, `${mark} ${label}`)}`];
    return [
        ...lines,
        `${gutter} ${' '.repeat(column)}${(0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, level, mark)}`,
        `${gutter} ${(0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, level, label)}`,
    ];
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