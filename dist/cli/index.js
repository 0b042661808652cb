#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	"use strict";
/******/ 	var __webpack_modules__ = ({

/***/ 4092:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $W: () => (/* binding */ isRegular),
/* harmony export */   CR: () => (/* binding */ CR),
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   JN: () => (/* binding */ MODE_NUMBERS),
/* harmony export */   LF: () => (/* binding */ LF),
/* harmony export */   mu: () => (/* binding */ ENDING_TEXT)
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


/***/ }),

/***/ 2708:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RT: () => (/* binding */ writeUnits),
/* harmony export */   bO: () => (/* binding */ wideEncoding),
/* harmony export */   fQ: () => (/* binding */ narrowed),
/* harmony export */   hD: () => (/* binding */ UTF8_BOM),
/* harmony export */   o3: () => (/* binding */ UnitReader),
/* harmony export */   xZ: () => (/* binding */ encodingName)
/* harmony export */ });
const UTF8_BOM = '\xef\xbb\xbf';
function wideEncoding(start) {
    const mark = start.toString('hex', 0, 4);
    if (mark === 'fffe0000')
        return { width: 4, isBigEndian: false };
    if (mark === '0000feff')
        return { width: 4, isBigEndian: true };
    if (mark.startsWith('fffe'))
        return { width: 2, isBigEndian: false };
    if (mark.startsWith('feff'))
        return { width: 2, isBigEndian: true };
    return undefined;
}
function encodingName({ width }) {
    return `UTF-${width * 8}`;
}
/** Cuts chunks into whole code units, holding back a unit that a chunk's end divides. */
class UnitReader {
    wide;
    rest = Buffer.alloc(0);
    constructor(wide) {
        this.wide = wide;
    }
    get hasRest() {
        return this.rest.length > 0;
    }
    read(chunk) {
        const { width, isBigEndian } = this.wide;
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
/** Wide text as UTF-8, without its mark. Only for reading and showing: a fix never decodes. */
function narrowed(bytes) {
    const wide = wideEncoding(bytes);
    if (!wide)
        return bytes;
    const units = new UnitReader(wide).read(bytes).subarray(1);
    return Buffer.from(Array.from(units, unit => String.fromCodePoint(Math.min(unit, 0x10ffff))).join(''));
}


/***/ }),

/***/ 4758:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   h_: () => (/* binding */ asFailure),
/* harmony export */   oM: () => (/* binding */ systemFailure)
/* harmony export */ });
/* harmony import */ var _text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(766);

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
const SYSTEM_ERRORS = {
    ENOENT: ['it does not exist', 'Check the path.'],
    ENOTDIR: ['a part of its path is not a folder', 'Check the path.'],
    EISDIR: ['it is a folder', 'Name a file.'],
    EACCES: ['permission denied', 'Check the permissions of the file and of its folder.'],
    EPERM: ['the operation is not permitted', 'Run eolint as the owner of the file.'],
    EROFS: ['the file system is read-only', 'Run eolint on a writable copy.'],
    ENOSPC: ['the disk is full', 'Free some space and run eolint again.'],
    EDQUOT: ['the disk quota is used up', 'Free some space and run eolint again.'],
    EFBIG: ['the file is larger than this system allows', 'Raise the limit on file size.'],
};
/** Words a system error for users. `doing` completes "cannot …". Any other error is returned as it is. */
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

/***/ 5997:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BX: () => (/* binding */ systemPath),
/* harmony export */   HW: () => (/* binding */ gitQuoted),
/* harmony export */   K5: () => (/* binding */ splitNul),
/* harmony export */   KA: () => (/* binding */ isUnicode),
/* harmony export */   MW: () => (/* binding */ encodeBytes),
/* harmony export */   S_: () => (/* binding */ uriOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Zv: () => (/* binding */ foldersAbove),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   iP: () => (/* binding */ byteString),
/* harmony export */   je: () => (/* binding */ extensionOf),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   yS: () => (/* binding */ folderOf),
/* harmony export */   yj: () => (/* binding */ decodeBytes)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
// A path is a string relative to the root, with `/` between its parts. A byte that is not UTF-8 is
// held as a lone surrogate (U+DC80 to U+DCFF), so that every name survives the round trip.

const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const ESCAPE_BASE = 0xdc00;
function decodeBytes(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes.toString('latin1').replace(/[\x80-\xff]+/g, run => decodeRun(Buffer.from(run, 'latin1')));
}
function decodeRun(bytes) {
    let text = '';
    for (let at = 0; at < bytes.length;) {
        const width = [2, 3, 4].find(size => (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(at, at + size)));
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
    for (let at = path.length - 1; at > 0 && path[at] !== '/'; at--) {
        if (path[at] === '.')
            return path[at - 1] === '/' ? '' : path.slice(at + 1).toLowerCase();
    }
    return '';
}
/** The quoted form that git reads in patches, attributes and fast-import streams. */
function gitQuoted(path) {
    const escape = (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
    return `"${byteString(path).replace(/[^ -~]|["\\]/g, escape)}"`;
}
function compareText(left, right) {
    return left < right ? -1 : left > right ? 1 : 0;
}
function uriOf(path) {
    const escape = (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
    return encodeBytes(path)
        .toString('latin1')
        .replace(/[^\w./~-]/g, escape);
}


/***/ }),

/***/ 766:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ capitalised),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   ZV: () => (/* binding */ formatNumber),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   dO: () => (/* binding */ pathArgument),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   ml: () => (/* binding */ shorten),
/* harmony export */   r7: () => (/* binding */ shellWord)
/* harmony export */ });
/* unused harmony export escapeCharacter */
/* harmony import */ var _paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5997);
// Helpers for putting users' text into our own sentences without letting it act.

