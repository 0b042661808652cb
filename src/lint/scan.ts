// Reads files and runs the rules on them. The fast path clears most files; only the rest are scanned in full.
import {EMPTY, isPlaceholder, PLACEHOLDERS, PLAIN_LF} from '../analyze/content/fast-path'
import {scan, type ContentInfo, type IgnoredLinesFinder} from '../analyze/content/scanner'
import {typeKeyOf} from '../analyze/file-types/file-type'
import {dataLinesFinder, hasSpecialName} from '../analyze/file-types/formats'
import type {PathPolicy} from '../config/path-policy'
import type {Policy} from '../config/policy'
import {checkInOf, mayConvert} from '../config/storage'
import {quickScanAll, type Entry, type Observer, type Snapshot} from '../git/snapshots/source'
import {getOrCreate} from '../util/collections'
import {isRegular} from '../util/content'
import {LIMITS} from '../util/limits'
import type {Progress} from '../util/threads'
import {hasProblem, type FileContext, type SkipReason} from './file-context'
import {skipReasonOf} from './result'
import {needsAllContent, runNameRules, runRules, updated} from './run-rules'

const EMPTY_BLOBS = [
  'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391',
  '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813',
]

export interface ScanOptions {
  snapshot: Snapshot
  policy: Policy
  /** The policy files of the snapshot itself, which git obeys. */
  written: Policy
  /** Whether to hand a file over even if it has no problem. It may then have placeholder content. */
  isWanted: (path: string, policy: PathPolicy) => boolean
  /** Turns the fast path off. */
  isThorough: boolean
  progress?: Progress
  /** Is called once for each entry that exists. */
  count?: (path: string, skipped: SkipReason | undefined) => void
}

type Take = (file: FileContext) => void

/** `take` gets every file that may have a problem, as it is read. */
export async function scanFiles(entries: Entry[], options: ScanOptions, take: Take): Promise<void> {
  const {snapshot, policy, written, isWanted, isThorough, progress, count} = options
  const {isInGit, workTree} = snapshot
  const fastPath = cachedFastPath(snapshot)
  const unfinished: FileContext[] = []
  const finish: Take = file => {
    count?.(file.path, skipReasonOf(file))
    take(file)
  }

  const visit = (
    {path, mode, id}: Entry,
    own: PathPolicy,
    info: ContentInfo,
    skipped?: SkipReason,
  ): void => {
    const syntaxProblems = written.syntaxProblems.get(path)
    const isPlain = isPlaceholder(info) && mode !== 'executable' && !isThorough
    const outcome = skipped ?? (isPlain ? fastPath(path, own, info) : 'needs-scan')
    const isClear = outcome !== 'needs-scan' && outcome !== 'symlink' && !isWanted(path, own)
    if (isClear && runNameRules({path, syntaxProblems, policy: own}).length === 0) {
      return count?.(path, outcome === 'clean' ? undefined : outcome)
    }

    const {attributes} = written === policy || !workTree ? own : written.of(path)
    const checkIn = workTree && checkInOf(attributes, workTree.settings, hasBlob(id))
    const file = runRules({
      path,
      mode,
      id,
      info,
      policy: own,
      isInGit,
      skipped,
      syntaxProblems,
      checkIn,
    })
    const needsScan = isPlaceholder(info) && outcome === 'needs-scan'
    if (needsScan || needsBlob(file) || needsTarget(file) || needsDataLines(file)) {
      unfinished.push(file)
    } else finish(file)
  }

  const [readable, policies]: [Entry[], PathPolicy[]] = [[], []]
  for (const entry of entries) {
    const own = policy.of(entry.path)
    const reason = skipBeforeReading(entry, own, workTree !== undefined)
    if (reason) visit(entry, own, EMPTY, reason)
    else {
      readable.push(entry)
      policies.push(own)
    }
  }
  const observe: Observer = (entry, info, at) =>
    visit(entry, policies[at]!, info ?? EMPTY, info ? skipAfterReading(info) : 'symlink')
  await snapshot.quickScan(readable, observe, progress)
  for (const file of await finishScan(unfinished, snapshot, () => true, progress)) finish(file)
}

type Outcome = 'clean' | 'binary' | 'needs-scan'

