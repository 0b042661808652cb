"use strict";
exports.id = 975;
exports.ids = [975];
exports.modules = {

/***/ 6975:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runRules: () => (/* binding */ runRules)
});

// EXTERNAL MODULE: ./src/lint/rules/index.ts + 20 modules
var rules = __webpack_require__(9374);
// EXTERNAL MODULE: ./src/report/terminal.ts
var report_terminal = __webpack_require__(7496);
;// CONCATENATED MODULE: ./src/report/rule-text.ts

function ruleList(rules, terminal) {
    const row = ({ id, level, summary }) => `${(0,report_terminal/* paint */.n)(terminal, 'bold', id.padEnd(23))}${(0,report_terminal/* paint */.n)(terminal, level === 'off' ? 'dim' : level, level.padEnd(9))}${(0,report_terminal/* wrap */.L)(terminal, summary, 32)}\n`;
    return `${rules.map(row).join('')}\n\`eolint rules RULE\` explains one.\n`;
}
function rulePage({ id, level, summary, explanation, fixes }, terminal) {
    const paragraph = (text) => (0,report_terminal/* wrap */.L)({ ...terminal, columns: terminal.columns ?? 80 }, text.replaceAll('\n', ' '), 0);
    const heading = `${(0,report_terminal/* paint */.n)(terminal, 'bold', id)} (${level} by default)`;
    return `${[heading, paragraph(summary), paragraph(explanation), paragraph(`Fix: ${fixes}`)].join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/util/choice.ts
var choice = __webpack_require__(9465);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/cli/rules.ts




async function runRules(id) {
    const terminal = (0,output/* terminalOf */.g5)('stdout');
    const ruleOf = (wanted) => rules/* RULES_BY_ID */.kF.get(wanted);
    await (0,output/* print */.yy)(id === undefined
        ? ruleList(rules/* RULE_IDS */.Iu.map(ruleOf), terminal)
        : rulePage(ruleOf((0,choice/* choose */.Sw)('the rule', id, rules/* RULE_IDS */.Iu)), terminal));
    return 0;
}


/***/ })

};
;