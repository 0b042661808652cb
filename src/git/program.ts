// Finds the git program, and never one that the checked project supplies.
import {accessSync, constants, statSync} from 'node:fs'
import {delimiter, isAbsolute, join} from 'node:path'
import {errorCode, Failure} from '../util/errors'

export const OLDEST_GIT = '2.31'

const IS_WINDOWS = process.platform === 'win32'
const FILE_NAME = IS_WINDOWS ? 'git.exe' : 'git'
const DEFAULT_PATH = IS_WINDOWS ? '' : '/usr/bin:/bin'
// npx puts the checked project's node_modules/.bin on the PATH.
const PROJECT_FOLDER = /[/\\]node_modules[/\\]\.bin[/\\]?$/i

export interface Program {
  file: string
  /** The PATH for the programs that git starts, under the name that the environment has for it. */
  variables: NodeJS.ProcessEnv
}

export class MissingGit extends Failure {
  constructor() {
    super('git was not found', `Install git ${OLDEST_GIT} or later, and put it on the PATH.`)
  }
}

/** Left to `spawn`, Windows would look for git in the checked folder first, and so would a `.` on any PATH. */
export function findGit(env: NodeJS.ProcessEnv): Program {
  const variable = pathVariableOf(env)
  const folders = trustedFolders(env[variable] ?? DEFAULT_PATH)
  const candidates = folders.map(folder => join(folder, FILE_NAME))
  const file = candidates.find(isRunnable)
  if (!file) throw new MissingGit()

  return {file, variables: {[variable]: folders.join(delimiter)}}
}

/** Windows allows the name in any case. */
function pathVariableOf(env: NodeJS.ProcessEnv): string {
  if (!IS_WINDOWS) return 'PATH'
  return Object.keys(env).find(name => name.toUpperCase() === 'PATH') ?? 'PATH'
}

function trustedFolders(searchPath: string): string[] {
  const unquoted = IS_WINDOWS ? searchPath.replaceAll('"', '') : searchPath
  const folders = unquoted.split(delimiter)
  return folders.filter(folder => isAbsolute(folder) && !PROJECT_FOLDER.test(folder))
}

export function isRunnable(file: string): boolean {
  try {
    const stats = statSync(file, {throwIfNoEntry: false})
    if (!stats?.isFile()) return false
    accessSync(file, constants.X_OK)
    return true
  } catch (error) {
    if (!errorCode(error)) throw error
    return false
  }
}
