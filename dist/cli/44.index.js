"use strict";
exports.id = 44;
exports.ids = [44,78,655,794,845];
exports.modules = {

/***/ 8123:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ CALLER_LIMITS)
/* harmony export */ });
// docs/callers.md states these.
const CALLER_LIMITS = {
    /** Callers that are read in one check, and as many scripts that they run. */
    files: 200,
    bytes: 256 * 1024,
    /** The parser takes quadratic time over an instruction's flags. */
    dockerfileBytes: 128 * 1024,
    /** YAML's aliases and GitLab's `extends` repeat a script, so the sum is bounded too. */
    shellCharacters: 1024 * 1024,
    yamlAliases: 1000,
    pathLength: 1024,
};


/***/ }),

/***/ 4863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ unwrapped),
/* harmony export */   Y: () => (/* binding */ isWrapper)
/* harmony export */ });
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4964);
// The commands that run their arguments as another command.

const INIT = { skips: /^(-[sgvwc]+|--single-child|--verbose)$/ };
const WRAPPERS = new Map(Object.entries({
    exec: {},
    command: {},
    nohup: {},
    time: { skips: /^-[pv]$/ },
    nice: { skips: /^-n?-?\d+$/, valued: /^-n$/ },
    env: { skips: /^(-i|\w+=.*)$/s, valued: /^-u$/ },
    'cross-env': { skips: /^\w+=/ },
    sudo: { skips: /^(-[EHn]+|--preserve-env(=.*)?|\w+=.*)$/s, valued: /^-[ug]$/ },
    timeout: { skips: /^--(foreground|preserve-status|[\w-]+=.*)$/, valued: /^-[sk]$/, operands: 1 },
    'xvfb-run': { skips: /^(-a|--auto-servernum|--[\w-]+=.*)$/, valued: /^-[sne]$/ },
    gosu: { operands: 1 },
    'su-exec': { operands: 1 },
    tini: INIT,
    'tini-static': INIT,
    'dumb-init': INIT,
    catatonit: INIT,
    travis_retry: {},
    travis_wait: { skips: /^\d+$/ },
}));
function isWrapper(word) {
    return WRAPPERS.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(word));
}
/** The command that is run in the end. After an option that is not known here, that option stands first. */
function unwrapped(words) {
    let at = 0;
    for (let wrapper; (wrapper = WRAPPERS.get((0,_util_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(words[at] ?? '')));) {
        const { skips, valued, operands = 0 } = wrapper;
        for (at++; at < words.length; at++) {
            if (valued?.test(words[at]))
                at++;
            else if (words[at] !== '--' && !skips?.test(words[at]))
                break;
        }
        if (!words[at]?.startsWith('-'))
            at += operands;
    }
    return words.slice(at);
}


/***/ }),

/***/ 8044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExplain: () => (/* binding */ runExplain),
  runList: () => (/* binding */ runList)
});

// EXTERNAL MODULE: ./src/lint/check.ts
var check = __webpack_require__(1165);
// EXTERNAL MODULE: ./src/lint/context/calls.ts + 3 modules
var context_calls = __webpack_require__(845);
// EXTERNAL MODULE: ./src/lint/describe.ts
var describe = __webpack_require__(2252);
// EXTERNAL MODULE: ./src/report/excerpts.ts
var report_excerpts = __webpack_require__(4078);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var content_endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/analyze/file-types/formats.ts
var formats = __webpack_require__(9251);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __webpack_require__(9565);
// EXTERNAL MODULE: ./src/config/clauses.ts
var clauses = __webpack_require__(1292);
// EXTERNAL MODULE: ./src/lint/context/conventions.ts
var conventions = __webpack_require__(7221);
// EXTERNAL MODULE: ./src/lint/rules/advice.ts
var advice = __webpack_require__(7769);
// EXTERNAL MODULE: ./src/lint/rules/shared.ts
var shared = __webpack_require__(1568);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/report/advice.ts
var report_advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/util/encoding.ts
var encoding = __webpack_require__(2195);
;// CONCATENATED MODULE: ./src/report/listing.ts
// What `eolint list` and `eolint explain` say of a file's kind, endings and mode.




