// Reads a change's commits, to tell a deliberate conversion from an accident, and to see which fixes were reverted.
import {uniformEnding} from '../../analyze/content/endings'
import type {FileRevision, Source, Version} from '../../git/snapshots/source'
import {newProblems} from '../adjustments'
import {inferredFlipOf} from '../expected-ending'
import type {Baseline, FileContext, Intent} from '../file-context'
import {hasOwnFix, isAboutMode, type Finding} from '../finding'
import {runRules, updated} from '../run-rules'

export function flippedToLf(file: FileContext): boolean {
  return inferredFlipOf(file) === 'lf'
}

export async function withIntent(files: FileContext[], {history}: Source): Promise<FileContext[]> {
  if (!history) return files
  const hasCause = (problem: Finding): boolean => hasOwnFix(problem) || isAboutMode(problem)
  const asked = files.filter(file => flippedToLf(file) || newProblems(file).some(hasCause))
  if (asked.length === 0) return files
  const names = asked.map(({path, baseline}) => ({path, former: baseline?.was?.path}))
  const {revisions, isCut} = await history.revisionsOf(names)
  return updated(files, asked, file => {
    const own = revisions.get(file.path) ?? []
    return {
      ...file,
      revisions: own,
      baseline: file.baseline && baselineWithIntent(file, own, isCut),
    }
  })
}

/** `revisions` are newest first. With `isCut`, older ones were not read. */
function baselineWithIntent(
  file: FileContext,
  revisions: FileRevision[],
  isCut: boolean,
): Baseline {
  const own = revisions.filter(({isEarlier}) => !isEarlier)
  const ifNotFound = isCut ? 'unknown' : undefined
  const flips = revisionsThatSetEnding(file, own)
  const deliberate = flips.find(revision => intentOf(revision))
  const ending = deliberate ? intentOf(deliberate) : flips.length === 0 ? ifNotFound : undefined
  const modeChange = own.find(({before, now}) => before?.mode !== now.mode)
  const mode = !modeChange
    ? ifNotFound
    : modeChange.now.mode === file.mode
      ? intentOf(modeChange)
      : undefined

  // If the file was damaged after a deliberate conversion, the fix restores the converted ending, not the base's.
  const isNewBaseline =
    deliberate !== undefined && (ending === 'eolint-fix' || !uniformEnding(file.endings))
  return {
    ...file.baseline!,
    had: isNewBaseline ? deliberate.now.info.endings : file.baseline!.had,
    isEdited: (flips.at(-1) ?? own[0])?.isEdited ?? true,
    intent: {ending: isNewBaseline ? undefined : ending, mode},
  }
}

function intentOf({before, isFix, isConversion}: FileRevision): Intent | undefined {
  return !before ? undefined : isFix ? 'eolint-fix' : isConversion ? 'deliberate' : undefined
}

/** The revisions that gave the file its latest uniform ending, back to when it last had another. Mixed versions are passed over. */
function revisionsThatSetEnding({endings}: FileContext, revisions: FileRevision[]): FileRevision[] {
  const endingOf = (version?: Version): string | undefined =>
    version && uniformEnding(version.info.endings)
  let latest: string | undefined = uniformEnding(endings)
  const found: FileRevision[] = []
  for (const revision of revisions) {
    const [before, now] = [endingOf(revision.before), endingOf(revision.now)]
    latest ??= now
    if (now === before) continue
    if (now && now !== latest) break
    if (now) found.push(revision)
    else latest ??= before
    if (before && before !== latest) break
  }
  return found
}

export function withRevertedFixes(files: FileContext[]): FileContext[] {
  return files.map(file =>
    file.revisions ? {...file, revertedFixes: revertedFixesOf(file)} : file,
  )
}

/** The rules whose problem a fix commit removed and a person then brought back on purpose, each with that commit. */
function revertedFixesOf(file: FileContext): Map<string, string> {
  const revisions = file.revisions!
  const stored = {...file, checkIn: undefined, findIgnoredLines: undefined}
  const brokenRules = (version?: Version): string[] =>
    version ? runRules({...stored, ...version}).problems.map(({rule}) => rule) : []
  const brokenOnlyIn = (one?: Version, other?: Version): string[] =>
    brokenRules(one).filter(rule => !brokenRules(other).includes(rule))
  const found = new Map<string, string>()
  for (const [at, fix] of revisions.entries()) {
    if (!fix.isFix) continue
    const fixed = brokenOnlyIn(fix.before, fix.now)
    for (const {now, before, isFix, isEdited, reverted} of revisions.slice(0, at)) {
      // An editor repeats its mistake as part of an edit. Only a person restores the file, or converts it and no more.
      const isDeliberate =
        now.id === fix.before?.id || !isEdited || reverted.some(id => fix.commit!.startsWith(id))
      if (isFix || !isDeliberate) continue
      for (const rule of brokenOnlyIn(now, before)) {
        if (fixed.includes(rule)) found.set(rule, fix.commit!)
      }
    }
  }
  return found
}
