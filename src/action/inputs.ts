// Reads and validates every input before anything is fetched. An empty input means its default.
import {readFileSync} from 'node:fs'
import {basename, isAbsolute, resolve} from 'node:path'
import {getInput} from '@actions/core'
import {configurationOf, POLICY_INPUTS, type PolicyInputs} from '../config/overlay'
import type {Configuration} from '../config/settings'
import type {OnlyNew} from '../lint/file-context'
import {FAIL_ON, type FailOn} from '../lint/finding'
import type {CheckOptions} from '../lint/options'
import {readSharedConfiguration} from '../lint/read-policy'
import {choose} from '../util/choice'
import {explaining, Failure} from '../util/errors'
import type {TokenKind} from '../util/refusal'
import {code} from '../util/text'
import {isOnGitea, type Context} from './context'

export interface Inputs {
  token: string
  tokenKind: TokenKind
  /** The token of the workflow itself, which `token` is too unless it is set. */
  workflowToken?: string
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
  fix: 'none' | 'commit' | 'pull-request' | 'workspace'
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

function isOn(name: string): boolean {
  return choice(name, ['false', 'true']) === 'true'
}

function readToken(): string {
  return text('token') ?? text('fallback-token') ?? ''
}

/** The workflow's token and an App's have the same prefix, so the former is recognised by its value. */
function kindOf(token: string): TokenKind {
  const workflowToken = text('fallback-token')
  const isWorkflowToken = token === workflowToken || token === ''
  if (isOnGitea()) return isWorkflowToken ? 'gitea-job' : 'gitea-personal'
  if (isWorkflowToken) return 'workflow'
  if (!token.startsWith('ghs_')) return 'personal'
  return workflowToken ? 'app' : 'workflow'
}

/** A server or a proxy may echo a token in an error. */
export function withoutToken(message: string): string {
  let masked = message
  for (const token of [text('token'), text('fallback-token')]) {
    if (token && token.length >= 8) masked = masked.replaceAll(token, '***')
  }
  return masked
}

function readValidToken(): string {
  const token = readToken()
  if (/[^!-~]/.test(token)) {
    throw new Failure(
      'the token input contains a space or a line break',
      'Save the secret again without it.',
    )
  }
  return token
}

function readFixMode(): Inputs['fix'] {
  const mode = choice('fix', ['none', 'commit', 'pull-request', 'workspace', 'true', 'false'])
  if (mode === 'true') return 'commit'
  if (mode === 'false') return 'none'
  return mode
}

/** Whether the fixes go into a commit, on whichever branch. */
export function commitsFixes({fix}: Inputs): boolean {
  return fix === 'commit' || fix === 'pull-request'
}

function readCommitAuthor(): string | undefined {
  const author = text('commit-author')
  if (author && !/^[^<>\0-\x1f]+ <[^<>\s]+>$/.test(author)) {
    throw new Failure(
      `the commit-author input cannot be ${code(author)}`,
      'Write it as `Name <email>`.',
    )
  }
  return author
}

export function readInputs(): Inputs {
  const token = readValidToken()
  const policy: PolicyInputs = {}
  for (const name of POLICY_INPUTS) policy[name] = text(name)

  return {
    token,
    tokenKind: kindOf(token),
    workflowToken: text('fallback-token'),
    isOnGitea: isOnGitea(),
    config: text('config')?.replace(/^\.\//, ''),
    sharedConfig: text('shared-config'),
    policy,
    overlay: configurationOf(policy, describe),
    scope: choice('scope', ['changed', 'all']),
    base: text('base'),
    onlyNew: choice('only-new', ['auto', 'true', 'false']),
    eachCommit: isOn('each-commit'),
    failOn: choice('fail-on', FAIL_ON),
    policyRef: text('policy-ref'),
    fix: readFixMode(),
    unsafeFixes: isOn('unsafe-fixes'),
    signCommits: isOn('sign-commits'),
    signoff: isOn('signoff'),
    fixBotPrs: isOn('fix-bot-prs'),
    fixForks: isOn('fix-forks'),
    commitMessage: text('commit-message'),
    commitAuthor: readCommitAuthor(),
    annotations: choice('annotations', ['commands', 'checks', 'none']),
    comment: isOn('comment'),
    sarifFile: text('sarif-file'),
  }
}

export async function checkOptionsOf(inputs: Inputs): Promise<CheckOptions> {
  return {
    configuration: readConfigInput(inputs.config),
    shared: await readSharedInput(inputs.sharedConfig),
    overlay: inputs.overlay,
    onlyNew: inputs.onlyNew,
  }
}

/** A relative path is read later, from the revision that holds the policy. */
function readConfigInput(path: string | undefined): CheckOptions['configuration'] {
  if (!path || !isAbsolute(path)) return path
  return {path, bytes: readOnRunner('config', path)}
}

async function readSharedInput(path: string | undefined): Promise<CheckOptions['shared']> {
  if (!path) return undefined

  const bytes = readOnRunner('shared-config', path)
  // Findings cite the shared file by its name, since its folder on the runner means nothing to their reader.
  return readSharedConfiguration({path: `shared ${basename(path)}`, bytes}, path)
}

function readOnRunner(input: string, path: string): Buffer {
  const file = resolve(process.env.GITHUB_WORKSPACE ?? '', path)
  return explaining(`read ${code(path)}, which the ${input} input names`, () => readFileSync(file))
}
