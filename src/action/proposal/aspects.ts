// What a fix changes in a file. It identifies "the same fix" in a later version of that file.
import type {Difference} from '../../git/listings'
import type {Mirror} from '../../git/mirror'
import {BlobReader} from '../../git/snapshots/blob-reader'
import type {BlobEntry} from '../../git/snapshots/source'
import type {Finding} from '../../lint/finding'
import {editOf} from '../../lint/fixes'
import {compact} from '../../util/collections'
import {toUtf8} from '../../util/content'
import {LIMITS} from '../../util/limits'

/** `text` is a shebang or a byte-order mark. */
export type Aspect = 'mode' | 'endings' | 'final-newline' | 'text'

export type AspectsByPath = Map<string, Aspect[]>

const FINAL_NEWLINE = /\r?\n$/

export function aspectsOfFix(finding: Finding): Aspect[] {
  const {mode, endings, append, splice} = editOf(finding) ?? {}
  return compact<Aspect>([
    mode && 'mode',
    endings && 'endings',
    append && 'final-newline',
    splice && 'text',
  ])
}

/** Of the files that were changed in place. A commit's message does not list every fix, so its blobs are compared. */
export async function readAspects(
  mirror: Mirror,
  differences: Difference[],
): Promise<AspectsByPath> {
  const blobs: BlobEntry[] = []
  for (const {before, now} of differences) {
    if (before && now && before.id !== now.id) blobs.push(before, now)
  }

  const texts = new Map<string, string>()
  await new BlobReader(mirror).read(blobs, LIMITS.fixInMemoryBytes, ({id}, bytes) => {
    if (bytes) texts.set(id, toUtf8(bytes).toString('latin1'))
  })

  const found: AspectsByPath = new Map()
  for (const {path, before, now} of differences) {
    if (!before || !now) continue

    const oldText = texts.get(before.id)
    const newText = texts.get(now.id)
    const aspects = oldText !== undefined && newText !== undefined ? compare(oldText, newText) : []
    if (before.mode !== now.mode) aspects.push('mode')
    found.set(path, aspects)
  }
  return found
}

function compare(before: string, after: string): Aspect[] {
  const oldEnd = FINAL_NEWLINE.exec(before)?.[0]
  const newEnd = FINAL_NEWLINE.exec(after)?.[0]
  const oldBody = before.replace(FINAL_NEWLINE, '')
  const newBody = after.replace(FINAL_NEWLINE, '')
  const oldText = oldBody.replaceAll('\r', '')
  const newText = newBody.replaceAll('\r', '')

  const changesCrs = oldBody.length - oldText.length !== newBody.length - newText.length
  const hasBothEnds = oldEnd !== undefined && newEnd !== undefined

  const aspects: Aspect[] = []
  if (changesCrs || (hasBothEnds && oldEnd !== newEnd)) aspects.push('endings')
  if (!hasBothEnds && oldEnd !== newEnd) aspects.push('final-newline')
  if (oldText !== newText) aspects.push('text')
  return aspects
}
