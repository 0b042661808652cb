// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.
import {byPath} from '../base/paths'
import {baseline, needsBaseline} from '../engine/baseline'
import type {CheckOptions} from '../engine/check'
import {withPins} from '../engine/pins'
import {read} from '../engine/read'
import {select} from '../engine/select'
import type {Evidence} from '../model/evidence'
import type {Source} from '../source/source'

/** Sorted by path. Without `isThorough`, ordinary files have stand-in facts. */
export async function describe(
  source: Source,
  options: CheckOptions,
  isThorough: boolean,
): Promise<Evidence[]> {
  const {policy, entries} = await select(source, options)
  const [files, waiting]: [Evidence[], Evidence[]] = [[], []]
  const reading = {
    snapshot: source.snapshot,
    policy,
    wantsAll: () => true,
    isThorough,
    progress: options.progress,
  }
  await read(entries, reading, file => (needsBaseline(source, options, file) ? waiting : files).push(file))
  const all = files.concat(await baseline(waiting, source, policy, options))
  return (await withPins(all, isThorough ? all : [], source.snapshot)).sort(byPath)
}
