// What several rules ask about a file, and the words that they have in common.
import {isAbsolute} from 'node:path'
import {hasCr, hasCrlf, isMixed} from '../../analyze/content/endings'
import {specialModeOf} from '../../analyze/file-types/special-modes'
import type {Attributes} from '../../config/gitattributes/resolve'
import type {PathPolicy} from '../../config/path-policy'
import type {Origin} from '../../config/policy-file'
import type {Ending} from '../../util/content'
import {counted, formatNumber} from '../../util/text'
import {previousVersion, type RuleContext} from '../file-context'
import type {Problem} from '../finding'

export const ENDING_NAMES: Record<Ending, string> = {lf: 'LF', crlf: 'CRLF', cr: 'CR'}

export function decidedBy({expected}: RuleContext): Origin | string | undefined {
  return expected.origin ?? expected.builtInReason
}

/** Completes "so …": how a checkout with CRLF breaks the file, if it does. */
export function harmOfCrlf(file: RuleContext): string | undefined {
  const {kind, format, isShell, shebang, mode, policy} = file
  const isRunByShebang =
    shebang !== undefined && (mode === 'executable' || policy.bin !== undefined)
  if (kind === 'script' && (isShell || isRunByShebang)) return 'it cannot run'
  return format?.isStrict ? format.harm : undefined
}

/** For a file on disk: whether the index has it without any CR, and would store it so again. */
export function isStoredWithLf({checkIn, endings}: RuleContext): boolean {
  const blob = checkIn?.indexBlob
  if (!blob || blob.isBinary) return false
  return !hasCr(blob.endings) && !hasCr(endings)
}

export function isText({kind}: RuleContext): boolean {
  return kind === 'script' || kind === 'text'
}

/** Whether the ending that a checkout gives it depends on the clone's settings. */
export function lacksEolAttribute({isInGit, isTemplate, skipped, policy}: RuleContext): boolean {
  if (!isInGit || isTemplate || skipped) return false
  return !setsEnding(policy.attributes)
}

/** The user's own attributes file does not count, since it reaches no other clone. `info/attributes` hides what does. */
export function setsEnding({text, eol}: Attributes): boolean {
  const deciding = text?.value === 'off' ? text : eol
  if (!deciding) return false
  const {file} = deciding.origin
  return !isAbsolute(file) || file.endsWith('/info/attributes')
}

/** A named pattern in another policy file that asks for an ending other than LF. */
export function lineAgainstLf({declarations}: PathPolicy): Origin | undefined {
  const named = declarations.filter(({origin, isNative}) => !origin.isCatchAll && !isNative)
  const against = named.find(({value}) => value === 'crlf' || value === 'cr')
  return against?.origin
}

/** Tells CRLF that git shows as a change in every clone from CRLF that is only against the policy. */
export function keyOfCrlf({policy, endings, isInGit}: RuleContext): string | undefined {
  const isStrippedByGit = isInGit && policy.attributes.text?.value === 'on' && hasCrlf(endings)
  return isStrippedByGit ? 'modified in every clone' : undefined
}

/** "all 48 lines", or "2 of 48 lines". */
export function shareOfLines(count: number, total: number): string {
  if (count < total) return `${formatNumber(count)} of ${counted(total, 'line')}`
  if (count === 1) return 'its only line'
  if (count === 2) return 'both lines'
  return `all ${counted(count, 'line')}`
}

/** Mercurial's `only-consistent` leaves a mixed file alone. */
export function isSparedAsMixed({expected, endings}: RuleContext): boolean {
  return expected.declaration?.sparesMixedFiles === true && isMixed(endings)
}

/** Whether something other than the kernel loads it, so that its executable bit says nothing. */
export function isExemptFromBit({path, info, format}: RuleContext): boolean {
  if (format?.isReadByShell) return true
  return specialModeOf(path, info)?.treatment === 'exempt'
}

/** A typo is only a guess, so it is reported only if it is new. `typo` is what was typed, and tells one from another. */
export function impactOfMistake(typo: string | undefined): Pick<Problem, 'impact' | 'key'> {
  return typo === undefined ? {impact: 'fatal'} : {impact: 'breaks', key: `typo ${typo}`}
}

/** Whether the change gave a file of the base other bytes, and not only another mode or name. */
export function isEditedInChange(file: RuleContext): boolean {
  const previous = previousVersion(file)
  if (!previous || file.baseline?.isNewOnBranch) return false
  return previous.id !== file.id
}

/** Whether the change edited a file that had the executable bit. */
export function isEditOfExecutable(file: RuleContext): boolean {
  return previousVersion(file)?.mode === 'executable' && isEditedInChange(file)
}
