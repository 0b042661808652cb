// A temporary bare repository that fetches from the server only what a check needs.
import {mkdirSync, mkdtempSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {chunks, compact, unique} from '../util/collections'
import {Failure} from '../util/errors'
import {removeTemporary} from '../util/locked-files'
import {barrierIn, barrierRemedy, permissionRemedy, REDIRECTED_REMEDY} from '../util/refusal'
import {code} from '../util/text'
import {Git, requireRecentGit, type GitResult} from './git'
import {isObjectId, provenMergeBases, readCommits, type Commit} from './history'
import {describeObjects} from './objects'
import {shallowCommits, type Repository} from './repository'
import {
  Connection,
  initBare,
  isDenied,
  isTransient,
  isUnknownToServer,
  reasonOf,
  type Server,
} from './server'

const FEWEST_BLOBS_TO_SPLIT = 10_000
// Deep enough for most pull requests at once, then growing fast, and last git's own "no limit".
const FIRST_DEPTH = 8
const DEPTHS = [FIRST_DEPTH, 64, 512, 4096, 0x7fffffff]
const NOT_A_REF = /^$|^[+/-]|[\0- ~^:?*[\\]|\.\.|@\{|\/\/|[./]$|(^|\/)\.|\.lock(\/|$)/
const INHERITED =
  /^(GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|ASKPASS|CURL_VERBOSE|TRACE.*)|SSH_ASKPASS|INPUT_.*)$/i

/** The environment without what could redirect git, make it prompt, or have it log the token. */
export function cleanEnvironment(): NodeJS.ProcessEnv {
  const harmless = Object.entries(process.env).filter(([name]) => !INHERITED.test(name))
  return {...Object.fromEntries(harmless), GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never'}
}

export class Mirror implements Repository {
  readonly commonDirectory: string
  readonly connection: Connection
  readonly gitDirectory: string
  private readonly present = new Set<string>()
  private readonly forNextFetch: string[] = []
  private namedRefs = 0
  private hasFetched = false
  /** False if objects are borrowed from a checkout, or if the server ignores the blob filter. The first prefetch shows that. */
  private hasOnlyRequestedBlobs: boolean | undefined

  private constructor(
    readonly git: Git,
    server: Server,
  ) {
    this.commonDirectory = git.cwd
    this.gitDirectory = git.cwd
    this.connection = new Connection(this.git, server)
  }

  /** `sampleId` tells the hash algorithm. The objects of `checkout` are read, and nothing in it is written. */
  static async create(
    parent: string,
    server: Server,
    sampleId: string,
    checkout?: Repository,
  ): Promise<Mirror> {
    await requireRecentGit(new Git(parent, cleanEnvironment()))

    const directory = mkdtempSync(join(parent, 'eolint-git-'))
    const format = sampleId.length === 64 ? 'sha256' : 'sha1'
    const git = await initBare(directory, format, cleanEnvironment())

    const mirror = new Mirror(git, server)
    if (checkout) mirror.borrowObjects(checkout, sampleId)
    return mirror
  }

  private borrowObjects(checkout: Repository, sampleId: string): void {
    const shallow = [...shallowCommits(checkout)]
    const hasOtherHash = shallow.some(id => id.length !== sampleId.length)
    if (hasOtherHash) return

    const alternates = join(this.commonDirectory, 'objects', 'info', 'alternates')
    mkdirSync(dirname(alternates), {recursive: true})
    writeFileSync(alternates, `${join(checkout.commonDirectory, 'objects')}\n`)
    if (shallow.length > 0) {
      writeFileSync(join(this.commonDirectory, 'shallow'), `${shallow.join('\n')}\n`)
    }
    this.hasOnlyRequestedBlobs = false
  }

  async remove(): Promise<void> {
    await this.git.closeSessions()
    removeTemporary(this.commonDirectory)
  }

  readonly prefetch = async (ids: string[]): Promise<void> => {
    if (ids.every(id => this.present.has(id))) return

    const requested = unique([...ids, ...this.forNextFetch.splice(0)])
    const unknown = requested.filter(id => !this.present.has(id))
    const missing = await this.missingBlobs(unknown)
    if (missing.length > 0 && !(await this.fetchBlobs(missing))) {
      throw new Failure(
        'the server did not send the files',
        'Add an `actions/checkout` step before this one.',
      )
    }

    this.hasOnlyRequestedBlobs ??= missing.length === unknown.length
    for (const id of unknown) this.present.add(id)
  }

  /** Git uses one core for a fetch, and takes seconds for a whole tree's blobs. So those come in two halves at once. */
  private async fetchBlobs(ids: string[]): Promise<boolean> {
    const size = Math.max(FEWEST_BLOBS_TO_SPLIT, Math.ceil(ids.length / 2))
    const fetches = chunks(ids, size).map(half => this.fetch(half))

    // If one fails, the other must not outlive the mirror.
    await Promise.allSettled(fetches)
    const results = await Promise.all(fetches)
    return results.every(hasSucceeded => hasSucceeded)
  }

  readonly addToNextFetch = (ids: string[]): void => {
    this.forNextFetch.push(...ids)
  }

  /** Blobs that were written here. The server may not have them. */
  addLocalBlobs(ids: string[]): void {
    for (const id of ids) this.present.add(id)
  }

  private async missingBlobs(ids: string[]): Promise<string[]> {
    if (this.hasOnlyRequestedBlobs) return ids

    const headers = await describeObjects(this.git, ids)
    return ids.filter((_, index) => !headers[index])
  }

  /** Each commit with its trees, fetched if need be. Nothing for one that the server does not have. */
  async commits(ids: string[]): Promise<(Commit | undefined)[]> {
    const commits = await this.usableCommits(ids)
    const missing = ids.filter((_, index) => !commits[index])
    if (missing.length === 0) return commits

    const hasAll = await this.fetch(ids, FIRST_DEPTH)
    if (!hasAll && ids.length > 1) {
      // One unknown commit fails the whole fetch.
      for (const id of missing) await this.fetch([id], FIRST_DEPTH)
    }
    return this.usableCommits(ids)
  }

  /** The commit that a branch, a tag or a full id names on the server. */
  async resolve(name: string): Promise<Commit | undefined> {
    if (isObjectId(name)) {
      const [commit] = await this.commits([name])
      return commit
    }
    if (NOT_A_REF.test(name)) return undefined

    this.namedRefs++
    const ref = `refs/eolint/named-${this.namedRefs}`
    const isKnown = await this.fetch([`+${name}:${ref}`], FIRST_DEPTH)
    if (!isKnown) return undefined

    const [commit] = await readCommits(this.git, [ref])
    return commit
  }

  /** Deepens the history until the merge bases are certain. There are none if the two have no commit in common. */
  async mergeBases(base: string, head: string): Promise<string[]> {
    // An earlier fetch has already gone to the first depth.
    const depths = DEPTHS.slice(this.hasFetched ? 1 : 0)
    for (;;) {
      const shallow = shallowCommits(this)
      const found = await provenMergeBases(this.git, base, head, shallow)
      if (found.length > 0 || shallow.size === 0) return found

      const depth = depths.shift()
      if (!depth) return []

      const isKnown = await this.fetch([base, head], depth)
      if (!isKnown) throw lostCommit(head)
    }
  }

  async isAncestor(id: string, commit: string): Promise<boolean> {
    const mergeBases = await this.mergeBases(id, commit)
    return mergeBases.includes(id)
  }

  /** A treeless checkout has commits without their trees, which count as missing. */
  private async usableCommits(ids: string[]): Promise<(Commit | undefined)[]> {
    const commits = await readCommits(this.git, ids)
    const treeIds = compact(commits).map(commit => commit.tree)
    const trees = compact(await describeObjects(this.git, treeIds))
    const presentTrees = new Set(trees.map(tree => tree.id))
    return commits.map(commit => (commit && presentTrees.has(commit.tree) ? commit : undefined))
  }

  /** Returns false if the server does not know one of `names`. */
  private async fetch(names: string[], depth?: number): Promise<boolean> {
    const result = await this.connection.fetch(names, depth)
    if (result.status === 0) {
      this.hasFetched = true
      return true
    }

    if (isUnknownToServer(result)) return false
    throw await fetchFailure(this.connection, result)
  }
}

export function lostCommit(id: string): Failure {
  return new Failure(
    `the server no longer has the commit ${id}`,
    'Run the workflow on the newest commit.',
  )
}

async function fetchFailure(connection: Connection, result: GitResult): Promise<Failure> {
  const {url, tokenKind} = connection.server
  const reason = code(reasonOf(result))
  const problem = `cannot fetch from ${code(url)}: ${reason}`

  const barrier = barrierIn(result.stderr)
  if (barrier) return new Failure(problem, barrierRemedy(barrier))

  if (isTransient(result)) {
    return new Failure(
      problem,
      'Check that the runner can reach the server, and run the job again.',
    )
  }

  if (await connection.dropsToken('fetch')) return new Failure(problem, REDIRECTED_REMEDY)

  const grantAccess = permissionRemedy(tokenKind, 'contents: read')
  if (isDenied(result)) {
    return new Failure(`the token was refused by ${code(url)}: ${reason}`, grantAccess)
  }
  return new Failure(problem, `Check that the repository exists. ${grantAccess}`)
}
