"use strict";
exports.id = 547;
exports.ids = [547];
exports.modules = {

/***/ 8547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  isInQuestion: () => (/* reexport */ isInQuestion),
  verdictOn: () => (/* binding */ verdictOn),
  e: () => (/* binding */ withContext)
});

// EXTERNAL MODULE: ./src/lint/complete.ts
var complete = __webpack_require__(4242);
// EXTERNAL MODULE: ./src/lint/file-context.ts
var file_context = __webpack_require__(6645);
// EXTERNAL MODULE: ./src/lint/judge.ts
var judge = __webpack_require__(2490);
// EXTERNAL MODULE: ./src/lint/result.ts
var result = __webpack_require__(8452);
// EXTERNAL MODULE: ./src/lint/weigh.ts
var weigh = __webpack_require__(3433);
// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
;// CONCATENATED MODULE: ./src/analyze/content/old-lines.ts
// Tells the lines that a mixed file already had from those that a change added. A diff library is not needed, since
// only lines with a wrong ending are in question, and its cost can grow with the square of the file.


/** Spares each line that does not end in `wanted`, and stood so in `before`. */
function sparingOldLines(before, wanted) {
    const old = (0,content/* linesIn */.hl)(before);
    const wrongOf = (lines) => lines.flatMap((line, at) => (wanted === 'lf' ? /\r\n$/ : /(^|[^\r]|\r\r)\n$/).test(line.slice(-3)) ? [at] : []);
    return text => {
        const now = (0,content/* linesIn */.hl)(text);
        const ignored = new Set();
        let unpaired = wrongOf(old);
        // Many lines are alike, as blank ones are, so those with the same lines around them pair up first.
        for (const reach of [3, 1, 0]) {
            const around = (lines, at) => lines.slice(Math.max(0, at - reach), at + reach + 1).join('');
            const waiting = (0,collections/* groupBy */.$z)(unpaired, at => around(old, at));
            for (const at of wrongOf(now))
                if (!ignored.has(at + 1) && waiting.get(around(now, at))?.pop() !== undefined)
                    ignored.add(at + 1);
            unpaired = [...waiting.values()].flat();
        }
        return ignored;
    };
}

// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/lint/finding.ts
var lint_finding = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/lint/context/baseline.ts
var baseline = __webpack_require__(7558);
;// CONCATENATED MODULE: ./src/lint/context/authority.ts
// How far an earlier version of a file can say what the file should be.







function withBaseline(file, more) {
    return { ...file, baseline: { ...file.baseline, ...more } };
}
/** For a file that is new on the branch: its earlier version there, as the base sees it. */
function earlierAsNew(file) {
    const { was, isNewOnBranch } = file.baseline ?? {};
    if (!was || !isNewOnBranch)
        return undefined;
    const { info, mode, skipped } = was;
    return (0,judge/* seenFrom */.ky)(baseline/* NEW */.dy, { ...file, info, mode, skipped, checkIn: undefined });
}
/** A version that the base finds fault with can excuse a file, but cannot say what it should be. */
function withSoundAuthority(files) {
    const unsound = files.filter(file => {
        const earlier = (0,complete/* hasProblem */.aH)(file) && earlierAsNew(file);
        return earlier && (0,judge/* judge */.S4)(earlier).some(fault => fault.rule === 'line-ending' || (0,lint_finding/* isAboutMode */.dk)(fault));
    });
    return (0,complete/* replaced */.$3)(files, unsound, file => {
        const { was, wasChecked, had, others } = file.baseline;
        const isSettled = had !== was.info.endings;
        const earlier = { was, wasChecked, had: was.info.endings };
        return withBaseline(file, {
            was: undefined,
            wasChecked: false,
            had: isSettled ? had : undefined,
            others: [...others, earlier],
        });
    });
}
/** In a file that was already mixed, a change answers for its own lines alone. */
async function withOldLinesSpared(files, { bases, snapshot }) {
    const mixed = files.filter(file => file.expected.by === 'past' &&
        (0,weigh/* linesOutOfStep */.Vl)(file.baseline.had, file.baseline.was) > 0 &&
        (0,judge/* judge */.S4)(file).some(finding => finding.rule === 'line-ending' && (0,weigh/* isAssumedInChange */.y3)(finding, file)));
    const texts = new Map();
    await bases[0]?.snapshot.read(mixed.map(({ baseline }) => baseline.was), limits/* LIMITS */.b.fixInMemoryBytes, ({ id }, bytes) => texts.set(id, bytes?.toString('latin1') ?? ''));
    return (0,complete/* spareLines */.Pe)(files, mixed, snapshot, ({ baseline, wanted }) => sparingOldLines(texts.get(baseline.was.id), wanted));
}

