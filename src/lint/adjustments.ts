import {commonest, endingCount, uniformEnding, type Endings} from '../analyze/content/endings'
import {mayBeInlined} from '../analyze/file-types/names'
import type {PatchConstraint} from '../analyze/file-types/patches'
import {bitUseOf} from '../analyze/file-types/protected'
import {testDataOf} from '../analyze/file-types/test-data'
import {finalNewlineOrigin} from '../config/path-policy'
import {locationOf} from '../config/policy-file'
import {LIMITS} from '../util/limits'
import {code} from '../util/text'
import {withWayToKeep} from './allow'
import {describeConvention} from './context/conventions'
import {heedTakeback} from './context/history'
import {isInferred} from './expected-ending'
import {isJudgedAsChange, type BaseVersion, type FileContext, type Intent} from './file-context'
import {changesBytes, isAboutMode, isSerious, withUnsafeFix, type Finding, type Fix} from './finding'
import {RULES_BY_ID} from './rules'
import {attributeLine, changeModeCommands} from './rules/advice'
import {runRules} from './run-rules'

/** What to report on one file, in the order in which the fixes should be applied. */
export function judge(file: FileContext): Finding[] {
  let findings = weighed(file)
  for (const other of findings.length > 0 ? otherViews(file) : []) {
    const standing = weighed(other).map(identityOf)
    findings = findings.filter(finding => standing.includes(identityOf(finding)))
  }
  return withWayToKeep(
    findings.map(finding => heedTakeback(restrain(finding, file), file)),
    file,
  )
}

function weighed(file: FileContext): Finding[] {
  return file.problems.length > 0 && isJudgedAsChange(file.baseline)
    ? weigh(file.problems, file)
    : file.problems
}

/** The file as each of the other starts sees it. */
export function otherViews(file: FileContext): FileContext[] {
  return file.baseline?.others.map(earlier => seenFrom(earlier, file)) ?? []
}

export function seenFrom({was, wasChecked, had}: BaseVersion, file: FileContext): FileContext {
  const baseline = {...file.baseline!, was, wasChecked, had, others: []}
  // The lines that are spared as old were those of another start.
  return runRules({
    ...file,
    info: {...file.info, ignored: undefined},
    findIgnoredLines: undefined,
    kept: undefined,
    baseline,
  })
}

// Weighs a file's findings against what it was before the change, and against its neighbours.

/** For a file that is judged as part of a change. */
export function weigh(findings: Finding[], file: FileContext): Finding[] {
  const {was, wasChecked, onlyNew} = file.baseline!
  const earlier = was ? was.problems : []
  const isDropped = (finding: Finding): boolean =>
    ((onlyNew === 'true' && wasChecked) || isAskedOnlyOfEditors(finding, file)) && isAmong(earlier, finding)
  return findings.flatMap(finding => {
    if (finding.isCertain) return [finding]
    if (file.callers?.isOnlyCalled) return []
    if (!isAssumedInChange(finding, file)) return isDropped(finding) ? [] : [finding]
    const isExcused =
      isOld(finding, earlier, file) || isHabit(finding, file) || intentOf(finding, file) === 'ours'
    return isExcused ? [] : [explained(finding, file)]
  })
}

/** An editor adds the newline as it saves. Other tools do not, and they did not cause an old open line. */
function isAskedOnlyOfEditors({rule}: Finding, {policy: {settings}}: FileContext): boolean {
  return rule === 'final-newline' && !settings['final-newline'] && !settings.rules?.[rule]
}

/** Whether the past and the neighbours have a say in it. */
export function isAssumedInChange(finding: Finding, file: FileContext): boolean {
  const isAlwaysTold = RULES_BY_ID.get(finding.rule)!.isFatal && !finding.isFatalIfNew
  return isJudgedAsChange(file.baseline) && !isAlwaysTold && !isExplicit(finding, file)
}

