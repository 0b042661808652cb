// How far an earlier version of a file can say what the file should be.
import {sparingOldLines} from '../../analyze/content/old-lines'
import type {Source} from '../../git/snapshots/source'
import {LIMITS} from '../../util/limits'
import {hasProblem, replaced, spareLines} from '../complete'
import type {Baseline, FileContext} from '../file-context'
import {isAboutMode} from '../finding'
import {judge, seenFrom} from '../judge'
import {isAssumedInChange, linesOutOfStep} from '../weigh'
import {NEW} from './baseline'

export function withBaseline(file: FileContext, more: Partial<Baseline>): FileContext {
  return {...file, baseline: {...file.baseline!, ...more}}
}

/** For a file that is new on the branch: its earlier version there, as the base sees it. */
export function earlierAsNew(file: FileContext): FileContext | undefined {
  const {was, isNewOnBranch} = file.baseline ?? {}
  if (!was || !isNewOnBranch) return undefined
  const {info, mode, skipped} = was
  return seenFrom(NEW, {...file, info, mode, skipped, checkIn: undefined})
}

/** A version that the base finds fault with can excuse a file, but cannot say what it should be. */
export function withSoundAuthority(files: FileContext[]): FileContext[] {
  const unsound = files.filter(file => {
    const earlier = hasProblem(file) && earlierAsNew(file)
    return earlier && judge(earlier).some(fault => fault.rule === 'line-ending' || isAboutMode(fault))
  })
  return replaced(files, unsound, file => {
    const {was, wasChecked, had, others} = file.baseline!
    const isSettled = had !== was!.info.endings
    const earlier = {was, wasChecked, had: was!.info.endings}
    return withBaseline(file, {
      was: undefined,
      wasChecked: false,
      had: isSettled ? had : undefined,
      others: [...others, earlier],
    })
  })
}

/** In a file that was already mixed, a change answers for its own lines alone. */
export async function withOldLinesSpared(
  files: FileContext[],
  {bases, snapshot}: Source,
): Promise<FileContext[]> {
  const mixed = files.filter(
    file =>
      file.expected.by === 'past' &&
      linesOutOfStep(file.baseline!.had!, file.baseline!.was) > 0 &&
      judge(file).some(finding => finding.rule === 'line-ending' && isAssumedInChange(finding, file)),
  )
  const texts = new Map<string | undefined, string>()
  await bases[0]?.snapshot.read(
    mixed.map(({baseline}) => baseline!.was!),
    LIMITS.fixInMemoryBytes,
    ({id}, bytes) => texts.set(id, bytes?.toString('latin1') ?? ''),
  )
  return spareLines(files, mixed, snapshot, ({baseline, wanted}) =>
    sparingOldLines(texts.get(baseline!.was!.id)!, wanted!),
  )
}
