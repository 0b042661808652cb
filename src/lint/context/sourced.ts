// Finds the shell libraries: files that a script loads with `source` or `.`, and that nothing is known to run.
import {programNamesIn, type Job} from '../../analyze/callers/job'
import {maySource, mentionsAny} from '../../analyze/callers/mentions'
import {hasShellExtension, mayBeCalled} from '../../analyze/file-types/names'
import {findRegular, type Snapshot} from '../../git/snapshots/source'
import {compact, unique} from '../../util/collections'
import {extensionOf, nameOf, pathsOf} from '../../util/paths'
import {newProblems} from '../adjustments'
import type {FileContext} from '../file-context'
import {isEditOfExecutable} from '../rules/shared'
import type {EvidenceByFile} from '../update'
import {callerFilesOf, nearestTo} from './caller-files'
import type {StageInput} from './stage'

/** A name that ends in `sh` or `bats`, or has no extension. It is matched backwards, which is much faster. */
const MAY_BE_SHELL_SCRIPT = /$(?<=sh|\.bats|(?:^|\/)\.?[^./]+)/

/** Has the scripts that `findSourced` may read fetched along with the neighbours. */
export async function requestScripts(files: FileContext[], {source}: StageInput): Promise<void> {
  const {snapshot, addToNextFetch} = source
  if (!addToNextFetch) return

  const paths = pathsOf(files.filter(mayBeLibrary))
  if (paths.length === 0) return

  const scripts = await findRegular(snapshot, await scriptsNear(paths, snapshot))
  addToNextFetch(compact(scripts.map(({id}) => id)))
}

export async function findSourced(
  files: FileContext[],
  {source}: StageInput,
): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  const candidates = files.filter(mayBeLibrary)
  if (candidates.length === 0) return found

  const callerFiles = callerFilesOf(source.snapshot)
  const paths = pathsOf(candidates)
  const callers = await callerFiles.nearest(paths, [])
  const scripts = await scriptsNear(paths, source.snapshot)
  await callerFiles.read([...callers, ...scripts])

  // Parsing is slow, so it starts with the scripts that may load a candidate. The others matter only if one does.
  const names = unique(paths.map(nameOf))
  const loaders = await callerFiles.scriptsIn(scripts, text => maySource(text, names))
  const loaded = paths.filter(path => loaders.some(job => loads(job, path)))
  if (loaded.length === 0) return found

  const loadedNames = unique(loaded.map(nameOf))
  const jobs = [
    ...(await callerFiles.scriptsIn(scripts, text => mentionsAny(text, loadedNames))),
    ...(await callerFiles.jobsThatMayRun(callers, loadedNames)),
  ]
  const programNames = programNamesIn(jobs)
  const calledPaths = new Set(jobs.flatMap(({calls}) => pathsOf(calls)))

  for (const file of candidates) {
    if (programNames.has(nameOf(file.path)) || calledPaths.has(file.path)) continue
    const loader = loaders.find(job => loads(job, file.path))
    if (loader) found.set(file, {sourcedBy: loader.caller.path})
  }
  return found
}

async function scriptsNear(paths: string[], snapshot: Snapshot): Promise<string[]> {
  const tree = await snapshot.paths()
  return nearestTo(paths, tree.matching(MAY_BE_SHELL_SCRIPT), {accepts: mayBeShellScript})
}

function mayBeLibrary(file: FileContext): boolean {
  if (!file.isShell || !file.shebang || file.mode !== 'plain') return false
  // An edit that drops the executable bit is an accident, and the bit shows that someone runs the file.
  if (isEditOfExecutable(file)) return false
  return newProblems(file).some(({subject, impact}) => subject === 'mode' && impact === 'may-break')
}

function mayBeShellScript(path: string): boolean {
  return hasShellExtension(path) || (extensionOf(path) === '' && mayBeCalled(path))
}

function loads({caller, sourcedNames}: Job, path: string): boolean {
  return caller.path !== path && sourcedNames.has(nameOf(path))
}
