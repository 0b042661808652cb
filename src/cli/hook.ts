// A hook manager names files and nothing else, so what is happening to them is worked out here.
import {branchPointOf, rangeSource, stagedSource} from '../git/change/sources'
import {provenMergeBase, readCommits} from '../git/history'
import {shallowCommits, type Repository} from '../git/repository'
import type {DiskSnapshot} from '../git/snapshots/disk'
import {withoutInherited, type Source} from '../git/snapshots/source'
import {splitNul} from '../util/paths'

/** The files on disk. One that is being changed is judged as a change, and any other whole. */
export async function hookSource(disk: DiskSnapshot, repository: Repository): Promise<Source> {
  const [source, edited] = await Promise.all([
    changeUnderWay(repository),
    repository.git.run(['ls-files', '--modified', '-z']).then(splitNul),
  ])
  return {
    ...source,
    snapshot: disk,
    changed: withoutInherited(await disk.list(), source.bases),
    change: {...source.change!, only: new Set([...source.bases[0]!.paths, ...edited])},
    policy: {snapshot: disk},
  }
}

/** A push, or `pre-commit run --from-ref`, is about a range. */
async function changeUnderWay(repository: Repository): Promise<Source> {
  const {PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to} = process.env
  const [base, head] = from && to ? await readCommits(repository.git, [from, to]) : []
  const start =
    base && head && (await provenMergeBase(repository.git, base.id, head.id, shallowCommits(repository)))
  if (!start) return stagedSource(repository)
  // Once the default branch holds the head, it says nothing of where the branch began.
  const findBranchPoint = (): Promise<string | undefined> =>
    branchPointOf(repository, [head.id]).then(id => (id === head.id ? undefined : id))
  return rangeSource(repository, head.id, [start], findBranchPoint)
}
