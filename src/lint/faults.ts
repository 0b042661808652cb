// Runs the rules on one file, and applies what holds for all of them: levels and overlaps.
import type {Level} from '../config/configuration/settings'
import type {PathPolicy} from '../config/path-policy'
import type {FileContext} from './file-context'
import type {Finding} from './finding'
import {RULES} from './rules'
import type {Problem, Rule} from './rules/rule'

interface ActiveRules {
  byContent: {rule: Rule; level: Level}[]
  byName: {rule: Rule; level: Level}[]
}

const activeRules = new WeakMap<PathPolicy['settings'], ActiveRules>()

function rulesFor({settings}: PathPolicy): ActiveRules {
  let active = activeRules.get(settings)
  if (!active) {
    const all = RULES.flatMap(rule => {
      const level = settings.rules?.[rule.id] ?? rule.levelIfFatal ?? rule.level
      return level === 'off' ? [] : [{rule, level}]
    })
    active = {byContent: all.filter(({rule}) => rule.check), byName: all.filter(({rule}) => rule.checkName)}
    activeRules.set(settings, active)
  }
  return active
}

export function findFaults(file: FileContext): Finding[] {
  const found = file.skipped ? [] : contentFaults(file)
  const replaced = found.length > 1 ? found.flatMap(({replaces}) => replaces ?? []) : []
  return (replaced.length > 0 ? found.filter(({rule}) => !replaced.includes(rule)) : found).concat(
    nameFaults(file),
  )
}

function contentFaults(file: FileContext): Finding[] {
  const found: Finding[] = []
  for (const {rule, level} of rulesFor(file.policy).byContent) {
    const problem = rule.check!(file)
    if (problem) found.push(findingOf(problem, rule, level, file.path))
  }
  return found
}

export function nameFaults(
  file: Pick<FileContext, 'path' | 'syntaxProblems' | 'policy' | 'target'>,
): Finding[] {
  const found: Finding[] = []
  for (const {rule, level} of rulesFor(file.policy).byName)
    for (const problem of rule.checkName!(file) ?? []) found.push(findingOf(problem, rule, level, file.path))
  return found
}

function findingOf(problem: Problem, rule: Rule, usualLevel: Level, ownPath: string): Finding {
  const {level = usualLevel, path = ownPath, count = 1} = problem
  const {
    line,
    message,
    policy,
    remedy,
    label,
    fix,
    replaces,
    isCertain,
    isFatalIfNew,
    breaks = isFatalIfNew,
  } = problem
  return {
    rule: rule.id,
    level,
    path,
    line,
    count,
    message,
    policy,
    remedy: typeof remedy === 'string' ? [remedy] : remedy,
    label,
    fix,
    replaces,
    breaks,
    isFatalIfNew,
    isCertain,
  }
}
