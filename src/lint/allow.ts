// Works out the overrides that accept some files as they are.
import {PLAIN_LF} from '../analyze/content/fast-path'
import type {PathPolicy} from '../config/path-policy'
import {originOf} from '../config/policy-file'
import {mergeLayers, type Layer, type NewOverride, type Settings} from '../config/settings'
import {getOrCreate} from '../util/collections'
import type {Ending} from '../util/content'
import {adjust, whyNotAllowable, type NotAllowable} from './adjust'
import type {FileContext} from './file-context'
import {isAboutFile, isSerious, type Finding} from './finding'
import {RULES} from './rules'
import {runRules} from './run-rules'
import {withAllLines} from './update'

/** The narrowest settings under which a file has no finding. They are empty if it has none already. */
type Allowance = {settings: Settings} | NotAllowable

export function allowancesFor(files: FileContext[]): Map<FileContext, Allowance> {
  return new Map(files.map(file => [file, allowanceFor(file)]))
}

/** One override for each group of files that need the same settings. Files that no override can accept are left out. */
export function overridesFor(allowances: Map<FileContext, Allowance>): NewOverride[] {
  const overrides = new Map<string, NewOverride>()
  for (const [file, allowance] of allowances) {
    if (!('settings' in allowance)) continue
    const {settings} = allowance
    if (Object.keys(settings).length === 0) continue

    const override = getOrCreate(overrides, JSON.stringify(settings), () => ({paths: [], settings}))
    override.paths.push(file.path)
  }
  return [...overrides.values()]
}

/** The ending for a policy file that eolint creates, which must not get a finding itself. */
export function endingOfNewFile(
  path: string,
  policy: PathPolicy,
  {isInGit}: {isInGit: boolean},
): Ending {
  const file = runRules({path, mode: 'plain', info: PLAIN_LF, policy, isInGit})
  return file.targetInBlob ?? 'lf'
}

/** Adds settings until no finding is left, since an override can uncover another. */
function allowanceFor(file: FileContext): Allowance {
  const current = adjust(file)
  const needsAllowing = findingsToAllow(current, file)
  const findingsUnder = (settings: Settings): Finding[] =>
    adjust(withOverride(file, settings)).filter(needsAllowing)

  let findings = current.filter(needsAllowing)
  const refusal = whyNotAllowable(findings, file)
  if (refusal) return refusal

  let settings: Settings = {}
  while (findings[0]) {
    const {rule} = findings[0]
    const otherRules = findings.map(finding => finding.rule).filter(id => id !== rule)
    const leavesOnlyOthers = (attempt: Settings): boolean =>
      findingsUnder(attempt).every(finding => otherRules.includes(finding.rule))

    const describing = RULES.find(({id}) => id === rule)?.settingsThatDescribe?.(file) ?? []
    const attempts = describing.map(added => ({...settings, ...added}))
    const withRuleOff: Settings = {...settings, rules: {...settings.rules, [rule]: 'off'}}
    settings = attempts.find(leavesOnlyOthers) ?? withRuleOff
    findings = findingsUnder(settings)
  }
  return {settings}
}

/** A missing attribute or an old checkout says nothing about the file, so it is allowed only if nothing else is wrong. */
function findingsToAllow(current: Finding[], file: FileContext): (finding: Finding) => boolean {
  const isCausedByFile = (finding: Finding): boolean =>
    isAboutFile(finding) || finding.path !== file.path || file.syntaxProblems !== undefined

  if (current.some(isCausedByFile)) return isCausedByFile
  return finding => isCausedByFile(finding) || isSerious(finding)
}

function withOverride(file: FileContext, settings: Settings): FileContext {
  const nowhere = originOf('', 0, '')
  const origins = Object.fromEntries(Object.keys(settings).map(key => [key, nowhere]))
  const override: Layer = {settings, origins}
  const policy = {
    ...file.policy,
    ...mergeLayers([file.policy, override]),
    overrides: mergeLayers([file.policy.overrides, override]),
  }
  // Pre-existing lines are ignored only while the ending is inferred.
  const input = settings.eol && file.baseline ? withAllLines(file) : file
  return runRules({...input, policy})
}
