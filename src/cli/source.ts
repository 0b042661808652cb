// Opens the files that the flags ask for: those on disk, the index, a commit or a range.
import {
  diskSource,
  eachCommitSources,
  onDisk,
  rangeSource,
  stagedSource,
  wholeSource,
  withPolicyOf,
} from '../git/change/sources'
import {branchPointOf, defaultUpstream, upstreamOf} from '../git/change/upstream'
import {provenMergeBases, readCommits} from '../git/history'
import {pathspecsFor} from '../git/pathspecs'
import {shallowCommits, type Repository} from '../git/repository'
import {CommitSnapshot} from '../git/snapshots/blobs'
import {DiskSnapshot} from '../git/snapshots/disk'
import {withoutInherited, type Source, type Upstream} from '../git/snapshots/source'
import {Failure} from '../util/errors'
import {keyedByPath, pathsOf, splitNul} from '../util/paths'
import {code} from '../util/text'
import type {Flags} from './flags'
import {namesOnlyFiles, requireWorkTree, type Workspace} from './workspace'

export interface OpenedSource {
  source: Source
  /** With `--each-commit`, a source for each commit. */
  commits?: AsyncIterable<Source>
}

/** A revision that a flag names. */
interface Ref {
  flag: '--base' | '--head' | '--rev' | '--policy-ref'
  name: string
}

interface ResolvedRef extends Ref {
  id: string
}

export async function openSource(workspace: Workspace, flags: Flags): Promise<OpenedSource> {
  const {repository} = workspace
  const named = refsIn(flags)
  if (!repository) {
    if (flags.uncommitted) throw needsRepository('--uncommitted')
    const gitFlag = flags.staged ? '--staged' : named[0]?.flag
    if (gitFlag) throw needsRepository(gitFlag)
    return {source: await wholeDiskSource(workspace)}
  }

  const refs = await resolveRefs(repository, named)
  const bases = refs.filter(({flag}) => flag === '--base')
  const head = refs.find(({flag}) => flag === '--head')
  const rev = refs.find(({flag}) => flag === '--rev')
  const policyId = refs.find(({flag}) => flag === '--policy-ref')?.id

  let source: Source
  if (flags.uncommitted) source = await openUncommitted(repository, bases, workspace)
  else if (head) source = await openRange(repository, bases, head)
  else if (rev) source = wholeSource(new CommitSnapshot(repository, rev.id))
  else if (flags.staged && repository.workTree) source = await stagedSource(repository)
  else source = await wholeDiskSource(workspace)
  source = withPolicyOf(repository, policyId, source)
  if (!head || !flags.eachCommit) return {source}

  const baseIds = bases.map(({id}) => id)
  return {source, commits: eachCommitSources(repository, baseIds, head.id, policyId)}
}

function refsIn({base, head = 'HEAD', rev, policyRef}: Flags): Ref[] {
  const refs: Ref[] = []
  if (base) {
    for (const name of base) refs.push({flag: '--base', name})
    refs.push({flag: '--head', name: head})
  }
  if (rev !== undefined) refs.push({flag: '--rev', name: rev})
  if (policyRef !== undefined) refs.push({flag: '--policy-ref', name: policyRef})
  return refs
}

function needsRepository(flag: string): Failure {
  return new Failure(
    `${flag} needs git and a repository, and none was found here`,
    'Run it inside a repository with git installed, or leave the flag out to check the folder.',
  )
}

async function resolveRefs(repository: Repository, refs: Ref[]): Promise<ResolvedRef[]> {
  const names = refs.map(({name}) => name)
  const commits = await readCommits(repository.git, names)

  const resolved: ResolvedRef[] = []
  for (const [index, ref] of refs.entries()) {
    const commit = commits[index]
    if (!commit) {
      const {missingRevision} = await import('../git/missing-revision')
      throw await missingRevision(repository, ref.flag, ref.name)
    }
    resolved.push({...ref, id: commit.id})
  }
  return resolved
}

async function openRange(
  repository: Repository,
  bases: ResolvedRef[],
  head: ResolvedRef,
): Promise<Source> {
  const mergeBases: string[][] = []
  let upstream: Upstream | undefined
  for (const base of bases) {
    const ids = await findMergeBases(repository, base, head)
    mergeBases.push(ids)
    // The last base is the branch that the change is to be merged into.
    if (base === bases.at(-1)) upstream = upstreamOf(repository, base.id, ids, {ref: base.name})
  }

  const source = await rangeSource(repository, head.id, mergeBases)
  return {...source, findUpstream: async () => upstream}
}

