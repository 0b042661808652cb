// The paths that the user gave, as they were meant.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {decodePolicy, linesOf} from '../config/policy-file'
import {compileSelection} from '../config/settings'
import {ignoresCase} from '../git/settings'
import {statInside} from '../git/snapshots/files'
import {pathsOf, type Source} from '../git/snapshots/source'
import {listedSpellings} from '../git/snapshots/files'
import {splitList} from '../util/choice'
import {Failure} from '../util/errors'
import {
  byteString,
  decodeBytes,
  folderOf,
  parentOf,
  readGitQuoted,
  typedGlob,
  withSlashes,
} from '../util/paths'
import type {Flags} from './flags'
import {existsOnDisk, missingPath, readUserFile, type Workspace} from './workspace'

/**
 * The paths on the command line and in `--files-from`. An empty list of files names nothing at all.
 * `knownAmong` says which of some paths exist though they are not on disk.
 */
export async function readPathArguments(
  operands: string[],
  {filesFrom, z}: Flags,
  knownAmong?: (paths: string[]) => Promise<string[]>,
): Promise<string[] | undefined> {
  if (operands.includes('')) throw new Failure('a path is empty', 'Check the variable that it came from.')
  const given = (await Promise.all(operands.map(withOriginalBytes).map(expanded))).flat()
  if (filesFrom === undefined) return given.length > 0 ? given : undefined
  const bytes = filesFrom === '-' ? Buffer.concat(await process.stdin.toArray()) : readUserFile(filesFrom)
  // PowerShell ends whatever it pipes with a newline.
  if (z)
    return given.concat(
      decodeBytes(bytes)
        .replace(/(^|\0)\r?\n$/, '')
        .split('\0')
        .filter(Boolean),
    )

  const lines = linesOf(decodePolicy({path: filesFrom, bytes}).text).map(line => line.replace(/\r$/, ''))
  if (lines.some(line => line.includes('\0')))
    throw new Failure('the list of files is NUL-separated', 'Add `-z`.')
  const inexact = new Set(lines.filter(line => line !== nameIn(line) && !existsOnDisk(line)))
  if (inexact.size > 0) for (const line of (await knownAmong?.([...inexact])) ?? []) inexact.delete(line)
  return given.concat(lines.map(line => (inexact.has(line) ? nameIn(line) : line)).filter(Boolean))
}

/** Without stray blanks, or the quoting that git gives an unusual name. */
function nameIn(line: string): string {
  const bytes = byteString(line.trim())
  const quoted = readGitQuoted(bytes)
  return quoted?.written === bytes ? decodeBytes(Buffer.from(quoted.name, 'latin1')) : line.trim()
}

/** Node replaces the bytes of an argument that are not UTF-8. Linux still has them. */
function withOriginalBytes(operand: string): string {
  if (!operand.includes('\ufffd') || process.platform !== 'linux') return operand
  const originals = readFileSync('/proc/self/cmdline', 'latin1')
    .split('\0')
    .map(word => Buffer.from(word, 'latin1'))
  return decodeBytes(originals.find(bytes => bytes.toString() === operand) ?? Buffer.from(operand))
}

/** cmd.exe and PowerShell leave `*` and `?` to the program. As in sh, they match no leading dot. */
async function expanded(operand: string): Promise<string[]> {
  const wildcard = operand.search(/[*?]/)
  if (wildcard < 0 || existsOnDisk(operand)) return [operand]
  const folder = folderOf(withSlashes(operand).slice(0, wildcard))
  const pattern = withSlashes(operand)
    .slice(folder.length)
    .replace(/[[\](){}!+@|\\]/g, '\\$&')
  const {globbySync} = await import('globby')
  const found = globbySync(pattern, {
    cwd: folder || '.',
    onlyFiles: false,
    expandDirectories: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    caseSensitiveMatch: process.platform !== 'win32',
  })
  return found.length > 0 ? found.sort().map(path => folder + path) : [operand]
}

/** Gives the place's named paths git's spelling, before the disk is listed, and fails for one that names nothing. */
export async function resolveNamedPaths(
  {root, repository, named = []}: Workspace,
  typed: string[],
  source: Source,
): Promise<void> {
  const {snapshot, bases} = source
  const exists = named.map(path => existsOnDisk(join(root, path)))
  const isLoose =
    repository && (snapshot.workTree?.settings.ignoresCase ?? (await ignoresCase(repository.git)))
  if (!isLoose && exists.every(Boolean)) return
  const listing = await (snapshot.isOnDisk ? snapshot.workTree?.index : snapshot)?.list()
  const spellingsOf = listedSpellings(pathsOf(listing ?? []).concat([...(bases[0]?.paths ?? [])]))
  for (const [at, path] of [...named].entries()) {
    const known = spellingsOf(path).filter(
      other => (isLoose || other === path) && (!snapshot.isOnDisk || existsOnDisk(join(root, other))),
    )
    if (known.length === 0 && !exists[at]) throw missingPath(typed[at]!)
    named[at] = known[0] ?? path
    named.push(...known.slice(1))
    // Git lists what is new in a folder under the disk's spelling.
    if (named[at] !== path && statInside(root, path)?.isDirectory()) named.push(path)
  }
}

// The paths and flags that narrow a run.

/** The test that named paths and the narrowing flags make together. Nothing if they narrow nothing. */
export function selectionFilter(
  {named}: Workspace,
  {include, exclude, ext}: Flags,
): ((path: string) => boolean) | undefined {
  const extensions = ext?.flatMap(list => list.split(','))
  const globsIn = (list: string): string[] => splitList(list).map(typedGlob)
  const selection = {include: include?.flatMap(globsIn), exclude: exclude?.flatMap(globsIn), extensions}
  const matches = compileSelection(selection, '--include or --exclude')
  if (!named || named.includes('')) return matches
  const names = new Set(named)
  const isNamed = (path: string): boolean => {
    for (let folder = folderOf(path); folder; folder = parentOf(folder))
      if (names.has(folder.slice(0, -1))) return true
    return names.has(path)
  }
  return path => isNamed(path) && (matches?.(path) ?? true)
}
