// Explains why a clone lacks a commit that the user named, and gives the command that fetches it.
import {compact} from '../util/collections'
import {Failure} from '../util/errors'
import {clipped, code, listed, shellWord} from '../util/text'
import type {Git} from './git'
import {isObjectId, readCommits} from './history'
import {shallowCommits, type Repository} from './repository'

/** A revision such as `refs/remotes/origin/main~2`, in parts. */
interface RemoteRevision {
  /** `origin/main` */
  ref: string
  /** `~2` */
  suffix: string
  remote: string
  branch: string
  /** The branch's name in the clone once it is fetched. */
  tracking: string
}

export function unknownRevision(what: string, name: string): string {
  return `${what} names ${clipped(name, 200)}, which is not a commit in this repository`
}

export async function missingRevision(
  repository: Repository,
  flag: string,
  name: string,
): Promise<Failure> {
  const {git} = repository
  const problem = unknownRevision(flag, name)
  const revision = await parseRevision(git, name)
  if (!revision) return new Failure(problem, 'Check the spelling.')

  const {suffix, remote, tracking} = revision
  const withoutSuffix = name.slice(0, name.length - suffix.length)
  const [local, fetched] = await readCommits(git, [withoutSuffix, tracking])
  if (!local && fetched) {
    return new Failure(problem, `Did you mean ${trackingFlag(flag, revision)}?`)
  }

  const isShallow = shallowCommits(repository).size > 0
  const causes: string[] = []
  if (isShallow) causes.push('is shallow')
  if (!local && !(await fetchesEveryBranch(git, remote))) causes.push('does not fetch every branch')
  const explained = causes.length > 0 ? `${problem}: the clone ${listed(causes, 'and')}` : problem

  // Without the history, the next run could not tell where two branches parted.
  const fetch = isShallow ? ['git', 'fetch', '--unshallow', remote] : ['git', 'fetch', remote]
  if (!local) return new Failure(explained, fetchRemedy(fetch, flag, revision))
  if (isShallow) return new Failure(explained, `Run ${command(fetch)}.`)
  return new Failure(explained, 'Go back fewer commits: it has no such ancestor.')
}

/** Nothing if the clone has no remote, or no branch could have that name. */
async function parseRevision(git: Git, name: string): Promise<RemoteRevision | undefined> {
  const short = name.replace(/^(refs\/)?(remotes\/|heads\/)?/, '')
  const ref = short.replace(/[~^].*/s, '')
  const suffix = short.slice(ref.length)

  const output = await git.line(['remote'])
  const remotes = compact(output.split('\n'))
  const namedRemote = remotes.find(remote => ref.startsWith(`${remote}/`))
  const defaultRemote = remotes.includes('origin') ? 'origin' : remotes[0]
  const remote = namedRemote ?? defaultRemote
  if (!remote) return undefined

  const isValid = await git.succeeds(['check-ref-format', `refs/heads/${ref}`])
  if (!isValid) return undefined

  const branch = namedRemote ? ref.slice(namedRemote.length + 1) : ref
  return {ref, suffix, remote, branch, tracking: `${remote}/${branch}`}
}

async function fetchesEveryBranch(git: Git, remote: string): Promise<boolean> {
  const {stdout} = await git.attempt(['config', '--get-all', `remote.${remote}.fetch`])
  return /^\+?refs\/(heads\/)?\*:/m.test(stdout.toString())
}

/** `fetch` is the command without a refspec. */
function fetchRemedy(fetch: string[], flag: string, revision: RemoteRevision): string {
  const {ref, remote, branch, tracking} = revision
  const looksLikeId = /^[\da-f]{7,}$/.test(ref)
  if (looksLikeId) {
    // A server takes no shortened id.
    const refspec = isObjectId(ref) ? ref : `+refs/heads/*:refs/remotes/${remote}/*`
    return `Check the id, or run ${command([...fetch, refspec])}.`
  }

  const refspec = `+${branch}:refs/remotes/${tracking}`
  const remedy = `Check the spelling, or run ${command([...fetch, refspec])}`
  if (ref === tracking) return `${remedy}.`
  return `${remedy} and use ${trackingFlag(flag, revision)}.`
}

function trackingFlag(flag: string, {tracking, suffix}: RemoteRevision): string {
  return code(`${flag} ${shellWord(tracking + suffix)}`)
}

function command(words: string[]): string {
  return code(words.map(shellWord).join(' '))
}
