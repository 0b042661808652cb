"use strict";
exports.id = 490;
exports.ids = [490];
exports.modules = {

/***/ 2343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   as: () => (/* binding */ withWayToKeep),
/* harmony export */   u6: () => (/* binding */ allowanceFor),
/* harmony export */   xU: () => (/* binding */ endingOfNewFile)
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1704);
/* harmony import */ var _analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7576);
/* harmony import */ var _config_configuration_settings__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6818);
/* harmony import */ var _util_content__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(973);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8472);
/* harmony import */ var _rules__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9374);
/* harmony import */ var _rules_advice__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7769);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3978);
// Works out how a person can state that a file is meant as it is.









const IF_MEANT = 'if it is meant,';
function obstacleTo(findings, file) {
    const cannotWork = (finding) => (0,_finding__WEBPACK_IMPORTED_MODULE_5__/* .isSerious */ .$7)(finding) &&
        Boolean(_rules__WEBPACK_IMPORTED_MODULE_6__/* .RULES_BY_ID */ .kF.get(finding.rule).isFatal || finding.isFatalIfNew || finding.isCertain);
    const broken = findings.find(cannotWork);
    // Test data is often broken on purpose.
    if (broken && (broken.isCertain || !(0,_analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_2__/* .testDataOf */ .q)(file.path, file)))
        return { broken };
    const conflict = findings.find(({ rule }) => rule === 'policy-conflict');
    if (conflict)
        return { attributes: conflict.remedy };
    const isStrippedByGit = file.isNormalised &&
        file.policy.attributes.text?.value === 'on' &&
        (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .hasCrlf */ .ae)(file.endings) &&
        findings.some(({ rule }) => rule === 'line-ending' || rule === 'script-cr');
    return isStrippedByGit ? { attributes: [(0,_rules_advice__WEBPACK_IMPORTED_MODULE_7__/* .attributeLine */ .zL)(file, '-text')] } : undefined;
}
/** Tells how to state it, on the findings that may be meant. */
function withWayToKeep(findings, file) {
    if (!findings.some(({ mayBeDeliberate }) => mayBeDeliberate))
        return findings;
    const obstacle = obstacleTo(findings, file);
    if (obstacle && 'broken' in obstacle)
        return findings;
    const [first, ...rest] = obstacle?.attributes ?? [{ lead: IF_MEANT, allows: true }];
    const way = [typeof first === 'string' ? first : { ...first, lead: IF_MEANT }, ...rest];
    return findings.map(finding => finding.mayBeDeliberate ? { ...finding, remedy: [...(finding.remedy ?? []), ...way] } : finding);
}
/** Tries settings on the file until `judge` has nothing more to say. An override can uncover another finding. */
function allowanceFor(file, judge) {
    // That notice is about the attributes, and not about what the file holds.
    const findingsOf = (version) => judge(version).filter(({ rule }) => rule !== 'script-unpinned');
    let [settings, findings] = [{}, findingsOf(file)];
    const obstacle = obstacleTo(findings, file);
    if (obstacle)
        return obstacle;
    while (findings.length > 0) {
        const { rule } = findings[0];
        const known = new Set(findings.map(finding => finding.rule));
        const candidates = [...settingsFor(rule, file), { rules: { ...settings.rules, [rule]: 'off' } }];
        for (const [at, candidate] of candidates.entries()) {
            const tried = { ...settings, ...candidate };
            const left = findingsOf(withOverride(file, tried));
            const isSettled = left.every(finding => finding.rule !== rule && known.has(finding.rule));
            if (!isSettled && at < candidates.length - 1)
                continue;
            [settings, findings] = [tried, left];
            break;
        }
    }
    return { settings };
}
/** A new configuration must not be a finding itself. */
function endingOfNewFile(path, policy, isInGit) {
    const info = (0,_analyze_content_scanner__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .S)([Buffer.from('overrides:\n')]);
    return _util_content__WEBPACK_IMPORTED_MODULE_4__/* .ENDING_TEXT */ .mu[(0,_run_rules__WEBPACK_IMPORTED_MODULE_8__/* .runRules */ .x)({ path, mode: 'plain', info, policy, isInGit }).stored ?? 'lf'];
}
/** Those that say what the file is, and so keep it from changing. */
function settingsFor(rule, { endings, info }) {
    if (rule === 'final-newline')
        return [{ 'final-newline': false }];
    if (rule !== 'line-ending')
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
    return (0,_run_rules__WEBPACK_IMPORTED_MODULE_8__/* .runRules */ .x)({
        ...file,
        // Old lines are spared only while the ending is assumed.
        ...(settings.eol &&
            file.baseline && { info: { ...file.info, ignored: undefined }, findIgnoredLines: undefined }),
        policy: { ...policy, ...(0,_config_configuration_settings__WEBPACK_IMPORTED_MODULE_3__/* .mergeLayers */ .J)([policy, layer]), overridden: (0,_config_configuration_settings__WEBPACK_IMPORTED_MODULE_3__/* .mergeLayers */ .J)([policy.overridden, layer]) },
    });
}


