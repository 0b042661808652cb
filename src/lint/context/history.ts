// Reads the commits of a change, for the files whose findings depend on what was meant.
import type {FileRevision} from '../../git/change/revision'
import type {Source} from '../../git/snapshots/source'
import {replaced} from '../complete'
import {endingChangeOf, isInferred} from '../expected-ending'
import {isJudgedAsChange, type FileContext} from '../file-context'
import {hasOwnFix} from '../finding'
import {pastWithIntent, takenBackIn} from '../intent'
import {judge} from '../judge'
import {runRules} from '../run-rules'

/** Whether it has a finding, or may get one from its neighbours. */
export function isInQuestion(file: FileContext): boolean {
  return judge(file).length > 0 || hasTurnedToLf(file)
}

function hasTurnedToLf({baseline, endings, expected, policy}: FileContext): boolean {
  return (
    isJudgedAsChange(baseline) &&
    endingChangeOf(endings, baseline) === 'to-lf' &&
    isInferred(expected, policy)
  )
}

export async function withIntent(files: FileContext[], {history}: Source): Promise<FileContext[]> {
  if (!history) return files
  const asked = files.filter(
    file =>
      hasTurnedToLf(file) ||
      judge(file).some(finding => hasOwnFix(finding) || finding.rule === 'executable-not-script'),
  )
  if (asked.length === 0) return files
  const {revisions, isCut} = await history.revisionsOf(
    asked.map(({path, baseline}) => ({path, former: baseline?.was?.path})),
  )
  return replaced(files, asked, file => {
    const own: FileRevision[] = revisions.get(file.path) ?? []
    const told = file.baseline ? runRules({...file, baseline: pastWithIntent(file, own, isCut)}) : file
    return {...told, revisions: own}
  })
}

/** What a fix mended may rest on the neighbours, so this comes after they are read. */
export function withTakebacks(files: FileContext[]): FileContext[] {
  return files.map(file =>
    file.revisions ? {...file, revertedFixes: takenBackIn(file, file.revisions)} : file,
  )
}
