// Lists a whole commit, or the whole index.
import {isAscii} from 'node:buffer'
import {PathList} from '../util/path-list'
import {decodeBytes} from '../util/paths'
import type {Git} from './git'
import {modeOf, type BlobEntry, type IndexEntry} from './listings'
import {runAside} from './spool'

export function listCommit(git: Git, id: string): Promise<BlobEntry[]> {
  return readListing(git, ['ls-tree', '-r', '-z', '--full-tree', id], parseTreeListing)
}

export function listIndex(git: Git): Promise<IndexEntry[]> {
  return readListing(git, ['ls-files', '-t', '-s', '-z'], parseIndexListing)
}

/** `args` list paths alone. */
export async function listPaths(git: Git, args: string[]): Promise<PathList> {
  let bytes = ''
  await runAside(git, args, chunk => (bytes += chunk.toString('latin1')))
  return new PathList(bytes)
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
