"use strict";
exports.id = 455;
exports.ids = [455];
exports.modules = {

/***/ 455:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  printPatch: () => (/* binding */ printPatch)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/fix/patch.ts
// Writes rewrites as a patch that `git apply` takes. No diff library is needed: a fix changes lines in
// place or at the ends of a file, so lines pair up by position, in linear time and as bytes.


const CONTEXT = 3;
function patchOf(rewrites) {
    return Buffer.concat(rewrites.map(rewrite => Buffer.from(filePatch(rewrite), 'latin1')));
}
function filePatch({ path, before, bytes, mode }) {
    const named = (side) => /^[\w./+,=@~-]+$/.test(path) ? `${side}/${path}` : (0,paths/* gitQuoted */.HW)(`${side}/${path}`);
    const header = [`diff --git ${named('a')} ${named('b')}\n`];
    if (!before)
        header.push(`new file mode ${content/* MODE_NUMBERS */.JN[mode]}\n`);
    else if (before.mode !== mode)
        header.push(`old mode ${content/* MODE_NUMBERS */.JN[before.mode]}\nnew mode ${content/* MODE_NUMBERS */.JN[mode]}\n`);
    if (before?.bytes.equals(bytes))
        return header.join('');
    const [old, now] = [(0,content/* linesIn */.hl)(before?.bytes.toString('latin1') ?? ''), (0,content/* linesIn */.hl)(bytes.toString('latin1'))];
    header.push(`--- ${before ? named('a') : '/dev/null'}\n+++ ${named('b')}\n`);
    return (header.join('') +
        groupRuns(runsBetween(old, now))
            .map(runs => hunk(runs, old, now))
            .join(''));
}
function runsBetween(old, now) {
    if (old.length !== now.length) {
        const shorter = Math.min(old.length, now.length);
        let [start, tail] = [0, 0];
        while (start < shorter && old[start] === now[start])
            start++;
        while (tail < shorter - start && old.at(-1 - tail) === now.at(-1 - tail))
            tail++;
        return [{ start, end: old.length - tail, newEnd: now.length - tail }];
    }
    const runs = [];
    old.forEach((line, index) => {
        if (line === now[index])
            return;
        const last = runs.at(-1);
        if (last?.end === index)
            last.end = last.newEnd = index + 1;
        else
            runs.push({ start: index, end: index + 1, newEnd: index + 1 });
    });
    return runs;
}
/** Runs whose context would touch share a hunk. */
function groupRuns(runs) {
    const groups = [];
    for (const run of runs) {
        const group = groups.at(-1);
        if (group && run.start - group.at(-1).end <= 2 * CONTEXT)
            group.push(run);
        else
            groups.push([run]);
    }
    return groups;
}
function hunk(runs, old, now) {
    const last = runs.at(-1);
    const [from, to] = [Math.max(0, runs[0].start - CONTEXT), Math.min(old.length, last.end + CONTEXT)];
    const range = (length) => `${length === 0 ? from : from + 1},${length}`;
    const marked = (mark, lines) => lines
        .map(line => `${mark}${line}${line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'}`)
        .join('');
    let text = `@@ -${range(to - from)} +${range(to - from + last.newEnd - last.end)} @@\n`;
    let at = from;
    for (const { start, end, newEnd } of runs) {
        text +=
            marked(' ', old.slice(at, start)) +
                marked('-', old.slice(start, end)) +
                marked('+', now.slice(start, newEnd));
        at = end;
    }
    return text + marked(' ', old.slice(at, to));
}

// EXTERNAL MODULE: ./src/fix/plan.ts
var plan = __webpack_require__(9244);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/cli/check.ts
var check = __webpack_require__(6418);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
;// CONCATENATED MODULE: ./src/cli/patch.ts
// `eolint fix --dry-run`: the fixes as a patch, and the command that applies it in this clone.









async function printPatch(result, { snapshot }, { place, invocation }, flags) {
    const fixable = result.fixable.filter(file => !isBeyondPatch(file));
    const { rewrites, tooLarge } = await (0,plan/* planRewrites */.H8)({ ...result, fixable }, snapshot, flags.unsafe ?? false);
    const patch = patchOf(rewrites);
    const forEyes = () => (0,paths/* decodeBytes */.yj)(patch).replace(/[^\n\t]+/g, text => (0,util_text/* visible */.RK)(text.replaceAll('\r', '^M')));
    if (flags.output)
        (await __webpack_require__.e(/* import() */ 264).then(__webpack_require__.bind(__webpack_require__, 7264))).writeOutput(flags.output, patch);
    else
        await (0,output/* print */.yy)((0,output/* isTerminal */.Hd)('stdout') ? forEyes() : patch);
    const leaveOut = (path, reason) => (0,output/* printNote */.cN)(`${(0,util_text/* code */.aY)(place.localPath(path))} ${reason}; \`eolint fix\` mends it.`);
    for (const path of tooLarge)
        leaveOut(path, `is over the limit of ${(0,limits/* formatSize */.X)(limits/* LIMITS */.b.fixInMemoryBytes)} for a patch`);
    for (const { path } of result.fixable.filter(isBeyondPatch))
        leaveOut(path, 'is not in the patch, since git would add its CRs again as it applies one');
    (0,output/* printNote */.cN)((0,report_text.textFooter)(result, { ...(0,check/* textOptions */.aW)(invocation, flags), ...(0,output/* terminalOf */.g5)('stderr') }).trimEnd());
    if (rewrites.length > 0)
        (0,output/* printNote */.cN)(howToApply(rewrites, fixable, place.root, flags));
    return (0,output/* printFailures */.tD)(snapshot.unread) ?? (0,check/* statusOf */.c2)(result, flags);
}
function isBeyondPatch({ hasOnlyCheckoutCrs, wanted, problems }) {
    return hasOnlyCheckoutCrs && wanted === 'lf' && problems.some(({ rule }) => rule === 'script-cr');
}
function howToApply(rewrites, files, root, { output }) {
    const byPath = new Map(files.map(file => [file.path, file]));
    // Git would not take these changes from the disk, or would undo them as it writes there.
    const needsIndex = rewrites.some(({ path, mode, bytes, before }) => {
        const { checkIn, wanted } = byPath.get(path) ?? {};
        if (!checkIn?.isTracked || !before)
            return false;
        if (mode !== before.mode && !checkIn.trustsFileMode)
            return true;
        return checkIn.checkoutCause !== undefined && wanted === 'lf' && !bytes.equals(before.bytes);
    });
    // In a subfolder, git passes over the files outside it in silence.
    const isAtRoot = (0,external_node_path_.resolve)() === (0,external_node_path_.resolve)(root);
    const words = [
        isAtRoot ? 'git apply' : `git -C ${(0,util_text/* pathArgument */.dO)((0,paths/* withSlashes */.sq)(root))} apply`,
        ...(needsIndex ? ['--index'] : []),
        ...(output ? [(0,util_text/* pathArgument */.dO)(isAtRoot ? output : (0,paths/* withSlashes */.sq)((0,external_node_path_.resolve)(output)))] : []),
    ];
    return `Apply the patch with ${(0,util_text/* code */.aY)(words.join(' '))}${needsIndex ? ', once any edits to these files are staged' : ''}.`;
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