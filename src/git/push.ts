// Pushes a fix commit, and finds out what happened if the answer is lost.
import {setTimeout as sleep} from 'node:timers/promises'
import {causeIn, type Delivery, type Refusal} from '../util/refusal'
import type {GitResult} from './git'
import {FETCH_OBJECTS} from './repository'
import {BACK_OFF_SECONDS, isDenied, reasonOf, type Connection} from './server'

/**
 * Moves `branch` from `parent` to its child `commit`. The lease forces nothing here: it only makes the
 * server refuse unless the branch is exactly at `parent`, so a branch that was rewound stays rewound.
 */
export async function pushChild(
  connection: Connection,
  branch: string,
  parent: string,
  commit: string,
): Promise<Delivery> {
  const ref = `refs/heads/${branch}`
  const options = [
    '--porcelain',
    '--no-verify',
    '--no-thin',
    '--no-signed',
    '--no-follow-tags',
    '--recurse-submodules=no',
  ]
  for (let attempt = 0; ; attempt++) {
    const result = await connection.once([
      'push',
      ...options,
      `--force-with-lease=${ref}:${parent}`,
      'origin',
      `${commit}:${ref}`,
    ])
    if (result.status === 0) return {commit}
    const refusal = definiteRefusal(result)
    if (refusal) return refusal

    // The push may have landed though its answer was lost.
    const detail = reasonOf(result)
    const state = await branchState(connection, ref, parent, commit)
    if (state === 'landed') return {commit}
    if (state === 'moved') return {cause: 'moved'}
    if (state === 'unknown')
      return {cause: 'other', detail: `${detail} (and the branch could not be read afterwards)`}
    const seconds = BACK_OFF_SECONDS[attempt]
    if (!seconds || /\[remote rejected\]/.test(result.stdout.toString())) return {cause: 'other', detail}
    await sleep(seconds * 1000)
  }
}

function definiteRefusal(result: GitResult): Refusal | undefined {
  const output = `${result.stderr}\n${result.stdout.toString()}`
  const isWorkflow = /refusing to allow [\w ]+ to create or update workflow/.test(output)
  const isForbidden = isDenied(result) || /\(permission denied\)|Repository not found/.test(output)
  const cause = isWorkflow ? 'workflows' : (causeIn(output) ?? (isForbidden ? 'denied' : undefined))
  return cause && {cause, detail: reasonOf(result)}
}

async function branchState(
  connection: Connection,
  ref: string,
  parent: string,
  commit: string,
): Promise<'landed' | 'unmoved' | 'moved' | 'unknown'> {
  const tip = await readTip(connection, ref)
  if (tip === undefined) return 'unknown'
  if (tip === commit || tip === parent) return tip === commit ? 'landed' : 'unmoved'
  // Someone may already have built on it.
  if (!tip || !(await fetchCommit(connection, tip))) return 'moved'
  return (await connection.git.attempt(['merge-base', '--is-ancestor', commit, tip])).status === 0
    ? 'landed'
    : 'moved'
}

/** Empty for a ref that does not exist, and nothing if the server does not answer. */
export async function readTip(connection: Connection, ref: string): Promise<string | undefined> {
  const {status, stdout} = await connection.withRetries(['ls-remote', 'origin', ref])
  if (status !== 0) return undefined
  const lines = stdout
    .toString()
    .split('\n')
    .map(line => line.split('\t'))
  return lines.find(([, name]) => name === ref)?.[0] ?? ''
}

/** The commit that a ref is at, with its recent history. */
export async function fetchTip(connection: Connection, ref: string): Promise<string | undefined> {
  const tip = await readTip(connection, ref)
  return tip && (await fetchCommit(connection, tip)) ? tip : undefined
}

async function fetchCommit(connection: Connection, id: string): Promise<boolean> {
  return (await connection.withRetries([...FETCH_OBJECTS, '--depth=64', 'origin'], `${id}\n`)).status === 0
}