function endingsWord(endings) {
    return (0,content_endings/* endingCount */.fp)(endings) === 0 ? 'none' : ((0,content_endings/* uniformEnding */.Kg)(endings) ?? 'mixed');
}
function listRow({ path, mode, skipped, kind, info }) {
    return {
        path,
        kind: skipped ?? kind,
        endings: skipped || info.isBinary ? '-' : endingsWord(info.endings),
        mode: content/* MODE_NUMBERS */.JN[mode],
    };
}
function listText(files, localPath) {
    return files
        .map(listRow)
        .map(({ path, kind, endings, mode }) => `${kind.padEnd(11)} ${endings.padEnd(5)} ${mode} ${(0,util_text/* visible */.RK)(localPath(path))}\n`)
        .join('');
}
function kindText({ skipped, kind, isShell, isTemplate, info }) {
    if (skipped)
        return `${skipped}: never read through, never changed`;
    if (kind === 'signed')
        return 'signed text';
    if (kind === 'basic')
        return 'VBA or VB6 source';
    if (kind === 'studio')
        return 'Developer Studio project';
    if (kind === 'unix')
        return 'text that a Unix tool reads';
    if (info.wideEncoding)
        return `wide text (${(0,encoding/* encodingName */.xZ)(info.wideEncoding)})`;
    if (kind === 'payload')
        return 'script with a binary payload';
    return `${isShell ? 'shell ' : ''}${kind}${isTemplate ? ' (template)' : ''}`;
}

// EXTERNAL MODULE: ./src/report/tally.ts
var tally = __webpack_require__(6900);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/report/explanation.ts














const NAME_WIDTH = 12;
function explanation(file, { firstLine, calls }, result, options) {
    const { findings, preExisting } = result;
    const modeConvention = file.baseline?.modeConvention;
    const path = options.localPath(file.path);
    const table = (rows) => rows
        .filter(([, text]) => text !== undefined)
        .map(([name, text]) => `  ${(0,terminal/* paint */.n)(options, 'dim', name.padEnd(NAME_WIDTH))}${name === 'line 1' ? text : (0,terminal/* wrap */.L)(options, text, NAME_WIDTH + 2)}\n`)
        .join('');
    const text = file.skipped || file.kind === 'binary' ? undefined : file;
    const advice = remedies(file, findings, options);
    return [
        `${(0,terminal/* paint */.n)(options, 'bold', (0,util_text/* visible */.RK)(path))}\n`,
        table([
            ['kind', kindText(file)],
            [
                'mode',
                `${content/* MODE_NUMBERS */.JN[file.mode]}${file.mode === 'executable' ? ' (executable)' : file.mode === 'plain' ? ' (not executable)' : ''}`,
            ],
            ['line 1', text && firstLine && (0,report_text.showLine)(firstLine, false).text],
            ...(text && text.kind !== 'payload' ? endingRows(text) : []),
            ['pinned', file.protection?.reason],
            ['bit', text?.shebang && (0,file_types_protected/* bitUseOf */.iV)(file.path, file.info)?.reason],
            [
                'data',
                text && (0,formats/* dataLinesFinder */.ov)(file.path) && file.info.ignored && 'the CRs that match the macOS folder icon',
            ],
            ['target', file.target && (0,util_text/* code */.aY)(file.target)],
            ...calls.map((call, at) => [at === 0 ? 'called by' : '', describeCall(call, options)]),
            ['neighbours', modeConvention && (0,conventions/* describeConvention */.BJ)(modeConvention, 'have the bit', 'have no bit')],
        ]),
        '\n',
        findings.length > 0 ? (0,report_text.textFindings)(findings, options) : `${(0,terminal/* paint */.n)(options, 'good', 'No problems.')}\n`,
        preExisting > 0 ? `${(0,terminal/* wrap */.L)(options, (0,tally/* preExistingNote */.vG)(result, '--no-only-new'), 0)}\n` : '',
        advice.length > 0 ? `${(0,terminal/* paint */.n)(options, 'bold', 'To mend it without eolint')}\n${table(advice)}` : '',
    ].join('');
}
function describeCall({ caller, line, needs }, { localPath }) {
    const wanted = (0,util_text/* listed */.KE)(needs.map(need => (need === 'bit' ? 'the bit' : 'a shebang')), 'and');
    return `${(0,util_text/* code */.aY)(`${localPath(caller)}:${line}`)}, ${wanted ? `which needs ${wanted}` : 'where it may be given the bit first'}`;
}
function cited(origin) {
    return `${(0,util_text/* code */.aY)(origin.text)} (${(0,util_text/* visible */.RK)((0,clauses/* placeOf */.$t)(origin))})`;
}
function countsOf({ lf, crlf, doubled, cr, stray, lacksFinalNewline }) {
    const kinds = Object.entries({ LF: lf, CRLF: crlf, 'CR CR LF': doubled, CR: cr }).filter(([, { count }]) => count > 0);
    return [
        (0,util_text/* listed */.KE)(kinds.map(([name, { count }]) => `${name} on ${(0,util_text/* counted */.hS)(count, 'line')}`), 'and') || 'none',
        stray.count > 0 && (0,util_text/* counted */.hS)(stray.count, 'stray CR'),
        lacksFinalNewline && 'no final newline',
    ]
        .filter(Boolean)
        .join('; ');
}
function endingRows(file) {
    const { info, endings, expected, wanted, isNormalised, isInGit, policy, hasOnlyCheckoutCrs, checkIn } = file;
    const reason = expected.origin
        ? cited(expected.origin)
        : `${expected.builtIn} (${expected.by === 'past' || expected.by === 'habit' ? 'assumed' : 'built in'})`;
    const hadEnding = !isNormalised && file.baseline?.had !== undefined && (0,content_endings/* endingCount */.fp)(file.baseline.had) > 0;
    const wants = wanted
        ? `${shared/* ENDING_NAMES */.hw[wanted]}${expected.value === 'keep' && hadEnding ? ', which it had before' : ''}`
        : 'no particular ending';
    const rows = [
        ['endings', countsOf(info.endings)],
        [
            'cause',
            hasOnlyCheckoutCrs ? `git added the CRs on checkout, because of ${checkIn.checkoutCause}` : undefined,
        ],
        ['wants', `${wants}: ${reason}`],
    ];
    if (!isInGit)
        return rows;
    const stored = endingsWord(endings)
        .toUpperCase()
        .replace('MIXED', 'mixed endings')
        .replace('NONE', 'no endings');
    return [
        ...rows,
        [
            'git stores',
            `${stored}${isNormalised ? `; ${cited(policy.attributes.text.origin)} asks for LF` : ''}`,
        ],
        ['on Linux', `a checkout has ${convertsToCrlf(file, false) ? 'CRLF' : stored}`],
        [
            'on Windows',
            `a checkout has ${convertsToCrlf(file, true) ? 'CRLF' : stored}, with Git for Windows' defaults`,
        ],
    ];
}
function convertsToCrlf({ policy, endings, kind }, isWindows) {
    const { text, eol } = policy.attributes;
    if (kind === 'wide' ||
        text?.value === 'off' ||
        endings.lf.count === 0 ||
        !(eol ? eol.value === 'crlf' : isWindows))
        return false;
    // Without plain `text`, git leaves alone a blob that has any CR.
    return text?.value === 'on' || (0,content_endings/* crlfCount */.Nu)(endings) + endings.stray.count === 0;
}
function remedies(file, findings, options) {
    const { wanted, isInGit, shebang } = file;
    const has = (rule) => findings.some(finding => finding.rule === rule);
    const rows = [];
    if (has('script-cr') || has('line-ending')) {
        const ending = has('script-cr') || wanted !== 'crlf' ? 'lf' : 'crlf';
        const name = shared/* ENDING_NAMES */.hw[ending];
        const line = (0,report_advice/* adviceText */.YM)((0,advice/* attributeLine */.zL)(file, `text eol=${ending}`), findings[0], options);
        const refresh = (0,report_advice/* commandsText */.Y3)((0,advice/* renormalise */.SH)(file), options);
        rows.push(['git', isInGit ? `${line}; run ${refresh}, then delete the file and check it out again` : undefined], ['VS Code', `click LF or CRLF in the status bar, choose ${name}, and save`], ['JetBrains', `File > File Properties > Line Separators > ${name}`], ['Notepad++', `Edit > EOL Conversion > ${ending === 'lf' ? 'Unix (LF)' : 'Windows (CR LF)'}`], ['Vim', `\`:e ++ff=dos\`, then \`:w ++ff=${ending === 'lf' ? 'unix' : 'dos'}\``]);
    }
    if (has('script-not-executable') || (has('executable-not-script') && !shebang)) {
        const change = has('script-not-executable') ? '+x' : '-x';
        rows.push(['mode', (0,report_advice/* commandsText */.Y3)((0,advice/* changeModeCommands */.SI)(file, change), options)]);
    }
    return rows;
}

// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/cli/check.ts
var cli_check = __webpack_require__(6418);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 2 modules
var cli_request = __webpack_require__(6368);
// EXTERNAL MODULE: ./src/cli/unmatched.ts
var unmatched = __webpack_require__(8207);
;// CONCATENATED MODULE: ./src/cli/inspect.ts
// The commands that describe files: `list` and `explain`.














const LARGEST_SHOWN = 64 * 1024 * 1024;
async function runList(paths, flags) {
    const request = await (0,cli_request/* openRequest */.G)(paths, flags);
    const { place, source, options } = request;
    const files = await (0,describe/* describe */.q)({ ...source, change: undefined }, options, !flags.z);
    await (0,unmatched/* noteIfNoFile */.T2)(files.length, request, paths, flags);
    if (flags.z) {
        // Names alone are for piping into commands that take files, and a submodule is a folder.
        const named = files.filter(({ skipped }) => skipped !== 'submodule');
        await (0,output/* print */.yy)((0,util_paths/* encodeBytes */.MW)(named.map(({ path }) => `${place.localPath(path)}\0`).join('')));
    }
    else if (flags.format === 'json') {
        await (0,output/* print */.yy)((0,json.toJson)({ version: 1, files: files.map(listRow) }));
    }
    else {
        await (0,output/* print */.yy)(listText(files, place.localPath));
    }
    return (0,output/* printFailures */.tD)(source.snapshot.unread) ?? 0;
}
async function runExplain(operand, flags) {
    const { place, source, options, invocation } = await (0,cli_request/* openRequest */.G)([operand], flags);
    const { snapshot } = source;
    const path = place.named[0];
    const [entry] = await snapshot.find([path]);
    if (!entry)
        throw new errors/* Failure */.HR(`${(0,util_text/* code */.aY)(operand)} is not a file`, 'Name one file. `eolint list` describes a folder.');
    const one = { ...source, changed: [entry] };
    const [file] = await (0,describe/* describe */.q)(one, options, true);
    if ((0,output/* printFailures */.tD)(snapshot.unread))
        return 2;
    if (!file) {
        await (0,output/* print */.yy)(`${(0,util_text/* code */.aY)(operand)} is not checked: \`include\`, \`exclude\` or \`extensions\` leaves it out.\n`);
        return 0;
    }
    let firstLine;
    await snapshot.read(file.skipped ? [] : [entry], LARGEST_SHOWN, (_, bytes) => (firstLine = bytes && (0,report_excerpts.lineOf)(bytes, 1)));
    const result = await (0,check/* check */.z)(one, options);
    const excerpts = await (0,report_excerpts.readExcerpts)(result.findings, snapshot);
    const calls = file.skipped ? [] : await (0,context_calls.callsTo)(path, snapshot);
    await (0,output/* print */.yy)(explanation(file, { firstLine, calls }, result, { ...(0,cli_check/* textOptions */.aW)(invocation, flags), excerpts }));
    return 0;
}


