// Reads and validates every input before anything is fetched. An empty input means its default.
import {readFileSync} from 'node:fs'
import {basename, isAbsolute, resolve} from 'node:path'
import {getInput} from '@actions/core'
import {configurationOf, POLICY_INPUTS, type PolicyInputs} from '../config/overlay'
import type {Configuration} from '../config/settings'
import type {CheckOptions} from '../lint/check'
import type {OnlyNew} from '../lint/file-context'
import {FAIL_ON, type FailOn} from '../lint/finding'
import {readSharedConfiguration} from '../lint/read-policy'
import {choose} from '../util/choice'
import {explaining, Failure} from '../util/errors'
import type {TokenKind} from '../util/refusal'
import {code} from '../util/text'
import {isOnGitea, type Context} from './context'

export interface Inputs {
  token: string
  tokenKind: TokenKind
  isOnGitea: boolean
  config?: string
  sharedConfig?: string
  /** As typed, for the suggested command. */
  policy: PolicyInputs
  overlay: Configuration
  scope: 'changed' | 'all'
  base?: string
  onlyNew: OnlyNew
  eachCommit: boolean
  failOn: FailOn
  policyRef?: string
  fix: 'none' | 'commit' | 'workspace'
  unsafeFixes: boolean
  signCommits: boolean
  signoff: boolean
  fixBotPrs: boolean
  fixForks: boolean
  commitMessage?: string
  commitAuthor?: string
  annotations: 'commands' | 'checks' | 'none'
  comment: boolean
  sarifFile?: string
}

/** All that this step of the workflow is given. */
export interface Step {
  inputs: Inputs
  context: Context
  options: CheckOptions
}

const describe = (name: string): string => `the ${name} input`

function text(name: string): string | undefined {
  return getInput(name) || undefined
}

/** The first choice is the default. */
function choice<Name extends string>(name: string, choices: readonly [Name, ...Name[]]): Name {
  return choose(describe(name), text(name) ?? choices[0], choices)
}

function flag(name: string): boolean {
  return choice(name, ['false', 'true']) === 'true'
}

function readToken(): string {
  return text('token') ?? text('fallback-token') ?? ''
}

/** The workflow's token and an App's have the same prefix, so the former is recognised by its value. */
function kindOf(token: string): TokenKind {
  const isOwn = token === text('fallback-token') || token === ''
  if (isOnGitea()) return isOwn ? 'gitea-job' : 'gitea-personal'
  if (isOwn) return 'workflow'
  return !token.startsWith('ghs_') ? 'personal' : text('fallback-token') ? 'app' : 'workflow'
}

/** A server or a proxy may echo the token in an error. */
export function withoutToken(message: string): string {
  const token = readToken()
  return token.length < 8 ? message : message.replaceAll(token, '***')
}

export function readInputs(): Inputs {
  const policy = Object.fromEntries(POLICY_INPUTS.map(name => [name, text(name)]))
  const fix = choice('fix', ['none', 'commit', 'workspace', 'true', 'false'])
  const token = readToken()
  if (/[^!-~]/.test(token)) {
    throw new Failure(
      'the token input contains a space or a line break',
      'Save the secret again without it.',
    )
  }
  const commitAuthor = text('commit-author')
  if (commitAuthor && !/^[^<>\0-\x1f]+ <[^<>\s]+>$/.test(commitAuthor)) {
    throw new Failure(
      `the commit-author input cannot be ${code(commitAuthor)}`,
      'Write it as `Name <email>`.',
    )
  }
  return {
    token,
    tokenKind: kindOf(token),
    isOnGitea: isOnGitea(),
    config: text('config')?.replace(/^\.\//, ''),
    sharedConfig: text('shared-config'),
    policy,
    overlay: configurationOf(policy, describe),
    scope: choice('scope', ['changed', 'all']),
    base: text('base'),
    onlyNew: choice('only-new', ['auto', 'true', 'false']),
    eachCommit: flag('each-commit'),
    failOn: choice('fail-on', FAIL_ON),
    policyRef: text('policy-ref'),
    fix: fix === 'true' ? 'commit' : fix === 'false' ? 'none' : fix,
    unsafeFixes: flag('unsafe-fixes'),
    signCommits: flag('sign-commits'),
    signoff: flag('signoff'),
    fixBotPrs: flag('fix-bot-prs'),
    fixForks: flag('fix-forks'),
    commitMessage: text('commit-message'),
    commitAuthor,
    annotations: choice('annotations', ['commands', 'checks', 'none']),
    comment: flag('comment'),
    sarifFile: text('sarif-file'),
  }
}

/** A relative `config` is read later, from the revision that holds the policy. */
export async function checkOptionsOf({
  config,
  sharedConfig,
  overlay,
  onlyNew,
}: Inputs): Promise<CheckOptions> {
  // Findings cite the shared file by its name, since its folder on the runner means nothing to their reader.
  const file = sharedConfig && {
    path: `shared ${basename(sharedConfig)}`,
    bytes: read('shared-config', sharedConfig),
  }
  const configuration =
    config && isAbsolute(config) ? {path: config, bytes: read('config', config)} : config
  return {
    configuration,
    shared: file ? await readSharedConfiguration(file) : undefined,
    overlay,
    onlyNew,
  }
}

function read(input: string, path: string): Buffer {
  const file = resolve(process.env.GITHUB_WORKSPACE ?? '', path)
  return explaining(`read ${code(path)}, which the ${input} input names`, () => readFileSync(file))
}