/** The files on disk, compared as their commit would be. */
async function openUncommitted(
  repository: Repository,
  bases: ResolvedRef[],
  workspace: Workspace,
): Promise<Source> {
  requireWorkTree(workspace)
  const [committed, disk] = await Promise.all([
    openDraftSource(repository, bases, workspace),
    DiskSnapshot.open(workspace.root, repository, {
      named: namesOnlyFiles(workspace) ? workspace.named : undefined,
      readsSparse: true,
      isLazy: true,
    }),
  ])
  const source = await onDisk(committed, disk)
  const drafted = keyedByPath(committed.changed)
  const changed = source.changed?.map(entry => {
    const getsNewBlob = entry.id !== drafted.get(entry.path)?.id
    return {...entry, getsNewBlob}
  })
  return {...source, changed, stored: committed.snapshot}
}

async function openDraftSource(
  repository: Repository,
  bases: ResolvedRef[],
  workspace: Workspace,
): Promise<Source> {
  const {openDraft} = await import('./uncommitted')
  const {draft, withDraft, toSource} = await openDraft(repository, workspace)
  if (bases.length === 0) return toSource()
  return openRange(withDraft, bases, {flag: '--head', name: 'HEAD', id: draft.id})
}

async function findMergeBases(
  repository: Repository,
  base: ResolvedRef,
  head: ResolvedRef,
): Promise<string[]> {
  const shallow = shallowCommits(repository)
  const found = await provenMergeBases(repository.git, base.id, head.id, shallow)
  if (found.length > 0) return found

  const both = `${code(base.name)} and ${code(head.name)}`
  if (shallow.size > 0) {
    throw new Failure(
      `this clone is too shallow to find the merge base of ${both}`,
      'Run `git fetch --unshallow`, or fetch with a greater depth.',
    )
  }
  throw new Failure(
    `${both} have no commit in common`,
    'Check the refs, or use `--rev` to check a whole commit.',
  )
}

/** Every file on disk, or those that a hook was given. */
async function wholeDiskSource(workspace: Workspace): Promise<Source> {
  const {repository, named} = workspace
  const disk = await openDisk(workspace, {trackedOnly: false})
  if (repository && named && isInHook()) return hookSource(disk, repository)
  return diskSource(disk, repository)
}

function openDisk(
  workspace: Workspace,
  {trackedOnly}: {trackedOnly: boolean},
): Promise<DiskSnapshot> {
  const {root, repository, named} = workspace
  requireWorkTree(workspace)
  const isLazy = namesOnlyFiles(workspace)
  return DiskSnapshot.open(root, repository, {named, trackedOnly, readsSparse: trackedOnly, isLazy})
}

/** The files that a source selects, as they are on disk. */
export async function sourceOnDisk(source: Source, workspace: Workspace): Promise<Source> {
  if (source.snapshot.isOnDisk) return source
  return onDisk(source, await openDisk(workspace, {trackedOnly: true}))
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
  const named = await disk.namedFiles()
  const pathspecs = named && pathspecsFor(pathsOf(named))
  const [source, edited] = await Promise.all([
    hookChange(repository),
    repository.git.run(['ls-files', '--modified', '-z', ...(pathspecs ?? [])]).then(splitNul),
  ])
  const changedPaths = source.bases[0]?.paths ?? []
  return {
    ...source,
    snapshot: disk,
    changed: withoutInherited(named ?? (await disk.list()), source.bases),
    change: {...source.change, only: new Set([...changedPaths, ...edited])},
    policy: {snapshot: disk},
  }
}

/** The staged change, or the range that pre-commit names for a push or for `--from-ref`. */
async function hookChange(repository: Repository): Promise<Source> {
  const {PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to} = process.env
  if (!from || !to) return stagedSource(repository)

  const [base, head] = await readCommits(repository.git, [from, to])
  if (!base || !head) return stagedSource(repository)

  const shallow = shallowCommits(repository)
  const mergeBases = await provenMergeBases(repository.git, base.id, head.id, shallow)
  if (mergeBases.length === 0) return stagedSource(repository)

  const findBranchPoint = async (): Promise<string[]> => {
    const ids = await branchPointOf(repository, [head.id])
    // If the default branch already contains the head, their merge base is not where the branch began.
    return ids.filter(id => id !== head.id)
  }
  const source = await rangeSource(repository, head.id, [mergeBases], findBranchPoint)
  return {...source, findUpstream: () => defaultUpstream(repository, [head.id])}
}
