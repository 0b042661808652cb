// Opens the files that the flags ask for: those on disk, the index, a commit or a range.
import {
  branchPointOf,
  defaultUpstream,
  diskSource,
  eachCommitSources,
  onDisk,
  rangeSource,
  stagedSource,
  upstreamOf,
  wholeSource,
  withPolicyOf,
} from '../git/change/sources'
import {provenMergeBases, readCommits} from '../git/history'
import {missingRevision} from '../git/missing-revision'
import {shallowCommits, type Repository} from '../git/repository'
import {CommitSnapshot} from '../git/snapshots/blobs'
import {DiskSnapshot} from '../git/snapshots/disk'
import {withoutInherited, type Source} from '../git/snapshots/source'
import {Failure} from '../util/errors'
import {splitNul} from '../util/paths'
import {code} from '../util/text'
import type {Flags} from './flags'
import {requireWorkTree, type Workspace} from './workspace'

/** `commits` has one source for each commit, with `--each-commit`. */
export type Opened = {source: Source; commits?: AsyncIterable<Source>}

export async function openSource(workspace: Workspace, flags: Flags): Promise<Opened> {
  const {base, head = 'HEAD', rev, policyRef, staged, eachCommit} = flags
  const refs = Object.entries({
    '--base': base,
    '--head': base && head,
    '--rev': rev,
    '--policy-ref': policyRef,
  })
  const given = refs.flatMap(([flag, names = []]) => [names].flat().map(name => ({flag, name})))
  const {repository} = workspace
  if (!repository) {
    const flag = staged ? '--staged' : given[0]?.flag
    if (!flag) return {source: await wholeDiskSource(workspace)}
    const remedy =
      'Run it inside a repository with git installed, or leave the flag out to check the folder.'
    throw new Failure(`${flag} needs git and a repository, and none was found here`, remedy)
  }

  const names = given.map(({name}) => name)
  const commits = await readCommits(repository.git, names)
  const unknown = given.find((_, index) => !commits[index])
  if (unknown) throw await missingRevision(repository, unknown.flag, unknown.name)
  const ids = new Map(names.map((name, index) => [name, commits[index]!.id]))
  const policyId = policyRef && ids.get(policyRef)
  const withPolicy = (source: Source): Source => withPolicyOf(repository, policyId, source)

  if (base !== undefined) {
    const [baseIds, headId] = [base.map(name => ids.get(name)!), ids.get(head)!]
    const both = (name: string): string => `${code(name)} and ${code(head)}`
    const bases: string[][] = []
    for (const name of base) {
      bases.push(await findMergeBases(repository, ids.get(name)!, headId, both(name)))
    }
    const upstream = upstreamOf(repository, baseIds.at(-1)!, bases.at(-1)!, {ref: base.at(-1)!})
    const range = await rangeSource(repository, headId, bases)
    const source = withPolicy({...range, findUpstream: async () => upstream})
    return {
      source,
      commits: eachCommit ? eachCommitSources(repository, baseIds, headId, policyId) : undefined,
    }
  }
  if (rev !== undefined) {
    return {source: withPolicy(wholeSource(new CommitSnapshot(repository, ids.get(rev)!)))}
  }
  if (staged && repository.workTree) return {source: withPolicy(await stagedSource(repository))}
  return {source: withPolicy(await wholeDiskSource(workspace))}
}

async function findMergeBases(
  from: Repository,
  base: string,
  head: string,
  both: string,
): Promise<string[]> {
  const shallow = shallowCommits(from)
  const found = await provenMergeBases(from.git, base, head, shallow)
  if (found.length > 0) return found
  const deepen = 'Run `git fetch --unshallow`, or fetch with a greater depth.'
  if (shallow.size > 0) {
    throw new Failure(`this clone is too shallow to find the merge base of ${both}`, deepen)
  }
  throw new Failure(
    `${both} have no commit in common`,
    'Check the refs, or use `--rev` to check a whole commit.',
  )
}

/** Every file on disk, or those that a hook was given. */
async function wholeDiskSource(workspace: Workspace): Promise<Source> {
  const {repository, named} = workspace
  const disk = await openDisk(workspace)
  return repository && named && isInHook()
    ? hookSource(disk, repository)
    : diskSource(disk, repository)
}

function openDisk(workspace: Workspace, trackedOnly: boolean = false): Promise<DiskSnapshot> {
  const {root, repository, named} = workspace
  requireWorkTree(workspace)
  return DiskSnapshot.open(root, repository, {named, trackedOnly, readsSparse: trackedOnly})
}

/** The files that a source selects, as they are on disk. */
export async function sourceOnDisk(source: Source, workspace: Workspace): Promise<Source> {
  return source.snapshot.isOnDisk ? source : onDisk(source, await openDisk(workspace, true))
}

/** Git sets GIT_INDEX_FILE for commit hooks. pre-commit and prek set PRE_COMMIT at every stage. */
export function isInHook(): boolean {
  return Boolean(process.env.PRE_COMMIT || process.env.GIT_INDEX_FILE)
}

/**
 * A hook manager passes only file names. Those that are staged or edited are checked as a change, and any
 * others, as under `pre-commit run --all-files`, as whole files.
 */
async function hookSource(disk: DiskSnapshot, repository: Repository): Promise<Source> {
  const [source, edited] = await Promise.all([
    hookChange(repository),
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

/** The staged change, or the range that pre-commit names for a push or for `--from-ref`. */
async function hookChange(repository: Repository): Promise<Source> {
  const {PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to} = process.env
  const [base, head] = from && to ? await readCommits(repository.git, [from, to]) : []
  const mergeBases =
    base &&
    head &&
    (await provenMergeBases(repository.git, base.id, head.id, shallowCommits(repository)))
  if (!mergeBases?.length) return stagedSource(repository)
  // If the default branch already contains the head, their merge base is not where the branch began.
  const findBranchPoint = async (): Promise<string[]> =>
    (await branchPointOf(repository, [head!.id])).filter(id => id !== head!.id)
  const source = await rangeSource(repository, head!.id, [mergeBases], findBranchPoint)
  return {...source, findUpstream: () => defaultUpstream(repository, [head!.id])}
}
