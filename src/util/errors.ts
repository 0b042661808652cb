import {visible} from './text'

/** A reason why eolint cannot do its job, with what the user can do about it. */
export class Failure extends Error {
  constructor(
    readonly problem: string,
    readonly remedy: string,
    /** The lines of an unexpected error's stack, ready to print. Empty unless the user asked for it. */
    readonly trace: string[] = [],
  ) {
    super(`${problem}. ${remedy}`)
  }
}

export function errorCode(error: unknown): string | undefined {
  const code = (error as {code?: unknown} | undefined)?.code
  return typeof code === 'string' ? code : undefined
}

export function messageOf(error: unknown): string {
  return String((error as {message?: unknown} | undefined)?.message ?? error)
}

/** A failure as plain data, which a worker can send. */
export type FailureInfo = Pick<Failure, 'problem' | 'remedy'>

/** For work on one file, whose failure must not stop the work on others. */
export function orFailure<Result>(work: () => Result): Result | FailureInfo {
  try {
    return work()
  } catch (error) {
    if (error instanceof Failure) return {problem: error.problem, remedy: error.remedy}
    throw error
  }
}

/** For `catch`, where a failure has a fallback. A bug is still thrown. */
export function ifFailure<Fallback>(fallback: Fallback): (error: unknown) => Promise<Fallback> {
  return async error => {
    if (error instanceof Failure) return fallback
    throw error
  }
}

const SYSTEM_ERRORS: Record<string, FailureInfo> = {
  ENOENT: {problem: 'it does not exist', remedy: 'Check the path.'},
  ENOTDIR: {problem: 'a part of its path is not a folder', remedy: 'Check the path.'},
  EISDIR: {problem: 'it is a folder', remedy: 'Name a file.'},
  EACCES: {
    problem: 'permission denied',
    remedy: 'Check the permissions of the file and of its folder.',
  },
  EPERM: notPermitted(),
  EBUSY: {
    problem: 'another program has locked it',
    remedy: 'Close that program and run eolint again.',
  },
  EROFS: {problem: 'the file system is read-only', remedy: 'Run eolint on a writable copy.'},
  ENOSPC: {problem: 'the disk is full', remedy: 'Free some space and run eolint again.'},
  EDQUOT: {problem: 'the disk quota is used up', remedy: 'Free some space and run eolint again.'},
  EFBIG: {
    problem: 'the file is larger than this system allows',
    remedy: 'Raise the limit on file size.',
  },
}

function notPermitted(): FailureInfo {
  if (process.platform === 'win32') {
    return {
      problem: 'another program has it open, or access is denied',
      remedy: 'Close that program, or check the permissions.',
    }
  }
  return {problem: 'the operation is not permitted', remedy: 'Run eolint as the owner of the file.'}
}

/** Turns a system error into a message for users. `doing` completes "cannot …". Any other error is returned as it is. */
export function systemFailure(doing: string, error: unknown): unknown {
  const code = errorCode(error)
  if (!code?.match(/^E[A-Z]+$/)) return error

  const known = SYSTEM_ERRORS[code]
  if (known) return new Failure(`cannot ${doing}: ${known.problem}`, known.remedy)
  return new Failure(`cannot ${doing}: ${code}`, 'Check the file and run eolint again.')
}

/** Runs `work`, and turns a system error into a message for users. */
export function explaining<Result>(doing: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw systemFailure(doing, error)
  }
}

/** Any error as a failure that is safe to print. */
export function asFailure(error: unknown): Failure {
  if (error instanceof Failure) {
    return new Failure(visible(error.problem), visible(error.remedy), error.trace)
  }

  const problem = `unexpected error: ${visible(messageOf(error))}`
  const remedy = 'If the cause is not on your machine, please report it as a bug in eolint.'
  if (isDebugging()) return new Failure(problem, remedy, traceOf(error))

  const howToDebug = "To see its stack, set `EOLINT_DEBUG=1` or turn on the runner's debug logging."
  return new Failure(problem, `${remedy} ${howToDebug}`)
}

function isDebugging(): boolean {
  return process.env.EOLINT_DEBUG === '1' || process.env.RUNNER_DEBUG === '1'
}

function traceOf(error: unknown): string[] {
  const stack = (error as {stack?: unknown} | undefined)?.stack
  if (typeof stack !== 'string') return []

  // A stack quotes the message, which can hold users' text. A runner obeys a line that starts with `::`.
  return stack.split('\n').map(line => `| ${visible(line)}`)
}
