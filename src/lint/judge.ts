import {withWayToKeep} from './allowance'
import {isJudgedAsChange, type Earlier, type Evidence} from './file-context'
import type {Finding} from './finding'
import {heedTakeback} from './intent'
import {restrain} from './restraint'
import {examine} from './run-rules'
import {identityOf, weigh} from './weigh'

/** What to report on one file, in the order in which the fixes should be applied. */
export function judge(file: Evidence): Finding[] {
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

function weighed(file: Evidence): Finding[] {
  return file.faults.length > 0 && isJudgedAsChange(file.past) ? weigh(file.faults, file) : file.faults
}

/** The file as each of the other starts sees it. */
export function otherViews(file: Evidence): Evidence[] {
  return file.past?.others.map(earlier => seenFrom(earlier, file)) ?? []
}

export function seenFrom({was, wasChecked, had}: Earlier, file: Evidence): Evidence {
  const past = {...file.past!, was, wasChecked, had, others: []}
  // The lines that are spared as old were those of another start.
  return examine({
    ...file,
    facts: {...file.facts, spared: undefined},
    spare: undefined,
    kept: undefined,
    past,
  })
}
