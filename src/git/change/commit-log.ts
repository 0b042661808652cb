// Lists the commits of a change, each with its diff.
import {compact, getOrCreate, unique} from '../../util/collections'
import {LIMITS} from '../../util/limits'
import type {Git} from '../git'
import {
  commitsBetween,
  onlyParentOf,
  readCommits,
  readListedCommits,
  withDifferences,
  type Commit,
  type CommitDiff,
} from '../history'
import type {Difference} from '../listings'
import {isFixCommit, revertedBy} from '../messages'

export interface CommitRange {
  tips: string[]
  /** Each is an ancestor of a tip, or a tip itself. */
  baseIds: string[]
  /** The staged changes, which count as the newest commit. */
  staged?: Difference[]
}

/** A commit, or the staged changes. */
export interface LogEntry {
  /** Absent for the staged changes. */
  commit?: Commit
  differences: Difference[]
  /** Whether it is a fix that is older than the change. */
  isEarlier?: boolean
}

interface Log {
  /** Newest first. */
  entries: LogEntry[]
  /** Whether the change has older commits, which were not read. */
  isCut: boolean
}

const caches = new WeakMap<Git, CommitCache>()

/** Merges are skipped, because other commits made the changes that they bring in. */
export async function readLog(git: Git, range: CommitRange): Promise<Log> {
  const cache = getOrCreate(caches, git, () => new CommitCache(git))
  const ids = await cache.idsIn(range, LIMITS.historyCommits + 1)
  const inRange = await cache.diffsOf(ids.slice(0, LIMITS.historyCommits))

  // After a direct push, the fix that a commit reverts is older than the change: it is the base, or the revert names it.
  const reverted = inRange.flatMap(({commit}) => revertedBy(commit))
  const candidates = await readCommits(git, unique([...range.baseIds, ...reverted]))
  const fixes = compact(candidates).filter(
    commit => isFixCommit(commit) && !ids.includes(commit.id),
  )
  const earlier = await cache.diffsOf(unique(fixes.map(({id}) => id)))

  const entries: LogEntry[] = []
  if (range.staged) entries.push({differences: range.staged})
  for (const diff of inRange) {
    if (onlyParentOf(diff.commit)) entries.push(diff)
  }
  for (const diff of earlier) entries.push({...diff, isEarlier: true})
  return {entries, isCut: ids.length > inRange.length}
}

/** Asks git each thing once, because under `--each-commit` every commit needs all the commits before it. */
class CommitCache {
  private readonly diffs = new Map<string, CommitDiff>()
  private readonly ranges = new Map<string, Promise<string[]>>()

  constructor(private readonly git: Git) {}

  /** Newest first. It follows single parents by itself, and runs `rev-list` only from a merge downwards. */
  async idsIn({tips, baseIds}: CommitRange, limit: number): Promise<string[]> {
    const [firstTip] = tips
    if (!firstTip || tips.length > 1) return this.listRange(tips, baseIds, limit)

    const ids: string[] = []
    let tip = firstTip
    while (ids.length < limit && !baseIds.includes(tip)) {
      if (!this.diffs.has(tip)) await this.load([tip])
      const parent = onlyParentOf(this.loaded(tip).commit)
      if (!parent) {
        const rest = await this.listRange([tip], baseIds, limit)
        return ids.concat(rest).slice(0, limit)
      }
      ids.push(tip)
      tip = parent
    }
    return ids
  }

  /** A merge gets no differences. */
  async diffsOf(ids: string[]): Promise<CommitDiff[]> {
    await this.load(ids.filter(id => !this.diffs.has(id)))
    return ids.map(id => this.loaded(id))
  }

  private listRange(tips: string[], baseIds: string[], limit: number): Promise<string[]> {
    const key = `${tips} ${baseIds}`
    return getOrCreate(this.ranges, key, () => commitsBetween(this.git, baseIds, tips, limit))
  }

  private async load(ids: string[]): Promise<void> {
    const ordinary: Commit[] = []
    for (const commit of await readListedCommits(this.git, ids)) {
      if (onlyParentOf(commit)) ordinary.push(commit)
      else this.diffs.set(commit.id, {commit, differences: []})
    }

    for (const diff of await withDifferences(this.git, ordinary)) {
      this.diffs.set(diff.commit.id, diff)
    }
  }

  private loaded(id: string): CommitDiff {
    const diff = this.diffs.get(id)
    if (!diff) throw new Error(`${id} is not the full id of a commit`)
    return diff
  }
}
