// A partial clone fetches each blob that it lacks by itself, one request after another. This asks for many at once.
import {splitNul} from '../util/paths'
import {isTrue, type Git} from './git'

export const FETCH_OBJECTS = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-write-fetch-head',
  '--recurse-submodules=no',
  '--filter=blob:none',
  '--stdin',
]

/** What it cannot bring is left to git, which says what is wrong when the blob is read. */
export async function fetchMissing(git: Git, ids: string[]): Promise<void> {
  if (ids.length === 0 || isTrue(git.env.GIT_NO_LAZY_FETCH)) return
  // Unlike `cat-file`, this looks for an object without fetching it.
  const listing = [
    'rev-list',
    '--objects',
    '--no-object-names',
    '--missing=allow-any',
    '--ignore-missing',
    '--stdin',
  ]
  const present = new Set(
    (await git.attempt(listing, {input: `${ids.join('\n')}\n`})).stdout.toString().split('\n'),
  )
  const missing = [...new Set(ids)].filter(id => !present.has(id))
  if (missing.length === 0) return
  for (const remote of await promisors(git)) {
    const {status} = await git.attempt([...FETCH_OBJECTS, '--', remote], {
      input: `${missing.join('\n')}\n`,
      config: [['fetch.negotiationAlgorithm', 'noop']],
    })
    if (status === 0) return
  }
}

async function promisors(git: Git): Promise<Set<string>> {
  const {stdout} = await git.attempt([
    'config',
    '-z',
    '--get-regexp',
    '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
  ])
  return new Set(
    splitNul(stdout).flatMap(
      record =>
        /^remote\.(.*)\.promisor\ntrue$|^extensions.*\n(.*)/.exec(record)?.slice(1).filter(Boolean) ?? [],
    ),
  )
}
