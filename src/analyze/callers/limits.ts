// The one bound on the time and memory that reading callers may take. docs/reference/callers.md is generated from it.
import {createContext, runInContext} from 'node:vm'

export const CALLER_LIMITS = {
  /** Callers that are read in one check, and as many scripts that they run. */
  files: 200,
  bytes: 256 * 1024,
  pathLength: 1024,
  /** For one file. A step is about one character that is parsed or kept, so this bounds memory too. */
  steps: 4_000_000,
  /** For one file. It stops a parser that is slow on odd input, since a parser's steps cannot be counted. */
  milliseconds: 2000,
  /** All files together may take this many times as much as one. */
  total: 10,
} as const

let stepsLeft = Infinity

/** Counts work that can grow faster than the file, such as what an alias repeats. */
export function spend(steps: number): void {
  if ((stepsLeft -= steps) < 0) throw new RangeError('the caller takes too many steps to read')
}

export class Budget {
  private readonly context = createContext()
  private steps = CALLER_LIMITS.steps * CALLER_LIMITS.total
  private milliseconds = CALLER_LIMITS.milliseconds * CALLER_LIMITS.total

  /** Nothing if the work goes over a limit or throws. The parsers have no error type to tell bad input by. */
  run<Result>(work: () => Result): Result | undefined {
    const [start, steps] = [Date.now(), (stepsLeft = Math.min(this.steps, CALLER_LIMITS.steps))]
    const timeout = Math.min(this.milliseconds, CALLER_LIMITS.milliseconds)
    try {
      // Only `vm` can interrupt synchronous code. What it runs is `work`, never text from the repository.
      return timeout > 0
        ? (runInContext('work()', Object.assign(this.context, {work}), {timeout}) as Result)
        : undefined
    } catch {
      return undefined
    } finally {
      this.steps -= steps - stepsLeft
      this.milliseconds -= Date.now() - start
      stepsLeft = Infinity
    }
  }
}