/** Whether a flag, an input, the configuration or a line of a policy file asks for it. */
export function isExplicit({rule, policy: cited}: Finding, file: FileContext): boolean {
  const {policy, expected, shebang} = file
  if (rule === 'line-ending') return !isInferred(expected, policy)
  // Nobody can ask for the bit of a script without a shebang: only its past does.
  if (rule === 'script-not-executable' && !shebang) return false
  if (policy.settings.rules?.[rule]) return true
  return typeof cited === 'object' && cited !== policy.bin && rule !== 'policy-conflict'
}

/** A rule that reports line by line is told apart by its words, since lines move. */
export function identityOf({rule, message, isFatalIfNew}: Finding): string {
  const {checkName, isFatal} = RULES_BY_ID.get(rule)!
  if (checkName || (isFatal && isFatalIfNew)) return `${rule} ${message}`
  // A fault that was only untidy is new once it breaks the file.
  return isFatalIfNew ? `${rule} fatal` : rule
}

function isAmong(earlier: Finding[], finding: Finding): boolean {
  return earlier.some(old => identityOf(old) === identityOf(finding) && old.count >= finding.count)
}

function isOld(
  finding: Finding,
  earlier: Finding[],
  {path, baseline, findIgnoredLines, info, expected}: FileContext,
): boolean {
  const {was, had} = baseline!
  // Once the old lines are spared, all that are left are new.
  if (finding.rule === 'line-ending' && expected.by === 'baseline')
    return !(findIgnoredLines && info.ignored) && finding.count <= linesOutOfStep(had!, was)
  if (!was) return false
  if (finding.rule === 'executable-not-script' && was.mode === 'executable' && !was.shebang) return true
  return (
    isAmong(earlier, finding) || (was.path !== path && isAmong(runRules({...was, path}).problems, finding))
  )
}

/** How many lines of the old file did not have its own ending. */
export function linesOutOfStep(endings: Endings, was: FileContext | undefined): number {
  const {lf, crlf, doubled} = endings
  const own = commonest(endings)
  // A shebang rightly ends in LF.
  const exempt = lf.count > 0 && was?.info.shebangLine?.ending === '\n' ? 1 : 0
  return doubled.count + (own === 'crlf' ? lf.count - exempt : crlf.count)
}

function intentOf(finding: Finding, {baseline}: FileContext): Intent | undefined {
  return finding.rule === 'line-ending'
    ? baseline!.intent?.ending
    : isAboutMode(finding)
      ? baseline!.intent?.mode
      : undefined
}

function isHabit(finding: Finding, {baseline, mode}: FileContext): boolean {
  return (
    isAboutMode(finding) &&
    baseline!.modeConvention?.majority === (mode === 'executable' ? 'with' : 'without')
  )
}

/** Adds what an assumed finding rests on, and softens it where there is doubt. */
function explained(finding: Finding, file: FileContext): Finding {
  const {rule} = finding
  if (RULES_BY_ID.get(rule)!.group || rule === 'policy-syntax') return finding
  const told = {
    ...finding,
    mayBeDeliberate: true,
    policy: isAboutMode(finding) ? basisOfBit(file) : finding.policy,
  }
  const intent = intentOf(finding, file)
  if (intent === 'meant' && !finding.isFatalIfNew)
    return softened(told, 'its commit does nothing but convert, so it may well be meant')
  if (intent === 'unread')
    return withUnsafeFix(
      told,
      `the commit that did it is more than ${LIMITS.historyCommits} back, and was not read`,
    )
  const {doubt} = file.expected
  return rule === 'line-ending' && doubt ? softened(told, doubt) : told
}

function basisOfBit({mode, baseline}: FileContext): string {
  const {was, modeConvention} = baseline!
  const before = !was
    ? `a new file ${mode === 'plain' ? 'with a shebang is taken to be run' : 'needs the bit only to be run'}`
    : was.mode === mode
      ? `it had ${was.shebang ? 'another first line' : 'no shebang'} before this change`
      : `it had ${mode === 'plain' ? 'the' : 'no'} executable bit before this change`
  return modeConvention
    ? `${before}, and ${describeConvention(modeConvention, 'have the bit', 'have no bit')}`
    : before
}

