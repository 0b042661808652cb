// Why a fix could do harm, or cannot be made. These are the longer conditions of the rows in adjustments.ts.
import {commonestEnding, endingCount, uniformEnding} from '../analyze/content/endings'
import type {PatchConstraint} from '../analyze/content/patch'
import {mayBeInlined} from '../analyze/file-types/names'
import {isBuildOutput} from '../analyze/file-types/protected'
import {testDataOf} from '../analyze/file-types/test-data'
import {finalNewlineOrigin} from '../config/path-policy'
import {locationOf} from '../config/policy-file'
import type {CheckIn} from '../config/check-in'
import {code} from '../util/text'
import type {Advice} from './advice'
import {KEEP_LF} from './attributes/lines'
import {attributeLine} from './attributes/one-file'
import {majorityOfType, type PlannedFix} from './evidence'
import {previousEndings, type FileContext} from './file-context'
import {isAboutFile, type Finding} from './finding'
import {changesBytes, editOf, type EditFix} from './fixes'
import {changeModeCommands} from './rules/advice'
import {setsEnding} from './rules/shared'

export function whyInfeasible(problem: Finding, file: FileContext): Advice | undefined {
  const edit = editOf(problem)
  if (edit) return whyBytesMustStay(edit, file) ?? whyGitWouldUndo(edit, file)

  const plannedFix = plannedFixOf(problem, file)
  if (!plannedFix?.whyUnreadable) return undefined
  return `git cannot read ${code(plannedFix.group.file)}, so first ${plannedFix.whyUnreadable}`
}

/** What is known of the lines that the problem proposes, if it does. */
export function plannedFixOf({addition}: Finding, {evidence}: FileContext): PlannedFix | undefined {
  return addition && evidence.plannedFix
}

function whyBytesMustStay(edit: EditFix, {kind}: FileContext): string | undefined {
  if (!changesBytes(edit)) return undefined
  // A payload is often found by its offset, which any change above it would move.
  if (kind === 'payload' || kind === 'binary') return 'an edit could corrupt its binary content'
  if (kind === 'signed') return 'fix it by hand, and sign it again'
  return undefined
}

function whyGitWouldUndo(edit: EditFix, file: FileContext): Advice | undefined {
  const {checkIn} = file
  if (!checkIn) return undefined

  if (!changesBytes(edit) && !checkIn.trustsFileMode && !checkIn.isTracked) {
    const commands = changeModeCommands(file, edit.mode === 'plain' ? '-x' : '+x')
    return {lead: 'git does not read modes from this disk: run', commands}
  }
  if (edit.store === 'crlf' && !gitKeepsCrlf(checkIn, file)) {
    const line = attributeLine(file, 'text eol=crlf')
    return {lead: 'git strips its CRs when it is added, so', ...line}
  }
  return undefined
}

/** Where git converts, it leaves CRLF only in a file with a stray CR, or whose blob has CRLF and no stray CR. */
function gitKeepsCrlf(checkIn: CheckIn, {info, kind}: FileContext): boolean {
  const {conversion, isTracked, indexBlob: blob} = checkIn
  if (conversion === 'never') return true
  if (!isTracked) return false
  if (!blob || info.endings.stray.count > 0) return true
  if (blob.isBinary || blob.endings.stray.count > 0) return false
  // It does no harm to give the only line of a batch file an ending.
  return endingCount(blob.endings) > 0 || kind === 'batch'
}

/** Whether an override or a named pattern sets the file's ending, which shows that its owners want it converted. */
function hasNamedEnding({expected, policy}: FileContext): boolean {
  // `text=auto eol=lf` only stops a checkout from adding CRs, and `init` gives it to protected files.
  const isKeptLf = expected.value === 'lf' && policy.attributes.text?.value === 'auto'
  if (isKeptLf && expected.declaration?.format === 'gitattributes') return false

  const isNamed = expected.source === 'override' || expected.source === 'named'
  return isNamed && expected.value !== 'ignore'
}

export function whyKeptByCatchAll({subject}: Finding, file: FileContext): string | undefined {
  const {text} = file.policy.attributes
  if (subject !== 'ending' || text?.value !== 'off') return undefined
  if (!text.origin.isCatchAll || hasNamedEnding(file)) return undefined
  return `${code(text.origin.text)} in ${code(locationOf(text.origin))} asks that its bytes be kept`
}

export function mayNotBeScript({subject}: Finding, file: FileContext): boolean {
  if (subject !== 'shebang' || file.shebang) return false
  if (file.kind !== 'text' || file.extension !== '' || file.mode === 'executable') return false
  const {resembles} = file.info
  return !resembles.includes('script') && !resembles.includes('commands')
}

