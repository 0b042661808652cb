// The per-file work on disk that threads can share.
import {PLAIN_LF, PLAIN_LF_NO_FINAL_NEWLINE, QuickScanner} from '../../analyze/content/fast-path'
import {scan, type ContentInfo} from '../../analyze/content/scanner'
import {failureInfoOf, type FailureInfo} from '../../util/errors'
import type {Job} from '../../util/threads'
import type {FileContent} from './file-content'
import {hasExecutableBit, withFile, type Unopened} from './files'

export const PLACEHOLDERS = [PLAIN_LF, PLAIN_LF_NO_FINAL_NEWLINE]

/** A place in `STAND_INS` for most files: one small number keeps the workers' answers cheap to copy. */
export type QuickScanAnswer = number | {info: ContentInfo; isExecutable: boolean} | Unopened | FailureInfo

export const quickScanJob: Job<{root: string; trustsModes: boolean}, QuickScanAnswer> = {
  name: 'glance',
  threadsFrom: 4000,
  run(path, {root, trustsModes}) {
    try {
      return withFile(root, path, ({content, stats}) => {
        const isExecutable = trustsModes && hasExecutableBit(stats)
        return (isExecutable ? undefined : placeholderFor(content)) ?? {info: scan(content), isExecutable}
      })
    } catch (error) {
      return failureInfoOf(error)
    }
  },
}

function placeholderFor(content: FileContent): number | undefined {
  const quickScan = new QuickScanner()
  for (let at = 0, chunk; (chunk = content.chunkAt(at)) && quickScan.push(chunk);) at += chunk.length
  const info = quickScan.finish()
  const place = info ? PLACEHOLDERS.indexOf(info) : -1
  return place < 0 ? undefined : place
}

export const scanJob: Job<{root: string}, ContentInfo | Unopened> = {
  name: 'scan',
  threadsFrom: 2000,
  run: (path, {root}) => withFile(root, path, ({content}) => scan(content)),
}
