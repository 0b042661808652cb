// Finds the checkout that an earlier step may have made.
import {existsSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {readCommits} from '../git/history'
import {cleanEnvironment} from '../git/mirror'
import {findRepository, type Repository} from '../git/repository'
import {errorCode, Failure, ifFailure} from '../util/errors'
import {code} from '../util/text'

const MAX_DEPTH = 3

interface Checkout {
  repository: Repository
  /** As `owner/name`. Empty if it has no origin. */
  origin: string
  /** Whether its origin is one of the repositories that were looked for. */
  isMatch: boolean
}

/** The checkout of this repository, or else of the fork, or else the only one. Reading its objects saves fetches. */
export async function findCheckout(name: string, fork = name): Promise<Checkout | undefined> {
  const workspace = process.env.GITHUB_WORKSPACE
  if (!workspace) return undefined

  const others: Checkout[] = []
  for (const folder of clonesIn(workspace, 0)) {
    const repository = await openClone(folder)
    if (!repository) continue

    const origin = await originOf(repository)
    if (isSameName(origin, name)) return {repository, origin, isMatch: true}
    others.push({repository, origin, isMatch: isSameName(origin, fork)})
  }

  if (others.length === 1) return others[0]
  return others.find(checkout => checkout.isMatch)
}

/** A checkout that git cannot open is skipped: everything in it can be fetched. */
function openClone(folder: string): Promise<Repository | undefined> {
  // GIT_DIR skips git's ownership check, which fails in containers.
  const env = {...cleanEnvironment(), GIT_DIR: join(folder, '.git'), GIT_WORK_TREE: folder}
  return findRepository(folder, env).catch(ifFailure(undefined))
}

async function originOf({git}: Repository): Promise<string> {
  const {stdout} = await git.attempt(['config', '--get', 'remote.origin.url'])
  const url = stdout.toString().trim()
  const segments = url.replace(/(\.git)?\/?$/, '').split(/[:/]/)
  return segments.slice(-2).join('/')
}

function isSameName(origin: string, name: string): boolean {
  return origin.toLowerCase() === name.toLowerCase()
}

function* clonesIn(folder: string, depth: number): Iterable<string> {
  const isClone = existsSync(join(folder, '.git'))
  if (isClone) yield folder
  if (depth === MAX_DEPTH || (isClone && depth > 0)) return

  for (const name of subfolders(folder)) {
    yield* clonesIn(join(folder, name), depth + 1)
  }
}

function subfolders(folder: string): string[] {
  try {
    return readdirSync(folder, {withFileTypes: true})
      .filter(entry => entry.isDirectory() && entry.name !== '.git')
      .map(entry => entry.name)
  } catch (error) {
    // A folder that cannot be listed has no checkout that could be used.
    if (errorCode(error)) return []
    throw error
  }
}

/** Whether it is a partial clone that leaves out more than blobs, as `filter: tree:0` does. */
export async function mayLackTrees({git, prefetch}: Repository): Promise<boolean> {
  const isPartial = prefetch !== undefined
  if (!isPartial) return false

  const filters = await git.settings('^remote\\..*\\.partialclonefilter$')
  return [...filters.values()].some(filter => !filter.startsWith('blob:'))
}

/** A checkout with a work tree. */
export type Workspace = Repository & {workTree: string}

/** The checkout for `fix: workspace`. One without an origin will do if it has one of `commits`. */
export async function requireWorkspace(
  checkout: Checkout | undefined,
  commits: string[],
): Promise<Workspace> {
  const workTree = checkout?.repository.workTree
  if (!checkout || !workTree) {
    throw new Failure(
      '`fix: workspace` found no checkout to fix',
      'Add an `actions/checkout` step before this one, or use `fix: commit`.',
    )
  }

  const {repository, origin, isMatch} = checkout
  const workspace = {...repository, workTree}
  if (isMatch) return workspace

  if (!origin) {
    const found = await readCommits(repository.git, commits)
    if (found.some(Boolean)) return workspace
  }

  const name = origin ? code(origin) : 'another repository'
  throw new Failure(
    `\`fix: workspace\` found only a checkout of ${name}`,
    'Check this repository out too, or use `fix: commit`.',
  )
}
