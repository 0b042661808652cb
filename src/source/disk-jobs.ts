// The per-file work on disk that threads can share. The context of each job is the root.
import type {Job} from '../base/threads'
import {Glance} from '../scan/glance'
import {scan, type Facts} from '../scan/scanner'
import {withFile, type Unopened} from './files'

/** Added to a `Look`. One small number per file keeps the workers' answers cheap to copy. */
export const EXECUTABLE_BIT = 8

export const glanceJob: Job<string, number | Unopened> = {
  name: 'glance',
  threadsFrom: 4000,
  run: (path, root) =>
    withFile(root, path, ({content, stats}) => {
      const glance = new Glance()
      for (const chunk of content) if (!glance.push(chunk)) break
      return glance.finish() | (stats.mode & 0o100 ? EXECUTABLE_BIT : 0)
    }),
}

export const scanJob: Job<string, Facts | Unopened> = {
  name: 'scan',
  threadsFrom: 2000,
  run: (path, root) => withFile(root, path, ({content}) => scan(content)),
}
