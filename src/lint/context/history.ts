// Reads the commits of a change, for the files whose findings depend on what was meant.
import {uniformEnding} from '../../analyze/content/endings'
import type {FileRevision, Source, Version} from '../../git/snapshots/source'
import {code} from '../../util/text'
import {isAssumedInChange, judge, softened} from '../adjustments'
import {endingChangeOf, isInferred} from '../expected-ending'
import {isJudgedAsChange, type Baseline, type FileContext, type Intent} from '../file-context'
import {hasOwnFix, type Finding} from '../finding'
import {runRules} from '../run-rules'
import {replaced} from '../scan'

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

// Reads from a file's commits what was meant, and which of eolint's fixes a person took back.

/** `steps` are newest first. With `isCut`, older ones were not read. */
export function pastWithIntent(file: FileContext, revisions: FileRevision[], isCut: boolean): Baseline {
  const own = revisions.filter(({isEarlier}) => !isEarlier)
  const unread = isCut ? 'unread' : undefined
  const turns = endingTurns(file, own)
  const deliberate = turns.find(revision => intentBehind(revision))
  const ending = deliberate ? intentBehind(deliberate) : turns.length === 0 ? unread : undefined
  const modeTurn = own.find(({before, now}) => before?.mode !== now.mode)
  const mode = !modeTurn ? unread : modeTurn.now.mode === file.mode ? intentBehind(modeTurn) : undefined

  // What was done on purpose is what the file had, for whoever damaged it afterwards.
  const isSettled = deliberate !== undefined && (ending === 'ours' || !uniformEnding(file.endings))
  return {
    ...file.baseline!,
    had: isSettled ? deliberate.now.info.endings : file.baseline!.had,
    isEdited: (turns.at(-1) ?? own[0])?.isEdited ?? true,
    intent: {ending: isSettled ? undefined : ending, mode},
  }
}

function intentBehind({before, isFix, isConversion}: FileRevision): Intent | undefined {
  return !before ? undefined : isFix ? 'ours' : isConversion ? 'meant' : undefined
}

/** The steps that gave the file its latest uniform ending, since it last had another. Damage between them ends nothing. */
function endingTurns({endings}: FileContext, revisions: FileRevision[]): FileRevision[] {
  const endingOf = (version?: Version): string | undefined => version && uniformEnding(version.info.endings)
  let latest: string | undefined = uniformEnding(endings)
  const turns: FileRevision[] = []
  for (const revision of revisions) {
    const [before, now] = [endingOf(revision.before), endingOf(revision.now)]
    latest ??= now
    if (now === before) continue
    if (now && now !== latest) break
    if (now) turns.push(revision)
    else latest ??= before
    if (before && before !== latest) break
  }
  return turns
}

/** The rules that a fix commit mended and a person then brought back on purpose, each with that commit. */
export function takenBackIn(file: FileContext, revisions: FileRevision[]): Map<string, string> | undefined {
  const rulesOf = (version?: Version): string[] =>
    version
      ? runRules({...file, ...version, checkIn: undefined, findIgnoredLines: undefined}).problems.map(
          ({rule}) => rule,
        )
      : []
  const lost = (from?: Version, to?: Version): string[] =>
    rulesOf(from).filter(rule => !rulesOf(to).includes(rule))
  const taken = new Map<string, string>()
  for (const [at, fix] of revisions.entries()) {
    if (!fix.isFix) continue
    const mended = lost(fix.before, fix.now)
    for (const {now, before, isFix, isEdited, reverted} of revisions.slice(0, at)) {
      // An editor that slips again does so in an edit. Only a person restores the file, or turns it and no more.
      if (isFix || !(now.id === fix.before?.id || !isEdited || reverted.includes(fix.commit!))) continue
      for (const rule of lost(now, before)) if (mended.includes(rule)) taken.set(rule, fix.commit!)
    }
  }
  return taken.size > 0 ? taken : undefined
}

/** A person's decision outranks ours, so the fix is not offered again. */
export function heedTakeback(finding: Finding, file: FileContext): Finding {
  const commit = file.revertedFixes?.get(finding.rule)
  if (!commit) return finding
  const reason = `its fix in ${code(commit.slice(0, 7))} was taken back, and is not made again`
  const without = {...finding, fix: undefined}
  if (isJudgedAsChange(file.baseline) && isAssumedInChange(finding, file)) return softened(without, reason)
  return {...without, remedy: [`${reason}, so mend the file by hand`], mayBeDeliberate: true}
}