// EXTERNAL MODULE: ./src/lint/expected-ending.ts
var expected_ending = __webpack_require__(9737);
// EXTERNAL MODULE: ./src/lint/intent.ts
var intent = __webpack_require__(1259);
// EXTERNAL MODULE: ./src/lint/run-rules.ts + 1 modules
var run_rules = __webpack_require__(3978);
;// CONCATENATED MODULE: ./src/lint/context/history.ts







/** Whether it has a finding, or may get one from its neighbours. */
function isInQuestion(file) {
    return (0,judge/* judge */.S4)(file).length > 0 || hasTurnedToLf(file);
}
function hasTurnedToLf({ baseline, endings, expected, policy }) {
    return ((0,file_context/* isJudgedAsChange */.I)(baseline) &&
        (0,expected_ending/* endingChangeOf */.f2)(endings, baseline) === 'to-lf' &&
        (0,expected_ending/* isInferred */.UE)(expected, policy));
}
async function withIntent(files, { history }) {
    if (!history)
        return files;
    const asked = files.filter(file => hasTurnedToLf(file) ||
        (0,judge/* judge */.S4)(file).some(finding => (0,lint_finding/* hasOwnFix */.qS)(finding) || finding.rule === 'executable-not-script'));
    if (asked.length === 0)
        return files;
    const { revisions, isCut } = await history.revisionsOf(asked.map(({ path, baseline }) => ({ path, former: baseline?.was?.path })));
    return (0,complete/* replaced */.$3)(files, asked, file => {
        const own = revisions.get(file.path) ?? [];
        const told = file.baseline ? (0,run_rules/* runRules */.x)({ ...file, baseline: (0,intent/* pastWithIntent */.xP)(file, own, isCut) }) : file;
        return { ...told, revisions: own };
    });
}
/** What a fix mended may rest on the neighbours, so this comes after they are read. */
function withTakebacks(files) {
    return files.map(file => file.revisions ? { ...file, revertedFixes: (0,intent/* takenBackIn */.IL)(file, file.revisions) } : file);
}

// EXTERNAL MODULE: ./src/analyze/file-types/formats.ts
var formats = __webpack_require__(9251);
// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var file_types_names = __webpack_require__(8003);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
// EXTERNAL MODULE: ./src/lint/reasons.ts
var reasons = __webpack_require__(7176);
;// CONCATENATED MODULE: ./src/lint/context/known-types.ts
// Looks up whether a file's type is one whose endings carry no meaning, where a safe fix depends on that.







const COPY_EXTENSIONS = (0,util_text/* words */.aL)('dist example sample');
const TOOL_SETTINGS = /^\.[\w-]+(rc|ignore)$/;
async function withKnownTypes(files) {
    const asked = files.filter(file => file.problems.some(fault => (0,reasons/* lacksReason */.P)(fault, file)));
    if (asked.length === 0)
        return files;
    const { EXTENSIONS, NAMES } = await __webpack_require__.e(/* import() */ 64).then(__webpack_require__.bind(__webpack_require__, 64));
    const [extensions, names] = [(0,util_text/* words */.aL)(EXTENSIONS), (0,util_text/* words */.aL)(NAMES)];
    const isKnown = (name) => {
        const extension = (0,paths/* extensionOf */.je)(name);
        if (names.has(name.toLowerCase()) || TOOL_SETTINGS.test(name))
            return true;
        if (extensions.has(extension) || (0,formats/* isDockerfile */.pZ)(name, extension))
            return true;
        if (extension === '')
            return (0,file_types_names/* isCodeOrSetup */.oy)(name, extension);
        // `Makefile.in` and `config.yml.example` are what they would be without the last part.
        const isWrapped = file_types_names/* TEMPLATE_EXTENSIONS */.sG.has(extension) || COPY_EXTENSIONS.has(extension);
        return isWrapped ? isKnown(name.slice(0, -extension.length - 1)) : (0,file_types_names/* isCodeOrSetup */.oy)(name, extension);
    };
    return (0,complete/* replaced */.$3)(files, asked.filter(({ path }) => isKnown((0,paths/* nameOf */.Vb)(path))), file => withBaseline(file, { isKnownType: true }));
}

