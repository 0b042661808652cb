// Finds the repository, and handles shallow and partial clones.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, isAbsolute, join, resolve} from 'node:path'
import {compact, unique} from '../util/collections'
import {Failure} from '../util/errors'
import {code, shellWord, words} from '../util/text'
import {errorMessageOf, Git, isTrue, MissingGit, requireRecentGit, type GitCall} from './git'
import {namesIn} from './snapshots/files'

export interface Repository {
  git: Git
  /** Absent in a bare repository. */
  workTree?: string
  /** The git folder that linked work trees share. */
  commonDirectory: string
  /** The git folder of this work tree. */
  ownDirectory: string
  /** Fetches those of these objects that are missing. Absent in a full clone. */
  prefetch?: (ids: string[]) => Promise<void>
}

const RELATIVE_VARIABLES = words(
  'GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_OBJECT_DIRECTORY GIT_COMMON_DIR',
)

/** The repository that holds `directory`, if one does. */
export async function findRepository(
  directory: string,
  given: NodeJS.ProcessEnv = process.env,
): Promise<Repository | undefined> {
  // Hooks get relative paths in these, and git will be run from another folder.
  const env = {...given}
  for (const name of RELATIVE_VARIABLES) if (env[name]) env[name] = resolve(env[name])
  // With GIT_DIR alone, git takes the current folder for the top of the work tree.
  const git = new Git(env.GIT_DIR && !env.GIT_WORK_TREE ? process.cwd() : directory, env)
  const query =
    'rev-parse --path-format=absolute --git-common-dir --git-dir --is-inside-work-tree --show-cdup'
  try {
    const {status, stdout, stderr} = await git.attempt(query.split(' '))
    const [commonDirectory = '', ownDirectory = '', isInside, up = ''] = stdout
      .toString()
      .split('\n')
    // A git that is too old does not know `--path-format`, and prints it back.
    if (!isAbsolute(commonDirectory)) await requireRecentGit(git)
    if (status !== 0) return explainRefusal(directory, stderr)
    const workTree = isInside === 'true' ? resolve(git.cwd, up) : undefined
    const own = new Git(workTree ?? git.cwd, env)
    const prefetch = isPartialClone(commonDirectory)
      ? (ids: string[]) => fetchMissing(own, ids)
      : undefined
    return {git: own, workTree, commonDirectory, ownDirectory, prefetch}
  } catch (error) {
    if (error instanceof MissingGit && !looksLikeRepository(directory)) return undefined
    throw error
  }
}

function explainRefusal(directory: string, stderr: string): undefined {
  if (/not a git repository \(or any/.test(stderr)) return undefined
  const unsafe = /dubious ownership in repository at '(.*)'/.exec(stderr)?.[1]
  if (unsafe === undefined) {
    throw new Failure(
      `git cannot open the repository at ${code(directory)}: ${code(errorMessageOf(stderr))}`,
      'Check it with `git status`.',
    )
  }
  throw new Failure(
    `git refuses the repository at ${code(unsafe)}, which belongs to another user`,
    `If you trust it, run ${code(`git config --global --add safe.directory ${shellWord(unsafe)}`)}.`,
  )
}

function looksLikeRepository(directory: string): boolean {
  if (existsSync(join(directory, '.git'))) return true
  if (['HEAD', 'objects', 'refs'].every(name => existsSync(join(directory, name)))) return true
  return dirname(directory) !== directory && looksLikeRepository(dirname(directory))
}

/** The commits at which a shallow clone's history is cut off. */
export function shallowCommits({
  commonDirectory,
}: Pick<Repository, 'commonDirectory'>): Set<string> {
  const file = join(commonDirectory, 'shallow')
  return new Set(existsSync(file) ? readFileSync(file, 'latin1').match(/\w+/g) : [])
}

function isPartialClone(commonDirectory: string): boolean {
  return namesIn(join(commonDirectory, 'objects', 'pack'), '').some(name =>
    name.endsWith('.promisor'),
  )
}

export const FETCH_OBJECTS =
  'fetch --quiet --no-tags --no-write-fetch-head --recurse-submodules=no --filter=blob:none --stdin'.split(
    ' ',
  )

/**
 * A partial clone would fetch each missing blob in a request of its own, so this asks for all at once.
 * A failure is ignored here: git reports it when the blob is read.
 */
async function fetchMissing(git: Git, ids: string[]): Promise<void> {
  if (ids.length === 0 || isTrue(git.env.GIT_NO_LAZY_FETCH)) return
  // Unlike `cat-file`, this looks for an object without fetching it.
  const listing =
    'rev-list --objects --no-object-names --missing=allow-any --ignore-missing --stdin'
  const {stdout} = await git.attempt(listing.split(' '), {input: `${ids.join('\n')}\n`})
  const present = new Set(stdout.toString().split('\n'))
  const missing = unique(ids).filter(id => !present.has(id))
  if (missing.length === 0) return
  const call: GitCall = {
    input: `${missing.join('\n')}\n`,
    config: [['fetch.negotiationAlgorithm', 'noop']],
  }
  for (const remote of await promisors(git)) {
    if (await git.succeeds([...FETCH_OBJECTS, '--', remote], call)) return
  }
}

async function promisors(git: Git): Promise<string[]> {
  const settings = await git.settings('^(remote\\..*\\.promisor|extensions\\.partialclone)$')
  const remotes = Array.from(settings, ([key, value]) =>
    key.startsWith('extensions') ? value : isTrue(value) && key.split('.').slice(1, -1).join('.'),
  )
  return unique(compact(remotes))
}
