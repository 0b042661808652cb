// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.
import {byPath} from '../base/paths'
import type {CheckOptions} from '../engine/check'
import {needsPast, withPasts} from '../engine/past'
import {withPins} from '../engine/pins'
import {read} from '../engine/read'
import {select} from '../engine/select'
import {withContext} from '../engine/verdict'
import type {Evidence} from '../model/evidence'
import {withBase, type Source} from '../source/source'

/** Sorted by path. Without `isThorough`, ordinary files have stand-in facts. */
export async function describe(
  given: Source,
  options: CheckOptions,
  isThorough: boolean,
): Promise<Evidence[]> {
  const source = await withBase(given)
  const {policy, entries} = await select(source, options)
  const [files, waiting]: [Evidence[], Evidence[]] = [[], []]
  const reading = {
    snapshot: source.snapshot,
    policy,
    wantsAll: () => true,
    isThorough,
    progress: options.progress,
  }
  await read(entries, reading, file => (needsPast(source, options, file) ? waiting : files).push(file))
  const all = files.concat(
    await withContext(await withPasts(waiting, source, policy, options, () => true), source),
  )
  return (await withPins(all, source, isThorough ? all : [])).sort(byPath)
}
