// Runs the rules on one file, and applies what holds for all of them: levels, overlaps and held-back fixes.
import type {PathPolicy} from '../policy/path-policy'
import type {Level} from '../policy/configuration/settings'
import {RULES} from '../rules'
import type {Named, Report, Rule, Subject} from '../rules/rule'
import {restrain} from './restraint'
import {subjectOf, type Case} from './evidence'

export interface Judgement {
  rule: Rule
  level: Level
  /** The file that was judged. */
  path: string
  report: Report
}

interface ActiveRules {
  byContent: {rule: Rule; level: Level}[]
  byName: {rule: Rule; level: Level}[]
}

const activeRules = new WeakMap<PathPolicy['settings'], ActiveRules>()

function rulesFor({settings}: PathPolicy): ActiveRules {
  let active = activeRules.get(settings)
  if (!active) {
    const all = RULES.flatMap(rule => {
      const level = settings.rules?.[rule.id] ?? rule.level
      return level === 'off' ? [] : [{rule, level}]
    })
    active = {byContent: all.filter(({rule}) => rule.check), byName: all.filter(({rule}) => rule.checkName)}
    activeRules.set(settings, active)
  }
  return active
}

/** In the order in which the fixes should be applied. */
export function judge(file: Case, subject: Subject = subjectOf(file)): Judgement[] {
  const found: Judgement[] = []
  for (const {rule, level} of rulesFor(file.policy).byContent) {
    const report = rule.check!(subject)
    if (report) found.push({rule, level, path: subject.path, report: restrain(report, subject, file)})
  }
  if (found.length === 0) return found
  const replaced = new Set(found.flatMap(({report}) => report.replaces ?? []))
  return found.filter(({rule}) => !replaced.has(rule.id) && !file.excused?.has(rule.id))
}

export function judgeName(file: Named, policy: PathPolicy): Judgement[] {
  const found: Judgement[] = []
  for (const {rule, level} of rulesFor(policy).byName) {
    for (const report of rule.checkName!(file) ?? []) {
      found.push({rule, level: report.isMinor ? 'notice' : level, path: file.path, report})
    }
  }
  return found
}
