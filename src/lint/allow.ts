// Works out the overrides that accept some files as they are.
import {uniformEnding} from '../analyze/content/endings'
import {PLAIN_LF} from '../analyze/content/fast-path'
import type {PathPolicy} from '../config/path-policy'
import {originOf} from '../config/policy-file'
import {mergeLayers, type Layer, type NewOverride, type Settings} from '../config/settings'
import {groupBy} from '../util/collections'
import type {Ending} from '../util/content'
import {adjust, whyNotAllowable, type NotAllowable} from './adjust'
import type {FileContext} from './file-context'
import {isAboutFile, isSerious, type Finding} from './finding'
import {runRules, withAllLines} from './run-rules'

/** The narrowest settings under which a file has no finding. They are empty if it has none already. */
type Allowance = {settings: Settings} | NotAllowable

export function allowancesFor(files: FileContext[]): Map<FileContext, Allowance> {
  return new Map(files.map(file => [file, allowanceFor(file)]))
}

/** One override for each group of files that need the same settings. Files that no override can accept are left out. */
export function overridesFor(allowances: Map<FileContext, Allowance>): NewOverride[] {
  const allowed = [...allowances].flatMap(([file, allowance]) =>
    'settings' in allowance && Object.keys(allowance.settings).length > 0
      ? [{...allowance, file}]
      : [],
  )
  return Array.from(groupBy(allowed, ({settings}) => JSON.stringify(settings)).values(), group => ({
    paths: group.map(({file}) => file.path),
    settings: group[0]!.settings,
  }))
}

/** The ending for a policy file that eolint creates, which must not get a finding itself. */
export function endingOfNewFile(path: string, policy: PathPolicy, isInGit: boolean): Ending {
  return runRules({path, mode: 'plain', info: PLAIN_LF, policy, isInGit}).stored ?? 'lf'
}

/** Tries settings until no finding is left, since an override can uncover another. */
function allowanceFor(file: FileContext): Allowance {
  // A missing attribute or an old checkout says nothing about the file, so it is allowed only if nothing else is wrong.
  const isOwn = (finding: Finding): boolean =>
    isAboutFile(finding) || finding.path !== file.path || !!file.syntaxProblems
  const current = adjust(file)
  const hasOwn = current.some(isOwn)
  const counts = (finding: Finding): boolean => isOwn(finding) || (!hasOwn && isSerious(finding))
  const findingsUnder = (settings: Settings): Finding[] =>
    adjust(withOverride(file, settings)).filter(counts)
  let settings: Settings = {}
  let findings = current.filter(counts)
  const refusal = whyNotAllowable(findings, file)
  if (refusal) return refusal

  while (findings.length > 0) {
    const {rule} = findings[0]!
    const otherRules = findings.map(finding => finding.rule).filter(id => id !== rule)
    const described = settingsThatDescribe(findings[0]!, file)
      .map(more => ({...settings, ...more}))
      .find(tried => findingsUnder(tried).every(finding => otherRules.includes(finding.rule)))
    settings = described ?? {...settings, rules: {...settings.rules, [rule]: 'off'}}
    findings = findingsUnder(settings)
  }
  return {settings}
}

/** A setting that says what the file is now also keeps it from changing, so it is better than turning the rule off. */
function settingsThatDescribe({subject, rule}: Finding, {endings, info}: FileContext): Settings[] {
  if (rule === 'final-newline') return [{[rule]: false}]
  if (subject !== 'ending') return []
  const eol = uniformEnding(info.ignored ? info.endings : endings)
  return [...(eol && eol !== 'cr' ? [{eol}] : []), {eol: 'ignore'}]
}

function withOverride(file: FileContext, settings: Settings): FileContext {
  const origins = Object.fromEntries(Object.keys(settings).map(key => [key, originOf('', 0, '')]))
  const over = (under: Layer): Layer => mergeLayers([under, {settings, origins}])
  const policy = {...file.policy, ...over(file.policy), overridden: over(file.policy.overridden)}
  // Pre-existing lines are ignored only while the ending is inferred.
  return runRules({...(settings.eol && file.baseline ? withAllLines(file) : file), policy})
}
