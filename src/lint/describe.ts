// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.
import {withBase, type Source} from '../git/snapshots/source'
import {byPath} from '../util/paths'
import type {CheckOptions} from './check'
import {withContext} from './context'
import {needsPast, withPasts} from './context/baseline'
import {withPins} from './context/protection'
import type {Evidence} from './file-context'
import {read} from './scan'
import {select} from './select'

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
