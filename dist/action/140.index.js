"use strict";
exports.id = 140;
exports.ids = [140];
exports.modules = {

/***/ 140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 14 modules
var core = __webpack_require__(6421);
// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(4758);
// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(3156);
// EXTERNAL MODULE: ./src/base/paths.ts
var base_paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/policy/policy-file.ts
var policy_file = __webpack_require__(5301);
// EXTERNAL MODULE: ./src/base/content.ts
var base_content = __webpack_require__(4092);
// EXTERNAL MODULE: ./src/scan/endings.ts
var scan_endings = __webpack_require__(1457);
// EXTERNAL MODULE: ./src/scan/glance.ts
var glance = __webpack_require__(333);
// EXTERNAL MODULE: ./src/scan/scanner.ts + 1 modules
var scanner = __webpack_require__(9791);
// EXTERNAL MODULE: ./src/policy/clauses.ts
var policy_clauses = __webpack_require__(9060);
;// CONCATENATED MODULE: ./src/engine/check-in.ts
// What `git add` would make of a file on disk, as git's convert.c decides it.



function checkInOf({ text, eol }, settings, isTracked) {
    const { autocrlf, crlfByDefault, trustsFileMode } = settings;
    const state = text?.value ?? (autocrlf === 'false' ? 'off' : 'auto');
    if (state === 'off')
        return { conversion: 'never', isTracked, trustsFileMode };
    const byAttribute = eol?.value === 'crlf' ? `${(0,base_text/* code */.aY)('eol=crlf')} at ${(0,base_text/* code */.aY)((0,policy_clauses/* placeOf */.$t)(eol.origin))}` : undefined;
    const bySetting = autocrlf === 'true' ? 'core.autocrlf=true' : autocrlf === 'false' ? crlfByDefault : undefined;
    const checkoutCause = eol ? byAttribute : bySetting && (0,base_text/* code */.aY)(bySetting);
    return { conversion: state === 'on' ? 'always' : 'auto', checkoutCause, isTracked, trustsFileMode };
}
function mayConvert({ conversion }, facts) {
    return conversion !== 'never' && !facts.wide && (0,scan_endings/* hasCrlf */.ae)(facts.endings);
}
function storedEndings(checkIn, facts) {
    const { endings } = facts;
    if (!mayConvert(checkIn, facts))
        return endings;
    const blob = checkIn.index && (0,scan_endings/* hasCrlf */.ae)(checkIn.index.endings) ? checkIn.index : undefined;
    if (checkIn.conversion === 'auto') {
        return hasLoneCr(endings) || (blob && !hasLoneCr(blob.endings)) ? endings : (0,scan_endings/* normalised */.Z7)(endings);
    }
    // Git keeps the blob of a file that nobody edited, however wrong its endings are.
    return blob && sizeWithoutCrs(blob) === sizeWithoutCrs(facts) ? blob.endings : (0,scan_endings/* normalised */.Z7)(endings);
}
function hasLoneCr({ stray, doubled }) {
    return stray.count + doubled.count > 0;
}
function sizeWithoutCrs({ size, endings }) {
    return size - endings.crlf.count - endings.doubled.count;
}

// EXTERNAL MODULE: ./src/rules/index.ts + 19 modules
var rules = __webpack_require__(8989);
// EXTERNAL MODULE: ./src/policy/attribute-advice.ts
var attribute_advice = __webpack_require__(4351);
// EXTERNAL MODULE: ./src/scan/names.ts
var names = __webpack_require__(633);
;// CONCATENATED MODULE: ./src/policy/test-data.ts
// Test data often holds its fault on purpose, and mending it would leave a test that proves nothing.


const DATA_FOLDER = /^_*((test|spec)s?[-_. ]?(data|files|fixtures?|inputs|cases|resources|assets|vectors|suites?[-_]data)|fixtures?|goldens?([-_]?(files|data))?|snapshots|corpus|corpora|cassettes|baselines?)_*$/;
const TEST_FOLDER = /^(t|_*(tests?|specs?|testing|testsuite|e2e)_*|(unit|integration|android|int)tests?|.*[-_.](tests?|specs?)|tests?[-_].*)$/;
const DATA_IN_TEST_FOLDER = /^(data|resources?|samples?|examples?|files|inputs?|outputs?|expected|cases|assets|images|[\w-]+[-_](data|files))$/;
// Beneath these, `data` or `samples` is a part of a package's name.
const PACKAGE_ROOT = /^(java|kotlin|scala|groovy)$/;
const SPEAKS_OF_FAULT = /crlf|newline|carriage|shebang|hashbang|(^|[^a-z])(bom|eol|cr|lf|dos|line.?(end|break|feed|sep|term)[a-z]*)([^a-z]|$)|utf.?8.?bom/;
/** The outermost folder above `path` that says it holds test data, with its closing slash. */
function testDataFolder(path) {
    let folder = '';
    let isInTests = false;
    for (const name of path.split('/').slice(0, -1)) {
        const lower = name.toLowerCase();
        folder += `${name}/`;
        if (DATA_FOLDER.test(lower) || (isInTests && DATA_IN_TEST_FOLDER.test(lower)))
            return folder;
        isInTests = !PACKAGE_ROOT.test(lower) && (isInTests || TEST_FOLDER.test(lower));
    }
    return undefined;
}
function isInTestFolder(path) {
    return (0,base_paths/* folderOf */.yS)(path)
        .toLowerCase()
        .split('/')
        .some(folder => TEST_FOLDER.test(folder));
}
function isTestData(path) {
    if (testDataFolder(path))
        return true;
    const wordsApart = path.replace(/([a-z\d])([A-Z])/g, '$1 $2').replace(/([A-Z])([A-Z][a-z])/g, '$1 $2');
    return isInTestFolder(path) && [path, wordsApart].some(text => SPEAKS_OF_FAULT.test(text.toLowerCase()));
}
/** In a test folder, text that is neither code nor part of the project's setup is there to be read by a test. */
function isTestInput(path, { kind, extension }) {
    return kind === 'text' && isInTestFolder(path) && !(0,names/* isCodeOrSetup */.oy)(path, extension);
}

;// CONCATENATED MODULE: ./src/engine/restraint.ts
// The reasons, whatever the rule, why a fix is unsafe or cannot be made.



function restrain(report, subject, { checkIn }) {
    const { fix } = report;
    const { path, kind, decision, policy } = subject;
    if (!fix || fix.attributeLines)
        return report;
    const changesBytes = Boolean(fix.splice ?? fix.endings ?? fix.append);
    const withoutFix = (remedy) => ({ ...report, fix: undefined, remedy });
    const heldBack = (reason) => ({
        ...report,
        fix: { ...fix, safety: 'unsafe' },
        remedy: report.remedy ? `${report.remedy}; ${reason}` : reason,
    });
    // A payload is often found by its offset, which any change above it would move.
    if (changesBytes && (kind === 'payload' || kind === 'binary'))
        return withoutFix(report.remedy);
    if (checkIn && !checkIn.isTracked) {
        if (!changesBytes && !checkIn.trustsFileMode) {
            return withoutFix(`git does not read modes from this disk: run ${(0,base_text/* code */.aY)(`git add --chmod=+x ${(0,base_text/* pathArgument */.dO)(path)}`)}`);
        }
        if (fix.store === 'crlf' && checkIn.conversion !== 'never') {
            return withoutFix(`git strips its CRs when it is added: put ${(0,base_text/* code */.aY)(`${(0,attribute_advice/* patternForType */.U)(path)} text eol=crlf`)} in .gitattributes`);
        }
    }
    if (policy.attributes.isGenerated)
        return heldBack('the file is generated or vendored, so mend it where it comes from');
    const isEndingStated = (decision.by === 'override' || decision.by === 'named') && decision.value !== 'ignore';
    if (isEndingStated || !(isTestData(path) || (changesBytes && isTestInput(path, subject))))
        return report;
    const isAboutEndings = (fix.endings ?? fix.append) && !report.replaces;
    const exemption = isAboutEndings
        ? `${(0,base_text/* code */.aY)(`${(0,attribute_advice/* patternForPath */.Z)(path)} -text`)} to .gitattributes`
        : `${(0,base_text/* code */.aY)(`exclude: ['/${path.replace(/[*?[{\\]/g, '\\$&').replaceAll("'", "''")}']`)} to .eolint.yml`;
    return heldBack(`it looks like test data: if the fault is meant, add ${exemption}`);
}

// EXTERNAL MODULE: ./src/policy/path-policy.ts
var path_policy = __webpack_require__(6966);
;// CONCATENATED MODULE: ./src/policy/storage.ts

/** `before` is the ending that the file had before the change, for `keep`. */
function storageOf({ value }, { text, eol }, kind, endings, before) {
    const isNormalised = text !== undefined && text.value !== 'off' && kind !== 'wide';
    if (value === 'ignore')
        return { wanted: undefined, stored: undefined, isNormalised };
    // Under normalisation the blob says nothing of the checkout, so there is no ending to keep.
    if (value === 'keep' && isNormalised)
        return { wanted: eol?.value ?? 'lf', stored: 'lf', isNormalised };
    const asked = value === 'keep' ? (before ?? (0,scan_endings/* commonest */.mS)(endings) ?? 'lf') : value;
    // Once a shebang ends in LF, lone CRs below it would end no lines.
    const wanted = asked === 'cr' && kind === 'script' ? 'lf' : asked;
    if (!isNormalised || wanted !== 'crlf')
        return { wanted, stored: wanted, isNormalised };
    if (eol?.value === 'lf')
        return { wanted, stored: undefined, isNormalised };
    // With a stray CR, `text=auto` takes the file for binary, and no checkout would put its CRs back.
    const isSpared = text.value === 'auto' && endings.stray.count > 0;
    return { wanted, stored: isSpared ? 'crlf' : 'lf', isNormalised: !isSpared };
}

// EXTERNAL MODULE: ./src/scan/command.ts
var command = __webpack_require__(9032);
// EXTERNAL MODULE: ./src/scan/languages.ts
var languages = __webpack_require__(7674);
;// CONCATENATED MODULE: ./src/scan/kind.ts




function natureOf(path, mode, facts) {
    const extension = (0,base_paths/* extensionOf */.je)(path);
    const candidate = shebangOf(path, extension, mode, facts);
    const kind = kindOf(path, extension, facts, candidate);
    const shebang = kind === 'script' || kind === 'payload' || kind === 'wide' ? candidate : undefined;
    return {
        kind,
        extension,
        shebang,
        isShell: kind === 'script' && isShell(path, extension, shebang),
        isTemplate: names/* TEMPLATE_EXTENSIONS */.sG.has(extension) || (shebang !== undefined && (0,command/* hasPlaceholder */.K)(shebang)),
    };
}
function kindOf(path, extension, facts, shebang) {
    if (facts.wide)
        return 'wide';
    if (facts.isBinary || names/* BINARY_EXTENSIONS */.Nz.has(extension)) {
        return shebang?.flaws.length === 0 && shebang.program.startsWith('/') ? 'payload' : 'binary';
    }
    // A batch file with a shebang is run on both systems, and either ending could break it.
    if (names/* BATCH_EXTENSIONS */.sy.has(extension))
        return shebang ? 'verbatim' : 'batch';
    if (names/* VERBATIM_EXTENSIONS */._n.has(extension))
        return 'verbatim';
    return shebang || (0,names/* isShellByName */.v2)(path, extension) ? 'script' : 'text';
}
function shebangOf(path, extension, mode, { shebangLine }) {
    if (!shebangLine)
        return undefined;
    const shebang = { ...shebangLine, ...(0,command/* parseCommand */.R)(shebangLine.text) };
    if (mode === 'executable')
        return shebang;
    const { flaws, program, name, usesEnv } = shebang;
    if (extension === 'ps1' || flaws.includes('below-comments'))
        return undefined;
    const isScriptByName = (0,languages/* languageOfExtension */.xf)(extension) !== undefined || (0,names/* isShellByName */.v2)(path, extension);
    if (!isScriptByName && (flaws.includes('blanks') || flaws.includes('marker')))
        return undefined;
    // In other files `#!` may open a comment, as it does in ytt's YAML.
    const namesProgram = /[/\\]/.test(program) || usesEnv || (0,languages/* isKnownInterpreter */.St)(name) || (0,command/* hasPlaceholder */.K)(shebang);
    return isScriptByName || namesProgram ? shebang : undefined;
}
function isShell(path, extension, shebang) {
    const language = shebang && (0,languages/* languageOfInterpreter */.IH)(shebang.name);
    if (language)
        return language === languages/* SHELL */.jN;
    return ((0,names/* isShellByName */.v2)(path, extension) || /^(@|\$\{?|%)(\w+_)?(SHELL|BASH|SH)\b/.test(shebang?.interpreter ?? ''));
}

;// CONCATENATED MODULE: ./src/engine/subject.ts





function subjectOf({ entry: { path }, mode, facts, policy, isInGit, checkIn, before }) {
    const { kind, extension, shebang, isShell, isTemplate } = natureOf(path, mode, facts);
    const endings = checkIn ? storedEndings(checkIn, facts) : facts.endings;
    const decision = (0,path_policy/* decideEnding */.cc)(policy, kind, isShell);
    const { wanted, stored, isNormalised } = storageOf(decision, policy.attributes, kind, endings, before);
    const checkoutCause = checkIn?.checkoutCause;
    const hasOnlyCheckoutCrs = checkoutCause !== undefined && checkIn?.index !== undefined && !(0,scan_endings/* hasCrlf */.ae)(checkIn.index.endings);
    // Spelt out, because spreading objects costs more here than all the rules together.
    return {
        path,
        mode,
        facts,
        policy,
        isInGit,
        kind,
        extension,
        shebang,
        isShell,
        isTemplate,
        endings,
        decision,
        wanted,
        stored,
        isNormalised,
        checkoutCause,
        hasOnlyCheckoutCrs,
    };
}

;// CONCATENATED MODULE: ./src/engine/judge.ts



const activeRules = new WeakMap();
function rulesFor({ settings }) {
    let active = activeRules.get(settings);
    if (!active) {
        const all = rules/* RULES */.y.flatMap(rule => {
            const level = settings.rules?.[rule.id] ?? rule.level;
            return level === 'off' ? [] : [{ rule, level }];
        });
        active = { byContent: all.filter(({ rule }) => rule.check), byName: all.filter(({ rule }) => rule.checkName) };
        activeRules.set(settings, active);
    }
    return active;
}
/** In the order in which the fixes should be applied. */
function judge(file, subject = subjectOf(file)) {
    const found = [];
    for (const { rule, level } of rulesFor(file.policy).byContent) {
        const report = rule.check(subject);
        if (report)
            found.push({ rule, level, path: subject.path, report: restrain(report, subject, file) });
    }
    if (found.length === 0)
        return found;
    const replaced = new Set(found.flatMap(({ report }) => report.replaces ?? []));
    return found.filter(({ rule }) => !replaced.has(rule.id) && !file.excused?.has(rule.id));
}
function judgeName(file, policy) {
    const found = [];
    for (const { rule, level } of rulesFor(policy).byName) {
        for (const report of rule.checkName(file) ?? []) {
            found.push({ rule, level: report.isMinor ? 'notice' : level, path: file.path, report });
        }
    }
    return found;
}

;// CONCATENATED MODULE: ./src/engine/gather.ts
// Reads files and collects the evidence on each. A glance clears most of them; only the rest are read in full.







const ORDINARY = (0,scanner/* ordinaryFacts */.ir)(false);
const ORDINARY_BUT_OPEN = (0,scanner/* ordinaryFacts */.ir)(true);
async function gather(entries, gathering, visit) {
    const { snapshot, policy, isThorough, progress } = gathering;
    const { isInGit, workTree } = snapshot;
    const readable = [];
    const policies = [];
    for (const entry of entries) {
        const own = policy.of(entry.path);
        const reason = skipBeforeReading(entry, own, workTree !== undefined);
        if (reason)
            visit(entry, own, reason);
        else {
            readable.push(entry);
            policies.push(own);
        }
    }
    const looks = await snapshot.glance(readable, progress);
    const kept = await endingsBefore(readable.filter((_, index) => policies[index].settings.eol === 'keep'), gathering.before);
    const doubtful = [];
    readable.forEach((entry, index) => {
        const [look, own] = [looks[index], policies[index]];
        if (look === undefined)
            return entry.mode === 'symlink' ? visit(entry, own, 'symlink') : undefined;
        if (look === glance/* Look */.y.empty)
            return visit(entry, own, 'empty');
        const facts = look === glance/* Look */.y.ordinary ? ORDINARY : ORDINARY_BUT_OPEN;
        const file = { entry, mode: entry.mode, facts, policy: own, isInGit, before: kept?.get(entry.path) };
        if (isThorough || look === glance/* Look */.y.notable || entry.mode === 'executable')
            return void doubtful.push(file);
        const subject = subjectOf(file);
        if (judge(file, subject).length > 0)
            doubtful.push(file);
        else
            visit(entry, own, subject.kind === 'binary' ? 'binary' : undefined);
    });
    await readInFull(doubtful, snapshot);
    for (const file of doubtful) {
        if (file.facts.signature === 'lfs-pointer')
            visit(file.entry, file.policy, 'lfs-pointer');
        else
            visit(file.entry, file.policy, subjectOf(file).kind === 'binary' ? 'binary' : undefined, file);
    }
}
function skipBeforeReading({ mode }, { attributes }, isWorkTree) {
    if (!(0,base_content/* isRegular */.$W)(mode))
        return mode;
    return attributes.skip ?? (isWorkTree && attributes.isReencoded ? 'working-tree-encoding' : undefined);
}
async function readInFull(files, snapshot) {
    const scanned = await snapshot.scan(files.map(({ entry }) => entry));
    files.forEach((file, index) => (file.facts = scanned[index]));
    const { workTree } = snapshot;
    if (!workTree)
        return;
    for (const file of files)
        file.checkIn = checkInOf(file.policy.attributes, workTree.settings, file.entry.id !== undefined);
    // A file that is about to get CRLF needs its blob too, to tell whether git would take the CRs away again.
    const converted = files.filter(file => file.entry.id &&
        file.checkIn.conversion !== 'never' &&
        (mayConvert(file.checkIn, file.facts) || subjectOf(file).stored === 'crlf'));
    const blobs = await roughFacts(workTree.index, converted.map(({ entry }) => entry));
    converted.forEach((file, index) => (file.checkIn.index = blobs[index]));
}
/** Exact for blobs with a CR or an open last line; the others are only known to be plain LF. */
async function roughFacts(snapshot, entries) {
    const looks = await snapshot.glance(entries);
    const exact = (await snapshot.scan(entries.filter((_, index) => looks[index] !== glance/* Look */.y.ordinary))).reverse();
    return looks.map(look => (look === glance/* Look */.y.ordinary ? ORDINARY : exact.pop()));
}
async function endingsBefore(entries, before) {
    if (!before || entries.length === 0)
        return undefined;
    const versions = [...(await before.versionsOf(entries.map(({ path }) => path)))].filter(([, { mode }]) => (0,base_content/* isRegular */.$W)(mode));
    const facts = await roughFacts(before.snapshot, versions.map(([, entry]) => entry));
    return new Map(versions.map(([path], index) => [path, (0,scan_endings/* commonest */.mS)(facts[index].endings)]));
}

;// CONCATENATED MODULE: ./src/engine/examine.ts


/** `written` is the policy whose files are being checked for their own syntax; often `gathering.policy`. */
async function examine(entries, gathering, written) {
    const examination = { checked: 0, skipped: [], accused: [] };
    await gather(entries, gathering, (entry, policy, skipped, file) => {
        const { path } = entry;
        if (skipped)
            examination.skipped.push({ path, reason: skipped });
        else
            examination.checked++;
        const judgements = judgeName({ path, problems: written.problemsIn(path) }, policy);
        if (file)
            judgements.push(...judge(file));
        if (judgements.length > 0)
            examination.accused.push({ entry, skipped, file, judgements });
    });
    return examination;
}

// EXTERNAL MODULE: ./src/engine/finding.ts
var engine_finding = __webpack_require__(1247);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(8369);
;// CONCATENATED MODULE: ./src/policy/attribute-line.ts
// The syntax of one line of .gitattributes, as git's attr.c reads it.

const LONGEST_LINE = 2047;
const NAME = /^[\w.][\w.-]*$/;
const QUOTED = /^"((?:[^"\\]|\\[abfnrtv"\\]|\\[0-3][0-7]{2})*)"/;
const C_ESCAPES = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const MACRO_PREFIX = '[attr]';
/** Nothing for a comment or a blank line. */
function parseAttributeLine(text) {
    const whole = (0,base_paths/* byteString */.iP)(text);
    const line = whole.replace(/^[ \t\r]+/, '');
    if (line === '' || line.startsWith('#'))
        return undefined;
    if (whole.length > LONGEST_LINE)
        return { pattern: '', assignments: [], fault: { kind: 'too-long', word: '' } };
    const quoted = QUOTED.exec(line);
    const written = quoted?.[0] ?? /^[^ \t\r]*/.exec(line)[0];
    const pattern = quoted ? unquote(quoted[1]) : written;
    const wordsAfter = line.slice(written.length).match(/[^ \t\r]+/g) ?? [];
    const assignments = wordsAfter.map(parseAssignment);
    const bad = wordsAfter[assignments.findIndex(([name]) => !NAME.test(name))];
    if (bad !== undefined)
        return { pattern, assignments, fault: { kind: 'bad-name', word: bad } };
    if (pattern.startsWith('!'))
        return { pattern, assignments, fault: { kind: 'negated', word: pattern } };
    return { pattern, assignments };
}
function unquote(text) {
    return text.replace(/\\([0-7]{3}|.)/g, (_, escape) => escape.length === 3 ? String.fromCharCode(parseInt(escape, 8)) : (C_ESCAPES[escape] ?? escape));
}
function parseAssignment(word) {
    const equals = word.indexOf('=');
    const name = equals < 0 ? word : word.slice(0, equals);
    if (name.startsWith('-'))
        return [name.slice(1), false];
    if (name.startsWith('!'))
        return [name.slice(1), null];
    return [name, equals < 0 ? true : word.slice(equals + 1)];
}

;// CONCATENATED MODULE: ./src/policy/attribute-problems.ts
// The lines of .gitattributes that git reads differently from how they were meant.


const VALUES = new Map([
    ['text', ['auto', 'input']],
    ['crlf', ['auto', 'input']],
    ['eol', ['lf', 'crlf']],
    ['binary', []],
]);
const MISTAKEN_NAMES = new Set(['lf', 'auto', 'end_of_line', 'autocrlf', 'eof']);
function shown(bytes) {
    return (0,base_text/* code */.aY)((0,base_text/* shorten */.ml)((0,base_paths/* decodeBytes */.yj)(Buffer.from(bytes, 'latin1')), 80));
}
function lineProblem({ pattern, assignments, fault }) {
    if (fault)
        return faultProblem(fault);
    if (/^[^{]*(?<!\\)\{/.test(pattern) && /^[^,]*,/.test(pattern) && pattern.includes('}')) {
        return {
            message: `has braces in ${shown(pattern)}, which git does not expand, so the line matches nothing`,
            remedy: 'write one line for each alternative',
        };
    }
    if (pattern.endsWith('/') && assignments.some(([name]) => VALUES.has(name))) {
        return {
            message: `has the pattern ${shown(pattern)}, which matches a folder and none of the files in it`,
            remedy: `write ${shown(`${pattern}**`)}`,
        };
    }
    return assignments.map(assignmentProblem).find(problem => problem);
}
function faultProblem({ kind, word }) {
    if (kind === 'too-long') {
        return { message: 'has a line of 2,048 bytes or more, which git ignores', remedy: 'split the line' };
    }
    if (kind === 'negated') {
        return {
            message: `has the negated pattern ${shown(word)}, so git ignores the line`,
            remedy: 'drop the `!` and undo the attributes themselves, as in `!text !eol`',
        };
    }
    return {
        message: `has ${shown(word)} where an attribute belongs, so git ignores the whole line`,
        remedy: word.startsWith('#')
            ? 'move the comment to a line of its own'
            : 'write no blanks around `=`, no commas between attributes, and quotes around a pattern with blanks',
    };
}
function assignmentProblem([name, state]) {
    const lowerName = name.toLowerCase();
    const values = VALUES.get(lowerName);
    if (MISTAKEN_NAMES.has(lowerName)) {
        return {
            message: `has ${shown(name)}, which git does not know`,
            remedy: 'write `text=auto`, `eol=lf` or `eol=crlf`',
        };
    }
    if (!values)
        return undefined;
    if (name !== lowerName) {
        return {
            message: `has ${shown(name)}, which git knows only in lower case`,
            remedy: `write ${(0,base_text/* code */.aY)(lowerName)}`,
        };
    }
    const isWrong = typeof state === 'string' ? !values.includes(state) : name === 'eol' && state === true;
    if (!isWrong)
        return undefined;
    const lowerValue = String(state).toLowerCase();
    const choices = name === 'eol' ? ['eol=lf', 'eol=crlf'] : name === 'binary' ? [name] : ['text', 'text=auto', '-text'];
    return {
        message: `has ${shown(state === true ? name : `${name}=${state}`)}, a value that git does not know and ignores`,
        remedy: `write ${(0,base_text/* listed */.KE)((values.includes(lowerValue) ? [`${name}=${lowerValue}`] : choices).map(base_text/* code */.aY), 'or')}`,
    };
}
function encodingProblem({ text, isWide, hasUtf8Bom }) {
    const remedy = 'save it as UTF-8 without a byte-order mark, with LF endings';
    if (isWide)
        return { message: 'is saved as UTF-16, so git reads none of it', remedy };
    if (!text.includes('\n') && /\r[^\r]/.test(text)) {
        return { message: 'ends its lines in CR alone, so git reads them as one line', remedy };
    }
    if (!hasUtf8Bom || /^[ \t]*(#|\r|\n|$)/.test(text))
        return undefined;
    return {
        message: 'starts with a byte-order mark, so git loses the first line when it reads the file from the index',
        remedy,
        isReadAsMeant: true,
    };
}

// EXTERNAL MODULE: ./src/policy/glob/parse.ts
var parse = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/policy/gitattributes.ts
// Our own reader, because `git check-attr` names no file or line and cannot read a commit before git 2.40.





const BUILT_IN_MACROS = new Map([['binary', [['text', false]]]]);
// Lines with only these cannot bear on a verdict, and leaving them out saves matching them.
const IRRELEVANT = new Set([
    'diff',
    'merge',
    'whitespace',
    'export-ignore',
    'export-subst',
    'linguist-language',
]);
/** `isTopLevel` is true for the root's file and the machine's own, which alone may define macros. */
function readAttributes(file, isTopLevel) {
    const decoded = (0,policy_file/* decodePolicy */.VE)(file);
    const clauses = [];
    const macros = new Map();
    const problems = [];
    const complain = (line, problem) => {
        if (problem)
            problems.push({ line, ...problem });
    };
    complain(1, encodingProblem(decoded));
    (0,policy_file/* linesOf */.Dx)(decoded.text).forEach((text, index) => {
        const line = index + 1;
        if (/[^\0\r]/.test(text) && text.includes('\0'))
            complain(line, policy_file/* NUL_PROBLEM */.Oo);
        const parsed = parseAttributeLine(text.split('\0', 1)[0]);
        if (!parsed)
            return;
        complain(line, lineProblem(parsed));
        const { pattern, assignments, fault } = parsed;
        if (fault)
            return;
        if (pattern.startsWith(MACRO_PREFIX) && pattern !== MACRO_PREFIX) {
            if (isTopLevel)
                macros.set(pattern.slice(MACRO_PREFIX.length), assignments);
            else
                complain(line, {
                    message: 'defines a macro, which git ignores here',
                    remedy: "move it to the root's file",
                });
        }
        else if (!assignments.every(([name]) => IRRELEVANT.has(name))) {
            const anchoring = { atAnyDepth: !pattern.includes('/') };
            const matcher = (0,parse/* compileGlob */.S)(pattern.replace(/^\//, ''), 'git', anchoring, `${file.path}:${line}`);
            const catchAll = (0,policy_clauses/* isCatchAll */.HE)(isTopLevel ? '' : file.path, pattern);
            const origin = { file: file.path, line, text: text.trim().replace(/\s+/g, ' '), isCatchAll: catchAll };
            clauses.push((0,policy_clauses/* clause */.sb)(matcher, { assignments, origin }));
        }
    });
    return { clauses: new policy_clauses/* ClauseList */.Cw(clauses), macros, problems };
}
/** The state of each attribute. `rules` run from the weakest to the strongest. */
function resolveStates(rules, macros) {
    const states = new Map();
    for (const { assignments, origin } of rules.toReversed()) {
        // As in git, the strongest word goes first, and a macro expands only where it takes effect.
        const pending = [...assignments];
        for (let next = pending.pop(); next; next = pending.pop()) {
            const [name, value] = next;
            if (states.has(name))
                continue;
            states.set(name, { value, origin });
            if (value === true)
                pending.push(...(macros.get(name) ?? []));
        }
    }
    return states;
}
const TEXT_STATES = new Map([
    [true, 'on'],
    ['input', 'on'],
    ['auto', 'auto'],
    [false, 'off'],
]);
function resolveAttributes(rules, macros) {
    const states = resolveStates(rules, macros);
    const valueOf = (name) => states.get(name)?.value;
    const isOn = (name) => valueOf(name) === true || valueOf(name) === 'true';
    // The legacy `crlf` counts only where `text` says nothing that git knows.
    const stated = [states.get('text'), states.get('crlf')].find(state => TEXT_STATES.has(state?.value));
    const written = states.get('eol');
    const eol = written?.value === 'lf' || written?.value === 'crlf'
        ? { value: written.value, origin: written.origin }
        : stated?.value === 'input'
            ? { value: 'lf', origin: stated.origin }
            : undefined;
    const text = stated
        ? { value: TEXT_STATES.get(stated.value), origin: stated.origin }
        : eol && { value: 'on', origin: eol.origin };
    const isBinary = valueOf('binary') === true && text?.value === 'off';
    const hasFilter = typeof valueOf('filter') === 'string' && valueOf('filter') !== '';
    return {
        text,
        eol,
        skip: hasFilter ? 'filter' : isBinary ? 'binary' : undefined,
        isReencoded: /^(?!utf-?8$)./i.test(String(valueOf('working-tree-encoding') || '')),
        isGenerated: isOn('linguist-generated') || isOn('linguist-vendored'),
    };
}

;// CONCATENATED MODULE: ./src/policy/manifest.ts



/** The files that a package.json names in `bin`. One that is not JSON names none: it is npm's to refuse. */
function readBinTargets(file) {
    const { text } = (0,policy_file/* decodePolicy */.VE)(file);
    const at = text.indexOf('"bin"');
    if (at < 0)
        return [];
    let bin;
    try {
        bin = JSON.parse(text)?.bin;
    }
    catch {
        return [];
    }
    const origin = {
        file: file.path,
        line: text.slice(0, at).split('\n').length,
        text: '"bin"',
        isCatchAll: false,
    };
    const targets = typeof bin === 'object' && bin ? Object.values(bin) : [bin];
    return targets
        .filter(target => typeof target === 'string')
        .map(target => [external_node_path_.posix.join((0,base_paths/* folderOf */.yS)(file.path) || '.', target), origin]);
}

// EXTERNAL MODULE: ./src/policy/glob/list.ts
var list = __webpack_require__(81);
;// CONCATENATED MODULE: ./src/policy/selection.ts


/** `where` names the source of the globs, for an error. An empty list narrows nothing. */
function compileSelection({ include, exclude, extensions }, where) {
    const isIncluded = include?.length ? (0,list/* compileGlobList */.O)(include, where) : undefined;
    const isExcluded = exclude?.length ? (0,list/* compileGlobList */.O)(exclude, where) : undefined;
    const wanted = extensions?.length
        ? extensions.map(name => name.toLowerCase().replace(/^\*?\./, ''))
        : undefined;
    const hasExtension = (path, extension) => extension === '' ? (0,base_paths/* extensionOf */.je)(path) === '' : (0,base_paths/* nameOf */.Vb)(path).toLowerCase().endsWith(`.${extension}`);
    return path => (!wanted || wanted.some(extension => hasExtension(path, extension))) &&
        (!isIncluded || isIncluded(path)) &&
        !isExcluded?.(path);
}

// EXTERNAL MODULE: ./src/policy/settings.ts
var policy_settings = __webpack_require__(3693);
;// CONCATENATED MODULE: ./src/policy/policy.ts
// The policy of one tree: all its policy files, ready to be asked about any path.






class Policy {
    parts;
    selects;
    overrides;
    macros;
    reaches = new Map();
    resolved = new Map();
    constructor(parts) {
        this.parts = parts;
        const { configuration, globalAttributes, attributes, infoAttributes } = parts;
        this.selects = compileSelection(configuration.selection, 'include or exclude');
        this.overrides = configuration.overrides.map((override, index) => ({
            ...override,
            index,
            matches: (0,list/* compileGlobList */.O)(override.files, override.where),
        }));
        const topLevel = [globalAttributes, attributes.get(''), infoAttributes];
        this.macros = new Map([...BUILT_IN_MACROS, ...topLevel.flatMap(file => [...(file?.macros ?? [])])]);
    }
    problemsIn(path) {
        return this.parts.problems.get(path);
    }
    of(path) {
        const { infoAttributes, hgeol, binTargets } = this.parts;
        const reach = this.reachOf((0,base_paths/* folderOf */.yS)(path));
        const bytes = (0,base_paths/* byteString */.iP)(path);
        const attributes = matching(reach.attributes, bytes);
        if (infoAttributes)
            attributes.push(...infoAttributes.clauses.matching(bytes));
        const sections = matching(reach.editorconfigs, path);
        const style = hgeol?.clauses.matching(bytes)[0];
        const overrides = this.overrides.filter(({ matches }) => matches(path));
        let key = reach.hasExemptions ? '-' : '';
        for (const { id } of attributes)
            key += ` ${id}`;
        for (const { id } of sections)
            key += ` ${id}`;
        for (const { index } of overrides)
            key += ` o${index}`;
        if (style)
            key += ` ${style.id}`;
        let policy = this.resolved.get(key);
        if (!policy)
            this.resolved.set(key, (policy = this.resolve(attributes, sections, style?.says, overrides, reach)));
        const bin = binTargets.size > 0 ? binTargets.get(path) : undefined;
        return bin ? { ...policy, bin } : policy;
    }
    resolve(rules, sections, style, overrides, { hasExemptions }) {
        const { configuration, hgeol } = this.parts;
        const attributes = resolveAttributes(rules.map(({ says }) => says), this.macros);
        const editorconfig = sections.reduce((merged, { says }) => ({ ...merged, ...says }), {});
        const opinions = [
            (0,path_policy/* attributesOpinion */.uD)(attributes),
            (0,path_policy/* editorconfigOpinion */.ao)(editorconfig),
            style && this.hgeolOpinion(style),
        ];
        return {
            ...(0,policy_settings/* mergeLayers */.J)([configuration, ...overrides]),
            overridden: (0,policy_settings/* mergeLayers */.J)(overrides),
            attributes,
            editorconfig,
            opinions: opinions.filter(opinion => opinion !== undefined),
            trailingNewline: style && style.value !== 'bin' ? hgeol?.fixesTrailingNewline?.origin : undefined,
            hasExemptions,
        };
    }
    hgeolOpinion({ value, origin }) {
        const { hgeol, platformEnding } = this.parts;
        return {
            format: 'hgeol',
            value: value === 'bin' ? 'ignore' : value === 'native' ? (platformEnding ?? hgeol.native) : value,
            origin,
            isNative: value === 'native',
            sparesMixedFiles: hgeol.onlyConsistent,
        };
    }
    reachOf(folder) {
        const unknown = [];
        for (let above = folder; !this.reaches.has(above); above = (0,base_paths/* parentOf */.gN)(above)) {
            unknown.push(above);
            if (above === '')
                break;
        }
        for (const next of unknown.reverse())
            this.reaches.set(next, this.extendReach(next));
        return this.reaches.get(folder);
    }
    extendReach(folder) {
        const { attributes, editorconfigs, globalAttributes } = this.parts;
        const outermost = globalAttributes ? [{ clauses: globalAttributes.clauses, skip: 0 }] : [];
        const parent = folder
            ? this.reaches.get((0,base_paths/* parentOf */.gN)(folder))
            : { attributes: outermost, editorconfigs: [], hasExemptions: false };
        const [ownAttributes, ownSections] = [attributes.get(folder)?.clauses, editorconfigs.get(folder)];
        if (!ownAttributes && !ownSections)
            return parent;
        const exempts = ({ says }) => !/^\*\.\w+ /.test(says.origin.text) && resolveAttributes([says], this.macros).text?.value === 'off';
        return {
            attributes: [
                ...parent.attributes,
                ...(ownAttributes ? [{ clauses: ownAttributes, skip: (0,base_paths/* byteString */.iP)(folder).length }] : []),
            ],
            editorconfigs: [
                ...(ownSections?.isRoot ? [] : parent.editorconfigs),
                ...(ownSections ? [{ clauses: ownSections.clauses, skip: folder.length }] : []),
            ],
            hasExemptions: parent.hasExemptions || (ownAttributes?.all.some(exempts) ?? false),
        };
    }
}
function matching(files, path) {
    const matched = [];
    for (const { clauses, skip } of files)
        for (const item of clauses.matching(path.slice(skip)))
            matched.push(item);
    return matched;
}

;// CONCATENATED MODULE: ./src/policy/load.ts
// Hands each policy file to its reader. Readers with a heavy library are loaded only when their file exists.






const LINK_PROBLEM = {
    line: 1,
    message: 'is a symlink, which eolint never reads through, so it sets no policy',
    remedy: 'replace the link with a copy of the file',
};
async function loadPolicy(sources) {
    const { configurationFile, globalAttributes, infoAttributes, links, ruleIds } = sources;
    const written = configurationFile
        ? (await Promise.all(/* import() */[__webpack_require__.e(456), __webpack_require__.e(588)]).then(__webpack_require__.bind(__webpack_require__, 6588))).readConfiguration(configurationFile, ruleIds)
        : policy_settings/* NO_CONFIGURATION */.hr;
    const parts = {
        configuration: (0,policy_settings/* mergeConfigurations */.QV)(written, sources.overlay),
        attributes: new Map(),
        editorconfigs: new Map(),
        globalAttributes: globalAttributes && readAttributes(globalAttributes, true),
        infoAttributes: infoAttributes && readAttributes(infoAttributes, true),
        platformEnding: sources.platformEnding,
        binTargets: new Map(),
        problems: new Map(links.filter(path => (0,base_paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0).map(path => [path, [LINK_PROBLEM]])),
    };
    for (const file of sources.files) {
        const problems = await addFile(parts, file);
        if (problems.length > 0)
            parts.problems.set(file.path, problems);
    }
    return new Policy(parts);
}
async function addFile(parts, file) {
    const [folder, name] = [(0,base_paths/* folderOf */.yS)(file.path), (0,base_paths/* nameOf */.Vb)(file.path)];
    if (name === policy_file/* ATTRIBUTES */.iw) {
        const read = readAttributes(file, folder === '');
        parts.attributes.set(folder, read);
        return read.problems;
    }
    if (name === policy_file/* EDITORCONFIG */.sW) {
        const read = (await Promise.all(/* import() */[__webpack_require__.e(891), __webpack_require__.e(427)]).then(__webpack_require__.bind(__webpack_require__, 4427))).readEditorconfig(file);
        parts.editorconfigs.set(folder, read);
        return read.problems;
    }
    if (name === policy_file/* HGEOL */._S) {
        parts.hgeol = await (await __webpack_require__.e(/* import() */ 729).then(__webpack_require__.bind(__webpack_require__, 6729))).readHgeol(file);
        return parts.hgeol.problems;
    }
    for (const [path, origin] of readBinTargets(file))
        parts.binTargets.set(path, origin);
    return [];
}

;// CONCATENATED MODULE: ./src/engine/read-policy.ts
// Fetches the policy files that bear on some paths from a snapshot.








async function findPolicyFiles(snapshot, paths, { configuration }) {
    const candidates = new Set(typeof configuration === 'string' ? [configuration, ...policy_file/* ROOT_POLICY_PATHS */.hn] : policy_file/* ROOT_POLICY_PATHS */.hn);
    for (const folder of (0,base_paths/* foldersAbove */.Zv)(paths))
        for (const name of policy_file/* NESTED_POLICY_NAMES */._D)
            candidates.add(folder + name);
    return (await snapshot.find([...candidates])).filter(({ mode }) => mode !== 'submodule');
}
async function readPolicy(snapshot, paths, options) {
    const { configuration, overlay = policy_settings/* NO_CONFIGURATION */.hr } = options;
    const found = await findPolicyFiles(snapshot, paths, options);
    const chosen = configuration === undefined || typeof configuration === 'string'
        ? chooseConfiguration(found, configuration)
        : undefined;
    const wanted = found.filter(entry => entry === chosen || ![...policy_file/* CONFIGURATIONS */.S9, ...policy_file/* MISNAMED_CONFIGURATIONS */.H1].includes(entry.path));
    const files = [];
    await snapshot.read(wanted.filter(({ mode }) => mode !== 'symlink'), limits/* LIMITS */.b.policyFileBytes, ({ path }, bytes, size) => {
        if (bytes)
            files.push({ path, bytes });
        else if ((0,base_paths/* nameOf */.Vb)(path) !== policy_file/* MANIFEST */.e0)
            (0,policy_file/* checkPolicySize */.wB)(path, size, limits/* LIMITS */.b.policyFileBytes);
    });
    const machine = snapshot.workTree?.machineAttributes();
    return loadPolicy({
        files: files.filter(({ path }) => path !== chosen?.path),
        links: wanted.filter(({ mode }) => mode === 'symlink').map(({ path }) => path),
        configurationFile: typeof configuration === 'object' ? configuration : files.find(({ path }) => path === chosen?.path),
        overlay,
        globalAttributes: machine?.global,
        infoAttributes: machine?.info,
        platformEnding: snapshot.isInGit ? undefined : process.platform === 'win32' ? 'crlf' : 'lf',
        ruleIds: rules/* RULE_IDS */.I,
    });
}
function chooseConfiguration(found, named) {
    const [chosen, second] = found.filter(({ path }) => named === undefined ? policy_file/* CONFIGURATIONS */.S9.includes(path) : path === named);
    const misnamed = found.find(({ path }) => policy_file/* MISNAMED_CONFIGURATIONS */.H1.includes(path));
    if (second)
        throw new base_errors/* Failure */.HR(`there are two configurations, ${policy_file/* CONFIGURATIONS */.S9.join(' and ')}`, 'Keep one of them.');
    if (chosen?.mode === 'symlink') {
        throw new base_errors/* Failure */.HR(`${chosen.path} is a symlink, which eolint never reads through`, 'Replace it with a copy of the file.');
    }
    if (!chosen && named !== undefined) {
        throw new base_errors/* Failure */.HR(`the configuration ${(0,base_text/* code */.aY)(named)} does not exist`, "Check the path, which starts at the repository's root.");
    }
    if (!chosen && misnamed)
        throw new base_errors/* Failure */.HR(`${misnamed.path} is not a name that eolint reads`, `Rename it to ${policy_file/* CONFIGURATIONS */.S9[0]}.`);
    return chosen;
}

;// CONCATENATED MODULE: ./src/engine/policy-reach.ts
// A change to a policy file brings in the untouched files whose verdict it changes.








/** The untouched files beneath the policy files that changed. */
async function withinReach({ snapshot, changed, policy }, { configuration }) {
    const touched = policy.change?.paths.filter(path => (0,policy_file/* isPolicyPath */.cP)(path) || path === configuration) ?? [];
    if (!changed || touched.length === 0)
        return [];
    const folders = new Set(touched.map(path => (policy_file/* NESTED_POLICY_NAMES */._D.includes((0,base_paths/* nameOf */.Vb)(path)) ? (0,base_paths/* folderOf */.yS)(path) : '')));
    const changedPaths = new Set(changed.map(({ path }) => path));
    const isBeneath = (path) => {
        const folder = (0,base_paths/* folderOf */.yS)(path.replace(/\/$/, ''));
        return folders.has(folder) || (folder !== '' && isBeneath(folder));
    };
    return (await snapshot.list()).filter(({ path }) => !changedPaths.has(path) && (folders.has('') || isBeneath(path)));
}
/** The change may be the one that repairs the policy, so a broken old one gives way to what still reads. */
async function readOldPolicy(snapshot, paths, options) {
    for (const attempt of [options, { ...options, configuration: false }]) {
        try {
            return await readPolicy(snapshot, paths, attempt);
        }
        catch (error) {
            if (!(error instanceof base_errors/* Failure */.HR))
                throw error;
        }
    }
    return undefined;
}
async function newlyAccused(entries, gathering, old) {
    const { policy, snapshot } = gathering;
    const meaningOf = memoised();
    const suspects = entries.filter(({ path }) => !old?.selects(path) || meaningOf(old.of(path)) !== meaningOf(policy.of(path)));
    const { accused } = await examine(suspects, gathering, policy);
    return accused.filter(({ entry, file, judgements }) => {
        const { path } = entry;
        if (!old?.selects(path))
            return true;
        const was = old.of(path);
        const { workTree } = snapshot;
        const checkIn = workTree &&
            file?.checkIn && {
            ...checkInOf(was.attributes, workTree.settings, file.checkIn.isTracked),
            index: file.checkIn.index,
        };
        const earlier = [
            ...judgeName({ path, problems: old.problemsIn(path) }, was),
            ...(file && !skipBeforeReading(entry, was, false) ? judge({ ...file, policy: was, checkIn }) : []),
        ].map(verdictOf);
        return judgements.some(judgement => !earlier.includes(verdictOf(judgement)));
    });
}
function verdictOf({ rule, level, report }) {
    return [rule.id, level, report.count, report.path ? '' : report.line].join();
}
/** What a path's policy says, without where it says it. */
function memoised() {
    const meanings = new WeakMap();
    const isAboutPlace = (key, value) => ['file', 'line', 'hasExemptions'].includes(key) || (key === 'text' && typeof value === 'string');
    return policy => {
        if (!meanings.has(policy))
            meanings.set(policy, JSON.stringify(policy, (key, value) => (isAboutPlace(key, value) ? undefined : value)));
        return meanings.get(policy);
    };
}

;// CONCATENATED MODULE: ./src/engine/only-new.ts


async function keepOnlyNew(accused, source, options) {
    const { before } = source;
    if (!before || accused.length === 0)
        return accused;
    const versions = await before.versionsOf(accused.map(({ entry }) => entry.path));
    const entries = [...versions.values()];
    const paths = entries.map(({ path }) => path);
    const policySnapshot = source.policy.change?.before ?? source.policy.snapshot;
    const policy = await readOldPolicy(policySnapshot, paths, options);
    if (!policy)
        return accused;
    const selected = entries.filter(({ path }) => policy.selects(path));
    const past = await examine(selected, { snapshot: before.snapshot, policy }, policy);
    const earlier = new Map(past.accused.map(({ entry, judgements }) => [entry.path, judgements]));
    return accused.flatMap(item => {
        const had = earlier.get(versions.get(item.entry.path)?.path ?? '') ?? [];
        const counts = new Map(had.map(judgement => [identityOf(judgement), judgement.report.count ?? 1]));
        const isOld = (judgement) => (judgement.report.count ?? 1) <= (counts.get(identityOf(judgement)) ?? 0);
        const judgements = item.judgements.filter(judgement => !isOld(judgement));
        const excused = new Set(item.judgements.filter(isOld).map(({ rule }) => rule.id));
        return judgements.length > 0 ? [{ ...item, judgements, file: item.file && { ...item.file, excused } }] : [];
    });
}
/** A rule that reports line by line is told apart by its words, since lines move. */
function identityOf({ rule, report }) {
    return rule.checkName ? `${rule.id} ${report.message}` : rule.id;
}

;// CONCATENATED MODULE: ./src/engine/check.ts
// The one check that both the action and the command line call.








async function check_select(source, options) {
    const narrow = (entries, selects) => selects ? entries.filter(({ path }) => selects(path)) : entries;
    const own = narrow(source.changed ?? (await source.snapshot.list()), options.selects);
    const reached = narrow(await withinReach(source, options), options.selects);
    const policy = await readPolicy(source.policy.snapshot, pathsOf(own.concat(reached)), options);
    return { policy, entries: narrow(own, policy.selects), reached: narrow(reached, policy.selects) };
}
async function check(source, options) {
    const { snapshot, before, commit } = source;
    const { policy, entries, reached } = await check_select(source, options);
    const gathering = { snapshot, policy, before, progress: options.progress };
    const examination = await examine(entries, gathering, await writtenPolicy(source, entries, policy));
    let { accused, checked } = examination;
    const { skipped } = examination;
    if (reached.length > 0) {
        const old = await readOldPolicy(source.policy.change.before, pathsOf(reached), options);
        for (const item of await newlyAccused(reached, gathering, old)) {
            accused.push(item);
            if (item.skipped)
                skipped.push({ path: item.entry.path, reason: item.skipped });
            else
                checked++;
        }
    }
    if (options.onlyNew)
        accused = await keepOnlyNew(accused, source, options);
    skipped.sort((left, right) => (0,base_paths/* compareText */.n6)(left.path, right.path));
    return { checked, skipped, ...conclude(accused, commit) };
}
/** One result for several sources, such as the commits of a range. */
async function checkEach(sources, options) {
    const results = [];
    for await (const source of sources) {
        const { checked, skipped, findings } = await check(source, options);
        results.push({ checked, skipped, findings });
    }
    return {
        checked: results.reduce((total, { checked }) => total + checked, 0),
        skipped: results.flatMap(({ skipped }) => skipped),
        findings: results.flatMap(({ findings }) => findings).sort(engine_finding/* compareFindings */.Eg),
    };
}
function pathsOf(entries) {
    return entries.map(({ path }) => path);
}
/** A policy file's syntax is judged in the checked revision, even when another revision sets the policy. */
async function writtenPolicy({ snapshot, policy: source }, entries, policy) {
    const paths = source.snapshot === snapshot ? [] : pathsOf(entries).filter(policy_file/* isPolicyPath */.cP);
    return paths.length > 0 ? readPolicy(snapshot, paths, { configuration: false }) : policy;
}
function conclude(accused, commit) {
    accused.sort((left, right) => (0,base_paths/* compareText */.n6)(left.entry.path, right.entry.path));
    const judgements = mergeGroups(accused.flatMap(item => item.judgements));
    const findings = judgements.map(judgement => findingOf(judgement, commit));
    const at = judgements.findIndex(({ report }) => report.fix?.attributeLines);
    const hasOwnFix = ({ report: { fix } }) => fix !== undefined && !fix.attributeLines;
    return {
        attributeFix: at < 0 ? undefined : { lines: judgements[at].report.fix.attributeLines, finding: findings[at] },
        mendable: accused.flatMap(({ file, judgements: own }) => (file && own.some(hasOwnFix) ? [file] : [])),
        findings: findings.sort(engine_finding/* compareFindings */.Eg),
    };
}
function mergeGroups(judgements) {
    const grouped = judgements.filter(({ rule }) => rule.group);
    const groups = (0,collections/* groupBy */.$)(grouped, ({ rule, report }) => `${rule.id} ${rule.group.key(report)}`);
    const merged = Array.from(groups.values(), members => {
        const first = members.find(({ level }) => level === 'error') ?? members[0];
        return { ...first, report: first.rule.group.merge(members.map(({ report }) => report)) };
    });
    return judgements.filter(({ rule }) => !rule.group).concat(merged);
}
function findingOf({ rule, level, path, report }, commit) {
    const { line, count = 1, message, fix, breaks = false, policy, remedy, label } = report;
    return {
        rule: rule.id,
        level,
        path: report.path ?? path,
        line,
        count,
        problem: message,
        fix: fix?.safety ?? 'none',
        breaks,
        policy: typeof policy === 'string'
            ? { text: policy }
            : policy && { text: policy.text, file: policy.file, line: policy.line || undefined },
        remedy,
        label,
        commit,
    };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/git/git.ts
// The only place that starts git. There is no shell, and paths travel on stdin.



const OLDEST_GIT = '2.31';
class MissingGit extends base_errors/* Failure */.HR {
    constructor() {
        super('git was not found', `Install git ${OLDEST_GIT} or later, and put it on the PATH.`);
    }
}
// No hook and no file-system monitor may run, and a replace ref must not stand in for what was pushed.
const GUARDS = ['--no-replace-objects', '-c', 'core.hooksPath=/dev/null', '-c', 'core.fsmonitor='];
class Git {
    cwd;
    env;
    constructor(cwd, env = process.env) {
        this.cwd = cwd;
        this.env = env;
    }
    /** Throws unless git succeeds. */
    async run(args, call) {
        const result = await this.attempt(args, call);
        if (result.status !== 0)
            throw gitFailure(args, result);
        return result.stdout;
    }
    async line(args, call) {
        return (await this.run(args, call)).toString().trim();
    }
    attempt(args, { input = '', config = [], timeoutSeconds, onOutput } = {}) {
        return new Promise((resolve, reject) => {
            const child = (0,external_node_child_process_.spawn)('git', [...GUARDS, ...args], {
                cwd: this.cwd,
                env: this.environment(config),
                windowsHide: true,
            });
            const output = [];
            const errors = [];
            const finish = (status) => {
                clearTimeout(timer);
                resolve({ status, stdout: Buffer.concat(output), stderr: Buffer.concat(errors).toString() });
            };
            // A transport helper can outlive git and hold the pipes open, so stopping does not wait for them.
            const stop = () => {
                child.kill();
                child.stdout.destroy();
                child.stderr.destroy();
            };
            const expire = () => {
                errors.push(Buffer.from(`\nfatal: timed out after ${timeoutSeconds} seconds`));
                stop();
                finish(null);
            };
            const timer = timeoutSeconds ? setTimeout(expire, timeoutSeconds * 1000) : undefined;
            child.on('error', error => {
                clearTimeout(timer);
                reject((0,base_errors/* errorCode */.CA)(error) === 'ENOENT' ? new MissingGit() : (0,base_errors/* systemFailure */.oM)('start git', error));
            });
            child.on('close', finish);
            child.stderr.on('data', (chunk) => errors.push(chunk));
            child.stdout.on('data', (chunk) => {
                try {
                    if (onOutput)
                        onOutput(chunk);
                    else
                        output.push(chunk);
                }
                catch (error) {
                    reject(error);
                    stop();
                }
            });
            // Git may exit before it has read its input; its status tells why.
            child.stdin.on('error', () => undefined);
            for (const part of typeof input === 'string' || Buffer.isBuffer(input) ? [input] : input)
                child.stdin.write(part);
            child.stdin.end();
        });
    }
    environment(config) {
        const env = { ...this.env, LC_ALL: 'C', GIT_OPTIONAL_LOCKS: '0' };
        let count = Number(env.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of config) {
            env[`GIT_CONFIG_KEY_${count}`] = key;
            env[`GIT_CONFIG_VALUE_${count}`] = value;
            env.GIT_CONFIG_COUNT = String(++count);
        }
        return env;
    }
}
/** Git's own words, on one line, without its hints. */
function complaintOf(stderr) {
    const lines = stderr
        .split(/[\r\n]+/)
        .filter(line => line.trim() && !/^(hint:|warning: filtering)/.test(line));
    return (0,base_text/* shorten */.ml)(lines.map(line => line.replace(/^(fatal|error|remote): ?/, '').trim()).join(' '), 400);
}
function gitFailure([command], { stderr }) {
    const remedy = /index\.lock/.test(stderr)
        ? 'Wait for the other git process to end, or remove the lock if none is running.'
        : 'Check the repository with `git status` and `git fsck`.';
    return new base_errors/* Failure */.HR(`git ${command} failed: ${(0,base_text/* code */.aY)(complaintOf(stderr))}`, remedy);
}
async function requireRecentGit(git) {
    const found = /\d+\.\d+(\.\d+)?/.exec(await git.line(['version']))?.[0] ?? '0.0';
    const rank = (version) => Number(version.split('.')[0]) * 1000 + Number(version.split('.')[1]);
    if (rank(found) < rank(OLDEST_GIT)) {
        throw new base_errors/* Failure */.HR(`git ${found} is too old`, `Install git ${OLDEST_GIT} or later.`);
    }
}

;// CONCATENATED MODULE: ./src/git/objects.ts
// Reads any number of objects through one `git cat-file --batch`.


class BatchParser {
    open;
    count = 0;
    header = '';
    sink;
    /** Of the object, and of the LF that follows it. */
    remaining = 0;
    constructor(open) {
        this.open = open;
    }
    push(chunk) {
        for (let at = 0; at < chunk.length;)
            at = this.remaining > 0 ? this.readBody(chunk, at) : this.readHeader(chunk, at);
    }
    readHeader(chunk, at) {
        const end = chunk.indexOf(base_content.LF, at);
        this.header += chunk.toString('latin1', at, end < 0 ? chunk.length : end);
        if (end < 0)
            return chunk.length;
        const header = parseHeader(this.header);
        this.header = '';
        this.remaining = header ? header.size + 1 : 0;
        this.sink = this.open(this.count++, header);
        return end + 1;
    }
    readBody(chunk, at) {
        const taken = Math.min(this.remaining, chunk.length - at);
        this.remaining -= taken;
        const length = this.remaining === 0 ? taken - 1 : taken;
        if (length > 0)
            this.sink?.push(chunk.subarray(at, at + length));
        if (this.remaining === 0)
            this.sink?.end();
        return at + taken;
    }
}
function parseHeader(line) {
    const match = /^([0-9a-f]{40,64}) (blob|tree|commit|tag) (\d+)$/.exec(line);
    return match ? { id: match[1], type: match[2], size: Number(match[3]) } : undefined;
}
/** Names may hold no line break. */
async function readObjects(git, names, open, config) {
    if (names.length === 0)
        return;
    const parser = new BatchParser(open);
    const input = (0,base_paths/* encodeBytes */.MW)(`${names.join('\n')}\n`);
    await git.run(['cat-file', '--batch', '--buffer'], { input, config, onOutput: chunk => parser.push(chunk) });
    if (parser.count !== names.length)
        throw new Error(`git returned ${parser.count} of ${names.length} objects`);
}
async function describeObjects(git, names) {
    if (names.length === 0)
        return [];
    const output = await git.line(['cat-file', '--batch-check', '--buffer'], { input: `${names.join('\n')}\n` });
    return output.split('\n').map(parseHeader);
}
function collecting(done) {
    const chunks = [];
    return { push: chunk => chunks.push(chunk), end: () => done(Buffer.concat(chunks)) };
}

;// CONCATENATED MODULE: ./src/git/history.ts



/** Each name's commit, with tags peeled. Nothing for a name that is no commit here. */
async function history_readCommits(git, names) {
    const commits = new Array(names.length).fill(undefined);
    const peeled = names.map(name => `${name.replace(/[\r\n]/g, '?')}^{commit}`);
    await readObjects(git, peeled, (index, header) => {
        if (header?.type !== 'commit')
            return undefined;
        return collecting(bytes => (commits[index] = parseCommit(header.id, bytes.toString())));
    });
    return commits;
}
function parseCommit(id, text) {
    const end = text.indexOf('\n\n');
    const headers = end < 0 ? text : text.slice(0, end);
    const valuesOf = (name) => headers.split('\n').flatMap(line => (line.startsWith(`${name} `) ? [line.slice(name.length + 1)] : []));
    return {
        id,
        tree: valuesOf('tree')[0] ?? '',
        parents: valuesOf('parent'),
        message: text.slice(headers.length + 2),
    };
}
function unknownRevision(what, name) {
    return new base_errors/* Failure */.HR(`${what} names ${(0,base_text/* code */.aY)((0,base_text/* shorten */.ml)(name, 200))}, which is no commit in this repository`, 'Check the spelling, or fetch it first.');
}
/**
 * The merge base, but only if the history at hand proves it. In a shallow clone git can name an older
 * commit than the true one, which would blame the base branch's changes on the pull request.
 */
async function provenMergeBase(git, base, head, shallow) {
    const { status, stdout } = await git.attempt(['merge-base', base, head]);
    if (status !== 0)
        return undefined;
    const found = stdout.toString().trim();
    if (shallow.size === 0)
        return found;
    if (found === head)
        return found;
    // It is proven when every path down from the two tips ends in its history, and none at a cut.
    const above = (await git.line(['rev-list', base, head, `^${found}`, '--'])).split('\n');
    const cuts = await history_readCommits(git, above.filter(id => shallow.has(id)));
    return cuts.some(commit => commit?.parents.some(parent => parent !== found)) ? undefined : found;
}
/** Oldest first. */
async function commitsBetween(git, base, head) {
    const output = await git.line(['rev-list', '--reverse', '--topo-order', head, `^${base}`, '--']);
    return output ? output.split('\n') : [];
}

;// CONCATENATED MODULE: ./src/git/repository.ts





const RELATIVE_VARIABLES = [
    'GIT_DIR',
    'GIT_WORK_TREE',
    'GIT_INDEX_FILE',
    'GIT_OBJECT_DIRECTORY',
    'GIT_COMMON_DIR',
];
/** The repository that holds `directory`, if one does. */
async function findRepository(directory, given = process.env) {
    // Hooks get relative paths in these, and git will be run from another folder.
    const env = { ...given };
    for (const name of RELATIVE_VARIABLES)
        if (env[name])
            env[name] = (0,external_node_path_.resolve)(env[name]);
    // With GIT_DIR alone, git takes the current folder for the top of the work tree.
    const git = new Git(env.GIT_DIR && !env.GIT_WORK_TREE ? process.cwd() : directory, env);
    const query = [
        'rev-parse',
        '--path-format=absolute',
        '--git-common-dir',
        '--is-inside-work-tree',
        '--show-cdup',
    ];
    try {
        const [{ status, stdout, stderr }] = await Promise.all([git.attempt(query), requireRecentGit(git)]);
        if (status !== 0)
            return explainRefusal(directory, stderr);
        const [commonDirectory = '', isInside, up = ''] = stdout.toString().split('\n');
        const workTree = isInside === 'true' ? (0,external_node_path_.resolve)(git.cwd, up) : undefined;
        return { git: new Git(workTree ?? git.cwd, env), workTree, commonDirectory };
    }
    catch (error) {
        if (error instanceof MissingGit && !looksLikeRepository(directory))
            return undefined;
        throw error;
    }
}
function explainRefusal(directory, stderr) {
    if (/not a git repository \(or any/.test(stderr))
        return undefined;
    const unsafe = /dubious ownership in repository at '(.*)'/.exec(stderr)?.[1];
    if (unsafe === undefined) {
        throw new base_errors/* Failure */.HR(`git cannot open the repository at ${(0,base_text/* code */.aY)(directory)}: ${(0,base_text/* code */.aY)(complaintOf(stderr))}`, 'Check it with `git status`.');
    }
    throw new base_errors/* Failure */.HR(`git refuses the repository at ${(0,base_text/* code */.aY)(unsafe)}, which belongs to another user`, `If you trust it, run ${(0,base_text/* code */.aY)(`git config --global --add safe.directory ${(0,base_text/* shellWord */.r7)(unsafe)}`)}.`);
}
function looksLikeRepository(directory) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, '.git')))
        return true;
    if (['HEAD', 'objects', 'refs'].every(name => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(directory, name))))
        return true;
    return (0,external_node_path_.dirname)(directory) !== directory && looksLikeRepository((0,external_node_path_.dirname)(directory));
}
/** The commits at which a shallow clone's history is cut off. */
function shallowCommits({ commonDirectory }) {
    const file = (0,external_node_path_.join)(commonDirectory, 'shallow');
    return new Set((0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, 'latin1').match(/\w+/g) : []);
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/git/server.ts
// Runs git against the server, with the token, time limits and retries.


const TIMEOUT_SECONDS = 600;
const STALL_SECONDS = 60;
const BACK_OFF_SECONDS = [1, 3, 9];
const DENIED = /Authentication failed|could not read (Username|Password)|error: 40[13]|HTTP 40[13]|Permission to .* denied|Write access .* not granted/;
const LASTING = /not our ref|couldn't find remote ref|unadvertised object|not found|error: 404|does not appear to be a git repo|certificate|mismatched algorithms|hash algorithm|No space left/i;
function isDenied({ stderr }) {
    return DENIED.test(stderr);
}
function isPassing(result) {
    return result.status !== 0 && !isDenied(result) && !LASTING.test(result.stderr);
}
class Connection {
    git;
    server;
    secrets;
    config;
    constructor(git, server) {
        this.git = git;
        this.server = server;
        const { url, token } = server;
        const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
        const header = `http.${url}.extraheader`;
        this.secrets = token ? [token, credentials] : [];
        this.config = Object.entries({
            'remote.origin.url': url,
            // Only these calls know of a promisor, so no other git command can fetch a missing blob by itself.
            'remote.origin.promisor': 'true',
            'remote.origin.partialclonefilter': 'blob:none',
            'protocol.version': '2',
            'fetch.negotiationAlgorithm': 'noop',
            'core.alternateRefsPrefixes': 'refs/none',
            'credential.helper': '',
            'http.lowSpeedLimit': '1',
            'http.lowSpeedTime': String(STALL_SECONDS),
            'gc.auto': '0',
            'maintenance.auto': 'false',
        });
        // An empty value drops any header that is already configured; two would be refused.
        if (token && /^https?:/.test(url))
            this.config.push([header, ''], [header, `Authorization: Basic ${credentials}`]);
    }
    async once(args, input) {
        const result = await this.git.attempt(args, { input, config: this.config, timeoutSeconds: TIMEOUT_SECONDS });
        return {
            ...result,
            stderr: this.secrets.reduce((text, secret) => text.replaceAll(secret, '***'), result.stderr),
        };
    }
    /** For calls that only read, and so can be repeated blindly. */
    async patiently(args, input) {
        let result = await this.once(args, input);
        for (const seconds of BACK_OFF_SECONDS) {
            if (!isPassing(result))
                break;
            await (0,promises_.setTimeout)(seconds * 1000);
            result = await this.once(args, input);
        }
        return result;
    }
}
function reasonOf({ stderr, stdout }) {
    return complaintOf(`${stderr}\n${/\[.*rejected\].*/.exec(stdout.toString())?.[0] ?? ''}`);
}

;// CONCATENATED MODULE: ./src/git/mirror.ts
// A temporary bare repository that holds just what a check needs of one on a server.









const FETCH = [
    'fetch',
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
    '--stdin',
];
// Deep enough for most pull requests at once, then growing fast, and last git's own "no limit".
const DEPTHS = [8, 64, 512, 4096, 0x7fffffff];
const UNKNOWN_TO_SERVER = /not our ref|couldn't find remote ref|unadvertised object|no such remote ref/;
const NOT_A_REF = /^$|^[+/-]|[\0- ~^:?*[\\]|\.\.|@\{|\/\/|[./]$|(^|\/)\.|\.lock(\/|$)/;
const INHERITED = /^(GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|ASKPASS|CURL_VERBOSE|TRACE.*)|SSH_ASKPASS|INPUT_.*)$/;
function isObjectId(text) {
    return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}
/** The environment without what could redirect git, make it prompt, or have it log the token. */
function cleanEnvironment() {
    const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
    return { ...Object.fromEntries(kept), GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never' };
}
class Mirror {
    commonDirectory;
    git;
    connection;
    present = new Set();
    namedRefs = 0;
    hasFetched = false;
    constructor(commonDirectory, server) {
        this.commonDirectory = commonDirectory;
        this.git = new Git(commonDirectory, { ...cleanEnvironment(), GIT_DIR: commonDirectory });
        this.connection = new Connection(this.git, server);
    }
    /** `sampleId` tells the hash algorithm. The objects of `lender` are read, and nothing in it is written. */
    static async create(directory, server, sampleId, lender) {
        const mirror = new Mirror(directory, server);
        await requireRecentGit(mirror.git);
        await mirror.git.run([
            'init',
            '--quiet',
            '--bare',
            '--template=',
            `--object-format=${sampleId.length === 64 ? 'sha256' : 'sha1'}`,
        ]);
        const shallow = lender ? [...shallowCommits(lender)] : [];
        if (lender && shallow.every(id => id.length === sampleId.length)) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(directory, 'objects', 'info'), { recursive: true });
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(directory, 'objects', 'info', 'alternates'), `${(0,external_node_path_.join)(lender.commonDirectory, 'objects')}\n`);
            if (shallow.length > 0)
                (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(directory, 'shallow'), `${shallow.join('\n')}\n`);
        }
        return mirror;
    }
    prefetch = async (ids) => {
        const unknown = [...new Set(ids)].filter(id => !this.present.has(id));
        const headers = await describeObjects(this.git, unknown);
        const missing = unknown.filter((_, index) => !headers[index]);
        if (missing.length > 0 && !(await this.fetch(missing))) {
            throw new base_errors/* Failure */.HR('the server would not send the files', 'Add an `actions/checkout` step before this one.');
        }
        for (const id of unknown)
            this.present.add(id);
    };
    /** Each commit with its trees, fetched if need be. Nothing for one that the server does not have. */
    async commits(ids) {
        const commits = await this.usableCommits(ids);
        if (commits.every(commit => commit))
            return commits;
        if (!(await this.fetch(ids, DEPTHS[0])) && ids.length > 1) {
            // One unknown commit fails the whole fetch.
            for (const id of ids.filter((_, index) => !commits[index]))
                await this.fetch([id], DEPTHS[0]);
        }
        return this.usableCommits(ids);
    }
    /** The commit that a branch, a tag or a full id names on the server. */
    async resolve(name) {
        if (isObjectId(name))
            return (await this.commits([name]))[0];
        if (NOT_A_REF.test(name))
            return undefined;
        const ref = `refs/eolint/named-${++this.namedRefs}`;
        return (await this.fetch([`+${name}:${ref}`], DEPTHS[0]))
            ? (await history_readCommits(this.git, [ref]))[0]
            : undefined;
    }
    /** Deepens the history until it proves one. Nothing if the two have no commit in common. */
    async mergeBase(base, head) {
        for (const depth of [...DEPTHS, undefined]) {
            const shallow = shallowCommits(this);
            const found = await provenMergeBase(this.git, base, head, shallow);
            if (found || shallow.size === 0 || !depth)
                return found;
            if (depth === DEPTHS[0] && this.hasFetched)
                continue;
            if (!(await this.fetch([base, head], depth))) {
                throw new base_errors/* Failure */.HR(`the server no longer has the history of ${(0,base_text/* shorten */.ml)(head, 13)}`, 'Run the workflow on the newest commit.');
            }
        }
        return undefined;
    }
    async usableCommits(ids) {
        const commits = await history_readCommits(this.git, ids);
        // A treeless checkout has commits without their trees.
        const trees = await describeObjects(this.git, commits.flatMap(commit => commit?.tree ?? []));
        return commits.map(commit => (trees.some(tree => tree && tree.id === commit?.tree) ? commit : undefined));
    }
    /** Returns false if the server does not know one of `wanted`. */
    async fetch(wanted, depth) {
        const result = await this.connection.patiently([...FETCH, ...(depth ? [`--depth=${depth}`] : []), 'origin'], `${wanted.join('\n')}\n`);
        this.hasFetched ||= result.status === 0;
        if (result.status === 0 || UNKNOWN_TO_SERVER.test(result.stderr))
            return result.status === 0;
        throw fetchFailure(this.connection.server.url, result);
    }
}
function fetchFailure(url, result) {
    if (isDenied(result)) {
        return new base_errors/* Failure */.HR(`the token was refused by ${(0,base_text/* code */.aY)(url)}`, 'Check the `token` input, and that the job has the permission `contents: read`.');
    }
    const remedy = isPassing(result)
        ? 'Check that the runner can reach the server, and run the job again.'
        : 'Check that the repository exists, and that the token has the permission `contents: read` for it.';
    return new base_errors/* Failure */.HR(`cannot fetch from ${(0,base_text/* code */.aY)(url)}: ${(0,base_text/* code */.aY)(reasonOf(result))}`, remedy);
}

;// CONCATENATED MODULE: ./src/github/context.ts



async function readContext() {
    const remedy = 'Run the action in a GitHub workflow; elsewhere, use the command line.';
    const { GITHUB_EVENT_PATH: file, GITHUB_REPOSITORY: repository = '' } = process.env;
    const unset = ['GITHUB_EVENT_NAME', 'GITHUB_REPOSITORY', 'GITHUB_SERVER_URL'].find(name => !process.env[name]);
    if (unset)
        throw new base_errors/* Failure */.HR(`${unset} is not set`, remedy);
    if (file && !(0,external_node_fs_.existsSync)(file))
        throw new base_errors/* Failure */.HR(`the event file ${(0,base_text/* code */.aY)(file)} does not exist`, remedy);
    try {
        // The package reads the event file as it loads, so a broken one throws here.
        const { eventName, payload, sha = '', ref = '', serverUrl } = (await Promise.all(/* import() */[__webpack_require__.e(555), __webpack_require__.e(351)]).then(__webpack_require__.bind(__webpack_require__, 1351))).context;
        return {
            eventName,
            payload: (payload ?? {}),
            sha,
            ref,
            serverUrl: serverUrl.replace(/\/+$/, ''),
            repository,
        };
    }
    catch (error) {
        throw new base_errors/* Failure */.HR(`the event file cannot be read: ${(0,base_text/* code */.aY)((0,base_errors/* messageOf */.bD)(error))}`, remedy);
    }
}

// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(5594);
;// CONCATENATED MODULE: ./src/report/markdown.ts
// The job summary, which is also the pull request comment and the check run's text.



const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const ROWS_IN_VIEW = 20;
const ROOM_FOR_CLOSING = 400;
/** Entities, because they mean the same in a table, in a link and inside `<code>`. */
function markdown_escape(text) {
    return text.replace(/[&<>[\]*`~|\\@#!$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])|:(?=\/\/|\w+:)|(?<=www)\./g, character => `&#${character.charCodeAt(0)};`);
}
/** GitHub turns nothing inside `<code>` into a mention or a link, and users' text is always there. */
function inline(text) {
    return text
        .split('`')
        .map((part, index) => (index % 2 ? `<code>${markdown_escape(part)}</code>` : markdown_escape(part)))
        .join('');
}
function markdownSummary(summary, mostBytes) {
    const { result, mended, notes } = summary;
    const { findings } = result;
    if (findings.length === 0 && !mended && notes.length === 0)
        return `✅ **eolint:** ${(0,wording/* tally */.N4)(result).replace('No', 'no')}.\n`;
    const worst = ['error', 'warning', 'notice'].find(level => findings.some(finding => finding.level === level));
    const fixedText = mended && `${(0,base_text/* counted */.hS)(mended.findings.length, 'problem')} in ${(0,base_text/* counted */.hS)(mended.files, 'file')}`;
    const title = worst
        ? `${ICONS[worst]} eolint: ${(0,wording/* tally */.N4)(result)}`
        : `✅ eolint: ${fixedText ? `fixed ${fixedText}` : (0,wording/* tally */.N4)(result).replace('No', 'no')}`;
    const where = mended && (mended.url ? `[${mended.where}](${mended.url})` : mended.where);
    const opening = [
        `### ${title}`,
        mended &&
            (worst ? `Fixed ${fixedText}, in ${where}. What follows is left.` : `The fixes are in ${where}.`),
        ...notes.map(note => `> ${inline((0,base_text/* shorten */.ml)(note, 2000))}`),
        howToFix(summary),
        findings.length > ROWS_IN_VIEW && countsByRule(findings),
    ];
    const head = `${opening.filter(Boolean).join('\n\n')}\n\n`;
    const left = table((0,wording/* byUrgency */.td)(findings), summary, mostBytes - Buffer.byteLength(head));
    const room = mostBytes - Buffer.byteLength(head + left) - ROOM_FOR_CLOSING;
    const done = mended && room > 0
        ? folded('What was fixed', table(mended.findings, summary, Math.min(room, 30_000), true))
        : '';
    return `${(head + left + done).trimEnd()}\n`;
}
function howToFix({ result: { findings }, command, isUnsafe }) {
    const count = (fix) => findings.filter(finding => finding.fix === fix).length;
    const [mendable, held] = isUnsafe ? [count('safe') + count('unsafe'), 0] : [count('safe'), count('unsafe')];
    if (!command || mendable + held === 0)
        return undefined;
    const block = (text) => `\`\`\`sh\n${text}\n\`\`\``;
    if (mendable === 0)
        return `Only unsafe fixes are left. If you have read the findings and want them, run this on the branch:\n\n${block(`${command} --unsafe`)}`;
    const share = mendable < findings.length ? `${(0,base_text/* formatNumber */.ZV)(mendable)} of these` : mendable === 1 ? 'it' : 'them';
    const heldBack = held > 0
        ? `\n\n${(0,base_text/* counted */.hS)(held, 'unsafe fix is', 'unsafe fixes are')} held back; add \`--unsafe\` for ${held === 1 ? 'it' : 'them'}.`
        : '';
    return `To fix ${share}, run this on the branch, then commit and push:\n\n${block(command)}${heldBack}`;
}
function countsByRule(findings) {
    const counts = new Map();
    for (const { level, rule } of (0,wording/* byUrgency */.td)(findings)) {
        const key = `${ICONS[level]} \`${rule}\``;
        counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return [
        '| Rule | Findings |',
        '|---|--:|',
        ...Array.from(counts, ([key, count]) => `| ${key} | ${(0,base_text/* formatNumber */.ZV)(count)} |`),
    ].join('\n');
}
function folded(title, body) {
    return `<details><summary>${title}</summary>\n\n${body}</details>\n\n`;
}
function table(findings, summary, mostBytes, isMended = false) {
    const rows = [];
    let bytes = ROOM_FOR_CLOSING;
    for (const finding of findings) {
        const text = row(finding, summary, isMended);
        bytes += Buffer.byteLength(text);
        if (bytes > mostBytes)
            break;
        rows.push(text);
    }
    const whole = (part) => part.length > 0 ? `| | Where | Problem |\n|---|---|---|\n${part.join('')}\n` : '';
    const inView = isMended ? rows.length : ROWS_IN_VIEW;
    const [more, cut] = [rows.slice(inView), findings.length - rows.length];
    return [
        whole(rows.slice(0, inView)),
        more.length > 0 ? folded(`${(0,base_text/* formatNumber */.ZV)(more.length)} more`, whole(more)) : '',
        cut > 0 ? `${(0,base_text/* formatNumber */.ZV)(cut)} more did not fit here. The job's log lists every finding.\n\n` : '',
    ].join('');
}
function row(finding, { repositoryUrl, head }, isMended) {
    const { level, rule, path, line, problem, remedy, policy, fix, commit } = finding;
    const link = `${repositoryUrl}/blob/${commit ?? head}/${(0,base_paths/* uriOf */.S_)(path)}#L${line}`;
    const source = policy?.file && (0,base_text/* code */.aY)(policy.line ? `${policy.file}:${policy.line}` : policy.file);
    const details = [
        (0,base_text/* code */.aY)(rule),
        policy && (source ? `${(0,base_text/* code */.aY)((0,base_text/* shorten */.ml)(policy.text, 200))} in ${source}` : policy.text),
        commit && `commit ${commit.slice(0, 12)}`,
        !isMended && { safe: 'safe fix', unsafe: 'unsafe fix', none: 'fix by hand' }[fix],
    ];
    const advice = remedy && !isMended ? ` ${(0,base_text/* capitalised */.Iu)(remedy)}.` : '';
    const text = `${inline(`${(0,base_text/* capitalised */.Iu)(problem)}.${advice}`)}<br><sub>${inline(details.filter(Boolean).join(' · '))}</sub>`;
    return `| ${isMended ? '✅' : ICONS[level]} | [${inline((0,base_text/* code */.aY)(`${(0,base_text/* shorten */.ml)(path, 300)}:${line}`))}](${link}) | ${text} |\n`;
}

;// CONCATENATED MODULE: ./src/action/checkout.ts
// Finds the checkout of this repository that an earlier step may have made.




const DEEPEST = 3;
async function findCheckout(workspace, repository) {
    const found = [];
    for (const folder of workspace ? clonesIn(workspace, 0) : []) {
        // Naming the git folder outright spares a container's user git's check of who owns it. A checkout that
        // git cannot open is no loss: the server has all that it has.
        const env = { ...cleanEnvironment(), GIT_DIR: (0,external_node_path_.join)(folder, '.git'), GIT_WORK_TREE: folder };
        const checkout = await findRepository(folder, env).catch(() => undefined);
        if (!checkout)
            continue;
        const origin = (await checkout.git.attempt(['config', '--get', 'remote.origin.url'])).stdout.toString();
        if (origin
            .trim()
            .toLowerCase()
            .replace(/(\.git)?\/?$/, '')
            .replace(':', '/')
            .endsWith(`/${repository.toLowerCase()}`))
            return checkout;
        found.push(checkout);
    }
    return found.length === 1 ? found[0] : undefined;
}
function* clonesIn(folder, depth) {
    const isClone = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git'));
    if (isClone)
        yield folder;
    if (depth === DEEPEST || (isClone && depth > 0))
        return;
    for (const name of subfolders(folder))
        yield* clonesIn((0,external_node_path_.join)(folder, name), depth + 1);
}
function subfolders(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).flatMap(entry => entry.isDirectory() && entry.name !== '.git' ? [entry.name] : []);
    }
    catch {
        return [];
    }
}

// EXTERNAL MODULE: ./src/base/choice.ts
var choice = __webpack_require__(8946);
;// CONCATENATED MODULE: ./src/action/command.ts
// The command that makes the action's fixes on a contributor's machine.


function suggestedCommand({ serverUrl, repository }, inputs, { mergeBase, foreignPolicy }) {
    const { eol, ...others } = inputs.policy;
    const valued = Object.entries({ base: mergeBase, 'policy-ref': foreignPolicy, config: inputs.config, eol });
    const words = [
        ...valued.flatMap(([name, value]) => (value ? [`--${name}`, value] : [])),
        ...Object.entries(others).flatMap(([name, value]) => value
            ? [
                '--with',
                `${name}=${(0,choice/* splitList */.ry)(value)
                    .map(item => item || "''")
                    .join(',')}`,
            ]
            : []),
        ...(inputs.onlyNew && mergeBase ? ['--only-new'] : []),
        ...(inputs.unsafeFixes ? ['--unsafe'] : []),
    ];
    // A contributor's clone has the merge base, but may lack the commit that holds the policy.
    const fetch = foreignPolicy
        ? `git fetch ${(0,base_text/* shellWord */.r7)(`${serverUrl}/${repository}`)} ${foreignPolicy} && `
        : '';
    return `${fetch}${[launcher(serverUrl), 'fix', ...words.map(base_text/* shellWord */.r7)].join(' ')}`;
}
/** Always from the action's own repository: on npm, the name could be anyone's. */
function launcher(serverUrl) {
    const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
    if (!repository)
        return 'eolint';
    const host = serverUrl === 'https://github.com' ? 'github:' : `git+${serverUrl}/`;
    return `npx --yes ${(0,base_text/* shellWord */.r7)(`${host}${repository}${ref ? `#${ref}` : ''}`)}`;
}

;// CONCATENATED MODULE: ./src/action/event.ts
// What each event asks for: which commits to compare, and where a fix may go.


const BRANCH = 'refs/heads/';
/** Nothing for the deletion of a branch or a tag. */
function taskOf(context) {
    const { eventName, payload, sha, ref } = context;
    const id = (name, value) => {
        if (value && isObjectId(value))
            return value;
        throw new base_errors/* Failure */.HR(`the ${eventName} event has no commit id in ${name}`, 'Run the action in a GitHub workflow; elsewhere, use the command line.');
    };
    if (eventName === 'pull_request' || eventName === 'pull_request_target') {
        const { number = 0, head, base, user } = payload.pull_request ?? {};
        const testMerge = `refs/pull/${number}/merge`;
        return {
            head: id('pull_request.head.sha', head?.sha),
            bases: [id('pull_request.base.sha', base?.sha), ...(base?.ref ? [BRANCH + base.ref] : [])],
            needsBase: true,
            pull: {
                number,
                testMerge: eventName === 'pull_request' && isObjectId(sha) ? sha : testMerge,
                isByBot: user?.type === 'Bot' || /\[bot\]$/.test(user?.login ?? ''),
            },
            target: pullTarget(context),
        };
    }
    if (eventName === 'merge_group') {
        const { head_sha: head, base_sha: base } = payload.merge_group ?? {};
        return {
            head: id('merge_group.head_sha', head),
            bases: [id('merge_group.base_sha', base)],
            needsBase: true,
            target: { none: 'merge-queue' },
        };
    }
    if (eventName === 'push') {
        const { before = '', after, deleted, repository, ref: pushed = ref } = payload;
        if (deleted || isZero(after))
            return undefined;
        const defaultRef = repository?.default_branch && BRANCH + repository.default_branch;
        // On the default branch itself, a merge base with it would leave nothing to check.
        const bases = [
            ...(isObjectId(before) && !isZero(before) ? [before] : []),
            ...(defaultRef && defaultRef !== pushed ? [defaultRef] : []),
        ];
        return { head: id('after', after), bases, needsBase: false, target: refTarget(pushed) };
    }
    const mayCommit = eventName === 'workflow_dispatch' || eventName === 'schedule';
    return {
        head: id('GITHUB_SHA', sha),
        bases: [],
        needsBase: false,
        target: mayCommit ? refTarget(ref) : { none: 'event' },
    };
}
function isZero(id) {
    return /^0+$/.test(id ?? '');
}
function refTarget(ref) {
    return ref.startsWith(BRANCH) ? { branch: ref.slice(BRANCH.length) } : { none: 'tag' };
}
function pullTarget({ payload, repository }) {
    const { head, state } = payload.pull_request ?? {};
    if (!head?.repo)
        return { none: 'deleted-fork' };
    // A fork's branch may have the name of one here, so the repository decides and the name never does.
    if (head.repo.full_name?.toLowerCase() !== repository.toLowerCase() || !head.ref)
        return { none: 'fork' };
    return state === 'closed' ? { none: 'closed' } : { branch: head.ref };
}

// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __webpack_require__(2708);
// EXTERNAL MODULE: ./src/edit/endings.ts
var edit_endings = __webpack_require__(1560);
;// CONCATENATED MODULE: ./src/edit/edit.ts



/** The edited bytes, worked out chunk by chunk each time they are read. */
function applyEdit(content, { splice, endings, append }, wide) {
    if (!splice && !endings && !append)
        return content;
    return {
        *[Symbol.iterator]() {
            const spliced = splice ? spliceBytes(content, splice) : content;
            yield* endings ? (0,edit_endings/* rewriteEndings */.L)(spliced, endings, wide) : spliced;
            if (!append)
                return;
            const ending = Buffer.from(base_content/* ENDING_TEXT */.mu[append]);
            yield wide ? (0,encoding/* writeUnits */.RT)(ending, wide) : ending;
        },
    };
}
function* spliceBytes(content, { start, end, text }) {
    let offset = 0;
    let isInserted = false;
    for (const chunk of content) {
        if (offset < start)
            yield chunk.subarray(0, start - offset);
        if (!isInserted && offset + chunk.length >= start) {
            isInserted = true;
            yield Buffer.from(text, 'latin1');
        }
        if (offset + chunk.length > end)
            yield chunk.subarray(Math.max(0, end - offset));
        offset += chunk.length;
    }
}

;// CONCATENATED MODULE: ./src/engine/mend.ts
// Applies one fix, judges the result afresh, and goes on until nothing more applies. So fixes never
// have to know of each other, and a second run finds nothing to do.







const MOST_ROUNDS = 32;
// A larger file is edited as a stream, once for each round, so that memory stays flat.
const IN_MEMORY_BYTES = 4 * 1024 * 1024;
/** Nothing if no fix applies. `original` is scanned anew, so a file that changed since the check is judged as it is. */
function mend(checked, original, options) {
    let file = { ...checked, facts: (0,scanner/* scan */.SQ)(original) };
    if (file.facts.size === 0 || file.facts.signature === 'lfs-pointer')
        return undefined;
    let judgements = judge(file);
    const broken = judgements.map(({ rule }) => rule.id);
    const mended = { content: original, mode: file.mode, hasNewBytes: false, rules: [] };
    const tried = new Set();
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const attemptOf = ({ report }) => `${file.facts.size} ${file.mode} ${report.message}`;
        const next = judgements.find(judgement => applies(judgement.report.fix, options) && !tried.has(attemptOf(judgement)));
        if (!next) {
            const rules = broken.filter(id => !judgements.some(({ rule }) => rule.id === id));
            return round > 0 ? { ...mended, mode: file.mode, rules } : undefined;
        }
        tried.add(attemptOf(next));
        file = applyFix(file, next.report.fix, mended, options);
        judgements = file.facts.size > 0 ? judge(file) : [];
    }
    // Fixes that undo each other: the file is better left as it was.
    return undefined;
}
function applies(fix, { unsafe }) {
    return fix !== undefined && !fix.attributeLines && (unsafe || fix.safety === 'safe');
}
function applyFix(file, fix, mended, { isForDisk }) {
    const edited = applyEdit(mended.content, isForDisk ? asCheckedOut(fix, file) : fix, file.facts.wide);
    const mode = fix.mode && file.mode !== 'unknown' ? fix.mode : file.mode;
    if (edited === mended.content)
        return { ...file, mode };
    mended.content = file.facts.size <= IN_MEMORY_BYTES ? [(0,base_content/* collect */.Fo)(edited)] : edited;
    mended.hasNewBytes = true;
    const facts = (0,scanner/* scan */.SQ)(mended.content);
    let { checkIn } = file;
    if (fix.store && checkIn?.index && (0,scan_endings/* hasCrlf */.ae)(storedEndings(checkIn, facts)) !== (fix.store === 'crlf')) {
        mended.indexEnding = fix.store;
        checkIn = { ...checkIn, index: fix.store === 'crlf' ? facts : { ...facts, endings: scan_endings/* NO_ENDINGS */.FC } };
    }
    // `keep` must not follow the file as the fixes change which ending is commonest.
    return { ...file, facts, mode, checkIn, before: file.before ?? subjectOf(file).wanted };
}
function asCheckedOut(fix, file) {
    const { kind, wanted, checkoutCause } = subjectOf(file);
    const isConverted = file.checkIn?.index !== undefined && kind !== 'script' && kind !== 'wide';
    // With a stray CR git may refuse to convert the file, so it has to be LF on disk as well.
    const keepsCrlf = isConverted && file.facts.endings.stray.count === 0 && (wanted === 'crlf' || checkoutCause !== undefined);
    return fix.store === 'lf' && keepsCrlf ? { ...fix, endings: { ...fix.endings, to: 'crlf' } } : fix;
}

;// CONCATENATED MODULE: ./src/engine/changes.ts
// Works out every fix of a verdict in memory, for a patch or a commit.








async function changes_planChanges(verdict, snapshot, unsafe) {
    const cases = new Map(verdict.mendable.map(file => [file.entry, file]));
    const findingsOf = findingsByPath(verdict.findings);
    const fits = ({ facts }) => facts.size <= limits/* LIMITS */.b.mendInMemoryBytes;
    const tooLarge = verdict.mendable.filter(file => !fits(file)).map(({ entry }) => entry.path);
    const changes = new Map();
    await snapshot.read(verdict.mendable.filter(fits).map(({ entry }) => entry), limits/* LIMITS */.b.mendInMemoryBytes, (entry, before) => {
        const file = cases.get(entry);
        const mended = before && mend(file, [before], { unsafe });
        if (!mended)
            return;
        const bytes = mended.hasNewBytes ? (0,base_content/* collect */.Fo)(mended.content) : before;
        if (mended.mode === file.mode && bytes.equals(before))
            return;
        const { path } = entry;
        changes.set(path, {
            path,
            before: { bytes: before, mode: file.mode, id: entry.id },
            bytes,
            mode: mended.mode,
            findings: findingsOf(path, mended.rules),
        });
    });
    const pinned = unsafe ? await planAttributes(verdict, snapshot, changes.get(policy_file/* ATTRIBUTES */.iw)) : undefined;
    if (pinned)
        changes.set(policy_file/* ATTRIBUTES */.iw, pinned);
    return { changes: [...changes.keys()].sort().map(path => changes.get(path)), tooLarge };
}
/** Looks up the findings of some rules on one path. */
function findingsByPath(findings) {
    const byPath = (0,collections/* groupBy */.$)(findings, ({ path }) => path);
    return (path, rules) => byPath.get(path)?.filter(({ rule, fix }) => fix !== 'none' && rules.includes(rule)) ?? [];
}
/** The change that adds the verdict's lines to the root's .gitattributes, on top of `earlier` if it has one. */
async function planAttributes({ attributeFix }, snapshot, earlier) {
    if (!attributeFix)
        return undefined;
    let change = earlier ?? { path: policy_file/* ATTRIBUTES */.iw, bytes: Buffer.alloc(0), mode: 'plain', findings: [] };
    const [entry] = earlier ? [] : await snapshot.find([policy_file/* ATTRIBUTES */.iw]);
    if (entry?.mode === 'symlink' || entry?.mode === 'submodule')
        return undefined;
    await snapshot.read(entry ? [entry] : [], Infinity, ({ mode }, bytes) => (change = { ...change, before: { bytes: bytes, mode }, bytes: bytes, mode }));
    if ((0,encoding/* wideEncoding */.bO)(change.bytes))
        return undefined;
    const { endings } = (0,scanner/* scan */.SQ)([change.bytes]);
    const ending = base_content/* ENDING_TEXT */.mu[(0,scan_endings/* commonest */.mS)(endings) ?? 'lf'];
    const added = `${endings.isOpen ? ending : ''}${attributeFix.lines.join(ending)}${ending}`;
    return {
        ...change,
        bytes: Buffer.concat([change.bytes, Buffer.from(added)]),
        findings: [...change.findings, attributeFix.finding],
    };
}

;// CONCATENATED MODULE: ./src/git/push.ts


/**
 * Moves `branch` from `parent` to its child `commit`. The lease forces nothing here: it only makes the
 * server refuse unless the branch is exactly at `parent`, so a branch that was rewound stays rewound.
 */
async function pushChild(mirror, branch, parent, commit) {
    const ref = `refs/heads/${branch}`;
    const options = [
        '--porcelain',
        '--no-verify',
        '--no-thin',
        '--no-signed',
        '--no-follow-tags',
        '--recurse-submodules=no',
    ];
    for (let attempt = 0;; attempt++) {
        const result = await mirror.connection.once([
            'push',
            ...options,
            `--force-with-lease=${ref}:${parent}`,
            'origin',
            `${commit}:${ref}`,
        ]);
        if (result.status === 0)
            return { commit };
        const refusal = clearRefusal(result);
        if (refusal)
            return refusal;
        // The push may have landed though its answer was lost.
        const detail = reasonOf(result);
        const position = await positionOf(mirror, ref, parent, commit);
        if (position === 'landed')
            return { commit };
        if (position === 'moved')
            return { cause: 'moved' };
        if (position === 'unknown')
            return { cause: 'other', detail: `${detail} (and the branch could not be read afterwards)` };
        const seconds = BACK_OFF_SECONDS[attempt];
        if (!seconds || /\[remote rejected\]/.test(result.stdout.toString()))
            return { cause: 'other', detail };
        await (0,promises_.setTimeout)(seconds * 1000);
    }
}
function clearRefusal(result) {
    const said = `${result.stderr}\n${result.stdout.toString()}`;
    if (/refusing to allow .* workflow|without .workflows?. (permission|scope)/.test(said))
        return { cause: 'workflows' };
    if (/GH006|GH013|protected branch|rule violations|hook declined/i.test(said))
        return { cause: 'protected', detail: reasonOf(result) };
    return isDenied(result) ? { cause: 'read-only' } : undefined;
}
async function positionOf(mirror, ref, parent, commit) {
    const { status, stdout } = await mirror.connection.patiently(['ls-remote', 'origin', ref]);
    if (status !== 0)
        return 'unknown';
    const tip = stdout
        .toString()
        .split('\n')
        .map(line => line.split('\t'))
        .find(([, name]) => name === ref)?.[0];
    if (tip === commit || tip === parent)
        return tip === commit ? 'landed' : 'unmoved';
    // Someone may already have built on it.
    if (!tip || !(await mirror.commits([tip]))[0])
        return 'moved';
    return (await mirror.git.attempt(['merge-base', '--is-ancestor', commit, tip])).status === 0
        ? 'landed'
        : 'moved';
}

;// CONCATENATED MODULE: ./src/git/write.ts
// Writes blobs, index entries and commits. `fast-import` needs no work tree, runs no filter, and can
// build a commit without the blobs that it leaves unchanged.


function data(bytes) {
    return [`data ${bytes.length}\n`, bytes, '\n'];
}
async function write_writeBlobs(git, blobs) {
    if (blobs.length === 0)
        return [];
    const input = blobs.flatMap((bytes, index) => [
        `blob\nmark :${index + 1}\n`,
        ...data(bytes),
        `get-mark :${index + 1}\n`,
    ]);
    return (await git.line(['fast-import', '--quiet'], { input })).split('\n');
}
async function write_updateIndex(git, entries) {
    if (entries.length === 0)
        return;
    const records = entries.map(({ path, mode, id }) => `${base_content/* MODE_NUMBERS */.JN[mode]} ${id}\t${path}\0`);
    await git.run(['update-index', '-z', '--index-info'], { input: (0,base_paths/* encodeBytes */.MW)(records.join('')) });
}
/** Returns the commit's id. Only for a repository of eolint's own: it moves a ref there. */
function writeCommit(git, { parent, message, author, committer, files }) {
    const when = `${Math.floor(Date.now() / 1000)} +0000`;
    const input = [
        `commit refs/eolint/fix\nmark :1\nauthor ${author} ${when}\ncommitter ${committer} ${when}\n`,
        ...data(Buffer.from(message)),
        `from ${parent}\n`,
        ...files.flatMap(({ path, mode, bytes }) => [
            `M ${base_content/* MODE_NUMBERS */.JN[mode]} inline ${(0,base_paths/* gitQuoted */.HW)(path)}\n`,
            ...data(bytes),
        ]),
        '\nget-mark :1\n',
    ];
    return git.line(['fast-import', '--quiet', '--force'], { input });
}

;// CONCATENATED MODULE: ./src/fix/commit-message.ts

const TRAILER = 'Eolint-Fix-Of';
const FILES_LISTED = 50;
/** The trailer names the parent, so a squash or a rebase that copies the message is not mistaken for a fix. */
function isFixCommit({ message, parents }) {
    return parents.length === 1 && message.split(/\r?\n/).includes(`${TRAILER}: ${parents[0]}`);
}
function commitMessage(changes, parent, custom, trailers) {
    return `${custom ?? describe(changes)}\n\n${[`${TRAILER}: ${parent}`, ...trailers].join('\n')}\n`;
}
function describe(changes) {
    const rules = changes.flatMap(({ findings }) => findings.map(({ rule }) => rule));
    const topics = [
        rules.some(rule => /ending|-cr$|newline|unpinned/.test(rule)) && 'line endings',
        rules.includes('bom') && 'BOMs',
        rules.some(rule => rule.startsWith('shebang')) && 'shebangs',
        rules.some(rule => rule.includes('executable')) && 'modes',
    ].filter(topic => topic !== false);
    const subject = (0,base_text/* listed */.KE)(topics, 'and') || 'line endings';
    const lines = changes
        .slice(0, FILES_LISTED)
        .map(({ path, findings }) => `- ${inert(path)}: ${findings.map(({ rule }) => rule).join(', ')}`);
    const rest = changes.length > FILES_LISTED ? [`- and ${(0,base_text/* counted */.hS)(changes.length - FILES_LISTED, 'more file')}`] : [];
    return [`Fix ${subject} in ${(0,base_text/* counted */.hS)(changes.length, 'file')}`, '', ...lines, ...rest].join('\n');
}
/** In a commit message GitHub acts on `@name`, `#12`, `GH-12`, links and `[skip ci]`. */
function inert(path) {
    return (0,base_text/* visible */.RK)((0,base_text/* shorten */.ml)(path, 200)).replace(/[@#[:<]|(?<=\bgh)-(?=\d)/gi, base_text/* escapeCharacter */.Vg);
}

;// CONCATENATED MODULE: ./src/fix/commit.ts




const ACTIONS_BOT = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
async function commitChanges(changes, request) {
    const whole = await deliver(changes, request);
    if ('commit' in whole)
        return { commit: whole.commit, committed: changes };
    const others = changes.filter(({ path }) => !path.startsWith('.github/workflows/'));
    if (whole.cause !== 'workflows' || others.length === 0 || others.length === changes.length)
        return { committed: [], refusal: whole };
    const part = await deliver(others, request);
    return 'commit' in part
        ? { commit: part.commit, committed: others, refusal: whole }
        : { committed: [], refusal: part };
}
async function deliver(changes, request) {
    const { mirror, branch, head, client, author = ACTIONS_BOT } = request;
    const trailers = [
        ...(client && request.author ? [`Co-authored-by: ${author}`] : []),
        ...(request.signoff ? [`Signed-off-by: ${author}`] : []),
    ];
    const message = commitMessage(changes, head.id, request.message, trailers);
    const id = await writeCommit(mirror.git, {
        parent: head.id,
        message,
        author,
        committer: ACTIONS_BOT,
        files: changes,
    });
    if (!client)
        return pushChild(mirror, branch, head.id, id);
    const [local] = await history_readCommits(mirror.git, [id]);
    const files = changes.map(({ path, mode, bytes, before }) => ({
        path,
        mode,
        bytes,
        blob: before?.bytes.equals(bytes) ? before.id : undefined,
    }));
    const { commitSigned } = await Promise.all(/* import() */[__webpack_require__.e(555), __webpack_require__.e(214), __webpack_require__.e(929)]).then(__webpack_require__.bind(__webpack_require__, 6929));
    return commitSigned(client, { branch, parent: head, tree: local.tree, message, files });
}

// EXTERNAL MODULE: ./src/source/files.ts
var files = __webpack_require__(3206);
;// CONCATENATED MODULE: ./src/fix/create.ts
// Writes new files beneath a root. The tree there may be a stranger's, so no symlink in it is followed.






function makeFolders(root, path) {
    for (const folder of [...(0,base_paths/* foldersAbove */.Zv)([path])].sort().slice(1)) {
        const found = (0,external_node_fs_.lstatSync)((0,files/* locate */.x5)(root, folder.slice(0, -1)), { throwIfNoEntry: false });
        if (!found)
            (0,external_node_fs_.mkdirSync)((0,files/* locate */.x5)(root, folder));
        else if (!found.isDirectory())
            throw new base_errors/* Failure */.HR(`cannot write ${(0,base_text/* code */.aY)(path)}: ${(0,base_text/* code */.aY)(folder)} is not a real folder`, 'Replace it with one.');
    }
}
/** Never overwrites. */
function createFile(root, path, bytes) {
    try {
        makeFolders(root, path);
        (0,external_node_fs_.writeFileSync)((0,files/* locate */.x5)(root, path), bytes, { flag: 'wx' });
    }
    catch (error) {
        throw (0,base_errors/* systemFailure */.oM)(`write ${(0,base_text/* code */.aY)(path)}`, error);
    }
}
/** Replaces whatever has that name. `name` may lie outside the root, where the user alone decides what is there. */
function writeOutputFile(root, name, text) {
    const target = (0,external_node_path_.resolve)(root, name);
    const path = (0,external_node_path_.relative)(root, target).split(external_node_path_.sep).join('/');
    if (path.startsWith('../') || (0,external_node_path_.isAbsolute)(path))
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(target), { recursive: true });
    else
        makeFolders(root, path);
    (0,external_node_fs_.rmSync)(target, { force: true });
    (0,external_node_fs_.writeFileSync)(target, text, { flag: 'wx' });
}

// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
;// CONCATENATED MODULE: ./src/fix/replace.ts
// Replaces a file on disk so that it is whole at every moment, old or new.






/** Returns false, and leaves the file alone, if it has changed since it was opened. */
function replaceFile(root, path, old, content, mode) {
    const { stats } = old;
    const bits = permissions(stats.mode & 0o7777, mode);
    const target = (0,files/* locate */.x5)(root, path);
    const isUnchanged = () => isSameFile(stats, (0,external_node_fs_.lstatSync)(target, { throwIfNoEntry: false }));
    try {
        if (!(0,files/* isStillInside */.Tj)(root, path))
            return false;
        // A chmod would reach every hard link, even one outside the root; a new file reaches this name alone.
        if (content || stats.nlink > 1)
            return writeBeside(root, path, content ?? old.content, stats, bits, isUnchanged);
        if (!isUnchanged())
            return false;
        (0,external_node_fs_.chmodSync)(target, bits);
        return true;
    }
    catch (error) {
        throw (0,base_errors/* systemFailure */.oM)(`write ${(0,base_text/* code */.aY)(path)}`, error);
    }
}
function permissions(bits, mode) {
    if (mode === 'executable')
        return bits | 0o100 | ((bits & 0o044) >> 2);
    return mode === 'plain' ? bits & ~0o111 : bits;
}
function isSameFile(then, now) {
    // Mending another hard link to it changes its ctime, but nothing that would be lost.
    const fields = then.nlink > 1
        ? ['ino', 'size', 'mtimeMs', 'mode']
        : ['ino', 'size', 'mtimeMs', 'ctimeMs'];
    return fields.every(field => then[field] === now?.[field]);
}
function writeBeside(root, path, content, stats, bits, isUnchanged) {
    const name = `.eolint-${process.pid}-${external_node_worker_threads_.threadId}-${Math.random().toString(36).slice(2, 10)}.tmp`;
    const temporary = (0,files/* locate */.x5)(root, (0,base_paths/* folderOf */.yS)(path) + name);
    const descriptor = (0,external_node_fs_.openSync)(temporary, 'wx', 0o600);
    let isInPlace = false;
    try {
        try {
            for (const chunk of content)
                writeAll(descriptor, chunk);
            const own = (0,external_node_fs_.fstatSync)(descriptor);
            if (own.uid !== stats.uid || own.gid !== stats.gid)
                (0,external_node_fs_.fchownSync)(descriptor, stats.uid, stats.gid);
            // After the owner, because a change of owner clears the set-id bits.
            (0,external_node_fs_.fchmodSync)(descriptor, bits);
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
        if (!isUnchanged())
            return false;
        (0,external_node_fs_.renameSync)(temporary, (0,files/* locate */.x5)(root, path));
        isInPlace = true;
        return true;
    }
    finally {
        if (!isInPlace)
            (0,external_node_fs_.rmSync)(temporary, { force: true });
    }
}
function writeAll(descriptor, bytes) {
    for (let written = 0; written < bytes.length;)
        written += (0,external_node_fs_.writeSync)(descriptor, bytes, written);
}

;// CONCATENATED MODULE: ./src/fix/disk.ts
// Carries a verdict's fixes to the disk, and to the index where `git add` would not.











async function fixOnDisk(verdict, disk, git, unsafe) {
    const outcome = { fixed: new Map(), moving: [], failures: [] };
    const findingsOf = findingsByPath(verdict.findings);
    const indexFixes = [];
    const fixFile = (file) => {
        const { path } = file.entry;
        (0,files/* withFile */.D4)(disk.root, path, open => {
            const mended = mend(file, open.content, { unsafe, isForDisk: true });
            if (!mended)
                return;
            const mode = mended.mode === file.mode ? undefined : mended.mode;
            if (!replaceFile(disk.root, path, open, mended.hasNewBytes ? mended.content : undefined, mode))
                return void outcome.moving.push(path);
            outcome.fixed.set(path, findingsOf(path, mended.rules));
            const indexMode = file.checkIn?.trustsFileMode === false ? mode : undefined;
            if (file.checkIn?.isTracked && (indexMode ?? mended.indexEnding))
                indexFixes.push({ path, mode: indexMode, ending: mended.indexEnding });
        });
    };
    for (const file of verdict.mendable) {
        try {
            fixFile(file);
        }
        catch (error) {
            if (!(error instanceof base_errors/* Failure */.HR))
                throw error;
            outcome.failures.push(error);
        }
    }
    if (git && disk.workTree)
        await fixIndex(indexFixes, disk.workTree.index, git);
    if (unsafe)
        await addAttributes(verdict, disk, outcome);
    return outcome;
}
/** Edits the blob that the index already has, so that none of the user's own edits is staged. */
async function fixIndex(fixes, index, git) {
    if (fixes.length === 0)
        return;
    const byPath = new Map(fixes.map(fix => [fix.path, fix]));
    const entries = (await index.find([...byPath.keys()]));
    const converted = new Map();
    await index.read(entries.filter(({ path }) => byPath.get(path).ending), Infinity, ({ path }, bytes) => {
        const facts = (0,scanner/* scan */.SQ)([bytes]);
        if (facts.isBinary || facts.wide)
            return;
        const to = byPath.get(path).ending;
        const lfOnLine = facts.shebangLine?.line === 1 ? 1 : undefined;
        converted.set(path, (0,base_content/* collect */.Fo)(applyEdit([bytes], { endings: { ...(0,edit_endings/* convertTo */.b)(to, facts.endings.cr.count > 0), lfOnLine } }, undefined)));
    });
    const written = await write_writeBlobs(git, [...converted.values()]);
    const ids = new Map([...converted.keys()].map((path, at) => [path, written[at]]));
    await write_updateIndex(git, entries.map(({ path, mode, id }) => ({
        path,
        mode: byPath.get(path).mode ?? mode,
        id: ids.get(path) ?? id,
    })));
}
/** Mends what is staged, so that a commit that is under way gets the fixes. Returns the paths that changed. */
async function fixStaged(verdict, index, git, unsafe) {
    const { changes } = await planChanges({ ...verdict, attributeFix: undefined }, index, unsafe);
    const ids = await writeBlobs(git, changes.map(({ bytes }) => bytes));
    await updateIndex(git, changes.map(({ path, mode }, at) => ({ path, mode, id: ids[at] })));
    return new Map(changes.map(({ path, findings }) => [path, findings]));
}
async function addAttributes(verdict, disk, { fixed, moving }) {
    const change = await planAttributes(verdict, disk);
    if (!change)
        return;
    const { path, bytes, before, findings } = change;
    const result = (0,files/* withFile */.D4)(disk.root, path, open => Boolean(before?.bytes.equals((0,base_content/* collect */.Fo)(open.content))) && replaceFile(disk.root, path, open, [bytes]));
    if (result === 'absent')
        createFile(disk.root, path, bytes);
    if (result === true || result === 'absent')
        fixed.set(path, [...(fixed.get(path) ?? []), ...findings]);
    else
        moving.push(path);
}

// EXTERNAL MODULE: ./src/base/threads.ts
var threads = __webpack_require__(4656);
;// CONCATENATED MODULE: ./src/git/settings.ts
// The machine's own git settings, which decide how files on disk become blobs.



async function readGitSettings({ git, commonDirectory }) {
    const { stdout } = await git.attempt([
        'config',
        '-z',
        '--get-regexp',
        '^core\\.(autocrlf|eol|filemode|symlinks|attributesfile)$',
    ]);
    // A key with no value at all is true.
    const values = new Map((0,base_paths/* splitNul */.K5)(stdout).map(record => [record.split('\n')[0], record.split('\n')[1] ?? 'true']));
    const word = (key, fallback) => (values.get(`core.${key}`) ?? fallback).toLowerCase();
    const isTrue = (key, fallback) => !['false', 'no', 'off', '0', ''].includes(word(key, fallback));
    const eol = word('eol', 'native');
    const isNativeCrlf = eol === 'native' && process.platform === 'win32';
    const userFolder = process.env.XDG_CONFIG_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.config');
    const attributesFile = values.get('core.attributesfile')?.replace(/^~(?=\/)/, (0,external_node_os_.homedir)());
    return {
        autocrlf: word('autocrlf', '') === 'input' ? 'input' : isTrue('autocrlf', '') ? 'true' : 'false',
        crlfByDefault: eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined,
        trustsFileMode: isTrue('filemode', 'true'),
        hasSymlinks: isTrue('symlinks', 'true'),
        globalAttributes: attributesFile
            ? (0,external_node_path_.resolve)(git.cwd, attributesFile)
            : (0,external_node_path_.join)(userFolder, 'git', 'attributes'),
        infoAttributes: (0,external_node_path_.join)(commonDirectory, 'info', 'attributes'),
    };
}

// EXTERNAL MODULE: ./src/source/disk-jobs.ts
var disk_jobs = __webpack_require__(8913);
;// CONCATENATED MODULE: ./src/git/listings.ts

function modeOf(octal) {
    if (octal === '100644')
        return 'plain';
    if (octal === '120000')
        return 'symlink';
    if (octal === '160000')
        return 'submodule';
    return parseInt(octal, 8) & 0o100 ? 'executable' : 'plain';
}
/** `ls-tree -r -z`: mode, type, id, tab, path. */
function parseTreeListing(output) {
    return (0,base_paths/* splitNul */.K5)(output).map(record => {
        const tab = record.indexOf('\t');
        return {
            path: record.slice(tab + 1),
            mode: modeOf(record.slice(0, 6)),
            id: record.slice(record.indexOf(' ', 7) + 1, tab),
        };
    });
}
/** `ls-files -t -s -z`: tag, mode, id, stage, tab, path. An unmerged path is given once. */
function parseIndexListing(output) {
    const entries = [];
    for (const record of (0,base_paths/* splitNul */.K5)(output)) {
        const tab = record.indexOf('\t');
        const path = record.slice(tab + 1);
        const isUnmerged = record[tab - 1] !== '0';
        if (isUnmerged && entries.at(-1)?.path === path)
            continue;
        entries.push({
            path,
            mode: modeOf(record.slice(2, 8)),
            id: record.slice(9, tab - 2),
            isSparse: record[0] === 'S',
            isUnmerged,
        });
    }
    return entries;
}
/** `--raw -z`: both modes, both ids and a status, then the path, or two paths for a rename. */
function parseDifferences(output) {
    const fields = (0,base_paths/* splitNul */.K5)(output);
    const differences = [];
    const side = (path, mode = '', id = '') => /^0*$/.test(mode) ? undefined : { path, mode: modeOf(mode), id };
    for (let at = 0; at < fields.length;) {
        const [oldMode, newMode, oldId, newId, status] = fields[at++].slice(1).split(' ');
        const oldPath = fields[at++] ?? '';
        const path = status?.startsWith('R') ? (fields[at++] ?? '') : oldPath;
        differences.push({ path, before: side(oldPath, oldMode, oldId), now: side(path, newMode, newId) });
    }
    return differences;
}
/** The files of one raw tree object. Each record is a mode, a blank, a name, a NUL and a binary id. */
function parseTreeObject(bytes, folder, idBytes) {
    const entries = [];
    for (let at = 0; at < bytes.length;) {
        const [blank, nul] = [bytes.indexOf(' ', at), bytes.indexOf(0, at)];
        if (blank < 0 || nul < blank)
            break;
        const mode = bytes.toString('latin1', at, blank);
        at = nul + 1 + idBytes;
        if (parseInt(mode, 8) === 0o40000)
            continue;
        entries.push({
            path: folder + (0,base_paths/* decodeBytes */.yj)(bytes.subarray(blank + 1, nul)),
            mode: modeOf(mode),
            id: bytes.toString('hex', nul + 1, at),
        });
    }
    return entries;
}

;// CONCATENATED MODULE: ./src/source/blobs.ts
// The reading half of a snapshot whose files are git blobs.






const PROCESSES_FROM = 500;
// Without these, git maps whole packs and keeps them resident.
const MODEST_MEMORY = [
    ['core.packedGitLimit', '64m'],
    ['core.packedGitWindowSize', '8m'],
    ['core.bigFileThreshold', '32m'],
];
class BlobSnapshot {
    repository;
    isInGit = true;
    constructor(repository) {
        this.repository = repository;
    }
    async find(paths) {
        const wanted = new Set(paths);
        return (await this.list()).filter(({ path }) => wanted.has(path));
    }
    glance(entries, progress) {
        return this.examine(entries, () => new glance/* Glance */.J(), progress);
    }
    scan(entries) {
        return this.examine(entries, () => new scanner/* Scanner */.Lp());
    }
    read(entries, limit, visit) {
        return this.stream(entries, (index, size) => {
            if (size <= limit)
                return collecting(bytes => visit(entries[index], bytes, size));
            visit(entries[index], undefined, size);
            return undefined;
        });
    }
    async examine(entries, start, progress) {
        const results = new Array(entries.length);
        let done = 0;
        await this.stream(entries, index => {
            const reader = start();
            if (++done % 256 === 0)
                progress?.(done, entries.length);
            return { push: chunk => reader.push(chunk), end: () => void (results[index] = reader.finish()) };
        });
        return results;
    }
    async stream(entries, open) {
        const { git, prefetch } = this.repository;
        const ids = entries.map(({ id }) => id);
        await prefetch?.(ids);
        // Inflating is the slow part and git does it on one core, so several run at once. Each takes every
        // nth block: neighbours share delta bases, and no one process gets all the big folders.
        const lanes = Array.from({ length: (0,threads/* laneCount */.S5)(ids.length, PROCESSES_FROM) }, () => []);
        const block = Math.ceil(ids.length / lanes.length / 32);
        ids.forEach((_, index) => lanes[Math.floor(index / block) % lanes.length].push(index));
        const readLane = (indexes) => readObjects(git, indexes.map(index => ids[index]), (at, header) => {
            const index = indexes[at];
            if (header)
                return open(index, header.size);
            throw new base_errors/* Failure */.HR(`the content of ${(0,base_text/* code */.aY)(entries[index].path)} is missing from the repository`, 'Fetch it, or check the repository with `git fsck`.');
        }, MODEST_MEMORY);
        await Promise.all(lanes.map(readLane));
    }
}

;// CONCATENATED MODULE: ./src/source/index-snapshot.ts


class index_snapshot_IndexSnapshot extends BlobSnapshot {
    listing;
    list() {
        return (this.listing ??= this.repository.git.run(['ls-files', '-t', '-s', '-z']).then(parseIndexListing));
    }
}

;// CONCATENATED MODULE: ./src/source/walk.ts
// Lists the files beneath a folder where git cannot.





const NEVER_ENTERED = ['.git', '.hg', '.svn', 'node_modules'];
// globby drops names that hold a line break, and mangles backslashes and bytes that are not UTF-8. So it is
// shown a file system in which such characters are spelt out, and its answers are spelt back.
const spellOut = (name) => name.replace(/[%\\\r\n\u2028\u2029\udc80-\udcff]/gu, character => `%${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
const spellBack = (path) => path.replace(/%(\w{4})/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
/** The files and symlinks at or beneath `path`, which is empty for the root. */
async function walk(root, path) {
    if (path && !(0,files/* statInside */.LW)(root, path)?.isDirectory())
        return [path];
    const { globbySync } = await __webpack_require__.e(/* import() */ 407).then(__webpack_require__.bind(__webpack_require__, 2407));
    const start = path && `${path}/`;
    const readFolder = (virtual) => {
        const folder = start + spellBack(virtual.replaceAll('\\', '/').replace(/^(\w:)?\/walk\/?/, ''));
        try {
            const children = (0,external_node_fs_.readdirSync)((0,files/* locate */.x5)(root, folder), {
                withFileTypes: true,
                encoding: 'buffer',
            });
            for (const child of children)
                child.name = spellOut((0,base_paths/* decodeBytes */.yj)(child.name));
            return children.filter(({ name }) => !NEVER_ENTERED.includes(name));
        }
        catch (error) {
            throw (0,base_errors/* systemFailure */.oM)(`read the folder ${(0,base_text/* code */.aY)(folder || '.')}`, error);
        }
    };
    const found = globbySync('**', {
        cwd: '/walk',
        dot: true,
        onlyFiles: false,
        markDirectories: true,
        followSymbolicLinks: false,
        expandDirectories: false,
        fs: { readdirSync: readFolder },
    });
    return found.filter(name => !name.endsWith('/')).map(name => start + spellBack(name));
}

;// CONCATENATED MODULE: ./src/source/disk.ts
// The files on disk, in a git work tree or in a plain folder.












class DiskSnapshot {
    root;
    options;
    tracked;
    untracked;
    workTree;
    isInGit;
    listing;
    constructor(root, options, tracked, untracked, workTree) {
        this.root = root;
        this.options = options;
        this.tracked = tracked;
        this.untracked = untracked;
        this.workTree = workTree;
        this.isInGit = workTree !== undefined;
    }
    static async open(root, repository, options = {}) {
        if (!repository)
            return new DiskSnapshot(root, options, [], undefined);
        const index = new index_snapshot_IndexSnapshot(repository);
        const others = ['ls-files', '--others', '--exclude-standard', '-z'];
        const untracked = options.trackedOnly ? Promise.resolve([]) : repository.git.run(others).then(base_paths/* splitNul */.K5);
        const [tracked, settings] = await Promise.all([index.list(), readGitSettings(repository), untracked]);
        const machineFile = (file) => (0,external_node_fs_.existsSync)(file)
            ? {
                path: (0,external_node_path_.relative)(root, file).startsWith('..') ? file : (0,external_node_path_.relative)(root, file),
                bytes: (0,external_node_fs_.readFileSync)(file),
            }
            : undefined;
        const machineAttributes = () => ({
            global: machineFile(settings.globalAttributes),
            info: machineFile(settings.infoAttributes),
        });
        return new DiskSnapshot(root, options, tracked, untracked, { settings, index, machineAttributes });
    }
    list() {
        return (this.listing ??= this.listAll());
    }
    async listAll() {
        const entries = this.tracked.map(entry => this.entryOf(entry.path, entry));
        for (const path of (await this.untracked) ?? []) {
            // Git lists a repository inside this one as a folder.
            entries.push(path.endsWith('/') ? { path: path.slice(0, -1), mode: 'submodule' } : this.entryOf(path));
        }
        const named = this.options.named ?? (this.isInGit ? [] : ['']);
        if (named.length === 0 || this.options.trackedOnly)
            return entries;
        const listed = new Set(entries.map(({ path }) => path));
        const folders = this.isInGit ? (0,base_paths/* foldersAbove */.Zv)(listed) : new Set();
        for (const name of named.filter(path => !listed.has(path) && !folders.has(path && `${path}/`))) {
            for (const path of await walk(this.root, name)) {
                if (!listed.has(path))
                    entries.push(this.entryOf(path));
                listed.add(path);
            }
        }
        return entries;
    }
    entryOf(path, tracked) {
        const mode = tracked?.mode ?? 'plain';
        // Where git can make symlinks, the disk says whether the path still is one.
        const isOpenToDoubt = mode === 'symlink' && this.workTree?.settings.hasSymlinks;
        return { path, mode: isOpenToDoubt ? 'plain' : mode, id: tracked?.isUnmerged ? undefined : tracked?.id };
    }
    /** `recorded` is the mode in the index, which is all there is where git does not trust the disk. */
    modeOf(isExecutable, recorded) {
        if (this.workTree ? !this.workTree.settings.trustsFileMode : process.platform === 'win32') {
            return this.workTree ? recorded : 'unknown';
        }
        return isExecutable ? 'executable' : 'plain';
    }
    async find(paths) {
        const wanted = new Set(paths);
        const tracked = new Map(this.tracked.filter(({ path }) => wanted.has(path)).map(entry => [entry.path, entry]));
        return paths.flatMap(path => {
            const [stats, known] = [(0,files/* statInside */.LW)(this.root, path), tracked.get(path)];
            const entry = this.entryOf(path, known);
            if (stats?.isSymbolicLink())
                return [{ ...entry, mode: 'symlink' }];
            if (stats?.isFile() && (0,base_content/* isRegular */.$W)(entry.mode))
                return [{ ...entry, mode: this.modeOf((stats.mode & 0o100) > 0, entry.mode) }];
            return known?.isSparse || !(0,base_content/* isRegular */.$W)(entry.mode) ? [entry] : [];
        });
    }
    async glance(entries, progress) {
        const results = await (0,threads/* runJob */.b5)(disk_jobs/* glanceJob */.sP, this.root, entries.map(({ path }) => path), progress);
        return results.map((result, index) => {
            const entry = entries[index];
            if (result === 'symlink')
                entry.mode = 'symlink';
            if (typeof result !== 'number')
                return undefined;
            entry.mode = this.modeOf((result & disk_jobs/* EXECUTABLE_BIT */.NQ) > 0, entry.mode);
            return (result & ~disk_jobs/* EXECUTABLE_BIT */.NQ);
        });
    }
    async scan(entries) {
        const results = await (0,threads/* runJob */.b5)(disk_jobs/* scanJob */.Xi, this.root, entries.map(({ path }) => path));
        return results.map((facts, index) => {
            if (typeof facts !== 'string')
                return facts;
            throw new base_errors/* Failure */.HR(`${(0,base_text/* code */.aY)(entries[index].path)} was removed while it was being read`, 'Run eolint again.');
        });
    }
    /** A file that a sparse checkout left out is read from the index, as git reads its attributes. */
    async read(entries, limit, visit) {
        const absent = entries.filter(entry => (0,files/* withFile */.D4)(this.root, entry.path, ({ content, stats: { size } }) => visit(entry, size <= limit ? (0,base_content/* collect */.Fo)(content) : undefined, size)) === 'absent');
        await this.workTree?.index.read(absent.filter(({ id }) => id), limit, visit);
    }
}

;// CONCATENATED MODULE: ./src/source/commit.ts




// Git walks down from the root for each folder, so past this many one listing of the whole tree is quicker.
const MOST_FOLDERS = 300;
class commit_CommitSnapshot extends BlobSnapshot {
    id;
    listing;
    constructor(repository, id) {
        super(repository);
        this.id = id;
    }
    list() {
        return (this.listing ??= this.repository.git
            .run(['ls-tree', '-r', '-z', '--full-tree', this.id])
            .then(parseTreeListing));
    }
    async find(paths) {
        const folders = [...new Set(paths.map(base_paths/* folderOf */.yS))];
        if (this.listing || folders.length > MOST_FOLDERS || folders.some(folder => /[\r\n]/.test(folder))) {
            return super.find(paths);
        }
        const wanted = new Set(paths);
        const found = [];
        const names = folders.map(folder => `${this.id}:${folder.slice(0, -1)}`);
        await readObjects(this.repository.git, names, (index, header) => {
            if (header?.type !== 'tree')
                return undefined;
            return collecting(bytes => {
                for (const entry of parseTreeObject(bytes, folders[index], header.id.length / 2)) {
                    if (wanted.has(entry.path))
                        found.push(entry);
                }
            });
        });
        return found;
    }
}

;// CONCATENATED MODULE: ./src/source/sources.ts
// The ways to choose what is checked.





const RAW = ['--raw', '-z', '--no-abbrev', '--no-ext-diff', '--ignore-submodules=none'];
function wholeSource(snapshot) {
    return { snapshot, policy: { snapshot } };
}
/** All files on disk. `HEAD` is read only if `keep` asks what a file was. */
function diskSource(disk, repository) {
    if (!repository)
        return wholeSource(disk);
    const snapshot = new CommitSnapshot(repository, 'HEAD');
    const versionsOf = async (paths) => {
        const [head] = await readCommits(repository.git, ['HEAD']);
        return new Map(head ? (await snapshot.find(paths)).map(entry => [entry.path, entry]) : []);
    };
    return { ...wholeSource(disk), before: { snapshot, versionsOf } };
}
function rangeSource(repository, mergeBase, head) {
    const command = ['diff-tree', '-r', ...RAW, mergeBase, head];
    return changeSource(repository, new commit_CommitSnapshot(repository, head), mergeBase, command);
}
async function stagedSource(repository) {
    const index = new IndexSnapshot(repository);
    const [head] = await readCommits(repository.git, ['HEAD']);
    const before = head?.id ?? (await repository.git.line(['hash-object', '-t', 'tree', '--stdin']));
    return changeSource(repository, index, before, [
        'diff-index',
        '--cached',
        '--ita-invisible-in-index',
        ...RAW,
        before,
    ]);
}
/** Each commit of a range by itself. A merge answers only for what differs from all its parents. */
async function* eachCommitSources(repository, base, head, adjust) {
    const { git } = repository;
    for (const { id, parents } of (await history_readCommits(git, await commitsBetween(git, base, head)))) {
        const [first] = parents;
        if (!first) {
            yield adjust({ ...wholeSource(new commit_CommitSnapshot(repository, id)), commit: id });
            continue;
        }
        const source = await rangeSource(repository, first, id);
        for (const other of parents.slice(1)) {
            const differing = new Set((await rangeSource(repository, other, id)).policy.change.paths);
            source.changed = source.changed.filter(({ path }) => differing.has(path));
            source.policy.change.paths = source.policy.change.paths.filter(path => differing.has(path));
        }
        yield adjust({ ...source, commit: id });
    }
}
/** The files on disk that another source selects, compared with the same past. */
async function onDisk(source, disk) {
    const selected = source.changed ?? (await source.snapshot.list());
    const ownsPolicy = source.policy.snapshot === source.snapshot;
    return {
        snapshot: disk,
        changed: await disk.find(selected.map(({ path }) => path)),
        before: source.before,
        policy: ownsPolicy ? { ...source.policy, snapshot: disk } : source.policy,
    };
}
async function changeSource(repository, snapshot, beforeId, command) {
    const differences = async (option) => parseDifferences(await repository.git.run([...command, ...option, '--']));
    const all = await differences(['--no-renames']);
    // Finding renames reads the deleted files, so it waits until someone asks what an added file was.
    const versionsOf = async (paths) => {
        const wanted = new Set(paths);
        const deleted = all.flatMap(({ before, now }) => (before && !now ? [before] : []));
        const added = all.flatMap(({ before, now }) => (now && !before ? [now] : []));
        const mayBeRenamed = deleted.length > 0 && added.some(({ path }) => wanted.has(path));
        if (mayBeRenamed)
            await repository.prefetch?.([...deleted, ...added].filter(({ mode }) => mode !== 'submodule').map(({ id }) => id));
        const pairs = mayBeRenamed ? await differences(['--find-renames', '-l5000']) : all;
        const versions = new Map();
        for (const { path, before } of pairs)
            if (before && wanted.has(path) && (0,base_content/* isRegular */.$W)(before.mode))
                versions.set(path, before);
        // A file that the change left alone was what it is.
        const touched = new Set(all.map(({ path }) => path));
        for (const entry of await before.find(paths.filter(path => !touched.has(path))))
            versions.set(entry.path, entry);
        return versions;
    };
    const before = new commit_CommitSnapshot(repository, beforeId);
    return {
        snapshot,
        changed: all.flatMap(({ now }) => now ?? []),
        before: { snapshot: before, versionsOf },
        policy: { snapshot, change: { before, paths: all.map(({ path }) => path) } },
    };
}

;// CONCATENATED MODULE: ./src/action/refusals.ts

const REASONS = {
    fork: 'this pull request comes from a fork, and eolint never pushes to one. Its author can make them.',
    'deleted-fork': 'the fork that this pull request came from has been deleted. Make them on a new branch.',
    closed: 'this pull request is closed. Make them on a new branch.',
    tag: 'this run is for a tag, and eolint never moves one. Make them on a branch.',
    'merge-queue': 'a merge queue takes no new commits. Make them in the pull request.',
    event: 'this event has no branch to commit to. Use `pull_request`, `push`, `workflow_dispatch` or `schedule`.',
    'own-commit': "the head is already eolint's own fix commit, and a second one could start a loop. Make the rest by hand.",
    bot: 'a bot opened this pull request, and may stop updating a branch that others push to. Set `fix-bot-prs: true` to commit all the same.',
    'read-only': 'the token is read-only. Give the job `permissions: contents: write`.',
    protected: 'the branch is protected. Make them by hand, or use a token that its rules let through.',
    moved: 'the branch has moved since this run began, and eolint never forces a push. The run for its new head will check it again.',
    workflows: 'the token may not change workflow files. Make them by hand, or use a token with the Workflows permission.',
    other: 'the server did not take the commit. Run the job again, or make them by hand.',
};
function explainObstacle(obstacle, detail) {
    const subject = obstacle === 'workflows' ? 'The fixes under `.github/workflows/`' : 'The fixes';
    return `${subject} were not committed: ${REASONS[obstacle]}${detail ? ` Details: ${(0,base_text/* code */.aY)(detail)}` : ''}`;
}

;// CONCATENATED MODULE: ./src/action/fix.ts
// Does what the `fix` input asks, and says what came of it.











async function fix(verdict, request) {
    const { inputs, revisions } = request;
    const { changes, tooLarge } = await changes_planChanges(verdict, revisions.source.snapshot, inputs.unsafeFixes);
    if (inputs.fix === 'workspace')
        return { changes, ...(await fixWorkspace(verdict, request)) };
    const others = tooLarge.length > 1 ? `, like ${(0,base_text/* counted */.hS)(tooLarge.length - 1, 'other file')}` : '';
    const limit = (0,limits/* formatSize */.X)(limits/* LIMITS */.b.mendInMemoryBytes);
    const notes = tooLarge[0]
        ? [
            `${(0,base_text/* code */.aY)(tooLarge[0])} is over the limit of ${limit} for a fix by the action${others}. The command line has no such limit.`,
        ]
        : [];
    const untouched = { fixed: new Map(), changes, notes };
    if (inputs.fix === 'none' || changes.length === 0)
        return untouched;
    const outcome = await fixByCommit(changes, request);
    return { ...untouched, ...outcome, notes: [...notes, ...outcome.notes] };
}
async function fixByCommit(changes, request) {
    const { inputs, task, revisions, mirror } = request;
    const { head } = revisions;
    if ('none' in task.target)
        return { notes: [explainObstacle(task.target.none)] };
    if (isFixCommit(head))
        return { notes: [explainObstacle('own-commit')] };
    if (task.pull?.isByBot && !inputs.fixBotPrs)
        return { notes: [explainObstacle('bot')] };
    const { commit, committed, refusal } = await commitChanges(changes, {
        mirror,
        branch: task.target.branch,
        head,
        message: inputs.commitMessage,
        author: inputs.commitAuthor,
        signoff: inputs.signoff,
        client: inputs.signCommits ? await request.client() : undefined,
    });
    const fixed = new Map(committed.map(({ path, findings }) => [path, findings]));
    return {
        fixed,
        commit,
        changes: refusal ? changes.filter(({ path }) => !fixed.has(path)) : changes,
        notes: refusal ? [explainObstacle(refusal.cause, refusal.detail)] : [],
    };
}
function requireCheckout(checkout) {
    if (checkout?.workTree)
        return { ...checkout, workTree: checkout.workTree };
    throw new base_errors/* Failure */.HR('`fix: workspace` found no checkout to mend', 'Add an `actions/checkout` step before this one, or use `fix: commit`.');
}
/** The checkout may hold the test merge, so its files are judged afresh, under the same policy. */
async function fixWorkspace(verdict, request) {
    const { inputs, options, revisions } = request;
    const checkout = requireCheckout(request.checkout);
    const disk = await DiskSnapshot.open(checkout.workTree, checkout, { trackedOnly: true });
    const source = { ...(await onDisk(revisions.source, disk)), policy: revisions.source.policy };
    const { fixed, moving, failures } = await fixOnDisk(await check(source, options), disk, checkout.git, inputs.unsafeFixes);
    if (failures[0])
        throw failures[0];
    const findingsOf = findingsByPath(verdict.findings);
    const own = (findings) => findings.flatMap(({ path, rule }) => findingsOf(path, [rule]));
    return {
        fixed: new Map(Array.from(fixed, ([path, findings]) => [path, own(findings)])),
        notes: moving
            .slice(0, 3)
            .map(path => `${(0,base_text/* code */.aY)(path)} changed while it was being mended, and was left alone.`),
    };
}

;// CONCATENATED MODULE: ./src/policy/inputs.ts
// The policy that an action's inputs or a command's flags lay over the configuration file.


const POLICY_INPUTS = [
    'eol',
    'include',
    'exclude',
    'extensions',
    'allowed-interpreters',
    'shebang-style',
    'shebang-required',
];
/** `describe` says how the user gave an input, as in "the eol input" or "--eol". */
function configurationOf(inputs, describe) {
    const result = { settings: {}, origins: {}, selection: {}, overrides: [] };
    const { settings, origins, selection, overrides } = result;
    for (const name of POLICY_INPUTS) {
        const text = inputs[name];
        if (!text)
            continue;
        const where = describe(name);
        const items = (0,choice/* splitList */.ry)(text);
        const origin = { file: where, line: 0, text: `${name}: ${items.join(', ')}`, isCatchAll: false };
        if (name === 'include' || name === 'exclude' || name === 'extensions') {
            selection[name] = items;
        }
        else if (name === 'shebang-required') {
            overrides.push({ files: items, where, settings: { shebang: 'required' }, origins: { shebang: origin } });
        }
        else {
            origins[name] = origin;
            if (name === 'eol')
                settings[name] = (0,choice/* choose */.Sw)(where, text, policy_settings/* EOL_VALUES */.YI);
            else if (name === 'shebang-style')
                settings[name] = (0,choice/* choose */.Sw)(where, text, policy_settings/* SHEBANG_STYLES */.qH);
            else
                settings[name] = items;
        }
    }
    return result;
}

;// CONCATENATED MODULE: ./src/action/inputs.ts
// Reads and validates every input before anything is fetched. An empty input means its default.






const inputs_describe = (name) => `the ${name} input`;
function inputs_text(name) {
    return (0,core.getInput)(name) || undefined;
}
/** The first choice is the default. */
function inputs_choice(name, choices) {
    return (0,choice/* choose */.Sw)(inputs_describe(name), inputs_text(name) ?? choices[0], choices);
}
function flag(name) {
    return inputs_choice(name, ['false', 'true']) === 'true';
}
function readToken() {
    return inputs_text('token') ?? inputs_text('fallback-token') ?? '';
}
/** A server or a proxy may echo the token in an error. */
function withoutToken(message) {
    const token = readToken();
    return token.length < 8 ? message : message.replaceAll(token, '***');
}
function readInputs() {
    const policy = Object.fromEntries(POLICY_INPUTS.map(name => [name, inputs_text(name)]));
    const fix = inputs_choice('fix', ['none', 'commit', 'workspace', 'true', 'false']);
    const token = readToken();
    if (/[^!-~]/.test(token))
        throw new base_errors/* Failure */.HR('the token input holds a blank or a line break', 'Save the secret again, as one word.');
    const commitAuthor = inputs_text('commit-author');
    if (commitAuthor && !/^[^<>\0-\x1f]+ <[^<>\s]+>$/.test(commitAuthor)) {
        throw new base_errors/* Failure */.HR(`the commit-author input cannot be ${(0,base_text/* code */.aY)(commitAuthor)}`, 'Write it as `Name <email>`.');
    }
    return {
        token,
        config: inputs_text('config')?.replace(/^\.\//, ''),
        policy,
        overlay: configurationOf(policy, inputs_describe),
        scope: inputs_choice('scope', ['changed', 'all']),
        base: inputs_text('base'),
        onlyNew: flag('only-new'),
        eachCommit: flag('each-commit'),
        failOn: inputs_choice('fail-on', engine_finding/* FAIL_ON */.d$),
        policyRef: inputs_text('policy-ref'),
        fix: fix === 'true' ? 'commit' : fix === 'false' ? 'none' : fix,
        unsafeFixes: flag('unsafe-fixes'),
        signCommits: flag('sign-commits'),
        signoff: flag('signoff'),
        fixBotPrs: flag('fix-bot-prs'),
        commitMessage: inputs_text('commit-message'),
        commitAuthor,
        annotations: inputs_choice('annotations', ['commands', 'checks', 'none']),
        comment: flag('comment'),
        sarifFile: inputs_text('sarif-file'),
    };
}

;// CONCATENATED MODULE: ./src/fix/patch.ts
// Writes changes as a patch that `git apply` takes. No diff library is needed: a fix changes lines in
// place or at the ends of a file, so lines pair up by position, in linear time and as bytes.


const CONTEXT = 3;
function patchOf(changes) {
    return Buffer.concat(changes.map(change => Buffer.from(filePatch(change), 'latin1')));
}
function filePatch({ path, before, bytes, mode }) {
    const named = (side) => /^[\w./+,=@~-]+$/.test(path) ? `${side}/${path}` : (0,base_paths/* gitQuoted */.HW)(`${side}/${path}`);
    const header = [`diff --git ${named('a')} ${named('b')}\n`];
    if (!before)
        header.push(`new file mode ${base_content/* MODE_NUMBERS */.JN[mode]}\n`);
    else if (before.mode !== mode)
        header.push(`old mode ${base_content/* MODE_NUMBERS */.JN[before.mode]}\nnew mode ${base_content/* MODE_NUMBERS */.JN[mode]}\n`);
    if (before?.bytes.equals(bytes))
        return header.join('');
    const [old, now] = [linesOf(before?.bytes ?? Buffer.alloc(0)), linesOf(bytes)];
    header.push(`--- ${before ? named('a') : '/dev/null'}\n+++ ${named('b')}\n`);
    return (header.join('') +
        groupRuns(runsBetween(old, now))
            .map(runs => hunk(runs, old, now))
            .join(''));
}
function linesOf(bytes) {
    return bytes.toString('latin1').match(/[^\n]*\n|[^\n]+/g) ?? [];
}
function runsBetween(old, now) {
    if (old.length !== now.length) {
        const shorter = Math.min(old.length, now.length);
        let [start, tail] = [0, 0];
        while (start < shorter && old[start] === now[start])
            start++;
        while (tail < shorter - start && old.at(-1 - tail) === now.at(-1 - tail))
            tail++;
        return [{ start, end: old.length - tail, newEnd: now.length - tail }];
    }
    const runs = [];
    old.forEach((line, index) => {
        if (line === now[index])
            return;
        const last = runs.at(-1);
        if (last?.end === index)
            last.end = last.newEnd = index + 1;
        else
            runs.push({ start: index, end: index + 1, newEnd: index + 1 });
    });
    return runs;
}
/** Runs whose context would touch share a hunk. */
function groupRuns(runs) {
    const groups = [];
    for (const run of runs) {
        const group = groups.at(-1);
        if (group && run.start - group.at(-1).end <= 2 * CONTEXT)
            group.push(run);
        else
            groups.push([run]);
    }
    return groups;
}
function hunk(runs, old, now) {
    const last = runs.at(-1);
    const [from, to] = [Math.max(0, runs[0].start - CONTEXT), Math.min(old.length, last.end + CONTEXT)];
    const range = (length) => `${length === 0 ? from : from + 1},${length}`;
    const marked = (mark, lines) => lines
        .map(line => `${mark}${line}${line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'}`)
        .join('');
    let text = `@@ -${range(to - from)} +${range(to - from + last.newEnd - last.end)} @@\n`;
    let at = from;
    for (const { start, end, newEnd } of runs) {
        text +=
            marked(' ', old.slice(at, start)) +
                marked('-', old.slice(start, end)) +
                marked('+', now.slice(start, newEnd));
        at = end;
    }
    return text + marked(' ', old.slice(at, to));
}

;// CONCATENATED MODULE: ./src/report/annotations.ts


const LONGEST_MESSAGE = 4000;
/** The place is in the message too, because a runner logs an annotation past its ten without one. */
function logLine(finding) {
    return `${(0,base_text/* visible */.RK)(finding.path)}:${finding.line}: ${(0,wording/* fullMessage */.P8)(finding).slice((0,base_text/* visible */.RK)(finding.path).length + 1)}`;
}
function annotationOf(finding) {
    const { level, path, line, rule } = finding;
    // A line break has an escape in a command. Other controls have none, and must not reach a log.
    const isSendable = !/[^\r\n\P{Cc}]|\p{Cs}/u.test(path);
    return {
        level,
        file: isSendable ? path : (0,base_text/* visible */.RK)(path),
        line,
        title: `eolint: ${rule}`,
        message: (0,base_text/* shorten */.ml)(logLine(finding), LONGEST_MESSAGE),
    };
}
/** Workflow commands, for the command line in a `run` step. `@actions/core` would slow its start. */
function githubReport(result) {
    const data = (text) => text.replaceAll('%', '%25').replaceAll('\r', '%0D').replaceAll('\n', '%0A');
    const property = (text) => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
    const commands = byUrgency(result.findings)
        .map(annotationOf)
        .map(({ level, file, line, title, message }) => `::${level} file=${property(file)},line=${line},title=${property(title)}::${data(message)}\n`);
    return `${commands.join('')}${tally(result)}.\n`;
}

// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(2794);
;// CONCATENATED MODULE: ./src/action/log.ts
// The step's log and its annotations.




// A runner keeps this many annotations of each level for a step, and drops the rest without a word.
const PLACES = 10;
/** No line starts with users' text, which a runner could take for a command. */
function logFindings(left, mended) {
    const lines = [
        ...mended.map(({ rule, path, line, problem }) => `fixed[${rule}] ${(0,base_text/* visible */.RK)(path)}:${line}: ${problem}`),
        ...left.map(finding => `${finding.level}[${finding.rule}] ${logLine(finding)}`),
    ];
    if (lines.length > 0)
        core.info(lines.join('\n'));
}
/** `warnings` are about the run itself, and take their places first. What was mended shows as notices. */
function annotate(left, mended, where, warnings) {
    const used = { error: 0, warning: warnings.length, notice: 0 };
    for (const warning of warnings)
        core.warning(warning, { title: 'eolint' });
    const notices = (0,wording/* byUrgency */.td)(mended)
        .slice(0, PLACES)
        .map((finding) => ({
        ...finding,
        level: 'notice',
        problem: `${finding.problem}. Fixed in ${where}`,
        fix: 'none',
        remedy: undefined,
    }));
    for (const finding of [...(0,wording/* byUrgency */.td)(left), ...notices]) {
        if (used[finding.level]++ >= PLACES)
            continue;
        const { level, message, title, file, line } = annotationOf(finding);
        core[level](message, { title, file, startLine: line });
    }
}

;// CONCATENATED MODULE: ./src/action/publish.ts
// Tells the world: files, outputs, the API, the log and the summary.














// GitHub discards a summary over 1 MiB, and refuses a comment or a check run's text over 65,535 characters.
const SUMMARY_BYTES = 1_000_000;
const COMMENT_BYTES = 60_000;
// 300 requests, which leaves room within the 500 writes that GitHub allows in an hour.
const MOST_CHECK_ANNOTATIONS = 15_000;
async function publish(publication) {
    const { inputs, result, command } = publication;
    const summary = summaryOf(publication);
    const warnings = [...summary.notes];
    writeOutputs(publication);
    if (inputs.sarifFile)
        await writeSarif(inputs.sarifFile, result, warnings);
    const isInCheckRun = inputs.annotations === 'checks' &&
        (await callApi('the check run', 'checks: write', warnings, () => postChecks(publication, summary)));
    if (inputs.comment)
        await callApi('the comment', 'pull-requests: write', warnings, () => postComment(publication, summary));
    const mended = summary.mended?.findings ?? [];
    logFindings(result.findings, mended);
    const isAnnotated = inputs.annotations !== 'none' && !isInCheckRun;
    annotate(isAnnotated ? result.findings : [], isAnnotated ? mended : [], summary.mended?.where ?? '', warnings);
    if (summary.mended)
        core.info(`Fixed ${(0,base_text/* counted */.hS)(summary.mended.files, 'file')} in ${summary.mended.where}.`);
    core.info(`${(0,wording/* tally */.N4)(result)}. ${inputs.unsafeFixes ? '' : (0,wording/* fixOutlook */.pX)(result.findings, 'eolint fix').replace('`--unsafe`', '`unsafe-fixes: true`')}`.trim());
    if (command && result.findings.some(finding => (0,engine_finding/* isMendable */.vl)(finding, inputs.unsafeFixes)))
        core.info(`To make the fixes yourself, run on the branch: ${command}`);
    await writeSummary(markdownSummary({ ...summary, notes: warnings }, SUMMARY_BYTES));
}
async function writeSummary(markdown) {
    if (!process.env.GITHUB_STEP_SUMMARY)
        return;
    // The log has all that the summary has, so a summary that cannot be written changes no verdict.
    await core.summary
        .addRaw(markdown)
        .write()
        .catch(() => core.info('The job summary could not be written.'));
}
function summaryOf({ inputs, result, outcome, repositoryUrl, head, command }) {
    const { fixed, commit, notes } = outcome;
    const place = commit
        ? { where: `commit ${commit.slice(0, 7)}`, url: `${repositoryUrl}/commit/${commit}` }
        : { where: 'the workspace' };
    const mended = fixed.size > 0 ? { findings: [...fixed.values()].flat(), files: fixed.size, ...place } : undefined;
    return {
        result,
        mended,
        notes: notes.map(withoutToken),
        command,
        isUnsafe: inputs.unsafeFixes,
        repositoryUrl,
        head,
    };
}
function writeOutputs({ result, outcome, temporary }) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(temporary, 'eolint-report-'));
    const save = (name, content) => {
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, name), content);
        return (0,external_node_path_.join)(folder, name);
    };
    const outputs = {
        errors: (0,engine_finding/* countOf */.pq)(result.findings, 'error'),
        warnings: (0,engine_finding/* countOf */.pq)(result.findings, 'warning'),
        'files-checked': result.checked,
        'files-fixed': outcome.fixed.size,
        'commit-sha': outcome.commit ?? '',
        'report-file': save('report.json', (0,json/* jsonReport */.L)(result, outcome.fixed)),
        'patch-file': outcome.changes.length > 0 ? save('fixes.patch', patchOf(outcome.changes)) : '',
    };
    for (const [name, value] of Object.entries(outputs))
        core.setOutput(name, value);
}
async function writeSarif(name, result, warnings) {
    const { sarifReport } = await __webpack_require__.e(/* import() */ 571).then(__webpack_require__.bind(__webpack_require__, 5571));
    try {
        writeOutputFile(process.env.GITHUB_WORKSPACE ?? process.cwd(), name, sarifReport(result));
    }
    catch (error) {
        warnings.push(`The SARIF file was not written: ${(0,base_errors/* asFailure */.h_)((0,base_errors/* systemFailure */.oM)(`write ${(0,base_text/* code */.aY)(name)}`, error)).message}`);
    }
}
/** A failure here costs a warning and never the verdict. */
async function callApi(what, permission, warnings, call) {
    try {
        await call();
        return true;
    }
    catch (error) {
        const { detailOf, isForbidden } = await Promise.all(/* import() */[__webpack_require__.e(555), __webpack_require__.e(214), __webpack_require__.e(584)]).then(__webpack_require__.bind(__webpack_require__, 6584));
        const cause = isForbidden(error)
            ? `the token lacks the permission ${(0,base_text/* code */.aY)(permission)}, which a pull request from a fork never has`
            : (0,base_text/* code */.aY)(detailOf(error));
        warnings.push(withoutToken(`eolint could not post ${what}: ${cause}. The verdict is unchanged.`));
        return false;
    }
}
async function postChecks({ inputs, result, outcome, head, client }, summary) {
    const { postCheckRun } = await Promise.all(/* import() */[__webpack_require__.e(555), __webpack_require__.e(214), __webpack_require__.e(867)]).then(__webpack_require__.bind(__webpack_require__, 5867));
    await postCheckRun(await client(), {
        headSha: head,
        conclusion: (0,engine_finding/* fails */.c6)(result.findings, inputs.failOn) ? 'failure' : 'success',
        title: result.findings.length === 0 && outcome.fixed.size > 0 ? 'All problems were fixed' : (0,wording/* tally */.N4)(result),
        // Sent with every batch of annotations, so it is kept short.
        summary: markdownSummary(summary, COMMENT_BYTES / 4),
        annotations: (0,wording/* byUrgency */.td)(result.findings).slice(0, MOST_CHECK_ANNOTATIONS).map(annotationOf),
    });
}
async function postComment({ result, pullNumber, client }, summary) {
    if (!pullNumber)
        return;
    const { keepComment } = await Promise.all(/* import() */[__webpack_require__.e(555), __webpack_require__.e(214), __webpack_require__.e(318)]).then(__webpack_require__.bind(__webpack_require__, 7318));
    const isWorthPosting = summary.mended !== undefined || result.findings.some(({ level }) => level !== 'notice');
    await keepComment(await client(), pullNumber, markdownSummary(summary, COMMENT_BYTES), isWorthPosting);
}

;// CONCATENATED MODULE: ./src/action/revisions.ts
// Fetches the commits that a task names, and makes sources of them.








async function openRevisions(mirror, task, inputs, options) {
    const { head, testMerge } = await fetchHead(mirror, task);
    const { policyRef, scope, onlyNew, eachCommit } = inputs;
    const namedPolicy = policyRef && policyRef !== 'base'
        ? await fetchNamed(mirror, 'the policy-ref input', policyRef, head)
        : undefined;
    // The payload's base can be older than the one that the test merge was made with.
    const bases = inputs.base
        ? [await fetchNamed(mirror, 'the base input', inputs.base, head)]
        : [...(testMerge?.parents.slice(0, 1) ?? []), ...task.bases];
    const wantsRange = scope === 'changed' || onlyNew || policyRef === 'base';
    const range = wantsRange
        ? await findRange(mirror, bases, head.id, task.needsBase || inputs.base !== undefined)
        : undefined;
    const snapshotOf = (id) => new commit_CommitSnapshot(mirror, id);
    const fixedPolicy = namedPolicy ?? (policyRef === 'base' ? range?.base : undefined);
    const withFixedPolicy = (source) => fixedPolicy ? { ...source, policy: { snapshot: snapshotOf(fixedPolicy) } } : source;
    let source = withFixedPolicy(range ? await rangeSource(mirror, range.mergeBase, head.id) : wholeSource(snapshotOf(head.id)));
    if (testMerge && !fixedPolicy) {
        const { change } = source.policy;
        const before = range?.base === testMerge.parents[0] ? snapshotOf(range.base) : change?.before;
        source = {
            ...source,
            policy: { snapshot: snapshotOf(testMerge.id), change: change && { paths: change.paths, before: before } },
        };
    }
    if (scope === 'all')
        source = { ...source, changed: undefined };
    const hasOwnPolicy = await prefetch(mirror, source, options);
    const isRange = range !== undefined && scope === 'changed';
    return {
        head,
        source,
        commits: isRange && eachCommit ? eachCommitSources(mirror, range.base, head.id, withFixedPolicy) : undefined,
        mergeBase: isRange || onlyNew ? range?.mergeBase : undefined,
        foreignPolicy: hasOwnPolicy ? undefined : (fixedPolicy ?? testMerge?.id),
    };
}
async function fetchHead(mirror, { head: headId, bases, pull }) {
    // One fetch brings all that is known by its id.
    const ids = [...new Set([headId, ...bases, pull?.testMerge ?? ''])].filter(isObjectId);
    const commits = await mirror.commits(ids);
    const [head] = commits;
    if (!head)
        throw new base_errors/* Failure */.HR(`the server no longer has the commit ${headId}`, 'Run the workflow on the newest commit.');
    const merge = pull &&
        (isObjectId(pull.testMerge) ? commits[ids.indexOf(pull.testMerge)] : await mirror.resolve(pull.testMerge));
    // GitHub sometimes hands out a test merge of an earlier head.
    return { head, testMerge: merge?.parents.length === 2 && merge.parents[1] === head.id ? merge : undefined };
}
/** Takes a ref as people write it in a clone, too: `origin/main`, or `HEAD~1`. */
async function fetchNamed(mirror, what, name, head) {
    const steps = /^HEAD(?:(\^+)|~(\d{0,3}))?$/.exec(name);
    let commit = steps
        ? head
        : ((await mirror.resolve(name)) ??
            (name.startsWith('origin/') ? await mirror.resolve(name.slice(7)) : undefined));
    for (let left = steps?.[1]?.length ?? (steps?.[2] === undefined ? 0 : Number(steps[2] || 1)); left > 0 && commit; left--) {
        commit = commit.parents[0] ? await mirror.resolve(commit.parents[0]) : undefined;
    }
    if (!commit)
        throw new base_errors/* Failure */.HR(unknownRevision(what, name).problem, 'Give a branch, a tag or a full commit id.');
    return commit.id;
}
async function findRange(mirror, bases, head, isNeeded) {
    let unrelated;
    for (const name of bases) {
        const base = (await mirror.resolve(name))?.id;
        const mergeBase = base && (await mirror.mergeBase(base, head));
        if (base && mergeBase)
            return { base, mergeBase };
        unrelated ??= base;
    }
    if (!isNeeded)
        return undefined;
    throw new base_errors/* Failure */.HR(`cannot tell what changed: ${unrelated ? `${(0,base_text/* code */.aY)(unrelated)} and ${(0,base_text/* code */.aY)(head)} have no commit in common` : 'the server no longer has the base commit'}`, 'Set `base` to a commit that the branch grew from, or `scope: all` to check the whole tree.');
}
/** Brings the changed files and their policy in one request. Returns whether that policy is the head's own. */
async function prefetch(mirror, { snapshot, changed, policy }, options) {
    const paths = (changed ?? (await snapshot.list())).map(({ path }) => path);
    const [applied, own] = await Promise.all([
        findPolicyFiles(policy.snapshot, paths, options),
        policy.snapshot === snapshot ? undefined : findPolicyFiles(snapshot, paths, options),
    ]);
    await mirror.prefetch([...(changed ?? []), ...applied].filter(({ mode }) => (0,base_content/* isRegular */.$W)(mode)).map(({ id }) => id));
    const spell = (entries) => entries
        .map(({ path, id }) => `${id} ${path}`)
        .sort()
        .join('\0');
    return !own || spell(own) === spell(applied);
}

;// CONCATENATED MODULE: ./src/action/main.ts


















async function main() {
    try {
        const inputs = readInputs();
        const context = await readContext();
        const setting = {
            inputs,
            repositoryUrl: `${context.serverUrl}/${context.repository}`,
            temporary: process.env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(),
            client: async () => (await Promise.all(/* import() */[__webpack_require__.e(555), __webpack_require__.e(214), __webpack_require__.e(584)]).then(__webpack_require__.bind(__webpack_require__, 6584))).connect(inputs.token, context.repository),
        };
        const task = taskOf(context);
        const publication = task ? await run(task, context, setting) : nothingToCheck(context, setting);
        await publish(publication);
        // Not `setFailed`, which would take one of the ten places for errors.
        process.exitCode = (0,engine_finding/* fails */.c6)(publication.result.findings, inputs.failOn) ? 1 : 0;
    }
    catch (error) {
        process.exitCode = 2;
        const message = withoutToken((0,base_errors/* asFailure */.h_)(error).message);
        core.error(message, { title: 'eolint could not run' });
        await writeSummary(`❌ **eolint could not run:** ${inline(message)}\n`);
    }
}
function nothingToCheck({ sha }, setting) {
    const result = { checked: 0, skipped: [], findings: [] };
    return { ...setting, result, outcome: { fixed: new Map(), changes: [], notes: [] }, head: sha };
}
async function run(task, context, setting) {
    const { inputs, repositoryUrl, temporary, client } = setting;
    const options = {
        configuration: main_configurationOf(inputs),
        overlay: inputs.overlay,
        onlyNew: inputs.onlyNew,
    };
    const checkout = await findCheckout(process.env.GITHUB_WORKSPACE, context.repository);
    if (inputs.fix === 'workspace')
        requireCheckout(checkout);
    const directory = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(temporary, 'eolint-git-'));
    try {
        const mirror = await Mirror.create(directory, { url: repositoryUrl, token: inputs.token }, task.head, checkout);
        const revisions = await openRevisions(mirror, task, inputs, options);
        const verdict = await check(revisions.source, options);
        // A new commit mends no earlier one, so under `each-commit` their findings stand.
        const found = revisions.commits ? await checkEach(revisions.commits, options) : verdict;
        const outcome = await fix(verdict, { inputs, task, revisions, options, mirror, checkout, client });
        const mended = new Set([...outcome.fixed.values()].flat());
        return {
            ...setting,
            result: { ...found, findings: found.findings.filter(finding => !mended.has(finding)) },
            outcome,
            head: revisions.head.id,
            pullNumber: task.pull?.number,
            command: suggestedCommand(context, inputs, revisions),
        };
    }
    finally {
        (0,external_node_fs_.rmSync)(directory, { recursive: true, force: true, maxRetries: 3 });
    }
}
/** A relative path is read from the revision that holds the policy. */
function main_configurationOf({ config }) {
    if (!config || !(0,external_node_path_.isAbsolute)(config))
        return config;
    try {
        return { path: config, bytes: (0,external_node_fs_.readFileSync)(config) };
    }
    catch (error) {
        throw (0,base_errors/* systemFailure */.oM)(`read the configuration ${(0,base_text/* code */.aY)(config)}`, error);
    }
}


/***/ }),

/***/ 8946:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   h: () => (/* binding */ suggestion),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   ry: () => (/* binding */ splitList)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);
/* harmony import */ var _errors__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4758);
/* harmony import */ var _text__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(766);



function nearest(word, names) {
    const typed = word.slice(0, 100).toLowerCase();
    const gap = (name) => (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, name) / Math.max(typed.length, name.length);
    return names.reduce((best, name) => (gap(name) < gap(best) ? name : best));
}
/** The remedy for a word that is none of `names`. */
function suggestion(word, names) {
    const all = names.length <= 8 ? ` The choices are ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(names, 'and')}.` : '';
    return `Did you mean ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(nearest(word, names))}?${all}`;
}
/** Reads one of `names` in any letter case. `what` names the flag or input. */
function choose(what, word, names) {
    const chosen = names.find(name => name === word.toLowerCase());
    if (chosen === undefined) {
        throw new _errors__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`${what} cannot be ${(0,_text__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_text__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(word, 80))}`, suggestion(word, names));
    }
    return chosen;
}
/** Splits at line breaks, and at commas outside braces, so that `*.{js,ts}` stays whole. */
function splitList(text) {
    const items = [''];
    let depth = 0;
    for (const character of text) {
        if (character === '{')
            depth++;
        if (character === '}' && depth > 0)
            depth--;
        if (character === '\n' || (character === ',' && depth === 0))
            items.push('');
        else
            items[items.length - 1] += character;
    }
    return items.map(item => item.trim()).flatMap(item => (item ? [item.replace(/^(['"])(.*)\1$/, '$2')] : []));
}


/***/ }),

/***/ 3156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 8369:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ formatSize),
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
const MIB = 1024 * 1024;
const LIMITS = {
    policyFileBytes: MIB,
    /** Lower than the other policy files, because YAML is far slower to parse. */
    configurationBytes: MIB / 4,
    patternLength: 4096,
    patternNesting: 16,
    regularExpressionSteps: 20_000,
    yamlAliases: 100,
    yamlNesting: 16,
    /** A commit or a patch is built in memory. GitHub takes no larger file either. */
    mendInMemoryBytes: 100 * MIB,
};
function formatSize(bytes) {
    return bytes >= MIB ? `${Math.round(bytes / MIB)} MiB` : `${Math.round(bytes / 1024)} KiB`;
}


/***/ }),

/***/ 1560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ rewriteEndings),
/* harmony export */   b: () => (/* binding */ convertTo)
/* harmony export */ });
/* harmony import */ var _base_content__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4092);
/* harmony import */ var _base_encoding__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2708);