/***/ }),

/***/ 845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  callersOf: () => (/* binding */ callersOf),
  callsTo: () => (/* binding */ callsTo),
  newlyCalledBy: () => (/* binding */ newlyCalledBy)
});

// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/analyze/callers/limits.ts
var limits = __webpack_require__(8123);
// EXTERNAL MODULE: ./src/analyze/callers/wrappers.ts
var wrappers = __webpack_require__(4863);
;// CONCATENATED MODULE: ./src/analyze/callers/glance.ts
// A search of a caller's text, which spares most of them a parser.



const KEYWORD = /^(if|then|elif|else|while|until|do|-[a-z]*c)$|=/;
/** The name of every file that it may call, and some more. */
function namesCalledBy({ kind, text }) {
    const names = new Set();
    for (const line of (kind === 'package' ? scriptsIn(text) : text).split(/\n|\\n/)) {
        let [isArgument, isWrapped] = [false, false];
        for (const [word] of line.matchAll(/[^\s"'`;&|(){}[\]<>,\\]+|[;&|(){}[`,]/g)) {
            // An image's files get new names, and are found on the `PATH`.
            if (kind === 'docker' || (word.includes('/') && (isWrapped || !isArgument)))
                names.add((0,util_paths/* nameOf */.Vb)(word));
            isWrapped ||= (0,wrappers/* isWrapper */.Y)(word.replace(/^[@+-]+/, '')) || KEYWORD.test(word);
            isArgument = /^[\w.].*(?<!:)$/.test(word);
        }
    }
    return names;
}
function scriptsIn(manifest) {
    try {
        const { scripts } = JSON.parse(manifest);
        return Object.values(scripts ?? {}).join('\n');
    }
    catch {
        return '';
    }
}
/** Whether it spells the end of a file's path, as any certain call does outside an image. */
function mayCall(caller, target) {
    const [name, folder] = [(0,util_paths/* nameOf */.Vb)(target), (0,util_paths/* nameOf */.Vb)((0,util_paths/* folderOf */.yS)(target).slice(0, -1))];
    const { kind, text } = caller;
    if (kind === 'docker')
        return mayBearOn(caller, [name]);
    for (let at = -1; (at = text.indexOf(name, at + 1)) >= 0;) {
        if (/^[\w./-]/.test(text.slice(at + name.length, at + name.length + 1)))
            continue;
        if (!/\/["']?$/.test(text.slice(Math.max(0, at - 2), at)))
            continue;
        const [, spelt] = /(?:(?<=^|[\s/])(\w[\w.-]*))?\/["']?$/.exec(text.slice(Math.max(0, at - limits/* CALLER_LIMITS */.t.pathLength), at)) ?? [];
        if (!spelt || !folder || folder.endsWith(spelt))
            return true;
    }
    return false;
}
/** Whether it may call a file with one of these names, or excuse a call to one. */
function mayBearOn({ text }, names) {
    return /chmod|uses:\s*["']?\./i.test(text) || names.some(name => text.includes(name));
}

;// CONCATENATED MODULE: ./src/analyze/callers/standing.ts
// Sets the calls of some callers against what all of them excuse.

const STARTED_BY = {
    make: /\bg?make\b|MAKE[)}]|^[-s]?include\s/m,
    package: /\b(p?npm|yarn|bun)\b/,
    action: /uses:\s*["']?\./,
    workflow: /uses:\s*["']?\.\/\.github\/workflows/,
    gitlab: /^include:/m,
};
/** The calls to a file that are certain, each with the needs that nothing may meet for it. */
function standingCalls(path, readings) {
    return readings.flatMap(reading => {
        const own = reading.calls.filter(({ target }) => target === path);
        if (own.length === 0)
            return [];
        // An action or a reusable workflow runs where the jobs that use it do.
        const uses = usesOf(reading, readings);
        const isUsedHere = uses.some(({ isSure }) => isSure);
        const calls = own.filter(({ isForHire }) => isUsedHere || (uses.length === 0 && !isForHire));
        const given = readings.flatMap(other => givenBy(other, path, other === reading || starts(other, reading) || starts(reading, other)));
        const byLine = new Map();
        // Jobs and stages that share a line are one call.
        for (const call of calls) {
            const needs = new Set([...call.needs, ...(byLine.get(call.line)?.needs ?? [])]);
            byLine.set(call.line, { ...call, needs: [...needs].filter(need => !given.includes(need)) });
        }
        return [...byLine.values()];
    });
}
/** Whether a `chmod` is plainly about the file. */
function isGivenBit(path, readings) {
    return readings.some(reading => givenBy(reading, path, false).includes('bit'));
}
/** A vague excuse counts only where the two callers may run together. */
function givenBy({ excuses }, path, runsAlong) {
    return excuses.flatMap(({ gives, isFirm, covers }) => ((isFirm || runsAlong) && covers(path) ? gives : []));
}
function starts(outer, inner) {
    return STARTED_BY[inner.kind]?.test(outer.text) ?? false;
}
function usesOf({ path, kind }, readings) {
    const usedAs = kind === 'action' ? (0,util_paths/* folderOf */.yS)(path).slice(0, -1) : path;
    return readings.flatMap(({ uses }) => uses).filter(use => use.path === usedAs);
}

// EXTERNAL MODULE: ./src/analyze/file-types/callers.ts
var file_types_callers = __webpack_require__(9019);
// EXTERNAL MODULE: ./src/analyze/file-types/test-data.ts
var test_data = __webpack_require__(7576);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
;// CONCATENATED MODULE: ./src/lint/context/caller-files.ts





const opened = new WeakMap();
function callerFilesOf(snapshot) {
    return (0,collections/* getOrCreate */.Ic)(opened, snapshot, () => new CallerFiles(snapshot));
}
class CallerFiles {
    snapshot;
    texts = new Map();
    readings = new Map();
    constructor(snapshot) {
        this.snapshot = snapshot;
    }
    /** Those that exist, and are within the limits. */
    async callersAt(paths) {
        const texts = await this.textsAt(paths);
        return Array.from(texts, ([path, text]) => ({ path, kind: (0,file_types_callers/* callerKindOf */.jz)(path), text }));
    }
    async parsed(callers) {
        for (const caller of callers.filter(({ path }) => !this.readings.has(path))) {
            const { readCaller } = await Promise.all(/* import() */[__webpack_require__.e(989), __webpack_require__.e(211)]).then(__webpack_require__.bind(__webpack_require__, 8211));
            this.readings.set(caller.path, await readCaller(caller, await this.snapshot.paths()));
        }
        return callers.flatMap(({ path }) => this.readings.get(path) ?? []);
    }
    /**
     * By how many folders a caller has to climb to reach one of `targets`. Of those that are equally far, all are read or
     * none, so that no verdict rests on the alphabet. Only the nearest are cut to fit the limit.
     */
    async nearest(targets, touched) {
        const above = (0,util_paths/* foldersAbove */.Zv)(targets);
        const climbFrom = (folder) => (above.has(folder) ? 0 : 1 + climbFrom((0,util_paths/* parentOf */.gN)(folder)));
        // Workflows run at the root, wherever they are kept.
        const distanceOf = (path) => (path.startsWith('.') ? 0 : climbFrom((0,util_paths/* folderOf */.yS)(path)));
        const rings = (0,collections/* groupBy */.$z)((await this.snapshot.paths()).matching(file_types_callers/* CALLER_WORD */.dD), distanceOf);
        const paths = new Set([...(rings.get(0) ?? []).sort(), ...touched].filter(file_types_callers/* isCaller */.AY));
        for (const distance of [...rings.keys()].filter(Boolean).sort((one, other) => one - other)) {
            const ring = callersAmong(rings.get(distance).filter(path => !paths.has(path)), limits/* CALLER_LIMITS */.t.files - paths.size);
            if (!ring)
                break;
            for (const path of ring.sort())
                paths.add(path);
        }
        return this.callersAt([...paths]);
    }
    /** The same readings, with what the scripts that they run may do. A script cannot give itself the bit. */
    async withHelpers(readings, targets) {
        const { excusesIn } = await Promise.all(/* import() */[__webpack_require__.e(989), __webpack_require__.e(211)]).then(__webpack_require__.bind(__webpack_require__, 8211));
        const helpers = new Set(readings.flatMap(({ helpers }) => helpers));
        const texts = await this.textsAt([...helpers].filter(path => !targets.has(path)));
        const tree = await this.snapshot.paths();
        const excuses = new Map(Array.from(texts, ([path, text]) => [path, excusesIn(path, text, tree)]));
        return readings.map(reading => ({
            ...reading,
            excuses: reading.excuses.concat([...new Set(reading.helpers)].flatMap(path => excuses.get(path) ?? [])),
        }));
    }
    async textsAt(all) {
        const paths = all.slice(0, limits/* CALLER_LIMITS */.t.files);
        const unread = paths.filter(path => !this.texts.has(path));
        for (const path of unread)
            this.texts.set(path, undefined);
        const entries = unread.length > 0 ? await this.snapshot.find(unread) : [];
        await this.snapshot.read(entries.filter(({ mode }) => (0,content/* isRegular */.$W)(mode)), limits/* CALLER_LIMITS */.t.bytes, ({ path }, bytes) => this.texts.set(path, bytes && textOf(bytes)));
        return new Map(paths.flatMap(path => (this.texts.get(path) ? [[path, this.texts.get(path)]] : [])));
    }
}
/** Nothing if there are more than `most`. */
function callersAmong(paths, most) {
    const callers = [];
    for (const path of paths) {
        if (!(0,file_types_callers/* isCaller */.AY)(path))
            continue;
        if (callers.length >= most)
            return undefined;
        callers.push(path);
    }
    return callers;
}
/** A checkout may have added the CRs. */
function textOf(bytes) {
    return (0,util_paths/* decodeBytes */.yj)(bytes)
        .replace(/^\ufeff/, '')
        .replaceAll('\r\n', '\n');
}

;// CONCATENATED MODULE: ./src/lint/context/calls.ts








/** Each stage is dearer than the last, and most changes to a caller end at the first or the second. */
async function newlyCalledBy(touched, source) {
    const files = callerFilesOf(source.snapshot);
    const searched = (await files.callersAt(touched))
        .map(caller => ({ caller, names: namesCalledBy(caller) }))
        .filter(({ names }) => names.size > 0);
    if (searched.length === 0)
        return [];
    const tree = await source.snapshot.paths();
    const allNames = new Set(searched.flatMap(({ names }) => [...names]));
    const named = (await source.snapshot.find([...allNames].flatMap(name => tree.named(name)).filter(file_types_callers/* mayBeCalled */.GT))).filter(({ mode }) => (0,content/* isRegular */.$W)(mode));
    const suspects = searched.filter(({ caller, names }) => named.some(({ path, mode }) => names.has((0,util_paths/* nameOf */.Vb)(path)) && (mode === 'plain' || caller.kind === 'docker')));
    const calls = (await files.parsed(suspects.map(({ caller }) => caller))).flatMap(({ calls }) => calls);
    const needsOf = ({ path, mode }) => calls
        .flatMap(({ target, needs }) => (target === path ? needs : []))
        .filter(need => need === 'shebang' || mode === 'plain');
    const called = named.filter(entry => needsOf(entry).length > 0);
    const neededBefore = await oldNeeds(source, (0,snapshots_source/* pathsOf */.wG)(called));
    return called.filter(entry => needsOf(entry).some(need => !neededBefore(entry.path).includes(need)));
}
/** What the touched callers already needed of each file, at any start. */
async function oldNeeds({ bases }, targets) {
    const names = targets.map(util_paths/* nameOf */.Vb);
    const [versions, unparsed] = [[], []];
    for (const { snapshot, paths } of targets.length > 0 ? bases : []) {
        const files = callerFilesOf(snapshot);
        const callers = (await files.callersAt([...paths].filter(file_types_callers/* isCaller */.AY))).filter(one => mayBearOn(one, names));
        const readings = await files.parsed(callers);
        unparsed.push(...callers.filter(one => !readings.some(({ path }) => path === one.path)).map(({ text }) => text));
        versions.push(readings.map(atItsWord));
    }
    return path => unparsed.some(text => text.includes((0,util_paths/* nameOf */.Vb)(path)))
        ? ['bit', 'shebang']
        : versions.flatMap(readings => standingCalls(path, readings)).flatMap(({ needs }) => needs);
}
/** Doubt must not make an old call new, so there only a plain `chmod` excuses one. */
function atItsWord(reading) {
    const calls = reading.calls.map(call => ({ ...call, isForHire: false }));
    return { ...reading, calls, uses: [], excuses: reading.excuses.filter(({ isFirm }) => isFirm) };
}
/** In the order of `asked`. */
async function callersOf(asked, touched, source) {
    const { snapshot } = source;
    const readings = await readingsOn((0,snapshots_source/* pathsOf */.wG)(asked), snapshot, touched, asked.some(isInDoubt));
    const calls = asked.map(({ path }) => standingCalls(path, readings));
    const formerOf = ({ path, baseline }) => baseline.was?.path ?? path;
    const neededBefore = await oldNeeds(source, asked.filter((file, at) => file.baseline.was && calls[at].length > 0).map(formerOf));
    const tree = await snapshot.paths();
    const isPackaging = (folder) => folder === 'debian/' || tree.has(`${folder}control`);
    return asked.map((file, at) => {
        const { path } = file;
        // An old call reaches a file anew when that is moved to where the call leads.
        const newNeedsOf = ({ caller, needs }) => touched.includes(caller) || formerOf(file) !== path
            ? needs.filter(need => !neededBefore(formerOf(file)).includes(need))
            : [];
        return {
            calls: calls[at].map(call => ({ ...call, newNeeds: newNeedsOf(call) })),
            // A hook is often copied into place, and given the bit there.
            isGivenBit: [path, `.git/hooks/${(0,util_paths/* nameOf */.Vb)(path)}`].some(one => isGivenBit(one, readings)),
            mayBeRun: readings.some(({ commandNames }) => commandNames.has((0,util_paths/* nameOf */.Vb)(path))),
            onlyExecuted: (0,test_data/* isInTestData */.o)(path) ? undefined : (0,file_types_callers/* whyOnlyExecuted */.Gl)(path),
            isDebhelperList: (0,file_types_callers/* hasDebhelperName */.NE)(path) && isPackaging((0,util_paths/* folderOf */.yS)(path)) && !(0,test_data/* isInTestData */.o)(path),
        };
    });
}
/** Whether its verdict rests on more than calls: on a `chmod` that is missing, or on what may run it. */
function isInDoubt({ path, id, mode, baseline }) {
    const { was } = baseline;
    return (mode !== 'plain' || (0,file_types_callers/* whyOnlyExecuted */.Gl)(path) !== undefined || (was?.mode === 'executable' && was.id !== id));
}
/** Nothing is parsed for an excuse that nobody needs, and the scripts that callers run only if a call would stand without them. */
async function readingsOn(targets, snapshot, touched, wantsAll) {
    const files = callerFilesOf(snapshot);
    const [callers, names] = [await files.nearest(targets, touched), [...new Set(targets.map(util_paths/* nameOf */.Vb))]];
    if (!wantsAll && !callers.some(caller => targets.some(path => mayCall(caller, path))))
        return [];
    const readings = await files.parsed(callers.filter(caller => mayBearOn(caller, names)));
    const accused = targets.filter(path => standingCalls(path, readings).some(({ needs }) => needs.length > 0));
    return accused.length > 0 ? files.withHelpers(readings, new Set(accused)) : readings;
}
/** Every certain call to one file, in a whole tree too. */
async function callsTo(path, snapshot) {
    return (0,file_types_callers/* mayBeCalled */.GT)(path) ? standingCalls(path, await readingsOn([path], snapshot, [], false)) : [];
}


/***/ }),

/***/ 2252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _git_snapshots_source__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3629);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4964);
/* harmony import */ var _context__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8547);
/* harmony import */ var _context_baseline__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7558);
/* harmony import */ var _context_protection__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9206);
/* harmony import */ var _scan__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9004);
/* harmony import */ var _select__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6125);
// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.







