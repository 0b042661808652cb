// Finds the repository or folder that a run is about, and translates the user's paths to and from its root.
import {existsSync, lstatSync, readFileSync, realpathSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, posix, relative, resolve} from 'node:path'
import type {IndexEntry} from '../git/listings'
import {findRepository, type Repository} from '../git/repository'
import {diskSpelling} from '../git/snapshots/files'
import {getOrCreate} from '../util/collections'
import {explaining, Failure} from '../util/errors'
import {isUnicode, isWithin, systemPath, withSlashes} from '../util/paths'
import {code} from '../util/text'

export interface Workspace {
  root: string
  repository?: Repository
  /** The paths that the user named, relative to the root, which is ''. Absent if they named none. */
  named?: string[]
  /** Turns a path relative to the root into one relative to the current folder. */
  localPath(path: string): string
}

export function readUserFile(path: string): Buffer {
  return explaining(`read ${code(path)}`, () => readFileSync(path))
}

export function existsOnDisk(path: string): boolean {
  return statOf(path) !== undefined
}

function statOf(path: string): ReturnType<typeof lstatSync> {
  try {
    return lstatSync(systemPath(path), {throwIfNoEntry: false})
  } catch {
    return undefined
  }
}

export function missingPath(path: string): Failure {
  const remedy = 'Check the path, or see `eolint --help` for the commands.'
  return new Failure(`${code(path)} does not exist`, remedy)
}

export function nothingWritten(cause: string, remedy: string): Failure {
  return new Failure(`nothing was written, because ${cause}`, remedy)
}

/** For a policy file that a command would have to edit. Git commits no edit to a file outside a sparse checkout. */
export function trackedButAbsent({path, state}: Pick<IndexEntry, 'path' | 'state'>): Failure {
  const command =
    state === 'sparse' ? `git sparse-checkout add ${path.split('/')[0]}` : `git restore ${path}`
  const remedy = `Run ${code(command)} in the repository's top folder, then run this command again.`
  return nothingWritten(
    `${code(path)} is tracked but not on disk, and a new file would replace its settings`,
    remedy,
  )
}

export function isBare({repository}: Pick<Workspace, 'repository'>): boolean {
  return repository !== undefined && !repository.workTree
}

export function requireWorkTree(workspace: Workspace): void {
  const remedy = 'Use `--rev REF` or `--base REF` to check commits, or run this in a clone.'
  if (isBare(workspace)) {
    throw new Failure('there is no work tree here, so there are no files on disk', remedy)
  }
}

function folderAround(paths: string[]): string {
  let folder = paths[0]!
  for (const path of paths) {
    while (!isWithin(folder, path) && dirname(folder) !== folder) folder = dirname(folder)
  }
  const elsewhere = paths.find(path => !isWithin(folder, path))
  const remedy = 'Run eolint once for each drive.'
  if (elsewhere) {
    throw new Failure(`${code(paths[0]!)} and ${code(elsewhere)} are on different drives`, remedy)
  }
  while ((!statOf(folder)?.isDirectory() || !isUnicode(folder)) && dirname(folder) !== folder) {
    folder = dirname(folder)
  }
  return folder
}

/**
 * Resolves the paths, following symlinked folders only outside the current folder: inside it, a symlink may
 * have come with a pull request and lead anywhere.
 */
export function absolutePaths(paths: string[], here: string): string[] {
  const realFolders = new Map<string, string>()
  const real = (folder: string): string =>
    getOrCreate(realFolders, folder, () =>
      isUnicode(folder) && existsSync(folder) ? realpathSync(folder) : folder,
    )
  return paths.map(path => {
    const [absolute, isFolder] = [resolve(here, path), /(^|[/\\])\.?$/.test(path)]
    const found = isFolder ? real(absolute) : join(real(dirname(absolute)), basename(absolute))
    if (found === absolute || !isWithin(here, absolute)) return found
    const problem = `${code(path)} goes through a symlink, which eolint does not follow because it could lead anywhere`
    throw new Failure(problem, `To use the file that it leads to, name ${code(found)}.`)
  })
}

export async function findWorkspace(
  paths: string[] | undefined,
  usesGit: boolean,
): Promise<Workspace> {
  const here = process.cwd()
  const absolute = paths && absolutePaths(paths, here)
  const start = absolute?.length ? folderAround(absolute) : here
  const repository = usesGit ? await findRepository(start) : undefined
  const root = repository?.workTree ?? (isWithin(here, start) ? here : start)
  const spelling = diskSpelling(root)
  const fromRoot = (path: string): string => spelling(withSlashes(relative(root, path)))
  const userFolder = isBare({repository}) ? '' : fromRoot(here)
  const rootFromUser = withSlashes(relative(here, root))
  const localPath = (path: string): string => {
    if (userFolder === '' || isAbsolute(path)) return path
    if (!isWithin(root, here)) {
      return `${isWithin(here, root) ? rootFromUser : withSlashes(root).replace(/\/$/, '')}/${path}`
    }
    return posix.relative(`/${userFolder}`, `/${path}`)
  }
  return {root, repository, named: absolute?.map(fromRoot), localPath}
}