/***/ }),

/***/ 1259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IL: () => (/* binding */ takenBackIn),
/* harmony export */   fe: () => (/* binding */ heedTakeback),
/* harmony export */   xP: () => (/* binding */ pastWithIntent)
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9997);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6645);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3978);
/* harmony import */ var _weigh__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3433);
// Reads from a file's commits what was meant, and which of eolint's fixes a person took back.





/** `steps` are newest first. With `isCut`, older ones were not read. */
function pastWithIntent(file, revisions, isCut) {
    const own = revisions.filter(({ isEarlier }) => !isEarlier);
    const unread = isCut ? 'unread' : undefined;
    const turns = endingTurns(file, own);
    const deliberate = turns.find(revision => intentBehind(revision));
    const ending = deliberate ? intentBehind(deliberate) : turns.length === 0 ? unread : undefined;
    const modeTurn = own.find(({ before, now }) => before?.mode !== now.mode);
    const mode = !modeTurn ? unread : modeTurn.now.mode === file.mode ? intentBehind(modeTurn) : undefined;
    // What was done on purpose is what the file had, for whoever damaged it afterwards.
    const isSettled = deliberate !== undefined && (ending === 'ours' || !(0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(file.endings));
    return {
        ...file.baseline,
        had: isSettled ? deliberate.now.info.endings : file.baseline.had,
        isEdited: (turns.at(-1) ?? own[0])?.isEdited ?? true,
        intent: { ending: isSettled ? undefined : ending, mode },
    };
}
function intentBehind({ before, isFix, isConversion }) {
    return !before ? undefined : isFix ? 'ours' : isConversion ? 'meant' : undefined;
}
/** The steps that gave the file its latest uniform ending, since it last had another. Damage between them ends nothing. */
function endingTurns({ endings }, revisions) {
    const endingOf = (version) => version && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(version.info.endings);
    let latest = (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(endings);
    const turns = [];
    for (const revision of revisions) {
        const [before, now] = [endingOf(revision.before), endingOf(revision.now)];
        latest ??= now;
        if (now === before)
            continue;
        if (now && now !== latest)
            break;
        if (now)
            turns.push(revision);
        else
            latest ??= before;
        if (before && before !== latest)
            break;
    }
    return turns;
}
/** The rules that a fix commit mended and a person then brought back on purpose, each with that commit. */
function takenBackIn(file, revisions) {
    const rulesOf = (version) => version
        ? (0,_run_rules__WEBPACK_IMPORTED_MODULE_2__/* .runRules */ .x)({ ...file, ...version, checkIn: undefined, findIgnoredLines: undefined }).problems.map(({ rule }) => rule)
        : [];
    const lost = (from, to) => rulesOf(from).filter(rule => !rulesOf(to).includes(rule));
    const taken = new Map();
    for (const [at, fix] of revisions.entries()) {
        if (!fix.isFix)
            continue;
        const mended = lost(fix.before, fix.now);
        for (const { now, before, isFix, isEdited, reverted } of revisions.slice(0, at)) {
            // An editor that slips again does so in an edit. Only a person restores the file, or turns it and no more.
            if (isFix || !(now.id === fix.before?.id || !isEdited || reverted.includes(fix.commit)))
                continue;
            for (const rule of lost(now, before))
                if (mended.includes(rule))
                    taken.set(rule, fix.commit);
        }
    }
    return taken.size > 0 ? taken : undefined;
}
/** A person's decision outranks ours, so the fix is not offered again. */
function heedTakeback(finding, file) {
    const commit = file.revertedFixes?.get(finding.rule);
    if (!commit)
        return finding;
    const reason = `its fix in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(commit.slice(0, 7))} was taken back, and is not made again`;
    const without = { ...finding, fix: undefined };
    if ((0,_file_context__WEBPACK_IMPORTED_MODULE_4__/* .isJudgedAsChange */ .I)(file.baseline) && (0,_weigh__WEBPACK_IMPORTED_MODULE_3__/* .isAssumedInChange */ .y3)(finding, file))
        return (0,_weigh__WEBPACK_IMPORTED_MODULE_3__/* .softened */ .To)(without, reason);
    return { ...without, remedy: [`${reason}, so mend the file by hand`], mayBeDeliberate: true };
}


/***/ }),