/** Plain LF files of one type under one policy all get the same verdict, so the rules run only on the first. */
function cachedFastPath(
  snapshot: Snapshot,
): (path: string, policy: PathPolicy, info: ContentInfo) => Outcome {
  const {isInGit, workTree} = snapshot
  const known = new Map<PathPolicy, Map<string, Outcome>>()
  return (path, policy, info) => {
    const key =
      info === PLAIN_LF ? typeKeyOf(path) : `${typeKeyOf(path)}/${PLACEHOLDERS.indexOf(info)}`
    const byType = getOrCreate(known, policy, () => new Map())
    return getOrCreate(byType, key, () => {
      const checkIn = workTree && checkInOf(policy.attributes, workTree.settings, true)
      const file = runRules({path, mode: 'plain', info, policy, isInGit, checkIn})
      if (hasProblem(file) || needsFullScan(file)) return 'needs-scan'
      return file.kind === 'binary' ? 'binary' : 'clean'
    })
  }
}

function needsFullScan(file: FileContext): boolean {
  return needsAllContent(file) || hasSpecialName(file.path, file.extension)
}

export function skipBeforeReading(
  {mode}: Entry,
  policy: PathPolicy,
  onDisk: boolean,
): SkipReason | undefined {
  const {skip, isReencoded} = policy.attributes
  if (!isRegular(mode)) return mode as SkipReason
  return skip ?? (onDisk && isReencoded ? 'working-tree-encoding' : undefined)
}

export function skipAfterReading({size, signature}: ContentInfo): SkipReason | undefined {
  return size === 0 ? 'empty' : signature === 'lfs-pointer' ? signature : undefined
}

/** After `git add -N` a file has the empty blob in the index, and editing that entry would stage it. */
function hasBlob(id: string | undefined): boolean {
  return id !== undefined && !EMPTY_BLOBS.includes(id)
}

/** Reads what the fast path left out: the content of the files that `needsScan`, symlinks' targets, and blobs in the index. */
export async function finishScan(
  files: FileContext[],
  snapshot: Snapshot,
  needsScan: (file: FileContext) => boolean,
  progress?: Progress,
): Promise<FileContext[]> {
  const unscanned = files.filter(
    file => isPlaceholder(file.info) && (needsScan(file) || needsFullScan(file)),
  )
  const infos = await snapshot.scan(unscanned, progress)
  files = updated(files, unscanned, (file, at) => ({...file, info: infos[at]!}))

  const links = files.filter(needsTarget)
  const targets = await snapshot.targets(links)
  files = updated(files, links, (file, at) => ({...file, target: targets[at] ?? ''}))

  files = await ignoreLines(files, files.filter(needsDataLines), snapshot, ({path}) =>
    dataLinesFinder(path)!,
  )
  if (!snapshot.workTree) return files

  const {index} = snapshot.workTree
  // Only a blob that is to get CRLF needs exact counts.
  const toScan = files.filter(file => needsBlob(file) && file.stored === 'crlf')
  const toQuickScan = files.filter(file => needsBlob(file) && file.stored !== 'crlf')
  const blobs = (await index.scan(toScan)).concat(await quickScanAll(index, toQuickScan))
  const read = toScan.concat(toQuickScan)
  return updated(files, read, (file, at) => ({
    ...file,
    checkIn: {...file.checkIn!, index: blobs[at]},
  }))
}

/** `files`, with `some` of them scanned again without the lines that `finderFor` finds in them. */
export async function ignoreLines(
  files: FileContext[],
  some: FileContext[],
  snapshot: Snapshot,
  finderFor: (file: FileContext) => IgnoredLinesFinder,
): Promise<FileContext[]> {
  const rescanned = new Map<Entry, Pick<FileContext, 'findIgnoredLines' | 'info'>>()
  await snapshot.read(some, LIMITS.fixInMemoryBytes, (entry, bytes) => {
    const [earlier, added] = [
      (entry as FileContext).findIgnoredLines,
      finderFor(entry as FileContext),
    ]
    const findIgnoredLines: IgnoredLinesFinder = text =>
      new Set([...(earlier?.(text) ?? []), ...added(text)])
    if (bytes) rescanned.set(entry, {findIgnoredLines, info: scan([bytes], findIgnoredLines)})
  })
  return updated(files, some, file => ({...file, ...rescanned.get(file)}))
}

function needsTarget({skipped, target}: FileContext): boolean {
  return skipped === 'symlink' && target === undefined
}

function needsDataLines({path, info, findIgnoredLines}: FileContext): boolean {
  return info.hasCr && !findIgnoredLines && dataLinesFinder(path) !== undefined
}

/** What git makes of CRLF on disk depends on the blob in the index. So does whether it would keep the CRLF of a fix. */
function needsBlob({id, checkIn, info, stored, skipped}: FileContext): boolean {
  if (!id || skipped || !checkIn || checkIn.conversion === 'never' || checkIn.index) return false
  const mayBeStale = checkIn.eol?.value === 'crlf' && info.endings.lf.count > 0
  return mayConvert(checkIn, info) || stored === 'crlf' || mayBeStale
}
