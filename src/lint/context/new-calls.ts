// Finds the calls that a change adds.
import {isCaller} from '../../analyze/callers'
import {possibleNeeds} from '../../analyze/callers/doubt'
import type {Need} from '../../analyze/callers/job'
import {findRegular, type Base, type Entry, type Source} from '../../git/snapshots/source'
import {addTo, unique} from '../../util/collections'
import {nameOf, pathsOf} from '../../util/paths'
import {callerFilesOf} from './caller-files'

const ALL_NEEDS: Need[] = ['bit', 'shebang', 'content']

/** The files of which the `touched` callers need more than before. */
export async function findNewlyCalled(touched: string[], source: Source): Promise<Entry[]> {
  const jobs = await callerFilesOf(source.snapshot).jobsIn(touched)
  const calls = jobs.flatMap(job => job.calls)
  const before = await oldNeeds(source, pathsOf(calls))
  const added = calls.filter(({path, needs}) =>
    needs.some(need => !before.get(path)?.includes(need)),
  )
  return findRegular(source.snapshot, pathsOf(added))
}

/** What the touched callers may have needed of each file, at any base. */
export async function oldNeeds({bases}: Source, targets: string[]): Promise<Map<string, Need[]>> {
  const needs = new Map<string, Need[]>()
  if (targets.length === 0) return needs

  for (const base of bases) {
    for (const [path, needsAtBase] of await needsAt(base, unique(targets))) {
      for (const need of new Set(needsAtBase)) addTo(needs, path, need)
    }
  }
  return needs
}

/** An uncertain call counts, so that a change that only removes the doubt adds no call. */
async function needsAt(base: Base, targets: string[]): Promise<Map<string, Need[]>> {
  const callers = callerFilesOf(base.snapshot)
  const jobs = await callers.jobsIn([...base.paths].filter(isCaller))
  const unreadable = await callers.read([...callers.unreadable])
  const unreadableTexts = [...unreadable.values()]

  const needsOf = (path: string): Need[] => {
    // The text is empty if the file was too large to read.
    const mayBeNamed = unreadableTexts.some(text => text === '' || text.includes(nameOf(path)))
    return mayBeNamed ? ALL_NEEDS : possibleNeeds(path, jobs)
  }
  const found = callers.budget.run(() => new Map(targets.map(path => [path, needsOf(path)])))
  return found ?? new Map(targets.map(path => [path, ALL_NEEDS]))
}
