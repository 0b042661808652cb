// Reads what a glance left out, for the few files whose verdict needs it.
import {isStandIn} from '../analyze/content/fast-path'
import {scan, type Spare} from '../analyze/content/scanner'
import {dataLinesOf, isDockerfile} from '../analyze/file-types/formats'
import {mayConvert} from '../config/check-in'
import {glanceAt, type Entry, type Snapshot} from '../git/snapshots/source'
import type {Progress} from '../util/lanes'
import {LIMITS} from '../util/limits'
import type {Evidence} from './file-context'
import {examine} from './run-rules'

export function hasFault({faults}: Evidence): boolean {
  return faults.length > 0
}

export function hasOwnFault(file: Evidence): boolean {
  return file.faults.some(({path, fix}) => path === file.path && !fix?.attributeLines)
}

/** Whether judging it takes more than the facts of its own bytes. */
export function isIncomplete(file: Evidence): boolean {
  return needsBlob(file) || needsTarget(file) || needsSpare(file)
}

/** Whether what a glance does not see could give the file another ending than the one it now wants. */
export function mayBeOtherKind({path, extension, wanted, policy}: Evidence): boolean {
  return (wanted !== 'lf' || policy.attributes.eol?.value === 'crlf') && isDockerfile(path, extension)
}

/** The same files, with exact facts for those that `needsScan`, and all else that judging them takes. */
export async function complete(
  files: Evidence[],
  snapshot: Snapshot,
  needsScan: (file: Evidence) => boolean,
  progress?: Progress,
): Promise<Evidence[]> {
  const rough = files.filter(file => isStandIn(file.facts) && (needsScan(file) || mayBeOtherKind(file)))
  const exact = await snapshot.scan(rough, progress)
  let scanned = replaced(files, rough, (file, at) => ({...file, facts: exact[at]!}))
  const links = scanned.filter(needsTarget)
  const targets = await snapshot.targets(links)
  scanned = replaced(scanned, links, (file, at) => ({...file, target: targets[at] ?? ''}))
  scanned = await spareLines(scanned, scanned.filter(needsSpare), snapshot, ({path}) => dataLinesOf(path)!)
  if (!snapshot.workTree) return scanned
  const {index} = snapshot.workTree
  // Only a blob that is to get CRLF needs exact counts.
  const toScan = scanned.filter(file => needsBlob(file) && file.stored === 'crlf')
  const toGlance = scanned.filter(file => needsBlob(file) && file.stored !== 'crlf')
  const lacking = toScan.concat(toGlance)
  const blobs = (await index.scan(toScan)).concat(await glanceAt(index, toGlance))
  return replaced(scanned, lacking, (file, at) => ({...file, checkIn: {...file.checkIn!, index: blobs[at]}}))
}

/** `files`, with `some` of them scanned again without the lines that their `Spare` finds. */
export async function spareLines(
  files: Evidence[],
  some: Evidence[],
  snapshot: Snapshot,
  spareOf: (file: Evidence) => Spare,
): Promise<Evidence[]> {
  const spared = new Map<Entry, Pick<Evidence, 'spare' | 'facts'>>()
  await snapshot.read(some, LIMITS.mendInMemoryBytes, (entry, bytes) => {
    const [earlier, added] = [(entry as Evidence).spare, spareOf(entry as Evidence)]
    const spare: Spare = earlier ? text => new Set([...earlier(text), ...added(text)]) : added
    if (bytes) spared.set(entry, {spare, facts: scan([bytes], spare)})
  })
  return replaced(files, some, file => ({...file, ...spared.get(file)}))
}

/** `files`, with the evidence on `some` of them worked out again from what `change` gives. */
export function replaced(
  files: Evidence[],
  some: Evidence[],
  change: (file: Evidence, at: number) => Evidence,
): Evidence[] {
  if (some.length === 0) return files
  const changed = new Map(some.map((file, at) => [file, examine(change(file, at))]))
  return files.map(file => changed.get(file) ?? file)
}

function needsTarget({skipped, target}: Evidence): boolean {
  return skipped === 'symlink' && target === undefined
}

function needsSpare({path, facts, spare}: Evidence): boolean {
  return facts.hasCr && !spare && dataLinesOf(path) !== undefined
}

/** A file that is about to get CRLF needs its blob too, to tell whether git would take the CRs away again. */
function needsBlob({id, checkIn, facts, stored, skipped}: Evidence): boolean {
  if (!id || skipped || !checkIn || checkIn.conversion === 'never' || checkIn.index) return false
  return mayConvert(checkIn, facts) || stored === 'crlf'
}
