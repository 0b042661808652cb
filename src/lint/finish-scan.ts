// Reads what the fast path left out: a file's whole content, a symlink's target, or its blob in the index.
import {isPlaceholder} from '../analyze/content/fast-path'
import {scan, type IgnoredLinesFinder} from '../analyze/content/scanner'
import {folderIconLinesFinder, hasSpecialName} from '../analyze/file-types/formats'
import {mayConvert} from '../config/check-in'
import {quickScanEach, type Snapshot} from '../git/snapshots/source'
import {LIMITS} from '../util/limits'
import type {Progress} from '../util/threads'
import type {FileContext} from './file-context'
import {needsAllContent} from './run-rules'
import {withInput, type InputByFile} from './update'

interface FinishOptions {
  /** Which of the files that have placeholder content to read in full. */
  needsScan: (file: FileContext) => boolean
  progress?: Progress
}

/** Returns the files in their order. Each step can change what the next one has to read. */
export async function finishScan(
  files: FileContext[],
  snapshot: Snapshot,
  options: FinishOptions,
): Promise<FileContext[]> {
  files = withInput(files, await readContent(files, snapshot, options))
  files = withInput(files, await readTargets(files, snapshot))
  files = withInput(files, await ignoreDataLines(files, snapshot))
  return withInput(files, await readBlobs(files, snapshot))
}

/** Whether `finishScan` has something to read for it, besides its content. */
export function isUnfinished(file: FileContext): boolean {
  return needsBlob(file) || needsTarget(file) || missingDataLinesFinder(file) !== undefined
}

function needsFullScan(file: FileContext): boolean {
  return needsAllContent(file) || hasSpecialName(file.path, file.extension)
}

async function readContent(
  files: FileContext[],
  snapshot: Snapshot,
  {needsScan, progress}: FinishOptions,
): Promise<InputByFile> {
  const unscanned = files.filter(
    file => isPlaceholder(file.info) && (needsScan(file) || needsFullScan(file)),
  )
  const inputs: InputByFile = new Map()
  for (const [file, info] of await snapshot.scanEach(unscanned, progress)) inputs.set(file, {info})
  return inputs
}

function needsTarget({skipped, target}: FileContext): boolean {
  return skipped === 'symlink' && target === undefined
}

async function readTargets(files: FileContext[], snapshot: Snapshot): Promise<InputByFile> {
  const links = files.filter(needsTarget)
  const targets = await snapshot.targetsOf(links)
  return new Map(links.map(link => [link, {target: targets.get(link) ?? ''}]))
}

function missingDataLinesFinder(file: FileContext): IgnoredLinesFinder | undefined {
  if (!file.info.hasCr || file.findIgnoredLines) return undefined
  return folderIconLinesFinder(file.path)
}

function ignoreDataLines(files: FileContext[], snapshot: Snapshot): Promise<InputByFile> {
  const finders = new Map<FileContext, IgnoredLinesFinder>()
  for (const file of files) {
    const finder = missingDataLinesFinder(file)
    if (finder) finders.set(file, finder)
  }
  return ignoreLines(finders, snapshot)
}

/** Scans each file again, without the lines that its finder finds. */
export async function ignoreLines(
  finders: Map<FileContext, IgnoredLinesFinder>,
  snapshot: Snapshot,
): Promise<InputByFile> {
  const inputs: InputByFile = new Map()
  await snapshot.read([...finders.keys()], LIMITS.fixInMemoryBytes, (file, bytes) => {
    if (!bytes) return
    const findIgnoredLines = combined(file.findIgnoredLines, finders.get(file))
    inputs.set(file, {findIgnoredLines, info: scan([bytes], findIgnoredLines)})
  })
  return inputs
}

function combined(...finders: (IgnoredLinesFinder | undefined)[]): IgnoredLinesFinder {
  return text => new Set(finders.flatMap(finder => [...(finder?.(text) ?? [])]))
}

/** What git makes of CRLF on disk depends on the blob in the index. So does whether it would keep the CRLF of a fix. */
function needsBlob({id, checkIn, info, targetInBlob, skipped}: FileContext): boolean {
  if (!id || skipped || !checkIn) return false
  if (checkIn.conversion === 'never' || checkIn.indexBlob) return false

  const mayBeStale = checkIn.eol?.value === 'crlf' && info.endings.lf.count > 0
  return mayConvert(checkIn, info) || targetInBlob === 'crlf' || mayBeStale
}

async function readBlobs(files: FileContext[], {workTree}: Snapshot): Promise<InputByFile> {
  const inputs: InputByFile = new Map()
  if (!workTree) return inputs

  // Only a blob that is to get CRLF needs exact counts.
  const unread = files.filter(needsBlob)
  const toScan = unread.filter(({targetInBlob}) => targetInBlob === 'crlf')
  const toQuickScan = unread.filter(({targetInBlob}) => targetInBlob !== 'crlf')
  const scanned = await workTree.index.scanEach(toScan)
  const quickScanned = await quickScanEach(workTree.index, toQuickScan)

  for (const [file, index] of [...scanned, ...quickScanned]) {
    inputs.set(file, {checkIn: file.checkIn && {...file.checkIn, indexBlob: index}})
  }
  return inputs
}
