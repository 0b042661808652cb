"use strict";
exports.id = 445;
exports.ids = [445];
exports.modules = {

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


/***/ })

};
;