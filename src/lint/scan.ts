// Reads files and runs the rules on them. The fast path clears most files; only the rest are scanned in full.
import {EMPTY_CONTENT, isPlaceholder, PLACEHOLDERS, PLAIN_LF} from '../analyze/content/fast-path'
import type {ContentInfo} from '../analyze/content/scanner'
import {typeKeyOf} from '../analyze/file-types/file-type'
import {mayBePatch} from '../analyze/file-types/names'
import type {PathPolicy} from '../config/path-policy'
import type {Policy} from '../config/policy'
import {checkInOf, type CheckIn} from '../config/check-in'
import type {Entry, Observer, Snapshot} from '../git/snapshots/source'
import {filterLarge, getOrCreate} from '../util/collections'
import {isRegular, type Mode} from '../util/content'
import {extensionOf} from '../util/paths'
import type {Progress} from '../util/threads'
import {hasProblem, type FileContext, type SkipReason} from './file-context'
import {finishScan, isUnfinished} from './finish-scan'
import {skipReasonOf} from './result'
import {needsAllContent, runNameRules, runRules, withoutProblems} from './run-rules'

const EMPTY_BLOBS = [
  'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391',
  '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813',
]

export interface ScanOptions {
  snapshot: Snapshot
  policy: Policy
  /** The policy files of the snapshot itself, which git obeys. */
  checkedInPolicy: Policy
  /** Whether to hand a file over even if it has no problem. It may then have placeholder content. */
  isWanted: (path: string, policy: PathPolicy) => boolean
  /** Turns the fast path off. */
  isThorough: boolean
  /** Leaves the fast path only the files whose type is sure to be that of their placeholder. */
  needsExactType: boolean
  progress?: Progress
}

export interface ScanListener {
  /** Is called once for each entry that exists. */
  count?(path: string, skipped: SkipReason | undefined): void
  /** Gets every file that is wanted or may have a problem, as it is read. */
  take(file: FileContext): void
}

/** What the fast path makes of a file. */
type Outcome = 'clean' | 'needs-scan' | SkipReason

export function scanFiles(
  entries: Entry[],
  options: ScanOptions,
  listener: ScanListener,
): Promise<void> {
  return new FileScan(options, listener).run(entries)
}

class FileScan {
  /** The files of which more has to be read, which is done for all of them at once. */
  private readonly unfinished: FileContext[] = []
  /** Plain LF files of one type under one policy all get the same verdict, so the rules run only on the first. */
  private readonly outcomes = new Map<PathPolicy, Map<string, Outcome>>()

  constructor(
    private readonly options: ScanOptions,
    private readonly listener: ScanListener,
  ) {}

  async run(entries: Entry[]): Promise<void> {
    const {snapshot, policy, needsExactType, progress} = this.options
    const readable = filterLarge(entries, entry => !this.skipUnread(entry))

    const observe: Observer = (entry, info) => {
      const pathPolicy = policy.of(entry.path)
      if (info) this.visit(entry, pathPolicy, info, skipAfterReading(info))
      else this.visit(entry, pathPolicy, EMPTY_CONTENT, 'symlink')
    }
    await snapshot.quickScan(readable, observe, {needsExactType, progress})

    const finished = await finishScan(this.unfinished, snapshot, {needsScan: () => true, progress})
    for (const file of finished) this.deliver(file)
  }

  /** Finishes with a file that is not to be read, and returns whether it is one. */
  private skipUnread(entry: Entry): boolean {
    const {snapshot, policy} = this.options
    // The policy of most files is matched later, while other threads or processes are reading.
    if (isRegular(entry.mode) && !policy.maySkip(entry.path)) return false

    const pathPolicy = policy.of(entry.path)
    const isInWorkTree = snapshot.workTree !== undefined
    const skipped = skipBeforeReading(entry, pathPolicy, {isInWorkTree})
    if (skipped) this.visit(entry, pathPolicy, EMPTY_CONTENT, skipped)
    return skipped !== undefined
  }

