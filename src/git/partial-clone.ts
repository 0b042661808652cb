// Fetches the blobs that a partial clone lacks.
import {join} from 'node:path'
import {compact, unique} from '../util/collections'
import {isTrue, type Git, type GitCall} from './git'
import {namesIn} from './snapshots/files'

/** Takes the ids on stdin. */
export const FETCH_OBJECTS = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-write-fetch-head',
  '--recurse-submodules=no',
  '--filter=blob:none',
  '--stdin',
]

// Unlike `cat-file`, this looks for an object without fetching it.
const LIST_PRESENT_OBJECTS = [
  'rev-list',
  '--objects',
  '--no-object-names',
  '--missing=allow-any',
  '--ignore-missing',
  '--stdin',
]

export function isPartialClone(commonDirectory: string): boolean {
  const packFiles = namesIn(join(commonDirectory, 'objects', 'pack'), '')
  return packFiles.some(name => name.endsWith('.promisor'))
}

/** Gives a repository's `prefetch`. A check reads the same blobs many times, and asks git about each only once. */
export function prefetcher(git: Git): (ids: string[]) => Promise<void> {
  const known = new Set<string>()
  return async ids => {
    const unknown = unique(ids).filter(id => !known.has(id))
    await fetchMissing(git, unknown)
    for (const id of unknown) known.add(id)
  }
}

/**
 * A partial clone would fetch each missing blob in a separate request, so this asks for all at once.
 * A failure is ignored here: git reports it when the blob is read.
 */
async function fetchMissing(git: Git, ids: string[]): Promise<void> {
  if (ids.length === 0 || isTrue(git.env.GIT_NO_LAZY_FETCH)) return

  const {stdout} = await git.attempt(LIST_PRESENT_OBJECTS, {input: `${ids.join('\n')}\n`})
  const present = new Set(stdout.toString().split('\n'))
  const missing = ids.filter(id => !present.has(id))
  if (missing.length === 0) return

  const call: GitCall = {
    input: `${missing.join('\n')}\n`,
    config: [['fetch.negotiationAlgorithm', 'noop']],
  }
  for (const remote of await promisorRemotes(git)) {
    if (await git.succeeds([...FETCH_OBJECTS, '--', remote], call)) return
  }
}

async function promisorRemotes(git: Git): Promise<string[]> {
  const settings = await git.settings('^(remote\\..*\\.promisor|extensions\\.partialclone)$')
  const remotes: string[] = []
  for (const [key, value] of settings) {
    if (key === 'extensions.partialclone') remotes.push(value)
    else if (isTrue(value)) remotes.push(key.slice('remote.'.length, -'.promisor'.length))
  }
  return unique(compact(remotes))
}
