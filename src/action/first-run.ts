// Tells whether a run's change is the one that adds eolint to the repository.
import type {Mirror} from '../git/mirror'
import {CommitSnapshot} from '../git/snapshots/blobs'
import {
  hasChange,
  readEach,
  type ChangeSource,
  type Entry,
  type Snapshot,
  type Source,
} from '../git/snapshots/source'
import {LIMITS} from '../util/limits'
import type {Context} from './context'
import type {Task} from './event'
import type {Step} from './inputs'

const WORKFLOW_PATH = /^\.(github|gitea|forgejo)\/workflows\/[^/]+\.ya?ml$/
const STEP_ACTION = /^[^#\n]*\buses["']?\s*:\s*["']?([^\s"',}]+)/gm

/** Under the others, the running workflow is the default branch's, whatever the change does. */
const EVENTS = ['pull_request', 'push', 'merge_group']

interface RunToClassify extends Step {
  task: Task
  source: Source
  mirror: Mirror
}

/** The push that creates the default branch. It has no base, and all that it brings counts as old. */
export function isFirstPush(task: Task, {context, inputs}: Step): boolean {
  if (context.eventName !== 'push' || task.isLocal || task.isTopicBranch) return false
  if (inputs.scope !== 'changed' || inputs.base) return false
  // After a deletion, the default branch is checked in place of what was pushed.
  if (task.head !== context.payload.after) return false
  return !task.previous
}

/** It reads only what the check has fetched, unless the change adds a workflow that uses eolint. */
export async function isFirstRun(run: RunToClassify): Promise<boolean> {
  const {source, context} = run
  if (isFirstPush(run.task, run)) return true
  if (!EVENTS.includes(context.eventName) || !hasChange(source)) return false

  const running = runningWorkflow(context)
  const isCandidate = (path: string): boolean =>
    running === undefined ? WORKFLOW_PATH.test(path) : path === running

  for (const workflow of source.changed ?? []) {
    if (!isCandidate(workflow.path)) continue
    if (await isNewlyRunningEolint(workflow, source, {isRunning: running !== undefined})) {
      return !(await isOnDefaultBranch(workflow.path, run))
    }
  }
  return false
}

/** The workflow's path. It is empty if the workflow is in another repository, and undefined if the runner does not say. */
function runningWorkflow({workflowRef, repository}: Context): string | undefined {
  const match = /^([^/]+\/[^/]+)\/(.+?\.ya?ml)@/.exec(workflowRef ?? '')
  if (!match) return undefined

  const [, home, path] = match
  return home?.toLowerCase() === repository.toLowerCase() ? path : ''
}

async function isNewlyRunningEolint(
  workflow: Entry,
  source: ChangeSource,
  {isRunning}: {isRunning: boolean},
): Promise<boolean> {
  const namesEolint = await anyUsesEolint(source.snapshot, [workflow])

  for (const base of source.bases) {
    const oldVersions = await base.versionsOf([workflow.path])
    // A new file that is running may reach eolint through a wrapper of any name.
    const isNewAndRunning = isRunning && oldVersions.size === 0
    if (!namesEolint && !isNewAndRunning) return false

    // The step may have moved here from another workflow.
    const touched = [...base.paths].filter(path => WORKFLOW_PATH.test(path))
    const replaced = [...oldVersions.values(), ...(await base.snapshot.find(touched))]
    if (await anyUsesEolint(base.snapshot, replaced)) return false
  }
  return true
}

/** As when a stale branch gets the workflow that was merged meanwhile, or a release branch gets a copy of it. */
async function isOnDefaultBranch(path: string, run: RunToClassify): Promise<boolean> {
  const snapshot = await defaultBranchIfAhead(run)
  if (!snapshot) return false

  const [workflow] = await snapshot.find([path])
  if (!workflow) return false

  const [atBase] = (await run.source.bases.at(-1)?.snapshot.find([path])) ?? []
  return !atBase || anyUsesEolint(snapshot, [workflow])
}

/** Undefined if the change is compared with the default branch as it is now. */
async function defaultBranchIfAhead(run: RunToClassify): Promise<Snapshot | undefined> {
  const {task, source, mirror, context} = run
  const name = context.payload.repository?.default_branch
  const defaultRef = `refs/heads/${name}`

  const isForAnotherBranch = task.pull && name && task.baseRefs[0] !== defaultRef
  if (!isForAnotherBranch) {
    const upstream = await source.findUpstream?.()
    return upstream?.snapshot
  }

  const tip = await mirror.resolve(defaultRef)
  return tip && new CommitSnapshot(mirror, tip.id)
}

async function anyUsesEolint(snapshot: Snapshot, workflows: Entry[]): Promise<boolean> {
  const contents = await readEach(snapshot, workflows, LIMITS.policyFileBytes)
  for (const bytes of contents.values()) {
    for (const [, action = ''] of bytes.toString().matchAll(STEP_ACTION)) {
      if (isEolint(action)) return true
    }
  }
  return false
}

/** A copy of the action may have any name. */
function isEolint(action: string): boolean {
  const name = action.toLowerCase()
  const copy = process.env.GITHUB_ACTION_REPOSITORY?.toLowerCase()
  return name.includes('eolint') || (Boolean(copy) && name.includes(`${copy}@`))
}
