// The git settings and attribute files of this machine, which decide how files on disk become blobs.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import type {PolicyFile} from '../config/policy-file'
import type {ConversionSettings} from '../config/check-in'
import {compact} from '../util/collections'
import {errorCode, Failure} from '../util/errors'
import {isWithin, withSlashes} from '../util/paths'
import {code} from '../util/text'
import {isGitAtLeast, isTrue, type Git} from './git'
import type {Repository} from './repository'

export interface GitSettings extends ConversionSettings {
  hasSymlinks: boolean
  ignoresCase: boolean
  /** The system's attributes file, then the user's. Both are weaker than the tree's. */
  outerAttributes: PolicyFile[]
  infoAttributes?: PolicyFile
  /** The id of a tree whose attributes git reads instead of those on disk. */
  attributeTree?: string
}

const KEYS = '^(core\\.(autocrlf|eol|filemode|symlinks|ignorecase|attributesfile)|attr\\.tree)$'

export async function ignoresCase(git: Git): Promise<boolean> {
  const values = await git.settings(KEYS)
  return isTrue(values.get('core.ignorecase'))
}

export async function readGitSettings({git, commonDirectory}: Repository): Promise<GitSettings> {
  const [values, systemPath] = await Promise.all([git.settings(KEYS), systemFile(git)])
  const userPath = values.has('core.attributesfile')
    ? await git.line(['config', '--type=path', 'core.attributesfile'])
    : userFile(git.env, process.platform)

  const outerPaths = compact([systemPath, userPath])
  const outerFiles = outerPaths.map(path => readAttributes(git.cwd, resolve(git.cwd, path)))
  return {
    autocrlf: parseAutocrlf(values.get('core.autocrlf')),
    crlfByDefault: crlfByDefault(values.get('core.eol')),
    trustsFileMode: isTrue(values.get('core.filemode') ?? 'true'),
    hasSymlinks: isTrue(values.get('core.symlinks') ?? 'true'),
    ignoresCase: isTrue(values.get('core.ignorecase')),
    outerAttributes: compact(outerFiles),
    infoAttributes: readAttributes(git.cwd, join(commonDirectory, 'info', 'attributes')),
    attributeTree: await attributeTree(git, values.get('attr.tree')),
  }
}

function parseAutocrlf(value: string | undefined): GitSettings['autocrlf'] {
  if (value?.toLowerCase() === 'input') return 'input'
  return isTrue(value) ? 'true' : 'false'
}

/** The setting to name, if `core.eol` makes git write CRLF. */
function crlfByDefault(value: string = 'native'): string | undefined {
  const eol = value.toLowerCase()
  const isNativeCrlf = eol === 'native' && process.platform === 'win32'
  return eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined
}

/** Like git, skips a file that cannot be read. The path is from the root, or absolute for a file outside it. */
function readAttributes(root: string, file: string): PolicyFile | undefined {
  const path = withSlashes(isWithin(root, file) ? relative(root, file) : file)
  try {
    return {path, bytes: readFileSync(file)}
  } catch (error) {
    if (!errorCode(error)) throw error
    return undefined
  }
}

async function systemFile(git: Git): Promise<string | undefined> {
  if (isTrue(git.env.GIT_ATTR_NOSYSTEM)) return undefined

  const {status, stdout} = await git.attempt(['var', 'GIT_ATTR_SYSTEM'])
  if (status === 0) return stdout.toString().trim()

  // Git before 2.42 lacks that variable. The file is beside the system's configuration.
  const configuration = await systemConfigFile(git)
  return join(dirname(configuration), 'gitattributes')
}

/** Git prints the path even if the file is missing. */
async function systemConfigFile(git: Git): Promise<string> {
  const args = ['config', '--system', '--list', '--show-origin', '-z']
  const {stdout, stderr} = await git.attempt(args, {variables: {GIT_CONFIG_SYSTEM: undefined}})
  const fromListing = /^file:([^\0]+)/.exec(stdout.toString())?.[1]
  const fromError = /config file '(.+)'/.exec(stderr)?.[1]
  return fromListing ?? fromError ?? '/etc/gitconfig'
}

/** Where git looks for the user's attributes by default. */
export function userFile(env: NodeJS.ProcessEnv, platform: string): string | undefined {
  if (env.XDG_CONFIG_HOME) return join(env.XDG_CONFIG_HOME, 'git', 'attributes')

  const home = homeFolder(env, platform)
  if (!home) return undefined
  return join(home, '.config', 'git', 'attributes')
}

/** Not Node's `homedir()`, which on Windows takes `USERPROFILE` first. */
function homeFolder(env: NodeJS.ProcessEnv, platform: string): string | undefined {
  const {HOME, HOMEDRIVE = '', HOMEPATH, USERPROFILE} = env
  if (HOME) return HOME
  if (platform !== 'win32') return undefined
  if (HOMEPATH && existsSync(HOMEDRIVE + HOMEPATH)) return HOMEDRIVE + HOMEPATH
  return USERPROFILE
}

/** `configured` is the value of `attr.tree`. */
async function attributeTree(
  git: Git,
  configured: string | undefined,
): Promise<string | undefined> {
  const fromVariable = git.env.GIT_ATTR_SOURCE
  const name = fromVariable ?? configured
  if (name === undefined) return undefined

  const knownSince = fromVariable === undefined ? '2.43' : '2.41'
  if (!(await isGitAtLeast(git, knownSince))) return undefined

  const args = ['rev-parse', '--verify', '--end-of-options', `${name}^{tree}`]
  const {status, stdout} = await git.attempt(args)
  if (status === 0) return stdout.toString().trim()

  // Git ignores a wrong `attr.tree`, but stops at a wrong GIT_ATTR_SOURCE.
  if (fromVariable === undefined) return undefined
  throw new Failure(
    `GIT_ATTR_SOURCE names ${code(name)}, which is no tree in this repository`,
    'Correct it, or unset it.',
  )
}