// EXTERNAL MODULE: ./src/analyze/content/fast-path.ts
var fast_path = __webpack_require__(60);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/lint/context/conventions.ts
var conventions = __webpack_require__(7221);
// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __webpack_require__(9565);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
;// CONCATENATED MODULE: ./src/lint/context/sorting.ts
// Picks from a listing the files that are like a given one. Each listing is grouped once, however many files ask.





class Sorting {
    likeness;
    finders = new Map();
    constructor(likeness) {
        this.likeness = likeness;
    }
    like(path, listing) {
        if (!this.finders.has(listing))
            this.finders.set(listing, this.finderIn(listing));
        return this.finders.get(listing)(path);
    }
    finderIn(listing) {
        const { typeKeyOf, admits, isUnderLine } = this.likeness;
        const ruled = new Set(isUnderLine && listing.filter(setsEndings).map(({ path }) => (0,paths/* folderOf */.yS)(path)));
        // Vendored files have the habits of another project.
        const sortOf = (path) => [(0,file_types_protected/* isVendored */.Ee)(path), nearestAmong(ruled, path), typeKeyOf?.(path)].join('\0');
        const groups = (0,collections/* groupBy */.$z)(listing.filter(entry => (0,content/* isRegular */.$W)(entry.mode) && (admits?.(entry) ?? true) && (isUnderLine?.(entry.path) ?? true)), ({ path }) => sortOf(path));
        return path => groups.get(sortOf(path)) ?? [];
    }
}
function setsEndings({ path }) {
    return [policy_file/* ATTRIBUTES */.iw, policy_file/* EDITORCONFIG */.sW].includes((0,paths/* nameOf */.Vb)(path));
}
function nearestAmong(folders, path) {
    let folder = folders.size > 0 ? (0,paths/* folderOf */.yS)(path) : '';
    while (folder !== '' && !folders.has(folder))
        folder = (0,paths/* parentOf */.gN)(folder);
    return folder;
}

;// CONCATENATED MODULE: ./src/lint/context/neighbours.ts
// Reads what the files around some files did before the change: a bounded sample, in two reads at most.












