// On Windows, virus scanners and indexers hold a file for a moment after anyone has touched it.
import {rmSync} from 'node:fs'
import {errorCode} from './errors'

const LOCK_ERRORS = ['EBUSY', 'EPERM', 'EACCES']
const pausesMs = [10, 20, 40, 80, 160, 320, 640, 1280]

/** Tries again for a few seconds while another program holds the file. */
export function retryIfLocked<Result>(attempt: () => Result): Result {
  for (let tries = 0; ; tries++) {
    try {
      return attempt()
    } catch (error) {
      if (process.platform !== 'win32' || !LOCK_ERRORS.includes(errorCode(error) ?? '')) throw error
      if (tries >= pausesMs.length) {
        // After each failure the total wait is halved, so that a folder of locked files does not take minutes.
        if (pausesMs.length > 3) pausesMs.pop()
        throw error
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pausesMs[tries])
    }
  }
}

/** A failure is ignored: a leftover file must not hide the result of the run, or its error. */
export function removeTemporary(path: string | Buffer): void {
  try {
    retryIfLocked(() => rmSync(path, {recursive: true, force: true}))
  } catch (error) {
    if (!errorCode(error)) throw error
  }
}
