// Reads the paths on the command line and in `--files-from`.
import {readFileSync} from 'node:fs'
import {decodePolicy, splitPolicyLines} from '../config/policy-file'
import {Failure} from '../util/errors'
import {
  byteString,
  decodeBytes,
  encodeBytes,
  folderOf,
  fromByteString,
  readGitQuoted,
  splitNul,
  withSlashes,
} from '../util/paths'
import type {Flags} from './flags'
import {existsOnDisk, readUserFile} from './workspace'

/** Tells which of some paths exist in the commit being checked, though not on disk. */
type FindInSource = (paths: string[]) => Promise<string[]>

/** Returns undefined if no path was named. An empty list selects no file, not all files. */
export async function readPathArguments(
  operands: string[],
  {filesFrom, z}: Flags,
  findInSource?: FindInSource,
): Promise<string[] | undefined> {
  if (operands.includes('')) {
    throw new Failure('a path is empty', 'Check the variable that it came from.')
  }

  const expanded = await Promise.all(operands.map(withOriginalBytes).map(expandWildcards))
  const paths = expanded.flat()
  if (filesFrom === undefined) return paths.length > 0 ? paths : undefined

  const bytes = await readList(filesFrom)
  if (z) return paths.concat(nulSeparatedPaths(bytes))

  const {text} = decodePolicy({path: filesFrom, bytes})
  return paths.concat(await pathsOnLines(text, findInSource))
}

async function readList(name: string): Promise<Buffer> {
  if (name !== '-') return readUserFile(name)
  return Buffer.concat(await process.stdin.toArray())
}

function nulSeparatedPaths(bytes: Buffer): string[] {
  // PowerShell ends whatever it pipes with a newline.
  const text = decodeBytes(bytes).replace(/(^|\0)\r?\n$/, '')
  return text.split('\0').filter(Boolean)
}

/** A line is taken as it is if a file has that very name, and is unquoted otherwise. */
async function pathsOnLines(text: string, findInSource?: FindInSource): Promise<string[]> {
  if (text.includes('\0')) throw new Failure('the list of files is NUL-separated', 'Add `-z`.')

  const lines = splitPolicyLines(text).map(line => line.replace(/\r$/, ''))
  const toUnquote = new Set<string>()
  for (const line of lines) {
    if (line !== unquoted(line) && !existsOnDisk(line)) toUnquote.add(line)
  }
  if (toUnquote.size > 0 && findInSource) {
    for (const line of await findInSource([...toUnquote])) toUnquote.delete(line)
  }

  const paths = lines.map(line => (toUnquote.has(line) ? unquoted(line) : line))
  return paths.filter(Boolean)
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
  const rest = withSlashes(operand.slice(folder.length))
  const pattern = rest.replace(/[[\](){}!+@|\\]/g, '\\$&')
  const {globbySync} = await import('globby')
  const found = globbySync(pattern, {
    cwd: folder || '.',
    onlyFiles: false,
    expandDirectories: false,
    followSymbolicLinks: false,
    suppressErrors: true,
    caseSensitiveMatch: process.platform !== 'win32',
  })
  if (found.length === 0) return [operand]
  return found.sort().map(path => folder + path)
}
