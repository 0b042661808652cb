"use strict";
exports.id = 24;
exports.ids = [24];
exports.modules = {

/***/ 1024:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  conclude: function() { return /* binding */ conclude; },
  mayBeReported: function() { return /* binding */ mayBeReported; }
});

// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/paths.ts
var util_paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/lint/adjust.ts
var adjust = __webpack_require__(8306);
// EXTERNAL MODULE: ./src/lint/adjustments.ts
var adjustments = __webpack_require__(5493);
// EXTERNAL MODULE: ./src/lint/compare.ts + 4 modules
var compare = __webpack_require__(5602);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var content_endings = __webpack_require__(3998);
// EXTERNAL MODULE: ./src/analyze/content/fast-path.ts
var fast_path = __webpack_require__(60);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var snapshots_source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/lint/attributes/existing.ts
var attributes_existing = __webpack_require__(358);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __webpack_require__(8003);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __webpack_require__(9565);
// EXTERNAL MODULE: ./src/analyze/file-types/test-data.ts
var test_data = __webpack_require__(7576);
// EXTERNAL MODULE: ./src/lint/fix-risks.ts
var fix_risks = __webpack_require__(6867);
// EXTERNAL MODULE: ./src/lint/rules/shared.ts
var shared = __webpack_require__(1568);
;// CONCATENATED MODULE: ./src/lint/attributes/needs.ts
// What each file needs of the attributes.








function treeFileOf(file, context) {
    const { path, info, format, extension } = file;
    const need = needOf(file, context);
    const isBinaryToGit = info.hasNul || (0,content_endings/* hasLoneCr */.ij)(file.endings);
    const isByPolicy = need === 'excluded' || (need === 'crlf' && hasOtherEnding(file));
    if (isByPolicy)
        return { path, need, isBinaryToGit, ...extentOfPolicy(file, context) };
    const testData = (0,test_data/* testDataOf */.q)(path, file);
    const isTestData = testData !== undefined && need === 'data';
    const scope = protectionOf(file)?.folder ?? testData?.folder;
    // Data in a folder of its own says nothing about other files of its type.
    const ownsExtension = format?.coversExtension === true && (scope === undefined || need === 'crlf');
    const isBinaryType = need !== 'lf-data' && names/* BINARY_EXTENSIONS */.Nz.has(extension);
    return {
        path,
        need,
        isBinaryToGit,
        isTestData,
        isTypical: ownsExtension || isBinaryType,
        scope: scope ?? (isTestData ? (0,util_paths/* folderOf */.yS)(path) : undefined),
    };
}
function needOf(file, context) {
    const { path, mode, kind, info, targetEnding, policy, skipped } = file;
    if (!(0,content/* isRegular */.$W)(mode))
        return 'nothing';
    if (!context.policy.selects(path))
        return 'excluded';
    if (policy.attributes.skipReason === 'filter' || policy.attributes.isReencoded)
        return 'excluded';
    if (skipped)
        return 'nothing';
    const hasStoredCr = context.hasStoredCr(file);
    const lfData = context.describesExceptions ? 'lf-data' : 'text';
    if (kind === 'binary')
        return info.hasNul || hasStoredCr !== false ? 'binary' : lfData;
    if (info.hasNul)
        return 'data';
    if (hasOtherEnding(file) && !(context.describesExceptions && targetEnding === 'crlf')) {
        return 'excluded';
    }
    // Reading test data would cost the action a fetch.
    if (hasStoredCr === undefined && (0,test_data/* testDataOf */.q)(path, file))
        return 'data';
    if (hasStoredCr)
        return needWithCr(file, context);
    if (context.describesExceptions && needsExactBytes(file)) {
        // Only `-text` exempts it from a final newline, and without any LF no clone can have converted it.
        return !info.hasLf && (0,fix_risks/* isInlinedUnderCatchAll */.ay)(file) ? 'data' : 'lf-data';
    }
    if (targetEnding === 'crlf')
        return 'crlf';
    const mayBeScript = hasStoredCr === undefined && mode === 'executable';
    return needsLf(file) || mayBeScript ? 'script' : 'text';
}
function needWithCr(file, { catchAll, describesExceptions }) {
    const { path, kind, targetEnding, shebang, policy } = file;
    const isGenerated = policy.attributes.isGenerated || (kind === 'text' && (0,file_types_protected/* isBuildOutput */.ww)(path));
    if (isGenerated || needsExactBytes(file) || (0,test_data/* testDataOf */.q)(path, file))
        return 'data';
    if (targetEnding === 'crlf') {
        // A file that was downloaded raw opens in these editors only if the blob itself has CRLF.
        const needsCrlfBlob = shebang !== undefined || kind === 'basic' || kind === 'studio';
        return describesExceptions && needsCrlfBlob ? 'data' : 'crlf';
    }
    if (needsLf(file))
        return 'script';
    // A line for scripts must not make a rule of LF for the modules that have CRLF.
    return catchAll ? 'text' : 'data';
}
function needsLf({ kind, targetEnding }) {
    return targetEnding === 'lf' && (kind === 'script' || kind === 'env' || kind === 'unix');
}
function needsExactBytes(file) {
    const { path, kind, targetEnding, info } = file;
    if (!targetEnding || info.ignored || protectionOf(file) || (0,fix_risks/* isInlinedUnderCatchAll */.ay)(file)) {
        return true;
    }
    return kind === 'batch' && (0,test_data/* testDataOf */.q)(path, file) !== undefined;
}
function protectionOf({ path, evidence }) {
    return evidence.protection ?? (0,file_types_protected/* protectionByPath */.um)(path);
}
/** Whether a setting or a policy file, and not its type, asks for something other than LF. */
function hasOtherEnding({ expected, policy }) {
    if ((0,shared/* lineAgainstLf */.gj)(policy))
        return true;
    return expected.value !== 'lf' && expected.origin !== undefined;
}
/** Asks the policy about names that are not there, to learn whether it means a whole folder or type. */
function extentOfPolicy({ path, extension }, { policy }) {
    const isAlike = (other) => {
        if (!policy.selects(path))
            return !policy.selects(other);
        return policy.of(other) === policy.of(path);
    };
    const name = `any-file${(0,util_paths/* suffixOf */.jT)(path)}`;
    const folders = [...(0,util_paths/* foldersAbove */.Zv)([path])].sort();
    const scope = folders.find(folder => isAlike(folder + name));
    if (scope !== '')
        return { scope, isTypical: names/* BINARY_EXTENSIONS */.Nz.has(extension) };
    return { isTypical: true };
}

// EXTERNAL MODULE: ./src/lint/attributes/lines.ts
var attributes_lines = __webpack_require__(6892);
// EXTERNAL MODULE: ./src/config/gitattributes/patterns.ts
var gitattributes_patterns = __webpack_require__(6357);
;// CONCATENATED MODULE: ./src/lint/attributes/tree.ts
// The files of a tree as the planner sees them, and the patterns that match them.



/** Up to so many files, or lines, are written out one by one. */
const FEW = 3;
/** Undefined if a pattern would have to escape it. */
function plainSuffixOf(path) {
    const suffix = (0,util_paths/* suffixOf */.jT)(path);
    return /^\.[\w-]+$/.test(suffix) ? suffix : undefined;
}
function patternOf({ folder, isDeep, suffix }) {
    const name = `*${suffix ?? ''}`;
    if (!isDeep)
        return (0,gitattributes_patterns/* patternForPath */.Z)(folder, name);
    if (folder === '')
        return name;
    return (0,gitattributes_patterns/* patternForPath */.Z)(folder, suffix ? `**/${name}` : '**');
}
/** For a line in the attributes file of `folder`. */
function exactMatch(file, folder = '') {
    return { pattern: (0,gitattributes_patterns/* patternForPath */.Z)(file.path.slice(folder.length)), targets: [file], matched: [file] };
}
class Tree {
    files;
    bySuffix;
    constructor(files) {
        this.files = files.toSorted(util_paths/* byPath */.f2);
        this.bySuffix = (0,collections/* groupBy */.$z)(this.files, ({ path }) => (0,util_paths/* suffixOf */.jT)(path).toLowerCase());
    }
    /** The files with the same suffix in any case, or with none. */
    withSuffix(suffix) {
        return this.bySuffix.get(suffix.toLowerCase()) ?? [];
    }
    matchedBy({ folder, isDeep, suffix }) {
        const files = suffix === undefined ? this.files : this.withSuffix(suffix);
        // `0` is the character after `/`.
        const end = folder === '' ? files.length : (0,util_paths/* lowerBound */.yz)(files, `${folder.slice(0, -1)}0`);
        const beneath = files.slice((0,util_paths/* lowerBound */.yz)(files, folder), end);
        return isDeep ? beneath : beneath.filter(({ path }) => (0,util_paths/* folderOf */.yS)(path) === folder);
    }
    match(glob, isTarget) {
        const matched = this.matchedBy(glob);
        const targets = matched.filter(file => isTarget(file) && file.path.endsWith(glob.suffix ?? ''));
        return { pattern: patternOf(glob), targets, matched };
    }
    /** A few patterns that together match all the `targets`. */
    cover(targets, options) {
        const all = new Set(targets);
        const left = new Set(targets);
        const known = new Map();
        const harmlessMatch = (glob) => (0,collections/* getOrCreate */.Ic)(known, patternOf(glob), () => {
            const match = this.match(glob, file => all.has(file));
            return match.matched.every(file => all.has(file) || options.mayReach(file)) && match;
        });
        const matches = [];
        for (const file of left) {
            let best;
            for (const glob of globsFor(file, options)) {
                const match = harmlessMatch(glob);
                if (!match || !isWarranted(glob, file, match))
                    continue;
                if (!best || match.targets.length > best.targets.length)
                    best = match;
            }
            best ??= options.fallback?.(file) ?? exactMatch(file);
            matches.push(best);
            for (const covered of best.targets)
                left.delete(covered);
        }
        return matches;
    }
}
/** The wildcards that match the file, widest first. */
function globsFor({ path }, { keepsSuffix }) {
    const suffix = plainSuffixOf(path);
    const mayDropSuffix = !keepsSuffix || (0,util_paths/* suffixOf */.jT)(path) === '';
    const globs = [];
    for (const folder of [...(0,util_paths/* foldersAbove */.Zv)([path])].sort()) {
        if (mayDropSuffix && folder !== '')
            globs.push({ folder, isDeep: true });
        if (suffix)
            globs.push({ folder, isDeep: true, suffix });
    }
    if (suffix)
        globs.push({ folder: (0,util_paths/* folderOf */.yS)(path), isDeep: false, suffix });
    return globs;
}
/** A wildcard also matches files that come later, so something must suggest that they will be alike. */
function isWarranted({ folder, isDeep, suffix }, file, { targets }) {
    if (folder === '' && isDeep)
        return file.isTypical === true;
    if (file.scope !== undefined && folder.startsWith(file.scope))
        return true;
    return suffix !== undefined && targets.length > FEW;
}

;// CONCATENATED MODULE: ./src/lint/attributes/rescue.ts
// The lines that keep the user's plain `text` from corrupting a file. They go at the end, to override it.



