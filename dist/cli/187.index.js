"use strict";
exports.id = 187;
exports.ids = [187,78,445];
exports.modules = {

/***/ 8187:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExplain: function() { return /* binding */ runExplain; }
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/lint/check.ts
var check = __webpack_require__(1165);
// EXTERNAL MODULE: ./src/lint/context/callers.ts
var callers = __webpack_require__(1445);
// EXTERNAL MODULE: ./src/lint/result.ts
var result = __webpack_require__(6071);
// EXTERNAL MODULE: ./src/report/excerpts.ts
var report_excerpts = __webpack_require__(4078);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var content_endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/lint/file-context.ts
var file_context = __webpack_require__(6645);
// EXTERNAL MODULE: ./src/lint/finding.ts
var finding = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/lint/fixes.ts
var fixes = __webpack_require__(6334);
// EXTERNAL MODULE: ./src/lint/attributes/lines.ts
var attributes_lines = __webpack_require__(6892);
// EXTERNAL MODULE: ./src/lint/attributes/one-file.ts
var one_file = __webpack_require__(8350);
// EXTERNAL MODULE: ./src/lint/rules/advice.ts
var advice = __webpack_require__(7769);
// EXTERNAL MODULE: ./src/lint/sequences.ts
var sequences = __webpack_require__(3479);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/report/advice.ts
var report_advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/analyze/content/scanner.ts + 1 modules
var scanner = __webpack_require__(3135);
// EXTERNAL MODULE: ./src/lint/rules/shared.ts
var shared = __webpack_require__(1568);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var paths = __webpack_require__(7809);
// EXTERNAL MODULE: ./src/report/sentences.ts
var sentences = __webpack_require__(7020);
;// CONCATENATED MODULE: ./src/report/by-hand.ts
// Fixes for someone who does not have eolint: what git can do, and what is left for an editor.










/** `file` is absent for a `.gitattributes` that only gets new lines. */
function stepsFor(rewrite, file) {
    const { path, before } = rewrite;
    const chmod = modeChange(rewrite);
    if (!before || !file) {
        const addition = additionOf(rewrite);
        return { path, chmod, addition, edits: addition ? [] : attributeEdits(rewrite) };
    }
    const fixed = scan([rewrite.bytes]);
    const conversion = conversionByGit(file, fixed.endings);
    const saveWith = conversion ? undefined : endingOf(rewrite);
    const edits = [
        ...attributeEdits(rewrite),
        ...firstLineEdits({ ...file, bytes: before.bytes }, { info: fixed, bytes: rewrite.bytes }),
        ...endingEdits(rewrite, file.info, fixed, saveWith),
    ];
    const looksModified = file.policy.attributes.text !== undefined && hasCrlf(file.info.endings);
    return { path, conversion, chmod, looksModified, saveWith, edits };
}
function needsGit({ conversion, chmod, addition }) {
    return conversion !== undefined || chmod !== undefined || addition !== undefined;
}
function modeChange({ before, mode }) {
    if (!before || before.mode === mode)
        return undefined;
    return mode === 'executable' ? '+x' : '-x';
}
/** Undefined unless the rewrite only adds bytes, at one place. */
function additionOf({ before, bytes, findings }) {
    const old = before?.bytes ?? Buffer.alloc(0);
    const paths = scriptsProtectedBy(findings);
    if (bytes.subarray(0, old.length).equals(old))
        return { bytes: bytes.subarray(old.length), paths };
    const oldLines = old.toString('latin1').split(/(?<=\n)/);
    const below = linesAboveTop(old.toString('latin1'));
    const start = oldLines.slice(0, below).join('').length;
    const end = start + bytes.length - old.length;
    const withoutAdded = Buffer.concat([bytes.subarray(0, start), bytes.subarray(end)]);
    return withoutAdded.equals(old) ? { bytes: bytes.subarray(start, end), below, paths } : undefined;
}
function endingOf({ findings }) {
    return findings.map(finding => editOf(finding)?.endings?.to).find(Boolean);
}
function conversionByGit({ info, policy }, fixed) {
    const { text } = policy.attributes;
    const { lf, crlf } = info.endings;
    if (info.isBinary || info.wideEncoding || hasLoneCr(info.endings))
        return undefined;
    if (crlf.count > 0 && crlfCount(fixed) === 0)
        return text?.value === 'off' ? undefined : 'to-lf';
    if (lf.count === 0 || fixed.lf.count > 0 || text)
        return undefined;
    return crlf.count > 0 ? 'mixed-to-crlf' : 'to-crlf';
}
function attributeEdits({ before, findings }) {
    const additions = findings
        .filter(addsAttributes)
        .flatMap(({ remedy = [] }) => remedy.filter(isLines));
    return additions.map(({ lines, below }) => {
        const named = `the ${lines.length > 1 ? 'lines' : 'line'} ${listed(lines.map(code), 'and')}`;
        return before ? `add ${named} ${placeText('the file', below)}` : `create it with ${named}`;
    });
}
function firstLineEdits(old, fixed) {
    const edits = [];
    if (old.info.hasUtf8Bom && !fixed.info.hasUtf8Bom) {
        edits.push('save it as UTF-8 without a byte-order mark (BOM)');
    }
    const line = firstLine(fixed.bytes);
    if (line !== firstLine(old.bytes) && line.startsWith('#!')) {
        const shebang = clipped(line, 300);
        edits.push(old.info.shebangLine
            ? `replace the shebang, and anything above it, with ${shebang}`
            : `add ${shebang} as its first line`);
    }
    else if (old.info.shebangLine && !fixed.info.shebangLine) {
        edits.push('delete the shebang line');
    }
    return edits;
}
function firstLine(bytes) {
    return decodeBytes(bytes.subarray(0, 1024))
        .replace(/^\ufeff/, '')
        .replace(/[\r\n][^]*/, '');
}
function endingEdits(rewrite, old, fixed, saveWith) {
    const edits = [];
    const { stray, lacksFinalNewline } = old.endings;
    if (fixed.endings.stray.count < stray.count) {
        edits.push(`remove each CR in the middle of a line, the first on line ${stray.line}`);
    }
    if (lacksFinalNewline && !fixed.endings.lacksFinalNewline) {
        edits.push('end the last line with a line break');
    }
    if (saveWith) {
        edits.push(`save it with ${ENDING_NAMES[saveWith]} line endings`);
    }
    const ending = endingOf(rewrite);
    const keepsCrlf = ending ? ending !== 'lf' : crlfCount(fixed.endings) > 0;
    const changesShebangEnding = ending !== undefined || old.shebangLine?.ending !== '\n';
    if (keepsCrlf && changesShebangEnding && fixed.shebangLine?.ending === '\n') {
        edits.push('end the shebang line, and no other, in LF');
    }
    return edits;
}
/** VS Code shows a mixed file's commonest ending, and choosing the one that it shows changes nothing. */
function inVsCode(ending) {
    const name = shared/* ENDING_NAMES */.hw[ending];
    const opposite = shared/* ENDING_NAMES */.hw[ending === 'lf' ? 'crlf' : 'lf'];
    return `click LF or CRLF in the status bar, and choose ${name} (if it already shows ${name}, choose ${opposite} first)`;
}
/** Where some editors keep the command that changes a file's line endings. */
function editorMenus(ending) {
    const isLf = ending === 'lf';
    return [
        { editor: 'VS Code', how: `${inVsCode(ending)}, then save` },
        {
            editor: 'JetBrains',
            how: `File > File Properties > Line Separators > ${shared/* ENDING_NAMES */.hw[ending]}`,
        },
        { editor: 'Notepad++', how: `Edit > EOL Conversion > ${isLf ? 'Unix (LF)' : 'Windows (CR LF)'}` },
        { editor: 'Vim', how: `\`:e ++ff=dos\`, then \`:w ++ff=${isLf ? 'unix' : 'dos'}\`` },
    ];
}

// EXTERNAL MODULE: ./src/analyze/file-types/formats.ts
var formats = __webpack_require__(9251);
// EXTERNAL MODULE: ./src/analyze/file-types/special-modes.ts
var special_modes = __webpack_require__(2913);
// EXTERNAL MODULE: ./src/config/path-policy.ts
var path_policy = __webpack_require__(3262);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/lint/adjustments.ts
var adjustments = __webpack_require__(5493);
// EXTERNAL MODULE: ./src/lint/evidence.ts
var lint_evidence = __webpack_require__(2528);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/report/frame.ts
var report_frame = __webpack_require__(431);
;// CONCATENATED MODULE: ./src/report/facts.ts













const MODE_WORDS = {
    executable: ' (executable)',
    plain: ' (not executable)',
};
const STORED_NAMES = { ...shared/* ENDING_NAMES */.hw, mixed: 'mixed endings', none: 'no endings' };
function factsAbout(file, invocation) {
    const { path, mode, kind, evidence, info, target, firstLine, calls } = file;
    const hasText = !file.skipped && kind !== 'binary';
    const rows = [
        { name: 'type', text: kindText(file) },
        { name: 'mode', text: content/* MODE_NUMBERS */.JN[mode] + (MODE_WORDS[mode] ?? '') },
    ];
    if (hasText && firstLine !== undefined) {
        rows.push({ name: 'line 1', text: (0,report_frame/* showLine */.Y)(firstLine).text, isVerbatim: true });
    }
    if (hasText && kind !== 'payload') {
        rows.push(...endingRows(file));
    }
    if (evidence.protection) {
        rows.push({ name: 'protected', text: evidence.protection.reason });
    }
    const specialMode = hasText && file.shebang ? (0,special_modes/* specialModeOf */.Iq)(path, info) : undefined;
    if (specialMode) {
        rows.push({ name: 'mode note', text: specialMode.reason });
    }
    if (hasText && (0,formats/* folderIconLinesFinder */.X_)(path) && info.ignored) {
        rows.push({ name: 'ignored', text: 'the CRs that match the macOS folder icon' });
    }
    if (target) {
        rows.push({ name: 'links to', text: (0,util_text/* code */.aY)(target) });
    }
    const callers = calls.map(call => describeCall(call, invocation));
    rows.push(...rowsUnder('called by', callers));
    if (evidence.modeConvention) {
        rows.push({ name: 'neighbours', text: (0,lint_evidence/* describeConvention */.BJ)(evidence.modeConvention, 'mode') });
    }
    rows.push(...rowsUnder('exception', adjustmentTexts(file, invocation)));
    return rows;
}
/** Only the first row shows the name. */
function rowsUnder(name, texts) {
    return texts.map((text, index) => ({ name: index === 0 ? name : '', text }));
}
function kindText({ skipped, kind, isShell, isTemplate, info }) {
    if (skipped)
        return `${skipped}: its content is never checked or changed`;
    if (kind === 'signed')
        return 'signed text';
    if (kind === 'basic')
        return 'VBA or VB6 source';
    if (kind === 'studio')
        return 'Developer Studio project';
    if (kind === 'unix')
        return 'text that a Unix tool reads';
    if (info.wideEncoding)
        return `${(0,content/* encodingName */.xZ)(info.wideEncoding)} text`;
    if (kind === 'payload')
        return 'script with binary data after its text';
    if (kind === 'verbatim')
        return 'text that may have any line ending';
    if (kind === 'env')
        return 'environment variables';
    if (kind === 'batch')
        return 'batch file';
    const name = isShell ? `shell ${kind}` : kind;
    return isTemplate ? `${name} (template)` : name;
}
/** Each row of the table of adjustments that applied to one of the file's problems. */
function adjustmentTexts(file, invocation) {
    const texts = [];
    for (const problem of file.problems) {
        for (const { row, reason } of (0,adjustments/* adjustmentsTo */.kc)(problem, file)) {
            const why = (0,report_advice/* adviceText */.YM)(reason, problem, invocation);
            texts.push(`${(0,util_text/* code */.aY)(problem.rule)} ${adjustments/* EFFECTS */.tQ[row.effect]} (${row.id}): ${why}`);
        }
    }
    return texts;
}
function describeCall({ caller, line, needs }, { localPath }) {
    const place = (0,util_text/* code */.aY)(`${localPath(caller)}:${line}`);
    const needed = [];
    if (needs.includes('bit'))
        needed.push('the executable bit');
    if (needs.includes('shebang'))
        needed.push('a shebang');
    if (needed.length === 0)
        return `${place}, which may set the executable bit first`;
    return `${place}, which needs ${(0,util_text/* listed */.KE)(needed, 'and')}`;
}
function endingRows(file) {
    const { info, endings, policy, checkIn } = file;
    const rows = [{ name: 'endings', text: countsOf(info.endings) }];
    if (file.hasOnlyCheckoutCrs && checkIn) {
        const text = `git added the CRs on checkout, because of ${checkIn.crlfCheckoutCause}`;
        rows.push({ name: 'cause', text });
    }
    rows.push({ name: 'expected', text: expectation(file) });
    if (!file.isInGit)
        return rows;
    const stored = STORED_NAMES[(0,content_endings/* endingLabelOf */.fl)(endings) ?? 'none'];
    const { text } = policy.attributes;
    const attribute = file.isNormalised && text ? `; ${cited(text.origin)} asks for LF` : '';
    const onLinux = convertsToCrlf(file, 'linux') ? 'CRLF' : stored;
    const onWindows = convertsToCrlf(file, 'windows') ? 'CRLF' : stored;
    return [
        ...rows,
        { name: 'git stores', text: stored + attribute },
        { name: 'on Linux', text: `a checkout has ${onLinux}` },
        { name: 'on Windows', text: `a checkout has ${onWindows}, with Git for Windows' defaults` },
    ];
}
function countsOf({ lf, crlf, doubled, cr, stray, lacksFinalNewline }) {
    const kinds = [];
    for (const [name, { count }] of Object.entries({ LF: lf, CRLF: crlf, 'CR CR LF': doubled, CR: cr })) {
        if (count > 0)
            kinds.push(`${name} on ${(0,util_text/* counted */.hS)(count, 'line')}`);
    }
    const parts = [(0,util_text/* listed */.KE)(kinds, 'and') || 'none'];
    if (stray.count > 0)
        parts.push((0,util_text/* counted */.hS)(stray.count, 'stray CR'));
    if (lacksFinalNewline)
        parts.push('no final newline');
    return parts.join('; ');
}
/** A change may leave a file with an old ending that its type cannot use. That ending is tolerated, and not expected. */
function expectation(file) {
    const { expected, policy } = file;
    const usual = (0,path_policy/* expectedEnding */._7)(policy, file);
    const isOnlyTolerated = expected.source === 'baseline' && usual.source === 'kind' && usual.value !== expected.value;
    if (!isOnlyTolerated)
        return `${expectedText(file)}: ${whyExpected(expected)}`;
    return `${usual.value.toUpperCase()}: ${whyExpected(usual)}, though ${expected.builtInReason}`;
}
function expectedText(file) {
    const { targetEnding, expected, isNormalised } = file;
    if (!targetEnding)
        return 'any line ending';
    const hadEnding = !isNormalised && (0,content_endings/* endingCount */.fp)((0,file_context/* previousEndings */.Om)(file) ?? content_endings/* NO_ENDINGS */.FC) > 0;
    const name = shared/* ENDING_NAMES */.hw[targetEnding];
    return expected.value === 'keep' && hadEnding ? `${name}, which it had before` : name;
}
function whyExpected({ origin, builtInReason, source }) {
    if (origin)
        return cited(origin);
    const isInferred = source === 'baseline' || source === 'convention';
    return `${builtInReason} (${isInferred ? 'inferred' : 'built in'})`;
}
function cited(origin) {
    return `${(0,util_text/* code */.aY)(origin.text)} (${(0,util_text/* visible */.RK)((0,policy_file/* locationOf */.hD)(origin))})`;
}
function convertsToCrlf({ policy, endings, kind }, system) {
    const { text, eol } = policy.attributes;
    if (text?.value === 'off' || kind === 'wide' || endings.lf.count === 0)
        return false;
    const asksForCrlf = eol ? eol.value === 'crlf' : system === 'windows';
    if (!asksForCrlf)
        return false;
    // Without plain `text`, git leaves alone a blob that has any CR.
    return text?.value === 'on' || (0,content_endings/* crlfCount */.Nu)(endings) + endings.stray.count === 0;
}

// EXTERNAL MODULE: ./src/report/paste.ts
var paste = __webpack_require__(7689);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/report/text.ts + 3 modules
var report_text = __webpack_require__(133);
;// CONCATENATED MODULE: ./src/report/inspect.ts
// What `eolint explain` prints about a file.

















const NAME_WIDTH = 12;
function explanation(file, result, options) {
    const { findings } = result;
    const title = (0,terminal/* paint */.n)(options, 'bold', (0,util_text/* visible */.RK)(options.localPath(file.path)));
    let text = `${title}\n${table(factsAbout(file, options), options)}\n`;
    if (findings.length > 0) {
        text += (0,report_text/* textFindings */.C)(findings, options);
    }
    else if (!file.caveat) {
        const verdict = result.preExisting > 0 ? 'No new problems.' : 'No problems.';
        text += `${(0,terminal/* paint */.n)(options, 'good', verdict)}\n`;
    }
    const notes = [
        file.caveat,
        howToKeepLf(file, findings, options),
        (0,sentences/* preExistingNote */.vG)(result, '--no-only-new'),
    ];
    for (const note of (0,collections/* compact */.oE)(notes)) {
        text += `${(0,terminal/* wrap */.L)(options, note, 0)}\n`;
    }
    const remedies = [
        ...endingRemedies(file, findings, options),
        ...modeRemedies(file, findings, options),
    ];
    if (remedies.length > 0) {
        text += `${(0,terminal/* paint */.n)(options, 'bold', 'To fix it without eolint')}\n${table(remedies, options)}`;
    }
    return text;
}
function table(rows, options) {
    const lines = rows.map(({ name, text, isVerbatim }) => {
        const label = (0,terminal/* paint */.n)(options, 'dim', name.padEnd(NAME_WIDTH));
        const value = isVerbatim ? text : (0,terminal/* wrap */.L)(options, text, NAME_WIDTH + 2);
        return `  ${label}${value}\n`;
    });
    return lines.join('');
}
/** eolint cannot tell every file that a shell reads, such as one that is run as `bash setup`. */
function howToKeepLf(file, findings, options) {
    const isAdvised = findings.some(finding => (0,fixes/* editOf */._0)(finding)?.isRefresh);
    if (!file.hasOnlyCheckoutCrs || isAdvised || file.format?.eol === 'crlf')
        return '';
    const addition = (0,one_file/* attributeLine */.z)(file, attributes_lines/* KEEP_LF */.ZJ);
    const lines = (0,util_text/* listed */.KE)(addition.lines.map(util_text/* code */.aY), 'and');
    const attributesFile = (0,util_text/* code */.aY)(options.localPath(addition.file));
    const refresh = (0,report_advice/* commandLine */.ay)(options, 'fix', [(0,util_text/* pathArgument */.dO)(options.localPath(file.path))]);
    return `Git gave this copy CRLF on checkout. If the file needs LF, add ${lines} ${(0,report_advice/* placeText */.Z9)(attributesFile, addition.below)}, and run ${(0,util_text/* code */.aY)(refresh)}.`;
}
/** Whether the fix of a problem with a script takes CRs out of it. */
function removesCrsFromScript(finding) {
    const edit = (0,fixes/* editOf */._0)(finding);
    if (finding.subject !== 'shebang' || !edit)
        return false;
    return edit.endings !== undefined || edit.splice?.text === '\n';
}
function endingRemedies(file, findings, options) {
    const needsLf = findings.some(removesCrsFromScript);
    if (!needsLf && !findings.some(({ subject }) => subject === 'ending'))
        return [];
    const ending = needsLf || file.targetEnding !== 'crlf' ? 'lf' : 'crlf';
    const inEditors = editorMenus(ending).map(({ editor, how }) => ({ name: editor, text: how }));
    // With the attribute git stores LF, which would change every line of a file that is stored with CRLF.
    const isOrWasCrlf = (0,content_endings/* hasCrlf */.ae)(file.endings) || (0,content_endings/* hasCrlf */.ae)((0,file_context/* previousEndings */.Om)(file) ?? content_endings/* NO_ENDINGS */.FC);
    if (!file.isInGit || (file.targetInBlob === 'crlf' && isOrWasCrlf))
        return inEditors;
    const addLine = (0,report_advice/* linesText */.zu)((0,one_file/* attributeLine */.z)(file, `text eol=${ending}`), options);
    const commands = [...(0,advice/* renormalise */.SH)(file), (0,sequences/* markStale */.ZU)([file.path]), (0,sequences/* checkOut */.b$)([file.path])];
    const text = `${addLine}; stage the file and write it again with ${(0,paste/* commandsText */.Y3)(commands, options)}. Commit the new line too`;
    return [{ name: 'git', text }, ...inEditors];
}
function modeRemedies(file, findings, options) {
    const change = inspect_modeChange(file, findings.filter(finding/* isAboutMode */.dk));
    if (!change)
        return [];
    return [{ name: 'mode', text: (0,paste/* commandsText */.Y3)((0,advice/* changeModeCommands */.SI)(file, change), options) }];
}
function inspect_modeChange({ mode, shebang, calls }, findings) {
    if (findings.length === 0)
        return undefined;
    if (mode === 'executable')
        return shebang || calls.length > 0 ? undefined : '-x';
    const needsBit = shebang !== undefined || findings.some(finding => (0,fixes/* editOf */._0)(finding)?.mode === 'executable');
    return needsBit ? '+x' : undefined;
}

// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/cli/check.ts
var cli_check = __webpack_require__(6418);
// EXTERNAL MODULE: ./src/git/program.ts
var git_program = __webpack_require__(2320);
// EXTERNAL MODULE: ./src/lint/rules/shebangs.ts
var shebangs = __webpack_require__(7636);
;// CONCATENATED MODULE: ./src/cli/interpreter.ts
// Looks a script's interpreter up on this machine. Nothing is run.





// With these, `env` searches other folders than ours.
const SETS_PATH = /\bPATH=|(^|\s)-[iP]/;
/** Says what the shebang names and this machine lacks, if anything. It is no finding, since the script may be for another. */
function missingInterpreterNote(file) {
    const shebang = (0,shebangs/* finalShebang */.tI)(file);
    // Windows reads no shebang, and the shells that do have folders of their own.
    if (!shebang || process.platform === 'win32')
        return undefined;
    const program = (0,paths/* fromByteString */.qL)(shebang.program);
    if (isMissingPath(program))
        return cannotRun((0,util_text/* code */.aY)(program));
    if (!shebang.usesEnv || shebang.name === '')
        return undefined;
    const interpreter = (0,paths/* fromByteString */.qL)(shebang.interpreter);
    if (isMissingPath(interpreter))
        return cannotRun((0,util_text/* code */.aY)(interpreter));
    if (interpreter.includes('/') || SETS_PATH.test(shebang.text))
        return undefined;
    const name = (0,paths/* fromByteString */.qL)(shebang.name);
    return isOnPath(name) ? undefined : cannotRun(`${(0,util_text/* code */.aY)(name)} on its PATH`);
}
function isMissingPath(program) {
    return (0,external_node_path_.isAbsolute)(program) && !(0,git_program/* isRunnable */.iU)(program);
}
function isOnPath(name) {
    const folders = process.env.PATH?.split(external_node_path_.delimiter) ?? [];
    return folders.some(folder => (0,git_program/* isRunnable */.iU)((0,external_node_path_.join)(folder, name)));
}
function cannotRun(missing) {
    return `This machine has no ${missing}, so the script cannot run here. Install it, or name another interpreter in the shebang.`;
}

// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts + 2 modules
var cli_request = __webpack_require__(2004);
// EXTERNAL MODULE: ./src/cli/unchecked.ts
var unchecked = __webpack_require__(6646);
;// CONCATENATED MODULE: ./src/cli/explain.ts
// `eolint explain`: describes one file, and what it leads to if it is a symlink.

















const LARGEST_SHOWN = 64 * 1024 * 1024;
/** As many as Linux follows. */
const MOST_LINKS = 40;
async function runExplain(operand, flags) {
    const request = await (0,cli_request/* openRequest */.G)([operand], flags);
    const { source, options, invocation } = request;
    const { snapshot } = source;
    const entry = await findNamedFile(operand, request);
    const result = await (0,check/* check */.z6)({ ...source, changed: [entry] }, { ...options, describe: 'full', readsCallers: true });
    const file = result.files.find(({ path }) => path === entry.path);
    if ((0,output/* printFailures */.tD)(snapshot.unread))
        return 2;
    if (!file) {
        await (0,output/* print */.yy)(`${(0,util_text/* code */.aY)(operand)} is not checked, because ${unchecked/* LEFT_OUT_BY_SETTING */.Ag}.\n`);
        return 0;
    }
    const destination = file.skipped === 'symlink' ? await follow(file, request) : undefined;
    const caveat = destination ? linkNote(destination) : caveatAbout(file, request);
    const [bytes] = file.skipped ? [] : await (0,snapshots_source/* readAll */.yw)(snapshot, [entry], LARGEST_SHOWN);
    const firstLine = bytes && (0,report_excerpts/* lineOf */.c)(bytes, 1);
    const excerpts = await (0,report_excerpts.readExcerpts)(result.findings, snapshot);
    const calls = await (0,callers/* callsTo */.J)(file, snapshot);
    const reportOptions = { ...(0,cli_check/* textOptions */.aW)(invocation, flags), excerpts };
    await (0,output/* print */.yy)(explanation({ ...file, firstLine, calls, caveat }, result, reportOptions));
    if (!destination)
        return 0;
    await (0,output/* print */.yy)('\n');
    return runExplain(destination.operand, destination.flags);
}
async function findNamedFile(operand, { workspace, source }) {
    // Any further names are other spellings of the first.
    const paths = workspace.named?.slice(0, 1) ?? [];
    // A change may know more about it.
    const changed = source.changed?.find(({ path }) => paths.includes(path));
    if (changed)
        return changed;
    const [entry] = await source.snapshot.find(paths);
    if (entry)
        return entry;
    throw new errors/* Failure */.HR(`${(0,util_text/* code */.aY)(operand)} is not a file`, 'Name one file, or use `eolint list` for a folder.');
}
function linkNote({ operand }) {
    return `It leads to ${(0,util_text/* code */.aY)(operand)}. No check or fix follows a link, so name that file to them.`;
}
/** Why the lack of a finding would not mean that the file works. */
function caveatAbout(file, { workspace }) {
    const name = workspace.localPath(file.path);
    const reason = (0,result/* skipReasonOf */.PY)(file);
    if (reason === 'symlink')
        return (0,unchecked/* notCheckedText */.Wo)(name, 'it is a symlink that leads to no file');
    if (reason)
        return (0,unchecked/* notCheckedText */.Wo)(name, (0,unchecked/* whySkipped */.r8)(file.path, reason));
    return missingInterpreterNote(file);
}
function follow(link, request) {
    if (!request.source.snapshot.isOnDisk)
        return followInGit(link, request);
    return Promise.resolve(followOnDisk(link, request));
}
function followOnDisk(link, { workspace, flags }) {
    const { root } = workspace;
    // Where git makes no symlinks, the link is a file that holds its target.
    const file = realFile(link.target ?? '', (0,external_node_path_.join)(root, (0,paths/* folderOf */.yS)(link.path)));
    if (file === undefined)
        return undefined;
    const isInside = (0,paths/* isWithin */.UO)(root, file);
    const operand = (0,paths/* withSlashes */.sq)(isInside ? (0,external_node_path_.relative)(process.cwd(), file) : file);
    // The revisions and the configuration that the flags name are this repository's.
    return { operand, flags: isInside ? flags : {} };
}
/** Undefined if the target is missing, is a folder or goes in a circle. */
function realFile(target, folder) {
    // Not `resolve`, which would take `link/..` for the folder that holds the link.
    const path = (0,external_node_path_.isAbsolute)(target) ? target : `${folder}/${target}`;
    try {
        const real = external_node_fs_.realpathSync.native(path);
        return (0,external_node_fs_.statSync)(real).isFile() ? real : undefined;
    }
    catch (error) {
        if (!(0,errors/* errorCode */.CA)(error))
            throw error;
        return undefined;
    }
}
async function followInGit(link, request) {
    const { source, workspace, flags } = request;
    const { snapshot } = source;
    let entry = link;
    for (let count = 0; count < MOST_LINKS && entry?.mode === 'symlink'; count++) {
        const targets = await snapshot.targetsOf([entry]);
        const target = targets.get(entry);
        if (!target || external_node_path_.posix.isAbsolute(target))
            return undefined;
        const path = external_node_path_.posix.join((0,paths/* folderOf */.yS)(entry.path), target);
        if (path.startsWith('../'))
            return undefined;
        const found = await snapshot.find([path]);
        entry = found[0];
    }
    if (!entry || !(0,content/* isRegular */.$W)(entry.mode))
        return undefined;
    return { operand: workspace.localPath(entry.path), flags };
}


/***/ }),

