// How far an earlier version of a file can say what the file should be.
import {sparingOldLines} from '../../analyze/content/old-lines'
import type {Source} from '../../git/snapshots/source'
import {LIMITS} from '../../util/limits'
import {hasFault, replaced, spareLines} from '../complete'
import type {Evidence, Past} from '../file-context'
import {isAboutBit} from '../finding'
import {judge, seenFrom} from '../judge'
import {isAssumedInChange, linesOutOfStep} from '../weigh'
import {NEW} from './baseline'

export function withPast(file: Evidence, more: Partial<Past>): Evidence {
  return {...file, past: {...file.past!, ...more}}
}

/** For a file that is new on the branch: its earlier version there, as the base sees it. */
export function earlierAsNew(file: Evidence): Evidence | undefined {
  const {was, isNewOnBranch} = file.past ?? {}
  if (!was || !isNewOnBranch) return undefined
  const {facts, mode, skipped} = was
  return seenFrom(NEW, {...file, facts, mode, skipped, checkIn: undefined})
}

/** A version that the base finds fault with can excuse a file, but cannot say what it should be. */
export function withSoundAuthority(files: Evidence[]): Evidence[] {
  const unsound = files.filter(file => {
    const earlier = hasFault(file) && earlierAsNew(file)
    return earlier && judge(earlier).some(fault => fault.rule === 'line-ending' || isAboutBit(fault))
  })
  return replaced(files, unsound, file => {
    const {was, wasChecked, had, others} = file.past!
    const isSettled = had !== was!.facts.endings
    const earlier = {was, wasChecked, had: was!.facts.endings}
    return withPast(file, {
      was: undefined,
      wasChecked: false,
      had: isSettled ? had : undefined,
      others: [...others, earlier],
    })
  })
}

/** In a file that was already mixed, a change answers for its own lines alone. */
export async function withOldLinesSpared(files: Evidence[], {starts, snapshot}: Source): Promise<Evidence[]> {
  const mixed = files.filter(
    file =>
      file.decision.by === 'past' &&
      linesOutOfStep(file.past!.had!, file.past!.was) > 0 &&
      judge(file).some(finding => finding.rule === 'line-ending' && isAssumedInChange(finding, file)),
  )
  const texts = new Map<string | undefined, string>()
  await starts[0]?.snapshot.read(
    mixed.map(({past}) => past!.was!),
    LIMITS.mendInMemoryBytes,
    ({id}, bytes) => texts.set(id, bytes?.toString('latin1') ?? ''),
  )
  return spareLines(files, mixed, snapshot, ({past, wanted}) =>
    sparingOldLines(texts.get(past!.was!.id)!, wanted!),
  )
}
