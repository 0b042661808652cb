// The evidence on files, whether or not they have findings: for listing, explaining and proposing attributes.
import {withBranchPoint, type Source} from '../git/snapshots/source'
import {byPath} from '../util/paths'
import type {CheckOptions} from './check'
import {withContext} from './context'
import {needsBaseline, withBaselines} from './context/baseline'
import {withProtection} from './context/protection'
import type {FileContext} from './file-context'
import {read} from './scan'
import {select} from './select'

/** Sorted by path. Without `isThorough`, ordinary files have stand-in facts. */
export async function describe(
  given: Source,
  options: CheckOptions,
  isThorough: boolean,
): Promise<FileContext[]> {
  const source = await withBranchPoint(given)
  const {policy, entries} = await select(source, options)
  const [files, waiting]: [FileContext[], FileContext[]] = [[], []]
  const reading = {
    snapshot: source.snapshot,
    policy,
    wantsAll: () => true,
    isThorough,
    progress: options.progress,
  }
  await read(entries, reading, file => (needsBaseline(source, options, file) ? waiting : files).push(file))
  const all = files.concat(
    await withContext(await withBaselines(waiting, source, policy, options, () => true), source),
  )
  return (await withProtection(all, source, isThorough ? all : [])).sort(byPath)
}
