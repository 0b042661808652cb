"use strict";
exports.id = 867;
exports.ids = [867];
exports.modules = {

/***/ 9619:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CL: () => (/* binding */ blockItems),
/* harmony export */   Ow: () => (/* binding */ overrideLines),
/* harmony export */   rc: () => (/* binding */ flowItems)
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
// Overrides, spelt as YAML. The library would add its load to every failed run, for three kinds of value.

const WIDEST_LIST = 80;
/** The lines of a configuration that holds nothing else. */
function overrideLines(overrides) {
    return ['overrides:', ...blockItems(overrides, '  ')];
}
function flowItems(overrides) {
    return overrides.map(override => `{${entriesOf(override, Infinity).join(', ')}}`).join(', ');
}
function blockItems(overrides, indent) {
    return overrides.flatMap(override => entriesOf(override, WIDEST_LIST).map((entry, at) => `${indent}${at === 0 ? '-' : ' '} ${entry}`));
}
/** A list of files that is wider than `widest` gets a line for each. */
function entriesOf({ paths, settings }, widest) {
    const globs = paths.map(path => quoted(globFor(path)));
    const list = `files: [${globs.join(', ')}]`;
    const spelt = (value) => typeof value === 'object' ? `{${entries(value).join(', ')}}` : String(value);
    const entries = (map) => Object.entries(map).map(([key, value]) => `${key}: ${spelt(value)}`);
    return [
        ...(list.length <= widest ? [list] : ['files:', ...globs.map(glob => `  - ${glob}`)]),
        ...entries(settings),
    ];
}
function globFor(path) {
    return `/${path.replace(/[*?[{\\]/g, '\\$&')}`;
}
/** Escapes keep a strange name the same in the file, on a terminal and in Markdown. */
function quoted(text) {
    const isPlain = (part) => (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(part) === part && !part.includes('`');
    if (isPlain(text))
        return `'${text.replaceAll("'", "''")}'`;
    return `"${Array.from(text, one => (isPlain(one) && !'"\\#'.includes(one) ? one : (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT)(one))).join('')}"`;
}


/***/ }),

/***/ 2867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  keepingOf: () => (/* binding */ keepingOf)
});

// EXTERNAL MODULE: ./src/config/configuration/override-text.ts
var override_text = __webpack_require__(9619);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/lint/allowance.ts
var allowance = __webpack_require__(2343);
// EXTERNAL MODULE: ./src/lint/judge.ts + 1 modules
var judge = __webpack_require__(6903);
;// CONCATENATED MODULE: ./src/lint/overrides.ts



function allowancesFor(files) {
    return new Map(files.map(file => [file, (0,allowance/* allowanceFor */.u6)(file, judge/* judge */.S4)]));
}
/** One override for each group of files that need the same. Files that no override can settle are left out. */
function overridesFor(allowances) {
    const allowed = [...allowances].flatMap(([file, allowance]) => 'settings' in allowance && Object.keys(allowance.settings).length > 0 ? [{ ...allowance, file }] : []);
    return Array.from((0,collections/* groupBy */.$z)(allowed, ({ settings }) => JSON.stringify(settings)).values(), group => ({
        paths: group.map(({ file }) => file.path),
        settings: group[0].settings,
    }));
}

;// CONCATENATED MODULE: ./src/report/keeping.ts



const MOST_FILES = 20;
async function keepingOf(files, configuration) {
    const overrides = overridesFor(allowancesFor(files.slice(0, MOST_FILES)));
    if (overrides.length === 0)
        return undefined;
    const which = { paths: overrides.flatMap(({ paths }) => paths), isCut: files.length > MOST_FILES };
    if (!configuration)
        return { ...which, file: policy_file/* CONFIGURATIONS */.S9[0], place: 'as a new file', lines: (0,override_text/* overrideLines */.Ow)(overrides) };
    const { amendmentFor } = await Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(372)]).then(__webpack_require__.bind(__webpack_require__, 5372));
    const amendment = amendmentFor(configuration, overrides);
    return {
        ...which,
        file: configuration.path,
        ...(amendment
            ? described(amendment, configuration)
            : { place: 'at the end of its overrides', lines: (0,override_text/* overrideLines */.Ow)(overrides).slice(1) }),
    };
}
function described(amendment, configuration) {
    if ('below' in amendment)
        return {
            place: amendment.below > 0 ? `below line ${amendment.below}` : 'at the top',
            lines: amendment.lines,
        };
    const { line, column, text } = amendment;
    const old = (0,policy_file/* linesOf */.Dx)((0,policy_file/* decodePolicy */.VE)(configuration).text)[line - 1].trimEnd();
    return { place: `in place of line ${line}`, lines: [old.slice(0, column) + text + old.slice(column)] };
}


/***/ })

};
;