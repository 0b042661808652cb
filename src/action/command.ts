// The command that makes the action's fixes on a contributor's machine.
import {splitList} from '../base/choice'
import {shellWord} from '../base/text'
import type {Context} from '../github/context'
import type {Inputs} from './inputs'
import type {Revisions} from './revisions'

export function suggestedCommand(
  {serverUrl, repository}: Context,
  inputs: Inputs,
  {mergeBase, foreignPolicy}: Revisions,
): string {
  const {eol, ...others} = inputs.policy
  const valued = Object.entries({base: mergeBase, 'policy-ref': foreignPolicy, config: inputs.config, eol})
  const words = [
    ...valued.flatMap(([name, value]) => (value ? [`--${name}`, value] : [])),
    ...Object.entries(others).flatMap(([name, value]) =>
      value
        ? [
            '--with',
            `${name}=${splitList(value)
              .map(item => item || "''")
              .join(',')}`,
          ]
        : [],
    ),
    ...(mergeBase ? {auto: [], true: ['--only-new'], false: ['--no-only-new']}[inputs.onlyNew] : []),
    ...(inputs.unsafeFixes ? ['--unsafe'] : []),
  ]
  // A contributor's clone has the merge base, but may lack the commit that holds the policy.
  // It takes a line of its own, since Windows PowerShell has no `&&`.
  const fetch = foreignPolicy ? `git fetch ${shellWord(`${serverUrl}/${repository}`)} ${foreignPolicy}\n` : ''
  return `${fetch}${[launcher(serverUrl), 'fix', ...words.map(shellWord)].join(' ')}`
}

/** Always from the action's own repository: on npm, the name could be anyone's. */
function launcher(serverUrl: string): string {
  const {GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref} = process.env
  if (!repository) return 'eolint'
  const host = serverUrl === 'https://github.com' ? 'github:' : `git+${serverUrl}/`
  return `npx --yes ${shellWord(`${host}${repository}${ref ? `#${ref}` : ''}`)}`
}