/***/ 1445:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: function() { return /* binding */ callsTo; },
/* harmony export */   findCallers: function() { return /* binding */ findCallers; },
/* harmony export */   findCallersInTree: function() { return /* binding */ findCallersInTree; }
/* harmony export */ });
/* unused harmony export calledPathsIn */
/* harmony import */ var _analyze_callers_doubt__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8149);
/* harmony import */ var _analyze_callers_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8185);
/* harmony import */ var _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8003);
/* harmony import */ var _analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7576);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4225);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7809);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8472);
/* harmony import */ var _rules_calls__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6116);
/* harmony import */ var _rules_shared__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1568);
/* harmony import */ var _caller_files__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9312);
/* harmony import */ var _new_calls__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3995);
// Finds who runs a file. Most checks do not need to know, and read no caller.












const NO_CALLERS = {
    calls: [],
    hasChmod: false,
    mayBeRun: true,
    isDebhelperList: false,
    isOnlyCalled: false,
};
/** `onlyCalled` are the files that the change did nothing to but call. */
async function findCallers(files, source, onlyCalled) {
    const found = new Map();
    const changed = files.filter(_file_context__WEBPACK_IMPORTED_MODULE_5__/* .isJudgedAsChange */ .Iz);
    if (changed.length === 0)
        return found;
    const calledAnew = new Set((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .pathsOf */ .wG)(await (0,_new_calls__WEBPACK_IMPORTED_MODULE_10__/* .newlyCalled */ .f0)(source)));
    const targets = changed.filter(file => {
        const mayFailNewCall = calledAnew.has(file.path) && lacksOf(file).length > 0;
        return mayFailNewCall || hasNewModeOrShebang(file);
    });
    const callersByFile = await callersOf(targets, source);
    for (const file of changed) {
        const callers = callersByFile.get(file);
        if (onlyCalled.has(file.path)) {
            found.set(file, { callers: { ...(callers ?? NO_CALLERS), isOnlyCalled: true } });
        }
        else if (callers)
            found.set(file, { callers });
    }
    return found;
}
/** For the files that are not judged as a change, to which every call counts. */
async function findCallersInTree(files, source) {
    const targets = files.filter(file => !(0,_file_context__WEBPACK_IMPORTED_MODULE_5__/* .isJudgedAsChange */ .Iz)(file) && !file.skipped && (0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .mayBeCalled */ .GT)(file.path));
    const callersByFile = await callersOf(targets, { ...source, bases: [] });
    return new Map(Array.from(callersByFile, ([file, callers]) => [file, { callers }]));
}
/** The files that a workflow, a makefile or the like seems to run by their paths. `findCallersInTree` tells if it is certain. */
async function calledPathsIn(snapshot) {
    const callerFiles = callerFilesOf(snapshot);
    const jobs = await callerFiles.jobsIn(await callerFiles.nearest([], []));
    return unique(jobs.flatMap(({ calls }) => pathsOf(calls)));
}
/** Every call to one file, in a whole tree too. */
async function callsTo(file, snapshot) {
    if (file.skipped || !(0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .mayBeCalled */ .GT)(file.path))
        return [];
    const callers = await (0,_caller_files__WEBPACK_IMPORTED_MODULE_9__/* .callerFilesOf */ .O4)(snapshot).nearest([file.path], []);
    const { calls } = await findCalls({ targets: [file], callers, snapshot, lacksOf: () => _new_calls__WEBPACK_IMPORTED_MODULE_10__/* .ALL_NEEDS */ .Wp });
    return calls.get(file) ?? [];
}
/** Whether the change added the file, or changed its mode or its first line, in a way that matters to a call. */
function hasNewModeOrShebang(file) {
    const { path, mode, shebang } = file;
    const { previous } = file.baseline;
    if (file.skipped || (!(0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .mayBeCalled */ .GT)(path) && !shebang))
        return false;
    if (previous?.shebang && !shebang)
        return true;
    const hasGainedShebang = shebang !== undefined && !previous?.shebang;
    if (previous?.mode === mode && previous.path === path && !hasGainedShebang)
        return false;
    const mayNeedBit = previous?.mode === 'executable' || _new_calls__WEBPACK_IMPORTED_MODULE_10__/* .SHELL_SCRIPT */ .lm.test(path);
    return (mode === 'plain' && mayNeedBit) || file.problems.some(_finding__WEBPACK_IMPORTED_MODULE_6__/* .isAboutMode */ .dk);
}
function lacksOf(file) {
    const lacks = [];
    if (file.mode === 'plain')
        lacks.push('bit');
    if (!file.shebang)
        lacks.push('shebang');
    if (file.problems.some(problem => (0,_rules_calls__WEBPACK_IMPORTED_MODULE_7__/* .stopsEveryCall */ .Fi)(problem, file)))
        lacks.push('content');
    return lacks;
}
async function callersOf(targets, source) {
    const found = new Map();
    if (targets.length === 0)
        return found;
    const { snapshot } = source;
    const callerFiles = (0,_caller_files__WEBPACK_IMPORTED_MODULE_9__/* .callerFilesOf */ .O4)(snapshot);
    const tree = await snapshot.paths();
    const touched = (0,_new_calls__WEBPACK_IMPORTED_MODULE_10__/* .touchedCallers */ .bU)(source);
    const callers = await callerFiles.nearest((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .pathsOf */ .wG)(targets), touched);
    const texts = await callerFiles.read([...callers, ...hookInstallers(targets, tree)]);
    const includesChmods = targets.some(file => mayDependOnChmod(file, texts));
    const { jobs, calls } = await findCalls({ targets, callers, snapshot, lacksOf, includesChmods });
    const oldAndCalled = targets.filter(file => file.baseline?.previous && calls.get(file)?.length);
    const needsBefore = await (0,_new_calls__WEBPACK_IMPORTED_MODULE_10__/* .oldNeeds */ .zg)(source, oldAndCalled.map(oldPathOf));
    const programNames = new Set(jobs.flatMap(({ programs }) => [...programs].map(_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)));
    // If the search takes too long, any file may have a `chmod`.
    const withChmod = new Set(callerFiles.budget.run(() => targets.filter(({ path }) => (0,_analyze_callers_doubt__WEBPACK_IMPORTED_MODULE_0__/* .hasChmodFor */ .ru)(path, jobs))) ?? targets);
    const newNeedsOf = (call, file) => {
        // An old call reaches a file anew when that is moved to where the call leads.
        const oldPath = oldPathOf(file);
        if (!touched.includes(call.caller) && oldPath === file.path)
            return [];
        return call.needs.filter(need => !needsBefore.get(oldPath)?.includes(need));
    };
    for (const file of targets) {
        const { path } = file;
        const callsToFile = calls.get(file) ?? [];
        const isTestData = (0,_analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_3__/* .isInTestData */ .o)(path);
        found.set(file, {
            calls: callsToFile.map(call => ({ ...call, newNeeds: newNeedsOf(call, file) })),
            hasChmod: withChmod.has(file) || callsToFile.some(call => call.hasChmod),
            mayBeRun: programNames.has((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb)(path)),
            onlyExecuted: isTestData ? undefined : (0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .whyOnlyExecuted */ .Gl)(path, texts),
            isDebhelperList: !isTestData && isDebhelperList(path, tree),
            isOnlyCalled: false,
        });
    }
    return found;
}
/** Without a call, a missing bit is an error only in these cases, so only there can a `chmod` lower it. */
function mayDependOnChmod(file, callerTexts) {
    if (file.mode !== 'plain')
        return false;
    if ((0,_file_context__WEBPACK_IMPORTED_MODULE_5__/* .previousVersion */ .CO)(file)?.mode === 'executable' && (0,_rules_shared__WEBPACK_IMPORTED_MODULE_8__/* .isEditedInChange */ .v2)(file))
        return true;
    return (0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .whyOnlyExecuted */ .Gl)(file.path, callerTexts) !== undefined;
}
function oldPathOf({ path, baseline }) {
    return baseline?.previous?.path ?? path;
}
/** The files that may say where git hooks are installed from, if one of `targets` has a hook's name. */
function hookInstallers(targets, tree) {
    if (!(0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .pathsOf */ .wG)(targets).some(_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .isGitHook */ .wj))
        return [];
    const depthOf = (path) => path.split('/').length;
    const topFirst = tree
        .matching(_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .MAY_INSTALL_HOOKS */ .pU)
        .toSorted((left, right) => depthOf(left) - depthOf(right));
    return topFirst.slice(0, _analyze_callers_limits__WEBPACK_IMPORTED_MODULE_1__/* .CALLER_LIMITS */ .tH.files);
}
function isDebhelperList(path, tree) {
    if (!(0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_2__/* .hasDebhelperName */ .NE)(path))
        return false;
    const folder = (0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(path);
    return folder === 'debian/' || tree.has(`${folder}control`);
}
/** Each step costs more than the last, and is taken only if a call could still fail. */
async function findCalls(search) {
    const { targets, callers, snapshot, lacksOf, includesChmods = false } = search;
    const callerFiles = (0,_caller_files__WEBPACK_IMPORTED_MODULE_9__/* .callerFilesOf */ .O4)(snapshot);
    const paths = new Set((0,_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .pathsOf */ .wG)(targets));
    const names = (0,_util_collections__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...paths].map(_util_paths__WEBPACK_IMPORTED_MODULE_4__/* .nameOf */ .Vb));
    const isRelevant = (text) => (0,_caller_files__WEBPACK_IMPORTED_MODULE_9__/* .mentionsAny */ .YN)(text, names) || (includesChmods && text.includes('chmod'));
    const jobs = await callerFiles.jobsIn(callers, isRelevant);
    const callingJobs = jobs.filter(({ calls }) => calls.some(({ path }) => paths.has(path)));
    if (callingJobs.length === 0)
        return { jobs, calls: new Map() };
    const allJobs = await callerFiles.jobsIn(callers);
    const calls = checkedCalls(search, allJobs);
    const mayFail = [...calls].some(([file, callsToFile]) => {
        const needs = callsToFile.flatMap(call => call.needs);
        return lacksOf(file).some(lack => needs.includes(lack));
    });
    if (!mayFail)
        return { jobs, calls };
    const scripts = await callerFiles.scriptsRunBy([...callingJobs, ...allJobs], paths);
    return { jobs, calls: checkedCalls(search, allJobs, scripts) };
}
/** There are none if the search takes too long. */
function checkedCalls({ targets, snapshot }, jobs, scripts) {
    const calls = (0,_caller_files__WEBPACK_IMPORTED_MODULE_9__/* .callerFilesOf */ .O4)(snapshot).budget.run(() => {
        const graph = new _analyze_callers_doubt__WEBPACK_IMPORTED_MODULE_0__/* .JobGraph */ .AP(jobs, scripts);
        const callsToFile = (file) => graph.callsTo(file.path).filter(call => file.isShell || !call.onlyIfShell);
        return new Map(targets.map(file => [file, callsToFile(file)]));
    });
    return calls ?? new Map();
}