export function softened(finding: Finding, reason: string): Finding {
  return {...withUnsafeFix(finding, reason), level: finding.level === 'error' ? 'warning' : finding.level}
}

/** The errors and warnings that the file had before and still has, and that are not reported. */
export function preExisting(reported: Finding[], file: FileContext): Finding[] {
  const {was} = file.baseline!
  const earlier = was ? was.problems.map(identityOf) : []
  if (earlier.length === 0) return []
  const told = reported.map(identityOf)
  return runRules({...file, baseline: undefined}).problems.filter(
    fault => isSerious(fault) && earlier.includes(identityOf(fault)) && !told.includes(identityOf(fault)),
  )
}

/** Whether a file that the change left alone has a finding that the old policy did not give it. */
export function gainsFinding(file: FileContext): boolean {
  const {was, wasChecked} = file.baseline!
  const spell = ({rule, level, count, path, line}: Finding): string =>
    [rule, level, count, path === file.path ? line : ''].join()
  const known = was && wasChecked ? was.problems.map(spell) : []
  return file.problems.some(finding => finding.isCertain || !known.includes(spell(finding)))
}

// The reasons, whatever the rule, why a fix is unsafe or cannot be made.

export function restrain(finding: Finding, file: FileContext): Finding {
  const {fix} = finding
  if (fix?.attributeLines) return finding
  const possible = fix ? ifPossible(sparing(finding, fix, file), file) : finding
  const protection = pinAgainst(possible, file)
  if (protection) {
    // A call fails whoever owns the file.
    const failsCall = finding.isCertain && file.callers!.calls.length > 0
    const isInferred = isJudgedAsChange(file.baseline) && !isExplicit(finding, file) && !failsCall
    return isInferred
      ? softened(possible, protection)
      : possible.fix
        ? withUnsafeFix(possible, protection)
        : possible
  }
  const doubt = possible.fix && doubtAbout(possible, possible.fix, file)
  if (lacksReason(finding, file)) return softened(possible, doubt ?? NO_REASON)
  return doubt ? {...withUnsafeFix(possible, doubt), mayBeDeliberate: true} : possible
}

/** Git knows nothing of spared lines, so such a fix leaves the blob to `git add`. */
function sparing(finding: Finding, fix: Fix, {info: {ignored}}: FileContext): Finding {
  if (!fix.endings || !ignored) return finding
  return {...finding, fix: {...fix, endings: {...fix.endings, ignored: ignored.lines}, store: undefined}}
}

function ifPossible(finding: Finding, file: FileContext): Finding {
  const {kind, checkIn} = file
  const fix = finding.fix!
  const withoutFix = (remedy: Finding['remedy']): Finding => ({...finding, fix: undefined, remedy})
  // A payload is often found by its offset, which any change above it would move.
  if (changesBytes(fix) && (kind === 'payload' || kind === 'binary')) return withoutFix(finding.remedy)
  if (changesBytes(fix) && kind === 'signed') return withoutFix(['mend it by hand, and sign it again'])
  if (!checkIn) return finding
  if (!changesBytes(fix) && !checkIn.trustsFileMode && !checkIn.isTracked) {
    const commands = changeModeCommands(file, fix.mode === 'plain' ? '-x' : '+x')
    return withoutFix([{lead: 'git does not read modes from this disk: run', commands}])
  }
  if (fix.store !== 'crlf' || checkIn.conversion === 'never' || canKeepCrlf(file)) return finding
  return withoutFix([
    {lead: 'git strips its CRs when it is added, so', ...attributeLine(file, 'text eol=crlf')},
  ])
}