  private visit(entry: Entry, policy: PathPolicy, info: ContentInfo, skipped?: SkipReason): void {
    const {snapshot, checkedInPolicy, isWanted} = this.options
    const {path, mode, id} = entry
    const syntaxProblems = checkedInPolicy.syntaxProblems.get(path)
    const outcome = skipped ?? this.outcomeOf(entry, policy, info)

    const isSettled = outcome !== 'needs-scan' && outcome !== 'symlink'
    const isClean = isSettled && runNameRules({path, syntaxProblems, policy}).length === 0
    if (isClean && !isWanted(path, policy)) {
      this.listener.count?.(path, outcome === 'clean' ? undefined : outcome)
      return
    }

    const {isInGit} = snapshot
    const checkIn = this.checkInOf(entry, policy)
    const input = {path, mode, id, info, policy, isInGit, skipped, syntaxProblems, checkIn}
    const needsScan = isPlaceholder(info) && outcome === 'needs-scan'
    // The rules run again after a scan.
    const file = isClean || needsScan ? withoutProblems(input) : runRules(input)
    if (needsScan || isUnfinished(file)) this.unfinished.push(file)
    else this.deliver(file)
  }

  private deliver(file: FileContext): void {
    this.listener.count?.(file.path, skipReasonOf(file))
    this.listener.take(file)
  }

  private checkInOf({path, id, getsNewBlob}: Entry, pathPolicy: PathPolicy): CheckIn | undefined {
    const {snapshot, policy, checkedInPolicy} = this.options
    if (!snapshot.workTree) return undefined

    const {attributes} = checkedInPolicy === policy ? pathPolicy : checkedInPolicy.of(path)
    const checkIn = checkInOf(attributes, snapshot.workTree.settings, hasBlob(id))
    return getsNewBlob ? {...checkIn, getsNewBlob} : checkIn
  }

  private outcomeOf({path, mode}: Entry, policy: PathPolicy, info: ContentInfo): Outcome {
    if (this.options.isThorough || mode === 'executable' || !isPlaceholder(info)) {
      return 'needs-scan'
    }
    if (this.options.needsExactType && mayHaveUnseenType(path, mode)) return 'needs-scan'

    let key = typeKeyOf(path)
    if (key === undefined) return 'needs-scan'
    if (info !== PLAIN_LF) key += `/${PLACEHOLDERS.indexOf(info)}`

    const byType = getOrCreate(this.outcomes, policy, () => new Map())
    return getOrCreate(byType, key, () => this.judgePlaceholder(path, policy, info))
  }

  private judgePlaceholder(path: string, policy: PathPolicy, info: ContentInfo): Outcome {
    const {isInGit, workTree} = this.options.snapshot
    const checkIn = workTree && checkInOf(policy.attributes, workTree.settings, true)
    const file = runRules({path, mode: 'plain', info, policy, isInGit, checkIn})
    if (hasProblem(file) || needsAllContent(file)) return 'needs-scan'
    return file.kind === 'binary' ? 'binary' : 'clean'
  }
}

/** The fast path does not look for a patch or a launcher, since neither has a problem in plain LF. */
function mayHaveUnseenType(path: string, mode: Mode): boolean {
  return mode !== 'plain' || mayBePatch(path, extensionOf(path))
}

export function skipBeforeReading(
  {mode}: Entry,
  {attributes}: PathPolicy,
  {isInWorkTree}: {isInWorkTree: boolean},
): SkipReason | undefined {
  if (mode === 'symlink' || mode === 'submodule') return mode
  if (attributes.skipReason) return attributes.skipReason
  return isInWorkTree && attributes.isReencoded ? 'working-tree-encoding' : undefined
}

export function skipAfterReading({size, signature}: ContentInfo): SkipReason | undefined {
  if (size === 0) return 'empty'
  return signature === 'lfs-pointer' ? signature : undefined
}

/** After `git add -N` a file has the empty blob in the index, and editing that entry would stage it. */
function hasBlob(id: string | undefined): boolean {
  return id !== undefined && !EMPTY_BLOBS.includes(id)
}
