"use strict";
exports.id = 44;
exports.ids = [44];
exports.modules = {

/***/ 8044:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExplain: () => (/* binding */ runExplain),
  runList: () => (/* binding */ runList)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/engine/check.ts + 10 modules
var check = __webpack_require__(3481);
// EXTERNAL MODULE: ./src/engine/describe.ts
var describe = __webpack_require__(5497);
// EXTERNAL MODULE: ./src/engine/excerpts.ts
var engine_excerpts = __webpack_require__(9262);
// EXTERNAL MODULE: ./src/base/content.ts
var content = __webpack_require__(4092);
// EXTERNAL MODULE: ./src/policy/attribute-advice.ts
var attribute_advice = __webpack_require__(4351);
// EXTERNAL MODULE: ./src/policy/clauses.ts
var clauses = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/rules/shared.ts
var shared = __webpack_require__(586);
// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __webpack_require__(2708);
// EXTERNAL MODULE: ./src/scan/endings.ts
var scan_endings = __webpack_require__(1457);
;// CONCATENATED MODULE: ./src/report/listing.ts
// What `eolint list` and `eolint explain` say of a file's kind, endings and mode.




function endingsWord(endings) {
    const total = (0,scan_endings/* endingCount */.fp)(endings);
    if (total === 0)
        return 'none';
    return ['lf', 'crlf', 'cr'].find(ending => endings[ending].count === total) ?? 'mixed';
}
function listRow({ entry, skipped, subject }) {
    const hasEndings = subject && !subject.facts.isBinary;
    return {
        path: entry.path,
        kind: skipped ?? subject.kind,
        endings: hasEndings ? endingsWord(subject.facts.endings) : '-',
        mode: content/* MODE_NUMBERS */.JN[entry.mode],
    };
}
function listText(descriptions, localPath) {
    return descriptions
        .map(listRow)
        .map(({ path, kind, endings, mode }) => `${kind.padEnd(11)} ${endings.padEnd(5)} ${mode} ${(0,base_text/* visible */.RK)(localPath(path))}\n`)
        .join('');
}
function kindText({ skipped, subject }) {
    if (!subject || skipped === 'lfs-pointer')
        return `${skipped}: never read through, never changed`;
    const { kind, isShell, isTemplate, facts } = subject;
    if (facts.wide)
        return `wide text (${(0,encoding/* encodingName */.xZ)(facts.wide)})`;
    if (kind === 'payload')
        return 'script with a binary payload';
    return `${isShell ? 'shell ' : ''}${kind}${isTemplate ? ' (template)' : ''}`;
}

// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(5655);
;// CONCATENATED MODULE: ./src/report/explanation.ts
// The page that `eolint explain` prints about one file.








const NAME_WIDTH = 12;
function explanation(description, firstLine, findings, options) {
    const { entry, subject } = description;
    const path = options.localPath(entry.path);
    const table = (rows) => rows
        .filter(([, text]) => text !== undefined)
        .map(([name, text]) => `  ${(0,terminal/* paint */.n)(options, 'dim', name.padEnd(NAME_WIDTH))}${name === 'line 1' ? text : (0,terminal/* wrap */.L)(options, text, NAME_WIDTH + 2)}\n`)
        .join('');
    const text = subject?.kind === 'binary' ? undefined : subject;
    const advice = subject ? remedies(subject, path, findings) : [];
    return [
        `${(0,terminal/* paint */.n)(options, 'bold', (0,base_text/* visible */.RK)(path))}\n`,
        table([
            ['kind', kindText(description)],
            [
                'mode',
                `${content/* MODE_NUMBERS */.JN[entry.mode]}${entry.mode === 'executable' ? ' (executable)' : entry.mode === 'plain' ? ' (not executable)' : ''}`,
            ],
            ['line 1', text && firstLine && (0,report_text/* showLine */.Yu)(firstLine, false).text],
            ...(text && text.kind !== 'payload' ? endingRows(text) : []),
        ]),
        '\n',
        findings.length > 0 ? (0,report_text/* textFindings */.CC)(findings, options) : `${(0,terminal/* paint */.n)(options, 'good', 'No problems.')}\n`,
        advice.length > 0 ? `${(0,terminal/* paint */.n)(options, 'bold', 'To mend it without eolint')}\n${table(advice)}` : '',
    ].join('');
}
function cited(origin) {
    return `${(0,base_text/* code */.aY)(origin.text)} (${(0,base_text/* visible */.RK)((0,clauses/* placeOf */.$t)(origin))})`;
}
function countsOf({ lf, crlf, doubled, cr, stray, isOpen }) {
    const kinds = Object.entries({ LF: lf, CRLF: crlf, 'CR CR LF': doubled, CR: cr }).filter(([, { count }]) => count > 0);
    return [
        (0,base_text/* listed */.KE)(kinds.map(([name, { count }]) => `${name} on ${(0,base_text/* counted */.hS)(count, 'line')}`), 'and') || 'none',
        stray.count > 0 && (0,base_text/* counted */.hS)(stray.count, 'stray CR'),
        isOpen && 'no final newline',
    ]
        .filter(Boolean)
        .join('; ');
}
function endingRows(subject) {
    const { facts, endings, decision, wanted, isNormalised, isInGit, policy, hasOnlyCheckoutCrs, checkoutCause } = subject;
    const reason = decision.origin ? cited(decision.origin) : `${decision.builtIn} (built in)`;
    const wants = wanted
        ? `${shared/* ENDING_NAMES */.hw[wanted]}${decision.value === 'keep' ? ', which it had before' : ''}`
        : 'no particular ending';
    const rows = [
        ['endings', countsOf(facts.endings)],
        ['cause', hasOnlyCheckoutCrs ? `git added the CRs on checkout, because of ${checkoutCause}` : undefined],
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
        ['on Linux', `a checkout has ${convertsToCrlf(subject, false) ? 'CRLF' : stored}`],
        [
            'on Windows',
            `a checkout has ${convertsToCrlf(subject, true) ? 'CRLF' : stored}, with Git for Windows' defaults`,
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
    return text?.value === 'on' || endings.crlf.count + endings.doubled.count + endings.stray.count === 0;
}
function remedies({ wanted, isInGit, shebang }, path, findings) {
    const has = (rule) => findings.some(finding => finding.rule === rule);
    const word = (0,base_text/* pathArgument */.dO)(path);
    const rows = [];
    if (has('script-cr') || has('line-ending')) {
        const ending = has('script-cr') || wanted !== 'crlf' ? 'lf' : 'crlf';
        const name = shared/* ENDING_NAMES */.hw[ending];
        const line = (0,base_text/* code */.aY)(`${(0,attribute_advice/* patternForPath */.Z)(findings[0].path)} text eol=${ending}`);
        const refresh = `git add --renormalize ${word} && rm ${word} && git checkout ${word}`;
        rows.push(['git', isInGit ? `add ${line} to .gitattributes, then ${(0,base_text/* code */.aY)(refresh)}` : undefined], ['VS Code', `click LF or CRLF in the status bar, choose ${name}, and save`], ['JetBrains', `File > File Properties > Line Separators > ${name}`], ['Notepad++', `Edit > EOL Conversion > ${ending === 'lf' ? 'Unix (LF)' : 'Windows (CR LF)'}`], ['Vim', `\`:e ++ff=dos\`, then \`:w ++ff=${ending === 'lf' ? 'unix' : 'dos'}\``]);
    }
    if (has('script-not-executable') || (has('executable-not-script') && !shebang)) {
        const change = has('script-not-executable') ? '+x' : '-x';
        rows.push([
            'mode',
            `${(0,base_text/* code */.aY)(`chmod ${change} ${word}`)}${isInGit ? `, or on Windows ${(0,base_text/* code */.aY)(`git update-index --chmod=${change} ${word}`)}` : ''}`,
        ]);
    }
    return rows;
}

// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/cli/check.ts + 1 modules
var cli_check = __webpack_require__(4654);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 1 modules
var request = __webpack_require__(9211);
;// CONCATENATED MODULE: ./src/cli/inspect.ts
// The commands that describe files: `list` and `explain`.












const LARGEST_SHOWN = 64 * 1024 * 1024;
async function runList(paths, flags) {
    const { place, source, options } = await (0,request/* openRequest */.Gh)(paths, flags);
    const descriptions = await (0,describe/* describe */.q)(source, options, !flags.z);
    if (flags.z) {
        // Names alone are for piping into commands that take files, and a submodule is a folder.
        const files = descriptions.filter(({ skipped }) => skipped !== 'submodule');
        await (0,output/* print */.yy)((0,base_paths/* encodeBytes */.MW)(files.map(({ entry }) => `${place.localPath(entry.path)}\0`).join('')));
    }
    else if (flags.format === 'json') {
        await (0,output/* print */.yy)((0,json/* toJson */.a)({ version: 1, files: descriptions.map(listRow) }));
    }
    else {
        await (0,output/* print */.yy)(listText(descriptions, place.localPath));
    }
    return 0;
}
async function runExplain(operand, flags) {
    const { place, source, options } = await (0,request/* openRequest */.Gh)([operand], flags);
    const { snapshot } = source;
    const path = place.named[0];
    const [entry] = await snapshot.find([path]);
    if (!entry)
        throw new errors/* Failure */.HR(`${(0,base_text/* code */.aY)(operand)} is not a file`, 'Name one file. `eolint list` describes a folder.');
    const one = { ...source, changed: [entry], policy: { snapshot: source.policy.snapshot } };
    const [description] = await (0,describe/* describe */.q)(one, options, true);
    if (!description) {
        await (0,output/* print */.yy)(`${(0,base_text/* code */.aY)(operand)} is not checked: \`include\`, \`exclude\` or \`extensions\` leaves it out.\n`);
        return 0;
    }
    let firstLine;
    await snapshot.read(description.subject ? [entry] : [], LARGEST_SHOWN, (_, bytes) => (firstLine = bytes && (0,engine_excerpts/* lineOf */.c)(bytes, 1)));
    const { findings } = await (0,check/* check */.z6)(one, options);
    const excerpts = await (0,engine_excerpts/* readExcerpts */.T)(findings, snapshot);
    await (0,output/* print */.yy)(explanation(description, firstLine, findings, { ...(0,cli_check/* textOptions */.aW)(place, flags), excerpts }));
    return 0;
}


/***/ }),

/***/ 5497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ describe)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _check__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3481);
/* harmony import */ var _gather__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9283);
/* harmony import */ var _subject__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4048);
// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.




/** Sorted by path. Without `isThorough`, ordinary files have no subject. */
async function describe(source, options, isThorough) {
    const { policy, entries } = await (0,_check__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(source, options);
    const { snapshot, before } = source;
    const descriptions = [];
    await (0,_gather__WEBPACK_IMPORTED_MODULE_2__/* .gather */ .k)(entries, { snapshot, policy, before, isThorough, progress: options.progress }, (entry, own, skipped, file) => {
        descriptions.push({
            entry,
            policy: own,
            skipped,
            subject: file && (0,_subject__WEBPACK_IMPORTED_MODULE_3__/* .subjectOf */ .e)(file),
            index: file?.checkIn?.index,
        });
    });
    return descriptions.sort((left, right) => (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left.entry.path, right.entry.path));
}


/***/ })

};
;