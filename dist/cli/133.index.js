"use strict";
exports.id = 133;
exports.ids = [133];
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

/***/ 431:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: function() { return /* binding */ showLine; },
/* harmony export */   l: function() { return /* binding */ codeFrame; }
/* harmony export */ });
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9997);
/* harmony import */ var _terminal__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7496);


const WIDTH = 70;
/** How much of the width may go to the text before a CR. */
const LEAD_WIDTH = 40;
/** No more of a line is looked at, on either side of the CR. */
const MOST_CHARACTERS = 200;
/** A line as `cat -v` would show it, cut down to its start or to the part around its first CR. */
function showLine(line, { focusOnCr = false } = {}) {
    const body = line.replace(/\n$/, '');
    const crIndex = focusOnCr ? body.indexOf('\r') : -1;
    if (crIndex < 0) {
        return { text: (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(withControlsShown(body.slice(0, MOST_CHARACTERS)), WIDTH) };
    }
    const start = Math.max(0, crIndex - MOST_CHARACTERS);
    let lead = withControlsShown(body.slice(start, crIndex));
    if (lead.length > LEAD_WIDTH) {
        lead = `…${lead.slice(1 - LEAD_WIDTH)}`;
    }
    const rest = withControlsShown(body.slice(crIndex, crIndex + MOST_CHARACTERS));
    return { text: (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(lead + rest, WIDTH), crColumn: lead.length };
}
function withControlsShown(text) {
    const marked = text.replaceAll('\t', ' ').replaceAll('\r', '^M').replace('\ufeff', '<BOM>');
    return (0,_util_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(marked);
}
function codeFrame(finding, line, terminal) {
    const { label, level } = finding;
    const { text, crColumn } = showLine(line, { focusOnCr: label !== undefined });
    const number = String(finding.line).padStart(4);
    const numbered = `${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(terminal, 'frame', `${number} |`)} ${text}`.trimEnd();
    if (!label)
        return [numbered];
    const column = crColumn ?? text.length;
    const mark = crColumn === undefined ? '^' : '^^';
    const gutter = (0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(terminal, 'frame', `${' '.repeat(number.length)} |`);
    const upToMark = `${gutter} ${' '.repeat(column)}`;
    const widthWithLabel = `${number} | ${mark} ${label}`.length + column;
    if (widthWithLabel <= (terminal.columns ?? Infinity)) {
        return [numbered, upToMark + (0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(terminal, level, `${mark} ${label}`)];
    }
    return [
        numbered,
        upToMark + (0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(terminal, level, mark),
        `${gutter} ${(0,_terminal__WEBPACK_IMPORTED_MODULE_1__/* .paint */ .n)(terminal, level, label)}`,
    ];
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


/***/ }),

/***/ 133:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  conciseReport: function() { return /* binding */ conciseReport; },
  C: function() { return /* binding */ textFindings; },
  f: function() { return /* binding */ textFooter; },
  textReport: function() { return /* binding */ textReport; }
});

// EXTERNAL MODULE: ./src/lint/fixes.ts
var fixes = __webpack_require__(6334);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/report/advice.ts
var advice = __webpack_require__(2296);
// EXTERNAL MODULE: ./src/lint/rules/shared.ts
var shared = __webpack_require__(1568);
// EXTERNAL MODULE: ./src/lint/sequences.ts
var sequences = __webpack_require__(3479);
;// CONCATENATED MODULE: ./src/report/markdown.ts
// Markdown in which users' text stays text.

const SPECIAL = /[&<>[\]*`~|\\@#!$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/|\w+:)|(?<=www)\./g;
/** Entities, because they mean the same in a table, in a link and inside `<code>`. */
function markdown_escape(text) {
    const escaped = text.replace(SPECIAL, character => `&#${character.charCodeAt(0)};`);
    // Mail addresses are found after entities are decoded, even in `<code>`. An empty comment splits one.
    return escaped.replaceAll('&#64;', '&#64;<!-- -->');
}
/** GitHub makes no mention or reference of text inside `<code>`, and users' text is always there. */
function markdown_inline(text) {
    let html = '';
    let isCode = false;
    for (const part of text.split('`')) {
        html += isCode ? `<code>${markdown_escape(part)}</code>` : markdown_escape(part);
        isCode = !isCode;
    }
    return html;
}
/** A line of a list, about one file. */
function markdown_aboutFile(path, text) {
    return markdown_inline(`${clipped(path, 300)}: ${text}`);
}
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body.trimEnd()}\n\n</details>`;
}
function markdown_fenced(language, lines) {
    const backtickRuns = lines.join('').match(/`+/g) ?? [];
    const longest = Math.max(2, ...backtickRuns.map(run => run.length));
    const fence = '`'.repeat(longest + 1);
    return [fence + language, ...lines, fence].join('\n');
}
function markdown_bullets(items, limit = Infinity) {
    const shown = items.slice(0, limit);
    if (items.length > limit)
        shown.push("The job's log has the rest.");
    return shown.map(item => `- ${item}`).join('\n');
}
const FILES_IN_VIEW = 10;
/** What `join` adds to an item, such as a bullet and a line break. */
const SEPARATOR_BYTES = 3;
/** As many of `files` as fit in `mostBytes`, the first few in view and the others folded. */
function markdown_foldedList(files, itemOf, { join, mostBytes, rest }) {
    const items = [];
    let bytes = 0;
    for (const file of files) {
        const item = itemOf(file);
        bytes += Buffer.byteLength(item) + SEPARATOR_BYTES;
        if (bytes > mostBytes)
            break;
        items.push(item);
    }
    const parts = [join(items.slice(0, FILES_IN_VIEW))];
    const hidden = items.slice(FILES_IN_VIEW);
    if (hidden.length > 0) {
        parts.push(folded(counted(hidden.length, 'more file'), join(hidden)));
    }
    const omitted = files.length - items.length;
    if (omitted > 0) {
        parts.push(`${formatNumber(omitted)} more did not fit here. ${rest} lists them all.`);
    }
    return markdown_paragraphs(parts);
}
function markdown_paragraphs(parts) {
    return parts.filter(Boolean).join('\n\n');
}