// Controls, line separators, marks that reorder or hide text, no-break spaces and bytes that are not UTF-8.
const HIDDEN = /[\p{Cc}\p{Cs}\u00a0\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;
const SHORT_ESCAPES = { '\r': '\\r', '\n': '\\n', '\t': '\\t' };
function escapeCharacter(character) {
    const code = character.charCodeAt(0);
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    const hex = (value, width) => value.toString(16).padStart(width, '0');
    return SHORT_ESCAPES[character] ?? (isByte ? `\\x${hex(code & 0xff, 2)}` : `\\u${hex(code, 4)}`);
}
/** One inert line: no terminal escape, and no `##[`, which a runner takes for a command anywhere in a line. */
function visible(text) {
    return text.replace(HIDDEN, escapeCharacter).replaceAll('##[', '##\\x5b');
}
/** Marks text as literal. Messages hold backticks only in such pairs, so a renderer can find them. */
function code(text) {
    return `\`${visible(text).replaceAll('`', '\\x60')}\``;
}
function shorten(text, length) {
    return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}
/** One word for a POSIX shell; `$'…'` where the text could not be shown as it is. */
function shellWord(text) {
    if (/^[\w./,+-][\w./,:=+-]*$/.test(text))
        return text;
    if (visible(text) === text && !text.includes('`'))
        return `'${text.replaceAll("'", `'\\''`)}'`;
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

/***/ 4656:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S5: () => (/* binding */ laneCount),
/* harmony export */   a_: () => (/* binding */ serveJobs),
/* harmony export */   b5: () => (/* binding */ runJob)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4758);
// Shares synchronous file work between this thread and workers. Written here because pool libraries
// send a message per task and leave the calling thread idle, which costs more than reading a small file.



const BATCH = 32;
const MOST_THREADS = 4;
/** How many threads or git processes should share `count` files. */
function laneCount(count, threshold) {
    const asked = Number(process.env.EOLINT_THREADS);
    if (asked >= 1)
        return Math.max(1, Math.min(Math.floor(asked), count, 64));
    return count < threshold ? 1 : Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)(), MOST_THREADS);
}
async function runJob(job, context, paths, progress) {
    const lanes = laneCount(paths.length, job.threadsFrom);
    // Each worker starts on a batch of its own, so that EOLINT_THREADS exercises threads on small jobs too.
    const cursor = new Int32Array(new SharedArrayBuffer(4)).fill(lanes * BATCH);
    const order = { name: job.name, context, paths, cursor };
    const workers = Array.from({ length: lanes - 1 }, (_, index) => startWorker(order, index + 1));
    const outcomes = [work(job, order, 0, progress), ...(await Promise.all(workers))];
    const results = new Array(paths.length);
    for (const { batches, error } of outcomes) {
        if (error)
            throw error.remedy ? new _errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(error.problem, error.remedy) : new Error(error.problem);
        for (const [start, batch] of batches)
            batch.forEach((result, index) => (results[start + index] = result));
    }
    return results;
}
/** The worker's side. A worker runs the same bundle as the main thread. */
function serveJobs(jobs) {
    const { order, lane } = node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.workerData;
    const job = jobs.find(({ name }) => name === order.name);
    if (!job)
        throw new Error(`no job is named ${order.name}`);
    node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.parentPort?.postMessage(work(job, order, lane));
}
function startWorker(order, lane) {
    return new Promise((resolve, reject) => {
        new node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.Worker(process.argv[1], { workerData: { order, lane }, trackUnmanagedFds: false })
            .once('message', resolve)
            .once('error', reject);
    });
}
function work(job, { context, paths, cursor }, lane, progress) {
    const batches = [];
    try {
        for (let start = lane * BATCH; start < paths.length; start = Atomics.add(cursor, 0, BATCH)) {
            batches.push([start, paths.slice(start, start + BATCH).map(path => job.run(path, context))]);
            progress?.(start, paths.length);
        }
        return { batches };
    }
    catch (error) {
        Atomics.store(cursor, 0, paths.length);
        const { problem = (0,_errors__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error), remedy } = error instanceof _errors__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR ? error : {};
        return { batches, error: { problem, remedy } };
    }
}


/***/ }),

/***/ 422:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ applyEdit)
/* harmony export */ });
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4092);
/* harmony import */ var _base_encoding__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2708);
/* harmony import */ var _endings__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1560);



/** The edited bytes, worked out chunk by chunk each time they are read. */
function applyEdit(content, { splice, endings, append }, wide) {
    if (!splice && !endings && !append)
        return content;
    return {
        *[Symbol.iterator]() {
            const spliced = splice ? spliceBytes(content, splice) : content;
            yield* endings ? (0,_endings__WEBPACK_IMPORTED_MODULE_1__/* .rewriteEndings */ .L)(spliced, endings, wide) : spliced;
            if (!append)
                return;
            const ending = Buffer.from(_base_content__WEBPACK_IMPORTED_MODULE_0__/* .ENDING_TEXT */ .mu[append]);
            yield wide ? (0,_base_encoding__WEBPACK_IMPORTED_MODULE_2__/* .writeUnits */ .RT)(ending, wide) : ending;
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

/***/ 1560:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ rewriteEndings),
/* harmony export */   b: () => (/* binding */ convertTo)
/* harmony export */ });
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4092);
/* harmony import */ var _base_encoding__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2708);


const SMALLEST_OUTPUT = 1 << 16;
let narrowOutput = Buffer.alloc(0);
let isNarrowOutputLent = false;
function* rewriteEndings(content, edit, wide) {
    const rewriter = new Rewriter(edit);
    const reader = wide && new _base_encoding__WEBPACK_IMPORTED_MODULE_1__/* .UnitReader */ .o3(wide);
    const toBytes = (units) => wide ? (0,_base_encoding__WEBPACK_IMPORTED_MODULE_1__/* .writeUnits */ .RT)(units, wide) : Buffer.from(units.buffer, units.byteOffset, units.length);
    // One buffer serves file after file, unless two rewrites are chained.
    const borrows = !wide && !isNarrowOutputLent;
    let output = borrows ? narrowOutput : new Uint8Array(0);
    if (borrows)
        isNarrowOutputLent = true;
    const reserve = (count) => {
        const needed = 2 * (count + rewriter.heldCrs);
        if (output.length < needed)
            output = wide ? new Uint32Array(needed) : Buffer.allocUnsafeSlow(Math.max(needed, SMALLEST_OUTPUT));
        if (borrows)
            narrowOutput = output;
        return output;
    };
    try {
        for (const chunk of content) {
            const units = reader ? reader.read(chunk) : chunk;
            const length = rewriter.push(units, reserve(units.length));
            yield toBytes(output.subarray(0, length));
        }
        if (edit.dropTrailingCrs)
            return;
        const length = rewriter.releaseLoneCrs(reserve(0), 0);
        yield toBytes(output.subarray(0, length));
    }
    finally {
        if (borrows)
            isNarrowOutputLent = false;
    }
}
class Rewriter {
    edit;
    heldCrs = 0;
    line = 1;
    constructor(edit) {
        this.edit = edit;
    }
    /** Returns how many units it wrote. */
    push(input, output) {
        const { length } = input;
        let written = 0;
        for (let at = 0; at < length; at++) {
            let unit = input[at];
            if (unit === _base_content__WEBPACK_IMPORTED_MODULE_0__.CR) {
                this.heldCrs++;
            }
            else if (unit === _base_content__WEBPACK_IMPORTED_MODULE_0__.LF) {
                written = this.endLine(output, written);
            }
            else {
                if (this.heldCrs > 0)
                    written = this.releaseLoneCrs(output, written);
                output[written++] = unit;
                while (at + 1 < length && (unit = input[at + 1]) > _base_content__WEBPACK_IMPORTED_MODULE_0__.CR) {
                    output[written++] = unit;
                    at++;
                }
            }
        }
        return written;
    }
    endLine(output, written) {
        const { to } = this.edit;
        if (to) {
            this.heldCrs = 0;
            return this.writeEnding(to, output, written);
        }
        for (; this.heldCrs > 0; this.heldCrs--)
            output[written++] = _base_content__WEBPACK_IMPORTED_MODULE_0__.CR;
        return this.writeEnding('lf', output, written);
    }
    releaseLoneCrs(output, written) {
        const { loneCr } = this.edit;
        for (; this.heldCrs > 0; this.heldCrs--) {
            if (!loneCr)
                output[written++] = _base_content__WEBPACK_IMPORTED_MODULE_0__.CR;
            else if (loneCr !== 'delete')
                written = this.writeEnding(loneCr, output, written);
        }
        return written;
    }
    writeEnding(wanted, output, written) {
        const ending = this.line++ === this.edit.lfOnLine ? 'lf' : wanted;
        if (ending !== 'lf')
            output[written++] = _base_content__WEBPACK_IMPORTED_MODULE_0__.CR;
        if (ending !== 'cr')
            output[written++] = _base_content__WEBPACK_IMPORTED_MODULE_0__.LF;
        return written;
    }
}
/** The edit that makes every line end in `to`. In a file without any LF, the CRs are the endings. */
function convertTo(to, isCrOnly) {
    return isCrOnly ? { to, loneCr: to } : { to };
}


/***/ }),

/***/ 2324:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ convertContent),
/* harmony export */   j: () => (/* binding */ convertJob)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5997);
/* harmony import */ var _edit_edit__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(422);
/* harmony import */ var _edit_endings__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1560);
/* harmony import */ var _scan_endings__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1457);
/* harmony import */ var _scan_names__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(633);
/* harmony import */ var _scan_scanner__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9791);
/* harmony import */ var _source_files__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(3206);
/* harmony import */ var _replace__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(2931);









/** `path` is only for its extension. */
function convertContent(path, content, to) {
    const { isBinary, signature, wide, endings } = (0,_scan_scanner__WEBPACK_IMPORTED_MODULE_6__/* .scan */ .SQ)(content);
    if (isBinary || signature || (!wide && _scan_names__WEBPACK_IMPORTED_MODULE_5__/* .BINARY_EXTENSIONS */ .Nz.has((0,_base_paths__WEBPACK_IMPORTED_MODULE_1__/* .extensionOf */ .je)(path))))
        return 'binary';
    if (endings[to].count === (0,_scan_endings__WEBPACK_IMPORTED_MODULE_4__/* .endingCount */ .fp)(endings))
        return 'unchanged';
    return (0,_edit_edit__WEBPACK_IMPORTED_MODULE_2__/* .applyEdit */ .H)(content, { endings: (0,_edit_endings__WEBPACK_IMPORTED_MODULE_3__/* .convertTo */ .b)(to, endings.cr.count > 0) }, wide);
}
const convertJob = {
    name: 'convert',
    threadsFrom: 500,
    run(path, { root, to }) {
        try {
            return (0,_source_files__WEBPACK_IMPORTED_MODULE_7__/* .withFile */ .D4)(root, path, (file) => {
                const converted = convertContent(path, file.content, to);
                if (typeof converted === 'string')
                    return converted;
                return (0,_replace__WEBPACK_IMPORTED_MODULE_8__/* .replaceFile */ .f)(root, path, file, converted) ? 'converted' : 'moving';
            });
        }
        catch (error) {
            if (error instanceof _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR)
                return { problem: error.problem, remedy: error.remedy };
            throw error;
        }
    },
};


/***/ }),

/***/ 2931:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ replaceFile),
/* harmony export */   y: () => (/* binding */ writeAll)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(766);
/* harmony import */ var _source_files__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(3206);
// Replaces a file on disk so that it is whole at every moment, old or new.






/** Returns false, and leaves the file alone, if it has changed since it was opened. */
function replaceFile(root, path, old, content, mode) {
    const { stats } = old;
    const bits = permissions(stats.mode & 0o7777, mode);
    const target = (0,_source_files__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, path);
    const isUnchanged = () => isSameFile(stats, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(target, { throwIfNoEntry: false }));
    try {
        if (!(0,_source_files__WEBPACK_IMPORTED_MODULE_5__/* .isStillInside */ .Tj)(root, path))
            return false;
        // A chmod would reach every hard link, even one outside the root; a new file reaches this name alone.
        if (content || stats.nlink > 1)
            return writeBeside(root, path, content ?? old.content, stats, bits, isUnchanged);
        if (!isUnchanged())
            return false;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(target, bits);
        return true;
    }
    catch (error) {
        throw (0,_base_errors__WEBPACK_IMPORTED_MODULE_2__/* .systemFailure */ .oM)(`write ${(0,_base_text__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(path)}`, error);
    }
}
function permissions(bits, mode) {
    if (mode === 'executable')
        return bits | 0o100 | ((bits & 0o044) >> 2);
    return mode === 'plain' ? bits & ~0o111 : bits;
}
function isSameFile(then, now) {
    // Mending another hard link to it changes its ctime, but nothing that would be lost.
    const fields = then.nlink > 1
        ? ['ino', 'size', 'mtimeMs', 'mode']
        : ['ino', 'size', 'mtimeMs', 'ctimeMs'];
    return fields.every(field => then[field] === now?.[field]);
}
function writeBeside(root, path, content, stats, bits, isUnchanged) {
    const name = `.eolint-${process.pid}-${node_worker_threads__WEBPACK_IMPORTED_MODULE_1__.threadId}-${Math.random().toString(36).slice(2, 10)}.tmp`;
    const temporary = (0,_source_files__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, (0,_base_paths__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(path) + name);
    const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(temporary, 'wx', 0o600);
    let isInPlace = false;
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
        if (!isUnchanged())
            return false;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, (0,_source_files__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, path));
        isInPlace = true;
        return true;
    }
    finally {
        if (!isInPlace)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(temporary, { force: true });
    }
}
function writeAll(descriptor, bytes) {
    for (let written = 0; written < bytes.length;)
        written += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(descriptor, bytes, written);
}


/***/ }),

/***/ 1457:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CX: () => (/* binding */ EndingCounter),
/* harmony export */   FC: () => (/* binding */ NO_ENDINGS),
/* harmony export */   Oq: () => (/* binding */ isMixed),
/* harmony export */   Z7: () => (/* binding */ normalised),
/* harmony export */   ae: () => (/* binding */ hasCrlf),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   fp: () => (/* binding */ endingCount),
/* harmony export */   mS: () => (/* binding */ commonest)
/* harmony export */ });
/* unused harmony exports NONE, isUnprintable */
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4092);

const NONE = { count: 0, line: 0 };
const NO_ENDINGS = {
    lf: NONE,
    crlf: NONE,
    doubled: NONE,
    cr: NONE,
    stray: NONE,
    secondLfLine: 0,
    isOpen: false,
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
function hasCrlf({ crlf, doubled }) {
    return crlf.count + doubled.count > 0;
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
    return endings.crlf.count + endings.doubled.count > endings.lf.count ? 'crlf' : 'lf';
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
    return byte < 0x20 ? byte !== _base_content__WEBPACK_IMPORTED_MODULE_0__.CR && byte !== _base_content__WEBPACK_IMPORTED_MODULE_0__.LF && !((PRINTABLE_CONTROLS >> byte) & 1) : byte === DELETE;
}
/** Counts endings and control bytes. Only runs on the files that a glance could not clear. */
class EndingCounter {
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
    run = 0;
    runEnd = -1;
    push(chunk) {
        const { length } = chunk;
        for (let at = 0; at < length; at++) {
            const byte = chunk[at];
            if (byte >= 0x20 ? byte === DELETE : byte !== 9)
                this.control(byte, this.size + at);
        }
        this.size += length;
        this.last = chunk[length - 1] ?? this.last;
    }
    control(byte, offset) {
        if (this.run > 0 && (offset !== this.runEnd || (byte !== _base_content__WEBPACK_IMPORTED_MODULE_0__.CR && byte !== _base_content__WEBPACK_IMPORTED_MODULE_0__.LF)))
            this.closeStrayRun();
        if (byte === _base_content__WEBPACK_IMPORTED_MODULE_0__.CR) {
            this.run++;
            this.crs++;
            this.runEnd = offset + 1;
        }
        else if (byte === _base_content__WEBPACK_IMPORTED_MODULE_0__.LF) {
            if (this.run === 0 && this.lf.count === 1)
                this.secondLfLine = this.line;
            this.note(this.run === 0 ? this.lf : this.run === 1 ? this.crlf : this.doubled, 1);
            this.run = 0;
            this.line++;
        }
        else if (isUnprintable(byte)) {
            this.unprintable++;
        }
    }
    note(tally, count) {
        if (tally.count === 0)
            tally.line = this.line;
        tally.count += count;
    }
    closeStrayRun() {
        this.note(this.stray, this.run);
        this.run = 0;
    }
    /** Git's test for a binary, less its view that a lone CR makes one. */
    get isMostlyUnprintable() {
        const printable = this.size - this.crs - (this.line - 1) - this.unprintable;
        return Math.floor(printable / 128) < this.unprintable - (this.last === END_OF_FILE ? 1 : 0);
    }
    finish() {
        const trailingCrs = this.last === _base_content__WEBPACK_IMPORTED_MODULE_0__.CR ? this.run : 0;
        if (this.run > 0)
            this.closeStrayRun();
        const { lf, crlf, doubled, stray, secondLfLine } = this;
        if (this.line === 1)
            return { ...NO_ENDINGS, cr: stray, isOpen: this.size > 0 && this.last !== _base_content__WEBPACK_IMPORTED_MODULE_0__.CR };
        return { lf, crlf, doubled, cr: NONE, stray, secondLfLine, isOpen: this.last !== _base_content__WEBPACK_IMPORTED_MODULE_0__.LF, trailingCrs };
    }
}


/***/ }),

/***/ 333:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Glance),
/* harmony export */   y: () => (/* binding */ Look)
/* harmony export */ });
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4092);
/* harmony import */ var _signatures__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(954);
// The quick first pass. Most files hold no CR, no NUL and no shebang, and two native searches prove it.


const Look = { empty: 0, ordinary: 1, ordinaryButOpen: 2, notable: 3 };
const HEAD_BYTES = 128;
// A byte-order mark, anything like a shebang, or a start so blank that one could still follow.
const NOTABLE_START = /^(?:[\xef\xfe\xff]|[ \t\n]*(?:!|#[ \t]*(?:[!/]|$)|$))/;
const UNPRINTABLE = /[\x01-\x07\x0b\x0e-\x1a\x1c-\x1f\x7f]/;
class Glance {
    head = '';
    last = 0;
    isNotable = false;
    /** Returns false once further bytes cannot change the result. */
    push(chunk) {
        if (this.isNotable || chunk.length === 0)
            return !this.isNotable;
        if (this.head.length < HEAD_BYTES)
            this.head += chunk.toString('latin1', 0, HEAD_BYTES - this.head.length);
        this.last = chunk[chunk.length - 1];
        this.isNotable = chunk.indexOf(_base_content__WEBPACK_IMPORTED_MODULE_0__.CR) >= 0 || chunk.indexOf(0) >= 0;
        return !this.isNotable;
    }
    finish() {
        const { head } = this;
        if (head === '')
            return Look.empty;
        if (this.isNotable || NOTABLE_START.test(head) || UNPRINTABLE.test(head) || (0,_signatures__WEBPACK_IMPORTED_MODULE_1__/* .signatureOf */ .y)(head)) {
            return Look.notable;
        }
        return this.last === _base_content__WEBPACK_IMPORTED_MODULE_0__.LF ? Look.ordinary : Look.ordinaryButOpen;
    }
}


/***/ }),

/***/ 7674:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ languageOfInterpreter),
/* harmony export */   St: () => (/* binding */ isKnownInterpreter),
/* harmony export */   jN: () => (/* binding */ SHELL),
/* harmony export */   xf: () => (/* binding */ languageOfExtension)
/* harmony export */ });
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(766);

const sharing = (interpreter, extensions) => Object.fromEntries([...(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .words */ .aL)(extensions)].map(extension => [extension, interpreter]));
const SHELL = {
    name: 'shell',
    interpreters: /^((a|ba|da|k|mk|pdk|ok|z|ya|po|c|tc|rba|fi)?sh[\d.]*|bats|busybox)$/,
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
    {
        name: 'Python',
        interpreters: /^(python|pypy|jython|ipython)[\d.w]*$/,
        extensions: sharing('python3', 'py'),
    },
    {
        name: 'JavaScript',
        interpreters: /^(node|nodejs|deno|bun|tsx|ts-node|zx)$/,
        extensions: sharing('node', 'js mjs cjs'),
    },
    { name: 'Perl', interpreters: /^perl[\d.]*$/, extensions: sharing('perl', 'pl') },
    { name: 'Ruby', interpreters: /^j?ruby[\d.]*$/, extensions: sharing('ruby', 'rb') },
    { name: 'PHP', interpreters: /^php[\d.]*$/, extensions: sharing('php', 'php') },
    { name: 'Lua', interpreters: /^lua(jit)?[\d.]*$/, extensions: sharing('lua', 'lua') },
    { name: 'Tcl', interpreters: /^(tclsh|wish|expect)[\d.]*$/, extensions: sharing('tclsh', 'tcl') },
    { name: 'AWK', interpreters: /^[gmn]?awk$/, extensions: sharing('-S awk -f', 'awk') },
    { name: 'PowerShell', interpreters: /^(pwsh|powershell)$/, extensions: {} },
];
const BY_EXTENSION = new Map(LANGUAGES.flatMap(language => Object.keys(language.extensions).map(name => [name, language])));
function languageOfExtension(extension) {
    return BY_EXTENSION.get(extension);
}
function languageOfInterpreter(name) {
    return LANGUAGES.find(({ interpreters }) => interpreters.test(name));
}
function isKnownInterpreter(name) {
    return languageOfInterpreter(name) !== undefined;
}


/***/ }),

/***/ 633:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gh: () => (/* binding */ RUN_WITHOUT_SHEBANG),
/* harmony export */   Nz: () => (/* binding */ BINARY_EXTENSIONS),
/* harmony export */   _n: () => (/* binding */ VERBATIM_EXTENSIONS),
/* harmony export */   aA: () => (/* binding */ isSourced),
/* harmony export */   e9: () => (/* binding */ isNeverRun),
/* harmony export */   oy: () => (/* binding */ isCodeOrSetup),
/* harmony export */   sG: () => (/* binding */ TEMPLATE_EXTENSIONS),
/* harmony export */   sy: () => (/* binding */ BATCH_EXTENSIONS),
/* harmony export */   tB: () => (/* binding */ DOCUMENT_EXTENSIONS),
/* harmony export */   v2: () => (/* binding */ isShellByName),
/* harmony export */   vX: () => (/* binding */ TYPESCRIPT_EXTENSIONS)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(766);
/* harmony import */ var _languages__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7674);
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
const DATA = 'json jsonc yml yaml toml xml xsd xsl dtd ini cfg properties lock svg csv tsv sql map';
const OTHER_CODE = `ts tsx mts cts jsx vue svelte pyi pyx pm t rake swift scala groovy gradle kts clj ex exs erl hs
  ml fs dart m mm r jl zig nim ps1 psm1 feature cmake mk am ac m4 bzl`;
const BINARY_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${MEDIA} ${ARCHIVES} ${PROGRAMS} ${STORES}`);
const BATCH_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('bat cmd');
const VERBATIM_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('patch diff eml mbox ics vcf http csv tsv snap reg rtf');
const TEMPLATE_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('in tmpl tpl j2 erb template jinja jinja2 tt');
const DOCUMENT_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(DOCUMENTS);
const TYPESCRIPT_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('ts tsx mts cts');
const RUN_WITHOUT_SHEBANG = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${PROGRAMS} bat cmd ps1 com msi`);
const NEVER_RUN = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${MEDIA} ${ARCHIVES} ${DOCUMENTS} ${COMPILED} ${PROJECTS} ${DATA}`);
const CODE = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${COMPILED} ${PROJECTS} ${OTHER_CODE}`);
const SHELL_FILES = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`.bashrc .bash_profile .bash_login .bash_logout .bash_aliases .profile .envrc
  .zshrc .zshenv .zprofile .zlogin .zlogout .kshrc .cshrc .tcshrc .xinitrc .xprofile PKGBUILD APKBUILD`);
const PROJECT_FILE = /^(readme|licen[cs]e|copying|copyright|notice|authors|contributors|codeowners|maintainers|changelog|news|todo|version|kconfig|kbuild|(gnu)?makefile|(docker|container|gem|rake|proc|jenkins|vagrant|pip|just|pod|brew)file)$/i;
const UPPER_CASE_DOCUMENT = /^(INSTALL|CHANGES|HISTORY|THANKS|CREDITS|MANIFEST|LICENSE-\w+)$/;
const SETUP_FILE = /^(readme\.\w+|cmakelists\.txt|requirements[\w-]*\.txt|(package|[tj]sconfig[\w.]*)\.json|(cargo|pyproject)\.toml|pom\.xml|(pytest|tox)\.ini|meson\.build)$/i;
const COMPLETION = /(^|\/)((ba|z)sh[-_])?completions?(\.d)?\/|[-_.]completions?(\.\w*sh)?$/;
const TOOL_SETTINGS = /^\.(\w*ignore|git(attributes|modules|keep)|editorconfig|hgeol|mailmap)$/;
function isShellByName(path, extension) {
    if (TEMPLATE_EXTENSIONS.has(extension)) {
        const filledIn = path.slice(0, -extension.length - 1);
        return hasShellName(filledIn, (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(filledIn));
    }
    return hasShellName(path, extension);
}
function hasShellName(path, extension) {
    return extension ? (0,_languages__WEBPACK_IMPORTED_MODULE_2__/* .languageOfExtension */ .xf)(extension) === _languages__WEBPACK_IMPORTED_MODULE_2__/* .SHELL */ .jN : SHELL_FILES.has((0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
}
function isNeverRun(path, extension) {
    if (extension)
        return NEVER_RUN.has(extension);
    const name = (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path);
    return PROJECT_FILE.test(name) || UPPER_CASE_DOCUMENT.test(name) || TOOL_SETTINGS.test(name);
}
function isCodeOrSetup(path, extension) {
    if (extension === '')
        return isNeverRun(path, extension);
    return CODE.has(extension) || (0,_languages__WEBPACK_IMPORTED_MODULE_2__/* .languageOfExtension */ .xf)(extension) !== undefined || SETUP_FILE.test((0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
}
/** A shell reads these into itself. A shebang there only tells editors the language. */
function isSourced(path) {
    return SHELL_FILES.has((0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) || COMPLETION.test(path);
}


/***/ }),

/***/ 9791:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Lp: () => (/* binding */ Scanner),
  ir: () => (/* binding */ ordinaryFacts),
  SQ: () => (/* binding */ scan)
});

// EXTERNAL MODULE: ./src/base/content.ts
var content = __nccwpck_require__(4092);
// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __nccwpck_require__(2708);
// EXTERNAL MODULE: ./src/scan/endings.ts
var scan_endings = __nccwpck_require__(1457);
// EXTERNAL MODULE: ./src/scan/languages.ts
var languages = __nccwpck_require__(7674);
;// CONCATENATED MODULE: ./src/scan/opening.ts
// Finds a shebang, or a failed attempt at one, in the first bytes of a file.


const BLANKS = /^[ \t\r\n]*/;
const SWAPPED_MARKER = /^(?:!#|#[ \t]+!)(?=[ \t]*\/[\w.-]+\/)/;
const HALF_MARKER = /^[#!](?=(?:\/usr(?:\/local)?)?\/bin\/([\w.+-]+)(?:[ \t\r\n]|$))/;
const ABSOLUTE = /^#![ \t]*\//;
const RUST_ATTRIBUTE = /^#!\s*\[/;
const BELOW_COMMENTS = /^[ \t]*#![ \t]*\/(?:[\w.-]+\/)+[\w.+-]+(?:[ \t]|$)/;
/** `crEndsLines` is true for a file without any LF. */
function findShebangLine(head, crEndsLines) {
    const bomLength = head.startsWith(encoding/* UTF8_BOM */.hD) ? encoding/* UTF8_BOM */.hD.length : 0;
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
    const below = offsetBelowComments(head, start);
    return below === undefined ? undefined : lineAt(below, '#!', 'below-comments');
}
function mistypedMarker(text) {
    const half = HALF_MARKER.exec(text);
    // `#/usr/bin/install is needed` is a comment, so half a marker counts only before an interpreter.
    if (half)
        return half[1] === 'env' || (0,languages/* isKnownInterpreter */.St)(half[1]) ? half[0] : undefined;
    return SWAPPED_MARKER.exec(text)?.[0];
}
function offsetBelowComments(head, start) {
    let isInBlock = false;
    for (const { 0: line, index } of head.slice(start).matchAll(/[^\r\n]+/g)) {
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

// EXTERNAL MODULE: ./src/scan/signatures.ts
var signatures = __nccwpck_require__(954);
;// CONCATENATED MODULE: ./src/scan/scanner.ts
// The full pass: bytes in, facts out. The facts never depend on where the chunks were cut.





/** Stands in for every file that a glance found ordinary. Its counts are not real: rescan before reporting. */
function ordinaryFacts(isOpen) {
    const endings = { ...scan_endings/* NO_ENDINGS */.FC, lf: { count: 1, line: 1 }, isOpen };
    return { ...new Scanner().finish(), size: 1, hasLf: true, endings };
}
const HEAD_BYTES = 8192;
const MARK_BYTES = 4;
// `<<<` is a here-string, and `<< 2` or `<<= x` is arithmetic.
const HERE_DOCUMENT = /(?<!<)<<-?[ \t]{0,32}[^\s<=\d$(]/g;
const HERE_DOCUMENT_SPAN = 40;
const CODING_ON_LINE_2 = /^[^\n]*\n[ \t]*#[^\n]*?coding[:=]/;
class Scanner {
    counter = new scan_endings/* EndingCounter */.CX();
    /** The first bytes, held until there are enough to tell the encoding. */
    start = Buffer.alloc(0);
    wide;
    units;
    size = 0;
    head = '';
    tail = '';
    hasNul = false;
    hasCr = false;
    hasLf = false;
    hasHereDocument = false;
    push(chunk) {
        this.size += chunk.length;
        if (!this.start)
            this.read(chunk);
        else if (this.size < MARK_BYTES)
            this.start = Buffer.concat([this.start, chunk]);
        else
            this.begin(this.start.length ? Buffer.concat([this.start, chunk]) : chunk);
    }
    begin(bytes) {
        this.start = undefined;
        this.wide = (0,encoding/* wideEncoding */.bO)(bytes);
        this.units = this.wide && new encoding/* UnitReader */.o3(this.wide);
        this.read(this.wide ? bytes.subarray(this.wide.width) : bytes);
    }
    read(chunk) {
        // Wide text is scanned as one byte per code unit; all that matters about a unit is in ASCII.
        const bytes = this.units
            ? Buffer.from(Uint8Array.from(this.units.read(chunk), unit => Math.min(unit, 0x80)))
            : chunk;
        if (this.head.length < HEAD_BYTES)
            this.head += bytes.toString('latin1', 0, HEAD_BYTES - this.head.length);
        this.hasNul ||= bytes.includes(0);
        this.hasCr ||= bytes.includes(content.CR);
        this.hasLf ||= bytes.includes(content.LF);
        if (this.hasNul)
            return;
        this.counter.push(bytes);
        if (!this.hasHereDocument)
            this.lookForHereDocument(bytes);
    }
    lookForHereDocument(bytes) {
        const text = this.tail + bytes.toString('latin1');
        // The first character of a full tail is there only for the look-behind.
        HERE_DOCUMENT.lastIndex = this.tail.length === HERE_DOCUMENT_SPAN ? 1 : 0;
        this.hasHereDocument = HERE_DOCUMENT.test(text);
        this.tail = text.slice(-HERE_DOCUMENT_SPAN);
    }
    finish() {
        if (this.start)
            this.begin(this.start);
        const { head, hasCr, hasLf } = this;
        const signature = this.wide ? undefined : (0,signatures/* signatureOf */.y)(head);
        const hasBinaryBytes = this.wide ? this.units.hasRest : this.counter.isMostlyUnprintable;
        const isBinary = this.hasNul || hasBinaryBytes || signature === 'data' || signature === 'program';
        const line = findShebangLine(head, !hasLf);
        return {
            size: this.size,
            isBinary,
            signature,
            wide: isBinary ? undefined : this.wide,
            hasUtf8Bom: head.startsWith(encoding/* UTF8_BOM */.hD),
            hasCr,
            hasLf,
            endings: isBinary ? scan_endings/* NO_ENDINGS */.FC : this.counter.finish(),
            shebangLine: line && this.wide ? { ...line, flaws: ['wide', ...line.flaws] } : line,
            hasHereDocument: this.hasHereDocument && !isBinary,
            hasCodingOnLine2: CODING_ON_LINE_2.test(head),
        };
    }
}
function scan(content) {
    const scanner = new Scanner();
    for (const chunk of content)
        scanner.push(chunk);
    return scanner.finish();
}


/***/ }),

/***/ 954:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ signatureOf)
/* harmony export */ });
const LFS_POINTER = /^version https:\/\/(git-lfs\.github\.com|hawser\.github\.com)\/spec\/v1\r?\n/;
const LFS_POINTER_BYTES = 1024;
// ELF, PE, Mach-O in its byte orders and widths, universal Mach-O, and WebAssembly.
const PROGRAM = /^(\x7fELF|MZ[^]{0,126}\0|\xfe\xed\xfa[\xce\xcf]|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|\0asm)/;
// Formats that hold byte offsets or lengths, and may have neither a NUL nor many control bytes.
const DATA = /^(%PDF-|%FDF-|\x89PNG|GIF8[79]a|\xff\xd8\xff|PK\x03\x04|\x1f\x8b|!<arch>\n|# v[23] git bundle\n|SVN-fs-dump-format-version:|WARC\/[01]\.)/;
/** `head` is the start of a file, one character per byte. */
function signatureOf(head) {
    if (DATA.test(head))
        return 'data';
    if (PROGRAM.test(head))
        return 'program';
    return LFS_POINTER.test(head) && head.length < LFS_POINTER_BYTES ? 'lfs-pointer' : undefined;
}


/***/ }),

