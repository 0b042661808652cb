// Reads commits, ranges and merge bases.
import {join} from 'node:path'
import type {Git} from './git'
import {parseDifferences, type Difference} from './listings'
import {collecting, readObjects} from './objects'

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
  await readObjects(git, peeled, (index, header) => {
    if (header?.type !== 'commit') return undefined
    return collecting(bytes => (commits[index] = parseCommit(header.id, bytes.toString())))
  })
  return commits
}

function parseCommit(id: string, text: string): Commit {
  const end = text.indexOf('\n\n')
  const headers = end < 0 ? text : text.slice(0, end)
  const valuesOf = (name: string): string[] =>
    headers.split('\n').flatMap(line => (line.startsWith(`${name} `) ? [line.slice(name.length + 1)] : []))
  return {
    id,
    tree: valuesOf('tree')[0] ?? '',
    parents: valuesOf('parent'),
    message: text.slice(headers.length + 2),
  }
}

/**
 * The merge base, but only if the history at hand proves it. In a shallow clone git can name an older
 * commit than the true one, which would blame the base branch's changes on the pull request.
 */
export async function provenMergeBase(
  git: Git,
  base: string,
  head: string,
  shallow: Set<string>,
): Promise<string | undefined> {
  const found = await mergeBaseOf(git, base, [head])
  if (!found || shallow.size === 0 || found === head) return found
  // It is proven if no path down from the two tips stops at the shallow boundary before it reaches the merge base.
  const above = (await git.line(['rev-list', base, head, `^${found}`, '--'])).split('\n')
  const boundary = await readCommits(
    git,
    above.filter(id => shallow.has(id)),
  )
  return boundary.some(commit => commit?.parents.some(parent => parent !== found)) ? undefined : found
}

/** Newest first. */
export async function commitsBetween(
  git: Git,
  bases: string[],
  heads: string[],
  most: number = -1,
): Promise<string[]> {
  const excluded = bases.map(base => `^${base}`)
  const args = ['rev-list', '--topo-order', `--max-count=${most}`, ...heads, ...excluded, '--']
  const output = await git.line(args)
  return output ? output.split('\n') : []
}

/** `diff-tree` would load the index first, which in a large tree takes five times as long as a comparison. */
export function withoutIndex({cwd}: Git): NodeJS.ProcessEnv {
  return {GIT_INDEX_FILE: join(cwd, `.no-such-index-${process.pid}`)}
}

export function isObjectId(text: string): boolean {
  return /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text)
}

export async function mergeBaseOf(git: Git, base: string, heads: string[]): Promise<string | undefined> {
  return (await git.attempt(['merge-base', base, ...heads])).stdout.toString().trim() || undefined
}

/** What each commit changed from its first parent. Nothing where a shallow clone lacks that parent. */
export async function differencesOf(git: Git, commits: Commit[]): Promise<Difference[][]> {
  const parents = await readCommits(
    git,
    commits.map(commit => commit.parents[0]!),
  )
  const pairs = commits.flatMap(({id}, at) => (parents[at] ? [`${id} ${parents[at].id}\n`] : []))
  const options = [
    '--stdin',
    '--always',
    '-r',
    '--raw',
    '-z',
    '--no-abbrev',
    '--no-renames',
    '--ignore-submodules=none',
  ]
  const byCommit = new Map<string, Difference[]>()
  if (pairs.length > 0)
    parseDifferences(
      await git.run(['diff-tree', ...options], {
        input: pairs.join(''),
        variables: withoutIndex(git),
      }),
      byCommit,
    )
  return commits.map(({id}) => byCommit.get(id) ?? [])
}