const SMALLEST_OUTPUT = 1 << 16;
let narrowOutput = Buffer.alloc(0);
let isNarrowOutputLent = false;
function* rewriteEndings(content, edit, wide) {
    const rewriter = new Rewriter(edit);
    const reader = wide && new _base_encoding__WEBPACK_IMPORTED_MODULE_1__/* .UnitReader */ .o3(wide);
    const toBytes = (units) => wide ? (0,_base_encoding__WEBPACK_IMPORTED_MODULE_1__/* .writeUnits */ .RT)(units, wide) : Buffer.from(units.buffer, units.byteOffset, units.length);
    // One buffer serves file after file, unless two rewrites are chained.
    const borrows = !wide && !isNarrowOutputLent;
    let output = borrows ? narrowOutput : new Uint8Array(0);
    if (borrows)
        isNarrowOutputLent = true;
    const reserve = (count) => {
        const needed = 2 * (count + rewriter.heldCrs);
        if (output.length < needed)
            output = wide ? new Uint32Array(needed) : Buffer.allocUnsafeSlow(Math.max(needed, SMALLEST_OUTPUT));
        if (borrows)
            narrowOutput = output;
        return output;
    };
    try {
        for (const chunk of content) {
            const units = reader ? reader.read(chunk) : chunk;
            const length = rewriter.push(units, reserve(units.length));
            yield toBytes(output.subarray(0, length));
        }
        if (edit.dropTrailingCrs)
            return;
        const length = rewriter.releaseLoneCrs(reserve(0), 0);
        yield toBytes(output.subarray(0, length));
    }
    finally {
        if (borrows)
            isNarrowOutputLent = false;
    }
}
class Rewriter {
    edit;
    heldCrs = 0;
    line = 1;
    constructor(edit) {
        this.edit = edit;
    }
    /** Returns how many units it wrote. */
    push(input, output) {
        const { length } = input;
        let written = 0;
        for (let at = 0; at < length; at++) {
            let unit = input[at];
            if (unit === _base_content__WEBPACK_IMPORTED_MODULE_0__.CR) {
                this.heldCrs++;
            }
            else if (unit === _base_content__WEBPACK_IMPORTED_MODULE_0__.LF) {
                written = this.endLine(output, written);
            }
            else {
                if (this.heldCrs > 0)
                    written = this.releaseLoneCrs(output, written);
                output[written++] = unit;
                while (at + 1 < length && (unit = input[at + 1]) > _base_content__WEBPACK_IMPORTED_MODULE_0__.CR) {
                    output[written++] = unit;
                    at++;
                }
            }
        }
        return written;
    }
    endLine(output, written) {
        const { to } = this.edit;
        if (to) {
            this.heldCrs = 0;
            return this.writeEnding(to, output, written);
        }
        for (; this.heldCrs > 0; this.heldCrs--)
            output[written++] = _base_content__WEBPACK_IMPORTED_MODULE_0__.CR;
        return this.writeEnding('lf', output, written);
    }
    releaseLoneCrs(output, written) {
        const { loneCr } = this.edit;
        for (; this.heldCrs > 0; this.heldCrs--) {
            if (!loneCr)
                output[written++] = _base_content__WEBPACK_IMPORTED_MODULE_0__.CR;
            else if (loneCr !== 'delete')
                written = this.writeEnding(loneCr, output, written);
        }
        return written;
    }
    writeEnding(wanted, output, written) {
        const ending = this.line++ === this.edit.lfOnLine ? 'lf' : wanted;
        if (ending !== 'lf')
            output[written++] = _base_content__WEBPACK_IMPORTED_MODULE_0__.CR;
        if (ending !== 'cr')
            output[written++] = _base_content__WEBPACK_IMPORTED_MODULE_0__.LF;
        return written;
    }
}
/** The edit that makes every line end in `to`. In a file without any LF, the CRs are the endings. */
function convertTo(to, isCrOnly) {
    return isCrOnly ? { to, loneCr: to } : { to };
}


