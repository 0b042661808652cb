"use strict";
exports.id = 293;
exports.ids = [293];
exports.modules = {

/***/ 6293:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runRules: function() { return /* binding */ runRules; }
/* harmony export */ });
/* harmony import */ var _lint_rules__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4090);
/* harmony import */ var _report_terminal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7496);
/* harmony import */ var _util_choice__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9465);
/* harmony import */ var _output__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6657);
// `eolint rules`: lists the rules, or explains one.




async function runRules(id) {
    const terminal = (0,_output__WEBPACK_IMPORTED_MODULE_3__/* .terminalOf */ .g5)('stdout');
    const ruleOf = (wanted) => _lint_rules__WEBPACK_IMPORTED_MODULE_0__/* .RULES_BY_ID */ .kF.get(wanted);
    await (0,_output__WEBPACK_IMPORTED_MODULE_3__/* .print */ .yy)(id === undefined
        ? ruleList(_lint_rules__WEBPACK_IMPORTED_MODULE_0__/* .RULE_IDS */ .Iu.map(ruleOf), terminal)
        : rulePage(ruleOf((0,_util_choice__WEBPACK_IMPORTED_MODULE_2__/* .choose */ .Sw)('the rule', id, _lint_rules__WEBPACK_IMPORTED_MODULE_0__/* .RULE_IDS */ .Iu)), terminal));
    return 0;
}
function ruleList(rules, terminal) {
    const row = ({ id, level, summary }) => `${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(terminal, 'bold', id.padEnd(23))}${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(terminal, level === 'off' ? 'dim' : level, level.padEnd(9))}${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)(terminal, summary, 32)}\n`;
    return `${rules.map(row).join('')}\nFor more about one rule, run \`eolint rules RULE\`.\n`;
}
function rulePage({ id, level, summary, explanation, fixes }, terminal) {
    const paragraph = (text) => (0,_report_terminal__WEBPACK_IMPORTED_MODULE_1__/* .wrap */ .L)({ ...terminal, columns: terminal.columns ?? 80 }, text.replaceAll('\n', ' '), 0);
    const heading = `${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(terminal, 'bold', id)} (${level} by default)`;
    return `${[heading, paragraph(summary), ...explanation.split('\n\n').map(paragraph), paragraph(`Fix: ${fixes}`)].join('\n\n')}\n`;
}


/***/ })

};
;