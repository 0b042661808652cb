// Reads the paths and filter flags that say which files a run is about.
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {decodePolicy, linesOf} from '../config/policy-file'
import {compileSelection} from '../config/settings'
import {ignoresCase} from '../git/settings'
import {listedSpellings, mayExist, statInside} from '../git/snapshots/files'
import type {Source} from '../git/snapshots/source'
import {readPolicy} from '../lint/read-policy'
import type {SelectOptions} from '../lint/select'
import {splitList} from '../util/choice'
import {compact} from '../util/collections'
import {Failure} from '../util/errors'
import {
  byteString,
  decodeBytes,
  encodeBytes,
  folderOf,
  foldersAbove,
  fromByteString,
  nearestAmong,
  pathsOf,
  readGitQuoted,
  splitNul,
  typedGlob,
  withSlashes,
} from '../util/paths'
import {code, formatNumber, listed, shellWord} from '../util/text'
import {flagsIn, wordsFor, type Flags} from './flags'
import type {Request} from './request'
import {isInHook} from './source'
import {existsOnDisk, missingPath, readUserFile, type Workspace} from './workspace'

const MAX_PATHS_SHOWN = 3

/**
 * Returns the paths on the command line and in `--files-from`. An empty list selects no file, not all files.
 * `pathsInSource` tells which of some paths exist in the commit being checked, though not on disk.
 */
export async function readPathArguments(
  operands: string[],
  {filesFrom, z}: Flags,
  pathsInSource?: (paths: string[]) => Promise<string[]>,
): Promise<string[] | undefined> {
  if (operands.includes('')) {
    throw new Failure('a path is empty', 'Check the variable that it came from.')
  }
  const given = (await Promise.all(operands.map(withOriginalBytes).map(expandWildcards))).flat()
  if (filesFrom === undefined) return given.length > 0 ? given : undefined
  const bytes =
    filesFrom === '-' ? Buffer.concat(await process.stdin.toArray()) : readUserFile(filesFrom)
  // PowerShell ends whatever it pipes with a newline.
  const split = (text: string): string[] => compact(text.replace(/(^|\0)\r?\n$/, '').split('\0'))
  if (z) return given.concat(split(decodeBytes(bytes)))

  const lines = linesOf(decodePolicy({path: filesFrom, bytes}).text).map(line =>
    line.replace(/\r$/, ''),
  )
  if (lines.some(line => line.includes('\0'))) {
    throw new Failure('the list of files is NUL-separated', 'Add `-z`.')
  }
  const inexact = new Set(lines.filter(line => line !== unquoted(line) && !existsOnDisk(line)))
  if (inexact.size > 0) {
    for (const line of (await pathsInSource?.([...inexact])) ?? []) inexact.delete(line)
  }
  return given.concat(
    lines.map(line => (inexact.has(line) ? unquoted(line) : line)).filter(Boolean),
  )
}

/** A line of a file list, without surrounding spaces or the quotes that git puts around unusual names. */
function unquoted(line: string): string {
  const bytes = byteString(line.trim())
  const quoted = readGitQuoted(bytes)
  return quoted?.written === bytes ? fromByteString(quoted.name) : line.trim()
}

/** Node replaces the bytes of an argument that are not valid UTF-8. On Linux, /proc has the originals. */
function withOriginalBytes(operand: string): string {
  if (!operand.includes('\ufffd') || process.platform !== 'linux') return operand
  const originals = splitNul(readFileSync('/proc/self/cmdline'))
  return originals.find(word => encodeBytes(word).toString() === operand) ?? operand
}