// EXTERNAL MODULE: ./src/report/paste.ts
var paste = __webpack_require__(7689);
;// CONCATENATED MODULE: ./src/report/summary-parts.ts



/** In Markdown. Only a pull request has an author whose branch it is. */
function branchName({ isPullRequest, invocation: { branch } }) {
    if (isPullRequest)
        return 'your branch';
    return branch === undefined ? 'a branch' : inline(clipped(branch, 100));
}
function summary_parts_pasteBlock(sequence, branch) {
    return paragraphs([
        fenced('sh', [sequenceText(sequence, branch)]),
        !isPortable(sequence, branch) && 'A name in it needs bash (Git Bash on Windows).',
    ]);
}
/** A run that only reports must not look failed, so it shows an error as a warning. */
function shownLevel({ level }, { verdict }) {
    return verdict === 'reported' && level === 'error' ? 'warning' : level;
}

;// CONCATENATED MODULE: ./src/report/conversions.ts






const ROOM_FOR_TEXT = 4000;
const NAMES = { ...shared/* ENDING_NAMES */.hw, mixed: 'mixed endings' };
/** Leaves out damage, and flips that are reported as errors. */
function acceptedConversions({ conversions }) {
    return conversions.filter(({ to, isError }) => !isError && to !== 'mixed');
}
/** The one sentence on the conversions, if there are any. */
function conversionsNote(result) {
    const all = acceptedConversions(result);
    if (all.length === 0)
        return undefined;
    const endings = (0,util_text/* listed */.KE)((0,collections/* unique */.Am)(all.map(({ to }) => NAMES[to])), 'or');
    const edited = all.filter(({ isEdited }) => isEdited).length;
    const were = edited === 1 ? 'was' : 'were';
    if (edited === all.length) {
        return `${(0,util_text/* counted */.hS)(edited, 'file')} ${were} converted to ${endings} and also edited.`;
    }
    const only = (0,util_text/* counted */.hS)(all.length - edited, 'file changed only its', 'files changed only their');
    const others = edited > 0 ? `, and ${(0,util_text/* formatNumber */.ZV)(edited)} more ${were} also edited` : '';
    return `${only} line endings (to ${endings}), checked byte by byte${others}.`;
}
function conversionsSection(result, { diffUrl, branch }, mostBytes) {
    const all = acceptedConversions(result);
    const edited = all.filter(({ isEdited }) => isEdited);
    return paragraphs([
        '#### Converted line endings',
        conversionsNote(result),
        foldedList(edited, editedItem, {
            join: bullets,
            mostBytes: mostBytes - ROOM_FOR_TEXT,
            rest: 'The JSON report',
        }),
        `[Review the diff with whitespace hidden](${diffUrl}).`,
        branch && forOpenBranches(all, branch),
    ]);
}
function editedItem({ path, changedLines }) {
    if (!changedLines)
        return aboutFile(path, 'too large to compare');
    return aboutFile(path, `${counted(changedLines, 'line')} really changed`);
}
function canRebaseAcross({ isFlip, from, to, text }) {
    return isFlip && from !== 'cr' && to === 'lf' && text !== 'off';
}
/** A conflicting pull request gets no run of its own, so a maintainer has to pass this on. */
function forOpenBranches(all, branch) {
    const toLf = all.filter(canRebaseAcross);
    if (toLf.length === 0)
        return undefined;
    const onto = `origin/${branch}`;
    const needsAutocrlf = toLf.some(({ text }) => !text);
    const check = code(`eolint --base ${shellWord(onto)}`);
    const afterwards = sentences([
        `Once that has succeeded, run ${code(FORCED_PUSH.join(' '))}.`,
        "In a fork's clone, put this repository's remote in place of each `origin`.",
        needsAutocrlf &&
            `The rebase also converts any other CRLF file that both sides have changed. Before it, ${check} names those and says how to restore them.`,
    ]);
    return paragraphs([
        'An open branch that edits one of these files will conflict on every line once it has this conversion. Pass this on to its author. It rebases the current branch and keeps blame, unless there is unfinished or unpulled work:',
        pasteBlock(rebaseSequence({ onto, fetch: git('fetch origin'), needsAutocrlf })),
        inline(afterwards),
    ]);
}

