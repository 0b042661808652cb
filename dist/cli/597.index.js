"use strict";
exports.id = 597;
exports.ids = [597];
exports.modules = {

/***/ 2597:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  showRules: function() { return /* binding */ showRules; }
});

// EXTERNAL MODULE: ./src/lint/rules/index.ts + 20 modules
var lint_rules = __webpack_require__(8088);
// EXTERNAL MODULE: ./src/lint/rules/ids.ts
var ids = __webpack_require__(3983);
;// CONCATENATED MODULE: ./src/lint/rules/rule.ts
/** What the list of rules says of one. */
function overviewOf({ summary, applies }) {
    return applies ? `${summary} ${applies}` : summary;
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var report_terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/util/choice.ts
var choice = __webpack_require__(9465);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/cli/rules.ts
// `eolint rules`: lists the rules, or explains one.






const ID_WIDTH = 23;
const LEVEL_WIDTH = 9;
async function showRules(typedId) {
    const terminal = (0,output/* terminalOf */.g5)('stdout');
    const id = typedId === undefined ? undefined : (0,choice/* choose */.Sw)('the rule', typedId, ids/* RULE_IDS */.I);
    const rule = lint_rules/* RULES */.y.find(candidate => candidate.id === id);
    await (0,output/* print */.yy)(rule ? rulePage(rule, terminal) : ruleList(terminal));
    return 0;
}
function ruleList(terminal) {
    const rules = lint_rules/* RULES */.y.toSorted((a, b) => ids/* RULE_IDS */.I.indexOf(a.id) - ids/* RULE_IDS */.I.indexOf(b.id));
    const rows = rules.map(rule => ruleRow(rule, terminal));
    return `${rows.join('')}\nFor more about one rule, run \`eolint rules RULE\`.\n`;
}
function ruleRow(rule, terminal) {
    const { id, level } = rule;
    const colour = level === 'off' ? 'dim' : level;
    const cells = [
        (0,report_terminal/* paint */.n)(terminal, 'bold', id.padEnd(ID_WIDTH)),
        (0,report_terminal/* paint */.n)(terminal, colour, level.padEnd(LEVEL_WIDTH)),
        (0,report_terminal/* wrap */.L)(terminal, overviewOf(rule), ID_WIDTH + LEVEL_WIDTH),
    ];
    return `${cells.join('')}\n`;
}
function rulePage(rule, terminal) {
    const { id, level, explanation, fixes } = rule;
    const page = { ...terminal, columns: terminal.columns ?? 80 };
    const heading = `${(0,report_terminal/* paint */.n)(terminal, 'bold', id)} (${level} by default)`;
    const texts = [overviewOf(rule), ...explanation.split('\n\n'), `Fix: ${fixes}`];
    const paragraphs = texts.map(text => (0,report_terminal/* wrap */.L)(page, text.replaceAll('\n', ' '), 0));
    return `${[heading, ...paragraphs].join('\n\n')}\n`;
}


/***/ })

};
;