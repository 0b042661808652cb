// Lists a whole commit, or the whole index.
import {decodeBytes} from '../util/paths'
import type {Git} from './git'
import {modeOf, type BlobEntry, type IndexEntry} from './listings'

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
