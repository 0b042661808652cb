// Parsers for git's NUL-separated listings.
import {isAscii} from 'node:buffer'
import type {Mode} from '../base/content'
import {byteString, decodeBytes, nameOf, splitNul} from '../base/paths'
import type {Git} from './git'
import {runAside} from './spool'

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

function modeOf(octal: string): Mode {
  if (octal === '100644') return 'plain'
  if (octal === '120000') return 'symlink'
  if (octal === '160000') return 'submodule'
  return parseInt(octal, 8) & 0o100 ? 'executable' : 'plain'
}

/** Parses a chunk at a time, so that the output is never held whole. `parse` adds to the entries so far. */
export async function readListing<Item>(
  git: Git,
  args: string[],
  parse: (records: Buffer, entries: Item[]) => unknown,
): Promise<Item[]> {
  const entries: Item[] = []
  let unfinished: Buffer = Buffer.alloc(0)
  const onOutput = (chunk: Buffer): void => {
    const bytes = Buffer.concat([unfinished, chunk])
    const end = bytes.lastIndexOf(0) + 1
    parse(bytes.subarray(0, end), entries)
    unfinished = bytes.subarray(end)
  }
  await runAside(git, args, onOutput)
  return entries
}

// A slice is quicker to make than a copy, but takes more memory, and keeps the whole listing alive.
const SLICED_ENTRIES = 100_000

/** `text` has a character for each byte, and `part` gives the true text between two offsets. */
function recordsOf(
  output: Buffer,
  entries: unknown[],
): [text: string, part: (start: number, end: number) => string] {
  const text = output.toString('latin1')
  if (!isAscii(output)) return [text, (start, end) => decodeBytes(output.subarray(start, end))]
  return [
    text,
    entries.length < SLICED_ENTRIES
      ? (start, end) => text.slice(start, end)
      : (start, end) => output.toString('latin1', start, end),
  ]
}

/** `ls-tree -r -z`: mode, type, id, tab, path. */
export function parseTreeListing(output: Buffer, entries: BlobEntry[] = []): BlobEntry[] {
  const [text, part] = recordsOf(output, entries)
  for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1) {
    const tab = text.indexOf('\t', at)
    const mode = modeOf(text.slice(at, at + 6))
    const idAt = at + (mode === 'submodule' ? '160000 commit ' : '100644 blob ').length
    entries.push({path: part(tab + 1, end), mode, id: part(idAt, tab)})
  }
  return entries
}

/** `ls-files -t -s -z`: tag, mode, id, stage, tab, path. An unmerged path is given once. */
export function parseIndexListing(output: Buffer, entries: IndexEntry[] = []): IndexEntry[] {
  const [text, part] = recordsOf(output, entries)
  // All before the path has a fixed width, so each record takes one search.
  const width = text.indexOf('\t') + 1
  for (let at = 0, end; width > 0 && (end = text.indexOf('\0', at + width)) >= 0; at = end + 1) {
    const mode = text.startsWith('100644', at + 2) ? 'plain' : modeOf(text.slice(at + 2, at + 8))
    const entry = {path: part(at + width, end), mode, id: part(at + 9, at + width - 3)}
    const state = text[at + width - 2] !== '0' ? 'unmerged' : text[at] === 'S' ? 'sparse' : undefined
    if (!state) entries.push(entry)
    else if (entries.at(-1)?.path !== entry.path) entries.push({...entry, state})
  }
  return entries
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