const SAMPLE_SIZE = 16;
/** Habits are read from the base, so that a branch cannot vouch for itself. */
async function withConventions(files, { bases, change }) {
    if (!change)
        return files;
    const questions = files.flatMap(file => (0,file_context/* isJudgedAsChange */.I)(file.baseline) ? pollsFor(file).map(poll => ({ file, poll })) : []);
    const answers = new Map();
    for (const [at, convention] of (await readConventions(questions, bases.at(-1).snapshot)).entries()) {
        const { file, poll } = questions[at];
        answers.set(file, { ...answers.get(file), [poll.answers]: convention });
    }
    return (0,complete/* replaced */.$3)(files, [...answers.keys()], file => withBaseline(file, answers.get(file)));
}
function pollsFor(file) {
    const views = (0,complete/* hasProblem */.aH)(file) ? [file, ...(0,judge/* otherViews */.Xl)(file), earlierAsNew(file) ?? file] : [file];
    const isBitInQuestion = (0,judge/* judge */.S4)(file).some(finding => (0,lint_finding/* isAboutMode */.dk)(finding) && (0,weigh/* isAssumedInChange */.y3)(finding, file));
    return [
        ...(views.some(expected_ending/* needsCrlfConvention */.mH) ? [(0,conventions/* crlfPoll */.Bp)(file)] : []),
        ...(isBitInQuestion ? [(0,conventions/* bitPoll */.pm)(file)] : []),
    ];
}
/** In the order of the questions. */
async function readConventions(questions, base) {
    if (questions.length === 0)
        return [];
    const neighbourhood = new Neighbourhood(base);
    const info = new Map();
    const conventions = new Array(questions.length);
    await neighbourhood.open(questions.map(({ file }) => (0,paths/* folderOf */.yS)(file.path)));
    // The nearest circle that is large enough mostly has the answer. If too few in it have a say, all are read.
    for (const isLastRead of [false, true]) {
        const open = [...questions.keys()].filter(at => !conventions[at]);
        const circles = [];
        for (const at of open)
            circles.push(await neighbourhood.circlesOf(questions[at], isLastRead));
        const wanted = open.flatMap((at, place) => questions[at].poll.needsContent ? circles[place].flatMap(({ sample }) => sample) : []);
        const unread = [...new Map(wanted.map(entry => [entry.id, entry])).values()].filter(({ id }) => !info.has(id));
        for (const [at, read] of (await (0,source/* quickScanAll */.S8)(base, unread)).entries())
            info.set(unread[at].id, read);
        open.forEach((at, place) => (conventions[at] = countVotes(questions[at], circles[place], info, isLastRead)));
    }
    return conventions;
}
function countVotes({ file, poll }, circles, info, areAll) {
    const [own, borrowed] = [new Map(), new Map()];
    for (const { folder, sample, isWhole, isBorrowed } of circles) {
        const votes = isBorrowed ? borrowed : own;
        for (const neighbour of sample) {
            const read = info.get(neighbour.id) ?? fast_path/* EMPTY */.wg;
            const vote = !isBorrowed || (0,conventions/* speaksForOtherTypes */.eF)(poll, neighbour, read) ? poll.vote(neighbour, read) : undefined;
            if (vote !== undefined)
                votes.set(neighbour.path, vote);
        }
        if (votes.size >= conventions/* FEWEST_NEIGHBOURS */.CO)
            return (0,conventions/* conventionOf */.TI)([...votes.values()], poll, isBorrowed ? undefined : file.extension, folder, !isWhole);
    }
    const isEnough = areAll && poll.isUnderLine && borrowed.size > 0;
    return isEnough ? (0,conventions/* conventionOf */.TI)([...borrowed.values()], poll, undefined, '', false) : undefined;
}
class Neighbourhood {
    base;
    sortings = new Map();
    children = new Map();
    all;
    constructor(base) {
        this.base = base;
    }
    async open(folders) {
        this.children = await this.base.children([...new Set(folders)]);
    }
    /** The whole tree is listed only if a file's own folder has too few. */
    async circlesOf({ file: { path, baseline }, poll }, wantsAll) {
        const circles = [];
        for (const [rank, sorting] of this.sortingsFor(poll).entries()) {
            const isEnough = (folder, entries, start, end) => {
                const size = Math.min(SAMPLE_SIZE, end - start);
                const sample = Array.from({ length: size }, (_, at) => entries[start + Math.floor((at * (end - start)) / size)]).filter(entry => entry.path !== baseline?.was?.path);
                circles.push({ folder, sample, isWhole: size === end - start, isBorrowed: rank > 0 });
                return !wantsAll && sample.length >= conventions/* FEWEST_NEIGHBOURS */.CO;
            };
            const beside = sorting.like(path, this.children.get((0,paths/* folderOf */.yS)(path)));
            if (isEnough((0,paths/* folderOf */.yS)(path), beside, 0, beside.length))
                return circles;
            const alike = sorting.like(path, (this.all ??= (await this.base.list()).toSorted(paths/* byPath */.f2)));
            for (let folder = (0,paths/* folderOf */.yS)(path);; folder = (0,paths/* parentOf */.gN)(folder)) {
                // The character after `/` is `0`.
                const end = folder ? (0,paths/* firstNotBefore */.zN)(alike, `${folder.slice(0, -1)}0`) : alike.length;
                if (isEnough(folder, alike, (0,paths/* firstNotBefore */.zN)(alike, folder), end))
                    return circles;
                if (folder === '')
                    break;
            }
        }
        return circles;
    }
    /** The file's own type comes first. */
    sortingsFor(poll) {
        const { answers, isUnderLine } = poll;
        const key = isUnderLine ?? answers;
        if (!this.sortings.has(key)) {
            const byType = new Sorting({ typeKeyOf: paths/* extensionOf */.je, isUnderLine });
            const asText = new Sorting({ admits: entry => (0,conventions/* speaksForOtherTypes */.eF)(poll, entry, fast_path/* PLAIN_LF */.cm), isUnderLine });
            this.sortings.set(key, answers === 'crlfConvention' ? [byType, asText] : [byType]);
        }
        return this.sortings.get(key);
    }
}

// EXTERNAL MODULE: ./src/lint/context/protection.ts + 3 modules
var protection = __webpack_require__(9206);
;// CONCATENATED MODULE: ./src/lint/context/index.ts











