// Decides whether a check needs to know who runs a file. Most do not, and then load nothing that reads a caller.
import {isCaller, mayBeCalled} from '../../analyze/file-types/callers'
import {pathsOf, type Entry, type Source} from '../../git/snapshots/source'
import {replaced} from '../complete'
import {isJudgedAsChange, type Evidence} from '../file-context'
import {isAboutBit} from '../finding'

const SHELL_SCRIPT = /\.(ba)?sh$/

/** The files that a call may give a finding, though they have none by themselves, or the change left them alone. */
export async function mayFailCall(source: Source): Promise<Entry[]> {
  const {change, changed, starts} = source
  if (!change || !changed) return []
  const modes = new Map(starts.flatMap(({replaced}) => replaced.map(({path, mode}) => [path, mode])))
  const withoutBit = changed.filter(
    ({path, mode}) =>
      mode === 'plain' && (modes.has(path) ? modes.get(path) !== 'plain' : SHELL_SCRIPT.test(path)),
  )
  const all = new Map(withoutBit.concat(await newlyCalled(source)).map(entry => [entry.path, entry]))
  return [...all.values()].filter(({path}) => change.only?.has(path) ?? true)
}

function touchedCallers({starts}: Source): string[] {
  const [nearest, ...others] = starts
  return [...(nearest?.paths ?? [])].filter(
    path => isCaller(path) && others.every(({paths}) => paths.has(path)),
  )
}

async function newlyCalled(source: Source): Promise<Entry[]> {
  const touched = touchedCallers(source)
  return touched.length > 0 ? (await import('./calls')).newlyCalledBy(touched, source) : []
}

/** `onlyCalled` are the files that the change did nothing to but call. */
export async function withCallers(
  files: Evidence[],
  source: Source,
  onlyCalled: ReadonlySet<string>,
): Promise<Evidence[]> {
  if (!files.some(({past}) => isJudgedAsChange(past))) return files
  const called = new Set(pathsOf(await newlyCalled(source)))
  const asked = files.filter(
    file => isJudgedAsChange(file.past) && (called.has(file.path) || (!file.skipped && hasTurned(file))),
  )
  if (asked.length === 0) return files
  const found = await (await import('./calls')).callersOf(asked, touchedCallers(source), source)
  return replaced(files, asked, (file, at) => ({
    ...file,
    callers: {...found[at]!, isOnlyCalled: onlyCalled.has(file.path)},
  }))
}

/** Whether the change brought the file, or turned its mode or its first line, in a way that a call would mind. */
function hasTurned({path, mode, shebang, faults, past}: Evidence): boolean {
  const {was} = past!
  if (!mayBeCalled(path) && !shebang) return false
  if (was?.shebang && !shebang) return true
  if (was?.mode === mode && was.path === path && !was.shebang === !shebang) return false
  return (
    faults.some(isAboutBit) || (mode === 'plain' && (was?.mode === 'executable' || SHELL_SCRIPT.test(path)))
  )
}
