// Reads commits, ranges and merge bases.
import {join} from 'node:path'
import type {Git} from './git'
import {parseDifferences, RAW_DIFF, type Difference} from './listings'
import {collecting, readObjectsOf} from './objects'

export interface Commit {
  id: string
  tree: string
  /** As recorded in the commit, even if a shallow clone lacks them. */
  parents: string[]
  message: string
}

/** Each name's commit, with tags peeled. Nothing for a name that is no commit here. */
export async function readCommits(git: Git, names: string[]): Promise<(Commit | undefined)[]> {
  const commits = new Array<Commit | undefined>(names.length).fill(undefined)
  const peeled = names.map(name => `${name.replace(/[\r\n]/g, '?')}^{commit}`)
  await readObjectsOf(git, peeled, String, (_, header, index) => {
    if (header?.type !== 'commit') return undefined
    return collecting(bytes => (commits[index] = parseCommit(header.id, bytes.toString())))
  })
  return commits
}

function parseCommit(id: string, text: string): Commit {
  const [headers = ''] = text.split('\n\n', 1)
  const [tree = '', ...parents] = Array.from(
    headers.matchAll(/(?:^tree|\nparent) (\w+)/g),
    ([, id]) => id!,
  )
  return {id, tree, parents, message: text.slice(headers.length + 2)}
}

/** The merge bases of `base` with a merge of `heads`, newest last. Criss-cross merges leave more than one. */
export async function mergeBasesOf(git: Git, base: string, heads: string[]): Promise<string[]> {
  const {stdout} = await git.attempt(['merge-base', '--all', base, ...heads])
  return stdout.toString().match(/\w+/g)?.reverse() ?? []
}

/**
 * The merge bases, or none if the history at hand does not prove them. In a shallow clone git can name an
 * older commit than the true one, which would blame the base branch's changes on the pull request.
 */
export async function provenMergeBases(
  git: Git,
  base: string,
  head: string,
  shallow: Set<string>,
): Promise<string[]> {
  const found = await mergeBasesOf(git, base, [head])
  if (shallow.size === 0 || found.includes(head)) return found
  // One is proven if no path down from the two tips stops at the shallow boundary before it joins that one's history.
  for (const id of found) {
    const above = await commitsBetween(git, [id], [base, head])
    const boundary = above.filter(other => shallow.has(other))
    for (const commit of await readCommits(git, boundary)) {
      if (commit?.parents.some(parent => parent !== id)) return []
    }
  }
  return found
}

/** Newest first. */
export async function commitsBetween(
  git: Git,
  bases: string[],
  heads: string[],
  most = -1,
): Promise<string[]> {
  const args = [
    'rev-list',
    '--topo-order',
    `--max-count=${most}`,
    ...heads,
    '--not',
    ...bases,
    '--',
  ]
  return (await git.line(args)).match(/\w+/g) ?? []
}

export function isObjectId(text: string): boolean {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text)
}

// `diff-tree --stdin` prints back a line that is no id, which marks the end of an answer. No path can guess this one.
const END_OF_DIFF = Buffer.from(`/end ${Math.random()}\n`)

/** The differences between two commits, given by their full ids. All calls with the same `options` share one process. */
export async function diffCommits(
  git: Git,
  from: string,
  to: string,
  options: string[] = [],
): Promise<Difference[]> {
  // `diff-tree` would load the index first, which in a large tree takes five times as long as a comparison.
  const variables = {GIT_INDEX_FILE: join(git.cwd, `.no-such-index-${process.pid}`)}
  const args = ['diff-tree', '--stdin', '--always', '-r', ...RAW_DIFF, ...options]
  const chunks: Buffer[] = []
  let tail = Buffer.alloc(0)
  await git.session(args, {variables}).ask(Buffer.from(`${to} ${from}\n${END_OF_DIFF}`), chunk => {
    chunks.push(chunk)
    tail = Buffer.concat([tail, chunk]).subarray(-END_OF_DIFF.length)
    return tail.equals(END_OF_DIFF)
  })
  const output = Buffer.concat(chunks)
  // For a commit that it lacks, git prints nothing and goes on.
  if (output.indexOf(`${to}\0`) !== 0) throw new Error(`git did not compare ${from} with ${to}`)
  return parseDifferences(output.subarray(to.length + 1, -END_OF_DIFF.length))
}

/** What each commit changed from its first parent. Nothing where a shallow clone lacks that parent. */
export async function differencesOf(git: Git, commits: Commit[]): Promise<Difference[][]> {
  const ids = commits.map(({parents}) => parents[0]!)
  const parents = await readCommits(git, ids)
  return Promise.all(commits.map(({id}, at) => (parents[at] ? diffCommits(git, ids[at]!, id) : [])))
}

const TRAILER = 'Eolint-Fix-Of'

export function fixTrailer(parent: string): string {
  return `${TRAILER}: ${parent}`
}

/** The trailer names the parent, so a squash that copies the message is not mistaken for a fix. */
export function isFixCommit({message, parents}: Commit): boolean {
  return parents.length === 1 && message.split(/\r?\n/).includes(fixTrailer(parents[0]!))
}

/** Also true once the commit has been rebased, and for a squash that includes it. */
export function hasFixTrailer({message}: Commit): boolean {
  return new RegExp(`^${TRAILER}: [\\da-f]+\\r?$`, 'm').test(message)
}

/** The commits that a message from `git revert` names. Under `revert.reference` the ids are abbreviated. */
export function revertedBy({message}: Commit): string[] {
  return Array.from(message.matchAll(/^This reverts commit ([\da-f]{4,64})\b/gm), ([, id]) => id!)
}