/***/ }),

/***/ 1247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eg: () => (/* binding */ compareFindings),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   vl: () => (/* binding */ isMendable)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);

const FAIL_ON = ['error', 'warning', 'never'];
function fails(findings, failOn) {
    return failOn !== 'never' && findings.some(({ level }) => level === 'error' || level === failOn);
}
function compareFindings(left, right) {
    return (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left.path, right.path) || left.line - right.line || (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(left.rule, right.rule);
}
function countOf(findings, level) {
    return findings.filter(finding => finding.level === level).length;
}
function isMendable({ fix }, unsafe) {
    return fix === 'safe' || (unsafe && fix === 'unsafe');
}


/***/ }),

/***/ 4351:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ patternForType),
/* harmony export */   Z: () => (/* binding */ patternForPath)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
// Writes lines for users to add to .gitattributes.

/** A pattern for this one file, or for all in this folder, relative to the attributes file. */
function patternForPath(path) {
    const pattern = `/${path.replace(/[*?[{\\]/g, '\\$&')}${path.endsWith('/') ? '**' : ''}`;
    return /^[\w./*+,=@~-]*$/.test(pattern)
        ? pattern
        : (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .gitQuoted */ .HW)(pattern).replaceAll('`', '\\140').replaceAll('\\040', ' ');
}
/** A pattern for all files with this extension, as it is spelt, or else for the path. */
function patternForType(path) {
    const extension = (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(path);
    return /^\w+$/.test(extension) ? `*${path.slice(-extension.length - 1)}` : patternForPath(path);
}


/***/ }),

