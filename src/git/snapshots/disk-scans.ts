// The scans of one file on disk, which worker threads share.
import {
  isPlaceholder,
  PLACEHOLDERS,
  QuickScanner,
  type QuickScanOptions,
} from '../../analyze/content/fast-path'
import {scan, type ContentInfo} from '../../analyze/content/scanner'
import {hasSpecialName} from '../../analyze/file-types/formats'
import type {Content} from '../../util/content'
import {extensionOf} from '../../util/paths'
import type {FileWork} from '../../util/threads'
import {hasExecutableBit, withFile, type Unopened} from './files'

interface QuickScanContext extends QuickScanOptions {
  root: string
  /** Whether the executable bit on disk means anything. */
  trustsModes: boolean
}

/** For most files, an index into `PLACEHOLDERS`: a number is cheap to send from a worker. */
type QuickScanAnswer = number | {info: ContentInfo; isExecutable: boolean} | Unopened

export const quickScanWork: FileWork<QuickScanContext, QuickScanAnswer> = {
  name: 'quick-scan',
  threadsFrom: 4000,
  run: quickScanFile,
}

export const scanWork: FileWork<string, ContentInfo | Unopened> = {
  name: 'scan',
  threadsFrom: 2000,
  run: (path, root) => withFile(root, path, ({content}) => scan(content)),
}

function quickScanFile(path: string, context: QuickScanContext): QuickScanAnswer {
  return withFile(context.root, path, ({content, stats}) => {
    const isExecutable = context.trustsModes && hasExecutableBit(stats)
    // The fast path would not settle these, and they would be opened again.
    if (!isExecutable && !hasSpecialName(path, extensionOf(path))) {
      const info = quickScan(content, context)
      if (info && isPlaceholder(info)) return PLACEHOLDERS.indexOf(info)
    }
    return {info: scan(content), isExecutable}
  })
}

function quickScan(content: Content, options: QuickScanOptions): ContentInfo | undefined {
  const scanner = new QuickScanner(options)
  for (const chunk of content) {
    if (!scanner.push(chunk)) break
  }
  return scanner.finish()
}
