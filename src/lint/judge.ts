import {withWayToKeep} from './allowance'
import {isJudgedAsChange, type BaseVersion, type FileContext} from './file-context'
import type {Finding} from './finding'
import {heedTakeback} from './intent'
import {restrain} from './restraint'
import {runRules} from './run-rules'
import {identityOf, weigh} from './weigh'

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