/** cmd.exe and PowerShell do not expand `*` and `?`, so we do. As in sh, they match no leading dot. */
async function expandWildcards(operand: string): Promise<string[]> {
  const wildcard = operand.search(/[*?]/)
  if (wildcard < 0 || existsOnDisk(operand)) return [operand]
  const folder = folderOf(withSlashes(operand).slice(0, wildcard))
  const pattern = withSlashes(operand.slice(folder.length)).replace(/[[\](){}!+@|\\]/g, '\\$&')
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

/**
 * Corrects the letter case of `workspace.named` to git's, where git ignores case, and fails on a path that does
 * not exist. It must run before the disk is listed, since the listing reads `named`.
 */
export async function resolveNamedPaths(
  workspace: Workspace,
  typed: string[],
  source: Source,
): Promise<void> {
  const {root, repository, named = []} = workspace
  const {snapshot, bases} = source
  const exists = named.map(path => existsOnDisk(join(root, path)))
  const ignoresLetterCase =
    repository && (snapshot.workTree?.settings.ignoresCase ?? (await ignoresCase(repository.git)))
  if (!ignoresLetterCase && exists.every(Boolean)) return
  const listing = await (snapshot.isOnDisk ? snapshot.workTree?.index : snapshot)?.list()
  const spellingsOf = listedSpellings(pathsOf(listing ?? []).concat([...(bases[0]?.paths ?? [])]))
  for (const [at, path] of [...named].entries()) {
    const known = spellingsOf(path)
      .filter(other => ignoresLetterCase || other === path)
      .filter(other => !snapshot.isOnDisk || existsOnDisk(join(root, other)))
    if (known.length === 0 && !exists[at]) throw missingPath(typed[at]!)
    named[at] = known[0] ?? path
    named.push(...known.slice(1))
    // Git lists a folder's untracked files under the name that the folder has on disk.
    if (named[at] !== path && statInside(root, path)?.isDirectory()) named.push(path)
  }
}

/** Combines the named paths with `--include`, `--exclude` and `--ext`. Undefined if every file is selected. */
export function selectionFilter(
  {named}: Workspace,
  {include, exclude, ext}: Flags,
): SelectOptions['selects'] {
  const extensions = ext?.flatMap(list => list.split(','))
  const globsIn = (list: string): string[] => splitList(list).map(typedGlob)
  const selection = {
    include: include?.flatMap(globsIn),
    exclude: exclude?.flatMap(globsIn),
    extensions,
  }
  const matches = compileSelection(selection, '--include or --exclude')
  if (!named || named.includes('')) return matches
  const [files, folders] = [new Set(named), new Set(named.map(name => `${name}/`))]
  return path =>
    (files.has(path) || nearestAmong(folders, folderOf(path)) !== '') && (matches?.(path) ?? true)
}

/** Quotes the flags as they arrived, which shows whether the shell has expanded or dropped something. */
export function noMatchText(operands: string[], flags: Flags): string {
  const {staged, base, include, exclude, ext, filesFrom} = flags
  const words = wordsFor(flagsIn('revision', 'filter'), {...flags, z: undefined})
  words.push(...operands.slice(0, MAX_PATHS_SHOWN).map(shellWord))
  if (operands.length > MAX_PATHS_SHOWN) words.push('…')
  const isFiltered = operands.length > 0 || (include ?? exclude ?? ext ?? filesFrom) !== undefined
  if (staged && !isFiltered) return 'There is nothing to check: no new or changed file is staged.'
  if (base && !isFiltered) {
    return `There is nothing to check: no file is new or changed since ${code(base[0]!)}.`
  }
  if (words.length === 0) return 'There are no files to check here.'
  const hint = staged && operands.length > 0 ? ' Only files with staged changes are checked.' : ''
  return `No file matches ${code(words.join(' '))}.${hint}`
}

/** A run reads the policy of one repository, so it must not take in the files of another. */
export async function refuseOtherRepositories({
  workspace,
  source,
  options,
  operands,
}: Request): Promise<void> {
  const {root, repository, named, localPath} = workspace
  const {snapshot, policy} = source
  // Git itself lists no file of a repository inside this one.
  if (repository && !named) return
  const selected = (await snapshot.list()).filter(({path}) => options.selects?.(path) ?? true)
  // A submodule is skipped, so naming nothing else would look like a pass. A hook's list of files is no such request.
  const namesOnlySubmodules =
    operands.length > 0 && !isInHook() && selected.every(({mode}) => mode === 'submodule')
  const paths = namesOnlySubmodules
    ? pathsOf(selected).flatMap(path => (named!.includes(path) ? `${path}/` : []))
    : pathsOf(selected.filter(({id}) => !id))
  const repositoriesAbove = (files: string[]): string[] =>
    [...foldersAbove(files)].filter(folder => folder && isRepository(root, folder))
  if (repositoriesAbove(paths).length === 0) return

  const own = await readPolicy(policy.snapshot, [], options)
  const folders = repositoriesAbove(paths.filter(path => own.selects(path))).sort()
  if (folders.length === 0) return
  const names = folders
    .slice(0, MAX_PATHS_SHOWN)
    .map(folder => code(localPath(folder.slice(0, -1))))
  if (folders.length > names.length) {
    names.push(`${formatNumber(folders.length - names.length)} more`)
  }
  const [subject, each] =
    folders.length > 1 ? ['are separate repositories', 'each'] : ['is a separate repository', 'it']
  throw new Failure(
    `${listed(names, 'and')} ${subject}, and one run cannot follow more than one repository's policy`,
    `Run eolint inside ${each}, or leave ${each} out with \`--exclude\`.`,
  )
}

function isRepository(root: string, folder: string): boolean {
  // In a submodule or a linked work tree, `.git` is a file.
  const isGit =
    mayExist(root, `${folder}.git`) &&
    (mayExist(root, `${folder}.git/HEAD`) || statInside(root, `${folder}.git`)?.isFile())
  return isGit || mayExist(root, `${folder}.hg/requires`)
}
