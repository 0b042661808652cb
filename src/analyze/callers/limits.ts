// The one bound on the time and memory that reading callers may take. docs/reference/callers.md is generated from it.
import {createContext, runInContext, type Context} from 'node:vm'
import {errorCode, messageOf} from '../../util/errors'

export const CALLER_LIMITS = {
  /** Callers that are read in one check, and as many scripts that they run. */
  files: 200,
  bytes: 256 * 1024,
  pathLength: 1024,
  /** Levels of nesting in one file. It is low enough for the call stack. */
  depth: 400,
  /** For one file. A step is about one character that is parsed or kept, so this bounds memory too. */
  steps: 4_000_000,
  /** For one file. It stops a parser that is slow on odd input, since a parser's steps cannot be counted. */
  milliseconds: 2000,
  /** All files together may take this many times as much as one. */
  total: 10,
} as const

/** The file is malformed or beyond a limit. Any other error from a reader is a bug. */
export class UnreadableError extends Error {}

let context: Context | undefined
let stepsLeft = Infinity
let depth = 0

/** Counts work that can grow faster than the file, such as what an alias repeats. */
export function spend(steps: number): void {
  stepsLeft -= steps
  if (stepsLeft < 0) throw new UnreadableError('it takes too many steps to read')
}

/** Counts one level of a recursion whose depth the file decides. */
export function descend<Result>(work: () => Result): Result {
  if (depth >= CALLER_LIMITS.depth) throw new UnreadableError('it is nested too deeply')

  depth++
  try {
    return work()
  } finally {
    depth--
  }
}

/**
 * For a library's recursive parser, which overflows the stack on deeply nested input.
 * Keep our own code out of `parse`, or an endless recursion in it would pass for a bad file.
 */
export function catchStackOverflow<Result>(parse: () => Result): Result {
  try {
    return parse()
  } catch (error) {
    // The engine gives this error no code or type of its own.
    if (!/Maximum call stack size exceeded|Stack overflow$/.test(messageOf(error))) throw error
    throw new UnreadableError('it is nested too deeply', {cause: error})
  }
}

/** The steps and the time that are left for all files of one commit. */
export class Budget {
  private steps = CALLER_LIMITS.steps * CALLER_LIMITS.total
  private milliseconds = CALLER_LIMITS.milliseconds * CALLER_LIMITS.total

  /** Returns nothing if the file is unreadable or the work goes over a limit. */
  run<Result>(work: () => Result): Result | undefined {
    const timeout = Math.min(this.milliseconds, CALLER_LIMITS.milliseconds)
    if (timeout <= 0) return undefined

    const startTime = Date.now()
    const allowedSteps = Math.min(this.steps, CALLER_LIMITS.steps)
    stepsLeft = allowedSteps
    context ??= createContext()
    context.work = work

    try {
      // Only `vm` can interrupt synchronous code. What it runs is `work`, never text from the repository.
      return runInContext('work()', context, {timeout}) as Result
    } catch (error) {
      if (error instanceof UnreadableError) return undefined
      if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined
      throw error
    } finally {
      this.steps -= allowedSteps - stepsLeft
      this.milliseconds -= Date.now() - startTime
      stepsLeft = Infinity
      // A timeout skips the `finally` blocks inside `work`.
      depth = 0
    }
  }
}
