// A temporary bare repository that fetches from the server only what a check needs.
import {mkdirSync, mkdtempSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {compact, unique} from '../util/collections'
import {Failure} from '../util/errors'
import {removeTemporary} from '../util/locked-files'
import {barrierIn, barrierRemedy, permissionRemedy} from '../util/refusal'
import {code} from '../util/text'
import {Git, requireRecentGit, type GitResult} from './git'
import {isObjectId, provenMergeBases, readCommits, type Commit} from './history'
import {describeObjects} from './objects'
import {shallowCommits, type Repository} from './repository'
import {Connection, isDenied, isTransient, reasonOf, type Server} from './server'

// Deep enough for most pull requests at once, then growing fast, and last git's own "no limit".
const DEPTHS = [8, 64, 512, 4096, 0x7fffffff]
const UNKNOWN_TO_SERVER =
  /not our ref|couldn't find remote ref|unadvertised object|no such remote ref/
const NOT_A_REF = /^$|^[+/-]|[\0- ~^:?*[\\]|\.\.|@\{|\/\/|[./]$|(^|\/)\.|\.lock(\/|$)/
const INHERITED =
  /^(GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE|ASKPASS|CURL_VERBOSE|TRACE.*)|SSH_ASKPASS|INPUT_.*)$/i

/** The environment without what could redirect git, make it prompt, or have it log the token. */
export function cleanEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name))
  return {...Object.fromEntries(kept), GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never'}
}

export class Mirror implements Repository {
  readonly git: Git
  readonly connection: Connection
  readonly ownDirectory: string
  private readonly present = new Set<string>()
  private namedRefs = 0
  private hasFetched = false
  /** False if objects are borrowed from a checkout, or if the server ignores the blob filter. The first prefetch shows that. */
  private hasOnlyRequestedBlobs: boolean | undefined

  private constructor(
    readonly commonDirectory: string,
    server: Server,
  ) {
    this.ownDirectory = commonDirectory
    this.git = new Git(commonDirectory, {...cleanEnvironment(), GIT_DIR: commonDirectory})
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
    const mirror = new Mirror(directory, server)
    const format = `--object-format=${sampleId.length === 64 ? 'sha256' : 'sha1'}`
    await mirror.git.run(['init', '--quiet', '--bare', '--template=', format])
    const shallow = checkout ? [...shallowCommits(checkout)] : []
    if (checkout && shallow.every(id => id.length === sampleId.length)) {
      mirror.hasOnlyRequestedBlobs = false
      const alternates = join(directory, 'objects', 'info', 'alternates')
      mkdirSync(dirname(alternates), {recursive: true})
      writeFileSync(alternates, `${join(checkout.commonDirectory, 'objects')}\n`)
      if (shallow.length > 0) writeFileSync(join(directory, 'shallow'), `${shallow.join('\n')}\n`)
    }
    return mirror
  }

  async remove(): Promise<void> {
    await this.git.closeSessions()
    removeTemporary(this.commonDirectory)
  }

  readonly prefetch = async (ids: string[]): Promise<void> => {
    const unknown = unique(ids).filter(id => !this.present.has(id))
    const headers = this.hasOnlyRequestedBlobs ? [] : await describeObjects(this.git, unknown)
    const missing = unknown.filter((_, index) => !headers[index])
    if (missing.length > 0 && !(await this.fetch(missing))) {
      throw new Failure(
        'the server did not send the files',
        'Add an `actions/checkout` step before this one.',
      )
    }
    this.hasOnlyRequestedBlobs ??=
      unknown.length > 0 ? missing.length === unknown.length : undefined
    for (const id of unknown) this.present.add(id)
  }

  /** Each commit with its trees, fetched if need be. Nothing for one that the server does not have. */
  async commits(ids: string[]): Promise<(Commit | undefined)[]> {
    const commits = await this.usableCommits(ids)
    if (commits.every(commit => commit)) return commits
    if (!(await this.fetch(ids, DEPTHS[0])) && ids.length > 1) {
      // One unknown commit fails the whole fetch.
      for (const id of ids.filter((_, index) => !commits[index])) await this.fetch([id], DEPTHS[0])
    }
    return this.usableCommits(ids)
  }

  /** The commit that a branch, a tag or a full id names on the server. */
  async resolve(name: string): Promise<Commit | undefined> {
    if (isObjectId(name)) return (await this.commits([name]))[0]
    if (NOT_A_REF.test(name)) return undefined
    const ref = `refs/eolint/named-${++this.namedRefs}`
    const isKnown = await this.fetch([`+${name}:${ref}`], DEPTHS[0])
    return isKnown ? (await readCommits(this.git, [ref]))[0] : undefined
  }

  /** Deepens the history until the merge bases are certain. There are none if the two have no commit in common. */
  async mergeBases(base: string, head: string): Promise<string[]> {
    for (const depth of [...DEPTHS, undefined]) {
      const shallow = shallowCommits(this)
      const found = await provenMergeBases(this.git, base, head, shallow)
      if (found.length > 0 || shallow.size === 0 || !depth) return found
      if (depth === DEPTHS[0] && this.hasFetched) continue
      if (!(await this.fetch([base, head], depth))) throw lostCommit(head)
    }
    return []
  }

  async isAncestor(id: string, commit: string): Promise<boolean> {
    return (await this.mergeBases(id, commit)).includes(id)
  }

  private async usableCommits(ids: string[]): Promise<(Commit | undefined)[]> {
    const commits = await readCommits(this.git, ids)
    // A treeless checkout has commits without their trees.
    const trees = await describeObjects(this.git, compact(commits.map(commit => commit?.tree)))
    return commits.map(commit =>
      trees.some(tree => tree && tree.id === commit?.tree) ? commit : undefined,
    )
  }

  /** Returns false if the server does not know one of `wanted`. */
  private async fetch(wanted: string[], depth?: number): Promise<boolean> {
    const result = await this.connection.fetch(wanted, depth)
    this.hasFetched ||= result.status === 0
    if (result.status === 0 || UNKNOWN_TO_SERVER.test(result.stderr)) return result.status === 0
    throw fetchFailure(this.connection.server, result)
  }
}

export function lostCommit(id: string): Failure {
  return new Failure(
    `the server no longer has the commit ${id}`,
    'Run the workflow on the newest commit.',
  )
}

function fetchFailure({url, tokenKind}: Server, result: GitResult): Failure {
  const [barrier, reason] = [barrierIn(result.stderr), code(reasonOf(result))]
  const access = permissionRemedy(tokenKind, 'contents: read')
  const failed = (remedy: string): Failure =>
    new Failure(`cannot fetch from ${code(url)}: ${reason}`, remedy)
  if (barrier) return failed(barrierRemedy(barrier))
  if (isDenied(result)) {
    return new Failure(`the token was refused by ${code(url)}: ${reason}`, access)
  }
  return failed(
    isTransient(result)
      ? 'Check that the runner can reach the server, and run the job again.'
      : `Check that the repository exists. ${access}`,
  )
}
