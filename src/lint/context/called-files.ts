// Finds the files that a call may fail on. Most changes touch no caller, and then none is read.
import {isCaller} from '../../analyze/callers'
import {isTouched, type Entry, type Source} from '../../git/snapshots/source'
import {getOrCreate} from '../../util/collections'
import {keyedByPath} from '../../util/paths'

export const SHELL_SCRIPT = /\.(ba)?sh$/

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
  return getOrCreate(newlyCalledBySource, source, async () => {
    const touched = touchedCallers(source)
    if (touched.length === 0) return []

    const {findNewlyCalled} = await import('./new-calls')
    return findNewlyCalled(touched, source)
  })
}
