// What has become of the branch since the event, and of eolint's own commits on it.
import type {Rewrite} from '../fix/plan'
import {isFixCommit} from '../git/change/fix-commit'
import {commitsBetween, differencesOf, readCommits, type Commit} from '../git/history'
import type {Mirror} from '../git/mirror'
import {fetchTip} from '../git/push'
import type {Connection} from '../git/server'
import {writeBlobs} from '../git/write'
import {LIMITS} from '../util/limits'

async function fixCommitsBetween(
  {git}: Pick<Connection, 'git'>,
  base: string,
  tip: string,
): Promise<Commit[]> {
  const commits = await readCommits(git, await commitsBetween(git, [base], [tip], LIMITS.historyCommits))
  return (commits as Commit[]).filter(isFixCommit)
}

/** The fix commit that another run has made of this head, with those of `rewrites` that it holds. */
export async function earlierFix(
  connection: Connection,
  branch: string,
  head: string,
  rewrites: Rewrite[],
): Promise<{commit: string; committed: Rewrite[]} | undefined> {
  const {git} = connection
  const tip = await fetchTip(connection, `refs/heads/${branch}`)
  const fix = tip && (await fixCommitsBetween(connection, head, tip)).find(({parents}) => parents[0] === head)
  if (!fix) return undefined
  const made = new Map((await differencesOf(git, [fix]))[0]!.map(({path, now}) => [path, now]))
  const ids = await writeBlobs(
    git,
    rewrites.map(({bytes}) => bytes),
  )
  const committed = rewrites.filter(
    ({path, mode}, at) => made.get(path)?.id === ids[at] && made.get(path)?.mode === mode,
  )
  return {commit: fix.id, committed}
}

/** The paths that are as they were before a fix commit which this push dropped, while keeping the commit that it mended. */
export async function droppedFixes(
  mirror: Mirror,
  previous: string | undefined,
  head: Commit,
  rewrites: Rewrite[],
): Promise<Set<string>> {
  const isKept = async (id: string): Promise<boolean> => (await mirror.mergeBase(id, head.id)) === id
  if (
    !previous ||
    head.parents.includes(previous) ||
    !(await mirror.resolve(previous)) ||
    (await isKept(previous))
  )
    return new Set()
  const dropped: Commit[] = []
  for (const fix of await fixCommitsBetween(mirror, head.id, previous))
    if (await isKept(fix.parents[0]!)) dropped.push(fix)
  const mended = new Set(
    (await differencesOf(mirror.git, dropped)).flat().map(({path, before}) => `${before?.id} ${path}`),
  )
  return new Set(
    rewrites.filter(({path, before}) => mended.has(`${before?.id} ${path}`)).map(({path}) => path),
  )
}
