// Turns a file's problems into findings, by the table in adjustments.ts, and adds the advice that follows from it.
import {hasCrlf} from '../analyze/content/endings'
import {testDataOf} from '../analyze/file-types/test-data'
import {compact, unique} from '../util/collections'
import {loweringsOf, newProblems, type Applied, type Effect} from './adjustments'
import type {Advice} from './advice'
import {describeConvention, type FileContext} from './file-context'
import {cannotWork, isAboutFile, isSerious, type Finding} from './finding'
import {attributeLine} from './rules/advice'

const IF_DELIBERATE = 'if this is deliberate,'

/** What to report on one file, in the order in which the fixes should be applied. */
export function adjust(file: FileContext): Finding[] {
  const reported = newProblems(file)
  return reported.map(problem => {
    const applied = loweringsOf(problem, file)
    const isInferred = problem.basis === 'inferred' && isAboutFile(problem)
    if (!isInferred && applied.length === 0) return problem
    const finding = lowered(problem, applied, file)
    if (isInferred && problem.subject === 'mode') finding.policy = whyThisMode(file)
    return {...finding, remedy: [...finding.remedy!, ...howToAllow(reported, file)]}
  })
}

function lowered(problem: Finding, applied: Applied[], {policy}: FileContext): Finding {
  const {rule, level, fix, remedy = []} = problem
  const reasonFor = (...effects: Effect[]): Advice | undefined =>
    applied.find(({row}) => effects.includes(row.effect))?.reason
  const isDemoted = level === 'error' && reasonFor('demote') && !policy.settings.rules?.[rule]
  const whyNoFix = reasonFor('no-fix')
  const whyUnsafe = whyNoFix ? reasonFor('demote') : reasonFor('demote', 'unsafe-fix')
  return {
    ...problem,
    level: isDemoted ? 'warning' : level,
    fix: whyNoFix ? undefined : fix && whyUnsafe ? {...fix, safety: 'unsafe'} : fix,
    remedy: unique(compact([whyUnsafe, whyNoFix, ...remedy])),
  }
}

function whyThisMode({mode, baseline}: FileContext): string {
  const {was, modeConvention} = baseline!
  const before = !was
    ? `a new file ${mode === 'plain' ? 'with a shebang is usually run' : 'needs the executable bit only to be run'}`
    : was.mode === mode
      ? `it had ${was.shebang ? 'another first line' : 'no shebang'} before this change`
      : `it had ${mode === 'plain' ? 'the' : 'no'} executable bit before this change`
  return modeConvention ? `${before}, and ${describeConvention(modeConvention, 'mode')}` : before
}

/** Why an override in the configuration cannot accept a file: it does not work, or only an attribute would help. */
export type NotAllowable = {broken: Finding} | {attributes: Advice[]}

export function whyNotAllowable(findings: Finding[], file: FileContext): NotAllowable | undefined {
  const broken = findings.find(finding => isSerious(finding) && cannotWork(finding))
  // Test data is often broken on purpose.
  if (broken && (broken.impact === 'regression' || !testDataOf(file.path, file))) return {broken}
  const inAttributes = findings.find(({path}) => path !== file.path)
  if (inAttributes) return {attributes: inAttributes.remedy!}
  const isStripped =
    file.isNormalised && file.policy.attributes.text?.value === 'on' && hasCrlf(file.endings)
  const wouldConvert = findings.some(({fix}) => fix?.endings?.to)
  return isStripped && wouldConvert ? {attributes: [attributeLine(file, '-text')]} : undefined
}

function howToAllow(findings: Finding[], file: FileContext): Advice[] {
  const refusal = whyNotAllowable(findings, file)
  if (!refusal) return [{lead: IF_DELIBERATE, allows: true}]
  if ('broken' in refusal) return []
  const [first, ...rest] = refusal.attributes
  return [typeof first === 'string' ? first : {...first!, lead: IF_DELIBERATE}, ...rest]
}