function planRescue(files, existing) {
    const endangered = files.filter(({ rescue }) => rescue === 'needed');
    const byFile = (0,collections/* groupBy */.$z)(endangered, ({ path }) => existing.userLinesFor(path).file);
    const groups = [];
    for (const file of byFile.keys()) {
        const folder = (0,util_paths/* folderOf */.yS)(file);
        const tree = new Tree(seenFrom(folder, files));
        const isTarget = ({ path, rescue }) => rescue === 'needed' && existing.userLinesFor(folder + path).file === file;
        const matches = tree.cover(tree.files.filter(isTarget), { mayReach, keepsSuffix: true });
        for (const { pattern, targets } of matches) {
            const text = `${pattern} ${attributeFor(targets, existing.textOf(file))}`;
            groups.push({
                purpose: 'rescue',
                file,
                place: 'end',
                lines: [{ text, section: 'binary', fileCount: targets.length }],
                paths: (0,util_paths/* pathsOf */.wG)(targets).map(path => folder + path),
            });
        }
    }
    return groups;
}
/** The files beneath a folder, with paths that start there. A line that overrides the user's gets no whole folder. */
function seenFrom(folder, files) {
    const beneath = files.filter(({ path }) => path.startsWith(folder));
    return beneath.map(file => ({ ...file, path: file.path.slice(folder.length), scope: undefined }));
}
/** Text may have CRLF in some clone, which the next `git add` would then store. */
function mayReach({ need, rescue, isTypical }) {
    if (rescue)
        return rescue === 'needed';
    return need === 'binary' || need === 'nothing' || (need === 'excluded' && isTypical === true);
}
/** `binary` also unsets `diff` and `merge`, which the user may have set for these files. */
function attributeFor(targets, attributesText) {
    if (targets.some(({ need }) => need !== 'binary'))
        return '-text';
    const suffixes = targets.map(({ path }) => (0,util_paths/* suffixOf */.jT)(path).toLowerCase());
    const driverLines = attributesText.toLowerCase().match(/^[^#\n].*\s(diff|merge)\b/gm) ?? [];
    const hasDriver = driverLines.some(line => suffixes.some(suffix => line.includes(suffix)));
    return hasDriver ? '-text' : 'binary';
}

// EXTERNAL MODULE: ./src/analyze/file-types/languages.ts
var languages = __webpack_require__(7956);
;// CONCATENATED MODULE: ./src/lint/attributes/scripts.ts
// Chooses the patterns that keep scripts LF. None matches a file with another extension.







function pinScripts(scripts, context) {
    const bySuffix = (0,collections/* groupBy */.$z)(scripts, ({ path }) => (0,util_paths/* suffixOf */.jT)(path));
    return [...bySuffix].flatMap(([suffix, members]) => {
        if (suffix === '')
            return pinWithoutSuffix(members, context);
        return plainSuffixOf(suffix) ? pinWithSuffix(suffix, members, context) : members.map(exactPin);
    });
}
/** Whether the lines for these scripts, which share a suffix, may match files that are not scripts. */
function mayReachOtherFiles(paths) {
    return paths.length > FEW || paths.some(names/* hasShellExtension */.Om);
}
function pinOf({ pattern, targets, matched }, suffix) {
    const text = `${pattern} ${attributes_lines/* KEEP_LF */.ZJ}`;
    return { lines: [{ text, section: 'scripts', fileCount: targets.length }], targets, matched, suffix };
}
function exactPin(script) {
    return pinOf(exactMatch(script));
}
function totalLength(pins, { lengthOf }) {
    return pins.reduce((sum, pin) => sum + lengthOf(pin), 0);
}
function pinWithSuffix(suffix, scripts, context) {
    const members = new Set(scripts);
    const wildcard = (folder, { isDeep }) => {
        const match = context.tree.match({ folder, isDeep, suffix }, file => members.has(file));
        return pinOf(match, suffix);
    };
    const reachesOnlyScripts = ({ matched }) => matched.every(file => file.need === 'lf' || file.need === 'script' || context.isSettled(file));
    const isLanguage = scripts.some(({ path }) => (0,languages/* languageOfExtension */.xf)((0,util_paths/* extensionOf */.je)(path)));
    const narrow = [];
    for (const [folder, siblings] of (0,collections/* groupBy */.$z)(scripts, ({ path }) => (0,util_paths/* folderOf */.yS)(path))) {
        const pin = wildcard(folder, { isDeep: false });
        const savesLines = siblings.length > FEW && context.lengthOf(pin) < siblings.length;
        const suitsFolder = savesLines || (isLanguage && reachesOnlyScripts(pin));
        if (suitsFolder)
            narrow.push(pin);
        else
            for (const script of siblings)
                narrow.push(exactPin(script));
    }
    const wide = wildcard('', { isDeep: true });
    const extraLines = context.lengthOf(wide) - totalLength(narrow, context);
    // It also protects the shell scripts that come later, which is worth a line.
    if ((0,util_paths/* pathsOf */.wG)(scripts).some(names/* hasShellExtension */.Om))
        return extraLines <= 1 ? [wide] : narrow;
    if (extraLines > 0)
        return narrow;
    if (isLanguage && reachesOnlyScripts(wide))
        return [wide];
    // LF does no harm to a module, but `*.txt` is too wide for the few text files that have a shebang.
    const suitsType = isLanguage || scripts.length * 2 >= wide.matched.length;
    return suitsType && narrow.length > FEW ? [wide] : narrow;
}
function pinWithoutSuffix(scripts, context) {
    if (scripts.length <= FEW)
        return scripts.map(exactPin);
    const byTopFolder = (0,collections/* groupBy */.$z)(scripts, ({ path }) => path.slice(0, path.indexOf('/') + 1));
    const narrow = [...byTopFolder.values()].flatMap(members => {
        const pair = pairFor(members, context);
        return context.lengthOf(pair) < members.length ? [pair] : members.map(exactPin);
    });
    const length = totalLength(narrow, context);
    if (length <= FEW)
        return narrow;
    const wide = pairFor(scripts, context);
    return context.lengthOf(wide) < length ? [wide] : narrow;
}
/** No pattern matches only the names without a dot. So one line is for all files, and the next exempts the others. */
function pairFor(scripts, { tree }) {
    const folder = (0,util_paths/* commonFolder */.Mp)((0,util_paths/* pathsOf */.wG)(scripts));
    const isDeep = scripts.some(({ path }) => (0,util_paths/* folderOf */.yS)(path) !== folder);
    const matching = (name) => {
        if (!isDeep)
            return (0,gitattributes_patterns/* patternForPath */.Z)(folder, name);
        return folder === '' ? name : (0,gitattributes_patterns/* patternForPath */.Z)(folder, `**/${name}`);
    };
    const section = 'no-extension';
    const lines = [
        { text: `${matching('*')} ${attributes_lines/* KEEP_LF */.ZJ}`, section, fileCount: scripts.length },
        { text: `${matching('*.*')} ${attributes_lines/* UNSET */.Ag}`, section, fileCount: 0 },
    ];
    const matched = tree.matchedBy({ folder, isDeep, suffix: '' });
    return { lines, targets: scripts, matched, suffix: '' };
}

;// CONCATENATED MODULE: ./src/lint/attributes/plan.ts
// The planner: from a tree's files and its attributes to the lines that they lack.
//
// Its lines go above the user's, where they override none of them. They use `text=auto`, under which git leaves a
// stored CRLF alone. A file that is stored with LF never gets `-text`, since a clone that has checked it out with CRLF
// would then store that.






/** `files` must hold all those of the tree that have the suffix of one that needs a line. For a catch-all, all. */
function planLines(files, existing, options) {
    return [...new Planner(new Tree(files), existing, options).plan(), ...planRescue(files, existing)];
}
// Only a line for all files matches these.
const ANY_FILES = ['any-file', policy_file/* ANY_FILE */.WO];
/** Whether a line at the top would give the files that no line names what the catch-all asks for. */
function lacksCatchAll(existing, catchAll) {
    return ANY_FILES.some(path => {
        if (existing.userLinesFor(path).overridesTop || existing.hasEnding(path))
            return false;
        return catchAll === 'lf' || !existing.of(path).text;
    });
}
const SUITED_BY_LF = ['lf', 'script', 'text', 'lf-data'];
class Planner {
    tree;
    existing;
    options;
    /** The catch-all to add, if there is none yet. */
    catchAll;
    constructor(tree, existing, options) {
        this.tree = tree;
        this.existing = existing;
        this.options = options;
        const { catchAll } = options;
        this.catchAll = catchAll && lacksCatchAll(existing, catchAll) ? catchAll : undefined;
    }
    plan() {
        const scripts = this.tree.files.filter(file => file.need === 'lf' && !this.hasEnding(file));
        const atEnd = scripts.filter(file => this.overridesTop(file)).map(file => this.pinAtEnd(file));
        const pins = this.catchAll === 'lf' ? [] : this.pinAtTop(scripts);
        if (this.catchAll || this.options.describesExceptions) {
            const group = this.planWholeTree(pins);
            return group.lines.length > 0 ? [group, ...atEnd] : atEnd;
        }
        const atTop = pins.map(pin => groupAtTop('scripts', this.withExceptions(pin), pin.targets));
        return [...atTop, ...atEnd];
    }
    pinAtTop(scripts) {
        const reachable = scripts.filter(file => !this.overridesTop(file));
        return pinScripts(reachable, {
            tree: this.tree,
            isSettled: file => this.isSettled(file),
            lengthOf: pin => this.withExceptions(pin).length,
        });
    }
    /** By its path alone, so that it overrides the user's line for no other file. */
    pinAtEnd(script) {
        const { file } = this.existing.userLinesFor(script.path);
        const line = lineOf(exactMatch(script, (0,util_paths/* folderOf */.yS)(file)), attributes_lines/* KEEP_LF */.ZJ, 'scripts');
        return { purpose: 'scripts', file, place: 'end', lines: [line], paths: [script.path] };
    }
    withExceptions({ lines, matched, suffix }) {
        if (suffix === undefined)
            return lines;
        const exceptions = matched.filter(file => this.needsException(file));
        return [...lines, ...this.exempt(exceptions, { keepsSuffix: true }), ...this.guards([suffix])];
    }
    planWholeTree(pins) {
        const { files } = this.tree;
        const lines = pins.flatMap(pin => pin.lines);
        const matched = new Set(this.catchAll ? files : pins.flatMap(pin => pin.matched));
        let targets = pins.flatMap(pin => pin.targets);
        if (this.catchAll === 'lf') {
            targets = files.filter(file => SUITED_BY_LF.includes(file.need) && this.isOpen(file));
            lines.push({ text: `* ${attributes_lines/* KEEP_LF */.ZJ}`, section: 'lf-for-all', fileCount: targets.length });
        }
        else if (this.catchAll === 'auto') {
            const fileCount = files.filter(({ need }) => SUITED_BY_LF.includes(need)).length;
            lines.push({ text: '* text=auto', section: 'auto-for-all', fileCount });
        }
        const described = this.options.describesExceptions ? this.describeExceptions() : [];
        const hasLineOfItsOwn = (file) => this.options.describesExceptions === true && this.canBeDescribed(file);
        const exceptions = [...matched].filter(file => this.needsException(file) && !hasLineOfItsOwn(file));
        const hasWildcards = this.catchAll !== undefined || described.length > 0;
        const suffixes = pins.map(({ suffix }) => suffix).filter(suffix => suffix !== undefined);
        const guards = this.guards(hasWildcards ? undefined : suffixes);
        const exempted = this.exempt(exceptions, { keepsSuffix: false });
        return groupAtTop('all-text', [...lines, ...described, ...exempted, ...guards], targets);
    }
    describeExceptions() {
        const withNeed = (need) => this.tree.files.filter(file => file.need === need && this.canBeDescribed(file));
        const coverOf = (need, alsoSuits) => this.tree.cover(withNeed(need), {
            mayReach: file => alsoSuits.includes(file.need) || this.isSettled(file),
        });
        const crlf = coverOf('crlf', ['nothing']);
        const lfData = this.catchAll === 'lf' ? [] : coverOf('lf-data', LF_DATA_MAY_REACH);
        const mayReach = (file) => this.suitsNoText(file);
        const binary = this.tree.cover(withNeed('binary'), { mayReach, keepsSuffix: true });
        const data = this.coverData(withNeed('data'), { mayReach, keepsSuffix: false });
        return [
            ...crlf.map(match => lineOf(match, 'text=auto eol=crlf', 'crlf')),
            ...lfData.map(match => lineOf(match, attributes_lines/* KEEP_LF */.ZJ, 'lf-data')),
            ...binary.map(match => lineOf(match, 'binary', 'binary')),
            ...data.map(match => lineOf(match, '-text', 'data')),
            ...this.pinAgain(data),
        ];
    }
    /** Whether a line at the top can give the file what it needs, and it lacks that. */
    canBeDescribed(file) {
        if (!this.isOpen(file))
            return false;
        if (file.need === 'crlf' || file.need === 'lf-data')
            return true;
        const { setsText } = this.existing.userLinesFor(file.path);
        if (file.need === 'data')
            return !setsText;
        // Git knows the other binaries by their bytes.
        return file.need === 'binary' && !setsText && (file.isTypical === true || !file.isBinaryToGit);
    }
    suitsNoText({ path, need }) {
        const { setsText, setsEnding } = this.existing.userLinesFor(path);
        if (setsText)
            return true;
        // `-text` would switch off the user's `eol`.
        return !setsEnding && (need === 'data' || need === 'binary' || need === 'nothing');
    }
    /** Whether a wildcard with `text=auto eol=lf` would change what happens to a file that is better left alone. */
    needsException({ path, need, isBinaryToGit }) {
        const { setsText, setsEnding, overridesTop } = this.existing.userLinesFor(path);
        // `eol` alone means plain `text`, and a checkout may have converted what `text=auto` would not convert back.
        if (setsEnding)
            return !setsText && isBinaryToGit === true;
        if (overridesTop)
            return false;
        if (need === 'excluded' || need === 'crlf')
            return true;
        return (need === 'data' || need === 'binary') && !setsText && !isBinaryToGit;
    }
    exempt(files, { keepsSuffix }) {
        const mayReach = (file) => !this.reliesOnTop(file);
        const matches = this.coverData(files, { mayReach, keepsSuffix });
        return [...matches.map(match => lineOf(match, attributes_lines/* UNSET */.Ag, 'exceptions')), ...this.pinAgain(matches)];
    }
    /** Whether the file is to get its attributes from a line at the top. */
    reliesOnTop(file) {
        if (this.isSettled(file) || this.overridesTop(file))
            return false;
        if (file.need === 'lf' || this.hasEnding(file))
            return true;
        if (this.options.describesExceptions && (file.need === 'crlf' || file.need === 'lf-data')) {
            return true;
        }
        return this.catchAll !== undefined && SUITED_BY_LF.includes(file.need);
    }
    /** Test data that comes later may have CRLF like that beside it, so it gets the same line. */
    coverData(files, options) {
        const members = new Set(files);
        const withSiblings = ({ path, isTestData }) => {
            const suffix = plainSuffixOf(path);
            if (!isTestData || (!suffix && (0,util_paths/* suffixOf */.jT)(path) !== ''))
                return undefined;
            const glob = { folder: (0,util_paths/* folderOf */.yS)(path), isDeep: false, suffix };
            const match = this.tree.match(glob, file => members.has(file));
            const others = match.matched.filter(file => !members.has(file) && !options.mayReach(file));
            if (!others.every(file => this.canPinAgain(file)))
                return undefined;
            // Each of the others takes a line. For scripts that is the price of leaving the data alone.
            const isShort = others.length <= Math.max(FEW, match.targets.length);
            return isShort || !this.catchAll ? match : undefined;
        };
        return this.tree.cover(files, { ...options, fallback: withSiblings });
    }
    canPinAgain(file) {
        return SUITED_BY_LF.includes(file.need) && this.reliesOnTop(file);
    }
    /** Gives LF back to the files that these exceptions match along with their own. */
    pinAgain(exceptions) {
        const files = exceptions.flatMap(({ matched }) => matched).filter(file => this.canPinAgain(file));
        return files.map(file => lineOf(exactMatch(file), attributes_lines/* KEEP_LF */.ZJ, 'lf-again'));
    }
    /** Exempts the user's patterns that wildcards for these suffixes, or for any file, could give another meaning. */
    guards(suffixes) {
        const mayOverlap = (pattern) => {
            const suffix = plainSuffixOf(pattern)?.toLowerCase();
            if (!suffixes)
                return true;
            return suffixes.some(other => suffix === undefined || suffix === other.toLowerCase());
        };
        const patterns = this.existing.fragilePatterns().filter(mayOverlap);
        return patterns.map(pattern => ({ text: `${pattern} ${attributes_lines/* UNSET */.Ag}`, section: 'guards', fileCount: 0 }));
    }
    hasEnding({ path }) {
        return this.existing.hasEnding(path);
    }
    isSettled({ path }) {
        return this.existing.userLinesFor(path).setsEnding;
    }
    overridesTop({ path }) {
        return this.existing.userLinesFor(path).overridesTop;
    }
    /** Whether it has no ending yet, and a line at the top can give it one. */
    isOpen(file) {
        return !this.hasEnding(file) && !this.overridesTop(file);
    }
}
// Data and binaries get lines further down, which win.
const LF_DATA_MAY_REACH = ['lf-data', 'lf', 'script', 'data', 'binary', 'nothing'];
function lineOf({ pattern, targets }, attributes, section) {
    return { text: `${pattern} ${attributes}`, section, fileCount: targets.length };
}
function groupAtTop(purpose, lines, targets) {
    return { purpose, file: policy_file/* ATTRIBUTES */.iw, place: 'top', lines: (0,attributes_lines/* inOrder */.al)(lines), paths: (0,util_paths/* pathsOf */.wG)(targets) };
}

// EXTERNAL MODULE: ./src/lint/file-context.ts
var file_context = __webpack_require__(6645);
// EXTERNAL MODULE: ./src/lint/fixes.ts
var fixes = __webpack_require__(6334);
// EXTERNAL MODULE: ./src/lint/read-policy.ts + 3 modules
var read_policy = __webpack_require__(6344);
// EXTERNAL MODULE: ./src/lint/rules/script-unpinned.ts
var script_unpinned = __webpack_require__(9598);
// EXTERNAL MODULE: ./src/lint/run-rules.ts + 1 modules
var run_rules = __webpack_require__(3978);
// EXTERNAL MODULE: ./src/lint/update.ts
var update = __webpack_require__(4492);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/lint/allow.ts
var allow = __webpack_require__(764);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
;// CONCATENATED MODULE: ./src/lint/attributes/ownership.ts
// Tells when an attributes file is not eolint's to edit.


// A comment on the file itself. "# Generated files" is about the lines below it.
const SAYS_GENERATED = /^#\W*(this file (is|was|has been) )?(auto(matically)?[- ]?)?(generated|managed)( (automatically|by|with|from|file)\b|\W*$|[.,;])|^#.*(do not edit|@generated)/im;
const HEADING = /^(\s*#.*\n?)*/;
const REUSE_FILE = /^(REUSE\.toml|\.reuse\/dep5|LICENSES\/[^/]+\.txt)$/;
/** `entry` is the attributes file, if it exists. */
function whyNotOurs(entry, existing, paths) {
    if (!entry)
        return whyNotCreated(paths);
    if (entry.id === undefined) {
        return `git does not track ${(0,util_text/* code */.aY)(entry.path)}, so it may be private to this clone`;
    }
    return whyGenerated(entry.path, existing);
}
function whyGenerated(file, existing) {
    const heading = HEADING.exec(existing.textOf(file))?.[0] ?? '';
    if (!SAYS_GENERATED.test(heading) && !existing.of(file).isGenerated)
        return undefined;
    return `${(0,util_text/* code */.aY)(file)} is generated, so the lines belong where it comes from`;
}
function whyNotCreated(paths) {
    const followsReuse = paths.some(path => REUSE_FILE.test(path));
    if (!followsReuse || paths.includes(`${policy_file/* ATTRIBUTES */.iw}.license`))
        return undefined;
    return `this project follows REUSE, so a new ${(0,util_text/* code */.aY)(policy_file/* ATTRIBUTES */.iw)} needs a licence`;
}

;// CONCATENATED MODULE: ./src/lint/context/planned-fixes.ts
// Finds out whether planned lines can be added: to which file, over whose edits, and against whose wish.











/** Every branch that adds a shell script adds this at the same place, so that they still merge. */
const SAME_ON_EVERY_BRANCH = `*.sh ${attributes_lines/* KEEP_LF */.ZJ}`;
async function findPlannedFixes(files, plan, surroundings) {
    const { source, existing } = surroundings;
    const found = new Map();
    if (plan.length === 0)
        return found;
    const attributesFiles = (0,collections/* unique */.Am)(plan.map(({ file }) => file));
    const entries = (0,util_paths/* keyedByPath */.R5)(await source.snapshot.find(attributesFiles));
    const removed = await removedLines(attributesFiles, source, existing);
    const byPath = (0,util_paths/* keyedByPath */.R5)(files);
    for (const group of plan) {
        const fix = plannedFixOf(group, entries.get(group.file), surroundings);
        for (const path of group.paths) {
            const file = byPath.get(path);
            if (!file)
                continue;
            const commits = linesFor(path, group).map(line => removed.get(`${group.file} ${line}`));
            const revertedIn = commits.find(commit => commit !== undefined);
            found.set(file, { plannedFix: revertedIn ? { ...fix, revertedIn } : fix });
        }
    }
    return found;
}
function plannedFixOf(group, entry, { options, policy, existing, changedUpstream, treePaths }) {
    const { file, place } = group;
    const isLink = entry?.mode === 'symlink';
    return {
        group,
        below: place === 'top' ? existing.linesAboveTop : undefined,
        ending: (0,allow/* endingOfNewFile */.xU)(file, policy.of(file), { isInGit: true }),
        whyUnreadable: isLink
            ? 'replace the link with a copy of the file'
            : existing.whyUnreadable(file),
        whyNotOurs: whyNotOurs(entry, existing, treePaths),
        isChangedUpstream: changedUpstream.includes(file),
        mustAwaitMerge: options.commitsToTopicBranch === true && differsBetweenBranches(group),
    };
}
function differsBetweenBranches({ purpose, place, lines }) {
    if (purpose === 'rescue')
        return false;
    return place !== 'top' || lines.some(({ text }) => text !== SAME_ON_EVERY_BRANCH);
}
/** The lines that a fix may have added for this file. Which one it chose depends on the other files of that time. */
function linesFor(path, { purpose, file, lines }) {
    const planned = lines.slice(0, 1).map(({ text }) => text);
    if (purpose === 'rescue')
        return planned;
    const relative = path.slice((0,util_paths/* folderOf */.yS)(file).length);
    const patterns = [(0,gitattributes_patterns/* patternForPath */.Z)(relative), (0,gitattributes_patterns/* patternForType */.U)(relative)];
    return [...planned, ...patterns.map(pattern => `${pattern} ${attributes_lines/* KEEP_LF */.ZJ}`)];
}
/** The lines that these files had in the change's commits and have lost, as `FILE LINE`, each with its first commit. */
async function removedLines(files, { history, bases: [base] }, existing) {
    const found = new Map();
    if (!history || !base)
        return found;
    const histories = await history.revisionsOf(files.map(path => ({ path })));
    for (const [path, revisions] of histories.revisions) {
        const present = new Set(existing.textOf(path).split(/\r?\n/));
        const versions = revisions.map(({ now, commit }) => ({ ...now, path, commit }));
        const contents = await (0,snapshots_source/* readEach */.e2)(base.snapshot, versions, limits/* LIMITS */.b.policyFileBytes);
        for (const version of versions) {
            const lines = contents.get(version)?.toString().split(/\r?\n/) ?? [];
            for (const line of lines) {
                if (version.commit && !present.has(line))
                    found.set(`${path} ${line}`, version.commit);
            }
        }
    }
    return found;
}
async function findSetUpstream(source, paths, existing) {
    const unchanged = { changedFiles: [], hasEnding: () => false };
    const upstream = await source.findUpstream?.();
    if (!upstream)
        return unchanged;
    const files = (0,collections/* unique */.Am)([policy_file/* ATTRIBUTES */.iw, ...existing.files]);
    const changedFiles = await (0,snapshots_source/* changedIn */.We)(upstream, files);
    if (changedFiles.length === 0)
        return unchanged;
    const attributes = new attributes_existing/* ExistingAttributes */.V(await (0,read_policy/* readAttributesFiles */.Tk)(upstream.snapshot, paths));
    return { changedFiles, hasEnding: path => attributes.hasEnding(path) };
}

;// CONCATENATED MODULE: ./src/lint/context/attribute-plan.ts
// Gathers what the planner needs, and gives each file that lacks a line its part of the plan.





















/** It comes after all the stages: a script gets a line only if it has LF once the safe fixes are made. */
async function withAttributePlan(files, comparison, options) {
    const { source } = comparison;
    const planOptions = planOptionsOf(comparison, options);
    const scripts = files.filter(file => needsLfLine(file, planOptions));
    const endangered = files.filter(file => file.evidence.conversionRisk?.isRescuable);
    const needLines = [...scripts, ...endangered];
    if (needLines.length === 0 && !planOptions.catchAll)
        return { files, plan: [] };
    const listed = await source.snapshot.list();
    const entries = planOptions.catchAll ? listed : withSameSuffixes(listed, needLines);
    const paths = (0,util_paths/* pathsOf */.wG)(planOptions.catchAll ? entries : mayBeReached(entries, scripts, endangered));
    // It comes first, since it fetches the attributes files along with the others.
    const policy = await policyFor(paths, comparison, options);
    // Git obeys the attributes of the checked revision, even if the policy comes from another.
    const existing = new attributes_existing/* ExistingAttributes */.V(await (0,read_policy/* readAttributesFiles */.Tk)(source.snapshot, paths));
    const upstream = await findSetUpstream(source, (0,util_paths/* pathsOf */.wG)(scripts), existing);
    const isSetElsewhere = ({ path }) => existing.hasEnding(path) || upstream.hasEnding(path);
    const unpinned = new Set((0,util_paths/* pathsOf */.wG)(scripts.filter(file => !isSetElsewhere(file))));
    const known = (0,util_paths/* keyedByPath */.R5)([...comparison.unusual, ...files]);
    const hasStoredCr = await findStoredCrs([...known.values()], comparison);
    const context = { ...planOptions, policy, hasStoredCr };
    const contextOf = (entry) => known.get(entry.path) ?? unread(entry, policy);
    const tree = entries.map(entry => planned(contextOf(entry), unpinned, context));
    const plan = planLines(tree, existing, planOptions);
    const carriers = carriersOfCatchAll(plan, { entries, policy, unpinned, known });
    const recipients = [...needLines, ...carriers];
    const found = await findPlannedFixes(recipients, plan, {
        source,
        options,
        policy,
        existing,
        changedUpstream: upstream.changedFiles,
        treePaths: (0,util_paths/* pathsOf */.wG)(listed),
    });
    const elsewhere = new Map();
    for (const file of scripts.filter(isSetElsewhere))
        elsewhere.set(file, { isEolSetElsewhere: true });
    const added = carriers.filter(carrier => !files.includes(carrier));
    return { files: (0,update/* withEvidence */.Kg)([...files, ...added], new Map([...found, ...elsewhere])), plan };
}
function planOptionsOf({ isWholeTree, policy }, options) {
    if (!isWholeTree)
        return {};
    const { settings } = policy.of(policy_file/* ANY_FILE */.WO);
    const asksForLf = settings.eol === 'lf';
    if (options.plansAllAttributes) {
        return { catchAll: asksForLf ? 'lf' : 'auto', describesExceptions: true };
    }
    if (!asksForLf || settings.rules?.[script_unpinned/* scriptUnpinned */.V.id] === 'off')
        return {};
    // This spares a repository that has its catch-all from being planned at every check.
    const lacksEnding = (0,shared/* lacksEolAttribute */.dC)(unread({ path: policy_file/* ANY_FILE */.WO, mode: 'plain' }, policy));
    return lacksEnding ? { catchAll: 'lf' } : {};
}
/** Whether the file is to get a line, and has LF and needs it once the safe fixes are made. */
function needsLfLine(file, { describesExceptions }) {
    const { policy, targetEnding, endings } = file;
    if (targetEnding !== 'lf' || (0,shared/* lineAgainstLf */.gj)(policy))
        return false;
    const isReported = () => (0,adjustments/* newProblems */.Dv)(file).some(({ lacksLine }) => lacksLine === 'lf');
    const lacksLine = describesExceptions ? needsLf(file) : isReported() || becomesScript(file);
    if (!lacksLine)
        return false;
    return !(0,content_endings/* hasCrlf */.ae)(endings) || safeEditsOf(file).some(edit => edit.endings);
}
/** Whether a fix is about to make a new file runnable. */
function becomesScript(file) {
    const { policy } = file;
    if (!(0,file_context/* isAdded */.N0)(file) || !(0,shared/* lacksEolAttribute */.dC)(file))
        return false;
    if (policy.settings.rules?.[script_unpinned/* scriptUnpinned */.V.id] === 'off')
        return false;
    return safeEditsOf(file).some(({ mode, splice }) => mode === 'executable' || (splice && policy.bin));
}
function safeEditsOf(file) {
    const edits = (0,adjust/* adjust */.A)(file).map(fixes/* editOf */._0);
    return edits.filter(edit => edit !== undefined).filter(({ safety }) => safety === 'safe');
}
function suffixKey({ path }) {
    return (0,util_paths/* suffixOf */.jT)(path).toLowerCase();
}
function withSameSuffixes(entries, files) {
    const suffixes = new Set(files.map(suffixKey));
    return entries.filter(entry => suffixes.has(suffixKey(entry)));
}
/** The files whose policy matters. Reading that of the others could cost the action a fetch. */
function mayBeReached(entries, scripts, endangered) {
    const wide = new Set(endangered.map(suffixKey));
    for (const [suffix, alike] of (0,collections/* groupBy */.$z)(scripts, suffixKey)) {
        if (mayReachOtherFiles((0,util_paths/* pathsOf */.wG)(alike)))
            wide.add(suffix);
    }
    const isOtherScript = (entry) => entry.mode === 'executable' && suffixKey(entry) !== '';
    return [
        ...scripts,
        ...entries.filter(entry => wide.has(suffixKey(entry)) || isOtherScript(entry)),
    ];
}
function policyFor(paths, { source, isWholeTree, policy }, options) {
    return isWholeTree ? policy : (0,read_policy/* readPolicy */.T4)(source.policy.snapshot, paths, options);
}
/** A file that took the fast path, or that the run does not read. */
function unread({ path, mode, id }, policy) {
    return (0,run_rules/* withoutProblems */.hJ)({ path, mode, id, info: fast_path/* PLAIN_LF */.cm, policy: policy.of(path), isInGit: true });
}
async function findStoredCrs(files, { source, isWholeTree }) {
    // Git takes a PDF without a NUL for text, so its CRs on disk may be those of a checkout.
    const doubtful = files.filter(({ info, checkIn }) => info.isBinary && !info.hasNul && info.hasCr && checkIn?.isTracked);
    const index = source.snapshot.workTree?.index;
    const blobs = index && doubtful.length > 0 ? await (0,snapshots_source/* quickScanEach */.aq)(index, doubtful) : undefined;
    const read = new Set(files);
    return file => {
        if (!read.has(file))
            return isWholeTree ? false : undefined;
        return blobs?.get(file)?.hasCr ?? (0,file_context/* hasCrAsRead */.Yc)(file);
    };
}
function planned(file, unpinned, context) {
    const { path, evidence } = file;
    if (unpinned.has(path))
        return { path, need: 'lf' };
    const treeFile = treeFileOf(file, context);
    const risk = evidence.conversionRisk;
    if (risk?.isRescuable)
        return { ...treeFile, rescue: 'needed' };
    // A line would end the warning about it.
    return risk?.mayBeDamaged || risk?.isCopyCorrupt ? { ...treeFile, rescue: 'harmful' } : treeFile;
}
/** A finding needs a file. If no script lacks the catch-all, the first other file that does is reported. */
function carriersOfCatchAll(plan, search) {
    const { entries, policy, unpinned, known } = search;
    const paths = plan.find(({ purpose }) => purpose === 'all-text')?.paths ?? [];
    if (paths.some(path => unpinned.has(path)))
        return [];
    const byPath = (0,util_paths/* keyedByPath */.R5)(entries);
    // A file of the project's own makes a better example than one of its settings.
    const visible = paths.filter(path => !path.startsWith('.'));
    for (const path of visible.length > 0 ? visible : paths) {
        const entry = byPath.get(path);
        if (!entry || !(0,content/* isRegular */.$W)(entry.mode) || path === policy_file/* ATTRIBUTES */.iw)
            continue;
        const file = known.get(path) ?? (0,run_rules/* runRules */.xG)(unread(entry, policy));
        const isOff = file.policy.settings.rules?.[script_unpinned/* scriptUnpinned */.V.id] === 'off';
        if ((0,shared/* lacksEolAttribute */.dC)(file) && !isOff)
            return [file];
    }
    return [];
}

// EXTERNAL MODULE: ./src/lint/context/conversions.ts
var conversions = __webpack_require__(3536);
// EXTERNAL MODULE: ./src/lint/finish-scan.ts
var finish_scan = __webpack_require__(6694);
// EXTERNAL MODULE: ./src/analyze/file-types/file-type.ts
var file_type = __webpack_require__(5406);
// EXTERNAL MODULE: ./src/lint/expected-ending.ts
var expected_ending = __webpack_require__(9737);
// EXTERNAL MODULE: ./src/lint/finding.ts
var lint_finding = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/lint/baseline.ts
var baseline = __webpack_require__(2386);
;// CONCATENATED MODULE: ./src/lint/context/faulty-baselines.ts
// If an earlier commit of the branch added a file with a wrong ending or mode, correcting it must not count as a flip.
// So that version only makes problems pre-existing, and does not set what the file should be.




function withoutFaultyBaselines(files) {
    const inputs = new Map();
    for (const file of files) {
        if (!(0,file_context/* hasBaseline */.Ku)(file) || !(0,file_context/* hasProblem */.aH)(file) || !wasAddedFaulty(file))
            continue;
        const { previous, wasChecked, others } = file.baseline;
        const baseline = {
            ...file.baseline,
            previous: undefined,
            wasChecked: false,
            others: [...others, { previous, wasChecked }],
        };
        inputs.set(file, { baseline });
    }
    return (0,update/* withInput */.zE)(files, inputs);
}
function wasAddedFaulty(file) {
    const earlier = earlierAsNew(file);
    if (!earlier)
        return false;
    return (0,adjustments/* newProblems */.Dv)(earlier).some(({ subject }) => subject === 'ending' || subject === 'mode');
}
/** For a file that an earlier commit of the branch added: that version, judged as a new file. */
function earlierAsNew(file) {
    const { previous, isNewOnBranch } = file.baseline;
    if (!previous || !isNewOnBranch)
        return undefined;
    const { info, mode, skipped } = previous;
    return (0,update/* comparedWith */.o3)(baseline/* NEW_FILE */.cl, { ...file, info, mode, skipped, checkIn: undefined });
}

// EXTERNAL MODULE: ./src/analyze/file-types/formats.ts
var formats = __webpack_require__(9251);
;// CONCATENATED MODULE: ./src/lint/context/neighbourhood.ts
// Picks samples of the files that are near a file and like it, from their names alone.









const FEWEST_NEIGHBOURS = 3;
const SAMPLE_SIZE = 16;
class Neighbourhood {
    snapshot;
    children;
    /** Each listing is grouped once, however many files ask. */
    finders = new Map();
    wholeTree;
    constructor(snapshot, children) {
        this.snapshot = snapshot;
        this.children = children;
    }
    static async around(snapshot, searches) {
        const folders = (0,collections/* unique */.Am)(searches.map(({ file }) => (0,util_paths/* folderOf */.yS)(file.path)));
        return new Neighbourhood(snapshot, await snapshot.children(folders));
    }
    /** From near to far, those of the file's own type first. `nearest` stops at the first that is large enough. */
    async samplesFor(search, reach) {
        const samples = [];
        for (const isAnyType of search.fallsBackOnAnyType ? [false, true] : [false]) {
            for await (const span of this.spansAround(search, { isAnyType })) {
                const entries = spreadOver(span).filter(({ path }) => path !== search.ownPath);
                const isWhole = span.end - span.start <= SAMPLE_SIZE;
                samples.push({ folder: span.folder, entries, isWhole, isAnyType });
                if (reach === 'nearest' && entries.length >= FEWEST_NEIGHBOURS)
                    return samples;
            }
        }
        return samples;
    }
    /** The file's own folder, then all beneath it, then each folder above. The whole tree is listed only for the second. */
    async *spansAround(search, kind) {
        const { path } = search.file;
        const beside = this.similarIn(this.children.get((0,util_paths/* folderOf */.yS)(path)) ?? [], search, kind);
        yield { folder: (0,util_paths/* folderOf */.yS)(path), list: beside, start: 0, end: beside.length };
        this.wholeTree ??= (await this.snapshot.list()).toSorted(util_paths/* byPath */.f2);
        const list = this.similarIn(this.wholeTree, search, kind);
        const deepestFirst = [...(0,util_paths/* foldersAbove */.Zv)([path])].sort((left, right) => right.length - left.length);
        for (const folder of deepestFirst) {
            // The character after `/` is `0`.
            const end = folder ? (0,util_paths/* lowerBound */.yz)(list, `${folder.slice(0, -1)}0`) : list.length;
            yield { folder, list, start: (0,util_paths/* lowerBound */.yz)(list, folder), end };
        }
    }
    similarIn(listing, search, kind) {
        const byLine = (0,collections/* getOrCreate */.Ic)(this.finders, listing, () => new Map());
        const finders = (0,collections/* getOrCreate */.Ic)(byLine, search.isUnderLine, () => ({}));
        const name = kind.isAnyType ? 'anyType' : 'sameType';
        finders[name] ??= finderIn(listing, search, kind);
        return finders[name](search.file.path);
    }
}
/** At most `SAMPLE_SIZE` files, at even distances. */
function spreadOver({ list, start, end }) {
    const size = Math.min(SAMPLE_SIZE, end - start);
    const entries = [];
    for (let step = 0; step < size; step++) {
        const entry = list[start + Math.floor((step * (end - start)) / size)];
        if (entry)
            entries.push(entry);
    }
    return entries;
}
function finderIn(listing, search, { isAnyType }) {
    const { isUnderLine } = search;
    const policyFolders = isUnderLine ? foldersThatSetEndings(listing) : new Set();
    const groupOf = (path) => {
        const policyFolder = policyFolders.size > 0 ? (0,util_paths/* nearestAmong */.V5)(policyFolders, (0,util_paths/* folderOf */.yS)(path)) : '';
        const type = isAnyType ? '' : (0,util_paths/* extensionOf */.je)(path);
        // Vendored files have the conventions of another project.
        return [(0,file_types_protected/* isVendored */.Ee)(path), policyFolder, type].join('\0');
    };
    const isAdmitted = (entry) => {
        if (!(0,content/* isRegular */.$W)(entry.mode))
            return false;
        if (isAnyType && !showsRepositoryEnding(search, entry, fast_path/* PLAIN_LF */.cm))
            return false;
        return !isUnderLine || isUnderLine(entry.path);
    };
    const groups = (0,collections/* groupBy */.$z)(listing.filter(isAdmitted), ({ path }) => groupOf(path));
    return path => groups.get(groupOf(path)) ?? [];
}
function foldersThatSetEndings(listing) {
    const policyPaths = (0,util_paths/* pathsOf */.wG)(listing).filter(path => [policy_file/* ATTRIBUTES */.iw, policy_file/* EDITORCONFIG */.sW].includes((0,util_paths/* nameOf */.Vb)(path)));
    return new Set(policyPaths.map(util_paths/* folderOf */.yS));
}
/** Whether its ending says something about this repository, unlike that of a shell script or a batch file. */
function showsRepositoryEnding({ isUnderLine }, { path, mode }, info) {
    const { kind, extension } = (0,file_type/* fileTypeOf */.UY)(path, mode, info);
    if (kind !== 'text')
        return false;
    // The fast path does not read enough of these to tell their type.
    if ((0,formats/* hasSpecialName */.XR)(path, extension) || (0,names/* mayBePatch */.hX)(path, extension))
        return false;
    // Visual Studio always writes CRLF, so its files only show whether git converts them.
    return isUnderLine !== undefined || !names/* VISUAL_STUDIO_EXTENSIONS */.Xu.has(extension);
}

;// CONCATENATED MODULE: ./src/lint/context/conventions.ts
// Finds out whether a file's neighbours have CRLF, or the executable bit. It reads a bounded sample, in two
// reads at most, since each read is a fetch in the action.













/** In a change, conventions are read from the base, so that a branch cannot set them for its own files. */
async function findConventions(files, { source }) {
    const surveys = files.filter(file_context/* isJudgedAsChange */.Iz).flatMap(surveysFor);
    return runSurveys(surveys, source.bases.at(-1)?.snapshot);
}
/** In a whole tree, the one convention that counts is how git stores the files under an `end_of_line = crlf`. */
async function findTreeConventions(files, { source, policy }) {
    const isUnderLine = (path) => (0,expected_ending/* isCrlfOnlyByEditorconfig */.UI)(policy.of(path));
    const candidates = files.filter(file => !(0,file_context/* isJudgedAsChange */.Iz)(file) &&
        (0,file_context/* hasProblem */.aH)(file) &&
        file.targetEnding === 'crlf' &&
        (0,expected_ending/* mayBeStoredByAutocrlf */.t2)(file));
    const surveys = candidates.map(file => ({ ...endingSurvey(file), isUnderLine, ownPath: file.path }));
    return runSurveys(surveys, (0,snapshots_source/* storedSnapshotOf */.z4)(source.snapshot));
}
async function runSurveys(surveys, snapshot) {
    const found = new Map();
    if (!snapshot || surveys.length === 0)
        return found;
    const neighbourhood = await Neighbourhood.around(snapshot, surveys);
    let open = surveys;
    const infos = new Map();
    // The nearest sample that is large enough usually decides. If too few of its files count, all samples are read.
    for (const reach of ['nearest', 'all']) {
        const samples = new Map();
        for (const survey of open)
            samples.set(survey, await neighbourhood.samplesFor(survey, reach));
        await readSamples(samples, snapshot, infos);
        open = [];
        for (const [survey, ofSurvey] of samples) {
            const convention = countVotes(survey, ofSurvey, infos, reach);
            const { file, question } = survey;
            if (convention)
                found.set(file, { ...found.get(file), [question]: convention });
            else
                open.push(survey);
        }
    }
    return found;
}
/** Adds what it reads to `infos`. */
async function readSamples(samples, snapshot, infos) {
    const unread = [];
    for (const [survey, ofSurvey] of samples) {
        if (!survey.needsContent)
            continue;
        const entries = ofSurvey.flatMap(sample => sample.entries);
        unread.push(...entries.filter(({ id }) => !infos.has(id)));
    }
    for (const [id, info] of await (0,snapshots_source/* quickScanById */.pw)(snapshot, unread))
        infos.set(id, info);
}
function surveysFor(file) {
    const surveys = [];
    if (dependsOnCrlfConvention(file))
        surveys.push(endingSurvey(file));
    const hasInferredMode = (0,adjustments/* newProblems */.Dv)(file).some(problem => (0,lint_finding/* isAboutMode */.dk)(problem) && problem.basis === 'inferred');
    if (hasInferredMode)
        surveys.push(modeSurvey(file));
    return surveys;
}
function dependsOnCrlfConvention(file) {
    if ((0,expected_ending/* needsCrlfConvention */.mH)(file))
        return true;
    if (!(0,file_context/* hasProblem */.aH)(file))
        return false;
    const hidesEdit = file.problems.some(({ subject }) => subject === 'diff');
    if (hidesEdit && file.evidence.conversion?.to === 'lf')
        return true;
    // Whether its problem is new depends on how it is judged against the other bases, and as it was first added.
    const atOtherBases = file.baseline.others.map(base => (0,update/* comparedWith */.o3)(base, file));
    if (atOtherBases.some(expected_ending/* needsCrlfConvention */.mH))
        return true;
    const earlier = earlierAsNew(file);
    return earlier !== undefined && (0,expected_ending/* needsCrlfConvention */.mH)(earlier);
}
function endingSurvey(file) {
    return {
        file,
        question: 'crlfConvention',
        needsContent: true,
        fallsBackOnAnyType: true,
        ownPath: file.baseline?.previous?.path,
        isUnderLine: file.baseline?.sharesCrlfLine,
        vote(_, { endings, wideEncoding, signature }) {
            if (wideEncoding || signature === 'lfs-pointer')
                return undefined;
            const ending = (0,content_endings/* commonestEnding */.zw)(endings);
            return ending && ending === 'crlf';
        },
    };
}
/** Scripts are compared with scripts, and other files with other files, where the extension has both. */
function modeSurvey(file) {
    const isScript = file.shebang !== undefined;
    const mayBeRun = file.mode === 'executable' && !(0,names/* isNeverRun */.e9)(file.path, file.extension);
    const needsContent = isScript || mayBeRun;
    return {
        file,
        question: 'modeConvention',
        needsContent,
        fallsBackOnAnyType: false,
        ownPath: file.baseline.previous?.path,
        vote({ path, mode }, info) {
            const hasBit = mode === 'executable';
            if (!needsContent)
                return hasBit;
            const isNeighbourScript = (0,file_type/* fileTypeOf */.UY)(path, mode, info).shebang !== undefined;
            return isNeighbourScript === isScript ? hasBit : undefined;
        },
    };
}
function countVotes(survey, samples, infos, reach) {
    const ofSameType = new Map();
    const ofAnyType = new Map();
    for (const sample of samples) {
        const votes = sample.isAnyType ? ofAnyType : ofSameType;
        for (const neighbour of sample.entries) {
            const info = infos.get(neighbour.id) ?? fast_path/* EMPTY_CONTENT */._C;
            if (sample.isAnyType && !showsRepositoryEnding(survey, neighbour, info))
                continue;
            const isFor = survey.vote(neighbour, info);
            if (isFor !== undefined)
                votes.set(neighbour.path, { neighbour, isFor });
        }
        if (votes.size >= FEWEST_NEIGHBOURS)
            return conventionOf([...votes.values()], survey, sample);
    }
    // One file under an `end_of_line = crlf` is enough to show how git stores them.
    if (reach === 'nearest' || !survey.isUnderLine || ofAnyType.size === 0)
        return undefined;
    const wholeRepository = { folder: '', isWhole: true, isAnyType: true };
    return conventionOf([...ofAnyType.values()], survey, wholeRepository);
}
function conventionOf(votes, survey, sample) {
    const total = votes.length;
    const inFavour = votes.filter(({ isFor }) => isFor).length;
    const majority = majorityOf(inFavour, total);
    return {
        majority,
        count: majority === 'without' ? total - inFavour : inFavour,
        total,
        group: describeGroup(survey, sample),
        isAnyType: sample.isAnyType,
        neighbours: votes.map(({ neighbour }) => neighbour),
    };
}
function majorityOf(inFavour, total) {
    if (inFavour * 3 >= total * 2)
        return 'with';
    if (inFavour * 3 <= total)
        return 'without';
    return 'split';
}
function describeGroup(survey, { folder, isWhole, isAnyType }) {
    const sampled = isWhole ? '' : 'sampled ';
    const type = isAnyType ? 'text files' : describeType(survey);
    const place = folder ? (0,util_text/* code */.aY)(folder) : 'the repository';
    return `${sampled}${type} in ${place}`;
}
function describeType({ file, question }) {
    const noun = question === 'modeConvention' && file.shebang ? 'scripts' : 'files';
    if (!file.extension)
        return `${noun} with no extension`;
    return `${(0,util_text/* code */.aY)(`.${file.extension}`)} ${noun}`;
}

;// CONCATENATED MODULE: ./src/lint/context/conversion-risks.ts




async function findConversionRisks(files, { source: { snapshot } }) {
    const found = new Map();
    const binaries = files.filter(file => (0,adjustments/* newProblems */.Dv)(file).some(({ lacksLine }) => lacksLine === 'binary'));
    if (binaries.length === 0)
        return found;
    const copies = await readNewlines(snapshot, binaries);
    const convertible = binaries.filter(({ checkIn }) => checkIn?.isTracked && checkIn.crlfCheckoutCause);
    const blobs = snapshot.workTree && (await readNewlines(snapshot.workTree.index, convertible));
    for (const [file, copy] of copies) {
        const stored = blobs?.get(file) ?? copy;
        const isCopyCorrupt = isConvertedCopy(copy, stored);
        const conversionRisk = {
            isAltered: stored.hasCrlf,
            isRescuable: stored.hasCrlf && !isCopyCorrupt,
            isCopyCorrupt,
            mayBeDamaged: !stored.hasCrlf && stored.hasBareLf && (0,file_context/* isAdded */.N0)(file),
        };
        found.set(file, { conversionRisk });
    }
    return found;
}
/** A checkout that converts a file makes it longer, and leaves no bare LF in it. */
function isConvertedCopy(copy, stored) {
    const isUnread = copy.size > limits/* LIMITS */.b.fixInMemoryBytes;
    return copy.size > stored.size && stored.hasBareLf && (isUnread || !copy.hasBareLf);
}
async function readNewlines(snapshot, files) {
    const found = new Map();
    await snapshot.read(files, limits/* LIMITS */.b.fixInMemoryBytes, (file, bytes, size) => {
        // A binary that is too large to read is all but sure to have both.
        found.set(file, bytes ? newlinesIn(bytes) : { hasCrlf: true, hasBareLf: true, size });
    });
    return found;
}
function newlinesIn(bytes) {
    let index = bytes.indexOf(content.LF);
    while (index > 0 && bytes[index - 1] === content.CR)
        index = bytes.indexOf(content.LF, index + 1);
    return { hasCrlf: bytes.includes('\r\n'), hasBareLf: index >= 0, size: bytes.length };
}

;// CONCATENATED MODULE: ./src/lint/context/intent.ts
// Reads a change's commits, to tell a deliberate change of ending or mode from an accident.





async function findIntent(files, { source }) {
    const found = new Map();
    if (!source.history)
        return found;
    const candidates = files.filter(mayDependOnIntent);
    if (candidates.length === 0)
        return found;
    const followed = candidates.map(({ path, baseline }) => ({ path, former: baseline?.previous?.path }));
    const histories = await source.history.revisionsOf(followed);
    for (const file of candidates) {
        const revisions = histories.revisions.get(file.path) ?? [];
        const inChange = revisions.filter(({ isEarlier }) => !isEarlier);
        const intent = file.baseline && evidenceOfIntent(file, { revisions: inChange, isCut: histories.isCut });
        found.set(file, { revisions, ...intent });
    }
    return found;
}
function mayDependOnIntent(file) {
    if ((0,expected_ending/* inferredFlipOf */.Wm)(file) === 'lf')
        return true;
    return (0,adjustments/* newProblems */.Dv)(file).some(problem => (0,fixes/* hasEdit */.ni)(problem) || (0,lint_finding/* isAboutMode */.dk)(problem));
}
function evidenceOfIntent(file, history) {
    const flips = revisionsThatSetEnding(file, history.revisions);
    const firstFlip = flips.at(-1) ?? history.revisions[0];
    const isEdited = firstFlip?.isEdited ?? true;
    const mode = intentOfMode(file, history);
    const deliberate = flips.find(revision => intentOf(revision));
    if (!deliberate) {
        const isOutOfReach = flips.length === 0 && history.isCut;
        return { isEdited, intent: { ending: isOutOfReach ? 'unknown' : undefined, mode } };
    }
    // If the file was damaged after a deliberate conversion, the fix restores the converted ending, not the base's.
    const ending = intentOf(deliberate);
    if (ending === 'eolint-fix' || !(0,content_endings/* uniformEnding */.Kg)(file.endings)) {
        return { isEdited, intent: { mode }, deliberateEndings: deliberate.now.info.endings };
    }
    return { isEdited, intent: { ending, mode } };
}
function intentOfMode(file, { revisions, isCut }) {
    const latest = revisions.find(({ before, now }) => before?.mode !== now.mode);
    if (!latest)
        return isCut ? 'unknown' : undefined;
    return latest.now.mode === file.mode ? intentOf(latest) : undefined;
}
function intentOf({ before, isFix, isConversion }) {
    if (!before)
        return undefined;
    if (isFix)
        return 'eolint-fix';
    return isConversion ? 'deliberate' : undefined;
}
/** The revisions that gave the file its latest uniform ending, back to when it last had another. Mixed versions are passed over. */
function revisionsThatSetEnding({ endings }, revisions) {
    let latest = (0,content_endings/* uniformEnding */.Kg)(endings);
    const found = [];
    for (const revision of revisions) {
        const before = endingOf(revision.before);
        const now = endingOf(revision.now);
        latest ??= now;
        if (now === before)
            continue;
        if (now && now !== latest)
            break;
        if (now)
            found.push(revision);
        else
            latest ??= before;
        if (before && before !== latest)
            break;
    }
    return found;
}
function endingOf(version) {
    return version && (0,content_endings/* uniformEnding */.Kg)(version.info.endings);
}

;// CONCATENATED MODULE: ./src/lint/context/known-types.ts
// Looks up whether a file's type is one whose endings carry no meaning, where a safe fix depends on that.





const COPY_EXTENSIONS = (0,util_text/* words */.aL)('dist example sample');
const TOOL_SETTINGS = /^\.[\w-]+(rc|ignore)$/;
async function findKnownTypes(files) {
    const found = new Map();
    const candidates = files.filter(file => file.problems.some(problem => (0,fix_risks/* convertsUnknownType */.xe)(problem, file)));
    if (candidates.length === 0)
        return found;
    const { EXTENSIONS, NAMES } = await __webpack_require__.e(/* import() */ 64).then(__webpack_require__.bind(__webpack_require__, 64));
    const known = { extensions: (0,util_text/* words */.aL)(EXTENSIONS), names: (0,util_text/* words */.aL)(NAMES) };
    for (const file of candidates)
        found.set(file, { isKnownType: isKnown((0,util_paths/* nameOf */.Vb)(file.path), known) });
    return found;
}
function isKnown(name, known) {
    if (known.names.has(name.toLowerCase()) || TOOL_SETTINGS.test(name))
        return true;
    const extension = (0,util_paths/* extensionOf */.je)(name);
    if (known.extensions.has(extension) || (0,formats/* isDockerfile */.pZ)(name, extension))
        return true;
    // `Makefile.in` and `config.yml.example` are what they would be without the last part.
    if (names/* TEMPLATE_EXTENSIONS */.sG.has(extension) || COPY_EXTENSIONS.has(extension)) {
        return isKnown(name.slice(0, -extension.length - 1), known);
    }
    return (0,names/* isCodeOrSetup */.oy)(name, extension);
}

;// CONCATENATED MODULE: ./src/analyze/content/old-lines.ts
// Tells the wrong line endings that a file already had from those that a change added.


// Many lines are alike, as blank ones are, so those with the most lines of context in common pair up first.
const CONTEXT_SIZES = [3, 1, 0];
/**
 * Finds the lines that do not end in `expected`, and already had that wrong ending in `before`. A diff library would compare
 * all lines, at a cost that can grow with the square of the file.
 */
function preexistingLinesFinder(before, expected) {
    const oldLines = (0,content/* linesWithEndings */.gf)(before);
    return text => pairWrongLines(oldLines, (0,content/* linesWithEndings */.gf)(text), expected);
}
/** The numbers of the new lines with a wrong ending that each have an equal among the old lines. */
function pairWrongLines(oldLines, newLines, expected) {
    const paired = new Set();
    const newIndexes = indexesOfWrongLines(newLines, expected);
    let oldIndexes = indexesOfWrongLines(oldLines, expected);
    for (const contextSize of CONTEXT_SIZES) {
        const unpaired = (0,collections/* groupBy */.$z)(oldIndexes, index => withContext(oldLines, index, contextSize));
        for (const index of newIndexes) {
            const lineNumber = index + 1;
            if (paired.has(lineNumber))
                continue;
            const key = withContext(newLines, index, contextSize);
            const oldIndex = unpaired.get(key)?.pop();
            if (oldIndex !== undefined)
                paired.add(lineNumber);
        }
        oldIndexes = [...unpaired.values()].flat();
    }
    return paired;
}
function indexesOfWrongLines(lines, expected) {
    const wrongEnding = expected === 'lf' ? /\r\n$/ : /(^|[^\r]|\r\r)\n$/;
    const indexes = [];
    for (const [index, line] of lines.entries()) {
        if (wrongEnding.test(line.slice(-3)))
            indexes.push(index);
    }
    return indexes;
}
function withContext(lines, index, contextSize) {
    const start = Math.max(0, index - contextSize);
    const end = index + contextSize + 1;
    return lines.slice(start, end).join('');
}

// EXTERNAL MODULE: ./src/lint/pre-existing.ts
var pre_existing = __webpack_require__(9004);
;// CONCATENATED MODULE: ./src/lint/context/old-lines.ts
// In a file that already had mixed endings, only the lines that the change added are checked and fixed.








async function withOldLinesIgnored(files, { source }) {
    const mixed = files.filter(hasOldAndNewOddLines);
    if (mixed.length === 0 || !(0,snapshots_source/* hasChange */.HE)(source))
        return files;
    const previousVersions = (0,collections/* compact */.oE)(mixed.map(({ baseline }) => baseline?.previous));
    const oldBytes = await (0,snapshots_source/* readEach */.e2)(source.bases[0].snapshot, previousVersions, limits/* LIMITS */.b.fixInMemoryBytes);
    const finders = new Map();
    for (const file of mixed) {
        const previous = file.baseline?.previous;
        // If the old version is too large to read, every line counts as new.
        const oldText = previous && oldBytes.get(previous)?.toString('latin1');
        if (file.targetEnding) {
            finders.set(file, preexistingLinesFinder(oldText ?? '', file.targetEnding));
        }
    }
    return (0,update/* withInput */.zE)(files, await (0,finish_scan/* ignoreLines */.i7)(finders, source.snapshot));
}
function hasOldAndNewOddLines(file) {
    if (file.expected.source !== 'baseline' || (0,pre_existing/* countOldOddLines */.jl)(file) === 0)
        return false;
    return (0,adjustments/* newProblems */.Dv)(file).some(({ subject, basis }) => subject === 'ending' && basis === 'inferred');
}

;// CONCATENATED MODULE: ./src/analyze/content/patch.ts
// Reads which files a patch names, and which lines it expects in them. The diff libraries read only the unified form,
// decode it, and throw on mistakes that `patch` accepts.



const NAME_LINE = /^(?:---|\+\+\+|\*\*\*|Index:) (?![\d,]+ [-*]{4})(?<field>.+)/;
const UNIFIED_HUNK = /^@@ -\d+(?:,(?<oldCount>\d+))? \+\d+(?:,(?<newCount>\d+))? @@/;
const CONTEXT_OR_NORMAL_HUNK = /^(\*{15}|\d+(,\d+)?[acd]\d+(,\d+)?\r?\n)/;
const SIDE_HEADER = /^(---|\*\*\*)( [\d,]+ [-*]{4})?\r?\n/;
const NEW_SIDE_HEADER = /^---( [\d,]+ ----)?\r?\n/;
const EMPTY_LINE = /^\r?\n/;
/** Goes through the lines of a patch. The reader of a hunk stops at the first line that is not part of it. */
class LineCursor {
    lines;
    index = 0;
    constructor(lines) {
        this.lines = lines;
    }
    /** Undefined after the last line. */
    get line() {
        return this.lines[this.index];
    }
    advance() {
        this.index++;
    }
}
/** One entry for each file. The first has no names if the patch starts with a hunk. */
function parsePatch(text) {
    const cursor = new LineCursor(withoutMissingEndings((0,content/* linesWithEndings */.gf)(text)));
    let current = { names: [], hunks: [] };
    const patches = [current];
    while (cursor.line !== undefined) {
        const { line } = cursor;
        cursor.advance();
        const field = NAME_LINE.exec(line)?.groups?.field;
        if (field === undefined) {
            const hunk = readHunk(line, cursor);
            if (hunk)
                current.hunks.push(hunk);
            continue;
        }
        if (current.hunks.length > 0) {
            current = { names: [], hunks: [] };
            patches.push(current);
        }
        current.names.push(...spellingsOf(field));
    }
    return patches.filter(patch => patch.hunks.length > 0);
}
/** Takes the LF off each line that `\ No newline at end of file` follows, and drops that note. */
function withoutMissingEndings(lines) {
    const result = [];
    for (const [index, line] of lines.entries()) {
        if (line.startsWith('\\ '))
            continue;
        const lacksEnding = lines[index + 1]?.startsWith('\\ ');
        result.push(lacksEnding ? line.slice(0, -1) : line);
    }
    return result;
}
/** A date follows the name after a tab, or after a blank where the tab was lost. */
function spellingsOf(field) {
    const quoted = (0,util_paths/* readGitQuoted */.xF)(field);
    if (quoted)
        return [quoted.name];
    const beforeTab = field.replace(/\t.*/, '').trimEnd();
    const beforeBlank = field.replace(/[ \t].*/, '');
    return [beforeTab, beforeBlank];
}
/** Undefined if `header` opens no hunk. */
function readHunk(header, cursor) {
    const counts = UNIFIED_HUNK.exec(header)?.groups;
    if (counts) {
        const { oldCount = '1', newCount = '1' } = counts;
        return readUnified(cursor, Number(oldCount), Number(newCount));
    }
    return CONTEXT_OR_NORMAL_HUNK.test(header) ? readContextOrNormal(cursor) : undefined;
}
function readUnified(cursor, oldCount, newCount) {
    const context = [];
    const removed = [];
    const added = [];
    for (; cursor.line !== undefined; cursor.advance()) {
        const hasOldSide = context.length + removed.length >= oldCount;
        const hasNewSide = context.length + added.length >= newCount;
        if (hasOldSide && hasNewSide)
            break;
        const { line } = cursor;
        if (line.startsWith(' '))
            context.push(line.slice(1));
        else if (line.startsWith('-'))
            removed.push(line.slice(1));
        else if (line.startsWith('+'))
            added.push(line.slice(1));
        // Editors take the blank off an empty line of context.
        else if (EMPTY_LINE.test(line))
            context.push(line);
        else
            break;
    }
    return { context, removed, added };
}
function readContextOrNormal(cursor) {
    const context = [];
    const removed = [];
    const added = [];
    // `!` marks a changed line on both sides, and the old side comes first.
    let changed = removed;
    for (; cursor.line !== undefined; cursor.advance()) {
        const { line } = cursor;
        if (NEW_SIDE_HEADER.test(line))
            changed = added;
        if (SIDE_HEADER.test(line))
            continue;
        const prefix = line.slice(0, 2);
        const text = line.slice(2);
        if (prefix === '  ')
            context.push(text);
        else if (prefix === '- ' || prefix === '< ')
            removed.push(text);
        else if (prefix === '+ ' || prefix === '> ')
            added.push(text);
        else if (prefix === '! ')
            changed.push(text);
        else
            break;
    }
    return { context, removed, added };
}
const PATCH_SUFFIX = /\.(d?patch|(deb)?diff)$/i;
/** The paths that a part of the patch at `path` may mean. It may be named after its target, as `a.c.patch` is. */
function namesOfTarget({ names }, path) {
    const written = names.map(name => (0,util_paths/* fromByteString */.qL)(name).replaceAll('\\', '/'));
    const namesake = path.replace(PATCH_SUFFIX, '');
    const isWritten = written.some(name => (0,util_paths/* nameOf */.Vb)(name) === (0,util_paths/* nameOf */.Vb)(namesake));
    return isWritten ? written : [...written, namesake];
}
/** The path, and what is left of it at each strip level, longest first. */
function strippedPathsOf(path) {
    const parts = path.split(/\/+/);
    return parts.map((_, level) => parts.slice(level).join('/'));
}
/** Finds the hunks that may fit a text without trying them all. A ports tree has thousands for `a/Makefile`. */
class HunkIndex {
    byLine = new Map();
    add(hunk) {
        for (const line of keyLinesOf(hunk)) {
            (0,collections/* addTo */.DN)(this.byLine, withoutEnding(line), hunk);
        }
    }
    candidatesFor(text) {
        const lines = (0,collections/* unique */.Am)((0,content/* linesWithEndings */.gf)(text).map(withoutEnding));
        const hunks = lines.flatMap(line => this.byLine.get(line) ?? []);
        return (0,collections/* unique */.Am)(hunks);
    }
}
/** A text that the hunk fits has at least one of these lines. */
function keyLinesOf({ context, removed, added }) {
    if (removed.length === 0)
        return context;
    if (added.length === 0)
        return [longestOf(removed)];
    return [longestOf(removed), longestOf(added)];
}
function longestOf(lines) {
    let longest = '';
    for (const line of lines) {
        if (line.length > longest.length)
            longest = line;
    }
    return longest;
}
/** Undefined if no hunk matches this text, even with line endings ignored. */
function patchConstraintOn(text, hunks) {
    const lines = (0,content/* linesWithEndings */.gf)(text);
    const bareLines = lines.map(withoutEnding);
    const bareLineSet = new Set(bareLines);
    const isInText = (line) => bareLineSet.has(withoutEnding(line));
    const fitting = hunks.filter(hunk => hunkFits(hunk, isInText));
    const needed = fitting.flatMap(oldSideOf).filter(isInText);
    if (needed.length === 0)
        return undefined;
    const strippedHunks = fitting.filter(hunk => hunk.isStripped);
    const stripped = strippedHunks.flatMap(oldSideOf).map(line => line.replace(/\r\n$/, '\n'));
    const lineSet = new Set(lines);
    const exactMatches = needed.concat(stripped).filter(line => lineSet.has(line));
    const neededEndings = endingsOf(needed);
    return {
        endings: endingsOf(exactMatches),
        expected: neededEndings.length === 1 ? neededEndings[0] : undefined,
        needsFirstLine: needed.some(line => withoutEnding(line) === bareLines[0]),
        needsMissingFinalNewline: needed.some(line => !line.endsWith('\n')),
    };
}
function hunkFits({ context, removed, added }, isInText) {
    // `patch` lets some context differ.
    if (removed.length === 0)
        return context.some(isInText);
    if (removed.every(isInText))
        return true;
    // A hunk that is already applied must still be reversible.
    return added.length > 0 && added.every(isInText) && context.some(isInText);
}
function oldSideOf({ context, removed }) {
    return context.concat(removed);
}
function withoutEnding(line) {
    return line.replace(/\r{0,2}\n?$/, '');
}
function endingsOf(lines) {
    const endings = new Set();
    for (const line of lines) {
        if (line.endsWith('\r\n'))
            endings.add('crlf');
        else if (line.endsWith('\n'))
            endings.add('lf');
    }
    return [...endings];
}

;// CONCATENATED MODULE: ./src/lint/context/patches.ts
// Finds the files that a patch in the tree applies to. Such a patch fails once their endings change.








const MOST_PATCHES = 2000;
/** The caller reads the patches from `find` together with its own files, to save a fetch, and passes each to `take`. */
class PatchReader {
    files;
    snapshot;
    /** The tails of every path in the tree that has the name of one of the files. */
    tails = new Set();
    /** By the tail of the paths that they are for. */
    hunks = new Map();
    /** Patches on disk whose CRs a checkout may have added. */
    crlfOnDisk = [];
    constructor(files, snapshot) {
        this.files = files;
        this.snapshot = snapshot;
    }
    /** The patches in the tree. If there are too many, those nearest to the files. */
    async find() {
        if (this.files.length === 0)
            return [];
        const tree = await this.snapshot.paths();
        const patches = tree.matching(names/* PATCH_WORD */.iV).filter(path => (0,names/* mayBePatch */.hX)(path, (0,util_paths/* extensionOf */.je)(path)));
        if (patches.length === 0)
            return [];
        const paths = (0,util_paths/* pathsOf */.wG)(this.files);
        for (const name of (0,collections/* unique */.Am)(paths.map(util_paths/* nameOf */.Vb))) {
            for (const tail of tree.named(name).flatMap(strippedPathsOf))
                this.tails.add(tail);
        }
        const folders = (0,util_paths/* foldersAbove */.Zv)(paths);
        const ranked = patches.map(path => ({
            path,
            nearness: (0,util_paths/* nearestAmong */.V5)(folders, (0,util_paths/* folderOf */.yS)(path)).length,
        }));
        ranked.sort((left, right) => right.nearness - left.nearness || (0,util_paths/* byPath */.f2)(left, right));
        return (0,snapshots_source/* findRegular */.gU)(this.snapshot, (0,util_paths/* pathsOf */.wG)(ranked.slice(0, MOST_PATCHES)));
    }
    take(entry, bytes) {
        const text = bytes.toString('latin1');
        const isTrackedOnDisk = this.snapshot.workTree !== undefined && entry.id !== undefined;
        if (isTrackedOnDisk && hasOnlyCrlf(text))
            this.crlfOnDisk.push({ ...entry, text });
        else
            this.addPatch(entry.path, text);
    }
    /** Both sides are compared as git stores them, so that the disk and the commit agree. */
    async protections() {
        const { snapshot, hunks } = this;
        await snapshot.workTree?.index.read(this.crlfOnDisk, limits/* LIMITS */.b.fixInMemoryBytes, ({ path, text }, blob) => {
            const stored = blob?.includes('\r') ? text : text.replaceAll('\r\n', '\n');
            this.addPatch(path, stored);
        });
        const protections = new Map();
        if (hunks.size === 0)
            return protections;
        const targets = this.files.filter(file => !file.skipped && strippedPathsOf(file.path).some(tail => hunks.has(tail)));
        await snapshot.read(targets, limits/* LIMITS */.b.fixInMemoryBytes, (file, bytes) => {
            const text = bytes?.toString('latin1') ?? '';
            const stored = (0,content_endings/* hasCrlf */.ae)(file.endings) ? text : text.replaceAll('\r\n', '\n');
            const protection = this.protectionOf(file.path, stored);
            if (protection)
                protections.set(file, protection);
        });
        return protections;
    }
    addPatch(patch, text) {
        const isStripped = hasOnlyCrlf(text);
        for (const part of parsePatch(text)) {
            const tails = namesOfTarget(part, patch).map(name => this.longestKnownTail(name));
            for (const tail of (0,collections/* unique */.Am)((0,collections/* compact */.oE)(tails))) {
                for (const hunk of part.hunks) {
                    (0,collections/* getOrCreate */.Ic)(this.hunks, tail, () => new HunkIndex()).add({ ...hunk, patch, isStripped });
                }
            }
        }
    }
    /** Nothing says where a patch is applied, or how much of its paths is stripped. */
    longestKnownTail(name) {
        return strippedPathsOf(name).find(tail => this.tails.has(tail));
    }
    protectionOf(path, text) {
        const hunks = strippedPathsOf(path).flatMap(tail => this.hunks.get(tail)?.candidatesFor(text) ?? []);
        const patchConstraint = patchConstraintOn(text, hunks);
        const [firstPatch] = hunks.map(({ patch }) => patch).sort();
        if (!patchConstraint || firstPatch === undefined)
            return undefined;
        return {
            reason: `a patch such as ${(0,util_text/* code */.aY)(firstPatch)} needs its lines as they are`,
            patchConstraint,
        };
    }
}
function hasOnlyCrlf(text) {
    return text.includes('\r\n') && !/(?<!\r)\n/.test(text);
}

;// CONCATENATED MODULE: ./src/lint/context/protection.ts
// Looks for what depends on a file's exact bytes: signatures, checksum lists, indexes and patches.









async function findProtection(files, input) {
    const { snapshot } = input.source;
    const found = new Map();
    const { describe, plansAllAttributes } = input.options;
    const asksAboutAll = describe === 'full' || plansAllAttributes === true;
    const candidates = asksAboutAll ? files : files.filter(mayDependOnProtection);
    if (candidates.length === 0)
        return found;
    const children = await snapshot.children([...(0,util_paths/* foldersAbove */.Zv)((0,util_paths/* pathsOf */.wG)(candidates))]);
    const checksums = new ChecksumReader([...children.values()].flat(), candidates);
    const patches = new PatchReader(candidates.filter(mayBeRewritten), snapshot);
    // Both kinds are read in one request, to save a fetch.
    const entries = [...checksums.find(), ...(await patches.find())];
    await snapshot.read(entries, limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes = Buffer.alloc(0)) => {
        if (checksums.isChecksumFile(entry.path))
            checksums.take(entry.path, bytes);
        else
            patches.take(entry, bytes);
    });
    const protectionByChecksum = checksums.protections();
    const byPatch = await patches.protections();
    for (const file of candidates) {
        const byPath = (0,file_types_protected/* protectionByPath */.um)(file.path);
        // A migration may be fixed while it is new, but not if a list already holds its checksum.
        const isSettled = byPath !== undefined && !byPath.isMigration;
        const byChecksum = isSettled ? undefined : protectionByChecksum(file.path);
        const protection = byChecksum ?? byPath ?? byPatch.get(file);
        if (protection)
            found.set(file, { protection });
    }
    return found;
}
/** A change of ending that is otherwise fine is a problem if it stops a patch from applying. */
function mayDependOnProtection(file) {
    return file.problems.some(lint_finding/* isAboutFile */.kn) || (0,expected_ending/* inferredFlipOf */.Wm)(file) !== undefined;
}
/** A patch does not mind the mode, so a wrong mode alone is no reason to look for one. */
function mayBeRewritten({ problems }) {
    return problems.length === 0 || !problems.every(isFixedByMode);
}
function isFixedByMode(problem) {
    const edit = (0,fixes/* editOf */._0)(problem);
    return edit?.mode !== undefined && !(0,fixes/* changesBytes */.XV)(edit);
}
/** Reads the checksum lists and signatures in the folders above some files. */
class ChecksumReader {
    nearby;
    lists;
    bySiblingName;
    signatures;
    /** For each path that a list names, that list. */
    listNaming = new Map();
    /** The files that have the name of a list or a signature, but are scripts. */
    programs = new Set();
    constructor(nearby, files) {
        this.nearby = nearby;
        this.lists = nearby.filter(({ path, mode }) => (0,content/* isRegular */.$W)(mode) && (0,file_types_protected/* scopeOfChecksumList */.LZ)(path));
        this.bySiblingName = (0,file_types_protected/* protectionsBySibling */.i2)((0,util_paths/* pathsOf */.wG)(nearby));
        this.signatures = new Set(files.map(({ path }) => this.bySiblingName(path)?.hashFile));
    }
    /** The files to read and pass to `take`. */
    find() {
        // A list for a whole folder is read only if a script could have its name.
        const lists = this.lists.filter(({ path }) => (0,file_types_protected/* scopeOfChecksumList */.LZ)(path) === 'named' || (0,util_paths/* extensionOf */.je)(path) === '');
        const signatures = this.nearby.filter(({ path, mode }) => (0,content/* isRegular */.$W)(mode) && this.signatures.has(path));
        return new Set([...lists, ...signatures]);
    }
    isChecksumFile(path) {
        return Boolean((0,file_types_protected/* scopeOfChecksumList */.LZ)(path)) || this.signatures.has(path);
    }
    take(path, bytes) {
        if ((0,file_types_protected/* isProgram */.Vd)(path, bytes)) {
            this.programs.add(path);
        }
        else if ((0,file_types_protected/* scopeOfChecksumList */.LZ)(path) === 'named') {
            const { text } = (0,policy_file/* decodePolicy */.VE)({ path, bytes });
            for (const name of namesIn(text))
                this.listNaming.set((0,util_paths/* folderOf */.yS)(path) + name, path);
        }
    }
    protections() {
        const isData = (path) => !this.programs.has(path);
        const bySibling = this.programs.size > 0
            ? (0,file_types_protected/* protectionsBySibling */.i2)((0,util_paths/* pathsOf */.wG)(this.nearby).filter(isData))
            : this.bySiblingName;
        const folderLists = new Map();
        for (const { path } of this.lists) {
            if ((0,file_types_protected/* scopeOfChecksumList */.LZ)(path) === 'folder' && isData(path)) {
                folderLists.set((0,util_paths/* folderOf */.yS)(path), path);
            }
        }
        return path => {
            const list = outermostListAbove(path, folderLists) ?? this.listNaming.get(path);
            // A list does not hold its own checksum, and a CR in it breaks it.
            return list && list !== path ? (0,file_types_protected/* protectionByList */.Hq)(list) : bySibling(path);
        };
    }
}
/** A list in the top folder does not count. */
function outermostListAbove(path, folderLists) {
    if (folderLists.size === 0)
        return undefined;
    let list;
    for (let folder = (0,util_paths/* folderOf */.yS)(path); folder; folder = (0,util_paths/* parentOf */.gN)(folder)) {
        list = folderLists.get(folder) ?? list;
    }
    return list;
}
/** Every word, and all that follows a checksum on its line, which may be a name with blanks. */
function namesIn(list) {
    const names = list.split(/[\s"'()*,=]+/);
    for (const [, afterChecksum] of list.matchAll(/^[\da-f]{32,128} [ *]?(.+)/gim)) {
        if (afterChecksum)
            names.push(afterChecksum);
    }
    return names.map(name => name.replaceAll('\\', '/').replace(/^\.\//, ''));
}

;// CONCATENATED MODULE: ./src/lint/context/reverted-fixes.ts

function findRevertedFixes(files) {
    const found = new Map();
    for (const file of files) {
        const { revisions } = file.evidence;
        if (revisions)
            found.set(file, { revertedFixes: revertedFixesOf(file, revisions) });
    }
    return found;
}
/** The rules whose problem a fix commit removed and a person then brought back, each with that fix commit. */
function revertedFixesOf(file, newestFirst) {
    const found = new Map();
    for (const [index, fix] of newestFirst.entries()) {
        if (!fix.isFix || !fix.commit)
            continue;
        const fixedRules = rulesBrokenOnlyBy(file, { version: fix.before, unlike: fix.now });
        for (const later of newestFirst.slice(0, index)) {
            if (!mayRevert(later, fix))
                continue;
            for (const rule of rulesBrokenOnlyBy(file, { version: later.now, unlike: later.before })) {
                if (fixedRules.includes(rule))
                    found.set(rule, fix.commit);
            }
        }
    }
    return found;
}
/** An editor repeats its mistake as part of an edit. Only a person restores the file, or converts it and no more. */
function mayRevert(later, fix) {
    if (later.isFix)
        return false;
    if (later.now.id === fix.before?.id || !later.isEdited)
        return true;
    return later.reverted.some(id => fix.commit?.startsWith(id));
}
function rulesBrokenOnlyBy(file, { version, unlike }) {
    const broken = rulesBrokenBy(version, file);
    if (broken.length === 0)
        return broken;
    const brokenAnyway = rulesBrokenBy(unlike, file);
    return broken.filter(rule => !brokenAnyway.includes(rule));
}
function rulesBrokenBy(version, file) {
    if (!version)
        return [];
    const stored = (0,run_rules/* runRules */.xG)({ ...file, ...version, checkIn: undefined, findIgnoredLines: undefined });
    return stored.problems.map(({ rule }) => rule);
}

// EXTERNAL MODULE: ./src/lint/context/caller-files.ts
var caller_files = __webpack_require__(9312);
;// CONCATENATED MODULE: ./src/lint/context/sourced.ts








/** A name that ends in `sh` or `bats`, or has no extension. It is matched backwards, which is much faster. */
const MAY_BE_SHELL_SCRIPT = /$(?<=sh|\.bats|(?:^|\/)\.?[^./]+)/;
/** `source` or `.` as a word. */
const SOURCE_COMMAND = /(?<![\w./-])(?:source|\.)["']?[ \t\\]/;
/** Has the scripts that `findSourced` may read fetched along with the neighbours. */
async function requestScripts(files, { source }) {
    const { snapshot, addToNextFetch } = source;
    if (!addToNextFetch)
        return;
    const paths = (0,util_paths/* pathsOf */.wG)(files.filter(mayBeLibrary));
    if (paths.length === 0)
        return;
    const scripts = await (0,snapshots_source/* findRegular */.gU)(snapshot, await scriptsNear(paths, snapshot));
    addToNextFetch((0,collections/* compact */.oE)(scripts.map(({ id }) => id)));
}
async function findSourced(files, { source }) {
    const found = new Map();
    const candidates = files.filter(mayBeLibrary);
    if (candidates.length === 0)
        return found;
    const callerFiles = (0,caller_files/* callerFilesOf */.O4)(source.snapshot);
    const paths = (0,util_paths/* pathsOf */.wG)(candidates);
    const callers = await callerFiles.nearest(paths, []);
    const scripts = await scriptsNear(paths, source.snapshot);
    await callerFiles.read([...callers, ...scripts]);
    // Parsing is slow, so it starts with the scripts that may load a candidate. The others matter only if one does.
    const mayLoad = (text) => SOURCE_COMMAND.test(text) && namesAny(text, paths);
    const loaders = await callerFiles.scriptsIn(scripts, mayLoad);
    const loaded = paths.filter(path => loaders.some(job => loads(job, path)));
    if (loaded.length === 0)
        return found;
    const mayRun = (text) => namesAny(text, loaded);
    const jobs = [
        ...loaders,
        ...(await callerFiles.scriptsIn(scripts, text => mayRun(text) && !mayLoad(text))),
        ...(await callerFiles.jobsIn(callers, mayRun)),
    ];
    const programNames = new Set(jobs.flatMap(({ programs }) => [...programs].map(util_paths/* nameOf */.Vb)));
    const calledPaths = new Set(jobs.flatMap(({ calls }) => (0,util_paths/* pathsOf */.wG)(calls)));
    for (const file of candidates) {
        if (programNames.has((0,util_paths/* nameOf */.Vb)(file.path)) || calledPaths.has(file.path))
            continue;
        const loader = loaders.find(job => loads(job, file.path));
        if (loader)
            found.set(file, { sourcedBy: loader.caller.path });
    }
    return found;
}
async function scriptsNear(paths, snapshot) {
    const tree = await snapshot.paths();
    return (0,caller_files/* nearestTo */.kD)(paths, tree.matching(MAY_BE_SHELL_SCRIPT), { accepts: mayBeShellScript });
}
function mayBeLibrary(file) {
    if (!file.isShell || !file.shebang || file.mode !== 'plain')
        return false;
    // An edit that drops the executable bit is an accident, and the bit shows that someone runs the file.
    if ((0,file_context/* previousVersion */.CO)(file)?.mode === 'executable' && (0,shared/* isEditedInChange */.v2)(file))
        return false;
    return (0,adjustments/* newProblems */.Dv)(file).some(({ subject, impact }) => subject === 'mode' && impact === 'may-break');
}
function namesAny(text, paths) {
    return (0,caller_files/* mentionsAny */.YN)(text, paths.map(util_paths/* nameOf */.Vb));
}
function mayBeShellScript(path) {
    return (0,names/* hasShellExtension */.Om)(path) || ((0,util_paths/* extensionOf */.je)(path) === '' && (0,names/* mayBeCalled */.GT)(path));
}
function loads({ caller, sourcedNames }, path) {
    return caller.path !== path && sourcedNames.has((0,util_paths/* nameOf */.Vb)(path));
}

;// CONCATENATED MODULE: ./src/lint/context/stage.ts

/** Stages in the order in which they run. `Name` is the names so far. */
class Stages {
    stages;
    constructor(stages = []) {
        this.stages = stages;
    }
    /** `after` are the stages whose results it reads. It is a type error if one of them does not come earlier. */
    add(_name, stage) {
        return new Stages([...this.stages, stage]);
    }
    async run(files, input) {
        if (files.length === 0)
            return files;
        for (const stage of this.stages) {
            if ('finds' in stage)
                files = (0,update/* withEvidence */.Kg)(files, await stage.finds(files, input));
            else if ('revises' in stage)
                files = await stage.revises(files, input);
            else
                await stage.requests(files, input);
        }
        return files;
    }
}

;// CONCATENATED MODULE: ./src/lint/context/unaffected.ts


function findUnaffected(files, { untouched }) {
    const found = new Map();
    for (const file of files) {
        if (!untouched.has(file.path))
            continue;
        const isUnaffected = !file.problems.some(problem => isCausedByChange(problem, file));
        found.set(file, { isUnaffected });
    }
    return found;
}
function isCausedByChange(problem, file) {
    if ((0,fixes/* editOf */._0)(problem)?.isRefresh)
        return false;
    if (problem.impact === 'regression')
        return true;
    const { previous, wasChecked } = file.baseline ?? {};
    if (!previous || !wasChecked)
        return true;
    return !previous.problems.some(old => isNoWorse(problem, old, file.path));
}
function isNoWorse(problem, old, path) {
    // A problem that is reported in a policy file moves with the lines of that file.
    const lineOf = (finding) => finding.path === path ? finding.line : undefined;
    // The change has repaired the attribute, and what is left is less.
    const isRepaired = old.key === lint_finding/* MODIFIED_IN_EVERY_CLONE */.A6 && problem.key !== old.key;
    if (isRepaired && problem.rule === old.rule)
        return true;
    if ((0,lint_finding/* identityOf */.cu)(problem) !== (0,lint_finding/* identityOf */.cu)(old) || problem.level !== old.level)
        return false;
    return lineOf(problem) === lineOf(old) && problem.count <= old.count;
}

;// CONCATENATED MODULE: ./src/lint/context/stages.ts
// What is loaded for the files that may get a finding, and in which order.














const STAGES = new Stages()
    .add('conversions', { after: [], finds: conversions/* findConversions */.dT })
    .add('intent', { after: [], finds: findIntent })
    .add('nearby scripts', { after: [], requests: requestScripts })
    .add('conventions', { after: ['conversions', 'intent', 'nearby scripts'], finds: findConventions })
    .add('conventions of the tree', { after: [], finds: findTreeConventions })
    // Run earlier, it would miss the conversion of a whole folder, and a clean change would get an error.
    .add('converted neighbours', {
    after: ['conversions', 'conventions'],
    finds: conversions/* findConvertedNeighbours */.Y5,
})
    // It reads the commits that `intent` loaded, and what a fix commit fixed can depend on the conventions.
    .add('reverted fixes', { after: ['intent', 'conventions'], finds: findRevertedFixes })
    .add('sourced libraries', { after: ['conventions'], finds: findSourced })
    .add('content', {
    after: ['conventions', 'conventions of the tree', 'converted neighbours'],
    revises: withRealContent,
})
    .add('faulty baselines', { after: ['conventions', 'content'], revises: withoutFaultyBaselines })
    .add('old lines', { after: ['content', 'faulty baselines'], revises: withOldLinesIgnored })
    .add('protection', { after: ['old lines'], finds: findProtection })
    // A patch in the tree can make a problem of a flip to LF.
    .add('content of patched files', { after: ['protection'], revises: withRealContent })
    .add('known types', { after: ['conventions', 'protection'], finds: findKnownTypes })
    .add('unaffected files', { after: ['protection'], finds: findUnaffected })
    // It raises a warning to an error, which the old version of the file was not asked about.
    .add('conversion risks', { after: ['unaffected files'], finds: findConversionRisks });
/** Evidence can give a problem to a file that took the fast path, and its report needs real counts. */
function withRealContent(files, { source }) {
    return (0,finish_scan/* finishScan */.vi)(files, source.snapshot, { needsScan: file_context/* hasProblem */.aH });
}

// EXTERNAL MODULE: ./src/lint/result.ts
var lint_result = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/lint/rules/index.ts + 20 modules
var rules = __webpack_require__(8088);
;// CONCATENATED MODULE: ./src/lint/conclude.ts
// The second half of the pipeline: loads evidence for the candidates, adjusts their problems, groups the findings
// and counts what is left out.















const GROUPINGS = new Map(rules/* RULES */.y.map(({ id, group }) => [id, group]));
async function conclude(comparison, options) {
    const { source, candidates, policy, untouched } = comparison;
    const known = await STAGES.run(candidates, { source, options, policy, untouched });
    const { files, plan } = await withAttributePlan(known, comparison, options);
    const result = { ...resultOf(comparison, files), attributePlan: plan };
    if (!options.describe)
        return result;
    return { ...result, files: (0,compare/* selectedAmong */.m)(files, comparison) };
}
/** A conversion is no problem by itself, but becomes one if it hides an edit, or leaves the neighbours' ending. */
function mayBeReported(file) {
    if ((0,adjustments/* newProblems */.Dv)(file).length > 0)
        return true;
    return (0,expected_ending/* inferredFlipOf */.Wm)(file) === 'lf' || (0,conversions/* convertedFrom */.jF)(file) !== undefined;
}
/** `files` are the comparison's candidates, with all their evidence. */
function resultOf(comparison, files) {
    const { source, untouched } = comparison;
    const { commit } = source;
    const result = (0,lint_result/* cleanResult */.JJ)(comparison);
    const ungrouped = [];
    const preExisting = new Set();
    for (const file of files.toSorted(util_paths/* byPath */.f2)) {
        const findings = (0,adjust/* adjust */.A)(file);
        for (const finding of findings)
            ungrouped.push(commit ? { ...finding, commit } : finding);
        const conversion = conversionOf(file, findings);
        if (conversion)
            result.conversions.push(conversion);
        if (findings.length > 0)
            result.faulty.push(file);
        if (findings.some(fixes/* hasEdit */.ni))
            result.fixable.push(file);
        if (untouched.has(file.path)) {
            // It was not selected, so it counts only if it is reported.
            if (findings.length > 0)
                (0,lint_result/* countFile */.eR)(result, file.path, (0,lint_result/* skipReasonOf */.PY)(file));
            continue;
        }
        for (const { rule, path, line } of unreportedOldProblems(file, findings)) {
            preExisting.add(`${rule} ${line} ${path}`);
        }
    }
    result.skipped.sort(util_paths/* byPath */.f2);
    result.findings = grouped(ungrouped).sort(lint_finding/* compareFindings */.Eg);
    result.preExisting = preExisting.size;
    return result;
}
function conversionOf(file, findings) {
    const { conversion } = file.evidence;
    if (!conversion)
        return undefined;
    const text = file.policy.attributes.text?.value;
    return { ...conversion, text, isError: findings.some(isEndingError) };
}
function isEndingError(finding) {
    if (finding.level !== 'error')
        return false;
    return finding.subject === 'ending' || (0,fixes/* editOf */._0)(finding)?.endings !== undefined;
}
/** The errors and warnings that the file had before the change and still has, and that are not reported. */
function unreportedOldProblems(file, reported) {
    const oldProblems = (0,file_context/* previousVersion */.CO)(file)?.problems;
    if (!oldProblems?.length)
        return [];
    const unreported = new Set(oldProblems.map(lint_finding/* identityOf */.cu));
    for (const finding of reported)
        unreported.delete((0,lint_finding/* identityOf */.cu)(finding));
    const inTree = (0,run_rules/* runRules */.xG)({
        ...file,
        baseline: undefined,
        evidence: { sourcedBy: file.evidence.sourcedBy },
    });
    const problems = inTree.problems.filter(problem => (0,lint_finding/* isSerious */.$7)(problem) && unreported.has((0,lint_finding/* identityOf */.cu)(problem)));
    // Only its neighbours could show that its LF is a problem, and they are not worth a read.
    return (0,expected_ending/* mayBeStoredByAutocrlf */.t2)(inTree)
        ? problems.filter(({ subject }) => subject !== 'ending')
        : problems;
}
function grouped(findings) {
    let result = [];
    for (const [rule, ofRule] of (0,collections/* groupBy */.$z)(findings, finding => finding.rule)) {
        const grouping = GROUPINGS.get(rule);
        result = result.concat(grouping ? merged(ofRule, grouping) : ofRule);
    }
    return result;
}
/** A merged finding has the highest level of its members. */
function merged(findings, { key, merge }) {
    const groups = (0,collections/* groupBy */.$z)(findings, key);
    return Array.from(groups.values(), members => {
        const worst = members.find(({ level }) => level === 'error') ?? members.find(lint_finding/* isSerious */.$7);
        return { ...merge(members), level: worst?.level ?? 'notice' };
    });
}


/***/ })

};
;