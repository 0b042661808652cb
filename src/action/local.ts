// Under nektos/act the event may name no commit. The checkout is then the user's clone, and there may be no server.
import {readCommits} from '../git/history'
import type {Mirror} from '../git/mirror'
import type {Repository} from '../git/repository'
import {Failure} from '../util/errors'
import {code, shortId} from '../util/text'
import type {Inputs} from './inputs'

const ADD_CHECKOUT =
  'Under nektos/act, add an `actions/checkout` step before this one: it copies your clone, and then no server is needed.'

export async function requireLocalHead(mirror: Mirror, head: string): Promise<void> {
  const commit = await mirror.resolve(head).catch((error: unknown) => {
    throw error instanceof Failure ? new Failure(error.problem, ADD_CHECKOUT) : error
  })
  if (!commit) {
    throw new Failure(`neither the workspace nor the server has the commit ${head}`, ADD_CHECKOUT)
  }
}

/** Resolves `base` and `policy-ref` in the clone. A name that the clone lacks is left for the server. */
export async function withLocalNames(
  inputs: Inputs,
  clone: Repository | undefined,
): Promise<Inputs> {
  if (!clone) return inputs

  const base = await resolveIn(clone, inputs.base)
  const policyRef = inputs.policyRef === 'base' ? 'base' : await resolveIn(clone, inputs.policyRef)
  return {...inputs, base, policyRef}
}

async function resolveIn(clone: Repository, name: string | undefined): Promise<string | undefined> {
  if (!name) return undefined

  const [local, remote] = await readCommits(clone.git, [name, `origin/${name}`])
  return local?.id ?? remote?.id ?? name
}

export function localNote(head: string, {base, scope}: Inputs): string {
  const commit = `commit ${shortId(head)}`
  const wholeTree = `the whole tree of ${commit}`

  if (scope === 'all') return checkedSentence(wholeTree)
  if (base) return checkedSentence(`${commit} against ${code(base)}`)
  return `${checkedSentence(wholeTree)} Set \`base\` to check just a change.`
}

function checkedSentence(subject: string): string {
  return `The event names no commit, so eolint checked ${subject}, without any uncommitted edits.`
}
