// Turns a file's problems into findings, by the table in adjustments.ts, and adds the advice that follows from it.
import {hasCrlf} from '../analyze/content/endings'
import {testDataOf} from '../analyze/file-types/test-data'
import {compact, unique} from '../util/collections'
import {loweringsOf, newProblems, type Applied, type Effect} from './adjustments'
import type {Advice} from './advice'
import {attributeLine} from './attributes/one-file'
import {describeConvention} from './evidence'
import type {FileContext} from './file-context'
import {cannotWork, isAboutFile, isSerious, type Finding} from './finding'
import {editOf} from './fixes'

const IF_DELIBERATE = 'if this is deliberate,'

/** What to report on one file, in the order in which the fixes should be applied. */
export function adjust(file: FileContext): Finding[] {
  const reported = newProblems(file)
  return reported.map(problem => {
    const lowerings = loweringsOf(problem, file)
    const isInferred = problem.basis === 'inferred' && isAboutFile(problem)
    if (!isInferred && lowerings.length === 0) return problem

    const finding = lowered(problem, lowerings, file)
    const policy = isInferred && problem.subject === 'mode' ? whyThisMode(file) : finding.policy
    // Exempting one file settles nothing about a line that is for all files, or that rescues a binary.
    if (problem.addition && problem.addition.purpose !== 'scripts') return finding

    const remedy = [...finding.remedy, ...howToAllow(reported, file)]
    return {...finding, policy, remedy}
  })
}

function lowered(
  problem: Finding,
  lowerings: Applied[],
  {policy}: FileContext,
): Finding & {remedy: Advice[]} {
  const whyDemoted = firstReason(lowerings, ['demote'])
  const isLevelConfigured = policy.settings.rules?.[problem.rule] !== undefined
  const isDemoted = problem.level === 'error' && whyDemoted !== undefined && !isLevelConfigured
  const whyNotice = firstReason(lowerings, ['notice'])
  let level = isDemoted ? 'warning' : problem.level
  if (whyNotice) level = 'notice'
  const steps = compact([whyNotice, ...(problem.remedy ?? [])])

  const whyNoFix = firstReason(lowerings, ['no-fix'])
  if (whyNoFix) {
    const remedy = unique(compact([whyDemoted, whyNoFix, ...steps]))
    return {...problem, level, fix: undefined, remedy}
  }

  const whyUnsafe = firstReason(lowerings, ['demote', 'unsafe-fix'])
  const remedy = unique(compact([whyUnsafe, ...steps]))
  if (!whyUnsafe || !problem.fix) return {...problem, level, remedy}
  return {...problem, level, fix: {...problem.fix, safety: 'unsafe'}, whyUnsafe, remedy}
}

function firstReason(lowerings: Applied[], effects: Effect[]): Advice | undefined {
  return lowerings.find(({row}) => effects.includes(row.effect))?.reason
}

function whyThisMode(file: FileContext): string {
  const reason = whatModeWasBefore(file)
  const {modeConvention} = file.evidence
  if (!modeConvention) return reason
  return `${reason}, and ${describeConvention(modeConvention, 'mode')}`
}

function whatModeWasBefore({mode, baseline}: FileContext): string {
  const previous = baseline?.previous
  if (!previous) {
    if (mode === 'plain') return 'a new file with a shebang is usually run'
    return 'a new file needs the executable bit only to be run'
  }
  if (previous.mode === mode) {
    return `it had ${previous.shebang ? 'another first line' : 'no shebang'} before this change`
  }
  return `it had ${mode === 'plain' ? 'the' : 'no'} executable bit before this change`
}

/** Why an override in the configuration cannot accept a file: it does not work, or only an attribute would help. */
export type NotAllowable = {broken: Finding} | {attributes: Advice[]}

export function whyNotAllowable(findings: Finding[], file: FileContext): NotAllowable | undefined {
  const broken = findings.find(finding => isSerious(finding) && cannotWork(finding))
  if (broken && !mayBeBrokenOnPurpose(broken, file)) return {broken}

  const inAttributes = findings.find(({path}) => path !== file.path)
  if (inAttributes) return {attributes: inAttributes.remedy ?? []}

  const wouldConvert = findings.some(finding => editOf(finding)?.endings?.to)
  if (wouldConvert && isStrippedByGit(file)) return {attributes: [attributeLine(file, '-text')]}
  return undefined
}

function mayBeBrokenOnPurpose({impact}: Finding, file: FileContext): boolean {
  return impact !== 'regression' && testDataOf(file.path, file) !== undefined
}

function isStrippedByGit({isNormalised, policy, endings}: FileContext): boolean {
  return isNormalised && policy.attributes.text?.value === 'on' && hasCrlf(endings)
}

function howToAllow(findings: Finding[], file: FileContext): Advice[] {
  const refusal = whyNotAllowable(findings, file)
  if (!refusal) return [{lead: IF_DELIBERATE, allows: true}]
  if ('broken' in refusal) return []

  const [first, ...rest] = refusal.attributes
  if (typeof first !== 'object') return refusal.attributes
  return [{...first, lead: IF_DELIBERATE}, ...rest]
}
