// Applies one fix, checks the result again, and goes on until nothing more applies. So fixes never
// have to know of each other, and a second run finds nothing to do.
import {isDeepStrictEqual} from 'node:util'
import {hasCrlf, NO_ENDINGS} from '../analyze/content/endings'
import {scan} from '../analyze/content/scanner'
import {storedEndings} from '../config/storage'
import {adjust} from '../lint/adjust'
import type {FileContext} from '../lint/file-context'
import {hasOwnFix, isFixable, type Finding, type Fix} from '../lint/finding'
import {runRules} from '../lint/run-rules'
import {collect, type Content, type Ending, type Mode} from '../util/content'
import {applyEdit} from './edit'

interface FixedFile {
  content: Content
  mode: Mode
  hasNewBytes: boolean
  /** The rules that the file broke, and no longer does. */
  rules: string[]
  /** The ending that the blob in the index must get, where `git add` would not give it. */
  indexEnding?: Ending
}

interface FixOptions {
  unsafe: boolean
  /** Leaves a file on disk with the ending that a checkout would give it, where that is not the blob's. */
  isForDisk?: boolean
  /** Leaves out the fixes that it is true for. */
  skips?: (finding: Finding) => boolean
  /** The same file under another policy, which has to ask for each fix too. */
  second?: FileContext
}

const MOST_ROUNDS = 32
// A larger file is edited as a stream, once for each round, so that memory stays flat.
const IN_MEMORY_BYTES = 4 * 1024 * 1024

/** Nothing if no fix applies. `original` is scanned anew, so a file that changed since the check is judged as it is. */
export function fixFile(
  checked: FileContext,
  original: Content,
  options: FixOptions,
): FixedFile | undefined {
  let file = runRules({...checked, info: scan(original, checked.findIgnoredLines)})
  if (file.info.size === 0 || file.info.signature === 'lfs-pointer') return undefined
  let findings = adjust(file)
  const broken = findings.map(({rule}) => rule)
  const fixed: FixedFile = {content: original, mode: file.mode, hasNewBytes: false, rules: []}
  const tried = new Set<string>()

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const attemptOf = ({message}: Finding): string => `${file.info.size} ${file.mode} ${message}`
    const next = findings
      .filter(
        finding =>
          hasOwnFix(finding) && isFixable(finding, options.unsafe) && !options.skips?.(finding),
      )
      .find(
        finding => !tried.has(attemptOf(finding)) && isAskedBy(options.second, finding.fix!, fixed),
      )
    if (!next) {
      const rules = broken.filter(id => !findings.some(({rule}) => rule === id))
      return round > 0 ? {...fixed, rules} : undefined
    }
    tried.add(attemptOf(next))
    file = applyFix(file, next.fix!, fixed, options)
    fixed.mode = file.mode
    findings = file.info.size > 0 ? adjust(file) : []
  }
  // Fixes that undo each other: the file is better left as it was.
  return undefined
}

function isAskedBy(second: FileContext | undefined, fix: Fix, {content, mode}: FixedFile): boolean {
  const file = second && runRules({...second, info: scan(content, second.findIgnoredLines), mode})
  return !file || adjust(file).some(other => isDeepStrictEqual(other.fix, fix))
}

function applyFix(
  file: FileContext,
  fix: Fix,
  fixed: FixedFile,
  {isForDisk}: FixOptions,
): FileContext {
  const edited = applyEdit(
    fixed.content,
    isForDisk ? asCheckedOut(fix, file) : fix,
    file.info.wideEncoding,
  )
  const mode = fix.mode && file.mode !== 'unknown' ? fix.mode : file.mode
  if (edited === fixed.content) return runRules({...file, mode})
  fixed.content = file.info.size <= IN_MEMORY_BYTES ? [collect(edited)] : edited
  fixed.hasNewBytes = true

  const info = scan(fixed.content, file.findIgnoredLines)
  let {checkIn} = file
  if (
    fix.store &&
    checkIn?.index &&
    hasCrlf(storedEndings(checkIn, info)) !== (fix.store === 'crlf')
  ) {
    fixed.indexEnding = fix.store
    checkIn = {...checkIn, index: fix.store === 'crlf' ? info : {...info, endings: NO_ENDINGS}}
  }
  // `keep` must not follow the file as the fixes change which ending is commonest.
  return runRules({...file, info, mode, checkIn, kept: file.kept ?? file.wanted})
}

function asCheckedOut(fix: Fix, file: FileContext): Fix {
  const {kind, wanted, checkIn} = file
  const isConverted = checkIn?.index !== undefined && kind !== 'script' && kind !== 'wide'
  // With a stray CR git may refuse to convert the file, so it has to be LF on disk as well.
  const getsCrlf = wanted === 'crlf' || checkIn?.checkoutCause !== undefined
  const keepsCrlf = isConverted && getsCrlf && file.info.endings.stray.count === 0
  return fix.store === 'lf' && keepsCrlf ? {...fix, endings: {...fix.endings, to: 'crlf'}} : fix
}
