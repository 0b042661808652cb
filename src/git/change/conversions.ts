// Tells an edit from a conversion of line endings, by comparing both versions of a file.
import {withLf} from '../../analyze/content/endings'
import {isPolicyPath, MANIFEST} from '../../config/policy-file'
import {isRegular, toUtf8} from '../../util/content'
import {LIMITS} from '../../util/limits'
import {nameOf} from '../../util/paths'
import type {Difference} from '../listings'
import type {Repository} from '../repository'
import {BlobReader} from '../snapshots/blob-reader'
import type {BlobEntry} from '../snapshots/source'
import type {LogEntry} from './commit-log'

/** `damaged` is a conversion that left mixed or doubled endings. */
type ContentChange = 'edited' | 'converted' | 'damaged'

/** A path that is a regular file on both sides. */
interface InPlaceDifference extends Difference {
  before: BlobEntry
  now: BlobEntry
}

interface Side extends BlobEntry {
  difference: Difference
  isNew: boolean
}

const BATCH_GROWTH = 16

/** A deliberate conversion often comes with a new line in `.gitattributes` or the like. */
export function isPolicyEdit({path}: Difference): boolean {
  return isPolicyPath(path) && nameOf(path) !== MANIFEST
}

/** The commits that do nothing but convert endings, change modes and edit policy files. */
export async function conversionsAmong(
  repository: Repository,
  logEntries: LogEntry[],
): Promise<Set<LogEntry>> {
  const candidates = new Map<LogEntry, InPlaceDifference[]>()
  for (const logEntry of logEntries) {
    const differences = logEntry.differences.filter(difference => !isPolicyEdit(difference))
    if (differences.every(isInPlace)) candidates.set(logEntry, differences)
  }

  const modified = [...candidates.values()].flat().filter(changesBlob)
  await repository.prefetch?.(modified.flatMap(({before, now}) => [before.id, now.id]))

  const conversions = new Set<LogEntry>()
  for (const [logEntry, differences] of candidates) {
    if (await areConversions(repository, differences)) conversions.add(logEntry)
  }
  return conversions
}

/** Whether these differences are nothing but conversions and changes of mode. */
async function areConversions(repository: Repository, differences: Difference[]): Promise<boolean> {
  // The first file is usually an edit, so read in growing batches and stop early.
  let start = 0
  for (let end = 1; start < differences.length; end *= BATCH_GROWTH) {
    const changes = await contentChangesOf(repository, differences.slice(start, end))
    for (const change of changes.values()) {
      if (change !== 'converted') return false
    }
    start = end
  }
  return true
}

/** How each file's content changed. A file whose blob is the same is left out, and one that is too large counts as edited. */
export async function contentChangesOf(
  repository: Repository,
  differences: Difference[],
): Promise<Map<Difference, ContentChange>> {
  const changes = new Map<Difference, ContentChange>()
  // The two sides are read one after the other, so that few texts are held at a time.
  const sides: Side[] = []
  for (const difference of differences.filter(changesBlob)) {
    changes.set(difference, 'edited')
    if (!isInPlace(difference)) continue
    sides.push({...difference.before, difference, isNew: false})
    sides.push({...difference.now, difference, isNew: true})
  }

  const waiting = new Map<Difference, string>()
  const compare = ({difference, isNew}: Side, bytes: Buffer | undefined): void => {
    if (!bytes) return
    const text = toUtf8(bytes).toString('latin1')
    const counterpart = waiting.get(difference)
    if (counterpart === undefined) {
      waiting.set(difference, text)
      return
    }

    waiting.delete(difference)
    const change = isNew ? compareTexts(counterpart, text) : compareTexts(text, counterpart)
    changes.set(difference, change)
  }
  await new BlobReader(repository).read(sides, LIMITS.fixInMemoryBytes, compare)
  return changes
}

function changesBlob({before, now}: Difference): boolean {
  return before?.id !== now?.id
}

function isInPlace(difference: Difference): difference is InPlaceDifference {
  const {before, now} = difference
  if (!before || !now) return false
  return isRegular(before.mode) && isRegular(now.mode)
}

function compareTexts(before: string, now: string): ContentChange {
  if (withoutEndings(before) !== withoutEndings(now)) return 'edited'
  return isUniform(now) ? 'converted' : 'damaged'
}

/** An editor that converts a file often adds a final newline too. */
function withoutEndings(text: string): string {
  return withLf(text).replace(/\n$/, '')
}

/** LF throughout, or CRLF throughout. */
function isUniform(text: string): boolean {
  if (text.includes('\r\n')) {
    const hasLfOrDoubledCr = /(?<!\r)\n|\r\r\n/.test(text)
    return !hasLfOrDoubledCr
  }
  return text.includes('\n') || !text.includes('\r')
}
