// The command that makes the action's fixes on a contributor's machine.
import {splitList} from '../base/choice'
import {code, shellWord} from '../base/text'
import type {Context} from '../github/context'
import type {Inputs} from './inputs'
import type {Publication} from './publication'
import type {Revisions} from './revisions'

export function suggestedCommand(
  {serverUrl, repository}: Context,
  inputs: Inputs,
  {source, foreignPolicy}: Revisions,
): Pick<Publication, 'command' | 'aboutCommand'> {
  const {eol, ...others} = inputs.policy
  const starts = source.change ? source.starts : []
  const valued = [
    ...starts.map(({id}) => ['base', id]),
    ...Object.entries({'policy-ref': foreignPolicy, config: inputs.config, eol}),
  ]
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
    ...(source.change ? {auto: [], true: ['--only-new'], false: ['--no-only-new']}[inputs.onlyNew] : []),
    ...(inputs.unsafeFixes ? ['--unsafe'] : []),
  ]
  // A contributor's clone has the merge base, but may lack the commit that holds the policy.
  // It takes a line of its own, since Windows PowerShell has no `&&`.
  const fetch = foreignPolicy ? `git fetch ${shellWord(`${serverUrl}/${repository}`)} ${foreignPolicy}\n` : ''
  const [program, aboutCommand] = launcher(serverUrl)
  return {command: `${fetch}${[program, 'fix', ...words.map(shellWord)].join(' ')}`, aboutCommand}
}

/** Always from the action's own repository: on npm, the name could be anyone's. */
function launcher(serverUrl: string): [program: string, about?: string] {
  const {GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref} = process.env
  if (!repository) return ['eolint']
  // npm 12 takes no git source without leave.
  const npx = (host: string): string =>
    `npx --yes --allow-git=root ${shellWord(`${host}${repository}${ref ? `#${ref}` : ''}`)}`
  if (serverUrl === 'https://github.com') return [npx('github:')]
  // Another server may host the action or take it from github.com, and in the wrong place its name could be anyone's too.
  const [here, there] = [npx(`git+${serverUrl}/`), npx('github:')].map(code)
  return [
    'eolint',
    `If you lack \`eolint\`, put in its place ${here} if this server hosts ${code(repository)}, or else ${there}.`,
  ]
}
