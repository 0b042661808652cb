// Works out how a person can state that a file is meant as it is.
import {hasCrlf, uniformEnding} from '../analyze/content/endings'
import {scan} from '../analyze/content/scanner'
import {testDataOf} from '../analyze/file-types/test-data'
import type {NewOverride} from '../config/eolint-yml/override-text'
import type {PathPolicy} from '../config/path-policy'
import {mergeLayers, type Layer, type Settings} from '../config/settings'
import {groupBy} from '../util/collections'
import {ENDING_TEXT} from '../util/content'
import {judge} from './adjustments'
import type {Advice} from './advice'
import type {FileContext} from './file-context'
import {isSerious, type Finding} from './finding'
import {RULES_BY_ID} from './rules'
import {attributeLine} from './rules/advice'
import {runRules} from './run-rules'

/** Why no override would do. */
export type Obstacle = {broken: Finding} | {attributes: Advice[]}

/** The narrowest override that ends a file's findings. It is empty if there are none. */
export type Allowance = {settings: Settings} | Obstacle

const IF_MEANT = 'if it is meant,'

function obstacleTo(findings: Finding[], file: FileContext): Obstacle | undefined {
  const cannotWork = (finding: Finding): boolean =>
    isSerious(finding) &&
    Boolean(RULES_BY_ID.get(finding.rule)!.isFatal || finding.isFatalIfNew || finding.isCertain)
  const broken = findings.find(cannotWork)
  // Test data is often broken on purpose.
  if (broken && (broken.isCertain || !testDataOf(file.path, file))) return {broken}
  const conflict = findings.find(({rule}) => rule === 'policy-conflict')
  if (conflict) return {attributes: conflict.remedy!}
  const isStrippedByGit =
    file.isNormalised &&
    file.policy.attributes.text?.value === 'on' &&
    hasCrlf(file.endings) &&
    findings.some(({rule}) => rule === 'line-ending' || rule === 'script-cr')
  return isStrippedByGit ? {attributes: [attributeLine(file, '-text')]} : undefined
}

/** Tells how to state it, on the findings that may be meant. */
export function withWayToKeep(findings: Finding[], file: FileContext): Finding[] {
  if (!findings.some(({mayBeDeliberate}) => mayBeDeliberate)) return findings
  const obstacle = obstacleTo(findings, file)
  if (obstacle && 'broken' in obstacle) return findings
  const [first, ...rest] = obstacle?.attributes ?? [{lead: IF_MEANT, allows: true}]
  const way = [typeof first === 'string' ? first : {...first!, lead: IF_MEANT}, ...rest]
  return findings.map(finding =>
    finding.mayBeDeliberate ? {...finding, remedy: [...(finding.remedy ?? []), ...way]} : finding,
  )
}

/** Tries settings on the file until `judge` has nothing more to say. An override can uncover another finding. */
export function allowanceFor(file: FileContext, judge: (file: FileContext) => Finding[]): Allowance {
  // That notice is about the attributes, and not about what the file holds.
  const findingsOf = (version: FileContext): Finding[] =>
    judge(version).filter(({rule}) => rule !== 'script-unpinned')
  let [settings, findings]: [Settings, Finding[]] = [{}, findingsOf(file)]
  const obstacle = obstacleTo(findings, file)
  if (obstacle) return obstacle

  while (findings.length > 0) {
    const {rule} = findings[0]!
    const known = new Set(findings.map(finding => finding.rule))
    const candidates = [...settingsFor(rule, file), {rules: {...settings.rules, [rule]: 'off' as const}}]
    for (const [at, candidate] of candidates.entries()) {
      const tried = {...settings, ...candidate}
      const left = findingsOf(withOverride(file, tried))
      const isSettled = left.every(finding => finding.rule !== rule && known.has(finding.rule))
      if (!isSettled && at < candidates.length - 1) continue
      ;[settings, findings] = [tried, left]
      break
    }
  }
  return {settings}
}

/** A new configuration must not be a finding itself. */
export function endingOfNewFile(path: string, policy: PathPolicy, isInGit: boolean): string {
  const info = scan([Buffer.from('overrides:\n')])
  return ENDING_TEXT[runRules({path, mode: 'plain', info, policy, isInGit}).stored ?? 'lf']
}

/** Those that say what the file is, and so keep it from changing. */
function settingsFor(rule: string, {endings, info}: FileContext): Settings[] {
  if (rule === 'final-newline') return [{'final-newline': false}]
  if (rule !== 'line-ending') return []
  const eol = uniformEnding(info.ignored ? info.endings : endings)
  return [...(eol && eol !== 'cr' ? [{eol}] : []), {eol: 'ignore'}]
}

function withOverride(file: FileContext, settings: Settings): FileContext {
  const origin = {file: '', line: 0, text: '', isCatchAll: false}
  const layer: Layer = {
    settings,
    origins: Object.fromEntries(Object.keys(settings).map(key => [key, origin])),
  }
  const {policy} = file
  return runRules({
    ...file,
    // Old lines are spared only while the ending is assumed.
    ...(settings.eol &&
      file.baseline && {info: {...file.info, ignored: undefined}, findIgnoredLines: undefined}),
    policy: {...policy, ...mergeLayers([policy, layer]), overridden: mergeLayers([policy.overridden, layer])},
  })
}

// The overrides that would end the findings on some files.

export function allowancesFor(files: FileContext[]): Map<FileContext, Allowance> {
  return new Map(files.map(file => [file, allowanceFor(file, judge)]))
}

/** One override for each group of files that need the same. Files that no override can settle are left out. */
export function overridesFor(allowances: Map<FileContext, Allowance>): NewOverride[] {
  const allowed = [...allowances].flatMap(([file, allowance]) =>
    'settings' in allowance && Object.keys(allowance.settings).length > 0 ? [{...allowance, file}] : [],
  )
  return Array.from(groupBy(allowed, ({settings}) => JSON.stringify(settings)).values(), group => ({
    paths: group.map(({file}) => file.path),
    settings: group[0]!.settings,
  }))
}
