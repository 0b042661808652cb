// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.
import {compareText} from '../base/paths'
import type {PathPolicy} from '../policy/path-policy'
import type {Subject} from '../rules/rule'
import type {Facts} from '../scan/scanner'
import type {Entry, Source} from '../source/source'
import {select, type CheckOptions} from '../engine/check'
import type {SkipReason} from '../judge/result'
import {gather} from '../engine/gather'

export interface Description {
  entry: Entry
  policy: PathPolicy
  skipped?: SkipReason
  /** Absent for a file whose content is never read. */
  subject?: Subject
  /** The blob in the index, where git would convert the file on disk. */
  index?: Facts
}

/** Sorted by path. Without `isThorough`, ordinary files have no subject. */
export async function describe(
  source: Source,
  options: CheckOptions,
  isThorough: boolean,
): Promise<Description[]> {
  const {policy, entries} = await select(source, options)
  const {snapshot, before} = source
  const descriptions: Description[] = []
  await gather(
    entries,
    {snapshot, policy, before, isThorough, progress: options.progress},
    (entry, own, skipped, read) => {
      descriptions.push({
        entry,
        policy: own,
        skipped,
        subject: read?.subject,
        index: read?.file.checkIn?.index,
      })
    },
  )
  return descriptions.sort((left, right) => compareText(left.entry.path, right.entry.path))
}
