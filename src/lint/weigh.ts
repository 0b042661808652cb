// Weighs a file's findings against what it was before the change, and against its neighbours.
import {commonest, type Endings} from '../analyze/content/endings'
import {LIMITS} from '../util/limits'
import {describeConvention} from './context/conventions'
import {isInferred} from './expected-ending'
import {isJudgedAsChange, type FileContext, type Intent} from './file-context'
import {isAboutMode, isSerious, withUnsafeFix, type Finding} from './finding'
import {RULES_BY_ID} from './rules'
import {runRules} from './run-rules'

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
  if (finding.rule === 'line-ending' && expected.by === 'past')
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
