// Recognises the fix commits of earlier runs.
import type {Rewrite} from '../fix/plan'
import type {Git} from '../git/git'
import {commitsBetween, withDifferences, readCommits, type Commit} from '../git/history'
import type {Difference} from '../git/listings'
import {isFixCommit} from '../git/messages'
import type {Mirror} from '../git/mirror'
import {fetchRecentHistory, readTip, type Connection} from '../git/server'
import {storeBlobs} from '../git/write'
import {compact} from '../util/collections'
import {LIMITS} from '../util/limits'
import {keyedByPath} from '../util/paths'

/** A fix commit that another run has already pushed on top of `head`, and the `rewrites` that it contains. */
export async function findPushedFix(
  rewrites: Rewrite[],
  {connection, branch, head}: {connection: Connection; branch: string; head: Commit},
): Promise<{commit: string; committed: Rewrite[]} | undefined> {
  const {git} = connection
  const tip = await readTip(connection, `refs/heads/${branch}`)
  if (tip.kind !== 'found') return undefined
  if (!(await fetchRecentHistory(connection, tip.id))) return undefined

  const fixes = await fixCommitsBetween(git, head.id, tip.id)
  const fix = fixes.find(({parents}) => parents.includes(head.id))
  if (!fix) return undefined

  const differences = keyedByPath(await changesIn(git, [fix]))
  const stored = await storeBlobs(git, rewrites)
  const committed = stored.filter(({path, mode, id}) => {
    const entry = differences.get(path)?.now
    return entry?.mode === mode && entry.id === id
  })
  return committed.length > 0 ? {commit: fix.id, committed} : undefined
}

/** Leaves out the fixes that this push undid, since their author seems not to want them. */
export async function withoutDroppedFixes(
  rewrites: Rewrite[],
  mirror: Mirror,
  head: Commit,
  previousTip: string | undefined,
): Promise<Rewrite[]> {
  if (!previousTip || !(await isForcePush(mirror, head, previousTip))) return rewrites

  // A fix was undone if the push dropped its commit, and kept that commit's parent.
  const dropped: Commit[] = []
  for (const fix of await fixCommitsBetween(mirror.git, head.id, previousTip)) {
    const [parent] = fix.parents
    if (parent && (await mirror.isAncestor(parent, head.id))) dropped.push(fix)
  }

  const changes = await changesIn(mirror.git, dropped)
  const restored = new Set(changes.map(versionBefore))
  return rewrites.filter(rewrite => !restored.has(versionBefore(rewrite)))
}

function versionBefore({path, before}: Rewrite | Difference): string {
  return `${before?.id} ${path}`
}

/** False too if the server no longer has the previous tip. */
async function isForcePush(mirror: Mirror, head: Commit, previousTip: string): Promise<boolean> {
  if (head.parents.includes(previousTip)) return false
  if (!(await mirror.resolve(previousTip))) return false
  return !(await mirror.isAncestor(previousTip, head.id))
}

async function fixCommitsBetween(git: Git, base: string, tip: string): Promise<Commit[]> {
  const ids = await commitsBetween(git, [base], [tip], LIMITS.historyCommits)
  const commits = await readCommits(git, ids)
  return compact(commits).filter(isFixCommit)
}

async function changesIn(git: Git, commits: Commit[]): Promise<Difference[]> {
  const diffs = await withDifferences(git, commits)
  return diffs.flatMap(({differences}) => differences)
}
