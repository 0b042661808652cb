// Reads what a glance left out, for the few files whose verdict needs it.
import {isPlaceholder} from '../analyze/content/fast-path'
import {scan, type IgnoredLinesFinder} from '../analyze/content/scanner'
import {dataLinesFinder, isDockerfile} from '../analyze/file-types/formats'
import {mayConvert} from '../config/check-in'
import {quickScanAll, type Entry, type Snapshot} from '../git/snapshots/source'
import type {Progress} from '../util/lanes'
import {LIMITS} from '../util/limits'
import type {FileContext} from './file-context'
import {runRules} from './run-rules'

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