/** Git leaves a file's CRLF only if it has a stray CR, or if its blob in the index has CRLF and none. */
function canKeepCrlf({checkIn, info, kind}: FileContext): boolean {
  const {index, isTracked} = checkIn!
  if (!index || !isTracked || info.endings.stray.count > 0) return isTracked
  // A batch file is none the worse for an ending on its only line.
  return (
    !index.isBinary && index.endings.stray.count === 0 && (endingCount(index.endings) > 0 || kind === 'batch')
  )
}

function isEndingStated({expected: {by, value}}: FileContext): boolean {
  return (by === 'override' || by === 'named') && value !== 'ignore'
}

/** Why the file's bytes belong to something else. */
function pinAgainst(finding: Finding, file: FileContext): string | undefined {
  const {path, protection, baseline, policy} = file
  if (finding.path !== path) return undefined
  if (policy.attributes.isGenerated)
    return 'the file is generated or vendored, so mend it where it comes from'
  if (!protection || isEndingStated(file)) return undefined
  if (protection.patchConstraint)
    return finding.fix && breaksPatch(finding.fix, protection.patchConstraint) ? protection.reason : undefined
  return protection.isMigration && baseline && (!baseline.was || restoresBytes(finding, file))
    ? undefined
    : protection.reason
}

function breaksPatch({endings, splice, append}: Fix, patchConstraint: PatchConstraint): boolean {
  if (endings) return patchConstraint.endings.some(ending => ending !== endings.to)
  return splice
    ? patchConstraint.holdsFirstLine
    : append !== undefined && patchConstraint.holdsMissingFinalNewline
}

function restoresBytes({fix}: Finding, {baseline, info}: FileContext): boolean {
  const old = baseline!.was!.info.endings
  const isSame = baseline!.isEdited === false && old.lacksFinalNewline === info.endings.lacksFinalNewline
  return isSame && fix?.endings?.to !== undefined && fix.endings.to === uniformEnding(old)
}

/** Whether it lacks a last newline that only a policy for all files asks for, and that could show. */
export function isInlinedUnderCatchAll({path, extension, endings, policy, kind}: FileContext): boolean {
  const origin = finalNewlineOrigin(policy)
  if (!origin || !endings.lacksFinalNewline || kind !== 'text') return false
  const isForAll =
    origin.isCatchAll ||
    (origin !== policy.editorconfig.insert_final_newline?.origin &&
      !policy.overridden.settings['final-newline'])
  return isForAll && mayBeInlined(path, extension, endingCount(endings) === 0)
}

function doubtAbout(finding: Finding, fix: Fix, file: FileContext): string | undefined {
  const {path, info, policy} = file
  const use = fix.mode === 'executable' ? bitUseOf(path, info) : undefined
  if (use) return use.reason
  if (fix.append && isInlinedUnderCatchAll(file))
    return 'it may be a template that is put inside a line, where the newline would show as a blank'
  if (isEndingStated(file)) return undefined
  const {text} = policy.attributes
  if (finding.rule === 'line-ending' && text?.value === 'off' && text.origin.isCatchAll)
    return `${code(text.origin.text)} in ${code(locationOf(text.origin))} asks that its bytes be kept`

  const testData = testDataOf(path, file)
  return testData && !(testData.isInput && !changesBytes(fix)) ? 'it looks like test data' : undefined
}

// No list of the files that a conversion breaks is complete, so one that nobody asked for needs a reason to be safe.

export const NO_REASON = 'eolint does not know this type of file, and its endings may be part of its data'

export function lacksReason(finding: Finding, file: FileContext): boolean {
  const to = finding.fix?.endings?.to
  if (finding.rule !== 'line-ending' || !to || !isAssumedInChange(finding, file)) return false
  const {had, isKnownType, crlfConvention: convention} = file.baseline!
  const givesBack = had !== undefined && commonest(had) === to
  const isNeeded = file.kind !== 'text'
  // Files without an extension have nothing in common but that.
  const isUsual =
    file.extension !== '' &&
    !convention?.isBorrowed &&
    convention?.majority === (to === 'crlf' ? 'with' : 'without')
  return !(givesBack || isNeeded || isKnownType || isUsual)
}
