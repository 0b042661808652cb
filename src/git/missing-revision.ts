// Explains why a clone lacks a commit that the user named, and gives the command that fetches it.
import {compact} from '../util/collections'
import {Failure} from '../util/errors'
import {clipped, code, listed, shellWord} from '../util/text'
import type {Git} from './git'
import {isObjectId, readCommits} from './history'
import {shallowCommits, type Repository} from './repository'

export async function missingRevision(
  repository: Repository,
  flag: string,
  name: string,
): Promise<Failure> {
  const {git} = repository
  const problem = unknownRevision(flag, name)
  const misspelt = new Failure(problem, 'Check the spelling.')
  const [, ref = '', suffix = ''] = /^(?:refs\/)?(?:remotes\/|heads\/)?([^~^]*)(.*)/s.exec(name)!
  const remotes = compact((await git.line(['remote'])).split('\n'))
  const named = remotes.find(remote => ref.startsWith(`${remote}/`))
  const remote = named ?? (remotes.includes('origin') ? 'origin' : remotes[0])
  if (!remote || !(await git.succeeds(['check-ref-format', `refs/heads/${ref}`]))) return misspelt

  const branch = named ? ref.slice(named.length + 1) : ref
  const tracking = `${remote}/${branch}`
  const [local, fetched] = await readCommits(git, [
    name.slice(0, name.length - suffix.length),
    tracking,
  ])
  const instead = code(`${flag} ${shellWord(tracking + suffix)}`)
  if (!local && fetched) return new Failure(problem, `Did you mean ${instead}?`)

  // Without the history, the next run could not tell where two branches parted.
  const isShallow = shallowCommits(repository).size > 0
  const fetch = (...wanted: string[]): string =>
    code(
      compact(['git', 'fetch', isShallow && '--unshallow', remote, ...wanted])
        .map(shellWord)
        .join(' '),
    )
  const isNarrow = !local && !(await fetchesEveryBranch(git, remote))
  const lacks = compact([isShallow && 'is shallow', isNarrow && 'does not fetch every branch'])
  const failure = (remedy: string): Failure =>
    new Failure(
      lacks.length > 0 ? `${problem}: the clone ${listed(lacks, 'and')}` : problem,
      remedy,
    )
  if (local) {
    return failure(
      isShallow ? `Run ${fetch()}.` : 'Go back fewer commits: it has no such ancestor.',
    )
  }
  // A server takes no shortened id.
  const wanted = isObjectId(ref) ? ref : `+refs/heads/*:refs/remotes/${remote}/*`
  if (/^[\da-f]{7,}$/.test(ref)) return failure(`Check the id, or run ${fetch(wanted)}.`)
  const then = named ? '' : ` and use ${instead}`
  return failure(
    `Check the spelling, or run ${fetch(`+${branch}:refs/remotes/${tracking}`)}${then}.`,
  )
}

async function fetchesEveryBranch(git: Git, remote: string): Promise<boolean> {
  const {stdout} = await git.attempt(['config', '--get-all', `remote.${remote}.fetch`])
  return /^\+?refs\/(heads\/)?\*:/m.test(stdout.toString())
}

export function unknownRevision(what: string, name: string): string {
  return `${what} names ${clipped(name, 200)}, which is not a commit in this repository`
}
