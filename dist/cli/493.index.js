"use strict";
exports.id = 493;
exports.ids = [493];
exports.modules = {

/***/ 5493:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dv: function() { return /* binding */ newProblems; },
/* harmony export */   kc: function() { return /* binding */ adjustmentsTo; },
/* harmony export */   tQ: function() { return /* binding */ EFFECTS; },
/* harmony export */   uR: function() { return /* binding */ loweringsOf; }
/* harmony export */ });
/* unused harmony export ADJUSTMENTS */
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _analyze_file_types_special_modes__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2913);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6566);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9997);
/* harmony import */ var _evidence__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2528);
/* harmony import */ var _expected_ending__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9737);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8472);
/* harmony import */ var _fixes__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(6334);
/* harmony import */ var _fix_risks__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6867);
/* harmony import */ var _pre_existing__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6623);
/* harmony import */ var _update__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4492);
// The one table of what suppresses a problem, lowers its level or holds back its fix.
// A row can only lower a problem, so their order changes no verdict. It only picks the reason that is shown.












const EFFECTS = {
    suppress: 'is not reported',
    notice: 'is a notice',
    demote: 'is at most a warning, and its fix is unsafe',
    'unsafe-fix': 'has an unsafe fix',
    'no-fix': 'has no fix',
};
const NOT_CONFIGURED = ['certain', 'inferred'];
const INFERRED = ['inferred'];
const ADJUSTMENTS = [
    {
        id: 'pre-existing',
        effect: 'suppress',
        onlyFor: INFERRED,
        when: 'The file had the problem before the change, and it has not got worse',
        reason: 'the file had it before this change',
        applies: _pre_existing__WEBPACK_IMPORTED_MODULE_9__/* .isPreExisting */ .HE,
    },
    {
        id: 'only-new',
        effect: 'suppress',
        onlyFor: ['explicit', 'certain'],
        when: 'The file already had the problem, and either `only-new` is `true` or it is a final newline that only `.editorconfig` or `.hgeol` asks for',
        reason: 'the file had it before this change',
        applies: isHiddenByOnlyNew,
    },
    {
        id: 'only-fixed',
        effect: 'suppress',
        when: "The file already had the problem, and only eolint's own commits changed it",
        reason: 'only a fix commit changed the file',
        applies: isLeftByFixCommit,
    },
    {
        id: 'other-base',
        effect: 'suppress',
        when: 'After a merge, one of the parents already had the problem',
        reason: 'it is not new compared with another base of this change',
        applies: isInOtherBase,
    },
    {
        id: 'unaffected',
        effect: 'suppress',
        when: 'The change edits a policy file, and this untouched file broke the old policy in the same way',
        reason: 'this change does not affect the file',
        applies: (_, { evidence }) => evidence.isUnaffected === true,
    },
    {
        id: 'only-called',
        effect: 'suppress',
        when: 'The change only adds a call to the file, and the problem does not stop that call',
        reason: 'this change only adds a call to the file',
        applies: ({ impact }, { evidence }) => impact !== 'regression' && evidence.callers?.isOnlyCalled === true,
    },
    {
        id: 'set-elsewhere',
        effect: 'suppress',
        when: 'An `eol` attribute is missing from the policy in use, but the branch or its base already has it',
        reason: 'this branch or its base already has the attribute',
        applies: ({ lacksLine }, { evidence }) => lacksLine === 'lf' && evidence.isEolSetElsewhere === true,
    },
    {
        id: 'awaits-rebase',
        effect: 'suppress',
        when: 'The base branch has already converted the file, so a rebase will fix its endings',
        reason: 'the base branch has converted it',
        applies: isFixedByRebase,
    },
    {
        id: 'in-conversion',
        effect: 'suppress',
        when: 'A file is both converted and edited, in a change that converts most files near it too',
        reason: 'the change converts most files near it too',
        applies: ({ subject }, { evidence }) => subject === 'diff' && evidence.areNeighboursConverted === true,
    },
    {
        id: 'convention',
        effect: 'suppress',
        onlyFor: INFERRED,
        when: 'Two thirds of the nearest files of its type are executable, or not executable, as it is',
        reason: 'most files like it have the same mode',
        applies: followsModeConvention,
    },
    {
        id: 'batch-convention',
        effect: 'suppress',
        onlyFor: INFERRED,
        when: 'A batch file has LF and no label, and two thirds of the nearest batch files have LF',
        reason: 'most batch files near it have LF',
        applies: (problem, file) => isAboutHarmlessLf(problem, file) &&
            (0,_evidence__WEBPACK_IMPORTED_MODULE_4__/* .majorityOfType */ .vc)(file.evidence.crlfConvention) === 'without',
    },
    {
        id: 'pinned-template',
        effect: 'suppress',
        when: 'A setting for all files asks for a final newline, in a template that may be included in the middle of a line, and whose bytes a line for its path keeps',
        reason: '`.gitattributes` keeps the bytes of this template',
        applies: (problem, file) => (0,_fixes__WEBPACK_IMPORTED_MODULE_11__/* .editOf */ ._0)(problem)?.append !== undefined && (0,_fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .isPinnedTemplate */ .br)(file),
    },
    {
        id: 'own-fix',
        effect: 'suppress',
        onlyFor: INFERRED,
        when: "The line endings or the mode come from eolint's own fix commit",
        reason: "it comes from eolint's own fix",
        applies: (problem, file) => intentOf(problem, file) === 'eolint-fix',
    },
    {
        id: 'only-on-disk',
        effect: 'notice',
        when: 'With `--uncommitted`, only the copy on disk has the wrong endings, since git converts them when it is added',
        reason: 'git converts the file when it is added, so the commit will not have this problem',
        applies: isOnlyOnDisk,
    },
    {
        id: 'reverted',
        effect: 'no-fix',
        when: "A person reverted eolint's fix in this pull request",
        findReason: whyReverted,
    },
    {
        id: 'would-conflict',
        effect: 'no-fix',
        when: 'The fix adds a line to a `.gitattributes` that the base branch has changed since the merge base',
        findReason: whyLineWouldConflict,
    },
    {
        id: 'awaits-merge',
        effect: 'no-fix',
        when: 'The action would commit a line for scripts, other than the one for `*.sh`, to a branch that is to be merged',
        reason: 'a commit of this could conflict with other pull requests, so a run on the default branch makes it after the merge',
        applies: (problem, file) => (0,_fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .plannedFixOf */ .ho)(problem, file)?.mustAwaitMerge === true,
    },
    {
        id: 'infeasible',
        effect: 'no-fix',
        when: 'The file is signed or has binary data in it, or git would undo the fix',
        findReason: _fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .whyInfeasible */ .dj,
    },
    {
        id: 'reverted-in-change',
        effect: 'demote',
        onlyFor: NOT_CONFIGURED,
        when: "A person reverted eolint's fix, and the problem is not a broken script or file name",
        findReason(problem, file) {
            if (problem.impact === 'fatal')
                return undefined;
            return whyReverted(problem, file);
        },
    },
    {
        id: 'protected-in-change',
        effect: 'demote',
        onlyFor: NOT_CONFIGURED,
        when: 'The file is generated, vendored or protected, or is build output that still works. No call to it fails',
        findReason(problem, file) {
            const isCalled = Boolean(file.evidence.callers?.calls.length);
            if (isCalled && problem.impact === 'regression')
                return undefined;
            return (0,_fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .whyProtected */ .fH)(problem, file);
        },
    },
    {
        id: 'protected',
        effect: 'unsafe-fix',
        when: 'The file is generated, vendored or protected, or is build output that still works',
        findReason: _fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .whyProtected */ .fH,
    },
    {
        id: 'not-ours',
        effect: 'unsafe-fix',
        when: 'The fix adds a line to a `.gitattributes` that is generated or untracked, or would create one in a REUSE project',
        findReason: (problem, file) => (0,_fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .plannedFixOf */ .ho)(problem, file)?.whyNotOurs,
    },
    {
        id: 'line-removed',
        effect: 'unsafe-fix',
        when: 'The fix would give a script back the `eol` attribute that the change took from it',
        reason: 'this change removed its attribute, which may be on purpose',
        applies: _fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .restoresRemovedLine */ .MV,
    },
    {
        id: 'mode-has-meaning',
        effect: 'unsafe-fix',
        when: 'The executable bit changes how the file is loaded, as in a drop-in folder such as `initdb.d`',
        findReason(problem, { path, info }) {
            if ((0,_fixes__WEBPACK_IMPORTED_MODULE_11__/* .editOf */ ._0)(problem)?.mode !== 'executable')
                return undefined;
            return (0,_analyze_file_types_special_modes__WEBPACK_IMPORTED_MODULE_1__/* .specialModeOf */ .Iq)(path, info)?.reason;
        },
    },
    {
        id: 'shebang-replaced',
        effect: 'unsafe-fix',
        when: 'The fix would put back the shebang that the change replaced, and the new one can run somewhere',
        reason: 'the fix would put back the shebang that this change replaced',
        applies: (problem, file) => !(0,_finding__WEBPACK_IMPORTED_MODULE_7__/* .cannotWork */ .$u)(problem) && (0,_fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .restoresOldShebang */ .Tb)(problem, file),
    },
    {
        id: 'may-not-be-script',
        effect: 'demote',
        when: 'A shebang is required, but nothing shows that the file is a script',
        reason: 'it may not be a script',
        applies: _fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .mayNotBeScript */ .$r,
    },
    {
        id: 'batch-without-label',
        effect: 'demote',
        onlyFor: INFERRED,
        when: 'A batch file has LF and no label',
        reason: 'it has no label, so cmd.exe can run it with LF',
        applies: isAboutHarmlessLf,
    },
    {
        id: 'inline-template',
        effect: 'unsafe-fix',
        when: 'A setting for all files asks for a final newline, in a template that may be included in the middle of a line',
        reason: 'it may be a template that is put inside a line, where the newline would show as a blank',
        applies: (problem, file) => (0,_fixes__WEBPACK_IMPORTED_MODULE_11__/* .editOf */ ._0)(problem)?.append !== undefined && (0,_fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .isInlinedUnderCatchAll */ .ay)(file),
    },
    {
        id: 'catch-all-no-text',
        effect: 'unsafe-fix',
        when: "`.gitattributes` has `* -text`, and no more specific pattern sets the file's line endings",
        findReason: _fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .whyKeptByCatchAll */ .c,
    },
    {
        id: 'test-data',
        effect: 'unsafe-fix',
        when: 'The file looks like test data, and no specific pattern sets its line endings',
        reason: 'it looks like test data',
        applies: _fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .changesTestData */ .WL,
    },
    {
        id: 'unknown-type',
        effect: 'demote',
        onlyFor: INFERRED,
        when: 'The fix would convert a type of file that eolint does not know, whose CRs may be data',
        reason: 'eolint does not know this type of file, and its endings may be part of its data',
        applies: _fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .convertsUnknownType */ .xe,
    },
    {
        id: 'deliberate',
        effect: 'demote',
        onlyFor: INFERRED,
        when: 'The commit changed only line endings or modes, and the file still works',
        reason: 'its commit changes only line endings or modes, which may be on purpose',
        applies: (problem, file) => problem.impact !== 'breaks' && intentOf(problem, file) === 'deliberate',
    },
    {
        id: 'no-clear-ending',
        effect: 'demote',
        onlyFor: INFERRED,
        when: 'A file changes to CRLF, and either the files near it have no convention or `.editorconfig` asks for CRLF',
        findReason: ({ subject }, { expected }) => (subject === 'ending' ? expected.doubt : undefined),
    },
    {
        id: 'history-too-long',
        effect: 'unsafe-fix',
        onlyFor: INFERRED,
        when: `The commit that changed the line endings or the mode is more than ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.historyCommits} commits back`,
        reason: `the commit that did it is more than ${_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.historyCommits} back, and was not read`,
        applies: (problem, file) => intentOf(problem, file) === 'unknown',
    },
    {
        id: 'too-many-renames',
        effect: 'unsafe-fix',
        when: `The file looks new, but over ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .formatNumber */ .ZV)(_util_limits__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b.renames)} files were added and deleted, so git did not look for edited renames`,
        reason: 'it may be an old file that was moved: the change adds and deletes too many files for git to tell',
        applies: (_, { baseline }) => baseline?.mayBeRenamed === true,
    },
];
const SUPPRESSING = ADJUSTMENTS.filter(({ effect }) => effect === 'suppress');
const LOWERING = ADJUSTMENTS.filter(({ effect }) => effect !== 'suppress');
/** The rows that apply to one of a file's problems. */
function adjustmentsTo(problem, file, rows = ADJUSTMENTS) {
    const applied = [];
    for (const row of rows) {
        const reason = reasonOf(row, problem, file);
        if (reason)
            applied.push({ row, reason });
    }
    return applied;
}
/** The rows that lower the level of a problem that is reported, or hold back its fix. */
function loweringsOf(problem, file) {
    return adjustmentsTo(problem, file, LOWERING);
}
/** The problems that no row suppresses. More evidence is loaded only for these. */
function newProblems(file) {
    return file.problems.filter(problem => !SUPPRESSING.some(row => reasonOf(row, problem, file)));
}
function reasonOf(row, problem, file) {
    if (row.onlyFor && !row.onlyFor.includes(problem.basis))
        return undefined;
    const affectsOnlyFix = row.effect === 'no-fix' || row.effect === 'unsafe-fix';
    if (affectsOnlyFix && !problem.fix)
        return undefined;
    if ('findReason' in row)
        return row.findReason(problem, file);
    return row.applies(problem, file) ? row.reason : undefined;
}
function isHiddenByOnlyNew(problem, file) {
    if (!(0,_file_context__WEBPACK_IMPORTED_MODULE_6__/* .isJudgedAsChange */ .Iz)(file) || problem.impact === 'regression')
        return false;
    const { onlyNew, wasChecked, previous } = file.baseline;
    const hidesOldProblems = problem.isOnlyIfNew === true || (onlyNew === 'true' && wasChecked);
    return hidesOldProblems && (0,_pre_existing__WEBPACK_IMPORTED_MODULE_9__/* .hasSameProblem */ .Cy)(previous, problem);
}
function isLeftByFixCommit(problem, { baseline, evidence }) {
    const inChange = evidence.revisions?.filter(({ isEarlier }) => !isEarlier) ?? [];
    if (inChange.length === 0 || problem.impact === 'regression')
        return false;
    return inChange.every(({ isFix }) => isFix) && (0,_pre_existing__WEBPACK_IMPORTED_MODULE_9__/* .hasSameProblem */ .Cy)(baseline?.previous, problem);
}
function isInOtherBase(problem, file) {
    if (!(0,_file_context__WEBPACK_IMPORTED_MODULE_6__/* .hasBaseline */ .Ku)(file))
        return false;
    for (const base of file.baseline.others) {
        const newAgainstBase = newProblems((0,_update__WEBPACK_IMPORTED_MODULE_10__/* .comparedWith */ .o3)(base, file)).map(_finding__WEBPACK_IMPORTED_MODULE_7__/* .identityOf */ .cu);
        if (!newAgainstBase.includes((0,_finding__WEBPACK_IMPORTED_MODULE_7__/* .identityOf */ .cu)(problem)))
            return true;
    }
    return false;
}
function isOnlyOnDisk(problem, { baseline, endings }) {
    if (!baseline?.isUncommitted || (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCr */ .m5)(endings))
        return false;
    if (problem.subject === 'checkout')
        return true;
    return problem.subject === 'shebang' && (0,_fixes__WEBPACK_IMPORTED_MODULE_11__/* .editOf */ ._0)(problem)?.endings !== undefined;
}
function isFixedByRebase(problem, { evidence }) {
    const edit = (0,_fixes__WEBPACK_IMPORTED_MODULE_11__/* .editOf */ ._0)(problem);
    if (!edit || edit.isRefresh || !evidence.convertedInBase)
        return false;
    return edit.endings?.to === evidence.convertedInBase.to;
}
function followsModeConvention({ subject }, { mode, evidence }) {
    const agreeingMajority = mode === 'executable' ? 'with' : 'without';
    return subject === 'mode' && evidence.modeConvention?.majority === agreeingMajority;
}
function isAboutHarmlessLf({ subject }, file) {
    return subject === 'ending' && (0,_expected_ending__WEBPACK_IMPORTED_MODULE_5__/* .isLfBatchWithoutLabel */ .DW)(file);
}
function intentOf({ subject }, { evidence }) {
    if (subject !== 'ending' && subject !== 'mode')
        return undefined;
    return evidence.intent?.[subject];
}
function whyReverted(problem, file) {
    const commit = (0,_fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .plannedFixOf */ .ho)(problem, file)?.revertedIn ?? file.evidence.revertedFixes?.get(problem.rule);
    if (!commit)
        return undefined;
    return `its fix in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(commit.slice(0, 7))} was reverted, so eolint does not make it again`;
}
function whyLineWouldConflict(problem, file) {
    const plannedFix = (0,_fix_risks__WEBPACK_IMPORTED_MODULE_8__/* .plannedFixOf */ .ho)(problem, file);
    if (!plannedFix?.isChangedUpstream)
        return undefined;
    return `the base branch has changed ${(0,_util_text__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(plannedFix.group.file)}, so merge or rebase first, or the line would conflict`;
}


