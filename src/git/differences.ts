// What each of many commits changed, from one git process.
import type {Git} from './git'
import {readCommits, withoutIndex, type Commit} from './history'
import {parseDifferences, type Difference} from './listings'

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
