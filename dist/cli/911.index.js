"use strict";
exports.id = 911;
exports.ids = [911];
exports.modules = {

/***/ 7911:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   helpText: function() { return /* binding */ helpText; }
/* harmony export */ });
/* unused harmony exports usageOf, spellingOf */
/* harmony import */ var _report_terminal__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7496);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4225);
/* harmony import */ var _commands__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1654);



const HELP_FLAG = { term: '-h, --help', meaning: 'print this help' };
const VERSION_FLAG = { term: '--version', meaning: 'print the version' };
const HELP_COMMAND = { term: 'help [command]', meaning: 'print the flags of a command' };
const EXAMPLES = [
    { term: 'eolint', meaning: 'check the files on disk' },
    { term: 'eolint --base main', meaning: 'check what this branch changed' },
    { term: 'eolint fix', meaning: 'apply the safe fixes' },
    { term: 'eolint explain bin/deploy', meaning: 'find out why a script does not run' },
];
function usageOf({ name, operands }) {
    return [name, ...operands].join(' ');
}
function spellingOf({ name, value }) {
    return value ? `${name} ${value}` : name;
}
function helpText(command, columns = 80) {
    const paragraphs = command ? commandHelp(command, columns) : overview(columns);
    return `${paragraphs.join('\n\n')}\n`;
}
function overview(columns) {
    const commands = _commands__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .Lo.map(command => ({ term: usageOf(command), meaning: command.description }));
    const sections = new Map([
        ['Options', [VERSION_FLAG, HELP_FLAG]],
        ['Commands', [...commands, HELP_COMMAND]],
        ['Examples', EXAMPLES],
    ]);
    return [
        'Usage: eolint [command] [options] [path...]',
        'Finds and fixes wrong line endings, shebangs and executable bits.',
        ...layOut(sections, columns),
        'Exit status: 0 passed, 1 found problems, 2 could not finish.',
    ];
}
function commandHelp({ name, operands, description, flags }, columns) {
    const sections = new Map();
    for (const flag of flags) {
        if (flag.isHidden)
            continue;
        (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(sections, flag.heading, { term: spellingOf(flag), meaning: flag.description });
    }
    (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .addTo */ .DN)(sections, 'Options', HELP_FLAG);
    const usage = ['Usage: eolint', name, '[options]', ...operands].join(' ');
    return [usage, description, ...layOut(sections, columns)];
}
function layOut(sections, columns) {
    const allRows = [...sections.values()].flat();
    const longestTerm = Math.max(...allRows.map(row => row.term.length));
    const indent = longestTerm + 4;
    const terminal = { hasColour: false, columns };
    const paragraphs = [];
    for (const [heading, rows] of sections) {
        const lines = [`${heading}:`];
        for (const { term, meaning } of rows) {
            lines.push(`  ${term}`.padEnd(indent) + (0,_report_terminal__WEBPACK_IMPORTED_MODULE_0__/* .wrap */ .L)(terminal, meaning, indent));
        }
        paragraphs.push(lines.join('\n'));
    }
    return paragraphs;
}


/***/ })

};
;