/***/ }),

/***/ 6867:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: function() { return /* binding */ mayNotBeScript; },
/* harmony export */   MV: function() { return /* binding */ restoresRemovedLine; },
/* harmony export */   Tb: function() { return /* binding */ restoresOldShebang; },
/* harmony export */   WL: function() { return /* binding */ changesTestData; },
/* harmony export */   ay: function() { return /* binding */ isInlinedUnderCatchAll; },
/* harmony export */   br: function() { return /* binding */ isPinnedTemplate; },
/* harmony export */   c: function() { return /* binding */ whyKeptByCatchAll; },
/* harmony export */   dj: function() { return /* binding */ whyInfeasible; },
/* harmony export */   fH: function() { return /* binding */ whyProtected; },
/* harmony export */   ho: function() { return /* binding */ plannedFixOf; },
/* harmony export */   xe: function() { return /* binding */ convertsUnknownType; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8003);
/* harmony import */ var _analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9565);
/* harmony import */ var _analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7576);
/* harmony import */ var _config_path_policy__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3262);
/* harmony import */ var _config_policy_file__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4909);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9997);
/* harmony import */ var _attributes_lines__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6892);
/* harmony import */ var _attributes_one_file__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8350);
/* harmony import */ var _evidence__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2528);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8472);
/* harmony import */ var _fixes__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6334);
/* harmony import */ var _rules_advice__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7769);
/* harmony import */ var _rules_shared__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(1568);
// Why a fix could do harm, or cannot be made. These are the longer conditions of the rows in adjustments.ts.