/***/ }),

/***/ 4078:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: function() { return /* binding */ lineOf; },
/* harmony export */   readExcerpts: function() { return /* binding */ readExcerpts; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_snapshots_source__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3629);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4225);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(973);
/* harmony import */ var _util_paths__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7809);
// Reads the lines that findings are about.





const PNG_FIRST_BYTE = 0x89;
const MOST_FINDINGS = 200;
const LARGEST_FILE = 4 * 1024 * 1024;
async function readExcerpts(findings, snapshot) {
    const shown = findings.filter(({ commit }) => !commit).slice(0, MOST_FINDINGS);
    const inSnapshot = shown.filter(({ path }) => !(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(path));
    const byPath = (0,_util_collections__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(inSnapshot, ({ path }) => path);
    const entries = await (0,_git_snapshots_source__WEBPACK_IMPORTED_MODULE_1__/* .findRegular */ .gU)(snapshot, [...byPath.keys()]);
    const excerpts = new Map();
    await snapshot.read(entries, LARGEST_FILE, ({ path }, bytes) => {
        if (!bytes)
            return;
        for (const finding of byPath.get(path) ?? []) {
            const text = lineOf(bytes, finding.line);
            if (text)
                excerpts.set(finding, text);
        }
    });
    return excerpts;
}
/** Nothing for a line that is not text. */
function lineOf(file, line) {
    const bytes = (0,_util_content__WEBPACK_IMPORTED_MODULE_2__/* .toUtf8 */ .Pq)(file);
    const lineBreak = bytes.includes('\n') ? '\n' : '\r';
    let start = 0;
    for (let passed = 1; passed < line; passed++) {
        start = bytes.indexOf(lineBreak, start) + 1;
        if (start === 0)
            return undefined;
    }
    const breakIndex = bytes.indexOf(lineBreak, start);
    const text = bytes.subarray(start, breakIndex < 0 ? bytes.length : breakIndex + 1);
    const isBinary = text.includes(0) || text[0] === PNG_FIRST_BYTE;
    return isBinary ? undefined : (0,_util_paths__WEBPACK_IMPORTED_MODULE_3__/* .decodeBytes */ .yj)(text);
}


/***/ })

};
;