/***/ 9060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   Cw: () => (/* binding */ ClauseList),
/* harmony export */   HE: () => (/* binding */ isCatchAll),
/* harmony export */   sb: () => (/* binding */ clause)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3156);
/* harmony import */ var _glob_match__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6096);
// The shape that every reader gives its policy file: patterns, each with what it says.


let lastId = 0;
function clause(matcher, says) {
    return { id: ++lastId, matcher, says };
}
function isCatchAll(file, pattern) {
    return !file.includes('/') && ['*', '**', '**/*'].includes(pattern);
}
function placeOf({ file, line }) {
    return line ? `${file}:${line}` : file;
}
class ClauseList {
    all;
    byLastWord;
    general;
    constructor(all) {
        this.all = all;
        this.byLastWord = (0,_base_collections__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(all, ({ matcher }) => matcher.lastWord);
        this.general = this.byLastWord.get(undefined) ?? [];
    }
    /** In the order of the file. `path` is relative to the file's folder. */
    matching(path) {
        if (this.all.length === 0)
            return this.all;
        const indexed = this.byLastWord.get((0,_glob_match__WEBPACK_IMPORTED_MODULE_1__/* .lastWord */ .b)(path));
        const candidates = indexed ? [...this.general, ...indexed] : this.general;
        return candidates.filter(({ matcher }) => matcher.matches(path)).sort((left, right) => left.id - right.id);
    }
}


/***/ }),