function whyInfeasible(problem, file) {
    const edit = (0,_fixes__WEBPACK_IMPORTED_MODULE_14__/* .editOf */ ._0)(problem);
    if (edit)
        return whyBytesMustStay(edit, file) ?? whyGitWouldUndo(edit, file);
    const plannedFix = plannedFixOf(problem, file);
    if (!plannedFix?.whyUnreadable)
        return undefined;
    return `git cannot read ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(plannedFix.group.file)}, so first ${plannedFix.whyUnreadable}`;
}
/** What is known of the lines that the problem proposes, if it does. */
function plannedFixOf({ addition }, { evidence }) {
    return addition && evidence.plannedFix;
}
function whyBytesMustStay(edit, { kind }) {
    if (!(0,_fixes__WEBPACK_IMPORTED_MODULE_14__/* .changesBytes */ .XV)(edit))
        return undefined;
    // A payload is often found by its offset, which any change above it would move.
    if (kind === 'payload' || kind === 'binary')
        return 'an edit could corrupt its binary content';
    if (kind === 'signed')
        return 'fix it by hand, and sign it again';
    return undefined;
}
function whyGitWouldUndo(edit, file) {
    const { checkIn } = file;
    if (!checkIn)
        return undefined;
    if (!(0,_fixes__WEBPACK_IMPORTED_MODULE_14__/* .changesBytes */ .XV)(edit) && !checkIn.trustsFileMode && !checkIn.isTracked) {
        const commands = (0,_rules_advice__WEBPACK_IMPORTED_MODULE_12__/* .changeModeCommands */ .SI)(file, edit.mode === 'plain' ? '-x' : '+x');
        return { lead: 'git does not read modes from this disk: run', commands };
    }
    if (edit.store === 'crlf' && !gitKeepsCrlf(checkIn, file)) {
        const line = (0,_attributes_one_file__WEBPACK_IMPORTED_MODULE_8__/* .attributeLine */ .z)(file, 'text eol=crlf');
        return { lead: 'git strips its CRs when it is added, so', ...line };
    }
    return undefined;
}
/** Where git converts, it leaves CRLF only in a file with a stray CR, or whose blob has CRLF and no stray CR. */
function gitKeepsCrlf(checkIn, { info, kind }) {
    const { conversion, isTracked, indexBlob: blob } = checkIn;
    if (conversion === 'never')
        return true;
    if (!isTracked)
        return false;
    if (!blob || info.endings.stray.count > 0)
        return true;
    if (blob.isBinary || blob.endings.stray.count > 0)
        return false;
    // It does no harm to give the only line of a batch file an ending.
    return (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .endingCount */ .fp)(blob.endings) > 0 || kind === 'batch';
}
/** Whether an override or a named pattern sets the file's ending, which shows that its owners want it converted. */
function hasNamedEnding({ expected, policy }) {
    // `text=auto eol=lf` only stops a checkout from adding CRs, and `init` gives it to protected files.
    const isKeptLf = expected.value === 'lf' && policy.attributes.text?.value === 'auto';
    if (isKeptLf && expected.declaration?.format === 'gitattributes')
        return false;
    const isNamed = expected.source === 'override' || expected.source === 'named';
    return isNamed && expected.value !== 'ignore';
}
function whyKeptByCatchAll({ subject }, file) {
    const { text } = file.policy.attributes;
    if (subject !== 'ending' || text?.value !== 'off')
        return undefined;
    if (!text.origin.isCatchAll || hasNamedEnding(file))
        return undefined;
    return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(text.origin.text)} in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)((0,_config_policy_file__WEBPACK_IMPORTED_MODULE_5__/* .locationOf */ .hD)(text.origin))} asks that its bytes be kept`;
}
function mayNotBeScript({ subject }, file) {
    if (subject !== 'shebang' || file.shebang)
        return false;
    if (file.kind !== 'text' || file.extension !== '' || file.mode === 'executable')
        return false;
    const { resembles } = file.info;
    return !resembles.includes('script') && !resembles.includes('commands');
}
/** The fix of a problem, if it changes what git stores for the file. */
function storedEditOf(problem) {
    const edit = (0,_fixes__WEBPACK_IMPORTED_MODULE_14__/* .editOf */ ._0)(problem);
    return edit?.isRefresh ? undefined : edit;
}
function changesTestData(problem, file) {
    const edit = storedEditOf(problem);
    if (!edit || hasNamedEnding(file))
        return false;
    const testData = (0,_analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_3__/* .testDataOf */ .q)(file.path, file);
    if (!testData)
        return false;
    return !testData.isInput || (0,_fixes__WEBPACK_IMPORTED_MODULE_14__/* .changesBytes */ .XV)(edit);
}
function whyProtected(problem, file) {
    const edit = storedEditOf(problem);
    if (!(0,_finding__WEBPACK_IMPORTED_MODULE_11__/* .isAboutFile */ .kn)(problem) || (problem.fix && !edit))
        return undefined;
    if (file.policy.attributes.isGenerated) {
        return 'the file is generated or vendored, so fix it where it comes from';
    }
    if (hasNamedEnding(file))
        return undefined;
    if (problem.impact === 'style' && edit && (0,_fixes__WEBPACK_IMPORTED_MODULE_14__/* .changesBytes */ .XV)(edit) && (0,_analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_2__/* .isBuildOutput */ .ww)(file.path)) {
        return 'it looks like build output, which CI may compare with a rebuild';
    }
    const { protection } = file.evidence;
    if (!protection)
        return undefined;
    if (protection.patchConstraint) {
        return edit && breaksPatch(edit, protection.patchConstraint) ? protection.reason : undefined;
    }
    if (protection.isMigration && mayFixMigration(edit, file))
        return undefined;
    return protection.reason;
}
function breaksPatch({ endings, splice, append }, constraint) {
    if (endings)
        return constraint.endings.some(ending => ending !== endings.to);
    if (splice)
        return constraint.needsFirstLine;
    return append !== undefined && constraint.needsMissingFinalNewline;
}
/** A migration may be fixed while it is new, or if the fix gives it back the bytes that it had. */
function mayFixMigration(edit, file) {
    if (!file.baseline)
        return false;
    const { previous } = file.baseline;
    if (!previous)
        return true;
    const to = edit?.endings?.to;
    const oldEndings = previous.info.endings;
    if (!to || to !== (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(oldEndings))
        return false;
    if (oldEndings.lacksFinalNewline !== file.info.endings.lacksFinalNewline)
        return false;
    return file.evidence.isEdited === false;
}
function restoresRemovedLine({ lacksLine }, { path, baseline }) {
    const previous = baseline?.previous;
    if (lacksLine !== 'lf' || previous?.path !== path)
        return false;
    return (0,_rules_shared__WEBPACK_IMPORTED_MODULE_13__/* .setsEnding */ .dD)(previous.policy.attributes);
}
function restoresOldShebang(problem, { shebang, baseline }) {
    const splice = (0,_fixes__WEBPACK_IMPORTED_MODULE_14__/* .editOf */ ._0)(problem)?.splice;
    const oldShebang = baseline?.previous?.shebang;
    if (!splice || !oldShebang || splice.start !== shebang?.textStart)
        return false;
    return splice.text.trim() === oldShebang.text.trim();
}
/** Whether it lacks a final newline that only a policy for all files asks for, and that could show in the output. */
function isInlinedUnderCatchAll(file) {
    const { path, extension, endings, policy, kind } = file;
    const origin = (0,_config_path_policy__WEBPACK_IMPORTED_MODULE_4__/* .finalNewlineOrigin */ .jM)(policy);
    if (!origin || !endings.lacksFinalNewline || kind !== 'text')
        return false;
    const isFromSection = origin === policy.editorconfig.insert_final_newline?.origin;
    const isFromOverride = policy.overrides.settings['final-newline'] === true;
    const namesFile = !origin.isCatchAll && (isFromSection || isFromOverride);
    return !namesFile && (0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__/* .mayBeInlined */ .cg)(path, extension, { isOneLine: (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .endingCount */ .fp)(endings) === 0 });
}
/** `init` exempts such a template so, since `-text` would make a Windows clone store its CRs. */
function isPinnedTemplate(file) {
    const line = file.policy.attributes.eol?.origin.text ?? '';
    const namesPath = /^"?\//.test(line) && line.endsWith(` ${_attributes_lines__WEBPACK_IMPORTED_MODULE_7__/* .KEEP_LF */ .ZJ}`);
    return namesPath && isInlinedUnderCatchAll(file);
}
/** No list of the files that a conversion breaks is complete, so one that nobody asked for needs a reason to be safe. */
function convertsUnknownType(problem, file) {
    const to = (0,_fixes__WEBPACK_IMPORTED_MODULE_14__/* .editOf */ ._0)(problem)?.endings?.to;
    if (!to || problem.subject !== 'ending' || problem.basis !== 'inferred')
        return false;
    if (file.kind !== 'text' || file.evidence.isKnownType)
        return false;
    const oldEndings = (0,_file_context__WEBPACK_IMPORTED_MODULE_10__/* .previousEndings */ .Om)(file);
    if (oldEndings && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonestEnding */ .zw)(oldEndings) === to)
        return false;
    // Files without an extension have nothing else in common, so their convention is no reason.
    if (file.extension === '')
        return true;
    const agreeingMajority = to === 'crlf' ? 'with' : 'without';
    return (0,_evidence__WEBPACK_IMPORTED_MODULE_9__/* .majorityOfType */ .vc)(file.evidence.crlfConvention) !== agreeingMajority;
}


/***/ }),

/***/ 6623:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cy: function() { return /* binding */ hasSameProblem; },
/* harmony export */   HE: function() { return /* binding */ isPreExisting; },
/* harmony export */   jl: function() { return /* binding */ countOldOddLines; }
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8472);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3978);
// Tells whether a file already had a problem before the change.




function isPreExisting(problem, file) {
    if (problem.subject === 'ending' && file.expected.source === 'baseline') {
        // Once the old lines are ignored, all that are left are new.
        const areOldLinesIgnored = file.findIgnoredLines && file.info.ignored;
        return !areOldLinesIgnored && problem.count <= countOldOddLines(file);
    }
    const previous = file.baseline?.previous;
    if (!previous)
        return false;
    // An executable without a shebang stays the same problem when it gets another name or content.
    const staysExecutable = file.mode === 'executable' && previous.mode === 'executable';
    if (problem.subject === 'mode' && staysExecutable && !previous.shebang)
        return true;
    if (hasSameProblem(previous, problem))
        return true;
    if (previous.path === file.path)
        return false;
    const underNewName = (0,_run_rules__WEBPACK_IMPORTED_MODULE_3__/* .runRules */ .xG)({ ...previous, path: file.path });
    return hasSameProblem(underNewName, problem);
}
/** Whether an earlier version of the file had the problem, and on no fewer lines. */
function hasSameProblem(version, problem) {
    if (!version)
        return false;
    const identity = (0,_finding__WEBPACK_IMPORTED_MODULE_2__/* .identityOf */ .cu)(problem);
    return version.problems.some(old => (0,_finding__WEBPACK_IMPORTED_MODULE_2__/* .identityOf */ .cu)(old) === identity && old.count >= problem.count);
}
/** How many lines of the old file did not have its commonest ending. */
function countOldOddLines(file) {
    const endings = (0,_file_context__WEBPACK_IMPORTED_MODULE_1__/* .previousEndings */ .Om)(file);
    if (!endings)
        return 0;
    if ((0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonestEnding */ .zw)(endings) !== 'crlf')
        return endings.doubled.count + endings.crlf.count;
    return endings.doubled.count + countLfOutsideShebang(endings, file.baseline?.previous);
}
/** A shebang rightly ends in LF. */
function countLfOutsideShebang({ lf }, previous) {
    const hasLfShebang = previous?.info.shebangLine?.ending === '\n';
    return hasLfShebang && lf.count > 0 ? lf.count - 1 : lf.count;
}


/***/ })

};
;