// Applies one fix, checks the result again, and goes on until nothing more applies. So fixes never
// have to know of each other, and a second run finds nothing to do.
import {isDeepStrictEqual} from 'node:util'
import {hasCrlf, NO_ENDINGS} from '../analyze/content/endings'
import {scan} from '../analyze/content/scanner'
import {storedEndings} from '../config/check-in'
import {adjust} from '../lint/adjust'
import type {FileContext} from '../lint/file-context'
import type {Finding} from '../lint/finding'
import {editOf, isFixable, type Edit, type EditFix, type FixPermission} from '../lint/fixes'
import type {RuleId} from '../lint/rules/ids'
import {runRules} from '../lint/run-rules'
import {skipAfterReading} from '../lint/scan'
import {unique} from '../util/collections'
import {toBuffer, type Content, type Ending, type Mode} from '../util/content'
import {code, listed} from '../util/text'
import {applyEdit} from './edit'

export interface FixedFile {
  content: Content
  mode: Mode
  hasNewBytes: boolean
  /** The rules that the file broke, and no longer does. */
  rules: RuleId[]
  /** The ending that the blob in the index must get, where `git add` would not give it. */
  indexEnding?: Ending
}

/** Fixes that bring back the problem that they were for, so that they would never end. */
export interface CircularFixes {
  path: string
  rules: RuleId[]
}

interface FixOutcome {
  /** Absent if no fix was made. */
  fixed?: FixedFile
  circular?: CircularFixes
}

interface FixOptions extends FixPermission {
  /** Leaves a file on disk with the ending that a checkout would give it, where that is not the blob's. */
  isForDisk?: boolean
  /** Leaves out the fixes that it is true for. */
  skips?: (finding: Finding) => boolean
  /** The same file under another policy, which has to ask for each fix too. */
  underOtherPolicy?: FileContext
}

/** A file between two fixes. */
interface Draft extends Pick<FixedFile, 'content' | 'hasNewBytes' | 'indexEnding'> {
  file: FileContext
  size: number
  findings: Finding[]
}

interface Attempt {
  rule: RuleId
  fix: EditFix
  /** Of the file that it is made on. */
  size: number
  mode: Mode
}

const MOST_ATTEMPTS = 32
// A larger file is edited as a stream, once for each fix, so that memory stays flat.
const IN_MEMORY_BYTES = 4 * 1024 * 1024

/** `original` is scanned anew, so a file that changed since the check is judged as it is. */
export function fixFile(checked: FileContext, original: Content, options: FixOptions): FixOutcome {
  const {path} = checked
  const info = scan(original, checked.findIgnoredLines)
  if (skipAfterReading(info)) return {}

  const file = runRules({...checked, info})
  const first: Draft = {
    file,
    size: info.size,
    findings: adjust(file),
    content: original,
    hasNewBytes: false,
  }
  const made: Attempt[] = []
  let draft = first

  while (made.length < MOST_ATTEMPTS) {
    const possible = possibleFixes(draft, options)
    const next = possible.find(
      attempt => !made.some(earlier => isDeepStrictEqual(earlier, attempt)),
    )
    if (!next) {
      const fixed = made.length > 0 ? fixedFileOf(first, draft) : undefined
      return {fixed, circular: possible.length > 0 ? {path, rules: rulesOf(possible)} : undefined}
    }
    made.push(next)
    draft = applyFix(draft, next.fix, options)
  }
  // Each fix leads to a new one, so the file is better left as it was.
  return {circular: {path, rules: rulesOf(made)}}
}

export function describeCircularFixes(path: string, rules: RuleId[]): string {
  const names = listed(rules.map(code), 'and')
  return `The fixes for ${names} go in a circle in ${code(path)}, so eolint gave up on them. Look for settings that contradict each other. If there are none, please report this as a bug.`
}

function rulesOf(items: {rule: RuleId}[]): RuleId[] {
  return unique(items.map(({rule}) => rule))
}

function fixedFileOf(first: Draft, last: Draft): FixedFile {
  const {content, hasNewBytes, indexEnding} = last
  const stillBroken = rulesOf(last.findings)
  const rules = rulesOf(first.findings).filter(rule => !stillBroken.includes(rule))
  return {content, mode: last.file.mode, hasNewBytes, rules, indexEnding}
}

/** In the order in which they should be made. */
function possibleFixes(draft: Draft, options: FixOptions): Attempt[] {
  const {size, file} = draft
  const attempts: Attempt[] = []
  for (const finding of draft.findings) {
    const fix = editOf(finding)
    if (!fix || !isFixable(finding, options) || options.skips?.(finding)) continue
    if (options.underOtherPolicy && !asksFor(options.underOtherPolicy, fix, draft)) continue
    attempts.push({rule: finding.rule, fix, size, mode: file.mode})
  }
  return attempts
}

function asksFor(other: FileContext, fix: EditFix, draft: Draft): boolean {
  const info = scan(draft.content, other.findIgnoredLines)
  const file = runRules({...other, info, mode: draft.file.mode})
  return adjust(file).some(finding => isDeepStrictEqual(finding.fix, fix))
}

function applyFix(draft: Draft, fix: EditFix, {isForDisk}: FixOptions): Draft {
  const {file} = draft
  const mode = fix.mode && file.mode !== 'unknown' ? fix.mode : file.mode
  const edit = isForDisk ? asCheckedOut(fix, file) : fix
  const edited = applyEdit(draft.content, edit, file.info.wideEncoding)
  if (edited === draft.content) return withFile(draft, runRules({...file, mode}))

  const content = draft.size <= IN_MEMORY_BYTES ? [toBuffer(edited)] : edited
  const info = scan(content, file.findIgnoredLines)

  let {checkIn} = file
  let {indexEnding} = draft
  if (fix.store && checkIn?.indexBlob) {
    const needsCrlf = fix.store === 'crlf'
    const wouldGetCrlf = hasCrlf(storedEndings(checkIn, info))
    if (wouldGetCrlf !== needsCrlf) {
      indexEnding = fix.store
      checkIn = {...checkIn, indexBlob: needsCrlf ? info : {...info, endings: NO_ENDINGS}}
    }
  }

  // `keep` must not follow the file as the fixes change which ending is commonest.
  const endingToKeep = file.endingToKeep ?? file.targetEnding
  const rechecked = runRules({...file, info, mode, checkIn, endingToKeep})
  return withFile({...draft, content, size: info.size, hasNewBytes: true, indexEnding}, rechecked)
}

function withFile(draft: Draft, file: FileContext): Draft {
  const findings = draft.size > 0 ? adjust(file) : []
  return {...draft, file, findings}
}

function asCheckedOut(fix: EditFix, {kind, targetEnding, checkIn, info}: FileContext): Edit {
  const isConvertedByGit = checkIn?.indexBlob !== undefined && kind !== 'script' && kind !== 'wide'
  const getsCrlf = targetEnding === 'crlf' || checkIn?.crlfCheckoutCause !== undefined
  // With a stray CR git may refuse to convert the file, so it has to be LF on disk as well.
  const keepsCrlf = isConvertedByGit && getsCrlf && info.endings.stray.count === 0
  if (fix.store !== 'lf' || !keepsCrlf) return fix
  return {...fix, endings: {...fix.endings, to: 'crlf'}}
}
