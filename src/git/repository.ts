// Finds the repository, and handles shallow and partial clones.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, isAbsolute, join, resolve} from 'node:path'
import {Failure} from '../util/errors'
import {splitNul} from '../util/paths'
import {code, shellWord} from '../util/text'
import {errorMessageOf, Git, isTrue, MissingGit, requireRecentGit} from './git'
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

const RELATIVE_VARIABLES = [
  'GIT_DIR',
  'GIT_WORK_TREE',
  'GIT_INDEX_FILE',
  'GIT_OBJECT_DIRECTORY',
  'GIT_COMMON_DIR',
]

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
  const query = [
    'rev-parse',
    '--path-format=absolute',
    '--git-common-dir',
    '--git-dir',
    '--is-inside-work-tree',
    '--show-cdup',
  ]
  try {
    const {status, stdout, stderr} = await git.attempt(query)
    const [commonDirectory = '', ownDirectory = '', isInside, up = ''] = stdout.toString().split('\n')
    // A git that is too old does not know `--path-format`, and prints it back.
    if (!isAbsolute(commonDirectory)) await requireRecentGit(git)
    if (status !== 0) return explainRefusal(directory, stderr)
    const workTree = isInside === 'true' ? resolve(git.cwd, up) : undefined
    const own = git.at(workTree ?? git.cwd)
    return {
      git: own,
      workTree,
      commonDirectory,
      ownDirectory,
      prefetch: isPartialClone(commonDirectory) ? ids => fetchMissing(own, ids) : undefined,
    }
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
export function shallowCommits({commonDirectory}: Pick<Repository, 'commonDirectory'>): Set<string> {
  const file = join(commonDirectory, 'shallow')
  return new Set(existsSync(file) ? readFileSync(file, 'latin1').match(/\w+/g) : [])
}

function isPartialClone(commonDirectory: string): boolean {
  return namesIn(join(commonDirectory, 'objects', 'pack'), '').some(name => name.endsWith('.promisor'))
}

export const FETCH_OBJECTS = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-write-fetch-head',
  '--recurse-submodules=no',
  '--filter=blob:none',
  '--stdin',
]

/**
 * A partial clone would fetch each missing blob in a request of its own, so this asks for all at once.
 * A failure is ignored here: git reports it when the blob is read.
 */
async function fetchMissing(git: Git, ids: string[]): Promise<void> {
  if (ids.length === 0 || isTrue(git.env.GIT_NO_LAZY_FETCH)) return
  // Unlike `cat-file`, this looks for an object without fetching it.
  const listing = [
    'rev-list',
    '--objects',
    '--no-object-names',
    '--missing=allow-any',
    '--ignore-missing',
    '--stdin',
  ]
  const present = new Set(
    (await git.attempt(listing, {input: `${ids.join('\n')}\n`})).stdout.toString().split('\n'),
  )
  const missing = [...new Set(ids)].filter(id => !present.has(id))
  if (missing.length === 0) return
  for (const remote of await promisors(git)) {
    const {status} = await git.attempt([...FETCH_OBJECTS, '--', remote], {
      input: `${missing.join('\n')}\n`,
      config: [['fetch.negotiationAlgorithm', 'noop']],
    })
    if (status === 0) return
  }
}

async function promisors(git: Git): Promise<Set<string>> {
  const {stdout} = await git.attempt([
    'config',
    '-z',
    '--get-regexp',
    '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
  ])
  return new Set(
    splitNul(stdout).flatMap(
      record =>
        /^remote\.(.*)\.promisor\ntrue$|^extensions.*\n(.*)/.exec(record)?.slice(1).filter(Boolean) ?? [],
    ),
  )
}