/** Each takes the files that may have a finding, and adds one thing to those that need it. */
const STEPS = [
    withIntent,
    withConventions,
    withTakebacks,
    (files, { snapshot }) => (0,complete/* complete */.My)(files, snapshot, complete/* hasProblem */.aH),
    withSoundAuthority,
    withOldLinesSpared,
    protection/* withProtection */.M,
    withKnownTypes,
];
async function withContext(files, source) {
    for (const step of files.length > 0 ? STEPS : [])
        files = await step(files, source);
    return files;
}
/** An `untouched` file answers only for what a changed policy or a new call gives it. */
async function verdictOn(files, untouched, counts, source) {
    const judged = new Map();
    const old = new Set();
    for (const file of await withContext(files, source)) {
        const isUntouched = untouched.has(file.path);
        const findings = isUntouched && !(0,weigh/* gainsFinding */.Wo)(file) ? [] : (0,judge/* judge */.S4)(file);
        if (findings.length > 0)
            judged.set(file, findings);
        if (isUntouched && findings.length > 0)
            (0,result/* countFile */.eR)(counts, file.path, (0,result/* skipReasonOf */.PY)(file));
        if (!isUntouched && (0,file_context/* isJudgedAsChange */.I)(file.baseline))
            for (const { rule, path, line } of (0,weigh/* preExisting */.PQ)(findings, file))
                old.add(`${rule} ${line} ${path}`);
    }
    return (0,result/* conclude */.Ep)({ ...counts, preExisting: old.size }, judged, source.commit);
}


/***/ }),

/***/ 9206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ withProtection)
});

// EXTERNAL MODULE: ./src/analyze/file-types/protected.ts
var file_types_protected = __webpack_require__(9565);
// EXTERNAL MODULE: ./src/config/policy-file.ts
var policy_file = __webpack_require__(4909);
// EXTERNAL MODULE: ./src/git/snapshots/source.ts
var source = __webpack_require__(3629);
// EXTERNAL MODULE: ./src/util/content.ts
var content = __webpack_require__(973);
// EXTERNAL MODULE: ./src/util/limits.ts
var limits = __webpack_require__(6566);
// EXTERNAL MODULE: ./src/util/paths.ts
var paths = __webpack_require__(4964);
// EXTERNAL MODULE: ./src/lint/complete.ts
var complete = __webpack_require__(4242);
// EXTERNAL MODULE: ./src/lint/expected-ending.ts
var expected_ending = __webpack_require__(9737);
// EXTERNAL MODULE: ./src/lint/file-context.ts
var file_context = __webpack_require__(6645);
// EXTERNAL MODULE: ./src/lint/finding.ts
var finding = __webpack_require__(8472);
// EXTERNAL MODULE: ./src/analyze/content/endings.ts
var endings = __webpack_require__(3998);
;// CONCATENATED MODULE: ./src/analyze/content/patch.ts
// Reads which files a patch names, and which lines it expects in them. The diff libraries read only the unified form,
// decode it, and throw at a fault that `patch` puts up with.


