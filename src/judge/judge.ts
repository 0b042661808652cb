import {isJudgedAsChange, type Evidence} from '../model/evidence'
import type {Finding} from '../model/finding'
import {weigh} from './weigh'
import {restrain} from './restraint'

/** What to report on one file, in the order in which the fixes should be applied. */
export function judge(file: Evidence): Finding[] {
  const faults = file.faults
  const findings = faults.length > 0 && isJudgedAsChange(file.past) ? weigh(faults, file) : faults
  return findings.map(finding => restrain(finding, file))
}
