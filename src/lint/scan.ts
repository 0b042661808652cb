// Reads files and collects the evidence on each. A glance clears most of them; only the rest are read in full.
import {EMPTY, isPlaceholder, PLAIN_LF} from '../analyze/content/fast-path'
import {scan, type ContentInfo, type IgnoredLinesFinder} from '../analyze/content/scanner'
import {typeKeyOf} from '../analyze/file-types/file-type'
import {dataLinesFinder, isDockerfile} from '../analyze/file-types/formats'
import type {PathPolicy} from '../config/path-policy'
import type {Policy} from '../config/policy'
import {checkInOf, mayConvert} from '../config/storage'
import {quickScanAll, type Entry, type Observer, type Snapshot} from '../git/snapshots/source'
import {getOrCreate} from '../util/collections'
import {isRegular} from '../util/content'
import type {Progress} from '../util/threads'
import {LIMITS} from '../util/limits'
import type {FileContext, SkipReason} from './file-context'
import {skipReasonOf} from './result'
import {nameFaults, runRules} from './run-rules'

const EMPTY_BLOBS = [
  'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391',
  '473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813',
]

export interface ScanOptions {
  snapshot: Snapshot
  policy: Policy
  /** The policy whose files are being checked for their own syntax, if that is another. */
  written?: Policy
  /** Whether the evidence on a file is wanted even if it has no fault. Its facts may then be stand-ins. */
  wantsAll?: (path: string, policy: PathPolicy) => boolean
  /** No file gets stand-in facts. */
  isThorough?: boolean
  progress?: Progress
  /** Is told of each entry that exists, once. */
  count?: (path: string, skipped: SkipReason | undefined) => void
}

/** `take` gets every file that may have a fault, as it is read. */
export async function read(
  entries: Entry[],
  reading: ScanOptions,
  take: (file: FileContext) => void,
): Promise<void> {
  const {snapshot, policy, written = policy, wantsAll, isThorough, progress, count} = reading
  const {isInGit, workTree} = snapshot
  const unfinished: FileContext[] = []
  const finish = (file: FileContext): void => {
    count?.(file.path, skipReasonOf(file))
    take(file)
  }
  const triage = rememberingTriage(isInGit)

  const settle = (
    {path, mode, id}: Entry,
    own: PathPolicy,
    info: ContentInfo,
    skipped?: SkipReason,
  ): void => {
    const syntaxProblems = written.syntaxProblemsIn(path)
    const outcome =
      skipped ?? (isPlaceholder(info) && mode !== 'executable' ? triage(path, own, info) : 'doubtful')
    const isClear = outcome !== 'doubtful' && outcome !== 'symlink' && !isThorough && !wantsAll?.(path, own)
    if (isClear && nameFaults({path, syntaxProblems, policy: own}).length === 0)
      return count?.(path, outcome === 'clean' ? undefined : outcome)

    const checkIn = workTree && checkInOf(own.attributes, workTree.settings, hasBlob(id))
    const file = runRules({path, mode, id, info, policy: own, isInGit, skipped, syntaxProblems, checkIn})
    const isRough = isPlaceholder(info) && (isThorough || outcome === 'doubtful')
    if (isRough || isIncomplete(file)) unfinished.push(file)
    else finish(file)
  }

  // Made at full length, since growing them would leave as much again for the collector.
  const [readable, policies] = [new Array<Entry>(entries.length), new Array<PathPolicy>(entries.length)]
  let length = 0
  for (const entry of entries) {
    const own = policy.of(entry.path)
    const reason = skipBeforeReading(entry, own, workTree !== undefined)
    if (reason) {
      settle(entry, own, EMPTY, reason)
      continue
    }
    readable[length] = entry
    policies[length++] = own
  }
  readable.length = length
  const observe: Observer = (entry, info, index) =>
    settle(entry, policies[index]!, info ?? EMPTY, info ? skipAfterReading(info) : 'symlink')
  await snapshot.quickScan(readable, observe, progress)
  for (const file of await complete(unfinished, snapshot, () => true, progress)) finish(file)
}

type Triage = 'clean' | 'binary' | 'doubtful'

/** Ordinary files of one type under one policy all get the same verdict, so only the first is judged. */
function rememberingTriage(
  isInGit: boolean,
): (path: string, policy: PathPolicy, info: ContentInfo) => Triage {
  const known = new Map<PathPolicy, Map<string, Triage>>()
  return (path, policy, info) => {
    const byType = getOrCreate(known, policy, () => new Map())
    const key = info === PLAIN_LF ? typeKeyOf(path) : `${typeKeyOf(path)}/open`
    let outcome = byType.get(key)
    if (!outcome) {
      const file = runRules({path, mode: 'plain', info, policy, isInGit})
      outcome =
        file.problems.length > 0 || mayBeOtherKind(file)
          ? 'doubtful'
          : file.kind === 'binary'
            ? 'binary'
            : 'clean'
      byType.set(key, outcome)
    }
    return outcome
  }
}

