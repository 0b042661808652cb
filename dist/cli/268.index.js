"use strict";
exports.id = 268;
exports.ids = [268];
exports.modules = {

/***/ 268:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExplain: function() { return /* binding */ runExplain; },
  runList: function() { return /* binding */ runList; },
  runRules: function() { return /* binding */ runRules; }
});

// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/lint/check.ts + 10 modules
var check = __webpack_require__(3292);
// EXTERNAL MODULE: ./src/lint/context/callers.ts + 2 modules
var callers = __webpack_require__(527);
// EXTERNAL MODULE: ./src/lint/rules/index.ts + 19 modules
var lint_rules = __webpack_require__(4090);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var content_endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/analyze/file-types/formats.ts
var formats = __webpack_require__(9251);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __webpack_require__(9565);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/lint/adjustments.ts
var adjustments = __webpack_require__(5493);
// EXTERNAL MODULE: ./src/lint/file-context.ts
var file_context = __webpack_require__(6645);
// EXTERNAL MODULE: ./src/lint/rules/advice.ts
var advice = __webpack_require__(7769);
// EXTERNAL MODULE: ./src/lint/rules/shared.ts
var shared = __webpack_require__(1568);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/report/advice.ts
var report_advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/analyze/content/scanner.ts
var scanner = __webpack_require__(5556);
// EXTERNAL MODULE: ./src/util/paths.ts + 1 modules
var util_paths = __webpack_require__(7809);
;// CONCATENATED MODULE: ./src/report/by-hand.ts
// Fixes for someone who does not have eolint: git commands where git can make them, and otherwise steps in an editor.






/** `file` is absent for a `.gitattributes` that only gets new lines. */
function stepsFor(rewrite, file) {
    const { path, before, mode } = rewrite;
    const chmod = before && before.mode !== mode ? (mode === 'executable' ? '+x' : '-x') : undefined;
    const additions = attributeEdits(rewrite);
    if (!before || !file)
        return { path, chmod, edits: additions };
    const fixed = scan([rewrite.bytes]);
    const conversion = conversionByGit(file, fixed.endings);
    const saveWith = conversion ? undefined : endingOf(rewrite);
    const edits = additions.concat(contentEdits(rewrite, file.info, fixed, saveWith));
    return { path, conversion, chmod, saveWith, edits };
}
function endingOf({ findings }) {
    return findings.find(({ fix }) => fix?.endings?.to)?.fix.endings.to;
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
    const lines = findings.flatMap(({ fix }) => fix?.attributeLines ?? []).map(code);
    const addition = `${before ? 'add' : 'create it with'} the line${lines.length > 1 ? 's' : ''} ${listed(lines, 'and')}`;
    return lines.length > 0 ? [before ? `${addition} at the end` : addition] : [];
}
function contentEdits(rewrite, old, fixed, saveWith) {
    const edits = [];
    const [oldFirst, first] = [firstLine(rewrite.before.bytes), firstLine(rewrite.bytes)];
    if (old.hasUtf8Bom && !fixed.hasUtf8Bom)
        edits.push('save it as UTF-8 without a byte-order mark (BOM)');
    const shebang = clipped(first, 300);
    const step = old.shebangLine
        ? `replace the shebang, and anything above it, with ${shebang}`
        : `add ${shebang} as its first line`;
    if (first !== oldFirst && first.startsWith('#!'))
        edits.push(step);
    else if (old.shebangLine && !fixed.shebangLine)
        edits.push('delete the shebang line');
    if (fixed.endings.stray.count < old.endings.stray.count)
        edits.push(`remove each CR in the middle of a line, the first on line ${old.endings.stray.line}`);
    if (old.endings.lacksFinalNewline && !fixed.endings.lacksFinalNewline)
        edits.push('end the last line with a line break');
    const ending = endingOf(rewrite);
    const keepsCrlf = ending ? ending !== 'lf' : crlfCount(fixed.endings) > 0;
    if (saveWith)
        edits.push(`save it with ${ENDING_NAMES[saveWith]} line endings`);
    if (keepsCrlf && fixed.shebangLine?.ending === '\n' && (ending || old.shebangLine?.ending !== '\n'))
        edits.push('end the shebang line, and no other, in LF');
    return edits;
}
function firstLine(bytes) {
    return /^\ufeff?([^\r\n]*)/.exec(decodeBytes(bytes.subarray(0, 1024)))[1];
}
function needsGit({ conversion, chmod }) {
    return conversion !== undefined || chmod !== undefined;
}
/**
 * Commands that commit the fixes and leave a clean work tree, under any `core.autocrlf` and `core.fileMode`.
 * sh, PowerShell and cmd.exe share no `&&`, so each line must lose no work even if those before it failed.
 */
