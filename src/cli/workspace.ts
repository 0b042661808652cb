// Finds the repository or folder that a run is about, and translates the user's paths to and from its root.
import {existsSync, lstatSync, readFileSync, realpathSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, posix, relative, resolve} from 'node:path'
import type {IndexEntry} from '../git/listings'
import {pathspecsFor} from '../git/pathspecs'
import {findRepository, type Repository} from '../git/repository'
import {diskSpelling} from '../git/snapshots/spelling'
import {getOrCreate} from '../util/collections'
import {errorCode, explaining, Failure} from '../util/errors'
import {isUnicode, isWithin, pathsOf, systemPath, withSlashes} from '../util/paths'
import {code} from '../util/text'

/** A path that the user named. */
interface PathArgument {
  typed: string
  /** Relative to the root, which is ''. */
  path: string
}

export interface Workspace {
  root: string
  repository?: Repository
  pathArguments: PathArgument[]
  /** Their paths, whose letter case `resolveNamedPaths` then corrects. Absent if the user named none. */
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
  } catch (error) {
    if (errorCode(error)) return undefined
    throw error
  }
}

/** Whether the user named a few files that are on disk, and no folder. Such a run need not list the tree. */
export function namesOnlyFiles({root, named}: Workspace): boolean {
  if (!named?.length || !pathspecsFor(named)) return false
  return named.every(path => statOf(join(root, path))?.isDirectory() === false)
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
  const [topFolder] = path.split('/')
  const command =
    state === 'sparse' ? `git sparse-checkout add ${topFolder}` : `git restore ${path}`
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
  if (!isBare(workspace)) return

  throw new Failure(
    'there is no work tree here, so there are no files on disk',
    'Use `--rev REF` or `--base REF` to check commits, or run this in a clone.',
  )
}

/**
 * Makes paths absolute, following symlinked folders only outside the current folder: inside it, a symlink may
 * have come with a pull request and lead anywhere.
 */
export function pathResolver(here: string): (path: string) => string {
  const realFolders = new Map<string, string>()
  const real = (folder: string): string =>
    getOrCreate(realFolders, folder, () => realFolder(folder))

  return path => {
    const absolute = resolve(here, path)
    const isFolder = /(^|[/\\])\.?$/.test(path)
    const target = isFolder ? real(absolute) : join(real(dirname(absolute)), basename(absolute))
    if (target === absolute || !isWithin(here, absolute)) return target

    throw new Failure(
      `${code(path)} goes through a symlink, which eolint does not follow because it could lead anywhere`,
      `To use the file that it leads to, name ${code(target)}.`,
    )
  }
}

function realFolder(folder: string): string {
  if (!isUnicode(folder) || !existsSync(folder)) return folder
  return realpathSync(folder)
}

export async function findWorkspace(
  paths: string[] | undefined,
  {usesGit}: {usesGit: boolean},
): Promise<Workspace> {
  const here = process.cwd()
  const toAbsolute = pathResolver(here)
  const resolved = (paths ?? []).map(typed => ({typed, path: toAbsolute(typed)}))
  const start = folderAround(pathsOf(resolved)) ?? here

  const repository = usesGit ? await findRepository(start) : undefined
  const rootOutsideGit = isWithin(here, start) ? here : start
  const root = repository?.workTree ?? rootOutsideGit

  const spellingOf = diskSpelling(root)
  const fromRoot = (path: string): string => spellingOf(withSlashes(relative(root, path)))
  const pathArguments = resolved.map(({typed, path}) => ({typed, path: fromRoot(path)}))
  const userFolder = isBare({repository}) ? '' : fromRoot(here)
  return {
    root,
    repository,
    pathArguments,
    named: paths ? pathsOf(pathArguments) : undefined,
    localPath: localPathFinder(root, here, userFolder),
  }
}

/** The deepest existing folder that holds all the paths, and in which a process can be started. */
function folderAround(paths: string[]): string | undefined {
  const [first] = paths
  if (first === undefined) return undefined

  let folder = first
  for (const path of paths) {
    while (!isWithin(folder, path)) {
      if (isTopFolder(folder)) {
        throw new Failure(
          `${code(first)} and ${code(path)} are on different drives`,
          'Run eolint once for each drive.',
        )
      }
      folder = dirname(folder)
    }
  }

  while (!isUsableFolder(folder) && !isTopFolder(folder)) folder = dirname(folder)
  return folder
}

function isTopFolder(folder: string): boolean {
  return dirname(folder) === folder
}

function isUsableFolder(path: string): boolean {
  return isUnicode(path) && statOf(path)?.isDirectory() === true
}

/** `userFolder` is `here`, relative to the root. */
function localPathFinder(root: string, here: string, userFolder: string): Workspace['localPath'] {
  if (userFolder === '') return path => path
  if (isWithin(root, here)) {
    return path => (isAbsolute(path) ? path : posix.relative(`/${userFolder}`, `/${path}`))
  }

  const shownRoot = isWithin(here, root) ? relative(here, root) : root
  const prefix = withSlashes(shownRoot).replace(/\/$/, '')
  return path => (isAbsolute(path) ? path : `${prefix}/${path}`)
}