/***/ 81:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ compileGlobList)
/* harmony export */ });
/* harmony import */ var _parse__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);

/** eolint's own globs, as a test of one path. The last glob that matches decides, and `!` takes a match back. */
function compileGlobList(globs, where) {
    const compiled = globs
        .map(glob => {
        const isNegated = glob.startsWith('!');
        const body = glob.slice(isNegated ? 1 : 0).replace(/(?<=[^/])\/$/, '');
        const pattern = body.replace(/^\.?\//, '').replace(/^\.?$/, '**');
        const anchoring = { atAnyDepth: !body.includes('/'), withContents: true };
        return { isNegated, matcher: (0,_parse__WEBPACK_IMPORTED_MODULE_0__/* .compileGlob */ .S)(pattern, 'eolint', anchoring, where) };
    })
        .reverse();
    // A list that only takes matches back starts from everything.
    const isMatchedAtFirst = compiled.length > 0 && compiled.every(({ isNegated }) => isNegated);
    return path => {
        const last = compiled.find(({ matcher }) => matcher.matches(path));
        return last ? !last.isNegated : isMatchedAtFirst;
    };
}


/***/ }),

/***/ 6096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ matcherOf),
/* harmony export */   b: () => (/* binding */ lastWord)
/* harmony export */ });
// Glob libraries compile to backtracking regular expressions, which a stranger's pattern can keep busy
// for hours. This matcher carries the set of positions reached, so it costs pattern length × path length.
/** What follows the last dot or slash. Patterns are indexed by it, so a path meets few of them. */
function lastWord(path) {
    let at = path.length;
    while (at > 0 && path[at - 1] !== '.' && path[at - 1] !== '/')
        at--;
    return path.slice(at);
}
function matcherOf(tokens) {
    const [first, last] = [tokens[0], tokens.at(-1)];
    const prefix = first?.kind === 'text' ? first.text : '';
    const suffix = last?.kind === 'text' ? last.text : '';
    const shape = tokens.map(({ kind }) => kind).join(' ');
    const isSuffixEnough = shape === 'folders star' || (shape === 'folders star text' && !suffix.includes('/'));
    const fixesLastWord = /[./]/.test(suffix) || shape === 'text' || shape === 'folders text';
    return {
        lastWord: fixesLastWord ? lastWord(suffix) : undefined,
        matches: path => path.endsWith(suffix) &&
            path.startsWith(prefix) &&
            (isSuffixEnough || advance(tokens, path, [0]).at(-1) === path.length),
    };
}
/** The positions, in order, that `tokens` can reach from `starts`. */
function advance(tokens, path, starts) {
    let positions = starts;
    for (const token of tokens) {
        if (positions.length === 0)
            break;
        positions = step(token, path, positions);
    }
    return positions;
}
function step(token, path, starts) {
    switch (token.kind) {
        case 'text':
            return starts.filter(at => path.startsWith(token.text, at)).map(at => at + token.text.length);
        case 'one':
            return starts.filter(at => at < path.length && token.accepts(path[at])).map(at => at + 1);
        case 'either':
            return inOrder(token.branches.flatMap(branch => advance(branch, path, starts)));
        case 'number':
            return inOrder(starts.flatMap(at => numberEnds(path, at, token.least, token.most)));
        default:
            return sweep(token.kind, path, starts);
    }
}
function sweep(kind, path, starts) {
    const reached = [];
    let next = 0;
    let isRunning = false;
    for (let at = starts[0]; at <= path.length; at++) {
        const isAfterSlash = path[at - 1] === '/';
        if (starts[next] === at) {
            next++;
            isRunning = true;
        }
        else if (kind === 'star')
            isRunning &&= !isAfterSlash;
        else
            isRunning = kind === 'anything' || isAfterSlash;
        if (isRunning)
            reached.push(at);
    }
    return reached;
}
function numberEnds(path, start, least, most) {
    const digits = /^[+-]?(0|[1-9]\d*)/.exec(path.slice(start, start + 16))?.[0] ?? '';
    return Array.from(digits, (_, index) => start + index + 1).filter(end => {
        const value = Number(path.slice(start, end));
        return value >= least && value <= most;
    });
}
function inOrder(positions) {
    return [...new Set(positions)].sort((left, right) => left - right);
}


