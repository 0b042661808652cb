import {setTimeout as sleep} from 'node:timers/promises'
import type {Delivery, Refusal} from '../base/refusal'
import type {GitResult} from './git'
import type {Mirror} from './mirror'
import {BACK_OFF_SECONDS, isDenied, reasonOf} from './server'

/**
 * Moves `branch` from `parent` to its child `commit`. The lease forces nothing here: it only makes the
 * server refuse unless the branch is exactly at `parent`, so a branch that was rewound stays rewound.
 */
export async function pushChild(
  mirror: Mirror,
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
    const result = await mirror.connection.once([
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
    const position = await positionOf(mirror, ref, parent, commit)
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
  if (/refusing to allow .* workflow|without .workflows?. (permission|scope)/.test(said))
    return {cause: 'workflows'}
  if (/GH006|GH013|protected branch|rule violations|hook declined/i.test(said))
    return {cause: 'protected', detail: reasonOf(result)}
  return isDenied(result) ? {cause: 'read-only'} : undefined
}

async function positionOf(
  mirror: Mirror,
  ref: string,
  parent: string,
  commit: string,
): Promise<'landed' | 'unmoved' | 'moved' | 'unknown'> {
  const {status, stdout} = await mirror.connection.patiently(['ls-remote', 'origin', ref])
  if (status !== 0) return 'unknown'
  const tip = stdout
    .toString()
    .split('\n')
    .map(line => line.split('\t'))
    .find(([, name]) => name === ref)?.[0]
  if (tip === commit || tip === parent) return tip === commit ? 'landed' : 'unmoved'
  // Someone may already have built on it.
  if (!tip || !(await mirror.commits([tip]))[0]) return 'moved'
  return (await mirror.git.attempt(['merge-base', '--is-ancestor', commit, tip])).status === 0
    ? 'landed'
    : 'moved'
}