/***/ 8913:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   NQ: () => (/* binding */ EXECUTABLE_BIT),
/* harmony export */   Xi: () => (/* binding */ scanJob),
/* harmony export */   sP: () => (/* binding */ glanceJob)
/* harmony export */ });
/* harmony import */ var _scan_glance__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(333);
/* harmony import */ var _scan_scanner__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9791);
/* harmony import */ var _files__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3206);



/** Added to a `Look`. One small number per file keeps the workers' answers cheap to copy. */
const EXECUTABLE_BIT = 8;
const glanceJob = {
    name: 'glance',
    threadsFrom: 4000,
    run: (path, root) => (0,_files__WEBPACK_IMPORTED_MODULE_2__/* .withFile */ .D4)(root, path, ({ content, stats }) => {
        const glance = new _scan_glance__WEBPACK_IMPORTED_MODULE_0__/* .Glance */ .J();
        for (const chunk of content)
            if (!glance.push(chunk))
                break;
        return glance.finish() | (stats.mode & 0o100 ? EXECUTABLE_BIT : 0);
    }),
};
const scanJob = {
    name: 'scan',
    threadsFrom: 2000,
    run: (path, root) => (0,_files__WEBPACK_IMPORTED_MODULE_2__/* .withFile */ .D4)(root, path, ({ content }) => (0,_scan_scanner__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .SQ)(content)),
};