const NAME = /^(?:---|\+\+\+|\*\*\*|Index:) (?![\d,]+ [-*]{4})(.+)/;
const UNIFIED_HUNK = /^@@ -\d+(?:,(\d+))? \+\d+(?:,(\d+))? @@/;
const CONTEXT_OR_NORMAL_HUNK = /^(\*{15}|\d+(,\d+)?[acd]\d+(,\d+)?\r?\n)/;
/** The first has no names where the patch gives none. */
function parsePatch(text) {
    const lines = withoutMissingEndings((0,content/* linesIn */.hl)(text));
    const patches = [{ names: [], hunks: [] }];
    for (let at = 0; at < lines.length;) {
        const line = lines[at++];
        const [name, counts] = [NAME.exec(line), UNIFIED_HUNK.exec(line)];
        if (name && patches.at(-1).hunks.length > 0)
            patches.push({ names: [], hunks: [] });
        const { names, hunks } = patches.at(-1);
        if (name)
            names.push(...spellingsOf(name[1]));
        if (!counts && !CONTEXT_OR_NORMAL_HUNK.test(line))
            continue;
        const hunk = { kept: [], removed: [], added: [] };
        hunks.push(hunk);
        at = counts
            ? readUnified(lines, at, Number(counts[1] ?? 1), Number(counts[2] ?? 1), hunk)
            : readContextOrNormal(lines, at, hunk);
    }
    return patches.filter(({ hunks }) => hunks.length > 0);
}
/** Takes the LF off each line that `\ No newline at end of file` follows, and drops that note. */
function withoutMissingEndings(lines) {
    return lines.flatMap((line, at) => line.startsWith('\\ ') ? [] : lines[at + 1]?.startsWith('\\ ') ? line.slice(0, -1) : line);
}
/** A date follows the name after a tab, or after a blank where the tab was lost. */
function spellingsOf(field) {
    const quoted = (0,paths/* readGitQuoted */.xF)(field);
    return quoted ? [quoted.name] : [field.split('\t')[0].trimEnd(), field.split(/[ \t]/)[0]];
}
/** Returns the place of the first line after the hunk. */
function readUnified(lines, start, oldCount, newCount, hunk) {
    const { kept, removed, added } = hunk;
    const isShort = () => kept.length + removed.length < oldCount || kept.length + added.length < newCount;
    let at = start;
    for (; at < lines.length && isShort(); at++) {
        // Editors take the blank off an empty line of context.
        const line = /^\r?\n/.test(lines[at]) ? ` ${lines[at]}` : lines[at];
        const side = { ' ': kept, '-': removed, '+': added }[line[0]];
        if (!side)
            break;
        side.push(line.slice(1));
    }
    return at;
}
function readContextOrNormal(lines, start, { kept, removed, added }) {
    let isNewSide = false;
    let at = start;
    for (; at < lines.length; at++) {
        const line = lines[at];
        if (/^---( [\d,]+ ----)?\r?\n/.test(line))
            isNewSide = true;
        if (/^(---|\*\*\*)( [\d,]+ [-*]{4})?\r?\n/.test(line))
            continue;
        const changed = isNewSide ? added : removed;
        const side = { '  ': kept, '- ': removed, '< ': removed, '+ ': added, '> ': added, '! ': changed }[line.slice(0, 2)];
        if (!side)
            break;
        side.push(line.slice(2));
    }
    return at;
}

// EXTERNAL MODULE: ./src/analyze/file-types/names.ts
var names = __webpack_require__(8003);
;// CONCATENATED MODULE: ./src/analyze/file-types/patches.ts
// Which file a patch is for, and which of its bytes the patch needs as they are.


const PATCH_SUFFIX = /\.(d?patch|(deb)?diff)$/i;
/** The paths that a part of the patch at `path` may mean. It may be named after its target, as `a.c.patch` is. */
function namesOfTarget({ names }, path) {
    const written = names.map(name => (0,paths/* decodeBytes */.yj)(Buffer.from(name, 'latin1')).replaceAll('\\', '/'));
    const own = path.replace(PATCH_SUFFIX, '');
    return written.some(name => (0,paths/* nameOf */.Vb)(name) === (0,paths/* nameOf */.Vb)(own)) ? written : [...written, own];
}
/** Nothing says where a patch is applied, or how much is stripped: those whose paths end most like a name are taken. */
function likeliestTargets(name, namesakes) {
    const parts = name.split(/\/+/).reverse();
    const likeness = namesakes.map(path => {
        const own = path.split('/').reverse();
        const differing = own.findIndex((part, at) => part !== parts[at]);
        return differing < 0 ? own.length : differing;
    });
    const best = likeness.reduce((most, value) => Math.max(most, value), 0);
    return namesakes.filter((_, at) => likeness[at] === best);
}
/** Nothing if no hunk is about this text, whatever its endings. */
function patchConstraintOn(text, demands) {
    const lines = (0,content/* linesIn */.hl)(text);
    const [exact, bare] = [new Set(lines), new Set(lines.map(withoutEnding))];
    const has = (line) => bare.has(withoutEnding(line));
    // `patch` lets some context differ. A hunk that is applied already has to come off again.
    const fitting = demands.filter(({ kept, removed, added }) => (removed.length > 0 && removed.every(has)) ||
        (kept.some(has) && (removed.length === 0 || (added.length > 0 && added.every(has)))));
    const needed = fitting.flatMap(({ kept, removed }) => kept.concat(removed)).filter(has);
    if (needed.length === 0)
        return undefined;
    const stripped = fitting
        .flatMap(({ kept, removed, isStripped }) => (isStripped ? kept.concat(removed) : []))
        .map(line => line.replace(/\r\n$/, '\n'));
    const [expected, ...others] = endingsOf(needed);
    return {
        endings: endingsOf(needed.concat(stripped).filter(line => exact.has(line))),
        expected: others.length === 0 ? expected : undefined,
        holdsFirstLine: needed.some(line => withoutEnding(line) === withoutEnding(lines[0])),
        holdsMissingFinalNewline: needed.some(line => !line.endsWith('\n')),
    };
}
function withoutEnding(line) {
    return line.replace(/\r{0,2}\n?$/, '');
}
function endingsOf(lines) {
    const closed = lines.filter(line => line.endsWith('\n'));
    return [...new Set(closed.map((line) => (line.endsWith('\r\n') ? 'crlf' : 'lf')))];
}

