// Turns what git prints on stderr into messages for users.
import {Failure} from '../util/errors'
import {code, shorten} from '../util/text'

const LONGEST_MESSAGE = 400
const NOISE = /^(hint:|warning: filtering)/
const PREFIX = /^(fatal|error|remote): ?/

/** Git's error message on one line, without its hints. */
export function errorMessageOf(stderr: string): string {
  const parts: string[] = []
  for (const line of stderr.split(/[\r\n]+/)) {
    if (line.trim() === '' || NOISE.test(line)) continue
    parts.push(line.replace(PREFIX, '').trim())
  }
  return shorten(parts.join(' '), LONGEST_MESSAGE)
}

export function gitFailure(args: string[], stderr: string): Failure {
  const [command] = args
  const problem = `git ${command} failed: ${code(errorMessageOf(stderr))}`
  const remedy = stderr.includes('index.lock')
    ? 'Wait for the other git process to end, or remove the lock if none is running.'
    : 'Check the repository with `git status` and `git fsck`.'
  return new Failure(problem, remedy)
}