/***/ }),

/***/ 6590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ compileGlob),
/* harmony export */   T: () => (/* binding */ checkPatternLength)
/* harmony export */ });
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _match__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6096);



const NOTHING = { kind: 'either', branches: [] };
const CONTENTS = { kind: 'either', branches: [[], [{ kind: 'text', text: '/' }, { kind: 'anything' }]] };
const POSIX_CLASSES = new Map(Object.entries({
    alnum: /[A-Za-z0-9]/,
    alpha: /[A-Za-z]/,
    blank: /[ \t]/,
    cntrl: /[\0-\x1f\x7f]/,
    digit: /[0-9]/,
    graph: /[!-~]/,
    lower: /[a-z]/,
    print: /[ -~]/,
    punct: /[!-/:-@[-`{-~]/,
    space: /[ \t\r\n]/,
    upper: /[A-Z]/,
    xdigit: /[0-9A-Fa-f]/,
}));
/** `where` names the pattern's file and line, for the error past a limit. */
function compileGlob(pattern, dialect, anchoring, where) {
    checkPatternLength(pattern, where);
    const tokens = new GlobParser(pattern, dialect, where).sequence(0, pattern.length, 0);
    if (anchoring.atAnyDepth)
        tokens.unshift({ kind: 'folders' });
    if (anchoring.withContents)
        tokens.push(CONTENTS);
    return (0,_match__WEBPACK_IMPORTED_MODULE_2__/* .matcherOf */ .K)(tokens);
}
function checkPatternLength(pattern, where) {
    if (pattern.length <= _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength)
        return;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${where}: the pattern is longer than the limit of ${_base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternLength} characters`, 'Split it into shorter patterns.');
}
class GlobParser {
    pattern;
    dialect;
    where;
    /** Each `{` that is closed, with the offsets of its commas and its `}`. */
    groups = new Map();
    constructor(pattern, dialect, where) {
        this.pattern = pattern;
        this.dialect = dialect;
        this.where = where;
        if (dialect !== 'git')
            this.findGroups();
    }
    findGroups() {
        const open = [];
        for (let at = 0; at < this.pattern.length; at++) {
            const character = this.pattern[at];
            if (character === '\\')
                at++;
            else if (character === '[')
                at = (this.characterClass(at, this.pattern.length)?.[1] ?? at + 1) - 1;
            else if (character === '{')
                open.push([at]);
            else if (character === ',' || character === '}')
                open.at(-1)?.push(at);
            const closed = character === '}' ? open.pop() : undefined;
            if (closed)
                this.groups.set(closed[0], closed.slice(1));
        }
    }
    sequence(start, end, depth) {
        if (depth > _base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternNesting) {
            throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${this.where}: the pattern's braces nest deeper than the limit of ${_base_limits__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.patternNesting}`, 'Split it into simpler patterns.');
        }
        const tokens = [];
        for (let at = start; at < end;) {
            const [token, next] = this.token(at, start, end, depth);
            const last = tokens.at(-1);
            if (token.kind === 'text' && last?.kind === 'text')
                last.text += token.text;
            else
                tokens.push(token);
            at = next;
        }
        return tokens;
    }
    token(at, start, end, depth) {
        const { pattern, dialect } = this;
        const literal = [{ kind: 'text', text: pattern[at] }, at + 1];
        const unfinished = dialect === 'git' ? [NOTHING, end] : literal;
        switch (pattern[at]) {
            case '\\':
                return at + 1 < end ? [{ kind: 'text', text: pattern[at + 1] }, at + 2] : unfinished;
            case '?':
                return [{ kind: 'one', accepts: character => character !== '/' || dialect === 'mercurial' }, at + 1];
            case '*':
                return this.stars(at, start, end);
            case '[':
                return this.characterClass(at, end) ?? unfinished;
            case '{':
                return this.group(at, depth) ?? literal;
            default:
                return literal;
        }
    }
    stars(at, start, end) {
        const { pattern, dialect } = this;
        let next = at + 1;
        while (next < end && pattern[next] === '*')
            next++;
        if (next === at + 1)
            return [{ kind: 'star' }, next];
        const startsPart = at === start || pattern[at - 1] === '/';
        const isBeforeSlash = next < end && pattern[next] === '/';
        if (isBeforeSlash && (startsPart || dialect === 'mercurial'))
            return [{ kind: 'folders' }, next + 1];
        const crossesFolders = dialect !== 'git' || (startsPart && next === end);
        return [{ kind: crossesFolders ? 'anything' : 'star' }, next];
    }
    group(at, depth) {
        const marks = this.groups.get(at);
        if (!marks)
            return undefined;
        const close = marks.at(-1);
        const range = /^([+-]?\d+)\.\.([+-]?\d+)$/.exec(this.pattern.slice(at + 1, close));
        if (range && this.dialect !== 'mercurial') {
            return [{ kind: 'number', least: Number(range[1]), most: Number(range[2]) }, close + 1];
        }
        if (marks.length === 1 && this.dialect === 'editorconfig')
            return undefined;
        const branches = marks.map((mark, index) => this.sequence((marks[index - 1] ?? at) + 1, mark, depth + 1));
        return [{ kind: 'either', branches }, close + 1];
    }
    characterClass(open, end) {
        const { pattern, dialect } = this;
        const isNegated = pattern[open + 1] === '!' || (pattern[open + 1] === '^' && dialect !== 'mercurial');
        const first = open + (isNegated ? 2 : 1);
        if (!pattern.includes(']', first + 1))
            return undefined;
        const members = [];
        let at = first;
        const take = () => (pattern[at] === '\\' ? pattern[(at += 2) - 1] : pattern[at++]) ?? '';
        while (at < end && (pattern[at] !== ']' || at === first)) {
            const named = dialect === 'git' && pattern[at] === '[' && /^\[:([^\]]*):\]/.exec(pattern.slice(at, at + 16));
            if (named) {
                const posix = POSIX_CLASSES.get(named[1]);
                if (!posix)
                    return undefined;
                members.push(character => posix.test(character));
                at += named[0].length;
                continue;
            }
            const low = take();
            const isRange = pattern[at] === '-' && at + 1 < end && pattern[at + 1] !== ']';
            if (isRange)
                at++;
            const high = isRange ? take() : low;
            members.push(character => character === low || (character >= low && character <= high));
        }
        if (at >= end || (dialect === 'editorconfig' && pattern.slice(open, at).includes('/')))
            return undefined;
        const accepts = (character) => (character !== '/' || dialect === 'mercurial') &&
            members.some(member => member(character)) !== isNegated;
        return [{ kind: 'one', accepts }, at + 1];
    }
}


/***/ }),

/***/ 6966:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ao: () => (/* binding */ editorconfigOpinion),
/* harmony export */   cc: () => (/* binding */ decideEnding),
/* harmony export */   jM: () => (/* binding */ finalNewlineOrigin),
/* harmony export */   uD: () => (/* binding */ attributesOpinion)
/* harmony export */ });
const BY_KIND = {
    script: { value: 'lf', by: 'kind', builtIn: 'scripts use LF' },
    batch: { value: 'crlf', by: 'kind', builtIn: 'batch files use CRLF' },
    verbatim: { value: 'ignore', by: 'kind', builtIn: 'the CRs in this format are data' },
    wide: { value: 'ignore', by: 'kind', builtIn: 'UTF-16 and UTF-32 are left as they are' },
};
const BINARY = { value: 'ignore', by: 'kind', builtIn: 'binary content is left as it is' };
const SHELL = { value: 'lf', by: 'kind', builtIn: 'shell scripts always use LF' };
const DEFAULT = { value: 'lf', by: 'default', builtIn: 'text files use LF' };
function decideEnding(policy, kind, isShell) {
    if (kind === 'binary' || kind === 'payload')
        return BINARY;
    const setting = ({ settings, origins }, by) => settings.eol && { value: settings.eol, by, origin: origins.eol };
    const pattern = (by) => {
        const opinion = policy.opinions.find(({ origin }) => origin.isCatchAll === (by === 'catch-all'));
        return opinion && { value: opinion.value, by, origin: opinion.origin, opinion };
    };
    const decision = setting(policy.overridden, 'override') ??
        pattern('named') ??
        BY_KIND[kind] ??
        setting(policy, 'setting') ??
        pattern('catch-all') ??
        DEFAULT;
    return isShell && decision.value !== 'lf' && decision.value !== 'ignore' ? SHELL : decision;
}
/** The line that asks for a final newline, if one does. */
function finalNewlineOrigin({ overridden, editorconfig, trailingNewline, settings, origins, }) {
    const override = overridden.settings['final-newline'];
    if (override !== undefined)
        return override ? overridden.origins['final-newline'] : undefined;
    const insert = editorconfig.insert_final_newline;
    if (insert?.value === 'true')
        return insert.origin;
    if (insert?.value === 'false' && !insert.origin.isCatchAll)
        return undefined;
    return trailingNewline ?? (settings['final-newline'] ? origins['final-newline'] : undefined);
}
function attributesOpinion({ text, eol }) {
    if (text?.value === 'off' && !text.origin.isCatchAll)
        return { format: 'gitattributes', value: 'ignore', origin: text.origin };
    return eol && { format: 'gitattributes', ...eol };
}
function editorconfigOpinion({ end_of_line: stated }) {
    return (stated && {
        format: 'editorconfig',
        value: stated.value === 'unset' ? 'ignore' : stated.value,
        origin: stated.origin,
    });
}


/***/ }),

/***/ 5301:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   H1: () => (/* binding */ MISNAMED_CONFIGURATIONS),
/* harmony export */   Oo: () => (/* binding */ NUL_PROBLEM),
/* harmony export */   S9: () => (/* binding */ CONFIGURATIONS),
/* harmony export */   VE: () => (/* binding */ decodePolicy),
/* harmony export */   _D: () => (/* binding */ NESTED_POLICY_NAMES),
/* harmony export */   _S: () => (/* binding */ HGEOL),
/* harmony export */   cP: () => (/* binding */ isPolicyPath),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   hn: () => (/* binding */ ROOT_POLICY_PATHS),
/* harmony export */   iw: () => (/* binding */ ATTRIBUTES),
/* harmony export */   sW: () => (/* binding */ EDITORCONFIG),
/* harmony export */   wB: () => (/* binding */ checkPolicySize)
/* harmony export */ });
/* harmony import */ var _base_encoding__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2708);
/* harmony import */ var _base_errors__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4758);
/* harmony import */ var _base_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8369);
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5997);




