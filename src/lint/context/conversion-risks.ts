// Finds out what git would do to the binaries that are under plain `text`. The scan counts no endings in a binary.
import type {Entry, Snapshot} from '../../git/snapshots/source'
import {CR, LF} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {newProblems} from '../adjustments'
import {isAdded, type FileContext} from '../file-context'
import type {EvidenceByFile} from '../update'
import type {StageInput} from './stage'

interface Newlines {
  hasCrlf: boolean
  hasBareLf: boolean
  size: number
}

export async function findConversionRisks(
  files: FileContext[],
  {source: {snapshot}}: StageInput,
): Promise<EvidenceByFile> {
  const found: EvidenceByFile = new Map()
  const binaries = files.filter(file =>
    newProblems(file).some(({lacksLine}) => lacksLine === 'binary'),
  )
  if (binaries.length === 0) return found

  const copies = await readNewlines(snapshot, binaries)
  const convertible = binaries.filter(
    ({checkIn}) => checkIn?.isTracked && checkIn.crlfCheckoutCause,
  )
  const blobs = snapshot.workTree && (await readNewlines(snapshot.workTree.index, convertible))

  for (const [file, copy] of copies) {
    const stored = blobs?.get(file) ?? copy
    const isCopyCorrupt = isConvertedCopy(copy, stored)
    const conversionRisk = {
      isAltered: stored.hasCrlf,
      isRescuable: stored.hasCrlf && !isCopyCorrupt,
      isCopyCorrupt,
      mayBeDamaged: !stored.hasCrlf && stored.hasBareLf && isAdded(file),
    }
    found.set(file, {conversionRisk})
  }
  return found
}

/** A checkout that converts a file makes it longer, and leaves no bare LF in it. */
function isConvertedCopy(copy: Newlines, stored: Newlines): boolean {
  const isUnread = copy.size > LIMITS.fixInMemoryBytes
  return copy.size > stored.size && stored.hasBareLf && (isUnread || !copy.hasBareLf)
}

async function readNewlines<File extends Entry>(
  snapshot: Snapshot,
  files: File[],
): Promise<Map<File, Newlines>> {
  const found = new Map<File, Newlines>()
  await snapshot.read(files, LIMITS.fixInMemoryBytes, (file, bytes, size) => {
    // A binary that is too large to read is all but sure to have both.
    found.set(file, bytes ? newlinesIn(bytes) : {hasCrlf: true, hasBareLf: true, size})
  })
  return found
}

function newlinesIn(bytes: Buffer): Newlines {
  let index = bytes.indexOf(LF)
  while (index > 0 && bytes[index - 1] === CR) index = bytes.indexOf(LF, index + 1)
  return {hasCrlf: bytes.includes('\r\n'), hasBareLf: index >= 0, size: bytes.length}
}