/** Sorted by path. Without `isThorough`, ordinary files have stand-in facts. */
async function describe(given, options, isThorough) {
    const source = await (0,_git_snapshots_source__WEBPACK_IMPORTED_MODULE_0__/* .withBranchPoint */ .VK)(given);
    const { policy, entries } = await (0,_select__WEBPACK_IMPORTED_MODULE_6__/* .select */ .L)(source, options);
    const [files, waiting] = [[], []];
    const reading = {
        snapshot: source.snapshot,
        policy,
        wantsAll: () => true,
        isThorough,
        progress: options.progress,
    };
    await (0,_scan__WEBPACK_IMPORTED_MODULE_5__/* .read */ .LF)(entries, reading, file => ((0,_context_baseline__WEBPACK_IMPORTED_MODULE_3__/* .needsBaseline */ .ZQ)(source, options, file) ? waiting : files).push(file));
    const all = files.concat(await (0,_context__WEBPACK_IMPORTED_MODULE_2__/* .withContext */ .e)(await (0,_context_baseline__WEBPACK_IMPORTED_MODULE_3__/* .withBaselines */ .Nj)(waiting, source, policy, options, () => true), source));
    return (await (0,_context_protection__WEBPACK_IMPORTED_MODULE_4__/* .withProtection */ .M)(all, source, isThorough ? all : [])).sort(_util_paths__WEBPACK_IMPORTED_MODULE_1__/* .byPath */ .f2);
}


