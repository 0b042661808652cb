import {commonest, hasCrlf, normalised} from '../analyze/content/endings'
import {fileTypeOf} from '../analyze/file-types/file-type'
import {expectedEnding, type PathPolicy} from '../config/path-policy'
import type {Level} from '../config/settings'
import {storageOf, storedEndings} from '../config/storage'
import {endingInChange} from './expected-ending'
import {isJudgedAsChange, type FileContext, type FileInput} from './file-context'
import type {Finding} from './finding'
import {RULES} from './rules'
import type {Problem, Rule} from './rules/rule'

/** Works out what follows from what was read. To change a part, pass the evidence again with that part replaced. */
export function runRules(given: FileInput): FileContext {
  const {
    path,
    mode,
    id,
    info,
    policy,
    isInGit,
    skipped,
    syntaxProblems,
    checkIn,
    kept,
    findIgnoredLines,
    baseline,
    revisions,
    revertedFixes,
    protection,
    callers,
    target,
  } = given
  const fileType = fileTypeOf(path, mode, info)
  const {kind, format, extension, shebang, isShell, isTemplate} = fileType
  const whole = checkIn ? storedEndings(checkIn, info) : info.endings
  const {ignored} = info
  const endings = !ignored ? whole : whole === info.endings ? ignored.endings : normalised(ignored.endings)
  const usual = expectedEnding(policy, fileType)
  const expected =
    isJudgedAsChange(baseline) && !isShell ? endingInChange(usual, given, fileType, whole, baseline) : usual
  const {wanted, stored, isNormalised} = storageOf(
    expected,
    isInGit ? policy.attributes : {},
    kind,
    endings,
    kept ?? (baseline?.had && commonest(baseline.had)),
  )
  const hasOnlyCheckoutCrs =
    checkIn?.checkoutCause !== undefined && checkIn.index !== undefined && !hasCrlf(checkIn.index.endings)
  // Spelt out, because spreading objects costs more here than all the rules together.
  // prettier-ignore
  const file: FileContext = {
    path, mode, id, info, policy, isInGit, skipped, syntaxProblems, checkIn, kept, findIgnoredLines, baseline, revisions, revertedFixes, protection, callers,
    target, kind, format, extension, shebang, isShell, isTemplate,
    endings, expected, wanted, stored, isNormalised, hasOnlyCheckoutCrs, problems: [],
  }
  file.problems = findFaults(file)
  return file
}

// Runs the rules on one file, and applies what holds for all of them: levels and overlaps.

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