// EXTERNAL MODULE: ./src/util/collections.ts
var collections = __webpack_require__(4225);
// EXTERNAL MODULE: ./src/util/text.ts
var util_text = __webpack_require__(9997);
;// CONCATENATED MODULE: ./src/lint/context/patches.ts
// Finds the patches in a tree that apply to some of its files.










const MOST_PATCHES = 2000;
/** The caller reads what `find` gives, along with its own reads, and hands each to `take`. */
class PatchReader {
    files;
    snapshot;
    /** By name, every path in the tree that has the name of one of the files. */
    namesakes = new Map();
    demands = new Map();
    /** Patches on disk whose CRs a checkout may have added. */
    doubted = new Map();
    constructor(files, snapshot) {
        this.files = files;
        this.snapshot = snapshot;
    }
    /** The nearest to the files, if there are too many. */
    async find() {
        if (this.files.length === 0)
            return [];
        const all = await this.snapshot.paths();
        const patches = all.matching(names/* PATCH_WORD */.iV).filter(path => (0,names/* mayBePatch */.hX)(path, (0,paths/* extensionOf */.je)(path)));
        if (patches.length === 0)
            return [];
        this.namesakes = new Map((0,source/* pathsOf */.wG)(this.files).map(path => [(0,paths/* nameOf */.Vb)(path), all.named((0,paths/* nameOf */.Vb)(path))]));
        const above = (0,paths/* foldersAbove */.Zv)((0,source/* pathsOf */.wG)(this.files));
        const nearness = (folder) => above.has(folder) ? folder.length : nearness((0,paths/* parentOf */.gN)(folder));
        const nearest = patches
            .map(path => ({ path, rank: nearness((0,paths/* folderOf */.yS)(path)) }))
            .sort((left, right) => right.rank - left.rank || (0,paths/* byPath */.f2)(left, right))
            .slice(0, MOST_PATCHES);
        return (await this.snapshot.find(nearest.map(({ path }) => path))).filter(({ mode }) => (0,content/* isRegular */.$W)(mode));
    }
    take(entry, bytes) {
        const text = bytes.toString('latin1');
        if (this.snapshot.workTree && entry.id && hasOnlyCrlf(text))
            this.doubted.set(entry, text);
        else
            this.note(entry.path, text);
    }
    note(patch, text) {
        const isStripped = hasOnlyCrlf(text);
        for (const part of parsePatch(text)) {
            const targets = namesOfTarget(part, patch).flatMap(name => likeliestTargets(name, this.namesakes.get((0,paths/* nameOf */.Vb)(name)) ?? []));
            for (const path of new Set(targets))
                (0,collections/* addTo */.DN)(this.demands, path, { patch, hunks: part.hunks.map(hunk => ({ ...hunk, isStripped })) });
        }
    }
    /** Both sides are compared as git stores them, so that the disk and the commit agree. */
    async protections() {
        const { snapshot, doubted, demands } = this;
        await snapshot.workTree?.index.read([...doubted.keys()], limits/* LIMITS */.b.fixInMemoryBytes, (entry, stored) => {
            const text = doubted.get(entry);
            this.note(entry.path, stored?.includes('\r') ? text : text.replaceAll('\r\n', '\n'));
        });
        const protections = new Map();
        const targets = this.files.filter(({ path, skipped }) => !skipped && demands.has(path));
        await snapshot.read(targets, limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes) => {
            const read = bytes?.toString('latin1') ?? '';
            const text = (0,endings/* hasCrlf */.ae)(entry.endings) ? read : read.replaceAll('\r\n', '\n');
            const all = demands.get(entry.path);
            const patchConstraint = patchConstraintOn(text, all.flatMap(({ hunks }) => hunks));
            if (!patchConstraint)
                return;
            const [first] = all.map(({ patch }) => patch).sort();
            protections.set(entry, {
                reason: `a patch such as ${(0,util_text/* code */.aY)(first)} needs its lines as they are`,
                patchConstraint,
            });
        });
        return protections;
    }
}
function hasOnlyCrlf(text) {
    return text.includes('\r\n') && !/(?<!\r)\n/.test(text);
}