const ATTRIBUTES = '.gitattributes';
const EDITORCONFIG = '.editorconfig';
const HGEOL = '.hgeol';
const MANIFEST = 'package.json';
const CONFIGURATIONS = ['.eolint.yml', '.github/eolint.yml'];
/** Looked for only to say that they are not read. */
const MISNAMED_CONFIGURATIONS = ['.eolint.yaml', '.github/eolint.yaml', '.github/.eolint.yml'];
const NESTED_POLICY_NAMES = [ATTRIBUTES, EDITORCONFIG, MANIFEST];
const ROOT_POLICY_PATHS = [HGEOL, ...CONFIGURATIONS, ...MISNAMED_CONFIGURATIONS];
function isPolicyPath(path) {
    return NESTED_POLICY_NAMES.includes((0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(path)) || ROOT_POLICY_PATHS.includes(path);
}
function checkPolicySize(path, size, limit) {
    if (size <= limit)
        return;
    throw new _base_errors__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${path} is larger than the limit of ${(0,_base_limits__WEBPACK_IMPORTED_MODULE_1__/* .formatSize */ .X)(limit)} for this kind of policy file`, 'Shorten it, with wildcards in place of lists of names.');
}
/** The text however it was saved: with a byte-order mark, or as UTF-16 with or without one. */
function decodePolicy({ bytes }) {
    const marked = withWideMark(bytes);
    const text = (0,_base_paths__WEBPACK_IMPORTED_MODULE_2__/* .decodeBytes */ .yj)((0,_base_encoding__WEBPACK_IMPORTED_MODULE_3__/* .narrowed */ .fQ)(marked));
    return {
        text: text.replace(/^\ufeff+/, ''),
        hasUtf8Bom: text.startsWith('\ufeff'),
        isWide: (0,_base_encoding__WEBPACK_IMPORTED_MODULE_3__/* .wideEncoding */ .bO)(marked) !== undefined,
    };
}
function withWideMark(bytes) {
    if (bytes.length < 4 || (0,_base_encoding__WEBPACK_IMPORTED_MODULE_3__/* .wideEncoding */ .bO)(bytes))
        return bytes;
    if (bytes[0] && !bytes[1] && !bytes[3])
        return Buffer.concat([Buffer.of(0xff, 0xfe), bytes]);
    return bytes[1] && !bytes[0] && !bytes[2] ? Buffer.concat([Buffer.of(0xfe, 0xff), bytes]) : bytes;
}
/** Numbered as findings are: by LF, or by CR in a file that has none. */
function linesOf(text) {
    return text.split(text.includes('\n') ? '\n' : '\r');
}
const NUL_PROBLEM = {
    message: 'has NUL bytes, as when PowerShell appends UTF-16 to a file, so this line is not read',
    remedy: 'type the line again and save the file as UTF-8',
};


/***/ }),

/***/ 3693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ mergeLayers),
/* harmony export */   QV: () => (/* binding */ mergeConfigurations),
/* harmony export */   YI: () => (/* binding */ EOL_VALUES),
/* harmony export */   cd: () => (/* binding */ LEVEL_VALUES),
/* harmony export */   hr: () => (/* binding */ NO_CONFIGURATION),
/* harmony export */   qH: () => (/* binding */ SHEBANG_STYLES),
/* harmony export */   vL: () => (/* binding */ STRAY_CR_VALUES),
/* harmony export */   yh: () => (/* binding */ SHEBANG_VALUES)
/* harmony export */ });
const EOL_VALUES = ['lf', 'crlf', 'keep', 'ignore'];
const STRAY_CR_VALUES = ['report', 'delete', 'newline'];
const SHEBANG_VALUES = ['optional', 'required', 'forbidden'];
const SHEBANG_STYLES = ['any', 'env', 'absolute'];
const LEVEL_VALUES = ['error', 'warning', 'notice', 'off'];
const NO_CONFIGURATION = { settings: {}, origins: {}, selection: {}, overrides: [] };
/** Later layers win. Rule levels add up; every other value is replaced whole. */
function mergeLayers(layers) {
    const merged = { settings: {}, origins: {} };
    for (const { settings, origins } of layers) {
        merged.settings = { ...merged.settings, ...settings, rules: { ...merged.settings.rules, ...settings.rules } };
        merged.origins = { ...merged.origins, ...origins };
    }
    return merged;
}
function mergeConfigurations(weaker, stronger) {
    return {
        ...mergeLayers([weaker, stronger]),
        selection: { ...weaker.selection, ...stronger.selection },
        overrides: [...weaker.overrides, ...stronger.overrides],
    };
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ jsonReport),
/* harmony export */   a: () => (/* binding */ toJson)
/* harmony export */ });
/* harmony import */ var _wording__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5594);

/** JSON that is also inert on a terminal and in a runner's log. */
function toJson(value) {
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return `${JSON.stringify(value).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|(?<=##)\[/g, escape)}\n`;
}
/** `fixed` is given after a fix, and then `findings` holds what is left. */
function jsonReport({ checked, skipped, findings }, fixed) {
    return toJson({
        version: 1,
        checked,
        skipped,
        findings: findings.map(finding => {
            const { rule, level, path, line, count, fix, policy, remedy, commit } = finding;
            return { rule, level, path, line, message: (0,_wording__WEBPACK_IMPORTED_MODULE_0__/* .fullMessage */ .P8)(finding), fix, count, policy, remedy, commit };
        }),
        fixed: fixed && Array.from(fixed, ([path, mended]) => ({ path, rules: mended.map(({ rule }) => rule) })),
    });
}


/***/ }),

/***/ 5594:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   P8: () => (/* binding */ fullMessage),
/* harmony export */   pX: () => (/* binding */ fixOutlook),
/* harmony export */   td: () => (/* binding */ byUrgency)
/* harmony export */ });
/* unused harmony exports policyText, fixCommand */
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(766);
/* harmony import */ var _engine_finding__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1247);
// The sentences that every format shares.


function policyText({ policy }) {
    if (!policy)
        return undefined;
    if (policy.file === undefined)
        return `${policy.text} (built in)`;
    return `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(policy.text)} (${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(policy.line ? `${policy.file}:${policy.line}` : policy.file).slice(1, -1)})`;
}
/** `command` is `eolint fix` with the flags that bear on the verdict. */
function fixCommand({ fix, path }, command) {
    return fix === 'none' ? undefined : `${command}${fix === 'unsafe' ? ' --unsafe' : ''} ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .pathArgument */ .dO)(path)}`;
}
/** The whole finding as one line of prose, for formats that have room for a single message. */
function fullMessage(finding) {
    const { path, problem, remedy, commit } = finding;
    const [policy, command] = [policyText(finding), fixCommand(finding, 'eolint fix')];
    return [
        `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .visible */ .RK)(path)} ${problem}${commit ? ` (commit ${commit.slice(0, 12)})` : ''}`,
        policy && `Policy: ${policy}`,
        remedy && (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .capitalised */ .Iu)(remedy),
        command && `Fix: ${command}`,
    ]
        .flatMap(sentence => (sentence ? [`${sentence}.`] : []))
        .join(' ')
        .replace(/\.$/, command ? '' : '.');
}
/** "2 errors and 1 warning in 3 of 12 files". */
function tally({ findings, checked, skipped }) {
    if (findings.length === 0)
        return `No problems in ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(checked, 'file')}`;
    const counts = ['error', 'warning', 'notice'].flatMap(level => {
        const count = (0,_engine_finding__WEBPACK_IMPORTED_MODULE_1__/* .countOf */ .pq)(findings, level);
        return count > 0 ? [(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(count, level)] : [];
    });
    const paths = new Set(findings.map(({ path }) => path));
    const total = checked + skipped.filter(({ path }) => paths.has(path)).length;
    const where = paths.size < total
        ? `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(paths.size)} of ${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(total, 'file')}`
        : (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(paths.size, 'file');
    return `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .listed */ .KE)(counts, 'and')} in ${where}`;
}
/** What `command` would do about the findings, and what it would hold back. */
function fixOutlook(findings, command) {
    const count = (fix) => findings.filter(finding => finding.fix === fix).length;
    const [safe, unsafe] = [count('safe'), count('unsafe')];
    const share = safe < findings.length ? (0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .formatNumber */ .ZV)(safe) : safe === 1 ? 'it' : 'them';
    return [
        safe > 0 && `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(command)} mends ${share}.`,
        unsafe > 0 &&
            `${(0,_base_text__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(unsafe, 'unsafe fix is', 'unsafe fixes are')} held back; \`--unsafe\` applies ${unsafe === 1 ? 'it' : 'them'}.`,
    ]
        .filter(Boolean)
        .join(' ');
}
/** What breaks something comes first, and within that each file's first finding before any file's second. */
function byUrgency(findings) {
    const levels = ['error', 'warning', 'notice'];
    const rank = ({ level, breaks }) => levels.indexOf(level) * 2 + (breaks ? 0 : 1);
    const seen = new Map();
    return findings
        .toSorted((left, right) => rank(left) - rank(right))
        .map(finding => {
        const key = `${finding.level} ${finding.path}`;
        seen.set(key, (seen.get(key) ?? 0) + 1);
        return { finding, turn: seen.get(key) };
    })
        .sort((left, right) => rank(left.finding) - rank(right.finding) || left.turn - right.turn)
        .map(({ finding }) => finding);
}


/***/ }),

/***/ 8989:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES),
  I: () => (/* binding */ RULE_IDS)
});

// EXTERNAL MODULE: ./src/base/encoding.ts
var encoding = __webpack_require__(2708);
;// CONCATENATED MODULE: ./src/rules/bom.ts

const bom = {
    id: 'bom',
    level: 'off',
    summary: 'A file should not start with a UTF-8 byte-order mark.',
    explanation: `Many tools read the mark as part of the first line. Some Windows tools need it, so the rule is
off until you set its level. Files under \`charset = utf-8-bom\` in \`.editorconfig\` are exempt.`,
    fixes: 'Safe: removes the mark.',
    check({ facts, kind, policy }) {
        if (!facts.hasUtf8Bom || kind === 'binary' || policy.editorconfig.charset?.value === 'utf-8-bom')
            return undefined;
        return {
            line: 1,
            message: 'starts with a UTF-8 byte-order mark, which many tools read as part of the first line',
            policy: policy.editorconfig.charset?.origin ?? policy.origins.rules,
            fix: { safety: 'safe', splice: { start: 0, end: encoding/* UTF8_BOM */.hD.length, text: '' } },
        };
    },
};

// EXTERNAL MODULE: ./src/base/text.ts
var base_text = __webpack_require__(766);
// EXTERNAL MODULE: ./src/scan/languages.ts
var languages = __webpack_require__(7674);
// EXTERNAL MODULE: ./src/scan/names.ts
var names = __webpack_require__(633);
// EXTERNAL MODULE: ./src/base/content.ts
var content = __webpack_require__(4092);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(5997);
// EXTERNAL MODULE: ./src/scan/command.ts
var command = __webpack_require__(9032);
// EXTERNAL MODULE: ./src/scan/endings.ts
var scan_endings = __webpack_require__(1457);
;// CONCATENATED MODULE: ./src/rules/shared.ts
// Questions and edits that several rules have in common.