/***/ 2490:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   Xl: () => (/* binding */ otherViews),
/* harmony export */   ky: () => (/* binding */ seenFrom)
/* harmony export */ });
/* harmony import */ var _allowance__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2343);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6645);
/* harmony import */ var _intent__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1259);
/* harmony import */ var _restraint__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9309);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3978);
/* harmony import */ var _weigh__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3433);






/** What to report on one file, in the order in which the fixes should be applied. */
function judge(file) {
    let findings = weighed(file);
    for (const other of findings.length > 0 ? otherViews(file) : []) {
        const standing = weighed(other).map(_weigh__WEBPACK_IMPORTED_MODULE_4__/* .identityOf */ .cu);
        findings = findings.filter(finding => standing.includes((0,_weigh__WEBPACK_IMPORTED_MODULE_4__/* .identityOf */ .cu)(finding)));
    }
    return (0,_allowance__WEBPACK_IMPORTED_MODULE_0__/* .withWayToKeep */ .as)(findings.map(finding => (0,_intent__WEBPACK_IMPORTED_MODULE_1__/* .heedTakeback */ .fe)((0,_restraint__WEBPACK_IMPORTED_MODULE_2__/* .restrain */ .V)(finding, file), file)), file);
}
function weighed(file) {
    return file.problems.length > 0 && (0,_file_context__WEBPACK_IMPORTED_MODULE_5__/* .isJudgedAsChange */ .I)(file.baseline)
        ? (0,_weigh__WEBPACK_IMPORTED_MODULE_4__/* .weigh */ .vi)(file.problems, file)
        : file.problems;
}
/** The file as each of the other starts sees it. */
function otherViews(file) {
    return file.baseline?.others.map(earlier => seenFrom(earlier, file)) ?? [];
}
function seenFrom({ was, wasChecked, had }, file) {
    const baseline = { ...file.baseline, was, wasChecked, had, others: [] };
    // The lines that are spared as old were those of another start.
    return (0,_run_rules__WEBPACK_IMPORTED_MODULE_3__/* .runRules */ .x)({
        ...file,
        info: { ...file.info, ignored: undefined },
        findIgnoredLines: undefined,
        kept: undefined,
        baseline,
    });
}


/***/ }),

/***/ 7176:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ lacksReason),
/* harmony export */   j: () => (/* binding */ NO_REASON)
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _weigh__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3433);
// No list of the files that a conversion breaks is complete, so one that nobody asked for needs a reason to be safe.


const NO_REASON = 'eolint does not know this type of file, and its endings may be part of its data';
function lacksReason(finding, file) {
    const to = finding.fix?.endings?.to;
    if (finding.rule !== 'line-ending' || !to || !(0,_weigh__WEBPACK_IMPORTED_MODULE_1__/* .isAssumedInChange */ .y3)(finding, file))
        return false;
    const { had, isKnownType, crlfConvention: convention } = file.baseline;
    const givesBack = had !== undefined && (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(had) === to;
    const isNeeded = file.kind !== 'text';
    // Files without an extension have nothing in common but that.
    const isUsual = file.extension !== '' &&
        !convention?.isBorrowed &&
        convention?.majority === (to === 'crlf' ? 'with' : 'without');
    return !(givesBack || isNeeded || isKnownType || isUsual);
}


/***/ }),

