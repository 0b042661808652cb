// On Windows, virus scanners and indexers hold a file for a moment after anyone has touched it.
import {rmSync} from 'node:fs'
import {errorCode} from './errors'

const LOCK_ERRORS = ['EBUSY', 'EPERM', 'EACCES']
const MIN_PAUSES = 3
const pausesMs = [10, 20, 40, 80, 160, 320, 640, 1280]

/** Tries again for a few seconds while another program holds the file. */
export function retryIfLocked<Result>(attempt: () => Result): Result {
  for (let tries = 0; ; tries++) {
    try {
      return attempt()
    } catch (error) {
      if (!isLockError(error)) throw error

      const pauseMs = pausesMs[tries]
      if (pauseMs === undefined) {
        // Halve the total wait for the next file, so that a folder of locked files does not take minutes.
        if (pausesMs.length > MIN_PAUSES) pausesMs.pop()
        throw error
      }
      sleep(pauseMs)
    }
  }
}

function isLockError(error: unknown): boolean {
  return process.platform === 'win32' && LOCK_ERRORS.includes(errorCode(error) ?? '')
}

function sleep(milliseconds: number): void {
  const neverNotified = new Int32Array(new SharedArrayBuffer(4))
  Atomics.wait(neverNotified, 0, 0, milliseconds)
}

/** The system's refusal is ignored: a leftover file must not hide the result of the run, or its error. */
export function removeTemporary(path: string | Buffer): void {
  try {
    retryIfLocked(() => rmSync(path, {recursive: true, force: true}))
  } catch (error) {
    // Node's `ERR_` codes, such as for an invalid argument, mean a bug here.
    const code = errorCode(error)
    if (!code || code.startsWith('ERR_')) throw error
  }
}
