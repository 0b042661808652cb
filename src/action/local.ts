// A run that nektos/act starts in someone's clone. Its event names no commit, and it may have no server.
import {readCommits} from '../git/history'
import type {Mirror} from '../git/mirror'
import type {Repository} from '../git/repository'
import {Failure} from '../util/errors'
import {code} from '../util/text'
import type {Inputs} from './inputs'

const CHECK_OUT =
  'Under nektos/act, add an `actions/checkout` step before this one: it copies your clone, and then no server is needed.'

export async function requireLocalHead(mirror: Mirror, head: string): Promise<void> {
  const [commit] = await mirror.commits([head]).catch((error: unknown) => {
    throw error instanceof Failure ? new Failure(error.problem, CHECK_OUT) : error
  })
  if (!commit) throw new Failure(`neither the workspace nor the server has the commit ${head}`, CHECK_OUT)
}

/** `base` and `policy-ref` mean what they mean in the clone. The server is asked only for a name that it lacks. */
export async function withLocalNames(inputs: Inputs, checkout: Repository | undefined): Promise<Inputs> {
  const resolved = async (name: string | undefined): Promise<string | undefined> => {
    const commits = name && checkout ? await readCommits(checkout.git, [name, `origin/${name}`]) : []
    return commits.find(commit => commit)?.id ?? name
  }
  const {base, policyRef} = inputs
  return {
    ...inputs,
    base: await resolved(base),
    policyRef: policyRef === 'base' ? policyRef : await resolved(policyRef),
  }
}

export function localNote(head: string, {base, scope}: Inputs): string {
  const commit = `commit ${head.slice(0, 12)}`
  const checked =
    base && scope === 'changed' ? `${commit} against ${code(base)}` : `the whole tree of ${commit}`
  const hint = !base && scope === 'changed' ? ' Set `base` to check just a change.' : ''
  return `The event names no commit, so eolint checked ${checked}, without any uncommitted edits.${hint}`
}
