// A selection that matches nothing passes, and would look like a clean result if nothing were said.
import type {Result} from '../lint/result'
import {code, shellWord} from '../util/text'
import type {Flags} from './flags'
import {printNote} from './output'
import type {Request} from './request'

const MOST_PATHS = 3

export function countFiles({checked, skipped}: Result): number {
  return checked + skipped.length
}

export async function noteIfNoFile(
  count: number,
  {source, options: {selects}}: Request,
  operands: string[],
  flags: Flags,
): Promise<void> {
  if (count > 0 || source.snapshot.unread?.length) return
  const chosen = (source.changed ?? (await source.snapshot.list())).filter(
    ({path}) => selects?.(path) ?? true,
  )
  // A tracked file may be gone from the disk.
  const isLeftOut = chosen.length > 0 && (await source.snapshot.find([chosen[0]!.path])).length > 0
  printNote(
    isLeftOut
      ? "No file is selected: the policy's `include`, `exclude` or `extensions` leaves them all out."
      : noMatch(operands, flags),
  )
}

/** Gives the flags as they arrived, which shows what a shell has made of them. */
export function noMatch(operands: string[], flags: Flags): string {
  const {staged, base, head, rev, include, exclude, ext, filesFrom} = flags
  const valued = Object.entries({base, head, rev, include, exclude, ext, 'files-from': filesFrom})
  const words = [
    ...(staged ? ['--staged'] : []),
    ...valued.flatMap(([name, values = []]) => [values].flat().map(value => `--${name} ${shellWord(value)}`)),
    ...operands.slice(0, MOST_PATHS).map(shellWord),
    ...(operands.length > MOST_PATHS ? ['…'] : []),
  ]
  return words.length > 0 ? `No file matches ${code(words.join(' '))}.` : 'There is no file here.'
}