/***/ }),

/***/ 2296:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: () => (/* binding */ remedyText),
/* harmony export */   Oy: () => (/* binding */ fixAllCommand),
/* harmony export */   V2: () => (/* binding */ fixCommand),
/* harmony export */   Y3: () => (/* binding */ commandsText),
/* harmony export */   YM: () => (/* binding */ adviceText),
/* harmony export */   ay: () => (/* binding */ commandLine)
/* harmony export */ });
/* unused harmony export allowCommand */
/* harmony import */ var _lint_advice__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(273);
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
// Turns advice into text. Every command that a report suggests is made here, from what the run was given.



const LINES_SHOWN = 20;
const PATHS_SHOWN = 50;
function commandLine(invocation, command, isInChange, rest) {
    const { program, preparation, flags, changeFlags = [] } = invocation;
    const words = [program, command, ...(isInChange ? changeFlags : []), ...flags, ...rest];
    // Windows PowerShell has no `&&`.
    return preparation ? `${preparation}; ${words.join(' ')}` : words.join(' ');
}
function argumentsFor(paths, { localPath }) {
    return [...new Set(paths)].map(path => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(localPath(path)));
}
/** Mends this finding's file, and no other. */
function fixCommand(finding, invocation) {
    if (!(0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .hasOwnFix */ .qS)(finding))
        return undefined;
    const path = (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(invocation.localPath(finding.path));
    return commandLine(invocation, 'fix', finding.isInChange, finding.fix.safety === 'unsafe' ? ['--unsafe', path] : [path]);
}
/** Mends what the run found, and no file that it left out. Nothing if no one command would. */
function fixAllCommand(findings, invocation, isUnsafe = invocation.isUnsafe ?? false) {
    const fixable = findings.filter(finding => (0,_lint_finding__WEBPACK_IMPORTED_MODULE_0__/* .isFixable */ .G4)(finding, isUnsafe));
    if (fixable.length === 0 || fixable.some(({ commit }) => commit))
        return undefined;
    if (invocation.changeFlags && fixable.some(({ isInChange }) => isInChange !== fixable[0].isInChange))
        return undefined;
    const selection = invocation.selection ??
        argumentsFor(fixable.map(({ path }) => path), invocation);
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
    const steps = commit ? [...remedy, inThatCommit(commit.slice(0, 12))] : remedy;
    return steps.map(advice => adviceText(advice, finding, invocation)).join('; ') || undefined;
}
function inThatCommit(commit) {
    return `a later commit does not clear this, so amend that one: mark it \`edit\` in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(`git rebase -i ${commit}~`)}`;
}
function adviceText(advice, finding, invocation) {
    if (typeof advice === 'string')
        return advice;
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lineOf: () => (/* binding */ lineOf),
/* harmony export */   readExcerpts: () => (/* binding */ readExcerpts)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(973);
/* harmony import */ var _util_encoding__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2195);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4964);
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
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jsonReport: () => (/* binding */ jsonReport),
/* harmony export */   toJson: () => (/* binding */ toJson)
/* harmony export */ });
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2296);
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5594);




