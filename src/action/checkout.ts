// The checkout that an earlier step may have made. Under nektos/act it is the user's clone, and there may be no server.
import {existsSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {readCommits} from '../git/history'
import {cleanEnvironment, type Mirror} from '../git/mirror'
import {findRepository, type Repository} from '../git/repository'
import {shortId} from '../report/advice'
import {Failure} from '../util/errors'
import {code} from '../util/text'
import type {Inputs} from './inputs'

const DEEPEST = 3

interface Checkout {
  repository: Repository
  /** Set if its origin is none of the repositories that were asked for. Empty if it has no origin. */
  otherOrigin?: string
}

/** The checkout of the first of `names` that has one, or else the only one. Reading its objects saves fetches. */
export async function findCheckout(names: string[]): Promise<Checkout | undefined> {
  const workspace = process.env.GITHUB_WORKSPACE
  const found: [Repository, origin: string][] = []
  for (const folder of workspace ? clonesIn(workspace, 0) : []) {
    // GIT_DIR skips git's ownership check, which fails in containers. A checkout that git cannot open is
    // skipped: everything in it can be fetched.
    const env = {...cleanEnvironment(), GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: folder}
    const repository = await findRepository(folder, env).catch(() => undefined)
    if (!repository) continue
    const url = (
      await repository.git.attempt(['config', '--get', 'remote.origin.url'])
    ).stdout.toString()
    const path = url.trim().replace(/(\.git)?\/?$/, '')
    const origin = path.split(/[:/]/).slice(-2).join('/')
    if (isNamed(origin, names[0]!)) return {repository}
    found.push([repository, origin])
  }
  const named = found.find(([, origin]) => names.some(name => isNamed(origin, name)))
  if (named) return {repository: named[0]}
  return found.length === 1 ? {repository: found[0]![0], otherOrigin: found[0]![1]} : undefined
}

function isNamed(origin: string, name: string): boolean {
  return origin.toLowerCase() === name.toLowerCase()
}

/** A checkout without an origin counts as ours if it has one of `commits`. */
export async function requireOwnCheckout(
  checkout: Checkout | undefined,
  commits: string[],
): Promise<void> {
  const addStep = 'Add an `actions/checkout` step before this one, or use `fix: commit`.'
  if (!checkout?.repository.workTree) {
    throw new Failure('`fix: workspace` found no checkout to fix', addStep)
  }
  const {repository, otherOrigin} = checkout
  if (otherOrigin === undefined) return
  if (!otherOrigin && (await readCommits(repository.git, commits)).some(Boolean)) return
  const problem = `\`fix: workspace\` found only a checkout of ${otherOrigin ? code(otherOrigin) : 'another repository'}`
  throw new Failure(problem, 'Check this repository out too, or use `fix: commit`.')
}

function* clonesIn(folder: string, depth: number): Iterable<string> {
  const isClone = existsSync(join(folder, '.git'))
  if (isClone) yield folder
  if (depth === DEEPEST || (isClone && depth > 0)) return
  for (const name of subfolders(folder)) yield* clonesIn(join(folder, name), depth + 1)
}

function subfolders(folder: string): string[] {
  try {
    const entries = readdirSync(folder, {withFileTypes: true})
    return entries
      .filter(entry => entry.isDirectory() && entry.name !== '.git')
      .map(({name}) => name)
  } catch {
    return []
  }
}

const CHECK_OUT =
  'Under nektos/act, add an `actions/checkout` step before this one: it copies your clone, and then no server is needed.'

export async function requireLocalHead(mirror: Mirror, head: string): Promise<void> {
  const [commit] = await mirror.commits([head]).catch((error: unknown) => {
    throw error instanceof Failure ? new Failure(error.problem, CHECK_OUT) : error
  })
  if (!commit) {
    throw new Failure(`neither the workspace nor the server has the commit ${head}`, CHECK_OUT)
  }
}

/** Resolves `base` and `policy-ref` in the clone. A name that the clone lacks is left for the server. */
export async function withLocalNames(
  inputs: Inputs,
  checkout: Repository | undefined,
): Promise<Inputs> {
  const resolved = async (name: string | undefined): Promise<string | undefined> => {
    const commits =
      name && checkout ? await readCommits(checkout.git, [name, `origin/${name}`]) : []
    return commits.find(commit => commit)?.id ?? name
  }
  const policyRef = inputs.policyRef === 'base' ? 'base' : await resolved(inputs.policyRef)
  return {...inputs, base: await resolved(inputs.base), policyRef}
}

export function localNote(head: string, {base, scope}: Inputs): string {
  const commit = `commit ${shortId(head)}`
  const checked =
    base && scope === 'changed' ? `${commit} against ${code(base)}` : `the whole tree of ${commit}`
  const hint = !base && scope === 'changed' ? ' Set `base` to check just a change.' : ''
  return `The event names no commit, so eolint checked ${checked}, without any uncommitted edits.${hint}`
}
