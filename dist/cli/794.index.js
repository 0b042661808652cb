"use strict";
exports.id = 794;
exports.ids = [794];
exports.modules = {

/***/ 2296:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K1: function() { return /* binding */ remedyText; },
/* harmony export */   MR: function() { return /* binding */ adviceWithoutAllow; },
/* harmony export */   Oy: function() { return /* binding */ fixAllCommand; },
/* harmony export */   V2: function() { return /* binding */ fixCommand; },
/* harmony export */   YM: function() { return /* binding */ adviceText; },
/* harmony export */   Z9: function() { return /* binding */ placeText; },
/* harmony export */   ay: function() { return /* binding */ commandLine; },
/* harmony export */   mk: function() { return /* binding */ commitNote; },
/* harmony export */   zu: function() { return /* binding */ linesText; }
/* harmony export */ });
/* unused harmony exports flagWords, pathsToFix, allowCommand */
/* harmony import */ var _lint_advice__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(273);
/* harmony import */ var _lint_fixes__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6334);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4225);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _paste__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7689);
// Turns findings and their advice into sentences, and makes the eolint commands in them.





const LINES_SHOWN = 20;
const PATHS_SHOWN = 50;
/** Follows the message of a finding that `--each-commit` found in one commit. */
function commitNote({ commit }) {
    return commit ? ` (commit ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(commit)})` : '';
}
function commandLine(invocation, command, rest, { isInChange } = {}) {
    const { program, preparation, flags, changeFlags = [] } = invocation;
    const words = [program, command];
    if (isInChange)
        words.push(...changeFlags);
    const line = [...words, ...flags, ...rest].join(' ');
    // Windows PowerShell has no `&&`.
    return preparation ? `${preparation}; ${line}` : line;
}
/** The flags with these values, as words for a shell. `true` is a switch that is on. */
function flagWords(flags) {
    const words = [];
    for (const [name, values] of Object.entries(flags)) {
        if (values === undefined || values === false)
            continue;
        if (values === true) {
            words.push(`--${name}`);
            continue;
        }
        for (const value of [values].flat()) {
            words.push(`--${name}`, (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(value));
        }
    }
    return words;
}
function argumentsFor(paths, { localPath }) {
    return (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(paths).map(path => (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .pathArgument */ .dO)(localPath(path)));
}
/** Fixes this finding's files, and no others. */
function fixCommand(finding, invocation) {
    const { fix } = finding;
    if (!fix)
        return undefined;
    const isUnsafe = fix.safety === 'unsafe';
    // An unsafe attribute is better added by hand, since `--unsafe` would make the file's other unsafe fixes too.
    if (isUnsafe && fix.kind === 'attributes')
        return undefined;
    const paths = pathsToFix(finding);
    if (paths.length > PATHS_SHOWN)
        return undefined;
    if (paths.some(path => getsOtherFix(path, invocation)))
        return undefined;
    const rest = [...flagWords({ unsafe: isUnsafe }), ...argumentsFor(paths, invocation)];
    return commandLine(invocation, 'fix', rest, finding);
}
function getsOtherFix(path, { sameFixFor }) {
    return sameFixFor !== undefined && !sameFixFor.has(path);
}
function pathsToFix({ fix, path }) {
    if (!fix)
        return [];
    return fix.kind === 'attributes' && fix.paths ? fix.paths : [path];
}
/** Fixes what the run found, and no file that it left out. Nothing if no single command would. */
function fixAllCommand(findings, invocation) {
    const { isUnsafe = false, changeFlags } = invocation;
    const fixable = findings.filter(finding => (0,_lint_fixes__WEBPACK_IMPORTED_MODULE_3__/* .isFixable */ .G4)(finding, { unsafe: isUnsafe }));
    const [first] = fixable;
    if (!first)
        return undefined;
    for (const { commit, path, isInChange } of fixable) {
        if (commit || getsOtherFix(path, invocation))
            return undefined;
        if (changeFlags && isInChange !== first.isInChange)
            return undefined;
    }
    const selection = invocation.selection ?? argumentsFor(fixable.flatMap(pathsToFix), invocation);
    if (!invocation.selection && selection.length > PATHS_SHOWN)
        return undefined;
    return commandLine(invocation, 'fix', [...flagWords({ unsafe: isUnsafe }), ...selection], first);
}
function allowCommand(paths, invocation, scope) {
    return commandLine(invocation, 'allow', argumentsFor(paths, invocation), scope);
}
function remedyText(finding, invocation) {
    const { remedy = [], commit } = finding;
    const steps = remedy.map(advice => adviceText(advice, finding, invocation));
    if (commit) {
        const rebase = (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`git rebase -i ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shortId */ .m_)(commit)}~`);
        steps.push(`a later commit does not clear this, so amend that one: mark it \`edit\` in ${rebase}`);
    }
    return steps.join('; ') || undefined;
}
/** For reports that tell how to exempt a file in one place. */
function adviceWithoutAllow(finding, invocation) {
    const remedy = finding.remedy?.filter(advice => !(0,_lint_advice__WEBPACK_IMPORTED_MODULE_4__/* .isAllow */ .SV)(advice));
    return remedyText({ ...finding, remedy }, invocation);
}
function adviceText(advice, finding, invocation) {
    if (typeof advice === 'string')
        return advice;
    if ((0,_lint_advice__WEBPACK_IMPORTED_MODULE_4__/* .isCommands */ .px)(advice))
        return `${advice.lead} ${(0,_paste__WEBPACK_IMPORTED_MODULE_1__/* .commandsText */ .Y3)(advice.commands, invocation)}`;
    if ((0,_lint_advice__WEBPACK_IMPORTED_MODULE_4__/* .isSequence */ .wZ)(advice)) {
        return `${advice.lead} ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)((0,_paste__WEBPACK_IMPORTED_MODULE_1__/* .sequenceText */ .HY)(advice.sequence, invocation.branch))}`;
    }
    if (!(0,_lint_advice__WEBPACK_IMPORTED_MODULE_4__/* .isAllow */ .SV)(advice))
        return linesText(advice, invocation);
    if (invocation.sameFixFor)
        return `${advice.lead} exempt the file as the job summary shows`;
    return `${advice.lead} run ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(allowCommand([finding.path], invocation, finding))}`;
}
/** Completes "add these lines …". */
function placeText(file, below) {
    if (below === undefined)
        return `to the end of ${file}`;
    return below === 0 ? `to the top of ${file}` : `below line ${below} of ${file}`;
}
function linesText(advice, { localPath }) {
    const { lead, file, lines, below } = advice;
    // The planner's lines depend on one another, so none may be left out.
    const shown = below === undefined ? lines.slice(0, LINES_SHOWN) : lines;
    let text = `add ${placeText((0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(localPath(file)), below)}: ${shown.map(_util_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY).join(', ')}`;
    if (lines.length > shown.length) {
        text += `, and the next run gives ${(0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(lines.length - shown.length, 'more line')}`;
    }
    return lead ? `${lead} ${text}` : text;
}


/***/ }),

