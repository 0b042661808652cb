// The git settings and attribute files of this machine, which decide how files on disk become blobs.
import {existsSync, readFileSync} from 'node:fs'
import {dirname, join, relative, resolve} from 'node:path'
import type {PolicyFile} from '../config/policy-file'
import type {ConversionSettings} from '../config/storage'
import {compact} from '../util/collections'
import {Failure} from '../util/errors'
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
  return isTrue((await git.settings(KEYS)).get('core.ignorecase'))
}

export async function readGitSettings({git, commonDirectory}: Repository): Promise<GitSettings> {
  const [values, system] = await Promise.all([git.settings(KEYS), systemFile(git)])
  const user = values.has('core.attributesfile')
    ? await git.line(['config', '--type=path', 'core.attributesfile'])
    : userFile(git.env, process.platform)
  const word = (key: string, fallback: string): string =>
    (values.get(`core.${key}`) ?? fallback).toLowerCase()
  const [eol, autocrlf] = [word('eol', 'native'), word('autocrlf', '')]
  const isNativeCrlf = eol === 'native' && process.platform === 'win32'
  return {
    autocrlf: autocrlf === 'input' ? 'input' : isTrue(autocrlf) ? 'true' : 'false',
    crlfByDefault: eol === 'crlf' || isNativeCrlf ? `core.eol=${eol}` : undefined,
    trustsFileMode: isTrue(word('filemode', 'true')),
    hasSymlinks: isTrue(word('symlinks', 'true')),
    ignoresCase: isTrue(word('ignorecase', '')),
    outerAttributes: compact(
      [system, user].map(file => file && readFile(git.cwd, resolve(git.cwd, file))),
    ),
    infoAttributes: readFile(git.cwd, join(commonDirectory, 'info', 'attributes')),
    attributeTree: await attributeTree(git, values.get('attr.tree')),
  }
}

/** Like git, skips a file that cannot be read. The path is from the root, or absolute for a file outside it. */
function readFile(root: string, file: string): PolicyFile | undefined {
  try {
    return {
      path: withSlashes(isWithin(root, file) ? relative(root, file) : file),
      bytes: readFileSync(file),
    }
  } catch {
    return undefined
  }
}

async function systemFile(git: Git): Promise<string | undefined> {
  if (isTrue(git.env.GIT_ATTR_NOSYSTEM)) return undefined
  const asked = await git.attempt(['var', 'GIT_ATTR_SYSTEM'])
  if (asked.status === 0) return asked.stdout.toString().trim()
  // Git before 2.42 lacks that variable. The file is beside the system's configuration, whose path git prints even if it is missing.
  const {stdout, stderr} = await git.attempt(
    ['config', '--system', '--list', '--show-origin', '-z'],
    {
      variables: {GIT_CONFIG_SYSTEM: undefined},
    },
  )
  const configuration =
    /^file:([^\0]+)/.exec(stdout.toString()) ?? /config file '(.+)'/.exec(stderr)
  return join(dirname(configuration?.[1] ?? '/etc/gitconfig'), 'gitattributes')
}

/** Not Node's `homedir()`, which on Windows takes `USERPROFILE` first. */
export function userFile(env: NodeJS.ProcessEnv, platform: string): string | undefined {
  const {XDG_CONFIG_HOME, HOME, HOMEDRIVE = '', HOMEPATH, USERPROFILE} = env
  const onWindows = (): string | undefined =>
    HOMEPATH && existsSync(HOMEDRIVE + HOMEPATH) ? HOMEDRIVE + HOMEPATH : USERPROFILE
  const home = HOME || (platform === 'win32' ? onWindows() : undefined)
  const folder = XDG_CONFIG_HOME || (home && join(home, '.config'))
  return folder && join(folder, 'git', 'attributes')
}

async function attributeTree(
  git: Git,
  configured: string | undefined,
): Promise<string | undefined> {
  const forced = git.env.GIT_ATTR_SOURCE
  const name = forced ?? configured
  if (name === undefined || !(await isGitAtLeast(git, forced === undefined ? '2.43' : '2.41'))) {
    return undefined
  }
  const {status, stdout} = await git.attempt([
    'rev-parse',
    '--verify',
    '--end-of-options',
    `${name}^{tree}`,
  ])
  if (status === 0) return stdout.toString().trim()
  // Git ignores a wrong `attr.tree`, but stops at a wrong GIT_ATTR_SOURCE.
  if (forced === undefined) return undefined
  throw new Failure(
    `GIT_ATTR_SOURCE names ${code(name)}, which is no tree in this repository`,
    'Correct it, or unset it.',
  )
}