/***/ 9309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ restrain),
/* harmony export */   a: () => (/* binding */ isInlinedUnderCatchAll)
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8003);
/* harmony import */ var _analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9565);
/* harmony import */ var _analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7576);
/* harmony import */ var _config_clauses__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1292);
/* harmony import */ var _config_path_policy__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3262);
/* harmony import */ var _util_text__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9997);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8472);
/* harmony import */ var _reasons__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7176);
/* harmony import */ var _rules_advice__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7769);
/* harmony import */ var _weigh__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3433);
// The reasons, whatever the rule, why a fix is unsafe or cannot be made.












function restrain(finding, file) {
    const { fix } = finding;
    if (fix?.attributeLines)
        return finding;
    const possible = fix ? ifPossible(sparing(finding, fix, file), file) : finding;
    const protection = pinAgainst(possible, file);
    if (protection) {
        // A call fails whoever owns the file.
        const failsCall = finding.isCertain && file.callers.calls.length > 0;
        const isInferred = (0,_file_context__WEBPACK_IMPORTED_MODULE_10__/* .isJudgedAsChange */ .I)(file.baseline) && !(0,_weigh__WEBPACK_IMPORTED_MODULE_9__/* .isExplicit */ .VQ)(finding, file) && !failsCall;
        return isInferred
            ? (0,_weigh__WEBPACK_IMPORTED_MODULE_9__/* .softened */ .To)(possible, protection)
            : possible.fix
                ? (0,_finding__WEBPACK_IMPORTED_MODULE_6__/* .withUnsafeFix */ .k8)(possible, protection)
                : possible;
    }
    const doubt = possible.fix && doubtAbout(possible, possible.fix, file);
    if ((0,_reasons__WEBPACK_IMPORTED_MODULE_7__/* .lacksReason */ .P)(finding, file))
        return (0,_weigh__WEBPACK_IMPORTED_MODULE_9__/* .softened */ .To)(possible, doubt ?? _reasons__WEBPACK_IMPORTED_MODULE_7__/* .NO_REASON */ .j);
    return doubt ? { ...(0,_finding__WEBPACK_IMPORTED_MODULE_6__/* .withUnsafeFix */ .k8)(possible, doubt), mayBeDeliberate: true } : possible;
}
/** Git knows nothing of spared lines, so such a fix leaves the blob to `git add`. */
function sparing(finding, fix, { info: { ignored } }) {
    if (!fix.endings || !ignored)
        return finding;
    return { ...finding, fix: { ...fix, endings: { ...fix.endings, ignored: ignored.lines }, store: undefined } };
}
function ifPossible(finding, file) {
    const { kind, checkIn } = file;
    const fix = finding.fix;
    const withoutFix = (remedy) => ({ ...finding, fix: undefined, remedy });
    // A payload is often found by its offset, which any change above it would move.
    if ((0,_finding__WEBPACK_IMPORTED_MODULE_6__/* .changesBytes */ .XV)(fix) && (kind === 'payload' || kind === 'binary'))
        return withoutFix(finding.remedy);
    if ((0,_finding__WEBPACK_IMPORTED_MODULE_6__/* .changesBytes */ .XV)(fix) && kind === 'signed')
        return withoutFix(['mend it by hand, and sign it again']);
    if (!checkIn)
        return finding;
    if (!(0,_finding__WEBPACK_IMPORTED_MODULE_6__/* .changesBytes */ .XV)(fix) && !checkIn.trustsFileMode && !checkIn.isTracked) {
        const commands = (0,_rules_advice__WEBPACK_IMPORTED_MODULE_8__/* .changeModeCommands */ .SI)(file, fix.mode === 'plain' ? '-x' : '+x');
        return withoutFix([{ lead: 'git does not read modes from this disk: run', commands }]);
    }
    if (fix.store !== 'crlf' || checkIn.conversion === 'never' || canKeepCrlf(file))
        return finding;
    return withoutFix([
        { lead: 'git strips its CRs when it is added, so', ...(0,_rules_advice__WEBPACK_IMPORTED_MODULE_8__/* .attributeLine */ .zL)(file, 'text eol=crlf') },
    ]);
}
/** Git leaves a file's CRLF only if it has a stray CR, or if its blob in the index has CRLF and none. */
function canKeepCrlf({ checkIn, info, kind }) {
    const { index, isTracked } = checkIn;
    if (!index || !isTracked || info.endings.stray.count > 0)
        return isTracked;
    // A batch file is none the worse for an ending on its only line.
    return (!index.isBinary && index.endings.stray.count === 0 && ((0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .endingCount */ .fp)(index.endings) > 0 || kind === 'batch'));
}
function isEndingStated({ expected: { by, value } }) {
    return (by === 'override' || by === 'named') && value !== 'ignore';
}
/** Why the file's bytes belong to something else. */
function pinAgainst(finding, file) {
    const { path, protection, baseline, policy } = file;
    if (finding.path !== path)
        return undefined;
    if (policy.attributes.isGenerated)
        return 'the file is generated or vendored, so mend it where it comes from';
    if (!protection || isEndingStated(file))
        return undefined;
    if (protection.patchConstraint)
        return finding.fix && breaksPatch(finding.fix, protection.patchConstraint) ? protection.reason : undefined;
    return protection.isMigration && baseline && (!baseline.was || restoresBytes(finding, file))
        ? undefined
        : protection.reason;
}
function breaksPatch({ endings, splice, append }, patchConstraint) {
    if (endings)
        return patchConstraint.endings.some(ending => ending !== endings.to);
    return splice
        ? patchConstraint.holdsFirstLine
        : append !== undefined && patchConstraint.holdsMissingFinalNewline;
}
function restoresBytes({ fix }, { baseline, info }) {
    const old = baseline.was.info.endings;
    const isSame = baseline.isEdited === false && old.lacksFinalNewline === info.endings.lacksFinalNewline;
    return isSame && fix?.endings?.to !== undefined && fix.endings.to === (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .uniformEnding */ .Kg)(old);
}
/** Whether it lacks a last newline that only a policy for all files asks for, and that could show. */
function isInlinedUnderCatchAll({ path, extension, endings, policy, kind }) {
    const origin = (0,_config_path_policy__WEBPACK_IMPORTED_MODULE_4__/* .finalNewlineOrigin */ .jM)(policy);
    if (!origin || !endings.lacksFinalNewline || kind !== 'text')
        return false;
    const isForAll = origin.isCatchAll ||
        (origin !== policy.editorconfig.insert_final_newline?.origin &&
            !policy.overridden.settings['final-newline']);
    return isForAll && (0,_analyze_file_types_names__WEBPACK_IMPORTED_MODULE_1__/* .mayBeInlined */ .cg)(path, extension, (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .endingCount */ .fp)(endings) === 0);
}
function doubtAbout(finding, fix, file) {
    const { path, info, policy } = file;
    const use = fix.mode === 'executable' ? (0,_analyze_file_types_protected__WEBPACK_IMPORTED_MODULE_2__/* .bitUseOf */ .iV)(path, info) : undefined;
    if (use)
        return use.reason;
    if (fix.append && isInlinedUnderCatchAll(file))
        return 'it may be a template that is put inside a line, where the newline would show as a blank';
    if (isEndingStated(file))
        return undefined;
    const { text } = policy.attributes;
    if (finding.rule === 'line-ending' && text?.value === 'off' && text.origin.isCatchAll)
        return `${(0,_util_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(text.origin.text)} in ${(0,_util_text__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)((0,_config_clauses__WEBPACK_IMPORTED_MODULE_11__/* .placeOf */ .$t)(text.origin))} asks that its bytes be kept`;
    const testData = (0,_analyze_file_types_test_data__WEBPACK_IMPORTED_MODULE_3__/* .testDataOf */ .q)(path, file);
    return testData && !(testData.isInput && !(0,_finding__WEBPACK_IMPORTED_MODULE_6__/* .changesBytes */ .XV)(fix)) ? 'it looks like test data' : undefined;
}


