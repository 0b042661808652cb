// Lists the entries of commits and of the index, and parses git's raw diffs.
import type {Mode} from '../util/content'
import {byteString, decoderOf, fromByteString, nameOf, splitNul} from '../util/paths'
import type {Git} from './git'
import type {BlobEntry} from './snapshots/snapshot'

export interface IndexEntry extends BlobEntry {
  /** `sparse` is left off the disk by a sparse checkout. Most entries lack the field, which saves memory. */
  state?: 'sparse' | 'unmerged'
}

export interface Difference {
  path: string
  /** Absent for an addition; under another path for a rename. */
  before?: BlobEntry
  /** Absent for a deletion. */
  now?: BlobEntry
}

export const RAW_DIFF = [
  '--raw',
  '-z',
  '--no-abbrev',
  '--no-renames',
  '--no-ext-diff',
  '--ignore-submodules=none',
]

const MODE_LENGTH = 6
const FOLDER_MODE = 40000

function modeOf(octal: string): Mode {
  if (octal === '100644') return 'plain'
  if (octal === '120000') return 'symlink'
  if (octal === '160000') return 'submodule'
  return parseInt(octal, 8) & 0o100 ? 'executable' : 'plain'
}

/** Parses `--raw -z`: a field like `:MODE MODE ID ID STATUS`, then the path, or two paths for a rename. */
export function parseDifferences(output: Buffer): Difference[] {
  const fields = splitNul(output).values()
  const differences: Difference[] = []
  for (const summary of fields) {
    const [oldMode, newMode, oldId, newId, status] = summary.slice(1).split(' ')
    const oldPath = nextPath(fields)
    const path = status?.startsWith('R') ? nextPath(fields) : oldPath
    differences.push({
      path,
      before: sideOfDiff(oldPath, oldMode, oldId),
      now: sideOfDiff(path, newMode, newId),
    })
  }
  return differences
}

function nextPath(fields: Iterator<string, undefined>): string {
  return fields.next().value ?? ''
}

/** The side on which a file does not exist has a mode of zeros. */
function sideOfDiff(path: string, mode: string = '', id: string = ''): BlobEntry | undefined {
  if (/^0*$/.test(mode)) return undefined
  return {path, mode: modeOf(mode), id}
}

/** The old entries of the files that were deleted. */
export function deletedIn(differences: Difference[]): BlobEntry[] {
  const deleted: BlobEntry[] = []
  for (const {before, now} of differences) {
    if (before && !now) deleted.push(before)
  }
  return deleted
}

/** The files of one raw tree object, or `only` those. Each record is a mode, a blank, a name, a NUL and a binary id. */
export function parseTreeObject(
  bytes: Buffer,
  folder: string,
  idBytes: number,
  only?: string[],
): BlobEntry[] {
  const names = only && new Set(only.map(path => byteString(nameOf(path))))
  const text = bytes.toString('latin1')
  const entries: BlobEntry[] = []

  let end = 0
  while (end < text.length) {
    const start = end
    const blank = text.indexOf(' ', start)
    const nul = text.indexOf('\0', start)
    if (blank < 0 || nul < blank) break
    end = nul + 1 + idBytes

    const mode = text.slice(start, blank)
    const name = text.slice(blank + 1, nul)
    if (Number(mode) === FOLDER_MODE) continue
    if (names && !names.has(name)) continue

    entries.push({
      path: folder + fromByteString(name),
      mode: modeOf(mode),
      id: bytes.toString('hex', nul + 1, end),
    })
  }
  return entries
}

export function listCommit(git: Git, id: string): Promise<BlobEntry[]> {
  return readListing(git, ['ls-tree', '-r', '-z', '--full-tree', id], parseTreeListing)
}

export function listIndex(git: Git, pathspecs: string[] = []): Promise<IndexEntry[]> {
  return readListing(git, ['ls-files', '-t', '-s', '-z', ...pathspecs], parseIndexListing)
}

/** Parses the output as it arrives, so that it is never held whole. `parse` appends to the entries so far. */
export async function readListing<Item>(
  git: Git,
  args: string[],
  parse: (records: Buffer, entries: Item[]) => void,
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

// Below, paths and ids are read from the buffer: a slice of `text` would keep the whole of it in memory.

/** Parses `ls-tree -r -z`, whose records look like `100644 blob ID\tPATH`. */
export function parseTreeListing(output: Buffer, entries: BlobEntry[] = []): BlobEntry[] {
  const text = output.toString('latin1')
  const decode = decoderOf(output)
  let start = 0
  for (let end = text.indexOf('\0'); end >= 0; end = text.indexOf('\0', start)) {
    const modeEnd = start + MODE_LENGTH
    const idStart = text.indexOf(' ', modeEnd + 1) + 1
    const tab = text.indexOf('\t', start)
    entries.push({
      path: decode(tab + 1, end),
      mode: modeOf(text.slice(start, modeEnd)),
      id: output.toString('latin1', idStart, tab),
    })
    start = end + 1
  }
  return entries
}

/** Parses `ls-files -t -s -z`, whose records look like `H 100644 ID STAGE\tPATH`. An unmerged path is given once. */
export function parseIndexListing(output: Buffer, entries: IndexEntry[] = []): IndexEntry[] {
  const text = output.toString('latin1')
  const decode = decoderOf(output)
  let start = 0
  for (let end = text.indexOf('\0'); end >= 0; end = text.indexOf('\0', start)) {
    const modeStart = start + 2
    const modeEnd = modeStart + MODE_LENGTH
    const tab = text.indexOf('\t', start)
    const entry = {
      path: decode(tab + 1, end),
      mode: modeOf(text.slice(modeStart, modeEnd)),
      id: output.toString('latin1', modeEnd + 1, tab - 2),
    }

    const state = stateOf(text.charAt(start), text.charAt(tab - 1))
    if (!state) entries.push(entry)
    else if (entries.at(-1)?.path !== entry.path) entries.push({...entry, state})
    start = end + 1
  }
  return entries
}

function stateOf(tag: string, stage: string): IndexEntry['state'] {
  if (stage !== '0') return 'unmerged'
  if (tag === 'S') return 'sparse'
  return undefined
}
