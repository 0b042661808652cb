// Finds the calls that a change adds. Most changes touch no caller, and then none is read.
import {isCaller} from '../../analyze/callers'
import {possibleNeeds} from '../../analyze/callers/doubt'
import type {Need} from '../../analyze/callers/job'
import {
  findRegular,
  isTouched,
  type Base,
  type Entry,
  type Source,
} from '../../git/snapshots/source'
import {addTo, getOrCreate, unique} from '../../util/collections'
import {keyedByPath, nameOf, pathsOf} from '../../util/paths'
import {callerFilesOf} from './caller-files'

export const SHELL_SCRIPT = /\.(ba)?sh$/
export const ALL_NEEDS: Need[] = ['bit', 'shebang', 'content']

/** The files that a call may give a finding, though they have none by themselves, or the change left them alone. */
export async function mayFailCall(source: Source): Promise<Entry[]> {
  const {change, changed, bases} = source
  if (!change || !changed) return []

  const oldVersions = keyedByPath(bases.flatMap(({replaced}) => replaced))
  const withoutBit = changed.filter(entry => isNewlyWithoutBit(entry, oldVersions.get(entry.path)))
  const byPath = keyedByPath(withoutBit.concat(await newlyCalled(source)))

  const {only} = change
  return [...byPath.values()].filter(({path}) => !only || only.has(path))
}

function isNewlyWithoutBit({path, mode}: Entry, oldVersion: Entry | undefined): boolean {
  if (mode !== 'plain') return false
  return oldVersion ? oldVersion.mode !== 'plain' : SHELL_SCRIPT.test(path)
}

export function touchedCallers(source: Source): string[] {
  const changedPaths = [...(source.bases[0]?.paths ?? [])]
  return changedPaths.filter(path => isCaller(path) && isTouched(path, source))
}

const newlyCalledBySource = new WeakMap<Source, Promise<Entry[]>>()

/** The files of which a caller that the change touched needs more than before. */
export function newlyCalled(source: Source): Promise<Entry[]> {
  return getOrCreate(newlyCalledBySource, source, () => findNewlyCalled(source))
}

async function findNewlyCalled(source: Source): Promise<Entry[]> {
  const touched = touchedCallers(source)
  if (touched.length === 0) return []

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