// EXTERNAL MODULE: ./src/report/frame.ts
var report_frame = __webpack_require__(431);
// EXTERNAL MODULE: ./src/report/sentences.ts
var report_sentences = __webpack_require__(7020);
// EXTERNAL MODULE: ./src/report/terminal.ts
var report_terminal = __webpack_require__(7496);
;// CONCATENATED MODULE: ./src/report/text.ts








/** Where the text after `policy:` and `help:` starts. */
const NOTE_COLUMN = 10;
function textReport(result, options) {
    return textFindings(result.findings, options) + textFooter(result, options);
}
/** One line for each finding, in the form that editors and terminals link. */
function conciseReport(result, options) {
    const lines = result.findings.map(finding => {
        const { path, line, level, rule, message } = finding;
        const place = `${(0,util_text/* visible */.RK)(options.localPath(path))}:${line}`;
        const heading = (0,report_terminal/* paint */.n)(options, level, `${level}[${rule}]`);
        return `${place}: ${heading} ${message}${(0,advice/* commitNote */.mk)(finding)}\n`;
    });
    return lines.join('') + textFooter(result, options);
}
function textFindings(findings, options) {
    return findings.map(finding => `${block(finding, options)}\n\n`).join('');
}
function textFooter(result, options) {
    const { findings } = result;
    const verdict = `${(0,report_sentences/* tally */.N4)(result)}.`;
    const lines = (0,collections/* compact */.oE)([
        (0,util_text/* sentences */.hC)([verdict, offerToFix(findings, options), (0,report_sentences/* heldBack */.Zg)(findings, '--unsafe')]),
        conversionsNote(result),
        (0,report_sentences/* preExistingNote */.vG)(result, '--no-only-new'),
    ]);
    const text = lines.map(line => `${(0,report_terminal/* wrap */.L)(options, line, 0)}\n`).join('');
    // Colour codes would count towards the width, so they come after the wrapping.
    const style = findings.length > 0 ? 'bold' : 'good';
    return text.replace(verdict, (0,report_terminal/* paint */.n)(options, style, verdict));
}
function offerToFix(findings, invocation) {
    const count = findings.filter(finding => (0,fixes/* isFixable */.G4)(finding, { unsafe: false })).length;
    if (count === 0)
        return undefined;
    const share = count < findings.length ? `${(0,util_text/* formatNumber */.ZV)(count)} of these problems` : (0,report_sentences/* pronounFor */.Xg)(count);
    const command = (0,advice/* fixAllCommand */.Oy)(findings, invocation);
    return command ? `${(0,util_text/* code */.aY)(command)} fixes ${share}.` : `eolint can fix ${share}.`;
}
function block(finding, options) {
    const { level, rule, line, message, commit } = finding;
    const path = (0,util_text/* visible */.RK)(options.localPath(finding.path));
    const heading = `${level}[${rule}]`;
    const sentence = (0,report_terminal/* wrap */.L)(options, `${path} ${message}`, heading.length + 2, 2);
    const inCommit = commit ? ` in commit ${(0,util_text/* shortId */.m_)(commit)}` : '';
    const lines = [
        `${(0,report_terminal/* paint */.n)(options, level, heading)}: ${sentence}`,
        `  ${(0,report_terminal/* paint */.n)(options, 'frame', '-->')} ${path}:${line}${inCommit}`,
    ];
    const excerpt = options.excerpts?.get(finding);
    if (excerpt !== undefined)
        lines.push(...(0,report_frame/* codeFrame */.l)(finding, excerpt, options));
    const policy = (0,report_sentences/* policyText */.MJ)(finding);
    if (policy)
        lines.push(note('policy', (0,report_terminal/* wrap */.L)(options, policy, NOTE_COLUMN), options));
    const remedy = (0,advice/* remedyText */.K1)(finding, options);
    if (remedy)
        lines.push(note('help', (0,report_terminal/* wrap */.L)(options, remedy, NOTE_COLUMN), options));
    const command = (0,advice/* fixCommand */.V2)(finding, options);
    if (command)
        lines.push(note('fix', command, options));
    return lines.join('\n');
}
function note(name, text, terminal) {
    return `  ${(0,report_terminal/* paint */.n)(terminal, 'dim', `${name}:`.padEnd(7))} ${text}`;
}


/***/ })

};
;