"use strict";
exports.id = 427;
exports.ids = [427];
exports.modules = {

/***/ 4427:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readEditorconfig: () => (/* binding */ readEditorconfig)
/* harmony export */ });
/* harmony import */ var editorconfig__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1891);
/* harmony import */ var editorconfig__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(editorconfig__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_choice__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8946);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);
/* harmony import */ var _clauses__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9060);
/* harmony import */ var _glob_parse__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6590);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5301);
// The `editorconfig` package reads the syntax, one line at a time: given a whole file it reports no line
// numbers, and silently stops at the first line that it dislikes. Its matcher backtracks, so ours matches.






const VALUES = {
    end_of_line: ['lf', 'crlf', 'cr', 'unset'],
    insert_final_newline: ['true', 'false', 'unset'],
    charset: ['utf-8', 'utf-8-bom', 'latin1', 'utf-16be', 'utf-16le', 'unset'],
};
const KEYS = Object.keys(VALUES);
const RELEVANT = /^(root|end.?of.?line|insert.?final.?new.?line|charset|eol|line.?endings?)\b/i;
function readEditorconfig(file) {
    const reader = new Reader(file.path);
    (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)((0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .decodePolicy */ .VE)(file).text).forEach((text, index) => reader.read(text.trim(), index + 1));
    const clauses = reader.sections.filter(({ says }) => Object.keys(says).length > 0);
    return { isRoot: reader.isRoot, clauses: new _clauses__WEBPACK_IMPORTED_MODULE_5__/* .ClauseList */ .Cw(clauses), problems: reader.problems };
}
class Reader {
    path;
    sections = [];
    problems = [];
    isRoot = false;
    section;
    line = 0;
    constructor(path) {
        this.path = path;
    }
    read(text, line) {
        this.line = line;
        if (/^([#;]|[\0\r]*$)/.test(text))
            return;
        if (text.includes('\0'))
            this.problems.push({ line, ..._policy_file__WEBPACK_IMPORTED_MODULE_4__/* .NUL_PROBLEM */ .Oo });
        else if (text.startsWith('['))
            this.readHeader(text);
        else if (RELEVANT.test(text))
            this.readPair(text);
        else if (!/[=:]/.test(text)) {
            this.complain('has a line that is neither a section nor a setting, where some editors stop reading', 'mend it or start it with `#`');
        }
    }
    complain(message, remedy, isReadAsMeant) {
        this.problems.push({ line: this.line, message, remedy, isReadAsMeant });
    }
    withoutComment(text, at) {
        if (at < 0)
            return text;
        this.complain('has a comment at the end of a line, which some editors take for part of it', 'move the comment to a line of its own', true);
        return text.slice(0, at + 1);
    }
    readHeader(written) {
        const text = written.endsWith(']')
            ? written
            : this.withoutComment(written, written.search(/\]\s{0,80}[#;]/));
        const pattern = text.endsWith(']') ? (0,editorconfig__WEBPACK_IMPORTED_MODULE_0__.parseString)(text)[1]?.[0] : undefined;
        // A broken header still ends the section above, whose files must not get the settings below.
        this.section = { pattern: pattern ?? '', properties: {} };
        if (!pattern)
            return this.complain('has a section header that cannot be read, so its settings reach no file', 'write it as `[*.ext]`');
        const anchoring = { atAnyDepth: !pattern.includes('/') };
        const matcher = (0,_glob_parse__WEBPACK_IMPORTED_MODULE_3__/* .compileGlob */ .S)(pattern.replace(/^\//, ''), 'editorconfig', anchoring, `${this.path}:${this.line}`);
        this.sections.push((0,_clauses__WEBPACK_IMPORTED_MODULE_5__/* .clause */ .sb)(matcher, this.section.properties));
        const tight = pattern.replace(/\{[^{}]*\}/g, group => group.replace(/\s*([{,}])\s*/g, '$1'));
        if (tight !== pattern) {
            this.complain('has a blank inside braces, which only matches names with that blank', `write ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`[${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(tight, 200)}]`)}`);
        }
    }
    readPair(written) {
        let text = this.withoutComment(written, written.search(/\S\s{1,80}[#;]/));
        if (/^[\w-]+\s*:/.test(text)) {
            this.complain('has `:` in place of `=`, which only some editors accept', 'write `=`', true);
            text = text.replace(':', '=');
        }
        const [pair] = Object.entries((0,editorconfig__WEBPACK_IMPORTED_MODULE_0__.parseString)(text)[0]?.[1] ?? {});
        if (!pair)
            return this.complain('has a setting that cannot be read', 'write it as `key = value`');
        const [key, value] = [pair[0].toLowerCase(), pair[1].toLowerCase()];
        if (key === 'root')
            return this.readRoot(value);
        if (!KEYS.includes(key)) {
            return this.complain(`has the key ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(key, 80))}, which editors do not know`, `write ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_base_choice__WEBPACK_IMPORTED_MODULE_1__/* .nearest */ .pA)(key, KEYS))}`);
        }
        this.set(key, value);
    }
    readRoot(value) {
        if (this.section)
            this.complain('has `root` inside a section, where it has no effect', 'move it to the top of the file', value !== 'true' || !this.path.includes('/'));
        else if (value === 'true' || value === 'false')
            this.isRoot = value === 'true';
        else
            this.complain(`has the unknown value ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(value, 80))} for \`root\``, 'write `true` or `false`');
    }
    set(key, value) {
        if (!this.section)
            return this.complain(`has ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(key)} above the first section, where it reaches no file`, 'put `[*]` above it');
        const { pattern, properties } = this.section;
        const isKnown = VALUES[key].includes(value);
        if (!isKnown) {
            this.complain(`has the unknown value ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(value, 80))} for ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(key)}, which editors ignore`, `write ${(0,_base_text__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(VALUES[key].map(_base_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY), 'or')}`);
        }
        const text = `[${pattern}] ${key} = ${value}`;
        const origin = { file: this.path, line: this.line, text, isCatchAll: (0,_clauses__WEBPACK_IMPORTED_MODULE_5__/* .isCatchAll */ .HE)(this.path, pattern) };
        Object.assign(properties, { [key]: isKnown ? { value, origin } : undefined });
    }
}


/***/ })

};
;