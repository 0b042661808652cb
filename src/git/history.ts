// Reads commits, ranges and merge bases, and compares commits.
import {join} from 'node:path'
import {compact} from '../util/collections'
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

export function isObjectId(text: string): boolean {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text)
}

/** The ids in a text that holds nothing else. */
export function idsIn(text: string): string[] {
  return text.match(/\w+/g) ?? []
}

/** Each name's commit, in order, with tags peeled. Nothing for a name that is no commit here. */
export async function readCommits(git: Git, names: string[]): Promise<(Commit | undefined)[]> {
  const commits = new Array<Commit | undefined>(names.length).fill(undefined)
  await readObjectsOf(git, names, peeledName, (_name, header, index) => {
    if (header?.type !== 'commit') return undefined
    return collecting(bytes => {
      commits[index] = parseCommit(header.id, bytes.toString())
    })
  })
  return commits
}

/** For ids that git itself has listed, so that a missing commit is an error. */
export async function readListedCommits(git: Git, ids: string[]): Promise<Commit[]> {
  const commits = await readCommits(git, ids)
  return commits.map((commit, index) => {
    if (!commit) throw new Error(`git could not read the commit ${ids[index]}`)
    return commit
  })
}

/** A line break would start another request, and no ref has a `?` in its name. */
function peeledName(name: string): string {
  return `${name.replace(/[\r\n]/g, '?')}^{commit}`
}

function parseCommit(id: string, text: string): Commit {
  const [headers = ''] = text.split('\n\n', 1)
  const [tree = '', ...parents] = headers.match(/(?<=^tree |\nparent )\w+/g) ?? []
  const message = text.slice(headers.length + 2)
  return {id, tree, parents, message}
}

/** The commit's parent, unless it is a merge or a root commit. */
export function onlyParentOf({parents}: Commit): string | undefined {
  return parents.length === 1 ? parents[0] : undefined
}

/** The merge bases of `base` with a merge of `heads`, newest last. Criss-cross merges leave more than one. */
export async function mergeBasesOf(git: Git, base: string, heads: string[]): Promise<string[]> {
  const {stdout} = await git.attempt(['merge-base', '--all', base, ...heads])
  return idsIn(stdout.toString()).reverse()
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
  const mergeBases = await mergeBasesOf(git, base, [head])
  if (shallow.size === 0 || mergeBases.includes(head)) return mergeBases

  // A merge base is proven if every path down from the two tips joins its history before the shallow boundary.
  for (const mergeBase of mergeBases) {
    const above = await commitsBetween(git, [mergeBase], [base, head])
    const boundary = above.filter(id => shallow.has(id))
    for (const commit of await readCommits(git, boundary)) {
      if (commit?.parents.some(parent => parent !== mergeBase)) return []
    }
  }
  return mergeBases
}

/** Newest first. */
export async function commitsBetween(
  git: Git,
  bases: string[],
  heads: string[],
  limit: number = -1,
): Promise<string[]> {
  const range = [...heads, '--not', ...bases]
  const output = await git.line([
    'rev-list',
    '--topo-order',
    `--max-count=${limit}`,
    ...range,
    '--',
  ])
  return idsIn(output)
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
  const request = Buffer.from(`${to} ${from}\n${END_OF_DIFF}`)

  const chunks: Buffer[] = []
  let tail = Buffer.alloc(0)
  await git.session(args, {variables}).ask(request, chunk => {
    chunks.push(chunk)
    tail = Buffer.concat([tail, chunk]).subarray(-END_OF_DIFF.length)
    return tail.equals(END_OF_DIFF)
  })

  const output = Buffer.concat(chunks)
  const heading = `${to}\0`
  // For a commit that it lacks, git prints nothing and goes on.
  if (output.indexOf(heading) !== 0) throw new Error(`git did not compare ${from} with ${to}`)
  return parseDifferences(output.subarray(heading.length, -END_OF_DIFF.length))
}

export interface CommitDiff {
  commit: Commit
  differences: Difference[]
}

/** Each commit, in order, with what it changed from its first parent. That is nothing where a shallow clone lacks the parent. */
export async function withDifferences(git: Git, commits: Commit[]): Promise<CommitDiff[]> {
  const firstParents = commits.flatMap(({parents}) => parents.slice(0, 1))
  const present = compact(await readCommits(git, firstParents))
  const presentIds = new Set(present.map(({id}) => id))

  const diffOf = async (commit: Commit): Promise<CommitDiff> => {
    const [parent] = commit.parents
    if (!parent || !presentIds.has(parent)) return {commit, differences: []}
    return {commit, differences: await diffCommits(git, parent, commit.id)}
  }
  return Promise.all(commits.map(diffOf))
}
