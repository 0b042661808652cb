"use strict";
exports.id = 845;
exports.ids = [845];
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


/***/ })

};
;