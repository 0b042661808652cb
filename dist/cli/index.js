#!/usr/bin/env node
/******/ (function() { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ (function(__unused_webpack_module, exports) {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 640:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: function() { return /* binding */ Job; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _file_types_callers__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9019);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(566);
/* harmony import */ var _places__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1159);
// What a reader makes of a caller: jobs, each with its calls and with all that could bear on them.




function isProgram(path) {
    return (0,_file_types_callers__WEBPACK_IMPORTED_MODULE_1__/* .mayBeCalled */ .GT)(path) || /\.(go|java|ps1)$/.test(path);
}
/** Commands that work on the same files: a job of a pipeline, an image, a makefile, a package or a script. */
class Job {
    caller;
    options;
    /** `until` is how many of the effects come before the call. */
    calls = [];
    effects = [];
    /** The place of every program that it runs by a path, even in a folder that is not known. */
    programs = new Set();
    /** Set by `git switch` and the like. The reader of an unordered job clears it for each rule or script. */
    isOnOtherCommit = false;
    constructor(caller, options = {}) {
        this.caller = caller;
        this.options = options;
        (0,_limits__WEBPACK_IMPORTED_MODULE_2__/* .spend */ .Rf)(200);
    }
    change(kind, patterns) {
        for (const pattern of patterns)
            this.effects.push({ kind, pattern });
    }
    /** For whatever the reader does not understand: no call after this is certain. */
    doubt() {
        this.change('replace', [_places__WEBPACK_IMPORTED_MODULE_3__/* .UNKNOWN */ .HV]);
        return this;
    }
    /** `run` are the places of the files that the command may run, through an interpreter too. */
    start(command, places, run = [], isCertain = false) {
        (0,_limits__WEBPACK_IMPORTED_MODULE_2__/* .spend */ .Rf)(100);
        const scripts = run.flatMap(place => this.scriptsAt(place)).filter(isProgram);
        this.effects.push({ kind: 'start', command, places, scripts, isCertain });
    }
    scripts() {
        return this.effects.flatMap(effect => (effect.kind === 'start' ? effect.scripts : []));
    }
    scriptsAt(place) {
        const file = this.locate(place);
        if (file || ((0,_places__WEBPACK_IMPORTED_MODULE_3__/* .rootOf */ .I5)(place) === _places__WEBPACK_IMPORTED_MODULE_3__/* .CHECKOUT */ .$b && (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .isLiteral */ .c$)(place)))
            return file ? [file.path] : [];
        const named = this.caller.tree.named((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(place));
        (0,_limits__WEBPACK_IMPORTED_MODULE_2__/* .spend */ .Rf)(named.length * 10);
        return named.filter(path => (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .isLiteral */ .c$)(place) || (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .matches */ .cK)(place, (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .inCheckout */ .YU)(path)));
    }
    /** The tracked file that is certainly at a place. */
    locate(place) {
        const root = (0,_places__WEBPACK_IMPORTED_MODULE_3__/* .rootOf */ .I5)(place);
        const path = place.slice(root.length + 1);
        const isTracked = (root === _places__WEBPACK_IMPORTED_MODULE_3__/* .CHECKOUT */ .$b || root === _places__WEBPACK_IMPORTED_MODULE_3__/* .ACTION_CHECKOUT */ .iQ) && this.caller.tree.has(path);
        return isTracked ? { path, place, since: 0 } : undefined;
    }
    /** Where the job may have a tracked file. */
    placesOf(path) {
        return [(0,_places__WEBPACK_IMPORTED_MODULE_3__/* .inCheckout */ .YU)(path), `${_places__WEBPACK_IMPORTED_MODULE_3__/* .ACTION_CHECKOUT */ .iQ}/${path}`];
    }
}


/***/ }),

/***/ 566:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  __: function() { return /* binding */ Budget; },
  tH: function() { return /* binding */ CALLER_LIMITS; },
  Rf: function() { return /* binding */ spend; }
});

;// CONCATENATED MODULE: external "node:vm"
var external_node_vm_namespaceObject = require("node:vm");
;// CONCATENATED MODULE: ./src/analyze/callers/limits.ts
// The one bound on the time and memory that reading callers may take. docs/reference/callers.md is generated from it.

const CALLER_LIMITS = {
    /** Callers that are read in one check, and as many scripts that they run. */
    files: 200,
    bytes: 256 * 1024,
    pathLength: 1024,
    /** For one file. A step is about one character that is parsed or kept, so this bounds memory too. */
    steps: 4_000_000,
    /** For one file. It stops a parser that is slow on odd input, since a parser's steps cannot be counted. */
    milliseconds: 2000,
    /** All files together may take this many times as much as one. */
    total: 10,
};
let stepsLeft = Infinity;
/** Counts work that can grow faster than the file, such as what an alias repeats. */
function spend(steps) {
    if ((stepsLeft -= steps) < 0)
        throw new RangeError('the caller takes too many steps to read');
}
class Budget {
    context = (0,external_node_vm_namespaceObject.createContext)();
    steps = CALLER_LIMITS.steps * CALLER_LIMITS.total;
    milliseconds = CALLER_LIMITS.milliseconds * CALLER_LIMITS.total;
    /** Nothing if the work goes over a limit or throws. The parsers have no error type to tell bad input by. */
    run(work) {
        const [start, steps] = [Date.now(), (stepsLeft = Math.min(this.steps, CALLER_LIMITS.steps))];
        const timeout = Math.min(this.milliseconds, CALLER_LIMITS.milliseconds);
        try {
            // Only `vm` can interrupt synchronous code. What it runs is `work`, never text from the repository.
            return timeout > 0
                ? (0,external_node_vm_namespaceObject.runInContext)('work()', Object.assign(this.context, { work }), { timeout })
                : undefined;
        }
        catch {
            return undefined;
        }
        finally {
            this.steps -= steps - stepsLeft;
            this.milliseconds -= Date.now() - start;
            stepsLeft = Infinity;
        }
    }
}


/***/ }),

/***/ 1159:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $b: function() { return /* binding */ CHECKOUT; },
/* harmony export */   HV: function() { return /* binding */ UNKNOWN; },
/* harmony export */   I5: function() { return /* binding */ rootOf; },
/* harmony export */   V8: function() { return /* binding */ BASE_FOLDER; },
/* harmony export */   YU: function() { return /* binding */ inCheckout; },
/* harmony export */   c$: function() { return /* binding */ isLiteral; },
/* harmony export */   cK: function() { return /* binding */ matches; },
/* harmony export */   gR: function() { return /* binding */ contains; },
/* harmony export */   hd: function() { return /* binding */ resolve; },
/* harmony export */   iQ: function() { return /* binding */ ACTION_CHECKOUT; },
/* harmony export */   yZ: function() { return /* binding */ HOME; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7809);
/* harmony import */ var _limits__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(566);
// A place is an absolute path on the machine that runs a job. Private-use characters stand for what is not known.



/** Any text: the value of a variable, or a wildcard. */
const UNKNOWN = '\ue000';
const CHECKOUT = '/\ue001';
/** The copy of the repository from which GitHub runs an action. */
const ACTION_CHECKOUT = '/\ue002';
const HOME = '/\ue003';
/** The working folder that an image gets from its base. */
const BASE_FOLDER = '/\ue004';
function isLiteral(text) {
    return !text.includes(UNKNOWN);
}
/** The one of the folders above that the place starts with, or the empty string. */
function rootOf(place) {
    return /^\ue000|^\/[\ue001-\ue004]/.exec(place)?.[0] ?? '';
}
function inCheckout(path) {
    return `${CHECKOUT}/${path}`.replace(/\/$/, '');
}
function resolve(folder, word) {
    const whole = word.startsWith('/') || word.startsWith(UNKNOWN) ? word : `${folder}/${word}`;
    (0,_limits__WEBPACK_IMPORTED_MODULE_2__/* .spend */ .Rf)(whole.length + 32);
    if (whole.length > _limits__WEBPACK_IMPORTED_MODULE_2__/* .CALLER_LIMITS */ .tH.pathLength)
        return UNKNOWN;
    const place = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(whole).replace(/(?<=.)\/$/, '');
    if (rootOf(place) === rootOf(whole) && (isLiteral(whole) || !whole.includes('/..')))
        return place;
    // After `..` from a folder that is not known, only the last name is.
    return /\/\.{0,2}$/.test(whole) ? UNKNOWN : `${UNKNOWN}/${(0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(whole)}`;
}
/** `UNKNOWN` in the pattern matches any text. A regular expression would backtrack. */
function matches(pattern, text) {
    if (isLiteral(pattern))
        return pattern === text;
    const pieces = pattern.split(UNKNOWN);
    const last = pieces.pop();
    let end = 0;
    for (const piece of pieces) {
        const at = text.indexOf(piece, end);
        if (at < 0)
            return false;
        end = at + piece.length;
    }
    return text.startsWith(pieces[0]) && text.slice(end).endsWith(last);
}
/** Whether the pattern matches the place, or a folder above it. */
function contains(pattern, place) {
    return matches(pattern, place) || matches(`${pattern.replace(/\/$/, '')}/${UNKNOWN}`, place);
}


/***/ }),

/***/ 3998:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CX: function() { return /* binding */ EndingCounter; },
/* harmony export */   FC: function() { return /* binding */ NO_ENDINGS; },
/* harmony export */   Kg: function() { return /* binding */ uniformEnding; },
/* harmony export */   Nu: function() { return /* binding */ crlfCount; },
/* harmony export */   Oq: function() { return /* binding */ isMixed; },
/* harmony export */   RQ: function() { return /* binding */ isUnprintable; },
/* harmony export */   Z7: function() { return /* binding */ normalised; },
/* harmony export */   ae: function() { return /* binding */ hasCrlf; },
/* harmony export */   cz: function() { return /* binding */ sum; },
/* harmony export */   fp: function() { return /* binding */ endingCount; },
/* harmony export */   iv: function() { return /* binding */ endingsOf; },
/* harmony export */   m5: function() { return /* binding */ hasCr; },
/* harmony export */   mS: function() { return /* binding */ commonest; },
/* harmony export */   pX: function() { return /* binding */ flipOf; }
/* harmony export */ });
/* unused harmony export NONE */
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(973);
// Counts the line endings of a file, and answers questions about the counts.

const NONE = { count: 0, line: 0 };
const NO_ENDINGS = {
    lf: NONE,
    crlf: NONE,
    doubled: NONE,
    cr: NONE,
    stray: NONE,
    secondLfLine: 0,
    lacksFinalNewline: false,
    trailingCrs: 0,
};
function sum(...tallies) {
    const present = tallies.filter(({ count }) => count > 0);
    if (present.length === 0)
        return NONE;
    return {
        count: present.reduce((total, { count }) => total + count, 0),
        line: Math.min(...present.map(({ line }) => line)),
    };
}
function endingCount({ lf, crlf, doubled, cr }) {
    return lf.count + crlf.count + doubled.count + cr.count;
}
/** Includes CR CR LF. */
function crlfCount({ crlf, doubled }) {
    return crlf.count + doubled.count;
}
function hasCr(endings) {
    return crlfCount(endings) + endings.cr.count + endings.stray.count > 0;
}
function hasCrlf(endings) {
    return crlfCount(endings) > 0;
}
function isMixed(endings) {
    return endings.lf.count > 0 && hasCrlf(endings);
}
/** The commonest ending, LF on a tie; nothing for a file without one. */
function commonest(endings) {
    if (endingCount(endings) === 0)
        return undefined;
    if (endings.cr.count > 0)
        return 'cr';
    return crlfCount(endings) > endings.lf.count ? 'crlf' : 'lf';
}
/** The ending of every line, if they all have the same. */
function uniformEnding(endings) {
    const ending = commonest(endings);
    return ending && endings[ending].count === endingCount(endings) ? ending : undefined;
}
/** What ends the lines of a file, in one word. Nothing if it has no line ending. */
function endingsOf(endings) {
    return commonest(endings) && (uniformEnding(endings) ?? 'mixed');
}
/** The ending that every line has now, if most lines had another before. */
function flipOf(before, now) {
    const [had, has] = [commonest(before), uniformEnding(now)];
    return had && has !== had ? has : undefined;
}
/** What is left once git has taken one CR from before every LF. */
function normalised(endings) {
    return { ...endings, lf: sum(endings.lf, endings.crlf), crlf: endings.doubled, doubled: NONE };
}
// Git counts BS, TAB, FF and ESC as printable.
const PRINTABLE_CONTROLS = (1 << 8) | (1 << 9) | (1 << 12) | (1 << 27);
const DELETE = 0x7f;
const END_OF_FILE = 0x1a;
function isUnprintable(byte) {
    return byte < 0x20 ? byte !== _util_content__WEBPACK_IMPORTED_MODULE_0__.CR && byte !== _util_content__WEBPACK_IMPORTED_MODULE_0__.LF && !((PRINTABLE_CONTROLS >> byte) & 1) : byte === DELETE;
}
const IS_CONTROL = new Uint8Array(256).map((_, byte) => Number(byte === _util_content__WEBPACK_IMPORTED_MODULE_0__.CR || byte === _util_content__WEBPACK_IMPORTED_MODULE_0__.LF || isUnprintable(byte)));
/** The offset of the next CR, LF or unprintable byte, or the chunk's length. */
function nextControl(chunk, at) {
    const { length } = chunk;
    while (at < length && IS_CONTROL[chunk[at]] === 0)
        at++;
    return at;
}
/** Counts line endings and control bytes, one chunk at a time. */
class EndingCounter {
    ignored;
    lf = { ...NONE };
    crlf = { ...NONE };
    doubled = { ...NONE };
    stray = { ...NONE };
    secondLfLine = 0;
    line = 1;
    size = 0;
    crs = 0;
    unprintable = 0;
    last = 0;
    /** The latest run of CRs: its length, and the offset just past it. */
    crRun = 0;
    crRunEnd = -1;
    /** Endings on the `ignored` lines are not counted. */
    constructor(ignored) {
        this.ignored = ignored;
    }
    push(chunk) {
        const { length } = chunk;
        for (let at = nextControl(chunk, 0); at < length; at = nextControl(chunk, at + 1))
            this.control(chunk[at], this.size + at);
        this.size += length;
        this.last = chunk[length - 1] ?? this.last;
    }
    control(byte, offset) {
        if (this.crRun > 0 && (offset !== this.crRunEnd || (byte !== _util_content__WEBPACK_IMPORTED_MODULE_0__.CR && byte !== _util_content__WEBPACK_IMPORTED_MODULE_0__.LF)))
            this.countStrayCrs();
        if (byte === _util_content__WEBPACK_IMPORTED_MODULE_0__.CR) {
            this.crRun++;
            this.crs++;
            this.crRunEnd = offset + 1;
        }
        else if (byte === _util_content__WEBPACK_IMPORTED_MODULE_0__.LF) {
            if (this.crRun === 0 && this.lf.count === 1)
                this.secondLfLine = this.line;
            this.add(this.crRun === 0 ? this.lf : this.crRun === 1 ? this.crlf : this.doubled, 1);
            this.crRun = 0;
            this.line++;
        }
        else {
            this.unprintable++;
        }
    }
    add(tally, count) {
        if (this.ignored?.has(this.line))
            return;
        if (tally.count === 0)
            tally.line = this.line;
        tally.count += count;
    }
    countStrayCrs() {
        this.add(this.stray, this.crRun);
        this.crRun = 0;
    }
    /** Git's test for binary content, except that git also calls a file with a lone CR binary. */
    get isMostlyUnprintable() {
        const printable = this.size - this.crs - (this.line - 1) - this.unprintable;
        return Math.floor(printable / 128) < this.unprintable - (this.last === END_OF_FILE ? 1 : 0);
    }
    finish() {
        const trailingCrs = this.last === _util_content__WEBPACK_IMPORTED_MODULE_0__.CR ? this.crRun : 0;
        if (this.crRun > 0)
            this.countStrayCrs();
        const { secondLfLine } = this;
        // The result is shared for every file with a problem, so empty tallies share one object to save memory.
        const shared = (tally) => (tally.count > 0 ? tally : NONE);
        const [lf, crlf, doubled, stray] = [
            shared(this.lf),
            shared(this.crlf),
            shared(this.doubled),
            shared(this.stray),
        ];
        if (this.line === 1)
            return { ...NO_ENDINGS, cr: stray, lacksFinalNewline: this.size > 0 && this.last !== _util_content__WEBPACK_IMPORTED_MODULE_0__.CR };
        return {
            lf,
            crlf,
            doubled,
            cr: NONE,
            stray,
            secondLfLine,
            lacksFinalNewline: this.last !== _util_content__WEBPACK_IMPORTED_MODULE_0__.LF,
            trailingCrs,
        };
    }
}


/***/ }),

/***/ 60:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   cm: function() { return /* binding */ PLAIN_LF; },
/* harmony export */   je: function() { return /* binding */ PLACEHOLDERS; },
/* harmony export */   kc: function() { return /* binding */ QuickScanner; },
/* harmony export */   wK: function() { return /* binding */ isPlaceholder; },
/* harmony export */   wg: function() { return /* binding */ EMPTY; }
/* harmony export */ });
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(973);
/* harmony import */ var _endings__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3998);
/* harmony import */ var _signatures__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1563);
// The fast path. Most files have no CR, no NUL and no shebang, which a look at the first bytes and two native searches
// can prove. Only the other files get a full scan.



/** The same as `scan([])`. */
const EMPTY = {
    size: 0,
    isBinary: false,
    signature: undefined,
    wideEncoding: undefined,
    hasUtf8Bom: false,
    hasNul: false,
    hasCr: false,
    hasLf: false,
    endings: _endings__WEBPACK_IMPORTED_MODULE_1__/* .NO_ENDINGS */ .FC,
    shebangLine: undefined,
    resembles: [],
    hasLabel: false,
    hasHereDocument: false,
    hasWholeHereDocument: false,
    endsInComment: false,
    onlyLine: undefined,
    isSigned: false,
    usesAnsible: false,
    hasCodingOnLine2: false,
};
const PLAIN_LF = {
    ...EMPTY,
    size: 1,
    hasLf: true,
    endings: { ..._endings__WEBPACK_IMPORTED_MODULE_1__/* .NO_ENDINGS */ .FC, lf: { count: 1, line: 1 } },
};
const NO_FINAL_NEWLINE = { ...PLAIN_LF, endings: { ...PLAIN_LF.endings, lacksFinalNewline: true } };
const NO_NEWLINE = { ...EMPTY, size: 1, endings: { ..._endings__WEBPACK_IMPORTED_MODULE_1__/* .NO_ENDINGS */ .FC, lacksFinalNewline: true } };
/** Every file that takes the fast path gets one of these. */
const PLACEHOLDERS = [PLAIN_LF, NO_FINAL_NEWLINE, NO_NEWLINE];
/** A placeholder has no real counts, so scan the file before reporting on it. */
function isPlaceholder(info) {
    return PLACEHOLDERS.includes(info);
}
const HEAD_BYTES = 128;
// A stray character before `#!` can have several bytes, so the `!` is looked for this far in.
const MARKER_BYTES = 8;
const BANG = 0x21;
const BEFORE_BANG = byteTable('#3$@%');
// A byte-order mark, anything like a shebang, or only white space, after which a shebang could still follow.
const SPECIAL_START = /^(?:[\xef\xfe\xff]|[ \t\n]*(?:!|#[ \t]*(?:[!/]|$)|#[1~@|][ \t]*\/|$))/;
const SPECIAL_FIRST_BYTES = byteTable(`\xef\xfe\xff \t\n!#${_signatures__WEBPACK_IMPORTED_MODULE_2__/* .SIGNATURES */ .eh.map(([start]) => start[0]).join('')}`);
const UNPRINTABLE = new Uint8Array(256).map((_, byte) => Number((0,_endings__WEBPACK_IMPORTED_MODULE_1__/* .isUnprintable */ .RQ)(byte)));
function byteTable(characters) {
    const table = new Uint8Array(256);
    for (const byte of Buffer.from(characters, 'latin1'))
        table[byte] = 1;
    return table;
}
class QuickScanner {
    size = 0;
    last = 0;
    hasLf = false;
    needsScan = false;
    /** Kept only if its first byte could start a signature or a shebang. */
    head;
    /** Returns false once the file needs a scan. */
    push(chunk) {
        if (!this.needsScan && chunk.length > 0)
            this.look(chunk);
        return !this.needsScan;
    }
    look(chunk) {
        const { length } = chunk;
        const headBytes = Math.min(length, HEAD_BYTES - this.size);
        let unprintable = 0;
        for (let at = 0; at < headBytes; at++)
            unprintable |= UNPRINTABLE[chunk[at]];
        const hasShebangMarker = this.size < MARKER_BYTES && this.hasShebangMarker(chunk);
        if (this.size === 0 && SPECIAL_FIRST_BYTES[chunk[0]])
            this.head = '';
        if (this.head !== undefined && headBytes > 0)
            this.head += chunk.toString('latin1', 0, headBytes);
        this.size += length;
        this.last = chunk[length - 1];
        this.hasLf ||= this.last === _util_content__WEBPACK_IMPORTED_MODULE_0__.LF || chunk.includes(_util_content__WEBPACK_IMPORTED_MODULE_0__.LF);
        this.needsScan =
            unprintable > 0 ||
                hasShebangMarker ||
                (headBytes > 0 && this.size >= HEAD_BYTES && this.hasSpecialStart()) ||
                chunk.indexOf(_util_content__WEBPACK_IMPORTED_MODULE_0__.CR) >= 0 ||
                chunk.indexOf(0) >= 0;
    }
    hasShebangMarker(chunk) {
        const end = Math.min(chunk.length, MARKER_BYTES - this.size);
        for (let at = 0; at < end; at++)
            if (chunk[at] === BANG && BEFORE_BANG[at > 0 ? chunk[at - 1] : this.last])
                return true;
        return false;
    }
    /** Undefined if the file needs a full scan. */
    finish() {
        if (this.size === 0)
            return EMPTY;
        if (this.needsScan || (this.size < HEAD_BYTES && this.hasSpecialStart()))
            return undefined;
        return this.last === _util_content__WEBPACK_IMPORTED_MODULE_0__.LF ? PLAIN_LF : this.hasLf ? NO_FINAL_NEWLINE : NO_NEWLINE;
    }
    hasSpecialStart() {
        const { head } = this;
        return head !== undefined && (SPECIAL_START.test(head) || (0,_signatures__WEBPACK_IMPORTED_MODULE_2__/* .signatureOf */ .yK)(head) !== undefined);
    }
}


/***/ }),

/***/ 1004:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Lp: function() { return /* binding */ Scanner; },
  F4: function() { return /* binding */ oldLinesFinder; },
  SQ: function() { return /* binding */ scan; }
});

// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __nccwpck_require__(4225);
// EXTERNAL MODULE: ./src/util/content.ts
var util_content = __nccwpck_require__(973);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __nccwpck_require__(2195);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var endings = __nccwpck_require__(3998);
// EXTERNAL MODULE: ./src/analyze/content/shebang.ts
var shebang = __nccwpck_require__(9086);
// EXTERNAL MODULE: ./src/analyze/content/signatures.ts
var signatures = __nccwpck_require__(1563);
;// CONCATENATED MODULE: ./src/analyze/content/syntax.ts
// Guesses what language a text is in from how it starts, to confirm or overrule what the file's name suggests.
// Linguist's heuristics choose between languages that share an extension, and do not cover these.
/** Enough to recognise a language, and little enough to search in every scanned file. */
const SAMPLE_BYTES = 256;
const OPENING_COMMENTS = /^(?:\s*#(?! ?undef |define |cmakedefine|include [<"]|ifn?def |version \d|pragma ).*)*\s*/;
const JSON_OBJECT = /^[\s[]*\{\s*(?:\/\/.*\s+)?"[^"\n]*"\s*:/;
const ONLY_JSON_TOKENS = /^[[{](?:[\s[\]{}:,\d.+eE-]|true|false|null|"(?:[^"\\\n]|\\.)*(?:"|$))*$/;
const MARKUP_KEY_OR_PROLOG = /^(?:<(?!\?php|\?=)[?!a-z]|-----BEGIN |:- |%+ )/i;
const SCRIPT_WORD = /^(?:echo|printf|set|export|cd|exec|source|if|for|while|case|function|test|exit|true|make|import|from|use|require|const|def|print|puts)(?:[\s;]|$)/;
// An assignment, a call, a path, a variable, a shell's test, or a command with an option, a variable, a pipe or a path.
const SCRIPT_PUNCTUATION = /^(?:\w+=|[a-z_][\w.]* ?\(|[.~]*\/|\. |"?\$|\[\[? |"""|.use strict|<\?php|[a-z][\w.-]* (?:.* )?(?:--?[a-z]|"?\$|\||&&|\.?\/))/;
const BATCH_LINE = /^[ \t]*(?:@\w|::|:\w|rem\b|echo(?:\.| off)|goto\s|(?:set|end)local|set\s+(?:\/[ap]|"?\w+=)|if\s+(?:not\s+)?(?:exist|errorlevel|defined)|exit\s+\/b|pause\s*$)|%(?:~\w*\d|\*|[a-z_]\w+%)/im;
// To cmd.exe, a line that starts with a colon is a label. To a shell it is a command that does nothing.
const SHELL_LINE_IN_BATCH = /^:[ \t]*(?:;|<<|#)|^rem ?\(\)/m;
const FIRST_LINE_FOR_BOTH = /^(?:.*>[ \t]*\/dev\/null|#.*>[ \t]*nul\b)/i;
// A line that is not a comment, a variable or a template's placeholder.
const CRON_JOB = /^[ \t]*(?!#|\w+[ \t]*=|\{[{%]|[<$@%][{%A-Z])\S.*/m;
const CRON_SCHEDULE = /^[ \t]*(?:@[a-z]+|-?[\d*~][\d*,/~-]*[ \t]+[\d*~{$]\S*)[ \t]/;
const M4_OR_AUTOMAKE = /\b(?:A[CHMSX]|LT|PHP|m4)_\w+|^dnl\b|^(?:\w+_[A-Z]{3,}|SUBDIRS|[A-Z]*CLEANFILES|TESTS)[ \t]*\+?=/m;
const VISUAL_BASIC = /^(?:'|Type=|VBGROUP |VERSION \d|Attribute VB_|Option |\w+ = -?\d+, |(?:Public |Private )?(?:Sub|Function|Const|Dim) )/m;
/** `code` is a sample from the first line that is not blank or a `#` comment. `text` also has those comments. */
const SYNTAXES = {
    data: code => JSON_OBJECT.test(code) || ONLY_JSON_TOKENS.test(code) || MARKUP_KEY_OR_PROLOG.test(code),
    c: code => /^(?:\/\*|\/\/[^\w/]|#(?:include [<"]|ifn?def \w+\s*\n#|version \d|pragma ))/.test(code),
    script: code => SCRIPT_WORD.test(code) || SCRIPT_PUNCTUATION.test(code),
    // One word on a line may be a command, but proves too little to overrule a file's name.
    commands: code => /^[a-z]+[\r\n]+\S/.test(code),
    batch: code => BATCH_LINE.test(code),
    'batch-and-shell': (code, text) => SHELL_LINE_IN_BATCH.test(code) || FIRST_LINE_FOR_BOTH.test(text),
    // Linker scripts, U-Boot scripts and job files are also named `.cmd`.
    'not-batch': (_, text) => /^\s*(?:#|\/[/*]|setenv )/.test(text),
    crontab: (_, text) => isCrontab(text),
    env: code => /^(?:[\w.-]+[ \t]*=|(?:export|source|unset|\.) |set -|\{[{%]|[A-Z_\d]+\s*$|$)/.test(code),
    autotools: code => M4_OR_AUTOMAKE.test(code),
    autoheader: (code, text) => /^#\s*undef |by autoheader/m.test(code) && !/#\s*(?:cmake|meson)define|@\w+@|\$\{/.test(text),
    basic: code => VISUAL_BASIC.test(code),
    haproxy: code => /^(?:global|defaults|frontend|backend|listen|resolvers|userlist|peers|cache|ring|program)\b/.test(code),
};
const NAMES = Object.keys(SYNTAXES);
/** All that the text could be. `text` is the start of a file after any byte-order mark, one character per byte. */
function syntaxesOf(text) {
    const start = OPENING_COMMENTS.exec(text)[0].length;
    const lineEnd = text.indexOf('\n', start + SAMPLE_BYTES);
    const code = text.slice(start, Math.min(lineEnd < 0 ? text.length : lineEnd, start + 4 * SAMPLE_BYTES));
    return NAMES.filter(name => SYNTAXES[name](code, text));
}
function isCrontab(text) {
    const job = CRON_JOB.exec(text)?.[0];
    return job === undefined || CRON_SCHEDULE.test(job);
}

;// CONCATENATED MODULE: ./src/analyze/content/scanner.ts
// The full scan, which reads all that the rules need to know of a file's bytes. How the chunks are cut never matters.







const HEAD_BYTES = 8192;
const END_BYTES = 1024;
const BOM_BYTES = 4;
const NO_BYTES = Buffer.alloc(0);
const ANSIBLE_WORDS = ['AnsibleModule', 'ansible.module_utils.basic'];
// `<<<` is a here-string, and `<< 2` or `<<= x` is arithmetic.
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]{0,32}[^\s<=\d$(]/g;
const WHOLE_HERE_DOCUMENT = /^(?![ \t]*#).*?[ \t]\d*<<-?[ \t]*["']?([\w.-]+)[^]*?\n\t*\1\r*$/m;
const LABEL = /\n[ \t]*:[^:;<#\s]/;
const ONLY_LINE = /^([^\r\n]+)(?:\r?\n)?$/;
const OVERLAP_BYTES = 40;
const CODING_ON_LINE_2 = /^[^\n]*\n[ \t]*#[^\n]*?coding[:=]/;
class Scanner {
    counter = new endings/* EndingCounter */.CX();
    /** The first bytes, held until there are enough to tell the encoding. */
    start = NO_BYTES;
    wideEncoding;
    units;
    size = 0;
    head = '';
    end = '';
    usesAnsible = false;
    hasNul = false;
    hasCr = false;
    hasLf = false;
    hasHereDocument = false;
    push(chunk) {
        this.size += chunk.length;
        if (!this.start)
            this.read(chunk);
        else if (this.size < BOM_BYTES)
            this.start = Buffer.concat([this.start, chunk]);
        else
            this.begin(this.start.length ? Buffer.concat([this.start, chunk]) : chunk);
    }
    begin(bytes) {
        this.start = undefined;
        this.wideEncoding = (0,encoding/* detectWideEncoding */.Ks)(bytes);
        this.units = this.wideEncoding && new encoding/* UnitReader */.o3(this.wideEncoding);
        this.read(this.wideEncoding ? bytes.subarray(this.wideEncoding.width) : bytes);
    }
    read(chunk) {
        // UTF-16 and UTF-32 are scanned as one byte per code unit, since only ASCII characters matter here.
        const bytes = this.units
            ? Buffer.from(Uint8Array.from(this.units.read(chunk), unit => Math.min(unit, 0x80)))
            : chunk;
        // Searching a short string is faster than searching a Buffer, which calls native code each time.
        const text = bytes.length <= HEAD_BYTES ? bytes.toString('latin1') : undefined;
        const part = (start, end) => text?.slice(start, end) ?? bytes.toString('latin1', start, end);
        const chunkHas = (word) => (text ?? bytes).includes(word);
        if (this.head.length < HEAD_BYTES)
            this.head += part(0, HEAD_BYTES - this.head.length);
        this.hasNul ||= chunkHas('\0');
        this.hasCr ||= chunkHas('\r');
        this.hasLf ||= chunkHas('\n');
        if (this.hasNul)
            return;
        this.counter.push(bytes);
        // A word may be split between two chunks.
        const overlap = this.end && this.end.slice(-OVERLAP_BYTES) + part(0, OVERLAP_BYTES);
        const has = (word) => overlap.includes(word) || chunkHas(word);
        if (!this.hasHereDocument && has('<<'))
            this.lookForHereDocument(bytes);
        this.usesAnsible ||= this.head.startsWith('#') && ANSIBLE_WORDS.some(has);
        this.end = (this.end + part(Math.max(0, bytes.length - END_BYTES))).slice(-END_BYTES);
    }
    lookForHereDocument(bytes) {
        const before = this.end.slice(-OVERLAP_BYTES);
        // The first character of the overlap is there only for the look-behind.
        HERE_DOCUMENT.lastIndex = before.length === OVERLAP_BYTES ? 1 : 0;
        this.hasHereDocument = HERE_DOCUMENT.test(before + bytes.toString('latin1'));
    }
    endsInComment() {
        const start = this.end.lastIndexOf('\n') + 1;
        return (start > 0 || this.size <= END_BYTES) && /^[ \t]*#|^[ \t]+$/.test(this.end.slice(start));
    }
    finish() {
        if (this.start)
            this.begin(this.start);
        const { head, hasNul, hasCr, hasLf } = this;
        const signature = this.wideEncoding ? undefined : ((0,signatures/* signatureOf */.yK)(head) ?? (0,signatures/* textSignatureOf */.hS)(head, hasCr));
        const hasBinaryBytes = this.wideEncoding ? this.units.hasRest : this.counter.isMostlyUnprintable;
        const isBinary = hasNul || hasBinaryBytes || signature === 'data' || signature === 'program';
        const line = (0,shebang/* findShebangLine */.Ap)(head, !hasLf);
        const hasUtf8Bom = head.startsWith(encoding/* UTF8_BOM */.hD);
        const text = hasUtf8Bom ? head.slice(encoding/* UTF8_BOM */.hD.length) : head;
        return {
            size: this.size,
            isBinary,
            signature,
            wideEncoding: isBinary ? undefined : this.wideEncoding,
            hasUtf8Bom,
            hasNul,
            hasCr,
            hasLf,
            endings: isBinary ? endings/* NO_ENDINGS */.FC : this.counter.finish(),
            shebangLine: line && this.wideEncoding ? { ...line, flaws: ['wide', ...line.flaws] } : line,
            resembles: isBinary || text === '' ? [] : syntaxesOf(text),
            hasLabel: this.size > HEAD_BYTES ? undefined : LABEL.test(`\n${text}`),
            hasHereDocument: this.hasHereDocument && !isBinary,
            hasWholeHereDocument: this.hasHereDocument &&
                !isBinary &&
                !line &&
                (this.size > HEAD_BYTES || WHOLE_HERE_DOCUMENT.test(head)),
            endsInComment: !isBinary && this.endsInComment(),
            onlyLine: this.size <= END_BYTES ? ONLY_LINE.exec(head)?.[1] : undefined,
            isSigned: !isBinary && (0,signatures/* endsInAuthenticode */.ns)(this.end),
            usesAnsible: !isBinary && this.usesAnsible,
            hasCodingOnLine2: head.includes('coding') && CODING_ON_LINE_2.test(head),
        };
    }
}
function scan(content, findIgnoredLines) {
    const scanner = new Scanner();
    for (const chunk of content)
        scanner.push(chunk);
    const info = scanner.finish();
    if (!findIgnoredLines || info.isBinary || info.wideEncoding || !info.hasLf)
        return info;
    const bytes = (0,util_content/* collect */.Fo)(content);
    const lines = findIgnoredLines(bytes.toString('latin1'));
    const counter = new endings/* EndingCounter */.CX(lines);
    counter.push(bytes);
    return lines.size > 0 ? { ...info, ignored: { lines, endings: counter.finish() } } : info;
}
/**
 * Finds the lines that do not end in `wanted`, and already had that wrong ending in `before`. A diff library would compare
 * all lines, at a cost that can grow with the square of the file.
 */
function oldLinesFinder(before, wanted) {
    const old = (0,util_content/* linesIn */.hl)(before);
    const wrongOf = (lines) => lines.flatMap((line, at) => (wanted === 'lf' ? /\r\n$/ : /(^|[^\r]|\r\r)\n$/).test(line.slice(-3)) ? [at] : []);
    return text => {
        const now = (0,util_content/* linesIn */.hl)(text);
        const ignored = new Set();
        let unpaired = wrongOf(old);
        // Many lines are alike, as blank ones are, so those with the same lines around them pair up first.
        for (const reach of [3, 1, 0]) {
            const around = (lines, at) => lines.slice(Math.max(0, at - reach), at + reach + 1).join('');
            const waiting = (0,collections/* groupBy */.$z)(unpaired, at => around(old, at));
            for (const at of wrongOf(now))
                if (!ignored.has(at + 1) && waiting.get(around(now, at))?.pop() !== undefined)
                    ignored.add(at + 1);
            unpaired = [...waiting.values()].flat();
        }
        return ignored;
    };
}


/***/ }),

/***/ 9086:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ap: function() { return /* binding */ findShebangLine; },
/* harmony export */   Kc: function() { return /* binding */ hasPlaceholder; },
/* harmony export */   RM: function() { return /* binding */ parseCommand; }
/* harmony export */ });
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2195);
/* harmony import */ var _file_types_languages__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7956);
// Finds a shebang, or a failed attempt at one, in the first bytes of a file.


const BLANKS = /^[ \t\r\n]*/;
const SWAPPED_MARKER = /^(?:!#|#[ \t]+!)(?=[ \t]*\/[\w.-]+\/)/;
const HALF_MARKER = /^[#!](?=(?:\/usr(?:\/local)?)?\/bin\/([\w.+-]+)(?:[ \t\r\n]|$))/;
// One stray character before `#!`, or a wrong key in it. A character beyond ASCII has several bytes.
const TYPO = /^(?:(?:[^ \t\r\n]|[\x80-\xff]{2,6})#!|#[1~@|]|[3$@%]!)(?=[ \t]*(?:\/usr(?:\/local)?)?\/bin\/[\w.+-]+(?:[ \t\r\n]|$))/;
const ABSOLUTE = /^#![ \t]*\//;
const RUST_ATTRIBUTE = /^#!\s*\[/;
const BELOW_COMMENTS = /^[ \t]*#![ \t]*\/(?:[\w.-]+\/)+[\w.+-]+(?:[ \t\r]|$)/;
/** `crEndsLines` is true for a file without any LF. */
function findShebangLine(head, crEndsLines) {
    const bomLength = head.startsWith(_util_encoding__WEBPACK_IMPORTED_MODULE_1__/* .UTF8_BOM */ .hD) ? _util_encoding__WEBPACK_IMPORTED_MODULE_1__/* .UTF8_BOM */ .hD.length : 0;
    const flaws = bomLength ? ['bom'] : [];
    const start = bomLength + BLANKS.exec(head.slice(bomLength))[0].length;
    const rest = head.slice(start);
    const isIndented = start > bomLength;
    const lineAt = (offset, marker, ...more) => readLine(head, offset, marker, [...flaws, ...more], crEndsLines);
    if (RUST_ATTRIBUTE.test(rest))
        return undefined;
    if (rest.startsWith('#!') && !isIndented)
        return lineAt(start, '#!');
    if (ABSOLUTE.test(rest))
        return lineAt(start, '#!', 'blanks');
    const marker = mistypedMarker(rest);
    if (marker)
        return isIndented ? lineAt(start, marker, 'blanks', 'marker') : lineAt(start, marker, 'marker');
    const below = offsetBelowComments(head, start, crEndsLines);
    if (below !== undefined)
        return lineAt(below, '#!', 'below-comments');
    const typo = isIndented ? undefined : TYPO.exec(rest)?.[0];
    return typo ? lineAt(start, typo, 'typo') : undefined;
}
function mistypedMarker(text) {
    const half = HALF_MARKER.exec(text);
    // `#/usr/bin/install is needed` is a comment, so a lone `#` or `!` counts only before an interpreter.
    if (half)
        return half[1] === 'env' || (0,_file_types_languages__WEBPACK_IMPORTED_MODULE_0__/* .isKnownInterpreter */ .St)(half[1]) ? half[0] : undefined;
    return SWAPPED_MARKER.exec(text)?.[0];
}
function offsetBelowComments(head, start, crEndsLines) {
    if (!head.includes('#!'))
        return undefined;
    let isInBlock = false;
    for (const { 0: line, index } of head.slice(start).matchAll(crEndsLines ? /[^\r]+/g : /[^\n]+/g)) {
        if (!isInBlock && BELOW_COMMENTS.test(line))
            return start + index + line.indexOf('#!');
        if (isInBlock || /^\s*\/\*/.test(line))
            isInBlock = !line.includes('*/');
        else if (!/^\s*(#|\/\/|$)/.test(line))
            return undefined;
    }
    return undefined;
}
function readLine(head, start, marker, flaws, crEndsLines) {
    const lineBreak = crEndsLines ? '\r' : '\n';
    const textStart = start + marker.length;
    const breakAt = head.indexOf(lineBreak, textStart);
    let textEnd = breakAt < 0 ? head.length : breakAt;
    while (breakAt >= 0 && head[textEnd - 1] === '\r')
        textEnd--;
    return {
        flaws,
        marker,
        text: head.slice(textStart, textEnd),
        line: head.slice(0, start).split(lineBreak).length,
        above: head.slice(0, start),
        textStart,
        textEnd,
        ending: breakAt < 0 ? '' : head.slice(textEnd, breakAt + 1),
    };
}
const ENV_OPTION_WITH_VALUE = /^(-[iv0]*[uCPa]|--unset|--chdir|--argv0)$/;
const ENV_SPLIT = /^(-[iv0]*S|--split-string=?)/;
const PLACEHOLDER = /@[\w.-]+@|\{\{|\{%|\{\w+\}|\$(?!HOME\b)[{(\w]|%\w+%|%[({]\w|<%|<\w+>|__[A-Z]\w*__|\[%/;
function parseCommand(text) {
    const [first, ...rest] = text.matchAll(/[^ \t]+/g);
    const program = first?.[0] ?? '';
    const argument = rest[0] ? text.slice(rest[0].index, rest.at(-1).index + rest.at(-1)[0].length) : '';
    const usesEnv = programName(program) === 'env';
    const { word, at } = usesEnv
        ? programAfterEnv(text, first.index + program.length)
        : { word: program, at: first?.index ?? 0 };
    return {
        program,
        argument,
        usesEnv,
        isSplit: usesEnv && ENV_SPLIT.test(argument),
        interpreter: word,
        interpreterAt: at,
        name: programName(word),
    };
}
function programAfterEnv(text, from) {
    let isValue = false;
    for (const match of text.slice(from).matchAll(/(?:"[^"]*"|'[^']*'|[^ \t])+/g)) {
        const skipped = ENV_SPLIT.exec(match[0])?.[0].length ?? 0;
        const word = match[0].slice(skipped);
        if (!isValue && word && !word.startsWith('-') && !word.includes('=')) {
            return { word, at: from + match.index + skipped };
        }
        isValue = !isValue && ENV_OPTION_WITH_VALUE.test(word);
    }
    return { word: '', at: text.length };
}
function programName(path) {
    const parts = path.replace(/["']|\xc2?\xa0/g, '').split(/[/\\]/);
    return (parts.findLast(part => part !== '') ?? '').replace(/\.exe$/i, '');
}
/** Whether a build step is meant to fill the interpreter in. */
function hasPlaceholder({ program, interpreter }) {
    return PLACEHOLDER.test(program) || PLACEHOLDER.test(interpreter);
}


/***/ }),

/***/ 1563:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   eh: function() { return /* binding */ SIGNATURES; },
/* harmony export */   hS: function() { return /* binding */ textSignatureOf; },
/* harmony export */   ns: function() { return /* binding */ endsInAuthenticode; },
/* harmony export */   yK: function() { return /* binding */ signatureOf; }
/* harmony export */ });
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4225);
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2195);
// Recognises formats by their first or last bytes.


const LFS_POINTER_BYTES = 1024;
const LFS_POINTER = /^version https:\/\/(git-lfs\.github\.com|hawser\.github\.com)\/spec\/v1\r?\n/;
// ELF, Mach-O in its byte orders and widths, universal Mach-O, and WebAssembly.
const PROGRAMS = '\x7fELF,\xfe\xed\xfa\xce,\xfe\xed\xfa\xcf,\xce\xfa\xed\xfe,\xcf\xfa\xed\xfe,\xca\xfe\xba\xbe,\0asm';
// Formats that hold byte offsets or lengths, and may have neither a NUL nor many control bytes.
const DATA = '%PDF-,%FDF-,\x89PNG,GIF87a,GIF89a,\xff\xd8\xff,PK\x03\x04,\x1f\x8b,!<arch>\n,' +
    '# v2 git bundle\n,# v3 git bundle\n,SVN-fs-dump-format-version:,WARC/0.,WARC/1.';
const STUDIO = ['Developer Studio', 'eMbedded Visual Tools'].flatMap(product => [
    `# Microsoft ${product} Project File`,
    `Microsoft ${product} Workspace File`,
]);
const SIGNATURES = [
    ...DATA.split(',').map((start) => [start, 'data']),
    ...PROGRAMS.split(',').map((start) => [start, 'program']),
    ['MZ', 'program', head => head.slice(0, 129).includes('\0')],
    ...['MSH|', 'FHS|', 'BHS|', '\vMSH|'].map((start) => [start, 'hl7']),
    ...['VERSION 1.0 CLASS', 'VERSION 4.0', 'VERSION 5.0', 'Attribute VB_'].map((start) => [
        start,
        'basic',
    ]),
    ...STUDIO.map((start) => [start, 'studio']),
    ['version ', 'lfs-pointer', head => LFS_POINTER.test(head) && head.length < LFS_POINTER_BYTES],
];
const BY_FIRST_BYTE = (0,_util_collections__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(SIGNATURES, ([start]) => start[0]);
/** `head` is the start of a file, one character per byte. */
function signatureOf(head) {
    return BY_FIRST_BYTE.get(head[0])?.find(row => head.startsWith(row[0]) && (row[2]?.(head) ?? true))?.[1];
}
const BASIC_LINE = /^(Attribute VB_\w+ = |Option (Explicit|Compare \w+)\r|End (Sub|Function)\r)/m;
const HUNK = /\n(?:\+\+\+ [^\n]{1,1024}\n@@ -\d|\*{15}[^\n]{0,200}\n\*\*\* \d)/;
// A launcher is a first line that a shell runs, and that the file's own language ignores.
const LAUNCHERS = [
    /^(?:\/\/+|\/\*\/\.\.\/)(?:usr\/(?:local\/)?bin|bin)\/[\w.+-]+(?:[\s;]|$)/,
    /^(?:\/[/*]|["']*(?::|true|exec|eval)\b|["']?:)[^\n]{0,200}\$(?:0(?![\d.,])|\{0\b)/,
    /^#if 0[ \t\r]*\n(?:(?!#endif)[^\n]{0,300}\n){0,20}?(?!#endif)[^\n]{0,300}\$(?:0(?![\d.,])|\{0\b)/,
];
/** The signatures that the fast path does not look for: one after a byte-order mark, a launcher, a patch, or VB code. */
function textSignatureOf(head, hasCr) {
    const text = head.startsWith(_util_encoding__WEBPACK_IMPORTED_MODULE_1__/* .UTF8_BOM */ .hD) ? head.slice(_util_encoding__WEBPACK_IMPORTED_MODULE_1__/* .UTF8_BOM */ .hD.length) : head;
    const afterBom = text === head ? undefined : signatureOf(text);
    if (afterBom === 'hl7' || afterBom === 'basic' || afterBom === 'studio')
        return afterBom;
    if (LAUNCHERS.some(launcher => launcher.test(text)))
        return 'launcher';
    if (HUNK.test(head))
        return 'patch';
    return hasCr && BASIC_LINE.test(head) ? 'basic' : undefined;
}
// The last line of the block in any comment style, or the element that a Windows Script File ends in.
const AUTHENTICODE = /[\r\n](?:\W{1,4}|rem) SIG \W{1,2} End signature block\W*$|\*\* SIG \*\* \S+\s*<\/signature>(?:\s*<\/\w+>)*\W*$/i;
function endsInAuthenticode(end) {
    return end.includes(' SIG ') && AUTHENTICODE.test(end);
}


/***/ }),

/***/ 9019:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DH: function() { return /* binding */ mayBeBuilt; },
/* harmony export */   GT: function() { return /* binding */ mayBeCalled; },
/* harmony export */   Gl: function() { return /* binding */ whyOnlyExecuted; },
/* harmony export */   NE: function() { return /* binding */ hasDebhelperName; },
/* harmony export */   Uq: function() { return /* binding */ isShellName; },
/* harmony export */   pU: function() { return /* binding */ MAY_INSTALL_HOOKS; },
/* harmony export */   wj: function() { return /* binding */ isGitHook; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _languages__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7956);
/* harmony import */ var _names__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8003);
// What a file's name says about how it is run.




const WRAPPERS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('gradlew mvnw grailsw bazelw buckw');
const GIT_HOOKS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`applypatch-msg pre-applypatch post-applypatch pre-commit pre-merge-commit
  prepare-commit-msg commit-msg post-commit pre-rebase post-checkout post-merge pre-push pre-receive
  proc-receive post-receive post-update reference-transaction push-to-checkout pre-auto-gc post-rewrite
  sendemail-validate fsmonitor-watchman post-index-change`);
const HOOKS_FOLDER = /(^|\/)[._]?(git[-_]?)?hooks\/[^/]+$/i;
const DEBHELPER_LIST = /(^|\/)debian\/([a-z\d][a-z\d+.-]*\.)?(install|dirs|docs|links|manpages|examples|info|clean|maintscript|lintian-overrides|not-installed)$/;
const MAY_INSTALL_HOOKS = /hook|husky|install|setup|bootstrap|^(readme|contributing|composer\.json|pom\.xml)|\.(gradle|sh$)/i;
const GIT_HOOKS_FOLDER = /(\.git|git.?dir|common-dir|git-path)\W{1,6}hooks/i;
const COPIES = /\b(cp|cat|rsync|chmod)\b|copy|\binstall +(-|\S*hook)/i;
const HOOK_RUNNERS = /husky|lefthook|simple-git-hooks/;
/** Whether a call to a file of this name would need its bit. */
function mayBeCalled(path) {
    const extension = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    return !(0,_names__WEBPACK_IMPORTED_MODULE_3__/* .isNeverRun */ .e9)(path, extension) && !_names__WEBPACK_IMPORTED_MODULE_3__/* .RUN_WITHOUT_SHEBANG */ .Gh.has(extension);
}
function isShellName(path) {
    return (0,_languages__WEBPACK_IMPORTED_MODULE_2__/* .languageOfExtension */ .xf)((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)) === _languages__WEBPACK_IMPORTED_MODULE_2__/* .SHELL */ .jN;
}
/** A build may put another file in the place of one that is committed there. Shell scripts are not built. */
function mayBeBuilt(path) {
    return /(^|\/)(dist|build|out|target)\//.test(path) && !isShellName(path);
}
function isGitHook(path) {
    return GIT_HOOKS.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) && HOOKS_FOLDER.test(path);
}
/** Why nothing but the kernel runs a script at this path. `texts` are the files that may install a hook, by path. */
function whyOnlyExecuted(path, texts) {
    if (WRAPPERS.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)))
        return 'a build wrapper is run by its path';
    if (/(^|\/)debian\/rules$/.test(path))
        return "Debian's tools run it by its path";
    if (!isGitHook(path) || path.includes('.husky/'))
        return undefined;
    const folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path);
    const isInstalled = [...texts].some(([other, text]) => ((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(other) === folder || text.includes((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(folder.slice(0, -1)))) &&
        (HOOK_RUNNERS.test(`${other} ${text}`) || (GIT_HOOKS_FOLDER.test(text) && COPIES.test(text))));
    return isInstalled ? undefined : 'git passes over a hook without the bit';
}
/** Debhelper reads these, but runs one that has the bit and reads its output. */
function hasDebhelperName(path) {
    return DEBHELPER_LIST.test(path);
}


/***/ }),

/***/ 5406:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Np: function() { return /* binding */ programBrokenByBom; },
/* harmony export */   TB: function() { return /* binding */ typeKeyOf; },
/* harmony export */   UY: function() { return /* binding */ fileTypeOf; },
/* harmony export */   h6: function() { return /* binding */ harmOfNoFinalNewline; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _content_shebang__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9086);
/* harmony import */ var _formats__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9251);
/* harmony import */ var _languages__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7956);
/* harmony import */ var _names__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8003);
/* harmony import */ var _protected__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9565);






const KINDS_WITH_SHEBANG = ['script', 'payload', 'wide', 'signed'];
function fileTypeOf(path, mode, info) {
    const extension = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    const candidate = shebangOf(path, extension, mode, info);
    const isBinary = info.isBinary || (!info.wideEncoding && _names__WEBPACK_IMPORTED_MODULE_4__/* .BINARY_EXTENSIONS */ .Nz.has(extension));
    const rows = isBinary ? [] : info.isSigned ? [_formats__WEBPACK_IMPORTED_MODULE_2__/* .SIGNED */ .rv] : info.wideEncoding ? [] : _formats__WEBPACK_IMPORTED_MODULE_2__/* .FORMATS */ .hR;
    const format = rows.find(row => row.fits(path, extension, info, candidate !== undefined, mode));
    const kind = format?.kind ?? (isBinary ? binaryKind(candidate) : textKind(path, extension, info, candidate));
    const shebang = KINDS_WITH_SHEBANG.includes(kind) ? candidate : undefined;
    return {
        kind,
        format,
        extension,
        shebang,
        language: languageOf(extension, info),
        isShell: kind === 'script' && (format?.isReadByShell ?? isShell(path, extension, shebang)),
        isTemplate: _names__WEBPACK_IMPORTED_MODULE_4__/* .TEMPLATE_EXTENSIONS */ .sG.has(extension) || (shebang !== undefined && (0,_content_shebang__WEBPACK_IMPORTED_MODULE_1__/* .hasPlaceholder */ .Kc)(shebang)),
    };
}
/** Paths with the same key have the same type, if their content is alike. For most paths it is the extension. */
function typeKeyOf(path) {
    const extension = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    if ((0,_formats__WEBPACK_IMPORTED_MODULE_2__/* .hasSpecialName */ .XR)(path, extension))
        return `//${path}`;
    return extension === '' || _names__WEBPACK_IMPORTED_MODULE_4__/* .TEMPLATE_EXTENSIONS */ .sG.has(extension) ? `/${(0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)}` : extension;
}
function binaryKind(shebang) {
    return shebang?.flaws.length === 0 && shebang.program.startsWith('/') ? 'payload' : 'binary';
}
function textKind(path, extension, info, shebang) {
    if (info.wideEncoding)
        return 'wide';
    return shebang || isShellWithoutShebang(path, extension, info) ? 'script' : 'text';
}
/** Shaders are also named `.sh` and `.csh`, and Eclipse writes XML to `.profile`. */
function mayBeShell({ resembles, signature }) {
    return !resembles.includes('data') && (!resembles.includes('c') || signature === 'launcher');
}
function isShellWithoutShebang(path, extension, info) {
    return (0,_names__WEBPACK_IMPORTED_MODULE_4__/* .isShellByName */ .v2)(path, extension) && mayBeShell(info);
}
function languageOf(extension, info) {
    const language = (0,_languages__WEBPACK_IMPORTED_MODULE_3__/* .languageOfExtension */ .xf)(extension);
    return (language === _languages__WEBPACK_IMPORTED_MODULE_3__/* .SHELL */ .jN ? mayBeShell(info) : !info.resembles.includes('data')) ? language : undefined;
}
function shebangOf(path, extension, mode, { shebangLine }) {
    if (!shebangLine)
        return undefined;
    const shebang = Object.assign((0,_content_shebang__WEBPACK_IMPORTED_MODULE_1__/* .parseCommand */ .RM)(shebangLine.text), shebangLine);
    if (shebang.flaws.includes('typo') && (0,_names__WEBPACK_IMPORTED_MODULE_4__/* .isNeverRun */ .e9)(path, extension))
        return undefined;
    if (mode === 'executable')
        return shebang;
    const { flaws, program, name, usesEnv } = shebang;
    if (extension === 'ps1' || _protected__WEBPACK_IMPORTED_MODULE_5__/* .JENKINSFILE */ .De.test(path) || flaws.includes('below-comments'))
        return undefined;
    const isScriptByName = (0,_languages__WEBPACK_IMPORTED_MODULE_3__/* .languageOfExtension */ .xf)(extension) !== undefined || (0,_names__WEBPACK_IMPORTED_MODULE_4__/* .isShellByName */ .v2)(path, extension);
    if (!isScriptByName && (flaws.includes('blanks') || flaws.includes('marker')))
        return undefined;
    // `##!` is a shebang that was switched off.
    if (flaws.includes('typo') && (!isScriptByName || shebang.marker === '##!'))
        return undefined;
    // In other files `#!` may open a comment, as it does in ytt's YAML.
    const namesProgram = /[/\\]/.test(program) || usesEnv || (0,_languages__WEBPACK_IMPORTED_MODULE_3__/* .isKnownInterpreter */ .St)(name) || (0,_content_shebang__WEBPACK_IMPORTED_MODULE_1__/* .hasPlaceholder */ .Kc)(shebang);
    return isScriptByName || namesProgram ? shebang : undefined;
}
function isShell(path, extension, shebang) {
    const language = shebang && (0,_languages__WEBPACK_IMPORTED_MODULE_3__/* .languageOfInterpreter */ .IH)(shebang.name);
    if (language)
        return language === _languages__WEBPACK_IMPORTED_MODULE_3__/* .SHELL */ .jN;
    return ((0,_names__WEBPACK_IMPORTED_MODULE_4__/* .isShellByName */ .v2)(path, extension) || /^(@|\$\{?|%)(\w+_)?(SHELL|BASH|SH)\b/.test(shebang?.interpreter ?? ''));
}
const LINE_READERS = [
    { harm: 'cron refuses it', allowsComment: true, fits: _formats__WEBPACK_IMPORTED_MODULE_2__/* .isCrontab */ .ai },
    {
        harm: 'HAProxy refuses it',
        fits: (path, _, { resembles }) => /(^|\/)haproxy([._-][^/]*)?\.cfg$/.test(path) && resembles.includes('haproxy'),
    },
    { harm: 'dpkg-deb refuses it', fits: path => /(^|\/)DEBIAN\/(control|conffiles)$/.test(path) },
    { harm: 'Java drops that line', fits: path => /(^|\/)MANIFEST\.MF$/i.test(path) },
];
/** What goes wrong if its last line has no ending, where that breaks it. */
function harmOfNoFinalNewline(path, { extension, shebang }, info) {
    const reader = shebang ? undefined : LINE_READERS.find(({ fits }) => fits(path, extension, info));
    return reader?.allowsComment && info.endsInComment ? undefined : reader?.harm;
}
/** The program that takes a byte-order mark for part of this file's first line, if one does. */
function programBrokenByBom(path, fileType, info) {
    const { extension, shebang } = fileType;
    // UTF-16 has no format, so use the one that the file would have as UTF-8.
    const format = info.wideEncoding
        ? _formats__WEBPACK_IMPORTED_MODULE_2__/* .FORMATS */ .hR.find(row => row.fits(path, extension, info, Boolean(shebang), 'plain'))
        : fileType.format;
    if (format?.kind === 'batch')
        return 'cmd.exe';
    if (format?.isReadByShell && (0,_formats__WEBPACK_IMPORTED_MODULE_2__/* .isCrontab */ .ai)(path, extension, info))
        return 'cron';
    const isShell = info.wideEncoding
        ? isShellWithoutShebang(path, extension, info) || format?.isReadByShell
        : fileType.isShell;
    const isLaunched = format?.kind === 'unix' && info.signature === 'launcher';
    // Fish skips a byte-order mark.
    return (isShell && extension !== 'fish') || isLaunched || format?.kind === 'env' ? 'a shell' : undefined;
}


/***/ }),

/***/ 9251:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   XR: function() { return /* binding */ hasSpecialName; },
/* harmony export */   ai: function() { return /* binding */ isCrontab; },
/* harmony export */   hR: function() { return /* binding */ FORMATS; },
/* harmony export */   ov: function() { return /* binding */ dataLinesFinder; },
/* harmony export */   pZ: function() { return /* binding */ isDockerfile; },
/* harmony export */   rv: function() { return /* binding */ SIGNED; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _names__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8003);



const BASIC_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('vbp vbg vbw vba doccls');
const SHARED_BASIC_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('bas cls frm ctl dsr dob pag');
const STUDIO_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('dsp dsw vcp vcw');
const HL7_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('hl7 er7');
const HUSKY_HOOK = /(^|\/)\.husky\/(_\/)?[^/.]+$/;
const CRONTAB = /(^|\/)(crontab(\.txt|\.j2|\.template|\.example)?|[^/]+\.cron(tab)?)$|(^|\/)debian\/([^/]+\.)?cron\.d$/i;
const CRON_FOLDER = /(^|\/)(cron\.d|crontabs)\/[^/.][^/]*$/;
const ENV_FILE = /^\.env([.-]|$)|\.env(\.(example|sample|template|dist))?$/i;
const DOCKERFILE = /(^|[/._-])(docker|container)file([._-][^/]*)?$/i;
const AUTOTOOLS = /(^|\/)(configure\.ac|(GNUm|M)akefile\.am|(acinclude|aclocal|ax_\w+)\.m4)$/;
const MAYBE_AUTOTOOLS = /(^|\/)(configure\.in|(config|m4\/[^/]+)\.m4)$|\.am$/;
const IGNORE_FILE = /^(\.\w*|git|[^/]+\.git)ignore([-_.]\w+)?$|^ignore$/i;
const FOLDER_ICON = /(^|[/!])Icon\r+$|\[\r+\]/;
const SPECIAL_PATH = /\.env|\.husky\/|cron|erfile|haproxy|debian\/con|config(ure|\.h)\.in/i;
const SPECIAL_EXTENSIONS = new Set([...(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('ac am m4 mf'), ..._names__WEBPACK_IMPORTED_MODULE_2__/* .BATCH_EXTENSIONS */ .sy, ...BASIC_EXTENSIONS]);
/**
 * Whether the type of plain LF text at this path may depend on its content, or on more of the path than its extension.
 * The fast path sees neither, so this must be true wherever a row here or in `file-type.ts` needs them.
 */
function hasSpecialName(path, extension) {
    return SPECIAL_EXTENSIONS.has(extension) || SPECIAL_PATH.test(path) || (0,_names__WEBPACK_IMPORTED_MODULE_2__/* .isShellByName */ .v2)(path, extension);
}
function inMarkdown(extensions) {
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(Array.from(extensions, name => `\`.${name}\``), 'or');
}
function isOtherFile(path, extension) {
    return (0,_names__WEBPACK_IMPORTED_MODULE_2__/* .isCodeOrSetup */ .oy)(path, extension) || (0,_names__WEBPACK_IMPORTED_MODULE_2__/* .isNeverRun */ .e9)(path, extension);
}
function isDockerfile(path, extension) {
    return (DOCKERFILE.test(path) && extension !== 'dockerignore' && (!extension || !isOtherFile(path, extension)));
}
function isCrontab(path, extension, { resembles }) {
    const hasName = CRONTAB.test(path) || (CRON_FOLDER.test(path) && !isOtherFile(path, extension));
    return hasName && resembles.includes('crontab');
}
function isBatch(extension, { resembles, hasLabel }) {
    return extension === 'bat' || (extension === 'cmd' && (hasLabel === true || resembles.includes('batch')));
}
/** Comes before every other row, and is the only one that UTF-16 can fit. */
const SIGNED = {
    kind: 'signed',
    knownBy: 'A file that ends with an Authenticode signature',
    wants: 'ignore',
    reason: 'any change to its bytes breaks its signature',
    sharesExtension: true,
    fits: (_, __, { isSigned }) => isSigned,
};
const FORMATS = [
    {
        kind: 'verbatim',
        knownBy: 'A batch file with a shebang, or with lines for a shell such as `:; exit`',
        wants: 'ignore',
        reason: 'two systems run it, and either ending could break it',
        sharesExtension: true,
        fits: (_, extension, { resembles }, hasShebang) => _names__WEBPACK_IMPORTED_MODULE_2__/* .BATCH_EXTENSIONS */ .sy.has(extension) && (hasShebang || resembles.includes('batch-and-shell')),
    },
    {
        kind: 'batch',
        knownBy: 'A batch file (`.bat`, or `.cmd` with batch commands) that has a label',
        wants: 'crlf',
        reason: 'batch files use CRLF',
        harm: 'cmd.exe can miss its labels',
        fits: (_, extension, info) => isBatch(extension, info) && info.hasLabel !== false,
    },
    {
        kind: 'batch',
        knownBy: 'A batch file without a label',
        wants: 'crlf',
        reason: 'batch files use CRLF',
        fits: (_, extension, info) => isBatch(extension, info),
    },
    {
        kind: 'verbatim',
        knownBy: `${inMarkdown(_names__WEBPACK_IMPORTED_MODULE_2__/* .VERBATIM_EXTENSIONS */ ._n)}, unless it is an executable script`,
        wants: 'ignore',
        reason: 'the CRs in this format are data',
        fits: (_, extension, { signature }, hasShebang, mode) => _names__WEBPACK_IMPORTED_MODULE_2__/* .VERBATIM_EXTENSIONS */ ._n.has(extension) && !(hasShebang && mode === 'executable' && signature !== 'patch'),
    },
    {
        kind: 'verbatim',
        knownBy: 'A file that contains a diff, in `patches/` or named `files/patch-*`',
        wants: 'ignore',
        reason: 'the CRs in a patch are data',
        sharesExtension: true,
        fits: (path, extension, { signature }) => signature === 'patch' && (0,_names__WEBPACK_IMPORTED_MODULE_2__/* .mayBePatch */ .hX)(path, extension),
    },
    {
        kind: 'verbatim',
        knownBy: `${inMarkdown(HL7_EXTENSIONS)}, or a file that starts with an \`MSH\`, \`FHS\` or \`BHS\` segment`,
        wants: 'ignore',
        reason: 'in HL7, CR ends a segment',
        sharesExtension: true,
        fits: (_, extension, { signature }) => signature === 'hl7' || HL7_EXTENSIONS.has(extension),
    },
    {
        kind: 'basic',
        knownBy: `Visual Basic content in ${inMarkdown(new Set([...BASIC_EXTENSIONS, ...SHARED_BASIC_EXTENSIONS]))}`,
        wants: 'crlf',
        reason: 'VBA and VB6 use CRLF',
        harm: 'the VB editor cannot import it',
        sharesExtension: true,
        fits: (_, extension, { signature, resembles }) => BASIC_EXTENSIONS.has(extension)
            ? resembles.includes('basic')
            : signature === 'basic' && SHARED_BASIC_EXTENSIONS.has(extension),
    },
    {
        kind: 'verbatim',
        knownBy: `Any other ${inMarkdown(new Set(['cmd', ...BASIC_EXTENSIONS]))}, unless it looks like another language`,
        wants: 'ignore',
        reason: 'its content does not show whether it needs CRLF',
        sharesExtension: true,
        fits: (_, extension, { resembles }) => (extension === 'cmd' || BASIC_EXTENSIONS.has(extension)) && !resembles.includes('not-batch'),
    },
    {
        kind: 'studio',
        knownBy: `A Developer Studio project in ${inMarkdown(STUDIO_EXTENSIONS)}`,
        wants: 'crlf',
        reason: 'Developer Studio uses CRLF',
        harm: 'Developer Studio cannot open it',
        sharesExtension: true,
        fits: (_, extension, { signature }) => signature === 'studio' && STUDIO_EXTENSIONS.has(extension),
    },
    {
        kind: 'script',
        knownBy: 'A hook in `.husky/`',
        wants: 'lf',
        reason: 'husky hands its hooks to a shell',
        isReadByShell: true,
        sharesExtension: true,
        fits: (path, extension, { resembles }, hasShebang) => !hasShebang && HUSKY_HOOK.test(path) && !(0,_names__WEBPACK_IMPORTED_MODULE_2__/* .isNeverRun */ .e9)(path, extension) && !resembles.includes('data'),
    },
    {
        kind: 'script',
        knownBy: 'A crontab: `crontab`, `*.cron`, `*.crontab`, `debian/*.cron.d`, or a file in `cron.d/` or `crontabs/`',
        wants: 'lf',
        reason: 'cron hands each line to a shell',
        isReadByShell: true,
        sharesExtension: true,
        fits: (path, extension, info, hasShebang) => !hasShebang && isCrontab(path, extension, info),
    },
    {
        kind: 'env',
        knownBy: '`.env`, `.env.*` or `*.env`, if it starts by setting a variable',
        wants: 'lf',
        reason: '`.env` files use LF',
        harm: 'a shell takes the CR for part of each value',
        sharesExtension: true,
        fits: (path, extension, { resembles }, hasShebang) => ENV_FILE.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) &&
            resembles.includes('env') &&
            !hasShebang &&
            !isOtherFile(path, extension) &&
            !(0,_names__WEBPACK_IMPORTED_MODULE_2__/* .isShellByName */ .v2)(path, extension),
    },
    {
        kind: 'unix',
        knownBy: 'An executable whose first line is a shell command, such as `//usr/bin/env go run "$0"`',
        wants: 'lf',
        reason: 'a shell runs its first line',
        harm: 'a shell takes the CR for part of its first line',
        sharesExtension: true,
        fits: (path, extension, { signature }, hasShebang, mode) => signature === 'launcher' && mode !== 'plain' && !hasShebang && !(0,_names__WEBPACK_IMPORTED_MODULE_2__/* .isShellByName */ .v2)(path, extension),
    },
    {
        kind: 'unix',
        knownBy: 'A Dockerfile with a here-document',
        wants: 'lf',
        reason: 'a Dockerfile with a here-document uses LF',
        harm: 'the CRs of its here-documents reach the shell',
        isStrict: true,
        sharesExtension: true,
        fits: (path, extension, { hasWholeHereDocument }, hasShebang) => hasWholeHereDocument && !hasShebang && isDockerfile(path, extension),
    },
    {
        kind: 'unix',
        knownBy: 'Input of the autotools, such as `configure.ac`, `Makefile.am` or `m4/*.m4`',
        wants: 'lf',
        reason: 'the autotools use LF',
        harm: 'the autotools can copy the CRs into the build',
        isStrict: true,
        sharesExtension: true,
        fits: (path, _, { resembles }, hasShebang) => !hasShebang &&
            (AUTOTOOLS.test(path) ||
                (MAYBE_AUTOTOOLS.test(path) && resembles.includes('autotools')) ||
                ((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path) === 'config.h.in' && resembles.includes('autoheader'))),
    },
    {
        kind: 'unix',
        knownBy: '`.tool-versions`',
        wants: 'lf',
        reason: '`.tool-versions` uses LF',
        harm: 'asdf takes the CR for part of each version',
        isStrict: true,
        fits: path => (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path) === '.tool-versions',
    },
];
/** In a gitignore file, finds the lines whose CRs match the name of the macOS folder icon. */
function dataLinesFinder(path) {
    return IGNORE_FILE.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) ? iconLines : undefined;
}
function iconLines(text) {
    return new Set(text.split('\n').flatMap((line, at) => (FOLDER_ICON.test(line) ? [at + 1] : [])));
}


/***/ }),

/***/ 7956:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IH: function() { return /* binding */ languageOfInterpreter; },
/* harmony export */   St: function() { return /* binding */ isKnownInterpreter; },
/* harmony export */   jN: function() { return /* binding */ SHELL; },
/* harmony export */   xf: function() { return /* binding */ languageOfExtension; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);
// The languages of scripts, by extension and by interpreter.

/** The names of each language's interpreters, version and all. */
const INTERPRETERS = {
    shell: /^((a|ba|da|k|mk|pdk|ok|z|ya|po|c|tc|rba|fi)?sh[\d.]*|bats|busybox)$/,
    Python: /^(python|pypy|jython|ipython)[\d.w]*$/,
    JavaScript: /^(node|nodejs|deno|bun|tsx|ts-node|zx)$/,
    Perl: /^perl[\d.]*$/,
    Ruby: /^j?ruby[\d.]*$/,
    PHP: /^php[\d.]*$/,
    Lua: /^lua(jit)?[\d.]*$/,
    Tcl: /^(tclsh|wish|expect)[\d.]*$/,
    AWK: /^[gmn]?awk$/,
    PowerShell: /^(pwsh|powershell)$/,
};
function isKnownInterpreter(name) {
    return Object.values(INTERPRETERS).some(names => names.test(name));
}
const sharing = (interpreter, extensions) => Object.fromEntries([...(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)(extensions)].map(extension => [extension, interpreter]));
const SHELL = {
    name: 'shell',
    extensions: {
        ...sharing('bash', 'sh bash'),
        zsh: 'zsh',
        ksh: 'ksh',
        bats: 'bats',
        csh: 'csh',
        tcsh: 'tcsh',
        fish: 'fish',
    },
};
const LANGUAGES = [
    SHELL,
    { name: 'Python', extensions: sharing('python3', 'py') },
    { name: 'JavaScript', extensions: sharing('node', 'js mjs cjs') },
    { name: 'Perl', extensions: sharing('perl', 'pl') },
    { name: 'Ruby', extensions: sharing('ruby', 'rb') },
    { name: 'PHP', extensions: sharing('php', 'php') },
    { name: 'Lua', extensions: sharing('lua', 'lua') },
    { name: 'Tcl', extensions: sharing('tclsh', 'tcl') },
    { name: 'AWK', extensions: sharing('-S awk -f', 'awk') },
    { name: 'PowerShell', extensions: {} },
];
const BY_EXTENSION = new Map(LANGUAGES.flatMap(language => Object.keys(language.extensions).map(name => [name, language])));
function languageOfExtension(extension) {
    return BY_EXTENSION.get(extension);
}
function languageOfInterpreter(name) {
    return LANGUAGES.find(language => INTERPRETERS[language.name].test(name));
}


/***/ }),

/***/ 1185:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: function() { return /* binding */ isWellKnown; },
/* harmony export */   x: function() { return /* binding */ misspellingIn; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);
/* harmony import */ var _languages__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7956);
// Finds typos in a shebang. An edit-distance library would not do: `ash`, `dash` and `bosh` are real programs, and each
// is one edit from `bash`.


const NAMES = [...(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)('env sh bash zsh python python2 python3 perl ruby node php awk make pwsh Rscript')];
const REAL_NAMES = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)('bsh bas batsh brash zssh psh');
const FOLDERS = ['/usr/bin/', '/bin/', '/usr/local/bin/'];
// `/sbin`, `/usr/5bin`, `/usr2/bin` and `/u/bin` are real, and so is any folder beside `/usr/bin`.
const REAL_FOLDER = /^(\/usr\d*|\/usr\/local|\/[uv])?\/([^/b]?bin\d*|lib)\/$/;
const KEY_ROWS = 'qwertyuiop asdfghjkl zxcvbnm';
const MISPLACED_FOLDERS = {
    '/usr/': '/usr/bin/',
    '/bin/usr/': '/usr/bin/',
    '/usr/bin/local/': '/usr/local/bin/',
};
function misspellingIn({ program, interpreter, interpreterAt, usesEnv, text, }) {
    const replacing = (typed, at, guess) => guess && { ...guess, typed, text: `${text.slice(0, at)}${guess.intended}${text.slice(at + typed.length)}` };
    const at = text.indexOf(program);
    const split = /^((?:\/usr)?(?:\/local)?\/bin|\/usr)[ \t]+\/?((?:bin\/)?\w+)/.exec(text.slice(at));
    const joined = split && `${split[1]}/${split[2]}`;
    if (joined)
        return isWellKnown(joined) ? replacing(split[0], at, { intended: joined, isCertain: true }) : undefined;
    return (replacing(program, at, pathMeantBy(program)) ??
        (usesEnv
            ? replacing(interpreter, interpreterAt, interpreter.includes('/') ? pathMeantBy(interpreter) : nameMeantBy(interpreter))
            : undefined));
}
function isName(name) {
    return NAMES.includes(name) || (0,_languages__WEBPACK_IMPORTED_MODULE_1__/* .isKnownInterpreter */ .St)(name);
}
function isWellKnown(path) {
    return FOLDERS.some(folder => path.startsWith(folder) && isName(path.slice(folder.length)));
}
function pathMeantBy(path) {
    if (isWellKnown(path) || /\/\.{0,2}\//.test(path))
        return undefined;
    const [, env, slash, behind] = /^(\/(?:usr\/)?bin\/env)(\/?)([\w.+-]+)$/.exec(path) ?? [];
    if (env && (slash || isName(behind)))
        return { intended: `${env} ${behind}`, isCertain: true };
    const name = path.slice(path.lastIndexOf('/') + 1);
    const folder = path.slice(0, path.length - name.length);
    if (FOLDERS.includes(folder)) {
        const guess = nameMeantBy(name);
        return guess && { ...guess, intended: folder + guess.intended };
    }
    if (isName(name)) {
        const intended = REAL_FOLDER.test(folder)
            ? undefined
            : (MISPLACED_FOLDERS[folder] ?? FOLDERS.find(known => isOneEditFrom(folder, known)));
        return intended ? { intended: intended + name, isCertain: true } : undefined;
    }
    // The slash before the name is missing, or another key.
    const [, above, last] = /^((?:\/usr)?(?:\/local)?\/bin)[.\\]?([\w.]+)$/.exec(path) ?? [];
    return last && isWellKnown(`${above}/${last}`) ? { intended: `${above}/${last}`, isCertain: true } : undefined;
}
function nameMeantBy(typed) {
    if (isName(typed) || REAL_NAMES.has(typed))
        return undefined;
    const [, stem = typed, version = ''] = /^([A-Za-z]+)([\d.]*)$/.exec(typed) ?? [];
    for (const isCertain of [true, false]) {
        const isTypoOf = isCertain ? isCertainTypo : isLikelyTypo;
        const intended = NAMES.find(name => isTypoOf(stem, name));
        if (intended && isName(intended + version))
            return { intended: intended + version, isCertain };
    }
    return undefined;
}
function firstDifference(typed, intended) {
    let at = 0;
    while (at < intended.length && typed[at] === intended[at])
        at++;
    return at;
}
function isSwapped(typed, intended, at) {
    return typed === `${intended.slice(0, at)}${intended[at + 1]}${intended[at]}${intended.slice(at + 2)}`;
}
/** The wrong case, two letters swapped, or one doubled. */
function isCertainTypo(typed, intended) {
    if (typed.toLowerCase() === intended.toLowerCase())
        return typed !== intended;
    const at = firstDifference(typed, intended);
    const isDoubled = at > 0 && typed === intended.slice(0, at) + intended.slice(at - 1);
    return intended.length > 2 && (isDoubled || isSwapped(typed, intended, at));
}
/** A letter lost, added or hit beside its key. Another first letter or a suffix makes a new name: `jython`, `pythonz`. */
function isLikelyTypo(typed, intended) {
    const at = firstDifference(typed, intended);
    if (at === 0 || at === intended.length || (intended.length < 4 && intended !== 'env'))
        return false;
    if (typed.length !== intended.length)
        return isOneEditFrom(typed, intended);
    const isBeside = KEY_ROWS.includes(typed[at] + intended[at]) || KEY_ROWS.includes(intended[at] + typed[at]);
    return isBeside && isOneEditFrom(typed, intended);
}
/** One character lost, added, replaced or swapped with the next. */
function isOneEditFrom(typed, intended) {
    const at = firstDifference(typed, intended);
    const isSameAfter = (own, other) => typed.slice(at + own) === intended.slice(at + other);
    return isSameAfter(0, 1) || isSameAfter(1, 0) || isSameAfter(1, 1) || isSwapped(typed, intended, at);
}


/***/ }),

/***/ 8003:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gh: function() { return /* binding */ RUN_WITHOUT_SHEBANG; },
/* harmony export */   Nz: function() { return /* binding */ BINARY_EXTENSIONS; },
/* harmony export */   Xu: function() { return /* binding */ VISUAL_STUDIO_EXTENSIONS; },
/* harmony export */   _m: function() { return /* binding */ isCode; },
/* harmony export */   _n: function() { return /* binding */ VERBATIM_EXTENSIONS; },
/* harmony export */   aA: function() { return /* binding */ isSourced; },
/* harmony export */   cM: function() { return /* binding */ mayNameCommand; },
/* harmony export */   cg: function() { return /* binding */ mayBeInlined; },
/* harmony export */   e9: function() { return /* binding */ isNeverRun; },
/* harmony export */   hX: function() { return /* binding */ mayBePatch; },
/* harmony export */   iV: function() { return /* binding */ PATCH_WORD; },
/* harmony export */   oy: function() { return /* binding */ isCodeOrSetup; },
/* harmony export */   sG: function() { return /* binding */ TEMPLATE_EXTENSIONS; },
/* harmony export */   sy: function() { return /* binding */ BATCH_EXTENSIONS; },
/* harmony export */   tB: function() { return /* binding */ DOCUMENT_EXTENSIONS; },
/* harmony export */   v2: function() { return /* binding */ isShellByName; },
/* harmony export */   vX: function() { return /* binding */ TYPESCRIPT_EXTENSIONS; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _languages__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7956);
// What a file's name says about it.



const MEDIA = `png jpg jpeg gif bmp ico icns cur tif tiff webp avif heic psd xcf tga dds exr ppm pgm pnm
  mp3 mp4 m4a ogg oga ogv opus wav flac aac avi mov mkv webm wmv mid ttf otf ttc woff woff2 eot pfb
  pdf ai eps doc docx xls xlsx ppt pptx odt ods odp epub`;
const ARCHIVES = 'zip gz tgz bz2 xz zst lz4 7z rar tar cab deb rpm whl gem nupkg apk aar dmg iso';
const PROGRAMS = 'jar war exe dll so dylib node wasm';
const STORES = 'bin o a pyc class pdb mo gmo sqlite sqlite3 parquet pickle pkl npy der p12 pfx jks snk';
const DOCUMENTS = 'md markdown mdx rst txt text adoc asciidoc org tex pod rdoc html htm';
const COMPILED = 'c h cc cpp cxx hh hpp hxx s asm inc cs vb java kt go rs proto dts dtsi css scss sass less';
const PROJECTS = 'sln csproj vbproj vcproj vcxproj props targets resx xaml plist';
const DATA = 'json jsonc yml yaml toml xml xsd xsl dtd ini cfg properties lock svg sql map';
const OTHER_CODE = `ts tsx mts cts jsx vue svelte pyi pyx pm t rake swift scala groovy gradle kts clj ex exs erl hs
  ml fs dart m mm r jl zig nim ps1 psm1 feature cmake mk am ac m4 bzl`;
const BINARY_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${MEDIA} ${ARCHIVES} ${PROGRAMS} ${STORES}`);
const BATCH_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('bat cmd');
const VERBATIM_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('patch diff eml mbox ics vcf http csv tsv snap reg rtf');
/** Visual Studio writes these with CRLF on every system, and reads either ending. */
const VISUAL_STUDIO_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`sln slnf slnx csproj vbproj fsproj vcproj vcxproj vcxitems filters shproj
  projitems sqlproj wixproj wapproj dcproj sfproj ccproj esproj njsproj jsproj pyproj pssproj vdproj shfbproj xproj
  resx resw pubxml ruleset vsixmanifest appxmanifest dotsettings`);
const TEMPLATE_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('in tmpl tpl j2 erb template jinja jinja2 tt');
const DOCUMENT_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(DOCUMENTS);
const TYPESCRIPT_EXTENSIONS = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('ts tsx mts cts');
const RUN_WITHOUT_SHEBANG = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${PROGRAMS} bat cmd ps1 com msi`);
const NEVER_RUN = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${MEDIA} ${ARCHIVES} ${DOCUMENTS} ${COMPILED} ${PROJECTS} ${DATA}`);
const CODE = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${COMPILED} ${PROJECTS} ${OTHER_CODE}`);
const SHELL_FILES = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`.bashrc .bash_profile .bash_login .bash_logout .bash_aliases .profile .envrc
  .zshrc .zshenv .zprofile .zlogin .zlogout .kshrc .cshrc .tcshrc .xinitrc .xprofile PKGBUILD APKBUILD`);
const PROJECT_FILE = /^(readme|licen[cs]e|copying|copyright|notice|authors|contributors|codeowners|maintainers|changelog|news|todo|version|kconfig|kbuild|(gnu)?makefile|(docker|container|gem|rake|proc|jenkins|vagrant|pip|just|pod|brew)file)$/i;
const UPPER_CASE_DOCUMENT = /^(INSTALL|CHANGES|HISTORY|THANKS|CREDITS|MANIFEST|LICENSE-\w+)$/;
const SETUP_FILE = /^(readme\.\w+|cmakelists\.txt|requirements[\w-]*\.txt|(package|[tj]sconfig[\w.]*)\.json|(cargo|pyproject)\.toml|pom\.xml|(pytest|tox)\.ini|meson\.build)$/i;
const COMPLETION = /(^|\/)((ba|z)sh[-_])?completions?(\.d)?\/|[-_.]completions?(\.\w*sh)?$/;
const TOOL_SETTINGS = /^\.(\w*ignore|git(attributes|modules|keep)|editorconfig|hgeol|mailmap)$/;
const PATCH_NAME = /\.(d?patch|(deb)?diff)(\.(txt|in))?$/i;
const PORTS_PATCH = /(^|\/)(files|patches)\/(extra-)?patch-[^/]+$/;
const PATCH_FOLDER = /(^|[/._-])patch(es)?([._-][^/]*)?\//i;
const PARTIAL = /(^|\/)(_markup|_?shortcodes|_?partials|_includes|snippets)\/|(^|\/)_[^/_][^/]*$/i;
const TEMPLATE_FOLDER = /(^|\/)_?(templates?|layouts?|views|includes)\//i;
const MARKUP_TEMPLATES = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('liquid njk twig hbs handlebars mustache ejs eex heex gotmpl gohtml ftl vm snippet');
function isShellByName(path, extension) {
    if (TEMPLATE_EXTENSIONS.has(extension)) {
        const filledIn = path.slice(0, -extension.length - 1);
        return hasShellName(filledIn, (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(filledIn));
    }
    return hasShellName(path, extension);
}
function hasShellName(path, extension) {
    return extension ? (0,_languages__WEBPACK_IMPORTED_MODULE_2__/* .languageOfExtension */ .xf)(extension) === _languages__WEBPACK_IMPORTED_MODULE_2__/* .SHELL */ .jN : SHELL_FILES.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
}
function isNeverRun(path, extension) {
    if (extension)
        return NEVER_RUN.has(extension) || VERBATIM_EXTENSIONS.has(extension);
    const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path);
    return PROJECT_FILE.test(name) || UPPER_CASE_DOCUMENT.test(name) || TOOL_SETTINGS.test(name);
}
/** A name such as `version` or `changelog` is given to scripts as well as to documents. */
function mayNameCommand(path) {
    return /^[a-z]+(?<!file)$/.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
}
function isCodeOrSetup(path, extension) {
    if (extension === '')
        return isNeverRun(path, extension);
    return isCode(extension) || SETUP_FILE.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
}
function isCode(extension) {
    return CODE.has(extension) || (0,_languages__WEBPACK_IMPORTED_MODULE_2__/* .languageOfExtension */ .xf)(extension) !== undefined;
}
/** A quick first test: the path of every patch contains it. */
const PATCH_WORD = /patch|diff/i;
/** Debian's patches need no extension, and a BSD port's patch has the extension of the file that it changes. */
function mayBePatch(path, extension) {
    if (!PATCH_WORD.test(path))
        return false;
    if (PATCH_NAME.test(path) || PORTS_PATCH.test(path))
        return true;
    const isOtherFile = extension !== 'txt' && (isCodeOrSetup(path, extension) || isNeverRun(path, extension));
    return PATCH_FOLDER.test(path) && !isOtherFile;
}
/** Whether it may be a template that is put inside another's line, where its last newline would show. */
function mayBeInlined(path, extension, isOneLine) {
    if (TEMPLATE_EXTENSIONS.has(extension) || MARKUP_TEMPLATES.has(extension))
        return isOneLine || PARTIAL.test(path);
    const isMarkup = DOCUMENT_EXTENSIONS.has(extension) || extension === 'xml' || extension === 'svg';
    return isMarkup && (PARTIAL.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)) || (isOneLine && TEMPLATE_FOLDER.test(path)));
}
/** A shell reads these into itself. A shebang there only tells editors the language. */
function isSourced(path) {
    return SHELL_FILES.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) || COMPLETION.test(path);
}


/***/ }),

/***/ 9565:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   De: function() { return /* binding */ JENKINSFILE; },
/* harmony export */   Ee: function() { return /* binding */ isVendored; },
/* harmony export */   Hq: function() { return /* binding */ protectionByList; },
/* harmony export */   Iq: function() { return /* binding */ specialModeOf; },
/* harmony export */   Qj: function() { return /* binding */ REFUSES_TO_RUN; },
/* harmony export */   Vd: function() { return /* binding */ isProgram; },
/* harmony export */   i2: function() { return /* binding */ protectionsBySibling; },
/* harmony export */   um: function() { return /* binding */ protectionByPath; },
/* harmony export */   wK: function() { return /* binding */ scopeOfList; },
/* harmony export */   ww: function() { return /* binding */ isBuildOutput; }
/* harmony export */ });
/* unused harmony exports PROTECTED_PATHS, CHECKSUM_LIST, DETACHED, SPECIAL_MODES */
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _content_scanner__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1004);
/* harmony import */ var _content_shebang__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9086);
// The files on whose bytes or mode something else depends, so that a fix could break it.





const VENDORED = {
    knownBy: 'Files in a folder such as `vendor`, `node_modules`, `third_party`, `.yarn` or `Pods`, or in a top-level `external` or `deps`',
    reason: 'it is vendored, and the build may check its bytes',
    paths: [
        /^(?<folder>(.*?\/)??(_?vendor(ed)?|node_modules|bower_components|jspm_packages|site-packages|(third|3rd)[-_]?party|\.yarn|\.pnpm-store|godeps)\/)/is,
        /^(?<folder>(.*?\/)??(Pods|Carthage)\/|([Ee]xtern(als?)?|deps)\/)/s,
    ],
};
const PROTECTED_PATHS = [
    VENDORED,
    {
        knownBy: '`*.min.*`',
        reason: 'it is minified, and a page may hold its `integrity` hash',
        paths: [/\.min\.[^/]+$|-min\.(js|css)$/i],
    },
    {
        knownBy: "SQL in a folder such as `migrations` or `db/changelog`, or with a name like Flyway's `V1__init.sql`",
        reason: 'it is a migration, and a database that has run it holds its checksum',
        isMigration: true,
        paths: [
            /^(?<folder>(.*?[/_.-])??(migrat(e|ions?)([_.-][^/]*)?|changelogs?|flyway|liquibase|drizzle)\/).*\.[sc]ql$/is,
            /(^|\/)([VUB]\d[\d._]*|R)__[^/]+\.sql$/,
        ],
    },
];
const CHECKSUM_LIST = {
    knownBy: 'Files in a folder that has a checksum list such as `.cargo-checksum.json` or `SHA256SUMS`. A `PKGBUILD`, or a list at the root, protects only the files that it names',
    reason: 'its checksum is in another file',
};
const DETACHED = {
    knownBy: "A file with a signature, checksum or index beside it, such as `NAME.asc`, `NAME.sha256`, `NAME.fai` or a driver's `.cat`",
    reason: 'another file holds its hash or its byte offsets',
};
const LIST_NAME = /^(\.cargo-checksum\.json|atlas\.sum|(tag)?manifest[-.](md5|sha\d+)(\.txt)?|((md5|sha\d*|b2)sums?|checksums?)(\.(txt|json|md5|sha\d+))?)$/i;
const RECIPE_NAME = /^(PKG|APK)BUILD$/;
const DETACHED_SUFFIX = /\.(asc|sig|sign|signature|gpg|minisig|sigstore(\.json)?|p7s|(?<sum>md5|sha(1|256|384|512))(sum)?)$/i;
// Indexes of byte offsets: those of sequence data, of dictionaries and of `fortune`.
const INDEX_SUFFIX = /\.(fai|fqi|fxi|sai|ssi|cidx|idx|index|ffindex|offsets|dat)$/i;
/** The extension that an index may leave out of its name. */
const INDEXED_EXTENSION = {
    fai: /^(f[anf]?[aqs]|fast[aq])$/,
    idx: /^(dat|dict|rec|jsonl|bin)$/,
    index: /^(dict|jsonl)$/,
    ffindex: /^ffdata$/,
};
function protectionByPath(path) {
    for (const { paths, reason, isMigration } of PROTECTED_PATHS) {
        const match = paths.find(pattern => pattern.test(path))?.exec(path);
        if (match)
            return {
                reason,
                isMigration,
                folder: match.groups?.folder,
                extension: isMigration ? path.slice(-3) : undefined,
            };
    }
    return undefined;
}
const BUILD_OUTPUT = /^(?!(.*\/)?src\/)(.*\/)?((dist([-_.]\w+)?|_?build|_site)\/|out\/.*\.([cm]?js|css|html|map|d\.ts)$)/s;
/** Beneath `src/`, a folder such as `build` holds source code. `out` has many uses, so only web files count there. */
function isBuildOutput(path) {
    return BUILD_OUTPUT.test(path);
}
/** A script or a program holds no checksums, even if it is named `checksum` or `deploy.sign`. */
function isProgram(path, bytes) {
    if (RECIPE_NAME.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)))
        return false;
    const { shebangLine, signature, resembles } = (0,_content_scanner__WEBPACK_IMPORTED_MODULE_2__/* .scan */ .SQ)([bytes]);
    const hasChecksum = /[\w+/]{32}|^[\da-f]+ /m.test(bytes.toString('latin1'));
    return (shebangLine !== undefined || signature === 'program' || (resembles.includes('script') && !hasChecksum));
}
function isVendored(path) {
    return VENDORED.paths.some(pattern => pattern.test(path));
}
/** Whether a file is a checksum list, and of what: all beneath its folder, or only what it names. */
function scopeOfList(path) {
    const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path);
    if (RECIPE_NAME.test(name))
        return 'named';
    return LIST_NAME.test(name) ? ((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) ? 'folder' : 'named') : undefined;
}
function protectionByList(list) {
    const folder = scopeOfList(list) === 'folder' ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(list) : undefined;
    return { reason: CHECKSUM_LIST.reason.replace('another file', () => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(list)), folder };
}
/** Returns a function that finds the protection of a file that has a signature, a checksum, an index or a catalogue among `paths`. */
function protectionsBySibling(paths) {
    const byStem = (0,_util_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(paths.filter(path => DETACHED_SUFFIX.test(path) || INDEX_SUFFIX.test(path)), path => path.replace(DETACHED_SUFFIX.test(path) ? DETACHED_SUFFIX : INDEX_SUFFIX, '').toLowerCase());
    const catalogues = (0,_util_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(paths.filter(path => (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) === 'cat'), _util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS);
    if (byStem.size + catalogues.size === 0)
        return () => undefined;
    return path => {
        const [own, extension] = [path.toLowerCase(), (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path)];
        // A checksum's name may leave out any extension.
        const coversExtension = (other) => other !== path &&
            Boolean(DETACHED_SUFFIX.exec(other)?.groups.sum ?? INDEXED_EXTENSION[(0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(other)]?.test(extension));
        const sibling = byStem.get(own)?.[0] ??
            byStem.get(own.replace(/(?<=[^/])\.\w+$/, ''))?.find(coversExtension) ??
            (extension === 'inf' ? catalogues.get((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path))?.[0] : undefined);
        if (!sibling)
            return undefined;
        return INDEX_SUFFIX.test(sibling)
            ? { reason: `${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(sibling)} holds its byte offsets` }
            : { reason: `${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(sibling)} holds its hash`, signedIn: sibling };
    };
}
const JENKINSFILE = /(^|[/._-])jenkinsfile[^/]*(?<!\.(sh|py|md))$|\.jenkins$|(^|\/)vars\/[^/]+\.groovy$/i;
/** The programs that a shebang names to say that its file must not be run. */
const REFUSES_TO_RUN = /^(false|true|echo|nologin|null)$/;
const isPackageInit = (path) => (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path) === '__init__.py';
const SPECIAL_MODES = [
    {
        knownBy: 'A shebang such as `#!/bin/false` or `#!/bin/echo Source this`, or any shebang in `__init__.py`',
        reason: 'it is sourced or imported, and never run',
        treatment: 'exempt',
        fits: (path, { shebangLine }) => shebangLine !== undefined &&
            (isPackageInit(path) || REFUSES_TO_RUN.test((0,_content_shebang__WEBPACK_IMPORTED_MODULE_3__/* .parseCommand */ .RM)(shebangLine.text).name)),
    },
    {
        knownBy: '`__init__.py` without a shebang',
        reason: 'it is imported, and never run',
        treatment: 'unsafe',
        fits: isPackageInit,
    },
    {
        knownBy: "`Jenkinsfile`, `Jenkinsfile.*`, `*.jenkinsfile` and the like; a shared library's `vars/*.groovy`",
        reason: 'Jenkins loads it, and its shebang is for editors',
        treatment: 'exempt',
        fits: path => JENKINSFILE.test(path),
    },
    {
        knownBy: 'Python in `plugins/modules` or `ansible/modules`, or that uses `AnsibleModule`',
        reason: "Ansible's checks want a shebang and no executable bit",
        treatment: 'exempt',
        fits: (path, { usesAnsible }) => usesAnsible || /(^|\/)(plugins|ansible)\/modules\/.*\.py$/.test(path),
    },
    {
        knownBy: 'A first line such as `//usr/bin/env go run "$0"`',
        reason: "a shell runs that line, and the file's own language reads it as a comment",
        treatment: 'exempt',
        fits: (_, { signature }) => signature === 'launcher',
    },
    {
        knownBy: 'A script in a drop-in folder, whose name ends in `.d`',
        reason: 'in a drop-in folder, the executable bit decides whether it is run, sourced or skipped',
        treatment: 'unsafe',
        fits: path => /[^/]\.d\//.test(path),
    },
    {
        knownBy: 'A Python test module, such as `test_*.py` or `*_test.py`',
        reason: 'some test runners skip an executable module',
        treatment: 'unsafe',
        fits: path => /(^|[_.-])(conf)?test.*\.py$/i.test((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)),
    },
];
function specialModeOf(path, info) {
    return SPECIAL_MODES.find(row => row.fits(path, info));
}


/***/ }),

/***/ 7576:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   o: function() { return /* binding */ isInTestData; },
/* harmony export */   q: function() { return /* binding */ testDataOf; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _names__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8003);
// Test data often has its problem on purpose, and fixing it would leave a test that proves nothing.


const DATA_FOLDER = /^_*((test|spec)s?[-_. ]?(data|files|fixtures?|inputs|cases|resources|assets|vectors|suites?[-_]data)|fixtures?|goldens?([-_]?(files|data))?|snapshots|corpus|corpora|cassettes|baselines?)_*$/;
const TEST_FOLDER = /^(t|_*(tests?|specs?|testing|testsuite|e2e)_*|(unit|integration|android|int)tests?|.*[-_.](tests?|specs?)|tests?[-_].*)$/;
const DATA_IN_TEST_FOLDER = /^(data|resources?|samples?|examples?|files|inputs?|outputs?|expected|cases|assets|images|[\w-]+[-_](data|files))$/;
// Beneath these, `data` or `samples` is a part of a package's name.
const PACKAGE_ROOT = /^(java|kotlin|scala|groovy)$/;
const NAMES_A_PROBLEM = /crlf|newline|carriage|shebang|hashbang|(^|[^a-z])(bom|eol|cr|lf|dos|line.?(end|break|feed|sep|term)[a-z]*)([^a-z]|$)|utf.?8.?bom/;
/** The test-data folder that contains `own`. If there is none, whether `own` is beneath a test folder. */
function classifyFolder(own) {
    let folder = '';
    let [isInTests, isBeneathTests] = [false, false];
    for (const name of own.split('/').slice(0, -1)) {
        const lower = name.toLowerCase();
        folder += `${name}/`;
        if (DATA_FOLDER.test(lower) || (isInTests && DATA_IN_TEST_FOLDER.test(lower)))
            return folder;
        isInTests = !PACKAGE_ROOT.test(lower) && (isInTests || TEST_FOLDER.test(lower));
        isBeneathTests ||= isInTests;
    }
    return isBeneathTests;
}
// Paths come sorted, so most are in the same folder as the one before.
let last = { folder: '', place: classifyFolder('') };
function classifyFolderOf(path) {
    if ((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) !== last.folder)
        last = { folder: (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), place: classifyFolder((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)) };
    return last.place;
}
/** Whether a folder above it says that it holds test data. */
function isInTestData(path) {
    return typeof classifyFolderOf(path) === 'string';
}
/** Undefined for a file that does not look like test data. */
function testDataOf(path, { kind, extension }) {
    const place = classifyFolderOf(path);
    if (place !== true)
        return place ? { folder: place } : undefined;
    const wordsApart = path.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2');
    if ([path, wordsApart].some(text => NAMES_A_PROBLEM.test(text.toLowerCase())))
        return {};
    // In a test folder, text that is neither code nor part of the project's setup is there to be read by a test.
    return kind === 'text' && !(0,_names__WEBPACK_IMPORTED_MODULE_1__/* .isCodeOrSetup */ .oy)(path, extension) ? { isInput: true } : undefined;
}


/***/ }),

/***/ 7138:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  XX: function() { return /* binding */ render; },
  k_: function() { return /* binding */ runCheck; },
  c2: function() { return /* binding */ statusOf; },
  aW: function() { return /* binding */ textOptions; }
});

// EXTERNAL MODULE: ./src/lint/check.ts + 12 modules
var check = __nccwpck_require__(3274);
// EXTERNAL MODULE: ./src/lint/finding.ts
var lint_finding = __nccwpck_require__(8472);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/report/advice.ts
var report_advice = __nccwpck_require__(2296);
// EXTERNAL MODULE: ./src/report/tally.ts + 1 modules
var tally = __nccwpck_require__(7811);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __nccwpck_require__(5594);
;// CONCATENATED MODULE: ./src/report/annotations.ts




const LONGEST_MESSAGE = 4000;
function logLine(finding, invocation) {
    return `${visible(finding.path)}:${finding.line}: ${fullMessage(finding, invocation).slice(visible(finding.path).length + 1)}`;
}
/** What is wrong, and how to fix it. It names the place, which a runner leaves out of the log. */
function briefMessage(finding, invocation) {
    const { path, line, message, commit, fix, remedy } = finding;
    const command = (0,report_advice/* fixCommand */.V2)(finding, invocation);
    // Beside a command, advice is needed only for a line to add, why the fix is unsafe, or which commit to amend.
    const kept = !command || fix.attributeLines ? remedy : fix.safety === 'unsafe' ? remedy?.slice(0, 1) : [];
    const advice = (0,report_advice/* adviceWithoutAllow */.MR)({ ...finding, remedy: kept }, invocation);
    return [
        `${(0,util_text/* visible */.RK)(path)}:${line}: ${message}${commit ? ` (commit ${(0,report_advice/* shortId */.m_)(commit)})` : ''}.`,
        advice && `${(0,util_text/* capitalised */.Iu)(advice)}.`,
        command && `Fix: ${command}`,
    ]
        .filter(Boolean)
        .join(' ');
}
function annotationOf(finding, invocation) {
    const { level, path, line, rule } = finding;
    // A line break has an escape in a command. Other controls have none, and must not reach a log.
    const isSendable = !/[\0-\t\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]/u.test(path);
    return {
        level,
        file: isSendable ? path : (0,util_text/* visible */.RK)(path),
        line,
        title: `eolint: ${rule}`,
        message: (0,util_text/* shorten */.ml)(briefMessage(finding, invocation), LONGEST_MESSAGE),
    };
}
/** Workflow commands, for the command line in a `run` step. `@actions/core` would slow its start. */
function githubReport(result, invocation) {
    const data = (text) => text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A');
    const property = (text) => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
    const commands = (0,wording/* byUrgency */.td)(result.findings)
        .map(finding => annotationOf(finding, invocation))
        .map(({ level, file, line, title, message }) => `::${level} file=${property(file)},line=${line},title=${property(title)}::${data(message)}\n`);
    const old = (0,tally/* preExistingNote */.vG)(result, '--no-only-new');
    return `${commands.join('')}${(0,tally/* tally */.N4)(result)}.\n${old ? `${old}\n` : ''}`;
}

// EXTERNAL MODULE: ./src/report/excerpts.ts
var report_excerpts = __nccwpck_require__(4078);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __nccwpck_require__(2794);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __nccwpck_require__(4225);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __nccwpck_require__(7809);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __nccwpck_require__(7496);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __nccwpck_require__(5655);
;// CONCATENATED MODULE: ./src/report/statistics.ts
// `--statistics`: a result as counts by rule.







const COLUMNS = {
    findings: (findings) => findings.length,
    errors: (findings) => (0,lint_finding/* countOf */.pq)(findings, 'error'),
    warnings: (findings) => (0,lint_finding/* countOf */.pq)(findings, 'warning'),
    notices: (findings) => (0,lint_finding/* countOf */.pq)(findings, 'notice'),
    fixable: (findings) => findings.filter(finding => (0,lint_finding/* safetyOf */.AM)(finding) === 'safe').length,
    unsafe: (findings) => findings.filter(finding => (0,lint_finding/* safetyOf */.AM)(finding) === 'unsafe').length,
};
/** The commonest rule comes first. */
function countsByRule({ findings }) {
    return [...(0,collections/* groupBy */.$z)(findings, ({ rule }) => rule)]
        .sort(([rule, own], [otherRule, other]) => other.length - own.length || (0,paths/* compareText */.n6)(rule, otherRule))
        .map(([rule, own]) => ({
        rule,
        counts: Object.entries(COLUMNS).map(([name, count]) => [name, count(own)]),
    }));
}
/** `--fail-on never` only keeps a trial from failing, so the commits are still counted by their errors. */
function commitCounts({ findings, commits }, failOn) {
    const failing = findings.filter(finding => (0,lint_finding/* fails */.c6)([finding], failOn === 'never' ? 'error' : failOn));
    return commits === undefined
        ? undefined
        : { checked: commits, failed: new Set(failing.map(({ commit }) => commit)).size };
}
function statisticsJson(result, failOn) {
    const statistics = countsByRule(result).map(({ rule, counts }) => ({ rule, ...Object.fromEntries(counts) }));
    return (0,json/* toJson */.a)({ version: 1, checked: result.checked, statistics, commits: commitCounts(result, failOn) });
}
function statisticsText(result, failOn, options) {
    const rows = countsByRule(result);
    const width = Math.max(...rows.map(({ rule }) => rule.length), 'rule'.length);
    const line = (first, cells) => first.padEnd(width) + cells.map(cell => cell.padStart(9)).join('');
    const table = [
        (0,terminal/* paint */.n)(options, 'bold', line('rule', Object.keys(COLUMNS))),
        ...rows.map(({ rule, counts }) => line(rule, counts.map(([, count]) => (0,util_text/* formatNumber */.ZV)(count)))),
    ];
    const commits = commitCounts(result, failOn);
    return [
        rows.length > 0 ? `${table.join('\n')}\n\n` : '',
        (0,report_text/* textFooter */.fX)(result, options),
        commits
            ? `${(0,util_text/* formatNumber */.ZV)(commits.failed)} of ${(0,util_text/* counted */.hS)(commits.checked, 'commit')} would have failed.\n`
            : '',
    ].join('');
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __nccwpck_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 1 modules
var cli_request = __nccwpck_require__(3431);
;// CONCATENATED MODULE: ./src/cli/check.ts









async function runCheck(paths, flags) {
    const request = await (0,cli_request/* openRequest */.Gh)(paths, flags);
    const { source, commits, options, invocation } = request;
    const result = commits ? await (0,check/* checkEach */.Qi)(commits, options) : await (0,check/* check */.z6)(source, options);
    await (0,cli_request/* warnIfNoFiles */.Uf)((0,cli_request/* countFiles */.Dc)(result), request, paths, flags);
    await (0,output/* printReport */.Y_)(flags, shown => render(result, source.snapshot, invocation, shown));
    return (0,output/* printFailures */.tD)(source.snapshot.unread) ?? statusOf(result, flags);
}
function statusOf({ findings }, { failOn = 'error' }) {
    return (0,lint_finding/* fails */.c6)(findings, failOn) ? 1 : 0;
}
function textOptions(invocation, flags) {
    return { ...(0,output/* reportTerminal */.d7)(flags), ...invocation };
}
async function render(result, snapshot, invocation, flags, fixed) {
    const { format = 'text', failOn = 'error' } = flags;
    const options = textOptions(invocation, flags);
    if (flags.statistics)
        return format === 'json' ? statisticsJson(result, failOn) : statisticsText(result, failOn, options);
    if (format === 'concise')
        return (0,report_text/* conciseReport */.DX)(result, options);
    if (format === 'json')
        return (0,json/* jsonReport */.L)(result, invocation, fixed);
    if (format === 'github')
        return githubReport(result, invocation);
    // These formats need node:crypto, which is slow to load.
    if (format !== 'text')
        return (await __nccwpck_require__.e(/* import() */ 800).then(__nccwpck_require__.bind(__nccwpck_require__, 6800)))[`${format}Report`](result, invocation);
    const excerpts = await (0,report_excerpts/* readExcerpts */.T)(result.findings, snapshot);
    return (0,report_text/* textReport */.Mf)(result, { ...options, excerpts });
}


/***/ }),

/***/ 6657:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bw: function() { return /* binding */ endProgress; },
/* harmony export */   CK: function() { return /* binding */ checkOutputFile; },
/* harmony export */   Hd: function() { return /* binding */ isTerminal; },
/* harmony export */   Rh: function() { return /* binding */ showProgress; },
/* harmony export */   Y_: function() { return /* binding */ printReport; },
/* harmony export */   cN: function() { return /* binding */ printNote; },
/* harmony export */   d7: function() { return /* binding */ reportTerminal; },
/* harmony export */   eV: function() { return /* binding */ printFailure; },
/* harmony export */   g5: function() { return /* binding */ terminalOf; },
/* harmony export */   ot: function() { return /* binding */ startProgress; },
/* harmony export */   tD: function() { return /* binding */ printFailures; },
/* harmony export */   yy: function() { return /* binding */ print; },
/* harmony export */   zh: function() { return /* binding */ writeOutput; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _fix_write_file__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8307);
/* harmony import */ var _git_repository__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5986);
/* harmony import */ var _report_terminal__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7496);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9997);
/* harmony import */ var _workspace__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(5107);
// Everything that the command line writes: standard output, standard error, progress and the `--output` file.









const BROKEN_PIPE = ['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED'];
const MAX_COLUMNS = 120;
const PROGRESS_AFTER_MS = 1000;
const PROGRESS_EVERY_MS = 100;
function isTerminal(name) {
    return process[name].isTTY === true;
}
function terminalOf(name) {
    const { NO_COLOR, FORCE_COLOR, TERM, EOLINT_COLUMNS } = process.env;
    const [isForced, isTty] = [Boolean(FORCE_COLOR) && FORCE_COLOR !== '0', isTerminal(name)];
    return {
        hasColour: !NO_COLOR && (isForced || (isTty && TERM !== 'dumb' && FORCE_COLOR !== '0')),
        columns: Number(EOLINT_COLUMNS) || (isTty ? Math.min(process[name].columns || 80, MAX_COLUMNS) : undefined),
    };
}
// Write errors reach `print` through its callback. Without a listener, Node would also throw them.
function quietStream(name) {
    const stream = process[name];
    return stream.listenerCount('error') > 0 ? stream : stream.on('error', () => undefined);
}
/** Resolves once the bytes are written, so the caller may reuse its buffer. A closed pipe, as after `head`, is fine. */
async function print(output) {
    endProgress();
    try {
        await new Promise((resolve, reject) => quietStream('stdout').write(output, error => (error ? reject(error) : resolve())));
    }
    catch (error) {
        if (!BROKEN_PIPE.includes((0,_util_errors__WEBPACK_IMPORTED_MODULE_5__/* .errorCode */ .CA)(error) ?? ''))
            throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_5__/* .systemFailure */ .oM)('write the output', error);
    }
}
/** Under `--output` the file gets the chosen format, and the terminal or the job's log still gets the text. */
async function printReport(flags, render) {
    const { output } = flags;
    await print(await render(output ? { ...flags, output: undefined, format: 'text' } : flags));
    if (output)
        writeOutput(output, await render(flags));
}
/** A report that goes to a file has no colours and is not wrapped. */
function reportTerminal({ output }) {
    return output ? { hasColour: false } : terminalOf('stdout');
}
function printNote(text) {
    endProgress();
    quietStream('stderr').write(`${text}\n`);
}
function printFailure({ problem, remedy }) {
    const terminal = terminalOf('stderr');
    printNote(`${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_4__/* .paint */ .n)(terminal, 'error', 'error')}: ${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_4__/* .wrap */ .L)(terminal, problem, 7)}\n       ${(0,_report_terminal__WEBPACK_IMPORTED_MODULE_4__/* .wrap */ .L)(terminal, remedy, 7)}`);
}
/** Prints each failure once, and returns the exit code if there were any. */
function printFailures(failures = []) {
    new Map(failures.map(failure => [failure.problem, failure])).forEach(printFailure);
    return failures.length > 0 ? 2 : undefined;
}
let shownAt = 0;
let ticker;
function showLine(text, everyMs) {
    const now = process.uptime() * 1000;
    if (now < PROGRESS_AFTER_MS || now - shownAt < everyMs || !isTerminal('stderr'))
        return;
    shownAt = now;
    process.stderr.write(`\r${text}\x1b[K`);
}
/** The work calls this itself, because it can keep timers from firing. */
const showProgress = (done, total) => showLine(`${(0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .formatNumber */ .ZV)(done)} of ${(0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .formatNumber */ .ZV)(total)} files`, PROGRESS_EVERY_MS);
/** Shows that eolint is waiting for git, which reports no progress. */
function startProgress() {
    if (isTerminal('stderr'))
        ticker ??= setInterval(() => showLine('Waiting for git', PROGRESS_AFTER_MS), PROGRESS_EVERY_MS).unref();
}
function endProgress() {
    if (shownAt > 0)
        process.stderr.write('\r\x1b[K');
    clearInterval(ticker);
    shownAt = 0;
}
/**
 * `--output` exists because PowerShell's `>` drops the CRs in a patch. It is checked before any work, so that a
 * mistake such as `--output *.sh` overwrites nothing.
 */
async function checkOutputFile(name) {
    if (name === '' || name === '-')
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR('--output needs the name of a file', 'Give one, or leave the flag out to print to standard output.');
    const path = (0,_workspace__WEBPACK_IMPORTED_MODULE_8__/* .absolutePaths */ .wd)([name], process.cwd())[0];
    if (!(0,_workspace__WEBPACK_IMPORTED_MODULE_8__/* .existsOnDisk */ .VW)(path))
        return;
    const refusal = (what, remedy = 'Name another file, or delete this one first.') => new _util_errors__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`--output names ${(0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(name)}, which ${what}`, remedy);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
    if (stats.isDirectory())
        throw refusal('is a folder', 'Name a file.');
    if (stats.isSymbolicLink() && (0,_util_paths__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(process.cwd(), path))
        throw refusal('is a symlink');
    const { git, workTree } = (await (0,_git_repository__WEBPACK_IMPORTED_MODULE_3__/* .findRepository */ .W1)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path))) ?? {};
    if (!git || !workTree)
        return;
    const pathspec = `:(literal)${(0,_util_paths__WEBPACK_IMPORTED_MODULE_6__/* .withSlashes */ .sq)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(workTree, path))}`;
    if ((await git.attempt(['ls-files', '--error-unmatch', '--', pathspec])).status === 0)
        throw refusal('git tracks, so it was not overwritten');
}
function writeOutput(name, content) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(name), { recursive: true });
        (0,_fix_write_file__WEBPACK_IMPORTED_MODULE_2__/* .writeWhole */ .f8)(name, content, 'w');
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_5__/* .systemFailure */ .oM)(`write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(name)}`, error);
    }
}


/***/ }),

/***/ 3431:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Dc: function() { return /* binding */ countFiles; },
  Gh: function() { return /* binding */ openRequest; },
  Uf: function() { return /* binding */ warnIfNoFiles; }
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __nccwpck_require__(4661);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __nccwpck_require__(3629);
// EXTERNAL MODULE: ./src/lint/read-policy.ts + 5 modules
var read_policy = __nccwpck_require__(5575);
// EXTERNAL MODULE: ./src/util/choice.ts
var choice = __nccwpck_require__(9465);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var util_paths = __nccwpck_require__(7809);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/git/snapshots/files.ts
var files = __nccwpck_require__(269);
// EXTERNAL MODULE: ./src/cli/source.ts + 4 modules
var cli_source = __nccwpck_require__(8890);
;// CONCATENATED MODULE: ./src/cli/other-repositories.ts
// A run reads the policy of one repository, so it must not take in the files of another.







const MAX_NAMES_SHOWN = 3;
async function refuseOtherRepositories({ root, repository, named, localPath }, { snapshot, policy }, options, operands) {
    // Git itself lists no file of a repository inside this one.
    if (repository && !named)
        return;
    const selected = (await snapshot.list()).filter(({ path }) => options.selects?.(path) ?? true);
    // A submodule is skipped, so naming nothing else would look like a pass. A hook's list of files is no such request.
    const namesOnlySubmodules = operands.length > 0 && !(0,cli_source/* isInHook */.Bq)() && selected.every(({ mode }) => mode === 'submodule');
    const paths = namesOnlySubmodules
        ? (0,source/* pathsOf */.wG)(selected).flatMap(path => (named.includes(path) ? `${path}/` : []))
        : (0,source/* pathsOf */.wG)(selected.filter(({ id }) => !id));
    const repositoriesAbove = (files) => [...(0,util_paths/* foldersAbove */.Zv)(files)].filter(folder => folder && isRepository(root, folder));
    if (repositoriesAbove(paths).length === 0)
        return;
    const own = await (0,read_policy/* readPolicy */.T4)(policy.snapshot, [], options);
    const folders = repositoriesAbove(paths.filter(path => own.selects(path))).sort();
    if (folders.length === 0)
        return;
    const names = folders.slice(0, MAX_NAMES_SHOWN).map(folder => (0,util_text/* code */.aY)(localPath(folder.slice(0, -1))));
    if (folders.length > names.length)
        names.push(`${(0,util_text/* formatNumber */.ZV)(folders.length - names.length)} more`);
    const [subject, each] = folders.length > 1 ? ['are separate repositories', 'each'] : ['is a separate repository', 'it'];
    throw new errors/* Failure */.HR(`${(0,util_text/* listed */.KE)(names, 'and')} ${subject}, and one run cannot follow more than one repository's policy`, `Run eolint inside ${each}, or leave ${each} out with \`--exclude\`.`);
}
function isRepository(root, folder) {
    // In a submodule or a linked work tree, `.git` is a file.
    const isGit = (0,files/* mayExist */.tC)(root, `${folder}.git`) &&
        ((0,files/* mayExist */.tC)(root, `${folder}.git/HEAD`) || (0,files/* statInside */.LW)(root, `${folder}.git`)?.isFile());
    return isGit || (0,files/* mayExist */.tC)(root, `${folder}.hg/requires`);
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __nccwpck_require__(6657);
// EXTERNAL MODULE: ./src/cli/selection.ts
var selection = __nccwpck_require__(9768);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __nccwpck_require__(5107);
;// CONCATENATED MODULE: ./src/cli/request.ts
// Turns a command's flags and paths into what a check needs: the files, the options, and how to repeat the run.













/** With more paths than this, a suggested command names the files with findings instead. */
const MAX_REPEATED_PATHS = 8;
async function openRequest(operands, flags) {
    checkCombination(flags);
    if (flags.output !== undefined)
        await (0,output/* checkOutputFile */.CK)(flags.output);
    const overlay = (0,settings/* configurationOf */.QV)(policyInputs(flags), name => name === 'eol' && flags.eol ? '--eol' : `--with ${name}`);
    const path = flags.sharedConfig;
    const shared = path === undefined ? undefined : await (0,read_policy/* readSharedConfiguration */.ub)({ path, bytes: (0,cli_workspace/* readUserFile */.E1)(path) });
    const readsDisk = !flags.staged && flags.base === undefined && flags.rev === undefined;
    const paths = await (0,selection/* readPathArguments */.EM)(operands, flags, readsDisk ? undefined : typed => pathsInSource(typed, flags));
    (0,output/* startProgress */.ot)();
    const workspace = await (0,cli_workspace/* findWorkspace */.pl)(paths, true);
    const { source, commits } = await (0,cli_source/* openSource */.oD)(workspace, flags);
    if (paths)
        await (0,selection/* resolveNamedPaths */.od)(workspace, paths, source);
    const options = {
        configuration: configurationFlag(flags, readsDisk),
        overlay,
        shared,
        selects: (0,selection/* selectionFilter */.tJ)(workspace, flags),
        onlyNew: flags.onlyNew === undefined ? 'auto' : `${flags.onlyNew}`,
        progress: output/* showProgress */.Rh,
    };
    if (source.snapshot.isOnDisk)
        await refuseOtherRepositories(workspace, source, options, operands);
    return { workspace, source, commits, options, invocation: invocationOf(operands, flags, workspace, source) };
}
/** Returns the typed paths that exist in the commit or index being checked. */
async function pathsInSource(typed, flags) {
    const workspace = await (0,cli_workspace/* findWorkspace */.pl)(typed, true);
    if (!workspace.repository)
        return [];
    const found = new Set((0,source/* pathsOf */.wG)(await (await (0,cli_source/* openSource */.oD)(workspace, flags)).source.snapshot.find(workspace.named)));
    return typed.filter((_, at) => found.has(workspace.named[at]));
}
function checkCombination({ staged, base, head, rev, eachCommit, onlyNew, statistics, format = 'text', dryRun, }) {
    const chosen = [staged && '--staged', base !== undefined && '--base', rev !== undefined && '--rev'].filter(Boolean);
    if (chosen.length > 1)
        throw new errors/* Failure */.HR(`${chosen.join(' and ')} cannot be used together, since each says what to check`, 'Keep one of them.');
    const rangeFlag = head !== undefined ? '--head' : eachCommit ? '--each-commit' : undefined;
    if (rangeFlag && base === undefined)
        throw new errors/* Failure */.HR(`${rangeFlag} needs a range of commits`, 'Add `--base REF`, such as `--base main`.');
    if (onlyNew && base === undefined && !staged)
        throw new errors/* Failure */.HR('--only-new needs something to compare with', 'Add `--base REF` or `--staged`.');
    if (statistics && (dryRun || !['text', 'concise', 'json'].includes(format)))
        throw new errors/* Failure */.HR(`--statistics cannot be used with ${dryRun ? '--dry-run' : `--format ${format}`}`, 'Leave one of them out.');
}
function policyInputs({ eol, with: pairs = [] }) {
    const inputs = {};
    for (const pair of pairs) {
        // cmd.exe does not strip single quotes.
        const [name = '', ...value] = pair.replace(/^'(.*)'$/s, '$1').split('=');
        if (value.length === 0)
            throw new errors/* Failure */.HR(`--with has no value in ${(0,util_text/* code */.aY)(pair)}`, 'Write it as `--with input=value`.');
        inputs[(0,choice/* choose */.Sw)('the input of --with', name, settings/* POLICY_INPUTS */.x8)] = (0,util_paths/* typedGlob */.Fq)(value.join('='));
    }
    if (eol === '')
        throw new errors/* Failure */.HR('--eol is empty', 'Give lf, crlf, keep or ignore.');
    return { ...inputs, eol: eol ?? inputs.eol };
}
/** Reads `--config` from disk, or returns its path if it is to be read from the revision that holds the policy. */
function configurationFlag({ config, policyRef }, readsDisk) {
    if (config === undefined)
        return undefined;
    const couldBeInTree = !(0,external_node_path_.isAbsolute)(config) &&
        !config.startsWith('..') &&
        (policyRef !== undefined || (!readsDisk && !(0,cli_workspace/* existsOnDisk */.VW)(config)));
    return couldBeInTree
        ? (0,util_paths/* withSlashes */.sq)(config).replace(/^\.\//, '')
        : { path: config, bytes: (0,cli_workspace/* readUserFile */.E1)(config) };
}
function flagWords(name, values = []) {
    return [values].flat().flatMap(value => [`--${name}`, (0,util_text/* shellWord */.r7)(value)]);
}
/** The flags and paths that a suggested command must repeat to get this run's verdict. */
function invocationOf(operands, flags, { localPath }, source) {
    const { staged, base, onlyNew, config, policyRef, eol, include, exclude, ext, filesFrom, z } = flags;
    const isRepeatable = filesFrom !== '-' && operands.length <= MAX_REPEATED_PATHS;
    const bases = source.bases.map(({ id }) => id.slice(0, 12));
    const found = source.change?.isStaged ? ['--staged'] : flagWords('base', bases);
    return {
        program: 'eolint',
        flags: [
            ...(staged ? ['--staged'] : flagWords('base', base)),
            ...flagWords('config', config),
            ...flagWords('shared-config', flags.sharedConfig),
            ...flagWords('policy-ref', policyRef),
            ...flagWords('eol', eol),
            ...flagWords('with', flags.with),
            ...(onlyNew === undefined ? [] : [onlyNew ? '--only-new' : '--no-only-new']),
        ],
        changeFlags: source.change && !staged && !base ? found : undefined,
        selection: isRepeatable
            ? [
                ...flagWords('include', include),
                ...flagWords('exclude', exclude),
                // PowerShell drops an empty argument.
                ...flagWords('ext', ext?.map(list => list || "''")),
                ...flagWords('files-from', filesFrom),
                ...(z && filesFrom ? ['-z'] : []),
                ...operands.map(util_text/* pathArgument */.dO),
            ]
            : undefined,
        localPath,
    };
}
function countFiles({ checked, skipped }) {
    return checked + skipped.length;
}
/** A run that selects no file passes, and without this note would look like a clean result. */
async function warnIfNoFiles(count, { source, options: { selects } }, operands, flags) {
    if (count > 0 || source.snapshot.unread?.length)
        return;
    const chosen = (source.changed ?? (await source.snapshot.list())).filter(({ path }) => selects?.(path) ?? true);
    // A tracked file may be gone from the disk.
    const isLeftOut = chosen.length > 0 && (await source.snapshot.find([chosen[0].path])).length > 0;
    (0,output/* printNote */.cN)(isLeftOut
        ? 'No file was checked: the setting `include`, `exclude` or `extensions` leaves them all out.'
        : (0,selection/* noMatchText */.CC)(operands, flags));
}


/***/ }),

/***/ 9768:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CC: function() { return /* binding */ noMatchText; },
/* harmony export */   EM: function() { return /* binding */ readPathArguments; },
/* harmony export */   od: function() { return /* binding */ resolveNamedPaths; },
/* harmony export */   tJ: function() { return /* binding */ selectionFilter; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4909);
/* harmony import */ var _config_settings__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4661);
/* harmony import */ var _git_settings__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7667);
/* harmony import */ var _git_snapshots_files__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(269);
/* harmony import */ var _git_snapshots_source__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3629);
/* harmony import */ var _util_choice__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9465);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(9997);
/* harmony import */ var _workspace__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(5107);
// Reads the paths and filter flags that say which files a run is about.












const MAX_PATHS_SHOWN = 3;
/**
 * Returns the paths on the command line and in `--files-from`. An empty list selects no file, not all files.
 * `pathsInSource` tells which of some paths exist in the commit being checked, though not on disk.
 */
async function readPathArguments(operands, { filesFrom, z }, pathsInSource) {
    if (operands.includes(''))
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR('a path is empty', 'Check the variable that it came from.');
    const given = (await Promise.all(operands.map(withOriginalBytes).map(expandWildcards))).flat();
    if (filesFrom === undefined)
        return given.length > 0 ? given : undefined;
    const bytes = filesFrom === '-' ? Buffer.concat(await process.stdin.toArray()) : (0,_workspace__WEBPACK_IMPORTED_MODULE_11__/* .readUserFile */ .E1)(filesFrom);
    // PowerShell ends whatever it pipes with a newline.
    if (z)
        return given.concat((0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .decodeBytes */ .yj)(bytes)
            .replace(/(^|\0)\r?\n$/, '')
            .split('\0')
            .filter(Boolean));
    const lines = (0,_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .linesOf */ .Dx)((0,_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .decodePolicy */ .VE)({ path: filesFrom, bytes }).text).map(line => line.replace(/\r$/, ''));
    if (lines.some(line => line.includes('\0')))
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_8__/* .Failure */ .HR('the list of files is NUL-separated', 'Add `-z`.');
    const inexact = new Set(lines.filter(line => line !== unquoted(line) && !(0,_workspace__WEBPACK_IMPORTED_MODULE_11__/* .existsOnDisk */ .VW)(line)));
    if (inexact.size > 0)
        for (const line of (await pathsInSource?.([...inexact])) ?? [])
            inexact.delete(line);
    return given.concat(lines.map(line => (inexact.has(line) ? unquoted(line) : line)).filter(Boolean));
}
/** A line of a file list, without surrounding spaces or the quotes that git puts around unusual names. */
function unquoted(line) {
    const bytes = (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .byteString */ .iP)(line.trim());
    const quoted = (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .readGitQuoted */ .xF)(bytes);
    return quoted?.written === bytes ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .decodeBytes */ .yj)(Buffer.from(quoted.name, 'latin1')) : line.trim();
}
/** Node replaces the bytes of an argument that are not valid UTF-8. On Linux, /proc has the originals. */
function withOriginalBytes(operand) {
    if (!operand.includes('\ufffd') || process.platform !== 'linux')
        return operand;
    const originals = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)('/proc/self/cmdline', 'latin1')
        .split('\0')
        .map(word => Buffer.from(word, 'latin1'));
    return (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .decodeBytes */ .yj)(originals.find(bytes => bytes.toString() === operand) ?? Buffer.from(operand));
}
/** cmd.exe and PowerShell do not expand `*` and `?`, so we do. As in sh, they match no leading dot. */
async function expandWildcards(operand) {
    const wildcard = operand.search(/[*?]/);
    if (wildcard < 0 || (0,_workspace__WEBPACK_IMPORTED_MODULE_11__/* .existsOnDisk */ .VW)(operand))
        return [operand];
    const folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .folderOf */ .yS)((0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .withSlashes */ .sq)(operand).slice(0, wildcard));
    const pattern = (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .withSlashes */ .sq)(operand)
        .slice(folder.length)
        .replace(/[[\](){}!+@|\\]/g, '\\$&');
    const { globbySync } = await __nccwpck_require__.e(/* import() */ 407).then(__nccwpck_require__.bind(__nccwpck_require__, 2407));
    const found = globbySync(pattern, {
        cwd: folder || '.',
        onlyFiles: false,
        expandDirectories: false,
        followSymbolicLinks: false,
        suppressErrors: true,
        caseSensitiveMatch: process.platform !== 'win32',
    });
    return found.length > 0 ? found.sort().map(path => folder + path) : [operand];
}
/**
 * Corrects the letter case of `workspace.named` to git's, where git ignores case, and fails on a path that does
 * not exist. It must run before the disk is listed, since the listing reads `named`.
 */
async function resolveNamedPaths({ root, repository, named = [] }, typed, source) {
    const { snapshot, bases } = source;
    const exists = named.map(path => (0,_workspace__WEBPACK_IMPORTED_MODULE_11__/* .existsOnDisk */ .VW)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
    const ignoresLetterCase = repository && (snapshot.workTree?.settings.ignoresCase ?? (await (0,_git_settings__WEBPACK_IMPORTED_MODULE_4__/* .ignoresCase */ .cJ)(repository.git)));
    if (!ignoresLetterCase && exists.every(Boolean))
        return;
    const listing = await (snapshot.isOnDisk ? snapshot.workTree?.index : snapshot)?.list();
    const spellingsOf = (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_5__/* .listedSpellings */ .Vj)((0,_git_snapshots_source__WEBPACK_IMPORTED_MODULE_6__/* .pathsOf */ .wG)(listing ?? []).concat([...(bases[0]?.paths ?? [])]));
    for (const [at, path] of [...named].entries()) {
        const known = spellingsOf(path).filter(other => (ignoresLetterCase || other === path) && (!snapshot.isOnDisk || (0,_workspace__WEBPACK_IMPORTED_MODULE_11__/* .existsOnDisk */ .VW)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, other))));
        if (known.length === 0 && !exists[at])
            throw (0,_workspace__WEBPACK_IMPORTED_MODULE_11__/* .missingPath */ .IT)(typed[at]);
        named[at] = known[0] ?? path;
        named.push(...known.slice(1));
        // Git lists a folder's untracked files under the name that the folder has on disk.
        if (named[at] !== path && (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_5__/* .statInside */ .LW)(root, path)?.isDirectory())
            named.push(path);
    }
}
/** Combines the named paths with `--include`, `--exclude` and `--ext`. Undefined if every file is selected. */
function selectionFilter({ named }, { include, exclude, ext }) {
    const extensions = ext?.flatMap(list => list.split(','));
    const globsIn = (list) => (0,_util_choice__WEBPACK_IMPORTED_MODULE_7__/* .splitList */ .ry)(list).map(_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .typedGlob */ .Fq);
    const selection = { include: include?.flatMap(globsIn), exclude: exclude?.flatMap(globsIn), extensions };
    const matches = (0,_config_settings__WEBPACK_IMPORTED_MODULE_3__/* .compileSelection */ .q0)(selection, '--include or --exclude');
    if (!named || named.includes(''))
        return matches;
    const names = new Set(named);
    const isNamed = (path) => {
        for (let folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .folderOf */ .yS)(path); folder; folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_9__/* .parentOf */ .gN)(folder))
            if (names.has(folder.slice(0, -1)))
                return true;
        return names.has(path);
    };
    return path => isNamed(path) && (matches?.(path) ?? true);
}
/** Quotes the flags as they arrived, which shows whether the shell has expanded or dropped something. */
function noMatchText(operands, flags) {
    const { staged, base, head, rev, include, exclude, ext, filesFrom } = flags;
    const valued = Object.entries({ base, head, rev, include, exclude, ext, 'files-from': filesFrom });
    const words = [
        ...(staged ? ['--staged'] : []),
        ...valued.flatMap(([name, values = []]) => [values].flat().map(value => `--${name} ${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .shellWord */ .r7)(value)}`)),
        ...operands.slice(0, MAX_PATHS_SHOWN).map(_util_text__WEBPACK_IMPORTED_MODULE_10__/* .shellWord */ .r7),
        ...(operands.length > MAX_PATHS_SHOWN ? ['…'] : []),
    ];
    return words.length > 0 ? `No file matches ${(0,_util_text__WEBPACK_IMPORTED_MODULE_10__/* .code */ .aY)(words.join(' '))}.` : 'There are no files to check here.';
}


/***/ }),

/***/ 8890:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Bq: function() { return /* binding */ isInHook; },
  oD: function() { return /* binding */ openSource; },
  U$: function() { return /* binding */ sourceOnDisk; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __nccwpck_require__(8003);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __nccwpck_require__(4225);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __nccwpck_require__(6566);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __nccwpck_require__(7809);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __nccwpck_require__(528);
// EXTERNAL MODULE: ./src/git/listings.ts
var listings = __nccwpck_require__(7687);
// EXTERNAL MODULE: ./src/git/snapshots/blobs.ts
var snapshots_blobs = __nccwpck_require__(7654);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __nccwpck_require__(3629);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var endings = __nccwpck_require__(3998);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __nccwpck_require__(9565);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __nccwpck_require__(4909);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __nccwpck_require__(973);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __nccwpck_require__(2195);
;// CONCATENATED MODULE: ./src/git/change/fix-commit.ts
const TRAILER = 'Eolint-Fix-Of';
function fixTrailer(parent) {
    return `${TRAILER}: ${parent}`;
}
/** The trailer names the parent, so a squash that copies the message is not mistaken for a fix. */
function isFixCommit({ message, parents }) {
    return parents.length === 1 && message.split(/\r?\n/).includes(fixTrailer(parents[0]));
}
/** Also true once the commit has been rebased, and for a squash that includes it. */
function hasFixTrailer({ message }) {
    return new RegExp(`^${TRAILER}: [\\da-f]+\\r?$`, 'm').test(message);
}
/** The commits that a message from `git revert` names. Under `revert.reference` the ids are abbreviated. */
function revertedBy({ message }) {
    return Array.from(message.matchAll(/^This reverts commit ([\da-f]{4,64})\b/gm), ([, id]) => id);
}

;// CONCATENATED MODULE: ./src/git/change/revisions.ts
// Reads what each commit of a change did to some files: whether it edited them, or only converted their endings.
// Blobs are asked for in bulk, because in the action each request is a fetch.












async function readRevisions(repository, range, files) {
    const blobs = new snapshots_blobs/* CommitSnapshot */.W8(repository, range.bases[0]);
    const { commitDiffs, isCut } = await readCommitDiffs(repository, range);
    const fileDiffs = fileDiffsOf(commitDiffs, files);
    const revisions = await revisionsOf(fileDiffs, blobs);
    const fixedPaths = new Set(fileDiffs.filter((_, at) => revisions[at].isFix).map(({ path }) => path));
    // Telling an edit from a conversion reads both versions in full, so it is done only where a verdict needs it.
    const needsContentChange = ({ path, difference }, at) => fixedPaths.has(path) ||
        isPolicyEdit(difference) ||
        newEnding(revisions[at]) === 'lf' ||
        (0,file_types_protected/* protectionByPath */.um)(path)?.isMigration === true;
    const compared = new Set(fileDiffs.filter(needsContentChange).map(({ difference }) => difference));
    const contentChanges = await contentChangesOf([...compared], blobs);
    const candidates = fileDiffs
        .filter((_, at) => changesEndingOrMode(revisions[at]))
        .map(({ commitDiff }) => commitDiff);
    const conversions = await conversionsAmong([...new Set(candidates)], repository, blobs);
    const byPath = new Map();
    for (const [at, { path, commitDiff, difference }] of fileDiffs.entries()) {
        const isEdited = compared.has(difference) ? contentChanges.get(difference) === 'edited' : undefined;
        // A squash copies the trailer too. If it also edits the file, it is the author's commit and not a fix.
        const isFix = revisions[at].isFix && (isFixCommit(commitDiff.commit) || !isEdited);
        (0,collections/* addTo */.DN)(byPath, path, {
            ...revisions[at],
            isFix,
            isEdited,
            isConversion: conversions.has(commitDiff) && !isEdited,
        });
    }
    return { revisions: byPath, isCut };
}
/** Newest first. Merges are skipped, because other commits made the changes that they bring in. */
async function readCommitDiffs({ git }, range) {
    const { bases, staged } = range;
    const log = (0,collections/* getOrCreate */.Ic)(logs, git, () => new CommitLog(git));
    const ids = await log.idsIn(range, limits/* LIMITS */.b.historyCommits + 1);
    const own = await log.read(ids.slice(0, limits/* LIMITS */.b.historyCommits));
    // After a direct push, the fix that a commit reverts is older than the change: it is the base, or the revert names it.
    const named = await (0,git_history/* readCommits */.Fe)(git, [
        ...new Set([...bases, ...own.flatMap(({ commit }) => revertedBy(commit))]),
    ]);
    const fixes = named.flatMap(commit => commit && isFixCommit(commit) && !ids.includes(commit.id) ? commit.id : []);
    const earlier = (await log.read([...new Set(fixes)])).map(commitDiff => ({ ...commitDiff, isEarlier: true }));
    const commitDiffs = [...own, ...earlier].filter(({ commit }) => commit.parents.length === 1);
    return {
        commitDiffs: staged ? [{ differences: staged, isEarlier: false }, ...commitDiffs] : commitDiffs,
        isCut: ids.length > own.length,
    };
}
const logs = new WeakMap();
/** Asks git each thing once, because under `--each-commit` every commit asks about all the commits before it. */
class CommitLog {
    git;
    diffs = new Map();
    ranges = new Map();
    constructor(git) {
        this.git = git;
    }
    /** Newest first. It follows single parents by itself, and runs `rev-list` only from a merge downwards. */
    async idsIn({ tips, bases }, most) {
        const ids = [];
        while (tips.length === 1 && ids.length < most) {
            const tip = tips[0];
            if (bases.includes(tip))
                return ids;
            const parents = (this.diffs.get(tip) ?? (await this.read([tip]))[0]).commit.parents;
            if (parents.length !== 1)
                break;
            ids.push(tip);
            tips = parents;
        }
        if (ids.length === most)
            return ids;
        const rest = await (0,collections/* getOrCreate */.Ic)(this.ranges, `${tips} ${bases}`, () => (0,git_history/* commitsBetween */.$q)(this.git, bases, tips, most));
        return ids.concat(rest).slice(0, most);
    }
    async read(ids) {
        const { git, diffs } = this;
        const commits = (await (0,git_history/* readCommits */.Fe)(git, ids.filter(id => !diffs.has(id))));
        const plain = commits.filter(({ parents }) => parents.length === 1);
        const differences = await (0,git_history/* differencesOf */.g6)(git, plain);
        for (const commit of commits)
            diffs.set(commit.id, { commit, differences: differences[plain.indexOf(commit)] ?? [], isEarlier: false });
        return ids.map(id => diffs.get(id));
    }
}
/** Follows a rename if it keeps the file's bytes, or if the old path is the one that the file has in the base. */
function fileDiffsOf(commitDiffs, files) {
    const followed = new Map(files.map(file => [file.path, file]));
    return commitDiffs.flatMap(commitDiff => {
        const deleted = commitDiff.differences.flatMap(({ before, now }) => (before && !now ? [before] : []));
        const byName = new Map(deleted.flatMap(entry => [[entry.id, entry], [`/${entry.path}`, entry]]));
        return commitDiff.differences.flatMap(({ path, before, now }) => {
            const file = followed.get(path);
            if (!file || !now || !(0,content/* isRegular */.$W)(now.mode))
                return [];
            const was = before ?? byName.get(`/${file.former ?? ''}`) ?? byName.get(now.id);
            if (was && !followed.has(was.path))
                followed.set(was.path, file);
            return [
                {
                    path: file.path,
                    commitDiff,
                    difference: { path, before: was && (0,content/* isRegular */.$W)(was.mode) ? was : undefined, now },
                },
            ];
        });
    });
}
async function revisionsOf(fileDiffs, blobs) {
    const sides = fileDiffs.flatMap(({ difference: { before, now } }) => (before ? [before, now] : [now]));
    const distinct = [...new Map(sides.map(entry => [entry.id, entry])).values()];
    const info = new Map((await (0,snapshots_source/* quickScanAll */.S8)(blobs, distinct)).map((read, at) => [distinct[at].id, read]));
    const versionOf = ({ id, mode }) => ({ id, mode, info: info.get(id) });
    return fileDiffs.map(({ commitDiff: { commit, isEarlier }, difference: { before, now } }) => ({
        commit: commit?.id,
        before: before && versionOf(before),
        now: versionOf(now),
        isFix: commit !== undefined && hasFixTrailer(commit),
        reverted: commit ? revertedBy(commit) : [],
        isEarlier,
    }));
}
/** The file's uniform ending after the commit, if it did not have that ending before. */
function newEnding({ before, now }) {
    const ending = (0,endings/* uniformEnding */.Kg)(now.info.endings);
    return before && ending !== (0,endings/* uniformEnding */.Kg)(before.info.endings) ? ending : undefined;
}
function changesEndingOrMode(revision) {
    return (revision.before !== undefined &&
        (revision.before.mode !== revision.now.mode || newEnding(revision) !== undefined));
}
/** The commits that do nothing but convert endings, change modes and edit policy files. */
async function conversionsAmong(commitDiffs, { prefetch }, blobs) {
    const others = ({ differences }) => differences.filter(difference => !isPolicyEdit(difference));
    const possible = commitDiffs.filter(commitDiff => others(commitDiff).every(isInPlace));
    const modified = possible.flatMap(others).filter(({ before, now }) => before.id !== now.id);
    await prefetch?.(modified.flatMap(({ before, now }) => [before.id, now.id]));
    const found = new Set();
    for (const commitDiff of possible)
        if (await areConversions(others(commitDiff), blobs))
            found.add(commitDiff);
    return found;
}
/** How each file's content changed. A file whose blob is the same is left out. */
async function contentChangesOf(differences, blobs) {
    const modified = differences.filter(({ before, now }) => before?.id !== now?.id);
    const found = new Map(modified.map(difference => [difference, 'edited']));
    // The two sides are read one after the other, so that few texts are held at a time.
    const sides = new Map();
    for (const difference of modified.filter(isInPlace))
        sides.set({ ...difference.before }, [difference, false]).set({ ...difference.now }, [difference, true]);
    const waiting = new Map();
    await blobs.read([...sides.keys()], limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes) => {
        if (!bytes)
            return;
        const [difference, isNew] = sides.get(entry);
        const [text, other] = [(0,encoding/* narrowed */.fQ)(bytes).toString('latin1'), waiting.get(difference)];
        if (!waiting.delete(difference))
            waiting.set(difference, text);
        else if (withoutEndings(text) === withoutEndings(other))
            found.set(difference, isUniform(isNew ? text : other) ? 'converted' : 'damaged');
    });
    return found;
}
/** Whether the path is a regular file on both sides. */
function isInPlace({ before, now }) {
    return before !== undefined && now !== undefined && (0,content/* isRegular */.$W)(before.mode) && (0,content/* isRegular */.$W)(now.mode);
}
/** A deliberate conversion often comes with a new line in `.gitattributes` or the like. */
function isPolicyEdit({ path }) {
    return (0,policy_file/* isPolicyPath */.cP)(path) && (0,paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0;
}
/** Whether these differences are nothing but conversions and changes of mode. */
async function areConversions(differences, blobs) {
    // The first file is usually an edit, so read in growing batches and stop early.
    for (let start = 0, end = 1; start < differences.length; start = end, end *= 16) {
        const contentChanges = await contentChangesOf(differences.slice(start, end), blobs);
        if ([...contentChanges.values()].some(contentChange => contentChange !== 'converted'))
            return false;
    }
    return true;
}
/** An editor that converts a file often adds a final newline too. */
function withoutEndings(text) {
    return text.replace(text.includes('\n') ? /(?<!\r)\r+\n/g : /\r/g, '\n').replace(/\n$/, '');
}
/** LF throughout, or CRLF throughout. */
function isUniform(text) {
    return text.includes('\r\n') ? !/(?<!\r)\n|\r\r\n/.test(text) : text.includes('\n') || !text.includes('\r');
}

;// CONCATENATED MODULE: ./src/git/change/sources.ts
// Builds the `Source` for each kind of check: a whole tree, a range of commits, the staged changes or the disk.











const DEFAULT_BRANCHES = [
    'refs/remotes/origin/HEAD',
    'refs/remotes/origin/main',
    'refs/remotes/origin/master',
    'refs/heads/main',
    'refs/heads/master',
];
function wholeSource(snapshot) {
    return { snapshot, bases: [], policy: { snapshot } };
}
/** Takes the policy from `commit`, if one is given, so that the change cannot alter it. */
function withPolicyOf(repository, commit, source) {
    return commit
        ? { ...source, policy: { snapshot: new snapshots_blobs/* CommitSnapshot */.W8(repository, commit), isFixed: true } }
        : source;
}
/**
 * The change that leads to `head`. `mergeBases` has a list for each ref that it is compared with, nearest first.
 * A list has more than one commit only after criss-cross merges.
 */
async function rangeSource(repository, head, mergeBases, findBranchPoint, snapshotOf = (id) => new snapshots_blobs/* CommitSnapshot */.W8(repository, id)) {
    const compareWith = async (id) => {
        const diff = options => (0,git_history/* diffCommits */.is)(repository.git, id, head, options);
        return new Comparison(repository, snapshotOf(id), await diff([]), diff);
    };
    const ids = mergeBases.flat().filter((id, at, all) => all.lastIndexOf(id) === at);
    const bases = await Promise.all(ids.map(compareWith));
    return {
        ...changeSource(snapshotOf(head), bases, compareWith, findBranchPoint),
        change: { isStaged: false },
        history: historyOf(repository, [head], mergeBases.at(-1)),
    };
}
/** The commit that `git commit` would make. During a merge it has several parents. */
async function stagedSource(repository) {
    const { git, ownDirectory } = repository;
    const compareWith = async (id) => {
        const diff = async (options) => (0,listings/* parseDifferences */.M9)(await git.run([
            'diff-index',
            '--cached',
            '--ita-invisible-in-index',
            id,
            ...listings/* RAW_DIFF */.R8,
            ...options,
            '--',
        ]));
        return new Comparison(repository, new snapshots_blobs/* CommitSnapshot */.W8(repository, id), await diff([]), diff);
    };
    const merging = (0,external_node_path_.join)(ownDirectory, 'MERGE_HEAD');
    const merged = (0,external_node_fs_.existsSync)(merging) ? ((0,external_node_fs_.readFileSync)(merging, 'latin1').match(/\w+/g) ?? []) : [];
    const parents = (await (0,git_history/* readCommits */.Fe)(git, ['HEAD', ...merged])).flatMap(commit => commit?.id ?? []);
    const isFirstCommit = parents.length === 0;
    const ids = isFirstCommit ? [await git.line(['hash-object', '-t', 'tree', '--stdin'])] : parents;
    const bases = await Promise.all(ids.map(compareWith));
    const staged = parents.length === 1 ? bases[0].differences : undefined;
    return {
        ...changeSource(new snapshots_blobs/* StagedSnapshot */.NF(repository, bases[0].snapshot, bases[0].differences), bases, compareWith, isFirstCommit ? undefined : () => branchPointOf(repository, parents)),
        findUpstream: () => defaultUpstream(repository, parents),
        change: { isStaged: true },
        history: isFirstCommit ? undefined : historyOf(repository, parents, parents.slice(-1), staged),
    };
}
function changeSource(snapshot, bases, compareWith, findBranchPoint) {
    let branchPoints;
    const basesAt = (ids) => Promise.all(ids.map(async (id) => bases.find(known => known.id === id) ?? compareWith(id)));
    return {
        snapshot,
        changed: (0,snapshots_source/* withoutInherited */.TI)(bases[0].differences.flatMap(({ now }) => now ?? []), bases),
        bases,
        findBranchPoint: findBranchPoint && (() => (branchPoints ??= findBranchPoint().then(basesAt))),
        policy: { snapshot },
    };
}
function historyOf(repository, tips, bases, staged) {
    return {
        bases,
        revisionsOf: files => readRevisions(repository, { tips, bases, staged }, files),
        since: other => historyOf(repository, tips, other, staged),
    };
}
/** The merge bases of a clone's default branch with the commit that has these parents. */
async function branchPointOf(repository, parents) {
    const branch = (await (0,git_history/* readCommits */.Fe)(repository.git, DEFAULT_BRANCHES)).find(Boolean);
    if (!branch)
        return [];
    return parents.includes(branch.id) ? [branch.id] : (0,git_history/* mergeBasesOf */.il)(repository.git, branch.id, parents);
}
/** Nothing if the branch has all that `tip` has. */
function upstreamOf(repository, tip, mergeBases, names) {
    if (mergeBases.length === 0 || mergeBases.includes(tip))
        return undefined;
    const [snapshot, mergeBase] = [tip, mergeBases[0]].map(id => new snapshots_blobs/* CommitSnapshot */.W8(repository, id));
    return { snapshot: snapshot, mergeBase: mergeBase, ...names };
}
/** A clone's default branch, as the upstream of the commit that has these parents. */
async function defaultUpstream(repository, parents) {
    const tips = await (0,git_history/* readCommits */.Fe)(repository.git, DEFAULT_BRANCHES);
    const at = tips.findIndex(Boolean);
    if (at < 0 || parents.length === 0)
        return undefined;
    const ref = DEFAULT_BRANCHES[at].replace(/^refs\/\w+\//, '');
    return upstreamOf(repository, tips[at].id, await branchPointOf(repository, parents), { ref });
}
/** All files on disk. `HEAD` is read only for `eol: keep`, which needs a file's old ending. */
function diskSource(disk, repository) {
    if (!repository)
        return wholeSource(disk);
    const snapshot = new snapshots_blobs/* CommitSnapshot */.W8(repository, 'HEAD');
    const versionsOf = async (paths) => {
        const [head] = await (0,git_history/* readCommits */.Fe)(repository.git, ['HEAD']);
        return new Map(head ? (await snapshot.find(paths)).map(entry => [entry.path, entry]) : []);
    };
    const base = {
        id: 'HEAD',
        snapshot,
        paths: new Set(),
        replaced: [],
        symlinks: new Set(),
        mayHaveBaseline: () => false,
        versionsOf,
    };
    return { ...wholeSource(disk), bases: [base] };
}
/** The files on disk that another source selects, compared with the same bases. */
async function onDisk(source, disk) {
    const selected = source.changed ?? (await source.snapshot.list());
    const ownsPolicy = source.policy.snapshot === source.snapshot;
    return {
        ...source,
        snapshot: disk,
        changed: await disk.find((0,snapshots_source/* pathsOf */.wG)(selected)),
        policy: ownsPolicy ? { ...source.policy, snapshot: disk } : source.policy,
    };
}
/** Each commit of a range as a change of its own, oldest first. Its bases are its parents and its branch point. */
async function* eachCommitSources(repository, baseIds, head, policy) {
    const { git, prefetch } = repository;
    const commits = (await (0,git_history/* readCommits */.Fe)(git, await (0,git_history/* commitsBetween */.$q)(git, baseIds, [head]))).reverse();
    const finders = new Map();
    const inRange = new Set(commits.map(({ id }) => id));
    // All commits share one listing of paths, and one snapshot of each commit before the range.
    const [headSnapshot, earlier] = [new snapshots_blobs/* CommitSnapshot */.W8(repository, head), new Map()];
    const snapshotOf = (id) => {
        const snapshot = new snapshots_blobs/* CommitSnapshot */.W8(repository, id, headSnapshot);
        return inRange.has(id) ? snapshot : (0,collections/* getOrCreate */.Ic)(earlier, id, () => snapshot);
    };
    const sources = [];
    for (const { id, parents } of commits) {
        // Only a merge can move the branch point, so any other commit has its parent's.
        let found;
        const inherited = parents.length === 1 ? finders.get(parents[0]) : undefined;
        const findBranchPoint = inherited ?? (() => (found ??= (0,git_history/* mergeBasesOf */.il)(git, baseIds.at(-1), parents)));
        if (parents.length > 0)
            finders.set(id, findBranchPoint);
        const source = parents.length > 0
            ? await rangeSource(repository, id, parents.map(parent => [parent]), findBranchPoint, snapshotOf)
            : wholeSource(snapshotOf(id));
        sources.push({ ...source, commit: id });
    }
    const touched = sources.flatMap(({ changed = [], bases }) => changed.concat(bases[0]?.replaced ?? []));
    await prefetch?.(touched.filter(({ mode }) => mode !== 'submodule').map(({ id }) => id));
    // Drop each source once it is checked, to free what it has read.
    for (let source; (source = sources.shift());)
        yield withPolicyOf(repository, policy, source);
    await git.closeSessions();
}
/** The diff from one base to the head. */
class Comparison {
    repository;
    snapshot;
    differences;
    diff;
    id;
    symlinks;
    paths;
    byPath;
    deleted;
    mayRenameText;
    hasRenames = false;
    isOverRenameLimit = false;
    constructor(repository, snapshot, differences, diff) {
        this.repository = repository;
        this.snapshot = snapshot;
        this.differences = differences;
        this.diff = diff;
        this.id = snapshot.id;
        this.byPath = new Map(differences.map(difference => [difference.path, difference]));
        this.paths = new Set(this.byPath.keys());
        this.symlinks = new Set(differences.flatMap(({ path, before }) => (before?.mode === 'symlink' ? path : [])));
        this.deleted = differences.flatMap(({ before, now }) => (before && !now ? [before] : []));
        this.mayRenameText = this.deleted.some(({ path }) => !names/* BINARY_EXTENSIONS */.Nz.has((0,paths/* extensionOf */.je)(path)));
    }
    get replaced() {
        return this.differences.flatMap(({ before, now }) => (before && now ? [before] : []));
    }
    mayHaveBaseline(path) {
        const difference = this.byPath.get(path);
        return difference !== undefined && (difference.before !== undefined || this.mayRenameText);
    }
    async versionsOf(paths) {
        // Finding renames reads the deleted files, so it is put off until an added file is asked about.
        if (!this.hasRenames && this.deleted.length > 0 && paths.some(path => this.isAdded(path)))
            await this.findRenames();
        // A path that is not in the diff is looked up in the base's tree.
        const untouched = await this.snapshot.find(paths.filter(path => !this.byPath.has(path)));
        const versions = new Map(untouched.map(entry => [entry.path, entry]));
        for (const path of paths) {
            const was = this.byPath.get(path)?.before;
            if (was)
                versions.set(path, was);
        }
        return versions;
    }
    mayHideRename(path) {
        return this.isOverRenameLimit && this.isAdded(path);
    }
    isAdded(path) {
        return this.byPath.has(path) && !this.byPath.get(path).before;
    }
    async findRenames() {
        const added = this.differences.flatMap(({ before, now }) => (now && !before ? [now] : []));
        const unpaired = [...this.deleted, ...added].filter(({ mode }) => mode !== 'submodule');
        await this.repository.prefetch?.(unpaired.map(({ id }) => id));
        const paired = await this.diff(['--find-renames', `-l${limits/* LIMITS */.b.renames}`]).catch(async (error) => {
            // If a missing blob is the cause, reading the blobs gives a clearer error.
            await this.snapshot.read(unpaired, 0, () => undefined);
            throw error;
        });
        for (const difference of paired)
            this.byPath.set(difference.path, difference);
        this.hasRenames = true;
        // Git does not compare contents if the files left to pair would make more than the limit squared of pairs.
        const pairs = paired.filter(({ before }) => !before).length * paired.filter(({ now }) => !now).length;
        this.isOverRenameLimit = pairs > limits/* LIMITS */.b.renames ** 2;
    }
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/git/repository.ts
var git_repository = __nccwpck_require__(5986);
;// CONCATENATED MODULE: ./src/git/missing-revision.ts
// Explains why a clone lacks a commit that the user named, and gives the command that fetches it.




async function missingRevision(repository, flag, name) {
    const { git } = repository;
    const { problem } = unknownRevision(flag, name);
    const misspelt = new errors/* Failure */.HR(problem, 'Check the spelling.');
    const [, ref = '', suffix = ''] = /^(?:refs\/)?(?:remotes\/|heads\/)?([^~^]*)(.*)/s.exec(name);
    const remotes = (await git.line(['remote'])).split('\n').filter(Boolean);
    const named = remotes.find(remote => ref.startsWith(`${remote}/`));
    const remote = named ?? (remotes.includes('origin') ? 'origin' : remotes[0]);
    if (!remote || (await git.attempt(['check-ref-format', `refs/heads/${ref}`])).status !== 0)
        return misspelt;
    const branch = named ? ref.slice(named.length + 1) : ref;
    const trackingBranch = `${remote}/${branch}`;
    const [local, fetched] = await (0,git_history/* readCommits */.Fe)(git, [
        name.slice(0, name.length - suffix.length),
        trackingBranch,
    ]);
    const instead = (0,util_text/* code */.aY)(`${flag} ${(0,util_text/* shellWord */.r7)(trackingBranch + suffix)}`);
    if (!local && fetched)
        return new errors/* Failure */.HR(problem, `Did you mean ${instead}?`);
    // Without the history, the next run could not tell where two branches parted.
    const isShallow = (0,git_repository/* shallowCommits */.H)(repository).size > 0;
    const fetch = (...wanted) => (0,util_text/* code */.aY)(['git', 'fetch', ...(isShallow ? ['--unshallow'] : []), remote, ...wanted].map(util_text/* shellWord */.r7).join(' '));
    const lacks = [
        ...(isShallow ? ['is shallow'] : []),
        ...(local || (await fetchesEveryBranch(git, remote)) ? [] : ['does not fetch every branch']),
    ];
    const cause = lacks.length > 0 ? `${problem}: the clone ${(0,util_text/* listed */.KE)(lacks, 'and')}` : problem;
    if (local)
        return isShallow ? new errors/* Failure */.HR(cause, `Run ${fetch()}.`) : misspelt;
    if ((0,git_history/* isObjectId */.TS)(ref))
        return new errors/* Failure */.HR(cause, `Check the id, or run ${fetch(ref)}.`);
    // A server takes no shortened id.
    if (/^[\da-f]{7,}$/.test(ref))
        return new errors/* Failure */.HR(cause, `Check the id, or run ${fetch(`+refs/heads/*:refs/remotes/${remote}/*`)}.`);
    const then = named ? '' : ` and use ${instead}`;
    return new errors/* Failure */.HR(cause, `Check the spelling, or run ${fetch(`+${branch}:refs/remotes/${trackingBranch}`)}${then}.`);
}
async function fetchesEveryBranch(git, remote) {
    const { stdout } = await git.attempt(['config', '--get-all', `remote.${remote}.fetch`]);
    return /^\+?refs\/(heads\/)?\*:/m.test(stdout.toString());
}
function unknownRevision(what, name) {
    return new errors/* Failure */.HR(`${what} names ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(name, 200))}, which is no commit in this repository`, 'Check the spelling, or fetch it first.');
}

// EXTERNAL MODULE: ./src/git/snapshots/disk.ts
var disk = __nccwpck_require__(6617);
// EXTERNAL MODULE: ./src/cli/workspace.ts
var cli_workspace = __nccwpck_require__(5107);
;// CONCATENATED MODULE: ./src/cli/source.ts
// Opens the files that the flags ask for: those on disk, the index, a commit or a range.











async function openSource(workspace, flags) {
    const { base, head = 'HEAD', rev, policyRef, staged, eachCommit } = flags;
    const names = [
        ...(base ?? []).map(name => ['--base', name]),
        ...Object.entries({ '--head': base && head, '--rev': rev, '--policy-ref': policyRef }),
    ];
    const given = names.filter((pair) => pair[1] !== undefined);
    const { repository } = workspace;
    if (!repository) {
        const flag = staged ? '--staged' : given[0]?.[0];
        if (flag)
            throw new errors/* Failure */.HR(`${flag} needs git and a repository, and none was found here`, 'Run it inside a repository with git installed, or leave the flag out to check the folder.');
        return { source: await wholeDiskSource(workspace) };
    }
    const commits = await (0,git_history/* readCommits */.Fe)(repository.git, given.map(([, name]) => name));
    const unknown = given.find((_, index) => !commits[index]);
    if (unknown)
        throw await missingRevision(repository, ...unknown);
    const ids = new Map(given.map(([, name], index) => [name, commits[index].id]));
    const policyId = policyRef && ids.get(policyRef);
    const withPolicy = (source) => withPolicyOf(repository, policyId, source);
    if (base !== undefined) {
        const [baseIds, headId] = [base.map(name => ids.get(name)), ids.get(head)];
        const bases = await Promise.all(base.map((name, at) => findMergeBases(repository, baseIds[at], headId, `${(0,util_text/* code */.aY)(name)} and ${(0,util_text/* code */.aY)(head)}`)));
        const upstream = upstreamOf(repository, baseIds.at(-1), bases.at(-1), { ref: base.at(-1) });
        return {
            source: withPolicy({
                ...(await rangeSource(repository, headId, bases)),
                findUpstream: async () => upstream,
            }),
            commits: eachCommit ? eachCommitSources(repository, baseIds, headId, policyId) : undefined,
        };
    }
    if (rev !== undefined)
        return { source: withPolicy(wholeSource(new snapshots_blobs/* CommitSnapshot */.W8(repository, ids.get(rev)))) };
    if (staged && repository.workTree)
        return { source: withPolicy(await stagedSource(repository)) };
    return { source: withPolicy(await wholeDiskSource(workspace)) };
}
async function findMergeBases(repository, base, head, both) {
    const shallow = (0,git_repository/* shallowCommits */.H)(repository);
    const found = await (0,git_history/* provenMergeBases */.pP)(repository.git, base, head, shallow);
    if (found.length > 0)
        return found;
    throw shallow.size > 0
        ? new errors/* Failure */.HR(`this clone is too shallow to find the merge base of ${both}`, 'Run `git fetch --unshallow`, or fetch with a greater depth.')
        : new errors/* Failure */.HR(`${both} have no commit in common`, 'Check the refs, or use `--rev` to check a whole commit.');
}
/** Every file on disk, or those that a hook was given. */
async function wholeDiskSource(workspace) {
    const { repository, named } = workspace;
    const disk = await openDisk(workspace);
    return repository && named && isInHook() ? hookSource(disk, repository) : diskSource(disk, repository);
}
function openDisk(workspace, trackedOnly = false) {
    const { root, repository, named } = workspace;
    (0,cli_workspace/* requireWorkTree */.Pl)(workspace);
    return disk/* DiskSnapshot */.K6.open(root, repository, { named, trackedOnly, readsSparse: trackedOnly });
}
/** The files that a source selects, as they are on disk. */
async function sourceOnDisk({ source, workspace, }) {
    return source.snapshot.isOnDisk ? source : onDisk(source, await openDisk(workspace, true));
}
/** Git sets GIT_INDEX_FILE for commit hooks. pre-commit and prek set PRE_COMMIT at every stage. */
function isInHook() {
    return Boolean(process.env.PRE_COMMIT || process.env.GIT_INDEX_FILE);
}
/**
 * A hook manager passes only file names. Those that are staged or edited are checked as a change, and any
 * others, as under `pre-commit run --all-files`, as whole files.
 */
async function hookSource(disk, repository) {
    const [source, edited] = await Promise.all([
        hookChange(repository),
        repository.git.run(['ls-files', '--modified', '-z']).then(paths/* splitNul */.K5),
    ]);
    return {
        ...source,
        snapshot: disk,
        changed: (0,snapshots_source/* withoutInherited */.TI)(await disk.list(), source.bases),
        change: { ...source.change, only: new Set([...source.bases[0].paths, ...edited]) },
        policy: { snapshot: disk },
    };
}
/** The staged change, or the range that pre-commit names for a push or for `--from-ref`. */
async function hookChange(repository) {
    const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
    const [base, head] = from && to ? await (0,git_history/* readCommits */.Fe)(repository.git, [from, to]) : [];
    const mergeBases = base && head && (await (0,git_history/* provenMergeBases */.pP)(repository.git, base.id, head.id, (0,git_repository/* shallowCommits */.H)(repository)));
    if (!mergeBases?.length)
        return stagedSource(repository);
    // If the default branch already contains the head, their merge base is not where the branch began.
    const findBranchPoint = async () => (await branchPointOf(repository, [head.id])).filter(id => id !== head.id);
    const source = await rangeSource(repository, head.id, [mergeBases], findBranchPoint);
    return { ...source, findUpstream: () => defaultUpstream(repository, [head.id]) };
}


/***/ }),

/***/ 5107:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E1: function() { return /* binding */ readUserFile; },
/* harmony export */   IT: function() { return /* binding */ missingPath; },
/* harmony export */   JE: function() { return /* binding */ isBare; },
/* harmony export */   Pl: function() { return /* binding */ requireWorkTree; },
/* harmony export */   VW: function() { return /* binding */ existsOnDisk; },
/* harmony export */   nH: function() { return /* binding */ trackedButAbsent; },
/* harmony export */   pl: function() { return /* binding */ findWorkspace; },
/* harmony export */   wd: function() { return /* binding */ absolutePaths; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _git_repository__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5986);
/* harmony import */ var _git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(269);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9997);
// Finds the repository or folder that a run is about, and translates the user's paths to and from its root.







function readUserFile(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_4__/* .systemFailure */ .oM)(`read ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(path)}`, error);
    }
}
function existsOnDisk(path) {
    return statOf(path) !== undefined;
}
function statOf(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .systemPath */ .BX)(path), { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
function missingPath(path) {
    return new _util_errors__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(path)} does not exist`, 'Check the path, or see `eolint --help` for the commands.');
}
/** For a policy file that a command would have to edit. Git commits no edit to a file outside a sparse checkout. */
function trackedButAbsent({ path, state }) {
    const command = state === 'sparse' ? `git sparse-checkout add ${path.split('/')[0]}` : `git restore ${path}`;
    return new _util_errors__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`nothing was written, because ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(path)} is tracked but not on disk, and a new file would replace its settings`, `Run ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(command)} in the repository's top folder, then run this command again.`);
}
function isBare({ repository }) {
    return repository !== undefined && !repository.workTree;
}
function requireWorkTree(workspace) {
    if (!isBare(workspace))
        return;
    throw new _util_errors__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR('there is no work tree here, so there are no files on disk', 'Use `--rev REF` or `--base REF` to check commits, or run this in a clone.');
}
function commonFolder(paths) {
    let folder = paths[0];
    for (const path of paths)
        while (!(0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(folder, path) && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) !== folder)
            folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    const elsewhere = paths.find(path => !(0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(folder, path));
    if (elsewhere !== undefined)
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(paths[0])} and ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(elsewhere)} are on different drives`, 'Run eolint once for each drive.');
    while ((!statOf(folder)?.isDirectory() || !(0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .isUnicode */ .KA)(folder)) && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) !== folder)
        folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder);
    return folder;
}
/**
 * Resolves the paths, following symlinked folders only outside the current folder: inside it, a symlink may
 * have come with a pull request and lead anywhere.
 */
function absolutePaths(paths, here) {
    const realFolders = new Map();
    const real = (folder) => {
        if (!realFolders.has(folder))
            realFolders.set(folder, (0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .isUnicode */ .KA)(folder) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder) : folder);
        return realFolders.get(folder);
    };
    return paths.map(path => {
        const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(here, path);
        const found = /(^|[/\\])\.?$/.test(path)
            ? real(absolute)
            : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(absolute)), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(absolute));
        if (found === absolute || !(0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(here, absolute))
            return found;
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(path)} goes through a symlink, which eolint does not follow because it could lead anywhere`, `To use the file that it leads to, name ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(found)}.`);
    });
}
async function findWorkspace(paths, usesGit) {
    const here = process.cwd();
    const absolute = paths && absolutePaths(paths, here);
    const start = absolute?.length ? commonFolder(absolute) : here;
    const repository = usesGit ? await (0,_git_repository__WEBPACK_IMPORTED_MODULE_2__/* .findRepository */ .W1)(start) : undefined;
    const root = repository?.workTree ?? ((0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(here, start) ? here : start);
    const spelling = (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .diskSpelling */ .cM)(root);
    const fromRoot = (path) => spelling((0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .withSlashes */ .sq)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, path)));
    const userFolder = isBare({ repository }) ? '' : fromRoot(here);
    const rootFromUser = (0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .withSlashes */ .sq)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(here, root));
    const localPath = (path) => {
        if (userFolder === '' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path))
            return path;
        if (!(0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(root, here))
            return `${(0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(here, root) ? rootFromUser : (0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .withSlashes */ .sq)(root).replace(/\/$/, '')}/${path}`;
        return node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${userFolder}`, `/${path}`);
    };
    return { root, repository, named: absolute?.map(fromRoot), localPath };
}


/***/ }),

/***/ 6357:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qe: function() { return /* binding */ patternsForSimilar; },
/* harmony export */   U1: function() { return /* binding */ patternForType; },
/* harmony export */   Zf: function() { return /* binding */ patternForPath; },
/* harmony export */   nJ: function() { return /* binding */ patternsFor; }
/* harmony export */ });
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
// Writes lines for users to add to .gitattributes.


/** A pattern for this one file, or for what `glob` matches in this folder, relative to the attributes file. */
function patternForPath(path, glob = path.endsWith('/') ? '**' : '') {
    const pattern = `/${path.replace(/[*?[{\\]/g, '\\$&')}${glob}`;
    return /^[\w./*+,=@~-]*$/.test(pattern)
        ? pattern
        : (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .gitQuoted */ .HW)(pattern).replaceAll('`', '\\140').replaceAll('\\040', ' ');
}
/** A pattern for all files with this extension, as it is spelt, or else for the path. */
function patternForType(path) {
    const extension = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    return /^\w+$/.test(extension) ? `*${path.slice(-extension.length - 1)}` : patternForPath(path);
}
/** The wildcards for files like this one, widest first: those with its extension, then only those in its folder. */
function patternsForSimilar(path) {
    const forType = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path) === '' ? '*' : patternForType(path);
    if (!forType.startsWith('*') || (forType === '*' && (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) === ''))
        return [];
    const inFolder = { pattern: patternForPath((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path), forType), isForAnyFolder: false };
    return forType === '*' ? [inFolder] : [{ pattern: forType, isForAnyFolder: true }, inFolder];
}
/** With fewer files than this in a folder, each is named. */
const FOLDER_FROM = 3;
/** A few patterns that together match all of `paths`, and none of `others`. */
function patternsFor(paths, others) {
    const [aboveOthers, besideOthers] = [(0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .foldersAbove */ .Zv)(others), new Set(others.map(_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS))];
    const widestFolderOf = (path) => {
        let folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path);
        while (!aboveOthers.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(folder)))
            folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(folder);
        return folder;
    };
    return [...(0,_util_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(paths, widestFolderOf).values()].flatMap(members => {
        const folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .commonFolder */ .Mp)(members);
        if (members.length < FOLDER_FROM || folder === '' || besideOthers.has(folder))
            return members.map(path => patternForPath(path));
        return patternForPath(folder, members.every(path => (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path) === folder) ? '*' : '**');
    });
}


/***/ }),

/***/ 8730:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ readAttributes; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _glob_match__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7320);
/* harmony import */ var _glob_parse__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1734);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4909);
// Reads .gitattributes, and finds the lines that git does not read as their author intended. `git check-attr`
// would not do: it names no file or line, and cannot read a commit before git 2.40.





// A line that sets only these attributes cannot affect a finding, so its pattern is never matched.
const IRRELEVANT = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('diff merge whitespace export-ignore export-subst linguist-language');
/** `isTopLevel` is true for the root's file and for git's global and info files. Only they may define macros. */
function readAttributes(file, isTopLevel, ignoresCase) {
    const decoded = (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .decodePolicy */ .VE)(file);
    const rules = [];
    const macros = new Map();
    const syntaxProblems = [];
    const report = (line, problem) => {
        if (problem)
            syntaxProblems.push({ line, ...problem });
    };
    report(1, encodingProblem(decoded));
    (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .linesOf */ .Dx)(decoded.text).forEach((text, index) => {
        const line = index + 1;
        if (/[^\0\r]/.test(text) && text.includes('\0'))
            report(line, _policy_file__WEBPACK_IMPORTED_MODULE_4__/* .NUL_PROBLEM */ .Oo);
        const parsed = parseAttributeLine(text.split('\0', 1)[0]);
        if (!parsed)
            return;
        if ('message' in parsed)
            return report(line, parsed);
        report(line, lineProblem(parsed));
        const { pattern, assignments } = parsed;
        if (pattern.startsWith(MACRO_PREFIX) && pattern !== MACRO_PREFIX) {
            if (isTopLevel)
                macros.set(pattern.slice(MACRO_PREFIX.length), assignments);
            else
                report(line, {
                    message: 'defines a macro, which git ignores outside the top-level .gitattributes',
                    remedy: 'move it to that file',
                });
        }
        else if (!assignments.every(([name]) => IRRELEVANT.has(name))) {
            const options = { atAnyDepth: !pattern.includes('/'), ignoresCase };
            const matcher = (0,_glob_parse__WEBPACK_IMPORTED_MODULE_3__/* .compileGlob */ .SO)(pattern.replace(/^\//, ''), 'git', options, `${file.path}:${line}`);
            const catchAll = (0,_policy_file__WEBPACK_IMPORTED_MODULE_4__/* .isCatchAll */ .HE)(isTopLevel ? '' : file.path, pattern);
            const origin = { file: file.path, line, text: text.trim().replace(/\s+/g, ' '), isCatchAll: catchAll };
            rules.push({ matcher, value: { assignments, origin } });
        }
    });
    return { rules: new _glob_match__WEBPACK_IMPORTED_MODULE_2__/* .PatternList */ .zz(rules), macros, syntaxProblems };
}
const LONGEST_LINE = 2047;
const NAME = /^[\w.][\w.-]*$/;
const MACRO_PREFIX = '[attr]';
/** Parses a line as git's attr.c does. Returns undefined for a comment or a blank line, and a problem if git drops it. */
function parseAttributeLine(text) {
    const whole = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .byteString */ .iP)(text);
    const line = whole.replace(/^[ \t\r]+/, '');
    if (line === '' || line.startsWith('#'))
        return undefined;
    if (whole.length > LONGEST_LINE)
        return { message: 'has a line of 2,048 bytes or more, which git ignores', remedy: 'split the line' };
    const quoted = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .readGitQuoted */ .xF)(line);
    const written = quoted?.written ?? /^[^ \t\r]*/.exec(line)[0];
    const pattern = quoted?.name ?? written;
    const wordsAfter = line.slice(written.length).match(/[^ \t\r]+/g) ?? [];
    const assignments = wordsAfter.map(parseAssignment);
    const bad = wordsAfter[assignments.findIndex(([name]) => !NAME.test(name))];
    if (bad !== undefined)
        return badNameProblem(bad);
    if (pattern.startsWith('!'))
        return {
            message: `has the negated pattern ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(pattern)}, so git ignores the line`,
            remedy: 'drop the `!` and undo the attributes themselves, as in `!text !eol`',
        };
    return { pattern, assignments };
}
function parseAssignment(word) {
    const equals = word.indexOf('=');
    const name = equals < 0 ? word : word.slice(0, equals);
    if (name.startsWith('-'))
        return [name.slice(1), false];
    if (name.startsWith('!'))
        return [name.slice(1), null];
    return [name, equals < 0 ? true : word.slice(equals + 1)];
}
const VALUES = new Map([
    ['text', ['auto', 'input']],
    ['crlf', ['auto', 'input']],
    ['eol', ['lf', 'crlf']],
    ['binary', []],
]);
const MISTAKEN_NAMES = new Set(['lf', 'auto', 'end_of_line', 'autocrlf', 'eof']);
function lineProblem({ pattern, assignments }) {
    if (/^[^{]*(?<!\\)\{/.test(pattern) && /^[^,]*,/.test(pattern) && pattern.includes('}')) {
        return {
            message: `has braces in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(pattern)}, which git does not expand, so the line matches nothing`,
            remedy: 'write one line for each alternative',
        };
    }
    if (pattern.endsWith('/') && assignments.some(([name]) => VALUES.has(name))) {
        return {
            message: `has the pattern ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(pattern)}, which matches a folder and none of the files in it`,
            remedy: `write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(`${pattern}**`)}`,
        };
    }
    return assignments.map(assignmentProblem).find(problem => problem);
}
function badNameProblem(word) {
    return {
        message: `has ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(word)} where an attribute belongs, so git ignores the whole line`,
        remedy: word.startsWith('#')
            ? 'move the comment to a line of its own'
            : 'remove any spaces around `=` and commas between attributes, and put a pattern that contains spaces in quotes',
    };
}
function assignmentProblem([name, state]) {
    const lowerName = name.toLowerCase();
    const values = VALUES.get(lowerName);
    if (MISTAKEN_NAMES.has(lowerName)) {
        return {
            message: `has ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(name)}, which git does not know and ignores`,
            remedy: 'write `text=auto`, `eol=lf` or `eol=crlf`',
        };
    }
    if (!values)
        return undefined;
    if (name !== lowerName) {
        return {
            message: `has ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(name)}, which git knows only in lower case`,
            remedy: `write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(lowerName)}`,
        };
    }
    const isWrong = typeof state === 'string' ? !values.includes(state) : name === 'eol' && state === true;
    if (!isWrong)
        return undefined;
    const lowerValue = String(state).toLowerCase();
    const choices = name === 'eol' ? ['eol=lf', 'eol=crlf'] : name === 'binary' ? [name] : ['text', 'text=auto', '-text'];
    return {
        message: `has ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(state === true ? name : `${name}=${state}`)}, a value that git does not know and ignores`,
        remedy: `write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)((values.includes(lowerValue) ? [`${name}=${lowerValue}`] : choices).map(_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY), 'or')}`,
    };
}
function encodingProblem({ text, isUtf16, hasUtf8Bom }) {
    const remedy = 'save it as UTF-8 without a byte-order mark, with LF endings';
    if (isUtf16)
        return { message: 'is saved as UTF-16, so git reads none of it', remedy, isWholeFile: true };
    if (!text.includes('\n') && /\r[^\r]/.test(text)) {
        return { message: 'ends its lines in CR alone, so git reads them as one line', remedy, isWholeFile: true };
    }
    if (!hasUtf8Bom || /^[ \t]*(#|\r|\n|$)/.test(text))
        return undefined;
    return {
        message: 'starts with a byte-order mark, so git ignores its first line whenever it reads the file from the index',
        remedy,
        isTolerated: true,
    };
}


/***/ }),

/***/ 7320:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ke: function() { return /* binding */ matcherOf; },
/* harmony export */   zz: function() { return /* binding */ PatternList; }
/* harmony export */ });
/* unused harmony export advance */
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
// Matches paths against a parsed glob. Glob libraries compile to backtracking regular expressions, which a
// pull request's pattern can keep busy for hours. `advance` tracks the set of positions reached instead, so
// a match costs at most pattern length × path length.


/** Returns the positions in `path`, in ascending order, that `tokens` can reach from `starts`. */
function advance(tokens, path, starts) {
    let positions = starts;
    for (const token of tokens) {
        if (positions.length === 0)
            break;
        positions = step(token, path, positions);
    }
    return positions;
}
function step(token, path, starts) {
    switch (token.kind) {
        case 'text':
            return starts.filter(at => path.startsWith(token.text, at)).map(at => at + token.text.length);
        case 'one':
            return starts.filter(at => at < path.length && token.accepts(path[at])).map(at => at + 1);
        case 'either':
            return inOrder(token.branches.flatMap(branch => advance(branch, path, starts)));
        case 'number':
            return inOrder(starts.flatMap(at => numberEnds(path, at, token.least, token.most)));
        default:
            return sweep(token.kind, path, starts);
    }
}
function sweep(kind, path, starts) {
    const reached = [];
    let next = 0;
    let isRunning = false;
    for (let at = starts[0]; at <= path.length; at++) {
        const isAfterSlash = path[at - 1] === '/';
        if (starts[next] === at) {
            next++;
            isRunning = true;
        }
        else if (kind === 'star')
            isRunning &&= !isAfterSlash;
        else
            isRunning = kind === 'anything' || isAfterSlash;
        if (isRunning)
            reached.push(at);
    }
    return reached;
}
function numberEnds(path, start, least, most) {
    const digits = /^[+-]?(0|[1-9]\d*)/.exec(path.slice(start, start + 16))?.[0] ?? '';
    return Array.from(digits, (_, index) => start + index + 1).filter(end => {
        const value = Number(path.slice(start, end));
        return value >= least && value <= most;
    });
}
function inOrder(positions) {
    return [...new Set(positions)].sort((left, right) => left - right);
}
/** The file name from its last dot on, or '' if it has no dot. */
function suffixOf(path) {
    for (let at = path.length - 1; at >= 0 && path[at] !== '/'; at--)
        if (path[at] === '.')
            return path.slice(at);
    return '';
}
const MAX_EXPANDED_TOKENS = 12;
/** Expands braces, as `*.{js,ts}` to `*.js` and `*.ts`, so that each can be indexed, unless there would be over `limit`. */
function matcherOf(tokens, limit) {
    return (expandBraces(tokens, limit) ?? [tokens]).map(alternativeOf);
}
function expandBraces(tokens, limit) {
    if (tokens.length > MAX_EXPANDED_TOKENS)
        return undefined;
    let expansions = [[]];
    for (const token of tokens) {
        const choices = token.kind === 'either' ? [] : [[token]];
        for (const branch of token.kind === 'either' ? token.branches : []) {
            const expanded = expandBraces(branch, limit);
            if (!expanded || choices.push(...expanded) * expansions.length > limit)
                return undefined;
        }
        expansions = expansions.flatMap(start => choices.map(choice => joined(start, choice)));
        if (expansions.some(({ length }) => length > MAX_EXPANDED_TOKENS))
            return undefined;
    }
    return expansions;
}
function joined(start, rest) {
    const [last, first] = [start.at(-1), rest[0]];
    if (last?.kind !== 'text' || first?.kind !== 'text')
        return start.concat(rest);
    return start.slice(0, -1).concat({ kind: 'text', text: last.text + first.text }, rest.slice(1));
}
const ANY_TEXT = /^(folders star|(folders )?anything)$/;
/** Checks the pattern's fixed-width tail first, from the end of the path. That rules out nearly every path. */
function alternativeOf(tokens) {
    const head = tokens.slice(0, tokens.findLastIndex(({ kind }) => kind !== 'text' && kind !== 'one') + 1);
    const backwards = tokens.slice(head.length).reverse();
    const headEndsAt = headTest(head);
    return {
        key: keyOf(tokens),
        matches(path) {
            let end = path.length;
            for (const token of backwards) {
                end -= token.kind === 'text' ? token.text.length : 1;
                if (end < 0)
                    return false;
                if (token.kind === 'text' ? !path.startsWith(token.text, end) : !token.accepts(path[end]))
                    return false;
            }
            return headEndsAt(path, end);
        },
    };
}
function shapeOf(tokens) {
    return tokens.map(({ kind }) => kind).join(' ');
}
/** Tests whether `head` matches a path up to `end`. The commonest shapes, such as `*` and `docs/**`, skip `advance`. */
function headTest(head) {
    const [first] = head;
    if (!first)
        return (_, end) => end === 0;
    if (shapeOf(head) === 'folders')
        return (path, end) => end === 0 || path[end - 1] === '/';
    if (ANY_TEXT.test(shapeOf(head)))
        return () => true;
    if (first.kind === 'text' && ANY_TEXT.test(shapeOf(head.slice(1))))
        return (path, end) => end >= first.text.length && path.startsWith(first.text);
    const texts = head.flatMap(token => (token.kind === 'text' ? [token.text] : []));
    const longest = texts.reduce((best, text) => (text.length > best.length ? text : best), '');
    return (path, end) => path.includes(longest) && advance(head, path, [0]).includes(end);
}
function keyOf(tokens) {
    const [first, last] = [tokens[0], tokens.at(-1)];
    const suffix = last?.kind === 'text' ? last.text : '';
    if (suffix.includes('/') || /^(folders )?text$/.test(shapeOf(tokens)))
        return ['name', (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(suffix)];
    if (first?.kind === 'text' && first.text.includes('/'))
        return ['folder', (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(first.text)];
    return suffix.includes('.') ? ['suffix', suffixOf(suffix)] : undefined;
}
/** The patterns of a policy file, indexed so that each path is tested against only the few that could match it. */
class PatternList {
    all;
    indexes = {
        suffix: new Map(),
        name: new Map(),
        folder: new Map(),
    };
    unindexed = [];
    constructor(all) {
        this.all = all;
        for (const [position, { matcher }] of all.entries()) {
            for (const alternative of matcher) {
                const { key } = alternative;
                if (key)
                    (0,_util_collections__WEBPACK_IMPORTED_MODULE_1__/* .addTo */ .DN)(this.indexes[key[0]], key[1], { alternative, position });
                else
                    this.unindexed.push({ alternative, position });
            }
        }
    }
    /** Returns the rules that match, in file order. `path` is relative to the policy file's folder. */
    matching(path) {
        const { suffix, name, folder } = this.indexes;
        const matched = [];
        const test = (candidates) => candidates?.forEach(({ alternative, position }) => {
            if (matched.at(-1) !== position && alternative.matches(path))
                matched.push(position);
        });
        test(this.unindexed);
        if (suffix.size > 0)
            test(suffix.get(suffixOf(path)));
        if (name.size > 0)
            test(name.get((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)));
        if (folder.size > 0)
            for (let above = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path); above; above = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .parentOf */ .gN)(above))
                test(folder.get(above));
        return matched
            .sort((left, right) => left - right)
            .filter((position, at) => position !== matched[at - 1])
            .map(position => this.all[position]);
    }
}


/***/ }),

/***/ 1734:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Os: function() { return /* binding */ compileGlobList; },
/* harmony export */   SO: function() { return /* binding */ compileGlob; },
/* harmony export */   TC: function() { return /* binding */ checkPatternLength; }
/* harmony export */ });
/* unused harmony export parseGlob */
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6566);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7809);
/* harmony import */ var _match__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7320);
// Parses the globs of .gitattributes, .editorconfig, .hgeol and .eolint.yml.




const MAX_ALTERNATIVES = 128;
const NOTHING = { kind: 'either', branches: [] };
const CONTENTS = { kind: 'either', branches: [[], [{ kind: 'text', text: '/' }, { kind: 'anything' }]] };
const POSIX_CLASSES = new Map(Object.entries({
    alnum: /[A-Za-z0-9]/,
    alpha: /[A-Za-z]/,
    blank: /[ \t]/,
    cntrl: /[\0-\x1f\x7f]/,
    digit: /[0-9]/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\r\n]/,
    upper: /[A-Z]/,
    xdigit: /[0-9A-Fa-f]/,
}));
/** `where` is the pattern's file and line, for error messages. */
function compileGlob(pattern, dialect, options, where) {
    // This allows a plain list in braces, but not braces that multiply, so memory stays linear in the file's size.
    const limit = Math.min(pattern.length / 2 + 1, MAX_ALTERNATIVES) * (options.withContents ? 2 : 1);
    return (0,_match__WEBPACK_IMPORTED_MODULE_3__/* .matcherOf */ .Ke)(parseGlob(pattern, dialect, options, where), limit);
}
function parseGlob(pattern, dialect, options, where) {
    checkPatternLength(pattern, where);
    const parser = new GlobParser(pattern, dialect, where, options.ignoresCase ?? false);
    const tokens = parser.sequence(0, pattern.length, 0);
    if (options.atAnyDepth)
        tokens.unshift({ kind: 'folders' });
    if (options.withContents)
        tokens.push(CONTENTS);
    return tokens;
}
function checkPatternLength(pattern, where) {
    if (pattern.length <= _util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength)
        return;
    throw new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${where}: the pattern is longer than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength} characters`, 'Split it into shorter patterns.');
}
class GlobParser {
    pattern;
    dialect;
    where;
    ignoresCase;
    /** Each `{` that is closed, with the offsets of its commas and its `}`. */
    groups = new Map();
    /** A `[` before this offset is known to open no class, which keeps a long run of them linear. */
    noClassBefore = 0;
    constructor(pattern, dialect, where, ignoresCase) {
        this.pattern = pattern;
        this.dialect = dialect;
        this.where = where;
        this.ignoresCase = ignoresCase;
        if (dialect !== 'git')
            this.findGroups();
        // `findGroups` has moved this on, and the parse starts from the beginning again.
        this.noClassBefore = 0;
    }
    findGroups() {
        const open = [];
        for (let at = 0; at < this.pattern.length; at++) {
            const character = this.pattern[at];
            if (character === '\\')
                at++;
            else if (character === '[')
                at = (this.characterClass(at, this.pattern.length)?.[1] ?? at + 1) - 1;
            else if (character === '{')
                open.push([at]);
            else if (character === ',' || character === '}')
                open.at(-1)?.push(at);
            const closed = character === '}' ? open.pop() : undefined;
            if (closed)
                this.groups.set(closed[0], closed.slice(1));
        }
    }
    sequence(start, end, depth) {
        if (depth > _util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternNesting) {
            throw new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${this.where}: the pattern's braces nest deeper than the limit of ${_util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternNesting}`, 'Split it into simpler patterns.');
        }
        const tokens = [];
        for (let at = start; at < end;) {
            const [token, next] = this.token(at, start, end, depth);
            const last = tokens.at(-1);
            if (token.kind === 'text' && last?.kind === 'text')
                last.text += token.text;
            else
                tokens.push(token);
            at = next;
        }
        return tokens;
    }
    token(at, start, end, depth) {
        const { pattern, dialect } = this;
        const text = this.ignoresCase ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .foldedCase */ .dt)(pattern[at]) : pattern[at];
        const literal = [{ kind: 'text', text }, at + 1];
        const unfinished = dialect === 'git' ? [NOTHING, end] : literal;
        switch (pattern[at]) {
            case '\\':
                return at + 1 < end ? [{ kind: 'text', text: pattern[at + 1] }, at + 2] : unfinished;
            case '?':
                return [{ kind: 'one', accepts: character => character !== '/' || dialect === 'mercurial' }, at + 1];
            case '*':
                return this.stars(at, start, end);
            case '[':
                return this.characterClass(at, end) ?? unfinished;
            case '{':
                return this.group(at, depth) ?? literal;
            default:
                return literal;
        }
    }
    stars(at, start, end) {
        const { pattern, dialect } = this;
        let next = at + 1;
        while (next < end && pattern[next] === '*')
            next++;
        if (next === at + 1)
            return [{ kind: 'star' }, next];
        const startsPart = at === start || pattern[at - 1] === '/';
        const isBeforeSlash = next < end && pattern[next] === '/';
        if (isBeforeSlash && (startsPart || dialect === 'mercurial'))
            return [{ kind: 'folders' }, next + 1];
        const crossesFolders = dialect !== 'git' || (startsPart && next === end);
        return [{ kind: crossesFolders ? 'anything' : 'star' }, next];
    }
    group(at, depth) {
        const delimiters = this.groups.get(at);
        if (!delimiters)
            return undefined;
        const close = delimiters.at(-1);
        const range = /^([+-]?\d+)\.\.([+-]?\d+)$/.exec(this.pattern.slice(at + 1, close));
        if (range && this.dialect !== 'mercurial') {
            return [{ kind: 'number', least: Number(range[1]), most: Number(range[2]) }, close + 1];
        }
        if (delimiters.length === 1 && this.dialect === 'editorconfig')
            return undefined;
        const branches = delimiters.map((end, index) => this.sequence((delimiters[index - 1] ?? at) + 1, end, depth + 1));
        return [{ kind: 'either', branches }, close + 1];
    }
    characterClass(open, end) {
        const { pattern, dialect } = this;
        const isNegated = pattern[open + 1] === '!' || (pattern[open + 1] === '^' && dialect !== 'mercurial');
        const first = open + (isNegated ? 2 : 1);
        if (open < this.noClassBefore)
            return undefined;
        const members = [];
        let at = first;
        const take = () => (pattern[at] === '\\' ? pattern[(at += 2) - 1] : pattern[at++]) ?? '';
        while (at < end && (pattern[at] !== ']' || at === first)) {
            const named = dialect === 'git' && pattern[at] === '[' && /^\[:([^\]]*):\]/.exec(pattern.slice(at, at + 16));
            if (named) {
                const posix = POSIX_CLASSES.get(this.ignoresCase && named[1] === 'upper' ? 'lower' : named[1]);
                if (!posix)
                    return undefined;
                members.push(character => posix.test(character));
                at += named[0].length;
                continue;
            }
            const low = take();
            const isRange = pattern[at] === '-' && at + 1 < end && pattern[at + 1] !== ']';
            if (isRange)
                at++;
            const high = isRange ? take() : low;
            const spans = (character) => character >= low && character <= high;
            members.push(character => character === low || spans(character));
            if (isRange && this.ignoresCase)
                members.push(character => /[a-z]/.test(character) && spans(character.toUpperCase()));
        }
        const slash = dialect === 'editorconfig' ? pattern.lastIndexOf('/', at) : -1;
        if (at >= end || slash > open) {
            this.noClassBefore = at >= end ? end : slash;
            return undefined;
        }
        const accepts = (character) => (character !== '/' || dialect === 'mercurial') &&
            members.some(member => member(character)) !== isNegated;
        return [{ kind: 'one', accepts }, at + 1];
    }
}
/** Compiles a list of eolint's own globs. As in .gitignore, the last match decides, and `!` negates. */
function compileGlobList(globs, where) {
    const rules = globs.map(glob => {
        const isNegated = glob.startsWith('!');
        const body = glob.slice(isNegated ? 1 : 0).replace(/(?<=[^/])\/$/, '');
        const pattern = body.replace(/^\.?\//, '').replace(/^\.?$/, '**');
        const anchoring = { atAnyDepth: !body.includes('/'), withContents: true };
        return { matcher: compileGlob(pattern, 'eolint', anchoring, where), value: !isNegated };
    });
    const list = new _match__WEBPACK_IMPORTED_MODULE_3__/* .PatternList */ .zz(rules);
    // A list that has only negated globs matches every other path.
    const byDefault = rules.length > 0 && rules.every(({ value }) => !value);
    return path => list.matching(path).at(-1)?.value ?? byDefault;
}


/***/ }),

/***/ 3262:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RK: function() { return /* binding */ declarationsOf; },
/* harmony export */   X2: function() { return /* binding */ onlyEditorsAskCrlf; },
/* harmony export */   _7: function() { return /* binding */ expectedEnding; },
/* harmony export */   _D: function() { return /* binding */ waivesFinalNewline; },
/* harmony export */   jM: function() { return /* binding */ finalNewlineOrigin; }
/* harmony export */ });
const BY_KIND = {
    script: { value: 'lf', by: 'kind', builtIn: 'scripts use LF' },
    wide: { value: 'ignore', by: 'kind', builtIn: 'UTF-16 and UTF-32 are left as they are' },
};
const BINARY = { value: 'ignore', by: 'kind', builtIn: 'binary content is left as it is' };
const SHELL = { value: 'lf', by: 'kind', builtIn: 'shell scripts always use LF' };
const DEFAULT = { value: 'lf', by: 'default', builtIn: 'text files use LF' };
function expectedEnding(policy, { kind, format, isShell }) {
    if (kind === 'binary' || kind === 'payload')
        return BINARY;
    const byKind = format
        ? { value: format.wants, by: 'kind', builtIn: format.reason }
        : BY_KIND[kind];
    if (kind === 'signed')
        return byKind;
    const setting = ({ settings, origins }, by) => settings.eol && { value: settings.eol, by, origin: origins.eol };
    const pattern = (by) => {
        const declaration = policy.declarations.find(({ origin }) => origin.isCatchAll === (by === 'catch-all'));
        return declaration && { value: declaration.value, by, origin: declaration.origin, declaration };
    };
    const named = pattern('named');
    const expected = setting(policy.overridden, 'override') ??
        (named && byKind?.value === 'lf' ? withoutAutoLf(named, byKind, policy) : named) ??
        byKind ??
        setting(policy, 'setting') ??
        pattern('catch-all') ??
        DEFAULT;
    return isShell && expected.value !== 'lf' && expected.value !== 'ignore' ? SHELL : expected;
}
/**
 * On a file that needs LF anyway, `text=auto eol=lf` only stops a checkout from adding CRs. eolint adds that line itself,
 * so it must not count as the owners' wish to convert protected files.
 */
function withoutAutoLf(named, byKind, policy) {
    const { declaration } = named;
    const isLfByAttribute = declaration.format === 'gitattributes' && named.value === 'lf';
    if (!isLfByAttribute || policy.attributes.text?.value !== 'auto')
        return named;
    const other = policy.declarations.slice(1).find(({ origin }) => !origin.isCatchAll);
    if (!other || other.value === 'crlf' || other.value === 'cr')
        return { ...byKind, declaration };
    return { value: other.value, by: 'named', origin: other.origin, declaration: other };
}
/** The line that asks for a final newline, if one does. */
function finalNewlineOrigin(policy) {
    const { overridden, editorconfig, trailingNewline, settings, origins } = policy;
    if (overridden.settings['final-newline'])
        return overridden.origins['final-newline'];
    if (waivesFinalNewline(policy))
        return undefined;
    if (editorconfig.insert_final_newline?.value === 'true')
        return editorconfig.insert_final_newline.origin;
    return trailingNewline ?? (settings['final-newline'] ? origins['final-newline'] : undefined);
}
/** Whether a line that names the file, and not a catch-all, turns the final newline off. */
function waivesFinalNewline({ overridden, editorconfig }) {
    const insert = editorconfig.insert_final_newline;
    const isOffInEditors = insert?.value === 'false' && !insert.origin.isCatchAll;
    return isOffInEditors || overridden.settings['final-newline'] === false;
}
/** Whether nothing but `.editorconfig` asks for CRLF, and no attribute keeps `core.autocrlf` from storing LF. */
function onlyEditorsAskCrlf({ declarations, attributes, settings }) {
    if (attributes.text || settings.eol === 'crlf' || settings.rules?.['line-ending'])
        return false;
    const [first, second] = declarations;
    return first?.format === 'editorconfig' && first.value === 'crlf' && !second;
}
/** What .gitattributes and .editorconfig ask for, in that order. */
function declarationsOf({ text, eol }, { end_of_line: property }) {
    const declarations = [];
    if (text?.value === 'off' && !text.origin.isCatchAll)
        declarations.push({ format: 'gitattributes', value: 'ignore', origin: text.origin });
    else if (eol)
        declarations.push({ format: 'gitattributes', ...eol });
    if (property) {
        const { value, origin } = property;
        declarations.push({ format: 'editorconfig', value: value === 'unset' ? 'ignore' : value, origin });
    }
    return declarations;
}


/***/ }),

/***/ 4909:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BK: function() { return /* binding */ withUtf16Bom; },
/* harmony export */   Dx: function() { return /* binding */ linesOf; },
/* harmony export */   H1: function() { return /* binding */ MISNAMED_CONFIGURATIONS; },
/* harmony export */   HE: function() { return /* binding */ isCatchAll; },
/* harmony export */   Oo: function() { return /* binding */ NUL_PROBLEM; },
/* harmony export */   S9: function() { return /* binding */ CONFIGURATIONS; },
/* harmony export */   VE: function() { return /* binding */ decodePolicy; },
/* harmony export */   _D: function() { return /* binding */ NESTED_POLICY_NAMES; },
/* harmony export */   _S: function() { return /* binding */ HGEOL; },
/* harmony export */   cP: function() { return /* binding */ isPolicyPath; },
/* harmony export */   e0: function() { return /* binding */ MANIFEST; },
/* harmony export */   hD: function() { return /* binding */ locationOf; },
/* harmony export */   hn: function() { return /* binding */ ROOT_POLICY_PATHS; },
/* harmony export */   iw: function() { return /* binding */ ATTRIBUTES; },
/* harmony export */   sW: function() { return /* binding */ EDITORCONFIG; },
/* harmony export */   wB: function() { return /* binding */ checkPolicySize; }
/* harmony export */ });
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2195);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6566);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7809);
// What all policy files share: their names, how their text is decoded, and how their lines are cited.




const ATTRIBUTES = '.gitattributes';
const EDITORCONFIG = '.editorconfig';
const HGEOL = '.hgeol';
const MANIFEST = 'package.json';
const CONFIGURATIONS = ['.eolint.yml', '.github/eolint.yml'];
/** Likely misspellings. They are not read: finding one is an error that gives the right name. */
const MISNAMED_CONFIGURATIONS = ['.eolint.yaml', '.github/eolint.yaml', '.github/.eolint.yml'];
const NESTED_POLICY_NAMES = [ATTRIBUTES, EDITORCONFIG, MANIFEST];
const ROOT_POLICY_PATHS = [HGEOL, ...CONFIGURATIONS, ...MISNAMED_CONFIGURATIONS];
function isPolicyPath(path) {
    return NESTED_POLICY_NAMES.includes((0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path)) || ROOT_POLICY_PATHS.includes(path);
}
function checkPolicySize(path, size, limit) {
    if (size <= limit)
        return;
    throw new _util_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${path} is larger than the limit of ${(0,_util_limits__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .X)(limit)} for this kind of policy file`, 'Shorten it by using wildcards instead of lists of names.');
}
/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
function decodePolicy({ bytes }) {
    const withBom = withUtf16Bom(bytes);
    const text = (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)((0,_util_encoding__WEBPACK_IMPORTED_MODULE_3__/* .narrowed */ .fQ)(withBom));
    return {
        text: text.replace(/^\ufeff+/, ''),
        hasUtf8Bom: text.startsWith('\ufeff'),
        isUtf16: (0,_util_encoding__WEBPACK_IMPORTED_MODULE_3__/* .detectWideEncoding */ .Ks)(withBom) !== undefined,
    };
}
/** Adds the missing byte-order mark to text that looks like UTF-16. */
function withUtf16Bom(bytes) {
    if (bytes.length < 4 || (0,_util_encoding__WEBPACK_IMPORTED_MODULE_3__/* .detectWideEncoding */ .Ks)(bytes))
        return bytes;
    if (bytes[0] && !bytes[1] && !bytes[3])
        return Buffer.concat([Buffer.of(0xff, 0xfe), bytes]);
    return bytes[1] && !bytes[0] && !bytes[2] ? Buffer.concat([Buffer.of(0xfe, 0xff), bytes]) : bytes;
}
/** Splits at LF, or at CR in a file with no LF, so that line numbers match those of findings. */
function linesOf(text) {
    return text.split(text.includes('\n') ? '\n' : '\r');
}
const NUL_PROBLEM = {
    message: 'has NUL bytes, as when PowerShell appends UTF-16 to a file, so this line is not read',
    remedy: 'type the line again and save the file as UTF-8',
};
function isCatchAll(file, pattern) {
    return !file.includes('/') && ['*', '**', '**/*'].includes(pattern);
}
function locationOf({ file, line }) {
    return line ? `${file}:${line}` : file;
}


/***/ }),

/***/ 4661:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: function() { return /* binding */ mergeLayers; },
/* harmony export */   QV: function() { return /* binding */ configurationOf; },
/* harmony export */   YI: function() { return /* binding */ EOL_VALUES; },
/* harmony export */   cd: function() { return /* binding */ LEVEL_VALUES; },
/* harmony export */   q0: function() { return /* binding */ compileSelection; },
/* harmony export */   qH: function() { return /* binding */ SHEBANG_STYLES; },
/* harmony export */   vL: function() { return /* binding */ STRAY_CR_VALUES; },
/* harmony export */   x8: function() { return /* binding */ POLICY_INPUTS; },
/* harmony export */   xy: function() { return /* binding */ mergeConfigurations; },
/* harmony export */   yh: function() { return /* binding */ SHEBANG_VALUES; }
/* harmony export */ });
/* unused harmony export NO_CONFIGURATION */
/* harmony import */ var _util_choice__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9465);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7809);
/* harmony import */ var _glob_parse__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1734);
// eolint's own settings, whether they come from .eolint.yml, flags or action inputs, and how they are merged.



const EOL_VALUES = ['lf', 'crlf', 'keep', 'ignore'];
const STRAY_CR_VALUES = ['report', 'delete', 'newline'];
const SHEBANG_VALUES = ['optional', 'required', 'forbidden'];
const SHEBANG_STYLES = ['any', 'env', 'absolute'];
const LEVEL_VALUES = ['error', 'warning', 'notice', 'off'];
const NO_CONFIGURATION = { settings: {}, origins: {}, selection: {}, overrides: [] };
/** Later layers win. Rule levels add up; every other value is replaced whole. */
function mergeLayers(layers) {
    const merged = { settings: {}, origins: {} };
    for (const { settings, origins } of layers) {
        merged.settings = { ...merged.settings, ...settings, rules: { ...merged.settings.rules, ...settings.rules } };
        merged.origins = { ...merged.origins, ...origins };
    }
    return merged;
}
/** Flags and inputs (`overlay`) win over the repository's file, and both over the shared one, whose `exclude` stays. */
function mergeConfigurations(shared = NO_CONFIGURATION, written = NO_CONFIGURATION, overlay = NO_CONFIGURATION) {
    const layers = [shared, written, overlay];
    const own = { ...written.selection, ...overlay.selection };
    const { include = shared.selection.include, extensions = shared.selection.extensions } = own;
    const inherited = shared.selection.exclude ?? [];
    // A list of nothing but `!` globs means "all but these", and must still do so once it is longer.
    const all = inherited.length > 0 && inherited.every(glob => glob.startsWith('!')) ? ['**'] : [];
    const selection = { include, exclude: [...all, ...inherited, ...(own.exclude ?? [])], extensions };
    return { ...mergeLayers(layers), selection, overrides: layers.flatMap(({ overrides }) => overrides) };
}
/** Returns undefined if every file is selected. `where` names the source of the globs, for error messages. */
function compileSelection({ include, exclude, extensions = [] }, where) {
    const isIncluded = include?.length ? (0,_glob_parse__WEBPACK_IMPORTED_MODULE_2__/* .compileGlobList */ .Os)(include, where) : undefined;
    const isExcluded = exclude?.length ? (0,_glob_parse__WEBPACK_IMPORTED_MODULE_2__/* .compileGlobList */ .Os)(exclude, where) : undefined;
    // PowerShell passes `sh,py` as `sh py`, and cmd.exe keeps the quotes of `''`.
    const wanted = extensions
        .flatMap(names => names.trim().split(/\s+/))
        .map(name => name.toLowerCase().replace(/^\*?\.|^(''|"")$/, ''));
    if (!isIncluded && !isExcluded && wanted.length === 0)
        return undefined;
    const hasExtension = (path, extension) => extension === '' ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path) === '' : (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(path).toLowerCase().endsWith(`.${extension}`);
    return path => (wanted.length === 0 || wanted.some(extension => hasExtension(path, extension))) &&
        (!isIncluded || isIncluded(path)) &&
        !isExcluded?.(path);
}
const POLICY_INPUTS = [
    'eol',
    'include',
    'exclude',
    'extensions',
    'allowed-interpreters',
    'shebang-style',
    'shebang-required',
];
/** The configuration that action inputs or flags give. `describe` names one as the user gave it, as in "--eol". */
function configurationOf(inputs, describe) {
    const result = { settings: {}, origins: {}, selection: {}, overrides: [] };
    const { settings, origins, selection, overrides } = result;
    for (const name of POLICY_INPUTS) {
        const text = inputs[name];
        if (!text)
            continue;
        const where = describe(name);
        const items = (0,_util_choice__WEBPACK_IMPORTED_MODULE_0__/* .splitList */ .ry)(text);
        const origin = { file: where, line: 0, text: `${name}: ${items.join(', ')}`, isCatchAll: false };
        if (name === 'include' || name === 'exclude' || name === 'extensions') {
            selection[name] = items;
        }
        else if (name === 'shebang-required') {
            const matches = (0,_glob_parse__WEBPACK_IMPORTED_MODULE_2__/* .compileGlobList */ .Os)(items, where);
            overrides.push({ matches, settings: { shebang: 'required' }, origins: { shebang: origin } });
        }
        else {
            origins[name] = origin;
            if (name === 'eol')
                settings[name] = (0,_util_choice__WEBPACK_IMPORTED_MODULE_0__/* .choose */ .Sw)(where, text, EOL_VALUES);
            else if (name === 'shebang-style')
                settings[name] = (0,_util_choice__WEBPACK_IMPORTED_MODULE_0__/* .choose */ .Sw)(where, text, SHEBANG_STYLES);
            else
                settings[name] = items;
        }
    }
    return result;
}


/***/ }),

/***/ 2379:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H1: function() { return /* binding */ mayConvert; },
/* harmony export */   pX: function() { return /* binding */ storageOf; },
/* harmony export */   u3: function() { return /* binding */ storedEndings; },
/* harmony export */   vl: function() { return /* binding */ checkInOf; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _policy_file__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4909);
// How git converts line endings between the disk and a blob, and so which ending the blob must have.



/** `before` is the ending that the file had before the change, for `keep`. */
function storageOf({ value, by }, { text, eol }, kind, endings, before) {
    const isNormalised = text !== undefined && text.value !== 'off' && kind !== 'wide' && by !== 'baseline';
    // A checkout inserts single CR bytes into UTF-16 text and corrupts it. A fix on disk would then commit the damage.
    const isCorruptedByGit = kind === 'wide' && text?.value === 'on' && eol?.value !== 'lf';
    if (value === 'ignore' || isCorruptedByGit)
        return { wanted: undefined, stored: undefined, isNormalised };
    // Git stores a normalised file with LF whatever it had on disk, so the blob has no ending to keep.
    if (value === 'keep' && isNormalised)
        return { wanted: eol?.value ?? 'lf', stored: 'lf', isNormalised };
    const asked = value === 'keep' ? (before ?? (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(endings) ?? 'lf') : value;
    // Once a shebang ends in LF, lone CRs below it would end no lines.
    const wanted = asked === 'cr' && kind === 'script' ? 'lf' : asked;
    if (!isNormalised || wanted !== 'crlf')
        return { wanted, stored: wanted, isNormalised };
    if (eol?.value === 'lf')
        return { wanted, stored: undefined, isNormalised };
    // With a stray CR, `text=auto` takes the file for binary, and no checkout would put its CRs back.
    const isTakenForBinary = text.value === 'auto' && endings.stray.count > 0;
    return { wanted, stored: isTakenForBinary ? 'crlf' : 'lf', isNormalised: !isTakenForBinary };
}
function checkInOf({ text, eol }, settings, isTracked) {
    const { autocrlf, crlfByDefault, trustsFileMode } = settings;
    const state = text?.value ?? (autocrlf === 'false' ? 'off' : 'auto');
    if (state === 'off')
        return { conversion: 'never', isTracked, trustsFileMode };
    const byAttribute = eol?.value === 'crlf' ? `${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)('eol=crlf')} at ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .locationOf */ .hD)(eol.origin))}` : undefined;
    const bySetting = autocrlf === 'true' ? 'core.autocrlf=true' : autocrlf === 'false' ? crlfByDefault : undefined;
    const checkoutCause = eol ? byAttribute : bySetting && (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(bySetting);
    return { conversion: state === 'on' ? 'always' : 'auto', checkoutCause, eol, isTracked, trustsFileMode };
}
function mayConvert({ conversion }, info) {
    return conversion !== 'never' && !info.wideEncoding && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(info.endings);
}
function storedEndings(checkIn, info) {
    const { endings } = info;
    if (!mayConvert(checkIn, info))
        return endings;
    const blob = checkIn.index && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(checkIn.index.endings) ? checkIn.index : undefined;
    if (checkIn.conversion === 'auto') {
        return hasLoneCr(endings) || (blob && !hasLoneCr(blob.endings)) ? endings : (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .normalised */ .Z7)(endings);
    }
    // Git keeps the blob of a file that nobody edited, however wrong its endings are.
    return blob && sizeWithoutCrs(blob) === sizeWithoutCrs(info) ? blob.endings : (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .normalised */ .Z7)(endings);
}
function hasLoneCr({ stray, doubled }) {
    return stray.count + doubled.count > 0;
}
function sizeWithoutCrs({ size, endings }) {
    return size - (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .crlfCount */ .Nu)(endings);
}


/***/ }),

/***/ 2324:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: function() { return /* binding */ convertContent; },
/* harmony export */   j: function() { return /* binding */ convertJob; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1004);
/* harmony import */ var _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8003);
/* harmony import */ var _git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(269);
/* harmony import */ var _lint_edit__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(6961);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7809);
/* harmony import */ var _edit__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7040);
/* harmony import */ var _write_file__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(8307);
// The work of `eolint convert`: converts line endings, whatever the policy says.









/** `path` is only for its extension. */
function convertContent(path, content, to) {
    const { isBinary, isSigned, signature, wideEncoding, endings } = (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .SQ)(content);
    if (isSigned)
        return 'signed';
    if (isBinary || signature === 'lfs-pointer' || (!wideEncoding && _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .BINARY_EXTENSIONS */ .Nz.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_5__/* .extensionOf */ .je)(path))))
        return 'binary';
    if (endings[to].count === (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .endingCount */ .fp)(endings))
        return 'unchanged';
    return (0,_edit__WEBPACK_IMPORTED_MODULE_6__/* .applyEdit */ .H)(content, { endings: (0,_lint_edit__WEBPACK_IMPORTED_MODULE_8__/* .convertTo */ .b)(to, endings.cr.count > 0) }, wideEncoding);
}
const convertJob = {
    name: 'convert',
    threadsFrom: 500,
    run(path, { root, to }) {
        try {
            return (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .withFile */ .D4)(root, path, (file) => {
                const converted = convertContent(path, file.content, to);
                if (typeof converted === 'string')
                    return converted;
                return (0,_write_file__WEBPACK_IMPORTED_MODULE_7__/* .replaceFile */ .fR)(root, path, file, converted) ? 'converted' : 'moving';
            });
        }
        catch (error) {
            return (0,_util_errors__WEBPACK_IMPORTED_MODULE_4__/* .failureInfoOf */ .yc)(error);
        }
    },
};


/***/ }),

/***/ 7040:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  H: function() { return /* binding */ applyEdit; }
});

// EXTERNAL MODULE: ./src/util/content.ts
var util_content = __nccwpck_require__(973);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __nccwpck_require__(2195);
;// CONCATENATED MODULE: ./src/fix/rewrite-endings.ts


/** The last output buffer, kept for the next file. Allocating one per file adds 12 MB to a large `convert`. */
let spareOutput;
function* rewriteEndings(content, edit, wideEncoding) {
    const rewriter = new Rewriter(edit);
    const reader = wideEncoding && new encoding/* UnitReader */.o3(wideEncoding);
    let output = (wideEncoding ? undefined : spareOutput) ?? Buffer.alloc(0);
    spareOutput = undefined;
    const reserve = (inputLength) => {
        // At worst, every unit is an ending that becomes CRLF.
        const needed = 2 * (inputLength + rewriter.pendingCrs);
        if (output.length < needed)
            output = wideEncoding ? new Uint32Array(needed) : Buffer.allocUnsafe(needed);
        return output;
    };
    const written = (length) => wideEncoding
        ? (0,encoding/* writeUnits */.RT)(output.subarray(0, length), wideEncoding)
        : output.subarray(0, length);
    for (const chunk of content) {
        const units = reader ? reader.read(chunk) : chunk;
        yield written(rewriter.push(units, reserve(units.length)));
    }
    if (rewriter.pendingCrs > 0 && !edit.dropTrailingCrs)
        yield written(rewriter.writeLoneCrs(reserve(0), 0));
    if (Buffer.isBuffer(output))
        spareOutput = output;
}
/** Each method that writes returns the new length of `output`. */
class Rewriter {
    edit;
    /** CRs that were read but not yet written, because the next unit decides whether they end a line. */
    pendingCrs = 0;
    inputLine = 1;
    outputLine = 1;
    constructor(edit) {
        this.edit = edit;
    }
    push(input, output) {
        let length = 0;
        const end = input.length;
        for (let at = 0; at < end; at++) {
            let unit = input[at];
            if (unit === util_content.CR) {
                this.pendingCrs++;
            }
            else if (unit === util_content.LF) {
                length = this.endLine(output, length);
            }
            else {
                if (this.pendingCrs > 0)
                    length = this.writeLoneCrs(output, length);
                output[length++] = unit;
                for (; at + 1 < end && (unit = input[at + 1]) > util_content.CR; at++)
                    output[length++] = unit;
            }
        }
        return length;
    }
    endLine(output, length) {
        const to = this.edit.ignored?.has(this.inputLine++) ? undefined : this.edit.to;
        if (to)
            this.pendingCrs = 0;
        for (; this.pendingCrs > 0; this.pendingCrs--)
            output[length++] = util_content.CR;
        return this.writeEnding(to ?? 'lf', output, length);
    }
    writeLoneCrs(output, length) {
        const loneCr = this.edit.ignored?.has(this.inputLine) ? undefined : this.edit.loneCr;
        for (; this.pendingCrs > 0; this.pendingCrs--) {
            if (!loneCr)
                output[length++] = util_content.CR;
            else if (loneCr !== 'delete')
                length = this.writeEnding(loneCr, output, length);
        }
        return length;
    }
    writeEnding(wanted, output, length) {
        const ending = this.outputLine++ === this.edit.lfOnLine ? 'lf' : wanted;
        if (ending !== 'lf')
            output[length++] = util_content.CR;
        if (ending !== 'cr')
            output[length++] = util_content.LF;
        return length;
    }
}

;// CONCATENATED MODULE: ./src/fix/edit.ts



/** The edited bytes, worked out chunk by chunk each time they are read. */
function applyEdit(content, { splice, endings, append }, wideEncoding) {
    if (!splice && !endings && !append)
        return content;
    return {
        *[Symbol.iterator]() {
            const spliced = splice ? spliceBytes(content, splice) : content;
            yield* endings ? rewriteEndings(spliced, endings, wideEncoding) : spliced;
            if (!append)
                return;
            const ending = Buffer.from(util_content/* ENDING_TEXT */.mu[append]);
            yield wideEncoding ? (0,encoding/* writeUnits */.RT)(ending, wideEncoding) : ending;
        },
    };
}
function* spliceBytes(content, { start, end, text }) {
    let offset = 0;
    let isInserted = false;
    for (const chunk of content) {
        if (offset < start)
            yield chunk.subarray(0, start - offset);
        if (!isInserted && offset + chunk.length >= start) {
            isInserted = true;
            yield Buffer.from(text, 'latin1');
        }
        if (offset + chunk.length > end)
            yield chunk.subarray(Math.max(0, end - offset));
        offset += chunk.length;
    }
}


/***/ }),

/***/ 8307:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f4: function() { return /* binding */ writeAll; },
/* harmony export */   f8: function() { return /* binding */ writeWhole; },
/* harmony export */   fR: function() { return /* binding */ replaceFile; },
/* harmony export */   x3: function() { return /* binding */ createFile; },
/* harmony export */   yW: function() { return /* binding */ writeIfUnchanged; }
/* harmony export */ });
/* unused harmony export writeOutputFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(269);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(973);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(17);
/* harmony import */ var _util_locked_files__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7774);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(9997);
// Writes files on disk. A file is replaced atomically, and no symlink beneath the root is followed, since the
// tree may come from a pull request.









/** Returns false, and leaves the file alone, if it has changed since it was opened. */
function replaceFile(root, path, old, content, mode) {
    const { stats } = old;
    const bits = permissions(stats.mode & 0o7777, mode);
    const target = (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(root, path);
    const isUnchanged = () => isSameFile(stats, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(target, { throwIfNoEntry: false }));
    try {
        if (!(0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .isStillInside */ .Tj)(root, path))
            return false;
        // A chmod would reach every hard link, even one outside the root; a new file reaches this name alone.
        if (content || stats.nlink > 1)
            return writeBeside(root, path, content ?? old.content, old, bits, isUnchanged);
        if (!isUnchanged())
            return false;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(target, bits);
        return true;
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_5__/* .systemFailure */ .oM)(`write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(path)}`, error);
    }
}
function permissions(bits, mode) {
    if (mode === 'executable')
        return bits | 0o100 | ((bits & 0o044) >> 2);
    return mode === 'plain' ? bits & ~0o111 : bits;
}
function isSameFile(then, now) {
    // ctime also changes when another hard link is fixed, or a Windows virus scanner visits, and neither edits the file.
    const fields = process.platform === 'win32'
        ? ['ino', 'size', 'mtimeMs']
        : ['ino', 'size', 'mtimeMs', then.nlink > 1 ? 'mode' : 'ctimeMs'];
    return fields.every(field => then[field] === now?.[field]);
}
function writeBeside(root, path, content, { content: source, stats }, bits, isUnchanged) {
    const name = `.eolint-${process.pid}-${node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.threadId}-${Math.random().toString(36).slice(2, 10)}.tmp`;
    const temporary = (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(root, (0,_util_paths__WEBPACK_IMPORTED_MODULE_7__/* .folderOf */ .yS)(path) + name);
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(temporary, 'wx', 0o600);
    try {
        try {
            for (const chunk of content)
                writeAll(descriptor, chunk);
            const own = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor);
            if (own.uid !== stats.uid || own.gid !== stats.gid)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fchownSync)(descriptor, stats.uid, stats.gid);
            // After the owner, because a change of owner clears the set-id bits.
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fchmodSync)(descriptor, bits);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        }
        // Windows cannot rename over a file that is open, even by us.
        if (process.platform === 'win32')
            source.close();
        return (source.isReplaced = (0,_util_locked_files__WEBPACK_IMPORTED_MODULE_6__/* .retryIfLocked */ .e)(() => isUnchanged() && renameOver(temporary, (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(root, path), stats)));
    }
    finally {
        if (!source.isReplaced)
            (0,_util_locked_files__WEBPACK_IMPORTED_MODULE_6__/* .removeTemporary */ .c)(temporary);
    }
}
function renameOver(temporary, target, { mode }) {
    // Windows cannot rename over a read-only file. The new file already has that attribute.
    const isInTheWay = process.platform === 'win32' && !(mode & 0o200);
    if (isInTheWay)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(target, mode | 0o200);
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, target);
        return true;
    }
    catch (error) {
        if (isInTheWay)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(target, mode);
        throw error;
    }
}
function writeAll(descriptor, bytes) {
    for (let written = 0; written < bytes.length;)
        written += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, bytes, written);
}
/** Adds each folder that it makes to `made`. */
function makeFolders(root, path, made = []) {
    for (const folder of [...(0,_util_paths__WEBPACK_IMPORTED_MODULE_7__/* .foldersAbove */ .Zv)([path])].sort().slice(1)) {
        const found = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(root, folder.slice(0, -1)), { throwIfNoEntry: false });
        if (found?.isDirectory())
            continue;
        if (found)
            throw new _util_errors__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`cannot write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(path)}, because ${(0,_util_text__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(folder.slice(0, -1))} is a file or a symlink`, 'Replace it with a folder.');
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(root, folder));
        made.push(folder);
    }
}
/** Leaves the whole file or none, since half a policy or half a patch can still look valid. */
function writeWhole(target, content, flag) {
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(target, flag);
    try {
        try {
            writeAll(descriptor, typeof content === 'string' ? Buffer.from(content) : content);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        }
    }
    catch (error) {
        // A user may have named a device or a pipe.
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(target).isFile())
            (0,_util_locked_files__WEBPACK_IMPORTED_MODULE_6__/* .removeTemporary */ .c)(target);
        throw error;
    }
}
/** Fails if the file exists. A failure leaves nothing behind. */
function createFile(root, path, bytes) {
    const made = [];
    try {
        makeFolders(root, path, made);
        writeWhole((0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(root, path), bytes, 'wx');
    }
    catch (error) {
        for (const folder of made.reverse())
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(root, folder)).length === 0)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)((0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .locate */ .x5)(root, folder));
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_5__/* .systemFailure */ .oM)(`write ${(0,_util_text__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(path)}`, error);
    }
}
/** Overwrites whatever has that name. Outside the root, symlinked folders are the user's own and are followed. */
function writeOutputFile(root, name, text) {
    const target = resolve(root, name);
    if (isWithin(root, target))
        makeFolders(root, withSlashes(relative(root, target)));
    else
        mkdirSync(dirname(target), { recursive: true });
    rmSync(target, { force: true });
    writeWhole(target, text, 'wx');
}
/** `before` is what the file held when it was read. Returns false, and writes nothing, if something else is there now. */
function writeIfUnchanged(root, path, before, bytes) {
    const written = (0,_git_snapshots_files__WEBPACK_IMPORTED_MODULE_3__/* .withFile */ .D4)(root, path, open => Boolean(before?.equals((0,_util_content__WEBPACK_IMPORTED_MODULE_4__/* .collect */ .Fo)(open.content))) && replaceFile(root, path, open, [bytes]));
    if (written === 'absent')
        createFile(root, path, bytes);
    return written === true || written === 'absent';
}


/***/ }),

/***/ 308:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hn: function() { return /* binding */ isTrue; },
/* harmony export */   TU: function() { return /* binding */ Git; },
/* harmony export */   Tq: function() { return /* binding */ isGitAtLeast; },
/* harmony export */   Xr: function() { return /* binding */ MissingGit; },
/* harmony export */   dS: function() { return /* binding */ errorMessageOf; },
/* harmony export */   vF: function() { return /* binding */ requireRecentGit; }
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__nccwpck_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(4225);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9997);
// The only place that starts git. There is no shell, and paths travel on stdin.









const OLDEST_GIT = '2.31';
class MissingGit extends _util_errors__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR {
    constructor() {
        super('git was not found', `Install git ${OLDEST_GIT} or later, and put it on the PATH.`);
    }
}
// No hook, housekeeping or file-system monitor may run, and a replace ref must not hide what was pushed.
const SAFETY_OPTIONS = [
    '--no-replace-objects',
    ...['core.hooksPath=/dev/null', 'core.fsmonitor=', 'gc.auto=0', 'maintenance.auto=false'].flatMap(setting => ['-c', setting]),
];
const COMMANDS_WITH_HOOKS = ['init', 'fetch', 'push', 'fast-import', 'update-index', 'add'];
const HOOK_OR_FILTER = '^(hook\\..*\\.event|filter\\..*\\.(clean|process|required))$';
class Git {
    cwd;
    env;
    program;
    hooks = new Map();
    sessions = new Map();
    constructor(cwd, env = process.env) {
        this.cwd = cwd;
        this.env = env;
    }
    /** The same git in another folder. */
    at(cwd) {
        return Object.assign(new Git(cwd, this.env), { program: this.program });
    }
    /** Throws unless git succeeds. */
    async run(args, call) {
        const result = await this.attempt(args, call);
        if (result.status !== 0)
            throw gitFailure(args[0], result.stderr);
        return result.stdout;
    }
    async line(args, call) {
        return (await this.run(args, call)).toString().trim();
    }
    /** Returns git's exit status, whatever it is. */
    async attempt(args, call = {}) {
        return this.execute(args, COMMANDS_WITH_HOOKS.includes(args[0]) ? await this.withoutHooks(call) : call);
    }
    /** The running process for a command that reads requests from stdin. It starts on first use. */
    session(args, call) {
        return (0,_util_collections__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(this.sessions, args.join(' '), () => new Session(this, args, call));
    }
    /** Windows cannot remove a repository that a process still has open. */
    async closeSessions() {
        for (const session of this.sessions.values())
            await session.close();
    }
    /** The configuration can define filters and, from git 2.54, hooks. Each has to be turned off by its name. */
    async withoutHooks(call) {
        const { config = [] } = call;
        // The call's own settings can bring in a file, by `includeIf`.
        const { stdout } = await (0,_util_collections__WEBPACK_IMPORTED_MODULE_8__/* .getOrCreate */ .Ic)(this.hooks, JSON.stringify(config), () => this.execute(['config', '-z', '--name-only', '--get-regexp', HOOK_OR_FILTER], { config }));
        // Git reads an empty value as false, or as no command.
        const off = (0,_util_paths__WEBPACK_IMPORTED_MODULE_6__/* .splitNul */ .K5)(stdout).map((name) => [name.replace(/event$/, 'enabled'), '']);
        return { ...call, config: [...config, ...off] };
    }
    execute(args, call) {
        const { input = [], timeoutSeconds, onOutput } = call;
        return new Promise((resolve, reject) => {
            const child = this.spawn(args, call);
            const output = [];
            const errors = [];
            const finish = (status) => {
                clearTimeout(timer);
                resolve({ status, stdout: Buffer.concat(output), stderr: Buffer.concat(errors).toString() });
            };
            // A transport helper can outlive git and hold the pipes open, so stopping does not wait for them.
            const stop = () => {
                child.kill();
                child.stdout.destroy();
                child.stderr.destroy();
            };
            const expire = () => {
                errors.push(Buffer.from(`\nfatal: timed out after ${timeoutSeconds} seconds`));
                stop();
                finish(null);
            };
            const timer = timeoutSeconds ? setTimeout(expire, timeoutSeconds * 1000) : undefined;
            child.on('error', error => {
                clearTimeout(timer);
                reject((0,_util_errors__WEBPACK_IMPORTED_MODULE_5__/* .systemFailure */ .oM)('start git', error));
            });
            child.on('close', finish);
            child.stderr.on('data', (chunk) => errors.push(chunk));
            child.stdout.on('data', (chunk) => {
                try {
                    if (!onOutput)
                        return void output.push(chunk);
                    onOutput(chunk);
                    free(chunk);
                }
                catch (error) {
                    reject(error);
                    stop();
                }
            });
            for (const part of typeof input === 'string' || Buffer.isBuffer(input) ? [input] : input)
                child.stdin.write(part);
            child.stdin.end();
        });
    }
    spawn(args, call) {
        const { file, variables } = (this.program ??= findGit(this.env));
        if (!file)
            throw new MissingGit();
        const env = { ...this.environment(call), ...variables };
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(file, [...SAFETY_OPTIONS, ...args], {
            cwd: this.cwd,
            env,
            windowsHide: true,
        });
        // Git may exit before it has read its input; its status tells why.
        child.stdin?.on('error', () => undefined);
        return child;
    }
    environment({ config = [], variables }) {
        const env = { ...this.env, ...variables, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' };
        // GIT_LITERAL_PATHSPECS and its like change what a pathspec matches.
        for (const name of Object.keys(env))
            if (/^GIT_\w+_PATHSPECS$/i.test(name))
                delete env[name];
        let count = Number(env.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of config) {
            env[`GIT_CONFIG_KEY_${count}`] = key;
            env[`GIT_CONFIG_VALUE_${count}`] = value;
            env.GIT_CONFIG_COUNT = String(++count);
        }
        return env;
    }
}
let closedPort;
/**
 * Node allocates a buffer for each read from a pipe, and lets 40 MB of them pile up between collections.
 * Transferring one to a closed port frees it at once. Node 20 has no `ArrayBuffer.transfer`.
 */
function free({ buffer, length }) {
    if (!closedPort)
        (closedPort = new node_worker_threads__WEBPACK_IMPORTED_MODULE_4__.MessageChannel().port1).close();
    if (length === buffer.byteLength)
        closedPort.postMessage(null, [buffer]);
}
/** As git reads a boolean, in its configuration or its environment. */
function isTrue(value = '') {
    return !['false', 'no', 'off', '0', ''].includes(value.toLowerCase());
}
/** Git's error message on one line, without its hints. */
function errorMessageOf(stderr) {
    const lines = stderr
        .split(/[\r\n]+/)
        .filter(line => line.trim() && !/^(hint:|warning: filtering)/.test(line));
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(lines.map(line => line.replace(/^(fatal|error|remote): ?/, '').trim()).join(' '), 400);
}
function gitFailure(command, stderr) {
    const remedy = /index\.lock/.test(stderr)
        ? 'Wait for the other git process to end, or remove the lock if none is running.'
        : 'Check the repository with `git status` and `git fsck`.';
    return new _util_errors__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`git ${command} failed: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(errorMessageOf(stderr))}`, remedy);
}
async function isGitAtLeast(git, version) {
    const rank = (text) => {
        const [, major, minor] = /(\d+)\.(\d+)/.exec(text) ?? [];
        return Number(major) * 1000 + Number(minor);
    };
    return rank(await git.line(['version'])) >= rank(version);
}
async function requireRecentGit(git) {
    if (await isGitAtLeast(git, OLDEST_GIT))
        return;
    const found = (await git.line(['version'])).replace(' version', '');
    throw new _util_errors__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR(`${found} is too old`, `Install git ${OLDEST_GIT} or later.`);
}
const IS_WINDOWS = process.platform === 'win32';
// npx puts the checked project's node_modules/.bin on the PATH.
const PROJECT_FOLDER = /[/\\]node_modules[/\\]\.bin[/\\]?$/i;
/** Left to `spawn`, Windows would look for git in the checked folder first, and so would a `.` on any PATH. */
function findGit(env) {
    const name = (IS_WINDOWS && Object.keys(env).find(key => key.toUpperCase() === 'PATH')) || 'PATH';
    const folders = (env[name] ?? (IS_WINDOWS ? '' : '/usr/bin:/bin'))
        .split(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter)
        .map(folder => (IS_WINDOWS ? folder.replaceAll('"', '') : folder))
        .filter(folder => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(folder) && !PROJECT_FOLDER.test(folder));
    return {
        file: folders.map(folder => (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, IS_WINDOWS ? 'git.exe' : 'git')).find(isRunnable),
        variables: { [name]: folders.join(node_path__WEBPACK_IMPORTED_MODULE_3__.delimiter) },
    };
}
function isRunnable(file) {
    try {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_2__.statSync)(file, { throwIfNoEntry: false })?.isFile())
            return false;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_2__.accessSync)(file, node_fs__WEBPACK_IMPORTED_MODULE_2__.constants.X_OK);
        return true;
    }
    catch {
        return false;
    }
}
/** A git process that stays up and answers one request after another. */
class Session {
    git;
    args;
    call;
    child;
    request;
    queue = Promise.resolve();
    constructor(git, args, call) {
        this.git = git;
        this.args = args;
        this.call = call;
    }
    /** `take` gets the answer as it comes, and returns true once it has all of it. */
    ask(input, take) {
        const answer = this.queue.then(() => this.exchange(input, take));
        this.queue = answer.catch(() => this.close());
        return answer;
    }
    async close() {
        const { child } = this;
        this.child = undefined;
        if (child?.pid === undefined || hasEnded(child))
            return;
        // Not `kill`, which on Windows stops git's launcher and leaves git itself running.
        child.stdin.destroy();
        child.stdout.destroy();
        child.ref();
        await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(child, 'exit');
    }
    async exchange(input, take) {
        const child = (this.child ??= this.start());
        if (hasEnded(child))
            throw gitFailure(this.args[0], 'it was stopped');
        const handles = [child, child.stdin, child.stdout, child.stderr];
        for (const handle of handles)
            handle.ref();
        try {
            await new Promise((resolve, reject) => {
                this.request = { take, resolve, reject };
                child.stdin.write(input);
            });
        }
        finally {
            this.request = undefined;
            // While idle it must not keep Node alive. It ends when its input closes.
            for (const handle of handles)
                handle.unref();
        }
    }
    start() {
        const child = this.git.spawn(this.args, this.call);
        const fail = (error) => void (this.child === child && this.request?.reject(error));
        let stderr = '';
        child.on('error', fail).on('close', () => fail(gitFailure(this.args[0], stderr)));
        child.stderr.on('data', (chunk) => (stderr += chunk.toString()));
        child.stdout.on('data', (chunk) => {
            try {
                if (this.request?.take(chunk))
                    this.request.resolve();
            }
            catch (error) {
                fail(error);
            }
        });
        return child;
    }
}
function hasEnded({ exitCode, signalCode }) {
    return exitCode !== null || signalCode !== null;
}


/***/ }),

/***/ 528:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $q: function() { return /* binding */ commitsBetween; },
/* harmony export */   Fe: function() { return /* binding */ readCommits; },
/* harmony export */   TS: function() { return /* binding */ isObjectId; },
/* harmony export */   g6: function() { return /* binding */ differencesOf; },
/* harmony export */   il: function() { return /* binding */ mergeBasesOf; },
/* harmony export */   is: function() { return /* binding */ diffCommits; },
/* harmony export */   pP: function() { return /* binding */ provenMergeBases; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _listings__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7687);
/* harmony import */ var _objects__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3644);
// Reads commits, ranges and merge bases.



/** Each name's commit, with tags peeled. Nothing for a name that is no commit here. */
async function readCommits(git, names) {
    const commits = new Array(names.length).fill(undefined);
    const peeled = names.map(name => `${name.replace(/[\r\n]/g, '?')}^{commit}`);
    await (0,_objects__WEBPACK_IMPORTED_MODULE_2__/* .readObjects */ .$I)(git, peeled, (index, header) => {
        if (header?.type !== 'commit')
            return undefined;
        return (0,_objects__WEBPACK_IMPORTED_MODULE_2__/* .collecting */ .HI)(bytes => (commits[index] = parseCommit(header.id, bytes.toString())));
    });
    return commits;
}
function parseCommit(id, text) {
    const end = text.indexOf('\n\n');
    const headers = end < 0 ? text : text.slice(0, end);
    const valuesOf = (name) => headers.split('\n').flatMap(line => (line.startsWith(`${name} `) ? [line.slice(name.length + 1)] : []));
    return {
        id,
        tree: valuesOf('tree')[0] ?? '',
        parents: valuesOf('parent'),
        message: text.slice(headers.length + 2),
    };
}
/** The merge bases of `base` with a merge of `heads`, newest last. Criss-cross merges leave more than one. */
async function mergeBasesOf(git, base, heads) {
    const { stdout } = await git.attempt(['merge-base', '--all', base, ...heads]);
    return stdout.toString().match(/\w+/g)?.reverse() ?? [];
}
/**
 * The merge bases, or none if the history at hand does not prove them. In a shallow clone git can name an
 * older commit than the true one, which would blame the base branch's changes on the pull request.
 */
async function provenMergeBases(git, base, head, shallow) {
    const found = await mergeBasesOf(git, base, [head]);
    if (shallow.size === 0 || found.includes(head))
        return found;
    // One is proven if no path down from the two tips stops at the shallow boundary before it joins that one's history.
    for (const id of found) {
        const above = await commitsBetween(git, [id], [base, head]);
        const boundary = await readCommits(git, above.filter(other => shallow.has(other)));
        if (boundary.some(commit => commit?.parents.some(parent => parent !== id)))
            return [];
    }
    return found;
}
/** Newest first. */
async function commitsBetween(git, bases, heads, most = -1) {
    const excluded = bases.map(base => `^${base}`);
    const args = ['rev-list', '--topo-order', `--max-count=${most}`, ...heads, ...excluded, '--'];
    const output = await git.line(args);
    return output ? output.split('\n') : [];
}
function isObjectId(text) {
    return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}
// `diff-tree --stdin` prints back a line that is no id, which marks the end of an answer. No path can guess this one.
const END_OF_DIFF = Buffer.from(`/end ${Math.random()}\n`);
/** The differences between two commits, given by their full ids. All calls with the same `options` share one process. */
async function diffCommits(git, from, to, options = []) {
    // `diff-tree` would load the index first, which in a large tree takes five times as long as a comparison.
    const variables = { GIT_INDEX_FILE: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(git.cwd, `.no-such-index-${process.pid}`) };
    const session = git.session(['diff-tree', '--stdin', '--always', '-r', ..._listings__WEBPACK_IMPORTED_MODULE_1__/* .RAW_DIFF */ .R8, ...options], {
        variables,
    });
    const chunks = [];
    let tail = Buffer.alloc(0);
    await session.ask(Buffer.from(`${to} ${from}\n${END_OF_DIFF}`), chunk => {
        chunks.push(chunk);
        tail = Buffer.concat([tail, chunk]).subarray(-END_OF_DIFF.length);
        return tail.equals(END_OF_DIFF);
    });
    const output = Buffer.concat(chunks);
    // For a commit that it lacks, git prints nothing and goes on.
    if (output.indexOf(`${to}\0`) !== 0)
        throw new Error(`git did not compare ${from} with ${to}`);
    return (0,_listings__WEBPACK_IMPORTED_MODULE_1__/* .parseDifferences */ .M9)(output.subarray(to.length + 1, -END_OF_DIFF.length));
}
/** What each commit changed from its first parent. Nothing where a shallow clone lacks that parent. */
async function differencesOf(git, commits) {
    const parents = await readCommits(git, commits.map(commit => commit.parents[0]));
    return Promise.all(commits.map(async ({ id }, at) => (parents[at] ? diffCommits(git, parents[at].id, id) : [])));
}


/***/ }),

/***/ 7687:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BP: function() { return /* binding */ parseTreeObject; },
/* harmony export */   E$: function() { return /* binding */ listCommit; },
/* harmony export */   M9: function() { return /* binding */ parseDifferences; },
/* harmony export */   R8: function() { return /* binding */ RAW_DIFF; },
/* harmony export */   VH: function() { return /* binding */ listIndex; }
/* harmony export */ });
/* unused harmony exports modeOf, readListing, parseTreeListing, parseIndexListing */
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);

function modeOf(octal) {
    if (octal === '100644')
        return 'plain';
    if (octal === '120000')
        return 'symlink';
    if (octal === '160000')
        return 'submodule';
    return parseInt(octal, 8) & 0o100 ? 'executable' : 'plain';
}
const RAW_DIFF = [
    '--raw',
    '-z',
    '--no-abbrev',
    '--no-renames',
    '--no-ext-diff',
    '--ignore-submodules=none',
];
/** Parses `--raw -z`: both modes, both ids and a status, then the path, or two paths for a rename. */
function parseDifferences(output) {
    const fields = (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .splitNul */ .K5)(output);
    const differences = [];
    const side = (path, mode = '', id = '') => /^0*$/.test(mode) ? undefined : { path, mode: modeOf(mode), id };
    for (let at = 0; at < fields.length;) {
        const [oldMode, newMode, oldId, newId, status] = fields[at++].slice(1).split(' ');
        const oldPath = fields[at++] ?? '';
        const path = status?.startsWith('R') ? (fields[at++] ?? '') : oldPath;
        differences.push({ path, before: side(oldPath, oldMode, oldId), now: side(path, newMode, newId) });
    }
    return differences;
}
/** The files of one raw tree object, or those at `paths`. Each record is a mode, a blank, a name, a NUL and a binary id. */
function parseTreeObject(bytes, folder, idBytes, paths) {
    const wanted = paths && new Map(paths.map(path => [(0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .byteString */ .iP)((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)), path]));
    const text = bytes.toString('latin1');
    const entries = [];
    for (let at = 0; at < text.length;) {
        const blank = text.indexOf(' ', at);
        const nul = text.indexOf('\0', at);
        if (blank < 0 || nul < blank)
            break;
        const path = wanted
            ? wanted.get(text.slice(blank + 1, nul))
            : folder + (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)(bytes.subarray(blank + 1, nul));
        const end = nul + 1 + idBytes;
        if (path !== undefined && parseInt(text.slice(at, blank), 8) !== 0o40000)
            entries.push({ path, mode: modeOf(text.slice(at, blank)), id: bytes.toString('hex', nul + 1, end) });
        at = end;
    }
    return entries;
}
function listCommit(git, id) {
    return readListing(git, ['ls-tree', '-r', '-z', '--full-tree', id], parseTreeListing);
}
function listIndex(git) {
    return readListing(git, ['ls-files', '-t', '-s', '-z'], parseIndexListing);
}
/** Parses the output as it arrives, so that it is never held whole. `parse` appends to the entries so far. */
async function readListing(git, args, parse) {
    const entries = [];
    let unfinished = Buffer.alloc(0);
    const onOutput = (chunk) => {
        const bytes = Buffer.concat([unfinished, chunk]);
        const end = bytes.lastIndexOf(0) + 1;
        parse(bytes.subarray(0, end), entries);
        unfinished = bytes.subarray(end);
    };
    await git.run(args, { onOutput });
    return entries;
}
/** Parses `ls-tree -r -z`, whose records look like `100644 blob ID\tPATH`. */
function parseTreeListing(output, entries = []) {
    const text = output.toString('latin1');
    for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1) {
        const tab = text.indexOf('\t', at);
        entries.push({
            path: (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)(output.subarray(tab + 1, end)),
            mode: modeOf(text.slice(at, at + 6)),
            id: output.toString('latin1', text.indexOf(' ', at + 7) + 1, tab),
        });
    }
    return entries;
}
/** Parses `ls-files -t -s -z`, whose records look like `H 100644 ID STAGE\tPATH`. An unmerged path is given once. */
function parseIndexListing(output, entries = []) {
    const text = output.toString('latin1');
    for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1) {
        const tab = text.indexOf('\t', at);
        const entry = {
            path: (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)(output.subarray(tab + 1, end)),
            mode: modeOf(text.slice(at + 2, at + 8)),
            id: output.toString('latin1', at + 9, tab - 2),
        };
        const state = text[tab - 1] !== '0' ? 'unmerged' : text[at] === 'S' ? 'sparse' : undefined;
        if (!state)
            entries.push(entry);
        else if (entries.at(-1)?.path !== entry.path)
            entries.push({ ...entry, state });
    }
    return entries;
}


/***/ }),

/***/ 3644:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $I: function() { return /* binding */ readObjects; },
/* harmony export */   HI: function() { return /* binding */ collecting; }
/* harmony export */ });
/* unused harmony exports BatchParser, describeObjects */
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(973);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7809);
// Reads any number of objects through one `git cat-file --batch`.


class BatchParser {
    open;
    count = 0;
    header = '';
    sink;
    /** The unread bytes of the current object, with the LF that follows it. */
    remaining = 0;
    constructor(open) {
        this.open = open;
    }
    get finished() {
        return this.count - (this.remaining > 0 ? 1 : 0);
    }
    push(chunk) {
        for (let at = 0; at < chunk.length;)
            at = this.remaining > 0 ? this.readBody(chunk, at) : this.readHeader(chunk, at);
    }
    readHeader(chunk, at) {
        const end = chunk.indexOf(_util_content__WEBPACK_IMPORTED_MODULE_0__.LF, at);
        this.header += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
        if (end < 0)
            return chunk.length;
        const header = parseHeader(this.header);
        this.header = '';
        this.remaining = header ? header.size + 1 : 0;
        this.sink = this.open(this.count++, header);
        return end + 1;
    }
    readBody(chunk, at) {
        const taken = Math.min(this.remaining, chunk.length - at);
        this.remaining -= taken;
        const length = this.remaining === 0 ? taken - 1 : taken;
        if (length > 0)
            this.sink?.push(chunk.subarray(at, at + length));
        if (this.remaining === 0)
            this.sink?.end();
        return at + taken;
    }
}
function parseHeader(line) {
    // For an unknown name the line ends in `missing` or `ambiguous`, and not in a size.
    const [typeAt, sizeAt] = [line.indexOf(' ') + 1, line.lastIndexOf(' ') + 1];
    const size = Number(line.slice(sizeAt) || NaN);
    return size >= 0 ? { id: line.slice(0, typeAt - 1), type: line.slice(typeAt, sizeAt - 1), size } : undefined;
}
// Without these, git maps whole packs and keeps them resident.
const LOW_MEMORY = [
    ['core.packedGitLimit', '16m'],
    ['core.packedGitWindowSize', '4m'],
    ['core.deltaBaseCacheLimit', '64m'],
    ['core.bigFileThreshold', '32m'],
];
// A few objects take less time to read than git takes to start, so small requests share one process.
const OWN_PROCESS_FROM = 500;
/** No name may contain a line break. */
async function readObjects(git, names, open) {
    if (names.length === 0)
        return;
    const parser = new BatchParser(open);
    const input = (0,_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .encodeBytes */ .MW)(`${names.join('\n')}\n`);
    if (names.length < OWN_PROCESS_FROM) {
        return git.session(['cat-file', '--batch'], { config: LOW_MEMORY }).ask(input, chunk => {
            parser.push(chunk);
            return parser.finished === names.length;
        });
    }
    await git.run(['cat-file', '--batch', '--buffer'], {
        input,
        config: LOW_MEMORY,
        onOutput: chunk => parser.push(chunk),
    });
    if (parser.finished !== names.length)
        throw new Error(`git returned ${parser.finished} of ${names.length} objects`);
}
async function describeObjects(git, names) {
    if (names.length === 0)
        return [];
    const output = await git.line(['cat-file', '--batch-check', '--buffer'], { input: `${names.join('\n')}\n` });
    return output.split('\n').map(parseHeader);
}
function collecting(done) {
    const chunks = [];
    return { push: chunk => chunks.push(Buffer.from(chunk)), end: () => done(Buffer.concat(chunks)) };
}


/***/ }),

/***/ 5986:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: function() { return /* binding */ shallowCommits; },
/* harmony export */   W1: function() { return /* binding */ findRepository; }
/* harmony export */ });
/* unused harmony export FETCH_OBJECTS */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9997);
/* harmony import */ var _git__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(308);
// Finds the repository, and handles shallow and partial clones.






const RELATIVE_VARIABLES = [
    'GIT_DIR',
    'GIT_WORK_TREE',
    'GIT_INDEX_FILE',
    'GIT_OBJECT_DIRECTORY',
    'GIT_COMMON_DIR',
];
/** The repository that holds `directory`, if one does. */
async function findRepository(directory, given = process.env) {
    // Hooks get relative paths in these, and git will be run from another folder.
    const env = { ...given };
    for (const name of RELATIVE_VARIABLES)
        if (env[name])
            env[name] = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(env[name]);
    // With GIT_DIR alone, git takes the current folder for the top of the work tree.
    const git = new _git__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .TU(env.GIT_DIR && !env.GIT_WORK_TREE ? process.cwd() : directory, env);
    const query = [
        'rev-parse',
        '--path-format=absolute',
        '--git-common-dir',
        '--git-dir',
        '--is-inside-work-tree',
        '--show-cdup',
    ];
    try {
        const { status, stdout, stderr } = await git.attempt(query);
        const [commonDirectory = '', ownDirectory = '', isInside, up = ''] = stdout.toString().split('\n');
        // A git that is too old does not know `--path-format`, and prints it back.
        if (!(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(commonDirectory))
            await (0,_git__WEBPACK_IMPORTED_MODULE_5__/* .requireRecentGit */ .vF)(git);
        if (status !== 0)
            return explainRefusal(directory, stderr);
        const workTree = isInside === 'true' ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.cwd, up) : undefined;
        const own = git.at(workTree ?? git.cwd);
        return {
            git: own,
            workTree,
            commonDirectory,
            ownDirectory,
            prefetch: isPartialClone(commonDirectory) ? ids => fetchMissing(own, ids) : undefined,
        };
    }
    catch (error) {
        if (error instanceof _git__WEBPACK_IMPORTED_MODULE_5__/* .MissingGit */ .Xr && !looksLikeRepository(directory))
            return undefined;
        throw error;
    }
}
function explainRefusal(directory, stderr) {
    if (/not a git repository \(or any/.test(stderr))
        return undefined;
    const unsafe = /dubious ownership in repository at '(.*)'/.exec(stderr)?.[1];
    if (unsafe === undefined) {
        throw new _util_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`git cannot open the repository at ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(directory)}: ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)((0,_git__WEBPACK_IMPORTED_MODULE_5__/* .errorMessageOf */ .dS)(stderr))}`, 'Check it with `git status`.');
    }
    throw new _util_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`git refuses the repository at ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(unsafe)}, which belongs to another user`, `If you trust it, run ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(`git config --global --add safe.directory ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(unsafe)}`)}.`);
}
function looksLikeRepository(directory) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, '.git')))
        return true;
    if (['HEAD', 'objects', 'refs'].every(name => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, name))))
        return true;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory) !== directory && looksLikeRepository((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(directory));
}
/** The commits at which a shallow clone's history is cut off. */
function shallowCommits({ commonDirectory }) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDirectory, 'shallow');
    return new Set((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'latin1').match(/\w+/g) : []);
}
function isPartialClone(commonDirectory) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDirectory, 'objects', 'pack')).some(name => name.endsWith('.promisor'));
    }
    catch {
        return false;
    }
}
const FETCH_OBJECTS = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
    '--stdin',
];
/**
 * A partial clone would fetch each missing blob in a request of its own, so this asks for all at once.
 * A failure is ignored here: git reports it when the blob is read.
 */
async function fetchMissing(git, ids) {
    if (ids.length === 0 || (0,_git__WEBPACK_IMPORTED_MODULE_5__/* .isTrue */ .Hn)(git.env.GIT_NO_LAZY_FETCH))
        return;
    // Unlike `cat-file`, this looks for an object without fetching it.
    const listing = [
        'rev-list',
        '--objects',
        '--no-object-names',
        '--missing=allow-any',
        '--ignore-missing',
        '--stdin',
    ];
    const present = new Set((await git.attempt(listing, { input: `${ids.join('\n')}\n` })).stdout.toString().split('\n'));
    const missing = [...new Set(ids)].filter(id => !present.has(id));
    if (missing.length === 0)
        return;
    for (const remote of await promisors(git)) {
        const { status } = await git.attempt([...FETCH_OBJECTS, '--', remote], {
            input: `${missing.join('\n')}\n`,
            config: [['fetch.negotiationAlgorithm', 'noop']],
        });
        if (status === 0)
            return;
    }
}
async function promisors(git) {
    const { stdout } = await git.attempt([
        'config',
        '-z',
        '--get-regexp',
        '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
    ]);
    return new Set((0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .splitNul */ .K5)(stdout).flatMap(record => /^remote\.(.*)\.promisor\ntrue$|^extensions.*\n(.*)/.exec(record)?.slice(1).filter(Boolean) ?? []));
}


/***/ }),

/***/ 7667:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   cJ: function() { return /* binding */ ignoresCase; },
/* harmony export */   kS: function() { return /* binding */ readGitSettings; }
/* harmony export */ });
/* unused harmony export userFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9997);
/* harmony import */ var _git__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(308);
// The git settings and attribute files of this machine, which decide how files on disk become blobs.






const KEYS = '^(core\\.(autocrlf|eol|filemode|symlinks|ignorecase|attributesfile)|attr\\.tree)$';
async function readValues(git) {
    const { stdout } = await git.attempt(['config', '-z', '--get-regexp', KEYS]);
    // A key with no value at all is true.
    return new Map((0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .splitNul */ .K5)(stdout).map(record => [record.split('\n')[0], record.split('\n')[1] ?? 'true']));
}
async function ignoresCase(git) {
    return (0,_git__WEBPACK_IMPORTED_MODULE_5__/* .isTrue */ .Hn)((await readValues(git)).get('core.ignorecase'));
}
async function readGitSettings(repository) {
    const pendingValues = readValues(repository.git);
    const [values, attributes] = await Promise.all([
        pendingValues,
        readMachineAttributes(repository, pendingValues),
    ]);
    const word = (key, fallback) => (values.get(`core.${key}`) ?? fallback).toLowerCase();
    const [eol, autocrlf] = [word('eol', 'native'), word('autocrlf', '')];
    const isNativeCrlf = eol === 'native' && process.platform === 'win32';
    return {
        ...attributes,
        autocrlf: autocrlf === 'input' ? 'input' : (0,_git__WEBPACK_IMPORTED_MODULE_5__/* .isTrue */ .Hn)(autocrlf) ? 'true' : 'false',
        crlfByDefault: eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined,
        trustsFileMode: (0,_git__WEBPACK_IMPORTED_MODULE_5__/* .isTrue */ .Hn)(word('filemode', 'true')),
        hasSymlinks: (0,_git__WEBPACK_IMPORTED_MODULE_5__/* .isTrue */ .Hn)(word('symlinks', 'true')),
        ignoresCase: (0,_git__WEBPACK_IMPORTED_MODULE_5__/* .isTrue */ .Hn)(word('ignorecase', '')),
    };
}
/** `settings` holds git's configuration, by keys in lower case. */
async function readMachineAttributes({ git, commonDirectory }, settings) {
    const [system, values] = await Promise.all([systemFile(git), settings]);
    const user = values.has('core.attributesfile')
        ? await git.line(['config', '--type=path', 'core.attributesfile'])
        : userFile(git.env, process.platform);
    const read = (file) => file ? readFile(git.cwd, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(git.cwd, file)) : [];
    return {
        outerAttributes: [system, user].flatMap(read),
        infoAttributes: read((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDirectory, 'info', 'attributes'))[0],
        attributeTree: await attributeTree(git, values.get('attr.tree')),
    };
}
/** Like git, skips a file that cannot be read. */
function readFile(root, file) {
    try {
        const path = (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .withSlashes */ .sq)((0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(root, file) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, file) : file);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? [{ path, bytes: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file) }] : [];
    }
    catch {
        return [];
    }
}
async function systemFile(git) {
    if ((0,_git__WEBPACK_IMPORTED_MODULE_5__/* .isTrue */ .Hn)(git.env.GIT_ATTR_NOSYSTEM))
        return undefined;
    const asked = await git.attempt(['var', 'GIT_ATTR_SYSTEM']);
    if (asked.status === 0)
        return asked.stdout.toString().trim();
    // Git before 2.42 lacks that variable. The file is beside the system's configuration, whose path git prints even if it is missing.
    const { stdout, stderr } = await git.attempt(['config', '--system', '--list', '--show-origin', '-z'], {
        variables: { GIT_CONFIG_SYSTEM: undefined },
    });
    const configuration = /^file:([^\0]+)/.exec(stdout.toString()) ?? /config file '(.+)'/.exec(stderr);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(configuration?.[1] ?? '/etc/gitconfig'), 'gitattributes');
}
/** Not Node's `homedir()`, which on Windows takes `USERPROFILE` first. */
function userFile(env, platform) {
    const { XDG_CONFIG_HOME, HOME, HOMEDRIVE = '', HOMEPATH, USERPROFILE } = env;
    const onWindows = () => HOMEPATH && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(HOMEDRIVE + HOMEPATH) ? HOMEDRIVE + HOMEPATH : USERPROFILE;
    const home = HOME || (platform === 'win32' ? onWindows() : undefined);
    const folder = XDG_CONFIG_HOME || (home && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, '.config'));
    return folder && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'git', 'attributes');
}
async function attributeTree(git, configured) {
    const forced = git.env.GIT_ATTR_SOURCE;
    const name = forced ?? configured;
    if (name === undefined || !(await (0,_git__WEBPACK_IMPORTED_MODULE_5__/* .isGitAtLeast */ .Tq)(git, forced === undefined ? '2.43' : '2.41')))
        return undefined;
    const { status, stdout } = await git.attempt(['rev-parse', '--verify', '--end-of-options', `${name}^{tree}`]);
    if (status === 0)
        return stdout.toString().trim();
    // Git ignores a wrong `attr.tree`, but stops at a wrong GIT_ATTR_SOURCE.
    if (forced === undefined)
        return undefined;
    throw new _util_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`GIT_ATTR_SOURCE names ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(name)}, which is no tree in this repository`, 'Correct it, or unset it.');
}


/***/ }),

/***/ 7654:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NF: function() { return /* binding */ StagedSnapshot; },
/* harmony export */   W8: function() { return /* binding */ CommitSnapshot; },
/* harmony export */   lj: function() { return /* binding */ IndexSnapshot; }
/* harmony export */ });
/* unused harmony export quickScanSink */
/* harmony import */ var _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(60);
/* harmony import */ var _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1004);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(4225);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(17);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6566);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9997);
/* harmony import */ var _util_threads__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(643);
/* harmony import */ var _history__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(528);
/* harmony import */ var _listings__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7687);
/* harmony import */ var _objects__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(3644);
/* harmony import */ var _source__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(3629);
// The snapshots whose files are git blobs: a commit, the index and the staged changes.












const PROCESSES_FROM = 2000;
const BATCHES_PER_PROCESS = 6;
const SMALLEST_BATCH = 500;
const LARGEST_BATCH = 20_000;
// A check reads the same blobs again as old versions, in the history and as neighbours. Large reads are not cached.
const MOST_CACHED = 500;
const quickScans = new WeakMap();
class BlobSnapshot {
    repository;
    isInGit = true;
    isOnDisk = false;
    listing;
    pathList;
    constructor(repository) {
        this.repository = repository;
    }
    paths() {
        return (this.pathList ??= this.listPaths());
    }
    async find(paths) {
        const wanted = new Set(paths);
        return (await this.list()).filter(({ path }) => wanted.has(path));
    }
    async children(folders) {
        const found = new Map(folders.map(folder => [folder, []]));
        for (const entry of await this.list())
            found.get((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(entry.path))?.push(entry);
        return found;
    }
    async withNames(names) {
        return (0,_source__WEBPACK_IMPORTED_MODULE_10__/* .namedAmong */ .oK)(await this.list(), names);
    }
    async quickScan(entries, observe, progress) {
        if (entries.length > MOST_CACHED)
            return this.quickScanUncached(entries, observe, progress);
        const { git } = this.repository;
        const known = (0,_util_collections__WEBPACK_IMPORTED_MODULE_11__/* .getOrCreate */ .Ic)(quickScans, git, () => new Map());
        const keyOf = ({ id, mode }) => `${id} ${mode}`;
        const unread = new Map(entries.filter(entry => !known.has(keyOf(entry))).map(entry => [keyOf(entry), entry]));
        await this.quickScanUncached([...unread.values()], (entry, info) => known.set(keyOf(entry), info));
        entries.forEach((entry, index) => observe(entry, known.get(keyOf(entry)), index));
    }
    async quickScanUncached(entries, observe, progress) {
        const toRescan = [];
        const open = (index) => {
            const entry = entries[index];
            return quickScanSink(entry, info => (info ? observe(entry, info, index) : toRescan.push(index)));
        };
        await this.stream(entries, open, progress);
        const scanned = await this.scan(toRescan.map(index => entries[index]));
        toRescan.forEach((index, at) => observe(entries[index], scanned[at], index));
    }
    async scan(entries, progress) {
        const info = new Array(entries.length);
        const open = (index) => {
            const scanner = new _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .Scanner */ .Lp();
            return { push: chunk => scanner.push(chunk), end: () => void (info[index] = scanner.finish()) };
        };
        await this.stream(entries, open, progress);
        return info;
    }
    read(entries, limit, visit) {
        return this.stream(entries, (index, size) => {
            if (size <= limit)
                return (0,_objects__WEBPACK_IMPORTED_MODULE_9__/* .collecting */ .HI)(bytes => visit(entries[index], bytes, size));
            visit(entries[index], undefined, size);
            return undefined;
        });
    }
    async targets(entries) {
        const targets = new Map();
        await this.read(entries, _util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.policyFileBytes, (entry, bytes) => targets.set(entry, bytes && (0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .decodeBytes */ .yj)(bytes)));
        return entries.map(entry => targets.get(entry));
    }
    async stream(entries, open, progress) {
        if (entries.length === 0)
            return;
        const { git, prefetch } = this.repository;
        const idsOf = (some) => some.map(({ id }) => id);
        await prefetch?.(idsOf(entries));
        // Inflating is the slow part and git does it on one core, so several run at once.
        const processes = (0,_util_threads__WEBPACK_IMPORTED_MODULE_6__/* .threadCount */ .Cc)(PROCESSES_FROM, entries.length);
        // All processes draw on one generator, so a failure in one stops the others.
        const batches = batchesOf(entries.length, processes);
        let done = 0;
        const readBatches = async () => {
            for (const [start, end] of batches)
                await (0,_objects__WEBPACK_IMPORTED_MODULE_9__/* .readObjects */ .$I)(git, idsOf(entries.slice(start, end)), (at, header) => {
                    if (done++ % 256 === 0)
                        progress?.(done, entries.length);
                    if (header)
                        return open(start + at, header.size);
                    throw new _util_errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`the content of ${(0,_util_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(entries[start + at].path)} is missing from the repository`, 'Fetch it, or check the repository with `git fsck`.');
                });
        };
        await Promise.all(Array.from({ length: processes }, readBatches));
    }
}
/** Scans in full an executable, or a blob whose first chunk fails the fast path. If a later chunk fails it, `done` gets nothing. */
function quickScanSink({ mode }, done) {
    const quickScan = new _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_0__/* .QuickScanner */ .kc();
    let [scanner, isFirst] = [mode === 'executable' ? new _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .Scanner */ .Lp() : undefined, true];
    return {
        push(chunk) {
            if (!scanner && !quickScan.push(chunk) && isFirst)
                scanner = new _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .Scanner */ .Lp();
            scanner?.push(chunk);
            isFirst = false;
        },
        end: () => done((scanner ?? quickScan).finish()),
    };
}
/** Neighbouring blobs share delta bases, so each batch is contiguous. Sizes are unknown, so each process takes several small batches. */
function* batchesOf(count, processes) {
    const share = Math.ceil(count / processes);
    const fair = processes === 1 ? count : Math.max(SMALLEST_BATCH, Math.ceil(share / BATCHES_PER_PROCESS));
    const length = Math.min(share, fair, LARGEST_BATCH);
    for (let start = 0; start < count; start += length)
        yield [start, start + length];
}
// Git walks down from the root for each folder, so past this many one listing of the whole tree is quicker.
const MOST_FOLDERS = 300;
class CommitSnapshot extends BlobSnapshot {
    id;
    similar;
    /** Tree objects by folder. A check asks for the same few many times. */
    trees = new Map();
    /** With `similar`, its paths are worked out from the diff with that commit, so many commits share one listing. */
    constructor(repository, id, similar) {
        super(repository);
        this.id = id;
        this.similar = similar;
    }
    list() {
        return (this.listing ??= (0,_listings__WEBPACK_IMPORTED_MODULE_8__/* .listCommit */ .E$)(this.repository.git, this.id));
    }
    async listPaths() {
        const { repository: { git }, id, similar, } = this;
        if (!similar)
            return new _source__WEBPACK_IMPORTED_MODULE_10__/* .Paths */ .Jh((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .splitNul */ .K5)(await git.run(['ls-tree', '-r', '-z', '--full-tree', '--name-only', id])));
        const differences = await (0,_history__WEBPACK_IMPORTED_MODULE_7__/* .diffCommits */ .is)(git, similar.id, id);
        const added = differences.flatMap(({ path, before }) => (before ? [] : path));
        const removed = differences.flatMap(({ path, now }) => (now ? [] : path));
        return new _source__WEBPACK_IMPORTED_MODULE_10__/* .Paths */ .Jh(added, await similar.paths(), new Set(removed));
    }
    async find(paths) {
        const byFolder = (0,_util_collections__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)(paths, _util_paths__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS);
        const folders = [...byFolder.keys()];
        if (this.prefersListing(folders))
            return super.find(paths);
        return [...(await this.readFolders(folders, byFolder)).values()].flat();
    }
    children(folders) {
        return this.prefersListing(folders) ? super.children(folders) : this.readFolders(folders);
    }
    prefersListing(folders) {
        return (Boolean(this.listing) || folders.length > MOST_FOLDERS || folders.some(folder => /[\r\n]/.test(folder)));
    }
    async readFolders(folders, wanted) {
        const unread = folders.filter(folder => !this.trees.has(folder));
        const names = unread.map(folder => `${this.id}:${folder.slice(0, -1)}`);
        await (0,_objects__WEBPACK_IMPORTED_MODULE_9__/* .readObjects */ .$I)(this.repository.git, names, (index, header) => header?.type === 'tree'
            ? (0,_objects__WEBPACK_IMPORTED_MODULE_9__/* .collecting */ .HI)(bytes => this.trees.set(unread[index], { bytes, idBytes: header.id.length / 2 }))
            : undefined);
        const entriesIn = (folder) => {
            const tree = this.trees.get(folder);
            return tree ? (0,_listings__WEBPACK_IMPORTED_MODULE_8__/* .parseTreeObject */ .BP)(tree.bytes, folder, tree.idBytes, wanted?.get(folder)) : [];
        };
        return new Map(folders.map(folder => [folder, entriesIn(folder)]));
    }
}
class IndexSnapshot extends BlobSnapshot {
    list() {
        return (this.listing ??= (0,_listings__WEBPACK_IMPORTED_MODULE_8__/* .listIndex */ .VH)(this.repository.git));
    }
    async listPaths() {
        return new _source__WEBPACK_IMPORTED_MODULE_10__/* .Paths */ .Jh((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .splitNul */ .K5)(await this.repository.git.run(['ls-files', '--deduplicate', '-z'])));
    }
}
/** The index as HEAD plus the staged differences, which answers most questions without listing the index. */
class StagedSnapshot extends IndexSnapshot {
    head;
    changed;
    constructor(repository, head, differences) {
        super(repository);
        this.head = head;
        this.changed = new Map(differences.map(({ path, now }) => [path, now]));
    }
    async find(paths) {
        const { changed } = this;
        // An unmerged path looks like a deleted one.
        if (this.listing || paths.some(path => changed.has(path) && !changed.get(path)))
            return super.find(paths);
        const untouched = await this.head.find(paths.filter(path => !changed.has(path)));
        return paths.flatMap(path => changed.get(path) ?? []).concat(untouched);
    }
    async children(folders) {
        const found = await this.head.children(folders);
        for (const [folder, entries] of found)
            found.set(folder, entries.filter(({ path }) => !this.changed.has(path)));
        for (const entry of this.changed.values())
            if (entry)
                found.get((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(entry.path))?.push(entry);
        return found;
    }
}


/***/ }),

/***/ 6617:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K6: function() { return /* binding */ DiskSnapshot; },
/* harmony export */   Xi: function() { return /* binding */ scanJob; },
/* harmony export */   of: function() { return /* binding */ quickScanJob; }
/* harmony export */ });
/* harmony import */ var _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(60);
/* harmony import */ var _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1004);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(973);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(17);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9997);
/* harmony import */ var _util_threads__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(643);
/* harmony import */ var _settings__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7667);
/* harmony import */ var _blobs__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(7654);
/* harmony import */ var _files__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(269);
/* harmony import */ var _source__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(3629);
// The files on disk, in a git work tree or in a plain folder.











class DiskSnapshot {
    root;
    options;
    index;
    untracked;
    workTree;
    isInGit;
    isOnDisk = true;
    unread = [];
    /** Whether the executable bit on disk means anything. */
    trustsModes;
    /** The tracked entries that may lead to no file: symlinks, and what a sparse checkout left out. */
    unusual = [];
    /** The files that were read from the index. */
    leftOut = new Set();
    listing;
    pathList;
    constructor(root, options, index, untracked, workTree) {
        this.root = root;
        this.options = options;
        this.index = index;
        this.untracked = untracked;
        this.workTree = workTree;
        this.isInGit = workTree !== undefined;
        this.trustsModes = workTree?.settings.trustsFileMode ?? process.platform !== 'win32';
    }
    static async open(root, repository, options = {}) {
        if (!repository)
            return new DiskSnapshot(root, options, undefined, []);
        const index = new _blobs__WEBPACK_IMPORTED_MODULE_8__/* .IndexSnapshot */ .lj(repository);
        const [, settings, untracked] = await Promise.all([
            index.list(),
            (0,_settings__WEBPACK_IMPORTED_MODULE_7__/* .readGitSettings */ .kS)(repository),
            options.trackedOnly
                ? []
                : repository.git.run(['ls-files', '--others', '--exclude-standard', '-z']).then(_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .splitNul */ .K5),
        ]);
        const attributeSource = settings.attributeTree
            ? new _blobs__WEBPACK_IMPORTED_MODULE_8__/* .CommitSnapshot */ .W8(repository, settings.attributeTree)
            : undefined;
        return new DiskSnapshot(root, options, index, untracked, { settings, index, attributeSource });
    }
    list() {
        return (this.listing ??= this.listAll());
    }
    async paths() {
        return (this.pathList ??= new _source__WEBPACK_IMPORTED_MODULE_10__/* .Paths */ .Jh((0,_source__WEBPACK_IMPORTED_MODULE_10__/* .pathsOf */ .wG)(await this.list())));
    }
    async listAll() {
        const tracked = (await this.index?.list()) ?? [];
        const entries = tracked.map(entry => {
            if (!entry.state && entry.mode !== 'symlink')
                return entry;
            this.unusual.push(entry);
            return this.entryOf(entry.path, entry);
        });
        for (const path of this.untracked) {
            // Git lists a repository inside this one as a folder.
            entries.push(path.endsWith('/') ? { path: path.slice(0, -1), mode: 'submodule' } : this.entryOf(path));
        }
        const named = this.options.named ?? (this.isInGit ? [] : ['']);
        if (named.length === 0 || this.options.trackedOnly)
            return entries;
        const listed = new Set((0,_source__WEBPACK_IMPORTED_MODULE_10__/* .pathsOf */ .wG)(entries));
        const folders = this.isInGit ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .foldersAbove */ .Zv)((0,_source__WEBPACK_IMPORTED_MODULE_10__/* .pathsOf */ .wG)(entries)) : new Set();
        for (const name of named.filter(path => !listed.has(path) && !folders.has(path && `${path}/`))) {
            for (const path of (0,_files__WEBPACK_IMPORTED_MODULE_9__/* .walk */ .GG)(this.root, name)) {
                if (!listed.has(path))
                    entries.push(this.entryOf(path));
                listed.add(path);
            }
        }
        return entries;
    }
    async withNames(names) {
        const entries = await this.list();
        if (!this.isInGit)
            return (0,_source__WEBPACK_IMPORTED_MODULE_10__/* .namedAmong */ .oK)(entries, names);
        const found = (0,_source__WEBPACK_IMPORTED_MODULE_10__/* .namedAmong */ .oK)(this.unusual, names).concat(this.untracked.filter(path => names.includes((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(path))));
        for (const folder of (0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .foldersAbove */ .Zv)((0,_source__WEBPACK_IMPORTED_MODULE_10__/* .pathsOf */ .wG)(entries)))
            for (const name of names)
                if ((0,_files__WEBPACK_IMPORTED_MODULE_9__/* .mayExist */ .tC)(this.root, folder + name))
                    found.push(folder + name);
        return found;
    }
    entryOf(path, tracked) {
        if (!tracked)
            return { path, mode: 'plain', id: undefined };
        const { mode, id } = tracked;
        const isUnmerged = tracked.state === 'unmerged';
        // Where git can make symlinks, the disk says whether the path still is one.
        const mayBeFileNow = mode === 'symlink' && this.workTree?.settings.hasSymlinks;
        if (!mayBeFileNow && !isUnmerged)
            return tracked;
        return { path, mode: mayBeFileNow ? 'plain' : mode, id: isUnmerged ? undefined : id };
    }
    /** `recorded` is the mode in the index, which is all there is where git does not trust the disk. */
    modeOf(isExecutable, recorded) {
        if (!this.trustsModes)
            return this.workTree ? recorded : 'unknown';
        return isExecutable ? 'executable' : 'plain';
    }
    async find(paths) {
        const tracked = new Map((await this.index?.find(paths))?.map(entry => [entry.path, entry]));
        return paths.flatMap(path => {
            const [stats, known] = [(0,_files__WEBPACK_IMPORTED_MODULE_9__/* .statInside */ .LW)(this.root, path), tracked.get(path)];
            const entry = this.entryOf(path, known);
            if (stats?.isSymbolicLink())
                return [{ ...entry, mode: 'symlink' }];
            if (stats?.isFile() && (0,_util_content__WEBPACK_IMPORTED_MODULE_2__/* .isRegular */ .$W)(entry.mode))
                return [{ ...entry, mode: this.modeOf((0,_files__WEBPACK_IMPORTED_MODULE_9__/* .hasExecutableBit */ .Aq)(stats), entry.mode) }];
            return known?.state === 'sparse' || !(0,_util_content__WEBPACK_IMPORTED_MODULE_2__/* .isRegular */ .$W)(entry.mode) ? [entry] : [];
        });
    }
    async children(folders) {
        const entriesIn = (folder) => (0,_files__WEBPACK_IMPORTED_MODULE_9__/* .namesIn */ .wX)(this.root, folder).map(name => this.entryOf(folder + name));
        return new Map(folders.map(folder => [folder, entriesIn(folder)]));
    }
    async quickScan(entries, observe, progress) {
        const sparse = [];
        const take = (answer, index) => {
            const entry = entries[index];
            if (answer === 'absent') {
                if (this.options.readsSparse && entry.state === 'sparse')
                    sparse.push(index);
                return;
            }
            if (answer === 'symlink')
                return observe({ ...entry, mode: 'symlink' }, undefined, index);
            const isPlaceholder = typeof answer === 'number';
            if (!isPlaceholder && 'problem' in answer)
                return void this.unread.push(answer);
            const mode = this.modeOf(!isPlaceholder && answer.isExecutable, entry.mode);
            observe(mode === entry.mode ? entry : { ...entry, mode }, isPlaceholder ? _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDERS */ .je[answer] : answer.info, index);
        };
        await (0,_util_threads__WEBPACK_IMPORTED_MODULE_6__/* .streamJob */ .aM)(quickScanJob, { root: this.root, trustsModes: this.trustsModes }, entries, take, progress);
        for (const index of sparse)
            this.leftOut.add(entries[index].path);
        await this.index?.quickScan(sparse.map(index => entries[index]), (entry, info, at) => observe(entry, info, sparse[at]));
    }
    async scan(entries, progress) {
        const results = await (0,_util_threads__WEBPACK_IMPORTED_MODULE_6__/* .runJob */ .b5)(scanJob, { root: this.root }, entries, progress);
        const sparse = [...entries.keys()].filter(index => this.leftOut.has(entries[index].path));
        const blobs = await this.index?.scan(sparse.map(index => entries[index]));
        sparse.forEach((index, at) => (results[index] = blobs[at]));
        return results.map((info, index) => {
            if (typeof info !== 'string')
                return info;
            throw new _util_errors__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${(0,_util_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(entries[index].path)} was removed while it was being read`, 'Run eolint again.');
        });
    }
    async targets(entries) {
        return entries.map(({ path }) => (0,_files__WEBPACK_IMPORTED_MODULE_9__/* .targetOf */ .$r)(this.root, path));
    }
    /** A file that a sparse checkout left out is read from the index, as git reads its attributes. */
    async read(entries, limit, visit) {
        const absent = entries.filter(entry => (0,_files__WEBPACK_IMPORTED_MODULE_9__/* .withFile */ .D4)(this.root, entry.path, ({ content, stats: { size } }) => visit(entry, size <= limit ? (0,_util_content__WEBPACK_IMPORTED_MODULE_2__/* .collect */ .Fo)(content) : undefined, size)) === 'absent');
        await this.workTree?.index.read(absent.filter(({ id }) => id), limit, visit);
    }
}
const quickScanJob = {
    name: 'quick-scan',
    threadsFrom: 4000,
    run(path, { root, trustsModes }) {
        try {
            return (0,_files__WEBPACK_IMPORTED_MODULE_9__/* .withFile */ .D4)(root, path, ({ content, stats }) => {
                const isExecutable = trustsModes && (0,_files__WEBPACK_IMPORTED_MODULE_9__/* .hasExecutableBit */ .Aq)(stats);
                return (isExecutable ? undefined : placeholderFor(content)) ?? { info: (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .SQ)(content), isExecutable };
            });
        }
        catch (error) {
            return (0,_util_errors__WEBPACK_IMPORTED_MODULE_3__/* .failureInfoOf */ .yc)(error);
        }
    },
};
function placeholderFor(content) {
    const quickScan = new _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_0__/* .QuickScanner */ .kc();
    for (let at = 0, chunk; (chunk = content.chunkAt(at)) && quickScan.push(chunk);)
        at += chunk.length;
    const info = quickScan.finish();
    const index = info ? _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_0__/* .PLACEHOLDERS */ .je.indexOf(info) : -1;
    return index < 0 ? undefined : index;
}
const scanJob = {
    name: 'scan',
    threadsFrom: 2000,
    run: (path, { root }) => (0,_files__WEBPACK_IMPORTED_MODULE_9__/* .withFile */ .D4)(root, path, ({ content }) => (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .SQ)(content)),
};


/***/ }),

/***/ 269:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $r: function() { return /* binding */ targetOf; },
/* harmony export */   Aq: function() { return /* binding */ hasExecutableBit; },
/* harmony export */   D4: function() { return /* binding */ withFile; },
/* harmony export */   GG: function() { return /* binding */ walk; },
/* harmony export */   LW: function() { return /* binding */ statInside; },
/* harmony export */   Tj: function() { return /* binding */ isStillInside; },
/* harmony export */   Vj: function() { return /* binding */ listedSpellings; },
/* harmony export */   cM: function() { return /* binding */ diskSpelling; },
/* harmony export */   tC: function() { return /* binding */ mayExist; },
/* harmony export */   wX: function() { return /* binding */ namesIn; },
/* harmony export */   x5: function() { return /* binding */ locate; },
/* harmony export */   y2: function() { return /* binding */ FileContent; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4225);
/* harmony import */ var _util_errors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(17);
/* harmony import */ var _util_locked_files__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7774);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9997);
// Finds and opens files beneath a root without ever passing through a symlink.






// Non-blocking, so that a FIFO in a file's place cannot hang the run.
const READ_FLAGS = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | (node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW ?? 0) | (node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK ?? 0);
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENXIO', 'EISDIR', 'EOPNOTSUPP'];
const realFolders = new Map();
function locate(root, path) {
    // A relative path also works where the current folder's own name is not UTF-8, which Node cannot spell.
    return (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .systemPath */ .BX)(root === process.cwd() && path ? path : `${root}/${path}`);
}
/** Quicker than a stat where most paths are absent. It follows links, so a yes has to be confirmed. */
function mayExist(root, path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(locate(root, path));
}
function hasExecutableBit({ mode }) {
    return (mode & 0o100) > 0;
}
function statInside(root, path) {
    // A commit can hold such a name. Windows would take it for a way out of the root, or for a stream.
    if (process.platform === 'win32' && /[\\:]/.test(path))
        return undefined;
    try {
        return isRealFolder(root, (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path))
            ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(locate(root, path), { throwIfNoEntry: false })
            : undefined;
    }
    catch (error) {
        if ((0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) === 'ENOTDIR')
            return undefined;
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .systemFailure */ .oM)(`read ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(path)}`, error);
    }
}
/** Empty for a folder that cannot be listed. */
function namesIn(root, folder) {
    try {
        return isRealFolder(root, folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(locate(root, folder), 'buffer').map(_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .decodeBytes */ .yj) : [];
    }
    catch (error) {
        if (!(0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error))
            throw error;
        return [];
    }
}
/** Where git makes no symlinks, it checks one out as a file that holds its target. */
function targetOf(root, path) {
    const bytes = statInside(root, path)?.isSymbolicLink()
        ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(locate(root, path), 'buffer')
        : withFile(root, path, ({ content: [first] }) => first);
    return Buffer.isBuffer(bytes) ? (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .decodeBytes */ .yj)(bytes) : undefined;
}
function isRealFolder(root, folder) {
    if (folder === '')
        return true;
    const key = `${root}/${folder}`;
    let isReal = realFolders.get(key);
    if (isReal === undefined)
        realFolders.set(key, (isReal = statInside(root, folder.slice(0, -1))?.isDirectory() ?? false));
    return isReal;
}
/** Whether no folder on the path has become a symlink. Not cached, because it is asked just before a write. */
function isStillInside(root, path) {
    for (let folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path); folder; folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .parentOf */ .gN)(folder)) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(locate(root, folder.slice(0, -1)), { throwIfNoEntry: false })?.isDirectory())
            return false;
    }
    return true;
}
function withFile(root, path, use) {
    let content;
    try {
        if (!isRealFolder(root, (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path)))
            return 'absent';
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW) {
            const found = statInside(root, path);
            if (!found?.isFile())
                return found?.isSymbolicLink() ? 'symlink' : 'absent';
        }
        content = new FileContent((0,_util_locked_files__WEBPACK_IMPORTED_MODULE_2__/* .retryIfLocked */ .e)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(locate(root, path), READ_FLAGS)));
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(content.descriptor);
        content.size = stats.size;
        return stats.isFile() ? use({ content, stats }) : 'absent';
    }
    catch (error) {
        const cause = content ? undefined : (0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error);
        if (cause === 'ELOOP' || cause === 'EMLINK')
            return 'symlink';
        if (cause && ABSENT.includes(cause))
            return 'absent';
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .systemFailure */ .oM)(`read ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(path)}`, error);
    }
    finally {
        content?.close();
    }
}
const MOST_OPEN = 128;
const buffer = Buffer.allocUnsafeSlow(256 * 1024);
/** The file whose whole content is in the buffer, if any. */
const buffered = {};
/** An open file's bytes, read through one buffer that all files share. */
class FileContent {
    descriptor;
    size;
    /** Set once another file has been renamed over this one. */
    isReplaced = false;
    constructor(descriptor, size = 0) {
        this.descriptor = descriptor;
        this.size = size;
    }
    close() {
        const { descriptor } = this;
        if (descriptor < 0)
            return;
        this.descriptor = -1;
        // Closing a replaced file frees its blocks, which waits on the disk, so Node's own threads do it. Descriptors
        // are given out from the lowest, so a high one means that they are falling behind.
        if (this.isReplaced && descriptor < MOST_OPEN)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.close)(descriptor, () => undefined);
        else
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
    /** Nothing at the end. A file that fits in the buffer is read once, however many passes it takes. */
    chunkAt(position) {
        const { size, descriptor } = this;
        if (position >= size)
            return undefined;
        const length = buffered.file === this ? size : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer, 0, buffer.length, position);
        buffered.file = position === 0 && length === size ? this : undefined;
        return length > 0 ? buffer.subarray(0, length) : undefined;
    }
    *[Symbol.iterator]() {
        for (let at = 0, chunk; (chunk = this.chunkAt(at)); at += chunk.length)
            yield chunk;
    }
}
const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules'];
/**
 * The files and symlinks at or beneath `path`, which is empty for the root. Not done with globby, which drops
 * names that hold a line break, and mangles backslashes and bytes that are not UTF-8.
 */
function walk(root, path) {
    if (path && !statInside(root, path)?.isDirectory())
        return [path];
    const [files, folders] = [[], [path && `${path}/`]];
    for (const folder of folders) {
        for (const child of childrenOf(root, folder)) {
            const name = (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .decodeBytes */ .yj)(child.name);
            if (NEVER_ENTERED.includes(name))
                continue;
            if (child.isDirectory())
                folders.push(`${folder}${name}/`);
            else
                files.push(folder + name);
        }
    }
    return files;
}
function childrenOf(root, folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(locate(root, folder), { withFileTypes: true, encoding: 'buffer' });
    }
    catch (error) {
        throw (0,_util_errors__WEBPACK_IMPORTED_MODULE_1__/* .systemFailure */ .oM)(`read the folder ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(folder || '.')}`, error);
    }
}
// Where the file system ignores case, the user may type a path in another spelling than the listed one.
/** macOS also takes an accented letter in either of its forms. */
function looseForm(path) {
    return path.normalize().toLowerCase();
}
/** Respells a path as the disk lists it. A name is changed only if the typed spelling opens a file too. */
function diskSpelling(root) {
    const listings = new Map();
    const spell = (folder, name) => {
        const names = (0,_util_collections__WEBPACK_IMPORTED_MODULE_5__/* .getOrCreate */ .Ic)(listings, folder, () => new Set(namesIn(root, folder)));
        const other = names.has(name)
            ? undefined
            : [...names].find(listed => looseForm(listed) === looseForm(name));
        return other !== undefined && statInside(root, folder + name) ? other : name;
    };
    return path => {
        if (path === '' || /^\.\.(\/|$)/.test(path))
            return path;
        return path
            .split('/')
            .reduce((folder, name) => `${folder}${spell(folder, name)}/`, '')
            .slice(0, -1);
    };
}
/** Gives the files and folders among `listed` that a path could mean. An exact match with a file wins. */
function listedSpellings(listed) {
    const files = new Set(listed);
    const byForm = (0,_util_collections__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...files, ...Array.from((0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .foldersAbove */ .Zv)(files), folder => folder.slice(0, -1))], looseForm);
    return path => (files.has(path) ? [path] : (byForm.get(looseForm(path)) ?? []));
}


/***/ }),

/***/ 3629:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jh: function() { return /* binding */ Paths; },
/* harmony export */   S8: function() { return /* binding */ quickScanAll; },
/* harmony export */   TI: function() { return /* binding */ withoutInherited; },
/* harmony export */   VK: function() { return /* binding */ withBranchPoint; },
/* harmony export */   ac: function() { return /* binding */ expectPaths; },
/* harmony export */   oK: function() { return /* binding */ namedAmong; },
/* harmony export */   tl: function() { return /* binding */ branchPointsOf; },
/* harmony export */   wG: function() { return /* binding */ pathsOf; }
/* harmony export */ });
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);


function pathsOf(entries) {
    return entries.map(({ path }) => path);
}
function namedAmong(entries, names) {
    return pathsOf(entries.filter(({ path }) => names.includes((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path))));
}
/** The paths of all files in a snapshot: its `own`, and those of a `parent` listing that were not `removed`. */
class Paths {
    own;
    parent;
    removed;
    set;
    byName;
    byPattern = new WeakMap();
    constructor(own, parent, removed) {
        this.own = own;
        this.parent = parent;
        this.removed = removed;
    }
    has(path) {
        return ((this.set ??= new Set(this.own)).has(path) || (!!this.parent?.has(path) && !this.removed?.has(path)));
    }
    /** The paths of the files that have this name. */
    named(name) {
        return this.joined((this.byName ??= (0,_util_collections__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(this.own, _util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)).get(name) ?? [], this.parent?.named(name));
    }
    matching(pattern) {
        const own = (0,_util_collections__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.byPattern, pattern, () => this.own.filter(path => pattern.test(path)));
        return this.joined(own, this.parent?.matching(pattern));
    }
    joined(own, inherited) {
        return (inherited
            ?.filter(path => !this.removed?.has(path))
            .concat(own)
            .sort() ?? own);
    }
}
/** Lets git list the tree while other work goes on. A failure is met by whoever asks for the list. */
function expectPaths(snapshot) {
    snapshot.paths().catch(() => undefined);
}
/** The results are in the order of the entries. */
async function quickScanAll(snapshot, entries) {
    const all = new Array(entries.length);
    await snapshot.quickScan(entries, (_, info, index) => (all[index] = info));
    return all;
}
/** Drops the files that are the same as in another base: a merge brought them in, and the change did not touch them. */
function withoutInherited(entries, [nearest, ...others]) {
    if (others.length === 0)
        return entries;
    return entries.filter(({ path }) => !nearest.paths.has(path) || others.every(({ paths }) => paths.has(path)));
}
/** The bases at which the branch began. There is one, except after criss-cross merges. */
function branchPointsOf({ bases, history }) {
    return bases.slice(-(history?.bases.length ?? 1));
}
/** Adds the branch points to the bases. Returns the same object if there is nothing to add. */
async function withBranchPoint(source) {
    const found = (await source.findBranchPoint?.()) ?? [];
    if (found.every(base => branchPointsOf(source).includes(base)))
        return source;
    return {
        ...source,
        bases: [...source.bases.filter(base => !found.includes(base)), ...found],
        changed: source.changed && withoutInherited(source.changed, [...source.bases, ...found]),
        history: source.history?.since(found.map(({ id }) => id)),
        findBranchPoint: undefined,
    };
}


/***/ }),

/***/ 8306:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: function() { return /* binding */ adjust; },
/* harmony export */   z: function() { return /* binding */ whyNotAllowable; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7576);
/* harmony import */ var _adjustments__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5493);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8472);
/* harmony import */ var _rules_advice__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7769);
// Turns a file's problems into findings, by the table in adjustments.ts, and adds the advice that follows from it.






const IF_DELIBERATE = 'if this is deliberate,';
/** What to report on one file, in the order in which the fixes should be applied. */
function adjust(file) {
    const reported = file.problems
        .map(problem => ({ problem, applied: (0,_adjustments__WEBPACK_IMPORTED_MODULE_2__/* .adjustmentsTo */ .kc)(problem, file) }))
        .filter(({ applied }) => !applied.some(({ row }) => row.effect === 'suppress'));
    return reported.map(({ problem, applied }) => {
        const isInferred = problem.basis === 'inferred' && (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isAboutFile */ .kn)(problem);
        if (!isInferred && applied.length === 0)
            return problem;
        const finding = lowered(problem, applied, file);
        if (isInferred && problem.subject === 'mode')
            finding.policy = whyThisMode(file);
        const problems = reported.map(({ problem }) => problem);
        finding.remedy = [...finding.remedy, ...howToAllow(problems, file)];
        return finding;
    });
}
function lowered(problem, applied, { policy }) {
    const { rule, level, fix, remedy = [] } = problem;
    const reasonFor = (...effects) => applied.find(({ row }) => effects.includes(row.effect))?.reason;
    const isDemoted = level === 'error' && reasonFor('demote') && !policy.settings.rules?.[rule];
    const whyNoFix = reasonFor('no-fix');
    const whyUnsafe = whyNoFix ? reasonFor('demote') : reasonFor('demote', 'unsafe-fix');
    return {
        ...problem,
        level: isDemoted ? 'warning' : level,
        fix: whyNoFix ? undefined : fix && whyUnsafe ? { ...fix, safety: 'unsafe' } : fix,
        remedy: [...new Set([whyUnsafe ?? [], whyNoFix ?? [], remedy].flat())],
    };
}
function whyThisMode({ mode, baseline }) {
    const { was, modeConvention } = baseline;
    const before = !was
        ? `a new file ${mode === 'plain' ? 'with a shebang is usually run' : 'needs the executable bit only to be run'}`
        : was.mode === mode
            ? `it had ${was.shebang ? 'another first line' : 'no shebang'} before this change`
            : `it had ${mode === 'plain' ? 'the' : 'no'} executable bit before this change`;
    return modeConvention ? `${before}, and ${(0,_file_context__WEBPACK_IMPORTED_MODULE_3__/* .describeConvention */ .BJ)(modeConvention, 'mode')}` : before;
}
function whyNotAllowable(findings, file) {
    const broken = findings.find(finding => (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isSerious */ .$7)(finding) && (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .cannotWork */ .$u)(finding));
    // Test data is often broken on purpose.
    if (broken && (broken.impact === 'regression' || !(0,_analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_1__/* .testDataOf */ .q)(file.path, file)))
        return { broken };
    const inAttributes = findings.find(({ path }) => path !== file.path);
    if (inAttributes)
        return { attributes: inAttributes.remedy };
    const isStrippedByGit = file.isNormalised &&
        file.policy.attributes.text?.value === 'on' &&
        (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(file.endings) &&
        findings.some(({ fix }) => fix?.endings?.to);
    return isStrippedByGit ? { attributes: [(0,_rules_advice__WEBPACK_IMPORTED_MODULE_5__/* .attributeLine */ .zL)(file, '-text')] } : undefined;
}
function howToAllow(findings, file) {
    const refusal = whyNotAllowable(findings, file);
    if (!refusal)
        return [{ lead: IF_DELIBERATE, allows: true }];
    if ('broken' in refusal)
        return [];
    const [first, ...rest] = refusal.attributes;
    return [typeof first === 'string' ? first : { ...first, lead: IF_DELIBERATE }, ...rest];
}


/***/ }),

/***/ 5493:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Dv: function() { return /* binding */ newProblems; },
/* harmony export */   kc: function() { return /* binding */ adjustmentsTo; },
/* harmony export */   tQ: function() { return /* binding */ EFFECTS; }
/* harmony export */ });
/* unused harmony export ADJUSTMENTS */
/* harmony import */ var _analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9565);
/* harmony import */ var _analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7576);
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4909);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6566);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9997);
/* harmony import */ var _edit__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(6961);
/* harmony import */ var _expected_ending__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9737);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(8472);
/* harmony import */ var _fix_safety__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(6437);
/* harmony import */ var _pre_existing__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(9004);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(5090);
// The one table of what suppresses a problem, lowers its level or holds back its fix.
// A row can only lower a problem, so their order changes no verdict. It only picks the reason that is shown.












const EFFECTS = {
    suppress: 'is not reported',
    demote: 'is at most a warning, and its fix is unsafe',
    'unsafe-fix': 'has an unsafe fix',
    'no-fix': 'has no fix',
};
const ALL = ['explicit', 'certain', 'inferred'];
const NOT_CONFIGURED = ['certain', 'inferred'];
const INFERRED = ['inferred'];
const ADJUSTMENTS = [
    {
        id: 'pre-existing',
        effect: 'suppress',
        bases: INFERRED,
        when: 'The file had the problem before the change, and it has not got worse',
        reason: (problem, file) => (0,_pre_existing__WEBPACK_IMPORTED_MODULE_9__/* .isPreExisting */ .HE)(problem, file) && 'the file had it before this change',
    },
    {
        id: 'only-new',
        effect: 'suppress',
        bases: ['explicit', 'certain'],
        when: 'The file already had the problem, and either `only-new` is `true` or it is a final newline that only `.editorconfig` or `.hgeol` asks for',
        reason: (problem, { baseline }) => problem.isInChange &&
            problem.impact !== 'regression' &&
            (problem.isOnlyIfNew || (baseline.onlyNew === 'true' && baseline.wasChecked)) &&
            (0,_pre_existing__WEBPACK_IMPORTED_MODULE_9__/* .hasSameProblem */ .Cy)(baseline.was, problem) &&
            'the file had it before this change',
    },
    {
        id: 'other-base',
        effect: 'suppress',
        bases: ALL,
        when: 'After a merge, one of the parents already had the problem',
        reason: (problem, file) => file.baseline?.others.some(other => !newProblems((0,_run_rules__WEBPACK_IMPORTED_MODULE_10__/* .comparedWith */ .o3)(other, file)).map(_finding__WEBPACK_IMPORTED_MODULE_7__/* .identityOf */ .cu).includes((0,_finding__WEBPACK_IMPORTED_MODULE_7__/* .identityOf */ .cu)(problem))) && 'it is not new compared with another base of this change',
    },
    {
        id: 'unaffected',
        effect: 'suppress',
        bases: ALL,
        when: 'The change edits a policy file, and this untouched file broke the old policy in the same way',
        reason: (_, { baseline }) => baseline?.isUnaffected && 'this change does not affect the file',
    },
    {
        id: 'only-called',
        effect: 'suppress',
        bases: ALL,
        when: 'The change only adds a call to the file, and the problem does not stop that call',
        reason: ({ impact }, { callers }) => callers?.isOnlyCalled && impact !== 'regression' && 'this change only adds a call to the file',
    },
    {
        id: 'not-added',
        effect: 'suppress',
        bases: ALL,
        when: 'A file needs LF and has no `eol` attribute, but it is not a script and not new',
        reason: (problem, file) => problem.isOnlyIfAdded && !(0,_file_context__WEBPACK_IMPORTED_MODULE_6__/* .isAdded */ .N0)(file) && 'it is not a script, and not new',
    },
    {
        id: 'set-elsewhere',
        effect: 'suppress',
        bases: ALL,
        when: 'An `eol` attribute is missing from the policy in use, but the branch or its base already has it',
        reason: ({ fix }, { lfLine }) => fix?.attributeLines && lfLine?.isSetElsewhere && 'this branch or its base already has the attribute',
    },
    {
        id: 'awaits-rebase',
        effect: 'suppress',
        bases: ALL,
        when: 'The base branch has already converted the file, so a rebase will fix its endings',
        reason: ({ fix }, { convertedInBase }) => convertedInBase &&
            fix?.endings?.to === convertedInBase.to &&
            !fix.isRefresh &&
            'the base branch has converted it',
    },
    {
        id: 'in-conversion',
        effect: 'suppress',
        bases: ALL,
        when: 'A file is both converted and edited, in a change that converts most files near it too',
        reason: ({ subject }, { baseline }) => subject === 'diff' &&
            baseline.areNeighboursConverted &&
            'the change converts most of its neighbours too',
    },
    {
        id: 'convention',
        effect: 'suppress',
        bases: INFERRED,
        when: 'Two thirds of the nearest files of its type are executable, or not executable, as it is',
        reason: ({ subject }, { baseline, mode }) => subject === 'mode' &&
            baseline.modeConvention?.majority === (mode === 'executable' ? 'with' : 'without') &&
            'most files like it have the same mode',
    },
    {
        id: 'batch-convention',
        effect: 'suppress',
        bases: INFERRED,
        when: 'A batch file has LF and no label, and two thirds of the nearest batch files have LF',
        reason({ subject }, file) {
            const convention = file.baseline.crlfConvention;
            const followsThem = convention?.majority === 'without' && !convention.isBorrowed;
            return (subject === 'ending' &&
                (0,_expected_ending__WEBPACK_IMPORTED_MODULE_5__/* .isLfBatchWithoutLabel */ .DW)(file) &&
                followsThem &&
                'most batch files near it have LF');
        },
    },
    {
        id: 'own-fix',
        effect: 'suppress',
        bases: INFERRED,
        when: "The line endings or the mode come from eolint's own fix commit",
        reason: (problem, file) => intentOf(problem, file) === 'eolint-fix' && "it comes from eolint's own fix",
    },
    {
        id: 'reverted',
        effect: 'no-fix',
        bases: ALL,
        when: "A person reverted eolint's fix in this pull request",
        reason: revertedFix,
    },
    {
        id: 'would-conflict',
        effect: 'no-fix',
        bases: ALL,
        when: 'The fix adds a line to a `.gitattributes` that the base branch has changed since the merge base',
        reason: ({ fix }, { lfLine }) => fix.attributeLines &&
            lfLine?.wouldConflict &&
            `the base branch has changed ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(lfLine.line.file)}, so merge or rebase first, or the line would conflict`,
    },
    {
        id: 'infeasible',
        effect: 'no-fix',
        bases: ALL,
        when: 'The file is signed or has binary data in it, or git would undo the fix',
        reason: (problem, file) => ((0,_finding__WEBPACK_IMPORTED_MODULE_7__/* .hasOwnFix */ .qS)(problem) ? (0,_fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .whyInfeasible */ .dj)(problem.fix, file) : whyUnreadable(file)),
    },
    {
        id: 'reverted-in-change',
        effect: 'demote',
        bases: NOT_CONFIGURED,
        when: "A person reverted eolint's fix, and the problem is not a broken script or file name",
        reason: (problem, file) => problem.impact !== 'fatal' && revertedFix(problem, file),
    },
    {
        id: 'protected-in-change',
        effect: 'demote',
        bases: NOT_CONFIGURED,
        when: 'The file is generated, vendored or protected, or is build output that still works. No call to it fails',
        reason: (problem, file) => !(problem.impact === 'regression' && file.callers?.calls.length) && (0,_fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .whyProtected */ .fH)(problem, file),
    },
    {
        id: 'protected',
        effect: 'unsafe-fix',
        bases: ALL,
        when: 'The file is generated, vendored or protected, or is build output that still works',
        reason: _fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .whyProtected */ .fH,
    },
    {
        id: 'mode-has-meaning',
        effect: 'unsafe-fix',
        bases: ALL,
        when: 'The executable bit changes how the file is loaded, as in a drop-in folder such as `initdb.d`',
        reason: ({ fix }, { path, info }) => fix.mode === 'executable' && (0,_analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_0__/* .specialModeOf */ .Iq)(path, info)?.reason,
    },
    {
        id: 'shebang-replaced',
        effect: 'unsafe-fix',
        bases: ALL,
        when: 'The fix would put back the shebang that the change replaced, and the new one can run somewhere',
        reason: (problem, file) => !(0,_finding__WEBPACK_IMPORTED_MODULE_7__/* .cannotWork */ .$u)(problem) &&
            (0,_fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .restoresOldShebang */ .Tb)(problem.fix, file) &&
            'the fix would put back the shebang that this change replaced',
    },
    {
        id: 'may-not-be-script',
        effect: 'demote',
        bases: ALL,
        when: 'A shebang is required, but nothing shows that the file is a script',
        reason: ({ subject }, { shebang, extension, mode, kind, info }) => subject === 'shebang' &&
            !shebang &&
            kind === 'text' &&
            extension === '' &&
            mode !== 'executable' &&
            !info.resembles.some(syntax => syntax === 'script' || syntax === 'commands') &&
            'it may not be a script',
    },
    {
        id: 'batch-without-label',
        effect: 'demote',
        bases: INFERRED,
        when: 'A batch file has LF and no label',
        reason: ({ subject }, file) => subject === 'ending' && (0,_expected_ending__WEBPACK_IMPORTED_MODULE_5__/* .isLfBatchWithoutLabel */ .DW)(file) && 'it has no label, so cmd.exe can run it with LF',
    },
    {
        id: 'inline-template',
        effect: 'unsafe-fix',
        bases: ALL,
        when: 'A setting for all files asks for a final newline, in a template that may be included in the middle of a line',
        reason: ({ fix }, file) => fix.append &&
            (0,_fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .isInlinedUnderCatchAll */ .ay)(file) &&
            'it may be a template that is put inside a line, where the newline would show as a blank',
    },
    {
        id: 'catch-all-no-text',
        effect: 'unsafe-fix',
        bases: ALL,
        when: "`.gitattributes` has `* -text`, and no more specific pattern sets the file's line endings",
        reason({ subject }, file) {
            const { text } = file.policy.attributes;
            if (subject !== 'ending' || text?.value !== 'off' || !text.origin.isCatchAll || (0,_fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .hasNamedEnding */ .Pc)(file))
                return undefined;
            return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(text.origin.text)} in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)((0,_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .locationOf */ .hD)(text.origin))} asks that its bytes be kept`;
        },
    },
    {
        id: 'test-data',
        effect: 'unsafe-fix',
        bases: ALL,
        when: 'The file looks like test data, and no specific pattern sets its line endings',
        reason(problem, file) {
            const testData = (0,_fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .changesStoredFile */ .bO)(problem) && !(0,_fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .hasNamedEnding */ .Pc)(file) && (0,_analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_1__/* .testDataOf */ .q)(file.path, file);
            return testData && (!testData.isInput || (0,_edit__WEBPACK_IMPORTED_MODULE_11__/* .changesBytes */ .X)(problem.fix)) && 'it looks like test data';
        },
    },
    {
        id: 'unknown-type',
        effect: 'demote',
        bases: INFERRED,
        when: 'The fix would convert a type of file that eolint does not know, whose CRs may be data',
        reason: (problem, file) => (0,_fix_safety__WEBPACK_IMPORTED_MODULE_8__/* .convertsUnknownType */ .xe)(problem, file) &&
            'eolint does not know this type of file, and its endings may be part of its data',
    },
    {
        id: 'deliberate',
        effect: 'demote',
        bases: INFERRED,
        when: 'The commit changed only line endings or modes, and the file still works',
        reason: (problem, file) => intentOf(problem, file) === 'deliberate' &&
            problem.impact !== 'breaks' &&
            'its commit changes nothing but endings or modes, so it may be deliberate',
    },
    {
        id: 'no-clear-ending',
        effect: 'demote',
        bases: INFERRED,
        when: 'A file changes to CRLF, and either the files near it have no convention or `.editorconfig` asks for CRLF',
        reason: ({ subject }, { expected }) => subject === 'ending' && expected.doubt,
    },
    {
        id: 'history-too-long',
        effect: 'unsafe-fix',
        bases: INFERRED,
        when: `The commit that changed the line endings or the mode is more than ${_util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.historyCommits} commits back`,
        reason: (problem, file) => intentOf(problem, file) === 'unknown' &&
            `the commit that did it is more than ${_util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.historyCommits} back, and was not read`,
    },
    {
        id: 'too-many-renames',
        effect: 'unsafe-fix',
        bases: ALL,
        when: `The file looks new, but over ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .formatNumber */ .ZV)(_util_limits__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.renames)} files were added and deleted, so git did not look for edited renames`,
        reason: (_, { baseline }) => baseline?.mayBeRenamed &&
            'it may be an old file that was moved: the change adds and deletes too many files for git to tell',
    },
];
/** The rows that apply to one of a file's problems. */
function adjustmentsTo(problem, file, rows = ADJUSTMENTS) {
    const applied = [];
    for (const row of rows) {
        const isAsked = row.bases.includes(problem.basis) && (problem.fix || !row.effect.endsWith('-fix'));
        const reason = isAsked && row.reason(problem, file);
        if (reason)
            applied.push({ row, reason });
    }
    return applied;
}
const SUPPRESSING = ADJUSTMENTS.filter(({ effect }) => effect === 'suppress');
/** The problems that no row suppresses. More context is loaded only for these. */
function newProblems(file) {
    return file.problems.filter(problem => adjustmentsTo(problem, file, SUPPRESSING).length === 0);
}
function intentOf({ subject }, { baseline }) {
    return subject === 'ending' || subject === 'mode' ? baseline.intent?.[subject] : undefined;
}
function whyUnreadable({ lfLine }) {
    return (lfLine?.unreadable && `git cannot read ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(lfLine.line.file)}, so first ${lfLine.unreadable.remedy}`);
}
function revertedFix({ rule }, { revertedFixes }) {
    const commit = revertedFixes?.get(rule);
    return commit && `its fix in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(commit.slice(0, 7))} was reverted, so eolint does not make it again`;
}


/***/ }),

/***/ 273:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: function() { return /* binding */ isAllow; },
/* harmony export */   c: function() { return /* binding */ isLines; }
/* harmony export */ });
// Advice is data, so that a report can place or drop a part of it, and a test can follow it.
function isLines(advice) {
    return typeof advice === 'object' && 'lines' in advice;
}
function isAllow(advice) {
    return typeof advice === 'object' && 'allows' in advice;
}


/***/ }),

/***/ 764:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ze: function() { return /* binding */ overridesFor; },
/* harmony export */   rl: function() { return /* binding */ allowancesFor; },
/* harmony export */   xU: function() { return /* binding */ endingOfNewFile; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(60);
/* harmony import */ var _config_settings__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4661);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4225);
/* harmony import */ var _adjust__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8306);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8472);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5090);
// Works out the overrides that accept some files as they are.







function allowancesFor(files) {
    return new Map(files.map(file => [file, allowanceFor(file)]));
}
/** One override for each group of files that need the same settings. Files that no override can accept are left out. */
function overridesFor(allowances) {
    const allowed = [...allowances].flatMap(([file, allowance]) => 'settings' in allowance && Object.keys(allowance.settings).length > 0 ? [{ ...allowance, file }] : []);
    return Array.from((0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(allowed, ({ settings }) => JSON.stringify(settings)).values(), group => ({
        paths: group.map(({ file }) => file.path),
        settings: group[0].settings,
    }));
}
/** The ending for a policy file that eolint creates, which must not get a finding itself. */
function endingOfNewFile(path, policy, isInGit) {
    return (0,_run_rules__WEBPACK_IMPORTED_MODULE_5__/* .runRules */ .xG)({ path, mode: 'plain', info: _analyze_content_fast_path__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_LF */ .cm, policy, isInGit }).stored ?? 'lf';
}
/** Tries settings until no finding is left, since an override can uncover another. */
function allowanceFor(file) {
    // A missing attribute or an old checkout says nothing about the file, so it is allowed only if nothing else is wrong.
    const isOwn = (finding) => (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isAboutFile */ .kn)(finding) || finding.path !== file.path || !!file.syntaxProblems;
    const hasOwn = (0,_adjust__WEBPACK_IMPORTED_MODULE_3__/* .adjust */ .A)(file).some(isOwn);
    const findingsUnder = (settings) => (0,_adjust__WEBPACK_IMPORTED_MODULE_3__/* .adjust */ .A)(settings ? withOverride(file, settings) : file).filter(finding => isOwn(finding) || (!hasOwn && (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isSerious */ .$7)(finding)));
    let [settings, findings] = [{}, findingsUnder()];
    const refusal = (0,_adjust__WEBPACK_IMPORTED_MODULE_3__/* .whyNotAllowable */ .z)(findings, file);
    if (refusal)
        return refusal;
    while (findings.length > 0) {
        const { rule } = findings[0];
        const otherRules = findings.map(finding => finding.rule).filter(id => id !== rule);
        const described = settingsThatDescribe(findings[0], file)
            .map(more => ({ ...settings, ...more }))
            .find(tried => findingsUnder(tried).every(finding => otherRules.includes(finding.rule)));
        settings = described ?? { ...settings, rules: { ...settings.rules, [rule]: 'off' } };
        findings = findingsUnder(settings);
    }
    return { settings };
}
/** A setting that says what the file is now also keeps it from changing, so it is better than turning the rule off. */
function settingsThatDescribe({ subject, rule }, { endings, info }) {
    if (rule === 'final-newline')
        return [{ [rule]: false }];
    if (subject !== 'ending')
        return [];
    const eol = (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(info.ignored ? info.endings : endings);
    return [...(eol && eol !== 'cr' ? [{ eol }] : []), { eol: 'ignore' }];
}
function withOverride(file, settings) {
    const origin = { file: '', line: 0, text: '', isCatchAll: false };
    const layer = {
        settings,
        origins: Object.fromEntries(Object.keys(settings).map(key => [key, origin])),
    };
    const { policy } = file;
    return (0,_run_rules__WEBPACK_IMPORTED_MODULE_5__/* .runRules */ .xG)({
        ...file,
        // Pre-existing lines are ignored only while the ending is inferred.
        ...(settings.eol &&
            file.baseline && { info: { ...file.info, ignored: undefined }, findIgnoredLines: undefined }),
        policy: { ...policy, ...(0,_config_settings__WEBPACK_IMPORTED_MODULE_2__/* .mergeLayers */ .J)([policy, layer]), overridden: (0,_config_settings__WEBPACK_IMPORTED_MODULE_2__/* .mergeLayers */ .J)([policy.overridden, layer]) },
    });
}


/***/ }),

/***/ 3274:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  z6: function() { return /* binding */ check; },
  Qi: function() { return /* binding */ checkEach; },
  q0: function() { return /* binding */ describe; }
});

// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __nccwpck_require__(4909);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __nccwpck_require__(3629);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var util_paths = __nccwpck_require__(7809);
// EXTERNAL MODULE: ./src/lint/adjustments.ts
var adjustments = __nccwpck_require__(5493);
// EXTERNAL MODULE: ./src/lint/file-context.ts
var file_context = __nccwpck_require__(6645);
// EXTERNAL MODULE: ./src/analyze/content/fast-path.ts
var fast_path = __nccwpck_require__(60);
// EXTERNAL MODULE: ./src/analyze/content/scanner.ts + 1 modules
var scanner = __nccwpck_require__(1004);
// EXTERNAL MODULE: ./src/analyze/file-types/file-type.ts
var file_type = __nccwpck_require__(5406);
// EXTERNAL MODULE: ./src/analyze/file-types/formats.ts
var formats = __nccwpck_require__(9251);
// EXTERNAL MODULE: ./src/config/storage.ts
var storage = __nccwpck_require__(2379);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __nccwpck_require__(4225);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __nccwpck_require__(973);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __nccwpck_require__(6566);
// EXTERNAL MODULE: ./src/lint/result.ts
var lint_result = __nccwpck_require__(8452);
// EXTERNAL MODULE: ./src/lint/run-rules.ts
var run_rules = __nccwpck_require__(5090);
;// CONCATENATED MODULE: ./src/lint/scan.ts
// Reads files and runs the rules on them. The fast path clears most files; only the rest are scanned in full.












const EMPTY_BLOBS = [
    'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391',
    '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813',
];
/** `take` gets every file that may have a problem, as it is read. */
async function scanFiles(entries, options, take) {
    const { snapshot, policy, written, isWanted, isThorough, progress, count } = options;
    const { isInGit, workTree } = snapshot;
    const fastPath = cachedFastPath(snapshot);
    const unfinished = [];
    const finish = (file) => {
        count?.(file.path, (0,lint_result/* skipReasonOf */.PY)(file));
        take(file);
    };
    const visit = ({ path, mode, id }, own, info, skipped) => {
        const syntaxProblems = written.syntaxProblems.get(path);
        const isPlain = (0,fast_path/* isPlaceholder */.wK)(info) && mode !== 'executable' && !isThorough;
        const outcome = skipped ?? (isPlain ? fastPath(path, own, info) : 'needs-scan');
        const isClear = outcome !== 'needs-scan' && outcome !== 'symlink' && !isWanted(path, own);
        if (isClear && (0,run_rules/* runNameRules */.u4)({ path, syntaxProblems, policy: own }).length === 0)
            return count?.(path, outcome === 'clean' ? undefined : outcome);
        const checkIn = workTree &&
            (0,storage/* checkInOf */.vl)((written === policy ? own : written.of(path)).attributes, workTree.settings, hasBlob(id));
        const file = (0,run_rules/* runRules */.xG)({ path, mode, id, info, policy: own, isInGit, skipped, syntaxProblems, checkIn });
        const needsScan = (0,fast_path/* isPlaceholder */.wK)(info) && outcome === 'needs-scan';
        if (needsScan || needsBlob(file) || needsTarget(file) || needsDataLines(file))
            unfinished.push(file);
        else
            finish(file);
    };
    const [readable, policies] = [[], []];
    for (const entry of entries) {
        const own = policy.of(entry.path);
        const reason = skipBeforeReading(entry, own, workTree !== undefined);
        if (reason) {
            visit(entry, own, fast_path/* EMPTY */.wg, reason);
        }
        else {
            readable.push(entry);
            policies.push(own);
        }
    }
    await snapshot.quickScan(readable, (entry, info, at) => visit(entry, policies[at], info ?? fast_path/* EMPTY */.wg, info ? skipAfterReading(info) : 'symlink'), progress);
    for (const file of await finishScan(unfinished, snapshot, () => true, progress))
        finish(file);
}
/** Plain LF files of one type under one policy all get the same verdict, so the rules run only on the first. */
function cachedFastPath({ isInGit, workTree, }) {
    const known = new Map();
    return (path, policy, info) => {
        const key = info === fast_path/* PLAIN_LF */.cm ? (0,file_type/* typeKeyOf */.TB)(path) : `${(0,file_type/* typeKeyOf */.TB)(path)}/${fast_path/* PLACEHOLDERS */.je.indexOf(info)}`;
        const byType = (0,collections/* getOrCreate */.Ic)(known, policy, () => new Map());
        return (0,collections/* getOrCreate */.Ic)(byType, key, () => {
            const checkIn = workTree && (0,storage/* checkInOf */.vl)(policy.attributes, workTree.settings, true);
            const file = (0,run_rules/* runRules */.xG)({ path, mode: 'plain', info, policy, isInGit, checkIn });
            return (0,file_context/* hasProblem */.aH)(file) || needsFullScan(file)
                ? 'needs-scan'
                : file.kind === 'binary'
                    ? 'binary'
                    : 'clean';
        });
    };
}
function needsFullScan(file) {
    return (0,run_rules/* needsAllContent */.CP)(file) || (0,formats/* hasSpecialName */.XR)(file.path, file.extension);
}
function skipBeforeReading({ mode }, { attributes }, isWorkTree) {
    if (!(0,content/* isRegular */.$W)(mode))
        return mode;
    return attributes.skip ?? (isWorkTree && attributes.isReencoded ? 'working-tree-encoding' : undefined);
}
function skipAfterReading({ size, signature }) {
    return size === 0 ? 'empty' : signature === 'lfs-pointer' ? signature : undefined;
}
/** After `git add -N` a file has the empty blob in the index, and editing that entry would stage it. */
function hasBlob(id) {
    return id !== undefined && !EMPTY_BLOBS.includes(id);
}
/** Reads what the fast path left out: the content of the files that `needsScan`, symlinks' targets, and blobs in the index. */
async function finishScan(files, snapshot, needsScan, progress) {
    const unscanned = files.filter(file => (0,fast_path/* isPlaceholder */.wK)(file.info) && (needsScan(file) || needsFullScan(file)));
    const infos = await snapshot.scan(unscanned, progress);
    files = (0,run_rules/* updated */.C2)(files, unscanned, (file, at) => ({ ...file, info: infos[at] }));
    const links = files.filter(needsTarget);
    const targets = await snapshot.targets(links);
    files = (0,run_rules/* updated */.C2)(files, links, (file, at) => ({ ...file, target: targets[at] ?? '' }));
    files = await ignoreLines(files, files.filter(needsDataLines), snapshot, ({ path }) => (0,formats/* dataLinesFinder */.ov)(path));
    if (!snapshot.workTree)
        return files;
    const { index } = snapshot.workTree;
    // Only a blob that is to get CRLF needs exact counts.
    const toScan = files.filter(file => needsBlob(file) && file.stored === 'crlf');
    const toQuickScan = files.filter(file => needsBlob(file) && file.stored !== 'crlf');
    const blobs = (await index.scan(toScan)).concat(await (0,snapshots_source/* quickScanAll */.S8)(index, toQuickScan));
    return (0,run_rules/* updated */.C2)(files, toScan.concat(toQuickScan), (file, at) => ({
        ...file,
        checkIn: { ...file.checkIn, index: blobs[at] },
    }));
}
/** `files`, with `some` of them scanned again without the lines that `finderFor` finds in them. */
async function ignoreLines(files, some, snapshot, finderFor) {
    const rescanned = new Map();
    await snapshot.read(some, limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes) => {
        const [earlier, added] = [entry.findIgnoredLines, finderFor(entry)];
        const findIgnoredLines = earlier
            ? text => new Set([...earlier(text), ...added(text)])
            : added;
        if (bytes)
            rescanned.set(entry, { findIgnoredLines, info: (0,scanner/* scan */.SQ)([bytes], findIgnoredLines) });
    });
    return (0,run_rules/* updated */.C2)(files, some, file => ({ ...file, ...rescanned.get(file) }));
}
function needsTarget({ skipped, target }) {
    return skipped === 'symlink' && target === undefined;
}
function needsDataLines({ path, info, findIgnoredLines }) {
    return info.hasCr && !findIgnoredLines && (0,formats/* dataLinesFinder */.ov)(path) !== undefined;
}
/** What git makes of CRLF on disk depends on the blob in the index. So does whether it would keep the CRLF of a fix. */
function needsBlob({ id, checkIn, info, stored, skipped }) {
    if (!id || skipped || !checkIn || checkIn.conversion === 'never' || checkIn.index)
        return false;
    const mayBeStale = checkIn.eol?.value === 'crlf' && info.endings.lf.count > 0;
    return (0,storage/* mayConvert */.H1)(checkIn, info) || stored === 'crlf' || mayBeStale;
}

// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var content_endings = __nccwpck_require__(3998);
// EXTERNAL MODULE: ./src/config/path-policy.ts
var path_policy = __nccwpck_require__(3262);
// EXTERNAL MODULE: ./src/lint/finding.ts
var finding = __nccwpck_require__(8472);
// EXTERNAL MODULE: ./src/lint/pre-existing.ts
var pre_existing = __nccwpck_require__(9004);
// EXTERNAL MODULE: ./src/lint/read-policy.ts + 5 modules
var read_policy = __nccwpck_require__(5575);
;// CONCATENATED MODULE: ./src/lint/context/baseline.ts
// Loads what each file was at each base of the change, so that a change is not blamed for what was there before.













const NEW = { wasChecked: false };
function onlyNewOf({ change }, { onlyNew = 'auto' }, path) {
    return change && (change.only?.has(path) ?? true) ? onlyNew : 'false';
}
/** Whether the file may have an earlier version that matters. Needs no content. */
function baselineMayMatter({ bases, change }, path, policy) {
    if (policy.settings.eol === 'keep')
        return bases.length > 0;
    return change !== undefined && (change.only?.has(path) ?? bases.some(base => base.mayHaveBaseline(path)));
}
function needsBaseline(source, file) {
    return ((source.change && (0,file_context/* hasProblem */.aH)(file)) ||
        (!file.skipped && baselineMayMatter(source, file.path, file.policy)));
}
/** `policy` is the one that the files were read under. Drops those that are and were plain LF text, unless `isWanted`. */
async function withBaselines(all, source, policy, options, isWanted) {
    if (all.length === 0)
        return all;
    const versions = [];
    for (const base of source.bases)
        versions.push(await quickScanVersions(all, base));
    const files = all.filter(file => isWanted(file) || !wasAlwaysPlain(file, versions));
    if (files.length === 0)
        return files;
    const byBase = [];
    const crlfLines = [];
    for (const [at, base] of source.bases.entries()) {
        const old = await policyAt(base, files, versions[at], source, policy, options);
        byBase.push(await checkVersions(files, versions[at], base, old, policy));
        if (old)
            crlfLines.push(path => (0,path_policy/* onlyEditorsAskCrlf */.X2)(old.of(path)));
    }
    const byBranchPoint = byBase.slice(-(0,snapshots_source/* branchPointsOf */.tl)(source).length);
    const compared = files.map(file => {
        const [atBases, atBranchPoints] = [versionsOf(file, byBase), versionsOf(file, byBranchPoint)];
        // After criss-cross merges the branch points can disagree. The file then comes from the one that it is most like.
        const main = atBranchPoints.findLast(({ had }) => (0,content_endings/* commonest */.mS)(had) === (0,content_endings/* commonest */.mS)(file.endings)) ?? atBases.at(-1);
        const others = atBases.filter(version => version !== main);
        const isNewOnBranch = atBranchPoints.length === 0;
        const mayBeRenamed = source.bases.some(base => base.mayHideRename?.(file.path));
        const onlyNew = onlyNewOf(source, options, file.path);
        const sharesCrlfLine = (0,path_policy/* onlyEditorsAskCrlf */.X2)(file.policy)
            ? crlfLines.find(reaches => reaches(file.path))
            : undefined;
        return (0,run_rules/* runRules */.xG)({
            ...file,
            baseline: { ...(main ?? NEW), others, isNewOnBranch, mayBeRenamed, onlyNew, sharesCrlfLine },
        });
    });
    // The fast path cannot tell whether a former symlink now only holds its target's name.
    return compared.some(wasSymlink) ? finishScan(compared, source.snapshot, wasSymlink) : compared;
}
function versionsOf({ path }, byBase) {
    return byBase.flatMap(atBase => atBase.get(path) ?? []);
}
function wasSymlink({ baseline, skipped }) {
    return !skipped && baseline?.was?.mode === 'symlink';
}
async function quickScanVersions(files, base) {
    const versions = [...(await base.versionsOf((0,snapshots_source/* pathsOf */.wG)(files)))].filter(([, { mode }]) => mode !== 'submodule');
    const info = await (0,snapshots_source/* quickScanAll */.S8)(base.snapshot, versions.map(([, entry]) => entry));
    return new Map(versions.map(([path, entry], at) => [path, { ...entry, info: info[at] }]));
}
/** Clean LF text without the executable bit, now and at every base. Its baseline cannot change the verdict. */
function wasAlwaysPlain(file, byBase) {
    const isPlain = ({ path, mode, info }) => (0,fast_path/* isPlaceholder */.wK)(info) && mode === 'plain' && path === file.path;
    return (!(0,file_context/* hasProblem */.aH)(file) && isPlain(file) && byBase.every(versions => isPlain(versions.get(file.path) ?? file)));
}
/** The policy as it was at the base. Nothing if it cannot be read. */
async function policyAt(base, files, versions, source, policy, options) {
    const isRenamed = ({ path }) => (versions.get(path)?.path ?? path) !== path;
    if ((0,read_policy/* touchedPolicy */.TY)(source, base, options).length === 0 && !files.some(isRenamed))
        return policy;
    const formers = files.flatMap(({ path }) => versions.get(path) ?? []);
    return (0,read_policy/* readOldPolicy */.Qf)(source, base, (0,snapshots_source/* pathsOf */.wG)([...formers, ...files.filter(file => (0,path_policy/* onlyEditorsAskCrlf */.X2)(file.policy))]), options);
}
async function checkVersions(files, versions, { snapshot }, old, policy) {
    const paths = (0,snapshots_source/* pathsOf */.wG)(files).filter(path => versions.has(path));
    const scanned = paths.map(path => {
        const version = versions.get(path);
        const own = (old ?? policy).of(version.path);
        const skipped = skipBeforeReading(version, own, false) ?? skipAfterReading(version.info);
        return (0,run_rules/* runRules */.xG)({
            ...version,
            policy: own,
            isInGit: true,
            skipped,
            syntaxProblems: old?.syntaxProblems.get(version.path),
        });
    });
    const earlier = await finishScan(scanned, snapshot, file_context/* hasProblem */.aH);
    return new Map(earlier.map((was, at) => [
        paths[at],
        { was, wasChecked: old?.selects(was.path) ?? false, had: was.info.endings },
    ]));
}
function withBaseline(file, more) {
    return { ...file, baseline: { ...file.baseline, ...more } };
}
/** For a file that an earlier commit of the branch added: that version, judged as a new file. */
function earlierAsNew(file) {
    const { was, isNewOnBranch } = file.baseline ?? {};
    if (!was || !isNewOnBranch)
        return undefined;
    const { info, mode, skipped } = was;
    return (0,run_rules/* comparedWith */.o3)(NEW, { ...file, info, mode, skipped, checkIn: undefined });
}
/**
 * If an earlier commit of the branch added a file with a wrong ending or mode, correcting it must not count as a flip.
 * So that version only makes problems pre-existing, and does not set what the file should be.
 */
function withoutFaultyBaselines(files) {
    const faulty = files.filter(file => {
        const earlier = (0,file_context/* hasProblem */.aH)(file) && earlierAsNew(file);
        return (earlier && (0,adjustments/* newProblems */.Dv)(earlier).some(problem => problem.subject === 'ending' || (0,finding/* isAboutMode */.dk)(problem)));
    });
    return (0,run_rules/* updated */.C2)(files, faulty, file => {
        const { was, wasChecked, had, others } = file.baseline;
        const wasConverted = had !== was.info.endings;
        const earlier = { was, wasChecked, had: was.info.endings };
        return withBaseline(file, {
            was: undefined,
            wasChecked: false,
            had: wasConverted ? had : undefined,
            others: [...others, earlier],
        });
    });
}
/** In a file that already had mixed endings, only the lines that the change added are checked and fixed. */
async function withOldLinesIgnored(files, { bases, snapshot }) {
    const mixed = files.filter(file => file.expected.by === 'baseline' &&
        (0,pre_existing/* countOddLines */.QL)(file.baseline.had, file.baseline.was) > 0 &&
        (0,adjustments/* newProblems */.Dv)(file).some(({ subject, basis }) => subject === 'ending' && basis === 'inferred'));
    const texts = new Map();
    await bases[0]?.snapshot.read(mixed.map(({ baseline }) => baseline.was), limits/* LIMITS */.b.fixInMemoryBytes, ({ id }, bytes) => texts.set(id, bytes?.toString('latin1') ?? ''));
    return ignoreLines(files, mixed, snapshot, ({ baseline, wanted }) => (0,scanner/* oldLinesFinder */.F4)(texts.get(baseline.was.id), wanted));
}

// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var file_types_names = __nccwpck_require__(8003);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __nccwpck_require__(9565);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/lint/expected-ending.ts
var expected_ending = __nccwpck_require__(9737);
;// CONCATENATED MODULE: ./src/lint/context/conventions.ts
// Finds out whether a file's neighbours at the base have CRLF, or the executable bit. It reads a bounded sample, in two
// reads at most, since each read is a fetch in the action.


















const FEWEST_NEIGHBOURS = 3;
const SAMPLE_SIZE = 16;
/** Conventions are read from the base, so that a branch cannot set them for its own files. */
async function withConventions(files, { bases, change }) {
    if (!change)
        return files;
    const questions = files.flatMap(file => (0,file_context/* isJudgedAsChange */.Iz)(file.baseline) ? surveysFor(file).map(survey => ({ file, survey })) : []);
    const answers = new Map();
    for (const [at, convention] of (await readConventions(questions, bases.at(-1).snapshot)).entries()) {
        const { file, survey } = questions[at];
        answers.set(file, { ...answers.get(file), [survey.answers]: convention });
    }
    return (0,run_rules/* updated */.C2)(files, [...answers.keys()], file => withBaseline(file, answers.get(file)));
}
function surveysFor(file) {
    const atOtherBases = (0,file_context/* hasProblem */.aH)(file) ? file.baseline.others.map(other => (0,run_rules/* comparedWith */.o3)(other, file)) : [];
    const views = [file, ...atOtherBases, ((0,file_context/* hasProblem */.aH)(file) && earlierAsNew(file)) || file];
    const hidesEdit = file.conversion?.to === 'lf' && file.problems.some(({ subject }) => subject === 'diff');
    const hasModeProblem = (0,adjustments/* newProblems */.Dv)(file).some(problem => (0,finding/* isAboutMode */.dk)(problem) && problem.basis === 'inferred');
    return [
        ...(views.some(expected_ending/* needsCrlfConvention */.mH) || hidesEdit ? [endingSurvey(file)] : []),
        ...(hasModeProblem ? [modeSurvey(file)] : []),
    ];
}
function endingSurvey({ baseline }) {
    return {
        answers: 'crlfConvention',
        noun: 'files',
        needsContent: true,
        isUnderLine: baseline.sharesCrlfLine,
        vote(_, { endings, wideEncoding, signature }) {
            const ending = wideEncoding || signature === 'lfs-pointer' ? undefined : (0,content_endings/* commonest */.mS)(endings);
            return ending && ending === 'crlf';
        },
    };
}
/** Whether its ending says something about this repository, unlike that of a shell script or a batch file. */
function showsRepositoryEnding(survey, { path, mode }, info) {
    const { kind, extension } = (0,file_type/* fileTypeOf */.UY)(path, mode, info);
    // The fast path does not read enough of these to tell their type.
    if ((0,formats/* hasSpecialName */.XR)(path, extension) || (0,file_types_names/* mayBePatch */.hX)(path, extension))
        return false;
    // Visual Studio always writes CRLF, so its files only show whether git converts them.
    return kind === 'text' && (survey.isUnderLine !== undefined || !file_types_names/* VISUAL_STUDIO_EXTENSIONS */.Xu.has(extension));
}
/** Scripts are compared with scripts, and other files with other files, where the extension has both. */
function modeSurvey({ path, extension, shebang, mode }) {
    const needsContent = shebang !== undefined || (mode === 'executable' && !(0,file_types_names/* isNeverRun */.e9)(path, extension));
    return {
        answers: 'modeConvention',
        noun: shebang ? 'scripts' : 'files',
        needsContent,
        vote(neighbour, info) {
            const isAlike = !needsContent || !(0,file_type/* fileTypeOf */.UY)(neighbour.path, neighbour.mode, info).shebang === !shebang;
            return isAlike ? neighbour.mode === 'executable' : undefined;
        },
    };
}
/** Without `extension`, the votes are those of text files of any type. */
function conventionOf(votes, { noun }, extension, folder, isSample) {
    const [total, having] = [votes.size, [...votes.values()].filter(({ has }) => has).length];
    const majority = having * 3 >= total * 2 ? 'with' : having * 3 <= total ? 'without' : 'split';
    const isBorrowed = extension === undefined;
    const sort = isBorrowed
        ? 'text files'
        : extension
            ? `${(0,util_text/* code */.aY)(`.${extension}`)} ${noun}`
            : `${noun} with no extension`;
    const group = `${isSample ? 'sampled ' : ''}${sort} in ${folder ? (0,util_text/* code */.aY)(folder) : 'the repository'}`;
    const neighbours = Array.from(votes.values(), ({ neighbour }) => neighbour);
    return {
        majority,
        count: majority === 'without' ? total - having : having,
        total,
        group,
        isBorrowed,
        neighbours,
    };
}
/** In the order of the questions. */
async function readConventions(questions, base) {
    if (questions.length === 0)
        return [];
    const neighbourhood = new Neighbourhood(base);
    const info = new Map();
    const conventions = new Array(questions.length);
    await neighbourhood.open(questions.map(({ file }) => (0,util_paths/* folderOf */.yS)(file.path)));
    // The nearest sample that is large enough usually decides. If too few of its files count, all samples are read.
    for (const isLastRead of [false, true]) {
        const undecided = [...questions.keys()].filter(at => !conventions[at]);
        const samples = [];
        for (const at of undecided)
            samples.push(await neighbourhood.samplesFor(questions[at], isLastRead));
        const wanted = undecided.flatMap((at, place) => questions[at].survey.needsContent ? samples[place].flatMap(({ entries }) => entries) : []);
        const unread = [...new Map(wanted.map(entry => [entry.id, entry])).values()].filter(({ id }) => !info.has(id));
        for (const [at, read] of (await (0,snapshots_source/* quickScanAll */.S8)(base, unread)).entries())
            info.set(unread[at].id, read);
        undecided.forEach((at, place) => (conventions[at] = countVotes(questions[at], samples[place], info, isLastRead)));
    }
    return conventions;
}
function countVotes({ file, survey }, samples, info, areAll) {
    const [own, borrowed] = [new Map(), new Map()];
    for (const { folder, entries, isWhole, isBorrowed } of samples) {
        const votes = isBorrowed ? borrowed : own;
        for (const neighbour of entries) {
            const read = info.get(neighbour.id) ?? fast_path/* EMPTY */.wg;
            const vote = !isBorrowed || showsRepositoryEnding(survey, neighbour, read)
                ? survey.vote(neighbour, read)
                : undefined;
            if (vote !== undefined)
                votes.set(neighbour.path, { neighbour, has: vote });
        }
        if (votes.size >= FEWEST_NEIGHBOURS)
            return conventionOf(votes, survey, isBorrowed ? undefined : file.extension, folder, !isWhole);
    }
    const isEnough = areAll && survey.isUnderLine && borrowed.size > 0;
    return isEnough ? conventionOf(borrowed, survey, undefined, '', false) : undefined;
}
class Neighbourhood {
    base;
    finders = new Map();
    children = new Map();
    all;
    constructor(base) {
        this.base = base;
    }
    async open(folders) {
        this.children = await this.base.children([...new Set(folders)]);
    }
    /** The whole tree is listed only if a file's own folder has too few. */
    async samplesFor({ file: { path, baseline }, survey }, wantsAll) {
        const samples = [];
        for (const [rank, finder] of this.findersFor(survey).entries()) {
            const isEnough = (folder, entries, start, end) => {
                const size = Math.min(SAMPLE_SIZE, end - start);
                const sample = Array.from({ length: size }, (_, at) => entries[start + Math.floor((at * (end - start)) / size)]).filter(entry => entry.path !== baseline?.was?.path);
                samples.push({ folder, entries: sample, isWhole: size === end - start, isBorrowed: rank > 0 });
                return !wantsAll && sample.length >= FEWEST_NEIGHBOURS;
            };
            const beside = finder.like(path, this.children.get((0,util_paths/* folderOf */.yS)(path)));
            if (isEnough((0,util_paths/* folderOf */.yS)(path), beside, 0, beside.length))
                return samples;
            const alike = finder.like(path, (this.all ??= (await this.base.list()).toSorted(util_paths/* byPath */.f2)));
            for (let folder = (0,util_paths/* folderOf */.yS)(path);; folder = (0,util_paths/* parentOf */.gN)(folder)) {
                // The character after `/` is `0`.
                const end = folder ? (0,util_paths/* firstNotBefore */.zN)(alike, `${folder.slice(0, -1)}0`) : alike.length;
                if (isEnough(folder, alike, (0,util_paths/* firstNotBefore */.zN)(alike, folder), end))
                    return samples;
                if (folder === '')
                    break;
            }
        }
        return samples;
    }
    /** The file's own type comes first. */
    findersFor(survey) {
        const { answers, isUnderLine } = survey;
        const key = isUnderLine ?? answers;
        if (!this.finders.has(key)) {
            const byType = new SimilarFiles({ typeKeyOf: util_paths/* extensionOf */.je, isUnderLine });
            const asText = new SimilarFiles({
                admits: entry => showsRepositoryEnding(survey, entry, fast_path/* PLAIN_LF */.cm),
                isUnderLine,
            });
            this.finders.set(key, answers === 'crlfConvention' ? [byType, asText] : [byType]);
        }
        return this.finders.get(key);
    }
}
/** Picks from a listing the files that are like a given one. Each listing is grouped once, however many files ask. */
class SimilarFiles {
    similarity;
    finders = new Map();
    constructor(similarity) {
        this.similarity = similarity;
    }
    like(path, listing) {
        if (!this.finders.has(listing))
            this.finders.set(listing, this.finderIn(listing));
        return this.finders.get(listing)(path);
    }
    finderIn(listing) {
        const { typeKeyOf, admits, isUnderLine } = this.similarity;
        const ruled = new Set(isUnderLine && listing.filter(setsEndings).map(({ path }) => (0,util_paths/* folderOf */.yS)(path)));
        // Vendored files have the conventions of another project.
        const groupOf = (path) => [(0,file_types_protected/* isVendored */.Ee)(path), nearestAmong(ruled, path), typeKeyOf?.(path)].join('\0');
        const groups = (0,collections/* groupBy */.$z)(listing.filter(entry => (0,content/* isRegular */.$W)(entry.mode) && (admits?.(entry) ?? true) && (isUnderLine?.(entry.path) ?? true)), ({ path }) => groupOf(path));
        return path => groups.get(groupOf(path)) ?? [];
    }
}
function setsEndings({ path }) {
    return [policy_file/* ATTRIBUTES */.iw, policy_file/* EDITORCONFIG */.sW].includes((0,util_paths/* nameOf */.Vb)(path));
}
function nearestAmong(folders, path) {
    let folder = folders.size > 0 ? (0,util_paths/* folderOf */.yS)(path) : '';
    while (folder !== '' && !folders.has(folder))
        folder = (0,util_paths/* parentOf */.gN)(folder);
    return folder;
}

;// CONCATENATED MODULE: ./src/lint/context/conversions.ts
// Finds the files whose line endings a change converts, and those that the base branch has converted meanwhile.







const BATCH_BYTES = 16 * 1024 * 1024;
/** The file at the nearest base, if its endings differ from those at every base. */
function convertedFrom({ baseline, endings }) {
    if (!baseline || baseline.isNewOnBranch || !(0,content_endings/* endingsOf */.iv)(endings))
        return undefined;
    const versions = [...baseline.others, baseline].map(({ was }) => was);
    const differs = (was) => ![undefined, (0,content_endings/* endingsOf */.iv)(endings)].includes(was && (0,content_endings/* endingsOf */.iv)(was.info.endings));
    return versions.every(differs) ? versions[0] : undefined;
}
async function withConversions(files, { snapshot, bases, change }) {
    const converted = change ? files.filter(convertedFrom) : [];
    if (converted.length === 0)
        return files;
    const pairs = converted.map((file) => [convertedFrom(file), file]);
    const counts = await changedLines(pairs, bases[0].snapshot, snapshot);
    return (0,run_rules/* updated */.C2)(files, converted, (file, at) => {
        const before = pairs[at][0].info.endings;
        const [from, to, isFlip] = [
            (0,content_endings/* endingsOf */.iv)(before),
            (0,content_endings/* endingsOf */.iv)(file.endings),
            (0,content_endings/* flipOf */.pX)(before, file.endings) !== undefined,
        ];
        return { ...file, conversion: { path: file.path, from, to, isFlip, ...counts[at] } };
    });
}
/** A file that is edited and flipped to LF is no accident if the change converts most of its neighbours too. */
async function withConvertedNeighbours(files, { snapshot, bases }) {
    const neighboursOf = ({ baseline }) => baseline?.crlfConvention?.neighbours ?? [];
    const asked = files.filter(file => file.conversion?.to === 'lf' && neighboursOf(file).length > 0);
    if (asked.length === 0)
        return files;
    const base = bases.at(-1);
    // On disk, a checkout may have given the neighbours CRLF again.
    const stored = snapshot.workTree?.index ?? snapshot;
    const sampled = new Set((0,snapshots_source/* pathsOf */.wG)(asked.flatMap(neighboursOf)));
    const versions = await base.versionsOf([...base.paths].filter(path => base.mayHaveBaseline(path)));
    const changed = new Map([...versions].filter(([, { path }]) => sampled.has(path)));
    const pairs = await scannedPairs(changed, base.snapshot, stored);
    const flipped = pairs.filter(([before, now]) => (0,content_endings/* flipOf */.pX)(before.info.endings, now.info.endings) === 'lf');
    const counts = await changedLines(flipped, base.snapshot, stored);
    const converted = new Set(flipped.flatMap(([{ path }], at) => (counts[at].isEdited ? [] : path)));
    const isInConversion = (file) => neighboursOf(file).filter(({ path }) => converted.has(path)).length * 2 > neighboursOf(file).length;
    return (0,run_rules/* updated */.C2)(files, asked.filter(isInConversion), file => withBaseline(file, { areNeighboursConverted: true }));
}
/** Of the `changed` files, those that the base branch has converted since the merge base, by path. */
async function convertedInBase(changed, source) {
    const upstream = source.change && changed.length > 0 && (await source.findUpstream?.());
    if (!upstream)
        return new Map();
    // After criss-cross merges, a file that one merge base already has in its new form was not converted since.
    const all = [];
    for (const base of (0,snapshots_source/* branchPointsOf */.tl)(source))
        all.push(await convertedSince(base, upstream, changed, source));
    return new Map([...all[0]].filter(([path]) => all.every(converted => converted.has(path))));
}
async function convertedSince(base, upstream, changed, source) {
    const selected = new Set((0,snapshots_source/* pathsOf */.wG)(changed));
    // Every changed file counts, selected or not, since a rebase touches them all.
    const present = await source.snapshot.find([...base.paths].filter(path => base.mayHaveBaseline(path)));
    const heads = new Map(present.map(entry => [entry.path, entry]));
    const versions = await base.versionsOf([...heads.keys()]);
    const edited = [...versions].filter(([path, { id }]) => id !== heads.get(path).id);
    const pathInHead = new Map(edited.map(([path, before]) => [before.path, path]));
    const pairs = await scannedPairs(new Map(edited.map(([, before]) => [before.path, before])), base.snapshot, upstream.snapshot);
    const flipped = pairs.filter(([before, now]) => (0,content_endings/* flipOf */.pX)(before.info.endings, now.info.endings));
    if (flipped.length === 0)
        return new Map();
    const policy = await (0,read_policy/* readPolicy */.T4)(upstream.snapshot, (0,snapshots_source/* pathsOf */.wG)(pairs.map(([, now]) => now)), {
        configuration: false,
    });
    const textOf = ({ path }) => policy.of(path).attributes.text?.value;
    // Git can only take the CR off CRLF, and not in a file that it takes for binary.
    const canRebase = ([before, now]) => {
        const { wideEncoding, endings } = before.info;
        const oddCrs = endings.doubled.count + endings.cr.count + endings.stray.count;
        return (0,content_endings/* commonest */.mS)(now.info.endings) === 'lf' && !wideEncoding && oddCrs === 0 && textOf(now) !== 'off';
    };
    const needsAutocrlf = flipped.some(pair => canRebase(pair) && !textOf(pair[1]));
    const alsoConverted = needsAutocrlf
        ? pairs.filter(([, now]) => (0,content_endings/* hasCrlf */.ae)(now.info.endings) && !textOf(now))
        : [];
    const rebase = { needsAutocrlf, alsoConverted: alsoConverted.map(([{ path }]) => pathInHead.get(path)) };
    return new Map(flipped.flatMap(pair => {
        const [path, to] = [pathInHead.get(pair[0].path), (0,content_endings/* commonest */.mS)(pair[1].info.endings)];
        if (!selected.has(path) || heads.get(path).id === pair[1].id)
            return [];
        return [
            [path, { to, ref: upstream.ref, fetch: upstream.fetch, rebase: canRebase(pair) ? rebase : undefined }],
        ];
    }));
}
/** Each of the `earlier` files that has other content in `later`, with both versions scanned. */
async function scannedPairs(earlier, source, later) {
    const now = (await later.find([...earlier.keys()])).filter(({ path, id, mode }) => {
        const before = earlier.get(path);
        return id !== before.id && (0,content/* isRegular */.$W)(mode) && (0,content/* isRegular */.$W)(before.mode);
    });
    const before = now.map(({ path }) => earlier.get(path));
    const [beforeInfo, nowInfo] = [await (0,snapshots_source/* quickScanAll */.S8)(source, before), await (0,snapshots_source/* quickScanAll */.S8)(later, now)];
    return now.map((entry, at) => [
        { ...before[at], info: beforeInfo[at] },
        { ...entry, info: nowInfo[at] },
    ]);
}
/** In the order of the pairs. A file that is too large to compare counts as edited. */
async function changedLines(pairs, earlier, later) {
    const { countChangedLines, withLfEndings } = await __nccwpck_require__.e(/* import() */ 419).then(__nccwpck_require__.bind(__nccwpck_require__, 6419));
    const found = new Map();
    // The old texts wait in memory for the new ones, so a large conversion is read in batches.
    for (let start = 0, end = 0; start < pairs.length; start = end) {
        for (let bytes = 0; end < pairs.length && bytes < BATCH_BYTES; end++)
            bytes += Math.max(...pairs[end].map(({ info }) => info.size));
        const batch = pairs.slice(start, end);
        const [nowOf, texts] = [new Map(batch), new Map()];
        await earlier.read([...nowOf.keys()], limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes) => texts.set(nowOf.get(entry), bytes && withLfEndings(bytes)));
        await later.read([...nowOf.values()], limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes) => {
            const [before, now] = [texts.get(entry), bytes && withLfEndings(bytes)];
            if (before === undefined || now === undefined)
                return;
            if (before === now)
                return void found.set(entry, { isEdited: false });
            const lines = now.replace(/\n$/, '').split('\n').length;
            found.set(entry, { isEdited: true, changedLines: countChangedLines(before, now), lines });
        });
    }
    return pairs.map(([, now]) => found.get(now) ?? { isEdited: true });
}

;// CONCATENATED MODULE: ./src/lint/context/history.ts
// Reads a change's commits, to tell a deliberate conversion from an accident, and to see which fixes were reverted.





function flippedToLf(file) {
    return (0,expected_ending/* inferredFlipOf */.Wm)(file) === 'to-lf';
}
async function withIntent(files, { history }) {
    if (!history)
        return files;
    const asked = files.filter(file => flippedToLf(file) || (0,adjustments/* newProblems */.Dv)(file).some(problem => (0,finding/* hasOwnFix */.qS)(problem) || (0,finding/* isAboutMode */.dk)(problem)));
    if (asked.length === 0)
        return files;
    const { revisions, isCut } = await history.revisionsOf(asked.map(({ path, baseline }) => ({ path, former: baseline?.was?.path })));
    return (0,run_rules/* updated */.C2)(files, asked, file => {
        const own = revisions.get(file.path) ?? [];
        return { ...file, revisions: own, baseline: file.baseline && baselineWithIntent(file, own, isCut) };
    });
}
/** `revisions` are newest first. With `isCut`, older ones were not read. */
function baselineWithIntent(file, revisions, isCut) {
    const own = revisions.filter(({ isEarlier }) => !isEarlier);
    const ifNotFound = isCut ? 'unknown' : undefined;
    const flips = revisionsThatSetEnding(file, own);
    const deliberate = flips.find(revision => intentOf(revision));
    const ending = deliberate ? intentOf(deliberate) : flips.length === 0 ? ifNotFound : undefined;
    const modeChange = own.find(({ before, now }) => before?.mode !== now.mode);
    const mode = !modeChange ? ifNotFound : modeChange.now.mode === file.mode ? intentOf(modeChange) : undefined;
    // If the file was damaged after a deliberate conversion, the fix restores the converted ending, not the base's.
    const isNewBaseline = deliberate !== undefined && (ending === 'eolint-fix' || !(0,content_endings/* uniformEnding */.Kg)(file.endings));
    return {
        ...file.baseline,
        had: isNewBaseline ? deliberate.now.info.endings : file.baseline.had,
        isEdited: (flips.at(-1) ?? own[0])?.isEdited ?? true,
        intent: { ending: isNewBaseline ? undefined : ending, mode },
    };
}
function intentOf({ before, isFix, isConversion }) {
    return !before ? undefined : isFix ? 'eolint-fix' : isConversion ? 'deliberate' : undefined;
}
/** The revisions that gave the file its latest uniform ending, back to when it last had another. Mixed versions are passed over. */
function revisionsThatSetEnding({ endings }, revisions) {
    const endingOf = (version) => version && (0,content_endings/* uniformEnding */.Kg)(version.info.endings);
    let latest = (0,content_endings/* uniformEnding */.Kg)(endings);
    const found = [];
    for (const revision of revisions) {
        const [before, now] = [endingOf(revision.before), endingOf(revision.now)];
        latest ??= now;
        if (now === before)
            continue;
        if (now && now !== latest)
            break;
        if (now)
            found.push(revision);
        else
            latest ??= before;
        if (before && before !== latest)
            break;
    }
    return found;
}
function withRevertedFixes(files) {
    return files.map(file => (file.revisions ? { ...file, revertedFixes: revertedFixesOf(file) } : file));
}
/** The rules whose problem a fix commit removed and a person then brought back on purpose, each with that commit. */
function revertedFixesOf(file) {
    const revisions = file.revisions;
    const brokenRules = (version) => version
        ? (0,run_rules/* runRules */.xG)({ ...file, ...version, checkIn: undefined, findIgnoredLines: undefined }).problems.map(({ rule }) => rule)
        : [];
    const brokenOnlyIn = (one, other) => brokenRules(one).filter(rule => !brokenRules(other).includes(rule));
    const found = new Map();
    for (const [at, fix] of revisions.entries()) {
        if (!fix.isFix)
            continue;
        const fixed = brokenOnlyIn(fix.before, fix.now);
        for (const { now, before, isFix, isEdited, reverted } of revisions.slice(0, at)) {
            // An editor repeats its mistake as part of an edit. Only a person restores the file, or converts it and no more.
            const isDeliberate = now.id === fix.before?.id || !isEdited || reverted.some(id => fix.commit.startsWith(id));
            if (isFix || !isDeliberate)
                continue;
            for (const rule of brokenOnlyIn(now, before))
                if (fixed.includes(rule))
                    found.set(rule, fix.commit);
        }
    }
    return found;
}

// EXTERNAL MODULE: ./src/lint/fix-safety.ts
var fix_safety = __nccwpck_require__(6437);
;// CONCATENATED MODULE: ./src/lint/context/known-types.ts
// Looks up whether a file's type is one whose endings carry no meaning, where a safe fix depends on that.







const COPY_EXTENSIONS = (0,util_text/* words */.aL)('dist example sample');
const TOOL_SETTINGS = /^\.[\w-]+(rc|ignore)$/;
async function withKnownTypes(files) {
    const asked = files.filter(file => file.problems.some(problem => (0,fix_safety/* convertsUnknownType */.xe)(problem, file)));
    if (asked.length === 0)
        return files;
    const { EXTENSIONS, NAMES } = await __nccwpck_require__.e(/* import() */ 64).then(__nccwpck_require__.bind(__nccwpck_require__, 64));
    const [extensions, names] = [(0,util_text/* words */.aL)(EXTENSIONS), (0,util_text/* words */.aL)(NAMES)];
    const isKnown = (name) => {
        const extension = (0,util_paths/* extensionOf */.je)(name);
        if (names.has(name.toLowerCase()) || TOOL_SETTINGS.test(name))
            return true;
        if (extensions.has(extension) || (0,formats/* isDockerfile */.pZ)(name, extension))
            return true;
        if (extension === '')
            return (0,file_types_names/* isCodeOrSetup */.oy)(name, extension);
        // `Makefile.in` and `config.yml.example` are what they would be without the last part.
        const isWrapped = file_types_names/* TEMPLATE_EXTENSIONS */.sG.has(extension) || COPY_EXTENSIONS.has(extension);
        return isWrapped ? isKnown(name.slice(0, -extension.length - 1)) : (0,file_types_names/* isCodeOrSetup */.oy)(name, extension);
    };
    return (0,run_rules/* updated */.C2)(files, asked.filter(({ path }) => isKnown((0,util_paths/* nameOf */.Vb)(path))), file => withBaseline(file, { isKnownType: true }));
}

// EXTERNAL MODULE: ./src/analyze/file-types/languages.ts
var languages = __nccwpck_require__(7956);
// EXTERNAL MODULE: ./src/config/gitattributes/patterns.ts
var patterns = __nccwpck_require__(6357);
// EXTERNAL MODULE: ./src/lint/adjust.ts
var adjust = __nccwpck_require__(8306);
// EXTERNAL MODULE: ./src/lint/allow.ts
var allow = __nccwpck_require__(764);
// EXTERNAL MODULE: ./src/lint/rules/advice.ts
var advice = __nccwpck_require__(7769);
// EXTERNAL MODULE: ./src/lint/rules/script-unpinned.ts
var script_unpinned = __nccwpck_require__(9598);
// EXTERNAL MODULE: ./src/lint/rules/shared.ts
var shared = __nccwpck_require__(1568);
;// CONCATENATED MODULE: ./src/lint/context/lf-lines.ts
// Chooses the line of .gitattributes that keeps a script LF in every checkout, and finds out whether it can be added.




















async function withLfLines(files, source, options) {
    const scripts = files.filter(needsLine);
    if (scripts.length === 0)
        return files;
    const { snapshot } = source;
    const tree = new Tree(await snapshot.list(), scripts);
    const paths = (0,snapshots_source/* pathsOf */.wG)([...scripts, ...tree.similarTo(scripts)]);
    const policy = await (0,read_policy/* readPolicy */.T4)(source.policy.snapshot, paths, options);
    // Git obeys the attributes of the checked revision, even if the policy comes from another.
    const own = source.policy.snapshot === snapshot ? policy : await readAttributes(snapshot, paths);
    const targetOf = (path) => attributesFileFor(own.of(path).attributes);
    const targets = [...new Set(scripts.map(({ path }) => targetOf(path)))];
    const removed = await earlierLines(targets, source);
    const upstream = await changedUpstream(targets, source);
    const upstreamPolicy = upstream && (await readAttributes(upstream.snapshot, (0,snapshots_source/* pathsOf */.wG)(scripts)));
    const verdicts = new Map();
    return (0,run_rules/* updated */.C2)(files, scripts, file => {
        const target = targetOf(file.path);
        const folder = (0,util_paths/* folderOf */.yS)(target);
        const wildcards = hasScriptName(file.path) ? (0,patterns/* patternsForSimilar */.Qe)(file.path.slice(folder.length)) : [];
        const wildcard = wildcards.find(({ pattern, isForAnyFolder }) => 
        // A later line wins, so one for every folder would undo the exemption of a folder.
        !(isForAnyFolder && own.of(file.path).hasExemptions) &&
            (0,collections/* getOrCreate */.Ic)(verdicts, `${target} ${pattern}`, () => tree
                .reachedBy(file.path, isForAnyFolder ? folder : undefined)
                .every(entry => tree.isScript(entry) && acceptsLf(entry, target, policy, own))));
        const exact = (0,patterns/* patternForPath */.Zf)(file.path.slice(folder.length));
        const possible = [...wildcards.map(({ pattern }) => pattern), exact];
        const revertedIn = possible.map(pattern => removed.get(`${target} ${pattern} ${advice/* KEEP_LF */.ZJ}`)).find(Boolean);
        return {
            ...file,
            revertedFixes: revertedIn
                ? new Map(file.revertedFixes).set(script_unpinned/* scriptUnpinned */.V.id, revertedIn)
                : file.revertedFixes,
            lfLine: {
                line: { file: target, lines: [`${wildcard?.pattern ?? exact} ${advice/* KEEP_LF */.ZJ}`] },
                ending: (0,allow/* endingOfNewFile */.xU)(target, policy.of(target), true),
                isSetElsewhere: [own, upstreamPolicy].some(other => other && (0,shared/* setsEnding */.dD)(other.of(file.path).attributes)),
                unreadable: own.syntaxProblems.get(target)?.find(({ isWholeFile }) => isWholeFile),
                wouldConflict: upstream?.changed.includes(target) ?? false,
            },
        };
    });
}
/** Whether the file is new or was checked out with CRLF, and has LF and needs it once the safe fixes are made. */
function needsLine(file) {
    const { policy, wanted, endings, hasOnlyCheckoutCrs } = file;
    if (!(0,shared/* lacksEolAttribute */.dC)(file) || policy.settings.rules?.[script_unpinned/* scriptUnpinned */.V.id] === 'off')
        return false;
    if (!((0,file_context/* isAdded */.N0)(file) || hasOnlyCheckoutCrs) || wanted !== 'lf' || (0,shared/* lineAgainstLf */.gj)(policy))
        return false;
    const fixes = (0,adjust/* adjust */.A)(file).flatMap(({ fix }) => (fix?.safety === 'safe' ? fix : []));
    const becomesScript = (0,file_context/* isAdded */.N0)(file) && fixes.some(({ mode, splice }) => mode === 'executable' || (splice && policy.bin));
    return Boolean((0,shared/* harmOfCrlf */.lW)(file) ?? becomesScript) && (!(0,content_endings/* hasCrlf */.ae)(endings) || fixes.some(fix => fix.endings));
}
/** Whether other files with such a name can be scripts. */
function hasScriptName(path) {
    const extension = (0,util_paths/* extensionOf */.je)(path);
    return extension === '' || (0,languages/* languageOfExtension */.xf)(extension) !== undefined;
}
/** The files that a wildcard could reach, by extension and by folder. */
class Tree {
    byExtension;
    byFolder;
    scripts;
    constructor(entries, scripts) {
        const regular = entries.filter(({ mode }) => (0,content/* isRegular */.$W)(mode));
        this.byExtension = (0,collections/* groupBy */.$z)(regular, ({ path }) => (0,util_paths/* extensionOf */.je)(path));
        this.byFolder = (0,collections/* groupBy */.$z)(regular, ({ path }) => (0,util_paths/* folderOf */.yS)(path));
        this.scripts = new Set((0,snapshots_source/* pathsOf */.wG)(scripts));
    }
    /** The files with the extension of `path`, beneath `top` or else beside it. Without an extension, all files beside it. */
    reachedBy(path, top) {
        const extension = (0,util_paths/* extensionOf */.je)(path);
        if (top !== undefined)
            return this.byExtension.get(extension)?.filter(entry => entry.path.startsWith(top)) ?? [];
        const beside = this.byFolder.get((0,util_paths/* folderOf */.yS)(path)) ?? [];
        return beside.filter(entry => extension === '' || (0,util_paths/* extensionOf */.je)(entry.path) === extension);
    }
    /** The scripts among the files that a wildcard for one of `files` could reach. */
    similarTo(files) {
        const named = (0,snapshots_source/* pathsOf */.wG)(files).filter(hasScriptName);
        const kinds = new Map(named.map(path => [(0,util_paths/* extensionOf */.je)(path) || (0,util_paths/* folderOf */.yS)(path), path]));
        return [...kinds.values()]
            .flatMap(path => this.reachedBy(path, (0,util_paths/* extensionOf */.je)(path) ? '' : undefined))
            .filter(entry => this.isScript(entry));
    }
    /** By its name and mode alone, so that nothing has to be read. */
    isScript({ path, mode }) {
        if (this.scripts.has(path) || (mode === 'executable' && hasScriptName(path)))
            return true;
        return (0,file_type/* fileTypeOf */.UY)(path, mode, fast_path/* PLAIN_LF */.cm).kind === 'script';
    }
}
/** Whether a line at the end of `target` would go against nothing that the policy says of this script. */
function acceptsLf({ path, mode }, target, policy, own) {
    const { attributes } = own.of(path);
    const decided = attributes.text?.value === 'off' ? attributes.text : attributes.eol;
    // A line in a nested file outranks the new one.
    if (decided)
        return decided.value === 'lf' || (0,util_paths/* folderOf */.yS)(decided.origin.file).length > (0,util_paths/* folderOf */.yS)(target).length;
    const expected = (0,path_policy/* expectedEnding */._7)(policy.of(path), { ...(0,file_type/* fileTypeOf */.UY)(path, mode, fast_path/* PLAIN_LF */.cm), kind: 'script' });
    return (attributesFileFor(attributes) === target && expected.value === 'lf' && !(0,shared/* lineAgainstLf */.gj)(policy.of(path)));
}
/** The root's, unless a nested one would outrank it. */
function attributesFileFor({ reset }) {
    return reset && (0,util_paths/* nameOf */.Vb)(reset.file) === policy_file/* ATTRIBUTES */.iw ? reset.file : policy_file/* ATTRIBUTES */.iw;
}
function readAttributes(snapshot, paths) {
    return (0,read_policy/* readPolicy */.T4)(snapshot, paths, { configuration: false });
}
/** The lines that these files had in the change's commits, as `FILE LINE`, each with the first commit that had it. */
async function earlierLines(targets, { history, bases }) {
    const found = new Map();
    for (const [path, revisions] of (await history?.revisionsOf(targets.map(path => ({ path }))))?.revisions ??
        []) {
        const texts = new Map();
        const versions = revisions.map(({ now: { id, mode } }) => ({ path, id, mode }));
        await bases[0].snapshot.read(versions, limits/* LIMITS */.b.policyFileBytes, ({ id }, bytes) => texts.set(id, bytes?.toString()));
        for (const { commit, now } of revisions)
            for (const line of texts.get(now.id)?.split(/\r?\n/) ?? [])
                if (commit)
                    found.set(`${path} ${line}`, commit);
    }
    return found;
}
/** The base branch as it is now, if it has changed any of these files since the merge base. */
async function changedUpstream(targets, { findUpstream }) {
    const upstream = await findUpstream?.();
    if (!upstream)
        return undefined;
    const { snapshot, mergeBase } = upstream;
    const [now, before] = [await snapshot.find(targets), await mergeBase.find(targets)];
    const idIn = (entries, path) => entries.find(entry => entry.path === path)?.id;
    const changed = targets.filter(path => idIn(now, path) !== idIn(before, path));
    return changed.length > 0 ? { snapshot, changed } : undefined;
}

// EXTERNAL MODULE: ./src/lint/edit.ts
var edit = __nccwpck_require__(6961);
;// CONCATENATED MODULE: ./src/analyze/content/patch.ts
// Reads which files a patch names, and which lines it expects in them. The diff libraries read only the unified form,
// decode it, and throw on mistakes that `patch` accepts.



const NAME = /^(?:---|\+\+\+|\*\*\*|Index:) (?![\d,]+ [-*]{4})(.+)/;
const UNIFIED_HUNK = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/;
const CONTEXT_OR_NORMAL_HUNK = /^(\*{15}|\d+(,\d+)?[acd]\d+(,\d+)?\r?\n)/;
/** One entry for each file. The first has no names if the patch starts with a hunk. */
function parsePatch(text) {
    const lines = withoutMissingEndings((0,content/* linesIn */.hl)(text));
    const patches = [{ names: [], hunks: [] }];
    for (let at = 0; at < lines.length;) {
        const line = lines[at++];
        const [name, counts] = [NAME.exec(line), UNIFIED_HUNK.exec(line)];
        if (name && patches.at(-1).hunks.length > 0)
            patches.push({ names: [], hunks: [] });
        const { names, hunks } = patches.at(-1);
        if (name)
            names.push(...spellingsOf(name[1]));
        if (!counts && !CONTEXT_OR_NORMAL_HUNK.test(line))
            continue;
        const hunk = { kept: [], removed: [], added: [] };
        hunks.push(hunk);
        at = counts
            ? readUnified(lines, at, Number(counts[1] ?? 1), Number(counts[2] ?? 1), hunk)
            : readContextOrNormal(lines, at, hunk);
    }
    return patches.filter(({ hunks }) => hunks.length > 0);
}
/** Takes the LF off each line that `\ No newline at end of file` follows, and drops that note. */
function withoutMissingEndings(lines) {
    return lines.flatMap((line, at) => line.startsWith('\\ ') ? [] : lines[at + 1]?.startsWith('\\ ') ? line.slice(0, -1) : line);
}
/** A date follows the name after a tab, or after a blank where the tab was lost. */
function spellingsOf(field) {
    const quoted = (0,util_paths/* readGitQuoted */.xF)(field);
    return quoted ? [quoted.name] : [field.split('\t')[0].trimEnd(), field.split(/[ \t]/)[0]];
}
/** Returns the index of the first line after the hunk. */
function readUnified(lines, start, oldCount, newCount, hunk) {
    const { kept, removed, added } = hunk;
    const isShort = () => kept.length + removed.length < oldCount || kept.length + added.length < newCount;
    let at = start;
    for (; at < lines.length && isShort(); at++) {
        // Editors take the blank off an empty line of context.
        const line = /^\r?\n/.test(lines[at]) ? ` ${lines[at]}` : lines[at];
        const side = { ' ': kept, '-': removed, '+': added }[line[0]];
        if (!side)
            break;
        side.push(line.slice(1));
    }
    return at;
}
function readContextOrNormal(lines, start, { kept, removed, added }) {
    let isNewSide = false;
    let at = start;
    for (; at < lines.length; at++) {
        const line = lines[at];
        if (/^---( [\d,]+ ----)?\r?\n/.test(line))
            isNewSide = true;
        if (/^(---|\*\*\*)( [\d,]+ [-*]{4})?\r?\n/.test(line))
            continue;
        const changed = isNewSide ? added : removed;
        const side = { '  ': kept, '- ': removed, '< ': removed, '+ ': added, '> ': added, '! ': changed }[line.slice(0, 2)];
        if (!side)
            break;
        side.push(line.slice(2));
    }
    return at;
}
const PATCH_SUFFIX = /\.(d?patch|(deb)?diff)$/i;
/** The paths that a part of the patch at `path` may mean. It may be named after its target, as `a.c.patch` is. */
function namesOfTarget({ names }, path) {
    const written = names.map(name => (0,util_paths/* decodeBytes */.yj)(Buffer.from(name, 'latin1')).replaceAll('\\', '/'));
    const own = path.replace(PATCH_SUFFIX, '');
    return written.some(name => (0,util_paths/* nameOf */.Vb)(name) === (0,util_paths/* nameOf */.Vb)(own)) ? written : [...written, own];
}
/** The path, and what is left of it at each strip level, longest first. */
function tailsOf(path) {
    return path.split(/\/+/).map((_, at, parts) => parts.slice(at).join('/'));
}
/** Finds the hunks that may fit a text without trying them all. A ports tree has thousands for `a/Makefile`. */
class HunkIndex {
    byLine = new Map();
    /** A text that the hunk fits has at least one of the lines under which it is stored. */
    add(hunk) {
        const { kept, removed, added } = hunk;
        const longest = (lines) => lines.toSorted((one, other) => other.length - one.length).slice(0, 1);
        for (const line of removed.length > 0 ? [removed, added].flatMap(longest) : kept)
            (0,collections/* addTo */.DN)(this.byLine, withoutEnding(line), hunk);
    }
    candidatesFor(text) {
        const lines = new Set((0,content/* linesIn */.hl)(text).map(withoutEnding));
        return [...new Set([...lines].flatMap(line => this.byLine.get(line) ?? []))];
    }
}
/** Undefined if no hunk matches this text, even with line endings ignored. */
function patchConstraintOn(text, hunks) {
    const lines = (0,content/* linesIn */.hl)(text);
    const [exact, bare] = [new Set(lines), new Set(lines.map(withoutEnding))];
    const has = (line) => bare.has(withoutEnding(line));
    // `patch` lets some context differ. A hunk that is already applied must still be reversible.
    const fitting = hunks.filter(({ kept, removed, added }) => (removed.length > 0 && removed.every(has)) ||
        (kept.some(has) && (removed.length === 0 || (added.length > 0 && added.every(has)))));
    const needed = fitting.flatMap(({ kept, removed }) => kept.concat(removed)).filter(has);
    if (needed.length === 0)
        return undefined;
    const stripped = fitting
        .flatMap(({ kept, removed, isStripped }) => (isStripped ? kept.concat(removed) : []))
        .map(line => line.replace(/\r\n$/, '\n'));
    const [expected, ...others] = endingsOf(needed);
    return {
        endings: endingsOf(needed.concat(stripped).filter(line => exact.has(line))),
        expected: others.length === 0 ? expected : undefined,
        holdsFirstLine: needed.some(line => withoutEnding(line) === withoutEnding(lines[0])),
        holdsMissingFinalNewline: needed.some(line => !line.endsWith('\n')),
    };
}
function withoutEnding(line) {
    return line.replace(/\r{0,2}\n?$/, '');
}
function endingsOf(lines) {
    const closed = lines.filter(line => line.endsWith('\n'));
    return [...new Set(closed.map((line) => (line.endsWith('\r\n') ? 'crlf' : 'lf')))];
}

;// CONCATENATED MODULE: ./src/lint/context/patches.ts
// Finds the patches in a tree that apply to some of its files.









const MOST_PATCHES = 2000;
/** The caller reads the patches from `find` together with its own files, to save a fetch, and passes each to `take`. */
class PatchReader {
    files;
    snapshot;
    /** The tails of every path in the tree that has the name of one of the files. */
    tails = new Set();
    /** By the tail of the paths that they are for. */
    hunks = new Map();
    /** Patches on disk whose CRs a checkout may have added. */
    crlfOnDisk = new Map();
    constructor(files, snapshot) {
        this.files = files;
        this.snapshot = snapshot;
    }
    /** The patches in the tree. If there are too many, those nearest to the files. */
    async find() {
        if (this.files.length === 0)
            return [];
        const all = await this.snapshot.paths();
        const patches = all.matching(file_types_names/* PATCH_WORD */.iV).filter(path => (0,file_types_names/* mayBePatch */.hX)(path, (0,util_paths/* extensionOf */.je)(path)));
        if (patches.length === 0)
            return [];
        for (const name of new Set((0,snapshots_source/* pathsOf */.wG)(this.files).map(util_paths/* nameOf */.Vb)))
            for (const tail of all.named(name).flatMap(tailsOf))
                this.tails.add(tail);
        const above = (0,util_paths/* foldersAbove */.Zv)((0,snapshots_source/* pathsOf */.wG)(this.files));
        const nearness = (folder) => above.has(folder) ? folder.length : nearness((0,util_paths/* parentOf */.gN)(folder));
        const nearest = patches
            .map(path => ({ path, rank: nearness((0,util_paths/* folderOf */.yS)(path)) }))
            .sort((left, right) => right.rank - left.rank || (0,util_paths/* byPath */.f2)(left, right))
            .slice(0, MOST_PATCHES);
        return (await this.snapshot.find(nearest.map(({ path }) => path))).filter(({ mode }) => (0,content/* isRegular */.$W)(mode));
    }
    take(entry, bytes) {
        const text = bytes.toString('latin1');
        if (this.snapshot.workTree && entry.id && hasOnlyCrlf(text))
            this.crlfOnDisk.set(entry, text);
        else
            this.addPatch(entry.path, text);
    }
    addPatch(patch, text) {
        const isStripped = hasOnlyCrlf(text);
        for (const part of parsePatch(text)) {
            // Nothing says where a patch is applied, or how much is stripped, so the longest tail that some file has is taken.
            const tails = namesOfTarget(part, patch).flatMap(name => tailsOf(name).find(tail => this.tails.has(tail)) ?? []);
            for (const tail of new Set(tails))
                for (const hunk of part.hunks)
                    (0,collections/* getOrCreate */.Ic)(this.hunks, tail, () => new HunkIndex()).add({ ...hunk, patch, isStripped });
        }
    }
    /** Both sides are compared as git stores them, so that the disk and the commit agree. */
    async protections() {
        const { snapshot, crlfOnDisk, hunks } = this;
        await snapshot.workTree?.index.read([...crlfOnDisk.keys()], limits/* LIMITS */.b.fixInMemoryBytes, (entry, stored) => {
            const text = crlfOnDisk.get(entry);
            this.addPatch(entry.path, stored?.includes('\r') ? text : text.replaceAll('\r\n', '\n'));
        });
        const protections = new Map();
        const targets = this.files.filter(({ path, skipped }) => !skipped && tailsOf(path).some(tail => hunks.has(tail)));
        await snapshot.read(targets, limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes) => {
            const read = bytes?.toString('latin1') ?? '';
            const text = (0,content_endings/* hasCrlf */.ae)(entry.endings) ? read : read.replaceAll('\r\n', '\n');
            const all = tailsOf(entry.path).flatMap(tail => hunks.get(tail)?.candidatesFor(text) ?? []);
            const patchConstraint = patchConstraintOn(text, all);
            if (!patchConstraint)
                return;
            const first = all.map(({ patch }) => patch).reduce((one, other) => (other < one ? other : one));
            protections.set(entry, {
                reason: `a patch such as ${(0,util_text/* code */.aY)(first)} needs its lines as they are`,
                patchConstraint,
            });
        });
        return protections;
    }
}
function hasOnlyCrlf(text) {
    return text.includes('\r\n') && !/(?<!\r)\n/.test(text);
}

;// CONCATENATED MODULE: ./src/lint/context/protection.ts
// Looks for what depends on a file's exact bytes: signatures, checksum lists, indexes and patches.













/** `files`, with the protection of `some` of them. */
async function withProtection(files, { snapshot }, some = files.filter(mayDependOnProtection)) {
    if (some.length === 0)
        return files;
    const children = await snapshot.children([...(0,util_paths/* foldersAbove */.Zv)((0,snapshots_source/* pathsOf */.wG)(some))]);
    const around = [...children.values()].flat();
    const lists = around.filter(({ path, mode }) => (0,content/* isRegular */.$W)(mode) && (0,file_types_protected/* scopeOfList */.wK)(path));
    const bySiblingName = (0,file_types_protected/* protectionsBySibling */.i2)((0,snapshots_source/* pathsOf */.wG)(around));
    const signatures = new Set(some.map(({ path }) => bySiblingName(path)?.signedIn));
    // A list for a whole folder is read only if a script could have its name.
    const toRead = new Set([
        ...lists.filter(({ path }) => (0,file_types_protected/* scopeOfList */.wK)(path) === 'named' || (0,util_paths/* extensionOf */.je)(path) === ''),
        ...around.filter(({ path, mode }) => (0,content/* isRegular */.$W)(mode) && signatures.has(path)),
    ]);
    const naming = new Map();
    const programs = new Set();
    const patches = new PatchReader(some.filter(mayBeRewritten), snapshot);
    await snapshot.read([...toRead, ...(await patches.find())], limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes = Buffer.alloc(0)) => {
        const { path } = entry;
        if (!(0,file_types_protected/* scopeOfList */.wK)(path) && !signatures.has(path))
            patches.take(entry, bytes);
        else if ((0,file_types_protected/* isProgram */.Vd)(path, bytes))
            programs.add(path);
        else if ((0,file_types_protected/* scopeOfList */.wK)(path) === 'named')
            for (const name of namesIn((0,policy_file/* decodePolicy */.VE)({ path, bytes }).text))
                naming.set((0,util_paths/* folderOf */.yS)(path) + name, path);
    });
    const byPatch = await patches.protections();
    const protectionBySibling = programs.size > 0
        ? (0,file_types_protected/* protectionsBySibling */.i2)((0,snapshots_source/* pathsOf */.wG)(around).filter(path => !programs.has(path)))
        : bySiblingName;
    const ofFolder = new Map();
    for (const { path } of lists)
        if ((0,file_types_protected/* scopeOfList */.wK)(path) === 'folder' && !programs.has(path))
            ofFolder.set((0,util_paths/* folderOf */.yS)(path), path);
    const protectionByNeighbour = (path) => {
        let list = naming.get(path);
        for (let folder = ofFolder.size > 0 ? (0,util_paths/* folderOf */.yS)(path) : ''; folder; folder = (0,util_paths/* parentOf */.gN)(folder))
            list = ofFolder.get(folder) ?? list;
        // A list does not hold its own checksum, and a CR in it breaks it.
        return list && list !== path ? (0,file_types_protected/* protectionByList */.Hq)(list) : protectionBySibling(path);
    };
    const protections = new Map();
    for (const file of some) {
        const byPath = (0,file_types_protected/* protectionByPath */.um)(file.path);
        // A migration may be fixed while it is new, but not if a list already holds its checksum.
        const protection = byPath && !byPath.isMigration
            ? byPath
            : (protectionByNeighbour(file.path) ?? byPath ?? byPatch.get(file));
        if (protection)
            protections.set(file, protection);
    }
    if (protections.size === 0)
        return files;
    const marked = (0,run_rules/* updated */.C2)(files, [...protections.keys()], file => ({
        ...file,
        protection: protections.get(file),
    }));
    return finishScan(marked, snapshot, file_context/* hasProblem */.aH);
}
/** A patch does not mind the mode, so a wrong mode alone is no reason to look for one. */
function mayBeRewritten({ problems }) {
    return problems.length === 0 || problems.some(({ fix }) => !fix?.mode || (0,edit/* changesBytes */.X)(fix));
}
/** A change of ending that is otherwise fine is a problem if it stops a patch from applying. */
function mayDependOnProtection(file) {
    return file.problems.some(finding/* isAboutFile */.kn) || (0,expected_ending/* inferredFlipOf */.Wm)(file) !== undefined;
}
/** Every word, and all that follows a checksum on its line, which may be a name with blanks. */
function namesIn(list) {
    const afterSums = Array.from(list.matchAll(/^[\da-f]{32,128} [ *]?(.+)/gim), ([, name]) => name);
    return list
        .split(/[\s"'()*,=]+/)
        .concat(afterSums)
        .map(name => name.replaceAll('\\', '/').replace(/^\.\//, ''));
}

;// CONCATENATED MODULE: ./src/lint/context/index.ts










const LOADERS = [
    withConversions,
    withIntent,
    withConventions,
    withConvertedNeighbours,
    // What a fix commit fixed can depend on the conventions.
    withRevertedFixes,
    (files, { snapshot }) => finishScan(files, snapshot, file_context/* hasProblem */.aH),
    withoutFaultyBaselines,
    withOldLinesIgnored,
    (files, source) => withProtection(files, source),
    withKnownTypes,
    // It depends on which of the other fixes are safe.
    withLfLines,
];
async function withContext(files, source, options) {
    for (const load of files.length > 0 ? LOADERS : [])
        files = await load(files, source, options);
    return files;
}
/** A conversion is no problem by itself, but becomes one if it hides an edit, or leaves the neighbours' ending. */
function mayBeReported(file) {
    return (0,adjustments/* newProblems */.Dv)(file).length > 0 || flippedToLf(file) || convertedFrom(file) !== undefined;
}

// EXTERNAL MODULE: ./src/lint/context/callers.ts + 3 modules
var callers = __nccwpck_require__(8088);
;// CONCATENATED MODULE: ./src/lint/select.ts





async function select_select(source, options) {
    const narrow = (entries, selects) => selects ? entries.filter(({ path }) => selects(path)) : entries;
    const own = narrow(source.changed ?? (await source.snapshot.list()), options.selects);
    const beneath = narrow(await beneathTouchedPolicy(source, options), options.selects);
    const called = options.onlyNew === 'false' ? [] : narrow(await (0,callers/* mayFailCall */.aL)(source), options.selects);
    if (called.length > 0)
        (0,snapshots_source/* expectPaths */.ac)(source.snapshot);
    const isWhole = !source.changed && !options.selects && source.policy.snapshot === source.snapshot;
    const policy = await (0,read_policy/* readPolicy */.T4)(source.policy.snapshot, isWhole ? 'all' : (0,snapshots_source/* pathsOf */.wG)(own.concat(beneath, called)), options);
    const olds = await Promise.all(beneath.length > 0
        ? source.bases.map(base => (0,read_policy/* readOldPolicy */.Qf)(source, base, (0,snapshots_source/* pathsOf */.wG)(beneath), options))
        : []);
    const isReached = (path) => policy.selects(path) &&
        olds.every(old => !old?.selects(path) || meaningOf(old.of(path)) !== meaningOf(policy.of(path)));
    return {
        policy,
        entries: narrow(own, policy.selection),
        reached: narrow(beneath, isReached),
        called: narrow(called, policy.selection),
    };
}
async function beneathTouchedPolicy(source, options) {
    const { snapshot, changed, bases } = source;
    if (!changed || bases.length === 0)
        return [];
    const touched = (0,read_policy/* touchedPolicy */.TY)(source, bases[0], options).filter(path => bases.every(({ paths }) => paths.has(path)));
    if (touched.length === 0)
        return [];
    const folders = new Set(touched.map(path => (policy_file/* NESTED_POLICY_NAMES */._D.includes((0,util_paths/* nameOf */.Vb)(path)) ? (0,util_paths/* folderOf */.yS)(path) : '')));
    const changedPaths = new Set((0,snapshots_source/* pathsOf */.wG)(changed));
    const isReached = (folder) => folders.has(folder) || (folder !== '' && isReached((0,util_paths/* parentOf */.gN)(folder)));
    return (await snapshot.list()).filter(({ path }) => !changedPaths.has(path) && (folders.has('') || isReached((0,util_paths/* folderOf */.yS)(path))));
}
const meanings = new WeakMap();
/** What a path's policy says, without where it says it. */
function meaningOf(policy) {
    const withoutPlace = (key, value) => ['file', 'line', 'last', 'hasExemptions'].includes(key) || (key === 'text' && typeof value === 'string')
        ? undefined
        : value;
    if (!meanings.has(policy))
        meanings.set(policy, JSON.stringify(policy, withoutPlace));
    return meanings.get(policy);
}

;// CONCATENATED MODULE: ./src/lint/check.ts
















async function check(source, options) {
    const { describe, progress } = options;
    const { policy, entries, reached, called } = await select_select(source, options);
    const result = { ...(0,lint_result/* emptyResult */.$)(), configuration: policy.configurationFile };
    const calledPaths = new Set((0,snapshots_source/* pathsOf */.wG)(called));
    const inBase = source.findBranchPoint ? undefined : await convertedInBase(entries, source);
    const isWanted = (path) => describe !== undefined || calledPaths.has(path) || !!inBase?.has(path);
    const scanning = {
        snapshot: source.snapshot,
        policy,
        written: await writtenPolicy(source, entries.concat(reached, called), policy),
        isWanted: (path, own) => isWanted(path) || baselineMayMatter(source, path, own),
        isThorough: describe === 'full',
        progress,
    };
    const [toCompare, others] = [[], []];
    await scanFiles(entries, { ...scanning, count: (path, reason) => (0,lint_result/* countFile */.eR)(result, path, reason) }, file => {
        if (calledPaths.has(file.path) || needsBaseline(source, file))
            toCompare.push(file);
        else if (describe || (0,file_context/* hasProblem */.aH)(file))
            others.push(file);
    });
    const onlyCalled = called.length > 0 ? without(called, entries.concat(reached)) : [];
    const untouched = reached.concat(onlyCalled);
    await scanFiles(untouched, scanning, file => {
        if ((0,file_context/* hasProblem */.aH)(file) || calledPaths.has(file.path))
            toCompare.push(file);
    });
    const compared = await withBaselines(toCompare, source, policy, options, ({ path }) => isWanted(path));
    let files = others
        .concat(await (0,callers/* withCallers */.L)(compared, source, new Set((0,snapshots_source/* pathsOf */.wG)(onlyCalled))))
        .map(file => inBase?.has(file.path) ? (0,run_rules/* runRules */.xG)({ ...file, convertedInBase: inBase.get(file.path) }) : file)
        .filter(file => describe || needsContext(file));
    // Extra bases can only remove findings, so look them up only when there are some.
    if (source.findBranchPoint && (describe || files.some(mayBeReported))) {
        const wider = await (0,snapshots_source/* withBranchPoint */.VK)(source);
        if (wider !== source || (await source.findUpstream?.()))
            return check({ ...wider, findBranchPoint: undefined }, options);
    }
    files = await withContext(files, source, options);
    if (describe === 'full')
        files = await withProtection(files, source, files);
    const untouchedPaths = new Set((0,snapshots_source/* pathsOf */.wG)(untouched));
    if (describe)
        result.files = files.filter(({ path }) => !untouchedPaths.has(path)).sort(util_paths/* byPath */.f2);
    return (0,lint_result/* withFindings */.$c)(result, files, untouchedPaths, source.commit);
}
/** One result for several sources, such as the commits of a range. Nothing in it can be fixed. */
async function checkEach(sources, options) {
    const results = [];
    for await (const source of sources)
        results.push({ ...(await check(source, options)), faulty: [], fixable: [] });
    return {
        ...(0,lint_result/* emptyResult */.$)(),
        commits: results.length,
        checked: results.reduce((total, { checked }) => total + checked, 0),
        preExisting: results.reduce((total, { preExisting }) => total + preExisting, 0),
        conversions: results.flatMap(({ conversions }) => conversions),
        skipped: results.flatMap(({ skipped }) => skipped),
        findings: results.flatMap(({ findings }) => findings).sort(finding/* compareFindings */.Eg),
    };
}
/** The selected files as they are, without regard to any change. Sorted by path. */
async function describe(source, options, isThorough) {
    return (await check({ ...source, change: undefined }, { ...options, describe: isThorough ? 'full' : 'quick' }))
        .files;
}
/** A file is finished with if neither it nor its old version has a problem, and its ending has not changed. */
function needsContext(file) {
    const { baseline, endings } = file;
    if ((0,file_context/* hasProblem */.aH)(file) || !baseline)
        return (0,file_context/* hasProblem */.aH)(file);
    return ((0,expected_ending/* endingChangeOf */.f2)(endings, baseline).startsWith('to-') ||
        !!convertedFrom(file) ||
        !!baseline.was?.problems.length);
}
function without(entries, others) {
    const paths = new Set((0,snapshots_source/* pathsOf */.wG)(others));
    return entries.filter(({ path }) => !paths.has(path));
}
/** The checked revision's own policy files. Their syntax is checked, and git obeys them, whichever revision sets the policy. */
async function writtenPolicy({ snapshot, policy: source }, entries, policy) {
    const paths = source.snapshot === snapshot
        ? []
        : (0,snapshots_source/* pathsOf */.wG)(entries).filter(path => snapshot.workTree ?? (0,policy_file/* isPolicyPath */.cP)(path));
    return paths.length > 0 ? (0,read_policy/* readPolicy */.T4)(snapshot, paths, { configuration: false }) : policy;
}


/***/ }),

/***/ 8088:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Jr: function() { return /* binding */ callsTo; },
  aL: function() { return /* binding */ mayFailCall; },
  L: function() { return /* binding */ withCallers; }
});

// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var util_paths = __nccwpck_require__(7809);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __nccwpck_require__(8003);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __nccwpck_require__(9565);
// EXTERNAL MODULE: ./src/analyze/file-types/test-data.ts
var test_data = __nccwpck_require__(7576);
;// CONCATENATED MODULE: ./src/analyze/callers/index.ts
// The kinds of files that run scripts. A reader is loaded on first use, since most checks need none of the parsers.




const CALLER_KINDS = [
    { pattern: /^\.github\/workflows\/[^/]+\.ya?ml$/, reader: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(989), __nccwpck_require__.e(815), __nccwpck_require__.e(780)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6780))).workflow },
    { pattern: /(^|\/)action\.ya?ml$/, reader: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(989), __nccwpck_require__.e(815), __nccwpck_require__.e(780)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6780))).action },
    {
        pattern: /\.gitlab-ci\.yml$|^\.gitlab(-ci)?\/.*\.ya?ml$/,
        reader: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(989), __nccwpck_require__.e(815), __nccwpck_require__.e(742), __nccwpck_require__.e(648)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7648))).gitlab,
    },
    { pattern: /^\.travis\.yml$/, reader: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(989), __nccwpck_require__.e(815), __nccwpck_require__.e(742), __nccwpck_require__.e(648)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7648))).travis },
    { pattern: /(^|\/)package\.json$/, reader: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(989), __nccwpck_require__.e(719)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8719))).packageJson },
    { pattern: /(^|\/)(GNUm|[Mm])akefile$|\.mk$/, reader: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(989), __nccwpck_require__.e(51)]).then(__nccwpck_require__.bind(__nccwpck_require__, 6432))).makefile },
    {
        pattern: /(^|\/)(Docker|Container)file([._-][^/]+)?$|\.([Dd]ocker|[Cc]ontainer)file$/,
        reader: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(989), __nccwpck_require__.e(839), __nccwpck_require__.e(742), __nccwpck_require__.e(517)]).then(__nccwpck_require__.bind(__nccwpck_require__, 517))).dockerfile,
    },
];
function readerOf(path) {
    return CALLER_KINDS.find(({ pattern }) => pattern.test(path))?.reader();
}
/** `Dockerfile.md` and `Dockerfile.j2` are no callers, and nothing here runs those in test data or vendored code. */
function isCaller(path) {
    if (!CALLER_KINDS.some(({ pattern }) => pattern.test(path)))
        return false;
    const extension = (0,util_paths/* extensionOf */.je)(path);
    if (names/* DOCUMENT_EXTENSIONS */.tB.has(extension) || names/* TEMPLATE_EXTENSIONS */.sG.has(extension))
        return false;
    return extension !== 'dockerignore' && !(0,file_types_protected/* isVendored */.Ee)(path) && !(0,test_data/* isInTestData */.o)(path);
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __nccwpck_require__(4225);
// EXTERNAL MODULE: ./src/analyze/callers/places.ts
var callers_places = __nccwpck_require__(1159);
;// CONCATENATED MODULE: ./src/analyze/callers/doubt.ts
// Decides what a call is certain to need. Doubt comes from its own job, from what that starts, and from what starts that.




const SYSTEM_FOLDER = /^\/(tmp|dev|etc|s?bin|var\/(lib|log|run)|usr\/(local|s?bin|lib))(\/|$)/;
const MOST_CALLS = 100;
/** The jobs of some callers, and which of them start which. */
class JobGraph {
    jobs;
    scripts;
    started = new Map();
    starters = new Map();
    /** Until `scripts` are given, they are taken to do nothing. After that, one that is missing may do anything. */
    constructor(jobs, scripts) {
        this.jobs = jobs;
        this.scripts = scripts;
        const startable = jobs.filter(({ options }) => options.startedBy);
        for (const job of [...jobs, ...(scripts?.values() ?? [])])
            for (const [at, start] of job.effects.entries()) {
                if (start.kind !== 'start')
                    continue;
                const run = start.scripts.flatMap(path => scripts?.get(path) ?? []);
                for (const other of [...startable.filter(other => starts(job, start, other)), ...run]) {
                    (0,collections/* addTo */.DN)(this.started, start, other);
                    (0,collections/* addTo */.DN)(this.starters, other, { job, at, start });
                }
            }
    }
    /** Each call has only the needs that nothing may meet before it. */
    callsTo(path) {
        const all = this.jobs.flatMap(job => job.calls.filter(call => call.path === path).map(call => ({ job, call })));
        const byLine = new Map();
        for (const { job, call } of all.filter(({ job, call }) => this.runsHere(job, call)).slice(0, MOST_CALLS)) {
            const { caller, line, onlyIfShell } = call;
            const changes = this.changesBefore(job, call);
            const needs = unmet(call, changes);
            const hasChmod = changes.some(change => change.kind === 'chmod' && reaches(change, call));
            // Jobs that share a line make one call.
            if (needs.length > (byLine.get(`${caller}:${line}`)?.needs.length ?? -1))
                byLine.set(`${caller}:${line}`, { path, caller, line, needs, onlyIfShell, hasChmod });
        }
        return [...byLine.values()];
    }
    /** An action or a reusable workflow runs on the runner, and in the checkout, of the jobs that use it. */
    runsHere(job, { place }) {
        const [{ reusable }, users] = [job.options, this.starters.get(job)];
        if (reusable && users)
            return users.some(({ start }) => start.isCertain);
        // After `make -f sub/Makefile`, its paths are not relative to its own folder.
        const isNamedFromOutside = users?.some(({ job: user, start: { places } }) => user.placesOf(job.caller.path).some(file => places.includes(file) && external_node_path_.posix.dirname(file) !== places[0]));
        if (isNamedFromOutside && !job.options.isIsolated)
            return false;
        return reusable !== 'public' || (0,callers_places/* rootOf */.I5)(place) !== callers_places/* CHECKOUT */.$b;
    }
    changesBefore(own, call) {
        // The call's job and those that lead to it, each with how many of its effects come first.
        const limits = new Map([[own, call.until]]);
        for (const inner of limits.keys())
            for (const { job, at } of this.starters.get(inner) ?? [])
                if (job !== own)
                    limits.set(job, Math.max(at, limits.get(job) ?? 0));
        // A job that sets the bit after a call may be ready for that call to fail.
        const changes = own.effects.slice(call.until).filter(isPlainChmod);
        for (const [job, limit] of limits) {
            const [start, end] = [job === own ? call.since : 0, job.options.isUnordered ? Infinity : limit];
            const isScript = this.scripts?.get(job.caller.path) === job;
            for (const effect of job.effects.slice(start, end)) {
                if (effect.kind !== 'start') {
                    // A script's folder is not known, so a copy in it counts only if it names the file.
                    if (!isScript || effect.kind !== 'replace' || (0,callers_places/* isLiteral */.c$)((0,util_paths/* nameOf */.Vb)(effect.pattern)))
                        changes.push(effect);
                    continue;
                }
                const isUnread = effect.scripts.some(path => path !== call.path && this.scripts?.has(path) === false);
                if (isUnread)
                    changes.push({ kind: 'replace', pattern: callers_places/* UNKNOWN */.HV });
                // A script that cannot start cannot repair itself.
                for (const inner of this.started.get(effect) ?? [])
                    if (!limits.has(inner) && !inner.options.isIsolated && inner.caller.path !== call.path)
                        limits.set(inner, Infinity);
            }
        }
        return changes;
    }
}
function starts(job, { command, places }, { options, caller }) {
    if (caller === job.caller || !options.startedBy.test(command))
        return false;
    // Which image a command builds is often in a file that is not read, such as compose.yml.
    if (options.isIsolated)
        return !job.options.isIsolated;
    const files = job.placesOf(caller.path).flatMap(file => [file, external_node_path_.posix.dirname(file)]);
    return places.some(place => files.some(file => (0,callers_places/* matches */.cK)(place, file)));
}
function reaches({ kind, pattern }, call) {
    const [root, name] = [(0,callers_places/* rootOf */.I5)(pattern), (0,util_paths/* nameOf */.Vb)(pattern)];
    const places = [call.place, (0,callers_places/* inCheckout */.YU)(call.path)];
    if (places.some(place => (kind === 'mention' ? callers_places/* matches */.cK : callers_places/* contains */.gR)(pattern, place)))
        return true;
    if (root === callers_places/* CHECKOUT */.$b || root === callers_places/* UNKNOWN */.HV)
        return false;
    // An image's folders are often links to each other, as /bin is to /usr/bin.
    if (root === (0,callers_places/* rootOf */.I5)(call.place))
        return kind === 'chmod' && name === (0,util_paths/* nameOf */.Vb)(call.place);
    // The two paths start in different folders, either of which may be inside the other.
    if (kind !== 'chmod')
        return root !== '' && root !== callers_places/* HOME */.yZ && name === (0,util_paths/* nameOf */.Vb)(call.place);
    if (SYSTEM_FOLDER.test(pattern) || pattern.startsWith(`${callers_places/* HOME */.yZ}/.`))
        return name === (0,util_paths/* nameOf */.Vb)(call.place) && (0,callers_places/* rootOf */.I5)(call.place) !== callers_places/* CHECKOUT */.$b;
    return pattern === root || call.place.split('/').some(part => (0,callers_places/* matches */.cK)(name, part));
}
function unmet(call, changes) {
    const kinds = changes.filter(change => reaches(change, call)).map(({ kind }) => kind);
    return call.needs.filter(need => kinds.every(kind => kind === (need === 'bit' ? 'edit' : 'chmod')));
}
/** Whether any part of its path is known. */
function isPlain(effect) {
    return effect.kind !== 'start' && /[^/\ue000]/.test(effect.pattern);
}
function isPlainChmod(effect) {
    return effect.kind === 'chmod' && isPlain(effect);
}
/** Whether a `chmod` in one of the jobs names the file, its copy or a folder above it. */
function hasChmodFor(path, jobs) {
    return jobs.some(job => {
        const chmods = job.effects.filter(isPlainChmod);
        const places = chmods.length > 0 ? [(0,callers_places/* inCheckout */.YU)(path), ...job.placesOf(path)] : [];
        return chmods.some(({ pattern }) => places.some(place => (0,callers_places/* contains */.gR)(pattern, place)));
    });
}
/** What the jobs may need of a file. Here doubt counts as a need, so that removing it does not make a call new. */
function possibleNeeds(path, jobs) {
    return jobs.flatMap((job) => {
        const mayRunIt = [...job.programs].some(place => !(0,callers_places/* isLiteral */.c$)(place) && (0,callers_places/* matches */.cK)(place, (0,callers_places/* inCheckout */.YU)(path)));
        if (mayRunIt)
            return ['bit', 'shebang', 'content'];
        const calls = job.calls.filter(call => call.path === path).slice(0, MOST_CALLS);
        return calls.flatMap(call => unmet(call, job.effects.slice(call.since).filter(isPlain)));
    });
}

// EXTERNAL MODULE: ./src/analyze/callers/limits.ts + 1 modules
var limits = __nccwpck_require__(566);
// EXTERNAL MODULE: ./src/analyze/file-types/callers.ts
var file_types_callers = __nccwpck_require__(9019);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __nccwpck_require__(3629);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __nccwpck_require__(973);
// EXTERNAL MODULE: ./src/lint/file-context.ts
var file_context = __nccwpck_require__(6645);
// EXTERNAL MODULE: ./src/lint/finding.ts
var finding = __nccwpck_require__(8472);
// EXTERNAL MODULE: ./src/lint/rules/called.ts
var called = __nccwpck_require__(1396);
// EXTERNAL MODULE: ./src/lint/run-rules.ts
var run_rules = __nccwpck_require__(5090);
// EXTERNAL MODULE: ./src/analyze/callers/job.ts
var job = __nccwpck_require__(640);
// EXTERNAL MODULE: ./src/analyze/file-types/languages.ts
var languages = __nccwpck_require__(7956);
;// CONCATENATED MODULE: ./src/lint/context/caller-files.ts
// Finds the callers in one version of the tree, and reads each once at most.








const opened = new WeakMap();
function callerFilesOf(snapshot) {
    return (0,collections/* getOrCreate */.Ic)(opened, snapshot, () => new CallerFiles(snapshot));
}
class CallerFiles {
    snapshot;
    budget = new limits/* Budget */.__();
    /** The files that are too large, too slow to read or malformed. */
    unreadable = new Set();
    texts = new Map();
    jobs = new Map();
    constructor(snapshot) {
        this.snapshot = snapshot;
    }
    /**
     * Ordered by how many folders a caller has to climb to reach one of `targets`. Of those that are equally far, all are
     * taken or none, so that no verdict rests on the alphabet. Only the nearest are cut to fit the limit.
     */
    async nearest(targets, touched) {
        const above = (0,util_paths/* foldersAbove */.Zv)(targets);
        const climbFrom = (folder) => (above.has(folder) ? 0 : 1 + climbFrom((0,util_paths/* parentOf */.gN)(folder)));
        // Workflows run at the root, wherever they are kept.
        const distanceOf = (path) => (path.startsWith('.') ? 0 : climbFrom((0,util_paths/* folderOf */.yS)(path)));
        const tree = await this.snapshot.paths();
        const all = CALLER_KINDS.flatMap(({ pattern }) => tree.matching(pattern)).filter(isCaller);
        const groups = (0,collections/* groupBy */.$z)(all.sort(), distanceOf);
        let paths = [...new Set([...(groups.get(0) ?? []), ...touched])];
        for (const [, group] of [...groups].sort(([one], [other]) => one - other)) {
            const wider = new Set([...paths, ...group]);
            if (wider.size > limits/* CALLER_LIMITS */.tH.files)
                break;
            paths = [...wider];
        }
        return paths.slice(0, limits/* CALLER_LIMITS */.tH.files);
    }
    /** The text of those that exist, in one request. It is empty for one that is too large. */
    async read(paths) {
        const unread = [...new Set(paths)].filter(path => !this.texts.has(path));
        for (const path of unread)
            this.texts.set(path, undefined);
        const entries = unread.length > 0 ? await this.snapshot.find(unread) : [];
        const files = entries.filter(({ mode }) => (0,content/* isRegular */.$W)(mode));
        await this.snapshot.read(files, limits/* CALLER_LIMITS */.tH.bytes, ({ path }, bytes) => {
            if (!bytes)
                this.unreadable.add(path);
            // A checkout may have added the CRs.
            this.texts.set(path, bytes ? (0,util_paths/* decodeBytes */.yj)(bytes).replace(/^\ufeff|\r(?=\n)/g, '') : '');
        });
        return new Map(paths.flatMap(path => (this.texts.get(path) === undefined ? [] : [[path, this.texts.get(path)]])));
    }
    /** Only the callers whose text `isRelevant` are parsed. */
    async jobsIn(paths, isRelevant = () => true) {
        const jobs = [];
        for (const [path, text] of await this.read(paths.slice(0, limits/* CALLER_LIMITS */.tH.files))) {
            if (!isRelevant(text))
                continue;
            const [reader, tree] = [await readerOf(path), await this.snapshot.paths()];
            jobs.push((0,collections/* getOrCreate */.Ic)(this.jobs, path, () => this.parse({ path, text, tree }, reader)));
        }
        return jobs.flat();
    }
    /**
     * The tracked scripts that the jobs run, by path, those of the first jobs first. What these run in turn is often beside
     * them, so their neighbours come in the same request.
     */
    async scriptsRunBy(jobs, targets) {
        const { script } = await Promise.all(/* import() */[__nccwpck_require__.e(989), __nccwpck_require__.e(73)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2073));
        const [tree, wanted] = [await this.snapshot.paths(), new Set(jobs.flatMap(job => job.scripts()))];
        const folders = await this.snapshot.children([
            ...new Set([...wanted].filter(path => !targets.has(path)).map(util_paths/* folderOf */.yS)),
        ]);
        const beside = (0,snapshots_source/* pathsOf */.wG)([...folders.values()].flat()).filter(path => (0,languages/* languageOfExtension */.xf)((0,util_paths/* extensionOf */.je)(path)));
        const texts = await this.read([...new Set([...wanted, ...beside])].slice(0, limits/* CALLER_LIMITS */.tH.files));
        const scripts = new Map();
        for (const path of wanted) {
            const text = this.unreadable.has(path) ? undefined : texts.get(path);
            const job = text !== undefined && this.budget.run(() => script({ path, text, tree }));
            if (job)
                scripts.set(path, job);
            for (const inner of job ? job.scripts() : [])
                wanted.add(inner);
        }
        return scripts;
    }
    /** A file that cannot be read makes no calls, but may do anything when a job starts it. */
    parse(caller, reader) {
        const jobs = this.unreadable.has(caller.path) ? undefined : this.budget.run(() => reader(caller));
        if (jobs)
            return jobs;
        this.unreadable.add(caller.path);
        return [(reader({ ...caller, text: '' })[0] ?? new job/* Job */._(caller)).doubt()];
    }
}

;// CONCATENATED MODULE: ./src/lint/context/callers.ts
// Finds who runs a file, and which of those calls a change added. Most checks need neither, and read no caller.













const SHELL_SCRIPT = /\.(ba)?sh$/;
const ALL_NEEDS = ['bit', 'shebang', 'content'];
const NO_CALLERS = { calls: [], isGivenBit: false, mayBeRun: true, isDebhelperList: false };
/** The files that a call may give a finding, though they have none by themselves, or the change left them alone. */
async function mayFailCall(source) {
    const { change, changed, bases } = source;
    if (!change || !changed)
        return [];
    const modes = new Map(bases.flatMap(({ replaced }) => replaced.map(({ path, mode }) => [path, mode])));
    const withoutBit = changed.filter(({ path, mode }) => mode === 'plain' && (modes.has(path) ? modes.get(path) !== 'plain' : SHELL_SCRIPT.test(path)));
    const all = new Map(withoutBit.concat(await newlyCalled(source)).map(entry => [entry.path, entry]));
    return [...all.values()].filter(({ path }) => change.only?.has(path) ?? true);
}
function touchedCallers({ bases: [nearest, ...others] }) {
    return [...(nearest?.paths ?? [])].filter(path => isCaller(path) && others.every(({ paths }) => paths.has(path)));
}
/** The files of which a caller that the change touched needs more than before. */
async function newlyCalled(source) {
    const touched = touchedCallers(source);
    if (touched.length === 0)
        return [];
    const calls = (await callerFilesOf(source.snapshot).jobsIn(touched)).flatMap(({ calls }) => calls);
    const before = await oldNeeds(source, (0,snapshots_source/* pathsOf */.wG)(calls));
    const added = calls.filter(({ path, needs }) => needs.some(need => !before.get(path).includes(need)));
    const entries = added.length > 0 ? await source.snapshot.find([...new Set((0,snapshots_source/* pathsOf */.wG)(added))]) : [];
    return entries.filter(({ mode }) => (0,content/* isRegular */.$W)(mode));
}
/** What the touched callers may have needed of each file, at any base. */
async function oldNeeds({ bases }, targets) {
    const needs = new Map(targets.map(path => [path, []]));
    for (const { snapshot, paths } of targets.length > 0 ? bases : []) {
        const files = callerFilesOf(snapshot);
        const jobs = await files.jobsIn([...paths].filter(isCaller));
        const unreadable = [...(await files.read([...files.unreadable])).values()];
        const found = files.budget.run(() => new Map([...needs.keys()].map(path => [path, possibleNeeds(path, jobs)])));
        for (const [path, known] of needs) {
            const isUnknown = !found || unreadable.some(text => text === '' || text.includes((0,util_paths/* nameOf */.Vb)(path)));
            known.push(...new Set(isUnknown ? ALL_NEEDS : found.get(path)));
        }
    }
    return needs;
}
/** `onlyCalled` are the files that the change did nothing to but call. */
async function withCallers(files, source, onlyCalled) {
    const inChange = files.filter(({ baseline }) => (0,file_context/* isJudgedAsChange */.Iz)(baseline));
    if (inChange.length === 0)
        return files;
    const called = new Set((0,snapshots_source/* pathsOf */.wG)(await newlyCalled(source)));
    const asked = inChange.filter(file => (called.has(file.path) && lacksOf(file).length > 0) || (!file.skipped && hasNewModeOrShebang(file)));
    const found = asked.length > 0 ? await callersOf(asked, source) : new Map();
    const known = inChange.filter(({ path }) => found.has(path) || onlyCalled.has(path));
    return (0,run_rules/* updated */.C2)(files, known, file => ({
        ...file,
        callers: { ...(found.get(file.path) ?? NO_CALLERS), isOnlyCalled: onlyCalled.has(file.path) },
    }));
}
/** Whether the change added the file, or changed its mode or its first line, in a way that matters to a call. */
function hasNewModeOrShebang({ path, mode, shebang, problems, baseline }) {
    const { was } = baseline;
    if (!(0,file_types_callers/* mayBeCalled */.GT)(path) && !shebang)
        return false;
    if (was?.shebang && !shebang)
        return true;
    if (was?.mode === mode && was.path === path && !was.shebang === !shebang)
        return false;
    return (problems.some(finding/* isAboutMode */.dk) ||
        (mode === 'plain' && (was?.mode === 'executable' || SHELL_SCRIPT.test(path))));
}
function lacksOf(file) {
    const isBroken = file.problems.some(problem => (0,called/* stopsEveryCall */.Fi)(problem, file));
    const lacks = { bit: file.mode === 'plain', shebang: !file.shebang, content: isBroken };
    return ALL_NEEDS.filter(need => lacks[need]);
}
async function callersOf(asked, source) {
    const { snapshot } = source;
    const [files, tree, touched] = [callerFilesOf(snapshot), await snapshot.paths(), touchedCallers(source)];
    const callers = await files.nearest((0,snapshots_source/* pathsOf */.wG)(asked), touched);
    const installers = ((0,snapshots_source/* pathsOf */.wG)(asked).some(file_types_callers/* isGitHook */.wj) ? tree.matching(file_types_callers/* MAY_INSTALL_HOOKS */.pU) : []).toSorted((one, other) => one.split('/').length - other.split('/').length);
    const texts = await files.read([...callers, ...installers.slice(0, limits/* CALLER_LIMITS */.tH.files)]);
    const { jobs, calls } = await findCalls(asked, callers, snapshot, lacksOf);
    const oldPathOf = ({ path, baseline }) => baseline.was?.path ?? path;
    const calledOld = asked.filter((file, at) => file.baseline.was && calls[at]?.length);
    const before = await oldNeeds(source, calledOld.map(oldPathOf));
    const programs = new Set(jobs.flatMap(({ programs }) => [...programs].map(util_paths/* nameOf */.Vb)));
    const hasChmod = files.budget.run(() => asked.map(({ path }) => hasChmodFor(path, jobs)));
    const isPackaging = (folder) => folder === 'debian/' || tree.has(`${folder}control`);
    return new Map(asked.map((file, at) => {
        const [{ path }, own] = [file, calls[at] ?? []];
        // An old call reaches a file anew when that is moved to where the call leads.
        const newNeedsOf = ({ caller, needs }) => touched.includes(caller) || oldPathOf(file) !== path
            ? needs.filter(need => !before.get(oldPathOf(file))?.includes(need))
            : [];
        const callers = {
            calls: own.map(call => ({ ...call, newNeeds: newNeedsOf(call) })),
            isGivenBit: (hasChmod?.[at] ?? true) || own.some(call => call.hasChmod),
            mayBeRun: programs.has((0,util_paths/* nameOf */.Vb)(path)),
            onlyExecuted: (0,test_data/* isInTestData */.o)(path) ? undefined : (0,file_types_callers/* whyOnlyExecuted */.Gl)(path, texts),
            isDebhelperList: (0,file_types_callers/* hasDebhelperName */.NE)(path) && isPackaging((0,util_paths/* folderOf */.yS)(path)) && !(0,test_data/* isInTestData */.o)(path),
            isOnlyCalled: false,
        };
        return [path, callers];
    }));
}
/** The calls to each target. Each step costs more than the last, and is taken only if a call could still fail. */
async function findCalls(targets, callers, snapshot, lacks) {
    const files = callerFilesOf(snapshot);
    const callsIn = (jobs, scripts) => files.budget.run(() => {
        const graph = new JobGraph(jobs, scripts);
        return targets.map(({ path, isShell }) => graph.callsTo(path).filter(call => isShell || !call.onlyIfShell));
    }) ?? [];
    const paths = new Set((0,snapshots_source/* pathsOf */.wG)(targets));
    const words = ['chmod', ...new Set([...paths].map(util_paths/* nameOf */.Vb))];
    const jobs = await files.jobsIn(callers, text => words.some(word => text.includes(word)));
    const calling = jobs.filter(({ calls }) => calls.some(({ path }) => paths.has(path)));
    if (calling.length === 0)
        return { jobs, calls: [] };
    const all = await files.jobsIn(callers);
    const calls = callsIn(all);
    const mayFail = calls.some((own, at) => lacks(targets[at]).some(need => own.some(({ needs }) => needs.includes(need))));
    return { jobs, calls: mayFail ? callsIn(all, await files.scriptsRunBy([...calling, ...all], paths)) : calls };
}
/** Every call to one file, in a whole tree too. */
async function callsTo(file, snapshot) {
    if (file.skipped || !(0,file_types_callers/* mayBeCalled */.GT)(file.path))
        return [];
    const callers = await callerFilesOf(snapshot).nearest([file.path], []);
    return (await findCalls([file], callers, snapshot, () => ALL_NEEDS)).calls[0] ?? [];
}


/***/ }),

/***/ 6961:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: function() { return /* binding */ changesBytes; },
/* harmony export */   b: function() { return /* binding */ convertTo; }
/* harmony export */ });
/** The edit that makes every line end in `to`. In a file without any LF, the CRs are the endings. */
function convertTo(to, isCrOnly) {
    return isCrOnly ? { to, loneCr: to } : { to };
}
function changesBytes({ splice, endings, append }) {
    return Boolean(splice ?? endings ?? append);
}


/***/ }),

/***/ 9737:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DW: function() { return /* binding */ isLfBatchWithoutLabel; },
/* harmony export */   UE: function() { return /* binding */ isInferred; },
/* harmony export */   Wm: function() { return /* binding */ inferredFlipOf; },
/* harmony export */   f2: function() { return /* binding */ endingChangeOf; },
/* harmony export */   mH: function() { return /* binding */ needsCrlfConvention; },
/* harmony export */   nT: function() { return /* binding */ endingInChange; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8003);
/* harmony import */ var _config_path_policy__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3262);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6645);
/* harmony import */ var _rules_shared__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1568);
// Infers the ending that a file should have in a change, from what it had and what its neighbours have.
// That applies only where no policy sets one.





/** The policy line that asks for the expected ending, even if the file's type would have given the same. */
function policyLineOf({ value, origin, declaration: own }, policy) {
    const { settings, origins, declarations, attributes } = policy;
    // Without an origin, `own` is a line that only affects checkouts.
    const text = attributes.text?.value === 'off' || own ? undefined : attributes.text;
    return (origin ??
        (settings.eol === value ? origins.eol : undefined) ??
        declarations.find(declaration => declaration !== own && declaration.value === value)?.origin ??
        text?.origin);
}
/** Whether no policy sets the ending, so that the baseline and the neighbours can. */
function isInferred(expected, policy) {
    if (expected.by === 'baseline')
        return true;
    return (expected.value !== 'ignore' && !policy.settings.rules?.['line-ending'] && !policyLineOf(expected, policy));
}
/** Git leaves a file alone under `text=auto` if it is stored with CRLF. So does the change that adds an `eol` to that. */
function isLeftByGit(policy, type, endings, baseline) {
    const { attributes, declarations } = policy;
    if (attributes.text?.value !== 'auto' ||
        endingChangeOf(endings, baseline) !== 'kept' ||
        !(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(baseline.had))
        return false;
    const isEolNew = attributes.eol?.value !== baseline.was?.policy.attributes.eol?.value;
    const rest = {
        ...policy,
        attributes: { ...attributes, text: undefined },
        declarations: declarations.filter(({ format }) => !isEolNew || format !== 'gitattributes'),
    };
    return isInferred((0,_config_path_policy__WEBPACK_IMPORTED_MODULE_2__/* .expectedEnding */ ._7)(rest, type), rest);
}
/** How a change altered a file's endings. Nobody wants CR endings back, so a file that drops them counts as new. */
function endingChangeOf(endings, baseline) {
    const [had, has] = [baseline.had && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(baseline.had), (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(endings)];
    if (!had || (had === 'cr' && has !== 'cr'))
        return 'new';
    return has && has !== had ? `to-${has}` : 'kept';
}
/** The ending that the change flipped the file to, unless a policy sets its ending. */
function inferredFlipOf({ baseline, endings, expected, policy, }) {
    if (!(0,_file_context__WEBPACK_IMPORTED_MODULE_3__/* .isJudgedAsChange */ .Iz)(baseline) || !isInferred(expected, policy))
        return undefined;
    const change = endingChangeOf(endings, baseline);
    return change === 'new' || change === 'kept' ? undefined : change;
}
/** `usual` is what the file would be expected to have outside a change. */
function endingInChange(usual, { policy, protection }, fileType, endings, baseline) {
    if (usual.value === 'ignore')
        return usual;
    if (!isInferred(usual, policy) && !isLeftByGit(policy, fileType, endings, baseline)) {
        const stored = usual.value === 'crlf' && baseline.sharesCrlfLine && asAutocrlfStores(fileType, endings, baseline);
        return stored || { ...usual, origin: policyLineOf(usual, policy) };
    }
    const { format, extension } = fileType;
    const change = endingChangeOf(endings, baseline);
    // A Dockerfile that gains a here-document can no longer keep its CRLF.
    const isNewlyStrict = format?.isStrict && baseline.was && baseline.was.format !== format;
    if (usual.by === 'kind' && (change !== 'kept' || isNewlyStrict))
        return usual;
    const had = change === 'new' ? undefined : (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(baseline.had);
    if (had && change !== 'kept' && protection?.patchConstraint?.expected === had)
        return { value: had, by: 'baseline', builtIn: `${whatItHad(baseline)}, which a patch in the tree expects` };
    if (change !== 'kept' && _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__/* .VISUAL_STUDIO_EXTENSIONS */ .Xu.has(extension)) {
        const value = (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(endings) === 'crlf' ? 'crlf' : 'lf';
        return { value, by: 'convention', builtIn: 'Visual Studio writes CRLF and reads either ending' };
    }
    const { crlfConvention: convention, isEdited } = baseline;
    if (!had)
        return convention && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(endings) ? followingNeighbours(convention, endings) : usual;
    if (change === 'to-crlf' && convention?.majority === 'with')
        return {
            value: 'crlf',
            by: 'convention',
            builtIn: `it matches the files near it: ${whatTheyHave(convention)}`,
        };
    // Neighbours of other types can make CRLF acceptable, but not required.
    const leavesNeighbours = convention?.majority === 'with' && !convention.isBorrowed && !baseline.areNeighboursConverted;
    if (change === 'to-lf' && !(isEdited && leavesNeighbours))
        return usual;
    const builtIn = convention ? `${whatItHad(baseline)}, and ${whatTheyHave(convention)}` : whatItHad(baseline);
    return {
        value: had,
        by: 'baseline',
        builtIn,
        doubt: convention?.majority === 'split' ? 'the files near it have both endings' : undefined,
    };
}
function whatItHad({ had }) {
    return `it had ${(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(had) ? '' : 'mostly '}${_rules_shared__WEBPACK_IMPORTED_MODULE_4__/* .ENDING_NAMES */ .hw[(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(had)]} before this change`;
}
function whatTheyHave(convention) {
    return (0,_file_context__WEBPACK_IMPORTED_MODULE_3__/* .describeConvention */ .BJ)(convention, 'ending');
}
function followingNeighbours(convention, endings) {
    // LF is always fine, so a mixed file gets CRLF only if it has a fair share of that.
    const lfPerCrlf = endings.lf.count / (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .crlfCount */ .Nu)(endings);
    const isCrlf = convention.majority === 'with' && !convention.isBorrowed
        ? lfPerCrlf <= 2
        : convention.majority !== 'without' && lfPerCrlf < 1;
    return {
        value: isCrlf ? 'crlf' : 'lf',
        by: 'convention',
        builtIn: `a new file should match the files near it, and ${whatTheyHave(convention)}`,
    };
}
/** `end_of_line = crlf` is about files on disk. A team that uses `core.autocrlf` stores them with LF, which is fine. */
function asAutocrlfStores({ format, extension }, endings, baseline) {
    const change = endingChangeOf(endings, baseline);
    const convention = baseline.crlfConvention;
    const line = 'under the same `end_of_line = crlf`, as `core.autocrlf` stores it';
    const needsCrlf = format?.wants === 'crlf';
    if (change === 'new') {
        if (needsCrlf || !convention || convention.majority === 'with' || (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(endings) === 'crlf')
            return undefined;
        return {
            value: 'lf',
            by: 'convention',
            builtIn: `a new file should match the files near it, and ${whatTheyHave(convention)} ${line}`,
        };
    }
    if ((0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(baseline.had) !== 'lf')
        return undefined;
    const asBefore = { value: 'lf', by: 'baseline', builtIn: `${whatItHad(baseline)} ${line}` };
    if (change !== 'to-crlf')
        return asBefore;
    const isWelcome = needsCrlf || _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__/* .VISUAL_STUDIO_EXTENSIONS */ .Xu.has(extension) || convention?.majority === 'with';
    return isWelcome
        ? undefined
        : { ...asBefore, doubt: '`.editorconfig` asks for CRLF, so it may be deliberate' };
}
/** LF only stops cmd.exe from finding labels, so such a file works. */
function isLfBatchWithoutLabel({ kind, info, endings }) {
    return kind === 'batch' && info.hasLabel === false && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(endings) === 'lf';
}
/** Whether the verdict on its ending depends on what the neighbours do. */
function needsCrlfConvention(file) {
    const { expected, policy, endings, baseline, skipped, extension, problems } = file;
    if (skipped)
        return false;
    if (expected.by === 'kind')
        return problems.length > 0 && isLfBatchWithoutLabel(file) && isInferred(expected, policy);
    const change = endingChangeOf(endings, baseline);
    if (baseline.sharesCrlfLine && change === 'new')
        return problems.length > 0 && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(endings) !== 'crlf';
    if (!isInferred(expected, policy) || _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__/* .VISUAL_STUDIO_EXTENSIONS */ .Xu.has(extension))
        return false;
    return (change === 'to-crlf' ||
        (change === 'new' && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(endings)) ||
        (change === 'to-lf' && baseline.isEdited === true));
}


/***/ }),

/***/ 6645:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BJ: function() { return /* binding */ describeConvention; },
/* harmony export */   Iz: function() { return /* binding */ isJudgedAsChange; },
/* harmony export */   N0: function() { return /* binding */ isAdded; },
/* harmony export */   aH: function() { return /* binding */ hasProblem; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);

/** "12 of the 13 `.cs` files in `src/` have CRLF". */
function describeConvention({ majority, count, total, group }, subject) {
    const [having, lacking] = subject === 'ending' ? ['have CRLF', 'have LF'] : ['are executable', 'are not executable'];
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(count)} of the ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(total)} ${group} ${majority === 'without' ? lacking : having}`;
}
/** Whether the file is judged by what a change did to it, and not as part of a whole tree. */
function isJudgedAsChange(baseline) {
    return baseline !== undefined && baseline.onlyNew !== 'false';
}
/** Whether the change brought a file to this path. */
function isAdded({ baseline, path }) {
    return isJudgedAsChange(baseline) && baseline.was?.path !== path;
}
function hasProblem({ problems }) {
    return problems.length > 0;
}


/***/ }),

/***/ 8472:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $7: function() { return /* binding */ isSerious; },
/* harmony export */   $u: function() { return /* binding */ cannotWork; },
/* harmony export */   AM: function() { return /* binding */ safetyOf; },
/* harmony export */   Eg: function() { return /* binding */ compareFindings; },
/* harmony export */   G4: function() { return /* binding */ isFixable; },
/* harmony export */   c6: function() { return /* binding */ fails; },
/* harmony export */   cu: function() { return /* binding */ identityOf; },
/* harmony export */   d$: function() { return /* binding */ FAIL_ON; },
/* harmony export */   dk: function() { return /* binding */ isAboutMode; },
/* harmony export */   kn: function() { return /* binding */ isAboutFile; },
/* harmony export */   pq: function() { return /* binding */ countOf; },
/* harmony export */   qS: function() { return /* binding */ hasOwnFix; }
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);

const FILE_SUBJECTS = ['ending', 'mode', 'shebang', 'content', 'name'];
const FAIL_ON = ['error', 'warning', 'never'];
function fails(findings, failOn) {
    return failOn !== 'never' && findings.some(({ level }) => level === 'error' || level === failOn);
}
function compareFindings(left, right) {
    return (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .byPath */ .f2)(left, right) || left.line - right.line || (0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left.rule, right.rule);
}
/** Equal for the same problem in two versions of a file. One that was only untidy is new once it breaks the file. */
function identityOf({ rule, key, impact }) {
    return `${rule} ${key ?? impact === 'breaks'}`;
}
function countOf(findings, level) {
    return findings.filter(finding => finding.level === level).length;
}
/** An error or a warning. */
function isSerious({ level }) {
    return level !== 'notice';
}
function cannotWork({ impact }) {
    return impact !== 'style' && impact !== 'may-break';
}
/** Whether something is wrong with the file as git stores it, and not with its policy, a clone or a diff. */
function isAboutFile({ subject }) {
    return FILE_SUBJECTS.some(own => own === subject);
}
function isAboutMode({ subject }) {
    return subject === 'mode';
}
function safetyOf({ fix }) {
    return fix?.safety ?? 'none';
}
function isFixable({ fix }, unsafe) {
    return fix !== undefined && (unsafe || fix.safety === 'safe');
}
/** Whether its fix edits the file that it is about, and not .gitattributes. */
function hasOwnFix({ fix }) {
    return fix !== undefined && !fix.attributeLines;
}


/***/ }),

/***/ 6437:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pc: function() { return /* binding */ hasNamedEnding; },
/* harmony export */   Tb: function() { return /* binding */ restoresOldShebang; },
/* harmony export */   ay: function() { return /* binding */ isInlinedUnderCatchAll; },
/* harmony export */   bO: function() { return /* binding */ changesStoredFile; },
/* harmony export */   dj: function() { return /* binding */ whyInfeasible; },
/* harmony export */   fH: function() { return /* binding */ whyProtected; },
/* harmony export */   xe: function() { return /* binding */ convertsUnknownType; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8003);
/* harmony import */ var _analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9565);
/* harmony import */ var _config_path_policy__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3262);
/* harmony import */ var _edit__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6961);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8472);
/* harmony import */ var _rules_advice__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7769);
// The reasons why a fix could do harm, or cannot be made. The rows in adjustments.ts apply them.







function whyInfeasible(fix, file) {
    const { kind, checkIn } = file;
    // A payload is often found by its offset, which any change above it would move.
    if ((0,_edit__WEBPACK_IMPORTED_MODULE_6__/* .changesBytes */ .X)(fix) && (kind === 'payload' || kind === 'binary'))
        return 'an edit could corrupt its binary content';
    if ((0,_edit__WEBPACK_IMPORTED_MODULE_6__/* .changesBytes */ .X)(fix) && kind === 'signed')
        return 'fix it by hand, and sign it again';
    if (!checkIn)
        return undefined;
    if (!(0,_edit__WEBPACK_IMPORTED_MODULE_6__/* .changesBytes */ .X)(fix) && !checkIn.trustsFileMode && !checkIn.isTracked) {
        const commands = (0,_rules_advice__WEBPACK_IMPORTED_MODULE_5__/* .changeModeCommands */ .SI)(file, fix.mode === 'plain' ? '-x' : '+x');
        return { lead: 'git does not read modes from this disk: run', commands };
    }
    if (fix.store !== 'crlf' || checkIn.conversion === 'never' || gitKeepsCrlf(file))
        return undefined;
    return { lead: 'git strips its CRs when it is added, so', ...(0,_rules_advice__WEBPACK_IMPORTED_MODULE_5__/* .attributeLine */ .zL)(file, 'text eol=crlf') };
}
/** Git leaves a file's CRLF only if it has a stray CR, or if its blob in the index has CRLF and no stray CR. */
function gitKeepsCrlf({ checkIn, info, kind }) {
    const { index, isTracked } = checkIn;
    if (!index || !isTracked || info.endings.stray.count > 0)
        return isTracked;
    // It does no harm to give the only line of a batch file an ending.
    return (!index.isBinary && index.endings.stray.count === 0 && ((0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .endingCount */ .fp)(index.endings) > 0 || kind === 'batch'));
}
/** Whether an override or a named pattern sets the file's ending, which shows that its owners want it converted. */
function hasNamedEnding({ expected: { by, value } }) {
    return (by === 'override' || by === 'named') && value !== 'ignore';
}
function changesStoredFile(problem) {
    return (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .hasOwnFix */ .qS)(problem) && !problem.fix.isRefresh;
}
function whyProtected(problem, file) {
    const { path, protection, baseline, policy } = file;
    if (!(0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isAboutFile */ .kn)(problem) || (problem.fix && !changesStoredFile(problem)))
        return undefined;
    if (policy.attributes.isGenerated)
        return 'the file is generated or vendored, so fix it where it comes from';
    if (hasNamedEnding(file))
        return undefined;
    if (problem.impact === 'style' && problem.fix && (0,_edit__WEBPACK_IMPORTED_MODULE_6__/* .changesBytes */ .X)(problem.fix) && (0,_analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_2__/* .isBuildOutput */ .ww)(path))
        return 'it looks like build output, which CI may compare with a rebuild';
    if (!protection)
        return undefined;
    const { reason, patchConstraint, isMigration } = protection;
    if (patchConstraint)
        return problem.fix && breaksPatch(problem.fix, patchConstraint) ? reason : undefined;
    return isMigration && baseline && (!baseline.was || restoresOldBytes(problem, file)) ? undefined : reason;
}
function breaksPatch({ endings, splice, append }, constraint) {
    if (endings)
        return constraint.endings.some(ending => ending !== endings.to);
    return splice ? constraint.holdsFirstLine : append !== undefined && constraint.holdsMissingFinalNewline;
}
function restoresOldShebang({ splice }, { shebang, baseline }) {
    const old = baseline?.was?.shebang;
    return old !== undefined && splice?.start === shebang?.textStart && splice?.text.trim() === old.text.trim();
}
function restoresOldBytes({ fix }, { baseline, info }) {
    const old = baseline.was.info.endings;
    const isSame = baseline.isEdited === false && old.lacksFinalNewline === info.endings.lacksFinalNewline;
    return isSame && fix?.endings?.to !== undefined && fix.endings.to === (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(old);
}
/** Whether it lacks a final newline that only a policy for all files asks for, and that could show in the output. */
function isInlinedUnderCatchAll({ path, extension, endings, policy, kind }) {
    const origin = (0,_config_path_policy__WEBPACK_IMPORTED_MODULE_3__/* .finalNewlineOrigin */ .jM)(policy);
    if (!origin || !endings.lacksFinalNewline || kind !== 'text')
        return false;
    const isForAll = origin.isCatchAll ||
        (origin !== policy.editorconfig.insert_final_newline?.origin &&
            !policy.overridden.settings['final-newline']);
    return isForAll && (0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__/* .mayBeInlined */ .cg)(path, extension, (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .endingCount */ .fp)(endings) === 0);
}
/** No list of the files that a conversion breaks is complete, so one that nobody asked for needs a reason to be safe. */
function convertsUnknownType({ subject, basis, fix }, file) {
    const to = fix?.endings?.to;
    if (subject !== 'ending' || basis !== 'inferred' || !to)
        return false;
    const { had, isKnownType, crlfConvention: convention } = file.baseline;
    const restoresEnding = had !== undefined && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(had) === to;
    // Files without an extension have nothing else in common, so their convention is no reason.
    const followsConvention = file.extension !== '' &&
        !convention?.isBorrowed &&
        convention?.majority === (to === 'crlf' ? 'with' : 'without');
    return !(restoresEnding || file.kind !== 'text' || isKnownType || followsConvention);
}


/***/ }),

/***/ 9004:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cy: function() { return /* binding */ hasSameProblem; },
/* harmony export */   HE: function() { return /* binding */ isPreExisting; },
/* harmony export */   QL: function() { return /* binding */ countOddLines; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8472);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5090);
// Tells a problem that a file already had from one that the change brought.



function hasSameProblem(version, problem) {
    return Boolean(version?.problems.some(old => (0,_finding__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)(old) === (0,_finding__WEBPACK_IMPORTED_MODULE_1__/* .identityOf */ .cu)(problem) && old.count >= problem.count));
}
function isPreExisting(problem, file) {
    const { path, mode, info, expected, findIgnoredLines } = file;
    const { was, had } = file.baseline;
    // Once the old lines are ignored, all that are left are new.
    if (problem.subject === 'ending' && expected.by === 'baseline')
        return !(findIgnoredLines && info.ignored) && problem.count <= countOddLines(had, was);
    if (!was)
        return false;
    // An executable without a shebang stays the same problem when it gets another name or content.
    if (problem.subject === 'mode' && mode === 'executable' && was.mode === mode && !was.shebang)
        return true;
    return (hasSameProblem(was, problem) || (was.path !== path && hasSameProblem((0,_run_rules__WEBPACK_IMPORTED_MODULE_2__/* .runRules */ .xG)({ ...was, path }), problem)));
}
/** How many lines of the old file did not have its commonest ending. */
function countOddLines(endings, was) {
    const { lf, crlf, doubled } = endings;
    // A shebang rightly ends in LF.
    const exempt = lf.count > 0 && was?.info.shebangLine?.ending === '\n' ? 1 : 0;
    return doubled.count + ((0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(endings) === 'crlf' ? lf.count - exempt : crlf.count);
}


/***/ }),

/***/ 5575:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qf: function() { return /* binding */ readOldPolicy; },
  T4: function() { return /* binding */ readPolicy; },
  ub: function() { return /* binding */ readSharedConfiguration; },
  TY: function() { return /* binding */ touchedPolicy; }
});

// UNUSED EXPORTS: findPolicyFiles

// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __nccwpck_require__(8003);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __nccwpck_require__(4225);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __nccwpck_require__(7809);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/util/choice.ts
var choice = __nccwpck_require__(9465);
// EXTERNAL MODULE: ./src/config/glob/match.ts
var match = __nccwpck_require__(7320);
// EXTERNAL MODULE: ./src/config/glob/parse.ts
var parse = __nccwpck_require__(1734);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __nccwpck_require__(4909);
;// CONCATENATED MODULE: ./src/config/editorconfig.ts
// Reads .editorconfig. The `editorconfig` package gives no line numbers, silently stops at the first line that
// it cannot parse, and matches with backtracking.





const VALUES = {
    end_of_line: ['lf', 'crlf', 'cr', 'unset'],
    insert_final_newline: ['true', 'false', 'unset'],
    charset: ['utf-8', 'utf-8-bom', 'latin1', 'utf-16be', 'utf-16le', 'unset'],
};
const KEYS = Object.keys(VALUES);
const RELEVANT = /^(root|end.?of.?line|insert.?final.?new.?line|charset|eol|line.?endings?)\b/i;
function readEditorconfig(file) {
    const reader = new Reader(file.path);
    (0,policy_file/* linesOf */.Dx)((0,policy_file/* decodePolicy */.VE)(file).text).forEach((text, index) => reader.read(text.trim(), index + 1));
    const rules = reader.sections.filter(({ value }) => Object.keys(value).length > 0);
    return { isRoot: reader.isRoot, rules: new match/* PatternList */.zz(rules), syntaxProblems: reader.syntaxProblems };
}
class Reader {
    path;
    sections = [];
    syntaxProblems = [];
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
            this.syntaxProblems.push({ line, ...policy_file/* NUL_PROBLEM */.Oo });
        else if (text.startsWith('['))
            this.readHeader(text);
        else if (RELEVANT.test(text))
            this.readPair(text);
        else if (!/[=:]/.test(text)) {
            this.report('has a line that is neither a section nor a setting, so some editors ignore the rest of the file', 'correct it, or start it with `#` to make it a comment');
        }
    }
    report(message, remedy, isTolerated) {
        this.syntaxProblems.push({ line: this.line, message, remedy, isTolerated });
    }
    withoutComment(text, at) {
        if (at < 0)
            return text;
        this.report('has a comment at the end of a line, which some editors read as part of the line', 'move the comment to a line of its own', true);
        return text.slice(0, at + 1);
    }
    readHeader(written) {
        const text = written.endsWith(']')
            ? written
            : this.withoutComment(written, written.search(/\]\s{0,80}[#;]/));
        const pattern = /^\[([^\r]+)\]$/.exec(text)?.[1];
        // A broken header still ends the section above, whose files must not get the settings below.
        this.section = { pattern: pattern ?? '', properties: {} };
        if (!pattern)
            return this.report('has a section header that cannot be read, so its settings apply to no file', 'write it as `[*.ext]`');
        const anchoring = { atAnyDepth: !pattern.includes('/') };
        const where = `${this.path}:${this.line}`;
        const matcher = (0,parse/* compileGlob */.SO)(pattern.replace(/^\//, ''), 'editorconfig', anchoring, where);
        this.sections.push({ matcher, value: this.section.properties });
        const tight = pattern.replace(/\{[^{}]*\}/g, group => group.replace(/\s*([{,}])\s*/g, '$1'));
        if (tight !== pattern) {
            this.report('has a space inside braces, so it only matches names that contain that space', `write ${(0,util_text/* code */.aY)(`[${(0,util_text/* shorten */.ml)(tight, 200)}]`)}`);
        }
    }
    readPair(written) {
        let text = this.withoutComment(written, written.search(/\S\s{1,80}[#;]/));
        if (/^[\w-]+\s*:/.test(text)) {
            this.report('has `:` in place of `=`, which only some editors accept', 'write `=`', true);
            text = text.replace(':', '=');
        }
        const pair = /^([^=\r]*)=([^\r]*)/.exec(text.toLowerCase());
        if (!pair)
            return this.report('has a setting that cannot be read, so editors ignore it', 'write it as `key = value`');
        const [key, value] = [withoutBlanks(pair[1]), withoutBlanks(pair[2])];
        if (key === 'root')
            return this.readRoot(value);
        if (!KEYS.includes(key)) {
            return this.report(`has the key ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(key, 80))}, which editors do not know and ignore`, `write ${(0,util_text/* code */.aY)((0,choice/* nearest */.pA)(key, KEYS))}`);
        }
        this.set(key, value);
    }
    readRoot(value) {
        if (this.section)
            this.report('has `root` inside a section, where it has no effect', 'move it to the top of the file', value !== 'true' || !this.path.includes('/'));
        else if (value === 'true' || value === 'false')
            this.isRoot = value === 'true';
        else
            this.report(`has the unknown value ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(value, 80))} for \`root\``, 'write `true` or `false`');
    }
    set(key, value) {
        if (!this.section)
            return this.report(`has ${(0,util_text/* code */.aY)(key)} above the first section, so it applies to no file`, 'put `[*]` above it');
        const { pattern, properties } = this.section;
        const isKnown = VALUES[key].includes(value);
        if (!isKnown) {
            this.report(`has the unknown value ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(value, 80))} for ${(0,util_text/* code */.aY)(key)}, which editors ignore`, `write ${(0,util_text/* listed */.KE)(VALUES[key].map(util_text/* code */.aY), 'or')}`);
        }
        const text = `[${pattern}] ${key} = ${value}`;
        const origin = { file: this.path, line: this.line, text, isCatchAll: (0,policy_file/* isCatchAll */.HE)(this.path, pattern) };
        Object.assign(properties, { [key]: isKnown ? { value, origin } : undefined });
    }
}
/** Editors keep a no-break space, which `trim` would take. */
function withoutBlanks(text) {
    return text.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
}

// EXTERNAL MODULE: ./src/config/gitattributes/read.ts
var gitattributes_read = __nccwpck_require__(8730);
;// CONCATENATED MODULE: ./src/config/gitattributes/resolve.ts
const BUILT_IN_MACROS = new Map([['binary', [['text', false]]]]);
/** Returns the state of each attribute. `rules` are in order of rising precedence. */
function resolveStates(rules, macros) {
    const states = new Map();
    for (const { assignments, origin } of rules.toReversed()) {
        // As in git, the last assignment is taken first, and a macro expands only if nothing has overridden it.
        const pending = [...assignments];
        for (let next = pending.pop(); next; next = pending.pop()) {
            const [name, value] = next;
            if (states.has(name))
                continue;
            states.set(name, { value, origin });
            if (value === true)
                pending.push(...(macros.get(name) ?? []));
        }
    }
    return states;
}
const TEXT_STATES = new Map([
    [true, 'on'],
    ['input', 'on'],
    ['auto', 'auto'],
    [false, 'off'],
]);
function resolveAttributes(rules, macros) {
    const states = resolveStates(rules, macros);
    const valueOf = (name) => states.get(name)?.value;
    const isOn = (name) => valueOf(name) === true || valueOf(name) === 'true';
    // The legacy `crlf` counts only where `text` says nothing that git knows.
    const explicit = [states.get('text'), states.get('crlf')].find(state => TEXT_STATES.has(state?.value));
    const written = states.get('eol');
    let eol;
    if (written?.value === 'lf' || written?.value === 'crlf')
        eol = { ...written, value: written.value };
    else if (explicit?.value === 'input')
        eol = { ...explicit, value: 'lf' };
    const text = explicit
        ? { value: TEXT_STATES.get(explicit.value), origin: explicit.origin }
        : eol && { value: 'on', origin: eol.origin };
    const isBinary = valueOf('binary') === true && text?.value === 'off';
    const hasFilter = typeof valueOf('filter') === 'string' && valueOf('filter') !== '';
    const deciding = ['text', 'crlf', 'eol'].map(name => states.get(name)?.origin);
    return {
        text,
        eol,
        last: rules.findLast(({ origin }) => deciding.includes(origin))?.origin,
        reset: written && !eol ? written.origin : text ? undefined : states.get('text')?.origin,
        skip: hasFilter ? 'filter' : isBinary ? 'binary' : undefined,
        isReencoded: /^(?!utf-?8$)./i.test(String(valueOf('working-tree-encoding') || '')),
        isGenerated: isOn('linguist-generated') || isOn('linguist-vendored'),
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __nccwpck_require__(6566);
;// CONCATENATED MODULE: ./src/config/hgeol.ts
// Reads .hgeol as Mercurial's eol extension does.








const STYLES = ['lf', 'crlf', 'native', 'bin'];
const YES = ['1', 'yes', 'true', 'on', 'always'];
const NO = ['0', 'no', 'false', 'off', 'never'];
const hgeol_KEYS = {
    repository: ['native'],
    eol: ['native', 'only-consistent', 'fix-trailing-newline'],
};
async function readHgeol(file) {
    const syntaxProblems = [];
    const sections = readSections(file, syntaxProblems);
    const choice = (setting, choices, remedy) => {
        if (!setting)
            return undefined;
        if (choices.includes(setting.value.toLowerCase()))
            return setting.value.toLowerCase();
        const message = `has the unknown value ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(setting.value, 80))}, which Mercurial ignores`;
        syntaxProblems.push({ line: setting.origin.line, message, remedy });
        return undefined;
    };
    const flag = (setting) => {
        const value = choice(setting, [...YES, ...NO], 'write `True` or `False`');
        return value === undefined ? undefined : YES.includes(value);
    };
    const ownFiles = { file: file.path, line: 0, text: '.hg* = BIN', isCatchAll: false };
    const patterns = new Map([
        ['.hg*', { value: 'BIN', origin: ownFiles }],
        ...(sections.get('patterns') ?? []),
    ]);
    const rules = [];
    for (const [pattern, setting] of patterns) {
        const style = choice(setting, STYLES, 'write `LF`, `CRLF`, `native` or `BIN`');
        if (!style)
            continue;
        const matcher = await compileMercurialPattern((0,paths/* byteString */.iP)(pattern), `${file.path}:${setting.origin.line}`);
        rules.push({ matcher, value: { value: style, origin: setting.origin } });
    }
    const native = sections.get('repository')?.get('native');
    const trailing = sections.get('eol')?.get('fix-trailing-newline');
    if (native?.value !== 'CRLF' && native?.value.toUpperCase() === 'CRLF') {
        const message = 'has `CRLF` in another letter case, which Mercurial reads as `LF` here';
        syntaxProblems.push({ line: native.origin.line, message, remedy: 'write `CRLF`', isTolerated: true });
    }
    return {
        rules: new match/* PatternList */.zz(rules),
        native: choice(native, ['lf', 'crlf'], 'write `LF` or `CRLF`') === 'crlf' ? 'crlf' : 'lf',
        onlyConsistent: flag(sections.get('eol')?.get('only-consistent')) ?? true,
        trailingNewline: flag(trailing) ? trailing.origin : undefined,
        syntaxProblems,
    };
}
function readSections(file, syntaxProblems) {
    const { text: whole, isUtf16 } = (0,policy_file/* decodePolicy */.VE)(file);
    const sections = new Map();
    let name = '';
    let line = 1;
    const report = (message, remedy, isTolerated) => {
        syntaxProblems.push({ line, message, remedy, isTolerated });
    };
    if (isUtf16)
        report('is saved as UTF-16, which Mercurial cannot read', 'save it as UTF-8', true);
    for (const [index, written] of (0,policy_file/* linesOf */.Dx)(whole).entries()) {
        line = index + 1;
        const text = written.trim();
        if (/^([#;]|[\0\r]*$)/.test(text))
            continue;
        if (/^[ \t]/.test(written))
            report('has an indented line, which Mercurial joins to the one above', 'remove the indentation', true);
        const header = /^\[([^[\]]+)\]\s*(?:[#;].*)?$/.exec(text)?.[1];
        const equals = text.indexOf('=');
        if (text.includes('\0')) {
            syntaxProblems.push({ line, ...policy_file/* NUL_PROBLEM */.Oo });
        }
        else if (header) {
            name = header.trim().toLowerCase();
            if (name !== 'patterns' && !Object.hasOwn(hgeol_KEYS, name))
                report(`has the unknown section ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(header, 80))}, which Mercurial ignores`, 'write `[patterns]`, `[repository]` or `[eol]`');
            else if (name !== header)
                report(`has ${(0,util_text/* code */.aY)(header)}, which Mercurial knows only as ${(0,util_text/* code */.aY)(name)}`, `write ${(0,util_text/* code */.aY)(`[${name}]`)}`, true);
        }
        else if (equals < 1 || name === '') {
            report('has a line that is not a setting inside a section, so it is not read', 'write `PATTERN = STYLE` under `[patterns]`');
        }
        else {
            const writtenKey = text.slice(0, equals).trim();
            const key = name === 'patterns' ? writtenKey : writtenKey.toLowerCase();
            if (Object.hasOwn(hgeol_KEYS, name) && !hgeol_KEYS[name].includes(key))
                report(`has the unknown key ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(key, 80))}, which Mercurial ignores`, `write ${hgeol_KEYS[name].map(util_text/* code */.aY).join(' or ')}`);
            if (key.startsWith('[')) {
                report('has a pattern that starts with `[`, which Mercurial reads as a new section, so it ignores the patterns below', 'put `glob:` before it');
            }
            const section = sections.get(name) ?? new Map();
            const origin = { file: file.path, line, text, isCatchAll: (0,policy_file/* isCatchAll */.HE)(file.path, key) };
            // A key that is set again moves to the end, which changes the first match.
            section.delete(key);
            sections.set(name, section.set(key, { value: text.slice(equals + 1).trim(), origin }));
        }
    }
    return sections;
}
const KIND = /^(glob|rootglob|relglob|path|relpath|filepath|rootfilesin|re|relre|set|listfile0?|include|subinclude):/;
async function compileMercurialPattern(pattern, where) {
    (0,parse/* checkPatternLength */.TC)(pattern, where);
    const prefix = KIND.exec(pattern);
    const kind = prefix?.[1] ?? 'glob';
    const body = pattern.slice(prefix?.[0].length ?? 0);
    const cleaned = external_node_path_.posix.normalize(body).replace(/^\.\/?$|\/$/, '');
    switch (kind) {
        case 'glob':
        case 'rootglob':
        case 'relglob':
            return (0,parse/* compileGlob */.SO)(cleaned, 'mercurial', { atAnyDepth: kind === 'relglob' }, where);
        case 'path':
        case 'relpath':
        case 'filepath':
            return [{ matches: path => cleaned === '' || path === cleaned || path.startsWith(`${cleaned}/`) }];
        case 'rootfilesin':
            return [{ matches: path => (0,paths/* folderOf */.yS)(path).slice(0, -1) === cleaned }];
        case 're':
        case 'relre':
            return compileExpression(body, kind === 're', where);
        default:
            throw new errors/* Failure */.HR(`${where}: only Mercurial can evaluate a ${(0,util_text/* code */.aY)(`${kind}:`)} pattern`, 'Write it as a glob.');
    }
}
/** RE2 matches in linear time, whatever the expression. */
async function compileExpression(source, isRooted, where) {
    // Counted repeats are unrolled when the expression is compiled, so they are bounded before that.
    let steps = source.length;
    for (const [, least, most] of source.matchAll(/\{(\d+)(?:,(\d*))?\}/g))
        steps *= Number(most || least) || 1;
    if (steps > limits/* LIMITS */.b.regularExpressionSteps) {
        throw new errors/* Failure */.HR(`${where}: the regular expression, with its repeats written out, is longer than the limit of ${limits/* LIMITS */.b.regularExpressionSteps} characters`, 'Simplify it, or write it as a glob.');
    }
    const { RE2JS } = await __nccwpck_require__.e(/* import() */ 856).then(__nccwpck_require__.bind(__nccwpck_require__, 2856));
    try {
        const expression = RE2JS.compile(source.replace(/\\[^]/g, escape => (escape === '\\Z' ? '\\z' : escape)));
        if (isRooted)
            return [{ matches: path => expression.matcher(path).lookingAt() }];
        return [{ matches: path => expression.matcher(path).find() }];
    }
    catch (error) {
        throw new errors/* Failure */.HR(`${where}: the regular expression cannot be used: ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)((0,errors/* messageOf */.bD)(error), 200))}`, 'Write it without look-around and back-references, or as a glob.');
    }
}

;// CONCATENATED MODULE: ./src/config/package-json.ts
// Reads the programs that a package.json declares.



/** Returns the files that a package.json names in `bin`. Invalid JSON names none: reporting it is npm's job. */
function readBinTargets(file) {
    const { text } = (0,policy_file/* decodePolicy */.VE)(file);
    if (!text.includes('"bin"'))
        return [];
    let bin;
    try {
        bin = JSON.parse(text)?.bin;
    }
    catch {
        return [];
    }
    const origin = { file: file.path, line: lineOfTopLevelKey(text, 'bin'), text: '"bin"', isCatchAll: false };
    const targets = typeof bin === 'object' && bin ? Object.values(bin) : [bin];
    return targets
        .filter(target => typeof target === 'string')
        .map(target => [external_node_path_.posix.join((0,paths/* folderOf */.yS)(file.path) || '.', target), origin]);
}
/** `json` must be valid. Of repeated keys the last one counts, as in `JSON.parse`, which gives no positions. */
function lineOfTopLevelKey(json, key) {
    let [depth, offset] = [0, 0];
    const stringsAndBraces = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;
    for (const { 0: token, 1: name, 2: colon, index } of json.matchAll(stringsAndBraces)) {
        if (!name)
            depth += token === '{' ? 1 : -1;
        else if (colon && depth === 1 && JSON.parse(name) === key)
            offset = index;
    }
    return (0,policy_file/* linesOf */.Dx)(json.slice(0, offset)).length;
}

// EXTERNAL MODULE: ./src/config/path-policy.ts
var path_policy = __nccwpck_require__(3262);
// EXTERNAL MODULE: ./src/config/settings.ts
var settings = __nccwpck_require__(4661);
;// CONCATENATED MODULE: ./src/config/policy.ts
// All the policy files of one tree, combined so that they can be asked about any path.












const MAX_LINES_LISTED = 10;
const LINK_PROBLEM = {
    line: 1,
    message: 'is a symlink, which eolint does not follow, so its settings are not used',
    remedy: 'replace the link with a copy of the file',
    isWholeFile: true,
};
/** The reader is imported on demand, since it loads yaml and valibot. */
async function loadConfiguration(file, ruleIds) {
    return (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(934), __nccwpck_require__.e(380)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5380))).readConfiguration(file, ruleIds);
}
/** A tree of the lines that paths have matched, so that paths which match the same lines share one policy object. */
class PolicyCache {
    policy;
    children = new Map();
    and(line) {
        return (0,collections/* getOrCreate */.Ic)(this.children, line, () => new PolicyCache());
    }
}
class Policy {
    sources;
    configuration;
    configurationFile;
    /** Absent if it selects every path. */
    selection;
    /** By the path of the policy file. */
    syntaxProblems = new Map();
    /** These two are by folder. */
    attributes = new Map();
    editorconfigs = new Map();
    binTargets = new Map();
    hgeol;
    infoAttributes;
    macros = new Map(BUILT_IN_MACROS);
    byFolder = new Map();
    resolved = { plain: new PolicyCache(), withExemptions: new PolicyCache() };
    constructor(sources, configuration) {
        this.sources = sources;
        this.configuration = configuration;
        this.configurationFile = sources.configurationFile;
        this.selection = (0,settings/* compileSelection */.q0)(configuration.selection, 'include or exclude');
    }
    static async load({ files, ...sources }) {
        const { configurationFile, shared, overlay, ruleIds } = sources;
        const written = configurationFile && (await loadConfiguration(configurationFile, ruleIds));
        const policy = new Policy(sources, (0,settings/* mergeConfigurations */.xy)(shared, written, overlay));
        for (const path of sources.links)
            if ((0,paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0)
                policy.syntaxProblems.set(path, [LINK_PROBLEM]);
        for (const file of files) {
            const problems = await policy.add(file);
            if (problems.length > 0)
                policy.syntaxProblems.set(file.path, firstFew(problems));
        }
        policy.addRoot();
        return policy;
    }
    /** Hands a file to the reader of its format. */
    async add(file) {
        const [folder, name] = [(0,paths/* folderOf */.yS)(file.path), (0,paths/* nameOf */.Vb)(file.path)];
        if (name === policy_file/* ATTRIBUTES */.iw) {
            const read = (0,gitattributes_read/* readAttributes */.w)(file, folder === '', this.sources.machine?.ignoresCase);
            this.attributes.set(folder, read);
            return read.syntaxProblems;
        }
        if (name === policy_file/* EDITORCONFIG */.sW) {
            const read = readEditorconfig(file);
            this.editorconfigs.set(folder, read);
            return read.syntaxProblems;
        }
        if (name === policy_file/* HGEOL */._S) {
            this.hgeol = await readHgeol(file);
            return this.hgeol.syntaxProblems;
        }
        for (const [path, origin] of readBinTargets(file))
            this.binTargets.set(path, origin);
        return [];
    }
    /** Git's system and global attributes rank below the tree's, and `.git/info/attributes` ranks above them. */
    addRoot() {
        const { outerAttributes = [], infoAttributes, ignoresCase } = this.sources.machine ?? {};
        const outer = outerAttributes.map(file => (0,gitattributes_read/* readAttributes */.w)(file, true, ignoresCase));
        this.infoAttributes = infoAttributes && (0,gitattributes_read/* readAttributes */.w)(infoAttributes, true, ignoresCase);
        for (const file of [...outer, this.attributes.get(''), this.infoAttributes])
            file?.macros.forEach((assignments, name) => this.macros.set(name, assignments));
        const attributes = outer.map(({ rules }) => ({ rules, skip: 0 }));
        this.addFolder('', { attributes, editorconfigs: [], hasExemptions: false });
    }
    addFolder(folder, parent) {
        const [rules, editorconfig] = [this.attributes.get(folder)?.rules, this.editorconfigs.get(folder)];
        const files = rules || editorconfig ? { ...parent } : parent;
        if (rules) {
            const exempts = ({ value }) => !isForOneType(value.origin.text) && resolveAttributes([value], this.macros).text?.value === 'off';
            files.attributes = [...parent.attributes, { rules, skip: (0,paths/* byteString */.iP)(folder).length }];
            files.hasExemptions ||= rules.all.some(exempts);
        }
        if (editorconfig) {
            const inherited = editorconfig.isRoot ? [] : parent.editorconfigs;
            files.editorconfigs = [...inherited, { rules: editorconfig.rules, skip: folder.length }];
        }
        this.byFolder.set(folder, files);
    }
    /** It does not recurse, since a commit can hold a path of any depth. */
    filesFor(folder) {
        const unknown = [];
        for (let above = folder; !this.byFolder.has(above); above = (0,paths/* parentOf */.gN)(above))
            unknown.push(above);
        for (const next of unknown.reverse())
            this.addFolder(next, this.byFolder.get((0,paths/* parentOf */.gN)(next)));
        return this.byFolder.get(folder);
    }
    selects(path) {
        return this.selection?.(path) ?? true;
    }
    of(path) {
        const files = this.filesFor((0,paths/* folderOf */.yS)(path));
        const bytes = (0,paths/* byteString */.iP)(path);
        const forGit = this.sources.machine?.ignoresCase ? (0,paths/* foldedCase */.dt)(bytes) : bytes;
        const rules = matching(files.attributes, forGit);
        if (this.infoAttributes)
            rules.push(...this.infoAttributes.rules.matching(forGit));
        const sections = matching(files.editorconfigs, path);
        const style = this.hgeol?.rules.matching(bytes)[0];
        const overrides = this.configuration.overrides.filter(({ matches }) => matches(path));
        let known = files.hasExemptions ? this.resolved.withExemptions : this.resolved.plain;
        for (const rule of rules)
            known = known.and(rule);
        for (const section of sections)
            known = known.and(section);
        for (const override of overrides)
            known = known.and(override);
        if (style)
            known = known.and(style);
        known.policy ??= {
            ...(0,settings/* mergeLayers */.J)([this.configuration, ...overrides]),
            overridden: (0,settings/* mergeLayers */.J)(overrides),
            ...this.resolve(rules, sections, style?.value),
            hasExemptions: files.hasExemptions,
        };
        const bin = this.binTargets.get(path);
        return bin ? { ...known.policy, bin } : known.policy;
    }
    resolve(rules, sections, style) {
        const lines = rules.map(({ value }) => value);
        const attributes = resolveAttributes(lines, this.macros);
        const editorconfig = sections.reduce((merged, { value }) => ({ ...merged, ...value }), {});
        const declarations = (0,path_policy/* declarationsOf */.RK)(attributes, editorconfig);
        if (style)
            declarations.push(this.hgeolDeclaration(style));
        const trailingNewline = style && style.value !== 'bin' ? this.hgeol.trailingNewline : undefined;
        return { attributes, editorconfig, declarations, trailingNewline };
    }
    hgeolDeclaration({ value, origin }) {
        const native = this.sources.platformEnding ?? this.hgeol.native;
        return {
            format: 'hgeol',
            value: value === 'bin' ? 'ignore' : value === 'native' ? native : value,
            origin,
            isNative: value === 'native',
            sparesMixedFiles: this.hgeol.onlyConsistent,
        };
    }
}
/** Whether an attribute line is about a whole extension, or only about binary files. */
function isForOneType(line) {
    const [pattern = ''] = line.split(/\s/);
    return /^\*\.\w+$/.test(pattern) || names/* BINARY_EXTENSIONS */.Nz.has((0,paths/* extensionOf */.je)(pattern));
}
function matching(files, path) {
    const matched = [];
    for (const { rules, skip } of files)
        for (const item of rules.matching(path.slice(skip)))
            matched.push(item);
    return matched;
}
/** The worst problem of each wrong line. Past the first few lines, one problem counts the rest. */
function firstFew(problems) {
    const lines = new Set();
    const rank = ({ isTolerated }) => (isTolerated ? 1 : 0);
    const worstFirst = problems
        .toSorted((left, right) => rank(left) - rank(right) || left.line - right.line)
        .filter(({ line }) => !lines.has(line) && lines.add(line));
    const count = worstFirst.length - MAX_LINES_LISTED;
    if (count < 2)
        return worstFirst;
    const rest = {
        ...worstFirst[MAX_LINES_LISTED],
        message: `has ${(0,util_text/* formatNumber */.ZV)(count)} more lines with mistakes`,
        remedy: 'correct the lines that are reported, and the next run lists more',
        count,
    };
    return [...worstFirst.slice(0, MAX_LINES_LISTED), rest];
}

// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __nccwpck_require__(3629);
// EXTERNAL MODULE: ./src/lint/rules/index.ts + 19 modules
var rules = __nccwpck_require__(4090);
;// CONCATENATED MODULE: ./src/lint/read-policy.ts
// Fetches the policy files that bear on some paths from a snapshot.








function readSharedConfiguration(file) {
    return loadConfiguration(file, rules/* RULE_IDS */.Iu);
}
async function findPolicyFiles(snapshot, scope, { configuration }) {
    const candidates = new Set(typeof configuration === 'string' ? [configuration, ...policy_file/* ROOT_POLICY_PATHS */.hn] : policy_file/* ROOT_POLICY_PATHS */.hn);
    if (scope === 'all') {
        // Git and editors obey a policy file even if git ignores it.
        for (const path of await snapshot.withNames([policy_file/* ATTRIBUTES */.iw, policy_file/* EDITORCONFIG */.sW]))
            candidates.add(path);
        for (const path of (0,source/* namedAmong */.oK)(await snapshot.list(), [policy_file/* MANIFEST */.e0]))
            candidates.add(path);
    }
    else {
        for (const folder of (0,paths/* foldersAbove */.Zv)(scope))
            for (const name of policy_file/* NESTED_POLICY_NAMES */._D)
                candidates.add(folder + name);
    }
    return (await snapshot.find([...candidates])).filter(({ mode }) => mode !== 'submodule');
}
async function readPolicy(snapshot, scope, options) {
    const { configuration, overlay } = options;
    const found = await findPolicyFiles(snapshot, scope, options);
    const chosen = configuration === undefined || typeof configuration === 'string'
        ? chooseConfiguration(found, configuration)
        : undefined;
    const isAttributes = ({ path }) => (0,paths/* nameOf */.Vb)(path) === policy_file/* ATTRIBUTES */.iw;
    const elsewhere = snapshot.workTree?.attributeSource;
    const wanted = found.filter(entry => entry === chosen ||
        !([...policy_file/* CONFIGURATIONS */.S9, ...policy_file/* MISNAMED_CONFIGURATIONS */.H1].includes(entry.path) ||
            (elsewhere && isAttributes(entry))));
    const files = await readFiles(snapshot, wanted);
    if (elsewhere)
        files.push(...(await readFiles(elsewhere, (await findPolicyFiles(elsewhere, scope, {})).filter(isAttributes))));
    return Policy.load({
        files: files.filter(({ path }) => path !== chosen?.path),
        links: wanted.filter(({ mode }) => mode === 'symlink').map(({ path }) => path),
        configurationFile: typeof configuration === 'object' ? configuration : files.find(({ path }) => path === chosen?.path),
        overlay,
        shared: options.shared,
        machine: snapshot.workTree?.settings,
        platformEnding: snapshot.isInGit ? undefined : process.platform === 'win32' ? 'crlf' : 'lf',
        ruleIds: rules/* RULE_IDS */.Iu,
    });
}
async function readFiles(snapshot, entries) {
    const files = [];
    await snapshot.read(entries.filter(({ mode }) => mode !== 'symlink'), limits/* LIMITS */.b.policyFileBytes, ({ path }, bytes, size) => {
        if (bytes)
            files.push({ path, bytes });
        else if ((0,paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0)
            (0,policy_file/* checkPolicySize */.wB)(path, size, limits/* LIMITS */.b.policyFileBytes);
    });
    return files;
}
/** The policy files that the change adds, edits or deletes, seen from one start. */
function touchedPolicy({ policy }, { paths }, { configuration }) {
    return policy.isFixed ? [] : [...paths].filter(path => (0,policy_file/* isPolicyPath */.cP)(path) || path === configuration);
}
/** The change may be the one that repairs the policy, so a broken old one gives way to what still reads. */
async function readOldPolicy({ policy }, base, paths, options) {
    for (const attempt of [options, { ...options, configuration: false }]) {
        try {
            return await readPolicy(policy.isFixed ? policy.snapshot : (policy.before ?? base.snapshot), paths, attempt);
        }
        catch (error) {
            if (!(error instanceof errors/* Failure */.HR))
                throw error;
        }
    }
    return undefined;
}
function chooseConfiguration(found, named) {
    const [chosen, second] = found.filter(({ path }) => named === undefined ? policy_file/* CONFIGURATIONS */.S9.includes(path) : path === named);
    const misnamed = found.find(({ path }) => policy_file/* MISNAMED_CONFIGURATIONS */.H1.includes(path));
    if (second)
        throw new errors/* Failure */.HR(`there are two configurations, ${policy_file/* CONFIGURATIONS */.S9.join(' and ')}`, 'Keep one of them.');
    if (chosen?.mode === 'symlink') {
        throw new errors/* Failure */.HR(`${chosen.path} is a symlink, which eolint never reads through`, 'Replace it with a copy of the file.');
    }
    if (!chosen && named !== undefined) {
        throw new errors/* Failure */.HR(`the configuration ${(0,util_text/* code */.aY)(named)} does not exist`, "Check the path, which starts at the repository's root.");
    }
    if (!chosen && misnamed)
        throw new errors/* Failure */.HR(`${misnamed.path} is not a name that eolint reads`, `Rename it to ${policy_file/* CONFIGURATIONS */.S9[0]}.`);
    return chosen;
}


/***/ }),

/***/ 8452:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: function() { return /* binding */ emptyResult; },
/* harmony export */   $c: function() { return /* binding */ withFindings; },
/* harmony export */   PY: function() { return /* binding */ skipReasonOf; },
/* harmony export */   eR: function() { return /* binding */ countFile; }
/* harmony export */ });
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
/* harmony import */ var _adjust__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8306);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8472);
/* harmony import */ var _rules__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4090);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5090);







function emptyResult() {
    return { checked: 0, skipped: [], findings: [], preExisting: 0, conversions: [], faulty: [], fixable: [] };
}
/** A binary's mode is checked, but it is counted as skipped. */
function skipReasonOf({ skipped, kind }) {
    return skipped ?? (kind === 'binary' ? kind : undefined);
}
function countFile(result, path, reason) {
    if (reason)
        result.skipped.push({ path, reason });
    else
        result.checked++;
}
/** Completes `result`. The `untouched` files are those that only a changed policy or a new call brought in. */
function withFindings(result, files, untouched, commit) {
    const all = [];
    const preExisting = new Set();
    for (const file of files.toSorted(_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .byPath */ .f2)) {
        const isUntouched = untouched.has(file.path);
        if (isUntouched)
            file.baseline.isUnaffected = hasSameProblemsAsBefore(file);
        const findings = (0,_adjust__WEBPACK_IMPORTED_MODULE_1__/* .adjust */ .A)(file);
        for (const finding of findings)
            all.push(commit ? { ...finding, commit } : finding);
        if (file.conversion) {
            const isError = findings.some(({ level, subject, fix }) => level === 'error' && (subject === 'ending' || fix?.endings));
            result.conversions.push({ ...file.conversion, isError, text: file.policy.attributes.text?.value });
        }
        if (findings.length > 0)
            result.faulty.push(file);
        if (findings.some(_finding__WEBPACK_IMPORTED_MODULE_3__/* .hasOwnFix */ .qS))
            result.fixable.push(file);
        if (isUntouched && findings.length > 0)
            countFile(result, file.path, skipReasonOf(file));
        for (const { rule, path, line } of isUntouched ? [] : unreportedOldProblems(file, findings))
            preExisting.add(`${rule} ${line} ${path}`);
    }
    result.skipped.sort(_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .byPath */ .f2);
    return { ...result, findings: grouped(all).sort(_finding__WEBPACK_IMPORTED_MODULE_3__/* .compareFindings */ .Eg), preExisting: preExisting.size };
}
function hasSameProblemsAsBefore(file) {
    const { was, wasChecked } = file.baseline;
    const keyOf = (problem) => [(0,_finding__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(problem), problem.level, problem.path === file.path ? problem.line : ''].join();
    const isKnown = (problem) => wasChecked && !!was?.problems.some(old => keyOf(old) === keyOf(problem) && old.count >= problem.count);
    return file.problems.every(problem => problem.fix?.isRefresh || (problem.impact !== 'regression' && isKnown(problem)));
}
/** The errors and warnings that the file had before the change and still has, and that are not reported. */
function unreportedOldProblems(file, reported) {
    const old = new Set((0,_file_context__WEBPACK_IMPORTED_MODULE_2__/* .isJudgedAsChange */ .Iz)(file.baseline) ? file.baseline.was?.problems.map(_finding__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu) : []);
    if (old.size === 0)
        return [];
    for (const finding of reported)
        old.delete((0,_finding__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(finding));
    return (0,_run_rules__WEBPACK_IMPORTED_MODULE_5__/* .runRules */ .xG)({ ...file, baseline: undefined }).problems.filter(problem => (0,_finding__WEBPACK_IMPORTED_MODULE_3__/* .isSerious */ .$7)(problem) && old.has((0,_finding__WEBPACK_IMPORTED_MODULE_3__/* .identityOf */ .cu)(problem)));
}
/** A merged finding has the highest level of its members. */
function grouped(findings) {
    const isGrouped = ({ rule }) => _rules__WEBPACK_IMPORTED_MODULE_4__/* .RULES_BY_ID */ .kF.get(rule).group !== undefined;
    const keyOf = (finding) => `${finding.rule} ${_rules__WEBPACK_IMPORTED_MODULE_4__/* .RULES_BY_ID */ .kF.get(finding.rule).group.key(finding)}`;
    const merged = Array.from((0,_util_collections__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(findings.filter(isGrouped), keyOf).values(), members => {
        const { rule, level } = members.find(({ level }) => level === 'error') ?? members.find(_finding__WEBPACK_IMPORTED_MODULE_3__/* .isSerious */ .$7) ?? members[0];
        return { ..._rules__WEBPACK_IMPORTED_MODULE_4__/* .RULES_BY_ID */ .kF.get(rule).group.merge(members), level };
    });
    return findings.filter(finding => !isGrouped(finding)).concat(merged);
}


/***/ }),

/***/ 7769:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NJ: function() { return /* binding */ askForLf; },
/* harmony export */   SH: function() { return /* binding */ renormalise; },
/* harmony export */   SI: function() { return /* binding */ changeModeCommands; },
/* harmony export */   ZJ: function() { return /* binding */ KEEP_LF; },
/* harmony export */   "do": function() { return /* binding */ mergedAdvice; },
/* harmony export */   zL: function() { return /* binding */ attributeLine; }
/* harmony export */ });
/* harmony import */ var _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8003);
/* harmony import */ var _config_gitattributes_patterns__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6357);
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4909);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7809);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(273);
// The advice that several rules give.






/** With `text=auto`, git leaves a file that is stored with CRLF alone. With plain `text`, it shows it as modified. */
const KEEP_LF = 'text=auto eol=lf';
/** A line that gives the file these attributes, in the place where no other line outranks it. */
function attributeLine(file, attributes) {
    const strongest = file.policy.attributes.last?.file ?? _config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .ATTRIBUTES */ .iw;
    const isInTree = (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(strongest) === _config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .ATTRIBUTES */ .iw && file.path.startsWith((0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(strongest));
    const path = isInTree ? file.path.slice((0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(strongest).length) : file.path;
    // With plain `text`, a wildcard would corrupt a script's payload or a file in UTF-16.
    const line = holdsForType(file, attributes)
        ? `${(0,_config_gitattributes_patterns__WEBPACK_IMPORTED_MODULE_1__/* .patternForType */ .U1)(path)} ${attributes.replace(/^text /, 'text=auto ')}`
        : `${(0,_config_gitattributes_patterns__WEBPACK_IMPORTED_MODULE_1__/* .patternForPath */ .Zf)(path)} ${attributes}`;
    return { file: isInTree || strongest.endsWith('info/attributes') ? strongest : _config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .ATTRIBUTES */ .iw, lines: [line] };
}
/** Whether the extension alone asks for them, and a wildcard would undo no exemption. */
function holdsForType({ extension, isShell, format, expected, policy }, attributes) {
    if (attributes === 'binary')
        return _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_0__/* .BINARY_EXTENSIONS */ .Nz.has(extension);
    if (policy.hasExemptions)
        return false;
    if (attributes.endsWith('eol=lf'))
        return isShell && /^\w*sh$/.test(extension);
    return attributes === 'text eol=crlf' && format?.kind === 'batch' && expected.by === 'kind';
}
/** Makes a policy file that asks for another ending ask for LF, in this file alone. */
function askForLf(asker, { path }) {
    if ((0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb)(asker.file) !== _config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .EDITORCONFIG */ .sW)
        return `make ${(0,_util_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)((0,_config_policy_file__WEBPACK_IMPORTED_MODULE_2__/* .locationOf */ .hD)(asker))} ask for LF in such a file`;
    const glob = path.slice((0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(asker.file).length).replace(/[*?[\]{}\\#;]/g, '\\$&');
    return { file: asker.file, lines: [`[/${glob}]`, 'end_of_line = lf'] };
}
/** The advice of several findings, with each file's lines together and nothing said twice. */
function mergedAdvice(all) {
    const files = new Map();
    for (const { file, lines } of all.filter(_advice__WEBPACK_IMPORTED_MODULE_5__/* .isLines */ .c)) {
        // A section's lines repeat, so they stay together until the end.
        files.set(file, (files.get(file) ?? new Set()).add(lines.join('\n')));
    }
    const others = new Map();
    for (const advice of all.filter(advice => !(0,_advice__WEBPACK_IMPORTED_MODULE_5__/* .isLines */ .c)(advice))) {
        const key = typeof advice === 'string' ? advice : advice.lead;
        const earlier = others.get(key);
        // Such commands end in a path, and take any number.
        if (earlier?.commands)
            earlier.commands[0].push(advice.commands[0].at(-1));
        else
            others.set(key, structuredClone(advice));
    }
    const wildcardsFirst = (left, right) => Number(right[0] === '*') - Number(left[0] === '*');
    return [
        ...Array.from(files, ([file, lines]) => ({
            file,
            lines: [...lines].sort(wildcardsFirst).flatMap(text => text.split('\n')),
        })),
        ...others.values(),
    ];
}
/** Changes the bit for good, whether or not git reads modes from the reader's disk. */
function changeModeCommands({ path, checkIn, isInGit }, change) {
    if (!isInGit || checkIn?.trustsFileMode)
        return [['chmod', change, { path }]];
    const inIndex = [
        'git',
        'update-index',
        ...(checkIn?.isTracked === false ? ['--add'] : []),
        `--chmod=${change}`,
        { path },
    ];
    // The first stages the file, so the second loses nothing. Windows has no `chmod`.
    return checkIn ? [inIndex] : [inIndex, ['git', 'checkout-index', '-f', { path }]];
}
/** Stores the file anew, under the attributes that it has now. */
function renormalise({ path }) {
    return [['git', '--literal-pathspecs', 'add', '--renormalize', { path }]];
}


/***/ }),

/***/ 1396:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fi: function() { return /* binding */ stopsEveryCall; },
/* harmony export */   Jz: function() { return /* binding */ failingCall; },
/* harmony export */   jZ: function() { return /* binding */ withNewCall; },
/* harmony export */   v2: function() { return /* binding */ isEditedInChange; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8472);



/** The call that fails through this change, as "`Makefile:3`". `isNew`: the file did not lack this before. */
function failingCall({ callers, baseline, policy }, need, isNew) {
    if (!callers || !(0,_file_context__WEBPACK_IMPORTED_MODULE_1__/* .isJudgedAsChange */ .Iz)(baseline))
        return undefined;
    const [first, ...others] = callers.calls
        .filter(call => (isNew ? call.needs : call.newNeeds).includes(need))
        // Installing a package gives its `bin` files the bit, but not for the package's own scripts.
        .filter(({ caller }) => need !== 'bit' || !policy.bin || policy.bin.file === caller);
    if (!first)
        return undefined;
    const place = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${first.caller}:${first.line}`);
    return others.length > 0 ? `${place} (and ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(others.length, 'other place')})` : place;
}
function stopsEveryCall(problem, { shebang, isShell }) {
    const { subject, level } = problem;
    // Perl and others get the CR as part of an argument, and may put up with it.
    if (!isShell && shebang?.argument && !shebang.usesEnv && shebang.ending.includes('\r'))
        return false;
    return level === 'error' && (0,_finding__WEBPACK_IMPORTED_MODULE_2__/* .cannotWork */ .$u)(problem) && (subject === 'shebang' || subject === 'content');
}
/** A change that adds a call to an old file answers for whatever stops that call. */
function withNewCall(problem, file) {
    const call = file.baseline?.was && stopsEveryCall(problem, file) && failingCall(file, 'content', false);
    if (!call)
        return problem;
    const message = `${problem.message}. This change adds a call to it at ${call}`;
    return {
        ...problem,
        message,
        impact: 'regression',
        basis: problem.basis === 'explicit' ? 'explicit' : 'certain',
    };
}
/** Whether the change gave a file of the base other bytes, and not only another mode or name. */
function isEditedInChange({ baseline, id }) {
    return ((0,_file_context__WEBPACK_IMPORTED_MODULE_1__/* .isJudgedAsChange */ .Iz)(baseline) &&
        baseline.was !== undefined &&
        !baseline.isNewOnBranch &&
        baseline.was.id !== id);
}


/***/ }),

/***/ 1957:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: function() { return /* binding */ convertedInBase; }
/* harmony export */ });
/* unused harmony export rebaseCommand */
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);
/* harmony import */ var _shared__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1568);


const MOST_NAMED = 20;
const convertedInBase = {
    id: 'converted-in-base',
    level: 'notice',
    subject: 'merge',
    reads: 'first-bytes',
    summary: 'A branch should be rebased if its base branch has converted a file that it edits.',
    explanation: `Otherwise the file conflicts on every line. After a conversion to LF, \`git rebase -X
renormalize\` avoids the conflict and keeps blame. Until you rebase, eolint does not report or convert the
file's old line endings.`,
    fixes: 'None. If the branch converted the file too, blame would show that commit on every line.',
    check({ convertedInBase }) {
        if (!convertedInBase)
            return undefined;
        return {
            line: 1,
            message: `was converted to ${_shared__WEBPACK_IMPORTED_MODULE_1__/* .ENDING_NAMES */ .hw[convertedInBase.to]} on the base branch, so your edit will conflict on every line`,
            remedy: adviceFor(convertedInBase),
            replaces: ['hidden-edit'],
        };
    },
};
/** Without a `text` attribute, `-X renormalize` converts nothing unless `core.autocrlf` asks for it. */
function rebaseCommand(ref, needsAutocrlf) {
    return ['git', ...(needsAutocrlf ? ['-c', 'core.autocrlf=input'] : []), 'rebase', '-X', 'renormalize', ref];
}
function adviceFor({ ref, fetch, rebase }) {
    if (!rebase)
        return [
            "git cannot merge across this conversion, so take the base branch's version of the file and make your edit again",
        ];
    const commands = [...(fetch ? [fetch] : []), rebaseCommand(ref, rebase.needsAutocrlf)];
    return [
        { lead: 'to avoid that and keep blame, run', commands },
        ...(rebase.alsoConverted.length > 0 ? [howToRestore(rebase.alsoConverted)] : []),
        { lead: 'then run', commands: [['git', 'push', '--force-with-lease']] },
    ];
}
function howToRestore(paths) {
    const named = paths.slice(0, MOST_NAMED);
    const rest = paths.length - named.length;
    const git = (...words) => [
        'git',
        '--literal-pathspecs',
        ...words,
        ...named.map(path => ({ path })),
    ];
    const names = [
        ...named.map(_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY),
        ...(rest > 0 ? [`${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(rest, 'more file')} (\`git diff --stat\` shows them)`] : []),
    ];
    return {
        lead: `that also converts ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(names, 'and')} to LF, so restore CRLF with`,
        commands: [
            git('rm', '--quiet', '--cached'),
            git('-c', 'core.autocrlf=true', 'checkout', 'HEAD'),
            git('-c', 'core.autocrlf=false', 'add', '--renormalize'),
            ['git', 'commit', '--amend', '--no-edit'],
        ],
    };
}


/***/ }),

/***/ 4090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y0: function() { return /* binding */ RULES; },
  kF: function() { return /* binding */ RULES_BY_ID; },
  Iu: function() { return /* binding */ RULE_IDS; }
});

// EXTERNAL MODULE: ./src/analyze/file-types/file-type.ts
var file_type = __nccwpck_require__(5406);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __nccwpck_require__(2195);
;// CONCATENATED MODULE: ./src/lint/rules/bom.ts


const REMOVAL = { safety: 'safe', splice: { start: 0, end: encoding/* UTF8_BOM */.hD.length, text: '' } };
const bom = {
    id: 'bom',
    level: 'off',
    subject: 'content',
    reads: 'first-bytes',
    summary: 'A file should not start with a UTF-8 byte-order mark.',
    explanation: `Many tools read a byte-order mark (BOM) as part of the first line. Some Windows tools need one,
so the rule is off until you give it a level, and it skips files under \`charset = utf-8-bom\` in
\`.editorconfig\`.

A BOM breaks a shell script, a crontab, a \`.env\` file or a batch file, so there it is an error by default. To
allow it, set \`bom: off\`, or set that charset for those files by name.`,
    fixes: 'Safe: removes the BOM. There is no fix for UTF-16.',
    check(file) {
        const { path, info, kind, policy } = file;
        if ((!info.hasUtf8Bom && !info.wideEncoding) || kind === 'binary' || kind === 'signed')
            return undefined;
        const reader = (0,file_type/* programBrokenByBom */.Np)(path, file, info);
        const { charset } = policy.editorconfig;
        const isAskedFor = info.wideEncoding
            ? charset?.value.startsWith('utf-16')
            : charset?.value === 'utf-8-bom';
        if (isAskedFor && !(reader && charset.origin.isCatchAll))
            return undefined;
        if (reader) {
            const common = {
                line: 1,
                level: 'error',
                impact: 'breaks',
                policy: `${reader} does not understand a byte-order mark`,
            };
            return info.wideEncoding
                ? {
                    ...common,
                    message: `is ${(0,encoding/* encodingName */.xZ)(info.wideEncoding)}, which ${reader} cannot read`,
                    remedy: 'save the file as UTF-8 without a byte-order mark',
                }
                : {
                    ...common,
                    message: `starts with a UTF-8 byte-order mark, which ${reader} takes for part of the first line`,
                    fix: REMOVAL,
                };
        }
        if (info.wideEncoding || !policy.settings.rules?.bom)
            return undefined;
        return {
            line: 1,
            message: 'starts with a UTF-8 byte-order mark, which many tools read as part of the first line',
            policy: charset?.origin ?? policy.origins['rules.bom'],
            fix: REMOVAL,
        };
    },
};

// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var content_endings = __nccwpck_require__(3998);
// EXTERNAL MODULE: ./src/lint/rules/advice.ts
var advice = __nccwpck_require__(7769);
// EXTERNAL MODULE: ./src/lint/rules/shared.ts
var shared = __nccwpck_require__(1568);
;// CONCATENATED MODULE: ./src/lint/rules/checkout-ending.ts



const checkoutEnding = {
    id: 'checkout-ending',
    level: 'notice',
    subject: 'checkout',
    reads: ({ checkIn }) => (checkIn?.eol?.value === 'crlf' ? 'all' : 'first-bytes'),
    summary: 'A file on disk should have the line endings that its `eol` attribute asks for.',
    explanation: `Pulling a new attribute does not rewrite the files in your clone, so they keep their old line
endings. The commit is right, and only this clone is affected. If the file cannot work with CRLF, this is an
error, even without an attribute.`,
    fixes: 'Safe: converts the file on disk. Uncommitted edits are kept, and nothing is staged.',
    check(file) {
        const { checkIn, info, wanted, expected, kind } = file;
        if (!checkIn || !(0,shared/* isStoredWithLf */.sl)(file))
            return undefined;
        const harm = (0,shared/* harmOfCrlf */.lW)(file);
        const to = harm ? 'lf' : checkIn.eol?.value;
        if (!to || info.wideEncoding)
            return undefined;
        const { count, line } = to === 'lf' ? info.endings.crlf : info.endings.lf;
        const total = (0,content_endings/* endingCount */.fp)(info.endings);
        // Where CRs can be data, only a checkout changes every line.
        const isCheckedOutData = kind === 'verbatim' && expected.by === 'kind' && count === total;
        if (count === 0 || (wanted !== to && !isCheckedOutData))
            return undefined;
        const found = `has ${to === 'lf' ? 'CRLF' : 'LF'} on ${(0,shared/* shareOfLines */.es)(count, total)} in this clone`;
        const cause = harm && checkIn.checkoutCause;
        return {
            line,
            count,
            label: `should end in ${shared/* ENDING_NAMES */.hw[to]}`,
            message: harm
                ? `${found}, so ${harm}${cause ? `. Git adds the CRs on checkout, because of ${cause}` : ''}`
                : `${found}, but a new checkout would give it ${shared/* ENDING_NAMES */.hw[to]}`,
            policy: checkIn.eol?.origin,
            ...(harm && { level: 'error', impact: 'breaks' }),
            remedy: cause
                ? [{ lead: 'to stop it from happening again,', ...(0,advice/* attributeLine */.zL)(file, advice/* KEEP_LF */.ZJ) }]
                : undefined,
            fix: { safety: 'safe', endings: { to }, isRefresh: true },
        };
    },
};

// EXTERNAL MODULE: ./src/lint/rules/converted-in-base.ts
var converted_in_base = __nccwpck_require__(1957);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __nccwpck_require__(8003);
// EXTERNAL MODULE: ./src/lint/rules/called.ts
var called = __nccwpck_require__(1396);
;// CONCATENATED MODULE: ./src/lint/rules/executable-not-script.ts




const executableNotScript = {
    id: 'executable-not-script',
    level: 'warning',
    subject: 'mode',
    reads: 'first-bytes',
    summary: 'An executable file should have a shebang.',
    explanation: `Either the executable bit was set by accident, as happens to files copied from a Windows drive,
or the script has no shebang and fails with "exec format error" outside a shell. Native programs, \`.jar\`,
\`.exe\`, \`.dll\`, \`.so\`, batch files, \`.ps1\`, templates, husky hooks, crontabs, Jenkinsfiles and Ansible
modules are not reported.

It is an error if a change causes it and a Docker image starts the file without a shell, or if the change makes
a debhelper list such as \`debian/install\` executable.`,
    fixes: `Clears the executable bit. That is safe for files that are never run, such as \`.md\`, \`.json\`,
\`.c\` and images, and for a debhelper list. It is also safe for code that became executable in an edit, unless
it is a shell script or something calls it. For a file with a script's extension, an unsafe fix adds a shebang.`,
    check(file) {
        const { path, mode, info, extension, isTemplate, kind, policy } = file;
        const callers = file.baseline && file.callers;
        if (file.shebang || isTemplate)
            return undefined;
        const unstartable = callers && info.shebangLine?.flaws.length !== 0 ? withoutShell(file) : undefined;
        if (unstartable || mode !== 'executable' || (info.shebangLine && kind !== 'binary'))
            return unstartable;
        if (info.signature === 'program' || names/* RUN_WITHOUT_SHEBANG */.Gh.has(extension) || /\.so(\.\d+)+$/.test(path))
            return undefined;
        if ((0,shared/* isExemptFromBit */.xg)(file))
            return undefined;
        if ((0,names/* isNeverRun */.e9)(path, extension) && !((0,names/* mayNameCommand */.cM)(path) && info.resembles.includes('script'))) {
            const message = 'has the executable bit, though files of its type are never run';
            return { line: 1, message, fix: { safety: 'safe', mode: 'plain' } };
        }
        if (callers?.isDebhelperList && file.baseline.was?.mode !== 'executable') {
            const message = 'has the executable bit, so debhelper runs it as a program and does not read it';
            return {
                line: 1,
                message,
                level: 'error',
                impact: 'regression',
                fix: { safety: 'safe', mode: 'plain' },
            };
        }
        if (hasGainedBitByAccident(file))
            return {
                line: 1,
                message: 'gained the executable bit in an edit, though it has no shebang',
                fix: { safety: 'safe', mode: 'plain' },
            };
        const message = 'is executable but has no shebang, so Linux cannot run it';
        if (policy.settings.shebang === 'forbidden')
            return { line: 1, message, fix: { safety: 'unsafe', mode: 'plain' } };
        const lead = `${kind === 'binary' ? '' : 'add a shebang, or '}remove the executable bit with`;
        return {
            line: 1,
            message,
            remedy: [{ lead, commands: (0,advice/* changeModeCommands */.SI)(file, '-x') }],
            fix: shebangFix(file),
        };
    },
};
function shebangFix(file) {
    const isSource = isText(file) && file.language;
    const interpreter = isSource ? (0,shared/* interpreterFor */.AD)(file) : undefined;
    return interpreter ? { safety: 'unsafe', ...(0,shared/* insertShebang */.yW)(file, interpreter) } : undefined;
}
function isText({ kind }) {
    return kind === 'script' || kind === 'text';
}
/** It holds whatever the file's mode, since the image may set the bit. */
function withoutShell(file) {
    const { was } = file.baseline;
    if (!isText(file) || was?.mode === 'symlink' || file.policy.settings.shebang === 'forbidden')
        return undefined;
    const call = (0,called/* failingCall */.Jz)(file, 'shebang', !was || was.shebang !== undefined);
    if (!call)
        return undefined;
    return {
        line: 1,
        message: `has no shebang, so ${call}, which starts it without a shell, gets "exec format error"`,
        level: 'error',
        impact: 'regression',
        remedy: 'add a shebang for an interpreter that the image has',
        fix: shebangFix(file),
    };
}
/** A shell runs a script that has no shebang, so there the bit may be of use. */
function hasGainedBitByAccident(file) {
    const { path, extension, kind, callers, baseline } = file;
    if (!baseline || !callers || callers.mayBeRun || callers.calls.length > 0)
        return false;
    const isCode = kind === 'text' && extension !== '' && (0,names/* isCodeOrSetup */.oy)(path, extension);
    return isCode && baseline.was?.mode === 'plain' && !baseline.was.shebang && (0,called/* isEditedInChange */.v2)(file);
}

// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __nccwpck_require__(7809);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/lint/file-context.ts
var file_context = __nccwpck_require__(6645);
;// CONCATENATED MODULE: ./src/lint/rules/filename-cr.ts



// Their fixes would pass the link's remains off as a real file.
const ABOUT_CONTENT = [
    ...(0,util_text/* words */.aL)(`line-ending script-cr final-newline shebang-required executable-not-script script-unpinned`),
];
const filenameCr = {
    id: 'filename-cr',
    level: 'error',
    subject: 'name',
    reads: 'name',
    summary: "A file name or a symlink's target should not contain a CR or an LF, and a symlink should stay a symlink.",
    explanation: `Such a name is usually made by a script with CRLF endings. Windows cannot check it out, and
tools that read one name per line fail on it.

A symlink that is saved as a text file, as happens on Windows, can gain a newline and then points nowhere. The
rule also reports a change that replaces a symlink with a plain file containing the target's name.`,
    fixes: 'None. Only you know the right name.',
    check(file) {
        const problems = [badName(file) ?? brokenLink(file), flattenedLink(file)];
        return problems.flatMap(problem => (problem ? { ...problem, key: problem.message } : []));
    },
};
function badName({ path }) {
    if (!path.includes('\r') && !path.includes('\n'))
        return undefined;
    const renamed = path.replace(/[^/]+/g, name => name.replace(/[\r\n]/g, '') || 'unnamed');
    const commands = [
        ...((0,paths/* folderOf */.yS)(renamed) === (0,paths/* folderOf */.yS)(path)
            ? []
            : [['mkdir', '-p', { path: (0,paths/* folderOf */.yS)(renamed).slice(0, -1) }]]),
        ['git', 'mv', { path }, { path: renamed }],
    ];
    const message = `has ${path.includes('\r') ? 'a CR' : 'an LF'} in its name, so Windows cannot check it out`;
    return { line: 1, message, impact: 'fatal', remedy: [{ lead: 'rename it:', commands }] };
}
function brokenLink({ target }) {
    if (!target || !/[\r\n]/.test(target))
        return undefined;
    const message = `is a broken symlink: its target ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(target, 200))} contains a line ending`;
    return { line: 1, message, impact: 'fatal', remedy: 'make the link again without the line ending' };
}
/** Windows checks a symlink out as a text file, and it can then be committed as one. */
function flattenedLink({ path, info, baseline, skipped }) {
    const was = (0,file_context/* isJudgedAsChange */.Iz)(baseline) && !skipped ? baseline.was : undefined;
    if (!was?.target || info.onlyLine !== (0,paths/* byteString */.iP)(was.target))
        return undefined;
    const commands = [
        ['git', 'update-index', '--cacheinfo', '120000', was.id, { path }],
        ['git', 'checkout-index', '-f', { path }],
    ];
    return {
        line: 1,
        message: `was a symlink, and is now a file that only holds its target's name, ${(0,util_text/* code */.aY)((0,util_text/* shorten */.ml)(was.target, 200))}`,
        impact: 'breaks',
        remedy: [{ lead: 'make it a link again: run', commands }],
        replaces: ABOUT_CONTENT,
    };
}

// EXTERNAL MODULE: ./src/config/path-policy.ts
var path_policy = __nccwpck_require__(3262);
;// CONCATENATED MODULE: ./src/lint/rules/final-newline.ts



const finalNewline = {
    id: 'final-newline',
    level: 'error',
    subject: 'content',
    reads: 'first-bytes',
    summary: 'A file should end with a newline, if your policy or its format needs one.',
    explanation: `Without one, adding a line also changes the line before it, and tools that read line by line can
miss the last line. Turn the rule on with \`final-newline: true\`, \`insert_final_newline = true\` in
\`.editorconfig\`, or \`fix-trailing-newline\` in \`.hgeol\`. It is always on for a crontab, \`haproxy.cfg\`,
\`MANIFEST.MF\`, \`DEBIAN/control\` and \`conffiles\`, and it skips files whose \`eol\` is \`ignore\`.`,
    fixes: `Safe: adds the line ending that the file uses. It is unsafe if the file ends in a stray CR. It is also
unsafe for a template that may be included in the middle of a line, unless your policy names that file.`,
    check(file) {
        const { endings, info, stored, policy, shebang, isShell } = file;
        if (!endings.lacksFinalNewline || !stored)
            return undefined;
        const origin = (0,path_policy/* finalNewlineOrigin */.jM)(policy);
        const isOnlyBom = info.hasUtf8Bom && info.size === 3;
        const harm = (0,path_policy/* waivesFinalNewline */._D)(policy) ? undefined : (0,file_type/* harmOfNoFinalNewline */.h6)(file.path, file, info);
        if ((!origin && !harm) || isOnlyBom)
            return undefined;
        const ending = (0,content_endings/* commonest */.mS)(info.endings) ?? (shebang ? 'lf' : stored);
        return {
            line: (0,content_endings/* endingCount */.fp)(info.endings) + 1,
            message: `has no final newline, so ${harm ?? 'the next added line will show as a change to this one'}`,
            policy: origin ?? 'its format needs a final newline',
            impact: harm ? 'breaks' : 'style',
            // `.editorconfig` and `.hgeol` only ask the tool that saves a file, which need not be the author's.
            isOnlyIfNew: !policy.settings['final-newline'] && !policy.settings.rules?.['final-newline'],
            fix: { safety: endings.trailingCrs > 0 && !isShell ? 'unsafe' : 'safe', append: ending },
        };
    },
};

;// CONCATENATED MODULE: ./src/lint/rules/hidden-edit.ts


const hiddenEdit = {
    id: 'hidden-edit',
    level: 'notice',
    subject: 'diff',
    reads: 'first-bytes',
    summary: 'A change should not both edit a file and convert its line endings.',
    explanation: `The new line endings may be welcome, but the diff then shows every line as changed, and a
reviewer cannot find the real edit. Removing a final newline or a byte-order mark counts as an edit. If the new
endings are wrong, \`line-ending\` reports that instead.`,
    fixes: 'None.',
    check({ conversion }) {
        if (!conversion?.isFlip || !conversion.changedLines || conversion.to === 'mixed')
            return undefined;
        const { to, changedLines, lines } = conversion;
        return {
            line: 1,
            message: `is converted to ${shared/* ENDING_NAMES */.hw[to]} as well as edited, so its diff shows all ${(0,util_text/* counted */.hS)(lines, 'line')} as changed, though only ${(0,util_text/* counted */.hS)(changedLines, 'line')} really changed`,
            remedy: 'review it with whitespace hidden, as `git diff -w` shows it',
        };
    },
};

// EXTERNAL MODULE: ./src/lint/edit.ts
var edit = __nccwpck_require__(6961);
;// CONCATENATED MODULE: ./src/lint/rules/line-ending.ts



const LABELS = {
    lf: 'should end in LF',
    crlf: 'should end in CRLF',
    cr: 'should end in CR',
};
const lineEnding = {
    id: 'line-ending',
    level: 'error',
    subject: 'ending',
    reads: 'first-bytes',
    summary: 'A file should be stored with the line endings that your policy asks for.',
    explanation: `Wrong or mixed line endings turn a later one-line change into a whole-file diff, and hide
history from blame. If \`.gitattributes\` marks a file as \`text\`, git must store it with LF, whatever a
checkout has. A file with CRs and no LF counts as having CR endings, and \`\\r\\r\\n\` counts as one wrong
ending.`,
    fixes: `Safe: converts the line endings, and does not add a final newline. It is unsafe for a file with mixed
endings if \`.hgeol\` sets \`only-consistent\`.`,
    check(file) {
        const { stored, endings, shebang, kind, isNormalised, policy, wanted, info } = file;
        if (!stored)
            return undefined;
        const lfOnLine = kind === 'script' && stored !== 'lf' ? shebang?.line : undefined;
        const wrong = wrongEndings(file, stored, lfOnLine);
        if (wrong.length === 0)
            return undefined;
        const { count, line } = (0,content_endings/* sum */.cz)(...wrong.map(([, tally]) => tally));
        const found = `${wrong.map(([name]) => name).join(' or ')} on ${(0,shared/* shareOfLines */.es)(count, (0,content_endings/* endingCount */.fp)(info.endings))}`;
        const conversion = (0,edit/* convertTo */.b)(stored, endings.cr.count > 0);
        const isGitsRule = isNormalised && wanted !== stored;
        return {
            line,
            count,
            message: `has ${found} where ${isGitsRule ? 'git must store' : 'it should have'} ${shared/* ENDING_NAMES */.hw[stored]}, ${consequence(file)}`,
            label: LABELS[stored],
            policy: isGitsRule ? policy.attributes.text?.origin : (0,shared/* decidedBy */.yP)(file),
            impact: impactOf(file),
            key: (0,shared/* keyOfCrlf */.W3)(file),
            replaces: ['hidden-edit'],
            fix: {
                safety: (0,shared/* isSparedAsMixed */.fg)(file) ? 'unsafe' : 'safe',
                endings: lfOnLine ? { ...conversion, lfOnLine } : conversion,
                store: stored,
            },
        };
    },
};
function wrongEndings({ endings }, stored, lfOnLine) {
    const { crlf, doubled, cr, secondLfLine } = endings;
    const lf = endings.lf.line === lfOnLine ? { count: endings.lf.count - 1, line: secondLfLine } : endings.lf;
    const tallies = [
        ['CRLF', crlf],
        ['LF', lf],
        ['CR CR LF', doubled],
        ['CR', cr],
    ];
    return tallies.filter(([name, { count }]) => count > 0 && name !== shared/* ENDING_NAMES */.hw[stored]);
}
function harmOf({ format, wanted }) {
    return format?.wants === wanted ? format?.harm : undefined;
}
function impactOf(file) {
    if (file.format?.isStrict && file.wanted === 'lf')
        return 'breaks';
    return harmOf(file) && !file.isNormalised ? 'may-break' : 'style';
}
function consequence(file) {
    const { info, endings, isNormalised, expected } = file;
    if (isNormalised && endings.cr.count === 0 && impactOf(file) === 'style')
        return 'so git will show changes that nobody made';
    if (harmOf(file))
        return `so ${harmOf(file)}`;
    if (endings.cr.count > 0)
        return 'so most tools see a single line';
    if ((0,content_endings/* isMixed */.Oq)(info.endings))
        return 'so the next save may change lines that nobody edited';
    return expected.value === 'keep' || expected.by === 'baseline'
        ? 'so its diff and its blame show every line as changed'
        : 'so a later edit may show every line as changed';
}

// EXTERNAL MODULE: ./src/analyze/file-types/formats.ts
var formats = __nccwpck_require__(9251);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __nccwpck_require__(4909);
;// CONCATENATED MODULE: ./src/lint/rules/policy-conflict.ts







const REPLACE_CORRUPT = 'then delete any such file that git has checked out, since that copy is corrupt, and check it out again';
const policyConflict = {
    id: 'policy-conflict',
    level: 'warning',
    subject: 'configuration',
    reads: (file) => (mayBeUnseenBinary(file) ? 'all' : 'first-bytes'),
    summary: 'A line in `.gitattributes` should not harm a file that it matches.',
    explanation: `Git follows only \`.gitattributes\`, so editing the file cannot help. The rule reports an
\`eol=\` that contradicts the file's type or another policy file, \`eol=crlf\` on a file that cannot work with
CRLF, and plain \`text\` on a binary, a UTF-16 file or a file whose CRs are data. The finding points to the
attribute, and gives the line to add.`,
    fixes: 'None. Only you can say which side is right.',
    check(file) {
        const { text } = file.policy.attributes;
        if (!text || text.value === 'off' || !file.isInGit)
            return undefined;
        const conflict = corruption(file) ?? wrongEnding(file) ?? disagreement(file);
        if (!conflict)
            return undefined;
        const { origin, harm, remedy, against } = conflict;
        return {
            path: origin.file,
            line: origin.line,
            message: `has ${(0,util_text/* code */.aY)(origin.text)}, which ${harm}`,
            policy: against,
            remedy,
        };
    },
    group: { key: ({ path, line }) => `${line} ${path}`, merge },
};
/** Whether plain `text` could corrupt the file, if it has control bytes beyond those that the fast path reads. */
function mayBeUnseenBinary({ extension, policy }) {
    const { text, eol } = policy.attributes;
    return text?.value === 'on' && eol?.value !== 'lf' && !(0,names/* isCode */._m)(extension);
}
/** Plain `text` converts whatever it is given. */
function corruption(file) {
    const { kind, info, wanted, isShell, policy, hasOnlyCheckoutCrs } = file;
    const { text, eol } = policy.attributes;
    if (text?.value !== 'on')
        return undefined;
    const { origin } = text;
    if (kind === 'binary' || kind === 'payload' || info.wideEncoding) {
        if (!info.hasCr && !(info.hasLf && eol?.value !== 'lf'))
            return undefined;
        // Code can hold many control characters, such as a terminal's colours, and still be text.
        const isTextAnyway = kind === 'binary' && info.isBinary && !info.hasNul && !info.hasCr && !info.signature;
        if (isTextAnyway && !mayBeUnseenBinary(file))
            return undefined;
        const harm = `lets git corrupt ${(0,util_text/* code */.aY)(file.path)}, ${info.wideEncoding ? 'which is not 8-bit text' : 'a binary file'}`;
        const line = (0,advice/* attributeLine */.zL)(file, kind === 'binary' ? 'binary' : '-text');
        // Once git no longer converts it, the next commit would store the copy as it is.
        const isCorrupt = info.hasLf && (eol?.value === 'crlf' || file.checkIn?.checkoutCause !== undefined);
        return { origin, harm, remedy: isCorrupt ? [line, REPLACE_CORRUPT] : [line] };
    }
    const hasIcon = (0,formats/* dataLinesFinder */.ov)(file.path) &&
        info.endings.doubled.count > (info.ignored?.endings ?? info.endings).doubled.count;
    if ((wanted && !hasIcon) || isShell || hasOnlyCheckoutCrs || !(0,content_endings/* hasCrlf */.ae)(info.endings))
        return undefined;
    return {
        origin,
        harm: `makes git strip the CRs that ${(0,util_text/* code */.aY)(file.path)} needs`,
        remedy: [(0,advice/* attributeLine */.zL)(file, '-text')],
        against: hasIcon ? undefined : (0,shared/* decidedBy */.yP)(file),
    };
}
function checkOutWith(ending, file) {
    if (ending === 'cr')
        return [(0,advice/* attributeLine */.zL)(file, '-text')];
    const line = (0,advice/* attributeLine */.zL)(file, `text eol=${ending}`);
    if (!(0,content_endings/* hasCrlf */.ae)(file.endings) || ending === 'lf')
        return [line];
    // The attribute asks for a blob with LF.
    return [line, { lead: 'then run', commands: (0,advice/* renormalise */.SH)(file) }];
}
function wrongEnding(file) {
    const { kind, wanted, policy } = file;
    const { eol } = policy.attributes;
    if (!eol || kind === 'wide')
        return undefined;
    const { origin, value } = eol;
    const broken = value === 'crlf' && (0,shared/* harmOfCrlf */.lW)(file);
    if (broken)
        return {
            origin,
            harm: `checks ${(0,util_text/* code */.aY)(file.path)} out with CRLF, so that ${broken}`,
            remedy: checkOutWith('lf', file),
        };
    // An ending that is only kept from the baseline is one that `text=auto` leaves alone.
    if (!wanted || wanted === value || file.expected.by === 'baseline')
        return undefined;
    return {
        origin,
        harm: `checks ${(0,util_text/* code */.aY)(file.path)} out with ${shared/* ENDING_NAMES */.hw[value]}, though it should have ${shared/* ENDING_NAMES */.hw[wanted]}`,
        remedy: following(wanted, file.expected.origin, file),
        against: (0,shared/* decidedBy */.yP)(file),
    };
}
/** Makes git agree with the line that asks for `ending`, unless the file would not survive that. */
function following(ending, asker, file) {
    if (ending === 'lf' || !asker || !(0,shared/* harmOfCrlf */.lW)(file))
        return checkOutWith(ending, file);
    return [(0,advice/* askForLf */.NJ)(asker, file)];
}
function disagreement(file) {
    const { expected, policy } = file;
    const [own, ...others] = policy.declarations;
    if (own?.format !== 'gitattributes' || (expected.declaration !== own && expected.by !== 'setting'))
        return undefined;
    const other = others.find(({ value, origin, isNative }) => origin.isCatchAll === own.origin.isCatchAll && value !== own.value && value !== 'ignore' && !isNative);
    if (!other)
        return undefined;
    return {
        origin: own.origin,
        harm: `disagrees with ${(0,util_text/* code */.aY)((0,policy_file/* locationOf */.hD)(other.origin))} about ${(0,util_text/* code */.aY)(file.path)}, so editors and git undo each other's work`,
        remedy: following(other.value, other.origin, file),
        against: other.origin,
    };
}
function merge(findings) {
    const first = findings[0];
    const others = findings.length > 1 ? `; it works against ${(0,util_text/* counted */.hS)(findings.length - 1, 'other file')} too` : '';
    return {
        ...first,
        count: findings.length,
        message: `${first.message}${others}`,
        remedy: (0,advice/* mergedAdvice */["do"])(findings.flatMap(({ remedy }) => remedy)),
    };
}

;// CONCATENATED MODULE: ./src/lint/rules/policy-syntax.ts
const policySyntax = {
    id: 'policy-syntax',
    level: 'warning',
    subject: 'configuration',
    reads: 'name',
    summary: 'A line in `.gitattributes`, `.editorconfig` or `.hgeol` should be valid.',
    explanation: `Git, editors and Mercurial silently ignore what they do not understand. Examples are an unknown
value, braces or \`!\` in a \`.gitattributes\` pattern, a space inside braces in \`.editorconfig\`, and a
\`.gitattributes\` saved as UTF-16. The rule reports the first ten such lines in a file, and counts the rest. If
eolint understands the line but other tools may not, the finding is only a notice.`,
    fixes: 'None.',
    check({ syntaxProblems = [] }) {
        return syntaxProblems.map(({ line, message, remedy, isTolerated, count }) => ({
            line,
            message,
            key: count ? 'more lines' : message,
            count,
            remedy,
            level: isTolerated ? 'notice' : undefined,
        }));
    },
};

;// CONCATENATED MODULE: ./src/lint/rules/script-cr.ts





const scriptCr = {
    id: 'script-cr',
    level: 'error',
    subject: 'shebang',
    reads: 'first-bytes',
    summary: 'A shebang, and every line of a shell script, should end in LF.',
    explanation: `Linux reads the CR as part of the interpreter's name (\`/bin/bash^M: bad interpreter\`), and a
shell reads it as part of each command (\`$'\\r': command not found\`, \`syntax error near unexpected token\`).
The rule applies whatever your policy says, and replaces \`line-ending\` for that file. On disk it also reports
CRs that git added on checkout, and names the git setting that caused them.`,
    fixes: `Safe: converts the file to LF. If your policy gives a script in another language \`crlf\` or
\`ignore\`, only its shebang is converted. The fix is unsafe for a shell script with mixed endings and a
here-document, whose CRs may be deliberate. There is none for a script with binary data in it.`,
    check(file) {
        const { kind, shebang, isShell, mode, info } = file;
        if (kind !== 'script' && kind !== 'payload' && (kind !== 'signed' || info.wideEncoding))
            return undefined;
        // A file that is run where it lies is judged by its bytes on disk, even if git would mend them.
        const endings = isShell || mode === 'executable' || file.policy.bin ? info.endings : file.endings;
        const crs = crEndings(endings, isShell);
        const isKept = (line) => kind === 'payload' || (crs.count > 0 && crs.line <= line);
        const isInShebang = shebang !== undefined && shebang.ending.includes('\r') && isKept(shebang.line);
        if (!isInShebang && !(isShell && crs.count > 0))
            return undefined;
        // A here-document may need its CRs, as one that speaks HTTP does.
        const mayBeDeliberate = isShell && info.hasHereDocument && (0,content_endings/* isMixed */.Oq)(endings);
        const fix = fixOf(file, endings, mayBeDeliberate);
        return {
            line: isInShebang ? 1 : crs.line,
            count: fix?.splice ? 1 : Math.max(crs.count, 1),
            remedy: mayBeDeliberate ? 'check first that its here-documents do not need their CRs' : undefined,
            ...wording(file, isInShebang, crs.count, endings),
            policy: isShell
                ? (file.format?.reason ?? 'shell scripts always use LF')
                : 'a shebang always ends in LF',
            replaces: ['line-ending', 'checkout-ending', 'hidden-edit'],
            key: (0,shared/* keyOfCrlf */.W3)(file),
            impact: 'fatal',
            fix,
        };
    },
};
function crEndings(endings, isShell) {
    const { lf, crlf, doubled, cr, trailingCrs } = endings;
    const line = lf.count + (0,content_endings/* crlfCount */.Nu)(endings) + 1;
    return (0,content_endings/* sum */.cz)(crlf, doubled, cr, { count: isShell && trailingCrs > 0 ? 1 : 0, line });
}
function fixOf(file, endings, mayBeDeliberate) {
    const { kind, shebang, isShell, stored, wanted } = file;
    if (kind === 'payload')
        return undefined;
    const isCrOnly = endings.cr.count > 0;
    const isGitsCrlf = wanted === 'crlf' && !(0,content_endings/* hasCrlf */.ae)(file.endings) && !isCrOnly;
    if (shebang && !isShell && (stored !== 'lf' || isGitsCrlf)) {
        if (isCrOnly && stored)
            return { safety: 'safe', endings: { ...(0,edit/* convertTo */.b)(stored, true), lfOnLine: shebang.line } };
        const end = shebang.textEnd + shebang.ending.length;
        return { safety: 'safe', splice: { start: shebang.textEnd, end, text: '\n' } };
    }
    return {
        safety: mayBeDeliberate || (0,shared/* isSparedAsMixed */.fg)(file) ? 'unsafe' : 'safe',
        endings: { ...(0,edit/* convertTo */.b)('lf', isCrOnly), dropTrailingCrs: isShell && !isCrOnly },
        store: 'lf',
        isRefresh: (0,shared/* isStoredWithLf */.sl)(file),
    };
}
function wording(file, isInShebang, count, endings) {
    const { shebang, checkIn, hasOnlyCheckoutCrs, isShell, kind } = file;
    const name = endings.cr.count > 0 ? 'CR' : 'CRLF';
    const lines = (0,shared/* shareOfLines */.es)(count, (0,content_endings/* endingCount */.fp)(endings) + (endings.trailingCrs > 0 ? 1 : 0));
    // Perl and others get the CR as part of an argument, and may put up with it.
    const verb = shebang?.argument && !shebang.usesEnv && !isShell ? 'may not run' : 'cannot run';
    const message = isInShebang
        ? `${verb}: its shebang ends in ${name}${count > 1 ? `, as ${count === 2 ? 'does one other line' : `do ${(0,util_text/* formatNumber */.ZV)(count - 1)} other lines`}` : ''}`
        : `will not run as written: it has ${name} on ${lines}, and a shell takes the CR for part of the command`;
    const label = !isInShebang
        ? 'the shell reads this as part of the last word'
        : shebang.text.endsWith(shebang.interpreter)
            ? `Linux looks for a program named ${(0,util_text/* shown */.SP)(`${shebang.interpreter}\r`)}`
            : 'Linux passes this on as part of the argument';
    if (kind === 'payload')
        return { message, label, remedy: 'build the file again with an LF after its shebang' };
    if (hasOnlyCheckoutCrs) {
        return {
            message: `${message}. Git adds the CRs on checkout, because of ${checkIn.checkoutCause}`,
            label,
            remedy: [{ lead: 'to stop it from happening again,', ...(0,advice/* attributeLine */.zL)(file, advice/* KEEP_LF */.ZJ) }],
        };
    }
    return { message, label };
}

// EXTERNAL MODULE: ./src/analyze/file-types/misspellings.ts
var misspellings = __nccwpck_require__(1185);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __nccwpck_require__(9565);
;// CONCATENATED MODULE: ./src/lint/rules/script-not-executable.ts






const scriptNotExecutable = {
    id: 'script-not-executable',
    level: 'warning',
    subject: 'mode',
    reads: 'first-bytes',
    summary: 'A script with a shebang should be executable.',
    explanation: `Without the executable bit, running the script gives "Permission denied". The bit is easily lost
on Windows, where git cannot see it. The rule skips files that are not run directly: templates, documents,
TypeScript sources, a shell's start-up and completion files, and shebangs without an absolute path. It also
skips a package's \`bin\` files, which npm makes executable when it installs them.

It is an error if a change is certain to break the script. That is so if a workflow, makefile or Dockerfile runs
it by its path, or if it is \`gradlew\`, \`mvnw\`, \`debian/rules\` or a git hook. It is also so if an edit
drops the executable bit from a file with a shebang that is a shell script or has no extension.`,
    fixes: `Safe: sets the executable bit. It is unsafe in a drop-in folder such as \`initdb.d\`, and for a Python
test module.`,
    check(file) {
        const { path, mode, extension, policy, isShell, callers } = file;
        if (mode !== 'plain')
            return undefined;
        const program = (0,shared/* finalShebang */.tI)(file)?.program ?? '';
        const hasShebang = program.startsWith('/') || (0,misspellings/* isWellKnown */.M)(`/${program}`);
        const isNew = isNewlyWithoutBit(file);
        const call = (0,called/* failingCall */.Jz)(file, 'bit', isNew);
        if (!(call || hasShebang || hasLostBit(file)))
            return undefined;
        const problem = {
            line: 1,
            message: `has ${hasShebang ? 'a shebang but no' : 'lost its'} executable bit, so running it gives "Permission denied"`,
            impact: 'may-break',
            // Without a shebang, only the file's past says that it is run.
            isAlwaysInferred: !file.shebang,
            fix: { safety: 'safe', mode: 'executable' },
        };
        const error = { ...problem, level: 'error' };
        if (call) {
            const message = `has no executable bit, so ${call}, which runs it by its path, gets "Permission denied"`;
            return { ...error, message, impact: 'regression' };
        }
        if (policy.bin || names/* DOCUMENT_EXTENSIONS */.tB.has(extension) || names/* TYPESCRIPT_EXTENSIONS */.vX.has(extension))
            return undefined;
        if ((isShell && (0,names/* isSourced */.aA)(path)) || (0,shared/* isExemptFromBit */.xg)(file))
            return undefined;
        if (!callers || callers.isGivenBit || !isNew)
            return problem;
        if (callers.onlyExecuted)
            return { ...error, message: `has no executable bit, and ${callers.onlyExecuted}`, impact: 'regression' };
        const isAccident = (isShell || extension === '') && file.baseline.was?.mode === 'executable' && (0,called/* isEditedInChange */.v2)(file);
        // The loss may be meant where the bit says how a file is loaded. One without a shebang may be sourced.
        return isAccident && hasShebang && !(0,file_types_protected/* specialModeOf */.Iq)(path, file.info) ? error : problem;
    },
};
/** A symlink that was checked out as a file holds its target's name, and the bit would not fix that. */
function isNewlyWithoutBit({ baseline, shebang }) {
    if (!(0,file_context/* isJudgedAsChange */.Iz)(baseline))
        return false;
    return baseline.was?.mode === 'symlink' ? shebang !== undefined : baseline.was?.mode !== 'plain';
}
/** A file that gave up its shebang along with its bit has stopped being a script. */
function hasLostBit({ baseline, language, kind, shebang, callers }) {
    const was = (0,file_context/* isJudgedAsChange */.Iz)(baseline) ? baseline.was : undefined;
    if (was?.mode !== 'executable' || (was.shebang && !shebang))
        return false;
    const hasScriptName = language !== undefined || callers?.onlyExecuted !== undefined;
    return (kind === 'script' || kind === 'text') && hasScriptName;
}

// EXTERNAL MODULE: ./src/lint/rules/script-unpinned.ts
var script_unpinned = __nccwpck_require__(9598);
;// CONCATENATED MODULE: ./src/lint/rules/shebang-forbidden.ts


const shebangForbidden = {
    id: 'shebang-forbidden',
    level: 'error',
    subject: 'shebang',
    reads: 'first-bytes',
    summary: 'A file should have no shebang where the configuration forbids one.',
    explanation: `A shebang suggests that a file can be run, which is misleading in a module or a sourced file. To
turn the rule on, set \`shebang: forbidden\` in an override for the folders that hold such files.`,
    fixes: 'Safe: removes the line and clears the executable bit.',
    check(file) {
        const shebang = (0,shared/* finalShebang */.tI)(file);
        const { policy, endings, stored } = file;
        if (!shebang || policy.settings.shebang !== 'forbidden')
            return undefined;
        const splice = { start: shebang.above.length, end: shebang.textEnd + shebang.ending.length, text: '' };
        const aboutTheLine = ['malformed', 'unrunnable', 'unportable', 'interpreter', 'mismatch'].map(name => `shebang-${name}`);
        const hasTheOnlyCr = shebang.ending === '\r\n' && (0,content_endings/* crlfCount */.Nu)(endings) === 1 && stored === 'lf';
        return {
            line: 1,
            message: 'has a shebang, which this project forbids here because the file is not meant to be run',
            policy: policy.origins.shebang,
            remedy: file.kind === 'payload' ? 'build the file again without it' : undefined,
            replaces: [
                ...aboutTheLine,
                'script-not-executable',
                ...(hasTheOnlyCr ? ['script-cr', 'line-ending'] : []),
            ],
            fix: { safety: 'safe', splice, mode: 'plain' },
        };
    },
};

;// CONCATENATED MODULE: ./src/lint/rules/shebang-interpreter.ts


const shebangInterpreter = {
    id: 'shebang-interpreter',
    level: 'error',
    subject: 'shebang',
    reads: 'first-bytes',
    summary: 'A shebang should name an allowed interpreter, in the configured style.',
    explanation: `The rule reports nothing until you set \`allowed-interpreters\`, \`replace-interpreters\` or
\`shebang-style\`. eolint looks past \`env\` and its options to find the interpreter, and compares its exact
name or its full path. \`/bin/sh\` is accepted in every style.`,
    fixes: `Safe: puts in the replacement, or rewrites the shebang in the \`env\` style. The rewrite is unsafe if
the shebang has arguments.`,
    check(file) {
        const shebang = (0,shared/* finalShebang */.tI)(file);
        if (!shebang?.name)
            return undefined;
        const { policy } = file;
        return replaced(shebang, policy) ?? disallowed(shebang, policy) ?? wrongStyle(shebang, policy);
    },
};
function replaced(shebang, { settings, origins }) {
    const { text, interpreter, interpreterAt, name } = shebang;
    const replacements = settings['replace-interpreters'] ?? {};
    const old = [interpreter, name].find(key => Object.hasOwn(replacements, key));
    if (old === undefined)
        return undefined;
    const next = replacements[old];
    const start = next.includes('/') ? interpreterAt : interpreterAt + interpreter.lastIndexOf(name);
    const end = next.includes('/') ? interpreterAt + interpreter.length : start + name.length;
    const fixed = `${text.slice(0, start)}${next}${text.slice(end)}`;
    if (fixed === text)
        return undefined;
    return {
        line: 1,
        message: `is run by ${(0,util_text/* shown */.SP)(old)}, which this project replaces with ${(0,util_text/* code */.aY)(next)}`,
        policy: origins['replace-interpreters'],
        fix: (0,shared/* rewriteShebang */.Zo)(shebang, fixed, 'safe'),
    };
}
function disallowed({ name, interpreter }, { settings, origins }) {
    const allowed = settings['allowed-interpreters'];
    if (!allowed?.length || allowed.includes(name) || allowed.includes(interpreter))
        return undefined;
    return {
        line: 1,
        message: `is run by ${(0,util_text/* shown */.SP)(name)}, which is not an allowed interpreter`,
        policy: origins['allowed-interpreters'],
        remedy: `use ${(0,util_text/* listed */.KE)(allowed.map(util_text/* code */.aY), 'or')}`,
    };
}
function wrongStyle(shebang, { settings, origins }) {
    const { program, usesEnv, argument, name } = shebang;
    const style = settings['shebang-style'];
    const common = { line: 1, policy: origins['shebang-style'] };
    if (style === 'absolute' && usesEnv) {
        const message = 'finds its interpreter through `env`, but this project requires an absolute path';
        return {
            ...common,
            message,
            remedy: `write the full path of ${(0,util_text/* shown */.SP)(name)}`,
            replaces: ['shebang-unportable'],
        };
    }
    if (style !== 'env' || usesEnv || program === '/bin/sh' || !program.startsWith('/'))
        return undefined;
    const fixed = (0,shared/* throughEnv */.bX)(shebang);
    return {
        ...common,
        message: `names the path ${(0,util_text/* shown */.SP)(program)}, but this project requires \`env\``,
        remedy: `write ${(0,util_text/* shown */.SP)(`#!${fixed ?? `${shared/* ENV */.Km} ${name}`}`)}`,
        replaces: ['shebang-unportable'],
        fix: fixed ? (0,shared/* rewriteShebang */.Zo)(shebang, fixed, argument ? 'unsafe' : 'safe') : undefined,
    };
}

;// CONCATENATED MODULE: ./src/lint/rules/shebang-malformed.ts


const shebangMalformed = {
    id: 'shebang-malformed',
    level: 'error',
    subject: 'shebang',
    reads: 'first-bytes',
    summary: "A shebang's `#!` should be the first two bytes of the file.",
    explanation: `Otherwise Linux answers "exec format error". A shell hides that by running the file itself, so
the problem often shows first in Docker or systemd.

A byte-order mark or UTF-16 is reported in any file with a shebang. Spaces or a stray character before \`#!\`,
and typos such as \`!#/\`, \`# !/\` and \`#/bin/sh\`, are reported in executables and in files with a script's
extension. A shebang below the opening comments is reported in executables.`,
    fixes: `Safe: repairs the line. Moving it above comments is unsafe, and so is changing \`##!\` to \`#!\`.
There is no fix for UTF-16.`,
    check({ shebang, info }) {
        if (!shebang || shebang.flaws.length === 0)
            return undefined;
        const mistyped = `it starts with ${(0,util_text/* shown */.SP)(shebang.marker)} in place of \`#!\``;
        const causes = {
            bom: 'a byte-order mark comes before it',
            blanks: `${shebang.line > 1 ? 'a blank line comes' : 'spaces come'} before it`,
            marker: mistyped,
            typo: mistyped,
            'below-comments': `it is on line ${shebang.line}, below comments`,
            wide: `the file is ${info.wideEncoding && (0,encoding/* encodingName */.xZ)(info.wideEncoding)}`,
        };
        const found = shebang.flaws.map(flaw => causes[flaw]);
        const message = `has a shebang that Linux does not see: ${(0,util_text/* listed */.KE)(found, 'and')}`;
        return {
            line: 1,
            message,
            ...(shebang.flaws.includes('typo') ? { impact: 'breaks', key: message } : { impact: 'fatal' }),
            replaces: ['bom'],
            ...(info.wideEncoding
                ? { remedy: 'save the file as UTF-8 without a byte-order mark' }
                : { fix: shebang_malformed_fixOf(shebang) }),
        };
    },
};
function shebang_malformed_fixOf({ flaws, marker, text, ending, textStart, textEnd, above }) {
    if (!flaws.includes('below-comments'))
        return { safety: marker === '##!' ? 'unsafe' : 'safe', splice: { start: 0, end: textStart, text: '#!' } };
    const comments = above.slice(flaws.includes('bom') ? encoding/* UTF8_BOM */.hD.length : 0).replace(/(?<=[\r\n])[ \t]+$/, '');
    return {
        safety: 'unsafe',
        splice: { start: 0, end: textEnd + ending.length, text: `#!${text}${ending || '\n'}${comments}` },
    };
}

// EXTERNAL MODULE: ./src/analyze/file-types/languages.ts
var languages = __nccwpck_require__(7956);
;// CONCATENATED MODULE: ./src/lint/rules/shebang-mismatch.ts



const shebangMismatch = {
    id: 'shebang-mismatch',
    level: 'off',
    subject: 'shebang',
    reads: 'first-bytes',
    summary: "A shebang should match the file's extension.",
    explanation: `A \`.py\` file that is run by \`ruby\` misleads readers, editors and linters. eolint reports it
only if it knows both the extension and the interpreter. Some scripts start in a shell on purpose and then
switch to another language, so the rule is off until you give it a level.`,
    fixes: 'None. Either the name or the shebang may be the wrong one.',
    check(file) {
        const shebang = (0,shared/* finalShebang */.tI)(file);
        if (!shebang)
            return undefined;
        const [byName, byShebang] = [(0,languages/* languageOfExtension */.xf)(file.extension), (0,languages/* languageOfInterpreter */.IH)(shebang.name)];
        if (!byName || !byShebang || byName === byShebang)
            return undefined;
        const article = /^[AEIOU]/.test(byName.name) ? 'an' : 'a';
        return {
            line: 1,
            message: `is named as ${article} ${byName.name} script but is run by ${(0,util_text/* shown */.SP)(shebang.name)}`,
            remedy: 'change the shebang or the extension',
        };
    },
};

;// CONCATENATED MODULE: ./src/lint/rules/shebang-required.ts



const shebangRequired = {
    id: 'shebang-required',
    level: 'error',
    subject: 'shebang',
    reads: 'first-bytes',
    summary: 'A script should have a shebang, if the configuration or a `package.json` needs one.',
    explanation: `With \`shebang: required\`, the rule checks files that have a script's extension or no
extension. It skips dotfiles, names such as \`Makefile\` and \`LICENSE\`, and data such as JSON and XML. If
nothing shows that a file is a script, it gets only a warning.

The rule always checks a JavaScript file that a \`package.json\` lists in \`bin\`. Without a shebang, a shell
would try to run it as shell code.`,
    fixes: `Safe: adds a shebang, if eolint knows the interpreter from the \`interpreter\` setting or the
extension. With \`shebang: required\` it also sets the executable bit. It is unsafe if it would push an encoding
comment below line 2.`,
    check(file) {
        const { path, kind, shebang, extension, language, isTemplate, policy, info } = file;
        const isRequired = policy.settings.shebang === 'required';
        if ((!isRequired && !policy.bin) || shebang || isTemplate || (kind !== 'script' && kind !== 'text'))
            return undefined;
        if (file.format?.isReadByShell || info.signature === 'launcher' || info.resembles.includes('data'))
            return undefined;
        const couldBeScript = extension ? language : !(0,paths/* nameOf */.Vb)(path).startsWith('.') && !(0,names/* isNeverRun */.e9)(path, extension);
        const isBin = policy.bin && language?.name === 'JavaScript' && policy.settings.shebang !== 'forbidden';
        if (!(isRequired && couldBeScript) && !isBin)
            return undefined;
        const interpreter = (0,shared/* interpreterFor */.AD)(file);
        const mode = isRequired ? 'executable' : undefined;
        return {
            line: 1,
            message: isRequired
                ? 'has no shebang, so nothing says which interpreter runs it'
                : 'is a command of its package but has no shebang, so a shell will try to run it as its own code',
            policy: isRequired ? policy.origins.shebang : policy.bin,
            replaces: ['executable-not-script', ...(interpreter ? ['bom'] : [])],
            impact: isRequired ? 'style' : 'may-break',
            ...(interpreter
                ? {
                    fix: {
                        safety: info.hasCodingOnLine2 ? 'unsafe' : 'safe',
                        ...(0,shared/* insertShebang */.yW)(file, interpreter),
                        mode,
                    },
                }
                : { remedy: 'add a shebang, or set `interpreter` in .eolint.yml to have one added' }),
        };
    },
};

;// CONCATENATED MODULE: ./src/lint/rules/shebang-unportable.ts


const shebangUnportable = {
    id: 'shebang-unportable',
    level: 'warning',
    subject: 'shebang',
    reads: 'first-bytes',
    summary: 'A shebang should not name a path that only some machines have.',
    explanation: `A path such as \`/bin/env\`, \`/usr/local/…\`, \`/opt/…\`, a home folder, a virtualenv or a
drive letter works for its author, and fails elsewhere with "bad interpreter". \`/usr/bin/env NAME\` finds the
program on any machine.`,
    fixes: `Changes the shebang to use \`/usr/bin/env\`. That is safe for \`/bin/env\`. It is unsafe for the
others, since \`env\` may find another version of the program.`,
    check(file) {
        const shebang = (0,shared/* finalShebang */.tI)(file);
        if (!shebang)
            return undefined;
        const { program, interpreter, usesEnv, text } = shebang;
        const isEnvMisplaced = program === '/bin/env' || (usesEnv && (0,shared/* isLocalPath */.Nj)(program));
        if (!isEnvMisplaced && !(0,shared/* isLocalPath */.Nj)(interpreter))
            return undefined;
        // In an executable, `shebang-unrunnable` reports a relative path.
        if (file.mode === 'executable' && !/^(\/|[A-Za-z]:)/.test(program))
            return undefined;
        const message = `names ${(0,util_text/* shown */.SP)(isEnvMisplaced ? program : interpreter)} in its shebang, which only some machines have`;
        if (file.policy.settings['shebang-style'] === 'absolute')
            return {
                line: 1,
                message,
                remedy: `name a path that every machine has, such as ${(0,util_text/* shown */.SP)(`/usr/bin/${shebang.name}`)}`,
            };
        const isCutAtBlank = /^[A-Za-z]:/.test(program) && /[\\/]/.test(shebang.argument);
        const fixed = isEnvMisplaced ? text.replace(program, shared/* ENV */.Km) : isCutAtBlank ? undefined : (0,shared/* throughEnv */.bX)(shebang);
        return {
            line: 1,
            message,
            remedy: `write ${(0,util_text/* shown */.SP)(`#!${fixed ?? `${shared/* ENV */.Km} NAME`}`)}`,
            fix: fixed ? (0,shared/* rewriteShebang */.Zo)(shebang, fixed, program === '/bin/env' ? 'safe' : 'unsafe') : undefined,
        };
    },
};

// EXTERNAL MODULE: ./src/analyze/content/shebang.ts
var shebang = __nccwpck_require__(9086);
;// CONCATENATED MODULE: ./src/lint/rules/shebang-unrunnable.ts





const LONGEST_LINE = 255;
const DRIVE_LETTER = /^[A-Za-z]:[\\/]/;
const SPLITS_ITS_OWN = /^(perl|j?ruby)[\d.]*$/;
// One option and its value, which these read from a single argument.
const OPTION_WITH_VALUE = /^(python[\d.]* -[A-Za-z]*[WX]|php[\d.]* -d) \S+$/;
// These take a bare argument for a program or a target, and read a script only after `-f`. With each, its options that take no value.
const NEEDS_FILE_OPTION = /^([gmn]?awk |g?sed (-[nErsuz]+)?|[gb]?make (-[sBkrRi]+)?|jq (-[nrcsSeRj]+)?)$/;
const shebangUnrunnable = {
    id: 'shebang-unrunnable',
    level: 'error',
    subject: 'shebang',
    reads: 'first-bytes',
    summary: 'A shebang should be one that Linux can run.',
    explanation: `Linux reads the first word as a path, and passes all the rest as one argument. So
\`#!/usr/bin/env bash -e\` and \`#!/bin/bash -eo pipefail\` fail, though they work on macOS. Perl and Ruby split
their own arguments, and are not reported for this.

The rule also reports typos such as \`/usrbin/env\`, \`bin/bash\` and \`/bin/bsah\`, quotes, a trailing slash, a
no-break space, a line over 255 bytes, and \`env\` with no program. In an executable it reports an empty or
relative interpreter. It reports \`awk\`, \`sed\`, \`make\` or \`jq\` without \`-f\`, but only as a notice if
the file is not executable.`,
    fixes: `Safe: adds \`-f\`, and corrects a misspelt folder or letters that are swapped, doubled or in the wrong
case. It is unsafe for other typos, and where it adds \`env\` or \`env -S\`. The other problems have no fix.`,
    check(file) {
        const shebang = (0,shared/* finalShebang */.tI)(file);
        if (!shebang || DRIVE_LETTER.test(shebang.program))
            return undefined;
        const isRelative = !/^["']?(\xc2?\xa0)*\//.test(shebang.program);
        // Without the executable bit, `#!perl` only tells editors the language. But `#!bin/bash` is a typo.
        const lacksOnlySlash = isRelative && file.mode !== 'executable' && (0,misspellings/* isWellKnown */.M)(`/${shebang.program}`);
        if (isRelative && file.mode !== 'executable' && !lacksOnlySlash)
            return undefined;
        const ofPath = isRelative ? relativeFlaw(shebang) : pathFlaw(shebang);
        const ofOption = fileOptionFlaw(shebang);
        const typo = ofPath && !lacksOnlySlash ? undefined : (ofPath ?? spellingFlaw(shebang) ?? ofOption);
        const flaw = ofPath ?? typo ?? argumentFlaw(shebang);
        if (!flaw)
            return undefined;
        const [cause, usualFix] = flaw;
        const bringsEnv = (typeof usualFix === 'string' ? usualFix : usualFix.text).includes(shared/* ENV */.Km) && !shebang.usesEnv;
        const fix = bringsEnv && file.policy.settings['shebang-style'] === 'absolute'
            ? "write the interpreter's full path, with one argument at most"
            : usualFix;
        // Without the bit it is handed to `make` or `awk -f`, and its shebang is for editors.
        const isOnlyForEditors = flaw === ofOption && file.mode !== 'executable';
        const message = `cannot run on Linux: ${cause}`;
        return {
            line: 1,
            level: isOnlyForEditors ? 'notice' : undefined,
            message,
            ...(typo ? { impact: 'breaks', key: message } : { impact: 'fatal' }),
            replaces: typo && ['shebang-unportable'],
            ...(typeof fix === 'string'
                ? { remedy: fix }
                : {
                    remedy: `write ${(0,util_text/* shown */.SP)(`#!${fix.text}`)}`,
                    fix: (0,shared/* rewriteShebang */.Zo)(shebang, fix.text, fix.isSafe ? 'safe' : 'unsafe'),
                }),
        };
    },
};
function relativeFlaw(shebang) {
    const { program, text } = shebang;
    const byHand = `name one, as in ${(0,util_text/* shown */.SP)(`#!${shared/* ENV */.Km} bash`)}`;
    if (program === '')
        return ['its shebang names no interpreter', byHand];
    const cause = `its interpreter ${(0,util_text/* shown */.SP)(program)} is not an absolute path`;
    if (/^(usr\/(local\/)?)?bin\/[\w.+-]+$/.test(program))
        return [cause, { text: `/${text.trimStart()}` }];
    if (program === 'env')
        return [cause, { text: `/usr/bin/${text.trimStart()}` }];
    const fixed = /^[\w.+-]+$/.test(program) ? (0,shared/* throughEnv */.bX)(shebang) : undefined;
    return [cause, fixed ? { text: fixed } : byHand];
}
function pathFlaw({ text, program, interpreter, usesEnv, isSplit }) {
    if (text.length + 2 > LONGEST_LINE)
        return [`its shebang is longer than ${LONGEST_LINE} bytes`, 'shorten the line'];
    if (/\xc2\xa0|(?<![\x80-\xff])\xa0/.test(text))
        return ['its shebang holds a no-break space', 'type an ordinary space'];
    const quoted = [program, isSplit ? '' : interpreter].find(word => /^["']/.test(word));
    if (quoted)
        return [`the quotes in ${(0,util_text/* shown */.SP)(quoted)} count as part of the name`, 'remove the quotes'];
    if (/\/$/.test(program) || /\/$/.test(interpreter))
        return ['its interpreter ends in a slash', 'remove the slash'];
    if (usesEnv && /^\/(usr\/|user\/bin\/|bin\/usr\/)?env$/.test(program))
        return [`there is no ${(0,util_text/* shown */.SP)(program)}`, `write ${(0,util_text/* shown */.SP)(shared/* ENV */.Km)}`];
    if (usesEnv && interpreter === '')
        return ['its shebang gives `env` no program', `name one, as in ${(0,util_text/* shown */.SP)(`#!${shared/* ENV */.Km} bash`)}`];
    return undefined;
}
function spellingFlaw(shebang) {
    const miss = (0,misspellings/* misspellingIn */.x)(shebang);
    if (!miss)
        return undefined;
    return [
        `${(0,util_text/* shown */.SP)(miss.typed)} looks like a typo for ${(0,util_text/* shown */.SP)(miss.intended)}`,
        runnable(miss.text, miss.isCertain),
    ];
}
function fileOptionFlaw({ text, name, interpreter, interpreterAt }) {
    const end = interpreterAt + interpreter.length;
    const options = text.slice(end).trim();
    if (!NEEDS_FILE_OPTION.test(`${name} ${options}`))
        return undefined;
    return [
        `without \`-f\`, ${(0,util_text/* shown */.SP)(name)} does not read the script`,
        runnable(`${text.slice(0, end)} ${options || '-'}f`, true),
    ];
}
/** A fixed line may have more words than Linux passes on. */
function runnable(text, isSafe) {
    return argumentFlaw((0,shebang/* parseCommand */.RM)(text))?.[1] ?? { text, isSafe };
}
function argumentFlaw({ program, argument, usesEnv, isSplit, name }) {
    if (isSplit || !/[ \t]/.test(argument) || (!usesEnv && file_types_protected/* REFUSES_TO_RUN */.Qj.test(name)))
        return undefined;
    if (!usesEnv && (SPLITS_ITS_OWN.test(name) || OPTION_WITH_VALUE.test(`${name} ${argument}`)))
        return undefined;
    const cause = `${(0,util_text/* shown */.SP)(usesEnv ? 'env' : name)} gets ${(0,util_text/* shown */.SP)(argument)} as one word`;
    if (/["'\\$#]/.test(argument))
        return [cause, 'leave one argument at most, and move the rest into the script'];
    return [cause, { text: usesEnv ? `${program} -S ${argument}` : `${shared/* ENV */.Km} -S ${program} ${argument}` }];
}

;// CONCATENATED MODULE: ./src/lint/rules/stray-cr.ts


const strayCr = {
    id: 'stray-cr',
    level: 'warning',
    subject: 'content',
    reads: 'first-bytes',
    summary: 'A line should not have a CR in the middle.',
    explanation: `Editors disagree on whether a lone CR ends a line. Under \`text=auto\`, one is enough for git to
treat the file as binary and stop converting it. It can be deliberate, as in a Vim mapping, so eolint keeps it
until you say what to do with it.`,
    fixes: 'None by default. Set `stray-cr` to `delete` or `newline` to get a safe fix.',
    check({ endings, stored, isShell, policy, info }) {
        // In a shell script, `script-cr` takes the CRs that close the file.
        const count = endings.stray.count - (isShell ? endings.trailingCrs : 0);
        if (!stored || count === 0)
            return undefined;
        const handling = policy.settings['stray-cr'] ?? 'report';
        const loneCr = handling === 'delete' ? handling : (0,content_endings/* commonest */.mS)(info.endings);
        return {
            line: endings.stray.line,
            count,
            message: `has ${(0,util_text/* counted */.hS)(count, 'CR that ends', 'CRs that end')} no line, which some tools show as a line break and others hide`,
            label: 'a CR with no LF after it',
            policy: policy.origins['stray-cr'],
            ...(handling === 'report'
                ? {
                    remedy: 'remove each such CR, or set `stray-cr: delete` or `stray-cr: newline` in .eolint.yml to have it fixed',
                }
                : { fix: { safety: 'safe', endings: { loneCr } } }),
        };
    },
};

;// CONCATENATED MODULE: ./src/lint/rules/index.ts





















/** In the order in which their fixes are applied. */
const RULES = [
    shebangForbidden,
    shebangMalformed,
    scriptCr,
    lineEnding,
    checkoutEnding,
    strayCr,
    bom,
    shebangRequired,
    shebangInterpreter,
    shebangUnportable,
    shebangUnrunnable,
    shebangMismatch,
    finalNewline,
    scriptNotExecutable,
    executableNotScript,
    script_unpinned/* scriptUnpinned */.V,
    filenameCr,
    policyConflict,
    policySyntax,
    hiddenEdit,
    converted_in_base/* convertedInBase */.B,
];
const RULES_BY_ID = new Map(RULES.map(rule => [rule.id, rule]));
const RULE_IDS = RULES.map(({ id }) => id).sort();


/***/ }),

/***/ 9598:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ scriptUnpinned; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4909);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(273);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8472);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7769);
/* harmony import */ var _shared__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1568);








const scriptUnpinned = {
    id: 'script-unpinned',
    level: 'notice',
    subject: 'configuration',
    reads: 'first-bytes',
    summary: 'A script should have an `eol` attribute, so that no checkout gives it CRLF.',
    explanation: `Git for Windows checks an LF script out with CRLF, unless \`.gitattributes\` says otherwise. The
script then fails in Docker, in WSL or in a published package, though the commit is right.

It is a warning when a change adds a file that cannot work with CRLF, such as a shell script, an executable
script, a package's \`bin\` or a Dockerfile with a here-document. Existing scripts get one notice between them,
and only in a check of the whole repository.`,
    fixes: `Adds a line such as \`*.sh text=auto eol=lf\` to \`.gitattributes\`, which changes no stored file.
That is safe for a new file, and for one that git has checked out with CRLF in this clone. Otherwise it is
unsafe.`,
    check(file) {
        if (!(0,_shared__WEBPACK_IMPORTED_MODULE_6__/* .lacksEolAttribute */ .dC)(file))
            return undefined;
        if (!file.lfLine)
            return notice(file);
        const { line, ending } = file.lfLine;
        return {
            line: 1,
            level: (0,_file_context__WEBPACK_IMPORTED_MODULE_3__/* .isAdded */ .N0)(file) ? 'warning' : undefined,
            message: messageFor(1),
            remedy: [line],
            fix: { safety: 'safe', attributeLines: line.lines, attributesFile: line.file, attributesEnding: ending },
        };
    },
    group: { key: finding => `${(0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .safetyOf */ .AM)(finding)} ${finding.fix?.attributesFile}`, merge },
};
function notice(file) {
    const isScript = file.kind === 'script';
    // A new module may have a shebang that nobody runs.
    if (!(0,_shared__WEBPACK_IMPORTED_MODULE_6__/* .harmOfCrlf */ .lW)(file) && (!isScript || (0,_file_context__WEBPACK_IMPORTED_MODULE_3__/* .isAdded */ .N0)(file)))
        return undefined;
    // If something depends on its CRs, git must not convert it at all.
    const isLf = file.wanted === 'lf' && !(file.protection && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(file.endings));
    const line = (0,_advice__WEBPACK_IMPORTED_MODULE_5__/* .attributeLine */ .zL)(file, isLf ? _advice__WEBPACK_IMPORTED_MODULE_5__/* .KEEP_LF */ .ZJ : '-text');
    const opponent = isLf && (0,_shared__WEBPACK_IMPORTED_MODULE_6__/* .lineAgainstLf */ .gj)(file.policy);
    return {
        line: 1,
        message: messageFor(1),
        remedy: opponent ? [line, (0,_advice__WEBPACK_IMPORTED_MODULE_5__/* .askForLf */ .NJ)(opponent, file)] : [line],
        isOnlyIfAdded: !isScript,
        fix: {
            safety: 'unsafe',
            attributeLines: line.file === _config_policy_file__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTES */ .iw ? line.lines : [],
            attributesFile: _config_policy_file__WEBPACK_IMPORTED_MODULE_1__/* .ATTRIBUTES */ .iw,
        },
    };
}
function messageFor(count) {
    const others = count > 1 ? `, like ${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(count - 1, 'other script')}` : '';
    return `has no \`eol\` attribute${others}, so a checkout on Windows gets CRLF and fails in Docker or WSL`;
}
function merge(findings) {
    const first = findings[0];
    const remedy = (0,_advice__WEBPACK_IMPORTED_MODULE_5__/* .mergedAdvice */ ["do"])(findings.flatMap(finding => finding.remedy));
    const attributeLines = remedy.filter(_advice__WEBPACK_IMPORTED_MODULE_7__/* .isLines */ .c).find(({ file }) => file === first.fix?.attributesFile)?.lines;
    // One file for each line is enough for a command that adds them all.
    const paths = new Map(findings.toReversed().map(({ fix, path }) => [fix?.attributeLines[0], path]));
    return {
        ...first,
        count: findings.length,
        message: messageFor(findings.length),
        remedy,
        fix: attributeLines && { ...first.fix, attributeLines, paths: [...paths.values()].sort() },
    };
}


/***/ }),

/***/ 1568:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AD: function() { return /* binding */ interpreterFor; },
/* harmony export */   Km: function() { return /* binding */ ENV; },
/* harmony export */   Nj: function() { return /* binding */ isLocalPath; },
/* harmony export */   W3: function() { return /* binding */ keyOfCrlf; },
/* harmony export */   Zo: function() { return /* binding */ rewriteShebang; },
/* harmony export */   bX: function() { return /* binding */ throughEnv; },
/* harmony export */   dC: function() { return /* binding */ lacksEolAttribute; },
/* harmony export */   dD: function() { return /* binding */ setsEnding; },
/* harmony export */   es: function() { return /* binding */ shareOfLines; },
/* harmony export */   fg: function() { return /* binding */ isSparedAsMixed; },
/* harmony export */   gj: function() { return /* binding */ lineAgainstLf; },
/* harmony export */   hw: function() { return /* binding */ ENDING_NAMES; },
/* harmony export */   lW: function() { return /* binding */ harmOfCrlf; },
/* harmony export */   sl: function() { return /* binding */ isStoredWithLf; },
/* harmony export */   tI: function() { return /* binding */ finalShebang; },
/* harmony export */   xg: function() { return /* binding */ isExemptFromBit; },
/* harmony export */   yP: function() { return /* binding */ decidedBy; },
/* harmony export */   yW: function() { return /* binding */ insertShebang; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3998);
/* harmony import */ var _analyze_content_shebang__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9086);
/* harmony import */ var _analyze_file_types_languages__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7956);
/* harmony import */ var _analyze_file_types_misspellings__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1185);
/* harmony import */ var _analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9565);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(973);
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2195);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9997);
// Questions and edits that several rules have in common.









const ENV = '/usr/bin/env';
const ENDING_NAMES = { lf: 'LF', crlf: 'CRLF', cr: 'CR' };
function decidedBy({ expected }) {
    return expected.origin ?? expected.builtIn;
}
/** Completes "so …": how a checkout with CRLF breaks the file, if it does. */
function harmOfCrlf({ kind, format, isShell, shebang, mode, policy }) {
    if (kind === 'script' && (isShell || (shebang && (mode === 'executable' || policy.bin))))
        return 'it cannot run';
    return format?.isStrict ? format.harm : undefined;
}
/** For a file on disk: whether the index has it without any CR, and would store it so again. */
function isStoredWithLf({ checkIn, endings }) {
    const blob = checkIn?.index;
    return blob !== undefined && !blob.isBinary && !(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__/* .hasCr */ .m5)(blob.endings) && !(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__/* .hasCr */ .m5)(endings);
}
/** Whether the ending that a checkout gives it depends on the clone's settings. */
function lacksEolAttribute({ isInGit, isTemplate, skipped, policy }) {
    return isInGit && !isTemplate && !skipped && !setsEnding(policy.attributes);
}
/** The user's own attributes file does not count, since it reaches no other clone. `info/attributes` hides what does. */
function setsEnding({ text, eol }) {
    const file = (text?.value === 'off' ? text : eol)?.origin.file;
    return file !== undefined && (!(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(file) || file.endsWith('/info/attributes'));
}
/** A named pattern in another policy file that asks for an ending other than LF. */
function lineAgainstLf({ declarations }) {
    return declarations.find(({ value, origin, isNative }) => !origin.isCatchAll && !isNative && (value === 'crlf' || value === 'cr'))?.origin;
}
/** Tells CRLF that git shows as a change in every clone from CRLF that is only against the policy. */
function keyOfCrlf({ policy, endings, isInGit }) {
    return isInGit && policy.attributes.text?.value === 'on' && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__/* .hasCrlf */ .ae)(endings)
        ? 'modified in every clone'
        : undefined;
}
/** "all 48 lines", or "2 of 48 lines". */
function shareOfLines(count, total) {
    if (count < total)
        return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .formatNumber */ .ZV)(count)} of ${(0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .counted */ .hS)(total, 'line')}`;
    return count === 1 ? 'its only line' : count === 2 ? 'both lines' : `all ${(0,_util_text__WEBPACK_IMPORTED_MODULE_7__/* .counted */ .hS)(count, 'line')}`;
}
/** Mercurial's `only-consistent` leaves a mixed file alone. */
function isSparedAsMixed({ expected, endings }) {
    return expected.declaration?.sparesMixedFiles === true && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__/* .isMixed */ .Oq)(endings);
}
/** The shebang, unless the file is a template or wide text, whose shebang is not the one that will run. */
function finalShebang({ shebang, isTemplate, info }) {
    return isTemplate || info.wideEncoding ? undefined : shebang;
}
/** Whether something other than the kernel loads it, so that its bit says nothing. */
function isExemptFromBit({ path, info, format }) {
    return format?.isReadByShell === true || (0,_analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_5__/* .specialModeOf */ .Iq)(path, info)?.treatment === 'exempt';
}
function rewriteShebang({ textStart, textEnd }, text, safety) {
    return { safety, splice: { start: textStart, end: textEnd, text } };
}
/** What follows the interpreter, with the blank before it. */
function argumentsOf({ text, interpreter, interpreterAt }) {
    return text.slice(interpreterAt + interpreter.length).trimEnd();
}
/** The same command with its interpreter looked up by `env`. Nothing if `env -S` would read it differently, or it is misspelt. */
function throughEnv(shebang) {
    const { text, usesEnv, interpreterAt, name } = shebang;
    if ((0,_analyze_file_types_misspellings__WEBPACK_IMPORTED_MODULE_4__/* .misspellingIn */ .x)(shebang))
        return undefined;
    const rest = argumentsOf(shebang);
    if (usesEnv)
        return `${text.slice(0, interpreterAt)}${name}${rest}`;
    if (rest === '')
        return `${ENV} ${name}`;
    return /["'\\$#]/.test(rest) ? undefined : `${ENV} -S ${name}${rest}`;
}
/** Whether the configuration would object to this text after `#!`, with no fix for that. */
function isRuledOut(text, { policy: { settings } }) {
    const { usesEnv, name, interpreter } = (0,_analyze_content_shebang__WEBPACK_IMPORTED_MODULE_2__/* .parseCommand */ .RM)(text);
    const allowed = settings['allowed-interpreters'] ?? [];
    const isReplaced = [name, interpreter].some(key => Object.hasOwn(settings['replace-interpreters'] ?? {}, key));
    const isAllowed = allowed.length === 0 || isReplaced || allowed.includes(name) || allowed.includes(interpreter);
    return !isAllowed || (usesEnv && settings['shebang-style'] === 'absolute');
}
/** What a new shebang should name: `interpreter` for its own language and for no extension, else the extension's. */
function interpreterFor(file) {
    const { extension, policy } = file;
    const language = (0,_analyze_file_types_languages__WEBPACK_IMPORTED_MODULE_3__/* .languageOfExtension */ .xf)(extension);
    const configured = policy.settings.interpreter?.replace(/^#! ?/, '').replace(/^(?=\w)/, `${ENV} `);
    if (configured && (extension === '' || (0,_analyze_file_types_languages__WEBPACK_IMPORTED_MODULE_3__/* .languageOfInterpreter */ .IH)((0,_analyze_content_shebang__WEBPACK_IMPORTED_MODULE_2__/* .parseCommand */ .RM)(configured).name) === language)) {
        return extension === '' || language ? configured : undefined;
    }
    const usual = language && `${ENV} ${language.extensions[extension]}`;
    return usual && !isRuledOut(usual, file) ? usual : undefined;
}
/** A byte-order mark makes way for it. */
function insertShebang({ info }, interpreter) {
    // The file's own ending keeps a CRLF file from turning mixed; `script-cr` then fixes it as a whole.
    const ending = (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__/* .isMixed */ .Oq)(info.endings) ? 'lf' : ((0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_1__/* .commonest */ .mS)(info.endings) ?? 'lf');
    return {
        splice: {
            start: 0,
            end: info.hasUtf8Bom ? _util_encoding__WEBPACK_IMPORTED_MODULE_8__/* .UTF8_BOM */ .hD.length : 0,
            text: `#!${interpreter}${_util_content__WEBPACK_IMPORTED_MODULE_6__/* .ENDING_TEXT */ .mu[ending]}`,
        },
    };
}
/** An interpreter path that only some machines have. */
function isLocalPath(path) {
    return /^(\/(usr\/local|opt|home|Users|root|sw|mnt|cygdrive|snap|nix\/store)\/|~|[A-Za-z]:[\\/])|\/\.?(venvs?|virtualenvs?|envs?|pyenv|(ana|mini)?conda\d?)\//.test(path);
}


/***/ }),

/***/ 5090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C2: function() { return /* binding */ updated; },
/* harmony export */   CP: function() { return /* binding */ needsAllContent; },
/* harmony export */   o3: function() { return /* binding */ comparedWith; },
/* harmony export */   u4: function() { return /* binding */ runNameRules; },
/* harmony export */   xG: function() { return /* binding */ runRules; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3998);
/* harmony import */ var _analyze_file_types_file_type__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5406);
/* harmony import */ var _config_path_policy__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3262);
/* harmony import */ var _config_storage__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2379);
/* harmony import */ var _expected_ending__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9737);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6645);
/* harmony import */ var _rules__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(4090);
/* harmony import */ var _rules_called__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(1396);
// Works out a file's type and expected ending, and runs the rules on it.








const CONTENT_RULES = _rules__WEBPACK_IMPORTED_MODULE_6__/* .RULES */ .y0.filter(rule => rule.reads !== 'name');
const NAME_RULES = _rules__WEBPACK_IMPORTED_MODULE_6__/* .RULES */ .y0.filter(rule => rule.reads === 'name');
/** To change a part of a file's context, pass it again with that part replaced. */
function runRules(input) {
    const { path, mode, info, policy, isInGit, checkIn, baseline } = input;
    const type = (0,_analyze_file_types_file_type__WEBPACK_IMPORTED_MODULE_1__/* .fileTypeOf */ .UY)(path, mode, info);
    const allEndings = checkIn ? (0,_config_storage__WEBPACK_IMPORTED_MODULE_3__/* .storedEndings */ .u3)(checkIn, info) : info.endings;
    const { ignored } = info;
    const endings = !ignored
        ? allEndings
        : allEndings === info.endings
            ? ignored.endings
            : (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .normalised */ .Z7)(ignored.endings);
    const usual = (0,_config_path_policy__WEBPACK_IMPORTED_MODULE_2__/* .expectedEnding */ ._7)(policy, type);
    const expected = (0,_file_context__WEBPACK_IMPORTED_MODULE_5__/* .isJudgedAsChange */ .Iz)(baseline) && !type.isShell
        ? (0,_expected_ending__WEBPACK_IMPORTED_MODULE_4__/* .endingInChange */ .nT)(usual, input, type, allEndings, baseline)
        : usual;
    const before = input.kept ?? (baseline?.had && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(baseline.had));
    const storage = (0,_config_storage__WEBPACK_IMPORTED_MODULE_3__/* .storageOf */ .pX)(expected, isInGit ? policy.attributes : {}, type.kind, endings, before);
    const hasOnlyCheckoutCrs = checkIn?.checkoutCause !== undefined && checkIn.index !== undefined && !(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(checkIn.index.endings);
    // Spelt out, because spreading is slow, and `Object.assign` makes an object of this size five times as large.
    // A field that is missing here is a type error.
    const { id, skipped, syntaxProblems, kept, findIgnoredLines, target } = input;
    const { revisions, revertedFixes, protection, callers, lfLine, conversion, convertedInBase } = input;
    const { kind, format, extension, shebang, language, isShell, isTemplate } = type;
    const { wanted, stored, isNormalised } = storage;
    // prettier-ignore
    const file = {
        path, mode, info, policy, isInGit, checkIn, baseline, id, skipped, syntaxProblems, kept, findIgnoredLines, target,
        revisions, revertedFixes, protection, callers, lfLine, conversion, convertedInBase,
        kind, format, extension, shebang, language, isShell, isTemplate, wanted, stored, isNormalised,
        endings, expected, hasOnlyCheckoutCrs, problems: [],
    };
    const found = runNameRules(file);
    for (const rule of file.skipped ? [] : CONTENT_RULES) {
        const problem = rule.check(file);
        if (problem)
            found.push(...withDefaults(problem, rule, file));
    }
    file.problems = found
        .filter(({ rule }) => !found.some(({ replaces }) => replaces?.includes(rule)))
        .map(problem => (0,_rules_called__WEBPACK_IMPORTED_MODULE_7__/* .withNewCall */ .jZ)(problem, file));
    return file;
}
function runNameRules(file) {
    const found = [];
    for (const rule of NAME_RULES)
        for (const problem of rule.check(file))
            found.push(...withDefaults(problem, rule, file));
    return found;
}
/** Whether a rule that is on needs more of this file than the fast path reads. */
function needsAllContent(file) {
    return CONTENT_RULES.some(rule => levelOf(rule, file.policy) !== 'off' &&
        (typeof rule.reads === 'function' ? rule.reads(file) : rule.reads) === 'all');
}
/** `files`, with the rules run again on what `update` makes of `some` of them. */
function updated(files, some, update) {
    if (some.length === 0)
        return files;
    const changed = new Map(some.map((file, at) => [file, runRules(update(file, at))]));
    return files.map(file => changed.get(file) ?? file);
}
/** The file as it would be judged against one base alone. */
function comparedWith({ was, wasChecked, had }, file) {
    return runRules({
        ...file,
        // The ignored lines were those of another base's version.
        info: { ...file.info, ignored: undefined },
        findIgnoredLines: undefined,
        kept: undefined,
        baseline: { ...file.baseline, was, wasChecked, had, others: [] },
    });
}
/** A configured level wins over the problem's own, and that over the rule's default. */
function levelOf(rule, { settings }, problem) {
    return settings.rules?.[rule.id] ?? problem?.level ?? rule.level;
}
/** Nothing if the rule is off. */
function withDefaults(problem, rule, file) {
    const level = levelOf(rule, file.policy, problem);
    if (level === 'off')
        return [];
    const { path = file.path, count = 1, impact = 'style', remedy, fix } = problem;
    return [
        Object.assign({}, problem, {
            rule: rule.id,
            subject: rule.subject,
            basis: basisOf(problem, rule, file),
            isInChange: (0,_file_context__WEBPACK_IMPORTED_MODULE_5__/* .isJudgedAsChange */ .Iz)(file.baseline),
            level,
            path,
            count,
            impact,
            remedy: typeof remedy === 'string' ? [remedy] : remedy,
            fix: fix && withoutIgnoredLines(fix, file),
        }),
    ];
}
function basisOf(problem, rule, file) {
    if (!(0,_file_context__WEBPACK_IMPORTED_MODULE_5__/* .isJudgedAsChange */ .Iz)(file.baseline) || isConfigured(problem, rule, file))
        return 'explicit';
    return problem.impact === 'fatal' || problem.impact === 'regression' ? 'certain' : 'inferred';
}
/** Whether a flag, an input, the configuration or a line of a policy file asks for it. */
function isConfigured(problem, { id, subject }, { policy, expected }) {
    if (problem.isAlwaysInferred)
        return false;
    if (subject === 'ending')
        return !(0,_expected_ending__WEBPACK_IMPORTED_MODULE_4__/* .isInferred */ .UE)(expected, policy);
    const citesLine = typeof problem.policy === 'object' && problem.policy !== policy.bin;
    return policy.settings.rules?.[id] !== undefined || (citesLine && subject !== 'configuration');
}
/** Git cannot leave some lines out of a conversion, so such a fix leaves the blob to `git add`. */
function withoutIgnoredLines(fix, { info }) {
    if (!fix.endings || !info?.ignored)
        return fix;
    return { ...fix, endings: { ...fix.endings, ignored: info.ignored.lines }, store: undefined };
}


/***/ }),

/***/ 2296:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K1: function() { return /* binding */ remedyText; },
/* harmony export */   MR: function() { return /* binding */ adviceWithoutAllow; },
/* harmony export */   Oy: function() { return /* binding */ fixAllCommand; },
/* harmony export */   V2: function() { return /* binding */ fixCommand; },
/* harmony export */   Y3: function() { return /* binding */ commandsText; },
/* harmony export */   YM: function() { return /* binding */ adviceText; },
/* harmony export */   ay: function() { return /* binding */ commandLine; },
/* harmony export */   m_: function() { return /* binding */ shortId; }
/* harmony export */ });
/* unused harmony export allowCommand */
/* harmony import */ var _lint_advice__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(273);
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
// Turns advice into text. Every command that a report suggests is made here, from what the run was given.



const LINES_SHOWN = 20;
const PATHS_SHOWN = 50;
/** Long enough to be unambiguous in the largest repositories. */
function shortId(commit) {
    return commit.slice(0, 12);
}
function commandLine(invocation, command, isInChange, rest) {
    const { program, preparation, flags, changeFlags = [] } = invocation;
    const words = [program, command, ...(isInChange ? changeFlags : []), ...flags, ...rest];
    // Windows PowerShell has no `&&`.
    return preparation ? `${preparation}; ${words.join(' ')}` : words.join(' ');
}
function argumentsFor(paths, { localPath }) {
    return [...new Set(paths)].map(path => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(localPath(path)));
}
/** Fixes this finding's files, and no others. */
function fixCommand(finding, invocation) {
    const { fix, path, isInChange } = finding;
    const paths = fix?.paths ?? [path];
    // An unsafe attribute is better added by hand, since `--unsafe` would make the file's other unsafe fixes too.
    if (!fix || (fix.attributeLines && fix.safety === 'unsafe'))
        return undefined;
    if (paths.length > PATHS_SHOWN || paths.some(path => invocation.sameFixFor?.has(path) === false))
        return undefined;
    const unsafe = fix.safety === 'unsafe' ? ['--unsafe'] : [];
    return commandLine(invocation, 'fix', isInChange, [...unsafe, ...argumentsFor(paths, invocation)]);
}
/** Fixes what the run found, and no file that it left out. Nothing if no single command would. */
function fixAllCommand(findings, invocation, isUnsafe = invocation.isUnsafe ?? false) {
    const fixable = findings.filter(finding => (0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .isFixable */ .G4)(finding, isUnsafe));
    if (fixable.length === 0 || fixable.some(({ commit }) => commit))
        return undefined;
    if (fixable.some(({ path }) => invocation.sameFixFor?.has(path) === false))
        return undefined;
    if (invocation.changeFlags && fixable.some(({ isInChange }) => isInChange !== fixable[0].isInChange))
        return undefined;
    const selection = invocation.selection ??
        argumentsFor(fixable.flatMap(({ path, fix }) => fix.paths ?? path), invocation);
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
    const steps = commit ? [...remedy, inThatCommit(shortId(commit))] : remedy;
    return steps.map(advice => adviceText(advice, finding, invocation)).join('; ') || undefined;
}
function inThatCommit(commit) {
    return `a later commit does not clear this, so amend that one: mark it \`edit\` in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`git rebase -i ${commit}~`)}`;
}
/** For reports that tell how to exempt a file in one place. */
function adviceWithoutAllow(finding, invocation) {
    return remedyText({ ...finding, remedy: finding.remedy?.filter(advice => !(0,_lint_advice__WEBPACK_IMPORTED_MODULE_2__/* .isAllow */ .S)(advice)) }, invocation);
}
function adviceText(advice, finding, invocation) {
    if (typeof advice === 'string')
        return advice;
    if ((0,_lint_advice__WEBPACK_IMPORTED_MODULE_2__/* .isAllow */ .S)(advice) && invocation.sameFixFor)
        return `${advice.lead} exempt the file as the job summary shows`;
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

/***/ 4078:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: function() { return /* binding */ readExcerpts; },
/* harmony export */   c: function() { return /* binding */ lineOf; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(973);
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2195);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7809);
// Fetches the lines that findings point at, for reports that show them.




const MOST_FINDINGS = 200;
const LARGEST_FILE = 4 * 1024 * 1024;
async function readExcerpts(findings, snapshot) {
    const shown = findings.filter(({ commit }) => !commit).slice(0, MOST_FINDINGS);
    const excerpts = new Map();
    if (shown.length === 0)
        return excerpts;
    const paths = new Set(shown.map(({ path }) => path).filter(path => !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path)));
    const entries = (await snapshot.find([...paths])).filter(({ mode }) => (0,_util_content__WEBPACK_IMPORTED_MODULE_1__/* .isRegular */ .$W)(mode));
    await snapshot.read(entries, LARGEST_FILE, ({ path }, bytes) => {
        for (const finding of bytes ? shown.filter(item => item.path === path) : []) {
            const text = lineOf(bytes, finding.line);
            if (text)
                excerpts.set(finding, text);
        }
    });
    return excerpts;
}
/** Nothing for a line that is not text. */
function lineOf(file, line) {
    const bytes = (0,_util_encoding__WEBPACK_IMPORTED_MODULE_3__/* .narrowed */ .fQ)(file);
    const lineBreak = bytes.includes('\n') ? '\n' : '\r';
    let start = 0;
    for (let passed = 1; passed < line; passed++) {
        start = bytes.indexOf(lineBreak, start) + 1;
        if (start === 0)
            return undefined;
    }
    const text = bytes.subarray(start, bytes.indexOf(lineBreak, start) + 1 || bytes.length);
    return text.includes(0) || text[0] === 0x89 ? undefined : (0,_util_paths__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)(text);
}


/***/ }),

/***/ 2794:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ jsonReport; },
/* harmony export */   a: function() { return /* binding */ toJson; }
/* harmony export */ });
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2296);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5594);




/** JSON with everything escaped that a terminal or a runner's log would act on. */
function toJson(value) {
    const text = JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, _util_text__WEBPACK_IMPORTED_MODULE_1__/* .unicodeEscape */ .RT);
    return `${text.replaceAll('##[', '##\\u005b')}\n`;
}
function policyOf({ policy }) {
    if (typeof policy === 'string')
        return { text: policy };
    return policy && { text: policy.text, file: policy.file, line: policy.line || undefined };
}
/** `fixed` is given after a fix, and then `findings` holds what is left. */
function jsonReport({ checked, skipped, findings, preExisting, conversions }, invocation, fixed) {
    return toJson({
        version: 1,
        checked,
        skipped,
        // Each row is built when it is serialised, so that a long report never holds them all.
        findings: findings.map(finding => ({ toJSON: () => rowOf(finding, invocation) })),
        conversions: conversions.map(({ path, from, to, isEdited }) => ({ path, from, to, edited: isEdited })),
        letBe: preExisting || undefined,
        fixed: fixed && Array.from(fixed, ([path, applied]) => ({ path, rules: applied.map(({ rule }) => rule) })),
    });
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

/***/ 7811:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  vG: function() { return /* binding */ preExistingNote; },
  N4: function() { return /* binding */ tally; },
  Wl: function() { return /* binding */ tallyText; }
});

// UNUSED EXPORTS: levelCounts

// EXTERNAL MODULE: ./src/lint/finding.ts
var finding = __nccwpck_require__(8472);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/lint/rules/converted-in-base.ts
var converted_in_base = __nccwpck_require__(1957);
// EXTERNAL MODULE: ./src/lint/rules/shared.ts
var shared = __nccwpck_require__(1568);
;// CONCATENATED MODULE: ./src/report/conversions.ts




const FILES_IN_VIEW = 10;
const ROOM_FOR_TEXT = 2500;
/** Leaves out damage, and flips that are reported as errors. */
function acceptedConversions({ conversions }) {
    return conversions.filter(({ to, isError }) => !isError && to !== 'mixed');
}
/** The one sentence on the conversions, if there are any. */
function conversionsNote(result) {
    const all = acceptedConversions(result);
    if (all.length === 0)
        return undefined;
    const edited = all.filter(({ isEdited }) => isEdited).length;
    const endings = `to ${(0,util_text/* listed */.KE)([...new Set(all.map(({ to }) => shared/* ENDING_NAMES */.hw[to]))], 'or')}`;
    const were = edited === 1 ? 'was' : 'were';
    if (edited === all.length)
        return `${(0,util_text/* counted */.hS)(edited, 'file')} ${were} converted ${endings} and also edited.`;
    const only = (0,util_text/* counted */.hS)(all.length - edited, 'file changed only its', 'files changed only their');
    const others = edited > 0 ? `, and ${(0,util_text/* formatNumber */.ZV)(edited)} more ${were} also edited` : '';
    return `${only} line endings (${endings}), checked byte by byte${others}.`;
}
function conversionsSection(result, { diffUrl, branch }, mostBytes) {
    const all = acceptedConversions(result);
    const items = [];
    const edited = all.filter(({ isEdited }) => isEdited);
    let room = mostBytes - ROOM_FOR_TEXT;
    for (const { path, changedLines } of edited) {
        const change = changedLines ? `${counted(changedLines, 'line')} really changed` : 'too large to compare';
        const item = inline(`${code(shorten(path, 300))}: ${change}`);
        if ((room -= Buffer.byteLength(item) + 3) < 0)
            break;
        items.push(item);
    }
    const [more, cut] = [items.slice(FILES_IN_VIEW), edited.length - items.length];
    return paragraphs([
        '#### Converted line endings',
        conversionsNote(result),
        bullets(items.slice(0, FILES_IN_VIEW)),
        more.length > 0 && folded(counted(more.length, 'more file'), bullets(more)),
        cut > 0 && `${formatNumber(cut)} more did not fit here. The JSON report lists them all.`,
        `[Review the diff with whitespace hidden](${diffUrl}).`,
        branch && forOpenBranches(all, branch),
    ]);
}
/** A conflicting pull request gets no run of its own, so a maintainer has to pass this on. */
function forOpenBranches(all, branch) {
    const toLf = all.filter(({ isFlip, from, to, text }) => isFlip && from !== 'cr' && to === 'lf' && text !== 'off');
    if (toLf.length === 0)
        return undefined;
    const needsAutocrlf = toLf.some(({ text }) => !text);
    const ref = `origin/${branch}`;
    const commands = [
        'git fetch origin',
        rebaseCommand(ref, needsAutocrlf).map(shellWord).join(' '),
        'git push --force-with-lease',
    ];
    return paragraphs([
        'An open branch that edits one of these files will conflict on every line once it has this conversion. Pass this on to its author. It rebases the branch and keeps blame:',
        fenced('sh', commands),
        inline(`In a fork's clone, put this repository's remote in place of \`origin\`.${needsAutocrlf ? ` The rebase also converts any other CRLF file that both sides have changed. Before it, ${code(`eolint --base ${shellWord(ref)}`)} names those and says how to restore them.` : ''}`),
    ]);
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var report_terminal = __nccwpck_require__(7496);
;// CONCATENATED MODULE: ./src/report/tally.ts
// The sentences that sum up a result.




function levelCounts(findings) {
    const counts = ['error', 'warning', 'notice'].flatMap(level => {
        const count = (0,finding/* countOf */.pq)(findings, level);
        return count > 0 ? [(0,util_text/* counted */.hS)(count, level)] : [];
    });
    return (0,util_text/* listed */.KE)(counts, 'and');
}
/** "2 errors and 1 warning in 3 of 12 files". */
function tally({ findings, checked, skipped }) {
    if (findings.length === 0)
        return `No problems in ${(0,util_text/* counted */.hS)(checked, 'file')}`;
    const paths = new Set(findings.map(({ path }) => path));
    const total = checked + skipped.filter(({ path }) => paths.has(path)).length;
    const where = paths.size < total
        ? `${(0,util_text/* formatNumber */.ZV)(paths.size)} of ${(0,util_text/* counted */.hS)(total, 'file')}`
        : (0,util_text/* counted */.hS)(paths.size, 'file');
    return `${levelCounts(findings)} in ${where}`;
}
/** Says how many pre-existing problems were left out, if any. `option` is the flag or input that shows them. */
function preExistingNote({ preExisting }, option) {
    if (preExisting === 0)
        return undefined;
    return `${(0,util_text/* counted */.hS)(preExisting, 'pre-existing problem is', 'pre-existing problems are')} not reported; ${(0,util_text/* code */.aY)(option)} shows ${preExisting === 1 ? 'it' : 'them'}.`;
}
/** The end of the text report. `advice` follows the tally. */
function tallyText(result, terminal, ...advice) {
    const summary = `${tally(result)}.`;
    const text = (0,report_terminal/* wrap */.L)(terminal, [summary, ...advice].filter(Boolean).join(' '), 0);
    const notes = [conversionsNote(result), preExistingNote(result, '--no-only-new')];
    const painted = text.replace(summary, (0,report_terminal/* paint */.n)(terminal, result.findings.length > 0 ? 'bold' : 'good', summary));
    return `${painted}\n${notes.map(note => (note ? `${(0,report_terminal/* wrap */.L)(terminal, note, 0)}\n` : '')).join('')}`;
}


/***/ }),

/***/ 7496:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: function() { return /* binding */ wrap; },
/* harmony export */   n: function() { return /* binding */ paint; }
/* harmony export */ });
// Colour and line width. Five escape codes are too few to need a library.
const CODES = { bold: '1', dim: '2', error: '1;31', good: '32', warning: '1;33', notice: '1;36', frame: '34' };
function paint({ hasColour }, style, text) {
    return hasColour && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
}
/**
 * Breaks `text`, which starts at column `start`, at spaces outside backticks.
 * Further lines are indented by `indent`.
 */
function wrap({ columns }, text, start, indent = start) {
    if (!columns)
        return text;
    const lines = [];
    let line = '';
    for (const word of text.match(/(?:`[^`]*`|[^ ])+/g) ?? []) {
        const room = columns - (lines.length > 0 ? indent : start);
        if (line && line.length + 1 + word.length > room) {
            lines.push(line);
            line = word;
        }
        else
            line = line ? `${line} ${word}` : word;
    }
    return [...lines, line].join(`\n${' '.repeat(indent)}`);
}


/***/ }),

/***/ 5655:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CC: function() { return /* binding */ textFindings; },
/* harmony export */   DX: function() { return /* binding */ conciseReport; },
/* harmony export */   Mf: function() { return /* binding */ textReport; },
/* harmony export */   Yu: function() { return /* binding */ showLine; },
/* harmony export */   fX: function() { return /* binding */ textFooter; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2296);
/* harmony import */ var _tally__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7811);
/* harmony import */ var _terminal__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7496);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5594);





const EXCERPT_WIDTH = 70;
function textReport(result, options) {
    return `${textFindings(result.findings, options)}${textFooter(result, options)}`;
}
/** One line for each finding, in the form that editors and terminals link. */
function conciseReport(result, options) {
    const lines = result.findings.map(({ path, line, level, rule, message, commit }) => {
        const place = `${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(options.localPath(path))}:${line}`;
        const heading = (0,_terminal__WEBPACK_IMPORTED_MODULE_3__/* .paint */ .n)(options, level, `${level}[${rule}]`);
        return `${place}: ${heading} ${message}${commit ? ` (commit ${commit.slice(0, 12)})` : ''}\n`;
    });
    return lines.join('') + textFooter(result, options);
}
function textFindings(findings, options) {
    return findings.map(finding => `${block(finding, options)}\n\n`).join('');
}
function textFooter(result, options) {
    const share = (0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .fixableShare */ .VZ)(result.findings, false);
    const command = (0,_advice__WEBPACK_IMPORTED_MODULE_1__/* .fixAllCommand */ .Oy)(result.findings, options);
    return (0,_tally__WEBPACK_IMPORTED_MODULE_2__/* .tallyText */ .Wl)(result, options, share && (command ? `${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(command)} fixes ${share}.` : `eolint can fix ${share}.`), (0,_wording__WEBPACK_IMPORTED_MODULE_4__/* .heldBack */ .Zg)(result.findings, '--unsafe'));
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
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MJ: function() { return /* binding */ policyText; },
/* harmony export */   P8: function() { return /* binding */ fullMessage; },
/* harmony export */   VZ: function() { return /* binding */ fixableShare; },
/* harmony export */   Zg: function() { return /* binding */ heldBack; },
/* harmony export */   td: function() { return /* binding */ byUrgency; }
/* harmony export */ });
/* unused harmony export whyAttributes */
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4909);
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2296);
// The sentences that every format shares.




function policyText({ policy, basis }) {
    if (!policy)
        return undefined;
    if (typeof policy === 'string')
        return `${policy} (${basis === 'inferred' ? 'inferred' : 'built in'})`;
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(policy.text)} (${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_config_policy_file__WEBPACK_IMPORTED_MODULE_0__/* .locationOf */ .hD)(policy)).slice(1, -1)})`;
}
/** The whole finding as one line of prose, for formats that have room for a single message. */
function fullMessage(finding, invocation, remedy = (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .remedyText */ .K1)(finding, invocation)) {
    const { path, message, policy, commit } = finding;
    const command = (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .fixCommand */ .V2)(finding, invocation);
    let text = `${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(path)} ${message}${commit ? ` (commit ${(0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .shortId */ .m_)(commit)})` : ''}.`;
    if (policy)
        text += typeof policy === 'string' ? ` Why: ${policy}.` : ` Policy: ${policyText(finding)}.`;
    if (remedy)
        text += ` ${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .capitalised */ .Iu)(remedy)}.`;
    return command ? `${text} Fix: ${command}` : text;
}
/** "it", "them" or "3 of them": the share of the findings that can be fixed. Nothing if none can. */
function fixableShare(findings, unsafe) {
    const count = findings.filter(finding => (0,_lint_finding__WEBPACK_IMPORTED_MODULE_1__/* .isFixable */ .G4)(finding, unsafe)).length;
    if (count === 0)
        return undefined;
    return count < findings.length ? `${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(count)} of them` : count === 1 ? 'it' : 'them';
}
/** `option` is what would apply the unsafe fixes. Nothing if there are none. */
function heldBack(findings, option) {
    const count = findings.filter(({ fix }) => fix?.safety === 'unsafe').length;
    if (count === 0)
        return undefined;
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(count, 'unsafe fix is', 'unsafe fixes are')} held back; ${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(option)} applies ${count === 1 ? 'it' : 'them'}.`;
}
/** Why the fixes of these findings added a line to `.gitattributes`, if they did. */
function whyAttributes(fixed) {
    if (!fixed.some(({ fix }) => fix?.attributeLines))
        return undefined;
    return 'The new line in `.gitattributes` stops Git for Windows from checking scripts out with CRLF, which would break them.';
}
/** What breaks something comes first, and within that each file's first finding before any file's second. */
function byUrgency(findings) {
    const levels = ['error', 'warning', 'notice'];
    const rank = ({ level, impact }) => levels.indexOf(level) * 2 + (impact === 'style' ? 1 : 0);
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


/***/ }),

/***/ 9465:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Sw: function() { return /* binding */ choose; },
/* harmony export */   h: function() { return /* binding */ suggestion; },
/* harmony export */   pA: function() { return /* binding */ nearest; },
/* harmony export */   ry: function() { return /* binding */ splitList; }
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(17);
/* harmony import */ var _text__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9997);



function nearest(word, names) {
    const typed = word.slice(0, 100).toLowerCase();
    const gap = (name) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, name) / Math.max(typed.length, name.length);
    return names.reduce((best, name) => (gap(name) < gap(best) ? name : best));
}
/** The remedy for a word that is none of `names`. */
function suggestion(word, names) {
    const all = names.length <= 8 ? ` The choices are ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(names, 'and')}.` : '';
    return `Did you mean ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(nearest(word, names))}?${all}`;
}
/** Reads one of `names` in any letter case. `what` names the flag or input. */
function choose(what, word, names) {
    const chosen = names.find(name => name === word.toLowerCase());
    if (chosen === undefined) {
        throw new _errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what} cannot be ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_text__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(word, 80))}`, suggestion(word, names));
    }
    return chosen;
}
/** Splits at line breaks, and at commas outside braces, so that `*.{js,ts}` stays whole. */
function splitList(text) {
    const items = [''];
    let depth = 0;
    for (const character of text) {
        if (character === '{')
            depth++;
        if (character === '}' && depth > 0)
            depth--;
        if (character === '\n' || (character === ',' && depth === 0))
            items.push('');
        else
            items[items.length - 1] += character;
    }
    return items.map(item => item.trim()).flatMap(item => (item ? [item.replace(/^(['"])(.*)\1$/, '$2')] : []));
}


/***/ }),

/***/ 4225:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: function() { return /* binding */ groupBy; },
/* harmony export */   DN: function() { return /* binding */ addTo; },
/* harmony export */   Ic: function() { return /* binding */ getOrCreate; }
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        addTo(groups, keyOf(item), item);
    return groups;
}
function addTo(groups, key, item) {
    const group = groups.get(key);
    if (group)
        group.push(item);
    else
        groups.set(key, [item]);
}
/** The value for `key`, which is made and stored on first use. */
function getOrCreate(known, key, make) {
    let value = known.get(key);
    if (value === undefined)
        known.set(key, (value = make()));
    return value;
}


/***/ }),

/***/ 973:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $W: function() { return /* binding */ isRegular; },
/* harmony export */   CR: function() { return /* binding */ CR; },
/* harmony export */   Fo: function() { return /* binding */ collect; },
/* harmony export */   JN: function() { return /* binding */ MODE_NUMBERS; },
/* harmony export */   LF: function() { return /* binding */ LF; },
/* harmony export */   hl: function() { return /* binding */ linesIn; },
/* harmony export */   mu: function() { return /* binding */ ENDING_TEXT; }
/* harmony export */ });
const ENDING_TEXT = { lf: '\n', crlf: '\r\n', cr: '\r' };
const LF = 0x0a;
const CR = 0x0d;
const MODE_NUMBERS = {
    plain: '100644',
    executable: '100755',
    unknown: '100644',
    symlink: '120000',
    submodule: '160000',
};
function isRegular(mode) {
    return mode !== 'symlink' && mode !== 'submodule';
}
function collect(content) {
    return Buffer.concat(Array.from(content, chunk => Buffer.from(chunk)));
}
/** The lines, each with its ending. */
function linesIn(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}


/***/ }),

/***/ 2195:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ks: function() { return /* binding */ detectWideEncoding; },
/* harmony export */   RT: function() { return /* binding */ writeUnits; },
/* harmony export */   fQ: function() { return /* binding */ narrowed; },
/* harmony export */   hD: function() { return /* binding */ UTF8_BOM; },
/* harmony export */   o3: function() { return /* binding */ UnitReader; },
/* harmony export */   xZ: function() { return /* binding */ encodingName; }
/* harmony export */ });
const UTF8_BOM = '\xef\xbb\xbf';
function detectWideEncoding(start) {
    const bom = start.toString('hex', 0, 4);
    if (bom === 'fffe0000')
        return { width: 4, isBigEndian: false };
    if (bom === '0000feff')
        return { width: 4, isBigEndian: true };
    if (bom.startsWith('fffe'))
        return { width: 2, isBigEndian: false };
    if (bom.startsWith('feff'))
        return { width: 2, isBigEndian: true };
    return undefined;
}
function encodingName({ width }) {
    return `UTF-${width * 8}`;
}
/** Cuts chunks into whole code units, holding back a unit that a chunk's end divides. */
class UnitReader {
    wideEncoding;
    rest = Buffer.alloc(0);
    constructor(wideEncoding) {
        this.wideEncoding = wideEncoding;
    }
    get hasRest() {
        return this.rest.length > 0;
    }
    read(chunk) {
        const { width, isBigEndian } = this.wideEncoding;
        const bytes = Buffer.concat([this.rest, chunk]);
        const units = new Uint32Array(Math.floor(bytes.length / width));
        for (let index = 0; index < units.length; index++) {
            units[index] = isBigEndian
                ? bytes.readUIntBE(index * width, width)
                : bytes.readUIntLE(index * width, width);
        }
        this.rest = bytes.subarray(units.length * width);
        return units;
    }
}
function writeUnits(units, { width, isBigEndian }) {
    const bytes = Buffer.allocUnsafe(units.length * width);
    for (let index = 0; index < units.length; index++) {
        if (isBigEndian)
            bytes.writeUIntBE(units[index], index * width, width);
        else
            bytes.writeUIntLE(units[index], index * width, width);
    }
    return bytes;
}
/** UTF-16 or UTF-32 text as UTF-8, without its byte-order mark. Only for reading and showing: a fix never decodes. */
function narrowed(bytes) {
    const wideEncoding = detectWideEncoding(bytes);
    if (!wideEncoding)
        return bytes;
    const units = new UnitReader(wideEncoding).read(bytes).subarray(1);
    return Buffer.from(Array.from(units, unit => String.fromCodePoint(Math.min(unit, 0x10ffff))).join(''));
}


/***/ }),

/***/ 17:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CA: function() { return /* binding */ errorCode; },
/* harmony export */   HR: function() { return /* binding */ Failure; },
/* harmony export */   bD: function() { return /* binding */ messageOf; },
/* harmony export */   h_: function() { return /* binding */ asFailure; },
/* harmony export */   oM: function() { return /* binding */ systemFailure; },
/* harmony export */   yc: function() { return /* binding */ failureInfoOf; }
/* harmony export */ });
/* harmony import */ var _text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9997);

/** A reason why eolint cannot do its job, with what the user can do about it. Shown without a stack trace. */
class Failure extends Error {
    problem;
    remedy;
    constructor(problem, remedy) {
        super(`${problem}. ${remedy}`);
        this.problem = problem;
        this.remedy = remedy;
    }
}
function errorCode(error) {
    const code = error?.code;
    return typeof code === 'string' ? code : undefined;
}
function messageOf(error) {
    return String(error?.message ?? error);
}
/** For work on one file, whose failure must not stop the work on others. */
function failureInfoOf(error) {
    if (error instanceof Failure)
        return { problem: error.problem, remedy: error.remedy };
    throw error;
}
const SYSTEM_ERRORS = {
    ENOENT: ['it does not exist', 'Check the path.'],
    ENOTDIR: ['a part of its path is not a folder', 'Check the path.'],
    EISDIR: ['it is a folder', 'Name a file.'],
    EACCES: ['permission denied', 'Check the permissions of the file and of its folder.'],
    EPERM: process.platform === 'win32'
        ? ['another program has it open, or access is denied', 'Close that program, or check the permissions.']
        : ['the operation is not permitted', 'Run eolint as the owner of the file.'],
    EBUSY: ['another program has locked it', 'Close that program and run eolint again.'],
    EROFS: ['the file system is read-only', 'Run eolint on a writable copy.'],
    ENOSPC: ['the disk is full', 'Free some space and run eolint again.'],
    EDQUOT: ['the disk quota is used up', 'Free some space and run eolint again.'],
    EFBIG: ['the file is larger than this system allows', 'Raise the limit on file size.'],
};
/** Turns a system error into a message for users. `doing` completes "cannot …". Any other error is returned as it is. */
function systemFailure(doing, error) {
    const code = errorCode(error);
    if (!code?.match(/^E[A-Z]+$/))
        return error;
    const [cause, remedy] = SYSTEM_ERRORS[code] ?? [code, 'Check the file and run eolint again.'];
    return new Failure(`cannot ${doing}: ${cause}`, remedy);
}
/** Any error as a failure that is safe to print. */
function asFailure(error) {
    if (error instanceof Failure)
        return new Failure((0,_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(error.problem), (0,_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(error.remedy));
    return new Failure(`unexpected error: ${(0,_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(messageOf(error))}`, 'If the cause is not on your machine, please report it as a bug in eolint.');
}


/***/ }),

/***/ 6566:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: function() { return /* binding */ formatSize; },
/* harmony export */   b: function() { return /* binding */ LIMITS; }
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    policyFileBytes: MIB,
    /** Lower than the other policy files, because YAML is far slower to parse. */
    configurationBytes: MIB / 4,
    patternLength: 4096,
    patternNesting: 16,
    regularExpressionSteps: 20_000,
    yamlAliases: 100,
    yamlNesting: 16,
    /** How far back the commits of a change are read, to tell a deliberate conversion from an accident. */
    historyCommits: 500,
    /** How many added and deleted files git compares with each other, to find renames that also edit the file. */
    renames: 5000,
    /** A commit or a patch is built in memory. GitHub takes no larger file either. */
    fixInMemoryBytes: 100 * MIB,
};
function formatSize(bytes) {
    return bytes >= MIB ? `${Math.round(bytes / MIB)} MiB` : `${Math.round(bytes / 1024)} KiB`;
}


/***/ }),

/***/ 7774:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ removeTemporary; },
/* harmony export */   e: function() { return /* binding */ retryIfLocked; }
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(17);
// On Windows, virus scanners and indexers hold a file for a moment after anyone has touched it.


const LOCK_ERRORS = ['EBUSY', 'EPERM', 'EACCES'];
const pausesMs = [10, 20, 40, 80, 160, 320, 640, 1280];
/** Tries again for a few seconds while another program holds the file. */
function retryIfLocked(attempt) {
    for (let tries = 0;; tries++) {
        try {
            return attempt();
        }
        catch (error) {
            if (process.platform !== 'win32' || !LOCK_ERRORS.includes((0,_errors__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) ?? ''))
                throw error;
            if (tries >= pausesMs.length) {
                // After each failure the total wait is halved, so that a folder of locked files does not take minutes.
                if (pausesMs.length > 3)
                    pausesMs.pop();
                throw error;
            }
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pausesMs[tries]);
        }
    }
}
/** A failure is ignored: a leftover file must not hide the result of the run, or its error. */
function removeTemporary(path) {
    try {
        retryIfLocked(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true }));
    }
    catch (error) {
        if (!(0,_errors__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error))
            throw error;
    }
}


/***/ }),

/***/ 7809:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  f2: function() { return /* binding */ byPath; },
  iP: function() { return /* binding */ byteString; },
  Mp: function() { return /* binding */ commonFolder; },
  n6: function() { return /* binding */ compareText; },
  yj: function() { return /* binding */ decodeBytes; },
  MW: function() { return /* binding */ encodeBytes; },
  je: function() { return /* binding */ extensionOf; },
  zN: function() { return /* binding */ firstNotBefore; },
  dt: function() { return /* binding */ foldedCase; },
  yS: function() { return /* binding */ folderOf; },
  Zv: function() { return /* binding */ foldersAbove; },
  HW: function() { return /* binding */ gitQuoted; },
  KA: function() { return /* binding */ isUnicode; },
  UO: function() { return /* binding */ isWithin; },
  Vb: function() { return /* binding */ nameOf; },
  gN: function() { return /* binding */ parentOf; },
  xF: function() { return /* binding */ readGitQuoted; },
  K5: function() { return /* binding */ splitNul; },
  BX: function() { return /* binding */ systemPath; },
  Fq: function() { return /* binding */ typedGlob; },
  S_: function() { return /* binding */ uriOf; },
  sq: function() { return /* binding */ withSlashes; }
});

;// CONCATENATED MODULE: external "node:buffer"
var external_node_buffer_namespaceObject = require("node:buffer");
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./src/util/paths.ts
// A path is a string relative to the root, with `/` between its parts. A byte that is not UTF-8 is
// held as a lone surrogate (U+DC80 to U+DCFF), so that every name survives the round trip.


const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const ESCAPE_BASE = 0xdc00;
const QUOTED = /^"((?:[^"\\]|\\[abfnrtv"\\]|\\[0-3][0-7]{2})*)"/;
const C_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
function decodeBytes(bytes) {
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return bytes.toString();
    return bytes.toString('latin1').replace(/[\x80-\xff]+/g, run => decodeRun(Buffer.from(run, 'latin1')));
}
function decodeRun(bytes) {
    let text = '';
    for (let at = 0; at < bytes.length;) {
        const width = [2, 3, 4].find(size => (0,external_node_buffer_namespaceObject.isUtf8)(bytes.subarray(at, at + size)));
        text += width ? bytes.toString('utf8', at, at + width) : String.fromCharCode(ESCAPE_BASE + bytes[at]);
        at += width ?? 1;
    }
    return text;
}
function isUnicode(text) {
    return !ESCAPED_BYTE.test(text);
}
function encodeBytes(text) {
    if (isUnicode(text))
        return Buffer.from(text);
    const parts = text.split(ESCAPED_BYTE);
    return Buffer.concat(parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))));
}
/** One character per byte, for the formats whose patterns match bytes. */
function byteString(text) {
    return /[\u0080-\uffff]/.test(text) ? encodeBytes(text).toString('latin1') : text;
}
/** Lower case as git has it, for ASCII alone. */
function foldedCase(bytes) {
    return /[\x80-\xff]/.test(bytes) ? bytes.replace(/[A-Z]+/g, run => run.toLowerCase()) : bytes.toLowerCase();
}
/** A native path, with `/` between its parts. */
function withSlashes(path) {
    return process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
}
/** A path in the form that `node:fs` takes. */
function systemPath(path) {
    return isUnicode(path) ? path : encodeBytes(path);
}
/** The fields of NUL-terminated output. */
function splitNul(bytes) {
    const fields = decodeBytes(bytes).split('\0');
    if (fields.at(-1) === '')
        fields.pop();
    return fields;
}
function nameOf(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
/** The folder with its closing slash; empty at the root. */
function folderOf(path) {
    return path.slice(0, path.lastIndexOf('/') + 1);
}
function parentOf(folder) {
    return folderOf(folder.slice(0, -1));
}
/** The deepest folder that holds all of `paths`. */
function commonFolder(paths) {
    let folder = folderOf(paths[0]);
    while (!paths.every(path => path.startsWith(folder)))
        folder = parentOf(folder);
    return folder;
}
/** The root and every folder on the way to one of `paths`. */
function foldersAbove(paths) {
    const folders = new Set(['']);
    for (const path of paths) {
        for (let folder = folderOf(path); !folders.has(folder); folder = parentOf(folder))
            folders.add(folder);
    }
    return folders;
}
/** In lower case, without the dot. The leading dot of `.profile` starts no extension. */
function extensionOf(path) {
    const dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.slice(dot + 1).toLowerCase() : '';
}
/** The quoted form that git reads in patches, attributes and fast-import streams. */
function gitQuoted(path) {
    const escape = (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `"${byteString(path).replace(/[^ -~]|["\\]/g, escape)}"`;
}
/** The name in git's quotes that `bytes` starts with, if it does. All have one character per byte. */
function readGitQuoted(bytes) {
    const [written, inside = ''] = QUOTED.exec(bytes) ?? [];
    const unescaped = (_, escape) => escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (C_ESCAPES[escape] ?? escape);
    return written ? { written, name: inside.replace(/\\([0-7]{3}|.)/g, unescaped) } : undefined;
}
function compareText(left, right) {
    return left < right ? -1 : left > right ? 1 : 0;
}
function byPath(left, right) {
    return compareText(left.path, right.path);
}
/** Where `path` is or would be, among items that are sorted by path. */
function firstNotBefore(items, path) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (items[middle].path < path)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
function uriOf(path) {
    const escape = (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
    return encodeBytes(path)
        .toString('latin1')
        .replace(/[^\w./~-]/g, escape);
}
/** Both are native paths. */
function isWithin(folder, path) {
    const way = (0,external_node_path_.relative)(folder, path);
    return way !== '..' && !way.startsWith(`..${external_node_path_.sep}`) && !(0,external_node_path_.isAbsolute)(way);
}
/** On Windows a backslash separates folders. It escapes a bracket only in a glob that also has forward slashes. */
function typedGlob(glob) {
    if (process.platform !== 'win32')
        return glob;
    return glob.replace(glob.includes('/') ? /\\(?![[\]{}])/g : /\\/g, '/');
}


/***/ }),

/***/ 9997:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Iu: function() { return /* binding */ capitalised; },
/* harmony export */   KE: function() { return /* binding */ listed; },
/* harmony export */   RK: function() { return /* binding */ visible; },
/* harmony export */   RT: function() { return /* binding */ unicodeEscape; },
/* harmony export */   SP: function() { return /* binding */ shown; },
/* harmony export */   ZV: function() { return /* binding */ formatNumber; },
/* harmony export */   aL: function() { return /* binding */ words; },
/* harmony export */   aY: function() { return /* binding */ code; },
/* harmony export */   dO: function() { return /* binding */ pathArgument; },
/* harmony export */   hS: function() { return /* binding */ counted; },
/* harmony export */   ml: function() { return /* binding */ shorten; },
/* harmony export */   r7: function() { return /* binding */ shellWord; }
/* harmony export */ });
/* unused harmony export escapeCharacter */
/* harmony import */ var _paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7809);
// Puts users' text into messages, so that no terminal, shell or runner interprets it.

// Controls, line separators, marks that reorder or hide text, no-break spaces and bytes that are not UTF-8.
const HIDDEN = /[\0-\x1f\x7f-\xa0\ud800-\udfff\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;
const SHORT_ESCAPES = { '\r': '\\r', '\n': '\\n', '\t': '\\t' };
function escapeCharacter(character) {
    const code = character.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    return (SHORT_ESCAPES[character] ??
        (isByte ? `\\x${(code & 0xff).toString(16).padStart(2, '0')}` : unicodeEscape(character)));
}
/** As JSON and YAML read it too. */
function unicodeEscape(character) {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
/** One inert line: no terminal escape, and no `##[`, which a runner takes for a command anywhere in a line. */
function visible(text) {
    return text.replace(HIDDEN, escapeCharacter).replaceAll('##[', '##\\x5b');
}
/** Marks text as literal. Messages hold backticks only in such pairs, so a renderer can find them. */
function code(text) {
    return `\`${visible(text).replaceAll('`', '\\x60')}\``;
}
/** A string with one character per byte, as a short literal. */
function shown(bytes) {
    return code(shorten((0,_paths__WEBPACK_IMPORTED_MODULE_0__/* .decodeBytes */ .yj)(Buffer.from(bytes, 'latin1')), 100));
}
function shorten(text, length) {
    return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
/**
 * One word for sh, cmd.exe and PowerShell alike. Text that one of them would act on inside double quotes
 * is quoted for sh alone, in a form that does nothing in the others.
 */
function shellWord(text) {
    if (/^[\w./+-][\w./:=+-]*$/.test(text))
        return text;
    if (visible(text) === text) {
        if (!/["$`!\u201c-\u201e]|\\(\\|$)|%.*%/.test(text))
            return `"${text}"`;
        if (!/['"`&|<>^%\u2018-\u201b]/.test(text))
            return `'${text}'`;
    }
    const bytes = (0,_paths__WEBPACK_IMPORTED_MODULE_0__/* .encodeBytes */ .MW)(text).toString('latin1');
    return `$'${bytes.replace(/[^\w ./-]/g, byte => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}'`;
}
/** A path as a command's argument, which a leading dash would turn into an option. */
function pathArgument(path) {
    return shellWord(path.startsWith('-') ? `./${path}` : path);
}
/** Not `toLocaleString`, whose first call loads locale data. */
function formatNumber(value) {
    return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}
function counted(count, noun, plural = `${noun}s`) {
    return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}
function listed(items, conjunction) {
    return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items.join('');
}
function capitalised(text) {
    return text.charAt(0).toUpperCase() + text.slice(1);
}
function words(text) {
    return new Set(text.trim().split(/\s+/));
}


/***/ }),

/***/ 643:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  kZ: function() { return /* binding */ runEntryPoint; },
  b5: function() { return /* binding */ runJob; },
  aM: function() { return /* binding */ streamJob; },
  Cc: function() { return /* binding */ threadCount; }
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __nccwpck_require__(8474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
;// CONCATENATED MODULE: external "node:timers/promises"
var promises_namespaceObject = require("node:timers/promises");
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __nccwpck_require__(5919);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var util_paths = __nccwpck_require__(7809);
;// CONCATENATED MODULE: ./src/util/threads.ts
// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.






const LARGEST_BATCH = 256;
let entryFile;
/** A worker starts from the bundle's own entry file, and serves one of `jobs` in place of running `main`. */
function runEntryPoint(file, main, jobs) {
    entryFile = file;
    if (external_node_worker_threads_.isMainThread)
        void main();
    else
        serveJobs(jobs);
}
/** The results in the order of the files. */
async function runJob(job, context, files, progress) {
    const results = new Array(files.length);
    await streamJob(job, context, files, (result, index) => (results[index] = result), progress);
    return results;
}
/** Calls `take` with each result as it arrives, in any order, while the workers go on. */
async function streamJob(job, context, files, take, progress) {
    const threads = threadCount(job.threadsFrom, files.length);
    const size = Math.min(LARGEST_BATCH, Math.ceil(files.length / threads / 16));
    const cursor = new Int32Array(new SharedArrayBuffer(4)).fill(threads);
    const task = { name: job.name, context, ...inBatches(files, size), cursor, first: 0 };
    const workers = Array.from({ length: threads - 1 }, (_, index) => startWorker({ ...task, first: index + 1 }));
    let done = 0;
    const accept = ([batch, results]) => {
        for (let at = 0; at < results.length; at++)
            take(results[at], batch * size + at);
        progress?.((done += results.length), files.length);
    };
    const acceptFromWorkers = () => {
        for (const { inbox } of workers)
            for (let received; (received = (0,external_node_worker_threads_.receiveMessageOnPort)(inbox));)
                accept(received.message);
    };
    const own = await runBatches(job, task, results => {
        accept(results);
        acceptFromWorkers();
    });
    const failure = [own, ...(await Promise.all(workers.map(({ ended }) => ended)))].find(Boolean);
    if (failure)
        throw failure.remedy ? new errors/* Failure */.HR(failure.problem, failure.remedy) : new Error(failure.problem);
    acceptFromWorkers();
}
function inBatches(files, size) {
    // Room for the widest encoding costs nothing: pages that are never written take no memory.
    const bytes = Buffer.from(new SharedArrayBuffer(files.reduce((total, { path }) => total + 3 * path.length + 1, 0)));
    const bounds = [0];
    for (let start = 0; start < files.length; start += size) {
        const batch = (0,util_paths/* encodeBytes */.MW)(files
            .slice(start, start + size)
            .map(({ path }) => path)
            .join('\0'));
        bounds.push(bounds.at(-1) + batch.copy(bytes, bounds.at(-1)));
    }
    return { bytes, bounds };
}
/** The worker's side. It runs one task and ends. */
function serveJobs(jobs) {
    external_node_worker_threads_.parentPort?.once('message', ({ task, outbox }) => {
        const job = jobs.find(({ name }) => name === task.name);
        if (!job)
            throw new Error(`no job is named ${task.name}`);
        void runBatches(job, task, results => outbox.postMessage(results)).then(failure => external_node_worker_threads_.parentPort?.postMessage(failure));
    });
}
function startWorker(task) {
    const worker = new external_node_worker_threads_.Worker(entryFile, {
        trackUnmanagedFds: false,
        resourceLimits: { maxYoungGenerationSizeMb: 6 },
    });
    const { port1: inbox, port2: outbox } = new external_node_worker_threads_.MessageChannel();
    worker.postMessage({ task, outbox }, [outbox]);
    return { inbox, ended: (0,external_node_events_.once)(worker, 'message').then(([failure]) => failure) };
}
async function runBatches(job, { context, bytes, bounds, cursor, first }, deliver) {
    const [all, count] = [Buffer.from(bytes.buffer), bounds.length - 1];
    try {
        for (let batch = first; batch < count; batch = Atomics.add(cursor, 0, 1)) {
            const paths = (0,util_paths/* decodeBytes */.yj)(all.subarray(bounds[batch], bounds[batch + 1])).split('\0');
            deliver([batch, paths.map(path => job.run(path, context))]);
            // Lets the event loop finish the job's asynchronous closes, which hold memory until then.
            if (batch % 16 === 15)
                await (0,promises_namespaceObject.setImmediate)();
        }
        return undefined;
    }
    catch (error) {
        Atomics.store(cursor, 0, count);
        const { problem = (0,errors/* messageOf */.bD)(error), remedy = '' } = error instanceof errors/* Failure */.HR ? error : {};
        return { problem, remedy };
    }
}
const MOST_THREADS = 4;
/** How many threads or git processes should share `count` files. */
function threadCount(threadsFrom, count) {
    const asked = Number(process.env.EOLINT_THREADS);
    if (asked >= 1)
        return Math.max(1, Math.min(Math.floor(asked), count, 64));
    return count < threadsFrom ? 1 : Math.min((0,external_node_os_.availableParallelism)(), MOST_THREADS);
}


/***/ }),

/***/ 6092:
/***/ (function(__unused_webpack_module, __webpack_exports__, __nccwpck_require__) {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: function() { return /* binding */ VERSION; }
/* harmony export */ });
const VERSION = '1.2.0';


/***/ }),

/***/ 181:
/***/ (function(module) {

module.exports = require("buffer");

/***/ }),

/***/ 4434:
/***/ (function(module) {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ (function(module) {

module.exports = require("fs");

/***/ }),

/***/ 1421:
/***/ (function(module) {

module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ (function(module) {

module.exports = require("node:crypto");

/***/ }),

/***/ 8474:
/***/ (function(module) {

module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ (function(module) {

module.exports = require("node:fs");

/***/ }),

/***/ 1455:
/***/ (function(module) {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 8161:
/***/ (function(module) {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ (function(module) {

module.exports = require("node:path");

/***/ }),

/***/ 1708:
/***/ (function(module) {

module.exports = require("node:process");

/***/ }),

/***/ 7075:
/***/ (function(module) {

module.exports = require("node:stream");

/***/ }),

/***/ 6466:
/***/ (function(module) {

module.exports = require("node:stream/promises");

/***/ }),

/***/ 3136:
/***/ (function(module) {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ (function(module) {

module.exports = require("node:util");

/***/ }),

/***/ 5919:
/***/ (function(module) {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 857:
/***/ (function(module) {

module.exports = require("os");

/***/ }),

/***/ 6928:
/***/ (function(module) {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ (function(module) {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ (function(module) {

module.exports = require("stream");

/***/ }),

/***/ 9023:
/***/ (function(module) {

module.exports = require("util");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	!function() {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = function(module) {
/******/ 			var getter = module && module.__esModule ?
/******/ 				function() { return module['default']; } :
/******/ 				function() { return module; };
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	!function() {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = function(exports, definition) {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	!function() {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = function(chunkId) {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce(function(promises, key) {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	!function() {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = function(chunkId) {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	!function() {
/******/ 		__nccwpck_require__.o = function(obj, prop) { return Object.prototype.hasOwnProperty.call(obj, prop); }
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	!function() {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = function(exports) {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	}();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	!function() {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = function(chunk) {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = function(chunkId, promises) {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	}();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};

// EXTERNAL MODULE: ./src/fix/convert.ts
var convert = __nccwpck_require__(2324);
// EXTERNAL MODULE: ./src/git/snapshots/disk.ts
var disk = __nccwpck_require__(6617);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __nccwpck_require__(17);
// EXTERNAL MODULE: ./src/util/threads.ts + 1 modules
var threads = __nccwpck_require__(643);
// EXTERNAL MODULE: ./src/util/version.ts
var version = __nccwpck_require__(6092);
// EXTERNAL MODULE: ./src/util/choice.ts
var choice = __nccwpck_require__(9465);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __nccwpck_require__(9997);
// EXTERNAL MODULE: ./src/cli/check.ts + 2 modules
var check = __nccwpck_require__(7138);
// EXTERNAL MODULE: ./src/lint/finding.ts
var finding = __nccwpck_require__(8472);
;// CONCATENATED MODULE: ./src/cli/flags.ts
// The table of flags. The help and docs/reference/command-line.md are generated from it.

const FORMATS = ['text', 'concise', 'json', 'github', 'sarif', 'gitlab', 'rdjson'];
const REPEATABLE = { isRepeatable: true };
function group(heading, rows) {
    return rows.map(([usage, description, more]) => {
        const [name, value] = usage.split(' ');
        return { name: name, value, description, heading, ...more };
    });
}
function oneOf(usage, purpose, choices) {
    return [usage, `${purpose}: ${choices.join(', ')} (default: ${choices[0]})`, { choices }];
}
const REVISION_FLAGS = group('What to check (default: all files on disk that git does not ignore)', [
    ['--staged', 'the changes that are staged for commit'],
    [
        '--base <ref>',
        'what this branch changed since it left ref; if repeated, give the nearest ref first',
        REPEATABLE,
    ],
    ['--head <ref>', 'with --base: the commit to check (default: HEAD)'],
    ['--rev <ref>', 'every file in a commit'],
]);
const FILTER_FLAGS = group('Filters', [
    ['--include <glob>', 'only files that match; repeatable', REPEATABLE],
    ['--exclude <glob>', 'leave out files that match; repeatable', REPEATABLE],
    ['--ext <list>', "only these extensions, as in sh,py; '' stands for no extension", REPEATABLE],
    ['--files-from <file>', 'read paths from a file, one on each line; - is standard input'],
    ['-z', 'separate paths with NUL, in --files-from and in the output of list'],
]);
const POLICY_FLAGS = group('Policy', [
    ['--config <file>', "use this file instead of the repository's .eolint.yml"],
    ['--shared-config <file>', "start from a team's settings, and apply the repository's own on top"],
    ['--policy-ref <ref>', 'read .gitattributes, .editorconfig and .eolint.yml from this revision'],
    ['--eol <value>', 'the default line ending: lf, crlf, keep (any, but consistent) or ignore'],
    [
        '--with <input=value>',
        "set one of the action's policy inputs, such as shebang-style=env; repeatable",
        REPEATABLE,
    ],
]);
const CHANGE_FLAGS = group('Reporting', [
    [
        '--only-new',
        'with --base or --staged: hide pre-existing problems, even those that break a configured policy',
    ],
    ['--no-only-new', 'with --base or --staged: also report pre-existing problems in the changed files'],
]);
const REPORTING_FLAGS = [
    ...group('Reporting', [['--each-commit', 'with --base: check each commit by itself']]),
    ...CHANGE_FLAGS,
    ...group('Reporting', [
        oneOf('--fail-on <level>', 'the lowest level that makes the run fail', finding/* FAIL_ON */.d$),
        oneOf('--format <name>', 'the output format', FORMATS),
        ['--statistics', 'print counts by rule instead of each problem'],
        ['--output <file>', 'write the report or the patch to this file'],
    ]),
];
const LISTING_FLAGS = group('Reporting', [
    oneOf('--format <name>', 'the output format', ['text', 'json']),
]);
const FIX_FLAG = group('Fixing', [['--fix', 'the same as eolint fix']]);
const FIXING_FLAGS = group('Fixing', [
    ['--unsafe', 'also apply unsafe fixes, which may change what a file does'],
    ['--dry-run', 'change nothing, and print the fixes as a patch for git apply'],
]);
const INIT_FLAGS = group('Options', [
    ['--write', 'write the files; an existing .gitattributes only gains lines'],
    ['--action <owner/repo@ref>', 'the action that the workflow uses'],
]);

;// CONCATENATED MODULE: ./src/cli/commands.ts
// The table of commands. Each but `check` is imported only when it runs, so that hooks start quickly.


const PATHS = ['[path...]'];
const SELECTING = [...REVISION_FLAGS, ...FILTER_FLAGS, ...POLICY_FLAGS];
const fix = async (paths, flags) => (await __nccwpck_require__.e(/* import() */ 714).then(__nccwpck_require__.bind(__nccwpck_require__, 3714))).runFix(paths, flags);
/** The first one runs when no command is given. */
const COMMANDS = [
    {
        name: 'check',
        operands: PATHS,
        description: 'check files and report problems (the default command)',
        flags: [
            ...SELECTING,
            ...REPORTING_FLAGS,
            ...FIX_FLAG,
            ...FIXING_FLAGS.map(flag => ({ ...flag, isHidden: true })),
        ],
        run: async (paths, flags) => (flags.fix || flags.dryRun ? fix : check/* runCheck */.k_)(paths, flags),
    },
    {
        name: 'fix',
        operands: PATHS,
        description: 'fix files on disk, and report what is left',
        flags: [...FIXING_FLAGS, ...SELECTING, ...REPORTING_FLAGS],
        run: fix,
    },
    {
        name: 'allow',
        operands: PATHS,
        description: 'accept files as they are, by listing them in .eolint.yml',
        // It prints no report, but accepts the reporting flags so that `check` can be swapped for `allow`.
        flags: [
            ...SELECTING,
            ...REPORTING_FLAGS.map(flag => ({ ...flag, isHidden: !CHANGE_FLAGS.includes(flag) })),
        ],
        run: async (paths, flags) => (await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(203)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1203))).runAllow(paths, flags),
    },
    {
        name: 'explain',
        operands: ['<path>'],
        description: "show a file's line endings and mode, what they should be, and why",
        flags: [...REVISION_FLAGS, ...POLICY_FLAGS, ...CHANGE_FLAGS],
        run: async ([path], flags) => (await __nccwpck_require__.e(/* import() */ 20).then(__nccwpck_require__.bind(__nccwpck_require__, 20))).runExplain(path, flags),
    },
    {
        name: 'list',
        operands: PATHS,
        description: 'list files with their type, line endings and mode',
        flags: [...SELECTING, ...LISTING_FLAGS],
        run: async (paths, flags) => (await __nccwpck_require__.e(/* import() */ 20).then(__nccwpck_require__.bind(__nccwpck_require__, 20))).runList(paths, flags),
    },
    {
        name: 'convert',
        operands: ['<lf|crlf>', ...PATHS],
        description: 'convert files or standard input, whatever the policy says',
        flags: FILTER_FLAGS,
        run: async ([to, ...paths], flags) => (await __nccwpck_require__.e(/* import() */ 669).then(__nccwpck_require__.bind(__nccwpck_require__, 8669))).runConvert(to, paths, flags),
    },
    {
        name: 'init',
        operands: [],
        description: 'propose .gitattributes lines and a GitHub workflow',
        flags: INIT_FLAGS,
        run: async (_, flags) => (await __nccwpck_require__.e(/* import() */ 474).then(__nccwpck_require__.bind(__nccwpck_require__, 474))).runInit(flags),
    },
    {
        name: 'rules',
        operands: ['[rule]'],
        description: 'list the rules, or explain one',
        flags: [],
        run: async ([id]) => (await __nccwpck_require__.e(/* import() */ 293).then(__nccwpck_require__.bind(__nccwpck_require__, 6293))).runRules(id),
    },
];
function commandNamed(word) {
    return COMMANDS.find(({ name }) => name === word);
}

// EXTERNAL MODULE: ./src/cli/workspace.ts
var workspace = __nccwpck_require__(5107);
;// CONCATENATED MODULE: ./src/cli/arguments.ts
// Parses the command line. A library for this took a seventh of a hook's run, and Node's `parseArgs` reads a path such
// as `-12` as two flags.





const SEE_HELP = 'See `eolint --help`.';
const GLOBAL_FLAGS = ['--help', '-h', '--version'];
const NEGATIVE_NUMBER = /^-\d*\.?\d+(e[+-]?\d+)?$/;
function parseArguments(words) {
    // Launchers such as pnpm pass on the `--` that separates their own arguments from ours.
    const [first, second = ''] = words;
    if (first === '--' && (commandNamed(second) || second === 'help') && !(0,workspace/* existsOnDisk */.VW)(second))
        return parseArguments(words.slice(1));
    const named = commandNamed(first);
    const command = named ?? COMMANDS[0];
    const { given, operands } = splitWords(words.slice(named ? 1 : 0), command);
    const has = (wanted) => given.some(({ name }) => name === wanted);
    if (has('--version'))
        return { action: 'version' };
    if (first === 'help')
        return { action: 'help', command: commandNamed(second) };
    if (has('--help') || has('-h'))
        return { action: 'help', command: named };
    const flags = {};
    for (const { name: typed, value } of given) {
        const flag = command.flags.find(({ name }) => name === typed);
        if (!flag)
            throw unknownFlag(typed, command);
        const key = typed.replace(/^--?(no-)?/, '').replace(/-(.)/, (_, letter) => letter.toUpperCase());
        flags[key] = flag.isRepeatable ? [flags[key] ?? [], arguments_valueOf(flag, value)].flat() : arguments_valueOf(flag, value);
    }
    countOperands(operands, command);
    return { action: 'run', command, operands, flags };
}
function splitWords(words, { flags }) {
    const given = [];
    const operands = [];
    const flagIn = (word) => flags.find(({ name }) => name === word.split('=', 1)[0]);
    for (let at = 0; at < words.length; at++) {
        const [word, next] = [words[at], words[at + 1]];
        const equals = word.indexOf('=');
        if (word === '--')
            return { given, operands: operands.concat(words.slice(at + 1)) };
        if (!/^-./s.test(word) || NEGATIVE_NUMBER.test(word))
            operands.push(word);
        else if (equals > 0)
            given.push({ name: word.slice(0, equals), value: word.slice(equals + 1) });
        else if (!flagIn(word)?.value || next === undefined)
            given.push({ name: word });
        // In `--exclude $EMPTY --dry-run`, taking the next flag for the value would switch that flag off.
        else if (flagIn(next) || GLOBAL_FLAGS.includes(next))
            throw missingValue(word, next);
        else
            given.push({ name: word, value: words[++at] });
    }
    return { given, operands };
}
function missingValue(name, next) {
    return new errors/* Failure */.HR(`the value of ${name} is missing`, next
        ? `If it comes from a variable, check that it is set. If ${(0,util_text/* code */.aY)(next)} is the value, write ${(0,util_text/* code */.aY)(`${name}=${next}`)}.`
        : 'Give one, or leave the flag out.');
}
function arguments_valueOf({ name, value, choices }, given) {
    if (!value && given !== undefined)
        throw new errors/* Failure */.HR(`option '${name}' takes no value`, SEE_HELP);
    if (!value)
        return !name.startsWith('--no-');
    if (given === undefined)
        throw missingValue(name);
    return choices ? (0,choice/* choose */.Sw)(name, given, choices) : given;
}
function unknownFlag(typed, { name: own, flags }) {
    const takers = COMMANDS.filter(other => other.flags.some(({ name }) => name === typed)).map(({ name }) => name);
    const hint = takers.length > 0
        ? `It is only for ${takers.join(', ')}`
        : `Did you mean ${(0,choice/* nearest */.pA)(typed, [...flags.map(({ name }) => name), ...GLOBAL_FLAGS])}?`;
    return new errors/* Failure */.HR(`unknown option '${(0,util_text/* visible */.RK)((0,util_text/* shorten */.ml)(typed, 80))}' (${hint})`, `See \`eolint help ${own}\`.`);
}
function countOperands(given, { name, operands }) {
    const missing = operands[given.length];
    if (missing?.startsWith('<'))
        throw new errors/* Failure */.HR(`missing required argument '${missing.slice(1, -1)}'`, SEE_HELP);
    if (given.length > operands.length && !operands.at(-1)?.includes('...'))
        throw new errors/* Failure */.HR(`too many arguments for '${name}', which takes ${(0,util_text/* counted */.hS)(operands.length, 'argument')}`, SEE_HELP);
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __nccwpck_require__(7496);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __nccwpck_require__(4225);
;// CONCATENATED MODULE: ./src/cli/help.ts



const HELP = ['-h, --help', 'print this help'];
const EXAMPLES = [
    ['eolint', 'check the files on disk'],
    ['eolint --base main', 'check what this branch changed'],
    ['eolint fix', 'apply the safe fixes'],
    ['eolint explain bin/deploy', 'find out why a script does not run'],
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
    const commands = COMMANDS.map((command) => [usageOf(command), command.description]);
    const parts = new Map([
        ['Options', [['--version', 'print the version'], HELP]],
        ['Commands', [...commands, ['help [command]', 'print the flags of a command']]],
        ['Examples', EXAMPLES],
    ]);
    return [
        'Usage: eolint [command] [options] [path...]',
        'Finds and fixes wrong line endings, shebangs and executable bits.',
        ...sections(parts, columns),
        'Exit status: 0 passed, 1 found problems, 2 could not finish.',
    ];
}
function commandHelp({ name, operands, description, flags }, columns) {
    const parts = new Map();
    for (const [heading, group] of (0,collections/* groupBy */.$z)(flags.filter(({ isHidden }) => !isHidden), flag => flag.heading))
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
    const line = ([term, meaning]) => `  ${term}`.padEnd(width) + (0,terminal/* wrap */.L)({ hasColour: false, columns }, meaning, width);
    return Array.from(parts, ([heading, rows]) => [`${heading}:`, ...rows.map(line)].join('\n'));
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __nccwpck_require__(6657);
;// CONCATENATED MODULE: ./src/cli/index.ts








(0,threads/* runEntryPoint */.kZ)(__filename, () => main(process.argv.slice(2)), [disk/* quickScanJob */.of, disk/* scanJob */.Xi, convert/* convertJob */.j]);
async function main(args) {
    try {
        process.exitCode = await run(parseArguments(args));
    }
    catch (error) {
        (0,output/* printFailure */.eV)((0,errors/* asFailure */.h_)(error));
        process.exitCode = 2;
    }
    finally {
        (0,output/* endProgress */.Bw)();
    }
}
async function run(parsed) {
    if (parsed.action === 'run')
        return parsed.command.run(parsed.operands, parsed.flags);
    await (0,output/* print */.yy)(parsed.action === 'version' ? `${version/* VERSION */.x}\n` : helpText(parsed.command, (0,output/* terminalOf */.g5)('stdout').columns));
    return 0;
}

module.exports = __webpack_exports__;
/******/ })()
;