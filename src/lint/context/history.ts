// Reads the commits of a change, for the files whose findings depend on what was meant.
import type {Step} from '../../git/change/revision'
import type {Source} from '../../git/snapshots/source'
import {replaced} from '../complete'
import {isAssumed, turnOf} from '../expected-ending'
import {isJudgedAsChange, type Evidence} from '../file-context'
import {hasOwnFix} from '../finding'
import {pastWithIntent, takenBackIn} from '../intent'
import {judge} from '../judge'
import {examine} from '../run-rules'

/** Whether it has a finding, or may get one from its neighbours. */
export function isInQuestion(file: Evidence): boolean {
  return judge(file).length > 0 || hasTurnedToLf(file)
}

function hasTurnedToLf({past, endings, decision, policy}: Evidence): boolean {
  return isJudgedAsChange(past) && turnOf(endings, past) === 'to-lf' && isAssumed(decision, policy)
}

export async function withIntent(files: Evidence[], {history}: Source): Promise<Evidence[]> {
  if (!history) return files
  const asked = files.filter(
    file =>
      hasTurnedToLf(file) ||
      judge(file).some(finding => hasOwnFix(finding) || finding.rule === 'executable-not-script'),
  )
  if (asked.length === 0) return files
  const {steps, isCut} = await history.stepsOf(asked.map(({path, past}) => ({path, former: past?.was?.path})))
  return replaced(files, asked, file => {
    const own: Step[] = steps.get(file.path) ?? []
    const told = file.past ? examine({...file, past: pastWithIntent(file, own, isCut)}) : file
    return {...told, steps: own}
  })
}

/** What a fix mended may rest on the neighbours, so this comes after they are read. */
export function withTakebacks(files: Evidence[]): Evidence[] {
  return files.map(file => (file.steps ? {...file, takenBack: takenBackIn(file, file.steps)} : file))
}
