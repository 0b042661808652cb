// Finds git. Left to `spawn`, Windows would look in the checked folder first, and so would a `.` on any PATH.
import {accessSync, constants, statSync} from 'node:fs'
import {delimiter, isAbsolute, join} from 'node:path'

export interface Program {
  /** Absent if there is no git. */
  file?: string
  /** The PATH for git's own children, under the name that the environment has for it. */
  variables: Record<string, string>
}

const IS_WINDOWS = process.platform === 'win32'
// npx puts the checked project's own on the PATH.
const PROJECT_FOLDER = /[/\\]node_modules[/\\]\.bin[/\\]?$/i

export function findGit(env: NodeJS.ProcessEnv): Program {
  const name = (IS_WINDOWS && Object.keys(env).find(key => key.toUpperCase() === 'PATH')) || 'PATH'
  const folders = (env[name] ?? (IS_WINDOWS ? '' : '/usr/bin:/bin'))
    .split(delimiter)
    .map(folder => (IS_WINDOWS ? folder.replaceAll('"', '') : folder))
    .filter(folder => isAbsolute(folder) && !PROJECT_FOLDER.test(folder))
  return {
    file: folders.map(folder => join(folder, IS_WINDOWS ? 'git.exe' : 'git')).find(isRunnable),
    variables: {[name]: folders.join(delimiter)},
  }
}

function isRunnable(file: string): boolean {
  try {
    if (!statSync(file, {throwIfNoEntry: false})?.isFile()) return false
    accessSync(file, constants.X_OK)
    return true
  } catch {
    return false
  }
}