export function skipBeforeReading(
  {mode}: Entry,
  {attributes}: PathPolicy,
  isWorkTree: boolean,
): SkipReason | undefined {
  if (!isRegular(mode)) return mode as SkipReason
  return attributes.skip ?? (isWorkTree && attributes.isReencoded ? 'working-tree-encoding' : undefined)
}

export function skipAfterReading({size, signature}: ContentInfo): SkipReason | undefined {
  return size === 0 ? 'empty' : signature === 'lfs-pointer' ? signature : undefined
}

/** A file that `git add -N` announced has the empty blob, and to edit its entry would stage it. */
function hasBlob(id: string | undefined): boolean {
  return id !== undefined && !EMPTY_BLOBS.includes(id)
}

// Reads what a glance left out, for the few files whose verdict needs it.

export function hasProblem({problems}: FileContext): boolean {
  return problems.length > 0
}

export function hasOwnProblem(file: FileContext): boolean {
  return file.problems.some(({path, fix}) => path === file.path && !fix?.attributeLines)
}

/** Whether judging it takes more than the facts of its own bytes. */
export function isIncomplete(file: FileContext): boolean {
  return needsBlob(file) || needsTarget(file) || needsSpare(file)
}

/** Whether what a glance does not see could give the file another ending than the one it now wants. */
export function mayBeOtherKind({path, extension, wanted, policy}: FileContext): boolean {
  return (wanted !== 'lf' || policy.attributes.eol?.value === 'crlf') && isDockerfile(path, extension)
}

/** The same files, with exact facts for those that `needsScan`, and all else that judging them takes. */
export async function complete(
  files: FileContext[],
  snapshot: Snapshot,
  needsScan: (file: FileContext) => boolean,
  progress?: Progress,
): Promise<FileContext[]> {
  const rough = files.filter(file => isPlaceholder(file.info) && (needsScan(file) || mayBeOtherKind(file)))
  const exact = await snapshot.scan(rough, progress)
  let scanned = replaced(files, rough, (file, at) => ({...file, info: exact[at]!}))
  const links = scanned.filter(needsTarget)
  const targets = await snapshot.targets(links)
  scanned = replaced(scanned, links, (file, at) => ({...file, target: targets[at] ?? ''}))
  scanned = await spareLines(scanned, scanned.filter(needsSpare), snapshot, ({path}) =>
    dataLinesFinder(path)!,
  )
  if (!snapshot.workTree) return scanned
  const {index} = snapshot.workTree
  // Only a blob that is to get CRLF needs exact counts.
  const toScan = scanned.filter(file => needsBlob(file) && file.stored === 'crlf')
  const toGlance = scanned.filter(file => needsBlob(file) && file.stored !== 'crlf')
  const lacking = toScan.concat(toGlance)
  const blobs = (await index.scan(toScan)).concat(await quickScanAll(index, toGlance))
  return replaced(scanned, lacking, (file, at) => ({...file, checkIn: {...file.checkIn!, index: blobs[at]}}))
}

/** `files`, with `some` of them scanned again without the lines that their `Spare` finds. */
export async function spareLines(
  files: FileContext[],
  some: FileContext[],
  snapshot: Snapshot,
  spareOf: (file: FileContext) => IgnoredLinesFinder,
): Promise<FileContext[]> {
  const ignored = new Map<Entry, Pick<FileContext, 'findIgnoredLines' | 'info'>>()
  await snapshot.read(some, LIMITS.fixInMemoryBytes, (entry, bytes) => {
    const [earlier, added] = [(entry as FileContext).findIgnoredLines, spareOf(entry as FileContext)]
    const findIgnoredLines: IgnoredLinesFinder = earlier
      ? text => new Set([...earlier(text), ...added(text)])
      : added
    if (bytes) ignored.set(entry, {findIgnoredLines, info: scan([bytes], findIgnoredLines)})
  })
  return replaced(files, some, file => ({...file, ...ignored.get(file)}))
}

/** `files`, with the evidence on `some` of them worked out again from what `change` gives. */
export function replaced(
  files: FileContext[],
  some: FileContext[],
  change: (file: FileContext, at: number) => FileContext,
): FileContext[] {
  if (some.length === 0) return files
  const changed = new Map(some.map((file, at) => [file, runRules(change(file, at))]))
  return files.map(file => changed.get(file) ?? file)
}

function needsTarget({skipped, target}: FileContext): boolean {
  return skipped === 'symlink' && target === undefined
}

function needsSpare({path, info, findIgnoredLines}: FileContext): boolean {
  return info.hasCr && !findIgnoredLines && dataLinesFinder(path) !== undefined
}

/** A file that is about to get CRLF needs its blob too, to tell whether git would take the CRs away again. */
function needsBlob({id, checkIn, info, stored, skipped}: FileContext): boolean {
  if (!id || skipped || !checkIn || checkIn.conversion === 'never' || checkIn.index) return false
  return mayConvert(checkIn, info) || stored === 'crlf'
}
