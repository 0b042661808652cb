"use strict";
exports.id = 911;
exports.ids = [911];
exports.modules = {

/***/ 7911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   helpText: () => (/* binding */ helpText),
/* harmony export */   spellingOf: () => (/* binding */ spellingOf),
/* harmony export */   usageOf: () => (/* binding */ usageOf)
/* harmony export */ });
/* harmony import */ var _report_terminal__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7496);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4225);
/* harmony import */ var _commands__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4335);



const HELP = ['-h, --help', 'print this help'];
const EXAMPLES = [
    ['eolint', 'check the files on disk'],
    ['eolint --base main', 'check what this branch changed'],
    ['eolint fix', 'apply the safe fixes'],
    ['eolint explain bin/deploy', 'why does this script not run?'],
];
function usageOf({ name, operands }) {
    return [name, ...operands].join(' ');
}
function spellingOf({ name, value }) {
    return value ? `${name} ${value}` : name;
}
function helpText(command, columns = 80) {
    return `${(command ? commandHelp(command, columns) : overview(columns)).join('\n\n')}\n`;
}
function overview(columns) {
    const commands = _commands__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .L.map((command) => [usageOf(command), command.description]);
    const parts = new Map([
        ['Options', [['--version', 'print the version'], HELP]],
        ['Commands', [...commands, ['help [command]', 'print the flags of a command']]],
        ['Examples', EXAMPLES],
    ]);
    return [
        'Usage: eolint [command] [options] [path...]',
        'Keeps line endings and shebangs right.',
        ...sections(parts, columns),
        'Exit status: 0 clean, 1 findings, 2 could not do the job.',
    ];
}
function commandHelp({ name, operands, description, flags }, columns) {
    const parts = new Map();
    for (const [heading, group] of (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(flags.filter(({ isHidden }) => !isHidden), flag => flag.heading))
        parts.set(heading, group.map(flag => [spellingOf(flag), flag.description]));
    parts.set('Options', [...(parts.get('Options') ?? []), HELP]);
    return [
        ['Usage: eolint', name, '[options]', ...operands].join(' '),
        description,
        ...sections(parts, columns),
    ];
}
function sections(parts, columns) {
    const width = Math.max(...[...parts.values()].flat().map(([term]) => term.length)) + 4;
    const line = ([term, meaning]) => `  ${term}`.padEnd(width) + (0,_report_terminal__WEBPACK_IMPORTED_MODULE_0__/* .wrap */ .L)({ hasColour: false, columns }, meaning, width);
    return Array.from(parts, ([heading, rows]) => [`${heading}:`, ...rows.map(line)].join('\n'));
}


/***/ })

};
;