const BATCH = 250;
/** JSON that is also inert on a terminal and in a runner's log. */
function toJson(value) {
    const text = JSON.stringify(value);
    // A report can be very long and mostly has none of these, which two plain searches show sooner.
    const isInert = !text.includes('##[') && !/[\u007f-\uffff]/.test(text);
    return `${isInert ? text : text.replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=##)\[/g, _util_text__WEBPACK_IMPORTED_MODULE_1__/* .unicodeEscape */ .RT)}\n`;
}
function policyOf({ policy }) {
    if (typeof policy === 'string')
        return { text: policy };
    return policy && { text: policy.text, file: policy.file, line: policy.line || undefined };
}
/** `fixed` is given after a fix, and then `findings` holds what is left. */
function jsonReport({ checked, skipped, findings, preExisting }, invocation, fixed) {
    // Spelt a batch at a time, so that a very long report is not held as objects too.
    const batches = [];
    for (let at = 0; at < findings.length; at += BATCH)
        batches.push(toJson(findings.slice(at, at + BATCH).map(finding => rowOf(finding, invocation))).slice(1, -2));
    const before = toJson({ version: 1, checked, skipped }).slice(0, -2);
    const after = toJson({
        letBe: preExisting || undefined,
        fixed: fixed && Array.from(fixed, ([path, mended]) => ({ path, rules: mended.map(({ rule }) => rule) })),
    }).slice(1);
    return `${before},"findings":[${batches.join()}]${after.startsWith('}') ? '' : ','}${after}`;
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