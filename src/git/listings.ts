// Lists the entries of commits and of the index, and parses git's raw diffs.
import type {Mode} from '../util/content'
import {byteString, decodeBytes, fromByteString, nameOf, splitNul} from '../util/paths'
import type {Git} from './git'
import type {BlobEntry} from './snapshots/snapshot'

export type {BlobEntry}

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

export const RAW_DIFF =
  '--raw -z --no-abbrev --no-renames --no-ext-diff --ignore-submodules=none'.split(' ')

/** Parses `--raw -z`: both modes, both ids and a status, then the path, or two paths for a rename. */
export function parseDifferences(output: Buffer): Difference[] {
  const fields = splitNul(output)
  const differences: Difference[] = []
  const side = (path: string, mode = '', id = ''): BlobEntry | undefined =>
    /^0*$/.test(mode) ? undefined : {path, mode: modeOf(mode), id}
  for (let at = 0; at < fields.length;) {
    const [oldMode, newMode, oldId, newId, status] = fields[at++]!.slice(1).split(' ')
    const oldPath = fields[at++] ?? ''
    const path = status?.startsWith('R') ? (fields[at++] ?? '') : oldPath
    differences.push({path, before: side(oldPath, oldMode, oldId), now: side(path, newMode, newId)})
  }
  return differences
}

/** The files of one raw tree object, or `only` those. Each record is a mode, a blank, a name, a NUL and a binary id. */
export function parseTreeObject(
  bytes: Buffer,
  folder: string,
  idBytes: number,
  only?: string[],
): BlobEntry[] {
  const wanted = only && new Set(only.map(path => byteString(nameOf(path))))
  const text = bytes.toString('latin1')
  const entries: BlobEntry[] = []
  for (let at = 0; at < text.length;) {
    const [blank, nul] = [text.indexOf(' ', at), text.indexOf('\0', at)]
    if (blank < 0 || nul < blank) break
    const [mode, name] = [text.slice(at, blank), text.slice(blank + 1, nul)]
    at = nul + 1 + idBytes
    if (Number(mode) === 40000 || (wanted && !wanted.has(name))) continue
    entries.push({
      path: folder + fromByteString(name),
      mode: modeOf(mode),
      id: bytes.toString('hex', nul + 1, at),
    })
  }
  return entries
}

export function listCommit(git: Git, id: string): Promise<BlobEntry[]> {
  return readListing(git, ['ls-tree', '-r', '-z', '--full-tree', id], parseTreeListing)
}

export function listIndex(git: Git): Promise<IndexEntry[]> {
  return readListing(git, ['ls-files', '-t', '-s', '-z'], parseIndexListing)
}

/** Parses the output as it arrives, so that it is never held whole. `parse` appends to the entries so far. */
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
  await git.run(args, {onOutput})
  return entries
}

/** Parses `ls-tree -r -z`, whose records look like `100644 blob ID\tPATH`. */
export function parseTreeListing(output: Buffer, entries: BlobEntry[] = []): BlobEntry[] {
  const text = output.toString('latin1')
  for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1) {
    const tab = text.indexOf('\t', at)
    entries.push({
      path: decodeBytes(output.subarray(tab + 1, end)),
      mode: modeOf(text.slice(at, at + 6)),
      id: output.toString('latin1', text.indexOf(' ', at + 7) + 1, tab),
    })
  }
  return entries
}

/** Parses `ls-files -t -s -z`, whose records look like `H 100644 ID STAGE\tPATH`. An unmerged path is given once. */
export function parseIndexListing(output: Buffer, entries: IndexEntry[] = []): IndexEntry[] {
  const text = output.toString('latin1')
  for (let at = 0, end; (end = text.indexOf('\0', at)) >= 0; at = end + 1) {
    const tab = text.indexOf('\t', at)
    const entry = {
      path: decodeBytes(output.subarray(tab + 1, end)),
      mode: modeOf(text.slice(at + 2, at + 8)),
      id: output.toString('latin1', at + 9, tab - 2),
    }
    const state = text[tab - 1] !== '0' ? 'unmerged' : text[at] === 'S' ? 'sparse' : undefined
    if (!state) entries.push(entry)
    else if (entries.at(-1)?.path !== entry.path) entries.push({...entry, state})
  }
  return entries
}