/***/ 2794:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: function() { return /* binding */ toJson; },
/* harmony export */   jsonReport: function() { return /* binding */ jsonReport; },
/* harmony export */   jsonReportParts: function() { return /* binding */ jsonReportParts; }
/* harmony export */ });
/* harmony import */ var _lint_fixes__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6334);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4225);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2296);
/* harmony import */ var _sentences__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7020);





const ROWS_PER_PART = 200;
function toJson(value) {
    return `${inertJson(value)}\n`;
}
/** JSON with everything escaped that a terminal or a runner's log would act on. */
function inertJson(value) {
    const text = JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g, _util_text__WEBPACK_IMPORTED_MODULE_0__/* .unicodeEscape */ .RT);
    return text.replaceAll('##[', '##\\u005b');
}
/** The members of an object or an array, without its brackets. */
function membersOf(value) {
    return inertJson(value).slice(1, -1);
}
function policyOf({ policy }) {
    if (policy === undefined)
        return undefined;
    if (typeof policy === 'string')
        return { text: policy };
    return { text: policy.text, file: policy.file, line: policy.line || undefined };
}
/** `fixed` is given after a fix, and then `findings` holds what is left. */
function jsonReport(result, invocation, fixed) {
    return [...jsonReportParts(result, invocation, fixed)].join('');
}
/** The report a few findings at a time, so that a long one is never held whole. */
function* jsonReportParts(result, invocation, fixed) {
    const { checked, skipped, findings, preExisting, conversions } = result;
    yield `{${membersOf({ version: 1, checked, skipped })},"findings":[`;
    let separator = '';
    for (const part of (0,_util_collections__WEBPACK_IMPORTED_MODULE_3__/* .chunks */ .VN)(findings, ROWS_PER_PART)) {
        yield separator + membersOf(part.map(finding => rowOf(finding, invocation)));
        separator = ',';
    }
    const closing = membersOf({
        conversions: conversions.map(({ path, from, to, isEdited }) => ({
            path,
            from,
            to,
            edited: isEdited,
        })),
        letBe: preExisting || undefined,
        fixed: fixed ? fixedRows(fixed) : undefined,
    });
    yield `],${closing}}\n`;
}
function fixedRows(fixed) {
    return Array.from(fixed, ([path, findings]) => ({
        path,
        rules: findings.map(({ rule }) => rule),
    }));
}
function rowOf(finding, invocation) {
    const { rule, level, path, line, count, commit } = finding;
    const remedy = (0,_advice__WEBPACK_IMPORTED_MODULE_1__/* .remedyText */ .K1)(finding, invocation);
    return {
        rule,
        level,
        path,
        line,
        message: (0,_sentences__WEBPACK_IMPORTED_MODULE_2__/* .fullMessage */ .P8)(finding, invocation, remedy ?? ''),
        fix: (0,_lint_fixes__WEBPACK_IMPORTED_MODULE_4__/* .safetyOf */ .AM)(finding),
        count,
        policy: policyOf(finding),
        remedy,
        commit,
    };
}


