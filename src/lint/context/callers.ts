// Decides whether a check needs to know who runs a file. Most do not, and then load nothing that reads a caller.
import {isCaller, mayBeCalled} from '../../analyze/file-types/callers'
import {pathsOf, type Entry, type Source} from '../../git/snapshots/source'
import {isJudgedAsChange, type FileContext} from '../file-context'
import {isAboutMode} from '../finding'
import {updated} from '../run-rules'

const SHELL_SCRIPT = /\.(ba)?sh$/

/** The files that a call may give a finding, though they have none by themselves, or the change left them alone. */
export async function mayFailCall(source: Source): Promise<Entry[]> {
  const {change, changed, bases} = source
  if (!change || !changed) return []
  const modes = new Map(bases.flatMap(({replaced}) => replaced.map(({path, mode}) => [path, mode])))
  const withoutBit = changed.filter(
    ({path, mode}) =>
      mode === 'plain' && (modes.has(path) ? modes.get(path) !== 'plain' : SHELL_SCRIPT.test(path)),
  )
  const all = new Map(withoutBit.concat(await newlyCalled(source)).map(entry => [entry.path, entry]))
  return [...all.values()].filter(({path}) => change.only?.has(path) ?? true)
}

function touchedCallers({bases}: Source): string[] {
  const [nearest, ...others] = bases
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
  files: FileContext[],
  source: Source,
  onlyCalled: ReadonlySet<string>,
): Promise<FileContext[]> {
  if (!files.some(({baseline}) => isJudgedAsChange(baseline))) return files
  const called = new Set(pathsOf(await newlyCalled(source)))
  const asked = files.filter(
    file => isJudgedAsChange(file.baseline) && (called.has(file.path) || (!file.skipped && hasTurned(file))),
  )
  if (asked.length === 0) return files
  const found = await (await import('./calls')).callersOf(asked, touchedCallers(source), source)
  return updated(files, asked, (file, at) => ({
    ...file,
    callers: {...found[at]!, isOnlyCalled: onlyCalled.has(file.path)},
  }))
}

/** Whether the change brought the file, or turned its mode or its first line, in a way that a call would mind. */
function hasTurned({path, mode, shebang, problems, baseline}: FileContext): boolean {
  const {was} = baseline!
  if (!mayBeCalled(path) && !shebang) return false
  if (was?.shebang && !shebang) return true
  if (was?.mode === mode && was.path === path && !was.shebang === !shebang) return false
  return (
    problems.some(isAboutMode) ||
    (mode === 'plain' && (was?.mode === 'executable' || SHELL_SCRIPT.test(path)))
  )
}
