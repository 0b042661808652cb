// Tells an edit from a conversion.
import {isPolicyPath, MANIFEST} from '../../config/policy-file'
import {isRegular} from '../../util/content'
import {narrowed} from '../../util/encoding'
import {LIMITS} from '../../util/limits'
import {nameOf} from '../../util/paths'
import type {Difference} from '../listings'
import type {Entry, Snapshot} from '../snapshots/source'

/** `damaged` is a conversion that left mixed or doubled endings. */
type ContentChange = 'edited' | 'converted' | 'damaged'

/** What became of each file's bytes. Nothing for one that kept them. */
export async function contentChangesOf(
  differences: Difference[],
  blobs: Snapshot,
): Promise<Map<Difference, ContentChange>> {
  const altered = differences.filter(({before, now}) => before?.id !== now?.id)
  const found = new Map<Difference, ContentChange>(altered.map(difference => [difference, 'edited']))
  // The two sides are read one after the other, so that few texts are held at a time.
  const sides = new Map<Entry, [Difference, isNew: boolean]>()
  for (const difference of altered.filter(isInPlace))
    sides.set({...difference.before!}, [difference, false]).set({...difference.now!}, [difference, true])
  const waiting = new Map<Difference, string>()
  await blobs.read([...sides.keys()], LIMITS.fixInMemoryBytes, (entry, bytes) => {
    if (!bytes) return
    const [difference, isNew] = sides.get(entry)!
    const [text, other] = [narrowed(bytes).toString('latin1'), waiting.get(difference)]
    if (!waiting.delete(difference)) waiting.set(difference, text)
    else if (withoutEndings(text) === withoutEndings(other!))
      found.set(difference, isUniform(isNew ? text : other!) ? 'converted' : 'damaged')
  })
  return found
}

export function isInPlace({before, now}: Difference): boolean {
  return before !== undefined && now !== undefined && isRegular(before.mode) && isRegular(now.mode)
}

/** A conversion often comes with the line that states it. */
export function statesPolicy({path}: Difference): boolean {
  return isPolicyPath(path) && nameOf(path) !== MANIFEST
}

/** Whether these differences are nothing but conversions and changes of mode. */
export async function areConversions(differences: Difference[], blobs: Snapshot): Promise<boolean> {
  // The first file mostly settles it.
  for (let start = 0, end = 1; start < differences.length; start = end, end *= 16) {
    const contentChanges = await contentChangesOf(differences.slice(start, end), blobs)
    if ([...contentChanges.values()].some(contentChange => contentChange !== 'converted')) return false
  }
  return true
}

/** An editor that converts a file often closes its last line too. */
function withoutEndings(text: string): string {
  return text.replace(text.includes('\n') ? /(?<!\r)\r+\n/g : /\r/g, '\n').replace(/\n$/, '')
}

/** LF throughout, or CRLF throughout. */
function isUniform(text: string): boolean {
  return text.includes('\r\n') ? !/(?<!\r)\n|\r\r\n/.test(text) : text.includes('\n') || !text.includes('\r')
}
