// Explains why a clone lacks a commit that the user named, and gives the command that fetches it.
import {Failure} from '../util/errors'
import {code, listed, shellWord, shorten} from '../util/text'
import type {Git} from './git'
import {isObjectId, readCommits} from './history'
import {shallowCommits, type Repository} from './repository'

export async function missingRevision(repository: Repository, flag: string, name: string): Promise<Failure> {
  const {git} = repository
  const {problem} = unknownRevision(flag, name)
  const misspelt = new Failure(problem, 'Check the spelling.')
  const [, ref = '', suffix = ''] = /^(?:refs\/)?(?:remotes\/|heads\/)?([^~^]*)(.*)/s.exec(name)!
  const remotes = (await git.line(['remote'])).split('\n').filter(Boolean)
  const named = remotes.find(remote => ref.startsWith(`${remote}/`))
  const remote = named ?? (remotes.includes('origin') ? 'origin' : remotes[0])
  if (!remote || (await git.attempt(['check-ref-format', `refs/heads/${ref}`])).status !== 0) return misspelt

  const branch = named ? ref.slice(named.length + 1) : ref
  const trackingBranch = `${remote}/${branch}`
  const [local, fetched] = await readCommits(git, [
    name.slice(0, name.length - suffix.length),
    trackingBranch,
  ])
  const instead = code(`${flag} ${shellWord(trackingBranch + suffix)}`)
  if (!local && fetched) return new Failure(problem, `Did you mean ${instead}?`)

  // Without the history, the next run could not tell where two branches parted.
  const isShallow = shallowCommits(repository).size > 0
  const fetch = (...wanted: string[]): string =>
    code(['git', 'fetch', ...(isShallow ? ['--unshallow'] : []), remote, ...wanted].map(shellWord).join(' '))
  const lacks = [
    ...(isShallow ? ['is shallow'] : []),
    ...(local || (await fetchesEveryBranch(git, remote)) ? [] : ['does not fetch every branch']),
  ]
  const cause = lacks.length > 0 ? `${problem}: the clone ${listed(lacks, 'and')}` : problem
  if (local)
    return new Failure(
      cause,
      isShallow ? `Run ${fetch()}.` : 'Go back fewer commits: it has no such ancestor.',
    )
  if (isObjectId(ref)) return new Failure(cause, `Check the id, or run ${fetch(ref)}.`)
  // A server takes no shortened id.
  if (/^[\da-f]{7,}$/.test(ref))
    return new Failure(cause, `Check the id, or run ${fetch(`+refs/heads/*:refs/remotes/${remote}/*`)}.`)
  const then = named ? '' : ` and use ${instead}`
  return new Failure(
    cause,
    `Check the spelling, or run ${fetch(`+${branch}:refs/remotes/${trackingBranch}`)}${then}.`,
  )
}

async function fetchesEveryBranch(git: Git, remote: string): Promise<boolean> {
  const {stdout} = await git.attempt(['config', '--get-all', `remote.${remote}.fetch`])
  return /^\+?refs\/(heads\/)?\*:/m.test(stdout.toString())
}

export function unknownRevision(what: string, name: string): Failure {
  return new Failure(
    `${what} names ${code(shorten(name, 200))}, which is no commit in this repository`,
    'Check the spelling, or fetch it first.',
  )
}