/***/ }),

/***/ 7689:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HY: function() { return /* binding */ sequenceText; },
/* harmony export */   Y3: function() { return /* binding */ commandsText; }
/* harmony export */ });
/* unused harmony export isPortable */
/* harmony import */ var _lint_sequences__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3479);
/* harmony import */ var _util_collections__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4225);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);



/** One line for sh, PowerShell and cmd.exe. If `isPortable` is false, it does nothing outside bash. */
function sequenceText(sequence, branch) {
    const settings = aliasesFor(sequence, branch).map(alias => `-c ${fitsDoubleQuotes(alias) ? `"${alias}"` : (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(alias)}`);
    return `git ${settings.join(' ')} steps`;
}
/** Whether every shell takes the names in it for text. */
function isPortable(sequence, branch) {
    return aliasesFor(sequence, branch).every(fitsDoubleQuotes);
}
/** Between backticks. Commands that could harm work become one sequence, with its checks. */
function commandsText(commands, { branch, localPath }) {
    if (commands.every(isHarmless)) {
        return commands.map(command => (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(plainText(command, localPath))).join(', then ');
    }
    const replacesStaged = commands.some(command => command.includes('--cacheinfo'));
    const reach = replacesStaged ? 'commit' : 'named-files';
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(sequenceText({ steps: commands, ifStopped: _lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .RETRY */ .p6, reach }, branch));
}
/** These overwrite nothing, whether or not the command before them failed. */
const HARMLESS = [['chmod'], ['mkdir'], (0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('mv'), (0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('update-index --add'), _lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .FORCED_PUSH */ .Xv];
function isHarmless(command) {
    return HARMLESS.some(start => startsWith(command, start));
}
function startsWith(command, start) {
    return start.every((word, index) => word === command[index]);
}
function plainText(command, localPath) {
    const words = command.map(word => {
        if (typeof word === 'string')
            return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .shellWord */ .r7)(word);
        return 'path' in word ? (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .pathArgument */ .dO)(localPath(word.path)) : word.operator;
    });
    return words.join(' ');
}
/** The steps come first, since they are what a reader wants to see. */
function aliasesFor(sequence, runBranch) {
    const { steps, fetches = [], ifStopped, branch = runBranch } = sequence;
    const preparation = [...fetches.map(scriptText), 'git check-first'].join(' && ');
    const work = steps.map(scriptText).join(' && ');
    const stopped = failWith(`Stopped, and nothing is lost: ${ifStopped}.`);
    const checks = guardsFor(sequence, branch).map(({ refusesIf, remedy }) => `if ${refusesIf}; then ${failWith(`Nothing was changed: ${remedy}.`)};`);
    return [
        `alias.steps=! ${preparation} || exit; ${work} || ${stopped}`,
        `alias.check-first=! ${checks.join(' el')} fi`,
    ];
}
function guardsFor(sequence, branch) {
    const { steps, reach, requires, rebasesOnto, isFollowedByForcedPush } = sequence;
    if (reach === 'named-files') {
        // A hook suggests these too, perhaps during a merge or a rebase. They commit nothing.
        const guards = [unstagedEdits(pathsIn(steps)), hiddenEdits(sequence)];
        return branch === undefined ? guards : [otherBranch(branch), ...guards];
    }
    const guards = [otherBranch(branch), unfinishedWork(sequence), hiddenEdits(sequence)];
    if (requires) {
        const refusesIf = `! git merge-base --is-ancestor ${quoted(requires.commit)} HEAD`;
        guards.push({ refusesIf, remedy: requires.remedy });
    }
    if (rebasesOnto)
        guards.push(filesInTheWay(rebasesOnto));
    if (isFollowedByForcedPush)
        guards.push(UNPULLED_COMMITS);
    return guards;
}
/** During a rebase there is no current branch. */
function otherBranch(branch) {
    // `eval` joins the `$` to its name, which no outer shell may see. It takes one more layer of quotes.
    const isCurrent = branch === undefined
        ? 'read name'
        : `(read name && eval test '$'name = ${quoted(quoted(branch))})`;
    const underWay = 'git rev-list --ignore-missing -1 MERGE_HEAD CHERRY_PICK_HEAD REVERT_HEAD';
    return {
        refusesIf: `! git branch --show-current | ${isCurrent} || ${printsAnything([underWay])}`,
        remedy: `finish any merge, rebase or cherry-pick, and switch to ${branch ?? 'your branch'}`,
    };
}
/** The files that the steps may stage or overwrite. Without any, git's commands take every file. */
function filesAtRisk({ reach, rebasesOnto, steps }) {
    const isAll = reach === 'all-files' || reach === 'untracked-files' || rebasesOnto !== undefined;
    return isAll ? [] : pathsIn(steps);
}
/** Of the files that it is given, prints something unless each has the very bytes that HEAD stores. */
const UNLESS_STORED = 'git hash-object --no-filters --stdin-paths | git rev-list --objects --stdin --not HEAD: 2>&1';
function unfinishedWork(sequence) {
    // A file that only looks modified differs in its endings alone. So does one that the user converted.
    const listings = ['git diff --cached', 'git diff --ignore-cr-at-eol'];
    const paths = filesAtRisk(sequence);
    const modified = scriptText((0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('diff --name-only --', paths));
    const mayLookModified = sequence.mayLookModified || paths.length === 0;
    listings.push(mayLookModified ? `${modified} | ${UNLESS_STORED}` : modified);
    const added = pathsIn(sequence.steps.filter(step => startsWith(step, (0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('add'))));
    if (sequence.reach === 'untracked-files') {
        listings.push('git ls-files --others --exclude-standard');
    }
    else if (added.length > 0) {
        listings.push(scriptText((0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('ls-files --others', added)));
    }
    return { refusesIf: printsAnything(listings), remedy: 'commit or stash your work first' };
}
/** Staged edits are safe, since the steps leave them staged. */
function unstagedEdits(paths) {
    return {
        refusesIf: printsAnything([scriptText((0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('diff --ignore-cr-at-eol --', paths))]),
        remedy: 'stage or stash your edits first',
    };
}
/** `git diff` does not read a marked file, and some steps would clear its mark. */
function hiddenEdits(sequence) {
    // `ls-files -v` starts a line with H unless the file is marked, and `stripspace` drops those lines.
    const listing = scriptText((0,_lint_sequences__WEBPACK_IMPORTED_MODULE_0__/* .git */ .$Y)('ls-files -v', filesAtRisk(sequence)));
    const isMarked = printsAnything([`${listing} | git -c core.commentChar=H stripspace -s`]);
    // A sparse checkout marks the files that it lacks, and a rebase itself overwrites no hidden edit.
    const onlyRebases = sequence.reach === 'commit' && sequence.rebasesOnto !== undefined;
    return {
        refusesIf: onlyRebases ? `! git config core.sparseCheckout | read x && ${isMarked}` : isMarked,
        remedy: 'assume-unchanged or skip-worktree may hide edits, so clear those marks first',
    };
}
/** Git itself would overwrite an ignored file without a word. */
function filesInTheWay(commit) {
    const added = `git diff --name-only --no-renames --diff-filter=A HEAD ${quoted(commit)}`;
    const ifUntracked = "eval test -e '$'file && eval git ls-files -o -- '$'file";
    return {
        refusesIf: printsAnything([`${added} | while IFS= read file; do IFS=; ${ifUntracked}; done`]),
        remedy: `${commit} adds a file that you have untracked or ignored, so move yours away`,
    };
}
/** The upstream may be the base branch, so this looks where a push would go. That may not exist yet. */
const UNPULLED_COMMITS = {
    refusesIf: printsAnything(['git -c push.default=current rev-list -1 ..@{push} 2>/dev/null']),
    remedy: 'the remote branch has commits that you lack, so pull them first',
};
function printsAnything(commands) {
    const all = commands.length > 1 ? `{ ${commands.join('; ')}; }` : commands.join('');
    return `${all} | read x`;
}
function failWith(message) {
    return `! echo ${quoted(message)}`;
}
function isPath(word) {
    return typeof word === 'object' && 'path' in word;
}
function pathsIn(commands) {
    const words = commands.flat().filter(isPath);
    return (0,_util_collections__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(words.map(({ path }) => path));
}
/** A command as git's sh reads it. */
function scriptText(command) {
    const words = command.map(word => {
        if (typeof word === 'string')
            return quoted(word);
        return isPath(word) ? quoted((0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .withoutLeadingDash */ .dh)(word.path)) : word.operator;
    });
    const hasWildcard = pathsIn([command]).some(path => /[*?[\\]|^:/.test(path));
    if (hasWildcard && words[0] === 'git' && words[1] !== '--literal-pathspecs') {
        words.splice(1, 0, '--literal-pathspecs');
    }
    const text = words.join(' ');
    return words.includes('||') ? `{ ${text}; }` : text;
}
function quoted(text) {
    return /^[\w./:=+@,-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
/** Whether sh, an interactive bash, PowerShell and cmd.exe all leave it alone between double quotes. */
function fitsDoubleQuotes(script) {
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .visible */ .RK)(script) === script && !/["`%\u201c-\u201e]|\$(?!')|!(?! )|\\[\\$]/.test(script);
}


/***/ }),

/***/ 7020:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MJ: function() { return /* binding */ policyText; },
/* harmony export */   N4: function() { return /* binding */ tally; },
/* harmony export */   P8: function() { return /* binding */ fullMessage; },
/* harmony export */   Xg: function() { return /* binding */ pronounFor; },
/* harmony export */   Zg: function() { return /* binding */ heldBack; },
/* harmony export */   td: function() { return /* binding */ byUrgency; },
/* harmony export */   vG: function() { return /* binding */ preExistingNote; }
/* harmony export */ });
/* unused harmony exports messageAfterPath, whyAttributes, scriptsProtectedBy, levelCounts */
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4909);
/* harmony import */ var _lint_finding__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8472);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9997);
/* harmony import */ var _advice__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2296);
/* harmony import */ var _clean__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23);
// The sentences that every format shares.






const LEVELS = ['error', 'warning', 'notice'];
function policyText({ policy, basis }) {
    if (!policy)
        return undefined;
    if (typeof policy === 'string') {
        return `${policy} (${basis === 'inferred' ? 'inferred' : 'built in'})`;
    }
    // A stray backtick in the location would pair with one of another literal.
    const location = (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_config_policy_file__WEBPACK_IMPORTED_MODULE_0__/* .locationOf */ .hD)(policy)).slice(1, -1);
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(policy.text)} (${location})`;
}
/** The whole finding as one line of prose, for formats that have room for a single message. */
function fullMessage(finding, invocation, remedy = (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .remedyText */ .K1)(finding, invocation)) {
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .visible */ .RK)(finding.path)} ${messageAfterPath(finding, invocation, remedy)}`;
}
function messageAfterPath(finding, invocation, remedy = (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .remedyText */ .K1)(finding, invocation)) {
    const { message, policy } = finding;
    let text = `${message}${(0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .commitNote */ .mk)(finding)}.`;
    if (policy) {
        text += typeof policy === 'string' ? ` Why: ${policy}.` : ` Policy: ${policyText(finding)}.`;
    }
    if (remedy)
        text += ` ${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .capitalised */ .Iu)(remedy)}.`;
    const command = (0,_advice__WEBPACK_IMPORTED_MODULE_3__/* .fixCommand */ .V2)(finding, invocation);
    return command ? `${text} Fix: ${command}` : text;
}
function pronounFor(count) {
    return count === 1 ? 'it' : 'them';
}
/** `option` is what would apply the unsafe fixes. Nothing if there are none. */
function heldBack(findings, option) {
    const count = findings.filter(({ fix }) => fix?.safety === 'unsafe').length;
    if (count === 0)
        return undefined;
    const subject = (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(count, 'unsafe fix is', 'unsafe fixes are');
    return `${subject} held back; ${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(option)} applies ${pronounFor(count)}.`;
}
/** Why the fixes of these findings added a line to `.gitattributes`, if they did. */
function whyAttributes(fixed) {
    const purposes = new Set(fixed.map(({ addition }) => addition?.purpose));
    const reasons = compact([
        purposes.has('scripts') &&
            'The addition to `.gitattributes` stops Git for Windows from checking scripts out with CRLF, which would break them.',
        purposes.has('all-text') &&
            'The addition to `.gitattributes` gives text files LF in every checkout, as `eol: lf` asks.',
        (purposes.has('scripts') || purposes.has('all-text')) &&
            'To have no such lines added, set `script-unpinned: off` under `rules` in `.eolint.yml`.',
        purposes.has('rescue') &&
            'The lines at the end of `.gitattributes` stop git from corrupting binary files.',
    ]);
    return reasons.length > 0 ? reasons.join(' ') : undefined;
}
/** The scripts that the attribute lines of these findings keep LF. */
function scriptsProtectedBy(findings) {
    const forScripts = findings.filter(({ addition }) => addition?.purpose === 'scripts');
    return unique(forScripts.flatMap(({ addition }) => addition?.paths ?? []));
}
/** What breaks something comes first, and within that each file's first finding before any file's second. */
function byUrgency(findings) {
    const ranked = findings.map(finding => ({ finding, rank: rankOf(finding), turn: 0 }));
    ranked.sort((left, right) => left.rank - right.rank);
    const turns = new Map();
    for (const item of ranked) {
        const key = `${item.finding.level} ${item.finding.path}`;
        item.turn = (turns.get(key) ?? 0) + 1;
        turns.set(key, item.turn);
    }
    ranked.sort((left, right) => left.rank - right.rank || left.turn - right.turn);
    return ranked.map(({ finding }) => finding);
}
function rankOf({ level, impact }) {
    const rankInLevel = impact === 'style' ? 1 : 0;
    return LEVELS.indexOf(level) * 2 + rankInLevel;
}
function levelCounts(findings) {
    const counts = [];
    for (const level of LEVELS) {
        const count = (0,_lint_finding__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(findings, level);
        if (count > 0)
            counts.push((0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(count, level));
    }
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(counts, 'and');
}
/** "2 errors and 1 warning in 3 of 12 files". */
function tally(result) {
    const { findings, checked, skipped } = result;
    if (findings.length === 0)
        return (0,_clean__WEBPACK_IMPORTED_MODULE_4__/* .noProblems */ .Im)(result);
    const paths = new Set(findings.map(({ path }) => path));
    const skippedWithFindings = skipped.filter(({ path }) => paths.has(path));
    const total = Math.max(paths.size, checked + skippedWithFindings.length);
    const share = paths.size < total ? `${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .formatNumber */ .ZV)(paths.size)} of ` : '';
    return `${levelCounts(findings)} in ${share}${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(total, 'file')}`;
}
/** Says how many pre-existing problems were left out, if any. `option` is the flag or input that shows them. */
function preExistingNote({ preExisting }, option) {
    if (preExisting === 0)
        return undefined;
    const subject = (0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(preExisting, 'pre-existing problem is', 'pre-existing problems are');
    return `${subject} not reported; ${(0,_util_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(option)} shows ${pronounFor(preExisting)}.`;
}


/***/ })

};
;