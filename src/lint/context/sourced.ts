// Finds the shell libraries: files that a script loads with `source` or `.`, and that nothing is known to run.
import type {Job} from '../../analyze/callers/job'
import {hasShellExtension, mayBeCalled} from '../../analyze/file-types/names'
import {extensionOf, nameOf, pathsOf} from '../../util/paths'
import {newProblems} from '../adjustments'
import {previousVersion, type FileContext} from '../file-context'
import {isEditedInChange} from '../rules/shared'
import type {EvidenceByFile} from '../update'
import {callerFilesOf, nearestTo} from './caller-files'
import type {StageInput} from './stage'

/** A name that ends in `sh` or `bats`, or has no extension. */
const MAY_BE_SHELL_SCRIPT = /(?:sh|\.bats|(?:^|\/)\.?[^./]+)$/

export async function findSourced(
  files: FileContext[],
  {source}: StageInput,
): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  const candidates = files.filter(mayBeLibrary)
  if (candidates.length === 0) return found

  const callerFiles = callerFilesOf(source.snapshot)
  const tree = await source.snapshot.paths()
  const paths = pathsOf(candidates)
  const callers = await callerFiles.nearest(paths, [])
  const scripts = nearestTo(paths, tree.matching(MAY_BE_SHELL_SCRIPT).filter(mayBeShellScript))
  await callerFiles.read([...callers, ...scripts])

  const names = paths.map(nameOf)
  const namesCandidate = (text: string): boolean => names.some(name => text.includes(name))
  const scriptJobs = await callerFiles.scriptsIn(scripts, namesCandidate)
  if (scriptJobs.length === 0) return found

  const jobs = [...scriptJobs, ...(await callerFiles.jobsIn(callers, namesCandidate))]
  const programNames = new Set(jobs.flatMap(({programs}) => [...programs].map(nameOf)))
  const calledPaths = new Set(jobs.flatMap(({calls}) => pathsOf(calls)))

  for (const file of candidates) {
    if (programNames.has(nameOf(file.path)) || calledPaths.has(file.path)) continue
    const loader = scriptJobs.find(job => loads(job, file.path))
    if (loader) found.set(file, {sourcedBy: loader.caller.path})
  }
  return found
}

function mayBeLibrary(file: FileContext): boolean {
  if (!file.isShell || !file.shebang || file.mode !== 'plain') return false
  // An edit that drops the executable bit is an accident, and the bit shows that someone runs the file.
  if (previousVersion(file)?.mode === 'executable' && isEditedInChange(file)) return false
  return newProblems(file).some(({subject, impact}) => subject === 'mode' && impact === 'may-break')
}

function mayBeShellScript(path: string): boolean {
  return hasShellExtension(path) || (extensionOf(path) === '' && mayBeCalled(path))
}

function loads({caller, sourcedNames}: Job, path: string): boolean {
  return caller.path !== path && sourcedNames.has(nameOf(path))
}