/***/ }),

/***/ 3206:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   D4: () => (/* binding */ withFile),
/* harmony export */   LW: () => (/* binding */ statInside),
/* harmony export */   Tj: () => (/* binding */ isStillInside),
/* harmony export */   x5: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4758);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(766);
// Opens files beneath a root without ever passing through a symlink.




// Non-blocking, so that a FIFO in a file's place cannot hang the run.
const READ_FLAGS = node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_RDONLY | (node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW ?? 0) | (node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NONBLOCK ?? 0);
const ABSENT = ['ENOENT', 'ENOTDIR', 'ENXIO', 'EISDIR', 'EOPNOTSUPP'];
// Small enough to stay in the processor's cache between the read and the searches.
const buffer = Buffer.allocUnsafeSlow(256 * 1024);
const realFolders = new Map();
function locate(root, path) {
    return (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .systemPath */ .BX)(`${root}/${path}`);
}
function statInside(root, path) {
    try {
        return isRealFolder(root, (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path))
            ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(locate(root, path), { throwIfNoEntry: false })
            : undefined;
    }
    catch (error) {
        if ((0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) === 'ENOTDIR')
            return undefined;
        throw (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .systemFailure */ .oM)(`read ${(0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(path)}`, error);
    }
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
/** Like the check made on opening, but never from memory: for the moment before a write. */
function isStillInside(root, path) {
    for (let folder = (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path); folder; folder = (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .parentOf */ .gN)(folder)) {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(locate(root, folder.slice(0, -1)), { throwIfNoEntry: false })?.isDirectory())
            return false;
    }
    return true;
}
function withFile(root, path, use) {
    let descriptor;
    try {
        if (!isRealFolder(root, (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(path)))
            return 'absent';
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.O_NOFOLLOW && statInside(root, path)?.isSymbolicLink())
            return 'symlink';
        descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(locate(root, path), READ_FLAGS);
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor);
        return stats.isFile() ? use({ content: contentOf(descriptor, stats.size), stats }) : 'absent';
    }
    catch (error) {
        const cause = descriptor === undefined ? (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .errorCode */ .CA)(error) : undefined;
        if (cause === 'ELOOP' || cause === 'EMLINK')
            return 'symlink';
        if (cause && ABSENT.includes(cause))
            return 'absent';
        throw (0,_base_errors__WEBPACK_IMPORTED_MODULE_1__/* .systemFailure */ .oM)(`read ${(0,_base_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(path)}`, error);
    }
    finally {
        if (descriptor !== undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}
function contentOf(descriptor, size) {
    return new FileContent(descriptor, size);
}
class FileContent {
    descriptor;
    size;
    constructor(descriptor, size) {
        this.descriptor = descriptor;
        this.size = size;
    }
    *[Symbol.iterator]() {
        for (let position = 0; position < this.size;) {
            const length = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(this.descriptor, buffer, 0, buffer.length, position);
            if (length === 0)
                return;
            position += length;
            yield buffer.subarray(0, length);
        }
    }
}


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = require("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = require("fs");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = require("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = require("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = require("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = require("node:fs/promises");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = require("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = require("node:process");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = require("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = require("node:stream/promises");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = require("node:util");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = require("node:worker_threads");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = require("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = require("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = require("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = require("stream");

/***/ }),

/***/ 9023:
/***/ ((module) => {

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
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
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
/******/ 		var installChunk = (chunk) => {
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
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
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
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
__nccwpck_require__.r(__webpack_exports__);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_threads__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4656);
/* harmony import */ var _fix_convert__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2324);
/* harmony import */ var _source_disk_jobs__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8913);




if (node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.isMainThread)
    void Promise.all(/* import() */[__nccwpck_require__.e(696), __nccwpck_require__.e(662)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4662)).then(({ main }) => main(process.argv));
else
    (0,_base_threads__WEBPACK_IMPORTED_MODULE_1__/* .serveJobs */ .a_)([_source_disk_jobs__WEBPACK_IMPORTED_MODULE_3__/* .glanceJob */ .sP, _source_disk_jobs__WEBPACK_IMPORTED_MODULE_3__/* .scanJob */ .Xi, _fix_convert__WEBPACK_IMPORTED_MODULE_2__/* .convertJob */ .j]);

module.exports = __webpack_exports__;
/******/ })()
;