const ENV = '/usr/bin/env';
const ENDING_NAMES = { lf: 'LF', crlf: 'CRLF', cr: 'CR' };
function decidedBy({ decision }) {
    return decision.origin ?? decision.builtIn;
}
/** "all 48 lines", or "2 of 48 lines". */
function shareOfLines(count, total) {
    if (count < total)
        return `${(0,base_text/* formatNumber */.ZV)(count)} of ${(0,base_text/* counted */.hS)(total, 'line')}`;
    return count === 1 ? 'its only line' : `all ${(0,base_text/* counted */.hS)(count, 'line')}`;
}
/** Mercurial's `only-consistent` leaves a mixed file alone. */
function isSparedAsMixed({ decision, endings }) {
    return decision.opinion?.sparesMixedFiles === true && (0,scan_endings/* isMixed */.Oq)(endings);
}
/** A part of a shebang, as a literal in a message. */
function shown(bytes) {
    return (0,base_text/* code */.aY)((0,base_text/* shorten */.ml)((0,paths/* decodeBytes */.yj)(Buffer.from(bytes, 'latin1')), 100));
}
/** The shebang, unless the file is a template or wide text, whose shebang is not the one that will run. */
function finalShebang({ shebang, isTemplate, kind }) {
    return isTemplate || kind === 'wide' ? undefined : shebang;
}
function rewriteShebang({ textStart, textEnd }, text, safety) {
    return { safety, splice: { start: textStart, end: textEnd, text } };
}
/** What follows the interpreter, with the blank before it. */
function argumentsOf({ text, interpreter, interpreterAt }) {
    return text.slice(interpreterAt + interpreter.length).trimEnd();
}
/** The same command with its interpreter looked up by `env`. Nothing if `env -S` would read it differently. */
function throughEnv(shebang) {
    const { text, usesEnv, interpreterAt, name } = shebang;
    const rest = argumentsOf(shebang);
    if (usesEnv)
        return `${text.slice(0, interpreterAt)}${name}${rest}`;
    if (rest === '')
        return `${ENV} ${name}`;
    return /["'\\$#]/.test(rest) ? undefined : `${ENV} -S ${name}${rest}`;
}
/** What a new shebang should name: `interpreter` for its own language and for no extension, else the extension's. */
function interpreterFor({ extension, policy }) {
    const language = (0,languages/* languageOfExtension */.xf)(extension);
    const configured = policy.settings.interpreter?.replace(/^#! ?/, '').replace(/^(?=\w)/, `${ENV} `);
    if (configured && (extension === '' || (0,languages/* languageOfInterpreter */.IH)((0,command/* parseCommand */.R)(configured).name) === language)) {
        return extension === '' || language ? configured : undefined;
    }
    return language && `${ENV} ${language.extensions[extension]}`;
}
/** A byte-order mark makes way for it. */
function insertShebang({ facts }, interpreter) {
    // The file's own ending keeps a CRLF file from turning mixed; `script-cr` then mends it as a whole.
    const ending = (0,scan_endings/* isMixed */.Oq)(facts.endings) ? 'lf' : ((0,scan_endings/* commonest */.mS)(facts.endings) ?? 'lf');
    return {
        splice: {
            start: 0,
            end: facts.hasUtf8Bom ? encoding/* UTF8_BOM */.hD.length : 0,
            text: `#!${interpreter}${content/* ENDING_TEXT */.mu[ending]}`,
        },
    };
}
/** An interpreter path that only some machines have. */
function isLocalPath(path) {
    return /^(\/(usr\/local|opt|home|Users|root|sw|mnt|cygdrive|snap|nix\/store)\/|~|[A-Za-z]:[\\/])|\/\.?(venvs?|virtualenvs?|envs?|pyenv|(ana|mini)?conda\d?)\//.test(path);
}

;// CONCATENATED MODULE: ./src/rules/executable-not-script.ts




const executableNotScript = {
    id: 'executable-not-script',
    level: 'warning',
    summary: 'An executable file should have a shebang.',
    explanation: `Either the bit came by accident, as it does with files copied from a Windows drive, or the script lacks
its shebang and fails with "exec format error" outside a shell. Native programs, \`.jar\`, \`.exe\`, \`.dll\`, \`.so\`,
batch files, \`.ps1\` and templates are exempt.`,
    fixes: `Safe for types that are never run, such as \`.md\`, \`.json\`, \`.c\` and images: clears the bit. Unsafe for a
script's extension: inserts a shebang. Otherwise none.`,
    check(subject) {
        const { path, mode, facts, extension, isTemplate, kind, policy } = subject;
        if (mode !== 'executable' || (facts.shebangLine && kind !== 'binary') || subject.shebang || isTemplate)
            return undefined;
        if (facts.signature === 'program' || names/* RUN_WITHOUT_SHEBANG */.Gh.has(extension) || /\.so(\.\d+)+$/.test(path))
            return undefined;
        if ((0,names/* isNeverRun */.e9)(path, extension)) {
            const message = 'has the executable bit, though files of its type are never run';
            return { line: 1, message, fix: { safety: 'safe', mode: 'plain' } };
        }
        const message = 'is executable but has no shebang, so Linux cannot run it';
        if (policy.settings.shebang === 'forbidden')
            return { line: 1, message, fix: { safety: 'unsafe', mode: 'plain' } };
        const isSource = (kind === 'script' || kind === 'text') && (0,languages/* languageOfExtension */.xf)(extension);
        const interpreter = isSource ? interpreterFor(subject) : undefined;
        const clear = `clear the bit with ${(0,base_text/* code */.aY)(`chmod -x ${(0,base_text/* pathArgument */.dO)(path)}`)}`;
        return {
            line: 1,
            message,
            remedy: kind === 'binary' ? clear : `add a shebang, or ${clear}`,
            fix: interpreter ? { safety: 'unsafe', ...insertShebang(subject, interpreter) } : undefined,
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/filename-cr.ts

const filenameCr = {
    id: 'filename-cr',
    level: 'error',
    summary: 'A path should not hold a CR or an LF.',
    explanation: `Such a name is usually made by a script with CRLF endings. Windows cannot check it out, and tools
that read names by line trip over it. The rule applies to every kind of file, skipped ones too.`,
    fixes: 'None: only you know the right name.',
    checkName({ path }) {
        if (!path.includes('\r') && !path.includes('\n'))
            return undefined;
        const rename = `git mv ${(0,base_text/* pathArgument */.dO)(path)} ${(0,base_text/* pathArgument */.dO)(path.replace(/[\r\n]/g, '') || 'unnamed')}`;
        const message = `has ${path.includes('\r') ? 'a CR' : 'an LF'} in its name, so Windows cannot check it out`;
        return [{ line: 1, message, remedy: `rename it: ${(0,base_text/* code */.aY)(rename)}`, breaks: true }];
    },
};

// EXTERNAL MODULE: ./src/policy/path-policy.ts
var path_policy = __webpack_require__(6966);
;// CONCATENATED MODULE: ./src/rules/final-newline.ts


const finalNewline = {
    id: 'final-newline',
    level: 'error',
    summary: 'The last line should have an ending, where the policy asks for one.',
    explanation: `Without it, the next added line shows as a change to two, and tools that read by line can drop
the last one. It is asked for by \`final-newline: true\`, by \`insert_final_newline = true\` in
\`.editorconfig\`, or by \`fix-trailing-newline\` in \`.hgeol\`. Files that want \`ignore\` are exempt.`,
    fixes: "Safe: adds the file's own ending. Unsafe after a stray CR, which would become part of that ending.",
    check({ endings, facts, stored, policy, shebang, isShell }) {
        if (!endings.isOpen || !stored)
            return undefined;
        const origin = (0,path_policy/* finalNewlineOrigin */.jM)(policy);
        const isOnlyMark = facts.hasUtf8Bom && facts.size === 3;
        if (!origin || isOnlyMark)
            return undefined;
        const ending = (0,scan_endings/* commonest */.mS)(facts.endings) ?? (shebang ? 'lf' : stored);
        return {
            line: (0,scan_endings/* endingCount */.fp)(endings) + 1,
            message: 'has no ending on its last line, so the next added line will show as a change to this one',
            policy: origin,
            fix: { safety: endings.trailingCrs > 0 && !isShell ? 'unsafe' : 'safe', append: ending },
        };
    },
};

// EXTERNAL MODULE: ./src/edit/endings.ts
var edit_endings = __webpack_require__(1560);
;// CONCATENATED MODULE: ./src/rules/line-ending.ts



const lineEnding = {
    id: 'line-ending',
    level: 'error',
    summary: 'Every line should have the ending that the policy asks git to store.',
    explanation: `Wrong or mixed endings turn a later one-line change into a whole-file diff, and hide
history from blame. Where git normalises a path, the blob must be LF whatever the checkout holds. A file
with CRs and no LF has CR endings, and \`\\r\\r\\n\` counts as one faulty ending.`,
    fixes: `Safe: converts the endings and adds no final newline. Unsafe for a mixed file under \`.hgeol\`'s
\`only-consistent\`.`,
    check(subject) {
        const { stored, endings, shebang, kind, isNormalised, policy, wanted } = subject;
        if (!stored)
            return undefined;
        const lfOnLine = kind === 'script' && stored !== 'lf' ? shebang?.line : undefined;
        const wrong = wrongEndings(subject, stored, lfOnLine);
        if (wrong.length === 0)
            return undefined;
        const { count, line } = (0,scan_endings/* sum */.cz)(...wrong.map(([, tally]) => tally));
        const found = `${wrong.map(([name]) => name).join(' or ')} on ${shareOfLines(count, (0,scan_endings/* endingCount */.fp)(endings))}`;
        const isGitsRule = isNormalised && wanted !== stored;
        return {
            line,
            count,
            message: `has ${found} where ${isGitsRule ? 'git must store' : 'it should have'} ${ENDING_NAMES[stored]}, ${consequence(subject)}`,
            label: `should end in ${ENDING_NAMES[stored]}`,
            policy: isGitsRule ? policy.attributes.text?.origin : decidedBy(subject),
            breaks: kind === 'batch' && !isNormalised,
            fix: {
                safety: isSparedAsMixed(subject) ? 'unsafe' : 'safe',
                endings: { ...(0,edit_endings/* convertTo */.b)(stored, endings.cr.count > 0), lfOnLine },
                store: stored,
            },
        };
    },
};
function wrongEndings({ endings }, stored, lfOnLine) {
    const { crlf, doubled, cr, secondLfLine } = endings;
    const lf = endings.lf.line === lfOnLine ? { count: endings.lf.count - 1, line: secondLfLine } : endings.lf;
    const tallies = [
        ['CRLF', crlf],
        ['LF', lf],
        ['CR CR LF', doubled],
        ['CR', cr],
    ];
    return tallies.filter(([name, { count }]) => count > 0 && name !== ENDING_NAMES[stored]);
}
function consequence({ kind, endings, isNormalised, decision }) {
    if (isNormalised && endings.cr.count === 0)
        return 'so git will show changes that nobody made';
    if (kind === 'batch')
        return 'so cmd.exe can miss its labels';
    if (endings.cr.count > 0)
        return 'so most tools see a single line';
    if ((0,scan_endings/* isMixed */.Oq)(endings))
        return 'so the next save may change lines that nobody edited';
    return decision.value === 'keep' ? 'so blame loses every line' : 'which invites a whole-file diff';
}

// EXTERNAL MODULE: ./src/policy/attribute-advice.ts
var attribute_advice = __webpack_require__(4351);
// EXTERNAL MODULE: ./src/policy/clauses.ts
var clauses = __webpack_require__(9060);
// EXTERNAL MODULE: ./src/policy/policy-file.ts
var policy_file = __webpack_require__(5301);
;// CONCATENATED MODULE: ./src/rules/policy-conflict.ts







const LINES_SHOWN = 5;
const policyConflict = {
    id: 'policy-conflict',
    level: 'warning',
    summary: 'An attribute should not work against a file that it reaches.',
    explanation: `Git obeys \`.gitattributes\` alone, so no change to the file can mend these: an \`eol=\` against what
the file wants, or against a pattern of the same rank in another policy file; \`eol=crlf\` on a shell script or an
executable script; and plain \`text\` on a binary, on UTF-16, or on CRs that are data. The finding is on the
attribute's line, and gives the line to add below it.`,
    fixes: 'None: which side is right is for you to say.',
    check(subject) {
        const { text } = subject.policy.attributes;
        if (!text || text.value === 'off' || !subject.isInGit)
            return undefined;
        const conflict = corruption(subject) ?? wrongEnding(subject) ?? disagreement(subject);
        if (!conflict)
            return undefined;
        const { origin, harm, cure, against } = conflict;
        const path = origin.file.endsWith(policy_file/* ATTRIBUTES */.iw)
            ? subject.path.slice((0,paths/* folderOf */.yS)(origin.file).length)
            : subject.path;
        const isByType = subject.kind !== 'wide' &&
            subject.kind !== 'payload' &&
            subject.decision.by !== 'override' &&
            (subject.kind !== 'script' || subject.isShell);
        return {
            path: origin.file,
            line: origin.line,
            message: `has ${(0,base_text/* code */.aY)(origin.text)}, which ${harm}`,
            policy: against,
            remedy: (0,base_text/* code */.aY)(`${isByType ? (0,attribute_advice/* patternForType */.U)(path) : (0,attribute_advice/* patternForPath */.Z)(path)} ${cure}`),
        };
    },
    group: { key: ({ path, line }) => `${line} ${path}`, merge },
};
function named({ path }) {
    return (0,base_text/* code */.aY)(path);
}
/** Plain `text` converts whatever it is given. */
function corruption(subject) {
    const { kind, facts, wanted, isShell, policy, hasOnlyCheckoutCrs } = subject;
    const { text, eol } = policy.attributes;
    if (text?.value !== 'on')
        return undefined;
    const { origin } = text;
    if (kind === 'binary' || kind === 'payload' || kind === 'wide') {
        if (!facts.hasCr && !(facts.hasLf && eol?.value !== 'lf'))
            return undefined;
        const harm = `lets git corrupt ${named(subject)}, ${kind === 'wide' ? 'which is not 8-bit text' : 'a binary file'}`;
        return { origin, harm, cure: kind === 'binary' ? 'binary' : '-text' };
    }
    if (wanted || isShell || hasOnlyCheckoutCrs || !(0,scan_endings/* hasCrlf */.ae)(facts.endings))
        return undefined;
    return {
        origin,
        harm: `makes git strip the CRs that ${named(subject)} needs`,
        cure: '-text',
        against: decidedBy(subject),
    };
}
function wrongEnding(subject) {
    const { kind, wanted, isShell, shebang, mode, policy } = subject;
    const { eol } = policy.attributes;
    if (!eol || kind === 'wide')
        return undefined;
    const { origin, value } = eol;
    if (value === 'crlf' && kind === 'script' && (isShell || (shebang && mode === 'executable'))) {
        return {
            origin,
            harm: `checks ${named(subject)} out with CRLF, so that it cannot run`,
            cure: 'text eol=lf',
        };
    }
    if (!wanted || wanted === value)
        return undefined;
    return {
        origin,
        harm: `checks ${named(subject)} out with ${ENDING_NAMES[value]}, though it wants ${ENDING_NAMES[wanted]}`,
        cure: wanted === 'cr' ? '-text' : `text eol=${wanted}`,
        against: decidedBy(subject),
    };
}
function disagreement(subject) {
    const { decision, policy } = subject;
    const [own, ...others] = policy.opinions;
    if (own?.format !== 'gitattributes' || (decision.opinion !== own && decision.by !== 'setting'))
        return undefined;
    const other = others.find(({ value, origin, isNative }) => origin.isCatchAll === own.origin.isCatchAll && value !== own.value && value !== 'ignore' && !isNative);
    if (!other)
        return undefined;
    return {
        origin: own.origin,
        harm: `disagrees with ${(0,base_text/* code */.aY)((0,clauses/* placeOf */.$t)(other.origin))} about ${named(subject)}, so editors and git undo each other's work`,
        cure: other.value === 'cr' ? '-text' : `text eol=${other.value}`,
        against: other.origin,
    };
}
function merge(reports) {
    const first = reports[0];
    const lines = [...new Set(reports.map(({ remedy }) => remedy))];
    const more = lines.length > LINES_SHOWN ? ` and ${(0,base_text/* counted */.hS)(lines.length - LINES_SHOWN, 'more line')}` : '';
    const others = reports.length > 1 ? `; it works against ${(0,base_text/* counted */.hS)(reports.length - 1, 'other file')} too` : '';
    return {
        ...first,
        count: reports.length,
        message: `${first.message}${others}`,
        remedy: `add below it: ${lines.slice(0, LINES_SHOWN).join(', ')}${more}`,
    };
}

;// CONCATENATED MODULE: ./src/rules/policy-syntax.ts
const policySyntax = {
    id: 'policy-syntax',
    level: 'warning',
    summary: 'A policy line should do what its author meant.',
    explanation: `Git, editors and Mercurial pass over what they do not understand: an unknown value, braces or \`!\` in a
\`.gitattributes\` pattern, a blank inside \`.editorconfig\` braces, a \`.gitattributes\` saved as UTF-16. The rule
reports each such line when its file is among those checked. Where the meaning is plain and eolint follows it, but
other tools may not, the finding is only a notice.`,
    fixes: 'None.',
    checkName({ problems }) {
        const worstFirst = problems?.toSorted((left, right) => Number(right.isReadAsMeant !== true) - Number(left.isReadAsMeant !== true));
        if (!worstFirst)
            return undefined;
        const onePerLine = new Map(worstFirst.reverse().map(problem => [problem.line, problem]));
        return Array.from(onePerLine.values(), ({ line, message, remedy, isReadAsMeant }) => ({
            line,
            message,
            remedy,
            isMinor: isReadAsMeant,
        }));
    },
};

;// CONCATENATED MODULE: ./src/rules/script-cr.ts





const scriptCr = {
    id: 'script-cr',
    level: 'error',
    summary: 'A shebang, and every line of a shell script, should end in LF alone.',
    explanation: `Linux takes the CR for part of the interpreter's name (\`/bin/bash^M: bad interpreter\`), and a shell
takes it for part of each command (\`$'\\r': command not found\`, \`syntax error near unexpected token\`). The rule
applies whatever the policy says, and replaces \`line-ending\` for that file. On disk it also reports CRs that
git added on checkout, and names the setting that did it.`,
    fixes: `Safe: converts the file to LF. A script in another language that wants CRLF or \`ignore\` gets LF on its
shebang alone. Unsafe in a mixed shell script with a here-document, whose CRs may be meant. None for a script
with a binary payload.`,
    check(subject) {
        const { kind, shebang, isShell, mode, facts } = subject;
        if (kind !== 'script' && kind !== 'payload')
            return undefined;
        // A file that is run where it lies is judged by its bytes on disk, even if git would mend them.
        const endings = isShell || mode === 'executable' ? facts.endings : subject.endings;
        const crs = crEndings(endings, isShell);
        const isKept = (line) => kind === 'payload' || (crs.count > 0 && crs.line <= line);
        const isInShebang = shebang !== undefined && shebang.ending.includes('\r') && isKept(shebang.line);
        if (!isInShebang && !(isShell && crs.count > 0))
            return undefined;
        const fix = fixOf(subject, endings);
        return {
            line: isInShebang ? 1 : crs.line,
            count: fix?.splice ? 1 : Math.max(crs.count, 1),
            ...wording(subject, isInShebang, crs.count, endings),
            policy: isShell ? 'shell scripts always use LF' : 'a shebang always ends in LF',
            replaces: ['line-ending'],
            breaks: true,
            fix,
        };
    },
};
function crEndings({ crlf, doubled, cr, trailingCrs, ...rest }, isShell) {
    const line = rest.lf.count + crlf.count + doubled.count + 1;
    return (0,scan_endings/* sum */.cz)(crlf, doubled, cr, { count: isShell && trailingCrs > 0 ? 1 : 0, line });
}
function fixOf(subject, endings) {
    const { kind, shebang, isShell, stored, wanted, facts } = subject;
    if (kind === 'payload')
        return undefined;
    const isCrOnly = endings.cr.count > 0;
    const isGitsCrlf = wanted === 'crlf' && !(0,scan_endings/* hasCrlf */.ae)(subject.endings) && !isCrOnly;
    if (shebang && !isShell && (stored !== 'lf' || isGitsCrlf)) {
        if (isCrOnly && stored)
            return { safety: 'safe', endings: { ...(0,edit_endings/* convertTo */.b)(stored, true), lfOnLine: shebang.line } };
        const end = shebang.textEnd + shebang.ending.length;
        return { safety: 'safe', splice: { start: shebang.textEnd, end, text: '\n' } };
    }
    const mayBeMeant = isShell && facts.hasHereDocument && (0,scan_endings/* isMixed */.Oq)(endings);
    return {
        safety: mayBeMeant || isSparedAsMixed(subject) ? 'unsafe' : 'safe',
        endings: { ...(0,edit_endings/* convertTo */.b)('lf', isCrOnly), dropTrailingCrs: isShell && !isCrOnly },
        store: 'lf',
    };
}
function wording(subject, isInShebang, count, endings) {
    const { shebang, checkoutCause, hasOnlyCheckoutCrs, path, isShell, kind, facts } = subject;
    const name = endings.cr.count > 0 ? 'CR' : 'CRLF';
    const lines = shareOfLines(count, (0,scan_endings/* endingCount */.fp)(endings) + (endings.trailingCrs > 0 ? 1 : 0));
    // Perl and others get the CR as part of an argument, and may put up with it.
    const verb = shebang?.argument && !shebang.usesEnv && !isShell ? 'may not run' : 'cannot run';
    const message = isInShebang
        ? `${verb}: its shebang ends in ${name}${count > 1 ? `, like ${lines}` : ''}`
        : `will not run as written: it has ${name} on ${lines}, and a shell takes the CR for part of the command`;
    const label = !isInShebang
        ? 'the shell reads this as part of the last word'
        : shebang.text.endsWith(shebang.interpreter)
            ? `Linux looks for a program named ${shown(`${shebang.interpreter}\r`)}`
            : 'Linux passes this on as part of the argument';
    if (kind === 'payload')
        return { message, label, remedy: 'build the file again with an LF after its shebang' };
    if (hasOnlyCheckoutCrs && checkoutCause) {
        const pin = `${isShell ? (0,attribute_advice/* patternForType */.U)(path) : (0,attribute_advice/* patternForPath */.Z)(path)} text eol=lf`;
        return {
            message: `${message}. Git adds the CRs on checkout, because of ${checkoutCause}`,
            label,
            remedy: `to end it for good, add ${(0,base_text/* code */.aY)(pin)} to .gitattributes`,
        };
    }
    const mayBeMeant = isShell && facts.hasHereDocument && (0,scan_endings/* isMixed */.Oq)(endings);
    return {
        message,
        label,
        remedy: mayBeMeant ? 'check first that its here-documents do not need their CRs' : undefined,
    };
}

;// CONCATENATED MODULE: ./src/rules/script-not-executable.ts


const scriptNotExecutable = {
    id: 'script-not-executable',
    level: 'warning',
    summary: 'A script with a shebang should have its executable bit set.',
    explanation: `Without the bit, running it gives "Permission denied". The bit is easily lost on Windows, where git
cannot see it. Exempt are shebangs without an absolute interpreter, templates, documents, TypeScript sources and the
\`bin\` targets of a \`package.json\`, which get the bit when they are built or installed. So are a shell's start-up and
completion files, which are sourced.`,
    fixes: 'Safe: sets the bit.',
    check(subject) {
        const { path, mode, extension, policy, isShell } = subject;
        if (mode !== 'plain' || !finalShebang(subject)?.program.startsWith('/'))
            return undefined;
        if (policy.bin || names/* DOCUMENT_EXTENSIONS */.tB.has(extension) || names/* TYPESCRIPT_EXTENSIONS */.vX.has(extension))
            return undefined;
        if (isShell && (0,names/* isSourced */.aA)(path))
            return undefined;
        return {
            line: 1,
            message: 'has a shebang but no executable bit, so running it gives "Permission denied"',
            breaks: true,
            fix: { safety: 'safe', mode: 'executable' },
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/script-unpinned.ts


const script_unpinned_LINES_SHOWN = 8;
const scriptUnpinned = {
    id: 'script-unpinned',
    level: 'notice',
    summary: 'A script should have an `eol` attribute, so that no checkout gives it CRLF.',
    explanation: `Git for Windows sets \`core.autocrlf\`, which checks an LF script out with CRLF. It then fails in
Docker and WSL, though the commit is right. An \`eol\` attribute or \`-text\` prevents that. The rule reports once
per run, on the first such script, with the lines to add.`,
    fixes: "Unsafe: adds the lines to the root's `.gitattributes`.",
    check(subject) {
        const { kind, isInGit, isTemplate, path, policy } = subject;
        const { eol, text } = policy.attributes;
        if (kind !== 'script' || !isInGit || isTemplate || eol || text?.value === 'off')
            return undefined;
        return { path, line: 1, message: '', fix: { safety: 'unsafe', attributeLines: [pinFor(subject)] } };
    },
    group: { key: () => '', merge: script_unpinned_merge },
};
function pinFor({ path, isShell, wanted, policy }) {
    if (wanted !== 'lf')
        return `${(0,attribute_advice/* patternForPath */.Z)(path)} -text`;
    // A wildcard would undo earlier exemptions, and with plain `text` it would corrupt a script's payload.
    const pattern = isShell && !policy.hasExemptions && /\.\w*sh$/i.test(path) ? (0,attribute_advice/* patternForType */.U)(path) : (0,attribute_advice/* patternForPath */.Z)(path);
    return `${pattern} ${pattern.startsWith('*') ? 'text=auto' : 'text'} eol=lf`;
}
function script_unpinned_merge(reports) {
    const all = [...new Set(reports.flatMap(({ fix }) => fix?.attributeLines ?? []))];
    const lines = [...all.filter(line => line.startsWith('*')), ...all.filter(line => !line.startsWith('*'))];
    const more = lines.length > script_unpinned_LINES_SHOWN ? ` and ${(0,base_text/* formatNumber */.ZV)(lines.length - script_unpinned_LINES_SHOWN)} more` : '';
    const others = reports.length > 1 ? `, like ${(0,base_text/* counted */.hS)(reports.length - 1, 'other script')}` : '';
    return {
        path: reports[0].path,
        line: 1,
        count: reports.length,
        message: `has no \`eol\` attribute${others}, so a checkout on Windows gets CRLF and fails in Docker or WSL`,
        remedy: `add to .gitattributes: ${lines.slice(0, script_unpinned_LINES_SHOWN).map(base_text/* code */.aY).join(', ')}${more}`,
        fix: { safety: 'unsafe', attributeLines: lines },
    };
}

;// CONCATENATED MODULE: ./src/rules/shebang-forbidden.ts

const shebangForbidden = {
    id: 'shebang-forbidden',
    level: 'error',
    summary: 'A file should have no shebang where the configuration forbids one.',
    explanation: `Under \`shebang: forbidden\`, a shebang suggests that a module or a sourced file can be run. Set it in
an override for the folders that hold such files.`,
    fixes: 'Safe: removes the line and clears the executable bit.',
    check(subject) {
        const shebang = finalShebang(subject);
        const { policy, endings, stored } = subject;
        if (!shebang || policy.settings.shebang !== 'forbidden')
            return undefined;
        const splice = { start: shebang.above.length, end: shebang.textEnd + shebang.ending.length, text: '' };
        const aboutTheLine = ['malformed', 'unrunnable', 'unportable', 'interpreter', 'mismatch'].map(name => `shebang-${name}`);
        const hasTheOnlyCr = shebang.ending === '\r\n' && endings.crlf.count + endings.doubled.count === 1 && stored === 'lf';
        return {
            line: 1,
            message: 'has a shebang, which suggests that it is meant to be run',
            policy: policy.origins.shebang,
            remedy: subject.kind === 'payload' ? 'build the file again without it' : undefined,
            replaces: [
                ...aboutTheLine,
                'script-not-executable',
                ...(hasTheOnlyCr ? ['script-cr', 'line-ending'] : []),
            ],
            fix: { safety: 'safe', splice, mode: 'plain' },
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/shebang-interpreter.ts


const shebangInterpreter = {
    id: 'shebang-interpreter',
    level: 'error',
    summary: 'A shebang should name an interpreter that the configuration allows, in the style that it asks for.',
    explanation: `The rule is silent until you set \`allowed-interpreters\`, \`replace-interpreters\` or
\`shebang-style\`. The interpreter is found behind \`env\`, its options and its assignments, and is compared by its
exact name or its whole path. \`/bin/sh\` suits every style.`,
    fixes: 'Safe for a replacement, and for the `env` style when there are no arguments; with arguments it is unsafe.',
    check(subject) {
        const shebang = finalShebang(subject);
        if (!shebang?.name)
            return undefined;
        const { policy } = subject;
        return replaced(shebang, policy) ?? disallowed(shebang, policy) ?? wrongStyle(shebang, policy);
    },
};
function replaced(shebang, { settings, origins }) {
    const { text, interpreter, interpreterAt, name } = shebang;
    const replacements = settings['replace-interpreters'] ?? {};
    const old = [interpreter, name].find(key => Object.hasOwn(replacements, key));
    if (old === undefined)
        return undefined;
    const next = replacements[old];
    const start = next.includes('/') ? interpreterAt : interpreterAt + interpreter.lastIndexOf(name);
    const end = next.includes('/') ? interpreterAt + interpreter.length : start + name.length;
    const mended = `${text.slice(0, start)}${next}${text.slice(end)}`;
    if (mended === text)
        return undefined;
    return {
        line: 1,
        message: `is run by ${shown(old)}, which this project replaces with ${(0,base_text/* code */.aY)(next)}`,
        policy: origins['replace-interpreters'],
        fix: rewriteShebang(shebang, mended, 'safe'),
    };
}
function disallowed({ name, interpreter }, { settings, origins }) {
    const allowed = settings['allowed-interpreters'];
    if (!allowed?.length || allowed.includes(name) || allowed.includes(interpreter))
        return undefined;
    return {
        line: 1,
        message: `is run by ${shown(name)}, which is not an allowed interpreter`,
        policy: origins['allowed-interpreters'],
        remedy: `use ${(0,base_text/* listed */.KE)(allowed.map(base_text/* code */.aY), 'or')}`,
    };
}
function wrongStyle(shebang, { settings, origins }) {
    const { program, usesEnv, argument, name } = shebang;
    const style = settings['shebang-style'];
    const common = { line: 1, policy: origins['shebang-style'] };
    if (style === 'absolute' && usesEnv) {
        const message = 'finds its interpreter through `env`, where this project names an absolute path';
        return { ...common, message, remedy: `write the full path of ${shown(name)}` };
    }
    if (style !== 'env' || usesEnv || program === '/bin/sh' || !program.startsWith('/'))
        return undefined;
    const mended = throughEnv(shebang);
    return {
        ...common,
        message: `names the path ${shown(program)}, where this project goes through \`env\``,
        remedy: `write ${shown(`#!${mended ?? `${ENV} ${name}`}`)}`,
        replaces: ['shebang-unportable'],
        fix: mended ? rewriteShebang(shebang, mended, argument ? 'unsafe' : 'safe') : undefined,
    };
}

;// CONCATENATED MODULE: ./src/rules/shebang-malformed.ts



const shebangMalformed = {
    id: 'shebang-malformed',
    level: 'error',
    summary: 'A shebang should be the first two bytes of its file: `#!`.',
    explanation: `Otherwise the kernel answers "exec format error". A shell hides that by running the file itself, so
the fault often shows first in Docker or systemd. A byte-order mark or UTF-16 counts in any file. Blanks before
it, \`!#/\`, \`# !/\`, \`#/bin/…\` and \`!/bin/…\` count in an executable or a file with a script's extension. A
shebang below the opening comments counts in an executable.`,
    fixes: 'Safe. Moving it above comments is unsafe, and UTF-16 has none.',
    check({ shebang, facts }) {
        if (!shebang || shebang.flaws.length === 0)
            return undefined;
        const causes = {
            bom: 'a byte-order mark comes before it',
            blanks: `${shebang.line > 1 ? 'a blank line comes' : 'blanks come'} before it`,
            marker: `it starts with ${shown(shebang.marker)} in place of \`#!\``,
            'below-comments': `it is on line ${shebang.line}, below comments`,
            wide: `the file is ${facts.wide && (0,encoding/* encodingName */.xZ)(facts.wide)}`,
        };
        return {
            line: 1,
            message: `has a shebang that Linux does not see: ${(0,base_text/* listed */.KE)(shebang.flaws.map(flaw => causes[flaw]), 'and')}`,
            breaks: true,
            replaces: ['bom'],
            ...(facts.wide ? { remedy: 'save the file as UTF-8 without a byte-order mark' } : { fix: shebang_malformed_fixOf(shebang) }),
        };
    },
};
function shebang_malformed_fixOf({ flaws, text, ending, textStart, textEnd, above }) {
    if (!flaws.includes('below-comments'))
        return { safety: 'safe', splice: { start: 0, end: textStart, text: '#!' } };
    const comments = above.slice(flaws.includes('bom') ? encoding/* UTF8_BOM */.hD.length : 0).replace(/(?<=[\r\n])[ \t]+$/, '');
    return {
        safety: 'unsafe',
        splice: { start: 0, end: textEnd + ending.length, text: `#!${text}${ending || '\n'}${comments}` },
    };
}

;// CONCATENATED MODULE: ./src/rules/shebang-mismatch.ts


const shebangMismatch = {
    id: 'shebang-mismatch',
    level: 'off',
    summary: "A shebang should fit the file's extension.",
    explanation: `A \`.py\` file run by \`ruby\` misleads readers, editors and linters. Only pairs in which eolint
knows both the extension and the interpreter are reported. Some scripts start in a shell on purpose and hand over
to another language, so the rule is off until you set its level.`,
    fixes: 'None: either the name or the shebang may be the wrong one.',
    check(subject) {
        const shebang = finalShebang(subject);
        if (!shebang)
            return undefined;
        const [byName, byShebang] = [(0,languages/* languageOfExtension */.xf)(subject.extension), (0,languages/* languageOfInterpreter */.IH)(shebang.name)];
        if (!byName || !byShebang || byName === byShebang)
            return undefined;
        return {
            line: 1,
            message: `is named as a ${byName.name} script but is run by ${shown(shebang.name)}`,
            remedy: 'change the shebang or the extension',
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/shebang-required.ts




const shebangRequired = {
    id: 'shebang-required',
    level: 'error',
    summary: 'A script should have a shebang where the configuration or a `package.json` calls for one.',
    explanation: `Under \`shebang: required\` it applies to files with a script's extension or none, but not to dotfiles
or to names such as \`Makefile\` and \`LICENSE\`. It always applies to a JavaScript file that a \`package.json\` names
in \`bin\`, which a shell would otherwise try to run as its own code.`,
    fixes: `Safe when the interpreter is known: \`interpreter\` for its own language and for no extension, else the
extension's. Sets the executable bit too under \`shebang: required\`. Unsafe if it would push an encoding comment
off line 2.`,
    check(subject) {
        const { path, kind, shebang, extension, isTemplate, policy, facts } = subject;
        const isRequired = policy.settings.shebang === 'required';
        if ((!isRequired && !policy.bin) || shebang || isTemplate || (kind !== 'script' && kind !== 'text'))
            return undefined;
        const language = (0,languages/* languageOfExtension */.xf)(extension);
        const couldBeScript = extension ? language : !(0,paths/* nameOf */.Vb)(path).startsWith('.') && !(0,names/* isNeverRun */.e9)(path, extension);
        const isBin = policy.bin && language?.name === 'JavaScript' && policy.settings.shebang !== 'forbidden';
        if (!(isRequired && couldBeScript) && !isBin)
            return undefined;
        const interpreter = interpreterFor(subject);
        const mode = isRequired ? 'executable' : undefined;
        return {
            line: 1,
            message: isRequired
                ? 'has no shebang, so nothing says which interpreter runs it'
                : 'is a command of its package but has no shebang, so a shell will try to run it as its own code',
            policy: isRequired ? policy.origins.shebang : policy.bin,
            replaces: ['executable-not-script', ...(interpreter ? ['bom'] : [])],
            breaks: !isRequired,
            ...(interpreter
                ? {
                    fix: {
                        safety: facts.hasCodingOnLine2 ? 'unsafe' : 'safe',
                        ...insertShebang(subject, interpreter),
                        mode,
                    },
                }
                : { remedy: 'add a shebang, or set `interpreter` in .eolint.yml to have one added' }),
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/shebang-unportable.ts

const shebangUnportable = {
    id: 'shebang-unportable',
    level: 'warning',
    summary: 'A shebang should not name a path that only some machines have.',
    explanation: `\`/bin/env\`, \`/usr/local/…\`, \`/opt/…\`, a home folder, a virtualenv or a drive letter works for
its author and fails elsewhere with "bad interpreter". \`/usr/bin/env NAME\` finds the program on any machine.`,
    fixes: 'Safe for `/bin/env`. Unsafe for the others, since `env` may find another version of the program.',
    check(subject) {
        const shebang = finalShebang(subject);
        if (!shebang)
            return undefined;
        const { program, interpreter, usesEnv, text } = shebang;
        const isEnvMisplaced = program === '/bin/env' || (usesEnv && isLocalPath(program));
        if (!isEnvMisplaced && !isLocalPath(interpreter))
            return undefined;
        // In an executable, `shebang-unrunnable` reports a relative path.
        if (subject.mode === 'executable' && !/^(\/|[A-Za-z]:)/.test(program))
            return undefined;
        const isCutAtBlank = /^[A-Za-z]:/.test(program) && /[\\/]/.test(shebang.argument);
        const mended = isEnvMisplaced
            ? text.replace(program, ENV)
            : isCutAtBlank
                ? undefined
                : throughEnv(shebang);
        return {
            line: 1,
            message: `names ${shown(isEnvMisplaced ? program : interpreter)} in its shebang, which only some machines have`,
            remedy: `write ${shown(`#!${mended ?? `${ENV} NAME`}`)}`,
            fix: mended ? rewriteShebang(shebang, mended, program === '/bin/env' ? 'safe' : 'unsafe') : undefined,
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/shebang-unrunnable.ts

const LONGEST_LINE = 255;
const DRIVE_LETTER = /^[A-Za-z]:[\\/]/;
const SPLITS_ITS_OWN = /^(perl|j?ruby)[\d.]*$/;
// One option and its value, which these read from a single argument.
const OPTION_WITH_VALUE = /^(python[\d.]* -[A-Za-z]*[WX]|php[\d.]* -d) \S+$/;
const shebangUnrunnable = {
    id: 'shebang-unrunnable',
    level: 'error',
    summary: 'A shebang should be one that Linux can run.',
    explanation: `Linux takes the first word for a path, as it stands, and passes all the rest as one argument. So
\`#!/usr/bin/env bash -e\` and \`#!/bin/bash -eo pipefail\` fail, though macOS runs them; Perl and Ruby split their
own. Also reported: quotes, a trailing slash, a no-break space, a line over 255 bytes, \`/usr/env\`, \`env\` with no
program, and in an executable an empty or relative interpreter.`,
    fixes: 'Unsafe where the intent is plain: adds `env -S`, or hands a relative name to `env`. Otherwise none.',
    check(subject) {
        const shebang = finalShebang(subject);
        if (!shebang || DRIVE_LETTER.test(shebang.program))
            return undefined;
        const isRelative = !/^["']?(\xc2?\xa0)*\//.test(shebang.program);
        if (isRelative && subject.mode !== 'executable')
            return undefined;
        const fault = isRelative ? relativeFault(shebang) : (pathFault(shebang) ?? argumentFault(shebang));
        if (!fault)
            return undefined;
        const [cause, cure] = fault;
        return {
            line: 1,
            message: `cannot run on Linux: ${cause}`,
            breaks: true,
            ...(typeof cure === 'string'
                ? { remedy: cure }
                : { remedy: `write ${shown(`#!${cure.text}`)}`, fix: rewriteShebang(shebang, cure.text, 'unsafe') }),
        };
    },
};
function relativeFault(shebang) {
    const { program, text } = shebang;
    const byHand = `name one, as in ${shown(`#!${ENV} bash`)}`;
    if (program === '')
        return ['its shebang names no interpreter', byHand];
    const cause = `its interpreter ${shown(program)} is not an absolute path`;
    if (/^(usr\/)?bin\/[\w.+-]+$/.test(program))
        return [cause, { text: `/${text.trimStart()}` }];
    if (program === 'env')
        return [cause, { text: `/usr/bin/${text.trimStart()}` }];
    const mended = /^[\w.+-]+$/.test(program) ? throughEnv(shebang) : undefined;
    return [cause, mended ? { text: mended } : byHand];
}
function pathFault({ text, program, interpreter, usesEnv, isSplit }) {
    if (text.length + 2 > LONGEST_LINE)
        return [`its shebang is longer than ${LONGEST_LINE} bytes`, 'shorten the line'];
    if (/\xc2\xa0|(?<![\x80-\xff])\xa0/.test(text))
        return ['its shebang holds a no-break space', 'type an ordinary space'];
    const quoted = [program, isSplit ? '' : interpreter].find(word => /^["']/.test(word));
    if (quoted)
        return [`the quotes in ${shown(quoted)} count as part of the name`, 'remove the quotes'];
    if (/\/$/.test(program) || /\/$/.test(interpreter))
        return ['its interpreter ends in a slash', 'remove the slash'];
    if (usesEnv && /^\/(usr\/|user\/bin\/|bin\/usr\/)?env$/.test(program))
        return [`there is no ${shown(program)}`, `write ${shown(ENV)}`];
    if (usesEnv && interpreter === '')
        return ['its shebang gives `env` no program', `name one, as in ${shown(`#!${ENV} bash`)}`];
    return undefined;
}
function argumentFault({ program, argument, usesEnv, isSplit, name }) {
    if (isSplit || !/[ \t]/.test(argument))
        return undefined;
    if (!usesEnv && (SPLITS_ITS_OWN.test(name) || OPTION_WITH_VALUE.test(`${name} ${argument}`)))
        return undefined;
    const cause = `${shown(usesEnv ? 'env' : name)} gets ${shown(argument)} as one word`;
    if (/["'\\$#]/.test(argument))
        return [cause, 'leave one argument at most, and move the rest into the script'];
    return [cause, { text: usesEnv ? `${program} -S ${argument}` : `${ENV} -S ${program} ${argument}` }];
}

;// CONCATENATED MODULE: ./src/rules/stray-cr.ts


const strayCr = {
    id: 'stray-cr',
    level: 'warning',
    summary: 'A CR should not stand in the middle of a line.',
    explanation: `Editors disagree on whether a lone CR ends a line, and under \`text=auto\` one is enough for git
to take the file for binary and stop normalising it. It can be meant, as in a Vim mapping, so eolint keeps it
until you say what it should become. Only files that have LFs, and whose endings are judged, are reported.`,
    fixes: 'None by default. Safe once the `stray-cr` setting is `delete` or `newline`.',
    check({ endings, stored, isShell, policy, facts }) {
        // In a shell script, `script-cr` takes the CRs that close the file.
        const count = endings.stray.count - (isShell ? endings.trailingCrs : 0);
        if (!stored || count === 0)
            return undefined;
        const handling = policy.settings['stray-cr'] ?? 'report';
        const loneCr = handling === 'delete' ? handling : (0,scan_endings/* commonest */.mS)(facts.endings);
        return {
            line: endings.stray.line,
            count,
            message: `has ${(0,base_text/* counted */.hS)(count, 'CR that ends', 'CRs that end')} no line, which some tools show as a line break and others hide`,
            label: 'a CR with no LF after it',
            policy: policy.origins['stray-cr'],
            ...(handling === 'report'
                ? {
                    remedy: 'remove it, or set `stray-cr: delete` or `stray-cr: newline` in .eolint.yml to have it fixed',
                }
                : { fix: { safety: 'safe', endings: { loneCr } } }),
        };
    },
};

;// CONCATENATED MODULE: ./src/rules/index.ts


















/** In the order in which their fixes are applied. */
const RULES = [
    shebangForbidden,
    shebangMalformed,
    scriptCr,
    lineEnding,
    strayCr,
    bom,
    shebangRequired,
    shebangInterpreter,
    shebangUnportable,
    shebangUnrunnable,
    shebangMismatch,
    finalNewline,
    scriptNotExecutable,
    executableNotScript,
    scriptUnpinned,
    filenameCr,
    policyConflict,
    policySyntax,
];
const RULE_IDS = RULES.map(({ id }) => id).sort();


/***/ }),

/***/ 9032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ hasPlaceholder),
/* harmony export */   R: () => (/* binding */ parseCommand)
/* harmony export */ });
// Reads the text of a shebang the way the kernel and `env` do.
const ENV_OPTION_WITH_VALUE = /^(-[iv0]*[uCPa]|--unset|--chdir|--argv0)$/;
const ENV_SPLIT = /^(-[iv0]*S|--split-string=?)/;
const PLACEHOLDER = /@[\w.-]+@|\{\{|\{%|\{\w+\}|\$[{(\w]|%\w+%|%[({]\w|<%|<\w+>|__[A-Z]\w*__|\[%/;
function parseCommand(text) {
    const [first, ...rest] = text.matchAll(/[^ \t]+/g);
    const program = first?.[0] ?? '';
    const argument = rest[0] ? text.slice(rest[0].index, rest.at(-1).index + rest.at(-1)[0].length) : '';
    const usesEnv = programName(program) === 'env';
    const { word, at } = usesEnv
        ? behindEnv(text, first.index + program.length)
        : { word: program, at: first?.index ?? 0 };
    return {
        program,
        argument,
        usesEnv,
        isSplit: usesEnv && ENV_SPLIT.test(argument),
        interpreter: word,
        interpreterAt: at,
        name: programName(word),
    };
}
function behindEnv(text, from) {
    let isValue = false;
    for (const match of text.slice(from).matchAll(/(?:"[^"]*"|'[^']*'|[^ \t])+/g)) {
        const skipped = ENV_SPLIT.exec(match[0])?.[0].length ?? 0;
        const word = match[0].slice(skipped);
        if (!isValue && word && !word.startsWith('-') && !word.includes('=')) {
            return { word, at: from + match.index + skipped };
        }
        isValue = !isValue && ENV_OPTION_WITH_VALUE.test(word);
    }
    return { word: '', at: text.length };
}
function programName(path) {
    const parts = path.replace(/["']|\xc2?\xa0/g, '').split(/[/\\]/);
    return (parts.findLast(part => part !== '') ?? '').replace(/\.exe$/i, '');
}
/** Whether a build step is meant to fill the interpreter in. */
function hasPlaceholder({ program, interpreter }) {
    return PLACEHOLDER.test(program) || PLACEHOLDER.test(interpreter);
}


/***/ }),

/***/ 633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gh: () => (/* binding */ RUN_WITHOUT_SHEBANG),
/* harmony export */   Nz: () => (/* binding */ BINARY_EXTENSIONS),
/* harmony export */   _n: () => (/* binding */ VERBATIM_EXTENSIONS),
/* harmony export */   aA: () => (/* binding */ isSourced),
/* harmony export */   e9: () => (/* binding */ isNeverRun),
/* harmony export */   oy: () => (/* binding */ isCodeOrSetup),
/* harmony export */   sG: () => (/* binding */ TEMPLATE_EXTENSIONS),
/* harmony export */   sy: () => (/* binding */ BATCH_EXTENSIONS),
/* harmony export */   tB: () => (/* binding */ DOCUMENT_EXTENSIONS),
/* harmony export */   v2: () => (/* binding */ isShellByName),
/* harmony export */   vX: () => (/* binding */ TYPESCRIPT_EXTENSIONS)
/* harmony export */ });
/* harmony import */ var _base_paths__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5997);
/* harmony import */ var _base_text__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(766);
/* harmony import */ var _languages__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7674);
// What a file's name says about it.



const MEDIA = `png jpg jpeg gif bmp ico icns cur tif tiff webp avif heic psd xcf tga dds exr ppm pgm pnm
  mp3 mp4 m4a ogg oga ogv opus wav flac aac avi mov mkv webm wmv mid ttf otf ttc woff woff2 eot pfb
  pdf ai eps doc docx xls xlsx ppt pptx odt ods odp epub`;
const ARCHIVES = 'zip gz tgz bz2 xz zst lz4 7z rar tar cab deb rpm whl gem nupkg apk aar dmg iso';
const PROGRAMS = 'jar war exe dll so dylib node wasm';
const STORES = 'bin o a pyc class pdb mo gmo sqlite sqlite3 parquet pickle pkl npy der p12 pfx jks snk';
const DOCUMENTS = 'md markdown mdx rst txt text adoc asciidoc org tex pod rdoc html htm';
const COMPILED = 'c h cc cpp cxx hh hpp hxx s asm inc cs vb java kt go rs proto dts dtsi css scss sass less';
const PROJECTS = 'sln csproj vbproj vcproj vcxproj props targets resx xaml plist';
const DATA = 'json jsonc yml yaml toml xml xsd xsl dtd ini cfg properties lock svg csv tsv sql map';
const OTHER_CODE = `ts tsx mts cts jsx vue svelte pyi pyx pm t rake swift scala groovy gradle kts clj ex exs erl hs
  ml fs dart m mm r jl zig nim ps1 psm1 feature cmake mk am ac m4 bzl`;
const BINARY_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${MEDIA} ${ARCHIVES} ${PROGRAMS} ${STORES}`);
const BATCH_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('bat cmd');
const VERBATIM_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('patch diff eml mbox ics vcf http csv tsv snap reg rtf');
const TEMPLATE_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('in tmpl tpl j2 erb template jinja jinja2 tt');
const DOCUMENT_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(DOCUMENTS);
const TYPESCRIPT_EXTENSIONS = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)('ts tsx mts cts');
const RUN_WITHOUT_SHEBANG = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${PROGRAMS} bat cmd ps1 com msi`);
const NEVER_RUN = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${MEDIA} ${ARCHIVES} ${DOCUMENTS} ${COMPILED} ${PROJECTS} ${DATA}`);
const CODE = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`${COMPILED} ${PROJECTS} ${OTHER_CODE}`);
const SHELL_FILES = (0,_base_text__WEBPACK_IMPORTED_MODULE_1__/* .words */ .aL)(`.bashrc .bash_profile .bash_login .bash_logout .bash_aliases .profile .envrc
  .zshrc .zshenv .zprofile .zlogin .zlogout .kshrc .cshrc .tcshrc .xinitrc .xprofile PKGBUILD APKBUILD`);
const PROJECT_FILE = /^(readme|licen[cs]e|copying|copyright|notice|authors|contributors|codeowners|maintainers|changelog|news|todo|version|kconfig|kbuild|(gnu)?makefile|(docker|container|gem|rake|proc|jenkins|vagrant|pip|just|pod|brew)file)$/i;
const UPPER_CASE_DOCUMENT = /^(INSTALL|CHANGES|HISTORY|THANKS|CREDITS|MANIFEST|LICENSE-\w+)$/;
const SETUP_FILE = /^(readme\.\w+|cmakelists\.txt|requirements[\w-]*\.txt|(package|[tj]sconfig[\w.]*)\.json|(cargo|pyproject)\.toml|pom\.xml|(pytest|tox)\.ini|meson\.build)$/i;
const COMPLETION = /(^|\/)((ba|z)sh[-_])?completions?(\.d)?\/|[-_.]completions?(\.\w*sh)?$/;
const TOOL_SETTINGS = /^\.(\w*ignore|git(attributes|modules|keep)|editorconfig|hgeol|mailmap)$/;
function isShellByName(path, extension) {
    if (TEMPLATE_EXTENSIONS.has(extension)) {
        const filledIn = path.slice(0, -extension.length - 1);
        return hasShellName(filledIn, (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .extensionOf */ .je)(filledIn));
    }
    return hasShellName(path, extension);
}
function hasShellName(path, extension) {
    return extension ? (0,_languages__WEBPACK_IMPORTED_MODULE_2__/* .languageOfExtension */ .xf)(extension) === _languages__WEBPACK_IMPORTED_MODULE_2__/* .SHELL */ .jN : SHELL_FILES.has((0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
}
function isNeverRun(path, extension) {
    if (extension)
        return NEVER_RUN.has(extension);
    const name = (0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path);
    return PROJECT_FILE.test(name) || UPPER_CASE_DOCUMENT.test(name) || TOOL_SETTINGS.test(name);
}
function isCodeOrSetup(path, extension) {
    if (extension === '')
        return isNeverRun(path, extension);
    return CODE.has(extension) || (0,_languages__WEBPACK_IMPORTED_MODULE_2__/* .languageOfExtension */ .xf)(extension) !== undefined || SETUP_FILE.test((0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path));
}
/** A shell reads these into itself. A shebang there only tells editors the language. */
function isSourced(path) {
    return SHELL_FILES.has((0,_base_paths__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(path)) || COMPLETION.test(path);
}


/***/ })

};
;