import {setTimeout as sleep} from 'node:timers/promises'
import {barrierIn, ruleIn, type Delivery, type Refusal} from '../base/refusal'
import type {GitResult} from './git'
import {FETCH_OBJECTS} from './partial'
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
    const refusal = clearRefusal(result)
    if (refusal) return refusal

    // The push may have landed though its answer was lost.
    const detail = reasonOf(result)
    const position = await positionOf(connection, ref, parent, commit)
    if (position === 'landed') return {commit}
    if (position === 'moved') return {cause: 'moved'}
    if (position === 'unknown')
      return {cause: 'other', detail: `${detail} (and the branch could not be read afterwards)`}
    const seconds = BACK_OFF_SECONDS[attempt]
    if (!seconds || /\[remote rejected\]/.test(result.stdout.toString())) return {cause: 'other', detail}
    await sleep(seconds * 1000)
  }
}

function clearRefusal(result: GitResult): Refusal | undefined {
  const said = `${result.stderr}\n${result.stdout.toString()}`
  const isWorkflow = /refusing to allow .* workflow|without .workflows?. (permission|scope)/.test(said)
  const isUnwelcome = isDenied(result) || /\(permission denied\)|Repository not found/.test(said)
  const cause = isWorkflow
    ? 'workflows'
    : (barrierIn(result.stderr) ?? ruleIn(said) ?? (isUnwelcome ? 'denied' : undefined))
  return cause && {cause, detail: reasonOf(result)}
}

async function positionOf(
  connection: Connection,
  ref: string,
  parent: string,
  commit: string,
): Promise<'landed' | 'unmoved' | 'moved' | 'unknown'> {
  const {status, stdout} = await connection.patiently(['ls-remote', 'origin', ref])
  if (status !== 0) return 'unknown'
  const tip = stdout
    .toString()
    .split('\n')
    .map(line => line.split('\t'))
    .find(([, name]) => name === ref)?.[0]
  if (tip === commit || tip === parent) return tip === commit ? 'landed' : 'unmoved'
  // Someone may already have built on it.
  if (!tip) return 'moved'
  await connection.patiently([...FETCH_OBJECTS, '--depth=64', 'origin'], `${tip}\n`)
  return (await connection.git.attempt(['merge-base', '--is-ancestor', commit, tip])).status === 0
    ? 'landed'
    : 'moved'
}
