// Works out the root, and what the user's paths are called from there.
import {existsSync, lstatSync, readFileSync, realpathSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, posix, relative, resolve, sep} from 'node:path'
import {splitList} from '../base/choice'
import {Failure, systemFailure} from '../base/errors'
import {decodeBytes, folderOf, isUnicode, parentOf, splitNul, systemPath} from '../base/paths'
import {code} from '../base/text'
import {findRepository, type Repository} from '../git/repository'
import {decodePolicy} from '../policy/policy-file'
import {compileSelection} from '../policy/configuration/selection'
import type {Flags} from './flags'

export interface Place {
  root: string
  repository?: Repository
  /** From the root, which is the empty path. Absent if the user named nothing. */
  named?: string[]
  /** Turns a path from the root into one from the user's folder. */
  localPath(path: string): string
}

async function readAll(stream: NodeJS.ReadableStream): Promise<Buffer> {
  const chunks: Buffer[] = []
  for await (const chunk of stream) chunks.push(chunk as Buffer)
  return Buffer.concat(chunks)
}

export function readUserFile(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (error) {
    throw systemFailure(`read ${code(path)}`, error)
  }
}

/** The paths on the command line and in `--files-from`. An empty list of files names nothing at all. */
export async function namedPaths(operands: string[], {filesFrom, z}: Flags): Promise<string[] | undefined> {
  const given = operands.map(withOriginalBytes)
  if (given.includes('')) throw new Failure('a path is empty', 'Check the variable that it came from.')
  if (filesFrom === undefined) return given.length > 0 ? given : undefined
  const bytes = filesFrom === '-' ? await readAll(process.stdin) : readUserFile(filesFrom)
  const listed = z ? splitNul(bytes) : decodePolicy({path: filesFrom, bytes}).text.split(/\r?\n/)
  if (listed.some(path => path.includes('\0')))
    throw new Failure('the list of files is NUL-separated', 'Add `-z`.')
  return [...given, ...listed.filter(path => path !== '')]
}

/** Node replaces the bytes of an argument that are not UTF-8. Linux still has them. */
function withOriginalBytes(operand: string): string {
  if (!operand.includes('\ufffd') || process.platform !== 'linux') return operand
  const originals = readFileSync('/proc/self/cmdline', 'latin1')
    .split('\0')
    .map(word => Buffer.from(word, 'latin1'))
  return decodeBytes(originals.find(bytes => bytes.toString() === operand) ?? Buffer.from(operand))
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
  return new Failure(
    `${code(path)} does not exist`,
    'Check the path, or see `eolint --help` for the commands.',
  )
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way)
}

function commonFolder(paths: string[]): string {
  let folder = paths[0]!
  for (const path of paths)
    while (!isWithin(folder, path) && dirname(folder) !== folder) folder = dirname(folder)
  while ((!statOf(folder)?.isDirectory() || !isUnicode(folder)) && dirname(folder) !== folder)
    folder = dirname(folder)
  return folder
}

/** Symlinks on the way to a path elsewhere are the user's own. Beneath this folder they may be a stranger's. */
function absolutePaths(paths: string[], here: string): string[] {
  const realFolders = new Map<string, string>()
  const real = (folder: string): string => {
    if (!realFolders.has(folder))
      realFolders.set(folder, isUnicode(folder) && existsSync(folder) ? realpathSync(folder) : folder)
    return realFolders.get(folder)!
  }
  return paths.map(path => {
    const absolute = resolve(here, path)
    const found = /(^|[/\\])\.?$/.test(path)
      ? real(absolute)
      : join(real(dirname(absolute)), basename(absolute))
    if (found === absolute || !isWithin(here, absolute)) return found
    throw new Failure(
      `${code(path)} lies beyond a symlink, which eolint never reads through`,
      `If you mean it, name ${code(found)}.`,
    )
  })
}

export async function findPlace(paths: string[] | undefined, usesGit: boolean): Promise<Place> {
  const here = process.cwd()
  const absolute = paths && absolutePaths(paths, here)
  const start = absolute?.length ? commonFolder(absolute) : here
  const repository = usesGit ? await findRepository(start) : undefined
  const isBare = repository !== undefined && !repository.workTree
  const root = repository?.workTree ?? (isWithin(here, start) ? here : start)
  const fromRoot = (path: string): string => relative(root, path).split(sep).join('/')
  const userFolder = isBare ? '' : fromRoot(here)
  const rootFromUser = relative(here, root).split(sep).join('/')
  const localPath = (path: string): string => {
    if (userFolder === '' || path.startsWith('/')) return path
    if (!isWithin(root, here))
      return `${isWithin(here, root) ? rootFromUser : root}/${path}`.replace('//', '/')
    return posix.relative(`/${userFolder}`, `/${path}`)
  }
  return {root, repository, named: absolute?.map(fromRoot), localPath}
}

/** The test that named paths and the narrowing flags make together. Nothing if they narrow nothing. */
export function narrowing(
  {named}: Place,
  {include, exclude, ext}: Flags,
): ((path: string) => boolean) | undefined {
  if (!named && !include && !exclude && !ext) return undefined
  const extensions = ext?.flatMap(list => list.split(',').map(name => name.trim().replace(/^(''|"")$/, '')))
  const selection = {include: include?.flatMap(splitList), exclude: exclude?.flatMap(splitList), extensions}
  const matches = compileSelection(selection, '--include or --exclude')
  if (!named || named.includes('')) return matches
  const names = new Set(named)
  const isNamed = (path: string): boolean => {
    for (let folder = folderOf(path); folder; folder = parentOf(folder))
      if (names.has(folder.slice(0, -1))) return true
    return names.has(path)
  }
  return path => isNamed(path) && matches(path)
}
