// Finds the repository that holds a folder.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, isAbsolute, join, resolve} from 'node:path'
import {Failure} from '../util/errors'
import {code, shellWord} from '../util/text'
import {errorMessageOf} from './failures'
import {Git, requireRecentGit} from './git'
import {idsIn} from './history'
import {isPartialClone, prefetcher} from './partial-clone'
import {MissingGit} from './program'

export interface Repository {
  git: Git
  /** Absent in a bare repository. */
  workTree?: string
  /** The git folder that linked work trees share. */
  commonDirectory: string
  /** The git folder of this work tree. */
  gitDirectory: string
  /** Fetches those of these objects that are missing. Absent in a full clone. */
  prefetch?: (ids: string[]) => Promise<void>
}

const PATH_VARIABLES = [
  'GIT_DIR',
  'GIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_OBJECT_DIRECTORY',
  'GIT_COMMON_DIR',
]

const DESCRIBE_REPOSITORY = [
  'rev-parse',
  '--path-format=absolute',
  '--git-common-dir',
  '--git-dir',
  '--is-inside-work-tree',
  '--show-cdup',
]

/** The repository that holds `directory`, if one does. */
export async function findRepository(
  directory: string,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Repository | undefined> {
  try {
    return await openRepository(directory, withAbsolutePaths(env))
  } catch (error) {
    // A plain folder can be checked without git.
    if (error instanceof MissingGit && !looksLikeRepository(directory)) return undefined
    throw error
  }
}

/** Hooks get relative paths in git's variables, and git will be run from another folder. */
function withAbsolutePaths(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const absolute = {...env}
  for (const name of PATH_VARIABLES) {
    const path = absolute[name]
    if (path) absolute[name] = resolve(path)
  }
  return absolute
}

async function openRepository(
  directory: string,
  env: NodeJS.ProcessEnv,
): Promise<Repository | undefined> {
  // With GIT_DIR alone, git takes the current folder for the top of the work tree.
  const start = env.GIT_DIR && !env.GIT_WORK_TREE ? process.cwd() : directory
  const probe = new Git(start, env)
  const {status, stdout, stderr} = await probe.attempt(DESCRIBE_REPOSITORY)
  const lines = stdout.toString().split('\n')
  const [commonDirectory = '', gitDirectory = '', isInWorkTree, wayToTop = ''] = lines

  // A git that is too old does not know `--path-format`, and prints it back.
  if (!isAbsolute(commonDirectory)) await requireRecentGit(probe)
  if (status !== 0) {
    if (stderr.includes('not a git repository (or any')) return undefined
    throw refusal(directory, stderr)
  }

  const workTree = isInWorkTree === 'true' ? resolve(start, wayToTop) : undefined
  const git = new Git(workTree ?? start, env)
  const repository: Repository = {git, workTree, commonDirectory, gitDirectory}
  if (isPartialClone(commonDirectory)) repository.prefetch = prefetcher(git)
  return repository
}

function refusal(directory: string, stderr: string): Failure {
  const untrusted = /dubious ownership in repository at '(.*)'/.exec(stderr)?.[1]
  if (untrusted === undefined) {
    return new Failure(
      `git cannot open the repository at ${code(directory)}: ${code(errorMessageOf(stderr))}`,
      'Check it with `git status`.',
    )
  }

  const command = `git config --global --add safe.directory ${shellWord(untrusted)}`
  return new Failure(
    `git refuses the repository at ${code(untrusted)}, which belongs to another user`,
    `If you trust it, run ${code(command)}.`,
  )
}

function looksLikeRepository(directory: string): boolean {
  const has = (name: string): boolean => existsSync(join(directory, name))
  if (has('.git')) return true
  if (has('HEAD') && has('objects') && has('refs')) return true

  const parent = dirname(directory)
  return parent !== directory && looksLikeRepository(parent)
}

/** The commits at which a shallow clone's history is cut off. */
export function shallowCommits(repository: Pick<Repository, 'commonDirectory'>): Set<string> {
  return new Set(readIds(join(repository.commonDirectory, 'shallow')))
}

/** During a merge, the commits that are being merged into HEAD. */
export function mergeHeads(repository: Repository): string[] {
  return readIds(join(repository.gitDirectory, 'MERGE_HEAD'))
}

function readIds(file: string): string[] {
  if (!existsSync(file)) return []
  return idsIn(readFileSync(file, 'latin1'))
}
