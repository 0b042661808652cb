// The per-file work on disk that threads can share.
import type {Job} from '../base/threads'
import {FirstPass, type Sight} from '../scan/first-pass'
import {scan, type Facts} from '../scan/scanner'
import {hasExecutableBit, withFile, type Unopened} from './files'

/** Only executables are wrapped: one small number for most files keeps the workers' answers cheap to copy. */
export type Glimpse = Sight | {executable: Sight} | Unopened

export const glanceJob: Job<{root: string; trustsModes: boolean}, Glimpse> = {
  name: 'glance',
  threadsFrom: 4000,
  run: (path, {root, trustsModes}) =>
    withFile(root, path, ({content, stats}) => {
      const isExecutable = trustsModes && hasExecutableBit(stats)
      const pass = new FirstPass(isExecutable)
      for (const chunk of content) if (!pass.push(chunk)) break
      return isExecutable ? {executable: pass.finish()} : pass.finish()
    }),
}

export const scanJob: Job<{root: string}, Facts | Unopened> = {
  name: 'scan',
  threadsFrom: 2000,
  run: (path, {root}) => withFile(root, path, ({content}) => scan(content)),
}
