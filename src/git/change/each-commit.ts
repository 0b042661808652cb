// The commits of a range, each as a change of its own.
import {commitsBetween, mergeBaseOf, readCommits, type Commit} from '../history'
import type {Repository} from '../repository'
import {CommitSnapshot} from '../snapshots/commit'
import type {Source} from '../snapshots/source'
import {rangeSource, wholeSource, withPolicyOf} from './sources'

/** Each commit of a range by itself. It starts from its parents, and from where its branch began. */
export async function* eachCommitSources(
  repository: Repository,
  baseIds: string[],
  head: string,
  policy: string | undefined,
): AsyncIterable<Source> {
  const {git, prefetch} = repository
  const sources: Source[] = []
  for (const {id, parents} of (
    await readCommits(git, await commitsBetween(git, baseIds, [head]))
  ).reverse() as Commit[]) {
    const source =
      parents.length > 0
        ? await rangeSource(repository, id, parents, () => mergeBaseOf(git, baseIds.at(-1)!, parents))
        : wholeSource(new CommitSnapshot(repository, id))
    sources.push({...source, commit: id})
  }
  const touched = sources.flatMap(({changed = [], bases}) => changed.concat(bases[0]?.replaced ?? []))
  await prefetch?.(touched.filter(({mode}) => mode !== 'submodule').map(({id}) => id!))
  // Each is let go once it has been checked, with all that it read.
  for (let source; (source = sources.shift());) yield withPolicyOf(repository, policy, source)
}
