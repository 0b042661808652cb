// Finds the checkout of this repository that an earlier step may have made.
import {existsSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {readCommits} from '../git/history'
import {cleanEnvironment} from '../git/mirror'
import {findRepository, type Repository} from '../git/repository'
import {Failure} from '../util/errors'
import {code} from '../util/text'

const DEEPEST = 3

export interface Checkout {
  repository: Repository
  /** Its origin, where that is none of the repositories that were asked for. */
  stranger?: string
}

/** The checkout of the first of `names` that has one, or else the only one. Any can lend its objects. */
export async function findCheckout(
  workspace: string | undefined,
  names: string[],
): Promise<Checkout | undefined> {
  const found: [Repository, origin: string][] = []
  for (const folder of workspace ? clonesIn(workspace, 0) : []) {
    // Naming the git folder outright spares a container's user git's check of who owns it. A checkout that
    // git cannot open is no loss: the server has all that it has.
    const env = {...cleanEnvironment(), GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: folder}
    const repository = await findRepository(folder, env).catch(() => undefined)
    if (!repository) continue
    const url = (await repository.git.attempt(['config', '--get', 'remote.origin.url'])).stdout.toString()
    const origin = url
      .trim()
      .replace(/(\.git)?\/?$/, '')
      .split(/[:/]/)
      .slice(-2)
      .join('/')
    if (isNamed(origin, names[0]!)) return {repository}
    found.push([repository, origin])
  }
  const named = found.find(([, origin]) => names.some(name => isNamed(origin, name)))
  if (named) return {repository: named[0]}
  return found.length === 1 ? {repository: found[0]![0], stranger: found[0]![1]} : undefined
}

function isNamed(origin: string, name: string): boolean {
  return origin.toLowerCase() === name.toLowerCase()
}

/** One with no origin is known by the commit that is being checked. */
export async function requireOwnCheckout(checkout: Checkout | undefined, commits: string[]): Promise<void> {
  if (!checkout?.repository.workTree)
    throw new Failure(
      '`fix: workspace` found no checkout to mend',
      'Add an `actions/checkout` step before this one, or use `fix: commit`.',
    )
  const {repository, stranger} = checkout
  if (stranger === undefined || (!stranger && (await readCommits(repository.git, commits)).some(Boolean)))
    return
  throw new Failure(
    `\`fix: workspace\` found only a checkout of ${stranger ? code(stranger) : 'another repository'}`,
    'Check this repository out too, or use `fix: commit`.',
  )
}

function* clonesIn(folder: string, depth: number): Iterable<string> {
  const isClone = existsSync(join(folder, '.git'))
  if (isClone) yield folder
  if (depth === DEEPEST || (isClone && depth > 0)) return
  for (const name of subfolders(folder)) yield* clonesIn(join(folder, name), depth + 1)
}

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder, {withFileTypes: true}).flatMap(entry =>
      entry.isDirectory() && entry.name !== '.git' ? [entry.name] : [],
    )
  } catch {
    return []
  }
}
