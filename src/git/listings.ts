// The entries of trees and of the index, and their differences.
import type {Mode} from '../util/content'
import {byteString, decodeBytes, nameOf, splitNul} from '../util/paths'

export interface BlobEntry {
  path: string
  mode: Mode
  id: string
}

export interface IndexEntry extends BlobEntry {
  /** `sparse` is left off the disk by a sparse checkout. Most entries lack the field, which saves memory. */
  state?: 'sparse' | 'unmerged'
}

export interface Difference {
  path: string
  /** Absent for a deletion. */
  now?: BlobEntry
  /** Absent for an addition; under another path for a rename. */
  before?: BlobEntry
}

export function modeOf(octal: string): Mode {
  if (octal === '100644') return 'plain'
  if (octal === '120000') return 'symlink'
  if (octal === '160000') return 'submodule'
  return parseInt(octal, 8) & 0o100 ? 'executable' : 'plain'
}

/**
 * `--raw -z`: both modes, both ids and a status, then the path, or two paths for a rename.
 * Where a commit's id stands before its differences, they go to `byCommit`.
 */
export function parseDifferences(output: Buffer, byCommit?: Map<string, Difference[]>): Difference[] {
  const fields = splitNul(output)
  let differences: Difference[] = []
  const side = (path: string, mode = '', id = ''): BlobEntry | undefined =>
    /^0*$/.test(mode) ? undefined : {path, mode: modeOf(mode), id}
  for (let at = 0; at < fields.length;) {
    if (!fields[at]!.startsWith(':')) {
      const commit = fields[at++]!
      byCommit?.set(commit, (differences = []))
      continue
    }
    const [oldMode, newMode, oldId, newId, status] = fields[at++]!.slice(1).split(' ')
    const oldPath = fields[at++] ?? ''
    const path = status?.startsWith('R') ? (fields[at++] ?? '') : oldPath
    differences.push({path, before: side(oldPath, oldMode, oldId), now: side(path, newMode, newId)})
  }
  return differences
}

/** The files of one raw tree object, or those at `paths`. Each record is a mode, a blank, a name, a NUL and a binary id. */
export function parseTreeObject(
  bytes: Buffer,
  folder: string,
  idBytes: number,
  paths?: string[],
): BlobEntry[] {
  const wanted = paths && new Map(paths.map(path => [byteString(nameOf(path)), path]))
  const text = bytes.toString('latin1')
  const entries: BlobEntry[] = []
  for (let at = 0; at < text.length;) {
    const blank = text.indexOf(' ', at)
    const nul = text.indexOf('\0', at)
    if (blank < 0 || nul < blank) break
    const path = wanted
      ? wanted.get(text.slice(blank + 1, nul))
      : folder + decodeBytes(bytes.subarray(blank + 1, nul))
    const end = nul + 1 + idBytes
    if (path !== undefined && parseInt(text.slice(at, blank), 8) !== 0o40000)
      entries.push({path, mode: modeOf(text.slice(at, blank)), id: bytes.toString('hex', nul + 1, end)})
    at = end
  }
  return entries
}