function gitCommands(all) {
    const having = (...conversions) => all.filter(({ conversion }) => conversions.includes(conversion));
    const git = (command, files) => {
        const literal = files.some(({ path }) => /[*?[\\]|^:/.test(path)) ? '--literal-pathspecs ' : '';
        const paths = files.map(({ path }) => pathArgument(path)).join(' ');
        return paths ? [`git ${literal}${command} ${paths}`] : [];
    };
    const hasChmod = all.some(steps => steps.chmod);
    const input = `-c core.autocrlf=input${hasChmod ? ' -c core.fileMode=false' : ''}`;
    // Git does not rewrite a file that it takes for unchanged. `rm` refuses to delete one with uncommitted edits.
    const checkOutAgain = (files, setting = '') => [
        ...git(`${input} rm --quiet`, files),
        ...git('restore --staged', files),
        ...git(`${setting}checkout-index --index`, files),
    ];
    const storeCrlf = (files) => [
        ...checkOutAgain(files, '-c core.autocrlf=true '),
        ...git('-c core.autocrlf=false add --renormalize', files),
    ];
    const mixed = having('mixed-to-crlf');
    const changed = all.filter(steps => !mixed.includes(steps) && (steps.chmod || steps.conversion === 'to-lf'));
    const subject = compact([
        all.some(({ conversion }) => conversion) && 'line endings',
        hasChmod && 'file modes',
    ]);
    const chmod = (change) => all.filter(steps => steps.chmod === change);
    // If this commit failed, the amend would change the user's last one.
    const surely = mixed.length > 0 ? '--no-verify --no-gpg-sign --allow-empty ' : '';
    return [
        ...storeCrlf(having('to-crlf')),
        ...git('update-index --chmod=+x', chmod('+x')),
        ...git('update-index --chmod=-x', chmod('-x')),
        ...git(`${input} add --renormalize`, having('to-lf', 'mixed-to-crlf')),
        `git commit ${surely}-m "Fix ${subject.join(' and ')}"`,
        ...checkOutAgain(changed),
        ...storeCrlf(mixed),
        ...(mixed.length > 0 ? ['git commit --amend --no-edit --allow-empty'] : []),
    ];
}
/** Where some editors keep the command that changes a file's line endings. */
function editorMenus(ending) {
    const name = shared/* ENDING_NAMES */.hw[ending];
    return [
        ['VS Code', `click LF or CRLF in the status bar, choose ${name}, and save`],
        ['JetBrains', `File > File Properties > Line Separators > ${name}`],
        ['Notepad++', `Edit > EOL Conversion > ${ending === 'lf' ? 'Unix (LF)' : 'Windows (CR LF)'}`],
        ['Vim', `\`:e ++ff=dos\`, then \`:w ++ff=${ending === 'lf' ? 'unix' : 'dos'}\``],
    ];
}

// EXTERNAL MODULE: ./src/report/text.ts + 2 modules
var report_text = __webpack_require__(2836);
;// CONCATENATED MODULE: ./src/report/inspect.ts














function listRow(file) {
    const { path, mode, skipped, kind, info } = file;
    const endings = skipped || info.isBinary ? '-' : ((0,content_endings/* endingsOf */.iv)(info.endings) ?? 'none');
    return { path, kind: skipped ?? kind, endings, mode: content/* MODE_NUMBERS */.JN[mode] };
}
function listLine(file, localPath) {
    const { path, kind, endings, mode } = listRow(file);
    return `${kind.padEnd(11)} ${endings.padEnd(5)} ${mode} ${(0,util_text/* visible */.RK)(localPath(path))}\n`;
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
        return 'script with a binary payload';
    return `${isShell ? 'shell ' : ''}${kind}${isTemplate ? ' (template)' : ''}`;
}
const NAME_WIDTH = 12;
const MODE_WORDS = { executable: ' (executable)', plain: ' (not executable)' };
/** `firstLine` and `calls` are what a check does not read. */
function explanation(file, result, options) {
    const { findings } = result;
    const { path, mode, baseline, info, target, firstLine, calls } = file;
    const line = ([name, text]) => typeof text === 'string'
        ? `  ${(0,report_text/* paint */.nI)(options, 'dim', name.padEnd(NAME_WIDTH))}${name === 'line 1' ? text : (0,report_text/* wrap */.LV)(options, text, NAME_WIDTH + 2)}\n`
        : '';
    const hasText = !file.skipped && file.kind !== 'binary';
    const facts = [
        ['type', kindText(file)],
        ['mode', content/* MODE_NUMBERS */.JN[mode] + (MODE_WORDS[mode] ?? '')],
        ['line 1', hasText && firstLine && (0,report_text/* showLine */.Yu)(firstLine, false).text],
        ...(hasText && file.kind !== 'payload' ? endingRows(file) : []),
        ['protected', file.protection?.reason],
        ['mode note', hasText && file.shebang && (0,file_types_protected/* specialModeOf */.Iq)(path, info)?.reason],
        [
            'ignored',
            hasText && (0,formats/* dataLinesFinder */.ov)(path) && info.ignored && 'the CRs that match the macOS folder icon',
        ],
        ['links to', target && (0,util_text/* code */.aY)(target)],
        ...calls.map((call, at) => [at === 0 ? 'called by' : '', describeCall(call, options)]),
        ['neighbours', baseline?.modeConvention && (0,file_context/* describeConvention */.BJ)(baseline.modeConvention, 'mode')],
        ...adjustmentRows(file, options),
    ];
    const notes = (0,collections/* compact */.oE)([howToKeepLf(file, findings, options), (0,report_advice/* preExistingNote */.vG)(result, '--no-only-new')]);
    const advice = remedies(file, findings, options).map(line).join('');
    return [
        `${(0,report_text/* paint */.nI)(options, 'bold', (0,util_text/* visible */.RK)(options.localPath(path)))}\n${facts.map(line).join('')}\n`,
        findings.length > 0 ? (0,report_text/* textFindings */.CC)(findings, options) : `${(0,report_text/* paint */.nI)(options, 'good', 'No problems.')}\n`,
        ...notes.map(note => `${(0,report_text/* wrap */.LV)(options, note, 0)}\n`),
        advice && `${(0,report_text/* paint */.nI)(options, 'bold', 'To fix it without eolint')}\n${advice}`,
    ].join('');
}
/** eolint cannot tell every file that a shell reads, such as one that is run as `bash setup`. */
function howToKeepLf(file, findings, options) {
    const isAdvised = findings.some(({ fix }) => fix?.isRefresh);
    if (!file.hasOnlyCheckoutCrs || isAdvised || file.format?.wants === 'crlf')
        return '';
    const { file: attributes, lines } = (0,advice/* attributeLine */.zL)(file, advice/* KEEP_LF */.ZJ);
    const refresh = (0,report_advice/* commandLine */.ay)(options, 'fix', [(0,util_text/* pathArgument */.dO)(options.localPath(file.path))]);
    return `Git gave this copy CRLF on checkout. If the file needs LF, add ${(0,util_text/* code */.aY)(lines[0])} to the end of ${(0,util_text/* code */.aY)(options.localPath(attributes))}, and run ${(0,util_text/* code */.aY)(refresh)}.`;
}
/** Each row of the table of adjustments that applied to one of the file's problems. */
function adjustmentRows(file, options) {
    const lines = file.problems.flatMap(problem => (0,adjustments/* adjustmentsTo */.kc)(problem, file).map(({ row, reason }) => `${(0,util_text/* code */.aY)(problem.rule)} ${adjustments/* EFFECTS */.tQ[row.effect]} (${row.id}): ${(0,report_advice/* adviceText */.YM)(reason, problem, options)}`));
    return lines.map((line, at) => [at === 0 ? 'adjusted' : '', line]);
}
function describeCall({ caller, line, needs }, { localPath }) {
    const wanted = (0,collections/* compact */.oE)([
        needs.includes('bit') && 'the executable bit',
        needs.includes('shebang') && 'a shebang',
    ]);
    const which = wanted.length > 0 ? `needs ${(0,util_text/* listed */.KE)(wanted, 'and')}` : 'may set the executable bit first';
    return `${(0,util_text/* code */.aY)(`${localPath(caller)}:${line}`)}, which ${which}`;
}
function cited(origin) {
    return `${(0,util_text/* code */.aY)(origin.text)} (${(0,util_text/* visible */.RK)((0,policy_file/* locationOf */.hD)(origin))})`;
}
function countsOf({ lf, crlf, doubled, cr, stray, lacksFinalNewline }) {
    const tallies = Object.entries({ LF: lf, CRLF: crlf, 'CR CR LF': doubled, CR: cr });
    const kinds = (0,collections/* compact */.oE)(tallies.map(([name, { count }]) => count && `${name} on ${(0,util_text/* counted */.hS)(count, 'line')}`));
    const others = [stray.count && (0,util_text/* counted */.hS)(stray.count, 'stray CR'), lacksFinalNewline && 'no final newline'];
    return [(0,util_text/* listed */.KE)(kinds, 'and') || 'none', ...(0,collections/* compact */.oE)(others)].join('; ');
}
function endingRows(file) {
    const { info, endings, expected, wanted, isNormalised, isInGit, policy, hasOnlyCheckoutCrs, checkIn } = file;
    const reason = expected.origin
        ? cited(expected.origin)
        : `${expected.builtIn} (${expected.by === 'baseline' || expected.by === 'convention' ? 'inferred' : 'built in'})`;
    const hadEnding = !isNormalised && file.baseline?.had !== undefined && (0,content_endings/* endingCount */.fp)(file.baseline.had) > 0;
    const wants = wanted
        ? `${shared/* ENDING_NAMES */.hw[wanted]}${expected.value === 'keep' && hadEnding ? ', which it had before' : ''}`
        : 'any line ending';
    const stored = { ...shared/* ENDING_NAMES */.hw, mixed: 'mixed endings', none: 'no endings' }[(0,content_endings/* endingsOf */.iv)(endings) ?? 'none'];
    const checkout = (isWindows) => `a checkout has ${convertsToCrlf(file, isWindows) ? 'CRLF' : stored}`;
    const attribute = isNormalised ? `; ${cited(policy.attributes.text.origin)} asks for LF` : '';
    return [
        ['endings', countsOf(info.endings)],
        ['cause', hasOnlyCheckoutCrs && `git added the CRs on checkout, because of ${checkIn.checkoutCause}`],
        ['expected', `${wants}: ${reason}`],
        ['git stores', isInGit && stored + attribute],
        ['on Linux', isInGit && checkout(false)],
        ['on Windows', isInGit && `${checkout(true)}, with Git for Windows' defaults`],
    ];
}
function convertsToCrlf({ policy, endings, kind }, isWindows) {
    const { text, eol } = policy.attributes;
    const asksCrlf = text?.value !== 'off' && (eol ? eol.value === 'crlf' : isWindows);
    if (!asksCrlf || kind === 'wide' || endings.lf.count === 0)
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
        const line = (0,report_advice/* adviceText */.YM)((0,advice/* attributeLine */.zL)(file, `text eol=${ending}`), findings[0], options);
        const refresh = (0,report_advice/* commandsText */.Y3)((0,advice/* renormalise */.SH)(file), options);
        const restore = (0,report_advice/* commandsText */.Y3)([['git', 'checkout-index', '--index', { path: file.path }]], options);
        const name = (0,util_text/* code */.aY)(options.localPath(file.path));
        const steps = `${line}; stage ${name} and your edits with ${refresh}, then delete ${name} and restore it with ${restore}. Commit the new line too`;
        // With the attribute git stores LF, which would change every line of a file that is stored with CRLF.
        const isOrWasCrlf = (0,content_endings/* hasCrlf */.ae)(file.endings) || (0,content_endings/* hasCrlf */.ae)(file.baseline?.had ?? content_endings/* NO_ENDINGS */.FC);
        rows.push(['git', isInGit && !(file.stored === 'crlf' && isOrWasCrlf) && steps], ...editorMenus(ending));
    }
    const change = has('script-not-executable') ? '+x' : has('executable-not-script') && !shebang && '-x';
    return [...rows, ['mode', change && (0,report_advice/* commandsText */.Y3)((0,advice/* changeModeCommands */.SI)(file, change), options)]];
}

// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
// EXTERNAL MODULE: ./src/util/choice.ts
var choice = __webpack_require__(9465);
// EXTERNAL MODULE: ./src/util/errors.ts
var errors = __webpack_require__(17);
// EXTERNAL MODULE: ./src/cli/check.ts + 2 modules
var cli_check = __webpack_require__(7138);
// EXTERNAL MODULE: ./src/cli/output.ts
var output = __webpack_require__(6657);
// EXTERNAL MODULE: ./src/cli/request.ts
var cli_request = __webpack_require__(7623);
;// CONCATENATED MODULE: ./src/cli/inspect.ts
// The commands that only describe: `list`, `explain` and `rules`.














const LARGEST_SHOWN = 64 * 1024 * 1024;
async function runList(paths, flags) {
    const request = await (0,cli_request/* openRequest */.G)(paths, flags);
    const { workspace, source, options } = request;
    const files = await (0,check/* describe */.q0)(source, { ...options, describe: flags.z ? 'quick' : 'full' });
    await (0,cli_request/* warnIfNoFiles */.U)(files.length, request);
    if (flags.z) {
        // Names alone are for piping into commands that take files, and a submodule is a folder.
        const named = files.filter(({ skipped }) => skipped !== 'submodule');
        await (0,output/* print */.yy)((0,util_paths/* encodeBytes */.MW)(named.map(({ path }) => `${workspace.localPath(path)}\0`).join('')));
    }
    else if (flags.format === 'json')
        await (0,output/* print */.yy)((0,json/* toJson */.a)({ version: 1, files: files.map(listRow) }));
    else
        await (0,output/* print */.yy)(files.map(file => listLine(file, workspace.localPath)).join(''));
    return (0,output/* printFailures */.tD)(source.snapshot.unread) ?? 0;
}
async function runExplain(operand, flags) {
    const { workspace, source, options, invocation } = await (0,cli_request/* openRequest */.G)([operand], flags);
    const { snapshot } = source;
    const path = workspace.named[0];
    const [entry] = await snapshot.find([path]);
    if (!entry)
        throw new errors/* Failure */.HR(`${(0,util_text/* code */.aY)(operand)} is not a file`, 'Name one file, or use `eolint list` for a folder.');
    const result = await (0,check/* check */.z6)({ ...source, changed: [entry] }, { ...options, describe: 'full' });
    const file = result.files.find(file => file.path === path);
    if ((0,output/* printFailures */.tD)(snapshot.unread))
        return 2;
    if (!file) {
        const cause = 'the setting `include`, `exclude` or `extensions` leaves it out';
        await (0,output/* print */.yy)(`${(0,util_text/* code */.aY)(operand)} is not checked, because ${cause}.\n`);
        return 0;
    }
    const [bytes] = await (0,snapshots_source/* readAll */.yw)(snapshot, file.skipped ? [] : [entry], LARGEST_SHOWN);
    const firstLine = bytes && (0,report_text/* lineOf */.cA)(bytes, 1);
    const excerpts = await (0,report_text/* readExcerpts */.Tm)(result.findings, snapshot);
    const calls = await (0,callers/* callsTo */.Jr)(file, snapshot);
    await (0,output/* print */.yy)(explanation({ ...file, firstLine, calls }, result, { ...(0,cli_check/* textOptions */.aW)(invocation, flags), excerpts }));
    return 0;
}
async function runRules(id) {
    const rule = id === undefined ? undefined : lint_rules/* RULES_BY_ID */.kF.get((0,choice/* choose */.Sw)('the rule', id, lint_rules/* RULE_IDS */.Iu));
    await (0,output/* print */.yy)(rule ? rulePage(rule, (0,output/* terminalOf */.g5)('stdout')) : ruleList((0,output/* terminalOf */.g5)('stdout')));
    return 0;
}
function ruleList(terminal) {
    const rules = lint_rules/* RULE_IDS */.Iu.map(id => lint_rules/* RULES_BY_ID */.kF.get(id));
    const row = ({ id, level, summary }) => `${(0,report_text/* paint */.nI)(terminal, 'bold', id.padEnd(23))}${(0,report_text/* paint */.nI)(terminal, level === 'off' ? 'dim' : level, level.padEnd(9))}${(0,report_text/* wrap */.LV)(terminal, summary, 32)}\n`;
    return `${rules.map(row).join('')}\nFor more about one rule, run \`eolint rules RULE\`.\n`;
}
function rulePage({ id, level, summary, explanation, fixes }, terminal) {
    const paragraph = (text) => (0,report_text/* wrap */.LV)({ ...terminal, columns: terminal.columns ?? 80 }, text.replaceAll('\n', ' '), 0);
    const heading = `${(0,report_text/* paint */.nI)(terminal, 'bold', id)} (${level} by default)`;
    return `${[heading, paragraph(summary), ...explanation.split('\n\n').map(paragraph), paragraph(`Fix: ${fixes}`)].join('\n\n')}\n`;
}


/***/ })

};
;