;// CONCATENATED MODULE: ./src/lint/context/protection.ts
// Looks for the signatures, checksum lists, indexes and patches that pin a file's bytes. One fetch brings all it reads.











/** `files`, with the pins of `some` of them. */
async function withProtection(files, { snapshot }, some = files.filter(file => (0,complete/* hasOwnProblem */.gT)(file) || hasFlipped(file))) {
    if (some.length === 0)
        return files;
    const children = await snapshot.children([...(0,paths/* foldersAbove */.Zv)((0,source/* pathsOf */.wG)(some))]);
    const around = [...children.values()].flat();
    const protectionBySibling = (0,file_types_protected/* protectionsBySibling */.i2)((0,source/* pathsOf */.wG)(around));
    const lists = around.filter(({ path, mode }) => (0,content/* isRegular */.$W)(mode) && (0,file_types_protected/* reachOfList */.nR)(path));
    const ofFolder = new Map();
    for (const { path } of lists)
        if ((0,file_types_protected/* reachOfList */.nR)(path) === 'folder')
            ofFolder.set((0,paths/* folderOf */.yS)(path), path);
    const naming = new Map();
    const patches = new PatchReader(some.filter(mayBeRewritten), snapshot);
    await snapshot.read(lists.filter(({ path }) => (0,file_types_protected/* reachOfList */.nR)(path) === 'named').concat(await patches.find()), limits/* LIMITS */.b.fixInMemoryBytes, (entry, bytes = Buffer.alloc(0)) => {
        const { path } = entry;
        if (!(0,file_types_protected/* reachOfList */.nR)(path))
            return patches.take(entry, bytes);
        for (const name of namesIn((0,policy_file/* decodePolicy */.VE)({ path, bytes }).text))
            naming.set((0,paths/* folderOf */.yS)(path) + name, path);
    });
    const byPatch = await patches.protections();
    const pinOf = (path) => {
        let list = naming.get(path);
        for (let folder = ofFolder.size > 0 ? (0,paths/* folderOf */.yS)(path) : ''; folder; folder = (0,paths/* parentOf */.gN)(folder))
            list = ofFolder.get(folder) ?? list;
        // A list does not hold its own checksum, and a CR in it breaks it.
        return list && list !== path ? (0,file_types_protected/* protectionByList */.Hq)(list) : protectionBySibling(path);
    };
    const protections = new Map();
    for (const file of some) {
        const byPath = (0,file_types_protected/* protectionByPath */.um)(file.path);
        // A migration may be mended while it is new, but not if a list already holds its checksum.
        const protection = byPath && !byPath.isMigration ? byPath : (pinOf(file.path) ?? byPath ?? byPatch.get(file));
        if (protection)
            protections.set(file, protection);
    }
    if (protections.size === 0)
        return files;
    const pinned = (0,complete/* replaced */.$3)(files, [...protections.keys()], file => ({
        ...file,
        protection: protections.get(file),
    }));
    return (0,complete/* complete */.My)(pinned, snapshot, complete/* hasProblem */.aH);
}
/** A patch does not mind the mode, so a fault of that alone is no reason to look for one. */
function mayBeRewritten({ problems }) {
    return problems.length === 0 || problems.some(({ fix }) => !fix?.mode || (0,finding/* changesBytes */.XV)(fix));
}
/** A flip that would be fine is a fault if it leads away from a patch. */
function hasFlipped({ baseline, endings, expected, policy }) {
    return ((0,file_context/* isJudgedAsChange */.I)(baseline) &&
        (0,expected_ending/* endingChangeOf */.f2)(endings, baseline).startsWith('to-') &&
        (0,expected_ending/* isInferred */.UE)(expected, policy));
}
/** Every word, and all that follows a checksum on its line, which may be a name with blanks. */
function namesIn(list) {
    const afterSums = Array.from(list.matchAll(/^[\da-f]{32,128} [ *]?(.+)/gim), ([, name]) => name);
    return list
        .split(/[\s"'()*,=]+/)
        .concat(afterSums)
        .map(name => name.replaceAll('\\', '/').replace(/^\.\//, ''));
}


/***/ })

};
;