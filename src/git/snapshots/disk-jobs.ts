// The per-file work on disk that threads can share.
import {Glance, ORDINARY, ORDINARY_BUT_OPEN} from '../../analyze/content/fast-path'
import {scan, type Facts} from '../../analyze/content/scanner'
import {troubleOf, type Trouble} from '../../util/errors'
import type {Job} from '../../util/threads'
import type {FileContent} from './file-content'
import {hasExecutableBit, withFile, type Unopened} from './files'

export const STAND_INS = [ORDINARY, ORDINARY_BUT_OPEN]

/** A place in `STAND_INS` for most files: one small number keeps the workers' answers cheap to copy. */
export type GlanceAnswer = number | {facts: Facts; isExecutable: boolean} | Unopened | Trouble

export const glanceJob: Job<{root: string; trustsModes: boolean}, GlanceAnswer> = {
  name: 'glance',
  threadsFrom: 4000,
  run(path, {root, trustsModes}) {
    try {
      return withFile(root, path, ({content, stats}) => {
        const isExecutable = trustsModes && hasExecutableBit(stats)
        return (isExecutable ? undefined : standInFor(content)) ?? {facts: scan(content), isExecutable}
      })
    } catch (error) {
      return troubleOf(error)
    }
  },
}

function standInFor(content: FileContent): number | undefined {
  const glance = new Glance()
  for (let at = 0, chunk; (chunk = content.chunkAt(at)) && glance.push(chunk);) at += chunk.length
  const facts = glance.finish()
  const place = facts ? STAND_INS.indexOf(facts) : -1
  return place < 0 ? undefined : place
}

export const scanJob: Job<{root: string}, Facts | Unopened> = {
  name: 'scan',
  threadsFrom: 2000,
  run: (path, {root}) => withFile(root, path, ({content}) => scan(content)),
}
