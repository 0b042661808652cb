// The command line with which a contributor gets the same result as the action.
import {shortId, type Invocation} from '../report/advice'
import {splitList} from '../util/choice'
import {code, shellWord} from '../util/text'
import type {Context} from './context'
import type {Inputs} from './inputs'
import type {Run} from './publish'
import type {Revisions} from './revisions'

export const PLAIN_INVOCATION: Invocation = {
  program: 'eolint',
  flags: [],
  selection: [],
  localPath: path => path,
}

export function suggestedInvocation(
  {serverUrl, repositoryUrl}: Context,
  inputs: Inputs,
  {source, foreignPolicy}: Revisions,
  {selection, sameFixFor}: Pick<Invocation, 'selection' | 'sameFixFor'>,
): Pick<Run, 'invocation' | 'aboutCommand'> {
  const {eol, ...others} = inputs.policy
  const bases = source.change ? source.bases : []
  const valued = [
    ...bases.map(({id}) => ['base', shortId(id)]),
    ...Object.entries({'policy-ref': foreignPolicy && shortId(foreignPolicy.id), config: inputs.config, eol}),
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
  ]
  // A contributor's clone has the merge base, but may lack the commit that holds the policy.
  const preparation =
    foreignPolicy && `git fetch ${shellWord(repositoryUrl)} ${shellWord(foreignPolicy.fetchAs)}`
  const [program, aboutCommand] = programFor(serverUrl)
  const flags = words.map(shellWord)
  return {
    invocation: {
      ...PLAIN_INVOCATION,
      program,
      preparation,
      flags,
      selection,
      sameFixFor,
      isUnsafe: inputs.unsafeFixes,
    },
    aboutCommand,
  }
}

/** Always from the action's own repository: on npm, the name could be anyone's. */
function programFor(serverUrl: string): [program: string, about?: string] {
  const {GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref} = process.env
  if (!repository) return ['eolint']
  // npm 12 refuses git sources without `--allow-git`.
  const npx = (host: string): string =>
    `npx --yes --allow-git=root ${shellWord(`${host}${repository}${ref ? `#${ref}` : ''}`)}`
  if (serverUrl === 'https://github.com') return [npx('github:')]
  // Another server may host the action or take it from github.com, and in the wrong place its name could be anyone's too.
  const [here, there] = [npx(`git+${serverUrl}/`), npx('github:')].map(code)
  return [
    'eolint',
    `If \`eolint\` is not installed, replace that word with ${here} if this server hosts ${code(repository)}, or else ${there}.`,
  ]
}