/** The fix of a problem, if it changes what git stores for the file. */
function storedEditOf(problem: Finding): EditFix | undefined {
  const edit = editOf(problem)
  return edit?.isRefresh ? undefined : edit
}

export function changesTestData(problem: Finding, file: FileContext): boolean {
  const edit = storedEditOf(problem)
  if (!edit || hasNamedEnding(file)) return false
  const testData = testDataOf(file.path, file)
  if (!testData) return false
  return !testData.isInput || changesBytes(edit)
}

export function whyProtected(problem: Finding, file: FileContext): string | undefined {
  const edit = storedEditOf(problem)
  if (!isAboutFile(problem) || (problem.fix && !edit)) return undefined

  if (file.policy.attributes.isGenerated) {
    return 'the file is generated or vendored, so fix it where it comes from'
  }
  if (hasNamedEnding(file)) return undefined
  if (problem.impact === 'style' && edit && changesBytes(edit) && isBuildOutput(file.path)) {
    return 'it looks like build output, which CI may compare with a rebuild'
  }

  const {protection} = file.evidence
  if (!protection) return undefined
  if (protection.patchConstraint) {
    return edit && breaksPatch(edit, protection.patchConstraint) ? protection.reason : undefined
  }
  if (protection.isMigration && mayFixMigration(edit, file)) return undefined
  return protection.reason
}

function breaksPatch({endings, splice, append}: EditFix, constraint: PatchConstraint): boolean {
  if (endings) return constraint.endings.some(ending => ending !== endings.to)
  if (splice) return constraint.needsFirstLine
  return append !== undefined && constraint.needsMissingFinalNewline
}

/** A migration may be fixed while it is new, or if the fix gives it back the bytes that it had. */
function mayFixMigration(edit: EditFix | undefined, file: FileContext): boolean {
  if (!file.baseline) return false
  const {previous} = file.baseline
  if (!previous) return true

  const to = edit?.endings?.to
  const oldEndings = previous.info.endings
  if (!to || to !== uniformEnding(oldEndings)) return false
  if (oldEndings.lacksFinalNewline !== file.info.endings.lacksFinalNewline) return false
  return file.evidence.isEdited === false
}

export function restoresRemovedLine({lacksLine}: Finding, {path, baseline}: FileContext): boolean {
  const previous = baseline?.previous
  if (lacksLine !== 'lf' || previous?.path !== path) return false
  return setsEnding(previous.policy.attributes)
}

export function restoresOldShebang(problem: Finding, {shebang, baseline}: FileContext): boolean {
  const splice = editOf(problem)?.splice
  const oldShebang = baseline?.previous?.shebang
  if (!splice || !oldShebang || splice.start !== shebang?.textStart) return false
  return splice.text.trim() === oldShebang.text.trim()
}

/** Whether it lacks a final newline that only a policy for all files asks for, and that could show in the output. */
export function isInlinedUnderCatchAll(file: FileContext): boolean {
  const {path, extension, endings, policy, kind} = file
  const origin = finalNewlineOrigin(policy)
  if (!origin || !endings.lacksFinalNewline || kind !== 'text') return false

  const isFromSection = origin === policy.editorconfig.insert_final_newline?.origin
  const isFromOverride = policy.overrides.settings['final-newline'] === true
  const namesFile = !origin.isCatchAll && (isFromSection || isFromOverride)
  return !namesFile && mayBeInlined(path, extension, {isOneLine: endingCount(endings) === 0})
}

/** `init` exempts such a template so, since `-text` would make a Windows clone store its CRs. */
export function isPinnedTemplate(file: FileContext): boolean {
  const line = file.policy.attributes.eol?.origin.text ?? ''
  const namesPath = /^"?\//.test(line) && line.endsWith(` ${KEEP_LF}`)
  return namesPath && isInlinedUnderCatchAll(file)
}

/** No list of the files that a conversion breaks is complete, so one that nobody asked for needs a reason to be safe. */
export function convertsUnknownType(problem: Finding, file: FileContext): boolean {
  const to = editOf(problem)?.endings?.to
  if (!to || problem.subject !== 'ending' || problem.basis !== 'inferred') return false
  if (file.kind !== 'text' || file.evidence.isKnownType) return false

  const oldEndings = previousEndings(file)
  if (oldEndings && commonestEnding(oldEndings) === to) return false

  // Files without an extension have nothing else in common, so their convention is no reason.
  if (file.extension === '') return true
  const agreeingMajority = to === 'crlf' ? 'with' : 'without'
  return majorityOfType(file.evidence.crlfConvention) !== agreeingMajority
}
