// eolint's branch for a base: its name, what it holds, and what people decided about its earlier pull requests.
import {commitsBetween, readListedCommits, type Commit} from '../../git/history'
import {hasFixTrailer} from '../../git/messages'
import {hasIntactSeal} from '../../git/seal'
import type {Mirror} from '../../git/mirror'
import {CommitSnapshot} from '../../git/snapshots/blobs'
import {compact} from '../../util/collections'
import {LIMITS} from '../../util/limits'
import {keyedByPath, pathsOf} from '../../util/paths'
import type {PullRequest} from '../context'
import {fetchLastHead} from '../pull-heads'
import {readFixCommit, type FixCommit} from './fix-commits'

// Not `eolint/`, which git refuses beside a branch named `eolint`, a likely name for the one that adds the workflow.
const PREFIX = 'eolint-fixes/'

export function proposalBranchOf(base: string): string {
  return PREFIX + base
}

export function isProposalBranch(branch: string): boolean {
  return branch.startsWith(PREFIX)
}

export interface FinishedPull {
  head: Commit
  isMerged: boolean
}

export type BranchState =
  /** It does not exist, or all that it has was merged or declined. */
  | {kind: 'free'; tip?: Commit}
  | {kind: 'proposing'; tip: Commit; fix: FixCommit}
  /** It has a person's work. */
  | {kind: 'edited'}

export async function fetchFinished(mirror: Mirror, pulls: PullRequest[]): Promise<FinishedPull[]> {
  const finished: FinishedPull[] = []
  for (const pull of pulls) {
    const head = await fetchLastHead(mirror, pull)
    if (head) finished.push({head, isMerged: Boolean(pull.merged_at)})
  }
  return finished
}

export async function readBranch(
  mirror: Mirror,
  branch: string,
  {baseTip, finished}: {baseTip: string; finished: FinishedPull[]},
): Promise<BranchState> {
  const tip = await mirror.resolve(`refs/heads/${branch}`)
  if (!tip) return {kind: 'free'}

  const pull = finished.find(({head}) => head.id === tip.id)
  if (pull?.isMerged || (await mirror.isAncestor(tip.id, baseTip))) return {kind: 'free', tip}
  if (!hasIntactSeal(tip)) return {kind: 'edited'}

  const fix = await readFixCommit(mirror, tip)
  return fix ? {kind: 'proposing', tip, fix} : {kind: 'free', tip}
}

/** The fixes of the pull requests that were closed, and the merged ones that someone has since reverted. */
export async function findDeclined(
  mirror: Mirror,
  finished: FinishedPull[],
  baseTip: string,
): Promise<FixCommit[]> {
  const declined: FixCommit[] = []
  for (const {head, isMerged} of finished) {
    for (const fix of await fixCommitsOf(mirror, head, baseTip)) {
      declined.push(isMerged ? await revertedPart(mirror, fix, baseTip) : fix)
    }
  }
  return declined
}

/** People may have added commits on top of eolint's, or rebased it. */
async function fixCommitsOf(mirror: Mirror, head: Commit, baseTip: string): Promise<FixCommit[]> {
  let commits = [head]
  if (!hasIntactSeal(head)) {
    const mergeBases = await mirror.mergeBases(baseTip, head.id)
    const ids = await commitsBetween(mirror.git, mergeBases, [head.id], LIMITS.historyCommits)
    const listed = await readListedCommits(mirror.git, ids)
    commits = listed.filter(hasFixTrailer)
  }

  const fixes: (FixCommit | undefined)[] = []
  for (const commit of commits) fixes.push(await readFixCommit(mirror, commit))
  return compact(fixes)
}

/** The changes whose file is again exactly as it was before the fix. */
async function revertedPart(mirror: Mirror, fix: FixCommit, baseTip: string): Promise<FixCommit> {
  const snapshot = new CommitSnapshot(mirror, baseTip)
  const entries = keyedByPath(await snapshot.find(pathsOf(fix.differences)))

  const differences = fix.differences.filter(({path, before}) => {
    const entry = entries.get(path)
    return entry?.id === before?.id && entry?.mode === before?.mode
  })
  return {...fix, differences}
}
