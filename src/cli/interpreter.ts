// Looks a script's interpreter up on this machine. Nothing is run.
import {delimiter, isAbsolute, join} from 'node:path'
import {isRunnable} from '../git/program'
import type {FileContext} from '../lint/file-context'
import {finalShebang} from '../lint/rules/shebangs'
import {fromByteString} from '../util/paths'
import {code} from '../util/text'

// With these, `env` searches other folders than ours.
const SETS_PATH = /\bPATH=|(^|\s)-[iP]/

/** Says what the shebang names and this machine lacks, if anything. It is no finding, since the script may be for another. */
export function missingInterpreterNote(file: FileContext): string | undefined {
  const shebang = finalShebang(file)
  // Windows reads no shebang, and the shells that do have folders of their own.
  if (!shebang || process.platform === 'win32') return undefined

  const program = fromByteString(shebang.program)
  if (isMissingPath(program)) return cannotRun(code(program))
  if (!shebang.usesEnv || shebang.name === '') return undefined

  const interpreter = fromByteString(shebang.interpreter)
  if (isMissingPath(interpreter)) return cannotRun(code(interpreter))
  if (interpreter.includes('/') || SETS_PATH.test(shebang.text)) return undefined

  const name = fromByteString(shebang.name)
  return isOnPath(name) ? undefined : cannotRun(`${code(name)} on its PATH`)
}

function isMissingPath(program: string): boolean {
  return isAbsolute(program) && !isRunnable(program)
}

function isOnPath(name: string): boolean {
  const folders = process.env.PATH?.split(delimiter) ?? []
  return folders.some(folder => isRunnable(join(folder, name)))
}

function cannotRun(missing: string): string {
  return `This machine has no ${missing}, so the script cannot run here. Install it, or name another interpreter in the shebang.`
}