/***/ }),

/***/ 3433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PQ: () => (/* binding */ preExisting),
/* harmony export */   To: () => (/* binding */ softened),
/* harmony export */   VQ: () => (/* binding */ isExplicit),
/* harmony export */   Vl: () => (/* binding */ linesOutOfStep),
/* harmony export */   Wo: () => (/* binding */ gainsFinding),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   vi: () => (/* binding */ weigh),
/* harmony export */   y3: () => (/* binding */ isAssumedInChange)
/* harmony export */ });
/* harmony import */ var _analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3998);
/* harmony import */ var _util_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6566);
/* harmony import */ var _context_conventions__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7221);
/* harmony import */ var _expected_ending__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9737);
/* harmony import */ var _file_context__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6645);
/* harmony import */ var _finding__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8472);
/* harmony import */ var _rules__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9374);
/* harmony import */ var _run_rules__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3978);
// Weighs a file's findings against what it was before the change, and against its neighbours.








/** For a file that is judged as part of a change. */
function weigh(findings, file) {
    const { was, wasChecked, onlyNew } = file.baseline;
    const earlier = was ? was.problems : [];
    const isDropped = (finding) => ((onlyNew === 'true' && wasChecked) || isAskedOnlyOfEditors(finding, file)) && isAmong(earlier, finding);
    return findings.flatMap(finding => {
        if (finding.isCertain)
            return [finding];
        if (file.callers?.isOnlyCalled)
            return [];
        if (!isAssumedInChange(finding, file))
            return isDropped(finding) ? [] : [finding];
        const isExcused = isOld(finding, earlier, file) || isHabit(finding, file) || intentOf(finding, file) === 'ours';
        return isExcused ? [] : [explained(finding, file)];
    });
}
/** An editor adds the newline as it saves. Other tools do not, and they did not cause an old open line. */
function isAskedOnlyOfEditors({ rule }, { policy: { settings } }) {
    return rule === 'final-newline' && !settings['final-newline'] && !settings.rules?.[rule];
}
/** Whether the past and the neighbours have a say in it. */
function isAssumedInChange(finding, file) {
    const isAlwaysTold = _rules__WEBPACK_IMPORTED_MODULE_5__/* .RULES_BY_ID */ .kF.get(finding.rule).isFatal && !finding.isFatalIfNew;
    return (0,_file_context__WEBPACK_IMPORTED_MODULE_7__/* .isJudgedAsChange */ .I)(file.baseline) && !isAlwaysTold && !isExplicit(finding, file);
}
/** Whether a flag, an input, the configuration or a line of a policy file asks for it. */
function isExplicit({ rule, policy: cited }, file) {
    const { policy, expected, shebang } = file;
    if (rule === 'line-ending')
        return !(0,_expected_ending__WEBPACK_IMPORTED_MODULE_3__/* .isInferred */ .UE)(expected, policy);
    // Nobody can ask for the bit of a script without a shebang: only its past does.
    if (rule === 'script-not-executable' && !shebang)
        return false;
    if (policy.settings.rules?.[rule])
        return true;
    return typeof cited === 'object' && cited !== policy.bin && rule !== 'policy-conflict';
}
/** A rule that reports line by line is told apart by its words, since lines move. */
function identityOf({ rule, message, isFatalIfNew }) {
    const { checkName, isFatal } = _rules__WEBPACK_IMPORTED_MODULE_5__/* .RULES_BY_ID */ .kF.get(rule);
    if (checkName || (isFatal && isFatalIfNew))
        return `${rule} ${message}`;
    // A fault that was only untidy is new once it breaks the file.
    return isFatalIfNew ? `${rule} fatal` : rule;
}
function isAmong(earlier, finding) {
    return earlier.some(old => identityOf(old) === identityOf(finding) && old.count >= finding.count);
}
function isOld(finding, earlier, { path, baseline, findIgnoredLines, info, expected }) {
    const { was, had } = baseline;
    // Once the old lines are spared, all that are left are new.
    if (finding.rule === 'line-ending' && expected.by === 'past')
        return !(findIgnoredLines && info.ignored) && finding.count <= linesOutOfStep(had, was);
    if (!was)
        return false;
    if (finding.rule === 'executable-not-script' && was.mode === 'executable' && !was.shebang)
        return true;
    return (isAmong(earlier, finding) || (was.path !== path && isAmong((0,_run_rules__WEBPACK_IMPORTED_MODULE_6__/* .runRules */ .x)({ ...was, path }).problems, finding)));
}
/** How many lines of the old file did not have its own ending. */
function linesOutOfStep(endings, was) {
    const { lf, crlf, doubled } = endings;
    const own = (0,_analyze_content_endings__WEBPACK_IMPORTED_MODULE_0__/* .commonest */ .mS)(endings);
    // A shebang rightly ends in LF.
    const exempt = lf.count > 0 && was?.info.shebangLine?.ending === '\n' ? 1 : 0;
    return doubled.count + (own === 'crlf' ? lf.count - exempt : crlf.count);
}
function intentOf(finding, { baseline }) {
    return finding.rule === 'line-ending'
        ? baseline.intent?.ending
        : (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isAboutMode */ .dk)(finding)
            ? baseline.intent?.mode
            : undefined;
}
function isHabit(finding, { baseline, mode }) {
    return ((0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isAboutMode */ .dk)(finding) &&
        baseline.modeConvention?.majority === (mode === 'executable' ? 'with' : 'without'));
}
/** Adds what an assumed finding rests on, and softens it where there is doubt. */
function explained(finding, file) {
    const { rule } = finding;
    if (_rules__WEBPACK_IMPORTED_MODULE_5__/* .RULES_BY_ID */ .kF.get(rule).group || rule === 'policy-syntax')
        return finding;
    const told = {
        ...finding,
        mayBeDeliberate: true,
        policy: (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isAboutMode */ .dk)(finding) ? basisOfBit(file) : finding.policy,
    };
    const intent = intentOf(finding, file);
    if (intent === 'meant' && !finding.isFatalIfNew)
        return softened(told, 'its commit does nothing but convert, so it may well be meant');
    if (intent === 'unread')
        return (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .withUnsafeFix */ .k8)(told, `the commit that did it is more than ${_util_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.historyCommits} back, and was not read`);
    const { doubt } = file.expected;
    return rule === 'line-ending' && doubt ? softened(told, doubt) : told;
}
function basisOfBit({ mode, baseline }) {
    const { was, modeConvention } = baseline;
    const before = !was
        ? `a new file ${mode === 'plain' ? 'with a shebang is taken to be run' : 'needs the bit only to be run'}`
        : was.mode === mode
            ? `it had ${was.shebang ? 'another first line' : 'no shebang'} before this change`
            : `it had ${mode === 'plain' ? 'the' : 'no'} executable bit before this change`;
    return modeConvention
        ? `${before}, and ${(0,_context_conventions__WEBPACK_IMPORTED_MODULE_2__/* .describeConvention */ .BJ)(modeConvention, 'have the bit', 'have no bit')}`
        : before;
}
function softened(finding, reason) {
    return { ...(0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .withUnsafeFix */ .k8)(finding, reason), level: finding.level === 'error' ? 'warning' : finding.level };
}
/** The errors and warnings that the file had before and still has, and that are not reported. */
function preExisting(reported, file) {
    const { was } = file.baseline;
    const earlier = was ? was.problems.map(identityOf) : [];
    if (earlier.length === 0)
        return [];
    const told = reported.map(identityOf);
    return (0,_run_rules__WEBPACK_IMPORTED_MODULE_6__/* .runRules */ .x)({ ...file, baseline: undefined }).problems.filter(fault => (0,_finding__WEBPACK_IMPORTED_MODULE_4__/* .isSerious */ .$7)(fault) && earlier.includes(identityOf(fault)) && !told.includes(identityOf(fault)));
}
/** Whether a file that the change left alone has a finding that the old policy did not give it. */
function gainsFinding(file) {
    const { was, wasChecked } = file.baseline;
    const spell = ({ rule, level, count, path, line }) => [rule, level, count, path === file.path ? line : ''].join();
    const known = was && wasChecked ? was.problems.map(spell) : [];
    return file.problems.some(finding => finding.isCertain || !known.includes(spell(finding)));
}


/***/ })

};
;